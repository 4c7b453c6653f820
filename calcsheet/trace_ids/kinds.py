"""What can be declared of a check, and of a part of the working."""

from enum import Enum, Flag, StrEnum, auto
from typing import NamedTuple


class Category(Enum):
    STRENGTH = auto()
    DETAILING = auto()
    RANGE = auto()
    CRACKING = auto()
    OPINION = auto()
    BRANCH = auto()  # picks a branch of the method, and stands in no table


class LimitState(Flag):
    """What a load case is for."""

    STRENGTH = auto()
    SERVICE = auto()
    FATIGUE = auto()


class CheckKind(NamedTuple):
    category: Category
    takes: LimitState = LimitState.STRENGTH
    """The cases that it is made in. Forbidden cracks take those of strength."""
    needs: str = ""
    """The step that says how much steel would mend it. With none, the check's own demand does."""
    eased_by_steel: bool = False
    """As much steel or more, at the same spacing or a closer one, never makes it worse."""
    worst_only: bool = False
    """Where it holds, a note prints only the worst of its topics."""
    at_least: bool = False
    """A rule whose demand is the limit, and whose capacity is what the member has."""
    telling: bool = False
    """A branch that needs a sentence even where it holds."""
    picks_a_rule: bool = False
    """A branch that only chooses the limit of a rule in its own part."""
    informs: tuple[str, str] = ("holds", "fails")
    """Its two results, as keys under `result`, where it does not decide the verdict."""


class Slot(StrEnum):
    """The section of a member's sheets in which a part stands."""

    LOADS = "loads"
    MATERIALS = "materials"
    MODEL = "model"
    CASE = "case"
    GROUNDWORK = "groundwork"  # opens a second opinion
    OPINION = "opinion"


class PartKind(NamedTuple):
    slot: Slot
    governed_by: tuple[str, ...] = ()
    """If any are named, it is printed only for the cases that govern one of these checks."""
    figure: str = ""
    """A drawing that follows it, in the case that governs the first of those checks."""
    statics: bool = False
    """It differs from one scheme to another."""
    tabulated: bool = False
    """Of two struts, the one that does not govern has only a table of its values."""
