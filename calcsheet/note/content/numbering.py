"""The numbers of a section's subsections, tables and figures: 5.1, 5.2, and so on."""

from typing import NamedTuple


class Heading(NamedTuple):
    number: str
    title: object
    anchor: str


class Numbering:
    def __init__(self, section: int) -> None:
        self.section = section
        self.subsections: list[Heading] = []
        self._tables = self._figures = 0

    def subsection(self, title: object) -> Heading:
        number = f"{self.section}.{len(self.subsections) + 1}"
        self.subsections.append(Heading(number, title, f"section-{number}"))
        return self.subsections[-1]

    @property
    def next_table(self) -> str:
        return f"{self.section}.{self._tables + 1}"

    def table(self) -> str:
        number = self.next_table
        self._tables += 1
        return number

    @property
    def next_figure(self) -> str:
        return f"{self.section}.{self._figures + 1}"

    def figure(self) -> str:
        number = self.next_figure
        self._figures += 1
        return number
