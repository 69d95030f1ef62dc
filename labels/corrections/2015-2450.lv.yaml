# Authored, model-labelled. Misprinted headings and codes in the instruction annexes.
format: 1
corrections:
  - line: [13364, 18302]
    expect: S.26.03.
    replace: S.26.04.
    reason: The section is on health underwriting risk, which Annex I and the articles number S.26.04. The section before it is S.26.03.
  - line: 17877
    expect: R0200/C00100
    replace: R0200/C0100
    reason: A code has four digits, and the neighbouring rows are all in column C0100.
  - line: 18863
    expect: C0260/1400
    replace: C0260/R1400
    reason: The letter of the row code is missing. R1400 is the total of the rows R1260 to R1390 just above.
