"""The Python interface: file → project → trace → note."""

import warnings
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Protocol, TypeAlias

from calcsheet.api.results import Trace, record_of
from calcsheet.atomic_files import check_target
from calcsheet.errors import in_language, refusal
from calcsheet.language import DEFAULT_LANGUAGE
from calcsheet.model.project import Project
from calcsheet.read.formats.python_data import is_frame
from calcsheet.read.project import read_data, read_path
from calcsheet.solve import accepted, solve_project
from calcsheet.trace import storage

AnyPath: TypeAlias = str | PathLike[str]


class Frame(Protocol):
    """A DataFrame of pandas."""

    def to_dict(self) -> Any: ...


def load(
    path: AnyPath | Mapping[str, Any] | Frame, *, sheet: str | None = None, templates: AnyPath | None = None
) -> Project:
    """Read a YAML, JSON, CSV, XLSX, XLS, XLSB or ODS input, a mapping with its keys, or a DataFrame.

    Raises InputError, which lists every fault. What is read but doubtful gives a UserWarning.
    `templates` is needed only if the input's language is one that an office's templates add.
    """
    office = Path(templates) if templates else None
    if isinstance(path, str | PathLike):
        reading = read_path(Path(path), sheet, office)
    elif isinstance(path, Mapping):
        reading = read_data(path, sheet, office)
    elif is_frame(path):
        reading = read_data({"members": path}, sheet, office)
    else:
        raise refusal("not_loadable", type=type(path).__name__)
    project = accepted(reading, thorough=True)
    for doubt in reading.warnings:
        warnings.warn(doubt.describe(reading.lang), stacklevel=2)
    return project


def calculate(project: Project) -> Trace:
    """Work out every member. A member that fails a check raises nothing: see the trace's `ok`."""
    with in_language(project.heading.lang or DEFAULT_LANGUAGE):
        return Trace(solve_project(project))


def render(
    trace: Trace,
    path: AnyPath,
    lang: str | None = None,
    *,
    brief: bool = False,
    typical: bool = False,
    templates: AnyPath | None = None,
    reinforcement: bool = False,
) -> None:
    """Write the note to a .pdf, .docx or .html file, in the project's language unless another is named."""
    from calcsheet.note.files import NOTE_SUFFIXES, write_note
    from calcsheet.note.pdf.workers import Workshop
    from calcsheet.note.style import choose_style

    record = record_of(trace)
    lang = lang or record.project.get("lang", DEFAULT_LANGUAGE)
    with in_language(lang):
        check_target(Path(path), NOTE_SUFFIXES)
        style = choose_style(
            lang,
            brief=brief,
            typical=typical,
            reinforcement=reinforcement,
            office=Path(templates) if templates else None,
        )
        write_note(record, Path(path), style, Workshop())


def trace_to_json(trace: Trace) -> str:
    """What `calcsheet check --json` prints."""
    return storage.to_json(record_of(trace))


def trace_from_json(text: str | bytes) -> Trace:
    """Raises ValueError if the text is not a trace."""
    return Trace(storage.from_json(text))
