horizon: 2093
terms:
  fund: {ko: 적립기금, en: Fund, format: trillion_won}
  after_reform: {ko: "현행법, 실제 기금에서 출발", en: "Today's law, actual fund"}
  before_reform: {ko: "개혁 전의 법, 실제 기금에서 출발", en: "Law before 2025, actual fund"}
  from_review: {ko: "현행법, 재정계산 전망치에서 출발", en: "Today's law, the 2023 review's fund", colour: "2025"}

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
    ko: 국민연금의 부채, 집단 간 형평성, 근로 유인(제2~4장)
    en: The National Pension's debt, equity and work incentives (Chapters 2–4)
  choi1999_found:
    ko: 1998년 법에서 기금은 {{ record.depletion_year | year }}에 소진되고 2050년의 순부채는 GDP의 {{ record.net_debt | pct(0) }}가 된다고 전망
    en: It projected depletion in {{ record.depletion_year | year }} and a net debt of {{ record.net_debt | pct(0) }} of GDP in 2050, under the 1998 law
  choi1999_rebuilt:
    ko: "{{ scores.choi1999.tests | num }}개 중 {{ scores.choi1999.matched_share | pct(0) }} 재현{% if scores.choi1999.has_inferred %}(추정 방식으로는 {{ scores.choi1999.matched_share_inferred | pct(0) }}){% endif %}, 오차 중앙값 {{ scores.choi1999.median_error | pct }}"
    en: "{{ scores.choi1999.matched_share | pct(0) }} of {{ scores.choi1999.tests | num }} tests match{% if scores.choi1999.has_inferred %} ({{ scores.choi1999.matched_share_inferred | pct(0) }} by the method that its tables imply){% endif %}; median error {{ scores.choi1999.median_error | pct }}"
  choi1999_followed:
    ko: "{{ since.fertility_year | year }}의 합계출산율은 가정한 {{ since.assumed_fertility | num(2) }}이 아닌 {{ since.fertility | num(2) }}이었고, 법은 2007년과 2025년에 개정"
    en: Fertility in {{ since.fertility_year | year }} was {{ since.fertility | num(2) }}, not {{ since.assumed_fertility | num(2) }}, and the law changed in 2007 and 2025
  kim2000_asked:
    ko: 공무원연금 기금의 장기 전망(제5장)
    en: How long the civil-service fund would last (Chapter 5)
  kim2000_found:
    ko: 1999년의 법에서 기금은 {{ record.civil_depletion | year }}에 소진되고 수급자는 최대 {{ record.pensioners | people }}이 된다고 전망
    en: It projected depletion in {{ record.civil_depletion | year }} under the law of 1999, and at most {{ record.pensioners | people }} pensioners
  kim2000_rebuilt:
    ko: "{{ scores.kim2000.tests | num }}개 중 {{ scores.kim2000.matched_share | pct(0) }} 재현{% if scores.kim2000.has_inferred %}(추정 방식으로는 {{ scores.kim2000.matched_share_inferred | pct(0) }}){% endif %}, 오차 중앙값 {{ scores.kim2000.median_error | pct }}"
    en: "{{ scores.kim2000.matched_share | pct(0) }} of {{ scores.kim2000.tests | num }} tests match{% if scores.kim2000.has_inferred %} ({{ scores.kim2000.matched_share_inferred | pct(0) }} by the method that its tables imply){% endif %}; median error {{ scores.kim2000.median_error | pct }}"
  kim2000_followed:
    ko: 2000년의 법 개정 후 기금은 소진되지 않았고, 2024년의 수급자는 {{ since.pensioners | people }}
    en: The law changed in 2000 and the fund never ran out; there were {{ since.pensioners | people }} pensioners in 2024
  kim2011_asked:
    ko: 조기수급 감액률과 연기수급 증액률의 적정성(제7장)
    en: Whether early and deferred pensions are neutral (Chapter 7)
  kim2011_found:
    ko: 연 6%의 감액률은 중립에 가깝고, 증액률은 중립 수준(65세 남성 {{ record.neutral_rate | pct }}, 나이가 들수록 상승)에 못 미치므로 인상을 제안
    en: The 6% yearly cut was about neutral; the increase for deferral was below the neutral one ({{ record.neutral_rate | pct }} for a man of 65, and more later), and should rise
  kim2011_rebuilt:
    ko: "{{ scores.kim2011.tests | num }}개 중 {{ scores.kim2011.matched_share | pct(0) }} 재현{% if scores.kim2011.has_inferred %}(추정 방식으로는 {{ scores.kim2011.matched_share_inferred | pct(0) }}){% endif %}, 오차 중앙값 {{ scores.kim2011.median_error | pct }}"
    en: "{{ scores.kim2011.matched_share | pct(0) }} of {{ scores.kim2011.tests | num }} tests match{% if scores.kim2011.has_inferred %} ({{ scores.kim2011.matched_share_inferred | pct(0) }} by the method that its tables imply){% endif %}; median error {{ scores.kim2011.median_error | pct }}"
  kim2011_followed:
    ko: 증액률은 2012년에 제안과 같은 연 {{ law.deferral | pct }}로 인상
    en: The increase became {{ law.deferral | pct }} a year in 2012, as it had proposed
  shin2014_asked:
    ko: 은퇴 기간 전체의 소득대체율(제6장)
    en: The replacement rate over a whole retirement (Chapter 6)
  shin2014_found:
    ko: 국민·퇴직·개인연금에 20년 가입한 남성의 생애소득대체율은 2007년 법에서 {{ record.lifetime_rate | pct }}로 첫해보다 낮다고 추정
    en: Under the 2007 law, 20 years in all three pensions replaced {{ record.lifetime_rate | pct }} of a man's income over retirement, less than at first
  shin2014_rebuilt:
    ko: "{{ scores.shin2014.tests | num }}개 중 {{ scores.shin2014.matched_share | pct(0) }} 재현{% if scores.shin2014.has_inferred %}(추정 방식으로는 {{ scores.shin2014.matched_share_inferred | pct(0) }}){% endif %}, 오차 중앙값 {{ scores.shin2014.median_error | pct }}"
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
    ko: 2025년 개혁으로 국민연금 기금의 소진 전망은 {{ years_added | years }} 늦추어졌다
    en: The 2025 reform puts off the projected depletion of the National Pension's fund by {{ years_added | years }}
    note:
      ko: "{{ base.year | year }} 불변가격. 인구와 경제는 2023년 재정계산의 가정을 따른다."
      en: In won of {{ base.year | year }}. Population and economy are as in the 2023 actuarial review.
    source: [own, valuation2023, nps]
