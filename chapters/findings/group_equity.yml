- study: choi1999
  kind: convention
  where: {ko: "표 V-1, V-2, V-3", en: Tables V-1 to V-3}
  ko: >-
    현금흐름을 연 단위로 잡고, 연금액을 마지막 납부 연도의 임금 수준에서 정하여 실질 금액을 유지하며,
    지역가입자의 보험료율을 매년 1월에 올리면 세 표가 재현된다. 사업장가입자의 급여 현재가치는
    원문이 {{ f.num(cell("V-1", "workplace", "benefits_pv").published) }}만 원,
    재계산이 {{ f.num(cell("V-1", "workplace", "benefits_pv").computed) }}만 원이다.
  en: >-
    The three tables come out with yearly flows, a pension set at the wage level of the last year
    of contributions and level in real terms after it, and a rate for the individually insured that rises each January.
    The employee's benefits are {{ f.num(cell("V-1", "workplace", "benefits_pv").published) }}
    in print and {{ f.num(cell("V-1", "workplace", "benefits_pv").computed) }} as rebuilt, in
    units of 10,000 won.
- study: choi1999
  kind: convention
  where: {ko: 표 V-4, en: Table V-4}
  ko: >-
    1998년 가입자의 수익비는 {{ f.num(cell("V-4", "1998", "benefit_ratio").published, 2) }}로 제시되어 있다.
    본문대로 1998년 한 해에 옛 산식을 적용하면 {{ f.num(cell("V-4", "1998", "benefit_ratio").computed, 3) }},
    전 기간에 새 산식을 적용하면 {{ f.num(evidence.ratio_1998_new_formula, 3) }}이므로 후자를 쓴 것으로 보인다.
    이 보고서는 본문의 설명을 따른다.
  en: >-
    The ratio for entry in 1998 is printed as {{ f.num(cell("V-4", "1998", "benefit_ratio").published, 2) }}.
    It is {{ f.num(cell("V-4", "1998", "benefit_ratio").computed, 3) }} with 1998 under the older formula,
    as the text describes, and {{ f.num(evidence.ratio_1998_new_formula, 3) }} with every year under the
    newer one, which the table seems to have used. This report follows the text.
- study: choi1999
  kind: scope
  where: {ko: 제V장의 하향 신고, en: "Chapter V, under-declared income"}
  ko: >-
    원문은 소득을 낮추어 신고하면 보험료보다 급여가 더 많이 줄어 장기적으로 재정에 도움이 된다고 본다. 표 V-2가 이를 뒷받침하며,
    1988년 가입자의 순이전액은 고소득층 {{ f.num(cell("V-2", "high_income", "net_benefit").published) }}만 원,
    저소득층 {{ f.num(cell("V-2", "low_income", "net_benefit").published) }}만 원이다.
    1999년에 가입한 지역가입자에게 이 결론이 성립하려면 A값의 하락까지 반영하여야 한다. A값이 그대로이면 순이전액은 평균소득을 신고할 때
    {{ f.num(cell("V-3", "national_pension", "net_benefit").published) }}만 원(표 V-3),
    그보다 낮게 신고할 때 {{ f.num(cell("V-1", "regional", "net_benefit").published) }}만 원(표 V-1)이다.
  en: >-
    The study holds that under-declaring helps the scheme's finances in the long run, as it cuts benefits by more than contributions.
    Table V-2 supports this: for entry in 1988 the net transfer is {{ f.won(cell("V-2", "high_income", "net_benefit").published * 1e4) }} on a high income
    and {{ f.won(cell("V-2", "low_income", "net_benefit").published * 1e4) }} on a low one.
    For the individually insured who join in 1999, the conclusion needs the fall in A as well. With A fixed, their net transfer is
    {{ f.won(cell("V-3", "national_pension", "net_benefit").published * 1e4) }} on declaring the average income (Table V-3)
    and {{ f.won(cell("V-1", "regional", "net_benefit").published * 1e4) }} on declaring less (Table V-1).
