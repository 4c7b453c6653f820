"""The cycles of load for fatigue: from the permanent and long-term loads alone, to those with the cranes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from math import prod

from calcsheet.errors import InputError
from calcsheet.method.actions.combinations import forces_of, load_of, too_many
from calcsheet.method.actions.values import ActionValues
from calcsheet.model import limits
from calcsheet.model.actions import CRANE, Action, Duration
from calcsheet.model.loads import Combination, CycleEnd, Load, Term
from calcsheet.model.members import Member
from calcsheet.trace_ids.kinds import LimitState


def cycle_loads(member: Member, actions: Sequence[ActionValues]) -> list[Load]:
    """Both ends of every cycle, but for an end with no load at all."""
    cycles: dict[tuple[Load, ...], tuple[Load, Load]] = {}
    for terms in _with_cranes(member):
        at_rest = tuple(term for term in terms if not term.reduced)
        low = _end(member, actions, Combination(CycleEnd.MIN, at_rest))
        high = _end(member, actions, Combination(CycleEnd.MAX, terms))
        cycles.setdefault((replace(low, combination=None), replace(high, combination=None)), (low, high))
    return [replace(end, cycle=cycle) for cycle in cycles.values() for end in cycle if end.F > 0]


def _with_cranes(member: Member) -> Iterator[tuple[Term, ...]]:
    ways = [_ways(index, action) for index, action in enumerate(member.actions)]
    if 2 * prod(map(len, ways)) > limits.COMBINATIONS:
        raise too_many(member)
    for chosen in product(*ways):
        terms = tuple(term for term in chosen if term is not None)
        groups = [group for term in terms if (group := member.actions[term.action].group)]
        if len(groups) == len(set(groups)) and any(term.reduced for term in terms):
            yield terms


def _ways(index: int, action: Action) -> Sequence[Term | None]:
    is_crane = action.kind == CRANE
    if action.duration is Duration.SHORT and not is_crane:
        return [None]
    signs = (1, -1) if action.reversible == "true" else (1,)
    acting = [Term(index, reduced=is_crane, sign=sign) for sign in signs]
    return acting if action.duration is Duration.PERMANENT else [*acting, None]


def _end(member: Member, actions: Sequence[ActionValues], combination: Combination) -> Load:
    forces = forces_of(actions, combination.terms, design=False)
    if any(forces) and forces[0] <= 0:
        named = member.describe(combination)
        raise InputError([member.fault("uplift", "actions", combination=named, F=round(forces[0], 3))])
    load = load_of(member, forces)
    return replace(load, gamma_b1=1, limit_states=LimitState.FATIGUE, combination=combination, optional=True)
