"""Concrete and steel of SP 63.13330.2018, in MPa."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from calcsheet.model.keys import declare, stress

CONCRETE_PROPERTIES = ("R_b", "R_bt", "R_bn", "R_btn", "E_b")
# The trace's ids for them: it keeps `R_b` and `R_bt` for the strengths in working conditions.
CONCRETE_IDS = {name: name for name in CONCRETE_PROPERTIES} | {"R_b": "R_b_table", "R_bt": "R_bt_table"}

# Tables 6.8, 6.7 and 6.11, heavy concrete.
CONCRETE_CLASSES: dict[str, tuple[float, ...]] = {
    "B10": (6.0, 0.56, 7.5, 0.85, 19000),
    "B12.5": (7.5, 0.66, 9.5, 1.00, 21500),
    "B15": (8.5, 0.75, 11.0, 1.10, 24000),
    "B20": (11.5, 0.90, 15.0, 1.35, 27500),
    "B25": (14.5, 1.05, 18.5, 1.55, 30000),
    "B30": (17.0, 1.15, 22.0, 1.75, 32500),
    "B35": (19.5, 1.30, 25.5, 1.95, 34500),
    "B40": (22.0, 1.40, 29.0, 2.10, 36000),
    "B45": (25.0, 1.50, 32.0, 2.25, 37000),
    "B50": (27.5, 1.60, 36.0, 2.45, 38000),
    "B55": (30.0, 1.70, 39.5, 2.60, 39000),
    "B60": (33.0, 1.80, 43.0, 2.75, 39500),
    "B70": (37.0, 1.90, 50.0, 3.00, 41000),
    "B80": (41.0, 2.10, 57.0, 3.30, 42000),
    "B90": (44.0, 2.15, 64.0, 3.60, 42500),
    "B100": (47.5, 2.20, 71.0, 3.80, 43000),
}
_ROWS = {float(name[1:]): row for name, row in CONCRETE_CLASSES.items()}
WEAKEST_CLASS, STRONGEST_CLASS = min(_ROWS), max(_ROWS)
CLASS_OVER_MEAN = 0.8
MPA_IN_GRADE = 0.0981  # an old grade is the mean cube strength in kgf/cm²


def class_number(grade: str) -> float:
    """Of a class such as B22.5, or the conditional one of an old grade such as M300."""
    number = float(grade[1:])
    return CLASS_OVER_MEAN * MPA_IN_GRADE * number if grade.startswith("M") else number


def table_neighbours(B: float, name: str) -> list[tuple[float, float]]:
    """The table's classes on both sides of B, each with its value of one property."""
    pair = next(pair for pair in pairwise(_ROWS) if pair[1] >= B)
    return [(each, _ROWS[each][CONCRETE_PROPERTIES.index(name)]) for each in pair]


@dataclass(frozen=True)
class Concrete:
    """A class, an old grade or a measured strength, with any of its values replaced; or five values."""

    grade: str | None = declare("concrete_class", default=None)
    R_b: float | None = stress(1, 150, default=None)
    R_bt: float | None = stress(0.1, 7, default=None)
    R_bn: float | None = stress(1, 150, default=None)
    R_btn: float | None = stress(0.1, 7, default=None)
    E_b: float | None = stress(5_000, 80_000, default=None)
    R_m: float | None = stress(
        WEAKEST_CLASS / CLASS_OVER_MEAN, STRONGEST_CLASS / CLASS_OVER_MEAN, default=None
    )

    @property
    def has_class(self) -> bool:
        return self.grade is not None or self.R_m is not None

    @property
    def is_surveyed(self) -> bool:
        """Its class is a conditional one, which only a member that already stands may have."""
        return self.R_m is not None or (self.grade or "").startswith("M")

    @property
    def class_number(self) -> float:
        return class_number(self.grade or "") if self.R_m is None else CLASS_OVER_MEAN * self.R_m

    def value(self, name: str) -> float:
        own: float | None = getattr(self, name)
        return self.of_class(name) if own is None else own

    def of_class(self, name: str) -> float:
        if self.grade in CONCRETE_CLASSES:
            return CONCRETE_CLASSES[self.grade][CONCRETE_PROPERTIES.index(name)]
        (x0, y0), (x1, y1) = table_neighbours(self.class_number, name)
        return y0 + (y1 - y0) * (self.class_number - x0) / (x1 - x0)


E_S = 200_000
DIAMETERS = (3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)


class Steel(NamedTuple):
    R_s: float
    thinnest: int
    thickest: int
    eta1: float
    R_sw: float | None = None
    """Of transverse bars, where table 6.15 has the class."""
    smooth: bool = False

    @property
    def diameters(self) -> list[int]:
        return [d for d in DIAMETERS if self.thinnest <= d <= self.thickest]


# Table 6.14, as amended. The 2018 text has 350 for A400 and 435 for B500.
STEEL_CLASSES = {
    "A240": Steel(210, 6, 40, 1.5, R_sw=170, smooth=True),
    "A400": Steel(340, 6, 40, 2.5, R_sw=280),
    "A500": Steel(435, 6, 40, 2.5, R_sw=300),
    "A600": Steel(520, 6, 40, 2.5),
    "B500": Steel(415, 3, 16, 2.0, R_sw=300),
    "Bp500": Steel(415, 3, 5, 2.0),
}
# With the one that SP 63 no longer has.
KNOWN_STEELS = STEEL_CLASSES | {"A300": Steel(265, 6, 40, 2.5)}
OLD_NAMES = {"A-I": "A240", "A-II": "A300", "A-III": "A400"}
# R_s in a member that already stands. SP 13-102-2003, table В.2, for 1962 to 1986.
OLD_STRENGTHS = {"A-I": 205, "A-II": 265, "A300": 265, "A-III": 335}
