# Authored, model-labelled. Faults in the amending points.
format: 1
corrections:
  - line: 133
    expect: "\t4"
    replace: "\t"
    reason: The closing quotation mark was read as a digit.
