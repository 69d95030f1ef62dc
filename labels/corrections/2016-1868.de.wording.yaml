# Authored, model-labelled. Faults found by reading every distinct sentence.
format: 1
corrections:
  - line: 14
    expect: Funds (ELTIF) ausgeweitet
    replace: Funds (ELTIF)) ausgeweitet
    reason: The outer bracket is never closed.
  - line: 385
    expect: Sache
    flag: doubtful-label
    reason: "\"Sache\" means \"thing\". The column is property reinsurance, which S.29.04 calls \"Sachrückversicherung\"."
  - line: [519, 521]
    expect: Erdbeben
    flag: doubtful-wording
    reason: The text says "earthquake". These cells are on subsidence; earthquake risk has a table of its own.
  - line: 558
    expect: Krankenversicherung
    flag: doubtful-wording
    reason: Line of business 35 is health reinsurance, as the Latvian of Regulation 2015/2450 has it. As printed, it repeats 29.
