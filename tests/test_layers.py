import ast
from importlib.util import resolve_name

import pytest
from helpers import ROOT

ORDER = "errors resources text vocabulary.elements model vocabulary options files gazetteer imprint readers mapping stipulations graph writers validation report running stores library cli __main__ __init__"  # noqa: E501
FILES = sorted((ROOT / "isbdm_ld").rglob("*.py"))


def rank(module):
    layers = ORDER.split()
    return layers.index(module if module in layers else module.partition(".")[0])


@pytest.mark.parametrize("folder", sorted({file.parent for file in FILES}), ids=lambda folder: folder.name)
def test_imports_run_one_way(folder):
    backwards = []
    for file in folder.glob("*.py"):
        module = ".".join(file.relative_to(ROOT / "isbdm_ld").with_suffix("").parts)
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                package = ".".join(folder.relative_to(ROOT).parts)
                imported = resolve_name("." * node.level + (node.module or ""), package).removeprefix("isbdm_ld.")
                backwards += [(module, imported)] * (rank(imported) > rank(module))
    assert backwards == []
