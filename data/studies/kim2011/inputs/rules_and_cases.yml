title: The rules of 2011, the study's proposals and the cases that it values
source: Kim, Han and Jung (2011)
unit: given with each entry
life_table_year: {value: 2008, unit: year, source: table 10}
deferral_rate: {value: 0.06, unit: fraction a year, source: section III.2}
working_shares:
  value: [0.5, 0.6, 0.7, 0.8, 0.9]
  unit: fraction of the pension paid to someone in work, in each year from pension age
  source: section III.2
proposed_deferral_rate: {value: 0.072, unit: fraction a year, source: section V.2}
proposed_early_factors:
  value: [0.70, 0.75, 0.817, 0.884, 0.933]
  unit: fraction of the pension, from five years early to one
  source: note 6
proposed_least_years: {value: 20, unit: years of service, source: section V.2}
wage_growth:
  value: {2006: 0.037, 2011: 0.036, 2021: 0.033, 2031: 0.029, 2041: 0.026, 2051: 0.025}
  unit: real fraction a year, from each year; it is also the discount rate
  source: table 9, from the actuarial review of 2008
table_11:
  value: {claim_year: 2034, written_in: 2010}
  unit: years
  source: >-
    The study dates no claim, but takes a pension age of 65 for the time after it has risen (section
    V.1 and note 2). The first such pensions start in 2034: an assumption, chosen after trial runs.
table_3:
  value: {entry_age: 30, household: married_man, spouse_age_gap: 2}
  unit: years of age
  source: assumed, as the table names none; 30 is the latest entry that allows 30 years before 60
table_3_inferred:
  value: {years_drawn: 18, variants: 119}
  unit: years from pension age; sets of conventions tried
  source: >-
    Assumed, after trial runs against the table: table 5's term, careers that end at 59, no survivor,
    and table 9's discount rates. Several variants match as many cells, and two match one more.
table_5:
  value: {years_drawn: 18, entry_year: 2006, cpi: 0.03, late_rate_from: 2032, variants: 24}
  unit: years from pension age; year; fraction a year; year; sets of conventions tried
  source: >-
    The term and the entry are from table 5 and its note 1. Inflation, which is table 9's first value,
    and the first year discounted at the later rate are assumed, after trial runs against the table.
table_12:
  value: {years_drawn: 20, entry_year: 1999, service_years: 20, monthly_income: 1790000}
  unit: years; won a month, in 2009
  source: table 12 and section V.1
