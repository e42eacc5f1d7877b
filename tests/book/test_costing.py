"""The manual's worked example, run as it is written, and what a result gives to take away."""

import csv
import re
import shlex

import openpyxl
import pytest

from kpension.analysis import reforms
from kpension.analysis.registry import PLANS, chapter_names
from kpension.book.workbook import write_workbook
from kpension.resources import ROOT
from kpension.text import Text
from tests.command_line import kpension
from tests.in_process import page_blocks, words_of

BILL = reforms.Parameters(final_rate="15%", new_replacement_rate="50%")


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    folder = tmp_path_factory.mktemp("job")
    manual = (ROOT / "docs" / "scenarios.md").read_text(encoding="utf-8")
    section = manual.partition("## Cost a bill")[2]
    scenario, commands = re.findall(r"```\w+\n(.*?)```", section, re.DOTALL)[:2]
    (folder / "bill.yml").write_text(scenario, encoding="utf-8")
    for line in commands.splitlines():
        kpension(*shlex.split(line)[1:], cwd=folder)
    return folder


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_a_run_leaves_the_cost_as_csv_and_as_numbers_under_headings_with_units(job):
    expected = reforms.TABLES["cost"](BILL)["contributions"][2040]
    written = {int(row["year"]): row for row in rows(job / "bill" / "tables" / "cost.csv")}
    assert float(written[2040]["contributions"]) == pytest.approx(expected)
    book = openpyxl.load_workbook(job / "bill" / "reforms.xlsx")
    assert set(book.sheetnames[1:]) == {p.stem for p in (job / "bill" / "tables").iterdir()} - {
        "assumptions"
    }
    _, headings, *body = book["cost"].iter_rows(values_only=True)
    assert headings[:2] == ("Year", "Contributions (trillion won)")
    assert next(row for row in body if row[0] == 2040)[1] == pytest.approx(expected / 1e12)
    first = list(book.worksheets[0].iter_rows(values_only=True))
    assert book.sheetnames[0] == "Assumptions"
    assert ("Contribution rate to rise to, in steps", "15%", "final_rate") in first
    assert ("Scenario: 15% and 50%", None, None) in first


def test_every_chart_of_the_page_is_a_file(job):
    shown = {b["name"] for b in page_blocks("reforms", **BILL.differences()) if "svg" in b}
    files = list((job / "bill" / "figures").iterdir())
    assert {path.stem for path in files} == shown
    assert all("<svg" in path.read_text(encoding="utf-8") for path in files)


def test_a_sweep_of_plans_gives_one_page_with_todays_law_first(job):
    page = (job / "plans" / "comparison.html").read_text(encoding="utf-8")
    in_order = ["Today’s law", "15% and 50%", "to 15% in 2037", "Contributing to 64"]
    in_order += ["paying stops at 65", "the law of 2007", "Depletion", "Five years"]
    body = page.partition("What each plan changes")[2]
    assert [body.index(words) for words in in_order] == sorted(map(body.index, in_order))
    scorecard = {row["measure"]: row for row in rows(job / "plans" / "tables" / "scorecard.csv")}
    assert list(scorecard["depletion_year"])[1:] == [
        "today",
        "bill",
        "contributing_to_64",
        "panel_2",
    ]
    assert int(scorecard["depletion_year"]["bill"]) == reforms.summary(BILL)["depletion_year"]
    costs = {tuple(row.values())[:3]: row for row in rows(job / "plans" / "tables" / "costs.csv")}
    own = reforms.TABLES["cost_sums"](BILL).loc["of_today", "benefits"]["ten_years"]
    assert float(costs["of_today", "ten_years", "benefits"]["bill"]) == pytest.approx(own)
    assert (job / "plans" / "figures" / "funds.svg").is_file()
    assert "costs" in openpyxl.load_workbook(job / "plans" / "comparison.xlsx").sheetnames


def plan(title, **values):
    return {"title": {"ko": title, "en": title}, "values": values}


def test_plans_on_other_assumptions_are_said_not_to_compare():
    alike = {"a": plan("A", final_rate=0.15), "same": plan("Today's law")}
    assert "compare directly" not in words_of(page_blocks(PLANS, plans=alike))
    said = words_of(page_blocks(PLANS, plans=alike | {"b": plan("B", fund_size=1.9e15)}))
    assert "these assumptions differ too: Fund at a year" in said
    assert "Today’s law (same)" in said


def test_a_grids_workbook_has_a_row_of_numbers_for_each_case(tmp_path):
    kpension(
        "sweep", "group_equity", "--vary", "discount_rate", "2%", "3%", "--out", tmp_path / "s"
    )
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
    for block in page_blocks(name, "ko", **values):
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
