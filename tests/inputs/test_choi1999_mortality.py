"""Expected values are table IV-17 of Choi and Cho (1999)."""

import pytest
from numpy.testing import assert_allclose

from kpension.inputs.studies.choi1999_mortality import death_probabilities, life_table


@pytest.mark.parametrize(
    ("sex", "year", "age", "expected", "within"),
    [
        ("male", 2000, 60, (71.0, 17.4), 0.2),
        ("male", 2040, 65, (75.7, 15.6), 0.2),
        ("female", 2000, 60, (79.2, 22.3), 0.001),
        ("female", 2080, 65, (84.2, 21.4), 0.001),
    ],
)
def test_life_expectancy(sex, year, age, expected, within):
    assert_allclose(life_table(sex, year).expectancy([0, age]), expected, atol=within)


def test_years_outside_the_table_keep_its_ends():
    assert_allclose(death_probabilities([1990, 2150]), death_probabilities([2000, 2080]))
