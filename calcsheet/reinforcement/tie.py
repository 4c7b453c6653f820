"""A tie's bars in a cross-section: x from its left side, and y from the face in tension."""

from collections import Counter
from itertools import islice
from typing import NamedTuple

from calcsheet.model.bars import Bars
from calcsheet.reinforcement.rules import GAP_BETWEEN_LEGS, row_capacity, row_counts, row_offset
from calcsheet.reinforcement.sets import tie_was_picked
from calcsheet.trace.record import MemberTrace

USUAL_SIDE_COVER = 35  # where the input gives none


class Bar(NamedTuple):
    x: float
    y: float
    diameter: int


def tie_rows(member: MemberTrace, tie: Bars, h: float, h0: float) -> list[list[Bar]]:
    """The rows that the checks used, the outer one first.

    There are none if the trace has no such check, or if the bars would leave the section.
    """
    known = member.quantities(0)
    if "n_s" not in known:
        return []
    b, d, gap, cover, full = (known[name].value for name in ("b", "d_s", "gap", "cover", "n1"))
    side = cover
    if "cover" not in member.input and "exposure" not in member.input and not tie_was_picked(member):
        # The trace's cover is then only the least that will do.
        columns = min(tie.number, round(full))
        side = max(cover, min(h - h0 - d / 2, USUAL_SIDE_COVER, (b - columns * d - (columns - 1) * gap) / 2))
    rows = _rows(tie, b, h - h0, (cover, side), gap, round(full))
    return [] if rows[-1][0].y + d / 2 > h or d > b else rows


def rows_at(bars: Bars, b: float, depth: float, cover: float) -> list[list[Bar]]:
    """Bottom bars, as many in a row as fit."""
    gap = max(bars.thickest, GAP_BETWEEN_LEGS)
    return _rows(bars, b, depth, (cover, cover), gap, row_capacity(b, bars.thickest, cover, gap))


def _rows(
    bars: Bars, b: float, depth: float, covers: tuple[float, float], gap: float, full: int
) -> list[list[Bar]]:
    """Their centre is `depth` from the face, as the calculation has it, if the cover there allows."""
    (least_face, side), d, counts = covers, bars.thickest, row_counts(bars.number, full)
    offsets = [row_offset(row, d, gap) for row in range(len(counts))]
    mean = sum(count * offset for count, offset in zip(counts, offsets, strict=True)) / bars.number
    outer, pitch = max(least_face + d / 2, depth - mean), (b - 2 * side - d) / max(counts[0] - 1, 1)
    sizes = iter(bars.diameters)
    return [
        [
            Bar(b / 2 + place * pitch, outer + offset, size)
            for place, size in _row(list(islice(sizes, count)), counts[0])
        ]
        for count, offset in zip(counts, offsets, strict=True)
    ]


def _row(sizes: list[int], columns: int) -> list[tuple[float, int]]:
    """Each bar's place, in pitches from the middle. Like bars stand in pairs, from the corners inward."""
    counts = Counter(sizes)
    order = [size for size, count in counts.items() for _ in range(count - count % 2)]
    order += [size for size, count in counts.items() if count % 2]
    places = [side * ((columns - 1) / 2 - pair) for pair in range(len(sizes) // 2) for side in (-1, 1)]
    return sorted(zip(places + [0.0] * (len(sizes) % 2), order, strict=True))
