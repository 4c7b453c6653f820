"""XLS, XLSB and ODS. LibreOffice saved SHEETS into workbooks/, with all but the first hidden."""

import shutil
import zipfile
from pathlib import Path

import pytest

from calcsheet.read.project import read_path
from tests.support.xlsb import write_xlsb

SAVED = Path(__file__).parent / "workbooks"
HEADER = ["mark", "type", "b", "h", "h0", "a", "l_sup", "concrete", "tie", "stirrups_h", "F", "F_h"]
ROW = ["К1", "corbel", 400, 700, 670, 250, 200, "B25", "3Ø22 A400", "2Ø10 A240 @150", 600.5, 20]
SHEETS = {
    "plain": [HEADER, ROW],
    "error": [HEADER, [*ROW[:-1], "#DIV/0!"]],
    # F is merged down over an old value, and the last row is hidden.
    "merged": [HEADER, ROW, ["К2", *ROW[1:-2], 100, 20]],
}
every_format = pytest.mark.parametrize("suffix", ["xls", "xlsb", "ods"])


def read(folder, suffix, sheet):
    if suffix != "xlsb":
        return read_path(SAVED / f"schedule.{suffix}", sheet)
    layout = {"merges": [(1, 2, 10, 10)], "hidden": [2]} if sheet == "merged" else {}
    return read_path(write_xlsb(folder / "schedule.xlsb", SHEETS[sheet], **layout))


def causes(faults):
    return [fault.cause for fault in faults]


@every_format
def test_a_schedule_is_read_with_one_warning(tmp_path, suffix):
    reading = read(tmp_path, suffix, "plain")
    (member,) = reading.project.members
    assert (member.mark, member.h0, member.loads[0].F, member.loads[0].F_h) == ("К1", 670, 600.5, 20)
    assert causes(reading.warnings) == ["formatting_not_read"]


@every_format
def test_an_error_is_not_a_blank(tmp_path, suffix):
    (fault,) = read(tmp_path, suffix, "error").faults
    assert fault.cause == "error_in_cell"
    assert "L2" in str(fault.place)


@every_format
def test_a_merged_cell_covers_an_old_value(tmp_path, suffix):
    reading = read(tmp_path, suffix, "merged")
    assert [member.loads[0].F for member in reading.project.members] == [600.5, 600.5]
    assert "hidden_rows" in causes(reading.warnings)


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_yaml_names_a_schedule_whose_other_sheets_are_hidden(tmp_path, suffix):
    shutil.copy(SAVED / f"schedule.{suffix}", tmp_path)
    (tmp_path / "input.yaml").write_text(f"members: schedule.{suffix}")
    assert [member.mark for member in read_path(tmp_path / "input.yaml").project.members] == ["К1"]


@every_format
def test_a_file_cut_short_is_refused(tmp_path, suffix):
    whole = (
        write_xlsb(tmp_path / "a.xlsb", [HEADER, ROW]) if suffix == "xlsb" else SAVED / f"schedule.{suffix}"
    )
    (tmp_path / f"cut.{suffix}").write_bytes(whole.read_bytes()[:700])
    assert causes(read_path(tmp_path / f"cut.{suffix}").faults) == ["broken_workbook"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b"<table:table-row ", b'<table:table-row table:number-rows-repeated="1000000" ', "too_many_cells"),
        (b"<text:p>", b'<text:p><text:s text:c="2000000000"/>', "workbook_too_large"),
        (b"<text:p>", b" " * 61 * 2**20 + b"<text:p>", "workbook_too_large"),
    ],
    ids=["rows", "spaces", "packed"],
)
def test_a_small_file_that_unfolds_is_refused(tmp_path, old, new, cause):
    with (
        zipfile.ZipFile(SAVED / "schedule.ods") as source,
        zipfile.ZipFile(tmp_path / "a.ods", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
    ):
        for name in source.namelist():
            book.writestr(name, source.read(name).replace(old, new, 1))
    assert causes(read_path(tmp_path / "a.ods").faults) == [cause]
