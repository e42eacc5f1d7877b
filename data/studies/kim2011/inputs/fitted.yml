title: The level real discount rate behind each table, and the nominal rates and A + B of table 5
source: Fitted by scripts/fit_kim2011.py to Kim, Han and Jung (2011)
unit: fraction a year; won a month
discount_rates:
  '5':
    value: 0.02
    fitted_to: deferred_2, to_working_25
  '11':
    value: 0.027
    fitted_to: 65, male
  '12':
    value: 0.033
    fitted_to: deferred_1, to_full
table_5:
  level: 2919684.0
  early_rate: 0.055
  late_rate: 0.05
