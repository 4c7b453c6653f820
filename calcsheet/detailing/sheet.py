"""A worksheet that is filled from the top down, in millimetres, and prints one page wide."""

import textwrap
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from calcsheet.language import NOT_IN_XML

PIXELS, POINTS = 96 / 25.4, 72 / 25.4  # in a millimetre
LETTER, LINE = 1.9, 4.6  # mm, at the font's size
ROW = 8
A4 = 9
FONT = {"font_name": "Arial", "font_size": 10, "valign": "vcenter", "text_wrap": True}
BOXED = {"border": 1, "align": "center"}
MASS = BOXED | {"num_format": '0.00;-0.00;"—"'}
LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 12, "align": "center"},
    "warning": {"bold": True, "font_color": "#B00020"},
    "remark": {"font_size": 9},
    "head": BOXED | {"border": 2, "font_size": 9},
    "centred": BOXED,
    "text": BOXED | {"align": "left", "indent": 1},
    "mass": MASS,
    "total_name": BOXED | {"align": "left", "indent": 1, "bold": True},
    "total_count": BOXED | {"bold": True},
    "total": MASS | {"bold": True},
}


class Formula(NamedTuple):
    text: str
    value: Decimal | int
    """It is saved too, for programs that do not recalculate."""


class Cell(NamedTuple):
    content: str | int | Decimal | Formula
    look: str
    across: int = 1
    down: int = 1


class Sheet:
    def __init__(self, book: Any, name: str, widths: Sequence[float]) -> None:
        self.page, self.widths = book.add_worksheet(name), widths
        self.looks = {look: book.add_format(FONT | settings) for look, settings in LOOKS.items()}
        self.heights: list[float] = []
        for column, width in enumerate(widths):
            self.page.set_column_pixels(column, column, round(width * PIXELS))
        self.page.set_paper(A4)
        self.page.set_margins(left=20 / 25.4, right=5 / 25.4, top=10 / 25.4, bottom=15 / 25.4)
        self.page.set_footer("&R&P / &N", {"margin": 6 / 25.4})
        self.page.fit_to_pages(1, 0)
        self.page.hide_gridlines(2)

    @property
    def next_row(self) -> int:
        """As a formula names it, from 1."""
        return len(self.heights) + 1

    def add(self, cells: Sequence[Cell | None], least: float = ROW) -> None:
        """None stands where a cell comes down from above. A merged cell cannot find its own height."""
        row, column, height = len(self.heights), 0, least
        for cell in cells:
            if cell is None:
                column += 1
                continue
            self._put(row, column, cell)
            if isinstance(cell.content, str):
                letters = int(sum(self.widths[column : column + cell.across]) / LETTER)
                height = max(height, LINE * len(textwrap.wrap(cell.content, letters)) / cell.down + 1)
            column += cell.across
        self.page.set_row(row, height * POINTS)
        self.heights.append(height)

    def line(self, text: str, look: str, least: float = ROW) -> None:
        self.add([Cell(text, look, len(self.widths))], least)

    def _put(self, row: int, column: int, cell: Cell) -> None:
        content, look = cell.content, self.looks[cell.look]
        if cell.across * cell.down > 1:
            self.page.merge_range(row, column, row + cell.down - 1, column + cell.across - 1, "", look)
        if isinstance(content, Formula):
            self.page.write_formula(row, column, content.text, look, float(content.value))
        elif not isinstance(content, str):
            self.page.write_number(row, column, float(content), look)
        elif content.startswith("<r>"):  # XlsxWriter would take it for its own markup
            self.page.write_rich_string(row, column, "<", look, NOT_IN_XML.sub("", content[1:]), look)
        else:
            self.page.write_string(row, column, NOT_IN_XML.sub("", content), look)
