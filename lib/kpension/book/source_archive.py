"""The project as a zip that pip installs, from a checkout or from an installed wheel."""

import tomllib
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from kpension import __version__
from kpension.resources import PACKAGE, ROOT

_PROJECT = ROOT / "pyproject.toml"
# A copy of the chapters and the library alone builds the book, but cannot be installed.
ARCHIVE = f"kpension-{__version__}.zip" if _PROJECT.is_file() else ""


def write_archive(folder: Path) -> None:
    """It holds what a wheel does."""
    settings = tomllib.loads(_PROJECT.read_text(encoding="utf-8"))["tool"]["hatch"]["build"]
    parts = {name: ROOT / name for name in settings["targets"]["wheel"]["force-include"]}
    with ZipFile(folder / ARCHIVE, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name, top in (parts | {"lib/kpension": PACKAGE}).items():
            for path in filter(Path.is_file, [top, *sorted(top.rglob("*"))]):
                inside = path.relative_to(top)
                if not any(part.startswith((".", "__pycache__", "_book")) for part in inside.parts):
                    archive.write(path, Path(Path(ARCHIVE).stem, name, inside))
