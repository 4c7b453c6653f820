"""What a release has promised: its public surface, and the files that users stored with it.

tests/stored/ has one folder per release, and none of its files is ever made again.
"""

import base64
import csv
import inspect
import json
import re
from pathlib import Path

import httpx
import pytest

import calcsheet
from calcsheet.cli import app
from calcsheet.note.content.cover import Issue
from calcsheet.note.pdf.document import note_pdf
from calcsheet.note.pdf.workers import Workshop
from calcsheet.solve import accepted, solve_project
from calcsheet.verify.stored_note import StoredNote
from tests.support.browser import serving
from tests.support.members import CORBEL, changed, trace_of
from tests.support.pdfs import HEADING, letters, pages_of, pdf_of
from tests.support.running import run, write_input

RELEASES = sorted((Path(__file__).parent / "stored").glob("[0-9]*"))
NOTES = [note for release in RELEASES for note in sorted(release.glob("*.pdf"))]
PARAMETERS = {
    "load": ["path", "sheet", "templates"],
    "calculate": ["project"],
    "render": ["trace", "path", "lang", "brief", "typical", "templates", "reinforcement"],
    "trace_to_json": ["trace"],
    "trace_from_json": ["text"],
}
FLAGS = {
    "build": "-o --lang --split --brief --typical --sheet --templates --jobs --no-cache --since",
    "check": "-o --json --lang --sheet --templates --since",
    "capacity": "-o --of --json --lang --sheet",
    "init": "-o --schedule --lang",
    "schema": "-o --lang",
    "design": "-o --lang --sheet --types",
    "detail": "-o --json --lang --sheet --since",
    "chart": "-o --vary --variant --member --points --lang --sheet",
    "validate": "-o --json --lang",
    "verify": "-o --extract --lang --templates --jobs",
    "diff": "-o --lang --sheet --templates",
    "serve": "--port --no-browser --lang --sheet",
}
ANSWERS = {
    "start": "document name lang languages",
    "form": "words largest heading heading_lists untyped key_names types",
    "result": "ok verdict html opinions defaults",
    "working": "html",
    "survey": "statuses found",
    "statuses": "statuses",
    "design": "bars offers said",
    "chart?key=b": "html from to unit",
    "save": "yaml",
    "open": "document",
    "open?lenient=1": "document file schedule found warnings unknown_keys tables",
    "paste": "members keys warnings",
    "note": "name pdf failing left_out",
    "note?format=docx&detail=brief": "name docx failing",
    "workbook?kind=schedule": "name xlsx losses",
    "workbook?kind=results": "name xlsx failing",
    "workbook?kind=blank": "name xlsx",
    "table": "sheets",
    "rows": "rows found warnings",
    "cage": "html",
    "cages?most=1": "bars said left",
    "reissue": "since held html",
    "bars?format=dxf": "name dxf failing left_out",
}
# Stored members whose release was wrong about them, with the check that now fails each.
CORRECTED = {"1.0.0": {"relieved": "beam_moment", "two-rows": "stirrups", "crossbar-IV": "stirrups"}}
REWORKED = ("sp63_shear", "tie_bottom")  # checks whose formulas have been corrected since
RUNS_ON = re.compile(r"Продолжение таблицы [\d.]+|Table [\d.]+, continued")
LEADING_COLUMNS = 5  # those of the checks follow, and depend on the members

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def test_a_released_version_has_its_stored_files():
    assert ".dev" in calcsheet.__version__ or calcsheet.__version__ in [each.name for each in RELEASES]


def test_the_public_names_and_flags():
    assert set(calcsheet.__all__) == {
        *PARAMETERS,
        "CalcsheetError",
        "InputError",
        "Project",
        "Trace",
        "__version__",
    }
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
    assert "All checks pass" in Path("note.html").read_text("utf-8")


def test_load_raises_an_input_error_that_lists_the_faults():
    with pytest.raises(calcsheet.InputError) as refusal:
        calcsheet.load(
            write_input(changed(CORBEL, b=None), changed(CORBEL, mark="2", h0=900), project={"lang": "en"})
        )
    assert re.findall(r": (b|h0): ", str(refusal.value)) == ["b", "h0"]


@each_release
def test_a_stored_trace_renders_and_its_input_gives_the_same_results(release):
    stored = calcsheet.trace_from_json((release / "trace.json").read_bytes())
    calcsheet.render(stored, "note.html", "both")
    fresh = calcsheet.calculate(calcsheet.load(release / "input.yaml"))
    assert fresh.project == stored.project
    for now, then in zip(fresh.members, stored.members, strict=True):
        assert now.input == then.input
        if check := CORRECTED.get(release.name, {}).get(now.mark):
            assert check not in then.checks and check in [each.id for each in now.failures]
        else:
            assert now.verdict == then.verdict, now.mark
            for name, (check, _) in then.checks.items():
                if check.role == "strength" and name not in REWORKED:
                    assert now.check(name).utilization == pytest.approx(check.utilization), (now.mark, name)


