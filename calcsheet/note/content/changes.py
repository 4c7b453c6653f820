"""The section of what changed since an issued note."""

import datetime
from typing import Any

from calcsheet.language import Voice
from calcsheet.model.since import Since, input_digest
from calcsheet.trace.record import Trace
from calcsheet.wording import since as words


def changes_section(trace: Trace, voice: Voice) -> dict[str, Any] | None:
    """A note of some of the members lists only their changes, and the members that were removed."""
    if "since" not in trace.project:
        return None
    since = Since.from_text(trace.project["since"])
    types = {member.mark: member.type for member in trace.members}
    changes = [each for each in since.changes if each.mark in types or each.kind == "removed"]
    return {
        "date": datetime.date.fromisoformat(since.date).strftime(voice.main["style.date"]),
        "fingerprint": since.fingerprint,
        "edited": [m.mark for m in trace.members if since.digests.get(m.mark) != input_digest(m.input)],
        "unchanged": len(types.keys() - {each.mark for each in changes}),
        "results": [(each, words.utilizations(each.utilizations, voice)) for each in changes],
        "inputs": [
            (each.mark, words.key_name(key.key, each.type), *words.changed_values(key, voice))
            for each in changes
            for key in each.keys
        ],
        "notices": [
            words.notice_text(each, types[each.mark], voice) for each in since.notices if each.mark in types
        ],
    }
