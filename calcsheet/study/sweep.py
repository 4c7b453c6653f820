"""The loads at which a member fails and cracks, as one of its inputs varies."""

from dataclasses import replace
from typing import Any

from calcsheet.errors import Fault, InputError
from calcsheet.method.engine import work_out
from calcsheet.method.materials import bars_area
from calcsheet.model.bars import Area, Bars
from calcsheet.model.materials import STEEL_CLASSES
from calcsheet.model.members import Member, Sweep, Variant, input_keys, numeric_keys
from calcsheet.study.capacity import Counts, failure_factor, severity
from calcsheet.study.design import pick_bars
from calcsheet.trace.record import Chart, Curve, MemberTrace, UserText, Verdict
from calcsheet.trace_ids.limit_loads import LIMIT_LOADS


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
        results: list[dict[str, float]] = []
        outside = []
        for point in points:
            try:
                changed = _with_value(member, sweep.key, point)
                trace = work_out(changed)
                results.append(_limit_loads(changed, trace))
                outside.append(trace.verdict is Verdict.OUTSIDE)
            except InputError as error:
                causes.append(error.faults[0])
                left_out.append((name, point, error.faults[0].cause))
                results.append({})
                outside.append(False)
        for check in dict.fromkeys(check for result in results for check in result):
            curves.append(Curve(name, check, tuple(result.get(check) for result in results), tuple(outside)))
    if not curves:
        raise InputError([own.fault("no_possible_point", "charts", key=sweep.key), causes[0]])
    value = own_value(own, sweep.key)
    own_point = None if value is None else (value, max(load.F for load in own.loads))
    unit = numeric_keys(type(own))[sweep.key].unit
    return Chart(sweep.key, unit, points, tuple(curves), own_point, tuple(left_out))


def _vary(member: Member, variant: Variant) -> Member:
    keys = input_keys(type(member))
    for key, value in variant.changes:
        member = _set(member, key, keys[key].choices[0] if value is None and keys[key].choices else value)
    return pick_bars(member)


def _set(member: Member, key: str, value: Any) -> Member:
    if key in member.load_keys:
        return replace(member, loads=tuple(replace(load, **{key: value}) for load in member.loads))
    return replace(member, **{key: value})


def _with_value(member: Member, key: str, value: float) -> Member:
    keys = numeric_keys(type(member))
    if key not in keys:
        raise InputError([member.fault("cannot_vary", "", text=key, type=member.type)])
    if not keys[key].admits(value):
        raise InputError([member.fault("outside_key_range", key)])
    outer, _, inner = key.partition(".")
    if not inner:
        return _set(member, key, value)
    if (whole := _numbers_of(member, outer)) is None:
        raise InputError([member.fault("missing", outer)])
    return _set(member, outer, replace(whole, **{inner: value}))


def _numbers_of(member: Member, key: str) -> Any:
    value = getattr(member, key)
    if isinstance(value, Bars):
        return Area(bars_area(value).value, STEEL_CLASSES[value.steel].R_s, value.spacing)
    return value


def own_value(member: Member, key: str) -> float | None:
    outer, _, inner = key.partition(".")
    if key in member.load_keys:
        return getattr(max(member.loads, key=lambda load: load.F), key) or 0
    if outer == "concrete":
        return member.concrete.value(inner)
    if inner:
        return getattr(_numbers_of(member, outer), inner, None)
    # A key that is not set has the value that the method gave it.
    value: float | None = getattr(member, key)
    if value is None and (known := work_out(member).quantities(0).get(key)):
        return known.value
    return 0 if value is None and key in ("offset", "overhang") else value


def _limit_loads(member: Member, trace: MemberTrace) -> dict[str, float]:
    """In terms of the largest F of the cases: a service load for allowed cracks, or else a design load."""
    case, load = max(enumerate(member.loads), key=lambda each: each[1].F)
    loads = {}
    for name, limit in LIMIT_LOADS.items():
        if not trace.checks.keys().isdisjoint(limit.checks):
            counts = _among(limit.checks + limit.borrowed)
            if limit.cracks:
                service = trace.quantities(case).get("F_ser")
                loads[name] = (service.value if service else load.F) / severity(trace, counts)
            else:
                loads[name] = load.F * failure_factor(member, trace, counts)
    return loads


def _among(checks: tuple[str, ...]) -> Counts:
    return lambda check: check.id in checks
