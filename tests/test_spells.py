"""A career as people type it. Expected values are the plain meaning of each text."""

import pytest

from kpension.analysis.overview import Parameters
from kpension.errors import InputError

CAREER = Parameters.declared()["career"]
TWO = "1998-2009:2800000,2015-2026:3000000"


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("1998-2009:280만,2015-2026:300만", TWO),
        ("2015~2026: 3,000,000원; 1998~2009: 2,800,000원", TWO),
        ("1998 - 2009 : 280만 원, 2015 – 2026 : 300만 원", TWO),
        ("1998-2009:2800000 2015-2026:3000000", TWO),
        ("1998년부터 2009년까지: 280만, 2015년~2026년: 삼백만", TWO),
        ({"1998-2009": "280만", "2015-2026": 3000000}, TWO),
        (["1998-2009:280만", {"2015-2026": "300만"}], TWO),
        ("1998.3-2009.06:280만", "1998.3-2009.6:2800000"),
        ("1998-03~2009-10:280만", "1998.3-2009.10:2800000"),
        ("1998년 3월~2009년 12월:280만", "1998.3-2009:2800000"),
        ("2015:1000만", "2015-2015:10000000"),
        ("2015.7:300만", "2015.7-2015.7:3000000"),
    ],
)
def test_reads(typed, read):
    assert CAREER.parse(typed) == read
    assert CAREER.parse(read) == read


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1998-2009", "is not a spell"),
        ("2009-1998:280만", "in that order"),
        ("1998.13-2009:280만", "is not a spell"),
        ("1998-09:280만", "1998-2009"),
        ("1998-2009,2015-2026:300만", "is not a spell"),
        ("1998-2009:280만,2009-2026:300만", "overlap"),
        ("1985-2009:280만", "1988"),
        ("1998-2009:280", "280"),
    ],
)
def test_refuses(typed, cause):
    with pytest.raises(InputError, match=cause):
        CAREER.parse(typed)
