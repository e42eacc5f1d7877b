"""The project as a zip that pip installs, from a checkout or from an installed wheel."""

import tomllib
from collections.abc import Iterable
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from kpension import __version__
from kpension.resources import DATA, PACKAGE, ROOT

_HIDDEN = (".", "__pycache__", "_book")
_PROJECT = ROOT / "pyproject.toml"
# A copy of the chapters and the library alone builds the book, but cannot be installed.
ARCHIVE = f"kpension-{__version__}.zip" if _PROJECT.is_file() else ""


def write_archive(folder: Path, given: Iterable[str]) -> None:
    """It holds what a wheel does, less the user's files: those `given`, or loose in `data/`."""
    own = {*(Path(path).resolve() for path in given), *DATA.iterdir()} - {*DATA.glob("examples/*")}
    settings = tomllib.loads(_PROJECT.read_text(encoding="utf-8"))["tool"]["hatch"]["build"]
    parts = {name: ROOT / name for name in settings["targets"]["wheel"]["force-include"]}
    with ZipFile(folder / ARCHIVE, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name, top in (parts | {"lib/kpension": PACKAGE}).items():
            for path in filter(Path.is_file, [top, *sorted(top.rglob("*"))]):
                inside = path.relative_to(top)
                hidden = any(part.startswith(_HIDDEN) for part in inside.parts)
                if not hidden and path.resolve() not in own:
                    archive.write(path, Path(Path(ARCHIVE).stem, name, inside))
