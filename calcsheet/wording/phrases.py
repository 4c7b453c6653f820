"""What things in the trace are called. The note, the terminal and the web page share these."""

import math
from collections.abc import Sequence
from functools import reduce

from calcsheet.formula.basis import DOCUMENTS, REFERENCE_PREFIXES, Basis
from calcsheet.formula.scopes import unscoped
from calcsheet.formula.units import KN, MM2
from calcsheet.language import FALLBACK_LANGUAGE, Phrase, Voice, language
from calcsheet.model.members import Member, stirrup_keys
from calcsheet.trace.record import (
    Case,
    Chart,
    Check,
    MemberTrace,
    Remark,
    Step,
    Text,
    Verdict,
    Worst,
)
from calcsheet.trace_ids.checks import CHECKS, ORDER, ROUTINE
from calcsheet.trace_ids.limit_loads import CRACKING_LOADS, LIMIT_LOADS, LimitLoad
from calcsheet.trace_ids.opinions import OPINION_CHECKS
from calcsheet.wording import numbers

# Inputs have no topic in the trace, so those of stirrups get theirs from their key.
DIRECTION_OF = {
    name: ids.direction for ids in stirrup_keys(Member).values() for name in (ids.area, ids.R_s, ids.spacing)
}


def first_known(*keys: str) -> str:
    known = language(FALLBACK_LANGUAGE)
    return next((key for key in keys if known.has(key)), keys[-1])


def quantity_name(name: str, member_type: str, topic: str = "", scheme: str = "") -> Phrase:
    """An input's or a step's name. A member's type or its scheme may have its own word for an id."""
    name, scopes = unscoped(name)
    topic = topic or DIRECTION_OF.get(name, "")
    of_set = [f"quantity.of_set.{name.removesuffix(f'_{topic}')}"] if topic else []
    owners = (*(f"{scope.name}." for scope in scopes), f"{scheme}.", f"{member_type}.", "")
    key = first_known(*of_set, *(f"quantity.{owner}{name}" for owner in owners))
    return Phrase(key, stirrups=Phrase(f"stirrups.{topic or 'all'}"))


def check_name(check: Check) -> Phrase:
    return Phrase(f"check.{check.id}.name")


def says_little(check: Check) -> bool:
    return check.ok and CHECKS[check.id].group in ROUTINE


def check_result(check: Check) -> Phrase:
    holds, fails = ("holds", "fails") if check.required else CHECKS[check.id].informs
    return Phrase(f"result.{holds if check.ok else fails}")


def comparison(check: Check, voice: Voice) -> str:
    demand, capacity = map(voice.localize, numbers.sides(check))
    return f"{demand} {'≤' if check.ok else '>'} {voice.with_unit(capacity, check.unit)}"


def member_title(member: MemberTrace) -> Phrase:
    return Phrase("note.member", type=Phrase(f"type.{member.type}"), mark=member.mark)


def verdict(member: MemberTrace) -> Phrase:
    return Phrase(f"verdict.{member.verdict}")


def case_name(case: Case) -> list[object]:
    return [case.name, *(Phrase(f"variation.{each}") for each in case.variation)]


def _clause(ref: str) -> Phrase:
    for prefix, key in REFERENCE_PREFIXES.items():
        if ref.startswith(prefix):
            return Phrase(f"basis.{key}", number=ref.removeprefix(prefix))
    return Phrase("basis.clause", number=ref)


def cited(kind: str, documents: Sequence[str]) -> object:
    """A document's number in the list of references; or its short name, where there is no such list."""
    return documents.index(kind) + 1 if kind in documents else Phrase(f"document.{kind}.short")


def basis_names(basis: Basis, documents: Sequence[str] = ()) -> list[Phrase]:
    """Plain arithmetic names no basis."""
    refs: dict[str, list[str]] = {}
    for source in sorted(basis, key=lambda each: each.document is None):
        if source.document or source.ref:
            refs.setdefault(source.kind, []).append(source.ref)
    names = [
        Phrase(f"basis.{kind}", source=cited(kind, documents), clauses=[_clause(ref) for ref in each])
        if kind in DOCUMENTS
        else Phrase(f"basis.{kind}")
        for kind, each in refs.items()
    ]
    # With commas alone, a document's number would read as a clause of the one before it.
    return names and [reduce(lambda first, second: Phrase("basis.and", first=first, second=second), names)]


def bars_name(bars: str, voice: Voice) -> str:
    """Bars as the input writes them, `2Ø10 A240 @150`, as a drawing would."""
    size, _, spacing = bars.replace("Bp", voice.notation["style.Bp"]).partition(" @")
    return _spaced(size, voice.localize(spacing), voice)


def area_name(steel: dict[str, float], voice: Voice) -> str:
    """Reinforcement that the input gives as an area."""
    spacing = voice.number(steel["spacing"]) if "spacing" in steel else ""
    return _spaced(voice.with_unit(voice.number(steel["area"]), MM2), spacing, voice)


def _spaced(size: str, spacing: str, voice: Voice) -> str:
    return voice.notation["style.spaced"].format(bars=size, spacing=spacing) if spacing else size


