"""Trials under a few of the loads give what trials under all of them would."""

from dataclasses import replace

import pytest

from calcsheet.errors import InputError
from calcsheet.method.engine import work_out, work_out_loads
from calcsheet.model.members import MEMBER_TYPES, Sweep
from calcsheet.solve import design
from calcsheet.study import working_loads
from calcsheet.study.advice import advise
from calcsheet.study.capacity import failure_factor, scaled
from calcsheet.study.design import pick_bars, select_bars
from calcsheet.study.sweep import sweep_member
from tests.support.members import project_of
from tests.support.with_actions import with_actions


def member_of(kind, scale=1, **changes):
    return project_of(with_actions(kind, scale, **changes)).members[0]


@pytest.mark.parametrize(("kind", "scale"), [*((kind, 1) for kind in MEMBER_TYPES), ("corbel", 4)])
def test_the_bars_are_those_of_trying_all_loads(kind, scale, monkeypatch):
    member = member_of(kind, scale, tie="auto A500")
    member = replace(member, actions=(member.actions[0], member.actions[3]))
    monkeypatch.setattr(working_loads, "FEW", 0)
    quick = select_bars(member)
    monkeypatch.setattr(working_loads, "FEW", 10**6)
    assert quick == select_bars(member)
    assert quick.member.loads == design(member).picked.loads == ()


def test_a_load_that_the_trials_lack_is_found(monkeypatch):
    member = member_of("corbel", tie="auto A500")
    expected = select_bars(member)

    def start_with_the_lightest(self, member):
        self._taken = {min(range(len(self._all)), key=lambda index: self._all[index].F)}
        self.loads = self._listed()
        return self.under_all(member)

    monkeypatch.setattr(working_loads.WorkingLoads, "start", start_with_the_lightest)
    assert select_bars(member) == expected


def test_the_advice_is_that_of_trying_all_loads(monkeypatch):
    member = scaled(pick_bars(member_of("corbel")), 1.5)
    monkeypatch.setattr(working_loads, "FEW", 0)
    quick = advise(member)
    monkeypatch.setattr(working_loads, "FEW", 10**6)
    assert quick == advise(member) and (quick.bars or quick.others)


def test_capacity_scales_the_actions():
    member = pick_bars(member_of("corbel"))
    factor = failure_factor(member, work_out(member))
    assert work_out(scaled(member, factor)).utilization == pytest.approx(1)


def test_a_chart_has_the_governing_combinations():
    member = pick_bars(member_of("short-beam"))
    trace, loads = work_out_loads(member)
    governing = loads[trace.checks[trace.worst_strength.id].case]
    chart = sweep_member(member, Sweep("b", member.b, member.b + 100, 2))
    assert (chart.case, chart.own) == (governing.name, (member.b, governing.F))


def test_a_chart_cannot_vary_a_force_of_the_actions():
    with pytest.raises(InputError) as refused:
        sweep_member(pick_bars(member_of("corbel")), Sweep("F_h", 0, 100, 2))
    assert refused.value.faults[0].cause == "force_from_actions"
