"""An office's own words, laid over the bundled ones."""

from pathlib import Path

import yaml

from calcsheet.errors import Place, refusal
from calcsheet.language import (
    FALLBACK_LANGUAGE,
    Language,
    bundled_languages,
    language,
    read_catalogue,
)
from calcsheet.note.fonts import unprintable
from calcsheet.resources import TEMPLATES

# An office's own words, and the page's: no note has those, but a catalogue copied from 1.0.0 does.
UNCHECKED_WORDS = ("office.", "web.")


def office_language(code: str, office: Path) -> Language:
    bundled = language(code).entries if code in bundled_languages() else {}
    path = office / "words" / f"{code}.yaml"
    try:
        own = read_catalogue(path) if path.is_file() else {}
    except (OSError, ValueError, yaml.YAMLError) as error:
        raise refusal("broken_template", Place(str(path)), detail=" ".join(str(error).split())) from None
    for key, words in own.items():
        if not language(FALLBACK_LANGUAGE).has(key) and not key.startswith(UNCHECKED_WORDS):
            raise refusal(
                "unknown_word_key", Place(str(path)), key=key, catalogue=str(TEMPLATES / "words" / "en.yaml")
            )
        if character := unprintable(words):
            raise refusal("no_glyph", Place(str(path)), character=character, code=f"U+{ord(character):04X}")
    return Language(code, {**bundled, **own})
