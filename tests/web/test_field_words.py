"""The page's words: each field has its help, and no sentence names a field by its key."""

import json
import re

import pytest

from calcsheet.language import bundled_languages, language
from calcsheet.model.keys import keys_of
from calcsheet.model.materials import CONCRETE_PROPERTIES
from calcsheet.model.members import MEMBER_TYPES, all_keys, input_keys
from calcsheet.model.plain import member_data
from calcsheet.model.project import Heading, Inventory, Revision, Signature, Signatures
from calcsheet.note.html.markup import renderer
from calcsheet.note.style import Style
from calcsheet.web.bars import picked_bars
from calcsheet.web.form import form
from calcsheet.web.member import result
from calcsheet.web.naming import key_names, name_of, on_page
from calcsheet.web.statuses import survey
from calcsheet.wording.naming import quantity_name
from calcsheet.write.starters import starters
from tests.support.members import BEAM, BRANCHES, CORBEL, DAPPED, RIGID, changed

RU = renderer(Style("ru"))
KEYS = {
    name: key
    for model in (Heading, Signatures, Signature, Inventory, Revision)
    for name, key in keys_of(model).items()
}
KEYS |= all_keys()
CHOICES = {choice for key in KEYS.values() for choice in key.choices}
# A key of one letter is its own symbol.
RAW = {word for word in (*KEYS, *CHOICES, *CONCRETE_PROPERTIES, "area", "class", "R_s") if word[1:]}
# These are about how a file or a command is written, where the user does see keys.
OF_FILES = {"no_header", "no_chart", "specimen_outside", "split_and_typical"}
OF_FILES |= {"no_table", "no_section", "no_section_column", "too_many_rows", "all_single", "crane_not_taken"}
OF_FILES |= {"frames_have_no_page"}


def raw_keys(text):
    """Symbols do not count, nor does an example to type, which stands in braces."""
    prose = re.sub(r"\$\w+\$|\{[^}]*\}|<sub.*?</sub>|<[^>]*>", " ", text)
    return RAW.intersection(re.findall(r"[A-Za-z][\w-]*", prose))


def fields_of(definition):
    yield from (*definition["heading"], *definition["untyped"], *definition["heading_lists"])
    for each in definition["heading_lists"]:
        yield from each["columns"]
    for each in definition["types"].values():
        yield from (*each["fields"], *each["loads"])


@pytest.mark.parametrize("lang", bundled_languages())
def test_each_field_has_help_in_each_language(lang):
    fields = list(fields_of(form(renderer(Style(lang)))))
    assert len(fields) > 200
    for field in fields:
        assert len(field["help"]) > 10, field["path"]
        assert bool(re.search("[а-я]{3}", field["help"])) == (lang == "ru"), field["path"]


def test_each_key_of_the_title_block_has_a_field():
    definition = form(RU)
    shown = {field["path"][0] for field in (*definition["heading"], *definition["heading_lists"])}
    assert shown == set(keys_of(Heading)) - {"since"}  # calcsheet writes that one


def test_each_key_and_choice_has_a_name_that_suits_every_type():
    assert [word for word in RAW if not name_of(word) or raw_keys(RU.voice.plain(name_of(word)))] == []
    for name, general in key_names().items():
        own = {
            RU.voice.plain(quantity_name(name, kind))
            for kind, m in MEMBER_TYPES.items()
            if name in input_keys(m)
        }
        assert len(own) < 2 or general.key.startswith("on_page."), name


def test_no_russian_sentence_of_the_page_has_a_raw_key():
    words = language("ru")
    groups = (
        "error",
        "remark",
        "mend",
        "condition",
        "conclusion",
        "impossible",
        "web",
        "on_page",
        "field",
        "blank",
    )
    entries = [key for key in words.entries if key.partition(".")[0] in groups]
    found = {key.rpartition(".")[2] for key in entries if raw_keys(words[on_page(key, {}).key])}
    assert found - OF_FILES == set()
    assert raw_keys(words["error.crane_in_column"]) == {"x_crane"}


def test_the_pages_version_of_a_sentence_has_an_original():
    words = language("en")
    own = [
        key.removeprefix("on_page.") for key in words.entries if re.match(r"on_page\.(error|remark)\.", key)
    ]
    assert own and all(map(words.has, own))


def test_a_fault_names_fields_and_choices_as_the_form_does():
    members = [
        changed(CORBEL, b_sup=900, a=50),
        changed(CORBEL, l_supp=1, joint="rigit", span=5),
        changed(CORBEL, type="corbell"),
        changed(CORBEL, concrete={"R_b": 14}, tie={"area": 1000}),
        changed(CORBEL, concrete={"class": "B25", "R_b": 80}),
        changed(CORBEL, F=None, loads=[{"F": 1, "F_crane": 1, "name": ["x"]}]),
        changed(BEAM, loading="two-point"),
        changed(DAPPED, h01=900, bar_angle=45, bars_i=None),
    ]
    project = {
        "first_page": 0,
        "layout": "din",
        "revisions": [{"date": "x"}],
        "signatures": {"chief": {"date": 1}},
    }
    marked = [each | {"mark": f"М{number}"} for number, each in enumerate(members)]
    found = survey(json.dumps({"project": project, "members": marked}).encode(), RU)["found"]
    assert len(found) > 18
    assert [fault["text"] for fault in found if raw_keys(fault["text"])] == []
    assert "не может быть больше, чем в поле «ширина сечения»: 400 мм" in str(found)
    assert "имелось в виду: «длина площадки передачи нагрузки»" in str(found)


def test_warnings_and_advice_name_no_key():
    raised = changed(RIGID, gamma_bi=1.1, gamma_b=1, f_ck=30, concrete={"class": "B25", "R_b": 16})
    for member in (raised, changed(BEAM, loading="uniform"), *BRANCHES[::2]):
        page = result(json.dumps({"members": [member | {"mark": "М"}]}).encode(), RU, {"case": "0"})["html"]
        # A drawing's subscripts are runs of their own, and a case's name is the user's.
        assert not raw_keys(re.sub(r"(?s)<svg.*</svg>", "", page)), member["mark"]
    said = picked_bars(
        json.dumps({"members": [changed(member_data(starters()["corbel"]), F=1100)]}).encode(), RU
    )["said"]
    assert "Поможет: " in str(said) and not raw_keys(" ".join(said))
