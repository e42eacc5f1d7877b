title: The National Pension in December 2026, consolidated
source: "국민연금법 (National Pension Act) and its Enforcement Decree"
unit: given with each rule
rules:
  benefit_constant:
    unit: yearly pension per won of A + B after the reference period, by year of service
    source: "National Pension Act, article 51(1); Act 8541, addenda 20 and 34; Act 20903, addenda 5"
    secondary: true
    note: "Secondary sources for the years to 2007 only."
    steps:
      1988: 2.4
      1999: 1.8
      2008: 1.5
      2009: 1.485
      2010: 1.47
      2011: 1.455
      2012: 1.44
      2013: 1.425
      2014: 1.41
      2015: 1.395
      2016: 1.38
      2017: 1.365
      2018: 1.35
      2019: 1.335
      2020: 1.32
      2021: 1.305
      2022: 1.29
      2023: 1.275
      2024: 1.26
      2025: 1.245
      2026: 1.29
  own_income_weight:
    unit: weight of B, by year of service
    source: "National Pension Act, article 51(1); Choi and Cho (1999), chapter II, note 2"
    secondary: true
    steps: {1988: 0.75, 1999: 1.0}
  reference_months:
    unit: months
    source: "National Pension Act, articles 51 and 63"
    value: 240
  workplace_rate:
    unit: fraction of insured income, member and employer together
    source: "National Pension Act, article 88; Act 8541, addenda 3; Act 20903, addenda 4"
    steps:
      1988: 0.03
      1993: 0.06
      1998: 0.09
      2026: 0.095
      2027: 0.1
      2028: 0.105
      2029: 0.11
      2030: 0.115
      2031: 0.12
      2032: 0.125
      2033: 0.13
  regional_rate:
    unit: fraction of insured income
    source: "Act 8541, addenda 12; Act 20903, addenda 4; Choi and Cho (1999), table II-2"
    note: "Rural members from July 1995, urban members from April 1999."
    steps:
      1995-07: 0.03
      1999-04: 0.03
      2000-07: 0.04
      2001-07: 0.05
      2002-07: 0.06
      2003-07: 0.07
      2004-07: 0.08
      2005-07: 0.09
      2026: 0.095
      2027: 0.1
      2028: 0.105
      2029: 0.11
      2030: 0.115
      2031: 0.12
      2032: 0.125
      2033: 0.13
  pension_age:
    unit: years of age, by year of birth
    source: "National Pension Act, article 61; Act 8541, addenda 8"
    steps:
      1800: 60
      1953: 61
      1957: 62
      1961: 63
      1965: 64
      1969: 65
  pension_age_by_year:
    unit: years of age, by calendar year
    source: "Choi and Cho (1999), chapter II"
    steps:
      1988: 60
      2013: 61
      2018: 62
      2023: 63
      2028: 64
      2033: 65
  qualifying_months:
    unit: months
    source: "National Pension Act, articles 61 and 77"
    value: 120
  early:
    unit: fraction a year; months
    source: "National Pension Act, articles 61 and 63"
    value: {yearly_rate: 0.06, step_months: 1, most_months: 60, qualifying_months: 120}
  deferral:
    unit: fraction a year, not compounded; months
    source: "National Pension Act, article 62"
    value: {yearly_rate: 0.072, most_months: 60}
  ceiling_recent_months:
    unit: months
    source: "National Pension Act, article 53"
    value: 60
  pension_rounding:
    unit: won
    source: "National Pension Act, article 117"
    value: 10
  income_rounding:
    unit: won
    source: "Enforcement Decree, article 5"
    value: 1000
  survivor_share:
    unit: fraction of the basic amount, by years of service
    source: "National Pension Act, article 74"
    steps: {0: 0.4, 10: 0.5, 20: 0.6}
  disability_shares:
    unit: fraction of the basic amount, by grade
    source: "National Pension Act, article 68"
    value: {1: 1.0, 2: 0.8, 3: 0.6}
  partial_deferral:
    unit: fraction of the pension that may be deferred, other than all
    source: "National Pension Act, article 62"
    value: [0.5, 0.6, 0.7, 0.8, 0.9]
  earnings_test:
    unit: won a month of income above A; fractions; months from pension age
    source: "National Pension Act, article 63-2; Act 21203"
    value:
      from_year: 2025
      months: 60
      most_share: 0.5
      bands:
        - {above: 2000000, amount: 150000, rate: 0.15}
        - {above: 3000000, amount: 300000, rate: 0.2}
        - {above: 4000000, amount: 500000, rate: 0.25}
  survivor_overlap:
    unit: fraction of a survivor's pension paid beside a pension of one's own
    source: "National Pension Act, article 56"
    value: 0.3
  disability_lump_sum:
    unit: multiple of the yearly basic amount
    source: "National Pension Act, article 68"
    value: {grade: 4, multiple: 2.25}
  dependants:
    unit: won a year, in 2026
    source: "National Pension Act, article 52, as indexed for 2026"
    secondary: true
    value: {spouse: 306630, child_or_parent: 204360}
  military_credit:
    unit: months (null is the whole service); income as a fraction of A; by year in which service ends
    source: "National Pension Act, article 18; Act 8541, addenda 19; Act 20903, addenda 2; Act 22096, addenda 2"
    note: "Service must also have begun in the year of the first step or later."
    steps:
      2008: {least_months: 6, most_months: 6, income_share: 0.5}
      2026: {least_months: 6, most_months: 12, income_share: 0.5}
      2027: {least_months: 0, most_months: null, income_share: 0.5}
  child_credit:
    unit: months for the first, second and each later child, and in all; income as a fraction of A; by year of birth
    source: "National Pension Act, article 19; Act 8541, addenda 19; Act 20903, addenda 3; Act 22096, addenda 3"
    note: "A child born before the first step earns nothing, counts for the order, and keeps that step's limit in force."
    steps:
      2008: {months: [0, 12, 18], most_months: 50, income_share: 1.0}
      2026: {months: [12, 12, 18], most_months: null, income_share: 1.0}
      2027: {months: [12, 15, 18], most_months: null, income_share: 1.0}
  unemployment_credit:
    unit: months in a lifetime; fraction of the pay behind the job-seeker's benefit; won a month; fraction of the contribution
    source: "National Pension Act, article 19-2; National Pension Service, 내 곁에 국민연금, number 197 (2023)"
    secondary: true
    note: "Secondary for the limit on income and the subsidy, which are those of 2023."
    value: {most_months: 12, pay_share: 0.5, most_income: 700000, subsidy: 0.75}
  first_month:
    unit: months, on the floor of insured income; years of age; the first year of birth
    source: "National Pension Act, article 100-5; Act 21689, in force from 1 January 2027"
    note: "On application. The state pays the month, or credits it to someone who has paid before."
    value: {months: 1, age: 18, born_from: 2009}
  buy_back_months:
    unit: months
    source: "National Pension Act, article 92"
    value: 119
  carry_on_until:
    unit: years of age, before which a former member may apply to contribute again
    source: "National Pension Act, article 13"
    value: 65
  divorce_split:
    unit: insured months of marriage needed; fraction of the pension earned in them
    source: "National Pension Act, article 64"
    value: {least_months: 60, share: 0.5}
  insured_ages:
    unit: years of age, at which compulsory membership begins and has ended
    source: "National Pension Act, articles 6 and 77; Choi and Cho (1999), chapter II"
    value: {first: 18, end: 60}
  special_pension:
    unit: months of service; months of birth
    source: "Act 8541, addenda 2, 6 and 9, which carry over the earlier provisions"
    value:
      qualifying_months: 60
      cohorts:
        - {born_from: 1928-01, born_to: 1942-12}  # 45 to 59 on 1 January 1988
        - {born_from: 1935-07, born_to: 1950-06, regional_before: 1999-04}  # 45 to 59 on 1 July 1995
        - {born_from: 1939-04, born_to: 1949-03}  # 50 to 59 on 1 April 1999
  earlier_claims:
    unit: the month before which a claim came under the older rule
    source: "Act 8541, addenda 34(1); Act 11143, addenda 1"
    value: {early: {before: 2007-08, law: "1998"}, deferral: {before: 2012-07}}
