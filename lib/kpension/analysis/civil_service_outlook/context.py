"""Published figures beside the model's, at the chapter's defaults. None of them was fitted."""

from functools import cache

import numpy as np
import pandas as pd

from kpension.analysis.civil_servants import pay_scale
from kpension.analysis.civil_service_outlook import case, results
from kpension.analysis.civil_service_outlook.parameters import BASE_YEAR, FIRST_EXIT, Parameters
from kpension.fund.civil_service.staff import mean_service
from kpension.inputs.bundled import read_table
from kpension.inputs.occupational_figures import SchemeFigure, scheme_figure
from kpension.law.civil_service import CivilServiceLaw, civil_service_law
from kpension.law.rules import Rule, month_number
from kpension.member.civil_service import pensionable_pay, staff_pension
from kpension.national import history, valuation
from kpension.national.baseline import baseline

PLAN_YEAR = 2025
# The state's accounts give both a liability and its discount rate for these years.
VALUED_YEARS = (2020, 2021)
_EXAMPLE_SERVICE, _AVERAGE_CAREER = 30, "grade_7"


def figure(series: str, year: int | None = None) -> SchemeFigure:
    return scheme_figure("civil_service", series, year)


@cache
def checks() -> pd.DataFrame:
    """Money is in the won of its year. Liabilities, being of different dates, are over GDP."""
    p = Parameters()
    accounts = results.accounts(p)
    plan = accounts.loc[PLAN_YEAR] * baseline().price_index(PLAN_YEAR)
    rows = {
        "mean_pension": (case.fitted().opening_pension, case.published("mean_pension")),
        "plan_income": (plan["contributions"], figure("income", PLAN_YEAR).value),
        "plan_outgo": (plan["outgo"], figure("outgo", PLAN_YEAR).value),
        "plan_subsidy": (plan["subsidy"], figure("planned_subsidy", PLAN_YEAR).value),
        **{
            f"deficit_to_gdp_{year}": (
                accounts["deficit_to_gdp"][year],
                figure("deficit_to_gdp", year).value,
            )
            for year in (PLAN_YEAR, results.FAR_YEAR)
        },
        **{f"liability_{year}": _liabilities_to_gdp(p, year) for year in VALUED_YEARS},
        "duration": _durations(p),
    }
    frame = pd.DataFrame(rows.values(), pd.Index(rows, name="check"), ["computed", "published"])
    return frame.assign(gap=frame["computed"] / frame["published"] - 1)


def opening_service() -> float:
    """The model's mean service at the start, to set beside the census's."""
    return mean_service(case.scheme(Parameters()).opening_members)


def gdp_revision() -> float:
    """For notebooks of 0.2.0: GDP on the 2020 base over the baseline's, which is now the same."""
    published = read_table("official/cpi_gdp.csv", index_col="year")["gdp_bn_won_2020_base"]
    return float(published[valuation.BASE_YEAR] * 1e9 / history.gdp()[valuation.BASE_YEAR])


def examples_2015() -> pd.DataFrame:
    """The pension after the reform of 2015 over that before it, as printed and by the formula.

    No pay is printed. One career is put at the all-staff average, and the others in proportion to
    their pensions before the reform.
    """
    table = read_table(
        "official/civil_service_examples_2015.csv", index_col=["entry_year", "career"]
    )
    before = table["before"][FIRST_EXIT]
    relative = (before / before[_AVERAGE_CAREER])[table.index.get_level_values("career")]
    entry_years = table.index.get_level_values("entry_year").to_numpy()
    law, scale = civil_service_law(), pay_scale()
    pay = pensionable_pay(law, scale, entry_years, np.outer(relative, np.ones(_EXAMPLE_SERVICE)))
    new, old = (staff_pension(one, scale, entry_years, pay).amount for one in (law, _unreformed()))
    columns = {"published": table["after"] / table["before"], "computed": new[:, -1] / old[:, -1]}
    return pd.DataFrame(columns).sort_index()


def _unreformed() -> CivilServiceLaw:
    law = civil_service_law()
    return law.amended(
        {
            "accrual": Rule(steps={month_number(FIRST_EXIT): float(law.accrual(FIRST_EXIT - 1))}),
            "redistribution": Rule(value=law.rule("redistribution").value | {"accrual": 0.0}),
        }
    )


def _liabilities_to_gdp(p: Parameters, year: int) -> tuple[float, float]:
    base = baseline()
    computed = results.liability(p, figure("liability_discount_rate", year).value)
    published = figure("liability", year).value / base.price_index(year)
    return float(computed / base.gdp(BASE_YEAR)), float(published / base.gdp(year))


def _durations(p: Parameters) -> tuple[float, float]:
    """The rise for each point off the rate, over its one published cut, with the military's."""
    added = scheme_figure("civil_and_military", "liability_added_by_rate")
    before = scheme_figure("civil_and_military", "liability", added.year - 1)
    high, low = (figure("liability_discount_rate", at.year).value for at in (before, added))
    computed = results.liability(p, low) / results.liability(p, high) - 1
    return computed / (high - low), added.value / before.value / (high - low)
