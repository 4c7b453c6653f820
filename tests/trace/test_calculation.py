import dataclasses
import math

import pytest

import calcsheet
from calcsheet.formula.basis import METHOD
from calcsheet.formula.expression import evaluate, expression, limit, operands
from calcsheet.formula.namespaces import FAR
from calcsheet.formula.units import FACTOR, KN, MM, RATIO
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import MemberTrace, Role
from calcsheet.trace.storage import from_json, to_json
from tests.support.members import BEAM, BRANCHES, CASES, changed, trace_of


def test_one_expression_gives_the_value_and_the_formula():
    calc = Calculation()
    F, h0, a = calc.given("F", 700, KN), calc.given("h0", 670, MM), calc.given("a", 335, MM)
    calc.step("T", F / calc.step("tg_alpha", h0 / a, RATIO, METHOD), KN, METHOD)
    T = calc.working().steps[-1]
    assert (T.value, T.unit, T.formula) == (350, "kN", ("/", "F", "tg_alpha"))


@pytest.mark.parametrize(("raw", "kept"), [(0.4, 1), (1.7, 1.7), (3, 2.5)])
def test_a_limit_keeps_a_value_within_its_bounds(raw, kept):
    assert limit(expression(raw), 1, 2.5).value == kept


@pytest.mark.parametrize(
    ("demand", "capacity", "ok"),
    [(1, 1, True), (1.000001, 1, False), (0, 0, False), (-2, -1, False), (-1, 1, False)],
)
def test_no_failure_becomes_a_passing_check(demand, capacity, ok):
    assert Calculation().check("tie", expression(demand) <= capacity, RATIO, METHOD, Role.STRENGTH) is ok


@pytest.mark.parametrize("value", [math.nan, math.inf])
def test_what_is_not_a_number_is_never_recorded(value):
    with pytest.raises(ArithmeticError):
        Calculation().step("T", expression(value), KN, METHOD)
    with pytest.raises(ArithmeticError):
        Calculation().check("tie", expression(1) <= value, KN, METHOD, Role.STRENGTH)


def test_an_expression_cannot_be_tested_by_mistake():
    with pytest.raises(TypeError):
        bool(expression(1))


def test_every_step_follows_from_its_recorded_formula_and_has_a_basis():
    for member in trace_of(*CASES.values(), *BRANCHES).members:
        for index, case in enumerate(member.cases):
            known = member.quantities(index)
            for step in (*member.shared.steps, *case.working.steps):
                inputs = {
                    name: known[name].value * FACTOR[known[name].unit] for name in operands(step.formula)
                }
                assert evaluate(step.formula, inputs) == pytest.approx(
                    step.value * FACTOR[step.unit], abs=1e-9, rel=1e-15
                )
                assert step.basis


def test_the_trace_survives_json_and_cannot_be_changed():
    trace = trace_of(*CASES.values(), *BRANCHES, changed(BEAM, mark="charted", charts=["a=100:900"]))
    assert from_json(to_json(trace)) == trace
    with pytest.raises(dataclasses.FrozenInstanceError):
        trace.members[0].mark = "other"


@pytest.mark.parametrize("text", ["", "[]", '{"format": 1}', '{"format": 99, "members": []}'])
def test_other_json_is_not_taken_for_a_trace(text):
    with pytest.raises(ValueError):
        calcsheet.trace_from_json(text)


def test_an_id_is_recorded_once_in_each_scope():
    shared = Calculation()
    h0 = shared.given("h0", 670, MM)
    calc = Calculation(shared)
    calc.step("x", h0 / 2, MM, METHOD)
    with calc.namespace(FAR):
        assert calc.step("x", h0 / 3, MM, METHOD).tree == "x_far"
    for name in ("x", "h0"):
        with pytest.raises(ValueError, match="twice"):
            calc.step(name, h0 / 4, MM, METHOD)


def test_a_role_fails_a_member_only_if_it_names_a_verdict():
    def verdict(role):
        calc = Calculation()
        calc.check("strut", expression(1) <= 2, RATIO, METHOD, Role.STRENGTH)
        calc.check("tie", expression(2) <= 1, RATIO, METHOD, role)
        return MemberTrace("M", "corbel", "{}", calc.working(), ()).verdict

    assert {role.value: verdict(role) for role in Role} == {
        "strength": "not_ensured",
        "requirement": "unmet",
        "scope": "outside",
        "information": "ensured",
        "condition": "ensured",
    }
