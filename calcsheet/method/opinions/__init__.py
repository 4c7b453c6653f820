"""Second opinions: the same member checked by another code, with that code's own symbols as names.

Each is a module named after its input key. Its `FAMILIES` has a class for each family that it covers.
"""
