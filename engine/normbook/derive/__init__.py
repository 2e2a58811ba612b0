"""`normbook derive`: a result as a formula of some inputs, and where a check passes.

Start with `derivation.py`. Every number here is in the unit that it is shown in, unless it is a
`Term`, which is in SI.
"""
