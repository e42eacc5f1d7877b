"""From a user's file to rows of text, whatever its format and encoding, within stated limits."""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path

from kpension.errors import InputError, refusal
from kpension.inputs.decoding import encoding_of
from kpension.inputs.tables import workbooks
from kpension.inputs.tables.delimited import delimiter_of, split_lines
from kpension.inputs.tables.rows import Location, Row, tidy, tidy_row
from kpension.messages import message, term
from kpension.text import Text
from kpension.values import files_of, parse_file

MAX_FILE_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_CELLS = 5_000_000
MAX_SHEETS = 200

_MARKUP = re.compile(r"\s*<(?:[?!]|(?:html|head|body|meta|style|div|table|workbook)\b)", re.I)


@dataclass(frozen=True, eq=False)
class Sheet:
    """A text file or one sheet of a workbook, without its empty rows."""

    file: str
    rows: tuple[Row, ...]
    encoding: str
    delimiter: str = ""  # none in a workbook
    name: str = ""
    turned: bool = False  # `rows` are the file's columns
    margins: tuple[Row, ...] = ()  # the text round `rows`, where they were picked out of it

    @property
    def start(self) -> Text:
        return message("file.onwards", place=self.place(self.rows[0].number))

    def place(self, row: int, column: int | None = None) -> Location:
        if self.turned:
            return Location(self.file, self.name, None, row)
        return Location(self.file, self.name, row, None if column is None else column + 1)

    def check_width(self, row: Row, width: int) -> None:
        """Cells past the header mean that a separator has split a number, shifting the rest."""
        beyond = row.cells[width:] if self.delimiter and row.width > width else ()
        if any(re.match(r"[\d.]+\W*$", cell) for cell in beyond):
            raise refusal("file.too_wide", place=self.place(row.number))


def read_sheets(file: str | Path) -> tuple[Sheet, ...]:
    """The same bytes give the same sheets, so that callers may cache on them."""
    paths = files_of(parse_file(file) if "+" in str(file) else Path(file))
    return tuple(sheet for path in paths for sheet in _sheets(str(path), _content(path)))


def _content(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise refusal("file.missing", file=path)
        if path.stat().st_size > MAX_FILE_BYTES:
            raise refusal("file.too_large", file=path, most=MAX_FILE_BYTES // 10**6)
        return path.read_bytes()
    except OSError as error:
        cause = term(str(error.strerror))
        raise refusal("file.unreadable", file=path, cause=cause) from error


@lru_cache(maxsize=4)
def _sheets(file: str, content: bytes) -> tuple[Sheet, ...]:
    if content.startswith(b"%PDF"):
        raise refusal("file.pdf", file=file)
    if content.startswith(b"PK\x03\x04"):
        sheets = _workbook(file, "xlsx", _xlsx(file, content))
    elif content.startswith(b"\xd0\xcf\x11\xe0"):
        sheets = _workbook(file, "xls", workbooks.xls_pages(content))
    else:
        sheets = _text(file, content)
    if not any(sheet.rows for sheet in sheets):
        raise refusal("file.empty", file=file)
    return sheets


def _rows(
    file: str, lines: Iterable[tuple[int, list[str]]], room: int
) -> tuple[tuple[Row, ...], int]:
    """The filled rows, and how many of the `room` cells are left."""
    rows, count, width = [], 0, 1
    for count, (number, cells) in enumerate(lines, 1):
        width = max(width, len(cells))
        if count * width > room:
            raise refusal("file.too_many_cells", file=file, most=MAX_CELLS)
        if row := tidy_row(number, cells):
            rows.append(row)
    return tuple(rows), room - count * width


def _text(file: str, content: bytes) -> tuple[Sheet, ...]:
    if not (encoding := encoding_of(content)):
        raise refusal("file.not_text", file=file)
    lines = io.TextIOWrapper(io.BytesIO(content), encoding)
    start = list(islice(lines, 500))
    lines.seek(0)
    if _MARKUP.match("".join(start[:20])):
        return _workbook(file, encoding, workbooks.markup_pages(lines.read()))
    if max(map(content.count, b"\n\r\t;|,")) > 3 * MAX_CELLS:  # 1,234,567 is one cell
        raise refusal("file.too_many_cells", file=file, most=MAX_CELLS)
    delimiter = delimiter_of(start)
    rows, _ = _rows(file, split_lines(file, lines, delimiter), MAX_CELLS)
    return (Sheet(file, rows, encoding, delimiter),)


def _xlsx(file: str, content: bytes) -> workbooks.Pages:
    if workbooks.unpacked_size(content) > MAX_UNPACKED_BYTES:
        raise refusal("file.unpacks", file=file, most=MAX_UNPACKED_BYTES // 10**6)
    yield from workbooks.xlsx_pages(content)


def _workbook(file: str, form: str, pages: workbooks.Pages) -> tuple[Sheet, ...]:
    sheets, room = [], MAX_CELLS
    try:
        for count, (name, lines) in enumerate(pages, 1):
            if count > MAX_SHEETS:
                raise refusal("file.too_many_sheets", file=file, most=MAX_SHEETS)
            rows, room = _rows(file, enumerate(lines, 1), room)
            if rows:
                sheets.append(Sheet(file, rows, form, name=tidy(name)))
    except (InputError, MemoryError, ImportError):
        raise
    except Exception as error:  # the libraries have no one error for a damaged file
        raise refusal("file.not_a_workbook", file=file) from error
    return tuple(sheets)
