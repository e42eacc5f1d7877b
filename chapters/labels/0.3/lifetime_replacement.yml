terms:
  "2007": {ko: 2007년 개정법, en: 2007 law, colour: orange}
  national: {ko: 국민연금, en: National Pension, format: "percent:1", colour: national_pension}
  retirement: {ko: 퇴직연금, en: Occupational pension, format: "percent:1", colour: sky}
  individual: {ko: 개인연금, en: Personal pension, format: "percent:1", colour: red}
  private: {ko: 사적연금, en: Private pensions, format: "percent:1"}
  total: {ko: 합계, en: Total, format: "percent:1", colour: black}
  over_final: {ko: 합계(최종소득 대비), en: "Total, of final earnings", format: "percent:1"}
  pillar: {ko: 연금, en: Pillar}
  by_sex: {ko: 성별 소득지수, en: Each sex's own}
  all_members: {ko: 전체 가입자, en: All members, colour: grey}
  flat: {ko: 연령과 무관하게 평균소득, en: Average at every age}
  income_index: {ko: 전체 평균 대비 소득, en: Multiple of the average income, format: "number:2"}
  contribution_years: {ko: 가입기간, en: Service, format: years}
  investment_return: {ko: 투자수익률, en: Return, format: "percent:1"}
  monthly_pension: {ko: 첫해 연금월액, en: First monthly pension, format: "thousand_won:0"}
  first_year_rate: {ko: 첫해 소득대체율, en: First-year rate, format: "percent:1"}
  period_rate: {ko: 기간 소득대체율, en: Period rate, format: "percent:1"}
  lifetime_rate: {ko: 생애소득대체율, en: Lifetime rate, format: "percent:1"}
  final_earnings_rate: {ko: 최종소득 대비 생애소득대체율, en: Lifetime rate against final earnings, format: "percent:1"}
  lifetime_rate_sd: {ko: 합계의 표준편차, en: Standard deviation of the total, format: "points:1"}
  summed_sd: {ko: 표준편차의 합, en: Sum of standard deviations, format: "points:1"}
  national_sd: {ko: 국민연금의 표준편차, en: "Standard deviation, National Pension", format: "points:1"}
  retirement_sd: {ko: 퇴직연금의 표준편차, en: "Standard deviation, occupational pension", format: "points:1"}
  individual_sd: {ko: 개인연금의 표준편차, en: "Standard deviation, personal pension", format: "points:1"}
  life_expectancy: {ko: 기대여명, en: Life expectancy, format: "years:1"}
  long_life_years: {ko: 장수 기준 생존기간, en: Years of a long life, format: "years:1"}
  holding_rate: {ko: 기대여명 기준 필요보험료율, en: Rate needed for an average life, format: "percent:1"}
  long_life_holding_rate: {ko: 장수 시 필요보험료율, en: Rate needed for a long life, format: "percent:1"}
  payments: {ko: 수급 연수, en: Years of payment, format: number}
  payment_value: {ko: 소득 대비 그해 연금의 현재가치, en: Value of that year's payment, format: "percent:1"}
  value_over_income: {ko: 생애평균소득 대비 현재가치, en: Present value as share of career income, format: "percent:1"}
  level: {ko: 기간 소득대체율, en: Period rate, format: "percent:1"}
  survival_years: {ko: 생존기간, en: Survival, format: "years:1"}
  age_at_death: {ko: 사망 연령, en: Age at death, format: age}
  probability: {ko: 확률, en: Probability, format: "percent:1"}
  against_first_year: {ko: 첫해 대비, en: Against the first year, format: "percent:1"}
  contribution_rate: {ko: 보험료율, en: Contribution rate, format: "percent:1"}
  survival: {ko: 기준, en: Measure}
  that_year: {ko: 그해의 급여, en: That year's payment}
  so_far: {ko: 그때까지의 평균, en: Mean so far}
  first_year: {ko: 첫해, en: First year}
  mean: {ko: 기대여명 기준, en: Life expectancy}
  long_life: {ko: 장수, en: Long life}
  p70: {ko: 70백분위, en: 70th percentile}
  p80: {ko: 80백분위, en: 80th percentile}
  p90: {ko: 90백분위, en: 90th percentile}
  p95: {ko: 95백분위, en: 95th percentile}
  as_assumed: {ko: 이 장의 가정, en: As assumed}
  indexed_annuities: {ko: 사적연금도 물가에 연동, en: Private pensions follow prices}
  ten_percent_charge: {ko: 연금 전환 수수료 10%, en: A 10% charge on annuities}
  no_individual_annuity: {ko: 개인연금 없음, en: No personal pension}
  national_alone: {ko: 국민연금만 가입, en: National Pension alone}
  half_income: {ko: 소득지수의 절반, en: Half the income index}
  double_income: {ko: 소득지수의 두 배, en: Twice the income index}
  baseline_earner: {ko: "기준 가정, 평균소득자", en: "Baseline, average earner"}
  baseline_member: {ko: "기준 가정, 이 장의 가입자", en: "Baseline, this chapter's member"}
  own_economy: {ko: 이 장의 경제 가정과 가입자, en: This chapter's economy and member}
  national_first_year: {ko: 국민연금(첫해), en: "National Pension, first year", format: "percent:1"}
  national_lifetime: {ko: 국민연금(생애), en: "National Pension, lifetime", format: "percent:1"}
  three_lifetime: {ko: 세 연금(생애), en: "Three pensions, lifetime", format: "percent:1"}
  step: {ko: 누적 변경, en: Cumulative change}
  join_this_year: {ko: 가입 연도 변경, en: New year of entry}
  current_law: {ko: 현행법 적용, en: Today's law}
  claim_at_65: {ko: 65세 수급, en: Claiming at 65}
  current_table: {ko: 현재의 생명표, en: Current life table}
  claim_year_table: {ko: 수급 시작 연도의 생명표, en: Life table of the claim year}
  published_rate: {ko: 원문, en: "Rate, study", format: "percent:1"}
  stated_rate: {ko: 원문의 방법, en: "Rate, stated method", format: "percent:1"}
  computed_rate: {ko: 역추정 산식, en: "Rate, inferred method", format: "percent:1"}
  published_sd: {ko: 원문의 표준편차, en: "Standard deviation, study", format: "points:1"}
  joins_now: {ko: 모두 반영, en: All four changes}
  explorer.first_year_rate: {ko: "세 연금의 첫해 소득대체율", en: "Three pensions: first-year rate"}
  explorer.lifetime_rate: {ko: "세 연금의 생애소득대체율", en: "Three pensions: lifetime rate"}
  explorer.lifetime_rate_sd: {ko: "사망 연령에 따른 그 표준편차", en: "Its standard deviation, by age at death"}
  explorer.discount_rate.why:
    ko: 첫해의 연금은 할인하지 않으므로 첫해 소득대체율은 달라지지 않는다.
    en: The first year's pension is not discounted, so its rate stays as it is.
tables:
  pensions:
    ko: 수급 첫해의 연금월액({{ p.entry_year | year }} 가입자 가정)
    en: The first monthly pension (entry in {{ p.entry_year | year }})
    note:
      ko: 가입 연도의 임금 수준으로 환산한 금액이다. 원문 표 3.4에 해당한다.
      en: At the wage level of the year of entry. As in the study's Table 3.4.
    source: [shin2014, own]
  definitions:
    ko: 세 가지 정의에 따른 소득대체율({{ p.entry_year | year }} 가입자 가정)
    en: The replacement rate under three definitions (entry in {{ p.entry_year | year }})
    note:
      ko: 가입기간은 {{ p.contribution_years | years }}, 기간 소득대체율의 수급기간은 {{ p.benefit_years | years }}이다. 마지막 행 외에는 생애평균소득 대비이다. 최종소득은 59세의 소득이며, 두 소득 모두 임금상승률로 재평가하였다. {{ p.law | term }}, 명목 할인율 {{ p.discount_rate | pct(None) }}, 물가상승률 {{ p.inflation | pct(None) }}, 수익률 {{ p.investment_return | pct(None) }} 기준이다.
      en: After {{ p.contribution_years | years }} of service. The period rate covers {{ p.benefit_years | years }} of payment. All rows but the last are against career-average income. Final earnings are those at 59, and both are revalued with wages. Under the {{ p.law | term }}, with nominal discounting at {{ p.discount_rate | pct(None) }}, inflation of {{ p.inflation | pct(None) }} and a return of {{ p.investment_return | pct(None) }}.
    source: [shin2014, own]
  levels:
    ko: 수급 연수별 기간 소득대체율({{ p.entry_year | year }} 가입자 가정)
    en: The period rate by years of payment (entry in {{ p.entry_year | year }})
    note: {ko: 원문 표 3.5에 해당한다., en: As in the study's Table 3.5.}
    source: [shin2014, own]
  quantiles:
    ko: 생존기간의 백분위와 기간 소득대체율({{ p.entry_year | year }} 가입자 가정)
    en: Percentiles of survival and the period rate (entry in {{ p.entry_year | year }})
    note:
      ko: 기간 소득대체율은 생존기간에서 1년 미만을 버린 연수로 구하였다. 원문 표 3.6에 해당하며, 가정은 {{ table("definitions") }}과 같다.
      en: The period rate is read at the whole years of each period. As in the study's Table 3.6, on the assumptions of {{ table("definitions") }}.
    source: [shin2014, own]
  holding:
    ko: 첫해 수준을 유지하는 데 필요한 보험료율({{ p.entry_year | year }} 가입자 가정)
    en: Contribution rates that hold the first year's level (entry in {{ p.entry_year | year }})
    note:
      ko: 개인연금만 조정하였다. 국민연금 보험료율은 가입기간의 평균이다. 원문 표 3.7에 해당하며, 가정은 {{ table("definitions") }}과 같다.
      en: Only the personal pension is adjusted. The National Pension's rate is the career's mean. As in the study's Table 3.7, on the assumptions of {{ table("definitions") }}.
    source: [shin2014, own]
  lifetime_rates:
    ko: 가입기간별 생애소득대체율({{ p.entry_year | year }} 가입자 가정)
    en: The lifetime replacement rate by length of service (entry in {{ p.entry_year | year }})
    note:
      ko: 원문 표 3.8에 해당하며, 그 밖의 가정은 {{ table("definitions") }}과 같다.
      en: As in the study's Table 3.8. Other assumptions are those of {{ table("definitions") }}.
    source: [shin2014, own]
  by_discount_rate:
    ko: 명목 할인율에 따른 생애소득대체율({{ p.entry_year | year }} 가입자 가정)
    en: The lifetime rate by nominal discount rate (entry in {{ p.entry_year | year }})
    note:
      ko: 가입기간 {{ p.contribution_years | years }}. 원문 표 3.9에 해당한다.
      en: After {{ p.contribution_years | years }}. As in the study's Table 3.9.
    source: [shin2014, own]
  by_return:
    ko: 명목 투자수익률에 따른 생애소득대체율({{ p.entry_year | year }} 가입자 가정)
    en: The lifetime rate by nominal investment return (entry in {{ p.entry_year | year }})
    note:
      ko: 가입기간 {{ p.contribution_years | years }}. 원문 표 3.10에 해당한다.
      en: After {{ p.contribution_years | years }}. As in the study's Table 3.10.
    source: [shin2014, own]
  experiments:
    ko: 설계와 소득을 하나씩 바꾼 시나리오({{ p.sex | term }}, {{ p.entry_year | year }} 가입자 가정)
    en: One change of design or income at a time ({{ p.sex | term(lower=True) }}, entry in {{ p.entry_year | year }})
    note:
      ko: 연금을 모두 합한 값이며, 그 밖의 가정은 {{ table("definitions") }}과 같다. 월액은 가입 연도의 임금 수준이다.
      en: For all pensions together, otherwise on the assumptions of {{ table("definitions") }}. Amounts are at the wages of the year of entry.
    source: [own]
  by_basis:
    ko: 현행법의 가정별 소득대체율({{ p.contribution_years | years }} 가입 {{ p.sex | term }})
    en: Replacement rates under today's law, by assumptions ({{ p.sex | term(lower=True) }} with {{ p.contribution_years | years }})
    note:
      ko: 모두 65세에 수급한다. 평균소득자는 {{ born | year }}생이고, 이 장의 가입자는 이 장의 소득으로 {{ today.entry_year | year }}에 가입한다. 기준 가정은 코호트 사망률과 기금 운용수익률을, 마지막 행은 {{ today.entry_year | year }} 생명표와 실질 할인율 {{ real_discount | pct }}를 쓴다. 기준 가정에는 사적연금이 없다.{% if partly_insured %} 둘째 행은 상·하한을 적용한 소득, 마지막 행은 실제 소득 대비이다.{% endif %}
      en: All claim at 65. The average earner was born in {{ born | year }}; this chapter's member joins in {{ today.entry_year | year }}, on this chapter's income. The baseline has cohort mortality, discounts at the fund's return and has no private pensions. The last row has the {{ today.entry_year | year }} life table and a real discount rate of {{ real_discount | pct }}.{% if partly_insured %} The second row is against income within the floor and cap, and the last against actual income.{% endif %}
    source: [wpp2024, valuation2023, own]
  scorecard:
    ko: 신승희 외(2014)의 수치와 재계산 결과의 대조
    en: The figures of Shin et al. (2014) beside the rebuilt ones
    note:
      ko: 보정에 쓴 수치, 0, 중복된 수치는 검증 대상에서 제외하였다. 재현은 원문이 밝힌 방법으로, 마지막 두 열은 원문의 표가 따른 것으로 보이는 역추정 산식으로 판정하였다.
      en: Tests leave out fitted figures, zeros and repeats. A match is by the method that the study states; the last two columns are by the one that its tables appear to follow.
    source: [shin2014, own]
  against_study:
    ko: 세 연금을 합한 생애소득대체율의 원문과 재계산(원문 가정)
    en: The total lifetime rate, published and rebuilt (the study's assumptions)
    source: [shin2014, own]
  steps_to_today:
    ko: 이 장의 가정에서 {{ today.entry_year | year }} 가입자까지
    en: From the chapter's assumptions to a member who joins in {{ today.entry_year | year }}
    note:
      ko: 각 행은 위 행의 변경을 모두 포함한다. 국민연금과 사적연금 열은 생애소득대체율의 내역이고, 기대여명은 수급 시작 때의 값이다.
      en: Each row keeps the changes above it. The two pillar columns add up to the lifetime rate, and life expectancy is at the claim.
    source: [wpp2024, own]
  today_rates:
    ko: "{{ today.entry_year | year }}에 가입해 65세에 수급하는 사람의 생애소득대체율"
    en: Lifetime rates of those who join in {{ today.entry_year | year }} and claim at 65
    note:
      ko: 현행법과 유엔의 {{ today.entry_year | year }} 생명표를 적용하고, 경제 가정은 이 장의 것을 유지하였다.
      en: Under today's law and the UN's life table for {{ today.entry_year | year }}, on this chapter's economic assumptions.
    source: [wpp2024, own]
  today_quantiles:
    ko: "{{ today.entry_year | year }} 가입자의 생존기간과 기간 소득대체율"
    en: Survival and the period rate of those who join in {{ today.entry_year | year }}
    source: [wpp2024, own]
figures:
  income_index:
    ko: 30대부터 남녀의 소득 격차가 벌어진다(2012년)
    en: Men's and women's incomes diverge from the thirties on (2012)
    note:
      ko: 2012년 12월 국민연금 가입자(원문 그림 3.1). 20~24세는 원문에 없어 보정하거나 가정한 값이다.
      en: National Pension members in December 2012 (the study's Figure 3.1). Ages 20–24 are unpublished, and are fitted or assumed.
    source: [shin2014, own]
  payment_values:
    ko: 20년째에 받는 연금의 현재가치는 첫해의 {{ twentieth | pct(0) }}이다({{ p.sex | term }})
    en: In present value, the twentieth year's pensions are {{ twentieth | pct(0) }} of the first's ({{ p.sex | term(lower=True) }})
    note:
      ko: 생애평균소득 대비이며, 명목 할인율은 {{ p.discount_rate | pct(None) }}, 물가상승률은 {{ p.inflation | pct(None) }}이다. 원문 그림 3.2~3.5에 해당하며, 할인율이 1%p 높은 경우는 웹판에 있다.
      en: As % of career-average income, discounted at a nominal {{ p.discount_rate | pct(None) }} with inflation of {{ p.inflation | pct(None) }}. As in the study's Figures 3.2–3.5; the web edition adds a discount rate one point higher.
    source: [shin2014, own]
  payment_values_discounted:
    ko: 명목 할인율 {{ higher_discount | pct(None) }}에서 20년째 연금의 현재가치는 첫해의 {{ twentieth_discounted | pct(0) }}이다({{ p.sex | term }})
    en: Discounted at a nominal {{ higher_discount | pct(None) }}, the twentieth year's pensions are worth {{ twentieth_discounted | pct(0) }} of the first's ({{ p.sex | term(lower=True) }})
    note:
      ko: 생애평균소득 대비이며, 물가상승률은 {{ p.inflation | pct(None) }}이다.
      en: As % of career-average income, with inflation of {{ p.inflation | pct(None) }}.
    source: [shin2014, own]
  level_paths:
    ko: 기간 소득대체율은 10년 수급 시 {{ ten_years | pct }}, 30년 수급 시 {{ thirty_years | pct }}이다({{ p.sex | term }})
    en: The period rate is {{ ten_years | pct }} over ten years and {{ thirty_years | pct }} over thirty ({{ p.sex | term(lower=True) }})
    note: {ko: 원문 그림 3.6과 3.7에 해당한다., en: As in the study's Figures 3.6 and 3.7.}
    source: [shin2014, own]
  explorer:
    ko: "국민·퇴직·개인연금을 합한 연령별 소득대체율"
    en: "The replacement rate of the National, occupational and personal pensions together, by age"
    note:
      ko: "{{ p.entry_year | year }}에 가입하여 {{ p.claim_age | age }}부터 받는 가입자 기준이다({{ p.law | term }}). 소득의 {{ p.retirement_contribution_rate | pct }}를 퇴직연금에, {{ p.individual_contribution_rate | pct }}를 개인연금에 낸다. 명목임금은 해마다 {{ p.wage_growth | pct(None) }}, 물가는 {{ p.inflation | pct(None) }} 오르며, 연금은 수급 첫해의 현재가치로 생애평균소득과 비교한다."
      en: "The member joins in {{ p.entry_year | year }} and claims at {{ p.claim_age | age }}, under the {{ p.law | term }}, paying {{ p.retirement_contribution_rate | pct }} of income into the occupational pension and {{ p.individual_contribution_rate | pct }} into the personal one. Nominal wages grow by {{ p.wage_growth | pct(None) }} a year and prices by {{ p.inflation | pct(None) }}. Pensions are discounted to the claim, and set against career-average income."
    source: [shin2014, own]
  deaths:
    ko: "{{ p.claim_age | age }} 생존자의 사망 연령은 넓게 퍼져 있다"
    en: The age at death of those who reach {{ p.claim_age | age }} is widely spread
    note:
      ko: 표시한 연령은 최빈 사망 연령이다. 생명표가 한데 묶는 {{ closing_age | age }} 이상(남성의 {{ closing.male | pct }}, 여성의 {{ closing.female | pct }})은 제외하였다. 원문 그림 3.8에 해당한다.
      en: The commonest ages at death are marked. Ages from {{ closing_age | age }}, which the life table puts together ({{ closing.male | pct }} of men, {{ closing.female | pct }} of women), are left out. As in the study's Figure 3.8.
    source: [shin2014, own]
  horizons:
    ko: 소득대체율은 첫해에 {{ result.first_year_rate | pct }}, 장수할 때의 평균으로는 {{ long_level | pct }}이다({{ p.sex | term }})
    en: Over a long life the period rate is {{ long_level | pct }}, against {{ result.first_year_rate | pct }} in the first year ({{ p.sex | term(lower=True) }})
    note:
      ko: 장수는 성별로 수급자의 {{ long_share | pct(None) }}만 넘기는 생존기간이다. 원문 그림 3.9와 3.10에 해당한다.
      en: A long life is one that only {{ long_share | pct(None) }} of claimants of that sex exceed. As in the study's Figures 3.9 and 3.10.
    source: [shin2014, own]
  today_steps:
    ko: "{{ today.entry_year | year }}부터 {{ p.contribution_years | years }} 가입한 {{ p.sex | term }}의 생애소득대체율은 국민·퇴직·개인연금을 합하여 {{ today_result.lifetime_rate | pct }}이다"
    en: The three pensions together give {{ p.sex | term(lower=True) }} who pay in for {{ p.contribution_years | years }} from {{ today.entry_year | year }} a lifetime rate of {{ today_result.lifetime_rate | pct }}
    note:
      ko: "기준 가정이 아니라 이 장의 경제 가정에 따른다. 변경은 위에서부터 누적된다. 반올림 때문에 합이 다를 수 있다."
      en: "On this chapter's economic assumptions, not the baseline. The changes accumulate downwards, and may not add up because of rounding."
    source: [wpp2024, own]
