horizon: 2093
terms:
  package: {ko: 방안, en: Choice}
  share: {ko: 부담 비중, en: Share of the cost, format: "percent:0"}
  a_head: {ko: 1인당 부담, en: Cost a head, format: million_won}
  by_rate: {ko: 보험료율 인상, en: Higher contributions}
  by_accrual: {ko: 소득대체율 인하, en: Lower benefits}
  later_and_adjusted: {ko: 연령·자동조정·보험료율 혼합, en: "Age, adjustment and rate"}
  by_subsidy: {ko: 국고 지원, en: A state subsidy}
  wait_and_cut: {ko: 소진 후 급여 삭감, en: "Wait, then cut benefits"}
  wait_and_raise: {ko: 소진 후 보험료율 인상, en: "Wait, then raise the rate"}
  born_to_1969: {ko: 1969년생 이전, en: Born by 1969, colour: pink}
  born_to_1989: {ko: 1970~1989년생, en: Born 1970–89, colour: orange}
  born_to_2009: {ko: 1990~2009년생, en: Born 1990–2009, colour: blue}
  born_to_2029: {ko: 2010~2029년생, en: Born 2010–29, colour: green}
  born_later: {ko: 2030년생 이후, en: Born from 2030, colour: sky}
  state: {ko: 국고, en: The state, colour: grey}
figures:
  who_pays:
    ko: 같은 부족액도 수단과 시기에 따라 부담하는 세대가 달라진다
    en: The remedy and its timing decide which generation meets the same shortfall
    note:
      ko: 현행법에 비해 생애 동안 더 내거나 덜 받는 금액의 현재가치에서 각 집단이 차지하는 비중. 위의 네 방안은 적립배율을 유지하는 경우이다.
      en: Each group's share of what is paid more, or drawn less, than under today's law, over whole lives and in present value. The first four keep the fund steady.
    source: [own]
