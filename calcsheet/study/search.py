"""Finds the bars that pass, as trying every choice would.

A choice is accepted only when the engine has passed it. It is skipped untried on one of two grounds:
a check that steel can only ease fails with at least as much steel, at least as closely spaced;
or any other check has failed with the same bars under every key that its working uses.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import cache

from calcsheet.model.bars import Bars
from calcsheet.study.trials import Choice, Ladders, Trials, eased_by_steel


@cache
def amount(bars: Bars) -> Fraction:
    """In proportion to the steel's volume."""
    ((number, diameter),) = bars.groups
    return Fraction(number * diameter**2) / Fraction(bars.spacing or 1)


def _ceiling(ladder: list[Bars]) -> Bars:
    """Bars as heavy as the heaviest, and as close as the closest. They need not be on the ladder."""
    closest = min(reversed(ladder), key=lambda bars: bars.spacing or 0)
    if closest.spacing is None or closest is ladder[-1]:
        return ladder[-1]
    return replace(closest, spacing=closest.spacing * float(amount(closest) / amount(ladder[-1])))


class Search:
    def __init__(self, trials: Trials, excused: Mapping[str, float], *, any_will_do: bool = False) -> None:
        """With `any_will_do`, it does not go on to look for lighter stirrups."""
        self._trials, self._excused, self._any_will_do = trials, excused, any_will_do
        # For some keys, the bars that fail whatever the other keys have.
        self._refuted: dict[tuple[str, ...], set[tuple[Bars, ...]]] = defaultdict(set)

    def first(self, **fixed: Bars) -> Choice | None:
        """The passing choice with the least steel in its groups of bars, and the least stirrups for those."""
        while (choice := self._first(fixed)) is not None and not self._trials.passes(choice, self._excused):
            pass  # the loads that it fails under are now among those tried
        return choice

    def _first(self, fixed: Choice) -> Choice | None:
        if not self._may_pass({}):
            return None
        ladders = {key: self._close_enough(key) for key in self._trials.ladders}
        groups = [key for key, ladder in ladders.items() if ladder[0].spacing is None]
        return next(self._settle(groups, ladders | {key: [bars] for key, bars in fixed.items()}), None)

    def _may_pass(self, ceiling: Choice) -> bool:
        return not any(map(eased_by_steel, self._trials.failures(ceiling, self._excused)))

    def _passes(self, choice: Choice) -> bool:
        failures = self._trials.failures(choice, self._excused)
        for check in failures:
            if not eased_by_steel(check):
                keys = self._trials.keys_behind(check, choice)
                self._refuted[keys].add(tuple(choice[key] for key in keys))
        return not failures

    def _close_enough(self, key: str) -> list[Bars]:
        """Without the spacings at which even the thickest stirrups are too little."""
        ladder = self._trials.ladders[key]
        thickest = {bars.spacing or 0: bars for bars in ladder}
        widest = next(s for s in sorted(thickest, reverse=True) if self._may_pass({key: thickest[s]}))
        return [bars for bars in ladder if (bars.spacing or 0) <= widest]

    def _unrefuted(self, ladders: Ladders) -> Ladders | None:
        """Without the bars known to fail; None if that leaves a key with none."""
        ladders = dict(ladders)
        for keys, refuted in self._refuted.items():
            first = {key: ladders[key][0] for key in keys}
            match [key for key in keys if len(ladders[key]) > 1]:
                case [] if tuple(first.values()) in refuted:
                    return None
                case [key]:
                    ladders[key] = [
                        bars for bars in ladders[key] if tuple((first | {key: bars}).values()) not in refuted
                    ]
                    if not ladders[key]:
                        return None
        return ladders

    def _settle(self, groups: list[str], ladders: Ladders) -> Iterator[Choice]:
        if not groups:
            if (choice := self._lightest(ladders)) is not None:
                yield choice
            return
        key, *later = groups
        settled = {other: ladder[0] for other, ladder in ladders.items() if len(ladder) == 1}
        enough = bisect_left(ladders[key], True, key=lambda bars: self._may_pass(settled | {key: bars}))
        for bars in ladders[key][enough:]:
            if (narrowed := self._unrefuted(ladders | {key: [bars]})) is not None:
                yield from self._settle(later, narrowed)

    def _lightest(self, ladders: Ladders) -> Choice | None:
        """Branch and bound on the total amount."""
        best = None
        bound = sum(amount(ladder[-1]) for ladder in ladders.values()) + Fraction(1)
        ranges = [ladders]
        while ranges and not (self._any_will_do and best is not None):
            if (whole := self._unrefuted(ranges.pop())) is None:
                continue
            lightest: Choice = {key: ladder[0] for key, ladder in whole.items()}
            spare = bound - sum(map(amount, lightest.values()))
            if spare <= 0:
                continue
            whole = {
                key: ladder[: bisect_left(ladder, amount(ladder[0]) + spare, key=amount)]
                for key, ladder in whole.items()
            }
            if not self._may_pass({key: _ceiling(ladder) for key, ladder in whole.items()}):
                continue
            if self._passes(lightest):
                best, bound = lightest, bound - spare
            else:
                ranges += _halves(whole)
        return best


def _halves(whole: Ladders) -> list[Ladders]:
    """The heavier half, then the lighter; nothing for a single choice."""
    widest = max(whole, key=lambda key: (amount(whole[key][-1]) - amount(whole[key][0]), len(whole[key])))
    middle = len(whole[widest]) // 2
    if not middle:
        return []
    return [whole | {widest: whole[widest][middle:]}, whole | {widest: whole[widest][:middle]}]
