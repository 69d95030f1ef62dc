# Authored, model-labelled. Faults in the instruction annexes; docs/reference/corrections.md has the format.
format: 1
corrections:
  # Codes
  - line: 293
    expect: C0090/ R0100
    replace: C0090/ R0010
    reason: The label is on technical provisions, which are R0010 in the four rows above. The template has no R0100.
  - line: 578
    expect: R0790/C00160
    replace: R0790/C0060
    reason: A code has four digits. The neighbouring rows are all in column C0060, and the template has no C0160.
  - line: 513
    expect: R0240/C0010
    flag: doubtful-reference
    reason: The instruction takes the deduction from R0240. The other columns of the row, and Regulation 2015/2450, take it from R0230.
  - line: 565
    expect: "(R0660/C0010)"
    flag: doubtful-reference
    reason: The instruction gives R0660 for the SCR of undertakings under deduction and aggregation, but R0660 holds own funds.

  # Words
  - line: 578
    expect: Gewinns „EPIFP“)
    replace: Gewinns („EPIFP“)
    reason: The opening bracket is lost.
  - line: [606, 607]
    expect: "\tVerlustrückstellungen"
    flag: doubtful-label
    reason: "The text says \"provisions for losses\". The item is a loss-absorbing capacity, which S.25.02 calls \"Verlustausgleichsfähigkeit\"."

  # Headings whose end neither form nor grid shows
  - line: 533
    expect: R0520
    endsHeading: true
    reason: The heading on deduction and aggregation is for R0450 and R0460. The rows from here on are about the whole group.
  - line: 296
    expect: R0020
    endsHeading: true
    reason: The heading names R0010 alone. The rows from here on are about own funds and the SCR.
