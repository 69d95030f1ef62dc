# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1wh7fen
    at: S.39.01.11
    en: Profit and loss
    de: Gewinn und Verlust
    it: Profitti e perdite
    lv: Peļņa un zaudējumi
    et: Kasum ja kahjum
  - wording: w1yr1j9i
    at: S.39.01.11.01
    en: Profit and loss – result
    de: Gewinn und Verlust – Ergebnis
    it: Profitti e perdite – risultato
    lv: Peļņa un zaudējumi – rezultāts
    et: Kasum ja kahjum – tulem
  - wording: w0kobiyy
    at: S.39.01.11.01 R0010
    en: Profit and loss in the statutory accounts
    de: Gewinn und Verlust im gesetzlichen Abschluss
    it: Profitti e perdite del bilancio civilistico
    lv: Peļņa un zaudējumi obligātajā gada pārskatā
    et: Kasum ja kahjum raamatupidamisaruandes
  - wording: w1yu8use
    at: S.39.01.11.02
    en: Profit and loss – detail
    de: Gewinn und Verlust – Einzelheiten
    it: Profitti e perdite – dettaglio
    lv: Peļņa un zaudējumi – sīkāka informācija
    et: Kasum ja kahjum – üksikasjad
  - wording: w0spvqe0
    at: S.39.01.11.02 R0020
    en: Non-life technical account – net result
    de: Versicherungstechnische Rechnung Nichtleben – Nettoergebnis
    it: Conto tecnico non vita – risultato netto
    lv: Nedzīvības apdrošināšanas tehniskais konts – neto rezultāts
    et: Kahjukindlustuse tehniline aruanne – netotulem
  - wording: w13lodwh
    at: S.39.01.11.02 R0030
    en: Life technical account – net result
    de: Versicherungstechnische Rechnung Leben – Nettoergebnis
    it: Conto tecnico vita – risultato netto
    lv: Dzīvības apdrošināšanas tehniskais konts – neto rezultāts
    et: Elukindlustuse tehniline aruanne – netotulem
  - wording: w1bo365y
    at: S.39.01.11.02 R0040
    en: Non-technical account – balance
    de: Nichtversicherungstechnische Rechnung – Saldo
    it: Conto non tecnico – saldo
    lv: Netehniskais konts – atlikums
    et: Mittetehniline aruanne – saldo
  - wording: w08cr8o8
    at: S.39.01.11.02 R0050
    en: Taxes on income
    de: Ertragsteuern
    it: Imposte sul reddito
    lv: Ienākuma nodokļi
    et: Tulumaks
