- study: kim2011
  kind: convention
  where: {ko: "표 11, 12", en: "Tables 11 and 12"}
  ko: >-
    원문은 표 9의 임금상승률로 할인한다고 밝히지만 청구 연도는 적지 않았다. 표 12의 비율은 20년 가입이 끝나는 해부터의 경로로 재현된다.
    표 11은 65세에 수급을 시작하는 첫해인 {{ f.year(evidence.claim_year) }}부터의 경로로 {{ f.pp(evidence.worst_gap_on_path, 2) }} 이내에서 재현되고,
    {{ f.year(evidence.written_in) }}부터의 경로로는 {{ f.pp(evidence.worst_gap_when_written) }}까지 어긋난다. 이 연도는 시산 후에 골랐다.
    수치 하나에서 역산한 단일 실질할인율은 표 11이 {{ f.pct(evidence.rate_11) }}, 표 12가 {{ f.pct(evidence.rate_12) }}이다.
  en: >-
    The study discounts at the wage growth of its Table 9, but dates no claim. The ratios of Table 12 come out on the path from the
    end of its 20-year career. Table 11 comes within {{ f.pp(evidence.worst_gap_on_path, 2) }} on the path from {{ f.year(evidence.claim_year) }},
    the first year of pensions at 65, and misses by up to {{ f.pp(evidence.worst_gap_when_written) }} from {{ f.year(evidence.written_in) }};
    we chose the year after trial runs. The level real rates, each fitted to one figure, are {{ f.pct(evidence.rate_11) }} for Table 11 and
    {{ f.pct(evidence.rate_12) }} for Table 12.
- study: kim2011
  kind: convention
  where: {ko: 표 5, en: Table 5}
  ko: >-
    소득은 등급으로만 제시되고 A값과 할인율은 없다. 매년 초 지급과 물가상승률 {{ f.pct(evidence.cpi_5, 0) }}를 가정하고 명목 할인율
    {{ f.pct(evidence.early_rate_5) }}({{ f.year(evidence.late_rate_from_5) }}부터 {{ f.pct(evidence.late_rate_5) }})와 A값과 B값의 합 {{ f.won(evidence.level_5) }}을
    보정하면 여덟 금액이 모두 {{ f.pct(evidence.worst_gap_5, 2) }} 이내로 맞는다. {{ f.num(evidence.variants_5) }}가지 방식을 시험하였고, 보정한 세 값을 뺀 다섯 금액만 검증으로 센다.
  en: >-
    It gives income only as a grade, and neither A nor a discount rate. With payment at the start of each year and inflation of {{ f.pct(evidence.cpi_5, 0) }},
    all eight amounts come within {{ f.pct(evidence.worst_gap_5, 2) }} at a fitted A + B of {{ f.won(evidence.level_5) }} and fitted nominal rates of
    {{ f.pct(evidence.early_rate_5) }} and, from {{ f.year(evidence.late_rate_from_5) }}, {{ f.pct(evidence.late_rate_5) }}. We tried {{ f.num(evidence.variants_5) }} variants,
    and with three numbers fitted count only five amounts as tests.
- study: kim2011
  kind: convention
  where: {ko: 표 3, en: Table 3}
  ko: >-
    2008년 재정계산에서 인용한 수익비로, 가정이 실려 있지 않다. 30세에 가입한 유배우 남성을 2008년 생명표와 임금상승률로 평가하면 30년
    가입은 {{ f.pct(evidence.long_career_gap_3, 0) }} 이내로 맞고, 10년 가입은 최대 {{ f.pct(evidence.worst_gap_3, 0) }} 높다. 유족연금을 빼면 가입기간에 따른
    차이는 대부분 없어지나 평균 {{ f.pct(evidence.single_man_gap_3, 0) }} 낮다.
    59세에 가입을 마치고 유족연금 없이 {{ f.years(evidence.years_drawn_3) }}을 받는다고 보면 {{ f.num(evidence.inferred_matches_3) }}개가 맞지만,
    {{ f.num(evidence.variants_3) }}가지 방식을 시험하여 고른 것이므로 역추정 산식으로만 싣는다.
  en: >-
    These benefit–cost ratios are quoted from the 2008 actuarial review, without its assumptions. A married man who joins at 30, on the
    2008 life table and discounted at wage growth, comes within {{ f.pct(evidence.long_career_gap_3, 0) }} for 30 years of service, but is up to
    {{ f.pct(evidence.worst_gap_3, 0) }} too high for ten. Without a survivor's pension the gap varies little with service, and the ratios are
    {{ f.pct(evidence.single_man_gap_3, 0) }} too low on average. Careers that end at 59, with {{ f.years(evidence.years_drawn_3) }} of pension
    and no survivor, match {{ f.num(evidence.inferred_matches_3) }} cells; as we chose that among {{ f.num(evidence.variants_3) }} variants, it stands only as the inferred method.
- study: kim2011
  kind: misprint
  where: {ko: 표 11의 산식, en: The formula for Table 11}
  ko: >-
    원문의 식은 늦게 시작하는 연금을 기다리는 기간만큼 할인하지 않는다. 기대여명만큼의 두 확정연금을 그 할인 없이 비교하면 65세
    남성의 증액률은 {{ f.pct(evidence.undiscounted_wait) }}이고, 1년을 할인하면 표의 {{ f.pct(evidence.rise_from_65) }}가 나온다.
    두 연금의 현재가치를 같게 한다는 본문의 정의가 표와 맞으므로, 식의 누락으로 보고 그 정의대로 대조하였다.
  en: >-
    The printed formula does not discount the later pension for the wait. Comparing the two annuities without
    that discount gives a man of 65 a rise of {{ f.pct(evidence.undiscounted_wait) }}; with it, the table's
    {{ f.pct(evidence.rise_from_65) }}. The text's definition, that the two present values be equal, agrees with the table, so we score
    that and take the formula for a slip.
