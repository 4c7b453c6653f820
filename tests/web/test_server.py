import base64
import json
from urllib.parse import urlsplit

import httpx
import pytest
import yaml

from calcsheet.web.server import listening
from tests.support.members import CORBEL, changed
from tests.support.pdfs import png
from tests.support.running import EXAMPLES, run, write


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, params={"lang": "en"}, timeout=120, trust_env=False) as opened:
        yield opened


def test_it_listens_on_loopback_only():
    with listening(0) as (listener, _):
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    "headers", [{"Host": "example.invalid"}, {"Origin": "http://example.invalid"}, {"Origin": "null"}]
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.post("/api/result", json={"members": [CORBEL]}).json()["ok"]
    assert client.post("/api/result", json={"members": [CORBEL]}, headers=headers).status_code == 403
    assert client.get("/api/start", headers=headers).status_code == 403


def test_a_script_is_served_from_its_own_folder_only(client):
    script = client.get("/state/store.js")
    assert "class Store" in script.text and script.headers["content-type"].startswith("text/javascript")
    for path in ("/store.js", "/state.js", "/state/%2e%2e/page.js", "/jsconfig.json"):
        assert client.get(path).status_code == 404


def test_input_from_the_browser_reads_no_file_on_the_disk(client):
    logo, schedule = str(write("logo.png", png()).resolve()), str(EXAMPLES / "schedule.csv")
    for document in ({"project": {"logo": logo}, "members": [CORBEL]}, {"members": schedule}):
        upload = {"files": {"in.json": base64.b64encode(json.dumps(document).encode()).decode()}}
        for action, body in (("result", document), ("note", document), ("open", upload)):
            assert (
                "nothing is read from the disk"
                in client.post(f"/api/{action}", json=body).json()["faults"][0]["cause"]
            )


@pytest.mark.parametrize("action", ["result", "working", "design", "save", "open", "note"])
def test_a_bad_request_gets_its_cause_and_leaves_the_server_running(client, action):
    for body in (b"", b"\xff\x00", b"[" * 9999, b'{"members": [{"mark": '):
        (fault, *_) = client.post(f"/api/{action}", content=body).json()["faults"]
        assert "internal" not in fault["cause"]
    assert client.get("/").status_code == 200


def test_the_size_limits_apply(client):
    assert "larger than 20 MB" in client.post("/api/result", content=b" " * 21 * 2**20).text
    assert (
        "2000 characters"
        in client.post("/api/result", json={"members": [changed(CORBEL, note="x" * 2001)]}).text
    )


@pytest.mark.release
def test_a_package_reports_its_progress(client):
    answer = client.post("/api/note", json={"members": [CORBEL, changed(CORBEL, mark="2")]})
    *progress, note = map(json.loads, answer.text.splitlines())
    assert progress == [{"done": 1, "total": 2}, {"done": 2, "total": 2}]
    assert base64.b64decode(note["pdf"]).startswith(b"%PDF")


def test_a_busy_port_is_a_clear_message(address):
    port = urlsplit(address).port
    result = run("serve", "--port", port, "--no-browser", "--lang", "en")
    assert result.exit_code == 2 and f"port {port} is busy" in result.stderr


def test_a_result_has_the_second_opinions_beside_the_method(client):
    answer = client.post("/api/result", json={"members": [changed(CORBEL, en1992="shown")]}).json()
    assert [(each["key"], each["required"]) for each in answer["opinions"]] == [
        ("method", True),
        ("en1992", False),
    ]
    assert 'data-opinion="en1992"' in answer["html"]
    assert client.post("/api/result", json={"members": [CORBEL]}).json()["opinions"] == []


def test_the_keys_of_a_design_package_outlast_opening_and_saving(client):
    project = {
        "first_page": 417,
        "revisions": [{"number": 1, "date": "2026-04-06", "notice": "31-26", "text": {"ru": "а", "en": "b"}}],
        "basis": "Loads.\nService conditions.",
        "method_source": "Report 12",
        "references": ["One, two", {"ru": "в", "en": "c"}],
    }
    content = json.dumps({"project": project, "members": [changed(CORBEL, detail="full")]}).encode()
    opened = client.post("/api/open", json={"files": {"in.json": base64.b64encode(content).decode()}}).json()
    saved = yaml.safe_load(client.post("/api/save", json=opened["document"]).json()["yaml"])
    assert (saved["project"], saved["members"][0]["detail"]) == (project, "full")
