"""A member's row in a summary."""

from collections.abc import Iterable
from typing import NamedTuple

from calcsheet.language import Phrase, Voice
from calcsheet.trace.record import Condition, MemberTrace, Verdict
from calcsheet.trace_ids.opinions import OPINIONS
from calcsheet.wording import numbers, opinions, phrases, reservations, table_rows

SUMMARY_COLUMNS = ("mark", "member", "governing", "utilization", "verdict")


class Outcome(NamedTuple):
    """What is kept of a member once its trace has gone."""

    mark: str
    type: str
    verdict: Verdict
    governing: str
    utilization: str
    utilizations: dict[str, float | None]
    warnings: list[Phrase]
    conditions: list[Condition]
    unchecked: list[str]
    raises_capacity: bool
    side_by_side: dict[str, opinions.Result]
    named_opinions: frozenset[str]
    """Those that its input names."""
    rows_taken: Phrase | None = None

    @classmethod
    def of(cls, member: MemberTrace) -> "Outcome":
        governing = member.governing
        utilizations = {check.id: check.utilization for check, _ in phrases.ordered_checks(member)}
        warnings = [phrases.remark_text(remark, member) for remark in member.remarks if remark.warning]
        shown = numbers.utilization(governing)
        return cls(
            member.mark,
            member.type,
            member.verdict,
            governing.id,
            shown,
            utilizations,
            warnings,
            member.conditions,
            member.unchecked,
            reservations.raises_capacity(member),
            {result.key: result for result in opinions.side_by_side(member)},
            frozenset(OPINIONS.keys() & member.input.keys()),
            table_rows.outcome(member),
        )

    def cells(self, voice: Voice) -> list[str]:
        words = (f"type.{self.type}", f"check.{self.governing}.name", f"verdict.{self.verdict}")
        kind, check, verdict = (voice.plain(Phrase(key)) for key in words)
        return [self.mark, kind, check, voice.localize(self.utilization), verdict]


def compared_names(outcomes: Iterable[Outcome]) -> dict[str, Phrase]:
    """The method and each second opinion that any member has, by key. Empty if none has one."""
    return {key: result.name for outcome in outcomes for key, result in outcome.side_by_side.items()}
