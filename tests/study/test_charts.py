import csv
from pathlib import Path

import pytest
import yaml
from PIL import Image

from tests.support.members import BEAM, CASES, CORBEL, RIGID, changed, solved, utilizations
from tests.support.pdfs import letters, pages_of
from tests.support.running import EXAMPLES, run, write_input
from tests.support.sampling import one_in

(SECOND_OPINIONS,) = yaml.safe_load((EXAMPLES / "second-opinions.yaml").read_text("utf-8"))["members"]
OPINION_CHECKS = {
    "sp63_sections": ("sp63_bending", "sp63_shear", "section"),
    "en1992": ("en_strut", "en_tie", "en_node"),
}


def rows_of(member, *options):
    result = run("chart", write_input(member), "-o", "out.csv", "--lang", "en", *options)
    assert result.exit_code == 0, result.stderr
    return list(csv.DictReader(Path("out.csv").read_text("utf-8-sig").splitlines())), result.stderr


@pytest.mark.parametrize(
    ("member", "key", "span"),
    [
        (CASES["beam-mesh"], "a", "400:1400"),
        (CASES["crossbar-IV"], "e0", "-50:100"),
        (changed(CORBEL, gamma_n=1.1), "l_sup", "100:400"),
        (RIGID, "M", "0:400"),
    ],
)
def test_check_finds_a_utilization_of_one_at_each_charted_load(member, key, span):
    rows, _ = rows_of(member, "--vary", f"{key}={span}", "--points", 4)
    assert len(rows) == 4
    for row in rows:
        point = changed(member, **{key: float(row[key])})
        for curve in row.keys() - {key, "outside", "fails", "case", *OPINION_CHECKS}:
            if not row[curve]:
                continue
            factor = float(row[curve]) / point["F"] * (1.15 if curve.startswith("crack") else 1)
            found = utilizations(
                solved(point, **{k: factor * point[k] for k in ("F", "F_h", "M", "F_crane") if k in point})
            )
            worst = max(found[curve], found["crack_sp63"]) if curve == "crack_vertical" else found[curve]
            assert worst == pytest.approx(1, abs=1e-6), (curve, row)


@pytest.mark.parametrize(
    ("member", "opinion"),
    [
        (CASES["beam-mesh"], "sp63_sections"),
        (changed(CASES["beam-mesh"], F_h=300), "sp63_sections"),
        (changed(CASES["beam-mesh"], en1992="required"), "en1992"),
        (changed(CORBEL, en1992="shown"), "en1992"),
    ],
)
def test_an_opinions_curve_is_the_last_load_at_which_its_checks_hold(member, opinion):
    rows, _ = rows_of(member, "--vary", "b=400:500", "--points", 2)
    assert len(rows) == 2
    for row in rows:
        for share in (0.5, 1 - 1e-6, 1 + 1e-6):
            factor = share * float(row[opinion]) / member["F"]
            loads = {key: factor * member[key] for key in ("F", "F_h") if key in member}
            found = utilizations(solved(member, b=float(row["b"]), **loads))
            assert (max(found[check] for check in OPINION_CHECKS[opinion]) <= 1) == (share < 1)


def test_a_curve_stops_where_sp_63_stops_counting_the_stirrups():
    beam = changed(SECOND_OPINIONS, tie="8Ø32 A500", stirrups_v="4Ø14 A400 @300", b=300, h0=700, h=800)
    rows, _ = rows_of(beam, "--vary", "h=800:810", "--points", 2)
    shear = 0.9 * 1.15 * 300 * 700**2 / 300 / 1000  # the Q at which the spacing of 300 is R_bt b h0² / Q
    assert float(rows[0]["sp63_sections"]) == pytest.approx(2 * shear)


def test_older_columns_keep_their_places_and_the_case_is_last():
    options = ("--vary", "b=400:500", "--points", 2)
    columns = list(rows_of(SECOND_OPINIONS, *options)[0][0])
    assert columns[:8] == [
        "b",
        "strut",
        "tie",
        "crack_inclined",
        "crack_vertical",
        "outside",
        "sp63_sections",
        "en1992",
    ]
    assert columns[-2:] == ["fails", "case"]
    assert "sp63_sections" not in rows_of(changed(BEAM, sp63_sections="off"), *options)[0][0]


@pytest.mark.parametrize("gamma_n", [1, 1.2])
@pytest.mark.parametrize("name", ["corbel", "short-beam", "crossbar", "dapped-end", "lintel"])
def test_the_lowest_curve_is_where_strength_ends(name, gamma_n):
    case = next(each for each in CASES.values() if each["type"] == name and "F" in each)
    member = changed(case, gamma_n=gamma_n)
    (chart,) = solved(member, charts=[{"vary": f"b={member['b']}:2000", "points": 2}]).charts
    lowest = min(c.loads[0] for c in chart.curves if not c.check.startswith("crack") and c.loads[0])
    for share in (0.999, 1.001):
        factor = share * lowest / member["F"]
        loads = {key: factor * member[key] for key in ("F", "F_h", "M", "F_crane") if key in member}
        assert (solved(member, **loads).utilization <= 1) == (share < 1)


