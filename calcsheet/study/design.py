"""Picks the bars for the keys left as `auto`: of those that pass, the ones that an engineer would draw."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from calcsheet.method.checks.placing import fits
from calcsheet.method.engine import with_combinations
from calcsheet.model.bars import Bars
from calcsheet.model.members import Member
from calcsheet.reinforcement.rules import bars_in_a_row
from calcsheet.study.budget import UNLIMITED, Budget
from calcsheet.study.options import options
from calcsheet.study.search import Search, amount
from calcsheet.study.trials import Choice, Trials, eased_by_steel

# A simpler tie is worth this much more steel than the least that passes.
ALLOWANCE = Fraction(115, 100)
OTHER_TIES = 3
# Each other tie is confirmed under every load, so a member with very many is offered fewer.
LOADS_FOR_OTHER_TIES = 900
OFFERED_KEY = "tie"  # the key that `other_ties` are for


class Selection(NamedTuple):
    member: Member
    other_ties: tuple[Bars, ...] = ()
    """Each passes with the member's other bars as they are."""


def with_heaviest_bars(member: Member) -> Member:
    """Some bars to calculate with, found at no cost. They may fail where lighter ones pass."""
    choice: Choice = {key: options(member, key)[-1] for key in member.auto_keys}
    return replace(member, **choice)


def select_bars(member: Member, budget: Budget = UNLIMITED, offers: int = OTHER_TIES) -> Selection:
    """Where nothing passes, what fails gets the most steel that helps it."""
    if not member.auto_keys:
        return Selection(member)
    last = [key for key in member.auto_keys if key in member.picked_last]
    picked, other_ties = _select_together(_with_heaviest_last(with_combinations(member)), budget, offers)
    for key in last:
        picked = _pick_alone(replace(picked, **{key: getattr(member, key)}), key, budget)
    return Selection(replace(picked, loads=member.loads), other_ties)


def _with_heaviest_last(member: Member) -> Member:
    choice: Choice = {key: options(member, key)[-1] for key in member.auto_keys if key in member.picked_last}
    return replace(member, **choice) if choice else member


def _pick_alone(member: Member, key: str, budget: Budget) -> Member:
    """Of the bars that do no worse than the heaviest: within the allowance, the fewest."""
    trials = _trials(member, budget)
    excused = {check.id: check.severity for check in trials.failures({}, {})}
    ladder = trials.ladders[key]
    start = bisect_left(ladder, True, key=lambda bars: not trials.failures({key: bars}, excused))
    if not trials.passes({key: ladder[start]}, excused):
        start = bisect_left(ladder, True, key=lambda bars: trials.passes({key: bars}, excused))
    close = [bars for bars in ladder[start:] if amount(bars) <= ALLOWANCE * amount(ladder[start])]
    # More steel in thicker bars may fail, since their welds are weaker in fatigue.
    tried = (*sorted(close, key=lambda bars: bars.number), *ladder[start + len(close) :])
    choice: Choice = {key: next((bars for bars in tried if trials.passes({key: bars}, excused)), ladder[-1])}
    return replace(member, **choice)


def _select_together(member: Member, budget: Budget, offers: int) -> Selection:
    if not member.auto_keys:
        return Selection(member)
    trials = _trials(member, budget)
    search = Search(trials, _unavoidable(trials))
    if (least := search.first()) is None:
        # No bars meet the other checks together, so take the least that do no worse than the heaviest.
        search = Search(trials, {check.id: check.severity for check in trials.failures({}, {})})
        least = search.first()
    # A simpler tie would be confirmed under every load, which a failing member with very many is not worth.
    too_costly = least and len(member.loads) > LOADS_FOR_OTHER_TIES and trials.failures(least, {})
    if least is None or "tie" not in least or too_costly:
        return Selection(replace(member, **(least or trials.heaviest)))
    ties = _best_first(trials, least["tie"])
    choice = next(filter(None, (search.first(tie=tie) for tie in ties)), least)
    offers = min(offers, LOADS_FOR_OTHER_TIES // len(member.loads)) if trials.passes(choice, {}) else 0
    others = islice(_other_ties(trials, choice, ties), offers)
    return Selection(replace(member, **choice), tuple(others))


def pick_bars(member: Member, budget: Budget = UNLIMITED) -> Member:
    return select_bars(member, budget, offers=0).member


def _best_first(trials: Trials, least: Bars) -> list[Bars]:
    """Within the allowance: one row before two, then the fewest bars, then the least area. Then the rest."""

    def effort(tie: Bars) -> tuple[bool, int, Fraction]:
        ((number, diameter),) = tie.groups
        return number > bars_in_a_row(trials.member, diameter), number, amount(tie)

    enough = [tie for tie in trials.ladders["tie"] if amount(tie) >= amount(least)]
    close = [tie for tie in enough if amount(tie) <= ALLOWANCE * amount(least)]
    return sorted(close, key=effort) + enough[len(close) :]


def _other_ties(trials: Trials, choice: Choice, ties: list[Bars]) -> Iterator[Bars]:
    """One of each diameter: that more of the same bars pass is no news."""
    offered = {choice["tie"].groups[0].diameter}
    for tie in ties:
        if (diameter := tie.groups[0].diameter) not in offered and trials.passes(choice | {"tie": tie}, {}):
            offered.add(diameter)
            yield tie


def can_pass(member: Member, budget: Budget = UNLIMITED) -> bool:
    """Whether it passes with any bars under its `auto` keys. Quicker than picking the best."""
    trials = _trials(_with_heaviest_last(member), budget)
    # A tie with no room is among the options only where none has room, so the rest need no trial.
    if "tie" in trials.heaviest and not fits(replace(member, tie=trials.heaviest["tie"])):
        return False
    if trials.passes({}, {}):
        return True
    if any(map(eased_by_steel, trials.failures({}, {}))):
        return False
    return not _unavoidable(trials) and Search(trials, {}, any_will_do=True).first() is not None


def _trials(member: Member, budget: Budget) -> Trials:
    if member.auto_keys:
        budget.pay_for_trial()  # listing the options is as much work
    return Trials(member, {key: options(member, key) for key in member.auto_keys}, budget)


def _unavoidable(trials: Trials) -> dict[str, float]:
    """The checks that fail with any bars, each with the least severity that it can have."""
    return {
        check.id: check.severity
        for check in trials.failures({}, {})
        if eased_by_steel(check) or not trials.keys_behind(check, {})
    }
