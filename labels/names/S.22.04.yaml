# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w197tvau
    at: S.22.04.01
    en: Calculation of the interest rate transitional
    de: Angaben zur Berechnung der Übergangsmaßnahme bei Zinssätzen
    it: Informazioni sul calcolo della misura transitoria sui tassi di interesse
    lv: Informācija par procentu likmju pārejas pasākuma aprēķinu
    et: Teave intressimäära üleminekumeetme arvutamise kohta
  - wording: w0tiatc0
    at: S.22.04.01.01
    en: Transitional adjustment – overall calculation
    de: Gesamtberechnung der vorübergehenden Anpassung
    it: Calcolo complessivo dell'aggiustamento transitorio
    lv: Vispārējs pārejas korekcijas aprēķins
    et: Üleminekukohanduse üldarvutus
  - wording: w01mytg8
    at: S.22.04.01.01 C0010
    en: Adjustment to the risk-free rate
    de: Anpassung des risikofreien Zinssatzes
    it: Aggiustamento del tasso privo di rischio
    lv: Bezriska likmes korekcija
    et: Riskivaba intressimäära kohandus
    unborrowed: [lv]
  - wording: w02nv0y9
    at: S.22.04.01.01 R0010
    en: Solvency I interest rate
    de: Zinssatz nach Solvabilität I
    it: Tasso di interesse di solvibilità I
    lv: "\"Maksātspēja I\" procentu likme"
    et: Solventsus I intressimäär
  - wording: w0lnoaah
    at: S.22.04.01.01 R0020
    en: Annual effective rate
    de: Effektiver Jahressatz
    it: Tasso effettivo annuo
    lv: Ikgadējā faktiskā likme
    et: Tegelik aastamäär
  - wording: w0gjgtsy
    at: S.22.04.01.01 R0030
    en: Share of the difference in use at the reporting date
    de: Zum Berichtsstichtag angewandter Anteil der Differenz
    it: Quota della differenza applicata alla data di segnalazione
    lv: Pārskata datumā piemērotā starpības daļa
    et: Aruandekuupäeval kohaldatud osa vahest
  - wording: w1prttn8
    at: S.22.04.01.02 C0030
    en: Average duration of (re)insurance obligations
    de: Durchschnittliche Duration der Versicherungs- und Rückversicherungsverpflichtungen
    it: Durata media delle obbligazioni di assicurazione e riassicurazione
    lv: Apdrošināšanas un pārapdrošināšanas saistību vidējais ilgums
    et: Kindlustus- ja edasikindlustuskohustuste keskmine kestus
  - wording: w05j9bej
    at: S.22.04.01.02 R0100
    en: Up to 0.5%
    de: Bis 0,5 %
    it: Fino allo 0,5 %
    lv: Līdz 0,5 %
    et: Kuni 0,5%
  - wording: w0ek849r
    at: S.22.04.01.02 R0110
    en: Over 0.5% to 1.0%
    de: Über 0,5 % bis 1,0 %
    it: Oltre 0,5 % e fino a 1,0 %
    lv: Virs 0,5 % un līdz 1,0 %
    et: Üle 0,5% kuni 1,0%
  - wording: w1blepdo
    at: S.22.04.01.02 R0120
    en: Over 1.0% to 1.5%
    de: Über 1,0 % bis 1,5 %
    it: Oltre 1,0 % e fino a 1,5 %
    lv: Virs 1,0 % un līdz 1,5 %
    et: Üle 1,0% kuni 1,5%
  - wording: w0z1xog5
    at: S.22.04.01.02 R0130
    en: Over 1.5% to 2.0%
    de: Über 1,5 % bis 2,0 %
    it: Oltre 1,5 % e fino a 2,0 %
    lv: Virs 1,5 % un līdz 2,0 %
    et: Üle 1,5% kuni 2,0%
  - wording: w079c81k
    at: S.22.04.01.02 R0140
    en: Over 2.0% to 2.5%
    de: Über 2,0 % bis 2,5 %
    it: Oltre 2,0 % e fino a 2,5 %
    lv: Virs 2,0 % un līdz 2,5 %
    et: Üle 2,0% kuni 2,5%
  - wording: w0l76hq3
    at: S.22.04.01.02 R0150
    en: Over 2.5% to 3.0%
    de: Über 2,5 % bis 3,0 %
    it: Oltre 2,5 % e fino a 3,0 %
    lv: Virs 2,5 % un līdz 3,0 %
    et: Üle 2,5% kuni 3,0%
  - wording: w1t68hrc
    at: S.22.04.01.02 R0160
    en: Over 3.0% to 4.0%
    de: Über 3,0 % bis 4,0 %
    it: Oltre 3,0 % e fino a 4,0 %
    lv: Virs 3,0 % un līdz 4,0 %
    et: Üle 3,0% kuni 4,0%
  - wording: w0rfa33y
    at: S.22.04.01.02 R0170
    en: Over 4.0% to 5.0%
    de: Über 4,0 % bis 5,0 %
    it: Oltre 4,0 % e fino a 5,0 %
    lv: Virs 4,0 % un līdz 5,0 %
    et: Üle 4,0% kuni 5,0%
  - wording: w1ed5i4s
    at: S.22.04.01.02 R0180
    en: Over 5.0% to 6.0%
    de: Über 5,0 % bis 6,0 %
    it: Oltre 5,0 % e fino a 6,0 %
    lv: Virs 5,0 % un līdz 6,0 %
    et: Üle 5,0% kuni 6,0%
  - wording: w0pvtma6
    at: S.22.04.01.02 R0190
    en: Over 6.0% to 7.0%
    de: Über 6,0 % bis 7,0 %
    it: Oltre 6,0 % e fino a 7,0 %
    lv: Virs 6,0 % un līdz 7,0 %
    et: Üle 6,0% kuni 7,0%
  - wording: w18ik0ds
    at: S.22.04.01.02 R0200
    en: Over 7.0% to 8.0%
    de: Über 7,0 % bis 8,0 %
    it: Oltre 7,0 % e fino a 8,0 %
    lv: Virs 7,0 % un līdz 8,0 %
    et: Üle 7,0% kuni 8,0%
  - wording: w0k20kmt
    at: S.22.04.01.02 R0210
    en: Above 8.0%
    de: Über 8,0 %
    it: Oltre 8,0 %
    lv: Virs 8,0 %
    et: Üle 8,0%
