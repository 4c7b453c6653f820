"""Running out of memory is status 2, and never "a check fails"."""

import sys

import pytest

from calcsheet import solve
from calcsheet.note.pdf.workers import Workshop
from tests.support.members import CORBEL
from tests.support.running import run, run_process, write_input

FILLING = """
import resource, calcsheet.cli, calcsheet.solve
def fill(*_):
    kept = None
    while True:
        kept = [kept, bytes(1000)]
calcsheet.solve.work_out = fill
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 60_000_000,) * 2)
"""


def run_out(*_):
    raise MemoryError


def run_out_in_a_worker(*_):
    with Workshop(jobs=2).running(bytearray, [sys.maxsize // 2] * 6) as results:
        list(results)


@pytest.mark.parametrize(
    ("command", "work"), [("check", run_out), ("design", run_out), ("build", run_out_in_a_worker)]
)
def test_it_is_told_in_words(command, work, monkeypatch):
    monkeypatch.setattr(solve, "work_out", work)
    result = run(command, write_input(CORBEL), "--lang", "ru")
    assert result.exit_code == 2 and "недостаточно памяти" in result.stderr.lower()


@pytest.mark.skipif(sys.platform != "linux", reason="limits the address space")
def test_memory_that_is_really_full():
    result = run_process("design", write_input(CORBEL), "--lang", "en", before=FILLING)
    assert result.returncode == 2 and "not enough memory" in result.stderr
    assert "Traceback" not in result.stderr


def test_no_memory_even_for_the_message():
    before = "import calcsheet.cli.console as c\ndef fail(*_, **__): raise MemoryError\n"
    before += "c.Console.read = c.Console.complain = fail"
    result = run_process("check", write_input(CORBEL), before=before)
    assert (result.returncode, result.stderr) == (2, "calcsheet: not enough memory\n")
