# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0cmy9mi
    at: S.12.01.01
    en: Life and SLT health technical provisions
    de: Versicherungstechnische Rückstellungen – Lebensversicherung und Krankenversicherung nach Art der Lebensversicherung
    it: Riserve tecniche vita e malattia SLT
    lv: Dzīvības un SLT veselības apdrošināšanas tehniskās rezerves
    et: Elukindlustuse ja SLT tervisekindlustuse kindlustustehnilised eraldised
  - wording: w102ww9g
    at: S.12.01.01.01 C0040
    en: Contracts without options and guarantees
    de: Verträge ohne Optionen und Garantien
    it: Contratti senza opzioni né garanzie
    lv: Līgumi bez iespējām un garantijām
    et: Optsioonide ja garantiideta lepingud
  - wording: w0ium4ws
    at: S.12.01.01.01 C0050
    en: Contracts with options or guarantees
    de: Verträge mit Optionen oder Garantien
    it: Contratti con opzioni o garanzie
    lv: Līgumi ar iespējām vai garantijām
    et: Optsioonide või garantiidega lepingud
    unborrowed: [it]
  - wording: w0hqqlev
    at: S.12.01.01.01 C0090
    en: Annuities from non-life contracts – non-health obligations
    de: Renten aus Nichtlebensversicherungsverträgen – andere als Krankenversicherungsverpflichtungen
    it: Rendite da contratti non vita – obbligazioni diverse dall'assicurazione malattia
    lv: Mūža rente no nedzīvības apdrošināšanas līgumiem – saistības, kas nav veselības apdrošināšanas saistības
    et: Kahjukindlustuslepingutest tulenevad annuiteedid – muud kui tervisekindlustuskohustused
  - wording: w0ddoag3
    at: S.12.01.01.01 C0100
    en: Accepted reinsurance
    de: In Rückdeckung übernommenes Geschäft
    it: Riassicurazione accettata
    lv: Pieņemtā pārapdrošināšana
    et: Vastuvõetud edasikindlustus
  - wording: w0gtdco8
    at: S.12.01.01.01 C0140
    en: Annuities from accepted non-life contracts – non-health obligations
    de: Renten aus übernommenen Nichtlebensversicherungsverträgen – andere als Krankenversicherungsverpflichtungen
    it: Rendite da contratti non vita accettati – obbligazioni diverse dall'assicurazione malattia
    lv: Mūža rente no pieņemtajiem nedzīvības apdrošināšanas līgumiem – saistības, kas nav veselības apdrošināšanas saistības
    et: Vastuvõetud kahjukindlustuslepingutest tulenevad annuiteedid – muud kui tervisekindlustuskohustused
  - wording: w19neae9
    at: S.12.01.01.01 C0150
    en: Total (life excluding health, including unit-linked)
    de: Gesamt (Lebensversicherung außer Krankenversicherung, einschließlich fondsgebundener Versicherung)
    it: Totale (vita diversa da malattia, inclusa collegata a quote)
    lv: Kopā (dzīvības apdrošināšana, ieskaitot daļām piesaistīto, bet izņemot veselības apdrošināšanu)
    et: Kokku (elukindlustus koos investeerimisriskiga kindlustusega, v.a tervisekindlustus)
  - wording: w0fs5u1e
    at: S.12.01.01.01 C0160
    en: Health insurance (direct business)
    de: Krankenversicherung (Direktversicherungsgeschäft)
    it: Assicurazione malattia (attività diretta)
    lv: Veselības apdrošināšana (tiešie darījumi)
    et: Tervisekindlustus (otsekindlustustegevus)
  - wording: w1kesib8
    at: S.12.01.01.01 C0200
    en: Health reinsurance (reinsurance accepted)
    de: Krankenrückversicherung (in Rückdeckung übernommenes Geschäft)
    it: Riassicurazione malattia (riassicurazione accettata)
    lv: Veselības pārapdrošināšana (pieņemtā pārapdrošināšana)
    et: Tervisekindlustuse edasikindlustus (vastuvõetud edasikindlustus)
  - wording: w1710yih
    at: S.12.01.01.01 C0210
    en: Total (health similar to life)
    de: Gesamt (Krankenversicherung nach Art der Lebensversicherung)
    it: Totale (malattia simile a vita)
    lv: Kopā (veselības apdrošināšana, kas līdzinās dzīvības apdrošināšanai)
    et: Kokku (SLT tervisekindlustus)
  - wording: w0c5cdlc
    at: S.12.01.01.01 R0020
    en: Total recoverables (reinsurance, SPV, finite) after expected counterparty default losses, for provisions calculated as a whole
    de: Einforderbare Beträge insgesamt (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung) nach Anpassung für erwartete Gegenparteiausfälle, für als Ganzes berechnete Rückstellungen
    it: Totale importi recuperabili (riassicurazione, società veicolo, «finite») dopo l'aggiustamento per perdite previste da inadempimento della controparte, per riserve calcolate come un elemento unico
    lv: Atgūstamās summas kopā (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana) pēc darījuma partnera saistību nepildīšanas gaidāmo zaudējumu korekcijas – attiecībā uz tehniskajām rezervēm, kas aprēķinātas kā kopums
    et: Sissenõutavad summad kokku (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus) pärast vastaspoole makseviivituse oodatava kahjuga kohandamist, tervikuna arvutatud eraldiste puhul
  - wording: w0s2vzt6
    at: S.12.01.01.01 above R0030
    en: Technical provisions as best estimate plus risk margin
    de: Versicherungstechnische Rückstellungen als Summe aus bestem Schätzwert und Risikomarge
    it: Riserve tecniche come somma di migliore stima e margine di rischio
    lv: Tehniskās rezerves kā vislabākās aplēses un riska rezerves summa
    et: Kindlustustehnilised eraldised parima hinnangu ja riskimarginaali summana
  - wording: w1uxv4kj
    at: S.12.01.01.01 R0030
    en: Gross best estimate
    de: Bester Schätzwert (brutto)
    it: Migliore stima lorda
    lv: Bruto vislabākā aplēse
    et: Parima hinnangu brutoväärtus
  - wording: w1wt933m
    at: S.12.01.01.01 R0040
    en: Total recoverables (reinsurance, SPV, finite) before expected counterparty default losses
    de: Einforderbare Beträge insgesamt (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung) vor Anpassung für erwartete Gegenparteiausfälle
    it: Totale importi recuperabili (riassicurazione, società veicolo, «finite») prima dell'aggiustamento per perdite previste da inadempimento della controparte
    lv: Atgūstamās summas kopā (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana) pirms darījuma partnera saistību nepildīšanas gaidāmo zaudējumu korekcijas
    et: Sissenõutavad summad kokku (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus) enne vastaspoole makseviivituse oodatava kahjuga kohandamist
  - wording: w112kshc
    at: S.12.01.01.01 R0050
    en: Reinsurance recoverables (without SPV and finite) before expected losses
    de: Einforderbare Beträge aus Rückversicherung (außer Zweckgesellschaften und Finanzrückversicherung) vor Anpassung für erwartete Verluste
    it: Importi recuperabili da riassicurazione (escluse società veicolo e «finite») prima dell'aggiustamento per perdite previste
    lv: Atgūstamās summas no pārapdrošināšanas (izņemot īpašam nolūkam dibinātas sabiedrības un ierobežotu pārapdrošināšanu) pirms gaidāmo zaudējumu korekcijas
    et: Edasikindlustuslepingutest sissenõutavad summad (v.a eriotstarbelised varakogumid ja piiratud edasikindlustus) enne oodatava kahjuga kohandamist
  - wording: w0b2k8el
    at: S.12.01.01.01 R0060
    en: SPV recoverables before expected losses
    de: Einforderbare Beträge gegenüber Zweckgesellschaften vor Anpassung für erwartete Verluste
    it: Importi recuperabili da società veicolo prima dell'aggiustamento per perdite previste
    lv: Atgūstamās summas no īpašam nolūkam dibinātām sabiedrībām pirms gaidāmo zaudējumu korekcijas
    et: Eriotstarbelistelt varakogumitelt sissenõutavad summad enne oodatava kahjuga kohandamist
  - wording: w1g3uf6u
    at: S.12.01.01.01 R0070
    en: Finite reinsurance recoverables before expected losses
    de: Einforderbare Beträge aus Finanzrückversicherung vor Anpassung für erwartete Verluste
    it: Importi recuperabili da riassicurazione «finite» prima dell'aggiustamento per perdite previste
    lv: Atgūstamās summas no ierobežotas pārapdrošināšanas pirms gaidāmo zaudējumu korekcijas
    et: Piiratud edasikindlustusest sissenõutavad summad enne oodatava kahjuga kohandamist
  - wording: w1nwgqep
    at: S.12.01.01.01 R0080
    en: Total recoverables (reinsurance, SPV, finite) after expected counterparty default losses
    de: Einforderbare Beträge insgesamt (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung) nach Anpassung für erwartete Gegenparteiausfälle
    it: Totale importi recuperabili (riassicurazione, società veicolo, «finite») dopo l'aggiustamento per perdite previste da inadempimento della controparte
    lv: Atgūstamās summas kopā (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana) pēc darījuma partnera saistību nepildīšanas gaidāmo zaudējumu korekcijas
    et: Sissenõutavad summad kokku (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus) pärast vastaspoole makseviivituse oodatava kahjuga kohandamist
  - wording: w19tikqv
    at: S.12.01.01.01 R0090
    en: Best estimate less recoverables (reinsurance, SPV, finite)
    de: Bester Schätzwert abzüglich einforderbarer Beträge (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung)
    it: Migliore stima meno importi recuperabili (riassicurazione, società veicolo, «finite»)
    lv: Vislabākā aplēse mīnus atgūstamās summas (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana)
    et: Parim hinnang miinus sissenõutavad summad (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus)
  - wording: w0zohufn
    at: S.12.01.01.01 above R0110
    en: Technical provisions transitional amount
    de: Betrag der Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: Importo della misura transitoria sulle riserve tecniche
    lv: Tehnisko rezervju pārejas pasākuma summa
    et: Kindlustustehniliste eraldiste üleminekumeetme summa
  - wording: w1unflq6
    at: S.12.01.01.01 R0200
    en: Technical provisions – total
    de: Versicherungstechnische Rückstellungen – gesamt
    it: Riserve tecniche – totale
    lv: Tehniskās rezerves – kopā
    et: Kindlustustehnilised eraldised – kokku
  - wording: w0gqjpyo
    at: S.12.01.01.01 R0210
    en: Technical provisions less recoverables (reinsurance, SPV, finite) – total
    de: Versicherungstechnische Rückstellungen abzüglich einforderbarer Beträge (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung) – gesamt
    it: Riserve tecniche meno importi recuperabili (riassicurazione, società veicolo, «finite») – totale
    lv: Tehniskās rezerves mīnus atgūstamās summas (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana) – kopā
    et: Kindlustustehnilised eraldised miinus sissenõutavad summad (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus) – kokku
  - wording: w1g5htnu
    at: S.12.01.01.01 R0220
    en: Best estimate for surrenderable products
    de: Bester Schätzwert der Produkte mit Rückkaufoption
    it: Migliore stima dei prodotti con opzione di riscatto
    lv: Tādu produktu vislabākā aplēse, kuriem ir atpirkuma iespēja
    et: Tagasiostuvõimalusega toodete parim hinnang
  - wording: w14kldfy
    at: S.12.01.01.01 above R0230
    en: Gross best estimate for cash flows
    de: Bester Schätzwert (brutto) für Zahlungsströme
    it: Migliore stima lorda per i flussi di cassa
    lv: Naudas plūsmas bruto vislabākā aplēse
    et: Rahavoogude parima hinnangu brutoväärtus
  - wording: w1i81sr7
    at: S.12.01.01.01 above R0230
    en: Cash outflows
    de: Zahlungsabflüsse
    it: Flussi di cassa in uscita
    lv: Izejošās naudas plūsmas
    et: Väljaminevad rahavood
  - wording: w0ip4hzn
    at: S.12.01.01.01 R0230
    en: Future guaranteed and discretionary benefits
    de: Künftige garantierte Leistungen und Überschussbeteiligungen
    it: Prestazioni future garantite e discrezionali
    lv: Nākotnes garantētie un diskrecionārie labumi
    et: Tulevased garanteeritud ja diskretsionaarsed hüvitised
  - wording: w0k3a9nk
    at: S.12.01.01.01 R0240
    en: Future guaranteed benefits
    de: Künftige garantierte Leistungen
    it: Prestazioni future garantite
    lv: Nākotnes garantētie labumi
    et: Tulevased garanteeritud hüvitised
  - wording: w0mci0by
    at: S.12.01.01.01 R0250
    en: Future discretionary benefits
    de: Künftige Überschussbeteiligungen
    it: Future partecipazioni agli utili a carattere discrezionale
    lv: Nākotnes diskrecionārie labumi
    et: Tulevased diskretsionaarsed hüvitised
  - wording: w0t3174g
    at: S.12.01.01.01 R0260
    en: Future expenses and other cash outflows
    de: Künftige Aufwendungen und sonstige Zahlungsabflüsse
    it: Spese future e altri flussi di cassa in uscita
    lv: Nākotnes izdevumi un citas izejošās naudas plūsmas
    et: Tulevased kulud ja muud väljaminevad rahavood
  - wording: w07m5jqy
    at: S.12.01.01.01 above R0270
    en: Cash inflows
    de: Zahlungszuflüsse
    it: Flussi di cassa in entrata
    lv: Ienākošās naudas plūsmas
    et: Sissetulevad rahavood
  - wording: w1q1qah0
    at: S.12.01.01.01 R0270
    en: Future premiums
    de: Künftige Prämien
    it: Premi futuri
    lv: Nākotnes prēmijas
    et: Tuleviku kindlustusmaksed
  - wording: w19oedyi
    at: S.12.01.01.01 R0280
    en: Other cash inflows
    de: Sonstige Zahlungszuflüsse
    it: Altri flussi di cassa in entrata
    lv: Citas ienākošās naudas plūsmas
    et: Muud sissetulevad rahavood
  - wording: w094td1o
    at: S.12.01.01.01 R0290
    en: Approximated percentage of the gross best estimate
    de: Mit Näherungswerten berechneter Anteil des besten Schätzwerts (brutto) in Prozent
    it: Percentuale della migliore stima lorda calcolata con approssimazioni
    lv: Ar tuvinājumiem aprēķinātā bruto vislabākās aplēses procentuālā daļa
    et: Lähendustega arvutatud osa parima hinnangu brutoväärtusest protsentides
  - wording: w06683bm
    at: S.12.01.01.01 R0300
    en: Surrender value
    de: Rückkaufswert
    it: Valore di riscatto
    lv: Atpirkuma vērtība
    et: Tagastusväärtus
  - wording: w038lx0s
    at: S.12.01.01.01 R0310
    en: Best estimate under the interest rate transitional
    de: Bester Schätzwert mit Übergangsmaßnahme bei Zinssätzen
    it: Migliore stima soggetta alla misura transitoria sui tassi di interesse
    lv: Vislabākā aplēse, kurai piemēro procentu likmes pārejas pasākumu
    et: Parim hinnang, millele kohaldatakse intressimäära üleminekumeedet
  - wording: w1p8t383
    at: S.12.01.01.01 R0320
    en: Technical provisions without the interest rate transitional
    de: Versicherungstechnische Rückstellungen ohne Übergangsmaßnahme bei Zinssätzen
    it: Riserve tecniche senza misura transitoria sui tassi di interesse
    lv: Tehniskās rezerves bez pārejas pasākuma attiecībā uz procentu likmi
    et: Kindlustustehnilised eraldised ilma intressimäära üleminekumeetmeta
  - wording: w0h98kaq
    at: S.12.01.01.01 R0330
    en: Best estimate subject to volatility adjustment
    de: Bester Schätzwert mit Volatilitätsanpassung
    it: Migliore stima soggetta ad aggiustamento per la volatilità
    lv: Vislabākā aplēse, kurai piemēro svārstīguma korekciju
    et: Volatiilsuse kohandamisega parim hinnang
  - wording: w0gigp73
    at: S.12.01.01.01 R0340
    en: Technical provisions without volatility adjustment or other transitionals
    de: Versicherungstechnische Rückstellungen ohne Volatilitätsanpassung und ohne andere Übergangsmaßnahmen
    it: Riserve tecniche senza aggiustamento per la volatilità e senza altre misure transitorie
    lv: Tehniskās rezerves bez svārstīguma korekcijas un bez citiem pārejas pasākumiem
    et: Kindlustustehnilised eraldised ilma volatiilsuse kohandamise ja muude üleminekumeetmeteta
  - wording: w02v6t3i
    at: S.12.01.01.01 R0350
    en: Best estimate subject to matching adjustment
    de: Bester Schätzwert mit Matching-Anpassung
    it: Migliore stima soggetta ad aggiustamento di congruità
    lv: Vislabākā aplēse, kurai piemēro atbilstības korekciju
    et: Kattuvuse kohandamisega parim hinnang
  - wording: w0e65tn6
    at: S.12.01.01.01 R0360
    en: Technical provisions without matching adjustment or any other measure
    de: Versicherungstechnische Rückstellungen ohne Matching-Anpassung und ohne alle anderen Maßnahmen
    it: Riserve tecniche senza aggiustamento di congruità e senza tutte le altre misure
    lv: Tehniskās rezerves bez atbilstības korekcijas un bez visiem pārējiem pasākumiem
    et: Kindlustustehnilised eraldised ilma kattuvuse kohandamise ja kõigi muude meetmeteta
  - wording: w1b9etfk
    at: S.12.01.01.01 R0370
    en: Expected profits in future premiums (EPIFP)
    de: Bei künftigen Prämien einkalkulierter erwarteter Gewinn (EPIFP)
    it: Utili attesi inclusi nei premi futuri (EPIFP)
    lv: Nākotnes apdrošināšanas prēmijās ietvertā sagaidāmā peļņa (EPIFP)
    et: Oodatav kasum tuleviku kindlustusmaksetes (EPIFP)
  - wording: w0vbr8u7
    at: S.12.01.02.01 R0090
    en: Best estimate less recoverables (reinsurance, SPV, finite) – total
    de: Bester Schätzwert abzüglich einforderbarer Beträge (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung) – gesamt
    it: Migliore stima meno importi recuperabili (riassicurazione, società veicolo, «finite») – totale
    lv: Vislabākā aplēse mīnus atgūstamās summas (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana) – kopā
    et: Parim hinnang miinus sissenõutavad summad (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus) – kokku
  - wording: w07j3ie9
    at: SR.12.01.01.01 Z0020
    en: Ring-fenced fund, matching portfolio or remaining part
    de: Sonderverband/Matching-Adjustment-Portfolio oder übriger Teil
    it: Fondo separato/portafoglio soggetto ad aggiustamento di congruità o parte restante
    lv: Norobežotais fonds/atbilstības korekcijas portfelis vai atlikusī daļa
    et: Eraldatud fond / kattuvuse kohandamise portfell või ülejäänud osa
  - wording: w067of4u
    at: SR.12.01.01.01 C0150
    en: Total (life excluding health, including unit-linked)
    de: Gesamt (Lebensversicherung außer Krankenversicherung, einschließlich fondsgebundener Versicherung)
    it: Totale (vita diversa da malattia, inclusa collegata a quote)
    lv: Kopā (dzīvības apdrošināšana, ieskaitot daļām piesaistīto, bet izņemot veselības apdrošināšanu)
    et: Kokku (elukindlustus koos investeerimisriskiga kindlustusega, v.a tervisekindlustus)
