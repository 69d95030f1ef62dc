# Authored, model-labelled. Misprints in the amending points.
format: 1
corrections:
  - line: 40
    expect: "den 19/36 Hinweisen"
    replace: "den Hinweisen"
    reason: A page number stands in the sentence.
  - line: 71
    expect: "~~Beträge"
    flag: struck-through
    reason: The source prints these words struck through, and does not say what that means.
  - line: [127, 131, 135]
    expect: "Absatz 1.74"
    flag: doubtful-target
    reason: Paragraph 1.74 is printed, but the lettering goes on from point fff of paragraph 1.77.
  - line: 370
    expect: "werden)2;"
    replace: "werden)“;"
    reason: The closing quotation mark is printed as a digit.
  - line: 487
    expect: "C0010/R6050"
    replace: "C0010/R0650"
    reason: Two digits are swapped. The points before and after amend R0640 and R0670.
  - line: 495
    expect: "C0010/R6060"
    replace: "C0010/R0660"
    reason: Two digits are swapped. The points before and after amend R0640 and R0670.
