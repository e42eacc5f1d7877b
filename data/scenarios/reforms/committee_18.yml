# The actuarial review committee of 2023. It takes the place of the 2025 reform.
version: 1
title:
  ko: 제5차 재정계산위원회안(18%)
  en: The 2023 committee, 18%
chapters:
  reforms:
    law: "2007"
    final_rate: 18%
    rate_step: 0.6%
    change_from: 2025
