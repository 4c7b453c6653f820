"""Picking a member's bars."""

from dataclasses import replace
from typing import Any

from calcsheet.errors import InputError
from calcsheet.language import Phrase, Voice
from calcsheet.model.bars import Auto, Bars
from calcsheet.model.members import Member, all_keys, bar_keys
from calcsheet.model.plain import flow_text, value_data
from calcsheet.note.html.markup import Renderer
from calcsheet.solve import design
from calcsheet.study.advice import Changes, advise
from calcsheet.study.design import OFFERED_KEY
from calcsheet.trace.record import MemberTrace
from calcsheet.web.form import Data
from calcsheet.web.sent import first_member
from calcsheet.wording import naming, phrases


def picked_bars(content: bytes, printer: Renderer) -> Data:
    """The tie and each set of stirrups that the member has, picked anew in their own classes."""
    member = first_member(content)
    if member.is_existing:
        raise InputError([member.fault("auto_in_existing", "existing")])
    pickable = [name for name, key in bar_keys(type(member)).items() if key.kind != "fixed_bars"]
    sets = {name: getattr(member, name) for name in pickable} | member.default_stirrups()
    wanted: dict[str, Any] = {
        key: Auto(bars.steel) if isinstance(bars, Bars) else bars
        for key, bars in sets.items()
        if isinstance(bars, Bars | Auto)
    }
    if not wanted:
        raise InputError([member.fault("area_cannot_be_picked", pickable[0])])
    requested, _, trace = design(replace(member, **wanted))
    voice = printer.voice
    if not trace.ok:
        said = [Phrase("on_page.no_bars"), phrases.conclusion(trace, voice), *_advice(requested, voice)]
        return {"bars": {}, "offers": [], "said": [voice.plain(each) for each in said]}
    bars = dict(trace.selected)
    choices = [bars, *(bars | {OFFERED_KEY: other} for other in trace.alternatives)]
    return {
        "bars": bars,
        "offers": [_offer(each, trace, voice) for each in choices],
        "said": [voice.plain(phrases.selection(trace, voice))],
    }


def _offer(bars: dict[str, str], trace: MemberTrace, voice: Voice) -> Data:
    said = phrases.selection(replace(trace, selected=tuple(bars.items()), alternatives=()), voice)
    offered = bars.get(OFFERED_KEY)
    return {
        "name": naming.reinforcement_name(Bars.from_text(offered), voice) if offered else "",
        "bars": bars,
        "said": voice.plain(said),
    }


def _advice(member: Member, voice: Voice) -> list[Phrase]:
    """What would mend the member: other bars first."""

    def named(changes: Changes) -> list[Phrase]:
        return [
            Phrase(
                "note.picked_as", what=naming.quantity_name(key, member.type), bars=_shown(key, value, voice)
            )
            for key, value in changes.items()
        ]

    bars, others = advise(member)
    said = [Phrase("terminal.advice_bars", changes=named(bars))] if bars else []
    said += [Phrase("on_page.enough_with_bars", changes=named(changes)) for changes in others]
    return said or [Phrase("terminal.advice_none")]


def _shown(name: str, value: object, voice: Voice) -> str:
    key = all_keys()[name]
    if isinstance(value, Auto):
        return value.steel
    if isinstance(value, int | float):
        return voice.with_unit(voice.number(value), key.unit)
    if isinstance(value, Bars):
        return naming.reinforcement_name(value, voice)
    return flow_text(value_data(value, key))
