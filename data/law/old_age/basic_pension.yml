title: The Basic Pension
source: "기초연금법 (Basic Pension Act) as amended on 20 October 2026, its Enforcement Decree and Rule, and the Ministry of Health and Welfare's yearly notices"
unit: given with each rule
rules:
  standard_amount:
    unit: won a month
    source: "Basic Pension Act, article 5(2) and (3); the ministry's notices"
    secondary: true
    note: "The lowest-income recipients had 300,000 won from April 2019; that tier is not recorded. The amounts from 2023 are first-hand, from the ministry's releases at https://www.korea.kr/briefing/pressReleaseView.do?newsId=156609821 and number 156739113."
    steps:
      2018-04: 209960
      2018-09: 250000
      2020: 254760
      2021: 300000
      2022: 307500
      2023: 323180
      2024: 334810
      2025: 342510
      2026: 349700
  threshold:
    unit: won a month of recognised income, for someone without a spouse
    source: "Basic Pension Act, article 3(1); the ministry's notices"
    secondary: true
    note: "That of 2026, and the couple's, are first-hand, from the ministry's release at https://www.korea.kr/briefing/pressReleaseView.do?newsId=156737807."
    steps: {2025: 2280000, 2026: 2470000}
  earnings_disregard:
    unit: won a month for each person
    source: "Enforcement Rule, article 2; the ministry's notices"
    secondary: true
    steps: {2025: 1120000, 2026: 1160000}
  age:
    unit: years
    source: "Basic Pension Act, article 3(1)"
    value: 65
  coverage:
    unit: fraction of those of that age or over whom the threshold is set to reach
    source: "Basic Pension Act, article 3(2)"
    value: 0.7
  couple_threshold:
    unit: multiple of the threshold
    source: "Basic Pension Act, article 3(5); the ministry's notices"
    secondary: true
    value: 1.6
  earnings_share:
    unit: fraction of earnings above the disregard that counts
    source: "Enforcement Rule, article 2"
    value: 0.7
  general_allowance:
    unit: won of assets other than financial ones, by where the household lives
    source: "Enforcement Rule, article 4; the ministry's notices"
    secondary: true
    value: {large_city: 135000000, city: 85000000, rural: 72500000}
  financial_allowance:
    unit: won
    source: "Enforcement Rule, article 4"
    value: 20000000
  asset_yield:
    unit: fraction a year
    source: "Enforcement Rule, article 4"
    value: 0.04
  link:
    unit: "`cut` is a ratio applied to the A part; `least` and `uncut_to` are multiples of the standard amount"
    source: "Basic Pension Act, articles 5(5), 6 and 7, and the Enforcement Decree under article 6(2)"
    value: {cut: [2, 3], least: 0.5, uncut_to: 1.5}
  couple_cut:
    unit: fraction of each spouse's amount, if both are entitled
    source: "Basic Pension Act, article 8(1)"
    value: 0.2
  taper_floor:
    unit: fraction of the standard amount, for each recipient
    source: "Basic Pension Act, article 8(2); Enforcement Decree, article 11"
    secondary: true
    note: "A spouse's share that falls below it is raised to it, and the other's is not lowered (the proviso of 11(5))."
    value: 0.1
  rounding:
    unit: won
    source: "Basic Pension Act, article 24"
    value: 10
