import ast

from calcsheet.resources import PACKAGE

# What each part may import, beside the modules at the top that all share.
SHARED = {"errors", "words", "output", "resources", "version"}
ALLOWED = {
    "formula": set(),
    "model": {"formula"},
    "read": {"formula", "model"},
    "method": {"formula", "model"},
    "study": {"formula", "model", "method"},
    "note": {"formula", "model"},
    "report": {"formula", "model", "read", "study", "note"},
    "web": {"formula", "model", "read", "study", "note", "report"},
}


def test_imports_go_one_way():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(ALLOWED)
    for part, allowed in ALLOWED.items():
        for path in (PACKAGE / part).rglob("*.py"):
            modules = [
                node.module
                for node in ast.walk(ast.parse(path.read_bytes()))
                if isinstance(node, ast.ImportFrom)
            ]
            used = {module.split(".")[1] for module in modules if module.startswith("calcsheet.")}
            assert used <= {part, *allowed, *SHARED}, path
