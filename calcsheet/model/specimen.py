"""A laboratory specimen, in mm, MPa and kN."""

from dataclasses import dataclass

from calcsheet.errors import Place
from calcsheet.formula.units import RATIO
from calcsheet.model.keys import force, number, size, stress


@dataclass(frozen=True, kw_only=True)
class Specimen:
    place: Place
    b: float = size(5)
    h: float = size(5)
    h0: float = size(5)
    a: float = size(5)
    fc: float = stress(1, 300)  # the cylinder strength
    rho: float = number(RATIO, 1e-6, 0.2)
    fy: float = stress(50, 3_000)
    rho_h: float = number(RATIO, 0, 0.2)
    fy_h: float = stress(0, 3_000)
    V_test: float = force(0.001)  # the shear at failure


@dataclass(frozen=True, kw_only=True)
class BeamSpecimen(Specimen):
    l_sup_top: float = size(1)
    l_sup_bottom: float = size(1)
    rho_v: float = number(RATIO, 0, 0.2)
    fy_v: float = stress(0, 3_000)


@dataclass(frozen=True, kw_only=True)
class CorbelSpecimen(Specimen):
    F_h: float = force(-100_000)


SPECIMEN_TYPES: tuple[type[Specimen], ...] = (BeamSpecimen, CorbelSpecimen)
