# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w187hy25
    at: S.26.12.01
    en: Internal model – non-financial instruments' credit risk
    de: Internes Modell – Kreditrisiko für nicht finanzielle Instrumente
    it: Modello interno – rischio di credito per gli strumenti non finanziari
    lv: Iekšējais modelis – nefinanšu instrumentu kredītrisks
    et: Sisemudel – mittefinantsinstrumentide krediidirisk
  - wording: w0mv0umu
    at: S.26.12.01.01
    en: Internal model – non-financial instruments' credit risk – type 1 counterparty default exposures
    de: Internes Modell – Kreditrisiko für nicht finanzielle Instrumente – Gegenparteiausfallrisiko, Typ-1-Exponierungen
    it: Modello interno – rischio di credito per gli strumenti non finanziari – rischio di inadempimento della controparte, esposizioni di tipo 1
    lv: Iekšējais modelis – nefinanšu instrumentu kredītrisks – darījuma partnera saistību nepildīšanas risks, 1. tipa riska darījumi
    et: Sisemudel – mittefinantsinstrumentide krediidirisk – vastaspoole makseviivituse risk, 1. liiki riskipositsioonid
  - wording: w0ssb957
    at: S.26.12.01.01 C0020
    en: Code of single name exposure
    de: Code der Einzeladressen-Exponierung
    it: Codice dell'esposizione single-name
    lv: Viena nosaukuma riska darījuma kods
    et: Ühe isikuga seotud riskipositsiooni kood
  - wording: w0psoh36
    at: S.26.12.01.01 above R0010
    en: "10 largest type 1 exposures by SCR impact"
    de: "10 größte Typ-1-Exponierungen nach Auswirkung auf die SCR"
    it: Prime 10 esposizioni di tipo 1 per impatto sull'SCR
    lv: "10 lielākie 1. tipa riska darījumi pēc ietekmes uz SCR"
    et: "10 suurimat 1. liiki riskipositsiooni SCRile avalduva mõju järgi"
  - wording: w1pek5go
    at: S.26.12.01.01 R0010
    en: Sum
    de: Summe
    it: Somma
    lv: Summa
    et: Summa
  - wording: w12uikt0
    at: S.26.12.01.01 R0120
    en: Other exposures (aggregate)
    de: Sonstige Exponierungen (aggregiert)
    it: Altre esposizioni (aggregate)
    lv: Citi riska darījumi (apkopoti)
    et: Muud riskipositsioonid (koondatud)
  - wording: w1i2nfxl
    at: S.26.12.01.02
    en: Internal model – non-financial instruments' credit risk – type 2 counterparty default exposures
    de: Internes Modell – Kreditrisiko für nicht finanzielle Instrumente – Gegenparteiausfallrisiko, Typ-2-Exponierungen
    it: Modello interno – rischio di credito per gli strumenti non finanziari – rischio di inadempimento della controparte, esposizioni di tipo 2
    lv: Iekšējais modelis – nefinanšu instrumentu kredītrisks – darījuma partnera saistību nepildīšanas risks, 2. tipa riska darījumi
    et: Sisemudel – mittefinantsinstrumentide krediidirisk – vastaspoole makseviivituse risk, 2. liiki riskipositsioonid
  - wording: w0sxzuxd
    at: S.26.12.01.02 C0060
    en: Description of exposure
    de: Beschreibung der Exponierung
    it: Descrizione dell'esposizione
    lv: Riska darījuma apraksts
    et: Riskipositsiooni kirjeldus
  - wording: w1s72jfp
    at: S.26.12.01.02 above R0130
    en: Type 2 exposures by SCR impact
    de: Typ-2-Exponierungen nach Auswirkung auf die SCR
    it: Esposizioni di tipo 2 per impatto sull'SCR
    lv: "2. tipa riska darījumi pēc ietekmes uz SCR"
    et: "2. liiki riskipositsioonid SCRile avalduva mõju järgi"
  - wording: w01t6v57
    at: S.26.12.01.02 R0140
    en: Insured portfolio
    de: Versichertes Portfolio
    it: Portafoglio assicurato
    lv: Apdrošinātais portfelis
    et: Kindlustatud portfell
  - wording: w142wkg9
    at: S.26.12.01.02 R0150
    en: Due from intermediaries for over 3 months
    de: Seit über 3 Monaten fällige Forderungen gegenüber Vermittlern
    it: Crediti verso intermediari scaduti da oltre 3 mesi
    lv: Starpnieku parādi, kas kavēti ilgāk par 3 mēnešiem
    et: Üle 3 kuu tähtaega ületanud nõuded vahendajate vastu
  - wording: w0npe7qp
    at: S.26.12.01.02 R0160
    en: Other main exposures 1
    de: Sonstige Hauptexponierungen 1
    it: Altre esposizioni principali 1
    lv: Citi galvenie riska darījumi 1
    et: Muud peamised riskipositsioonid 1
  - wording: w0mvfens
    at: S.26.12.01.02 R0170
    en: Other main exposures 2
    de: Sonstige Hauptexponierungen 2
    it: Altre esposizioni principali 2
    lv: Citi galvenie riska darījumi 2
    et: Muud peamised riskipositsioonid 2
  - wording: w0n5f0cr
    at: S.26.12.01.02 R0180
    en: Other main exposures 3
    de: Sonstige Hauptexponierungen 3
    it: Altre esposizioni principali 3
    lv: Citi galvenie riska darījumi 3
    et: Muud peamised riskipositsioonid 3
  - wording: w0cf4bcs
    at: S.26.12.01.02 R0190
    en: Other type 2 exposures (aggregate)
    de: Sonstige Typ-2-Exponierungen (aggregiert)
    it: Altre esposizioni di tipo 2 (aggregate)
    lv: Citi 2. tipa riska darījumi (apkopoti)
    et: Muud 2. liiki riskipositsioonid (koondatud)
  - wording: w1n66mhd
    at: S.26.12.01.03
    en: Non-financial instruments' credit risk – mVaR 99.50%
    de: Kreditrisiko für nicht finanzielle Instrumente – mVaR 99,50 %
    it: Rischio di credito per gli strumenti non finanziari – mVaR 99,50%
    lv: Nefinanšu instrumentu kredītrisks – mVaR 99,50 %
    et: Mittefinantsinstrumentide krediidirisk – mVaR 99,50%
  - wording: w0e7b3co
    at: S.26.12.01.03 R0200
    en: Total undiversified counterparty default risk
    de: Undiversifiziertes Gegenparteiausfallrisiko insgesamt
    it: Totale del rischio di inadempimento della controparte non diversificato
    lv: Nediversificētais darījuma partnera saistību nepildīšanas risks kopā
    et: Hajutamata vastaspoole makseviivituse risk kokku
  - wording: w1gu632m
    at: S.26.12.01.03 R0210
    en: "Diversification: counterparty default risk"
    de: "Diversifikation: Gegenparteiausfallrisiko"
    it: "Diversificazione: rischio di inadempimento della controparte"
    lv: "Diversifikācija: darījuma partnera saistību nepildīšanas risks"
    et: "Hajutamine: vastaspoole makseviivituse risk"
  - wording: w0skic2y
    at: S.26.12.01.03 R0220
    en: "Diversified risk: counterparty default risk"
    de: "Diversifiziertes Risiko: Gegenparteiausfallrisiko"
    it: "Rischio diversificato: rischio di inadempimento della controparte"
    lv: "Diversificētais risks: darījuma partnera saistību nepildīšanas risks"
    et: "Hajutatud risk: vastaspoole makseviivituse risk"
  - wording: w08u4ydr
    at: S.26.12.01.01
    en: Internal model – non-financial instruments' credit risk – type 1 counterparty default exposures
    de: Internes Modell – Kreditrisiko für nicht finanzielle Instrumente – Gegenparteiausfallrisiko, Typ-1-Exponierungen
    it: Modello interno – rischio di credito per gli strumenti non finanziari – rischio di inadempimento della controparte, esposizioni di tipo 1
    lv: Iekšējais modelis – nefinanšu instrumentu kredītrisks – darījuma partnera saistību nepildīšanas risks, 1. tipa riska darījumi
    et: Sisemudel – mittefinantsinstrumentide krediidirisk – vastaspoole makseviivituse risk, 1. liiki riskipositsioonid
  - wording: w0adbiww
    at: S.26.12.01.02
    en: Internal model – non-financial instruments' credit risk – type 2 counterparty default exposures
    de: Internes Modell – Kreditrisiko für nicht finanzielle Instrumente – Gegenparteiausfallrisiko, Typ-2-Exponierungen
    it: Modello interno – rischio di credito per gli strumenti non finanziari – rischio di inadempimento della controparte, esposizioni di tipo 2
    lv: Iekšējais modelis – nefinanšu instrumentu kredītrisks – darījuma partnera saistību nepildīšanas risks, 2. tipa riska darījumi
    et: Sisemudel – mittefinantsinstrumentide krediidirisk – vastaspoole makseviivituse risk, 2. liiki riskipositsioonid
  - wording: w1ss1ppw
    at: S.26.12.01.03
    en: Non-financial instruments' credit risk – mVaR 99.50%
    de: Kreditrisiko für nicht finanzielle Instrumente – mVaR 99,50 %
    it: Rischio di credito per gli strumenti non finanziari – mVaR 99,50%
    lv: Nefinanšu instrumentu kredītrisks – mVaR 99,50 %
    et: Mittefinantsinstrumentide krediidirisk – mVaR 99,50%
