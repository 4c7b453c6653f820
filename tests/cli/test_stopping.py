"""Interrupts, a killed build, and full disks."""

import errno
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from calcsheet.cli.console import Console
from tests.support.members import CORBEL
from tests.support.running import EXAMPLES, run, run_process, write, write_input

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs signals, or a limit on the size of files")
BARS = EXAMPLES / "reinforcement.yaml"
WRITERS = [
    ["design", "in.yaml", "-o", "out.yaml"],
    ["build", "in.yaml", "-o", "out.html"],
    ["build", "in.yaml", "-o", "out.docx"],
    ["build", "in.yaml", "--brief", "--no-cache", "--split", "-o", "out"],
    ["check", "in.yaml", "-o", "out.csv"],
    ["check", "in.yaml", "-o", "out.xlsx"],
    ["diff", "in.yaml", "in.yaml", "-o", "out.csv"],
    ["detail", BARS, "-o", "out.dxf"],
    ["init", "corbel", "-o", "out.yaml"],
]
# A build whose tasks take a known time. Each worker leaves a file named by its id.
SLOW_BUILD = """
import os, pathlib, time

def nap(task):
    pathlib.Path(f"{os.getpid()}.pid").touch()
    time.sleep(0.6)

def write_note(trace, path, style, workshop):
    with workshop.running(nap, range(200)) as results:
        list(results)

if __name__ == "__main__":
    import calcsheet.cli, calcsheet.note.files
    calcsheet.note.files.write_note = write_note
    calcsheet.cli.main()
"""


@pytest.mark.parametrize("arguments", WRITERS)
def test_an_interrupt_after_the_renaming_says_that_the_file_is_written(monkeypatch, arguments):
    def interrupt(*_, **values):
        monkeypatch.setattr(Console, "tell", tell)
        raise KeyboardInterrupt

    tell = Console.tell
    monkeypatch.setattr(Console, "tell", interrupt)
    write_input(CORBEL)
    result = run(*arguments, "--lang", "en")
    assert result.exit_code == 130 and Path(arguments[-1]).exists()
    assert f"Interrupted. {arguments[-1]} had already been written" in result.stderr


@pytest.mark.parametrize("arguments", WRITERS)
def test_a_full_disk_names_the_file_and_the_cause(monkeypatch, arguments):
    def fail(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fail)
    write_input(CORBEL)
    result = run(*arguments, "--lang", "en")
    assert result.exit_code == 2
    assert f"cannot write {arguments[-1]}" in result.stderr and "the disk is full" in result.stderr


@posix
@pytest.mark.parametrize(
    ("command", "output", "members"), [("check", "o.xlsx", 1), ("check", "o.xlsx", 40), ("build", "o.pdf", 1)]
)
def test_no_room_for_temporary_files_names_their_folder(monkeypatch, tmp_path, command, output, members):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    limit = "import resource, sys; sys.dont_write_bytecode = True\n"
    limit += "resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))"
    source = write_input(*(CORBEL | {"mark": f"K{number}"} for number in range(members)))
    result = run_process(command, source, "-o", output, "--lang", "en", before=limit)
    assert result.returncode == 2 and not Path(output).exists()
    (line,) = result.stderr.splitlines()
    assert line.startswith(f"cannot write a temporary file in {tmp_path}")


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_standard_output_on_a_full_disk():
    full = "import os; os.dup2(os.open('/dev/full', os.O_WRONLY), 1)"
    result = run_process("check", write_input(CORBEL), "--json", "--lang", "en", before=full)
    assert result.returncode == 2 and "standard output: the disk is full" in result.stderr


@pytest.fixture
def parallel_build():
    arguments = [write("slow.py", SLOW_BUILD), "build", write_input(CORBEL), "--jobs", "2", "--lang", "en"]
    with subprocess.Popen([sys.executable, *arguments], stderr=subprocess.PIPE, text=True) as build:
        while len(ids := list(Path().glob("*.pid"))) < 2:
            assert build.poll() is None, build.stderr.read()
            time.sleep(0.02)
        workers = [psutil.Process(int(path.stem)) for path in ids]
        yield build, workers
        for process in (build, *workers):
            with suppress(psutil.NoSuchProcess):
                process.kill()


@posix
@pytest.mark.parametrize("from_terminal", [False, True])
def test_further_interrupts_do_not_hang_a_parallel_build(parallel_build, from_terminal):
    build, workers = parallel_build
    for _ in range(3):
        for process in [build, *workers] if from_terminal else [build]:
            with suppress(psutil.NoSuchProcess):
                process.send_signal(signal.SIGINT)
        time.sleep(0.2)
    assert build.communicate(timeout=60)[1] == "Interrupted. Earlier files are unchanged.\n"
    assert build.returncode == 130


def test_workers_end_with_a_killed_build(parallel_build):
    build, workers = parallel_build
    workers[0].parent().kill()  # on Windows, `build` may be only a launcher
    build.communicate(timeout=60)  # the pipe stays open while any worker lives
    assert build.returncode != 0
