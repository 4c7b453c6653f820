"""Tells by their names that a member's combinations are single loads, which are still to be added up."""

import re
from collections.abc import Iterable, Iterator

from calcsheet.trace.record import Remark, UserText


def _words(patterns: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(patterns.split())})\b")


PERMANENT = _words(
    r"пост постоянн\w* собств\w* соб св с\.\s?в пн dead\w* perm permanent self\w* finishes d dl sdl sw g gk"
)
VARIABLE = _words(
    r"вр врем временн\w* перем переменн\w* кратк\w* длит\w* полезн?\w* эксплуатац\w* оборуд\w*"
    r" люд\w* сн снег\w* вет ветер ветр\w* пульсац\w* кр кран\w* тормо[жз]\w*"
    r" темп температур\w* голол[её]д\w*"
    r" live\w* imposed var variable snow\w* wind[xy]? cranes? braking temp temperature thermal"
    r" equipment storage l ll lr q qk s sl w[lxy]? dmax"
)
# Permanent, unless it is the weight of a variable load.
WEIGHT = _words("вес weight")
COMBINED = _words(r"сочет\w* комб\w* рсу рсн со? без при comb\w* uls sls with without no")


def uncombined_loads(names: Iterable[UserText | None]) -> Iterator[Remark]:
    first: dict[str | None, str] = {}
    for name in filter(None, names):
        for text in [name] if isinstance(name, str) else dict(name).values():
            first.setdefault(_load_class(text), text)
    if "permanent" in first and "variable" in first:
        values = ("permanent", first["permanent"]), ("variable", first["variable"])
        yield Remark("uncombined_loads", warning=True, values=values)


def _load_class(name: str) -> str | None:
    """None unless all that the name adds up is of one class. In "Wind +X" the plus is a direction."""
    terms = re.split(r"\+(?! ?[xyху]?\W*$)", re.sub(r"[\d_]", " ", name.casefold()))
    classes = {_term_class(term) for term in terms}
    return classes.pop() if len(classes) == 1 else None


def _term_class(term: str) -> str | None:
    rest, permanent = PERMANENT.subn(" ", term)
    if COMBINED.search(rest):
        return None
    if VARIABLE.search(rest):
        return None if permanent else "variable"
    return "permanent" if permanent or WEIGHT.search(rest) else None
