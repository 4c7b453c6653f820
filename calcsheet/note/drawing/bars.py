"""Where a tie's bars lie in a cross-section: x from its left side, and y from the face in tension."""

import re
from collections import Counter
from typing import NamedTuple

from calcsheet.note.drawing.canvas import Canvas

LATER_GAP = 50  # the least, past the second row
USUAL_SIDE_COVER = 35  # where the input gives none


class Bar(NamedTuple):
    centre: complex
    diameter: int


def diameters(written: object) -> list[int]:
    """Of each bar or leg in `2Ø20+1Ø16 A500`, the largest first. An area has none."""
    groups = re.findall(r"(\d+)Ø(\d+)", written) if isinstance(written, str) else []
    return sorted((int(size) for number, size in groups for _ in range(int(number))), reverse=True)


def tie_rows(canvas: Canvas, h: float, h0: float) -> list[list[Bar]]:
    """The outer row first. There are none if the trace has no layout, or the bars would leave the section."""
    if "n_s" not in canvas.known:
        return []
    b, d, gap, cover, full = canvas["b"], canvas["d_s"], canvas["gap"], canvas["cover"], round(canvas["n1"])
    sizes = diameters(canvas.input["tie"])
    rows = [sizes[start : start + full] for start in range(0, len(sizes), full)]
    offsets = [
        min(row, 1) * (d + gap) + max(row - 1, 0) * (d + max(gap, LATER_GAP)) for row in range(len(rows))
    ]
    columns, face, side = len(rows[0]), cover, cover
    if "cover" not in canvas.input:
        # The trace's cover is then only the least that will do, and h0 says where the bars are.
        mean = sum(len(row) * offset for row, offset in zip(rows, offsets, strict=True)) / len(sizes)
        face = max(cover, h - h0 - mean - d / 2)
        side = max(cover, min(face, USUAL_SIDE_COVER, (b - columns * d - (columns - 1) * gap) / 2))
    if face + offsets[-1] + d > h or d > b:
        return []
    pitch = (b - 2 * side - d) / max(columns - 1, 1)
    return [
        [
            Bar(complex(b / 2 + place * pitch, face + d / 2 + offset), size)
            for place, size in _row(row, columns)
        ]
        for row, offset in zip(rows, offsets, strict=True)
    ]


def _row(sizes: list[int], columns: int) -> list[tuple[float, int]]:
    """Each bar's place, in pitches from the middle. Like bars stand in pairs, from the corners inward."""
    counts = Counter(sizes)
    order = [size for size, count in counts.items() for _ in range(count - count % 2)]
    order += [size for size, count in counts.items() if count % 2]
    places = [side * ((columns - 1) / 2 - pair) for pair in range(len(sizes) // 2) for side in (-1, 1)]
    return sorted(zip(places + [0.0] * (len(sizes) % 2), order, strict=True))
