# Authored, model-labelled. Misprints in the amending points.
format: 1
corrections:
  - line: 28
    expect: "antud garantiid"
    flag: doubtful-wording
    reason: The second indent repeats the first. The German text has guarantees received (C0020/R0030) plus collateral held (C0020/R0200).
  - line: 48
    expect: "vorm S.12.01.01"
    flag: doubtful-wording
    reason: S.12.01.01 is printed, but the same sentence refers to S.12.02, and the German text has S.12.02.01.
  - line: 52
    expect: "juhiseid 19/36 teabe"
    replace: "juhiseid teabe"
    reason: A page number stands in the sentence.
  - line: 84
    expect: "~~summad"
    flag: struck-through
    reason: The source prints these words struck through, and does not say what that means.
  - line: [140, 144, 148]
    expect: "Punkti 1.74"
    flag: doubtful-target
    reason: Paragraph 1.74 is printed, but the lettering goes on from point fff of paragraph 1.77.
  - line: 423
    expect: "– Valige"
    replace: "Valige"
    reason: A dash of the label's column slipped into the instruction.
  - line: 578
    expect: "C0010/R6050"
    replace: "C0010/R0650"
    reason: Two digits are swapped. The points before and after amend R0640 and R0670.
  - line: 590
    expect: "C0010/R6060"
    replace: "C0010/R0660"
    reason: Two digits are swapped. The points before and after amend R0640 and R0670.
  - line: 614
    expect: "C0010/R0080"
    replace: "C0010/R0680"
    reason: The row of S.31.01 is R0680, as the German text has it. An earlier point deletes R0080.
  - line: 622
    expect: "S.01.01 (põhiteave)"
    replace: "S.01.02 (põhiteave)"
    reason: The template of basic information is S.01.02, as the German text has it.
  - line: 888
    expect: "EL: Euroopa"
    flag: doubtful-wording
    reason: The option code is printed as EL, the Estonian for EU. The German text has the code EU.
  - line: 900
    expect: "Solventsuskapi talinõude"
    replace: "Solventsuskapitalinõude"
    reason: A narrow column broke the word. Annex III prints the same label whole.
  - line: 948
    expect: "C0160/C0050"
    replace: "R0160/C0050"
    reason: A cell has one column and one row. The German text has R0160/C0050.
  - line: 950
    expect: "R0580/C0110"
    replace: "R0580/C0010"
    reason: The template has no column C0110. The German text has R0580/C0010.
  - line: [254, 255]
    expect: "Vara "
    flag: doubtful-label
    reason: The label speaks of any asset. The German text is on real estate, as is the Estonian instruction for C0297.
