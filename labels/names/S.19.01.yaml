# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1cqbozr
    at: S.19.01.01
    en: Non-life insurance claims
    de: Ansprüche aus Nichtlebensversicherungen
    it: Sinistri nell'assicurazione non vita
    lv: Nedzīvības apdrošināšanas atlīdzību prasības
    et: Kahjukindlustuse nõuded
  - wording: w08wkoe5
    at: S.19.01.01.01
    en: Gross paid claims (incremental) – by development year
    de: Bezahlte Bruttoschäden (nicht kumuliert) – nach Entwicklungsjahr
    it: Sinistri lordi pagati (non cumulato) – per anno di sviluppo
    lv: Bruto apmaksātās atlīdzību prasības (nekumulatīvi) – pa attīstības gadiem
    et: Makstud brutonõuded (mittekumulatiivne) – arenguaasta kaupa (absoluutsumma)
  - wording: w08dx22f
    at: S.19.01.01.01 R0100
    en: Prior
    de: Vorjahre
    it: Precedenti
    lv: Iepriekšējie gadi
    et: Varasemad
  - wording: w1fhxw3n
    at: S.19.01.01.02
    en: Gross paid claims (incremental) – current year and sum of years
    de: Bezahlte Bruttoschäden (nicht kumuliert) – laufendes Jahr und Summe der Jahre
    it: Sinistri lordi pagati (non cumulato) – anno in corso e cumulato
    lv: Bruto apmaksātās atlīdzību prasības (nekumulatīvi) – kārtējais gads un gadu summa (kumulatīvi)
    et: Makstud brutonõuded (mittekumulatiivne) – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w0w317pu
    at: S.19.01.01.02 C0170
    en: In the current year
    de: Im laufenden Jahr
    it: Nell'esercizio in corso
    lv: Kārtējā gadā
    et: Jooksval aastal
  - wording: w1a54v0u
    at: S.19.01.01.02 C0180
    en: Sum of years (cumulative)
    de: Summe der Jahre (kumuliert)
    it: Somma degli anni (cumulato)
    lv: Gadu summa (kumulatīvi)
    et: Aastate summa (kumulatiivne)
  - wording: w0wgzhfw
    at: S.19.01.01.03
    en: Claims provisions, gross undiscounted best estimate – by development year
    de: Nicht abgezinster bester Schätzwert der Bruttoschadenrückstellungen – nach Entwicklungsjahr
    it: Migliore stima lorda non attualizzata delle riserve per sinistri – per anno di sviluppo
    lv: Atlīdzību prasību rezervju nediskontētā bruto vislabākā aplēse – pa attīstības gadiem
    et: Nõuete eraldiste diskonteerimata parim hinnang (bruto) – arenguaasta kaupa (absoluutsumma)
  - wording: w1od7bb7
    at: S.19.01.01.04
    en: Claims provisions, gross discounted best estimate – current year and sum of years
    de: Abgezinster bester Schätzwert der Bruttoschadenrückstellungen – laufendes Jahr und Summe der Jahre
    it: Migliore stima lorda attualizzata delle riserve per sinistri – anno in corso e cumulato
    lv: Atlīdzību prasību rezervju diskontētā bruto vislabākā aplēse – kārtējais gads un gadu summa (kumulatīvi)
    et: Nõuete eraldiste diskonteeritud parim hinnang (bruto) – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w1qi0gyz
    at: S.19.01.01.04 C0360
    en: Year end (discounted data)
    de: Jahresende (abgezinste Daten)
    it: Fine anno (dati attualizzati)
    lv: Gada beigas (diskontēti dati)
    et: Aasta lõpp (diskonteeritud andmed)
    unborrowed: [lv]
  - wording: w0x85ftc
    at: S.19.01.01.05
    en: Gross RBNS claims (reported, not yet settled) – by development year
    de: Gemeldete, noch nicht regulierte Bruttoschäden (RBNS) – nach Entwicklungsjahr
    it: Sinistri lordi denunciati ma non liquidati (RBNS) – per anno di sviluppo
    lv: Bruto pieteiktās, bet nenokārtotās atlīdzību prasības (RBNS) – pa attīstības gadiem
    et: Teatatud, kuid lahendamata brutonõuded (RBNS) – arenguaasta kaupa (absoluutsumma)
  - wording: w0wmwmdm
    at: S.19.01.01.06
    en: Gross RBNS claims (reported, not yet settled) – current year and sum of years
    de: Gemeldete, noch nicht regulierte Bruttoschäden (RBNS) – laufendes Jahr und Summe der Jahre
    it: Sinistri lordi denunciati ma non liquidati (RBNS) – anno in corso e cumulato
    lv: Bruto pieteiktās, bet nenokārtotās atlīdzību prasības (RBNS) – kārtējais gads un gadu summa (kumulatīvi)
    et: Teatatud, kuid lahendamata brutonõuded (RBNS) – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w0dz88hx
    at: S.19.01.01.07
    en: Recoveries from reinsurance (incremental) – by development year
    de: Erhaltene Rückversicherungsleistungen (nicht kumuliert) – nach Entwicklungsjahr
    it: Recuperi da riassicurazione ricevuti (non cumulato) – per anno di sviluppo
    lv: No pārapdrošināšanas atgūtie līdzekļi (nekumulatīvi) – pa attīstības gadiem
    et: Edasikindlustusest saadud summad (mittekumulatiivne) – arenguaasta kaupa (absoluutsumma)
  - wording: w0ueqix7
    at: S.19.01.01.08
    en: Recoveries from reinsurance (incremental) – current year and sum of years
    de: Erhaltene Rückversicherungsleistungen (nicht kumuliert) – laufendes Jahr und Summe der Jahre
    it: Recuperi da riassicurazione ricevuti (non cumulato) – anno in corso e cumulato
    lv: No pārapdrošināšanas atgūtie līdzekļi (nekumulatīvi) – kārtējais gads un gadu summa (kumulatīvi)
    et: Edasikindlustusest saadud summad (mittekumulatiivne) – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w1jmapxt
    at: S.19.01.01.09
    en: Reinsurance recoverables on claims provisions, undiscounted best estimate – by development year
    de: Aus Rückversicherung einforderbare Beträge der Schadenrückstellungen, nicht abgezinster bester Schätzwert – nach Entwicklungsjahr
    it: Importi recuperabili da riassicurazione sulle riserve per sinistri, migliore stima non attualizzata – per anno di sviluppo
    lv: No pārapdrošināšanas atgūstamās summas atlīdzību prasību rezervēs, nediskontētā vislabākā aplēse – pa attīstības gadiem
    et: Nõuete eraldiste edasikindlustusest sissenõutavad summad, diskonteerimata parim hinnang – arenguaasta kaupa (absoluutsumma)
  - wording: w1po8ek6
    at: S.19.01.01.10
    en: Reinsurance recoverables on claims provisions, discounted best estimate – current year and sum of years
    de: Aus Rückversicherung einforderbare Beträge der Schadenrückstellungen, abgezinster bester Schätzwert – laufendes Jahr und Summe der Jahre
    it: Importi recuperabili da riassicurazione sulle riserve per sinistri, migliore stima attualizzata – anno in corso e cumulato
    lv: No pārapdrošināšanas atgūstamās summas atlīdzību prasību rezervēs, diskontētā vislabākā aplēse – kārtējais gads un gadu summa (kumulatīvi)
    et: Nõuete eraldiste edasikindlustusest sissenõutavad summad, diskonteeritud parim hinnang – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w0a71b2j
    at: S.19.01.01.11
    en: Reinsured RBNS claims – by development year
    de: Rückversicherungsanteil an RBNS-Schäden – nach Entwicklungsjahr
    it: Sinistri RBNS a carico della riassicurazione – per anno di sviluppo
    lv: Pārapdrošināšanas RBNS atlīdzību prasības – pa attīstības gadiem
    et: Edasikindlustuse RBNS-nõuded – arenguaasta kaupa (absoluutsumma)
  - wording: w002eg6u
    at: S.19.01.01.12
    en: Reinsured RBNS claims – current year and sum of years
    de: Rückversicherungsanteil an RBNS-Schäden – laufendes Jahr und Summe der Jahre
    it: Sinistri RBNS a carico della riassicurazione – anno in corso e cumulato
    lv: Pārapdrošināšanas RBNS atlīdzību prasības – kārtējais gads un gadu summa (kumulatīvi)
    et: Edasikindlustuse RBNS-nõuded – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w1iute02
    at: S.19.01.01.13
    en: Net paid claims (incremental) – by development year
    de: Bezahlte Nettoschäden (nicht kumuliert) – nach Entwicklungsjahr
    it: Sinistri netti pagati (non cumulato) – per anno di sviluppo
    lv: Neto apmaksātās atlīdzību prasības (nekumulatīvi) – pa attīstības gadiem
    et: Makstud netonõuded (mittekumulatiivne) – arenguaasta kaupa (absoluutsumma)
  - wording: w1h8eu08
    at: S.19.01.01.14
    en: Net paid claims (incremental) – current year and sum of years
    de: Bezahlte Nettoschäden (nicht kumuliert) – laufendes Jahr und Summe der Jahre
    it: Sinistri netti pagati (non cumulato) – anno in corso e cumulato
    lv: Neto apmaksātās atlīdzību prasības (nekumulatīvi) – kārtējais gads un gadu summa (kumulatīvi)
    et: Makstud netonõuded (mittekumulatiivne) – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w1d7krep
    at: S.19.01.01.15
    en: Claims provisions, net undiscounted best estimate – by development year
    de: Nicht abgezinster bester Schätzwert der Nettoschadenrückstellungen – nach Entwicklungsjahr
    it: Migliore stima netta non attualizzata delle riserve per sinistri – per anno di sviluppo
    lv: Atlīdzību prasību rezervju nediskontētā neto vislabākā aplēse – pa attīstības gadiem
    et: Nõuete eraldiste diskonteerimata parim hinnang (neto) – arenguaasta kaupa (absoluutsumma)
  - wording: w0cu15bq
    at: S.19.01.01.16
    en: Claims provisions, net discounted best estimate – current year and sum of years
    de: Abgezinster bester Schätzwert der Nettoschadenrückstellungen – laufendes Jahr und Summe der Jahre
    it: Migliore stima netta attualizzata delle riserve per sinistri – anno in corso e cumulato
    lv: Atlīdzību prasību rezervju diskontētā neto vislabākā aplēse – kārtējais gads un gadu summa (kumulatīvi)
    et: Nõuete eraldiste diskonteeritud parim hinnang (neto) – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w07x7bsv
    at: S.19.01.01.17
    en: Net RBNS claims – by development year
    de: RBNS-Nettoschäden – nach Entwicklungsjahr
    it: Sinistri RBNS netti – per anno di sviluppo
    lv: Neto RBNS atlīdzību prasības – pa attīstības gadiem
    et: RBNS-netonõuded – arenguaasta kaupa (absoluutsumma)
  - wording: w15i0svd
    at: S.19.01.01.18
    en: Net RBNS claims – current year and sum of years
    de: RBNS-Nettoschäden – laufendes Jahr und Summe der Jahre
    it: Sinistri RBNS netti – anno in corso e cumulato
    lv: Neto RBNS atlīdzību prasības – kārtējais gads un gadu summa (kumulatīvi)
    et: RBNS-netonõuded – jooksev aasta ja aastate summa (kumulatiivne)
  - wording: w1f1int4
    at: S.19.01.01.19
    en: Historic inflation rates (only where the methods adjust data for inflation)
    de: Historische Inflationsraten (nur wenn die Methoden Daten um die Inflation bereinigen)
    it: Tassi di inflazione storici (solo se i metodi correggono i dati per l'inflazione)
    lv: Vēsturiskie inflācijas rādītāji (tikai tad, ja metodes koriģē datus atbilstoši inflācijai)
    et: Varasemad inflatsioonimäärad (ainult siis, kui meetodid kohandavad andmeid inflatsiooniga)
  - wording: w0131oya
    at: S.19.01.01.19 R0700
    en: Historic inflation rate – total
    de: Historische Inflationsrate – gesamt
    it: Tasso di inflazione storico – totale
    lv: Vēsturiskā inflācija – kopā
    et: Varasem inflatsioonimäär – kokku
  - wording: w0wc4d2n
    at: S.19.01.01.19 R0710
    en: "Historic inflation rate: external inflation"
    de: "Historische Inflationsrate: externe Inflation"
    it: "Tasso di inflazione storico: inflazione esterna"
    lv: "Vēsturiskā inflācija: ārējā inflācija"
    et: "Varasem inflatsioonimäär: väline inflatsioon"
  - wording: w1e8aak1
    at: S.19.01.01.19 R0720
    en: "Historic inflation rate: endogenous inflation"
    de: "Historische Inflationsrate: endogene Inflation"
    it: "Tasso di inflazione storico: inflazione endogena"
    lv: "Vēsturiskā inflācija: endogēnā inflācija"
    et: "Varasem inflatsioonimäär: endogeenne inflatsioon"
  - wording: w1q9zk77
    at: S.19.01.01.20
    en: Expected inflation rates
    de: Erwartete Inflationsraten
    it: Tassi di inflazione attesi
    lv: Gaidāmie inflācijas rādītāji
    et: Oodatavad inflatsioonimäärad
  - wording: w111vt5b
    at: S.19.01.01.20 R0730
    en: Expected inflation rate – total
    de: Erwartete Inflationsrate – gesamt
    it: Tasso di inflazione atteso – totale
    lv: Gaidāmā inflācija – kopā
    et: Oodatav inflatsioonimäär – kokku
  - wording: w00hnivm
    at: S.19.01.01.20 R0740
    en: "Expected inflation rate: external inflation"
    de: "Erwartete Inflationsrate: externe Inflation"
    it: "Tasso di inflazione atteso: inflazione esterna"
    lv: "Gaidāmā inflācija: ārējā inflācija"
    et: "Oodatav inflatsioonimäär: väline inflatsioon"
  - wording: w1ylp8lg
    at: S.19.01.01.20 R0750
    en: "Expected inflation rate: endogenous inflation"
    de: "Erwartete Inflationsrate: endogene Inflation"
    it: "Tasso di inflazione atteso: inflazione endogena"
    lv: "Gaidāmā inflācija: endogēnā inflācija"
    et: "Oodatav inflatsioonimäär: endogeenne inflatsioon"
  - wording: w0v6oxw5
    at: S.19.01.01.21
    en: Description of inflation rate used
    de: Beschreibung der verwendeten Inflationsrate
    it: Descrizione del tasso di inflazione utilizzato
    lv: Izmantotā inflācijas rādītāja apraksts
    et: Kasutatud inflatsioonimäära kirjeldus
  - wording: w0ejr4o9
    at: S.19.01.01.21 C2200
    en: Description
    de: Beschreibung
    it: Descrizione
    lv: Apraksts
    et: Kirjeldus
  - wording: w131ugec
    at: S.19.01.21.01
    en: Gross paid claims (incremental) – by development year, all non-life business
    de: Bezahlte Bruttoschäden (nicht kumuliert) – nach Entwicklungsjahr, gesamtes Nichtlebensgeschäft
    it: Sinistri lordi pagati (non cumulato) – per anno di sviluppo, totale attività non vita
    lv: Bruto apmaksātās atlīdzību prasības (nekumulatīvi) – pa attīstības gadiem, visa nedzīvības apdrošināšana
    et: Makstud brutonõuded (mittekumulatiivne) – arenguaasta kaupa (absoluutsumma), kogu kahjukindlustus
  - wording: w1b0h6ya
    at: S.19.01.21.02
    en: Gross paid claims (incremental) – current year and sum of years, all non-life business
    de: Bezahlte Bruttoschäden (nicht kumuliert) – laufendes Jahr und Summe der Jahre, gesamtes Nichtlebensgeschäft
    it: Sinistri lordi pagati (non cumulato) – anno in corso e cumulato, totale attività non vita
    lv: Bruto apmaksātās atlīdzību prasības (nekumulatīvi) – kārtējais gads un gadu summa (kumulatīvi), visa nedzīvības apdrošināšana
    et: Makstud brutonõuded (mittekumulatiivne) – jooksev aasta ja aastate summa (kumulatiivne), kogu kahjukindlustus
  - wording: w1d5bsbx
    at: S.19.01.21.03
    en: Claims provisions, gross undiscounted best estimate – by development year, all non-life business
    de: Nicht abgezinster bester Schätzwert der Bruttoschadenrückstellungen – nach Entwicklungsjahr, gesamtes Nichtlebensgeschäft
    it: Migliore stima lorda non attualizzata delle riserve per sinistri – per anno di sviluppo, totale attività non vita
    lv: Atlīdzību prasību rezervju nediskontētā bruto vislabākā aplēse – pa attīstības gadiem, visa nedzīvības apdrošināšana
    et: Nõuete eraldiste diskonteerimata parim hinnang (bruto) – arenguaasta kaupa (absoluutsumma), kogu kahjukindlustus
  - wording: w0figzaq
    at: S.19.01.21.04
    en: Claims provisions, gross discounted best estimate – current year and sum of years, all non-life business
    de: Abgezinster bester Schätzwert der Bruttoschadenrückstellungen – laufendes Jahr und Summe der Jahre, gesamtes Nichtlebensgeschäft
    it: Migliore stima lorda attualizzata delle riserve per sinistri – anno in corso e cumulato, totale attività non vita
    lv: Atlīdzību prasību rezervju diskontētā bruto vislabākā aplēse – kārtējais gads un gadu summa (kumulatīvi), visa nedzīvības apdrošināšana
    et: Nõuete eraldiste diskonteeritud parim hinnang (bruto) – jooksev aasta ja aastate summa (kumulatiivne), kogu kahjukindlustus
  - wording: w0kymso4
    at: S.19.01.01.22
    en: Other expenses and cash flows in claims provisions – gross discounted best estimate (absolute)
    de: Sonstige Aufwendungen und Zahlungsströme der Schadenrückstellungen – abgezinster bester Schätzwert, brutto (absolut)
    it: Altre spese e altri flussi di cassa delle riserve per sinistri – migliore stima lorda attualizzata (importo assoluto)
    lv: Citi izdevumi un naudas plūsmas atlīdzību prasību rezervēs – diskontētā bruto vislabākā aplēse (absolūta summa)
    et: Nõuete eraldiste muud kulud ja rahavood – diskonteeritud parim hinnang, bruto (absoluutsumma)
  - wording: w09vgqup
    at: S.19.01.01.23
    en: Other expenses and cash flows in claims provisions – net discounted best estimate (absolute)
    de: Sonstige Aufwendungen und Zahlungsströme der Schadenrückstellungen – abgezinster bester Schätzwert, netto (absolut)
    it: Altre spese e altri flussi di cassa delle riserve per sinistri – migliore stima netta attualizzata (importo assoluto)
    lv: Citi izdevumi un naudas plūsmas atlīdzību prasību rezervēs – diskontētā neto vislabākā aplēse (absolūta summa)
    et: Nõuete eraldiste muud kulud ja rahavood – diskonteeritud parim hinnang, neto (absoluutsumma)
