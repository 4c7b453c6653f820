"""Prints a step or a check as a formula: symbols = numbers = result.

`formulas` decides what is shown and where lines break, and gives a `tree.Formula`. A writer, such as the one
in `html`, spells that in its own format.
"""
