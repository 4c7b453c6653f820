"""The three tables of a reinforcement drawing, as plain data.

A piece's mass is rounded once, and every total is a sum of those, so that what is printed adds up.
"""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from calcsheet.language import Phrase, Voice
from calcsheet.model.materials import STEEL_CLASSES
from calcsheet.reinforcement.cage.record import Cage, Plate, Position

SPECIFICATION_WIDTHS = (15, 60, 65, 10, 15, 20)  # mm, GOST R 21.101, form 7
SHAPES_WIDTHS = (20, 70)
IN_GOST_34028 = ("A240", "A400", "A500", "A600")
HUNDREDTH = Decimal("0.01")


class Item(NamedTuple):
    position: int
    standard: str
    name: str
    quantity: int
    mass: Decimal
    """Of one piece."""

    @property
    def total(self) -> Decimal:
        return self.quantity * self.mass


class Specification(NamedTuple):
    title: str
    heads: list[str]
    items: list[Item]
    total_name: str
    warning: str
    """It is empty unless the member fails its checks."""

    @property
    def mass(self) -> Decimal:
        return sum((item.total for item in self.items), Decimal())

    def texts(self, voice: Voice) -> list[list[str]]:
        """The column of notes has each position's mass, and the last row has their sum."""
        rows = [
            [str(i.position), i.standard, i.name, str(i.quantity), kg(i.mass, voice), kg(i.total, voice)]
            for i in self.items
        ]
        return [*rows, ["", "", self.total_name, "", "", kg(self.mass, voice)]]


class Shape(NamedTuple):
    position: int
    shape: str
    legs: tuple[int, ...]
    angle: float
    text: str
    """The same in words, for a place that has no sketch."""


class Shapes(NamedTuple):
    title: str
    heads: list[str]
    rows: list[Shape]
    note: str


class Group(NamedTuple):
    """A class of steel, or the plates. In a row, its sizes are followed by their total."""

    name: str
    standard: str
    sizes: list[str]


class SummaryRow(NamedTuple):
    mark: str
    quantity: int
    masses: list[list[Decimal]]
    """Of one member, by group and then by size."""
    ok: bool = True

    @property
    def figures(self) -> list[Decimal]:
        """As they are printed: each group with its total, and then the total of all."""
        totals = [sum(group, Decimal()) for group in self.masses]
        cells = [mass for group, total in zip(self.masses, totals, strict=True) for mass in (*group, total)]
        return [*cells, sum(totals, Decimal())]


class Summary(NamedTuple):
    title: str
    mark_head: str
    quantity_head: str
    subtotal_head: str
    total_head: str
    groups: list[Group]
    rows: list[SummaryRow]
    total: SummaryRow
    """Of all members: each row times its quantity."""

    def texts(self, voice: Voice) -> list[list[str]]:
        return [
            [row.mark, str(row.quantity), *(kg(mass, voice) if mass else "—" for mass in row.figures)]
            for row in (*self.rows, self.total)
        ]


def kg(mass: Decimal, voice: Voice) -> str:
    return voice.localize(f"{mass:.2f}")


def piece_mass(part: Position | Plate) -> Decimal:
    return max(Decimal(part.mass).quantize(HUNDREDTH), HUNDREDTH)


def steel_name(steel: str, voice: Voice) -> str:
    """A Russian drawing has Cyrillic letters in it."""
    letters = steel.rstrip("0123456789")
    return voice.main[f"bar_tables.class.{letters}"] + steel.removeprefix(letters)


def specification(cage: Cage, voice: Voice) -> Specification:
    items = [_item(part, voice) for part in _parts(cage)]
    heads = [_say(voice, key) for key in ("position", "designation", "name", "quantity", "mass", "note")]
    warning = "" if cage.ok else _say(voice, "fails", mark=cage.mark)
    title = _say(voice, "specification", mark=cage.mark)
    return Specification(title, heads, items, _say(voice, "member_mass"), warning)


def shapes(cage: Cage, voice: Voice) -> Shapes:
    """Straight bars have no row."""
    rows = [
        Shape(bar.number, bar.shape, bar.legs, bar.angle, _shape_text(bar, voice))
        for bar in cage.scheduled
        if bar.shape != "straight"
    ]
    heads = [_say(voice, "position"), _say(voice, "sketch")]
    return Shapes(_say(voice, "shapes"), heads, rows, _say(voice, "legs_note"))


def steel_summary(cages: Sequence[Cage], voice: Voice) -> Summary:
    each_cage = [_masses(cage) for cage in cages]
    found = sorted({key for masses in each_cage for key in masses})
    sizes = {steel: [size for of, size in found if of == steel] for steel in (*STEEL_CLASSES, "")}
    sizes = {steel: listed for steel, listed in sizes.items() if listed}

    def grouped(masses: dict[tuple[str, int], Decimal]) -> list[list[Decimal]]:
        return [[masses.get((steel, size), Decimal()) for size in sizes[steel]] for steel in sizes]

    pairs = list(zip(cages, each_cage, strict=True))
    rows = [SummaryRow(cage.mark, cage.quantity, grouped(masses), cage.ok) for cage, masses in pairs]
    totals = {key: sum((cage.quantity * of[key] for cage, of in pairs), Decimal()) for key in found}
    return Summary(
        title=_say(voice, "summary"),
        mark_head=_say(voice, "mark"),
        quantity_head=_say(voice, "quantity"),
        subtotal_head=_say(voice, "subtotal"),
        total_head=_say(voice, "total"),
        groups=[_group(steel, listed, voice) for steel, listed in sizes.items()],
        rows=rows,
        total=SummaryRow(_say(voice, "all_members"), sum(row.quantity for row in rows), grouped(totals)),
    )


def _say(voice: Voice, key: str, **values: object) -> str:
    return voice.plain(Phrase(f"bar_tables.{key}", **values))


def _parts(cage: Cage) -> list[Position | Plate]:
    return [*cage.scheduled, *cage.plates]


def _standard(steel: str, voice: Voice) -> str:
    return voice.main["bar_tables.gost_34028"] if steel in IN_GOST_34028 else ""


def _item(part: Position | Plate, voice: Voice) -> Item:
    if isinstance(part, Plate):
        width, length = sorted((part.width, part.height))
        standard, name = "", f"−{part.thickness}×{width} L={length}"
    else:
        standard = _standard(part.steel, voice)
        name = f"Ø{part.diameter} {steel_name(part.steel, voice)} L={part.length}"
    return Item(part.number, standard, name, part.quantity, piece_mass(part))


def _shape_text(bar: Position, voice: Voice) -> str:
    legs = (" × " if bar.shape == "stirrup" else " + ").join(map(str, bar.legs))
    return _say(voice, f"shape.{bar.shape}", legs=legs, angle=round(bar.angle, 1))


def _masses(cage: Cage) -> dict[tuple[str, int], Decimal]:
    """By class and diameter. Plates have no class, and go by thickness."""
    masses: dict[tuple[str, int], Decimal] = defaultdict(Decimal)
    for part in _parts(cage):
        key = ("", part.thickness) if isinstance(part, Plate) else (part.steel, part.diameter)
        masses[key] += part.quantity * piece_mass(part)
    return masses


def _group(steel: str, sizes: list[int], voice: Voice) -> Group:
    if not steel:
        return Group(_say(voice, "plates"), "", [f"−{size}" for size in sizes])
    return Group(steel_name(steel, voice), _standard(steel, voice), [f"Ø{size}" for size in sizes])
