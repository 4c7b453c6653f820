"""A step or a check as the lines that the note prints: symbols = numbers = result."""

from math import isclose

from calcsheet.formula.expression import Tree, operands
from calcsheet.formula.units import FACTOR
from calcsheet.language import Phrase, Voice
from calcsheet.note.math.breaking import SEMICOLON, broken
from calcsheet.note.math.substitution import Quantities, exact_value, substitute
from calcsheet.note.math.tree import (
    CLAUSE,
    RELATION,
    Formula,
    Node,
    Row,
    Symbol,
    Upright,
)
from calcsheet.note.math.typeset import Typesetter, roman, symbol_node
from calcsheet.trace.record import Check, Step
from calcsheet.wording.numbers import SIGNIFICANT, digits_to_show, printed, rounded

# In ems of the style sheet's 11 pt: the text's width, less the indent and the room for the formula's number.
LINE_WIDTH = 39.7
EQUALS = roman(" = ", RELATION)


class Formulas:
    def __init__(self, voice: Voice, known: Quantities) -> None:
        self._voice, self._known = voice, known
        self._symbols = Typesetter(voice, known)

    def constant(self, step: Step) -> Formula:
        """Symbol = value, for a coefficient that is explained under a formula."""
        value = self._voice.with_unit(self._voice.localize(printed(step)), step.unit)
        return Formula([[symbol_node(step.id, self._voice), EQUALS, roman(value)]])

    def step(self, step: Step, ending: str = "") -> Formula:
        name = symbol_node(step.id, self._voice)
        if isinstance(step.formula, tuple) and step.formula[0] == "limit":
            row = self._limited(step, name, *step.formula[1:])
        else:
            row = self._chain(step.formula, step.unit, printed(step))
        return self._lines([name, EQUALS, *row, roman(ending)])

    def in_numbers(self, step: Step) -> Formula:
        row = self._chain(step.formula, step.unit, printed(step), symbols=False)
        return self._lines([symbol_node(step.id, self._voice), EQUALS, *row])

    def check(self, check: Check, ending: str = "") -> Formula:
        def results(significant: int) -> list[str]:
            values = check.demand, check.capacity
            return [
                self._result(tree, value, significant)
                for tree, value in zip(check.formula, values, strict=True)
            ]

        shown = results(digits_to_show(lambda n: (float(results(n)[0]) <= float(results(n)[1])) == check.ok))
        demand, capacity = (
            self._chain(tree, check.unit, text) for tree, text in zip(check.formula, shown, strict=True)
        )
        return self._lines([*demand, roman(" ≤ " if check.ok else " > ", CLAUSE), *capacity, roman(ending)])

    def _result(self, tree: Tree, value: float, significant: int = SIGNIFICANT) -> str:
        return (
            printed(self._known[tree], significant) if isinstance(tree, str) else rounded(value, significant)
        )

    def _value(self, text: str, unit: str) -> Upright:
        return roman(self._voice.with_unit(self._voice.localize(text), unit))

    def _chain(self, tree: Tree, unit: str, result: str, *, symbols: bool = True) -> Row:
        stages: list[Row] = []
        # arctg(tg α) would tell the reader nothing.
        if symbols and next(operands(tree), None) and not (isinstance(tree, tuple) and tree[0] == "atan"):
            stages.append(self._symbols.row(tree))
        if isinstance(tree, tuple):
            scaled, numbers = substitute(tree, unit, self._known, result)
            stages.append(Typesetter(self._voice, self._known, numbers).row(scaled))
            if tree[0] in ("min", "max") and any(isinstance(argument, tuple) for argument in tree[1:]):
                values = (
                    self._result(argument, exact_value(argument, unit, self._known)) for argument in tree[1:]
                )
                stages.append(
                    self._symbols.listing(tree[0], [[roman(self._voice.localize(v))] for v in values])
                )
        return [*(node for stage in stages for node in (*stage, EQUALS)), self._value(result, unit)]

    def _limited(self, step: Step, name: Symbol, raw: Tree, low: Tree | None, high: Tree | None) -> Row:
        """The raw value, then the bound that governs; or, if none does, the bounds that it keeps."""
        value = exact_value(raw, step.unit, self._known)
        if not isclose(value, step.value):
            # Bounds that are expressions may cross, and then the upper one governs from either side.
            bounds = (low, high) if value < step.value else (high, low)
            governing = next(
                bound
                for bound in bounds
                if bound is not None and isclose(exact_value(bound, step.unit, self._known), step.value)
            )
            return self._bounded(step, name, raw, value, governing)
        between: list[Node] = [name]
        if low is not None and high is not None:
            between = [*self._bound(low, step.unit), roman(" ≤ "), name]
        bound = low if high is None else high
        between.append(roman(" ≥ " if high is None else " ≤ "))
        if isinstance(bound, tuple):
            between += self._chain(bound, step.unit, rounded(exact_value(bound, step.unit, self._known)))
        else:
            between += self._bound(bound or 0, step.unit)
        return [*self._chain(raw, step.unit, printed(step)), SEMICOLON, *between]

    def _bound(self, bound: Tree, unit: str) -> Row:
        """A bare number is in working units, and the reader compares it with a result in `unit`."""
        return self._symbols.row(
            bound if isinstance(bound, str | tuple) else bound / FACTOR[unit], nested=True
        )

    def _bounded(self, step: Step, name: Symbol, raw: Tree, value: float, bound: Tree) -> Row:
        def results(significant: int) -> tuple[str, str]:
            return self._result(raw, value, significant), self._result(bound, step.value, significant)

        raw_text, bound_text = results(digits_to_show(lambda n: len(set(map(float, results(n)))) > 1))
        return [
            *self._chain(raw, step.unit, raw_text),
            roman(" < " if value < step.value else " > ", RELATION),
            *self._chain(bound, step.unit, bound_text),
            SEMICOLON,
            roman(self._voice.plain(Phrase("note.take")) + " "),
            name,
            roman(" = "),
            self._value(printed(step), step.unit),
        ]

    def _lines(self, row: Row) -> Formula:
        return Formula(broken(row, LINE_WIDTH, self._voice), row)
