"""A cold build of the whole book against 0.1.0's, and a rebuild after editing one chapter."""

import compileall
import shutil
import tempfile
from pathlib import Path

from benchmarks.harness import Result, cost, released
from kpension.book.jobs import cores
from kpension.resources import ROOT

_EDITED = "outlook"
_BUILD = ("-m", "kpension", "build")


def measure() -> list[Result]:
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryDirectory() as other:
        copy = Path(scratch)
        for name in ("lib", "data", "chapters", "docs"):
            shutil.copytree(ROOT / name, copy / name)
        for name in ("_config.yml", "_toc.yml", "pyproject.toml"):
            shutil.copy(ROOT / name, copy)
        compileall.compile_dir(copy / "lib", quiet=1)
        before = cost(*_BUILD, tree=released(), cwd=Path(other))
        cold = cost(*_BUILD, tree=copy, cwd=copy)
        with (copy / "chapters" / f"{_EDITED}.md").open("a", encoding="utf-8") as source:
            source.write("\n```{code-cell} ipython3\nedited = True\n```\n")
        share = cost(*_BUILD, tree=copy, cwd=copy).seconds / cold.seconds
    ratio = cold.seconds / before.seconds
    busy = 100 * cold.processor_seconds / cold.seconds / cores()
    seconds = f"{cold.seconds:.0f} s against {before.seconds:.0f} s"
    rebuild = f"Rebuild after editing `{_EDITED}`"
    return [
        Result(f"Cold build, {seconds}", ratio, "times 0.1.0's", "at most 1", ratio <= 1),
        Result("Cold build", busy, f"per cent of {cores()} cores busy", "over 85", busy > 85),
        Result(rebuild, share, "of a cold build", "at most 0.33", share <= 1 / 3),
    ]
