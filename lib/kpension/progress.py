"""Progress on standard error: a bar on a terminal, and a few plain lines anywhere else."""

import contextlib
import sys
from collections.abc import Callable, Iterator

from kpension.messages import message, said
from kpension.text import Text

_LINES = 4


@contextlib.contextmanager
def progress(total: int, label: Text | None) -> Iterator[Callable[[int], object]]:
    """Gives a function to call with each amount done. Without a label nothing is shown."""
    if not label or not total:
        yield lambda _amount: None
    elif sys.stderr.isatty():
        from tqdm import tqdm

        with tqdm(total=total, desc=said(label), unit="", leave=False) as bar:
            yield bar.update
    else:
        yield _plain_lines(total, label)


def _plain_lines(total: int, label: Text) -> Callable[[int], None]:
    done = 0

    def advance(amount: int) -> None:
        nonlocal done
        before, done = done, done + amount
        if _LINES * done // total > _LINES * before // total:
            line = message("command.progress", label=label, done=done, total=total)
            print(said(line), file=sys.stderr, flush=True)

    return advance
