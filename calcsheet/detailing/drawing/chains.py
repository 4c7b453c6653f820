"""Chains of dimensions, below a view and to its left."""

from collections.abc import Iterable
from itertools import groupby, pairwise

from calcsheet.detailing.drawing.picture import CAPITAL, TEXT, Dimension, Picture, Text, ems, spread

FIRST_TIER, TIER, OFF_THE_LINE, EXTENSION = 8, 6.5, 1.3, 2.8  # on paper
Link = tuple[float, float, str]


def _links(places: list[float], *, spaced: bool) -> list[Link]:
    links = []
    for step, group in groupby(pairwise(places), key=lambda pair: round(pair[1] - pair[0] + 1e-3)):
        run = list(group)
        if spaced and len(run) > 1:
            start, end = run[0][0], run[-1][1]
            exact = abs(len(run) * step - (end - start)) < 0.5
            links.append(
                (start, end, f"{len(run)}×{step}={len(run) * step}" if exact else f"{end - start:.0f}")
            )
        else:
            links += [(start, end, str(step)) for start, end in run]
    return links


class Chains:
    """Those of one side, from the view outward."""

    def __init__(self, picture: Picture, edge: float, *, upright: bool = False) -> None:
        self._picture, self._edge, self._upright = picture, edge, upright
        self._level = edge - FIRST_TIER * picture.scale
        self._drawn: list[list[float]] = []

    def _point(self, along: float, level: float) -> complex:
        return complex(level, along) if self._upright else complex(along, level)

    def add(self, places: Iterable[float], *, spaced: bool = False) -> None:
        """If it is `spaced`, equal steps make one link: 5×150=750."""
        ordered = sorted({round(place, 2) for place in places})
        if len(ordered) < 2 or ordered in self._drawn:
            return
        self._drawn.append(ordered)
        links, scale = _links(ordered, spaced=spaced), self._picture.scale
        # A label that its link has no room for goes past the chain's end, or to the other side of the line.
        rows: dict[bool, list[tuple[float, float, Link]]] = {False: [], True: []}
        for link in links:
            start, end, text = link
            width, middle = (ems(text) * TEXT + 0.8) * scale, (start + end) / 2
            tight = width > end - start + 0.4 * scale
            if tight and link in (links[0], links[-1]):
                middle = start - width / 2 - scale if link is links[0] else end + width / 2 + scale
            rows[tight and link not in (links[0], links[-1])].append((middle, width, link))
        height = (CAPITAL * TEXT + OFF_THE_LINE) * scale
        if rows[True] and self._upright:
            self._level -= height * (len(self._drawn) > 1)
        for under, row in rows.items():
            middles = spread([middle for middle, *_ in row], [width for _, width, _ in row])
            rise = -height if under else OFF_THE_LINE * scale
            for middle, (*_, link) in zip(middles, row, strict=True):
                self._draw(link, self._point(middle, self._level + (-rise if self._upright else rise)))
        self._level -= TIER * scale + height * (bool(rows[True]) and not self._upright)

    def _draw(self, link: Link, label_at: complex) -> None:
        start, end, text = link
        scale = self._picture.scale
        label = Text(text, label_at, TEXT * scale, self._upright)
        origin = self._edge - scale if len(self._drawn) == 1 else self._level + EXTENSION * scale
        self._picture.dimensions.append(
            Dimension(self._point(start, origin), self._point(end, origin), self._level, label)
        )
