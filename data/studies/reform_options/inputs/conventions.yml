title: How the official figures for a member are counted
source: 보건복지부 (Ministry of Health and Welfare), reply to a legislator, October 2024; seen second-hand, in Dong-A Ilbo, 8 October 2024
unit: given with each entry
note: The National Assembly Budget Office's benefit ratios appear to use the same term, and to discount at wage growth. That is inferred.
pension_years: {value: 25, unit: "years for which the pension is drawn, after 40 of contributions"}
employer_share:
  value: 0.5
  unit: fraction of a workplace member's contribution
  source: National Pension Act, article 88(3)
