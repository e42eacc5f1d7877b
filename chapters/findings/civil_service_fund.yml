- study: kim2000
  kind: departure
  where: {ko: 원문 표 4.1의 지출, en: "Table 4.1, expenditure"}
  ko: >-
    3.4절의 산식으로 계산한 지출은 원문 수치보다 {{ f.num(100 * evidence.least_gap, 1) }}~{{ f.pct(evidence.most_gap) }} 많다.
    재직기간이나 보수를 달리 보는 세 가지 수정 중 어느 것으로도 차이가
    {{ f.pct(evidence.inferred_gap) }} 이내로 줄어들어 원인을 하나로 가릴 수 없다.
    원문 산식에 따른 2001년 말의 누적 적자는 원문 수치의 {{ f.num(cell("4.1", "2001", "fund").computed / cell("4.1", "2001", "fund").published, 1) }}배이다.
  en: >-
    Expenditure by the formulas of section 3.4 is {{ f.num(100 * evidence.least_gap, 1) }}–{{ f.pct(evidence.most_gap) }} above the table.
    Each of three single changes to service or pay brings it within {{ f.pct(evidence.inferred_gap) }}, and none can be preferred.
    By the stated formulas the shortfall of 2001 is {{ f.num(cell("4.1", "2001", "fund").computed / cell("4.1", "2001", "fund").published, 1) }} times the study's.
- study: kim2000
  kind: misprint
  where: {ko: 4.2절, en: Section 4.2}
  ko: >-
    본문의 연간 수입 2천억 원과 지출 4천억 원은 표 4.1의 10분의 1이다. 표의 1999년 수입은
    {{ f.won(cell("4.1", "1999", "income").published * 1e8) }}이고 재계산 값도 {{ f.won(cell("4.1", "1999", "income").computed * 1e8) }}이므로 표가 맞다.
  en: >-
    The text's yearly income of 200 billion won and expenditure of 400 billion are a tenth of those in table 4.1. The table is right: it has
    {{ f.won(cell("4.1", "1999", "income").published * 1e8) }} of income in 1999, and the model too gives {{ f.won(cell("4.1", "1999", "income").computed * 1e8) }}.
- study: kim2000
  kind: departure
  where: {ko: 원문 표 2.2와 3.4.1절, en: Table 2.2 and section 3.4.1}
  ko: >-
    퇴직연금공제일시금의 산식이 둘이다. 3.4.1절은 가산 연수에서 5년을 빼고 표 2.2는 빼지 않는다. 재현에는 3.4.1절을 썼다.
    표 2.2를 따르면 지출이 최대 {{ f.pct(evidence.statutory_effect) }} 늘어난다.
  en: >-
    The part lump sum has two formulas: section 3.4.1 takes five years off before the yearly rise, and table 2.2 does not. The model follows the section.
    The table's formula would add at most {{ f.pct(evidence.statutory_effect) }} to expenditure.
- study: kim2000
  kind: convention
  where: {ko: 원문 표 4.1의 운용수익, en: "Table 4.1, investment income"}
  ko: >-
    운용수익은 연초 기금에 붙고, 기금이 음수가 된 뒤에는 같은 비율의 이자 비용이 된다. 표에서 역산한 수익률은 이자율의
    {{ f.num(evidence.printed_return_multiple, 3) }}배로, 표 3.7에서 나오는 {{ f.num(evidence.return_multiple, 3) }}배를 반올림한 것으로 보인다. 1998년의
    {{ f.won(evidence.first_interest) }}은 그해 이자율로 구한 {{ f.won(evidence.stated_first_interest) }}과 달라 입력값으로 삼았다. 원문은 1998년의 실적을 일부 썼다고 밝히고 있다.
  en: >-
    Interest is earned on the opening fund, and paid at the same rate once that is negative. The table implies a return of
    {{ f.num(evidence.printed_return_multiple, 3) }} times the interest rate, which looks like table 3.7's {{ f.num(evidence.return_multiple, 3) }} rounded. The
    {{ f.won(evidence.first_interest) }} of 1998 is not the {{ f.won(evidence.stated_first_interest) }} that the year's rate gives, and is taken as an input; the study says that it used some outturns of 1998.
- study: kim2000
  kind: convention
  where: {ko: 원문 표 4.1의 수입, en: "Table 4.1, income"}
  ko: >-
    본문대로 33년 이상 재직자를 빼고, 보수상승률을 임금상승률의 0.885배로 하고, 1999년 초 가격으로 환산하면 수입이 모든 해에
    {{ f.pct(evidence.income_gap, 2) }} 안에서 맞는다. 본문에 없는 것은 1998년의 기여율 6.5%와, 표 3.4의 반올림 전 값을 쓴다는 점뿐이다.
  en: >-
    Income agrees to {{ f.pct(evidence.income_gap, 2) }} in every year when, as the text says, those with 33 years pay nothing, pay grows at 0.885 times
    wages and prices are those of the start of 1999. It omits only the rate of 6.5% in 1998, and that table 3.4 is used unrounded.
- study: kim2000
  kind: convention
  where: {ko: 원문 표 4.2, en: Table 4.2}
  ko: >-
    연령 분포는 공무원연금통계를 인용할 뿐 싣지 않았다. 1997년 수급자 {{ f.people(evidence.opening_pensioners) }}, 그 평균연령 {{ f.age(evidence.opening_mean_age, 1) }}, 임용 연령
    {{ f.age(evidence.entry_age, 1) }}를 세 해의 수급자 수에 맞추어 보정하면 나머지 여덟 해가 {{ f.pct(evidence.pensioner_gap) }} 안에서 맞는다.
  en: >-
    The ages are cited from the scheme's yearbook, and not printed. Three constants fitted to three years' pensioners ({{ f.people(evidence.opening_pensioners) }} pensioners in 1997, their mean age of
    {{ f.age(evidence.opening_mean_age, 1) }} and hiring at {{ f.age(evidence.entry_age, 1) }}) put the other eight years within {{ f.pct(evidence.pensioner_gap) }}.
