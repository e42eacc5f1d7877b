# The basis under which a terminal prints each group of a chapter's results: whose they are, under
# which law, from which fund and in which prices. Every sum of money needs one.
# Templates are as in prose. They have the parameters `p`, the chapter's module `case`, the years
# `today`, `review_year` and `known_year`, and the chapter's `fund_size` and `fund_year`, if any.

overview:
  - results: [monthly_pension, pension_with_dependants, payment_at_pension_age, pension_at_85, replacement_rate,
              own_income, service_months, pension_age, total_contributions, refund]
    basis:
      - ko: >-
          {% set m = case.case(p) %}{% if p.birth_year %}{{ p.birth_year }}년생으로 {% endif %}{{ m.entry_year }}~{{ m.last_year }}년에 납부하는 가입자,
          {{ p.law | term }}{% if case.reform(p) != case.reform(p.of({"law": p.law})) %}의 변경안{% endif %}.
        en: >-
          {% set m = case.case(p) %}A member {% if p.birth_year %}born in {{ p.birth_year }} {% endif %}who pays in {{ m.entry_year }}–{{ m.last_year }},
          under the {{ p.law }} law{% if case.reform(p) != case.reform(p.of({"law": p.law})) %} as changed{% endif %}.
      - ko: >-
          {% set m = case.case(p) %}{% if m.set_earlier %}연금은 {{ m.dates.year | year }}에 정해진 뒤 물가에 따라 오른 {{ today | year }}의 금액이고, 소득과 보험료는 {{ today | year }}의 임금 수준이다.{%
          else %}금액은 {{ today | year }}의 물가와 임금 수준이며, 장래의 임금 상승은 넣지 않았다.{% endif %}{%
          if m.refund() and m.refund_date // 12 < today %} 반환일시금만은 {{ (m.refund_date // 12) | year }} 당시의 금액이다.{% endif %}
        en: >-
          {% set m = case.case(p) %}{% if m.set_earlier %}The pension is that of {{ today | year }}: set in {{ m.dates.year | year }}, and raised with prices since. Income and contributions are at the wage level of {{ today | year }}.{%
          else %}Money is at the prices and wage level of {{ today | year }}, without future wage growth.{% endif %}{%
          if m.refund() and m.refund_date // 12 < today %} The refund alone is in won of {{ (m.refund_date // 12) | year }}.{% endif %}

outlook:
  - results: [deficit_year, depletion_year, payg_rate_2060, payg_rate_2093, required_rate, required_rate_from_change]
    basis:
      - &scheme
        ko: >-
          제도 전체, {{ p.law | term }}{% if case.reform(p) != case.reform(p.of({"law": p.law})) %}의 변경안{% endif %}.
          {% if p.fund_size or p.start_from_actual_fund %}{{ fund_year | year }} 말의 {{ "지정한 기금" if p.fund_size else "적립금 실적" }} {{ fund_size | won }}을 반영하였다.{%
          else %}적립금 실적이 아니라 제5차 재정계산이 추계한 기금에서 출발한다.{% endif %}
        en: >-
          The whole scheme under the {{ p.law }} law{% if case.reform(p) != case.reform(p.of({"law": p.law})) %} as changed{% endif %},
          {% if p.fund_size or p.start_from_actual_fund %}from the {{ "given" if p.fund_size else "actual" }} fund of {{ fund_size | won }} at the end of {{ fund_year | year }}.{%
          else %}from the fund that the {{ review_year | year }} review projected, not the actual one.{% endif %}
      - ko: 필요보험료율은 {{ p.rate_from | year }}부터, 다음 개혁은 {{ p.change_from | year }}부터 적용하여 2093년에 1년분 지출을 남기는 수준이다.
        en: The required rate starts in {{ p.rate_from | year }} ({{ p.change_from | year }} for the next reform), and leaves a year's expenditure in 2093.
  - results: [peak_fund, net_accrued_debt, net_members_debt, net_open_debt]
    basis:
      - ko: 금액은 {{ review_year | year }} 불변가격이다(보고서 본문은 {{ today | year }} 가격). 부채는 {{ p.debt_year | year }} 말 기준이며 기금을 뺀 값이다.
        en: Money is in {{ review_year | year }} prices (the page has those of {{ today | year }}). Debts are at the end of {{ p.debt_year | year }}, net of the fund.

reforms:
  - results: [deficit_year, depletion_year, required_rate, steady_rate, payg_rate_2060, payg_rate_2093,
              net_accrued_debt, net_members_debt, net_open_debt]
    basis:
      - *scheme
      - ko: 두 보험료율은 예정된 경로 대신 {{ (today + 1) | year }}부터 일정하게 걷는 경우의 값이다. 부채는 {{ known_year | year }} 말 기준으로 기금을 뺀 값이며, {{ today | year }} 불변가격이다.
        en: The required and steady rates are level from {{ (today + 1) | year }}, in place of the scheduled ones. Debts are at the end of {{ known_year | year }}, net of the fund, in {{ today | year }} prices.
  - results: [monthly_pension, first_year_rate, lifetime_rate, benefit_ratio, benefit_ratio_payable, benefit_ratio_payg,
              rate_of_return, marginal_rate, neutral_deferral_rate, neutral_early_rate]
    basis:
      - ko: >-
          {% set m = case.member(p) %}{{ p.birth_year }}년생 {{ p.household | term }}, 평균소득(A값)의 {{ p.income_multiple | pct(None) }}를 벌며
          {{ m.entry_age | age }}부터 {{ m.length | years }} 납부. 급여 삭감과 부과방식은 기금 소진 뒤의 두 경우이고, 나머지는 법정 급여 기준이다.
        en: >-
          {% set m = case.member(p) %}A {{ p.household | term(lower=True) }} born in {{ p.birth_year }}, who pays for {{ m.length | years }}
          from {{ m.entry_age | age }} on {{ p.income_multiple | pct(None) }} of the average income (A). Benefits are as scheduled, but for two ratios that meet the gap after depletion.
      - ko: 연금은 {{ today | year }} 불변가격이며, 수급할 때까지의 실질임금 상승을 포함한다(overview는 이를 넣지 않는다).
        en: The pension is in {{ today | year }} prices, with real wage growth until the claim, which overview leaves out.

retirement_income:
  - results: [national_pension, a_part, recognised_income, threshold, basic_pension, household_national_pension,
              household_basic_pension, income_tax, health_premium, net_income, national_rate, basic_rate,
              gross_replacement_rate, net_replacement_rate, kept_share]
    basis:
      - ko: >-
          {{ case.age(p) | age }} {{ p.household | term }}, 연금은 {% if p.national_pension is not none %}지정한 금액{% elif p.earnings or p.career %}지정한 이력으로 계산한 금액{%
          else %}월 {{ p.monthly_income | won }}의 소득으로 {{ today | year }}부터 {{ p.contribution_years | years }} 납부한 경우{% endif %}.
        en: >-
          {{ "One of a couple" if p.household == "couple" else "Someone alone" }}, aged {{ case.age(p) | age }}, with {% if p.national_pension is not none %}the pension given{% elif p.earnings or p.career %}the career given{%
          else %}{{ p.contribution_years | years }} from {{ today | year }} on {{ p.monthly_income | won }} a month{% endif %}.
      - ko: 금액은 한 달분이며, {{ today | year }}의 법{% if p.basic_pension_bill %}에 기초연금 개정안을 더한 것{% endif %}과 그해의 물가·임금 수준을 따른다.
        en: Amounts are for a month, by the law{% if p.basic_pension_bill %} (with the Basic Pension bill){% endif %}, prices and wage level of {{ today | year }}.
  - results: [lifetime_rate_prices, lifetime_rate_wages, marginal_rate_prices, marginal_rate_wages]
    basis:
      - ko: 혼자 사는 {{ p.cohort }}년생 {{ p.sex | term }}의 생애 전체, 현행법. 기초연금이 물가 또는 임금에 연동되는 경우이다.
        en: Over the life of a single {{ "man" if p.sex == "male" else "woman" }} born in {{ p.cohort }}, under today's law, with the Basic Pension following prices or wages.

civil_service_outlook:
  - results: [monthly_pension, replacement_rate, pension_age, benefit_ratio, national_benefit_ratio, advantage]
    basis:
      - ko: "{{ p.entry_year | year }}에 {{ p.entry_age | age }}로 임용되어 {{ p.service_years | years }} 재직하는 {{ p.household | term }}, 현행법. 근로자는 보수가 같은 국민연금 가입자이다."
        en: A {{ p.household | term(lower=True) }} appointed in {{ p.entry_year | year }} at {{ p.entry_age | age }}, who serves {{ p.service_years | years }}, under today's law. The employee has the same pay and the National Pension.
      - ko: 연금은 {{ today | year }} 불변가격이며, 장래의 실질 보수 상승을 포함한다.
        en: The pension is in {{ today | year }} prices, with future real pay growth.
  - results: [deficit_2030, deficit_to_gdp_2065, accrued_liability, balancing_rate]
    basis:
      - ko: 공무원연금 전체. 금액은 {{ today | year }} 불변가격이다. 부채는 {{ case.BASE_YEAR | year }} 말 기준이며 명목 {{ p.liability_discount_rate | pct(None) }}로 할인하였다.
        en: The whole scheme, in {{ today | year }} prices. The liability is at the end of {{ case.BASE_YEAR | year }}, discounted at a nominal {{ p.liability_discount_rate | pct(None) }}.

pension_debt:
  - results: [deficit_year, depletion_year, gross_debt_2050, net_debt_to_gdp_2050]
    basis:
      - ko: 현행 제도의 전망이 아니다. {{ p.law | term }}과 1999년 당시의 기금·인구·경제 가정에서 출발한 제도 전체의 추계이며, 금액은 1999년 불변가격이다.
        en: This is no outlook for today. It is the whole scheme, starting from the {{ p.law }} law and the fund, population and economy as seen in 1999. Money is in 1999 prices.

group_equity:
  - results: [contributions_pv, benefits_pv, net_benefit, benefit_ratio, internal_rate_of_return]
    basis:
      - ko: >-
          원문의 방법, {{ p.law | term }}. {{ p.entry_year | year }}부터 {{ p.contribution_years | years }} 납부하는 {{ p.member_type | term }}이다.
          금액은 실질 {{ p.discount_rate | pct(None) }}로 할인한 {{ case.economy(p).base_year | year }}의 현재가치(그해 가격)이다.
        en: >-
          By the study's method, under the {{ p.law }} law: a member ({{ p.member_type | term(lower=True) }}) who pays for {{ p.contribution_years | years }} from {{ p.entry_year | year }}.
          Money is a present value at {{ case.economy(p).base_year | year }}, in that year's prices, at a real {{ p.discount_rate | pct(None) }}.
  - results: [today_benefit_ratio, today_internal_rate_of_return, reform_gain]
    basis:
      - ko: >-
          평균소득의 {{ p.birth_year }}년생 {{ p.household | term }}, 현행법(변화는 개정 전 대비).
          금액은 실질 {{ p.today_discount_rate | pct(None) }}로 할인한 {{ today | year }}의 현재가치(그해 가격)이다.
        en: >-
          A {{ p.household | term(lower=True) }} born in {{ p.birth_year }}, on the average income, under the 2025 law; the change is from the 2007 law.
          Money is a present value at {{ today | year }}, in that year's prices, at a real {{ p.today_discount_rate | pct(None) }}.

marginal_rates:
  - results: [national_rate, civil_service_rate, civil_service_lump_sum_rate, lowest_quintile_rate, highest_quintile_rate]
    basis:
      - ko: "{{ p.age | age }} {{ p.household | term }}의 추가 소득에 대한 보험료에서 그로써 늘어나는 급여를 뺀 비율이며, 음수는 보조금이다. 1999년의 법, {{ p.claim_age | age }} 수급, 실질 할인율 {{ p.discount_rate | pct(None) }}."
        en: The contribution on the extra income of a {{ p.household | term(lower=True) }} of {{ p.age | age }}, less the benefits that it buys; a negative rate is a subsidy. Under the law of 1999, claimed at {{ p.claim_age | age }}, at a real {{ p.discount_rate | pct(None) }}.
  - results: [today_national_rate, today_final_national_rate, today_civil_service_rate, baseline_national_rate]
    basis:
      - ko: 같은 가입자가 {{ today | year }}의 법에 따라 법정 연령부터 전액 받는 경우. 기준 가정의 값만 기금 운용수익률로 할인한다.
        en: The same member under the law of {{ today | year }}, paid in full from pension age. Only the baseline's rate discounts at the fund's return.

civil_service_fund:
  - results: [depletion_year, income_2030, outgo_2030, fund_2050, subsidy_2030, required_rate]
    basis:
      - ko: 실적도 현행 제도의 전망도 아니다. 1999년의 법으로, 1997년 말의 기금 {{ p.opening_fund | won }}에서 출발한 공무원연금 전체의 추계이다. 금액은 1999년 초 불변가격이다.
        en: Neither what happened nor today's outlook. It is the whole civil-service scheme under the law of 1999, from a fund of {{ p.opening_fund | won }} at the end of 1997. Money is in prices of the start of 1999.

lifetime_replacement:
  - results: [monthly_pension, first_year_rate, lifetime_rate, lifetime_rate_sd, period_rate, final_earnings_rate,
              life_expectancy, long_life_years, holding_rate, long_life_holding_rate]
    basis:
      - ko: "{{ p.entry_year | year }}에 가입하여 {{ p.contribution_years | years }} 납부하고 {{ p.claim_age | age }}부터 받는 {{ p.sex | term }}, {{ p.law | term }}."
        en: A {{ "man" if p.sex == "male" else "woman" }} who joins in {{ p.entry_year | year }}, pays for {{ p.contribution_years | years }} and claims at {{ p.claim_age | age }}, under the {{ p.law }} law.
      - ko: 연금은 국민연금·퇴직연금·개인연금의 합이며, {{ p.entry_year | year }}의 임금 수준이다. 필요보험료율은 개인연금의 것이다.
        en: The pension is the sum of the National, occupational and personal pensions, at the wage level of {{ p.entry_year | year }}. The rates needed are the personal pension's.

early_deferred:
  - results: [value_at_pension_age, best_claim_shift, best_gain, gain_earliest, gain_latest]
    basis:
      - ko: >-
          월 {{ p.monthly_income | won }}의 소득으로 {{ p.contribution_years | years }} 가입하고 수급개시연령이 {{ p.pension_age | age }}인 {{ p.sex | term }}(단독가구, 소득활동 없음),
          현행법{% if case.chosen_law(p).rules != case.chosen_law(p.of({})).rules %}의 변경안{% endif %}.
        en: >-
          A {{ "man" if p.sex == "male" else "woman" }}, alone and not working, with {{ p.contribution_years | years }} on {{ p.monthly_income | won }} a month and a pension age of {{ p.pension_age | age }},
          under today's law{% if case.chosen_law(p).rules != case.chosen_law(p.of({})).rules %} as changed{% endif %}.
      - ko: 금액은 {{ today | year }}의 물가와 임금 수준이며, 실질 {{ p.discount_rate | pct(None) }}로 할인한 {{ case.claim_ages(p)[0] | age }} 시점의 기대 현재가치이다.
        en: Money is at the prices and wage level of {{ today | year }}, as an expected value at {{ case.claim_ages(p)[0] | age }}, discounted at a real {{ p.discount_rate | pct(None) }}.
  - results: [neutral_deferral_rate, neutral_early_rate]
    basis:
      - ko: "수급개시연령 앞뒤 1년에 대한 값이다. 계산 방법: {{ p.method | term }}."
        en: "For one year on either side of pension age. Method: {{ p.method | term(lower=True) }}."
