# Authored, model-labelled. Faults found by reading every distinct sentence.
format: 1
corrections:
  - line: 24
    expect: steuerlicher Gewinne
    flag: doubtful-text
    reason: The text says "tax profits". The Italian of Regulation 2023/895 has unused tax credits.
  - line: 118
    expect: eingestuft und der
    replace: eingestuften und der
    reason: The ending is lost; "berücksichtigten" beside it has it.
  - line: 211
    expect: sofern das Versicherungsprodukt durch eine
    flag: doubtful-text
    reason: "A \"not\" seems lost: as printed, point a covers the sales of points b and c. The Italian of Regulation 2023/895 has \"was not sold\"."
  - line: [456, 457, 458]
    expect: nach Anpassungen
    flag: doubtful-text
    reason: The instruction says "after adjustments". Its label, and the first two columns of the row, say "after deductions".
  - line: 533
    expect: Eigenmittel Gruppe
    flag: words-lost
    reason: A word is lost. The next column has "Eigenmittel der Gruppe".
  - line: 570
    expect: eigenen Anteilen
    replace: eigenen Anteile
    reason: "The noun is in the genitive: \"der Betrag der … Anteile\"."
  - line: 655
    expect: C0040 und C0060
    flag: doubtful-reference
    reason: The amounts are in C0030 and C0070. Regulation 2016/1868 corrects the same sentence of Regulation 2015/2450 to these.
  - line: 758
    expect: Grads der Einflusses
    replace: Grads des Einflusses
    reason: The next row has "Grad des Einflusses".
