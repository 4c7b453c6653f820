"""The cage of any member, or why it has none."""

from collections.abc import Iterable, Iterator

from calcsheet.errors import Fault, InputError
from calcsheet.model.bars import Area, Bars
from calcsheet.model.members import MEMBER_TYPES
from calcsheet.reinforcement.cage.corbel import corbel_cage
from calcsheet.reinforcement.cage.dapped import dapped_cage
from calcsheet.reinforcement.cage.record import Cage
from calcsheet.reinforcement.cage.spanning import spanning_cage
from calcsheet.reinforcement.rules import THINNEST_COVER
from calcsheet.reinforcement.sets import reinforcement_of, tie_was_picked
from calcsheet.trace.record import MemberTrace

CAGES = {"corbel": corbel_cage, "spanning": spanning_cage, "dapped": dapped_cage}
NEEDED_SIZES = {"corbel": ("length", "h_end", "h_col")}
OF_OTHER_MEMBERS = ("beam_top", "column_bars")
UPRIGHT = ("stirrups_v", "stirrups_nib", "hangers")
ROOM_CHECKS = ("fit_width", "fit_depth", "stirrup_fit", "hanger_fit", "bottom_fit")


def cage_of(member: MemberTrace) -> Cage:
    """Raises InputError, with each key that is to blame. No size is invented."""
    if faults := list(_obstacles(member)):
        raise InputError(faults)
    return CAGES[MEMBER_TYPES[member.type].family](member)


def cages_of(members: Iterable[MemberTrace]) -> tuple[list[Cage], list[Fault]]:
    """Those that can be made, and why the others are left out."""
    cages: list[Cage] = []
    faults: list[Fault] = []
    for member in members:
        try:
            cages.append(cage_of(member))
        except InputError as error:
            faults += error.faults
    return cages, faults


def _obstacles(member: MemberTrace) -> Iterator[Fault]:
    def fault(cause: str, key: str) -> Fault:
        return Fault(cause, member=member.mark, path=("members", 0, key))

    if member.input.get("existing") == "true":
        yield fault("cage_of_existing", "existing")
        return
    given, known = member.input, member.quantities(0)
    sets = {key: bars for key, bars in reinforcement_of(member).items() if key not in OF_OTHER_MEMBERS}
    lacking = [key for key in NEEDED_SIZES.get(MEMBER_TYPES[member.type].family, ()) if key not in given]
    # Picked bars and an exposure bring a cover, with which the member was checked.
    if given.keys().isdisjoint(("cover", "exposure")) and not tie_was_picked(member):
        lacking.append("cover")
    areas = [key for key, bars in sets.items() if isinstance(bars, Area)]
    yield from (fault("needed_by_cage", key) for key in lacking)
    yield from (fault("cage_needs_bars", key) for key in areas)
    if lacking or areas:
        return
    if "n_s" not in known or any(check.id in ROOM_CHECKS for check in member.failures):
        yield fault("cage_has_no_room", "tie")
        return
    for key, bars in sets.items():
        if (
            key in UPRIGHT
            and isinstance(bars, Bars)
            and known["cover"].value - bars.thickest < THINNEST_COVER
        ):
            yield fault("cage_has_no_cover", key)
