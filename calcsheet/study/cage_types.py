"""Few cages for many members. A member gets a cage only after the engine has passed it with those bars."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, combinations
from math import comb, inf
from typing import Any, NamedTuple, TypeAlias

from calcsheet.errors import InputError
from calcsheet.method.engine import with_combinations, work_out
from calcsheet.model.bars import Bars
from calcsheet.model.members import Member
from calcsheet.model.plain import record_data
from calcsheet.study.design import pick_bars
from calcsheet.study.search import amount
from calcsheet.study.steel_mass import cage_mass, estimated_mass
from calcsheet.trace.record import MemberTrace
from calcsheet.trace.storage import compact

OF_LOADS = ("loads", "actions", "from_tables", "elements", "section", "M_sign", "gamma_f", "long_term")
OF_THE_NOTE = ("mark", "note", "count", "detail", "charts")
MOST_SETS_TRIED = 3_000
MOST_MENDINGS = 6

# The bars under the members' `auto` keys, in their order.
Choice: TypeAlias = tuple[Bars, ...]


class Served(NamedTuple):
    member: Member
    """With the cage's bars."""
    trace: MemberTrace


class SharedCage(NamedTuple):
    bars: dict[str, Bars]
    members: list[Served]


class Family(NamedTuple):
    """Members that differ only in their loads. Masses are in kg, over each member's `count`."""

    cages: list[SharedCage]
    """The lightest first. More than were asked for, if no fewer were found."""
    mass: float
    separate_cages: int
    separate_mass: float
    is_estimate: bool


def share_cages(picks: Iterable[tuple[Member, Member]], most: int) -> list[Family]:
    """`picks` are members as requested, each with its own passing pick. One with no `auto` is left out."""
    alike: dict[str, list[tuple[Member, Member]]] = {}
    for requested, picked in picks:
        if requested.auto_keys:
            data = {k: v for k, v in record_data(requested).items() if k not in (*OF_LOADS, *OF_THE_NOTE)}
            alike.setdefault(compact(data | {"type": requested.type}), []).append((requested, picked))
    return [_Sharing(family).among(most) for family in alike.values()]


def cheapest(costs: dict[Choice, list[float]], most: int) -> Sequence[Choice]:
    """Up to `most` cages that serve the most members, at the least cost. It is infinite where one fails."""

    def total(cages: Iterable[Choice]) -> tuple[int, float]:
        least = [min(offers) for offers in zip(*(costs[cage] for cage in cages), strict=True)]
        return least.count(inf), sum(cost for cost in least if cost < inf)

    cages = list(costs)
    while comb(len(cages), most) > MOST_SETS_TRIED:
        cages.remove(min(cages, key=lambda spare: total(cage for cage in cages if cage is not spare)))
    return min(combinations(cages, min(most, len(cages))), key=total)


def _heavier(first: Choice, second: Choice) -> Choice:
    return tuple(max(pair, key=amount) for pair in zip(first, second, strict=True))


class _Sharing:
    def __init__(self, picks: list[tuple[Member, Member]]) -> None:
        self._requested = [requested for requested, _ in picks]
        self._combined = [with_combinations(member) for member in self._requested]
        self._numbers = range(len(picks))
        self._keys = self._requested[0].auto_keys
        self._own = [tuple(getattr(picked, key) for key in self._keys) for _, picked in picks]
        self._masses: dict[tuple[Choice, int], float | None] = {}
        """`inf` where the member fails, and None where its cage cannot be made."""
        self._is_estimate = any(self._mass(self._own[number], number) is None for number in self._numbers)

    def among(self, most: int) -> Family:
        separate = list(dict.fromkeys(self._own))
        given = self._own if len(separate) <= most else self._shared(separate, most)
        cages = [
            SharedCage(self._bars(cage), [self._served(cage, n) for n in self._numbers if given[n] == cage])
            for cage in sorted(dict.fromkeys(given), key=self._estimate)
        ]
        return Family(cages, self._total(given), len(separate), self._total(self._own), self._is_estimate)

    def _shared(self, separate: list[Choice], most: int) -> list[Choice]:
        """One member may need the heavier tie and another the heavier stirrups, so picks are also joined."""
        separate = sorted(separate, key=self._estimate)
        joined = list(accumulate(separate, _heavier))
        for_all = self._mended(joined[-1])
        cages = dict.fromkeys((*separate, *joined, for_all))
        costs = {cage: [self._cost(cage, number) for number in self._numbers] for cage in cages}
        for allowed in range(most, len(separate)):
            chosen = cheapest(costs, allowed)
            given = [min((costs[cage][n], i) for i, cage in enumerate(chosen)) for n in self._numbers]
            if all(cost < inf for cost, _ in given):
                return [chosen[index] for _, index in given]
        return self._own

    def _mended(self, cage: Choice) -> Choice:
        """More of one set may ask for more of another: further layers of hangers lengthen a nib's arm."""
        tried = [cage]
        while len(tried) <= MOST_MENDINGS:
            failing = next((n for n in self._numbers if self._mass(tried[-1], n) == inf), None)
            if failing is None:
                break
            repicked = (self._repicked(tried[-1], failing, key) for key in self._keys)
            mended = (each for each in repicked if each not in tried and self._mass(each, failing) != inf)
            if (better := next(mended, None)) is None:
                break
            tried.append(better)
        return tried[-1]

    def _repicked(self, cage: Choice, number: int, key: str) -> Choice:
        member = self._combined[number]
        try:
            picked = pick_bars(replace(self._with(member, cage), **{key: getattr(member, key)}))
        except InputError:
            return cage
        return tuple(getattr(picked, each) for each in self._keys)

    def _bars(self, cage: Choice) -> dict[str, Bars]:
        return dict(zip(self._keys, cage, strict=True))

    def _with(self, member: Member, cage: Choice) -> Member:
        bars: dict[str, Any] = self._bars(cage)
        return replace(member, **bars)

    def _trace(self, cage: Choice, number: int) -> MemberTrace:
        return work_out(self._with(self._combined[number], cage), self._requested[number])

    def _served(self, cage: Choice, number: int) -> Served:
        return Served(self._with(self._requested[number], cage), self._trace(cage, number))

    def _mass(self, cage: Choice, number: int) -> float | None:
        if (cage, number) not in self._masses:
            try:
                trace = self._trace(cage, number)
                self._masses[cage, number] = cage_mass(trace) if trace.ok else inf
            except InputError:
                self._masses[cage, number] = inf
        return self._masses[cage, number]

    def _estimate(self, cage: Choice) -> float:
        return estimated_mass(self._with(self._requested[0], cage))

    def _cost(self, cage: Choice, number: int) -> float:
        mass = self._mass(cage, number)
        if mass is None and not self._is_estimate:
            return inf  # the member's own bars can be drawn, and these cannot
        if mass is None or (self._is_estimate and mass < inf):
            mass = self._estimate(cage)
        return mass * (self._requested[number].count or 1)

    def _total(self, given: list[Choice]) -> float:
        return sum(self._cost(cage, number) for number, cage in enumerate(given))
