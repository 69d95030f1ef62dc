# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1g1jn9q
    at: S.14.01.01
    en: Life obligations analysis
    de: Analyse der Lebensversicherungsverpflichtungen
    it: Analisi delle obbligazioni vita
    lv: Dzīvības apdrošināšanas saistību analīze
    et: Elukindlustuskohustuste analüüs
  - wording: w0s62z6w
    at: S.14.01.01.01 C0010
    en: Product ID code
    de: ID-Code des Produkts
    it: Codice identificativo del prodotto
    lv: Produkta identifikācijas kods
    et: Toote tunnuskood
  - wording: w1l3n0ly
    at: S.14.01.01.01 C0040
    en: Number of contracts at year end
    de: Anzahl der Verträge am Jahresende
    it: Numero di contratti a fine anno
    lv: Līgumu skaits gada beigās
    et: Lepingute arv aasta lõpus
  - wording: w00y37on
    at: S.14.01.01.01 C0041
    en: Of which contracts with surrender option
    de: Davon Verträge mit Rückkaufoption
    it: Di cui contratti con opzione di riscatto
    lv: No kā – līgumi ar atpirkuma iespēju
    et: Sellest tagasiostuvõimalusega lepingud
  - wording: w1do59qk
    at: S.14.01.01.01 C0050
    en: Number of new contracts during year
    de: Anzahl neuer Verträge im Jahr
    it: Numero di nuovi contratti nell'anno
    lv: Jaunu līgumu skaits gada laikā
    et: Uute lepingute arv aasta jooksul
  - wording: w0r0j84g
    at: S.14.01.01.01 C0051
    en: Number of contracts surrendered in the year
    de: Anzahl der im Jahr zurückgekauften Verträge
    it: Numero di contratti riscattati nell'anno
    lv: Gada laikā atpirkto līgumu skaits
    et: Aasta jooksul tagasi ostetud lepingute arv
  - wording: w1o7jst1
    at: S.14.01.01.01 C0054
    en: Number of insured at year end
    de: Anzahl der Versicherten am Jahresende
    it: Numero di assicurati a fine anno
    lv: Apdrošināto skaits gada beigās
    et: Kindlustatute arv aasta lõpus
  - wording: w1dng5kj
    at: S.14.01.01.01 C0055
    en: Fiscal treatment of the products
    de: Steuerliche Behandlung der Produkte
    it: Trattamento fiscale dei prodotti
    lv: Produktu nodokļu režīms
    et: Toodete maksustamine
  - wording: w0xddx33
    at: S.14.01.01.02
    en: Characteristics of product
    de: Produktmerkmale
    it: Caratteristiche del prodotto
    lv: Produkta īpašības
    et: Toote omadused
  - wording: w18lfxoc
    at: S.14.01.01.02 C0101
    en: Product classification
    de: Produktklassifizierung
    it: Classificazione del prodotto
    lv: Produkta klasifikācija
    et: Toote liigitus
  - wording: w1n8selr
    at: S.14.01.01.02 C0110
    en: Type of product
    de: Art des Produkts
    it: Tipo di prodotto
    lv: Produkta veids
    et: Toote liik
  - wording: w0976oa5
    at: S.14.01.01.02 C0120
    en: Product denomination
    de: Produktbezeichnung
    it: Denominazione del prodotto
    lv: Produkta nosaukums
    et: Toote nimetus
  - wording: w17xnyyx
    at: S.14.01.01.02 C0141
    en: Profit sharing
    de: Überschussbeteiligung
    it: Partecipazione agli utili
    lv: Līdzdalība peļņā
    et: Kasumiosalus
  - wording: w0gfkxum
    at: S.14.01.01.02 C0142
    en: Remaining contractual maturity
    de: Vertragliche Restlaufzeit
    it: Durata contrattuale residua
    lv: Atlikušais līguma termiņš
    et: Lepingu järelejäänud tähtaeg
  - wording: w18h2xwa
    at: S.14.01.01.05
    en: Portfolio product
    de: Produkt des Portfolios
    it: Prodotto del portafoglio
    lv: Portfeļa produkts
    et: Portfelli toode
  - wording: w02bjgwl
    at: S.14.01.01.05 C0060
    en: Total written premiums
    de: Gesamtbetrag der gebuchten Prämien
    it: Importo totale dei premi contabilizzati
    lv: Parakstīto prēmiju kopsumma
    et: Kogutud kindlustusmaksete kogusumma
  - wording: w1ndqtf0
    at: S.14.01.01.05 C0061
    en: Of which written by the insurer directly
    de: Davon direkt vom Versicherungsunternehmen gezeichnet
    it: Di cui sottoscritti direttamente dall'impresa di assicurazione
    lv: No kā – tieši apdrošināšanas sabiedrības parakstītās
    et: Sellest kogutud otse kindlustusandja poolt
  - wording: w15n3zn2
    at: S.14.01.01.05 C0062
    en: Of which written via credit institutions
    de: Davon über Kreditinstitute gezeichnet
    it: Di cui sottoscritti tramite enti creditizi
    lv: No kā – parakstītās ar kredītiestāžu starpniecību
    et: Sellest kogutud krediidiasutuste kaudu
  - wording: w1g4zy0g
    at: S.14.01.01.05 C0063
    en: Of which written through other distributors
    de: Davon über andere Versicherungsvertreiber gezeichnet
    it: Di cui sottoscritti tramite altri distributori assicurativi
    lv: No kā – parakstītās ar citu apdrošināšanas izplatītāju starpniecību
    et: Sellest kogutud muude kindlustuse turustajate kaudu
  - wording: w1jn4mof
    at: S.14.01.01.05 C0070
    en: Total claims paid in the year
    de: Gesamtbetrag der im Jahr gezahlten Versicherungsleistungen
    it: Importo totale dei sinistri pagati nell'anno
    lv: Gada laikā apmaksāto atlīdzību prasību kopsumma
    et: Aasta jooksul makstud nõuete kogusumma
  - wording: w0prwy4c
    at: S.14.01.01.05 C0071
    en: Total commissions paid in the year
    de: Gesamtbetrag der im Jahr gezahlten Provisionen
    it: Importo totale delle commissioni pagate nell'anno
    lv: Gada laikā samaksāto komisijas maksu kopsumma
    et: Aasta jooksul makstud vahendustasude kogusumma
  - wording: w05aw5f4
    at: S.14.01.01.05 C0075
    en: Expected future premiums
    de: Erwartete künftige Prämien
    it: Premi futuri attesi
    lv: Sagaidāmās nākotnes prēmijas
    et: Oodatavad tuleviku kindlustusmaksed
  - wording: w0iw6hwo
    at: S.14.01.01.05 C0077
    en: Expected future commissions
    de: Erwartete künftige Provisionen
    it: Commissioni future attese
    lv: Sagaidāmās nākotnes komisijas maksas
    et: Oodatavad tulevased vahendustasud
  - wording: w1w3po2n
    at: S.14.01.01.05 C0180
    en: Best estimate and provisions calculated as a whole
    de: Bester Schätzwert und versicherungstechnische Rückstellungen als Ganzes
    it: Migliore stima e riserve tecniche come un elemento unico
    lv: Vislabākā aplēse un tehniskās rezerves kā kopums
    et: Parim hinnang ja kindlustustehnilised eraldised tervikuna
  - wording: w0asvp9h
    at: S.14.01.01.05 C0190
    en: Capital at risk
    de: Risikokapital
    it: Capitale a rischio
    lv: Riskam pakļautais kapitāls
    et: Riskikapital
  - wording: w13c615p
    at: S.14.01.01.05 above C0260
    en: Guaranteed rate
    de: Garantiezins
    it: Tasso garantito
    lv: Garantētā likme
    et: Garanteeritud intress
  - wording: w0nlyoxp
    at: S.14.01.01.05 C0260
    en: Annualised guaranteed rate (over the guarantee's average duration)
    de: Annualisierter Garantiezins (über die durchschnittliche Garantiedauer)
    it: Tasso garantito annualizzato (sulla durata media della garanzia)
    lv: Gada garantētā likme (garantijas vidējā ilguma laikā)
    et: Aastapõhine garanteeritud intress (garantii keskmise kestuse jooksul)
  - wording: w11t4mjo
    at: S.14.01.01.05 C0261
    en: Annual guaranteed interest rate in the reporting year
    de: Jährliche Zinsgarantie für das Berichtsjahr
    it: Tasso di interesse annuo garantito per l'anno di riferimento
    lv: Gada procentu likmes garantija pārskata gadam
    et: Aruandeaasta garanteeritud aastaintress
  - wording: w135q1gk
    at: S.14.01.01.05 C0270
    en: Exit conditions at reporting date
    de: Ausstiegsbedingungen am Berichtsstichtag
    it: Condizioni di uscita alla data di segnalazione
    lv: Izstāšanās nosacījumi pārskata datumā
    et: Väljumistingimused aruandekuupäeval
  - wording: w0mwcj5n
    at: S.14.01.01.05 C0280
    en: Amount bearing guaranteed interest
    de: Betrag, für den der Zinssatz garantiert ist
    it: Importo su cui è garantito il tasso di interesse
    lv: Summa, kurai garantēta procentu likme
    et: Summa, millele intressimäär on garanteeritud
  - wording: w077b93z
    at: S.14.01.01.01 C0015
    en: ESAP metadata – instrument or product identifier
    de: ESAP-Metadaten – Kennung des Instruments oder Produkts
    it: Metadati ESAP – identificativo dello strumento o del prodotto
    lv: ESAP metadati – instrumenta vai produkta identifikators
    et: ESAPi metaandmed – instrumendi või toote tunnus
  - wording: w0wcebm4
    at: S.14.01.01.05 C0071
    en: Total commissions due in the year
    de: Gesamtbetrag der im Jahr fälligen Provisionen
    it: Importo totale delle commissioni dovute nell'anno
    lv: Gada laikā maksājamo komisijas maksu kopsumma
    et: Aasta jooksul maksmisele kuuluvate vahendustasude kogusumma
