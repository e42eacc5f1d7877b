terms:
  "2007": {ko: 2007년 개정법, en: 2007 law, colour: orange}
  neutral_deferral_rate: {ko: 중립 증액률, en: Neutral increase, format: "percent:1"}
  neutral_early_rate: {ko: 중립 감액률, en: Neutral reduction, format: "percent:1"}
  value_at_pension_age: {ko: 수급개시연령 청구의 가치, en: Value if claimed on time, format: "million_won:0"}
  best_claim_shift: {ko: 가치가 최대인 시점, en: Best date, format: months_late}
  best_gain: {ko: 최대 이득, en: Best gain, format: "percent:1"}
  life_expectancy: {ko: 기대여명 방식, en: Life-expectancy method, colour: grey}
  life_table: {ko: 생명표 방식, en: Life-table method, colour: red}

  early_rate: {ko: 연 감액률, en: Reduction a year, format: "percent:1"}
  early_step: {ko: 감액의 단위, en: Counted in steps of, format: months}
  early_least_years: {ko: 필요한 가입기간, en: Service needed, format: years}
  earliest_factor: {ko: 5년 조기 지급률, en: Paid five years early, format: "percent:0"}
  deferral_rate: {ko: 연 증액률, en: Increase a year, format: "percent:1"}
  no_deferral: {ko: 없음, en: none}
  country: {ko: 국가, en: Country}
  united_states: {ko: 미국, en: United States}
  japan: {ko: 일본, en: Japan}
  canada: {ko: 캐나다, en: Canada}
  switzerland: {ko: 스위스, en: Switzerland}
  finland: {ko: 핀란드, en: Finland}
  france: {ko: 프랑스, en: France}
  germany: {ko: 독일, en: Germany}
  austria: {ko: 오스트리아, en: Austria}
  spain: {ko: 스페인, en: Spain}
  belgium: {ko: 벨기에, en: Belgium}
  normal_age: {ko: 수급개시연령, en: Pension age, format: age}
  earliest_age: {ko: 최저 연령, en: Earliest age, format: age}
  early_condition: {ko: 조기수급 요건, en: Condition}
  age_only: {ko: 연령, en: Age}
  long_service: {ko: 장기 가입, en: Service}
  service_and_income: {ko: "장기 가입, 소득", en: "Service, income"}
  reduction_low: {ko: 최저 감액률, en: Lowest reduction, format: "percent:1"}
  reduction_high: {ko: 최고 감액률, en: Highest reduction, format: "percent:1"}
  increase_low: {ko: 최저 증액률, en: Lowest increase, format: "percent:1"}
  increase_high: {ko: 최고 증액률, en: Highest increase, format: "percent:1"}

  rise_male: {ko: 남성 증액률, en: "Increase, men", format: "percent:1"}
  rise_female: {ko: 여성 증액률, en: "Increase, women", format: "percent:1"}
  cut_male: {ko: 남성 감액률, en: "Reduction, men", format: "percent:1"}
  cut_female: {ko: 여성 감액률, en: "Reduction, women", format: "percent:1"}
  calculation: {ko: 계산, en: Calculation}
  precise_rate: {ko: 중립 증액률, en: Neutral increase, format: "percent:2"}
  study_method: {ko: 기대여명 방식, en: Life-expectancy method}
  table_expectancy: {ko: "같은 방식, 생명표의 기대여명", en: "The same, on the life table's expectancies"}
  annuity_if_alive: {ko: "종신연금, 1년 뒤의 생존은 확실", en: "Life annuity, sure to survive the wait"}
  annuity: {ko: 종신연금(생명표 방식), en: Life annuity (life-table method)}
  rise_by_life_expectancy: {ko: 증액률(기대여명), en: "Increase, by expectancy", format: "percent:1"}
  rise_by_life_table: {ko: 증액률(생명표), en: "Increase, by life table", format: "percent:1"}
  cut_by_life_expectancy: {ko: 감액률(기대여명), en: "Reduction, by expectancy", format: "percent:1"}
  cut_by_life_table: {ko: 감액률(생명표), en: "Reduction, by life table", format: "percent:1"}

  claim_age: {ko: 청구 연령, en: Age at claim, format: age}
  share_of_pension: {ko: 지급률, en: Share of the pension, format: "percent:1"}
  law_2011: {ko: 2011년의 법, en: Law in 2011, colour: "2007"}
  proposal: {ko: 원문의 제안, en: Proposal, colour: red}
  law_today: {ko: 현행법, en: Today's law, colour: "2025"}
  law_chosen: {ko: 가정한 규정, en: The assumed law, colour: sky}
  further_reduced: {ko: 추가 감액 후, en: Further reduced}
  neutral: {ko: 중립, en: Neutral}
  lifetime_change: {ko: 생애 급여의 손익, en: Lifetime gain, format: "percent:1"}
  service_years: {ko: 가입기간, en: Service, format: years}

  early_mean: {ko: 조기 5년의 중립 조정률 평균, en: "Mean neutral rate, five years before"}
  margin: {ko: 당시 감액률과의 차이, en: Its margin over the reduction of 2011}
  late_mean: {ko: 연기 5년의 중립 조정률 평균, en: "Mean neutral rate, five years after"}
  with_margin: {ko: 차이를 더한 값, en: With the margin}
  monthly_rate: {ko: 월 증액률(반올림), en: "A month, rounded"}
  yearly_rate: {ko: 연 증액률, en: A year}
  not_recomputed: {ko: "5년 조기, 정지 후 재산정 없음", en: "Five years early, suspended, not recomputed"}
  recomputed: {ko: "5년 조기, 정지 후 재산정", en: "Five years early, suspended and recomputed"}
  deferred_once: {ko: "1년 연기, 일하면서 수급", en: "A year late, then drawn in work"}
  deferred_twice: {ko: "1년 연기, 일하는 동안 다시 연기", en: "A year late, then deferred again in work"}

  served_20: {ko: 20년 가입, en: 20 years of service}
  served_25: {ko: 25년 가입, en: 25 years of service}
  lifetime_amount: {ko: 생애 급여, en: Lifetime benefits, format: "million_won:2"}
  fixed_term: {ko: 확정 기간 수급, en: On a fixed term}
  published_male: {ko: 남성(원문), en: "Men, study", format: "percent:1"}
  computed_male: {ko: 남성(재계산), en: "Men, rebuilt", format: "percent:2"}
  published_female: {ko: 여성(원문), en: "Women, study", format: "percent:1"}
  computed_female: {ko: 여성(재계산), en: "Women, rebuilt", format: "percent:2"}
  published_20: {ko: 원문(20년 가입), en: "Study, 20 years", format: "percent:1"}
  published_25: {ko: 원문(25년 가입), en: "Study, 25 years", format: "percent:1"}
  published_amount: {ko: 원문의 금액, en: "Amount, study", format: "million_won:2"}
  computed_amount: {ko: 재계산한 금액, en: "Amount, rebuilt", format: "million_won:2"}
  published_ratio: {ko: 원문의 비율, en: "Ratio, study", format: "percent:1"}
  computed_ratio: {ko: 재계산한 비율, en: "Ratio, rebuilt", format: "percent:1"}
  full: {ko: 감액 전 연금, en: Full pension}
  working: {ko: 재직자노령연금, en: Working pensioner}
  deferred_1: {ko: 1년 연기(연 6%), en: One year late at 6%}
  deferred_2: {ko: 2년 연기(연 6%), en: Two years late at 6%}
  deferred_4: {ko: 4년 연기(연 6%), en: Four years late at 6%}
  proposed_1: {ko: 1년 연기(연 7.2%), en: One year late at 7.2%}
  proposed_2: {ko: 2년 연기(연 7.2%), en: Two years late at 7.2%}

  claim_shift: {ko: 수급개시연령과의 차이, en: Months from pension age, format: months}
  situation: {ko: 상황, en: Situation}
  alone: {ko: 소득활동 없는 단독가구, en: "Alone, not working", colour: black}
  in_work: {ko: 소득활동, en: In work, colour: red}
  partly_deferred: {ko: 부분 연기, en: Partly deferred, colour: sky}
  leaves_survivor: {ko: 유족연금을 남김, en: Leaves a survivor, colour: grey}
  may_survive: {ko: 유족연금을 받음, en: May be a survivor}
  expected_value: {ko: 기대 현재가치, en: Expected present value, format: "million_won:0"}
  gain_earliest: {ko: 5년 조기의 손익, en: Five years early, format: "percent:1"}
  gain_latest: {ko: 5년 연기의 손익, en: Five years late, format: "percent:1"}
  monthly_pension: {ko: 월 연금액, en: Monthly pension, format: won}
  break_even_plain: {ko: 손익분기(할인 전), en: "Break-even age, undiscounted", format: "age:1"}
  break_even_discounted: {ko: 손익분기(할인 후), en: "Break-even age, discounted", format: "age:1"}
  chance_of_reaching: {ko: 도달 확률, en: Chance of reaching it, format: "percent:0"}
  remaining_years: {ko: 기대여명, en: Life expectancy, format: "years:1"}
  unchanged: {ko: 고정 가정, en: Static assumptions}
  other_sex: {ko: 다른 성별, en: The other sex}
  no_discounting: {ko: 할인율 0%, en: No discounting}
  high_discounting: {ko: 할인율 5%, en: Discounting at 5%}
  frail: {ko: 생명표 사망률의 두 배, en: Twice the table's mortality}
  robust: {ko: 생명표 사망률의 절반, en: Half the table's mortality}
  after_horizon: {ko: 100세까지 없음, en: not by 100}
  barred: {ko: 불가, en: barred}

  basis: {ko: 가정, en: Assumptions}
  both_sexes: {ko: 남녀 공통, en: Both}
  period_table: {ko: 고정 가정, en: Static assumptions}
  choosing_now: {ko: "기준 가정, 청구를 앞둔 세대", en: "Baseline, choosing now"}
  young_cohort: {ko: "기준 가정, 청년 세대", en: "Baseline, young cohort"}
  choosing_now_born: {ko: "기준 가정, {{ born_now | year }}생", en: "Baseline, born {{ born_now | year }}"}
  young_cohort_born: {ko: "기준 가정, {{ born_young | year }}생", en: "Baseline, born {{ born_young | year }}"}
  longer_lives: {ko: 청년 세대의 사망률 적용, en: With a young cohort's mortality}
  fund_discount: {ko: 기금 운용수익률로 할인, en: And discounted at the fund's return}
  growing_a: {ko: A값 상승 반영(기준 가정), en: And with A growing (the baseline)}
  best_years: {ko: 가장 유리한 시점, en: Best date, format: years}
  one_year_cut: {ko: 1년 조기 감액률, en: Reduction for one year, format: "percent:1"}
  one_year_rise: {ko: 1년 연기 증액률, en: Increase for one year, format: "percent:1"}
  latest_factor: {ko: 5년 연기 지급률, en: Paid five years late, format: "percent:0"}
  legal_increase: {ko: "{{ rules | term }} {{ legal.one_year_rise | pct }}", en: "{{ rules | term }}, {{ legal.one_year_rise | pct }}"}
  on_time: {ko: 수급개시연령 청구, en: Claim at pension age}

  stated_path: {ko: 임금상승률 경로, en: Path of wages}
  level_rate: {ko: 단일 할인율, en: Level rate}
  benefit_ratio: {ko: 수익비, en: Benefit–cost ratio, format: "number:1"}
  "0.5": {ko: 0.5A, en: 0.5A}
  "1.0": {ko: A, en: A}
  "1.5": {ko: 1.5A, en: 1.5A}
  "2.0": {ko: 2A, en: 2A}
  "1999_10": {ko: 1999년부터 10년, en: 10 years from 1999}
  "1999_20": {ko: 1999년부터 20년, en: 20 years from 1999}
  "1999_30": {ko: 1999년부터 30년, en: 30 years from 1999}
  "2008_10": {ko: 2008년부터 10년, en: 10 years from 2008}
  "2008_20": {ko: 2008년부터 20년, en: 20 years from 2008}
  "2008_30": {ko: 2008년부터 30년, en: 30 years from 2008}

  explorer.best_claim_shift: {ko: "가장 유리한 청구(수급개시연령 대비)", en: "Best date, against pension age"}
  explorer.best_gain: {ko: "그때의 생애 급여 이득", en: "Lifetime gain at that date"}
  explorer.gain_latest: {ko: "5년 연기할 때의 손익", en: "Gain from claiming five years late"}
  explorer.work_income.why:
    ko: 근로소득은 ‘소득활동’ 선만 바꾸며, 감액이 연금의 절반에 이르면 그 선도 더 내려가지 않는다.
    en: Earnings move only the line “In work”, and no further once they have cut the pension by half.
tables:
  rule_history:
    ko: 조기수급과 연기수급 규정의 변천
    en: Early and deferred pensions under each law
    note:
      ko: 각 법의 최종 규정이다. 2007년 개정법의 증액률은 원문 발표 당시 6%였다.
      en: Each law as it last stood. The increase under the 2007 law was 6% when the study was written.
    source: [nps_act, kim2011]
  other_countries:
    ko: 주요국의 연간 감액률과 증액률(2009년 무렵)
    en: Yearly reductions and increases in other countries, about 2009
    note:
      ko: 원문 표 8, 남성 기준이다. 핀란드의 증액은 68세부터 적용된다. 명목확정기여 방식인 이탈리아와 스웨덴은 정해진 비율이 없어 제외하였다.
      en: From the study's Table 8, for men. Finland's increase applies from 68. Italy and Sweden, whose notional accounts need no stated rate, are left out.
    source: [kim2011]
  by_age:
    ko: 연령별 보험수리적 중립 조정률(재계산)
    en: Actuarially neutral adjustments by age, rebuilt
    note:
      ko: "{{ p.method | term }}, 실질 할인율 {{ p.discount_rate | pct }} 기준이다. 증액률은 그 연령에서 1년 연기할 때, 감액률은 한 살 위에서 그 연령으로 앞당길 때의 값이다."
      en: "{{ p.method | term }}, at a real {{ p.discount_rate | pct }}. The increase is for waiting a year from the age shown; the reduction is for claiming at that age instead of a year later."
    source: [kim2011, own]
  method_gap:
    ko: 두 방식의 차이 분해
    en: From life expectancy to a life annuity
    note:
      ko: "{{ p.pension_age | age }}에서 1년 연기할 때의 중립 증액률이다."
      en: The neutral increase for waiting a year from {{ p.pension_age | age }}.
    source: [kim2011, wpp2024, own]
  schedules:
    ko: 청구 연령별 지급률
    en: The pension at each claiming age
    note:
      ko: 수급개시연령의 연금에 대한 비율이다. 중립 지급률은 {{ p.sex | term }}, {{ p.method | term }}, 실질 할인율 {{ p.discount_rate | pct }} 기준이다.
      en: As a share of the pension at pension age. The neutral column is for {{ p.sex | term(lower=True) }}, by the {{ p.method | term(lower=True) }}, at a real {{ p.discount_rate | pct }}.
    source: [kim2011, nps_act, own]
  proposed_rate:
    ko: 원문이 증액률을 도출한 과정
    en: How the study reaches its increase
    note:
      ko: 원문의 값은 원문 표 11의 남성 수치로 구하였다. 남성과 여성은 {{ p.method | term }}, 실질 할인율 {{ p.discount_rate | pct }}, 수급개시연령 {{ p.pension_age | age }} 기준의 재계산이다.
      en: The study's column is from the men's rates in its Table 11. The others are rebuilt by the {{ p.method | term(lower=True) }}, at a real {{ p.discount_rate | pct }} and a pension age of {{ p.pension_age | age }}.
    source: [kim2011, own]
  pauses:
    ko: 수급 중에 다시 일하는 경우
    en: Going back to work after a claim
    note:
      ko: "{{ p.pause_after | months }} 받은 뒤 {{ p.pause_months | months }} 일한다. 지급률과 연금액은 그 뒤의 값이고, 손익은 일하지 않고 수급개시연령에 청구할 때와 비교한 값이다. 일하면서 받는 연금에는 월 소득 {{ p.work_income | won }}에 따른 감액을 적용하였다."
      en: The pension is drawn for {{ p.pause_after | months }}, and work lasts {{ p.pause_months | months }}. Shares and amounts are those paid afterwards, and gains are against a claim at pension age with no work. A pension drawn in work meets the earnings test on {{ p.work_income | won }} a month.
    source: [nps_act, kim2011, wpp2024, own]
  short_service:
    ko: 가입기간이 짧은 사람의 5년 조기수급
    en: Claiming five years early after a short career
    note:
      ko: 앞의 두 열은 지급률이고, 손익은 가정한 폭만큼 추가 감액할 때 수급개시연령 청구와 비교한 값이다.{% if own_law %} 추가 감액은 가정한 규정의 지급률에서 뺀다.{% endif %}
      en: The first two columns are shares of the pension. The gain is with the further reduction, whose size is assumed, against a claim at pension age.{% if own_law %} It comes off the assumed law's share.{% endif %}
    source: [kim2011, own]
  by_discount_rate:
    ko: 실질 할인율별 중립 조정률
    en: Neutral adjustments by real discount rate
    note:
      ko: "{{ p.pension_age | age }}에서 1년을 연기하거나 앞당길 때의 값이다."
      en: For one year either side of {{ p.pension_age | age }}.
    source: [kim2011, wpp2024, own]
  scorecard:
    ko: 김원섭 외(2011)의 수치와 재계산 결과의 대조
    en: The figures of Kim et al. (2011) beside the rebuilt ones
    note:
      ko: 보정에 쓴 수치와 다른 수치에서 정해지는 수치는 검증 대상에서 제외하였다. 계산할 수 없는 수치는 재현하지 못한 것으로 세었고 오차에는 넣지 않았다. 원문 표 3의 역추정 산식은 그 표에 맞추어 고른 것이다.
      en: Tests leave out fitted figures and those that follow from others. A figure that cannot be computed is no match, and has no error. The inferred method for Table 3 was chosen to fit it.
    source: [kim2011, own]
  study_3:
    ko: "소득계층별 수익비: 원문 표 3과 재계산(2007년 개정법)"
    en: "Benefit–cost ratios by income: the study's Table 3, rebuilt (2007 law)"
    note:
      ko: 원문이 2008년 재정계산에서 인용한 수치이다. 1999년 가입자는 지역가입자이다. 재계산은 30세에 가입한 유배우 남성을 가정하였다.
      en: The study quotes them from the 2008 actuarial review. Entrants of 1999 are individually insured. The rebuilt ratios assume a married man who joins at 30.
    source: [kim2011, wpp2024, own]
  study_3_inferred:
    ko: "소득계층별 수익비: 원문 표 3에 맞춘 방식(2007년 개정법)"
    en: "Benefit–cost ratios by income: conventions fitted to the study's Table 3 (2007 law)"
    note:
      ko: 59세에 가입을 마치고 유족연금 없이 {{ evidence.years_drawn_3 | years }}을 받으며, 원문 표 9의 임금상승률로 할인한다. {{ tried_3 | num }}가지 방식을 시험하여 골랐으므로 검증이 아니다.
      en: Careers end at 59, the pension lasts {{ evidence.years_drawn_3 | years }} with no survivor, and the discount rates are those of the study's Table 9. Chosen among {{ tried_3 | num }} variants, so no test.
    source: [kim2011, own]
  study_11:
    ko: "중립 증액률: 원문 표 11과 단일 할인율에 의한 재계산"
    en: "The neutral increase: the study's Table 11, rebuilt at a level rate"
    source: [kim2011, own]
  study_11_path:
    ko: "중립 증액률: 원문 표 11과 재계산"
    en: "The neutral increase: the study's Table 11, rebuilt"
    note:
      ko: 임금상승률 경로는 {{ evidence.claim_year | year }}부터이고, 단일 할인율은 역산한 {{ evidence.rate_11 | pct }}이다.
      en: The path of wages is from {{ evidence.claim_year | year }}, and the level rate is the fitted {{ evidence.rate_11 | pct }}.
    source: [kim2011, own]
  study_5_amounts:
    ko: "수급 방식별 생애 급여: 원문 표 5와 재계산"
    en: "Lifetime benefits by way of claiming: the study's Table 5, rebuilt"
    note:
      ko: 소득 수준은 20년 가입자의 감액 전 연금에, 두 할인율은 2년 연기의 비율에 맞추었다.
      en: The income level is fitted to the full pension after 20 years, and the two discount rates to the ratios for two years' deferral.
    source: [kim2011, own]
  study_5:
    ko: "재직자노령연금 대비 생애 급여: 원문 표 5와 단일 할인율에 의한 재계산"
    en: "Lifetime benefits against a working pensioner's: the study's Table 5, rebuilt at a level rate"
    note:
      ko: 재계산한 비율은 가입기간과 무관하다.
      en: The rebuilt ratios do not depend on the length of service.
    source: [kim2011, own]
  study_12:
    ko: "감액 전 연금 대비 생애 급여: 원문 표 12와 단일 할인율에 의한 재계산"
    en: "Lifetime benefits against the full pension: the study's Table 12, rebuilt at a level rate"
    source: [kim2011, own]
  study_12_path:
    ko: "감액 전 연금 대비 생애 급여: 원문 표 12와 재계산"
    en: "Lifetime benefits against the full pension: the study's Table 12, rebuilt"
    note:
      ko: 임금상승률 경로로 할인하였다.
      en: Discounted along the path of wages.
    source: [kim2011, own]
  neutral_by_basis:
    ko: 법정 조정률과 가정별 중립 조정률
    en: The legal adjustments, and the neutral ones under three sets of assumptions
    note:
      ko: 고정 가정은 {% if p.has_own_table %}지정한{% else %}{{ this_year | year }}{% endif %} 생명표와 실질 할인율 {{ p.discount_rate | pct }}이다. 기준 가정은 코호트 사망률과 기금 운용수익률을 쓴다. 모두 {{ p.pension_age | age }} 청구와 비교한다{% if other_age_now %}({{ born_now | year }}생의 법정 수급개시연령은 {{ legal_age_now | age }}){% endif %}.
      en: The static assumptions are the {% if p.has_own_table %}chosen{% else %}{{ this_year | year }}{% endif %} life table and a real {{ p.discount_rate | pct }}. The baseline has cohort mortality and discounts at the fund's return. All are against a claim at {{ p.pension_age | age }}{% if other_age_now %}, though the legal pension age of those born in {{ born_now | year }} is {{ legal_age_now | age }}{% endif %}.
    source: [nps_act, wpp2024, valuation2023, own]
  monthly_values:
    ko: 청구 시점별 기대 현재가치
    en: The expected present value of every month
    source: [wpp2024, own]
  situations:
    ko: 상황별 청구 시점의 손익
    en: The gain from each date of claim, by situation
    note:
      ko: 고정 가정에 따른 {{ p.contribution_years | years }} 가입 {{ p.sex | term }}의 값이다. 시점은 수급개시연령과의 차이로, 음수는 조기수급이다. 손익은 같은 상황에서 수급개시연령에 청구할 때와 비교한 값이다.
      en: For {{ p.sex | term(lower=True) }} with {{ p.contribution_years | years }}, on the static assumptions. Dates are in months from pension age, and negative if early. Gains are against a claim at pension age in the same situation.
    source: [wpp2024, own]
  break_even:
    ko: 수급개시연령 청구와의 손익분기 연령
    en: Break-even ages against a claim at pension age
    note:
      ko: 고정 가정에 따른 {{ p.contribution_years | years }} 가입 {{ p.sex | term }}의 값이다. 이보다 오래 살면 둘 중 늦은 청구가 유리하다. 확률은 {{ first_age | age }}인 사람이 할인 후의 손익분기 연령까지 생존할 확률이다.
      en: For {{ p.sex | term(lower=True) }} with {{ p.contribution_years | years }}, on the static assumptions. Past this age the later of the two claims has paid more. The chance is that of living from {{ first_age | age }} to the discounted age.
    source: [wpp2024, own]
  experiments:
    ko: 수명과 할인율에 따른 청구 시점의 손익
    en: The gain from each date of claim, by longevity and discount rate
    note:
      ko: 소득활동이 없는 단독가구 {{ p.sex | term }}의 고정 가정을 하나씩 바꾸었다. 기대여명은 수급개시연령의 값이다.
      en: For a {{ p.sex | word(male="man", female="woman") }} alone and not working, with one static assumption changed at a time. Life expectancy is at pension age.
    source: [wpp2024, own]
  to_baseline:
    ko: 고정 가정과 기준 가정에서의 청구 시점별 손익
    en: The gain from each date of claim, from static assumptions to the baseline
    note:
      ko: 각 행은 윗행에 가정 하나를 더한 것이다. 둘째 행부터는 20년 가입한 {{ born_young | year }}생 평균소득 {{ p.sex | term }}이다. 시점은 수급개시연령과의 차이를 연 단위로 본 것으로, 음수는 조기수급이다.
      en: Each row adds one assumption to the row above. From the second, it is for {{ p.sex | term(lower=True) }} born in {{ born_young | year }} with 20 years on the average income. Dates are in whole years from pension age, and negative if early.
    source: [wpp2024, valuation2023, own]

figures:
  explorer:
    ko: "국민연금의 청구 시점별 기대 현재가치"
    en: "The expected present value of a National Pension, by month of claim"
    note:
      ko: "월 {{ p.monthly_income | won(significant=3) }}의 소득으로 {{ p.contribution_years | years }} 가입하고 수급개시연령이 {{ p.pension_age | age }}인 가입자 기준이며, 위의 수치는 소득활동이 없는 단독가구의 값이다. {{ rules | term }}의 연금을 {% if p.has_own_table %}지정한{% else %}{{ this_year | year }}{% endif %} 생명표로 {{ first_age | age }} 시점에서 평가하였고, A값과 물가는 {{ this_year | year }} 수준에 고정하였다. 소득이 A값을 넘으면 조기수급이 불가능하여 그 구간에는 선이 없다."
      en: "The member has {{ p.contribution_years | years }} on {{ p.monthly_income | won(significant=3) }} a month and a pension age of {{ p.pension_age | age }}; the figures above are for someone alone and not working. Pensions under {{ rules | term(lower=True) }} are valued at {{ first_age | age }} on the {% if p.has_own_table %}chosen{% else %}{{ this_year | year }}{% endif %} life table, with A and prices held at {{ this_year | year }}. Earnings above A bar an early claim, so that line starts at pension age."
    source: [wpp2024, own]
  by_method:
    ko: 중립 증액률은 연령과 계산 방식에 따라 달라진다
    en: The neutral increase depends on age, and on the method
    note:
      ko: "{% if not p.has_own_table %}{{ study_year | year }} 사망률, {% endif %}실질 할인율 {{ p.discount_rate | pct }} 기준이다."
      en: At a real {{ p.discount_rate | pct }}{% if not p.has_own_table %}, on the mortality of {{ study_year | year }}{% endif %}.
    source: [kim2011, wpp2024, own]
  schedule_values:
    ko: 증액률 인상으로 5년 연기의 손익은 {{ late_gain.law_2011 | pct }}에서 {{ late_gain.law_today | pct }}로 바뀌었다
    en: The higher increase took the gain from five years' deferral from {{ late_gain.law_2011 | pct }} to {{ late_gain.law_today | pct }}
    note:
      ko: "{{ p.sex | term }}, {{ p.method | term }}, 실질 할인율 {{ p.discount_rate | pct }} 기준이다. 조기수급에서는 2011년의 법이, 연기수급에서는 제안이 현행법과 겹친다."
      en: For {{ p.sex | term(lower=True) }}, by the {{ p.method | term(lower=True) }}, at a real {{ p.discount_rate | pct }}. Today's law coincides with that of 2011 for early claims, and with the proposal for late ones.
    source: [kim2011, own]
  today:
    ko: 하나의 지급률이 남녀 모두에게 중립적일 수는 없다
    en: One schedule cannot be neutral for both men and women
    note:
      ko: "{{ rules | term }}, {% if p.has_own_table %}지정한{% else %}{{ this_year | year }}{% endif %} 생명표와 실질 할인율 {{ p.discount_rate | pct }} 기준이다."
      en: Under {{ rules | term(lower=True) }}, on the {% if p.has_own_table %}chosen{% else %}{{ this_year | year }}{% endif %} life table and a real {{ p.discount_rate | pct }}.
    source: [nps_act, wpp2024, own]
  claim_values:
    ko: 수명과 임금을 고정하면 일하지 않는 사람{% if on_time_is_best %}은 수급개시연령에 청구하는 것이 가장 유리하다{% else %}이 청구 시점을 골라 얻는 이득은 최대 {{ result.best_gain | pct }}이다{% endif %}
    en: With lives and wages held still, the best month to claim {% if on_time_is_best %}is at pension age{% else %}adds {{ result.best_gain | pct }}{% endif %} for someone not working
    note:
      ko: "{{ p.sex | term }}, {% if p.has_own_table %}지정한{% else %}{{ this_year | year }}{% endif %} 생명표{% if own_mortality %}의 {{ p.mortality_scale | num(None) }}배인 사망률{% endif %}, 실질 할인율 {{ p.discount_rate | pct }} 기준이며, A값은 고정하였다. 소득이나 가입기간 때문에 조기수급이 불가능하면 수급개시연령부터 받는다."
      en: For {{ p.sex | term(lower=True) }}, on the {% if p.has_own_table %}chosen{% else %}{{ this_year | year }}{% endif %} life table{% if own_mortality %} with {{ p.mortality_scale | num(None) }} times its mortality,{% endif %} and a real {{ p.discount_rate | pct }}, with A held still. Where income or short service bars an early claim, payment starts at pension age.
    source: [wpp2024, own]