- study: kim2011
  kind: departure
  where: {ko: 표 11과 그 해설, en: Table 11 and its discussion}
  ko: >-
    남성의 64세 값 {{ f.pct(evidence.printed_at_64) }}는 64세에서 65세로 미룰 때의 증액률인데 본문은 이를 감액률로
    읽는다. 65세의 연금에 대한 감액률로는 {{ f.pct(evidence.cut_to_64) }}이다. 이 보고서는 둘을 함께 싣는다.
  en: >-
    Men's {{ f.pct(evidence.printed_at_64) }} at 64 is the rise from 64 to 65, which the text reads as a
    reduction. As a cut in the pension due at 65 it is {{ f.pct(evidence.cut_to_64) }}. This report shows both.
  major:
    ko: >-
      원문은 국민연금을 1년 일찍 받는 남성의 중립 감액률을 {{ f.pct(evidence.printed_at_64) }}로 제시하였으나, 원문의 방식으로 다시 계산하면 이 값은 1년 늦출 때의 증액률이고
      감액률은 {{ f.pct(evidence.cut_to_64) }}이다. 감액률을 더 높이기 어렵다는 결론은 달라지지 않는다.
    en: >-
      The study gives {{ f.pct(evidence.printed_at_64) }} as the neutral reduction for a man who claims the National Pension a year early. By its own method we obtain that as the increase
      for a year's wait, and {{ f.pct(evidence.cut_to_64) }} as the reduction. Its conclusion, that the reduction should not be deepened, stands.
- study: kim2011
  kind: own_assumption
  where: {ko: 표 11, en: Table 11}
  ko: >-
    기대여명만큼의 확정연금은 기다리는 동안의 사망을 반영하지 않는다. 65세 남성의 중립 증액률은 원문의 방법으로
    {{ f.pct(evidence.rise_from_65) }}, 2008년 유엔 생명표의 종신연금으로는 {{ f.pct(evidence.annuity_rise_from_65) }}이다.
    70세의 값은 71세의 기대여명이 실려 있지 않아 불일치로 두었으나, 유엔 생명표로 기대여명을 한 살 이으면 남성은
    {{ f.pct(evidence.rise_from_70) }}가 나온다(원문 {{ f.num(cell("11", "70", "male").published, 1) }}%).
  en: >-
    An annuity for the expected lifetime leaves out death during the wait. For a man of 65 the neutral rise is
    {{ f.pct(evidence.rise_from_65) }} by the study's method and {{ f.pct(evidence.annuity_rise_from_65) }} from
    life annuities on the UN table for 2008. Age 70 counts as differing, as no expectancy is printed for 71;
    extending it along the UN table gives {{ f.pct(evidence.rise_from_70) }} for men, against
    {{ f.num(cell("11", "70", "male").published, 1) }}% in print.
- study: kim2011
  kind: departure
  where: {ko: 표 12, en: Table 12}
  ko: >-
    재직자노령연금은 감액 전 연금의 {{ f.num(cell("12", "working", "to_full").published, 1) }}%로 제시되어 있으나, 본문(III.2절)의
    50~90% 지급률로는 {{ f.num(cell("12", "working", "to_full").computed, 1) }}%이다. 같은 지급률로 표 5는 재현된다.
    표 12의 주석은 이를 감액률이라 하고 연기의 기준 연령도 62세로 적고 있어 다른 사례일 수 있으나, 차이의 원인은 찾지 못하였다. 이 행을 분모로 한 비율도 함께 어긋난다.
  en: >-
    The working pensioner has {{ f.num(cell("12", "working", "to_full").published, 1) }}% of the full pension in print, but
    {{ f.num(cell("12", "working", "to_full").computed, 1) }}% on the payments of 50–90% in section III.2, which do reproduce
    Table 5. The table's note calls them reductions, and dates deferral from 62, so it may mean another case. The cause was not found. The ratios to that row differ with it.
- study: kim2011
  kind: misprint
  where: {ko: 각주 6, en: Note 6}
  ko: >-
    62세부터 지급률이 해마다 {{ f.pp(evidence.proposed_step) }}씩 오른다고 하지만, 원문의 63세와 64세의 차이는
    {{ f.pp(evidence.proposed_last_step) }}이다. 이 보고서는 원문의 지급률을 그대로 쓴다.
  en: >-
    The proposed pension is said to rise by {{ f.pp(evidence.proposed_step) }} a year from 62, but the printed
    step from 63 to 64 is {{ f.pp(evidence.proposed_last_step) }}. This report uses the printed schedule.
- study: kim2011
  kind: misprint
  where: {ko: 표 2, en: Table 2}
  one_character: true
  ko: >-
    2009년 조기수급자의 비중이 8.8%로 제시되어 있으나, 같은 행의 177,773명과 2,149,168명으로는
    {{ f.pct(177773 / 2149168) }}이다.
  en: >-
    Early pensioners are 8.8% of the total for 2009 in print, but the same row's 177,773 out of 2,149,168
    is {{ f.pct(177773 / 2149168) }}.
