"""Makes the notes of examples/ and the pictures of docs/. Its argument is a folder of laboratory tests."""

import io
import re
import subprocess
import sys
from pathlib import Path

import pypdfium2
import resvg_py
from browsing import new_page, served
from ezdxf.addons.drawing import config, layout, svg
from ezdxf.addons.drawing.frontend import Frontend
from ezdxf.addons.drawing.properties import RenderContext
from ezdxf.filemanagement import read as read_dxf
from PIL import Image, ImageChops, ImageOps
from playwright.sync_api import Page

import calcsheet
from calcsheet.detailing.dxf import dxf_bytes
from calcsheet.note.drawing.figure import Figure
from calcsheet.note.drawing.members.spanning import draw_cracks
from calcsheet.note.drawing.registry import draw_member
from calcsheet.note.html.markup import renderer
from calcsheet.note.html.member_sheets import figure_svg
from calcsheet.note.pdf.layout import lay_out
from calcsheet.note.style import Style
from calcsheet.reinforcement.cage.members import cages_of
from calcsheet.solve import solve

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES, IMAGES = ROOT / "examples", ROOT / "docs" / "images"
CALCSHEET = (sys.executable, "-m", "calcsheet")
DRAWN = (
    "corbel",
    "corbel-rigid",
    "short-beam",
    "lintel",
    "dapped-end",
    *(f"crossbar-{scheme}" for scheme in range(1, 5)),
)
ENGLISH = Style("en")


def run(*arguments: str | Path) -> None:
    subprocess.run([*CALCSHEET, *arguments], check=True)


def page_picture(pdf: Path | bytes, page: int, dpi: int) -> Image.Image:
    picture: Image.Image = pypdfium2.PdfDocument(pdf)[page].render(scale=dpi / 72).to_pil()
    return picture.convert("L")


def save(picture: Image.Image, name: str) -> None:
    picture.convert("RGB").quantize(64).save(IMAGES / f"{name}.png", optimize=True)


def notes() -> None:
    for lang in ("ru", "en"):
        run("build", EXAMPLES / "corbel.yaml", "--lang", lang, "-o", EXAMPLES / f"corbel.{lang}.pdf")
    run("build", EXAMPLES / "corbel.yaml", "--lang", "ru", "-o", EXAMPLES / "corbel.ru.docx")
    run("build", EXAMPLES / "submission.yaml")
    run("build", EXAMPLES / "second-opinions.yaml")
    left, right = (
        page_picture(EXAMPLES / "corbel.ru.pdf", 2, 100),
        page_picture(EXAMPLES / "corbel.en.pdf", 3, 100),
    )
    spread = Image.new("L", (left.width + right.width, left.height))
    spread.paste(left)
    spread.paste(right, (left.width, 0))
    save(spread, "sheets")


def save_drawing(figure: Figure, name: str) -> None:
    part = lay_out(figure_svg(figure, renderer(ENGLISH)), ENGLISH, "gost", "later")
    page = page_picture(part.pdf, 0, 160)
    save(ImageOps.expand(page.crop(ImageChops.invert(page).getbbox()), 12, "white"), name)


def drawings() -> None:
    members = {name: solve(calcsheet.load(EXAMPLES / f"{name}.yaml").members[0]) for name in DRAWN}
    for name, member in members.items():
        save_drawing(draw_member(member, 0, renderer(ENGLISH).voice), name)
    save_drawing(draw_cracks(members["lintel"], 0, renderer(ENGLISH).voice), "cracks")


def reinforcement() -> None:
    source = EXAMPLES / "reinforcement.yaml"
    for suffix in (".dxf", ".xlsx"):
        run("detail", source, "--lang", "ru", "-o", EXAMPLES / "bars" / f"reinforcement{suffix}")
    cages, _ = cages_of(map(solve, calcsheet.load(source).members[:2]))
    drawing = read_dxf(io.StringIO(dxf_bytes(cages, renderer(ENGLISH).voice).decode()))
    backend, look = svg.SVGBackend(), config.Configuration(background_policy=config.BackgroundPolicy.WHITE)
    Frontend(RenderContext(drawing), backend, look).draw_layout(drawing.modelspace())
    markup = re.sub(
        r"(\d)mm", r"\1", backend.get_string(layout.Page(600, 360, margins=layout.Margins.all(5)))
    )
    # Or a stirrup, which is blue, has a gap where its hooks overlap.
    markup = re.sub(r"(fill: #0000ff[^}]*)}", r"\1 fill-rule: nonzero;}", markup)
    whole = Image.open(io.BytesIO(resvg_py.svg_to_bytes(markup, width=3600))).convert("RGB")
    cropped = ImageOps.expand(whole.crop(ImageChops.invert(whole).getbbox()), 24, "white")
    save(cropped.reduce(2), "reinforcement")


def plot(name: str, *arguments: str | Path) -> None:
    run(*arguments, "--lang", "en", "-o", IMAGES / f"{name}.png")
    save(Image.open(IMAGES / f"{name}.png"), name)


def _screenshot(page: Page, name: str) -> None:
    page.wait_for_load_state("networkidle")
    page.wait_for_selector("#tally.holds, #tally.fails")
    Image.open(io.BytesIO(page.screenshot())).save(IMAGES / f"{name}.png", optimize=True)


def web_page() -> None:
    with served() as address, new_page(height=768) as page:
        page.goto(address)
        page.click("#types [name=crossbar]")
        page.wait_for_selector("#verdict:has-text('R1')")
        page.focus("#h_c")
        _screenshot(page, "page")
    for lang, name in (("en", "page-table"), ("ru", "page-table.ru")):
        with served(str(EXAMPLES / "schedule.xlsx"), lang=lang) as address, new_page(height=560) as page:
            page.goto(address)
            page.wait_for_selector("#tally.holds")
            page.locator("#grid [data-key=F]").nth(1).click()
            page.keyboard.type("800\n")
            page.wait_for_selector("#grid .failing")
            _screenshot(page, name)


if __name__ == "__main__":
    notes()
    drawings()
    reinforcement()
    for study in sorted((EXAMPLES / "studies").glob("*.yaml")):
        plot(study.stem, "chart", study)
    for lab in sys.argv[1:]:
        plot("validation", "validate", *sorted(Path(lab).glob("*.csv")))
    web_page()
