"""Picking a member's bars."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from calcsheet.errors import InputError
from calcsheet.language import Phrase, Voice
from calcsheet.model.bars import Area, Auto, Bars
from calcsheet.model.materials import STEEL_CLASSES
from calcsheet.model.members import Member, all_keys, bar_keys
from calcsheet.model.plain import flow_text, value_data
from calcsheet.note.html.markup import Renderer, renderer
from calcsheet.note.style import Style
from calcsheet.solve import design
from calcsheet.study.advice import Advice, Changes, advise
from calcsheet.study.design import OFFERED_KEY
from calcsheet.trace.record import MemberTrace
from calcsheet.web.form import Data, editable_member
from calcsheet.web.sent import Query, first_member
from calcsheet.web.streaming import Progress
from calcsheet.wording import naming, phrases


def _pickable(member: Member) -> dict[str, object]:
    names = [name for name, key in bar_keys(type(member)).items() if key.kind != "fixed_bars"]
    return {name: getattr(member, name) for name in names} | member.default_stirrups()


def left_to_pick(member: Member) -> Member:
    """With `auto`, in their own classes, for the tie and each set of stirrups that it has."""
    if member.is_existing:
        raise InputError([member.fault("auto_in_existing", "existing")])
    sets = _pickable(member)
    wanted: dict[str, Any] = {
        key: Auto(bars.steel) if isinstance(bars, Bars) else bars
        for key, bars in sets.items()
        if isinstance(bars, Bars | Auto)
    }
    if not wanted:
        raise InputError([member.fault("area_cannot_be_picked", next(iter(sets)))])
    return replace(member, **wanted)


def pick(content: bytes, query: Query, progress: Progress) -> Data:
    """As `picked_bars`, for a request that can be stopped."""
    return picked_bars(content, renderer(Style(query["lang"])), progress.of_step)


def picked_bars(content: bytes, printer: Renderer, tell: Callable[[str], None] = lambda _: None) -> Data:
    """The tie and each set of stirrups that the member has, picked anew in their own classes."""
    member = first_member(content)
    unpicked = left_to_pick(member)
    tell("picking")
    requested, _, trace = design(unpicked)
    voice = printer.voice
    if not trace.ok:
        tell("advising")
        return _refusal(
            requested,
            trace,
            [key for key, bars in _pickable(member).items() if isinstance(bars, Area)],
            voice,
        )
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


def _refusal(member: Member, trace: MemberTrace, areas: list[str], voice: Voice) -> Data:
    """Why no bars are picked, and what would mend the member: other bars first."""
    bars = _bars_for_areas(member, areas)
    bars, others, is_complete = Advice(bars, []) if bars else advise(member)
    advice = [_advice("terminal.advice_bars", bars, member, voice)] if bars else []
    advice += [_advice("on_page.enough_with_bars", changes, member, voice) for changes in others]
    names = [naming.quantity_name(key, member.type) for key in areas]
    cause = Phrase("on_page.areas_held", names=names) if areas else Phrase("on_page.no_bars")
    said = [voice.plain(cause), voice.plain(phrases.conclusion(trace, voice))]
    said += [each["said"] for each in advice]
    said += map(voice.plain, phrases.end_of_advice(is_complete=is_complete, found=bool(advice)))
    return {"bars": {}, "offers": [], "said": said, "advice": advice}


def _bars_for_areas(member: Member, areas: list[str]) -> Changes:
    """Bars that pass in place of the areas, each of the strongest class that is no stronger. May be empty."""
    classes = sorted((steel.R_s, name) for name, steel in STEEL_CLASSES.items() if name[0] == "A")
    freed: Changes = {
        key: Auto(name) for key in areas for R_s, name in classes if R_s <= getattr(member, key).R_s
    }
    if not freed:
        return {}
    _, picked, trace = design(replace(member, **freed))
    return {key: getattr(picked, key) for key in freed} if trace.ok else {}


def _advice(entry: str, changes: Changes, member: Member, voice: Voice) -> Data:
    """`changes` become values as the form holds them."""
    named = [
        Phrase("note.picked_as", what=naming.quantity_name(key, member.type), bars=_shown(key, value, voice))
        for key, value in changes.items()
    ]
    edited = editable_member(replace(member, **changes))
    return {
        "said": voice.plain(Phrase(entry, changes=named)),
        "changes": {key: edited[key] for key in changes},
    }


def _shown(name: str, value: object, voice: Voice) -> str:
    key = all_keys()[name]
    if isinstance(value, Auto):
        return value.steel
    if isinstance(value, int | float):
        return voice.with_unit(voice.number(value), key.unit)
    if isinstance(value, Bars):
        return naming.reinforcement_name(value, voice)
    return flow_text(value_data(value, key))
