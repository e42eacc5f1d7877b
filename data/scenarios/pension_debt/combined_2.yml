# Choi and Cho (1999), table IV-40. Rates and shifts are fractions.
version: 1
title:
  ko: 당시 제도와 낮은 수익률(시나리오 II)
  en: No reform and a low return (scenario II)
chapters:
  pension_debt:
    return_shift: -0.02
