horizon: 2050
terms:
  income: {ko: 수입, en: Income, colour: sky, format: "trillion_won:2"}
  outgo: {ko: 지출, en: Expenditure, colour: red, format: "trillion_won:2"}
  balance: {ko: 수지차, en: Balance, format: "trillion_won:2"}
  interest: {ko: 운용수익, en: Interest, format: "trillion_won:2"}
  total_balance: {ko: 총수지차, en: Balance with interest, format: "trillion_won:2"}
  fund: {ko: 적립기금, en: Fund, format: "trillion_won:2"}
  flow: {ko: 연간 금액(불변가격), en: Yearly amount (constant prices), format: "trillion_won:2"}
  stock: {ko: 금액(불변가격), en: Amount (constant prices), format: "trillion_won:1"}
  amount: {ko: 금액, en: Amount, format: "billion_won:0"}
  income_2030: {ko: 2030년 수입, en: Income in 2030, format: "trillion_won:2"}
  outgo_2003: {ko: 2003년 지출, en: Expenditure in 2003, format: "trillion_won:2"}
  outgo_2030: {ko: 2030년 지출, en: Expenditure in 2030, format: "trillion_won:2"}
  outgo_2050: {ko: 2050년 지출, en: Expenditure in 2050, format: "trillion_won:2"}
  fund_2001: {ko: 2001년 적립기금, en: Fund in 2001, format: "trillion_won:2"}
  fund_2050: {ko: 2050년 적립기금, en: Fund in 2050, format: "trillion_won:1"}
  subsidy_2030: {ko: 2030년 보전금, en: Subsidy in 2030, format: "trillion_won:2"}
  required_rate: {ko: 필요기여율, en: Required member's rate, format: "percent:1"}
  combined_rate: {ko: 부담금 포함, en: With the employer's, format: "percent:1"}
  binding_year: {ko: 기여율을 결정하는 해, en: Year that sets the rate, format: year}
  horizon: {ko: 기금 유지 기한, en: Fund kept until, format: year}
  subsidy: {ko: 보전금, en: Subsidy, format: "trillion_won:2"}
  subsidy_in_1999_prices: {ko: 1999년 가격의 보전금, en: Subsidy in 1999 prices, format: "trillion_won:1"}
  cumulative_subsidy: {ko: 보전금 누계, en: Subsidy to date, format: "trillion_won:1"}
  subsidy_current: {ko: 경상가격 보전금, en: Subsidy in current prices, format: "trillion_won:2"}
  subsidy_share: {ko: 지출 대비 보전금, en: Share of expenditure, format: "percent:0"}
  member_rate: {ko: 기여율, en: Member's rate, format: "percent:1"}
  return_change: {ko: 수익률의 증감률, en: Relative change in the return, format: "percent:0"}
  members: {ko: 재직자, en: Members, format: "thousand_people:0"}
  leavers: {ko: 퇴직자, en: Leavers, format: "thousand_people:1"}
  wage_growth: {ko: 임금상승률, en: Wage growth, format: "percent:1"}
  pay_growth: {ko: 보수상승률, en: Pay growth, format: "percent:1"}
  inflation: {ko: 물가상승률, en: Inflation, format: "percent:1"}
  interest_rate: {ko: 이자율, en: Interest rate, format: "percent:1"}
  fund_return: {ko: 기금 운용수익률, en: Fund's return, format: "percent:1"}
  band: {ko: 재직구간, en: Years of service}
  band_0: {ko: 5년 미만, en: Under 5}
  band_5: {ko: 5~9년, en: 5–9}
  band_10: {ko: 10~14년, en: 10–14}
  band_15: {ko: 15~19년, en: 15–19}
  band_20: {ko: 20~24년, en: 20–24}
  band_25: {ko: 25~29년, en: 25–29}
  band_30: {ko: 30~32년, en: 30–32}
  band_33: {ko: 33년 이상, en: 33 or more}
  member_share: {ko: 재직자 구성비, en: Share of members, format: "percent:1"}
  early_leaver_share: {ko: 2002년까지 퇴직자, en: Of leavers to 2002, format: "percent:1"}
  leaver_share: {ko: 2003년부터 퇴직자, en: Of leavers from 2003, format: "percent:1"}
  pay: {ko: 1997년 보수월액, en: Monthly pay in 1997, format: "thousand_won:0"}
  service: {ko: 평균재직기간, en: Mean service, format: "years:1"}
  early_commuting_share: {ko: 2002년까지 공제일시금 선택률, en: Take part as a lump sum to 2002, format: "percent:1"}
  commuting_share: {ko: 공제일시금 선택률, en: Part lump sum take-up, format: "percent:1"}
  early_commuted_years: {ko: 2002년까지 공제 기간, en: Service so taken to 2002, format: "years:1"}
  commuted_years: {ko: 공제 기간, en: Service commuted, format: "years:1"}
  band_mean: {ko: 구간의 평균, en: The band's mean}
  band_start: {ko: 구간의 첫해, en: The band's first year, format: "percent:1"}
  as_modelled: {ko: 원문 3.4.1절의 산식, en: As in the study's section 3.4.1}
  statutory: {ko: 법정 공제일시금 산식, en: Statutory part lump sum, format: "percent:1"}
  as_described: {ko: 원문 산식, en: As the study describes, format: "percent:1"}
  outgo_gap: {ko: 원문 지출 대비 초과분, en: Excess over the study's expenditure, format: "percent:1"}
  side: {ko: 구분, en: Side}
  in_1998: {ko: 1998년, en: "1998"}
  in_2003: {ko: 2003년, en: "2003"}
  in_2030: {ko: 2030년, en: "2030"}
  in_2050: {ko: 2050년, en: "2050"}
  member_contributions: {ko: 기여금, en: Members' contributions}
  employer_contributions: {ko: 부담금, en: Employer's contributions}
  back_payments: {ko: 소급기여금, en: Back payments}
  repayments: {ko: 합산반납금, en: Repayments on rejoining}
  short_service_lump_sums: {ko: 퇴직일시금, en: "Lump sums, under 20 years"}
  elected_lump_sums: {ko: 퇴직연금일시금, en: Lump sums in place of a pension}
  part_lump_sums: {ko: 퇴직연금공제일시금, en: Part lump sums}
  opening_pensions: {ko: "퇴직연금: 1997년 수급자", en: "Pensions: pensioners of 1997"}
  earlier_hire_pensions: {ko: "퇴직연금: 1996년 전 임용", en: "Pensions: hired before 1996"}
  later_hire_pensions: {ko: "퇴직연금: 1996년부터 임용", en: "Pensions: hired from 1996"}
  survivor_short_lump_sums: {ko: 유족일시금, en: "Survivors' lump sums, under 20 years"}
  survivor_elected_lump_sums: {ko: 유족연금일시금, en: Survivors' lump sums in place of a pension}
  survivor_supplements: {ko: 유족연금부가금, en: Survivors' supplements}
  survivor_pensions: {ko: 유족연금, en: Survivors' pensions}
  running_costs: {ko: 관리운영비, en: Running costs}
  retirement_pensions: {ko: 퇴직연금, en: Retirement pensions}
  retirement_lump_sums: {ko: 퇴직 일시금 세 종류, en: Retirement lump sums}
  survivor_benefits: {ko: 유족급여, en: Survivors' benefits}
  pensioners: {ko: 퇴직연금 수급자, en: Retirement pensioners, format: "thousand_people:1"}
  lump_sum_retirees: {ko: 퇴직 일시금 수급자, en: Retirement lump sums, format: "thousand_people:1"}
  survivor_pensioners: {ko: 유족연금 수급자, en: Survivor pensioners, format: "thousand_people:1"}
  survivor_lump_sums: {ko: 유족 일시금 수급자, en: Survivors' lump sums, format: "thousand_people:1"}
  waiting: {ko: 수급 대기자, en: Waiting for pension age, format: "thousand_people:1"}
  headcount: {ko: 인원, en: Number, format: "thousand_people:0"}
  pensioners_of_1997: {ko: 1997년 수급자, en: Pensioners of 1997}
  earlier_hires: {ko: 1996년 전 임용, en: Hired before 1996}
  later_hires: {ko: 1996년부터 임용, en: Hired from 1996}
  as_assumed: {ko: 이 장의 가정, en: As assumed}
  rate_of_twelve: {ko: 기여율 12%, en: Member's rate of 12%}
  slower_pay: {ko: 보수상승률 −1%p, en: Pay grows a point slower}
  ninety_take_pension: {ko: 연금 선택률 90%, en: 90% take a pension}
  pension_at_65: {ko: 수급개시연령 65세, en: Pension age of 65}
  half_mortality: {ko: 사망률 절반, en: Death rates halved}
  series: {ko: 항목, en: Series}
  projected: {ko: 재현 모형, en: Rebuilt model, colour: grey}
  as_reported: {ko: 실적(경상가격), en: Actual in current prices}
  basis: {ko: 자료의 성격, en: Reported as}
  outturn: {ko: 실적, en: Outturn}
  plan: {ko: 예산·계획, en: Plan}
  approximate: {ko: 개략치, en: Round figure}
  all_pensioners: {ko: 연금 수급자, en: Pensioners, format: "thousand_people:0"}
  regime: {ko: 제도, en: Terms}
  before_2010: {ko: 2009년 개혁 직전, en: Just before the 2009 reform}
  after_2009: {ko: 2009년 개혁 후, en: After the 2009 reform}
  after_2015: {ko: 2015년 개혁 후, en: After the 2015 reform}
  accrual: {ko: 연간 지급률, en: Accrual a year, format: "percent:2"}
  career_pension: {ko: 30년 재직 시 연금, en: Pension after 30 years, format: "percent:0"}
  payback_years: {ko: 납입액 회수 기간, en: Payback, format: "years:1"}
  actual: {ko: 실적, en: Actual, colour: civil_service}
  lower_top_pay: {ko: 최상위 구간의 보수 하향, en: Top band on the next one's pay, format: "percent:1"}
  thirty_years: {ko: 재직기간 상한 30년, en: Service capped at 30, format: "percent:1"}
  printed_fund: {ko: 원문의 적립기금, en: The study's fund, format: "trillion_won:1"}
  printed_deficit: {ko: 원문의 적자, en: The study's deficit, format: "trillion_won:2"}
  actual_subsidy: {ko: 실제 보전금, en: Subsidy paid, format: "trillion_won:2"}
  assumptions_of_1999: {ko: 1999년 가정, en: the assumptions of 1999}
  other_assumptions: {ko: 변경한 가정, en: other assumptions}
  law_of_1999: {ko: 1999년의 법, en: Law of 1999}
  law_of_today: {ko: 현행법과 기준 가정, en: Today's law on the baseline}

  head_count: {ko: "인원", en: "People", format: "people"}

  explorer.required_rate: {ko: "2050년까지 기금을 유지하는 본인 기여율", en: "Member's rate that keeps a fund until 2050"}
  explorer.fund_2050: {ko: "2050년 적립기금(음수는 빚)", en: "Fund in 2050 (debt if negative)"}
  explorer.contribution_rate.why:
    ko: 기금을 유지하는 기여율은 고른 기여율을 대신하는 값이므로 달라지지 않는다.
    en: The rate that keeps a fund replaces the chosen rate, and so does not move with it.
  explorer.interest_scale.why:
    ko: 소진 뒤의 빚에도 같은 이율이 붙으므로, 기금이 일찍 소진되면 수익률이 높을수록 2050년의 빚이 커진다. 보전금에는 이자가 붙지 않는다.
    en: Debt after depletion bears the same rate, so if the fund runs out early a higher return deepens the debt of 2050. The subsidy bears no interest.
tables:
  bands:
    ko: 공무원연금 추계의 재직구간별 가정
    en: The civil-service projection's assumptions by band of service
    note:
      ko: 원문 표 3.3과 3.5{% if changed %}에 바꾼 가정을 반영하였다{% endif %}. 공제일시금은 2003년부터의 값이다.
      en: The study's Tables 3.3 and 3.5{% if changed %}, with any changes made here{% endif %}. Part lump sums are those from 2003.
    source: [kim2000]
  yearly:
    ko: 공무원연금 추계의 인원과 경제 가정
    en: The civil-service projection's staff and economy
    note:
      ko: 원문 표 3.2, 3.4, 3.6, 3.7{% if changed %}에 바꾼 가정을 반영하였다{% endif %}. 1998년의 기금 운용수익률은 그해의 운용수익에서 구하였다.
      en: From the study's Tables 3.2, 3.4, 3.6 and 3.7{% if changed %}, with any changes made here{% endif %}. The return of 1998 follows from that year's investment income.
    source: [kim2000, own]
  accounts:
    ko: 공무원연금의 재정 전망({{ assumed | term }})
    en: The projected accounts (on {{ assumed | term }})
    note:
      ko: 원문 표 4.1을 재현 모형으로 다시 계산한 것으로, 1999년의 법에 따른 1999년 초 가격의 금액이다. 총수지차는 수지차에 운용수익을 더한 값이다.
      en: The study's Table 4.1 as rebuilt here, under the law of 1999 and in prices of the start of 1999.
    source: [kim2000, own]
  accounts_current:
    ko: 경상가격 재정 전망({{ assumed | term }})
    en: The accounts in current prices (on {{ assumed | term }})
    source: [kim2000, own]
  items:
    ko: 수입과 지출의 항목별 전망({{ assumed | term }})
    en: Income and expenditure, item by item (on {{ assumed | term }})
    note:
      ko: 1999년 초 불변가격.
      en: In prices of the start of 1999.
    source: [kim2000, own]
  beneficiaries:
    ko: 급여 수급자 전망({{ assumed | term }})
    en: Projected beneficiaries (on {{ assumed | term }})
    note:
      ko: 원문 표 4.2에 해당한다. 일시금 수급자에는 연금 대신 일시금을 고른 사람이 포함된다.
      en: As in the study's Table 4.2. Lump sums include those taken in place of a pension.
    source: [kim2000, own]
  pensioner_ages:
    ko: 연령별 퇴직연금 수급자({{ assumed | term }})
    en: Retirement pensioners by age (on {{ assumed | term }})
    source: [own]
  subsidy:
    ko: 기금 소진 후의 연도별 보전금({{ assumed | term }})
    en: The yearly subsidy in place of a negative fund (on {{ assumed | term }})
    note:
      ko: 따로 밝힌 열 외에는 불변가격이다. 누계에는 이자가 없다.
      en: In constant prices but for the column that says otherwise. The running total bears no interest.
    source: [own]
  required_rates:
    ko: 기금을 유지하는 필요기여율({{ assumed | term }})
    en: The contribution rate that keeps a fund (on {{ assumed | term }})
    note:
      ko: 1999년부터 일정하게 적용하며 다른 수입은 기여금에 비례한다.
      en: Level from 1999, with the other income keeping its multiples.
    source: [own]
  by_return:
    ko: 수익률별 적립기금({{ assumed | term }})
    en: The fund under other returns (on {{ assumed | term }})
    note:
      ko: 원문 표 4.3에 해당하며 1999년 초 가격이다. 원문 표 3.7에서 다른 부문의 수익률은 금융부문에 비례하므로, 1999년부터 기금 전체의 수익률이 같은 비율로 바뀐다.
      en: As in the study's Table 4.3, in prices of the start of 1999. Its Table 3.7 ties the other sectors' returns to the financial sector's, so the whole fund's changes in proportion, from 1999.
    source: [kim2000, own]
  by_return_current:
    ko: 수익률별 적립기금({{ assumed | term }}, 경상가격)
    en: The fund under other returns, in current prices (on {{ assumed | term }})
    source: [kim2000, own]
  experiments:
    ko: 시나리오별 전망({{ assumed | term }})
    en: One change at a time (on {{ assumed | term }})
    note:
      ko: 금액은 1999년 초 가격이며, 음수인 기금은 부채이다. 필요기여율은 2050년까지 기금을 유지하는 본인 기여율이다.{% if shifted %} 보수상승률 −1%p와 사망률 절반은 첫 행이 아니라 바꾸기 전의 값 대비이다.{% endif %}
      en: Money is in prices of the start of 1999, and a negative fund is a debt. The required rate keeps a fund until 2050.{% if shifted %} Slower pay and halved death rates replace the shift and the multiplier chosen here, and are not against the first row.{% endif %}
    source: [own]
  scorecard:
    ko: 김지훈(2000)의 수치와 재계산 결과의 대조
    en: Kim's (2000) figures beside the rebuilt ones
    note:
      ko: 보정에 쓴 수치와 중복된 수치는 검증 대상에서 제외하였다. 역추정 산식은 재직구간의 평균 대신 첫해를 쓴 것이다.
      en: Tests leave out fitted figures and repeats. The inferred method takes each band's first year in place of its mean service.
    source: [kim2000, own]
  against_study:
    ko: 김지훈(2000)의 표 4.1과 재계산 결과
    en: Kim's (2000) Table 4.1 and its rebuilding
    note:
      ko: 1999년 초 불변가격.
      en: In prices of the start of 1999.
    source: [kim2000, own]
  printed_and_actual:
    ko: 원문의 전망과 실제 보전금
    en: What the study projected, and the subsidy that was paid
    note:
      ko: 1999년 초 가격. 원문의 적자는 이자를 제외한 것이다. 2010년의 보전금은 개략치이고 2020년은 적자액으로 보도된 값이다.
      en: In prices of the start of 1999. The study's deficit excludes interest. The subsidy of 2010 is a round figure, and that of 2020 was reported as the deficit.
    source: [kim2000, geps, nabo, worldbank]
  hindsight_money:
    ko: 기금과 수지의 추계와 실적
    en: The fund and its flows, projected and reported
    note:
      ko: 앞의 두 열은 1999년 초 가격이다. 추계의 수지차에는 운용수익이 없다.
      en: The first two columns are in prices of the start of 1999. The projected balance excludes interest.
    source: [geps, mpm, nabo, worldbank, own]
  hindsight_subsidy:
    ko: 보전금의 추계와 실적
    en: The subsidy, projected and reported
    note:
      ko: 앞의 두 열은 1999년 초 가격이다. 2020~2023년은 적자액으로 보도된 값이고, 2007년과 2014년은 확정치를 찾지 못하였다.
      en: The first two columns are in prices of the start of 1999. The figures for 2020–2023 were reported as deficits, and no outturn was found for 2007 or 2014.
    source: [geps, mpm, nabo, worldbank, own]
  hindsight_people:
    ko: 재직자와 수급자의 추계와 실적
    en: Members and pensioners, projected and reported
    note:
      ko: 추계의 수급자는 퇴직연금과 유족연금의 합이다. 실적은 수급자의 정의가 해마다 다를 수 있다.
      en: Projected pensioners include survivors. The definition of the actual figures may differ from year to year.
    source: [geps, mpm, nabo, own]
  beside_baseline:
    ko: 1999년 법의 추계와 현행 제도의 추계({{ now | year }} 불변가격)
    en: The projection of the law of 1999 beside today's, in won of {{ now | year }}
    note:
      ko: 두 추계는 법, 가정과 모형이 모두 다르며, 앞의 것은 {{ assumed | term }}에 따른다. 수급자에는 유족이 포함된다. 기준 가정의 재직자 수는 실제 인원이 아니라 수입에 맞춘 보정값이다.
      en: The two differ in law, assumptions and model; the first is on {{ assumed | term }}. Pensioners include survivors. Members on the baseline are fitted to income, and are not a head count.
    source: [kim2000, own]
  reforms:
    ko: 2009년과 2015년 개혁 전후의 부담과 급여
    en: Contributions and benefits before and after the reforms of 2009 and 2015
    note:
      ko: 경과 기간이 끝난 뒤의 값으로, 소득재분배와 이행률은 제외하였고 2015년까지는 2차 자료이다. 2009년 개혁 전의 지급률은 흔히 소개되는 값으로, 법정 산식과 다르다. 회수 기간은 본인과 사용자가 낸 금액을 이자 없이 연금액으로 나눈 것이다.
      en: Terms once each transition is over, without redistribution or the transition ratio; those to 2015 are second-hand. The accrual before 2010 is as commonly quoted, and is not the statutory formula. Payback is both contributions over the pension, without interest.
    source: [civil_service_act, own]

figures:
  finances:
    ko: "{{ assumed | term }}에서 2050년의 지출은 {{ last.outgo | won }}, 수입은 {{ last.income | won }}으로 추계된다"
    en: On {{ assumed | term }}, expenditure in 2050 is projected at {{ last.outgo | won }} and income at {{ last.income | won }}
    source: [kim2000, own]
  outgo_kinds:
    ko: "{{ assumed | term }}에서 퇴직연금은 2050년 지출의 {{ pension_share | pct(0) }}로 추계된다"
    en: On {{ assumed | term }}, retirement pensions are {{ pension_share | pct(0) }} of expenditure in 2050
    source: [own]
  pensioner_groups:
    ko: "{{ assumed | term }}에서 퇴직연금 수급자는 {{ peak_year | year }}에 가장 많을 것으로 추계된다"
    en: On {{ assumed | term }}, retirement pensioners are most numerous in {{ peak_year | year }}
    source: [own]
  expenditure_gaps:
    ko: 세 가지 수정이 모두 공무원연금 지출의 차이를 거의 없앤다
    en: Each of three changes nearly closes the gap in civil-service expenditure
    source: [kim2000, own]
  hindsight:
    ko: 2024년의 실제 수급자는 재현 모형의 {{ pensioner_multiple | num(1) }}배였다
    en: Pensioners in 2024 were {{ pensioner_multiple | num(1) }} times the number that the rebuilt model projects
    note:
      ko: 선은 {{ assumed | term }}에 따른 추계이다. 점은 실적이며 예산과 개략치는 제외하였다. 보전금은 1999년 초 가격이다.
      en: Lines are projected on {{ assumed | term }}. Points are outturns, without plans or round figures. The subsidy is in prices of the start of 1999.
    source: [geps, mpm, nabo, worldbank, own]
  explorer:
    ko: "1999년의 법이 유지되었을 경우의 공무원연금 기금과 보전금"
    en: "The civil-service fund and its subsidy, had the law of 1999 stood"
    note:
      ko: "실적도 현행 제도의 전망도 아니다. 1999년의 법과, 따로 바꾸지 않은 한 당시의 인원·보수 가정으로 제도 전체를 추계하였다. 기금은 부족분을 빌리는 경우, 보전금은 그 대신 국가가 해마다 보전하는 경우이다. 금액은 1999년 초 불변가격이다."
      en: "This is neither what happened nor today's outlook. It is the whole scheme under the law of 1999, on the staff and pay assumed then unless they are changed. The fund borrows any shortfall; the subsidy is what the state would pay instead. Money is in prices of the start of 1999."
    source: [kim2000, own]
