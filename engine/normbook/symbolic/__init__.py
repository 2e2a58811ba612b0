"""The reference evaluator: what a rule means, for one input set, in sympy at 50 digits.

It shares nothing with `columns` but the plan, so each is a check on the other. It is written to be
read, and is some ten times slower. Start with `evaluator.py`.
"""
