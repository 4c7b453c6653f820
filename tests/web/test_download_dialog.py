import json
from pathlib import Path

import docx
import pytest
from playwright.sync_api import expect

import calcsheet
from tests.support.browser import downloaded, serving
from tests.support.members import CORBEL, changed
from tests.support.pdfs import letters, pages_of, png
from tests.support.running import run, write

MEMBERS = [changed(CORBEL, mark=f"K{n}", F=5000 if n == 2 else 700) for n in range(1, 81)]


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("downloads")
    house = write(folder / "house.json", json.dumps({"project": {"lang": "ru"}, "members": MEMBERS}))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCSHEET_CACHE", str(folder / "cache"))
        with serving(house) as found:
            yield found


def choose(page, **choices):
    page.click("#download-open")
    for name, value in choices.items():
        page.check(f"#downloads [name={name}][value={value}]")


def test_a_downloaded_note_verifies_and_opens_again(page):
    page.click("#to-heading")
    page.fill("#code", "2026-99")
    page.set_input_files("#logo ~ input[type=file]", write("logo.png", png()))
    expect(page.locator("#logo ~ img")).to_be_visible()
    choose(page, members="one", lang="both")
    note = downloaded(page, "#download-start")
    assert note == "K1-both.pdf" and run("verify", note).exit_code == 0
    title = pages_of(Path(note).read_bytes())[0]
    assert "2026-99" in letters(title) and "CALCULATIONNOTE" in letters(title) and title.images

    page.click("#download-close")
    page.fill("#code", "other")
    page.set_input_files("#files", note)
    expect(page.locator("#file-name")).to_contain_text("K1-both")
    page.click("#to-heading")
    expect(page.locator("#code")).to_have_value("2026-99")


@pytest.mark.release
def test_failures_are_told_first_and_the_choices_are_remembered(page):
    choose(page, members="all", detail="brief", format="docx")
    expect(page.locator("#download-warnings")).to_have_text(
        "Members that do not pass: 1 of 80 (K2). The note will say so."
    )
    page.reload()
    choose(page)
    note = downloaded(page, "#download-start")
    assert note == "house-brief-ru.docx"
    assert any("K80" in paragraph.text for paragraph in docx.Document(note).paragraphs)


@pytest.mark.release
def test_cancel_ends_the_request_and_another_download_follows(page):
    choose(page, members="all")
    page.click("#download-start")
    expect(page.locator("#download-stage")).to_contain_text("Laying out")
    with page.expect_event("requestfailed", lambda request: "/api/note" in request.url):
        page.click("#download-cancel")
    expect(page.locator("#download-outcome")).to_have_text("Cancelled. Nothing is downloaded.")
    schedule = calcsheet.load(downloaded(page, "#download-schedule"))
    assert [member.mark for member in schedule.members] == [member["mark"] for member in MEMBERS]


@pytest.mark.release
def test_a_fault_names_its_member_and_field_and_leads_there(page):
    page.click("#to-member")
    page.fill("#h0", "deep")
    name = page.text_content("label[for=h0]")
    page.click("#to-heading")
    choose(page, members="all")
    expect(page.locator("#download-warnings")).to_contain_text("faults in the data of K1")
    page.click("#download-start")
    page.locator("#download-outcome").get_by_role("button", name=f"K1, {name}").click()
    expect(page.locator("#h0")).to_be_focused()
