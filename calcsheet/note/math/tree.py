"""A formula as it is shown, in no format. Brackets, signs and line breaks are all settled here.

Each node knows its width in ems of the note's serif font, since lines are broken before any layout.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeAlias

# How tightly things bind; a line breaks at the loosest first.
CLAUSE, RELATION, LIST, SUM, PRODUCT, FUNCTION, ATOM = range(7)

SUBSCRIPT_SIZE, SUBSCRIPT_DROP = 0.72, 0.25  # as in the style sheet
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Upright(NamedTuple):
    """Upright: a number, a unit, a sign, a bracket or a word."""

    text: str
    width: float
    breaks: int = ATOM  # for a sign: how readily a line may break at it


class Symbol(NamedTuple):
    function: str  # upright, with its space: the "tg " of tg α
    letter: str  # italic, with its prime
    subscript: str  # italic, unless it is all digits
    width: float


class Fraction(NamedTuple):
    """Stacked. A fraction with a slash is a row."""

    above: Row
    below: Row
    width: float


class Root(NamedTuple):
    degree: int
    inside: Row
    bar: float  # the width of the line over what is inside
    width: float


class Power(NamedTuple):
    base: Row  # with its brackets
    numerator: int
    denominator: int  # 1 for a whole power
    width: float


Node: TypeAlias = Upright | Symbol | Fraction | Root | Power
Row: TypeAlias = Sequence[Node]


@dataclass(frozen=True, slots=True)
class Formula:
    lines: Sequence[Row]
    unbroken: Row = ()
    """Of a formula that may be broken, for a format whose lines have another width."""

    def __str__(self) -> str:
        # Or a template that left the filter out would print the tree itself into a note.
        raise TypeError("a formula is printed through the `math` filter")


class MathWriter(Protocol):
    def write(self, formula: Formula) -> str:
        """Markup that can stand in a paragraph of HTML. The writer escapes the formula's text."""


def width(row: Iterable[Node]) -> float:
    return sum(node.width for node in row)


def raised_fraction(numerator: int, denominator: int) -> str:
    return f"{numerator}/{denominator}".replace("-", "−")
