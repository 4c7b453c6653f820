import ast
import re
from pathlib import Path

import pytest

import calcsheet
from calcsheet.language import PLACEHOLDER, language
from calcsheet.note.fonts import unprintable
from calcsheet.resources import PACKAGE
from tests.support.members import BEAM, BRANCHES, CASES, CORBEL, changed, trace_of
from tests.support.sampling import in_release

RU, EN = language("ru").entries, language("en").entries


def text_of(*members, lang, **sections):
    calcsheet.render(trace_of(*members, **sections), "note.html", lang)
    return Path("note.html").read_text("utf-8").partition("<body>")[2]


def test_the_catalogues_have_the_same_keys_and_placeholders():
    def placeholders(entries):
        return {key: set(PLACEHOLDER.findall(text.lower())) for key, text in entries.items()}

    assert placeholders(RU) == placeholders(EN)


def test_the_bundled_fonts_have_every_character_of_the_catalogues():
    assert unprintable("".join([*RU.values(), *EN.values()])) == ""


def test_every_cause_that_the_code_names_has_its_words():
    makers = ("refusal", "failure", "fault", "Fault", "ImpossibleGeometryError")
    causes = {
        node.args[0].value
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call)
        and ast.unparse(node.func).endswith(makers)
        and isinstance(node.args[0], ast.Constant)
    }
    assert len(causes) > 80
    assert {cause for cause in causes if f"error.{cause}" not in EN} == set()


@pytest.mark.parametrize("lang", [in_release("ru"), "en"])
def test_no_placeholder_is_left_and_no_russian_in_english(lang):
    text = text_of(*CASES.values(), *BRANCHES, changed(BEAM, mark="wire", tie="9Ø5 Вр500"), lang=lang)
    assert not re.search(r"[{}$]", text)
    assert bool(re.search("[А-яЁё]", text)) == (lang == "ru")


def assumptions(member):
    return re.findall(r'<p class="item small" data-id="([\w.]+)"', text_of(member, lang="en"))


def test_the_assumptions_are_those_that_the_note_uses_and_no_others():
    assert sorted(assumptions(changed(CORBEL, tie="3Ø22 A500", gamma_n=1))) == [
        "assumed.end_cover", "assumed.gamma_b3", "assumed.least_cover", "assumed.spacing",
        "calibrated.least_stirrups", "statics.centred_plate", "user.gamma_n",
    ]  # fmt: skip
    plain = set(assumptions(BEAM))
    assert plain == {
        "restored.l_b", "restored.phi_b", "restored.k1_bounds", "restored.service_loads",
        "statics.section", "statics.centred_plate", "statics.cracking_moment",
        "calibrated.gamma_b", "calibrated.gamma_s",
        "assumed.gamma_n", "assumed.gamma_f", "assumed.omega_bt", "assumed.l_bt", "assumed.sigma_s",
        "assumed.long_term", "assumed.psi_s", "assumed.least_cover", "assumed.end_cover", "assumed.gamma_b3",
    }  # fmt: skip
    other = set(assumptions(changed(BEAM, F_h=10, gamma_b=0.7, phi_b=1.2)))
    assert other - plain == {"statics.horizontal_force", "assumed.phi3", "user.gamma_b", "user.phi_b"}
    assert plain - other == {"calibrated.gamma_b", "restored.phi_b"}


def test_a_calibrated_coefficient_says_what_it_rests_on():
    text = text_of(BEAM, lang="en")
    assert text.count("Only short beams and corbels were tested") == 1
    assert "Megahed" not in text


def test_a_failing_note_says_which_check_by_how_much_and_what_would_mend_it():
    # T = 800 · 350 / 670 = 417.9 kN, against 1140.4 · 340 = 387.7 kN.
    text = text_of(changed(CORBEL, F=800), lang="en").replace("\u00a0", " ")
    assert "Tie: 417.9 &gt; 387.7 kN, over by 7.8 %. The tie needs an area of at least 1230 mm²." in text
    assert "All checks pass" not in text


def test_a_member_outside_the_range_is_not_called_ensured():
    text = text_of(changed(BEAM, span=3000, F=100), lang="ru")
    assert "вне области применения" in text
    assert "Прочность обеспечена" not in text


def test_only_the_governing_cases_are_worked_out_and_all_are_tabled():
    loads = [
        {"name": "heavy", "F": 700},
        {"name": "light", "F": 100},
        {"name": "windy", "F": 400, "F_h": 170},
    ]
    text = text_of(changed(CORBEL, F=None, loads=loads), lang="en")
    worst_first = ["windy", "heavy"]
    assert re.findall(r'title="5\.\d\sCalculation for combination &#34;(\w+)', text) == worst_first
    assert text.count("<td class=name>light") == 2


def test_a_bilingual_note_has_each_formula_and_drawing_once():
    project = {"name": "Корпус", "title": {"ru": "Расчёт", "en": "Analysis"}}
    beam = changed(BEAM, stirrups_v="2Ø8 A240 @150")
    both, ru = text_of(beam, lang="both", project=project), text_of(beam, lang="ru", project=project)
    for piece in ('<p class="?formula', "<svg", "Корпус"):
        assert len(re.findall(piece, both)) == len(re.findall(piece, ru)) > 0
    assert all(words in both for words in ("Analysis", "Прочность обеспечена", "All checks pass"))


def test_html_is_one_file_in_which_users_text_stays_text():
    hostile = '<script>x</script> & {{7*7}} "К-1" $h0$ {mark}'
    text_of(changed(CORBEL, mark=hostile, note=hostile), lang="both", project={"title": hostile})
    page = Path("note.html").read_text("utf-8")
    assert "<script" not in page
    assert page.count("{{7*7}} &#34;К-1&#34; $h0$ {mark}") >= 5
    assert all(
        link.startswith(("data:", "#")) for link in re.findall(r'(?:src="|href="|url\(")([^"]*)', page)
    )
