# `cite` and `year` make the citation in the text; `ko`, `en` and `url` are the entry in the list.
# `secondhand` marks a source whose figures were seen only as others quote them.
# An edition lists only what it cites, so an entry may stay here for the sake of old notebooks.
choi1999:
  cite: {ko: 최병호·조준행, en: Choi and Cho}
  year: 1999
  ko: "최병호·조준행(1999). 『공적연금의 부채·자산 추정에 관한 연구』. 연구보고서 99-06. 서울: 한국보건사회연구원. ISBN 89-8187-194-9."
  en: "Choi and Cho [최병호·조준행] (1999). *Study on the Liability and Asset Estimation of the Public Pension Scheme* [공적연금의 부채·자산 추정에 관한 연구]. Research report 99-06. Seoul: Korea Institute for Health and Social Affairs. ISBN 89-8187-194-9. In Korean."
kim2000:
  cite: {ko: 김지훈, en: Kim}
  year: 2000
  ko: 김지훈(2000). 「공무원연금 재정전망」. 학술지 논문(게재지 미상), 1999년 8월 접수, 2000년 1월 채택.
  en: "Kim, J.-H. (2000). Financial Projection for the Official Pension [공무원연금 재정전망]. Journal article, accepted January 2000; journal not identified. In Korean."
kim2011:
  cite: {ko: 김원섭 외, en: Kim et al.}
  year: 2011
  ko: "김원섭·한정림·정해식(2011). 「국민연금 조기노령연금제도와 연기연금제도의 개선방안에 관한 연구: 감액률과 증액률을 중심으로」. 『보건사회연구』 31(1), 62~97."
  en: "Kim, W. S., Han, J. L. and Jung, H. S. (2011). Study on Improving the Early Retirement Pension and the Deferred Pension System: Focused on the Rate of Reduction and the Rate of Increment. *Health and Social Welfare Review* [보건사회연구] 31(1), 62–97. In Korean."
  url: https://doi.org/10.15709/hswr.2011.31.1.62
shin2014:
  cite: {ko: 신승희 외, en: Shin et al.}
  year: 2014
  ko: 신승희·손현섭·이항석(2014). 「생존기간을 고려한 생애소득대체율의 추정」. 『한국데이터정보과학회지』 25(6), 1315~1331.
  en: "Shin, S., Son, H. and Lee, H. (2014). The estimation of lifetime income replacement rates. *Journal of the Korean Data and Information Science Society* 25(6), 1315–1331. In Korean."
  url: https://doi.org/10.7465/jkdi.2014.25.6.1315
valuation2023:
  cite: {ko: 재정추계전문위원회, en: Financial Projection Committee}
  year: 2023
  ko: 재정추계전문위원회(2023). 『제5차 국민연금 재정계산 재정추계결과』. 설명자료, 2023년 3월.
  en: "Financial Projection Committee (2023). *Projections of the Fifth Actuarial Review of the National Pension* [제5차 국민연금 재정계산 재정추계결과]. Briefing paper, March. In Korean."
committee2023:
  cite: {ko: 재정계산위원회, en: Actuarial Review Committee}
  year: 2023
  secondhand: true
  ko: 재정계산위원회(2023). 제5차 국민연금 재정계산의 재정안정화 시나리오. 2023년 9~10월 발표.
  en: "Actuarial Review Committee [국민연금 재정계산위원회] (2023). Reform scenarios of the fifth review. September and October. In Korean."
npri2023:
  cite: {ko: 국민연금연구원, en: National Pension Research Institute}
  year: 2023
  ko: 국민연금연구원(2023). 『제5차 국민연금 재정계산을 위한 거시경제변수 전망』. 용역보고서 2023-02.
  en: "National Pension Research Institute (2023). *Macroeconomic Projections for the Fifth Actuarial Review* [제5차 국민연금 재정계산을 위한 거시경제변수 전망]. Commissioned report 2023-02. In Korean."
