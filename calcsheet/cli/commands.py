"""The program and its commands. Each command imports what only it needs, so that `check` starts quickly."""

import os

import click

from calcsheet.cli.build import build
from calcsheet.cli.capacity import capacity
from calcsheet.cli.check import check
from calcsheet.cli.console import BAD_INPUT
from calcsheet.cli.detail import detail
from calcsheet.cli.diff import diff
from calcsheet.cli.inputs import design, init, schema
from calcsheet.cli.interrupts import one_interrupt_at_a_time
from calcsheet.cli.options import lang_option
from calcsheet.cli.serve import serve
from calcsheet.cli.studies import chart, validate
from calcsheet.cli.usage import Program, show_help
from calcsheet.cli.verify import verify
from calcsheet.note.pdf.workers import collect_garbage_rarely
from calcsheet.version import VERSION


@click.group(
    "calcsheet",
    cls=Program,
    invoke_without_command=True,
    no_args_is_help=False,
    commands=[build, check, capacity, init, schema, design, detail, chart, validate, verify, diff, serve],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(VERSION, message="calcsheet %(version)s")
@lang_option
@click.pass_context
def app(context: click.Context, lang: str | None) -> None:
    """The help of the program and of its commands is in templates/words/help."""
    if context.invoked_subcommand is None:
        show_help(context, asked=False)
    if lang:
        context.default_map = {name: {"lang": lang} for name in app.commands}


def main() -> None:
    try:
        _run()
    except MemoryError:
        # Outside a command, or with no room for its message. Python's own status, 1, means "a check fails".
        os.write(2, b"calcsheet: not enough memory\n")
        os._exit(BAD_INPUT)


def _run() -> None:
    collect_garbage_rarely()
    with one_interrupt_at_a_time():
        # On Windows click would take K[1].yaml for a pattern, and open K1.yaml.
        app(prog_name="calcsheet", windows_expand_args=False)
