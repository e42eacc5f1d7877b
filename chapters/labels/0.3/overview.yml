terms:
  monthly_pension: {ko: 월 연금액, en: Monthly pension, format: won}
  pension_with_dependants: {ko: 부양가족연금을 더한 지급액, en: "Payment, with dependants", format: won}
  payment_at_pension_age: {ko: 수급개시연령 때(지났으면 올해)의 지급액, en: "Payment at pension age, or this year's if past it", format: won}
  replacement_rate: {ko: 소득대체율, en: Replacement rate, format: "percent:1"}
  own_income: {ko: 생애 평균소득월액(B값), en: Career-average monthly income, format: "million_won:2"}
  under_1988: {ko: 1988년 도입 당시의 법, en: the law of 1988}
  under_1998: {ko: 1998년 개정법, en: the law of 1998}
  under_2007: {ko: 개정 전 법, en: the law before the 2025 reform}
  under_2025: {ko: 현행법, en: today's law}
  "1988": {ko: 도입 당시의 법, en: 1988 law, colour: grey}
  "1998": {ko: 1998년 개정법, en: 1998 law, colour: black}
  in_force: {ko: 그해에 시행된 법, en: Law in force, colour: "2025"}
  service_months: {ko: 가입기간, en: Contribution period, format: months}
  pension_age: {ko: 수급개시연령, en: Pension age, format: age}
  pension_at_85: {ko: 85세의 월 연금액(현재 물가), en: "Monthly pension at 85, in today's prices", format: won}
  exact_age: {ko: 수급개시연령, en: Pension age, format: "age:2"}
  todays_law: {ko: 현행, en: Today's law}
  as_changed: {ko: 변경 후, en: As changed}
  whose: {ko: 대상, en: Whose}
  example_member: {ko: 예시 가입자, en: An example member}
  same_service: {ko: 같은 가입기간의 월 연금액, en: Pension on the same service, format: won}
  total_contributions: {ko: "보험료 총액(사용자 몫 포함, 재평가)", en: "Contributions with the employer's, revalued", format: "million_won:2"}
  refund: {ko: 반환일시금, en: Refund, format: "million_won:2"}

  scheme: {ko: 제도, en: Scheme}
  national_then: {ko: 국민연금(1999년), en: "National, 1999"}
  national_now: {ko: 국민연금(현행), en: "National, now"}
  civil_service_then: {ko: 공무원연금(1999년), en: "Civil service, 1999"}
  civil_service_now: {ko: 공무원연금(현행), en: "Civil service, now"}
  private_school_then: {ko: 사학연금(1999년), en: "Private school, 1999"}
  military_then: {ko: 군인연금(1999년), en: "Military, 1999"}
  private_school_now: {ko: 사학연금(현행), en: "Private school, now"}
  military_now: {ko: 군인연금(현행), en: "Military, now"}
  pay_base: {ko: 산정 기준, en: Based on}
  a_and_b: {ko: A값과 B값, en: A and B}
  final_pay: {ko: 최종보수, en: Final pay}
  career_pay: {ko: 평균기준소득월액, en: Career pay}
  not_recorded: {ko: 미확인, en: not found}
  no_deferral: {ko: 없음, en: none}
  contribution_rate: {ko: 보험료율, en: Contribution rate, format: "percent:1"}
  quoted_rate: {ko: 소득대체율(40년 가입), en: Replacement rate for 40 years, format: "percent:0"}
  qualifying_years: {ko: 최소 가입기간, en: Minimum period, format: years}
  compared_pension: {ko: 30년 가입 시 연금, en: Pension for 30 years, format: "percent:1"}
  survivor_share: {ko: 유족연금 최대 지급률, en: Survivor's largest share, format: "percent:0"}
  early_rate: {ko: 연 감액률, en: Early reduction a year, format: "percent:1"}
  deferral_rate: {ko: 연 증액률, en: Deferral increment a year, format: "percent:1"}
  income: {ko: 월 소득, en: Monthly income, format: "million_won:1"}
  income_cap: {ko: 상한, en: Cap}
  average_income: {ko: A값, en: A}
  income_floor: {ko: 하한, en: Floor}

  period: {ko: 납부 시기, en: Paid in}
  since_1988: {ko: 1988~1998년, en: 1988–1998}
  since_1999: {ko: 1999~2007년, en: 1999–2007}
  since_2008: {ko: 2008~2025년, en: 2008–2025}
  since_2026: {ko: 2026년 이후, en: 2026 onwards}
  paid_months: {ko: 납부기간, en: Months, format: months}
  mean_constant: {ko: 평균 비례상수, en: Mean constant, format: "number:3"}
  part_on_a: {ko: A값 부분, en: Redistributive component, format: won}
  part_on_b: {ko: B값 부분, en: Earnings-related component, format: won}
  earned: {ko: 납부기간의 산정 연금액, en: Earned by contributions, format: won}
  step: {ko: 단계, en: Step}
  monthly_amount: {ko: 월액, en: Monthly amount, format: won}
  credited: {ko: 크레딧으로 더하는 연금, en: Added by credits, format: won}
  not_qualified: {ko: 최소 가입기간 미달, en: Below the minimum service}
  a_at_start: {ko: 수급 첫해의 A값 적용, en: Set with the A of its first year}
  price_rises: {ko: 이후의 물가상승분, en: Rises with prices since}
  claim_adjustment: {ko: 조기수급 또는 연기, en: Claiming early or late}
  dependants_allowance: {ko: 부양가족연금, en: Allowance for dependants}
  above_ceiling: {ko: 연금액 상한 초과분, en: Above the maximum pension}
  rounding: {ko: 10원 미만 절사, en: Rounded down to ten won}

  pension_amount: {ko: 월 연금액, en: Monthly pension, format: "million_won:2"}
  service_years: {ko: 가입기간, en: Contribution period, format: years}
  service_10: {ko: 10년, en: 10 years}
  service_20: {ko: 20년, en: 20 years}
  service_30: {ko: 30년, en: 30 years}
  service_40: {ko: 40년, en: 40 years}
  claim_shift: {ko: 수급 시점, en: Months from pension age, format: months}
  claim_factor: {ko: 조정계수, en: Factor, format: "number:3"}
  lasting_pension: {ko: 이후의 월 연금액, en: Lasting pension, format: won}
  income_above_a: {ko: A값 초과 소득, en: Income above A, format: "million_won:2"}
  work_income: {ko: 월 소득, en: Monthly income, format: "million_won:2"}
  scale_cut: {ko: 산식상 감액, en: Cut on the scale, format: won}
  withheld: {ko: 실제 감액, en: Withheld, format: won}
  pension_paid: {ko: 지급액, en: Paid, format: won}
  credit: {ko: 크레딧, en: Credit}
  credited_months: {ko: 인정 기간, en: Months granted, format: months}
  military_service: {ko: 군복무 18개월, en: 18 months of military service}
  one_child: {ko: 자녀 1명, en: One child}
  two_children: {ko: 자녀 2명, en: Two children}
  three_children: {ko: 자녀 3명, en: Three children}
  benefit: {ko: 급여, en: Benefit}
  benefit_amount: {ko: 금액, en: Amount, format: won}
  basic_amount: {ko: 기본연금액, en: Basic amount}
  survivor_pension: {ko: 유족연금, en: Survivor's pension}
  survivor_with_own: {ko: 본인 연금이 있는 유족의 수령액, en: All paid to a survivor with a pension}
  disability_1: {ko: 장애연금 1급, en: "Disability, grade 1"}
  disability_2: {ko: 장애연금 2급, en: "Disability, grade 2"}
  disability_3: {ko: 장애연금 3급, en: "Disability, grade 3"}
  disability_lump_sum: {ko: 장애 4급(일시금), en: "Disability, grade 4 (paid once)"}

  unchanged: {ko: 기준, en: Baseline}
  half_income: {ko: 소득이 절반, en: Half the income}
  income_at_cap: {ko: 소득이 상한, en: Income at the cap}
  higher_average: {ko: A값이 10% 높음, en: A higher by 10%}
  half_service: {ko: 가입기간이 절반, en: Half the service}
  first_entrant: {ko: 1988년에 가입, en: Joined in 1988}
  exact_amount: {ko: 금액, en: Amount, format: won}
  published: {ko: 공표치, en: Published}
  computed: {ko: 재계산, en: Computed}
  gap: {ko: 차이, en: Gap}
  rounded_to: {ko: 공표 단위, en: Published to the nearest}
  contributions_after: {ko: 현행 보험료 총액, en: "Contributions, after"}
  pension_after: {ko: 현행 월 연금액, en: "Monthly pension, after"}
  pension_before: {ko: 개정 전 월 연금액, en: "Monthly pension, before"}
  entry_year: {ko: 가입 연도, en: Year of entry, format: year}
  rise: {ko: 개정 전 대비 증가율, en: Rise on the law before the reform, format: "percent:1"}
  contributions_rise: {ko: 보험료, en: Contributions, colour: sky}
  pension_rise: {ko: 연금, en: Pension, colour: red}

  change: {ko: 주요 내용, en: What changed}
  civil_service_1960: {ko: 도입. 군인연금은 1963년에 분리되고 사학연금은 1975년에 도입, en: "Begins. The military scheme follows in 1963, private schools in 1975"}
  national_1988: {ko: 10인 이상 사업장에 도입. 1992년 5인 이상 사업장으로 확대, en: "Begins in workplaces of ten or more, and of five from 1992"}
  national_1998: {ko: "급여 인하, 수급개시연령의 단계적 상향, 최소 가입기간 단축", en: "Benefits cut, pension age set to rise, minimum period shortened"}
  national_1999: {ko: 1995년 농어촌에 이어 도시 자영자로 확대, en: "Reaches the urban self-employed, after rural areas in 1995"}
  civil_service_2000: {ko: "최종 3년 평균보수 기준, 물가 연동, 적자의 국고 보전", en: "Pay of the last three years, price indexation, the state covers deficits"}
  national_2003: {ko: 2006년까지 1~4인 사업장으로 확대, en: "Extended to workplaces of one to four, by 2006"}
  national_2007: {ko: 급여의 단계적 인하. 군복무·출산크레딧 도입, en: Benefits cut in steps; credits for military service and children}
  civil_service_2009: {ko: "재직기간 평균소득 기준, 소득의 범위 확대", en: "Career-average pay, on a wider base"}
  basic_pension_2014: {ko: 2008년에 시행된 기초노령연금을 대체, en: Replaces the Basic Old-Age Pension of 2008}
  civil_service_2015: {ko: "기여율 인상, 지급률 인하, 소득재분배 도입", en: "Contributions raised, accrual cut, a redistributive part added"}
  national_2025: {ko: 보험료율과 급여의 동시 인상. 크레딧 확대, en: Contributions and benefits both raised; wider credits}

  start_year: {ko: 수급 첫해, en: First year, format: year}
  at_todays_a: {ko: 올해 수급을 시작할 경우, en: If it began this year, format: "million_won:2"}
  lawful_pension: {ko: 월 연금액, en: Pension payable, format: "million_won:2"}
  choice: {ko: 선택, en: Choice}
  buy_back: {ko: 추납, en: Buying back gaps}
  carry_on: {ko: 임의계속가입, en: Voluntary contributions after 60}
  repay_refund: {ko: 반납, en: Repaying a refund}
  unemployment: {ko: 실업크레딧, en: Unemployment credit}
  split_on_divorce: {ko: 분할연금, en: Splitting on divorce}
  months_added: {ko: 추가 기간, en: Period added, format: months}
  choice_cost: {ko: 비용, en: Cost, format: "million_won:2"}
  extra_pension: {ko: 월 연금 증가액, en: Extra monthly pension, format: won}
  payback_age: {ko: 회수 연령, en: Cost recouped at age, format: "age:1"}
  return_male: {ko: 남성 수익률, en: "Return, men", format: "percent:1"}
  return_female: {ko: 여성 수익률, en: "Return, women", format: "percent:1"}
  married_months: {ko: 혼인 중 가입기간, en: Service while married, format: months}
  split_pension: {ko: 전 배우자의 분할연금, en: To the former spouse, format: won}
  pension_kept: {ko: 본인의 월 연금액, en: Kept by the member, format: won}

tables:
  schemes:
    ko: 4대 공적연금의 현행 규정
    en: The four public pensions today
    note:
      ko: >-
        신규 가입자 기준이며 보험료율은 본인과 사용자의 합이다. 국민연금의 보험료율은 2033년에 {{ law_2025.contribution_rate | pct(0) }}가 되고,
        유족연금은 가입기간에 따라 기본연금액의 {{ least_share | pct(0) }}에서 {{ most_share | pct(0) }}까지이다.
        연금은 산정 기준에 대한 비율로, 국민연금은 평균소득자, 공무원·사학연금은 소득재분배 전의 값이다.
      en: >-
        For a new entrant; the rate is the member's and employer's together. The National Pension's rate rises to {{ law_2025.contribution_rate | pct(0) }} by 2033,
        and its survivors get {{ least_share | pct(0) }} to {{ most_share | pct(0) }} of the basic amount, by contribution period.
        The pension is a share of its base, for an average earner in the National Pension, and before redistribution in the civil-service and private-school schemes.
    source: [nps_act, civil_service_act, private_school_act, military_act, choi1999]
  timeline:
    ko: 공적연금의 주요 연혁
    en: A timeline of the public pensions
    source: [choi1999, nps_act, civil_service_act, basic_pension_act, mohw]
  versions:
    ko: 국민연금법의 네 시기
    en: Four versions of the National Pension Act
    note:
      ko: 예정된 변화가 모두 끝난 뒤의 값. 소득대체율은 평균소득자의 40년 가입 기준이다. 개정 전 법은 2007년 개정법이며, 그 증액률은 처음에 6%였다.
      en: Once every enacted change has run its course. The replacement rate is an average earner's over 40 years. The increment for deferral was 6% when the 2007 law introduced it.
    source: [nps_act, choi1999, kim2011]
  against_today:
    ko: 이 가입자의 연금과 보험료
    en: This member's pension and contributions
    note:
      ko: 급여가 법대로 모두 지급될 때의 값이다. 85세의 연금은 자동조정장치가 있을 때만 첫 연금과 다르다.
      en: If benefits are paid in full. Only automatic adjustment makes the pension at 85 differ from the first.
    source: [own]
  by_period:
    ko: 납부 시기별 산정 연금액
    en: The monthly pension earned in each period
    note: {ko: 올해의 A값 기준., en: At this year's A.}
    source: [own]
  steps:
    ko: 산정 연금액에서 월 지급액까지
    en: From the pension earned to the monthly payment
    note:
      ko: 연기와 소득활동 감액이 끝난 뒤의 지급액. 금액이 바뀌지 않는 단계는 생략하였다.
      en: The payment once any deferral and the earnings test have ended. Steps that change nothing are left out.
    source: [own]
  by_cohort:
    ko: 출생연도별 평균소득자의 월 연금액
    en: An average earner's monthly pension, by year of birth
    note:
      ko: "현행법에서 27세(제도 도입 전이면 1988년)부터 59세까지 납부하는 경우. 이미 시작된 연금은 {{ today | year }}의 지급액이고, 장래의 연금도 {{ today | year }}의 임금 수준으로 나타냈다."
      en: "Under today's law, paying from 27, or from 1988 if later, to 59. A pension that has started is the amount paid in {{ today | year }}; a future one is at the wages of {{ today | year }}."
    source: [own]
  by_service:
    ko: 가입기간에 따른 보험료와 급여
    en: Contributions and benefits by length of service
    note:
      ko: 이 가입자의 B값과 가입 연도, 사업장 보험료율, 올해의 A값 기준.
      en: At this member's B and year of entry, the workplace rate and this year's A.
    source: [own]
  by_claim:
    ko: 수급 시점에 따른 연금
    en: The pension by date of claim
    note:
      ko: "현행법 기준이며 음수는 조기수급이다. 연기할 때는 연금의 {{ p.deferred_share | pct(0) }}를 연기한다. 청구 후의 납부는 넣지 않았고, 가입기간이 모자라면 가능한 가장 가까운 시점을 썼다. 마지막 열은 가장 이른 청구 때의 가입기간으로 모두 맞춘 값이다."
      en: "Under today's law; negative months are early claims. A late claim puts off {{ p.deferred_share | pct(0) }} of the pension. Service ends at each claim, which waits until the minimum is served. The last column gives every claim the service of the earliest."
    source: [own]
  earnings_test:
    ko: 소득활동에 따른 월 감액
    en: The earnings test, by the month
    note:
      ko: "소득은 공제 후의 근로·사업소득. {{ law_now.earnings_test.from_year | year }} 이후의 소득에 적용된다."
      en: "Income is from work, after deductions. The scale applies to income from {{ law_now.earnings_test.from_year | year }}."
    source: [nps_act, own]
  credits:
    ko: 크레딧에 따른 월 연금 증가액
    en: What credits add to the monthly pension
    note:
      ko: "{{ p.credit_year | year }}의 출산과 전역 기준, 연금액 상한 적용 전."
      en: "For births and discharges in {{ p.credit_year | year }}, before the maximum pension applies."
    source: [nps_act, own]
  other_benefits:
    ko: 유족연금과 장애연금
    en: Survivors' and disability benefits
    note:
      ko: "납부를 모두 마친 뒤 기준이며 일시금 외에는 월액이다. 연금에는 부양가족연금이 포함된다. 유족 본인의 연금은 {{ p.spouse_pension | won }}으로 가정하였다."
      en: "After the whole career; all but the last are monthly. Pensions include any allowance for dependants. The survivor's own pension is assumed to be {{ p.spouse_pension | won }}."
    source: [own]
  choices:
    ko: 가입기간을 늘리는 선택의 비용과 효과{% if is_illustration %}(예시 가입자){% endif %}
    en: What it costs{% if is_illustration %} an example member{% endif %} to lengthen the contribution period, and what it brings
    note:
      ko: 현행법에서 각 선택을 따로 적용한 값. 회수 연령은 할인하지 않았고, 수익률은 기준 가정의 코호트 생명표로 구한 연 실질 수익률이다.{% if is_illustration %} 월 소득 {{ weighing.monthly_income | won }}인 {{ chooser.birth_year }}년생의 세전 금액이다.{% else %} 선택 때문에 받지 못하는 반환일시금과 연금은 비용에 넣었고, 연금이 늘지 않으면 회수 연령과 수익률을 비워 두었다.{% endif %}
      en: Each choice is taken alone, under today's law. Payback is undiscounted; the return is real and yearly, on the baseline's cohort life tables.{% if is_illustration %} Before tax, for someone born in {{ chooser.birth_year }} on {{ weighing.monthly_income | won }} a month.{% else %} Both count a refund or pension forgone as a cost, and neither exists if the pension does not rise.{% endif %}
    source: [own]
  divorce:
    ko: 이혼 시의 연금 분할{% if is_illustration %}(예시 가입자){% endif %}
    en: The pension split on divorce{% if is_illustration %}, for an example member{% endif %}
    source: [own]
  experiments:
    ko: 시나리오별 월 연금액
    en: The pension with one thing changed
    note:
      ko: 소득이 일정하고 크레딧 없이 수급개시연령에 청구하는 경우. 올해의 A값 기준.
      en: Level careers of whole years, without credits, claimed at pension age, at this year's A.
    source: [own]
  expected_pensions:
    ko: "{{ official.TABLE_YEAR | year }} 가입자의 예상연금월액 재계산"
    en: "Expected monthly pensions for entrants of {{ official.TABLE_YEAR | year }}, recomputed"
    note:
      ko: "{% if all_matched %}모든 금액이 공단의 공표치와 같다.{% else %}공단의 공표치와 같은 금액은 {{ matched }}개이다.{% endif %}"
      en: "{% if all_matched %}Every amount equals the published one.{% else %}Of these, {{ matched }} equal the published amounts.{% endif %}"
    source: [nps_table, own]
  reform_example:
    ko: 보건복지부의 개혁 예시와 재계산
    en: "The ministry's example of the reform, recomputed"
    source: [mohw_releases, mohw2025, own]
  by_version:
    ko: 같은 가입 이력에 네 시기의 법을 적용한 결과
    en: One career under four laws
    note:
      ko: 사업장 보험료율 기준으로, 크레딧 없이 수급개시연령에 청구한다.
      en: At the workplace rate, without credits, claimed at pension age.
    source: [own]

figures:
  history:
    ko: 급여는 두 번 낮아졌고, 2025년 개혁은 급여와 보험료율을 함께 올렸다
    en: Benefits were cut twice before the 2025 reform raised both benefits and contributions
    note:
      ko: 소득대체율은 평균소득자가 그해의 산식으로 40년을 가입할 때의 값이며, 위 그림의 점선은 각 시기의 법(개정 전 법은 2007년 개정법)이 유지되었을 경우이다. 보험료율은 연평균이다.
      en: The replacement rate is an average earner's for 40 years on each year's formula, with each repealed law dashed as if it had lasted. Contribution rates are yearly means.
    source: [nps_act, choi1999]
  civil_service_history:
    ko: 공무원연금의 보험료율은 26년 동안 고정되었다가 1996년부터 올랐다
    en: The civil-service contribution rate stood still for 26 years, then rose from 1996
    note:
      ko: 본인과 국가의 합. 2010년부터는 더 넓은 범위의 소득에 대한 비율이어서 그 전과 직접 비교할 수 없다.
      en: The member's and the state's together. From 2010 the rate is on a wider base, and does not compare with earlier years.
    source: [choi1999, civil_service_act, mpm]
  income_limits:
    ko: 기준소득월액 상한은 15년 동안 동결되었다가 2010년부터 A값에 연동되었다
    en: The cap on insured income was frozen for 15 years, and has followed A since 2010
    note:
      ko: 경상가격, 상·하한은 12월 기준. 2022년까지의 A값은 재평가율에서 역산하였다.
      en: At current prices; floor and cap as of December. To 2022, A is derived from the revaluation factors.
    source: [mohw, choi1999]
  by_income:
    ko: "{% if rate_falls %}소득이 높을수록 연금은 많지만 소득대체율은 낮다{% else %}소득과 가입기간별 연금액과 소득대체율{% endif %}"
    en: "{% if rate_falls %}Higher earners draw more, but replace less of their income{% else %}The pension and its replacement rate, by income and service{% endif %}"
    note:
      ko: "{{ case.entry_year | year }} 가입, {{ own_law | term }}{% if reformed %}의 변경안{% endif %}, 올해의 A값, 수급개시연령 청구 기준. 선은 가입기간별이다."
      en: "By years of contributions, for entry in {{ case.entry_year | year }} under {{ own_law | term }}{% if reformed %} as changed{% endif %}, at this year's A, claimed at pension age."
    source: [own]
  explorer:
    ko: 가입자 한 사람의 연금과 2025년 개혁 전후의 가입기간별 연금
    en: One member's pension, and the pension by length of service before and after the 2025 reform
    note:
      ko: "{{ own_law | term }}{% if reformed %}의 변경안{% endif %}에서 {% if p.career %}지정한 이력의 가입자{% elif p.earnings %}소득 이력의 가입자{% else %}같은 소득으로 공백 없이 납부하는 가입자{% endif %}이며, 금액은 {{ today | year }}의 물가와 임금 수준이다. 그림은 같은 B값, 가입 연도, 수급 시점에서 가입기간만 바꾼 것으로 크레딧과 부분 연기는 넣지 않았다."
      en: "A member {% if p.career %}with the spells given{% elif p.earnings %}with the record given{% else %}who pays on level income without a gap{% endif %}, under {{ own_law | term }}{% if reformed %} as changed{% endif %}, at the prices and wages of {{ today | year }}. The chart changes only the years, and leaves out credits and partial deferral."
    source: [own]
  reform_by_entry:
    ko: 2025년 개혁으로 보험료 총액은 최대 {{ most_rise.contributions_rise | pct }}, 월 연금액은 최대 {{ most_rise.pension_rise | pct }} 늘어난다
    en: The 2025 reform raises a career's contributions by up to {{ most_rise.contributions_rise | pct }} and its pension by up to {{ most_rise.pension_rise | pct }}
    note:
      ko: "B값 {{ result.own_income | won(significant=3) }}으로 40년을 납부하는 경우. 연금은 크레딧과 연금액 상한을 적용하기 전의 값이다."
      en: "Forty years on {{ result.own_income | won(significant=3) }} a month. The pension is before credits and the maximum pension."
    source: [own]
