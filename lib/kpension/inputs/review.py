"""The actuarial review on which the National Pension's model rests: its folder, law and years."""

INPUTS = "studies/valuation2023/inputs"
LAW = "2007"
BASE_YEAR, LAST_YEAR, FURTHEST_YEAR = 2023, 2093, 2120
