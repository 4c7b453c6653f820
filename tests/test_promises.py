"""What a release has promised: its public surface, and the files that users stored with it.

tests/stored/ has a folder a release, and none of its files is ever made again.
"""

import inspect
import re
from pathlib import Path

import pytest

import calcsheet
from calcsheet.cli import app
from tests.support.members import CORBEL, changed
from tests.support.running import run, write_input

RELEASES = sorted((Path(__file__).parent / "stored").iterdir())
PARAMETERS = {
    "load": ["path", "sheet", "templates"],
    "calculate": ["project"],
    "render": ["trace", "path", "lang", "brief", "templates"],
    "trace_to_json": ["trace"],
    "trace_from_json": ["text"],
}
FLAGS = {
    "build": "-o --lang --split --brief --sheet --templates --jobs --no-cache",
    "check": "-o --json --lang --sheet --templates",
    "init": "-o --schedule --lang",
    "schema": "--lang",
    "design": "-o --lang --sheet",
    "chart": "-o --vary --variant --member --points --lang --sheet",
    "validate": "-o --json --lang",
    "verify": "-o --extract --lang --templates --jobs",
    "serve": "--port --no-browser --lang --sheet",
}


def test_the_public_names_and_flags():
    assert set(calcsheet.__all__) == {*PARAMETERS, "CalcsheetError", "InputError", "__version__"}
    assert {
        name: list(inspect.signature(getattr(calcsheet, name)).parameters) for name in PARAMETERS
    } == PARAMETERS
    for name, flags in FLAGS.items():
        assert set(flags.split()) <= {flag for option in app.commands[name].params for flag in option.opts}


def test_the_three_functions():
    trace = calcsheet.calculate(calcsheet.load(str(write_input(CORBEL, project={"lang": "en"}))))
    (member,) = trace.members
    assert (trace.ok, member.ok, member.mark, member.type, member.verdict) == (
        True,
        True,
        "corbel",
        "corbel",
        "ensured",
    )
    assert member.utilization == pytest.approx(0.981211, rel=1e-6)
    calcsheet.render(trace, "note.html")
    assert "Strength is ensured" in Path("note.html").read_text("utf-8")


def test_load_raises_an_input_error_that_lists_the_faults():
    with pytest.raises(calcsheet.InputError) as refusal:
        calcsheet.load(
            write_input(changed(CORBEL, b=None), changed(CORBEL, mark="2", h0=900), project={"lang": "en"})
        )
    assert re.findall(r": (b|h0): ", str(refusal.value)) == ["b", "h0"]


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_a_stored_trace_renders_and_its_input_gives_the_same_results(release):
    stored = calcsheet.trace_from_json((release / "trace.json").read_bytes())
    calcsheet.render(stored, "note.html", "both")
    fresh = calcsheet.calculate(calcsheet.load(release / "input.yaml"))
    assert fresh.project == stored.project
    for now, then in zip(fresh.members, stored.members, strict=True):
        assert (now.input, now.verdict, now.utilization) == (
            then.input,
            then.verdict,
            pytest.approx(then.utilization),
        )


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_a_stored_note_verifies(release):
    """If this fails because the printed text has changed, raise the version: see docs/architecture.md."""
    result = run("verify", release / "note.pdf", "--lang", "en")
    # Another Pango may break lines otherwise; the values must agree even so.
    assert result.exit_code == 0 or (
        "laid out by" in result.stdout and "the note has" not in result.stdout
    ), result.output
    assert run("verify", release / "note.pdf", "--extract", "-o", "back.yaml").exit_code == 0
    assert calcsheet.calculate(calcsheet.load("back.yaml")).members
