"""The errors and notes that the command line reports without a traceback."""

import re
import sys
import warnings
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any

# As the system, Python and NumPy word them, here or in the traceback of a child process.
_NO_DISK = re.compile(
    r"No space left on device|Disk quota exceeded|not enough space on the disk|\[Errno 28\]"
    r"|\[WinError (39|112)\]|\(os error (28|112)\)"
)
_TOO_LARGE = re.compile(r"File too large|\[Errno 27\]|\(os error 27\)|SIGXFSZ")
_NO_MEMORY = re.compile(
    r"MemoryError\b|Cannot allocate memory|can't start new thread|failed to map segment"
    r"|[Mm]emory allocation .*failed|std::bad_alloc|\[WinError (8|1455)\]"
)
_KILLED = re.compile("perhaps out of memory|BrokenProcessPool")


class InputError(ValueError):
    """Bad input. The message names the cause and the mend."""


class BuildError(RuntimeError):
    """A chapter or a renderer failed on input that was accepted."""


def warn(message: str) -> None:
    print(f"kpension: note: {message}", file=sys.stderr)


def shortage(error: BaseException) -> str | None:
    """One plain sentence if the machine ran out of disk or memory, and None for any other error."""
    told = f"{type(error).__name__}: {error}"
    if isinstance(error, InputError):
        return None
    if _NO_DISK.search(told):
        return "the disk is full. Free some space, in the temporary folder too, and try again."
    if _TOO_LARGE.search(told):
        return "a file passed the size limit of the disk or of `ulimit -f`. Raise it and try again."
    mend = "Close other programs, or ask for less, and try again."
    if _NO_MEMORY.search(told):
        return f"out of memory. {mend}"
    return f"a process was killed, perhaps out of memory. {mend}" if _KILLED.search(told) else None


def pass_over_deprecations() -> None:
    """They say nothing of today's result. A filter would lose to one that a library adds later."""
    kinds = (DeprecationWarning, PendingDeprecationWarning, FutureWarning)

    def show(message: Warning | str, category: type[Warning], *where: Any, **more: Any) -> None:
        if not issubclass(category, kinds) and "Deprecat" not in category.__name__:
            shown(message, category, *where, **more)

    shown, warnings.showwarning = warnings.showwarning, show


def unknown_name(what: str, name: object, known: Iterable[str]) -> InputError:
    """Refuse a name, suggesting the nearest known one."""
    names = list(known)
    nearest = get_close_matches(str(name), names, n=1, cutoff=0.5)
    mend = f"Did you mean '{nearest[0]}'?" if nearest else f"Choose from: {', '.join(names)}."
    return InputError(f"Unknown {what} {str(name)[:80]!r}. {mend}")
