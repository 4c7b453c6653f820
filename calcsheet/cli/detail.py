"""The command that gives the draughtsman the bars."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from calcsheet.atomic_files import check_target
from calcsheet.cli.console import command, finish
from calcsheet.cli.options import flag, input_file, lang_option, output_option, sheet_option
from calcsheet.cli.progress import Progress
from calcsheet.cli.since import held_to, since_option
from calcsheet.cli.usage import Command
from calcsheet.language import Voice
from calcsheet.solve import solve_each
from calcsheet.summary.outcome import Outcome
from calcsheet.trace.record import MemberTrace

if TYPE_CHECKING:
    from calcsheet.reinforcement.cage.record import Cage

SUFFIXES = (".xlsx", ".dxf")


@click.command(cls=Command)
@input_file
@output_option()
@flag("--json", "as_json")
@lang_option
@sheet_option
@since_option
def detail(
    file: Path, output: Path | None, as_json: bool, lang: str | None, sheet: str | None, since: Path | None
) -> None:
    """Write the bar schedules, or the drawing of the bars."""
    from calcsheet.detailing.plain import cages_data
    from calcsheet.reinforcement.cage.members import cages_of

    with command(lang) as console:
        project = held_to(since, console.read(file, sheet), console)
        if not output and not as_json:
            output = file.with_suffix(".bars.xlsx")
        if output:
            check_target(output, SUFFIXES, project.sources)
        outcomes: list[Outcome] = []

        def members(progress: Progress) -> Iterator[MemberTrace]:
            for member in solve_each(progress.counted(project.members), charts=False):
                outcomes.append(Outcome.of(member))
                yield member

        with console.progress("working_out") as progress:
            cages, faults = cages_of(members(progress))
        console.complain(faults)
        if output and cages:
            with console.progress("joining"):
                content = _content(cages, output.suffix, console.voice)
            console.deliver(content, output)
        elif output:
            console.tell("bar_workbook.not_written", file=str(output))
        if as_json:
            console.data([f"{json.dumps(cages_data(cages), ensure_ascii=False, indent=1)}\n".encode()])
        for cage in cages:
            if not cage.ok:
                console.tell("bar_tables.fails", mark=cage.mark)
        verdict = console.conclude(outcomes, err=True)
        if faults:
            console.tell("bar_workbook.left_out", number=len(outcomes) - len(cages), all=len(outcomes))
        raise finish(False) if faults else verdict


def _content(cages: Sequence["Cage"], suffix: str, voice: Voice) -> bytes:
    if suffix.lower() == ".dxf":
        from calcsheet.detailing.dxf import dxf_bytes

        return dxf_bytes(cages, voice)
    from calcsheet.detailing.workbook import workbook_bytes

    return workbook_bytes(cages, voice)
