"""What a result gives to take away. `test_guide.py` has a bill's own files."""

import re

import openpyxl
import pytest

from kpension.analysis import reforms
from kpension.analysis.registry import PLANS, chapter_names
from kpension.book.workbook import write_workbook
from kpension.cli import main
from kpension.text import Text
from tests.command_line import one_kernel, rows
from tests.in_process import at_defaults, page_blocks, words_of

BILL = reforms.Parameters(final_rate="15%", new_replacement_rate="50%")


def plan(title, **values):
    return {"title": {"ko": title, "en": title}, "values": values}


def test_plans_on_other_assumptions_are_said_not_to_compare():
    alike = {"a": plan("A", final_rate=0.15), "same": plan("Today's law")}
    assert "compare directly" not in words_of(page_blocks(PLANS, plans=alike))
    said = words_of(page_blocks(PLANS, plans=alike | {"b": plan("B", fund_size=1.9e15)}))
    assert "these assumptions differ too: Fund at a year" in said
    assert "Today’s law (same)" in said


def test_a_grids_workbook_has_a_row_of_numbers_for_each_case(tmp_path):
    words = ["sweep", "group_equity", "--vary", "discount_rate", "2%", "3%"]
    with one_kernel():
        assert main([*words, "--out", str(tmp_path / "s")]) == 0
    book = openpyxl.load_workbook(tmp_path / "s" / "comparison.xlsx")
    assert book.sheetnames == ["가정", "comparison"]
    _, headings, first, second, *_ = book["comparison"].iter_rows(values_only=True)
    assert not re.search("[a-z]{2}", " ".join(headings))
    assert (first[1], second[1], headings[1][-2:]) == (pytest.approx(2), pytest.approx(3), "%)")
    ratio = float(rows(tmp_path / "s" / "comparison.csv")[1]["benefit_ratio"])
    assert pytest.approx(ratio) in second


def test_a_users_text_stays_text_and_the_file_is_the_same_each_time(tmp_path):
    title = '=HYPERLINK("x")\x07'
    blocks = page_blocks(PLANS, plans={"a": plan(title[:-1], final_rate=0.15), "b": plan("007")})
    for name in ("one.xlsx", "two.xlsx"):
        write_workbook(tmp_path / name, PLANS, "en", blocks, Text(title, title))
    assert (tmp_path / "one.xlsx").read_bytes() == (tmp_path / "two.xlsx").read_bytes()
    book = openpyxl.load_workbook(tmp_path / "one.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value in (title[:-1], "007")} == {"s"}
    assert not [cell for cell in cells if cell.data_type == "f"]


@pytest.mark.parametrize(
    ("name", "values"),
    [*((name, {}) for name in chapter_names()), ("reforms", BILL.differences()), (PLANS, {})],
)
def test_every_sheet_has_korean_headings_and_a_unit_for_each_number(name, values):
    for block in page_blocks(name, "ko", **values) if values else at_defaults(name, "ko"):
        if "sheet" in block and block["name"] != "assumptions":
            sheet = block["sheet"]
            cells = [cell for row in sheet["rows"] for cell in row]
            words = [text for row in sheet["header"] for text, _ in row]
            words += [cell for cell in cells if isinstance(cell, str)]
            assert [w for w in words if re.fullmatch(r"[a-z\d_]*[a-z][a-z\d_]*", w)] == []
            numbers = (
                c for row in sheet["rows"] for c in row[sheet["heads"] :] if type(c) is tuple
            )
            assert "General" not in {pattern for _, pattern in numbers}, block["name"]
