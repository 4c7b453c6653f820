from pathlib import Path

import pytest

from tests.support.members import CORBEL
from tests.support.pdfs import letters, pages_of, png
from tests.support.running import EXAMPLES, run, write, write_input


def build(*options, office="office"):
    return run("build", write_input(CORBEL), "--brief", "--templates", office, "--lang", "en", *options)


def text():
    return "".join(map(letters, pages_of(Path("in.pdf").read_bytes())))


def test_the_examples_words_and_styles_apply():
    assert build(office=EXAMPLES / "office").exit_code == 0
    assert "STRUCTURALCALCULATION" in text()
    assert "LiberationSans" in pages_of(Path("in.pdf").read_bytes())[1].chars[0]["fontname"]


def test_one_template_is_overridden_and_an_edit_is_never_hidden_by_the_cache():
    for words in ("First", "Second"):
        write("office/brief.html", '{% include "bundled/brief.html" %}<p>' + words + " {{ member.mark }}</p>")
        assert build().exit_code == 0
        assert f"{words}corbel" in text() and "Thehighestutilizationis" in text()


def test_a_new_language_is_one_file():
    write("office/words/de.yaml", 'style: {decimal: ","}\nfront: {summary: Übersicht}')
    assert build("--lang", "de").exit_code == 0
    assert "Übersicht" in text() and "0,981" in text()
    assert "all 3 pages" in run("verify", "in.pdf", "--templates", "office").stdout


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("brief.html", "<p>\n{{ membr.mark }}", "brief.html:2: the template is faulty"),
        ("words/en.yaml", "front: {sumary: x}", "front.sumary is not in the catalogue"),
        ("office.css", "p { colour: red }", "the layout failed"),
        ("brief.html", "<p>柱", "the layout failed"),
        ("brief.html", '<img src="LOGO">', "the layout failed"),
    ],
)
def test_a_faulty_template_is_an_error_and_no_file_is_fetched(name, content, message):
    content += '{% include "bundled/brief.html" %}' * (name == "brief.html")
    write(f"office/{name}", content.replace("LOGO", write("logo.png", png()).resolve().as_uri()))
    result = build()
    assert result.exit_code == 2 and not Path("in.pdf").exists()
    assert message in result.stderr or "does not bundle" in result.stderr


@pytest.mark.parametrize(
    ("name", "nearest"),
    [
        ("ofice.css", "office.css"),
        ("office.css.txt", "office.css"),
        ("css/office.css", "office.css"),
        ("gost_block.html", "gost-block.html"),
        ("drawings.svg", "drawing.svg"),
        ("words/en.yml", "words/en.yaml"),
        ("words/terminal/en.yaml", "words/en.yaml"),
        ("ru.yaml", "words/ru.yaml"),
    ],
)
def test_a_file_that_overrides_nothing_is_named_with_the_nearest_name(name, nearest):
    write("office/frames.html", '{% include project.layout ~ "-block.html" %}')
    write(f"office/{name}", "")
    result = build()
    assert result.exit_code == 2 and not Path("in.pdf").exists()
    place, _, cause = result.stderr.partition(": this file replaces no template")
    assert Path(place) == Path("office", name) and nearest in cause


def test_helper_templates_and_files_that_are_no_templates_are_welcome():
    write("office/brief.html", '{% include "bundled/brief.html" %}{% include "own/" ~ "foot.html" %}')
    write("office/own/foot.html", '{% from "macros.html" import stamp %}{{ stamp() }}')
    write("office/macros.html", "{% macro stamp() %}<p>Ours</p>{% endmacro %}")
    for name in ("README.md", "logo.png", "logo.svg", ".draft.html", ".git/config.yaml"):
        write(f"office/{name}", "")
    assert build().exit_code == 0
    assert "Ours" in text()
