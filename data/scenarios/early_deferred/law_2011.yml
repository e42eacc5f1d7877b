# Kim, Han and Jung (2011), section III. The benefit formula and the earnings test stay today's.
version: 1
title:
  ko: 2011년의 감액률과 증액률
  en: The reduction and increase of 2011
chapters:
  early_deferred:
    early_rate: 6%
    deferral_rate: 6%
    minimum_early_years: 10
