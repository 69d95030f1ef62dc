# Authored, model-labelled. Faults found by reading every distinct sentence.
format: 1
corrections:
  - line: 1404
    expect: "oppure b) "
    replace: "oppure</p> <p>b) "
    reason: Point b) has run into point a). The instruction for groups sets it apart.
  - line: 1424
    expect: valuto conformemente
    replace: valutato conformemente
    reason: The instruction for groups has "valutato".
  - line: 1675
    expect: Totale obbligazione non
    replace: Totale obbligazioni non
    reason: The other totals of this column have the plural.
  - line: [1856, 1857, 1858, 2755, 2756, 2757]
    expect: propri di base dopo gli aggiustamenti che
    flag: doubtful-text
    reason: The instruction says "after adjustments". Its label, and the first two columns of the row, say "after deductions".
  - line: 1941
    expect: articolo 206
    flag: doubtful-reference
    reason: The instruction for groups, and R0070 and R0100 here, cite Article 205.
  - line: 1967
    expect: Altre informazioni sull'nSCR
    replace: Altre informazioni sull'SCR
    changes: meaning
    reason: The grid has "other information on the SCR", as has the same heading in S.25.05. The nSCR is the notional one.
  - line: 2144
    expect: l'assicurazione e riassicurazione non proporzionale
    flag: doubtful-text
    reason: The instruction includes insurance. By its label, and in S.28.02, the row is non-proportional reinsurance only.
  - line: 2505
    expect: S.05.02.01
    flag: doubtful-reference
    reason: Annex I has no S.05.02.01. The template for groups is S.05.02.04.
  - line: 2949
    expect: alle singole imprese
    flag: doubtful-text
    reason: The remark speaks of individual undertakings, but this annex is for groups.
  - line: [2982, 2983, 2984, 2985, 2986, 2987, 2990, 2991, 2992, 2995, 2996]
    expect: S.26.08.01
    flag: doubtful-reference
    reason: S.26.08.01 is the solo template. The instructions for R0310 and R0320 name S.26.08.04, the one for groups.
  - line: 2998
    expect: "Nessuno per il rischio di sottoscrizione per l'assicurazione malattia:"
    replace: "Nessuno</p> <p>per il rischio di sottoscrizione per l'assicurazione malattia:</p> <p>"
    reason: The line that opens the next list has run into the last option. The solo instruction sets it apart.
  - line: 2998
    expect: "Nessuno per il rischio di sottoscrizione per l'assicurazione non vita:"
    replace: "Nessuno</p> <p>per il rischio di sottoscrizione per l'assicurazione non vita:</p> <p>"
    reason: The line that opens the next list has run into the last option. The solo instruction sets it apart.
  - line: 2998
    expect: Nessuno In ogni
    replace: Nessuno</p> <p>In ogni
    reason: The closing sentence has run into the last option. The solo instruction sets it apart.
  - line: [2049, 3003]
    expect: "componenti indicato in C0030"
    flag: doubtful-reference
    reason: The template has no column C0030.
  - line: 1670
    expect: "R0290 a R0310"
    flag: doubtful-reference
    reason: This template has no rows R0290 to R0310.
  - line: 1620
    expect: "R0110 a R0130"
    flag: doubtful-reference
    reason: This template has no rows R0110 to R0130.
  - line: 2081
    expect: della formula standard.
    replace: della formula standard
    reason: The words are a heading, and the stop after them is stray.
