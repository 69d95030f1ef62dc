# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1ydw3wj
    at: S.21.03.01
    en: Non-life underwriting risks, distributed by sum insured
    de: Verteilung der versicherungstechnischen Risiken Nichtleben nach Versicherungssumme
    it: Distribuzione dei rischi di sottoscrizione non vita per somma assicurata
    lv: Nedzīvības apdrošināšanas parakstīšanas risku sadalījums pēc apdrošinājuma summas
    et: Kahjukindlustuse kindlustusriskide jaotus kindlustussumma järgi
  - wording: w1iyjig8
    at: S.21.03.01.01
    en: Non-life underwriting mass risks
    de: Versicherungstechnische Massenrisiken Nichtleben
    it: Rischi di massa di sottoscrizione non vita
    lv: Nedzīvības apdrošināšanas masveida parakstīšanas riski
    et: Kahjukindlustuse massriskid
  - wording: w16lltoc
    at: S.21.03.01.01 C0020
    en: Sum insured – lower bound
    de: Versicherungssumme – Untergrenze
    it: Somma assicurata – limite inferiore
    lv: Apdrošinājuma summa – apakšējā robeža
    et: Kindlustussumma – alampiir
  - wording: w1usf66l
    at: S.21.03.01.01 C0030
    en: Sum insured – upper bound
    de: Versicherungssumme – Obergrenze
    it: Somma assicurata – limite superiore
    lv: Apdrošinājuma summa – augšējā robeža
    et: Kindlustussumma – ülempiir
  - wording: w0knx3ol
    at: S.21.03.01.01 C0040
    en: Number of underwriting risks
    de: Anzahl der versicherungstechnischen Risiken
    it: Numero di rischi di sottoscrizione
    lv: Parakstīšanas risku skaits
    et: Kindlustusriskide arv
  - wording: w0xsrtwi
    at: S.21.03.01.01 C0050
    en: Total sum insured
    de: Gesamtversicherungssumme
    it: Somma assicurata totale
    lv: Apdrošinājuma summa kopā
    et: Kindlustussumma kokku
  - wording: w0xpae9m
    at: S.21.03.01.01 C0060
    en: Total annual written premium
    de: Gebuchte Jahresprämie insgesamt
    it: Totale dei premi annui contabilizzati
    lv: Gada parakstītās prēmijas kopā
    et: Aastas kogutud kindlustusmaksed kokku
