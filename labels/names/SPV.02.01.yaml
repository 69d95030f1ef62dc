# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w01d7tmj
    at: SPV.02.01.20.01 R0010
    en: Deposits and loans claims
    de: Einlagen und Kreditforderungen
    it: Depositi e crediti da prestiti
    lv: Noguldījumi un aizdevumu prasījumi
    et: Hoiused ja laenunõuded
  - wording: w1frrrrg
    at: SPV.02.01.20.01 R0020
    en: Securitised loans
    de: Verbriefte Kredite
    it: Prestiti cartolarizzati
    lv: Vērtspapīrotie aizdevumi
    et: Väärtpaberistatud laenud
  - wording: w1lst2zu
    at: SPV.02.01.20.01 R0030
    en: Debt securities
    de: Schuldtitel
    it: Titoli di debito
    lv: Parāda vērtspapīri
    et: Võlaväärtpaberid
  - wording: w0e688u4
    at: SPV.02.01.20.01 R0040
    en: Other securitised assets
    de: Sonstige verbriefte Vermögenswerte
    it: Altre attività cartolarizzate
    lv: Citi vērtspapīrotie aktīvi
    et: Muud väärtpaberistatud varad
  - wording: w15wxstp
    at: SPV.02.01.20.01 R0050
    en: Equity and collective investment units
    de: Aktien und Anteile an Organismen für gemeinsame Anlagen
    it: Strumenti di capitale e quote di organismi di investimento collettivo
    lv: Kapitāla vērtspapīri un kolektīvo ieguldījumu daļas
    et: Aktsiad ja ühiseks investeerimiseks loodud ettevõtjate osakud
  - wording: w18ozaxu
    at: SPV.02.01.20.01 R0060
    en: Financial derivatives
    de: Finanzderivate
    it: Derivati finanziari
    lv: Atvasinātie finanšu instrumenti
    et: Tuletisinstrumendid
  - wording: w1eczus4
    at: SPV.02.01.20.01 R0070
    en: Non-financial assets (including fixed assets)
    de: Nichtfinanzielle Vermögenswerte (einschließlich Anlagevermögen)
    it: Attività non finanziarie (incluse le immobilizzazioni)
    lv: Nefinanšu aktīvi (ieskaitot pamatlīdzekļus)
    et: Mittefinantsvarad (sh põhivara)
  - wording: w00jj6wx
    at: SPV.02.01.20.01 R0080
    en: Other material asset classes, total
    de: Sonstige wesentliche Klassen von Vermögenswerten insgesamt
    it: Totale delle altre classi rilevanti di attività
    lv: Citas būtiskas aktīvu klases kopā
    et: Muud olulised varaklassid kokku
  - wording: w18g4h0y
    at: SPV.02.01.20.01 R0090
    en: Remaining assets
    de: Übrige Vermögenswerte
    it: Attività restanti
    lv: Pārējie aktīvi
    et: Ülejäänud varad
  - wording: w191i3r1
    at: SPV.02.01.20.01 R0110
    en: Loans and deposits received
    de: Erhaltene Darlehen und Einlagen
    it: Prestiti e depositi ricevuti
    lv: Saņemtie aizdevumi un noguldījumi
    et: Saadud laenud ja hoiused
  - wording: w0wclk4n
    at: SPV.02.01.20.01 R0120
    en: Debt securities issued
    de: Begebene Schuldtitel
    it: Titoli di debito emessi
    lv: Emitētie parāda vērtspapīri
    et: Emiteeritud võlaväärtpaberid
  - wording: w0bjylmr
    at: SPV.02.01.20.01 R0140
    en: Other material liability classes, total
    de: Sonstige wesentliche Klassen von Verbindlichkeiten insgesamt
    it: Totale delle altre classi rilevanti di passività
    lv: Citas būtiskas saistību klases kopā
    et: Muud olulised kohustuste klassid kokku
  - wording: w1rq7yoq
    at: SPV.02.01.20.01 R0150
    en: Remaining liabilities
    de: Übrige Verbindlichkeiten
    it: Passività restanti
    lv: Pārējās saistības
    et: Ülejäänud kohustused
  - wording: w0ikjnoq
    at: SPV.02.01.20.01 R0180
    en: Total equity
    de: Eigenkapital insgesamt
    it: Totale del capitale proprio
    lv: Pašu kapitāls kopā
    et: Omakapital kokku
  - wording: w0f3lp6o
    at: SPV.02.01.20.02
    en: Description of items
    de: Beschreibung der Posten
    it: Descrizione degli elementi
    lv: Posteņu apraksts
    et: Kirjete kirjeldus
  - wording: w1aqz45c
    at: SPV.02.01.20.02 C0020
    en: Other material classes of assets
    de: Sonstige wesentliche Klassen von Vermögenswerten
    it: Altre classi rilevanti di attività
    lv: Citas būtiskas aktīvu klases
    et: Muud olulised varaklassid
  - wording: w1wwokzs
    at: SPV.02.01.20.03 C0020
    en: Other material classes of liabilities
    de: Sonstige wesentliche Klassen von Verbindlichkeiten
    it: Altre classi rilevanti di passività
    lv: Citas būtiskas saistību klases
    et: Muud olulised kohustuste klassid
  - wording: w09hrq10
    at: SPV.02.01.20.04 C0020
    en: Material equity item
    de: Wesentlicher Eigenkapitalposten
    it: Elemento rilevante del capitale proprio
    lv: Būtisks pašu kapitāla postenis
    et: Oluline omakapitalikirje
