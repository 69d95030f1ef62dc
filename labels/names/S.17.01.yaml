# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w11pxp9x
    at: S.17.01.01
    en: Non-life technical provisions
    de: Versicherungstechnische Rückstellungen – Nichtlebensversicherung
    it: Riserve tecniche per l'assicurazione non vita
    lv: Nedzīvības apdrošināšanas tehniskās rezerves
    et: Kahjukindlustuse kindlustustehnilised eraldised
  - wording: w0j7klrc
    at: S.17.01.01.01 above C0020
    en: Direct business and accepted proportional reinsurance
    de: Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft
    it: Attività diretta e riassicurazione proporzionale accettata
    lv: Tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana
    et: Otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus
  - wording: w1a5qyvv
    at: S.17.01.01.01 above C0140
    en: Accepted non-proportional reinsurance
    de: In Rückdeckung übernommenes nichtproportionales Geschäft
    it: Riassicurazione non proporzionale accettata
    lv: Pieņemtā neproporcionālā pārapdrošināšana
    et: Vastuvõetud mitteproportsionaalne edasikindlustus
  - wording: w0fu87hw
    at: S.17.01.01.01 C0140
    en: Non-proportional health reinsurance
    de: Nichtproportionale Krankenrückversicherung
    it: Riassicurazione non proporzionale malattia
    lv: Neproporcionālā veselības pārapdrošināšana
    et: Mitteproportsionaalne tervisekindlustuse edasikindlustus
  - wording: w0m9hew0
    at: S.17.01.01.01 C0150
    en: Non-proportional casualty reinsurance
    de: Nichtproportionale Unfallrückversicherung
    it: Riassicurazione non proporzionale responsabilità civile
    lv: Neproporcionālā nelaimes gadījumu pārapdrošināšana
    et: Mitteproportsionaalne õnnetusjuhtumi- ja vastutuskindlustuse edasikindlustus
  - wording: w0y69eo7
    at: S.17.01.01.01 C0160
    en: Non-proportional reinsurance – marine, aviation, transport
    de: Nichtproportionale See-, Luftfahrt- und Transportrückversicherung
    it: Riassicurazione non proporzionale marittima, aeronautica e trasporti
    lv: Neproporcionālā pārapdrošināšana kuģniecības, aviācijas un transporta jomā
    et: Mitteproportsionaalne mere-, lennundus- ja transpordikindlustuse edasikindlustus
  - wording: w14r1nft
    at: S.17.01.01.01 C0170
    en: Non-proportional property reinsurance
    de: Nichtproportionale Sachrückversicherung
    it: Riassicurazione non proporzionale danni a beni
    lv: Neproporcionālā īpašuma pārapdrošināšana
    et: Mitteproportsionaalne varakindlustuse edasikindlustus
  - wording: w00qn8nu
    at: S.17.01.01.01 C0180
    en: Total non-life obligations
    de: Nichtlebensversicherungsverpflichtungen insgesamt
    it: Totale delle obbligazioni non vita
    lv: Nedzīvības apdrošināšanas saistības kopā
    et: Kahjukindlustuskohustused kokku
  - wording: w1wkciji
    at: S.17.01.01.01 R0020
    en: Direct business
    de: Direktversicherungsgeschäft
    it: Attività diretta
    lv: Tiešie darījumi
    et: Otsekindlustustegevus
  - wording: w11f9zh4
    at: S.17.01.01.01 R0030
    en: Accepted proportional reinsurance business
    de: In Rückdeckung übernommenes proportionales Geschäft
    it: Riassicurazione proporzionale accettata
    lv: Pieņemtā proporcionālā pārapdrošināšana
    et: Vastuvõetud proportsionaalne edasikindlustus
  - wording: w1chr5f2
    at: S.17.01.01.01 above R0060
    en: Premium provisions
    de: Prämienrückstellungen
    it: Riserve premi
    lv: Prēmiju rezerves
    et: Kindlustusmaksete eraldised
  - wording: w1avtyyn
    at: S.17.01.01.01 R0060
    en: Gross – total
    de: Brutto – gesamt
    it: Lordo – totale
    lv: Bruto – kopā
    et: Bruto – kokku
  - wording: w0uhbmvm
    at: S.17.01.01.01 R0080
    en: Gross – proportional reinsurance accepted
    de: Brutto – in Rückdeckung übernommenes proportionales Geschäft
    it: Lordo – riassicurazione proporzionale accettata
    lv: Bruto – pieņemtā proporcionālā pārapdrošināšana
    et: Bruto – vastuvõetud proportsionaalne edasikindlustus
  - wording: w1pnnzsf
    at: S.17.01.01.01 R0090
    en: Gross – non-proportional reinsurance accepted
    de: Brutto – in Rückdeckung übernommenes nichtproportionales Geschäft
    it: Lordo – riassicurazione non proporzionale accettata
    lv: Bruto – pieņemtā neproporcionālā pārapdrošināšana
    et: Bruto – vastuvõetud mitteproportsionaalne edasikindlustus
  - wording: w13w4q23
    at: S.17.01.01.01 R0100
    en: Total recoverables (reinsurance, SPV, finite) before expected counterparty default losses
    de: Einforderbare Beträge insgesamt (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung) vor Anpassung für erwartete Gegenparteiausfälle
    it: Totale importi recuperabili (riassicurazione, società veicolo, «finite») prima dell'aggiustamento per perdite previste da inadempimento della controparte
    lv: Atgūstamās summas kopā (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana) pirms darījuma partnera saistību nepildīšanas gaidāmo zaudējumu korekcijas
    et: Sissenõutavad summad kokku (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus) enne vastaspoole makseviivituse oodatava kahjuga kohandamist
  - wording: w18lt48k
    at: S.17.01.01.01 R0110
    en: Reinsurance recoverables (without SPV and finite) before expected losses
    de: Einforderbare Beträge aus Rückversicherung (außer Zweckgesellschaften und Finanzrückversicherung) vor Anpassung für erwartete Verluste
    it: Importi recuperabili da riassicurazione (escluse società veicolo e «finite») prima dell'aggiustamento per perdite previste
    lv: Atgūstamās summas no pārapdrošināšanas (izņemot īpašam nolūkam dibinātas sabiedrības un ierobežotu pārapdrošināšanu) pirms gaidāmo zaudējumu korekcijas
    et: Edasikindlustuslepingutest sissenõutavad summad (v.a eriotstarbelised varakogumid ja piiratud edasikindlustus) enne oodatava kahjuga kohandamist
  - wording: w12x6mui
    at: S.17.01.01.01 R0130
    en: Finite reinsurance recoverables before expected losses
    de: Einforderbare Beträge aus Finanzrückversicherung vor Anpassung für erwartete Verluste
    it: Importi recuperabili da riassicurazione «finite» prima dell'aggiustamento per perdite previste
    lv: Atgūstamās summas no ierobežotas pārapdrošināšanas pirms gaidāmo zaudējumu korekcijas
    et: Piiratud edasikindlustusest sissenõutavad summad enne oodatava kahjuga kohandamist
  - wording: w19ggqr2
    at: S.17.01.01.01 R0140
    en: Total recoverables (reinsurance, SPV, finite) after expected counterparty default losses
    de: Einforderbare Beträge insgesamt (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung) nach Anpassung für erwartete Gegenparteiausfälle
    it: Totale importi recuperabili (riassicurazione, società veicolo, «finite») dopo l'aggiustamento per perdite previste da inadempimento della controparte
    lv: Atgūstamās summas kopā (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana) pēc darījuma partnera saistību nepildīšanas gaidāmo zaudējumu korekcijas
    et: Sissenõutavad summad kokku (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus) pärast vastaspoole makseviivituse oodatava kahjuga kohandamist
  - wording: w1l4w8h6
    at: S.17.01.01.01 R0150
    en: Premium provisions – net best estimate
    de: Prämienrückstellungen – bester Schätzwert (netto)
    it: Migliore stima netta delle riserve premi
    lv: Prēmiju rezervju neto vislabākā aplēse
    et: Kindlustusmaksete eraldiste parim hinnang (neto)
  - wording: w0qkyj7c
    at: S.17.01.01.01 above R0160
    en: Claims provisions
    de: Schadenrückstellungen
    it: Riserve per sinistri
    lv: Atlīdzību prasību rezerves
    et: Nõuete eraldised
  - wording: w0xyqxu4
    at: S.17.01.01.01 R0250
    en: Claims provisions – net best estimate
    de: Schadenrückstellungen – bester Schätzwert (netto)
    it: Migliore stima netta delle riserve per sinistri
    lv: Atlīdzību prasību rezervju neto vislabākā aplēse
    et: Nõuete eraldiste parim hinnang (neto)
  - wording: w1dwnxyf
    at: S.17.01.01.01 R0260
    en: Total best estimate – gross
    de: Bester Schätzwert gesamt – brutto
    it: Migliore stima totale – lordo
    lv: Vislabākā aplēse kopā – bruto
    et: Parim hinnang kokku – bruto
  - wording: w0jda2ew
    at: S.17.01.01.01 R0270
    en: Total best estimate – net
    de: Bester Schätzwert gesamt – netto
    it: Migliore stima totale – netto
    lv: Vislabākā aplēse kopā – neto
    et: Parim hinnang kokku – neto
  - wording: w1cdegzv
    at: S.17.01.01.01 R0290
    en: Technical provisions as a whole
    de: Versicherungstechnische Rückstellungen als Ganzes
    it: Riserve tecniche come elemento unico
    lv: Tehniskās rezerves kā kopums
    et: Kindlustustehnilised eraldised tervikuna
  - wording: w0toqfpu
    at: S.17.01.01.01 R0330
    en: Recoverables (reinsurance, SPV, finite) after expected counterparty default losses – total
    de: Einforderbare Beträge (Rückversicherung, Zweckgesellschaften, Finanzrückversicherung) nach Anpassung für erwartete Gegenparteiausfälle – gesamt
    it: Importi recuperabili (riassicurazione, società veicolo, «finite») dopo l'aggiustamento per perdite previste da inadempimento della controparte – totale
    lv: Atgūstamās summas (pārapdrošināšana, īpašam nolūkam dibinātas sabiedrības, ierobežota pārapdrošināšana) pēc korekcijas par gaidāmajiem zaudējumiem no darījuma partnera saistību nepildīšanas – kopā
    et: Sissenõutavad summad (edasikindlustus, eriotstarbelised varakogumid, piiratud edasikindlustus) pärast kohandamist vastaspoole makseviivituse oodatava kahjuga – kokku
  - wording: w1yb6072
    at: S.17.01.01.01 above R0350
    en: Further split of the line of business (homogeneous risk groups)
    de: Weitere Segmentierung des Geschäftsbereichs (homogene Risikogruppen)
    it: Ulteriore segmentazione dell'area di attività (gruppi di rischi omogenei)
    lv: "Darījumdarbības virziens: sīkāka segmentācija (homogēnas riska grupas)"
    et: Tegevusliini edasine jaotus (homogeensed riskigrupid)
  - wording: w1v28r7u
    at: S.17.01.01.01 R0350
    en: Premium provisions – count of homogeneous risk groups
    de: Prämienrückstellungen – Gesamtzahl der homogenen Risikogruppen
    it: Riserve premi – numero totale di gruppi di rischi omogenei
    lv: Prēmiju rezerves – kopējais homogēno riska grupu skaits
    et: Kindlustusmaksete eraldised – homogeensete riskigruppide koguarv
  - wording: w0b9vlp4
    at: S.17.01.01.01 R0360
    en: Claims provisions – count of homogeneous risk groups
    de: Schadenrückstellungen – Gesamtzahl der homogenen Risikogruppen
    it: Riserve per sinistri – numero totale di gruppi di rischi omogenei
    lv: Atlīdzību prasību rezerves – kopējais homogēno riska grupu skaits
    et: Nõuete eraldised – homogeensete riskigruppide koguarv
  - wording: w17p82ez
    at: S.17.01.01.01 above R0370
    en: Gross cash flows in the premium provisions' best estimate
    de: Zahlungsströme des besten Schätzwerts der Prämienrückstellungen (brutto)
    it: Flussi di cassa della migliore stima delle riserve premi (lordo)
    lv: Prēmiju rezervju vislabākās aplēses naudas plūsmas (bruto)
    et: Kindlustusmaksete eraldiste parima hinnangu rahavood (bruto)
  - wording: w07jteh6
    at: S.17.01.01.01 R0370
    en: Future benefits and claims
    de: Künftige Leistungen und Schadenzahlungen
    it: Prestazioni e sinistri futuri
    lv: Nākotnes labumi un atlīdzību prasības
    et: Tulevased hüvitised ja nõuded
  - wording: w08ic4ex
    at: S.17.01.01.01 R0400
    en: Other cash inflows (including salvage and subrogation recoveries)
    de: Sonstige Zahlungszuflüsse (einschließlich einforderbarer Beträge aus Regressen und Provenues)
    it: Altri flussi di cassa in entrata (compresi gli importi recuperabili da salvataggi e surrogazioni)
    lv: Citas ienākošās naudas plūsmas (tostarp atgūstamās summas no mantas realizācijas un regresa prasībām)
    et: Muud sissetulevad rahavood (sh jääkvarast ja tagasinõuetest saadav)
  - wording: w1bjmspb
    at: S.17.01.01.01 above R0410
    en: Gross cash flows in the claims provisions' best estimate
    de: Zahlungsströme des besten Schätzwerts der Schadenrückstellungen (brutto)
    it: Flussi di cassa della migliore stima delle riserve per sinistri (lordo)
    lv: Atlīdzību prasību rezervju vislabākās aplēses naudas plūsmas (bruto)
    et: Nõuete eraldiste parima hinnangu rahavood (bruto)
