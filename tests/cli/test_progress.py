"""Long work shows a bar in a terminal, and nowhere else."""

import io
import sys
import time

import pytest

from calcsheet.cli import progress
from calcsheet.cli.progress import TITLES, Progress
from calcsheet.language import voice
from calcsheet.note.stages import Stage
from tests.support.members import CORBEL, changed
from tests.support.running import run, write_input


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_terminal_sees_the_count(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(progress, "DELAY", 0)
    monkeypatch.setattr(sys, "stderr", screen := Terminal())
    with Progress("picking", voice("ru")) as bar:
        bar.of_parts(3, 40)
        deadline = time.monotonic() + 30
        while "3/40" not in screen.getvalue() and time.monotonic() < deadline:
            time.sleep(0.01)
    assert "Подбор арматуры 3/40" in screen.getvalue()


@pytest.mark.parametrize(("stream", "delay"), [(io.StringIO, 0), (Terminal, 600)])
def test_a_pipe_and_quick_work_show_nothing(stream, delay, monkeypatch):
    monkeypatch.setattr(progress, "DELAY", delay)
    monkeypatch.setattr(sys, "stderr", screen := stream())
    with Progress("picking", voice("en")):
        time.sleep(0.05)
    assert screen.getvalue() == ""


def test_each_stage_of_a_note_has_a_title():
    assert set(Stage) <= set(TITLES)


@pytest.mark.parametrize("command", ["check", "design", "capacity", "detail", "build -o note.html"])
def test_commands_count_their_members(command, monkeypatch):
    seen = []
    monkeypatch.setattr(Progress, "of_parts", lambda _, *step: seen.append(step))
    run(*command.split(), write_input(CORBEL, changed(CORBEL, mark="K2")))
    assert seen[:2] == [(0, 2), (1, 2)]
