"""What a PDF asks of the machine: libraries, a temporary folder and processes."""

import ast
import os
import re
import sys
import tempfile
import tomllib
from contextlib import contextmanager
from importlib.metadata import packages_distributions
from pathlib import Path
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement

from calcsheet.note.pdf import windows, workers
from tests.support.members import CORBEL
from tests.support.pdfs import letters, pages_of
from tests.support.running import ROOT, run_process, write_input


def declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    return {each.name: each for each in map(Requirement, project["dependencies"])}


def test_every_imported_library_is_declared():
    imported = set()
    for path in (ROOT / "calcsheet").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                imported.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module)
    libraries = {name.partition(".")[0] for name in imported} - sys.stdlib_module_names - {"calcsheet"}
    owners = packages_distributions()
    needed = {re.sub(r"[_.]", "-", owners.get(name, [name])[0].lower()) for name in libraries}
    assert "markupsafe" in needed and needed - declared().keys() == set()


@pytest.mark.parametrize("name", ["weasyprint", "pydyf"])
def test_a_library_whose_output_we_parse_has_an_upper_bound(name):
    assert "999" not in declared()[name].specifier


@pytest.mark.parametrize(
    ("system", "machine", "wanted"),
    [("win32", "AMD64", True), ("win32", "ARM64", False), ("linux", "x86_64", False)],
)
def test_pango_comes_by_pip_only_where_its_wheel_runs(system, machine, wanted):
    marker = declared()["gstreamer-libs"].marker
    assert marker.evaluate({"sys_platform": system, "platform_machine": machine}) is wanted


def test_the_wheels_folder_is_searched_only_during_the_import(monkeypatch, tmp_path):
    folder, added = tmp_path / "gstreamer_libs" / "bin", []
    folder.mkdir(parents=True)
    wheel = SimpleNamespace(origin=str(folder.with_name("__init__.py")))

    @contextmanager
    def add_dll_directory(path):
        added.append(path)
        yield

    monkeypatch.setattr(windows, "find_spec", {"gstreamer_libs": wheel}.get)
    monkeypatch.setattr(windows, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(os, "add_dll_directory", add_dll_directory, raising=False)
    before = dict(os.environ)
    with windows.pango_from_wheel():
        assert str(folder) in added
        for variable in ("PATH", "WEASYPRINT_DLL_DIRECTORIES"):
            assert os.environ[variable].split(os.pathsep)[0] == str(folder)
    assert dict(os.environ) == before


def test_without_the_wheel_the_systems_pango_is_left_to_be_found(monkeypatch):
    monkeypatch.setattr(windows, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(windows, "find_spec", lambda name: None)
    before = dict(os.environ)
    with windows.pango_from_wheel():
        assert dict(os.environ) == before


@pytest.mark.parametrize(
    ("usual", "short", "best"),
    [
        ("C:/Users/ivan/Temp", None, "C:/Users/ivan/Temp"),
        ("C:/Users/Иван/Temp", "C:/Users/8A2F~1/Temp", "C:/Users/8A2F~1/Temp"),
        ("C:/Users/Иван/Temp", "C:/Users/Иван/Temp", "C:/ProgramData"),
    ],
)
def test_on_windows_the_fonts_go_to_a_folder_with_an_ascii_name(monkeypatch, usual, short, best):
    monkeypatch.setattr(tempfile, "tempdir", usual)
    monkeypatch.setattr(windows, "_short_name", lambda folder: short)
    monkeypatch.setenv("PROGRAMDATA", "C:/ProgramData")
    assert windows.ascii_temporary_folders()[0] == best


def test_a_cyrillic_temporary_folder_serves_and_every_process_leaves_it_empty(tmp_path):
    folder = tmp_path / "Иванов"
    folder.mkdir()
    environment = os.environ | dict.fromkeys(("TMPDIR", "TEMP", "TMP", "PROGRAMDATA"), str(folder))
    result = run_process(
        "build", write_input(CORBEL), "--brief", "--jobs", 2, "--lang", "en", env=environment
    )
    assert result.returncode == 0, result.stderr
    assert "Allcheckspass" in "".join(map(letters, pages_of(Path("in.pdf").read_bytes())))
    assert list(folder.iterdir()) == []


def test_no_pool_is_larger_than_windows_allows(monkeypatch):
    sizes = []

    @contextmanager
    def pool(processes):
        sizes.append(processes)
        yield SimpleNamespace(map=map)

    monkeypatch.setattr(workers, "_pool", pool)
    with workers.Workshop(jobs=128).running(abs, range(1000)) as results:
        assert (list(results), sizes) == (list(range(1000)), [61])
