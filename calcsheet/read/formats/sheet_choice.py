"""Which sheet of a workbook is the schedule."""

from collections.abc import Callable

from calcsheet.errors import Place, refusal
from calcsheet.read.formats.any_workbook import named_sheet
from calcsheet.read.formats.table.header import find_header
from calcsheet.read.formats.workbook.book import Sheet


def schedule_sheet(
    read: Callable[[str], Sheet], names: list[str], visible: list[str], file: str, name: str | None
) -> Sheet:
    """The named sheet, or the only visible one that holds a schedule."""
    if name is not None:
        return read(named_sheet(name, names, file))
    schedules = [(each, sheet) for each in visible if find_header((sheet := read(each)).rows)]
    if len(schedules) != 1:
        raise refusal("choose_sheet" if schedules else "no_header", Place(file), sheets=list(dict(schedules)))
    return schedules[0][1]
