"""Numbers into a formula, so that what is printed computes.

Operands print in the units of the input, so powers of ten are put in where those differ: the tie's area
is 365.7·10³ / (1·340). Operands get more than four digits only where the result needs them.
"""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from calcsheet.formula.expression import Tree, evaluate, operands
from calcsheet.formula.units import POWER_OF_TEN
from calcsheet.trace.record import Given, Step
from calcsheet.wording.numbers import NOISE, digits_to_show, printed

Quantities: TypeAlias = Mapping[str, Given | Step]

# The arguments of these have the unit of the result.
LIKE_UNITS = ("+", "-", "min", "max", "abs")
# Half of the 0.2 % that a reader is promised.
TOLERANCE = 0.001


class Substitution(NamedTuple):
    tree: Tree
    numbers: dict[str, str]


def _power(tree: Tree, known: Quantities) -> int:
    """The power of ten that a tree's value is in when its operands are as printed."""
    if not isinstance(tree, tuple):
        return POWER_OF_TEN[known[tree].unit] if isinstance(tree, str) else 0
    operation, powers = tree[0], [_power(argument, known) for argument in tree[1:]]
    if operation in LIKE_UNITS:
        return min(filter(None, powers), default=0)
    if operation in ("*", "/"):
        return powers[0] + (powers[1] if operation == "*" else -powers[1])
    return 0


def _scaled(tree: Tree, power: int, known: Quantities) -> Tree:
    """A tree whose value is in units of 10**power."""
    if isinstance(tree, tuple) and tree[0] in LIKE_UNITS:
        return (tree[0], *(_scaled(argument, power, known) for argument in tree[1:]))
    if isinstance(tree, tuple) and tree[0] == "/":
        below = _power(tree[2], known)
        return ("/", _scaled(tree[1], power + below, known), _scaled(tree[2], below, known))
    own = _power(tree, known)
    if isinstance(tree, tuple):
        tree = (tree[0], *(_scaled(a, _power(a, known) if tree[0] == "*" else 0, known) for a in tree[1:]))
    return tree if own == power or tree == 0 else ("*", tree, ("^", 10, own - power))


def in_unit(tree: Tree, unit: str, known: Quantities) -> Tree:
    return _scaled(tree, POWER_OF_TEN[unit], known)


def exact_value(tree: Tree, unit: str, known: Quantities) -> float:
    return evaluate(in_unit(tree, unit, known), {name: known[name].value for name in operands(tree)})


def substitute(tree: Tree, unit: str, known: Quantities, result: str) -> Substitution:
    """The tree and the operands' texts that give the printed `result`."""
    scaled, target = in_unit(tree, unit, known), float(result)

    def numbers(significant: int) -> dict[str, str]:
        return {name: printed(known[name], significant) for name in operands(tree)}

    def computes(significant: int) -> bool:
        try:
            value = evaluate(scaled, {name: float(text) for name, text in numbers(significant).items()})
        except (ArithmeticError, ValueError):
            return False
        return abs(value - target) <= max(TOLERANCE * abs(target), NOISE)

    return Substitution(scaled, numbers(digits_to_show(computes)))
