"""Runs the part of a plan that a question needs, on columns of one row or of many."""
