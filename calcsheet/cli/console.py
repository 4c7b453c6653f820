"""The terminal: what goes to standard output, what to standard error, and how a command ends."""

import os
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click
from click.exceptions import Exit

from calcsheet.atomic_files import reason_of, write_file
from calcsheet.cli.interrupts import Output
from calcsheet.cli.progress import Progress
from calcsheet.cli.streams import ending_if_closed, keep_every_character
from calcsheet.errors import CalcsheetError, Fault, refusal
from calcsheet.language import DEFAULT_LANGUAGE, Phrase, Voice, language_choices, voice
from calcsheet.model.project import Project
from calcsheet.read.project import read_path
from calcsheet.solve import accepted
from calcsheet.summary.outcome import Outcome
from calcsheet.summary.terminal import TerminalLine, sentence, warning_lines
from calcsheet.trace.record import Verdict
from calcsheet.wording import phrases

HOLDS, FAILS, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130
# In bytes: held back, so that there is memory left to say that it ran out.
RESERVE = 2_000_000


class Console:
    def __init__(self, lang: str | None) -> None:
        keep_every_character()
        self._chosen = lang
        self.lang = lang or DEFAULT_LANGUAGE
        self.project: Project | None = None
        self.output: Output | None = None

    @property
    def voice(self) -> Voice:
        return voice(self.lang)

    def adopt_language(self, lang: str) -> None:
        """An input's own language counts unless --lang names another."""
        self.lang = self._chosen or lang

    def read(
        self, path: Path, sheet: str | None, office: Path | None = None, *, needs_loads: bool = True
    ) -> Project:
        with self.progress("reading"):
            reading = read_path(path, sheet, office, needs_loads=needs_loads)
        self.adopt_language(reading.lang)
        self.complain(reading.warnings)
        self.project = accepted(reading)
        return self.project

    def print(self, lines: Iterable[TerminalLine], *, err: bool = False) -> None:
        colours = {True: "green", False: "red"}
        texts = (text if ok is None else click.style(text, colours[ok], bold=True) for text, ok in lines)
        with ending_if_closed(sys.stderr if err else sys.stdout, Exit(BAD_INPUT)):
            click.echo("".join(f"{text}\n" for text in texts), nl=False, err=err)

    def tell(self, key: str, **values: object) -> None:
        self.print([sentence(Phrase(key, **values), self.voice)], err=True)

    def data(self, pieces: Iterable[bytes]) -> None:
        """JSON and YAML are UTF-8, whatever the terminal's code page."""
        with ending_if_closed(sys.stdout, Exit(BAD_INPUT)):
            sys.stdout.flush()
            sys.stdout.buffer.writelines(pieces)
            sys.stdout.buffer.flush()

    def deliver(self, content: bytes, output: Path | None) -> None:
        if output is None:
            self.data([content])
        else:
            self.output = Output(output)
            write_file(output, content)
            self.tell("terminal.written", file=str(output))

    def conclude(self, outcomes: list[Outcome], *, err: bool) -> Exit:
        verdicts = [outcome.verdict for outcome in outcomes]
        ok = all(verdict is Verdict.ENSURED for verdict in verdicts)
        self.print(warning_lines(outcomes, self.voice), err=True)
        self.print([sentence(phrases.overall(verdicts), self.voice, ok)], err=err)
        return finish(ok)

    def progress(self, stage: str) -> Progress:
        return Progress(stage, self.voice)

    def complain(self, faults: Iterable[Fault]) -> None:
        located = (self.project.locate(fault) if self.project else fault for fault in faults)
        self.print((TerminalLine(fault.describe(self.lang)) for fault in located), err=True)


@contextmanager
def command(lang: str | None, office: Path | None = None) -> Iterator[Console]:
    """Whatever goes wrong inside ends in a message and a status, never in a traceback."""
    console = Console(lang and lang.lower())
    reserve = bytearray(RESERVE)
    try:
        if console.lang not in language_choices(office):
            raise refusal("unknown_language", text=console.lang, choices=list(language_choices(office)))
        yield console
    except CalcsheetError as error:
        console.complain(error.faults)
        raise Exit(BAD_INPUT) from None
    except KeyboardInterrupt:
        if console.output and console.output.is_written:
            console.tell("terminal.interrupted_late", file=str(console.output.path))
        else:
            console.tell("terminal.interrupted")
        raise Exit(INTERRUPTED) from None
    except Exit:
        raise
    except MemoryError as error:
        reserve.clear()
        traceback.clear_frames(error.__traceback__)
        console.complain([Fault("out_of_memory")])
        raise Exit(BAD_INPUT) from None
    except Exception as error:
        if os.environ.get("CALCSHEET_DEBUG"):
            raise
        if isinstance(error, OSError):
            values = {"file": str(error.filename or "-"), "reason": reason_of(error)}
            console.complain([Fault("cannot_write", values)])
        else:
            console.complain([Fault("internal", {"detail": repr(error)[:300]})])
        raise Exit(BAD_INPUT) from None


def finish(ok: bool) -> Exit:
    return Exit(HOLDS if ok else FAILS)
