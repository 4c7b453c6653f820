"""What is found out about one sheet. Rows and columns count from zero."""

from dataclasses import dataclass, field

UNSAVED = "#"  # in place of an error's text: a formula that has no value


@dataclass
class Survey:
    height: int = 0
    width: int = 0
    characters: int = 0  # of text that the file writes once and repeats
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)  # top, bottom, left, right
    hidden_rows: set[int] = field(default_factory=set)

    def reach(self, row: int, column: int) -> None:
        if row >= self.height:
            self.height = row + 1
        if column >= self.width:
            self.width = column + 1
