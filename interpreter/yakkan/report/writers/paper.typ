// Sets the data that pdf.py makes.
#let data = json(bytes(sys.inputs.document))
#let (ink, quiet, rule, tint) = (rgb("#1c2430"), rgb("#566070"), rgb("#c9cfd7"), rgb("#f1f3f6"))
#let fixed = ("DejaVu Sans Mono", "Noto Sans CJK JP")

#let run((words, mark, anchor, breaks), struck) = {
  let body = if breaks { words.clusters().map(box).join() } else { words }
  if mark == "unseen" { body = hide(body) }
  if mark == "strong" { body = strong(body) }
  if mark == "code" { body = text(font: fixed, size: 0.87em, body) }
  if mark == "quiet" { body = text(fill: quiet, weight: "regular", body) }
  if mark == "deleted" and struck { body = strike(body) } else if mark in ("inserted", "deleted") {
    body = underline(offset: 0.22em, stroke: 0.7pt, evade: false, body)
  }
  if anchor != "" { link(label(anchor), body) } else { body }
}
#let words(runs, struck: true) = runs.map(it => run(it, struck)).join()

#set document(title: data.name, author: data.creator, date: none)
#set text(font: "Noto Sans CJK JP", size: 9pt, lang: data.language, fill: ink, hyphenate: false, overhang: false,
  top-edge: 0.8em, bottom-edge: -0.15em, cjk-latin-spacing: none, ligatures: false)
#set par(leading: 0.45em, spacing: 0.7em, linebreaks: "simple")
#set page(paper: "a4", flipped: data.landscape, margin: (x: 18mm, top: 18mm, bottom: 20mm), footer: context {
  set text(size: 7.5pt, fill: quiet)
  grid(columns: (1fr, auto), gutter: 2em, words(data.footer), counter(page).display("1 / 1", both: true))
})
#show heading: set text(size: 9pt)
#show heading: set block(above: 1.3em, below: 0.55em)
#show heading.where(level: 1): set text(size: 10.5pt)
#show heading.where(level: 1): set block(above: 1.7em)

#let inset-table(it) = {
  let rows = it.rows.map(row => if row.len() == 1 { (table.cell(colspan: it.columns)[#words(row.first(), struck: false)],) } else {
    range(it.columns).map(number => [#words(row.at(number, default: ()), struck: false)])
  })
  // A header is never left alone at the foot of a page.
  text(size: 0.92em, table(
    columns: (1fr,) * it.columns, inset: 0.4em, stroke: 0.4pt + quiet,
    table.header(repeat: false, ..rows.first()), ..rows.slice(1).flatten(),
  ))
}

#let tabled(it) = {
  set text(size: it.size * 0.01em)
  let count = it.widths.len()
  let cells(row) = if row.role == "heading" {
    (table.header(level: 2, repeat: it.ruled, table.cell(colspan: count, fill: tint, align: left, strong(words(row.cells.first())))),)
  } else {
    row.cells.enumerate().map(((number, cell)) => {
      let body = if type(cell) == dictionary { inset-table(cell) } else { words(cell, struck: not it.ruled) }
      if row.role == "total" {
        table.cell(stroke: (top: 0.8pt + ink), breakable: row.tall, strong[#body])
      } else if row.role == "part" {
        let inset = (y: 0.25em, right: 0.5em, left: if number == 0 { 1.5em } else { 0.5em })
        table.cell(inset: inset, breakable: row.tall, text(fill: quiet, size: 0.92em)[#body])
      } else { table.cell(breakable: row.tall)[#body] }
    })
  }
  let head(cell) = if it.ruled { table.cell(fill: tint, align: center, strong[#words(cell)]) } else {
    table.cell(stroke: (bottom: 0.8pt + ink), text(fill: quiet, size: 0.92em, strong[#words(cell)]))
  }
  block(above: 0.8em, below: 1em, width: it.span * 1%, breakable: not it.short, table(
    columns: it.widths.map(width => width * 1fr),
    align: it.right.map(is-right => if is-right { right } else { left }),
    inset: (x: 0.5em, y: 0.45em),
    stroke: if it.ruled { 0.5pt + quiet } else { (_, _) => (bottom: 0.4pt + rule) },
    ..if it.heads.len() > 0 { (table.header(..it.heads.map(head)),) },
    ..it.rows.map(cells).flatten(),
  ))
}

#block(below: 0.9em, text(size: 16pt, weight: "bold")[#words(data.title)])
#block(below: 1.6em, text(fill: quiet)[#words(data.subtitle)])

#if data.contents { outline(title: none, depth: 1); pagebreak() }

#let is-heading(number) = data.blocks.at(number, default: (kind: "heading")).kind == "heading"
#for (number, it) in data.blocks.enumerate() {
  if it.kind == "table" { tabled(it); continue }
  let body = [#words(it.words)]
  if it.kind == "heading" {
    if it.anchor == "" { heading(level: it.level, body) } else [#heading(level: it.level, body)#label(it.anchor)]
  } else if it.kind == "picture" {
    block(breakable: false, above: 1.5em, below: 1em, {
      text(size: 0.92em, fill: quiet, strong(body))
      image(bytes(it.svg), format: "svg", width: 170mm)
    })
  } else if it.kind == "excerpt" {
    block(above: 0.45em, below: 0.45em, inset: (left: 1em), if it.anchor == "" { body } else { link(label(it.anchor), body) })
  } else if it.kind == "code" {
    block(width: 100%, fill: tint, inset: 0.5em, text(font: fixed, size: 0.87em, body))
  } else if it.kind == "formula" {
    block(width: 100%, fill: tint, inset: 0.5em, body)
  } else if it.kind == "warning" {
    block(width: 100%, fill: rgb("#fff8e3"), stroke: (left: 2.5pt + rgb("#c98a00")), inset: 0.7em, body)
  } else if it.kind == "quotation" {
    block(stroke: (left: 1.5pt + rule), inset: (left: 0.8em, y: 0.2em), body)
  } else if it.kind == "note" {
    // A note between a heading and its text stays with both.
    block(sticky: is-heading(number - 1) and not is-heading(number + 1), text(size: 0.92em, fill: quiet, body))
  } else { block(body) }
}
