"""The calculator in a browser, against the library that it must not depart from."""

import csv
import random
import shlex
from urllib.parse import urlencode

import pytest

from kpension.analysis import overview, reforms
from kpension.analysis.reforms import case
from kpension.errors import InputError
from kpension.inputs.bundled import read_yaml
from kpension.national import debts, futures, runs, valuation
from kpension.resources import ASSETS, CHAPTERS, DATA
from kpension.values import parse_number

PLANS = [path.stem for path in sorted((DATA / "scenarios" / "reforms").glob("*.yml"))]
RESULTS = "all => Object.fromEntries(all.map(each => [each.dataset.result, each.dataset.value]))"
# As Back does, without the cost of loading the page again.
GO = """query => {
    history.replaceState(null, '', '?' + query);
    dispatchEvent(new PopStateEvent('popstate'));
}"""


@pytest.fixture
def page(same_tab, address):
    def opened(lang="en", **query):
        same_tab.goto(f"{address}/{lang}/calculator.html?{urlencode(query)}")
        return same_tab

    return opened


def results(tab):
    return tab.locator("[data-result]").evaluate_all(RESULTS)


def reproduced(tab):
    """The parameters of the two commands that the page prints."""
    found = []
    for command in tab.locator(".kp-command").all_text_contents():
        words = shlex.split(command)
        values = dict(word.split("=") for word in words if "=" in word)
        if words[2] == "overview":
            found.append(overview.Parameters.of(values))
        else:
            plan = words[words.index("--scenario") + 1] if "--scenario" in words else "today"
            found.append(case.under(reforms.Parameters(), plan).changed(**values))
    return found


def a_person(dice):
    born = dice.choice([dice.randint(1930, 2020), dice.randint(1960, 2005)])
    month, last = (
        max(born + dice.randint(18, 45), 1988) * 12,
        (born + dice.choice([60, 60, 70])) * 12,
    )
    spells = []
    while month < last and len(spells) < 3:
        end = min(month + dice.choice([dice.randint(1, 240), 600]), last)
        span = "-".join(f"{date // 12}.{date % 12 + 1}" for date in (month, end - 1))
        spells.append(f"{span}:{dice.choice([dice.randint(20, 120), dice.randint(100, 900)])}만")
        month = end + dice.randint(0, 60)
    shift = dice.choice([0, dice.randint(-60, 60)])
    return {"birth_year": born, "career": ",".join(spells), "claim_shift_months": shift}


def a_reform(dice, rights):
    levers = {
        "return_shift": round(dice.uniform(-0.03, 0.03), 4),
        "subsidy_to_gdp": round(dice.uniform(0, 0.02), 4),
        "fund_size": dice.randint(500, 3000) * 1e12,
        "final_rate": round(dice.choice([dice.uniform(0.12, 0.22), dice.uniform(0, 0.5)]), 4),
    }
    if "plan" in rights:
        del levers["final_rate"]
    return rights | {name: value for name, value in levers.items() if dice.random() < 0.5}


def some_rights(dice):
    levers = {
        "new_replacement_rate": round(dice.uniform(0, 0.8), 3),
        "pension_age": dice.randint(66, 70),
        "adjustment_from": 2036,
    }
    return {name: value for name, value in levers.items() if dice.random() < 0.7}


