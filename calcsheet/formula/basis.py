"""Where a formula or a coefficient comes from. Bases add up: `METHOD + statics("horizontal_force")`."""

from functools import cache
from typing import NamedTuple, TypeAlias


class Document(NamedTuple):
    """A source that a note cites. Its words are `basis.KIND` and `document.KIND`."""

    kind: str

    def cite(self, clause: str) -> "Basis":
        """A clause such as "10.3.6" or "Zh.1" (Annex Ж), a table: "T6.8", or a formula: "F8.132"."""
        return _basis(self.kind, clause)


SP63, RESEARCH = Document("code"), Document("method")
SP20 = Document("sp20")
GOST27751 = Document("gost27751")
SP13, GOST18105 = Document("sp13"), Document("gost18105")
# What a reference that starts so points to. Any other is a clause.
REFERENCE_PREFIXES = {"T": "table", "Zh.": "annex", "FZh.": "annex_formula", "F": "formula"}


class Source(NamedTuple):
    kind: str
    ref: str
    """A document's clause, or the id under which the note lists the item among its assumptions."""

    @property
    def is_document(self) -> bool:
        return self.kind not in ASSUMPTION_KINDS


Basis: TypeAlias = tuple[Source, ...]

METHOD: Basis = (Source(RESEARCH.kind, ""),)
# Arithmetic that needs no authority, such as the area of a bar.
GEOMETRY: Basis = (Source("statics", ""),)
ASSUMPTION_KINDS = ("restored", "statics", "calibrated", "assumed", "user")


@cache
def _basis(kind: str, ref: str) -> Basis:
    return (Source(kind, ref),)


sp63 = SP63.cite


def restored(item: str) -> Basis:
    return _basis("restored", item)


def statics(item: str) -> Basis:
    return _basis("statics", item)


def calibrated(item: str) -> Basis:
    return _basis("calibrated", item)


def assumed(item: str) -> Basis:
    return _basis("assumed", item)


def user(key: str) -> Basis:
    return _basis("user", key)
