// The PDF's layout. The functions here are the ones that book/sphinx/pdf.py writes calls to.
#import "style.typ": *
#import "exhibits.typ": data-table, exhibit, note
#import "front.typ": colophon, contents, exhibit-lists, masthead, title-page

#let mlabel(name) = [#metadata(none)#label(name)]
// The brief points to chapters that it does not hold.
#let internal-link(name, body) = if edition.brief { body } else if "#" in name { link(label(name), body) } else {
  // A chapter's own label stands before the page break that opens it.
  context link(query(heading.where(level: 1).after(label(name))).first().location(), body)
}
#let inline(classes: (), body) = body
#let literal(body) = text(font: mono, size: 0.82em, hyphenate: false, body)
#let maths(source) = box(eval("$" + source + "$"))
#let equation(source, number) = math.equation(
  block: true,
  numbering: if number != "" { _ => "(" + number + ")" },
  eval("$" + source + "$").body,
)
#let lead-in(body) = block(sticky: true, par(body))
#let reference(body) = {
  set text(size: 0.92em)
  show regex("[가-힣]+"): it => if korean { it } else { box(text(size: 0.86em, it)) }
  par(hanging-indent: 2em, justify: false, body)
}

// A chapter that opens a part carries the part's name as its supplement.
#let section(level: 1, part: "", body) = if level == 1 and edition.brief { masthead } else {
  if level == 1 { place.flush(); pagebreak(weak: true) }
  heading(level: level, supplement: if part == "" { [] } else { [#part] }, body)
}

#let running-head = context {
  let chapters = query(heading.where(level: 1)).filter(it => it.location().page() <= here().page())
  if chapters.len() > 0 and chapters.last().location().page() < here().page() {
    set text(font: sans, size: 8pt, fill: luma(90))
    let mark = if edition.scenario != "" { say.scenario + ": " + edition.scenario }
    grid(columns: (auto, 1fr), gutter: 2em, chapters.last().body, align(right, mark))
  }
}

#let template(metadata: (:), body) = {
  set document(title: say.title, author: say.author, date: none)
  set text(
    font: if korean { "Noto Serif KR" } else { ("Libertinus Serif", "Noto Serif KR") },
    size: (if korean { 9.6pt } else { 10.8pt }) + (if edition.brief { 1pt } else { 0pt }),
    lang: edition.lang,
  )
  set par(justify: true, leading: if korean { 0.85em } else { 0.62em }, spacing: if korean { 1.35em } else { 1.05em })
  set page(
    paper: "a4",
    margin: (x: (210mm - 468pt) / 2, y: 24mm),
    header: running-head,
    footer: context if here().page() > 1 or edition.brief { align(center, text(font: sans, size: 8.5pt, counter(page).display())) },
  )
  set enum(spacing: if edition.brief { 1.5em } else { 1.1em })
  show enum: set block(above: 1.2em)
  show strong: it => if korean { text(font: sans, it) } else { it }
  // A number stays with its counter and its particle: 2025년에, 43%를.
  show regex("[0-9,]+만 [0-9]천 원[가-힣]{0,3}|[제−]?[0-9][0-9,.~]*(%p?)?[가-힣]{1,4}|[AB]값"): box
  show emph: it => if korean { it.body } else { it }
  show heading: set text(font: sans, fill: accent, weight: "bold", hyphenate: false)
  show heading: set par(justify: false)
  show heading.where(level: 1): it => block(below: 1.1em, sticky: true, {
    if it.supplement != [] { block(below: 0.9em, text(size: 10pt, fill: luma(90), it.supplement)) }
    text(size: 19pt, it.body)
  })
  show heading.where(level: 2): set text(size: 12.5pt)
  show heading.where(level: 2): set block(above: 1.7em, below: 0.95em)
  show heading.where(level: 3): set text(size: 10.3pt, fill: luma(30))
  show heading.where(level: 3): set block(above: 1.5em, below: 0.95em)
  show raw: set text(font: mono, size: 8pt)
  show raw.where(block: true): it => block(fill: luma(243), inset: 8pt, width: 100%, { set par(justify: false); it })
  show quote: it => block(fill: rgb("#EEF5FA"), stroke: (left: 2pt + accent), inset: 10pt, width: 100%, it.body)
  if not edition.brief { title-page; contents }
  body
  if edition.brief { colophon } else { set page(header: none); exhibit-lists }
}
