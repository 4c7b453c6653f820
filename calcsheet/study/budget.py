"""A limit on a search. It counts work and not time, so every machine gives the same answer."""

import math
from collections.abc import Sequence

from calcsheet.model.members import Load

# Setting a trial up takes about as long as this many cases.
SETUP = 2


class BudgetSpentError(Exception):
    """The search has stopped short. That proves nothing about what it was trying."""


def cases_in(loads: Sequence[Load]) -> int:
    """A load with a crane is also worked out without it."""
    return sum(2 if load.F_crane else 1 for load in loads)


class Budget:
    def __init__(self, cases: float, within: "Budget | None" = None) -> None:
        """What is paid from a budget `within` another is paid from both."""
        self.left, self._within = cases, within

    def pay_for_trial(self, loads: Sequence[Load] = ()) -> None:
        """Before the work, so that none is begun that the budget cannot cover."""
        price = SETUP + cases_in(loads)
        if price > self.left:
            raise BudgetSpentError
        if self._within:
            self._within.pay_for_trial(loads)
        self.left -= price


UNLIMITED = Budget(math.inf)