def printed_again(note):
    stored = StoredNote(note.read_bytes(), str(note))
    style, date, _ = stored.printing(None)
    trace = solve_project(accepted(stored.read_input()))
    return note_pdf(Issue(trace, stored.input_yaml, date), style, Workshop())


def vocabulary(content):
    """The words and decimal numbers of a note, but for those that depend on where its pages break."""
    text = " ".join(page.extract_text(use_text_flow=True) for page in pages_of(content))
    return set(re.findall(r"[^\W\d]+|\d+[.,]\d+", RUNS_ON.sub("", text)))


def test_the_vocabulary_of_a_note_shows_a_changed_word_or_value():
    def printed(**keys):
        return vocabulary(pdf_of(trace_of(changed(CORBEL, **keys), project=HEADING), "en", brief=True))

    before = printed(mark="east")
    after = printed(mark="west", F=350)
    assert {"east", "0.981"} <= before - after and {"west", "0.491"} <= after - before


@pytest.mark.parametrize("note", NOTES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_stored_note_verifies(note):
    """If this fails because the printed text has changed, raise the version: see docs/architecture.md."""
    result = run("verify", note, "--lang", "en")
    if result.exit_code != 0:
        # Another Pango may break lines otherwise; the values and the words must agree even so.
        assert "laid out by" in result.stdout and "the note has" not in result.stdout, result.output
        assert vocabulary(note.read_bytes()) == vocabulary(printed_again(note))
    assert run("verify", note, "--extract", "-o", "back.yaml").exit_code == 0
    assert calcsheet.calculate(calcsheet.load("back.yaml")).members


def test_each_api_route_answers_with_its_fields():
    document = {"members": [CORBEL]}
    upload = {"files": {"in.json": base64.b64encode(json.dumps(document).encode()).decode()}}
    bodies = {"open": upload, "paste": {"text": "mark\tb\nK1\t400"}}
    table = {
        "content": base64.b64encode(b"Element,Qz (kN)\n1,5").decode(),
        "request": {"file": "t.csv", "F": "+Qz"},
    }
    drawn = {"members": [changed(CORBEL, h0=650, length=450, h_end=400, h_col=400, cover=30)]}
    issued = {
        "document": document,
        "file": "old.pdf",
        "content": base64.b64encode(NOTES[0].read_bytes()).decode(),
    }
    bodies |= {
        "table": table,
        "rows": document | {"tables": [table]},
        "cage": drawn,
        "bars": drawn,
        "reissue": issued,
    }
    with serving() as address, httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
        for route, fields in ANSWERS.items():
            if route in ("start", "form"):
                answer = client.get(f"/api/{route}")
            else:
                answer = client.post(f"/api/{route}", json=bodies.get(route.partition("?")[0], document))
            assert set(fields.split()) <= set(json.loads(answer.text.splitlines()[-1])), route
        (fault,) = client.post("/api/result", json={"members": [changed(CORBEL, b=None)]}).json()["faults"]
        assert {"path", "cause", "text"} <= set(fault)


@each_release
@pytest.mark.parametrize(("lang", "delimiter"), [("en", ","), ("ru", ";")])
def test_the_results_table_keeps_its_columns(release, lang, delimiter):
    promised = json.loads((release / "columns.json").read_bytes())[lang]
    run("check", release / "input.yaml", "--lang", lang, "-o", "results.csv")
    header = next(csv.reader(Path("results.csv").read_text("utf-8-sig").splitlines(), delimiter=delimiter))
    assert header[:LEADING_COLUMNS] == promised[:LEADING_COLUMNS]
    assert set(promised) <= set(header)
    if release.name != "1.0.0":  # its table had the checks in another order
        assert header[: len(promised)] == promised


@each_release
@pytest.mark.parametrize(
    ("layout", "lang", "word"), [("gost", "ru", "Своднаяведомость"), ("iso", "de", "Übersicht")]
)
def test_an_offices_styles_words_and_title_blocks_apply(release, layout, lang, word):
    source = write_input(CORBEL, project={"layout": layout})
    result = run("build", source, "--brief", "--lang", lang, "--templates", release / "office")
    assert result.exit_code == 0, result.output
    pages = pages_of(Path("in.pdf").read_bytes())
    text = "".join(map(letters, pages))
    assert word in text and f"Office{layout.upper()}" in text
    assert "[heading]" in text and "[verdict]" in text


@each_release
def test_an_offices_own_language_leaves_no_placeholder_unfilled(release):
    office = release / "office"
    trace = calcsheet.calculate(calcsheet.load(release / "input.yaml"))
    calcsheet.render(trace, "note.html", "de", templates=office)
    page = Path("note.html").read_text("utf-8")
    assert "Übersicht" in page and not re.findall(r"\{\w+\}", page)
