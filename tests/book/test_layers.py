"""Scenarios by name, and several of them together."""

import shutil

import pytest
import yaml

from kpension.book.arguments import parser
from kpension.book.plan import plan_book, plan_chapter
from kpension.book.record import write_record
from kpension.cli import main
from kpension.errors import InputError
from kpension.inputs import scenario
from kpension.inputs.scenario import MAX_TITLE, bundled_scenarios, find_scenario
from kpension.resources import DATA

COMMITTEE = DATA / "scenarios" / "reforms" / "committee_15.yml"


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def written(folder, name, title="Mine", **chapters):
    content = {"version": 1, "title": title, "chapters": chapters}
    (folder / name).write_text(yaml.safe_dump(content))
    return name


@pytest.mark.parametrize(
    "word",
    [
        "committee_15",
        "committee_15.yml",
        "reforms/committee_15",
        "data/scenarios/reforms/committee_15.yml",
    ],
)
def test_a_bundled_scenario_is_found_from_any_folder(word, tmp_path):
    (tmp_path / "committee_15").mkdir()  # an earlier --out
    assert find_scenario(word) == COMMITTEE


@pytest.mark.parametrize("file", ["committee_15", "committee_15.yml"])
def test_a_users_own_file_wins(file, tmp_path):
    written(tmp_path, file)
    assert plan_book([], ["committee_15"]).title.en == "Mine"


@pytest.mark.parametrize("word", ["comittee_15", "mine/committee_15.yml"])
def test_an_unknown_name_gets_the_nearest(word):
    with pytest.raises(InputError, match=r"Did you mean committee_15.*kpension scenarios"):
        find_scenario(word)


def test_a_result_folder_is_pointed_to_its_record(tmp_path):
    written(tmp_path, "scenario.yml")
    with pytest.raises(InputError, match=r"Did you mean .*scenario\.yml"):
        find_scenario(tmp_path)


def test_a_name_in_two_folders_needs_its_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(scenario, "DATA", tmp_path)
    for folder in "ab":
        shutil.copytree(COMMITTEE.parent, tmp_path / "scenarios" / folder)
    with pytest.raises(InputError, match="Write a/subsidy or b/subsidy"):
        find_scenario("subsidy")
    assert find_scenario("b/subsidy") == tmp_path / "scenarios" / "b" / "subsidy.yml"


def test_every_listed_name_finds_its_file(capsys):
    assert main(["scenarios"]) == 0
    names = [line.split()[0] for line in capsys.readouterr().out.splitlines()[::2]]
    assert sorted(map(find_scenario, names)) == sorted(DATA.glob("scenarios/*/*.yml"))
    assert main(["scenarios", "outlook"]) == 0
    assert ("low_rates" in (said := capsys.readouterr().out), "panel_2" in said) == (True, False)
    assert list(bundled_scenarios()) == names


def test_independent_scenarios_add_up_without_a_note(capsys):
    plan = plan_book(["reforms.birth_year=1980"], ["rate_15", "subsidy", "benefit_40"])
    expected = {"final_rate": 0.15, "subsidy_to_gdp": 0.01, "birth_year": 1980}
    assert plan.parameters["reforms"].differences() == expected
    assert plan.parameters["pension_debt"].differences() == {"replacement_rate": 0.4}
    assert plan.title.en.startswith("A contribution rate of 15% + A state subsidy of 1% of GDP + R")
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    ("files", "flags", "note"),
    [
        (["panel_2", "subsidy"], [], "change_from=2025) also applies to subsidy (subsidy_to_gdp"),
        (["subsidy", "panel_2"], [], "change_from=2025) also applies to subsidy"),
        (["panel_2"], ["pension_age=67"], "(change_from=2025) also applies to -p (pension_age=67)"),
        (["age_68"], ["pension_age=67"], "pension_age_from=2030) also applies to -p"),
        (["undone", "rate_15"], [], "undone (law=2007) also applies to rate_15"),
        (["low_rates"], ["discount_rate=2%"], "(discount_basis=bond_rate) changes no result"),
    ],
)
def test_a_value_that_changes_the_meaning_of_another_is_named(files, flags, note, capsys):
    plan_chapter("reforms", flags, files)
    assert note in capsys.readouterr().err


