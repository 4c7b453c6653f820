"""Sentences about results. The note, the terminal and the web page share them."""

import math

from calcsheet.formula.units import KN, MM2
from calcsheet.language import Phrase, Voice
from calcsheet.model.bars import Bars
from calcsheet.reinforcement.sets import issued_keys
from calcsheet.trace.record import (
    Chart,
    Check,
    MemberTrace,
    Remark,
    UserText,
    Verdict,
    Worst,
)
from calcsheet.trace_ids.checks import CHECKS, ORDER, ROUTINE, VERTICAL_CRACKS
from calcsheet.trace_ids.limit_loads import CRACKING_LOADS, LIMIT_LOADS, LimitLoad
from calcsheet.trace_ids.namespaces import unqualified
from calcsheet.trace_ids.opinions import OPINION_CHECKS
from calcsheet.wording import numbers
from calcsheet.wording.naming import (
    case_name,
    check_name,
    first_known,
    quantity_name,
    reinforcement_name,
)


def says_little(check: Check) -> bool:
    return check.ok and CHECKS[check.id].category in ROUTINE


def check_result(check: Check) -> Phrase:
    holds, fails = ("holds", "fails") if check.required else CHECKS[check.id].informs
    return Phrase(f"result.{holds if check.ok else fails}")


def comparison(check: Check, voice: Voice) -> str:
    demand, capacity = map(voice.localize, numbers.sides(check))
    return f"{demand} {'≤' if check.ok else '>'} {voice.with_unit(capacity, check.unit)}"


def verdict(member: MemberTrace) -> Phrase:
    return Phrase(f"verdict.{member.verdict}")


def stands(member: MemberTrace) -> bool:
    return bool(member.input.get("existing") == "true")


def remark_text(remark: Remark, member: MemberTrace) -> Phrase:
    values: dict[str, object] = dict(remark.values)
    if remark.id == "case_skipped":
        own = member.cases[int(str(values["case"]))]
        values["case"] = case_name(own._replace(variation=tuple(str(values["variation"]).split())))
    if remark.id == "built_against_rule":
        values["rule"] = Phrase(f"check.{values['rule']}.inline")
    return Phrase(f"remark.{remark.id}", **values)


def conclusion(member: MemberTrace, voice: Voice) -> Phrase:
    governing = member.governing
    return Phrase(
        f"conclusion.{member.verdict}",
        check=Phrase(f"check.{governing.id}.inline"),
        utilization=voice.localize(numbers.utilization(governing)),
        checks=[Phrase(f"check.{check.id}.inline") for check in member.failures],
    )


def shortfalls(member: MemberTrace, voice: Voice, own_words: str = "") -> list[Phrase]:
    """For each failing check: by how much, and what would mend it. `own_words` prefixes advice to prefer."""
    found = []
    for check in member.failures:
        step = CHECKS[check.id].needs
        needed = member.quantities(member.checks[check.id].case)[step].value if step else check.demand
        keys = f"mend.{member.type}.{check.id}", f"mend.{check.id}_{check.topic}", f"mend.{check.id}"
        if stands(member):
            keys = f"existing.mend.{check.id}", f"existing.mend.{check.role}", f"mend.{check.id}"
        general = first_known(*keys)
        mend = Phrase(
            first_known(own_words + general, general),
            area=voice.with_unit(str(math.ceil(round(needed, 6))), MM2),
            limit=voice.with_unit(voice.number(math.floor(round(check.capacity, 6))), check.unit),
        )
        if check.utilization is None:
            found.append(Phrase("conclusion.absent", check=check_name(check), mend=mend))
        else:
            values = {"comparison": comparison(check, voice), "excess": voice.localize(numbers.excess(check))}
            found.append(Phrase("conclusion.shortfall", check=check_name(check), mend=mend, **values))
    if found and issued_keys(member):
        found.append(Phrase("since.advice"))
    return found


def overall(verdicts: list[Verdict]) -> Phrase:
    failing = sum(each is not Verdict.ENSURED for each in verdicts)
    if len(verdicts) == 1:
        return Phrase(f"overall.one.{verdicts[0]}")
    return Phrase(
        "overall.some_fail" if failing else "overall.all_hold", failing=failing, total=len(verdicts)
    )


def curve_name(name: str) -> Phrase:
    return Phrase(first_known(f"chart.{name}", f"check.{name}.name"))


def chart_remarks(chart: Chart) -> list[Phrase]:
    """What is said beside a chart: its load case, and the points that it leaves out."""
    named = [Phrase("chart.of_case", case=chart.case)] if chart.case else []
    return [*named, *_omissions(chart)]


def _omissions(chart: Chart) -> list[Phrase]:
    """The points that a chart leaves out, for each variant and cause."""
    groups: dict[tuple[UserText, str], list[float]] = {}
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


def result_rows(member: MemberTrace, routine: bool = True) -> list[Worst]:
    """The checks as a reader's table lists them: of the conditions for vertical cracks, only the worse."""
    rows = [row for row in ordered_checks(member) if routine or not says_little(row.check)]
    vertical = [row for row in rows if row.check.id in VERTICAL_CRACKS]
    worse = max(vertical, key=lambda row: row.check.severity, default=None)
    return [row for row in rows if row is worse or row not in vertical]


def row_name(check: Check) -> Phrase:
    return Phrase("sheets.vertical_cracks") if check.id in VERTICAL_CRACKS else check_name(check)


def selection(member: MemberTrace, voice: Voice) -> Phrase:
    def name(bars: str) -> str:
        return reinforcement_name(Bars.from_text(bars), voice)

    named = {
        key: Phrase("note.picked_as", what=quantity_name(key, member.type), bars=name(bars))
        for key, bars in member.selected
    }
    held = [named.pop(key) for key in issued_keys(member)]
    said = Phrase("note.selection" if member.ok else "note.selection_fails", picked=list(named.values()))
    if held:
        issued = Phrase("since.held" if member.ok else "since.held_fails", bars=held)
        said = Phrase("since.held_and_picked", held=issued, picked=said) if named else issued
    others = [name(bars) for bars in member.alternatives]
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
        load = min(each.value for name, each in known.items() if unqualified(name)[0] == kind.step)
        acting = next(known[name] for name in CRACKING_LOADS if name in known)
        forms, acts = (voice.with_unit(voice.localize(numbers.rounded(v)), KN) for v in (load, acting.value))
        key = "cracking.absent" if check.ok else "cracking.present"
        return Phrase(key if acting.id == CRACKING_LOADS[0] else f"{key}_by_design", load=forms, service=acts)

    rule = Phrase("cracking.forbidden" if results[kinds[0].checks[0]].check.required else "cracking.allowed")
    return Phrase("cracking.summary", rule=rule, **{kind.cracks: outcome(kind) for kind in kinds})


def end_of_advice(*, is_complete: bool, found: bool) -> list[Phrase]:
    """Only a search that went to its end can say that nothing helps."""
    if is_complete:
        return [] if found else [Phrase("terminal.advice_none")]
    return [Phrase("cost.advice_cut_short" if found else "cost.advice_not_found")]
