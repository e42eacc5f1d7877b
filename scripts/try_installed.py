"""Install kpension in a new environment outside the checkout, and use it: `wheel` or `git`.

It needs nothing but Python. With `--short`, only one PDF of the book is built. The environment
first gets the light install, which is tried and measured, and then the rest.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import venv
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_INSTALL = ("install", "--quiet", "--only-binary=:all:")
_COMMANDS = (
    "run overview -p monthly_income=3,000,000",
    "sweep group_equity --summary-only --vary wage_growth -1% 2% --vary law 1998 2025",
    "sweep reforms --scenario contributing_to_64 --scenario panel_2",
)
_LIGHT = (
    "params overview",
    "scenarios",
    "inspect record.txt",
    "sweep overview --summary-only -p birth_year=1981",
    "sweep reforms --summary-only --scenario panel_1 --scenario panel_2",
)
_MOST_LIGHT_BYTES = 400e6


def files_under(folder: Path) -> dict[Path, int]:
    paths = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
    return {path: path.stat().st_mtime_ns for path in paths if path.is_file()}


def requirement(route: str, pip: Path, scratch: Path) -> str:
    if route == "git":
        return f"git+{ROOT.as_uri()}"
    subprocess.run([pip, "wheel", "--quiet", "--no-deps", "-w", scratch, ROOT], check=True)
    return str(next(scratch.glob("*.whl")))


def try_light(programs: Path, package: str, work: Path) -> None:
    for wanted in (["--requirement", str(ROOT / "requirements-core.txt")], ["--no-deps", package]):
        subprocess.run([programs / "pip", *_INSTALL, *wanted], check=True)
    # As `du` counts, where the system tells.
    stats = (path.lstat() for path in programs.parent.rglob("*"))
    size = sum(512 * getattr(each, "st_blocks", 0) or each.st_size for each in stats)
    if size > _MOST_LIGHT_BYTES:
        sys.exit(f"The light install takes {size / 1e6:.0f} MB.")
    shutil.copy(ROOT / "data" / "examples" / "record.txt", work)
    run = partial(subprocess.run, cwd=work, stdout=subprocess.DEVNULL, text=True, errors="replace")
    for line in _LIGHT:
        run([programs / "kpension", *line.split()], check=True)
    refused = run([programs / "kpension", "run", "overview"], stderr=subprocess.PIPE)
    if refused.returncode != 1 or "-m pip install -r" not in refused.stderr:
        sys.exit(f"The light install does not say what `run` needs: {refused.stderr!r}")
    print(f"The light install works, and takes {size / 1e6:.0f} MB.")


def main(route: str, *, short: bool) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        home, work = Path(scratch) / "environment", Path(scratch) / "작업 폴더"
        work.mkdir()
        venv.create(home, with_pip=True)
        programs = home / ("Scripts" if os.name == "nt" else "bin")
        pins = str(ROOT / "requirements.txt")
        package = requirement(route, programs / "pip", Path(scratch))
        try_light(programs, package, work)
        subprocess.run([programs / "pip", *_INSTALL, "--constraint", pins, package], check=True)
        before = files_under(home)
        for line in (*_COMMANDS, "build --lang ko --format pdf" if short else "build"):
            subprocess.run([programs / "kpension", *line.split()], cwd=work, check=True)
        expected = ["run/overview/summary.json", "sweep/group_equity/comparison.svg"]
        expected += ["sweep/reforms/comparison.html", "sweep/reforms/panel_2/reforms.xlsx"]
        expected += ["site/ko/report.pdf", *([] if short else ["site/en/overview.html"])]
        if missing := [name for name in expected if not (work / "_build" / name).is_file()]:
            sys.exit(f"The installed package did not write {missing}.")
        if not short:  # the site's own package must make a wheel again
            carried = next((work / "_build" / "site" / "en").glob("kpension-*.zip"))
            again = ["wheel", "--quiet", "--no-deps", "-w", str(work), str(carried)]
            subprocess.run([programs / "pip", *again], check=True)
        if written := dict(files_under(home).items() - before.items()):
            sys.exit(f"The installed package wrote into its installation: {list(written)[:5]}")
    print(
        f"Installed from {route}: run, sweep and build work, and leave the installation as it was."
    )


if __name__ == "__main__":
    main(sys.argv[1], short="--short" in sys.argv)
