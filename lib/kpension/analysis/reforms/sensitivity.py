"""How the answers turn on the return, the discount rate, the population and the way of counting."""

from dataclasses import replace

import pandas as pd

from kpension.analysis.reforms import case, results
from kpension.analysis.reforms.parameters import Parameters
from kpension.inputs.bundled import study_inputs
from kpension.national import members, runs, targets
from kpension.national.assumptions import Demographics
from kpension.national.baseline import BASES

FINAL_RATES = (0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19)
RETURN_SHIFTS = (-0.01, -0.005, 0.0, 0.005, 0.01, 0.015)
FERTILITY = {"low_fertility": 0.8, "high_fertility": 1.6}
OFFICIAL_PENSION_YEARS: int = study_inputs("reform_options", "conventions")("pension_years")


def depletion_grid(p: Parameters) -> pd.DataFrame:
    """Depletion by final rate and return, with `p`'s other levers. NaN is after 2093."""
    rest = p.changed(contribution_schedule=None)

    def depletion(rate: float, shift: float) -> int | None:
        accounts = case.accounts(rest.changed(final_rate=rate, return_shift=shift))
        return runs.turning_years(accounts)["depletion_year"]

    return pd.DataFrame(
        [[depletion(rate, shift) for rate in FINAL_RATES] for shift in RETURN_SHIFTS],
        pd.Index(RETURN_SHIFTS, name="return_shift"),
        pd.Index(FINAL_RATES, name="final_rate"),
        dtype=float,
    )


def by_discount(p: Parameters) -> pd.DataFrame:
    """The member's measures at each basis of discounting, with its real rate in the long run."""
    base, rows = case.base(p), {}
    for basis in BASES:
        measures = results.member_measures(p.changed(discount_basis=basis, discount_rate=None))
        rows[basis] = {"real_rate": float(getattr(base, basis)(runs.LIFETIME_YEAR)), **measures}
    frame = pd.DataFrame.from_dict(rows, orient="index", dtype=float)
    return frame.rename_axis("discount_basis")


def by_population(p: Parameters) -> pd.DataFrame:
    """What lies beyond 2093 turns on births: the rates, and the youngest cohort's payable ratio."""
    base, reform, q = case.base(p), case.reform(p), case.at_one_rate(p)
    own, rows = base.assumptions.demographics, {}
    populations = {
        "as_assumed": own,
        "revised_2023": Demographics(revised=True),
        **{name: replace(own, fertility=level) for name, level in FERTILITY.items()},
    }
    for name, people in populations.items():
        assumed = replace(base.assumptions, demographics=people)
        youngest = members.value(
            case.member(p, birth_year=results.BIRTH_YEARS[-1]),
            reform,
            discount=case.discount(q),
            future="payable",
            base=replace(base, assumptions=assumed),
        )
        run, question = runs.accounts(reform, assumed), (reform, assumed, base.year + 1)
        rows[name] = {
            "depletion_year": runs.turning_years(run)["depletion_year"],
            "payg_rate_2093": run.payg_rate[-1],
            "required_rate": targets.required_rate(*question),
            "steady_rate": targets.required_rate(*question, targets.STEADY),
            "youngest_payable": youngest.benefit_ratio,
        }
    return pd.DataFrame.from_dict(rows, orient="index", dtype=float).rename_axis("population")


def bridge(p: Parameters) -> pd.DataFrame:
    """The benefit ratio from the official convention to ours. Each step keeps those before it."""
    alone = "single_man" if p.household == "married_man" else p.household
    at_wage_growth = p.changed(discount_basis="wage_growth", discount_rate=None)
    steps = {
        "official_convention": case.worth(at_wage_growth).fixed_term_ratio(OFFICIAL_PENSION_YEARS),
        "our_discount": case.worth(p).fixed_term_ratio(OFFICIAL_PENSION_YEARS),
        "cohort_mortality": case.worth(p, household=alone).benefit_ratio,
        "survivors": case.worth(p).benefit_ratio,
        "after_depletion": case.worth(p, "payable").benefit_ratio,
    }
    return pd.DataFrame({"benefit_ratio": steps}, dtype=float).rename_axis("step")
