"""What the National Pension's model assumes, as one value.

A schedule is pairs of a year and a value, each of which holds until the next. It replaces the
valuation's path from its first year, and any shift or scale then applies to the result.
"""

from dataclasses import dataclass, replace
from typing import Self

from kpension.actuarial.headcount import Headcount
from kpension.inputs.bundled import read_yaml
from kpension.national.valuation import INPUTS
from kpension.parameters import Schedule

CONSTANTS_FILE = f"{INPUTS}/fitted.yml"
FITTED: dict[str, float] = read_yaml(CONSTANTS_FILE)["constants"]
GDP: dict[str, float] = read_yaml(CONSTANTS_FILE)["gdp"]
MIGRATION: dict[str, float] = read_yaml(CONSTANTS_FILE)["migration"]
VOLATILITIES: dict[str, float] = read_yaml(CONSTANTS_FILE)["volatilities"]


@dataclass(frozen=True, kw_only=True)
class Behaviour:
    """How people join, stay and qualify. These also set the model's levels in the base year."""

    full_coverage_age: int = 28
    survivor_take_up: float = 0.5
    short_service: float = 0.25
    counted_service: float = FITTED["counted_service"]
    paying_share_1999: float = FITTED["paying_share_1999"]


@dataclass(frozen=True, kw_only=True)
class MigrationPattern:
    """Arrivals are steady and young. Departures are older, and make up the net figure."""

    arrivals: float = MIGRATION["arrivals"]  # thousands a year, or net migration if that is more
    arrival_age: float = MIGRATION["arrival_age"]  # the commonest
    departure_age: float = MIGRATION["departure_age"]


@dataclass(frozen=True, kw_only=True)
class Demographics:
    """Departures from the valuation's population."""

    start: Headcount | None = None  # None is the UN's population of the base year
    revised: bool = False  # Statistics Korea's paths of 2023, in place of the valuation's
    counts: tuple[Headcount, ...] = ()  # a projection's; the other fields act after its last year
    fertility: float | None = None  # in the long run
    life_expectancy_shift: float = 0.0
    migration_scale: float = 1.0
    fertility_schedule: Schedule | None = None
    life_expectancy_schedule: Schedule | None = None
    migration_schedule: Schedule | None = None  # net, in persons a year
    migration_pattern: MigrationPattern = MigrationPattern()


@dataclass(frozen=True, kw_only=True)
class EarlyPool:
    """Only a `share` of each cohort can claim early, and their yearly rates move to one `rate`.

    They start from the rates that give the early claims on record, and change evenly.
    """

    share: float
    rate: float
    reached_in: float  # a year


@dataclass(frozen=True, kw_only=True)
class Assumptions:
    """`Assumptions()` is the baseline: the valuation's paths, from the latest actual fund."""

    actual_fund: bool = True
    given_fund: tuple[int, float] | None = None  # a year, and the won of that year at its end
    wage_shift: float = 0.0
    wage_growth_schedule: Schedule | None = None  # real
    return_schedule: Schedule | None = None  # nominal
    state_pays_running_costs: bool = False
    early_scale: float = 1.0  # multiplies the rates of claiming early
    early_from: int = 0  # for claims from this year
    early_pool: EarlyPool | None = None  # None is everybody, at the rates on record
    demographics: Demographics = Demographics()
    behaviour: Behaviour = Behaviour()

    def without_fund(self) -> Self:
        """For what no fund changes, so that runs from different funds share it."""
        return replace(self, actual_fund=False, given_fund=None)


AS_VALUATION = Assumptions(actual_fund=False)
