"""The key `picked`: by mark, the bars that stand for a linked schedule's `auto`."""

from dataclasses import replace

from calcsheet.errors import InputError, refusal
from calcsheet.model.bars import Auto
from calcsheet.model.members import all_keys
from calcsheet.read.members import lookup
from calcsheet.read.nodes import Entries, Entry, Items, Node, Scalar
from calcsheet.read.records import RecordReader
from calcsheet.read.spelling import quoted, resolve
from calcsheet.read.values.materials import parse_bars


def with_picked(reader: RecordReader, members: Items, picked: Node, defaults: Node | None) -> Items:
    """A pick that has no `auto` to stand for is a fault: either set of bars could be the one meant."""
    if not isinstance(picked, Entries):
        reader.report(picked, ("picked",), refusal("expected_keys"))
        return members
    nodes = list(members.items)
    numbers = {_words(lookup(node, "mark")): number for number, node in enumerate(nodes)}
    names = tuple(name for name, key in all_keys().items() if key.bars)
    for mark, bars in picked.entries + picked.inherited:
        path, number = ("picked", quoted(mark.text)), numbers.get(_words(mark))
        if number is None:
            reader.report(mark, path, refusal("picked_unknown_mark"))
            continue
        for name, entry in reader.find(bars, names, path).items():
            node = nodes[number]
            asked = lookup(node, name) or (defaults and lookup(defaults, name))
            if isinstance(node, Entries) and _is_auto(asked, name):
                nodes[number] = _overridden(node, name, entry)
            else:
                reader.report(entry[0], (*path, name), refusal("picked_not_auto"))
    return replace(members, items=nodes)


def _words(node: Node | None) -> str:
    return " ".join(node.text.split()) if isinstance(node, Scalar) else ""


def _is_auto(node: Node | None, name: str) -> bool:
    try:
        return isinstance(parse_bars(_words(node), stirrups=all_keys()[name].kind == "stirrups"), Auto)
    except InputError:
        return False


def _overridden(node: Entries, name: str, entry: Entry) -> Entries:
    """A later row of the member that has other bars than `auto` stays, to be refused."""
    entries = [each for each in node.entries if not resolve(each[0].text, (name,))]
    echoes = [
        each for each in node.echoes if not (resolve(each[0].text, (name,)) and _is_auto(each[1], name))
    ]
    return replace(node, entries=[*entries, entry], echoes=echoes)
