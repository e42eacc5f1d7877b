// The calculator's form, address and answers. calculator-model.js does the sums.
(() => {
  const root = document.querySelector(".kp-calculator");
  const data = JSON.parse(root.querySelector("script").textContent);
  const { limits, person: law, plans, today, words } = data;
  const { add, figures } = ExplorerChart;
  const model = new CalculatorModel(data);
  const lang = document.documentElement.lang;
  const all = (selector, within = root) => [...within.querySelectorAll(selector)];
  const field = (name) => root.querySelector(`[name=${name}]`);
  const levers = Object.keys(plans.today.fields);
  const [spellList, blankSpell] = [root.querySelector(".kp-spells"), root.querySelector(".kp-spell").cloneNode(true)];
  const chart = new ExplorerChart(root.querySelector(".kp-plots"));
  let plan = null; // only one whose rules the fields cannot express
  let unused = [];

  // Words and numbers

  const say = (key, values) => words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]).replace(/(?<![\d.,])(1 (?:year|month|point))s/, "$1");
  const write = (element, text) => element.textContent === text || (element.textContent = text); // an unchanged text needs no new layout
  const trimmed = (number) => figures(number, null);
  const change = (format) => (won) => say(["falls", "stays", "rises"][Math.sign(Math.round(won)) + 1], { amount: format(Math.abs(won)) });
  const monthsOf = (unit) => (months) => {
    const parts = [months >= 12 && say(unit, { n: Math.floor(months / 12) }), (months % 12 || !months) && say("n_months", { n: months % 12 })];
    return parts.filter(Boolean).join(lang === "ko" ? " " : " and ");
  };
  const formats = {
    won: (won) => say("n_won", { n: figures(won, 0) }),
    sum(won) {
      if (lang !== "ko") return Math.abs(won) < 1e6 ? formats.won(won) : say("n_million", { n: figures(won / 1e6, 1) });
      const myriads = Math.round(Math.abs(won) / 1e4);
      const parts = [[Math.floor(myriads / 1e4), "억"], [myriads % 1e4, "만"]].filter(([count]) => count);
      return myriads ? `${won < 0 ? "−" : ""}${parts.map(([count, name]) => figures(count, 0) + name).join(" ")} 원` : formats.won(won);
    },
    trillion: (won) => say("n_trillion", { n: figures(won / 1e12, 0) }),
    year: (year) => say("n_year", { n: year }),
    age: (age) => monthsOf("n_age")(Math.round(age * 12)),
    period: monthsOf("n_years"),
    share: (share) => `${figures(share * 100, 0)}%`,
    rate: (rate) => `${trimmed(rate * 100)}%`,
    shift: (shift) => say("n_points", { n: trimmed(shift * 100) }),
    claim: (months) => (months ? say(months < 0 ? "early" : "late", { period: formats.period(Math.abs(months)) }) : words.on_time),
    turn: (year) => (year ? formats.year(year) : say("not_by", data.fund)),
    plain: String,
  };
  Object.assign(formats, { more_won: change((won) => say("a_month", { won: formats.won(won) })), more_sum: change(formats.sum) });
  const typed = (name, value) => (["rate", "shift"].includes(limits[name].unit) ? `${trimmed(value * 100).replace("−", "-")}%` : String(value));
  const dateText = (date, usual) => Math.floor(date / 12) + (date % 12 === usual - 1 ? "" : `.${(date % 12) + 1}`);
  const careerText = (spells) => spells.map(({ first, last, pay }) => `${dateText(first, 1)}-${dateText(last, 12)}:${pay}`).join(",");

  // Reading the form. A value that is refused is NaN, with the reason beside its field.

  function refuse(input, reason) {
    input.setAttribute("aria-invalid", Boolean(reason));
    write(document.getElementById(input.getAttribute("aria-describedby")), reason);
    return NaN;
  }

  function number(text, name) {
    const { unit, low, high, whole } = limits[name];
    const value = Typed.number(text, unit);
    return value >= low && value <= high && (!whole || Number.isInteger(value)) ? value : NaN;
  }

  function read(input, otherwise = null, name = input.name) {
    refuse(input, "");
    if (!input.value.trim()) return otherwise;
    const { unit, low, high } = limits[name];
    const show = { won: high > 1e12 ? formats.trillion : formats.sum }[unit] ?? formats[unit];
    const value = number(input.value, name);
    return Number.isNaN(value) ? refuse(input, say(`refused_${unit === "shift" ? "rate" : unit}`, { low: show(low), high: show(high), example: words[`example_${name}`] })) : value;
  }

  function readDate(input, month, otherwise) {
    refuse(input, "");
    input.placeholder = Number.isNaN(otherwise) ? "" : dateText(otherwise, month);
    const date = input.value.trim() ? Typed.month(input.value, month) : otherwise;
    return date >= law.first_year * 12 && date < data.last_paid * 12 + 12 ? date : refuse(input, say(month === 1 ? "refused_first" : "refused_last", law));
  }

  function readPerson() {
    const usual = law.year - data.example_age;
    const born = read(Object.assign(field("birth_year"), { placeholder: usual }), usual);
    if (Number.isNaN(born)) return null;
    const [youngest, oldestEntrant, oldest] = law.ages;
    const rows = all(".kp-spell");
    let before = null;
    const spells = rows.map((row, i) => {
      const [from, to, income] = all("input", row);
      let first = readDate(from, 1, before ? before.last + 1 : Math.max(born + law.entry_age, law.first_year) * 12);
      let last = readDate(to, 12, i < rows.length - 1 ? NaN : Math.max((born + law.end_age) * 12, first + 12 - (first % 12) || 0) - 1);
      const age = (date) => Math.floor(date / 12) - born;
      if (!before && (age(first) < youngest || age(first) > oldestEntrant)) first = refuse(from, say("refused_age", { age: age(first) }));
      if (first <= before?.last) first = refuse(from, words.refused_overlap);
      if (age(last) > oldest) last = refuse(to, say("refused_age", { age: age(last) }));
      if (last < first) last = refuse(to, words.refused_order);
      income.placeholder = figures(before?.pay || law.average, 0);
      return (before = { first, last, pay: read(income, before?.pay ?? law.average, "career") });
    });
    if (spells.flatMap(Object.values).some(Number.isNaN)) return null;
    const insured = spells.map((spell) => ({ ...spell, pay: Math.min(Math.max(spell.pay, law.limits[0]), law.limits[1]) }));
    return { born, spells, insured, shift: Number(field("claim_shift_months").value) };
  }

  function readReform() {
    const values = levers.map((name) => [name, read(field(name))]);
    return values.some(([, value]) => Number.isNaN(value)) ? null : { plan, ...Object.fromEntries(values) };
  }

  // The levers that differ from a plan's. An empty field is today's law, or no shift or subsidy.
  const beyond = (reform, name) => levers.filter((lever) => (reform[lever] ?? plans.today.fields[lever]) !== plans[name].fields[lever]);
  const settings = (reform, names = beyond(reform, plan ?? "today")) => names.map((name) => [name, typed(name, reform[name] ?? 0)]);

  // Filling the form, from a plan or the address

  function choose(name) {
    plan = plans[name].rules ? name : null;
    for (const [lever, value] of Object.entries(plans[name].fields)) {
      if (lever !== "fund_size") field(lever).value = value ? typed(lever, value) : "";
    }
  }

  function setSpells(rows) {
    spellList.replaceChildren(...rows.map((texts, i) => {
      const row = blankSpell.cloneNode(true);
      all("input", row).forEach((input, j) => {
        const [label, reason] = [input.previousElementSibling, all(".kp-refusal", row)[j]];
        Object.assign(input, { value: texts[j], id: (label.htmlFor = `${input.id}-${i}`), name: i ? `${input.name}_${i + 1}` : input.name });
        input.setAttribute("aria-describedby", (reason.id = `${reason.id}-${i}`));
      });
      row.querySelector("button").hidden = rows.length < 2;
      return row;
    }));
  }

  const spellTexts = () => all(".kp-spell").map((row) => all("input", row).map((input) => input.value));

  function readAddress() {
    const query = new Map([...new URLSearchParams(location.search)].filter(([, text]) => !["", "none"].includes(Typed.plain(text))));
    const taken = (name, usable) => query.has(name) && usable(query.get(name)) && [query.get(name), query.delete(name)][0];
    const within = (name) => (text) => !Number.isNaN(number(text, name));
    const isSpell = ([first, last, pay]) => Typed.month(first, 1) <= Typed.month(last, 12) && within("career")(pay);
    choose(taken("plan", (name) => Object.hasOwn(plans, name)) || "today");
    field("fund_size").value = "";
    field("birth_year").value = taken("birth_year", within("birth_year")) || "";
    const career = taken("career", (text) => Typed.spells(text)?.every(isSpell));
    const level = () => [[taken("entry_year", within("entry_year")), "", taken("monthly_income", within("career"))]];
    const inOrder = (a, b) => Typed.month(a[0], 1) - Typed.month(b[0], 1);
    setSpells(career ? Typed.spells(career).sort(inOrder) : level().map(([entry, , pay]) => [entry ? number(entry, "entry_year") : "", "", pay || ""]));
    const shift = number(taken("claim_shift_months", within("claim_shift_months")) || 0, "claim_shift_months");
    const yearly = Array.from({ length: 1 - law.earliest / 6 }, (_, i) => law.earliest + 12 * i);
    const shifts = [...new Set([...yearly, shift])].sort((a, b) => a - b);
    field("claim_shift_months").replaceChildren(...shifts.map((months) => new Option(formats.claim(months), months, false, months === shift)));
    for (const name of levers.filter((lever) => !(plan && data.flow.includes(lever)))) {
      const { options } = field(name);
      const text = taken(name, (each) => within(name)(each) && (!options || [...options].some(({ value }) => value === String(number(each, name)))));
      if (text) field(name).value = options ? number(text, name) : text;
    }
    unused = [...query].filter(([name]) => !/^(utm_|fbclid|gclid|highlight)/.test(name)).map(([name, text]) => say("unused", { setting: `${name}=${text}`.slice(0, 80) }));
  }

  function writeAddress(me, reform) {
    const [[entry, last, pay], ...more] = spellTexts();
    const isLevel = !more.length && !last.trim() && me.spells[0].first % 12 === 0;
    const career = isLevel ? { entry_year: entry.trim() && me.spells[0].first / 12, monthly_income: pay.trim() && me.spells[0].pay } : { career: careerText(me.spells) };
    const own = { birth_year: field("birth_year").value.trim() && me.born, ...career, claim_shift_months: me.shift, plan };
    const query = new URLSearchParams([...Object.entries(own).filter(([, value]) => value), ...settings(reform)]);
    history.replaceState(history.state, "", Object.assign(new URL(location.href), { search: query }));
  }

  // The answers

  const suffixed = (results, suffix) => Object.fromEntries(Object.entries(results).map(([name, value]) => [name + suffix, value]));

  function together(me, rules, fund) {
    const own = me && model.award(rules, me.born, me.insured, me.shift);
    const results = { ...own, ...fund };
    if (!(me && fund.depletion_year)) return { ...results, ...(me && { age_at_depletion: null, payable_share: null, payable_year: null, payable_pension: null }) };
    // The year of depletion still has part of a fund, so the first whole year without one is shown.
    const year = Math.max(fund.depletion_year + 1, own.start_year);
    const share = own.monthly_pension && year - me.born <= data.oldest_age ? fund.payable[year] : null;
    return { ...results, age_at_depletion: fund.depletion_year - me.born, payable_year: year, payable_share: share, payable_pension: share && share * own.pensionIn(year) };
  }

  function answers(me, reform) {
    const start = { fund_size: reform?.fund_size };
    const [rules, legal] = [reform && model.rules(reform), model.rules({})];
    const now = together(me, legal, model.fund(legal, start));
    const then = reform && together(me, rules, model.fund(rules, reform));
    const before = me && model.award(data.before, me.born, me.insured, me.shift);
    const results = { ...suffixed(today, "_by_law"), ...law, ...data.fund, floor: law.limits[0], cap: law.limits[1], ...suffixed(now, "_today") };
    results.start_fund = reform?.fund_size ?? data.fund.actual;
    results.start_fund_year = reform?.fund_size ? law.year : data.fund.known;
    if (me) {
      Object.assign(results, { born: me.born, claim: me.shift, gain_2025: now.monthly_pension - before.monthly_pension, cost_2025: now.total_contributions - before.total_contributions });
      results.spells = me.spells.map(({ first, last, pay }) => say("spell", { first: dateText(first, 1), last: dateText(last, 12), pay: formats.won(pay) })).join("; ");
    }
    if (!reform) return results;
    const preset = Object.keys(plans).find((name) => (plan ? name === plan : !plans[name].rules) && beyond(reform, name).every((lever) => lever === "fund_size"));
    Object.assign(results, then, { preset, law: preset === "today" ? words.todays_law : preset ? say("named_plan", plans[preset]) : words.own_reform });
    results.shortfall_closed = 1 - then.net_open_debt / now.net_open_debt;
    const set = levers.filter((name) => name !== "fund_size" && (reform[name] ?? plans.today.fields[name]) !== plans.today.fields[name]);
    const told = set.map((name) => say(`set_${name}`, { value: (name === "return_shift" && reform[name] > 0 ? "+" : "") + formats[limits[name].unit](reform[name]), starts: model.starts(reform) }));
    results.provisions = [...(plans[plan]?.provisions ?? []), ...told].join(" ") || words.no_change;
    if (me) results.later_months = Math.round((then.start_age - now.start_age) * 12);
    if (me) Object.assign(results, { pension_change: then.monthly_pension - now.monthly_pension, contributions_change: then.total_contributions - now.total_contributions });
    return results;
  }

  function show() {
    const [me, reform] = [readPerson(), readReform()];
    const results = answers(me, reform);
    for (const slot of all("[data-show]")) {
      const { show: name, format } = slot.dataset;
      const value = results[name];
      write(slot, value === undefined || (value === null && format !== "turn") ? "–" : formats[format](value));
      slot.dataset.value = value ?? "";
    }
    const both = me && reform;
    const draws = results.monthly_pension > 0;
    const started = draws && results.start_year < law.year;
    const flags = {
      person: both,
      reform,
      draws,
      started,
      to_come: draws && !started,
      too_short: results.qualifies === false,
      no_rights: results.qualifies && !draws,
      pays: results.total_contributions,
      example: both && !field("birth_year").value.trim(),
      held: both && me.spells.some(({ pay }, i) => pay !== me.insured[i].pay),
      unmoved: draws && results.moved !== me.shift,
      pays_on: draws && !me.shift && results.start_age > results.pension_age,
      extended: results.added_months,
      financed: reform?.return_shift || reform?.subsidy_to_gdp,
      planned: plan,
      changed: both && results.preset !== "today",
      later: draws && results.qualifies_today && results.later_months > 0,
      unchanged: both && results.preset === "today",
      payable: typeof results.payable_share === "number",
      outlives: draws && results.depletion_year && results.payable_share === null,
      lasts: both && !results.depletion_year,
    };
    for (const button of all(".kp-take button")) button.disabled = !both;
    for (const part of all("[data-when]")) part.hidden = !flags[part.dataset.when];
    for (const button of all("[data-plan]")) button.setAttribute("aria-pressed", button.dataset.plan === results.preset);
    for (const name of data.flow) {
      const unset = plan ? words.as_planned : say(`unset_${name}`, { value: formats[limits[name].unit](today[name]) });
      if (field(name).options) write(field(name).options[0], unset);
      else field(name).placeholder = unset;
    }
    const refused = all("[aria-invalid=true]").map((input) => say("not_answered", { label: input.labels[0].textContent, value: input.value.slice(0, 40) }));
    root.querySelector(".kp-notices").textContent = unused.join(" ");
    for (const place of all(".kp-unanswered")) place.textContent = refused[0] ?? "";
    showClaims(both && me, reform);
    showChart(results);
    showCommands(me, reform);
    return both && [me, reform];
  }

  function showClaims(me, reform) {
    const body = root.querySelector(".kp-claims tbody");
    body.replaceChildren();
    const claimed = (shift, spells = me.insured) => model.award(model.rules(reform), me.born, spells, shift);
    for (const shift of me ? data.claims : []) {
      let own = claimed(shift);
      // Someone who pays past pension age is shown what stopping there would give.
      const stop = (me.born + own.pension_age) * 12;
      const sooner = me.insured.filter(({ first }) => first < stop).map((spell) => ({ ...spell, last: Math.min(spell.last, stop - 1) }));
      if (!shift && own.start_age > own.pension_age && sooner.length) own = claimed(0, sooner);
      if (!own.qualifies || Math.round((own.start_age - own.pension_age) * 12) !== shift) continue;
      const row = add(body, "tr");
      add(row, "th", { scope: "row", textContent: own.start_year < law.year ? say("past", { claim: formats.claim(shift) }) : formats.claim(shift) });
      for (const textContent of [formats.age(own.start_age), formats.period(own.service_months), formats.won(own.monthly_pension)]) add(row, "td", { textContent });
    }
  }

  function showChart({ path, path_today, preset }) {
    const lines = (preset === "today" ? [path] : [path_today, path]).map((line) => line?.map((won) => won / 1e12));
    const axes = { x: path_today.map((_, t) => data.fund.known + t), xTitle: words.calendar_year, xIsYear: true, categories: [], yTitle: say("fund_axis", law), digits: 0 };
    chart.show(path && { ...axes, lines, names: [words.todays_law, words.this_reform].slice(0, lines.length), colours: data.colours }, { lines: [[0]] });
  }

  function showCommands(me, reform) {
    const flags = (pairs) => pairs.map(([name, value]) => `-p ${name}=${value}`);
    const run = (chapter, ...more) => ["kpension run", chapter, "--lang", lang, ...more].join(" ");
    const own = me && flags([["birth_year", me.born], ["career", careerText(me.spells)], ...(me.shift ? [["claim_shift_months", me.shift]] : [])]);
    const [person, fund] = all(".kp-command");
    person.textContent = me && reform ? run("overview", ...own, ...(plans[plan]?.flags ?? []), ...flags(settings(reform).filter(([name]) => data.flow.includes(name)))) : "–";
    fund.textContent = reform ? run("reforms", ...(plan ? ["--scenario", plan] : []), ...flags(settings(reform))) : "–";
  }

  function changed() {
    unused = [];
    const valid = show();
    if (valid) writeAddress(...valid);
  }

  const shown = (selector) => all(selector).filter((part) => !part.closest("[hidden]")).map((part) => part.textContent.trim());
  Takeaway.add(root.querySelector(".kp-take"), data.takeaway, () => {
    const texts = (row) => [...row.cells].map((cell) => cell.textContent);
    const [head, ...body] = all(".kp-together tr");
    const amounts = (slots) => [words[`unit_${slots[0].format}`], ...slots.map(({ value, format }) => value && Number((value * (format === "share" ? 100 : 1)).toFixed(2)))];
    const rows = [texts(head).toSpliced(1, 0, words.unit), ...body.map((row) => [texts(row)[0], ...amounts(all("td span", row).map((slot) => slot.dataset))])];
    const pairs = [...body.map(texts), ...all(".kp-fund > div").map((card) => [card.children[0].textContent, card.querySelector("small span")?.textContent, card.children[1].textContent])];
    const headlines = pairs.map(([label, now, then]) => [label, now && now !== then ? `${now} → ${then}` : then]);
    const assumptions = [words.arrows, ...shown(".kp-basis")];
    return { name: "calculator", title: shown(".kp-title")[0], headlines, rows, assumptions, source: words.source, charts: [chart] };
  });

  root.addEventListener("input", ({ target }) => {
    if (plan && data.flow.includes(target.name)) {
      for (const [lever, value] of Object.entries(plans[plan].fields)) if (value && read(field(lever)) === value) field(lever).value = "";
      plan = null;
    }
    if (target.name) changed();
  });
  root.addEventListener("click", ({ target }) => {
    const [rows, me] = [spellTexts(), readPerson()];
    if (target.dataset.plan) {
      choose(target.dataset.plan);
    } else if (target.matches(".kp-add")) {
      // A spell that ran on is ended this year, where it can be, so that the answer stands.
      const [open, spell] = [!rows.at(-1)[1].trim(), me?.spells.at(-1)];
      if (open && me) rows.at(-1)[1] = Math.floor(Math.max(spell.first, Math.min(law.year * 12, spell.last - 12)) / 12);
      setSpells([...rows, ["", "", ""]]);
      all(".kp-spell input").at(open ? -5 : -3).focus();
    } else if (target.matches(".kp-remove")) {
      setSpells(rows.toSpliced(all(".kp-remove").indexOf(target), 1));
      root.querySelector(".kp-add").focus();
    } else return;
    changed();
  });
  const follow = () => (readAddress(), show());
  addEventListener("popstate", follow);
  for (const slot of all("[data-show]")) if (!root.querySelector(`[data-result=${slot.dataset.show}]`)) slot.dataset.result = slot.dataset.show;
  root.hidden = false;
  follow();
})();
