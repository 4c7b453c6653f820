"""How a note is to be printed, and the words and templates that follow from that."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PurePosixPath, PureWindowsPath

import yaml

from calcsheet.errors import Place, refusal
from calcsheet.language import (
    FALLBACK_LANGUAGE,
    Language,
    Voice,
    bundled_languages,
    language,
    language_choices,
    language_codes,
    read_catalogue,
    voice,
)
from calcsheet.note.fonts import unprintable
from calcsheet.note.office import refuse_idle_files, with_unix_line_ends
from calcsheet.resources import TEMPLATES

TEMPLATE_SUFFIXES = (".html", ".svg", ".css", ".yaml", ".xmp")
# An office's own words, and the page's: no note has those, but a catalogue copied from 1.0.0 does.
UNCHECKED_WORDS = ("office.", "web.")


@dataclass(frozen=True)
class Style:
    lang: str
    brief: bool = False
    office: Path | None = None
    office_digest: str = ""
    """Of the office's templates, so that nothing made from an earlier state of them is used again."""
    typical: bool = False


def digest_of(folder: Path, suffixes: Iterable[str], read: Callable[[Path], bytes] = Path.read_bytes) -> str:
    # Paths themselves sort in one way on Windows and in another elsewhere.
    return _digest(folder, sorted(_files(folder, suffixes), key=PurePosixPath), read)


def _digest(folder: Path, paths: Iterable[Path], read: Callable[[Path], bytes]) -> str:
    digest = hashlib.sha256()
    for path in paths:
        digest.update(
            f"{path.relative_to(folder).as_posix()}\0".encode() + hashlib.sha256(read(path)).digest()
        )
    return digest.hexdigest()


def has_templates(style: Style, digest: str) -> bool:
    """Whether a note's digest is of this style's templates. Version 1.0.0 took the bytes as they lay."""
    if digest == style.office_digest or style.office is None:
        return digest == style.office_digest
    paths = _files(style.office, TEMPLATE_SUFFIXES)
    return any(
        digest == _digest(style.office, sorted(paths, key=order), read)
        for order in (PurePosixPath, PureWindowsPath)
        for read in (Path.read_bytes, with_unix_line_ends, _with_windows_line_ends)
    )


def _with_windows_line_ends(path: Path) -> bytes:
    return with_unix_line_ends(path).replace(b"\n", b"\r\n")


def _files(folder: Path, suffixes: Iterable[str]) -> list[Path]:
    return [path for suffix in suffixes for path in folder.rglob(f"*{suffix}") if path.is_file()]


def choose_style(
    lang: str, *, brief: bool = False, typical: bool = False, office: Path | None = None
) -> Style:
    if brief and typical:
        raise refusal("brief_and_typical")
    if office is not None and not office.is_dir():
        raise refusal("no_templates", Place(str(office)))
    if office is not None:
        refuse_idle_files(office)
    if lang not in language_choices(office):
        raise refusal("unknown_language", text=lang, choices=list(language_choices(office)))
    if office is None:
        return Style(lang, brief, typical=typical)
    return Style(
        lang, brief, office.resolve(), digest_of(office, TEMPLATE_SUFFIXES, with_unix_line_ends), typical
    )


@lru_cache(maxsize=16)
def voice_of(style: Style) -> Voice:
    if style.office is None:
        return voice(style.lang)
    return Voice(tuple(_office_language(code, style.office) for code in language_codes(style.lang)))


def _office_language(code: str, office: Path) -> Language:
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
