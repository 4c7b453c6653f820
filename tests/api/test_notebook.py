import re

import pytest

import calcsheet
from tests.support.calculator import confirm, formulas
from tests.support.members import CASES, CORBEL, changed

HOSTILE = '<script>x</script> & "$a$" </style>'


def calculated(*members):
    return calcsheet.calculate(calcsheet.load({"project": {"lang": "en"}, "members": members}))


def views():
    trace = calculated(
        changed(CASES["anchored"], mark=HOSTILE, F=None, loads=[{"name": HOSTILE, "F": 1000}] * 2)
    )
    return trace._repr_html_(), trace.members[0]._repr_html_()


@pytest.mark.parametrize("index", [0, 1])
def test_a_view_is_whole_keeps_its_styles_inside_and_text_as_text(index):
    html = views()[index]
    name = re.match(r'<div class="([\w-]+)', html)[1]
    css, body = html.split("<style>")[1].split("</style>")
    selectors = {each for rule in css.split("}")[:-1] for each in rule.split("{")[0].split(",")}
    assert len(selectors) > 30 and {each.split()[0] for each in selectors} == {f".{name}", "@font-face"}
    assert set(re.findall(r"calcsheet-\w+", html)) == {name}
    assert all(url.startswith("data:") for url in re.findall(r'url\("(.{5})', css))
    assert "<script" not in body and "&lt;script&gt;x" in body
    assert not re.search(r" (id|src|href)=", body)


def test_a_member_shows_its_drawing_its_checks_and_its_working():
    html = views()[1]
    assert "<svg" in html and "All checks pass" in html
    lines = dict(formulas(html))
    assert {"strut", "sp63_shear", "en_tie"} <= lines.keys() and confirm(lines["T"], ".")


def test_a_long_trace_shows_its_failures():
    html = calculated(*(changed(CORBEL, mark=f"K{n}", F=650 + n) for n in range(70)))._repr_html_()
    # The strut carries 713.4 kN.
    assert re.findall(r"<tr class=fails><td>(\w+)", html) == [f"K{n}" for n in range(64, 70)]
    assert "Members not shown: 10" in html
