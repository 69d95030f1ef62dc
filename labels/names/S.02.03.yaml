# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0fvcgv3
    at: S.02.03.07
    en: Additional branch balance sheet information
    de: Zusätzliche Angaben zur Bilanz der Zweigniederlassung
    it: Informazioni aggiuntive sullo stato patrimoniale della succursale
    lv: Papildu informācija par filiāles bilanci
    et: Lisateave filiaali bilansi kohta
  - wording: w1cnrod7
    at: S.02.03.07.01
    en: Net value of encumbered assets
    de: Nettowert der belasteten Vermögenswerte
    it: Valore netto delle attività vincolate
    lv: Apgrūtināto aktīvu neto vērtība
    et: Koormatud varade netoväärtus
  - wording: w173jbzs
    at: S.02.03.07.01 R0010
    en: Total assets as per balance sheet
    de: Vermögenswerte insgesamt laut Bilanz
    it: Totale delle attività da stato patrimoniale
    lv: Aktīvi kopā saskaņā ar bilanci
    et: Varad kokku bilansi järgi
  - wording: w0s0ppqb
    at: S.02.03.07.02
    en: List of encumbered assets
    de: Liste der belasteten Vermögenswerte
    it: Elenco delle attività vincolate
    lv: Apgrūtināto aktīvu saraksts
    et: Koormatud varade loetelu
  - wording: w06xn8en
    at: S.02.03.07.02 C0020
    en: Encumbered asset code and code type
    de: Code der belasteten Vermögenswerte und Art des Codes
    it: Codice delle attività vincolate e tipo di codice
    lv: Apgrūtināto aktīvu kods un koda veids
    et: Koormatud varade kood ja koodi liik
  - wording: w0uovezf
    at: S.02.03.07.02 C0040
    en: Description of encumbered assets
    de: Beschreibung der belasteten Vermögenswerte
    it: Descrizione delle attività vincolate
    lv: Apgrūtināto aktīvu apraksts
    et: Koormatud varade kirjeldus
  - wording: w1a6tdh0
    at: S.02.03.07.02 C0050
    en: Gross value as per balance sheet
    de: Bruttowert laut Bilanz
    it: Valore lordo da stato patrimoniale
    lv: Bruto vērtība saskaņā ar bilanci
    et: Brutoväärtus bilansi järgi
  - wording: w0iw8fo7
    at: S.02.03.07.02 C0060
    en: Amount subject to prior security interests
    de: Mit vorrangigen Sicherungsrechten belasteter Betrag
    it: Importo soggetto a diritti di garanzia prioritari
    lv: Summa, uz kuru attiecas prioritāras nodrošinājuma tiesības
    et: Eelisjärgus tagatisõigustega koormatud summa
  - wording: w03o951t
    at: S.02.03.07.02 C0080
    en: Description of encumbrance
    de: Beschreibung der Belastung
    it: Descrizione del vincolo
    lv: Apgrūtinājuma apraksts
    et: Koormatise kirjeldus
  - wording: w0vxzddt
    at: S.02.03.07.03
    en: Preferential claims on the branch's available assets, ranking ahead of insurance claims
    de: Bevorrechtigte Forderungen – vor Versicherungsforderungen aus den verfügbaren Vermögenswerten der Zweigniederlassung zu begleichen
    it: Crediti privilegiati – pagabili con le attività disponibili della succursale prima dei crediti di assicurazione
    lv: Prioritārie prasījumi – sedzami no filiāles pieejamajiem aktīviem pirms apdrošināšanas prasījumiem
    et: Eelisnõuded – tasutakse filiaali kasutatavast varast enne kindlustusnõudeid
  - wording: w0pwofzd
    at: S.02.03.07.03 C0130
    en: Line identification
    de: Zeilenkennung
    it: Identificativo della riga
    lv: Rindas identifikators
    et: Rea tunnus
  - wording: w1l2p6jd
    at: S.02.03.07.03 C0090
    en: Balance sheet liability
    de: Bilanzverbindlichkeit
    it: Passività dello stato patrimoniale
    lv: Bilances saistības
    et: Bilansiline kohustus
  - wording: w034cdr0
    at: S.02.03.07.03 C0100
    en: Gross value
    de: Bruttowert
    it: Valore lordo
    lv: Bruto vērtība
    et: Brutoväärtus
  - wording: w00fswue
    at: S.02.03.07.03 C0110
    en: Preferential claim
    de: Bevorrechtigte Forderung
    it: Credito privilegiato
    lv: Prioritārais prasījums
    et: Eelisnõue
  - wording: w020gclg
    at: S.02.03.07.03 C0120
    en: Net amount
    de: Nettobetrag
    it: Importo netto
    lv: Neto summa
    et: Netosumma
