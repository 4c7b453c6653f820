"""The working of one member: which cases are printed, and which lines stand in each part."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from calcsheet.formula.namespaces import FAR
from calcsheet.language import Phrase
from calcsheet.note.content.lines import Line, LineWriter
from calcsheet.note.content.rules import left_out
from calcsheet.note.content.twins import Twins, twins_of
from calcsheet.note.math.tree import Formula
from calcsheet.trace.record import Check, MemberTrace, Role, Working
from calcsheet.trace_ids.kinds import PartKind, Slot
from calcsheet.trace_ids.namespaces import NAMESPACES, unqualified
from calcsheet.trace_ids.opinions import OPINION_CHECKS, OPINIONS, Opinion
from calcsheet.trace_ids.parts import PARTS
from calcsheet.wording import combinations, naming, phrases

# Many cases have the same steps in these.
PRINTED_ONCE = ("actions", "combination", "materials")


@dataclass
class Part:
    id: str
    kind: PartKind
    title: Phrase
    lines: list[Line]


class OtherStrut(NamedTuple):
    title: Phrase
    values: list[tuple[Formula, str]]
    """Each with the number of the formula that gives it."""
    checks: list[Check]


class CaseWorking(NamedTuple):
    parts: list[Part]
    other_strut: OtherStrut | None


def printed_cases(member: MemberTrace) -> list[int]:
    """Those that govern a check of strength or of cracking, or in which a requirement fails worst."""
    return sorted(
        {
            case
            for check, case in member.checks.values()
            if check in member.cases[case].working.checks
            and check.id not in OPINION_CHECKS
            and not phrases.says_little(check)
        }
    )


def shared_parts(writer: LineWriter) -> list[Part]:
    """A member's working starts here, so this also settles what the rest of it leaves out."""
    writer.turn_to(0)
    writer.left_out = left_out(writer.member)
    shared = writer.member.shared
    parts = []
    for name in _of_method(shared):
        parts += _parts(writer, shared, [name], twins_of(shared))
        if name == "materials":
            parts += _materials_of_cases(writer)
    return parts


def _materials_of_cases(writer: LineWriter) -> list[Part]:
    """The concrete's strength, once for each γ_b1."""
    lines = []
    for index, case in enumerate(writer.member.cases):
        if any(step.part == "materials" for step in case.working.steps):
            writer.turn_to(index)
            lines += _steps(writer, case.working, ("materials",), ())
    writer.turn_to(0)
    return [Part("materials", _kind("materials"), _plain_title("materials"), lines)] if lines else []


def is_abridged(member: MemberTrace, case: int) -> bool:
    """Only the combination that is worst for strength is worked out in full."""
    return case != combinations.main_case(member)


def _abridged(writer: LineWriter, case: int) -> list[Part]:
    """The parts in which the case governs a check, and the steps that lead to them."""
    member, working = writer.member, writer.member.cases[case].working
    governed = [check for check, worst in member.checks.values() if worst == case]
    governed = [check for check in governed if check in working.checks and not phrases.says_little(check)]
    names, ids = _of_method(working), {check.id for check in governed}
    whole = {check.part for check in governed} & set(names)
    if combinations.is_for_strength(member.cases[case]):
        whole |= {part for part in names if not ids.isdisjoint(_kind(part).governed_by)}
    checks = [c for c in working.checks if c.part in whole and (c in governed or c.role is Role.BRANCH)]
    checks = [check for check in checks if check not in writer.left_out]
    own = [step.id for step in working.steps if step.part in whole and step not in writer.left_out]
    needed = writer.needed_by(("<=", *own, *(side for check in checks for side in check.formula)))
    parts = []
    for part in names:
        lines = [writer.step(step) for step in needed if step.part == part]
        lines += [writer.check(check) for check in checks if check.part == part]
        if lines:
            parts.append(Part(part, _kind(part), _plain_title(part), lines))
    return parts


def case_working(writer: LineWriter, case: int) -> CaseWorking:
    writer.turn_to(case)
    if is_abridged(writer.member, case):
        return CaseWorking(_abridged(writer, case), None)
    working = writer.member.cases[case].working
    governed = {name for name, worst in writer.member.checks.items() if worst.case == case}
    names = [
        part
        for part in _of_method(working)
        if not _kind(part).governed_by or not governed.isdisjoint(_kind(part).governed_by)
    ]
    twins = twins_of(working)
    parts = _parts(writer, working, [part for part in names if part not in twins.parts], twins)
    return CaseWorking(parts, _other_strut(writer, twins, parts, names))


