# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0v5k48j
    at: S.01.03.01
    en: Basic information – ring-fenced funds (RFF) and matching adjustment portfolios (MAP)
    de: Basisinformationen – Sonderverbände (RFF) und Matching-Adjustment-Portfolios (MAP)
    it: Informazioni di base – fondi separati (RFF) e portafogli soggetti ad aggiustamento di congruità (MAP)
    lv: Pamatinformācija – norobežotie fondi (NF) un atbilstības korekcijas portfeļi (AKP)
    et: Põhiteave – eraldatud fondid (RFF) ja kattuvuse kohandamise portfellid (MAP)
  - wording: w0xh412l
    at: S.01.03.01.01
    en: All RFFs and MAPs (may overlap)
    de: Liste aller RFF/MAP (Überschneidungen zulässig)
    it: Elenco di tutti gli RFF/MAP (sovrapposizioni ammesse)
    lv: Visu NF/AKP saraksts (var pārklāties)
    et: Kõigi RFFide/MAPide loetelu (võivad kattuda)
  - wording: w1gwvtkb
    at: S.01.03.01.01 C0040
    en: Fund/portfolio number
    de: Fonds-/Portfolionummer
    it: Numero del fondo/portafoglio
    lv: Fonda/portfeļa numurs
    et: Fondi/portfelli number
  - wording: w1oi1mlf
    at: S.01.03.01.01 C0050
    en: Name of the RFF or MAP
    de: Name des Sonderverbands/Matching-Adjustment-Portfolios
    it: Nome del fondo separato/portafoglio soggetto ad aggiustamento di congruità
    lv: Norobežotā fonda/atbilstības korekcijas portfeļa nosaukums
    et: Eraldatud fondi / kattuvuse kohandamise portfelli nimi
  - wording: w1dscw3h
    at: S.01.03.01.01 C0060
    en: RFF, MAP or a fund's remaining part
    de: RFF/MAP/übriger Teil eines Fonds
    it: RFF/MAP/parte restante di un fondo
    lv: NF/AKP/fonda atlikusī daļa
    et: RFF / MAP / fondi ülejäänud osa
  - wording: w10ez49d
    at: S.01.03.01.01 C0070
    en: RFF/MAP containing sub-RFF/MAP
    de: RFF/MAP mit untergeordneten RFF/MAP
    it: RFF/MAP con sub-RFF/MAP
    lv: NF/AKP ar apakšfondiem/apakšportfeļiem
    et: Allfondide/allportfellidega RFF/MAP
  - wording: w1mik50g
    at: S.01.03.01.01 C0080
    en: Material
    de: Wesentlich
    it: Rilevante
    lv: Būtisks
    et: Oluline
    unborrowed: [lv]
  - wording: w04zpvay
    at: S.01.03.01.01 C0090
    en: Article 304
    de: Artikel 304
    it: Articolo 304
    lv: "304. pants"
    et: Artikkel 304
  - wording: w0dgr4hu
    at: S.01.03.01.02
    en: List of RFF/MAP containing sub-RFF/MAP
    de: Liste der RFF/MAP mit untergeordneten RFF/MAP
    it: Elenco degli RFF/MAP con sub-RFF/MAP
    lv: NF/AKP ar apakšfondiem/apakšportfeļiem saraksts
    et: Allfondide/allportfellidega RFFide/MAPide loetelu
  - wording: w17u3yt9
    at: S.01.03.01.02 C0100
    en: Number of the RFF/MAP containing sub-RFF/MAP
    de: Nummer des RFF/MAP mit untergeordneten RFF/MAP
    it: Numero dell'RFF/MAP con sub-RFF/MAP
    lv: Tā NF/AKP numurs, kuram ir apakšfondi/apakšportfeļi
    et: Allfondide/allportfellidega RFFi/MAPi number
  - wording: w0owqni5
    at: S.01.03.01.02 C0110
    en: Number of the sub-RFF/MAP
    de: Nummer des untergeordneten RFF/MAP
    it: Numero del sub-RFF/MAP
    lv: NF apakšfonda/AKP apakšportfeļa numurs
    et: RFFi allfondi / MAPi allportfelli number
  - wording: w0vz5srd
    at: S.01.03.01.02 C0120
    en: Sub-RFF/MAP
    de: Untergeordneter RFF/MAP
    it: Sub-RFF/MAP
    lv: NF apakšfonds/AKP apakšportfelis
    et: RFFi allfond / MAPi allportfell
  - wording: w1hakmw1
    at: S.01.03.04.01 C0020
    en: Undertaking's identification code and code type
    de: Identifikationscode des Unternehmens und Art des Codes
    it: Codice di identificazione dell'impresa e tipo di codice
    lv: Sabiedrības identifikācijas kods un koda veids
    et: Ettevõtja tunnuskood ja koodi liik
    unborrowed: [de, it, lv]
  - wording: w0bb28hn
    at: S.01.03.04.01 C0010
    en: Legal name of the undertaking
    de: Eingetragener Name des Unternehmens
    it: Ragione sociale dell'impresa
    lv: Sabiedrības juridiskais nosaukums
    et: Ettevõtja juriidiline nimi
