"""Nodes into the model's records, by the keys that the model declares. Faults are collected, not raised."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeAlias, TypeVar

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.model import limits
from calcsheet.model.bars import Area, Auto, Reinforcement, Stock
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.materials import CONCRETE_PROPERTIES, DIAMETERS, Concrete
from calcsheet.model.members import all_keys
from calcsheet.model.plain import INPUT_NAMES
from calcsheet.model.project import STATUSES, Inventory, Revision, Signature, Signatures
from calcsheet.model.since import Since
from calcsheet.read.formats.yaml_text import parse_yaml
from calcsheet.read.nodes import Entries, Entry, Items, Node, Scalar, is_empty
from calcsheet.read.queries import check_not_queried
from calcsheet.read.revisions import misplaced
from calcsheet.read.spelling import fold, is_dash, nearest, quoted, resolve, says_none
from calcsheet.read.taken_rows import parse_taken_rows
from calcsheet.read.values.dates import parse_date
from calcsheet.read.values.materials import parse_bars, parse_concrete_class, parse_corrosion
from calcsheet.read.values.numbers import parse_number, parse_whole
from calcsheet.read.values.pictures import parse_picture
from calcsheet.read.values.texts import check_length, parse_choice, parse_prose, parse_text
from calcsheet.trace.record import UserText

KeyPath: TypeAlias = tuple[str | int, ...]
Found: TypeAlias = dict[str, Entry]
Record = TypeVar("Record")

TEXT_KINDS = ("text", "prose", "texts", "mark", "lines", "status", "signature")
PROSE_KINDS = ("prose", "lines")  # in any languages, and in one


class RecordReader:
    """A value that has a fault is read as None; `spoiled` tells whether any had one."""

    def __init__(self, fetch: Callable[[str], bytes], languages: tuple[str, ...]) -> None:
        self.faults: list[Fault] = []
        self.warnings: list[Fault] = []
        self.spoiled = 0
        self.member = ""
        self.places: dict[KeyPath, Place] = {}
        self._fetch, self._languages = fetch, languages
        self._reported: set[tuple[Node, str, str | int]] = set()

    def report(self, node: Node, path: KeyPath, error: InputError) -> None:
        self.spoiled += 1
        for fault in error.faults:
            # A default, an alias or a column's header is one fault, however many members meet it.
            identity = node, fault.cause, path[-1] if path else ""
            if identity not in self._reported:
                self._reported.add(identity)
                self.add(replace(fault, place=node.place, member=quoted(self.member), path=path))

    def add(self, fault: Fault) -> None:
        self.faults.append(fault)
        if len(self.faults) >= limits.FAULTS:
            raise TooManyFaultsError

    def find(
        self, node: Node, names: tuple[str, ...], path: KeyPath, aliases: Mapping[str, str] | None = None
    ) -> Found:
        """The entries of a mapping under their proper names. Unknown and repeated keys are faults."""
        if not isinstance(node, Entries):
            self.report(node, path, refusal("expected_keys"))
            return {}
        found: Found = {}
        for index, entry in enumerate(node.entries + node.inherited):
            key, value = entry
            name = resolve(key.text, names) or (aliases or {}).get(fold(key.text))
            if name is None:
                self._unknown_key(node, index, names, path)
            elif name not in found:
                found[name] = key, value
            elif index < len(node.entries):
                first = found[name][0]
                cause = "H_beside_h" if name == "h" and first.text != key.text else "repeated_key"
                self.report(
                    key, (*path, name), refusal(cause, first=quoted(first.text), place=str(first.place))
                )
        return found

    def _unknown_key(self, node: Entries, index: int, names: tuple[str, ...], path: KeyPath) -> None:
        entries = node.entries + node.inherited
        (key, value), (previous, before) = entries[index], entries[index - 1]
        if node.inline and index and is_empty(value) and isinstance(before, Scalar):
            error = refusal("comma_in_braces", text=quoted(f"{before.text},{key.text}"))
            self.report(key, (*path, quoted(previous.text)), error)
        else:
            cause = "unknown_column" if node.in_table else "unknown_key"
            self.report(key, (*path, quoted(key.text)), self.unknown_key(key.text, names, cause))

    def unknown_key(self, text: str, names: tuple[str, ...], cause: str) -> InputError:
        return refusal(cause, nearest=nearest(text, names))

    def values(self, node: Node, found: Found, keys: Mapping[str, Key], path: KeyPath) -> dict[str, Any]:
        values = {}
        for name, key in keys.items():
            if name in found and not _is_blank(value := found[name][1], key):
                self.places[(*path, name)] = value.place
                if key.required or not is_none(value, key):
                    values[name] = self.value(value, key, (*path, name))
            elif key.required and isinstance(node, Entries):
                self.report(found[name][0] if name in found else node, (*path, name), refusal("missing"))
        return values

    def record(self, model: type[Record], node: Node, path: KeyPath) -> Record | None:
        names = {INPUT_NAMES.get(name, name): name for name in keys_of(model)}
        keys = {spelled: keys_of(model)[name] for spelled, name in names.items()}
        before = self.spoiled
        values = self.values(node, self.find(node, tuple(keys), path), keys, path)
        if self.spoiled > before:
            return None
        return model(**{names[spelled]: value for spelled, value in values.items()})

    def value(self, node: Node, key: Key, path: KeyPath) -> Any:
        try:
            if isinstance(node, Scalar) and key.kind not in ("picture", "since"):
                check_not_queried(node.text)
                check_length(
                    node.text, limits.PROSE_CHARACTERS if key.kind in PROSE_KINDS else limits.TEXT_CHARACTERS
                )
                if node.unit and key.kind != "number":
                    raise refusal("unit_on_text", unit=node.unit)
                if node.cut and key.kind in TEXT_KINDS:
                    self._warn_of_cut(node)
            return self._parse(node, key, path)
        except InputError as error:
            self.report(node, path, error)
            return None

    def _warn_of_cut(self, node: Scalar) -> None:
        warning = Fault("cut_at_sign", {"text": quoted(node.text), "rest": quoted(node.cut)}, node.place)
        if warning not in self.warnings:
            self.warnings.append(warning)

    def _parse(self, node: Node, key: Key, path: KeyPath) -> Any:
        match key.kind:
            case "text":
                return self._text(node, path)
            case "prose":
                return self._text(node, path, "lines")
            case "texts":
                return self._texts(node, path)
            case "revisions":
                return self._revisions(node, path)
            case "from_tables":
                return parse_taken_rows(node)
            case "stock":
                return self.record(Stock, _unfolded(node), path)
            case "diameters" | "spacings":
                return self._stocked(node, key, path)
            case "status":
                return (isinstance(node, Scalar) and resolve(node.text, STATUSES)) or self._text(node, path)
            case "concrete":
                return self._concrete(_unfolded(node), path)
            case "corrosion":
                return self._corrosion(_unfolded(node), key, path)
            case "bars" | "fixed_bars" | "stirrups":
                return self._reinforcement(_unfolded(node), key.kind, path)
            case "signature":
                return self._signature(node, path)
            case "signatures":
                return self.record(Signatures, node, path)
            case "inventory":
                return self.record(Inventory, node, path)
        if not isinstance(node, Scalar):
            raise refusal("expected_value")
        match key.kind:
            case "number":
                return parse_number(node.text, key, node.exact, node.unit)
            case "whole":
                return parse_whole(node.text, key)
            case "lines":
                return parse_prose(node.text)
            case "choice" | "language":
                return parse_choice(node.text, key.choices or self._languages)
            case "date":
                return parse_date(node.text)
            case "picture":
                return parse_picture(node.text, self._fetch)
            case "since":
                return _since(node.text)
            case "corrosion_of_set":
                return parse_corrosion(node.text, key)
            case "concrete_class":
                return parse_concrete_class(node.text)
        return parse_text(node.text)

    def _text(self, node: Node, path: KeyPath, kind: str = "mark") -> UserText | None:
        """`kind` is that of its version in one language."""
        if isinstance(node, Scalar):
            return parse_prose(node.text) if kind == "lines" else parse_text(node.text)
        if not isinstance(node, Entries):
            raise refusal("expected_text")
        codes = tuple(sorted({"ru", "en", *_language_codes(key.text for key, _ in node.entries)}))
        keys = dict.fromkeys(codes, Key(kind))
        versions = self.values(node, self.find(node, codes, path), keys, path)
        return tuple(sorted(versions.items(), key=lambda version: version[0] != "ru")) or None

    def _listed(self, node: Node, path: KeyPath) -> list[tuple[Node, KeyPath]]:
        """A list's entries with their paths. A single entry is a list of one."""
        items = node.items if isinstance(node, Items) else [node]
        if len(items) > limits.LIST_ENTRIES:
            raise refusal("too_many_items", most=limits.LIST_ENTRIES)
        listed = [(item, (*path, index)) for index, item in enumerate(items)]
        self.places.update({own: item.place for item, own in listed})
        return listed

    def _texts(self, node: Node, path: KeyPath) -> tuple[UserText, ...]:
        if isinstance(node, Scalar):
            return (parse_text(node.text),)
        texts = [self.value(item, Key("text"), own) for item, own in self._listed(node, path)]
        return tuple(text for text in texts if text)

    def _stocked(self, node: Node, key: Key, path: KeyPath) -> tuple[int, ...]:
        if not (listed := self._listed(node, path)):
            raise refusal("expected_list")
        sizes = set()
        for item, own in listed:
            if (size := self.value(item, replace(key, kind="whole"), own)) is None:
                continue
            if key.kind == "diameters" and size not in DIAMETERS:
                self.report(
                    item, own, refusal("not_a_diameter", size=size, choices=list(map(str, DIAMETERS)))
                )
            sizes.add(size)
        return tuple(sorted(sizes))

    def _revisions(self, node: Node, path: KeyPath) -> tuple[Revision, ...]:
        revisions: list[Revision] = []
        for item, own in self._listed(node, path):
            if revision := self.record(Revision, item, own):
                if fault := misplaced(revision, revisions):
                    key, error = fault
                    self.report(Scalar("", self.places[(*own, key)]), (*own, key), error)
                revisions.append(revision)
        return tuple(revisions)

    def _signature(self, node: Node, path: KeyPath) -> Signature | None:
        own = tuple(keys_of(Signature))
        if isinstance(node, Entries) and any(resolve(key.text, own) for key, _ in node.entries):
            return self.record(Signature, node, path)
        name = self._text(node, path)
        return Signature(name) if name else None

    def _concrete(self, node: Node, path: KeyPath) -> Concrete | None:
        if isinstance(node, Scalar):
            return Concrete(parse_concrete_class(node.text))
        concrete = self.record(Concrete, node, path)
        if concrete is None:
            return None
        missing = [name for name in CONCRETE_PROPERTIES if getattr(concrete, name) is None]
        if concrete.grade and concrete.R_m:
            raise refusal("class_and_measured")
        if missing and not concrete.has_class:
            raise refusal("concrete_incomplete", keys=missing)
        # Far above its characteristic value, a design strength can only be in kgf/cm².
        for design, characteristic in (("R_b", "R_bn"), ("R_bt", "R_btn")):
            if concrete.value(design) > 1.5 * concrete.value(characteristic):
                raise refusal("strength_above_characteristic", design=design, characteristic=characteristic)
        return concrete

    def _corrosion(self, node: Node, key: Key, path: KeyPath) -> float | tuple[tuple[str, float], ...] | None:
        if isinstance(node, Scalar):
            return parse_corrosion(node.text, key)
        keys = {name: replace(key, kind="corrosion_of_set") for name, each in all_keys().items() if each.bars}
        return tuple(self.values(node, self.find(node, tuple(keys), path), keys, path).items()) or None

    def _reinforcement(self, node: Node, kind: str, path: KeyPath) -> Reinforcement | None:
        stirrups = kind == "stirrups"
        if isinstance(node, Scalar):
            bars = parse_bars(node.text, stirrups=stirrups)
            if isinstance(bars, Auto) and kind == "fixed_bars":
                raise refusal("cannot_be_auto")
            return bars
        area = self.record(Area, node, path)
        if area and (area.spacing is None) == stirrups:
            raise refusal("spacing_missing" if stirrups else "spacing_on_tie")
        return area


