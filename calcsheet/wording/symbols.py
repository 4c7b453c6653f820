"""The symbol of a quantity, from its id: `gamma_b` is γ with the subscript b, and `S_far` is S′."""

import re
from functools import cache
from typing import NamedTuple

from calcsheet.language import read_catalogue
from calcsheet.resources import TEMPLATES
from calcsheet.trace_ids.namespaces import unqualified
from calcsheet.wording.naming import OF_ACTION


class Symbol(NamedTuple):
    function: str  # as in tg α
    letter: str
    prime: str
    subscript: str


@cache
def _spellings() -> dict[str, str]:
    return read_catalogue(TEMPLATES / "symbols.yaml")


@cache
def symbol(name: str) -> Symbol:
    name, namespaces = unqualified(name)
    prime = "".join(namespace.mark for namespace in namespaces)
    if (numbered := OF_ACTION.fullmatch(name)) and (own := _spellings().get(f"of_action.{numbered[1]}")):
        name = f"{own}_{numbered[2]}"
    function, _, name = _spellings().get(f"quantity.{name}", name).rpartition(" ")
    first, *rest = re.sub(r"^([A-Za-z]+)(\d)", r"\1_\2", name).split("_")
    letter, *subscripts = (_spellings().get(f"word.{word}", word) for word in (first, *rest))
    return Symbol(function, letter, prime, ",".join(subscripts))
