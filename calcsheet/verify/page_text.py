"""Finds the summary's rows and the members' conclusions in the text of a note's pages."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from calcsheet.language import PLACEHOLDER, Language
from calcsheet.trace.record import Verdict
from calcsheet.wording.reservations import RAISED_SIGN

FIGURE = rf"(?<!\S)(?P<figure>\d+[.,]\d+|—)(?: ?{re.escape(RAISED_SIGN)})?"
# A row's cells between its mark and its utilization. They never reach over another row's.
CELLS = r"(?:(?!\d[.,]\d{3})[\s\S]){0,300}?"
SECTION_NUMBER = r"(?:\d[\d.]* )?"
NOTHING = "(?!)"


class Statement(NamedTuple):
    """What the pages say of a member. Whatever could not be read is empty."""

    mark: str
    """Squeezed."""
    figure: str
    verdicts: list[set[Verdict]]
    """For each language, what its words may mean."""


def squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


def _wrapped(words: str) -> str:
    """A pattern for words that may break anywhere, as they do in a narrow cell."""
    return r"\s*".join(map(re.escape, squeezed(words)))


def _mark(mark: str) -> str:
    """A mark never breaks among its first digits: a line of those alone is the last cell of the row above."""
    start = re.match(r"\d{0,2}\S?", unicodedata.normalize("NFKC", mark))
    whole = start[0] if start else ""
    rest = squeezed(mark)[len(whole) :]
    return " ?".join(map(re.escape, whole)) + (rf"\s*{_wrapped(rest)}" if rest else "")


def _longest_first(patterns: Iterable[str]) -> str:
    return "|".join(sorted(filter(None, set(patterns)), key=len, reverse=True)) or NOTHING


def _filled(entry: str, patterns: Mapping[str, str]) -> str:
    """A pattern for a catalogue's entry. Placeholders that have no pattern match any words."""
    pieces = PLACEHOLDER.split(entry)
    return r"\s*".join(
        patterns.get(piece.lower(), r"[\s\S]{1,600}?") if index % 2 else f"(?i:{_wrapped(piece)})"
        for index, piece in enumerate(pieces)
        if piece
    )


class PageText:
    def __init__(self, pages: Iterable[str], marks: Iterable[str], languages: Sequence[Language]) -> None:
        # PDFium gives a hyphen at the end of a line as one of these two characters.
        text = unicodedata.normalize("NFKC", re.sub("[\ufffe\x02]", "-", "\n".join(pages)))
        self._text = "\n".join(" ".join(line.split()) for line in text.splitlines() if line.strip())
        self._marks, self._languages = f"(?P<mark>{_longest_first(map(_mark, marks))})", languages
        self._types = self._any_entry(r"type\.[\w-]+")
        self._verdict = self._any_entry(r"verdict\.\w+") + r"[.!]?(?!\S)"
        self._meanings: dict[str, set[Verdict]] = {}
        for words in languages:
            for verdict in Verdict:
                self._meanings.setdefault(_verdict_key(words[f"verdict.{verdict}"]), set()).add(verdict)

    def _any_entry(self, keys: str) -> str:
        entries = (item for words in self._languages for item in words.entries.items())
        return f"(?i:{_longest_first(_wrapped(text) for key, text in entries if re.fullmatch(keys, key))})"

    def _find(self, pattern: str) -> Iterator[re.Match[str]]:
        return re.finditer(pattern, self._text, re.MULTILINE)

    def _known_rows(self) -> Iterator[re.Match[str]]:
        # The count that ends the row above may look like a mark, and the next mark like its type.
        count = rf"\d{{1,2}}\n{self._marks.replace('?P<mark>', '?:', 1)}\s*{self._types}"
        return self._find(rf"^(?!{count}){self._marks}\s*{self._types}{CELLS}{FIGURE}(?=\s*{self._verdict})")

    def rows(self) -> list[Statement]:
        """The summary's rows whose type and verdict are in known words."""
        return [self._row(match) for match in self._known_rows()]

    def possible_rows(self) -> list[Statement]:
        """Whatever has the shape of a row, in any words."""
        return [self._row(each) for each in self._find(rf"^{self._marks}(?=\s[^\W\d]{CELLS}{FIGURE}(?!\S))")]

    def count_other_rows(self) -> int:
        """Rows that begin with none of the marks."""
        known = {match.start("figure") for match in self._known_rows()}
        checks = self._any_entry(r"check\.\w+\.name")
        rows = self._find(rf"(?<!\S){self._types}(?:\s+{checks}){{1,2}}\s*{FIGURE}\s*{self._verdict}")
        return sum(row.start("figure") not in known for row in rows)

    def _row(self, match: re.Match[str]) -> Statement:
        verdict = re.compile(rf"(?: ?{re.escape(RAISED_SIGN)})?\s*({self._verdict})")
        verdicts, position = [], match.end("figure")
        while found := verdict.match(self._text, position):
            verdicts.append(self._meanings.get(_verdict_key(found[1]), set()))
            position = found.end()
        return Statement(squeezed(match["mark"]), match["figure"], verdicts)

    def conclusions(self, types: Iterable[str]) -> Iterator[Statement]:
        """Each with the mark in the heading above it, if the headings of all these types can be read."""
        for words in self._languages:
            headings = self._headings(words, types)
            found = [
                (match.start(), verdict, match.groupdict().get("figure") or "")
                for verdict in Verdict
                if not PLACEHOLDER.match(entry := words[f"conclusion.{verdict}"]) and entry.strip()
                for match in self._find("^" + _filled(_first_figure(entry), {"figure": FIGURE}))
            ]
            previous = 0
            for position, verdict, figure in sorted(found):
                marks = [mark for start, mark in headings if previous <= start < position]
                # The last of several may be a line of the contents, if the heading itself was not read.
                is_heading = len(marks) == 1 or (marks and marks[-1] in marks[:-1])
                yield Statement(marks[-1] if is_heading else "", figure, [{verdict}])
                previous = position

    def _headings(self, words: Language, types: Iterable[str]) -> list[tuple[int, str]]:
        entry, headings = words["note.member"], []
        if entry.count("{mark}") != 1:
            return []
        for name in types:
            title = _filled(entry, {"type": f"(?i:{_wrapped(words[f'type.{name}'])})", "mark": self._marks})
            found = [
                (each.start(), squeezed(each["mark"])) for each in self._find(f"^{SECTION_NUMBER}{title}$")
            ]
            if not found:
                return []
            headings += found
        return sorted(headings)


def _verdict_key(words: str) -> str:
    return squeezed(words).casefold().rstrip(".!")


def _first_figure(entry: str) -> str:
    """A conclusion as far as its utilization, or else as far as its first value."""
    start, figure, _ = entry.partition("{utilization}")
    return f"{start}{{figure}}" if figure else PLACEHOLDER.split(entry)[0]
