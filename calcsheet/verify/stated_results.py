"""Pages that cannot be laid out again: do they give each member the verdict and utilization of the trace?"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calcsheet.language import Language, Phrase, bundled_languages, language
from calcsheet.trace.record import MemberTrace, Verdict
from calcsheet.verify.page_text import PageText, Statement, squeezed
from calcsheet.wording import numbers, phrases

MARKS_SHOWN = 20


class Findings(NamedTuple):
    differences: list[Phrase]
    caveats: list[Phrase]


def compare(pages: Iterable[str], members: Sequence[MemberTrace], words: Sequence[Language]) -> Findings:
    """`words` are the note's own; there are none if they are not at hand."""
    languages = words or [language(code) for code in bundled_languages()]
    released = [each.as_released() for each in languages]
    text = PageText(pages, (member.mark for member in members), [*languages, *released])
    rows, possible = _by_mark(text.rows()), {} if words else _by_mark(text.possible_rows())
    namesakes: dict[str, list[MemberTrace]] = {}  # marks that differ only in their spaces
    for member in members:
        namesakes.setdefault(squeezed(member.mark), []).append(member)

    differences, unread = [], []
    for mark, owners in namesakes.items():
        for member in owners:
            own = [row for row in rows.get(mark) or possible.get(mark, []) if _fits(row, member, bool(words))]
            if not own and mark not in rows:
                differences.append(Phrase("verify.no_row", mark=member.mark, **_results(member)))
            elif not own:
                differences.append(_difference("row", rows[mark][0], member))
            elif not any(_is_read(row, member) for row in own):
                unread.append(member)
            elif wrong := [
                r for r in rows.get(mark, []) if not any(_fits(r, m, bool(words)) for m in owners)
            ]:
                differences.append(_difference("row", wrong[0], member))
    if words and (count := text.count_other_rows()):
        differences.append(Phrase("verify.other_rows", count=count))

    said: set[tuple[str, str]] = set()
    for each in text.conclusions({member.type for member in members}):
        candidates = namesakes.get(each.mark, members)
        if (each.mark, each.figure) not in said and not any(_fits(each, m, bool(words)) for m in candidates):
            said.add((each.mark, each.figure))  # a note in two languages has each conclusion twice
            differences.append(
                _difference("conclusion", each, candidates[0])
                if each.mark or len(members) == 1
                else Phrase("verify.other_conclusion", stated=_stated(each))
            )
    return Findings(differences, list(_caveats(unread, bool(words))))


def _by_mark(rows: Iterable[Statement]) -> dict[str, list[Statement]]:
    found: dict[str, list[Statement]] = {}
    for row in rows:
        found.setdefault(row.mark, []).append(row)
    return found


def _fits(statement: Statement, member: MemberTrace, known_words: bool) -> bool:
    figure = statement.figure.replace(",", ".")
    # An office may word all the ways to fail alike.
    meant = {member.verdict} if known_words or member.ok else set(Verdict) - {Verdict.ENSURED}
    return figure in ("", numbers.utilization(member.governing)) and all(
        meant & meanings for meanings in statement.verdicts
    )


def _is_read(row: Statement, member: MemberTrace) -> bool:
    return any(member.verdict in meanings for meanings in row.verdicts)


def _results(member: MemberTrace) -> dict[str, object]:
    shown = numbers.utilization(member.governing)
    figure = shown if member.governing.utilization is None else float(shown)
    return {"utilization": figure, "verdict": phrases.verdict(member)}


def _stated(statement: Statement) -> list[object]:
    verdicts = dict.fromkeys(verdict for meanings in statement.verdicts for verdict in sorted(meanings))
    return [*filter(None, [statement.figure]), *(Phrase(f"verdict.{verdict}") for verdict in verdicts)]


def _difference(place: str, statement: Statement, member: MemberTrace) -> Phrase:
    return Phrase(f"verify.{place}_differs", mark=member.mark, stated=_stated(statement), **_results(member))


def _caveats(unread: list[MemberTrace], known_words: bool) -> Iterator[Phrase]:
    if not known_words:
        yield Phrase("verify.other_words")
    if unread:
        yield Phrase("verify.unread_verdicts", marks=_marks(unread))
    if failing := [member for member in unread if not member.ok]:
        yield Phrase("verify.unread_failures", marks=_marks(failing))


def _marks(members: list[MemberTrace]) -> list[object]:
    hidden = len(members) - MARKS_SHOWN
    more = [Phrase("verify.more", count=hidden)] if hidden > 0 else []
    return [*(member.mark for member in members[:MARKS_SHOWN]), *more]
