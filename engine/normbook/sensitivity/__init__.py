"""Ranks the inputs of a check by how far each moves its utilisation.

`ranking` is the way in. It takes the `levers` that can be moved, differentiates with `slopes`, lets
the worst place follow in `places`, and tests the result by a look to both `sides`.
"""
