import json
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


@pytest.mark.skipif(
    not LAB.is_dir(), reason="the laboratory data has no licence, so the project holds no copy"
)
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
