- study: shin2014
  kind: misprint
  where: {ko: 표 3.7, en: Table 3.7}
  ko: >-
    개인연금 보험료율 두 개가 서로 바뀌어 실린 것으로 보인다. 기대여명 기준 여성은
    {{ f.num(cell("3.7", "mean individual", "female rate").published, 1) }}%, 95백분위 남성은
    {{ f.num(cell("3.7", "95% individual", "male rate").published, 1) }}%로 되어 있으나, 같은 표의 기간 소득대체율을 얻으려면 각각
    {{ f.num(cell("3.7", "mean individual", "female rate").computed, 1) }}%와
    {{ f.num(cell("3.7", "95% individual", "male rate").computed, 1) }}%가 필요하다. 두 합계도 그만큼 달라진다.
  en: >-
    Two contribution rates for the personal pension appear to have changed places. The table gives
    {{ f.num(cell("3.7", "mean individual", "female rate").published, 1) }}% for women at mean survival and
    {{ f.num(cell("3.7", "95% individual", "male rate").published, 1) }}% for men at 95%, while its own period rates need
    {{ f.num(cell("3.7", "mean individual", "female rate").computed, 1) }}% and
    {{ f.num(cell("3.7", "95% individual", "male rate").computed, 1) }}%. The two totals move with them.
- study: shin2014
  kind: departure
  where: {ko: 표 3.8~3.10, en: Tables 3.8–3.10}
  ko: >-
    합계의 표준편차는 세 연금의 표준편차를 더한 값이다. 기본 가정인 할인율 3%와 그 이상에서는 직접 구한 값과 거의 같다. 그러나 할인율이 물가상승률보다 낮으면 오래 살수록 국민연금의 수준은 오르고
    사적연금의 수준은 내리므로 둘이 상쇄된다. 단순 합산은 역추정 산식으로 두었다. 할인율 2%에서 20년 가입 남성의 표준편차는
    {{ f.num(cell("3.9", "20 total", "male 2% sd").published, 1) }}%p로 실려 있으나 합계에서 직접 구하면 {{ f.pp(evidence.true_sd) }}이다.
  en: >-
    The total's standard deviation is the sum of the three pillars', which we score as the inferred method. At the base discount rate of 3% and above, that makes almost no difference.
    With a discount rate below inflation, however, a longer life raises the
    National Pension's level and lowers the others', so they offset. For a man with 20 years at 2%, the table has
    {{ f.num(cell("3.9", "20 total", "male 2% sd").published, 1) }} points, and the total's own deviation is {{ f.pp(evidence.true_sd) }}.
- study: shin2014
  kind: departure
  where: {ko: 표 3.6, en: Table 3.6}
  ko: >-
    생존기간의 분위수는 재계산 값과 최대 {{ f.years(evidence.quantile_gap, 1) }} 다르다. 정수 부분은 모두 같고, 소수 부분을 1에서 빼면
    {{ evidence.quantiles }}개 중 {{ evidence.quantiles_mirrored }}개가 0.1년 안에서 맞는다. 두 연령 사이를 보간할 때 가중치가 뒤바뀐 것으로 보인다.
    기간 소득대체율은 정수 부분만 쓰므로 영향이 없다.
  en: >-
    The survival quantiles differ from the rebuilt ones by up to {{ f.years(evidence.quantile_gap, 1) }}. Their whole years all agree, and taking
    the fraction from one brings {{ evidence.quantiles_mirrored }} of the {{ evidence.quantiles }} within 0.1 years, which suggests interpolation weights
    in reverse order. The period rates use whole years and are unaffected.
- study: shin2014
  kind: misprint
  where: {ko: 3.2절과 4절, en: Sections 3.2 and 4}
  ko: >-
    본문은 국민연금과 퇴직연금에만 40년 가입한 여성의 생애소득대체율을 64.3%라고 한다. 표 3.8의 두 값을 더하면
    {{ f.pct(evidence.women_compulsory) }}이고, {{ f.pct(evidence.women_with_individual) }}는 국민연금에 개인연금을 더한 값이다.
  en: >-
    The text gives 64.3% for a woman with 40 years in the National Pension and the occupational pension alone. Those two come to
    {{ f.pct(evidence.women_compulsory) }}; it is the National Pension and the personal pension that make {{ f.pct(evidence.women_with_individual) }}.
