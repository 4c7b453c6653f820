"""What the `chart` command's options ask for."""

from calcsheet.errors import InputError, Place, refusal
from calcsheet.model import limits
from calcsheet.model.members import Member, Sweep
from calcsheet.model.project import Project
from calcsheet.read.members import MemberReader
from calcsheet.read.nodes import Entries, Entry, Items, Node, Scalar
from calcsheet.read.sources import Uploads
from calcsheet.read.spelling import nearest, quoted


def chart_request(
    project: Project, vary: str | None, variants: list[str], mark: str | None, points: int | None
) -> tuple[list[Member], Sweep]:
    """The members to compare, or the one whose variants are, and the sweep."""
    members = [member for member in project.members if mark in (None, member.mark)]
    if not members:
        marks = [member.mark for member in project.members]
        raise refusal(
            "unknown_member", Place("--member"), text=quoted(mark or ""), nearest=nearest(mark or "", marks)
        )
    if vary is None:
        members = [member for member in members if member.charts]
        if not members or variants:
            raise refusal("no_chart")
    if len(members) > (1 if variants or vary is None else limits.CHART_VARIANTS):
        raise refusal("choose_member")
    sweep = members[0].charts[0] if vary is None else _read_sweep(vary, variants, members[0])
    return members, sweep._replace(points=points or sweep.points)


def _read_sweep(vary: str, variants: list[str], member: Member) -> Sweep:
    place = Place("--vary")
    entries: list[Entry] = [(Scalar("vary", place), Scalar(vary, place))]
    if variants:
        entries.append(
            (Scalar("variants", place), Items([_variant(text) for text in variants], Place("--variant")))
        )
    reader = MemberReader(Uploads().read, ())
    sweep = reader.read_sweep(Entries(entries, place), type(member), ())
    if sweep is None or reader.faults:
        raise InputError(reader.faults)
    return sweep


def _variant(text: str) -> Node:
    place = Place("--variant")
    pairs = [part.partition("=") for part in text.split(";") if part.strip()]
    if not pairs or not all(sign for _, sign, _ in pairs):
        raise refusal("not_a_variant", place, text=quoted(text))
    return Entries(
        [(Scalar(key.strip(), place), Scalar(value.strip(), place)) for key, _, value in pairs], place
    )
