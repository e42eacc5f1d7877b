# The law of 2007: a rate of 9%, and accrual that falls to 40%.
version: 1
title:
  ko: 2025년 개정 전
  en: The 2025 reform undone
chapters:
  reforms:
    law: "2007"
