// An explorer's line chart, as SVG in the style of the book's static charts.
// A chart is {x, xTitle, xIsYear, categories, yTitle, yIsYear, digits, names, colours, lines}.
// A static chart brings more (`Plotted.for_a_browser`): kind, dashes, points, steps, zero, rule and marks.
class ExplorerChart {
  static HEIGHT = 270;
  static MOST_MARKERS = 12;
  static WIDE = 520; // narrower than this, a key under the chart replaces the labels at the ends

  static formats = {}; // kept, as each is slow to make

  static add(parent, tag, properties = {}) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  static figures(value, digits, isYear) {
    if (value === null) return "–";
    const options = { minimumFractionDigits: digits ?? 0, maximumFractionDigits: digits ?? 6 };
    const format = (ExplorerChart.formats[[digits, isYear]] ??= new Intl.NumberFormat("en", { ...options, useGrouping: !isYear }));
    const text = format.format(value);
    return text.replace("-", /[1-9]/.test(text) ? "−" : "");
  }

  // Multiples of 1, 2 or 5 times a power of ten, at most `most` steps apart in all.
  static ticks(low, high, most, whole) {
    const least = Math.max((high - low) / most, whole ? 1 : 0);
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * [1, 2, 5, 10].find((factor) => factor * power >= least);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
  }

  static range(values, margin) {
    const known = values.filter((value) => value !== null);
    const [low, high] = known.length ? [Math.min(...known), Math.max(...known)] : [0, 1];
    const room = high - low > 1e-9 ? (high - low) * margin : Math.abs(high) / 20 || 1;
    return [low - room, high + room];
  }

  // Where the lines stand: parts of a total stand on those before them, of the same sign.
  static levels({ kind, stacked, lines }) {
    if (kind !== "Areas" && !stacked) return lines;
    const sum = (series, i, y) => lines.slice(0, series + 1).reduce((total, line) => total + (line[i] < 0 === y < 0 ? line[i] : 0), 0);
    return lines.map((line, series) => line.map((y, i) => sum(series, i, y)));
  }

