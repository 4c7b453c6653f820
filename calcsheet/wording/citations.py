"""How the basis of a formula is cited."""

from collections.abc import Sequence
from functools import reduce

from calcsheet.formula.basis import REFERENCE_PREFIXES, Basis
from calcsheet.language import Phrase
from calcsheet.trace.record import (
    Step,
)
from calcsheet.trace_ids.documents import DOCUMENTS
from calcsheet.wording.naming import (
    quantity_name,
)


def _clause(ref: str) -> Phrase:
    for prefix, key in REFERENCE_PREFIXES.items():
        if ref.startswith(prefix):
            return Phrase(f"basis.{key}", number=ref.removeprefix(prefix))
    return Phrase("basis.clause", number=ref)


def cited(kind: str, documents: Sequence[str]) -> object:
    """A document's number in the list of references; or its short name, where there is no such list."""
    return documents.index(kind) + 1 if kind in documents else Phrase(f"document.{kind}.short")


def basis_names(basis: Basis, documents: Sequence[str] = ()) -> list[Phrase]:
    """Plain arithmetic names no basis."""
    refs: dict[str, list[str]] = {}
    for source in sorted(basis, key=lambda each: not each.is_document):
        if source.is_document or source.ref:
            refs.setdefault(source.kind, []).append(source.ref)
    names = [
        Phrase(f"basis.{kind}", source=cited(kind, documents), clauses=[_clause(ref) for ref in each])
        if kind in DOCUMENTS
        else Phrase(f"basis.{kind}")
        for kind, each in refs.items()
    ]
    # With commas alone, a document's number would read as a clause of the one before it.
    return names and [reduce(lambda first, second: Phrase("basis.and", first=first, second=second), names)]


def is_users(step: Step) -> bool:
    return step.basis[0].kind == "user"


def assumption(kind: str, item: str, symbol: str) -> Phrase:
    if kind == "user" and item not in ("concrete", "steel"):
        return Phrase("assumption.user.coefficient", symbol=symbol, name=quantity_name(item, ""))
    return Phrase(f"assumption.{kind}.{item}")
