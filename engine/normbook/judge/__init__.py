"""Turns a question into verdicts: what is in scope, where it is worst, and what it rests on.

`question` selects the rules, `verdicts` judges them for any number of rows, and `answer` adds the
trace, the failures elsewhere and the doubts of a single input set.
"""
