import pytest

from tests.support.members import CORBEL, changed
from tests.support.pdfs import png
from tests.support.running import checked, refused, write, write_input

ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 12)
)
OVER_A_LIMIT = {
    "size.yaml": (lambda: "#" * (20 * 2**20 + 1), "larger than 20 MB"),
    "members.yaml": (lambda: "members:\n" + "- {}\n" * 20_001, "more than 20000 members"),
    "members.csv": (
        lambda: "mark,b\n" + "".join(f"K{n},1\n" for n in range(20_001)),
        "more than 20000 members",
    ),
    "cases.csv": (lambda: "mark,F\n" + "K,1\n" * 1_001, "more than 1000 combinations"),
    "nesting.yaml": (lambda: "members: " + "[" * 5_000, "more than 20 levels"),
    "nesting.json": (lambda: "[" * 100_000 + "]" * 100_000, "more than 20 levels"),
    "aliases.yaml": (lambda: ALIASES, "counting those that aliases repeat"),
    "keys.yaml": (lambda: "".join(f"key{n}: 1\n" for n in range(1_001)), "more than 1000 entries"),
    "defaults.yaml": (
        lambda: "defaults: {type: corbel, loads: [" + "{F: 1}," * 1_000 + "]}\nmembers:\n" + "- {}\n" * 3,
        "more than 2500 combinations in all",
    ),
    "loop.yaml": (lambda: "members: &self [*self]", "points to nothing"),
}


@pytest.mark.parametrize("name", OVER_A_LIMIT)
def test_a_file_past_a_limit_is_refused(name, monkeypatch):
    monkeypatch.setattr("calcsheet.model.limits.CASES_IN_ALL", 2_500)
    content, message = OVER_A_LIMIT[name]
    assert message in refused(write(name, content()))


def test_the_limits_on_cases_and_texts_are_exact():
    def member(cases, characters):
        return write_input(changed(CORBEL, F=None, loads=[{"F": 100}] * cases, note="я" * characters))

    assert len(checked(member(1_000, 2_000))[0]["cases"]) == 1_000
    assert "more than 1000 entries" in refused(member(1_001, 1))
    assert "longer than 2000 characters" in refused(member(1, 2_001))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "no such file"),
        (lambda: png()[:60], "or is damaged"),
        (lambda: png(kind="JPEG")[:-9], "or is damaged"),
        (lambda: png(kind="GIF"), "not a PNG or JPEG"),
        (lambda: png() + bytes(2**21), "larger than 1.5 MB"),
        (lambda: png(size=(4100, 4100), mode="1"), "more than 16 million pixels"),
    ],
)
def test_a_bad_picture(content, message, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as after a note has been laid out
    if content:
        write("logo.png", content())
    fault = refused(write_input(CORBEL, project={"logo": "logo.png"}))
    assert fault.startswith("in.yaml:2: project.logo: ") and message in fault


def test_an_address_is_not_fetched_but_taken_for_a_files_name():
    assert "no such file" in refused(
        write_input(CORBEL, project={"logo": "https://example.invalid/logo.png"})
    )
