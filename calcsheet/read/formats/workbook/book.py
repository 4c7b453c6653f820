"""A workbook's sheets as rows of cells."""

import datetime
import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.utils import column_index_from_string, get_column_letter
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from calcsheet.errors import Place
from calcsheet.read.formats.table.cells import Cell, Row
from calcsheet.read.formats.workbook.archive import Archive, is_on, tag_of
from calcsheet.read.formats.workbook.merges import boxes_of, merged
from calcsheet.read.formats.workbook.number_formats import number_cell, sections_of, text_cell
from calcsheet.read.formats.workbook.styles import CellText, Style, plain, read_styles, read_text

LAST_DATE = 2_900_000  # a later one may be past the year 9999
COLUMN_SUM = re.compile(r"(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]+)\$?\d+:\$?\1\$?\d", re.IGNORECASE)
PRINT_CODES = re.compile(r'&(?:(?P<font>"[^"]*"|\d+|K[\w+-]{6}|[BEHIOSUXY])|[\w&])')


class Sheet(NamedTuple):
    rows: list[Row]
    remarks: list[Cell]  # its name, its notes on cells, its text boxes, and its printed header and footer


class Book:
    def __init__(self, content: bytes, file: str) -> None:
        self._file = file
        self._archive = archive = Archive(content, file)
        (part,) = archive.linked("", "officeDocument")
        root, links = archive.tree(part), archive.links(part)
        self.parts: dict[str, str] = {}
        self.visible: list[str] = []
        for entry in root.iterfind("{*}sheets/{*}sheet"):
            link = links.get(next((value for key, value in entry.items() if key.endswith("}id")), ""))
            if link and link.kind == "worksheet":
                self.parts[entry.attrib["name"]] = link.part
                if entry.get("state", "visible") == "visible":
                    self.visible.append(entry.attrib["name"])
        # Programs that cannot calculate store 0 for a formula, and ask Excel to recalculate on opening.
        self._stale = any(is_on(each.get("fullCalcOnLoad")) for each in root.iterfind("{*}calcPr"))
        self._manual = any(each.get("calcMode") == "manual" for each in root.iterfind("{*}calcPr"))
        from_1904 = any(is_on(each.get("date1904")) for each in root.iterfind("{*}workbookPr"))
        self._epoch = MAC_EPOCH if from_1904 else WINDOWS_EPOCH
        self._styles: dict[str, Style] = {}
        for styles in archive.linked(part, "styles"):
            self._styles = read_styles(archive.tree(styles))
        self._strings: list[CellText] = []
        for strings in archive.linked(part, "sharedStrings"):
            for element in archive.elements(strings):
                if tag_of(element) == "si":
                    self._strings.append(read_text(element))
                    element.clear()

    def sheet(self, name: str) -> Sheet:
        rows: dict[int, Row] = {}
        ranges: list[str] = []
        hidden: list[range] = []
        remarks = [Cell(name, Place(f"{self._file}:{name}"))]
        number = 0
        for element in self._archive.elements(self.parts[name]):
            tag = tag_of(element)
            if tag == "row":
                number = int(element.get("r", number + 1))
                if row := self._row(element, name, number):
                    rows[number] = rows.get(number, {}) | row
                element.clear()
            elif tag == "mergeCell":
                ranges.append(element.attrib["ref"])
            elif tag == "col" and _is_hidden(element, "width"):
                hidden.append(range(int(element.attrib["min"]) - 1, int(element.attrib["max"])))
            elif tag.endswith(("Header", "Footer")) and element.text:
                remarks.append(Cell(_printed(element.text), remarks[0].place))
        if hidden:
            used = {index for row in rows.values() for index in row}
            columns = {index for index in used if any(index in span for span in hidden)}
            for row in rows.values():
                for index in columns & row.keys():
                    row[index].in_hidden_column = True
        return Sheet(
            merged(rows, boxes_of(ranges), self._file), remarks + self._notes(name, remarks[0].place)
        )

    def _notes(self, name: str, whole_sheet: Place) -> list[Cell]:
        notes = []
        for part in self._archive.linked(self.parts[name], "comments", "drawing"):
            for each in self._archive.tree(part).iter():
                if tag_of(each) in ("comment", "p"):
                    place = (
                        Place(self._file, 0, name, each.get("ref", "")) if each.get("ref") else whole_sheet
                    )
                    notes.append(Cell(_written(each), place))
        return notes

    def _row(self, element: Element, sheet: str, number: int) -> Row:
        row: Row = {}
        column, is_hidden = 0, _is_hidden(element, "ht")
        for each in element:
            letters = each.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) if letters else column + 1
            if len(each):
                place = Place(self._file, number, sheet, f"{get_column_letter(column)}{number}")
                if cell := self._cell(each, place):
                    cell.in_hidden_row = is_hidden
                    row[column - 1] = cell
        return row

    def _cell(self, element: Element, place: Place) -> Cell | None:
        kind, style = element.get("t", "n"), self._styles.get(element.get("s", "0")) or Style()
        saved = formula = text = None
        for child in element:
            tag = tag_of(child)
            if tag == "v":
                saved = child.text or ""
            elif tag == "f":
                formula = child.text or ""
            elif tag == "is":
                text = read_text(child)
        is_unsaved = saved is None or (not saved and kind != "str") or (self._stale and saved == "0")
        if formula is not None and text is None and is_unsaved:
            return Cell("#", place, flaw="unsaved_formula")
        if kind == "s" and saved:
            text = self._strings[int(saved)]
        text = text or CellText(plain(saved or ""))
        if not text.text:
            return None
        cell = self._value(kind, text.text, style.layout, place)
        cell.flaw = "struck_through" if style.struck and text.takes_font else text.flaw or cell.flaw
        cell.is_sum = bool(formula and COLUMN_SUM.search(formula))
        cell.is_typed_text = kind in ("s", "inlineStr") and formula is None
        cell.may_be_stale = self._manual and formula is not None
        return cell

    def _value(self, kind: str, text: str, layout: str, place: Place) -> Cell:
        if kind == "e":
            return Cell(text, place, flaw="error_in_cell")
        if kind == "b":
            return Cell(str(is_on(text)), place)
        if kind == "d":
            return Cell(".".join(reversed(text[:10].split("-"))), place, label_flaw="mark_became_date")
        if kind != "n":
            return text_cell(text, layout, place)
        value = float(text)
        if not sections_of(layout)[0].is_date:
            return number_cell(value, layout, place)
        moment = from_excel(value, self._epoch) if 0 <= value <= LAST_DATE else None
        if not isinstance(moment, datetime.date):
            return Cell(text, place, flaw="format_hides_value")
        return Cell(f"{moment:%d.%m.%Y}", place, label_flaw="mark_became_date")


def _printed(header: str) -> str:
    """A change of font does not part the words; a field or another section does."""
    return PRINT_CODES.sub(lambda code: "" if code["font"] else "\n", plain(header))


def _written(note: Element) -> str:
    runs = (each for each in note.iter() if tag_of(each) in ("t", "br"))
    return plain("".join("\n" if tag_of(run) == "br" else run.text or "" for run in runs))


def _is_hidden(element: Element, size: str) -> bool:
    return is_on(element.get("hidden")) or float(element.get(size) or 1) == 0
