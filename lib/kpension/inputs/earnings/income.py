"""Which column of an earnings history is the income, in what unit and for how long."""

import re
from typing import NamedTuple

from kpension.errors import refusal
from kpension.inputs.earnings.words import INCOME, WORDS
from kpension.inputs.tables.rows import Location
from kpension.inputs.tables.titles import stated_multiple, understand_units
from kpension.inputs.tables.vocabulary import understand
from kpension.inputs.wordlists import first_found
from kpension.values import quoted


class IncomeColumn(NamedTuple):
    column: int
    basis: str | None  # monthly, yearly, or the sum for the period
    multiple: float
    spare: list[int]  # other incomes, which say nothing more


def find_income(
    incomes: dict[int, str], titles: list[str], notes: list[str], place: Location
) -> IncomeColumn:
    column = _choose(incomes, place)
    name = incomes[column]
    if INCOME["foreign"].search(" ".join([name, *titles, *notes])):
        raise refusal("earnings.not_won", place=place)
    if INCOME["revalued"].search(name):
        raise refusal("earnings.revalued", place=place)
    if INCOME["other_basis"].search(name):
        raise refusal("earnings.other_basis", place=place, heading=quoted(name))
    if _basis(name) == "monthly" and INCOME["year_of_months"].search(name):
        raise refusal("earnings.heading_basis", place=place, heading=quoted(name))
    is_insured = INCOME["insured"].search(name)
    return IncomeColumn(
        column,
        _basis(name) or _basis_in_titles(titles),
        understand(name).multiple or stated_multiple(understand_units(titles + notes), place) or 1,
        [i for i in incomes if is_insured or _basis(incomes[i]) in ("yearly", "sum")],
    )


def _choose(incomes: dict[int, str], place: Location) -> int:
    """Of several incomes, the insured one; failing that, the only monthly one."""
    current = [i for i, name in incomes.items() if not INCOME["former"].search(name)]
    insured = [i for i in current if INCOME["insured"].search(incomes[i])]
    monthly = [i for i in current if _basis(incomes[i]) == "monthly"]
    first, *others = insured or monthly or current or list(incomes)
    if others:
        one, another = quoted(incomes[first]), quoted(incomes[others[0]])
        raise refusal("earnings.two_incomes", place=place, one=one, another=another)
    return first


def _basis(heading: str) -> str | None:
    return first_found(WORDS["basis"], heading)


def _basis_in_titles(titles: list[str]) -> str | None:
    about_income = (text for text in titles if INCOME["income"].search(text) or "단위" in text)
    bases = {_basis(re.sub(r"\d+ ?[년월]|월별", "", text)) for text in about_income} - {None, "sum"}
    return bases.pop() if len(bases) == 1 else None
