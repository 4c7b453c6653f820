"""The members. Sizes are in mm, forces in kN, moments in kN·m. None leaves a value to the method."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, ClassVar, NamedTuple

from calcsheet.errors import Fault, Place
from calcsheet.formula.trace import Text
from calcsheet.formula.units import DEGREE, KNM, MM, MM2
from calcsheet.model.bars import Area, Auto, Reinforcement
from calcsheet.model.keys import (
    LARGEST_FORCE,
    Key,
    choice,
    coefficient,
    declare,
    force,
    keys_of,
    number,
    per_model,
    position,
    size,
    stress,
)
from calcsheet.model.materials import Concrete

STIRRUP_KEYS = ("stirrups_v", "stirrups_h", "stirrups_i")


@dataclass(frozen=True, kw_only=True)
class Load:
    name: Text | None = declare("text", default=None)
    F: float = force(0.001)
    F_h: float | None = force(-LARGEST_FORCE, default=None)
    M: float | None = number(KNM, -50_000, 50_000, default=None)
    e0: float | None = position(default=None)
    F_crane: float | None = force(0, default=None)


class Variant(NamedTuple):
    name: Text
    changes: tuple[tuple[str, Any], ...]
    """Keys and their new values; None takes a key away."""


class Sweep(NamedTuple):
    """A chart to draw: one key varied over a range, for the member or for variants of it."""

    key: str
    start: float
    stop: float
    points: int
    variants: tuple[Variant, ...] = ()


class Origin(NamedTuple):
    """Where a member was written, so that a fault found later can point there."""

    number: int
    places: Mapping[tuple[str | int, ...], Place]


@dataclass(frozen=True, kw_only=True)
class Member:
    type: ClassVar[str]
    load_keys: ClassVar[tuple[str, ...]] = ("F", "F_h")

    mark: str = declare("mark")
    b: float = size()
    h: float = size()
    h0: float = size()
    concrete: Concrete = declare("concrete")
    tie: Reinforcement = declare("bars")
    stirrups_h: Reinforcement | None = declare("stirrups", default=None)
    stirrups_v: Reinforcement | None = declare("stirrups", default=None)
    stirrups_i: Reinforcement | None = declare("stirrups", default=None, rare=True)
    stirrup_angle: float | None = number(DEGREE, 5, 85, default=None, rare=True)
    cover: float | None = number(MM, 10, 200, default=None, rare=True)
    gamma_bi: float | None = coefficient(0.1, 1.1)
    gamma_n: float | None = coefficient(0.8, 10)
    gamma_b: float | None = coefficient(0.01, 1)
    gamma_s: float | None = coefficient(0.01, 1)
    phi_b: float | None = coefficient(1, 2.5)
    note: Text | None = declare("text", default=None, rare=True)
    charts: tuple[Sweep, ...] = declare("charts", default=(), rare=True)
    loads: tuple[Load, ...] = declare("loads")
    origin: Origin | None = field(default=None, compare=False, repr=False)

    @property
    def auto_keys(self) -> list[str]:
        return [key for key in ("tie", *STIRRUP_KEYS) if isinstance(getattr(self, key), Auto)]

    def fault(self, cause: str, key: str, case: int | None = None, /, **values: object) -> Fault:
        """A fault of one key, at the place where the user wrote it."""
        path: tuple[str | int, ...] = (key,) if key else ()
        number, places = self.origin or (0, {})
        if case is not None and key in self.load_keys and ("loads", case) in places:
            path = ("loads", case, key)
        place = places.get(path) or places.get(path[:-1]) or places.get((), Place())
        return Fault(cause, values, place, self.mark, ("members", number, *path))


@dataclass(frozen=True, kw_only=True)
class Corbel(Member):
    type = "corbel"
    load_keys = ("F", "F_h", "M")

    a: float = size(5)
    l_sup: float = size(10)
    b_sup: float | None = size(default=None, rare=True)
    phi_loc: float | None = coefficient(1, 2.5)
    length: float | None = size(default=None, rare=True)
    h_end: float | None = size(default=None, rare=True)
    joint: str = choice("hinged", "rigid", rare=True)
    h0_beam: float | None = size(default=None, rare=True)
    beam_top: Reinforcement | None = declare("fixed_bars", default=None, rare=True)
    k_f: float | None = number(MM, 2, 40, default=None, rare=True)
    l_w: float | None = size(default=None, rare=True)
    R_wf: float | None = stress(50, 400, default=None, rare=True)


@dataclass(frozen=True, kw_only=True)
class Spanning(Member):
    """A member on two supports."""

    A_ef: float | None = number(MM2, 100, 1e9, default=None, rare=True)
    cracks: str = choice("allowed", "forbidden", rare=True)
    gamma_f: float | None = coefficient(1, 2)
    omega_bt: float | None = coefficient(0.01, 1)
    l_bt: float | None = size(default=None, rare=True)
    sigma_s: float | None = stress(0, 250, default=None, rare=True)


@dataclass(frozen=True, kw_only=True)
class Beam(Spanning):
    """A member loaded on its top face through plates, or evenly."""

    loading: str = choice("point", "two-point", "uniform")
    l_sup_top: float | None = size(10, default=None)
    a: float | None = size(5, default=None)


@dataclass(frozen=True, kw_only=True)
class ShortBeam(Beam):
    type = "short-beam"

    span: float = size()
    l_sup_bottom: float = size(10)


@dataclass(frozen=True, kw_only=True)
class Lintel(Beam):
    type = "lintel"

    l0: float = size()
    h_b: float = size()


@dataclass(frozen=True, kw_only=True)
class Crossbar(Spanning):
    type = "crossbar"
    load_keys = ("F", "F_h", "e0", "F_crane")

    l0: float = size()
    h_b: float = size()
    h_c: float = size()
    offset: float | None = position(default=None)
    x_crane: float | None = size(default=None)
    l_sup_top: float | None = size(10, default=None, rare=True)


MEMBER_TYPES: dict[str, type[Member]] = {model.type: model for model in (Corbel, ShortBeam, Lintel, Crossbar)}
TYPE_KEY = Key("choice", choices=tuple(MEMBER_TYPES), required=True)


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
    inner = {"concrete": Concrete, "bars": Area, "fixed_bars": Area, "stirrups": Area}
    keys: dict[str, Key] = {}
    for name, key in input_keys(model).items():
        parts = keys_of(inner[key.kind]) if key.kind in inner else {}
        keys |= {name: key} | {
            f"{name}.{p}": k for p, k in parts.items() if p != "spacing" or key.kind == "stirrups"
        }
    return {name: key for name, key in keys.items() if key.kind == "number"}