nabo2025:
  cite: {ko: 국회예산정책처, en: National Assembly Budget Office}
  year: 2025a
  secondhand: true
  ko: 국회예산정책처(2025a). 『2025년 국민연금법 개정의 재정 및 정책효과 분석』. 2025년 6월 9일.
  en: "National Assembly Budget Office (2025a). *Fiscal and Policy Effects of the 2025 Amendment of the National Pension Act* [2025년 국민연금법 개정의 재정 및 정책효과 분석]. 9 June. In Korean."
  url: https://www.nabo.go.kr
nabo2025release:
  cite: {ko: 국회예산정책처 보도자료, en: National Assembly Budget Office release}
  year: 2025
  ko: 국회예산정책처 보도자료(2025). 「2025년 국민연금법 개정의 재정 및 정책효과 분석」 발간. 2025년 6월 9일, 8755호.
  en: "National Assembly Budget Office release (2025). Press release 8755, on its analysis of the 2025 amendment. 9 June. In Korean."
nabo2016:
  cite: {ko: 국회예산정책처, en: National Assembly Budget Office}
  year: 2016
  ko: 국회예산정책처(2016). 「비용추계서」(의안번호 2002483, 법안비용추계1과 2016-248). 표의 형식만 참고하였다.
  en: "National Assembly Budget Office (2016). *Cost Estimate* [비용추계서] for bill 2002483, no. 2016-248. Used only for the layout of its table. In Korean."
  url: http://hrpp.co.kr/public/posts/law/123
nabo2026:
  cite: {ko: 국회예산정책처, en: National Assembly Budget Office}
  year: 2026
  secondhand: true
  ko: 국회예산정책처(2026). 「기금운용실적 개선에 따른 국민연금 재정 수정전망」(나보포커스 제165호, 6월 18일)과 「국민연금 시나리오별 재정 전망」(9월 30일 보도).
  en: "National Assembly Budget Office (2026). *A Revised Projection of the National Pension after Better Investment Results* [기금운용실적 개선에 따른 국민연금 재정 수정전망], NABO Focus 165, 18 June; and *The National Pension's Finances by Scenario* [국민연금 시나리오별 재정 전망], reported 30 September. In Korean."
  url: https://www.nabo.go.kr/ko/periodical/focusView.do?idx=9301
nabo2025fiscal:
  cite: {ko: 국회예산정책처, en: National Assembly Budget Office}
  year: 2025b
  secondhand: true
  ko: 국회예산정책처(2025b). 『2025~2072년 NABO 장기재정전망』. 2025년 2월 21일.
  en: "National Assembly Budget Office (2025b). *NABO Long-Term Fiscal Projection, 2025–2072* [2025~2072년 NABO 장기재정전망]. 21 February. In Korean."
  url: https://www.nabo.go.kr
kostat2023:
  cite: {ko: 통계청, en: Statistics Korea}
  year: 2023
  secondhand: true
  ko: "통계청(2023). 『장래인구추계: 2022~2072년』. 2023년 12월 14일."
  en: "Statistics Korea (2023). *Population Projections for Korea, 2022–2072* [장래인구추계: 2022~2072년]. 14 December. In Korean."
nabo:
  cite: {ko: 국회예산정책처, en: National Assembly Budget Office}
  secondhand: true
  ko: 국회예산정책처. 『2025 대한민국 사회보험』과 공적연금 관련 보고서(2019~2025).
  en: "National Assembly Budget Office. *Social Insurance in Korea 2025* [2025 대한민국 사회보험] and reports on public pensions, 2019–2025. In Korean."
  url: https://www.nabo.go.kr
kdi2024:
  cite: {ko: 이강구·신승룡, en: Lee and Shin}
  year: 2024
  secondhand: true
  ko: "이강구·신승룡(2024). Korea’s National Pension: Structural Reform Measures. 한국개발연구원, KDI FOCUS, 2024년 2월 21일. 주소는 언론 보도이다."
  en: "Lee, K. and Shin, S.-R. (2024). *Korea’s National Pension: Structural Reform Measures*. Korea Development Institute, KDI FOCUS, 21 February. The address is a press report."
  url: https://cm.asiae.co.kr/en/article/2024022111542383040
