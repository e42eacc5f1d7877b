// The explorer of every chapter. It looks up values that the library computed; it has no formulas.
(() => {
  const root = document.querySelector(".kp-explorer");
  const figure = root.closest(".kp-exhibit");
  const grid = JSON.parse(root.querySelector("script").textContent);
  const { controls } = grid;
  const { add } = ExplorerChart;
  const NOT_SETTINGS = /^(utm_.*|\w*clid|highlight|q)$/;

  root.replaceChildren();
  root.classList.add("kp-live");
  root.id = "explorer";
  const form = add(root, "div", { className: "kp-controls" });
  const inputs = controls.map(addControl);
  const unshown = add(root, "p", { className: "kp-notices kp-unshown", role: "status" });
  const board = add(root, "div", { className: "kp-headlines", role: "status" });
  const headlines = grid.headlines.map((name) => add(add(board, "div", { textContent: name }), "b"));
  // Whose figures they are, and what is held fixed, stands with them.
  root.append(...[...figure.querySelectorAll(".kp-note")].slice(0, -1));
  const notices = add(root, "p", { className: "kp-notices", role: "status" });
  const opening = controls.map((control) => control.start);
  const start = state(opening);
  const plots = add(root, "div", { className: "kp-plots" });
  const charts = start.charts.map(() => new ExplorerChart(plots));
  const buttons = Takeaway.add(root, Exhibit.words, view);
  const reset = add(buttons, "button", { type: "button", value: "reset", textContent: grid.reset });
  buttons.prepend(reset);
  add(root, "p", { className: "kp-note kp-how", textContent: grid.command });
  const command = add(root, "pre", { className: "kp-command" });
  const chosen = () => inputs.map((input) => Number(input.value));

  function addControl(control) {
    const cell = add(form, "div");
    const named = { id: `kp-${control.name}`, name: control.name, autocomplete: "off" };
    const label = add(cell, "label", { htmlFor: named.id, textContent: control.label });
    if (!control.slider) {
      const select = add(cell, "select", named);
      control.texts.forEach((text, index) => select.add(new Option(text, index)));
      return select;
    }
    add(label, "output", { ariaHidden: "true" });
    return add(cell, "input", { ...named, type: "range", min: 0, max: control.values.length - 1, step: 1 });
  }

  // The option that a value names, as the command would take it or as the control shows it.
  function option({ values, texts, spellings, unit }, typed) {
    const word = (text) => Typed.plain(text).replace(/(?<=\d{4})년? ?법?$|[ _]|(?<=[a-z])-/g, "");
    const isNumber = (value) => unit && Typed.number(value, unit) === Typed.number(typed, unit);
    const isWord = (value, i) => [value, texts[i]].map(word).includes(word(typed)) || new RegExp(`^(?:${spellings[i]})$`).test(word(typed));
    return values.findIndex((value, i) => isNumber(value) || isWord(value, i));
  }

  // As in the command, what an address leaves out is at its default. A bare one opens on the finding.
  function readAddress() {
    const given = [...new URLSearchParams(location.search)].filter(([name, typed]) => typed.trim() && !NOT_SETTINGS.test(name));
    const named = given.map(([name, typed]) => {
      const i = controls.findIndex((control) => control.name === name);
      return { i, index: i < 0 ? -1 : option(controls[i], typed), text: `${name}=${typed}` };
    });
    const usable = named.filter(({ index }) => index >= 0);
    const choices = usable.length ? controls.map((control) => control.base) : [...opening];
    for (const { i, index } of usable) choices[i] = index;
    const left = named.filter(({ i, index }) => choices[i] !== index).map(({ text }) => text);
    unshown.textContent = left.length ? grid.unshown.replace("{}", () => left.join(", ")) : "";
    show(choices);
  }

  function link() {
    const query = new URLSearchParams();
    chosen().forEach((index, i) => {
      const { name, values, base, start } = controls[i];
      if (index !== base || index !== start) query.set(name, values[index]);
    });
    return `${query.size ? `?${query}` : location.pathname.split("/").at(-1)}#explorer`;
  }

  // book/explorer_grid.py describes how states and lines are packed.
  function state(choices) {
    const position = controls.reduce((sum, { values }, i) => sum * values.length + choices[i], 0);
    if (!grid.states[position]) return null;
    const [headlines, notices, ...charts] = grid.states[position].map((part) => part.map((i) => grid.pool[i]));
    const unpacked = ([axes, ...lines]) => ({ ...axes, x: grid.pool[axes.x], lines: lines.map(line) });
    return { headlines, notices, charts: charts.map(unpacked) };
  }

  function line([decimals, ...steps]) {
    let sum = 0;
    return steps.map((step) => (step === null ? null : (sum += step) / 10 ** decimals));
  }

  // A control that has been moved explains itself, or at least admits that it moved nothing.
  function reasons(choices) {
    return controls.flatMap(({ start, why, label }, i) => {
      if (choices[i] === start) return [];
      const same = String(state(choices.with(i, start))?.headlines) === String(state(choices).headlines);
      return why || (same ? grid.unmoved.replace("{}", label) : []);
    });
  }

  function show(choices) {
    controls.forEach((control, i) => {
      inputs[i].value = choices[i];
      if (!control.slider) return;
      inputs[i].setAttribute("aria-valuetext", control.texts[choices[i]]);
      inputs[i].labels[0].querySelector("output").textContent = control.texts[choices[i]];
    });
    const now = state(choices);
    const flags = controls.map((control, i) => control.flags[choices[i]]).filter(Boolean);
    headlines.forEach((value, i) => (value.textContent = now ? now.headlines[i] : "–"));
    notices.textContent = now ? [...new Set([...now.notices, ...reasons(choices)])].join(" ") : grid.refused;
    command.textContent = now ? [grid.run, ...flags].join(" ") : "–";
    charts.forEach((chart, i) => chart.show(now?.charts[i], start.charts[i]));
  }

  function view() {
    const exhibit = Exhibit.view(figure);
    const settings = chosen().map((index, i) => `${controls[i].label}: ${controls[i].texts[index]}`);
    return {
      ...exhibit,
      link: link(),
      headlines: grid.headlines.map((name, i) => [name, headlines[i].textContent]),
      assumptions: [settings.join(" · "), ...exhibit.assumptions, notices.textContent, command.textContent],
      charts,
    };
  }

  function change(choices) {
    show(choices);
    unshown.textContent = "";
    history.replaceState(null, "", link());
  }

  form.addEventListener("input", () => change(chosen()));
  reset.addEventListener("click", () => change(opening));
  addEventListener("popstate", readAddress);
  readAddress();
  if (location.hash === "#explorer") addEventListener("load", () => root.scrollIntoView());
})();
