import json
from dataclasses import replace

import pytest

import calcsheet
from calcsheet.language import voice
from calcsheet.method.engine import with_combinations, work_out
from calcsheet.model.forces import ForceRow, TakenRows
from calcsheet.study.capacity import capacity_of, scaled, with_action_scaled
from calcsheet.summary.terminal import member_lines
from calcsheet.trace.storage import from_json, to_json
from tests.support.members import (
    CASES,
    CORBEL,
    SCHEMES,
    changed,
    project_of,
    random_members,
    trace_of,
    utilizations,
)
from tests.support.running import run, write_input
from tests.support.with_actions import with_actions

ANCHORED = CORBEL | {"A_anchor": 10_000}
BY_ANCHOR = 0.9 * 14.5 * 10 * 670 / 350  # R_b A tg α


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def holds(member):
    failures = work_out(member).failures
    return not any(c.role == "strength" or c.id in ("beam_moment", "crane_position") for c in failures)


def answer(member, *options):
    result = run("capacity", write_input(member), "--json", *options)
    return result.exit_code, json.loads(result.stdout)["members"][0]


def test_the_checks_hold_at_the_factor_and_one_fails_just_above():
    kinds = ("corbel", "short-beam", "lintel", "crossbar", "dapped-end")
    seeded = project_of(*random_members(22, seed=26, schemes=SCHEMES)).members
    members = [*seeded, *(project_of(with_actions(kind)).members[0] for kind in kinds)]
    rated = [(member, factor) for member in members if (factor := capacity_of(member).factor)]
    assert len({member.type for member, _ in rated}) == len(kinds)
    for member, factor in rated:
        assert holds(scaled(member, factor)) and not holds(scaled(member, 1.002 * factor)), member.mark


def test_one_action_grows_alone():
    (member,) = project_of(with_actions("corbel")).members
    factor = capacity_of(member, "Snow").factor
    assert factor > capacity_of(member).factor
    assert holds(with_action_scaled(member, "snow", factor))
    assert not holds(with_action_scaled(member, "snow", 1.002 * factor))


def test_the_heaviest_row_of_a_table_governs():
    rows = (ForceRow("7", "1", 2, 100), ForceRow("7", "1", 3, 200))
    table = TakenRows(file="forces.csv", columns=(("F", "Q"),), count=2, rows=rows)
    found = capacity_of(replace(project_of(ANCHORED).members[0], loads=(), from_tables=(table,)))
    assert 0.999 * BY_ANCHOR <= 200 * found.factor <= BY_ANCHOR
    assert found.F_ult == pytest.approx(200 * found.factor)


def test_a_cycle_of_fatigue_grows_with_its_combinations():
    actions = [{"kind": "dead", "F": 60}, {"kind": "crane", "duty": "7K", "F": 200}]
    (member,) = project_of(with_actions("corbel", actions=actions, weld_group=1)).members
    made_again, made_before = (work_out(scaled(each, 2)) for each in (member, with_combinations(member)))
    assert utilizations(made_before)["fatigue_tie"] == pytest.approx(utilizations(made_again)["fatigue_tie"])


def test_uplift_ends_the_growth():
    actions = [{"kind": "dead", "F": 140}, {"kind": "wind", "F": -10}]
    _, found = answer(with_actions("corbel", actions=actions), "--of", "wind")
    assert found["limit"] == "method"
    assert found["factor"] == pytest.approx(0.9 * 140 / (1.4 * 10), rel=1e-3)


def test_the_factor_is_zero_where_the_other_loads_fail():
    status, found = answer(with_actions("corbel", 8), "--of", "snow")
    assert (status, found["factor"], found["F_ult"]) == (1, 0, None)


@pytest.mark.parametrize(("F", "status"), [(700, 1), (200, 0), (None, 0)])
def test_anchors_limit_the_force_whatever_is_given(F, status):
    code, found = answer(changed(ANCHORED, F=F))
    assert (code, found["check"]) == (status, "anchor")
    assert 0.999 * BY_ANCHOR <= found["F_ult"] <= BY_ANCHOR


def test_other_commands_still_need_the_force():
    assert run("check", write_input(changed(CORBEL, F=None))).exit_code == 2


def test_a_member_outside_the_range_has_no_factor():
    status, found = answer(changed(CORBEL, a=1500))
    assert (status, found["factor"], found["limit"]) == (1, None, "outside")


def test_an_unknown_action_is_answered_with_the_nearest():
    result = run("capacity", write_input(with_actions("corbel")), "--of", "snwo", "--lang", "en")
    assert result.exit_code == 2
    assert "The nearest names: snow" in result.stderr


def test_the_table_has_the_force(tmp_path):
    result = run("capacity", write_input(ANCHORED), "-o", "out.csv", "--lang", "en")
    assert "249.7" in result.stdout
    assert "249.7" in (tmp_path / "out.csv").read_text("utf-8-sig")


def test_a_stored_trace_gives_the_capacity_with_its_picked_bars():
    trace = calcsheet.calculate(calcsheet.load({"members": [changed(CASES["published"], tie="auto A400")]}))
    (member,) = calcsheet.trace_from_json(calcsheet.trace_to_json(trace)).members
    assert member.capacity().factor == pytest.approx(1 / member.utilization, rel=1e-3)
    with pytest.raises(KeyError):
        member.capacity(of="Cranes")


@pytest.mark.parametrize("style", [{}, {"brief": True}, {"typical": True}])
def test_a_capacity_in_the_trace_is_stored_and_concluded_with(style, tmp_path):
    trace = trace_of(ANCHORED)
    member = replace(trace.members[0], capacity=capacity_of(project_of(ANCHORED).members[0]))
    trace = from_json(to_json(replace(trace, members=(member,))))
    assert trace.members[0].capacity == member.capacity
    assert any("The capacity is 249.7" in line.text for line in member_lines(member, voice("en")))
    calcsheet.render(trace, "note.html", "ru", **style)
    assert "249,7" in (tmp_path / "note.html").read_text("utf-8")
