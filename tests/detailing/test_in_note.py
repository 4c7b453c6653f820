"""`build --reinforcement`."""

import docx
import pypdfium2
import pytest
import yaml
from click.testing import CliRunner

from calcsheet.cli.commands import app
from tests.reinforcement.test_cages import BY_HAND
from tests.support.members import changed


def run(*arguments):
    return CliRunner().invoke(app, [str(each) for each in arguments])


@pytest.fixture
def source(tmp_path):
    members = [changed(BY_HAND, mark="K1"), changed(BY_HAND, mark="K2", h_end=None)]
    path = tmp_path / "corbels.yaml"
    path.write_text(yaml.safe_dump({"members": members}), encoding="utf-8")
    return path


def test_a_note_with_drawings_names_what_it_lacks_and_verifies(source):
    built = run("build", source, "--reinforcement", "--brief", "--lang", "en", "--jobs", 1)
    assert built.exit_code == 1 and "h_end" in built.stderr
    note = source.with_suffix(".pdf")
    text = " ".join(
        word for page in pypdfium2.PdfDocument(note) for word in page.get_textpage().get_text_range().split()
    )
    assert "Ø22 A400 L=740" in text and "3×150=450" in text and "reinforcement of K2 is not drawn" in text
    assert run("verify", note).exit_code == 0


def test_word_has_the_sketches_in_its_table_of_shapes(source):
    note = source.with_suffix(".docx")
    run("build", source, "--reinforcement", "--typical", "--lang", "ru", "-o", note)
    (shapes,) = (table for table in docx.Document(note).tables if "Эскиз" in table._tbl.xml)
    assert shapes._tbl.xml.count("<w:drawing") == 3
