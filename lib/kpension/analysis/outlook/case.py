"""The chapter's parameters as the national model's arguments."""

from dataclasses import fields

from kpension.analysis.outlook.parameters import Parameters
from kpension.arrays import FloatArray
from kpension.fund.outlook.accounts import Accounts
from kpension.law.reform import Reform
from kpension.national import flows, model, runs
from kpension.national.assumptions import Assumptions, Behaviour


def reform(p: Parameters) -> Reform:
    return Reform.set_by(p)


def assumptions(p: Parameters) -> Assumptions:
    return Assumptions(
        actual_fund=p.start_from_actual_fund,
        given_fund=p.given_fund(),
        wage_shift=p.wage_shift,
        wage_growth_schedule=p.wage_growth_schedule,
        return_schedule=p.return_schedule,
        early_scale=p.early_scale,
        early_from=p.early_from,
        demographics=p.demographics(),
        behaviour=Behaviour(**{item.name: getattr(p, item.name) for item in fields(Behaviour)}),
    )


def both_funds(p: Parameters) -> dict[str, Parameters]:
    """This run from the valuation's projected fund, and from the actual or the given one."""
    return {
        "projected_fund": p.changed(start_from_actual_fund=False, fund_size=None),
        "actual_fund": p.changed(start_from_actual_fund=True),
    }


def departs_from_valuation(p: Parameters) -> bool:
    """Whether the population, the economy or behaviour is other than the valuation's."""
    return bool(p.return_shift) or assumptions(p).without_fund() != assumptions(Parameters())


def accounts(p: Parameters, last: int | None = None) -> Accounts:
    return runs.accounts(reform(p), assumptions(p), last or p.horizon)


def inputs(p: Parameters) -> model.Model:
    return model.build(reform(p), assumptions(p), p.horizon)


def gdp(p: Parameters) -> FloatArray:
    return flows.gdp(assumptions(p), p.horizon)
