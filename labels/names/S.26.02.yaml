# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1bx4dmh
    at: S.26.02.01
    en: SCR – counterparty default risk
    de: Solvenzkapitalanforderung – Gegenparteiausfallrisiko
    it: Requisito patrimoniale di solvibilità – rischio di inadempimento della controparte
    lv: Maksātspējas kapitāla prasība – darījuma partnera saistību nepildīšanas risks
    et: Solventsuskapitalinõue – vastaspoole makseviivituse risk
  - wording: w1icy66l
    at: S.26.02.01.01
    en: Counterparty default risk – basic information
    de: Gegenparteiausfallrisiko – Basisinformationen
    it: Rischio di inadempimento della controparte – informazioni di base
    lv: Darījuma partnera saistību nepildīšanas risks – pamatinformācija
    et: Vastaspoole makseviivituse risk – põhiteave
  - wording: w0l9ks5t
    at: S.26.02.01.01 C0020
    en: Name of single name exposure
    de: Name der Einzeladressen-Exponierung
    it: Nome dell'esposizione single-name
    lv: Viena nosaukuma riska darījuma nosaukums
    et: Ühe isikuga seotud riskipositsiooni nimi
  - wording: w0wl5bji
    at: S.26.02.01.01 C0030
    en: "Single name exposure: code and code type"
    de: Code und Art des Codes der Einzeladressen-Exponierung
    it: Codice e tipo di codice dell'esposizione single-name
    lv: Viena nosaukuma riska darījuma kods un koda veids
    et: Ühe isikuga seotud riskipositsiooni kood ja koodi liik
  - wording: w0uw5t06
    at: S.26.02.01.01 C0060
    en: Probability of default
    de: Ausfallwahrscheinlichkeit
    it: Probabilità di inadempimento
    lv: Saistību nepildīšanas varbūtība
    et: Makseviivituse tõenäosus
  - wording: w17z71se
    at: S.26.02.01.01 R0100
    en: Type 1 exposures
    de: Typ-1-Exponierungen
    it: Esposizioni di tipo 1
    lv: "1. tipa riska darījumi"
    et: "1. liiki riskipositsioonid"
  - wording: w1dsz432
    at: S.26.02.01.01 R0110
    en: Single name exposure 1
    de: Einzeladressen-Exponierung 1
    it: Esposizione single-name 1
    lv: Viena nosaukuma 1. riska darījums
    et: Ühe isikuga seotud riskipositsioon 1
  - wording: w1dizie3
    at: S.26.02.01.01 R0120
    en: Single name exposure 2
    de: Einzeladressen-Exponierung 2
    it: Esposizione single-name 2
    lv: Viena nosaukuma 2. riska darījums
    et: Ühe isikuga seotud riskipositsioon 2
  - wording: w1d8zwp4
    at: S.26.02.01.01 R0130
    en: Single name exposure 3
    de: Einzeladressen-Exponierung 3
    it: Esposizione single-name 3
    lv: Viena nosaukuma 3. riska darījums
    et: Ühe isikuga seotud riskipositsioon 3
  - wording: w1f6x4jx
    at: S.26.02.01.01 R0140
    en: Single name exposure 4
    de: Einzeladressen-Exponierung 4
    it: Esposizione single-name 4
    lv: Viena nosaukuma 4. riska darījums
    et: Ühe isikuga seotud riskipositsioon 4
  - wording: w1ewxiuy
    at: S.26.02.01.01 R0150
    en: Single name exposure 5
    de: Einzeladressen-Exponierung 5
    it: Esposizione single-name 5
    lv: Viena nosaukuma 5. riska darījums
    et: Ühe isikuga seotud riskipositsioon 5
  - wording: w1emxx5z
    at: S.26.02.01.01 R0160
    en: Single name exposure 6
    de: Einzeladressen-Exponierung 6
    it: Esposizione single-name 6
    lv: Viena nosaukuma 6. riska darījums
    et: Ühe isikuga seotud riskipositsioon 6
  - wording: w1ecybh0
    at: S.26.02.01.01 R0170
    en: Single name exposure 7
    de: Einzeladressen-Exponierung 7
    it: Esposizione single-name 7
    lv: Viena nosaukuma 7. riska darījums
    et: Ühe isikuga seotud riskipositsioon 7
  - wording: w1bv1w89
    at: S.26.02.01.01 R0180
    en: Single name exposure 8
    de: Einzeladressen-Exponierung 8
    it: Esposizione single-name 8
    lv: Viena nosaukuma 8. riska darījums
    et: Ühe isikuga seotud riskipositsioon 8
  - wording: w1bl2aja
    at: S.26.02.01.01 R0190
    en: Single name exposure 9
    de: Einzeladressen-Exponierung 9
    it: Esposizione single-name 9
    lv: Viena nosaukuma 9. riska darījums
    et: Ühe isikuga seotud riskipositsioon 9
  - wording: w1uq8y62
    at: S.26.02.01.01 R0200
    en: Single name exposure 10
    de: Einzeladressen-Exponierung 10
    it: Esposizione single-name 10
    lv: Viena nosaukuma 10. riska darījums
    et: Ühe isikuga seotud riskipositsioon 10
  - wording: w1kjy1q9
    at: S.26.02.01.01 R0300
    en: Type 2 exposures
    de: Typ-2-Exponierungen
    it: Esposizioni di tipo 2
    lv: "2. tipa riska darījumi"
    et: "2. liiki riskipositsioonid"
  - wording: w1jjtiq6
    at: S.26.02.01.01 R0310
    en: Receivables from intermediaries, due for over 3 months
    de: Seit über 3 Monaten fällige Forderungen gegenüber Vermittlern
    it: Crediti verso intermediari scaduti da oltre 3 mesi
    lv: Starpnieku debitoru parādi, kas kavēti vairāk nekā 3 mēnešus
    et: Üle 3 kuu tähtaega ületanud nõuded vahendajate vastu
  - wording: w08bfh7u
    at: S.26.02.01.01 R0320
    en: All type 2 exposures except intermediary receivables due for over 3 months
    de: Alle Typ-2-Exponierungen außer seit über 3 Monaten fälligen Forderungen gegenüber Vermittlern
    it: Tutte le esposizioni di tipo 2 esclusi i crediti verso intermediari scaduti da oltre 3 mesi
    lv: Visi 2. tipa riska darījumi, izņemot vairāk nekā 3 mēnešus kavētus starpnieku debitoru parādus
    et: Kõik 2. liiki riskipositsioonid, v.a üle 3 kuu tähtaega ületanud nõuded vahendajate vastu
  - wording: w1gbep3r
    at: S.26.02.01.01 R0330
    en: Diversification within counterparty default risk
    de: Diversifikation innerhalb des Moduls Gegenparteiausfallrisiko
    it: Diversificazione all'interno del rischio di inadempimento della controparte
    lv: "Diversifikācija modulī: darījuma partnera saistību nepildīšanas risks"
    et: "Moodulisisene hajutamine: vastaspoole makseviivituse risk"
  - wording: w003iidp
    at: S.26.02.01.01 R0400
    en: Counterparty default risk – total
    de: Gegenparteiausfallrisiko – gesamt
    it: Rischio di inadempimento della controparte – totale
    lv: Darījuma partnera saistību nepildīšanas risks – kopā
    et: Vastaspoole makseviivituse risk – kokku
  - wording: w05p3z0v
    at: S.26.02.01.03
    en: Further details on mortgages
    de: Weitere Angaben zu Hypotheken
    it: Ulteriori dettagli sui mutui ipotecari
    lv: Sīkāka informācija par hipotēkām
    et: Lisateave hüpoteeklaenude kohta
  - wording: w0hb7vko
    at: S.26.02.01.03 C0090
    en: Value of losses
    de: Höhe der Verluste
    it: Valore delle perdite
    lv: Zaudējumu vērtība
    et: Kahjude väärtus
  - wording: w0pko51l
    at: S.26.02.01.03 R0500
    en: Losses on type 2 mortgage loans
    de: Verluste aus Typ-2-Hypothekendarlehen
    it: Perdite da mutui ipotecari di tipo 2
    lv: "2. tipa hipotekāro aizdevumu radītie zaudējumi"
    et: "2. liiki hüpoteeklaenude kahjud"
  - wording: w0h1e7ky
    at: S.26.02.01.03 R0510
    en: Overall losses stemming from mortgage loans
    de: Gesamtverluste aus Hypothekendarlehen
    it: Perdite complessive da mutui ipotecari
    lv: Hipotekāro aizdevumu radītie vispārējie zaudējumi
    et: Hüpoteeklaenude kogukahjud
  - wording: w1a312n7
    at: S.26.02.01.01 R0315
    en: Defaulted loans and forborne loans
    de: Ausgefallene und gestundete Darlehen
    it: Prestiti in stato di default e prestiti oggetto di concessioni
    lv: Aizdevumi ar neizpildītām saistībām un pārskatīti aizdevumi
    et: Makseviivituses ja restruktureeritud laenud
  - wording: w0psunee
    at: S.26.02.01.01 R0320
    en: All other type 2 exposures
    de: Alle sonstigen Typ-2-Exponierungen
    it: Tutte le altre esposizioni di tipo 2
    lv: Visi pārējie 2. tipa riska darījumi
    et: Kõik muud 2. liiki riskipositsioonid
  - wording: w19nee8r
    at: S.26.02.01.02 R0020
    en: Simplification by volume – counterparty default risk
    de: Volumenbasierte Vereinfachung – Gegenparteiausfallrisiko
    it: Semplificazione basata sul volume – rischio di inadempimento della controparte
    lv: Uz apjomu balstīts vienkāršojums – darījuma partnera saistību nepildīšanas risks
    et: Mahupõhine lihtsustus – vastaspoole makseviivituse risk
