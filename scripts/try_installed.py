"""Install kpension in a new environment outside the checkout, and use it: `wheel` or `git`.

It needs nothing but Python. With `--short`, only one PDF of the book is built.
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_COMMANDS = (
    "run overview -p monthly_income=3,000,000",
    "sweep group_equity --summary-only --vary wage_growth -1% 2% --vary law 1998 2025",
    "sweep reforms --scenario contributing_to_64 --scenario panel_2",
)


def files_under(folder: Path) -> dict[Path, int]:
    paths = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
    return {path: path.stat().st_mtime_ns for path in paths if path.is_file()}


def requirement(route: str, pip: Path, scratch: Path) -> str:
    if route == "git":
        return f"git+{ROOT.as_uri()}"
    subprocess.run([pip, "wheel", "--quiet", "--no-deps", "-w", scratch, ROOT], check=True)
    return str(next(scratch.glob("*.whl")))


def main(route: str, *, short: bool) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        home, work = Path(scratch) / "environment", Path(scratch) / "작업 폴더"
        work.mkdir()
        venv.create(home, with_pip=True)
        programs = home / ("Scripts" if os.name == "nt" else "bin")
        pins = str(ROOT / "requirements.txt")
        package = requirement(route, programs / "pip", Path(scratch))
        install = ["install", "--quiet", "--only-binary=:all:", "--constraint", pins, package]
        subprocess.run([programs / "pip", *install], check=True)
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
