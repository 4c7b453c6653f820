"""The method's result beside each second opinion's."""

from typing import NamedTuple

from calcsheet.language import Phrase, Voice
from calcsheet.trace.record import Check, MemberTrace, Role
from calcsheet.trace_ids.opinions import OPINION_CHECKS, OPINIONS
from calcsheet.wording import numbers, phrases

METHOD = "method"


class Result(NamedTuple):
    key: str
    """`METHOD`, or an opinion's key."""
    governing: Check
    """Its worst check of strength."""
    failures: list[Check]
    required: bool

    @property
    def name(self) -> Phrase:
        return Phrase(f"opinion.{self.key}.name")

    @property
    def summary(self) -> Phrase:
        """Whether all of its checks hold, its requirements too."""
        outcome = Phrase("opinions.some_fail" if self.failures else "opinions.all_hold")
        return outcome if self.required else Phrase("opinions.for_information", outcome=outcome)


def of_method(member: MemberTrace) -> Result:
    own = [check for check, _ in phrases.ordered_checks(member) if check.id not in OPINION_CHECKS]
    return _result(METHOD, [check for check in own if check.role is Role.STRENGTH], own, required=True)


def of_opinions(member: MemberTrace) -> list[Result]:
    found, worst = [], member.checks
    for key, opinion in OPINIONS.items():
        own, strength, borrowed = (
            [worst[name].check for name in names if name in worst]
            for names in (opinion.checks, opinion.failure_checks, opinion.borrowed)
        )
        # A crossbar whose load stands on a branch has no struts, and so no second opinion of their strength.
        if any(check.id in opinion.strength for check in own):
            found.append(_result(key, strength, own + borrowed, required=own[0].required))
    return found


def _result(key: str, strength: list[Check], checks: list[Check], *, required: bool) -> Result:
    failures = [check for check in checks if not check.ok and (check.required or key != METHOD)]
    return Result(key, max(strength, key=lambda check: check.severity), failures, required)


def side_by_side(member: MemberTrace) -> list[Result]:
    """Empty if the member has no second opinion."""
    opinions = of_opinions(member)
    return [of_method(member), *opinions] if opinions else []


def dissent(member: MemberTrace, voice: Voice) -> list[Phrase]:
    """A sentence for each opinion that fails without deciding the verdict."""
    return [
        Phrase(
            "opinions.dissent",
            by=Phrase(f"opinion.{result.key}.by"),
            checks=[_failure(check, voice) for check in failing],
        )
        for result in of_opinions(member)
        if (failing := [check for check in result.failures if not check.required])
    ]


def _failure(check: Check, voice: Voice) -> Phrase:
    name = Phrase(f"check.{check.id}.plain")
    if check.utilization is None:
        return name
    return Phrase(
        "opinions.with_utilization", check=name, utilization=voice.localize(numbers.utilization(check))
    )
