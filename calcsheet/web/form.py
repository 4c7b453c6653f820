"""What the page builds its form from. It all comes from the model's keys and the catalogues."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, TypeAlias

from calcsheet.language import DEFAULT_LANGUAGE, Phrase, language, language_choices
from calcsheet.model import limits
from calcsheet.model.actions import ACTION_FORCES, OF_CRANE, Action
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.materials import CONCRETE_CLASSES
from calcsheet.model.members import MEMBER_TYPES, Load, Member, all_keys, input_keys, load_keys, numeric_keys
from calcsheet.model.plain import flow_text, record_data
from calcsheet.model.project import STATUSES, Heading, Inventory, Project, Revision, Signature, Signatures
from calcsheet.note.drawing.registry import draw_member
from calcsheet.note.html.markup import Renderer
from calcsheet.note.html.member_sheets import figure_svg
from calcsheet.solve import solve
from calcsheet.web.columns import table_columns
from calcsheet.web.defaults import defaults
from calcsheet.web.naming import key_names, name_of
from calcsheet.wording import naming
from calcsheet.write.starters import starters

Data: TypeAlias = dict[str, Any]


def editable_member(member: Member) -> Data:
    """As the form holds it: its loads always a list, and each value that has one field as one text."""
    keys, data = input_keys(type(member)), record_data(member)
    flat = {
        name: flow_text(v) for name, v in data.items() if isinstance(v, dict) and keys[name].kind != "text"
    }
    return {"mark": member.mark, "type": member.type} | data | flat


def editable(project: Project) -> Data:
    heading = record_data(project.heading)
    for role, signature in heading.get("signatures", {}).items():
        if not (isinstance(signature, dict) and "name" in signature):
            heading["signatures"][role] = {"name": signature}
    return {"project": heading, "members": [editable_member(member) for member in project.members]}


def example() -> Project:
    return Project(Heading(), (next(iter(starters().values())),))


def form(printer: Renderer) -> Data:
    words = printer.voice.main.entries
    return {
        "words": {key.removeprefix("web."): text for key, text in words.items() if key.startswith("web.")},
        "largest": limits.FILE_BYTES,
        "heading": list(_heading_fields(printer)),
        "heading_lists": _heading_lists(printer),
        "table": table_columns(printer.voice),
        "untyped": _untyped_fields(printer),
        "key_names": {key: printer.voice.plain(name) for key, name in key_names().items()},
        "types": {name: _member_form(member, printer) for name, member in starters().items()},
    }


def _field(
    path: list[str],
    key: Key,
    name: Phrase,
    printer: Renderer,
    owner: str = "heading",
    helped_by: Phrase | None = None,
) -> Data:
    """`owner` is what has the key: it may have its own help for it. An action's keys bring theirs."""
    voice = printer.voice
    choices = language_choices() if key.kind == "language" else key.choices
    suggestions = {
        "concrete": list(CONCRETE_CLASSES),
        "status": [voice.main[f"status.{each}"] for each in STATUSES],
    }
    return {
        "path": path,
        "kind": key.kind,
        "name": voice.plain(Phrase("note.uncited_cell", text=name)),
        "symbol": printer.symbol(path[-1])
        if key.kind == "number" and (not helped_by or path[-1] in ACTION_FORCES)
        else "",
        "unit": voice.unit(key.unit),
        "rare": key.rare,
        "choices": [
            [each, voice.plain(name_of(each) or Phrase("choice.other", name=each))] for each in choices
        ],
        "suggestions": suggestions.get(key.kind, []),
        "in_words": _statuses_in_words() if key.kind == "status" else {},
        "example": voice.plain(Phrase("web.example", text=key.example)) if key.example else "",
        "help": printer.say(
            helped_by or Phrase(naming.first_known(f"field.{owner}.{path[-1]}", f"field.{path[-1]}"))
        ),
        "chosen": DEFAULT_LANGUAGE
        if key.kind == "language"
        else ""
        if key.required
        else next(iter(choices), ""),
    }


