"""The ZIP file of a workbook, and the links between its parts."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from calcsheet.errors import InputError, Place, refusal
from calcsheet.model import limits

# Anything but a sheet or the shared strings: it is loaded whole, at many times its size.
LARGEST_OTHER_PART = 5 * limits.MEGABYTE
PARTS_WITH_CELLS = re.compile("worksheets/|sharedStrings|calcChain", re.IGNORECASE)


class Link(NamedTuple):
    kind: str
    part: str


class Archive:
    def __init__(self, content: bytes, file: str, *, is_measured: bool = False) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._file = file
        self._with_doctype = set() if is_measured else _measure(self._zip, file)
        # Excel minds neither the case of a part's name, which 1C changes, nor the kind of slash.
        self._names = {name.replace("\\", "/").lower(): name for name in self._zip.namelist()}

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._names

    def _name(self, part: str) -> str:
        """A DOCTYPE can declare entities of any size. In a picture, which is never read, it does no harm."""
        name = self._names[part.lower()]
        if name in self._with_doctype:
            raise refusal("broken_workbook", Place(self._file))
        return name

    def read(self, part: str) -> bytes:
        return self._zip.read(self._name(part))

    def tree(self, part: str) -> Element:
        return ElementTree.fromstring(self.read(part))

    def elements(self, part: str) -> Iterator[Element]:
        """Each as it ends, so that a large part need not be held whole."""
        with self._zip.open(self._name(part)) as stream:
            for _, element in ElementTree.iterparse(stream):
                yield element

    def links(self, part: str) -> dict[str, Link]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.attrib["Id"]: Link(
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in (self.tree(listing) if listing in self else ())
        }

    def linked(self, part: str, *kinds: str) -> list[str]:
        return [link.part for link in self.links(part).values() if link.kind in kinds and link.part in self]


def tag_of(element: Element) -> str:
    """Without its namespace, which is another one in Strict Open XML."""
    return element.tag.rpartition("}")[2]


def is_on(value: str | None) -> bool:
    return value in ("1", "true")


def _measure(archive: zipfile.ZipFile, file: str) -> set[str]:
    """Refuses too large a workbook, and gives the names of the parts that have a DOCTYPE."""
    too_large = refusal("workbook_too_large", Place(file), most=limits.UNPACKED_BYTES // limits.MEGABYTE)
    if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
        raise too_large
    elements, with_doctype = 0, set()
    for part in archive.infolist():
        xml = archive.read(part)
        if b"<!DOCTYPE" in xml:
            with_doctype.add(part.filename)
        if xml.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<"):
            elements += xml.count(b"<") - xml.count(b"</")
            if len(xml) > LARGEST_OTHER_PART and not PARTS_WITH_CELLS.search(part.filename):
                raise too_large
    if elements > limits.VALUES:
        raise refusal("too_many_values", Place(file), most=limits.VALUES)
    return with_doctype


@contextmanager
def refusing_damage(file: str) -> Iterator[None]:
    """Damage raises errors of every kind, and a panic in calamine is not even an Exception."""
    try:
        yield
    except (InputError, MemoryError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:
        raise refusal("broken_workbook", Place(file)) from error
