"""The table of a sweep. Rows wait on disk, so that many cases take no more memory than few."""

import codecs
import contextlib
import pickle
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from kpension.book.sweep_cases import MAX_CASES, SCENARIO, SweepOutcome
from kpension.errors import warn
from kpension.messages import message
from kpension.report.csv_text import csv_text
from kpension.resources import FOR_CHARTS, lacking
from kpension.text import LANGUAGES, Language

_ROWS_AT_ONCE = 500
_HEAT_ROWS, _HEAT_COLUMNS = 21, 11  # each cell has room for its figure


class Comparison:
    """Takes outcomes in the order of their cases. `axes` are the grid's, if they form one."""

    def __init__(self, folder: Path, axes: Mapping[str, Sequence[Any]] | None) -> None:
        self._folder, self._axes = folder, axes
        self._wanted = _charted_cases(axes) if axes else None
        self._charted: list[SweepOutcome] = []
        self._table = _Table(folder)

    def add(self, outcome: SweepOutcome) -> None:
        if self._wanted is None or self._table.rows in self._wanted:
            self._charted.append(outcome)
        self._table.add(outcome)

    def write(self, lang: Language) -> None:
        self._table.write()
        mend = lacking(FOR_CHARTS)
        chapters = dict.fromkeys(outcome.case.chapter for outcome in self._charted)
        for name in chapters:
            own = [outcome for outcome in self._charted if outcome.case.chapter == name]
            folder = self._folder / name if len(chapters) > 1 else self._folder
            if len(chapters) > 1:
                with contextlib.closing(_Table(folder)) as table:
                    for outcome in own:
                        table.add(outcome)
                    table.write()
            if not mend and any(not outcome.error for outcome in own):
                from kpension.book.comparison_chart import comparison_svg

                picture = comparison_svg(own, lang, on_grid=self._axes is not None)
                (folder / "comparison.svg").write_text(picture, encoding="utf-8")
        if mend:
            warn(message("command.no_chart", mend=mend))
        elif len(self._charted) < self._table.rows:
            warn(message("command.thinned", count=len(self._charted)))

    def close(self) -> None:
        self._table.close()


class _Table:
    """A row per case: the parameters that any case sets, then the summary."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(exist_ok=True)
        self.rows = 0
        self._folder = folder
        self._names: dict[str, None] = {}
        self._results: dict[str, None] = {}
        self._titles: tuple[Language, ...] = ()
        self._waiting = tempfile.TemporaryFile(dir=folder)  # noqa: SIM115

    def add(self, outcome: SweepOutcome) -> None:
        self.rows += 1
        self._names |= dict.fromkeys(outcome.case.varied)
        self._titles = LANGUAGES if outcome.case.shown else ()
        self._results |= dict.fromkeys(outcome.summary)
        pickle.dump(outcome, self._waiting)

    def write(self) -> None:
        """As `write_csv` would: with a byte-order mark only if Excel needs one."""
        ascii_only = True
        with (
            tempfile.TemporaryFile(dir=self._folder) as body,
            (self._folder / "comparison.csv").open("wb") as file,
        ):
            for text in self._pieces():
                ascii_only &= text.isascii()
                body.write(text.encode())
            body.seek(0)
            file.write(b"" if ascii_only else codecs.BOM_UTF8)
            shutil.copyfileobj(body, file)

    def close(self) -> None:
        self._waiting.close()

    def _pieces(self) -> Iterator[str]:
        results = [f"result_{name}" if name in self._names else name for name in self._results]
        titles = [f"title_{lang}" for lang in self._titles]
        columns = ["case", *titles, *self._names, *results, "status", "error"]
        self._waiting.seek(0)
        rows = (self._row(pickle.load(self._waiting)) for _ in range(self.rows))
        yield csv_text(pd.DataFrame(columns=columns))
        while some := list(islice(rows, _ROWS_AT_ONCE)):
            yield csv_text(pd.DataFrame(some, columns=columns, dtype=object)).partition("\n")[2]

    def _row(self, outcome: SweepOutcome) -> list[object]:
        return [
            outcome.case.name,
            *(outcome.value(SCENARIO).say(lang) for lang in self._titles),
            *(_csv_value(outcome.value(name)) for name in self._names),
            *(outcome.summary.get(name) for name in self._results),
            *(("failed", str(outcome.error).splitlines()[-1]) if outcome.error else ("ok", "")),
        ]


def _charted_cases(axes: Mapping[str, Sequence[Any]]) -> set[int]:
    """The places of a smaller grid within a large one, with both ends of every axis."""
    sizes = [len(values) for values in axes.values()]
    kept = [min(size, MAX_CASES) for size in sizes]
    varied = [axis for axis, values in enumerate(axes.values()) if len(set(values)) > 1]
    if len(varied) == 2:
        longer, shorter = sorted(varied, key=lambda axis: -sizes[axis])
        kept[longer], kept[shorter] = _HEAT_ROWS, _HEAT_COLUMNS
    while np.prod(kept) > MAX_CASES:
        kept[int(np.argmax(kept))] -= 1
    picks = [_evenly(size, most) for size, most in zip(sizes, kept, strict=True)]
    return set(np.ravel_multi_index(np.ix_(*picks), sizes).ravel().tolist())


def _evenly(size: int, most: int) -> list[int]:
    stride = -(-(size - 1) // max(1, most - 1)) or 1
    return [*range(0, size - 1, stride), size - 1] if most > 1 else [0]


def _csv_value(value: object) -> object:
    if isinstance(value, tuple):
        steps = (step if isinstance(step, tuple) else [step] for step in value)
        return ",".join(":".join(map(str, step)) for step in steps)
    return value.name if isinstance(value, Path) else value
