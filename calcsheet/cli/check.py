"""The command that gives the results without a note."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import click

from calcsheet.atomic_files import check_target, using_temporary_files
from calcsheet.cli.console import command
from calcsheet.cli.options import flag, input_file, lang_option, output_option, sheet_option, templates_option
from calcsheet.cli.since import held_to, since_option
from calcsheet.cli.usage import Command
from calcsheet.model.plain import record_data
from calcsheet.solve import solve_each
from calcsheet.summary import terminal
from calcsheet.summary.outcome import Outcome
from calcsheet.summary.spreadsheet import SPREADSHEET_SUFFIXES, spreadsheet
from calcsheet.summary.tables import results_table
from calcsheet.trace.record import MemberTrace, Verdict
from calcsheet.trace.storage import json_pieces
from calcsheet.version import VERSION

DETAILED_MEMBERS = 10  # `check` gives a longer schedule one row per member


@click.command(cls=Command)
@input_file
@flag("--json", "as_json")
@output_option()
@lang_option
@sheet_option
@templates_option
@since_option
def check(
    file: Path,
    as_json: bool,
    output: Path | None,
    lang: str | None,
    sheet: str | None,
    templates: Path | None,
    since: Path | None,
) -> None:
    """Print the checks, without making a note."""
    with command(lang, templates) as console:
        project = held_to(since, console.read(file, sheet, templates), console)
        if output:
            check_target(output, SPREADSHEET_SUFFIXES, project.sources)
        outcomes: list[Outcome] = []

        progress = console.progress("working_out")

        def members() -> Iterator[MemberTrace]:
            for member in solve_each(progress.counted(project.members), charts=as_json):
                outcomes.append(Outcome.of(member))
                yield member

        if as_json:
            # Nothing is printed until every member has proved possible.
            with using_temporary_files(), tempfile.SpooledTemporaryFile(max_size=20_000_000) as spool:
                with progress:
                    for piece in json_pieces(VERSION, record_data(project.heading), members()):
                        spool.write(piece.encode())
                spool.seek(0)
                console.data(spool)
        elif len(project.members) <= DETAILED_MEMBERS:
            with progress:
                lines = [line for each in members() for line in terminal.member_lines(each, console.voice)]
            console.print(lines)
        else:
            with progress:
                for _ in members():
                    pass
            console.print(terminal.summary_lines(outcomes, console.voice))
        if since and not all(each.verdict is Verdict.ENSURED for each in outcomes):
            console.tell("since.failing")
        if output:
            table = {console.voice.main["note.results"]: results_table(outcomes, console.voice)}
            console.deliver(spreadsheet(table, output.suffix, console.voice), output)
        raise console.conclude(outcomes, err=as_json)
