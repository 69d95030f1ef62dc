# Authored, model-labelled. Faults of the sources that `qrt check` finds and no correction can settle.
# Readers see each reason as a flag on its entries; docs/reference/checks.md has the format.
format: 1
exceptions:
  - rule: duplicate-code
    entries: [2015-2450.lv.group.S.25.02.C0100_R0220, 2015-2450.lv.group.S.25.02.C0100_R0220_2]
    reason: The act prints two instructions for this cell, one for the SCR under method 1 and one for the SCR with add-ons. The overall figure for a group has its own row, R0570.

  - rule: dangling-reference
    entries: [2015-2450.lv.group.S.25.02.C0070, 2015-2452.de.group.S.25.02.C0070]
    reason: The instruction refers to a column C0040, which this template does not have.
  - rule: dangling-reference
    entries: [2015-2452.de.group.S.23.01.C0010_R0680]
    reason: The instruction refers to R0590, a row of the template for supervisory reporting that the public one leaves out.
  - rule: dangling-reference
    entries:
      - 2015-2452.de.group.S.25.01.remarks
      - 2015-2452.de.group.S.25.02.remarks
      - 2015-2452.de.group.S.25.03.remarks
      - 2023-895.it.group.S.25.01.remarks
    reason: The remarks refer to the rows up to R0460. The public template has no R0460; its last row before that is R0440.
  - rule: dangling-reference
    entries: [2023-895.it.solo.S.12.01.remarks, 2023-895.it.solo.S.17.01.remarks]
    reason: The remarks refer to rows for the transitional deduction, which neither the grid nor the instructions of this act have.
  - rule: dangling-reference
    entries: [2023-895.it.solo.S.25.05.C0100_R0060, 2023-895.it.group.S.25.05.C0100_R0060]
    reason: The instruction refers to a column C0030, which this template does not have.

  - rule: grid-mismatch
    entries:
      - 2015-2450.lv.S.05.02.01.C0010
      - 2015-2450.lv.S.05.02.01.C0070
      - 2015-2450.lv.S.05.02.01.C0150
      - 2015-2450.lv.S.05.02.01.C0210
      - 2023-895.it.S.05.02.04.C0010
      - 2023-895.it.S.05.02.04.C0070
      - 2023-895.it.S.05.02.04.C0150
      - 2023-895.it.S.05.02.04.C0210
    reason: The act prints no instruction for this column. In the row that names the countries, only the five other countries have one.
  - rule: grid-mismatch
    entries: [2023-895.it.S.12.01.02.R0370]
    reason: The text at hand has no instruction for this row.
  - rule: grid-mismatch
    entries:
      - 2023-895.it.solo.S.12.01.C0020_R0020
      - 2023-895.it.solo.S.12.01.C0020_R0030
      - 2023-895.it.solo.S.12.01.C0020_R0080
      - 2023-895.it.solo.S.12.01.C0020_R0100
    reason: The instruction covers C0100 to C0140, but the grid of this act has only C0100 of those columns.
  - rule: grid-mismatch
    entries:
      - 2023-895.it.solo.S.25.05.C0010_R0480
      - 2023-895.it.solo.S.25.05.C0010_R0490
      - 2023-895.it.solo.S.25.05.C0010_R0500
      - 2023-895.it.group.S.25.05.C0010_R0480
      - 2023-895.it.group.S.25.05.C0010_R0490
      - 2023-895.it.group.S.25.05.C0010_R0500
    reason: The act numbers operational and other risk in two ways. They are R0480 to R0500 here and in EIOPA's taxonomy, but R0510 to R0530 in the grid and in the instructions for the other columns.
  - rule: grid-mismatch
    entries:
      - 2015-2450.lv.S.31.01.04.C0070
      - 2015-2450.lv.S.31.01.04.C0080
      - 2015-2450.lv.S.31.01.04.C0090
      - 2015-2450.lv.S.31.01.04.C0100
      - 2015-2450.lv.S.31.01.04.C0110
      - 2015-2450.lv.S.31.01.04.C0120
      - 2015-2450.lv.S.31.01.04.C0130
      - 2015-2450.lv.S.31.01.04.C0140
      - 2015-2450.lv.S.31.01.04.C0150
      - 2015-2450.lv.S.31.01.04.C0160
      - 2015-2450.lv.S.31.01.04.C0170
    reason: The page with the group instruction for this column is lost. The instructions for single undertakings have the same column.
  - rule: duplicate-label
    entries: [2015-2450.lv.solo.S.23.04.C0710_R0020, 2015-2450.lv.group.S.23.04.C0710_R0020]
    reason: R0010 has the same label. That row is the total, and this one is repeated for each fund or portfolio.
