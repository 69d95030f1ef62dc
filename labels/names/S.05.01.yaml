# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0oygrmm
    at: S.05.01.01
    en: Premiums, claims and expenses per business line
    de: Prämien, Forderungen und Aufwendungen nach Geschäftsbereichen
    it: Premi, sinistri e spese per area di attività
    lv: Prēmijas, atlīdzību prasības un izdevumi darījumdarbības virzienu dalījumā
    et: Kindlustusmaksed, nõuded ja kulud tegevusliinide kaupa
  - wording: w0rz7deh
    at: S.05.01.01.01
    en: Non-life (direct, and proportional and non-proportional reinsurance accepted)
    de: Nichtlebensversicherung (Direktversicherungsgeschäft/in Rückdeckung übernommenes proportionales und nichtproportionales Geschäft)
    it: Non vita (attività diretta/riassicurazione proporzionale e non proporzionale accettata)
    lv: Nedzīvības apdrošināšana (tiešie darījumi/pieņemtā proporcionālā un neproporcionālā pārapdrošināšana)
    et: Kahjukindlustus (otsekindlustus / vastuvõetud proportsionaalne ja mitteproportsionaalne edasikindlustus)
  - wording: w1rsbgwk
    at: S.05.01.01.01 above C0010
    en: "Business line: non-life (re)insurance obligations (direct business, proportional reinsurance accepted)"
    de: "Geschäftsbereich: Nichtlebensversicherungs- und -rückversicherungsverpflichtungen (Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft)"
    it: "Area di attività: obbligazioni di assicurazione e riassicurazione non vita (attività diretta e riassicurazione proporzionale accettata)"
    lv: "Darījumdarbības virziens: nedzīvības apdrošināšanas un pārapdrošināšanas saistības (tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana)"
    et: "Tegevusliin: kahjukindlustuse ja -edasikindlustuse kohustused (otsekindlustus ja vastuvõetud proportsionaalne edasikindlustus)"
  - wording: w05egvpg
    at: S.05.01.01.01 C0010
    en: Medical expense insurance
    de: Krankheitskostenversicherung
    it: Assicurazione spese mediche
    lv: Medicīnisko izdevumu apdrošināšana
    et: Ravikulukindlustus
  - wording: w0ga1uhr
    at: S.05.01.01.01 C0020
    en: Income protection insurance
    de: Einkommensersatzversicherung
    it: Assicurazione protezione del reddito
    lv: Ienākumu aizsardzības apdrošināšana
    et: Sissetulekukaitse kindlustus
  - wording: w0836fai
    at: S.05.01.01.01 C0030
    en: Workers' compensation insurance
    de: Arbeitsunfallversicherung
    it: Assicurazione risarcimento dei lavoratori
    lv: Darbinieku kompensāciju apdrošināšana
    et: Tööõnnetuskindlustus
  - wording: w1psbz5f
    at: S.05.01.01.01 C0040
    en: Motor vehicle liability insurance
    de: Kraftfahrzeughaftpflichtversicherung
    it: Assicurazione responsabilità civile autoveicoli
    lv: Mehāniskā transportlīdzekļa īpašnieka civiltiesiskās atbildības apdrošināšana
    et: Liikluskindlustus
  - wording: w194yggm
    at: S.05.01.01.01 C0050
    en: Other motor insurance
    de: Sonstige Kraftfahrtversicherung
    it: Altre assicurazioni auto
    lv: Cita mehānisko transportlīdzekļu apdrošināšana
    et: Muu sõidukikindlustus
  - wording: w1mm1why
    at: S.05.01.01.01 C0060
    en: Marine, aviation and transport insurance
    de: See-, Luftfahrt- und Transportversicherung
    it: Assicurazione marittima, aeronautica e trasporti
    lv: Apdrošināšana kuģniecības, aviācijas un transporta jomā
    et: Mere-, lennundus- ja transpordikindlustus
  - wording: w18ba72r
    at: S.05.01.01.01 C0070
    en: Fire and other property damage insurance
    de: Feuer- und andere Sachversicherungen
    it: Assicurazione contro l'incendio e altri danni a beni
    lv: Īpašuma apdrošināšana pret uguns radītiem un cita veida zaudējumiem
    et: Tule- ja muu varakahju kindlustus
  - wording: w16xyxli
    at: S.05.01.01.01 C0080
    en: General liability insurance
    de: Allgemeine Haftpflichtversicherung
    it: Assicurazione sulla responsabilità civile generale
    lv: Vispārējās civiltiesiskās atbildības apdrošināšana
    et: Üldine vastutuskindlustus
  - wording: w1nr6e4n
    at: S.05.01.01.01 C0090
    en: Credit and suretyship insurance
    de: Kredit- und Kautionsversicherung
    it: Assicurazione di credito e cauzione
    lv: Kredītu un galvojumu apdrošināšana
    et: Krediidi- ja garantiikindlustus
  - wording: w1vbp4x1
    at: S.05.01.01.01 C0100
    en: Legal expenses insurance
    de: Rechtsschutzversicherung
    it: Assicurazione tutela giudiziaria
    lv: Juridisko izdevumu apdrošināšana
    et: Õigusabikulude kindlustus
  - wording: w1b9obpd
    at: S.05.01.01.01 C0110
    en: Assistance
    de: Beistand
    it: Assistenza
    lv: Palīdzība
    et: Abistamisteenuste kindlustus
  - wording: w0705zlx
    at: S.05.01.01.01 C0120
    en: Miscellaneous financial loss
    de: Verschiedene finanzielle Verluste
    it: Perdite pecuniarie di vario genere
    lv: Dažādi finansiālie zaudējumi
    et: Mitmesugused finantskahjud
  - wording: w10rzuwp
    at: S.05.01.01.01 above C0130
    en: "Business line: accepted non-proportional reinsurance"
    de: "Geschäftsbereich: in Rückdeckung übernommenes nichtproportionales Geschäft"
    it: "Area di attività: riassicurazione non proporzionale accettata"
    lv: "Darījumdarbības virziens: pieņemtā neproporcionālā pārapdrošināšana"
    et: "Tegevusliin: vastuvõetud mitteproportsionaalne edasikindlustus"
  - wording: w0turd73
    at: S.05.01.01.01 C0130
    en: Health
    de: Krankheit
    it: Malattia
    lv: Veselība
    et: Tervis
  - wording: w1xc8por
    at: S.05.01.01.01 C0140
    en: Casualty
    de: Unfall
    it: Responsabilità civile
    lv: Nelaimes gadījumi
    et: Õnnetusjuhtumid ja vastutus
  - wording: w1o0n2tt
    at: S.05.01.01.01 C0150
    en: Marine, aviation, transport
    de: See, Luftfahrt und Transport
    it: Marittima, aeronautica e trasporti
    lv: Kuģniecība, aviācija un transports
    et: Merendus, lennundus ja transport
  - wording: w1nkkk3s
    at: S.05.01.01.01 C0160
    en: Property
    de: Sach
    it: Danni a beni
    lv: Īpašums
    et: Vara
    unborrowed: [it]
  - wording: w01c3cot
    at: S.05.01.01.01 C0200
    en: Total
    de: Gesamt
    it: Totale
    lv: Kopā
    et: Kokku
  - wording: w1nfpg4y
    at: S.05.01.01.01 above R0110
    en: Premiums written
    de: Gebuchte Prämien
    it: Premi contabilizzati
    lv: Parakstītās prēmijas
    et: Kogutud kindlustusmaksed
  - wording: w1iy5yx8
    at: S.05.01.01.01 R0110
    en: Gross – direct business
    de: Brutto – Direktversicherungsgeschäft
    it: Lordo – attività diretta
    lv: Bruto – tiešie darījumi
    et: Bruto – otsekindlustustegevus
  - wording: w1u6uv6a
    at: S.05.01.01.01 R0120
    en: Gross – proportional reinsurance accepted
    de: Brutto – in Rückdeckung übernommenes proportionales Geschäft
    it: Lordo – riassicurazione proporzionale accettata
    lv: Bruto – pieņemtā proporcionālā pārapdrošināšana
    et: Bruto – vastuvõetud proportsionaalne edasikindlustus
  - wording: w0ulfo99
    at: S.05.01.01.01 R0130
    en: Gross – non-proportional reinsurance accepted
    de: Brutto – in Rückdeckung übernommenes nichtproportionales Geschäft
    it: Lordo – riassicurazione non proporzionale accettata
    lv: Bruto – pieņemtā neproporcionālā pārapdrošināšana
    et: Bruto – vastuvõetud mitteproportsionaalne edasikindlustus
  - wording: w0ocf7a4
    at: S.05.01.01.01 R0140
    en: Reinsurers' share
    de: Anteil der Rückversicherer
    it: Quota a carico dei riassicuratori
    lv: Pārapdrošinātāju daļa
    et: Edasikindlustajate osa
  - wording: w0afkorc
    at: S.05.01.01.01 R0200
    en: Net
    de: Netto
    it: Netto
    lv: Neto
    et: Neto
  - wording: w0as97s8
    at: S.05.01.01.01 above R0210
    en: Premiums earned
    de: Verdiente Prämien
    it: Premi acquisiti
    lv: Nopelnītās prēmijas
    et: Teenitud kindlustusmaksed
  - wording: w1mlr2wu
    at: S.05.01.01.01 R0550
    en: Expenses incurred
    de: Angefallene Aufwendungen
    it: Spese sostenute
    lv: Radušies izdevumi
    et: Kantud kulud
  - wording: w084zwyq
    at: S.05.01.01.01 above R0610
    en: Administrative expenses
    de: Verwaltungsaufwendungen
    it: Spese amministrative
    lv: Administratīvie izdevumi
    et: Halduskulud
  - wording: w0dbuvkq
    at: S.05.01.01.01 above R0710
    en: Investment management expenses
    de: Aufwendungen für Anlageverwaltung
    it: Spese di gestione degli investimenti
    lv: Ieguldījumu pārvaldības izdevumi
    et: Investeeringute haldamise kulud
  - wording: w135z20y
    at: S.05.01.01.01 above R0810
    en: Claims management expenses
    de: Schadensregulierungsaufwendungen
    it: Spese di gestione dei sinistri
    lv: Atlīdzību prasību pārvaldības izdevumi
    et: Kahjukäsitluskulud
  - wording: w0zxs2jw
    at: S.05.01.01.01 above R1010
    en: Overhead expenses
    de: Gemeinkosten
    it: Spese generali
    lv: Pieskaitāmie izdevumi
    et: Üldkulud
  - wording: w01byvqo
    at: S.05.01.01.01 R1210
    en: Balance – other technical expenses/income
    de: Saldo – sonstige versicherungstechnische Aufwendungen/Erträge
    it: Saldo – altri oneri/proventi tecnici
    lv: Atlikums – citi tehniskie izdevumi/ienākumi
    et: Saldo – muud kindlustustehnilised kulud/tulud
  - wording: w07u6t79
    at: S.05.01.01.01 R1300
    en: Total technical expenses
    de: Versicherungstechnische Aufwendungen insgesamt
    it: Totale oneri tecnici
    lv: Tehniskie izdevumi kopā
    et: Kindlustustehnilised kulud kokku
    unborrowed: [de, it, lv]
  - wording: w1sb63mn
    at: S.05.01.01.02
    en: Life
    de: Lebensversicherung
    it: Vita
    lv: Dzīvības apdrošināšana
    et: Elukindlustus
  - wording: w0ijveok
    at: S.05.01.01.02 above C0210
    en: "Business line: life insurance obligations"
    de: "Geschäftsbereich: Lebensversicherungsverpflichtungen"
    it: "Area di attività: obbligazioni di assicurazione vita"
    lv: "Darījumdarbības virziens: dzīvības apdrošināšanas saistības"
    et: "Tegevusliin: elukindlustuskohustused"
  - wording: w13lcaax
    at: S.05.01.01.02 C0210
    en: Health insurance
    de: Krankenversicherung
    it: Assicurazione malattia
    lv: Veselības apdrošināšana
    et: Tervisekindlustus
  - wording: w1v1j52m
    at: S.05.01.01.02 C0220
    en: Insurance with profit participation
    de: Versicherung mit Überschussbeteiligung
    it: Assicurazione con partecipazione agli utili
    lv: Apdrošināšana ar līdzdalību peļņā
    et: Kasumiosalusega kindlustus
  - wording: w1dsq3bw
    at: S.05.01.01.02 C0230
    en: Index-linked and unit-linked insurance
    de: Index- und fondsgebundene Versicherung
    it: Assicurazione collegata a un indice e collegata a quote
    lv: Indeksam piesaistīta un daļām piesaistīta apdrošināšana
    et: Indeksiga seotud ja investeerimisriskiga kindlustus
  - wording: w1s6oisp
    at: S.05.01.01.02 C0240
    en: Other life insurance
    de: Sonstige Lebensversicherung
    it: Altre assicurazioni vita
    lv: Cita dzīvības apdrošināšana
    et: Muu elukindlustus
  - wording: w0bctn7i
    at: S.05.01.01.02 C0250
    en: Annuities from non-life contracts – health obligations
    de: Renten aus Nichtlebensversicherungsverträgen – Krankenversicherungsverpflichtungen
    it: Rendite da contratti non vita – obbligazioni di assicurazione malattia
    lv: Mūža rente no nedzīvības apdrošināšanas līgumiem – veselības apdrošināšanas saistības
    et: Kahjukindlustuslepingutest tulenevad annuiteedid – tervisekindlustuskohustused
  - wording: w0gr8s3q
    at: S.05.01.01.02 C0260
    en: Annuities from non-life contracts – non-health obligations
    de: Renten aus Nichtlebensversicherungsverträgen – andere als Krankenversicherungsverpflichtungen
    it: Rendite da contratti non vita – obbligazioni diverse dall'assicurazione malattia
    lv: Mūža rente no nedzīvības apdrošināšanas līgumiem – saistības, kas nav veselības apdrošināšanas saistības
    et: Kahjukindlustuslepingutest tulenevad annuiteedid – muud kui tervisekindlustuskohustused
  - wording: w0lh35l3
    at: S.05.01.01.02 above C0270
    en: Life reinsurance obligations
    de: Lebensrückversicherungsverpflichtungen
    it: Obbligazioni di riassicurazione vita
    lv: Dzīvības pārapdrošināšanas saistības
    et: Elukindlustuse edasikindlustuskohustused
  - wording: w0g6edqa
    at: S.05.01.01.02 C0270
    en: Health reinsurance
    de: Krankenrückversicherung
    it: Riassicurazione malattia
    lv: Veselības pārapdrošināšana
    et: Tervisekindlustuse edasikindlustus
  - wording: w0449c6q
    at: S.05.01.01.02 C0280
    en: Life reinsurance
    de: Lebensrückversicherung
    it: Riassicurazione vita
    lv: Dzīvības pārapdrošināšana
    et: Elukindlustuse edasikindlustus
  - wording: w0vtrlmv
    at: S.05.01.01.02 R1410
    en: Gross
    de: Brutto
    it: Lordo
    lv: Bruto
    et: Bruto
  - wording: w172w5wb
    at: S.05.01.01.02 R2700
    en: Total amount of surrenders
    de: Gesamtbetrag Rückkäufe
    it: Importo totale dei riscatti
    lv: Atpirkumu kopsumma
    et: Tagasiostude kogusumma
