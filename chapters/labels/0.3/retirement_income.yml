terms:
  a_part: {ko: A급여액, en: A part, format: won}
  recognised_income: {ko: 소득인정액, en: Recognised income, format: won}
  threshold: {ko: 선정기준액, en: Threshold, format: won}
  household_national_pension: {ko: 가구의 국민연금, en: The household's National Pension, format: won, colour: blue}
  household_basic_pension: {ko: 가구의 기초연금, en: The household's Basic Pension, format: won, colour: sky}
  income_tax: {ko: 가구의 소득세(지방세 포함), en: The household's income and local tax, format: won, colour: orange}
  health_premium: {ko: 가구의 건강보험료(장기요양 포함), en: The household's health and care premiums, format: won, colour: red}
  lifetime_rate_prices: {ko: 생애소득대체율(물가 연동), en: "Lifetime rate, price indexed", format: "percent:1"}
  lifetime_rate_wages: {ko: 생애소득대체율(임금 연동), en: "Lifetime rate, wage indexed", format: "percent:1"}
  marginal_rate_prices: {ko: 추가 가입의 순부담률(물가 연동), en: "Implicit tax on a year, price indexed", format: "percent:1"}
  owned:
    ko: "{{ wealth | won }}{% if p.debts %}, 부채가 {{ p.debts | won }}{% endif %}"
    en: "{{ wealth | won }}{% if p.debts %} against debts of {{ p.debts | won }}{% endif %}"
  whose:
    ko: >-
      {% if plain %}재산과 {% if p.survivor_pension %}연금 외{% else %}다른{% endif %} 소득이 없는 단독가구{% else %}{% if wealth %}재산이 {{ owned | term }}이고{% else %}재산이 없고{% endif %}
      {% if keeps_survivor %}유족연금을 받으며 {% endif %}{% if p.working_child %}직장가입자인 자녀가 있으며 {% endif %}{% if wages %}월 급여가 {{ wages | won }}인{% else %}근로소득이 없는{% endif %}
      {{ p.household | term }}{% endif %}
    en: >-
      {% if has_spouse %}a couple{% else %}one person{% endif %} with {% if plain %}no assets or {% if p.survivor_pension %}wages{% else %}other income{% endif %}{% else %}{% if keeps_survivor %}a survivor's pension, {% endif %}{% if p.working_child %}a working child, {% endif %}{% if wealth %}assets of {{ owned | term }}{% else %}no assets{% endif %}
      and {% if wages %}wages of {{ wages | won }} a month{% else %}no wages{% endif %}{% endif %}
  discounted_on:
    ko: "{% if at_fund_return %}기준 가정{% else %}실질 할인율 {{ p.discount_rate | pct(None) }}{% endif %}"
    en: "{% if at_fund_return %}baseline{% else %}discounted at a real {{ p.discount_rate | pct(None) }}{% endif %}"
  single: {ko: 단독가구, en: Single}
  couple: {ko: 부부가구, en: Couple}
  large_city: {ko: 대도시, en: Large city}
  city: {ko: 중소도시, en: Other city}
  rural: {ko: 농어촌, en: Rural area}
  step: {ko: 항목, en: Item}
  monthly_amount: {ko: 월 금액, en: A month, format: won}
  national_pension: {ko: 국민연금, en: National Pension, format: won}
  basic_pension: {ko: 기초연금, en: Basic Pension, format: won}
  net_income: {ko: 가구 순소득, en: Household net income, format: won, colour: black}
  survivor_pension: {ko: 유족연금, en: Survivor's pension}
  years_insured: {ko: 가입기간(년), en: Years of contributions, format: number}
  no_income: {ko: 소득 없음, en: No income}
  one_million: {ko: 월 100만 원, en: 1 million won a month}
  two_million: {ko: 월 200만 원, en: 2 million won a month}
  household_income: {ko: 가구의 소득인정액, en: The household's recognised income}
  in_force: {ko: 현행법, en: Today's law}
  under_bill: {ko: 개편 법안, en: The bill}
  work_wages: {ko: 근로소득, en: Wages}
  full_basic: {ko: 기초연금 기준연금액, en: "Basic Pension, standard amount"}
  linked_cut: {ko: 연계감액, en: Linked cut}
  couple_cut: {ko: 부부감액, en: Couple's cut}
  means_test: {ko: 소득인정액에 따른 감액, en: Means test and taper}
  income_and_local_tax: {ko: 소득세와 지방소득세, en: Income tax and local tax}
  health_and_care: {ko: 건강보험료와 장기요양보험료, en: Health and care premiums}
  total: {ko: 순소득, en: Net income}
  career: {ko: 가입기간, en: Service}
  years_20: {ko: 20년, en: 20 years}
  years_40: {ko: 40년, en: 40 years}
  income: {ko: 소득, en: Income}
  half_a: {ko: A값의 절반, en: 50% of A, colour: orange}
  one_a: {ko: A값, en: A, colour: blue}
  twice_a: {ko: A값의 2배, en: 200% of A, colour: black}
  owner: {ko: "A값, 주택 보유", en: "A, with a home"}
  income_multiple: {ko: A값 대비 소득, en: Income as a multiple of A, format: "number:2"}
  nth_year: {ko: 가입 연차, en: Year of contributions, format: number}
  replacement: {ko: 소득대체율, en: Replacement rate, format: "percent:1"}
  national_rate: {ko: 국민연금 대체율, en: National Pension rate, format: "percent:1"}
  basic_rate: {ko: 기초연금 대체율, en: Basic Pension rate, format: "percent:1"}
  gross_replacement_rate: {ko: 총소득대체율, en: Gross rate, format: "percent:1"}
  net_replacement_rate: {ko: 순소득대체율, en: Net rate, format: "percent:1"}
  first_year: {ko: 첫해 소득대체율, en: First year}
  lifetime: {ko: 생애소득대체율, en: Lifetime}
  scope: {ko: 범위, en: Counting}
  national_only: {ko: 국민연금만, en: National Pension only}
  prices: {ko: 물가 연동, en: Price indexed}
  wages: {ko: 임금 연동, en: Wage indexed}
  prices_narrow: {ko: "물가 연동, 수급률 조정", en: "Price indexed, coverage moved"}
  wages_narrow: {ko: "임금 연동, 수급률 조정", en: "Wage indexed, coverage moved"}
  margin: {ko: 추가 가입, en: Year added}
  year_11: {ko: 11년째, en: 11th}
  year_21: {ko: 21년째, en: 21st}
  year_40: {ko: 40년째, en: 40th}
  mean_11_to_40: {ko: 11~40년째 평균, en: "11th to 40th, mean"}
  least_11_to_40: {ko: 11~40년째 최저, en: "11th to 40th, lowest"}
  monthly_change: {ko: 현재 금액으로 본 월 소득의 변화, en: "Change in a month's income, at today's amounts"}
  charges: {ko: 세금과 보험료, en: Tax and premiums, format: won}
  kept_share: {ko: 순소득 증가분 비율, en: Share kept, format: "percent:0"}
  net_marginal_rate: {ko: 순한계보험료율, en: Net marginal rate, format: "percent:1"}
  implicit_tax: {ko: 장래 세대의 생애 순부담률, en: "Implicit tax over a future life", format: "percent:1"}
  marginal_rate_wages: {ko: 추가 가입의 순부담률, en: Implicit tax on a year, format: "percent:1"}
  claim_age: {ko: 수급 연령, en: Age at claim, format: age}
  claim_gain: {ko: 손익, en: Gain, format: "percent:1"}
  earliest: {ko: 5년 조기수급, en: Five years early, format: "percent:1"}
  latest: {ko: "5년 연기, 연기 중 감액 없음", en: "Five years late, wait not cut", format: "percent:1"}
  latest_linked: {ko: "5년 연기, 연기 중 감액", en: "Five years late, wait cut", format: "percent:1"}
  best_age: {ko: "최적 연령, 감액 없음", en: "Best age, wait not cut", format: age}
  best_age_linked: {ko: "최적 연령, 감액", en: "Best age, wait cut", format: age}
  circumstance: {ko: 여건, en: Circumstance}
  as_given: {ko: 기준 가구, en: Reference household}
  with_spouse: {ko: 배우자 있음, en: With a spouse}
  with_home: {ko: 주택 보유, en: With a home}
  with_wages: {ko: 월 급여 300만 원, en: Wages of 3 million won a month}
  as_dependant: {ko: 건강보험 피부양자, en: Health-insurance dependant}
  a_woman: {ko: 여성, en: A woman}
  low_discount: {ko: 장기 임금상승률로 할인, en: Discounted at long-run wage growth}
  month: {ko: 월, en: Month, format: number}
  group: {ko: 수급자, en: Pensioners}
  all_pensioners: {ko: 노령연금 전체, en: All old-age pensioners}
  twenty_years: {ko: 20년 이상 가입, en: 20 years or more}
  ten_years: {ko: 10~19년 가입, en: 10 to 19 years}
  persons: {ko: 인원, en: Number, format: thousand_people}
  men: {ko: 남성, en: Men, format: thousand_people}
  women: {ko: 여성, en: Women, format: thousand_people}
  average_pension: {ko: 평균 월 연금액, en: Mean monthly pension, format: won}
  series: {ko: 집단, en: Group}
  poverty_rate: {ko: 상대적 빈곤율, en: Relative poverty, format: "percent:1"}
  korea_65: {ko: 65세 이상, en: 65 and over}
  korea_66: {ko: 한국 66세 이상, en: "Korea, 66 and over", colour: red}
  korea_66_to_75: {ko: 한국 66~75세, en: "Korea, 66 to 75", colour: red}
  korea_76: {ko: 한국 76세 이상, en: "Korea, 76 and over", colour: red}
  oecd_66: {ko: OECD 66세 이상, en: "OECD, 66 and over", colour: grey}
  oecd_case: {ko: 구분, en: Case}
  oecd_published: {ko: OECD 발표치, en: Published by the OECD}
  oecd_rebuilt: {ko: 이 장의 계산, en: Calculated here}
  final_contribution: {ko: 인상을 마친 보험료율을 임금에 적용, en: With the final contribution rate on pay}
  no_premiums: {ko: 연금에 건강보험료를 부과하지 않음, en: Without health premiums on the pension}
  with_basic: {ko: 기초연금 포함, en: With the Basic Pension}
  basic_cost: {ko: 기초연금 지출, en: Cost, format: trillion_won}
  cost_to_gdp: {ko: GDP 대비 지출, en: Share of GDP, format: "percent:1"}
  first_share: {ko: 올해의 GDP 대비, en: "Share of GDP this year", format: "percent:1"}
  peak_year: {ko: 최고치 연도, en: Year of the peak, format: year}
  peak_share: {ko: GDP 대비 최고치, en: Peak share of GDP, format: "percent:1"}
  last_share: {ko: 2093년 GDP 대비, en: "Share of GDP, 2093", format: "percent:1"}
  last_cost: {ko: 2093년 지출, en: Cost in 2093, format: trillion_won}
  projection: {ko: 전망, en: Projection}
  kihasa2025_prices: {ko: 보건사회연구원(2025), en: KIHASA (2025)}
  kihasa2025_wages: {ko: 보건사회연구원(2025), en: KIHASA (2025)}
  kihasa2023: {ko: 보건사회연구원(2023), en: KIHASA (2023)}
  npri2023: {ko: 국민연금연구원(2023), en: NPRI (2023)}
  kdi2025: {ko: 한국개발연구원(2025), en: KDI (2025)}
  indexation: {ko: 연동 방식, en: Indexation}
  price_basis: {ko: 가격 기준, en: Prices}
  current_prices: {ko: 경상가격, en: Current}
  constant_prices: {ko: 불변가격, en: Constant}
  published_cost: {ko: 발표치, en: Published, format: trillion_won}
  modelled_cost: {ko: 이 장, en: Here, format: trillion_won}
  cost_gap: {ko: 차이, en: Gap, format: "percent:0"}
  country: {ko: 국가, en: Country}
  oecd_mean: {ko: "OECD 평균 {{ mean_gross | pct(0) }}", en: "OECD mean, {{ mean_gross | pct(0) }}"}
  AUS: {ko: 호주, en: Australia, colour: sky}
  AUT: {ko: 오스트리아, en: Austria, colour: sky}
  BEL: {ko: 벨기에, en: Belgium, colour: sky}
  CAN: {ko: 캐나다, en: Canada, colour: sky}
  CHL: {ko: 칠레, en: Chile, colour: sky}
  COL: {ko: 콜롬비아, en: Colombia, colour: sky}
  CRI: {ko: 코스타리카, en: Costa Rica, colour: sky}
  CZE: {ko: 체코, en: Czechia, colour: sky}
  DNK: {ko: 덴마크, en: Denmark, colour: sky}
  EST: {ko: 에스토니아, en: Estonia, colour: sky}
  FIN: {ko: 핀란드, en: Finland, colour: sky}
  FRA: {ko: 프랑스, en: France, colour: sky}
  DEU: {ko: 독일, en: Germany, colour: sky}
  GRC: {ko: 그리스, en: Greece, colour: sky}
  HUN: {ko: 헝가리, en: Hungary, colour: sky}
  ISL: {ko: 아이슬란드, en: Iceland, colour: sky}
  IRL: {ko: 아일랜드, en: Ireland, colour: sky}
  ISR: {ko: 이스라엘, en: Israel, colour: sky}
  ITA: {ko: 이탈리아, en: Italy, colour: sky}
  JPN: {ko: 일본, en: Japan, colour: sky}
  KOR: {ko: 한국, en: Korea, colour: red}
  LVA: {ko: 라트비아, en: Latvia, colour: sky}
  LTU: {ko: 리투아니아, en: Lithuania, colour: sky}
  LUX: {ko: 룩셈부르크, en: Luxembourg, colour: sky}
  MEX: {ko: 멕시코, en: Mexico, colour: sky}
  NLD: {ko: 네덜란드, en: Netherlands, colour: sky}
  NZL: {ko: 뉴질랜드, en: New Zealand, colour: sky}
  NOR: {ko: 노르웨이, en: Norway, colour: sky}
  POL: {ko: 폴란드, en: Poland, colour: sky}
  PRT: {ko: 포르투갈, en: Portugal, colour: sky}
  SVK: {ko: 슬로바키아, en: Slovak Republic, colour: sky}
  SVN: {ko: 슬로베니아, en: Slovenia, colour: sky}
  ESP: {ko: 스페인, en: Spain, colour: sky}
  SWE: {ko: 스웨덴, en: Sweden, colour: sky}
  CHE: {ko: 스위스, en: Switzerland, colour: sky}
  TUR: {ko: 튀르키예, en: Türkiye, colour: sky}
  GBR: {ko: 영국, en: United Kingdom, colour: sky}
  USA: {ko: 미국, en: United States, colour: sky}
  recipients_gap: {ko: "수급자 수의 차이", en: "Gap in recipients", format: "percent:0"}

  explorer.own_home.none: {ko: 무주택, en: No home}
tables:
  household:
    ko: 국민연금에서 가구 순소득까지({{ year | year }} 금액{% if bill %}, 기초연금은 개편 법안{% endif %})
    en: From the National Pension to household net income ({{ year | year }} amounts{% if bill %}, with the Basic Pension bill{% endif %})
    note:
      ko: "{{ whose | term }}의 한 달{% if level_career %}로, 본인은 월 {{ p.monthly_income | won(significant=3) }}의 소득으로 {{ p.contribution_years | years }} 가입하였다{% else %}이다{% endif %}. 반올림 때문에 합계가 1원 다를 수 있다."
      en: "For {{ whose | term }}{% if level_career %}, after {{ p.contribution_years | years }} on {{ p.monthly_income | won(significant=3) }} a month{% endif %}. Rounding may put the total out by a won."
    source: [basic_pension_act, mohw_releases, income_tax_act, health_insurance_act, own]
  bill:
    ko: 2027년 기초연금 개편 법안과 현행법의 가구별 월 기초연금
    en: A household's monthly Basic Pension under the bill for 2027, and under today's law
    note:
      ko: 법안은 현행법이 아니다. 현행법은 {{ year | year }} 금액이고 법안은 2027년 금액이다. 연계감액이 없고, 부부는 모두 65세 이상인 경우이다.
      en: The bill is not law. Today's law is at {{ year | year }} amounts and the bill at those of 2027. No one has a linked cut, and both spouses are 65 or over.
    source: [basic_pension_bill, own]
  replacement:
    ko: 가입기간과 소득별 월 연금액과 소득대체율({{ year | year }} 금액{% if bill %}, 기초연금은 개편 법안{% endif %})
    en: Monthly pensions and replacement rates by service and income ({{ year | year }} amounts{% if bill %}, with the Basic Pension bill{% endif %})
    note:
      ko: 가구는 {{ whose | term }}이다. 총소득대체율과 순소득대체율은 두 연금을 합한 것이다.
      en: For {{ whose | term }}. The gross and net rates count both pensions.
    source: [own]
  lifetime:
    ko: 기초연금의 연동 방식별 세전 소득대체율({{ p.cohort | year }}생, {{ discounted_on | term }})
    en: Gross replacement rates by the Basic Pension's indexation (born in {{ p.cohort | year }}, {{ discounted_on | term }})
    note:
      ko: 현행법에서 일하지 않는 독신 {{ p.sex | term }}{% if wealth %}(재산이 {{ owned | term }}인 경우){% endif %}의 값이며, 물가 연동과 임금 연동은 두 연금의 합이다. 가입 연도와 끝수 처리 때문에 첫해 값은 앞의 표와 조금 다를 수 있다.
      en: For a single {{ p.sex | word(male="man", female="woman") }} who no longer works{% if wealth %}, with assets of {{ owned | term }}{% endif %}, under today's law. The indexed columns count both pensions. Rounding and the dates of the career can move a first-year rate slightly from the previous table's.
    source: [own]
  pensioners:
    ko: 노령연금 수급자 수와 평균 연금액
    en: Old-age pensioners and their mean pension
    source: [nps]
  extra_year:
    ko: 가입을 1년 늘릴 때의 월 소득 변화와 순부담률
    en: What one more year adds to a month's income, and the implicit tax on it
    note:
      ko: 월 소득은 {{ whose | term }}의 {{ year | year }} 금액{% if bill %}(기초연금은 개편 법안){% endif %}, 순부담률은 {{ p.cohort | year }}생 독신 {{ p.sex | term }}의 추계(현행법, {{ discounted_on | term }})이다. 순부담률은 사용자 부담분을 포함하며 음수이면 이득이다. 물가 연동과 임금 연동은 기초연금과 세금을 포함한 값이다.
      en: Income is for {{ whose | term }}, at {{ year | year }} amounts{% if bill %} and under the bill{% endif %}; the implicit tax is for a single {{ p.sex | word(male="man", female="woman") }} born in {{ p.cohort | year }} ({{ discounted_on | term }}), includes the employer's half and is a gain if negative. The indexed columns count the Basic Pension and tax.
    source: [own]
  kept_shares:
    ko: 1년 더 가입할 때의 순소득 증가분 비율({{ year | year }} 금액{% if bill %}, 개편 법안{% endif %})
    en: The share kept of the pension that one more year earns ({{ year | year }} amounts{% if bill %}, under the bill{% endif %})
    note:
      ko: 가구는 {{ whose | term }}이고, 마지막 행은 부동산이 {{ p.home_value | won }}의 주택 한 채인 경우이다. 음수는 순소득의 감소이다.
      en: For {{ whose | term }}; in the last row the property is an only home of {{ p.home_value | won }}. A negative share is a fall in net income.
    source: [own]
  cost_peaks:
    ko: 연동 방식과 수급률별 기초연금 지출 전망
    en: The projected cost of the Basic Pension, by indexation and coverage
    note:
      ko: 기준 가정, {{ year | year }} 불변가격. 수급률은 {{ p.coverage | pct(None) }}이고, 조정하면 {{ p.narrowing_years | years }}에 걸쳐 {{ p.narrow_coverage | pct(None) }}가 된다. 현행법은 물가 연동이다.
      en: Baseline, in {{ year | year }} prices. Coverage is {{ p.coverage | pct(None) }}, or moves to {{ p.narrow_coverage | pct(None) }} over {{ p.narrowing_years | years }}. Today's law indexes to prices.
    source: [own]
  extra_won:
    ko: 59세의 소득이 늘어날 때의 순한계보험료율({{ discounted_on | term }})
    en: The net marginal contribution rate on more pay at 59 ({{ discounted_on | term }})
    source: [own]
  claiming:
    ko: 수급개시연령에 받을 때와 비교한 조기수급과 연기수급의 손익({{ discounted_on | term }})
    en: The gain from an early or a deferred claim, against one at pension age ({{ discounted_on | term }})
    note:
      ko: 월 소득 {{ p.monthly_income | won(significant=3) }}인 {{ p.cohort | year }}생 독신 {{ p.sex | term }}{% if wealth %}(재산이 {{ owned | term }}인 경우){% endif %} 기준. 수급개시연령에 받는 국민연금의 현재가치에 대한 비율이다. 물가 연동과 임금 연동은 기초연금과 세금을 포함한 값이다. ‘감액’은 연기하는 동안에도 연계감액을 한다는 해석이다.
      en: For a single {{ p.sex | word(male="man", female="woman") }} born in {{ p.cohort | year }} on {{ p.monthly_income | won(significant=3) }} a month{% if wealth %} with assets of {{ owned | term }}{% endif %}, as a share of the National Pension's present value at pension age. The indexed rows count the Basic Pension and tax. “Wait cut” is the reading on which the linked cut applies during deferral.
    source: [own]
  claiming_by_age:
    ko: 연기 중에 연계감액이 없을 때의 수급 연령별 손익({{ discounted_on | term }})
    en: The gain from each claiming age, if deferral escapes the linked cut ({{ discounted_on | term }})
    source: [own]
  claiming_linked:
    ko: 연기 중에도 연계감액을 할 때의 수급 연령별 손익({{ discounted_on | term }})
    en: The gain from each claiming age, if the linked cut applies during deferral ({{ discounted_on | term }})
    source: [own]
  circumstances:
    ko: 가구 여건별 기초연금, 순소득대체율과 추가 가입의 가치{% if bill %}(순부담률 외에는 개편 법안 기준){% endif %}
    en: The Basic Pension, the net rate and the worth of another year, by circumstance{% if bill %} (under the bill, except the implicit tax){% endif %}
    note:
      ko: 기준 가구는 {{ whose | term }}이다. 월 소득 {{ p.monthly_income | won(significant=3) }}, {{ p.contribution_years | years }} 가입, 주택은 {{ p.home_value | won }} 한 채이다. 기초연금은 본인의 것이다. 순소득 증가분 비율과 순부담률은 1년 더 가입할 때의 값이다. 순부담률은 임금 연동 기준이며, 배우자와 근로소득을 반영하지 않는다.
      en: The reference household is {{ whose | term }}, after {{ p.contribution_years | years }} on {{ p.monthly_income | won(significant=3) }} a month; the only home is worth {{ p.home_value | won }}. The Basic Pension is the member's own. The share kept and the implicit tax are for one more year. That tax is under wage indexation, and ignores a spouse and wages.
    source: [own]
  oecd_countries:
    ko: OECD 회원국 평균임금 근로자의 장래 소득대체율
    en: Future replacement rates on the average wage in the OECD's countries
    source: [oecd2025]
  oecd_rebuilt:
    ko: OECD 방식으로 계산한 한국의 소득대체율
    en: Korea's replacement rates by the OECD's method
    note:
      ko: 세금과 보험료는 {{ year | year }} 기준이다. 아래 세 행은 이 장의 계산에서 한 가지씩 바꾼 것이다.
      en: Tax and premiums are those of {{ year | year }}. Each of the last three rows changes one thing in the calculation.
    source: [oecd2025, own]
  published_costs:
    ko: 기초연금 지출에 대한 다른 기관의 전망과의 비교
    en: The Basic Pension's cost beside published projections
    note:
      ko: 이 장의 값은 법정 수급률 기준이다. 가격 기준은 모두, 연동 방식은 2025년 보건사회연구원 외에는 추정한 것이다. 그 연구의 임금 연동은 5년마다 A값에 맞추는 방식이다.
      en: This chapter's figures are at the law's coverage. Every price basis is inferred, as is the indexation outside KIHASA (2025), whose wage case resets the amount every five years.
    source: [basic_projections, own]
figures:
  explorer:
    ko: 본인의 소득대체율과 가구 순소득의 구성
    en: The member's replacement rates, and the parts of the household's net income
    note:
      ko: 소득대체율은 본인의 연금만, 금액은 가구 전체의 한 달을 {{ year | year }}의 법과 가격으로 나타낸다. 가입기간 내내 소득이 같은 가상 가입자 기준이며, 따로 정하지 않으면 재산이 없고, 배우자는 동갑이며 국민연금이 없다.
      en: The rates count the member's own pensions; the amounts are the whole household's, for a month, by the law and prices of {{ year | year }}. Careers are on level pay. Unless set otherwise, there is no property, and a spouse is of the same age and has no National Pension.
    source: [own]
  poverty:
    ko: 노인빈곤율은 OECD 평균을 크게 웃돈다({{ compared_year | year }})
    en: Old-age poverty is far above the OECD's mean ({{ compared_year | year }})
    note:
      ko: 처분가능소득이 중위소득의 절반에 못 미치는 인구의 비율.
      en: The share with disposable income below half the median.
    source: [oecd2023]
  poverty_trend:
    ko: 65세 이상의 빈곤율은 {{ poor_first_year | year }}보다 낮아졌다
    en: Poverty from age 65 has fallen since {{ poor_first_year | year }}
    note: {ko: 자료를 구하지 못한 연도는 비웠다., en: Years that were not found are left blank.}
    source: [household_survey]
  kept:
    ko: "{% if withdrawn %}기초연금 감액 구간에서는 1년 더 가입해도 순소득이 덜 늘어난다{% else %}1년 더 가입할 때의 순소득 증가분 비율{% endif %}"
    en: "{% if withdrawn %}Less of another year's pension is kept where the Basic Pension is being withdrawn{% else %}The share kept of another year's pension{% endif %}"
    note:
      ko: "{{ year | year }} 금액{% if bill %}과 개편 법안{% endif %} 기준, {{ whose | term }}의 소득 수준별 값이다. 비교용 주택의 가액은 {{ p.home_value | won }}이다."
      en: At {{ year | year }} amounts{% if bill %} and under the bill{% endif %}, by income, for {{ whose | term }}. The home shown for comparison is worth {{ p.home_value | won }}.
    source: [own]
  oecd:
    ko: 한국의 장래 총소득대체율은 OECD 평균보다 낮다
    en: Korea's future gross replacement rate is below the OECD's mean
    note:
      ko: 의무가입 연금, 평균임금 남성 기준.
      en: Mandatory schemes, men on the average wage.
    source: [oecd2025]
  cost:
    ko: 기초연금 지출은 임금에 연동할 때 물가 연동보다 크게 늘어날 것으로 전망된다
    en: The Basic Pension is projected to cost far more if it follows wages than if it follows prices
    note:
      ko: 기준 가정, {{ year | year }} 불변가격. 실선은 수급률 {{ p.coverage | pct(None) }}, 점선은 이를 {{ p.narrow_coverage | pct(None) }}로 조정하는 시나리오이다. GDP는 2020년 기준 국민계정이다.
      en: Baseline, in {{ year | year }} prices. Coverage is {{ p.coverage | pct(None) }}; dashed lines move it to {{ p.narrow_coverage | pct(None) }}. GDP is on the 2020 base.
    source: [own]
