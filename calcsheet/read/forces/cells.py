"""The values of a table's cells: numbers as a workbook stores them, or text."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import TypeAlias

from calcsheet.read.spelling import DASHES, latin

Row: TypeAlias = Sequence[object]

NUMBER = re.compile(
    r"[+-]?(?:(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,2})?"
)
MAYBE_THOUSANDS = re.compile(r"\W?[1-9][0-9]{0,2},[0-9]{3}")


def number_in(cell: object) -> float | None:
    if isinstance(cell, str):
        text = cell.strip() if cell.isascii() else text_of(cell).translate(DASHES)
        return float(text.replace(",", ".").replace(" ", "")) if text and NUMBER.fullmatch(text) else None
    return float(cell) if isinstance(cell, int | float) and not isinstance(cell, bool) else None


def may_have_thousands(cell: object) -> bool:
    return isinstance(cell, str) and MAYBE_THOUSANDS.fullmatch(cell.strip()) is not None


def text_of(cell: object) -> str:
    return f"{cell:.12g}" if isinstance(cell, float) else " ".join(str(cell).split())


@lru_cache(maxsize=4096)
def name_of(cell: object) -> str:
    """Of an element or a section: 1, 1.0 and "1,00" are one."""
    number = number_in(cell)
    return text_of(cell if number is None else number + 0.0)


@lru_cache(maxsize=4096)
def key_of(name: str) -> str:
    """What two spellings of one name share."""
    return latin(name_of(name))