def test_a_lever_with_its_own_start_is_not_said_to_take_anothers(capsys):
    plan_chapter("reforms", [], ["panel_2", "age_68"])
    plan_chapter("reforms", ["subsidy_from=2027"], ["panel_2", "subsidy"])
    assert "change_from" not in capsys.readouterr().err


@pytest.mark.parametrize(
    ("files", "flags", "rate", "note"),
    [
        (["committee_12", "rate_15"], [], 0.15, "overrides committee_12 (final_rate=12%)"),
        (["committee_12"], ["final_rate=15%"], 0.15, "-p (final_rate=15%) overrides committee_12"),
        (["government_2024", "rate_15"], [], 0.15, "overrides government_2024 (contribution_sch"),
        (["rate_15", "government_2024"], [], None, "overrides rate_15 (final_rate=15%)"),
    ],
)
def test_the_last_value_wins_and_the_title_owns_up(files, flags, rate, note, capsys):
    plan = plan_chapter("reforms", flags, files)
    assert plan.parameters["reforms"].final_rate == rate
    assert plan.title.en.split(" + ")[0].endswith("(partly changed)")
    assert note in capsys.readouterr().err


def test_a_flag_that_contradicts_a_scenario_is_refused_with_a_mend_that_works(capsys):
    with pytest.raises(InputError, match="Give one"):
        plan_chapter("reforms", ["final_rate=15%"], ["government_2024"])
    mend = "reforms.contribution_schedule=none"
    assert f"comes from government_2024. To drop it, add -p {mend}." in capsys.readouterr().err
    plan = plan_chapter("reforms", ["final_rate=15%", mend], ["government_2024"])
    assert plan.parameters["reforms"].final_rate == 0.15


def test_a_scenario_that_changes_nothing_is_left_out_of_the_title(capsys):
    plan = plan_chapter("reforms", [], ["subsidy", "today", "benefit_40"])
    assert plan.title.en == "A state subsidy of 1% of GDP"
    assert capsys.readouterr().err.count("changes nothing in reforms") == 2


def test_the_record_of_the_whole_reads_back_whatever_its_titles(tmp_path, capsys):
    values = [{"discount_rate": "3%"}, {"wage_growth": "1%"}]
    files = [
        written(tmp_path, n, n * MAX_TITLE, group_equity=v)
        for n, v in zip("ab", values, strict=True)
    ]
    write_record(plan := plan_chapter("group_equity", [], files), tmp_path)
    assert plan_chapter("group_equity", [], tmp_path / "scenario.yml") == plan
    capsys.readouterr()
    plan_chapter("group_equity", ["contribution_years=30"], ["scenario.yml"])
    assert "overrides" not in capsys.readouterr().err  # a default is no choice of the record's


def test_a_word_for_bundled_figures_is_not_taken_for_a_file_beside_the_scenario(tmp_path):
    file = written(tmp_path, "s.yml", outlook={"population_projection": 2023})
    assert plan_book([], [file]).parameters["outlook"].population_projection == "2023"


def test_no_repeated_flag_is_dropped_in_silence(capsys, monkeypatch):
    assert parser().parse_args(["run", "C", "--lang", "ko", "--lang", "en"]).lang == "en"
    assert "--lang takes one value: en replaces ko" in capsys.readouterr().err
    built = []
    monkeypatch.setattr("kpension.book.build.build", lambda _, *words: built.extend(words[:2]))
    assert main(["build", "--lang=en", "--lang=ko", "--format=pdf", "--format=html"]) == 0
    assert built == [["ko", "en"], ["html", "pdf"]]
