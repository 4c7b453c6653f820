"""Inputs to start from: a commented YAML file for each type of member."""

from typing import Any

import yaml

from calcsheet.language import Phrase, Voice
from calcsheet.model.actions import Action
from calcsheet.model.keys import keys_of
from calcsheet.model.members import Member, all_keys, input_keys
from calcsheet.model.plain import flow_text, member_data
from calcsheet.read.project import read_path
from calcsheet.read.spelling import in_russian
from calcsheet.resources import TEMPLATES
from calcsheet.wording import naming

COMMENT_COLUMN = 36
HEADING_KEYS = ("code", "name", "title", "organization", "client", "stage", "date")
SIGNING_ROLES = ("designed", "checked", "norm_control", "chief")


def starters() -> dict[str, Member]:
    """A member of each type that passes."""
    return {member.type: member for member in read_path(TEMPLATES / "starters.yaml").project.members}


def starter_actions() -> list[dict[str, Any]]:
    return list(yaml.safe_load((TEMPLATES / "starter_actions.yaml").read_text(encoding="utf-8")))


def spelled(word: str, voice: Voice) -> str:
    """The reader knows the words in English and in Russian only."""
    return in_russian(word) if voice.main.code == "ru" else word


def action_meaning(name: str, voice: Voice) -> str:
    choices = " | ".join(spelled(choice, voice) for choice in keys_of(Action)[name].choices)
    return voice.plain(Phrase(f"action_key.{name}")) + (f": {choices}" if choices else "")


def _action_lines(voice: Voice) -> list[str]:
    lines = ["    # actions:"]
    for action in starter_actions():
        lines.append(f"    #   - {flow_text(action | {'kind': spelled(action['kind'], voice)})}")
    lines.append("")
    for name, key in keys_of(Action).items():
        other, unit = spelled(name, voice), voice.unit(key.unit)
        names = name if other == name else f"{name} ({other})"
        lines.append(f"    # {names} — {action_meaning(name, voice)}" + (f", {unit}" if unit else ""))
    return lines


def _meaning(name: str, member_type: str, voice: Voice) -> str:
    key = all_keys()[name]
    detail = " | ".join(key.choices) if key.choices else voice.unit(key.unit)
    return voice.plain(naming.quantity_name(name, member_type)) + (f", {detail}" if detail else "")


def starter_yaml(member_type: str, lang: str, voice: Voice) -> str:
    def line(text: str, comment: Phrase | str) -> str:
        return f"{text:<{COMMENT_COLUMN}} # {voice.plain(comment)}"

    def comment(key: str, indent: str = "") -> list[str]:
        return [f"{indent}# {version}" for version in voice.versions(Phrase(f"starter.{key}"))]

    member = starters()[member_type]
    data = member_data(member)
    lines = [*comment("intro"), *comment("units"), "", "project:", line(f"  lang: {lang}", "ru | en | both")]
    lines += [line(f"  {key}:", Phrase(f"heading.{key}")) for key in HEADING_KEYS]
    lines += [
        "  signatures:",
        *(line(f"    {role}:", Phrase(f"role.{role}")) for role in SIGNING_ROLES),
        "",
        "members:",
    ]
    for index, (name, value) in enumerate(data.items()):
        lines.append(
            line(f"  {' ' if index else '-'} {name}: {flow_text(value)}", _meaning(name, member_type, voice))
        )
    lines += ["", *comment("optional", "    ")]
    lines += [
        line(f"    # {name}:", _meaning(name, member_type, voice))
        for name in input_keys(type(member))
        if name not in (*data, "actions", "from_tables", "stock")
    ]
    lines += ["", *comment("actions", "    "), *_action_lines(voice)]
    return "\n".join(lines) + "\n"
