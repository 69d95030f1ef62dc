# Authored, model-labelled. Technical provisions, long-term guarantees and the variation analysis; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: technical-provisions
    name: technical provisions
    abbreviations: [TP, TPs]
    terms:
      de:
        versicherungstechnische Rückstellungen: 2015-2452.de.group.S.02.01.C0010_R0510
      it:
        riserve tecniche: 2023-895.it.S.22.01.21.R0010
      lv:
        tehniskās rezerves: 2015-2450.lv.S.22.01.01.R0010
        TR: 2015-2450.lv.solo.S.12.02.C0020_R0010
      et:
        tehnilised eraldised: branch-errata.et.amendment.12
        kindlustustehnilised eraldised: branch-errata.et.amendment.20
    synonyms:
      en: [insurance reserves, technical reserves]
      de: [vt. Rückstellungen, vtR, Deckungsrückstellung, technische Rückstellungen, Reserven, Versicherungsrückstellungen]
      it: [riserve matematiche, RT, accantonamenti tecnici]
      lv: [apdrošināšanas rezerves]
      et: [tehnilised reservid]
  - id: provision
    name: provision
    terms:
      de:
        Rückstellung: 2015-2452.de.group.S.02.01.C0010_R0750
      it:
        riserva: 2023-895.it.S.02.01.02.R0510
        accantonamento: 2023-895.it.solo.S.02.01.C0010_R0750
      lv:
        rezerve: 2015-2450.lv.S.02.01.01.R0510
      et:
        eraldis: branch-errata.et.amendment.12
  - id: technical-provisions-calculated-as-a-whole
    name: technical provisions calculated as a whole
    terms:
      de:
        versicherungstechnische Rückstellungen als Ganzes berechnet: 2015-2452.de.group.S.02.01.C0010_R0700
        als Ganzes berechnete versicherungstechnische Rückstellungen: branch-errata.de.amendment.11
        versicherungstechnische Rückstellungen als Ganzes: 2016-1868.de.S.14.01.01.C0180
      it:
        riserve tecniche calcolate come un elemento unico: 2023-895.it.S.02.01.02.R0530
      lv:
        tehniskās rezerves, kas aprēķinātas kā kopums: 2015-2450.lv.S.02.01.01.R0530
        tehniskās rezerves kā kopums: 2015-2450.lv.S.17.01.01.R0290
      et:
        tervikuna arvatud tehnilised eraldised: branch-errata.et.amendment.17
    synonyms:
      en: [TP as a whole, TP calculated as a whole, technical provisions as a whole]
  - id: other-technical-provisions
    name: other technical provisions
    terms:
      de:
        sonstige versicherungstechnische Rückstellungen: 2015-2452.de.group.S.05.01.C0010-C0160_R0500
      it:
        altre riserve tecniche: 2023-895.it.solo.S.05.01.C0200_R1200
      lv:
        citas tehniskās rezerves: 2015-2450.lv.S.02.01.01.R0730
    synonyms:
      de: [Schwankungsrückstellung]
  - id: gross-technical-provisions
    name: gross technical provisions
    terms:
      it:
        riserve tecniche lorde: 2023-895.it.solo.S.17.01.C0180_R0320
      lv:
        bruto tehniskās rezerves: 2015-2450.lv.S.29.03.01.R0360
    synonyms:
      de: [versicherungstechnische Bruttorückstellungen]
  - id: net-technical-provisions
    name: net technical provisions
    terms:
      de:
        versicherungstechnische Nettorückstellungen: 2016-1868.de.amendment.V.3-x
      lv:
        neto tehniskās rezerves: 2015-2450.lv.solo.S.17.01.C0180_R0340
    synonyms:
      it: [riserve tecniche nette]
  - id: non-life-technical-provisions
    name: non-life technical provisions
    terms:
      de:
        versicherungstechnische Rückstellungen – Nichtlebensversicherung: 2015-2452.de.group.S.02.01.C0010_R0510
      it:
        riserve tecniche per l'assicurazione non vita: 2023-895.it.S.17.01.02.template
      lv:
        nedzīvības apdrošināšanas tehniskās rezerves: 2015-2450.lv.S.01.01.01.R0290
      et:
        kahjukindlustuse tehnilised eraldised: branch-errata.et.amendment.17
    synonyms:
      it: [riserve danni]
  - id: life-technical-provisions
    name: life technical provisions
    terms:
      de:
        versicherungstechnische Rückstellungen – Lebensversicherung: 2015-2452.de.group.S.02.01.C0010_R0600
      it:
        riserve tecniche per l'assicurazione vita: 2023-895.it.S.12.01.02.template
      lv:
        dzīvības apdrošināšanas tehniskās rezerves: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0600
      et:
        elukindlustuse tehnilised eraldised: branch-errata.et.amendment.IV.8-b
    synonyms:
      it: [riserve vita]
  - id: best-estimate
    name: best estimate
    abbreviations: [BE, BEL]
    terms:
      de:
        bester Schätzwert: 2016-1868.de.S.14.01.01.C0180
      it:
        migliore stima: 2023-895.it.S.02.01.02.R0540
      lv:
        vislabākā aplēse: 2015-2450.lv.S.02.01.01.R0540
        VA: 2015-2450.lv.solo.S.12.02.C0020_R0010
      et:
        parim hinnang: branch-errata.et.amendment.12
    synonyms:
      en: [best estimate liability, best estimate liabilities]
      de: [Best Estimate, beste Schätzung, Erwartungswertrückstellung, Bestschätzung]
      it: [best estimate, miglior stima, stima migliore]
      lv: [labākā aplēse, precīzākā aplēse, labākais novērtējums, best estimate]
  - id: gross-best-estimate
    name: gross best estimate
    terms:
      de:
        bester Brutto-Schätzwert: branch-errata.de.amendment.18
        bester Bruttoschätzwert: branch-errata.de.amendment.11
      it:
        migliore stima lorda: 2023-895.it.S.12.01.02.R0030
      lv:
        bruto vislabākā aplēse: 2015-2450.lv.S.12.01.01.R0030
      et:
        parima hinnangu brutoväärtus: branch-errata.et.amendment.17
  - id: net-best-estimate
    name: net best estimate
    terms:
      it:
        migliore stima netta: 2023-895.it.S.17.01.02.R0150
      lv:
        neto vislabākā aplēse: 2015-2450.lv.S.17.01.01.R0150
    synonyms:
      de: [bester Netto-Schätzwert]
  - id: risk-margin
    name: risk margin
    abbreviations: [RM, MVM]
    terms:
      de:
        Risikomarge: 2015-2452.de.group.S.02.01.C0010_R0720
      it:
        margine di rischio: 2023-895.it.S.02.01.02.R0550
      lv:
        riska rezerve: 2015-2450.lv.S.02.01.01.R0550
        RR: 2015-2450.lv.solo.S.12.01.C0210_R0030
    synonyms:
      en: [cost-of-capital margin, market value margin]
      de: [Risikozuschlag, Sicherheitsmarge, Risikoaufschlag]
      it: [risk margin, margine per il rischio]
      lv: [riska marža, riska piemaksa, drošības rezerve]
      et: [riskimarginaal]
  - id: premium-provisions
    name: premium provisions
    terms:
      it:
        riserve premi: 2023-895.it.S.17.01.02.R0150
      lv:
        prēmiju rezerves: 2015-2450.lv.S.17.01.01.R0150
    synonyms:
      en: [premium provision, premium reserve]
      de: [Prämienrückstellungen, Prämienreserve]
      et: [kindlustusmaksete eraldis]
      it: [riserva premi]
      lv: [nenopelnīto prēmiju rezerves]
  - id: claims-provisions
    name: claims provisions
    abbreviations: [OCR]
    terms:
      de:
        Schadenrückstellungen: branch-errata.de.amendment.19
        Rückstellung für Versicherungsfälle: 2015-2452.de.group.S.05.01.C0010-C0160_R0400
      it:
        riserve per sinistri: 2023-895.it.S.17.01.02.R0250
      lv:
        atlīdzību prasību rezerves: 2015-2450.lv.S.17.01.01.R0250
        atlīdzības prasību rezerves: 2015-2450.lv.S.17.01.01.R0250
      et:
        nõuete eraldis: branch-errata.et.amendment.19
    synonyms:
      en: [claims reserves, loss reserves, outstanding claims reserve, provision for claims outstanding]
      de: [Schadenreserve, Schadenreserven, Rückstellung für noch nicht abgewickelte Versicherungsfälle]
      it: [riserva sinistri]
      lv: [atlikto atlīdzību rezerves, atlīdzību rezerves, zaudējumu rezerves]
      et: [kahjueraldis]
  - id: annuity-claims-provisions
    name: annuity claims provisions
    terms:
      de:
        Rückstellungen für Rentenansprüche: 2016-1868.de.amendment.V.3-i
      lv:
        mūža rentes atlīdzību prasību rezerves: 2015-2450.lv.S.16.01.01.C0070
    synonyms:
      de: [Rentendeckungsrückstellung]
  - id: cash-flow
    name: cash flow
    abbreviations: [CF]
    terms:
      de:
        Zahlungsstrom: 2016-1868.de.amendment.V.3-z
      lv:
        naudas plūsma: 2015-2450.lv.S.12.01.01.R0280
      et:
        rahavoog: branch-errata.et.amendment.12
    synonyms:
      en: [cashflow]
      de: [Cashflow]
      it: [flusso di cassa]
  - id: future-cash-flows
    name: future cash flows
    terms:
      de:
        künftige Zahlungsströme: branch-errata.de.amendment.12
      lv:
        nākotnes naudas plūsmas: 2015-2450.lv.solo.S.22.02.C0030_R0010-R0450
      et:
        tulevased rahavood: branch-errata.et.amendment.12
    synonyms:
      it: [flussi di cassa futuri]
  - id: cash-in-flows
    name: cash in-flows
    terms:
      de:
        Zahlungszuflüsse: 2015-2452.de.group.S.02.01.C0010_R0360
      lv:
        ienākošās naudas plūsmas: 2015-2450.lv.S.12.01.01.R0280
    synonyms:
      en: [inflows, cash inflows]
      it: [flussi di cassa in entrata, entrate di cassa, incassi]
      de: [Mittelzuflüsse, Einzahlungen]
      lv: [naudas ieplūde]
  - id: cash-out-flows
    name: cash out-flows
    terms:
      lv:
        izejošās naudas plūsmas: 2015-2450.lv.SR.22.02.01.C0030
    synonyms:
      en: [outflows, cash outflows]
      de: [Zahlungsabflüsse, Mittelabflüsse, Auszahlungen]
      it: [flussi di cassa in uscita, uscite di cassa, esborsi]
      lv: [naudas aizplūde]
  - id: projection
    name: projection
    terms:
      de:
        Projektion: branch-errata.de.amendment.12
      lv:
        prognoze: 2015-2450.lv.S.01.01.01.R0240
      et:
        prognoosimine: branch-errata.et.amendment.12
    synonyms:
      en: [forecast]
      it: [proiezione]
  - id: projection-of-future-cash-flows
    name: projection of future cash flows
    terms:
      de:
        Projektion künftiger Zahlungsströme: branch-errata.de.amendment.12
      lv:
        nākotnes naudas plūsmu prognoze: 2015-2450.lv.solo.S.18.01.template
      et:
        tulevaste rahavoogude prognoosimine: branch-errata.et.amendment.18
    synonyms:
      en: [cash flow projection]
      it: [proiezione dei flussi di cassa futuri]
  - id: future-premiums
    name: future premiums
    terms:
      de:
        künftige Prämien: 2015-2452.de.group.S.23.01.C0060_R0790
      it:
        premi futuri: 2023-895.it.solo.S.19.01.C0200-C0300_R0100-R0250
      lv:
        nākotnes prēmijas: 2015-2450.lv.S.12.01.01.R0270
        nākotnes apdrošināšanas prēmijas: 2015-2450.lv.solo.S.12.01.C0020_R0270
      et:
        tuleviku kindlustusmaksed: branch-errata.et.amendment.IV.9-d
  - id: benefit
    name: benefit
    terms:
      de:
        Leistung: 2016-1868.de.amendment.V.2-dd
      it:
        prestazione: 2023-895.it.S.02.01.02.R0050
      lv:
        labums: 2015-2450.lv.S.27.01.01.C1180
        pabalsts: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0760
    synonyms:
      en: [insurance benefit]
      et: [hüvitis]
  - id: future-benefits
    name: future benefits
    terms:
      lv:
        nākotnes labumi: 2015-2450.lv.S.13.01.01.C0090
    synonyms:
      de: [künftige Leistungen]
      it: [prestazioni future]
  - id: guaranteed-benefits
    name: guaranteed benefits
    terms:
      it:
        prestazioni garantite: 2023-895.it.S.28.01.01.R0210
      lv:
        garantētie labumi: 2015-2450.lv.S.12.01.01.R0240
        nākotnes garantētie labumi: 2015-2450.lv.S.12.01.01.R0240
    synonyms:
      en: [future guaranteed benefits]
      de: [garantierte Leistungen]
  - id: future-discretionary-benefits
    name: future discretionary benefits
    abbreviations: [FDB]
    terms:
      de:
        künftige Überschussbeteiligungen: 2015-2452.de.group.S.25.01.C0110_R0010-R0050
      it:
        future partecipazioni agli utili a carattere discrezionale: 2023-895.it.S.28.01.01.R0220
      lv:
        nākotnes diskrecionārie labumi: 2015-2450.lv.S.12.01.01.R0250
    synonyms:
      en: [discretionary benefits, future bonuses]
      de: [zukünftige Überschussbeteiligung, ZÜB]
      it: [benefici discrezionali futuri]
  - id: net-future-discretionary-benefits
    name: net future discretionary benefits
    terms:
      it:
        future partecipazioni nette agli utili a carattere discrezionale: 2023-895.it.S.25.05.21.R0460
      lv:
        neto nākotnes diskrecionārie labumi: 2015-2450.lv.S.25.01.04.R0460
    synonyms:
      de: [künftige Überschussbeteiligungen (netto)]
  - id: future-expenses
    name: future expenses
    terms:
      lv:
        nākotnes izdevumi: 2015-2450.lv.S.12.01.01.R0260
    synonyms:
      de: [künftige Aufwendungen]
      it: [spese future]
  - id: contracts-without-options-and-guarantees
    name: contracts without options and guarantees
    terms:
      it:
        contratti senza opzioni né garanzie: 2023-895.it.S.12.01.02.C0040
      lv:
        līgumi bez iespējām un garantijām: 2015-2450.lv.S.12.01.01.C0040
    synonyms:
      de: [Verträge ohne Optionen und Garantien]
  - id: contracts-with-options-or-guarantees
    name: contracts with options or guarantees
    terms:
      it:
        contratti con opzioni o garanzie: 2023-895.it.solo.S.12.01.remarks
        contratti con opzioni e garanzie: 2023-895.it.S.12.01.02.C0050
      lv:
        līgumi ar iespējām vai garantijām: 2015-2450.lv.S.12.01.01.C0050
    synonyms:
      en: [options and guarantees]
      de: [Verträge mit Optionen oder Garantien]
  - id: contractual-option
    name: contractual option
    terms:
      it:
        opzione contrattuale: 2023-895.it.solo.S.12.01.remarks
      lv:
        līgumiska iespēja: 2015-2450.lv.S.23.02.01.R0230
  - id: homogeneous-risk-group
    name: homogeneous risk group
    abbreviations: [HRG]
    terms:
      de:
        homogene Risikogruppe: branch-errata.de.amendment.13
      lv:
        homogēna riska grupa: 2015-2450.lv.S.14.01.01.C0170
      et:
        homogeenne riskigrupp: branch-errata.et.amendment.13
    synonyms:
      it: [gruppo di rischi omogeneo]
  - id: segmentation
    name: segmentation
    terms:
      it:
        segmentazione: 2023-895.it.solo.S.12.01.remarks
      lv:
        segmentācija: 2015-2450.lv.solo.S.17.01.C0020-C0170_R0350
    synonyms:
      de: [Segmentierung]
  - id: approximation
    name: approximation
    terms:
      de:
        Näherungswert: branch-errata.de.amendment.IV.9-c
      lv:
        tuvinājums: 2015-2450.lv.solo.S.12.01.C0020_R0290
      et:
        ligikaudsed andmed: branch-errata.et.amendment.IV.9-c
    synonyms:
      en: [proxy]
      it: [approssimazione]
  - id: discounted
    name: discounted
    terms:
      de:
        abgezinst: 2016-1868.de.amendment.V.3-i
      it:
        attualizzato: 2023-895.it.S.19.01.21.C0360
      lv:
        diskontēts: 2015-2450.lv.S.19.01.01.C0360
    synonyms:
      de: [diskontiert]
      it: [scontato]
      et: [diskonteeritud]
  - id: undiscounted
    name: undiscounted
    terms:
      de:
        nicht abgezinst: 2016-1868.de.amendment.V.3-i
      it:
        non attualizzato: 2023-895.it.solo.S.19.01.C0010-C0110_R0100-R0250
      lv:
        nediskontēts: 2015-2450.lv.S.16.01.01.C0080
    synonyms:
      de: [undiskontiert]
      et: [diskonteerimata]
  - id: discount-rate
    name: discount rate
    terms:
      lv:
        diskonta likme: 2015-2450.lv.solo.S.29.03.C0050-C0060_R0210
    synonyms:
      de: [Diskontsatz, Abzinsungssatz]
      it: [tasso di attualizzazione]
      et: [diskontomäär]
  - id: unwinding-of-the-discount-rate
    name: unwinding of the discount rate
    terms:
      de:
        Aufzinsung: 2016-1868.de.amendment.V.3-z
      lv:
        diskonta likmes atcelšana: 2015-2450.lv.S.29.03.01.R0210
    synonyms:
      en: [unwind of discount]
  - id: present-value
    name: present value
    abbreviations: [PV]
    terms:
      it:
        valore attuale: 2023-895.it.solo.S.28.02.C0120_R0250
      lv:
        pašreizējā vērtība: 2015-2450.lv.solo.S.22.03.C0010_R0120
    synonyms:
      de: [Barwert]
      et: [nüüdisväärtus]
  - id: expected-losses-due-to-counterparty-default
    name: expected losses due to counterparty default
    abbreviations: [CDA]
    terms:
      it:
        perdite previste a causa dell'inadempimento della controparte: 2023-895.it.S.12.01.02.R0080
      lv:
        darījumu partnera saistību nepildīšanas dēļ gaidāmie zaudējumi: 2015-2450.lv.solo.S.12.01.C0020_R0080
    synonyms:
      en: [counterparty default adjustment]
      de: [erwartete Verluste aufgrund von Gegenparteiausfällen]
  - id: expected-losses
    name: expected losses
    terms:
      it:
        perdite previste: 2023-895.it.solo.S.12.01.C0210_R0080
      lv:
        gaidāmie zaudējumi: 2015-2450.lv.solo.S.12.01.C0020_R0060
    synonyms:
      de: [erwartete Verluste]
  - id: capital-at-risk
    name: capital at risk
    abbreviations: [CaR]
    terms:
      it:
        capitale a rischio: 2023-895.it.S.28.01.01.C0060
      lv:
        riskam pakļautais kapitāls: 2015-2450.lv.S.14.01.01.C0190
    synonyms:
      en: [sum at risk]
      de: [Risikokapital, riskiertes Kapital]
      it: [capitale sotto rischio]
      et: [riskikapital]
  - id: long-term-guarantees
    name: long-term guarantees
    abbreviations: [LTG]
    terms:
      de:
        langfristige Garantien: 2015-2452.de.group.S.22.01.remarks
      it:
        misure di garanzia a lungo termine: 2023-895.it.S.22.01.21.C0010
      lv:
        ilgtermiņa garantijas: 2015-2450.lv.article.29
        ilgtermiņa garantiju pasākumi: 2015-2450.lv.group.S.35.01.C0250
    synonyms:
      en: [long-term guarantee measures, LTG measures]
      de: [LTG-Maßnahmen]
      et: [pikaajalised garantiid]
  - id: transitional-measure
    name: transitional measure
    terms:
      de:
        Übergangsmaßnahme: 2015-2452.de.group.S.22.01.C0050_R0050
      it:
        misura transitoria: 2023-895.it.S.22.01.21.C0010
      lv:
        pārejas pasākums: 2015-2450.lv.S.23.04.01.C0070
    synonyms:
      en: [transitional, transitionals, transitional arrangement]
      de: [Übergangsregelung, Transitionals, Übergangsbestimmung]
      et: [üleminekumeede]
      it: [regime transitorio, transitorie]
      lv: [pārejas noteikumi]
  - id: long-term-guarantees-and-transitional-measures
    name: long-term guarantees and transitional measures
    terms:
      de:
        langfristige Garantien und Übergangsmaßnahmen: 2015-2452.de.group.S.22.01.template
      it:
        misure di garanzia a lungo termine e misure transitorie: 2023-895.it.solo.S.22.01.C0010_R0100
      lv:
        ilgtermiņa garantiju pasākumi un pārejas pasākumi: 2015-2450.lv.S.22.01.01.C0010
  - id: transitional-measure-on-technical-provisions
    name: transitional measure on technical provisions
    abbreviations: [TMTP, TTP]
    terms:
      de:
        Übergangsmaßnahme bei versicherungstechnischen Rückstellungen: 2015-2452.de.group.S.22.01.C0030_R0020
      it:
        misura transitoria sulle riserve tecniche: 2023-895.it.S.22.01.21.C0030
      lv:
        pārejas pasākums attiecībā uz tehniskajām rezervēm: 2015-2450.lv.S.01.02.01.R0200
        tehnisko rezervju pārejas pasākums: 2015-2450.lv.group.S.35.01.C0220
    synonyms:
      en: [transitional on technical provisions, TP transitional]
      de: [Rückstellungstransitional]
  - id: transitional-measure-on-interest-rates
    name: transitional measure on interest rates
    abbreviations: [TRFR]
    terms:
      de:
        Übergangsmaßnahme bei Zinssätzen: 2015-2452.de.group.S.22.01.C0050_R0020
      it:
        misura transitoria sui tassi di interesse: 2023-895.it.S.22.01.21.C0050
      lv:
        pārejas pasākums attiecībā uz procentu likmi: 2015-2450.lv.S.22.01.01.C0040
        pārejas pasākums attiecībā uz bezriska procentu likmi: 2015-2450.lv.S.01.02.01.R0190
    synonyms:
      en: [transitional on interest rate, transitional on the risk-free interest rate, interest rate transitional]
      de: [Zinstransitional]
  - id: transitional-deduction
    name: transitional deduction
    terms:
      de:
        vorübergehender Abzug: 2015-2452.de.group.S.02.01.C0010_R0510
      it:
        deduzione transitoria: 2023-895.it.solo.S.12.01.C0020_R0200
      lv:
        pārejas perioda atskaitījums: 2015-2450.lv.solo.S.12.01.C0020_R0130
    synonyms:
      lv: [pārejas atskaitījums]
  - id: transitional-period
    name: transitional period
    terms:
      de:
        Übergangszeit: 2015-2452.de.group.S.25.01.C0100_R0160
        Übergangsphase: 2015-2452.de.group.S.25.01.C0100_R0210
      it:
        periodo transitorio: 2023-895.it.solo.S.25.01.C0100_R0210
      lv:
        pārejas periods: 2015-2450.lv.solo.S.22.04.C0010_R0030
    synonyms:
      et: [üleminekuperiood]
  - id: volatility-adjustment
    name: volatility adjustment
    abbreviations: [VA]
    terms:
      de:
        Volatilitätsanpassung: 2015-2452.de.group.S.22.01.C0070_R0020
      it:
        aggiustamento per la volatilità: 2023-895.it.S.22.01.21.C0070
      lv:
        svārstīguma korekcija: 2015-2450.lv.S.01.02.01.R0180
    synonyms:
      en: [volatility adjuster]
      de: [Vola-Anpassung, Volatilitätszuschlag, Volatility Adjustment]
      it: [volatility adjustment, aggiustamento di volatilità, rettifica di volatilità]
      lv: [volatilitātes korekcija, svārstību korekcija]
      et: [volatiilsuse kohandamine]
  - id: matching-adjustment
    name: matching adjustment
    abbreviations: [MA]
    terms:
      de:
        Matching-Anpassung: 2015-2452.de.group.S.22.01.C0090_R0020
        Matching-Adjustment: branch-errata.de.branch.S.06.02.C0350
      it:
        aggiustamento di congruità: 2023-895.it.S.22.01.21.C0090
      lv:
        atbilstības korekcija: 2015-2450.lv.S.01.02.01.R0170
        AK: 2015-2450.lv.solo.S.01.01.C0010_R0830
      et:
        kattuvuse kohandamine: branch-errata.et.branch.S.06.02.C0350
        kattuvusega kohandamine: branch-errata.et.amendment.IV.1-aa
    synonyms:
      it: [matching adjustment]
      de: [Matching Adjustment]
      lv: [atbilstības pielāgojums]
  - id: matching-adjustment-portfolio
    name: matching adjustment portfolio
    abbreviations: [MAP]
    terms:
      de:
        Matching-Adjustment-Portfolio: 2016-1868.de.SR.26.01.01.Z0020
        Matching-Portfolio: branch-errata.de.amendment.39
      it:
        portafoglio soggetto ad aggiustamento di congruità: 2023-895.it.S.25.01.21.R0430
      lv:
        atbilstības korekcijas portfelis: 2015-2450.lv.SR.22.02.01.Z0010
        AKP: 2015-2450.lv.S.01.03.01.C0060
      et:
        kattuvuse kohandamise portfell: branch-errata.et.amendment.IV.1-aa
        kattuvusega kohandamise portfell: branch-errata.et.amendment.IV.1-aa
    synonyms:
      en: [matching portfolio]
  - id: risk-free-interest-rate
    name: risk-free interest rate
    abbreviations: [RFR]
    terms:
      it:
        tasso di interesse privo di rischio: 2023-895.it.solo.S.22.01.C0050_R0010
      lv:
        bezriska procentu likme: 2015-2450.lv.solo.S.22.02.C0040_R0010-R0450
        bezriska likme: 2015-2450.lv.solo.S.22.04.C0010_R0040
    synonyms:
      en: [risk-free rate]
      de: [risikofreier Zinssatz, risikoloser Zins]
      it: [tasso risk free]
      et: [riskivaba intressimäär]
  - id: risk-free-interest-rate-term-structure
    name: risk-free interest rate term structure
    terms:
      de:
        risikofreie Zinskurve: 2015-2452.de.group.S.22.01.C0050_R0020
      it:
        struttura per scadenza dei tassi di interesse privi di rischio: 2023-895.it.solo.S.22.01.C0050_R0010
      lv:
        bezriska procentu likmju termiņstruktūra: 2015-2450.lv.solo.S.22.04.Z0010
        bezriska procentu likmes termiņstruktūra: 2015-2450.lv.solo.S.22.04.Z0010
    synonyms:
      en: [risk-free yield curve, yield curve, term structure, discount curve]
      de: [Zinsstrukturkurve]
      it: [curva dei tassi]
      lv: [ienesīguma līkne]
  - id: fundamental-spread
    name: fundamental spread
    terms:
      de:
        grundlegender Spread: branch-errata.de.amendment.IV.8-u
      lv:
        pamata starpība: 2015-2450.lv.solo.S.22.03.C0010_R0050
      et:
        alusmarginaal: branch-errata.et.amendment.IV.8-u
    synonyms:
      it: [spread fondamentale]
  - id: annual-effective-rate
    name: annual effective rate
    terms:
      lv:
        ikgadējā faktiskā likme: 2015-2450.lv.S.22.04.01.R0020
    synonyms:
      de: [effektiver Jahressatz]
      it: [tasso effettivo annuo]
  - id: mismatch
    name: mismatch
    terms:
      lv:
        neatbilstība: 2015-2450.lv.solo.S.22.02.C0050_R0010-R0450
        nesakritība: 2015-2450.lv.SR.22.02.01.C0050
  - id: materiality-threshold
    name: materiality threshold
    terms:
      lv:
        būtiskuma robežvērtība: 2015-2450.lv.S.12.02.01.R0020
    synonyms:
      de: [Wesentlichkeitsschwelle]
      it: [soglia di rilevanza]
      lv: [būtiskuma slieksnis]
  - id: variation-analysis
    name: variation analysis
    abbreviations: [AoC]
    terms:
      lv:
        variācijas analīze: 2015-2450.lv.article.16
    synonyms:
      en: [analysis of change, movement analysis]
      de: [Veränderungsanalyse]
      it: [analisi delle variazioni]
  - id: variation
    name: variation
    terms:
      de:
        Veränderung: 2015-2452.de.group.S.05.01.C0210-C0280_R1800
        Bewegung: 2015-2452.de.group.S.05.01.C0010-C0160_R0400
      it:
        variazione: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        variācija: 2015-2450.lv.S.29.01.01.C0030
        pārmaiņas: 2015-2450.lv.S.29.03.01.R0110
      et:
        muutus: branch-errata.et.amendment.23
    synonyms:
      en: [movement, change]
      et: [muudatus]
  - id: opening-best-estimate
    name: opening best estimate
    terms:
      de:
        Anfangswert des besten Schätzwerts: 2016-1868.de.amendment.V.3-z
      lv:
        sākuma vislabākā aplēse: 2015-2450.lv.S.29.03.01.R0010
    synonyms:
      it: [migliore stima di apertura]
  - id: closing-best-estimate
    name: closing best estimate
    terms:
      lv:
        noslēguma vislabākā aplēse: 2015-2450.lv.S.29.03.01.R0120
        beigu vislabākā aplēse: 2015-2450.lv.solo.S.29.03.C0030-C0040_R0140
    synonyms:
      de: [Schlusswert des besten Schätzwerts]
      it: [migliore stima di chiusura]
  - id: changes-in-perimeter
    name: changes in perimeter
    terms:
      lv:
        perimetra pārmaiņas: 2015-2450.lv.S.29.03.01.R0030
        perimetra izmaiņas: 2015-2450.lv.solo.S.29.03.C0010-C0020_R0030
  - id: non-economic-assumptions
    name: non-economic assumptions
    terms:
      lv:
        neekonomiskie pieņēmumi: 2015-2450.lv.solo.S.29.03.C0050-C0060_R0240
        neekonomiska rakstura pieņēmumi: 2015-2450.lv.S.29.03.01.R0240
    synonyms:
      de: [nichtwirtschaftliche Annahmen]
  - id: economic-environment
    name: economic environment
    terms:
      lv:
        ekonomiskā vide: 2015-2450.lv.S.29.03.01.R0250
    synonyms:
      de: [wirtschaftliches Umfeld]
  - id: technical-flows
    name: technical flows
    terms:
      lv:
        tehniskās plūsmas: 2015-2450.lv.S.29.03.01.R0340
    synonyms:
      it: [flussi tecnici]
  - id: valuation-movements
    name: valuation movements
    terms:
      lv:
        vērtēšanas pārmaiņas: 2015-2450.lv.S.23.03.01.C0090
  - id: development-result
    name: development result
    terms:
      de:
        Ergebnis der Entwicklung: 2016-1868.de.amendment.V.3-i
      lv:
        attīstības rezultāts: 2015-2450.lv.S.16.01.01.C0080
    synonyms:
      en: [run-off result]
      de: [Abwicklungsergebnis]
