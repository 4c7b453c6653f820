"""Classes of concrete and steel, and bars, as people write them."""

import re
from dataclasses import replace
from functools import lru_cache

from calcsheet.errors import refusal
from calcsheet.model.bars import HELD, Area, Auto, BarGroup, Bars
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.materials import (
    KNOWN_STEELS,
    OLD_NAMES,
    STEEL_CLASSES,
    STRONGEST_CLASS,
    WEAKEST_CLASS,
    class_number,
)
from calcsheet.read.spelling import QUOTES, fold, latin, nearest, quoted
from calcsheet.read.values.numbers import parse_number

MOST_BARS = 200
STEEL_NAMES = {
    **{fold(name + weldable): name for name in STEEL_CLASSES for weldable in ("", "C")},
    **{fold(old): "A-I" for old in ("A-I", "A-1")},
    **{fold(old): "A-II" for old in ("A-II", "A-2")},
    fold("A300"): "A300",
    **{fold(old): "A-III" for old in ("A-III", "A-3", "А-Ш")},
}
# These match text that `latin` has folded. Windows-1251 makes «Ш», «?» or «O» of a Western Ø.
DIAMETER = r"[ø⌀∅фφdдш?o] ?=? ?([0-9]{1,3})(?![0-9]|[.,][0-9])"
GROUP = re.compile(latin(rf"([0-9]{{1,4}}) ?(?:шт\.? ?)?[x×*]? ?{DIAMETER}(.*)"))
SPACING = re.compile(
    latin(r"(?:@|(?:с )?шаг(?:ом)? ?[=:]?|s ?=|step|spacing) ?([0-9][0-9.,]* ?(?:mm|cm|m)?)")
)
AUTO = re.compile(latin(rf"(?:auto|авто|подбор) ?(?:{DIAMETER})?(.*)"))

STANDARD = re.compile(
    latin(r"[(,]? ?(?:по )?(?:гост(?: р)?|gost(?: r)?|сто асчм) ?[0-9][0-9.]*(?:-[0-9]{2,4})?\*?\)?")
)
# Frost resistance, watertightness, slump and the old grade. Not a density, D1800: it changes strengths.
OTHER_GRADE = re.compile(latin(r"(?<=[0-9\s,;(])(?:f(?:[12₁₂] ?)?|w|п|м) ?[0-9]{1,4}(?![0-9])"))
OLD_GRADE = re.compile(latin(r"(?:^|(?<=[\s,;(]))м[ -]?([0-9]{2,4})(?![0-9])"))
HEAVY_CONCRETE = re.compile(latin(r"\b(?:бетон|тяжёлый|класса?|марк[аи]|кл\.|бст)(?!\w)"))


def _bare(text: str) -> str:
    bare = HEAVY_CONCRETE.sub(" ", OTHER_GRADE.sub(";", text))
    return re.sub(rf"[\s\-{QUOTES}]", "", bare.strip(" ,;()")).replace(",", ".").upper()


def parse_concrete_class(text: str) -> str:
    """An old grade counts only where no class stands beside it."""
    plain = STANDARD.sub(" ", latin(text))
    grades, name = OLD_GRADE.findall(plain), _bare(OLD_GRADE.sub(";", plain))
    if len(grades) == 1 and not name:
        name = f"M{grades[0]}"
    found = re.fullmatch(r"([BM]?)([0-9]{1,4}(?:\.[0-9]{1,2})?)", name)
    if not found:
        raise refusal("unknown_concrete", text=quoted(text))
    name = f"{found[1] or 'B'}{float(found[2]):g}"
    in_tables = WEAKEST_CLASS <= class_number(name) <= STRONGEST_CLASS
    if in_tables and found[1]:
        return name
    if found[1] == "M":
        raise refusal("grade_outside_tables", text=quoted(text), B=round(class_number(name), 1))
    raise refusal("unknown_concrete", text=quoted(text), nearest=name if in_tables else "")


def parse_corrosion(text: str, key: Key) -> float:
    """In per cent. A bare 0.15 may be a share, and is 15 % in a spreadsheet."""
    found = re.fullmatch(r"([0-9]{1,4}(?:[.,][0-9]{1,20})?)\s*(%?)", text.strip(QUOTES + " "))
    lost = round(float(found[1].replace(",", ".")), 3) if found else 0
    if not found or (not found[2] and 0 < lost <= 1):
        raise refusal("not_corrosion", text=quoted(text))
    if lost > key.high:
        raise refusal("corrosion_past_limit", lost=lost, most=key.high)
    return lost


def _steel(text: str) -> str:
    if not fold(text):
        raise refusal("steel_missing")
    if fold(text) not in STEEL_NAMES:
        shown = quoted(text.strip(" -,").upper())
        raise refusal("unknown_steel", text=shown, classes=list(STEEL_CLASSES), nearest=_no_stronger(text))
    return STEEL_NAMES[fold(text)]


def _no_stronger(text: str) -> str:
    """The nearest class that is safe to take for an unknown one."""
    number = re.search("[0-9]{1,4}", text)
    strength = int(number[0]) if number else 0
    return nearest(text, [name for name in STEEL_CLASSES if int(name[-3:]) <= strength])


def _diameter(text: str, steel: str) -> int:
    diameter, diameters = int(text), KNOWN_STEELS[OLD_NAMES.get(steel, steel)].diameters
    if diameter not in diameters:
        raise refusal("unknown_diameter", diameter=diameter, steel=steel, diameters=diameters)
    return diameter


@lru_cache(maxsize=4096)
def parse_bars(text: str, *, stirrups: bool) -> Bars | Auto:
    if held := HELD.fullmatch(text):
        request, bars = (parse_bars(held[part], stirrups=stirrups) for part in ("request", "bars"))
        if isinstance(request, Auto) and isinstance(bars, Bars):
            return replace(request, issued=replace(bars, picked=not held["typed"]))
    rest = " ".join(STANDARD.sub(" ", latin(text)).strip(QUOTES + " ").split())
    if auto := AUTO.fullmatch(rest):
        steel = _steel(auto[2])
        return Auto(OLD_NAMES.get(steel, steel), _diameter(auto[1], steel) if auto[1] else None)
    spacing = None
    if found := SPACING.search(rest):
        if not stirrups:
            raise refusal("spacing_on_tie")
        spacing = parse_number(found[1], keys_of(Area)["spacing"])
        rest = f"{rest[: found.start()]} {rest[found.end() :]}"

    groups = [GROUP.fullmatch(part.strip()) for part in rest.split("+")]
    matched = [group for group in groups if group and 1 <= int(group[1]) <= MOST_BARS]
    if len(matched) < len(groups):
        raise refusal("not_stirrups" if stirrups else "not_bars", text=quoted(text))
    steels = {_steel(group[3]) for group in matched if fold(group[3]) or group is matched[-1]}
    if len({OLD_NAMES.get(name, name) for name in steels}) > 1:
        raise refusal("mixed_steel")
    steel = min(steels)  # an old name comes first, and is the weaker
    bars = Bars.named(
        tuple(BarGroup(int(group[1]), _diameter(group[2], steel)) for group in matched), steel, spacing
    )
    if stirrups and spacing is None:
        raise refusal("spacing_missing")
    return bars
