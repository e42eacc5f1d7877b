"""What each release stored, and the names that its notebooks froze.

`python -m tests.releases VERSION` stores the checkout as a release, before anything changes it.
"""

import ast
import inspect
import json
import pkgutil
import re
import shutil
import sys
from pathlib import Path
from types import ModuleType, SimpleNamespace

from kpension.analysis import registry
from kpension.book.notebook import read_notebook
from kpension.inputs.scenario import read_scenario
from kpension.report.labels import RELEASES
from kpension.resources import CHAPTERS, DATA, ROOT
from tests.in_process import page_blocks

RELEASED = Path(__file__).parent / "released"
FROZEN = RELEASED / "frozen_names.txt"
_GROUPS = (ModuleType, SimpleNamespace)


def releases():
    """The folders, oldest first."""
    folders = (path for path in RELEASED.iterdir() if path.is_dir())
    return sorted(folders, key=lambda path: [int(part) for part in path.name.split(".")])


def labels_of(release):
    """The folder is named as the release's notebooks name it."""
    return CHAPTERS / "labels" / next(name for name in RELEASES if release.name.startswith(name))


def stored(release, name):
    return json.loads((release / name).read_text(encoding="utf-8"))


def frozen_names():
    """Each name with its arguments, which a constant lacks."""
    lines = FROZEN.read_text(encoding="utf-8").splitlines()
    parts = (line.partition("(") for line in lines)
    return {name: re.findall(r"[\w*]+", rest) for name, _, rest in parts}


def documented_names():
    """The table of stable names in the manual."""
    manual = (ROOT / "docs" / "library.md").read_text(encoding="utf-8")
    return {
        f"kpension.{module.replace('CHAPTER', chapter)}.{name}"
        for module, names in re.findall(r"(?m)^\| `([\w.]+)` \|(.*)", manual)
        for name in re.findall(r"`(\w+)`", re.sub(r"\(.*?\)", "", names))
        for chapter in registry.chapter_names()
    }


def names_used(cells, labels):
    """The library's names in a notebook's code, its prose and the captions in folder `labels`."""
    sources = [cell["source"] for cell in cells]
    page = re.search(r'(?:Page|open_page)\("(\w+)"', "\n".join(sources))[1]
    imported = [("page", "kpension.report.Page")]
    for node in ast.walk(ast.parse("\n".join(s for s in sources if not s.startswith("%%")))):
        if isinstance(node, ast.ImportFrom):
            imported += [(a.asname or a.name, f"{node.module}.{a.name}") for a in node.names]
        elif isinstance(node, ast.Import):
            imported += [(a.asname or a.name, a.name) for a in node.names]
    sources += [path.read_text(encoding="utf-8") for path in labels.glob(f"{page}.yml")]
    text = "\n".join(sources)
    return {
        name
        for alias, path in imported
        if path.split(".")[0] == "kpension"
        for tail in ["", *re.findall(rf"(?<![\w.]){alias}((?:\.[A-Za-z_]\w*)+)", text)]
        if (name := _first_member(path, tail.split(".")[1:], of_class=alias == "page"))
    }


def _first_member(path, attributes, of_class):
    """Follow the attributes for as long as they lead through modules."""
    found = resolved(path)
    for attribute in attributes:
        if not (isinstance(found, _GROUPS) or of_class):
            break
        if not hasattr(found, attribute):
            return None
        path, found, of_class = f"{path}.{attribute}", getattr(found, attribute), False
    return None if isinstance(found, _GROUPS) or of_class else path


def resolved(name):
    """A package's function comes before its module of the same name."""
    owner, _, member = name.rpartition(".")
    found = getattr(pkgutil.resolve_name(owner), member, None) if owner else None
    return pkgutil.resolve_name(name) if found is None else found


def arguments(name):
    """Their names, with a star before those that go by keyword only."""
    try:
        taken = inspect.signature(resolved(name)).parameters.values()
    except (TypeError, ValueError):
        return None
    by_keyword = [each.name for each in taken if each.kind == each.KEYWORD_ONLY]
    by_place = [each.name for each in taken if each.name not in (*by_keyword, "self")]
    return by_place + (by_keyword and ["*", *by_keyword])


def _cases(name):
    """The last release's, and the chapter's part of every bundled scenario."""
    earlier = stored(releases()[-2], "summaries.json").get(name, [{"parameters": {}}])
    scenarios = (read_scenario(path) for path in sorted(DATA.glob("scenarios/*/*.yml")))
    cases = [case["parameters"] for case in earlier]
    cases += [dict(scenario.chapters.get(name, {})) for scenario in scenarios]
    return [json.loads(text) for text in dict.fromkeys(map(json.dumps, cases))]


def store(version):
    folder = RELEASED / version
    labels = labels_of(folder)
    (folder / "notebooks").mkdir(parents=True)
    labels.mkdir()
    for path in (CHAPTERS / "labels").glob("*.yml"):
        shutil.copy(path, labels)
    files = {"tables.json": {}, "summaries.json": {}}
    for name in (*registry.page_names(), registry.PLANS):
        files[f"notebooks/{name}.ipynb"] = read_notebook(name, "en")
        tables = (b for b in page_blocks(name) if b["kind"] in ("table", "download"))
        files["tables.json"][name] = {b["name"]: b["csv"].splitlines()[0] for b in tables}
    for own in map(registry.chapter, registry.chapter_names()):
        files["summaries.json"][own.name] = [
            {"parameters": case, "summary": own.summary(own.parse(case))}
            for case in _cases(own.name)
        ]
    for name, content in files.items():
        text = json.dumps(content, ensure_ascii=False, indent=1)
        (folder / name).write_text(f"{text}\n", encoding="utf-8")
    names = documented_names()
    for release in releases():
        for path in (release / "notebooks").iterdir():
            names |= names_used(stored(release, path)["cells"], labels_of(release))
    taken = {name: arguments(name) for name in sorted(names)}
    lines = (name if a is None else f"{name}({', '.join(a)})" for name, a in taken.items())
    FROZEN.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


if __name__ == "__main__":
    store(sys.argv[1])
