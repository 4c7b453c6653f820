"""PDF/A-3u, by a validator and rule by rule, and the same bytes every time."""

import hashlib
import io
import json
import os
import re
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import page as validator
import pikepdf
import pytest
from fontTools.ttLib import TTFont
from PIL import ImageCms

import calcsheet
from calcsheet.note.pictures import data_uri
from tests.support.members import BEAM, CORBEL, changed, trace_of
from tests.support.pdfs import HEADING, letters, pages_of, pdf_of, png, squeezed
from tests.support.printed_page import UNREADABLE
from tests.support.running import run_process, write, write_input

PROJECT = HEADING | {
    "title": "Расчёт <&>",
    "signatures": {"designed": "Иванов"},
    "logo": data_uri(png(kind="JPEG", mode="CMYK"), "image/jpeg"),
    "seal": data_uri(png(mode="RGBA"), "image/png"),
}
MEMBERS = CORBEL, changed(BEAM, stirrups_v="2Ø8 A240 @150", charts=[{"vary": "span=1000:3000", "points": 5}])


@cache
def content():
    return pdf_of(trace_of(*MEMBERS, project=PROJECT), "ru")


def opened():
    return pikepdf.open(io.BytesIO(content()))


def objects(pdf, **keys):
    found = (each for each in pdf.objects if isinstance(each, pikepdf.Dictionary | pikepdf.Stream))
    return [each for each in found if all(each.get(f"/{key}") == value for key, value in keys.items())]


def broken_rules(pdf):
    # The validator's rule on stream lengths misfires when compressed data ends in a CR byte.
    pdf.save(
        "plain.pdf",
        compress_streams=False,
        stream_decode_level=pikepdf.StreamDecodeLevel.generalized,
        fix_metadata_version=False,
    )
    return [
        f"{each.rule_id}: {each.message}"
        for each in validator.validate_pdf("plain.pdf", profile="3u").failures
    ]


def test_a_validator_accepts_the_note_and_would_not_without_its_output_intent():
    with opened() as pdf:
        assert broken_rules(pdf) == []
        del pdf.Root.OutputIntents
        assert broken_rules(pdf) != []


@pytest.mark.release
def test_a_validator_accepts_a_typical_package():
    with pikepdf.open(io.BytesIO(pdf_of(trace_of(*MEMBERS, project=PROJECT), "en", typical=True))) as pdf:
        assert broken_rules(pdf) == []


def test_the_file_is_sound_and_has_nothing_that_pdf_a_forbids():
    with opened() as pdf:
        assert re.match(rb"%PDF-1\.7\n%[\x80-\xff]{4}", content())
        assert pdf.check_pdf_syntax() == [] and not pdf.is_encrypted and len(pdf.trailer.ID) == 2
        assert not {"/JavaScript", "/JS", "/AA", "/OpenAction", "/TR"} & {
            key for each in objects(pdf) for key, _ in each.items()
        }
        images = objects(pdf, Subtype="/Image")
        assert images and all(
            each.ColorSpace in ("/DeviceRGB", "/DeviceGray") and not each.get("/Interpolate")
            for each in images
        )
        links = objects(pdf, Type="/Annot")
        assert links and all(link.F == 4 and "/A" not in link for link in links)


def test_the_metadata_agree_with_each_other():
    with opened() as pdf:
        assert "/Filter" not in pdf.Root.Metadata
        assert ElementTree.fromstring(pdf.Root.Metadata.read_bytes()).tag == "{adobe:ns:meta/}xmpmeta"
        xmp, info = pdf.open_metadata(), pdf.docinfo
        assert xmp.pdfa_status == "3U"
        assert (
            (xmp["dc:title"], xmp["dc:creator"]) == (info.Title, [info.Author]) == ("Расчёт <&>", ["Иванов"])
        )
        assert (xmp["xmp:CreatorTool"], xmp["pdf:Producer"]) == (info.Creator, info.Producer)
        assert (xmp["xmp:CreateDate"], info.CreationDate) == ("2026-03-15T00:00:00Z", "D:20260315000000Z")
        assert pdf.Root.Lang == "ru"


def test_there_is_one_srgb_output_intent():
    with opened() as pdf:
        (intent,) = pdf.Root.OutputIntents
        profile = ImageCms.ImageCmsProfile(io.BytesIO(intent.DestOutputProfile.read_bytes())).profile
        assert (intent.S, intent.DestOutputProfile.N, profile.xcolor_space.strip()) == (
            "/GTS_PDFA1",
            3,
            "RGB",
        )


