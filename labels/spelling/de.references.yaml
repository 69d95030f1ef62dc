# Authored, model-labelled. Template numbers printed with a stray space; docs/reference/spelling.md has the format.
format: 1
phrases:
  S. 07.01: S.07.01
  S. 24.01: S.24.01
  S. 27.01: S.27.01
  S. 31.02: S.31.02
  S. 36.02: S.36.02
  S. 36.03: S.36.03
