terms:
  contributions_pv: {ko: 보험료, en: Contributions, format: "million_won:2", colour: sky}
  benefits_pv: {ko: 급여, en: Benefits, format: "million_won:2", colour: red}
  net_benefit: {ko: 순이전액, en: Net transfer, format: "million_won:2"}
  benefit_ratio: {ko: 수익비, en: Benefit–cost ratio, format: "number:2"}
  internal_rate_of_return: {ko: 내부수익률, en: Rate of return, format: "percent:1"}
  today_benefit_ratio: {ko: 현행 제도의 수익비(법정 급여), en: "Benefit–cost ratio today, full benefits", format: "number:2"}
  today_internal_rate_of_return:
    {ko: 현행 제도의 내부수익률, en: Rate of return today, format: "percent:1"}
  present_value: {ko: 1999년 현재가치, en: Present value at 1999, format: million_won}
  yearly_amount: {ko: 연간 금액, en: Yearly amount, format: million_won}
  contributions: {ko: 보험료, en: Contributions, colour: sky}
  benefits: {ko: 급여, en: Benefits, colour: red}
  member_type: {ko: 가입종별, en: Member}
  step: {ko: 단계, en: Step}
  same_entry: {ko: 가입 연도를 맞춤, en: Same year of entry}
  same_rates: {ko: 보험료율도 맞춤, en: Same rates too}
  same_income: {ko: 소득도 맞춤, en: Same income too}
  declaration: {ko: 신고 방식, en: Declaration}
  declares_all: {ko: 소득대로 신고, en: In full}
  declares_less: {ko: 혼자 하향 신고, en: One declares less}
  all_declare_less: {ko: 모두 하향 신고, en: All declare less}
  income_class: {ko: 소득계층, en: Income}
  low_income: {ko: 저소득층, en: Low income, colour: orange}
  middle_income: {ko: 평균소득층, en: Average income, colour: blue}
  high_income: {ko: 고소득층, en: High income, colour: black}
  low_income_2007: {ko: 저소득층(개정 전), en: "Low, before"}
  middle_income_2007: {ko: 평균소득층(개정 전), en: "Average, before"}
  high_income_2007: {ko: 고소득층(개정 전), en: "High, before"}
  chosen_income: {ko: 가정한 소득, en: Assumed income}
  plan: {ko: 연금, en: Plan}
  private_annuity: {ko: 개인연금, en: Personal pension}
  entry_year: {ko: 가입 연도, en: Year of entry, format: year}
  entry_1988: {ko: 1988년 가입, en: Joins in 1988}
  entry_2003: {ko: 2003년 가입, en: Joins in 2003}
  entry_2018: {ko: 2018년 가입, en: Joins in 2018}
  discount_4: {ko: 할인율 4%, en: Discount rate of 4%}
  wage_growth_2: {ko: 임금상승률 2%, en: Wage growth of 2%}
  old_age_20: {ko: 노령연금 20년 수급, en: 20 years of pension}
  no_survivor: {ko: 유족연금 없음, en: No survivor's pension}
  rate_stays: {ko: 1998년 법의 보험료율 유지, en: "1998 law, no rise in the rate"}
  as_enacted: {ko: 실제 입법, en: The laws as enacted}
  first_ratio: {ko: 1988년 가입, en: 1988 entry, format: "number:2"}
  last_ratio: {ko: 2018년 가입, en: 2018 entry, format: "number:2"}
  first_return: {ko: 1988년 가입, en: 1988 entry, format: "percent:1"}
  last_return: {ko: 2018년 가입, en: 2018 entry, format: "percent:1"}
  group: {ko: 집단, en: Group}
  printed_net: {ko: 원문 순이전액, en: "Net transfer, study", format: "million_won:2"}
  computed_net: {ko: 재계산 순이전액, en: "Net transfer, rebuilt", format: "million_won:2"}
  printed_ratio: {ko: 원문 수익비, en: "Ratio, study", format: "number:2"}
  computed_ratio: {ko: 재계산 수익비, en: "Ratio, rebuilt", format: "number:3"}
  survival: {ko: 생존 가정, en: Survival}
  fixed_term: {ko: 고정된 수급기간, en: Fixed term}
  no_early_death: {ko: 수급 전 사망 없음, en: No death before pension age}
  later_table: {ko: 장래 생명표, en: Projected life table}
  old_age_payments: {ko: 노령연금, en: Old-age pension, format: "years:1"}
  survivor_payments: {ko: 유족연금, en: Survivor's pension, format: "years:1"}
  ratio_2007: {ko: 개정 전 수익비, en: "Ratio before the reform", format: "number:2"}
  ratio_2025: {ko: 현행 수익비, en: "Ratio, today's law", format: "number:2"}
  paid_in_full: {ko: 법정 급여 전액 지급, en: Paid in full}
  cut_after_depletion: {ko: 기금 소진 후 급여 삭감, en: Cut after depletion}
  ratio_2007_cut: {ko: 개정 전 수익비(소진 후 급여 삭감), en: "Ratio before the reform, cut after depletion", format: "number:2"}
  ratio_2025_cut: {ko: 현행 수익비(소진 후 급여 삭감), en: "Ratio, today's law, cut after depletion", format: "number:2"}
  return_2007: {ko: 개정 전 내부수익률, en: "Return before the reform", format: "percent:1"}
  return_2025: {ko: 현행 내부수익률, en: "Return, today's law", format: "percent:1"}
  extra_contributions: {ko: 보험료 증가, en: Extra paid, format: "million_won:2"}
  extra_benefits: {ko: 급여 증가, en: Extra drawn, format: "million_won:2"}
  reform_gain: {ko: 2025년 개혁에 따른 순이전액 변화, en: "Change in net transfer, 2025 reform", format: "million_won:0"}
  reform_gain_share: {ko: 생애소득 대비 순이전액 변화, en: Change in net transfer as share of lifetime earnings, format: "percent:1"}
  baseline: {ko: 이 장의 가정, en: As assumed}
  ratio_of_one: {ko: 수익비 1, en: Ratio of 1}
  ratio_head: {ko: 수익비, en: Benefit–cost ratio}
  return_head: {ko: 내부수익률, en: Rate of return}
  household: {ko: 가구 유형, en: Household}
  basis: {ko: 평가 방법, en: Basis}
  on_baseline: {ko: 기준 가정, en: The baseline}
  own_entry_age: {ko: 그림의 가입 연령 적용, en: With the chart's age at entry}
  cohort_tables: {ko: 임금상승률과 할인율도 고정, en: Then constant wage growth and discount rate}
  one_table: {ko: 생명표도 하나로 고정, en: Then one life table for all cohorts}
  constant_rates: {ko: "임금상승률·할인율 고정, 법정 급여", en: "Constant rates, full benefits"}
  promised: {ko: "기준 가정, 법정 급여", en: "Baseline, full benefits"}
  payable: {ko: "기준 가정, 소진 후 급여 삭감", en: "Baseline, benefits cut"}
  payg: {ko: "기준 가정, 소진 후 보험료 인상", en: "Baseline, contributions raised"}
  explorer.entry_year: {ko: "가입 연도", en: "Year of entry"}
  explorer.internal_rate_of_return: {ko: "실질 내부수익률", en: "Real rate of return"}
  explorer.net_benefit: {ko: "순이전액(급여 − 보험료)", en: "Net transfer: benefits less contributions"}
  explorer.law.why:
    ko: 개정법은 시행 뒤의 가입기간에만 적용되므로, 그 전에 납부를 마친 가입자의 수치는 달라지지 않는다.
    en: An amendment applies only to later service, so it changes nothing for a member who had finished paying by then.
  explorer.discount_rate.why:
    ko: 내부수익률은 할인율과 무관하다.
    en: The rate of return does not depend on the discount rate.
tables:
  member_types:
    ko: "가입종별 보험료와 급여({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "Contributions and benefits by type of member ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "1999년 현재가치, {{ p.contribution_years | years }} 가입. 차례로 {{ members.workplace.entry_year | year }}, {{ members.regional.entry_year | year }}에 가입하며 월소득은 {{ members.workplace.income | won }}, {{ members.regional.income | won }}이다. {% if never_enacted %}입법되지 않은 보험료율 경로를 가정한다. {% endif %}원문 표 V-1에 대응한다."
      en: "Present values at 1999, for {{ p.contribution_years | years }} of service. Entry is in {{ members.workplace.entry_year | year }} and {{ members.regional.entry_year | year }}, on {{ members.workplace.income | won }} and {{ members.regional.income | won }} a month{% if never_enacted %}, with a path of contributions that was never enacted{% endif %}. Corresponds to the study's Table V-1."
    source: [choi1999, own]
  member_type_steps:
    ko: "가입종별 차이의 분해({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "From the employee to the individually insured ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "1999년 현재가치, {{ p.contribution_years | years }} 가입. 각 행은 위 행의 변경을 포함한다."
      en: "Present values at 1999, for {{ p.contribution_years | years }} of service. Each row keeps the changes above it."
    source: [own]
  under_declaring:
    ko: "소득 하향 신고의 효과({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "The effect of under-declaring income ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "1999년 현재가치, {{ p.contribution_years | years }} 가입. {{ members.regional.entry_year | year }}에 가입한 평균소득의 지역가입자.{% if never_enacted %} 입법되지 않은 보험료율 경로를 가정한다.{% endif %}"
      en: "Present values at 1999, for {{ p.contribution_years | years }} of service. An individually insured average earner who joins in {{ members.regional.entry_year | year }}{% if never_enacted %}, on a path of contributions that was never enacted{% endif %}."
    source: [own]
  incomes:
    ko: "소득계층별 보험료와 급여({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "Contributions and benefits by income ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "1999년 현재가치, {{ p.entry_year | year }}부터 {{ p.contribution_years | years }} 가입. 월소득은 차례로 {{ pay.low_income | won }}, {{ pay.middle_income | won }}, {{ pay.high_income | won }}이다. 원문 표 V-2에 대응한다."
      en: "Present values at 1999, for {{ p.contribution_years | years }} of service. Entry in {{ p.entry_year | year }}, on {{ pay.low_income | won }}, {{ pay.middle_income | won }} and {{ pay.high_income | won }} a month. Corresponds to the study's Table V-2."
    source: [choi1999, own]
  private:
    ko: "국민연금과 개인연금({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "The National Pension and a personal pension ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "1999년 현재가치, {{ p.contribution_years | years }} 가입. 원문 표 V-3에 대응한다."
      en: "Present values at 1999, for {{ p.contribution_years | years }} of service. Corresponds to the study's Table V-3."
    source: [choi1999, own]
  cohorts:
    ko: "가입 세대별 보험료와 급여({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "Contributions and benefits by year of entry ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "평균소득의 {{ p.member_type | term }}, {{ p.contribution_years | years }} 가입. 마지막 세대의 보험료율은 최고 {{ top_rate | pct(None) }}{% if never_enacted %}로, 입법되지 않은 경로{% endif %}이다. 1999년 현재가치. 원문 표 V-4에 대응한다."
      en: "{{ p.member_type | term }} average earners with {{ p.contribution_years | years }} of service. The last cohort's contribution rate reaches {{ top_rate | pct(None) }}{% if never_enacted %}, on a path that was never enacted{% endif %}. Present values at 1999. Corresponds to the study's Table V-4."
    source: [choi1999, own]
  experiments:
    ko: "가정별 수익비와 내부수익률"
    en: "Ratio and return with one assumption changed at a time"
    note:
      ko: "첫 행의 가정은 {{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }}, {% if never_enacted %}입법되지 않은 {% endif %}최고 {{ top_rate | pct(None) }}의 보험료율이다."
      en: "The first row has the {{ p.law | term }}, a real discount rate of {{ p.discount_rate | pct(None) }} and a contribution rate of up to {{ top_rate | pct(None) }}{% if never_enacted %}, on a path that was never enacted{% endif %}."
    source: [own]
  scorecard:
    ko: "원문 표 V-1부터 V-4까지의 재현 결과"
    en: "How closely the study's Tables V-1 to V-4 are rebuilt"
    note:
      ko: "정의상 정해지는 수치, 0, 중복된 수치는 검증 대상에서 제외하였다. 재현은 원문이 밝힌 방법으로 허용 오차 안에 든 수치이다."
      en: "Tests leave out figures true by definition, zeros and repeats. A match is within tolerance by the method that the study states."
    source: [choi1999, own]
  printed_groups:
    ko: "원문 표 V-1, V-2, V-3과 재계산 결과(1999년 가정)"
    en: "The study's Tables V-1 to V-3 and the rebuilt figures (1999 assumptions)"
    source: [choi1999, own]
  printed_cohorts:
    ko: "원문 표 V-4와 재계산 결과(1999년 가정)"
    en: "The study's Table V-4 and the rebuilt figures (1999 assumptions)"
    note:
      ko: "입법되지 않은 보험료율 인상안을 가정한 값이다. 원문은 2008년 가입자의 값만 소수 첫째 자리까지 제시하였다."
      en: "Both assume a rise in contributions that was never enacted. The study gives the figure for 2008 to one decimal place only."
    source: [choi1999, own]
  households:
    ko: "{{ p.birth_year | year }}생 평균소득자의 가구 유형별 수익비(기준 가정)"
    en: "The benefit–cost ratio of an average earner born in {{ p.birth_year | year }}, by household (baseline)"
    note:
      ko: "{{ first_age | age }}부터 가입하며, 코호트 사망률을 쓰고 기금 운용수익률(장기 실질 {{ fund_return | pct }})로 할인하였다. 삭감은 기금 소진 후 급여를 보험료 수입에 맞추는 경우이다."
      en: "Insured from {{ first_age | age }}, on cohort mortality, discounted at the fund's return (a real {{ fund_return | pct }} in the long run). A cut brings benefits down to what contributions can pay once the fund is gone."
    source: [nps_act, valuation2023, own]
  bases:
    ko: "평가 방법에 따른 {{ p.birth_year | year }}생 평균소득자의 현행 수익비"
    en: "Today's ratio for an average earner born in {{ p.birth_year | year }}, on four bases"
    note:
      ko: "{{ p.household | term }}, 법정 급여 기준. 가입 연령은 첫 행이 {{ first_age | age }}, 나머지가 {{ own_first_age | age }}이다. 마지막 행만 앞으로의 수명 연장을 반영하지 않는다."
      en: "A {{ p.household | term(lower=True) }}, paid in full. Entry is at {{ first_age | age }} in the first row and {{ own_first_age | age }} in the others. All but the last allow for lives that go on lengthening."
    source: [nps_act, wpp2024, valuation2023, own]
  survival:
    ko: "생존 가정별 현행 수익비(임금상승률·할인율 고정)"
    en: "Today's benefit–cost ratio by what is assumed of survival (constant rates)"
    note:
      ko: "{{ p.birth_year | year }}생 평균소득자, 법정 급여 기준, 실질 할인율 {{ p.today_discount_rate | pct(None) }}. 연수는 가입 시점의 기대 수급기간이다. 둘째 행과 마지막 행은 {{ p.household | term }}이며, 마지막 행은 유엔의 {{ analysis.LATER_TABLE_YEAR | year }} 전망 생명표에 따른다."
      en: "An average earner born in {{ p.birth_year | year }}, with full benefits, at a real discount rate of {{ p.today_discount_rate | pct(None) }}. Years are those of payment, as expected at entry. The second and last rows are a {{ p.household | term(lower=True) }}, the last on the UN's projected life table for {{ analysis.LATER_TABLE_YEAR | year }}."
    source: [nps_act, wpp2024, own]
  today:
    ko: "2025년 개혁 전후의 출생연도별·소득별 수익비와 내부수익률"
    en: "Ratio and return by year of birth and income, before and after the 2025 reform"
    note:
      ko: "{{ p.household | term }}, 실질 할인율 {{ p.today_discount_rate | pct(None) }}. 개정 전과 현행의 법정 급여가 모두 지급된다고 가정한다. 소득은 차례로 A값의 {{ multiples.low_income | num(None) }}배, A값, A값의 {{ multiples.high_income | num(None) }}배이다."
      en: "A {{ p.household | term(lower=True) }}, at a real discount rate of {{ p.today_discount_rate | pct(None) }}, if both laws pay benefits in full. The average income is A, and the others are {{ multiples.low_income | num(None) }} and {{ multiples.high_income | num(None) }} times that."
    source: [nps_act, wpp2024, own]
  reform:
    ko: "2025년 개혁에 따른 순이전액의 변화({{ this_year | year }} 현재가치)"
    en: "The change in the net transfer from the 2025 reform, valued at {{ this_year | year }}"
    note:
      ko: "{{ p.household | term }}, 실질 할인율 {{ p.today_discount_rate | pct(None) }}. 개정 전과 현행의 법정 급여가 모두 지급된다고 가정한다. 소득은 차례로 A값의 {{ multiples.low_income | num(None) }}배, A값, A값의 {{ multiples.high_income | num(None) }}배이다."
      en: "A {{ p.household | term(lower=True) }}, at a real discount rate of {{ p.today_discount_rate | pct(None) }}, if both laws pay benefits in full. The average income is A, and the others are {{ multiples.low_income | num(None) }} and {{ multiples.high_income | num(None) }} times that."
    source: [nps_act, wpp2024, own]
  baseline:
    ko: "{{ p.birth_year | year }}생 평균소득자의 2025년 개혁 전후 수익비({{ own_first_age | age }} 가입)"
    en: "The ratio of an average earner born in {{ p.birth_year | year }}, before and after the 2025 reform (entry at {{ own_first_age | age }})"
    note:
      ko: "{{ p.household | term }}, {{ this_year | year }} 현재가치. 마지막 두 행은 기금 소진 후 급여를 보험료 수입에 맞추어 삭감하거나 보험료율을 부과방식 비용률로 올리는 경우이다. 소진 전에 납부를 마친 가입자는 보험료 인상의 영향을 받지 않는다."
      en: "A {{ p.household | term(lower=True) }}, valued at {{ this_year | year }}. In the last two rows, once the fund is gone, benefits are cut to what contributions can pay, or contributions rise to the cost rate. A member who has stopped paying by then escapes the rise."
    source: [nps_act, valuation2023, own]
figures:
  flows:
    ko: "급여는 보험료보다 나중에 지급되므로 할인의 영향을 더 받는다"
    en: "Benefits come later than contributions, so discounting weighs on them more"
    note:
      ko: "1999년 불변가격이며 할인하지 않은 금액이다."
      en: "In 1999 prices, not discounted."
    source: [own]
  member_types:
    ko: "{{ members.workplace.entry_year | year }}에 가입한 근로자의 수익비는 {{ members.regional.entry_year | year }}에 가입한 {{ type_order | word(above=\"자영자보다 높다\", below=\"자영자보다 낮다\", same=\"자영자와 같다\") }}({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "An employee who joined in {{ members.workplace.entry_year | year }} has {{ type_order | word(above=\"a higher ratio than\", below=\"a lower ratio than\", same=\"the same ratio as\") }} a self-employed entrant of {{ members.regional.entry_year | year }} ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "원문 그림 V-1에 대응한다."
      en: "Corresponds to the study's Chart V-1."
    source: [choi1999, own]
  member_type_steps:
    ko: "가입 연도를 맞추면 {% if order_reverses %}근로자의 우위가 사라진다{% else %}근로자의 수익비는 {{ same_entry | num(2) }}이다{% endif %}"
    en: "With the same year of entry, the employee's {% if order_reverses %}lead disappears{% else %}ratio is {{ same_entry | num(2) }}{% endif %}"
    note:
      ko: "사업장가입자의 조건을 차례로 지역가입자의 것으로 바꾼 결과이다({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정). 증감은 반올림 전의 값으로 계산하였다."
      en: "Each step gives the employee one more feature of the individually insured ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }}). Steps are taken before rounding."
    source: [own]
  incomes:
    ko: "수익비는 소득이 낮을수록 높다({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "The lower the income, the higher the ratio ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "원문 그림 V-2, V-3에 대응한다."
      en: "Corresponds to the study's Charts V-2 and V-3."
    source: [choi1999, own]
  private:
    ko: "보험료가 같을 때 국민연금의 급여는 {{ plan_order | word(above=\"개인연금보다 많다\", below=\"개인연금보다 적다\", same=\"개인연금과 같다\") }}({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "For the same contributions, the National Pension pays {{ plan_order | word(above=\"more than\", below=\"less than\", same=\"as much as\") }} a personal pension ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "원문 그림 V-4에 대응한다."
      en: "Corresponds to the study's Chart V-4."
    source: [choi1999, own]
  cohorts:
    ko: "후세대의 수익비는 초기 {{ cohort_order | word(above=\"가입자보다 높다\", below=\"가입자보다 낮다\", same=\"가입자와 같다\") }}({{ p.law | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "Later entrants do {{ cohort_order | word(above=\"better than\", below=\"worse than\", same=\"as well as\") }} the first ({{ p.law | term }}, real discount rate of {{ p.discount_rate | pct(None) }})"
    note:
      ko: "평균소득의 {{ p.member_type | term }}, {{ p.contribution_years | years }} 가입. 마지막 세대의 보험료율은 최고 {{ top_rate | pct(None) }}{% if never_enacted %}로, 입법되지 않은 경로{% endif %}이다. 원문 그림 V-5에 대응한다."
      en: "{{ p.member_type | term }} average earners with {{ p.contribution_years | years }} of service. The last cohort's contribution rate reaches {{ top_rate | pct(None) }}{% if never_enacted %}, on a path that was never enacted{% endif %}. Corresponds to the study's Chart V-5."
    source: [choi1999, own]
  discount:
    ko: "할인율이 높을수록 수익비는 낮아진다"
    en: "The higher the discount rate, the lower the ratio"
    note:
      ko: "평균소득의 {{ p.member_type | term }}, {{ p.contribution_years | years }} 가입. 마지막 세대의 보험료율은 최고 {{ top_rate | pct(None) }}{% if never_enacted %}로, 입법되지 않은 경로{% endif %}이다."
      en: "{{ p.member_type | term }} average earners with {{ p.contribution_years | years }} of service. The last cohort's contribution rate reaches {{ top_rate | pct(None) }}{% if never_enacted %}, on a path that was never enacted{% endif %}."
    source: [own]
  today:
    ko: "개혁 전후 모두 소득이 낮을수록 수익비가 높다"
    en: "Before and after the reform, a lower income gives a higher ratio"
    note:
      ko: "점선은 개정 전 법이다. 법정 급여가 모두 지급된다고 가정한다."
      en: "Dashed lines are the 2007 law. Benefits are paid in full."
    source: [nps_act, wpp2024, own]
  reform:
    ko: "법정 급여끼리 비교하면 2025년 개혁{% if heaviest %}의 부담은 {% if open_ended %}{{ heaviest.first_year | year }} 이후 출생한{% else %}{{ heaviest_years | spans }}년생{% endif %} {{ heaviest.income_class | term }}에서 가장 크다{% else %}으로 손해를 보는 세대는 없다{% endif %}"
    en: "If both laws paid in full, the 2025 reform would {% if heaviest %}weigh most on those with {{ heaviest.income_class | term(lower=True) }} born {% if open_ended %}from {{ heaviest.first_year | year }}{% else %}in {{ heaviest_years | spans }}{% endif %}{% else %}cost no cohort anything{% endif %}"
    note:
      ko: "{{ p.today_entry_age | age }}부터 가입한 {{ p.household | term }}, 실질 임금상승률 {{ p.today_wage_growth | pct(None) }}, 실질 할인율 {{ p.today_discount_rate | pct(None) }}. 소득은 차례로 A값의 {{ multiples.low_income | num(None) }}배, A값, A값의 {{ multiples.high_income | num(None) }}배이다."
      en: "A {{ p.household | term(lower=True) }} insured from {{ p.today_entry_age | age }}, with real wage growth of {{ p.today_wage_growth | pct(None) }} and a real discount rate of {{ p.today_discount_rate | pct(None) }}. The average income is A, and the others are {{ multiples.low_income | num(None) }} and {{ multiples.high_income | num(None) }} times that."
    source: [nps_act, wpp2024, own]
  explorer:
    ko: "원문의 방법으로 계산한 소득·가입 연도별 국민연금 수익비"
    en: "The National Pension's benefit–cost ratio by income and year of entry, by the study's method"
    note:
      ko: "{{ p.contribution_years | years }} 납부하고 본인이 {{ p.old_age_years | years }}, 유족이 {{ p.survivor_years | years }} 받는 {{ p.member_type | term }} 기준이며, 실질 임금상승률은 연 {{ p.wage_growth | pct(None) }}이다. 보험료는 사용자 부담분을 포함하고, 금액은 {{ base_year | year }}의 현재가치이다. {% if p.contribution_schedule %}보험료율은 지정한 경로를 따른다.{% else %}1998년 법의 보험료율은 입법되지 않은 1997년 인상안을 따른다.{% endif %}"
      en: "The member is {{ p.member_type | term(lower=True) }}, pays for {{ p.contribution_years | years }} and draws for {{ p.old_age_years | years }}; a survivor then draws for {{ p.survivor_years | years }}. Real wage growth is {{ p.wage_growth | pct(None) }} a year. Contributions include any employer's share, and money is a present value at {{ base_year | year }}. {% if p.contribution_schedule %}Contributions follow the chosen path.{% else %}Under the 1998 law, contributions follow a plan of 1997 that was never enacted.{% endif %}"
    source: [choi1999, own]
