"""The commands that help to write an input."""

import json
from pathlib import Path

import click

from calcsheet.atomic_files import check_target
from calcsheet.cli.console import command
from calcsheet.cli.options import flag, input_file, lang_option, output_option, sheet_option
from calcsheet.cli.usage import Command
from calcsheet.errors import Place, refusal
from calcsheet.model.members import MEMBER_TYPES
from calcsheet.summary.outcome import Outcome
from calcsheet.summary.spreadsheet import SPREADSHEET_SUFFIXES
from calcsheet.summary.terminal import sentence


@click.command(cls=Command)
@click.argument("kind", metavar=f"[{'|'.join(MEMBER_TYPES)}]", required=False)
@output_option()
@flag("--schedule")
@lang_option
def init(kind: str | None, output: Path | None, schedule: bool, lang: str | None) -> None:
    """Write a commented input that builds as it is."""
    from calcsheet.read.project import YAML_SUFFIXES
    from calcsheet.read.values.texts import parse_choice
    from calcsheet.write.starter_schedule import starter_schedule
    from calcsheet.write.starters import starter_yaml

    with command(lang) as console:
        member_type = parse_choice(kind, tuple(MEMBER_TYPES)) if kind else None
        output = output or (Path("schedule.xlsx") if schedule else None)
        if output:
            check_target(output, SPREADSHEET_SUFFIXES if schedule else YAML_SUFFIXES)
            if output.exists() and output.stat().st_size:
                raise refusal("output_exists", Place(str(output)))
        if schedule and output:
            console.deliver(starter_schedule(member_type, output.suffix, console.voice), output)
        elif member_type:
            console.deliver(starter_yaml(member_type, console.lang, console.voice).encode(), output)
        else:
            raise refusal("type_needed", choices=list(MEMBER_TYPES))


@click.command(cls=Command)
@output_option()
@lang_option
def schema(output: Path | None, lang: str | None) -> None:
    """Print a JSON Schema of the input, for editors."""
    from calcsheet.write.schema import input_schema

    with command(lang or "both") as console:
        if output:
            check_target(output, (".json",))
        text = json.dumps(input_schema(console.voice), ensure_ascii=False, indent=1)
        console.deliver(f"{text}\n".encode(), output)


@click.command(cls=Command)
@input_file
@output_option()
@lang_option
@sheet_option
@click.option("--types", type=click.IntRange(1, 1000), metavar="N")
def design(file: Path, output: Path | None, lang: str | None, sheet: str | None, types: int | None) -> None:
    """Pick the reinforcement that is left as `auto`."""
    from calcsheet.solve import design_each
    from calcsheet.study.cage_types import share_cages
    from calcsheet.write.cage_types import family_lines
    from calcsheet.write.designed import OUTPUT_SUFFIXES, design_lines, designed_input

    with command(lang) as console:
        project = console.read(file, sheet)
        if output:
            check_target(output, OUTPUT_SUFFIXES, project.sources)
        with console.progress("picking") as progress:
            designs = design_each(progress.counted(project.members))
        passing = ((each.requested, each.picked) for each in designs if each.trace.ok)
        with console.progress("sharing"):
            families = share_cages(passing, types) if types else []
        served = {each.member.mark: each for one in families for cage in one.cages for each in cage.members}
        designs = [
            each._replace(picked=own.member, trace=own.trace)
            if (own := served.get(each.picked.mark))
            else each
            for each in designs
        ]
        # A member that nothing saves keeps its `auto`: bars that fail are not written as a choice.
        members = [each.picked if each.trace.ok else each.requested for each in designs]
        content, losses = designed_input(project, members, output or file.with_suffix(".yaml"), console.voice)
        console.deliver(content, output)
        console.print((sentence(loss, console.voice) for loss in losses), err=True)
        with console.progress("advising") as progress:
            lines = [line for each in progress.counted(designs) for line in design_lines(each, console.voice)]
        console.print(lines, err=True)
        if types:
            console.print(family_lines(families, types, console.voice), err=True)
        conclusion = console.conclude([Outcome.of(each.trace) for each in designs], err=True)
        raise (
            click.exceptions.Exit(1)
            if types and any(len(one.cages) > types for one in families)
            else conclusion
        )
