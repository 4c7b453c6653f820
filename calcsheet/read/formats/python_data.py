"""Python's own data into nodes, as if it had been written to JSON. Neither numpy nor pandas is imported."""

import datetime
import numbers
import os
import struct
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from calcsheet.errors import Place, refusal
from calcsheet.read.formats.table.columns import column_of
from calcsheet.read.nodes import Entries, Items, Node, Scalar, TreeBuilder
from calcsheet.read.spelling import resolve

PLACE = Place("<input>")
# What pandas has for an empty cell, besides NaN.
MISSING_TYPES = ("NoneType", "NAType", "NaTType")
LISTS_OF_ROWS = ("members", "loads", "actions")


def parse_data(data: Mapping[Any, Any]) -> Node | None:
    tree = TreeBuilder()
    _add(tree, data, ())
    return tree.root


def is_frame(value: object) -> bool:
    return all(hasattr(value, name) for name in ("columns", "index", "to_dict"))


def _rows(frame: Any) -> Any:
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()  # the marks may be its index
    if frame.columns.has_duplicates:  # pandas would keep only the last
        raise refusal("frame_column_twice", PLACE, name=str(frame.columns[frame.columns.duplicated()][0]))
    return frame.to_dict("records")


def _is_blank(value: object) -> bool:
    if isinstance(value, Decimal):
        return value.is_nan()
    return (isinstance(value, numbers.Real) and value != value) or type(value).__name__ in MISSING_TYPES


def _is_blank_row(item: object) -> bool:
    return isinstance(item, Mapping) and bool(item) and all(map(_is_blank, item.values()))


def _add(tree: TreeBuilder, value: Any, path: tuple[object, ...], unit: str = "") -> None:
    if is_frame(value):
        value = _rows(value)
    if hasattr(value, "__array__") and hasattr(value, "tolist") and not isinstance(value, numbers.Real):
        value = value.tolist()  # an array, or numpy's own text or truth value
    if isinstance(value, Mapping):
        tree.open(Entries([], PLACE))
        # A table of mixed members has every type's columns, so an empty cell must be no key at all.
        for key, inner in value.items():
            if not _is_blank(inner):
                name, stated = _key_and_unit(str(key), inner, path)
                tree.add(Scalar(name, PLACE))
                _add(tree, inner, (*path, name), stated)
        tree.close()
    elif isinstance(value, Sequence) and not isinstance(value, str | bytes | bytearray):
        tree.open(Items([], PLACE))
        # A load whose force came out as NaN is a fault, and may be the one that governs.
        are_loads = bool(path and resolve(str(path[-1]), ("loads", "actions")))
        for number, item in enumerate(value, 1):
            if are_loads or not _is_blank_row(item):
                _add(tree, item, (*path, number))
        tree.close()
    else:
        tree.add(replace(_scalar(value, path), unit=unit))


def _key_and_unit(key: str, value: object, path: tuple[object, ...]) -> tuple[str, str]:
    """A row's key may have a unit, as a schedule's column may: `F, kN`."""
    is_row = len(path) > 1 and resolve(str(path[-2]), LISTS_OF_ROWS)
    if is_row and isinstance(value, str | numbers.Real | Decimal):
        column = column_of(Scalar(key, PLACE))
        if column.name and column.unit:
            return column.header.text, column.unit
    return key, ""


def _as_typed(number: float) -> float:
    """numpy and pandas widen a float32 as they give it out, and 0.8 becomes 0.800000011920929."""
    if number.is_integer() or not abs(number) < 1e30:
        return number
    short = float(f"{number:.6g}")  # a float32 keeps any six digits
    return short if struct.unpack("f", struct.pack("f", short))[0] == number else number


def _scalar(value: object, path: tuple[object, ...]) -> Scalar:
    if _is_blank(value):
        return Scalar("", PLACE)
    if isinstance(value, bool):
        return Scalar(str(value).lower(), PLACE)
    if isinstance(value, float):
        value = _as_typed(float(value))
    if isinstance(value, numbers.Real | Decimal):
        try:
            # A column with an empty cell holds its whole numbers as floats, and the mark 101 is not "101.0".
            return Scalar(str(value).removesuffix(".0"), PLACE, exact=True)
        except ValueError:  # too many digits for Python to write
            return Scalar("inf", PLACE)
    if isinstance(value, datetime.date):
        return Scalar(f"{value:%Y-%m-%d}", PLACE)
    if isinstance(value, str | os.PathLike):
        return Scalar(os.fspath(value), PLACE)
    raise refusal("python_type", PLACE, key=".".join(map(str, path))[:200], type=type(value).__name__)
