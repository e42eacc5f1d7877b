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
    const reach = [0, chart.rule?.[0] ?? 0, ...alike.flatMap(Exhibit.spans).flat(2)];
    const [low, high] = [Math.min(...reach), Math.max(...reach)];
    const at = (value) => (100 * (value - low)) / (high - low || 1);
    const plot = add(parent, "div", { className: "kp-plot kp-bars", textContent: chart.yTitle });
    if (chart.rule) plot.append(` · ${chart.rule[1]} ${figures(chart.rule[0], chart.digits)}`);
    const paint = (series) => `--kp-colour: ${chart.colours[series]}`;
    const spans = Exhibit.spans(chart);
    chart.categories.forEach((category, i) => {
      const total = chart.lines.reduce((sum, line) => sum + line[i], 0);
      add(plot, "p", { textContent: chart.stacked ? `${category}: ${figures(total, chart.digits)}` : category });
      chart.lines.forEach((line, series) => {
        const [from, to] = spans[series][i].map(at);
        const row = add(plot, "div", { className: "kp-bar", style: paint(series), title: chart.names[series] });
        add(add(row, "span"), "i", { style: `margin-left: ${Math.min(from, to)}%; width: ${Math.abs(to - from)}%` });
        add(row, "b", { textContent: figures(line[i], chart.digits, chart.yIsYear) });
      });
    });
    if (chart.names.length > 1) chart.names.forEach((name, series) => add(plot, "div", { className: "kp-row", style: paint(series), textContent: name }));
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
    if (!charts.some(({ kind }) => ["Heat", "Pyramid"].includes(kind))) Exhibit.narrow(box, charts);
  }
}
