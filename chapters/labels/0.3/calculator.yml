# The words of the form. The script fills `{name}` in a message, and `{name:format}` with a result.
plans:
  one_change: [today, rate_15, accrual_50, age_68, adjustment, contributing_to_64, subsidy, return_up, closed]
  debated: [undone, government_2024, panel_1, panel_2, committee_12, committee_15, committee_18]
example_age: 45
oldest_age: 110 # no amount is quoted for a later age
claims: [-60, -36, -12, 0, 12, 36, 60]
terms:
  me: {ko: 내 연금, en: My pension}
  birth_year: {ko: 출생연도, en: Year of birth}
  claim_shift_months: {ko: 받는 시점, en: When I claim}
  spells: {ko: 보험료를 낸 기간과 낼 기간, en: "Years paid, and years to pay"}
  entry_year: {ko: 첫해, en: First year}
  last_year: {ko: 마지막 해, en: Last year}
  monthly_income: {ko: 월 소득(세전), en: Gross pay a month}
  add: {ko: ＋ 기간 추가(공백이나 소득 변화 뒤), en: "+ Add a spell, after a gap or a change in pay"}
  remove: {ko: 위 기간 삭제, en: Remove the spell above}
  spells_help:
    ko: "소득은 지금의 임금 수준으로 적는다(예: 300만). 달까지 적으려면 2005.3처럼 쓴다. 빈칸에는 기울인 글씨의 값을 가정한다."
    en: Give pay as it would be at today's wages, such as 3,000,000. For a month, write 2005.3. An empty field assumes the value shown in it.
  example: {ko: "출생연도를 적기 전의 예시이다.", en: "This is an example, until you give your year of birth."}
  to_come:
    ko: "{law:plain}에서 월평균 {own_income:sum}의 소득으로 {service_months:period}을 내는 {born:year}생은 {start_age:age}부터 월 {monthly_pension:won}을 받는다."
    en: "{law:plain}: born in {born:year}, with {service_months:period} on an average of {own_income:sum} a month, you draw {monthly_pension:won} a month from age {start_age:age}."
  started:
    ko: "{law:plain}에서 월평균 {own_income:sum}의 소득으로 {service_months:period}을 낸 {born:year}생은 올해 월 {monthly_pension:won}을 받는다. {start_age:age}에 받기 시작하여 물가에 따라 오른 금액이다."
    en: "{law:plain}: born in {born:year}, with {service_months:period} on an average of {own_income:sum} a month, you draw {monthly_pension:won} a month this year. It began at {start_age:age}, and has followed prices since."
  no_rights: {ko: 이 개혁안에서는 이 이력으로 생기는 연금이 없다., en: "Under this reform, these years earn no pension."}
  under: {ko: "금액은 {year:year}의 임금 수준이다.", en: "Amounts are at the wages of {year:year}."}
  too_short:
    ko: "가입기간 {service_months:period}은 최소 가입기간 {least:period}에 못 미친다. 연금 대신 낸 보험료와 이자를 반환일시금으로 받으며, 추납이나 임의계속가입으로 기간을 채울 수도 있다. 반환일시금은 맨 아래의 명령으로 계산한다."
    en: "{service_months:period} of contributions fall short of the {least:period} that a pension needs. They are refunded with interest, unless you buy back gaps or pay on after {end_age:age}. The first command below gives the refund."
  pays_on:
    ko: "수급개시연령인 {pension_age:age}가 지나서도 내므로, 연금은 납부를 마친 뒤에 연기 가산 없이 시작한다."
    en: "You pay on past the pension age of {pension_age:age}, so the pension starts when you stop, with no rise for the wait."
  extended:
    ko: "이 개혁안에 따라 적은 이력보다 {added_months:period}을 더 내는 것으로 보았다."
    en: "This reform has you pay for {added_months:period} beyond the career given."
  unmoved:
    ko: "고른 시점에는 가입기간이 모자라 가능한 가장 가까운 때로 계산하였다."
    en: "Service is too short at the date chosen, so the nearest possible one is used."
  held:
    ko: "소득은 기준소득월액의 하한 {floor:won}과 상한 {cap:won} 사이로 제한하였다."
    en: "Pay counts only between the floor of {floor:won} and the cap of {cap:won}."
  paid_in:
    ko: "보험료는 모두 {total_contributions:sum}이다. 직장인은 그 절반을 회사가 내고, 지역가입자는 전액을 본인이 낸다."
    en: "Contributions come to {total_contributions:sum}. An employee pays half of that, and the self-employed all of it."
  reform_2025:
    ko: "개정 전과 현행 제도를 비교하면, 2025년 개혁으로 연금은 {gain_2025:more_won}. 보험료 총액은 {cost_2025:more_sum}."
    en: "With the 2025 reform, from the old law to today's, the pension {gain_2025:more_won}. The sum of contributions {cost_2025:more_sum}."
  rises: {ko: "{amount} 늘어난다", en: "rises by {amount}"}
  falls: {ko: "{amount} 줄어든다", en: "falls by {amount}"}
  stays: {ko: 달라지지 않는다, en: does not change}
  a_month: {ko: "월 {won}", en: "{won} a month"}
  past: {ko: "{claim}(지남)", en: "{claim} (past)"}
  claims: {ko: 일찍 받거나 늦게 받으면, en: Claiming early or late}
  service: {ko: 가입기간, en: Paid for}
  early: {ko: "{period} 일찍", en: "{period} early"}
  late: {ko: "{period} 늦게", en: "{period} late"}
  on_time: {ko: 수급개시연령에, en: at pension age}
  basis_me:
    ko: "가정한 이력은 {spells:plain}이며, {claim:claim} 받는다. 연금과 보험료는 {year:year}의 물가와 임금 수준이며, 소득은 전체 가입자의 평균(현재 {average:won})과 같은 속도로 오른다고 본다. 연금은 법대로 모두 지급될 때의 세전 노령연금으로, 크레딧, 부양가족연금, 기초연금은 넣지 않았다. 조기수급은 소득이 그 평균 이하일 때만 할 수 있다."
    en: "The career assumed is {spells:plain}, claimed {claim:claim}. Pensions and contributions are at the prices and wages of {year:year}, and pay keeps pace with the members' average, now {average:won}. The pension is the old-age pension before tax, paid in full, without credits, dependants or the Basic Pension. An early claim needs earnings of no more than that average."
  spell: {ko: "{first}~{last} 월 {pay}", en: "{first}–{last} on {pay} a month"}
  about_me: {ko: "산식, 크레딧, 추납", en: "the formula, credits and buying back"}
  about_net: {ko: 기초연금과 세후 소득, en: the Basic Pension and net income}

  reform: {ko: 개혁안, en: A reform}
  one_change: {ko: 현행 제도에서 하나만 바꾸기, en: One change to today's law}
  debated: {ko: 2025년 개혁 대신 논의되었던 안, en: In place of the 2025 reform}
  levers: {ko: 직접 정하기, en: Set your own}
  final_rate: {ko: 최종 보험료율, en: Final contribution rate}
  new_replacement_rate: {ko: 소득대체율, en: Replacement rate}
  pension_age: {ko: 수급개시연령, en: Pension age}
  adjustment_from: {ko: 자동조정장치, en: Automatic adjustment}
  return_shift: {ko: 기금수익률 변화, en: Change in the return}
  subsidy_to_gdp: {ko: 국고 지원(GDP 대비), en: "Subsidy, % of GDP"}
  fund_size: {ko: "{year:year} 말 기금", en: "Fund at end of {year:year}"}
  unset_final_rate: {ko: "현행 {value}", en: "{value} by law"}
  unset_new_replacement_rate: {ko: "현행 {value}", en: "{value} by law"}
  unset_pension_age: {ko: "현행({value})", en: "{value}, by law"}
  unset_adjustment_from: {ko: 없음, en: "Off"}
  unset_return_shift: {ko: 0%p, en: 0%}
  unset_subsidy_to_gdp: {ko: 0%, en: 0%}
  unset_fund_size: {ko: 추계값, en: as projected}
  as_planned: {ko: 고른 안대로, en: as in the plan}
  planned:
    ko: 수익률, 국고 지원, 기금은 고른 안에 더해 바꿀 수 있다. 나머지 칸을 고치면 고른 안을 떠나 현행 제도에서 다시 시작한다.
    en: The return, the subsidy and the fund can be added to this plan. Changing another field leaves the plan, and starts again from today's law.
  on_from: {ko: "{n}년부터", en: "On, from {n}"}
  todays_law: {ko: 현행 제도, en: Today's law, colour: "2025"}
  this_reform: {ko: 이 개혁안, en: This reform, colour: red}
  named_plan: {ko: "시나리오 ‘{title}’", en: "Scenario “{title}”"}
  own_reform: {ko: 직접 정한 개혁안, en: Your own reform}
  no_change: {ko: 2025년 개혁을 반영한 법 그대로이다., en: "Nothing is changed: the 2025 reform is in it."}
  set_final_rate: {ko: "최종 보험료율은 {value}이다.", en: "The final contribution rate is {value}."}
  set_new_replacement_rate: {ko: "앞으로의 가입기간에 적용하는 소득대체율(40년 기준)은 {value}이다.", en: "Future service earns a 40-year replacement rate of {value}."}
  set_pension_age: {ko: "수급개시연령을 {value}까지 올린다.", en: "The pension age rises to {value}."}
  set_adjustment_from: {ko: "{value}부터 자동조정장치로 연금을 물가보다 덜 올린다.", en: "From {value}, automatic adjustment raises pensions by less than prices."}
  set_return_shift: {ko: "기금수익률은 추계 첫해부터 제5차 재정계산의 가정 대비 {value}이다.", en: "From the first projected year, the fund's return is {value} against the review's."}
  set_subsidy_to_gdp: {ko: "{starts}년부터 국고가 해마다 GDP의 {value}를 지원한다.", en: "From {starts} the Treasury pays in {value} of GDP a year."}
  deficit_year: {ko: 수지적자 연도, en: First deficit}
  depletion_year: {ko: 기금 소진 연도, en: Fund runs out}
  shortfall_closed: {ko: 부족액 해소율, en: Shortfall closed}
  financed:
    ko: 수익률과 국고 지원은 기금을 바꿀 뿐 부채를 바꾸지 않으므로 부족액 해소율에 들어가지 않는다.
    en: A return or a subsidy changes the fund and not the debt, so it does not count in the shortfall closed.
  not_by: {ko: "{last}년까지 없음", en: "not by {last}"}
  calendar_year: {ko: 연도, en: Year}
  fund_axis: {ko: "연말 기금(조 원, {year}년 가격)", en: "Fund at the year's end (trillion won, {year} prices)"}
  basis_fund:
    ko: "기금은 {start_fund_year:year} 말 적립금 {start_fund:trillion}(경상가격)을 반영하여 제5차 재정계산(2023년)의 인구·경제 가정으로 {last:year}까지 추계하였다. 직접 정한 보험료율, 소득대체율, 연령의 변경은 {change_from_by_law:year}에 시작하며, 보험료율은 해마다 {rate_step_by_law:shift}씩, 수급개시연령은 출생연도마다 {pension_age_step_by_law:period}씩 오른다. 부족액은 앞으로 {debt_years:plain}년의 급여에서 보험료와 {known:year} 말의 기금을 뺀 현재가치(개방집단 부채)로, 현행 제도에서 {net_open_debt_today:trillion}이다. 해소율이 음수이면 부족액이 늘어난다."
    en: "The fund starts from {start_fund:trillion} at the end of {start_fund_year:year}, in won of that year, and runs to {last:year} on the population and economy of the 2023 actuarial review. Your own changes to the rates and the age start in {change_from_by_law:year}; the rate rises by {rate_step_by_law:shift} a year, and the age by {pension_age_step_by_law:period} for each year of birth. The shortfall is the open-group debt, {net_open_debt_today:trillion} under today's law: the present value of {debt_years:plain} years' benefits, less contributions and the fund of {known:year}. A negative share means that it grows."
  about_reform: {ko: 개혁안의 비교와 세대별 부담, en: "reforms compared, and who pays"}

  together: {ko: 이 개혁안과 나, en: This reform and me}
  unchanged: {ko: 위에서 개혁안을 고르면 내 연금과 보험료의 변화가 여기에 나온다., en: Choose a reform above to see what it does to your pension and contributions.}
  later:
    ko: "현행 제도보다 {later_months:period} 늦은 {start_age:age}부터 받으므로, 그동안의 연금은 받지 못한다."
    en: "Your pension starts at {start_age:age}, so you lose {later_months:period} of it against today's law."
  changed:
    ko: "현행 제도와 비교하면 첫 연금은 {pension_change:more_won}. 보험료 총액은 {contributions_change:more_sum}."
    en: "Against today's law, your first pension {pension_change:more_won}. The sum of contributions {contributions_change:more_sum}."
  outlives:
    ko: "기금은 {depletion_year:year}에 소진될 것으로 전망되므로, 이 사람의 생애에는 닿지 않는다."
    en: "The fund is projected to last until {depletion_year:year}, which is beyond this person's lifetime."
  payable:
    ko: "기금은 내가 {age_at_depletion:age}가 되는 해에 소진될 것으로 전망된다. 그 뒤 아무 조치가 없으면 {payable_year:year}의 수입으로 줄 수 있는 몫은 연금의 {payable_share:share}, 곧 월 {payable_pension:won}이다."
    en: "The fund is projected to run out in the year that you turn {age_at_depletion:age}. If nothing else were done, its income in {payable_year:year} would pay {payable_share:share} of your pension, or {payable_pension:won} a month."
  lasts: {ko: "기금은 추계가 끝나는 {last:year}까지 소진되지 않는다. 그 뒤까지 유지된다는 뜻은 아니다.", en: "The fund lasts to {last:year}, where the projection ends. It may still run out later."}
  title: {ko: "{born:year}생의 국민연금: {law:plain}", en: "The National Pension of someone born in {born:year}: {law:plain}"}
  unit: {ko: 단위, en: Unit}
  unit_won: {ko: 원, en: won}
  unit_sum: {ko: 원, en: won}
  unit_age: {ko: 세, en: years of age}
  unit_year: {ko: 년, en: year}
  unit_share: {ko: "%", en: "%"}
  item: {ko: 항목, en: Item}
  row_start_age: {ko: 받는 나이, en: Starts at age}
  row_monthly_pension: {ko: 월 연금액, en: Monthly pension}
  row_pension_at_85: {ko: "{old_age:age}의 월 연금액", en: "Pension at {old_age:age}"}
  row_total_contributions: {ko: 보험료 총액(회사 몫 포함), en: "Contributions, with the employer's"}
  row_last_contribution: {ko: 마지막 달의 보험료(회사 몫 포함), en: "Final monthly contribution, both shares"}
  row_age_at_depletion: {ko: 기금 소진 때의 나이, en: Age when the fund runs out}
  row_payable_year: {ko: 기금 없이 받는 첫해, en: First year drawn without a fund}
  row_payable_share: {ko: 그해 수입으로 줄 수 있는 몫, en: Share payable in that year}
  basis_together:
    ko: "줄 수 있는 몫은 기금 소진 뒤 그해의 수입만으로 모든 연금을 같은 비율로 줄 때의 값이며 해마다 달라진다. 예정된 삭감은 아니다. 국민연금법은 국가의 지급보장을 정하고 있으나 부족액을 누가 낼지는 정하지 않았다."
    en: "The share payable is what a year's income alone would pay of every pension, and it changes from year to year. It is not a planned cut: the law has the state guarantee payment, though not who meets the shortfall."
  arrows: {ko: "화살표의 왼쪽은 현행 제도, 오른쪽은 이 개혁안의 값이다.", en: "An arrow leads from today's law to this reform."}
  privacy:
    ko: 이 화면의 주소에는 입력값이 담긴다. 링크를 받은 사람과, 링크를 열 때의 서버는 그 값을 볼 수 있다.
    en: This page's address holds your entries. Whoever gets the link can see them, as can the server when it is opened.
  guide: {ko: 설치 방법과 공단의 가입내역으로 계산하는 방법, en: "How to install it, and to use the Service’s record"}
  commands: {ko: 내 연금과 기금의 결과를 차례로 다시 계산하는 명령이다., en: "These commands reproduce the pension, and then the fund."}
  source: {ko: "자료: kpension 『한국의 공적연금』의 계산. 정부나 국민연금공단의 공식 추계가 아니다.", en: "Source: kpension, Korea's Public Pensions. This is not an official projection."}

  refused_year: {ko: "{low}부터 {high}까지의 연도를 네 자리로 적는다(예: {example}).", en: "Give a year from {low} to {high} in full, such as {example}."}
  refused_rate: {ko: "{low}부터 {high}까지의 값에 %를 붙여 적는다(예: {example}).", en: "Give {low} to {high} with a per cent sign, such as {example}."}
  refused_won: {ko: "{low}부터 {high}까지의 금액을 적는다. 단위가 없으면 원으로 읽는다(예: {example}).", en: "Give {low} to {high} in figures, as won, such as {example}."}
  example_birth_year: {ko: "1981", en: "1981"}
  example_career: {ko: 300만, en: "3,000,000"}
  example_final_rate: {ko: 15%, en: 15%}
  example_new_replacement_rate: {ko: 45%, en: 45%}
  example_return_shift: {ko: "-0.5%", en: "-0.5%"}
  example_subsidy_to_gdp: {ko: 1%, en: 1%}
  example_fund_size: {ko: 1700조, en: "1700e12"}
  refused_first: {ko: "첫해는 {first_year}년 이후의 연도로 적는다(예: 2005 또는 2005.3).", en: "Give the first year, from {first_year}, such as 2005 or 2005.3."}
  refused_last:
    ko: "마지막 해는 연도로 적는다(올해까지면 {year}). 맨 끝 기간은 비워 두면 {end_age}세 전까지 내는 것으로 본다."
    en: "Give the last year, such as {year}. In the final spell, leave it empty to pay until {end_age}."
  refused_age: {ko: "{age}세에 내는 것이 된다. 출생연도와 이 연도를 확인한다.", en: "That would be at the age of {age}. Check this year and the year of birth."}
  refused_overlap: {ko: 앞 기간이 끝난 뒤의 연도를 적는다., en: Give a year after the end of the spell above.}
  refused_order: {ko: 마지막 해가 첫해보다 앞선다., en: The last year comes before the first.}
  not_answered: {ko: "‘{label}’ 칸을 채우거나 고치면 계산한다.", en: "Fill in or mend “{label}” to get an answer."}
  unused: {ko: "주소의 ‘{setting}’ 값은 이 계산기에서 쓸 수 없어 빼고 계산하였다.", en: "“{setting}” in the address cannot be used here, and is left out."}

  n_won: {ko: "{n}원", en: "{n} won"}
  n_million: {ko: "{n}백만 원", en: "{n} million won"}
  n_trillion: {ko: "{n}조 원", en: "{n} trillion won"}
  n_year: {ko: "{n}년", en: "{n}"}
  n_age: {ko: "{n}세", en: "{n}"}
  n_years: {ko: "{n}년", en: "{n} years"}
  n_months: {ko: "{n}개월", en: "{n} months"}
  n_points: {ko: "{n}%p", en: "{n} points"}
