- study: choi1999
  kind: misprint
  where: {ko: 표 IV-2와 IV-3, en: Tables IV-2 and IV-3}
  ko: >-
    여성의 사망률 표에 남성의 값이 거의 그대로 실려 있다. 표 IV-17에서 2000년 여성의 기대수명은
    {{ f.years(cell("IV-17", "2000", "birth_female").published, 1) }}이므로 계산에는 다른 값을 썼을 것이다.
    여기서는 유엔 생명표의 연령 구조를 그 기대수명에 맞추었다.
  en: >-
    The table of women's mortality repeats the men's. Table IV-17 gives women
    {{ f.years(cell("IV-17", "2000", "birth_female").published, 1) }} of life in 2000, so other rates must have been used;
    we scale the UN's age shape to those expectancies.
- study: choi1999
  kind: misprint
  one_character: true
  where: {ko: 표 IV-2, en: Table IV-2}
  ko: 남성 65~69세의 2000년 사망률 61.27은 표 IV-3과 앞뒤 연령으로 보아 31.27로 읽었다.
  en: We read the men's rate of 61.27 at 65–69 in 2000 as 31.27, which Table IV-3 and the neighbouring ages bear out.
- study: choi1999
  kind: misprint
  where: {ko: 표 IV-14, en: Table IV-14}
  ko: >-
    2070년 총인구는 {{ f.num(cell("IV-14", "2070", "total").published) }}천 명으로 실려 있으나, 남녀의 합은
    {{ f.num(evidence.printed_sexes_2070) }}천 명이다.
  en: >-
    The total for 2070 is printed as {{ f.num(cell("IV-14", "2070", "total").published) }} thousand, but the sexes add up to
    {{ f.num(evidence.printed_sexes_2070) }} thousand.
- study: choi1999
  kind: departure
  where: {ko: 표 IV-4와 IV-14, en: Tables IV-4 and IV-14}
  ko: >-
    출생성비는 2020년까지 106으로 낮아진다고 가정하지만, 2080년 0~14세 인구의 성비는
    {{ f.num(100 * evidence.printed_boys_per_girl, 1) }}이다. 2000년의 110이 끝까지 쓰인 것으로 보인다. 여기서는 명시된 가정인 106을 썼고,
    성·연령대별 인구의 차이는 최대 {{ f.pct(evidence.population_at_106) }}이다. 110을 유지하면 {{ f.pct(evidence.population_at_110) }}로 줄어든다.
  en: >-
    The sex ratio at birth is said to fall to 106 by 2020, yet the children of 2080 number
    {{ f.num(100 * evidence.printed_boys_per_girl, 1) }} boys to 100 girls. The 110 of 2000 seems to have been kept. We use the stated 106,
    and the largest gap in a sex and age group is {{ f.pct(evidence.population_at_106) }}; with 110 throughout it is {{ f.pct(evidence.population_at_110) }}.
- study: choi1999
  kind: convention
  where: {ko: 표 IV-5와 IV-8, en: Tables IV-5 and IV-8}
  ko: >-
    실질 성장률은 표 IV-8처럼 2003년부터 3%로 보았다. 표 IV-5처럼 2020년까지 직선으로 낮추면 GDP가
    {{ f.pct(evidence.straight_line_gdp_excess, 0) }} 커져 원문의 부채 비율과 맞지 않는다. 할인율은 실질 값으로 해석하였다.
  en: >-
    We take real growth as 3% from 2003, as in Table IV-8. The straight line to 2020 that Table IV-5 suggests makes GDP
    {{ f.pct(evidence.straight_line_gdp_excess, 0) }} larger, which the printed debt ratios do not bear out. We read the discount rate as real.
- study: choi1999
  kind: departure
  where: {ko: 원문 부록의 가입자 부채, en: "Its appendix, members' debt"}
  ko: >-
    식은 2080년까지의 신규 수급자만 더하므로 2080년의 가입자 부채는 0이어야 하지만, 표 IV-23에는
    {{ f.won(cell("IV-23", "2080", "members").published * 1e9) }}이 실려 있다. 부채의 정의와 표에 맞게 여기서도 그 뒤까지 계산하고, 이를 원문의 방법으로 보아 판정하였다.
  en: >-
    The formula counts new pensioners only to 2080, which would leave no members' debt in that year, yet Table IV-23 has
    {{ f.won(cell("IV-23", "2080", "members").published * 1e9) }}. The model evidently ran on, as the study's own definition of the debt requires. So does ours, and we score that as the stated method.
