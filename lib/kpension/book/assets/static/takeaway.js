// Buttons that take a view away: as a link, a picture or a CSV file. It needs explorer-chart.js.
// A view is {name, title, headlines: [[label, text]], assumptions, source, charts}. An exhibit's
// has a table's `rows`, or an `svg()` to draw in place of the charts. `link` is its relative address,
// if that is not the page's.
class Takeaway {
  static WIDTH = 760;
  static MARGIN = 28;
  static INK = "#222";
  static PALE = "#555";

  // `current` gives the view, or a promise of it. Only a button that has words is made.
  static add(parent, words, current) {
    const { add } = ExplorerChart;
    const bar = add(parent, "div", { className: "kp-takeaway" });
    const said = Object.assign(document.createElement("span"), { role: "status" });
    for (const kind of ["link", "picture", "csv"].filter((kind) => words[kind])) {
      const button = add(bar, "button", { type: "button", value: kind, textContent: words[kind] });
      button.addEventListener("click", async () => {
        said.replaceChildren();
        try {
          await Takeaway[kind](await current(), words, said);
        } catch (error) {
          said.textContent = words.failed;
          throw error;
        }
      });
    }
    bar.append(said);
    return bar;
  }

  // A local file's address is of no use to anyone else, so the published one is preferred.
  static address(view) {
    const published = location.protocol === "file:" && document.querySelector("link[rel=canonical][href^=http]");
    return new URL(view.link ?? location.search + location.hash, (published ? published.href : location.href).split(/[?#]/)[0]).href;
  }

  // What stands under the figures. A path on the reader's own disk is left out.
  static notes(view) {
    const address = Takeaway.address(view);
    return [...view.assumptions, view.source, address.startsWith("http") && address].filter(Boolean);
  }

  static async link(view, words, said) {
    const value = Takeaway.address(view);
    try {
      await navigator.clipboard.writeText(value);
      said.textContent = words.copied;
    } catch {
      const label = ExplorerChart.add(said, "label", { textContent: words.copy_by_hand });
      const field = ExplorerChart.add(label, "input", { value, readOnly: true });
      field.focus();
      field.select();
    }
  }

  static csv(view) {
    const tables = view.charts.filter(({ chart }) => chart).map(({ chart }) => Takeaway.values(chart));
    const parts = [[[view.title]], view.headlines, view.rows ?? [], ...tables, Takeaway.notes(view).map((note) => [note])];
    const lines = parts.filter((rows) => rows.length).map((rows) => rows.map((row) => `${row.map(Takeaway.cell)}\r\n`).join(""));
    Takeaway.save(view, "csv", new Blob(["\ufeff", lines.join("\r\n")], { type: "text/csv" }));
  }

  static values({ title, x, xTitle, categories, yTitle, digits, names, namesTitle, lines, missing = "–" }) {
    const headings = names.map((name) => (names.length === 1 && yTitle.startsWith(name) ? yTitle : `${namesTitle ?? ""} ${name}: ${yTitle}`.trim()));
    const figure = (value) => (value === null ? missing : ExplorerChart.figures(value, digits));
    const rows = x.map((place, i) => [categories[i] ?? place, ...lines.map((line) => figure(line[i]))]);
    return [...(title ? [[title]] : []), [xTitle, ...headings], ...rows];
  }

  // A number as a spreadsheet reads one, and text that it cannot take for a formula.
  static cell(value) {
    const text = String(value);
    if (text === "–") return "";
    if (/^[−-]?\d{1,3}(,?\d{3})*(\.\d+)?$/.test(text)) return text.replace("−", "-").replaceAll(",", "");
    return `"${text.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
  }

  static async picture(view) {
    const { WIDTH, MARGIN, INK, PALE } = Takeaway;
    const sheet = new Takeaway();
    const svg = view.svg && Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(await view.svg())}` });
    await Promise.all([svg && svg.decode(), document.fonts.load(sheet.font(12), view.title)]);
    sheet.y = sheet.text(view.title, 18, INK, { weight: 600 }) + 12;
    sheet.headlines(view.headlines);
    if (svg) sheet.image(svg);
    else for (const plot of view.charts) if (plot.chart) sheet.chart(plot);
    for (const note of Takeaway.notes(view)) sheet.y = sheet.text(note, 12.5, PALE) + 4;
    const canvas = Object.assign(document.createElement("canvas"), { width: 2 * (WIDTH + 2 * MARGIN), height: 2 * (sheet.y + 2 * MARGIN) });
    const pen = canvas.getContext("2d");
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.setTransform(2, 0, 0, 2, 2 * MARGIN, 2 * MARGIN);
    for (const stroke of sheet.strokes) {
      pen.save();
      stroke(pen);
      pen.restore();
    }
    Takeaway.save(view, "png", await new Promise((done) => canvas.toBlob(done)));
  }

  static save(view, ending, blob) {
    const href = URL.createObjectURL(blob);
    Object.assign(document.createElement("a"), { href, download: `kpension-${view.name}-${document.documentElement.lang}.${ending}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  // An instance lays a picture out from the top. Its strokes wait until the height is known.
  y = 0;
  strokes = [];
  ruler = document.createElement("canvas").getContext("2d");

  font(size, weight = 400) {
    return `${weight} ${size}px ${getComputedStyle(document.body).fontFamily}`;
  }

  // Wraps at spaces, or anywhere in a word that is too long. Gives the level below the last line.
  text(text, size, fillStyle, { weight, x = 0, y = this.y, width = Takeaway.WIDTH } = {}) {
    const font = (this.ruler.font = this.font(size, weight));
    const fits = (line) => this.ruler.measureText(line.trimEnd()).width <= width;
    const lines = [""];
    for (const piece of text.split(/(?<= )/).flatMap((word) => (fits(word) ? word : [...word]))) {
      if (fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
    this.strokes.push((pen) => lines.forEach((line, i) => Object.assign(pen, { font, fillStyle }).fillText(line, x, y + size * (1 + 1.4 * i))));
    return y + size * 1.4 * lines.length;
  }

  headlines(pairs) {
    const across = Math.ceil(pairs.length / Math.ceil(pairs.length / 4));
    const step = Takeaway.WIDTH / across;
    for (let first = 0; first < pairs.length; first += across) {
      const row = pairs.slice(first, first + across);
      const column = (i) => ({ x: i * step, width: step - 14 });
      this.y = Math.max(...row.map(([label], i) => this.text(label, 13, Takeaway.PALE, column(i))));
      this.y = Math.max(...row.map(([, text], i) => this.text(text, 19, Takeaway.INK, { weight: 600, ...column(i) }))) + 14;
    }
  }

  image(image) {
    const [top, height] = [this.y, (Takeaway.WIDTH * image.height) / image.width];
    this.strokes.push((pen) => pen.drawImage(image, 0, top, Takeaway.WIDTH, height));
    this.y += height + 12;
  }

  // The chart is drawn again out of sight, at the picture's width, and its marks are traced.
  chart({ chart, start }) {
    const { WIDTH, INK } = Takeaway;
    const hidden = ExplorerChart.add(document.body, "div", { style: `position: fixed; visibility: hidden; width: ${WIDTH}px` });
    const copy = new ExplorerChart(hidden, { keyed: true });
    copy.show(chart, start);
    const marks = [...copy.svg.querySelectorAll("path, circle, text")];
    hidden.remove();
    const top = this.text(chart.yTitle, 13, INK, { weight: 600 }) + 6;
    for (const mark of marks) this.strokes.push((pen) => (pen.translate(0, top), this.trace(pen, mark)));
    this.y = top + ExplorerChart.HEIGHT + 6;
    if (chart.names.length > 1) this.key(chart);
    this.y += 12;
  }

  trace(pen, mark) {
    const at = (name) => Number(mark.getAttribute(name));
    const colour = mark.parentNode.style.getPropertyValue("--kp-colour");
    pen.fillStyle = colour || Takeaway.INK;
    if (mark.matches("text")) {
      Object.assign(pen, { font: this.font(12.5), textAlign: mark.matches(".kp-level") ? "end" : "center" });
      pen.fillText(mark.textContent, at("x"), at("y"));
    } else if (mark.matches("circle")) {
      pen.beginPath();
      pen.arc(at("cx"), at("cy"), at("r"), 0, 2 * Math.PI);
      pen.fill();
    } else {
      const strokeStyle = colour || (mark.matches(".kp-grid") ? "#e4e4e4" : "#888");
      Object.assign(pen, { strokeStyle, lineWidth: colour ? 2.2 : 1, lineJoin: "round" }).stroke(new Path2D(mark.getAttribute("d")));
    }
  }

  key({ names, colours }) {
    let [x, below] = [0, this.y];
    names.forEach((name, series) => {
      this.ruler.font = this.font(13);
      const width = this.ruler.measureText(name).width + 44;
      if (x + width > Takeaway.WIDTH) [x, this.y] = [0, below];
      const swatch = [x, this.y + 7, 18, 3];
      this.strokes.push((pen) => Object.assign(pen, { fillStyle: colours[series % colours.length] }).fillRect(...swatch));
      below = this.text(name, 13, Takeaway.INK, { x: x + 24, width: Takeaway.WIDTH - 24 });
      x += width;
    });
    this.y = below;
  }
}
