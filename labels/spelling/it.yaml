# Authored, model-labelled. Italian misprints in the source texts; docs/spelling.md has the format.
format: 1
words:
  Criteria: Criteri
  GUL: GU L
  Sovraprezzo: Sovrapprezzo
