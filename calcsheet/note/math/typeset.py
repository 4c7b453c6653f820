"""An expression as a row of the math tree: its brackets, its signs and its widths.

A stacked fraction costs half a line and layout time, so it is used only at the outermost level, and only
where a slash would need brackets.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, TypeGuard

from calcsheet.formula.expression import Tree
from calcsheet.formula.units import DEGREE
from calcsheet.language import Voice
from calcsheet.note.fonts import text_width
from calcsheet.note.math.substitution import Quantities
from calcsheet.note.math.tree import (
    ATOM,
    FUNCTION,
    LIST,
    PRODUCT,
    RELATION,
    SUBSCRIPT_SIZE,
    SUM,
    SUPERSCRIPTS,
    Fraction,
    Node,
    Power,
    Root,
    Row,
    Symbol,
    Upright,
    raised_fraction,
    width,
)
from calcsheet.wording.symbols import symbol

THIN = "\u2006"  # a sixth of an em: the font's own thin space is too narrow to see
DOT = "\u2005·\u2005"
FRACTION_PADDING, ROOT_PADDING = 0.4, 0.15
# An exponent after one of these would seem to belong to its argument.
OPEN_ENDED = ("sin", "cos", "tan", "atan", "sqrt", "cbrt")


@lru_cache(maxsize=4096)
def roman(text: str, breaks: int = ATOM) -> Upright:
    return Upright(text, text_width(text, "serif"), breaks)


def symbol_node(name: str, voice: Voice) -> Symbol:
    function, letter, prime, subscript = symbol(name)
    prefix = roman(voice.notation[f"style.{function}"] + THIN if function else "")
    size = text_width(letter + prime, "serif-italic") + SUBSCRIPT_SIZE * text_width(subscript, "serif-italic")
    return Symbol(prefix.text, letter + prime, subscript, prefix.width + size)


class Typesetter:
    """Sets a tree in symbols, or in numbers if it is given the operands' texts."""

    def __init__(self, voice: Voice, known: Quantities, numbers: Mapping[str, str] | None = None) -> None:
        self._voice, self._known, self._numbers = voice, known, numbers

    def row(self, tree: Tree, *, nested: bool = False) -> Row:
        if isinstance(tree, str):
            return [self._operand(tree)]
        if not isinstance(tree, tuple):
            return [roman(self._voice.number(tree))]
        operation, *arguments = tree
        match operation:
            case "+" | "-":
                sign = roman(" + " if operation == "+" else " − ", SUM)
                right = self._within(arguments[1], SUM if operation == "+" else PRODUCT, nested)
                return [*self._within(arguments[0], SUM, nested), sign, *right]
            case "*":
                return self._product(tree, nested)
            case "/":
                return self._quotient(arguments[0], arguments[1], nested)
            case "^":
                return [self._power(arguments[0], arguments[1])]
            case "abs":
                return [roman("|"), *self.row(arguments[0], nested=True), roman("|")]
            case "min" | "max":
                return self.listing(operation, [self._within(argument, SUM, True) for argument in arguments])
            case "sqrt" | "cbrt":
                inside = self.row(arguments[0], nested=True)
                degree, radical = (2, "√") if operation == "sqrt" else (3, "∛")
                bar = width(inside) + ROOT_PADDING
                return [Root(degree, inside, bar, roman(radical).width + bar)]
            case "degrees":
                return [roman(f"{self._voice.number(arguments[0])}°")]
            case "pi":
                return [roman("π")]
        argument = self._within(arguments[0], FUNCTION, True)
        gap = "" if argument[0] == roman("(") else THIN
        return [roman(self._voice.notation[f"style.{operation}"] + gap), *argument]

    def listing(self, function: str, arguments: list[Row]) -> Row:
        separator = roman(self._voice.main["style.separator"] + " ", LIST)
        joined = [node for argument in arguments for node in (separator, *argument)]
        return [roman(f"{function}("), *joined[1:], roman(")")]

    def _operand(self, name: str) -> Node:
        if self._numbers is None:
            return symbol_node(name, self._voice)
        return roman(
            self._voice.localize(self._numbers[name]) + ("°" if self._known[name].unit == DEGREE else "")
        )

    def _binding(self, tree: Tree) -> int:
        if isinstance(tree, tuple):
            return {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": FUNCTION}.get(tree[0], ATOM)
        if isinstance(tree, str):
            return RELATION if self._numbers and self._numbers[tree].startswith("-") else ATOM
        return RELATION if tree < 0 else ATOM

    def _within(self, tree: Tree, binding: int, nested: bool) -> Row:
        """The tree, in brackets if it binds more loosely than its place needs."""
        if self._binding(tree) >= binding:
            return self.row(tree, nested=nested)
        return self._bracketed(tree)

    def _bracketed(self, tree: Tree) -> Row:
        return [roman("("), *self.row(tree, nested=True), roman(")")]

    def _power(self, base: Tree, exponent: Tree) -> Power:
        if isinstance(base, str):
            open_ended = self._numbers is None and bool(symbol(base).function)
        else:
            open_ended = isinstance(base, tuple) and base[0] in OPEN_ENDED
        row = self._bracketed(base) if open_ended else self._within(base, ATOM, True)
        numerator, denominator = exponent[1:] if isinstance(exponent, tuple) else (int(exponent), 1)
        if denominator == 1:
            raised = roman(str(numerator).translate(SUPERSCRIPTS)).width
        else:
            raised = SUBSCRIPT_SIZE * roman(raised_fraction(numerator, denominator)).width
        return Power(row, numerator, denominator, width(row) + raised)

    def _product(self, tree: Tree, nested: bool) -> Row:
        factors = _factors(tree)
        row: list[Node] = []
        for index, factor in enumerate(factors):
            if index and (self._numbers is not None or _starts_with_number(factor)):
                row.append(roman(DOT, PRODUCT))
            elif index:
                row.append(roman(THIN))
            # After a slash, a further factor would seem to be part of the divisor.
            followed = index + 1 < len(factors)
            if followed and not nested and _is_quotient(factor):
                row.append(self._stacked(factor[1], factor[2]))
            else:
                row += self._within(factor, FUNCTION if followed else PRODUCT, nested)
        return row

    def _quotient(self, above: Tree, below: Tree, nested: bool) -> Row:
        plain_above = self._binding(above) >= PRODUCT and not any(map(_is_quotient, _factors(above)))
        if nested or (plain_above and self._binding(below) >= FUNCTION):
            return [*self._within(above, PRODUCT, True), roman("/"), *self._within(below, FUNCTION, True)]
        return [self._stacked(above, below)]

    def _stacked(self, above: Tree, below: Tree) -> Fraction:
        top, bottom = self._within(above, SUM, True), self._within(below, SUM, True)
        return Fraction(top, bottom, max(width(top), width(bottom)) + FRACTION_PADDING)


def _factors(tree: Tree) -> list[Tree]:
    return [*_factors(tree[1]), *_factors(tree[2])] if isinstance(tree, tuple) and tree[0] == "*" else [tree]


def _is_quotient(tree: Tree) -> TypeGuard[tuple[Any, ...]]:
    return isinstance(tree, tuple) and tree[0] == "/"


def _starts_with_number(tree: Tree) -> bool:
    if isinstance(tree, tuple):
        return tree[0] in ("*", "/", "^") and _starts_with_number(tree[1])
    return not isinstance(tree, str)
