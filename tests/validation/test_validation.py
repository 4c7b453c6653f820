import json
from functools import cache
from pathlib import Path

import pytest

from tests.support.running import ROOT, run, write

LAB = ROOT.parent / "shared" / "lab"
# Invented specimens. Their ties yield at 0.005 · 200 · 400 · 500 = 200 kN, so at V = 200 · 400 / 260.
CORBELS = """\
b,h,h0,a,fc,rho,fy,rho_h,fy_h,F_h,V_test
200,450,400,200,40,0.005,500,0,0,0,400
200,450,400,200,40,0.005,500,0,0,0,300
200,450,400,200,40,0.005,500,0.003,400,0,500
200,450,400,390,40,0.005,500,0,0,0,200
"""


# Invented too. The first has stirrups, and the last is too strong a concrete for EN's formulas.
BEAMS = """\
b,h,h0,a,l_sup_top,l_sup_bottom,fc,rho,fy,rho_v,fy_v,rho_h,fy_h,V_test
200,500,400,400,150,150,100,0.005,500,0.003,400,0,0,250
200,500,400,400,150,150,100,0.005,500,0,0,0.003,400,150
200,500,400,400,150,150,250,0.005,500,0,0,0,0,250
"""
needs_lab = pytest.mark.skipif(
    not LAB.is_dir(), reason="the laboratory data has no licence, so the project holds no copy"
)


@cache
def lab_models(path):
    return json.loads(run("validate", path, "--json").stdout)["models"]


def models_of(path, group):
    return {(row["model"], row["strengths"]): row for row in lab_models(path) if row["group"] == group}


@needs_lab
def test_the_laboratory_tests_give_the_published_table():
    result = run("validate", LAB / "beams.csv", LAB / "corbels.csv", "--json")
    rows = json.loads(result.stdout)["statistics"]
    table = [
        (r["n"], round(r["mean"], 2), round(r["cov"], 3), round(r["least"], 2), r["below_1"]) for r in rows
    ]
    assert table == [
        (416, 1.58, 0.238, 0.85, 10), (416, 2.00, 0.243, 1.11, 0),
        (127, 1.48, 0.335, 0.82, 11), (127, 1.81, 0.294, 1.09, 0),
        (90, 1.16, 0.186, 0.75, 22), (90, 1.46, 0.173, 0.88, 5),
    ]  # fmt: skip


@needs_lab
@pytest.mark.parametrize(
    ("file", "model", "at_measured", "at_design"),
    [
        ("beams.csv", "sp63_sections", (1.41, 0.223, 25), (2.00, 1.11, 0)),
        ("beams.csv", "both", (1.65, 0.226, 5), (2.20, 1.18, 0)),
        ("beams.csv", "en1992", (1.57, 0.260, 11), (2.28, 1.22, 0)),
        ("beams-unseen.csv", "method", (1.26, 0.655, 36), (1.60, 0.60, 30)),
        ("beams-unseen.csv", "sp63_sections", (1.28, 0.451, 26), (1.88, 0.87, 2)),
        ("beams-unseen.csv", "both", (1.52, 0.465, 17), (2.11, 0.97, 1)),
        ("beams-later.csv", "method", (1.85, 0.227, 1), (2.39, 1.23, 0)),
        ("beams-later.csv", "both", (2.08, 0.258, 0), (3.07, 1.59, 0)),
        ("beams-unseen.csv", "en1992", (1.22, 0.585, 35), (1.76, 0.74, 25)),
    ],
)
def test_each_model_gives_its_published_row(file, model, at_measured, at_design):
    rows = models_of(LAB / file, "beams")
    measured, design = rows[model, "measured"], rows[model, "design"]
    assert (round(measured["mean"], 2), round(measured["cov"], 3), measured["below_1"]) == at_measured
    assert (round(design["mean"], 2), round(design["least"], 2), design["below_1"]) == at_design


@needs_lab
@pytest.mark.parametrize(("file", "count"), [("beams.csv", 247), ("beams-unseen.csv", 11)])
def test_no_beam_with_vertical_stirrups_broke_below_its_design_capacity(file, count):
    rows = models_of(LAB / file, "beams_with_stirrups").values()
    assert [(row["n"], row["below_1"]) for row in rows if row["strengths"] == "design"] == [(count, 0)] * 5


