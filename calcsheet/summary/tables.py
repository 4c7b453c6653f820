"""Results and inputs as tables for a spreadsheet."""

from collections.abc import Sequence

from calcsheet.language import Phrase, Voice
from calcsheet.summary.outcome import SUMMARY_COLUMNS, Outcome, compared_names
from calcsheet.summary.spreadsheet import Cell, Table
from calcsheet.trace.record import Chart
from calcsheet.trace_ids.columns import EARLY_CHECKS, EARLY_OPINIONS
from calcsheet.trace_ids.limit_loads import LIMIT_LOADS, MAIN_LOADS
from calcsheet.trace_ids.opinions import OPINIONS
from calcsheet.wording import reservations


def _early_checks(outcome: Outcome) -> list[str]:
    named = (key for key in EARLY_OPINIONS if key in outcome.named_opinions)
    early = EARLY_CHECKS.union(*(OPINIONS[key].checks for key in named))
    return [check for check in outcome.utilizations if check in early]


def results_table(outcomes: Sequence[Outcome], voice: Voice) -> Table:
    voice = voice.as_released()
    checks = list(dict.fromkeys(check for outcome in outcomes for check in _early_checks(outcome)))
    later = list(dict.fromkeys(c for outcome in outcomes for c in outcome.utilizations if c not in checks))
    names = [
        *(f"column.{name}" for name in SUMMARY_COLUMNS),
        *(f"check.{c}.name" for c in checks),
        "column.warnings",
        "column.conditions",
    ]
    compared = compared_names(outcomes)
    header = [Phrase(name) for name in names] + [
        Phrase(f"column.{column}", name=name)
        for name in compared.values()
        for column in ("utilization_by", "checks_by")
    ]
    header += [Phrase(f"check.{check}.name") for check in later]
    rows = []
    for outcome in outcomes:
        row: list[Cell] = [*outcome.cells(voice)]
        row[SUMMARY_COLUMNS.index("utilization")] = outcome.utilizations[outcome.governing]
        warnings = " ".join(voice.plain(Phrase("note.uncited_cell", text=each)) for each in outcome.warnings)
        conditions = " ".join(map(voice.plain, reservations.numbered(outcome.conditions, voice)))
        row += [outcome.utilizations.get(check) for check in checks]
        row += [warnings or None, conditions or None]
        for result in map(outcome.side_by_side.get, compared):
            row += [result.governing.utilization, voice.plain(result.summary)] if result else [None, None]
        rows.append([*row, *map(outcome.utilizations.get, later)])
    return Table([voice.plain(name) for name in header], rows)


def chart_table(chart: Chart, voice: Voice) -> Table:
    """One row per variant and point, with loads in kN. Its columns are ids, for programs to read."""
    checks = list(dict.fromkeys(curve.check for curve in chart.curves))
    # Programs may read columns by position, so each release's new ones follow the older.
    own = [check for check in checks if check in MAIN_LOADS]
    later = [check for check in LIMIT_LOADS if check in checks and check not in own]
    variants = list(dict.fromkeys(curve.variant for curve in chart.curves))
    is_family = variants != [""]
    rows = []
    for variant in variants:
        curves = {curve.check: curve for curve in chart.curves if curve.variant == variant}
        first = next(iter(curves.values()))  # all of a variant's curves have the same points
        for index, point in enumerate(chart.points):
            if any(curve.loads[index] is not None for curve in curves.values()):
                loads = {check: curve.loads[index] for check, curve in curves.items()}
                row: list[Cell] = [point, *map(loads.get, own), int(first.outside[index])]
                if is_family:
                    row.append(voice.plain(variant))
                fails = int(first.fails[index]) if first.fails else None
                rows.append([*row, *map(loads.get, later), fails, voice.plain(first.case)])
    variant_column = ["variant"] if is_family else []
    return Table([chart.key, *own, "outside", *variant_column, *later, "fails", "case"], rows)
