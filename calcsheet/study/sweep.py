"""The loads at which a member fails and cracks, as one of its inputs varies."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

from calcsheet.errors import Fault, InputError
from calcsheet.method.engine import with_combinations, work_out, work_out_loads
from calcsheet.method.materials import bars_area, listed_strength
from calcsheet.model.bars import Area, Bars
from calcsheet.model.members import Load, Member, Sweep, Variant, input_keys, numeric_keys
from calcsheet.model.survey import as_found
from calcsheet.study.capacity import Counts, failure_factor
from calcsheet.study.design import pick_bars
from calcsheet.study.working_loads import FEW, without_milder_loads
from calcsheet.trace.record import Chart, Curve, MemberTrace, UserText, Verdict
from calcsheet.trace_ids.kinds import LimitState
from calcsheet.trace_ids.limit_loads import LIMIT_LOADS


class _Charted(NamedTuple):
    number: int
    """Its index in the trace; for a ready load, among the member's loads too."""
    load: Load
    name: UserText


class _Point(NamedTuple):
    loads: dict[str, float]
    names: dict[str, UserText]
    """Of the case that gives each load."""
    outside: bool = False
    fails: bool = False


def sweep_member(member: Member, sweep: Sweep) -> Chart:
    """A chart of one member, whose bars are already picked, or of the sweep's variants of it."""
    family = [(variant.name, _vary(member, variant)) for variant in sweep.variants] or [("", member)]
    return sweep_family(family, sweep, member)


def sweep_family(family: list[tuple[UserText, Member]], sweep: Sweep, own: Member) -> Chart:
    width = sweep.stop - sweep.start
    points = tuple(round(sweep.start + width * i / (sweep.points - 1), 9) for i in range(sweep.points))
    curves: list[Curve] = []
    left_out: list[tuple[UserText, float, str]] = []
    causes: list[Fault] = []
    for name, member in family:
        cases = _charted_cases(member, sweep.key, numbered=member is own)
        results = []
        for point in points:
            try:
                results.append(_work_out_point(_with_value(member, cases[0], sweep.key, point), cases))
            except InputError as error:
                causes.append(error.faults[0])
                left_out.append((name, point, error.faults[0].cause))
                results.append(_Point({}, {}))
        outside, fails = tuple(each.outside for each in results), tuple(each.fails for each in results)
        for check, case_name in {k: v for result in results for k, v in result.names.items()}.items():
            loads = tuple(result.loads.get(check) for result in results)
            curves.append(Curve(name, check, loads, outside, fails, case_name))
    if not curves:
        raise InputError([own.fault("no_possible_point", "charts", key=sweep.key), causes[0]])
    case = _charted_cases(own, sweep.key)[0]
    value = own_value(own, sweep.key)
    own_point = None if value is None else (value, case.load.F)
    unit = numeric_keys(type(own))[sweep.key].unit
    return Chart(sweep.key, unit, points, tuple(curves), own_point, tuple(left_out), case.name)


def _charted_cases(member: Member, key: str, *, numbered: bool = True) -> list[_Charted]:
    """The case that fails worst on a curve, or else governs strength.

    A combination serves one limit state, so those that govern the curves of the others follow it.
    Without `numbered`, a combination is named by its terms: its number would be that of another trace.
    """
    if key in member.load_keys:
        _refuse_without_ready_loads(member, key)
        member = _with_typed_loads(member, member.loads)
    try:
        trace, loads = work_out_loads(member)
    except InputError:  # a variant may be possible only elsewhere in the range
        loads = with_combinations(member).loads
        index, load = max(enumerate(loads), key=lambda each: each[1].F)
        name = _lasting_name(member, load) or load.name or str(index + 1)
        return [_Charted(index, load, name)]
    drawn = {check for limit in LIMIT_LOADS.values() for check in limit.checks}
    worst = next((check for check in trace.failures if check.id in drawn), trace.worst_strength)
    others = sorted(
        (each.check for each in trace.checks.values() if each.check.id in drawn), key=lambda c: -c.severity
    )
    # An added case has the name of the user's own, and those come first.
    names = [case.name for case in trace.cases]
    by_state: dict[LimitState, _Charted] = {}
    for check in (worst, *(others if member.actions else ())):
        found = trace.checks[check.id].case
        index = found if found < len(loads) else names.index(names[found])
        load = loads[index]
        name = _lasting_name(member, load) if load.is_derived and not numbered else names[found]
        by_state.setdefault(load.limit_states, _Charted(index, load, name))
    # The member's own point is a design load.
    return sorted(by_state.values(), key=lambda case: case.load.is_characteristic)


