"""What the text of a header says: a key and its unit."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from calcsheet.errors import Place
from calcsheet.model.actions import Action
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.members import MEMBER_TYPES, Load, all_keys
from calcsheet.read.nodes import Scalar
from calcsheet.read.spelling import fold, is_dash, resolve
from calcsheet.read.values.numbers import is_unit

ROW_NUMBERS = {fold(name) for name in ("№", "№ п/п", "№ пп", "п/п", "No")}
ALIASES = dict(alias for model in MEMBER_TYPES.values() for alias in model.aliases)
LOAD_COLUMNS = (*keys_of(Load), *(other for other, name in ALIASES.items() if name in keys_of(Load)))
# Only a row with a `kind` has these.
ACTION_COLUMNS = tuple(name for name in keys_of(Action) if name not in (*LOAD_COLUMNS, "gamma_f"))
COLUMN_KEYS = keys_of(Action) | keys_of(Load) | all_keys()
COLUMNS = (*COLUMN_KEYS, *ALIASES)
WITH_UNIT = re.compile(r"(.+?)\s*(?:[(\[]([^()\[\]]*)[)\]]|[,;]\s*([^,;]*)|\s(\S+))")


class Column(NamedTuple):
    header: Scalar
    name: str | None  # None if it is not understood; the members' reader then reports it
    unit: str

    @property
    def key(self) -> Key:
        return COLUMN_KEYS.get(ALIASES.get(self.name or "", self.name or ""), Key("text"))

    @property
    def is_comment(self) -> bool:
        return self.header.text.startswith("#")

    @property
    def is_passed_over(self) -> bool:
        return self.is_comment or fold(self.header.text) in ROW_NUMBERS


def _key_named(text: str) -> str | None:
    """`b`, «Ширина» and «Ширина b» are one column."""
    words, _, symbol = text.rpartition(" ")
    both = resolve(symbol, COLUMNS) if resolve(words, COLUMNS) == resolve(symbol, COLUMNS) else None
    return resolve(text, COLUMNS) or both


def column_of(header: Scalar) -> Column:
    text = " ".join(header.text[:200].split())
    name, unit = None, ""
    if match := WITH_UNIT.fullmatch(text):
        unit = (match[2] or match[3] or match[4] or "").strip()
        # `h, м` must not be read as one word, nor `F h` as F in newtons.
        if match[4] is None or resolve(text, COLUMNS) is None:
            name = _key_named(match[1]) if is_unit(unit) or is_dash(unit) else None
    if name is None:
        name, unit = _key_named(text), ""
    written = match[1] if match and unit else text
    spelled = written if resolve(written, COLUMNS) else name or text
    return Column(Scalar(spelled, header.place), name, "" if is_dash(unit) else unit)


@lru_cache(maxsize=1024)
def name_in(text: str) -> str | None:
    return column_of(Scalar(text, Place())).name


def split_unit(text: str) -> tuple[str, str]:
    """«Размеры, мм» is «Размеры» and «мм»."""
    text = " ".join(text[:200].split())
    match = WITH_UNIT.fullmatch(text)
    unit = (match[2] or match[3] or match[4] or "").strip() if match else ""
    return (match[1], unit) if match and is_unit(unit) else (text, "")


def may_be_header(texts: Iterable[str]) -> bool:
    """The other keys may be in a second row."""
    filled = [text for text in texts if text.strip()]
    return len(filled) > 1 and any(name_in(text) == "mark" for text in filled)
