# Authored, model-labelled. German misprints in the source texts; docs/spelling.md has the format.
format: 1
stems:
  Solvenz: [Solvvenz, Solvanz]
words:
  AbL: ABl
  Komponentenummer: Komponentennummer
  Rechtschutzversicherung: Rechtsschutzversicherung
  Straßename: Straßenname
  krankensicherungstechnische: krankenversicherungstechnische
phrases:
  Nichtlebensversicherung sverpflichtungen: Nichtlebensversicherungsverpflichtungen