def test_the_chart_is_of_the_governing_case_and_not_of_the_heaviest():
    bare = {key: value for key, value in CORBEL.items() if key not in ("F", "F_h")}
    heavy, pulled = {"name": "Heavy", "F": 300}, {"name": "Pulled", "F": 290, "F_h": 280}
    options = ("--vary", "b=400:500", "--points", 2)
    rows, said = rows_of({**bare, "loads": [heavy, pulled]}, *options)
    alone, _ = rows_of({**bare, "loads": [pulled]}, *options)
    assert rows == alone and rows[0]["case"] == "Pulled" and '"Pulled"' in said
    (chart,) = solved({**bare, "loads": [heavy, pulled]}, charts=["b=400:500"]).charts
    assert (chart.case, chart.own[1]) == ("Pulled", 290)


def test_a_member_that_fails_only_a_requirement_is_marked():
    member = changed(CORBEL, F=50, stirrups_h="none")
    assert solved(member).verdict == "unmet"
    rows, _ = rows_of(member, "--vary", "b=400:500", "--points", 2)
    assert [row["fails"] for row in rows] == ["1", "1"]
    run("chart", write_input(member), "--vary", "b=400:500", "--points", 2, "-o", "out.pdf", "--lang", "en")
    (page,) = pages_of(Path("out.pdf").read_bytes())
    assert "corbelfails:Minimumstirrups" in letters(page) and "Combination:1" in letters(page)


def test_impossible_points_are_left_out_and_named_and_those_beyond_the_range_are_marked():
    rows, said = rows_of(CORBEL, "--vary", "a=0:0.6 m", "--points", 13)
    assert [(row["a"], row["outside"]) for row in (rows[0], *rows[-3:])] == [
        ("100", "0"),
        ("500", "0"),
        ("550", "1"),
        ("600", "1"),
    ]
    assert "Left out at a = 50: the bearing runs into the column." in said


@pytest.mark.parametrize("span", ["0.1:0.3", "0,1:0,3 mm"])
def test_a_crack_width_is_varied_in_fractions_of_a_millimetre(span):
    rows, _ = rows_of(BEAM, "--vary", f"a_crc_long={span}", "--points", 3)
    assert [row["a_crc_long"] for row in rows] == ["0.1", "0.2", "0.3"]


def test_variants_make_a_family():
    rows, _ = rows_of(
        BEAM, "--vary", "b=300:400", "--points", 2, "--variant", "concrete=B25", "--variant", "concrete=B30"
    )
    assert [row["variant"] for row in rows] == ["concrete = B25"] * 2 + ["concrete = B30"] * 2
    assert float(rows[2]["strut"]) / float(rows[0]["strut"]) == pytest.approx(17 / 14.5)


def test_pictures_in_each_format_are_grey_and_in_the_notes_fonts():
    for suffix in ("png", "svg", "pdf"):
        assert (
            run(
                "chart",
                write_input(changed(BEAM, mark="$Б_1$")),
                "--vary",
                "span=900:3000",
                "-o",
                f"out.{suffix}",
            ).exit_code
            == 0
        )
    assert all(
        red == green == blue for _, (red, green, blue) in Image.open("out.png").convert("RGB").getcolors()
    )
    assert b"LiberationSans" in Path("out.svg").read_bytes() and b"DejaVu" not in Path("out.svg").read_bytes()
    (page,) = pages_of(Path("out.pdf").read_bytes())
    assert all(words in letters(page) for words in ("Разрушениесжатойполосы", "Внеобласти", "$Б_1$"))


@pytest.mark.parametrize(
    "study", one_in(3, sorted((EXAMPLES / "studies").iterdir())), ids=lambda path: path.stem
)
def test_each_study_draws(study):
    assert run("chart", study, "-o", "out.png", "--points", 5, "--lang", "both").exit_code == 0
    assert Image.open("out.png").width > 900


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ("spam=1:2", 'no numeric key "spam". Did you mean span?'),
        ("concrete=1:2", "no numeric key"),
        ("a=500:500", "is empty"),
        ("a=500", "is not a range"),
        ("h0=2000:3000", "no point in the range of h0 is possible"),
    ],
)
def test_a_bad_sweep(vary, message):
    result = run("chart", write_input(BEAM), "--vary", vary, "-o", "out.svg", "--lang", "en")
    assert result.exit_code == 2 and message in result.stderr and not Path("out.svg").exists()
