"""Numbers as people write them, with their units."""

import re
from decimal import Decimal
from functools import lru_cache

from calcsheet.errors import InputError, refusal
from calcsheet.formula.units import DEGREE, KN, KNM, MM, MM2, MPA, Converted
from calcsheet.language import Phrase, digits
from calcsheet.model.keys import Key
from calcsheet.read.spelling import DASHES, QUOTES, latin, quoted

UNIT_SPELLINGS = {
    MM: {"1": "mm", "10": "cm сантиметрах", "1000": "m метрах metres"},
    MM2: {"1": "mm2", "100": "cm2", "1e6": "m2"},
    KN: {
        "0.001": "N Н",
        "1": "kN кН",
        "1000": "MN МН",
        "0.00980665": "kgf кгс kg кг",
        "9.80665": "tf тс т тонн тонна тонны тоннах tonne tonnes",
    },
    KNM: {
        "0.001": "Nm Нм",
        "1e-6": "Nmm Нмм",
        "1": "kNm кНм",
        "0.01": "kNcm кНсм",
        "1000": "MNm МНм",
        "0.00980665": "kgfm кгсм",
        "9.80665": "tfm тсм тм",
    },
    MPA: {"1": "MPa МПа N/mm2 Н/мм2", "1000": "GPa ГПа", "0.0980665": "kgf/cm2 кгс/см2 kg/cm2 кг/см2"},
    DEGREE: {"1": "° º deg degree degrees град градус градуса градусов"},
}
# Other factors are powers of ten, which add no digits to a value.
GRAVITY_DIGITS = (9, 8, 0, 6, 6, 5)
NUMBER = re.compile(
    r"([+-]?) ?([.,]?[0-9][0-9.,'’_ ]*)(?:[eEеЕ]([+-]?[0-9]{1,3})(?![0-9]))? *((?:°|[^\W\d]).*)?", re.DOTALL
)
PLAIN = re.compile(r"[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+")
WHOLE = re.compile(r"([0-9]{1,9})(?:[.,]0)?")
GROUPED = re.compile(r"([1-9][0-9]{0,2}([ '’_,.])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
# «Нагрузки, тс», «(тс)» and «в тс»; but not «см. лист 5» or «в т. ч.».
NAMED_UNIT = re.compile(
    r"(?:^|[,;(\[:]| [-—–]) ?([^\s,;.()\[\]]+)(?=\.?\s*(?:$|[,;)\]]))"
    r"|\b(?:в|in) ([\w/²·]++(?:(?<=[мm])\?)?+)(?!\. ?(?-i:[а-я]))",
    re.IGNORECASE,
)


def _fold_unit(text: str) -> str:
    if text.strip() == "h":  # Only a capital H looks like the Russian newton.
        return "?"
    # Windows-1251 saves both the ² of мм² and the ⋅ of кН⋅м as a question mark.
    joined = re.sub(r"[\s·⋅•*×^.\-]|(?<=\w)\?(?=\w)", "", latin(text))
    return re.sub(r"²|(?<=m)\?$", "2", joined)


UNITS = {
    _fold_unit(spelling): (kind, Decimal(factor))
    for kind, factors in UNIT_SPELLINGS.items()
    for factor, spellings in factors.items()
    for spelling in spellings.split()
}


def is_unit(text: str) -> bool:
    return _fold_unit(text) in UNITS


def unit_kind(text: str) -> str | None:
    """The default unit of what this one measures."""
    return UNITS.get(_fold_unit(text), (None,))[0]


def unit_factor(text: str) -> float:
    """How many of the default unit this known one makes."""
    return float(UNITS[_fold_unit(text)][1])


def with_unit(text: str, column_unit: str) -> str:
    """A cell's text as it must be written to mean the same away from its column."""
    match = NUMBER.fullmatch(text.strip(QUOTES + " \t\n").translate(DASHES))
    # A cell that is no number may end in a unit too: «4OO мм».
    endings = [match[4] or ""] if match else []
    has_own = any(map(is_unit, [*endings, *text.split()[1:][-1:]]))
    return text if has_own or not column_unit else f"{text} {column_unit}"


def units_named_in(text: str) -> dict[str, str]:
    """Those in a title that are not the default, by kind. In "a crane of 20 t" none is named."""
    named = ((word, *UNITS.get(_fold_unit(word), ("", 1))) for word in map("".join, NAMED_UNIT.findall(text)))
    return {kind: word for word, kind, factor in named if factor != 1}


@lru_cache(maxsize=8192)
def parse_number(text: str, key: Key, exact: bool = False, column_unit: str = "") -> float:
    """The value in the key's own unit, inside the key's range."""
    text = text.strip(QUOTES + " \t\n")
    match = NUMBER.fullmatch(text.translate(DASHES))
    if match is None or len(text) > 100:
        raise refusal("not_a_number", text=quoted(text))
    sign, figures, exponent, own_unit = match[1], match[2].strip(), match[3] or "0", (match[4] or "").strip()
    factor = _factor(own_unit or column_unit, key)

    def value_of(number: str) -> float:
        return float(Decimal(f"{sign}{number}e{exponent}") * factor) + 0.0

    decimal = figures.replace(",", ".") if PLAIN.fullmatch(figures) else None
    groups = GROUPED.fullmatch(figures)
    grouped = f"{groups[1].replace(groups[2], '')}.{groups[3] or 0}" if groups else None
    if decimal and grouped and not exact and key.admits(value_of(grouped)):
        # A point is a decimal point, unless that leaves a load of a few kN where thousands would fit.
        small_load = key.unit == KN and key.low >= 0 and factor <= 1 and value_of(decimal) < 10
        if "," in figures or small_load:
            small, large = digits(float(decimal), 12), digits(float(grouped), 12)
            unmistakable = f"{small}0" if small == decimal else small
            raise refusal("ambiguous_number", text=quoted(text), small=unmistakable, large=large)
    number = decimal or grouped
    if number is None:
        raise refusal("not_a_number", text=quoted(text))

    value = value_of(number)
    if not key.admits(value) or (key.doubts(value) and not own_unit):
        raise _out_of_range(value, key, text)
    if value and factor.as_tuple().digits == GRAVITY_DIGITS:
        name = UNIT_SPELLINGS[key.unit][str(factor)].split()[0]
        return Converted.of(value, float(f"{sign}{number}e{exponent}"), name)
    return value


def parse_whole(text: str, key: Key) -> int:
    match = WHOLE.fullmatch(text.translate(DASHES).strip(QUOTES + " \t\n"))
    if match is None or not key.admits(int(match[1])):
        raise refusal("not_whole", text=quoted(text), least=str(key.low), most=str(key.high))
    return int(match[1])


def _factor(unit: str, key: Key) -> Decimal:
    if not unit:
        return Decimal(1)
    kind, factor = UNITS.get(_fold_unit(unit), (None, Decimal(1)))
    if kind != key.unit:
        expected = Phrase(f"error.units.{key.unit or 'none'}")
        raise refusal("wrong_unit" if kind else "unknown_unit", unit=quoted(unit), expected=expected)
    return factor


def _out_of_range(value: float, key: Key, text: str) -> InputError:
    if value <= 0 < key.low:
        return refusal("not_positive", text=quoted(text))
    if key.unit == MM and abs(value) < max(key.low, 1) <= key.high:
        unit, factor = ("m", 1000) if abs(value) < 5 and key.admits(value * 1000) else ("cm", 10)
        if key.admits(value * factor):
            return refusal("size_in_other_unit", value=value, likely=Phrase(f"error.in_{unit}", value=value))
    unit_name = Phrase(f"unit.{key.unit}") if key.unit else ""
    cause = "out_of_range_in_unit" if key.unit else "out_of_range"
    return refusal(cause, text=quoted(text), least=key.low, most=key.high, unit=unit_name)
