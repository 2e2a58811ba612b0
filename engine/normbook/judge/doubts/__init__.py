"""Doubts about the inputs. They change no verdict.

`finding` gathers the four kinds. `unusual` holds a figure to its usual range, and `reach` works
out which inputs can have counted.
"""
