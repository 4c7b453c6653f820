import base64
import io
import json
from pathlib import Path

import httpx
import openpyxl
import pytest
from playwright.sync_api import expect

import calcsheet
from tests.support.browser import downloaded
from tests.support.members import CORBEL, changed
from tests.support.running import EXAMPLES, run, write, write_input

TABLE = "Element,Section,Combination,Qz (kN)\n1,1,C1,-350\n1,1,C2,-200\n2,1,C1,-1400\n"
DRAWN = changed(CORBEL, h0=650, length=450, h_end=400, h_col=400, cover=30)
LINKED = changed(CORBEL, F=None, elements="1")


def encoded(content):
    return base64.b64encode(content).decode()


def table(text=TABLE, **request):
    return {"content": encoded(text.encode()), "request": {"file": "t.csv", "F": "-Qz"} | request}


@pytest.fixture
def ask(address):
    def asked(action, body, **query):
        answer = httpx.post(f"{address}api/{action}", params=query, json=body, timeout=120, trust_env=False)
        return json.loads(answer.text.splitlines()[-1])

    return asked


def test_a_table_is_described_and_gives_each_member_its_own_rows(ask):
    (sheet,) = ask("table", table())["sheets"]
    assert (sheet["rows"], sheet["columns"]["Qz"]) == (3, "kN")
    assert sheet["elements"] == {"Element": {"count": 2, "first": ["1", "2"]}}
    members = [changed(LINKED, mark=f"K{n}", elements=each) for n, each in enumerate(("1, 7", "9", "2"))]
    answer = ask("rows", {"tables": [table()], "members": members})
    assert [rows and rows[0]["rows"].split(";")[3] for rows in answer["rows"]] == ["350", None, "1400"]
    assert [fault["path"] for fault in answer["found"]] == [["members", 1, "elements"]]
    assert "7" in answer["warnings"][0]["cause"]


@pytest.mark.parametrize(
    "tables", [[table(F="Qz")], [table(TABLE.replace(" (kN)", ""))], [table(), table(TABLE * 2)], [5]]
)
def test_no_sign_unit_or_file_is_guessed(ask, tables):
    assert list(ask("rows", {"tables": tables, "members": [LINKED]})) == ["faults"]


def test_the_bars_download_names_the_member_that_is_left_out(ask):
    answer = ask("bars", {"members": [changed(DRAWN, mark="A"), changed(DRAWN, mark="B", h_col=None)]})
    assert openpyxl.load_workbook(io.BytesIO(base64.b64decode(answer["xlsx"]))).sheetnames
    assert [fault["path"] for fault in answer["left_out"]] == [["members", 1, "h_col"]]


def test_an_issued_notes_bars_are_held_though_the_load_has_grown(ask):
    issued = changed(CORBEL, h0=650, F=300, tie="auto A400")
    assert run("build", write_input(issued), "--brief", "--jobs", "1", "-o", "old.pdf").exit_code == 0
    grown = changed(issued, F=700)
    sent = {
        "document": {"members": [grown]},
        "file": "old.pdf",
        "content": encoded(Path("old.pdf").read_bytes()),
    }
    answer = ask("reissue", sent)
    assert "300" in answer["html"] and "700" in answer["html"]
    statuses = ask("statuses", {"members": [grown, grown | answer["held"][0]]})["statuses"]
    assert [each["ok"] for each in statuses] == [True, False]


def from_menu(page, item):
    page.click("#more-open")
    page.click(f"#more-{item}")


def choose(page, button, file):
    with page.expect_file_chooser() as chooser:
        page.press(button, "Enter")
    chooser.value.set_files(file)


def test_results_follow_the_elements_and_the_file_and_a_draft_keeps_the_table(page):
    page.set_input_files("#files", write_input(CORBEL))
    expect(page.locator("#verdict")).to_contain_text("0.981")
    from_menu(page, "forces")
    choose(page, "#forces-file", write("t.csv", TABLE))
    page.select_option("#forces-F", "Qz")
    page.check("#forces-drop-loads")
    page.fill("#forces-elements-0", "1")
    page.press("#forces-elements-0", "Enter")
    expect(page.locator("#forces-F-sign")).to_be_focused()
    page.select_option("#forces-F-sign", "-")
    page.click("[value=apply]")
    expect(page.locator("#verdict")).to_contain_text("0.491")  # 350 kN of 700

    page.reload()
    page.locator("#elements").evaluate("field => field.closest('details')?.setAttribute('open', '')")
    page.fill("#elements", "2")
    expect(page.locator("#tally")).to_have_class("fails")
    expect(page.locator("#verdict")).to_have_class("fails")
    page.click("#undo")
    expect(page.locator("#verdict")).to_contain_text("0.491")

    from_menu(page, "forces")
    choose(page, "#forces-file", write("newer.csv", TABLE.replace("350", "700")))
    expect(page.locator("#forces-table")).to_have_value("newer.csv")
    page.click("[value=apply]")
    expect(page.locator("#verdict")).to_contain_text("0.981")

    # A saved file has the rows and no table, so other elements have no result.
    page.set_input_files("#files", write("again.yaml", Path(downloaded(page, "#save")).read_text("utf-8")))
    expect(page.locator("#file-name")).to_have_text("again.yaml")
    page.locator("#elements").evaluate("field => field.closest('details')?.setAttribute('open', '')")
    page.fill("#elements", "2")
    expect(page.locator("#blocking")).to_contain_text("have no rows")


def test_an_input_opens_with_its_table(ask):
    paths = EXAMPLES / "precast-frame.yaml", EXAMPLES / "forces" / "precast-frame.csv"
    answer = ask("open", {"files": {path.name: encoded(path.read_bytes()) for path in paths}}, lenient=1)
    members = answer["document"]["members"]
    assert answer["tables"][0]["request"] == {"file": "precast-frame.csv", "F": "abs Qz", "F_h": "N"}
    taken = ask("rows", {"tables": answer["tables"], "members": members})
    assert taken["rows"] == [member["from_tables"] for member in members]


@pytest.mark.release
def test_cages_are_shared_in_one_step_and_drawn_once_their_sizes_are_given(page):
    members = [changed(DRAWN, mark=f"K{F}", F=F, h_col=None) for F in (200, 400, 9000)]
    page.set_input_files("#files", write_input(*members))
    expect(page.locator("#building")).to_be_visible()
    from_menu(page, "share")
    page.press("#share-most", "Enter")
    expect(page.locator("#said")).to_contain_text("K9000: no bars carry")
    light, heavy, failing = calcsheet.calculate(calcsheet.load(downloaded(page, "#save"))).members
    assert light.input["tie"] == heavy.input["tie"] != failing.input["tie"] == CORBEL["tie"]
    assert light.ok and heavy.ok
    page.click("#undo")
    assert {str(each.tie) for each in calcsheet.load(downloaded(page, "#save")).members} == {CORBEL["tie"]}

    from_menu(page, "cage")
    page.click("#cage li button")
    expect(page.locator("#h_col")).to_be_focused()
    page.keyboard.type("400")
    expect(page.locator("#cage svg").first).to_be_visible()
