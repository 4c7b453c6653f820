"""A member from its node: its type, its defaults, its load cases and its charts."""

import re
from collections.abc import Mapping
from typing import Any

from calcsheet.errors import Fault, InputError, refusal
from calcsheet.model import limits
from calcsheet.model.actions import Action
from calcsheet.model.bars import Auto
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.members import (
    MEMBER_TYPES,
    TYPE_KEY,
    Load,
    Member,
    Origin,
    Sweep,
    Variant,
    all_keys,
    input_keys,
    load_keys,
)
from calcsheet.read.nodes import Entries, Entry, Items, Node, Scalar, is_empty
from calcsheet.read.records import Found, KeyPath, RecordReader, is_none
from calcsheet.read.spelling import fold, quoted, resolve
from calcsheet.read.values.sweeps import DEFAULT_POINTS, POINTS_KEY, parse_range

STRUCTURED = ("loads", "charts", "actions")
OF_READY_LOADS = ("gamma_f", "long_term")
OF_TABLES = ("elements", "section", "from_tables")
NOT_OF_ACTIONS = ("e0", "gamma_b1")


def aliases_of(*models: type[Member]) -> dict[str, str]:
    return {fold(other): name for model in models for other, name in model.aliases}


ALL_ALIASES = aliases_of(*MEMBER_TYPES.values())


