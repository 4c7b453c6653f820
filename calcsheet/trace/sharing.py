"""Parts what all of a member's cases share from what holds for only some of them."""

from collections.abc import Sequence

from calcsheet.formula.expression import operands
from calcsheet.trace.record import Working


def factor_out(workings: Sequence[Working]) -> tuple[Working, list[Working]]:
    """What all have in common, and the rest of each. A step goes with any operand that is not common."""
    first = workings[0]
    differing = {step.id for working in workings for step in working.steps} - {
        step.id for step in first.steps if all(step in other.steps for other in workings)
    }
    for step in first.steps:
        if not differing.isdisjoint(operands(step.formula)):
            differing.add(step.id)
    common = first._replace(
        steps=tuple(step for step in first.steps if step.id not in differing),
        checks=tuple(each for each in first.checks if differing.isdisjoint(operands(("<=", *each.formula)))),
        remarks=tuple(dict.fromkeys(remark for working in workings for remark in working.remarks)),
    )
    rests = []
    for working in workings:
        steps = tuple(step for step in working.steps if step.id in differing)
        checks = tuple(check for check in working.checks if check not in common.checks)
        used = {step.part for step in steps} | {check.part for check in checks}
        rests.append(Working((), steps, checks, (), tuple(part for part in working.parts if part in used)))
    return common, rests


def preceded(working: Working, by: Working) -> Working:
    parts = (*(part for part in by.parts if part not in working.parts), *working.parts)
    return working._replace(steps=by.steps + working.steps, checks=by.checks + working.checks, parts=parts)
