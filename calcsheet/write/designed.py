"""An input written back with its bars picked, and what is said of the choice."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from calcsheet.errors import InputError
from calcsheet.language import Phrase, Voice
from calcsheet.model.members import Member, all_keys
from calcsheet.model.plain import flow_text, project_data, record_data, to_yaml, value_data
from calcsheet.model.project import Project
from calcsheet.read.formats.decoding import decode
from calcsheet.read.formats.yaml_text import parse_yaml
from calcsheet.read.project import SCHEDULE_SUFFIXES, YAML_SUFFIXES, read_content
from calcsheet.read.sources import Folder, Uploads, read_file
from calcsheet.solve import Design
from calcsheet.study.advice import Changes, advise
from calcsheet.summary.spreadsheet import SPREADSHEET_SUFFIXES, spreadsheet
from calcsheet.summary.terminal import TerminalLine, sentence
from calcsheet.wording import naming, phrases
from calcsheet.write.schedule import schedule_table
from calcsheet.write.table_links import relinked
from calcsheet.write.yaml_edits import edited, own_value

OUTPUT_SUFFIXES = (*YAML_SUFFIXES, ".json", *SPREADSHEET_SUFFIXES)


def designed_input(
    project: Project, picked: list[Member], target: Path, voice: Voice
) -> tuple[bytes, list[Phrase]]:
    """The file for `target`, and what it has lost."""
    designed = replace(project, members=tuple(picked))
    source, suffix = project.sources[0], target.suffix.lower()
    anew = [] if source.suffix.lower() == ".json" else [Phrase("terminal.comments_lost")]
    if suffix in SPREADSHEET_SUFFIXES:
        content, lost = _schedule(designed, suffix, voice)
        return content, [*anew, *lost]
    if suffix in YAML_SUFFIXES and source.suffix.lower() not in SCHEDULE_SUFFIXES:
        text = decode(read_file(source), str(source))
        with suppress(InputError, ValueError):
            own = to_yaml(json.loads(text)) if source.suffix.lower() == ".json" else text
            if _reads_back(content := edited(own, project, picked, target.parent).encode(), target, designed):
                return content, []
        with suppress(InputError):
            if _reads_back(content := _linked_to_forces(text, designed, target), target, designed):
                return content, [*anew, *_unlinked(project, keeps_forces=True)]
    data = _data(designed)
    text = json.dumps(data, ensure_ascii=False, indent=2) + "\n" if suffix == ".json" else to_yaml(data)
    return text.encode(), [*anew, *_unlinked(project)]


def _data(project: Project) -> dict[str, Any]:
    """A stock that all members have is written once."""
    data = project_data(project)
    if len({member.stock for member in project.members}) == 1 and project.members[0].stock:
        stocks = [member.pop("stock") for member in data["members"]]
        data |= {"stock": stocks[0], "members": data.pop("members")}
    return data


def _linked_to_forces(text: str, project: Project, target: Path) -> bytes:
    if (forces := own_value(parse_yaml(text, ""), "forces")) is None:
        return b""
    rowless = replace(project, members=tuple(replace(each, from_tables=()) for each in project.members))
    link = relinked(forces, project.sources[0].parent, target.parent)
    return to_yaml({"forces": link} | _data(rowless)).encode()


def _unlinked(project: Project, *, keeps_forces: bool = False) -> list[Phrase]:
    kept = {table.file for member in project.members for table in member.from_tables if keeps_forces}
    tables = [file.name for file in project.sources[1:] if file.suffix.lower() in SCHEDULE_SUFFIXES]
    lost = [name for name in dict.fromkeys(tables) if name not in kept]
    return [Phrase("types.links_lost", files=lost)] if lost else []


def _schedule(project: Project, suffix: str, voice: Voice) -> tuple[bytes, list[Phrase]]:
    def in_one_language(record: Any, key: str) -> Any:
        if not isinstance(text := getattr(record, key), tuple):
            return record
        lost.append(key)
        return replace(record, **{key: dict(text).get(voice.main.code, text[0][1])})

    lost = ["project"] if record_data(project.heading) else []
    members = []
    for member in project.members:
        lost += ["charts"] if member.charts else []
        loads = tuple(in_one_language(load, "name") for load in member.loads)
        actions = tuple(in_one_language(action, "name") for action in member.actions)
        members.append(replace(in_one_language(member, "note"), charts=(), loads=loads, actions=actions))
    content = spreadsheet(
        {voice.main["starter.schedule_sheet"]: schedule_table(members, voice)}, suffix, voice
    )
    said = [Phrase("types.not_in_schedule", keys=list(dict.fromkeys(lost)))] if lost else []
    if any(member.from_tables for member in members):
        said.append(Phrase("types.forces_not_in_schedule"))
    read_back = {
        each.mark: each for each in read_content(content, f"schedule{suffix}", Uploads()).project.members
    }
    if marks := [each.mark for each in members if not each.from_tables and read_back.get(each.mark) != each]:
        said.append(Phrase("types.changed_in_schedule", marks=marks))
    return content, said


def _reads_back(content: bytes, target: Path, designed: Project) -> bool:
    """From where it will lie, so that a path that no longer leads anywhere is noticed."""
    reading = read_content(content, str(target), Folder(target.parent))
    return reading.project.members == designed.members and not reading.faults


def advice(design: Design) -> list[Phrase]:
    """What would mend the member, if it fails: other bars first."""
    if design.trace.ok:
        return []
    if design.requested.is_existing:
        return [Phrase("existing.advice")]
    bars, others, is_complete = advise(design.requested.with_issued_bars())
    said = [Phrase("terminal.advice_bars", changes=_assignments(bars))] if bars else []
    said += [Phrase("terminal.advice_enough", changes=_assignments(changes)) for changes in others]
    return said + phrases.end_of_advice(is_complete=is_complete, found=bool(said))


def _assignments(changes: Changes) -> list[str]:
    return [f"{key} = {flow_text(value_data(value, all_keys()[key]))}" for key, value in changes.items()]


def design_lines(design: Design, voice: Voice) -> Iterator[TerminalLine]:
    trace = design.trace
    if trace.selected or not trace.ok:
        said = [phrases.selection(trace, voice)] if trace.selected else []
        said += [phrases.conclusion(trace, voice), *advice(design)]
        yield sentence(naming.member_title(trace), voice, trace.ok)
        yield from (TerminalLine(f"  {sentence(phrase, voice).text}") for phrase in said)
