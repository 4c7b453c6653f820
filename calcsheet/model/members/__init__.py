"""The record and the keys of each type of member. A type's file also has the rules between its keys."""

from functools import cache

from calcsheet.formula.units import KN, KNM, MM
from calcsheet.model.bars import Area
from calcsheet.model.keys import Key, keys_of, per_model
from calcsheet.model.loads import Load
from calcsheet.model.materials import CONCRETE_IDS, Concrete
from calcsheet.model.members.base import Member, Origin, Sweep, Variant, bar_keys, stirrup_keys
from calcsheet.model.members.beam import Lintel, ShortBeam
from calcsheet.model.members.corbel import Corbel
from calcsheet.model.members.crossbar import Crossbar
from calcsheet.model.members.dapped import DappedEnd

__all__ = ["Load", "Member", "Origin", "Sweep", "Variant", "bar_keys", "stirrup_keys"]

MEMBER_TYPES: dict[str, type[Member]] = {
    model.type: model for model in (Corbel, ShortBeam, Lintel, Crossbar, DappedEnd)
}
TYPE_KEY = Key("choice", choices=tuple(MEMBER_TYPES), required=True)
FORCES = tuple(name for name, key in keys_of(Load).items() if key.unit in (KN, KNM))


@per_model
def load_keys(model: type[Member]) -> dict[str, Key]:
    return {name: keys_of(Load)[name] for name in model.load_keys}


@per_model
def input_keys(model: type[Member]) -> dict[str, Key]:
    """Every key that a member of this type takes, in the order in which they are written."""
    own = keys_of(model)
    sizes = {name: key for name, key in own.items() if key.unit == MM and not key.rare}
    common = {name: key for name, key in own.items() if not key.rare and name != "loads"}
    return {"mark": own["mark"], "type": TYPE_KEY, **sizes, **common, **load_keys(model), **own}


@cache
def all_keys() -> dict[str, Key]:
    return {name: key for model in MEMBER_TYPES.values() for name, key in input_keys(model).items()}


@per_model
def numeric_keys(model: type[Member]) -> dict[str, Key]:
    """The numbers that a chart can vary. Those inside a key are named with a dot: `tie.area`."""
    keys: dict[str, Key] = {}
    for name, key in input_keys(model).items():
        parts = keys_of(Area) if key.bars else keys_of(Concrete) if key.kind == "concrete" else {}
        keys |= {name: key} | {
            f"{name}.{p}": k for p, k in parts.items() if p != "spacing" or key.kind == "stirrups"
        }
    return {name: key for name, key in keys.items() if key.kind == "number" and name != "concrete.R_m"}


def quantity_id(path: str) -> str:
    """The trace's id for one of the `numeric_keys`: `tie.area` is `A_s`."""
    outer, _, inner = path.partition(".")
    if not inner:
        return outer
    ids = all_keys()[outer].bars
    return str(getattr(ids, inner)) if ids else CONCRETE_IDS[inner]
