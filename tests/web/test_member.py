"""What the server answers about one member."""

import html
import json
import re

import pytest

from calcsheet.errors import InputError
from calcsheet.model.members import MEMBER_TYPES
from calcsheet.model.plain import member_data
from calcsheet.note.html.markup import renderer
from calcsheet.note.style import Style
from calcsheet.read.values.sweeps import parse_range
from calcsheet.web.bars import picked_bars
from calcsheet.web.cases import solve_by_case
from calcsheet.web.chart import chart
from calcsheet.web.form import form
from calcsheet.web.member import result
from calcsheet.write.starters import starters
from tests.support.members import BEAM, BRANCHES, CASES, CORBEL, changed, project_of, solved, utilizations
from tests.support.sampling import one_in

EN, RU = renderer(Style("en")), renderer(Style("ru"))
TWO_CASES = changed(CORBEL, F=None, loads=[{"name": "<i>same", "F": 335}, {"name": "<i>same", "F": 800}])


def sent(member):
    return json.dumps({"members": [member]}).encode()


def text_in(answer, start, end):
    part = answer["html"].partition(f'id="{start}"')[2].partition(end)[0].partition(">")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>", "", part)).split())


def test_a_passing_case_does_not_hide_a_failing_one():
    answer = result(sent(TWO_CASES), EN, {"case": "0"})
    # T = 800 · 350 / 670 = 417.9 kN, against 1140.4 · 340 = 387.7 kN.
    assert re.search(
        r"is inadequate 1\.\d+ Governing: \w+; combination 2", text_in(answer, "verdict", "</div>")
    )
    assert "Combination 1 (<i>same) passes, but the member fails" in text_in(answer, "case-verdict", "</p>")
    assert "F = 335" in text_in(answer, "drawing", "</div>")
    assert "Fails" not in text_in(answer, "checks", "</table>")
    assert not answer["ok"] and "All checks pass" not in answer["html"] and "<i>same" not in answer["html"]


@pytest.mark.parametrize("query", [{}, {"case": "governing"}, {"case": "2"}, {"case": "-1"}])
def test_with_no_such_case_the_governing_one_is_drawn(query):
    assert "combination 2" in text_in(result(sent(TWO_CASES), EN, query), "caption", "</figcaption>")


def test_a_case_has_the_checks_that_it_would_have_alone():
    loads = [
        {"F": 900, "e0": 40, "F_crane": 700},
        {"F": 1400, "F_h": 60},
        {"F": 300, "e0": -90, "F_crane": 900},
    ]
    member = changed(CASES["crossbar-IV"], F=None, e0=None, F_crane=None, F_h=None, loads=loads)
    whole, cases, _ = solve_by_case(project_of(member).members[0], EN.voice)
    assert len(whole.cases) > len(loads)
    assert [utilizations(each) for each in cases] == [
        utilizations(solved(member, loads=[each])) for each in loads
    ]


def test_a_formula_has_the_numbers_of_the_case_that_is_shown():
    # T = 335 · 350 / 670 = 175 kN.
    light, heavy = (result(sent(TWO_CASES), EN, {"case": case, "check": "tie"}) for case in "01")
    assert re.search(r"T = 175(\.0)? kN ≤ .* = 387\.7 kN", text_in(light, "formula", "</div>"))
    assert re.search(r"T = 417\.9 kN > .* = 387\.7 kN", text_in(heavy, "formula", "</div>"))


@pytest.mark.parametrize(
    "member", one_in(5, [*CASES.values(), *BRANCHES][::4]), ids=lambda member: member["mark"]
)
def test_every_listed_check_opens_its_formula(member):
    listed = re.findall(r'data-check="(\w+)"', result(sent(member), EN, {"case": "0"})["html"])
    assert len(listed) > 5
    for check in listed:
        assert f'data-id="{check}"' in result(sent(member), EN, {"case": "0", "check": check})["html"]


def test_a_second_opinion_that_fails_is_told_beside_the_conditions():
    member = changed(CORBEL, en1992="shown", gamma_c=1.5, f_ck=8)
    answer = result(sent(member), EN, {"case": "0"})
    assert answer["ok"] and "Not all pass" in text_in(answer, "opinions", "</table>")
    assert "two thirds" in text_in(answer, "conditions", "</div>")


@pytest.mark.parametrize("kind", MEMBER_TYPES)
def test_typing_a_default_in_changes_nothing(kind):
    member = member_data(starters()[kind]) | {"en1992": "shown"}
    shown = result(sent(member), EN, {})["defaults"]
    numbers = {key: text.split()[0] for key, text in shown.items() if text == "0" or "by default" in text}
    assert numbers["gamma_bi"] == "0.9"  # SP 63, clause 6.1.12
    blank = {key: number for key, number in numbers.items() if key not in member}
    assert utilizations(solved(member | blank)) == pytest.approx(utilizations(solved(member)))


def test_a_default_that_is_worked_out_is_this_members_own():
    # 0.8 · ∛(30 / 43), for the R_bn of B60.
    assert result(sent(changed(BEAM, concrete="B60")), EN, {})["defaults"]["gamma_b"] == "0.7095, calculated"
    usual = {field["path"][0]: field["default"] for field in form(EN)["types"]["short-beam"]["fields"]}
    assert (usual["gamma_b"], usual["gamma_bi"]) == ("", "0.9 by default")


@pytest.mark.parametrize("kind", MEMBER_TYPES)
def test_each_tie_on_offer_passes(kind):
    member = member_data(starters()[kind])
    answer = picked_bars(sent(member), EN)
    assert answer["offers"][0]["bars"] == answer["bars"]
    assert len({offer["bars"]["tie"] for offer in answer["offers"]}) > 1
    assert all(solved(member | offer["bars"]).ok for offer in answer["offers"])


@pytest.mark.release
def test_every_number_has_a_chart(monkeypatch):
    """Drawing is slow, so only the curves are worked out, at few points."""
    monkeypatch.setattr("calcsheet.note.charts.curves.chart_file", lambda *_: b"")
    monkeypatch.setattr("calcsheet.web.chart.DEFAULT_POINTS", 3)
    monkeypatch.setattr("calcsheet.web.chart.FEWEST_POINTS", 3)
    refused = set()
    for kind, described in form(EN)["types"].items():
        for field in (*described["fields"], *described["loads"]):
            assert field["chart"] or field["kind"] != "number"
            try:
                answer = field["chart"] and chart(sent(described["starter"]), RU, {"key": field["chart"]})
            except InputError:
                refused.add(field["path"][0])
                continue
            if answer:  # The dialog sends the ends back as it shows them.
                parse_range(f"{field['chart']}={answer['from']}:{answer['to']}", MEMBER_TYPES[kind])
    # The starters have no rigid joint, and none of these bars.
    assert refused == {
        "M", "h0_beam", "beam_top", "k_f", "l_w", "R_wf", "F_erection", "column_bars", "stirrups_nib",
        "stirrups_h", "stirrups_v", "stirrups_i", "bars_i", "bar_angle",
    }  # fmt: skip


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({}, "not_a_range"),
        ({"key": "mark"}, "cannot_vary"),
        ({"key": "a", "from": "x"}, "not_a_number"),
        ({"key": "a", "from": "900", "to": "0,3 м"}, "empty_range"),
    ],
)
def test_a_chart_that_cannot_be_drawn_says_why(query, cause):
    with pytest.raises(InputError) as raised:
        chart(sent(CORBEL), EN, query)
    assert raised.value.faults[0].cause == cause
