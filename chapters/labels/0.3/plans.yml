terms_of: reforms
terms:
  plan: {ko: 안, en: Plan}
  title: {ko: 제목, en: Title}
  provision: {ko: 현행법과 달라지는 내용, en: What differs from today's law}
  no_change: {ko: 없음., en: Nothing.}
  measured_otherwise: {ko: "다음 가정도 달라서 그대로 비교할 수 없다:", en: "It does not compare directly, as these assumptions differ too:"}
  span: {ko: 기간, en: Span}
tables:
  plans:
    ko: 비교한 안
    en: The plans
  scorecard:
    ko: 안별 지표
    en: Each plan, by every measure
    note:
      ko: >-
        두 보험료율은 각 안의 보험료율을 대신하여 {{ next_year | year }}부터 적용할 값으로, 필요보험료율은 2093년 초에 1년분 지출을 남긴다.
        부채는 미적립부채이며 국고 지원과 초과 수익을 차감하지 않는다. 금액은 {{ year | year }} 불변가격이다.
        가입자 지표는 {{ today.birth_year | year }}생 {{ today.household | term }}이 {{ today.entry_age | age }}부터 {% if average_earner %}평균소득{% else %}A값의 {{ today.income_multiple | num(None) }}배 소득{% endif %}으로 가입한 경우이며, 월 보험료는 마지막 납부 연도의 보험료율 기준으로 사용자 부담분을 포함한다.
        ‘급여 삭감’과 ‘부과방식’은 소진 후의 부족액을 각각 급여와 보험료로 보전하는 경우이다.
        {% if subsidised %}국고 지원의 효과는 국회예산정책처의 전망보다 작다(2026년부터 GDP의 1%로 {{ office.on_our_baseline.years_added | years }} 대 {{ office.as_published.years_added | years }}).{% endif %}
      en: >-
        The two rates would replace each plan’s own from {{ next_year | year }}; the required one leaves one year’s expenditure at the start of 2093.
        Debts are net of the fund, before any subsidy or extra return. Money is in won of {{ year | year }}.
        The member is a {{ today.household | term(lower=True) }} born in {{ today.birth_year | year }}, insured from {{ today.entry_age | age }} on {% if not average_earner %}{{ today.income_multiple | pct(0) }} of {% endif %}the average insured income; the monthly contribution is at the last rate paid, including the employer’s half.
        “Benefits cut” and “contributions raised” are the two ways to meet the shortfall after depletion.
        {% if subsidised %}A subsidy does less here than for the Budget Office (1% of GDP from 2026 adds {{ office.on_our_baseline.years_added | years }}, against {{ office.as_published.years_added | num }}).{% endif %}
    source: [own]
  funds:
    ko: 안별 적립기금({{ year | year }} 불변가격)
    en: The fund under each plan, in won of {{ year | year }}
    source: [own]
  costs:
    ko: "{{ next_year | year }}부터 5년과 10년의 현행법 대비 증감"
    en: Each plan less today's law, over five and ten years from {{ next_year | year }}
    note:
      ko: 수지에는 운용수익의 증감이 포함된다. 불변가격은 {{ year | year }} 기준이다.{% if changed_earlier %} 일부 안은 {{ next_year | year }} 전에 시작하며, 그때까지의 증감은 합계에 넣지 않았다.{% endif %}
      en: The balance includes the change in investment income. Won of today are those of {{ year | year }}.{% if changed_earlier %} A plan starts before {{ next_year | year }}, and what it changes until then is not in the sums.{% endif %}
    source: [own]
  cost:
    ko: 안별 연도별 증감(현행법 대비, 경상가격)
    en: Each plan less today's law, by year, in won of each year
    source: [own]
  assumptions:
    ko: 현행법의 계산에 쓴 가정(각 안은 앞에 적은 내용만 다르다)
    en: The assumptions of today's law, from which each plan differs only as stated above
figures:
  funds:
    ko: 안별 적립기금 전망
    en: The projected fund under each plan
    note: {ko: "{{ year | year }} 불변가격이며, 표시한 연도는 소진 시점이다.", en: "In won of {{ year | year }}. The years marked are those of depletion."}
    source: [own]
