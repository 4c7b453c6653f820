"""The forces of one action in a combination, and of the combination."""

import operator
from collections.abc import Iterable, Sequence
from functools import reduce

from calcsheet.formula.expression import Expr, expression
from calcsheet.method.actions.values import UNITS, ActionValues
from calcsheet.model.actions import CRANE, Duration
from calcsheet.model.loads import Term

FAVOURABLE = 0.9  # SP 20, clause 7.3


def _signed(values: ActionValues, term: Term, design: bool) -> Iterable[tuple[str, int, list[Expr]]]:
    is_crane = values.action.kind == CRANE
    for key, force in (values.reduced if term.reduced else values.whole).items():
        sign = term.sign if not is_crane or key == "M" else term.braking_sign if key == "F_h" else 1
        factors = [] if values.action.duration is Duration.PERMANENT else [expression(term.psi)]
        if design:
            factors.append(expression(FAVOURABLE) if term.favourable else values.gamma_f)
        yield key, sign, [*factors, force]


def _negated(factors: list[Expr]) -> list[Expr]:
    """A sum's first term has its minus in its first number."""
    first, *rest = factors
    return (
        [expression(-1), *factors]
        if isinstance(first.tree, str | tuple)
        else [expression(-first.value), *rest]
    )


def summed(actions: Sequence[ActionValues], terms: Iterable[Term], *, design: bool) -> dict[str, Expr]:
    """By the key of a load. Without `design`, every γ_f is 1."""
    sums: dict[str, Expr] = {}
    for term in terms:
        for key, sign, factors in _signed(actions[term.action], term, design):
            if key in sums:
                force = reduce(operator.mul, factors)
                sums[key] = sums[key] + force if sign > 0 else sums[key] - force
            else:
                sums[key] = reduce(operator.mul, factors if sign > 0 else _negated(factors))
    return {key: sums[key] for key in UNITS if key in sums}


def lasting_part(terms: Iterable[Term]) -> list[Term]:
    return [term._replace(reduced=True) for term in terms]