kdi2025:
  cite: {ko: 이강구, en: Lee}
  year: 2025
  ko: "이강구(2025). Structural Reforms to Enhance the Sustainability and Intergenerational Equity of the National Pension System. *KDI Journal of Economic Policy* 47(1), 67~94."
  en: "Lee, K. K. (2025). Structural Reforms to Enhance the Sustainability and Intergenerational Equity of the National Pension System. *KDI Journal of Economic Policy* 47(1), 67–94."
  url: https://doi.org/10.23895/kdijep.2025.47.1.67
shin2024:
  cite: {ko: 신승룡, en: Shin}
  year: 2024
  ko: "신승룡(2024). Analyzing Defined Contribution Pension Reform in Korea Using a General Equilibrium Model. *KDI Journal of Economic Policy* 46(4), 1~48."
  en: "Shin, S.-R. (2024). Analyzing Defined Contribution Pension Reform in Korea Using a General Equilibrium Model. *KDI Journal of Economic Policy* 46(4), 1–48."
  url: https://doi.org/10.23895/kdijep.2024.46.4.1
mohw_releases:
  cite: {ko: 보건복지부 보도자료, en: Ministry of Health and Welfare releases}
  ko: 보건복지부 보도자료(2020~2026). 연금액 인상과 기준소득월액 상·하한(각 연도), 2024년 정부안, 2025년 법 개정, 2025년 기금 결산. 대한민국 정책브리핑.
  en: "Ministry of Health and Welfare releases (2020–2026). Yearly rises, the plans of 2024 and 2025, and the fund's accounts. In Korean."
  url: https://www.korea.kr/briefing/pressReleaseView.do?newsId=156747456
mohw2024:
  cite: {ko: 보건복지부, en: Ministry of Health and Welfare}
  year: 2024
  secondhand: true
  ko: 보건복지부(2024). 『연금개혁 추진계획』. 2024년 9월 4일. 주소는 9월 6일의 정책 브리핑이다.
  en: "Ministry of Health and Welfare (2024). *Pension Reform Plan* [연금개혁 추진계획]. 4 September. Briefing of 6 September. In Korean."
  url: https://kcg.korea.kr/briefing/policyBriefingView.do?newsId=156649519
mohw2025:
  cite: {ko: 보건복지부, en: Ministry of Health and Welfare}
  year: 2025
  secondhand: true
  ko: 보건복지부(2025). 국민연금법 개정에 따른 재정 전망과 급여 예시. 2025년 3월 발표.
  en: "Ministry of Health and Welfare (2025). Projections and a worked example for the amended Act. March. In Korean."
mohw:
  cite: {ko: 보건복지부, en: Ministry of Health and Welfare}
  secondhand: true
  ko: 보건복지부. 국민연금과 기초연금에 관한 고시, 『기초연금 사업안내』, 『통계로 본 기초연금』. 각 연도.
  en: "Ministry of Health and Welfare. Notices on the National Pension and the Basic Pension, the Basic Pension manual [기초연금 사업안내] and its statistics [통계로 본 기초연금]. Yearly. In Korean."
nps:
  cite: {ko: 국민연금공단, en: National Pension Service}
  secondhand: true
  ko: 국민연금공단. 『국민연금 통계연보』, 『국민연금 공표통계』와 기금 운용 실적. 각 연도.
  en: "National Pension Service. Statistical yearbook [국민연금 통계연보], monthly statistics [국민연금 공표통계] and the fund’s returns. Yearly. In Korean."
  url: https://www.nps.or.kr
nps_table:
  cite: {ko: 국민연금공단, en: National Pension Service}
  year: 2026
  secondhand: true
  ko: 국민연금공단(2026). 「노령연금 예상연금월액표」.
  en: "National Pension Service (2026). Table of expected monthly old-age pensions [노령연금 예상연금월액표]. In Korean."
  url: https://www.nps.or.kr
geps:
  cite: {ko: 공무원연금공단, en: Government Employees Pension Service}
  secondhand: true
  ko: 공무원연금공단. 가입자, 수급자, 재정과 기금에 관한 통계. 각 연도.
  en: "Government Employees Pension Service [공무원연금공단]. Yearly statistics."
