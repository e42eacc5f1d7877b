# Kim, Han and Jung (2011), section V.2: the option that the study weighs and passes over.
# It bars only a shorter career than the default: add -p contribution_years=15 to see one.
version: 1
title:
  ko: 조기수급의 최소 가입기간 20년
  en: Twenty years of service for an early pension
chapters:
  early_deferred:
    minimum_early_years: 20
