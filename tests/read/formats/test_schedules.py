"""Schedules as they come from Excel."""

import datetime
import io
import itertools
import re
import zipfile

import openpyxl
import pytest

import calcsheet
from tests.support.members import CORBEL, changed, project_of
from tests.support.running import checked, refused, run, write

HEADER = ["Марка", "Тип", "b", "h, м", "h0 (см)", "a", "l_sup", "Бетон", "Арматура", "Хомуты гор.", "F, тс"]
ROW = ["К1", "консоль", 400, 0.7, 67, 250, 200, "В25", "3ф22 А400", "2ф10 А240 шаг 150", 70.5]
MEANT = changed(CORBEL, mark="К1", F=691.368825)


def csv_of(*rows, delimiter=";", encoding="utf-8"):
    def cell(value):
        text = str(value).replace(".", ",") if isinstance(value, float) and delimiter != "," else str(value)
        return f'"{text}"' if delimiter in text else text

    return write("in.csv", "".join(delimiter.join(map(cell, row)) + "\r\n" for row in rows).encode(encoding))


def workbook_of(*rows, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    book.active.title = "Лист1"
    for row in rows:
        book.active.append(row)
    edit(book.active)
    book.save("in.xlsx")
    return "in.xlsx"


def with_xml_changed(path, pattern, replacement):
    content = io.BytesIO()
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, re.sub(pattern, replacement, source.read(name)))
    return write(path, content.getvalue())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251", "cp866"])
@pytest.mark.parametrize("delimiter", [";", ",", "\t"])
def test_csv_with_a_title_and_empty_rows_and_columns(delimiter, encoding):
    rows = ["Ведомость, лист 1"], [], ["", *HEADER, ""], [""] * 13, ["", *ROW, ""]
    assert calcsheet.load(csv_of(*rows, delimiter=delimiter, encoding=encoding)) == project_of(MEANT)


def test_a_workbook_with_a_title_and_numbers_stored_as_text():
    as_text = [str(value).replace(".", ",") for value in ROW]
    for row in (ROW, as_text):
        assert calcsheet.load(
            workbook_of(["Ведомость"], [], [None, *HEADER], [], [None, *row])
        ) == project_of(MEANT)


def test_units_in_a_row_of_their_own():
    header, units = (
        [name.split(",")[0].split(" (")[0] for name in HEADER],
        ["", "", "мм", "м", "см", *[""] * 5, "тс"],
    )
    assert calcsheet.load(csv_of(header, units, ROW)) == project_of(MEANT)


def test_rows_of_one_mark_are_its_load_cases():
    cases = project_of(changed(MEANT, F=None, loads=[{"F": "70.5 tf"}, {"F": "60 tf"}]))
    assert calcsheet.load(csv_of(HEADER, ROW, [*ROW[:-1], 60])) == cases
    assert calcsheet.load(csv_of(HEADER, ROW, ["К1", *[""] * 9, 60])) == cases
    merged = workbook_of(HEADER, ROW, [None, *ROW[1:-1], 60], edit=lambda sheet: sheet.merge_cells("A2:A3"))
    assert calcsheet.load(merged) == cases


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([HEADER, ROW, [*ROW[:2], 500, *ROW[3:]]], "in.csv:3: К1: b: this value differs between the rows"),
        ([HEADER, ROW, ["", *ROW[1:]]], "mark: this value is required"),
        ([[*HEADER, "F_hor"], [*ROW, 50]], "start its header with #. Did you mean F_h?"),
        ([[*HEADER, "Отметка"], [*ROW, ""]], "Отметка: unknown column"),
        ([HEADER, [*ROW, 50]], "in a column with no header"),
        ([[*HEADER, "H"], [*ROW, 50]], "The horizontal force is F_h"),
        ([[*HEADER[:-1], "F, мм"], ROW], "of the wrong kind"),
        ([ROW], "no header row is found"),
        ([HEADER], "there are no members"),
    ],
)
def test_a_fault_in_a_schedule(rows, message):
    assert message in refused(csv_of(*rows))


def test_a_decimal_comma_never_shifts_a_row_silently():
    text = csv_of(HEADER, ROW, delimiter=",").read_text("utf-8").replace("70.5", "70,5")
    assert "a decimal comma" in refused(write("in.csv", text))


