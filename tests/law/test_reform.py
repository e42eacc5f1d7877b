"""`Reform` takes what the command takes, and refuses what cannot be meant."""

from dataclasses import replace

import pytest

from kpension.analysis import outlook, reforms
from kpension.analysis.reforms import case
from kpension.errors import InputError
from kpension.law.levers import Levers
from kpension.law.reform import Reform


@pytest.mark.parametrize(
    "schedule", [{2035: "15%"}, {"2035": 0.15}, [(2035, "15%")], "2035:15%", ((2035, 0.15),)]
)
def test_a_schedule_in_any_of_the_commands_spellings(schedule):
    assert Reform(contribution_schedule=schedule).contribution_schedule == ((2035, 0.15),)


def test_a_final_rate_becomes_half_point_steps_from_this_years_rate():
    reform = Reform(final_rate="11%", change_from=2027)  # the Act has 9.5% for 2026
    assert reform == Reform(contribution_schedule={2027: "10%", 2028: "10.5%", 2029: "11%"})
    assert replace(reform, contribution_schedule=((2030, 0.2),)).last_rate == 0.2


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"contribution_schedule": ((2035, 15),)}, "contribution_schedule.*write 15% or 0.15"),
        ({"contribution_schedule": {2035: "1,500%"}}, "contribution_schedule.*outside the range"),
        ({"contribution_schedule": {35: "15%"}}, "35 is outside the range 1900"),
        ({"replacement_schedule": {2027: 43}}, "replacement_schedule.*write 43%"),
        ({"pension_age": 670}, "pension_age: 670 is outside"),
        ({"pension_age": float("nan")}, "pension_age.*not a number"),
        ({"final_rate": 15}, "final_rate.*write 15%"),
        ({"final_rate": "15%", "rate_step": 0}, "rate_step"),
        ({"subsidy_to_gdp": 1}, "subsidy_to_gdp.*write 1%"),
        ({"return_shift": 1}, "return_shift.*write 1%"),
        ({"adjustment_from": 36}, "adjustment_from"),
        ({"law": "2031"}, "law.*Choose from"),
        ({"final_rate": "15%", "contribution_schedule": {2035: "15%"}}, "Give one"),
    ],
)
def test_what_cannot_be_meant_is_refused_by_name(given, said):
    with pytest.raises(InputError, match=said):
        Reform(**given)


def test_a_program_may_go_beyond_the_commands_ranges():
    wide = {"law": "1998", "pension_age": 85, "pension_age_step": 1.5, "change_from": 2075}
    wide |= {"contribution_schedule": ((2010, 0.6),), "return_shift": 0.1}
    assert Reform(**wide).differences() == wide
    assert Reform(contribution_schedule=()) == Reform()


def test_the_chapters_build_the_reform_that_a_program_would():
    levers = {"contribution_schedule": "2035:15%", "pension_age": "67세", "return_shift": "1%p"}
    assert case.reform(reforms.Parameters(**levers)) == Reform(**levers)
    assert outlook.case.reform(outlook.Parameters(**levers)) == Reform(**levers)
    assert set(Levers.declared()) <= set(reforms.Parameters.declared()) & set(Reform.declared())


def test_a_later_start_of_the_pension_age_moves_no_other_lever():
    reform = case.reform(case.under(reforms.Parameters(), "age_68", "rate_15"))
    assert (reform.change_from, reform.contribution_schedule[0][0]) == (2027, 2027)
    assert reform.pension_ages([1969, 1973, 1981]).tolist() == [65, 66, 68]  # the scenario's path


def test_its_repr_shows_only_what_it_changes():
    assert repr(Reform(pension_age=67)) == "Reform(pension_age=67.0)"
