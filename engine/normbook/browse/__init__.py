"""Finds things in the packs, with no input set: what is installed, what it says, what it needs.

These are the jobs behind `codes`, `show`, `search` and `new`. They return data for `present`.
"""