class MemberReader(RecordReader):
    needs_loads = True
    _defaults: tuple[Entry, ...] = ()
    _type: str = ""
    _cases_read: int = 0
    _family_given_a: str = ""

    def read_defaults(self, node: Node) -> None:
        keys = {name: key for name, key in all_keys().items() if name != "mark"}
        found = self.find(node, tuple(keys), ("defaults",), ALL_ALIASES)
        for name, (_, value) in found.items():
            if name not in STRUCTURED and not is_empty(value) and not is_none(value, keys[name]):
                self.value(value, keys[name], ("defaults", name))
        self._defaults = tuple(found.values())

    def read_stock(self, entry: Entry) -> None:
        """It is one more default, so each member carries it wherever it is written."""
        self.value(entry[1], all_keys()["stock"], ("stock",))
        if any(resolve(key.text, ("stock",)) for key, _ in self._defaults):
            self.report(entry[0], ("stock",), refusal("stock_twice"))
        self._defaults += (entry,)

    def unknown_key(self, text: str, names: tuple[str, ...], cause: str) -> InputError:
        if self._type and "type" in names and (resolve(text, tuple(all_keys())) or fold(text) in ALL_ALIASES):
            return refusal("key_of_other_type", type=self._type)
        if re.fullmatch(r"gammab[0-9]", fold(text)):
            # The nearest spelling, gamma_b, is another factor, and the same value there would add strength.
            return refusal(cause, nearest="gamma_bi")
        return super().unknown_key(text, names, cause)

    def read_member(self, node: Node, number: int) -> Member | None:
        path: KeyPath = ("members", number)
        before, self.places = self.spoiled, {path: node.place}
        mark = lookup(node, "mark")
        self.member = (
            mark.text.strip() if isinstance(mark, Scalar) and mark.text.strip() else f"#{number + 1}"
        )
        try:
            model = self._model(node, path)
            values = self._member_values(node, model, path)
        finally:
            self.member = self._type = ""
        if model is None or self.spoiled > before:
            return None
        return model(**values, origin=Origin(number, {key[2:]: place for key, place in self.places.items()}))

    def _model(self, node: Node, path: KeyPath) -> type[Member] | None:
        if not isinstance(node, Entries):
            return None
        named = lookup(node, "type") or lookup(Entries(list(self._defaults), node.place), "type")
        if named is None:
            self.report(node, (*path, "type"), refusal("missing"))
            return None
        self._type = self.value(named, TYPE_KEY, (*path, "type")) or ""
        return MEMBER_TYPES.get(self._type)

    def _member_values(self, node: Node, model: type[Member] | None, path: KeyPath) -> dict[str, Any]:
        keys = input_keys(model) if model else all_keys()
        aliases = aliases_of(model) if model else ALL_ALIASES
        written = self.find(node, tuple(keys), path, aliases)
        own = {name: entry for name, entry in written.items() if not is_empty(entry[1])}
        if model is None:
            # With no type to go by, the values that are there can still be checked.
            self.values(
                node, own, {name: keys[name] for name in own if name not in (*STRUCTURED, "type")}, path
            )
            return {}
        # A blank key gives way to a default; with none, it is the place to report as missing.
        blank = {name: entry for name, entry in written.items() if name not in STRUCTURED}
        defaults = without_dashed(self._fitting_defaults(model, own, aliases), node)
        found = blank | defaults | own
        if "a" in defaults.keys() - own.keys():
            self._take_default_a(model, defaults["a"][1])
        plain = {name: key for name, key in keys_of(model).items() if name not in STRUCTURED}
        values = self.values(node, found, plain, path)
        self._check_echoes(node, values, keys, path)
        has_rows = "elements" in values or "from_tables" in values
        if "actions" in found and not is_none(found["actions"][1], keys["actions"]):
            values["actions"] = self._actions(found["actions"][1], (*path, "actions"), aliases)
            values["loads"] = self._loads_beside_actions(node, model, own, defaults, path)
            for name in () if has_rows or values["loads"] else OF_READY_LOADS:
                if name in values:
                    self._warn("only_for_ready_loads", found[name][1], (*path, name))
        elif has_rows and not _has_forces(model, defaults | own):
            values["loads"] = ()
        elif not (self.needs_loads or _has_forces(model, defaults | own) or _has_auto(values)):
            values["loads"] = (Load(F=1, stands_in=True),)
        else:
            values["loads"] = self._loads(node, model, own, found, path, aliases)
        if "charts" in found and not is_none(found["charts"][1], keys["charts"]):
            charts = self._list(found["charts"][1], (*path, "charts"), limits.CHARTS)
            self.places[(*path, "charts")] = found["charts"][1].place
            values["charts"] = tuple(
                self.read_sweep(c, model, (*path, "charts", i)) for i, c in enumerate(charts)
            )
        return values

    def _fitting_defaults(self, model: type[Member], own: Found, aliases: Mapping[str, str]) -> Found:
        names = tuple(input_keys(model))
        found = {
            name: (key, value)
            for key, value in self._defaults
            if (name := resolve(key.text, names) or aliases.get(fold(key.text)))
        }

        def chosen(name: str) -> str:
            if name not in names:
                return ""
            choices, entry = input_keys(model)[name].choices, own.get(name) or found.get(name)
            word = entry[1].text if entry and isinstance(entry[1], Scalar) else ""
            return resolve(word, choices) or choices[0]

        unfit = [name for name in found if input_keys(model)[name].is_idle(chosen)]
        if "F" in own:
            unfit.append("loads")
        return {name: entry for name, entry in found.items() if name not in unfit}

    def _take_default_a(self, model: type[Member], node: Node) -> None:
        """Meant for the corbels, it would move a beam's load off mid-span without a word."""
        self._family_given_a = self._family_given_a or model.family
        if model.family != self._family_given_a:
            self.report(node, ("defaults", "a"), refusal("default_a_for_both"))

    def _check_echoes(
        self, node: Node, values: dict[str, Any], keys: Mapping[str, Key], path: KeyPath
    ) -> None:
        for key, echo in node.echoes if isinstance(node, Entries) else ():
            if name := resolve(key.text, tuple(keys)):
                first, before = self._type if name == "type" else values.get(name), self.spoiled
                again = None if is_none(echo, keys[name]) else self.value(echo, keys[name], (*path, name))
                if again != first and self.spoiled == before:
                    self.report(echo, (*path, name), refusal("rows_disagree"))
            else:
                error = self.unknown_key(key.text, tuple(keys), "unknown_column")
                self.report(key, (*path, quoted(key.text)), error)

    def _loads(
        self,
        node: Node,
        model: type[Member],
        own: Found,
        found: Found,
        path: KeyPath,
        aliases: Mapping[str, str],
    ) -> tuple[Load, ...]:
        keys = load_keys(model)
        if "loads" not in found:
            return self._load(node, found, keys, path)
        for name in keys.keys() & own.keys():
            self.report(own[name][0], (*path, name), refusal("load_beside_loads"))
        keys = {"name": keys_of(Load)["name"], **keys, "gamma_b1": keys_of(Load)["gamma_b1"]}
        loads: tuple[Load, ...] = ()
        for index, item in enumerate(self._list(found["loads"][1], (*path, "loads"), limits.CASES)):
            inside = (*path, "loads", index)
            self.places[inside] = item.place
            given = {
                n: e for n, e in self.find(item, tuple(keys), inside, aliases).items() if not is_empty(e[1])
            }
            loads += self._load(item, without_dashed(found, item) | given, keys, inside)
        return loads

    def _loads_beside_actions(
        self, node: Node, model: type[Member], own: Found, defaults: Found, path: KeyPath
    ) -> tuple[Load, ...]:
        """Forces from `defaults` make no combination here, and are never left out without a word."""
        keys = input_keys(model)
        found = {name: entry for name, entry in (defaults | own).items() if not is_empty(entry[1])}
        found = {name: entry for name, entry in found.items() if not is_none(entry[1], keys[name])}
        forces = [name for name in ("loads", *load_keys(model)) if name in found]
        is_own = "loads" in own.keys() & forces or "F" in own.keys() & forces
        if is_own and "actions" not in own:
            self._warn("default_actions_too", node, (*path, "actions"))
        if is_own or ("loads" in forces and "actions" not in own):
            given = {name: entry for name, entry in own.items() if name in found}
            return self._loads(node, model, given, found, path, aliases_of(model))
        for name in forces:
            if name in own:
                self.report(found[name][1], (*path, name), refusal("force_beside_actions"))
            elif "F" in forces or "loads" in forces:
                self._warn("default_load_left_out", found[name][1], ("defaults", name))
            else:
                self.report(found[name][1], ("defaults", name), refusal("default_force_for_actions"))
        return ()

    def _warn(self, cause: str, node: Node, path: KeyPath) -> None:
        """Once, however many members meet a default."""
        if (identity := (node, cause, path[-1])) not in self._reported:
            self._reported.add(identity)
            self.warnings.append(Fault(cause, {}, node.place, quoted(self.member), path))

    def _actions(self, node: Node, path: KeyPath, aliases: Mapping[str, str]) -> tuple[Action, ...]:
        self.places[path] = node.place
        keys, actions = keys_of(Action), []
        aliases = {other: name for other, name in aliases.items() if name in keys}
        for index, item in enumerate(self._list(node, path, limits.ACTIONS)):
            inside, before = (*path, index), self.spoiled
            found = self.find(item, (*keys, *NOT_OF_ACTIONS), inside, aliases)
            for name in NOT_OF_ACTIONS:
                if name in found and not is_empty(found[name][1]):
                    self.report(found[name][1], (*inside, name), refusal(f"{name}_in_action"))
            values = self.values(item, found, keys, inside)
            if self.spoiled == before:
                actions.append(Action(**values, source=item.place))
        return tuple(actions)

    def _load(self, node: Node, found: Found, keys: Mapping[str, Key], path: KeyPath) -> tuple[Load, ...]:
        self._cases_read += 1
        if self._cases_read > limits.CASES_IN_ALL:
            raise refusal("too_many_cases_in_all", node.place, most=limits.CASES_IN_ALL)
        values = self.values(node, found, keys, path)
        return (Load(**values),) if "F" in values else ()

    def _list(self, node: Node, path: KeyPath, most: int) -> list[Node]:
        if not isinstance(node, Items) or not node.items:
            self.report(node, path, refusal("expected_list"))
            return []
        if len(node.items) > most:
            self.report(node, path, refusal("too_many_items", most=most))
            return []
        return node.items

    def read_sweep(self, node: Node, model: type[Member], path: KeyPath) -> Sweep | None:
        if isinstance(node, Scalar):
            node = Entries([(Scalar("vary", node.place), node)], node.place)
        found = self.find(node, ("vary", "points", "variants"), path)
        values = self.values(node, found, {"vary": Key("mark", required=True), "points": POINTS_KEY}, path)
        variants = (
            self._list(found["variants"][1], (*path, "variants"), limits.CHART_VARIANTS)
            if "variants" in found
            else []
        )
        family = tuple(self._variant(item, model, (*path, "variants", i)) for i, item in enumerate(variants))
        if not values.get("vary"):
            return None
        try:
            return Sweep(
                *parse_range(values["vary"], model), round(values.get("points") or DEFAULT_POINTS), family
            )
        except InputError as error:
            self.report(found["vary"][1], (*path, "vary"), error)
            return None

    def _variant(self, node: Node, model: type[Member], path: KeyPath) -> Variant:
        keys = {
            name: key
            for name, key in input_keys(model).items()
            if name not in (*STRUCTURED, *OF_TABLES, "mark", "type")
        }
        keys["name"] = Key("text")
        found = self.find(node, tuple(keys), path)
        values = self.values(node, found, {name: keys[name] for name in found}, path)
        name = values.pop("name", None)
        changes = tuple((key, values.get(key)) for key in found if key != "name")
        written = "; ".join(f"{key} = {v.text}" for key, (_, v) in found.items() if isinstance(v, Scalar))
        return Variant(name or quoted(written) or str(path[-1]), changes)


def _has_auto(values: Mapping[str, object]) -> bool:
    return any(isinstance(value, Auto) for value in values.values())


def _has_forces(model: type[Member], found: Found) -> bool:
    keys = input_keys(model)
    given = ((found[name][1], keys[name]) for name in ("loads", *load_keys(model)) if name in found)
    return any(not is_empty(node) and not is_none(node, key) for node, key in given)


def without_dashed(defaults: Found, node: Node) -> Found:
    dashes = node.dashes if isinstance(node, Entries) else ()
    return {name: entry for name, entry in defaults.items() if name not in dashes}


def lookup(node: Node, name: str) -> Node | None:
    entries = node.entries + node.inherited if isinstance(node, Entries) else []
    return next((value for key, value in entries if resolve(key.text, (name,)) and not is_empty(value)), None)
