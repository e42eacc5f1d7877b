# A law, sex or scheme has one `colour` throughout: a name in report/style.py, or another term.
terms:
  year: {ko: 연도, en: Year, format: year}
  age: {ko: 연령, en: Age, format: age}
  birth_year: {ko: 출생연도, en: Year of birth, format: year}
  sex: {ko: 성별, en: Sex}
  male: {ko: 남성, en: Men, colour: green}
  female: {ko: 여성, en: Women, colour: pink}
  total: {ko: 합계, en: Total}
  "true": {ko: 예, en: "Yes"}
  "false": {ko: 아니요, en: "No"}
  law: {ko: 적용 법령, en: Law}
  "1988": {ko: 1988년 법, en: 1988 law, colour: grey}
  "1998": {ko: 1998년 법, en: 1998 law, colour: black}
  "2007": {ko: 개정 전 법, en: 2007 law, colour: orange}
  "2025": {ko: 현행법, en: 2025 law, colour: blue}
  before_reform: {ko: 개정 전, en: Before the reform, colour: "2007"}
  after_reform: {ko: 현행, en: After the reform, colour: "2025"}
  national_pension: {ko: 국민연금, en: National Pension, colour: blue}
  national: {ko: 국민연금, en: National Pension, colour: national_pension}
  civil_service: {ko: 공무원연금, en: Civil-service pension, colour: red}
  private_school: {ko: 사학연금, en: Private-school pension, colour: sky}
  military: {ko: 군인연금, en: Military pension, colour: black}
  basic_pension: {ko: 기초연금, en: Basic Pension, colour: orange}
  item: {ko: 항목, en: Item}
  case: {ko: 구분, en: Case}
  scenario: {ko: 시나리오, en: Scenario}
  experiment: {ko: 시나리오, en: Scenario}
  baseline: {ko: 기준, en: Baseline}
  published: {ko: 원문, en: The study}
  computed: {ko: 재계산, en: Rebuilt}
  actual: {ko: 실적, en: Actual}
  workplace: {ko: 사업장가입자, en: Workplace-based}
  regional: {ko: 지역가입자, en: Individually insured}
  married_man: {ko: 유배우 남성, en: Married man, colour: black}
  single_man: {ko: 독신 남성, en: Single man, colour: male}
  single_woman: {ko: 독신 여성, en: Single woman, colour: female}
  discount_rate: {ko: 할인율, en: Discount rate, format: "percent:1"}
  not_published: {ko: "–", en: "–"}
  review: {ko: 제5차 재정계산의 인구, en: The 2023 review's population}
  "2023": {ko: 통계청의 2023년 장래인구추계, en: Statistics Korea's projection of 2023}
  running_costs: {ko: 관리운영비, en: Running costs, format: "trillion_won:1"}
  treasury: {ko: 국고 지원, en: State subsidy, format: trillion_won}
  shortfall: {ko: 부족액, en: Shortfall, format: trillion_won}
  price_index: {ko: 물가지수, en: Price index, format: "number:2"}
  derived: {ko: 보정에서 파생, en: Derived, format: number}
  repeats: {ko: 중복, en: Repeats, format: number}
  zeros: {ko: 0인 수치, en: Zeros, format: number}
  largest_error: {ko: "최대 오차", en: "Largest error", format: "percent:1"}
  matched_share_inferred: {ko: "재현율(역추정 산식)", en: "Share matched, inferred method", format: "percent:0"}
  not_computed: {ko: "계산 불가", en: "Not computed", format: "number"}
  deficit_year: {ko: 수지적자 연도, en: First deficit, format: year}
  depletion_year: {ko: 기금 소진 연도, en: Depletion, format: year}
  assumption: {ko: 가정, en: Assumption}
  setting: {ko: 값, en: Value}
  parameter: {ko: 매개변수, en: Parameter}
  study: {ko: 연구, en: Study}
  choi1999: {ko: 최병호·조준행(1999), en: Choi and Cho (1999)}
  kim2000: {ko: 김지훈(2000), en: Kim (2000)}
  kim2011: {ko: 김원섭 외(2011), en: Kim et al. (2011)}
  shin2014: {ko: 신승희 외(2014), en: Shin et al. (2014)}
  valuation2023: {ko: 제5차 재정계산, en: The 2023 actuarial review}
  reform_options: {ko: 개혁안의 공표 추계, en: Published reform options}
  table: {ko: 원문 표, en: Study's table}
  exact: {ko: 일치, en: Exact, format: number}
  close: {ko: 근접, en: Close, format: number}
  fitted: {ko: 보정에 사용, en: Fitted, format: number}
  differs: {ko: 불일치, en: Differs, format: number}
  cells: {ko: 전체, en: All cells, format: number}
  tests: {ko: 검증 수치, en: Tests, format: number}
  matched: {ko: 재현, en: Matched, format: number}
  matched_share: {ko: 재현율, en: Share matched, format: "percent:0"}
  median_error: {ko: 오차 중앙값, en: Median error, format: "percent:1"}
  ninth_decile_error: {ko: 오차 90백분위, en: 90th percentile error, format: "percent:1"}
  matched_inferred: {ko: 재현(역추정 산식), en: "Matched, inferred method", format: number}
  median_error_inferred:
    {ko: 오차 중앙값(역추정 산식), en: "Median error, inferred method", format: "percent:1"}
  take_link: {ko: 링크 복사, en: Copy link}
  take_picture: {ko: 그림 저장(PNG), en: Save picture (PNG)}
  take_csv: {ko: 표 저장(CSV), en: Save table (CSV)}
  take_copied: {ko: 링크를 복사하였다., en: Link copied.}
  take_copy_by_hand: {ko: 자동으로 복사할 수 없다. 아래 주소를 직접 복사한다., en: "The browser would not copy the link. Copy it from here:"}
  take_failed: {ko: 파일을 만들지 못하였다., en: The file could not be made.}
tables:
  assumptions:
    ko: 이 장의 매개변수
    en: This chapter's parameters
    note:
      ko: 지정하지 않은 선택 항목은 생략하였다. 모든 매개변수와 허용 범위는 `kpension params {{ page.name }}` 명령으로 볼 수 있다.
      en: Optional parameters that are not set are left out. `kpension params {{ page.name }}` lists them all, with their ranges.
    source: [own]
  scorecard:
    ko: 원문 수치와 재계산 결과의 대조
    en: The study's figures beside the rebuilt ones
    note:
      ko: 보정에 쓴 수치와 그로부터 나오는 수치, 0, 중복된 수치는 검증 대상에서 제외하였다. 재현은 원문이 밝힌 방법으로 허용 오차 안에 든 수치이다.
      en: Tests leave out fitted figures, what follows from them, zeros and repeats. A match is within tolerance by the method that the study states.
    source: [own]
figures:
  explorer: {ko: 가정을 바꾸어 보기, en: Try other assumptions, source: [own]}
