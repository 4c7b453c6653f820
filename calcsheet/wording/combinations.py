"""What actions are called, and what a combination of them is made of."""

from typing import Any

from calcsheet.language import Phrase
from calcsheet.model.actions import CRANE
from calcsheet.model.loads import Term
from calcsheet.trace.record import Case, MemberTrace, Role, text_from_data
from calcsheet.wording import naming, phrases


def actions_of(member: MemberTrace) -> list[dict[str, Any]]:
    return list(member.input.get("actions", ()))


def action_name(action: dict[str, Any]) -> object:
    return text_from_data(action["name"]) if "name" in action else Phrase(f"loads.kind.{action['kind']}")


def is_combined(case: Case) -> bool:
    return "terms" in case.origin


def is_row(case: Case) -> bool:
    """It comes from a table of forces."""
    return "row" in case.origin


def is_derived(case: Case) -> bool:
    return is_combined(case) or is_row(case)


def is_for_strength(case: Case) -> bool:
    """Others have only the statics that their checks need, which is too little to draw."""
    return bool(case.origin.get("limit_state", "strength") == "strength")


def main_case(member: MemberTrace) -> int:
    """The case of the worst strength check under design loads."""
    results = (
        worst
        for worst in member.checks.values()
        if worst.check.role is Role.STRENGTH and is_for_strength(member.cases[worst.case])
    )
    return max(results, key=lambda worst: worst.check.severity).case


def combined_cases(member: MemberTrace) -> list[int]:
    return [n for n, case in enumerate(member.cases) if is_combined(case) and not case.variation]


def family(member: MemberTrace, case: int) -> Phrase:
    origin, duration = member.cases[case].origin, member.quantities(case).get("gamma_b1")
    name = Phrase(f"loads.family.{origin['family']}")
    if duration and is_for_strength(member.cases[case]):
        return Phrase("loads.family.design", family=name, gamma_b1=duration.value)
    return Phrase("loads.family.characteristic", family=name)


def make_up(member: MemberTrace, case: int) -> list[Phrase]:
    actions = actions_of(member)
    terms = (Term(**term) for term in member.cases[case].origin["terms"])
    return [_term(term, actions[term.action]) for term in terms]


def _term(term: Term, action: dict[str, Any]) -> Phrase:
    marks = {
        "psi": term.psi != 1,
        "favourable": term.favourable,
        "reduced": term.reduced,
        "reversed": term.sign < 0,
        "braking_reversed": action["kind"] == CRANE and term.braking_sign < 0,
    }
    notes = [Phrase(f"loads.term.{name}", psi=term.psi) for name, holds in marks.items() if holds]
    return Phrase("loads.term.noted" if notes else "loads.term.plain", name=action_name(action), notes=notes)


def governed(member: MemberTrace, case: int) -> list[Phrase]:
    """The checks in which this combination, or a case added to it, is the worst."""
    name = member.cases[case].name
    checks = [
        check
        for check, worst in phrases.ordered_checks(member)
        if member.cases[worst].name == name and check in member.cases[worst].working.checks
    ]
    telling = [check for check in checks if not phrases.says_little(check)]
    return [Phrase(f"check.{check.id}.inline") for check in telling or checks]


def governs(member: MemberTrace, case: int) -> Phrase:
    checks = governed(member, case)
    return Phrase("loads.governs" if checks else "loads.governs_no_check", checks=checks)


def described(member: MemberTrace, case: int) -> Phrase:
    name = naming.case_name(member.cases[case])
    return Phrase("loads.described", name=name, family=family(member, case), terms=make_up(member, case))
