"""Cages as the data that `detail --json` prints. Lengths are in mm, and masses in kg as in the tables."""

from collections.abc import Iterable

from calcsheet.detailing.tables import piece_mass
from calcsheet.reinforcement.cage.record import Cage, Plate, Position


def cages_data(cages: Iterable[Cage]) -> dict[str, object]:
    return {"members": [_member(cage) for cage in cages]}


def _member(cage: Cage) -> dict[str, object]:
    parts: list[Position | Plate] = [*cage.scheduled, *cage.plates]
    return {
        "mark": cage.mark,
        "count": cage.quantity,
        "mass": float(sum(part.quantity * piece_mass(part) for part in parts)),
        "bars": [_bar(bar) for bar in cage.scheduled],
        "plates": [_plate(plate) for plate in cage.plates],
        "ok": cage.ok,
        "to_do": [
            {"id": condition.id, "amounts": [amount._asdict() for amount in condition.amounts]}
            for condition in cage.to_do
        ],
    }


def _bar(bar: Position) -> dict[str, object]:
    return {
        "position": bar.number,
        "key": bar.key,
        "steel": bar.steel,
        "diameter": bar.diameter,
        "shape": bar.shape,
        "legs": list(bar.legs),
        "length": bar.length,
        "count": bar.quantity,
        "mass": float(piece_mass(bar)),
        "angle": bar.angle,
    }


def _plate(plate: Plate) -> dict[str, object]:
    return {
        "position": plate.number,
        "key": plate.key,
        "width": plate.width,
        "height": plate.height,
        "thickness": plate.thickness,
        "count": plate.quantity,
        "mass": float(piece_mass(plate)),
    }
