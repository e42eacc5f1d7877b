title: The government's plan for the Basic Pension from April 2027. It is a bill, not law
source: "Ministry of Health and Welfare, 2027년 보건복지부 예산안, 붙임 2, 2027년 기초연금 개편방안 (1 September 2026), seen second-hand. A bill for it was in committee in November 2026"
unit: given with each rule
rules:
  tiers:
    unit: "`up_to` is won a month of recognised income, for someone without a spouse; `standard` is won a month; `couple_cut` is a fraction"
    source: "The plan. Its bounds are about 20% and 40% of the standard median income (기준 중위소득) of 2027, which is 2,736,042 won"
    secondary: true
    note: >-
      Above the last bound the amount of 2026 is frozen, and the couple's cut stays. Assumed, as the
      plan's details were not seen: a couple's bounds are the same multiple as their threshold, the
      linked cut and the taper rest on the tier's own amount, and no taper smooths a bound.
    value:
      - {up_to: 547208, standard: 380000, couple_cut: 0.1}
      - {up_to: 1094417, standard: 359000, couple_cut: 0.1}
