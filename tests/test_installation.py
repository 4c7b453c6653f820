"""Each way to install, in a clean environment outside the checkout."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.browser import serving, visiting
from tests.support.pdfs import letters, pages_of
from tests.support.running import EXAMPLES, ROOT

pytestmark = pytest.mark.release


def call(*command, folder=None):
    result = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", timeout=480)
    assert result.returncode == 0, result.stdout + result.stderr


def copy_of_the_source():
    return shutil.copytree(
        ROOT, Path("source").resolve(), ignore=shutil.ignore_patterns(".git", ".venv", ".windows", ".*_cache")
    )


def installed(requirement):
    call(sys.executable, "-m", "venv", "--without-pip", "clean")
    call(sys.executable, "-m", "pip", "--python", "clean/bin/python", "install", "--no-compile", requirement)
    shutil.rmtree("source")
    program = Path("clean/bin/calcsheet").resolve()
    call(program, "build", shutil.copy(EXAMPLES / "corbel.yaml", "."))
    assert "Прочностьобеспечена" in letters(pages_of(Path("corbel.pdf").read_bytes())[1])
    return program


def test_a_wheel_builds_the_example_and_serves_the_page(browser):
    call(sys.executable, "-m", "build", "--outdir", "dist", copy_of_the_source())
    program = installed(next(Path("dist").glob("*.whl")))
    with serving(program=[program]) as address, visiting(browser, address) as page:
        page.fill("#loads-0-F", "900")
        expect(page.locator("#verdict")).to_contain_text("is inadequate")


def test_an_install_from_git_builds_the_example():
    source = copy_of_the_source()
    author = "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"
    for command in (["init"], ["add", "."], [*author, "commit", "-m", "source"]):
        call("git", *command, folder=source)
    call(installed(f"git+{source.as_uri()}"), "--version")
