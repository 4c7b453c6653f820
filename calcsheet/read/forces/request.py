"""The key `forces`: which tables to read, and which of their columns are which load."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calcsheet.errors import InputError, Place, refusal
from calcsheet.formula.units import KN, KNM
from calcsheet.model import limits
from calcsheet.model.keys import Key
from calcsheet.read.forces.units import Unit, unit_of
from calcsheet.read.nodes import Items, Node
from calcsheet.read.records import KeyPath, RecordReader
from calcsheet.read.spelling import DASHES, quoted

LOAD_UNITS = {"F": KN, "F_h": KN, "M": KNM, "F_crane": KN}
UNIT_KEYS = {"force": KN, "moment": KNM}
KEYS = {
    name: Key("mark", required=name in ("file", "F"))
    for name in ("file", "sheet", *LOAD_UNITS, "element", "section_column", "only")
}
SIGNED = re.compile(r"(?:([+-]) ?|(abs|модуль)\b ?)?(.+)", re.IGNORECASE)
MAGNITUDE = 0


class Source(NamedTuple):
    """The column that gives one load."""

    key: str
    title: str
    sign: int
    """1, −1 or `MAGNITUDE`."""

    def __str__(self) -> str:
        return {1: "+", -1: "-", MAGNITUDE: "" if self.key == "F_h" else "abs "}[self.sign] + self.title


@dataclass(frozen=True, kw_only=True)
class Request:
    file: str
    place: Place
    sources: tuple[Source, ...]
    sheet: str = ""
    element: str = ""
    section_column: str = ""
    only: str = ""
    units: Mapping[str, Unit] = field(default_factory=dict)
    """By the default unit of what each measures."""


def read_requests(reader: RecordReader, node: Node) -> list[Request]:
    """Those that have no fault."""
    if not isinstance(node, Items):
        listed: list[tuple[Node, KeyPath]] = [(node, ("forces",))]
    elif len(node.items) > limits.FORCE_TABLES:
        raise refusal("too_many_items", node.place, most=limits.FORCE_TABLES)
    else:
        listed = [(item, ("forces", index)) for index, item in enumerate(node.items)]
    return [request for item, path in listed if (request := _request(reader, item, path))]


def _request(reader: RecordReader, node: Node, path: KeyPath) -> Request | None:
    before = reader.spoiled
    found = reader.find(node, (*KEYS, "units"), path)
    values = {name: text for name, text in reader.values(node, found, KEYS, path).items() if text}
    sources = []
    for key in LOAD_UNITS:
        try:
            if key in values:
                sources.append(_source(key, values.pop(key)))
        except InputError as error:
            reader.report(found[key][1], (*path, key), error)
    units = _units(reader, found["units"][1], (*path, "units")) if "units" in found else {}
    if reader.spoiled > before:
        return None
    return Request(**values, place=node.place, sources=tuple(sources), units=units)


def _source(key: str, text: str) -> Source:
    match = SIGNED.fullmatch(text[0].translate(DASHES) + text[1:])
    sign, magnitude, title = match.groups() if match else ("", "", text)
    if title.startswith("(") and title.endswith(")"):
        title = title[1:-1].strip()
    if key == "M" and not sign:
        raise refusal("forces.moment_needs_sign", column=quoted(title))
    if key != "F_h" and not (sign or magnitude):
        raise refusal("forces.needs_sign", column=quoted(title))
    return Source(key, title, MAGNITUDE if key == "F_h" or magnitude else int(f"{sign}1"))


def _units(reader: RecordReader, node: Node, path: KeyPath) -> dict[str, Unit]:
    found, units = reader.find(node, tuple(UNIT_KEYS), path), {}
    for name, text in reader.values(node, found, dict.fromkeys(UNIT_KEYS, Key("mark")), path).items():
        if text and (unit := unit_of(text)) and unit.kind == UNIT_KEYS[name]:
            units[unit.kind] = unit
        elif text:
            reader.report(found[name][1], (*path, name), refusal("forces.not_a_unit", unit=quoted(text)))
    return units
