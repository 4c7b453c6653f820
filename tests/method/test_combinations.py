"""A case has its own γ_b1, and is given only the checks of its limit state."""

from dataclasses import replace

import pytest

from calcsheet import InputError
from calcsheet.errors import Place
from calcsheet.method.engine import work_out
from calcsheet.trace_ids.checks import CHECKS
from calcsheet.trace_ids.kinds import LimitState
from tests.support.members import CASES, CORBEL, DAPPED, project_of, solved, values


def under(member, *changes):
    (model,) = project_of(member).members
    return work_out(replace(model, loads=tuple(replace(model.loads[0], **each) for each in changes)))


@pytest.mark.parametrize("member", [CORBEL, DAPPED, CASES["anchored"]], ids=lambda each: each["mark"])
def test_each_case_is_worked_at_its_own_duration(member):
    trace = under(member, {"gamma_b1": 1}, {}, {"gamma_b1": 0.9})
    assert "R_b" not in {step.id for step in trace.shared.steps}
    for case, factor in enumerate((1, 0.9, 0.9)):
        alone = values(solved(member, gamma_bi=factor))
        del alone["gamma_bi"]
        assert alone.items() <= values(trace, case).items()


def test_the_members_factor_multiplies_that_of_the_case():
    assert values(under(CORBEL | {"gamma_bi": 0.85}, {"gamma_b1": 0.9}))["R_b"] == pytest.approx(
        0.85 * 0.9 * 14.5
    )


def test_a_case_has_only_the_checks_of_its_limit_state():
    states = LimitState.STRENGTH, LimitState.SERVICE
    trace = under(CASES["anchored"], *({"limit_states": state} for state in states))
    for case, state in zip(trace.cases, states, strict=True):
        assert all(CHECKS[check.id].takes & state for check in case.working.checks)
    assert trace.checks.keys() == solved(CASES["anchored"]).checks.keys()


def test_a_fault_points_to_where_the_case_came_from():
    with pytest.raises(InputError, match=r"forces\.csv:7"):
        under(CORBEL, {"M": 10, "source": Place("forces.csv", 7)})
