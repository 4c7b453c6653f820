"""The command that compares two issues."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from calcsheet.atomic_files import check_target
from calcsheet.cli.console import Console, command, finish
from calcsheet.cli.options import PATH, lang_option, output_option, sheet_option, templates_option
from calcsheet.cli.usage import Command
from calcsheet.read.sources import read_file
from calcsheet.summary.spreadsheet import SPREADSHEET_SUFFIXES, spreadsheet

if TYPE_CHECKING:
    from calcsheet.diff.issues import IssueRecord


@click.command(cls=Command)
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@output_option()
@lang_option
@sheet_option
@templates_option
def diff(
    old: Path, new: Path, output: Path | None, lang: str | None, sheet: str | None, templates: Path | None
) -> None:
    """List what differs between two issues."""
    from calcsheet.diff.changes import changes
    from calcsheet.diff.listing import change_lines, changes_table

    with command(lang, templates) as console:
        before, old_sources = _read(console, old, sheet, templates)
        old_lang = console.lang
        after, new_sources = _read(console, new, sheet, templates)
        if "lang" not in after.project and not _is_note(new):
            console.adopt_language(old_lang)
        if output:
            check_target(output, SPREADSHEET_SUFFIXES, (*old_sources, *new_sources))
        found, voice = changes(before, after), console.voice
        console.print(change_lines(found, voice))
        if output:
            table = {voice.main["diff.sheet"]: changes_table(found, voice)}
            console.deliver(spreadsheet(table, output.suffix, voice), output)
        raise finish(not found.any)


def _is_note(path: Path) -> bool:
    """A Word file is one too, so that it is refused as a note and not as an input."""
    return path.suffix.lower() in (".pdf", ".docx")


def _read(
    console: Console, path: Path, sheet: str | None, office: Path | None
) -> tuple["IssueRecord", tuple[Path, ...]]:
    """An issue, and the files that it was read from."""
    from calcsheet.diff import issues
    from calcsheet.verify.stored_note import LARGEST_NOTE, StoredNote

    console.project = None  # or a fault would be put at a place in the other issue
    if not _is_note(path):
        project = console.read(path, sheet, office)
        return issues.of_project(project), project.sources
    note = StoredNote(read_file(path, LARGEST_NOTE), str(path))
    console.adopt_language(note.lang)
    return issues.of_note(note, str(path)), (path,)
