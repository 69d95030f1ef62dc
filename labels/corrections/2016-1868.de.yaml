# Authored, model-labelled. Faults in the amending points.
format: 1
corrections:
  - line: 133
    expect: "\t4"
    replace: "\t"
    reason: The closing quotation mark was read as a digit.
  - line: 657
    expect: "1-1 und"
    replace: "1 — 1 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 658
    expect: "2-2 und"
    replace: "2 — 2 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 659
    expect: "3-3 und"
    replace: "3 — 3 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 660
    expect: "4-4 und"
    replace: "4 — 4 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 661
    expect: "5-5 und"
    replace: "5 — 5 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 662
    expect: "6-6 und"
    replace: "6 — 6 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 663
    expect: "7-7 und"
    replace: "7 — 7 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 664
    expect: "8-8 und"
    replace: "8 — 8 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 665
    expect: "9-9 und"
    replace: "9 — 9 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 667
    expect: "10-10 und"
    replace: "10 — 10 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 669
    expect: "11-11 und"
    replace: "11 — 11 und"
    reason: The dash between an option's code and its label lost its spaces.
  - line: 671
    expect: "12-12 und"
    replace: "12 — 12 und"
    reason: The dash between an option's code and its label lost its spaces.
