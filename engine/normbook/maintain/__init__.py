"""Tools for those who edit rule files. Each returns data, which `present.maintenance` writes.

`lint`, `testing`, `coverage` and `diff` are the commands of those names, and `starter` makes a new
pack. The other modules are their parts.
"""
