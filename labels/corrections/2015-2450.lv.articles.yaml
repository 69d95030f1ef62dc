# Authored, model-labelled. Faults in the articles and code lists.
format: 1
corrections:
  - line: [300, 303, 305, 306, 307, 515, 516, 517, 518, 519, 520, 521, 522, 523]
    expect: veidni S.
    replace: veidni SR.
    reason: The article is on ring-fenced funds. Its other points, and the content tables SR.01.01.01 and SR.01.01.04, name the SR variants.
  - line: 426
    expect: "C0010/R0020 summu"
    replace: "C0010/R0220 summu"
    reason: The same ratio has R0220 in the next paragraph and twice more in the act. R0020 is no investment.
