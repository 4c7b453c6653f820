"""The members of one type as the rows of a typical package's tables."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from calcsheet.formula.namespaces import FAR
from calcsheet.formula.units import KN, MPA
from calcsheet.language import Phrase, Voice
from calcsheet.model.bars import Area, Bars
from calcsheet.model.keys import Key
from calcsheet.model.members import MEMBER_TYPES, input_keys
from calcsheet.note.content.grid import Column, Piece, pieces, width_of
from calcsheet.note.content.working import printed_cases
from calcsheet.reinforcement.sets import issued_keys, reinforcement_of
from calcsheet.trace.record import Check, Given, MemberTrace
from calcsheet.trace_ids.checks import CHECKS, ORDER, ROUTINE, VERTICAL_CRACKS
from calcsheet.trace_ids.conditions import LEFT_TO_CHECK
from calcsheet.trace_ids.main_values import MAIN_VALUES
from calcsheet.trace_ids.opinions import OPINION_CHECKS
from calcsheet.wording import capacity, combinations, naming, numbers, opinions, phrases, table_rows
from calcsheet.wording.symbols import symbol

NOTHING = "—"
IN_COLUMNS = ("number", "choice", "concrete", "corrosion")
NOT_INPUT = ("type", "detail")


class Grid(NamedTuple):
    name: str
    """Its caption is `typical.table_NAME`."""
    pieces: list[Piece]

    @property
    def symbols(self) -> list[str]:
        return [column.symbol for piece in self.pieces for column in piece.columns if column.symbol]


def listed_cases(member: MemberTrace) -> list[int]:
    """The user's own, and each added one that governs a check. None is only for cracks or fatigue."""
    governing = printed_cases(member)
    return [
        index
        for index, case in enumerate(member.cases)
        if combinations.is_for_strength(case) and (not case.variation or index in governing)
    ]


def condition_ids(members: Sequence[MemberTrace]) -> list[str]:
    """The requirements come first."""
    ids = dict.fromkeys(each.id for member in members for each in member.conditions)
    return sorted(ids, key=lambda name: name in LEFT_TO_CHECK)