def _statuses_in_words() -> Data:
    return {each: {lang: language(lang)[f"status.{each}"] for lang in ("ru", "en")} for each in STATUSES}


def _member_form(starter: Member, printer: Renderer) -> Data:
    model = MEMBER_TYPES[starter.type]
    loads = {"name": keys_of(Load)["name"], **load_keys(model)}
    own = {
        name: key
        for name, key in input_keys(model).items()
        if name not in (*loads, "type", "loads", "actions", "charts", "from_tables", "stock")
    }

    trace = solve(starter)
    blank = defaults(trace, printer.voice, of_any_member=True)
    # Of the numbers inside a key, the first is charted: the bars' area, or the concrete's strength.
    charted = {path.partition(".")[0]: path for path in reversed(numeric_keys(model))}

    def fields(keys: dict[str, Key]) -> list[Data]:
        return [
            _field([name], key, naming.quantity_name(name, starter.type), printer, starter.type)
            | {"default": blank.get(name, ""), "chart": charted.get(name, "")}
            for name, key in keys.items()
        ]

    drawing = draw_member(trace, 0, printer.voice)
    return {
        "name": printer.voice.main[f"type.{starter.type}"],
        "icon": figure_svg(drawing.silhouette(), printer),
        "starter": editable_member(starter),
        "fields": fields(own),
        "loads": fields(loads),
        "actions": list(_action_fields(model, printer)),
    }


def _action_fields(model: type[Member], printer: Renderer) -> Iterator[Data]:
    voice = printer.voice
    for name, key in keys_of(Action).items():
        if name in ACTION_FORCES and name not in model.load_keys:
            continue
        label = Phrase(f"action_key.{name}")
        field = _field([name], key, label, printer, helped_by=label)
        if name in ("kind", "suspension"):
            field["choices"] = [[each, voice.plain(Phrase(f"loads.{name}.{each}"))] for each in key.choices]
        yield field | {"is_force": name in ACTION_FORCES, "of_crane": key.only_with == OF_CRANE}


def _untyped_fields(printer: Renderer) -> list[Data]:
    """All that can be asked of a member before its type is known."""
    return [_field([name], all_keys()[name], key_names()[name], printer, "") for name in ("mark", "type")]


def _heading_lists(printer: Renderer) -> list[Data]:
    """A column with an empty path is the list's item itself."""

    def column(path: list[str], key: Key) -> Data:
        return _field(path, key, Phrase(f"on_page.column.{path[0]}"), printer, "revision")

    keys = keys_of(Heading)
    columns = {
        "revisions": [column([name], key) for name, key in keys_of(Revision).items()],
        "references": [column(["reference"], Key("text")) | {"path": []}],
    }
    return [
        _field([name], keys[name], Phrase(f"heading.{name}"), printer) | {"columns": own}
        for name, own in columns.items()
    ]


def _heading_fields(printer: Renderer) -> Iterator[Data]:
    for name, key in keys_of(Heading).items():
        if key.kind == "signatures":
            for role in keys_of(Signatures):
                for part, inner in keys_of(Signature).items():
                    words = {
                        "role": Phrase(f"role.{role}"),
                        "part": Phrase(f"heading.{'signer' if part == 'name' else part}"),
                    }
                    label = words["role"] if part == "name" else Phrase("web.of_role", **words)
                    yield _field(
                        [name, role, part], replace(inner, rare=part != "name"), label, printer, "signature"
                    )
        elif key.kind == "inventory":
            for part, inner in keys_of(Inventory).items():
                label = Phrase("heading.inventory_date" if part == "date" else f"heading.{part}")
                yield _field([name, part], replace(inner, rare=True), label, printer, name)
        elif key.kind not in ("revisions", "texts", "since"):
            yield _field([name], key, Phrase(f"heading.{name}"), printer)
