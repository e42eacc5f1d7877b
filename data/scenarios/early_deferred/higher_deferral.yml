# Kim, Han and Jung (2011), section V.2. It became law, so it gives today's results.
version: 1
title:
  ko: 증액률 연 7.2%
  en: An increase of 7.2% a year for deferral
chapters:
  early_deferred:
    deferral_rate: 7.2%
