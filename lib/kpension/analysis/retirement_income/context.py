"""Published figures: the OECD's rates, actual pensions, poverty and others' cost projections."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from kpension.inputs.bundled import read_table, read_yaml
from kpension.law import indexed
from kpension.law.national import national_law
from kpension.law.old_age import old_age_law, standard_amount
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.basic_pension import Assets, Pensioner
from kpension.member.benefit import career_pension
from kpension.member.net_income import household_budget, net_pay
from kpension.national.baseline import baseline
from kpension.national.basic_cost import basic_cost, people_of_age
from kpension.national.coverage import INSURED_AGES

_FOLDER = "official/old_age"
_TRILLION = 1e12


@dataclass(frozen=True)
class BasicOutturn:
    """The latest year on record. `paid_share` is the mean benefit over the standard amount."""

    year: int
    recipients: float
    coverage: float
    paid_share: float
    cost: float


@dataclass(frozen=True)
class OecdWorker:
    """`a_to_wage` is A over the OECD's figure for Korea's average wage, in one known year."""

    entry_year: int
    entry_age: int
    years: int
    wage_year: int
    a_to_wage: float


def basic_outturn() -> BasicOutturn:
    last = read_table(f"{_FOLDER}/basic_pension_outturn.csv").iloc[-1]
    year, recipients = int(last["year"]), float(last["recipients"])
    cost, coverage = float(last["cost_trn"] * _TRILLION), float(recipients / last["population_65"])
    paid_share = cost / recipients / MONTHS_A_YEAR / float(standard_amount(year))
    return BasicOutturn(year, recipients, coverage, paid_share, cost)


def oecd_worker() -> OecdWorker:
    method = read_yaml(f"{_FOLDER}/oecd_method.yml")
    wage, age = method["average_wage"], method["entry_age"]
    ratio = float(indexed.average_income(wage["year"])) * MONTHS_A_YEAR / wage["won"]
    return OecdWorker(method["entry_year"], age, INSURED_AGES.stop - age, wage["year"], ratio)


def oecd_countries() -> pd.DataFrame:
    """Published gross and net rates, highest gross rate first."""
    rates = read_table(f"{_FOLDER}/oecd_replacement_rates.csv", index_col="country") / 100
    rates.columns = pd.Index(["gross_replacement_rate", "net_replacement_rate"])
    return rates.sort_values("gross_replacement_rate", ascending=False)


def oecd_rebuilt() -> pd.DataFrame:
    """Korea by the OECD's method at this year's tax rules, and with one thing changed."""
    worker, national, law = oecd_worker(), national_law(), old_age_law()
    years = worker.entry_year + np.arange(worker.years)
    average = float(indexed.average_income())
    wage = average / worker.a_to_wage
    pension, a_part = career_pension(national, years, average, [wage, 0])
    budget = household_budget(law, [Pensioner(pension, a_part)], Assets())
    net = budget.net - budget.own_basic
    pay, last_pay = net_pay(law, wage, national.contribution_rate([law.year, years[-1]]) * wage)
    rates = {
        "oecd_published": tuple(oecd_countries().loc["KOR"]),
        "oecd_rebuilt": (pension / wage, net / pay),
        "final_contribution": (pension / wage, net / last_pay),
        "no_premiums": (pension / wage, (net + budget.health_premium + budget.care_premium) / pay),
        "with_basic": (budget.gross / wage, budget.net / pay),
    }
    frame = pd.DataFrame.from_dict(rates, orient="index", columns=oecd_countries().columns)
    return frame.astype(float).rename_axis("oecd_case")


def pensioners() -> pd.DataFrame:
    """The Service's counts and mean pensions, by date and length of service."""
    return read_table(f"{_FOLDER}/pensioners.csv", index_col=["year", "month", "group"])


def pensioners_counted() -> dict[str, float]:
    """At the latest count, the share with 20 years or more, and the share of women among them."""
    year, _, groups = _latest("persons")
    long = groups.loc["twenty_years"].to_dict()
    share = long["persons"] / groups["persons"]["all_pensioners"]
    return {"year": year, "long_share": share, "long_women": long["women"] / long["persons"]}


def latest_pensions() -> dict[str, float]:
    year, month, groups = _latest("average_pension")
    means = {str(group): float(mean) for group, mean in groups["average_pension"].items()}
    share = means["all_pensioners"] / float(indexed.average_income(year))
    return means | {"year": year, "month": month, "share_of_a": share}


def poverty() -> pd.DataFrame:
    """A column for each series. A year that was not found is missing."""
    rates = read_table(f"{_FOLDER}/poverty.csv")
    return rates.pivot(index="year", columns="series", values="rate_pct") / 100


def published_costs() -> pd.DataFrame:
    """Each published projection, and this model at the law's coverage on its presumed basis."""
    given = read_table(f"{_FOLDER}/basic_pension_projections.csv", index_col="projection")
    coverage, paid_share = old_age_law().basic.rule("coverage").value, basic_outturn().paid_share
    pairs = zip(given["year"], given["indexation"], strict=True)
    constant = np.array([basic_cost(year, how, coverage, paid_share) for year, how in pairs])
    prices = np.where(given["prices"] == "current", baseline().price_index(given["year"]), 1)
    published, modelled = given["cost_trn"] * _TRILLION, constant * prices
    return pd.DataFrame(
        {
            "year": given["year"],
            "indexation": given["indexation"],
            "price_basis": given["prices"] + "_prices",
            "published_cost": published,
            "modelled_cost": modelled,
            "cost_gap": modelled / published - 1,
            "recipients_gap": coverage
            * people_of_age(given["year"])
            / given["recipients_million"]
            / 1e6
            - 1,
        }
    )


def _latest(column: str) -> tuple[int, int, pd.DataFrame]:
    """The last date with a figure for all pensioners, and every group at that date."""
    rows = pensioners().reset_index()
    last = rows[(rows["group"] == "all_pensioners") & rows[column].notna()].iloc[-1]
    same = rows[(rows["year"] == last["year"]) & (rows["month"] == last["month"])]
    return int(last["year"]), int(last["month"]), same.set_index("group")
