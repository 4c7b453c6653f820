"""Variations that are known outside the method. The words of each are `variation.ID`."""

# It has a load of its own, so it does not go by the name of the user's case.
ERECTION = ("erection",)
