import hashlib
import shutil
from pathlib import Path

import pytest

from calcsheet.note.office.digest import has_templates
from calcsheet.note.style import choose_style
from calcsheet.resources import TEMPLATES
from tests.support.members import CORBEL
from tests.support.running import ROOT, run, write, write_input

FILES = {"Zeta.html": b"a\nb\n", "office.css": b'/* {% include "Zeta.html" %} */\n'}


def office(name, line_end):
    for file, content in FILES.items():
        write(f"{name}/{file}", content.replace(b"\n", line_end))
    return choose_style("en", office=Path(name))


def test_line_ends_do_not_change_the_digest_but_an_edit_does():
    unix, windows, edited = office("a", b"\n"), office("b", b"\r\n"), office("c", b" \n")
    assert unix.office_digest == windows.office_digest
    assert not has_templates(edited.office, edited.office_digest, unix.office_digest)


@pytest.mark.parametrize("order", [("Zeta.html", "office.css"), ("office.css", "Zeta.html")])
@pytest.mark.parametrize("then", [b"\n", b"\r\n"])
@pytest.mark.parametrize("now", [b"\n", b"\r\n"])
def test_a_digest_of_1_0_0_is_recognised_whichever_system_made_it(order, then, now):
    entries = (
        f"{name}\0".encode() + hashlib.sha256(FILES[name].replace(b"\n", then)).digest() for name in order
    )
    style = office("office", now)
    assert has_templates(style.office, style.office_digest, hashlib.sha256(b"".join(entries)).hexdigest())


@pytest.mark.release
def test_a_note_verifies_against_its_templates_with_other_line_ends():
    office("a", b"\n"), office("b", b"\r\n")
    assert run("build", write_input(CORBEL), "--brief", "--templates", "a").exit_code == 0
    own, other = (run("verify", "in.pdf", "--templates", folder) for folder in "ab")
    assert (other.exit_code, other.output) == (0, own.output)


def test_a_copy_of_the_bundled_templates_may_have_windows_line_ends():
    for path in Path(shutil.copytree(TEMPLATES, "office")).rglob("*.yaml"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert choose_style("en", office=Path("office")).office_digest


def test_git_is_told_to_keep_line_ends():
    rules = (ROOT / ".gitattributes").read_text("utf-8").splitlines()
    assert {"* text=auto eol=lf", "tests/stored/** -text"} <= set(rules)