  // A chart that is `keyed` names its lines under it at any width.
  constructor(parent, { keyed = false } = {}) {
    const add = ExplorerChart.add;
    this.keyed = keyed;
    this.box = add(parent, "div", { className: "kp-plot" });
    this.title = add(this.box, "div", { className: "kp-axis-title" });
    this.area = add(this.box, "div", { className: "kp-area", tabIndex: 0 });
    this.area.setAttribute("role", "img");
    this.key = add(this.box, "div", { className: "kp-key" });
    this.spoken = add(this.box, "div", { className: "kp-spoken", ariaLive: "polite" });
    for (const type of ["pointermove", "pointerdown"]) {
      this.area.addEventListener(type, (event) => this.pointAt(event.clientX));
    }
    this.area.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.read(null));
    this.area.addEventListener("blur", () => this.read(null));
    this.area.addEventListener("keydown", (event) => this.press(event));
    new ResizeObserver(() => this.width !== this.area.clientWidth && this.draw()).observe(this.area);
  }

  // The vertical axis also spans `start`, so that a change moves the lines rather than the scale.
  show(chart, start) {
    Object.assign(this, { chart, start });
    this.draw();
  }

  draw() {
    const chart = this.chart;
    this.width = this.area.clientWidth;
    this.area.replaceChildren();
    this.box.classList.toggle("kp-empty", !chart);
    if (!chart || !this.width) return;
    this.lines = ExplorerChart.levels(chart);
    const wide = !this.keyed && this.width >= ExplorerChart.WIDE;
    this.box.classList.toggle("kp-wide", wide);
    this.title.textContent = chart.yTitle;
    this.area.setAttribute("aria-label", this.description());
    this.svg = this.mark(this.area, "svg", { width: this.width, height: ExplorerChart.HEIGHT });
    const labels = wide && chart.lines.length > 1 ? this.endLabels() : [];
    this.drawAxes(Math.max(0, ...labels.map((label) => label.element.offsetWidth + 12)) + 10);
    if (chart.kind === "Fan") this.drawBands();
    const order = [...chart.lines.keys()];
    for (const series of chart.kind === "Areas" ? order.reverse() : order) this.drawLine(this.lines[series], series);
    this.drawMarks();
    this.placeLabels(labels);
    this.cursor = this.mark(this.svg, "g");
    this.read(null);
  }

  mark(parent, tag, attributes = {}, text = "") {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.textContent = text;
    return parent.appendChild(element);
  }

  paint(series) {
    const { kind, colours } = this.chart;
    const colour = colours[kind === "Fan" ? 0 : series % colours.length];
    const count = (some) => some.filter((other) => other === colour).length;
    const paler = kind === "Areas" ? (100 * count(colours.slice(0, series))) / count(colours) : 0; // each time that it comes again
    return `--kp-colour: ${paler ? `color-mix(in srgb, ${colour}, #fff ${paler}%)` : colour}`;
  }

  place(i) {
    const { categories, x, xIsYear } = this.chart;
    return categories[i] ?? ExplorerChart.figures(x[i], null, xIsYear);
  }

  value(series, i) {
    return ExplorerChart.figures(this.chart.lines[series][i], this.chart.digits, this.chart.yIsYear);
  }

  drawAxes(rightRoom) {
    const { figures, range, ticks, HEIGHT } = ExplorerChart;
    const { chart, svg } = this;
    const fixed = [chart.zero || chart.kind === "Areas" ? 0 : null, chart.rule?.[0] ?? null];
    const [low, high] = range([...this.lines, ...(this.start?.lines ?? []), fixed].flat(), 0.05);
    const levels = ticks(low, high, 7, chart.yIsYear);
    const words = levels.map((level) => this.mark(svg, "text", { class: "kp-level" }, figures(level, null, chart.yIsYear)));
    const left = Math.max(...words.map((word) => word.getComputedTextLength()), 0) + 10;
    const [right, bottom] = [this.width - rightRoom, HEIGHT - 42];
    const [first, last] = range(chart.x, chart.categories.length ? 0.4 / Math.max(1, chart.x.length - 1) : 0.015);
    Object.assign(this, { right, bottom });
    this.toX = (x) => left + ((x - first) / (last - first)) * (right - left);
    this.toY = (y) => bottom - ((y - low) / (high - low)) * (bottom - 6);
    levels.forEach((level, i) => {
      const y = this.toY(level);
      words[i].setAttribute("x", left - 6);
      words[i].setAttribute("y", y + 4);
      this.mark(svg, "path", { class: level ? "kp-grid" : "kp-rule", d: `M${left} ${y}H${right}` });
    });
    this.mark(svg, "path", { class: "kp-rule", d: `M${left} ${bottom}H${right}` });
    const whole = chart.x.every(Number.isInteger);
    const stops = chart.categories.length ? chart.x : ticks(first, last, Math.max(3, (right - left) / 55), whole);
    let free = -Infinity;
    stops.forEach((stop, i) => {
      const x = this.toX(stop);
      const word = this.mark(svg, "text", { x, y: bottom + 18 }, chart.categories[i] ?? figures(stop, null, chart.xIsYear));
      const half = word.getComputedTextLength() / 2;
      const centre = Math.min(Math.max(x, half), this.width - half);
      word.setAttribute("x", centre);
      if (centre - half < free) word.remove();
      else free = centre + half + 6;
      this.mark(svg, "path", { class: "kp-rule", d: `M${x} ${bottom}v4` });
    });
    this.mark(svg, "text", { x: (left + right) / 2, y: HEIGHT - 5 }, chart.xTitle);
  }

  drawLine(line, series) {
    const { kind, steps, points, x } = this.chart;
    const group = this.mark(this.svg, "g", { class: `kp-series ${this.look(series)}`, style: this.paint(series) });
    const known = (i) => (line[i] ?? null) !== null;
    let d = "";
    line.forEach((y, i) => {
      if (y === null) return;
      const [cx, cy] = [this.toX(x[i]).toFixed(1), this.toY(y).toFixed(1)];
      const joined = known(i - 1) && !points?.[series];
      d += joined && steps ? `H${cx}V${cy}` : `${joined ? "L" : "M"}${cx} ${cy}`;
      const alone = points?.[series] || (!known(i - 1) && !known(i + 1));
      if (alone || line.length <= ExplorerChart.MOST_MARKERS) this.mark(group, "circle", { cx, cy, r: 2.8 });
    });
    this.mark(group, "path", { d: kind === "Areas" ? `${d}V${this.toY(0)}H${this.toX(x[0])}Z` : d });
  }

  look(series) {
    const { kind, points, dashes, lines } = this.chart;
    if (kind === "Fan") return 2 * series + 1 === lines.length ? "" : "kp-edge";
    return kind === "Areas" ? "kp-filled" : points?.[series] ? "kp-points" : `kp-dash-${dashes?.[series] ?? 0}`;
  }

  // A fan's bands lie between the quantiles on either side of its middle.
  drawBands() {
    const edge = (line) => line.map((y, i) => `${this.toX(this.chart.x[i])},${this.toY(y)}`);
    for (let band = 0; 2 * band + 1 < this.lines.length; band++) {
      const points = [...edge(this.lines[band]), ...edge(this.lines.at(-1 - band)).reverse()].join(" ");
      this.mark(this.svg, "polygon", { points, style: this.paint(0) });
    }
  }

  // Each key value stands above its point, or as near as it can without covering another.
  drawMarks() {
    const { rule, marks = [], x } = this.chart;
    const taken = [];
    const write = (text, px, py, style = "") => {
      const word = this.mark(this.svg, "text", { class: "kp-mark", style }, text);
      const half = word.getComputedTextLength() / 2;
      const centre = Math.min(Math.max(px, this.toX(x[0]) + half), this.width - half);
      const free = (y) => y > 8 && y < this.bottom && taken.every(([u, v, w]) => Math.abs(u - centre) > w + half + 4 || Math.abs(v - y) > 12);
      const y = [-7, 16, -20, 29, -33].map((shift) => py + shift).find(free) ?? py;
      taken.push([centre, y, half]);
      word.setAttribute("transform", `translate(${centre} ${y})`);
    };
    const level = ([series, i]) => this.lines[series][i];
    for (const [series, i, text] of marks.toSorted((a, b) => level(b) - level(a))) {
      const [cx, cy] = [this.toX(x[i]), this.toY(this.lines[series][i])];
      this.mark(this.svg, "circle", { cx, cy, r: 3.5, style: this.paint(series) });
      write(text, cx, cy, this.paint(series));
    }
    if (!rule) return;
    this.mark(this.svg, "path", { class: "kp-rule", d: `M${this.toX(x[0])} ${this.toY(rule[0])}H${this.right}` });
    write(rule[1], 0, this.toY(rule[0]));
  }

  endLabels() {
    return this.chart.lines.flatMap((line, series) => {
      const end = line.findLastIndex((y) => y !== null);
      const properties = { className: "kp-end", textContent: this.chart.names[series], style: this.paint(series) };
      return end < 0 || this.chart.named?.includes(series) ? [] : [{ series, end, element: ExplorerChart.add(this.area, "span", properties) }];
    });
  }

  // Each label stands level with its line's end, moved only as far as it takes to clear the others.
  placeLabels(labels) {
    for (const label of labels) {
      label.y = this.toY(this.lines[label.series][label.end]);
      label.height = label.element.offsetHeight;
    }
    labels.sort((a, b) => a.y - b.y);
    let edge = 0;
    for (const label of labels) edge = (label.top = Math.max(edge, label.y - label.height / 2)) + label.height;
    edge = this.bottom + 8;
    for (const label of labels.reverse()) {
      edge = label.top = Math.min(label.top, edge - label.height);
      Object.assign(label.element.style, { left: `${this.right + 14}px`, top: `${label.top}px` });
      const d = `M${this.toX(this.chart.x[label.end]) + 3} ${label.y}H${this.right}l11 ${label.top + label.height / 2 - label.y}`;
      this.mark(this.svg, "path", { class: "kp-leader", style: this.paint(label.series), d });
    }
  }

  pointAt(clientX) {
    if (!this.chart) return;
    const offset = clientX - this.area.getBoundingClientRect().left;
    const gaps = this.chart.x.map((x) => Math.abs(this.toX(x) - offset));
    this.read(gaps.indexOf(Math.min(...gaps)));
  }

  press(event) {
    if (!this.chart || event.altKey || event.ctrlKey || event.metaKey) return;
    const last = this.chart.x.length - 1;
    const moves = { ArrowRight: (this.at ?? -1) + 1, ArrowLeft: (this.at ?? last + 1) - 1, Home: 0, End: last, Escape: null };
    if (!(event.key in moves)) return;
    event.preventDefault();
    event.stopPropagation(); // the theme turns the page on an arrow key
    this.read(moves[event.key] === null ? null : Math.min(Math.max(moves[event.key], 0), last));
    this.spoken.textContent = this.at === null ? "" : this.key.innerText;
  }

  // Shows every line's value at one place on the horizontal axis, or at none.
  read(at) {
    if (!this.chart || !this.cursor) return;
    const { chart, key } = this;
    const add = ExplorerChart.add;
    const reading = (this.at = at) !== null;
    this.box.classList.toggle("kp-reading", reading);
    this.cursor.replaceChildren();
    key.replaceChildren();
    chart.names.forEach((name, series) => {
      const row = add(key, "div", { className: `kp-row ${this.look(series)}`, style: this.paint(series) });
      add(row, "span", { textContent: name });
      add(row, "b", { textContent: reading ? this.value(series, at) : "" });
    });
    add(key, "div", { className: "kp-place", textContent: reading ? `${chart.xTitle} ${this.place(at)}` : "\u00a0" });
    if (!reading) return;
    const x = this.toX(chart.x[at]);
    key.style.setProperty("--kp-left", `${x > this.width / 2 ? Math.max(0, x - key.offsetWidth - 12) : x + 12}px`);
    this.mark(this.cursor, "path", { class: "kp-rule", d: `M${x} 0V${this.bottom}` });
    this.lines.forEach((line, series) => {
      if (line[at] !== null) this.mark(this.cursor, "circle", { cx: x, cy: this.toY(line[at]), r: 4, style: this.paint(series) });
    });
  }

  // Where each line starts, peaks and ends, as the static charts' alternative text has it.
  description() {
    const told = this.chart.lines.map((line, series) => {
      const known = [...line.keys()].filter((i) => line[i] !== null);
      const peak = known.reduce((best, i) => (line[i] > line[best] ? i : best), known[0]);
      const picks = known.length ? [...new Set([known[0], peak, known.at(-1)])] : [];
      return `${this.chart.names[series]}: ${picks.map((i) => `${this.value(series, i)} (${this.place(i)})`).join(", ")}`;
    });
    return `${this.chart.yTitle}. ${told.join("; ")}.`;
  }
}
