"""What qualifies a verdict: requirements, what is not checked, and overrides that raise a capacity."""

import math
from collections.abc import Iterable, Sequence

from calcsheet.language import Phrase, Voice
from calcsheet.trace.record import Condition, MemberTrace
from calcsheet.trace_ids.conditions import LEFT_TO_CHECK
from calcsheet.trace_ids.remarks import RAISE_CAPACITY
from calcsheet.wording import phrases

RAISED_SIGN = "*"


def are_recorded(member: MemberTrace) -> bool:
    """Every calculation leaves something out, so a trace that names nothing is older than conditions."""
    return bool(member.unchecked)


def requirements(conditions: Iterable[Condition]) -> list[Condition]:
    return [each for each in conditions if each.id not in LEFT_TO_CHECK]


def left_out(unchecked: Sequence[str], conditions: Iterable[Condition]) -> list[str]:
    """The ids of all that is not checked for a member."""
    return list(dict.fromkeys([*(each.id for each in conditions if each.id in LEFT_TO_CHECK), *unchecked]))


def short_name(condition_id: str) -> Phrase:
    return Phrase(f"condition.{condition_id}.short")


def full_text(condition: Condition, voice: Voice) -> Phrase:
    """Each amount is the least that will do, so it is rounded up."""
    amounts = {
        name: voice.with_unit(voice.number(math.ceil(round(value, 6))), unit)
        for name, value, unit in condition.amounts
    }
    return Phrase(f"condition.{condition.id}.text", **amounts)


def numbered(conditions: Iterable[Condition], voice: Voice) -> list[Phrase]:
    return [
        Phrase("conditions.numbered", number=number, text=full_text(condition, voice))
        for number, condition in enumerate(conditions, 1)
    ]


def introduction(member: MemberTrace) -> Phrase:
    return Phrase("conditions.hold_on" if member.ok else "conditions.relies_on")


def listed(member: MemberTrace, voice: Voice, in_package: bool = False) -> list[Phrase]:
    """The requirements. In a package, a member only names those that `common` words."""
    return [
        Phrase("conditions.reference", name=short_name(condition.id))
        if in_package and not condition.amounts
        else full_text(condition, voice)
        for condition in requirements(member.conditions)
    ]


def listed_as_not_checked(member: MemberTrace, voice: Voice) -> list[Phrase]:
    """Each check that is left to the engineer, then one item for whatever else is left out."""
    checks = {each.id: full_text(each, voice) for each in member.conditions if each.id in LEFT_TO_CHECK}
    others = [Phrase(f"unchecked.{name}") for name in member.unchecked if name not in checks]
    return [*checks.values(), *([Phrase("left_out.others", items=others)] if others else [])]


def common(members: Sequence[MemberTrace], voice: Voice) -> list[Phrase]:
    """The requirements of a package that have no amounts, and so read the same for every member.

    One that a single member has is here too: a member's sheets cannot know what the others have.
    """
    found = dict.fromkeys(c for member in members for c in requirements(member.conditions) if not c.amounts)
    return [Phrase("conditions.named", name=short_name(c.id), text=full_text(c, voice)) for c in found]


def verdict(member: MemberTrace) -> Phrase:
    """For a place where the verdict may be read without the list."""
    plain, count = phrases.verdict(member), len(requirements(member.conditions))
    return Phrase("conditions.verdict", verdict=plain, count=count) if member.ok and count else plain


def not_checked(each_members: Iterable[Sequence[str]]) -> list[Phrase]:
    """What is left out for all of the members, then what is left out for only some of them."""
    lists = dict.fromkeys(map(tuple, each_members))
    if not all(lists):
        return [Phrase("front.not_checked")]
    groups: dict[str, list[Phrase]] = {"all": [], "some": []}
    for name in dict.fromkeys(name for names in lists for name in names):
        groups["all" if all(name in names for names in lists) else "some"].append(Phrase(f"unchecked.{name}"))
    return [Phrase(f"left_out.{key}", items=items) for key, items in groups.items() if items]


def not_checked_in(members: Iterable[MemberTrace]) -> list[Phrase]:
    return not_checked(left_out(member.unchecked, member.conditions) for member in members)


def raises_capacity(member: MemberTrace) -> bool:
    return any(remark.id in RAISE_CAPACITY for remark in member.remarks)


def raised_footnote() -> Phrase:
    return Phrase("front.raised", sign=RAISED_SIGN)
