"""The document against an issued note: what changed, and the bars to hold."""

import base64
import json

from calcsheet.errors import refusal
from calcsheet.note.content.changes import changes_section
from calcsheet.note.html.markup import Renderer
from calcsheet.solve import accepted, solve_each, trace_of
from calcsheet.web.form import Data, editable_member
from calcsheet.web.sent import MALFORMED, read_form


def compared(content: bytes, printer: Renderer) -> Data:
    """`held` has the keys to set in each member, and `since` is for the title block."""
    from calcsheet.diff.reissue import reissue

    try:
        sent = json.loads(content)
        document = json.dumps(sent["document"], ensure_ascii=False).encode()
        pdf, file = base64.b64decode(sent["content"]), str(sent["file"])
    except MALFORMED:
        raise refusal("bad_request") from None
    before = accepted(read_form(document))
    after = reissue(before, pdf, file)
    changes = changes_section(trace_of(after, solve_each(after.members, charts=False)), printer.voice)
    pairs = zip(map(editable_member, before.members), map(editable_member, after.members), strict=True)
    return {
        "since": after.heading.since,
        "held": [{key: value for key, value in new.items() if old.get(key) != value} for old, new in pairs],
        "html": printer.render("web/changes.html", changes=changes),
    }
