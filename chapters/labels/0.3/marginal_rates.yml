terms:
  net_rate: {ko: 순한계보험료율, en: Net marginal rate, format: "percent:1"}
  national_rate: {ko: 국민연금(1999년), en: "National Pension, 1999", format: "percent:1"}
  civil_service_rate: {ko: 공무원연금(1999년), en: "Civil-service annuity, 1999", format: "percent:1"}
  civil_service_lump_sum_rate:
    {ko: 공무원연금 일시금(1999년), en: "Civil-service lump sum, 1999", format: "percent:1"}
  lowest_quintile_rate: {ko: 분위별 산식의 1분위, en: "Formula by quintile, lowest", format: "percent:1"}
  highest_quintile_rate: {ko: 분위별 산식의 5분위, en: "Formula by quintile, highest", format: "percent:1"}
  baseline_national_rate: {ko: "국민연금(현행, 기준 가정)", en: "National Pension today, baseline", format: "percent:1"}
  today_national_rate: {ko: 국민연금(현행), en: National Pension today, format: "percent:1"}
  today_final_national_rate:
    {ko: 국민연금(인상 완료 후), en: National Pension after the rise, format: "percent:1"}
  today_civil_service_rate: {ko: 공무원연금(현행), en: Civil-service pension today, format: "percent:1"}
  formula: {ko: 원문 산식, en: Study's formula, colour: blue}
  as_published: {ko: 역추정 산식, en: Inferred method, colour: orange}
  year_end_survival: {ko: 생존 시점만 변경, en: Survival change only}
  in_print: {ko: 원문 수치, en: Study's table}
  part: {ko: 항목, en: Term}
  statutory_rate: {ko: 보험료율, en: Contribution rate, colour: grey}
  old_age_value: {ko: 노령연금의 가치, en: Value of own pension}
  survivor_value: {ko: 유족연금의 가치, en: Value of survivor's pension}
  claim_age: {ko: 수급 연령, en: Claiming age, format: age}
  age_30: {ko: 30세, en: Age 30}
  age_40: {ko: 40세, en: Age 40}
  age_50: {ko: 50세, en: Age 50}
  scheme: {ko: 제도, en: Scheme}
  national_at_55: {ko: 국민연금(55세 수급), en: National Pension at 55}
  annuity: {ko: 공무원연금(연금 선택), en: Civil-service annuity, colour: civil_service}
  lump_sum: {ko: 공무원연금(일시금 선택), en: Civil-service lump sum, colour: orange}
  rate_to_50: {ko: 50세까지의 값, en: Net marginal rate to age 50, format: percent}
  rate_from_50: {ko: 50세부터의 값, en: Net marginal rate from age 50, format: "percent:0"}
  quintile_1: {ko: 1분위, en: Quintile 1}
  quintile_2: {ko: 2분위, en: Quintile 2}
  quintile_3: {ko: 3분위, en: Quintile 3}
  quintile_4: {ko: 4분위, en: Quintile 4}
  quintile_5: {ko: 5분위, en: Quintile 5}
  existing_formula: {ko: 기존 산식, en: Existing formula}
  annuity_final_pay: {ko: 연금(최종보수), en: "Annuity, final pay"}
  annuity_career_average: {ko: 연금(평균보수), en: "Annuity, average pay", colour: annuity}
  lump_sum_final_pay: {ko: 일시금(최종보수), en: "Lump sum, final pay"}
  lump_sum_career_average: {ko: 일시금(평균보수), en: "Lump sum, average pay", colour: lump_sum}
  discount_2: {ko: 할인율 2%, en: Discount rate of 2%}
  discount_6: {ko: 할인율 6%, en: Discount rate of 6%}
  no_wage_growth: {ko: 실질임금 불변, en: No real wage growth}
  no_survivor: {ko: 유족연금 없음, en: No survivor's pension}
  today_table: {ko: 현재의 생명표, en: Today's life table}
  cumulative_weight: {ko: 사망확률의 누계, en: Summed chance of death, format: "number:1"}
  conclusion: {ko: 원문의 결론, en: The study's conclusion}
  holds: {ko: 성립, en: Holds}
  fails: {ko: 불성립, en: Fails}
  falls_with_age: {ko: 국민연금의 값은 나이가 들수록 낮아진다, en: The National Pension rate falls with age}
  single_man_highest: {ko: 독신 남성이 가장 높다, en: A single man's rate is the highest}
  married_man_lowest: {ko: 유배우 남성이 독신 여성보다 낮다, en: A married man's rate is below a single woman's}
  single_man_positive: {ko: 독신 남성은 모든 연령에서 양수이다, en: A single man's rate is positive at every age}
  turns_at_45: {ko: 유배우 남성은 45세 무렵 음수가 된다, en: A married man's rate turns negative at about 45}
  young_lower_at_equal_rates:
    ko: 할인율이 임금상승률과 같으면 젊은 유배우 남성이 더 낮다
    en: His rate is lower when young, if the discount rate equals wage growth
  early_costs_married: {ko: 55세 수급은 유배우 남성의 값을 높인다, en: Claiming at 55 raises a married man's rate}
  early_pays_single_man: {ko: 55세 수급은 독신 남성의 값을 낮춘다, en: Claiming at 55 lowers a single man's rate}
  negative_at_50_from_56:
    ko: 50세 유배우 남성은 56세 이후에 받으면 음수이다
    en: A married man's rate is negative at 50 if he claims at 56 or later
  annuity_negative_and_falling:
    ko: 유배우 남성 공무원은 연금을 택하면 음수이고 계속 낮아진다
    en: A married civil servant's annuity rate is negative and keeps falling
  quintiles_all_negative: {ko: 분위별 산식에서는 모든 분위가 음수이다, en: The quintile formula gives a negative rate at every income}
  career_average_negative: {ko: 평균보수로 바꾸어도 연금은 음수이다, en: The annuity rate stays negative on average pay}
  step: {ko: 단계, en: Step}
  law_1999: {ko: 1999년 제도, en: The rules of 1999}
  longer_lives: {ko: 현재의 생명표, en: Today's life table}
  later_pension: {ko: 현행 수급개시연령, en: Today's pension age}
  lower_constant: {ko: 현행 비례상수와 유족연금, en: Today's constant and survivor's share}
  rate_now: {ko: 현행 보험료율, en: Today's contribution rate}
  rate_final: {ko: 인상이 끝난 보험료율, en: The final contribution rate}
  law_2025: {ko: 현행, en: Today's law, colour: "2025"}
  law_2007: {ko: 개정 전, en: Before the reform, colour: "2007"}
  national_now: {ko: 국민연금(현재), en: "National Pension, now", colour: national_pension}
  national_final: {ko: 국민연금(인상 후), en: "National Pension, final", colour: sky}
  civil_service_now: {ko: 공무원연금, en: Civil-service pension, colour: civil_service}
  printed_rate: {ko: 순한계보험료율, en: Net marginal rate, format: "percent:2"}
  changed_rules: {ko: 수정한 1999년 제도, en: Modified rules of 1999}
  final_pay: {ko: 최종보수, en: Final pay}
  career_pay: {ko: 평균보수, en: Career average}
  baseline: {ko: 이 장의 가정, en: As assumed}
  certainty: {ko: 확률의 상한, en: Certainty}
  constant_rates: {ko: "민감도: 임금상승률·할인율 고정", en: "Sensitivity: constant rates"}
  promised: {ko: "기준 가정, 법정 급여", en: "Baseline, full benefits"}
  payable: {ko: "기준 가정, 소진 후 급여 삭감", en: "Baseline, benefits cut"}
  explorer.today_national_rate: {ko: "현행 국민연금: 고른 할인율과 임금상승률", en: "National Pension today, at the chosen rates"}
  explorer.baseline_national_rate: {ko: "현행 국민연금: 보고서의 기준 가정", en: "National Pension today, on the report's baseline"}
  explorer.discount_rate.why:
    ko: 기준 가정의 수치는 기금 운용수익률로 할인하고 재정계산의 임금 전망을 따르므로, 고른 할인율과 임금상승률로는 달라지지 않는다.
    en: The baseline discounts at the fund's return and has its own wages, so its figure does not follow the chosen rates.
  explorer.wage_growth.why:
    ko: 기준 가정의 수치는 기금 운용수익률로 할인하고 재정계산의 임금 전망을 따르므로, 고른 할인율과 임금상승률로는 달라지지 않는다.
    en: The baseline discounts at the fund's return and has its own wages, so its figure does not follow the chosen rates.
tables:
  parts:
    ko: "국민연금 순한계보험료율의 구성({{ rules | term }})"
    en: "The terms of the National Pension's net marginal rate ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.age | age }} {{ p.household | term }}, {{ p.claim_age | age }} 수급. 추가 소득에 대한 비율이다."
      en: "A {{ p.household | term(lower=True) }} of {{ p.age | age }} who claims at {{ p.claim_age | age }}. Shares of the extra income."
    source: [choi1999, wpp2024, own]
  by_discount_rate:
    ko: "할인율·연령·가구별 국민연금 순한계보험료율({{ rules | term }})"
    en: "The National Pension's net marginal rate by discount rate, age and household ({{ rules | term(lower=True) }})"
    note:
      ko: "원문 표 VI-1에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "Corresponds to the study's Table VI-1; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  early_claim:
    ko: "수급 연령별 국민연금 순한계보험료율({{ rules | term }})"
    en: "The National Pension's net marginal rate when claimed at 55 and at 60 ({{ rules | term(lower=True) }})"
    note:
      ko: "실질 할인율 {{ p.discount_rate | pct(None) }}. 원문 표 VI-2에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "At a real discount rate of {{ p.discount_rate | pct(None) }}. Corresponds to the study's Table VI-2; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  schemes:
    ko: "공무원·사학연금과 국민연금의 순한계보험료율({{ rules | term }})"
    en: "Net marginal rates of the civil-service pension and the National Pension ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.service_years | years }} 재직, 퇴직수당 포함, 실질 할인율 {{ p.discount_rate | pct(None) }}. 원문 표 VI-3에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "{{ p.service_years | years }} of service, with the retirement allowance, at a real discount rate of {{ p.discount_rate | pct(None) }}. Corresponds to the study's Table VI-3; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  quintiles:
    ko: "소득분위별 급여산식의 순한계보험료율({{ rules | term }})"
    en: "Net marginal rates under a formula by income quintile ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.household | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }}. 1분위가 최저 소득층이며, 계수는 차례로 {{ p.alpha_1 | num(None) }}, {{ p.alpha_2 | num(None) }}, {{ p.alpha_3 | num(None) }}, {{ p.alpha_4 | num(None) }}, {{ p.alpha_5 | num(None) }}이다. 원문 표 VI-4에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "A {{ p.household | term(lower=True) }}, at a real discount rate of {{ p.discount_rate | pct(None) }}. From quintile 1, the lowest, the coefficients are {{ p.alpha_1 | num(None) }}, {{ p.alpha_2 | num(None) }}, {{ p.alpha_3 | num(None) }}, {{ p.alpha_4 | num(None) }} and {{ p.alpha_5 | num(None) }}. Corresponds to the study's Table VI-4; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  career_average:
    ko: "산정 기준별 공무원연금 순한계보험료율({{ rules | term }})"
    en: "Civil-service net marginal rates on final and career-average pay ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.household | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }}. 원문 표 VI-5에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "A {{ p.household | term(lower=True) }}, at a real discount rate of {{ p.discount_rate | pct(None) }}. Corresponds to the study's Table VI-5; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  experiments:
    ko: "가정별 순한계보험료율({{ rules | term }})"
    en: "Net marginal rates with one assumption changed at a time ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.age | age }} {{ p.household | term }}, {{ p.claim_age | age }} 수급. 첫 행은 실질 임금상승률 {{ p.wage_growth | pct(None) }}, 실질 할인율 {{ p.discount_rate | pct(None) }}이다."
      en: "A {{ p.household | term(lower=True) }} of {{ p.age | age }} who claims at {{ p.claim_age | age }}. The first row has real wage growth of {{ p.wage_growth | pct(None) }} and a real discount rate of {{ p.discount_rate | pct(None) }}."
    source: [wpp2024, own]
  scorecard:
    ko: "원문 표 VI-1부터 VI-5까지의 재현 결과"
    en: "How closely the study's Tables VI-1 to VI-5 are rebuilt"
    note:
      ko: "중복된 수치는 검증 대상에서 제외하였다. 역추정 산식이라고 밝힌 열 외에는 원문 산식의 결과이다. 오차는 0에 가까운 순한계보험료율 자체에 대한 비율이어서 급여의 가치로 본 차이보다 크게 나타난다."
      en: "Tests leave out repeats. A match is by the study's formula, unless marked as by the inferred method. Errors are relative to the net marginal rate, which is often near zero, and so look larger than the gaps in the value of benefits."
    source: [choi1999, own]
  side_by_side:
    ko: "원문 수치와 두 방법의 재계산 결과(1999년 가정)"
    en: "The study's figures beside both methods (1999 assumptions)"
    note:
      ko: "유배우 남성. 마지막 두 구분은 두 개선안의 값이다."
      en: "A married man. The last two blocks are the two proposals."
    source: [choi1999, wpp2024, own]
  method_steps:
    ko: "원문 산식과 역추정 산식의 차이 분해(1999년 가정)"
    en: "From the study's formula to its tables (1999 assumptions)"
    note:
      ko: "유배우 남성의 순한계보험료율. 마지막 열은 두 가지를 모두 바꾼 것이다."
      en: "A married man's net marginal rate. The last column has both changes."
    source: [choi1999, wpp2024, own]
  conclusions:
    ko: "두 방법으로 검증한 원문의 결론"
    en: "The study's conclusions under each method"
    note:
      ko: "원문의 가정에서, 연령에 관한 결론은 30세부터 59세까지 각 세별로, 조기수급에 관한 결론은 30세, 40세, 50세에서 확인하였다."
      en: "At the study's assumptions. Conclusions about age are tested at every age from 30 to 59, and those about claiming early at 30, 40 and 50."
    source: [choi1999, own]
  steps:
    ko: "1999년 제도에서 현행 국민연금까지의 순한계보험료율"
    en: "The National Pension's net marginal rate, from the rules of 1999 to today's"
    note:
      ko: "{{ p.household | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }}. 각 행은 위 행의 변경을 포함한다."
      en: "A {{ p.household | term(lower=True) }}, at a real discount rate of {{ p.discount_rate | pct(None) }}. Each row keeps the changes above it."
    source: [nps_act, wpp2024, own]
  baseline:
    ko: "현행 국민연금의 순한계보험료율"
    en: "Today's net marginal rate in the National Pension"
    note:
      ko: "각 연도에 {{ p.age | age }}인 {{ p.household | term }}. 기준 가정은 20세부터 가입한 평균소득자이며, 둘째 행은 기금 소진 후 급여를 보험료 수입에 맞추어 삭감하는 경우이다. 마지막 행은 법정 급여 기준이며 실질 임금상승률 {{ p.wage_growth | pct(None) }}, 실질 할인율 {{ p.discount_rate | pct(None) }}이다."
      en: "A {{ p.household | term(lower=True) }} aged {{ p.age | age }} in each year. The baseline takes an average earner insured from 20. In the second row, benefits are cut to what contributions can pay once the fund is gone. The last has full benefits, real wage growth of {{ p.wage_growth | pct(None) }} and a real discount rate of {{ p.discount_rate | pct(None) }}."
    source: [nps_act, valuation2023, own]
  today:
    ko: "현행 제도의 연령별·가구별 순한계보험료율"
    en: "Net marginal rates by age and household under today's law"
    note:
      ko: "현재는 {{ this_year | year }}, 인상 후는 {{ final_year | year }}이다. 실질 할인율 {{ p.discount_rate | pct(None) }}. 공무원연금은 현재의 기본 지급률 기준이다."
      en: "Now is {{ this_year | year }}, and final is {{ final_year | year }}. At a real discount rate of {{ p.discount_rate | pct(None) }}. The civil-service pension is at the plain accrual of this year."
    source: [nps_act, civil_service_act, wpp2024, own]
figures:
  national_by_age:
    ko: "{{ p.household | term }}의 국민연금 순한계보험료율은 {{ age_order | word(above=\"젊을 때보다 퇴직 직전에 높다\", below=\"젊을 때보다 퇴직 직전에 낮다\", same=\"퇴직 직전과 젊을 때가 같다\") }}({{ rules | term }})"
    en: "A {{ p.household | term(lower=True) }}'s net marginal rate in the National Pension is {{ age_order | word(above=\"higher\", below=\"lower\", same=\"no different\") }} near retirement ({{ rules | term(lower=True) }})"
    note:
      ko: "실질 할인율 {{ p.discount_rate | pct(None) }}. 원문 그림 VI-1에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "At a real discount rate of {{ p.discount_rate | pct(None) }}. Corresponds to the study's Chart VI-1; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  by_discount_rate_chart:
    ko: "할인율이 높을수록 순한계보험료율은 보험료율에 가까워진다({{ rules | term }})"
    en: "The higher the discount rate, the nearer the net marginal rate is to the contribution rate ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.household | term }}, 국민연금. 원문 그림 VI-3에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "A {{ p.household | term(lower=True) }} in the National Pension. Corresponds to the study's Chart VI-3; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  early_claim_chart:
    ko: "55세 수급은 {{ old | age }} {{ p.household | term }}의 순한계보험료율을 {{ early_order | word(above=\"높인다\", below=\"낮춘다\", same=\"바꾸지 않는다\") }}({{ rules | term }})"
    en: "Claiming at 55 {{ early_order | word(above=\"raises\", below=\"lowers\", same=\"does not change\") }} the net marginal rate of a {{ p.household | term(lower=True) }} of {{ old | age }} ({{ rules | term(lower=True) }})"
    note:
      ko: "원문 그림 VI-2에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "Corresponds to the study's Chart VI-2; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  schemes_chart:
    ko: "최종보수 방식의 순한계보험료율은 퇴직 직전에 급락한다({{ rules | term }})"
    en: "On final pay, the net marginal rate plunges just before retirement ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.household | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }}. 두 세로축의 눈금이 다르다. 원문 그림 VI-4에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "A {{ p.household | term(lower=True) }}, at a real discount rate of {{ p.discount_rate | pct(None) }}. The panels have different scales. Corresponds to the study's Chart VI-4; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  civil_discount:
    ko: "{% if annuity_always_better %}할인율 {{ lowest_rate | pct(0) }}에서 {{ highest_rate | pct(0) }}까지 연금이 일시금보다 유리하다{% else %}연금이 일시금보다 항상 유리하지는 않다{% endif %}({{ rules | term }})"
    en: "The annuity {% if annuity_always_better %}beats the lump sum at discount rates from {{ lowest_rate | pct(0) }} to {{ highest_rate | pct(0) }}{% else %}does not always beat the lump sum{% endif %} ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ young | age }} {{ p.household | term }}. 값이 낮을수록 가입자에게 유리하다. 원문 그림 VI-5에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "A {{ p.household | term(lower=True) }} of {{ young | age }}. Lower is better for the member. Corresponds to the study's Chart VI-5; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  quintiles:
    ko: "소득분위별 산식은 저소득층의 순한계보험료율을 가장 크게 낮춘다({{ rules | term }})"
    en: "A formula by quintile lowers the net marginal rate most on the lowest incomes ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.household | term }}. 원문 그림 VI-6에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "A {{ p.household | term(lower=True) }}. Corresponds to the study's Chart VI-6; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  career_average:
    ko: "평균보수 방식은 최종보수 방식과 달리 퇴직 직전의 보수를 우대하지 않는다({{ rules | term }})"
    en: "Career-average pay, unlike final pay, gives no extra weight to the last years ({{ rules | term(lower=True) }})"
    note:
      ko: "{{ p.household | term }}. 원문 그림 VI-7에 대응하며, {{ p.method | term }}으로 계산하였다."
      en: "A {{ p.household | term(lower=True) }}. Corresponds to the study's Chart VI-7; computed by the {{ p.method | term(lower=True) }}."
    source: [choi1999, wpp2024, own]
  death_weights:
    ko: "원문의 표를 재현하는 사망확률은 합이 1이 아니라 {{ evidence.death_weights_total | num(1) }}이다"
    en: "The chances of death that reproduce the study's tables add up to {{ evidence.death_weights_total | num(1) }}, not one"
    note:
      ko: "{{ study.age | age }} 남성, 1995년 생명표."
      en: "A man of {{ study.age | age }}, on the life table for 1995."
    source: [choi1999, wpp2024, own]
  steps:
    ko: "보험료율 인상이 끝난 국민연금의 순한계보험료율은 1999년 {{ change_order | word(above=\"제도보다 높다\", below=\"제도보다 낮다\", same=\"제도와 같다\") }}(실질 할인율 {{ p.discount_rate | pct(None) }} 가정)"
    en: "After the rise in contributions, the National Pension's net marginal rate is {{ change_order | word(above=\"above\", below=\"below\", same=\"equal to\") }} that of 1999"
    note:
      ko: "{{ middle | age }} {{ p.household | term }}. 현행 보험료율은 {{ this_year | year }}의 것이다. 증감은 반올림 전의 값으로 계산하였다."
      en: "A {{ p.household | term(lower=True) }} of {{ middle | age }}, at a real discount rate of {{ p.discount_rate | pct(None) }}. Today's contribution rate is that of {{ this_year | year }}. Steps are taken before rounding."
    source: [nps_act, wpp2024, own]
  path:
    ko: "순한계보험료율은 보험료율 인상을 따라 오른다"
    en: "The net marginal rate rises with the contribution rate"
    note:
      ko: "각 연도에 {{ p.age | age }}인 {{ p.household | term }}, 실질 할인율 {{ p.discount_rate | pct(None) }}. 보험료율과 두 법은 국민연금의 것이다."
      en: "A {{ p.household | term(lower=True) }} aged {{ p.age | age }} in each year, at a real discount rate of {{ p.discount_rate | pct(None) }}. The contribution rate and the two laws are the National Pension's."
    source: [nps_act, civil_service_act, wpp2024, own]
  today_chart:
    ko: "현행 공무원연금에는 최종보수 방식의 급락이 없다"
    en: "Today's civil-service pension has no final-pay plunge"
    note:
      ko: "{{ p.household | term }}. 현재는 {{ this_year | year }}, 인상 후는 {{ final_year | year }}이다. 1968년생까지는 국민연금의 수급개시연령이 낮다."
      en: "A {{ p.household | term(lower=True) }}. Now is {{ this_year | year }}, and final is {{ final_year | year }}. In the National Pension, pension age is lower for those born up to 1968."
    source: [nps_act, civil_service_act, wpp2024, own]
  explorer:
    ko: "국민연금의 연령별 순한계보험료율({{ rules | term }})과 현행 제도의 값"
    en: "The National Pension's net marginal rate by age under {{ rules | term(lower=True) }}, and its level today"
    note:
      ko: "수치는 {{ p.age | age }} 가입자의 추가 소득에 대한 보험료에서 그로써 늘어나는 급여를 뺀 비율이며, 음수는 보조금이다. 그림과 1999년의 수치는 {{ p.claim_age | age }}부터, {{ this_year | year }}의 현행 제도는 법정 연령부터 급여를 전액 받는 경우이다. 이 장의 결론은 기금 운용수익률로 할인하는 기준 가정의 값이다."
      en: "Each figure is the contribution on extra income at {{ p.age | age }}, less the benefits that it buys; a negative one is a subsidy. The chart and the figures for 1999 are for a claim at {{ p.claim_age | age }}, and those for {{ this_year | year }} for one at pension age, paid in full. The chapter's finding for today is the baseline's, which discounts at the fund's return."
    source: [choi1999, wpp2024, own]
