"""The drafts in the browser: no reload, second tab or closed tab loses work."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.browser import serving, visiting
from tests.support.members import BEAM, CORBEL
from tests.support.running import ROOT, write_input

STORE_FIRST_FORMAT = """(records) => new Promise((resolve) => {
    indexedDB.open("calcsheet", 1).onsuccess = ({ target }) => {
        const transaction = target.result.transaction("work", "readwrite");
        for (const [key, record] of Object.entries(records)) transaction.objectStore("work").put(record, key);
        transaction.oncomplete = resolve;
    };
})"""
STORE_SECOND_FORMAT = """({ tables, ...draft }) => new Promise((resolve) => {
    indexedDB.open("calcsheet-drafts", 1).onsuccess = ({ target }) => {
        const transaction = target.result.transaction(Object.keys(draft), "readwrite");
        for (const part in draft) transaction.objectStore(part).put(draft[part], draft.head.key);
        if (tables) transaction.objectStore("project").put(tables, [draft.head.key, "tables"]);
        transaction.oncomplete = resolve;
    };
})"""


def sample(number):
    return json.loads((ROOT / f"tests/stored/drafts/format-{number}.json").read_bytes())


def new_tab(page):
    tab = page.context.new_page()
    tab.goto(page.url)
    return tab


def drafts_of(page):
    page.click("#drafts")
    return page.locator("#draft-list tbody tr")


def close(tab, watcher):
    """Its writes are done once the list has been read, and its lock is freed a moment after it closes."""
    expect(drafts_of(tab).first).to_be_visible()
    locks = "async () => (await navigator.locks.query()).held.length"
    held = watcher.evaluate(locks)
    tab.close()
    while watcher.evaluate(locks) == held:
        pass


def test_a_reload_returns_to_the_same_member_with_its_file_name_and_language(page):
    page.set_input_files("#files", write_input(BEAM, CORBEL))
    expect(page.locator("#file-name")).to_have_text("in.yaml")
    page.click("#to-member")
    page.click("#copy")
    page.select_option("#language", "ru")
    expect(page.locator("#save")).to_have_text("Сохранить YAML")
    page.fill("#b", "half-typed")
    page.reload()
    expect(page.locator("#b")).to_have_value("half-typed")
    expect(page.locator("#document")).to_have_text("in.yamlне сохранено")


@pytest.mark.release
def test_two_tabs_on_one_file_keep_their_own_work_and_a_closed_one_is_not_lost(browser):
    with serving(write_input(CORBEL)) as address, visiting(browser, address) as first:
        first.fill("#b", "410")
        second = new_tab(first)
        second.fill("#b", "420")
        for tab, width in ((first, "410"), (second, "420")):
            tab.reload()
            expect(tab.locator("#b")).to_have_value(width)

        second.fill("#b", "430")
        close(second, first)
        third = new_tab(first)
        expect(third.locator("#b")).to_have_value("430")
        third.click("#as-on-disk")
        expect(third.locator("#b")).to_have_value(str(CORBEL["b"]))
        expect(third.locator("#unsaved")).to_be_hidden()


@pytest.mark.release
def test_a_duplicated_tab_works_on_a_copy(page):
    page.fill("#b", "410")
    with page.expect_popup() as popup:
        page.evaluate("void window.open(location.href)")  # it gets the session, as a duplicate does
    twin = popup.value
    expect(twin.locator("#b")).to_have_value("410")
    twin.fill("#b", "420")
    page.reload()
    expect(page.locator("#b")).to_have_value("410")
    elsewhere = drafts_of(page).filter(has_text="in another tab")
    expect(elsewhere.get_by_role("button")).to_have_text(["Open a copy"])


@pytest.mark.release
def test_the_list_leads_back_to_a_draft_and_deletes_another(page):
    page.fill("#mark", "earlier")
    page.click("#new")
    expect(page.locator("#unsaved")).to_be_hidden()
    page.reload()
    drafts_of(page).filter(has_text="earlier").get_by_role("button", name="Open").click()
    expect(page.locator("#mark")).to_have_value("earlier")
    expect(page.locator("#unsaved")).to_be_visible()
    rows = drafts_of(page)
    rows.get_by_role("button", name="Remove").click()
    expect(rows).to_have_count(1)
    expect(rows).to_contain_text("earlier")


@pytest.mark.release
def test_a_draft_with_unsaved_edits_is_deleted_only_after_a_question(page):
    page.fill("#mark", "earlier")
    page.click("#new")
    expect(page.locator("#unsaved")).to_be_hidden()
    row = drafts_of(page).filter(has_text="earlier")
    for answer in ("Keep it", "Remove"):
        row.get_by_role("button", name="Remove").click()
        page.locator(".question").get_by_role("button", name=answer).click()
    expect(row).to_have_count(0)


def test_every_draft_of_the_first_release_opens(page):
    page.evaluate(STORE_FIRST_FORMAT, sample(1))
    tab = new_tab(page)
    expect(tab.locator("#mark")).to_have_value("K2")
    expect(tab.locator("#b")).to_have_value("half-typed")
    expect(tab.locator("#message")).to_contain_text("В черновиках осталась")
    tab.reload()
    rows = drafts_of(tab)
    expect(rows).to_have_count(2)
    rows.filter(has_text="1.0.0").get_by_role("button", name="Открыть").click()
    expect(tab.locator("#x_crane")).to_have_value("655")


def test_a_draft_of_the_second_format_opens(page):
    page.evaluate(STORE_SECOND_FORMAT, sample(2))
    expect(new_tab(page).locator("#b")).to_have_value("half-typed")


def test_a_stored_draft_with_a_table_of_forces_opens_with_that_table(page):
    page.evaluate(STORE_SECOND_FORMAT, sample("2-with-tables"))
    drafts_of(page).filter(has_text="in.yaml").get_by_role("button", name="Open").click()
    expect(page.locator("#verdict")).to_contain_text("0.491")  # its element 1 has 350 kN
    page.locator("#elements").evaluate("field => field.closest('details')?.setAttribute('open', '')")
    page.fill("#elements", "2")
    expect(page.locator("#verdict")).to_contain_text("1.962")  # 1400 kN


@pytest.mark.release
def test_a_failed_write_is_told_until_one_succeeds(page):
    page.evaluate("""() => {
        window.put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); };
    }""")
    page.fill("#b", "410")
    expect(page.locator("#not-kept")).to_be_visible()
    page.evaluate("() => { IDBObjectStore.prototype.put = window.put; }")
    page.fill("#h", "710")
    expect(page.locator("#not-kept")).to_be_hidden()
    page.reload()
    expect(page.locator("#b")).to_have_value("410")
