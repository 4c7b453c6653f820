"""Results and inputs as tables for a spreadsheet."""

from collections.abc import Iterable, Sequence

from calcsheet.language import Phrase, Voice
from calcsheet.summary.outcome import SUMMARY_COLUMNS, Outcome, compared_names
from calcsheet.summary.spreadsheet import Cell, Table
from calcsheet.trace.record import Chart
from calcsheet.trace_ids.columns import EARLY_CHECKS, EARLY_OPINIONS, LATE_OPINIONS
from calcsheet.trace_ids.limit_loads import LIMIT_LOADS, MAIN_LOADS
from calcsheet.trace_ids.opinions import OPINIONS
from calcsheet.wording import reservations


def _early_checks(outcome: Outcome) -> list[str]:
    named = (key for key in EARLY_OPINIONS if key in outcome.named_opinions)
    early = EARLY_CHECKS.union(*(OPINIONS[key].checks for key in named))
    return [check for check in outcome.utilizations if check in early]


def _opinion_titles(names: Iterable[Phrase]) -> list[Phrase]:
    return [
        Phrase(f"column.{column}", name=name) for name in names for column in ("utilization_by", "checks_by")
    ]


def _opinion_cells(outcome: Outcome, keys: Iterable[str], voice: Voice) -> list[Cell]:
    cells: list[Cell] = []
    for result in map(outcome.side_by_side.get, keys):
        cells += [result.governing.utilization, voice.plain(result.summary)] if result else [None, None]
    return cells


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
    early = {key: name for key, name in compared.items() if key not in LATE_OPINIONS}
    late = {key: name for key, name in compared.items() if key in LATE_OPINIONS}
    later.sort(key=lambda check: any(check in OPINIONS[key].checks for key in LATE_OPINIONS))
    header = [*map(Phrase, names), *_opinion_titles(early.values())]
    header += [*(Phrase(f"check.{check}.name") for check in later), *_opinion_titles(late.values())]
    rows = []
    for outcome in outcomes:
        row: list[Cell] = [*outcome.cells(voice)]
        row[SUMMARY_COLUMNS.index("utilization")] = outcome.utilizations[outcome.governing]
        warnings = " ".join(voice.plain(Phrase("note.uncited_cell", text=each)) for each in outcome.warnings)
        conditions = " ".join(map(voice.plain, reservations.numbered(outcome.conditions, voice)))
        row += [outcome.utilizations.get(check) for check in checks]
        row += [warnings or None, conditions or None]
        row += [*_opinion_cells(outcome, early, voice), *map(outcome.utilizations.get, later)]
        rows.append([*row, *_opinion_cells(outcome, late, voice)])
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
