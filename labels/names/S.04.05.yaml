# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w04t8wdc
    at: S.04.05.01
    en: Activity by country – location of risk
    de: Tätigkeit nach Ländern – Belegenheit des Risikos
    it: Attività per paese – ubicazione del rischio
    lv: Darbība valstu dalījumā – riska atrašanās vieta
    et: Tegevus riikide kaupa – riski asukoht
    unborrowed: [it]
  - wording: w1fhm7t1
    at: S.04.05.01.01
    en: Total underwriting entity activity
    de: Gesamttätigkeit der zeichnenden Einheit
    it: Attività totale dell'entità di sottoscrizione
    lv: Parakstītājas vienības darbība kopā
    et: Lepinguid sõlmiva üksuse tegevus kokku
  - wording: w0xwrlpg
    at: S.04.05.01.01 C0010
    en: Undertakings' total business written
    de: Von den Unternehmen gezeichnetes Geschäft insgesamt
    it: Totale dell'attività sottoscritta dalle imprese
    lv: Sabiedrību parakstītie darījumi kopā
    et: Ettevõtjate sõlmitud lepingud kokku
  - wording: w0v9xig4
    at: S.04.05.01.01 R0030
    en: Premiums earned (gross)
    de: Verdiente Prämien (brutto)
    it: Premi acquisiti (lordo)
    lv: Nopelnītās prēmijas (bruto)
    et: Teenitud kindlustusmaksed (bruto)
  - wording: w0ml0ziq
    at: S.04.05.01.01 R0040
    en: Claims incurred (gross)
    de: Aufwendungen für Versicherungsfälle (brutto)
    it: Sinistri verificatisi (lordo)
    lv: Piekritušās atlīdzību prasības (bruto)
    et: Tekkinud nõuded (bruto)
  - wording: w19kq5y2
    at: S.04.05.01.01 R0050
    en: Expenses incurred (gross)
    de: Angefallene Aufwendungen (brutto)
    it: Spese sostenute (lordo)
    lv: Radušies izdevumi (bruto)
    et: Kantud kulud (bruto)
  - wording: w080nkr2
    at: S.04.05.01.02 C0020
    en: Total by country
    de: Gesamt nach Land
    it: Totale per paese
    lv: Kopā pa valstīm
    et: Kokku riigi kohta
  - wording: w1mi6nsb
    at: S.04.05.21
    en: Premiums, claims and expenses by country
    de: Prämien, Forderungen und Aufwendungen nach Ländern
    it: Premi, sinistri e spese per paese
    lv: Prēmijas, atlīdzību prasības un izdevumi valstu dalījumā
    et: Kindlustusmaksed, nõuded ja kulud riikide kaupa
  - wording: w01bv3pk
    at: S.04.05.21.01
    en: "Home country: non-life (re)insurance obligations"
    de: "Herkunftsland: Nichtlebensversicherungs- und -rückversicherungsverpflichtungen"
    it: "Paese di origine: obbligazioni di assicurazione e riassicurazione non vita"
    lv: "Piederības valsts: nedzīvības apdrošināšanas un pārapdrošināšanas saistības"
    et: "Päritoluriik: kahjukindlustuse ja -edasikindlustuse kohustused"
  - wording: w1eqylbm
    at: S.04.05.21.01 R0020
    en: Gross written premium (direct)
    de: Gebuchte Bruttoprämien (Direktversicherungsgeschäft)
    it: Premi lordi contabilizzati (diretta)
    lv: Bruto parakstītās prēmijas (tiešie darījumi)
    et: Kogutud brutokindlustusmaksed (otsekindlustus)
  - wording: w1qk7r6j
    at: S.04.05.21.01 R0021
    en: Gross written premium (proportional reinsurance)
    de: Gebuchte Bruttoprämien (proportionale Rückversicherung)
    it: Premi lordi contabilizzati (riassicurazione proporzionale)
    lv: Bruto parakstītās prēmijas (proporcionālā pārapdrošināšana)
    et: Kogutud brutokindlustusmaksed (proportsionaalne edasikindlustus)
  - wording: w08wxvo0
    at: S.04.05.21.01 R0022
    en: Gross written premium (non-proportional reinsurance)
    de: Gebuchte Bruttoprämien (nichtproportionale Rückversicherung)
    it: Premi lordi contabilizzati (riassicurazione non proporzionale)
    lv: Bruto parakstītās prēmijas (neproporcionālā pārapdrošināšana)
    et: Kogutud brutokindlustusmaksed (mitteproportsionaalne edasikindlustus)
  - wording: w0r20eio
    at: S.04.05.21.01 R0030
    en: Gross earned premium (direct)
    de: Verdiente Bruttoprämien (Direktversicherungsgeschäft)
    it: Premi lordi acquisiti (diretta)
    lv: Bruto nopelnītās prēmijas (tiešie darījumi)
    et: Teenitud brutokindlustusmaksed (otsekindlustus)
  - wording: w1tcafgd
    at: S.04.05.21.01 R0031
    en: Gross earned premium (proportional reinsurance)
    de: Verdiente Bruttoprämien (proportionale Rückversicherung)
    it: Premi lordi acquisiti (riassicurazione proporzionale)
    lv: Bruto nopelnītās prēmijas (proporcionālā pārapdrošināšana)
    et: Teenitud brutokindlustusmaksed (proportsionaalne edasikindlustus)
  - wording: w0bea116
    at: S.04.05.21.01 R0032
    en: Gross earned premium (non-proportional reinsurance)
    de: Verdiente Bruttoprämien (nichtproportionale Rückversicherung)
    it: Premi lordi acquisiti (riassicurazione non proporzionale)
    lv: Bruto nopelnītās prēmijas (neproporcionālā pārapdrošināšana)
    et: Teenitud brutokindlustusmaksed (mitteproportsionaalne edasikindlustus)
  - wording: w0d5bvm7
    at: S.04.05.21.01 R0040
    en: Claims incurred (direct)
    de: Aufwendungen für Versicherungsfälle (Direktversicherungsgeschäft)
    it: Sinistri verificatisi (diretta)
    lv: Piekritušās atlīdzību prasības (tiešie darījumi)
    et: Tekkinud nõuded (otsekindlustus)
  - wording: w1oovfv8
    at: S.04.05.21.01 R0041
    en: Claims incurred (proportional reinsurance)
    de: Aufwendungen für Versicherungsfälle (proportionale Rückversicherung)
    it: Sinistri verificatisi (riassicurazione proporzionale)
    lv: Piekritušās atlīdzību prasības (proporcionālā pārapdrošināšana)
    et: Tekkinud nõuded (proportsionaalne edasikindlustus)
  - wording: w1wppn3x
    at: S.04.05.21.01 R0042
    en: Claims incurred (non-proportional reinsurance)
    de: Aufwendungen für Versicherungsfälle (nichtproportionale Rückversicherung)
    it: Sinistri verificatisi (riassicurazione non proporzionale)
    lv: Piekritušās atlīdzību prasības (neproporcionālā pārapdrošināšana)
    et: Tekkinud nõuded (mitteproportsionaalne edasikindlustus)
  - wording: w1p007dx
    at: S.04.05.21.01 R0050
    en: Gross expenses incurred (direct)
    de: Angefallene Bruttoaufwendungen (Direktversicherungsgeschäft)
    it: Spese lorde sostenute (diretta)
    lv: Bruto radušies izdevumi (tiešie darījumi)
    et: Kantud brutokulud (otsekindlustus)
  - wording: w19rvp5q
    at: S.04.05.21.01 R0051
    en: Gross expenses incurred (proportional reinsurance)
    de: Angefallene Bruttoaufwendungen (proportionale Rückversicherung)
    it: Spese lorde sostenute (riassicurazione proporzionale)
    lv: Bruto radušies izdevumi (proporcionālā pārapdrošināšana)
    et: Kantud brutokulud (proportsionaalne edasikindlustus)
  - wording: w1mis3o7
    at: S.04.05.21.01 R0052
    en: Gross expenses incurred (non-proportional reinsurance)
    de: Angefallene Bruttoaufwendungen (nichtproportionale Rückversicherung)
    it: Spese lorde sostenute (riassicurazione non proporzionale)
    lv: Bruto radušies izdevumi (neproporcionālā pārapdrošināšana)
    et: Kantud brutokulud (mitteproportsionaalne edasikindlustus)
  - wording: w1l34d4i
    at: S.04.05.21.02
    en: "Top 5 countries by gross written premiums: non-life (re)insurance obligations"
    de: "5 wichtigste Länder (nach gebuchten Bruttoprämien): Nichtlebensversicherungs- und -rückversicherungsverpflichtungen"
    it: "Primi 5 paesi (per premi lordi contabilizzati): obbligazioni di assicurazione e riassicurazione non vita"
    lv: "5 lielākās valstis (pēc bruto parakstītajām prēmijām): nedzīvības apdrošināšanas un pārapdrošināšanas saistības"
    et: "5 suurimat riiki (kogutud brutokindlustusmaksete järgi): kahjukindlustuse ja -edasikindlustuse kohustused"
    unborrowed: [it]
  - wording: w1bit7i0
    at: S.04.05.21.02 C0020
    en: "Top 5 countries: non-life"
    de: "5 wichtigste Länder: Nichtlebensversicherung"
    it: "Primi 5 paesi: non vita"
    lv: "5 lielākās valstis: nedzīvības apdrošināšana"
    et: "5 suurimat riiki: kahjukindlustus"
  - wording: w1qun7er
    at: S.04.05.21.03
    en: "Home country: life (re)insurance obligations"
    de: "Herkunftsland: Lebensversicherungs- und -rückversicherungsverpflichtungen"
    it: "Paese di origine: obbligazioni di assicurazione e riassicurazione vita"
    lv: "Piederības valsts: dzīvības apdrošināšanas un pārapdrošināšanas saistības"
    et: "Päritoluriik: elukindlustuse ja -edasikindlustuse kohustused"
  - wording: w15aef37
    at: S.04.05.21.03 R1020
    en: Gross written premium
    de: Gebuchte Bruttoprämien
    it: Premi lordi contabilizzati
    lv: Bruto parakstītās prēmijas
    et: Kogutud brutokindlustusmaksed
  - wording: w0pz0nxt
    at: S.04.05.21.03 R1030
    en: Gross earned premium
    de: Verdiente Bruttoprämien
    it: Premi lordi acquisiti
    lv: Bruto nopelnītās prēmijas
    et: Teenitud brutokindlustusmaksed
  - wording: w017etek
    at: S.04.05.21.03 R1050
    en: Gross expenses incurred
    de: Angefallene Bruttoaufwendungen
    it: Spese lorde sostenute
    lv: Bruto radušies izdevumi
    et: Kantud brutokulud
  - wording: w0qz96jh
    at: S.04.05.21.04
    en: "Top 5 countries by gross written premiums: life (re)insurance obligations"
    de: "5 wichtigste Länder (nach gebuchten Bruttoprämien): Lebensversicherungs- und -rückversicherungsverpflichtungen"
    it: "Primi 5 paesi (per premi lordi contabilizzati): obbligazioni di assicurazione e riassicurazione vita"
    lv: "5 lielākās valstis (pēc bruto parakstītajām prēmijām): dzīvības apdrošināšanas un pārapdrošināšanas saistības"
    et: "5 suurimat riiki (kogutud brutokindlustusmaksete järgi): elukindlustuse ja -edasikindlustuse kohustused"
    unborrowed: [it]
  - wording: w1t3oc35
    at: S.04.05.21.04 C0040
    en: "Top 5 countries: life and SLT health"
    de: "5 wichtigste Länder: Lebensversicherung und Krankenversicherung nach Art der Lebensversicherung"
    it: "Primi 5 paesi: vita e malattia SLT"
    lv: "5 lielākās valstis: dzīvības un SLT veselības apdrošināšana"
    et: "5 suurimat riiki: elukindlustus ja SLT tervisekindlustus"
  - wording: w0vju0fu
    at: S.04.05.01.01 C0010
    en: Underwriting entity's total business written
    de: Von der zeichnenden Einheit gezeichnetes Geschäft insgesamt
    it: Totale dell'attività sottoscritta dall'entità di sottoscrizione
    lv: Parakstītājas vienības parakstītie darījumi kopā
    et: Lepinguid sõlmiva üksuse sõlmitud lepingud kokku
  - wording: w0yoz5xq
    at: S.04.05.21
    en: Premiums and claims by country
    de: Prämien und Versicherungsfälle nach Ländern
    it: Premi e sinistri per paese
    lv: Prēmijas un atlīdzību prasības valstu dalījumā
    et: Kindlustusmaksed ja nõuded riikide kaupa
  - wording: w0kn4kkh
    at: S.04.05.21.01 R0040
    en: Gross claims incurred (direct)
    de: Bruttoaufwendungen für Versicherungsfälle (Direktversicherungsgeschäft)
    it: Sinistri lordi verificatisi (diretta)
    lv: Bruto piekritušās atlīdzību prasības (tiešie darījumi)
    et: Tekkinud brutonõuded (otsekindlustus)
  - wording: w1p1ww5e
    at: S.04.05.21.01 R0041
    en: Gross claims incurred (proportional reinsurance)
    de: Bruttoaufwendungen für Versicherungsfälle (proportionale Rückversicherung)
    it: Sinistri lordi verificatisi (riassicurazione proporzionale)
    lv: Bruto piekritušās atlīdzību prasības (proporcionālā pārapdrošināšana)
    et: Tekkinud brutonõuded (proportsionaalne edasikindlustus)
  - wording: w1wgmbdn
    at: S.04.05.21.01 R0042
    en: Gross claims incurred (non-proportional reinsurance)
    de: Bruttoaufwendungen für Versicherungsfälle (nichtproportionale Rückversicherung)
    it: Sinistri lordi verificatisi (riassicurazione non proporzionale)
    lv: Bruto piekritušās atlīdzību prasības (neproporcionālā pārapdrošināšana)
    et: Tekkinud brutonõuded (mitteproportsionaalne edasikindlustus)
  - wording: w10sifr4
    at: S.04.05.21.03 R1040
    en: Gross claims incurred
    de: Bruttoaufwendungen für Versicherungsfälle
    it: Sinistri lordi verificatisi
    lv: Bruto piekritušās atlīdzību prasības
    et: Tekkinud brutonõuded
