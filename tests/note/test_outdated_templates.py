"""Each template that a release bundled, as the only file of an office."""

import re
import shutil
from functools import cache
from pathlib import Path

import pytest

from calcsheet.errors import InputError
from calcsheet.note.content.cover import cover, issue_of
from calcsheet.note.html.markup import renderer
from calcsheet.note.html.webpage import body_html
from calcsheet.note.office.outdated import MARK
from calcsheet.note.style import choose_style
from calcsheet.resources import TEMPLATES
from calcsheet.version import VERSION
from tests.support.members import CORBEL, trace_of
from tests.support.pdfs import HEADING
from tests.support.running import ROOT, run, write, write_input

STORED = ROOT / "tests/stored"
CALCULATION = {
    f"{name}.html"
    for name in ("brief", "excerpt", "front", "member", "parts", "register", "typical", "working")
}
RELEASED = sorted(STORED.glob("*/templates/*"))


def each_of(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: f"{path.parts[-3]}-{path.name}")


def office_of(path):
    Path("office").mkdir()
    shutil.copy(path, "office")
    return Path("office")


def frames(office, **heading):
    printer = renderer(choose_style("en", office=office))
    issue = issue_of(trace_of(CORBEL, project=HEADING | heading))
    return printer.render("frames.html", **cover(issue, printer.voice))


@cache
def words_of_note(office):
    printer, issue = renderer(choose_style("en", office=office)), issue_of(trace_of(CORBEL, project=HEADING))
    context = cover(issue, printer.voice)
    html = printer.render("title.html", **context) + body_html(issue, printer, context) + frames(office)
    # The title blocks of the releases wrote dates in other ways.
    return re.sub(r"<[^>]*>|[\d./-]{8,10}", " ", str(html)).split()


@each_of([path for path in RELEASED if path.name in CALCULATION])
def test_an_old_template_of_the_calculation_is_refused_with_what_to_do(path):
    result = run("build", write_input(CORBEL), "--lang", "en", "--templates", office_of(path))
    assert result.exit_code == 2 and not Path("in.pdf").exists()
    place, _, cause = " ".join(result.stderr.split()).partition(": this template is not marked")
    assert Path(place) == Path("office", path.name).resolve()
    assert f"Copy {TEMPLATES / path.name}" in cause


def differs(path):
    return path.read_text("utf-8") != (TEMPLATES / path.name).read_text("utf-8")


@each_of([p for p in RELEASED if p.suffix == ".html" and p.name not in CALCULATION and differs(p)])
def test_an_old_title_template_prints_the_same_words(path):
    assert words_of_note(office_of(path).resolve()) == words_of_note(None)


@each_of([path for path in RELEASED if path.name in ("note.css", "sheets.css")])
def test_an_old_style_sheet_comes_after_the_rules_that_it_lacks(path):
    css = renderer(choose_style("en", office=office_of(path))).render(path.name)
    assert str(css) == "".join(each.read_text("utf-8").rstrip() for each in (TEMPLATES / path.name, path))


def test_old_frames_are_refused_only_where_they_would_drop_the_volumes_pages():
    office = office_of(STORED / "1.0.0/templates/frames.html")
    with pytest.raises(InputError, match=r"frames\.html: these frames have no place"):
        frames(office, first_page=7)


def test_an_old_drawing_that_lacks_a_pen_is_named():
    office = office_of(STORED / "1.0.0/templates/drawing.svg").resolve()
    with pytest.raises(InputError, match="another version") as caught:
        words_of_note(office)
    assert Path(caught.value.faults[0].place.file) == office / "drawing.svg"


def test_a_macro_that_a_bundled_template_misses_is_the_offices_fault():
    own = write("office/cells.html", "{% macro box() %}{% endmacro %}")
    with pytest.raises(InputError) as caught:
        frames(Path("office"))
    assert Path(caught.value.faults[0].place.file) == own.resolve()


def test_all_outdated_templates_are_named_at_once():
    write("office/front.html", "{# made for calcsheet 0.9 #}")
    write("office/member.html", '{# {% include "bundled/member.html" %} #}')
    write("office/loads.html", "An office's helper, whose name a later version took")
    with pytest.raises(InputError) as caught:
        frames(Path("office"))
    assert [Path(each.place.file).stem for each in caught.value.faults] == ["front", "loads", "member"]


def test_an_edited_copy_of_todays_template_works():
    write("office/front.html", (TEMPLATES / "front.html").read_text("utf-8") + "<p>Ours</p>")
    assert "Ours" in words_of_note(Path("office").resolve())


def test_every_template_but_the_titles_is_marked_with_this_version():
    titles = ["cells", "frames", "gost-block", "iso-block", "margin-boxes", "title", "title-page", "webpage"]
    for path in TEMPLATES.glob("*.html"):
        wanted = [] if path.stem in titles else [".".join(VERSION.split(".")[:2])]
        assert MARK.findall(path.read_text("utf-8")) == wanted, path.name


def test_an_old_note_is_verified_beside_its_old_templates():
    office = office_of(STORED / "1.1.0/templates/member.html")
    result = run("verify", STORED / "1.1.0/note.pdf", "--templates", office, "--lang", "en")
    assert result.exit_code != 2, result.stderr
