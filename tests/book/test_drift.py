"""A record that is read after the data, the library or a file has changed."""

import json
import shutil
from pathlib import Path

import pytest
import yaml

from kpension.analysis import registry
from kpension.book.plan import Plan, plan_book, plan_chapter
from kpension.book.record import copy_inputs, write_record
from kpension.report.page import json_numbers
from kpension.resources import DATA

RELEASED = Path(__file__).parents[1] / "released"


def recorded(folder, name, values=None, **then):
    """A record of today, with `then` in place of some of its entries."""
    chapter = registry.chapter(name)
    plan = Plan(None, {name: (p := chapter.parse(values or {}))})
    copy_inputs(plan, folder)
    write_record(plan, folder, {name: json_numbers(chapter.summary(p))})
    content = yaml.safe_load((path := folder / "scenario.yml").read_text(encoding="utf-8"))
    content["record"] |= then
    path.write_text(yaml.safe_dump(content))
    return path


def test_an_unchanged_record_gets_no_note(tmp_path, capsys):
    plan_chapter("reforms", [], recorded(tmp_path, "reforms"))
    assert capsys.readouterr().err == ""


def test_a_change_that_moves_nothing_is_said_to_and_flags_are_not_taken_for_it(tmp_path, capsys):
    plan_chapter("reforms", ["final_rate=15%"], recorded(tmp_path, "reforms", library="older"))
    first, second = capsys.readouterr().err.splitlines()
    assert "the library has changed since" in first
    assert "reforms: none of" in second


def test_moved_results_and_both_funds_are_shown(tmp_path, capsys):
    chapter = registry.chapter("reforms")
    now, fund = chapter.summary(p := chapter.parse({})), chapter.fund(p)
    then = json_numbers(now) | {"depletion_year": None, "required_rate": 0.1234}
    funds = {"reforms": {"fund_size": 1213e12, "fund_year": 2024}}
    record = recorded(tmp_path, "reforms", data="older", results={"reforms": then}, funds=funds)
    plan_book([], record)
    said = capsys.readouterr().err
    assert "the data has changed since" in said
    assert (
        f"was 1,213,000,000,000,000 won at the end of 2024, and is now {fund['fund_size']:,.0f}"
        in said
    )
    assert f"2 of {len(now)} results moved" in said
    assert f"depletion_year: none → {now['depletion_year']}\n" in said
    assert f"required_rate: 0.1234 → {now['required_rate']:.6g}" in said


def test_the_flags_that_are_named_give_the_old_fund_back(tmp_path, capsys):
    chapter, old = registry.chapter("reforms"), {"fund_size": 1213e12, "fund_year": 2024}
    then = {"reforms": json_numbers(chapter.summary(chapter.parse(old)))}
    record = recorded(tmp_path, "reforms", data="older", results=then, funds={"reforms": old})
    plan_chapter("reforms", [], record)
    flags = ["fund_size=1213000000000000", "fund_year=2024"]
    assert f"-p {' -p '.join(flags)} gives the old one back" in capsys.readouterr().err
    plan_chapter("reforms", flags, record)
    said = capsys.readouterr().err
    assert ("the fund was" in said, "reforms: none of" in said) == (False, True)


def test_no_flags_are_named_where_they_would_change_the_starting_fund(tmp_path, capsys):
    funds = {"outlook": {"fund_size": 1213e12, "fund_year": 2024}}
    plan_chapter("outlook", [], recorded(tmp_path, "outlook", data="older", funds=funds))
    said = capsys.readouterr().err
    assert ("the fund was" in said, "-p fund_size" in said) == (True, False)


def test_a_fund_that_is_set_is_the_one_recorded(tmp_path):
    record = recorded(tmp_path, "outlook", {"fund_size": "1700조", "fund_year": 2027})
    funds = yaml.safe_load(record.read_bytes())["record"]["funds"]
    assert funds == {"outlook": {"fund_size": 1700e12, "fund_year": 2027}}


def test_only_a_chapter_that_rests_on_the_fund_records_it(tmp_path):
    write_record(plan_book([], None), tmp_path)
    funds = yaml.safe_load((tmp_path / "scenario.yml").read_bytes())["record"]["funds"]
    assert "overview" not in funds
    assert funds["outlook"] == funds["reforms"]
    assert funds["reforms"]["fund_size"] == registry.actual_fund(funds["reforms"]["fund_year"])


def test_an_edited_input_is_named_with_what_it_moved(tmp_path, capsys):
    record = recorded(tmp_path, "overview", {"earnings": DATA / "examples" / "earnings.csv"})
    (copy := tmp_path / "inputs/overview/earnings/earnings.csv").write_text(
        "\n".join(copy.read_text(encoding="utf-8").splitlines()[:-1]), encoding="utf-8"
    )
    plan_chapter("overview", [], record)
    said = capsys.readouterr().err
    assert ("earnings.csv has changed" in said, "monthly_pension: " in said) == (True, True)


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_a_released_record_is_compared_with_the_summary_beside_it(release, tmp_path, capsys):
    folder = shutil.copytree(RELEASED / release / "result", tmp_path / "result")
    stored = json.loads((folder / "summary.json").read_text())
    (folder / "summary.json").write_text(json.dumps(stored | {"service_months": 7}))
    plan_chapter("overview", [], folder / "scenario.yml")
    assert f"service_months: 7 → {stored['service_months']}" in capsys.readouterr().err


def test_an_older_books_record_is_compared_with_its_pages(tmp_path, capsys):
    (page := tmp_path / "en" / "results" / "overview").mkdir(parents=True)
    (page / "summary.json").write_text('{"service_months": 7}')
    text = "version: 1\nchapters: {overview: {}, reforms: {}}\nrecord: {data: older}"
    (tmp_path / "scenario.yml").write_text(text)
    plan_book([], tmp_path / "scenario.yml")
    said = capsys.readouterr().err
    assert "service_months: 7 → 480" in said
    assert "reforms: no summary.json lies beside" in said


@pytest.mark.parametrize("damage", ["text", ["a"], {"reforms": {"fund_size": [], "a": "b"}}])
def test_a_damaged_record_still_runs(tmp_path, damage, capsys):
    entries = dict.fromkeys(["data", "inputs", "funds", "results"], damage)
    assert plan_chapter("reforms", [], recorded(tmp_path, "reforms", **entries)).parameters
    assert "the data has changed" in capsys.readouterr().err
