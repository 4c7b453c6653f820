"""How a note may have been printed, once another program has dropped the record of that."""

import datetime
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from calcsheet.language import PLACEHOLDER, language_choices
from calcsheet.note.style import Style, choose_style, voice_of
from calcsheet.verify.page_text import squeezed
from calcsheet.verify.pages import Page

FOOTER = re.compile(r"calcsheet(\d[\w.]{0,39})·")


def printed_version(pages: Sequence[Page]) -> str:
    """As it stands under the frames."""
    return next((match[1] for page in pages if (match := FOOTER.search(page.text))), "")


def likely_styles(pages: Sequence[Page], office: Path | None) -> Iterator[Style]:
    """Each set of flags, in the language whose words the pages have most of."""
    text = squeezed("".join(page.text for page in pages))

    def fit(lang: str) -> int:
        entries = (words["front.program"] for words in voice_of(choose_style(lang, office=office)).languages)
        openings = (squeezed(max(PLACEHOLDER.split(entry), key=len)) for entry in entries)
        return sum(1 if opening in text else -1 for opening in openings)

    lang = max(language_choices(office), key=fit)
    for reinforcement in (False, True):
        for brief, typical in ((False, False), (True, False), (False, True)):
            yield choose_style(lang, brief=brief, typical=typical, office=office, reinforcement=reinforcement)


def likely_date(pages: Sequence[Page], input_yaml: bytes) -> datetime.date:
    """The input's date, or else the day of the build. The pages may show only the year of that."""
    if stated := re.search(rb"(?m)^  date: '?(\d{4}-\d\d-\d\d)", input_yaml):
        with suppress(ValueError):
            return datetime.date.fromisoformat(stated[1].decode())
    text = " ".join(page.lines for page in pages[:2])
    for shown in re.findall(r"\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4}", text):
        with suppress(ValueError):
            date = datetime.date.fromisoformat("-".join(reversed(shown.split("."))))
            if str(date).encode() not in input_yaml:
                return date
    years = re.findall(r"(?m)\b(2[01]\d\d)\s*$", pages[0].lines) if pages else []
    return datetime.date(int(years[-1]), 1, 1) if years else datetime.date.today()