mpm:
  cite: {ko: 인사혁신처, en: Ministry of Personnel Management}
  secondhand: true
  ko: 인사혁신처. 「공무원연금 개혁안 재정추계 결과」(2015년 5월 3일), 『2023년 공무원총조사』(2024년 4월 30일), 공무원 전체의 기준소득월액 평균액 고시.
  en: "Ministry of Personnel Management [인사혁신처]. Projections for the civil-service pension reform (3 May 2015), the 2023 census of civil servants (30 April 2024), and notices of average pay. In Korean."
moef:
  cite: {ko: 기획재정부, en: Ministry of Economy and Finance}
  secondhand: true
  ko: 기획재정부. 『국가결산보고서』의 연금충당부채(각 연도)와 장기재정전망(2025).
  en: "Ministry of Economy and Finance. Pension liabilities in the yearly state accounts [국가결산보고서], and the long-term fiscal projection of 2025. In Korean."
kostat:
  cite: {ko: 통계청, en: Statistics Korea}
  ko: 통계청(현 국가데이터처). 완전생명표, 인구동태 통계(국가통계포털 표 DT_1B8000F). 각 연도.
  en: "Statistics Korea. Complete life tables, and vital statistics (KOSIS table DT_1B8000F). Yearly."
oecd2022:
  cite: {ko: OECD, en: OECD}
  year: 2022
  ko: "OECD(2022). *OECD Reviews of Pension Systems: Korea*. OECD."
  en: "OECD (2022). *OECD Reviews of Pension Systems: Korea*. OECD."
oecd2025:
  cite: {ko: OECD, en: OECD}
  year: 2025
  secondhand: true
  ko: "OECD(2025). *Pensions at a Glance 2025: OECD and G20 Indicators*. OECD."
  en: "OECD (2025). *Pensions at a Glance 2025: OECD and G20 Indicators*. OECD."
  url: https://doi.org/10.1787/e40274c1-en
prost:
  cite: {ko: 세계은행, en: World Bank}
  year: 2010
  ko: "세계은행(2010). *Modeling Pension Reform: The World Bank’s Pension Reform Options Simulation Toolkit*. Brief 33381. Washington DC."
  en: "World Bank (2010). *Modeling Pension Reform: The World Bank’s Pension Reform Options Simulation Toolkit*. Brief 33381. Washington DC."
  url: http://hdl.handle.net/10986/11074
nps_act:
  cite: {ko: 국민연금법, en: National Pension Act}
  ko: 국민연금법 및 같은 법 시행령. 법률 제8541호, 제20903호, 제21203호, 제22096호에 따른 개정 포함. 2026년 12월 기준.
  en: "*National Pension Act* [국민연금법] and its Enforcement Decree, with amending Acts 8541, 20903, 21203 and 22096. As of December 2026."
civil_service_act:
  cite: {ko: 공무원연금법, en: Public Officials Pension Act}
  ko: 공무원연금법 및 같은 법 시행령. 법률 제15523호의 부칙 포함. 2026년 12월 기준.
  en: "*Public Officials Pension Act* [공무원연금법] and its Enforcement Decree, with the addenda of Act 15523. As of December 2026."
basic_pension_act:
  cite: {ko: 기초연금법, en: Basic Pension Act}
  ko: 기초연금법 및 같은 법 시행령. 2026년 12월 기준.
  en: "*Basic Pension Act* [기초연금법] and its Enforcement Decree. As of December 2026."
basic_pension_bill:
  cite: {ko: 보건복지부 기초연금 개편방안, en: "Ministry of Health and Welfare, Basic Pension plan"}
  ko: 보건복지부(2026). 「2027년 기초연금 개편방안」. 2027년 보건복지부 예산안 붙임 2, 2026년 9월 1일.
  en: "Ministry of Health and Welfare (2026). Plan for the Basic Pension in 2027 [2027년 기초연금 개편방안]. Annex 2 to the ministry's budget for 2027, 1 September 2026. In Korean."
  url: https://www.mohw.go.kr/board.es?mid=a10503000000&bid=0027&act=view&list_no=1491761
  secondhand: true
