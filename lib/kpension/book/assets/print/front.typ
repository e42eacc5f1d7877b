// The title page with its imprint, the contents, and the lists of tables and figures.
#import "style.typ": *

#let departures = {
  if edition.scenario != "" { par(text(size: 13pt, weight: "bold", say.scenario + ": " + edition.scenario)) }
  if edition.changes.len() > 0 {
    par(text(weight: "bold", say.changed))
    text(size: 9pt, list(..edition.changes))
  }
}

#let imprint = {
  set text(font: sans, size: 8.5pt, fill: luma(50))
  set par(justify: false, spacing: 0.9em, leading: 0.65em)
  par[#say.author · #say.published · #say.version #edition.version · #say.as_of]
  par[*#say.web_edition* #h(0.5em) #if edition.address != "" { link(edition.address) } else { say.beside }]
  par[*#say.cite* #h(0.5em) #say.citation]
  par[*#say.made* #h(0.5em) #say.models]
  par(say.licence)
}

#let how-to-rerun = block(fill: luma(243), inset: 9pt, width: 100%, above: 1.4em, {
  set text(font: sans, size: 8.5pt)
  set par(justify: false, spacing: 0.9em, leading: 0.65em)
  [*#say.rerun* #h(0.5em) #say.install_print]
  parbreak()
  text(font: mono, size: 8pt, (
    "pip install .",
    "kpension build --lang " + edition.lang,
    "kpension params reforms",
    "kpension run reforms --lang " + edition.lang + " -p pension_age=68",
  ).join(linebreak()))
})

#let title-page = block(height: 100%, {
  set text(font: sans)
  set par(justify: false)
  v(20%)
  text(size: 30pt, weight: "bold", fill: accent, say.title)
  parbreak()
  text(size: 14pt, say.subtitle)
  v(1em)
  line(length: 100%, stroke: 1pt + accent)
  departures
  v(1fr)
  imprint
  how-to-rerun
})

// The brief has no title page: its title heads the text, and its imprint closes it.
#let masthead = block(below: 1.3em, {
  set text(font: sans)
  set par(justify: false, spacing: 0.9em)
  par(text(size: 22pt, weight: "bold", fill: accent, say.title + ": " + say.brief))
  par(text(size: 9pt, fill: luma(70))[#say.author · #say.published \ #say.unofficial])
  line(length: 100%, stroke: 1pt + accent)
  departures
})

#let colophon = block(above: 1.6em, breakable: false, stroke: (top: 0.4pt), inset: (top: 0.9em), width: 100%, {
  par(text(font: sans, size: 8.5pt, fill: luma(50), say.in_report))
  imprint
})

#let list-title(words) = block(above: 2em, below: 1em, sticky: true, text(font: sans, size: 14pt, weight: "bold", fill: accent, words))

#let entry(target, lead, words) = link(target, grid(
  columns: (if lead == none { 0pt } else if korean { 4.6em } else { 5.8em }, 1fr, 2.2em),
  lead, [#words #box(width: 1fr, repeat(text(fill: luma(150))[.], gap: 0.2em))],
  align(right + bottom, str(counter(page).at(target).first())),
))

#let listed(body) = {
  pagebreak(weak: true)
  set text(font: sans, size: 8pt)
  set par(justify: false, leading: 0.5em, spacing: 0.62em)
  body
}

#let contents = listed(context {
  list-title(say.contents)
  set par(leading: 0.4em, spacing: 0.46em)
  columns(2, gutter: 2.5em, for it in query(heading).filter(it => it.level <= 2) {
    if it.level == 1 and it.supplement != [] {
      block(above: 1.4em, sticky: true, text(size: 9.5pt, weight: "bold", fill: accent, it.supplement))
    }
    let line = entry(it.location(), none, it.body)
    if it.level == 1 { block(above: 0.9em, sticky: true, text(size: 9pt, weight: "bold", line)) } else { pad(left: 1.2em, line) }
  })
})

#let exhibit-lists = listed(context {
  for kind in ("table", "figure") {
    list-title(say.at(kind + "s"))
    for it in query(<exhibit>).filter(it => it.value.kind == kind) {
      entry(it.location(), it.value.title, it.value.caption)
    }
  }
})
