# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1txwv65
    at: S.06.02.01
    en: List of assets
    de: Liste der Vermögenswerte
    it: Elenco delle attività
    lv: Aktīvu saraksts
    et: Varade loetelu
  - wording: w1p7iq2n
    at: S.06.02.01.01
    en: Information on positions held
    de: Angaben zu gehaltenen Positionen
    it: Informazioni sulle posizioni detenute
    lv: Informācija par turētajām pozīcijām
    et: Teave hoitavate positsioonide kohta
  - wording: w01pt0hg
    at: S.06.02.01.01 C0040
    en: Asset ID code and code type
    de: ID-Code des Vermögenswerts und Art des Codes
    it: Codice identificativo dell'attività e tipo di codice
    lv: Aktīva identifikācijas kods un koda veids
    et: Vara tunnuskood ja koodi liik
    unborrowed: [lv]
  - wording: w1etp3kr
    at: S.06.02.01.01 C0070
    en: Fund number
    de: Fondsnummer
    it: Numero del fondo
    lv: Fonda numurs
    et: Fondi number
  - wording: w0pmnccf
    at: S.06.02.01.01 C0080
    en: Matching portfolio number
    de: Nummer des Matching-Portfolios
    it: Numero del portafoglio di congruità
    lv: Atbilstības korekcijas portfeļa numurs
    et: Kattuvuse kohandamise portfelli number
  - wording: w0tx4q8u
    at: S.06.02.01.01 C0016
    en: Basic PEPP/alternative investment options
    de: Basis-PEPP/alternative Anlageoptionen
    it: PEPP di base/opzioni di investimento alternative
    lv: Pamata PEPP/alternatīvas ieguldījumu iespējas
    et: Põhi-PEPP / alternatiivsed investeerimisvõimalused
  - wording: w07of083
    at: S.06.02.01.01 C0060
    en: Portfolio
    de: Portfolio
    it: Portafoglio
    lv: Portfelis
    et: Portfell
  - wording: w0x2aiz9
    at: S.06.02.01.01 C0090
    en: Asset held in unit- and index-linked contracts
    de: In fonds- und indexgebundenen Verträgen gehaltener Vermögenswert
    it: Attività detenuta in contratti collegati a quote e collegati a un indice
    lv: Aktīvs, kas turēts daļām piesaistītos un indeksam piesaistītos līgumos
    et: Investeerimisriskiga ja indeksiga seotud lepingutes hoitav vara
  - wording: w036p26z
    at: S.06.02.01.01 C0100
    en: Asset pledged as collateral
    de: Als Sicherheit gestellter Vermögenswert
    it: Attività costituita in garanzia collaterale
    lv: Aktīvs, kas ieķīlāts kā nodrošinājums
    et: Tagatisena panditud vara
  - wording: w0ky0k5z
    at: S.06.02.01.01 C0110
    en: Country of custody
    de: Verwahrungsland
    it: Paese di custodia
    lv: Turētāja valsts
    et: Hoidmisriik
  - wording: w0bqxtrb
    at: S.06.02.01.01 C0120
    en: Custodian
    de: Verwahrstelle
    it: Depositario
    lv: Turētājs
    et: Kontohaldur
  - wording: w0xwaavb
    at: S.06.02.01.01 C0121
    en: Custodian code and code type
    de: Code der Verwahrstelle und Art des Codes
    it: Codice del depositario e tipo di codice
    lv: Turētāja kods un koda veids
    et: Kontohalduri kood ja koodi liik
    unborrowed: [de, et]
  - wording: w0kxmguw
    at: S.06.02.01.01 C0130
    en: Quantity
    de: Menge
    it: Quantità
    lv: Daudzums
    et: Kogus
  - wording: w1rf8k77
    at: S.06.02.01.01 C0145
    en: Long-term equity investment
    de: Langfristige Kapitalbeteiligung
    it: Investimento azionario a lungo termine
    lv: Ilgtermiņa kapitāla ieguldījums
    et: Pikaajaline omakapitaliinvesteering
  - wording: w12hh4u9
    at: S.06.02.01.01 C0150
    en: Valuation method
    de: Bewertungsmethode
    it: Metodo di valutazione
    lv: Vērtēšanas metode
    et: Hindamismeetod
  - wording: w11wzcm5
    at: S.06.02.01.01 C0160
    en: Acquisition value
    de: Anschaffungswert
    it: Valore di acquisizione
    lv: Iegādes vērtība
    et: Soetusmaksumus
  - wording: w1wo5xy1
    at: S.06.02.01.02
    en: Information on assets
    de: Angaben zu Vermögenswerten
    it: Informazioni sulle attività
    lv: Informācija par aktīviem
    et: Teave varade kohta
  - wording: w13dlt74
    at: S.06.02.01.02 C0190
    en: Item title
    de: Bezeichnung der Position
    it: Titolo dell'elemento
    lv: Posteņa nosaukums
    et: Kirje nimetus
  - wording: w0xe44yd
    at: S.06.02.01.02 C0200
    en: Issuer name
    de: Name des Emittenten
    it: Nome dell'emittente
    lv: Emitenta nosaukums
    et: Emitendi nimi
  - wording: w06pfz10
    at: S.06.02.01.02 C0210
    en: Issuer code and code type
    de: Emittentencode und Art des Codes
    it: Codice dell'emittente e tipo di codice
    lv: Emitenta kods un koda veids
    et: Emitendi tunnuskood ja koodi liik
    unborrowed: [lv]
  - wording: w08etowg
    at: S.06.02.01.02 C0230
    en: Issuer sector
    de: Wirtschaftszweig des Emittenten
    it: Settore dell'emittente
    lv: Emitenta sektors
    et: Emitendi majandussektor
  - wording: w0xfmm1s
    at: S.06.02.01.02 C0235
    en: Issuer sector (NACE 2.1)
    de: Wirtschaftszweig des Emittenten (NACE 2.1)
    it: Settore dell'emittente (NACE 2.1)
    lv: Emitenta sektors (NACE 2.1)
    et: Emitendi majandussektor (NACE 2.1)
  - wording: w00u0qtl
    at: S.06.02.01.02 C0240
    en: Issuer group
    de: Emittentengruppe
    it: Gruppo dell'emittente
    lv: Emitenta grupa
    et: Emitendigrupp
  - wording: w0mj7269
    at: S.06.02.01.02 C0250
    en: Issuer group code and code type
    de: Code der Emittentengruppe und Art des Codes
    it: Codice del gruppo dell'emittente e tipo di codice
    lv: Emitenta grupas kods un koda veids
    et: Emitendigrupi kood ja koodi liik
    unborrowed: [lv]
  - wording: w1r4qena
    at: S.06.02.01.02 C0290
    en: CIC
    de: CIC
    it: CIC
    lv: Papildu identifikācijas kods (CIC)
    et: Täiendav tunnuskood (CIC)
  - wording: w054go5u
    at: S.06.02.01.02 C0292
    en: SCR calculation approach for CIU
    de: Ansatz für die SCR-Berechnung bei OGA
    it: Metodo di calcolo dell'SCR per gli OIC
    lv: SCR aprēķina pieeja kolektīvo ieguldījumu uzņēmumiem
    et: SCRi arvutamise meetod ühiseks investeerimiseks loodud ettevõtjate korral
  - wording: w100emxp
    at: S.06.02.01.02 C0293
    en: Bail-in rules
    de: Bail-in-Regeln
    it: Norme sul bail-in
    lv: Iekšējās rekapitalizācijas noteikumi
    et: Kohustuste ja nõudeõiguste teisendamise eeskirjad
  - wording: w1jtvysp
    at: S.06.02.01.02 C0294
    en: Regional governments and local authorities (RGLA)
    de: Regionale und lokale Gebietskörperschaften (RGLA)
    it: Amministrazioni regionali e autorità locali (RGLA)
    lv: Reģionālās pašvaldības un vietējās pašpārvaldes (RGLA)
    et: Piirkondlikud valitsused ja kohalikud omavalitsused (RGLA)
  - wording: w14u87l5
    at: S.06.02.01.02 C0295
    en: Crypto-assets
    de: Kryptowerte
    it: Cripto-attività
    lv: Kriptoaktīvi
    et: Krüptovarad
  - wording: w1veyjds
    at: S.06.02.01.02 C0296
    en: Property type
    de: Art der Immobilie
    it: Tipo di immobile
    lv: Īpašuma veids
    et: Kinnisvara liik
  - wording: w1l5zm4f
    at: S.06.02.01.02 C0297
    en: Property location
    de: Standort der Immobilie
    it: Ubicazione dell'immobile
    lv: Īpašuma atrašanās vieta
    et: Kinnisvara asukoht
  - wording: w1t47625
    at: S.06.02.01.02 C0298
    en: Alternative investment
    de: Alternative Anlage
    it: Investimento alternativo
    lv: Alternatīvs ieguldījums
    et: Alternatiivne investeering
  - wording: w12zo4ej
    at: S.06.02.01.02 C0300
    en: Infrastructure investment
    de: Infrastrukturinvestition
    it: Investimento infrastrutturale
    lv: Infrastruktūras ieguldījums
    et: Taristuinvesteering
  - wording: w1sorglv
    at: S.06.02.01.02 C0320
    en: External rating
    de: Externes Rating
    it: Rating esterno
    lv: Ārējais reitings
    et: Välisreiting
  - wording: w0xjho60
    at: S.06.02.01.02 C0330
    en: Nominated ECAI
    de: Benannte ECAI
    it: ECAI prescelta
    lv: Norīkota ĀKNI
    et: Määratud reitinguagentuur (ECAI)
  - wording: w1oq7mhb
    at: S.06.02.01.02 C0340
    en: Credit quality step
    de: Bonitätsstufe
    it: Classe di merito di credito
    lv: Kredītkvalitātes pakāpe
    et: Krediidikvaliteedi aste
  - wording: w0d78eth
    at: S.06.02.01.02 C0350
    en: Internal rating
    de: Internes Rating
    it: Rating interno
    lv: Iekšējais reitings
    et: Sisereiting
  - wording: w0d7r1u5
    at: S.06.02.01.02 C0360
    en: Duration
    de: Duration
    it: Durata
    lv: Ilgums
    et: Kestus
  - wording: w18d0spv
    at: S.06.02.01.02 C0370
    en: Unit Solvency II price
    de: Solvabilität-II-Preis je Einheit
    it: Prezzo unitario solvibilità II
    lv: Vienības "Maksātspēja II" cena
    et: Ühiku Solventsus II kohane hind
  - wording: w02rnjtx
    at: S.06.02.01.02 C0380
    en: Solvency II unit price as a percentage of par
    de: Solvabilität-II-Preis je Einheit in Prozent des Nennwerts
    it: Prezzo unitario solvibilità II in percentuale del valore nominale
    lv: Vienības "Maksātspēja II" cena procentos no nominālvērtības
    et: Ühiku Solventsus II kohane hind protsendina nimiväärtusest
    unborrowed: [lv]
  - wording: w162v9pm
    at: S.06.02.01.02 C0390
    en: Maturity date
    de: Fälligkeitstermin
    it: Data di scadenza
    lv: Termiņš
    et: Tähtpäev
  - wording: w1fnbd0y
    at: S.06.02.07.01 C0400
    en: Security deposit under Article 162(2)(e)
    de: Als Kaution hinterlegt nach Artikel 162 Absatz 2 Buchstabe e
    it: Deposito a titolo di cauzione ai sensi dell'articolo 162, paragrafo 2, lettera e)
    lv: Drošības depozīts saskaņā ar 162. panta 2. punkta e) apakšpunktu
    et: Artikli 162 lõike 2 punkti e kohane tagatishoius
  - wording: w0uhwsw9
    at: S.06.02.07.01 C0410
    en: Absence of set-off rights confirmed
    de: Bestätigung, dass keine Aufrechnungsrechte bestehen
    it: Conferma dell'assenza di diritti di compensazione
    lv: Apstiprinājums, ka nav ieskaita tiesību
    et: Kinnitus tasaarvestusõiguse puudumise kohta