tables:
  studies:
    ko: 선행연구 4편의 질문, 결과, 재현 정도와 그 뒤의 경과
    en: The four studies, how well they rebuild, and what followed
    note:
      ko: 재현은 원문이 밝힌 방법으로 계산하여 허용 오차 안에 든 경우이고, 추정 방식은 원문의 표가 실제로 따른 것으로 보이는 방법이다. 김원섭 외의 불일치 중 상당수는 원문과 다른 모형으로 계산한 재정추계이다. 보정에 쓴 수치와 그로부터 나오는 수치, 0, 중복된 수치는 제외하였다. 허용 오차는 시험 계산 후에 정하였고 연구마다 다르므로, 재현율로 연구의 우열을 가릴 수는 없다.
      en: A test is a published figure that is not fitted, derived, zero or repeated. It matches if the study's stated method brings it within tolerance. Many of Kim et al.'s misses are projections made with another model. Tolerances were set after trial runs and differ by study, so the shares do not rank the studies.
    source: [choi1999, kim2000, kim2011, shin2014, kostat, geps, own]
  baseline:
    ko: 기준 가정
    en: The baseline
    note:
      ko: 현행법과 {{ known_year | year }} 말의 실제 기금에서 출발한다. 가입자 개인의 수명은 재정추계와 같은 코호트 사망률을 따르고, 금액은 {{ base.year | year }} 불변가격이다. 실질 금리와 임금상승률은 할인율의 대안으로도 쓴다.
      en: With today's law and the actual fund of {{ known_year | year }}. Individual results use the projection's cohort life tables, and money is in won of {{ base.year | year }}. Wage growth and the bond rate also serve as alternative discount rates.
    source: [valuation2023, own]
  then_and_now:
    ko: 원문의 수치와 재계산 결과(기준 가정이 아님)
    en: The studies' figures beside ours, not on the baseline
    note:
      ko: 열마다 법과 생명표가 다르므로 차이가 모두 개혁의 효과는 아니다. 현행법의 연도는 다른 모형으로 재정계산 전망치에서 출발한 값이다. 순한계보험료율은 40세 유배우 남성을 실질 4%로 할인한 값이다. 생애소득대체율은 20년 가입한 남성의 값으로, 현행법에서는 수급 연령이 5년 늦다.{% if changed %} 이는 기본 설정의 설명이며, 매개변수를 바꾼 장의 값은 바꾼 값을 따르고 원문의 수치는 비워 둔다.{% endif %}
      en: The columns differ in law and life table, so not all of a gap is due to reform. Today's years come from another model, and from the 2023 review's fund. Marginal rates are for a married man of 40, at a real 4%. The lifetime rate is for a man with 20 years, who claims five years later under today's law.{% if changed %} That describes the defaults; a chapter whose parameters were changed follows them, and its published figures are left empty.{% endif %}
    source: [choi1999, shin2014, own]