income_tax_act:
  cite: {ko: 소득세법, en: Income Tax Act}
  ko: 소득세법. 2026년 12월 기준.
  en: "*Income Tax Act* [소득세법]. As of December 2026."
wpp2024:
  cite: {ko: 유엔, en: United Nations}
  year: 2024
  ko: 유엔(2024). 『세계인구전망 2024』(World Population Prospects 2024). CC BY 3.0 IGO. 연령별 출산 분포는 2022년판.
  en: "United Nations (2024). *World Population Prospects 2024*. CC BY 3.0 IGO. Fertility by age: 2022 revision."
worldbank:
  cite: {ko: 세계은행, en: World Bank}
  ko: 세계은행. 『세계개발지표』(World Development Indicators)의 한국 소비자물가상승률과 국내총생산. 최근 연도는 언론 보도로 보완.
  en: "World Bank. *World Development Indicators*: Korea’s inflation and GDP; latest years from the press."
bok:
  cite: {ko: 한국은행, en: Bank of Korea}
  secondhand: true
  ko: 한국은행. 2025년 연평균 원/달러 환율. 주소는 언론 보도이다.
  en: "Bank of Korea. Mean exchange rate of the won against the US dollar in 2025."
  url: http://world.kbs.co.kr/service/news_view.htm?Seq_Code=198497&lang=e
moleg:
  cite: {ko: 법제처, en: Ministry of Government Legislation}
  ko: 법제처(발행 연도 미확인). 『대한민국 법제 60년사』, 인사법제 중 공무원연금법의 2000년 개정에 관한 부분.
  en: "Ministry of Government Legislation (date not seen). *Sixty Years of Korean Legislation* [대한민국 법제 60년사], the passage on the amendment of the Public Officials Pension Act in 2000. In Korean."
health_insurance_act:
  cite: {ko: 국민건강보험법, en: National Health Insurance Act}
  ko: 국민건강보험법 및 같은 법 시행령, 시행규칙. 2026년 시행 기준.
  en: "*National Health Insurance Act* [국민건강보험법], with its Enforcement Decree and Rule, as in force in 2026."
  secondhand: true
household_survey:
  cite: {ko: 통계청 가계금융복지조사, en: "Statistics Korea, Survey of Household Finances"}
  ko: 통계청(각 연도). 「가계금융복지조사」.
  en: Statistics Korea (yearly). Survey of Household Finances and Living Conditions [가계금융복지조사].
  secondhand: true
oecd2023:
  cite: {ko: OECD, en: OECD}
  year: 2023
  ko: OECD(2023). *Pensions at a Glance 2023*. OECD.
  en: OECD (2023). *Pensions at a Glance 2023*. OECD.
  secondhand: true
basic_projections:
  cite: {ko: 한국보건사회연구원 등의 기초연금 전망, en: "Projections by KIHASA, NPRI and KDI"}
  ko: 한국보건사회연구원 등의 기초연금 전망. 한국보건사회연구원 『사회보장 장기 재정추계 통합모형 구축』(2025년 9월 보도)과 『연금 개혁과 사회적 합의 모델에 관한 연구』(2023년 6월 보도), 국민연금연구원(2023년 3월), 한국개발연구원 KDI FOCUS(2025년 2월).
  en: "Projections of the Basic Pension's cost by the Korea Institute for Health and Social Affairs (KIHASA) [사회보장 장기 재정추계 통합모형 구축, reported September 2025; 연금 개혁과 사회적 합의 모델에 관한 연구, reported June 2023], the National Pension Research Institute (NPRI, March 2023) and the Korea Development Institute (KDI Focus, February 2025). In Korean."
  secondhand: true
private_school_act:
  cite: {ko: 사립학교교직원 연금법, en: Private School Pension Act}
  ko: 사립학교교직원 연금법. 2026년 12월 기준.
  en: "*Pension for Private School Teachers and Staff Act* [사립학교교직원 연금법]. As of December 2026."
military_act:
  cite: {ko: 군인연금법, en: Military Pension Act}
  ko: 군인연금법. 2026년 12월 기준.
  en: "*Military Pension Act* [군인연금법]. As of December 2026."
