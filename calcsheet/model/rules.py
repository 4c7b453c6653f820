"""What must hold between a member's keys. Geometry that needs the method's formulas is checked there."""

from collections.abc import Iterator

from calcsheet.errors import Fault
from calcsheet.model.bars import Area
from calcsheet.model.members import Beam, Corbel, Crossbar, Member, ShortBeam

RIGID_JOINT_KEYS = ("h0_beam", "beam_top", "k_f", "l_w")


def contradictions(member: Member) -> Iterator[Fault]:
    if member.h0 >= member.h:
        yield member.fault("h0_not_below_h", "h0", h0=member.h0, h=member.h)
    if isinstance(member.tie, Area) and member.tie.area >= member.b * member.h:
        yield member.fault("steel_exceeds_section", "tie")
    if isinstance(member, Corbel):
        yield from _corbel(member)
        yield from _joint(member)
    if isinstance(member, Beam):
        yield from _beam(member)
    if isinstance(member, Crossbar):
        yield from _crossbar(member)


def _corbel(corbel: Corbel) -> Iterator[Fault]:
    if corbel.a < corbel.l_sup / 2:
        yield corbel.fault("plate_in_column", "a", a=corbel.a, least=corbel.l_sup / 2)
    if corbel.b_sup is not None and corbel.b_sup > corbel.b:
        yield corbel.fault("above_key", "b_sup", other="b", most=corbel.b)
    if corbel.length is not None and corbel.length < corbel.a + corbel.l_sup / 2:
        yield corbel.fault("plate_off_corbel", "length", least=corbel.a + corbel.l_sup / 2)
    if corbel.h_end is not None and corbel.h_end > corbel.h:
        yield corbel.fault("above_key", "h_end", other="h", most=corbel.h)
    if corbel.h_end is not None and corbel.h_end <= corbel.h - corbel.h0:
        yield corbel.fault("tie_below_tip", "h_end", least=corbel.h - corbel.h0)


def _joint(corbel: Corbel) -> Iterator[Fault]:
    rigid = corbel.joint == "rigid"
    cause = "needed_by_rigid_joint" if rigid else "only_for_rigid_joint"
    for key in RIGID_JOINT_KEYS if rigid else (*RIGID_JOINT_KEYS, "R_wf"):
        if (getattr(corbel, key) is None) == rigid:
            yield corbel.fault(cause, key)
    for case, load in enumerate(corbel.loads):
        if (load.M is None) == rigid:
            yield corbel.fault(cause, "M", case)


def _beam(beam: Beam) -> Iterator[Fault]:
    if beam.loading != "uniform" and beam.l_sup_top is None:
        yield beam.fault("needed_by_loading", "l_sup_top", loading=beam.loading)
    if beam.loading == "two-point" and beam.a is None:
        yield beam.fault("needed_by_loading", "a", loading=beam.loading)
    if isinstance(beam, ShortBeam) and beam.l_sup_bottom > beam.span:
        yield beam.fault("supports_overlap", "l_sup_bottom", span=beam.span)


def _crossbar(crossbar: Crossbar) -> Iterator[Fault]:
    offset = crossbar.offset or 0
    reach, edge = abs(offset) + crossbar.h_c / 2, crossbar.l0 / 2 + crossbar.h_b
    if reach > edge:
        yield crossbar.fault("column_overhangs", "offset" if offset else "h_c", overhang=reach - edge)
    if crossbar.x_crane is None:
        if any(load.F_crane for load in crossbar.loads):
            yield crossbar.fault("crane_needs_position", "x_crane")
    elif crossbar.x_crane < offset + crossbar.h_c / 2:
        yield crossbar.fault("crane_in_column", "x_crane", least=offset + crossbar.h_c / 2)
    for case, load in enumerate(crossbar.loads):
        if abs(load.e0 or 0) >= crossbar.h_c / 2:
            yield crossbar.fault("force_outside_column", "e0", case, most=crossbar.h_c / 2)
