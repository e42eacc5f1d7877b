- study: choi1999
  kind: departure
  where: {ko: 표 VI-1부터 표 VI-5까지, en: Tables VI-1 to VI-5}
  major:
    ko: >-
      소득이 1원 늘 때 더 내는 보험료에서 더 받는 연금의 가치를 뺀 값(순한계보험료율)의 표는 아내가 받을 유족연금을
      {{ f.num(100 * evidence.widow_uplift_low) }}~{{ f.pct(evidence.widow_uplift_high, 0) }} 크게 평가한 것으로 보인다.
      40세 유배우 남성의 값은 표에 소득의 {{ f.num(cell("VI-1", "discount_4_age_40", "married_man").published, 2) }}%로 실려 있으나,
      원문의 산식으로 계산하면 {{ f.pct(evidence.formula_rate_at_40, 1) }}이다.
    en: >-
      Its tables of the contribution on extra pay, net of the pension that it buys, appear to overvalue
      the widow's pension by {{ f.pct(evidence.widow_uplift_low, 0) }} to {{ f.pct(evidence.widow_uplift_high, 0) }}.
      For a married man of 40 they give {{ f.num(cell("VI-1", "discount_4_age_40", "married_man").published, 2) }}% of the extra pay,
      where the study's own formula gives {{ f.pct(evidence.formula_rate_at_40, 1) }}.
  ko: >-
    유배우 남성의 값은 남편의 사망확률로 산식의 $p_j - p_{j+1}$ 대신 그 나이의 사망률 $q_j$를 써야 재현된다.
    40세부터 더한 사망률은 1이 아니라 {{ f.num(evidence.death_weights_total, 1) }}이 되어, 유족연금의 가치가
    {{ f.num(100 * evidence.widow_uplift_low) }}~{{ f.pct(evidence.widow_uplift_high, 0) }} 커진다. 할인율 4%에서 40세의 값은
    원문이 {{ f.num(cell("VI-1", "discount_4_age_40", "married_man").published, 2) }}%,
    원문 산식으로는 {{ f.pct(evidence.formula_rate_at_40, 1) }}이고, 음수가 되는 나이는
    {{ f.age(evidence.negative_from_as_published) }}가 아니라 {{ f.age(evidence.negative_from_formula) }}이다.
    이 보고서는 산식을 기본으로 삼고 두 결과를 함께 보인다.
  en: >-
    A married man's rates come out only if the chance of his death is the death rate $q_j$, where the
    formula has $p_j - p_{j+1}$. From 40 those rates add up to {{ f.num(evidence.death_weights_total, 1) }},
    not one, and the widow's pension gains {{ f.pct(evidence.widow_uplift_low, 0) }} to
    {{ f.pct(evidence.widow_uplift_high, 0) }} in value. At 40 and a discount rate of 4% the study prints
    {{ f.num(cell("VI-1", "discount_4_age_40", "married_man").published, 2) }}% and the formula gives
    {{ f.pct(evidence.formula_rate_at_40, 1) }}. The rate turns negative at
    {{ f.age(evidence.negative_from_formula) }}, not {{ f.age(evidence.negative_from_as_published) }}.
    This report uses the formula by default and shows both.
- study: choi1999
  kind: convention
  where: {ko: 표 VI-1부터 표 VI-5까지, en: Tables VI-1 to VI-5}
  ko: >-
    표는 $j$세의 연금에 $j+1$세까지의 생존확률을 곱한 것으로 보인다. 할인율 4%에서 40세 독신 남성의 값은
    원문이 {{ f.num(cell("VI-1", "discount_4_age_40", "single_man").published, 2) }}%,
    이 방식으로 {{ f.num(cell("VI-1", "discount_4_age_40", "single_man").inferred, 2) }}%,
    원문 산식으로는 {{ f.pct(evidence.formula_single_rate_at_40, 1) }}이다.
  en: >-
    The tables appear to weight a payment at age $j$ by survival to $j+1$. For a single man of 40, at a
    discount rate of 4%, the study prints {{ f.num(cell("VI-1", "discount_4_age_40", "single_man").published, 2) }}%,
    this convention gives {{ f.num(cell("VI-1", "discount_4_age_40", "single_man").inferred, 2) }}% and the
    formula {{ f.pct(evidence.formula_single_rate_at_40, 1) }}.
- study: choi1999
  kind: misprint
  one_character: true
  where: {ko: 제VI장 제2절의 일시금 산식, en: "Chapter VI, section 2, the lump sum"}
  ko: >-
    일시금과 퇴직수당의 합 70.5개월분을 풀어 쓴 식에서 (30−25)는 (30−5)의 오기로 보인다. 같은 장의 급여산식도
    5년을 빼며, 표는 70.5로 계산되어 있다. 30세의 값은 원문이
    {{ f.num(cell("VI-3", "lump_sum_age_30", "married_man").published, 2) }}%, 재계산이
    {{ f.num(cell("VI-3", "lump_sum_age_30", "married_man").computed, 2) }}%이다.
  en: >-
    In the working for the 70.5 months of lump sum and allowance, (30−25) appears to stand for (30−5).
    The chapter's own benefit formula deducts five years, and the tables use 70.5: the rate at 30 is
    {{ f.num(cell("VI-3", "lump_sum_age_30", "married_man").published, 2) }}% in the study and
    {{ f.num(cell("VI-3", "lump_sum_age_30", "married_man").computed, 2) }}% as rebuilt.
- study: choi1999
  kind: misprint
  where: {ko: 표 VI-2의 해설, en: The text on table VI-2}
  ko: >-
    본문은 독신 남성이 55세부터 받을 때 순한계보험료율이 낮아지는 것을 급여의 가치가 줄기 때문이라고 설명하는데,
    방향이 바뀐 것으로 보인다. 30세의 값이 {{ f.num(cell("VI-2", "30", "single_man_60").published, 2) }}%에서
    {{ f.num(cell("VI-2", "30", "single_man_55").published, 2) }}%로 낮아진다는 것은 급여의 가치가 커진다는 뜻이다.
  en: >-
    The text puts a single man's lower rate on claiming at 55 down to a fall in the value of his
    benefits, which seems to have the direction reversed. A rate at 30 that drops from
    {{ f.num(cell("VI-2", "30", "single_man_60").published, 2) }}% to
    {{ f.num(cell("VI-2", "30", "single_man_55").published, 2) }}% means that his benefits are worth more.
