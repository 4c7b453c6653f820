import re

import pytest
from openpyxl import Workbook
from playwright.sync_api import expect

from tests.support.browser import serving

HEADER = ["mark", "type", "b", "h", "h0", "a", "l_sup", "concrete", "tie", "cover", "stirrups_h", "F"]
CORBEL = ["corbel", 400, 700, 650, 250, 200, "B25", "3Ø22 A400", 30, "2Ø10 A240 @150"]
# This corbel carries a little over 700 kN, and no bars would make it carry 5000.
FORCES = {"K1": 600, "K2": 800, "K3": 300, "K4": 5000, "K5": 500, "K6": 750}
FAILING = "Fail: 3 of 6"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    path, book = tmp_path_factory.mktemp("building") / "building.xlsx", Workbook()
    for row in (HEADER, *([mark, *CORBEL, force] for mark, force in FORCES.items())):
        book.active.append(row)
    book.save(path)
    with serving(str(path)) as found:
        yield found


@pytest.fixture
def page(page):
    expect(page.locator("#tally")).to_have_text(FAILING)
    return page


def column(page, key):
    return page.locator(f"#grid [data-key={key}]")


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def paste(page, rows):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    text = "".join("\t".join(map(str, row)) + "\r\n" for row in rows)
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    press(page, "Control+v")


def test_a_workbook_with_three_failures_shows_three(page):
    expect(page.locator("#grid .fails .words")).to_have_text(["Strength is inadequate"] * 3)
    expect(page.locator("#grid .holds .conditions")).to_have_count(3)
    page.click("#tally")
    expect(column(page, "mark")).to_have_text(["K2", "K4", "K6"])
    page.click("#grid .head [name=utilization]")
    expect(column(page, "mark")).to_have_text(["K4", "K2", "K6"])
    page.click("#table-keep")
    page.uncheck("#failing-only")
    expect(column(page, "mark")).to_have_text(["K4", "K2", "K6", "K1", "K5", "K3"])
    page.fill("#search", "k5")
    page.click("#grid .rows .verdict")
    expect(page.locator("#mark")).to_have_value("K5")


def test_a_cell_is_edited_as_in_a_spreadsheet(page):
    first = page.locator("#grid .rows .row").first
    column(page, "F").first.click()
    page.keyboard.type("900")
    expect(first.locator(".words")).to_be_hidden()
    press(page, "Escape")
    expect(first.locator(".words")).to_be_visible()
    press(page, "F2", "0", "Enter")
    page.keyboard.type("100,5")
    press(page, "Tab", "x", "ArrowDown", "ArrowUp")
    expect(column(page, "F")).to_have_text(["6000", "100,5", "300", "5000", "500", "750"])
    expect(page.locator("#grid [aria-invalid]")).to_have_text(["x"])
    expect(page.locator("#cell-fault")).to_contain_text("not a number")
    expect(page.locator("#tally")).to_have_text(f"{FAILING}; Input errors: 1")
    expect(first).to_contain_text("Strength is inadequate")


def test_a_repeated_mark_is_a_fault_before_the_server_answers(page):
    page.route("**/api/statuses*", lambda route: None)
    column(page, "mark").nth(2).click()
    page.keyboard.type("K1\n")
    expect(page.locator("#grid [aria-invalid]")).to_have_text(["K1", "K1"])
    expect(page.locator("#grid .holds")).to_have_count(1)


def test_rows_with_a_header_add_members_or_update_them(page):
    header = ["Марка", "Тип", *HEADER[2:-1], "Нагрузка, тс"]
    paste(page, [header, ["N1", "консоль", *CORBEL[1:], "50,5"], ["N1", *[""] * len(CORBEL), 90]])
    expect(page.locator("#tally")).to_have_text("Fail: 4 of 7")
    expect(column(page, "mark").last).to_have_text("combination 2 of 2")
    paste(page, [["mark", "F"], ["K2", 200], ["K4", 400]])
    page.click("dialog[open] [value=update]")
    expect(page.locator("#tally")).to_have_text("Fail: 2 of 7")
    press(page, "Control+z", "Control+z")
    expect(page.locator("#tally")).to_have_text(FAILING)


def test_rows_without_a_header_go_into_the_columns_that_are_shown(page):
    keys = page.locator("#grid .rows .row").first.locator("[data-key]")
    order = keys.evaluate_all("cells => cells.map((cell) => cell.dataset.key)")
    member = dict(zip(HEADER, ["N1", *CORBEL, "900,5"], strict=True))
    paste(page, [[member.get(key, "") for key in order]])
    page.click("dialog[open] [value=paste]")
    expect(page.locator("#tally")).to_have_text("Fail: 4 of 7")
    column(page, "F").nth(5).click()
    paste(page, [["100,5", 450], [200, 460]])
    expect(page.locator("#tally")).to_have_text("Fail: 2 of 7")
    expect(column(page, "b")).to_have_text(["400"] * 5 + ["450", "460"])


