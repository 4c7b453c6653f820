"""The trace as JSON, and back. docs/architecture.md describes the format."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeAlias

from calcsheet.formula.basis import Basis, Source
from calcsheet.formula.expression import Tree, operands
from calcsheet.formula.units import Converted
from calcsheet.trace.record import (
    Amount,
    Capacity,
    Case,
    Chart,
    Check,
    Condition,
    Curve,
    Given,
    Limit,
    MemberTrace,
    Remark,
    Role,
    Step,
    Trace,
    Working,
    text_data,
    text_from_data,
)

FORMAT = 1
ROLES = {role.value: role for role in Role}

Data: TypeAlias = dict[str, Any]


def compact(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def json_pieces(version: str, project: Data, members: Iterable[MemberTrace]) -> Iterator[str]:
    """The JSON text, a member at a time, so that a long schedule is never in memory whole."""
    yield f'{{"format":{FORMAT},"version":{compact(version)},"project":{compact(project)},"members":['
    ok = True
    for index, member in enumerate(members):
        ok = ok and member.ok
        yield ("," if index else "") + "\n" + compact(member_data(member))
    yield f'\n],"ok":{compact(ok)}}}\n'


def to_json(trace: Trace) -> str:
    return "".join(json_pieces(trace.version, trace.project, trace.members))


def member_data(member: MemberTrace) -> Data:
    return {
        "mark": member.mark,
        "type": member.type,
        "ok": member.ok,
        "verdict": member.verdict,
        "utilization": member.utilization,
        "checks": {name: {**_outcome(check), "case": case} for name, (check, case) in member.checks.items()},
        "input": member.input,
        **({"typed_input": member.typed_input} if member.typed_json else {}),
        "selected": dict(member.selected),
        "alternatives": member.alternatives,
        **_own_data(member.shared),
        "cases": [_case_data(member, index) for index in range(len(member.cases))],
        "charts": [_chart_data(chart) for chart in member.charts],
        **({"capacity": capacity_data(member.capacity)} if member.capacity else {}),
    }


def capacity_data(capacity: Capacity) -> Data:
    return {**capacity._asdict(), "case": capacity.case and text_data(capacity.case)}


def _outcome(check: Check) -> Data:
    return {
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "utilization": check.utilization,
        "ok": check.ok,
        "role": check.role,
    }


def _value_data(quantity: Given | Step) -> Data:
    value = quantity.value
    typed = {"typed": (value.figure, value.unit)} if isinstance(value, Converted) else {}
    return {"value": value, "unit": quantity.unit, **typed}


def _own_data(working: Working) -> Data:
    return {
        "parts": working.parts,
        "givens": [
            {"id": given.id, **_value_data(given), "sources": given.basis} for given in working.givens
        ],
        "remarks": [
            {"id": remark.id, "warning": remark.warning, "values": dict(remark.values)}
            for remark in working.remarks
        ],
        "conditions": [
            {"id": each.id, "amounts": [amount._asdict() for amount in each.amounts]}
            for each in working.conditions
        ],
        "unchecked": working.unchecked,
    }


def _case_data(member: MemberTrace, index: int) -> Data:
    """A stored case stands alone: it repeats the steps and checks that all cases share."""
    case, known = member.cases[index], member.quantities(index)

    def entry(item: Step | Check, shared: bool) -> Data:
        formula = item.formula if isinstance(item, Step) else ("<=", *item.formula)
        return {
            "id": item.id,
            **(_value_data(item) if isinstance(item, Step) else _outcome(item)),
            "basis": item.basis[0].kind,
            "sources": item.basis,
            "formula": formula,
            "operands": {name: known[name].value for name in operands(formula)},
            "part": item.part,
            **({"topic": item.topic} if item.topic else {}),
            **({"shared": True} if shared else {}),
        }

    workings = ((member.shared, True), (case.working, False))
    return {
        "name": text_data(case.name),
        "variation": case.variation,
        "scheme": case.scheme,
        **({"origin": case.origin} if case.origin_json else {}),
        **_own_data(case.working),
        "steps": [entry(step, shared) for working, shared in workings for step in working.steps],
        "checks": [entry(check, shared) for working, shared in workings for check in working.checks],
    }


def _chart_data(chart: Chart) -> Data:
    return {
        **chart._asdict(),
        "curves": [
            {**curve._asdict(), "variant": text_data(curve.variant), "case": text_data(curve.case)}
            for curve in chart.curves
        ],
        "case": text_data(chart.case),
        "left_out": [(text_data(variant), point, cause) for variant, point, cause in chart.left_out],
    }


def from_json(text: str | bytes) -> Trace:
    """Raises ValueError for anything but a trace in a known format."""
    try:
        data = json.loads(text)
        if data["format"] != FORMAT:
            raise ValueError(f"trace format {data['format']!r} is not known to this version")
        members = tuple(_member(member) for member in data["members"])
        return Trace(data["version"], compact(data["project"]), members)
    except (LookupError, TypeError, AttributeError, RecursionError) as error:
        raise ValueError(f"not a calcsheet trace: {error!r}") from error


def _member(data: Data) -> MemberTrace:
    cases = tuple(
        Case(
            text_from_data(case["name"]),
            tuple(case["variation"]),
            case["scheme"],
            _working(case, case, False),
            compact(case["origin"]) if "origin" in case else "",
        )
        for case in data["cases"]
    )
    return MemberTrace(
        data["mark"],
        data["type"],
        compact(data["input"]),
        _working(data, data["cases"][0], True),
        cases,
        tuple(data["selected"].items()),
        tuple(_chart(chart) for chart in data["charts"]),
        tuple(data.get("alternatives", ())),
        compact(data["typed_input"]) if "typed_input" in data else "",
        capacity=_capacity(data["capacity"]) if "capacity" in data else None,
    )


def _capacity(data: Data) -> Capacity:
    fields: Data = {name: tuple(value) if isinstance(value, list) else value for name, value in data.items()}
    fields |= {"limit": Limit(data["limit"]), "case": data["case"] and text_from_data(data["case"])}
    return Capacity(**fields)


def _working(owner: Data, case: Data, shared: bool) -> Working:
    def entries(kind: str) -> list[Data]:
        return [entry for entry in case[kind] if entry.get("shared", False) == shared]

    return Working(
        tuple(Given(g["id"], _value(g), g["unit"], _basis(g)) for g in owner["givens"]),
        tuple(
            Step(s["id"], _value(s), s["unit"], _basis(s), _tree(s["formula"]), s["part"], s.get("topic", ""))
            for s in entries("steps")
        ),
        tuple(_check(check) for check in entries("checks")),
        tuple(Remark(r["id"], r["warning"], tuple(r["values"].items())) for r in owner["remarks"]),
        tuple(owner["parts"]),
        # Version 1.0.0 wrote neither.
        tuple(_condition(each) for each in owner.get("conditions", ())),
        tuple(owner.get("unchecked", ())),
    )


def _value(data: Data) -> float:
    value: float = data["value"]
    return Converted.of(value, *data["typed"]) if "typed" in data else value


def _condition(data: Data) -> Condition:
    return Condition(data["id"], tuple(Amount(**amount) for amount in data["amounts"]))


def _check(data: Data) -> Check:
    _, demand, capacity = data["formula"]
    values = data["id"], data["demand"], data["capacity"], data["unit"]
    formula = _tree(demand), _tree(capacity)
    return Check(*values, _basis(data), formula, data["part"], data.get("topic", ""), ROLES[data["role"]])


def _basis(data: Mapping[str, Any]) -> Basis:
    return tuple(Source(*source) for source in data["sources"])


def _tree(data: Any) -> Tree:
    tree: Tree = tuple(_tree(item) for item in data) if isinstance(data, list) else data
    return tree


def _chart(data: Data) -> Chart:
    curves = tuple(
        Curve(
            text_from_data(curve["variant"]),
            curve["check"],
            tuple(curve["loads"]),
            tuple(curve["outside"]),
            tuple(curve.get("fails", ())),
            text_from_data(curve.get("case", "")),
        )
        for curve in data["curves"]
    )
    left_out = tuple((text_from_data(variant), point, cause) for variant, point, cause in data["left_out"])
    own = (data["own"][0], data["own"][1]) if data["own"] else None
    return Chart(
        data["key"],
        data["unit"],
        tuple(data["points"]),
        curves,
        own,
        left_out,
        text_from_data(data.get("case", "")),
    )
