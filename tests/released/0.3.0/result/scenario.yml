version: 1
title: null
chapters:
  overview:
    monthly_income: 3193511.0
    average_income: 3193511.0
    entry_year: 2026
    contribution_years: 40
    claim_shift_months: 0
    law: '2025'
    earnings: inputs/overview/earnings/record.txt
    member_type: workplace
    birth_year: 1975
    deferred_share: 1.0
    work_income: 0.0
    dependent_spouse: false
    other_dependants: 0
    military_months: 0
    children: 0
    credit_year: 2026
    spouse_pension: 500000.0
    refund_interest: 0.0
    children_born: null
    discharge_year: null
    birth_month: null
    share_child_credit: false
    pay_until_60: false
    buy_back_months: null
    carry_on_months: null
    refunded_months: null
    refunded_from: null
    top_up_income: null
    unemployment_months: 0
    marriage_year: null
    divorce_year: null
    career: null
    marriage_month: null
    divorce_month: null
    first_month_at_18: false
    contribution_schedule: null
    final_rate: null
    rate_step: 0.005
    graded_rises: false
    replacement_schedule: null
    new_replacement_rate: null
    contribution_age: 60
    pension_age: null
    pension_age_step: 6
    pension_age_from: null
    adjustment_from: null
    change_from: 2027
record:
  kpension: 0.3.0
  hash: sha256
  library: e493504668a8ad799919a267a10f6695695161a370469688f45991f3d20d3365
  data: 3f0638a10e41f32bd41a5fba96646bee261a6d9a567b82e26d456d9f9b289688
  sources:
    overview: 5bb1f8856a2882fc29858b3b34fb14052d944b524cd23337350796b6f464f0d8
  inputs:
    inputs/overview/earnings/record.txt: c517b4c70ab7344cfdf40e6d4334e5b641e6b8ef3405f86c4082762750acc373
  funds: {}
  results:
    overview:
      monthly_pension: 1204480.0
      pension_with_dependants: 1204480.0
      payment_at_pension_age: 1204480.0
      replacement_rate: 0.2877699793422124
      own_income: 4185565.1612903224
      service_months: 310
      pension_age: 65
      total_contributions: 116777268.0
      refund: 0.0
      pension_at_85: 1204480.0
