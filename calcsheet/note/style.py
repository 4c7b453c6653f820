"""How a note is to be printed."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from calcsheet.errors import Place, refusal
from calcsheet.language import (
    Voice,
    language_choices,
    language_codes,
    voice,
)
from calcsheet.note.office.digest import TEMPLATE_SUFFIXES, digest_of
from calcsheet.note.office.idle_files import refuse_idle_files, with_unix_line_ends
from calcsheet.note.office.words import office_language


@dataclass(frozen=True)
class Style:
    lang: str
    brief: bool = False
    office: Path | None = None
    office_digest: str = ""
    """Of the office's templates, so that nothing made from an earlier state of them is used again."""
    typical: bool = False
    reinforcement: bool = False


def choose_style(
    lang: str,
    *,
    brief: bool = False,
    typical: bool = False,
    office: Path | None = None,
    reinforcement: bool = False,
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
        return Style(lang, brief, typical=typical, reinforcement=reinforcement)
    return Style(
        lang,
        brief,
        office.resolve(),
        digest_of(office, TEMPLATE_SUFFIXES, with_unix_line_ends),
        typical,
        reinforcement,
    )


@lru_cache(maxsize=16)
def voice_of(style: Style) -> Voice:
    if style.office is None:
        return voice(style.lang)
    return Voice(tuple(office_language(code, style.office) for code in language_codes(style.lang)))
