"""The command that reads a stored note."""

from collections.abc import Sequence
from pathlib import Path

import click

from calcsheet.atomic_files import check_target
from calcsheet.cli.console import command, finish
from calcsheet.cli.options import PATH, flag, jobs_option, lang_option, output_option, templates_option
from calcsheet.cli.usage import Command
from calcsheet.language import Phrase
from calcsheet.note.pdf.workers import Workshop, available_cores
from calcsheet.summary import terminal

DIFFERENCES_SHOWN = 50


@click.command(cls=Command)
@click.argument("note", type=PATH, metavar="NOTE.pdf")
@flag("--extract")
@output_option()
@lang_option
@templates_option
@jobs_option
def verify(
    note: Path, extract: bool, output: Path | None, lang: str | None, templates: Path | None, jobs: int | None
) -> None:
    """Recompute a note from the input inside it, and compare."""
    from calcsheet.read.project import YAML_SUFFIXES
    from calcsheet.read.sources import read_file
    from calcsheet.verify.comparison import verify_note
    from calcsheet.verify.stored_note import LARGEST_NOTE, StoredNote

    with command(lang, templates) as console:
        stored = StoredNote(read_file(note, LARGEST_NOTE), str(note))
        console.adopt_language(stored.lang)
        if extract or output:
            if output:
                check_target(output, YAML_SUFFIXES, [note])
            console.deliver(stored.input_yaml, output)
            return
        with console.progress("laying_out") as progress:
            report = verify_note(
                stored, templates, Workshop(jobs or available_cores(), None, progress.of_parts), console.lang
            )
        said = [*_listed("verify.differs", report.differences), *_listed("verify.reissue", report.outdated)]
        outcome = [*said, *_listed("verify.stands", report.moved)] or [report.agreement]
        console.print(terminal.sentence(each, console.voice) for each in (*outcome, *report.caveats))
        raise finish(not said)


def _listed(heading: str, findings: Sequence[Phrase]) -> list[Phrase]:
    hidden = len(findings) - DIFFERENCES_SHOWN
    more = [Phrase("verify.more", count=hidden)] if hidden > 0 else []
    return [Phrase(heading), *findings[:DIFFERENCES_SHOWN], *more] if findings else []
