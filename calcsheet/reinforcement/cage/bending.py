"""The cut lengths of bent bars, along the axis and round the bends (SP 63, clause 10.3.33)."""

import math
from collections.abc import Sequence

from calcsheet.model.materials import STEEL_CLASSES

HOOK, TAIL = 135, 6  # degrees, and diameters


def rounded_up(length: float, step: int) -> int:
    return step * math.ceil(round(length / step, 6))


def bend_radius(steel: str, diameter: int) -> float:
    """Of the bar's axis."""
    mandrel = ((5, 8), (2.5, 4))[STEEL_CLASSES[steel].smooth][diameter >= 20]
    return (mandrel + 1) * diameter / 2


def saved_by_bend(radius: float, angle: float) -> float:
    """The way round a bend is this much shorter than the way through its corner."""
    turn = math.radians(angle)
    return radius * (2 * math.tan(turn / 2) - turn)


def cut_length(shape: str, legs: Sequence[float], angle: float, steel: str, diameter: int) -> int:
    radius = bend_radius(steel, diameter)
    # A hook's bend starts one radius short of the corner.
    hooks = 2 * (radius * (math.radians(HOOK) - 1) + TAIL * diameter)
    if shape == "stirrup":
        length = 2 * sum(legs) - 3 * saved_by_bend(radius, 90) + hooks
    else:
        length = sum(legs) + (hooks if shape == "link" else -saved_by_bend(radius, angle))
    return rounded_up(length, 5)
