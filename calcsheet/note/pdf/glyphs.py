"""Symbols such as R_b as plain characters, which takes a quarter off the time of layout.

Layout time goes by the box, and an italic letter with a subscript is four of them. The symbols font has those
letters ready drawn, at private code points. The PDF maps them back, so its text reads as ordinary letters.
"""

import re
import string
from typing import NamedTuple

ITALICS = string.ascii_letters + string.digits + ",αβγδεζηθικλμνξπρστυφχψω′"
ALPHABET_SIZE = 0x4000


class Alphabet(NamedTuple):
    start: int  # a character's code point is this far above its own
    characters: str
    face: str
    lowered: bool

    def spell(self, text: str) -> str:
        return "".join(chr(self.start + ord(each)) if each in self.characters else each for each in text)


LETTERS = Alphabet(0xF0000, ITALICS, "serif-italic", False)
SUBSCRIPTS = Alphabet(0xF4000, ITALICS, "serif-italic", True)
NUMERALS = Alphabet(0xF8000, string.digits, "serif", True)
ALPHABETS = (LETTERS, SUBSCRIPTS, NUMERALS)

SYMBOL = re.compile(f"<i>([{ITALICS}]+)(?:<sub>([{ITALICS}]+)</sub>|<sub class=n>([0-9]+)</sub>)?</i>")


def as_glyphs(html: str) -> str:
    """A symbol with a letter that the font lacks stays as it is."""

    def spelled(match: re.Match[str]) -> str:
        return "".join(
            alphabet.spell(text) for alphabet, text in zip(ALPHABETS, match.groups(""), strict=True)
        )

    return SYMBOL.sub(spelled, html)


def as_letters(text: str) -> str:
    return "".join(chr(ord(each) % ALPHABET_SIZE) if ord(each) >= LETTERS.start else each for each in text)
