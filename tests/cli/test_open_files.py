"""An output that another program holds open, which Windows will not let anyone rename."""

import errno
import os
from pathlib import Path

import pytest

from calcsheet.atomic_files import staged
from calcsheet.errors import CalcsheetError
from tests.support.members import CORBEL, changed
from tests.support.running import run, write, write_input

EARLIER = {"A.pdf": b"earlier A", "C.pdf": b"earlier C"}


@pytest.fixture
def hold_open(monkeypatch):
    held = []

    def guarded(rename):
        def move(source, target):
            if {Path(source), Path(target)} & set(held):
                raise PermissionError(errno.EACCES, "The file is being used by another process")
            rename(source, target)

        return move

    if os.name == "nt":
        yield lambda path: held.append(path.open("rb"))
        for file in held:
            file.close()
    else:
        monkeypatch.setattr(os, "rename", guarded(os.rename))
        monkeypatch.setattr(os, "replace", guarded(os.replace))
        yield held.append


@pytest.fixture
def notes():
    for name, content in EARLIER.items():
        write(f"notes/{name}", content)
    return Path("notes")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def write_three(folder):
    with staged() as stage:
        for mark in "ABC":
            stage(folder / f"{mark}.pdf", b"new")


@pytest.mark.parametrize(
    ("command", "target"), [("build", "notes"), ("build", "notes/C.pdf"), ("chart", "notes/C.pdf")]
)
def test_an_open_pdf_is_found_before_the_layout(notes, hold_open, monkeypatch, command, target):
    monkeypatch.setattr("calcsheet.note.pdf.document.note_pdf", lambda *_, **__: pytest.fail("laid out"))
    hold_open(notes / "C.pdf")
    source = write_input(*(changed(CORBEL, mark=mark) for mark in "ABC"))
    split = ["--split", "--jobs", 1] if target == "notes" else []
    result = run(command, source, "-o", target, *split, "--lang", "en")
    assert result.exit_code == 2 and "C.pdf: " in result.stderr and "Close the file" in result.stderr
    assert contents(notes) == EARLIER


@pytest.mark.parametrize("marks", ["C", "ABC"])
def test_a_file_opened_during_the_work_changes_nothing(notes, hold_open, marks):
    with pytest.raises(CalcsheetError, match="Close the file"), staged() as stage:
        for mark in marks:
            stage(notes / f"{mark}.pdf", b"new")
        hold_open(notes / "C.pdf")
    assert contents(notes) == EARLIER


@pytest.mark.parametrize("trouble", [PermissionError(), OSError(errno.EIO, "I/O"), KeyboardInterrupt()])
@pytest.mark.parametrize("step", range(5))  # two files are set aside, and three put in place
def test_trouble_at_any_renaming_brings_the_earlier_files_back(notes, monkeypatch, step, trouble):
    replace, steps = os.replace, iter(range(100))

    def unreliable(source, target):
        if next(steps) == step:
            raise trouble
        replace(source, target)

    monkeypatch.setattr(os, "replace", unreliable)
    with pytest.raises((CalcsheetError, KeyboardInterrupt)):
        write_three(notes)
    assert contents(notes) == EARLIER


def test_with_no_trouble_all_are_replaced_and_nothing_else_is_left(notes):
    write_three(notes)
    assert contents(notes) == dict.fromkeys(["A.pdf", "B.pdf", "C.pdf"], b"new")


def test_a_folder_with_a_notes_name_is_not_moved(notes):
    kept = write("notes/B.pdf/kept.txt", "mine")
    with pytest.raises(CalcsheetError, match="folder"):
        write_three(notes)
    assert kept.read_bytes() == b"mine"


def test_a_read_only_file_is_kept(monkeypatch):
    target = write("out.csv", "earlier")
    monkeypatch.setattr(os, "access", lambda path, mode: Path(path) != target)  # root may write anything
    result = run("check", write_input(CORBEL), "-o", target, "--lang", "en")
    assert result.exit_code == 2 and "read-only" in result.stderr and target.read_bytes() == b"earlier"
