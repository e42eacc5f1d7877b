horizon: 2093
terms:
  payg_rate_2060: {ko: 2060년 부과방식 비용률, en: Cost rate in 2060, format: "percent:1"}
  payg_rate_2093: {ko: 2093년 부과방식 비용률, en: Cost rate in 2093, format: "percent:1"}
  required_rate: {ko: 필요보험료율, en: Required rate, format: "percent:1"}
  required_rate_from_change: {ko: 다음 개혁 시점부터의 필요보험료율, en: Required rate from the next reform, format: "percent:1"}
  peak_fund: {ko: 최대 적립기금, en: Peak fund, format: trillion_won}
  net_accrued_debt: {ko: 발생기준 미적립부채, en: Unfunded accrued debt, format: trillion_won}
  net_members_debt: {ko: 폐쇄집단 미적립부채, en: Unfunded closed-group debt, format: trillion_won}
  net_open_debt: {ko: 개방집단 미적립부채, en: Unfunded open-group debt, format: trillion_won}
  fund_2025: {ko: 2025년 말 기금(경상가격), en: Fund at the end of 2025 (current prices), format: trillion_won}

  fertility: {ko: 합계출산율, en: Total fertility, format: "number:2"}
  life_expectancy: {ko: 기대수명, en: Life expectancy, format: "years:1"}
  net_migration: {ko: 국제순이동, en: Net migration, format: thousand_people}
  wage_growth: {ko: 실질임금상승률, en: Real wage growth, format: "percent:1"}
  inflation: {ko: 물가상승률, en: Inflation, format: "percent:1"}
  nominal_return: {ko: 명목 수익률, en: Nominal return, format: "percent:1"}
  population: {ko: 총인구, en: Population, format: "million_people:1"}
  aged_18_64: {ko: 18~64세, en: Aged 18–64, format: "million_people:1"}
  aged_65_plus: {ko: 65세 이상, en: Aged 65 and over, format: "million_people:1"}
  members: {ko: 가입자, en: Members, format: "million_people:1", colour: sky}
  pensioners: {ko: 노령연금 수급자, en: Old-age pensioners, format: "million_people:1", colour: red}
  system_dependency: {ko: 제도부양비, en: System dependency ratio, format: "percent:0"}
  contributions: {ko: 보험료 수입, en: Contributions, format: trillion_won}
  investment_income: {ko: 운용수익, en: Investment income, format: trillion_won}
  balance: {ko: 수지, en: Balance, format: trillion_won}
  gdp: {ko: GDP, en: GDP, format: trillion_won}
  fund_size: {ko: 연말 기금, en: Fund at the year's end, format: trillion_won}
  reported_size: {ko: 공시된 기금, en: Reported sizes, colour: red}
  outgo: {ko: 총지출, en: Expenditure, format: trillion_won}
  benefits: {ko: 급여, en: Benefits, format: trillion_won}
  fund: {ko: 적립기금, en: Fund, format: trillion_won}
  contribution_rate: {ko: 보험료율, en: Contribution rate, format: "percent:1", colour: sky}
  payg_rate: {ko: 부과방식 비용률, en: Cost rate, format: "percent:1", colour: red}
  benefits_to_gdp: {ko: 급여/GDP, en: Benefits as % of GDP, format: "percent:1"}
  share_of_payroll: {ko: 부과 대상 소득 대비, en: Share of insured income, format: "percent:1"}
  points_of_payroll: {ko: 부과 대상 소득 대비, en: Share of insured income, format: "points:1"}
  points_of_gdp: {ko: GDP 대비, en: Share of GDP, format: "points:0"}
  added_contributions: {ko: 늘어나는 보험료, en: Added contributions, colour: sky}
  added_benefits: {ko: 늘어나는 급여, en: Added benefits, colour: red}
  pension_gain: {ko: 연금 증가율, en: Gain in pension, format: "percent:1"}

  contributions_only: {ko: 보험료율만 인상, en: Contribution rate only}
  accrual_only: {ko: 소득대체율만 인상, en: Replacement rate only}
  starting_fund: {ko: 출발 적립금, en: Starting fund}
  projected_fund: {ko: 재정계산 전망치, en: "Review's fund", colour: "2025"}
  actual_fund: {ko: 적립금 실적, en: Actual fund, colour: "2025"}
  either_fund: {ko: 공통, en: Either fund}
  old_law_projected_fund: {ko: "개정 전, 재정계산 전망치", en: "No reform, review's fund", colour: "2007"}
  old_law_actual_fund: {ko: "개정 전, 적립금 실적", en: "No reform, actual fund", colour: "2007"}
  new_law_projected_fund: {ko: "현행, 재정계산 전망치", en: "Reform, review's fund", colour: "2025"}
  new_law_actual_fund: {ko: "현행, 적립금 실적", en: "Reform, actual fund", colour: "2025"}
  persons: {ko: 인원, en: People, format: "million_people:1"}
  old_age: {ko: 노령연금, en: Old age}
  survivor: {ko: 유족연금, en: Survivors}
  disability: {ko: 장애연금, en: Disability}
  lump_sum: {ko: 일시금, en: Lump sums}
  kind: {ko: 급여 종류, en: Benefit}
  share_of_benefits: {ko: 급여 중 비중, en: Share of benefits, format: "percent:1"}
  fund_from_actual: {ko: 적립기금(실적 반영), en: "Fund, from the actual one", format: trillion_won}
  depletion_move: {ko: 소진 시점의 변화, en: Change in depletion, format: years}
  cost_move: {ko: 2093년 비용률의 변화, en: Change in the 2093 cost rate, format: "points:1"}

  measure: {ko: 정의, en: Definition}
  accrued_debt: {ko: 발생기준 부채, en: Accrued to date}
  members_debt: {ko: 폐쇄집단 부채, en: Closed group}
  open_debt: {ko: 개방집단 부채, en: Open group}
  gross_debt: {ko: 기금 차감 전, en: Before the fund, format: trillion_won}
  net_debt: {ko: 미적립부채, en: Unfunded, format: trillion_won}
  net_to_gdp: {ko: GDP 대비, en: Share of GDP, format: "percent:0"}

  liability: {ko: 부채, en: Debt, format: trillion_won}
  published: {ko: 공표, en: Published}
  nabo_benefits: {ko: "국회예산정책처: 장래 급여의 현재가치(2025년)", en: "Budget Office: value of future benefits, 2025"}
  nabo_unfunded: {ko: "국회예산정책처: 미적립부채(2025년)", en: "Budget Office: unfunded liability, 2025"}
  nabo_reform_gain: {ko: "국회예산정책처: 개혁에 따른 미적립부채 감소", en: "Budget Office: fall in it due to the reform"}
  kdi_2023: {ko: "KDI: 2023년까지 발생분의 부족액", en: "KDI: shortfall on rights to 2023"}
  kdi_2028: {ko: "KDI: 2028년까지 발생분의 부족액", en: "KDI: shortfall on rights to 2028"}

  lever: {ko: 수단, en: Lever}
  replacement_rate: {ko: 소득대체율(40년 기준), en: Replacement rate for 40 years, format: "percent:1"}
  pension_age: {ko: 수급개시연령, en: Pension age, format: "age:1"}
  return_shift: {ko: 수익률 상승폭, en: Extra return, format: "points:2"}
  solvent: {ko: 소진 없음, en: No depletion}
  fund_ratio: {ko: 목표 적립배율, en: Target fund}
  no_deficit: {ko: 수지적자 없음, en: No deficit}
  unreachable: {ko: 달성 불가, en: out of reach}
  always_met: {ko: 어느 값이든 달성, en: always met}

  p10: {ko: 하위 10%, en: 10th percentile}
  p25: {ko: 하위 25%, en: 25th percentile}
  p50: {ko: 중앙값, en: Median}
  p75: {ko: 상위 25%, en: 75th percentile}
  p90: {ko: 상위 10%, en: 90th percentile}
  depletion_chance: {ko: 소진된 경로의 비율, en: Paths with no fund, format: "percent:0"}
  sampling_error: {ko: 표준오차, en: Standard error, format: "points:1"}
  payg_p10: {ko: 낮은 비용률, en: "Cost, 10th percentile", format: "percent:1"}
  payg_p50: {ko: 비용률 중앙값, en: "Cost, median", format: "percent:1"}
  payg_p90: {ko: 높은 비용률, en: "Cost, 90th percentile", format: "percent:1"}

  early_pensions: {ko: 조기노령연금, en: Early pensions}
  old_age_pensions: {ko: 노령연금 전체, en: All old-age pensions}
  current: {ko: 지출, en: Spending, format: "trillion_won:1"}
  ratio_70: {ko: 신청률 0.7배, en: Rates × 0.7, format: "percent:1"}
  ratio_50: {ko: 신청률 0.5배, en: Rates × 0.5, format: "percent:1"}
  limited_pool: {ko: 모형(대상 한정), en: "Model, limited pool"}
  spending_ratio: {ko: 현행 대비, en: Share of unchanged spending, format: "percent:1"}

  this_run: {ko: 기준, en: As projected}
  higher_return: {ko: 수익률 +1%p, en: Return +1 point}
  lower_return: {ko: 수익률 −1%p, en: Return −1 point}
  return_up: {ko: 수익률 +0.5%p, en: Return +0.5 points}
  return_down: {ko: 수익률 −0.5%p, en: Return −0.5 points}
  wage_up: {ko: 임금상승률 +0.4%p, en: Wage growth +0.4 points}
  wage_down: {ko: 임금상승률 −0.4%p, en: Wage growth −0.4 points}
  low_fertility: {ko: 장기 출산율 0.8, en: Long-run fertility 0.8}
  high_fertility: {ko: 장기 출산율 1.6, en: Long-run fertility 1.6}
  longer_life: {ko: 기대수명 +2년, en: Life 2 years longer}
  more_migration: {ko: 순이동 2배, en: Net migration doubled}

  official: {ko: 공식, en: Official}
  model: {ko: 모형, en: Model}
  series: {ko: 항목, en: Series}
  largest_gap: {ko: 최대 오차, en: Largest gap, format: "percent:1"}
  tolerance: {ko: 허용 오차, en: Tolerance, format: "percent:0"}
  standing: {ko: 보정과의 관계, en: Relation to the fit}
  sets_migration: {ko: 국제이동 보정에 사용, en: Used to fit migration}
  sets_coverage: {ko: 가입률·수급률 보정에 사용, en: Used to fit coverage}
  from_head_counts: {ko: 가입자 수와 2023년 금액만 보정, en: Only head counts and the 2023 amount are fitted}
  fit_target: {ko: 상수 두 개의 보정에 사용, en: Used to fit two constants}
  follows_fit: {ko: 보정한 지출에서 도출, en: Follows from fitted expenditure}
  one_case_fitted: {ko: 저위 인구만 보정에 사용, en: Only the low-population case is fitted}
  from_recipients: {ko: 수급자 수만 보정, en: Only head counts are fitted}
  standard: {ko: 대조 항목과 허용 범위, en: Standard}
  compared: {ko: 대조, en: Compared, format: number}
  within: {ko: 충족, en: Within, format: number}
  contributions_within: {ko: "보험료 수입: 1%", en: Contributions within 1%}
  costs_within: {ko: "총지출과 비용률: 3%", en: Expenditure and cost rate within 3%}
  baseline_years: {ko: "기준안의 적자·소진 연도: 일치", en: Baseline deficit and depletion to the year}
  case_years: {ko: "시나리오별 적자·소진 연도: 1년", en: "Each case's dates within a year"}
  case_changes: {ko: "시나리오별 비용률 변화: 3분의 1 또는 1%p", en: "Each case's change in cost within a third, or 1 point"}
  rates_within: {ko: "필요보험료율: 0.4%p", en: Required rates within 0.4 points}
  kinds_within: {ko: "유족·장애·일시금의 비중: 2%p", en: "Shares of other benefits within 2 points"}
  low_population: {ko: 저위 인구(보정에 사용), en: Low population (fitted)}
  optimistic_economy: {ko: 경제 낙관, en: Optimistic economy}
  pessimistic_economy: {ko: 경제 비관, en: Pessimistic economy}
  ultra_low_fertility: {ko: 초저출산, en: Ultra-low fertility}
  oecd_fertility: {ko: OECD 평균 출산율, en: OECD fertility}
  return_up_1: {ko: 수익률 +1%p, en: Return +1 point}
  state_pays_costs: {ko: 관리운영비 국고 부담, en: State pays running costs}
  payg_rate_2070: {ko: 2070년 부과방식 비용률, en: Cost rate in 2070, format: "percent:1"}
  target: {ko: 2093년의 재정 목표, en: Target for 2093}
  ratio_1: {ko: 적립배율 1배, en: "Fund of one year's expenditure"}
  ratio_2: {ko: 적립배율 2배, en: "Fund of two years'"}
  ratio_5: {ko: 적립배율 5배, en: "Fund of five years'"}
  steady_ratio: {ko: 일정한 적립배율 유지, en: Steady ratio of fund to expenditure}
  from_2025: {ko: 2025년 인상, en: Raised in 2025}
  from_2035: {ko: 2035년 인상, en: Raised in 2035}
  review_year: {ko: 재정계산 연도, en: Year of the review, format: year}
  required_rates: {ko: "재정계산: 필요보험료율", en: "Review: required rates"}
  source: {ko: 출처, en: Source}
  estimate: {ko: 추계, en: Estimate}
  ministry: {ko: 보건복지부, en: Ministry}
  ministry_higher_return: {ko: "보건복지부, 개혁과 함께 수익률 +1%p", en: "Ministry, reform with 1 point more return"}
  budget_office: {ko: 국회예산정책처, en: Budget Office}
  as_valuation: {ko: 재정계산의 가정, en: "The review's assumptions"}
  with_higher_return: {ko: 개혁과 함께 수익률 +1%p, en: Reform with 1 point more return}
  with_fewer_births: {ko: 장기 출산율 1.0, en: Long-run fertility 1.0}
  from_fund_2024: {ko: 2024년 말 적립금 실적 반영, en: From the actual fund of 2024}
  from_fund_2025: {ko: 2025년 말 적립금 실적 반영, en: From the actual fund of 2025}
  depletion_before: {ko: 개정 전, en: Before, format: year}
  depletion_after: {ko: 현행, en: After, format: year}
  years_gained: {ko: 차이, en: Gain, format: years}
  people: {ko: "재정계산: 인구와 가입자", en: "Review: people"}
  finance: {ko: "재정계산: 재정수지", en: "Review: finances"}
  cases: {ko: "재정계산: 가정별 결과", en: "Review: cases"}
  changes: {ko: "재정계산: 기준안 대비 변화", en: "Review: changes from the baseline"}
  "13": {ko: 조기수급 연구의 원문 표 13, en: "Study of early claims: Table 13"}
  "14": {ko: 조기수급 연구의 원문 표 14, en: "Study of early claims: Table 14"}
  table: {ko: 대조한 표, en: Table compared}
  reform: {ko: 2025년 개혁, en: The 2025 reform}

  law_2025: {ko: 현행법, en: today's law}
  law_2007: {ko: 개정 전 제도, en: the pre-reform law}
  law_1998: {ko: 1998년 개정법, en: the 1998 law}
  law_1988: {ko: 1988년 제도, en: the 1988 law}
  law_as_set: {ko: 설정한 제도, en: the chosen rules}
  actual_basis: {ko: 적립금 실적, en: the actual fund}
  chosen_basis: {ko: 지정한 적립금, en: the chosen fund}

  of_each_year: {ko: 경상가격, en: Won of each year, format: trillion_won}
  of_today: {ko: 불변가격, en: Constant won, format: trillion_won}
  shares: {ko: 급여 지출, en: Benefits, format: "percent:1"}
  paid_in: {ko: 보험료 수입, en: Contributions}
  paid_out: {ko: 급여, en: Benefits}
  earned: {ko: 운용수익, en: Investment income}
  net: {ko: 수지, en: Balance}
  held: {ko: 적립기금, en: Fund}
  cost: {ko: 비용률, en: Cost rate}
  of_gdp: {ko: GDP 대비, en: Share of GDP}
  fund_of_today: {ko: 적립기금(불변가격), en: Fund (constant prices), format: trillion_won}
  payable_share: {ko: 지급 가능 비율, en: Share payable, format: "percent:0"}

  changed: {ko: 바꾼 가정, en: What changes}
  year_end_fund: {ko: "{{ report_year | year }} 말 적립금", en: "Fund at the end of {{ report_year | year }}"}
  least_reported: {ko: "{{ least | won }}(공시 최저)", en: "{{ least | won }} (lowest reported)"}
  last_reported: {ko: "{{ newest | won }}({{ last_month | num }}월 말)", en: "{{ newest | won }} (latest reported)"}
  most_reported: {ko: "{{ most_held | won }}(공시 최고)", en: "{{ most_held | won }} (highest reported)"}
  economy: {ko: 경제, en: Economy}
  demography: {ko: 인구, en: Population}
  revised_2023: {ko: 2023년 장래인구추계, en: Statistics Korea's 2023 projection}
  simulated: {ko: 모의실험, en: Simulated paths}

  fitted_levels: {ko: 기준안(보정한 값과 그 결과), en: Baseline (fitted or derived)}
  other_cases: {ko: 시나리오(보정과 무관), en: Other cases (not fitted)}
  contributions_2060: {ko: 2060년 보험료 수입, en: Contributions in 2060, format: trillion_won}
  spending_2060: {ko: 2060년 총지출, en: Expenditure in 2060, format: trillion_won}
  fund_2040: {ko: 2040년 적립기금, en: Fund in 2040, format: trillion_won}
  rate_from_2025: {ko: 2025년부터의 필요보험료율, en: Required rate from 2025, format: "percent:1"}
  depletion_higher_return: {ko: "수익률 +1%p: 소진 연도", en: "Return +1 point: depletion", format: year}
  cost_pessimistic: {ko: "경제 비관: 2093년 비용률", en: "Pessimistic economy: cost rate in 2093", format: "percent:1"}
  cost_ultra_low: {ko: "초저출산: 2093년 비용률", en: "Ultra-low fertility: cost rate in 2093", format: "percent:1"}

  mean_return: {ko: 평균 수익률, en: Mean return, format: "percent:1"}
  not_seen: {ko: 미확인, en: Not seen}
  known_fund: {ko: 2025년 말 실적, en: "Actual, end of 2025"}
  review_2023: {ko: 제5차 재정계산(2023), en: Actuarial review (2023)}
  ministry_2025: {ko: 보건복지부(2025), en: Ministry (2025)}
  ministry_higher: {ko: "보건복지부, 개혁과 수익률 +1%p", en: "Ministry, with 1 point more return"}
  budget_office_2025: {ko: 국회예산정책처(2025), en: Budget Office (2025)}
  budget_office_2026: {ko: 국회예산정책처(2026), en: Budget Office (2026)}
  our_baseline: {ko: 이 보고서의 기준 가정, en: This report's baseline}
  with_office_return: {ko: 국회예산정책처(2026)의 수익률, en: With the Budget Office's 2026 return}

  explorer.start_from_actual_fund: {ko: "출발 적립금", en: "Starting fund"}
  explorer.start_from_actual_fund.true: {ko: "적립금 실적", en: "The actual fund"}
  explorer.start_from_actual_fund.false: {ko: "재정계산 전망치", en: "The review's projection"}
  explorer.required_rate_from_change: {ko: "필요보험료율", en: "Required contribution rate"}
  explorer.return_shift.0%: {ko: "재정계산과 같음", en: "As in the review"}
  explorer.return_shift.why:
    ko: 부과방식 비용률은 급여를 그해 소득으로 나눈 값이므로 수익률과 무관하다.
    en: The cost rate is a year's benefits over its insured income, so no return moves it.
  explorer.fertility.why:
    ko: 출산율은 서서히 바뀌고 새로 태어난 세대는 20여 년 뒤에야 보험료를 내므로, 소진 연도는 거의 달라지지 않는다.
    en: Fertility changes slowly, and those born pay nothing for some twenty years, so depletion hardly moves.
tables:
  projection:
    ko: 국민연금의 재정수지 전망({{ rules | term }}, {{ fund_basis | term }} 반영)
    en: The National Pension’s projected accounts under {{ rules | term }}, from {{ fund_basis | term }}
    note:
      ko: >-
        불변가격은 {{ today | year }} 기준이고, 수지에서는 관리운영비도 뺐다. 지급 가능 비율은 법정 급여 중 그해의 수입과 남은 기금으로 지급할 수 있는 몫이다.
        적립기금, 비용률과 지급 가능 비율이 최고 또는 최저인 해를 함께 실었다.
      en: >-
        Constant won are those of {{ today | year }}. The balance is also net of running costs. The share payable is the part of scheduled benefits that the year’s income and any fund can pay.
        The rows include the years in which the fund and the cost rate are highest, and that share lowest.
    source: [own]
  depletion_range:
    ko: 가정에 따른 소진 연도의 범위({{ rules | term }}, {{ fund_basis | term }} 반영)
    en: The range of the depletion year under {{ rules | term }}, from {{ fund_basis | term }}
    note:
      ko: >-
        각 행은 한 가지 가정만 바꾼다. 적립금은 {{ report_year | year }} 초부터 {{ last_month | num }}월 말까지의 공시 값(경상가격)으로 그해를 마친다고 본 것이다.
        {% if shifted %}수익률과 임금의 행은 지정한 변화폭을 대신한다. {% endif %}필요보험료율은 {{ p.change_from | year }}부터 적용{% if rate_missing %}하며, 0~50%에 그 값이 없으면 비워 두었다{% else %}한다{% endif %}. 모의실험 {{ p.paths | num }}회 중 2093년까지 기금이 유지되는 비율은 {{ lasting | pct(0) }}이다.
      en: >-
        Each row changes one assumption. The funds are sizes reported at the start of {{ report_year | year }} and for its first {{ last_month | num }} months, in won of that year, each taken as the year’s closing size.
        {% if shifted %}The rows for returns and wages replace the chosen shift. {% endif %}The required rate runs from {{ p.change_from | year }}{% if rate_missing %}, and is blank where none from 0% to 50% meets the target{% endif %}. The fund lasts to 2093 on {{ lasting | pct(0) }} of the simulated paths.
    source: [nps, kostat2023, own]
  official_dates:
    ko: 2025년 개혁 전후의 소진 연도, 공식 추계와 이 모형
    en: The depletion year before and after the 2025 reform, in official projections and in this model
    note:
      ko: >-
        {{ known_year | year }} 말 적립금은 재정계산의 가정으로 {{ known_fund.projected_fund | won }}, 실적은 {{ known_fund.actual_fund | won }}이다. 수익률은 명목이며, +1%p는 개혁 후에만 적용한다.
        모형의 인구와 경제는 {% if changed %}이 장의 매개변수와 무관하게 {% endif %}제5차 재정계산의 가정이다.
      en: >-
        At the end of {{ known_year | year }} the review’s fund is {{ known_fund.projected_fund | won }}, and the actual one {{ known_fund.actual_fund | won }}. Returns are nominal, and the extra point applies only with the reform.
        The model has the review’s population and economy{% if changed %}, whatever this chapter’s parameters{% endif %}.
    source: [valuation2023, mohw_releases, mohw2025, nabo2025release, nabo2026, own]
  against_review:
    ko: 제5차 재정계산의 공표 수치와 이 모형(개정 전, 경상가격)
    en: The 2023 review’s published figures, and the model’s (before the reform, in won of each year)
    source: [valuation2023, npri2023, own]
  reform_effects:
    ko: 2025년 개혁의 분해
    en: The 2025 reform, taken apart
    note:
      ko: 필요보험료율은 {{ p.change_from | year }}부터 적용하여 2093년 초에 1년분 지출을 남기는 값이다. {% if own_rules %}설정한 개편은 넣지 않았다. {% endif %}인구와 경제는 제5차 재정계산의 가정{% if own_paths %}을 일부 바꾼 것{% endif %}이다.
      en: The required rate runs from {{ p.change_from | year }}, and leaves a year’s expenditure at the start of 2093. {% if own_rules %}The chosen rules are left out. {% endif %}The population and economy are the review’s{% if own_paths %}, with some changes{% endif %}.
    source: [own]
  liabilities:
    ko: "{{ p.debt_year | year }} 말의 연금부채({{ rules | term }}, {{ today | year }} 불변가격)"
    en: Pension debt at the end of {{ p.debt_year | year }} ({{ rules | term }}, {{ today | year }} prices)
    note:
      ko: 발생기준 부채는 그때까지 쌓인 수급권의 현재가치이다. 실질 할인율은 평균 {{ discount | pct }}이고 관리운영비는 제외하였다. GDP는 그해의 전망치이다.
      en: Accrued debt is the present value of the rights earned by then. The real discount rate averages {{ discount | pct }}, and running costs are left out. GDP is that year’s, as projected.
    source: [own]
  debt_estimates:
    ko: 다른 기관의 부채 추계와 모형
    en: Other bodies' estimates of the debt, and the model's
    note:
      ko: 모형 값은 해당 연도의 경상가격이며 재정계산의 기금과 수익률에 따른다. 국회예산정책처와는 현행법과 70년의 평가기간으로, KDI와는 개정 전 제도로 비교하였다.
      en: The model's are at each year's prices, from the review's fund and return. They use today's law and 70 years beside the Budget Office's, and the law before the reform beside KDI's.
    source: [nabo2025, kdi2025, own]
  levers:
    ko: 한 가지 수단만으로 {{ p.target_year | year }}의 목표를 이루는 데 필요한 수준({{ rules | term }})
    en: What each lever alone needs to meet the target for {{ p.target_year | year }} ({{ rules | term }})
    note:
      ko: 현행법의 최종 수준은 보험료율 13%, 소득대체율 43%, 수급개시연령 65세이다. 수익률 상승폭은 재정계산 전망치 기준에서는 2023년부터, 적립금 실적 기준에서는 {{ start_year | year }} 이후에 적용한다.
      en: Today's law ends at 13%, 43% and age 65. The extra return runs from 2023 on the review's fund, and after {{ start_year | year }} on the actual fund.
    source: [own]
  standards:
    ko: 제5차 재정계산과의 대조(개정 전)
    en: The model beside the 2023 review (before the reform)
    note:
      ko: 수치의 개수이다. 비용률 변화는 2060년, 2070년과 2093년의 값이고, 급여 비중은 2022년 실적과 비교하였다. 보정한 수치도 포함하며, 25% 규칙은 적용하지 않았다.
      en: Counts of figures. Changes in the cost rate are for 2060, 2070 and 2093. The other benefits are survivors', disability and lump sums, beside their shares in 2022. Fitted figures are included, and the 25% rule is not applied.
    source: [valuation2023, npri2023, nps, own]
  every_case:
    ko: 제5차 재정계산의 시나리오와 모형(개정 전)
    en: The 2023 review's cases, and the model's (before the reform)
    note:
      ko: 마지막 시나리오에서 재정계산은 출산 크레딧도 국고가 부담한다고 보지만, 모형은 크레딧을 따로 계산하지 않는다.
      en: In the review's last case the state also pays for the credit for births, which the model does not compute.
    source: [valuation2023, own]
  required_rates:
    ko: 재정 목표별 필요보험료율(개정 전, 재정계산의 가정)
    en: Required rates by target (before the reform, the review's assumptions)
    source: [valuation2023, own]
  estimates:
    ko: 2025년 개혁 전후의 기금 소진 연도
    en: The year of depletion before and after the 2025 reform
    source: [mohw_releases, mohw2025, nabo2025release, own]
  scorecard:
    ko: 공표된 수치와 모형의 대조
    en: Published figures beside the model's
    note:
      ko: 보정에 쓴 수치와 그로부터 나오는 수치, 0, 중복된 수치는 검증 대상에서 제외하였다. 변화폭은 허용 오차 안이어도 공표 값과 25% 넘게 다르면 재현으로 세지 않았다.
      en: Tests leave out fitted figures, what follows from them, zeros and repeats. A change that is more than 25% from the published one is no match, even within its tolerance.
    source: [valuation2023, kim2011, own]
  early_against:
    ko: 조기노령연금 신청률이 절반일 때의 지출(개정 전, 신청률 유지 대비)
    en: Spending with early claiming rates halved, as a share of unchanged spending (before the reform)
    note:
      ko: ‘모형’은 2009년 신청률을, ‘대상 한정’은 보정한 비율과 신청률을 쓴다. 집계에 넣은 것은 후자이다.
      en: The model has the claiming rates of 2009, and the limited pool the fitted ones. The second is the one scored.
    source: [kim2011, own]
  assumed_paths:
    ko: 인구와 경제 가정
    en: Demographic and economic assumptions
    note:
      ko: 재정계산의 임금상승률과 수익률은 기간별 평균만 공표되었다.
      en: The review publishes wage growth and returns only as averages over periods.
    source: [valuation2023, own]
  people:
    ko: 인구, 가입자와 수급자 전망
    en: Projected population, members and pensioners
    note:
      ko: 가입자에는 납부예외자와 체납자가 포함된다. 제도부양비는 가입자 수 대비 노령연금 수급자 수이다.
      en: Members include those who are exempt or in arrears. The system dependency ratio is old-age pensioners over members.
    source: [own]
  accounts:
    ko: 재정수지 전망({{ rules | term }}, 경상가격, {% if from_actual %}적립금 실적{% else %}재정계산 전망치{% endif %} 기준)
    en: Projected accounts under {{ rules | term }}, in won of each year, from the {% if from_actual %}actual{% else %}review's{% endif %} fund
    note:
      ko: 부족액은 소진 뒤에 지급하지 못하는 금액이다.{% if from_actual %} 기금이 주어진 해의 운용수익은 기금의 증감에서 모형의 보험료와 지출을 뺀 값이다.{% else %} 마지막 열만 적립금 실적을 반영한 값이다.{% endif %}
      en: The shortfall is what goes unpaid after depletion.{% if from_actual %} Where the fund is given, investment income is its change less the modelled flows.{% else %} Only the last column starts from the actual fund.{% endif %}
    source: [own]
  finances:
    ko: 수입, 지출과 적립기금 전망(2023년 불변가격, {% if from_actual %}적립금 실적{% else %}재정계산 전망치{% endif %} 기준)
    en: Projected income, expenditure and fund (2023 prices, from the {% if from_actual %}actual{% else %}review's{% endif %} fund)
    note:
      ko: 운용수익에는 물가상승분이 포함된다. 소진 뒤의 부족액은 누적하지 않는다.
      en: Investment income includes inflation. Shortfalls after depletion are not carried forward.
    source: [own]
  benefit_shares:
    ko: 급여 종류별 비중 전망
    en: Projected shares of each kind of benefit
    source: [own]
  benefit_kinds:
    ko: 급여 종류별 비중(2022년 실적과 모형의 2023년)
    en: Shares of each kind of benefit, actual for 2022 and modelled for 2023
    source: [nps, own]
  starting_funds:
    ko: 출발 적립금별 주요 결과
    en: The main results from each starting fund
    note:
      ko: 첫 행을 제외한 금액은 2023년 불변가격이다. 두 필요보험료율은 각각 {{ p.rate_from | year }}과 {{ p.change_from | year }}부터 적용한다.
      en: Below the first row, money is in 2023 prices. The two required rates run from {{ p.rate_from | year }} and {{ p.change_from | year }}.
    source: [nps, own]
  reform:
    ko: 2025년 개혁의 분해와 부채(2023년 불변가격, {% if from_actual %}적립금 실적{% else %}재정계산 전망치{% endif %} 기준)
    en: The 2025 reform and the debts (2023 prices, from the {% if from_actual %}actual{% else %}review's{% endif %} fund)
    note:
      ko: 부채는 {{ p.debt_year | year }} 말 기준이다. 두 필요보험료율은 각각 {{ p.rate_from | year }}과 {{ p.change_from | year }}부터 적용한다.
      en: Debts are at the end of {{ p.debt_year | year }}. The two required rates run from {{ p.rate_from | year }} and {{ p.change_from | year }}.
    source: [own]
  debts:
    ko: "{{ p.debt_year | year }} 말의 연금부채(2023년 불변가격, {% if from_actual %}적립금 실적{% else %}재정계산 전망치{% endif %} 기준)"
    en: Pension debt at the end of {{ p.debt_year | year }} (2023 prices, from the {% if from_actual %}actual{% else %}review's{% endif %} fund)
    source: [own]
  solutions:
    ko: "{{ p.target_year | year }}의 세 가지 목표에 필요한 수준({% if from_actual %}적립금 실적{% else %}재정계산 전망치{% endif %} 기준)"
    en: What each lever needs for three targets in {{ p.target_year | year }} (from the {% if from_actual %}actual{% else %}review's{% endif %} fund)
    note:
      ko: 탐색 범위는 보험료율 0~50%, 소득대체율 0~80%, 수급개시연령 80세 이하, 수익률 −3%p부터 +5%p까지이다.
      en: The search covers contribution rates of 0–50%, replacement rates of 0–80%, pension ages up to 80, and returns from 3 points lower to 5 higher.
    source: [own]
  early_claims:
    ko: 조기수급이 줄어들 때의 급여 지출 전망
    en: Projected spending when fewer people claim early
    note:
      ko: 지출은 2009년 신청률에서의 2023년 불변가격 금액이고, 나머지 열은 신청률을 낮추었을 때의 지출을 그것으로 나눈 값이다.
      en: Spending is at the claiming rates of 2009, in 2023 prices. The other columns give spending at the lower rates as a share of it.
    source: [kim2011, own]
  experiments:
    ko: 가정을 하나씩 바꾼 결과({{ start | term }} 기준)
    en: One assumption at a time (from the {{ start | term(lower=True) }})
    note:
      ko: 필요보험료율은 {{ p.change_from | year }}부터 적용한다.
      en: The required rate runs from {{ p.change_from | year }}.
    source: [own]
  risks:
    ko: 기금이 소진된 경로의 비율과 부과방식 비용률의 범위({{ start | term }} 기준)
    en: The share of paths with no fund, and the range of the cost rate (from the {{ start | term(lower=True) }})
    note:
      ko: 표준오차는 모의실험 횟수에 따른 오차일 뿐, 변동성 가정의 불확실성은 담지 않는다. 낮은 비용률과 높은 비용률은 10백분위와 90백분위이다.
      en: The standard error reflects only the number of paths, and none of the doubt about the volatilities.
    source: [own]
  agreement:
    ko: 제5차 재정계산 대비 최대 오차
    en: The largest gaps to the 2023 review
    source: [valuation2023, npri2023, own]
  cases:
    ko: 재정계산의 수익률·임금 시나리오와 모형(개정 전)
    en: The review's return and wage cases, and the model's (before the reform)
    source: [valuation2023, own]

figures:
  explorer:
    ko: "국민연금의 적립기금과 부과방식 비용률 전망"
    en: "The National Pension's projected fund and cost rate"
    note:
      ko: "{{ rules | term }}의 재정이며, 그 밖의 인구·경제는 제5차 재정계산의 가정{% if own_paths %}을 일부 바꾼 것{% endif %}이다. {% if p.fund_size %}어느 쪽을 골라도 {{ start_year | year }} 말의 지정한 기금에서 출발한다.{% else %}적립금 실적은 {{ known_year | year }} 말의 값이다.{% endif %} 필요보험료율은 {{ p.change_from | year }}부터 적용하여 2093년에 1년분 지출을 남기는 수준이다. ‘개정 전’도 같은 가정이고, 금액은 {{ today | year }} 불변가격이다."
      en: "The whole scheme under {{ rules | term }}, otherwise on the 2023 review's population and economy{% if own_paths %}, in part changed{% endif %}. {% if p.fund_size %}Either start takes the fund chosen for the end of {{ start_year | year }}.{% else %}The actual fund is that of the end of {{ known_year | year }}.{% endif %} The required rate applies from {{ p.change_from | year }}, and leaves a year's expenditure in 2093. “Before the reform” is the 2007 law on the same assumptions. Money is in {{ today | year }} prices."
    source: [valuation2023, own]
  people:
    ko: 부과방식 비용률은 {{ peak_year | year }}에 {{ peak_cost | pct }}에 이를 것으로 전망된다
    en: The cost rate is projected to reach {{ peak_cost | pct }} in {{ peak_year | year }}
    note:
      ko: "{{ rules | term }} 기준이다. 가입자에는 납부예외자와 체납자가 포함된다. 수급개시연령이 오르는 해에는 신규 수급자가 줄어든다."
      en: Under {{ rules | term }}. Members include those who are exempt or in arrears. Fewer pensions start in a year when the pension age rises.
    source: [own]
  funds:
    ko: "{{ fund_basis | term }}을 반영하면 {{ rules | term }}의 기금은 {% if actual.depletion_year %}{{ actual.depletion_year | year }}에 소진될{% else %}{{ p.horizon | year }}까지 유지될{% endif %} 것으로 전망된다"
    en: From {{ fund_basis | term }}, reserves under {{ rules | term }} are projected to {% if actual.depletion_year %}run out in {{ actual.depletion_year | year }}{% else %}last beyond {{ p.horizon | year }}{% endif %}
    note:
      ko: "{{ today | year }} 불변가격이다. 점선은 재정계산 전망치에서 출발한 경로이고, 표시한 값은 최대 적립기금과 소진 연도이다."
      en: In {{ today | year }} prices. The dashed lines start from the review’s fund. The marks are peaks and years of depletion.
    source: [mohw_releases, own]
  by_fund:
    ko: "{% if latest %}{{ report_year | year }}에 공시된 적립금의 범위에서 소진 전망은 {{ soonest | year }}에서 {{ latest | year }} 사이이다{% else %}{{ report_year | year }} 말의 적립금에 따른 소진 연도{% endif %}"
    en: "{% if latest %}The sizes reported during {{ report_year | year }} put depletion between {{ soonest | year }} and {{ latest | year }}{% else %}Depletion by the size of the fund at the end of {{ report_year | year }}{% endif %}"
    note:
      ko: "{{ rules | term }}에서 {{ report_year | year }} 말의 적립금(경상가격)만 바꾼 결과이다. 점은 연초와 1~7월 말의 공시 값이다. {{ p.horizon | year }}까지 소진되지 않는 규모는 그리지 않았다."
      en: Under {{ rules | term }}, changing only the fund at the end of {{ report_year | year }}, in won of that year. The points are the sizes reported at the start of the year and for January to July. A fund that outlasts {{ p.horizon | year }} is not drawn.
    source: [nps, own]
  tornado:
    ko: 수익률은 기금만 바꾸고, 출산율은 장기 비용도 바꾼다
    en: Returns move only the fund, and fertility the long-run cost too
    note:
      ko: "{{ rules | term }}에서 {{ fund_basis | term }}을 반영한 전망이 달라지는 폭이다. {{ p.horizon | year }}까지 소진되지 않으면 소진 시점의 변화는 그리지 않았다."
      en: Changes from the projection under {{ rules | term }}, starting from {{ fund_basis | term }}. No change in depletion is drawn where the fund outlasts {{ p.horizon | year }}.
    source: [own]
  chances:
    ko: "{{ fund_basis | term }}을 반영하면 모의실험의 {{ lasting | pct(0) }}에서 기금이 2093년까지 유지된다"
    en: Starting from {{ fund_basis | term }}, {{ lasting | pct(0) }} of simulations last to 2093
    note:
      ko: "{{ rules | term }} 기준이며, 기금은 {{ today | year }} 불변가격이다. 위의 점은 2070년의 값이다. 아래의 선은 중앙값이고, 안쪽 띠에 경로의 절반이, 바깥 띠까지 80%가 들어간다."
      en: Under {{ rules | term }}. The mark is at 2070. The fund is in {{ today | year }} prices; its inner band holds half of the paths, and both bands 80%.
    source: [own]
  official_history:
    ko: 공식 추계의 소진 연도는 2013년 재정계산 이후 앞당겨져 왔다
    en: The official date of depletion came forward after the review of 2013
    note:
      ko: 각 재정계산 당시의 법 기준이며, 2025년 개혁은 반영되지 않았다.
      en: Each review is under the law of its day, before the 2025 reform.
    source: [valuation2023]
  reform_flows:
    ko: 개혁으로 보험료는 2033년까지, 급여는 수십 년에 걸쳐 늘어난다
    en: The reform adds to contributions by 2033, and to benefits over decades
    source: [own]
  against:
    ko: 모형은 제5차 재정계산의 경로를 따른다(개정 전, 경상가격)
    en: The model follows the 2023 review (before the reform, current prices)
    source: [valuation2023, npri2023, own]
