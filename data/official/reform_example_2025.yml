title: The worked example published with the reform of 2025
source: Ministry of Health and Welfare; the pensions from its release, https://www.korea.kr/briefing/pressReleaseView.do?newsId=156737190, and the contributions from secondary sources
unit: won, in all for contributions and a month for income and pensions
monthly_income: 3090000  # both A and B
entry_year: 2026
contribution_years: 40
published:
  contributions_after: {value: 187620000, rounded_to: 10000}
  pension_after: {value: 1329000, rounded_to: 1000}
  pension_before: {value: 1237000, rounded_to: 1000}
