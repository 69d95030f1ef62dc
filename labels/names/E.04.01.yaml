# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1jlwl30
    at: E.04.01.16
    en: Investment revenues and expenses (within TP and the excess of assets over liabilities)
    de: Anlageerträge und -aufwendungen (Teil der versicherungstechnischen Rückstellungen und des Überschusses der Vermögenswerte über die Verbindlichkeiten)
    it: Proventi e spese da investimenti (parte delle riserve tecniche e dell'eccedenza delle attività rispetto alle passività)
    lv: Ieguldījumu ieņēmumi un izdevumi (daļa no tehniskajām rezervēm un aktīvu un saistību starpības atlikuma)
    et: Investeerimistulud ja -kulud (osa kindlustustehnilistest eraldistest ja kohustusi ületavast varast)
  - wording: w05tcvkc
    at: E.04.01.16.01
    en: Policyholders' investment revenues and expenses – home country and countries below the materiality threshold
    de: Den Versicherungsnehmern zugerechnete Anlageerträge und -aufwendungen – Herkunftsland und Länder außerhalb der Wesentlichkeitsschwelle
    it: Proventi e spese da investimenti attribuiti ai contraenti – paese di origine e paesi fuori dalla soglia di rilevanza
    lv: Uz apdrošinājuma ņēmējiem attiecinātie ieguldījumu ieņēmumi un izdevumi – piederības valsts un valstis ārpus būtiskuma robežvērtības
    et: Kindlustusvõtjatele omistatud investeerimistulud ja -kulud – päritoluriik ja olulisuse künnisest välja jäävad riigid
  - wording: w05cqaa8
    at: E.04.01.16.01 above EC0020
    en: Investment revenues attributed to policyholder
    de: Den Versicherungsnehmern zugerechnete Anlageerträge
    it: Proventi da investimenti attribuiti ai contraenti
    lv: Uz apdrošinājuma ņēmējiem attiecinātie ieguldījumu ieņēmumi
    et: Kindlustusvõtjatele omistatud investeerimistulud
  - wording: w14g0edi
    at: E.04.01.16.01 EC0020
    en: Insurance neither index-linked nor unit-linked
    de: Weder index- noch fondsgebundene Versicherung
    it: Assicurazione non collegata a un indice né a quote
    lv: Ne indeksam, ne daļām nepiesaistīta apdrošināšana
    et: Muu kui indeksiga seotud või investeerimisriskiga kindlustus
  - wording: w0885571
    at: E.04.01.16.01 EC0030
    en: Index- and unit-linked insurance
    de: Index- und fondsgebundene Versicherung
    it: Assicurazione collegata a un indice e collegata a quote
    lv: Indeksam piesaistīta un daļām piesaistīta apdrošināšana
    et: Indeksiga seotud ja investeerimisriskiga kindlustus
  - wording: w0298uak
    at: E.04.01.16.01 above EC0040
    en: Investment expenses attributed to policyholder
    de: Den Versicherungsnehmern zugerechnete Anlageaufwendungen
    it: Spese di investimento attribuite ai contraenti
    lv: Uz apdrošinājuma ņēmējiem attiecinātie ieguldījumu izdevumi
    et: Kindlustusvõtjatele omistatud investeerimiskulud
  - wording: w19c6drw
    at: E.04.01.16.01 ER0010
    en: Home country
    de: Herkunftsland
    it: Paese di origine
    lv: Piederības valsts
    et: Päritoluriik
  - wording: w013dg6v
    at: E.04.01.16.01 ER0020
    en: EEA countries below the materiality threshold, not split by country
    de: EWR-Länder außerhalb der Wesentlichkeitsschwelle – nicht nach Ländern gemeldet
    it: Paesi SEE fuori dalla soglia di rilevanza – non segnalati per paese
    lv: EEZ valstis ārpus būtiskuma robežvērtības – nav norādītas valstu dalījumā
    et: Olulisuse künnisest välja jäävad EMP riigid – ei esitata riikide kaupa
  - wording: w1d92spm
    at: E.04.01.16.01 ER0030
    en: Non-EEA countries below the materiality threshold, not split by country
    de: Nicht-EWR-Länder außerhalb der Wesentlichkeitsschwelle – nicht nach Ländern gemeldet
    it: Paesi non SEE fuori dalla soglia di rilevanza – non segnalati per paese
    lv: Ārpus EEZ esošas valstis ārpus būtiskuma robežvērtības – nav norādītas valstu dalījumā
    et: Olulisuse künnisest välja jäävad EMP-välised riigid – ei esitata riikide kaupa
  - wording: w1r1azqx
    at: E.04.01.16.02
    en: Policyholders' investment revenues and expenses – countries within the materiality threshold
    de: Den Versicherungsnehmern zugerechnete Anlageerträge und -aufwendungen – Länder innerhalb der Wesentlichkeitsschwelle
    it: Proventi e spese da investimenti attribuiti ai contraenti – paesi entro la soglia di rilevanza
    lv: Uz apdrošinājuma ņēmējiem attiecinātie ieguldījumu ieņēmumi un izdevumi – valstis būtiskuma robežvērtības ietvaros
    et: Kindlustusvõtjatele omistatud investeerimistulud ja -kulud – olulisuse künnise sisse jäävad riigid
  - wording: w14rgvkd
    at: E.04.01.16.02 EC0010
    en: Countries
    de: Länder
    it: Paesi
    lv: Valstis
    et: Riigid
  - wording: w0olzd87
    at: E.04.01.16.02 ER0040
    en: Countries in the materiality threshold
    de: Länder innerhalb der Wesentlichkeitsschwelle
    it: Paesi entro la soglia di rilevanza
    lv: Valstis būtiskuma robežvērtības ietvaros
    et: Olulisuse künnise sisse jäävad riigid
    unborrowed: [lv]
  - wording: w0lm8pfl
    at: E.04.01.16.03
    en: Investment revenues and expenses within the excess of assets over liabilities
    de: Anlageerträge und -aufwendungen – Teil des Überschusses der Vermögenswerte über die Verbindlichkeiten
    it: Proventi e spese da investimenti – parte dell'eccedenza delle attività rispetto alle passività
    lv: Ieguldījumu ieņēmumi un izdevumi – daļa no aktīvu un saistību starpības atlikuma
    et: Investeerimistulud ja -kulud – osa kohustusi ületavast varast
  - wording: w0xlwsox
    at: E.04.01.16.03 above EC0060
    en: Investment revenues and expenses not allocated to policyholders
    de: Nicht den Versicherungsnehmern zugerechnete Anlageerträge und -aufwendungen
    it: Proventi e spese da investimenti non attribuiti ai contraenti
    lv: Uz apdrošinājuma ņēmējiem neattiecinātie ieguldījumu ieņēmumi un izdevumi
    et: Kindlustusvõtjatele omistamata investeerimistulud ja -kulud
  - wording: w0xch60l
    at: E.04.01.16.03 EC0060
    en: Investment revenues
    de: Anlageerträge
    it: Proventi da investimenti
    lv: Ieguldījumu ieņēmumi
    et: Investeerimistulud
  - wording: w1xfwubi
    at: E.04.01.16.03 EC0070
    en: Investment expenses, including interest on subordinated and financial liabilities
    de: Anlageaufwendungen einschließlich Zinsen auf nachrangige und finanzielle Verbindlichkeiten
    it: Spese di investimento, inclusi gli interessi su passività subordinate e finanziarie
    lv: Ieguldījumu izdevumi, ieskaitot procentus par subordinētajām un finanšu saistībām
    et: Investeerimiskulud, sh allutatud ja finantskohustuste intressikulud
  - wording: w1hsuokf
    at: E.04.01.16.03 ER0050
    en: Total not attributed to policyholder
    de: Nicht den Versicherungsnehmern zugerechnet – gesamt
    it: Totale non attribuito ai contraenti
    lv: Uz apdrošinājuma ņēmējiem neattiecināts – kopā
    et: Kindlustusvõtjatele omistamata kokku
