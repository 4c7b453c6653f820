"""Opens XLS, XLSB, ODS or XLSX with calamine, whatever the file's name says: limits, errors and sheets."""

import io
import zipfile
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from calcsheet.errors import Place, refusal
from calcsheet.model import limits
from calcsheet.read.formats.survey.binary import XLSB_BOOK, survey_xls, survey_xlsb
from calcsheet.read.formats.survey.findings import Survey
from calcsheet.read.formats.survey.markup import ODS_CONTENT, survey_ods, survey_xlsx
from calcsheet.read.formats.workbook.archive import Archive, refusing_damage
from calcsheet.read.spelling import nearest, quoted


class AnyWorkbook:
    def __init__(
        self,
        content: bytes,
        file: str,
        most_cells: int = limits.VALUES,
        most_bytes: int = limits.UNPACKED_BYTES,
    ) -> None:
        """`most_cells` is for all sheets, each counted from A1 to its last row and column."""
        self._file = file
        with refusing_damage(file):
            surveys = _surveys(content, file, most_cells, most_bytes)
            if sum(each.height * each.width for each in surveys) > most_cells:
                raise refusal("too_many_cells", Place(file), most=most_cells)
            if sum(each.characters for each in surveys) > most_bytes:
                raise refusal("workbook_too_large", Place(file), most=most_bytes // limits.MEGABYTE)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
            self.surveys = dict(zip(self._book.sheet_names, surveys, strict=True))
        sheets = [each for each in self._book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
        self.names = [each.name for each in sheets]
        self.visible = [each.name for each in sheets if each.visible == SheetVisibleEnum.Visible]

    def rows(self, name: str) -> Iterator[list[object]]:
        """From A1. A blank is "", and an error is its text. Cells under a merged one keep what they hold."""
        errors: dict[int, dict[int, str]] = {}
        for (number, column), text in self.surveys[name].errors.items():
            errors.setdefault(number, {})[column] = text
        with refusing_damage(self._file):
            sheet = self._book.get_sheet_by_name(name)
            # calamine gives the empty rows above the first value, but not the empty columns before it.
            margin = [""] * sheet.start[1] if sheet.start else []
            lines = sheet.iter_rows() if sheet.start else ()
            for number, (line, _) in enumerate(zip_longest(lines, range(max(errors, default=-1) + 1))):
                row: list[object] = [*margin, *(line or ())]
                for column, text in errors.get(number, {}).items():
                    row += [""] * (column + 1 - len(row))
                    row[column] = text
                yield row


def named_sheet(name: str, names: Sequence[str], file: str) -> str:
    for each in (name, *names):
        if each in names and each.casefold() == name.casefold():
            return each
    raise refusal(
        "unknown_sheet",
        Place(file),
        text=quoted(name),
        sheets=list(names),
        nearest=nearest(name, list(names)),
    )


def _surveys(content: bytes, file: str, most_cells: int, most_bytes: int) -> list[Survey]:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        return survey_xls(content)
    if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist()) > most_bytes:
        raise refusal("workbook_too_large", Place(file), most=most_bytes // limits.MEGABYTE)
    archive = Archive(content, file, is_measured=True)
    if ODS_CONTENT in archive:
        return survey_ods(archive, most_cells)
    return survey_xlsb(archive) if XLSB_BOOK in archive else survey_xlsx(archive)
