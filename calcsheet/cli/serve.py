"""The command that opens the web page."""

from pathlib import Path

import click

from calcsheet.cli.console import command
from calcsheet.cli.options import PATH, flag, lang_option, sheet_option
from calcsheet.cli.usage import Command
from calcsheet.language import Phrase
from calcsheet.read.project import read_path
from calcsheet.summary import terminal


@click.command(cls=Command)
@click.argument("file", type=PATH, required=False)
@click.option("--port", type=click.IntRange(0, 65535), default=8765, metavar="N")
@flag("--no-browser")
@lang_option
@sheet_option
def serve(file: Path | None, port: int, no_browser: bool, lang: str | None, sheet: str | None) -> None:
    """Open a local web page with the table of members, their drawings and the note."""
    from calcsheet.web.server import listening, run
    from calcsheet.web.start import example_start, file_start

    with command(lang) as console:
        if file is None:
            start = example_start(console.voice.main.code)
        else:
            reading = read_path(file, sheet)
            console.adopt_language(reading.lang)
            console.complain(reading.warnings)
            start = file_start(file, sheet, reading, console.voice.main.code)
            console.complain(reading.faults)
        with listening(port) as (listener, address):
            console.print([terminal.sentence(Phrase("terminal.serving", address=address), console.voice)])
            run(listener, start, browse=None if no_browser else address)
