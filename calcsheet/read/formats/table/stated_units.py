"""Units that a title, a footnote or a comment states for the table.

Which columns «Нагрузки, тс» is about can only be guessed, and tonnes must never be read as kN.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from calcsheet.errors import Fault
from calcsheet.formula.units import KN, KNM, MM
from calcsheet.language import Phrase
from calcsheet.model import limits
from calcsheet.read.formats.table.cells import Cell
from calcsheet.read.formats.table.columns import Column
from calcsheet.read.values.numbers import units_named_in

FORCES = (KN, KNM)
# These are units wherever they stand. «т», «м» and «см» are units only in some places of a sentence.
UNMISTAKABLE = {
    KN: r"[тt][.·*\- ]?[сc]\.?(?:[·*×.\- ]?[мm])?|т[·*×.]?м|тн"
    r"|тонн?(?:[аыеу]|ах|ами|о)?(?:-?сил\w*|-?метр\w*)?"
    r"|t\.?f(?:[·*×.\- ]?m)?|ton(?:ne)?s?|кг[.·\- ]?с(?:[·*×.\- ]?с?м)?|kgf|килограмм\w*|kilogram\w*"
    r"|(?:мега)?ньютон\w*|(?:mega)?newtons?|(?-i:МН|MN|даН|daN)|kips?|lbf",
    MM: r"(?:санти|деци)?метр(?:ы|ах)|(?:centi)?met(?:re|er)s",
}
# Not the mark «ТС-1», nor the stress «кгс/см²».
PATTERNS = {
    kind: re.compile(rf"(?<![^\W_])(?:{words})(?![^\W_]|-\d|/[сc][мm])", re.IGNORECASE)
    for kind, words in UNMISTAKABLE.items()
}
AMOUNT = re.compile(r"(?<![\w.,+-])[\d.,/]*\d[ -]?$")
# «Нагрузки т» and «ед. изм. т» lack only a comma.
QUANTITY = re.compile(
    r"\b(?:нагрузк|усили|сил|размер|изм|единиц|load|force|size|dimension|unit|F)\w*\.?[ =_]+"
    r"(?=(?:т|t|кг|kg|м|m|см|cm)\b)",
    re.IGNORECASE,
)
# What no column of a schedule holds: «Масса, т», «отметки в м».
OTHER_QUANTITY = re.compile(
    r"\b(?:масс[аы]|расход|грузоподъ[её]мность|отм(?:етк[аи]|\.)|mass|levels?|elevations?)"
    r"(?: (?:даны|указаны|ед\.|стали|элемента|are))?(?:, ?| ?\(| в | in )\w+\b(?!\.\w)",
    re.IGNORECASE,
)
# Unless the schedule has a crane's data.
CRANE_IN_TONNES = re.compile(
    r"\b(?:грузоподъ[её]мность|масса тележки)(?:, ?| ?\(| в )(тс?|тоннах)\b", re.IGNORECASE
)
AXES = ("М", "Н", "M", "N", "H")


@lru_cache(maxsize=1024)
def stated_units(text: str) -> dict[str, str]:
    """Those that are not the default, by kind. «Кран 20 т» states none."""
    lines = (" ".join(line.split()) for line in text[: 10 * limits.TEXT_CHARACTERS].splitlines())
    text = OTHER_QUANTITY.sub("", "; ".join(lines))
    if text in AXES:
        return {}
    stated = units_named_in(QUANTITY.sub(", ", re.sub('[«»"“”*]', "", text)))
    for kind, pattern in PATTERNS.items():
        for match in pattern.finditer(text):
            if not AMOUNT.search(text[max(0, match.start() - 20) : match.start()]):
                stated[kind] = match[0]
    # Whoever has forces in tonnes has moments in them too.
    force = stated.get(KN) or stated.get(KNM)
    return dict.fromkeys(FORCES, force) | stated if force else stated


def unit_faults(remarks: Iterable[Cell], bare: list[Column]) -> Iterator[Fault]:
    """`bare` are the columns that hold a number with no unit."""
    of_crane = [column.header.text for column in bare if column.name in ("lifted", "trolley")]
    for remark in remarks:
        if of_crane and (tonnes := CRANE_IN_TONNES.search(remark.text)):
            yield Fault("unit_above_header", {"unit": tonnes[1], "columns": of_crane}, remark.place)
        for kind, unit in stated_units(remark.text).items():
            if names := [column.header.text for column in bare if column.key.unit == kind]:
                yield Fault("unit_above_header", {"unit": unit, "columns": names}, remark.place)
                return


def unit_warnings(columns: Iterable[Column], bare: list[Column]) -> Iterator[Fault]:
    other = next((each for each in columns if each.key.unit in FORCES and units_named_in(each.unit)), None)
    for column in bare:
        if other and column.key.unit in FORCES:
            values = {"column": column.header.text, "default": Phrase(f"unit.{column.key.unit}")}
            values |= {"other": other.header.text, "unit": other.unit}
            yield Fault("bare_beside_unit", values, column.header.place)
