import gc

import pytest
from hypothesis import settings

settings.register_profile("quick", derandomize=True, database=None, deadline=None, max_examples=300)
settings.load_profile("quick")
gc.set_threshold(200_000)  # layout makes objects by the million

# A worker takes a whole file at a time, so the long ones start first, and the short ones fill the gaps.
LONG_FIRST = ("tests/test_installation.py", "tests/note/pdf/", "tests/web/", "tests/wording/", "tests/note/")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    def turn(item):
        return [not item.nodeid.startswith(start) for start in LONG_FIRST]

    items.sort(key=turn)
    for item in items:
        if "browser" in item.fixturenames:  # Wine has no Chromium
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def browser():
    from tests.support.browser import chromium  # most runs need no Playwright

    with chromium() as launched:
        yield launched


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Each test runs in an empty folder, with an empty cache of its own."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CALCSHEET_CACHE", str(tmp_path / ".cache"))
    monkeypatch.setenv("CALCSHEET_DEBUG", "1")
