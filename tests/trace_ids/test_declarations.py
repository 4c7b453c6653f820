"""The method, its declarations and the catalogues know the same ids, and the presentation none of them."""

import ast
import re

import pytest

from calcsheet.formula.basis import ASSUMPTION_KINDS
from calcsheet.language import bundled_languages, language
from calcsheet.method.opinions.registry import families
from calcsheet.model.members import MEMBER_TYPES, input_keys
from calcsheet.resources import PACKAGE, TEMPLATES
from calcsheet.trace_ids.checks import CHECKS
from calcsheet.trace_ids.conditions import LEFT_TO_CHECK
from calcsheet.trace_ids.documents import DOCUMENTS
from calcsheet.trace_ids.kinds import Category
from calcsheet.trace_ids.limit_loads import LIMIT_LOADS
from calcsheet.trace_ids.opinions import OPINIONS
from calcsheet.trace_ids.parts import PARTS
from calcsheet.wording import naming, phrases


def named_in_method(*functions):
    """The first argument of each call of these, where it is written out."""
    return {
        node.args[0].value
        for path in (PACKAGE / "method").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call)
        and ast.unparse(node.func).rpartition(".")[2] in functions
        and isinstance(node.args[0], ast.Constant)
    }


def needed_words():
    for name, kind in CHECKS.items():
        yield f"check.{name}.sentence"
        if kind.category is not Category.BRANCH:
            yield from (f"check.{name}.name", f"check.{name}.inline", f"mend.{name}")
            yield from (f"result.{each}" for each in kind.informs)
    for key, opinion in OPINIONS.items():
        yield from (f"opinion.{key}.{word}" for word in ("name", "by", "title", "about"))
        yield from (f"check.{name}.plain" for name in opinion.checks)
    for name, part in PARTS.items():
        yield from (f"part.{name}", *[f"note.figure_{part.figure}"] * bool(part.figure))
    for name, model in MEMBER_TYPES.items():
        yield from (f"type.{name}", f"title.{name}", f"front.method_{model.family}")
        yield from (naming.quantity_name(key, name).key for key in input_keys(model))
    yield from (phrases.curve_name(name).key for name in LIMIT_LOADS)
    yield from (f"basis.{kind}" for kind in DOCUMENTS)
    yield from (f"unchecked.{name}" for name in LEFT_TO_CHECK)
    yield from (f"remark.{name}" for name in named_in_method("remark", "warn"))
    for name in named_in_method("condition"):
        yield from (f"condition.{name}.short", f"condition.{name}.text")
    yield from (f"unchecked.{name}" for name in named_in_method("leave_out"))
    for kind in set(ASSUMPTION_KINDS) - {"user"}:
        yield from (f"assumption.{kind}.{item}" for item in named_in_method(kind))


@pytest.mark.parametrize("code", bundled_languages())
def test_every_declared_id_has_its_words(code):
    assert {key for key in needed_words() if not language(code).has(key)} == set()


def test_what_the_method_records_is_declared():
    assert {"strut", "scope"} <= named_in_method("check") <= CHECKS.keys()
    assert {"forces"} <= named_in_method("begin") <= PARTS.keys()


@pytest.mark.parametrize("key", OPINIONS)
def test_each_family_that_an_opinion_covers_has_its_key_and_the_others_say_that_they_lack_it(key):
    for model in MEMBER_TYPES.values():
        if model.family in families(key):
            assert set(input_keys(model)[key].choices) == {"off", "shown", "required"}
        elif key in input_keys(model):
            assert language("en").has(f"remark.no_{key}")


def test_declarations_refer_to_declared_checks():
    assert {check for part in PARTS.values() for check in part.governed_by} <= CHECKS.keys()
    assert {check for load in LIMIT_LOADS.values() for check in load.checks} <= CHECKS.keys()


def test_the_presentation_names_no_check_and_no_type_of_member():
    """Drawings are left out: they are each member's own, and their pens are called `strut` and `tie`.

    Templates have a variable `anchor`, which is a link's target and not the check. On the page, `section`
    is a tag and a key of the input.
    """
    folders = (PACKAGE / name for name in ("note", "wording", "summary", "web", "cli"))
    files = [
        *(path for folder in folders for suffix in ("py", "js") for path in folder.rglob(f"*.{suffix}")),
        PACKAGE / "diff" / "listing.py",
        *TEMPLATES.rglob("*.html"),
    ]
    quoted = re.compile("[\"'](" + "|".join([*CHECKS, *MEMBER_TYPES, "crack"]) + ")[\"'](?!: anchor)")
    found = {
        path.name: quoted.findall(path.read_text("utf-8")) for path in files if "drawing" not in path.parts
    }
    assert len(found) > 50
    found = {
        name: [each for each in ids if each != "section" or not name.endswith(".js")]
        for name, ids in found.items()
    }
    assert {name: ids for name, ids in found.items() if ids} == {}
