# The assumptions of chapter IV. A path is a line between its years and level outside them.
source: Choi and Cho (1999), 공적연금의 부채·자산 추정에 관한 연구, chapter IV
unit: given with each entry
fertility:
  source: table IV-1
  unit: children per woman
  value: {2000: 1.71, 2005: 1.71, 2010: 1.72, 2015: 1.78, 2020: 1.80, 2030: 1.80, 2080: 1.84}
boys_per_girl:
  source: table IV-4
  unit: ratio at birth
  value: {2000: 1.10, 2020: 1.06}
population_2000:
  source: table IV-14, a printed result used as the starting population
  unit: persons aged 0-14, 15-59 and 60 or over
  value:
    male: [5434000, 16246000, 2148000]
    female: [4816000, 15573000, 3025000]
growth:
  source: table IV-8, which the study sets equal to economic growth; 1999 from table IV-11's interest rate
  unit: real rate a year, of GDP and of the fund
  value: {1999: 0.07, 2000: 0.058, 2001: 0.053, 2002: 0.054, 2003: 0.03}
wage_growth:
  source: table IV-5 for 2000, then economic growth
  unit: real rate a year
  value: {2000: 0.073, 2001: 0.053, 2002: 0.054, 2003: 0.03}
inflation:
  source: tables IV-11 and IV-5
  unit: rate a year
  value: {1999: 0.047, 2000: 0.043, 2020: 0.03, 2050: 0.025}
discount_rate:
  source: table IV-5
  unit: real rate a year
  value: {2000: 0.064, 2020: 0.05}
pension_age:
  source: table IV-6
  unit: first year of the rise, years between steps, age before it
  value: {first_rise: 2013, years_between: 5, initial: 60}
contribution_rate:
  source: table IV-7
  unit: share of earnings
  value:
    workplace: {2000: 0.09}
    regional: {2000: 0.03, 2006: 0.09}
collection_rate:
  source: section 2, as its members are those who pay
  unit: share of the contributions due
  value: 1.0
reform_path:
  source: inferred from the funds of tables IV-35 to IV-43
  unit: years, and the highest rate in the first of them
  value: {start: 2010, first_rate: 0.10, end: 2030}
survivor_replacement:
  source: table IV-10
  unit: share of the average wage of all members
  value: {2000: 0.112, 2030: 0.25}
benefit_level:
  source: the benefit formula of section 2
  unit: share of earnings after 40 years
  value: 0.6
gdp_1999:
  source: table IV-11
  unit: won
  value: 455282112000000
fund_start_of_1999:
  source: table IV-11
  unit: won
  value: 44851859000000
members_1999:
  source: table IV-12
  unit: persons, men and women
  value:
    workplace: [3807127, 1401031]
    urban: [2847083, 1016648]
    rural: [1141448, 247128]
pensioners_1999:
  source: table IV-12
  unit: persons, men and women
  value:
    workplace: [144013, 89110]
    urban: [8190, 6066]
    rural: [8775, 23441]
old_age_outgo_1999:
  source: table IV-13
  unit: million won, men and women
  value:
    workplace: [214770, 33871]
    urban: [6250, 759]
    rural: [8549, 1645]
disability_outgo_1999:
  source: table IV-13
  unit: million won, men and women
  value:
    workplace: [38512, 2825]
    urban: [2029, 94]
    rural: [7536, 695]
covered_since:
  source: chapter II
  unit: year
  value: {workplace: 1988, urban: 1999, rural: 1995}
early_years:
  source: the appendix, section 4, at a pension age of 60; holding it as that age rises is an assumption
  unit: years before the pension age
  value: 5
entry_age:
  source: the appendix, section 1, where the working ages start
  unit: years of age
  value: 15
basic_pension:
  source: the appendix, section 4
  unit: the least years of service, and the share of own earnings that they earn
  value: {service: 10, rate: 0.15}
joining_ages:
  source: chapter II for the youngest; the oldest is an assumption, as the study prints no ages
  unit: years of age, over which a cohort joins evenly
  value: [18, 27]
disability_replacement:
  source: assumption; the study prints none. It is the benefit formula at average earnings and 20 years.
  unit: share of the average wage of all members
  value: 0.3
spouse_age_gap:
  source: assumption; it sets only the ages of new survivors
  unit: years by which a widow is younger
  value: 3
