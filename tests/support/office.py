"""LibreOffice, as a second program that writes our users' files."""

import shutil
import subprocess
from pathlib import Path

import pytest


def needs_libreoffice(test):
    present = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
    return pytest.mark.release(present(test))


def saved_by_libreoffice(workbook):
    return converted_by_libreoffice("xlsx", workbook)[0]


def converted_by_libreoffice(kind, *files):
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", "saved", *files]
    subprocess.run(command, check=True, capture_output=True, timeout=120)
    return [Path("saved", file).with_suffix(f".{kind}") for file in files]
