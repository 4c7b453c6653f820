"""Input keys. Each is declared once, as a field of the model; the reader, the JSON Schema, the schedule
template and the web form are all built from these declarations."""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields, replace
from functools import cache
from typing import Any, NamedTuple, TypeVar, cast

from calcsheet.formula.units import KN, MM, MPA, RATIO

LARGEST_SIZE = 30_000
LARGEST_FORCE = 100_000
LEGS_IN_A_LAYER = 2
USUAL_ANGLE = 45  # of inclined bars and stirrups to the horizontal, where the input gives none

Function = TypeVar("Function", bound=Callable[..., Any])


class BarIds(NamedTuple):
    """The ids under which the trace has a key's bars. Only stirrups have a spacing and a direction."""

    area: str
    R_s: str
    spacing: str = ""
    direction: str = ""


@dataclass(frozen=True)
class Key:
    kind: str
    unit: str = RATIO
    low: float = 0
    high: float = 0
    choices: tuple[str, ...] = ()
    rare: bool = False
    required: bool = False
    example: str = ""
    bars: BarIds | None = None
    layer: str = ""
    """For bars that stand in layers of legs: the key that says how many a layer has."""
    bearing: bool = False
    """The length of a bearing: a longer one can mend a member."""
    only_with: tuple[str, tuple[str, ...]] | None = None
    """A choice, and those of its values under which this key has a meaning."""
    or_with: str = ""
    """A second choice that gives it a meaning, under the same values."""

    keeps_default: bool = False
    """A choice that is written back even at its default, which an earlier release did not have."""

    def is_idle(self, chosen: Callable[[str], str]) -> bool:
        """Whether the member's choices leave it no meaning."""
        if self.only_with is None:
            return False
        choice, values = self.only_with
        return all(chosen(name) not in values for name in (choice, self.or_with) if name)

    def doubts(self, value: float) -> bool:
        """A bare length under 1 was likely meant in metres, unless it is as small as a crack's width."""
        return self.unit == MM and 0 < abs(value) < 1 <= self.high

    def admits(self, value: float) -> bool:
        return self.low <= value <= self.high


def declare(kind: str, *, default: Any = MISSING, **details: Any) -> Any:
    return field(default=default, metadata={"key": Key(kind, **details)})


def number(unit: str, low: float, high: float, **details: Any) -> Any:
    return declare("number", unit=unit, low=low, high=high, **details)


def size(low: float = 20, **details: Any) -> Any:
    """A length. One below `low` can only have been meant in another unit."""
    return number(MM, low, LARGEST_SIZE, **details)


def position(**details: Any) -> Any:
    return number(MM, -LARGEST_SIZE, LARGEST_SIZE, **details)


def force(low: float, **details: Any) -> Any:
    return number(KN, low, LARGEST_FORCE, **details)


def stress(low: float, high: float, **details: Any) -> Any:
    return number(MPA, low, high, **details)


def coefficient(low: float, high: float, **details: Any) -> Any:
    return number(RATIO, low, high, default=None, rare=True, **details)


def choice(*choices: str, **details: Any) -> Any:
    default = None if details.get("keeps_default") else choices[0]
    return declare("choice", default=default, choices=choices, **details)


def bars(area: str, R_s: str, *, pickable: bool = True, **details: Any) -> Any:
    kind, example = ("bars", "3Ø22 A400") if pickable else ("fixed_bars", "3Ø28 A500")
    return declare(kind, bars=BarIds(area, R_s), **{"example": example} | details)


def stirrups(direction: str, **details: Any) -> Any:
    ids = BarIds(f"A_sw_{direction}", f"R_s_{direction}", f"s_{direction}", direction)
    return declare("stirrups", bars=ids, example="2Ø10 A240 @150", **{"default": None} | details)


def whole(low: int, high: int, **details: Any) -> Any:
    return declare("whole", low=low, high=high, **details)


def date() -> Any:
    return declare("date", default=None, example="15.03.2026")


def per_model(keys: Function) -> Function:
    """`cache`, for a function of a model's class: mypy does not take a dataclass's type for hashable."""
    return cast(Function, cache(keys))


@per_model
def keys_of(model: type) -> dict[str, Key]:
    return {
        item.name: replace(item.metadata["key"], required=item.default is MISSING)
        for item in fields(model)
        if "key" in item.metadata
    }
