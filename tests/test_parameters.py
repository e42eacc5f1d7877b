from dataclasses import dataclass

import pytest

from kpension import parameters as declare
from kpension.errors import InputError

WORDS = {"ko": "가정", "en": "An assumption"}


@dataclass(frozen=True, kw_only=True)
class Example(declare.ParameterSet):
    rate: float = declare.rate(0.06, 0, 0.15, **WORDS)
    shift: float = declare.shift(0.0, -0.02, 0.02, **WORDS)
    income: float = declare.money(1e6, 1e5, 1e7, **WORDS)
    years: int = declare.integer(20, 10, 40, **WORDS)
    law: str = declare.choice("2025", ["2007", "2025"], **WORDS)
    actual: bool = declare.flag(False, **WORDS)
    table: object = declare.file(**WORDS)
    path: object = declare.schedule(0, 0.3, years=(2026, 2093), **WORDS)
    born: object = declare.year_list(1950, 2070, **WORDS)
    steps: object = declare.rate_or_rates(3, 0, 0.15, **WORDS)


@pytest.mark.parametrize(
    ("name", "given", "meant"),
    [
        ("rate", "5%", 0.05),
        ("rate", "2.7 %", 0.027),
        ("rate", "0.05", 0.05),
        ("rate", "1e-3", 0.001),
        ("rate", "５％", 0.05),
        ("rate", 0.1 + 0.05, 0.1 + 0.05),
        ("shift", "−1%p", -0.01),
        ("income", "3,000,000", 3e6),
        ("income", "300만 원", 3e6),
        ("years", "30", 30),
        ("law", 2007, "2007"),
        ("actual", "Yes", True),
        ("table", "none", None),
        ("path", "2030:13%, 2027:0.1", ((2027, 0.1), (2030, 0.13))),
        ("path", [{"2027": "10%"}, "2030:13%"], ((2027, 0.1), (2030, 0.13))),
        ("path", {"2027:10%": ""}, ((2027, 0.1),)),
        ("path", {"2027": "10%"}, ((2027, 0.1),)),
        ("born", "2012, 2009", (2009, 2012)),
        ("born", "[2009,2009]", (2009, 2009)),
        ("born", 2009, (2009,)),
        ("born", (2009, 2012), (2009, 2012)),
        ("born", ["2009", "2012 2015"], (2009, 2012, 2015)),
        ("born", [], None),
        ("steps", "5%", 0.05),
        ("steps", [0.05], 0.05),
        ("steps", "6.7%, 0.05,5 %", (0.067, 0.05, 0.05)),
        ("steps", "[0.07, 0.05, 0]", (0.07, 0.05, 0.0)),
        ("steps", ["7%", 0.05, 0], (0.07, 0.05, 0.0)),
    ],
)
def test_values_are_read_as_people_type_them(name, given, meant):
    value = getattr(Example.of({name: given}), name)
    assert value == meant
    assert type(value) is type(meant)
    parameter = Example.declared()[name]
    assert parameter.typed(parameter.parse(parameter.typed(value))) == parameter.typed(value)


@pytest.mark.parametrize(
    ("name", "given", "message"),
    [
        ("rate", "5", r"write 5% or 0\.05"),
        ("rate", "50%", "outside the range 0% to 15%"),
        ("steps", "5%,6%", "2 values. Give one, or 3"),
        ("steps", "5%,6,7%", r"write 6% or 0\.06"),
        ("steps", "5%,,7%", "not a number"),
        ("rate", "nan", "not a number"),
        ("rate", float("inf"), "not a number"),
        ("rate", True, "not a number"),
        ("rate", "0,05", "not a number"),
        ("rate", [0.05], "not a number"),
        ("rate", None, "not a number"),
        ("income", "5%", "like 3,000,000"),
        ("income", 10**400, "not a number"),
        ("years", "20.5", "whole number"),
        ("law", "2008", "Choose from: 2007, 2025"),
        ("actual", "maybe", "true or false"),
        ("table", "no such file.csv", "there is no file"),
        ("born", 2, "outside the range 1950 to 2070"),
        ("born", [2009] * 5000, "5,000 years. Give at most 30"),
        ("income", "300", "write 300만"),
        ("born", "2009-2012", "not a"),
        ("born", {"2009": 1}, "not a"),
        ("path", "13%", "not a time path"),
        ("path", "2027:9%,2027:10%", "each year only once"),
        ("path", "1990:9%", "2026 to 2093"),
        ("rat", "5%", "Did you mean 'rate'"),
    ],
)
def test_bad_values_are_refused_with_the_name_and_a_mend(name, given, message):
    with pytest.raises(InputError, match=message) as refusal:
        Example.of({name: given})
    assert name in str(refusal.value)


def test_differences_are_only_what_departs_from_the_defaults():
    assert Example(rate="6%").changed(years="25").differences() == {"years": 25}


def test_a_list_of_years_survives_being_written_down():
    given = Example(born="2009,2012")
    assert declare.plain(given.born) == [2009, 2012]
    assert Example(born=declare.plain(given.born)) == given
