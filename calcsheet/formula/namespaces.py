"""Namespaces let one formula be recorded twice: inside one, the ids of steps and parts end in its name."""

from typing import NamedTuple


class Namespace(NamedTuple):
    name: str
    mark: str = ""
    """What its quantities' symbols carry."""
    opposite: str = ""
    """What a part outside it is called, where the same part is inside it too."""

    def of(self, name: str) -> str:
        return f"{name}_{self.name}"


FAR = Namespace("far", "′", opposite="near")
NIB = Namespace("nb", "′")
