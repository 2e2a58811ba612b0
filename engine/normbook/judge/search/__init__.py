"""Finds where each check is at its worst, over the inputs that are left open.

`extents` says which inputs are open, and over what. `worst` takes them one inside another. For
each, it lays points on a `lattice`, evaluates them all at once with a `sampler`, and asks `scout`
where a jump or a peak may still hide between two points.
"""
