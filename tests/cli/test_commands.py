import json
import os
from pathlib import Path

import pytest

import calcsheet
from tests.support.members import BEAM, CORBEL, changed
from tests.support.running import EXAMPLES, run, run_process, write, write_input

NO_PANGO = """
import cffi
def missing(self, name, flags=0): raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = missing
"""


def files():
    return sorted(path.name for path in Path().iterdir() if path.name != ".cache")


def test_version():
    assert run("--version").stdout == f"calcsheet {calcsheet.__version__}\n"


def test_check_prints_a_table():
    result = run("check", write_input(changed(CORBEL, F=730)), "--lang", "en")
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert lines[:3] == [
        "Corbel corbel: Strength is inadequate",
        "Strut 730 > 713.4 kN 1.023 ██████████ Fails",
        "Tie 381.3 ≤ 387.7 kN 0.984 ██████████ Passes",
    ]


def test_the_trace_has_the_documented_shape_and_no_prose():
    result = run("check", write_input(CORBEL, changed(BEAM, stirrups_v="2Ø8 A240 @150")), "--json")
    trace = json.loads(result.stdout)
    corbel, beam = trace["members"]
    assert (trace["format"], trace["ok"], corbel["ok"], beam["checks"]["crack_sp63"]["ok"]) == (
        1,
        True,
        True,
        False,
    )
    assert corbel["checks"]["strut"].items() >= {"demand": 700, "ok": True, "case": 0}.items()
    step = next(step for step in corbel["cases"][0]["steps"] if step["id"] == "tg_alpha")
    assert (
        step.items()
        >= {
            "unit": "",
            "basis": "code",
            "formula": ["/", "h0", "l1"],
            "operands": {"h0": 670, "l1": 350},
        }.items()
    )
    assert result.stdout == run("check", "in.yaml", "--json", "--lang", "en").stdout


@pytest.mark.parametrize(
    ("member", "status"), [(CORBEL, 0), (changed(CORBEL, F=800), 1), (changed(BEAM, span=3000, F=100), 1)]
)
def test_a_note_is_written_beside_its_input_whether_or_not_it_passes(member, status):
    result = run("build", write_input(member), "--brief")
    assert (result.exit_code, result.stdout, files()) == (status, "", ["in.pdf", "in.yaml"])


@pytest.mark.parametrize(
    ("member", "options"),
    [
        (changed(CORBEL, b=-400), []),
        (changed(CORBEL, mark="柱"), []),
        (CORBEL, ["--lang", "de"]),
        (CORBEL, ["--templates", "absent"]),
    ],
)
def test_bad_input_leaves_the_earlier_note_as_it_was(member, options):
    write("in.pdf", "earlier")
    result = run("build", write_input(member), *options)
    assert (result.exit_code, files(), Path("in.pdf").read_text()) == (2, ["in.pdf", "in.yaml"], "earlier")


@pytest.mark.parametrize(
    ("trouble", "status"), [(OSError(28, "No space left on device"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_full_disk_or_an_interrupt_leaves_the_earlier_output_whole(monkeypatch, trouble, status):
    def fail(descriptor):
        raise trouble

    monkeypatch.setattr(os, "fsync", fail)
    result = run("build", write_input(CORBEL), "-o", write("out.html", "earlier"))
    assert (result.exit_code, files(), Path("out.html").read_text()) == (
        status,
        ["in.yaml", "out.html"],
        "earlier",
    )


def test_no_output_overwrites_an_input():
    schedule = write("list.csv", (EXAMPLES / "schedule.csv").read_bytes())
    source = write("in.yaml", "members: list.csv")
    for arguments in (
        ["check", source, "-o", schedule],
        ["design", source, "-o", "./in.yaml"],
        ["chart", schedule, "--vary", "a=200:300", "-o", schedule],
    ):
        result = run(*arguments, "--lang", "en")
        assert result.exit_code == 2 and "one of the inputs" in result.stderr


def test_an_unforeseen_error_is_no_traceback_and_no_pass(monkeypatch):
    monkeypatch.delenv("CALCSHEET_DEBUG")
    monkeypatch.setattr("calcsheet.solve.work_out", lambda *_: [][0])
    result = run("check", write_input(CORBEL), "--lang", "en")
    assert result.exit_code == 2 and result.stderr.startswith("an internal error in calcsheet")


def test_check_imports_nothing_heavy():
    report = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    modules = set(run_process("check", EXAMPLES / "short-beam.yaml", before=report).stderr.split())
    assert "calcsheet.method.members.beam" in modules
    assert not modules & {"weasyprint", "matplotlib", "jinja2", "openpyxl", "pikepdf", "PIL"}


def test_without_pango_a_pdf_says_how_to_install_it_and_the_rest_works():
    source = write_input(CORBEL)
    result = run_process("build", source, "--lang", "en", before=NO_PANGO)
    assert result.returncode == 2 and result.stderr.startswith("a PDF needs the Pango library. Install")
    assert run_process("check", source, before=NO_PANGO).returncode == 0
    assert run_process("build", source, "-o", "out.html", before=NO_PANGO).returncode == 0
    assert files() == ["in.yaml", "out.html"]


def test_a_terminal_in_a_legacy_code_page_gets_the_table():
    result = run_process(
        "check", write_input(CORBEL), "--lang", "en", env=os.environ | {"PYTHONIOENCODING": "ascii"}
    )
    assert result.returncode == 0 and "0.981" in result.stdout


@pytest.mark.parametrize(
    "path",
    sorted(each for each in EXAMPLES.iterdir() if each.suffix in (".yaml", ".json", ".csv", ".xlsx")),
    ids=lambda path: path.name,
)
def test_each_example_checks_with_no_surprise(path):
    result = run("check", path)
    assert (result.exit_code, result.stderr) == (0, "")
