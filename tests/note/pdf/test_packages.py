"""Many members: in parallel, from the cache, brief and split."""

import os
from pathlib import Path

import pytest

from calcsheet import CalcsheetError
from calcsheet.atomic_files import file_stems
from calcsheet.note.pdf import cache, document
from calcsheet.note.pdf.workers import Workshop
from tests.support.members import CASES, CORBEL, changed, trace_of
from tests.support.pdfs import HEADING, letters, pages_of, pdf_of, squeezed
from tests.support.running import run, run_process, write, write_input
from tests.support.sampling import in_release

SIX = [changed(CORBEL, mark=f"K{n}", F=600 + n) for n in range(6)]


@pytest.fixture
def laid_out(monkeypatch):
    """The marks of the members that this process lays out."""
    marks, lay_out = [], document.lay_out_sections

    def counting(task):
        marks.extend(member.mark for section in task.sections for member in section.members)
        return lay_out(task)

    monkeypatch.setattr(document, "lay_out_sections", counting)
    return marks


def test_serial_parallel_and_cached_builds_give_the_same_bytes():
    source = write_input(*SIX, project=HEADING)
    assert run("build", source, "-o", "serial.pdf", "--jobs", 1, "--no-cache").exit_code == 0
    assert not Path(".cache").exists()
    assert run_process("build", source, "-o", "parallel.pdf", "--jobs", 2).returncode == 0
    assert len(list(Path(".cache").iterdir())) == 6
    assert run("build", source, "-o", "cached.pdf").exit_code == 0
    assert len({Path(f"{name}.pdf").read_bytes() for name in ("serial", "parallel", "cached")}) == 1


def test_only_what_changed_is_laid_out_again(laid_out):
    def build(*members, lang="ru", **heading):
        laid_out.clear()
        pdf_of(trace_of(*members, project=heading), lang, workshop=Workshop(cache=Path("kept")))
        return laid_out

    assert build(*SIX[:2]) == ["K0", "K1"]
    assert build(SIX[0], changed(SIX[1], note="new"), code="other") == ["K1"]
    assert build(*SIX[:2], lang="en") == ["K0", "K1"]
    assert build(*SIX[:2], layout="iso") == ["K0", "K1"]


@pytest.mark.release
def test_a_damaged_or_unwritable_cache_is_ignored(laid_out):
    trace = trace_of(CORBEL, changed(CORBEL, mark="K2"), project=HEADING)
    workshop = Workshop(cache=Path("kept"))
    first = pdf_of(trace, "en", brief=True, workshop=workshop)
    (entry,) = Path("kept").iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"%PDF", b"%XXX"))
    assert pdf_of(trace, "en", brief=True, workshop=workshop) == first
    assert pdf_of(trace, "en", brief=True, workshop=Workshop(cache=write("file", "") / "kept")) == first
    assert laid_out == ["corbel", "K2"] * 3


def test_the_cache_drops_what_was_used_longest_ago():
    for age, name in enumerate("abc"):
        os.utime(write(f"kept/{name}.pages", bytes(100)), (0, 1000 - age))
    write("kept/not-ours.txt", bytes(900))
    cache.trim(Path("kept"), most=250)
    assert sorted(path.name for path in Path("kept").iterdir()) == ["a.pages", "b.pages", "not-ours.txt"]


def test_a_worker_that_dies_is_a_clear_error():
    with (
        pytest.raises(CalcsheetError, match="a worker process died"),
        Workshop(jobs=2).running(os._exit, [1] * 6) as results,
    ):
        list(results)


def test_a_machine_that_cannot_have_workers_does_without(monkeypatch):
    def no_semaphores(*arguments):
        raise OSError(38, "Function not implemented")

    monkeypatch.setattr("concurrent.futures.process.ProcessPoolExecutor", no_semaphores)
    with Workshop(jobs=2).running(abs, range(-6, 0)) as results:
        assert list(results) == [6, 5, 4, 3, 2, 1]


@pytest.mark.release
def test_progress_is_reported_a_member_at_a_time():
    seen = []
    pdf_of(trace_of(*SIX[:2]), "en", workshop=Workshop(progress=lambda *step: seen.append(step)))
    assert seen == [(1, 2), (2, 2)]


@pytest.mark.parametrize("step", [3, in_release(1)])
def test_a_brief_note_has_each_members_checks_and_no_working(step):
    members = list(CASES.values())[::step]
    assert run("build", write_input(*members), "--brief", "--lang", "en").exit_code == 1
    pages = pages_of(Path("in.pdf").read_bytes())
    text = "".join(map(letters, pages))
    assert text.count(squeezed("Summary of checks")) == len(members)
    assert len(pages) < 1.5 * len(members)
    failing = sum(not member.ok for member in trace_of(*members).members)
    assert squeezed(f"Members that fail a check: {failing} of {len(members)}") in text
    assert "tanα" not in text


def test_split_writes_a_note_a_member_inside_the_folder():
    members = changed(CORBEL, mark="../К1"), changed(CORBEL, mark="CON", F=900)
    assert run("build", write_input(*members), "--split", "-o", "notes", "--brief").exit_code == 1
    notes = {path.name: letters(pages_of(path.read_bytes())[0]) for path in Path("notes").iterdir()}
    assert {name: "необеспечена" in title for name, title in notes.items()} == {
        "_К1.pdf": False,
        "_CON.pdf": True,
    }


def test_file_names_are_safe_on_windows_and_never_collide():
    marks = ["К1", "к1", "К1 (2)", "a/b", "a\\b", "..", "nul.x", 'x:*?"', "end. ", "я" * 500]
    assert file_stems(marks) == [
        "К1",
        "к1 (2)",
        "К1 (2) (2)",
        "a_b",
        "a_b (2)",
        "_",
        "_nul.x",
        "x____",
        "end",
        "я" * 60,
    ]
