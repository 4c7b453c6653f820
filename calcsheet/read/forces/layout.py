"""What the columns under one header mean: element, section, loads, and the rows to pass over."""

import re
from fnmatch import fnmatchcase
from typing import NamedTuple

from calcsheet.errors import refusal
from calcsheet.model.keys import keys_of
from calcsheet.model.loads import Load
from calcsheet.read.forces.cells import Row, may_have_thousands, number_in, text_of
from calcsheet.read.forces.header import ELEMENT, SECTION, Column, Header, titles
from calcsheet.read.forces.request import LOAD_UNITS, UNIT_KEYS, Request, Source
from calcsheet.read.forces.units import unit_of
from calcsheet.read.spelling import latin, quoted

COMBINATION = titles(
    "сочетание, сочетания, комбинация, комбинации, рсн, рсу, combination, combo, comb, load combination, "
    "output case, load case/combo, case/combo"
)
GROUP = titles("группа рсу, группа, dcf group, group of dcf, dcl group")
CRITERION = titles("критерий, крит, criterion, №№ загруж, №№ загружений, формула")
SINGLE_LOAD = titles("загруж, загружение, загружения, загр, нагружение, load, load case, loading, case, lc")
CASE_TYPE = titles("case type")
VALUE_TYPE = titles("тип, тип рсу, тип комбинации, type")
SINGLE, CHARACTERISTIC, UNMATCHED = "single", "characteristic", "unmatched"


class LoadColumn(NamedTuple):
    source: Source
    column: Column
    factor: float
    largest: float


class Layout:
    def __init__(self, header: Header, request: Request) -> None:
        self.header, self.sheet = header, header.sheet
        element = header.chosen("element", request.element, ELEMENT)
        if element is None:
            raise refusal("forces.no_header", header.place)
        self.element = element
        self.section = header.chosen("section_column", request.section_column, SECTION)
        self.loads = [_load_column(header, source, request) for source in request.sources]
        self._groups, self._case_types, self._value_types = (
            [column.number for column in header.having(keys)] for keys in (GROUP, CASE_TYPE, VALUE_TYPE)
        )
        names = header.having(COMBINATION) or header.having(GROUP)
        is_combined = bool(names or self._case_types or header.having(CRITERION))
        self._all_single = bool(header.having(SINGLE_LOAD)) and not is_combined
        self._names = [column.number for column in names or header.having(SINGLE_LOAD)]
        self._only = latin(request.only).replace("[", "[[]")
        if self._only and not self._names:
            raise refusal("forces.only_without_names", header.place)
        is_russian = re.search("[а-я]", element.title.lower()) is not None
        self._has_decimal_commas = self.sheet.delimiter == ";" or (is_russian and self.sheet.delimiter != ",")

    def passed_over(self, row: Row) -> str:
        """Why, if it is. A row that says nothing of itself is taken."""
        if self._all_single:
            return SINGLE
        for index in self._case_types:
            if text_of(row[index]).lower().startswith(("lin", "non", "modal")):
                return SINGLE
        for index in self._groups:
            if re.fullmatch(r"[^\W\d] ?2", text_of(row[index])):
                return CHARACTERISTIC
        for index in self._value_types:
            if text_of(row[index]).upper() in ("N", "NL"):
                return CHARACTERISTIC
        if self._only:
            names = [latin(text_of(row[index])) for index in self._names]
            if any(names) and not any(fnmatchcase(name, self._only) for name in names):
                return UNMATCHED
        return ""

    def value(self, load: LoadColumn, cell: object, row: int) -> float:
        """In kN or kN·m, with the table's own sign."""
        number = number_in(cell)
        if number is None:
            cause = "forces.not_a_number" if text_of(cell) else "forces.blank_force"
        elif not self._has_decimal_commas and may_have_thousands(cell):
            cause = "forces.comma_unclear"
        elif not abs(number * load.factor) <= load.largest:
            cause = "forces.too_great"
        else:
            return number * load.factor
        place = self.sheet.place(row, load.column.number)
        raise refusal(cause, place, column=quoted(load.column.title), text=quoted(text_of(cell)))


def _load_column(header: Header, source: Source, request: Request) -> LoadColumn:
    column, kind = header.named(source.title), LOAD_UNITS[source.key]
    if column is None:
        raise refusal("forces.no_column", header.place, column=quoted(source.title), columns=header.titles)
    title, units = quoted(column.title), header.units.get(kind, [])
    if column.unit:
        own = unit_of(column.unit)
        if own is None or own.kind != kind:
            raise refusal("forces.wrong_unit", column.place, column=title, unit=column.unit, key=source.key)
        units = [own]
    if kind in request.units:
        units = [*units, request.units[kind]]
    if not units:
        key = next(name for name, measured in UNIT_KEYS.items() if measured == kind)
        raise refusal("forces.no_unit", column.place, column=title, key=f"units: {{{key}: …}}")
    if len({unit.factor for unit in units}) > 1:
        raise refusal("forces.units_disagree", column.place, column=title, units=[u.text for u in units])
    return LoadColumn(source, column, units[0].factor, keys_of(Load)[source.key].high)
