# Ministry of Health and Welfare, September 2026. Its amounts, their source and what is assumed
# are in data/law/old_age/basic_pension_bill.yml.
version: 1
title:
  ko: 2027년 기초연금 개편안(법안이며 현행법이 아님)
  en: The Basic Pension bill for 2027 (a bill, not today's law)
chapters:
  retirement_income:
    basic_pension_bill: true
