source: scripts/fit_outlook.py, from the 2023 valuation's baseline and low-population case, and from outturns
unit: fractions; for migration, thousands a year and years of age
constants:
  counted_service: 0.957
  paying_share_1999: 0.647
migration:
  arrivals: 103
  arrival_age: 27
  departure_age: 36
volatilities:
  return_volatility: 0.067
  fertility_volatility: 0.059
gdp:
  deflator_drift: -0.00163
