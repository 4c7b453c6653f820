"""What the page can download: the note, three workbooks, and the bars."""

import base64
from collections.abc import Iterator
from dataclasses import replace

from calcsheet.atomic_files import file_stems
from calcsheet.errors import Fault
from calcsheet.language import voice
from calcsheet.model.project import Project
from calcsheet.note.files import note_bytes
from calcsheet.note.pdf.cache import cache_folder
from calcsheet.note.pdf.workers import Workshop, available_cores
from calcsheet.note.stages import Stage, counted
from calcsheet.note.style import choose_style
from calcsheet.read.values.texts import parse_choice
from calcsheet.reinforcement.cage.members import cages_of
from calcsheet.solve import accepted, solve_each, trace_of
from calcsheet.summary.outcome import Outcome
from calcsheet.summary.spreadsheet import spreadsheet
from calcsheet.summary.tables import results_table
from calcsheet.trace.record import MemberTrace
from calcsheet.web.form import Data
from calcsheet.web.schedule import schedule_as_typed
from calcsheet.web.sent import Query, fault_data, read_form
from calcsheet.web.streaming import Progress
from calcsheet.write.starter_schedule import starter_schedule

# Of each, the first is the default.
FORMATS = ("pdf", "docx")
DETAILS = ("full", "typical", "brief")
BAR_FORMATS = ("xlsx", "dxf")
WORKBOOKS = ("schedule", "results", "blank")


def note(content: bytes, query: Query, progress: Progress) -> Data:
    project = accepted(read_form(content))
    lang = query.get("note", query["lang"])
    kind, detail = _chosen(query, "format", FORMATS), _chosen(query, "detail", DETAILS)
    with_bars = _chosen(query, "reinforcement", ("no", "yes")) == "yes"
    style = choose_style(lang, brief=detail == "brief", typical=detail == "typical", reinforcement=with_bars)
    trace = trace_of(project, _worked_out(project, progress, charts=True))
    workshop = Workshop(available_cores(), cache_folder(), progress.of_parts, progress.of_stage)
    words = [_stem(project, query), *([] if detail == "full" else [detail]), lang]
    failing = [member.mark for member in trace.members if not member.ok]
    left_out = _left_out(cages_of(trace.members)[1], project, query) if with_bars else []
    return _file(words, kind, note_bytes(trace, f".{kind}", style, workshop)) | {
        "failing": failing,
        "left_out": left_out,
    }


def workbook(content: bytes, query: Query, progress: Progress) -> Data:
    kind, speaker = _chosen(query, "kind", WORKBOOKS), voice(query["lang"])
    name = speaker.main[f"download_name.{kind}"]
    if kind == "blank":
        return _file([name], "xlsx", starter_schedule(None, ".xlsx", speaker))
    if kind == "schedule":
        book, losses = schedule_as_typed(content, speaker)
        words = [query.get("name") or "calcsheet", name]
        return _file(words, "xlsx", book) | {"losses": fault_data(losses, query["lang"])}
    project = accepted(read_form(content))
    outcomes, failing = [], []
    for member in _worked_out(project, progress, charts=False):
        outcomes.append(Outcome.of(member))
        failing += [] if member.ok else [member.mark]
    book = spreadsheet({speaker.main["note.results"]: results_table(outcomes, speaker)}, ".xlsx", speaker)
    return _file([_stem(project, query), name], "xlsx", book) | {"failing": failing}


def bars(content: bytes, query: Query, progress: Progress) -> Data:
    """What `calcsheet detail` writes."""
    from calcsheet.detailing.dxf import dxf_bytes
    from calcsheet.detailing.workbook import workbook_bytes

    kind, speaker = _chosen(query, "format", BAR_FORMATS), voice(query["lang"])
    project = accepted(read_form(content))
    cages, faults = cages_of(_worked_out(project, progress, charts=False))
    left_out = _left_out(faults, project, query)
    if not cages:
        return {"faults": left_out}
    written = (dxf_bytes if kind == "dxf" else workbook_bytes)(cages, speaker)
    file = _file([_stem(project, query), speaker.main["download_name.bars"]], kind, written)
    return file | {"failing": [cage.mark for cage in cages if not cage.ok], "left_out": left_out}


def _left_out(faults: list[Fault], project: Project, query: Query) -> list[Data]:
    """A cage's fault knows its member only by the mark."""
    numbers = {member.mark: number for number, member in enumerate(project.members)}
    placed = (replace(each, path=("members", numbers[each.member], *each.path[2:])) for each in faults)
    return fault_data(placed, query["lang"])


def _chosen(query: Query, name: str, choices: tuple[str, ...]) -> str:
    return parse_choice(query.get(name, choices[0]), choices)


def _worked_out(project: Project, progress: Progress, *, charts: bool) -> Iterator[MemberTrace]:
    members = counted(project.members, len(project.members), Stage.WORKING_OUT, progress.of_stage)
    return solve_each(members, charts=charts)


def _stem(project: Project, query: Query) -> str:
    return project.members[0].mark if len(project.members) == 1 else query.get("name") or "calcsheet"


def _file(words: list[str], kind: str, content: bytes) -> Data:
    """The first word of its name is the user's own."""
    name = "-".join([*file_stems(words[:1]), *words[1:]])
    return {"name": f"{name}.{kind}", kind: base64.b64encode(content).decode()}
