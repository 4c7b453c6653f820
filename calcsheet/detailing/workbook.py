"""The tables as a workbook to print: each member's schedule and shapes, and then the steel summary."""

import io
from collections.abc import Sequence
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from calcsheet.detailing import tables
from calcsheet.detailing.sheet import Cell, Formula, Sheet
from calcsheet.language import Phrase, Voice
from calcsheet.reinforcement.cage.record import Cage
from calcsheet.wording.reservations import numbered

PAGE_HEIGHT, HEAD_HEIGHT, REMARK_HEIGHT = 265, 15, 5  # mm
MARK_WIDTH, FIGURE_WIDTH = 38, 18


def workbook_bytes(cages: Sequence[Cage], voice: Voice) -> bytes:
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        _add_schedules(book, cages, voice)
        _add_summary(book, tables.steel_summary(cages, voice), voice)
    return content.getvalue()


def _add_schedules(book: Any, cages: Sequence[Cage], voice: Voice) -> None:
    sheet = Sheet(book, voice.main["bar_workbook.schedules"], tables.SPECIFICATION_WIDTHS)
    breaks = [0]
    for cage in cages:
        start = len(sheet.heights)
        _add_specification(sheet, tables.specification(cage, voice))
        _add_shapes(sheet, tables.shapes(cage, voice))
        for remark in (Phrase("bar_workbook.own_bars"), *_still_to_do(cage, voice)):
            sheet.line(voice.plain(remark), "remark", REMARK_HEIGHT)
        # A member starts a new page rather than be split.
        if start and sum(sheet.heights[breaks[-1] :]) > PAGE_HEIGHT:
            breaks.append(start)
    sheet.page.set_h_pagebreaks(breaks[1:])


def _still_to_do(cage: Cage, voice: Voice) -> list[Phrase]:
    return [Phrase("bar_workbook.to_do"), *numbered(cage.to_do, voice)] if cage.to_do else []


def _add_specification(sheet: Sheet, table: tables.Specification) -> None:
    sheet.line(table.title, "title", HEAD_HEIGHT)
    if table.warning:
        sheet.line(table.warning, "warning")
    sheet.add([Cell(head, "head") for head in table.heads], HEAD_HEIGHT)
    first = sheet.next_row
    for item in table.items:
        total = Formula(f"=D{sheet.next_row}*E{sheet.next_row}", item.total)
        names = Cell(item.position, "centred"), Cell(item.standard, "text"), Cell(item.name, "text")
        sheet.add([*names, Cell(item.quantity, "centred"), Cell(item.mass, "mass"), Cell(total, "mass")])
    mass = Formula(f"=SUM(F{first}:F{sheet.next_row - 1})", table.mass)
    blank = Cell("", "text")
    sheet.add([blank, blank, Cell(table.total_name, "total_name"), blank, blank, Cell(mass, "total")])


def _add_shapes(sheet: Sheet, table: tables.Shapes) -> None:
    if not table.rows:
        return
    position, sketch = table.heads
    sheet.add([Cell(table.title, "title", 3)], 10)
    sheet.add([Cell(position, "head"), Cell(sketch, "head", 2)])
    for row in table.rows:
        sheet.add([Cell(row.position, "centred"), Cell(row.text, "text", 2)])
    sheet.line(table.note, "remark", REMARK_HEIGHT)


def _add_summary(book: Any, table: tables.Summary, voice: Voice) -> None:
    widths = [MARK_WIDTH, *[FIGURE_WIDTH] * (1 + len(table.total.figures))]
    sheet = Sheet(book, voice.main["bar_workbook.summary"], widths)
    sheet.line(table.title, "title", HEAD_HEIGHT)
    _add_summary_heads(sheet, table)
    first = sheet.next_row
    sheet.page.set_landscape()
    sheet.page.repeat_rows(1, first - 2)
    sheet.page.freeze_panes(first - 1, 1)
    for row in table.rows:
        sheet.add([Cell(row.mark, "text"), Cell(row.quantity, "centred"), *_masses(row, sheet.next_row)])

    def column(index: int) -> str:
        return f"{xl_col_to_name(index)}{first}:{xl_col_to_name(index)}{first + len(table.rows) - 1}"

    totals = [
        Cell(Formula(f"=SUMPRODUCT({column(1)},{column(index)})", mass), "total")
        for index, mass in enumerate(table.total.figures, 2)
    ]
    quantity = Formula(f"=SUM({column(1)})", table.total.quantity)
    sheet.add([Cell(table.total.mark, "total_name"), Cell(quantity, "total_count"), *totals])
    sheet.line(voice.plain(Phrase("bar_workbook.per_member")), "remark", REMARK_HEIGHT)
    for row in table.rows:
        if not row.ok:
            sheet.line(voice.plain(Phrase("bar_tables.fails", mark=row.mark)), "warning")


def _add_summary_heads(sheet: Sheet, table: tables.Summary) -> None:
    names = [Cell(group.name, "head", len(group.sizes) + 1) for group in table.groups]
    mark, quantity, total = (
        Cell(head, "head", down=3) for head in (table.mark_head, table.quantity_head, table.total_head)
    )
    sheet.add([mark, quantity, *names, total])
    sheet.add([None, None, *(Cell(group.standard, "head", len(group.sizes) + 1) for group in table.groups)])
    sizes = [Cell(size, "head") for group in table.groups for size in (*group.sizes, table.subtotal_head)]
    sheet.add([None, None, *sizes])


def _masses(row: tables.SummaryRow, number: int) -> list[Cell]:
    cells: list[Cell] = []
    subtotals: list[str] = []

    def place(offset: int = 0) -> str:
        return f"{xl_col_to_name(2 + len(cells) + offset)}{number}"

    for group in row.masses:
        subtotal = Formula(f"=SUM({place()}:{place(len(group) - 1)})", sum(group))
        subtotals.append(place(len(group)))
        cells += [*(Cell(mass, "mass") for mass in group), Cell(subtotal, "mass")]
    return [*cells, Cell(Formula(f"={'+'.join(subtotals)}", row.figures[-1]), "total")]
