"""How many digits a number is printed with. The texts here have a point; the voice localizes them."""

import math
from collections.abc import Callable

from calcsheet.formula.units import KN, Converted
from calcsheet.language import Voice, digits
from calcsheet.trace.record import Check, Given, Step

SIGNIFICANT = 4
CONVERTED_SIGNIFICANT = 5
MOST_SIGNIFICANT = 15
NOISE = 1e-10


def rounded(value: float, significant: int = SIGNIFICANT) -> str:
    """A result. Whole digits are never dropped, and zeros are not added to an exact value."""
    if abs(value) < NOISE:
        return "0"
    exponent = int(f"{value:.{significant - 1}e}".partition("e")[2])
    text = f"{value:.{max(significant - 1 - exponent, 0)}f}"
    exact = math.isclose(float(text), value, rel_tol=1e-14)
    return text.rstrip("0").rstrip(".") if exact and "." in text else text


def _is_found_force(step: Step) -> bool:
    return step.unit == KN and any(source.kind != "user" for source in step.basis[:1])


def printed(quantity: Given | Step, significant: int = SIGNIFICANT) -> str:
    """Inputs and constants print as given. A force with no formula of its own is still a result."""
    if isinstance(quantity.value, Converted):
        return rounded(quantity.value, max(significant, CONVERTED_SIGNIFICANT))
    if isinstance(quantity, Given) or (quantity.is_constant and not _is_found_force(quantity)):
        return digits(quantity.value, max(significant, 7))
    return rounded(quantity.value, significant)


def as_given(quantity: Given | Step, voice: Voice, unit: str = "") -> str:
    """An input in a table. A converted one has what was typed beside it: 539.37 (55 tf)."""
    value, text = quantity.value, voice.with_unit(voice.localize(printed(quantity)), unit)
    if isinstance(value, Converted):
        return f"{text} ({voice.with_unit(voice.number(value.figure), value.unit)})"
    return text


def digits_to_show(holds: Callable[[int], bool]) -> int:
    """The fewest significant digits, from four up, with which what is printed is true."""
    return next((n for n in range(SIGNIFICANT, MOST_SIGNIFICANT) if holds(n)), MOST_SIGNIFICANT)


def utilization(check: Check) -> str:
    """Three decimals, or as many as it takes to show that a check fails."""
    value = check.utilization
    if value is None:
        return "—"
    texts = (f"{value:.{decimals}f}" for decimals in range(3, MOST_SIGNIFICANT))
    return next(text for text in texts if (float(text) <= 1) == check.ok)


def excess(check: Check) -> str:
    """By how many percent a check fails; never 0."""
    percent = (check.severity - 1) * 100
    return f"{percent:.1f}" if percent >= 0.1 else digits(percent, 1)


def sides(check: Check) -> tuple[str, str]:
    """Demand and capacity, with the digits that make them read as the verdict does."""

    def shown(significant: int) -> tuple[str, str]:
        return rounded(check.demand, significant), rounded(check.capacity, significant)

    return shown(digits_to_show(lambda n: (float(shown(n)[0]) <= float(shown(n)[1])) == check.ok))
