"""An input written back with its bars picked, and what is said of the choice."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from calcsheet.errors import InputError
from calcsheet.language import Phrase, Voice
from calcsheet.model.members import Member, all_keys
from calcsheet.model.plain import flow_text, project_data, to_yaml, value_data
from calcsheet.model.project import Project
from calcsheet.read.formats.decoding import decode
from calcsheet.read.formats.yaml_text import parse_yaml
from calcsheet.read.nodes import Entries, Items, Node, Scalar, Span
from calcsheet.read.project import SCHEDULE_SUFFIXES, YAML_SUFFIXES, read_content
from calcsheet.read.sources import Folder, read_file
from calcsheet.read.spelling import resolve
from calcsheet.solve import Design
from calcsheet.study.advice import Changes, advise
from calcsheet.summary.spreadsheet import SPREADSHEET_SUFFIXES, spreadsheet
from calcsheet.summary.terminal import TerminalLine, sentence
from calcsheet.wording import naming, phrases
from calcsheet.write.schedule import schedule_table
from calcsheet.write.table_links import relinked


def output_suffixes(source: Path) -> tuple[str, ...]:
    """A schedule has no room for a project's heading, so only a schedule is written back as one."""
    return (
        *YAML_SUFFIXES,
        ".json",
        *(SPREADSHEET_SUFFIXES if source.suffix.lower() in SCHEDULE_SUFFIXES else ()),
    )


def designed_input(project: Project, picked: list[Member], target: Path, voice: Voice) -> tuple[bytes, bool]:
    """The file for `target`, and whether comments or a schedule's own columns may have been lost."""
    designed = replace(project, members=tuple(picked))
    source, suffix = project.sources[0], target.suffix.lower()
    annotated = source.suffix.lower() != ".json"
    if suffix in SPREADSHEET_SUFFIXES:
        sheets = {voice.main["starter.schedule_sheet"]: schedule_table(picked, voice)}
        return spreadsheet(sheets, suffix, voice), True
    if suffix == ".json":
        return json.dumps(project_data(designed), ensure_ascii=False, indent=2).encode() + b"\n", annotated
    if source.suffix.lower() in YAML_SUFFIXES:
        text = decode(read_file(source), str(source))
        if _reads_back(edited := _edited(text, project, picked).encode(), target, designed):
            return edited, False
        if any(member.from_tables for member in picked) and (
            forces := _own_value(parse_yaml(text, ""), "forces")
        ):
            unlinked = replace(project, members=tuple(replace(each, from_tables=()) for each in picked))
            linked = to_yaml(
                {"forces": relinked(forces, source.parent, target.parent)} | project_data(unlinked)
            )
            if _reads_back(linked.encode(), target, designed):
                return linked.encode(), annotated
    return to_yaml(project_data(designed)).encode(), annotated


def _reads_back(content: bytes, target: Path, designed: Project) -> bool:
    """From where it will lie, so that a path that no longer leads anywhere is noticed."""
    reading = read_content(content, str(target), Folder(target.parent))
    return reading.project.members == designed.members and not reading.faults


def advice(design: Design) -> list[Phrase]:
    """What would mend the member, if it fails: other bars first."""
    if design.trace.ok:
        return []
    bars, others = advise(design.requested.with_issued_bars())
    said = [Phrase("terminal.advice_bars", changes=_assignments(bars))] if bars else []
    said += [Phrase("terminal.advice_enough", changes=_assignments(changes)) for changes in others]
    return said or [Phrase("terminal.advice_none")]


def _assignments(changes: Changes) -> list[str]:
    return [f"{key} = {flow_text(value_data(value, all_keys()[key]))}" for key, value in changes.items()]


def design_lines(design: Design, voice: Voice) -> Iterator[TerminalLine]:
    trace = design.trace
    if trace.selected or not trace.ok:
        said = [phrases.selection(trace, voice)] if trace.selected else []
        said += [phrases.conclusion(trace, voice), *advice(design)]
        yield sentence(naming.member_title(trace), voice, trace.ok)
        yield from (TerminalLine(f"  {sentence(phrase, voice).text}") for phrase in said)


def _own_value(node: Node | None, name: str) -> Node | None:
    entries = node.entries if isinstance(node, Entries) else []
    return next((value for key, value in entries if resolve(key.text, (name,))), None)


def _edited(text: str, project: Project, picked: list[Member]) -> str:
    """Each `auto` is replaced where it stands; one that comes from `defaults` or `<<` is overridden."""
    try:
        nodes = _own_value(parse_yaml(text, ""), "members")
    except InputError:
        return text
    if not isinstance(nodes, Items):
        return text
    edits: list[tuple[Span, str]] = []
    for node, requested, member in zip(nodes.items, project.members, picked, strict=False):
        for key in requested.auto_keys if member != requested else ():
            value, bars = _own_value(node, key), str(getattr(member, key))
            if isinstance(value, Scalar) and value.span:
                edits.append((value.span, bars))
            elif isinstance(node, Entries) and node.entries and (span := node.entries[-1][0].span):
                line, column = span[:2]
                parting = ", " if node.inline else "\n" + " " * column
                edits.append(((line, column, line, column), f"{key}: {bars}{parting}"))
    starts = [0, *(match.end() for match in re.finditer("\n", text))]
    pieces, position = [], 0
    for (line, column, end_line, end_column), new in sorted(edits):
        start, end = starts[line] + column, starts[end_line] + end_column
        anchor = re.match(r"&\S+\s+", text[start:end])
        pieces += [text[position:start], anchor[0] if anchor else "", new]
        position = end
    return "".join(pieces) + text[position:]
