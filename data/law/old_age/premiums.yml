title: Health, long-term care and employment insurance
source: "국민건강보험법 (National Health Insurance Act), its Enforcement Decree and Rule, and the decrees named below"
unit: given with each rule
rules:
  health_rate:
    unit: fraction of income; an employer pays half of it on wages
    source: "Enforcement Decree, article 44(1)"
    steps: {2026: 0.0719}
  care_share:
    unit: fraction of the health premium
    source: "노인장기요양보험법 (Long-Term Care Insurance Act), article 9, and its Decree, article 4: 0.9448% over 7.19%"
    secondary: true
    steps: {2026: 0.1314}
  employment_rate:
    unit: fraction of pay, the worker's half
    source: "Decree on the collection of employment and industrial accident insurance premiums, article 12(1)"
    secondary: true
    steps: {2026: 0.009}
  least_premium:
    unit: won a month, on a household's income or on a job
    source: "Ministry of Health and Welfare notice on the limits of the monthly premium"
    secondary: true
    steps: {2026: 20160}
  most_premium:
    unit: won a month, for a household or for the worker's half
    source: "Ministry of Health and Welfare notice on the limits of the monthly premium (half of 9,183,480)"
    secondary: true
    steps: {2026: 4591740}
  won_a_point:
    unit: won a month for each point of property
    source: "Enforcement Decree, article 44(2)"
    steps: {2026: 211.5}
  worker_share:
    unit: fraction of the health premium and of the National Pension contribution on wages
    source: "National Health Insurance Act, article 76(1); National Pension Act, article 88"
    secondary: true
    value: 0.5
  least_hours:
    unit: contracted hours a month, below which a job carries no health insurance
    source: "Enforcement Decree, article 9(1)"
    value: 60
  minimum_wage:
    unit: won an hour
    source: "Ministry of Employment and Labor's notice under 최저임금법 (Minimum Wage Act)"
    secondary: true
    note: "Pay below the least hours at this wage cannot be an insured job. All higher pay is assumed to be one."
    steps: {2026: 10320}
  pension_share:
    unit: fraction that is charged of a public pension, and of wages from a job without insurance
    source: "Enforcement Rule, article 44(2) and (3)"
    secondary: true
    value: 0.5
  free_beside_wages:
    unit: won a year of other income on which a worker pays nothing
    source: "National Health Insurance Act, article 71(1); Enforcement Decree, article 41(4)"
    value: 20000000
  dependant_limits:
    unit: pairs of [won a year of income, won of property-tax base]; either pair qualifies
    source: "Enforcement Rule, annex 1-2"
    secondary: true
    note: "Both spouses must meet the first income limit. The pairs are tested for each alone."
    value: [[20000000, 540000000], [10000000, 900000000]]
  property_base:
    unit: property-tax base as a fraction of the official value
    source: "지방세법 시행령 (Enforcement Decree of the Local Tax Act), article 109(1)"
    value: {housing: 0.6, land_and_buildings: 0.7}
  only_home_base:
    unit: pairs of [most won of official value, fraction of the whole value], for a household's only home
    source: "Enforcement Decree of the Local Tax Act, article 109(1), which renews these ratios yearly"
    steps:
      2026: [[300000000, 0.43], [600000000, 0.44], [.inf, 0.45]]
  property_allowance:
    unit: won of property-tax base
    source: "Enforcement Decree, annex 4 (7 May 2024)"
    secondary: true
    value: 100000000
  property_points:
    unit: rows of [won of base above the allowance, points, 0]
    source: "Enforcement Decree, annex 4 (7 May 2024)"
    secondary: true
    value:
      rows:
        - [0, 22, 0]
        - [4500000, 44, 0]
        - [9000000, 66, 0]
        - [13500000, 97, 0]
        - [18000000, 122, 0]
        - [22500000, 146, 0]
        - [27000000, 171, 0]
        - [31500000, 195, 0]
        - [36000000, 219, 0]
        - [40500000, 244, 0]
        - [45000000, 268, 0]
        - [50200000, 294, 0]
        - [55900000, 320, 0]
        - [62200000, 344, 0]
        - [69300000, 365, 0]
        - [77100000, 386, 0]
        - [85900000, 412, 0]
        - [95700000, 439, 0]
        - [107000000, 465, 0]
        - [119000000, 490, 0]
        - [133000000, 516, 0]
        - [148000000, 535, 0]
        - [164000000, 559, 0]
        - [183000000, 586, 0]
        - [204000000, 611, 0]
        - [227000000, 637, 0]
        - [253000000, 659, 0]
        - [281000000, 681, 0]
        - [313000000, 706, 0]
        - [349000000, 731, 0]
        - [388000000, 757, 0]
        - [432000000, 785, 0]
        - [481000000, 812, 0]
        - [536000000, 841, 0]
        - [597000000, 881, 0]
        - [665000000, 921, 0]
        - [740000000, 961, 0]
        - [824000000, 1001, 0]
        - [918000000, 1041, 0]
        - [1030000000, 1091, 0]
        - [1140000000, 1141, 0]
        - [1270000000, 1191, 0]
        - [1420000000, 1241, 0]
        - [1580000000, 1291, 0]
        - [1760000000, 1341, 0]
        - [1960000000, 1391, 0]
        - [2180000000, 1451, 0]
        - [2420000000, 1511, 0]
        - [2700000000, 1571, 0]
        - [3000000000, 1641, 0]
        - [3300000000, 1711, 0]
        - [3630000000, 1781, 0]
        - [3993000000, 1851, 0]
        - [4392300000, 1921, 0]
        - [4831530000, 1991, 0]
        - [5314680000, 2061, 0]
        - [5846150000, 2131, 0]
        - [6430770000, 2201, 0]
        - [7073850000, 2271, 0]
        - [7781240000, 2341, 0]