def test_each_font_is_embedded_once_with_true_widths_and_a_unicode_map():
    with opened() as pdf:
        fonts = objects(pdf, Type="/Font", Subtype="/Type0")
        assert (
            len({str(font.BaseFont)[8:] for font in fonts})
            == len(fonts)
            == len(objects(pdf, Type="/FontDescriptor"))
            > 4
        )
        for font in fonts:
            (descendant,) = font.DescendantFonts
            program = TTFont(io.BytesIO(descendant.FontDescriptor.FontFile2.read_bytes()))
            widths = dict(zip(list(descendant.W)[::2], list(descendant.W)[1::2], strict=True))
            mapped = dict(
                re.findall(
                    r"<(\w{4})> <(\w+)>\n",
                    font.ToUnicode.read_bytes().decode().partition("endcodespacerange")[2],
                )
            )
            assert {int(glyph, 16) for glyph in mapped} == set(widths) and 0 not in widths
            assert not re.search(
                "[\0\ue000-\uf8ff\ufeff\ufffe\U000f0000-\U0010ffff]",
                bytes.fromhex("".join(mapped.values())).decode("utf-16-be"),
            )
            for glyph, (width,) in widths.items():
                assert (
                    abs(
                        1000 * program["hmtx"][program.getGlyphName(glyph)][0] / program["head"].unitsPerEm
                        - width
                    )
                    <= 1
                )
    assert UNREADABLE not in "".join(map(letters, pages_of(content())))


def test_the_input_and_the_trace_are_attached_once_each():
    with opened() as pdf:
        assert list(pdf.Root.Names.EmbeddedFiles.Names)[::2] == ["input.yaml", "trace.json"]
        assert [(each.UF, each.AFRelationship, each.EF.F.Subtype) for each in pdf.Root.AF] == [
            ("input.yaml", "/Source", "/application/yaml"), ("trace.json", "/Data", "/application/json"),
        ]  # fmt: skip
        assert len(objects(pdf, Type="/EmbeddedFile")) == 2
        source, trace = (each.EF.F.read_bytes() for each in pdf.Root.AF)
    assert json.loads(trace)["format"] == 1
    assert calcsheet.calculate(calcsheet.load(write("alone.yaml", source))) == calcsheet.trace_from_json(
        trace
    )


@pytest.mark.release
def test_a_note_renders_from_its_stored_trace_alone():
    with opened() as pdf:
        calcsheet.render(
            calcsheet.trace_from_json(pdf.attachments["trace.json"].get_file().read_bytes()), "again.pdf"
        )
    assert Path("again.pdf").read_bytes() == content()


def test_contents_links_and_bookmarks_lead_to_the_true_sheets():
    pages = pages_of(content())
    titles = ("6 Консоль corbel", "7 Короткая балка beam-central")
    sheets = [
        next(n for n, page in enumerate(pages) if n > 1 and letters(page).startswith(squeezed(title)))
        for title in titles
    ]
    lines = pages[1].extract_text().splitlines()
    assert all(f"{title} {sheet}" in lines for title, sheet in zip(titles, sheets, strict=True))
    with opened() as pdf, pdf.open_outline() as outline:
        bookmarks = {item.title: pikepdf.Page(item.destination[0]).index for item in outline.root}
        assert [bookmarks[title] for title in titles] == sheets
        assert {pikepdf.Page(link.Dest[0]).index for link in pdf.pages[1].Annots} >= set(sheets)


def test_every_sheet_carries_the_inputs_fingerprint():
    with opened() as pdf:
        fingerprint = hashlib.sha256(pdf.attachments["input.yaml"].get_file().read_bytes()).hexdigest()[:12]
    assert all(fingerprint in letters(page, 20, 292, 150, 297) for page in pages_of(content()))


@pytest.mark.release
def test_the_bytes_do_not_depend_on_the_day_the_folder_or_the_machines_fonts():
    other_day = "import time; time.time = lambda: 2e9"
    no_fonts = write("fonts.conf", "<fontconfig></fontconfig>").resolve()
    environment = os.environ | {
        "PYTHONHASHSEED": "7",
        "TZ": "Asia/Vladivostok",
        "FONTCONFIG_FILE": str(no_fonts),
    }
    source = write_input(*MEMBERS, project=PROJECT, name="elsewhere/other.yaml")
    result = run_process("build", source, "--jobs", 1, before=other_day, env=environment)
    assert result.returncode == 0, result.stderr
    assert source.with_suffix(".pdf").read_bytes() == content()
