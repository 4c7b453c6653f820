"""A run of laid-out pages, and the places on them that joining needs."""

from typing import NamedTuple, TypeAlias

# Left, bottom, right and top, in PDF points.
Rectangle: TypeAlias = tuple[float, float, float, float]


class PageMarks(NamedTuple):
    anchors: list[tuple[str, Rectangle]]
    links: list[tuple[str, Rectangle]]
    bookmarks: list[tuple[int, str, float]]
    """Level, label and height on the page."""


class Fragment(NamedTuple):
    pdf: bytes
    pages: list[PageMarks]
