"""Tables for a terminal. They are plain padded text: a table library takes seconds over a long schedule."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calcsheet.language import Phrase, Voice, printable
from calcsheet.summary.outcome import SUMMARY_COLUMNS, Outcome, compared_names
from calcsheet.trace.record import MemberTrace, Verdict
from calcsheet.wording import (
    capacity,
    combinations,
    naming,
    numbers,
    opinions,
    phrases,
    reservations,
    table_rows,
)

BAR = 10
WIDEST_PADDING = 40


class TerminalLine(NamedTuple):
    text: str
    ok: bool | None = None
    """What colour may stress; the text says it too."""


def table(rows: Sequence[Sequence[str]], right: Iterable[int] = ()) -> list[str]:
    """`right` lists the columns that hold numbers."""
    rows, right = [[printable(cell.replace("\u00a0", " ")) for cell in row] for row in rows], set(right)
    widths = [min(max(map(len, column)), WIDEST_PADDING) for column in zip(*rows, strict=True)]
    padded = (
        [c.rjust(widths[i]) if i in right else c.ljust(widths[i]) for i, c in enumerate(row)] for row in rows
    )
    return ["  ".join(row).rstrip() for row in padded]


def sentence(phrase: Phrase, voice: Voice, ok: bool | None = None) -> TerminalLine:
    return TerminalLine(printable(voice.plain(phrase).replace("\u00a0", " ")), ok)


def member_lines(member: MemberTrace, voice: Voice) -> Iterator[TerminalLine]:
    """Every check of one member."""
    yield TerminalLine(
        printable(f"{voice.plain(naming.member_title(member))}: {voice.plain(phrases.verdict(member))}"),
        member.ok,
    )
    if member.selected:
        yield sentence(phrases.selection(member, voice), voice)
    checks, rows = phrases.result_rows(member), []
    for check, case in checks:
        filled = round(BAR * min(check.severity, 1))
        name, ratio = naming.case_name(member.cases[case]), voice.localize(numbers.utilization(check))
        rows.append(
            [
                voice.plain(phrases.row_name(check)),
                phrases.comparison(check, voice),
                ratio if check.required else "",
                "█" * filled + "·" * (BAR - filled) if check.required else f"({ratio})",
                voice.plain(phrases.check_result(check)),
                f"[{voice.plain(name)}]"
                if len(member.cases) > 1 and check not in member.shared.checks
                else "",
            ]
        )
    for (check, _), text in zip(checks, table(rows, right=[2]), strict=True):
        yield TerminalLine(f"  {text}", False if check.required and not check.ok else None)
    for case in combinations.combined_cases(member):
        yield sentence(combinations.described(member, case), voice)
    for case in table_rows.row_cases(member):
        yield sentence(table_rows.described(member, case), voice)
    if taken := table_rows.outcome(member):
        yield sentence(taken, voice)
    yield from _side_by_side_lines(member, voice)
    for shortfall in phrases.shortfalls(member, voice):
        yield sentence(shortfall, voice)
    yield from (sentence(stated, voice) for stated in capacity.conclusion(member, voice))
    yield from _reservation_lines(member, voice)
    yield TerminalLine("")


def _reservation_lines(member: MemberTrace, voice: Voice) -> Iterator[TerminalLine]:
    if requirements := reservations.requirements(member.conditions):
        yield sentence(reservations.introduction(member), voice)
        for requirement in reservations.numbered(requirements, voice):
            yield TerminalLine(f"  {sentence(requirement, voice).text}")
    if not reservations.are_recorded(member):
        yield sentence(Phrase("front.not_checked"), voice)
        return
    yield sentence(Phrase("left_out.heading"), voice)
    for item in reservations.listed_as_not_checked(member, voice):
        yield TerminalLine(f"  - {sentence(item, voice).text}")


def _side_by_side_lines(member: MemberTrace, voice: Voice) -> Iterator[TerminalLine]:
    rows = [
        [
            voice.plain(result.name),
            voice.plain(naming.check_name(result.governing)),
            voice.localize(numbers.utilization(result.governing)),
            voice.plain(result.summary),
        ]
        for result in opinions.side_by_side(member)
    ]
    if rows:
        yield sentence(Phrase("opinions.compared"), voice)
        yield from (TerminalLine(f"  {text}") for text in table(rows, right=[2]))
    for dissent in opinions.dissent(member, voice):
        yield sentence(dissent, voice)


def summary_lines(outcomes: Sequence[Outcome], voice: Voice) -> Iterator[TerminalLine]:
    """One row per member, then what qualifies their verdicts."""
    header = [voice.plain(Phrase(f"column.{name}")) for name in (*SUMMARY_COLUMNS, "condition_count")]
    head, *rows = table([header, *(_summary_row(outcome, voice) for outcome in outcomes)], right=[3, 5])
    yield TerminalLine(head)
    for outcome, row in zip(outcomes, rows, strict=True):
        yield TerminalLine(row, None if outcome.verdict is Verdict.ENSURED else False)
    for phrase in under_summary(outcomes):
        yield sentence(phrase, voice)
    yield from _comparison_lines(outcomes, voice)


def _comparison_lines(outcomes: Sequence[Outcome], voice: Voice) -> Iterator[TerminalLine]:
    """A row for each member that has a second opinion."""
    if not (names := compared_names(outcomes)):
        return
    rows = [[voice.plain(name) for name in (Phrase("column.mark"), *names.values())]]
    for outcome in outcomes:
        if results := outcome.side_by_side:
            rows.append([outcome.mark, *(_compared_cell(results.get(key), voice) for key in names)])
    yield sentence(Phrase("opinions.compared"), voice)
    yield from (TerminalLine(f"  {text}") for text in table(rows))


def _compared_cell(result: opinions.Result | None, voice: Voice) -> str:
    if result is None:
        return "–"
    utilization = voice.localize(numbers.utilization(result.governing))
    return f"{utilization} {voice.plain(result.summary)}" if result.failures else utilization


def _summary_row(outcome: Outcome, voice: Voice) -> list[str]:
    cells = outcome.cells(voice)
    cells[SUMMARY_COLUMNS.index("utilization")] += (
        reservations.RAISED_SIGN if outcome.raises_capacity else " "
    )
    return [*cells, str(len(reservations.requirements(outcome.conditions)))]


def under_summary(outcomes: Sequence[Outcome]) -> Iterator[Phrase]:
    if any(outcome.raises_capacity for outcome in outcomes):
        yield reservations.raised_footnote()
    yield from (outcome.rows_taken for outcome in outcomes if outcome.rows_taken)
    counts = Counter(
        each.id for outcome in outcomes for each in reservations.requirements(outcome.conditions)
    )
    for name, count in counts.items():
        yield Phrase("conditions.counted", name=reservations.short_name(name), count=count)
    if counts:
        yield Phrase("conditions.where")
    yield from reservations.not_checked(
        reservations.left_out(each.unchecked, each.conditions) for each in outcomes
    )


def warning_lines(outcomes: Iterable[Outcome], voice: Voice) -> Iterator[TerminalLine]:
    """Each warning once, with the members that it is about."""
    marks: dict[str, list[str]] = {}
    for outcome in outcomes:
        for warning in outcome.warnings:
            marks.setdefault(voice.plain(Phrase("note.warning", text=warning)), []).append(outcome.mark)
    for text, members in marks.items():
        yield TerminalLine(printable(f"{', '.join(members)}: {text}".replace("\u00a0", " ")))
