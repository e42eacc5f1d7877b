"""File locks that also work on a network drive without `flock`."""

import sys
import tempfile
from pathlib import Path

from filelock import BaseFileLock, FileLock, SoftFileLock


def lock(path: Path) -> BaseFileLock:
    """filelock falls back by itself on only one of the errors that such drives give."""
    if sys.platform != "win32":
        import fcntl

        with tempfile.TemporaryFile(dir=path.parent) as probe:
            try:
                fcntl.flock(probe, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except OSError:
                return SoftFileLock(path)
    return FileLock(path)
