"""The build's cache: executed pages and explorer grids, kept while nothing behind them changes."""

import json
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

from kpension.analysis import registry
from kpension.book import arrangement, fingerprints, record
from kpension.book.jobs import Crew, cores
from kpension.book.kernel import Kernels
from kpension.book.myst_page import MystPage
from kpension.book.notebook import blocks, mark_scenario
from kpension.book.plan import Plan
from kpension.book.results import write_json, write_results
from kpension.inputs.scenario import RECORD
from kpension.messages import message
from kpension.report.sources import page_title
from kpension.text import Language

_PACKAGES = ("numpy", "pandas", "scipy", "matplotlib", "openpyxl", "sphinx", "sphinx-book-theme")


def default_folder(build: Path = Path("_build")) -> Path:
    return Path(os.environ.get("KPENSION_CACHE") or build / "cache").absolute()


class Workspace:
    """One entry is kept for each page and language, so the cache does not grow."""

    def __init__(self, folder: Path, plan: Plan, crew: Crew) -> None:
        self.plan, self.crew = plan, crew
        self.folder = folder / "kpension"
        self._stamps = self.folder / "stamps"
        code = (fingerprints.library_hash(), sys.version, [version(name) for name in _PACKAGES])
        self._code = fingerprints.text_hash(code)
        if not self._fresh("code", self._code):
            shutil.rmtree(self.folder, ignore_errors=True)
            self._stamp("code", self._code)
        self._data = fingerprints.data_hash()

    def results(self, lang: Language) -> Path:
        return self.folder / lang / "results"

    def summaries(self, lang: Language) -> dict[str, Any]:
        folder = self.results(lang)
        return {name: _read_json(folder / name / "summary.json") for name in self.plan.parameters}

    def blocks(self, name: str, lang: Language) -> Any:
        return _read_json(self.folder / lang / "blocks" / f"{name}.json")

    def compute(self, languages: Sequence[Language], *, explorers: bool) -> None:
        """Bring every page up to date, and write the MyST that Sphinx reads."""
        pages = registry.page_names()
        titles = [page_title(name, lang) for name in pages for lang in ("ko", "en")]
        groups: list[list[Callable[[], None]]] = []
        kernels = Kernels(self.crew)
        for name in pages:
            chapter = registry.is_chapter(name)
            plan = self._plan_of(name)
            inputs = [fingerprints.file_hash(path) for path in record.input_files(plan).values()]
            values = record.portable_values(plan, changed_only=False)
            key = (self._data, values, inputs, fingerprints.page_hash(name, whole_book=not chapter))
            jobs: list[Callable[[], None]] = []
            for lang in languages:
                work = partial(self._execute, name, lang, kernels)
                jobs += self._unless_fresh(f"{lang}-{name}", (key, titles, pages), work)
            if explorers and _has_grid(name):
                grid_key = (key[:3], fingerprints.labels_hash(name))
                jobs += self._unless_fresh(
                    f"grid-{name}", grid_key, partial(self._explore, name, kernels)
                )
            groups += [jobs] if jobs else []
        # A page's jobs share a kernel and its cached results, unless that would leave cores idle.
        if len(groups) < 2 * cores():
            groups = [[job] for jobs in groups for job in jobs]
        with kernels:
            self.crew.run([partial(_in_turn, jobs) for jobs in groups], message("command.chapters"))
        for lang in languages:
            self._write_sources(lang, explorers)

    def once(self, name: str, key: object, work: Callable[[], None]) -> None:
        """Do `work` unless it was last finished with the same key."""
        for job in self._unless_fresh(name, key, work):
            job()

    def _unless_fresh(
        self, name: str, key: object, work: Callable[[], None]
    ) -> list[Callable[[], None]]:
        digest = fingerprints.text_hash(key)

        def job() -> None:
            self._stamp(name, "")
            work()
            self._stamp(name, digest)

        return [] if self._fresh(name, digest) else [job]

    def _fresh(self, name: str, digest: str) -> bool:
        stamp = self._stamps / name
        return stamp.is_file() and stamp.read_text(encoding="ascii") == digest

    def _stamp(self, name: str, digest: str) -> None:
        self._stamps.mkdir(parents=True, exist_ok=True)
        (self._stamps / name).write_text(digest, encoding="ascii")

    def _plan_of(self, name: str) -> Plan:
        """The front page says whether any chapter was changed; the other pages depend on none."""
        if name == registry.FRONT_PAGE:
            return self.plan
        return (
            self.plan.only(name) if registry.is_chapter(name) else replace(self.plan, parameters={})
        )

    def _execute(self, name: str, lang: Language, kernels: Kernels) -> None:
        folder, plan = self.results(lang) / name, self._plan_of(name)
        self._stamp(f"{lang}-{name}-download", "")
        shutil.rmtree(folder, ignore_errors=True)
        (folder / "figures").mkdir(parents=True)
        changed = record.portable_values(plan, changed_only=True)
        values = {"chapters": changed} if name == registry.FRONT_PAGE else changed.get(name, {})
        with record.inputs_in(plan, folder):
            notebook = record.shareable(plan, kernels.execute(name, lang, values, folder))
        write_results(name, notebook, folder)
        found = blocks(notebook)
        arrangement.require_sources(name, found)
        for block in found:
            if block["kind"] == "figure":
                picture = folder / "figures" / f"{block['name']}.svg"
                picture.write_text(svg := block.pop("svg"), encoding="utf-8")
                # A page opened from a file may run a script, but not read a picture's pixels.
                script = f"document.currentScript.svg = {json.dumps(svg)};"
                picture.with_suffix(".js").write_text(script, encoding="ascii")
            block.pop("csv", None)
        write_json(self.folder / lang / "blocks" / f"{name}.json", found)

    def _prepare_download(self, name: str, lang: Language) -> None:
        """Mark the notebook with the scenario, and pack it with the files that it reads."""
        folder = self.results(lang) / name
        notebook = folder / f"{name}.ipynb"
        write_json(notebook, mark_scenario(_read_json(notebook), self.plan.title, lang))
        (folder / f"{name}.zip").unlink(missing_ok=True)
        if (folder / "inputs").is_dir():
            with tempfile.TemporaryDirectory() as scratch:
                shutil.move(shutil.make_archive(f"{scratch}/{name}", "zip", folder), folder)

    def _explore(self, name: str, kernels: Kernels) -> None:
        grid = self.folder / "grids" / f"{name}.json"
        if name == registry.CALCULATOR:
            kernels.call("kpension.book.calculator", "write_form", str(grid))
            return
        with tempfile.TemporaryDirectory() as scratch:
            record.lend(self.plan.only(name), Path(scratch))
            scenario = Path(scratch) / RECORD
            kernels.call(
                "kpension.book.explorer_grid", "write_grid", name, str(scenario), str(grid)
            )

    def _write_sources(self, lang: Language, explorers: bool) -> None:
        folder = self.folder / lang
        pages = {name: self.blocks(name, lang) for name in registry.page_names()}
        book = arrangement.arranged(pages, lang)
        numbering = arrangement.numbered(book, lang)
        for name, content in book.items():
            download = partial(self._prepare_download, name, lang)
            self.once(f"{lang}-{name}-download", self.plan.title, download)
            grid = None
            if explorers and _has_grid(name):
                grid = _read_json(self.folder / "grids" / f"{name}.json")[lang]
            zipped = (self.results(lang) / name / f"{name}.zip").is_file()
            for form in ("html", "pdf"):
                text = MystPage(name, form, numbering, grid, zipped).source(content)
                _write_if_changed(folder / "sources" / form / f"{name}.md", text)


def _has_grid(name: str) -> bool:
    """The calculator's data, or the cases of an explorer that has controls."""
    if registry.is_chapter(name):
        return bool(registry.chapter(name).explorer.controls)
    return name == registry.CALCULATOR


def _in_turn(jobs: Sequence[Callable[[], None]]) -> None:
    for job in jobs:
        job()


def _write_if_changed(path: Path, text: str) -> None:
    """Sphinx goes by the time of change."""
    if not path.is_file() or path.read_text(encoding="utf-8", errors="replace") != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")


def _read_json(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))
