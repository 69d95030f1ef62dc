# Authored, model-labelled. Misprinted codes in the instruction annexes.
format: 1
corrections:
  - line: 578
    expect: R0790/C00160
    replace: R0790/C0060
    reason: A code has four digits. The neighbouring rows are all in column C0060, and the template has no C0160.
