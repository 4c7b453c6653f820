"""Work never looks lost, and a message lasts only while it is true."""

import json
from pathlib import Path

import openpyxl
import pytest
import yaml
from playwright.sync_api import expect

import calcsheet
from calcsheet.language import voice
from calcsheet.model.plain import to_yaml
from calcsheet.web.schedule import schedule_as_typed
from tests.support.browser import downloaded
from tests.support.members import BEAM, CORBEL, changed
from tests.support.running import write


def open_document(page, **document):
    page.set_input_files("#files", write("in.yaml", to_yaml(document)))
    expect(page.locator("#file-name")).to_have_text("in.yaml")


@pytest.mark.release
def test_a_second_tab_points_to_the_work_and_a_server_with_no_file_brings_it_back(page):
    start = page.evaluate("async () => (await fetch('/api/start')).json()")
    page.route("**/api/start*", lambda route: route.fulfill(json=start | {"name": "a file"}), times=1)
    page.reload()
    page.fill("#b", "410")
    page.reload()
    expect(page.locator("#b")).to_have_value("410")
    second = page.context.new_page()
    second.goto(page.url)
    expect(second.locator("#message")).to_contain_text("Another tab has unsaved edits")


def test_a_cell_is_kept_before_enter_but_not_after_escape(page):
    page.click("#to-table")
    cell = page.locator("#grid .rows [data-key=b]")
    for text, is_given_up in (("410", False), ("999", True)):
        cell.click()
        page.keyboard.type(text)
        if is_given_up:
            page.keyboard.press("Escape")
        page.reload()
        expect(cell).to_have_text("410")
    expect(page.locator("#unsaved")).to_be_visible()


@pytest.mark.release
def test_a_message_goes_when_it_is_no_longer_true(page):
    message = page.locator("#message")
    open_document(page, members=[changed(CORBEL, b="wide")])
    expect(message).to_contain_text("Input errors: 1")
    page.fill("#b", "400")
    expect(message).to_be_hidden()

    page.route("**/api/save*", lambda route: route.fulfill(json={"faults": [{"text": "refused"}]}), times=2)
    for mend in (lambda: page.click("#undo"), lambda: downloaded(page, "#save")):
        page.click("#save")
        expect(message).to_contain_text("refused")
        mend()
        expect(message).to_be_hidden()


@pytest.mark.release
def test_the_tab_and_the_field_show_a_fault_of_the_title_block(page):
    open_document(page, project={"logo": "absent.png"}, members=[CORBEL])
    tab = page.locator("#to-heading")
    expect(tab).to_have_attribute("title", "The title block has input errors: 1")
    tab.click()
    page.locator(".field:has(#logo)").get_by_role("button", name="Remove").click()
    expect(tab).to_have_attribute("title", "")
    page.fill("#title", "Цех 🏗")
    expect(page.locator("#title-fault")).to_contain_text("U+1F3D7")
    page.select_option("#language", "ru")
    expect(tab).to_have_attribute("title", "Ошибок в титуле и штампе: 1")


@pytest.mark.release
def test_an_edited_schedule_gets_back_its_translations_and_charts(page):
    note, name = {"ru": "У лестницы", "en": "By the stair"}, {"ru": "Кран", "en": "Crane"}
    first = changed(
        CORBEL, mark="K1", note=note, charts=["a=200:400"], F=None, loads=[{"name": name, "F": 300}]
    )
    members = [first, changed(CORBEL, mark="K2", note=note)]
    open_document(page, members=members)
    Path("in.xlsx").write_bytes(schedule_as_typed(json.dumps({"members": members}).encode(), voice("en"))[0])
    book = openpyxl.load_workbook("in.xlsx")
    next(cell for cell in book.active[3] if cell.value == note["en"]).value = "By the gate"
    book.save("in.xlsx")
    page.set_input_files("#files", "in.xlsx")
    expect(page.locator("#message")).to_contain_text("its translation is dropped: K2.")
    kept, edited = yaml.safe_load(Path(downloaded(page, "#save")).read_bytes())["members"]
    assert (kept["note"], kept["loads"][0]["name"], len(kept["charts"])) == (note, name, 1)
    assert edited["note"] == "By the gate"


@pytest.mark.release
def test_a_file_that_was_chosen_and_not_used_is_named(page):
    files = [write(name, to_yaml({"members": [CORBEL]})) for name in ("one.yaml", "two.yaml")]
    page.set_input_files("#files", files)
    expect(page.locator("#message")).to_contain_text("Not opened: two.yaml.")


@pytest.mark.release
def test_the_stock_outlasts_an_edit_and_reaches_a_new_member(page):
    open_document(page, stock={"diameters": [16, 25]}, members=[changed(CORBEL, b="wide"), BEAM])
    page.select_option("#table-add", "corbel")
    page.locator("#grid .rows [data-key=b]").first.click()
    page.keyboard.type("400\n")
    members = calcsheet.load(downloaded(page, "#save")).members
    assert [member.stock.diameters for member in members] == [(16, 25)] * 3
