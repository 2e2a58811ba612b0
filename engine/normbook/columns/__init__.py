"""The fast evaluator: works out a plan's rules on NumPy columns, of one row or of a million.

It knows values and their problems, and nothing of questions or verdicts. Start with `column` for
the data, `expressions` for one formula, and `evaluator` for one rule.
"""