@needs_lab
@pytest.mark.parametrize(
    ("file", "group", "expected"),
    [
        ("beams.csv", "beams", (3.04, 1.45, 0)),
        ("beams-unseen.csv", "beams", (2.45, 1.09, 0)),
        ("beams-later.csv", "beams", (4.10, 1.56, 0)),
        ("corbels.csv", "corbels_with_stirrups", (2.60, 1.27, 0)),
    ],
)
def test_aci_318_gives_its_published_row(file, group, expected):
    row = models_of(LAB / file, group)["aci318", "design"]
    assert (round(row["mean"], 2), round(row["least"], 2), row["below_1"]) == expected


def test_the_opinions_of_a_beam_by_hand():
    data = json.loads(run("validate", write("tests.csv", BEAMS), "--json").stdout)
    opinions = data["specimens"][0]["opinions"]
    # The tie yields at 200 kN under M = 250 · 400. SP's block is at R_b = 92.5, and EN's at 0.6 f_cd.
    assert opinions["sp63_sections"]["measured"] == pytest.approx(1e5 / (200 * (400 - 500 / 92.5)))
    assert opinions["en1992"]["measured"] == pytest.approx(1e5 / (200 * (400 - 500 / 60)))
    assert opinions["en1992"]["design"] == pytest.approx(1e5 / (200 / 1.15 * (400 - 500 / 1.15 / 40)))


@pytest.mark.parametrize(
    ("lang", "header"),
    [("en", "The method  SP 63 sections  EN 1992"), ("ru", "Методика  Сечения по СП 63  EN 1992")],
)
def test_the_models_stand_side_by_side_for_all_beams_and_for_those_with_stirrups(lang, header):
    printed = run("validate", write("tests.csv", BEAMS), "--lang", lang, "-o", "plot.svg").stdout
    counts = [words[2:] for words in map(str.split, printed.splitlines()) if words[1:2] == ["n"]]
    assert printed.count(header) == 2
    assert counts == [[*"3323—"], [*"33233"], [*"1111—"], [*"11111"]]


def test_only_a_corbel_with_stirrups_has_a_second_opinion():
    data = json.loads(run("validate", write("tests.csv", CORBELS), "--json").stdout)
    # Its tie of 400 mm² needs 2 A_vf / 3 + A_n, under F = 500 kN and N = 100 kN.
    by_aci = {"aci318": {"design": pytest.approx((2 / 3 * 5e5 / (1.05 * 420) + 1e5 / 375) / 400)}}
    assert [each["opinions"] for each in data["specimens"]] == [{}, {}, by_aci]
    assert [(row["model"], row["group"]) for row in data["models"]] == [("aci318", "corbels_with_stirrups")]


def test_ratios_and_statistics_by_hand():
    data = json.loads(run("validate", write("tests.csv", CORBELS), "--json").stdout)
    assert [each["measured"] for each in data["specimens"]] == pytest.approx([1.3, 0.975, 1.625])
    assert data["specimens"][0]["design"] == pytest.approx(1.3 * 1.15)
    bare = next(
        row
        for row in data["statistics"]
        if (row["group"], row["strengths"]) == ("corbels_without_stirrups", "measured")
    )
    assert [bare[key] for key in ("n", "mean", "cov", "least", "fractile_5", "below_1")] == pytest.approx(
        [2, 1.1375, 0.1625 / 1.1375, 0.975, 0.975 + 0.05 * 0.325, 1]
    )


def test_a_specimen_outside_the_range_is_counted_and_named():
    result = run("validate", write("tests.csv", CORBELS), "--lang", "en", "-o", "plot.svg")
    assert "left out of the statistics: 1.\n  tests.csv:5: " in result.stdout
    assert b"<svg" in Path("plot.svg").read_bytes()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("fy,", "f_yield,", "lacks these columns: fy"),
        (",300\n", ",many\n", 'tests.csv:3: V_test: "many" is not a number'),
    ],
)
def test_a_bad_table(old, new, message):
    result = run("validate", write("tests.csv", CORBELS.replace(old, new)), "--lang", "en")
    assert result.exit_code == 2 and message in result.stderr
