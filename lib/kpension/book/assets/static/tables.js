// A table that is wider than the page is shown in parts, each with the names of its rows, as in print.
(() => {
  function withColumns(table, isKept) {
    const part = table.cloneNode(true);
    for (const row of part.rows) {
      let column = 0;
      for (const cell of [...row.cells]) {
        const spanned = Array.from({ length: cell.colSpan }, () => column++).filter(isKept);
        if (spanned.length) cell.colSpan = spanned.length;
        else cell.remove();
      }
    }
    return part;
  }

  function fit(box) {
    const [whole, ...parts] = box.querySelectorAll("table");
    parts.forEach((part) => part.remove());
    whole.hidden = false;
    if (whole.offsetWidth <= box.clientWidth) return;
    // Too wide, it has every column at its narrowest.
    const widths = [...whole.tBodies[0].rows[0].cells].map((cell) => cell.getBoundingClientRect().width);
    const heads = Math.max(1, ...[...whole.querySelectorAll("tbody th")].map((cell) => cell.cellIndex + 1));
    let end = 0;
    const breaks = [...whole.rows[0].cells].map((cell) => (end += cell.colSpan)); // between the top headings
    const sum = (from, to) => widths.slice(from, to).reduce((a, b) => a + b, 0);
    for (let from = heads, to; from < widths.length; from = to) {
      for (to = from + 1; to < widths.length && sum(0, heads) + sum(from, to + 1) <= box.clientWidth; ) to++;
      to = breaks.findLast((column) => from < column && column <= to) ?? to;
      const part = box.appendChild(withColumns(whole, (column) => column < heads || (from <= column && column < to)));
      part.classList.toggle("kp-tight", part.offsetWidth > box.clientWidth);
    }
    whole.hidden = true;
  }

  const boxes = document.querySelectorAll(".kp-scroll:has(> table)");
  const fitted = new Map();
  function refit() {
    for (const box of boxes) {
      const width = box.closest("details:not([open])") ? 0 : box.clientWidth;
      if (width && width !== fitted.get(box)) fit(box);
      fitted.set(box, width);
    }
  }
  addEventListener("resize", refit);
  addEventListener("toggle", refit, true);
  document.fonts.addEventListener("loadingdone", () => (fitted.clear(), refit()));
  refit();
})();
