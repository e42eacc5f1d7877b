"""An earnings history is personal: say where it goes, or keep it out of a result."""

import contextlib
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from kpension.analysis import registry
from kpension.book.layers import WITHHELD
from kpension.book.plan import Plan
from kpension.errors import warn
from kpension.messages import message
from kpension.report.blocks import MIME

EARNINGS = "earnings"  # the parameter's name, in every chapter that takes a history
_LISTING = "record_"  # starts the name of every exhibit that lists one by month or year


class Histories:
    """The histories that a command reads.

    One that is omitted is read from a copy with a neutral name, since a file is often named
    after its owner, and its name is printed in pages, notices, tables and charts.
    """

    def __init__(self, scratch: Path, *, omit: bool) -> None:
        self.omit = omit
        self.read_from: dict[Path, Path] = {}
        self._scratch = scratch

    def in_values(self, chapter: str, values: Mapping[str, object]) -> Mapping[str, object]:
        if values.get(EARNINGS) is None:
            return values
        path = registry.chapter(chapter).parameters.declared()[EARNINGS].parse(values[EARNINGS])
        if path is None:
            return values
        if path not in self.read_from:
            neutral = self._scratch / f"{WITHHELD}-{len(self.read_from) + 1}{path.suffix}"
            self.read_from[path] = shutil.copyfile(path, neutral) if self.omit else path
        return {**values, EARNINGS: self.read_from[path]}

    def in_plan(self, plan: Plan) -> Plan:
        parameters = {
            name: p.of(self.in_values(name, p.values())) if getattr(p, EARNINGS, None) else p
            for name, p in plan.parameters.items()
        }
        return Plan(plan.title, parameters, self.omit and bool(self.read_from))


@contextlib.contextmanager
def histories(out: Path, *, omit: bool, copied: bool = True) -> Iterator[Histories]:
    """Once the result is written, tells the user what it holds of each history."""
    with tempfile.TemporaryDirectory() as scratch:
        yield (seen := Histories(Path(scratch), omit=omit))
    for path, neutral in seen.read_from.items():
        if omit:
            warn(message("folder.omitted", name=path.name, out=out, neutral=neutral.name))
        elif copied:
            warn(message("folder.copied", name=path.name, out=out))


def lists_earnings(output: Mapping[str, Any]) -> bool:
    """Whether a cell's output is an exhibit that lists a history."""
    return str(output.get("data", {}).get(MIME, {}).get("name", "")).startswith(_LISTING)
