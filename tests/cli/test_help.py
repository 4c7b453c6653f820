import re

import pytest

from calcsheet.cli import app
from calcsheet.cli.help_language import LOCALE_VARIABLES, help_language
from tests.support.running import run


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize("command", [[], *([name] for name in app.commands)], ids=str)
def test_every_command_and_option_has_help_and_an_example(command, lang):
    result = run(*command, "--help", "--lang", lang)
    assert result.exit_code == 0 and bool(re.search("[а-я]", result.stdout)) == (lang == "ru")
    program, name, *arguments = result.stdout.splitlines()[-1].split()
    assert program == "calcsheet" and command in ([], [name])
    app.commands[name].make_context(name, arguments)  # raises if the example cannot be parsed


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("bild", "Нет команды «bild»"),
        ("build", "Нужно указать FILE"),
        ("build a --splt", "имелось в виду: --split"),
        ("build a b", "Лишние аргументы: b"),
        ("build a -o", "После -o нужно значение"),
        ("build a --split=1", "без значения"),
        ("build a --jobs x", "целое число от 1"),
        ("", "Команды:"),
    ],
)
def test_usage_errors_follow_the_locale(monkeypatch, arguments, said):
    monkeypatch.setenv("LC_ALL", "ru_RU.UTF-8")
    result = run(*arguments.split())
    assert (result.exit_code, result.stdout) == (2, "") and said in result.stderr


@pytest.mark.parametrize(("name", "lang"), [("Russian_Russia.1251", "ru"), ("German_Germany.1252", "en")])
def test_the_locale_of_windows_counts_unless_a_language_is_named(monkeypatch, name, lang):
    for variable in LOCALE_VARIABLES:
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setattr("locale.setlocale", lambda *_: name)
    assert (help_language([]), help_language(["check", "--lang=en"])) == (lang, "en")