- study: choi1999
  kind: departure
  where: {ko: 원문 부록의 유족연금 부채, en: "Its appendix, survivors' debt"}
  ko: >-
    식은 다른 수급자의 부채에 전체 급여 중 유족연금의 비중(2080년 {{ f.pct(evidence.printed_survivors_of_all) }})을 곱한다.
    원문에 제시된 부채의 비율은 {{ f.pct(evidence.printed_survivor_debt_ratio) }}로, 유족연금을 뺀 급여에 대한 비율인
    {{ f.pct(evidence.printed_survivors_of_others) }}에 가깝다. 이 보고서의 총부채는 뒤의 비율을 쓰며, 산식을 따르면 최대 {{ f.pct(evidence.survivor_formula_effect) }} 작아진다.
  en: >-
    The formula multiplies the other pensioners' debt by survivors' share of all benefits, {{ f.pct(evidence.printed_survivors_of_all) }}
    in 2080. The printed debts stand at {{ f.pct(evidence.printed_survivor_debt_ratio) }}, close to the ratio of survivors' benefits to the others',
    {{ f.pct(evidence.printed_survivors_of_others) }}. Our gross debt uses the second ratio; the formula would lower it by {{ f.pct(evidence.survivor_formula_effect) }} at most.
- study: choi1999
  kind: departure
  where: {ko: 표 IV-23의 장애연금 부채, en: "Table IV-23, disability debt"}
  ko: >-
    부록의 식은 지급 중인 장애연금만 평가하고, 가입자가 앞으로 받을 장애연금은 가입자 부채에 넣는다. 그런데 2000년의 장애연금 부채는
    표 IV-13의 1999년 지급액의 {{ f.num(evidence.printed_disability_multiple) }}배이다. 2000년의 급여 지출에서 유족연금과 1999년 수준의 노령연금을 뺀 나머지가 모두
    장애연금이라고 해도 {{ f.num(evidence.least_disability_multiple) }}배인데, 원문의 할인율에서는 영구히 받는 연금도 {{ f.num(evidence.perpetuity) }}배를 넘지 않는다.
    따라서 이 열은 원문의 산식과 지급액에서 나올 수 없다. 표 IV-21의 소득대체율을 적용한 경상가격 연금을 할인하지 않고 더하면 2000년은 원문의
    {{ f.num(evidence.undiscounted_2000, 2) }}배가 되지만 그 뒤로는 {{ f.num(evidence.undiscounted_least, 2) }}~{{ f.num(evidence.undiscounted_most, 2) }}배여서, 할인 누락만으로는 다 설명되지 않는다.
  en: >-
    The appendix values only disability pensions in payment here, and puts members' future ones in members' debt. Yet the debt of 2000 is
    {{ f.num(evidence.printed_disability_multiple) }} times the annual payments of 1999 in Table IV-13, and {{ f.num(evidence.least_disability_multiple) }} times the most that the study's totals allow for 2000.
    At the study's discount rate, even a pension paid for ever would be worth only {{ f.num(evidence.perpetuity) }} times its annual amount.
    The column cannot follow from the printed formula and payments. Pensions at the rates of Table IV-21, added up at current prices
    without discounting, give {{ f.num(evidence.undiscounted_2000, 2) }} times the figure for 2000 but {{ f.num(evidence.undiscounted_least, 2) }} to {{ f.num(evidence.undiscounted_most, 2) }} times
    the later ones, so a missing discount is at most part of the cause.
- study: choi1999
  kind: convention
  where: {ko: 표 IV-22, en: Table IV-22}
  ko: >-
    농어촌과 도시지역의 기금이 {{ f.year(cell("IV-22", "rural", "depletion_year").published) }}과
    {{ f.year(cell("IV-22", "urban", "depletion_year").published) }}에 소진되는데도 전체 기금은 사업장과 같은
    {{ f.year(cell("IV-22", "first", "depletion_year").published) }}까지 간다. 세 기금을 각각 0에서 멈춘 뒤 더하여, 먼저 소진된 집단의 적자를
    전체에서 빼지 않은 것으로 보인다. 여기서는 법과 같이 기금을 하나로 둔다.
  en: >-
    The rural and urban funds run out in {{ f.year(cell("IV-22", "rural", "depletion_year").published) }} and
    {{ f.year(cell("IV-22", "urban", "depletion_year").published) }}, yet the total lasts until
    {{ f.year(cell("IV-22", "first", "depletion_year").published) }}, as long as the workplace fund. The total appears to add up three funds,
    each stopped at zero, so that the first two groups' later deficits are charged to nobody. We keep one fund, as the law does.
