# The words around the pages: title, imprint, menus, buttons.
title: {ko: 한국의 공적연금, en: Korea’s Public Pensions}
subtitle: {ko: 선행연구 4편의 재현과 현행법 기준 재추계, en: "Four studies rebuilt, and their questions asked again under today’s law"}
brief: {ko: 요약본, en: Brief}
author: {ko: kpension 프로젝트, en: The kpension project}
as_of: {ko: 2026년 12월의 법령 기준, en: The law as of December 2026}
year: {ko: "2026", en: "2026"}
published: {ko: 2026년 12월 25일 발행, en: Published on 25 December 2026}
version: {ko: 버전, en: Version}
cite: {ko: 인용 방법, en: Suggested citation}
citation:
  ko: "{author}({year}). 『{title}: {subtitle}』. 버전 {number}."
  en: "{author} ({year}). {title}: {subtitle}. Version {number}."
made: {ko: 작성 방식, en: How it was made}
models:
  ko: 코드와 국문·영문 본문은 언어 모델이 작성하였으며, 사람의 심사나 원 저자의 확인을 거치지 않았다. 본문의 계산값은 모두 코드로 산출하였다. 정부나 국민연금공단의 공식 추계가 아니다.
  en: Language models wrote the code and both editions. No person has reviewed them, and they have not been put to the authors of the studies. Every computed number in the text comes from the code. This is not an official projection.
unofficial: {ko: "공식 추계가 아니며, 언어 모델이 작성하고 사람의 심사를 거치지 않음", en: "Unofficial; written by language models, with no human review"}
web_edition: {ko: 웹판, en: Web edition}
beside: {ko: 이 파일과 함께 만들어진 폴더의 index.html. 계산기와 이용 안내가 들어 있다., en: "index.html, in the folder that this file was built in. It has the calculator and the guide."}
licence: {ko: 코드와 본문은 MIT 라이선스를 따른다. 자료의 권리는 각 발행 기관에 있다., en: Code and text are under the MIT licence. Data belong to their publishers.}
language: {ko: 한국어, en: English}

part_own: {ko: 직접 해 보기, en: Try it yourself}
part_now: {ko: 제1부 현행 제도의 전망과 개혁안, en: Part I. The system now}
part_studies: {ko: 제2부 선행연구의 재현, en: Part II. Four studies rebuilt}
part_conclusion: {ko: 종합, en: In closing}
part_appendices: {ko: 부록, en: Appendices}
chapter: {ko: "제{}장", en: "Chapter {}"}
appendix: {ko: "부록 {}", en: "Appendix {}"}
contents: {ko: 차례, en: Contents}
tables: {ko: 표 차례, en: List of tables}
figures: {ko: 그림 차례, en: List of figures}
continued: {ko: (계속), en: (continued)}
note: {ko: 주, en: Note}
source: {ko: 자료, en: Source}
own: {ko: 본 보고서의 계산, en: this report’s calculations}
secondhand: {ko: "(재인용)", en: ", seen second-hand"}
not_opened: {ko: "[재인용]", en: "[Seen second-hand.]"}
in_report: {ko: S로 시작하지 않는 표·그림 번호와 인용 문헌은 보고서 전문을 가리킨다., en: "Citations, and exhibits whose numbers do not start with S, are those of the full report."}

scenario: {ko: 시나리오, en: Scenario}
scenario_left: {ko: 다음 시나리오에서 가정을 더 바꾼 결과, en: Changed since it was made from the scenario}
changed: {ko: 기본값과 다른 가정, en: Assumptions changed from the defaults}
departs: {ko: 기본값과 다른 가정으로 계산한 결과이다., en: This run departs from the default assumptions.}
default: {ko: 기본값, en: default}
notices: {ko: 입력값에 관한 주의 사항, en: Notes on the values given}
agrees: {ko: 이 장의 요약 결과와 같다., en: This equals the chapter’s summary.}
corrected:
  ko: "알림: 이 셀은 {release} 판에서 작성되었고, 현재 판의 요약 결과({now})와 다르다. 그 뒤의 정정 내용은 docs/upgrading.md에 있다."
  en: "Notice: release {release} wrote this cell, and the summary now has {now}. docs/upgrading.md lists the corrections since."