def test_200_random_people_and_reforms_are_the_librarys(page):
    """The library is given the address's values, and the printed commands must give the same."""
    dice, tab, today = random.Random(2026), page(), reforms.Parameters()
    # Reforms with the same rights share a projection, which keeps the library's side quick.
    rights = [*({"plan": name} for name in PLANS), *(some_rights(dice) for _ in range(24))]
    for i in range(200):
        person, reform = a_person(dice), a_reform(dice, rights[i // 5])
        tab.evaluate(GO, urlencode(person | reform))
        shown, asked = results(tab), dict(reform)
        p = case.under(today, asked.pop("plan", "today")).changed(**asked)
        levers = {k: v for k, v in p.differences().items() if k in overview.Parameters.declared()}
        own = overview.summary(overview.Parameters(**person, **levers))
        by_command, fund_by_command = reproduced(tab)
        assert overview.summary(by_command) == own, (person, reform)
        assert case.reform(fund_by_command) == case.reform(p)
        assert fund_by_command.fund_size == p.fund_size
        for name in ("monthly_pension", "pension_at_85", "total_contributions", "service_months"):
            assert float(shown[name]) == pytest.approx(own[name], abs=10 * ("months" not in name))

        for name, year in runs.turning_years(case.accounts(p)).items():
            assert shown[name] == str(year or ""), (name, reform)
        if shown["payable_share"]:
            gap = futures.closing(case.reform(p), case.base(p).assumptions)
            share = gap.payable_share[gap.years == int(shown["payable_year"])].item()
            assert float(shown["payable_share"]) == pytest.approx(share, abs=1e-6)
        if i % 10 == 0:
            closed = 1 - net_debt(p) / net_debt(today)
            assert float(shown["shortfall_closed"]) == pytest.approx(closed, abs=1e-6), reform


def net_debt(p):
    known = valuation.latest_fund_year()
    gross = debts.gross_debts(case.reform(p), case.base(p).assumptions, known).open_debt[known]
    return (
        gross - valuation.actual_fund(known) / valuation.price_level(valuation.years_to(known))[-1]
    )


def test_someone_born_in_1981_types_their_facts(page):
    """The amounts are those that `overview` gives in the review of release 0.2.0."""
    tab = page("ko")
    tab.get_by_label("출생연도").fill("1981년생")
    tab.get_by_label("첫해").fill("2005")
    shown = results(tab)
    assert (shown["monthly_pension"], shown["gain_2025"]) == ("1316120", "34730")
    assert float(shown["cost_2025"]) == pytest.approx(17.6e6, abs=5e4)
    assert "65세부터 월 1,316,120원" in tab.locator(".kp-lead").first.inner_text()
    tab.get_by_label("월 소득").fill("300만")
    assert (
        tab.evaluate("location.search") == "?birth_year=1981&entry_year=2005&monthly_income=3000000"
    )


def test_it_works_by_keyboard_alone_and_a_link_keeps_the_view(page):
    tab, keys = page(), page().keyboard
    tab.get_by_label("Year of birth").focus()
    for text in ("1975", "", "1998", "2009", "2800000"):
        keys.type(text)
        keys.press("Tab")
    keys.press("Enter")  # adds a spell, and goes to its first field
    for text in ("2015", "2026", "3,000,000"):
        keys.type(text)
        keys.press("Tab")
    while tab.evaluate("document.activeElement.dataset.plan") != "committee_15":
        keys.press("Tab")
    keys.press("Space")
    before = results(tab)
    assert reproduced(tab)[0].career == "1998-2009:2800000,2015-2026:3000000"
    tab.reload()
    assert results(tab) == before
    assert tab.locator("[aria-pressed=true]").get_attribute("data-plan") == "committee_15"


def test_a_refused_value_is_told_beside_its_field_and_leaves_no_stale_answer(page):
    tab = page()
    for label, text, said in [
        ("Gross pay", "300", "such as 3,000,000"),
        ("Final contribution rate", "15", "such as 15%"),
        ("First year", "1990", "age of 9"),
    ]:
        (field := tab.get_by_label(label)).fill(text)
        assert said in tab.locator(f"#{field.get_attribute('aria-describedby')}").inner_text()
        assert results(tab)["monthly_pension"] == ""
        assert tab.locator(".kp-take button[value=link]").is_disabled()
        field.fill("")
        assert results(tab)["monthly_pension"]


@pytest.mark.parametrize(
    "unusable",
    [
        {"pension_age": "66.5"},
        {"adjustment_from": "2040"},
        {"final_rate": "<img src=x onerror=alert(1)>"},
        {"plan": "constructor"},
        {"contribution_years": "20"},
        {"career": "2009-1998:300만"},
    ],
)
def test_what_the_address_cannot_give_is_named_as_text(page, unusable):
    tab = page(**unusable, birth_year=1990)
    ((name, text),) = unusable.items()
    assert f"{name}={text}" in tab.locator(".kp-calculator .kp-notices").inner_text()
    assert (results(tab)["born"], results(tab)["depletion_year"]) == ("1990", str(depletion()))


def depletion(**values):
    return runs.turning_years(case.accounts(reforms.Parameters(**values)))["depletion_year"]


def test_a_plan_takes_the_levers_that_it_can_and_names_the_rest(page):
    tab = page(plan="rate_15", pension_age="67세")
    assert results(tab)["depletion_year"] == str(depletion(final_rate=0.15, pension_age=67))
    assert "final_rate=17%" in page(plan="panel_1", final_rate="17%").inner_text(".kp-notices")


def test_leaving_a_plan_leaves_its_return_behind(page):
    tab = page(plan="government_2024")
    tab.get_by_label("Final contribution rate").fill("15%")
    assert results(tab)["depletion_year"] == str(depletion(final_rate=0.15))


@pytest.mark.parametrize(
    ("query", "said"),
    [
        ({"birth_year": 1960, "career": "2008-2026:150만"}, "past the pension age of 62"),
        ({"birth_year": 1952}, "beyond this person’s lifetime"),
        ({"birth_year": 1975, "career": "2018-2025:150만", "plan": "age_68"}, "fall short"),
        ({"birth_year": 2005, "plan": "closed"}, "earn no pension"),
        ({"birth_year": 1981, "plan": "contributing_to_64"}, "5 years beyond the career"),
        ({"birth_year": 1981, "plan": "age_68"}, "you lose 3 years"),
    ],
)
def test_an_unusual_case_has_its_own_words_and_no_blanks(page, query, said):
    tab = page(**query)
    answers = " ".join(tab.locator(".kp-answer").all_inner_texts())
    assert said in answers
    assert "–" not in answers
    ages = [int(age[:2]) for age in tab.locator(".kp-claims td:first-of-type").all_inner_texts()]
    assert ages == sorted(set(ages))


def test_every_bundled_plan_has_a_button():
    groups = read_yaml(CHAPTERS / "labels" / "calculator.yml")["plans"].values()
    assert sorted(name for names in groups for name in names) == PLANS


def test_a_link_to_the_old_explorer_shows_its_reform_from_a_local_file(tab, site):
    tab.goto(f"{(site / 'ko' / 'reforms.html').as_uri()}?final_rate=15%25&pension_age=67#explorer")
    tab.wait_for_url("**/calculator.html*")
    tab.wait_for_load_state()
    assert results(tab)["depletion_year"] == str(depletion(final_rate=0.15, pension_age=67))


@pytest.mark.usefixtures("saving")
def test_the_view_is_taken_away_with_its_assumptions(page):
    tab = page(birth_year=1981, entry_year=2005, final_rate="15%")
    with tab.expect_download() as saved:
        tab.locator(".kp-take button[value=csv]").click()
    text = saved.value.path().read_text(encoding="utf-8-sig")
    assert ["Monthly pension", "won", "1316120", "1316120"] in csv.reader(text.splitlines())
    assert all(said in text for said in ("rate is 15%", "2005–2040", "not an official"))
    with tab.expect_download() as saved:
        tab.locator(".kp-take button[value=picture]").click()
    assert saved.value.path().read_bytes().startswith(b"\x89PNG")


TYPED = """300만|월 300만 원|3,000,000원|₩3000000|삼백만|1억 2천만|1억 2천|1700조|6조2천억|1.7e15
3 00|30,00|만|15%|0.15|15 퍼센트|연 4.5%|-0.5%p|−1pp|１５％|.5|1_000|1981년생|만 67세|1년 6개월
-2년|18개월|1.5배||none|1e999|%|천만|2천5백만|5만3억"""


def test_a_typed_number_is_read_as_the_command_reads_it(tab):
    def by_command(text, unit):
        try:
            return parse_number(text, unit)
        except InputError:
            return None

    units = ("number", "rate", "shift", "won", "year", "years", "age", "months")
    cases = [(text, unit) for text in TYPED.replace("\n", "|").split("|") for unit in units]
    tab.add_script_tag(path=ASSETS / "static" / "typed.js")
    read = tab.evaluate("all => all.map(each => JSON.stringify(Typed.number(...each)))", cases)
    found = {
        each: None if text == "null" else float(text)
        for each, text in zip(cases, read, strict=True)
    }
    assert found == {each: by_command(*each) for each in cases}
