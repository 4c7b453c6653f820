"""The rows of a member's tables: its input, its materials, and its cases."""

from typing import NamedTuple

from calcsheet.language import Phrase, Voice
from calcsheet.model.bars import Bars
from calcsheet.model.materials import CONCRETE_CLASSES, CONCRETE_IDS
from calcsheet.model.members import MEMBER_TYPES, bar_keys
from calcsheet.reinforcement.sets import issued_keys, reinforcement_of
from calcsheet.trace.record import Case, Given, MemberTrace, Role, Step
from calcsheet.trace_ids.checks import ORDER
from calcsheet.wording import citations, combinations, naming, numbers, phrases


class InputRow(NamedTuple):
    name: Phrase
    symbol: str
    value: str
    basis: list[Phrase]


class CaseRow(NamedTuple):
    name: list[object]
    scheme: str
    cells: list[tuple[str, bool]]
    """Each text, and whether it stands for a failure."""


def own_cases(member: MemberTrace) -> list[Case]:
    return [case for case in member.cases if not case.variation and not combinations.is_combined(case)]


def tables_loads(member: MemberTrace) -> bool:
    """A lone ready combination stands among the rest of the input."""
    return len(own_cases(member)) > (
        0 if combinations.actions_of(member) or "from_tables" in member.input else 1
    )


def bars(member: MemberTrace, voice: Voice) -> dict[str, str]:
    """The reinforcement that is given, or has been picked, as bars of a class."""
    return {
        key: naming.reinforcement_name(steel, voice)
        for key, steel in reinforcement_of(member).items()
        if isinstance(steel, Bars)
    }


def quantity_row(quantity: Given | Step, member: MemberTrace, voice: Voice) -> InputRow:
    name = naming.quantity_name(quantity.id, member.type)
    basis = citations.basis_names(quantity.basis[:1])
    return InputRow(name, quantity.id, numbers.as_given(quantity, voice, quantity.unit), basis)


def input_rows(member: MemberTrace, voice: Voice) -> list[InputRow]:
    rows = [
        quantity_row(given, member, voice)
        for given in member.shared.givens
        if not given.basis and not naming.OF_ACTION.fullmatch(given.id)
    ]
    sets, named = reinforcement_of(member), bars(member, voice)
    used = {given.id for given in member.shared.givens}
    for key, declared in bar_keys(MEMBER_TYPES[member.type]).items():
        name = naming.quantity_name(key, member.type)
        if key in named:
            origin = "since.as_issued" if key in issued_keys(member) else "note.picked"
            picked = [Phrase(origin)] if key in dict(member.selected) else []
            rows.append(InputRow(name, "", named[key], picked))
        elif key in sets and declared.bars and declared.bars.area not in used:
            # Stirrups that do not count have no quantities in the trace, but are still listed.
            rows.append(InputRow(name, "", naming.reinforcement_name(sets[key], voice), []))
    rows += _corrosion_rows(member, voice)
    if own_cases(member) and not tables_loads(member):
        rows += [quantity_row(given, member, voice) for given in member.cases[0].working.givens]
    steps = {step.id: step for working in member.workings() for step in working.steps}
    chosen = [step for step in steps.values() if citations.is_users(step) or step.id == "gamma_n"]
    return rows + [quantity_row(step, member, voice) for step in chosen if step.part != "actions"]


def _corrosion_rows(member: MemberTrace, voice: Voice) -> list[InputRow]:
    lost = member.input.get("corrosion", {})
    if isinstance(lost, str):
        return [InputRow(Phrase("quantity.corrosion"), "", voice.localize(lost), [])]
    return [
        InputRow(
            Phrase("existing.corrosion_of", bars=naming.quantity_name(key, member.type)),
            "",
            voice.localize(share),
            [],
        )
        for key, share in lost.items()
    ]


def material_rows(member: MemberTrace, voice: Voice) -> list[InputRow]:
    return [
        quantity_row(given, member, voice)
        for given in sorted(member.shared.givens, key=_is_steel)
        if given.basis
    ]


def _is_steel(given: Given) -> bool:
    return given.id not in CONCRETE_IDS.values()


def concrete_class(member: MemberTrace) -> str | None:
    concrete = member.input["concrete"]
    return concrete if isinstance(concrete, str) else concrete.get("class")


def is_interpolated(member: MemberTrace) -> bool:
    """Its concrete has a class, and not one of the table's."""
    grade = concrete_class(member)
    return grade not in CONCRETE_CLASSES if grade else "R_m" in member.input["concrete"]


def load_table(member: MemberTrace, voice: Voice) -> tuple[list[Given], list[CaseRow]]:
    cases = own_cases(member)
    columns = {given.id: given for case in cases for given in case.working.givens}
    rows = []
    for case in cases:
        values = {given.id: numbers.as_given(given, voice) for given in case.working.givens}
        cells = [(values.get(name, "0"), False) for name in columns]
        rows.append(CaseRow(naming.case_name(case), case.scheme, cells))
    return list(columns.values()), rows


def case_table(member: MemberTrace, voice: Voice) -> tuple[list[str], list[CaseRow]]:
    """Each case's worst utilization in each check that depends on the loads."""
    roles = (Role.STRENGTH, Role.REQUIREMENT)
    names = {
        check.id
        for case in member.cases
        for check in case.working.checks
        if check.role in roles and not phrases.says_little(check)
    }
    columns = sorted(names, key=ORDER.__getitem__)
    rows = [
        CaseRow(naming.case_name(case), case.scheme, [_worst_cell(case, name, voice) for name in columns])
        for case in member.cases
    ]
    return columns, rows


def _worst_cell(case: Case, name: str, voice: Voice) -> tuple[str, bool]:
    checks = [check for check in case.working.checks if check.id == name]
    if not checks:
        return "", False
    worst = max(checks, key=lambda check: check.severity)
    return voice.localize(numbers.utilization(worst)), not worst.ok