def _lasting_name(member: Member, load: Load) -> str:
    """Of a derived load, whatever its number in a trace."""
    if load.combination:
        return member.describe(load.combination)
    return str(load.source) if load.row else ""


def _with_typed_loads(member: Member, loads: tuple[Load, ...]) -> Member:
    return replace(member, loads=loads, actions=(), elements=None, from_tables=())


def _refuse_without_ready_loads(member: Member, key: str) -> None:
    if not member.loads:
        raise InputError(
            [member.fault("force_from_actions" if member.actions else "force_from_table", "", key=key)]
        )


def _work_out_point(member: Member, cases: list[_Charted]) -> _Point:
    """All the cases give the verdict, and one gives the loads of each curve."""
    whole = work_out(without_milder_loads(member) if len(member.loads) > FEW else member)
    point = _Point({}, {}, whole.verdict is Verdict.OUTSIDE, not whole.ok)
    for index, load, name in cases:
        if load.is_derived:
            alone = replace(member, loads=(replace(load, optional=False),))
        else:
            alone = _with_typed_loads(member, (member.loads[index],))
        for curve, force in _limit_loads(alone, whole if alone == member else work_out(alone)).items():
            point.loads.setdefault(curve, force)
            point.names.setdefault(curve, name)
    return point


def _vary(member: Member, variant: Variant) -> Member:
    keys = input_keys(type(member))
    for key, value in variant.changes:
        member = _set(member, key, keys[key].choices[0] if value is None and keys[key].choices else value)
    return pick_bars(member)


def _set(member: Member, key: str, value: Any) -> Member:
    if key in member.load_keys:
        _refuse_without_ready_loads(member, key)
        return replace(member, loads=tuple(replace(load, **{key: value}) for load in member.loads))
    return replace(member, **{key: value})


def _with_value(member: Member, case: _Charted, key: str, value: float) -> Member:
    keys = numeric_keys(type(member))
    if key not in keys:
        raise InputError([member.fault("cannot_vary", "", text=key, type=member.type)])
    if not keys[key].admits(value):
        raise InputError([member.fault("outside_key_range", key)])
    outer, _, inner = key.partition(".")
    if key in member.load_keys:
        change: dict[str, Any] = {key: value}
        loads = (replace(load, **change) if i == case.number else load for i, load in enumerate(member.loads))
        return replace(member, loads=tuple(loads))
    if not inner:
        return _set(member, key, value)
    if (whole := _numbers_of(member, outer)) is None:
        raise InputError([member.fault("missing", outer)])
    return _set(member, outer, replace(whole, **{inner: value}))


def _numbers_of(member: Member, key: str) -> Any:
    value = getattr(member, key)
    if isinstance(value, Bars):
        return Area(bars_area(value).value, listed_strength(getattr(as_found(member), key))[0], value.spacing)
    return value


def own_value(member: Member, key: str) -> float | None:
    outer, _, inner = key.partition(".")
    if key in member.load_keys:
        return getattr(_charted_cases(member, key)[0].load, key) or 0
    if outer == "concrete":
        return member.concrete.value(inner)
    if inner:
        return getattr(_numbers_of(member, outer), inner, None)
    # A key that is not set has the value that the method gave it.
    value: float | None = getattr(member, key)
    if value is None and (
        known := work_out(member).quantities(_charted_cases(member, key)[0].number).get(key)
    ):
        return known.value
    return 0 if value is None and key in ("offset", "overhang") else value


def _limit_loads(member: Member, trace: MemberTrace) -> dict[str, float]:
    """The F of the member's only case: a service load for allowed cracks, or else a design load."""
    (load,), service = member.loads, trace.quantities(0).get("F_ser")
    loads = {}
    for name, limit in LIMIT_LOADS.items():
        if not trace.checks.keys().isdisjoint(limit.checks):
            factor = failure_factor(member, trace, _among(limit.checks + limit.borrowed))
            if factor < math.inf:
                loads[name] = factor * (service.value if service and limit.cracks else load.F)
    return loads


def _among(checks: tuple[str, ...]) -> Counts:
    return lambda check: check.id in checks
