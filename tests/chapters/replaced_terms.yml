# Patterns that the book does not use, each with the field's own term.
ko:
  인쇄: 원문 수치, 원문에 제시된 값
  적합: 보정, 역산, 추정
  오늘: 현행 제도, 현재
  발생 부채: 발생기준 부채
  현 가입자 부채: 폐쇄집단 부채
  개방형 부채: 개방집단 부채
  순혜택: 순이전액
  온전한 연금: 감액 전 연금
  정상 연령: 수급개시연령
  사망력 배수: 사망률 배수
  간편식: 근사식
  관행: 미기재 계산 방식
  오식: 오기
  (?<!모의)실험: 시나리오
  산식대로|표 재현 방식: 원문 산식, 역추정 산식
  적립한 연금: 산정 연금액
  공무원 퇴직연금: 공무원연금(연금 선택)
  조합 [IⅠⅡⅢ]: 복합 시나리오
  어림수: 개략치
  평균 생존(?!기간)|% 분위: 기대여명 기준, 백분위
  중심 (추계|가정): 기준 추계, 기본 가정
  확률 경로: 확률적 모의실험
  메우|메운|메울|메워: 보전하다
  약속: 급여 지급 의무
  경력: 가입 이력
  견주|견준|견줄: 비교하다
  햇수|첫머리: 연수, 앞
  조기 수급|연기 수급: 조기수급, 연기수급
  가입 종별: 가입종별
  필요 (보험료율|기여율): 필요보험료율
  (적립|부과) 방식: 적립방식, 부과방식
  평가 기간: 평가기간
  물가 상승분: 물가상승분
  최종 보수: 최종보수
  군 복무: 군복무
  운영경비|(?<!관리)운영비: 관리운영비
  투자수익(?!률): 운용수익
  최고한도: 연금액 상한
  '%포인트': "%p"
  \d\.\d+만 [원명]: 319만 4천 원
  (?<=[\d년세%])–(?=\d): "~"
  2023년 재정계산: 제5차 재정계산
  실제 기금: 적립금 실적
  추정 방식: 역추정 산식
  2025년 법(?! 개정): 현행법
  2007년 법(?! 개정): 개정 전 법, 2007년 개정법
  법 아래|가정 위에서: 현행법에서, 동일한 가정하에
  남는 비율: 순소득 증가분 비율
  세 층|(첫째|둘째|셋째) 층: 다층 체계
  남은 아내: 유족 배우자
  A값의 1배: A값
  이 실행|위에서 (무엇을|고른): nothing, in print
en:
  \boutgo: expenditure
  regional member: individually insured
  workplace member: workplace-based insured
  benefit ratio: benefit–cost ratio
  (2023|official|fifth|the) valuation(?! (date|year)): actuarial review
  retirement plan: occupational pension
  individual annuit: personal pension
  pensioners to members: system dependency ratio
  pay-as-you-go rate: cost rate
  short cuts?\b: approximation
  "against the study$": closeness to the study
  "# Limits$": Limitations
  \bthis run\b(?! departs): nothing, in print
