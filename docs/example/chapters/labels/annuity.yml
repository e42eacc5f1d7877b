# Terms such as `age`, `male` and `female` are in common.yml.
terms:
  annuity: {ko: 연금현가계수, en: Annuity factor, format: "number:1"}
tables:
  by_age:
    ko: 수급 개시 연령별 연금현가계수
    en: The annuity factor by starting age
    source: [wpp2024, own]
