"""The cells of a text file, whichever mark separates them."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator

from kpension.errors import refusal

# In order of trust: commas and spaces also occur inside cells.
_DELIMITERS = ("\t", ";", "|", ",", " ")
# The comma of a unit in an unquoted title or heading, such as "per 100,000", separates nothing.
_SPLIT_UNIT = re.compile(r"((?:[^\W\d]|[×*])[ :(\[×*]{0,3}10{0,2}),(?=000(?![.,]?\d))")
# Quoted text, or an amount between spaces, as in `2020 2,000,000` but not `0 - 4,120,115`.
_AMOUNT = r"\d{1,3}(?:,\d{3})+"
_ONE_CELL = re.compile(rf'"[^"]*"|(?<=[\d년월원] ){_AMOUNT}(?!\S)|(?<= ){_AMOUNT}원(?!\S)')
_WORD_OR_PERIOD = re.compile(r"\d{4}[-./]\d\d? +~ +\d{4}[-./]\S+|\S+")


def delimiter_of(lines: list[str]) -> str:
    if lines and (declared := re.fullmatch(r'"?sep=([,;|\t])"?\s*', lines[0], re.IGNORECASE)):
        return declared[1]
    start = [line[:5000].strip(" \n") for line in lines if not line.startswith("# ")]
    with_figures = [line for line in start if re.search(r"\d", line)]
    sample = [_ONE_CELL.sub("0", line) for line in with_figures or start]
    agreeing = {}
    for delimiter in _DELIMITERS:
        widths = Counter(len(line.split(delimiter.strip(" ") or None)) for line in sample)
        # Padding varies the width of a row; only spaces must prove themselves by regularity.
        counts = [count for width, count in widths.items() if width > 1]
        agreeing[delimiter] = max(counts, default=0) if delimiter == " " else sum(counts)
    return next(mark for mark in _DELIMITERS if agreeing[mark] >= max(agreeing.values()) / 2)


def split_lines(file: str, lines: Iterable[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    if delimiter == " ":
        for number, line in enumerate(lines, 1):
            is_title = line.startswith("# ") or ", " in line or ": " in line
            words = _WORD_OR_PERIOD.findall(line) if "~" in line else line.split()
            yield number, [line] if is_title else words
        return
    if delimiter == ",":
        lines = (
            _SPLIT_UNIT.sub(r"\1", line) if "0,000" in line or "1,000" in line else line
            for line in lines
        )
    # A comment stays one cell, whatever separators it holds.
    protected = ('"' + line.replace('"', "'") + '"' if line[:2] == "# " else line for line in lines)
    reader = csv.reader(protected, delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if reader.line_num > number and _swallows_rows(cells, delimiter):
                raise csv.Error
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        raise refusal("file.open_quote", file=file, row=number) from error


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """Whether a cell of several lines holds what look like rows of figures."""
    mark = re.escape(delimiter)
    return any(re.search(rf"\n[^\n]*{mark}[\d.]+\n", cell) for cell in cells)
