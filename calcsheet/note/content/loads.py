"""The section on loads by kind: their table, each crane's working, and the combinations that govern."""

from typing import Any, NamedTuple

from calcsheet.language import Phrase, Voice
from calcsheet.model.actions import ACTION_FORCES, KINDS
from calcsheet.note.content.lines import Line, LineWriter
from calcsheet.note.content.tables import InputRow, quantity_row
from calcsheet.trace.record import Given, MemberTrace, Step
from calcsheet.wording import citations, combinations, numbers

CRANE_DATA = ("wheel", "base", "crane_width", "bay", "lifted", "trolley")
NOTHING = "—"


class ActionRow(NamedTuple):
    number: int
    name: object
    kind: list[Phrase]
    forces: list[tuple[str, str]]
    """Each id, and its value with its unit."""
    gamma_f: str
    share: str
    basis: list[Phrase]


class Crane(NamedTuple):
    number: int
    name: object
    introduction: Phrase
    data: list[InputRow]
    lines: list[Line]
    dynamics: Phrase


class Combination(NamedTuple):
    description: Phrase
    governs: Phrase
    lines: list[Line]


def _of_action(member: MemberTrace, number: int) -> dict[str, Given | Step]:
    """By the id without the action's number."""
    ending = f"_{number}"
    own = (each for each in member.shared.quantities if each.id.endswith(ending))
    return {each.id.removesuffix(ending): each for each in own}


def action_rows(member: MemberTrace, voice: Voice) -> list[ActionRow]:
    rows = []
    for number, action in enumerate(combinations.actions_of(member), 1):
        own = _of_action(member, number)
        forces = [own[key] for key in (*ACTION_FORCES, "D_max", "H_crane") if key in own]
        factors = [own[key] for key in ("gamma_f", "k_l") if key in own]
        rows.append(
            ActionRow(
                number,
                combinations.action_name(action),
                _kind(action),
                [(each.id, numbers.as_given(each, voice, each.unit)) for each in forces],
                numbers.as_given(own["gamma_f"], voice),
                numbers.as_given(own["k_l"], voice) if "k_l" in own else NOTHING,
                citations.basis_names(tuple(dict.fromkeys(s for f in factors for s in f.basis))),
            )
        )
    return rows


def _kind(action: dict[str, Any]) -> list[Phrase]:
    kind = action["kind"]
    words = [Phrase(f"loads.kind.{kind}"), Phrase(f"loads.duration.{KINDS[kind].duration.name.lower()}")]
    if action.get("reversible") == "true":
        words.append(Phrase("loads.reversible"))
    if "group" in action:
        words.append(Phrase("loads.group", group=action["group"]))
    return words


def crane_data(member: MemberTrace, voice: Voice) -> dict[int, list[InputRow]]:
    """By the number of each action that is given by a crane's data."""
    found = {}
    for number in range(1, len(combinations.actions_of(member)) + 1):
        if "wheel" in (own := _of_action(member, number)):
            found[number] = [quantity_row(own[key], member, voice) for key in CRANE_DATA if key in own]
    return found


def cranes(writer: LineWriter) -> list[Crane]:
    member, found = writer.member, []
    writer.turn_to(0)
    for number, data in crane_data(member, writer.voice).items():
        own, action = _of_action(member, number), combinations.actions_of(member)[number - 1]
        duty = Phrase("loads.duty", duty=action["duty"]) if "duty" in action else Phrase("loads.no_duty")
        introduction = Phrase(
            "loads.two_cranes" if "sum_y" in own else "loads.one_crane",
            duty=duty,
            suspension=Phrase(f"loads.suspension.{action.get('suspension', 'flexible')}"),
        )
        steps = [each for each in own.values() if isinstance(each, Step) and not each.is_constant]
        factor = own["dynamic"].value
        dynamics = Phrase("loads.no_dynamics" if factor == 1 else "loads.dynamics", factor=factor)
        lines = [writer.step(step) for step in steps]
        found.append(Crane(number, combinations.action_name(action), introduction, data, lines, dynamics))
    return found


def governing_combinations(writer: LineWriter) -> list[Combination]:
    member, found = writer.member, []
    for case in combinations.combined_cases(member):
        writer.turn_to(case)
        governs = combinations.governs(member, case)
        steps = (step for step in member.cases[case].working.steps if step.part == "combination")
        lines = [writer.sum(step) for step in steps]
        found.append(Combination(combinations.described(member, case), governs, lines))
    return found