class TooManyFaultsError(Exception):
    pass


def _since(text: str) -> str:
    try:
        return str(Since.from_text(text))
    except ValueError:
        raise refusal("since_damaged") from None


def _is_blank(node: Node, key: Key) -> bool:
    """A text is also blank if it is so in each of its languages."""
    if isinstance(node, Entries) and key.kind in TEXT_KINDS and key.required:
        return all(is_empty(version) for _, version in node.entries)
    return is_empty(node)


def is_none(node: Node, key: Key) -> bool:
    """The key is not set, whatever the defaults say. `cracks: no` is not that: it could mean either."""
    if not isinstance(node, Scalar) or key.kind in TEXT_KINDS:
        return False
    if key.kind == "choice":
        return is_dash(node.text) and "minus" not in key.choices
    return says_none(node.text)


def _language_codes(texts: Iterable[str]) -> list[str]:
    return [code for text in texts if re.fullmatch("[a-z]{2}", code := fold(text))]


def _unfolded(node: Node) -> Node:
    """A cell or a form's field may hold `{area: 1140, R_s: 365}` as text."""
    if not (isinstance(node, Scalar) and node.text.lstrip().startswith("{")):
        return node
    inner = parse_yaml(node.text, node.place.file)
    if not isinstance(inner, Entries):
        raise refusal("expected_keys")
    parts = [part for entry in inner.entries for part in entry]
    for part in (inner, *parts, *(item for each in parts if isinstance(each, Items) for item in each.items)):
        part.place = node.place
    return inner
