"""The commands that study the method: against one input, and against laboratory tests."""

import glob
import json
from pathlib import Path

import click

from calcsheet.atomic_files import check_target
from calcsheet.cli.console import command
from calcsheet.cli.options import PATH, flag, input_file, lang_option, output_option, sheet_option
from calcsheet.cli.usage import Command
from calcsheet.errors import InputError, refusal
from calcsheet.model import limits
from calcsheet.summary import terminal
from calcsheet.summary.spreadsheet import spreadsheet
from calcsheet.summary.tables import chart_table
from calcsheet.wording import phrases

PLOT_SUFFIXES = (".svg", ".png", ".pdf")


@click.command(cls=Command)
@input_file
@output_option(required=True)
@click.option("--vary", metavar="KEY=FROM:TO")
@click.option("--variant", multiple=True, metavar="'KEY=VALUE; …'")
@click.option("--member", metavar="MARK")
@click.option("--points", type=click.IntRange(2, limits.CHART_POINTS), metavar="N")
@lang_option
@sheet_option
def chart(
    file: Path,
    output: Path,
    vary: str | None,
    variant: tuple[str, ...],
    member: str | None,
    points: int | None,
    lang: str | None,
    sheet: str | None,
) -> None:
    """Draw the loads of failure and of cracking against one input."""
    from calcsheet.read.chart_request import chart_request
    from calcsheet.solve import solve_chart

    with command(lang) as console:
        project = console.read(file, sheet)
        check_target(output, (*PLOT_SUFFIXES, ".csv"), project.sources)
        with console.progress("working_out"):
            result, own = solve_chart(*chart_request(project, vary, list(variant), member, points))
        if output.suffix.lower() == ".csv":
            content = spreadsheet({"chart": chart_table(result, console.voice)}, ".csv", console.voice)
        else:
            from calcsheet.note.charts.curves import chart_file

            content = chart_file(result, own, console.voice, output.suffix.lower())
        console.print(
            (terminal.sentence(each, console.voice) for each in phrases.chart_remarks(result)), err=True
        )
        console.deliver(content, output)


@click.command(cls=Command)
@click.argument("files", type=PATH, metavar="TESTS.csv...", nargs=-1, required=True)
@flag("--json", "as_json")
@output_option()
@lang_option
def validate(files: tuple[Path, ...], as_json: bool, output: Path | None, lang: str | None) -> None:
    """Compare the method's predictions with laboratory tests."""
    from calcsheet.read.specimens import read_specimens
    from calcsheet.validation import comparison as validation
    from calcsheet.validation.plot import validation_plot
    from calcsheet.validation.tables import validation_data, validation_lines

    with command(lang) as console:
        files = tuple(path for pattern in files for path in _matches(pattern))
        if output:
            check_target(output, PLOT_SUFFIXES, files)
        result = validation.validate([specimen for path in files for specimen in read_specimens(path)])
        if not result.comparisons:
            raise InputError([*result.outside, *refusal("no_specimens").faults])
        if output:
            console.deliver(validation_plot(result, console.voice, output.suffix.lower()), output)
        if as_json:
            console.data([json.dumps(validation_data(result), ensure_ascii=False, indent=1).encode() + b"\n"])
        else:
            console.print(validation_lines(result, console.voice))


def _matches(pattern: Path) -> list[Path]:
    """Windows' shells leave `*.csv` to the program. Brackets are part of a name there."""
    if pattern.exists():
        return [pattern]
    return sorted(map(Path, glob.glob(str(pattern).replace("[", "[[]")))) or [pattern]  # noqa: PTH207
