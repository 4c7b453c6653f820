"""What a drawing is made of. A point is x + iy in real millimetres, with y up."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from calcsheet.geometry import Box

TEXT, LARGE_TEXT = 2.9, 4.0  # font sizes on paper
CAPITAL = 0.72  # of a font's size
PAST_THE_LINE, TICK = 1.2, 0.8 + 0.8j


@lru_cache(maxsize=4096)
def ems(text: str) -> float:
    """A text's width, by a generous guess: a CAD program may set it in another font."""
    return sum(
        0.3
        if c in " \u00a0.,:;()ijl"
        else 1
        if c in "…—№%@WMЖШЩЮФМ"
        else 0.8
        if c.isupper() or c in "mwжшщюфмы"
        else 0.57
        for c in text
    )


class Line(NamedTuple):
    points: list[complex]
    kind: str
    """`concrete`, `break`, `bar`, `stirrup`, `other` (not scheduled), `plate`, `leader`, `cut` or `thin`."""
    width: float = 0
    """A bar's diameter."""


class Dot(NamedTuple):
    """A bar that is cut."""

    centre: complex
    diameter: float
    kind: str


class Text(NamedTuple):
    text: str
    at: complex
    """The middle of its baseline, or the start if it is not `centred`."""
    size: float
    upright: bool = False
    centred: bool = True

    @property
    def box(self) -> Box:
        turn, width = 1j if self.upright else 1, ems(self.text) * self.size
        start = self.at - turn * width / 2 * self.centred
        return Box.between(start, start + turn * complex(width, CAPITAL * self.size))


class Dimension(NamedTuple):
    start: complex
    end: complex
    """Its extension lines come from these two."""
    level: float
    """Of its line: a y, or an x if its label is upright."""
    label: Text

    @property
    def ends(self) -> list[complex]:
        points = self.start, self.end
        return [
            complex(self.level, at.imag) if self.label.upright else complex(at.real, self.level)
            for at in points
        ]

    def lines(self, scale: float) -> list[list[complex]]:
        """Its own, and the two extension lines."""
        past = PAST_THE_LINE * scale * (1 if self.label.upright else 1j)
        first, last = self.ends
        return [[first, last], [self.start, first - past], [self.end, last - past]]

    def ticks(self, scale: float) -> list[list[complex]]:
        return [[end - TICK * scale, end + TICK * scale] for end in self.ends]


@dataclass
class Picture:
    scale: float
    """Real millimetres in one of paper."""
    lines: list[Line] = field(default_factory=list)
    dots: list[Dot] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)

    def labels(self) -> Iterator[Text]:
        yield from self.texts
        yield from (dimension.label for dimension in self.dimensions)

    @property
    def extent(self) -> tuple[complex, complex]:
        """Its lower left and upper right corners."""
        points = [point for line in self.lines for point in line.points]
        points += [end for dimension in self.dimensions for end in dimension.ends]
        return Box.around(points + [corner for text in self.labels() for corner in text.box.corners]).corners

    def write(
        self, text: str, at: complex, size: float = TEXT, *, upright: bool = False, centred: bool = True
    ) -> None:
        self.texts.append(Text(text, at, size * self.scale, upright, centred))


def spread(wanted: list[float], widths: list[float]) -> list[float]:
    """The middles of things in a row, in their order: near the wanted places, and none on another."""
    forward, backward = list(wanted), list(wanted)
    for n in range(1, len(wanted)):
        forward[n] = max(forward[n], forward[n - 1] + (widths[n] + widths[n - 1]) / 2)
        backward[-1 - n] = min(backward[-1 - n], backward[-n] - (widths[-n] + widths[-1 - n]) / 2)
    return [(a + b) / 2 for a, b in zip(forward, backward, strict=True)]
