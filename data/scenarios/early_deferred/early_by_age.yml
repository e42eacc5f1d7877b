# Kim, Han and Jung (2011), note 6: 93.3, 88.4, 81.7, 75 and 70% of the pension, one to five years
# early. It is the option that the study prefers. Deferral stays as it is today, and as proposed.
version: 1
title:
  ko: 연령별로 다른 조기수급 감액률
  en: An early reduction that varies with age
chapters:
  early_deferred:
    early_rate: [6.7%, 4.9%, 6.7%, 6.7%, 5%]
