# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1idol5n
    at: S.38.01.11
    en: Duration of technical provisions
    de: Duration der versicherungstechnischen Rückstellungen
    it: Durata delle riserve tecniche
    lv: Tehnisko rezervju ilgums
    et: Kindlustustehniliste eraldiste kestus
  - wording: w13p3unu
    at: S.38.01.11.01
    en: Modified duration of technical provisions
    de: Modifizierte Duration der versicherungstechnischen Rückstellungen
    it: Durata modificata delle riserve tecniche
    lv: Tehnisko rezervju modificētais ilgums
    et: Kindlustustehniliste eraldiste modifitseeritud kestus
  - wording: w112uf4x
    at: S.38.01.11.01 C0020
    en: Technical provision volume
    de: Volumen der versicherungstechnischen Rückstellungen
    it: Volume delle riserve tecniche
    lv: Tehnisko rezervju apjoms
    et: Kindlustustehniliste eraldiste maht
  - wording: w1kamnrg
    at: S.38.01.11.01 R0100
    en: Life technical provisions, excluding unit-linked
    de: Versicherungstechnische Rückstellungen – Leben ohne fondsgebundene Versicherung
    it: Riserve tecniche vita, esclusi i contratti collegati a quote
    lv: Dzīvības apdrošināšanas tehniskās rezerves, izņemot daļām piesaistīto apdrošināšanu
    et: Elukindlustuse kindlustustehnilised eraldised, v.a investeerimisriskiga kindlustus
  - wording: w0l5qgj6
    at: S.38.01.11.02
    en: Option-adjusted duration of technical provisions
    de: Optionsbereinigte Duration der versicherungstechnischen Rückstellungen
    it: Durata delle riserve tecniche corretta per le opzioni
    lv: Tehnisko rezervju ilgums, koriģēts atbilstoši iespējām
    et: Kindlustustehniliste eraldiste optsioonidega korrigeeritud kestus
  - wording: w09l7pva
    at: S.38.01.11.02 C0030
    en: Option-adjusted duration
    de: Optionsbereinigte Duration
    it: Durata corretta per le opzioni
    lv: Ilgums, koriģēts atbilstoši iespējām
    et: Optsioonidega korrigeeritud kestus
