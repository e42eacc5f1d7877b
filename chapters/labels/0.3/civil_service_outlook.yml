terms:
  civil_service: {ko: 공무원, en: Civil servant}
  national: {ko: 근로자, en: Employee}
  measure: {ko: 지표, en: Measure}
  entry_year: {ko: 임용 연도, en: Year of appointment, format: year}
  pension: {ko: 연금, en: Pension}
  early_pension: {ko: 조기퇴직연금, en: Early pension}
  lump_sum: {ko: 일시금, en: Lump sum}
  choice: {ko: 급여 선택, en: Choice}
  pension_age: {ko: 수급개시연령, en: Pension age, format: age}
  claim_age: {ko: 첫 수급 연령, en: Age at the first payment, format: age}
  monthly_pension: {ko: 첫 월 연금액(장래의 실질 보수 상승 포함), en: First monthly pension with future real pay growth, format: "million_won:2"}
  pay_today: {ko: 월 보수, en: Monthly pay, format: "million_won:2"}
  pension_today: {ko: 첫 월 연금액, en: First monthly pension, format: "million_won:2"}
  lump_sum_today: {ko: 퇴직수당·퇴직급여, en: Employer's lump sum, format: "million_won:0"}
  replacement_rate: {ko: 평균기준소득월액 대비 첫 연금, en: First pension as a share of B, format: "percent:1"}
  pay_replaced: {ko: 소득대체율, en: Replacement rate, format: "percent:1"}
  benefit_ratio: {ko: 수익비, en: Benefit–cost ratio, format: "number:2"}
  national_benefit_ratio: {ko: 근로자의 수익비, en: Employee's benefit–cost ratio, format: "number:2"}
  rate_of_return: {ko: 실질 내부수익률, en: Real rate of return, format: "percent:1"}
  marginal_rate: {ko: 순한계보험료율, en: Net marginal contribution rate, format: "percent:1"}
  employer_cost: {ko: 생애소득 대비 사용자 부담, en: Employer's cost as a share of lifetime pay, format: "percent:1"}
  own_cost: {ko: 생애소득 대비 본인 부담, en: Own contributions as a share of lifetime pay, format: "percent:1"}
  all_benefits: {ko: 생애소득 대비 급여, en: All benefits as a share of lifetime pay, format: "percent:1"}
  net_gain: {ko: 생애소득 대비 순급여, en: Net benefit as a share of lifetime pay, format: "percent:1"}
  own_ratio: {ko: 본인 부담 대비 급여, en: Benefits per won of own contributions, format: "number:2"}
  advantage: {ko: 근로자와의 순급여 차이, en: Net benefit beyond the employee's, format: "points:1"}
  benefits_pv: {ko: 급여의 현재가치, en: Present value of benefits, format: "million_won:0"}
  yearly_flow: {ko: 본인 부담을 뺀 연간 연금, en: Yearly pension less own contributions, format: "million_won:0"}
  ahead_from: {ko: 우위가 이어지는 첫해, en: Ahead from, format: year}
  ends_in: {ko: 우위가 끝나는 해, en: Advantage ends, format: year}
  not_within: {ko: 기간 안에 없음, en: not in these years}
  step: {ko: 산정 단계, en: Step}
  transition_ratio: {ko: 이행률, en: Transition ratio, format: "percent:2"}
  redistribution_ratio: {ko: 소득재분배 비율, en: Redistribution ratio, format: "percent:2"}
  own_income: {ko: 본인의 평균기준소득월액, en: Own career-average pay, format: "million_won:2"}
  average_income: {ko: 전체 공무원의 3년 평균, en: All-staff average of three years, format: "million_won:2"}
  to_2009: {ko: 2009년까지의 재직분, en: For service to 2009, format: "million_won:2"}
  to_2015: {ko: 2010~2015년 재직분, en: For service in 2010–2015, format: "million_won:2"}
  from_2016: {ko: 2016년 이후 재직분, en: For service from 2016, format: "million_won:2"}
  full_pension: {ko: 감액 전 연금, en: Pension before any reduction, format: "million_won:2"}
  retiring_from: {ko: 퇴직 연도, en: Retiring in, format: year}
  gap_years: {ko: 소득 공백, en: Gap, format: years}
  early_factor: {ko: 즉시 수급 시 연금, en: Pension if taken at once, format: "percent:0"}
  national_gap_years: {ko: 근로자의 소득 공백, en: Employee's gap, format: years}

  trillions: {ko: 금액, en: Amount, format: "trillion_won:0"}
  payroll: {ko: 보수총액, en: Payroll, format: "trillion_won:0"}
  contributions: {ko: 수입, en: Income, colour: sky, format: "trillion_won:0"}
  outgo: {ko: 지출, en: Expenditure, colour: red, format: "trillion_won:0"}
  subsidy: {ko: 보전금, en: Subsidy, format: "trillion_won:0"}
  payg_rate: {ko: 부과방식 비용률, en: Cost rate, format: "percent:0"}
  deficit_to_pay: {ko: 보수 대비 적자, en: Deficit as a share of payroll, format: "percent:0"}
  contributions_to_gdp: {ko: GDP 대비 수입, en: Income as a share of GDP, format: "percent:1"}
  outgo_to_gdp: {ko: GDP 대비 지출, en: Expenditure as a share of GDP, format: "percent:1"}
  deficit_to_gdp: {ko: GDP 대비 적자, en: Deficit as a share of GDP, format: "percent:2"}
  deficit: {ko: 적자, en: Deficit, colour: civil_service, format: trillion_won}
  share_of_gdp: {ko: GDP 대비 적자, en: Deficit as a share of GDP, format: "percent:2"}
  members: {ko: 재직자, en: Members, format: thousand_people}
  hires: {ko: 신규 임용, en: Appointed, format: thousand_people}
  waiting: {ko: 연금 대기자, en: Awaiting a pension, format: thousand_people}
  pensioners: {ko: 퇴직연금 수급자, en: Retirement pensioners, format: thousand_people}
  survivor_pensioners: {ko: 유족연금 수급자, en: Survivors, format: thousand_people}
  system_dependency: {ko: 제도부양비, en: System dependency ratio, format: "percent:0"}
  result: {ko: 결과, en: Result}
  deficit_2030: {ko: 2030년 적자, en: Deficit in 2030, format: "trillion_won:1"}
  deficit_to_gdp_2025: {ko: 2025년 GDP 대비 적자, en: "Deficit as a share of GDP, 2025", format: "percent:2"}
  deficit_to_gdp_2065: {ko: 2065년 GDP 대비 적자, en: "Deficit as a share of GDP, 2065", format: "percent:2"}
  accrued_liability: {ko: 연금충당부채, en: Accrued liability, format: "trillion_won:0"}
  balancing_rate: {ko: 수지균형 보험료율, en: Balancing rate, format: "percent:0"}
  ministry: {ko: 기획재정부, en: Finance ministry, colour: black}
  lowest: {ko: 하한, en: Lowest}
  central: {ko: 기준, en: Central, colour: civil_service}
  highest: {ko: 상한, en: Highest}

  as_assumed: {ko: 기준, en: As assumed}
  staff_follow_population: {ko: 재직자 총인구 연동, en: Staff follow population, colour: grey}
  more_staff: {ko: 재직자 연 0.5% 증가, en: Staff grow 0.5% a year}
  slower_pay: {ko: 보수상승률 임금 −0.5%p, en: Pay grows 0.5 points slower than wages}
  faster_pay: {ko: 보수상승률 임금 +0.5%p, en: Pay grows 0.5 points faster than wages}
  fewer_leavers: {ko: 정년 전 퇴직률 절반, en: Half the early leaving}
  flatter_pay: {ko: 재직기간별 보수 상승률 0.7배, en: Pay rises 0.7 times as fast with service}
  fewer_survivors: {ko: 유족연금 발생률 50%, en: Half of deaths leave a pension}
  low_discount: {ko: 실질 할인율 1.2%, en: Real discount rate of 1.2%}
  rate_of_twelve: {ko: 기여율과 부담률 각 12%, en: Member and employer pay 12% each}
  low_pay: {ko: 보수가 평균의 0.6배, en: 60% of average pay}
  high_pay: {ko: 보수가 평균의 1.5배, en: 150% of average pay}
  rising_pay: {ko: 보수가 평균보다 연 3% 빨리 상승, en: Pay grows 3 points faster than average}
  short_career: {ko: 신규 임용 후 10년 재직, en: A new entrant who serves ten years}
  high_discount: {ko: 실질 할인율 5%, en: Real discount rate of 5%}
  basis: {ko: 할인 기준, en: Discounted at}
  nominal_rate: {ko: 명목 할인율, en: Nominal rate, format: "percent:2"}
  bond_rate: {ko: 채권 금리, en: Bond rate}
  wage_growth: {ko: 임금상승률, en: Wage growth}
  fund_return: {ko: 국민연금 기금 운용수익률, en: National Pension fund's return}

  check: {ko: 항목, en: Figure}
  computed: {ko: 모형, en: Model}
  published: {ko: 공표, en: Published}
  gap: {ko: 차이, en: Gap, format: "percent:0"}
  mean_pension: {ko: 2024년 평균 월 연금액, en: "Mean monthly pension, 2024", format: "million_won:2"}
  plan_income: {ko: 2025년 수입 계획, en: Income planned for 2025, format: "trillion_won:1"}
  plan_outgo: {ko: 2025년 지출 계획, en: Expenditure planned for 2025, format: "trillion_won:1"}
  plan_subsidy: {ko: 2025년 보전금 계획, en: Subsidy planned for 2025, format: "trillion_won:1"}
  liability_2020: {ko: "GDP 대비 부채, 2020년의 할인율", en: Liability as a share of GDP at the rate of 2020, format: "percent:0"}
  liability_2021: {ko: "GDP 대비 부채, 2021년의 할인율", en: Liability as a share of GDP at the rate of 2021, format: "percent:0"}
  duration: {ko: 부채의 듀레이션, en: Duration of the liability, format: years}
  career: {ko: 임용 직급, en: Appointed as}
  grade_9: {ko: 9급, en: Grade 9}
  grade_7: {ko: 7급, en: Grade 7}
  grade_5: {ko: 5급, en: Grade 5}
  teacher: {ko: 교원, en: Teacher}
  after_over_before: {ko: 개혁 전 대비, en: After as a share of before, format: "percent:1"}

  allowances: {ko: "퇴직수당", en: "Retirement allowances", format: "trillion_won"}
  contribution_rate: {ko: "보험료율", en: "Contribution rate", format: "percent:1"}
  lump_sums: {ko: "일시금", en: "Lump sums", format: "trillion_won"}
  retirement_pensions: {ko: "퇴직한 공무원의 연금", en: "Retirement pensions", format: "trillion_won"}
  subsidy_current: {ko: "보전금(경상가격)", en: "Subsidy, in won of each year", format: "trillion_won"}
  survivor_pensions: {ko: "유족연금", en: "Survivors' pensions", format: "trillion_won"}

  explorer.deficit_to_gdp_2065: {ko: "제도: 2065년 GDP 대비 적자", en: "Scheme: deficit in 2065, as a share of GDP"}
  explorer.accrued_liability: {ko: "제도: 연금충당부채", en: "Scheme: accrued liability"}
  explorer.replacement_rate: {ko: "공무원: 생애 평균보수 대비 첫 연금", en: "Official: first pension over career-average pay"}
  explorer.advantage: {ko: "공무원: 생애소득 대비 순급여의 근로자와의 차이", en: "Official: net benefit less an employee's, as a share of lifetime pay"}
  explorer.relative_pay.why:
    ko: 보수 수준은 이 공무원 한 사람의 것이므로 제도의 적자와 부채는 달라지지 않는다.
    en: This pay is one official's, so the scheme's deficit and liability stay as they are.
  explorer.pay_growth_shift.why:
    ko: 연금은 과거 보수를 보수상승률로 재평가하여 정하므로 평균보수 대비 비율은 그대로이다.
    en: Past pay is revalued with pay growth, so the pension keeps its ratio to career-average pay.
  explorer.headcount_growth.why:
    ko: 인원은 이미 발생한 부채와 한 사람의 급여를 바꾸지 않는다. 인원이 줄면 기여금은 곧바로 줄고 연금은 수십 년 뒤에야 줄어 그동안 적자가 커진다.
    en: Staff numbers change neither the liability already accrued nor one official's pension. Fewer staff contribute less at once but draw less only decades later, so the deficit first grows.
tables:
  comparison:
    ko: 보수가 같은 공무원과 근로자({{ p.entry_year | year }}에 {{ p.entry_age | age }}로 입직, {{ p.service_years | years }} 근무)
    en: A civil servant and an employee on the same pay, for {{ p.service_years | years }} from age {{ p.entry_age | age }} in {{ p.entry_year | year }}
    note:
      ko: >-
        현행법, {{ p.household | term }}, 급여 전액 지급, {% if own_discount %}실질 {{ p.discount_rate | pct }}{% else %}기금 운용수익률{% endif %} 할인 기준이며 금액은 {{ now | year }} 보수 수준으로 환산하였다.
        소득대체율은 상한을 적용하기 전의 평균 보수에 대한 값이다.
        수익비, 내부수익률과 순한계보험료율({{ middle_age | age }})은 본인과 사용자의 연금 보험료에 대한 것이고, 그 아래 행은 일시금을 포함한 현재가치이다.
      en: >-
        For a {{ p.household | term(lower=True) }} under today's law, paid in full and discounted at {% if own_discount %}a real {{ p.discount_rate | pct }}{% else %}the fund's return{% endif %}, at the pay levels of {{ now | year }}.
        The replacement rate is on career-average pay before any cap.
        The ratio, the return and the marginal rate (at {{ middle_age | age }}) are for the pension and both contributions; the rows below them are present values with the lump sum.
    source: [civil_service_act, nps_act, own]
  pension_steps:
    ko: 연금액의 산정 과정
    en: The pension, step by step
    note:
      ko: 금액은 불변가격이며 연금 개시 시점까지의 실질 보수 상승을 포함한다.
      en: Amounts are in constant prices, and include real pay growth until the pension starts.
    source: [civil_service_act, own]
  by_entry_year:
    ko: 임용 연도별 공무원연금과 국민연금
    en: The two pensions by year of appointment
    note:
      ko: 실질 할인율은 {{ steady_rate | pct }}이다. 앞의 네 지표는 연금만, 뒤의 두 지표는 사용자의 일시금까지 포함한 것이다. 순한계보험료율이 0이면 소득이 상한을 넘는 경우이다.
      en: The real discount rate is {{ steady_rate | pct }}. The first four measures are for the pension alone, and the last two include the employer's lump sum. A marginal rate of zero means that pay is above the cap.
    source: [civil_service_act, nps_act, own]
  advantage_years:
    ko: 지표별로 공무원의 우위가 시작되거나 끝나는 임용 연도
    en: The year of appointment from which the civil servant stays ahead, or does not
    note:
      ko: "{{ first_entry | year }}부터 {{ last_entry | year }}까지의 임용자에 대한 것이다."
      en: For appointments from {{ first_entry | year }} to {{ last_entry | year }}.
    source: [own]
  income_gaps:
    ko: 60세에 퇴직할 때의 소득 공백
    en: Years without income after retiring at 60
    note:
      ko: 1996년 이후 임용자. 수급개시연령이 바뀌는 해만 실었다.
      en: For those appointed from 1996, in each year in which the pension age changes.
    source: [civil_service_act, nps_act]
  choices:
    ko: 연금, 조기퇴직연금과 일시금
    en: The pension, an early pension or the lump sum
    note:
      ko: 월 연금액은 {{ now | year }} 보수 수준으로 환산하였다.
      en: Monthly pensions are at the pay levels of {{ now | year }}.
    source: [civil_service_act, own]
  accounts:
    ko: 공무원연금 재정 전망({{ now | year }} 불변가격)
    en: The projected accounts, in won of {{ now | year }}
    note:
      ko: 수입은 기여금과 부담금의 합이고, 적자가 곧 보전금이다. 사용자가 따로 부담하는 퇴직수당은 제외하였다. 기준 가정{% if not own_rates %}과 현행법{% endif %}에 따르며{% if level_staff %} 재직자 수는 일정하다{% else %} 재직자 수는 설정대로 변한다{% endif %}.
      en: Income is from member and employer, and any deficit is the subsidy. The retirement allowance, which the employer pays separately, is left out. On the baseline{% if not own_rates %} and today's law{% endif %}, with a {% if level_staff %}constant{% else %}changing{% endif %} number of staff.
    source: [own]
  head_counts:
    ko: 재직자와 수급자 전망
    en: Projected members and pensioners
    source: [own]
  starting_range:
    ko: 초기 조건에 따른 결과의 범위
    en: The range of the results over the starting values
    source: [own]
  scheme_cases:
    ko: 가정별 재정 전망
    en: The scheme under other assumptions
    note:
      ko: 수지균형 보험료율은 본인과 사용자의 합계이다. GDP는 모든 경우에 같고, 실질 할인율은 수지균형 보험료율에만 쓰인다.
      en: The balancing rate is member's and employer's together. GDP is the same in every case, and the real discount rate acts on the balancing rate alone.
    source: [own]
  liability_by_rate:
    ko: 할인율별 연금충당부채
    en: The liability at other discount rates
    note:
      ko: 기준 가정의 세 금리는 2050년의 값을 전 기간에 적용하였다.
      en: The baseline's three rates are those of 2050, held throughout.
    source: [own]
  career_cases:
    ko: 가입 이력별 공무원과 근로자의 비교
    en: The comparison for other careers
    note:
      ko: 기준은 {{ p.entry_year | year }}부터 월 {{ pay_today | won(significant=3) }}의 보수로 {{ p.service_years | years }} 일하는 {{ p.household | term }}이며, 급여는 전액 지급된다고 보았다.
      en: The first row is a {{ p.household | term(lower=True) }} who works for {{ p.service_years | years }} from {{ p.entry_year | year }} on {{ pay_today | won(significant=3) }} a month. Benefits are paid in full.
    source: [own]
  checks:
    ko: 보정에 쓰지 않은 공표 수치와 모형(기본 가정)
    en: The model on its default assumptions, beside published figures that were not fitted
    note:
      ko: >-
        금액은 경상가격이고, 첫 행의 모형 값은 지출에 맞추어 보정한 상수이다.
        보전금 계획은 국회예산정책처, GDP 대비 적자는 기획재정부의 수치이다.
        부채는 모형이 {{ base_year | year }} 말, 공표 수치가 해당 연도 말의 값이다.
        듀레이션은 할인율에 대한 민감도로, 공표 값은 2020년의 할인율 인하로 늘어난 부채(군인연금 포함)에서 구하였다.
      en: >-
        Money is in current prices, and the model's mean pension is the constant fitted to expenditure.
        The planned subsidy is from the Budget Office, and the deficits from the finance ministry.
        The model's liability is at the end of {{ base_year | year }}, and the published one at the end of the year named.
        Duration measures sensitivity to the discount rate; the published one follows from the cut in the discount rate in 2020, and includes the military pension.
    source: [nabo, moef, geps, own]
  examples_2015:
    ko: 2015년 공무원연금 개혁 전 대비 개혁 후의 첫 연금액
    en: The first civil-service pension after the reform of 2015, as a share of that before it
    note: {ko: 30년 재직 기준., en: After 30 years of service.}
    source: [mpm, own]

figures:
  by_entry_year:
    ko: '{{ last_entry | year }} 임용자의 수익비는 공무원 {{ ratios.civil_service | num(2) }}, 보수가 같은 근로자 {{ ratios.national | num(2) }}로 추계된다'
    en: 'Entrants of {{ last_entry | year }} have a projected benefit–cost ratio of {{ ratios.civil_service | num(2) }} in the civil service, and {{ ratios.national | num(2) }} in the National Pension'
    note:
      ko: 사용자의 일시금은 제외하였고, 모든 세대를 실질 {{ steady_rate | pct }}로 할인하였다.
      en: On the same pay, without the employer's lump sum. Every generation is discounted at a real {{ steady_rate | pct }}.
    source: [own]
  deficit:
    ko: "{% if in_deficit %}공무원연금의 적자는 2065년에 GDP의 {{ far.deficit_to_gdp | pct(2) }}, {{ last_year | year }}에 {{ last.deficit_to_gdp | pct(2) }}로 전망된다{% else %}공무원연금의 적자 전망(음수는 흑자){% endif %}"
    en: "{% if in_deficit %}The civil-service deficit is projected at {{ far.deficit_to_gdp | pct(2) }} of GDP in 2065 and {{ last.deficit_to_gdp | pct(2) }} in {{ last_year | year }}{% else %}The projected civil-service deficit (a surplus is negative){% endif %}"
    note:
      ko: "{% if own_rates %}설정한 기여율{% else %}현행법{% endif %}과 기준 가정. 상한과 하한은 초기 연령 분포와 연금 대기자 수에 따른 범위이다. 기획재정부의 전망은 2065년 한 해의 값이다."
      en: "On the baseline and {% if own_rates %}the contribution rates given{% else %}today's law{% endif %}. Highest and lowest are over the starting ages and the number awaiting a pension. The ministry's figure is for 2065 alone."
    source: [moef, own]
  explorer:
    ko: "{% if not own_rates %}현행법상 {% endif %}공무원연금의 적자와 공무원 한 사람의 급여"
    en: "The civil-service pension{% if not own_rates %} under today's law{% endif %}: the scheme's deficit, and one official's benefits"
    note:
      ko: "부채는 {{ base_year | year }} 말 기준이며 명목 {{ p.liability_discount_rate | pct(None) }}로 할인하였다. 공무원은 {{ p.entry_year | year }}에 {{ p.entry_age | age }}로 임용되어 {{ p.service_years | years }} 재직하는 {{ p.household | term }}이고, 근로자는 보수가 같은 국민연금 가입자이다. 사용자의 퇴직 일시금은 순급여에는 넣고 그림에서는 뺐다. 금액은 {{ now | year }} 불변가격이며 장래의 실질 보수 상승을 포함한다."
      en: "The liability is at the end of {{ base_year | year }}, discounted at a nominal {{ p.liability_discount_rate | pct(None) }}. The official is a {{ p.household | term(lower=True) }} appointed in {{ p.entry_year | year }} at {{ p.entry_age | age }}, who serves {{ p.service_years | years }}; the employee has the same pay and the National Pension. Employers' lump sums are in the net benefit, but not in the chart. Money is in {{ now | year }} prices, with future real pay growth."
    source: [civil_service_act, own]
