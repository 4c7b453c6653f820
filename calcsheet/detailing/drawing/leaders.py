"""Position marks: a row of shelves above a view, and a column of them to its right."""

from itertools import combinations
from typing import NamedTuple

from calcsheet.detailing.drawing.picture import TEXT, Dot, Line, Picture, ems, spread
from calcsheet.geometry import cross

STAND_OFF, PITCH, LEAN = 5, 5.5, 0.35


class Mark(NamedTuple):
    text: str
    anchor: complex
    above: bool = False


def place_marks(picture: Picture, marks: list[Mark], corner: complex) -> None:
    """`corner` is the view's upper right. Leaders stay within the row and the column, clear of labels."""
    scale = picture.scale
    corner += STAND_OFF * scale * (1 + 1j)

    def shelf(mark: Mark) -> float:
        return (ems(mark.text) * TEXT + 2) * scale

    row = sorted(at.real + LEAN * (corner - at).imag for _, at, above in marks if above)
    column = sorted(at.imag + LEAN * (corner - at).real for _, at, above in marks if not above)
    widest = max(map(shelf, marks), default=0) + 2 * scale
    xs = _in_line(row, widest, corner.real - widest)
    ys = _in_line(column, PITCH * scale, corner.imag)
    places = [*(complex(x, corner.imag) for x in xs), *(complex(corner.real, y) for y in ys)]
    ordered = sorted(
        marks, key=lambda mark: (not mark.above, mark.anchor.real if mark.above else mark.anchor.imag)
    )
    _uncross([mark.anchor for mark in ordered], places)
    for mark, place in zip(ordered, places, strict=True):
        picture.lines.append(Line([mark.anchor, place, place + shelf(mark)], "leader"))
        picture.dots.append(Dot(mark.anchor, 0.7 * scale, "leader"))
        picture.write(mark.text, place + shelf(mark) / 2 + 1.3j * scale)


def _in_line(wanted: list[float], pitch: float, most: float) -> list[float]:
    places = spread(wanted, [pitch] * len(wanted))
    return [min(place, most - pitch * (len(places) - 1 - n)) for n, place in enumerate(places)]


def _uncross(anchors: list[complex], places: list[complex]) -> None:
    """Two leaders that cross swap their shelves. That makes them shorter together, so it comes to an end."""
    swapped = True
    while swapped:
        swapped = False
        for a, b in combinations(range(len(anchors)), 2):
            gain = sum(abs(anchors[n] - places[n]) - abs(anchors[n] - places[m]) for n, m in ((a, b), (b, a)))
            if gain > 1e-9 and cross(anchors[a], places[a], anchors[b], places[b]):
                places[a], places[b], swapped = places[b], places[a], True
