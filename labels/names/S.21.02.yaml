# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0wlzup6
    at: S.21.02.01
    en: Non-life underwriting risks
    de: Versicherungstechnische Risiken Nichtleben
    it: Rischi di sottoscrizione non vita
    lv: Nedzīvības apdrošināšanas parakstīšanas riski
    et: Kahjukindlustuse kindlustusriskid
  - wording: w1a81ind
    at: S.21.02.01.01 C0010
    en: Risk identification code
    de: Identifikationscode des Risikos
    it: Codice di identificazione del rischio
    lv: Riska identifikācijas kods
    et: Riski tunnuskood
  - wording: w1ukzybb
    at: S.21.02.01.01 C0020
    en: Company or person that the risk concerns
    de: Unternehmen oder Person, auf die sich das Risiko bezieht
    it: Società o persona cui si riferisce il rischio
    lv: Sabiedrība vai persona, uz kuru attiecas risks
    et: Ettevõtja või isik, kellega risk on seotud
  - wording: w1ycxs0e
    at: S.21.02.01.01 C0030
    en: Description of the risk
    de: Beschreibung des Risikos
    it: Descrizione del rischio
    lv: Riska apraksts
    et: Riski kirjeldus
  - wording: w0fqrs98
    at: S.21.02.01.01 C0050
    en: Description of the risk category covered
    de: Beschreibung der gedeckten Risikokategorie
    it: Descrizione della categoria di rischio coperta
    lv: Segtās riska kategorijas apraksts
    et: Kaetud riskikategooria kirjeldus
  - wording: w0c333n6
    at: S.21.02.01.01 C0060
    en: Validity period (start date)
    de: Gültigkeitsdauer (Beginn)
    it: Periodo di validità (data di inizio)
    lv: Derīguma periods (sākuma datums)
    et: Kehtivusaeg (alguskuupäev)
  - wording: w1iclg3l
    at: S.21.02.01.01 C0070
    en: Validity period (expiry date)
    de: Gültigkeitsdauer (Ende)
    it: Periodo di validità (data di scadenza)
    lv: Derīguma periods (beigu datums)
    et: Kehtivusaeg (lõppkuupäev)
  - wording: w1g7gw8q
    at: S.21.02.01.01 C0090
    en: Sum insured
    de: Versicherungssumme
    it: Somma assicurata
    lv: Apdrošinājuma summa
    et: Kindlustussumma
  - wording: w0zjzr7d
    at: S.21.02.01.01 C0100
    en: Policyholder's original deductible
    de: Ursprüngliche Selbstbeteiligung des Versicherungsnehmers
    it: Franchigia originaria del contraente
    lv: Apdrošinājuma ņēmēja sākotnējā atskaitāmā summa (pašrisks)
    et: Kindlustusvõtja algne omavastutus
  - wording: w0s5vpu7
    at: S.21.02.01.01 C0110
    en: Type of underwriting model
    de: Art des versicherungstechnischen Modells
    it: Tipo di modello di sottoscrizione
    lv: Parakstīšanas modeļa veids
    et: Riskihindamismudeli liik
  - wording: w1sa7j1k
    at: S.21.02.01.01 C0120
    en: Amount under the underwriting model
    de: Betrag nach dem versicherungstechnischen Modell
    it: Importo secondo il modello di sottoscrizione
    lv: Parakstīšanas modeļa summa
    et: Riskihindamismudeli kohane summa
  - wording: w1sjtera
    at: S.21.02.01.01 C0130
    en: Facultatively reinsured sum, all reinsurers
    de: Fakultativ rückversicherte Summe, alle Rückversicherer
    it: Somma riassicurata su base facoltativa, tutti i riassicuratori
    lv: Brīvprātīgi (fakultatīvi) pārapdrošinātā summa, visi pārapdrošinātāji
    et: Fakultatiivselt edasikindlustatud summa, kõik edasikindlustajad
  - wording: w0npul32
    at: S.21.02.01.01 C0140
    en: Non-facultatively reinsured sum, all reinsurers
    de: Nicht fakultativ rückversicherte Summe, alle Rückversicherer
    it: Somma riassicurata su base non facoltativa, tutti i riassicuratori
    lv: Pārapdrošinātā summa, izņemot brīvprātīgo (fakultatīvo) pārapdrošināšanu, visi pārapdrošinātāji
    et: Mittefakultatiivselt edasikindlustatud summa, kõik edasikindlustajad
  - wording: w0e3o81m
    at: S.21.02.01.01 C0150
    en: Net retention of the insurer
    de: Nettoselbstbehalt des Versicherers
    it: Ritenzione netta dell'assicuratore
    lv: Apdrošinātāja neto paturētā daļa
    et: Kindlustusandja netoomapeetus
