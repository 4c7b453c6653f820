"""Nodes into the form's fields: a sound value in its plain form, and any other as it was typed."""

from collections.abc import Mapping
from typing import Any

from calcsheet.errors import InputError, refusal
from calcsheet.model.actions import Action
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.members import Load, all_keys, input_keys, load_keys
from calcsheet.model.plain import as_typed, flow_text, value_data
from calcsheet.model.project import Inventory, Signature, Signatures
from calcsheet.read.members import ALL_ALIASES, MemberReader, aliases_of, without_dashed
from calcsheet.read.nodes import Entries, Entry, Items, Node, Scalar, is_empty
from calcsheet.read.queries import SIGN
from calcsheet.read.records import TEXT_KINDS, Found, KeyPath, is_none
from calcsheet.read.spelling import fold, resolve
from calcsheet.read.values.numbers import with_unit
from calcsheet.web.form import Data

RECORDS = {"signatures": Signatures, "signature": Signature, "inventory": Inventory}
LISTS = ("actions", "charts", "from_tables", "revisions", "texts")
BLANK = "—"  # the page drops a key that has no value


class FieldReader(MemberReader):
    """It only converts. What is wrong is for the ordinary reader to say."""

    def report(self, node: Node, path: KeyPath, error: InputError) -> None:
        self.spoiled += 1

    def record_fields(self, model: type, node: Node) -> Data:
        keys = keys_of(model)
        if not isinstance(node, Entries):
            raise refusal("expected_keys", node.place)
        return self._fields(self.find(node, tuple(keys), ()), keys) | _unknown(node, keys)

    def member_fields(self, node: Entries) -> Data:
        model = self._model(node, ())
        keys, aliases = (input_keys(model), aliases_of(model)) if model else (all_keys(), ALL_ALIASES)
        own = self._filled(node, keys, aliases)
        defaults = self._filled(Entries(list(self._defaults), node.place), keys, aliases)
        if model and not unknown_entries(node, keys, aliases) and _choices_are_clear(defaults | own, keys):
            defaults = self._fitting_defaults(model, own, aliases)
        elif "F" in own:
            defaults.pop("loads", None)
        found = without_dashed(defaults, node) | own
        case_keys = {"name": keys_of(Load)["name"], **load_keys(model)} if model else keys_of(Load)
        if "loads" in found:
            cases = [self._case(item, found, case_keys, aliases) for item in items_of(found["loads"][1])]
            beside = {name: entry for name, entry in own.items() if name in case_keys}
        else:
            cases, beside = [self._fields(found, case_keys)], {}
        plain = {name: entry for name, entry in found.items() if name not in (*case_keys, "loads")}
        fields = self._fields(plain | beside, keys)
        only_rows = not any(cases) and not fields.keys().isdisjoint(("elements", "from_tables"))
        if not ("actions" in fields or only_rows) or not own.keys().isdisjoint(("loads", *case_keys)):
            fields["loads"] = cases or [{}]
        return fields | _unknown(node, keys, aliases)

    def _case(self, node: Node, member: Found, keys: Mapping[str, Key], aliases: Mapping[str, str]) -> Data:
        if not isinstance(node, Entries):
            return {} if is_empty(node) else {"F": flow_text(_typed(node))}
        found = without_dashed(member, node) | self._filled(node, keys, aliases)
        return self._fields(found, keys) | _unknown(node, keys, aliases)

    def _filled(self, node: Node, keys: Mapping[str, Key], aliases: Mapping[str, str]) -> Found:
        found = self.find(node, tuple(keys), (), aliases)
        return {name: entry for name, entry in found.items() if not is_empty(entry[1])}

    def _fields(self, found: Found, keys: Mapping[str, Key]) -> Data:
        given = {name: found[name][1] for name in keys if name in found and not is_empty(found[name][1])}
        return {
            name: self._field(node, keys[name])
            for name, node in given.items()
            if keys[name].required or not is_none(node, keys[name])
        }

    def _field(self, node: Node, key: Key) -> Any:
        if key.kind == "signature" and _is_bare_name(node):
            return {"name": self._field(node, Key("text"))}
        if key.kind in RECORDS:
            return self.record_fields(RECORDS[key.kind], node)
        if key.kind == "actions" and isinstance(node, Items):
            return [
                self.record_fields(Action, each) if isinstance(each, Entries) else _typed(each)
                for each in node.items
            ]
        before = self.spoiled
        value = None if key.kind in ("actions", "charts") else self.value(node, key, ())
        is_sound = value is not None and self.spoiled == before
        data = as_typed(value_data(value, key)) if is_sound else _typed(node)
        in_languages = isinstance(data, dict) and all(isinstance(text, str) for text in data.values())
        if key.kind in LISTS or (in_languages and key.kind in TEXT_KINDS and key.kind != "mark"):
            return data
        return flow_text(data) if isinstance(data, dict | list) else data


def items_of(node: Node) -> list[Node]:
    return node.items if isinstance(node, Items) else [node]


def _choices_are_clear(found: Found, keys: Mapping[str, Key]) -> bool:
    """They decide which defaults fit. One default too many is a fault; one too few would go unseen."""
    return all(
        isinstance(node, Scalar) and (is_none(node, keys[name]) or resolve(node.text, keys[name].choices))
        for name, (_, node) in found.items()
        if keys[name].choices
    )


def _is_bare_name(node: Node) -> bool:
    """A signature may be just its name, in one language or several."""
    if not isinstance(node, Entries):
        return True
    return bool(node.entries) and not any(
        resolve(key.text, tuple(keys_of(Signature))) for key, _ in node.entries
    )


def unknown_entries(node: Entries, keys: Mapping[str, Key], aliases: Mapping[str, str]) -> list[Entry]:
    entries = node.entries + node.inherited
    return [(k, v) for k, v in entries if not (resolve(k.text, tuple(keys)) or fold(k.text) in aliases)]


def _unknown(node: Entries, keys: Mapping[str, Key], aliases: Mapping[str, str] | None = None) -> Data:
    entries = unknown_entries(node, keys, aliases or {})
    return {key.text: flow_text(_typed(value)) or BLANK for key, value in reversed(entries)}


def _typed(node: Node) -> Any:
    if isinstance(node, Scalar):
        return node.text if SIGN in node.text else with_unit(node.text, node.unit)
    if isinstance(node, Items):
        return [_typed(item) for item in node.items]
    return {key.text: _typed(value) for key, value in node.inherited[::-1] + node.entries}
