# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w085dhvv
    at: S.18.01.01
    en: Future cash flow projection (non-life best estimate)
    de: Projektion künftiger Zahlungsströme (bester Schätzwert Nichtleben)
    it: Proiezione dei flussi di cassa futuri (migliore stima non vita)
    lv: Nākotnes naudas plūsmu prognozes (vislabākā aplēse – nedzīvības apdrošināšana)
    et: Tulevaste rahavoogude prognoos (kahjukindlustuse parim hinnang)
  - wording: w0uoptta
    at: S.18.01.01.01
    en: Best estimate – non-life
    de: Bester Schätzwert – Nichtleben
    it: Migliore stima – non vita
    lv: Vislabākā aplēse – nedzīvības apdrošināšana
    et: Parim hinnang – kahjukindlustus
    unborrowed: [lv]
  - wording: w0bil12j
    at: S.18.01.01.01 above C0010
    en: Best estimate premium provision (gross)
    de: Bester Schätzwert der Prämienrückstellung (brutto)
    it: Migliore stima della riserva premi (lordo)
    lv: Prēmiju rezerves vislabākā aplēse (bruto)
    et: Kindlustusmaksete eraldise parim hinnang (bruto)
  - wording: w0vjusyq
    at: S.18.01.01.01 C0010
    en: Future benefits
    de: Künftige Leistungen
    it: Prestazioni future
    lv: Nākotnes labumi
    et: Tulevased hüvitised
  - wording: w0a2yhpe
    at: S.18.01.01.01 above C0050
    en: Best estimate claims provision (gross)
    de: Bester Schätzwert der Schadenrückstellung (brutto)
    it: Migliore stima della riserva per sinistri (lordo)
    lv: Atlīdzību prasību rezerves vislabākā aplēse (bruto)
    et: Nõuete eraldise parim hinnang (bruto)
  - wording: w0gzv8pp
    at: S.18.01.01.01 R0310
    en: "31 and after"
    de: "31 und später"
    it: "31 e oltre"
    lv: "31 un pēc tam"
    et: "31 ja hiljem"
  - wording: w1ake0bo
    at: S.18.01.01.02
    en: Non-life lines of business that are material
    de: Wesentliche Nichtleben-Geschäftsbereiche
    it: Aree di attività non vita rilevanti
    lv: Būtiskie nedzīvības apdrošināšanas darījumdarbības virzieni
    et: Olulised kahjukindlustuse tegevusliinid
  - wording: w0ieyeh6
    at: S.18.01.01.02 C1000
    en: Value
    de: Wert
    it: Valore
    lv: Vērtība
    et: Väärtus
  - wording: w0py6l0v
    at: S.18.01.01.02 R1000
    en: Lines of business included
    de: Einbezogene Geschäftsbereiche
    it: Aree di attività incluse
    lv: Iekļautie darījumdarbības virzieni
    et: Hõlmatud tegevusliinid
