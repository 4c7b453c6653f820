"""The model as plain data in the input's own shape: reading it back gives the same model."""

import csv
import datetime
import io
from dataclasses import is_dataclass
from typing import Any

import yaml

from calcsheet.formula.units import KN, Converted
from calcsheet.model.bars import Auto, Bars
from calcsheet.model.forces import ROW_DELIMITER, TakenRows
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.materials import Concrete
from calcsheet.model.members import Member, Sweep, all_keys, input_keys
from calcsheet.model.project import Project, Signature
from calcsheet.trace.record import text_data

# Keys whose name in the input is a Python keyword.
INPUT_NAMES = {"grade": "class"}


def project_data(project: Project) -> dict[str, Any]:
    return document(record_data(project.heading), [member_data(member) for member in project.members])


def document(heading: dict[str, Any], members: list[dict[str, Any]]) -> dict[str, Any]:
    return {**({"project": heading} if heading else {}), "members": members}


def member_data(member: Member) -> dict[str, Any]:
    values: dict[str, Any] = record_data(member) | {"type": member.type}
    if len(member.loads) == 1 and member.loads[0].name is None and member.loads[0].gamma_b1 is None:
        values |= values.pop("loads")[0]
    return {name: values[name] for name in input_keys(type(member)) if name in values}


def record_data(record: Any) -> dict[str, Any]:
    """The keys that are set to something other than their default."""
    return {
        INPUT_NAMES.get(name, name): value_data(value, key)
        for name, key in keys_of(record.__class__).items()
        if (value := getattr(record, name)) is not None
        and value != ()
        and (key.keeps_default or (value,) != key.choices[:1])
    }


def value_data(value: Any, key: Key) -> Any:
    if key.kind == "number":
        return _number(value, key)
    if key.kind in ("text", "prose", "status"):
        return text_data(value)
    if key.kind == "texts":
        return [text_data(text) for text in value]
    if key.kind in ("loads", "actions", "revisions"):
        return [record_data(record) for record in value]
    if key.kind == "from_tables":
        return [_table_data(table) for table in value]
    if key.kind in ("diameters", "spacings"):
        return list(value)
    if key.kind == "corrosion":
        return {name: _percent(lost) for name, lost in value} if isinstance(value, tuple) else _percent(value)
    if key.kind == "charts":
        return [_sweep_data(sweep) for sweep in value]
    if isinstance(value, Bars | Auto | datetime.date):
        return str(value)
    if isinstance(value, Concrete) and value == Concrete(value.grade):
        return value.grade
    if isinstance(value, Signature) and value == Signature(value.name):
        return text_data(value.name)
    return record_data(value) if is_dataclass(value) else value


def _number(value: float, key: Key) -> float | str:
    if isinstance(value, Converted):
        return value
    if value == int(value):
        return int(value)
    # The reader doubts these as bare numbers: 0.18 may be metres, and 1.234 may be 1234.
    if key.doubts(value):
        return f"{value!r} mm"
    if key.unit == KN and key.low >= 0 and 1 < value < 10 and len(repr(value)) == len("1.234"):
        return f"{value!r}0"
    return value


def _percent(value: float) -> str:
    return f"{_shortest(value)} %"


def _table_data(table: TakenRows) -> dict[str, Any]:
    """Its rows are one text, so that thousands of them count as one value against an input's limits."""
    text = io.StringIO()
    csv.writer(text, delimiter=ROW_DELIMITER, lineterminator="\n").writerows(
        (*row[:3], *(force if force is None else _shortest(force) for force in row[3:])) for row in table.rows
    )
    return {
        "file": table.file,
        **({"sheet": table.sheet} if table.sheet else {}),
        "columns": dict(table.columns),
        "count": table.count,
        "rows": text.getvalue(),
    }


def _shortest(force: float) -> float:
    return int(force) if force == int(force) else float(force)


def _sweep_data(sweep: Sweep) -> dict[str, Any]:
    data: dict[str, Any] = {"vary": f"{sweep.key}={sweep.start!r}:{sweep.stop!r}", "points": sweep.points}
    if sweep.variants:
        data["variants"] = [
            {"name": text_data(variant.name)}
            | {
                name: "none" if value is None else value_data(value, all_keys()[name])
                for name, value in variant.changes
            }
            for variant in sweep.variants
        ]
    return data


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: object) -> bool:
        return True


_Dumper.add_representer(Converted, lambda dumper, value: dumper.represent_str(value.typed))


def as_typed(data: Any) -> Any:
    """Plain data, with each converted number as it was typed."""
    if isinstance(data, dict):
        return {name: as_typed(value) for name, value in data.items()}
    if isinstance(data, list):
        return [as_typed(value) for value in data]
    return data.typed if isinstance(data, Converted) else data


def to_yaml(data: object, *, inline: bool = False) -> str:
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 10**9}
    return str(yaml.dump(data, Dumper=_Dumper, default_flow_style=inline, **options))


def flow_text(value: object) -> str:
    """A value on one line, as a cell or a form's field holds it."""
    return to_yaml(value, inline=True).strip() if isinstance(value, dict | list) else str(as_typed(value))
