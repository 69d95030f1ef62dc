# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0m35snb
    at: S.36.02.01
    en: IGT – derivatives
    de: Gruppeninterne Transaktionen – Derivate
    it: Operazioni infragruppo – derivati
    lv: Grupas iekšējie darījumi – atvasinātie instrumenti
    et: Grupisisesed tehingud – tuletisinstrumendid
  - wording: w0wb3agx
    at: S.36.02.01.01 C0030
    en: Investor / buyer code and code type
    de: Code und Art des Codes des Anlegers/Käufers
    it: Codice e tipo di codice dell'investitore/acquirente
    lv: Ieguldītāja/pircēja kods un koda veids
    et: Investori/ostja kood ja koodi liik
  - wording: w14f3lo1
    at: S.36.02.01.01 C0060
    en: Issuer / seller code and code type
    de: Code und Art des Codes des Emittenten/Verkäufers
    it: Codice e tipo di codice dell'emittente/venditore
    lv: Emitenta/pārdevēja kods un koda veids
    et: Emitendi/müüja kood ja koodi liik
  - wording: w13kw2ej
    at: S.36.02.01.01 C0020
    en: Investor / buyer name
    de: Name des Anlegers/Käufers
    it: Nome dell'investitore/acquirente
    lv: Ieguldītāja/pircēja nosaukums
    et: Investori/ostja nimi
  - wording: w1jtyt6s
    at: S.36.02.01.01 NC0040
    en: Sector of the investor / buyer
    de: Branche des Anlegers/Käufers
    it: Settore dell'investitore/acquirente
    lv: Ieguldītāja/pircēja sektors
    et: Investori/ostja sektor
  - wording: w147y2o2
    at: S.36.02.01.01 C0050
    en: Issuer / seller name
    de: Name des Emittenten/Verkäufers
    it: Nome dell'emittente/venditore
    lv: Emitenta/pārdevēja nosaukums
    et: Emitendi/müüja nimi
  - wording: w0s9uiei
    at: S.36.02.01.01 NC0070
    en: Financial sector of the issuer / seller
    de: Finanzbranche des Emittenten/Verkäufers
    it: Settore finanziario dell'emittente/venditore
    lv: Emitenta/pārdevēja finanšu sektors
    et: Emitendi/müüja finantssektor
  - wording: w0rrugx7
    at: S.36.02.01.01 NC0120
    en: Type of protection
    de: Art der Absicherung
    it: Tipo di protezione
    lv: Aizsardzības veids
    et: Kaitse liik
  - wording: w0qsl6hm
    at: S.36.02.01.01 NC0130
    en: Purpose of the instrument
    de: Zweck des Instruments
    it: Finalità dello strumento
    lv: Instrumenta mērķis
    et: Instrumendi eesmärk
  - wording: w0n6o85x
    at: S.36.02.01.01 NC0140
    en: Starting date
    de: Anfangsdatum
    it: Data di inizio
    lv: Sākuma datums
    et: Alguskuupäev
  - wording: w10mjcf9
    at: S.36.02.01.01 NC0170
    en: Notional amount
    de: Nominalbetrag
    it: Importo nozionale
    lv: Nosacītā summa
    et: Tinglik summa
  - wording: w0pz6478
    at: S.36.02.01.01 NC0180
    en: Carrying amount
    de: Buchwert
    it: Valore contabile
    lv: Uzskaites vērtība
    et: Bilansiline väärtus
  - wording: w1cli3eb
    at: S.36.02.01.01 above NC0200
    en: Underlyings
    de: Basiswerte
    it: Sottostanti
    lv: Bāzes instrumenti
    et: Alusvarad
  - wording: w1l38bfr
    at: S.36.02.01.01 NC0200
    en: "Underlying asset / liability: code and code type"
    de: "Zugrunde liegender Vermögenswert / zugrunde liegende Verbindlichkeit: Code und Art des Codes"
    it: Codice e tipo di codice dell'attività/passività sottostante
    lv: Bāzes aktīva/saistību kods un koda veids
    et: Aluseks oleva vara/kohustuse kood ja koodi liik
  - wording: w1mns6ct
    at: S.36.02.01.01 NC0210
    en: Name of the counterparty covered by the credit protection bought
    de: Name der Gegenpartei, für die Kreditabsicherung erworben wird
    it: Nome della controparte per cui è acquistata la protezione del credito
    lv: Tā darījuma partnera nosaukums, par kuru iegādāta kredītaizsardzība
    et: Selle vastaspoole nimi, kelle suhtes krediidiriski kaitse ostetakse
  - wording: w109xa0k
    at: S.36.02.01.01 NC0220
    en: "Swap: interest rate delivered (buyer)"
    de: "Swap: gezahlter Zinssatz (Käufer)"
    it: "Swap: tasso di interesse corrisposto (acquirente)"
    lv: "Mijmaiņas līgums: piegādātā procentu likme (pircējam)"
    et: "Vahetustehing: makstav intressimäär (ostja)"
  - wording: w18yfxz7
    at: S.36.02.01.01 NC0230
    en: "Swap: interest rate received (buyer)"
    de: "Swap: erhaltener Zinssatz (Käufer)"
    it: "Swap: tasso di interesse ricevuto (acquirente)"
    lv: "Mijmaiņas līgums: saņemtā procentu likme (pircējam)"
    et: "Vahetustehing: saadav intressimäär (ostja)"
  - wording: w0lw29j7
    at: S.36.02.01.01 NC0240
    en: "Swap: currency delivered (buyer)"
    de: "Swap: gelieferte Währung (Käufer)"
    it: "Swap: valuta consegnata (acquirente)"
    lv: "Mijmaiņas līgums: piegādātā valūta (pircējam)"
    et: "Vahetustehing: makstav valuuta (ostja)"
  - wording: w0iudad4
    at: S.36.02.01.01 C0250
    en: "Swap: currency received (buyer)"
    de: "Swap: erhaltene Währung (Käufer)"
    it: "Swap: valuta ricevuta (acquirente)"
    lv: "Mijmaiņas līgums: saņemtā valūta (pircējam)"
    et: "Vahetustehing: saadav valuuta (ostja)"
  - wording: w1l72b5m
    at: S.36.02.01.01 C0260
    en: Revenues from derivatives
    de: Erträge aus Derivaten
    it: Ricavi da derivati
    lv: Ieņēmumi no atvasinātajiem instrumentiem
    et: Tulu tuletisinstrumentidest