def test_columns_that_say_so_are_passed_over():
    assert calcsheet.load(csv_of(["№ п/п", *HEADER, "# ось"], [1, *ROW, "Ж"])) == project_of(MEANT)


def test_a_fault_in_a_workbook_names_its_sheet_and_cell():
    assert "in.xlsx:Лист1!H2: К1: concrete:" in refused(workbook_of(HEADER, [*ROW[:7], "B7.5", *ROW[8:]]))
    assert "Лист1!K2: the cell holds the error #REF!" in refused(workbook_of(HEADER, [*ROW[:-1], "#REF!"]))
    assert "turned this value into a date" in refused(
        workbook_of(HEADER, [datetime.date(2026, 10, 1), *ROW[1:]])
    )


def test_a_formula_counts_by_its_saved_value():
    path = workbook_of(HEADER, [*ROW[:-1], "=141/2"])
    assert "Лист1!K2: the formula has no saved value" in refused(path)
    saved = with_xml_changed(path, rb"</f><v ?/>|</f><v></v>", b"</f><v>70.5</v>")
    assert calcsheet.load(saved) == project_of(MEANT)


def test_a_mark_that_is_a_number_reads_as_shown():
    path = workbook_of(
        HEADER, [1.1, *ROW[1:]], edit=lambda sheet: setattr(sheet["A2"], "number_format", "0.00")
    )
    assert checked(path)[0]["mark"] == "1.10"


def test_a_choice_of_sheet():
    def add_sheet(first):
        second = first.parent.create_sheet("Блок Б")
        second.append(HEADER)
        second.append(["К2", *ROW[1:]])

    path = workbook_of(HEADER, ROW, edit=add_sheet)
    assert "several sheets hold a schedule: Лист1, Блок Б" in refused(path)
    assert checked(path, "--sheet", "блок б")[0]["mark"] == "К2"
    assert checked(write("in.yaml", "members: {file: in.xlsx, sheet: Блок Б}"))[0]["mark"] == "К2"


def test_a_yaml_file_takes_members_from_a_schedule_beside_it():
    write("job/list.csv", csv_of(HEADER[:7] + HEADER[8:], ROW[:7] + ROW[8:]).read_bytes())
    assert calcsheet.load(write("job/in.yaml", "defaults: {concrete: B25}\nmembers: list.csv")) == project_of(
        MEANT
    )


def test_a_workbook_that_unpacks_to_too_much_is_refused():
    path = with_xml_changed(workbook_of(HEADER, ROW), rb"<sheetData>", b"<sheetData>" + b" " * 61 * 2**20)
    assert "too large when unpacked" in refused(path)


BARE_HEADER = [*HEADER[:-1], "F"]


@pytest.mark.parametrize(
    "title",
    [
        "Нагрузки, тс",
        "тс",
        "Ведомость (нагрузки в тс)",
        "Силы в тоннах. Блок А",
        "Силы даны в тс при γ = 1",
        "Loads in tf and sizes in mm",
    ],
)
def test_tonnes_named_above_the_header_are_never_read_as_kilonewtons(title):
    assert "in.csv:1: this text names the unit" in refused(csv_of([title], BARE_HEADER, ROW))
    assert calcsheet.load(csv_of([title], HEADER, ROW)) == project_of(MEANT)


@pytest.mark.parametrize(
    "title", ["Краны 20 т, пролёт 18 м", "Оси А–Н, см. лист 5, в т. ч. торцы", "Нагрузки, кН"]
)
def test_other_titles_are_only_titles(title):
    assert calcsheet.load(csv_of([title], BARE_HEADER, ROW)) == project_of(changed(MEANT, F=70.5))


@pytest.mark.parametrize("layout", ['0.0" т"', '0.0" тонн"', r"0.0\ [$тс]", r"0.0\ \т"])
def test_a_unit_that_only_the_cells_format_shows(layout):
    def shown_as(layout):
        return workbook_of(BARE_HEADER, ROW, edit=lambda sheet: setattr(sheet["K2"], "number_format", layout))

    assert calcsheet.load(shown_as(layout)) == project_of(MEANT)
    assert "unknown unit" in refused(shown_as('0.0" пудов"'))


