"""The command that says how much each member can carry."""

import json
from dataclasses import replace
from pathlib import Path

import click

from calcsheet.atomic_files import check_target
from calcsheet.cli.console import command, finish
from calcsheet.cli.options import flag, input_file, lang_option, output_option, sheet_option
from calcsheet.cli.usage import Command
from calcsheet.errors import Fault, InputError, Place
from calcsheet.solve import Design, capacity_each
from calcsheet.study.capacity import unknown_action
from calcsheet.summary.capacities import Rated, capacities_data, capacity_lines, capacity_table
from calcsheet.summary.outcome import Outcome
from calcsheet.summary.spreadsheet import SPREADSHEET_SUFFIXES, spreadsheet
from calcsheet.summary.terminal import warning_lines
from calcsheet.trace.record import Capacity


@click.command(cls=Command)
@input_file
@click.option("--of", metavar="ACTION")
@flag("--json", "as_json")
@output_option()
@lang_option
@sheet_option
def capacity(
    file: Path, of: str | None, as_json: bool, output: Path | None, lang: str | None, sheet: str | None
) -> None:
    """Find by what factor the loads can grow."""
    with command(lang) as console:
        project = console.read(file, sheet, needs_loads=False)
        if output:
            check_target(output, SPREADSHEET_SUFFIXES, project.sources)
        if of is not None and (fault := unknown_action(project.members, of)):
            raise InputError([Fault(fault.cause, fault.values, Place("--of"))])
        with console.progress("working_out") as progress:
            members = [_rated(*each) for each in capacity_each(progress.counted(project.members), of)]
        if as_json:
            text = json.dumps(capacities_data(members, of), ensure_ascii=False, indent=1)
            console.data([f"{text}\n".encode()])
        else:
            console.print(capacity_lines(members, of, console.voice))
        console.print(warning_lines((each.outcome for each in members), console.voice), err=True)
        if output:
            table = {console.voice.main["note.results"]: capacity_table(members, console.voice)}
            console.deliver(spreadsheet(table, output.suffix, console.voice), output)
        raise finish(all(each.ok for each in members))


def _rated(design: Design, found: Capacity) -> Rated:
    trace, has_loads = design.trace, not any(load.stands_in for load in design.requested.loads)
    if not has_loads:
        # The load that stands in is tiny, which says nothing about the user's units.
        remarks = tuple(each for each in trace.shared.remarks if each.id != "check_units")
        trace = replace(trace, shared=trace.shared._replace(remarks=remarks))
    return Rated(Outcome.of(trace), found, has_loads)
