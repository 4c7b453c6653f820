"""A cell: its value, and what else a person sees in it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from calcsheet.errors import Fault, refusal
from calcsheet.read.nodes import Scalar
from calcsheet.read.spelling import quoted

# How Excel, in English and in Russian, and LibreOffice write a formula's error or too narrow a column.
ERROR = re.compile(r"#(?:[^\W\d][\w/]*[!?]|N/A|Н/Д|#{3,})|(?:Err|Ошибка): ?\d{3}")
BARE_NUMBER = re.compile(r"[-+−]?[.,]?\d[\d '’]*(?:[.,]\d*)?(?:[eE][-+]?\d+)?")


@dataclass(slots=True, eq=False)
class Cell(Scalar):
    flaw: str = ""  # the cause of a refusal, if the cell is read and not passed over
    label: str | None = None  # a number as its format shows it
    label_flaw: str = ""  # the same as `flaw`, if it is read as a mark or a name
    is_sum: bool = False  # its formula adds up a column
    is_typed_text: bool = False  # the workbook says so, and «#N/A» in it is then no error
    may_be_stale: bool = False  # a formula that Excel does not recalculate by itself
    in_hidden_row: bool = False
    in_hidden_column: bool = False

    def check(self, *, takes_any_text: bool = False) -> None:
        is_error = ERROR.fullmatch(self.text) and not (takes_any_text and self.is_typed_text)
        if cause := self.flaw or (is_error and "error_in_cell"):
            raise refusal(cause, self.place, text=quoted(self.text))

    def as_label(self) -> "Cell":
        if self.label_flaw:
            raise refusal(self.label_flaw, self.place, text=quoted(self.text))
        return self if self.label is None else Cell(self.label, self.place)

    @property
    def is_bare_number(self) -> bool:
        return not self.unit and (self.exact or BARE_NUMBER.fullmatch(self.text) is not None)


# The cells that are not empty, by column from zero. A merged cell is one object in all its places.
Row: TypeAlias = dict[int, Cell]
# Gives the text to read in place of a refused cell's, so that the rest of the table can still be read.
Excuse: TypeAlias = Callable[[str, Fault], str]