def statics_parts(writer: LineWriter, case: int) -> list[Part]:
    """Only what differs from one scheme to another."""
    writer.turn_to(case)
    writer.left_out = left_out(writer.member)
    parts = []
    for working in (writer.member.shared, writer.member.cases[case].working):
        names = [part for part in _of_method(working) if _kind(part).statics]
        parts += _parts(writer, working, names, twins_of(working))
    return parts


def opinion_parts(writer: LineWriter, opinion: Opinion) -> list[Part]:
    writer.turn_to(0)
    shared = writer.member.shared
    groundwork = [
        Part(part, _kind(part), _plain_title(part), _steps(writer, shared, (part,), ()))
        for part in shared.parts
        if opinion.namespace in unqualified(part)[1] and _kind(part).slot is Slot.GROUNDWORK
    ]
    return groundwork + governing_parts(writer, opinion.checks)


def governing_parts(writer: LineWriter, checks: Collection[str]) -> list[Part]:
    """Each part in which one of these checks governs, with all that leads to it and is not yet printed."""
    member = writer.member
    governing = {(case, check.part) for name, (check, case) in member.checks.items() if name in checks}
    parts = []
    for case in sorted({case for case, _ in governing}):
        writer.turn_to(case)
        own = member.cases[case].working
        for part in dict.fromkeys((*own.parts, *member.shared.parts)):
            if (case, part) in governing:
                lines = []
                for check in (each for each in (*member.shared.checks, *own.checks) if each.part == part):
                    lines += [*writer.leading_to(("<=", *check.formula)), writer.check(check)]
                title = _plain_title(part)
                if len(member.cases) > 1 and part in own.parts:
                    title = Phrase(
                        "note.part_in_case", title=title, case=naming.case_name(member.cases[case])
                    )
                parts.append(Part(part, _kind(part), title, lines))
    return parts


def _kind(part: str) -> PartKind:
    return PARTS[unqualified(part)[0]]


def _plain_title(part: str) -> Phrase:
    name, namespaces = unqualified(part)
    title = Phrase(f"part.{name}")
    return Phrase("note.part_of_far_strut", title=title) if FAR in namespaces else title


def _of_method(working: Working) -> list[str]:
    namespaces = {opinion.namespace for opinion in OPINIONS.values()}
    return [part for part in working.parts if namespaces.isdisjoint(unqualified(part)[1])]


def _steps(
    writer: LineWriter, working: Working, parts: Collection[str], but: Collection[object]
) -> list[Line]:
    steps = (step for step in working.steps if step.part in parts and not step.is_constant)
    new = (step for step in steps if step.part not in PRINTED_ONCE or step not in writer.printed)
    return [writer.step(step) for step in new if step not in but and step not in writer.left_out]


def _parts(writer: LineWriter, working: Working, names: list[str], twins: Twins) -> list[Part]:
    parts = []
    for part in names:
        # The other strut's part may hold steps that both need.
        sources = [part, *(other for other, own in twins.parts.items() if own == part)]
        lines = _steps(writer, working, sources, twins.steps)
        checks = [check for check in working.checks if check.part == part and check not in twins.checks]
        lines += [writer.check(check) for check in checks if check not in writer.left_out]
        if lines:
            paired = (each for each in NAMESPACES if each.opposite and each.of(part) in working.parts)
            opposite = "".join(f"_{each.opposite}" for each in paired)
            parts.append(Part(part, _kind(part), Phrase(f"part.{part}{opposite}"), lines))
    return parts


def _other_strut(
    writer: LineWriter, twins: Twins, parts: list[Part], printed: list[str]
) -> OtherStrut | None:
    if not twins.parts:
        return None
    numbers = {line.id: line.number for part in parts for line in part.lines}
    steps = [step for step, twin in twins.steps.items() if twin in numbers]
    writer.printed.update(steps)
    return OtherStrut(
        Phrase("note.table_near_strut" if twins.far_governs else "note.table_far_strut"),
        [(writer.formulas.constant(step), numbers[twins.steps[step]]) for step in steps],
        [c for c in twins.checks if c.part in printed and c.role.listed and c not in writer.left_out],
    )
