"""Catalogues of words, one per language, and phrases that are put into a language only when printed."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from calcsheet.resources import TEMPLATES

DEFAULT_LANGUAGE = "ru"
FALLBACK_LANGUAGE = "en"
BOTH = "both"
RELEASED = "released."
# `{Name}` is `{name}` with a capital letter.
PLACEHOLDER = re.compile(r"\{(\w+)\}")
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Phrase:
    """A catalogue entry with values for its {placeholders}: numbers, users' texts, phrases, or lists."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    entries: Mapping[str, str]

    def __getitem__(self, key: str) -> str:
        return self.entries[key] if key in self.entries else language(FALLBACK_LANGUAGE).entries[key]

    def has(self, key: str) -> bool:
        return key in self.entries

    def as_released(self) -> "Language":
        """With the `released.` entries in place of the reworded ones. An office's own words stay."""
        bundled = language(self.code if self.code in bundled_languages() else FALLBACK_LANGUAGE).entries
        keys = (key.removeprefix(RELEASED) for key in bundled if key.startswith(RELEASED))
        kept = {
            key: self[RELEASED + key] for key in keys if self.entries.get(key) in (None, bundled.get(key))
        }
        return Language(self.code, {**self.entries, **kept})

    def pick(self, text: Any) -> str:
        """A user's text in this language, or else in the one that it has."""
        if isinstance(text, str):
            return text
        versions = dict(text)
        return str(versions.get(self.code) or next(iter(versions.values())))


def read_catalogue(path: Path) -> dict[str, str]:
    """Nested keys are joined with dots. Every value is text, so that `no` stays a word."""

    def flatten(entries: dict[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
        for key, value in entries.items():
            if isinstance(value, dict):
                yield from flatten(value, f"{prefix}{key}.")
            elif isinstance(value, str):
                yield prefix + key, value
            else:
                raise ValueError(f"{prefix}{key} is not text")

    entries = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}
    if not isinstance(entries, dict):
        raise ValueError("expected `key: words` lines")
    return dict(flatten(entries, ""))


@cache
def language(code: str) -> Language:
    """The note's words, and those in each folder of messages."""
    entries: dict[str, str] = {}
    for path in sorted((TEMPLATES / "words").rglob(f"{code}.yaml")):
        entries |= read_catalogue(path)
    return Language(code, entries)


@cache
def bundled_languages() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (TEMPLATES / "words").glob("*.yaml")))


def language_choices(office: Path | None = None) -> tuple[str, ...]:
    own = sorted(path.stem for path in (office / "words").glob("*.yaml")) if office else []
    return tuple(dict.fromkeys((*bundled_languages(), *own, BOTH)))


def digits(value: float, significant: int = 7) -> str:
    """A number with no exponent, no trailing zeros and no minus on zero."""
    return format(Decimal(f"{value + 0.0:.{significant}g}"), "f")


@dataclass(frozen=True, eq=False)
class Voice:
    """The languages of one document. The first sets the decimal sign; the last, units and functions."""

    languages: tuple[Language, ...]

    @property
    def main(self) -> Language:
        return self.languages[0]

    @property
    def notation(self) -> Language:
        return self.languages[-1]

    def as_released(self) -> "Voice":
        """For the tables that programs read."""
        return Voice(tuple(words.as_released() for words in self.languages))

    def localize(self, number: str) -> str:
        return number.replace(".", self.main["style.decimal"]).replace("-", "−")

    def number(self, value: float) -> str:
        return self.localize(digits(value))

    def unit(self, unit: str) -> str:
        return self.notation[f"unit.{unit}"] if unit else ""

    def with_unit(self, number: str, unit: str) -> str:
        return number + ("" if unit in ("", "deg") else "\u00a0") + self.unit(unit)

    def versions(
        self,
        item: object,
        own: Callable[[str], str] = lambda entry: entry.replace("$", ""),
        foreign: Callable[[str], str] = str,
    ) -> list[str]:
        """The item in each language, without repeats.

        `own` converts the catalogue's words, and `foreign` all other text.
        """

        def spell(value: object, words: Language) -> str:
            if isinstance(value, Phrase):
                return PLACEHOLDER.sub(
                    lambda match: fill(match[1], value.values, words), own(words[value.key])
                )
            if isinstance(value, int | float):
                return self.number(value)
            if isinstance(value, list):
                numbers = all(isinstance(each, int | float) for each in value)
                return f"{self.main['style.separator'] if numbers else ','} ".join(
                    spell(v, words) for v in value
                )
            return foreign(words.pick(value))

        def fill(name: str, values: Mapping[str, object], words: Language) -> str:
            if name in values:
                return spell(values[name], words)
            if name.lower() not in values:
                return f"{{{name}}}"
            text = spell(values[name.lower()], words)
            return text[:1].upper() + text[1:]

        return list(dict.fromkeys(spell(item, words) for words in self.languages))

    def plain(self, item: object) -> str:
        return " / ".join(self.versions(item))


def language_codes(lang: str) -> tuple[str, ...]:
    return ("ru", "en") if lang == BOTH else (lang,)


@cache
def voice(lang: str) -> Voice:
    """The bundled words, for messages. An office's own language falls back to English."""
    known = bundled_languages()
    return Voice(
        tuple(language(code if code in known else FALLBACK_LANGUAGE) for code in language_codes(lang))
    )


def printable(text: str) -> str:
    """Text with nothing in it that a terminal would take for a command."""
    if text.isprintable():
        return text
    return "".join(
        ascii(c)[1:-1] if unicodedata.category(c)[0] == "C" or c in "\u2028\u2029" else c for c in text
    )
