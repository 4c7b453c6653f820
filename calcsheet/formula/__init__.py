"""Expressions that keep their formula beside their value, with their units and bases.

It knows nothing of concrete.
"""
