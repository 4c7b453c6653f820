"""The page's user sees fields, not keys. So its sentences name a field where the terminal's name a key."""

from collections.abc import Mapping
from functools import cache

from calcsheet.errors import Fault
from calcsheet.language import FALLBACK_LANGUAGE, Phrase, language, printable, voice
from calcsheet.model.materials import CONCRETE_IDS
from calcsheet.model.members import MEMBER_TYPES, input_keys
from calcsheet.read.spelling import OTHER_NAMES, resolve
from calcsheet.wording.naming import first_known, quantity_name

# Placeholders that hold the input's own words: keys, choices or types.
INPUT_WORDS = ("key", "keys", "other", "design", "characteristic", "loading", "type", "choices")


def on_page(entry: str, values: Mapping[str, object]) -> Phrase:
    """A catalogue's entry, or the page's own version of it."""
    return Phrase(first_known(f"on_page.{entry}", entry), **values)


@cache
def key_names() -> dict[str, Phrase]:
    """One name for each key of a member. A key whose meaning depends on the type has a name for them all."""
    names = {
        name: quantity_name(name, kind) for kind, model in MEMBER_TYPES.items() for name in input_keys(model)
    }
    names |= {name: quantity_name(given, "") for name, given in CONCRETE_IDS.items()}
    return {
        name: Phrase(first_known(f"on_page.key.{name}", own.key), **own.values) for name, own in names.items()
    }


def name_of(word: str) -> Phrase | None:
    """What the form calls a key, a choice or a type."""
    if word in key_names():
        return key_names()[word]
    entries = (f"{group}.{word}" for group in ("on_page.key", "heading", "role", "choice", "type"))
    return next((Phrase(entry) for entry in entries if language(FALLBACK_LANGUAGE).has(entry)), None)


def _in_quotes(word: object) -> object:
    if isinstance(word, list):
        return [_in_quotes(each) for each in word]
    return Phrase("on_page.quoted", name=name_of(str(word)) or word)


def explain(fault: Fault, lang: str) -> str:
    """The cause alone, without its place."""
    values = {
        name: _in_quotes(value) if name in INPUT_WORDS else value for name, value in fault.values.items()
    }
    sentences = [on_page(f"error.{fault.cause}", values)]
    # A key that is spelled right, and only out of place, was not meant as another.
    if fault.nearest and not (fault.cause == "unknown_key" and key_names().keys() & fault.path[-1:]):
        nearest = resolve(fault.nearest, tuple(OTHER_NAMES)) or fault.nearest
        sentences.append(Phrase("error.nearest", nearest=_in_quotes(nearest)))
    return printable(" ".join(map(voice(lang).plain, sentences)))


def describe(fault: Fault, lang: str) -> str:
    """A fault in a file keeps its key: the user will look for it there."""
    field = fault.key if fault.place.file else voice(lang).plain(_way_to(fault))
    where = (printable(part) for part in (str(fault.place), fault.member, field) if part)
    return ": ".join((*where, explain(fault, lang)))


def _way_to(fault: Fault) -> list[object]:
    is_members = fault.path[:1] == ("members",)
    way: list[object] = []
    for step in fault.path[2:] if is_members else fault.path:
        if isinstance(step, int):
            way.append(Phrase("on_page.item", of=way.pop() if way else "", number=step + 1))
        elif is_members and step == "name":
            way.append(quantity_name(step, ""))
        else:
            way.append(name_of(step) or step)
    return way
