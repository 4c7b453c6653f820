"""A sheet is read as a person sees it, or refused."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import calcsheet
from tests.read.formats.test_schedules import (
    BARE_HEADER,
    HEADER,
    MEANT,
    ROW,
    csv_of,
    with_xml_changed,
    workbook_of,
)
from tests.support.members import changed, project_of
from tests.support.office import needs_libreoffice, saved_by_libreoffice
from tests.support.running import refused, run

SECOND = ["К2", *ROW[1:]]
BOTH = project_of(MEANT, changed(MEANT, mark="К2"))
either_format = pytest.mark.parametrize("table", [csv_of, workbook_of])


@either_format
@pytest.mark.parametrize("text", ["Усилия в т.с.", "Примечание: нагрузки т", "* силы даны в тонна-силах"])
def test_units_in_any_remark_are_refused(table, text):
    assert "names the unit" in refused(table([text], BARE_HEADER, ROW))
    assert "names the unit" in refused(table(BARE_HEADER, ROW, [text]))
    assert "names the unit" in refused(table([*BARE_HEADER, "#"], [*ROW, text]))


@either_format
@pytest.mark.parametrize("heading", ["Remarks", "Comment", "Примечания"])
def test_a_column_of_remarks_is_the_note(table, heading):
    meant = project_of(changed(MEANT, note="ось 3"))
    assert calcsheet.load(table([*HEADER, heading], [*ROW, "ось 3"])) == meant


@either_format
def test_rows_that_hold_no_member(table):
    top = [*HEADER[:2], "Размеры, мм", *[""] * 4, *HEADER[7:]]
    head = top, ["", "", *HEADER[2:7]], list(range(1, 12))
    total, signed = ["Итого", *[""] * 9, 141], ["Проверил", "", "Петрова"]
    assert calcsheet.load(table(*head, ["Отм. +3,600"], ROW, *head, SECOND, total, signed)) == BOTH


@either_format
def test_errors_and_unlabelled_sums(table):
    assert "sum of the loads" in refused(table(HEADER, ROW, SECOND, [*[""] * 10, 141]))
    assert "error #REF!" in refused(table([*HEADER, "#REF!"], [*ROW, 5]))
    assert "error #N/A" in refused(table(HEADER, ["#N/A", *ROW[1:]]))
    assert "error #Н/Д" in refused(table(HEADER, [*ROW[:-1], "#Н/Д"]))


def test_struck_and_raised_text():
    assert "J2: " in refused(
        workbook_of(HEADER, ROW, edit=lambda s: setattr(s["J2"], "font", Font(strike=True)))
    )
    for font, message in (InlineFont(strike=True), "struck"), (InlineFont(vertAlign="superscript"), "raised"):
        assert message in refused(workbook_of(HEADER, [*ROW[:-1], CellRichText("30", TextBlock(font, "1"))]))


def test_warnings():
    def hide(sheet):
        sheet.row_dimensions[2].hidden = sheet.column_dimensions["C"].hidden = True

    told = run("check", workbook_of([*HEADER, "F_h"], [*ROW, 5], edit=hide), "--lang", "en").stderr
    assert all(words in told for words in ("others: 2.", "others: C (b).", "F_h has no unit"))


def dressed_workbook():
    def dress(sheet):
        sheet["A2"].number_format = '"К"0'
        sheet.merged_cells.add("K2:K3")

    return workbook_of(HEADER, [1, *ROW[1:]], ["К2_x000D_", *ROW[1:-1], 5], edit=dress)


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (rb"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml"),
        (rb"<fill>.*?</fill>", b"<fill/>"),
        (rb"styles.xml", b"Styles.xml"),
        (
            rb"<definedNames ?/>",
            b'<definedNames><definedName name="_xlnm.Print_Titles">#REF!</definedName></definedNames>',
        ),
    ],
)
def test_what_shows_is_read_whoever_wrote_the_file(pattern, replacement):
    assert calcsheet.load(with_xml_changed(dressed_workbook(), pattern, replacement)) == BOTH


@needs_libreoffice
def test_a_workbook_that_libreoffice_saved():
    assert calcsheet.load(saved_by_libreoffice(dressed_workbook())) == BOTH
