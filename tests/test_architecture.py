"""Imports point one way, as docs/architecture.md lays out."""

import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter

import pytest

from kpension.analysis.registry import chapter_names
from kpension.resources import PACKAGE

LAYERS = [
    {"__main__", "cli", "book"},
    {"report"},
    {"replication"},
    {"analysis"},
    {"national"},
    {"member", "fund"},
    {"actuarial", "law", "inputs"},
    {"__init__", "arrays", "errors", "parameters", "progress", "resources", "text", "values"}
    | {"messages", "particles", "spells"},
]
DEPTH = {name: depth for depth, layer in enumerate(LAYERS) for name in layer}
FORMULAS = ("kpension.member", "kpension.fund", "kpension.actuarial", "kpension.law")
FILES_AND_WORDS = ("kpension.inputs", "kpension.resources", "kpension.text", "pathlib", "yaml")
RENDERING = ("matplotlib", "seaborn", "sphinx", "jinja2")
FORBIDDEN = {
    "cli": FORMULAS,
    "book": FORMULAS,
    "report": FORMULAS,
    "replication": RENDERING,
    "analysis": RENDERING,
    "national": ("kpension.text", *RENDERING),
    "member": FILES_AND_WORDS + RENDERING,
    "fund": FILES_AND_WORDS + RENDERING,
    "actuarial": FILES_AND_WORDS + RENDERING,
}


def sources(part):
    return [*(PACKAGE / part).rglob("*.py"), *PACKAGE.glob(f"{part}.py")]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path}: a relative import hides its layer"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_every_module_has_a_layer():
    parts = {
        path.relative_to(PACKAGE).parts[0].removesuffix(".py") for path in PACKAGE.rglob("*.py")
    }
    assert parts == set(DEPTH)


@pytest.mark.parametrize("part", sorted(DEPTH))
def test_imports_point_downward(part):
    for path in sources(part):
        for name in imports(path):
            assert not name.startswith(FORBIDDEN.get(part, ())), f"{path} imports {name}"
            if name.startswith("kpension.") and name != "kpension.__version__":
                assert DEPTH[name.split(".")[1]] >= DEPTH[part], f"{path} imports {name}"


def test_only_replication_names_the_printed_results():
    readers = {
        part
        for part in DEPTH
        for path in sources(part)
        if "printed/" in path.read_text(encoding="utf-8")
    }
    assert readers == {"replication"}


def test_the_calculations_load_no_renderer():
    code = (
        "import sys, kpension\n"
        "from kpension.analysis import registry\n"
        "[registry.chapter(name) for name in registry.chapter_names()]\n"
        "print([name for name in ('sphinx', 'matplotlib') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"


@pytest.mark.parametrize("name", chapter_names())
def test_every_chapters_package_has_the_same_files(name):
    required = {"__init__", "parameters", "case", "results"}
    optional = {"tables", "sensitivity", "context", "today", "released", "declared"}
    optional |= {"packages", "bill", "wording"} if name == "reforms" else set()
    found = {path.stem for path in sources(f"analysis/{name}")}
    assert found == {name} or required <= found <= required | optional  # or a single module


def test_no_two_modules_import_each_other():
    """Not even for types alone. A package's `__init__` only gathers names, so it is left out."""
    paths = (path for path in PACKAGE.rglob("*.py") if path.stem != "__init__")
    modules = {".".join(p.relative_to(PACKAGE.parent).with_suffix("").parts): p for p in paths}
    needs = {
        module: {each for name in imports(path) for each in (name, name.rpartition(".")[0])}
        for module, path in modules.items()
    }
    order = TopologicalSorter({module: needs[module] & set(modules) for module in modules})
    assert len(list(order.static_order())) == len(modules)


def type_names(tree):
    for node in tree.body:
        if isinstance(node, ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign) and ast.unparse(node.value).startswith("Literal["):
            yield ast.unparse(node.targets[0])


def test_no_class_name_has_two_meanings():
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py"))
    names = Counter(name for tree in trees for name in type_names(tree))
    assert sorted(name for name, count in names.items() if count > 1) == ["Declared", "Parameters"]
