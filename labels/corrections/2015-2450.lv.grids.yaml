# Authored, model-labelled. Faults in the grids of Annex I. Every label keeps words that the source prints.
format: 1
corrections:
  # Headings
  - line: 2320
    expect: Dzīvības apdrošināšanas un
    replace: "S.12.01.02\nDzīvības apdrošināšanas un"
    reason: The variant's code is lost. Its title and columns start again here, and S.01.01.02 lists S.12.01.02.
  - line: 2455
    expect: "\t\tCita"
    replace: "S.13.01.01\n\t\tCita"
    reason: The heading and first pages are lost. The codes from here on are those of the instructions for S.13.01.
  - line: 2995
    expect: Nedzīvības
    replace: "S.17.01.02\nNedzīvības"
    reason: The variant's code is lost. Its title and rows start again here, and S.01.01.02 lists S.17.01.02.
  - line: 3174
    expect: S.17.01.01
    replace: SR.17.01.01
    reason: S.17.01.01 is printed earlier. This grid has the fund axes Z0020 and Z0030 of a ring-fenced variant.
  - line: 4284
    expect: Sīka informācija
    replace: "S.23.02.04\nSīka informācija"
    reason: The variant's code is lost. Its title and rows start again here, and S.01.01.04 lists S.23.02.04.
  - line: 4508
    expect: Pārnestais atlikums
    replace: "S.23.03.01\nPārnestais atlikums"
    reason: This is the last table of S.23.03.01, printed after the heading of S.23.03.04.
  - line: 4517
    expect: Pārnestais atlikums
    replace: "S.23.03.04\nPārnestais atlikums"
    reason: S.23.03.04 goes on here, after the last table of S.23.03.01.
  - line: 4859
    expect: "\tNeto"
    replace: "S.25.01.04\n\tNeto"
    reason: The heading and first page are lost. Rows R0470 to R0570 are those of the group instructions for S.25.01.

  # Codes
  - line: 1919
    expect: "0010\t"
    replace: "C0010\t"
    reason: The letter of the code is lost.
