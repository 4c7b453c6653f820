"""A large table of forces, as ETABS writes it, and the corbels that it feeds."""

import csv
import random
from collections.abc import Iterator
from pathlib import Path

from openpyxl import Workbook

from calcsheet.model.plain import to_yaml

MEMBERS, ELEMENTS_EACH, COMBINATIONS = 100, 20, 100
HEADER = "Story,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3"
CORBEL = {"type": "corbel", "section": 1, "b": 400, "h": 700, "h0": 670, "a": 250, "l_sup": 200}
MATERIALS = {"concrete": "B25", "tie": "3Ø22 A400", "stirrups_h": "2Ø10 A240 @150"}


def rows() -> Iterator[list[object]]:
    """Every row belongs to a member."""
    chance = random.Random(1)
    yield ["TABLE:  Element Forces - Beams"]
    yield [*HEADER.split(",")]
    yield [*[None] * 5, "mm", *["kN"] * 3, *["kN-m"] * 3]
    for element in range(1, MEMBERS * ELEMENTS_EACH + 1):
        for case in range(1, COMBINATIONS + 1):
            P, V2 = round(chance.uniform(-20, 20), 2), round(chance.uniform(100, 500), 2)
            yield ["L2", f"B{element}", element, f"ULS-{case}", "Combination", 1, P, V2, 0, 0, 0, 0]


def write_table(path: Path) -> None:
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows(rows())
        return
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows():
        sheet.append(row)
    book.save(path)


def write_input(table: Path) -> None:
    """Beside the table, with .yaml added to its name. Both are written once."""
    if table.exists():
        return
    write_table(table)
    members = [
        {
            "mark": f"K{n + 1}",
            "elements": f"{n * ELEMENTS_EACH + 1}-{(n + 1) * ELEMENTS_EACH}",
            **CORBEL,
            **MATERIALS,
        }
        for n in range(MEMBERS)
    ]
    forces = {"file": table.name, "F": "abs V2", "F_h": "P", "element": "Unique Name", "only": "ULS*"}
    Path(f"{table}.yaml").write_text(to_yaml({"forces": forces, "members": members}), encoding="utf-8")
