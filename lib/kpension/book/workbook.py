"""A result's tables as one Excel workbook, in its language, with the assumptions first."""

import io
import re
import zipfile
from collections.abc import Sequence
from datetime import datetime
from html import unescape
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from kpension import __version__
from kpension.messages import message
from kpension.report.blocks import Block, Grid
from kpension.report.frame import words
from kpension.report.html import markdown_html
from kpension.report.numbering import JOINER, Numbering
from kpension.report.tables import with_unit_note
from kpension.text import Language, Text

_LONGEST_NAME = 31
_UNDATED = datetime(1980, 1, 1)  # so that the same run gives the same file


def write_workbook(
    path: Path, page: str, lang: Language, blocks: Sequence[Block], title: Text | None
) -> None:
    numbering, say, book = Numbering(page, lang, blocks), words(lang), Workbook()
    book.remove(book.worksheets[0])

    def plain(text: str) -> str:
        html = markdown_html(numbering.flattened(text))
        return unescape(re.sub(r"<[^>]*>|\\[()]", "", html)).replace(JOINER, "").strip()

    tables = sorted((b for b in blocks if "sheet" in b), key=lambda b: b["name"] != "assumptions")
    for block in tables:
        first = block["name"] == "assumptions"
        name = message("workbook.first_sheet").say(lang) if first else block["name"]
        sheet = book.create_sheet(name[:_LONGEST_NAME])
        caption, unit = plain(block["caption"]), block["sheet"]["unit"]
        stated = unit == block.get("grid", {"unit": ""})["unit"]
        _append(sheet, [caption if stated else with_unit_note(caption, unit, lang)], bold=True)
        _fill(sheet, block["sheet"])
        below = [plain(block.get("note", "")), plain(block.get("source", ""))]
        if not first and _size(block.get("grid", block["sheet"])) != _size(block["sheet"]):
            below.append(message("workbook.whole").say(lang))
        if first:
            below += [f"{say['scenario']}: {title.say(lang)}"] if title else []
            below.append(f"{say['title']} · kpension {__version__}")
        for line in ["", *filter(None, below)]:
            _append(sheet, [line])
    if tables:
        _save(book, path)


def _size(grid: Grid) -> int:
    return sum(len(row) - grid["heads"] for row in grid["rows"])


def _fill(sheet: Any, grid: Grid) -> None:
    for row in grid["header"]:
        _append(sheet, [text for text, span in row for _ in range(span)], bold=True)
        for cell in sheet[sheet.max_row]:
            cell.alignment = Alignment(wrap_text=True, vertical="top")
    sheet.freeze_panes = f"{get_column_letter(grid['heads'] + 1)}{sheet.max_row + 1}"
    for cells in grid["rows"]:
        _append(sheet, cells)
    for number, column in enumerate(zip(*grid["rows"], strict=True), 1):
        longest = max(len(cell.encode()) if isinstance(cell, str) else 0 for cell in column)
        sheet.column_dimensions[get_column_letter(number)].width = min(max(longest, 14), 70)


def _append(sheet: Any, cells: Sequence[Any], *, bold: bool = False) -> None:
    """A number comes with its format. Text stays text, whatever it starts with."""
    sheet.append([ILLEGAL_CHARACTERS_RE.sub("", c) if isinstance(c, str) else c[0] for c in cells])
    for cell, given in zip(sheet[sheet.max_row], cells, strict=False):
        if isinstance(given, str):
            cell.data_type, cell.quotePrefix = "s", given.startswith(("=", "+", "-", "@"))
        else:
            cell.number_format = given[1]
        if bold:
            cell.font = Font(bold=True)


def _save(book: Workbook, path: Path) -> None:
    book.properties.created = book.properties.modified = _UNDATED
    book.properties.creator = "kpension"
    ExcelWriter(book, zipfile.ZipFile(dated := io.BytesIO(), "w")).save()
    with zipfile.ZipFile(dated) as parts, zipfile.ZipFile(path, "w") as file:
        for name in parts.namelist():
            file.writestr(zipfile.ZipInfo(name), parts.read(name), zipfile.ZIP_DEFLATED)
