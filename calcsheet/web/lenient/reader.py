"""The ordinary reader, which also keeps each member and the title block as the form holds them."""

from dataclasses import replace
from typing import NamedTuple

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.language import language_choices
from calcsheet.model.keys import keys_of
from calcsheet.model.members import MEMBER_TYPES, Load, Member, all_keys
from calcsheet.model.plain import as_typed
from calcsheet.model.project import Heading
from calcsheet.read.forces.request import Request
from calcsheet.read.forces.table import Table
from calcsheet.read.formats.python_data import parse_data
from calcsheet.read.members import ALL_ALIASES, lookup
from calcsheet.read.nodes import Entries, Entry, Node
from calcsheet.read.project import ProjectReader
from calcsheet.read.queries import queried
from calcsheet.read.records import KeyPath
from calcsheet.read.sources import Files, Uploads
from calcsheet.read.spelling import resolve
from calcsheet.web.forces import table_data
from calcsheet.web.form import Data, editable_member
from calcsheet.web.lenient.fields import FieldReader, items_of, unknown_entries
from calcsheet.web.lenient.lost_faults import query_lost_faults


class Lenient(NamedTuple):
    heading: Data
    members: list[Data]
    faults: list[Fault]
    """At their places in the file."""
    warnings: list[Fault]
    tables: tuple[Data, ...] = ()
    """Of forces."""


def read_leniently(content: bytes, file: str, lang: str, files: Files, sheet: str | None = None) -> Lenient:
    """It raises only for a fault that no field could hold. `lang` is that of the queries."""
    reader = _LenientReader(files, sheet, lang)
    try:
        reader.read(content, file)
    except InputError as error:
        raise InputError([*reader.fieldless, *error.faults]) from None
    if reader.fieldless:
        raise InputError(reader.fieldless)
    return Lenient(reader.heading_data, reader.members_data, reader.faults, reader.warnings, reader.tables)


def lenient_members(content: bytes, file: str, lang: str) -> Lenient:
    """Of a schedule that stands alone. The suffix of `file` says its format."""
    return read_leniently(content, file, lang, Uploads())


class _Listener(ProjectReader):
    """`heard` has every fault since it was cleared, even one that another member has met before."""

    def __init__(self, files: Files, sheet: str | None = None) -> None:
        super().__init__(files, language_choices(), sheet)
        self.heard: list[Fault] = []

    def report(self, node: Node, path: KeyPath, error: InputError) -> None:
        self.heard += [replace(fault, place=node.place, path=path) for fault in error.faults]
        super().report(node, path, error)

    def add(self, fault: Fault) -> None:
        self.faults.append(fault)  # with no limit: every member must come through


class _LenientReader(_Listener):
    needs_members = False

    def __init__(self, files: Files, sheet: str | None, lang: str) -> None:
        super().__init__(files, sheet)
        self.heading_data: Data = {}
        self.members_data: list[Data] = []
        self.tables: tuple[Data, ...] = ()
        self.excuse = lambda text, fault: queried(text, fault, lang)
        self._lang = lang
        self._converter = FieldReader(files.read, language_choices())
        self._strays: list[Entry] = []

    @property
    def fieldless(self) -> list[Fault]:
        return [fault for fault in self.faults if not _has_field(fault)]

    def read_heading(self, node: Node) -> None:
        self.heard = []
        super().read_heading(node)
        self.heading_data = self._converter.record_fields(Heading, node)
        if self.heard:
            second = _Listener(Uploads())
            second.read_heading(_node(self.heading_data))
            query_lost_faults(self.heading_data, self.heard, second.heard, self._lang)

    def read_defaults(self, node: Node) -> None:
        """An unknown key among them was meant for the members, so each of them gets it."""
        super().read_defaults(node)
        self._converter.read_defaults(node)
        if isinstance(node, Entries):
            self._strays = unknown_entries(node, all_keys(), ALL_ALIASES)

    def read_stock(self, entry: Entry) -> None:
        super().read_stock(entry)
        self._converter.read_stock(entry)

    def read_table(self, request: Request, content: bytes) -> list[Table]:
        self.tables += (table_data(request, content),)
        return super().read_table(request, content)

    def read_member(self, node: Node, number: int) -> Member | None:
        if not isinstance(node, Entries):
            return super().read_member(node, number)
        self.heard = []
        node = replace(node, inherited=node.inherited + self._strays)
        member = super().read_member(node, number)
        self.members_data.append(as_typed(editable_member(member)) if member else self._faulty(node, number))
        return member

    def _faulty(self, node: Entries, number: int) -> Data:
        data, second = self._converter.member_fields(node), _Listener(Uploads())
        if self.tables and "elements" in data:
            data.pop("from_tables", None)  # the table wins
        if data.get("type") not in MEMBER_TYPES:
            self._hear_what_needs_a_type(node, data, ("members", number))
        second.read_member(_node(data), number)
        own = [fault for fault in self.heard if fault.path[0] == "members"]
        query_lost_faults(data, own, second.heard, self._lang)
        return data

    def _hear_what_needs_a_type(self, node: Entries, data: Data, path: KeyPath) -> None:
        """The reader skips these in a member of no type, and mending the type would not bring them back."""
        for key, echo in node.echoes:
            self.report(
                echo, (*path, resolve(key.text, tuple(all_keys())) or key.text), refusal("rows_disagree")
            )
        if "a" in data and lookup(node, "a") is None:
            self.report(node, (*path, "a"), refusal("default_a_for_both"))
        loads = lookup(node, "loads") or lookup(Entries(list(self._defaults), node.place), "loads")
        if loads is not None and len(data.get("loads", ())) == len(cases := items_of(loads)):
            for index, case in enumerate(cases):
                self.find(case, tuple(keys_of(Load)), (*path, "loads", index), ALL_ALIASES)


def _node(data: Data) -> Node:
    return parse_data(data) or Entries([], Place())


def _has_field(fault: Fault) -> bool:
    section, depth = fault.path[:1], len(fault.path)
    if section == ("defaults",):
        is_ambiguous = fault.cause in ("repeated_key", "H_beside_h", "default_a_for_both")
        return depth > 1 and not is_ambiguous and not resolve(str(fault.path[1]), ("mark",))
    if section == ("members",):
        return depth > 2 and isinstance(fault.path[1], int)
    return section == ("project",) and depth > 1
