"""A member's `elements`: names and ranges, such as "101, 105-108"."""

import re

from calcsheet.errors import refusal
from calcsheet.model import limits
from calcsheet.read.forces.cells import key_of
from calcsheet.read.spelling import DASHES, quoted

RANGE = re.compile(r"([^\W\d]*)([0-9]{1,9})-\1?([0-9]{1,9})")


def parse_elements(text: str) -> dict[str, str]:
    """The names, each once, by their keys."""
    names: dict[str, str] = {}
    for part in re.split("[,;]", re.sub(r" ?(?:-|\.\.+|…) ?", "-", text.translate(DASHES))):
        words = part.split()
        # A space parts numbers, as in LIRA's lists, but may stand inside a name.
        for word in words if all(word[-1].isdigit() for word in words) else [part.strip()]:
            names |= {key_of(name): name for name in _expanded(word)}
            if len(names) > limits.ELEMENTS:
                raise refusal("too_many_items", most=limits.ELEMENTS)
    if not names:
        raise refusal("missing")
    return names


def _expanded(word: str) -> list[str]:
    match = RANGE.fullmatch(word)
    if match is None:
        return [word]
    prefix, first, last = match[1], int(match[2]), int(match[3])
    if not 0 <= last - first < limits.ELEMENTS:
        raise refusal("forces.bad_range", text=quoted(word), most=limits.ELEMENTS)
    return [f"{prefix}{number:0{len(match[2])}}" for number in range(first, last + 1)]
