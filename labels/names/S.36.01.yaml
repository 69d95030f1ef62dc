# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0206ywg
    at: S.36.01.01
    en: Intra-group transactions – equity, debt and transfers of assets
    de: Gruppeninterne Transaktionen – Eigenkapital, Schulden und Übertragung von Vermögenswerten
    it: Operazioni infragruppo – capitale, debito e trasferimento di attività
    lv: Grupas iekšējie darījumi – kapitāla darījumi, parāds un aktīvu nodošana
    et: Grupisisesed tehingud – omakapitalitehingud, võlad ja vara üleandmine
  - wording: w1bbtmva
    at: S.36.01.01.01 C0010
    en: Intra-group transaction ID
    de: ID der gruppeninternen Transaktion
    it: ID dell'operazione infragruppo
    lv: Grupas iekšējā darījuma ID
    et: Grupisisese tehingu tunnus
  - wording: w0wyxeln
    at: S.36.01.01.01 NC0100
    en: Instrument's ID and code type
    de: ID-Code und Art des Codes des Instruments
    it: Codice e tipo di codice dello strumento
    lv: Instrumenta identifikācijas kods un koda veids
    et: Instrumendi tunnuskood ja koodi liik
  - wording: w1ttce20
    at: S.36.01.01.01 C0030
    en: Investor/lender ID and code type
    de: ID-Code und Art des Codes des Anlegers/Darlehensgebers
    it: Codice e tipo di codice dell'investitore/prestatore
    lv: Ieguldītāja/aizdevēja identifikācijas kods un koda veids
    et: Investori/laenuandja tunnuskood ja koodi liik
  - wording: w02jo3sv
    at: S.36.01.01.01 C0060
    en: Issuer/borrower ID and code type
    de: ID-Code und Art des Codes des Emittenten/Darlehensnehmers
    it: Codice e tipo di codice dell'emittente/mutuatario
    lv: Emitenta/aizņēmēja identifikācijas kods un koda veids
    et: Emitendi/laenuvõtja tunnuskood ja koodi liik
  - wording: w08e4sgj
    at: S.36.01.01.01 above C0020
    en: Identification of the transaction
    de: Identifikation der Transaktion
    it: Identificazione dell'operazione
    lv: Darījuma identifikācija
    et: Tehingu identifitseerimine
  - wording: w093g034
    at: S.36.01.01.01 above C0020
    en: Identification of the parties involved
    de: Identifikation der Beteiligten
    it: Identificazione delle parti coinvolte
    lv: Iesaistīto pušu identifikācija
    et: Osapoolte identifitseerimine
  - wording: w0h89odo
    at: S.36.01.01.01 C0020
    en: Investor/lender name
    de: Name des Anlegers/Darlehensgebers
    it: Nome dell'investitore/prestatore
    lv: Ieguldītāja/aizdevēja nosaukums
    et: Investori/laenuandja nimi
  - wording: w1s74fcr
    at: S.36.01.01.01 NC0040
    en: Investor/lender sector
    de: Branche des Anlegers/Darlehensgebers
    it: Settore dell'investitore/prestatore
    lv: Ieguldītāja/aizdevēja sektors
    et: Investori/laenuandja sektor
  - wording: w1qo2tov
    at: S.36.01.01.01 C0050
    en: Issuer/borrower name
    de: Name des Emittenten/Darlehensnehmers
    it: Nome dell'emittente/mutuatario
    lv: Emitenta/aizņēmēja nosaukums
    et: Emitendi/laenuvõtja nimi
  - wording: w1qlxucg
    at: S.36.01.01.01 NC0070
    en: Issuer/borrower sector
    de: Branche des Emittenten/Darlehensnehmers
    it: Settore dell'emittente/mutuatario
    lv: Emitenta/aizņēmēja sektors
    et: Emitendi/laenuvõtja sektor
  - wording: w1q4wdum
    at: S.36.01.01.01 NC0080
    en: Indirect transactions
    de: Indirekte Transaktionen
    it: Operazioni indirette
    lv: Netiešie darījumi
    et: Kaudsed tehingud
  - wording: w1ao44ip
    at: S.36.01.01.01 NC0090
    en: Single economic operation
    de: Einheitlicher wirtschaftlicher Vorgang
    it: Operazione economica unica
    lv: Vienota ekonomiska operācija
    et: Ühtne majandustoiming
  - wording: w0d8ol5s
    at: S.36.01.01.01 above NC0110
    en: Identification of the instrument
    de: Identifikation des Instruments
    it: Identificazione dello strumento
    lv: Instrumenta identifikācija
    et: Instrumendi identifitseerimine
  - wording: w18qb8ky
    at: S.36.01.01.01 above NC0110
    en: Description of the instrument
    de: Beschreibung des Instruments
    it: Descrizione dello strumento
    lv: Instrumenta apraksts
    et: Instrumendi kirjeldus
  - wording: w004z9dd
    at: S.36.01.01.01 NC0110
    en: Type of instrument
    de: Art des Instruments
    it: Tipo di strumento
    lv: Instrumenta veids
    et: Instrumendi liik
  - wording: w16ubj1s
    at: S.36.01.01.01 NC0120
    en: Instrument
    de: Instrument
    it: Strumento
    lv: Instruments
    et: Instrument
  - wording: w0jdwphp
    at: S.36.01.01.01 above NC0130
    en: Characteristics of the transaction
    de: Merkmale der Transaktion
    it: Caratteristiche dell'operazione
    lv: Darījuma raksturojums
    et: Tehingu omadused
  - wording: w1gc7k1y
    at: S.36.01.01.01 above NC0130
    en: Maturity of the transaction
    de: Fälligkeit der Transaktion
    it: Scadenza dell'operazione
    lv: Darījuma termiņš
    et: Tehingu tähtaeg
  - wording: w0tlmd5d
    at: S.36.01.01.01 above NC0150
    en: Amount of the transaction
    de: Betrag der Transaktion
    it: Importo dell'operazione
    lv: Darījuma summa
    et: Tehingu summa
  - wording: w15yb1yx
    at: S.36.01.01.01 NC0150
    en: Currency of transaction
    de: Währung der Transaktion
    it: Valuta dell'operazione
    lv: Darījuma valūta
    et: Tehingu valuuta
  - wording: w1os96co
    at: S.36.01.01.01 NC0160
    en: Amount at transaction date
    de: Betrag am Transaktionsdatum
    it: Importo alla data dell'operazione
    lv: Summa darījuma datumā
    et: Summa tehingukuupäeval
  - wording: w1atremm
    at: S.36.01.01.01 NC0170
    en: Amount at reporting date
    de: Betrag am Berichtsstichtag
    it: Importo alla data di segnalazione
    lv: Summa pārskata datumā
    et: Summa aruandekuupäeval
  - wording: w1qzlfuq
    at: S.36.01.01.01 NC0180
    en: Value of collateral
    de: Wert der Sicherheit
    it: Valore della garanzia collaterale
    lv: Nodrošinājuma vērtība
    et: Tagatise väärtus
  - wording: w1iwcff3
    at: S.36.01.01.01 above NC0190
    en: Associated profit and loss
    de: Zugehörige Gewinne und Verluste
    it: Profitti e perdite associati
    lv: Saistītā peļņa un zaudējumi
    et: Seotud kasum ja kahjum
  - wording: w1blcay4
    at: S.36.01.01.01 NC0190
    en: Dividends, interest, coupons and other payments in the period
    de: Dividenden, Zinsen, Kupons und sonstige Zahlungen im Zeitraum
    it: Dividendi, interessi, cedole e altri pagamenti del periodo
    lv: Dividendes, procenti, kuponi un citi maksājumi periodā
    et: Perioodi dividendid, intressid, kupongid ja muud maksed
  - wording: w1s9krbr
    at: S.36.01.01.01 C0200
    en: Coupon/interest rate
    de: Kupon/Zinssatz
    it: Cedola/tasso di interesse
    lv: Kupons/procentu likme
    et: Kupong/intressimäär
  - wording: w0ok9nfb
    at: S.36.01.01.01 C0210
    en: Comments
    de: Bemerkungen
    it: Osservazioni
    lv: Komentāri
    et: Kommentaarid