search: {ko: 보고서 검색, en: Search the report}
search_found: {ko: "{}개 장에서 찾았다.", en: "Pages found: {}"}
search_none: {ko: 찾지 못하였다. 낱말을 줄이거나 용어 목록에서 다른 말을 찾아볼 수 있다., en: "Nothing was found. Try fewer words, or look up the term in the glossary."}
way_calculator: {ko: 내 연금 계산하기, en: Your pension}
way_brief: {ko: 요약본 PDF, en: The brief (PDF)}
way_chapters: {ko: 전체 차례, en: Chapters}
report_file: {ko: koreas-public-pensions-ko.pdf, en: koreas-public-pensions-en.pdf}
brief_file: {ko: koreas-public-pensions-brief-ko.pdf, en: koreas-public-pensions-brief-en.pdf}
read: {ko: 웹에서 읽기, en: Read online}
pdf: {ko: PDF 내려받기, en: Download the PDF}
brief_pdf: {ko: 요약본 내려받기, en: Download the brief}
csv: {ko: 반올림 전 자료(CSV), en: Unrounded data (CSV)}
package: {ko: 패키지 내려받기, en: Download the package}
notebook: {ko: 이 장의 노트북 내려받기, en: Download this page as a notebook}
inputs: {ko: 노트북과 입력 파일 내려받기, en: Download the notebook with its input files}
code: {ko: 소스 코드 보기, en: Show the source}
guide: {ko: 단계별 이용 안내, en: "The guide, step by step"}
rerun: {ko: 다시 계산하는 방법, en: How to re-run}
install:
  ko: 이 사이트를 만든 패키지를 아래에서 내려받고, 그 파일이 있는 폴더에서 첫 줄로 설치한다(파이썬 3.11 이상). 둘째 줄은 명령으로, 셋째 줄은 내려받은 노트북으로 다시 계산한다. 노트북에서는 첫 셀의 값을 바꾼 뒤 모든 셀을 실행한다.
  en: Download the package that built this site, below. With Python 3.11 or later, the first line installs it from the folder where you saved it. The second re-runs this page, and the third opens its downloaded notebook, where you can change the first cell and run all.
install_print:
  ko: 파이썬 3.11 이상에서 웹판에 실린 패키지의 압축을 풀고 그 폴더에서 설치한다. 아래의 명령은 차례로 설치, 보고서 전체의 생성, 바꿀 수 있는 가정의 조회, 가정을 바꾼 한 장의 재계산이다. 웹판에는 계산 코드, 가정을 바꾸어 보는 그림, 모든 표의 자료 파일이 함께 있다.
  en: With Python 3.11 or later, in the unzipped package from the web edition, these commands install it, build the report, list the assumptions that can be changed, and re-run one chapter with one of them changed. The web edition adds the code, interactive charts and every table’s data.
example: {ko: 가정을 바꾸어 이 장을 다시 계산하는 명령의 예이다., en: This is one command that re-runs the chapter with other assumptions.}
command: {ko: 이 가정으로 장 전체를 다시 계산하는 명령, en: The command that re-runs the whole chapter with these settings}
reset: {ko: 처음 값으로, en: Reset}
unshown:
  ko: "주소의 {} 값은 여기에 없어 반영하지 않았다. 아래의 수치는 위에 표시된 설정의 결과이며, 다른 값은 아래의 명령으로 계산할 수 있다."
  en: "This view cannot show {} from the address. The figures are for the settings above; the command below takes other values."
unmoved: {ko: "이 설정에서 ‘{}’ 값은 주요 수치를 바꾸지 않는다.", en: "At these settings, “{}” moves none of the headline figures."}
refused: {ko: 이 조합은 계산할 수 없다., en: This combination cannot be computed.}