def remark_text(remark: Remark, member: MemberTrace) -> Phrase:
    values: dict[str, object] = dict(remark.values)
    if remark.id == "case_skipped":
        own = member.cases[int(str(values["case"]))]
        values["case"] = case_name(own._replace(variation=tuple(str(values["variation"]).split())))
    return Phrase(f"remark.{remark.id}", **values)


def conclusion(member: MemberTrace, voice: Voice) -> Phrase:
    governing = member.governing
    return Phrase(
        f"conclusion.{member.verdict}",
        check=Phrase(f"check.{governing.id}.inline"),
        utilization=voice.localize(numbers.utilization(governing)),
        checks=[Phrase(f"check.{check.id}.inline") for check in member.failures],
    )


def shortfalls(member: MemberTrace, voice: Voice) -> list[Phrase]:
    """For each failing check: by how much, and what would mend it."""
    found = []
    for check in member.failures:
        step = CHECKS[check.id].needs
        needed = member.quantities(member.checks[check.id].case)[step].value if step else check.demand
        mend = Phrase(
            first_known(
                f"mend.{member.type}.{check.id}", f"mend.{check.id}_{check.topic}", f"mend.{check.id}"
            ),
            area=voice.with_unit(str(math.ceil(round(needed, 6))), MM2),
            limit=voice.with_unit(voice.number(math.floor(round(check.capacity, 6))), check.unit),
        )
        if check.utilization is None:
            found.append(Phrase("conclusion.absent", check=check_name(check), mend=mend))
        else:
            values = {"comparison": comparison(check, voice), "excess": voice.localize(numbers.excess(check))}
            found.append(Phrase("conclusion.shortfall", check=check_name(check), mend=mend, **values))
    return found


def overall(verdicts: list[Verdict]) -> Phrase:
    failing = sum(each is not Verdict.ENSURED for each in verdicts)
    if len(verdicts) == 1:
        return Phrase(f"overall.one.{verdicts[0]}")
    return Phrase(
        "overall.some_fail" if failing else "overall.all_hold", failing=failing, total=len(verdicts)
    )


def is_users(step: Step) -> bool:
    return step.basis[0].kind == "user"


def omissions(chart: Chart) -> list[Phrase]:
    """The points that a chart leaves out, for each variant and cause."""
    groups: dict[tuple[Text, str], list[float]] = {}
    for variant, point, cause in chart.left_out:
        groups.setdefault((variant, cause), []).append(point)
    return [
        Phrase(
            "chart.left_out_of_variant" if variant else "chart.left_out",
            key=chart.key,
            variant=variant,
            points=points,
            cause=Phrase(first_known(f"impossible.{cause}", "impossible.other")),
        )
        for (variant, cause), points in groups.items()
    ]


def ordered_checks(member: MemberTrace) -> list[Worst]:
    """An opinion that is only shown has a table of its own."""
    listed = (
        each for each in member.checks.values() if each.check.required or each.check.id not in OPINION_CHECKS
    )
    return sorted(listed, key=lambda worst: ORDER[worst.check.id])


def selection(member: MemberTrace, voice: Voice) -> Phrase:
    picked = [
        Phrase("note.picked_as", what=quantity_name(key, member.type), bars=bars_name(bars, voice))
        for key, bars in member.selected
    ]
    said = Phrase("note.selection" if member.ok else "note.selection_fails", picked=picked)
    others = [bars_name(bars, voice) for bars in member.alternatives]
    return Phrase("note.selection_and_others", selection=said, others=others) if others else said


def cracking(member: MemberTrace, voice: Voice) -> Phrase | None:
    """The load at which each kind of crack forms, in the case that is worst for it."""
    results = member.checks
    kinds = [each for each in LIMIT_LOADS.values() if each.cracks and each.checks[0] in results]
    if not kinds:
        return None

    def outcome(kind: LimitLoad) -> Phrase:
        check, case = max((results[name] for name in kind.checks), key=lambda worst: worst.check.severity)
        known = member.quantities(case)
        load = min(each.value for name, each in known.items() if unscoped(name)[0] == kind.step)
        acting = next(known[name] for name in CRACKING_LOADS if name in known)
        forms, acts = (voice.with_unit(voice.localize(numbers.rounded(v)), KN) for v in (load, acting.value))
        key = "cracking.absent" if check.ok else "cracking.present"
        return Phrase(key if acting.id == CRACKING_LOADS[0] else f"{key}_by_design", load=forms, service=acts)

    rule = Phrase("cracking.forbidden" if results[kinds[0].checks[0]].check.required else "cracking.allowed")
    return Phrase("cracking.summary", rule=rule, **{kind.cracks: outcome(kind) for kind in kinds})


def assumption(kind: str, item: str, symbol: str) -> Phrase:
    if kind == "user" and item not in ("concrete", "steel"):
        return Phrase("assumption.user.coefficient", symbol=symbol, name=quantity_name(item, ""))
    return Phrase(f"assumption.{kind}.{item}")
