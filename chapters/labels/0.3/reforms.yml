horizon: 2093
terms:
  after_horizon: {ko: 소진 없음, en: not by 2093}
  today: {ko: 현행법, en: Today's law, colour: "2025"}
  undone: {ko: 개정 전, en: Before the reform, colour: "2007"}
  rate_15: {ko: 보험료율 15%, en: Rate of 15%, colour: green}
  accrual_50: {ko: 소득대체율 50%, en: Replacement of 50%}
  age_68: {ko: 수급개시 68세, en: Pension age of 68}
  adjustment: {ko: 자동조정장치, en: Automatic adjustment}
  subsidy: {ko: 국고 지원, en: State subsidy}
  return_up: {ko: 수익률 +1%p, en: Return +1 point, colour: pink}
  government_2024: {ko: 2024년 정부안(수익률 +1%p), en: "2024 plan, return +1 point"}
  contributing_to_64: {ko: 64세까지 납부, en: Contributing to 64}
  closed: {ko: 제도 폐쇄, en: Scheme closed}
  own: {ko: 설정한 개혁안, en: The chosen reform, colour: red}
  from_actual: {ko: 2025년 말 적립금 실적, en: the actual fund of 2025}
  from_given: {ko: 지정한 적립금, en: the chosen fund}
  from_projected: {ko: 제5차 재정계산의 적립금 전망치, en: the actuarial review's projected fund}
  fund_return: {ko: 기금 운용수익률, en: The fund's return}
  wage_growth: {ko: 임금상승률, en: Wage growth}
  bond_rate: {ko: 국채 금리, en: The bond rate}
  fixed_rate: {ko: 지정한 고정 할인율, en: The chosen fixed rate}
  discount_basis: {ko: 할인 기준, en: Discounted at}
  real_rate: {ko: 장기 실질 할인율, en: Long-run real rate, format: "percent:1"}

  measure: {ko: 지표, en: Measure}
  unfunded: {ko: 미적립부채, en: Unfunded debt, format: trillion_won}
  accrued: {ko: 발생기준, en: Accrued}
  closed_group: {ko: 폐쇄집단, en: Closed group}
  open_group: {ko: 개방집단, en: Open group}
  rate_needed: {ko: 필요보험료율, en: Required rate, format: "percent:1"}
  a_month: {ko: 월액, en: A month, format: thousand_won}
  paid_in: {ko: 보험료, en: Contribution}
  drawn: {ko: 연금, en: Pension}
  contribution_won: {ko: 월 보험료(현재 임금 수준), en: Monthly contribution (today's wages), format: thousand_won}
  pension_won: {ko: 월 연금(현재 임금 수준), en: Monthly pension (today's wages), format: thousand_won}
  replacement: {ko: 소득대체율, en: Replacement rate, format: "percent:1"}
  first_year: {ko: 첫해, en: First year}
  lifetime: {ko: 생애, en: Lifetime}
  the_fund: {ko: 기금, en: Fund}
  lasting_chance: {ko: 2093년까지 유지 확률, en: Chance of lasting to 2093, format: "percent:0"}
  required_rate: {ko: 필요보험료율, en: Required rate, format: "percent:1"}
  steady_rate: {ko: 적립배율 유지 보험료율, en: Rate for a steady fund, format: "percent:1"}
  payg_rate: {ko: 부과방식 비용률, en: Cost rate, format: "percent:1"}
  payg_rate_2060: {ko: 2060년 부과방식 비용률, en: Cost rate in 2060, format: "percent:1"}
  payg_rate_2093: {ko: 2093년 비용률, en: Cost rate in 2093, format: "percent:1"}
  net_accrued_debt: {ko: 발생기준 부채, en: Accrued debt, format: trillion_won}
  net_members_debt: {ko: 폐쇄집단 부채, en: Closed-group debt, format: trillion_won}
  net_open_debt: {ko: 개방집단 부채, en: Open-group debt, format: trillion_won}
  ratio: {ko: 수익비, en: Benefit–cost ratio, format: "number:2"}
  ratio_at_one_rate: {ko: 수익비(모든 세대에 같은 할인율), en: "Benefit–cost ratio, at one discount rate for all", format: "number:2"}
  benefit_ratio: {ko: "수익비: 법정 급여", en: "Benefit–cost ratio: scheduled", format: "number:2"}
  benefit_ratio_payable: {ko: "수익비: 급여 삭감", en: "Ratio: benefits cut", format: "number:2"}
  benefit_ratio_payg: {ko: "수익비: 부과방식", en: "Ratio: contributions raised", format: "number:2"}
  rate_of_return: {ko: 실질 내부수익률, en: Real rate of return, format: "percent:1"}
  monthly_pension: {ko: 첫 연금 월액(수급 시점의 임금 수준), en: First monthly pension (wages at the claim), format: won}
  marginal_rate: {ko: 순한계보험료율, en: Net marginal rate, format: "percent:1"}
  first_year_rate: {ko: 첫해 소득대체율, en: First-year replacement, format: "percent:1"}
  lifetime_rate: {ko: 생애소득대체율, en: Lifetime replacement, format: "percent:1"}
  neutral_deferral_rate: {ko: 중립 증액률, en: Neutral deferral increase, format: "percent:1"}
  neutral_early_rate: {ko: 중립 감액률, en: Neutral early reduction, format: "percent:1"}

  fund: {ko: 적립기금, en: Fund, format: trillion_won}
  contributions: {ko: 보험료 수입, en: Contributions, format: trillion_won}
  state_subsidy: {ko: 국고 지원, en: State subsidy, format: trillion_won}
  benefits: {ko: 급여, en: Benefits, format: trillion_won}
  investment_income: {ko: 운용수익, en: Investment income, format: trillion_won}
  balance: {ko: 수지, en: Balance, format: trillion_won}
  gdp: {ko: GDP, en: GDP, format: trillion_won}
  outgo: {ko: 총지출, en: Expenditure, format: trillion_won}
  contribution_rate: {ko: 보험료율, en: Contribution rate, format: "percent:1"}
  payable_share: {ko: 지급 가능 비율, en: Share of benefits payable, format: "percent:0"}
  balancing_rate: {ko: 전액 지급 시 보험료율, en: Rate that pays them all, format: "percent:1"}

  prices: {ko: 가격, en: Prices}
  item: {ko: 항목, en: Item}
  of_each_year: {ko: 경상가격, en: Won of each year}
  of_today: {ko: 올해 불변가격, en: Won of today}
  member_contributions: {ko: 보험료 중 가입자 부담, en: Paid by members, format: trillion_won}
  employer_contributions: {ko: 보험료 중 사용자 부담, en: Paid by employers, format: trillion_won}
  five_years: {ko: 5년 합계, en: Five years}
  yearly_mean: {ko: 연평균, en: Yearly mean}
  ten_years: {ko: 10년 합계, en: Ten years}
  change: {ko: 현행법 대비 증감, en: Change from today's law, format: "trillion_won:2"}
  cost_contributions: {ko: 보험료 수입, en: Contributions, format: "trillion_won:1"}
  cost_benefits: {ko: 급여, en: Benefits, format: "trillion_won:1"}
  cost_treasury: {ko: 국고 지원, en: State subsidy, format: "trillion_won:1"}
  cost_investment_income: {ko: 운용수익, en: Investment income, format: "trillion_won:1"}
  cost_balance: {ko: 수지, en: Balance, format: "trillion_won:1"}
  cost_fund: {ko: 적립기금, en: Fund, format: trillion_won}
  cost_shortfall: {ko: 소진 후 국고 부담, en: Treasury after depletion, format: "trillion_won:1"}
  cost_gdp: {ko: GDP 수준, en: Level of GDP, format: trillion_won}
  income_multiple: {ko: 소득(A값의 배수), en: "Income, as a multiple of A", format: "number:1"}
  service_years: {ko: 가입기간, en: Service, format: years}
  lifetime_contributions: {ko: 생애 보험료, en: Lifetime contributions, format: "million_won:1"}
  lifetime_benefits: {ko: "생애 급여: 법정 급여", en: "Lifetime benefits: scheduled", format: "million_won:1"}
  payable_benefits: {ko: "생애 급여: 소진 후 삭감", en: "Lifetime benefits: cut after depletion", format: "million_won:1"}

  promised: {ko: 법정 급여, en: Scheduled benefits, colour: blue}
  payable: {ko: 급여 삭감, en: Benefits cut, colour: red}
  payg: {ko: 부과방식, en: Contributions raised, colour: sky}
  break_even: {ko: 수익비 1, en: Ratio of 1}
  future: {ko: 소진 이후, en: After depletion}
  household: {ko: 가구, en: Household}
  income_class: {ko: 소득, en: Income}
  low_income: {ko: 0.5A, en: 0.5 A}
  middle_income: {ko: A, en: A}
  high_income: {ko: 2A, en: 2 A}
  step: {ko: 단계, en: Step}
  official_convention: {ko: 국회예산정책처 방식(추정), en: Budget Office's apparent method}
  our_discount: {ko: 이 장의 할인율, en: This chapter's discount rate}
  cohort_mortality: {ko: 코호트 사망률, en: Cohort mortality}
  survivors: {ko: 유족연금(법정 급여 기준), en: Survivor's pension}
  after_depletion: {ko: 소진 후 급여 삭감, en: Cut after depletion}

  package: {ko: 방안, en: Package}
  reform_2025: {ko: 2025년 개혁, en: The 2025 reform, colour: "2025"}
  wait_and_cut: {ko: 소진 후 급여 삭감, en: "Wait, then cut", colour: payable}
  wait_and_raise: {ko: 소진 후 부과방식, en: "Wait, then raise the rate", colour: payg}
  by_rate: {ko: 보험료율만, en: Rate alone, colour: green}
  by_accrual: {ko: 소득대체율만, en: Replacement alone, colour: black}
  by_age: {ko: 수급개시연령만, en: Pension age alone}
  by_subsidy: {ko: 국고 지원만, en: Subsidy alone}
  by_return: {ko: 수익률만, en: Return alone}
  later_and_adjusted: {ko: 68세·자동조정, en: "Age 68, adjustment", colour: pink}
  more_with_subsidy: {ko: 50%·국고 지원, en: 50% and a subsidy, colour: grey}
  settings: {ko: 제도, en: Settings}
  final_rate: {ko: 최종 보험료율, en: Final rate, format: "percent:1"}
  final_accrual: {ko: 소득대체율, en: Replacement rate, format: "percent:0"}
  final_age: {ko: 수급개시연령, en: Pension age, format: "age:1"}
  subsidy_to_gdp: {ko: GDP 대비 국고, en: "Subsidy, share of GDP", format: "percent:1"}
  return_shift: {ko: 수익률 변화, en: Change in return, format: "points:1"}
  target: {ko: 목표, en: Target}
  to_2093: {ko: 2093년까지, en: To 2093}
  steady: {ko: 적립배율 유지, en: Steady}
  undone_to_2093: {ko: "2093년까지, 개정 전", en: "To 2093, before the 2025 reform"}
  undone_steady: {ko: "적립배율 유지, 개정 전", en: "Steady fund, before the 2025 reform"}
  level_rate: {ko: 한 번에 올릴 때의 보험료율, en: "Rate, raised at once", format: "percent:1"}
  added_rate: {ko: 법정 일정에 더할 폭, en: Added to the legal schedule, format: "points:1"}
  added_won: {ko: 평균소득자의 월 추가 보험료, en: "The same a month, for an average earner", format: won}
  level_won: {ko: 평균소득자의 월 보험료, en: A month for an average earner, format: thousand_won}
  first_gap: {ko: 첫해 법정 보험료율과의 격차, en: Above the statutory rate in the first year, format: "points:1"}
  first_gap_won: {ko: 첫해의 월 추가 보험료, en: More a month in that year, format: thousand_won}
  last_gap: {ko: 최종 법정 보험료율과의 격차, en: Above the final statutory rate, format: "points:1"}
  last_gap_won: {ko: 그때의 월 추가 보험료, en: More a month then, format: thousand_won}
  extra_return: {ko: 수익률 변화, en: Change in return, format: "points:2"}
  subsidy_won: {ko: 연간 국고 지원, en: Subsidy a year, format: trillion_won}
  month_2000: {ko: 2000년생의 월 증감, en: "Change a month, born 2000", format: thousand_won}
  contribution_change: {ko: 2000년생의 월 보험료 증감, en: "Monthly contribution, born 2000", format: thousand_won}
  pension_change: {ko: 2000년생의 월 연금 증감, en: "Monthly pension, born 2000", format: thousand_won}
  cohort: {ko: 세대, en: Cohort}
  cohort_1950: {ko: 1950년생, en: Born 1950}
  cohort_1970: {ko: 1970년생, en: Born 1970}
  cohort_2000: {ko: 2000년생, en: Born 2000}
  cohort_2030: {ko: 2030년생, en: Born 2030}
  cost_1970: {ko: 1970년생 1인당 생애 부담, en: "Lifetime cost a head, born 1970", format: million_won}
  cost_2000: {ko: 2000년생 1인당 생애 부담, en: "Lifetime cost a head, born 2000", format: million_won}
  cost_2030: {ko: 2030년생 1인당 생애 부담, en: "Lifetime cost a head, born 2030", format: million_won}
  stepped_rate: {ko: 해마다 0.5%p씩 올릴 때의 최종 보험료율, en: "Final rate, if raised by half a point a year", format: "percent:1"}
  holds: {ko: 없음, en: "No"}
  runs_out: {ko: 소진, en: Runs out, format: year, horizon: 2193}
  ratio_2094: {ko: 2094년 적립배율, en: Years of expenditure held in 2094, format: "number:1"}
  payable_after: {ko: 소진 이듬해의 지급 가능 비율, en: Payable in the year after depletion, format: "percent:0"}
  rate_after: {ko: 그해 전액 지급 시 보험료율, en: Rate that pays all in that year, format: "percent:1"}
  scheduled_2030: {ko: "2030년생 수익비: 법정 급여", en: "Ratio, born 2030: scheduled", format: "number:2"}
  payable_2030: {ko: "2030년생 수익비: 급여 삭감", en: "Ratio, born 2030: benefits cut", format: "number:2"}
  member_loss: {ko: 국민연금에서 잃는 금액, en: Lost in the National Pension, format: million_won}
  basic_prices: {ko: "기초연금(물가 연동)", en: "Basic Pension, following prices", format: "percent:0"}
  all_prices: {ko: 세금·건강보험료 포함(물가 연동), en: "With tax and premiums, following prices", format: "percent:0"}
  basic_wages: {ko: "기초연금(임금 연동)", en: "Basic Pension, following wages", format: "percent:0"}
  all_wages: {ko: 세금·건강보험료 포함(임금 연동), en: "With tax and premiums, following wages", format: "percent:0"}
  population: {ko: 인구, en: Population}
  as_assumed: {ko: 이 장의 가정, en: As in this chapter}
  revised_2023: {ko: 2023년 장래인구추계, en: Statistics Korea's of 2023}
  low_fertility: {ko: 장기 출산율 0.8, en: Long-run fertility 0.8}
  high_fertility: {ko: 장기 출산율 1.6, en: Long-run fertility 1.6}
  youngest_payable: {ko: "2030년생 수익비: 급여 삭감", en: "Ratio, born 2030: benefits cut", format: "number:2"}
  payable_ratio: {ko: 출생연도별 수익비(급여 삭감), en: "Ratio with benefits cut, born in"}
  born_1970: {ko: "1970", en: "1970", format: "number:2"}
  born_2000: {ko: "2000", en: "2000", format: "number:2"}
  born_2030: {ko: "2030", en: "2030", format: "number:2"}
  cohorts_born: {ko: 출생연도, en: Those born in}
  others: {ko: 가입자 외, en: Others}
  born_to_1969: {ko: 1969 이전, en: 1969 or before}
  born_to_1989: {ko: 1970~89, en: 1970–89}
  born_to_2009: {ko: 1990~2009, en: 1990–2009}
  born_to_2029: {ko: 2010~29, en: 2010–29}
  born_later: {ko: 2030~93, en: 2030–93}
  born_after_2093: {ko: 2094 이후, en: Later}
  state: {ko: 국고, en: The state}
  investment: {ko: 초과 운용수익, en: Extra return}
  amount: {ko: 현재가치, en: Present value, format: trillion_won}
  cost: {ko: 1인당 생애 부담, en: Lifetime cost a head, format: million_won}
  acting: {ko: 지금 개혁하여 적립배율을 유지할 때, en: "Acting now, for a steady fund"}
  waiting: {ko: 2025년 개혁(개정 전 대비)과 추가 개혁을 미룬 경우, en: "The 2025 reform (against the law before), and waiting"}

  lever: {ko: 수단, en: Lever}
  replacement_rate: {ko: 소득대체율, en: Replacement rate, format: "percent:1"}
  pension_age: {ko: 수급개시연령, en: Pension age, format: "age:1"}
  adjustment_from: {ko: 자동조정장치 시작 연도, en: Start of automatic adjustment, format: year}
  adjustment_floor: {ko: 자동조정장치의 최저 인상률, en: Floor of automatic adjustment, format: "percent:2"}
  unreachable: {ko: 달성 불가, en: Out of reach}
  always_met: {ko: 이미 달성, en: Already met}

  publisher: {ko: 기관, en: Publisher}
  option: {ko: 방안, en: Option}
  official: {ko: 공표, en: Published}
  model: {ko: 이 모형, en: This model}
  lifetime_cut: {ko: 생애 급여 감소율, en: Lifetime cut, format: "percent:1"}
  committee: {ko: 재정계산위원회(2023), en: Committee (2023)}
  panel: {ko: 공론화위원회(2024), en: Citizens' panel (2024)}
  ministry: {ko: 보건복지부(2024), en: Ministry (2024)}
  budget_office: {ko: 국회예산정책처(2025), en: Budget Office (2025)}
  committee_12: {ko: 보험료율 12%, en: Rate of 12%}
  committee_15: {ko: 보험료율 15%, en: Rate of 15%}
  committee_18: {ko: 보험료율 18%, en: Rate of 18%}
  committee_accrual_45: {ko: "보험료율 9%, 소득대체율 45%", en: "Rate of 9%, replacement 45%"}
  committee_accrual_50: {ko: "보험료율 9%, 소득대체율 50%", en: "Rate of 9%, replacement 50%"}
  committee_12_68_up_1: {ko: "보험료율 12%, 68세, 수익률 +1%p", en: "Rate of 12%, age 68, return +1 point"}
  panel_1: {ko: "보험료율 13%, 소득대체율 50%", en: "Rate of 13%, replacement 50%"}
  panel_2: {ko: "보험료율 12%, 소득대체율 40%", en: "Rate of 12%, replacement 40%"}
  adjusted_2036: {ko: 정부안과 자동조정장치(2036년부터), en: "The plan, with adjustment from 2036"}
  adjusted_2049: {ko: 정부안과 자동조정장치(2049년부터), en: "The plan, with adjustment from 2049"}
  adjusted_2054: {ko: 정부안과 자동조정장치(2054년부터), en: "The plan, with adjustment from 2054"}
  budget_office_up_2: {ko: "현행법, 수익률 +2%p", en: "Today's law, return +2 points"}
  budget_office_2026: {ko: 국회예산정책처의 2026년 전망, en: The Budget Office's projection of 2026}
  office_deficit_year: {ko: 수지적자 연도, en: First deficit, format: year, horizon: 2120}
  office_depletion_year: {ko: 기금 소진 연도, en: Depletion, format: year, horizon: 2120}
  office_baseline: {ko: 현행법, en: Today's law}
  office_up_1_june: {ko: 수익률 +1%p(6월), en: Return +1 point (June)}
  office_up_1: {ko: 수익률 +1%p(9월), en: Return +1 point (September)}
  office_up_2: {ko: 수익률 +2%p, en: Return +2 points}
  office_subsidy: {ko: 2026년부터 GDP의 1% 지원, en: 1% of GDP from 2026}
  office_late_subsidy: {ko: 2069년부터 GDP의 1% 지원, en: 1% of GDP from 2069}
  on_our_baseline: {ko: 이 모형, en: This model}
  with_its_return: {ko: 그 기관의 평균 수익률, en: With its mean return}
  with_its_people: {ko: 2023년 장래인구추계, en: And the population projection of 2023}
  with_its_gdp: {ko: 그 기관의 2025년 GDP 전망, en: And its GDP as projected in 2025}
  as_published: {ko: 공표, en: Published}
  unaided: {ko: 지원이 없을 때의 소진, en: Depletion without it, format: year, horizon: 2120}
  aided: {ko: 지원할 때의 소진, en: Depletion with it, format: year, horizon: 2120}
  years_added: {ko: 늦추는 기간, en: Added, format: years}
  option_years: {ko: 개혁안별 적자·소진 연도, en: Deficit and depletion years}
  lasting_cases: {ko: 기금이 유지되는 시나리오 수, en: Cases that last}
  floor_years: {ko: 최저 인상률 적용 기간, en: Years at the floor}
  lifetime_cuts: {ko: 생애 급여 감소율, en: Lifetime cuts}
  lowest_ratio: {ko: 수익비 하한, en: Lowest benefit–cost ratio}

  scheduled_1970: {ko: "1970년생 수익비: 법정 급여", en: "Ratio, born 1970: scheduled", format: "number:2"}
  scheduled_2000: {ko: "2000년생 수익비: 법정 급여", en: "Ratio, born 2000: scheduled", format: "number:2"}
  payable_1970: {ko: "1970년생 수익비: 급여 삭감", en: "Ratio, born 1970: benefits cut", format: "number:2"}
  payable_2000: {ko: "2000년생 수익비: 급여 삭감", en: "Ratio, born 2000: benefits cut", format: "number:2"}

tables:
  cost_sums:
    ko: 설정한 개혁안에 따른 재정 증감, {{ cost_from | year }}~{{ cost_to | year }}
    en: The chosen reform less today's law, {{ cost_from | year }} to {{ cost_to | year }}
    note:
      ko: 공식 추계가 아니다. 수지는 보험료 수입, 국고 지원과 운용수익의 합에서 급여를 뺀 값이다. 사용자는 사업장가입자 보험료의 절반을 낸다. 불변가격은 {{ base.year | year }} 기준이다.
      en: No official estimate. The balance is contributions, subsidy and investment income, less benefits. Employers pay half of workplace contributions. Won of today are those of {{ base.year | year }}.
    source: [own]
  cost:
    ko: "{% if has_own %}설정한 개혁안의 연도별 재정 증감(현행법 대비, 경상가격){% else %}개혁안의 연도별 재정 증감(개혁안을 정하지 않아 모두 영){% endif %}"
    en: "{% if has_own %}The chosen reform less today’s law, by year, in won of each year{% else %}A reform’s cost by year (all zero, as none is set){% endif %}"
    note:
      ko: GDP만 증감이 아닌 수준이다. 적립기금의 증감은 수지와 소진 후 국고 부담의 증감을 누적한 값이다.
      en: GDP alone is a level. The change in the fund is the running sum of those in the balance and in what the Treasury pays after depletion.
    source: [own]
  cost_of_today:
    ko: 설정한 개혁안의 연도별 재정 증감({{ base.year | year }} 불변가격)
    en: The chosen reform less today's law, by year, in won of {{ base.year | year }}
    source: [own]
  changes:
    ko: "{% if has_own %}설정한 개혁안에 따른 가입자별 증감(평균소득 독신 남성){% else %}개혁안에 따른 가입자별 증감(개혁안을 정하지 않아 모두 영){% endif %}"
    en: "{% if has_own %}What the chosen reform changes for a single man on average income{% else %}What a reform changes for each member (all zero, as none is set){% endif %}"
    note:
      ko: >-
        현행법 기준의 가입기간을 20세부터 고르게 나누어 낸 경우이다. 월 연금은 수급을 시작하는 해의 임금 수준을 {{ base.year | year }} 불변가격으로 나타낸 것이고, 생애 금액은 실질 {{ one_rate | pct }}로 할인한 기대값이다.
        보험료에는 사용자 부담분을 포함한다. 여성과 다른 소득 수준은 전체 표의 파일에 있다.
      en: >-
        The years of service are those under today’s law, spread evenly from age 20. The monthly pension is at the wage level of its first year, in {{ base.year | year }} prices, and lifetime amounts are expected values at a real {{ one_rate | pct }}.
        Contributions include the employer’s half. The table’s file has women and other incomes too.
    source: [own]
  options:
    ko: 현행법과 논의 중인 방안의 재정 지표({{ start | term }} 반영)
    en: The fund under today’s law and the options in the debate, starting from {{ start | term }}
    note:
      ko: >-
        보험료율 15%는 해마다 0.5%p씩, 소득대체율 50%와 64세까지 납부는 {{ next_year | year }}부터, 68세는 1981년생부터, 자동조정장치는 2036년부터이다. 국고 지원은 {{ next_year | year }}부터 해마다 GDP의 1%이다.
        2024년 정부안은 2025년부터 보험료율 13%(세대별 차등)와 소득대체율 42%이다.
        필요보험료율은 각 방안의 보험료율을 {{ next_year | year }}부터 대체하는 값이다. 부채는 {{ known_year | year }} 말 기준의 {{ base.year | year }} 불변가격이며, 국고 지원과 초과 수익을 차감하지 않는다. 확률은 모의실험 {{ paths | num }}회의 결과이다.
      en: >-
        The rate rises to 15% by half a point a year. Replacement of 50%, contributing to 64 and the subsidy (1% of GDP a year) start in {{ next_year | year }}, and automatic adjustment in 2036; those born in 1981 are the first to wait until 68.
        The plan of 2024 has graded rises to 13% and a replacement rate of 42% from 2025.
        The required rates would replace each option’s own from {{ next_year | year }}. Debts are at the end of {{ known_year | year }} in {{ base.year | year }} prices, before any subsidy or extra return. The chance comes from {{ paths | num }} simulations.
    source: [own, mohw2024, committee2023]
  member_options:
    ko: 방안별 보험료, 연금과 수익비({{ p.birth_year | year }}생 {{ p.household | term }}, {% if average_earner %}평균소득{% else %}A값의 {{ p.income_multiple | num(None) }}배 소득{% endif %})
    en: What each option means for a {{ p.household | term(lower=True) }} born in {{ p.birth_year | year }}, on {% if not average_earner %}{{ p.income_multiple | pct(0) }} of {% endif %}the average insured income
    note:
      ko: >-
        {{ member.entry_age | age }}부터 가입한 경우이다. 월액은 {{ base.year | year }}의 임금 수준(A값 {{ income_today | won(significant=3) }})으로 나타낸 것이며, 보험료는 마지막 납부 연도의 보험료율 기준으로 사용자 부담분을 포함한다.
        연금은 법정 급여의 첫 달 금액이다. 생애소득대체율은 수급기간의 평균이어서 그 기간이 짧아지면 높아질 수 있다.
        {{ basis | term }}로 할인하였고, ‘급여 삭감’은 소진 후 급여를 수입에 맞추어 줄이는 경우이다.
      en: >-
        Insured from age {{ member.entry_age | num }}. Monthly amounts are at the wage level of {{ base.year | year }}, when A is {{ income_today | won(significant=3) }}: the contribution at the last rate paid, including the employer’s half, and the first scheduled pension.
        The lifetime rate is a mean over the years of pension, and can rise when they are fewer.
        Values are discounted at {{ basis | term(lower=True) }}. With benefits cut, they are reduced to fit income after depletion.
    source: [own]
  other_options:
    ko: 의무가입연령 상향과 제도 폐쇄의 지표
    en: Contributing to 64, and closing the scheme, by the same measures
    note:
      ko: 둘 다 {{ next_year | year }}부터이다. 59세 납부자의 {{ assumed_take_up | pct(0) }}가 60세 이후에도 낸다고 가정하였다. 폐쇄한 제도는 보험료를 걷지 않고 새 수급권도 주지 않는다.
      en: Both start in {{ next_year | year }}. Of those who pay at 59, {{ assumed_take_up | pct(0) }} are assumed to go on. A closed scheme takes no contributions, and gives no new rights.
    source: [own]
  accounts:
    ko: "{{ subject | term }}의 재정수지 전망(경상가격)"
    en: "Projected accounts under {{ subject | term(lower=True) }}, in won of each year"
    note:
      ko: "{{ start | term }}을 반영하였다. 물가지수는 {{ base.year | year }}이 1이다. 기금이 주어진 해의 운용수익은 기금의 증감에서 모형의 보험료와 지출을 뺀 값이다. 부족액은 소진 뒤에 지급하지 못하는 금액이다."
      en: "From {{ start | term }}. The price index is 1 in {{ base.year | year }}. Where the fund is given, investment income is its change less the modelled flows. The shortfall is what goes unpaid after depletion."
    source: [own]
  finances:
    ko: "{{ subject | term }}의 재정 전망({{ base.year | year }} 불변가격)"
    en: "Projected finances under {{ subject | term(lower=True) }} ({{ base.year | year }} prices)"
    source: [own]
  cohorts:
    ko: 소진 이후의 경우별, 세대·가구·소득별 수익비
    en: The benefit–cost ratio in each scenario, by cohort, household and income
    note:
      ko: "{{ subject | term }}에서 {{ p.entry_age | age }}(그때 제도가 없었으면 1988년)부터 납부가 끝날 때까지 가입한 경우이다. 소득은 A값의 배수이며, 실질 {{ one_rate | pct }}로 할인하였다."
      en: "Under {{ subject | term(lower=True) }}, for service from age {{ p.entry_age | age }}, or from 1988 if later, until paying stops. Income is a multiple of A. The ratio is discounted at a real {{ one_rate | pct }}."
    source: [own]
  cohort_returns:
    ko: 소진 이후의 경우별, 세대·가구·소득별 실질 내부수익률
    en: The real rate of return in each scenario, by cohort, household and income
    note:
      ko: "{{ subject | term }}에서 {{ p.entry_age | age }}(그때 제도가 없었으면 1988년)부터 가입한 경우이다. 소득은 A값의 배수이며, 내부수익률은 할인율과 무관하다."
      en: "Under {{ subject | term(lower=True) }}, for service from age {{ p.entry_age | age }}, or from 1988 if later. Income is a multiple of A. The rate of return does not depend on a discount rate."
    source: [own]
  packages:
    ko: 2093년까지 버티는 방안과 적립배율을 유지하는 방안({{ start | term }} 반영)
    en: Packages that last to 2093 or keep the fund steady, from {{ start | term }}
    note:
      ko: >-
        목표에 맞춘 보험료율, 소득대체율, 국고 지원은 {{ next_year | year }}부터 한 번에 적용하고, 수급개시연령만 쓰는 방안은 출생연도마다 6개월씩 올린다.
        수익비는 소진 후 급여를 삭감할 때의 대표 가입자의 값으로, 실질 {{ one_rate | pct }}로 할인하였다. {{ last_year | year }} 이후는 이 보고서의 추계이며, 소진 여부는 2193년까지 보았다.
        국고 지원의 효과는 국회예산정책처의 전망보다 작다(2026년부터 GDP의 1%로 {{ office.on_our_baseline.years_added | years }} 대 {{ office.as_published.years_added | years }}).
      en: >-
        The contribution rate, replacement rate or subsidy that meets the target applies in full from {{ next_year | year }}; the pension age alone rises by six months for each year of birth.
        Ratios are the reference member’s, with benefits cut after depletion, at a real {{ one_rate | pct }}. Years after {{ last_year | year }} are our extension, which ends in 2193.
        A subsidy does less here than for the Budget Office (1% of GDP from 2026 adds {{ office.on_our_baseline.years_added | years }}, against {{ office.as_published.years_added | num }}).
    source: [own]
  after_target:
    ko: 방안별 2093년 이후의 재정
    en: What follows 2093 under each package
    note: {ko: "재정계산의 마지막 가정을 이어 간 이 보고서의 추계이다. 수익비는 실질 {{ one_rate | pct }}로 할인하였다.", en: "Our extension, with the review’s last assumptions held. Ratios are at a real {{ one_rate | pct }}."}
    source: [own]
  gaps:
    ko: 목표별 필요보험료율과 법정 보험료율의 격차({{ start | term }} 반영)
    en: The rate for each target, and its gap to the statutory rate, from {{ start | term }}
    note:
      ko: >-
        {{ next_year | year }}부터 적용한다. 현행법의 보험료율은 그해 {{ legal_first | pct(0) }}, 2033년부터 {{ legal_last | pct(0) }}이고, 개정 전에는 9%였다.
        금액은 {{ base.year | year }}의 A값({{ income_today | won(significant=3) }}) 기준이며, 사업장가입자는 절반을 사용자가 낸다. 소진은 한 번에 올린 경우이다.
      en: >-
        From {{ next_year | year }}, when today’s law sets {{ legal_first | pct(0) }}; it sets {{ legal_last | pct(0) }} from 2033, and the law before the reform 9%.
        Amounts are on the A of {{ base.year | year }}, {{ income_today | won(significant=3) }}, and include the employer’s half. The year of running out is for the rate raised at once.
    source: [own]
  in_won:
    ko: 방안별 국고 지원, 월 부담과 1인당 생애 부담(현행법의 법정 급여 대비)
    en: Each package in won, against today’s contributions and scheduled benefits
    note:
      ko: >-
        국고 지원은 {{ base.year | year }} GDP 전망치 기준이다. 월 증감은 2000년생 {{ p.household | term }}({% if average_earner %}평균소득{% else %}A값의 {{ p.income_multiple | num(None) }}배 소득{% endif %})의 {{ base.year | year }} 임금 수준 금액으로, 보험료는 {{ legal_last | pct(0) }}를 넘는 몫(사용자 부담분 포함)이다.
        연금은 생애 급여의 변화율을 현행 월 연금에 곱한 값이어서 늦은 수급과 낮은 인상률도 반영한다.
        생애 부담은 가입 여부와 관계없는 코호트 1인당 현재가치이다. 국고 지원의 재원인 세금과 소진 후의 삭감은 들어 있지 않다.
      en: >-
        The subsidy is on the projected GDP of {{ base.year | year }}. Monthly changes are at that year’s wage level, for a {{ p.household | term(lower=True) }} on {% if not average_earner %}{{ p.income_multiple | pct(0) }} of {% endif %}the average insured income; the contribution is the part above {{ legal_last | pct(0) }}, including the employer’s half.
        The pension is today’s monthly amount times the change in lifetime benefits, so a later start and slower rises count too.
        Lifetime costs are present values for each person in a cohort, insured or not. The taxes behind a subsidy, and any cut after depletion, are left out.
    source: [own]
  who_pays:
    ko: 방안별 부담 주체(생애 전체)
    en: Who provides the money, over whole lives
    note:
      ko: "기준 수익률로 할인한 {{ base.year | year }} 가치이다.{% if some_gain %} 음수는 이득이다.{% endif %} 2025년 개혁은 개정 전 대비, 나머지는 현행법의 법정 급여 대비이다. 2193년까지 계산하였으므로 2094년 이후 출생자는 생애의 일부만 들어 있다."
      en: "Values in {{ base.year | year }} at the baseline return.{% if some_gain %} A minus is a gain.{% endif %} The 2025 reform is set against the law before it, and the rest against today’s scheduled benefits. The count ends in 2193, so those born after 2093 are in it only in part."
    source: [own]
  state_side:
    ko: 가입자의 부담 중 국가가 돌려주는 비율
    en: The share of a member's loss that the state gives back
    note: {ko: "2093년까지 버티는 방안에서, 재산이 없는 2010년생 독신 남성의 현재가치이다.", en: "In present value, for a single man born in 2010 with no assets, under the packages that last to 2093."}
    source: [own]
  populations:
    ko: "인구 가정별 {{ subject | term }}의 결과"
    en: "{{ subject | term }} under other populations"
    note: {ko: "수익비는 실질 {{ one_rate | pct }}로 할인하였다. 통계청의 추계는 공표된 가정으로 재구성하였다.", en: "The ratio is at a real {{ one_rate | pct }}. Statistics Korea’s projection is rebuilt from its published assumptions."}
    source: [own, kostat2023]
  solutions:
    ko: "{{ subject | term }}에 한 가지 수단을 더하여 2093년 초 적립배율 1배를 달성하는 값"
    en: "The setting of each lever that, added to {{ subject | term(lower=True) }}, leaves one year’s expenditure in 2093"
    source: [own]
  discounts:
    ko: 할인 기준별 대표 가입자의 지표({{ subject | term }})
    en: The reference member’s measures at each discount rate, under {{ subject | term(lower=True) }}
    source: [own]
  published:
    ko: 개혁안별 기금 소진 연도, 공표치와 이 모형
    en: Depletion under each published option, and in this model
    note:
      ko: 모형은 적립금 실적이 아니라 재정계산 전망치에서, 국회예산정책처 외에는 개정 전 제도에서 출발한다. 재정계산위원회안의 보험료율은 2025년부터 해마다 0.6%p씩 오른다. 68세까지의 일정과 공론화안의 인상 속도는 가정이다.
      en: The model starts from the review’s fund, not the actual one. All but the Budget Office start from the law before the 2025 reform. The committee’s rates rise by 0.6 points a year from 2025. The path to 68 and the pace of the panel’s rises are assumed.
    source: [committee2023, mohw_releases, mohw2024, nabo2025, own]
  lifetime_cuts:
    ko: 자동조정장치에 따른 생애 급여 감소율, 보건복지부와 이 모형
    en: The lifetime cut from automatic adjustment, by the ministry and in this model
    note: {ko: "2024년 정부안에서 40년 가입, 25년 수급한 경우이다.", en: "Under the plan of 2024, for 40 years of service and 25 of pension."}
    source: [mohw2024, own]
  budget_office:
    ko: 국회예산정책처의 2026년 전망과 이 모형
    en: The Budget Office's projection of 2026, and this model
    note: {ko: 둘 다 현행법과 2025년 말 적립금 실적을 반영한다. 6월과 9월은 그 기관이 발표한 달이다. 이 수치들은 보정에 쓰지 않았다., en: Both take today’s law and the actual fund of 2025. The months are the Office’s releases. No figure was used in fitting.}
    source: [nabo2026, own]
  subsidy_gap:
    ko: 2026년부터 GDP의 1%를 지원할 때의 차이 분해
    en: Why a subsidy of 1% of GDP from 2026 goes further for the Budget Office
    note:
      ko: 각 단계는 위의 단계를 포함한다. 2026년 전망의 인구와 경제는 확인하지 못하여 2025년 장기재정전망의 것을 썼다. 그 GDP는 두 해의 국가채무와 GDP 대비 비율에서 구하였고, 지원액에만 반영하였다.
      en: Each step keeps those above it. The population and economy of its 2026 projection were not seen, so those of its 2025 fiscal projection stand in. That GDP is derived from national debt and its share of GDP in two years, and changes only the subsidy.
    source: [nabo2026, nabo2025fiscal, own]
  scorecard:
    ko: 개혁안의 공표 추계와 재계산 결과의 대조
    en: Published results of reform options beside this model's
    note: {ko: "‘최저 인상률 적용 기간’은 자동조정장치에서 연금이 최저 인상률만큼만 오르는 기간이다. 연도에는 상대 오차를 구하지 않으므로, 오차는 연도가 아닌 소수의 수치에서만 나온 값이다.", en: "Years at the floor are those in which automatic adjustment gives only the least rise. Years have no relative error, so the errors rest on the few figures that are not years."}
    source: [committee2023, mohw2024, nabo2025, nabo2026, own]

figures:
  explorer:
    ko: 현행 제도와 이 장에 지정한 개혁안의 기금
    en: The fund under today's law, and under any reform set for this chapter
    note: {ko: "{{ base.year | year }} 불변가격의 연말 기금이다.", en: "At the year's end, in {{ base.year | year }} prices."}
    source: [own]
  funds:
    ko: "{{ subject | term }}의 기금은 {% if result.depletion_year %}{{ result.depletion_year | year }}에 소진될{% else %}{{ last_year | year }}까지 유지될{% endif %} 것으로 전망된다"
    en: Under {{ subject | term(lower=True) }}, the fund is projected to {% if result.depletion_year %}run out in {{ result.depletion_year | year }}{% else %}last to {{ last_year | year }}{% endif %}
    note: {ko: "{{ base.year | year }} 불변가격이며, 표시한 연도는 소진 시점이다.", en: "At {{ base.year | year }} prices. The years marked are those of depletion."}
    source: [own]
  generations:
    ko: "{% if result.depletion_year %}젊은 세대의 수익비는 소진 이후의 선택에 달려 있다{% else %}기금이 유지되는 동안에는 세 경우의 수익비가 같다{% endif %}"
    en: "{% if result.depletion_year %}What the young get back depends on what follows depletion{% else %}While the fund lasts, the three scenarios give the same ratio{% endif %}"
    note: {ko: "{{ subject | term }}의 대표 가입자이며, 수익비는 실질 {{ one_rate | pct }}로 할인하였다. 내부수익률은 수익비를 1로 만드는 할인율이다. {{ last_year | year }} 이후는 이 보고서의 추계이다.", en: "The reference member, under {{ subject | term(lower=True) }}. The ratio is at a real {{ one_rate | pct }}, and the rate of return is the rate that makes it 1. Years after {{ last_year | year }} are our extension."}
    source: [own]
  bridge:
    ko: "{% if has_ratio %}같은 가입자의 수익비가 계산 방식에 따라 {{ step.official_convention | num(2) }}도 되고 {{ step.after_depletion | num(2) }}도 된다{% else %}보험료를 내지 않는 가입자에게는 수익비가 없다{% endif %}"
    en: "{% if has_ratio %}One member’s ratio is {{ step.official_convention | num(2) }} or {{ step.after_depletion | num(2) }}, depending on what is counted{% else %}A member who pays no contributions has no ratio{% endif %}"
    note: {ko: "{{ subject | term }} 기준이다. 첫 단계는 임금상승률로 할인하고 {{ official_years | years }} 동안 수급한 경우이며, 각 단계는 위의 단계를 모두 포함한다.", en: "Under {{ subject | term(lower=True) }}. The first bar discounts at wage growth and pays for {{ official_years | years }}. Each step keeps those above it."}
    source: [own, nabo2025release]
  cost_a_head:
    ko: 어느 수단을 언제 쓰는지에 따라 부담하는 세대가 달라진다
    en: The lever and its timing decide which generation pays
    note:
      ko: "가입 여부와 관계없는 코호트 전체의 1인당 금액으로, {{ base.year | year }} 가치이다.{% if has_own %} 설정한 개혁안은 부족액을 남길 수 있고, 국고 지원의 재원인 세금은 포함하지 않는다.{% endif %}"
      en: "For each person in the cohort, insured or not, valued in {{ base.year | year }}.{% if has_own %} The chosen reform may leave a shortfall, and the taxes behind any subsidy are left out.{% endif %}"
    source: [own]
  depletion:
    ko: "{% if corner.high %}보험료율 13%에서 소진 시점은 수익률이 {% if p.return_from %}{{ p.return_from | year }}부터 {% endif %}해마다 1%p 낮으면 {{ corner.low | year }}, 높으면 {{ corner.high | year }}이다{% else %}보험료율 13%에서 수익률이 {% if p.return_from %}{{ p.return_from | year }}부터 {% endif %}해마다 1%p 높으면 기금은 {{ last_year | year }}까지 유지된다{% endif %}"
    en: "{% if corner.high %}At a rate of 13%, depletion comes in {{ corner.low | year }} with a point less return each year{% if p.return_from %} from {{ p.return_from | year }}{% endif %}, and in {{ corner.high | year }} with a point more{% else %}At a rate of 13%, a point more return each year{% if p.return_from %} from {{ p.return_from | year }}{% endif %} takes the fund to {{ last_year | year }}{% endif %}"
    note:
      ko: "{{ subject | term }}에서 보험료율을 최종 보험료율까지 해마다 {{ p.rate_step | pp(None) }}씩 올린 경우의 소진 연도이며, {{ last_year | year }}까지만 보았다. 여러 해에 걸쳐 올리면 한 번에 올리는 필요보험료율보다 높아야 기금이 유지된다."
      en: "The year of depletion under {{ subject | term(lower=True) }}, with the rate rising by {{ p.rate_step | pp(None) }} a year to its final level. A level reached over years must be higher than the required rate for the fund to last."
    source: [own]
