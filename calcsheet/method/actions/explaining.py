"""Puts into a case's working how its combination gives its forces."""

from collections.abc import Sequence

from calcsheet.formula.basis import SP20
from calcsheet.method.actions.terms import lasting_part, summed
from calcsheet.method.actions.values import UNITS, ActionValues
from calcsheet.model.members import Load
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Case
from calcsheet.trace.sharing import preceded
from calcsheet.trace.storage import compact


def explained(case: Case, load: Load, actions: Sequence[ActionValues]) -> Case:
    """The method took the forces as given. Here they become steps."""
    if load.combination is None:
        return case
    (family, terms), calc, basis = load.combination, Calculation(), SP20.cite("6.2")
    calc.begin("combination")
    taken = {given.id for given in case.working.givens}
    for key, force in summed(actions, terms, design=not load.is_characteristic).items():
        if key in taken:
            calc.step(key, force, UNITS[key], basis)
    if load.lasting and "lambda_l" in {step.id for step in case.working.steps}:
        for key, force in summed(actions, lasting_part(terms), design=False).items():
            calc.step(f"{key}_l", force, UNITS[key], basis)
    steps = calc.working()
    ids = {step.id for step in steps.steps}
    working = case.working._replace(givens=tuple(each for each in case.working.givens if each.id not in ids))
    origin = {
        "family": family,
        "limit_state": str(load.limit_states.name).lower(),
        "terms": [term._asdict() for term in terms],
    }
    return case._replace(working=preceded(working, steps), origin_json=compact(origin))
