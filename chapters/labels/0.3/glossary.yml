terms:
  term: {ko: 용어, en: Term}
  translation: {ko: 영어, en: Korean}
  meaning: {ko: 뜻, en: Meaning}
tables:
  schemes: {ko: 제도와 급여에 관한 용어, en: Terms for schemes and benefits, source: [nps_act, civil_service_act, basic_pension_act]}
  members: {ko: 가입자 개인의 지표에 관한 용어, en: Terms for one member's measures, source: [choi1999, kim2011, shin2014]}
  finance: {ko: 재정과 인구에 관한 용어, en: Terms for finance and population, source: [choi1999, valuation2023]}
