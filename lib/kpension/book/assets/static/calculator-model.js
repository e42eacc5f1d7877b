// One person's pension and the fund's path, from the vectors of analysis/calculator_data.py.
// Every rate, age and amount of the law is in those. Dates are month numbers, counted from year zero.
class CalculatorModel {
  // A vector stops where it turns level.
  static at(vector, i) {
    return vector[Math.min(i, vector.length - 1)];
  }

  static mix(a, b, share) {
    const { at } = CalculatorModel;
    return Array.from({ length: Math.max(a.length, b.length) }, (_, i) => at(a, i) + share * (at(b, i) - at(a, i)));
  }

  constructor(data) {
    this.data = data;
  }

  // The rules and flows of a reform: its plan's own, or those between the grid's ends and knots.
  rules(reform) {
    const { at, mix } = CalculatorModel;
    const { accruals, grid, knots, plans, today } = this.data;
    if (reform.plan) return plans[reform.plan].rules;
    const [low, high] = grid[`${reform.pension_age ?? ""},${reform.adjustment_from ?? ""}`];
    const accrual = ((reform.new_replacement_rate ?? today.new_replacement_rate) - accruals[0]) / (accruals[1] - accruals[0]);
    const [on_a, on_b, pensions] = ["on_a", "on_b", "benefits"].map((name) => mix(low[name], high[name], accrual));
    const rate = reform.final_rate ?? today.final_rate;
    const next = Math.max(knots.findIndex((knot) => knot.at >= rate), 1);
    const [below, above] = [knots[next - 1], knots[next]];
    const between = (pick) => mix(pick(below), pick(above), (rate - below.at) / (above.at - below.at));
    const refunds = between((knot) => knot.benefits);
    const benefits = pensions.map((paid, t) => paid + at(refunds, t));
    return { ...low, on_a, on_b, benefits, rates: [between((knot) => knot.rates[0])], mean_rate: between((knot) => knot.mean_rate) };
  }

  // As member/award.py, for someone with no credits. `spells` are {first, last, pay}, in order.
  award(rules, born, spells, shift) {
    const { at } = CalculatorModel;
    const law = this.data.person;
    const [inYear, ofBirth] = [(vector, year) => at(vector, year - law.first_year), (vector) => at(vector, born - law.first_born)];
    const yearOf = (date) => Math.floor(date / 12);
    const months = spells.flatMap(({ first, last, pay }) => Array.from({ length: last - first + 1 }, (_, i) => ({ date: first + i, pay })));
    const given = months.length;
    const end = () => months.at(-1).date + 1;
    if (end() >= (born + law.end_age) * 12) while (end() < (born + ofBirth(rules.ends)) * 12) months.push({ date: end(), pay: months.at(-1).pay });

    // Contributions that run into the year of the claim are taken to end at the birthday.
    const overrun = end() - (born * 12 + ofBirth(rules.ages) + Math.min(shift, 0));
    const birthday = overrun > 0 && overrun <= 12 ? overrun : 0;
    const ofAge = born * 12 + ofBirth(rules.ages) + birthday;
    const served = (length) => (months[length - 1]?.date ?? Infinity) + 1;
    const [least, earliest] = [ofBirth(law.least), Math.max(ofAge + shift, served(law.early_least))];
    let [fixed, moved] = [Math.max(ofAge, end()), 0];
    if (shift < 0 && earliest < ofAge) [fixed, moved] = [earliest, earliest - ofAge];
    else if (shift > 0 && served(least) < Infinity) {
      fixed = Math.max(ofAge, served(least));
      moved = Math.max(ofAge + shift - fixed, 0);
    }

    const paid = months.filter(({ date }) => date < fixed);
    const sum = (list, of) => list.reduce((total, month) => total + of(month, yearOf(month.date)), 0);
    const mean = (list) => sum(list, ({ pay }) => pay) / list.length;
    const [own, rates, setIn] = [mean(paid), rules.rates[ofBirth(rules.bands)], yearOf(fixed - Math.sign(birthday))];
    const earned = sum(paid, (_, year) => inYear(rules.on_a, year) + inYear(rules.on_b, year) * own);
    const factor = (moved < 0 && fixed < law.older_before ? law.older_factors : law.factors)[moved - law.earliest];
    const amount = Math.min(earned * factor, Math.max(own, mean(paid.slice(-law.ceiling_recent_months)))) * inYear(law.indexation, setIn);
    const qualifies = paid.length >= least;
    const pension = qualifies ? Math.floor(amount / law.pension_rounding + 5e-8) * law.pension_rounding : 0;
    const start = fixed + Math.max(moved, 0);
    const since = Math.max(setIn, law.year);
    const pensionIn = (year) => (pension * inYear(rules.index, Math.max(year, since))) / inYear(rules.index, since);
    return {
      qualifies,
      least,
      moved,
      pensionIn,
      monthly_pension: pension,
      pension_at_85: pensionIn(born + law.old_age),
      pension_age: ofBirth(rules.ages) / 12,
      start_age: qualifies ? (start - birthday) / 12 - born : null,
      start_year: yearOf(start - Math.sign(birthday)),
      service_months: paid.length,
      added_months: months.length - given,
      own_income: own,
      total_contributions: sum(paid, ({ pay }, year) => pay * inYear(rates, year)),
      last_contribution: paid.at(-1).pay * inYear(rates, yearOf(paid.at(-1).date)),
    };
  }

  // The first year of any subsidy.
  starts({ plan }) {
    return this.data.plans[plan]?.starts ?? this.data.today.change_from;
  }

  // As fund/reserve.py, from the end of the last known year. `path` starts there, in won of today.
  fund(rules, reform) {
    const { at } = CalculatorModel;
    const { fund: base, person } = this.data;
    const starts = this.starts(reform);
    const given = reform.fund_size == null ? base.known : person.year;
    const result = { path: [base.opening * base.to_won], payable: {}, deficit_year: null, depletion_year: null };
    let [fund, debt] = [base.opening, -base.opening];
    for (let t = 0, year = base.known + 1; year < person.first_year + person.years; t++, year++) {
      const [benefits, contributions] = [at(rules.benefits, t), at(rules.payroll, t) * at(rules.mean_rate, t)];
      const flow = contributions + (year >= starts ? (reform.subsidy_to_gdp ?? 0) * at(base.gdp, t) : 0) - benefits - at(base.costs, t);
      const carried = fund / (1 + at(base.inflation, t));
      const earned = (at(base.returns, t) + (reform.return_shift ?? 0)) * Math.max(carried + base.invested * flow, 0);
      const closing = year === given ? reform.fund_size / base.to_won : carried + earned + flow;
      fund = Math.max(closing, 0);
      debt += (benefits - contributions) * at(base.discounts, t);
      result.payable[year] = Math.max(1 + Math.min(closing, 0) / benefits, 0);
      if (year > base.last) continue;
      result.path.push(fund * base.to_won);
      if (year > given && flow + earned < 0) result.deficit_year ??= year;
      if (fund === 0) result.depletion_year ??= year;
    }
    return { ...result, net_open_debt: debt * base.to_won };
  }
}
