"""Results and inputs as tables for a spreadsheet."""

from collections.abc import Iterable, Sequence
from typing import Any

from calcsheet.formula.trace import Chart
from calcsheet.formula.units import MM
from calcsheet.model.members import Member, all_keys
from calcsheet.model.plain import flow_text, member_data
from calcsheet.report.spreadsheet import Cell, Table
from calcsheet.report.terminal import SUMMARY_COLUMNS, Outcome
from calcsheet.words import Phrase, Voice


def results_table(outcomes: Sequence[Outcome], voice: Voice) -> Table:
    checks = list(dict.fromkeys(check for outcome in outcomes for check in outcome.utilizations))
    names = [
        *(f"column.{name}" for name in SUMMARY_COLUMNS),
        *(f"check.{c}.name" for c in checks),
        "column.warnings",
    ]
    rows = []
    for outcome in outcomes:
        row: list[Cell] = [*outcome.cells(voice)]
        row[SUMMARY_COLUMNS.index("utilization")] = outcome.utilizations[outcome.governing]
        warnings = " ".join(voice.plain(Phrase("note.uncited_cell", text=each)) for each in outcome.warnings)
        rows.append([*row, *(outcome.utilizations.get(check) for check in checks), warnings or None])
    return Table([voice.plain(Phrase(name)) for name in names], rows)


def chart_table(chart: Chart, voice: Voice) -> Table:
    """A row a variant and point, with loads in kN. Its columns are ids, for programs to read."""
    checks = list(dict.fromkeys(curve.check for curve in chart.curves))
    variants = list(dict.fromkeys(curve.variant for curve in chart.curves))
    rows = []
    for variant in variants:
        curves = {curve.check: curve for curve in chart.curves if curve.variant == variant}
        for index, point in enumerate(chart.points):
            if curves["strut"].loads[index] is not None:
                loads = [curves[check].loads[index] if check in curves else None for check in checks]
                row: list[Cell] = [point, *loads, int(curves["strut"].outside[index])]
                rows.append(row + [voice.plain(variant)] * (variants != [""]))
    return Table([chart.key, *checks, "outside", *["variant"] * (variants != [""])], rows)


def schedule_table(
    members: Iterable[Member], voice: Voice, spare: Iterable[str] = (), title: str = ""
) -> Table:
    """A schedule that reads back as the members. `spare` keys get a column even if no member sets them."""
    lines: list[dict[str, Any]] = []
    for data in map(member_data, members):
        first, *others = data.pop("loads", [{}])
        lines += [data | first, *({"mark": data["mark"]} | load for load in others)]
    used = {*spare, *(key for line in lines for key in line)}
    keys = all_keys()
    sizes = (name for name, key in keys.items() if key.unit == MM and name != "e0")
    first_columns = ("mark", "type", *sizes)
    last_columns = ("name", "F", "F_h", "M", "e0", "F_crane", "note")
    order = dict.fromkeys(
        (*first_columns, *(name for name in keys if name not in last_columns), *last_columns)
    )
    columns = [name for name in order if name in used]
    header = [
        f"{name}, {voice.unit(keys[name].unit)}" if name in keys and keys[name].unit else name
        for name in columns
    ]
    rows = [
        [flow_text(v) if isinstance(v := line.get(name), dict) else v for name in columns] for line in lines
    ]
    return Table(header, rows, title)
