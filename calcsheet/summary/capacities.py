"""Members' capacities for the terminal, a spreadsheet and JSON."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcsheet.language import Phrase, Voice
from calcsheet.summary.outcome import Outcome
from calcsheet.summary.spreadsheet import Cell, Table
from calcsheet.summary.terminal import TerminalLine, sentence, table, under_summary
from calcsheet.trace.record import Capacity, Verdict
from calcsheet.trace.storage import Data, capacity_data
from calcsheet.wording import capacity as words
from calcsheet.wording import reservations

COLUMNS = (
    "column.mark",
    "capacity.column.factor",
    "column.governing",
    "capacity.column.case",
    "capacity.column.F_ult",
)
IN_SPREADSHEET = ("capacity.column.unmet", "capacity.column.unmet_at_factor", "column.conditions")


class Rated(NamedTuple):
    outcome: Outcome
    capacity: Capacity
    has_loads: bool
    """Without them the factor is on 1 kN, and only JSON gives it."""

    @property
    def ok(self) -> bool:
        factor = self.capacity.factor
        return self.outcome.verdict is Verdict.ENSURED and (factor is None or factor >= 1)

    def cells(self, voice: Voice) -> list[Cell]:
        return [
            self.outcome.mark,
            self.capacity.factor if self.has_loads else None,
            voice.plain(words.limit_name(self.capacity)),
            voice.plain(words.case_name(self.capacity)),
            words.force(self.capacity),
        ]


def capacities_data(members: Sequence[Rated], of: str | None) -> Data:
    listed = [{"mark": each.outcome.mark, **capacity_data(each.capacity), "ok": each.ok} for each in members]
    return {"of": of, "members": listed, "ok": all(each.ok for each in members)}


def capacity_lines(members: Sequence[Rated], of: str | None, voice: Voice) -> Iterator[TerminalLine]:
    def text(cell: Cell) -> str:
        return "–" if cell is None else cell if isinstance(cell, str) else voice.localize(f"{cell:g}")

    yield sentence(Phrase("capacity.of_all") if of is None else Phrase("capacity.of_action", name=of), voice)
    header = [voice.plain(Phrase(name)) for name in COLUMNS]
    head, *rows = table([header, *([*map(text, each.cells(voice))] for each in members)], right=[1, 4])
    yield TerminalLine(head)
    for each, row in zip(members, rows, strict=True):
        yield TerminalLine(row, None if each.ok else False)
        unmet = [Phrase("capacity.unmet", checks=words.inline(each.capacity.unmet))]
        for caution in (*(unmet if each.capacity.unmet else ()), *words.cautions(each.capacity)):
            yield TerminalLine(f"  {sentence(caution, voice).text}")
    yield from (sentence(phrase, voice) for phrase in under_summary([each.outcome for each in members]))


def capacity_table(members: Sequence[Rated], voice: Voice) -> Table:
    voice = voice.as_released()

    def row(each: Rated) -> list[Cell]:
        conditions = dict.fromkeys((*(one.id for one in each.outcome.conditions), *each.capacity.conditions))
        lists = (
            words.inline(each.capacity.unmet),
            words.inline(each.capacity.unmet_at_factor),
            [reservations.short_name(name) for name in conditions],
        )
        return [*each.cells(voice), *("; ".join(map(voice.plain, names)) for names in lists)]

    return Table([voice.plain(Phrase(name)) for name in (*COLUMNS, *IN_SPREADSHEET)], [*map(row, members)])
