- study: valuation2023
  kind: own_assumption
  where: {ko: 모형의 보정, en: What is fitted}
  ko: >-
    재정계산의 모형과 연령별 가입 자료는 쓰지 못하였다. 가입률과 수급률은 공표된 가입자·수급자 수에, 금액 수준은 2023년의
    보험료 수입과 지출에, 국제이동의 연령 분포는 기준안과 저위 인구 시나리오의 인구에 맞추어 보정하였다. 가입기간 인정
    비율({{ f.pct(evidence.counted_service) }})과 1999년 납부자 비율({{ f.pct(evidence.paying_share_1999) }})은 기준안의
    총지출에 맞추었다. 보정한 값은 모두 {{ f.num(evidence.fitted_numbers) }}개이며, 그 밖의 시나리오와 필요보험료율, 2025년
    개혁은 보정에 쓰지 않았다.
  en: >-
    We had neither the review's model nor its members by age. Coverage is set by its members and pensioners, the level of
    money by its contributions and expenditure in 2023, and the ages of migrants by its baseline and low-population case. Two
    constants are fitted to its baseline expenditure: the share of paid service that counts
    ({{ f.pct(evidence.counted_service) }}) and the share of members who paid in 1999
    ({{ f.pct(evidence.paying_share_1999) }}). That makes {{ f.num(evidence.fitted_numbers) }} numbers. Nothing is fitted to
    its other cases, its required rates or the 2025 reform.
- study: valuation2023
  kind: own_gap
  where: {ko: 초저출산 시나리오, en: The ultra-low fertility case}
  ko: >-
    2060년의 노년부양비는 재정계산에서 {{ f.num(cell("cases", "ultra_low_fertility", "old_age_ratio_2060").published, 1) }}%,
    모형에서 {{ f.num(cell("cases", "ultra_low_fertility", "old_age_ratio_2060").computed, 1) }}%이고, 비용률도 그만큼 덜
    오른다. 2023~2030년의 경로가 공표되지 않아 직선으로 이었고 기준안과 같은 2023년 인구에서 출발한 것이 원인으로 보인다.
  en: >-
    The old-age ratio of 2060 is {{ f.num(cell("cases", "ultra_low_fertility", "old_age_ratio_2060").published, 1) }}% in the
    review and {{ f.num(cell("cases", "ultra_low_fertility", "old_age_ratio_2060").computed, 1) }}% here, so the cost rate
    rises by less. The likely cause is that the path from 2023 to 2030 is not published: we draw a straight line, and start
    from the baseline's population.
- study: valuation2023
  kind: own_assumption
  where: {ko: GDP 대비 급여, en: Benefits as % of GDP}
  ko: >-
    재정계산의 명목 GDP는 공표된 실질성장률과 물가상승률의 합보다 느리게 늘어나는 것으로 보여, 그 차이를 보정하였다.
    보정한 뒤 2093년의 GDP 대비 급여는 재정계산 {{ f.num(cell("people", "2093", "benefits_to_gdp").published, 1) }}%, 모형
    {{ f.num(cell("people", "2093", "benefits_to_gdp").computed, 1) }}%이다.
  en: >-
    The review's nominal GDP appears to grow more slowly than its real growth and inflation together, and we fit that gap.
    Benefits in 2093 are then {{ f.num(cell("people", "2093", "benefits_to_gdp").published, 1) }}% of GDP in the review and
    {{ f.num(cell("people", "2093", "benefits_to_gdp").computed, 1) }}% here.
- study: kim2011
  kind: convention
  where: {ko: 표 13과 14, en: Tables 13 and 14}
  ko: >-
    원문은 조기노령연금의 신규 신청률을 낮추었으나 그 수준은 싣지 않았다. 2078년 노령연금 지출 중 조기노령연금은 원문에서
    {{ f.pct(evidence.study_early_share, 0) }}인데, 2009년 신청률로는 {{ f.pct(evidence.model_early_share, 0) }}에 그친다.
    그래서 코호트의 {{ f.pct(evidence.pool_share, 0) }}만 조기수급이 가능하고 그 연간 신청률이 2009년 수준에서
    {{ f.year(evidence.pool_reached_in) }}까지 {{ f.pct(evidence.pool_rate, 0) }}로 오른다고 보았다. 세 값은 이 비중과 표 13의 70% 열에
    맞추어 보정하였다. 신청률 유지 대비 지출 비율은 표 14의 2030년과 2040년을 빼고 재현되나, 표 13의 50% 열은 보정한 열과 밀접하여 검증력이 약하다.
    그 밖에 재현되지 않은 칸은 2008년 추계에 기초한 원문의 금액과, 모형이 계산하지 않는 2023년 이전의 값이다.
    금액 {{ f.num(evidence.near_amounts) }}개는 허용 오차 안에 들지만, 2023년부터 원문의 임금상승률을 적용하면 원문보다
    {{ f.pct(evidence.least_gap, 0) }}에서 {{ f.pct(evidence.most_gap, 0) }} 높아지므로 우연으로 보고 재현으로 세지 않았다.
    재정 전망에는 이 보정을 쓰지 않았다.
  en: >-
    The study cut the rate of new early claims, but does not print its level. Early pensions are
    {{ f.pct(evidence.study_early_share, 0) }} of its old-age spending in 2078, where the rates of 2009 give
    {{ f.pct(evidence.model_early_share, 0) }}. So we let only {{ f.pct(evidence.pool_share, 0) }} of a cohort claim early, at a yearly
    rate that rises from that of 2009 to {{ f.pct(evidence.pool_rate, 0) }} by {{ f.year(evidence.pool_reached_in) }}. The three numbers
    are fitted to that share and to table 13's 70% column. The other ratios to unchanged spending then match, but for 2030 and 2040 in table 14; table 13's
    50% column is a weak test, as it is close kin to the fitted one. The remaining misses are amounts, which the study took from
    a projection of 2008, and years before our model starts in 2023. Of the amounts, {{ f.num(evidence.near_amounts) }} fall within tolerance,
    but are {{ f.pct(evidence.least_gap, 0) }} to {{ f.pct(evidence.most_gap, 0) }} too high on the study's own wage growth from 2023, so we put them
    down to chance and count none as a match. The outlook itself does not use this fit.
