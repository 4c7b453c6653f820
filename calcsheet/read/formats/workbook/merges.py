"""Merged cells: the first one shows, and covers whatever the others still hold."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator

from openpyxl.utils import range_boundaries

from calcsheet.errors import Place, refusal
from calcsheet.model import limits
from calcsheet.read.formats.table.cells import Row

WIDEST = 100  # a title may be merged across all 16,384 columns


def merged(rows: dict[int, Row], boxes: Iterable[tuple[int, int, int, int]], file: str) -> list[Row]:
    """The rows that show something of their own. A box is its top, bottom, left and right."""
    numbers = sorted(rows)
    covered: dict[int, Row] = {}
    work = 0
    for top, bottom, left, right in boxes:
        shown = rows.get(top, {}).get(left)
        for number in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
            row, span = rows[number], range(left, min(right, left + WIDEST) + 1)
            work += len(span)
            if work > limits.VALUES:
                raise refusal("too_many_values", Place(file), most=limits.VALUES)
            for index in span:
                if (number, index) != (top, left):
                    row.pop(index, None)
            if shown:
                covered.setdefault(number, {}).update(dict.fromkeys(span, shown))
    return [
        dict(sorted((rows[n] | covered[n]).items())) if n in covered else rows[n] for n in numbers if rows[n]
    ]


def boxes_of(ranges: list[str]) -> Iterator[tuple[int, int, int, int]]:
    for left, top, right, bottom in map(range_boundaries, ranges):
        yield top or 1, bottom or limits.VALUES, (left or 1) - 1, (right or WIDEST) - 1
