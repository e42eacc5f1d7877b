tables:
  scorecard:
    ko: 연구별 재현 결과와 오차
    en: Scores and errors by study
    note:
      ko: 오차는 원문 수치에 대한 상대오차의 절댓값이며, 연도와 계산할 수 없는 수치는 오차의 분포에서 제외하였다. 역추정 산식이 없는 수치는 마지막 두 열에서도 원문의 방법을 따른다. 개혁안의 검증 수치는 대부분 연도여서 그 오차는 소수의 수치에서 구한 값이다.
      en: An error is the size of the gap as a share of the published figure; years and figures that cannot be computed have none. Where there is no inferred method, the last two columns use the stated one. The reform options' errors rest on few figures, as most of their tests are years.
    source: [own]
  standing:
    ko: 대조한 수치의 구분
    en: The figures compared, and those set aside
    note:
      ko: 보정 목표 수치는 입력값을 정할 때 맞추려 한 원문의 수치이므로, 그렇게 정한 입력값과는 개수가 다르다.
      en: The targets of a fit are the published figures that inputs were set to meet, so their count differs from that of the inputs.
    source: [own]
  models:
    ko: 모형별로 원문의 결과에서 정한 입력값의 개수와 재현 결과
    en: Inputs set from the source's results, and the score, in each model
    note:
      ko: 입력값에는 보정한 상수와, 입력값으로 가져온 원문의 결과를 모두 세었다.
      en: Inputs count the published results that serve as inputs, as well as the fitted constants.
    source: [own]
  reasons:
    ko: 재현되지 않은 검증 수치와 그 이유
    en: Tests that are not matched, and why
    source: [own]
  ledger:
    ko: 전체 대조표
    en: The full ledger
    source: [own]
terms:
  misprint: {ko: 오기, en: Misprint}
  departure: {ko: 차이, en: Departure}
  convention: {ko: 미기재 계산 방식, en: Unstated convention}
  scope: {ko: 결론의 적용 범위, en: Scope of a conclusion}
  one_character:
    ko: 다만 전사본의 오류일 수 있다.
    en: The slip may lie in the transcription.
  own_assumption: {ko: 이 보고서의 가정, en: Our assumption}
  own_gap: {ko: 이 보고서의 오차, en: Our gap}
  fitted: {ko: 보정 목표 수치, en: Targets of a fit, format: number}
  differs: {ko: 불일치, en: Misses, format: number}
  reason: {ko: 이유, en: Reason}
  fitted_numbers: {ko: 원문 결과에서 정한 입력값, en: Inputs set from results, format: number}
  # Chapters
  chapter: {ko: 모형, en: Model}
  pension_debt: {ko: 연금부채, en: Pension debt}
  group_equity: {ko: 집단 간 형평성, en: Equity between groups}
  marginal_rates: {ko: 순한계보험료율, en: Marginal rates}
  civil_service_fund: {ko: 공무원연금 재정, en: Civil-service fund}
  lifetime_replacement: {ko: 생애소득대체율, en: Lifetime replacement}
  early_deferred: {ko: 조기수급과 연기수급, en: Early and deferred claims}
  outlook: {ko: 국민연금 재정전망, en: National Pension outlook}
  civil_service_outlook: {ko: 공무원연금 재정전망, en: Civil-service outlook}
  retirement_income: {ko: 노후소득, en: Retirement income}
  reforms: {ko: 개혁안, en: Reforms}
  # Tables
  people: {ko: 인구와 가입자, en: People}
  finance: {ko: 재정수지, en: Finances}
  cases: {ko: 가정별 결과, en: Cases}
  changes: {ko: 기준안 대비 변화, en: Changes}
  reform: {ko: 2025년 개혁, en: The 2025 reform}
  required_rates: {ko: 필요보험료율, en: Required rates}
  budget_office_2026: {ko: 국회예산정책처의 2026년 전망, en: The Budget Office’s projection of 2026}
  option_years: {ko: 개혁안별 적자·소진 연도, en: Deficit and depletion years}
  lasting_cases: {ko: 기금이 유지되는 시나리오 수, en: Cases that last}
  floor_years: {ko: 최저 인상률 적용 기간, en: Years at the minimum pension rise}
  lifetime_cuts: {ko: 생애 급여 감소율, en: Lifetime cuts}
  lowest_ratio: {ko: 수익비 하한, en: Lowest benefit–cost ratio}
