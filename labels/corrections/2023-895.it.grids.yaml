# Authored, model-labelled. Faults in the grids of Annex I. Every label keeps words that the source prints.
format: 1
corrections:
  - line: 362
    expect: "\tTotale\t"
    replace: "\t\tTotale"
    reason: &total The total's column has slipped before C0160 and lost its code. The instructions give it C0200.
  - { line: 363, expect: "\t\tImmobili", replace: "\tImmobili\t", reason: *total }
  - { line: 364, expect: "\t\tC0160", replace: "\tC0160\tC0200", reason: *total }
  - line: 509
    expect: Rendite
    replace: "\tRendite"
    reason: A parent column has a code of its own, so the headings after it stand one cell too far left.
  - line: 510
    expect: "\t\tC0160\tC0170\t\tC0180"
    replace: "\t\t\t[…]\t[…]\t\n\tC0150\tC0160\tC0170\tC0180\tC0190"
    reason: The headings of C0170 and C0180 are lost, and so are the codes that the instructions give the outer columns.
  - line: 1213
    expect: "\t\tInformazioni"
    replace: Informazioni
    reason: The heading stands two cells too far right, as its repeat at line 1235 shows.
  - line: 1143
    expect: "R0010\t"
    replace: ""
    changes: layout
    reason: &slipped The row code has slipped into the line of the column code.
  - { line: 1144, expect: "}\t", replace: "}\tR0010", changes: layout, reason: *slipped }
  - line: 387
    expect: Totale premi
    replace: Totale primi
    changes: meaning
    reason: The three repeats of this header say "primi 5 paesi", the top five countries.
  - line: 331
    expect: "Primi 5 paesi: non vita"
    flag: doubtful-label
    reason: The heading says "non-life", as that of C0020 does, but this table is on life obligations.

  # Headings whose end neither form nor grid shows
  - line: 852
    expect: R0520
    endsHeading: true
    reason: The heading on deduction and aggregation is for R0450 and R0460. The rows from here on are about the whole group.
