"""What `auto` may become."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from calcsheet.errors import InputError
from calcsheet.method.checks.placing import WIDEST_WITH_ONE_BAR, fits
from calcsheet.method.checks.stirrups import LEAST_RATIO, widest_spacing
from calcsheet.method.materials import bars_area
from calcsheet.model.bars import Area, Auto, BarGroup, Bars, Stock
from calcsheet.model.keys import LEGS_IN_A_LAYER
from calcsheet.model.materials import STEEL_CLASSES
from calcsheet.model.members import Member, bar_keys
from calcsheet.model.members.dapped import DappedEnd
from calcsheet.model.members.spanning import Spanning
from calcsheet.reinforcement.rules import bars_in_a_row, cover_of
from calcsheet.study.search import amount

TIE_DIAMETERS = range(10, 100)
WIDEST_CENTRES = 200
STIRRUP_DIAMETERS = range(6, 17)
LEGS = (2, 4)
LAYER_DIAMETERS = range(8, 26)
LAYERS = range(1, 7)
INCLINED_DIAMETERS = range(10, 26)
MOST_INCLINED_BARS = 4
SPACINGS = range(50, 301, 25)


def options(member: Member, key: str) -> list[Bars]:
    """Least steel first."""
    if found := _options(member, key):
        return found
    auto = getattr(member, key)
    if not _options(replace(member, stock=None), key):
        raise InputError([member.fault("nothing_to_pick", key, steel=auto.steel)])
    raise InputError([member.fault("nothing_in_stock", key, wanted=str(auto), **_would_suit(member, key))])


def _would_suit(member: Member, key: str) -> dict[str, str]:
    usual = _options(replace(member, stock=None), key)
    diameters, spacings = [bars.thickest for bars in usual], [bars.spacing or 0 for bars in usual]
    sizes = "…".join(map(str, sorted({min(diameters), max(diameters)})))
    return {"sizes": f"Ø{sizes}" + (f", s ≤ {max(spacings):g}" if any(spacings) else "")}


def _stock(member: Member) -> Stock:
    return member.stock or Stock()


def _options(member: Member, key: str) -> list[Bars]:
    auto = getattr(member, key)
    declared = bar_keys(type(member))[key]
    if isinstance(member, DappedEnd) and key in DAPPED_OPTIONS:
        found = DAPPED_OPTIONS[key](member, auto)
    elif declared.kind == "stirrups":
        found = _stirrups(auto, _stock(member), widest_spacing(member.h0).value)
        found = _enough_for_ratio(member, key, found)
    elif declared.layer:
        found = _layers(auto, _stock(member), int(getattr(member, declared.layer) or LEGS_IN_A_LAYER))
    else:
        found = _ties(member, auto)
    return found


def _enough_for_ratio(member: Member, key: str, found: list[Bars]) -> list[Bars]:
    """The least ratio of transverse bars is kept to, even where it would only warn."""
    if not isinstance(member, Spanning) or key not in member.transverse_keys:
        return found
    others = [getattr(member, other) for other in member.transverse_keys if other != key]
    if key == "stirrups_i" and any(isinstance(each, Auto) for each in others):
        return found  # the vertical ones keep to it
    needed = LEAST_RATIO * member.b - sum(_per_mm(each) for each in others if not isinstance(each, Auto))
    return [bars for bars in found if _per_mm(bars) >= needed] or found[-1:]


def _per_mm(stirrups: Bars | Area) -> float:
    return (stirrups.area if isinstance(stirrups, Area) else bars_area(stirrups).value) / (
        stirrups.spacing or 1
    )


def _least_first(found: list[Bars]) -> list[Bars]:
    """Of equal amounts, fewer bars and a wider spacing are easier to place."""
    return sorted(found, key=lambda bars: (amount(bars), bars.groups[0].number, -(bars.spacing or 0)))


def _diameters(auto: Auto, usual: range, stocked: tuple[int, ...]) -> list[int]:
    wanted = usual if auto.diameter is None else (auto.diameter,)
    return [d for d in STEEL_CLASSES[auto.steel].diameters if d in wanted and (d in stocked or not stocked)]


def _numbers(member: Member, diameter: int) -> Iterator[int]:
    """One row or two, with no wide gaps in the outer row and no bar alone in the second."""
    row = bars_in_a_row(member, diameter)
    if row == 1 or member.b <= WIDEST_WITH_ONE_BAR:
        yield 1
    outermost_centres = member.b - 2 * cover_of(member, diameter) - diameter
    for number in range(2, 2 * row + 1):
        if number != row + 1 and outermost_centres <= WIDEST_CENTRES * (min(number, row) - 1):
            yield number


def _ties(member: Member, auto: Auto) -> list[Bars]:
    fewest = 1 if member.b <= WIDEST_WITH_ONE_BAR else 2
    ties: list[Bars] = []
    placed: list[Bars] = []
    for d in _diameters(auto, TIE_DIAMETERS, _stock(member).diameters):
        alike = [Bars((BarGroup(number, d),), auto.steel, picked=True) for number in _numbers(member, d)]
        # More of the same bars never take less room.
        fitting = bisect_left(alike, True, key=lambda tie: not fits(replace(member, tie=tie)))
        ties += alike
        placed += [tie for tie in alike[:fitting] if tie.number >= fewest]
    # If none fits, one is still picked by strength, so that the note can show what does not fit.
    return _least_first(placed or ties)


def _layers(auto: Auto, stock: Stock, legs: int) -> list[Bars]:
    groups = [
        BarGroup(layers * legs, d)
        for layers in LAYERS
        for d in _diameters(auto, LAYER_DIAMETERS, stock.diameters)
    ]
    return _least_first([Bars((group,), auto.steel, picked=True) for group in groups])


@cache
def _stirrups(auto: Auto, stock: Stock, widest: float) -> list[Bars]:
    spacings = [s for s in stock.spacings or SPACINGS if s <= widest]
    groups = [
        BarGroup(legs, d)
        for legs in LEGS
        for d in _diameters(auto, STIRRUP_DIAMETERS, stock.stirrup_diameters)
    ]
    return _least_first([Bars((group,), auto.steel, s, picked=True) for group in groups for s in spacings])


def _bottom_bars(end: DappedEnd, auto: Auto) -> list[Bars]:
    """They are placed as the tie of the full section would be."""
    return _ties(replace(end, tie=auto, h1=end.h, h01=end.h0), auto)


def _inclined_bars(end: DappedEnd, auto: Auto) -> list[Bars]:
    """One row, at the cover of picked bars."""
    placed, fewest = replace(end, tie=auto), 1 if end.b <= WIDEST_WITH_ONE_BAR else 2
    groups = [
        BarGroup(number, d)
        for d in _diameters(auto, INCLINED_DIAMETERS, _stock(end).diameters)
        for number in range(fewest, min(bars_in_a_row(placed, d), MOST_INCLINED_BARS) + 1)
    ]
    return _least_first([Bars((group,), auto.steel, picked=True) for group in groups])


def _nib_stirrups(end: DappedEnd, auto: Auto) -> list[Bars]:
    return _stirrups(auto, _stock(end), max(widest_spacing(end.h01).value, SPACINGS[0]))


def _nib_loops(end: DappedEnd, auto: Auto) -> list[Bars]:
    """Only their ratio is checked, so there is one choice. They are as close as a corbel's stirrups."""
    found = _stirrups(auto, _stock(end), max(min(end.h1 / 4, 150), SPACINGS[0]))
    return [bars for bars in found if _per_mm(bars) >= LEAST_RATIO * end.b][:1] or found[-1:]


DAPPED_OPTIONS = {
    "tie_bottom": _bottom_bars,
    "bars_i": _inclined_bars,
    "stirrups_nib": _nib_stirrups,
    "stirrups_h": _nib_loops,
}
