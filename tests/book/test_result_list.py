"""Results on a terminal: each has a label, a unit and a basis, and the basis is true."""

import re
import sys
import unicodedata
from contextlib import nullcontext

import pytest

from kpension.analysis.registry import chapter, chapter_names
from kpension.book.result_list import Shown, table
from kpension.cli import main
from kpension.inputs.bundled import read_yaml
from kpension.law import indexed
from kpension.national.baseline import baseline
from kpension.report.labels import Labels
from kpension.resources import CHAPTERS
from kpension.text import LANGUAGES

GROUPS = read_yaml(CHAPTERS / "results.yml")
TODAY = indexed.price_year()


def summary(name, **values):
    return chapter(name).summary(chapter(name).parse(values))


def shown(name, *cases):
    marks = ["[1]", "[2]", "[3]"] if cases[1:] else [""]
    own = [
        Shown(chapter(name).parse(values), summary(name, **values), mark=mark)
        for values, mark in zip(cases or [{}], marks, strict=False)
    ]
    return table(name, own)


def group_of(key, text):
    """The basis and the rows among which a result stands, on one line."""
    return " ".join(next(part for part in text.split("\n\n")[1:] if f" {key}" in part).split())


def columns(text):
    return sum(1 + (unicodedata.east_asian_width(letter) == "W") for letter in text)


@pytest.fixture(autouse=True)
def terminal(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", chapter_names())
def test_every_result_has_a_label_a_unit_and_a_basis(name, lang, monkeypatch):
    monkeypatch.setenv("KPENSION_LANG", lang)
    labels, text = Labels(name, lang), shown(name)
    listed = [key for group in GROUPS[name] for key in group["results"]]
    assert sorted(listed) == sorted(summary(name)), "mend chapters/results.yml"
    for key in listed:
        assert labels.word(key).split()[0] in group_of(key, text)
        if labels.unit_of(key).kind.endswith("won"):
            assert re.search(r"\d{4}.{0,22}(prices|가격|수준)|level of \d{4}", group_of(key, text))
    assert max(map(columns, text.splitlines())) < 80
    assert bool(re.search("[가-힣]", text)) == (lang == "ko")


def test_the_two_monthly_pensions_differ_by_the_wage_growth_that_their_bases_name():
    # Both members earn A for 40 years; the second was born in 2000 and claims in 2065.
    level = summary("overview", entry_year=2020)["monthly_pension"]
    grown = summary("reforms")["monthly_pension"]
    growth = float(baseline().average_income(2065) / indexed.average_income())
    assert grown == pytest.approx(level * growth, rel=1e-4)
    assert f"wage level of {TODAY}, without future wage growth" in group_of(
        "monthly_pension", shown("overview")
    )
    assert f"{TODAY} prices, with real wage growth" in group_of("monthly_pension", shown("reforms"))


def test_the_two_debts_differ_by_the_prices_that_their_bases_name():
    actual = {"start_from_actual_fund": True}
    older, newer = (summary(name, **actual)["net_accrued_debt"] for name in ("outlook", "reforms"))
    assert newer == pytest.approx(older * baseline().from_model_prices)
    assert "in 2023 prices" in group_of("net_accrued_debt", shown("outlook", actual))
    assert f"in {TODAY} prices" in group_of("net_accrued_debt", shown("reforms"))


@pytest.mark.parametrize(
    ("name", "values", "words"),
    [
        ("outlook", {}, "from the fund that the 2023 review projected"),
        ("outlook", {"fund_size": "1700조"}, "given fund of 1,700 trillion won at the end of 2026"),
        ("reforms", {"start_from_actual_fund": False}, "not the actual one"),
        ("reforms", {}, "under the 2025 law, from the actual fund of"),
        ("reforms", {"final_rate": "25%"}, "under the 2025 law as changed"),
        ("reforms", {"final_rate": "25%"}, "Depletion not by 2093 depletion_year"),
        ("overview", {"birth_year": 1981}, "born in 1981 who pays in 2008–2040"),
        ("overview", {"birth_year": 1955}, f"pension is that of {TODAY}: set in 2016"),
        ("overview", {"birth_year": 1955, "contribution_years": 5}, "refund alone is in won of"),
        ("retirement_income", {"national_pension": "90만"}, "Share kept not defined"),
        ("retirement_income", {"career": "2000-2020:300만"}, "with the career given"),
        ("early_deferred", {}, "under today's law."),
        ("early_deferred", {"deferral_rate": "6%"}, "under today's law as changed"),
        ("lifetime_replacement", {"entry_year": 2020}, "wage level of 2020"),
    ],
)
def test_the_basis_follows_the_parameters(name, values, words):
    assert words in " ".join(shown(name, values).split())


def test_korean_columns_line_up_and_cases_name_their_own_basis(monkeypatch):
    monkeypatch.setenv("KPENSION_LANG", "ko")
    text = shown("pension_debt", {}, {"law": "2007"})
    rows = [line for line in text.splitlines() if re.search(r"  [a-z_]+\d*$", line)]
    assert len(rows) == len(summary("pension_debt"))
    assert len({columns(row.rpartition("  ")[0]) for row in rows}) == 1
    assert re.search(r"\d,\d{3}조 원  gross_debt_2050", text)
    laws = re.findall(r"(?m)^(\[\d\]) .*?(\d{4}년|개정 전) 법", text)
    assert laws == [("[1]", "1998년"), ("[2]", "개정 전")]


@pytest.mark.parametrize(
    ("flags", "marks"),
    [
        ("-p entry_year=1990", []),
        ("--vary law 1998 2025 --vary claim_shift_months -12 12", ["[1]", "[3]", "[4]"]),
        ("--vary entry_year 1990..1995", None),
    ],
)
def test_a_sweep_shows_few_cases_by_their_numbers(flags, marks, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setattr("kpension.book.comparison.Comparison.write", lambda *_: None)
    monkeypatch.setattr(
        "kpension.book.sweep.mapped", lambda work, cases, _: nullcontext(map(work, cases))
    )
    main(["sweep", "overview", "--summary-only", *flags.split(), "--out", str(tmp_path)])
    said = capsys.readouterr().out
    assert ("monthly_pension" in said) == (marks is not None)
    assert re.findall(r"(?m)^(\[\d\]) Given", said) == (marks or [])


def test_a_chapter_of_ones_own_needs_no_basis(monkeypatch):
    monkeypatch.setattr("kpension.book.result_list.read_yaml", lambda _: {})
    assert "Depletion 2048 depletion_year" in " ".join(shown("pension_debt").split())
