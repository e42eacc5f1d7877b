title: The rules of the government's reform plan of September 2024
source: 보건복지부 (Ministry of Health and Welfare), 연금개혁 추진계획, 4 September 2024; the graded rises from its release, https://www.korea.kr/briefing/pressReleaseView.do?newsId=156648969, and the rest second-hand, from press reports
unit: given with each entry
graded_rises:
  value: {0: 0.0025, 30: 0.0033333333333333335, 40: 0.005, 50: 0.01}
  unit: yearly rise in the contribution rate, from each age in the year of the first rise
indexation_floor: {value: 0.0031, unit: least yearly rise of a pension in payment}
longevity_growth: {value: 0.0036, unit: yearly growth of life expectancy at 65}
averaging_years: {value: 3, unit: years over which the fall in members is averaged}
