horizon: 2093
terms:
  fund: {ko: 불변가격 적립기금, en: Fund at constant prices, format: trillion_won}
  after_reform: {ko: 현행, en: "Today's law"}
  before_reform: {ko: 개정 전, en: Before the reform}
  from_review: {ko: "현행(최근 운용 실적 미반영)", en: "Without recent returns", colour: "2025"}

  a_month: {ko: 월액, en: A month}
  ratios: {ko: 수익비, en: Benefit–cost ratio}
  contribution_won: {ko: 보험료, en: Contribution, format: thousand_won}
  pension_won: {ko: 전액 지급 시 연금, en: Pension in full, format: thousand_won}
  benefit_ratio: {ko: 전액 지급, en: Paid in full, format: "number:2"}
  benefit_ratio_payable: {ko: 소진 후 삭감, en: Cut after depletion, format: "number:2"}

  package: {ko: 방안, en: Package}
  to_2093: {ko: 2093년까지 버티려면, en: To reach 2093}
  steady: {ko: 적립배율을 유지하려면, en: To keep the fund steady}
  who_pays: {ko: 부담 주체, en: Who pays}
  by_rate: {ko: 보험료율 인상, en: Higher contributions}
  by_rate_payer: {ko: 현재와 장래의 가입자와 사용자, en: Present and future members and their employers}
  by_rate_asks:
    ko: "곧바로 {{ option.final_rate | pct }}로 인상. {{ law.final_rate | pct(0) }}일 때보다 월 {{ more_paid | won }} 증가"
    en: "A rate of {{ option.final_rate | pct }} at once: {{ more_paid | won }} a month more than at {{ law.final_rate | pct(0) }}"
  by_accrual: {ko: 소득대체율 인하, en: Lower benefits}
  by_accrual_payer: {ko: "장래의 수급자, 젊을수록 많이", en: "Future pensioners, the young most"}
  by_accrual_asks:
    ko: "앞으로의 가입분은 {{ law.accrual | pct(0) }}에서 {{ option.final_accrual | pct(0) }}로. 연금 월 {{ less_drawn | won }} 감소"
    en: "Replacement of {{ option.final_accrual | pct(0) }} for future service: {{ less_drawn | won }} a month less pension"
  later_and_adjusted: {ko: "연령 상향, 자동조정장치와 보험료율 인상", en: "Later age, adjustment and contributions"}
  later_and_adjusted_payer: {ko: "현재와 장래의 수급자, 가입자와 사용자", en: "Present and future pensioners, members and employers"}
  later_and_adjusted_asks:
    ko: >-
      {{ option.final_age | age }} 수급과 자동조정을 병행(생애 급여 감소분 월 환산 {{ less_drawn | won }}). 보험료율도 {{ next_year | year }}에 {{ next_rate | pct(0) }} 대신 {{ option.final_rate | pct }}로
      {% if only_sooner %}올려야 함{% else %}올려 {{ law.final_rate | pct(0) }}일 때보다 월 {{ more_paid | won }} 증가{% endif %}
    en: >-
      Age {{ option.final_age | age }} with adjustment, worth {{ less_drawn | won }} a month less over life. Also a rate of {{ option.final_rate | pct }} in {{ next_year | year }},
      {% if only_sooner %}in place of {{ next_rate | pct(0) }}{% else %}{{ more_paid | won }} a month more than at {{ law.final_rate | pct(0) }}{% endif %}
  by_subsidy: {ko: 국고 지원, en: A state subsidy}
  by_subsidy_payer: {ko: 납세자, en: Taxpayers}
  by_subsidy_asks:
    ko: "해마다 GDP의 {{ option.subsidy_to_gdp | pct }}. 연 {{ option.subsidy_won | value('fund') }}"
    en: "{{ option.subsidy_to_gdp | pct }} of GDP each year: {{ option.subsidy_won | value('fund') }} now"

  estimate: {ko: 추계, en: Projection}
  ministry: {ko: 보건복지부(2025년), en: Ministry (2025)}
  ministry_higher: {ko: "보건복지부(2025년), 개혁 후 수익률 +1%p", en: "Ministry (2025), a point more return with the reform"}
  office_2025: {ko: 국회예산정책처(2025년), en: Budget Office (2025)}
  office_2026: {ko: 국회예산정책처(2026년), en: Budget Office (2026)}
  ours: {ko: 이 보고서, en: This report}
  ours_from_review: {ko: "이 보고서, 최근의 운용 실적 미반영", en: "This report, without recent returns"}
  starting_fund: {ko: 출발 적립금, en: Starting fund}
  known_fund: {ko: 2025년 말 실적, en: "Actual, end of 2025"}
  projected_fund: {ko: 제5차 재정계산의 전망치, en: As the 2023 review expected}
  not_seen: {ko: 확인하지 못함, en: Not seen}
  depletion_before: {ko: 개정 전, en: Before the reform, format: year}
  depletion_after: {ko: 현행, en: "Today's law", format: year}

  fertility: {ko: 합계출산율, en: Total fertility rate, format: "number:2"}
  life_expectancy: {ko: 기대수명, en: Life expectancy at birth, format: "years:1"}
  inflation: {ko: 물가상승률, en: Inflation, format: "percent:1"}
  wage_growth: {ko: 실질 임금상승률, en: Real wage growth, format: "percent:1"}
  fund_return: {ko: 실질 기금 운용수익률(할인율), en: Real return on the fund, and discount rate, format: "percent:1"}
  bond_rate: {ko: 실질 금리, en: Real bond rate, format: "percent:1"}

  asked: {ko: 질문, en: What it asked}
  found: {ko: 원문의 결과, en: What it found}
  rebuilt: {ko: 재현 정도, en: How well it rebuilds}
  followed: {ko: 그 뒤의 경과, en: What followed}
  choi1999_asked:
    ko: 국민연금의 부채, 집단 간 형평성, 근로 유인
    en: The National Pension's debt, equity and work incentives
  choi1999_found:
    ko: 1998년 법에서 기금은 {{ record.depletion_year | year }}에 소진되고 2050년의 순부채는 GDP의 {{ record.net_debt | pct(0) }}가 된다고 전망
    en: It projected depletion in {{ record.depletion_year | year }} and a net debt of {{ record.net_debt | pct(0) }} of GDP in 2050, under the 1998 law
  choi1999_rebuilt:
    ko: "{{ scores.choi1999.tests | num }}개 중 {{ scores.choi1999.matched_share | pct(0) }} 재현{% if scores.choi1999.has_inferred %}(역추정 산식으로는 {{ scores.choi1999.matched_share_inferred | pct(0) }}){% endif %}, 오차 중앙값 {{ scores.choi1999.median_error | pct }}"
    en: "{{ scores.choi1999.matched_share | pct(0) }} of {{ scores.choi1999.tests | num }} tests match{% if scores.choi1999.has_inferred %} ({{ scores.choi1999.matched_share_inferred | pct(0) }} by the method that its tables imply){% endif %}; median error {{ scores.choi1999.median_error | pct }}"
  choi1999_followed:
    ko: "{{ since.fertility_year | year }}의 합계출산율은 가정한 {{ since.assumed_fertility | num(2) }}이 아닌 {{ since.fertility | num(2) }}이었고, 법은 2007년과 2025년에 개정"
    en: Fertility in {{ since.fertility_year | year }} was {{ since.fertility | num(2) }}, not {{ since.assumed_fertility | num(2) }}, and the law changed in 2007 and 2025
  kim2000_asked:
    ko: 공무원연금 기금의 장기 전망
    en: How long the civil-service fund would last
  kim2000_found:
    ko: 1999년의 법에서 기금은 {{ record.civil_depletion | year }}에 소진되고 수급자는 최대 {{ record.pensioners | people }}이 된다고 전망
    en: It projected depletion in {{ record.civil_depletion | year }} under the law of 1999, and at most {{ record.pensioners | people }} pensioners
  kim2000_rebuilt:
    ko: "{{ scores.kim2000.tests | num }}개 중 {{ scores.kim2000.matched_share | pct(0) }} 재현{% if scores.kim2000.has_inferred %}(역추정 산식으로는 {{ scores.kim2000.matched_share_inferred | pct(0) }}){% endif %}, 오차 중앙값 {{ scores.kim2000.median_error | pct }}"
    en: "{{ scores.kim2000.matched_share | pct(0) }} of {{ scores.kim2000.tests | num }} tests match{% if scores.kim2000.has_inferred %} ({{ scores.kim2000.matched_share_inferred | pct(0) }} by the method that its tables imply){% endif %}; median error {{ scores.kim2000.median_error | pct }}"
  kim2000_followed:
    ko: 2000년의 법 개정 후 기금은 소진되지 않았고, 2024년의 수급자는 {{ since.pensioners | people }}
    en: The law changed in 2000 and the fund never ran out; there were {{ since.pensioners | people }} pensioners in 2024
  kim2011_asked:
    ko: 조기수급 감액률과 연기수급 증액률의 적정성
    en: Whether early and deferred pensions are neutral
  kim2011_found:
    ko: 연 6%의 감액률은 중립에 가깝고, 증액률은 중립 수준(65세 남성 {{ record.neutral_rate | pct }}, 나이가 들수록 상승)에 못 미치므로 인상을 제안
    en: The 6% yearly cut was about neutral; the increase for deferral was below the neutral one ({{ record.neutral_rate | pct }} for a man of 65, and more later), and should rise
  kim2011_rebuilt:
    ko: "{{ scores.kim2011.tests | num }}개 중 {{ scores.kim2011.matched_share | pct(0) }} 재현{% if scores.kim2011.has_inferred %}(역추정 산식으로는 {{ scores.kim2011.matched_share_inferred | pct(0) }}){% endif %}, 오차 중앙값 {{ scores.kim2011.median_error | pct }}"
    en: "{{ scores.kim2011.matched_share | pct(0) }} of {{ scores.kim2011.tests | num }} tests match{% if scores.kim2011.has_inferred %} ({{ scores.kim2011.matched_share_inferred | pct(0) }} by the method that its tables imply){% endif %}; median error {{ scores.kim2011.median_error | pct }}"
  kim2011_followed:
    ko: 증액률은 2012년에 제안과 같은 연 {{ law.deferral | pct }}로 인상
    en: The increase became {{ law.deferral | pct }} a year in 2012, as it had proposed
  shin2014_asked:
    ko: 은퇴 기간 전체의 소득대체율
    en: The replacement rate over a whole retirement
  shin2014_found:
    ko: 국민·퇴직·개인연금에 20년 가입한 남성의 생애소득대체율은 2007년 개정법에서 {{ record.lifetime_rate | pct }}로 첫해보다 낮다고 추정
    en: Under the 2007 law, 20 years in all three pensions replaced {{ record.lifetime_rate | pct }} of a man's income over retirement, less than at first
  shin2014_rebuilt:
    ko: "{{ scores.shin2014.tests | num }}개 중 {{ scores.shin2014.matched_share | pct(0) }} 재현{% if scores.shin2014.has_inferred %}(역추정 산식으로는 {{ scores.shin2014.matched_share_inferred | pct(0) }}){% endif %}, 오차 중앙값 {{ scores.shin2014.median_error | pct }}"
    en: "{{ scores.shin2014.matched_share | pct(0) }} of {{ scores.shin2014.tests | num }} tests match{% if scores.shin2014.has_inferred %} ({{ scores.shin2014.matched_share_inferred | pct(0) }} by the method that its tables imply){% endif %}; median error {{ scores.shin2014.median_error | pct }}"
  shin2014_followed:
    ko: 2014년 가입자가 은퇴하지 않아 아직 검증할 수 없으며, 소득대체율은 2025년 개혁으로 인상
    en: Its entrant of 2014 has not yet retired; the 2025 reform raised the replacement rate

  question: {ko: 지표, en: Measure}
  then: {ko: 원 연구의 가정으로 재계산, en: Rebuilt on the study's assumptions}
  now: {ko: 현행법으로 재계산, en: Under today's law}
  deficit_year: {ko: 국민연금의 수지적자 연도, en: The National Pension's first deficit, format: year, horizon: 2080}
  depletion_year: {ko: 국민연금의 기금 소진 연도, en: Depletion of the National Pension's fund, format: year, horizon: 2080}
  national_rate: {ko: 국민연금의 순한계보험료율, en: "Net marginal rate, National Pension", format: "percent:1"}
  civil_service_rate: {ko: 공무원연금의 순한계보험료율, en: "Net marginal rate, civil service", format: "percent:1"}
  lifetime_rate: {ko: 세 연금을 합한 생애소득대체율, en: Lifetime replacement rate of three pensions, format: "percent:1"}
figures:
  fund:
    ko: 국민연금 기금의 소진 전망은 2025년 개혁으로 {{ before.depletion_year | year }}에서 {{ today.depletion_year | year }}으로 늦추어졌다(자체 추계)
    en: On our projection, the 2025 reform puts off the National Pension's depletion from {{ before.depletion_year | year }} to {{ today.depletion_year | year }}
    note:
      ko: >-
        실선은 {{ known_year | year }} 말 적립금 실적에서, 점선은 제5차 재정계산이 전망한 적립금에서 출발하며 인구와 경제는 재정계산의 가정이다. 금액은 {{ base.year | year }} 불변가격이며,
        공식 발표처럼 경상가격으로 나타내면 현행의 정점은 {{ nominal_year | year }}의 {{ nominal_peak | won }}이다({{ table("projection", "outlook") }}, {{ table("official_dates", "outlook") }}).
      en: >-
        The solid lines start from the actual fund of {{ known_year | year }}, and the dashed from the one that the 2023 actuarial review expected; all have its population and economy. In won of {{ base.year | year }};
        in won of its own year, today's peak is {{ nominal_peak | won }} in {{ nominal_year | year }} ({{ table("projection", "outlook") }}, {{ table("official_dates", "outlook") }}).
    source: [own, valuation2023, mohw_releases]
tables:
  years:
    ko: 국민연금 기금의 소진 연도, 이 보고서와 공식 추계
    en: The National Pension's year of depletion, here and in official projections
    note:
      ko: 인구와 경제의 가정도 기관마다 다를 수 있다({{ table("official_dates", "outlook") }}).
      en: Assumptions for the population and the economy may differ too ({{ table("official_dates", "outlook") }}).
    source: [own, mohw_releases, mohw2025, nabo2025release, nabo2026]
  young_member:
    ko: 2025년 개혁 전후의 보험료, 연금, 수익비(평균소득으로 40년 가입하는 {{ p.birth_year }}년생 유배우 남성)
    en: The 2025 reform for a married man born in {{ p.birth_year }}, with 40 years on average income
    note:
      ko: >-
        월액은 {{ base.year | year }}의 소득 수준(가입자 평균소득 월 {{ income | won(significant=3) }}) 기준이다. 보험료는 최종 보험료율일 때의 금액으로, 사업장가입자는 사용자가 절반을 낸다. 내는 기간과 받는 기간이 다르므로 두 월액을 직접 비교할 수는 없다.
        수익비는 사용자 부담분과 유족연금을 포함하고 기금 운용수익률(장기 실질 {{ long_run_return | pct }})로 할인하였으며, 할인율이 낮으면 높아진다({{ table("member_options", "reforms") }}, {{ table("discounts", "reforms") }}).
      en: >-
        Amounts are at the income level of {{ base.year | year }}, when the average insured income is {{ income | won(significant=3) }} a month. The contribution is at the final rate, and an employer pays half. The two run for different spans, so they do not compare directly.
        Ratios include that half and a widow's pension. They are discounted at the fund's return, a real {{ long_run_return | pct }} in the long run, and are higher at lower rates ({{ table("member_options", "reforms") }}, {{ table("discounts", "reforms") }}).
    source: [own]
  options:
    ko: 국민연금의 재정 목표를 맞추는 네 방안과 현행 대비 부담(월액은 40년 가입하는 {{ p.birth_year }}년생 평균소득자)
    en: Four National Pension remedies (won a month for a man born in {{ p.birth_year }}, 40 years on average income)
    note:
      ko: >-
        {{ next_year | year }}부터 시행하되, 수급개시연령은 65세에서 단계적으로 올리고 자동조정장치(연금 인상률을 물가상승률보다 낮추는 장치)는 2036년에 시작한다. 월액은 {{ table("young_member") }}의 남성의 {{ base.year | year }} 소득 수준 기준이다.
        보험료 증가액은 보험료율 {{ law.final_rate | pct(0) }} 대비이며 사용자 부담분을 포함한다. 내는 기간과 받는 기간이 다르므로 보험료와 연금의 월액을 직접 비교할 수는 없다.
        국고 지원액은 {{ base.year | year }} GDP 기준이며, 국회예산정책처의 추계대로라면 이보다 적게 들 수 있다({{ table("options", "reforms") }}, {{ table("gaps", "reforms") }}, {{ table("packages", "reforms") }}, {{ table("in_won", "reforms") }}).
      en: >-
        Each starts in {{ next_year | year }}, but the age rises from 65 by steps, and the adjustment, which raises pensions by less than prices, starts in 2036. Monthly costs are against today's law, for the man in {{ table("young_member") }} at the incomes of {{ base.year | year }}.
        Extra contributions are those above {{ law.final_rate | pct(0) }}, with the employer's half. Contributions and pensions run for different spans, so their amounts do not compare directly.
        The subsidy is on the GDP of {{ base.year | year }}, and on the Budget Office's projection less might do ({{ table("options", "reforms") }}, {{ table("gaps", "reforms") }}, {{ table("packages", "reforms") }}, {{ table("in_won", "reforms") }}).
    source: [own]
  studies:
    ko: 선행연구 4편의 질문, 결과, 재현 정도와 그 뒤의 경과
    en: The four studies, how well they rebuild, and what followed
    note:
      ko: 재현은 원문이 밝힌 방법으로 계산하여 허용 오차 안에 든 경우이고, 역추정 산식은 원문의 표가 실제로 따른 것으로 보이는 방법이다. 김원섭 외의 불일치 중 상당수는 원문과 다른 모형으로 계산한 재정추계이다. 보정에 쓴 수치와 그로부터 나오는 수치, 0, 중복된 수치는 제외하였다. 허용 오차는 시험 계산 후에 정하였고 연구마다 다르므로, 재현율로 연구의 우열을 가릴 수는 없다.
      en: A test is a published figure that is not fitted, derived, zero or repeated. It matches if the study's stated method brings it within tolerance. Many of Kim et al.'s misses are projections made with another model. Tolerances were set after trial runs and differ by study, so the shares do not rank the studies.
    source: [choi1999, kim2000, kim2011, shin2014, kostat, geps, own]
  baseline:
    ko: 기준 가정
    en: The baseline
    note:
      ko: 현행법과 {{ known_year | year }} 말 적립금 실적을 반영한다. 2025년 개혁의 크레딧 확대는 재정추계에 넣지 않았다. 가입자 개인의 수명은 재정추계와 같은 코호트 사망률을 따르고, 금액은 {{ base.year | year }} 불변가격이다. 실질 금리와 임금상승률은 할인율의 대안으로도 쓴다.
      en: With today's law and the actual fund of {{ known_year | year }}; the projections leave out the 2025 reform's wider credits. Individual results use the projection's cohort life tables, and money is in won of {{ base.year | year }}. Wage growth and the bond rate also serve as alternative discount rates.
    source: [valuation2023, own]
  then_and_now:
    ko: 원문의 수치와 재계산 결과(기준 가정이 아님)
    en: The studies' figures beside ours, not on the baseline
    note:
      ko: 열마다 법과 생명표가 다르므로 차이가 모두 개혁의 효과는 아니다. 현행법의 연도는 다른 모형으로 제5차 재정계산의 적립금 전망치에서 출발한 값이다. 순한계보험료율은 40세 유배우 남성을 실질 4%로 할인한 값이다. 생애소득대체율은 20년 가입한 남성의 값으로, 현행법에서는 수급 연령이 5년 늦다.{% if changed %} 이는 기본 설정의 설명이며, 매개변수를 바꾼 장의 값은 바꾼 값을 따르고 원문의 수치는 비워 둔다.{% endif %}
      en: The columns differ in law and life table, so not all of a gap is due to reform. Today's years come from another model, and from the 2023 review's fund. Marginal rates are for a married man of 40, at a real 4%. The lifetime rate is for a man with 20 years, who claims five years later under today's law.{% if changed %} That describes the defaults; a chapter whose parameters were changed follows them, and its published figures are left empty.{% endif %}
    source: [choi1999, shin2014, own]
