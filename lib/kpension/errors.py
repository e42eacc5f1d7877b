"""The errors and notes that the command line reports without a traceback."""

import re
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any

from kpension.messages import joined, message, said, term
from kpension.text import Text

# As the system, Python and NumPy word them, here or in the traceback of a child process.
_SHORTAGES = {
    "general.no_disk": r"No space left on device|Disk quota exceeded|not enough space on the disk"
    r"|\[Errno 28\]|\[WinError (39|112)\]|\(os error (28|112)\)",
    "general.too_large": r"File too large|\[Errno 27\]|\(os error 27\)|SIGXFSZ",
    "general.no_memory": r"MemoryError\b|Cannot allocate memory|can't start new thread"
    r"|failed to map segment|[Mm]emory allocation .*failed|std::bad_alloc|\[WinError (8|1455)\]",
    "general.killed": "perhaps out of memory|BrokenProcessPool",
}


class _WordedError(Exception):
    """`str(error)` is its English, and `words` has both languages."""

    def __init__(self, *args: object) -> None:
        super().__init__(*(part.en if isinstance(part, Text) else part for part in args))
        self.words = joined(args)


class InputError(_WordedError, ValueError):
    """Bad input. The message names the cause and the mend."""


class BuildError(_WordedError, RuntimeError):
    """A chapter or a renderer failed on input that was accepted."""


def refusal(key: str, /, **fields: object) -> InputError:
    return InputError(message(key, **fields))


@contextmanager
def refusals_of(*places: object) -> Iterator[None]:
    """Put `place: ` before any refusal."""
    try:
        yield
    except InputError as error:
        raise InputError(joined([*places, error], ": ")) from None


def warn(note: Text | str) -> None:
    print(said(message("general.note", note=note)), file=sys.stderr)


def shortage(error: BaseException) -> str | None:
    """One plain sentence if the machine ran out of disk or memory, and None for any other error."""
    told = f"{type(error).__name__}: {error}"
    found = next((key for key, signs in _SHORTAGES.items() if re.search(signs, told)), None)
    return said(message(found)) if found and not isinstance(error, InputError) else None


def pass_over_deprecations() -> None:
    """They say nothing of today's result. A filter would lose to one that a library adds later."""
    kinds = (DeprecationWarning, PendingDeprecationWarning, FutureWarning)

    def show(message: Warning | str, category: type[Warning], *where: Any, **more: Any) -> None:
        if not issubclass(category, kinds) and "Deprecat" not in category.__name__:
            shown(message, category, *where, **more)

    shown, warnings.showwarning = warnings.showwarning, show


def unknown_name(what: str, name: object, known: Iterable[str]) -> InputError:
    """Refuse a name, suggesting the nearest known one."""
    names, kind, shown = list(known), term(what), str(name)[:80]
    if nearest := get_close_matches(str(name), names, n=1, cutoff=0.5):
        return refusal("general.misspelt", what=kind, name=shown, nearest=nearest[0])
    return refusal("general.unknown", what=kind, name=shown, known=joined(names))
