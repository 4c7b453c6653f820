"""The differences between two issues, for the terminal and for a spreadsheet."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from calcsheet.formula.units import KN, KNM
from calcsheet.language import Phrase, Voice, digits, printable
from calcsheet.summary.spreadsheet import Cell, Table
from calcsheet.summary.terminal import TerminalLine, sentence
from calcsheet.trace.record import Verdict
from calcsheet.wording.numbers import CONVERTED_SIGNIFICANT

Value: TypeAlias = str | float | Phrase | None
ABSENT = "—"
MOST_DECIMALS = 10
TONNE = 9.80665  # kN
IN_TONNES = {KN: "diff.tonnes", KNM: "diff.tonne_metres"}
COLUMNS = (
    "column.mark",
    *(f"diff.column.{name}" for name in ("kind", "key", "old", "new")),
    "column.unit",
    *(f"diff.column.{side}_{name}" for name in ("utilization", "verdict") for side in ("old", "new")),
)


class Result(NamedTuple):
    utilization: float | None
    verdict: Verdict


class KeyChange(NamedTuple):
    key: str | Phrase
    old: Value
    new: Value
    unit: str


class MemberChange(NamedTuple):
    mark: str
    keys: list[KeyChange]
    old: Result | None
    new: Result | None

    @property
    def kind(self) -> str:
        if self.old and self.new:
            return "changed" if self.keys else "result"
        return "added" if self.new else "removed"


class Changes(NamedTuple):
    project: list[KeyChange]
    members: list[MemberChange]
    unchanged: int

    @property
    def any(self) -> bool:
        return bool(self.project or self.members)


def change_lines(changes: Changes, voice: Voice) -> Iterator[TerminalLine]:
    if not changes.any:
        yield sentence(Phrase("diff.same"), voice)
        return
    if changes.project:
        yield sentence(Phrase("diff.project"), voice)
        yield from (_key_line(key, voice) for key in changes.project)
    for member in changes.members:
        yield TerminalLine(printable(f"{member.mark}: {voice.plain(Phrase(f'diff.kind.{member.kind}'))}"))
        yield from (_key_line(key, voice) for key in member.keys)
        results = [result for result in (member.old, member.new) if result]
        figures = map(voice.localize, _figures([result.utilization for result in results]))
        yield _line(Phrase("column.utilization"), list(figures), voice)
        verdicts = _line(Phrase("column.verdict"), [_verdict(result, voice) for result in results], voice)
        fails = member.new and member.new.verdict is not Verdict.ENSURED
        yield verdicts._replace(ok=False if fails else None)
    kinds = Counter(member.kind for member in changes.members)
    counts = {"added": kinds["added"], "removed": kinds["removed"], "same": changes.unchanged}
    yield sentence(Phrase("diff.counts", changed=kinds["changed"] + kinds["result"], **counts), voice)


def _line(name: str | Phrase, values: list[str], voice: Voice) -> TerminalLine:
    return TerminalLine(printable(f"  {voice.plain(name)}: {' → '.join(values)}".replace("\u00a0", " ")))


def _key_line(change: KeyChange, voice: Voice) -> TerminalLine:
    def text(value: Value) -> str:
        if isinstance(value, float):
            return _amount(value, change.unit, voice)
        return ABSENT if value is None else voice.plain(value)

    return _line(change.key, [text(change.old), text(change.new)], voice)


def _amount(value: float, unit: str, voice: Voice) -> str:
    """A trace's input is in kN. A round number of tonnes can only have been typed as one."""
    tonnes = round(value / TONNE, 4)
    if unit in IN_TONNES and tonnes and math.isclose(tonnes * TONNE, value, rel_tol=1e-12):
        converted = voice.with_unit(voice.localize(digits(value, CONVERTED_SIGNIFICANT)), unit)
        return f"{converted} ({voice.localize(digits(tonnes, 10))} {voice.main[IN_TONNES[unit]]})"
    return voice.with_unit(voice.localize(digits(value, 10)), unit)


def _figures(values: list[float | None]) -> list[str]:
    """Three decimals, or as many as it takes to tell the values apart, and to show one that is over 1."""
    known = [value for value in values if value is not None]

    def enough(decimals: int) -> bool:
        apart = len({round(value, decimals) for value in known}) == len({round(value, 9) for value in known})
        return apart and all((round(value, decimals) > 1) == (round(value, 9) > 1) for value in known)

    decimals = next(filter(enough, range(3, MOST_DECIMALS)))
    return [ABSENT if value is None else f"{value:.{decimals}f}" for value in values]


def _verdict(result: Result, voice: Voice) -> str:
    return voice.plain(Phrase(f"verdict.{result.verdict}"))


def changes_table(changes: Changes, voice: Voice) -> Table:
    """A row for each changed key, and one for a member that has none."""
    voice = voice.as_released()

    def cell(value: Value) -> Cell:
        # A workbook cannot hold control characters.
        return value if value is None or isinstance(value, float) else printable(voice.plain(value))

    def key_cells(key: KeyChange) -> list[Cell]:
        return [cell(key.key), cell(key.old), cell(key.new), voice.unit(key.unit) or None]

    empty: list[Cell] = [None] * 4
    rows = [[None, cell(Phrase("diff.kind.changed")), *key_cells(key), *empty] for key in changes.project]
    for member in changes.members:
        sides = member.old, member.new
        results: list[Cell] = [side.utilization if side else None for side in sides]
        results += [_verdict(side, voice) if side else None for side in sides]
        for cells in [key_cells(key) for key in member.keys] or [empty]:
            rows.append([cell(member.mark), cell(Phrase(f"diff.kind.{member.kind}")), *cells, *results])
    return Table([voice.plain(Phrase(name)) for name in COLUMNS], rows)
