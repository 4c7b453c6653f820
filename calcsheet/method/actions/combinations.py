"""Every combination of a member's actions that can govern (SP 20, section 6).

The code ranks loads by their influence, which differs between checks, so every ranking is tried. The sums are
built one action at a time. Equal sums are merged, and so is one that another is known to outdo.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, product
from operator import add, ge
from typing import NamedTuple, TypeAlias

from calcsheet.errors import InputError
from calcsheet.formula.units import FACTOR
from calcsheet.method.actions.terms import lasting_part, summed
from calcsheet.method.actions.values import UNITS, ActionValues
from calcsheet.model import limits
from calcsheet.model.actions import CRANE, Duration
from calcsheet.model.loads import Combination, Family, Load, Term
from calcsheet.model.members import Member
from calcsheet.trace_ids.kinds import LimitState

LONG_PSI, SHORT_PSI = (1, 0.95), (1, 0.9, 0.7)  # clauses 6.3 and 6.4; the last is for all the rest
GAMMA_B1 = {Family.ALL: 1, Family.LONG_TERM: 0.9}  # SP 63, clause 6.1.12
# The forces in the order of UNITS; for a service combination, then those of its long-term part.
Forces: TypeAlias = tuple[float, ...]
Sums: TypeAlias = dict[Forces, tuple[Term, ...]]
Prune: TypeAlias = Callable[[Sums], Sums]


class _State(NamedTuple):
    """What a partial sum leaves open to the actions that follow."""

    ranks: frozenset[tuple[bool, int]] = frozenset()
    """Those taken: whether among the short-term loads, and which."""
    groups: frozenset[str] = frozenset()
    rank: int | None = None
    """Of the kind that is being added, once one of its actions acts."""


def combinations(member: Member, actions: Sequence[ActionValues]) -> list[Load]:
    """Raises InputError for uplift, and for too many."""
    _refuse_uplift(member, actions)
    loads = _loads(member, actions, LimitState.STRENGTH)
    if getattr(member, "cracks", "") == "allowed":
        loads += _loads(member, actions, LimitState.SERVICE)
    if len(loads) > limits.COMBINATIONS:
        raise too_many(member)
    return loads


def too_many(member: Member) -> InputError:
    return InputError([member.fault("too_many_combinations", "actions", most=limits.COMBINATIONS)])


def load_of(member: Member, forces: Sequence[float]) -> Load:
    F, F_h, M, F_crane = forces[: len(UNITS)]
    takes_moment = "M" in member.acting_forces
    return Load(F=F, F_h=F_h or None, M=M if takes_moment else None, F_crane=F_crane or None)


def forces_of(actions: Sequence[ActionValues], terms: Sequence[Term], *, design: bool) -> Forces:
    sums = summed(actions, terms, design=design)
    return tuple(sums[key].value / FACTOR[unit] if key in sums else 0.0 for key, unit in UNITS.items())


def _refuse_uplift(member: Member, actions: Sequence[ActionValues]) -> None:
    def lightest(sums: Sums) -> Sums:
        loaded = [each for each in sums.items() if any(each[0])]
        empty = {forces: terms for forces, terms in sums.items() if not any(forces)}
        return dict(sorted(loaded, key=lambda each: each[0][0])[:1]) | empty

    for design, family in product((True, False), Family):
        for forces, terms in _Sums(member, actions, family, design, lightest).whole().items():
            if any(forces) and forces[0] <= 0:
                named = member.describe(Combination(family, terms))
                raise InputError(
                    [member.fault("uplift", "actions", combination=named, F=round(forces[0], 3))]
                )


def _loads(member: Member, actions: Sequence[ActionValues], state: LimitState) -> list[Load]:
    design = state is LimitState.STRENGTH
    found: dict[tuple[float, ...], Load] = {}
    for family, prune in product(Family, _prunings(member, actions, design)):
        gamma_b1 = GAMMA_B1[family] if design else 1
        for forces, terms in _Sums(member, actions, family, design, prune).whole().items():
            if forces[0] <= 0:
                continue  # it has no load at all
            # The formulas take F_h by its magnitude.
            key = [abs(force) if index % len(UNITS) == 1 else force for index, force in enumerate(forces)]
            push, key[1] = key[1], 0 if "F_h" in member.harmed_by else key[1]
            known = found.get((gamma_b1, *key))
            if known is None or push > abs(known.F_h or 0):
                found[(gamma_b1, *key)] = replace(
                    load_of(member, forces),
                    gamma_b1=gamma_b1,
                    limit_states=state,
                    combination=Combination(family, tuple(sorted(terms))),
                    lasting=None if design else load_of(member, forces[len(UNITS) :]),
                    optional=True,
                )
    return list(found.values())


def _prunings(member: Member, actions: Sequence[ActionValues], design: bool) -> list[Prune]:
    """Where more of F and of F_h only harms, the greatest sums in each direction of F_h are enough."""
    if "F" not in member.harmed_by:
        return [lambda sums: sums]

    def toward(whole: int, lasting: int) -> Prune:
        def measure(forces: Forces) -> Forces:
            own = forces[0], whole * forces[1]
            return own if design else (*own, forces[len(UNITS)], lasting * forces[len(UNITS) + 1])

        def prune(sums: Sums) -> Sums:
            kept: dict[Forces, Forces] = {}
            for own, forces in sorted(((measure(forces), forces) for forces in sums), reverse=True):
                if not any(all(map(ge, other, own)) for other in kept):
                    kept[own] = forces
            return {forces: sums[forces] for forces in kept.values()}

        return prune

    signs = (1, -1) if any("F_h" in each.whole for each in actions) else (1,)
    return [toward(whole, lasting) for whole in signs for lasting in (signs[:1] if design else signs)]


class _Sums:
    def __init__(
        self, member: Member, actions: Sequence[ActionValues], family: Family, design: bool, prune: Prune
    ) -> None:
        self._member, self._actions, self._family, self._design = member, actions, family, design
        self._prune = prune

    def whole(self) -> Sums:
        actions = self._actions
        order = sorted(range(len(actions)), key=lambda index: actions[index].action.kind)
        partial: dict[_State, Sums] = {_State(): {(0.0,) * len(UNITS) * (1 if self._design else 2): ()}}
        for _, alike in groupby(enumerate(order), key=lambda each: actions[each[1]].action.kind):
            indices = list(alike)
            for position, index in indices:
                open_groups = {actions[later].action.group for later in order[position + 1 :]}
                partial = self._with_action(partial, index, open_groups, ends_kind=index == indices[-1][1])
        found: Sums = {}
        for state, sums in partial.items():
            in_order = all(rank == 0 or (short, rank - 1) in state.ranks for short, rank in state.ranks)
            if in_order and (self._family is Family.LONG_TERM or (True, 0) in state.ranks):
                found = sums | found
        return self._prune(found)

    def _with_action(
        self, partial: dict[_State, Sums], index: int, open_groups: set[str | None], *, ends_kind: bool
    ) -> dict[_State, Sums]:
        grown: dict[_State, Sums] = {}
        added: dict[Term, Forces] = {}
        for state, sums in partial.items():
            for after, term in self._ways(state, index):
                after = _State(after.ranks, after.groups & open_groups, None if ends_kind else after.rank)
                target = grown.setdefault(after, {})
                if term is not None and term not in added:
                    added[term] = self._forces(term)
                for forces, terms in sums.items():
                    if term is None:
                        target.setdefault(forces, terms)
                    else:
                        total = tuple(round(each, 9) for each in map(add, forces, added[term]))
                        target.setdefault(total, (*terms, term))
        grown = {state: self._prune(sums) for state, sums in grown.items()}
        if sum(map(len, grown.values())) > 5 * limits.COMBINATIONS:
            raise too_many(self._member)
        return grown

    def _forces(self, term: Term) -> Forces:
        own = forces_of(self._actions, [term], design=self._design)
        return own if self._design else own + forces_of(self._actions, lasting_part([term]), design=False)

    def _ways(self, state: _State, index: int) -> Iterator[tuple[_State, Term | None]]:
        """How one action can act, or be absent."""
        values = self._actions[index]
        action, signs = values.action, (1, -1) if values.action.reversible == "true" else (1,)
        if action.duration is Duration.PERMANENT:
            for favourable, sign in product((False, True) if self._design else (False,), signs):
                yield state, Term(index, favourable=favourable, sign=sign)
            return
        yield state, None
        short = action.duration is Duration.SHORT and self._family is Family.ALL
        reduced = action.duration is Duration.SHORT and not short
        if action.group in state.groups or (reduced and not values.reduced):
            return
        factors = SHORT_PSI if short else LONG_PSI
        free = [
            rank
            for rank in range(len(factors))
            if (short, rank) not in state.ranks or rank == len(factors) - 1
        ]
        brakings = (1, -1) if action.kind == CRANE and not reduced and "F_h" in values.whole else (1,)
        groups = state.groups | {action.group} if action.group else state.groups
        for rank, sign, braking in product(free if state.rank is None else [state.rank], signs, brakings):
            term = Term(index, factors[rank], False, reduced, sign, braking)
            yield _State(state.ranks | {(short, rank)}, groups, rank), term
