"""An Excel workbook into the rows of the sheet that holds its schedule."""

from calcsheet.read.formats.sheet_choice import schedule_sheet
from calcsheet.read.formats.workbook.archive import refusing_damage
from calcsheet.read.formats.workbook.book import Book, Sheet


def xlsx_sheet(content: bytes, file: str, name: str | None) -> Sheet:
    with refusing_damage(file):
        book = Book(content, file)
        return schedule_sheet(book.sheet, list(book.parts), book.visible, file, name)
