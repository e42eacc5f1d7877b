// Lets every table and static chart be taken away, and redraws a chart where print's is too wide.
class Exhibit {
  static words = JSON.parse(document.currentScript.dataset.words);

  static text(element) {
    return element.textContent.replace(/\u2060|\\[()]/g, "").replace(/\s+/g, " ").trim();
  }

  // What every view of an exhibit carries. Its last note is its source.
  static view(figure) {
    const notes = [...figure.querySelectorAll(".kp-note:not(:has(.kp-download), .kp-how)")].map(Exhibit.text);
    const scenario = [...document.querySelectorAll(".bd-header-announcement span")].map(Exhibit.text);
    return {
      name: figure.id,
      link: `#${figure.id}`,
      title: Exhibit.text(figure.firstElementChild),
      headlines: [],
      assumptions: [...scenario, ...notes.slice(0, -1)],
      source: `${notes.at(-1) ?? ""} ${document.title}`.trim(),
      charts: [],
    };
  }

  // A heading is repeated over each column that it spans, and down each row that it names.
  static rows(table) {
    let above = [];
    return [...table.rows].map((row) => {
      const heads = [...row.cells].findLastIndex((cell) => cell.scope === "row");
      const cells = [...row.cells].flatMap((cell) => Array(cell.colSpan).fill(Exhibit.text(cell)));
      return (above = cells.map((text, i) => (i < heads && !text ? above[i] : text)));
    });
  }

  static svg(image) {
    return new Promise((done, fail) => {
      const src = image.src.replace(/svg$/, "js");
      const script = ExplorerChart.add(document.head, "script", { src, onload: () => done(script.svg), onerror: fail });
    });
  }

  static narrow(box, charts) {
    const { add } = ExplorerChart;
    const redrawn = add(box, "div", { className: "kp-plots kp-narrow" });
    for (const chart of charts) {
      const panel = add(redrawn, "div");
      if (chart.title) add(panel, "b", { textContent: chart.title });
      const alike = charts.filter((other) => other.yTitle === chart.yTitle);
      if (["Bars", "Waterfall"].includes(chart.kind)) Exhibit.bars(panel, chart, alike);
      else if (chart.kind === "Heat") Exhibit.cells(panel, chart);
      else new ExplorerChart(panel).show(chart, { lines: alike.flatMap(ExplorerChart.levels) });
    }
  }

  // Each bar's start and end, by series and row. A step or a part starts where the last one ended.
  static spans(chart) {
    const ends = ExplorerChart.levels(chart);
    return ends.map((line, series) =>
      line.map((end, i) => {
        const isStep = chart.kind === "Waterfall" && i && (i < line.length - 1 || end !== line[i - 1]);
        return [isStep ? line[i - 1] : end - chart.lines[series][i], end];
      }),
    );
  }

  static bars(parent, chart, alike) {
    const { add, figures } = ExplorerChart;
    const reach = [0, ...alike.flatMap(Exhibit.spans).flat(2)];
    const [low, high] = [Math.min(...reach), Math.max(...reach)];
    const at = (value) => (100 * (value - low)) / (high - low || 1);
    const plot = add(parent, "div", { className: "kp-plot kp-bars" });
    add(plot, "div", { textContent: [chart.yTitle, chart.rule?.[1]].filter(Boolean).join(" · ") });
    const grouped = chart.names.length > 1;
    const spans = Exhibit.spans(chart);
    const said = (value) => figures(value, chart.digits, chart.yIsYear);
    chart.categories.forEach((category, i) => {
      const total = chart.lines.reduce((sum, line) => sum + line[i], 0);
      if (grouped) add(plot, "p", { textContent: chart.stacked ? `${category}: ${said(total)}` : category });
      chart.lines.forEach((line, series) => {
        const [from, to] = spans[series][i];
        const colour = (!grouped && chart.rowColours[i]) || chart.colours[series];
        const style = `margin-left: ${at(Math.min(from, to))}%; width: ${Math.abs(at(to) - at(from))}%; --kp-colour: ${colour}`;
        const step = chart.kind === "Waterfall" && from ? `${to > from ? "+" : ""}${said(to - from)} → ` : "";
        add(plot, "span", { textContent: grouped ? chart.names[series] : category });
        add(add(plot, "span"), "i", { style });
        add(plot, "b", { textContent: step + said(line[i]) });
      });
    });
  }

  static cells(parent, { xTitle, yTitle, namesTitle, names, categories, lines, digits, yIsYear, missing }) {
    const { add, figures } = ExplorerChart;
    const table = add(parent, "table", { className: "kp-cells" });
    table.createCaption().textContent = `${yTitle} · ↓ ${xTitle} · → ${namesTitle}`;
    const rows = categories.map((category, i) => [category, ...lines.map((line) => (line[i] === null ? missing : figures(line[i], digits, yIsYear)))]);
    [["", ...names], ...rows].forEach((texts, i) => {
      const row = table.insertRow();
      texts.forEach((text, j) => add(row, text && !(i && j) ? "th" : "td", { textContent: text }));
    });
  }
}

for (const figure of document.querySelectorAll(".kp-exhibit")) {
  const [table, box] = [figure.querySelector("table"), figure.querySelector("[data-charts]")];
  if (table) {
    const download = figure.querySelector(".kp-download");
    const current = () => ({ ...Exhibit.view(figure), rows: Exhibit.rows(table) });
    const bar = Takeaway.add(figure, { ...Exhibit.words, link: "", picture: "" }, current);
    bar.lastChild.before(download.parentNode);
  } else if (box) {
    const charts = JSON.parse(box.dataset.charts);
    const svg = () => Exhibit.svg(box.querySelector("img"));
    Takeaway.add(figure, Exhibit.words, () => ({ ...Exhibit.view(figure), svg, charts: charts.map((chart) => ({ chart })) }));
    if (charts.every(({ kind }) => kind !== "Pyramid")) Exhibit.narrow(box, charts);
  }
}
