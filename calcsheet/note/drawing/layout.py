"""The choice of a scale, and of a section's place by its elevation."""

import math
from collections.abc import Callable

from calcsheet.geometry import Box
from calcsheet.note.drawing.figure import Figure

SCALES = (1, 2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000)  # of GOST 2.302
WIDEST, TALLEST = 175, 140
TALLEST_PAIR = 150
SURROUND = (16, 30)  # the least width and height that dimensions and a title add
SMALLEST_MEMBER = 50  # the side of a square of its area on paper
GUTTER = 2


def scales_for(width: float, height: float, room: tuple[float, float]) -> list[float]:
    """The standard scales at which it has `room`, the largest first."""
    return [scale for scale in SCALES if width / scale <= room[0] and height / scale <= room[1]] or [
        SCALES[-1]
    ]


def _fits(figure: Figure, tallest: float = TALLEST) -> bool:
    bounds = figure.bounds
    return bounds.right - bounds.left <= WIDEST and bounds.bottom - bounds.top <= tallest


def to_scale(
    draw: Callable[[float], Figure], width: float, height: float, room: tuple[float, float], tallest: float
) -> Figure:
    """At the largest standard scale at which the member has `room`, and the whole is not too tall."""
    for scale in scales_for(width, height, room):
        if _fits(figure := draw(scale), tallest):
            break
    return figure


def with_section(
    draw: Callable[[float, float], Figure],
    width: float,
    height: float,
    room: tuple[float, float],
    section: Figure,
    smallest: float = SMALLEST_MEMBER,
) -> Figure:
    """The section stands to the right, or below if the elevation would have to be too small for that.

    `draw` takes a scale, and the width of paper that the section leaves.
    """
    inset, stacked = section.bounds, None
    paper = WIDEST - GUTTER - (inset.right - inset.left)
    over = TALLEST_PAIR - GUTTER - (inset.bottom - inset.top)
    scales = scales_for(width, height, room)
    for scale in scales:
        if stacked and math.sqrt(width * height) / scale < smallest:
            break
        if (
            width / scale + SURROUND[0] > paper
            and height / scale + SURROUND[1] > over
            and scale != scales[-1]
        ):
            continue
        elevation = draw(scale, paper)
        main = elevation.bounds
        beside = elevation.joined(section, complex(main.right + GUTTER - inset.left, main.top - inset.top))
        if _fits(beside):
            return beside
        below = elevation.joined(section, _highest_below(main, elevation.boxes(), inset))
        if stacked is None and _fits(below, TALLEST_PAIR):
            stacked = below
    return stacked or below


def _highest_below(main: Box, drawn: list[Box], inset: Box) -> complex:
    """The shift that puts a section under the middle, or under a corner that lets it stand higher."""
    width, places = inset.right - inset.left, []
    for left in ((main.left + main.right - width) / 2, main.left, main.right - width):
        over = (box.bottom for box in drawn if box.left < left + width + GUTTER and left - GUTTER < box.right)
        places.append(complex(left, max(over, default=main.bottom) + GUTTER))
    return min(places, key=lambda place: place.imag) - inset.corners[0]
