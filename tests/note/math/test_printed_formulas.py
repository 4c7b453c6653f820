"""What is printed must compute."""

import re
from pathlib import Path

import pytest

import calcsheet
from calcsheet.trace_ids.opinions import OPINION_CHECKS
from tests.support.calculator import confirm, formulas
from tests.support.members import BRANCHES, CASES, CORBEL, SCHEMES, changed, random_members, trace_of
from tests.support.sampling import in_release, quick_for

CRANE_BUILDING = Path(__file__).parents[3] / "examples" / "crane-building.yaml"
DECIMAL = {"ru": ",", "en": ".", "both": ","}


def html_of(*members, lang):
    calcsheet.render(trace_of(*members), "note.html", lang)
    return Path("note.html").read_text("utf-8")


def printed(member, name, lang="en"):
    return next(text for each, text in formulas(html_of(member, lang=lang)) if each == name)


@pytest.mark.parametrize("lang", quick_for(["ru"], DECIMAL))
def test_every_branch_computes_as_printed(lang):
    members = [*CASES.values(), *BRANCHES]
    assert {case.scheme for member in trace_of(*members).members for case in member.cases} == {
        *SCHEMES,
        "V",
        "VI",
    }
    lines = list(formulas(html_of(*members, lang=lang)))
    assert sum(confirm(text, DECIMAL[lang]) for _, text in lines) > len(lines) > 1000

    assert {name for name, _ in lines} >= OPINION_CHECKS
    bounds = {
        (name, sign)
        for name, text in lines
        if re.search("take|принимаем", text)
        for sign in "<>"
        if f" {sign} " in text
    }
    assert bounds >= {
        ("Q_ult", "<"), ("Q_ult", ">"), ("T", "<"), ("k1", "<"), ("l_y_top", "<"), ("l_v", ">"),
        ("phi_b_top", "<"), ("phi_b_top", ">"), ("phi_b_bottom", ">"), ("phi_loc", ">"), ("phi_loc", "<"),
        ("Q_sw", ">"), ("R_sw_v", ">"), ("A_ef_max", ">"), ("N_anchor", "<"), ("l_s", ">"), ("psi_s_l", "<"),
        ("Q_b0", ">"), ("Q_b0", "<"), ("Q_b_sp", ">"), ("tg_theta_en", ">"),
    }  # fmt: skip


@pytest.mark.parametrize(
    ("lang", "seed", "count"), [("ru", 11, 30), in_release("ru", 11, 60), in_release("en", 12, 60)]
)
def test_random_members_compute_as_printed(lang, seed, count):
    lines = list(formulas(html_of(*random_members(count, seed), lang=lang)))
    assert sum(confirm(text, DECIMAL[lang]) for _, text in lines) > len(lines) > 2000
    assert not [text for _, text in lines if re.search(r"\de[-+−]?\d|−0(?![.,]\d*[1-9])|nan|inf", text)]


@pytest.mark.parametrize("lang", DECIMAL)
def test_loads_by_kind_compute_as_printed(lang):
    calcsheet.render(calcsheet.calculate(calcsheet.load(CRANE_BUILDING)), "note.html", lang)
    lines = list(formulas(Path("note.html").read_text("utf-8")))
    assert sum(confirm(text, DECIMAL[lang]) for _, text in lines) > len(lines) > 200
    assert {name for name, _ in lines} >= {"y1_2", "D_max_2", "H_crane_4", "F", "M", "F_crane", "F_l"}
    assert not [text for _, text in lines if re.search(r"=\s0\s−", text)]


@pytest.mark.parametrize(
    "formula",
    [
        "§ = 700/1.914 = 367 kN",
        "§ = 365.7/(1 · 340) = 1076 mm²",
        "§ = 700 kN > § = 700 kN",
        "§ = 2 · −3 = −6",
    ],
)
def test_the_calculator_notices_a_wrong_line(formula):
    with pytest.raises(AssertionError):
        confirm(formula.replace(" kN", "\u00a0kN").replace(" mm", "\u00a0mm"), ".")


def test_a_check_that_barely_fails_shows_the_digits_that_fail_it():
    # The strut carries 700 / 0.981211 = 713.404 kN.
    html = html_of(changed(CORBEL, F=713.41), lang="en")
    assert "713.41 &gt; 713.40" in html
    assert "Not satisfied; utilization 1.00001" in html


def test_a_scheme_prints_in_its_own_terms():
    html = html_of(CASES["crossbar-II"], lang="ru")
    line = re.search(r'data-id="tg_alpha">(.*?)</p>', html)[1]
    assert re.sub(r"<.*?>|\s", "", line).startswith("tgα=h00,5l−0,25hc−l3=")


def test_each_language_has_its_own_notation():
    assert re.sub(r"\s", "", printed(CORBEL, "T", "ru")) == "§=§/tg§=700/1,914=365,7кН"
    assert re.sub(r"\s", "", printed(CORBEL, "T", "en")) == "§=§/tan§=700/1.914=365.7kN"
    assert re.sub(r"\s", "", printed(CORBEL, "T", "both")) == "§=§/tan§=700/1,914=365,7kN"
