"""No parameter is decoration: each changes the summary, a table or a chart."""

from contextlib import suppress
from functools import cache

import pytest

from kpension.analysis.registry import chapter, chapter_names
from kpension.errors import InputError
from kpension.resources import DATA
from tests.in_process import at_defaults, page_blocks

GAPS = {"birth_year": 1980, "entry_year": 2010, "contribution_years": 20}
# Parameters that by their meaning matter only beside another.
ALONGSIDE = {
    ("overview", "member_type"): {"entry_year": 2000},
    ("overview", "birth_month"): {"birth_year": 1961, "entry_year": 1988, "contribution_years": 30},
    ("overview", "pay_until_60"): {
        "birth_year": 1990,
        "entry_year": 2015,
        "contribution_years": 10,
    },
    ("overview", "first_month_at_18"): {"birth_year": 2012},
    ("overview", "contribution_age"): {"birth_year": 1980},
    ("overview", "graded_rises"): {"final_rate": 0.15},
    ("overview", "rate_step"): {"final_rate": 0.15},
    ("overview", "change_from"): {"final_rate": 0.15},
    ("overview", "pension_age_step"): {"birth_year": 1972, "pension_age": 68},
    ("overview", "pension_age_from"): {"birth_year": 1972, "pension_age": 68},
    ("overview", "marriage_month"): {"marriage_year": 2030, "divorce_year": 2040},
    ("overview", "divorce_month"): {"marriage_year": 2030, "divorce_year": 2040},
    ("overview", "discharge_year"): {"military_months": 18},
    ("overview", "share_child_credit"): {"children": 2},
    ("overview", "refunded_months"): GAPS,
    ("overview", "refunded_from"): GAPS | {"birth_year": 1970, "refunded_months": 12},
    ("overview", "marriage_year"): {"divorce_year": 2100},
    ("overview", "divorce_year"): {"marriage_year": 1945},
    ("retirement_income", "a_part"): {"national_pension": 900_000},
    ("retirement_income", "first_year_insured"): {"national_pension": 1_900_000},
    ("retirement_income", "pay_until_60"): {"birth_year": 1980, "career": "2005-2026:3000000"},
    ("retirement_income", "spouse_age"): {"household": "couple"},
    ("retirement_income", "spouse_first_year_insured"): {
        "household": "couple",
        "spouse_pension": 1_900_000,
    },
    ("retirement_income", "spouse_pension"): {"household": "couple"},
    ("retirement_income", "spouse_work_income"): {"household": "couple"},
    ("retirement_income", "spouse_a_part"): {"household": "couple", "spouse_pension": 900_000},
    ("outlook", "fund_year"): {"fund_size": 1.7e15},
    ("reforms", "fund_year"): {"fund_size": 1.7e15},
    ("reforms", "contribution_age_from"): {"contribution_age": 65},
    ("reforms", "contribution_take_up"): {"contribution_age": 65},
    ("reforms", "rate_step"): {"final_rate": 0.15},
    ("reforms", "pension_age_step"): {"pension_age": 68},
    ("reforms", "pension_age_from"): {"pension_age": 68},
    ("reforms", "adjustment_floor"): {"adjustment_from": 2036},
    ("reforms", "adjustment_longevity"): {"adjustment_from": 2036},
    ("reforms", "subsidy_from"): {"subsidy_to_gdp": 0.01},
    ("reforms", "return_from"): {"return_shift": 0.01},
    ("overview", "birth_year"): {"entry_year": 1990, "contribution_years": 20},
}


def other_values(name, parameter):
    match parameter.kind:
        case "file":
            return [path for path in (DATA / "examples").glob("*.csv") if name.endswith(path.stem)]
        case "year_list":
            return [(parameter.high,), (parameter.high, parameter.high)]
        case "spells":
            return ["2000-2019:200만"]
        case "flag":
            return [not parameter.default]
        case "choice":
            return [choice for choice in parameter.choices if choice != parameter.default]
    low, high = parameter.low, parameter.high
    levels = [low + (high - low) * 0.4, low, high]
    if parameter.kind == "schedule":
        return [{parameter.years[0]: level} for level in levels]
    return [low, high, round(levels[0])] if parameter.kind == "integer" else levels


@cache
def results(name, given):
    blocks = page_blocks(name, **dict(given)) if given else at_defaults(name, "en")
    return {b["name"]: b["csv"] for b in blocks if "csv" in b and b["name"] != "assumptions"}


def changes_a_result(name, base, changed):
    if chapter(name).summary(changed) != chapter(name).summary(base):
        return True
    before = results(name, tuple(base.differences().items()))

    def differs(block):
        return block.get("name") in before and block["csv"] != before[block["name"]]

    return differs(page_blocks(name, until=differs, **changed.differences())[-1])


@pytest.mark.parametrize(
    ("name", "key"),
    [(name, key) for name in chapter_names() for key in chapter(name).parameters.declared()],
)
def test_changes_some_result(name, key):
    base = chapter(name).parse(ALONGSIDE.get((name, key), {}))
    accepted = []
    for value in other_values(key, base.declared()[key]):
        with suppress(InputError):
            accepted.append(base.changed(**{key: value}))
    assert any(changes_a_result(name, base, changed) for changed in accepted if changed != base)
