"""Running calcsheet as a user does."""

import json
import subprocess
import sys
from pathlib import Path

import yaml
from click.testing import CliRunner

from calcsheet.cli import app

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"


def run(*arguments):
    return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False)


def run_process(*arguments, before="", **options):
    """In a process of its own, which runs the code `before` first."""
    command = [
        sys.executable,
        "-c",
        f"{before}\nfrom calcsheet.cli import main; main()",
        *map(str, arguments),
    ]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300, **options)


def write(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def write_input(*members, name="in.yaml", **sections):
    data = {**sections, "members": list(members)}
    return write(name, yaml.safe_dump(data, allow_unicode=True, sort_keys=False))


def checked(path, *options):
    """The members of the trace, from a file that must be accepted."""
    result = run("check", path, "--json", *options)
    assert result.exit_code in (0, 1), result.stderr
    return json.loads(result.stdout)["members"]


def refused(path, *options):
    """The English message about a file that must be refused."""
    result = run("check", path, "--lang", "en", *options)
    assert (result.exit_code, result.stdout) == (2, "")
    return result.stderr
