"""The chapter's parameters, and the bundled scenarios, as the national model's arguments."""

from dataclasses import replace
from functools import cache, lru_cache
from typing import Any, cast

from kpension.analysis.reforms.parameters import Parameters
from kpension.fund.outlook.accounts import Accounts
from kpension.inputs.scenario import read_scenario
from kpension.law.levers import Levers
from kpension.law.reform import Reform
from kpension.national import members, runs
from kpension.national.assumptions import Assumptions, Demographics
from kpension.national.baseline import Baseline, DiscountBasis, baseline
from kpension.national.futures import Future
from kpension.national.members import Member, MemberValuation
from kpension.national.valuation import LAST_YEAR
from kpension.resources import DATA


@lru_cache(maxsize=64)
def reform(p: Parameters) -> Reform:
    return Reform.set_by(p)


def base(p: Parameters) -> Baseline:
    """The baseline, from the chosen fund and population."""
    return _base(p.start_from_actual_fund, p.given_fund(), p.projection())


def accounts(p: Parameters, last: int = LAST_YEAR) -> Accounts:
    return runs.accounts(reform(p), base(p).assumptions, last)


def member(p: Parameters, **who: Any) -> Member:
    """The chosen member, or one who differs by `who`."""
    names = ("birth_year", "entry_age", "household", "spouse_age_gap", "income_multiple")
    return Member(**{name: getattr(p, name) for name in names} | who).under(reform(p))


def discount(p: Parameters) -> DiscountBasis | float:
    return cast(DiscountBasis, p.discount_basis) if p.discount_rate is None else p.discount_rate


def worth(p: Parameters, future: Future = "promised", **who: Any) -> MemberValuation:
    person = member(p, **who)
    return members.value(person, reform(p), discount=discount(p), future=future, base=base(p))


def without_reform(p: Parameters) -> Parameters:
    """Today's law, measured as `p` is."""
    return p.changed(**Levers().values())


def own_reform(p: Parameters) -> dict[str, Parameters]:
    return {} if p == without_reform(p) else {"own": p}


def at_one_rate(p: Parameters) -> Parameters:
    """For comparing generations: the fund's high past returns would count against the first ones.

    The rate is the long-run level of the chosen basis, to a tenth of a point.
    """
    if p.discount_rate is not None:
        return p
    return p.changed(discount_rate=round(float(getattr(base(p), p.discount_basis)(LAST_YEAR)), 3))


def under(p: Parameters, *scenarios: str) -> Parameters:
    """Bundled scenarios together in place of `p`'s own reform, measured as `p` is."""
    values = {name: value for one in scenarios for name, value in _scenario(one).items()}
    return without_reform(p).changed(**values)


@lru_cache(maxsize=32)
def _base(actual_fund: bool, fund: tuple[int, float] | None, people: Demographics) -> Baseline:
    assumptions = Assumptions(actual_fund=actual_fund, given_fund=fund, demographics=people)
    return replace(baseline(), assumptions=assumptions)


@cache
def _scenario(name: str) -> dict[str, object]:
    scenario = read_scenario(DATA / "scenarios" / "reforms" / f"{name}.yml")
    return dict(scenario.chapters.get("reforms", {}))
