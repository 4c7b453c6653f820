"""The steel of one member in kg, for comparing choices of bars."""

from calcsheet.errors import InputError
from calcsheet.method.materials import bars_area
from calcsheet.model.bars import Bars
from calcsheet.model.members import Member, bar_keys
from calcsheet.reinforcement.cage.members import OF_OTHER_MEMBERS, cage_of
from calcsheet.trace.record import MemberTrace

KG_PER_MM3 = 7850e-9


def cage_mass(trace: MemberTrace) -> float | None:
    """None if the input is not enough for a cage."""
    try:
        return cage_of(trace).mass
    except InputError:
        return None


def estimated_mass(member: Member) -> float:
    """Of a piece 2 h long: bars run all along it, and stirrups and hangers cross its whole depth."""
    length, volume = 2 * member.h, 0.0
    for name, key in bar_keys(type(member)).items():
        if isinstance(bars := getattr(member, name), Bars) and name not in OF_OTHER_MEMBERS:
            run = member.h * length / bars.spacing if bars.spacing else member.h if key.layer else length
            volume += bars_area(bars).value * run
    return volume * KG_PER_MM3
