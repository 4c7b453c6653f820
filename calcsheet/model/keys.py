"""Input keys. Each is declared once, as a field of the model; the reader, the JSON Schema, the schedule
template and the web form are all built from these declarations."""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields, replace
from functools import cache
from typing import Any, TypeVar, cast

from calcsheet.formula.units import KN, MM, MPA, RATIO

LARGEST_SIZE = 30_000
LARGEST_FORCE = 100_000

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Key:
    kind: str
    unit: str = RATIO
    low: float = 0
    high: float = 0
    choices: tuple[str, ...] = ()
    rare: bool = False
    required: bool = False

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


def coefficient(low: float, high: float) -> Any:
    return number(RATIO, low, high, default=None, rare=True)


def choice(*choices: str, **details: Any) -> Any:
    return declare("choice", default=choices[0], choices=choices, **details)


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
