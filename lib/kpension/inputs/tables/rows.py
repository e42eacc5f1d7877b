"""A row of a user's file as tidy text."""

import html
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from kpension.messages import joined, message
from kpension.text import Text

ROWS_KEPT_UNPACKED = 64
# A cell costs some 60 bytes on its own, so wider rows are stored as one string.
_WIDEST_UNPACKED = 32
_FIRST_CELLS = 8  # mostly labels, which are wanted without the rest
_BREAK = "\0"
_UNNAMED = re.compile(r"Unnamed: \d+(?:_level_\d)?")  # how pandas saves a blank heading
_TYPOGRAPHY = (
    dict.fromkeys("‐‑‒–—―−", "-")
    | dict.fromkeys("∼〜", "~")
    | dict.fromkeys("\ufeff\u200b", "")
    | {"’": "'"}
)
_ODD = re.compile(f"[{''.join(_TYPOGRAPHY)}]")
_shared = lru_cache(maxsize=4096)(str)  # a label that is repeated down a table is held once


class Location(NamedTuple):
    """Where in a file. Every figure has one, so it is put into words only for a message."""

    file: str
    sheet: str
    row: int | None
    column: int | None  # from 1

    @property
    def words(self) -> Text:
        parts = {"file.sheet": self.sheet or None, "file.row": self.row, "file.column": self.column}
        named = (message(key, part=part) for key, part in parts.items() if part is not None)
        return joined([self.file, *named])


class Row(NamedTuple):
    """Trimmed cells up to the last filled one, and the row's number as an editor shows it."""

    number: int
    stored: tuple[str, ...] | bytes

    @property
    def cells(self) -> tuple[str, ...]:
        stored = self.stored
        return stored if isinstance(stored, tuple) else _unpacked(stored)

    def cell(self, column: int) -> str:
        cells = self.stored
        if isinstance(cells, bytes):
            if column < _FIRST_CELLS:
                return cells.split(b"\0", column + 1)[column].decode()
            cells = _unpacked(cells)
        return cells[column] if column < len(cells) else ""

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))

    @property
    def width(self) -> int:
        return len(self.stored) if isinstance(self.stored, tuple) else self.stored.count(0) + 1

    @property
    def is_lone(self) -> bool:
        """Whether just one cell is filled."""
        if isinstance(self.stored, bytes):
            return 0 not in self.stored.lstrip(b"\0")
        return not any(self.stored[:-1])

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))


def tidy_row(number: int, cells: list[str]) -> Row | None:
    """None for an empty row."""
    line = tidy(_BREAK.join(cells)).replace(" " + _BREAK, _BREAK).replace(_BREAK + " ", _BREAK)
    if not (line := line.rstrip(_BREAK)):
        return None
    if line.count(_BREAK) >= _WIDEST_UNPACKED:
        return Row(number, line.encode(errors="replace"))
    return Row(number, tuple(map(_shared, line.split(_BREAK))))


def tidy(text: str) -> str:
    if "&" in text and ";" in text:
        text = html.unescape(text)
    if not text.isascii():
        text = _ODD.sub(lambda odd: _TYPOGRAPHY[odd[0]], unicodedata.normalize("NFKC", text))
    return " ".join(_UNNAMED.sub("", text).split())


@lru_cache(maxsize=ROWS_KEPT_UNPACKED)
def _unpacked(stored: bytes) -> tuple[str, ...]:
    return tuple(stored.decode().split(_BREAK))