- study: shin2014
  kind: departure
  where: {ko: 식 (2.4)와 (3.3), en: Equations (2.4) and (3.3)}
  ko: >-
    식 (3.3)은 사적연금 보험료에 납입한 다음 해부터 수익을 붙이고, 식 (2.4)는 만 k년을 생존한 사람에게 연금을 k번 지급한다. 본문에도 이와 다른 설명은 없다.
    그러나 표는 납입한 해의 수익과 사망하는 해의 연금을 포함해야 재현되므로, 이를 역추정 산식으로 두었다.
    20년 가입 남성의 생애소득대체율은 원문의 방법으로 {{ f.num(cell("3.8", "20 total", "male").computed, 1) }}%,
    역추정 산식으로는 원문과 같은 {{ f.num(cell("3.8", "20 total", "male").inferred, 1) }}%이다.
  en: >-
    Equation (3.3) gives a private contribution no return until the year after it is paid, and (2.4) gives k payments to someone who lives
    k whole years. The text says nothing else. But the tables need a return in the year of payment and the pension of the year of death,
    which is the inferred method. A man's lifetime rate after 20 years is {{ f.num(cell("3.8", "20 total", "male").computed, 1) }}% by the
    stated method and {{ f.num(cell("3.8", "20 total", "male").inferred, 1) }}%, as published, by the inferred one.
- study: shin2014
  kind: misprint
  one_character: true
  where: {ko: 식 (3.4), en: Equation (3.4)}
  ko: >-
    지수 t+1은 첫 국민연금에 2년치 물가상승분을 붙인다. 본문은 첫해의 급여에 물가 조정이 반영되지 않는다고 하므로 t−1로 읽었다.
  en: >-
    The exponent t+1 would add two years' inflation to the first National Pension payment. The text says that the first year's
    pension reflects no price adjustment, so we read t−1.
- study: shin2014
  kind: misprint
  where: {ko: 식 (3.3), en: Equation (3.3)}
  ko: >-
    이미 t 시점의 소득으로 정의한 값에 임금상승률을 다시 곱하는데, 본문의 소득 가정과 식 (3.1)에 따라 한 번만 반영하였다.
  en: >-
    It applies wage growth to what it has already defined as the income of year t; we apply it once, as the text and equation (3.1) do.
- study: shin2014
  kind: convention
  where: {ko: 식 (3.5)와 표 3.8~3.10, en: Equation (3.5) and Tables 3.8–3.10}
  ko: >-
    원문은 현행 급여산식을 쓴다고 밝히고, 비례상수는 소득대체율이 40%일 때의 값 1.2만 제시한다. 2014년 가입자에게는 40%에 이르기 전의 가입기간이
    있으므로 법에 정한 연도별 값을 적용하였으며, 표도 이와 맞는다. 표준편차는 산식이 없어 연금을 한 번 이상 받는 사람을 대상으로 구하였다.
  en: >-
    The study says that it uses the benefit formula in force, and gives the constant only as 1.2 "at a replacement rate of 40%". An entrant
    of 2014 serves years before the rate falls to 40%, so we take the law's constant for each year, as the tables do. It gives no formula
    for a rate's standard deviation, which we take among those who draw at least one payment.
- study: shin2014
  kind: convention
  where: {ko: 표 3.1과 3.4, en: Tables 3.1 and 3.4}
  ko: >-
    가입은 59세에 끝나므로 40년 가입자는 20세에 시작하는데, 소득지수는 25세부터만 실려 있다. 20~24세 지수를 남성
    {{ f.num(evidence.young_male, 2) }}, 여성 {{ f.num(evidence.young_female, 2) }}로 두면 역추정 산식에서 표 3.4의 40년 합계가 나온다.
  en: >-
    Careers end at 59, so one of 40 years starts at 20, but the income index is printed from 25. An index at 20–24 of
    {{ f.num(evidence.young_male, 2) }} for men and {{ f.num(evidence.young_female, 2) }} for women gives the 40-year totals of table 3.4 by the inferred method.