@pytest.mark.parametrize(("first", "second"), [("", 1), ("-", 1), (1, "-")])
def test_a_factor_meant_for_one_case_never_reaches_the_others(first, second):
    rows = [*HEADER, "gamma_bi"], [*ROW, first], [*ROW, second]
    assert "in.csv:3: К1: gamma_bi: this value differs" in refused(csv_of(*rows))


def test_a_dash_takes_a_default_away_and_an_empty_cell_takes_it():
    csv_of(
        [*HEADER, "gamma_bi", "F_h", "span"],
        [*ROW, "-", "—", "-"],
        ["К2", *ROW[1:], "", "", ""],
        ["К2", *[""] * 9, 9, "", "-"],
    )
    first, second = calcsheet.load(
        write("in.yaml", "defaults: {gamma_bi: 1, F_h: 20}\nmembers: in.csv")
    ).members
    assert (first.gamma_bi, first.loads[0].F_h) == (None, None)
    assert (second.gamma_bi, [load.F_h for load in second.loads]) == (1, [20, None])


@pytest.mark.parametrize(
    ("mode", "force", "warned"), [("manual", "=90", True), ("auto", "=90", False), ("manual", 70.5, False)]
)
def test_a_formula_in_manual_calculation_is_warned_of(mode, force, warned):
    path = workbook_of(
        HEADER, [*ROW[:-1], force], edit=lambda s: setattr(s.parent.calculation, "calcMode", mode)
    )
    result = run("check", with_xml_changed(path, rb"<v ?/>|<v></v>", b"<v>70.5</v>"), "--lang", "en")
    assert result.exit_code in (0, 1)
    assert bool(re.search("Лист1.K2.*manual calculation", result.stderr)) == warned


@pytest.mark.parametrize(
    ("header", "cell"), [("A_anchor, мм?", 39000), ("A_anchor (см?)", 390), ("A_anchor", "390 см?")]
)
def test_a_square_that_the_encoding_lost(header, cell):
    path = csv_of([*HEADER, header], [*ROW, cell], encoding="cp1251")
    assert calcsheet.load(path) == project_of(changed(MEANT, A_anchor=39000))


def test_a_combination_with_no_mark_may_repeat_the_remark():
    first, second = [*ROW, "ось А"], [*[""] * 10, 60]
    header = [*HEADER, "Примечание"]
    meant = changed(MEANT, F=None, note="ось А", loads=[{"F": "70.5 tf"}, {"F": "60 tf"}])
    assert calcsheet.load(csv_of(header, first, [*second, "ось А"])) == project_of(meant)
    assert "differs between the rows" in refused(csv_of(header, first, [*second, "ось Б"]))


@pytest.mark.parametrize(
    "rows", list(itertools.permutations([[*ROW, ""], ["К1", *[""] * 9, 60, 1.1], ["К1", *[""] * 9, 50, ""]]))
)
def test_the_rows_of_one_mark_come_in_any_order(rows):
    meant = changed(MEANT, F=None, gamma_n=1.1, loads=[{"F": f"{row[10]} tf"} for row in rows])
    assert calcsheet.load(csv_of([*HEADER, "gamma_n"], *rows)) == project_of(meant)


@pytest.mark.parametrize("other", ["", "-", 1.2])
def test_rows_that_conflict_are_refused_in_any_order(other):
    for cells in itertools.permutations([1, 1.1, other] if other == "" else ["", 1.1, other]):
        rows = ([*ROW, cell] for cell in cells)
        assert "differs between the rows" in refused(csv_of([*HEADER, "gamma_n"], *rows))


@pytest.mark.parametrize(("second", "warned"), [("", True), (1, False)])
def test_a_factor_on_the_first_row_alone_is_warned_of(second, warned):
    result = run("check", csv_of([*HEADER, "gamma_bi"], [*ROW, 1], [*ROW, second]), "--lang", "en")
    assert result.exit_code in (0, 1)
    assert ("in.csv:2: Warning: gamma_bi is empty" in result.stderr) == warned
