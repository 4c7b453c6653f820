import gc

import pytest
from hypothesis import settings

settings.register_profile("quick", derandomize=True, database=None, deadline=None, max_examples=300)
settings.load_profile("quick")
gc.set_threshold(200_000)  # layout and PDF parsing make objects by the million


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Each test runs in an empty folder, with an empty cache of its own."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CALCSHEET_CACHE", str(tmp_path / ".cache"))
    monkeypatch.setenv("CALCSHEET_DEBUG", "1")
