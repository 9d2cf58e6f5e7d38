"""The rules of the layout that the import linter cannot check."""

import ast
import re
from collections import Counter

import pytest
from paths import ROOT

PACKAGE = ROOT / "src/sbors"
MODULES = {path: ast.parse(path.read_text()) for path in PACKAGE.rglob("*.py")}
FOLDERS = sorted({path.parent for path in MODULES})
SQL = re.compile(
    r"SELECT\b.* FROM|INSERT INTO|UPDATE \w+ SET|DELETE FROM|sbors_(offers|users|state)"
)


def test_only_the_store_has_sql():
    with_sql = {
        path.relative_to(PACKAGE).parts[0]
        for path, module in MODULES.items()
        for node in ast.walk(module)
        if isinstance(node, ast.Constant) and SQL.search(str(node.value))
    }
    assert with_sql == {"store"}


def test_no_class_name_is_used_twice():
    nodes = (node for module in MODULES.values() for node in ast.walk(module))
    names = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_folder_is_small_and_states_its_job(folder):
    assert ast.get_docstring(MODULES[folder / "__init__.py"])
    assert sum(path.is_file() for path in folder.iterdir()) <= 18
