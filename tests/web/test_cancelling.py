"""A client that leaves stops the work. The processes are looked up in /proc."""

import json
import re
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import pytest

from calcsheet.note.pdf import cache
from tests.support.members import CORBEL, changed

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")
MANY = {"members": [changed(CORBEL, mark=f"K{n}") for n in range(120)]}


def descendants(pid):
    children = []
    for task in Path(f"/proc/{pid}/task").glob("*"):
        with suppress(OSError):
            children += (task / "children").read_text().split()
    return [each for child in children for each in (child, *descendants(child))]


def is_working(pid):
    """Python's resource tracker lasts as long as the server, and a process that has ended has no command."""
    with suppress(OSError):
        return b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()
    return False


def wait_until(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.fixture
def server(monkeypatch, tmp_path):
    (tmp_path / "temp").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temp"))
    command = [sys.executable, "-m", "calcsheet", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            process.address = re.search(r"http://\S+/", process.stdout.readline())[0]
            yield process
        finally:
            process.terminate()


@contextmanager
def laying_out(server):
    """Gives the processes that are at work, once a member has been laid out."""
    url = f"{server.address}api/note?progress=stages"
    with httpx.stream("POST", url, json=MANY, timeout=120, trust_env=False) as answer:
        steps = map(json.loads, answer.iter_lines())  # kept, or the request would end with it
        next(step for step in steps if step["stage"] == "laying_out" and step["done"])
        workers = list(filter(is_working, descendants(server.pid)))
        assert workers
        yield workers


def test_leaving_stops_every_process_and_leaves_only_whole_pages(server):
    with laying_out(server) as workers:
        assert httpx.post(f"{server.address}api/result", json={"members": [CORBEL]}, trust_env=False).json()[
            "ok"
        ]
    wait_until(lambda: not any(map(is_working, workers)) and not any(Path("temp").iterdir()))
    entries = list(Path(".cache").iterdir())
    assert 0 < len(entries) < 100
    assert all(cache.load(Path(".cache"), entry.stem) for entry in entries)
    server.terminate()
    assert server.stderr.read() == ""


@pytest.mark.parametrize("ending", ["terminate", "kill"])
@pytest.mark.release
def test_the_work_ends_with_the_server(server, ending):
    with laying_out(server) as workers:
        getattr(server, ending)()
        wait_until(lambda: not any(map(is_working, workers)))
    assert "Traceback" not in server.stderr.read()
