"""A date, in any form that can be read only one way."""

import datetime
import re
from collections.abc import Iterator
from contextlib import suppress

from calcsheet.errors import refusal
from calcsheet.read.spelling import DASHES, QUOTES, quoted

DAY_FIRST = re.compile(r"(?P<day>[0-9]{1,2})\.(?P<month>[0-9]{1,2})\.(?P<year>[0-9]{4}|[0-9]{2})(?: ?г\.?)?")
YEAR_FIRST = re.compile(
    r"(?P<year>[0-9]{4})[-./](?P<month>[0-9]{1,2})[-./](?P<day>[0-9]{1,2})(?:[ T]00:00:00)?"
)
EXCEL_EPOCH = datetime.date(1899, 12, 30)
# With a year of two digits, any of the three numbers might be the year.
EITHER_FIRST = re.compile(r"([0-9]{1,2})[-/]([0-9]{1,2})[-/]([0-9]{4})")
DAY = r"«?(?P<day>[0-9]{1,2})(?:st|nd|rd|th|»)?"
MONTH = r"(?P<month>[^\W\d_]{3,9})\.?"
YEAR = r",?[- ](?P<year>[0-9]{4})(?: ?г\.?| года)?"
IN_WORDS = (re.compile(f"{DAY}[- ]{MONTH}{YEAR}"), re.compile(f"{MONTH} {DAY}{YEAR}"))
MONTHS = (
    "january январь января",
    "february февраль февраля",
    "march марта",
    "april апрель апреля",
    "may май мая",
    "june июнь июня",
    "july июль июля",
    "august августа",
    "september сентябрь сентября",
    "october октябрь октября",
    "november ноябрь ноября",
    "december декабрь декабря",
)


def parse_date(text: str) -> datetime.date:
    text = text.translate(DASHES).strip(QUOTES + " ")
    if re.fullmatch(r"[3-6][0-9]{4}(\.0)?", text):
        return EXCEL_EPOCH + datetime.timedelta(days=float(text))
    dates = set()
    for year, month, day in _readings(" ".join(text.lower().split())):
        with suppress(ValueError):
            if 1900 <= year < 2200:
                dates.add(datetime.date(year, month, day))
    if len(dates) > 1:
        first, second = sorted(dates)
        raise refusal("ambiguous_date", text=quoted(text), first=str(first), second=str(second))
    if not dates:
        raise refusal("not_a_date", text=quoted(text))
    return dates.pop()


def _readings(text: str) -> Iterator[tuple[int, int, int]]:
    """Each year, month and day that the text may mean."""
    if match := DAY_FIRST.fullmatch(text) or YEAR_FIRST.fullmatch(text.upper()):
        century = 2000 if len(match["year"]) == 2 else 0
        yield century + int(match["year"]), int(match["month"]), int(match["day"])
    elif match := EITHER_FIRST.fullmatch(text):
        first, second, year = map(int, match.groups())
        yield from ((year, first, second), (year, second, first))
    elif match := IN_WORDS[0].fullmatch(text) or IN_WORDS[1].fullmatch(text):
        for month, names in enumerate(MONTHS, 1):
            if any(name.startswith(match["month"]) for name in names.split()):
                yield int(match["year"]), month, int(match["day"])
