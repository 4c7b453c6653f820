"""Plain values other than numbers: texts, dates and choices."""

import re
import unicodedata

from calcsheet.errors import refusal
from calcsheet.model import limits
from calcsheet.read.formats.decoding import tidy
from calcsheet.read.spelling import nearest, quoted, resolve

# What a word processor makes of the quotes that YAML would have taken off.
AUTOCORRECTED_QUOTES = re.compile("“([^“”]*)”|‘([^‘’]*)’")
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def parse_text(text: str) -> str:
    if CONTROL.search(text):
        raise refusal("control_character")
    text = " ".join(unicodedata.normalize("NFC", tidy(text)).split())
    while (inside := AUTOCORRECTED_QUOTES.fullmatch(text)) and inside[0][1:-1].strip():
        text = inside[0][1:-1].strip()
    if not text:
        raise refusal("missing")
    return text


def parse_prose(text: str) -> str:
    """It keeps its line breaks, but no empty line."""
    lines = [parse_text(line) for line in re.split("[\r\n]", text) if tidy(line).strip()]
    if not lines:
        raise refusal("missing")
    return "\n".join(lines)


def check_length(text: str, most: int = limits.TEXT_CHARACTERS) -> None:
    if len(text) > most:
        raise refusal("text_too_long", most=most)


def parse_choice(text: str, choices: tuple[str, ...]) -> str:
    found = resolve(text, choices)
    if found is None:
        raise refusal(
            "unknown_word", text=quoted(text), choices=list(choices), nearest=nearest(text, choices)
        )
    return found
