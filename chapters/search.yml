# For the site's search. `same`: what people type, and what the report calls it.
# `about`: words that should lead to a page, though its title lacks them.
ko:
  same:
    고갈: 소진
    바닥: 소진
    조기수령: 조기노령연금
    조기 수령: 조기노령연금
    조기연금: 조기노령연금
    연기수령: 연기연금
    연기 수령: 연기연금
    수령 나이: 수급개시연령
    수령나이: 수급개시연령
    수령 연령: 수급개시연령
    받는 나이: 수급개시연령
    2023년 재정계산: 제5차 재정계산
    보험요율: 보험료율
    노인빈곤: 빈곤율
    노인 빈곤: 빈곤율
    더 내고: 보험료율
    퍼센트: "%"
  about:
    calculator: 내 연금 나의 국민연금 받나 받을까 예상 수령액 얼마 연금개혁 보험료율 15% 수급개시연령 67세
    guide: 사용법 사용 방법 설치 설명서 도움말 가입내역 비용추계서 법안 KOSIS 엑셀 파이썬 노트북 명령 오류
    overview: 내 연금 예상 수령액 얼마 급여산식
    group_equity: 수익비 재분배
    outlook: 기금 소진 적자 재정추계
    civil_service_outlook: 공무원연금 적자 보전금
    reforms: 연금개혁 모수개혁 보험료율 인상 15% 소득대체율 수급개시연령 67세 68세 자동조정장치 세대
en:
  same:
    run out: depletion
    runs out: depletion
    run dry: depletion
    exhaustion: depletion
    exhausted: depletion
    bankrupt: depletion
    insolvency: depletion
    retirement age: pension age
    early retirement: early pension
    widow: survivor
    money's worth: benefit cost ratio
    " per cent": "%"
    " percent": "%"
  about:
    calculator: my own pension estimate how much will I get reform rate 15% pension age 67
    guide: how to use install help manual tutorial contribution record cost a bill KOSIS Python notebook command error CI
    overview: my own pension estimate how much will I get formula
    outlook: fund depletion deficit projection
    civil_service_outlook: civil servants deficit subsidy
    reforms: pension reform options contribution rate 15% pension age 67 68 automatic adjustment generations
