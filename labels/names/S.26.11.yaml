# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0loz5g9
    at: S.26.11.01
    en: Internal model – financial instruments' credit risk in detail
    de: Internes Modell – Einzelheiten zum Kreditrisiko für Finanzinstrumente
    it: Modello interno – dettagli del rischio di credito per gli strumenti finanziari
    lv: Iekšējais modelis – sīkāki dati par finanšu instrumentu kredītrisku
    et: Sisemudel – finantsinstrumentide krediidiriski üksikasjad
  - wording: w1n8m27u
    at: S.26.11.01.01
    en: Financial instruments' credit event risk – exposure at default
    de: Kreditereignisrisiko für Finanzinstrumente – Risikoexposition bei Ausfall
    it: Rischio di evento creditizio per gli strumenti finanziari – esposizione al momento dell'inadempimento
    lv: Finanšu instrumentu kredītnotikuma risks – riska darījuma vērtība saistību nepildīšanas brīdī
    et: Finantsinstrumentide krediidisündmuse risk – riskipositsioon makseviivituse korral
  - wording: w1349tqz
    at: S.26.11.01.01 R0010
    en: Overall exposure at default
    de: Gesamte Risikoexposition bei Ausfall
    it: Esposizione complessiva al momento dell'inadempimento
    lv: Kopējā riska darījumu vērtība saistību nepildīšanas brīdī
    et: Kogu riskipositsioon makseviivituse korral
  - wording: w00sshh8
    at: S.26.11.01.01 R0030
    en: Government bonds and loans
    de: Staatsanleihen und -darlehen
    it: Titoli di Stato e prestiti a Stati
    lv: Valsts obligācijas un aizdevumi
    et: Riigivõlakirjad ja -laenud
  - wording: w1snup0e
    at: S.26.11.01.01 R0040
    en: Corporate bonds and loans
    de: Unternehmensanleihen und -darlehen
    it: Obbligazioni e prestiti societari
    lv: Uzņēmumu obligācijas un aizdevumi
    et: Äriühingute võlakirjad ja laenud
  - wording: w0ufahsp
    at: S.26.11.01.01 R0050
    en: Other bonds and loans
    de: Sonstige Anleihen und Darlehen
    it: Altre obbligazioni e altri prestiti
    lv: Citas obligācijas un aizdevumi
    et: Muud võlakirjad ja laenud
  - wording: w00untgq
    at: S.26.11.01.02
    en: Financial instruments' credit event risk – default probability
    de: Kreditereignisrisiko für Finanzinstrumente – Ausfallwahrscheinlichkeit
    it: Rischio di evento creditizio per gli strumenti finanziari – probabilità di inadempimento
    lv: Finanšu instrumentu kredītnotikuma risks – saistību nepildīšanas varbūtība
    et: Finantsinstrumentide krediidisündmuse risk – makseviivituse tõenäosus
  - wording: w1sx4rqq
    at: S.26.11.01.03
    en: Financial instruments' credit event risk – default probability, description of other
    de: Kreditereignisrisiko für Finanzinstrumente – Ausfallwahrscheinlichkeit, Beschreibung für Sonstige
    it: Rischio di evento creditizio per gli strumenti finanziari – probabilità di inadempimento, descrizione della voce «Altro»
    lv: Finanšu instrumentu kredītnotikuma risks – saistību nepildīšanas varbūtība, citu posteņu apraksts
    et: Finantsinstrumentide krediidisündmuse risk – makseviivituse tõenäosus, muu kirjeldus
  - wording: w00buuux
    at: S.26.11.01.03 R0180
    en: Description of other
    de: Beschreibung für Sonstige
    it: Descrizione della voce «Altro»
    lv: Citu posteņu apraksts
    et: Muu kirjeldus
  - wording: w0iwa651
    at: S.26.11.01.04
    en: Financial instruments' credit event risk – mVaR 99.50%
    de: Kreditereignisrisiko für Finanzinstrumente – mVaR 99,50 %
    it: Rischio di evento creditizio per gli strumenti finanziari – mVaR 99,50%
    lv: Finanšu instrumentu kredītnotikuma risks – mVaR 99,50 %
    et: Finantsinstrumentide krediidisündmuse risk – mVaR 99,50%
  - wording: w08th9xg
    at: S.26.11.01.04 R0190
    en: Total undiversified credit risk
    de: Undiversifiziertes Kreditrisiko insgesamt
    it: Totale del rischio di credito non diversificato
    lv: Nediversificētais kredītrisks kopā
    et: Hajutamata krediidirisk kokku
  - wording: w0r7b6im
    at: S.26.11.01.04 R0200
    en: "Diversification: credit risk"
    de: "Diversifikation: Kreditrisiko"
    it: "Diversificazione: rischio di credito"
    lv: "Diversifikācija: kredītrisks"
    et: "Hajutamine: krediidirisk"
  - wording: w0y1k3m2
    at: S.26.11.01.04 R0210
    en: "Diversified risk: credit risk"
    de: "Diversifiziertes Risiko: Kreditrisiko"
    it: "Rischio diversificato: rischio di credito"
    lv: "Diversificētais risks: kredītrisks"
    et: "Hajutatud risk: krediidirisk"
