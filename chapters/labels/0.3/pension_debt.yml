horizon: 2080
terms:
  study_basis: {ko: 1999년 가정, en: 1999 assumptions}
  changed_basis: {ko: 수정한 1999년 가정, en: modified 1999 assumptions}
  # Summary and choices
  gross_debt_2050: {ko: 2050년 총부채, en: Gross debt in 2050, format: trillion_won}
  net_debt_to_gdp_2050: {ko: 2050년 순부채/GDP, en: Net debt to GDP in 2050, format: "percent:0"}
  net_debt_to_gdp_2080: {ko: 2080년 순부채/GDP, en: Net debt to GDP in 2080, format: "percent:0"}
  as_assumed: {ko: 원문의 가정, en: As the study assumed}
  actual_mortality: {ko: 사망률 실적, en: Actual mortality}
  all_actual: {ko: 사망률·출산율·인구이동 실적, en: "Actual mortality, fertility and migration"}
  with_2007_law: {ko: 여기에 2007년 개정법, en: Then the 2007 law}
  with_2025_law: {ko: 여기에 현행법, en: Then today's law}
  step: {ko: 반영한 사실, en: Facts put in}
  # Other countries
  country: {ko: 국가, en: Country}
  italy: {ko: 이탈리아, en: Italy}
  france: {ko: 프랑스, en: France}
  japan: {ko: 일본, en: Japan}
  germany: {ko: 독일, en: Germany}
  united_kingdom: {ko: 영국, en: United Kingdom}
  united_states: {ko: 미국, en: United States}
  canada: {ko: 캐나다, en: Canada}
  oecd_pensioners: {ko: 수급자, en: Pensioners, format: "percent:0"}
  oecd_members: {ko: 가입자, en: Members, format: "percent:0"}
  oecd_gross: {ko: 총부채, en: Gross, format: "percent:0"}
  oecd_net: {ko: 순부채, en: Net, format: "percent:0"}
  oecd_open: {ko: 개방집단, en: Open group, format: "percent:0"}
  abp_accrued: {ko: ABP 발생기준, en: "ABP, accrued", format: "percent:0"}
  abp_future: {ko: ABP 장래분 포함, en: "ABP, with future service", format: "percent:0"}
  # Assumptions by year
  fertility: {ko: 합계출산율, en: Fertility, format: "number:2"}
  wage_growth: {ko: 실질 임금상승률, en: Real wage growth, format: "percent:1"}
  real_return: {ko: 실질 기금 운용수익률, en: Real return, format: "percent:1"}
  discount_rate: {ko: 실질 할인율, en: Real discount rate, format: "percent:1"}
  inflation: {ko: 물가상승률, en: Inflation, format: "percent:1"}
  pension_age: {ko: 수급개시연령, en: Pension age, format: age}
  workplace_rate: {ko: 보험료율, en: Contribution rate, format: "percent:1"}
  # People
  population: {ko: 총인구, en: Population, format: "million_people:1"}
  persons: {ko: 인구, en: Population, format: "million_people:1"}
  cohort_size: {ko: 인구, en: People, format: thousand_people}
  young: {ko: 0~14세, en: Under 15, format: "million_people:1"}
  working: {ko: 15세~수급개시연령 전, en: 15 to pension age, format: "million_people:1"}
  old: {ko: 수급개시연령 이상, en: Pension age and over, format: "million_people:1"}
  young_share: {ko: 0~14세 비중, en: Under 15, format: "percent:1"}
  working_share: {ko: 15세~수급개시연령 전 비중, en: 15 to pension age, format: "percent:1"}
  old_share: {ko: 수급개시연령 이상 비중, en: Pension age and over, format: "percent:1"}
  aged_65_share: {ko: 65세 이상 비중, en: Aged 65 and over, format: "percent:1"}
  dependency: {ko: 부양비, en: Dependency ratio, format: "percent:0"}
  youth_dependency: {ko: 유년부양비, en: Youth dependency, format: "percent:1"}
  old_age_dependency: {ko: 노년부양비, en: Old-age dependency, format: "percent:1"}
  total_dependency: {ko: 총부양비, en: Total dependency, format: "percent:1"}
  dependency_at_60: {ko: 60세 기준 노년부양비, en: Old-age dependency at 60, format: "percent:1"}
  birth_male: {ko: 남성 기대수명, en: Men's life expectancy, format: "years:1"}
  birth_female: {ko: 여성 기대수명, en: Women's life expectancy, format: "years:1"}
  pyramid_2000: {ko: 2000년, en: "2000"}
  pyramid_2040: {ko: 2040년, en: "2040"}
  pyramid_2080: {ko: 2080년, en: "2080"}
  members_workplace: {ko: 사업장가입자, en: Workplace-based insured, format: thousand_people}
  members_urban: {ko: 도시지역가입자, en: Urban insured, format: thousand_people}
  members_rural: {ko: 농어촌가입자, en: Rural insured, format: thousand_people}
  all_members: {ko: 가입자, en: Members, format: "million_people:1"}
  old_age_pensioners: {ko: 노령연금 수급자, en: Old-age pensioners, format: thousand_people}
  disability_pensioners: {ko: 장애연금 수급자, en: Disability pensioners, format: thousand_people}
  survivors_pensioners: {ko: 유족연금 수급자, en: Survivors, format: thousand_people}
  pensioners_per_member: {ko: 제도부양비, en: System dependency ratio, format: "number:2"}
  workplace_male: {ko: 사업장 남성, en: "Workplace, men", format: "percent:1"}
  workplace_female: {ko: 사업장 여성, en: "Workplace, women", format: "percent:1"}
  urban_male: {ko: 도시지역 남성, en: "Urban, men", format: "percent:1"}
  urban_female: {ko: 도시지역 여성, en: "Urban, women", format: "percent:1"}
  rural_male: {ko: 농어촌 남성, en: "Rural, men", format: "percent:1"}
  rural_female: {ko: 농어촌 여성, en: "Rural, women", format: "percent:1"}
  group: {ko: 가입종별, en: Member group}
  urban: {ko: 도시지역가입자, en: Urban}
  rural: {ko: 농어촌가입자, en: Rural}
  one_fund: {ko: 전체(단일 기금), en: "All, in one fund"}
  # Money
  amount: {ko: 1999년 불변가격, en: In 1999 prices, format: trillion_won}
  exact_amount: {ko: 1999년 불변가격, en: In 1999 prices, format: "trillion_won:1"}
  share_of_gdp: {ko: GDP 대비, en: Share of GDP, format: "percent:0"}
  contributions: {ko: 보험료 수입, en: Contributions, format: "trillion_won:1"}
  investment_income: {ko: 운용수익, en: Investment income, format: "trillion_won:1"}
  income: {ko: 총수입, en: Income, format: "trillion_won:1", colour: sky}
  outgo: {ko: 총지출, en: Expenditure, format: "trillion_won:1", colour: red}
  benefits: {ko: 급여 지출, en: Benefits, format: "trillion_won:1"}
  running_costs: {ko: 관리운영비, en: Administration, format: "trillion_won:1"}
  balance: {ko: 수지, en: Balance, format: "trillion_won:1"}
  fund: {ko: 적립기금, en: Fund, format: trillion_won}
  members: {ko: 가입자, en: Members, format: trillion_won}
  old_age: {ko: 노령연금 수급자, en: Old-age pensioners, format: trillion_won}
  disability: {ko: 장애연금 수급자, en: Disability pensioners, format: trillion_won}
  survivors: {ko: 유족연금 수급자, en: Survivors, format: trillion_won}
  gross_debt: {ko: 총부채, en: Gross debt, format: trillion_won}
  net_debt: {ko: 순부채, en: Net debt, format: trillion_won}
  net_debt_to_gdp: {ko: 순부채/GDP, en: Net debt to GDP, format: "percent:0"}
  discount_shift: {ko: 할인율 조정, en: Shift in the discount rate, format: "points:0"}
  projected: {ko: 1999년 가정, en: 1999 assumptions}
  actual_over_projected: {ko: 실적/전망, en: Ratio of actual to projected, format: "number:2"}
  all_old_age: {ko: 노령연금 수급자, en: Old-age pensioners, format: "million_people:1"}
  cost_rate: {ko: 부과방식 비용률, en: Cost rate, format: "percent:1"}
  model_of_1999: {ko: 1999년 모형, en: 1999 model}
  valuation_of_2023: {ko: 재정계산, en: Actuarial review}
  # The study's tables by subject
  population_tables: {ko: 인구(IV-14~17), en: Population (IV-14 to 17)}
  baseline_tables: {ko: 기본 시나리오(IV-22~23), en: Base case (IV-22 and 23)}
  return_tables: {ko: 수익률(IV-24~28), en: Return (IV-24 to 28)}
  wage_tables: {ko: 임금상승률(IV-29~31), en: Wage growth (IV-29 to 31)}
  benefit_tables: {ko: 급여 수준(IV-32~34), en: Benefit level (IV-32 to 34)}
  contribution_tables: {ko: 보험료율(IV-35~37), en: Contribution rate (IV-35 to 37)}
  combined_tables: {ko: 복합 시나리오(IV-39~46), en: Combinations (IV-39 to 46)}
  # Scenarios
  return_down_1: {ko: 수익률 −1%p, en: Return −1 point}
  return_up_1: {ko: 수익률 +1%p, en: Return +1 point}
  return_up_2: {ko: 수익률 +2%p, en: Return +2 points}
  return_up_3: {ko: 수익률 +3%p, en: Return +3 points}
  wages_down_1: {ko: 임금 −1%p, en: Wages −1 point}
  wages_up_1: {ko: 임금 +1%p, en: Wages +1 point}
  benefit_50: {ko: 소득대체율 50%, en: Replacement rate 50%}
  benefit_40: {ko: 소득대체율 40%, en: Replacement rate 40%}
  contribution_15: {ko: 보험료율 15%, en: Contributions to 15%}
  contribution_20: {ko: 보험료율 20%, en: Contributions to 20%}
  combined_1: {ko: 복합 시나리오 I, en: Combined I, colour: red}
  combined_2: {ko: 복합 시나리오 II, en: Combined II, colour: blue}
  combined_3_1: {ko: 복합 시나리오 III-1, en: Combined III-1, colour: orange}
  combined_3_2: {ko: 복합 시나리오 III-2, en: Combined III-2, colour: sky}
  baseline: {ko: 기본 시나리오, en: Base case, colour: black}
  # Methods and definitions
  own_scale: {ko: 순부채/GDP(눈금이 다름), en: Net debt to GDP on another scale, format: "percent:0"}
  gross: {ko: 총부채, en: Gross debt}
  short_cut: {ko: 근사식, en: Approximation}
  cash_flow: {ko: 현금흐름, en: Cash flows}
  accrued: {ko: 발생기준, en: Accrued to date}
  current: {ko: 폐쇄집단, en: Closed group}
  open: {ko: 개방집단, en: Open group}
  net: {ko: 순부채, en: Net debt}
  benefits_value: {ko: 급여 현가, en: Benefits}
  contributions_value: {ko: 보험료 현가, en: Contributions}
  after_2080: {ko: 2080년까지 없음, en: not by 2080}
  return_panel: {ko: 기금 운용수익률, en: The fund's return}
  wages_panel: {ko: 임금상승률(GDP는 고정), en: "Wage growth, with GDP held fixed"}
  benefit_panel: {ko: 급여 수준, en: Benefit level}
  contribution_panel: {ko: 보험료율, en: Contribution rate}
  appendix_modules: {ko: 부록의 산식, en: Appendix's formulas}
  stated_formula: {ko: 본문의 급여산식, en: Stated formula}
  collection_90: {ko: 징수율 90%, en: 90% of contributions collected}
  running_cost_5: {ko: 관리운영비 5%, en: Running costs of 5%}
  disability_60: {ko: 장애연금 60%, en: Disability pensions of 60%}
  of_average_wage: {ko: 가입자 평균소득 대비, en: Of the average wage, format: "percent:1"}
  service_workplace: {ko: 사업장가입자, en: Workplace-based, format: "years:1"}
  service_urban: {ko: 도시지역가입자, en: Urban, format: "years:1"}
  service_rural: {ko: 농어촌가입자, en: Rural, format: "years:1"}
  largest_coefficient: {ko: 조정계수의 최댓값, en: Largest coefficient, format: "number:2"}
  study_method: {ko: "1999년 가정, 원문의 방법", en: "1999 assumptions, the study's method"}
  revalued: {ko: "1999년 가정, 기금 운용수익률로 할인한 현금흐름", en: "1999 assumptions, cash flows at the fund's return"}
  todays_baseline: {ko: 현행법과 기준 가정, en: Today's law on the baseline}
  gross_to_gdp: {ko: 총부채/GDP, en: Gross debt to GDP, format: "percent:0"}
  fund_to_gdp: {ko: 적립기금/GDP, en: Fund to GDP, format: "percent:0"}
  "2000": {ko: 2000년, en: "2000"}
  "2030": {ko: 2030년, en: "2030"}
  "2050": {ko: 2050년, en: "2050"}
  "2080": {ko: 2080년, en: "2080"}
  regional_rate: {ko: "지역가입자 보험료율", en: "Rate of the individually insured", format: "percent:1"}
  gdp: {ko: "GDP", en: "GDP", format: "trillion_won"}
  subsidy: {ko: "소진 후 부족액", en: "Shortfall after depletion", format: "trillion_won"}
  years_moved: {ko: "소진 시점의 변화", en: "Change in depletion", format: "years"}
  men_per_woman: {ko: "여성 대비 남성", en: "Men for each woman", format: "number:2"}
  all_pensioners: {ko: "수급자 전체", en: "All pensioners", format: "thousand_people"}
  net_debt_to_gdp_2000: {ko: "2000년 순부채/GDP", en: "Net debt to GDP in 2000", format: "percent:0"}
  net_debt_to_gdp_2030: {ko: "2030년 순부채/GDP", en: "Net debt to GDP in 2030", format: "percent:0"}
  gross_debt_2000: {ko: "2000년 총부채", en: "Gross debt in 2000", format: "trillion_won"}
  gross_debt_2080: {ko: "2080년 총부채", en: "Gross debt in 2080", format: "trillion_won"}
  members_short_cut: {ko: "가입자: 근사식", en: "Members: approximation", format: "trillion_won"}
  members_cash_flow: {ko: "가입자: 현금흐름", en: "Members: cash flows", format: "trillion_won"}
  survivors_short_cut: {ko: "유족: 근사식", en: "Survivors: approximation", format: "trillion_won"}
  survivors_cash_flow: {ko: "유족: 현금흐름", en: "Survivors: cash flows", format: "trillion_won"}
  gross_short_cut: {ko: "총부채: 근사식", en: "Gross debt: approximation", format: "trillion_won"}
  gross_cash_flow: {ko: "총부채: 현금흐름", en: "Gross debt: cash flows", format: "trillion_won"}
  survivors_in_payment: {ko: "유족: 지급 중인 연금", en: "Survivors: in payment", format: "trillion_won"}
  short_cut_error: {ko: "근사식의 오차", en: "Error of the approximation", format: "percent:1"}
  accrued_net: {ko: "발생기준: 순부채/GDP", en: "Accrued: net, to GDP", format: "percent:0"}
  current_benefits: {ko: "폐쇄집단: 급여/GDP", en: "Closed group: benefits, to GDP", format: "percent:0"}
  current_contributions: {ko: "폐쇄집단: 보험료/GDP", en: "Closed group: contributions, to GDP", format: "percent:0"}
  current_net: {ko: "폐쇄집단: 순부채/GDP", en: "Closed group: net, to GDP", format: "percent:0"}
  open_benefits: {ko: "개방집단: 급여/GDP", en: "Open group: benefits, to GDP", format: "percent:0"}
  open_contributions: {ko: "개방집단: 보험료/GDP", en: "Open group: contributions, to GDP", format: "percent:0"}
  open_net: {ko: "개방집단: 순부채/GDP", en: "Open group: net, to GDP", format: "percent:0"}
  population_male: {ko: "총인구: 남성", en: "Population: men", format: "million_people:1"}
  young_male: {ko: "0~14세: 남성", en: "Under 15: men", format: "million_people:1"}
  working_male: {ko: "15세~수급개시연령 전: 남성", en: "15 to pension age: men", format: "million_people:1"}
  old_male: {ko: "수급개시연령 이상: 남성", en: "Pension age and over: men", format: "million_people:1"}
  pension_age_male: {ko: "수급개시연령의 기대여명: 남성", en: "Life expectancy at pension age: men", format: "years:1"}
  population_female: {ko: "총인구: 여성", en: "Population: women", format: "million_people:1"}
  young_female: {ko: "0~14세: 여성", en: "Under 15: women", format: "million_people:1"}
  working_female: {ko: "15세~수급개시연령 전: 여성", en: "15 to pension age: women", format: "million_people:1"}
  old_female: {ko: "수급개시연령 이상: 여성", en: "Pension age and over: women", format: "million_people:1"}
  pension_age_female: {ko: "수급개시연령의 기대여명: 여성", en: "Life expectancy at pension age: women", format: "years:1"}
  pensioners_workplace: {ko: "수급자: 사업장", en: "Pensioners: workplace", format: "thousand_people"}
  pensioners_urban: {ko: "수급자: 도시지역", en: "Pensioners: urban", format: "thousand_people"}
  pensioners_rural: {ko: "수급자: 농어촌", en: "Pensioners: rural", format: "thousand_people"}
  belgium: {ko: "벨기에", en: "Belgium"}
  denmark: {ko: "덴마크", en: "Denmark"}
  greece: {ko: "그리스", en: "Greece"}
  ireland: {ko: "아일랜드", en: "Ireland"}
  luxembourg: {ko: "룩셈부르크", en: "Luxembourg"}
  netherlands: {ko: "네덜란드", en: "Netherlands"}
  portugal: {ko: "포르투갈", en: "Portugal"}
  spain: {ko: "스페인", en: "Spain"}
  head_count_tables: {ko: "가입자·수급자 수", en: "Head counts"}

  explorer.discount_shift: {ko: "원문 대비 할인율 변화(2000년부터)", en: "Discount rate against the study's, from 2000"}
  explorer.discount_shift.0%: {ko: "원문과 같음", en: "As in the study"}
  explorer.discount_shift.why:
    ko: 할인율은 부채의 평가에만 쓰이므로 수지적자와 소진 연도는 달라지지 않는다.
    en: The discount rate only values the debt, so the years of deficit and depletion stay as they are.
  explorer.contribution_rate.why:
    ko: 보험료는 기금을 늘려 순부채를 줄이지만, 지급할 급여인 총부채는 바꾸지 않는다.
    en: Contributions build the fund and so lower net debt, but gross debt is the benefits owed, which do not change.
tables:
  paths:
    ko: 연도별 주요 가정({{ basis | term }})
    en: Main assumptions by year ({{ basis | term }})
    note:
      ko: 임금상승률은 원문의 재정 수치에 맞도록 원문의 가정을 조정한 값이다. 보험료율은 사업장가입자의 것이며, 원문에서 지역가입자는 2000년 3%에서 2006년 9%로 오른다.
      en: Wage growth includes a small adjustment, fitted to match the study's finances. The contribution rate is for the workplace-based insured; in the study, that of the individually insured climbs from 3% in 2000 to 9% in 2006.
    source: [choi1999, own]
  finances:
    ko: 재정 전망({{ basis | term }}, 1999년 불변가격)
    en: Projected finances ({{ basis | term }}, 1999 prices)
    note:
      ko: 원문 표 IV-22에 대응한다.
      en: Corresponds to the study's Table IV-22.
    source: [choi1999, own]
  accrued_debt:
    ko: 발생기준 부채의 추계({{ basis | term }}, 1999년 불변가격)
    en: Projected accrued-to-date debt ({{ basis | term }}, 1999 prices)
    note:
      ko: 원문 표 IV-23에 대응한다.
      en: Corresponds to the study's Table IV-23.
    source: [choi1999, own]
  short_cuts:
    ko: 근사식과 현금흐름 평가에 따른 부채({{ basis | term }}, 1999년 불변가격)
    en: Debt by approximation and by cash flows ({{ basis | term }}, 1999 prices)
    note:
      ko: 현금흐름 평가의 유족연금에는 현재의 가입자와 수급자가 앞으로 남길 유족이 포함된다.
      en: By cash flows, survivors include those whom the year's members and pensioners will leave.
    source: [choi1999, own]
  definitions:
    ko: 세 가지 정의에 따른 GDP 대비 순부채({{ basis | term }})
    en: Net debt as % of GDP on three definitions ({{ basis | term }})
    note:
      ko: 순부채는 급여의 현재가치에서 보험료의 현재가치와 적립기금을 뺀 값이다. 개방집단은 평가기간이 끝난 뒤의 급여를 포함하지 않는다.
      en: Net debt is the present value of benefits, less that of contributions and less the fund. The open group leaves out benefits paid after its span.
    source: [own]
  scenarios:
    ko: 14개 시나리오의 소진 연도와 순부채({{ basis | term }})
    en: Depletion and net debt in the 14 scenarios ({{ basis | term }})
    note:
      ko: 복합 시나리오 I은 소득대체율 50%, 보험료율 20%, 수익률 +3%p, II는 수익률 −2%p, III-1은 소득대체율 50%, 보험료율 10%, 수익률 +2%p이고, III-2는 III-1에서 임금상승률을 0.5%p 낮춘 것이다. 이름은 원문을 따랐다. 보험료율은 원문의 표에서 역추정한 경로(2010년 10%, 2030년 목표)로 오른다.
      en: Combined I has a replacement rate of 50%, contributions at 20% and a return 3 points higher; II only a return 2 points lower; III-1 a replacement rate of 50%, contributions at 10% and a return 2 points higher; III-2 also takes 0.5 points off wage growth. The names are the study's. Contribution rates follow the path inferred from its tables, 10% in 2010 and the target in 2030.
    source: [choi1999, own]
  by_discount_rate:
    ko: 할인율에 따른 부채({{ basis | term }}, 1999년 불변가격)
    en: Debt by discount rate ({{ basis | term }}, 1999 prices)
    note:
      ko: 조정 폭은 원문의 실질 할인율(장기 5%)에 대한 것이다.
      en: Shifts are from the study's real discount rate, which is 5% in the long run.
    source: [own]
  experiments:
    ko: 급여산식, 징수율, 관리운영비와 장애연금을 하나씩 바꾼 결과({{ basis | term }})
    en: The benefit formula, collection, running costs and disability pensions, changed one at a time ({{ basis | term }})
    source: [own]
  scorecard:
    ko: 원문 제IV장의 재현 결과
    en: How closely the study's Chapter IV is reproduced
    note:
      ko: 보정에 쓴 수치와 그로부터 나오는 수치, 0, 중복된 수치는 검증 대상에서 제외하였다. 기본 시나리오의 검증 수치는 부채의 구성뿐이다.
      en: Tests leave out fitted figures, what follows from them, zeros and repeats. The base case's only tests are the parts of the debt.
    source: [choi1999, own]
  demography_against_outturn:
    ko: 1999년 가정에 따른 인구 전망과 실적
    en: The population on 1999 assumptions and as it turned out
    note:
      ko: 전망은 원문의 가정으로 다시 계산한 값이다.
      en: The projection is our recalculation on the study's assumptions.
    source: [kostat, choi1999, own]
  swaps:
    ko: 1999년 모형에 이후의 사실을 차례로 반영한 결과
    en: Later facts put into the 1999 model one after another
    note:
      ko: 출산율과 기대수명은 {{ seen_year | year }}까지 통계청의 실적이고 그 뒤로는 그해 수준이며, 연령 구조는 유엔 자료를 따랐다. 순이동은 그해의 총인구에 맞추었다. GDP는 인구가 줄어도 1999년 가정 그대로이므로, 출산율 실적을 반영한 행의 부채 비율은 낮게 나온다.
      en: Fertility and life expectancy are Statistics Korea's to {{ seen_year | year }} and then constant, on the UN's age patterns. Net migration is set to give that year's population. GDP stays on its 1999 path even as the workforce shrinks, which understates the debt ratios in the rows with actual fertility.
    source: [kostat, wpp2024, own]
  debt_then_and_now:
    ko: "{{ known_year | year }} 말의 발생기준 부채: 1999년 가정과 기준 가정"
    en: Debt accrued by the end of {{ known_year | year }}, on 1999 assumptions and on the baseline
    note:
      ko: 앞의 두 행은 1998년 법과 원문의 GDP 전망에, 마지막 행은 현행법과 현행 국민계정의 GDP에 따른다. 순부채는 반올림 전의 값으로 계산하였다.
      en: The first two rows use the 1998 law and the study's projection of GDP; the last uses today's law, and GDP on today's national accounts. Net debt is taken before rounding.
    source: [choi1999, valuation2023, own]
  baseline_beside_study:
    ko: 상수의 보정에 쓴 기본 시나리오의 수치(1999년 가정, 1999년 불변가격)
    en: The base case's figures that set the constants (1999 assumptions and prices)
    source: [choi1999, own]
  groups_beside_study:
    ko: 가입종별 수지적자와 기금 소진 연도의 대조(1999년 가정)
    en: Deficit and depletion by group, beside the study's (1999 assumptions)
    note:
      ko: 가입종별로 기금을 따로 둔다고 가정한 값이다.
      en: As if each group had a fund of its own.
    source: [choi1999, own]
  years_beside_study:
    ko: 시나리오별 수지적자와 기금 소진 연도의 대조(1999년 가정)
    en: Deficit and depletion by scenario, beside the study's (1999 assumptions)
    note:
      ko: 보험료율은 원문의 표에서 역추정한 경로(2010년 10%, 2030년 목표)를 따른다.
      en: Contribution rates follow the path inferred from the study's tables, 10% in 2010 and the target in 2030.
    source: [choi1999, own]
  modules:
    ko: "가입자 평균소득 대비 신규 노령연금: 원문 표 IV-21과 원문의 두 산식"
    en: New old-age pensions as % of the average wage, in the study's Table IV-21 and by its two formulas
    note:
      ko: 두 산식은 수급개시연령에 청구하는 사람의 값이다. 부록의 산식은 본인 소득만, 본문의 급여산식은 가입자 평균소득도 반영한다.
      en: Both are for a claim at the pension age. The appendix's rests on own earnings alone, and the stated formula on the average wage too.
    source: [choi1999, own]
  population:
    ko: 인구의 연령 구성과 기대수명({{ basis | term }})
    en: Population, its shares by age, and life expectancy at birth ({{ basis | term }})
    note:
      ko: 원문 표 IV-14, IV-15, IV-17에 대응한다.
      en: Corresponds to the study's Tables IV-14, IV-15, IV-17.
    source: [choi1999, own]
  dependency:
    ko: 부양비({{ basis | term }})
    en: Dependency ratios ({{ basis | term }})
    note:
      ko: 원문 표 IV-16에 대응한다. 마지막 열은 수급개시연령을 60세로 고정한 값이다.
      en: Corresponds to the study's Table IV-16. The last column keeps the pension age at 60.
    source: [choi1999, own]
  head_counts:
    ko: 가입자와 수급자({{ basis | term }})
    en: Members and pensioners ({{ basis | term }})
    note:
      ko: 원문 표 IV-18~IV-20에 맞춘 입력값이다. 가입자는 보험료 납부자이고, 수급자에는 반환일시금 수급자가 포함된다. 제도부양비는 가입자 1명당 수급자 수이다.
      en: Inputs set to the study's Tables IV-18 to IV-20. Members are those who pay, and pensioners include people due only a refund. The system dependency ratio is pensioners per member.
    source: [choi1999, own]
  scenario_paths:
    ko: 시나리오별 2040년의 부채와 적립기금({{ basis | term }}, 1999년 불변가격)
    en: Debt and fund in 2040 by scenario ({{ basis | term }}, 1999 prices)
    note:
      ko: 원문 표 IV-24~IV-46에 대응한다.
      en: Corresponds to the study's Tables IV-24 to IV-46.
    source: [choi1999, own]
  beside_valuation:
    ko: 인구 실적을 반영한 1999년 모형과 제5차 재정계산(개정 전 법)
    en: The 1999 model with actual demography, beside the 2023 actuarial review (2007 law)
    note:
      ko: 재정계산의 가입자에는 납부예외자가, 1999년 모형의 수급자에는 반환일시금 수급자가 포함된다.
      en: The review's members include people excused from paying, and the 1999 model's pensioners include people due only a refund.
    source: [valuation2023, own]
  international:
    ko: 1990년 주요국의 GDP 대비 연금부채
    en: Pension debt as % of GDP in other countries, 1990
    note:
      ko: 앞의 다섯 열은 OECD, 뒤의 두 열은 네덜란드 공무원연금기금(ABP)의 1993년 추정치를 원문 표 III-1, III-2에서 재인용한 것이다. 이탈리아의 OECD 수치는 1992년 개혁 이후의 값이고, ABP의 장래분은 장래 보험료를 빼지 않았다.
      en: Estimates of 1993 by the OECD (five columns) and ABP, the Dutch civil-service fund, as quoted in the study's Tables III-1 and III-2. The OECD's Italy is after its 1992 reform. ABP's second figure deducts no future contributions.
    source: [choi1999]
  new_pensions:
    ko: 가입자 평균소득 대비 신규 노령연금({{ basis | term }})
    en: New old-age pensions as % of the average wage ({{ basis | term }})
    source: [choi1999, own]
  service:
    ko: 원문 부록의 산식에 따른 가입자의 평균 가입기간과 수급자 조정계수
    en: Members' mean service and the pensioner coefficient, by the study's appendix
    note:
      ko: 조정계수는 그해에 가입개시 연령이 된 코호트의 값이다.
      en: The coefficient is that of the cohort then at the entry age.
    source: [choi1999, own]
  group_years:
    ko: 가입종별로 기금을 나눌 때의 수지적자와 기금 소진({{ basis | term }})
    en: Deficit and depletion if each group had its own fund ({{ basis | term }})
    source: [choi1999, own]
  scheme_against_outturn:
    ko: 가입자, 적립기금과 급여 지출의 전망과 실적(1999년 불변가격)
    en: Members, fund and benefits against the outturn (1999 prices)
    note:
      ko: 실적은 소비자물가로 환산하였다. 실적의 가입자에는 납부예외자와 체납자가 포함되지만 전망에는 납부자만 포함된다.
      en: Outturns are deflated by consumer prices. Actual members include those excused or in arrears; the projection counts only those who pay.
    source: [npri2023, nps, mohw_releases, own]
figures:
  explorer:
    ko: "1999년의 가정으로 본 국민연금의 GDP 대비 총부채와 적립기금"
    en: "The National Pension's gross debt and fund against GDP, as seen from 1999"
    note:
      ko: "현행 제도의 전망이 아니다. {{ p.law | term }}에서 출발하여 따로 바꾸지 않은 가정은 1999년 당시의 것으로 두고 제도 전체를 추계하였으며, 원문의 장기 실질 할인율은 5%이다. 부채는 발생기준이고 금액은 1999년 불변가격이다."
      en: "This is no outlook for today's scheme. It is the whole scheme, starting from the {{ p.law | term }}, on the population and economy assumed in 1999 unless changed; the study's long-run real discount rate is 5%. Debt is accrued to date, and money is in 1999 prices."
    source: [choi1999, own]
  ageing:
    ko: "{{ basis | term }}에서 노년부양비는 2050년에 {{ people_2050.old_age_dependency | pct(0) }}에 이른다"
    en: On {{ basis | term }}, old-age dependency reaches {{ people_2050.old_age_dependency | pct(0) }} in 2050
    note:
      ko: 원문 그림 IV-2~IV-4에 대응한다. 톱니 모양은 수급개시연령이 단계적으로 오르기 때문에 생긴다.
      en: Corresponds to the study's Figures IV-2 to IV-4. The teeth are the steps in the pension age.
    source: [choi1999, own]
  money_paths:
    ko: '{{ basis | term }}에서 기금은 {% if result.depletion_year %}{{ result.depletion_year | year }}에 소진될{% else %}2080년까지 소진되지 않을{% endif %} 것으로 추계된다'
    en: On {{ basis | term }}, the fund {% if result.depletion_year %}runs out in {{ result.depletion_year | year }}{% else %}is not depleted by 2080{% endif %}
    note:
      ko: 총수입은 보험료 수입과 운용수익의 합이다.
      en: Income is contributions plus investment income.
    source: [own]
  debt_parts:
    ko: "{{ basis | term }}에서 총부채는 GDP의 최대 {{ peak_debt | pct(0) }}에 이른다"
    en: On {{ basis | term }}, gross debt reaches {{ peak_debt | pct(0) }} of GDP at its highest
    note:
      ko: 원문의 근사식으로 구한 부채를 지급 대상별로 나누었다.
      en: By the study's approximations, divided by those to whom it is owed.
    source: [own]
  economic_scenarios:
    ko: 수익률은 기금이 남아 있는 동안에만, 임금상승률은 그 뒤에도 순부채에 영향을 준다({{ basis | term }})
    en: The return changes net debt only while there is a fund; wage growth changes it throughout ({{ basis | term }})
    note:
      ko: 원문 그림 IV-5, IV-6에 대응한다. 수익률 시나리오의 선은 두 기금이 모두 소진되면 기본 시나리오와 겹친다. 아래 그림은 원문과 같이 GDP를 고정하였으므로 노동소득의 몫이 달라지는 경우이다.
      en: Corresponds to the study's Figures IV-5 and IV-6. Each return's line joins the base case once both funds are empty. The lower panel holds GDP fixed, as the study does, so that labour's share of it changes.
    source: [choi1999, own]
  policy_scenarios:
    ko: 급여 인하는 발생기준 순부채를 계속 줄이고, 보험료율 인상은 기금이 남아 있는 동안 줄인다({{ basis | term }})
    en: Lower benefits reduce accrued net debt for good, and higher contributions for as long as the fund lasts ({{ basis | term }})
    note:
      ko: 원문 그림 IV-7, IV-8에 대응한다.
      en: Corresponds to the study's Figures IV-7 and IV-8.
    source: [choi1999, own]
  combined_scenarios:
    ko: 복합 시나리오의 2050년 순부채는 GDP의 {{ lowest | pct(0) }}에서 {{ highest | pct(0) }}까지 벌어진다({{ basis | term }})
    en: In the combined scenarios, net debt in 2050 ranges from {{ lowest | pct(0) }} to {{ highest | pct(0) }} of GDP ({{ basis | term }})
    note:
      ko: 원문 그림 IV-9에 대응한다. 음수는 기금이 총부채보다 크다는 뜻이다.
      en: Corresponds to the study's Figure IV-9. A negative value means that the fund exceeds gross debt.
    source: [choi1999, own]
  fund_against_outturn:
    ko: 적립금 실적은 {{ worst_year | year }}에 1999년 전망의 {{ worst_share | pct(0) }}, {{ fund_year | year }}에 {{ last_share | pct(0) }}였다
    en: The actual fund was {{ worst_share | pct(0) }} of the 1999 projection in {{ worst_year | year }} and {{ last_share | pct(0) }} in {{ fund_year | year }}
    note:
      ko: 전망은 원문의 가정으로 다시 계산한 값이고, 실적은 소비자물가로 환산하였다.
      en: The projection is our recalculation on the study's assumptions. Outturns are deflated by consumer prices.
    source: [npri2023, nps, mohw_releases, own]
  pyramids:
    ko: 인구 피라미드는 2040년까지 위가 넓어진다({{ basis | term }})
    en: The top of the population pyramid widens by 2040 ({{ basis | term }})
    source: [own]
