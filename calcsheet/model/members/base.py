"""What every member has, in mm, kN and kN·m. None leaves a value to the method."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, NamedTuple, Self

from calcsheet.errors import Fault, Place
from calcsheet.formula.units import DEGREE, MM, MM2
from calcsheet.model.actions import ACTION_FORCES, CRANE, UNSTATED, Action
from calcsheet.model.bars import Area, Auto, Reinforcement, Stock
from calcsheet.model.forces import ROW_FORCES, TakenRows
from calcsheet.model.keys import (
    USUAL_ANGLE,
    BarIds,
    Key,
    bars,
    choice,
    coefficient,
    declare,
    keys_of,
    number,
    per_model,
    size,
    stirrups,
    stress,
    whole,
)
from calcsheet.model.loads import Combination, Load
from calcsheet.model.materials import Concrete
from calcsheet.trace.record import UserText

DIRECTIONS = ("v", "h", "i", "n")  # of stirrups: vertical, horizontal, inclined, and vertical in a nib
LEAST_COVERS = {"indoor": 20, "humid": 25, "outdoor": 30, "soil": 40}  # SP 63, table 10.1
IMPORTANCE_FACTORS = {"KS-1": 0.8, "KS-2": 1.0, "KS-3": 1.1}  # GOST 27751, clause 10.1
WITH_EN1992 = ("en1992", ("shown", "required"))


class Variant(NamedTuple):
    name: UserText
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
    family: ClassVar[str]
    """Types of one family share their formulas. The note describes those by `front.method_FAMILY`."""
    aliases: ClassVar[tuple[tuple[str, str], ...]] = ()
    """Other names of keys, which only this type takes."""
    numbered_schemes: ClassVar[bool] = False
    """Its cases differ in their scheme, so tables name it."""
    least_bar_gap: ClassVar[int] = 25
    """SP 63, clause 10.3.5, for bars at the bottom of a member as it is cast."""
    depth_keys: ClassVar[tuple[str, ...]] = ("h", "h0")
    """They grow together when it is made deeper."""
    depth_at_tie: ClassVar[str] = "h"
    """Growing alone, it gives the tie more room."""
    shape_step: ClassVar[str] = "tg_alpha"
    """Cases that differ in this step have a drawing each."""
    picked_last: ClassVar[tuple[str, ...]] = ()
    """No force depends on the bars under these keys, so they are picked after the rest."""
    load_keys: ClassVar[tuple[str, ...]] = ("F", "F_h")
    crane_key: ClassVar[str] = "F"
    """The force that a crane's wheels give."""

    mark: str = declare("mark")
    b: float = size()
    h: float = size()
    h0: float = size()
    concrete: Concrete = declare("concrete")
    tie: Reinforcement = bars("A_s", "R_s")
    stirrups_h: Reinforcement | None = stirrups("h")
    stirrups_v: Reinforcement | None = stirrups("v")
    stirrups_i: Reinforcement | None = stirrups("i", rare=True)
    stirrup_angle: float | None = number(DEGREE, 5, 85, default=None, rare=True)
    cover: float | None = number(MM, 10, 200, default=None)
    A_anchor: float | None = number(MM2, 100, 1e7, default=None)
    existing: str = choice("false", "true", rare=True)
    corrosion: float | tuple[tuple[str, float], ...] | None = declare(
        "corrosion", default=None, rare=True, high=50, example="15 %"
    )
    """In per cent: of all bars, or by their keys."""
    steel_by_ribs: str = choice("false", "true", rare=True)
    anchored: str = choice("false", "true", rare=True)
    exposure: str = choice(UNSTATED, *LEAST_COVERS, rare=True)
    responsibility: str = choice(UNSTATED, *IMPORTANCE_FACTORS, rare=True)
    gamma_bi: float | None = coefficient(0.1, 1.1)
    gamma_n: float | None = coefficient(0.8, 10)
    gamma_b: float | None = coefficient(0.01, 1)
    gamma_s: float | None = coefficient(0.01, 1)
    phi_b: float | None = coefficient(1, 2.5)
    fatigue: str = choice("on", "off", rare=True)
    weld_group: int | None = whole(0, 3, default=None, rare=True)
    en1992: str = choice("off", "shown", "required", rare=True)
    f_ck: float | None = stress(8, 90, default=None, rare=True, only_with=WITH_EN1992, or_with="aci318")
    alpha_cc: float | None = coefficient(0.8, 1, only_with=WITH_EN1992)
    gamma_c: float | None = coefficient(1, 1.5, only_with=WITH_EN1992)
    aci318: str = choice("off", "shown", "required", rare=True)
    note: UserText | None = declare("text", default=None, rare=True)
    count: int | None = whole(1, 100_000, default=None, rare=True)
    stock: Stock | None = declare("stock", default=None, rare=True)
    detail: str = choice("typical", "full", rare=True)
    charts: tuple[Sweep, ...] = declare("charts", default=(), rare=True)
    loads: tuple[Load, ...] = declare("loads")
    actions: tuple[Action, ...] = declare("actions", default=(), rare=True)
    elements: str | None = declare("mark", default=None, rare=True)
    section: str | None = declare("mark", default=None, rare=True)
    from_tables: tuple[TakenRows, ...] = declare("from_tables", default=(), rare=True)
    origin: Origin | None = field(default=None, compare=False, repr=False)

    @property
    def is_existing(self) -> bool:
        return self.existing == "true"

    @property
    def auto_keys(self) -> list[str]:
        sets = stirrup_keys(type(self))
        keys = (*(key for key in bar_keys(type(self)) if key not in sets), *sets)
        return [key for key in keys if isinstance(getattr(self, key), Auto)]

    def with_issued_bars(self) -> Self:
        held: dict[str, Any] = {key: bars for key in self.auto_keys if (bars := getattr(self, key).issued)}
        return replace(self, **held) if held else self

    @property
    def tie_depth(self) -> float:
        """From the tie's centre to the face beside it."""
        return self.h - self.h0

    @property
    def stirrup_slope(self) -> float:
        return self.stirrup_angle or USUAL_ANGLE

    @property
    def upright_bars(self) -> list[Reinforcement | None]:
        """The stirrups and hangers that pass outside the tie."""
        return [self.stirrups_v]

    @property
    def harmed_by(self) -> tuple[str, ...]:
        """The forces of which more never eases a check or a condition."""
        return ("F", "F_h")

    @property
    def acting_forces(self) -> tuple[str, ...]:
        """Those that its actions may have."""
        return tuple(key for key in ACTION_FORCES if key in self.load_keys)

    @property
    def moment_signs(self) -> tuple[int, ...]:
        """Those with which it takes the M of a table's row."""
        return (1,)

    @property
    def has_crane_action(self) -> bool:
        return any(action.kind == CRANE for action in self.actions)

    @property
    def checks_fatigue(self) -> bool:
        return self.has_crane_action and self.fatigue != "off"

    @property
    def forbids_welds(self) -> bool:
        """The check of fatigue relies on a tie that has none."""
        return self.checks_fatigue and self.weld_group == 0

    def standing(self, opinion: str) -> str:
        """`off`, `shown` or `required`."""
        key = keys_of(type(self)).get(opinion)
        return "off" if key is None else getattr(self, opinion) or key.choices[0]

    def default_stirrups(self) -> dict[str, Auto]:
        """What to pick for a member that needs stirrups and has none."""
        return {}

    def contradictions(self) -> Iterator[Fault]:
        """What must hold between its keys. Geometry that needs the method's formulas is checked there."""
        if self.h0 >= self.h:
            yield self.fault("h0_not_below_h", "h0", h0=self.h0, h=self.h)
        if isinstance(self.tie, Area) and self.tie.area >= self.b * self.h:
            yield self.fault("steel_exceeds_section", "tie")
        if self.gamma_n is not None and self.gamma_n < (
            least := IMPORTANCE_FACTORS.get(self.responsibility, 0)
        ):
            yield self.fault("below_responsibility", "gamma_n", least=least, level=self.responsibility)

    def faults_of_loads(self) -> Iterator[Fault]:
        for index, action in enumerate(self.actions):
            foreign = (key for key in ACTION_FORCES if getattr(action, key) and key not in self.acting_forces)
            for cause, key in (*action.contradictions(), *(("force_not_taken", key) for key in foreign)):
                yield self.fault_of_action(cause, index, key)
        if self.elements and not self.from_tables:
            yield self.fault("elements_without_rows", "elements")
        for key in (key for key in ROW_FORCES if key not in self.load_keys):
            if any(getattr(row, key) for table in self.from_tables for row in table.rows):
                yield self.fault("row_force_not_taken", "elements", force=key)
        if self.checks_fatigue and self.weld_group is None:
            yield self.fault("needed_by_fatigue", "weld_group")
        for case, load in enumerate(self.loads):
            if load.gamma_b1 not in (None, 0.9, 1):
                yield self.fault("two_durations", "gamma_b1", case)

    def fault_of_action(self, cause: str, index: int, key: str, /, **values: object) -> Fault:
        number, places = self.origin or (0, {})
        path = ("actions", index, key)
        found = (places.get(path), self.actions[index].source, places.get(path[:-1]), places.get(()))
        return Fault(cause, values, next(filter(None, found), Place()), self.mark, ("members", number, *path))

    def describe(self, combination: Combination) -> str:
        """In no language: `0.9 × Girder − Wind`."""
        text = ""
        for term in combination.terms:
            action, factor = self.actions[term.action], 0.9 if term.favourable else term.psi
            name = action.name if isinstance(action.name, str) else action.name and action.name[0][1]
            text += (
                f" {'+' if term.sign > 0 else '−'} {f'{factor:g} × ' * (factor != 1)}{name or action.kind}"
            )
        return text.removeprefix(" + ").strip()

    def fault(self, cause: str, key: str, case: int | None = None, /, **values: object) -> Fault:
        """A fault of one key, at the place where the user wrote it."""
        path: tuple[str | int, ...] = (key,) if key else ()
        number, places = self.origin or (0, {})
        if case is not None and (combination := self.loads[case].combination):
            path = ("actions",)
        elif case is not None and self.loads[case].row:
            path = ("from_tables", *path)
        elif case is not None and key in keys_of(Load) and ("loads", case) in places:
            path = ("loads", case, key)
        place = places.get(path) or places.get(path[:-1]) or places.get((), Place())
        if case is not None:
            place = self.loads[case].source or place
            path += (self.describe(combination),) if combination else ()
        return Fault(cause, values, place, self.mark, ("members", number, *path))


@per_model
def bar_keys(model: type[Member]) -> dict[str, Key]:
    return {name: key for name, key in keys_of(model).items() if key.bars}


@per_model
def stirrup_keys(model: type[Member]) -> dict[str, BarIds]:
    """In the order of their directions."""
    ids = {name: key.bars for name, key in keys_of(model).items() if key.bars}
    return {name: each for way in DIRECTIONS for name, each in ids.items() if each.direction == way}
