"""What the editor offers on request: advice, loads by kind, a capacity, and an opinion's checks."""

import json
import re
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from calcsheet.model.forces import ForceRow, TakenRows
from calcsheet.model.plain import member_data
from calcsheet.note.html.markup import renderer
from calcsheet.note.style import Style
from calcsheet.web.bars import picked_bars
from calcsheet.web.capacity import capacity
from calcsheet.web.chart import chart
from calcsheet.web.member import result
from calcsheet.write.starters import starters
from tests.support.members import solved
from tests.support.with_actions import with_actions
from tests.web.test_editor import start_with

EN = renderer(Style("en"))
CORBEL = member_data(starters()["corbel"])


def sent(member):
    return json.dumps({"members": [member]}).encode()


@pytest.mark.parametrize(
    ("changes", "key"), [({"A_anchor": 3000}, "A_anchor"), ({"tie": {"area": 300, "R_s": 350}}, "tie")]
)
def test_the_first_advice_mends_what_fails(changes, key):
    member = CORBEL | changes
    answer = picked_bars(sent(member), EN)
    assert ("given as an area" in answer["said"][0]) == (key == "tie")
    advised = answer["advice"][0]["changes"]
    assert list(advised) == [key]
    assert solved(member | advised | picked_bars(sent(member | advised), EN)["bars"]).ok


def test_only_charts_that_mean_something_are_offered():
    offered = set(result(sent(CORBEL), EN, {})["charts"])
    assert {"a", "h0", "tie.area", "F_h"} <= offered
    assert not offered & {"F", "h", "M", "k_f", "stirrups_v.area", "A_anchor"}
    assert (
        "no ultimate load depends"
        in chart(sent(CORBEL), EN, {"key": "h", "from": "700", "to": "705"})["html"]
    )


def test_a_failing_opinion_has_checks_to_open():
    member = CORBEL | {"en1992": "shown", "f_ck": 8}
    failing = next(
        check for check, _ in solved(member).checks.values() if not check.ok and not check.required
    )
    page = result(sent(member), EN, {"case": "governing", "check": failing.id})["html"]
    table = page.partition('id="dissenting"')[2]
    assert f'data-check="{failing.id}"' in table and 'id="formula"' in table


def test_the_member_fails_just_above_the_capacity_of_one_action():
    member = with_actions("corbel")
    factor = capacity(sent(member), {"lang": "en", "of": "snow"}, None)["factor"]
    for more, holds in ((1, True), (1.01, False)):
        actions = [a | {"F": a["F"] * factor * more} if a["kind"] == "snow" else a for a in member["actions"]]
        assert solved(member | {"actions": actions}).worst_strength.ok == holds


def test_an_existing_member_takes_typed_texts_and_shows_its_capacity():
    typed = {"existing": "true", "corrosion": "{tie: 15 %}", "concrete": "М300", "tie": "3Ø22 A-III"}
    assert 'class="capacity"' in result(sent(CORBEL | typed), EN, {})["html"]


def test_one_load_gives_way_to_loads_by_kind(page):
    page.click("#add-actions")
    expect(page.locator("#actions-0-kind")).to_be_focused()
    expect(page.locator("#actions-0-F-fault")).not_to_be_empty()
    page.fill("#actions-0-F", "200")
    expect(page.locator(".beside")).to_be_visible()
    page.click("#loads td > button")
    expect(page.locator(".origin")).to_contain_text("C1")
    expect(page.locator("#drawing")).to_contain_text(re.compile(r"F\s=\s220\skN"))  # 1.1 × 200
    page.click("#add-actions")
    expect(page.locator("#actions-1-wheel")).to_have_count(0)
    page.select_option("#actions-1-kind", "crane")
    expect(page.locator("#actions-1-wheel")).to_be_visible()
    page.fill("#actions-1-F", "100")
    expect(page.locator("#weld_group-fault")).to_contain_text("fatigue")
    page.fill("#weld_group", "1")
    expect(page.locator("#stale")).to_be_hidden()
    page.click("#open-capacity")
    page.select_option("#capacity-of", "crane")
    expect(page.locator("#capacity")).to_contain_text("The factor applies to")


@pytest.mark.release
def test_picking_is_cancelled_and_advice_stays_until_it_is_applied(page):
    start_with(page, CORBEL | {"A_anchor": 3000}, project={"status": "for-construction"})
    page.click("#design")
    with page.expect_event("requestfailed"):
        page.click("#cancel-picking")
    expect(page.locator("#design")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#apply-0")).to_be_visible()
    page.fill("#A_anchor", "4")
    page.click("#apply-0")
    expect(page.locator("#verdict")).to_contain_text("All checks pass")
    page.click("#to-heading")
    expect(page.locator("#status")).to_have_value("В производство работ")


@pytest.mark.parametrize("kind", ["corbel", "short-beam"])
def test_each_combination_with_a_crane_is_shown_with_its_make_up(kind):
    content = sent(
        with_actions(kind, weld_group=3, actions=[{"kind": "dead", "F": 200}, {"kind": "crane", "F": 300}])
    )
    count = result(content, EN, {"case": "governing"})["html"].count("data-case=")
    assert count > 1
    for case in range(count):
        assert re.search(
            rf'class="origin">[^<]*C{case + 1}', result(content, EN, {"case": str(case)})["html"]
        )


def test_the_governing_row_of_a_table_of_forces_is_named():
    rows = (ForceRow("101", "", 7, 300), ForceRow("102", "", 9, 640))
    table = TakenRows(file="forces.csv", columns=(("F", "Qz"),), count=2, rows=rows)
    member = replace(starters()["corbel"], loads=(), elements="101, 102", from_tables=(table,))
    assert "element 102, row 9" in result(sent(member_data(member)), EN, {"case": "governing"})["html"]
