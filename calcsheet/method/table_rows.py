"""The rows of a member's tables of forces, as loads."""

from collections.abc import Iterator

from calcsheet.errors import Place
from calcsheet.model.forces import RowOrigin
from calcsheet.model.members import Load, Member


def row_loads(member: Member) -> Iterator[Load]:
    for table in member.from_tables:
        for row in table.rows:
            source = Place(f"{table.file}:{table.sheet}" if table.sheet else table.file, row.row)
            for sign in member.moment_signs if row.M else (1,):
                yield Load(
                    F=row.F,
                    F_h=row.F_h or None,
                    M=row.M and sign * row.M,
                    F_crane=row.F_crane or None,
                    source=source,
                    row=RowOrigin(table.file, table.sheet, row.element, row.section, row.row, sign),
                    optional=True,
                )
