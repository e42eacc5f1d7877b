title: What the reform of 2025 changed, or is first documented under it
source: "Acts 20903, 21203, 21689 and 22096"
unit: given with each rule
rules:
  benefit_constant:
    unit: yearly pension per won of A + B after the reference period, by year of service
    source: "National Pension Act, article 51(1); Act 20903, addenda 5"
    steps: {2026: 1.29}
  workplace_rate:
    unit: fraction of insured income, member and employer together
    source: "National Pension Act, article 88; Act 20903, addenda 4"
    steps:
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
    source: "National Pension Act, article 88; Act 20903, addenda 4"
    note: "Rural members from July 1995, urban members from April 1999."
    steps:
      2026: 0.095
      2027: 0.1
      2028: 0.105
      2029: 0.11
      2030: 0.115
      2031: 0.12
      2032: 0.125
      2033: 0.13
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
