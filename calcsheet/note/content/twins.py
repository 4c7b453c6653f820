"""Of a case's two struts, the one that governs is worked out in full, and the other stands in a table."""

from typing import NamedTuple

from calcsheet.formula.namespaces import FAR
from calcsheet.trace.record import Check, Role, Step, Working
from calcsheet.trace_ids.parts import PARTS


class Twins(NamedTuple):
    far_governs: bool
    parts: dict[str, str]
    """Each part of the strut that does not govern, with the same part of the one that does."""
    steps: dict[Step, str]
    """Its steps, each with the id of the step that has the same formula."""
    checks: list[Check]


def twins_of(working: Working) -> Twins:
    near = [name for name, part in PARTS.items() if part.tabulated and FAR.of(name) in working.parts]
    far = [FAR.of(name) for name in near]

    def worst(parts: list[str]) -> float:
        return max(
            (c.severity for c in working.checks if c.part in parts and c.role is Role.STRENGTH), default=0
        )

    far_governs = worst(far) > worst(near)
    parts = dict(zip(near, far, strict=True) if far_governs else zip(far, near, strict=True))
    ids = {step.id for step in working.steps}
    steps = {}
    for step in working.steps:
        other = FAR.of(step.id) if far_governs else step.id.removesuffix(FAR.of(""))
        if step.part in parts and not step.is_constant and other in ids:
            steps[step] = other
    return Twins(far_governs, parts, steps, [c for c in working.checks if c.part in parts] + _lesser(working))


def _lesser(working: Working) -> list[Check]:
    """A part that both struts share has each check for the near one, and next for the far one."""
    latest: dict[tuple[str, str], Check] = {}
    found = []
    for check in working.checks:
        if check.topic == FAR.name:
            found.append(min(check, latest[check.id, check.part], key=lambda each: each.severity))
        latest[check.id, check.part] = check
    return found
