"""A member's reinforcement drawing, and cages shared between members."""

from calcsheet.errors import InputError, refusal
from calcsheet.language import Phrase, voice
from calcsheet.note.html.markup import Renderer
from calcsheet.note.stages import Stage, counted
from calcsheet.solve import accepted, design, solve
from calcsheet.study.cage_types import share_cages
from calcsheet.web.bars import left_to_pick
from calcsheet.web.form import Data
from calcsheet.web.naming import explain
from calcsheet.web.sent import Query, first_member, read_form
from calcsheet.web.streaming import Progress
from calcsheet.wording import naming
from calcsheet.write.cage_types import family_masses


def drawing(content: bytes, printer: Renderer) -> Data:
    from calcsheet.note.html.cage_sheets import cage_sheet

    member = solve(first_member(content), charts=False)
    return {"html": printer.render("web/cage.html", **cage_sheet(member, printer))}


def shared(content: bytes, query: Query, progress: Progress) -> Data:
    """`bars` has each member's new bars, or null for one that is left as it is."""
    most, speaker = query.get("most", "1"), voice(query["lang"])
    if not (most.isdecimal() and len(most) < 5 and int(most)):
        raise refusal("bad_request")
    members = accepted(read_form(content)).members
    picks, left = [], []
    for member in counted(members, len(members), Stage.WORKING_OUT, progress.of_stage):
        try:
            requested, picked, trace = design(left_to_pick(member))
            if not trace.ok:
                raise InputError([member.fault("no_bars_to_share", "")])
            picks.append((requested, picked))
        except InputError as error:
            left.append(f"{member.mark}: {explain(error.faults[0], query['lang'])}")
    bars: dict[str, dict[str, str]] = {}
    said: list[Phrase] = []
    number = 0
    for family in share_cages(picks, int(most)):
        for cage in family.cages:
            number += 1
            marks = [each.member.mark for each in cage.members]
            bars |= {each.member.mark: dict(each.trace.selected) for each in cage.members}
            sets = "; ".join(naming.reinforcement_name(each, speaker) for each in cage.bars.values())
            said.append(Phrase("types.cage", number=number, bars=sets, marks=marks))
        said.append(family_masses(family, speaker, "on_page.types_estimate"))
        if len(family.cages) > int(most):
            said.append(Phrase("on_page.types_too_few", most=int(most)))
    return {
        "bars": [bars.get(member.mark) for member in members],
        "said": [speaker.plain(each) for each in said],
        "left": left,
    }
