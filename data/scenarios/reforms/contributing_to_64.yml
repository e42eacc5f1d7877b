# Paying stops at 65, not 60. The start and the take-up are assumed; no official result was found.
version: 1
title:
  ko: 의무가입 연령을 64세까지 연장
  en: Contributing to 64
chapters:
  reforms:
    contribution_age: 65