class Rows:
    def __init__(self, members: Sequence[MemberTrace], voice: Voice) -> None:
        self._members, self._voice = members, voice
        self._model = MEMBER_TYPES[members[0].type]
        self._main = MAIN_VALUES[self._model.family]

    def grids(self) -> list[Grid]:
        marks = self._marks(self._members)
        grids = [
            self._grid("input", [marks], [*self._input(), *self._shared_values()]),
            self._grid("values", *self._cases()),
            self._grid("utilizations", [marks], list(self._utilizations())),
        ]
        if informing := [each for each in self._ratios(deciding=False) if set(each.cells) != {NOTHING}]:
            grids.append(self._grid("information", [marks], informing))
        if condition_ids(self._members):
            grids.append(self._grid("conditions", [marks], list(self._conditions())))
        return grids

    def _grid(self, name: str, repeated: list[Column], columns: list[Column]) -> Grid:
        columns = repeated + [column for column in columns if set(column.cells) != {NOTHING}]
        widths = [width_of(column, self._header_words(column)) for column in columns]
        return Grid(name, pieces(columns, widths, len(repeated)))

    def _header_words(self, column: Column) -> list[str]:
        if column.symbol:
            function, letter, _, subscript = symbol(column.symbol)
            return [
                function + letter + subscript[: math.ceil(0.7 * len(subscript))],
                self._voice.unit(column.unit),
            ]
        return [word for version in self._voice.versions(column.name) for word in version.split()]

    def _marks(self, members: Sequence[MemberTrace]) -> Column:
        failing = frozenset(row for row, member in enumerate(members) if not member.ok)
        return Column([member.mark for member in members], Phrase("column.mark"), failing=failing)

    def _input(self) -> Iterator[Column]:
        inputs = [member.input | reinforcement_of(member) for member in self._members]
        for name, key in input_keys(self._model).items():
            wanted = (key.bars or key.kind in IN_COLUMNS) and name not in (*NOT_INPUT, *self._model.load_keys)
            if wanted and any(name in each for each in inputs):
                cells = [self._written(each.get(name), key) for each in inputs]
                title = Phrase("typical.header", name=naming.quantity_name(name, self._model.type))
                yield (
                    Column(cells, symbol=name, unit=key.unit)
                    if key.kind == "number"
                    else Column(cells, title)
                )

    def _written(self, value: Any, key: Key) -> str:
        voice = self._voice
        if key.kind == "choice":
            return voice.plain(Phrase(f"choice.{value or key.choices[0]}"))
        if value is None:
            return NOTHING
        if key.kind == "number":
            return voice.number(float(str(value).split()[0]))
        if isinstance(value, str):
            return value
        if key.kind == "corrosion":
            return "; ".join(
                f"{voice.plain(naming.quantity_name(name, self._model.type))} {lost}"
                for name, lost in value.items()
            )
        if isinstance(value, Bars):
            return naming.reinforcement_name(value, voice)
        if isinstance(value, Area):
            strength = voice.with_unit(voice.number(value.R_s), MPA)
            return f"{naming.reinforcement_name(value, voice)}; {strength}"
        return "; ".join(
            own if name == "class" else f"{name} {voice.localize(str(own))}" for name, own in value.items()
        )

    def _quantities(self, names: Iterable[str], rows: list[dict[str, Any]]) -> Iterator[Column]:
        for name in names:
            if present := [row[name] for row in rows if name in row]:
                cells = [numbers.as_given(row[name], self._voice) if name in row else NOTHING for row in rows]
                yield Column(cells, symbol=name, unit=present[0].unit)

    def _shared_values(self) -> Iterator[Column]:
        rows = [{each.id: each for each in member.shared.quantities} for member in self._members]
        return self._quantities(self._main.quantities, rows)

    def _cases(self) -> tuple[list[Column], list[Column]]:
        cases = [(member, member.cases[n]) for member in self._members for n in listed_cases(member)]
        rows, sides = [], []
        for _, case in cases:
            row: dict[str, Any] = {each.id: each for each in case.working.quantities}
            struts = [check for check in case.working.checks if check.id == self._main.picks_strut]
            far = len(struts) > 1 and struts[1].severity > struts[0].severity
            if far:
                row |= {name: row[FAR.of(name)] for name in self._main.quantities if FAR.of(name) in row}
            for check in case.working.checks:
                if name := self._main.capacities.get(check.id):
                    row[name] = Given(name, float(numbers.rounded(check.capacity)), KN, ())
            rows.append(row)
            sides.append(Phrase("typical.far" if far else "typical.near") if len(struts) > 1 else None)

        def texts(items: Iterable[object]) -> list[str]:
            return [NOTHING if item is None else self._voice.plain(item) for item in items]

        repeated = [self._marks([member for member, _ in cases])]
        if len(cases) > len(self._members) or any(case.name != "1" for _, case in cases):
            repeated.append(
                Column(texts(naming.case_name(case) for _, case in cases), Phrase("typical.case"))
            )
        numbered = self._model.numbered_schemes
        schemes = [case.scheme if numbered else NOTHING for _, case in cases]
        names = (*self._model.load_keys, *self._main.quantities, *self._main.capacities.values())
        return repeated, [
            Column(schemes, Phrase("column.scheme")),
            Column(texts(sides), Phrase("typical.side")),
            *self._quantities(names, rows),
        ]

    def _results(self, name: Phrase, checks: list[Check | None], text: Callable[[Check], str]) -> Column:
        failing = frozenset(
            row for row, check in enumerate(checks) if check and check.required and not check.ok
        )
        return Column([text(check) if check else NOTHING for check in checks], name, failing=failing)

    def _ratios(self, *, deciding: bool) -> Iterator[Column]:
        """Either of the checks that decide a verdict, or of those that are for information."""

        def column(name: Phrase, checks: list[Check | None]) -> Column:
            own = [check if check and check.required == deciding else None for check in checks]
            return self._results(name, own, lambda check: self._voice.localize(numbers.utilization(check)))

        vertical = VERTICAL_CRACKS[0]
        worst = [
            {vertical if c.id in VERTICAL_CRACKS else c.id: c for c, _ in phrases.result_rows(member)}
            for member in self._members
        ]
        for name in sorted({name for each in worst for name in each} - OPINION_CHECKS, key=ORDER.__getitem__):
            if CHECKS[name].category not in ROUTINE:
                title = "sheets.vertical_cracks" if name == vertical else f"check.{name}.short"
                yield column(Phrase(title), [each.get(name) for each in worst])
        results = [{each.key: each.governing for each in opinions.of_opinions(m)} for m in self._members]
        for key in dict.fromkeys(key for each in results for key in each):
            yield column(Phrase(f"opinion.{key}.short"), [each.get(key) for each in results])

    def _utilizations(self) -> Iterator[Column]:
        yield from self._ratios(deciding=True)
        rules = [
            [check for check, _ in member.checks.values() if CHECKS[check.id].category in ROUTINE]
            for member in self._members
        ]
        yield self._results(
            Phrase("typical.routine"),
            [max(each, key=lambda check: check.severity) for each in rules],
            lambda check: self._voice.plain(Phrase("typical.holds" if check.ok else "typical.fails")),
        )

    def _conditions(self) -> Iterator[Column]:
        ids, own = condition_ids(self._members), [member.conditions for member in self._members]
        listed = [", ".join(map(str, sorted(ids.index(each.id) + 1 for each in found))) for found in own]
        yield Column([text or NOTHING for text in listed], Phrase("typical.condition_numbers"))
        # Each amount is the least that will do, so it is rounded up.
        rows = [
            {
                name: Given(name, math.ceil(round(value, 6)), unit, ())
                for c in found
                for name, value, unit in c.amounts
            }
            for found in own
        ]
        yield from self._quantities(dict.fromkeys(name for row in rows for name in row), rows)


def findings(members: Sequence[MemberTrace], voice: Voice) -> list[tuple[list[str], object]]:
    """What a member's own sheets would say in words, each text once with the marks that it is about."""
    found: dict[str, tuple[list[str], object]] = {}
    for member in sorted(members, key=lambda each: each.ok):
        texts: list[object] = [] if member.ok else [phrases.conclusion(member, voice)]
        texts += [*phrases.shortfalls(member, voice), *opinions.dissent(member, voice)]
        texts += capacity.conclusion(member, voice)
        for remark in sorted(member.remarks, key=lambda each: not each.warning):
            key = "note.warning" if remark.warning else "typical.remark"
            texts.append(Phrase(key, text=phrases.remark_text(remark, member)))
        texts += table_rows.sources(member)
        held = issued_keys(member)
        picked = [key for key, _ in member.selected if key not in held]
        for words, keys in (("since.typical", held), ("typical.picked", picked)):
            if keys:
                texts.append(Phrase(words, picked=[naming.quantity_name(key, member.type) for key in keys]))
        if note := member.input.get("note"):
            texts.append(note)
        for text in texts:
            found.setdefault(voice.plain(text), ([], text))[0].append(member.mark)
    return list(found.values())
