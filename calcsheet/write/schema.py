"""A JSON Schema of the input, so that editors complete its keys. It lists each key's main spelling."""

from dataclasses import replace
from typing import Any, TypeAlias

from calcsheet.language import FALLBACK_LANGUAGE, Phrase, Voice, language, language_choices
from calcsheet.model.actions import Action
from calcsheet.model.bars import Area, Stock
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.materials import CONCRETE_CLASSES, Concrete
from calcsheet.model.members import MEMBER_TYPES, Load, all_keys, input_keys
from calcsheet.model.plain import INPUT_NAMES
from calcsheet.model.project import STATUSES, Heading, Inventory, Revision, Signature, Signatures
from calcsheet.read.forces.request import KEYS, UNIT_KEYS
from calcsheet.wording import naming

Schema: TypeAlias = dict[str, Any]

WORD: Schema = {"type": ["string", "number", "null"]}
TEXT: Schema = {
    "anyOf": [WORD, {"type": "object", "properties": {"ru": WORD, "en": WORD}, "additionalProperties": WORD}]
}


def input_schema(voice: Voice) -> Schema:
    def record(keys: dict[str, Key], member_type: str = "", words: str = "heading") -> Schema:
        properties = {
            INPUT_NAMES.get(name, name): value(key) | about(name, key, member_type, words)
            for name, key in keys.items()
        }
        return {"type": "object", "properties": properties, "additionalProperties": False}

    def about(name: str, key: Key, member_type: str, section: str) -> Schema:
        words = naming.quantity_name(name, member_type).key, f"{section}.{name}", f"role.{name}"
        known = naming.first_known(*(words if member_type else words[::-1]))
        if not language(FALLBACK_LANGUAGE).has(known):
            return {}
        return {"description": voice.plain(Phrase(known)) + (f", {voice.unit(key.unit)}" if key.unit else "")}

    def value(key: Key) -> Schema:
        match key.kind:
            case "number":
                return {**WORD, "minimum": key.low, "maximum": key.high}
            case "choice" if "true" in key.choices:
                return {"enum": [*key.choices, False, True]}
            case "choice" if "minus" in key.choices:
                return {"enum": [*key.choices, "+", "-"]}
            case "choice" | "language":
                return {"enum": list(key.choices or language_choices())}
            case "whole":
                return {"type": ["integer", "string", "null"], "minimum": key.low, "maximum": key.high}
            case "text" | "prose":
                return TEXT
            case "texts":
                return {"anyOf": [{"type": "array", "items": TEXT}, TEXT]}
            case "revisions":
                revision = record(keys_of(Revision), words="revision") | {"required": ["number"]}
                return {"anyOf": [{"type": "array", "items": revision}, revision, {"type": "null"}]}
            case "status":
                return {"anyOf": [{"enum": list(STATUSES)}, TEXT]}
            case "concrete_class":
                return {"anyOf": [{"enum": list(CONCRETE_CLASSES)}, WORD]}
            case "concrete":
                return {"anyOf": [{"enum": list(CONCRETE_CLASSES)}, WORD, record(keys_of(Concrete), "any")]}
            case "bars" | "fixed_bars" | "stirrups":
                return {"anyOf": [WORD, record(keys_of(Area))], "examples": [key.example]}
            case "corrosion":
                return {"anyOf": [WORD, {"type": "object", "additionalProperties": WORD}]}
            case "signature":
                return {"anyOf": [TEXT, record(keys_of(Signature))]}
            case "signatures" | "inventory":
                return record(keys_of(Signatures if key.kind == "signatures" else Inventory))
            case "loads":
                return {"type": "array", "items": record(keys_of(Load), "any")}
            case "actions":
                action = record(keys_of(Action), words="action_key") | {"required": ["kind"]}
                return {"anyOf": [{"type": "array", "items": action}, {"enum": ["none", None]}]}
            case "stock":
                return {"anyOf": [WORD, record(keys_of(Stock), words="stock")]}
            case "diameters" | "spacings":
                size = value(replace(key, kind="whole"))
                return {"anyOf": [{"type": "array", "items": size, "minItems": 1}, size]}
            case "from_tables":
                return {"type": "array", "items": {"type": "object", "required": ["file", "rows"]}}
            case "charts":
                chart = {
                    "vary": {"type": "string"},
                    "points": {"type": "integer"},
                    "variants": {"type": "array"},
                }
                return {"type": "array", "items": {"type": ["string", "object"], "properties": chart}}
        return WORD

    # `defaults` may supply any key but the mark, so that is all that a member must have.
    members = [
        {
            "if": {"properties": {"type": {"const": name}}, "required": ["type"]},
            "then": record(input_keys(model), name),
        }
        for name, model in MEMBER_TYPES.items()
    ]
    any_member = {
        "type": "object",
        "properties": {"mark": WORD, "type": value(all_keys()["type"])},
        "required": ["mark"],
    }
    schedule = record({"file": Key("mark"), "sheet": Key("mark")})
    forces: Schema = record(KEYS, words="forces") | {"required": ["file"]}
    forces["properties"]["units"] = record(dict.fromkeys(UNIT_KEYS, Key("mark")), words="forces")
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "calcsheet input",
        "type": "object",
        "properties": {
            "$schema": {"type": "string"},
            "project": record(keys_of(Heading)),
            "defaults": record({name: key for name, key in all_keys().items() if name != "mark"}, "any"),
            "stock": value(all_keys()["stock"]),
            "picked": {
                "type": "object",
                "additionalProperties": record({n: key for n, key in all_keys().items() if key.bars}, "any"),
            },
            "forces": {"anyOf": [forces, {"type": "array", "items": forces}]},
            "members": {
                "anyOf": [
                    {"type": "array", "items": any_member | {"allOf": members}},
                    {"type": "string"},
                    schedule,
                ]
            },
        },
        "required": ["members"],
        "additionalProperties": False,
    }
