"""Advice that runs out of trials says so, and is still right."""

import json
import random
from dataclasses import replace

import pytest

from calcsheet.method.engine import work_out
from calcsheet.model.members import Load, Sweep
from calcsheet.note.html.markup import renderer
from calcsheet.note.style import Style
from calcsheet.solve import design
from calcsheet.study import advice, sweep, trials, working_loads
from calcsheet.study.advice import advise
from calcsheet.study.design import pick_bars
from calcsheet.study.extreme_loads import extreme_loads
from calcsheet.web.bars import picked_bars
from tests.support.members import BEAM, CORBEL, DAPPED, SCHEMES, changed, project_of, random_members
from tests.support.running import run, write_input

OVERLOADED = changed(CORBEL, h=720, tie="auto A500", F=950)


def member_of(data):
    return project_of(data).members[0]


def with_cases(member, number, seed=1):
    dice, first = random.Random(seed), member.loads[0]
    forces = ((first.F * dice.uniform(0.5, 1), first.F * dice.uniform(0, 0.1)) for _ in range(number))
    return replace(member, loads=tuple(replace(first, F=F, F_h=F_h) for F, F_h in forces))


@pytest.fixture
def worked(monkeypatch):
    """The number of loads in each trial."""
    seen = []
    for module in (trials, working_loads):
        monkeypatch.setattr(module, "work_out", lambda m: seen.append(len(m.loads)) or work_out(m))
    return seen


@pytest.mark.parametrize(("budget", "one_search"), [(0, 600), (20, 600), (60, 600), (150, 600), (300, 4)])
def test_any_budget_is_kept_to_and_gives_only_advice_that_passes(budget, one_search, worked, monkeypatch):
    monkeypatch.setattr(advice, "BUDGET", budget)
    monkeypatch.setattr(advice, "ONE_SEARCH", one_search)
    member = member_of(OVERLOADED)
    bars, others, is_complete = advise(member)
    assert sum(2 + loads for loads in worked) <= budget
    assert others or not is_complete  # b = 450 is enough
    assert all(design(replace(member, **changes)).trace.ok for changes in filter(None, (bars, *others)))


def test_advice_that_ran_out_does_not_say_that_nothing_helps(monkeypatch):
    monkeypatch.setattr(advice, "BUDGET", 0)
    result = run("design", write_input(OVERLOADED), "--lang", "en")
    page = picked_bars(json.dumps({"members": [OVERLOADED]}).encode(), renderer(Style("en")))
    assert result.exit_code == 1
    for said in (result.stderr, " ".join(page["said"])):
        assert "Such a change may still exist" in said and "No other bars" not in said


def test_weak_bottom_bars_are_advised_on_first(monkeypatch):
    monkeypatch.setattr(advice, "BUDGET", 400)
    end = member_of(changed(DAPPED, tie="auto A500", hangers="auto A400", tie_bottom="2Ø10 A500"))
    found = advise(end)
    assert list(found.bars) == ["tie_bottom"] and not found.is_complete
    assert design(replace(end, **found.bars)).trace.ok


def test_the_extreme_loads_have_the_corners():
    loads = [Load(F=F, F_h=F_h) for F in range(100, 110) for F_h in range(10)]
    found = extreme_loads(loads)
    assert {0, 9, 90, 99} <= set(found) and 55 not in found


def test_very_many_loads_give_the_bars_of_sifting_them_all(worked, monkeypatch):
    member = with_cases(member_of(changed(OVERLOADED, F=600)), 70)
    quick = pick_bars(member)
    assert worked[0] < 70 and worked.count(70) == 2  # the least bars are confirmed, and then the simplest
    monkeypatch.setattr(working_loads, "MANY", 70)
    assert quick == pick_bars(member)


def test_a_wrong_guess_at_the_governing_loads_passes_nothing(monkeypatch):
    member = member_of(changed(CORBEL, h=720))
    member = replace(member, loads=(*[Load(F=100)] * 4, Load(F=950)))
    expected = advise(member)
    monkeypatch.setattr(working_loads, "MANY", 0)
    monkeypatch.setattr(working_loads, "extreme_loads", lambda loads: [0])
    monkeypatch.setattr(advice, "BUDGET", 10**5)
    assert advise(member) == expected and expected.others


def test_milder_loads_change_no_verdict():
    for seed, member in enumerate(project_of(*random_members(22, 3, SCHEMES)).members):
        whole = work_out(member := with_cases(member, 6, seed))
        thinned = work_out(working_loads.without_milder_loads(member))
        assert thinned.verdict is whole.verdict
        assert {check.id for check in thinned.failures} == {check.id for check in whole.failures}


def test_a_chart_is_that_of_all_the_loads(monkeypatch):
    member, over = with_cases(member_of(BEAM), 12), Sweep("b", 150, 600, 3)
    assert len(working_loads.without_milder_loads(member).loads) < 6
    quick = sweep.sweep_member(member, over)
    monkeypatch.setattr(sweep, "FEW", 12)
    assert quick == sweep.sweep_member(member, over)