- study: choi1999
  kind: convention
  where: {ko: 표 IV-24~IV-30, en: Tables IV-24 to IV-30}
  ko: >-
    여기서는 수익률 조정을 2000년, 임금 조정을 2001년부터 적용한다. 원문의 수익률 조정은 한 해 먼저 시작한 듯하다.
    1%p가 2000년 기금을 {{ f.won(evidence.printed_fund_loss_2000) }} 줄이는데, 이는 전년 말 기금
    {{ f.won(evidence.printed_fund_1999) }}의 2%에 가깝다. 임금 조정은 더 늦게 시작한 듯하다. 1%p 하락이 2010년 기금을
    줄이는 비율이 원문에서는 {{ f.pct(evidence.printed_wage_effect_2010) }}, 여기서는 {{ f.pct(evidence.wage_effect_2010) }}이다.
  en: >-
    Our return shift starts in 2000 and our wage shift in 2001. The study's return shift seems to start a year sooner: one point takes
    {{ f.won(evidence.printed_fund_loss_2000) }} off the fund of 2000, nearly 2% of the previous year's
    {{ f.won(evidence.printed_fund_1999) }}. Its wage shift seems to start later: a point less lowers the fund of 2010 by
    {{ f.pct(evidence.printed_wage_effect_2010) }} in print and by {{ f.pct(evidence.wage_effect_2010) }} here.
- study: choi1999
  kind: departure
  where: {ko: 표 IV-35~IV-39, en: Tables IV-35 to IV-39}
  ko: >-
    본문은 보험료율이 2010년까지 15%나 20%에 이른다고 하지만, 표의 기금은 2010년에 10%, 2030년에 목표에 이르는 경로와 맞는다.
    15% 시나리오의 소진 연도는 원문이 {{ f.year(cell("IV-35", "first", "depletion_year").published) }}, 이 경로의 재계산이 {{ f.year(evidence.inferred_15_depletion) }}이며,
    본문대로 2007~2010년에 올리면 {{ f.year(evidence.literal_15_depletion) }}이다.
  en: >-
    The text has the rate reach 15% or 20% by 2010, but the printed funds fit a path of 10% in 2010 and the target in 2030.
    At 15% the study projects depletion for {{ f.year(cell("IV-35", "first", "depletion_year").published) }}, and that path gives {{ f.year(evidence.inferred_15_depletion) }}.
    Raising the rate over 2007 to 2010, as the text says, gives {{ f.year(evidence.literal_15_depletion) }}.
  major:
    ko: >-
      국민연금 보험료율을 15%로 올리는 시나리오의 표는 본문의 설명보다 20년 늦게 목표에 이르는 경로로 계산된 것으로 보인다. 본문대로라면 1999년 가정의 기금 소진은
      원문의 {{ f.year(cell("IV-35", "first", "depletion_year").published) }}이 아니라 {{ f.year(evidence.literal_15_depletion) }}으로 추계된다.
    en: >-
      The scenario that raises the National Pension's contribution rate to 15% appears to be computed with a rise that ends twenty years later than the text says. On the stated path and 1999 assumptions,
      depletion is projected for {{ f.year(evidence.literal_15_depletion) }}, not the study's {{ f.year(cell("IV-35", "first", "depletion_year").published) }}.
- study: choi1999
  kind: departure
  where: {ko: 표 IV-9와 IV-21, en: Tables IV-9 and IV-21}
  ko: >-
    원문은 법정 급여산식을 그대로 적용하였다고 밝힌다. 여기에 표 IV-9의 가입기간과 이 모형의 소득(원문에는 없음)을 넣으면 표 IV-21과 중앙값으로
    {{ f.pct(evidence.stated_gap_median, 0) }} 차이가 난다. 차이는 2010년의 사업장가입자에서 가장 커서, 남성은 원문이
    {{ f.num(cell("IV-21", "2010", "workplace_male").published, 1) }}%, 산식이 {{ f.pct(evidence.stated_workplace_2010) }}이다.
    조기수급의 감액이 한 원인일 수 있다. 여기서는 표 IV-21을 입력값으로 썼다.
  en: >-
    The study says that it applies the statutory benefit formula. With the service of Table IV-9 and our earnings, as it prints none, the formula misses
    Table IV-21 by a median of {{ f.pct(evidence.stated_gap_median, 0) }}. The gap is widest for the workplace-based in 2010, where men have
    {{ f.num(cell("IV-21", "2010", "workplace_male").published, 1) }}% of the average wage in the table and {{ f.pct(evidence.stated_workplace_2010) }} by the formula;
    reductions for early claims may be one cause. We take Table IV-21 as an input.
- study: choi1999
  kind: misprint
  one_character: true
  where: {ko: 원문 부록의 가입기간, en: "Its appendix, length of service"}
  ko: >-
    은퇴 시점의 가입기간을 나누는 분모에 최고 연령이 들어 있어 값이 음수가 된다. 바로 다음 식으로 보아 가입개시 연령을 뜻하는 것으로 읽었다.
  en: >-
    Service at retirement is divided by a span counted from the maximum age, which makes it negative. We read the entry age, which the next formula has.
