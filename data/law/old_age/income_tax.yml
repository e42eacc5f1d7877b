title: Income tax on wages and public pensions
source: "소득세법 (Income Tax Act) as in force in 2026"
unit: won a year; a scale is rows of [above, amount there, rate on the excess]
rules:
  wage_deduction:
    unit: scale on gross pay
    source: "Income Tax Act, article 47"
    value:
      most: 20000000
      rows:
        - [0, 0, 0.70]
        - [5000000, 3500000, 0.40]
        - [15000000, 7500000, 0.15]
        - [45000000, 12000000, 0.05]
        - [100000000, 14750000, 0.02]
  pension_deduction:
    unit: scale on the taxable pension
    source: "Income Tax Act, article 47-2"
    value:
      most: 9000000
      rows:
        - [0, 0, 1.00]
        - [3500000, 3500000, 0.40]
        - [7000000, 4900000, 0.20]
        - [14000000, 6300000, 0.10]
  taxable_from:
    unit: first year whose contributions earn a taxable pension
    source: "Income Tax Act, article 20-3(2); Enforcement Decree, article 40"
    secondary: true
    note: "A survivor's pension is exempt (article 12(4)). The Basic Pension is taken as untaxed, since it rests on no contributions."
    value: 2002
  personal_deduction:
    unit: won a year for oneself and for each dependant
    source: "Income Tax Act, article 50"
    value: 1500000
  dependant_income:
    unit: most won a year, after the wage and pension deductions; or of gross pay, if there is no other income
    source: "Income Tax Act, article 50(1)"
    secondary: true
    value: {income: 1000000, pay_alone: 5000000}
  elderly_deduction:
    unit: won a year for each such person, from an age
    source: "Income Tax Act, article 51"
    value: {age: 70, amount: 1000000}
  rates:
    unit: scale on the tax base
    source: "Income Tax Act, article 55"
    value:
      rows:
        - [0, 0, 0.06]
        - [14000000, 840000, 0.15]
        - [50000000, 6240000, 0.24]
        - [88000000, 15360000, 0.35]
        - [150000000, 37060000, 0.38]
        - [300000000, 94060000, 0.40]
        - [500000000, 174060000, 0.42]
        - [1000000000, 384060000, 0.45]
  wage_credit:
    unit: scale on the part of the tax that falls on wages
    source: "Income Tax Act, article 59(1)"
    secondary: true
    value:
      rows:
        - [0, 0, 0.55]
        - [1300000, 715000, 0.30]
  wage_credit_cap:
    unit: scale on gross pay; a row of rate 0 starts where the row before reaches its statutory least
    source: "Income Tax Act, article 59(2)"
    secondary: true
    value:
      rows:
        - [0, 740000, 0]
        - [33000000, 740000, -0.008]
        - [43000000, 660000, 0]
        - [70000000, 660000, -0.5]
        - [70320000, 500000, 0]
        - [120000000, 500000, -0.5]
        - [120600000, 200000, 0]
  standard_credit:
    unit: won a year; a wage earner takes it in place of deducting health and employment premiums
    source: "Income Tax Act, article 59-4(9)"
    value: {with_wages: 130000, without_wages: 70000}
  local_share:
    unit: fraction of the income tax
    source: "지방세법 (Local Tax Act), local income tax on individuals"
    secondary: true
    value: 0.1
