"""The command that writes the note."""

from dataclasses import replace
from pathlib import Path

import click

from calcsheet.atomic_files import check_target, file_stems
from calcsheet.cli.console import command, finish
from calcsheet.cli.interrupts import Output
from calcsheet.cli.options import (
    flag,
    input_file,
    jobs_option,
    lang_option,
    output_option,
    sheet_option,
    templates_option,
)
from calcsheet.cli.since import held_to, since_option
from calcsheet.cli.usage import Command
from calcsheet.errors import Place, refusal
from calcsheet.note.pdf.cache import cache_folder
from calcsheet.note.pdf.workers import Workshop, available_cores
from calcsheet.solve import solve_each, trace_of
from calcsheet.summary.outcome import Outcome


@click.command(cls=Command)
@input_file
@output_option()
@lang_option
@flag("--split")
@flag("--brief")
@flag("--typical")
@flag("--reinforcement")
@sheet_option
@templates_option
@jobs_option
@flag("--no-cache")
@since_option
def build(
    file: Path,
    output: Path | None,
    lang: str | None,
    split: bool,
    brief: bool,
    typical: bool,
    reinforcement: bool,
    sheet: str | None,
    templates: Path | None,
    jobs: int | None,
    no_cache: bool,
    since: Path | None,
) -> None:
    """Write the calculation note."""
    from calcsheet.note.files import NOTE_SUFFIXES, write_note, write_separate_notes
    from calcsheet.note.style import choose_style
    from calcsheet.reinforcement.cage.members import cages_of

    with command(lang, templates) as console:
        project = held_to(since, console.read(file, sheet, templates), console)
        target = output or file.with_suffix("" if split else ".pdf")
        if not split:
            check_target(target, NOTE_SUFFIXES, project.sources)
        elif target.is_file() or target.suffix.lower() in NOTE_SUFFIXES:
            raise refusal("output_not_folder", Place(str(target)))
        else:
            for stem in file_stems(member.mark for member in project.members) if target.is_dir() else ():
                check_target(target / f"{stem}.pdf", NOTE_SUFFIXES, project.sources)
        if split and typical:
            raise refusal("split_and_typical")
        style = choose_style(
            console.lang, brief=brief, typical=typical, office=templates, reinforcement=reinforcement
        )
        with console.progress("working_out") as progress:
            trace = trace_of(project, solve_each(progress.counted(project.members)))
        console.output = Output(target)
        with console.progress("laying_out") as progress:
            workshop = Workshop(jobs or available_cores(), None if no_cache else cache_folder())
            if split:
                write_separate_notes(trace, target, style, replace(workshop, progress=progress.of_parts))
            else:
                write_note(trace, target, style, replace(workshop, watcher=progress.of_stage))
        console.tell(
            "terminal.written_many" if split else "terminal.written",
            file=str(target),
            count=len(trace.members),
        )
        left_out = cages_of(trace.members)[1] if reinforcement else []
        console.complain(left_out)
        status = console.conclude([Outcome.of(member) for member in trace.members], err=True)
        raise finish(ok=False) if left_out else status
