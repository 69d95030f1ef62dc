# Authored, model-labelled. Faults in the instruction annexes; docs/reference/corrections.md has the format.
format: 1
corrections:
  # Codes
  - line: 1638
    expect: C0020, C0040, C0050, C0070, C0080, C0090, da C0100 a C0140, C0170, C0180, C0190, C0200/R0040
    replace: C0020, C0040, C0050, C0070, C0080, C0090, da C0100 a C0140, C0170, C0180, C0190, C0200/R0080
    reason: The item is recoverables after the adjustment for default, which is R0080 in the grid and in the two totals that follow. The grid has no R0040.
  - line: 1918
    expect: R0640/C0060
    replace: R0640/C0010
    reason: The grid has R0640 in column C0010, like the ratio in the row above. Column C0060 belongs to the next table.
  - line: 2309
    expect: C0150/R0560
    replace: C0150/R0550
    reason: The item is the absolute floor, which is R0550 in the row above and in the grid. R0560 has a row of its own below.
  - line: 2878
    expect: R0790/C00160
    replace: R0790/C0060
    reason: A code has four digits. The neighbouring rows are all in column C0060, and the template has no C0160.

  # Words
  - line: [1336, 2344]
    expect: azioni societarie
    flag: doubtful-text
    reason: The instruction counts corporate shares among the bonds. The rows that make up this total have corporate bonds.
  - line: 2165
    expect: "dell'MCR -"
    flag: words-lost
    reason: The label stops after its first part. In the grid the row is the absolute floor of the MCR.
  - line: 2854
    expect: disponibili per
    flag: doubtful-text
    reason: "The instruction says \"available\", as in R0530. By its label the row is eligible own funds."

  # Headings whose end neither form nor grid shows
  - line: 2833
    expect: R0520
    endsHeading: true
    reason: The heading on deduction and aggregation is for R0450 and R0460. The rows from here on are about the whole group.
  - line: 2595
    expect: R0020
    endsHeading: true
    reason: The heading names R0010 alone. The rows from here on are about own funds and the SCR.
