"""A tie's bars in a cross-section: x from its left side, and y from the face in tension."""

from collections import Counter
from itertools import islice
from typing import NamedTuple

from calcsheet.model.bars import Bars
from calcsheet.reinforcement.rules import row_counts, row_offset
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
    counts = row_counts(tie.number, round(full))
    offsets = [row_offset(row, d, gap) for row in range(len(counts))]
    columns, face, side = counts[0], cover, cover
    if "cover" not in member.input:
        # The trace's cover is then only the least that will do, and h0 says where the bars are.
        mean = sum(count * offset for count, offset in zip(counts, offsets, strict=True)) / tie.number
        face = max(cover, h - h0 - mean - d / 2)
        side = max(cover, min(face, USUAL_SIDE_COVER, (b - columns * d - (columns - 1) * gap) / 2))
    if face + offsets[-1] + d > h or d > b:
        return []
    pitch = (b - 2 * side - d) / max(columns - 1, 1)
    sizes = iter(tie.diameters)
    return [
        [
            Bar(b / 2 + place * pitch, face + d / 2 + offset, size)
            for place, size in _row(list(islice(sizes, count)), columns)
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
