"""A step or a check as a line of the working: its sentence, its basis, its formula and its number."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.formula.expression import Tree, operands
from calcsheet.language import Phrase, Voice
from calcsheet.note.math.formulas import Formulas
from calcsheet.note.math.tree import Formula
from calcsheet.trace.record import Check, MemberTrace, Step
from calcsheet.trace_ids.checks import CHECKS, ROUTINE
from calcsheet.trace_ids.kinds import Category
from calcsheet.wording import citations, naming, numbers
from calcsheet.wording.symbols import Symbol, symbol


@dataclass
class Explanation:
    """A coefficient, explained under the first formula that uses it."""

    formula: Formula
    name: Phrase
    basis: list[Phrase]


@dataclass
class Line:
    id: str
    sentence: Phrase
    basis: list[Phrase]
    formula: Formula
    number: str
    where: list[Explanation]
    outcome: Phrase | None = None
    fails: bool = False
    short_outcome: Phrase | None = None
    """For the formula's own line."""


def check_sentence(check: Check) -> Phrase:
    key = naming.first_known(f"check.{check.id}.{check.topic}", f"check.{check.id}.sentence")
    return Phrase(key, stirrups=Phrase(f"stirrups.{check.topic}"))


class LineWriter:
    """Numbers the formulas through a member, and explains each coefficient once."""

    def __init__(
        self, member: MemberTrace, voice: Voice, documents: Sequence[str] = (), prefix: str = ""
    ) -> None:
        """`documents` is the note's list of references, and `prefix` starts each formula's number."""
        self.member, self.voice = member, voice
        self.printed: set[Step] = set()
        self.left_out: set[Step | Check] = set()
        self._documents, self._prefix = documents, prefix
        self._count = 0
        self._explained: set[tuple[Symbol, float]] = set()
        self.turn_to(0)

    def turn_to(self, case: int) -> None:
        self.known = self.member.quantities(case)
        self.formulas = Formulas(self.voice, self.known)
        self._scheme = self.member.cases[case].scheme

    def step(self, step: Step) -> Line:
        self.printed.add(step)
        where = self._where(step.formula)
        sentence = naming.quantity_name(step.id, self.member.type, step.topic, self._scheme)
        formula = self.formulas.step(step, "," if where else "")
        meaning = f"outcome.zero.{step.id}"
        outcome = Phrase(meaning) if step.value == 0 and self.voice.main.has(meaning) else None
        return Line(step.id, sentence, self._basis(step), formula, self._number(), where, outcome)

    def sum(self, step: Step) -> Line:
        """In numbers alone, for a step whose operands stand in a table."""
        self.printed.add(step)
        sentence = naming.quantity_name(step.id, self.member.type)
        return Line(step.id, sentence, self._basis(step), self.formulas.in_numbers(step), self._number(), [])

    def check(self, check: Check) -> Line:
        where = self._where(("<=", *check.formula))
        formula = self.formulas.check(check, "," if where else "")
        outcome, fails = self._outcome(check), check.required and not check.ok
        sentence = check_sentence(check)
        line = Line(check.id, sentence, self._basis(check), formula, self._number(), where, outcome, fails)
        if outcome and outcome.key == "outcome.holds":
            ratio = self.voice.localize(numbers.utilization(check))
            line.short_outcome = Phrase("sheets.holds", utilization=ratio)
        return line

    def leading_to(self, formula: Tree) -> list[Line]:
        """The lines that a formula needs, and that are not yet printed."""
        return [self.step(step) for step in self.needed_by(formula)]

    def needed_by(self, formula: Tree) -> list[Step]:
        needed, pending = set(), list(operands(formula))
        while pending:
            step = self.known[pending.pop()]
            if isinstance(step, Step) and not (step.is_constant or step in self.printed or step in needed):
                needed.add(step)
                pending += operands(step.formula)
        return [step for step in self.known.values() if isinstance(step, Step) and step in needed]

    def _number(self) -> str:
        self._count += 1
        return f"{self._prefix}{self._count}"

    def _basis(self, item: Step | Check) -> list[Phrase]:
        return citations.basis_names(item.basis, self._documents)

    def _outcome(self, check: Check) -> Phrase | None:
        kind = CHECKS[check.id]
        if check.ok and kind.category in (*ROUTINE, Category.BRANCH) and not kind.telling:
            return None  # the formula shows that it holds, and its utilization means nothing
        holds = "holds" if check.ok else "fails"
        general = "outcome.absent" if check.utilization is None else f"outcome.{holds}"
        return Phrase(
            naming.first_known(f"check.{check.id}.{holds}", general),
            utilization=self.voice.localize(numbers.utilization(check)),
        )

    def _where(self, formula: Tree) -> list[Explanation]:
        found = []
        for name in operands(formula):
            step = self.known[name]
            if (
                isinstance(step, Step)
                and step.is_constant
                and (symbol(name), step.value) not in self._explained
            ):
                self._explained.add((symbol(name), step.value))
                meaning = naming.quantity_name(name, self.member.type)
                found.append(Explanation(self.formulas.constant(step), meaning, self._basis(step)))
        return found
