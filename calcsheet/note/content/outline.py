"""The sections of a note, in their order and with their numbers. Every format follows it."""

import math
from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from calcsheet.formula.basis import SP63
from calcsheet.language import Phrase
from calcsheet.note.content.cover import anchor, sources
from calcsheet.note.content.numbering import Heading
from calcsheet.note.content.rows import listed_cases
from calcsheet.note.content.working import printed_cases
from calcsheet.note.style import Style
from calcsheet.reinforcement.cage.members import cages_of
from calcsheet.trace.record import MemberTrace, Trace
from calcsheet.trace_ids.checks import CHECKS, ROUTINE
from calcsheet.trace_ids.documents import DOCUMENTS
from calcsheet.wording import combinations, naming, reservations

# In a brief note members follow on without a new sheet, so many of them make one run.
BRIEF_MEMBERS_IN_A_RUN = 12
# A longer table is hard to find a member in, and takes too much memory to lay out.
MOST_MEMBERS_IN_A_TABLE = 100


class Kind(StrEnum):
    WORKED = "worked"
    BRIEF = "brief"
    SCHEME = "scheme"  # the drawing and the statics of one case
    CHECKS = "checks"  # those that no worked member of the type has
    TABLES = "tables"
    BARS = "bars"  # a reinforcement drawing
    STEEL = "steel"


class Section(NamedTuple):
    kind: Kind
    members: tuple[MemberTrace, ...]
    number: int = 0
    case: int = 0
    checks: tuple[str, ...] = ()
    example: tuple[int, MemberTrace] | None = None
    """The section in which a member of this type is worked out, and that member."""

    @property
    def heading(self) -> Heading:
        first, last = self.members[0], self.members[-1]
        title = naming.member_title(first)
        if self.kind in (Kind.WORKED, Kind.BRIEF):
            return Heading(str(self.number), title, anchor(first))
        if self.kind in (Kind.BARS, Kind.STEEL):
            title = Phrase(f"bar_drawing.{self.kind}", mark=first.mark)
            return Heading(str(self.number), title, f"section-{self.number}")
        title = Phrase(
            f"typical.{self.kind}",
            member=title,
            scheme=Phrase(f"scheme_name.{first.cases[self.case].scheme}"),
            type=Phrase(f"type.{first.type}"),
            marks=first.mark if first is last else Phrase("typical.range", first=first.mark, last=last.mark),
        )
        return Heading(str(self.number), title, f"section-{self.number}")


class Setting(NamedTuple):
    """All that a section knows of the rest of its note."""

    in_package: bool
    documents: tuple[str, ...]
    """The kinds of the sources in the list of references."""


class Outline(NamedTuple):
    front: dict[str, Heading]
    runs: list[tuple[Section, ...]]
    """Each starts a new sheet, and is laid out by itself. But a lone member follows the front sheets."""
    setting: Setting

    @property
    def sections(self) -> list[Section]:
        return [section for run in self.runs for section in run]

    def places(self) -> dict[str, str]:
        """By each member's mark, the anchor of its own section, or else of its tables."""
        found: dict[str, str] = {}
        for section in self.sections:
            if section.kind not in (Kind.SCHEME, Kind.CHECKS):
                target = section.heading.anchor
                found |= {each.mark: target for each in section.members if each.mark not in found}
        return found


def outline_of(trace: Trace, style: Style) -> Outline:
    members, in_package = trace.members, len(trace.members) > 1
    has_common = in_package and any(
        not each.amounts for member in members for each in reservations.requirements(member.conditions)
    )
    names = ["summary", "general", "common_conditions", "assumptions", "references"]
    if not has_common:
        names.remove("common_conditions")
    if "since" in trace.project:
        names.insert(1, "changes")
    front = {name: Heading(str(n), Phrase(f"front.{name}"), name) for n, name in enumerate(names, 1)}

    runs: list[list[Section]]
    if style.brief:
        size = BRIEF_MEMBERS_IN_A_RUN
        sections = [Section(Kind.BRIEF, (member,)) for member in members]
        runs = [sections[start : start + size] for start in range(0, len(sections), size)]
    elif style.typical and in_package:
        types = dict.fromkeys(member.type for member in members)
        runs = [run for name in types for run in _typical([each for each in members if each.type == name])]
    else:
        runs = [[Section(Kind.WORKED, (member,))] for member in members]
    if style.reinforcement:
        runs += _reinforcement(members)

    used = {SP63.kind, *(source.kind for source in sources(trace))}
    setting = Setting(in_package, tuple(kind for kind in DOCUMENTS if kind in used))
    return Outline(front, list(_numbered(runs, len(front) + 1)), setting)


def _numbered(runs: list[list[Section]], number: int) -> Iterator[tuple[Section, ...]]:
    examples: dict[str, tuple[int, MemberTrace]] = {}
    for run in runs:
        numbered: list[Section] = []
        for section in run:
            member = section.members[0]
            example = examples.setdefault(member.type, (number, member))
            needed = example if section.kind is Kind.TABLES else None
            numbered.append(section._replace(number=number, example=needed))
            number += 1
        yield tuple(numbered)


def _reinforcement(members: tuple[MemberTrace, ...]) -> list[list[Section]]:
    """The summary names the members that have no drawing. In a package it starts a sheet."""
    drawn = {cage.mark for cage in cages_of(members)[0]}
    sections = [Section(Kind.BARS, (member,)) for member in members if member.mark in drawn]
    sections.append(Section(Kind.STEEL, members))
    return [[section] for section in sections] if len(members) > 1 else [sections]


def _severity(member: MemberTrace) -> tuple[float, float]:
    """By any check that decides. A rule of detailing or range that holds says nothing of the reserve."""
    deciding = (
        check.severity
        for check, _ in member.checks.values()
        if check.required and not (check.ok and CHECKS[check.id].category in ROUTINE)
    )
    return max(deciding, default=0), member.worst_strength.severity


def _typical(members: list[MemberTrace]) -> Iterator[list[Section]]:
    """The members of one type."""
    ranked = sorted(members, key=_severity, reverse=True)
    worked = [ranked[0], *(m for m in members if m is not ranked[0] and m.input.get("detail") == "full")]
    yield from ([Section(Kind.WORKED, (member,))] for member in worked)
    size = math.ceil(len(members) / math.ceil(len(members) / MOST_MEMBERS_IN_A_TABLE))
    tables = [Section(Kind.TABLES, tuple(members[n : n + size])) for n in range(0, len(members), size)]
    excerpts = [*_other_schemes(ranked, worked), *_other_checks(ranked, worked)]
    yield [*excerpts, tables[0]]
    yield from ([section] for section in tables[1:])


def _other_schemes(ranked: Sequence[MemberTrace], worked: Sequence[MemberTrace]) -> Iterator[Section]:
    printed = (member.cases[case] for member in worked for case in printed_cases(member))
    shown = {case.scheme for case in printed if combinations.is_for_strength(case)}
    for member in ranked:
        for case in listed_cases(member):
            if (scheme := member.cases[case].scheme) not in shown:
                shown.add(scheme)
                yield Section(Kind.SCHEME, (member,), case=case)


def _other_checks(ranked: Sequence[MemberTrace], worked: Sequence[MemberTrace]) -> Iterator[Section]:
    """So that every utilization in the tables has its formula somewhere."""
    shown = {name for member in worked for name in member.checks}
    for member in ranked:
        new = tuple(
            name for name in member.checks if name not in shown and CHECKS[name].category not in ROUTINE
        )
        if new:
            shown.update(new)
            yield Section(Kind.CHECKS, (member,), checks=new)
