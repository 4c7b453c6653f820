"""One member's capacity, on request."""

from dataclasses import replace

from calcsheet.errors import InputError
from calcsheet.language import Phrase, Voice, voice
from calcsheet.model.actions import KINDS
from calcsheet.solve import capacity_each
from calcsheet.study.capacity import unknown_action
from calcsheet.trace.record import MemberTrace
from calcsheet.web.form import Data
from calcsheet.web.sent import Query, first_member
from calcsheet.web.streaming import Progress
from calcsheet.wording.capacity import conclusion, inline


def capacity(content: bytes, query: Query, _: Progress) -> Data:
    """With `of`, the factor is on the actions of that name alone."""
    member, of, speaker = first_member(content), query.get("of") or None, voice(query["lang"])
    if of and (fault := unknown_action([member], of)):
        raise InputError([fault])
    ((designed, found),) = capacity_each([member], of)
    said = capacity_sentences(replace(designed.trace, capacity=found), speaker)
    if of:
        said.insert(0, Phrase("capacity.of_action", name=Phrase(f"loads.kind.{of}") if of in KINDS else of))
    return {"factor": found.factor, "check": found.check, "said": [speaker.plain(each) for each in said]}


def capacity_sentences(member: MemberTrace, speaker: Voice) -> list[Phrase]:
    """Nothing for a trace that has no capacity."""
    unmet = member.capacity.unmet if member.capacity else ()
    return conclusion(member, speaker) + ([Phrase("capacity.unmet", checks=inline(unmet))] if unmet else [])
