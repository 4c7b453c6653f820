"""A whole input into a project."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePath
from typing import Any

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.language import DEFAULT_LANGUAGE, language_choices
from calcsheet.model import limits
from calcsheet.model.keys import Key
from calcsheet.model.members import Member
from calcsheet.model.project import Heading, Project, Reading
from calcsheet.read.forces.request import Request, read_requests
from calcsheet.read.forces.table import Table, read_tables
from calcsheet.read.forces.taking import with_rows
from calcsheet.read.formats.csv_table import csv_rows
from calcsheet.read.formats.decoding import decode
from calcsheet.read.formats.json_text import parse_json
from calcsheet.read.formats.python_data import PLACE, parse_data
from calcsheet.read.formats.schedule import parse_schedule
from calcsheet.read.formats.table.cells import Excuse
from calcsheet.read.formats.table.columns import may_be_header
from calcsheet.read.formats.yaml_text import parse_yaml
from calcsheet.read.members import MemberReader
from calcsheet.read.nodes import Entries, Items, Node, Scalar, is_empty
from calcsheet.read.picked import with_picked
from calcsheet.read.records import KeyPath, TooManyFaultsError
from calcsheet.read.sources import Files, Folder, check_size, read_file
from calcsheet.read.spelling import quoted, resolve

YAML_SUFFIXES = (".yaml", ".yml")
CSV_SUFFIXES = (".csv", ".tsv", ".txt")
XLSX_SUFFIXES = (".xlsx", ".xlsm")
VALUES_ONLY_SUFFIXES = (".xls", ".xlsb", ".ods")
SCHEDULE_SUFFIXES = (*CSV_SUFFIXES, *XLSX_SUFFIXES, *VALUES_ONLY_SUFFIXES)
SUFFIXES = (*YAML_SUFFIXES, ".json", *SCHEDULE_SUFFIXES)
LANGUAGE_LINE = re.compile(r"""\b(?:lang|язык)["']?\s*:\s*["']?(\w+)""", re.IGNORECASE)


def read_path(
    path: Path, sheet: str | None = None, office: Path | None = None, *, needs_loads: bool = True
) -> Reading:
    folder = Folder(path.parent)
    try:
        content = read_file(path)
    except InputError as error:
        return Reading(Project(Heading(), ()), error.faults, DEFAULT_LANGUAGE)
    reading = read_content(
        content, str(path), folder, sheet, language_choices(office), needs_loads=needs_loads
    )
    return replace(reading, project=replace(reading.project, sources=(path, *folder.opened)))


def read_content(
    content: bytes,
    file: str,
    files: Files,
    sheet: str | None = None,
    languages: tuple[str, ...] = (),
    *,
    needs_loads: bool = True,
) -> Reading:
    languages = languages or language_choices()
    reader = ProjectReader(files, languages, sheet)
    reader.needs_loads = needs_loads
    reading = _reading(reader, partial(reader.read, content, file), file)
    if reading.faults and not reader.heading.lang:
        return replace(reading, lang=_stated_language(content, languages) or DEFAULT_LANGUAGE)
    return reading


def read_data(data: Mapping[Any, Any], sheet: str | None = None, office: Path | None = None) -> Reading:
    """The files that it names are looked for in the current folder."""
    folder = Folder(Path())
    reader = ProjectReader(folder, language_choices(office), sheet)
    reading = _reading(reader, lambda: reader.read_tree(parse_data(data), PLACE.file), PLACE.file)
    heading = data.get("project")
    stated = heading.get("lang") if isinstance(heading, Mapping) else None
    lang = reader.heading.lang or resolve(str(stated), language_choices(office)) or DEFAULT_LANGUAGE
    return replace(reading, project=replace(reading.project, sources=tuple(folder.opened)), lang=lang)


def _reading(reader: "ProjectReader", read: Callable[[], None], file: str) -> Reading:
    try:
        read()
    except InputError as error:
        reader.faults += error.faults
        reader.members.clear()  # a file that is refused whole is not worked out in part
    except TooManyFaultsError:
        reader.faults.append(Fault("too_many_faults", {"most": limits.FAULTS}, Place(file)))
    lang = reader.heading.lang or DEFAULT_LANGUAGE
    project = Project(reader.heading, tuple(reader.members), places=reader.heading_places)
    return Reading(project, tuple(reader.faults), lang, tuple(reader.warnings))


def _stated_language(content: bytes, languages: tuple[str, ...]) -> str | None:
    """The language for messages about a file that could not be read as far as its `lang`."""
    with suppress(InputError):
        if match := LANGUAGE_LINE.search(decode(content, "")):
            return resolve(match[1], languages)
    return None


class ProjectReader(MemberReader):
    needs_members = True
    excuse: Excuse | None = None

    def __init__(self, files: Files, languages: tuple[str, ...], sheet: str | None) -> None:
        super().__init__(files.read, languages)
        self._files, self._sheet = files, sheet
        self.heading = Heading()
        self.heading_places = self.places
        self.members: list[Member] = []
        self._tables: list[Table] | None = None
        """None without the key `forces`, and empty if that has a fault."""
        self._rows_taken = self._rows_kept = 0

    def read(self, content: bytes, file: str) -> None:
        check_size(content, file)
        suffix = PurePath(file).suffix.lower()
        if suffix not in SUFFIXES:
            raise refusal("input_format", Place(file), formats=list(SUFFIXES))
        if suffix in SCHEDULE_SUFFIXES:
            self._read_members(self._schedule(content, file, self._sheet))
            return
        self.read_tree((parse_json if suffix == ".json" else parse_yaml)(decode(content, file), file), file)

    def read_tree(self, root: Node | None, file: str) -> None:
        if root is None or is_empty(root):
            raise refusal("no_members", Place(file))
        found = self.find(
            root, ("project", "defaults", "stock", "forces", "members", "picked", "$schema"), ()
        )
        sections = {name: value for name, (_, value) in found.items() if not is_empty(value)}
        if "project" in sections:
            self.read_heading(sections["project"])
        if "defaults" in sections:
            self.read_defaults(sections["defaults"])
        if "stock" in sections:
            self.read_stock(found["stock"])
        if "forces" in sections:
            self._read_forces(sections["forces"])
        members = sections.get("members")
        if members is None or (isinstance(members, Items) and not members.items and self.needs_members):
            raise refusal("no_members", (members or root).place)
        nodes = members if isinstance(members, Items) else self._named_schedule(members)
        if "picked" in sections and nodes.items:
            nodes = with_picked(self, nodes, sections["picked"], sections.get("defaults"))
        self._read_members(nodes)

    def read_heading(self, node: Node) -> None:
        self.heading = self.record(Heading, node, ("project",)) or Heading()

    def _read_forces(self, node: Node) -> None:
        before, tables = self.spoiled, []
        for request in read_requests(self, node):
            try:
                content = self._files.read(request.file, limits.FORCE_FILE_BYTES)
                tables += self.read_table(request, content)
            except InputError as error:
                self._report_in_table(error, request.place, ("forces",))
        self._tables = [] if self.spoiled > before else tables or None

    def read_table(self, request: Request, content: bytes) -> list[Table]:
        return read_tables(content, self._files.label(request.file), request, self.warnings)

    def read_member(self, node: Node, number: int) -> Member | None:
        member = super().read_member(node, number)
        if member is None or not member.elements or (self._tables is None and member.from_tables):
            return member
        if self._tables == []:
            return None
        try:
            if self._tables is None:
                raise refusal("forces.no_table")
            member = with_rows(member, self._tables, self.warnings)
        except InputError as error:
            own = member.fault("missing", "elements")
            self._report_in_table(error, own.place, own.path, member.mark)
            return None
        self._rows_taken += sum(each.count for each in member.from_tables)
        self._rows_kept += sum(len(each.rows) for each in member.from_tables)
        if self._rows_taken > limits.FORCE_ROWS_TAKEN:
            raise refusal("forces.too_many_rows", node.place, most=limits.FORCE_ROWS_TAKEN)
        if self._rows_kept > limits.CASES_IN_ALL:
            raise refusal("too_many_cases_in_all", node.place, most=limits.CASES_IN_ALL)
        return member

    def _report_in_table(self, error: InputError, place: Place, path: KeyPath, mark: str = "") -> None:
        """At the table's cell, if the fault has one."""
        self.member = mark
        for fault in error.faults:
            self.report(Scalar("", fault.place if fault.place.file else place), path, InputError([fault]))
        self.member = ""

    def _named_schedule(self, node: Scalar | Entries) -> Items:
        """`members: FILE`, or `members: {file: FILE, sheet: SHEET}`."""
        keys, path = {"file": Key("mark", required=True), "sheet": Key("mark")}, ("members",)
        if isinstance(node, Scalar):
            node = Entries([(Scalar("file", node.place), node)], node.place)
        elif not any(resolve(key.text, tuple(keys)) for key, _ in node.entries):
            raise refusal("members_not_a_list", node.place)
        named = self.values(node, self.find(node, tuple(keys), path), keys, path)
        try:
            if named.get("file") is None:
                return Items([], node.place)
            if PurePath(named["file"]).suffix.lower() not in SCHEDULE_SUFFIXES:
                raise refusal("members_not_a_list")
            content = self._files.read(named["file"])
        except InputError as error:
            self.report(node, path, error)
            return Items([], node.place)
        return self._schedule(content, self._files.label(named["file"]), self._sheet or named.get("sheet"))

    def _schedule(self, content: bytes, file: str, sheet: str | None) -> Items:
        if PurePath(file).suffix.lower() in XLSX_SUFFIXES:
            from calcsheet.read.formats.xlsx_table import xlsx_sheet

            rows, remarks = xlsx_sheet(content, file, sheet)
            return parse_schedule(rows, Place(file), self.warnings, remarks, self.excuse)
        if PurePath(file).suffix.lower() in VALUES_ONLY_SUFFIXES:
            from calcsheet.read.formats.values_table import values_sheet

            rows, remarks = values_sheet(content, file, sheet)
            self.warnings.append(Fault("formatting_not_read", {}, Place(file)))
            return parse_schedule(rows, Place(file), self.warnings, remarks, self.excuse)
        lines = csv_rows(decode(content, file, dos=True), file, may_be_header)
        return parse_schedule(lines, Place(file), self.warnings, excuse=self.excuse)

    def _read_members(self, nodes: Items) -> None:
        marks: dict[str, Node] = {}
        for number, node in enumerate(nodes.items):
            if member := self.read_member(node, number):
                self.members.append(member)
                if member.mark in marks:
                    first = str(marks[member.mark].place)
                    self.add(member.fault("repeated_mark", "mark", mark=quoted(member.mark), place=first))
                marks.setdefault(member.mark, node)
