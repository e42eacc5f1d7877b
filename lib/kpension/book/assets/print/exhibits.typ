// Tables and figures.
#import "style.typ": *

#let note(body) = block(above: 0.55em, width: 100%, {
  set par(leading: 0.55em, justify: false)
  text(font: sans, size: 7.5pt, fill: luma(60), body)
})

#let exhibit(kind: "", title: "", floats: true, long: false, caption: [], body) = {
  let whole = block(breakable: long, above: 1.5em, below: 1.6em, width: 100%, {
    set align(left)
    set par(justify: false, leading: 0.6em)
    block(sticky: true, below: 0.7em, {
      [#metadata((kind: kind, title: title, caption: caption))<exhibit>]
      text(font: sans, size: 9pt)[#text(weight: "bold", title)#h(0.6em)#caption]
    })
    body
  })
  if floats { place(top, float: true, clearance: 2em, whole) } else { whole }
}

#let data-table(size: 8.5pt, widths: (), numeric: (), groups: (), totals: (), header: (), cells: ()) = {
  set text(font: sans, size: if edition.brief { 9pt } else { size }, hyphenate: false)
  set par(leading: 0.5em)
  // Korean breaks between words in a narrow column, not between syllables.
  show regex("[가-힣]{2,12}"): box
  let count = widths.len()
  let head-rows = calc.quo(header.map(cell => cell.at(1)).sum(), count)
  let last = head-rows + calc.quo(cells.len(), count) - 1
  // An invisible last column ties the first rows together, and the last, across page breaks.
  let tied = calc.min(3, last + 1 - head-rows)
  let ties = if last + 1 - head-rows >= 2 * tied { (head-rows, last + 1 - tied) } else { (head-rows,) }
  let free = range(head-rows, last + 1).filter(y => ties.all(top => y < top or y >= top + tied))
  let tie(y, rows, body: none) = table.cell(x: count, y: y, rowspan: rows, inset: 0pt, breakable: false, body)
  let continued = context {
    let starts = query(selector(<exhibit>).before(here()))
    if starts.len() > 0 and starts.last().location().page() < here().page() {
      place(top + right, dy: -1.3em, box(width: 10em, align(right, text(size: 7.5pt)[#starts.last().value.title #say.continued])))
    }
  }
  let shaded(row) = if groups.len() > 0 { calc.odd(groups.filter(top => top <= row).len()) } else { calc.odd(row) }
  let after-number(x) = x > 0 and x < count and numeric.at(x - 1) and not numeric.at(x)
  table(
    columns: (..widths, 0pt),
    inset: (x, y) => (y: if edition.brief { 0.6em } else { 0.38em }, left: if after-number(x) { 0.9em } else { 0.45em }, right: if after-number(x) { 0pt } else { 0.45em }),
    stroke: (x, y) => (
      top: if y == 0 { 0.8pt } else if y == head-rows { 0.4pt } else if y - head-rows in groups + totals { 0.3pt + luma(150) },
      bottom: if y == last { 0.8pt } else if y == head-rows - 1 { 0.4pt },
    ),
    fill: (x, y) => if y >= head-rows and shaded(y - head-rows) { luma(245) },
    align: (x, y) => (if numeric.at(x, default: false) { right } else { left }) + (if y < head-rows { bottom } else { top }),
    table.header(
      tie(0, head-rows, body: continued),
      ..header.map(((words, span)) => table.cell(
        colspan: span,
        ..if span > 1 { (align: center + bottom, stroke: (bottom: if words != "" { 0.3pt + luma(140) })) },
        { show regex("\\([^()]{1,16}\\)"): box; text(weight: "medium", words) },
      )),
    ),
    ..ties.map(y => tie(y, tied)),
    ..free.map(y => tie(y, 1)),
    ..cells.enumerate().map(((i, words)) => table.cell(
      x: calc.rem(i, count), y: head-rows + calc.quo(i, count), breakable: false,
      text(weight: if calc.quo(i, count) in totals { "bold" } else { "regular" }, words),
    )),
  )
}
