"""A project: the members, and what the title page and the title block say."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcsheet.errors import Fault, Place
from calcsheet.model import keys
from calcsheet.model.keys import choice, declare
from calcsheet.model.members import Member
from calcsheet.trace.record import UserText

# Any other status is the user's own words.
STATUSES = ("for-construction", "preliminary")


@dataclass(frozen=True)
class Signature:
    """Pictures, here and below, are data: URIs, so that a project needs no other file."""

    name: UserText = declare("text")
    date: datetime.date | None = keys.date()
    picture: str | None = declare("picture", default=None)


@dataclass(frozen=True)
class Signatures:
    designed: Signature | None = declare("signature", default=None)
    checked: Signature | None = declare("signature", default=None)
    norm_control: Signature | None = declare("signature", default=None)
    chief: Signature | None = declare("signature", default=None)
    approved: Signature | None = declare("signature", default=None)


@dataclass(frozen=True)
class Inventory:
    number: UserText | None = declare("text", default=None)
    date: datetime.date | None = keys.date()
    replaces: UserText | None = declare("text", default=None)


@dataclass(frozen=True)
class Revision:
    number: int = keys.whole(1, 999)
    date: datetime.date | None = keys.date()
    notice: UserText | None = declare("text", default=None)
    """The number of the document that permits the change."""
    text: UserText | None = declare("text", default=None)
    changed: UserText | None = declare("text", default=None)
    """The numbers of the sheets, as are the next three."""
    replaced: UserText | None = declare("text", default=None)
    new: UserText | None = declare("text", default=None)
    cancelled: UserText | None = declare("text", default=None)


@dataclass(frozen=True)
class Heading:
    code: UserText | None = declare("text", default=None)
    name: UserText | None = declare("text", default=None)
    title: UserText | None = declare("text", default=None)
    organization: UserText | None = declare("text", default=None)
    client: UserText | None = declare("text", default=None)
    stage: UserText | None = declare("text", default=None)
    date: datetime.date | None = keys.date()
    lang: str | None = declare("language", default=None)
    layout: str = choice("gost", "iso")
    status: UserText | None = declare("status", default=None)
    signatures: Signatures | None = declare("signatures", default=None)
    logo: str | None = declare("picture", default=None)
    seal: str | None = declare("picture", default=None)
    inventory: Inventory | None = declare("inventory", default=None)
    first_page: int | None = keys.whole(1, 99_999, default=None, rare=True)
    revisions: tuple[Revision, ...] = declare("revisions", default=())
    basis: UserText | None = declare("prose", default=None, rare=True)
    """Each of its lines is a paragraph."""
    method_source: UserText | None = declare("text", default=None, rare=True)
    references: tuple[UserText, ...] = declare("texts", default=())
    since: str | None = declare("since", default=None, rare=True)
    """A `Since` as one text, which calcsheet writes."""


@dataclass(frozen=True)
class Project:
    heading: Heading
    members: tuple[Member, ...]
    sources: tuple[Path, ...] = field(default=(), compare=False)
    """The files that it was read from, which no output may replace."""
    places: Mapping[tuple[str | int, ...], Place] = field(default_factory=dict, compare=False, repr=False)
    """Where the heading's keys were written."""

    def locate(self, fault: Fault) -> Fault:
        """A fault that was found in the trace, which keeps no places, put at its place in the input."""
        places, path, nearest = self.places, fault.path, fault.place
        if path[:1] == ("members",):
            origin = next((member.origin for member in self.members if member.mark == fault.member), None)
            places, path = origin.places if origin else {}, path[2:]
            nearest = places.get((), nearest)  # a key that is missing has no place of its own
        known = (places[path[:end]] for end in range(len(path), 0, -1) if path[:end] in places)
        return fault if fault.place.file else replace(fault, place=next(known, nearest))


@dataclass(frozen=True)
class Reading:
    """The project holds only the members that have no fault, so that the method can still look at them."""

    project: Project
    faults: tuple[Fault, ...]
    lang: str
    warnings: tuple[Fault, ...] = ()
    """What was read, but may not be what the user meant."""
