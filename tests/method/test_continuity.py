"""A small move of an input must not buy much strength. docs/method.md explains the steps that do."""

from dataclasses import replace

from calcsheet import InputError
from calcsheet.method.engine import work_out
from calcsheet.model.bars import Bars
from calcsheet.model.keys import keys_of
from calcsheet.trace.record import Role
from tests.support.members import CASES, changed, project_of, random_members

# The code's own thresholds.
THRESHOLDS = (
    "stirrups_count",
    "joint_moment",
    "joint_bearing",
    "bond_counts",
    "short_nib",
    "shear_steel_close",
    "concrete_keeps_shear",
)


def moved(member, factor):
    for name in keys_of(type(member)):
        value = getattr(member, name)
        if isinstance(value, float):
            yield name, replace(member, **{name: value * factor})
        elif isinstance(value, Bars) and value.spacing:
            yield name, replace(member, **{name: replace(value, spacing=value.spacing * factor)})
    (load,) = member.loads
    for name in member.load_keys:
        if value := getattr(load, name):
            yield name, replace(member, loads=(replace(load, **{name: value * factor}),))


def side_of_each_step(trace):
    checks = [check for working in trace.workings() for check in working.checks]
    return {
        **{name: {(c.topic, c.ok) for c in checks if c.id == name} for name in THRESHOLDS},
        "crane reaches its branch": "crane_position" in trace.checks,
        "load reaches a branch": any(case.scheme in ("V", "VI") for case in trace.cases),
        "column's bars pull": "column_bars" in trace.checks,
        "centred case ends": any("centred" in case.variation for case in trace.cases),
    }


def falls(before, after):
    """By how much each strength utilization falls, as a share of itself.

    A rigid joint's tie and weld, and the anchors, carry a difference of two forces. Near zero it moves
    by any share of itself, so its fall is measured against a utilization of 1.
    """
    differences = ("anchor", "weld", "tie") if before.cases[0].scheme == "rigid" else ("anchor",)
    for name, (check, _) in before.checks.items():
        if check.role is Role.STRENGTH:
            now = after.checks[name].check.severity if name in after.checks else 0
            yield (
                name,
                (check.severity - now) / (max(check.severity, 1) if name in differences else check.severity),
            )


def jumps(members):
    """Each fall of over 10 %, with the named steps that its move crossed."""
    for member in project_of(*members).members:
        before = work_out(member)
        for key, other in (each for factor in (0.99, 1.01) for each in moved(member, factor)):
            try:
                after = work_out(other)
            except InputError:
                continue
            sides = side_of_each_step(before), side_of_each_step(after)
            for name, fall in falls(before, after):
                if fall > 0.1:
                    yield (
                        member.mark,
                        key,
                        name,
                        [step for step in sides[0] if sides[0][step] != sides[1][step]],
                    )


def test_a_move_of_one_percent_lowers_no_utilization_by_ten_but_at_a_named_step():
    members = [changed(each, A_anchor=40 * each["b"]) for each in random_members(80, seed=21)]
    members += [changed(each, mark=f"D{n}") for n, each in enumerate(random_members(10, 21, ("dapped",)))]
    assert [jump for jump in jumps([*members, CASES["crossbar-offset"]]) if not jump[-1]] == []


def test_the_named_steps_are_found_where_they_are():
    at_branch = changed(CASES["crossbar-heavy-crane"], x_crane=558)
    at_spacing = changed(CASES["beam-mesh"], stirrups_v="4Ø16 A400 @301")
    found = {step for *_, steps in jumps([at_branch, at_spacing]) for step in steps}
    assert found == {"crane reaches its branch", "stirrups_count", "shear_steel_close"}
