"""Opening and saving files, on the page and through the routes."""

import base64
from pathlib import Path

import httpx
import openpyxl
import pytest
from openpyxl.styles import Font
from playwright.sync_api import expect

import calcsheet
from tests.support.browser import downloaded, serving
from tests.support.members import BEAM, BRANCHES, CASES, CORBEL, changed
from tests.support.pdfs import png
from tests.support.running import EXAMPLES, ROOT, run, write, write_input

HEADER = ["mark", "type", "b", "h", "h0", "length", "a", "l_sup", "concrete", "tie", "F, tf", "stirrups_h"]
ROW = ["corbel", 400, 700, 650, 450, 250, 200, "B25", "3Ø22 A400", 20, "2Ø10 A240 @150"]
DROP = """async ([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def open_files(page, *paths, members):
    page.set_input_files("#files", paths)
    expect(page.locator("#message")).to_contain_text(f"{Path(paths[0]).name} is open. Members: {members}.")


def workbook(*sheets, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    for name in sheets:
        sheet = book.create_sheet(name)
        for row in (HEADER, [f"{name}1", *ROW], [f"{name}2", *ROW]):
            sheet.append(row)
        edit(sheet)
    book.save("in.xlsx")
    return Path("in.xlsx")


def test_only_a_caller_who_asks_gets_a_document_with_faults(address):
    upload = {
        "files": {"in.yaml": base64.b64encode(write_input(changed(CORBEL, b="x")).read_bytes()).decode()}
    }
    with httpx.Client(base_url=address, trust_env=False) as client:
        old, new = (client.post(f"/api/open{query}", json=upload).json() for query in ("", "?lenient=1"))
    assert list(old) == ["faults"]
    assert (new["document"]["members"][0]["b"], new["found"]) == ("x", old["faults"])


def test_serve_refuses_a_file_whose_structure_cannot_be_read():
    result = run("serve", write("in.yaml", "members: [\n"), "--no-browser", "--port", "0", "--lang", "en")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.startswith("in.yaml:")


@pytest.mark.release
def test_serve_opens_a_file_with_a_fault(browser):
    path = write_input(changed(CORBEL, b="wide"), BEAM)
    with serving(path) as address, browser.new_page() as page:
        page.goto(address)
        expect(page.locator("#message")).to_contain_text("in.yaml is open. Members: 2. Input errors: 1.")
        page.click("#to-member")
        expect(page.locator("#b")).to_have_value("wide")
        expect(page.locator("#b")).to_have_attribute("aria-invalid", "true")


@pytest.mark.release
def test_a_file_saved_with_an_empty_field_opens_again(page):
    open_files(page, EXAMPLES / "schedule.xlsx", members=30)
    expect(page.locator("#tally")).to_have_text("No failures among 30")
    page.click("#to-member")
    page.fill("#b", "")
    expect(page).to_have_title("* schedule.xlsx — calcsheet")
    with page.expect_download() as download:
        page.keyboard.press("Control+S")
    download.value.save_as(download.value.suggested_filename)
    expect(page).to_have_title("schedule.yaml — calcsheet")
    expect(page.locator("#unsaved")).to_be_hidden()

    open_files(page, "schedule.yaml", members=30)
    expect(page.locator("#tally")).to_have_text("Input errors: 1")
    page.click("#to-member")
    expect(page.locator("#b")).to_have_attribute("aria-invalid", "true")


@pytest.mark.release
def test_a_workbook_with_bad_cells_opens_at_the_chosen_sheet(page):
    def spoil(sheet):
        sheet["K2"].font = Font(strike=True)
        sheet["M1"], sheet["M3"] = "Floor", 2
        sheet.row_dimensions[3].hidden = True

    page.set_input_files("#files", workbook("A", "B", edit=spoil))
    page.locator("#message").get_by_role("button", name="B", exact=True).click()
    expect(page.locator("#message")).to_contain_text("in.xlsx:B!A3: Warning")
    expect(page.locator("#tally")).to_have_text("Input errors: 2")
    page.get_by_role("button", name='Take "Floor" out of all members').click()
    expect(page.locator("#tally")).to_have_text("Input errors: 1")
    page.click("#to-member")
    expect(page.locator("#mark")).to_have_value("B1")
    expect(page.locator("#loads-0-F-fault")).to_contain_text('"20" is struck through')
    page.fill("#loads-0-F", "20 tf")
    expect(page.locator("#tally")).to_have_text("No failures among 2")


@pytest.mark.release
def test_a_schedule_keeps_the_title_block_and_undo_keeps_the_edits_on_both_sides(page):
    page.fill("#b", "410")
    page.click("#to-heading")
    page.fill("#code", "26-7")
    open_files(page, workbook("A"), members=2)
    page.click("#to-member")
    page.fill("#b", "420")
    page.click("#undo")
    page.click("#undo")
    expect(page.locator("#file-name")).to_have_text("Untitled")
    expect(page.locator("#b")).to_have_value("410")
    page.click("#redo")
    page.click("#redo")
    project = calcsheet.load(downloaded(page, "#save"))
    assert (project.heading.code, [member.b for member in project.members]) == ("26-7", [420, 400])


def test_a_dropped_file_opens_and_one_that_is_refused_changes_nothing(page):
    page.evaluate(DROP, ["dropped.yaml", write_input(BEAM).read_text("utf-8")])
    expect(page.locator("#mark")).to_have_value(BEAM["mark"])
    page.evaluate(DROP, ["broken.yaml", "members: ["])
    expect(page.locator("#message")).to_contain_text("The file was not opened.broken.yaml:")
    expect(page.locator("#file-name")).to_have_text("dropped.yaml")


def test_opening_and_saving_loses_no_key(page):
    write("logo.png", png())
    charted = changed(
        CORBEL, mark="007", charts=[{"vary": "a=100:400", "variants": [{"b": 300}]}], note={"de": "Ja"}
    )
    project = {
        "logo": "logo.png",
        "layout": "iso",
        "signatures": {"chief": {"ru": "Орлова", "en": "Orlova"}},
        "revisions": [{"number": 1}],
        "references": ["One, two"],
    }
    members = [charted, *CASES.values(), *BRANCHES]
    source = write_input(*members, project=project, defaults={"gamma_bi": 1})
    expected = calcsheet.load(source)
    open_files(page, source, Path("logo.png"), members=len(members))
    source.unlink()
    assert calcsheet.load(downloaded(page, "#save")) == expected


def test_a_note_opens_as_the_input_that_it_carries(page):
    stored = ROOT / "tests/stored/1.0.0"
    assert run("verify", stored / "note.pdf", "--extract", "-o", "carried.yaml").exit_code == 0
    expected = calcsheet.load("carried.yaml")
    open_files(page, stored / "note.pdf", members=len(expected.members))
    assert calcsheet.load(downloaded(page, "#save")) == expected


def test_the_rows_of_a_table_of_forces_are_checked_and_saved(page):
    table = {"file": "f.xls", "columns": {"F": "abs Qz"}, "count": 9, "rows": "101;1;7;300;0;;0\n"}
    member = {key: value for key, value in CORBEL.items() if key not in ("F", "F_h")}
    path = write_input(member | {"elements": "101", "from_tables": [table]})
    open_files(page, path, members=1)
    expect(page.locator("body")).to_contain_text("The vertical force acts downward")
    assert calcsheet.load(downloaded(page, "#save")).members == calcsheet.load(path).members
