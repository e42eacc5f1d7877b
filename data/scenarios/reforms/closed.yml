# The old scheme in KDI's plan of 2024: it takes no more contributions, and gives no more rights.
version: 1
title:
  ko: 신규 보험료와 수급권 없이 제도 폐쇄
  en: The scheme closed to new contributions and rights
chapters:
  reforms:
    contribution_schedule: {2027: 0%}
    replacement_schedule: {2027: 0%}
