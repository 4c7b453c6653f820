"""The form and the result beside it, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from calcsheet.model.members import MEMBER_TYPES, input_keys
from tests.support.contrast import faint_texts
from tests.support.members import CORBEL, changed
from tests.support.sampling import quick_for


def start_with(page, *members, project=None):
    """As if the server had been started on these, however faulty they are."""
    document = {"project": project or {}, "members": members}
    start = page.request.get(f"{page.url}api/start").json() | {"document": document, "name": "other"}
    page.route("**/api/start*", lambda route: route.fulfill(json=start))
    page.reload()
    expect(page.locator("#subject")).not_to_be_empty()
    page.click("#to-member")


@pytest.mark.parametrize("kind", quick_for(["corbel", "dapped-end"], MEMBER_TYPES))
def test_the_verdict_turns_as_a_member_is_edited(page, kind):
    page.click(f"#types [name={kind}]")
    page.fill("#mark", "<b>new</b>")
    verdict = page.locator("#verdict")
    expect(verdict).to_contain_text("<b>new</b>: All checks pass")
    expect(verdict).to_be_in_viewport(ratio=1)
    page.fill("#loads-0-F", "300 тс")
    expect(verdict).to_contain_text("Strength is inadequate")
    expect(page.locator("#drawing")).to_contain_text("2942.0")
    expect(page.locator("[data-check=tie]")).to_contain_text("Fails")

    model = MEMBER_TYPES[kind]
    for key in input_keys(model).keys() - {"loads", "charts", "actions", "from_tables", "stock"}:
        expect(page.locator(f"#loads-0-{key}" if key in model.load_keys else f"#{key}")).to_have_count(1)


def test_a_fault_shows_at_its_field_and_the_result_is_marked_stale(page):
    page.fill("#h", "0,7")
    expect(page.locator("#h-fault")).to_contain_text("0.7 m")
    expect(page.locator("#h")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#stale")).to_be_visible()
    page.fill("#h", "0,7 м")
    expect(page.locator("#stale")).to_be_hidden()
    expect(page.locator("#h-fault")).to_be_empty()


@pytest.mark.release
def test_the_keyboard_moves_through_the_fields_and_lights_their_dimensions(page):
    page.focus("#b")
    page.keyboard.press("Tab")
    expect(page.locator("#h")).to_be_focused()
    expect(page.locator("#drawing text.lit")).to_have_text([re.compile(r"h\s=\s700")] * 2)
    page.focus("#unfold summary")
    page.keyboard.press("Enter")
    expect(page.locator("#working [data-id=Q_ult]")).to_contain_text("704.0")


def test_a_slow_answer_never_replaces_a_newer_one(page):
    held = []
    page.route(
        "**/api/result*",
        lambda route: held.append(route) if "111" in route.request.post_data else route.continue_(),
    )
    page.fill("#loads-0-F", "111")
    page.fill("#loads-0-F", "999")
    expect(page.locator("#verdict")).to_contain_text("is inadequate")
    with page.expect_request_finished():
        held[0].continue_()
    page.evaluate("fetch('/api/start').then((answer) => answer.json())")
    expect(page.locator("#verdict")).to_contain_text("is inadequate")


def test_a_result_that_waits_is_stale_and_another_members_is_gone(page):
    page.route("**/api/result*", lambda _: None)
    page.fill("#loads-0-F", "999")
    expect(page.locator("#stale")).to_be_visible()
    page.click("#copy")
    expect(page.locator("#mark")).to_have_value("K2")
    assert page.locator("#verdict").count() == 0


@pytest.mark.release
def test_the_result_comes_back_with_the_connection(browser, address):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(address)
        expect(page.locator("#verdict")).to_contain_text("All checks pass")
        context.set_offline(True)
        page.fill("#loads-0-F", "999")
        expect(page.locator("#offline")).to_be_visible()
        expect(page.locator("#stale")).to_be_visible()
        assert faint_texts(page) == []
        context.set_offline(False)
        expect(page.locator("#verdict")).to_contain_text("is inadequate")
        expect(page.locator("#offline")).to_be_hidden()
        expect(page.locator("#stale")).to_be_hidden()


def test_the_drawing_and_the_formula_follow_the_case_and_the_verdict_stays_the_members(page):
    page.click("#add-loads")
    page.fill("#loads-1-F", "900")
    page.fill("#loads-1-name", "Wind")
    expect(page.locator("#drawing")).to_have_accessible_name(re.compile(r"K1.*combination 2 \(Wind\)"))
    page.click("[data-check=tie]")
    expect(page.locator("#formula")).to_contain_text("484.6")  # 900 · 350 / 650
    page.focus("#loads-0-F")
    expect(page.locator("#formula")).to_contain_text("650/1.857")
    expect(page.locator("#drawing")).to_contain_text(re.compile(r"F\s=\s650"))
    expect(page.locator("#verdict")).to_contain_text(re.compile("is inadequate.*combination 2", re.DOTALL))
    page.press("#case-1", "Enter")
    expect(page.locator("#case-1")).to_have_attribute("aria-pressed", "true")
    expect(page.locator("#case-1")).to_be_focused()
    page.get_by_label("Remove combination 2").click()
    expect(page.locator("#verdict")).to_contain_text("All checks pass")


@pytest.mark.release
def test_a_double_click_removes_one_combination_or_one_member(page):
    page.click("#add-loads")
    page.click("#add-loads")
    page.get_by_label("Remove combination 1").dblclick()
    expect(page.locator("#loads-1-F")).to_be_visible()
    expect(page.locator("#loads-2-F")).to_have_count(0)
    page.click("#copy")
    page.dblclick("#remove")
    expect(page.locator("#mark")).to_have_value("K1")


@pytest.mark.release
def test_typing_keeps_the_caret_and_undo_brings_the_field_back(page):
    page.fill("#tie", "3Ø22 A400 ")
    page.press("#tie", "Home")
    page.keyboard.type("2Ø12 + ")
    expect(page.locator("#tie")).to_have_value("2Ø12 + 3Ø22 A400 ")
    page.keyboard.press("Control+z")
    expect(page.locator("#tie")).to_have_value("3Ø22 A400")
    expect(page.locator("#tie")).to_be_focused()
    page.keyboard.press("Control+y")
    expect(page.locator("#tie")).to_have_value("2Ø12 + 3Ø22 A400")


@pytest.mark.release
def test_a_repeated_mark_is_a_fault_at_once_and_the_last_member_can_go(page):
    page.click("#copy")
    page.fill("#mark", "K1")
    assert page.inner_text("#mark-fault").startswith("Another member has this mark")
    page.click("#remove")
    expect(page.locator("#mark-fault")).to_be_empty()
    page.click("#remove")
    expect(page.locator("#subject")).to_contain_text("There are no members")
    expect(page.locator("#outcome")).to_be_hidden()
    page.click("#undo")
    expect(page.locator("#verdict")).to_contain_text("K1")


@pytest.mark.release
def test_picking_is_one_step_and_its_offers_end_with_the_next_edit(page):
    page.fill("#tie", "2ф10 А400")
    page.fill("#stirrups_h", "2ф6 А240 шаг 300")
    page.click("#design")
    other = page.inner_text("#offer-1")
    page.click("#offer-1")
    expect(page.locator("#tie")).to_have_value(other)
    expect(page.locator("#drawing")).to_contain_text(other)
    expect(page.locator("#verdict")).to_contain_text("All checks pass")
    page.fill("#loads-0-F", "700")
    expect(page.locator("#picked")).to_be_hidden()
    page.click("#undo", click_count=3)
    expect(page.locator("#tie")).to_have_value("2ф10 А400")
    expect(page.locator("#stirrups_h")).to_have_value("2ф6 А240 шаг 300")


@pytest.mark.release
def test_a_member_with_every_kind_of_fault_is_mended_in_the_form(page):
    start_with(
        page, changed(CORBEL, type="console", colour="red", joint="glued", b=[400], note={"xyz": 1}, F="x")
    )
    expect(page.locator("#type-fault")).to_contain_text("console")
    page.select_option("#type", "corbel")
    for field, cause in {"joint": "glued", "b": "single value", "loads-0-F": "not a number"}.items():
        expect(page.locator(f"#{field}-fault")).to_contain_text(cause)
    expect(page.locator("#joint")).to_have_value("glued")
    expect(page.locator("#b")).to_have_value("[400]")
    expect(page.locator(".stray .fault")).to_contain_text(["Unknown key", "Unknown key"])
    page.click("#blocking button:has-text('glued')")
    expect(page.locator("#joint")).to_be_focused()
    page.select_option("#joint", "hinged")
    page.fill("#b", "400")
    page.fill("#loads-0-F", "335")
    page.click("#strays [name=colour]")
    page.click("#strays [name=note-xyz]")
    expect(page.locator("[data-check=tie]")).to_contain_text("0.451")  # 335 · 350 / 670 / 387.7
    expect(page.locator("#gamma_bi")).to_have_attribute("placeholder", "0.9 by default")


@pytest.mark.release
def test_the_title_block_is_mended_and_its_lists_are_edited(page):
    project = {
        "date": "never",
        "logo": "logo.png",
        "revisions": {"number": 2},
        "signatures": {"chief": "Orlova"},
    }
    start_with(page, CORBEL, project=project)
    page.click("#to-heading")
    expect(page.locator("#date-fault")).to_contain_text("not a date")
    expect(page.locator("#logo-fault")).to_contain_text("logo.png")
    page.click("#logo ~ button")
    page.fill("#date", "")
    page.click("#add-revisions")
    page.keyboard.type("1")
    expect(page.locator("#revisions-1-number-fault")).to_contain_text("stands after revision 2")
    page.fill("#revisions-1-number", "3")
    page.click("#more")
    page.fill("#basis", "Loads.\nService conditions.")
    page.click("#add-references")
    with page.expect_request(lambda sent: "/api/survey" in sent.url and "One" in sent.post_data) as asked:
        page.fill("#references-0-en", "One")
    assert asked.value.post_data_json["project"] == {
        "revisions": [{"number": 2}, {"number": "3"}],
        "signatures": {"chief": {"name": "Orlova"}},
        "basis": "Loads.\nService conditions.",
        "references": [{"en": "One"}],
    }
    expect(page.locator("[aria-invalid=true]")).to_have_count(0)


@pytest.mark.release
def test_the_drawing_is_enlarged_and_a_field_shows_its_chart(page):
    small = page.locator("#drawing svg > g").first.bounding_box()["height"]
    page.click("#enlarge")
    page.click("#zoom-in")
    assert page.locator("#zoomed svg > g").first.bounding_box()["height"] > 2 * small
    assert faint_texts(page) == []
    page.keyboard.press("Escape")
    page.click(".chart[name=a]")
    expect(page.locator("#chart img")).to_have_accessible_name(re.compile("column face to the load"))
    expect(page.locator("#chart-to")).to_have_value("375")
    page.fill("#chart-to", "10")
    page.keyboard.press("Enter")
    expect(page.locator("#chart")).to_contain_text("the range is empty")
    assert faint_texts(page) == []


@pytest.mark.release
def test_every_screen_has_the_contrast_of_wcag_aa(page):
    page.click("#types [name=lintel]")
    page.click("#design")
    expect(page.locator("#offers")).to_be_visible()
    assert faint_texts(page) == []
    page.click("#add-loads")
    page.fill("#loads-1-F", "2000")
    page.click("#more")
    page.click("#unfold summary")
    page.click("[data-check=tie]")
    page.focus("#loads-0-F")
    expect(page.locator("#case-verdict")).to_contain_text("but the member fails")
    assert faint_texts(page) == []
    page.fill("#b", "x")
    expect(page.locator("#blocked")).to_be_visible()
    assert faint_texts(page) == []
    page.click("#copy")
    page.fill("#b", "400")
    page.click("#to-table")
    expect(page.locator("#tally")).to_have_text("Fail: 1 of 3; Input errors: 1")
    assert faint_texts(page) == []
    page.click("#to-heading")
    page.click("#download-open")
    assert faint_texts(page) == []
    page.add_style_tag(content="h1 { opacity: 0.4 }")
    assert len(faint_texts(page)) == 1