def test_a_bulk_edit_is_one_step(page):
    column(page, "concrete").first.click()
    press(page, "Shift+ArrowDown", "Shift+ArrowDown")
    page.click("#table-set")
    page.keyboard.type("B10\n")
    expect(column(page, "concrete")).to_have_text(["B10"] * 3 + ["B25"] * 3)
    expect(page.locator("#tally")).not_to_have_text(FAILING)
    press(page, "Control+z")
    expect(column(page, "concrete")).to_have_text(["B25"] * 6)
    expect(page.locator("#tally")).to_have_text(FAILING)


@pytest.mark.release
def test_picking_for_many_says_where_it_could_not(page):
    for index in (2, 3):
        page.locator("#grid .rows .pick").nth(index).click()
    page.click("#table-pick")
    expect(page.locator("#message")).to_contain_text(
        re.compile("picked for 1 of 2.K3: .* → .*Not picked for K4")
    )
    expect(column(page, "tie").nth(2)).not_to_have_text("3Ø22 A400")
    press(page, "Control+z")
    expect(column(page, "tie")).to_have_text(["3Ø22 A400"] * 6)


@pytest.mark.release
def test_undo_after_a_removal_takes_back_one_step_at_a_time(page):
    column(page, "b").first.click()
    page.keyboard.type("410\n")
    press(page, "Space", "Delete")
    page.keyboard.type("430\n")
    press(page, "Control+z")
    expect(column(page, "b")).to_have_text(["410"] + ["400"] * 4)
    press(page, "Control+z")
    expect(column(page, "b")).to_have_text(["410"] + ["400"] * 5)
    press(page, "Control+y", "Control+y", "Alt+ArrowUp")
    expect(column(page, "b")).to_have_text(["410", "400", "430", "400", "400"])
    expect(column(page, "mark")).to_have_text(["K1", "K4", "K3", "K5", "K6"])


@pytest.mark.release
def test_with_no_members_the_table_takes_new_ones(page):
    page.check("#select-all")
    page.click("#table-remove")
    expect(page.locator("#table-empty")).to_contain_text("no members")
    page.select_option("#table-add", "lintel")
    expect(page.locator("#grid .holds")).to_contain_text("Lintel")


@pytest.mark.release
def test_the_list_works_with_arrow_keys(page):
    column(page, "b").nth(3).click()
    page.click("#to-member")
    expect(page.locator("#mark")).to_have_value("K4")
    expect(page.locator("#members .fails")).to_have_count(3)
    page.locator("#members li").first.click()
    press(page, "ArrowDown", "ArrowDown")
    expect(page.locator("#mark")).to_have_value("K3")
    press(page, "End", "ArrowUp")
    expect(page.locator("#members [aria-selected=true] .mark")).to_have_text("K5")
    expect(page.locator("#verdict")).to_contain_text("K5")


def test_rows_without_a_header_keep_the_last_headers_units(page):
    paste(page, [[*HEADER[:-1], "F, тс"], ["N1", *CORBEL, 50]])
    expect(page.locator("#said")).to_have_text("Added: N1.")
    paste(page, [["N2", *CORBEL, "85,5"]])
    expect(page.locator("dialog[open] .unit").last).to_have_value("tf")
    page.click("dialog[open] [value=paste]")
    expect(page.locator("#tally")).to_have_text("Fail: 4 of 8")


def test_rows_of_loads_are_added_and_removed_at_the_cursor(page):
    column(page, "F").first.click()
    paste(page, [[100], [900], [200]])
    page.click("dialog[open] [value=extend]")
    expect(page.locator("#grid .failing .governs[data-key=F]")).to_have_text("900")
    press(page, "ArrowDown")
    page.dblclick("#table-remove")
    expect(page.locator("#said")).to_have_text("K1: removed combination 2.")
    page.select_option("#table-add", "line:snow")
    page.keyboard.type("700\n")
    expect(page.locator("#grid .governs[data-key=kind]")).to_have_text("snow")
    expect(page.locator("#tally")).to_have_text("Fail: 4 of 6")
    press(page, "Control+a", "Control+c", "Control+v")
    page.click("dialog[open] [value=update]")
    expect(page.locator("#said")).to_have_text("Nothing is changed.")


@pytest.mark.release
def test_the_sort_and_the_ticks_outlast_a_change_of_language(page):
    page.click("#grid .head [name=F]")
    page.locator("#grid .rows .pick").first.click()
    press(page, "Control+s")
    expect(page.locator("#said")).to_contain_text("old order")
    page.select_option("#language", "ru")
    expect(page.locator("#chosen")).to_have_text("Выбрано: 1")
    expect(column(page, "mark")).to_have_text(["K3", "K5", "K1", "K6", "K2", "K4"])
    expect(page.locator("#grid .failing")).to_have_count(3)
    page.fill("#search", "K2")
    page.click("#tally")
    expect(column(page, "mark")).to_have_text(["K6", "K2", "K4"])
