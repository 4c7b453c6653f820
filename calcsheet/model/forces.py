"""The rows that a member took from an analysis program's table of design combinations."""

from dataclasses import dataclass
from typing import NamedTuple

ROW_FORCES = ("F", "F_h", "M", "F_crane")
ROW_DELIMITER = ";"  # in the key `from_tables`


class ForceRow(NamedTuple):
    """In kN and kN·m. F acts downward, and F_h is a magnitude."""

    element: str
    section: str
    row: int
    """Its number in the file."""
    F: float
    F_h: float = 0
    M: float | None = None
    F_crane: float = 0


@dataclass(frozen=True, kw_only=True)
class TakenRows:
    file: str
    """Without its folder."""
    sheet: str = ""
    columns: tuple[tuple[str, str], ...]
    """Each load's key, with its column and sign as the input has them: ("F", "abs Qz")."""
    count: int
    """How many rows the member took."""
    rows: tuple[ForceRow, ...]
    """Those of them that can govern."""

    @property
    def drops_sign_of_F(self) -> bool:
        return dict(self.columns)["F"].lower().startswith("abs")


class RowOrigin(NamedTuple):
    """The row that a load was taken from."""

    file: str
    sheet: str
    element: str
    section: str
    row: int
    M_sign: int = 1
    """−1 where the row's M is reversed."""
