# Authored, model-labelled. Lines of business, premiums, claims and expenses; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: insurance
    name: insurance
    terms:
      de:
        Versicherung: 2016-1868.de.recital.6
      it:
        assicurazione: 2023-895.it.S.28.01.01.R0060
      lv:
        apdrošināšana: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0360
      et:
        kindlustus: branch-errata.et.branch.S.25.05.template
  - id: life-insurance
    name: life insurance
    terms:
      de:
        Lebensversicherung: 2015-2452.de.group.S.02.01.C0010_R0340
        Leben: branch-errata.de.amendment.IV.8-b
      it:
        assicurazione vita: 2023-895.it.S.28.01.01.R0240
        vita: 2023-895.it.solo.S.02.01.C0010_R0320
      lv:
        dzīvības apdrošināšana: 2015-2450.lv.S.06.01.01.C0010
      et:
        elukindlustus: branch-errata.et.amendment.IV.8-b
    synonyms:
      en: [life, life assurance]
      de: [LV]
      it: [rami vita]
      lv: [dzīvība]
  - id: non-life-insurance
    name: non-life insurance
    abbreviations: [P&C, NL, GI]
    terms:
      de:
        Nichtlebensversicherung: 2015-2452.de.group.S.02.01.C0010_R0290
        Nichtleben: branch-errata.de.amendment.IV.8-b
        Schadenversicherung: 2015-2452.de.group.S.25.01.C0080_R0040
      it:
        assicurazione non vita: 2023-895.it.solo.S.25.01.C0090_R0050
        non vita: 2023-895.it.S.04.05.21.C0020
      lv:
        nedzīvības apdrošināšana: 2015-2450.lv.S.06.01.01.C0020
      et:
        kahjukindlustus: branch-errata.et.branch.S.26.13.template
    synonyms:
      en: [non-life, general insurance, property and casualty]
      de: [Schaden- und Unfallversicherung, Kompositversicherung, Schaden/Unfall, Nicht-Leben]
      it: [rami danni, assicurazione danni, danni]
      lv: [risku apdrošināšana]
  - id: health-insurance
    name: health insurance
    terms:
      de:
        Krankenversicherung: 2015-2452.de.group.S.02.01.C0010_R0290
      it:
        assicurazione malattia: 2023-895.it.S.12.01.02.C0160
        malattia: 2023-895.it.S.05.01.02.C0130
      lv:
        veselības apdrošināšana: 2015-2450.lv.S.26.04.01.R0100
      et:
        tervisekindlustus: branch-errata.et.branch.S.26.14.template
    synonyms:
      en: [health, sickness insurance]
      de: [PKV, KV, Kranken]
      it: [assicurazione sanitaria, assicurazione salute, salute]
      et: [ravikindlustus]
  - id: health-similar-to-life
    name: health similar to life
    abbreviations: [SLT]
    terms:
      de:
        Krankenversicherung nach Art der Lebensversicherung: 2016-1868.de.amendment.V.3-aa
        nach Art der Lebensversicherung betriebene Krankenversicherung: 2015-2452.de.group.S.02.01.C0010_R0320
      it:
        malattia simile a vita: 2023-895.it.S.02.01.02.R0320
        assicurazione malattia SLT: 2023-895.it.S.12.01.02.template
        assicurazione malattia simile ad assicurazione vita: 2023-895.it.S.12.01.02.C0210
      lv:
        veselības apdrošināšana, kas līdzinās dzīvības apdrošināšanai: 2015-2450.lv.S.02.01.01.R0320
      et:
        SLT tervisekindlustus: branch-errata.et.amendment.11
    synonyms:
      en: [SLT health, health SLT, similar to life techniques]
      de: [Kranken nach Art der Leben]
  - id: health-similar-to-non-life
    name: health similar to non-life
    abbreviations: [NSLT]
    terms:
      de:
        Krankenversicherung nach Art der Nichtlebensversicherung: 2015-2452.de.group.S.02.01.C0010_R0280
        nach Art der Nichtlebensversicherung betriebene Krankenversicherung: 2015-2452.de.group.S.02.01.C0010_R0300
      it:
        malattia simile a non vita: 2023-895.it.S.02.01.02.R0300
        assicurazione malattia NSLT: 2023-895.it.solo.S.25.01.C0090_R0040
      lv:
        veselības apdrošināšana, kas līdzinās nedzīvības apdrošināšanai: 2015-2450.lv.S.02.01.01.R0300
        no dzīvības apdrošināšanas atšķirīga veselības apdrošināšana: 2015-2450.lv.S.26.04.01.R1400
      et:
        mitte-SLT tervisekindlustus: branch-errata.et.branch.S.26.13.template
    synonyms:
      en: [non-SLT health, health NSLT]
      de: [Kranken nach Art der Schaden]
  - id: life-business
    name: life business
    terms:
      de:
        Lebensversicherungsgeschäft: 2015-2452.de.group.S.02.01.C0010_R0340
      it:
        attività vita: 2023-895.it.S.28.02.01.C0150
        attività di assicurazione vita: 2023-895.it.S.28.02.01.template
      lv:
        dzīvības apdrošināšanas darījumi: 2015-2450.lv.solo.S.30.01.template
        dzīvības apdrošināšanas darbība: 2015-2450.lv.S.28.02.01.C0150
      et:
        elukindlustustegevus: branch-errata.et.amendment.12
    synonyms:
      en: [life activities]
  - id: non-life-business
    name: non-life business
    terms:
      de:
        Nichtlebensversicherungsgeschäft: branch-errata.de.branch.S.14.02.template
      it:
        attività non vita: 2023-895.it.S.28.02.01.C0140
        attività di assicurazione non vita: 2023-895.it.S.28.02.01.template
      lv:
        nedzīvības apdrošināšanas darījumi: 2015-2450.lv.group.S.23.01.C0060_R0780
        nedzīvības apdrošināšanas darbība: 2015-2450.lv.S.28.02.01.C0140
      et:
        kahjukindlustustegevus: branch-errata.et.branch.S.14.02.template
    synonyms:
      en: [non-life activities]
  - id: line-of-business
    name: line of business
    abbreviations: [LoB]
    terms:
      de:
        Geschäftsbereich: 2015-2452.de.group.S.05.01.template
      it:
        area di attività: 2023-895.it.solo.S.05.01.template
      lv:
        darījumdarbības virziens: 2015-2450.lv.S.04.01.01.Z0010
      et:
        äriliin: branch-errata.et.amendment.20
    synonyms:
      en: [business line, class of business]
      de: [Sparte, Versicherungssparte, Versicherungszweig, Branche]
      it: [ramo, linea di business, linea di attività]
      lv: [apdrošināšanas veids, darbības virziens, biznesa līnija]
      et: [kindlustusliik]
  - id: direct-business
    name: direct business
    terms:
      de:
        Direktversicherungsgeschäft: 2016-1868.de.S.05.01.01.R0110
      it:
        attività diretta: 2023-895.it.S.05.01.02.R0110
        assicurazione diretta: 2023-895.it.solo.S.04.05.remarks
      lv:
        tiešie darījumi: 2015-2450.lv.S.17.01.01.R0020
        tiešā apdrošināšana: 2015-2450.lv.solo.S.05.01.C0210-C0280_R1510
      et:
        otsekindlustustegevus: branch-errata.et.amendment.IV.1-s
    synonyms:
      en: [direct insurance, primary insurance]
      de: [selbst abgeschlossenes Geschäft, Erstversicherung, Direktgeschäft]
      it: [lavoro diretto]
      et: [otsekindlustus]
  - id: medical-expense-insurance
    name: medical expense insurance
    abbreviations: [PMI]
    terms:
      de:
        Krankheitskostenversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        assicurazione spese mediche: 2023-895.it.S.05.01.02.C0010
      lv:
        medicīnisko izdevumu apdrošināšana: 2015-2450.lv.S.05.01.01.C0010
    synonyms:
      en: [medical expenses insurance, private medical insurance, medical insurance]
      de: [Heilkostenversicherung, Krankenvollversicherung, Heilkosten]
      it: [rimborso spese mediche, spese sanitarie, polizza sanitaria]
      et: [ravikulukindlustus]
      lv: [ārstēšanās izdevumu apdrošināšana]
  - id: medical-expenses
    name: medical expenses
    terms:
      de:
        Krankheitskosten: 2015-2452.de.group.S.05.02.remarks
      it:
        spese mediche: 2023-895.it.S.28.01.01.R0020
      lv:
        medicīniskie izdevumi: 2015-2450.lv.S.26.04.01.R0310
    synonyms:
      en: [medical expense]
      et: [ravikulud]
  - id: income-protection-insurance
    name: income protection insurance
    terms:
      de:
        Einkommensersatzversicherung: 2016-1868.de.amendment.V.3-aa
        Einkommensersatz: 2015-2452.de.group.S.05.02.remarks
      it:
        assicurazione protezione del reddito: 2023-895.it.S.05.01.02.C0020
        protezione del reddito: 2023-895.it.S.05.01.02.C0020
      lv:
        ienākumu aizsardzības apdrošināšana: 2015-2450.lv.S.05.01.01.C0020
        ienākumu aizsardzība: 2015-2450.lv.S.26.04.01.R0340
    synonyms:
      en: [income protection, disability income insurance]
      de: [Berufsunfähigkeitsversicherung, Krankentagegeld, Einkommensschutz, Einkommensabsicherung, BU, Unfallversicherung]
      et: [sissetulekukaitse kindlustus, õnnetusjuhtumikindlustus]
      it: [infortuni, tutela del reddito]
      lv: [nelaimes gadījumu apdrošināšana]
  - id: workers-compensation-insurance
    name: workers' compensation insurance
    terms:
      de:
        Arbeitsunfallversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        assicurazione risarcimento dei lavoratori: 2023-895.it.S.05.01.02.C0030
        assicurazione infortuni sul lavoro: 2023-895.it.solo.S.04.05.remarks
      lv:
        darbinieku kompensāciju apdrošināšana: 2015-2450.lv.S.05.01.01.C0030
        darbinieku kompensācijas apdrošināšana: 2015-2450.lv.S.05.01.01.C0030
    synonyms:
      en: [workers' compensation, workers comp, workmen's compensation]
      de: [Berufsunfallversicherung, Arbeiterunfallversicherung, Arbeitsunfälle]
      et: [tööõnnetuskindlustus]
      it: [infortuni sul lavoro]
      lv: [darba negadījumu apdrošināšana]
  - id: motor-vehicle-liability-insurance
    name: motor vehicle liability insurance
    abbreviations: [MTPL]
    terms:
      de:
        Kraftfahrzeughaftpflichtversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        assicurazione responsabilità civile autoveicoli: 2023-895.it.S.05.01.02.C0040
      lv:
        mehāniskā transportlīdzekļa īpašnieka civiltiesiskās atbildības apdrošināšana: 2015-2450.lv.S.05.01.01.C0040
    synonyms:
      en: [motor vehicle liability, motor third-party liability, motor liability, car liability insurance, motor TPL, auto liability, motor insurance, car insurance]
      de: [Kfz-Haftpflicht, Kfz-Haftpflichtversicherung, Autohaftpflicht, KH, Kfz-Versicherung, Autoversicherung, Kraftfahrt-Haftpflicht, Motorfahrzeughaftpflicht]
      it: [RC auto, RCA, responsabilità civile auto, assicurazione auto, RC autoveicoli]
      lv: [OCTA, transportlīdzekļu civiltiesiskā apdrošināšana, auto apdrošināšana, obligātā civiltiesiskā apdrošināšana]
      et: [liikluskindlustus]
  - id: other-motor-insurance
    name: other motor insurance
    terms:
      de:
        sonstige Kraftfahrtversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        altre assicurazioni auto: 2023-895.it.S.05.01.02.C0050
      lv:
        cita mehānisko transportlīdzekļu apdrošināšana: 2015-2450.lv.S.05.01.01.C0050
    synonyms:
      en: [motor own damage, motor hull, casco, comprehensive motor, other motor]
      de: [Kasko, Kaskoversicherung, Vollkasko, Teilkasko, Kfz-Kasko]
      it: [corpi veicoli terrestri, CVT, kasko, auto rischi diversi]
      lv: [KASKO, sauszemes transporta apdrošināšana]
      et: [kaskokindlustus, kasko]
  - id: marine-aviation-and-transport-insurance
    name: marine, aviation and transport insurance
    terms:
      de:
        See-, Luftfahrt- und Transportversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        assicurazione marittima, aeronautica e trasporti: 2023-895.it.S.05.01.02.C0060
      lv:
        apdrošināšana kuģniecības, aviācijas un transporta jomā: 2015-2450.lv.S.05.01.01.C0060
    synonyms:
      en: [cargo insurance]
      de: [Transportversicherung, Seeversicherung, Luftfahrtversicherung]
      it: [ramo trasporti, assicurazione trasporti, merci trasportate]
      lv: [kravu apdrošināšana, kuģu apdrošināšana]
      et: ["mere-, lennundus- ja transpordikindlustus"]
  - id: marine-aviation-and-transport
    name: marine, aviation and transport
    abbreviations: [MAT]
    terms:
      de:
        See, Luftfahrt und Transport: 2016-1868.de.S.05.01.01.C0150
      it:
        marittima, aeronautica e trasporti: 2023-895.it.S.05.01.02.C0150
      lv:
        kuģniecība, aviācija un transports: 2015-2450.lv.S.05.01.01.C0150
        KAT: 2015-2450.lv.S.27.01.01.R3200
  - id: fire-and-other-damage-to-property-insurance
    name: insurance against fire and other property damage
    terms:
      de:
        Feuer- und andere Sachversicherungen: 2016-1868.de.amendment.V.3-aa
      it:
        assicurazione contro l'incendio e altri danni a beni: 2023-895.it.S.05.01.02.C0070
      lv:
        īpašuma apdrošināšana pret uguns radītiem un cita veida zaudējumiem: 2015-2450.lv.S.05.01.01.C0070
    synonyms:
      en: [fire and other damage to property, property insurance, fire insurance, home insurance]
      de: [Sachversicherung, Feuerversicherung, Wohngebäudeversicherung, Hausratversicherung, Gebäudeversicherung, Hausrat]
      it: [ramo incendio, assicurazione incendio, polizza casa, danni ai beni]
      lv: [īpašuma apdrošināšana, ugunsapdrošināšana]
      et: [varakindlustus, tulekindlustus]
  - id: general-liability-insurance
    name: general liability insurance
    abbreviations: [GTPL]
    terms:
      de:
        allgemeine Haftpflichtversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        assicurazione sulla responsabilità civile generale: 2023-895.it.S.05.01.02.C0080
        assicurazione responsabilità civile generale: 2023-895.it.solo.S.04.05.remarks
      lv:
        vispārējās civiltiesiskās atbildības apdrošināšana: 2015-2450.lv.S.05.01.01.C0080
    synonyms:
      en: [general liability, public liability, liability insurance]
      de: [Haftpflichtversicherung, Betriebshaftpflicht, Privathaftpflicht]
      it: [RC generale, RCG, RC terzi, RCT, responsabilità civile verso terzi]
      lv: [VCTA, atbildības apdrošināšana]
      et: [üldine vastutuskindlustus, vastutuskindlustus]
  - id: credit-and-suretyship-insurance
    name: credit and suretyship insurance
    terms:
      de:
        Kredit- und Kautionsversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        assicurazione di credito e cauzione: 2023-895.it.S.05.01.02.C0090
        assicurazione credito e cauzione: 2023-895.it.solo.S.04.05.remarks
      lv:
        kredītu un galvojumu apdrošināšana: 2015-2450.lv.S.05.01.01.C0090
        kredīti un galvojumi: 2015-2450.lv.S.26.05.01.R0150
    synonyms:
      en: [credit and suretyship, credit and surety, credit insurance, surety, surety bonds]
      de: [Kreditversicherung, Kautionsversicherung, Warenkreditversicherung, Bürgschaftsversicherung]
      it: [ramo cauzioni, polizze fideiussorie, ramo credito, cauzioni]
      lv: [galvojumu apdrošināšana, kredītu apdrošināšana]
      et: [krediidi- ja garantiikindlustus]
  - id: legal-expenses-insurance
    name: legal expenses insurance
    terms:
      de:
        Rechtsschutzversicherung: 2016-1868.de.S.05.01.01.C0100
      it:
        assicurazione tutela giudiziaria: 2023-895.it.S.05.01.02.C0100
      lv:
        juridisko izdevumu apdrošināšana: 2015-2450.lv.S.05.01.01.C0100
        juridiskie izdevumi: 2015-2450.lv.S.26.05.01.R0160
    synonyms:
      en: [legal expenses, legal protection insurance, legal protection]
      de: [Rechtsschutz]
      it: [tutela legale, spese legali, difesa legale]
      et: [õigusabikulude kindlustus]
      lv: [juridiskās palīdzības apdrošināšana, tiesāšanās izdevumi]
  - id: assistance
    name: assistance
    terms:
      de:
        Beistand: 2016-1868.de.S.05.01.01.C0110
      it:
        assistenza: 2023-895.it.S.05.01.02.C0110
      lv:
        palīdzība: 2015-2450.lv.S.05.01.01.C0110
        palīdzības apdrošināšana: 2015-2450.lv.solo.S.29.04.Z0010
    synonyms:
      en: [assistance insurance, roadside assistance, travel assistance, travel insurance]
      de: [Beistandsleistung, Assistance, Schutzbrief, Reiseversicherung, Pannenhilfe]
      it: [soccorso stradale, assicurazione viaggi]
      lv: [ceļojumu apdrošināšana, palīdzība uz ceļa]
      et: [abistamisteenuste kindlustus, reisikindlustus]
  - id: miscellaneous-financial-loss
    name: miscellaneous financial loss
    terms:
      de:
        verschiedene finanzielle Verluste: 2016-1868.de.S.05.01.01.C0120
      it:
        perdite pecuniarie di vario genere: 2023-895.it.S.05.01.02.C0120
      lv:
        dažādi finansiālie zaudējumi: 2015-2450.lv.S.05.01.01.C0120
    synonyms:
      en: [pecuniary loss, financial loss insurance, business interruption]
      de: [sonstige finanzielle Verluste, Vermögensschäden, Betriebsunterbrechung]
      it: [perdite pecuniarie, perdite finanziarie varie]
      et: [finantskahjude kindlustus]
  - id: insurance-with-profit-participation
    name: insurance with profit participation
    terms:
      de:
        Versicherung mit Überschussbeteiligung: 2016-1868.de.amendment.V.2-hh
      it:
        assicurazione con partecipazione agli utili: 2023-895.it.S.12.01.02.C0020
      lv:
        apdrošināšana ar līdzdalību peļņā: 2015-2450.lv.S.12.01.01.C0020
    synonyms:
      en: [with-profits insurance, with-profits, participating business, with-profit, participating policies, with-profits business]
      de: [überschussberechtigte Versicherung, klassische Lebensversicherung, Versicherung mit Gewinnbeteiligung]
      it: [polizze rivalutabili, gestioni separate, ramo I, polizze con partecipazione agli utili]
      et: [kasumiosalusega kindlustus]
      lv: [apdrošināšana ar peļņas sadali, uzkrājošā dzīvības apdrošināšana]
  - id: profit-participation
    name: profit participation
    terms:
      de:
        Überschussbeteiligung: 2015-2452.de.group.S.25.01.C0110_R0070
      it:
        partecipazione agli utili: 2023-895.it.S.28.01.01.R0210
      lv:
        līdzdalība peļņā: 2015-2450.lv.S.28.01.01.R0210
    synonyms:
      en: [profit sharing, bonus]
      de: [Gewinnbeteiligung]
      et: [kasumiosalus]
  - id: index-linked-and-unit-linked-insurance
    name: index-linked and unit-linked insurance
    abbreviations: [UL, IL]
    terms:
      de:
        indexgebundene und fondsgebundene Versicherung: 2016-1868.de.amendment.V.2-hh
        fonds- und indexgebundene Versicherung: 2015-2452.de.group.S.02.01.C0010_R0690
      it:
        assicurazione collegata a un indice e collegata a quote: 2023-895.it.solo.S.28.02.C0110_R0230
        assicurazione collegata ad un indice e collegata a quote: 2023-895.it.S.12.01.02.C0030
        collegata a un indice e collegata a quote: 2023-895.it.S.02.01.02.R0340
      lv:
        indeksam piesaistīta un daļām piesaistīta apdrošināšana: 2015-2450.lv.S.12.01.01.C0030
    synonyms:
      en: [index-linked and unit-linked, unit-linked, index-linked, unit-linked insurance, linked business]
      de: [Fondspolice, fondsgebundene Lebensversicherung, FLV, fondsgebunden, Indexpolice]
      it: [polizze unit-linked, polizze linked, ramo III, unit linked, index linked]
      lv: [tirgum piesaistītā apdrošināšana, tirgum piesaistīta dzīvības apdrošināšana, unit-linked, fondiem piesaistīta apdrošināšana]
      et: [investeerimisriskiga elukindlustus]
  - id: index-linked-and-unit-linked-contracts
    name: index-linked and unit-linked contracts
    terms:
      de:
        index- und fondsgebundene Verträge: 2015-2452.de.group.S.02.01.C0010_R0220
        fonds- und indexgebundene Verträge: 2015-2452.de.group.S.02.01.C0010_R0090
      it:
        contratti collegati a un indice e collegati a quote: 2023-895.it.solo.S.02.01.C0010_R0090
      lv:
        indeksam piesaistīti un daļām piesaistīti līgumi: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0690
    synonyms:
      en: [linked contracts]
  - id: other-life-insurance
    name: other life insurance
    terms:
      de:
        sonstige Lebensversicherung: 2016-1868.de.amendment.V.2-hh
      it:
        altre assicurazioni vita: 2023-895.it.S.12.01.02.C0060
      lv:
        cita dzīvības apdrošināšana: 2015-2450.lv.S.12.01.01.C0060
    synonyms:
      en: [other life]
      et: [muu elukindlustus]
  - id: annuity
    name: annuity
    terms:
      de:
        Rente: 2016-1868.de.amendment.V.2-hh
      it:
        rendita: 2023-895.it.solo.S.28.02.C0120_R0250
      lv:
        mūža rente: 2015-2450.lv.solo.S.16.01.C0040_R0040-R0190
      et:
        annuiteet: branch-errata.et.amendment.13
    synonyms:
      de: [Leibrente, Rentenversicherung]
      it: [vitalizio]
      lv: [anuitāte, mūža pensija]
  - id: annuities-stemming-from-non-life-insurance-contracts
    name: annuities arising from non-life contracts
    abbreviations: [PPO]
    terms:
      de:
        Renten aus Nichtlebensversicherungsverträgen: 2016-1868.de.amendment.V.2-hh
      it:
        rendite derivanti da contratti di assicurazione non vita: 2023-895.it.S.12.01.02.C0190
      lv:
        mūža rente, kas rodas no nedzīvības apdrošināšanas līgumiem: 2015-2450.lv.S.12.01.01.C0190
    synonyms:
      en: [non-life annuities, periodic payment orders]
      de: [Haftpflichtrenten, HUK-Renten]
      et: [kahjukindlustuslepingutest tulenevad annuiteedid]
  - id: variable-annuities
    name: variable annuities
    terms:
      lv:
        mainīgas likmes mūža rentes: 2015-2450.lv.S.01.01.01.R0260
    synonyms:
      de: [variable Annuitäten]
      it: [rendite variabili]
  - id: annuity-payments
    name: annuity payments
    terms:
      de:
        Rentenzahlungen: 2016-1868.de.amendment.V.3-i
        Rentenleistungen: 2015-2452.de.group.S.25.01.C0080_R0030
      it:
        prestazioni delle rendite: 2023-895.it.solo.S.25.01.C0090_R0030
      lv:
        mūža rentes maksājumi: 2015-2450.lv.solo.S.16.01.C0040_R0040-R0190
    synonyms:
      en: [annuity benefits]
  - id: guaranteed-minimum-death-benefit
    name: guaranteed minimum death benefit
    abbreviations: [GMDB]
    terms:
      lv:
        garantēts minimālais pabalsts nāves gadījumā: 2015-2450.lv.solo.S.15.01.C0090
  - id: guaranteed-minimum-accumulation-benefit
    name: guaranteed minimum accumulation benefit
    abbreviations: [GMAB]
    terms:
      lv:
        garantēts minimālais uzkrājuma pabalsts: 2015-2450.lv.solo.S.15.01.C0090
  - id: guaranteed-minimum-income-benefit
    name: guaranteed minimum income benefit
    abbreviations: [GMIB]
    terms:
      lv:
        garantēts minimālais ienākumu pabalsts: 2015-2450.lv.solo.S.15.01.C0090
  - id: guaranteed-minimum-withdrawal-benefit
    name: guaranteed minimum withdrawal benefit
    abbreviations: [GMWB]
    terms:
      lv:
        garantēts minimālais izņemšanas pabalsts: 2015-2450.lv.solo.S.15.01.C0090
  - id: annualised-guaranteed-rate
    name: annualised guaranteed rate
    terms:
      lv:
        gada garantētā likme: 2015-2450.lv.S.14.01.01.C0210
    synonyms:
      en: [guaranteed rate, guaranteed interest rate, technical interest rate]
      de: [Garantiezins, Rechnungszins]
      it: [tasso garantito, tasso tecnico]
      lv: [garantētā procentu likme]
      et: [garanteeritud intress]
  - id: pension-entitlements
    name: pension entitlements
    terms:
      lv:
        pensiju tiesības: 2015-2450.lv.solo.S.14.01.C0100
    synonyms:
      de: [Rentenansprüche]
  - id: cyber-risk
    name: cyber risk
    terms:
      de:
        Cyberrisiko: branch-errata.de.branch.S.01.01.R0252
      et:
        küberrisk: branch-errata.et.branch.S.14.03.template
        küberkindlustusrisk: branch-errata.et.amendment.14
    synonyms:
      en: [cyber, cyber insurance, cyber underwriting risk]
      de: [Cyberversicherung, Cyber, IT-Risiko]
      it: [rischio informatico, rischio cyber]
      lv: [kiberrisks]
      et: [küberkindlustus, küberoht]
  - id: policy
    name: policy
    terms:
      de:
        Police: branch-errata.de.branch.S.14.02.template
        Versicherungsschein: 2015-2452.de.group.S.02.01.C0010_R0240
      it:
        polizza: 2023-895.it.solo.S.02.01.C0010_R0240
      lv:
        polise: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0240
      et:
        poliis: branch-errata.et.branch.S.14.02.template
    synonyms:
      en: [insurance policy]
  - id: insurance-contract
    name: insurance contract
    terms:
      de:
        Versicherungsvertrag: 2015-2452.de.group.S.05.01.C0210-C0280_R1410
      it:
        contratto di assicurazione: 2023-895.it.solo.S.04.05.remarks
      lv:
        apdrošināšanas līgums: 2015-2450.lv.S.12.01.01.C0140
      et:
        kindlustusleping: branch-errata.et.amendment.22
    synonyms:
      it: [contratto assicurativo]
  - id: investment-contract
    name: investment contract
    terms:
      it:
        contratto di investimento: 2023-895.it.solo.S.04.05.remarks
      lv:
        ieguldījumu līgums: 2015-2450.lv.solo.S.14.01.remarks
    synonyms:
      de: [Investmentvertrag]
  - id: contract
    name: contract
    terms:
      de:
        Vertrag: 2015-2452.de.group.S.02.01.C0010_R0070
      it:
        contratto: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        līgums: 2015-2450.lv.solo.S.08.02.C0170
      et:
        leping: branch-errata.et.branch.S.01.02.C0010_R0280
  - id: product
    name: product
    terms:
      de:
        Produkt: branch-errata.de.branch.S.14.03.template
      lv:
        produkts: 2015-2450.lv.S.14.01.01.C0110
      et:
        toode: branch-errata.et.branch.S.14.03.template
    synonyms:
      it: [prodotto]
  - id: policyholder
    name: policyholder
    terms:
      de:
        Versicherungsnehmer: 2015-2452.de.group.S.02.01.C0010_R0370
      it:
        contraente: 2023-895.it.recital.2
      lv:
        apdrošinājuma ņēmējs: 2015-2450.lv.S.27.01.01.C1170
        apdrošinājumaņēmējs: 2015-2450.lv.S.27.01.01.C1230
      et:
        kindlustusvõtja: branch-errata.et.amendment.IV.7-d
    synonyms:
      en: [policy holder, customer, client]
      de: [VN, Kunde, Policeninhaber]
      it: [cliente]
      lv: [klients, polises turētājs]
      et: [klient]
  - id: insured-person
    name: insured person
    terms:
      de:
        Versicherter: 2015-2452.de.group.S.02.01.C0010_R0820
      it:
        persona assicurata: 2023-895.it.solo.S.28.02.C0120_R0250
      lv:
        apdrošinātā persona: 2015-2450.lv.S.27.01.01.C1440
    synonyms:
      en: [insured]
      de: [versicherte Person]
      it: [assicurato]
      lv: [apdrošinātais]
      et: [kindlustatud isik]
  - id: beneficiary
    name: beneficiary
    terms:
      de:
        Begünstigter: 2015-2452.de.group.S.02.01.C0010_R0370
      lv:
        labuma guvējs: 2015-2450.lv.S.16.01.01.R0030
        apdrošināšanas atlīdzības saņēmējs: 2015-2450.lv.solo.S.16.01.C0010_R0030
    synonyms:
      de: [Bezugsberechtigter]
      it: [beneficiario]
      et: [soodustatud isik]
  - id: insurer
    name: insurer
    terms:
      de:
        Versicherer: 2015-2452.de.group.S.02.01.C0010_R0360
      it:
        assicuratore: 2023-895.it.solo.S.19.01.remarks
      lv:
        apdrošinātājs: 2015-2450.lv.S.21.02.01.C0150
    synonyms:
      et: [kindlustaja]
  - id: intermediary
    name: intermediary
    terms:
      de:
        Vermittler: 2015-2452.de.group.S.02.01.C0010_R0820
        Versicherungsvermittler: 2015-2452.de.group.S.02.01.C0010_R0820
      it:
        intermediario: 2023-895.it.solo.S.02.01.C0010_R0820
      lv:
        starpnieks: 2015-2450.lv.S.26.02.01.R0310
    synonyms:
      en: [insurance intermediary, agent]
      it: [agente]
      et: [vahendaja, kindlustusvahendaja]
      de: [Vertreter, Agent]
      lv: [aģents]
  - id: broker
    name: broker
    terms:
      de:
        Makler: 2016-1868.de.amendment.V.3-cc
      lv:
        brokeris: 2015-2450.lv.solo.S.30.02.C0070
    synonyms:
      it: [broker, mediatore]
      lv: [mākleris]
      et: [maakler]
  - id: cover
    name: cover
    terms:
      de:
        Deckung: branch-errata.de.amendment.IV.1-jj
        Versicherungsschutz: branch-errata.de.branch.S.01.01.C0010_R0252
      lv:
        segums: 2015-2450.lv.solo.S.30.03.C0230
      et:
        kindlustuskaitse: branch-errata.et.amendment.IV.1-kk
        kate: branch-errata.et.amendment.14
    synonyms:
      en: [coverage, insurance cover]
      it: [copertura]
  - id: insured-event
    name: insured event
    terms:
      de:
        Versicherungsfall: 2015-2452.de.group.S.05.02.C0080-C0140_R0340
      it:
        evento assicurativo: 2023-895.it.solo.S.02.01.C0010_R0830
      lv:
        apdrošināšanas gadījums: 2015-2450.lv.solo.S.12.01.C0020_R0300
      et:
        kindlustusjuhtum: branch-errata.et.amendment.IV.7-f
        kindlustussündmus: branch-errata.et.amendment.IV.7-e
    synonyms:
      en: [insurance event]
  - id: sum-insured
    name: sum insured
    terms:
      de:
        Versicherungssumme: branch-errata.de.amendment.22
      lv:
        apdrošinājuma summa: 2015-2450.lv.S.21.02.01.C0090
    synonyms:
      en: [insured sum, sum assured]
      de: [Deckungssumme]
      it: [somma assicurata, massimale]
      et: [kindlustussumma]
      lv: [apdrošinātā summa]
  - id: deductible
    name: deductible
    terms:
      lv:
        atskaitāmā summa: 2015-2450.lv.S.21.02.01.C0100
    synonyms:
      en: [policyholder deductible, excess]
      de: [Selbstbeteiligung, Franchise, Eigenanteil]
      it: [franchigia, scoperto]
      lv: [pašrisks, franšīze]
      et: [omavastutus]
  - id: insurance-obligations
    name: insurance obligations
    terms:
      de:
        Versicherungsverpflichtungen: 2016-1868.de.amendment.V.2-hh
      it:
        obbligazioni di assicurazione: 2023-895.it.S.28.01.01.R0230
      lv:
        apdrošināšanas saistības: 2015-2450.lv.S.28.01.01.R0230
    synonyms:
      en: [insurance liabilities]
      et: [kindlustuskohustused]
  - id: life-obligations
    name: life obligations
    terms:
      de:
        Lebensversicherungsverpflichtungen: 2015-2452.de.group.S.05.02.C0160-C0200_R1400
      it:
        obbligazioni vita: 2023-895.it.S.05.02.04.C0160
        obbligazioni di assicurazione vita: 2023-895.it.group.S.05.02.C0280_R2600
      lv:
        dzīvības apdrošināšanas saistības: 2015-2450.lv.S.01.01.01.R0250
    synonyms:
      en: [life insurance obligations]
      et: [elukindlustuskohustused]
  - id: non-life-obligations
    name: non-life obligations
    terms:
      de:
        Nichtlebensversicherungsverpflichtungen: 2015-2452.de.group.S.05.02.C0020-C0060_R0010
      it:
        obbligazioni non vita: 2023-895.it.S.17.01.02.C0180
      lv:
        nedzīvības apdrošināšanas saistības: 2015-2450.lv.S.17.01.01.C0180
      et:
        kahjukindlustuskohustused: branch-errata.et.amendment.14
    synonyms:
      en: [non-life insurance obligations]
  - id: health-insurance-obligations
    name: health insurance obligations
    terms:
      de:
        Krankenversicherungsverpflichtungen: 2016-1868.de.amendment.V.2-hh
      it:
        obbligazioni di assicurazione malattia: 2023-895.it.S.12.01.02.C0190
      lv:
        veselības apdrošināšanas saistības: 2015-2450.lv.S.12.01.01.C0190
  - id: premium
    name: premium
    terms:
      de:
        Prämie: branch-errata.de.amendment.14
        Beitrag: 2015-2452.de.group.S.05.01.C0210-C0280_R1410
      it:
        premio: 2023-895.it.group.S.05.02.C0080-C0140_R0300
      lv:
        prēmija: 2015-2450.lv.solo.S.14.01.C0140
        apdrošināšanas prēmija: 2015-2450.lv.S.26.05.04.R0300
      et:
        kindlustusmakse: branch-errata.et.amendment.14
    synonyms:
      en: [insurance premium]
      de: [Versicherungsprämie, Versicherungsbeitrag]
      et: [preemia, kindlustuspreemia]
  - id: premiums-written
    name: premiums written
    abbreviations: [WP]
    terms:
      de:
        gebuchte Prämien: 2015-2452.de.group.S.05.01.C0010-C0160_R0200
      it:
        premi contabilizzati: 2023-895.it.solo.S.05.01.C0010-C0160_R0200
      lv:
        parakstītās prēmijas: 2015-2450.lv.S.04.01.01.R0020
    synonyms:
      en: [written premiums, premium income, premium volume]
      de: [gebuchte Beiträge, Beitragseinnahmen, Prämieneinnahmen, Beitragsvolumen, Prämienvolumen]
      it: [premi emessi, raccolta premi, premi sottoscritti, premi raccolti, raccolta]
      lv: [prēmiju ieņēmumi, parakstīto prēmiju apjoms]
      et: [kogutud kindlustusmaksed]
  - id: gross-written-premiums
    name: gross written premiums
    abbreviations: [GWP, GPW]
    terms:
      de:
        gebuchte Bruttoprämien: 2015-2452.de.group.S.05.02.C0160-C0200_R1400
        gebuchte Bruttobeiträge: 2015-2452.de.group.S.05.01.C0010-C0160_R0300
      it:
        premi lordi contabilizzati: 2023-895.it.S.04.05.21.R1020
      lv:
        bruto parakstītās prēmijas: 2015-2450.lv.S.05.02.01.C0160
    synonyms:
      en: [gross premiums written, gross premiums]
      de: [Bruttobeiträge, Bruttobeitragseinnahmen, Bruttoprämien]
      it: [raccolta lorda, premi lordi emessi, premi lordi]
      et: [brutopreemiad]
      lv: [bruto prēmijas]
  - id: net-written-premiums
    name: net written premiums
    abbreviations: [NWP]
    terms:
      de:
        gebuchte Nettobeiträge: 2015-2452.de.group.S.05.01.C0010-C0160_R0200
      it:
        premi netti contabilizzati: 2023-895.it.solo.S.05.01.C0010-C0160_R0200
      lv:
        neto parakstītās prēmijas: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0200
    synonyms:
      en: [net premiums written]
      de: [gebuchte Nettoprämien]
      et: [netopreemiad]
  - id: premiums-earned
    name: premiums earned
    abbreviations: [EP]
    terms:
      de:
        verdiente Prämien: 2015-2452.de.group.S.05.01.C0010-C0160_R0300
      it:
        premi acquisiti: 2023-895.it.solo.S.05.01.C0010-C0160_R0300
      lv:
        nopelnītās prēmijas: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0300
      et:
        teenitud kindlustusmaksed: branch-errata.et.amendment.14
    synonyms:
      en: [earned premiums]
      de: [verdiente Beiträge, abgegrenzte Prämien]
      it: [premi di competenza, premi guadagnati, premi maturati]
      et: [teenitud preemiad]
  - id: gross-earned-premiums
    name: gross earned premiums
    abbreviations: [GEP]
    terms:
      it:
        premi lordi acquisiti: 2023-895.it.S.04.05.21.R1030
      lv:
        nopelnītās bruto prēmijas: 2015-2450.lv.solo.S.26.06.C0020_R0200
        bruto nopelnītās prēmijas: 2015-2450.lv.solo.S.27.01.C1050_R3000
    synonyms:
      de: [verdiente Bruttobeiträge]
  - id: provision-for-unearned-premiums
    name: provision for unearned premiums
    abbreviations: [UPR]
    terms:
      de:
        Beitragsüberträge: 2015-2452.de.group.S.05.01.C0010-C0160_R0300
      it:
        riserva per premi non acquisiti: 2023-895.it.solo.S.05.01.C0010-C0160_R0240
        premi non acquisiti: 2023-895.it.solo.S.05.01.C0010-C0160_R0300
      lv:
        nenopelnīto prēmiju rezerve: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0240
        nenopelnītās prēmijas: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0300
    synonyms:
      en: [unearned premiums, unearned premium reserve]
      de: [Prämienüberträge]
      et: [ettemakstud preemiate eraldis]
  - id: single-premium
    name: single premium
    terms:
      lv:
        atsevišķa prēmija: 2015-2450.lv.solo.S.14.01.C0140
    synonyms:
      de: [Einmalbeitrag, Einmalprämie]
      it: [premio unico]
      lv: [vienreizēja prēmija]
  - id: regular-premium
    name: regular premium
    terms:
      lv:
        regulāra prēmija: 2015-2450.lv.solo.S.14.01.C0140
    synonyms:
      de: [laufender Beitrag]
      it: [premio periodico]
  - id: claim
    name: claim
    terms:
      de:
        Versicherungsfall: 2015-2452.de.group.S.05.02.C0080-C0140_R0340
        Schaden: 2016-1868.de.amendment.V.3-l
      it:
        sinistro: 2023-895.it.solo.S.05.01.C0010-C0160_R0400
      lv:
        atlīdzības prasība: 2015-2450.lv.S.20.01.01.C0020
        atlīdzību prasība: 2015-2450.lv.S.20.01.01.C0020
      et:
        nõue: branch-errata.et.amendment.20
    synonyms:
      en: [insurance claim, loss event]
      de: [Schadenfall, Leistungsfall]
      lv: [atlīdzība, apdrošināšanas atlīdzība]
      et: [kahjunõue, kahjujuhtum]
  - id: claims-incurred
    name: claims incurred
    terms:
      de:
        Aufwendungen für Versicherungsfälle: 2015-2452.de.group.S.05.01.C0010-C0160_R0400
        eingetretene Versicherungsfälle: branch-errata.de.amendment.20
      it:
        sinistri verificatisi: 2023-895.it.S.04.05.21.R1040
      lv:
        piekritušās atlīdzību prasības: 2015-2450.lv.S.04.01.01.R0030
      et:
        tekkinud nõuded: branch-errata.et.amendment.20
    synonyms:
      en: [incurred claims, incurred losses, cost of claims]
      de: [Schadenaufwand, Schadenaufwendungen, Schadenkosten, Versicherungsleistungen]
      it: [oneri per sinistri, sinistri di competenza, onere dei sinistri, sinistri avvenuti, costo dei sinistri, sinistralità]
      lv: [piekritušās atlīdzības]
      et: [esinenud kahjunõuded]
  - id: claims-paid
    name: claims paid
    terms:
      de:
        für Versicherungsfälle geleistete Zahlungen: 2015-2452.de.group.S.05.01.C0010-C0160_R0400
      it:
        sinistri pagati: 2023-895.it.solo.S.19.01.remarks
      lv:
        apmaksātās atlīdzību prasības: 2015-2450.lv.solo.S.19.01.C1200-C1350_R0500-R0650
        samaksātās atlīdzību prasības: 2015-2450.lv.solo.S.36.03.C0150
    synonyms:
      en: [paid claims, paid losses, claims payments]
      de: [Schadenzahlungen, bezahlte Schäden]
      it: [sinistri liquidati, risarcimenti pagati, indennizzi pagati]
      lv: [izmaksātās atlīdzības, atlīdzību izmaksas]
      et: [makstud nõuded]
  - id: gross-claims-paid
    name: gross claims paid
    terms:
      it:
        sinistri lordi pagati: 2023-895.it.solo.S.19.01.C0010-C0110_R0100-R0250
      lv:
        bruto apmaksātās atlīdzību prasības: 2015-2450.lv.solo.S.19.01.C0180_R0100-R0260
    synonyms:
      en: [gross paid claims]
      de: [bezahlte Bruttoschäden]
      lv: [bruto izmaksātās atlīdzības]
  - id: net-claims-paid
    name: net claims paid
    terms:
      lv:
        neto apmaksātās atlīdzību prasības: 2015-2450.lv.solo.S.19.01.C1370_R0500-R0660
    synonyms:
      de: [bezahlte Nettoschäden]
      it: [sinistri netti pagati]
  - id: reported-but-not-settled-claims
    name: reported but not settled claims
    abbreviations: [RBNS]
    terms:
      lv:
        pieteiktās, bet nenokārtotās atlīdzību prasības: 2015-2450.lv.solo.S.19.01.C1600-C1750_R0500-R0650
    synonyms:
      en: [reported but not settled, case reserves, outstanding claims]
      de: ["gemeldete, aber nicht regulierte Schäden", Einzelschadenreserve]
      it: [sinistri denunciati ma non liquidati]
      lv: ["pieteiktās, bet vēl nenokārtotās atlīdzību prasības"]
  - id: incurred-but-not-reported
    name: incurred but not reported
    abbreviations: [IBNR]
    terms:
      lv:
        piekritušās, bet nepieteiktās atlīdzību prasības: 2015-2450.lv.solo.S.19.01.C0400-C0550_R0100-R0250
    synonyms:
      en: [late claims]
      de: [Spätschäden, Spätschadenreserve]
      it: [sinistri tardivi]
      lv: [IBNR]
  - id: open-claims
    name: open claims
    terms:
      lv:
        atvērtās atlīdzību prasības: 2015-2450.lv.solo.S.20.01.C0110_R0010-R0160
    synonyms:
      de: [offene Schäden]
      it: [sinistri aperti]
  - id: closed-claims
    name: closed claims
    terms:
      de:
        regulierte Schäden: 2015-2452.de.group.S.02.01.C0010_R0370
      lv:
        slēgtās atlīdzību prasības: 2015-2450.lv.solo.S.20.01.C0200_R0010-R0160
        noslēgtās atlīdzību prasības: 2015-2450.lv.S.20.01.01.C0080
    synonyms:
      en: [settled claims]
      it: [sinistri chiusi]
  - id: reopened-claims
    name: reopened claims
    terms:
      lv:
        no jauna atvērtās atlīdzību prasības: 2015-2450.lv.solo.S.20.01.C0170_R0010-R0160
    synonyms:
      de: [wiedereröffnete Schäden]
      it: [sinistri riaperti]
  - id: number-of-claims
    name: number of claims
    terms:
      lv:
        atlīdzību prasību skaits: 2015-2450.lv.S.20.01.01.C0020
    synonyms:
      en: [claim count]
      de: [Schadenanzahl, Schadenstückzahl]
      it: [numero di sinistri]
      lv: [atlīdzību skaits]
  - id: frequency-of-claims
    name: frequency of claims
    terms:
      lv:
        atlīdzību prasību biežums: 2015-2450.lv.S.04.02.01.R0020
    synonyms:
      en: [claims frequency]
      de: [Schadenhäufigkeit]
      it: [frequenza dei sinistri]
  - id: average-cost-of-claims
    name: average cost of claims
    terms:
      lv:
        atlīdzību prasību vidējās izmaksas: 2015-2450.lv.S.04.02.01.R0030
    synonyms:
      en: [average claim, claims severity]
      de: [Schadendurchschnitt]
      it: [costo medio dei sinistri]
  - id: non-life-insurance-claims
    name: non-life insurance claims
    terms:
      it:
        sinistri nell'assicurazione non vita: 2023-895.it.S.19.01.21.template
      lv:
        nedzīvības apdrošināšanas atlīdzību prasības: 2015-2450.lv.S.01.01.01.R0320
    synonyms:
      de: [Ansprüche aus Nichtlebensversicherungen]
  - id: claims-development
    name: claims development
    terms:
      it:
        sviluppo dei sinistri: 2023-895.it.solo.S.19.01.remarks
      lv:
        atlīdzību prasību attīstība: 2015-2450.lv.solo.S.16.01.Z0020
    synonyms:
      en: [loss development, claims run-off]
      de: [Schadenabwicklung, Schadenentwicklung]
  - id: run-off-triangle
    name: run-off triangle
    terms:
      it:
        triangolo di run-off: 2023-895.it.solo.S.19.01.remarks
        triangolo di sviluppo dei sinistri: 2023-895.it.solo.S.19.01.remarks
        triangolo: 2023-895.it.solo.S.19.01.C0010-C0110_R0100-R0250
      lv:
        trīsstūris: 2015-2450.lv.solo.S.19.01.C1200-C1350_R0500-R0650
    synonyms:
      en: [claims triangle, development triangle, loss triangle, triangle]
      de: [Abwicklungsdreieck, Schadendreieck]
      it: [triangolo dei sinistri]
      lv: [atlīdzību trīsstūris]
      et: [arengukolmnurk]
  - id: development-year
    name: development year
    terms:
      it:
        anno di sviluppo: 2023-895.it.solo.S.19.01.C0010-C0110_R0100-R0250
      lv:
        attīstības gads: 2015-2450.lv.S.19.01.01.C0010
    synonyms:
      de: [Entwicklungsjahr, Abwicklungsjahr]
      it: [antidurata]
      et: [arenguaasta]
  - id: accident-year
    name: accident year
    abbreviations: [AY]
    terms:
      it:
        anno di accadimento del sinistro: 2023-895.it.S.19.01.21.Z0020
      lv:
        nelaimes gadījuma gads: 2015-2450.lv.S.16.01.01.Z0020
        NGG: 2015-2450.lv.S.21.01.01.C0050
    synonyms:
      en: [year of occurrence, occurrence year, loss year]
      de: [Schadenjahr, Anfalljahr, Schadenanfalljahr]
      it: [anno di accadimento, anno di avvenimento, generazione]
      lv: [negadījuma gads, notikuma gads]
      et: [kahjuaasta]
  - id: underwriting-year
    name: underwriting year
    abbreviations: [UWY, UY]
    terms:
      de:
        Zeichnungsjahr: 2016-1868.de.amendment.V.3-l
      it:
        anno della sottoscrizione: 2023-895.it.S.19.01.21.Z0020
      lv:
        parakstīšanas gads: 2015-2450.lv.S.16.01.01.Z0020
        PG: 2015-2450.lv.S.21.01.01.C0050
    synonyms:
      en: [year of account]
      it: [anno di sottoscrizione]
      et: [sõlmimisaasta]
  - id: sum-of-years
    name: sum of years
    terms:
      de:
        Summe aller Jahre: 2016-1868.de.amendment.V.3-l
      it:
        somma degli anni: 2023-895.it.S.19.01.21.C0180
      lv:
        gadu summa: 2015-2450.lv.S.19.01.01.C0180
    synonyms:
      en: [cumulative sum]
  - id: salvage-and-subrogation
    name: salvage and subrogation
    terms:
      it:
        salvataggio e surrogazione: 2023-895.it.solo.S.19.01.C0200-C0300_R0100-R0250
      lv:
        likvidācijas un regresa prasības: 2015-2450.lv.S.29.03.01.R0320
    synonyms:
      en: [recoveries from salvage and subrogation]
      de: [Regresse und Provenues, Rückforderungen und Regressbeträge]
      it: [recuperi e rivalse]
  - id: subrogation
    name: subrogation
    terms:
      it:
        surrogazione: 2023-895.it.solo.S.19.01.C0010-C0110_R0100-R0250
      lv:
        regresa prasība: 2015-2450.lv.solo.S.31.02.C0100
        regresa tiesības: 2015-2450.lv.S.31.02.01.C0140
    synonyms:
      en: [recourse]
      de: [Regress]
      it: [rivalsa]
      lv: [subrogācija]
      et: [regress]
  - id: loss-distribution
    name: loss distribution
    terms:
      de:
        Verlustverteilung: branch-errata.de.amendment.21
      lv:
        zaudējumu sadalījums: 2015-2450.lv.S.01.01.01.R0340
      et:
        kahjumijaotus: branch-errata.et.amendment.21
    synonyms:
      de: [Schadenverteilung]
      it: [distribuzione delle perdite]
  - id: inflation
    name: inflation
    terms:
      lv:
        inflācija: 2015-2450.lv.S.19.01.01.R0760
    synonyms:
      de: [Inflation]
      it: [inflazione]
      et: [inflatsioon]
  - id: historic-inflation
    name: historic inflation
    terms:
      lv:
        vēsturiskā inflācija: 2015-2450.lv.S.19.01.01.R0700
    synonyms:
      en: [past inflation]
  - id: expected-inflation
    name: expected inflation
    terms:
      lv:
        gaidāmā inflācija: 2015-2450.lv.S.19.01.01.R0730
        sagaidāmā inflācija: 2015-2450.lv.solo.S.19.01.C2000-C2140_R0730
    synonyms:
      en: [future inflation]
  - id: external-inflation
    name: external inflation
    terms:
      lv:
        ārējā inflācija: 2015-2450.lv.S.19.01.01.R0740
  - id: endogenous-inflation
    name: endogenous inflation
    terms:
      lv:
        endogēnā inflācija: 2015-2450.lv.S.19.01.01.R0750
    synonyms:
      en: [claims inflation]
      de: [Schadeninflation]
  - id: expenses
    name: expenses
    terms:
      de:
        Aufwendungen: 2015-2452.de.group.S.05.01.C0200_R1200
        Kosten: 2016-1868.de.recital.6
      it:
        spese: 2023-895.it.group.S.05.02.C0140_R1200
        oneri: 2023-895.it.solo.S.05.01.C0200_R1200
      lv:
        izdevumi: 2015-2450.lv.solo.S.05.01.C0200_R1200
        izmaksas: 2015-2450.lv.solo.S.02.01.C0020_R0020
    synonyms:
      en: [costs]
      it: [costi]
      et: [kulud]
      de: [Ausgaben, Aufwand]
  - id: expenses-incurred
    name: expenses incurred
    terms:
      de:
        angefallene Aufwendungen: 2015-2452.de.group.S.05.01.C0010-C0160_R0550
      it:
        spese sostenute: 2023-895.it.S.05.01.02.R0550
      lv:
        radušies izdevumi: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0550
    synonyms:
      en: [incurred expenses, operating expenses]
      de: [Betriebsaufwendungen, Aufwendungen für den Versicherungsbetrieb]
      it: [spese di gestione]
      et: [kantud kulud]
  - id: administrative-expenses
    name: administrative expenses
    terms:
      lv:
        administratīvie izdevumi: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0700
    synonyms:
      en: [administration costs, admin expenses, administration expenses]
      de: [Verwaltungsaufwendungen, Verwaltungskosten]
      it: [spese amministrative, spese di amministrazione]
      lv: [administrācijas izmaksas, administratīvās izmaksas, pārvaldes izdevumi]
      et: [halduskulud]
  - id: investment-management-expenses
    name: investment management expenses
    terms:
      lv:
        ieguldījumu pārvaldības izdevumi: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0800
        ieguldījumu izdevumi: 2015-2450.lv.solo.S.29.03.C0100-C0110_R0330
    synonyms:
      en: [investment expenses, asset management fees]
      de: [Aufwendungen für Anlageverwaltung, Kapitalanlagekosten]
      it: [spese di gestione degli investimenti]
  - id: claims-management-expenses
    name: claims management expenses
    abbreviations: [LAE, ULAE, ALAE]
    terms:
      de:
        Schadensregulierungsaufwendungen: 2015-2452.de.group.S.05.01.C0010-C0160_R0400
      it:
        spese di gestione dei sinistri: 2023-895.it.solo.S.05.01.C0010-C0160_R0400
      lv:
        atlīdzību prasību pārvaldības izdevumi: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0900
    synonyms:
      en: [claims handling expenses, claims handling costs, loss adjustment expenses]
      de: [Aufwendungen für Schadensregulierung, Schadenregulierungskosten, Regulierungskosten]
      it: [spese di liquidazione]
      lv: [atlīdzību noregulēšanas izdevumi]
      et: [kahjukäsitluskulud]
  - id: acquisition-expenses
    name: acquisition expenses
    terms:
      de:
        Abschlusskosten: 2016-1868.de.amendment.V.2-h
      lv:
        iegādes izdevumi: 2015-2450.lv.solo.S.05.01.C0010-C0160_R1000
    synonyms:
      en: [acquisition costs]
      de: [Abschlussaufwendungen, Vertriebskosten]
      it: [spese di acquisizione, costi di acquisizione]
      lv: [klientu piesaistīšanas izdevumi, akvizīcijas izdevumi, komisijas izdevumi]
      et: [sõlmimiskulud]
  - id: overhead-expenses
    name: overhead expenses
    terms:
      lv:
        pieskaitāmie izdevumi: 2015-2450.lv.solo.S.05.01.C0010-C0160_R1100
    synonyms:
      en: [overheads]
      de: [Gemeinkosten]
      it: [spese generali]
      lv: [vispārējās izmaksas, netiešās izmaksas]
      et: [üldkulud]
  - id: other-expenses
    name: other expenses
    terms:
      de:
        sonstige Aufwendungen: 2015-2452.de.group.S.05.01.C0200_R1200
      it:
        altre spese: 2023-895.it.S.05.02.04.R1200
      lv:
        citi izdevumi: 2015-2450.lv.solo.S.05.01.C0200_R1200
    synonyms:
      de: [sonstige Kosten]
      et: [muud kulud]
  - id: total-expenses
    name: total expenses
    terms:
      de:
        Gesamtaufwendungen: 2016-1868.de.S.05.02.01.R1300
      it:
        totale spese: 2023-895.it.S.05.01.02.R1300
      lv:
        izdevumi kopā: 2015-2450.lv.solo.S.05.01.C0200_R1300
    synonyms:
      de: [Gesamtkosten]
      et: [kulud kokku]
  - id: technical-expenses
    name: technical expenses
    terms:
      de:
        versicherungstechnische Aufwendungen: 2015-2452.de.group.S.05.01.C0200_R1300
      it:
        oneri tecnici: 2023-895.it.group.S.05.02.C0140_R1200
      lv:
        tehniskie izdevumi: 2015-2450.lv.solo.S.05.01.C0200_R1200
    synonyms:
      en: [underwriting expenses]
  - id: other-technical-expenses-and-income
    name: other technical expenses and income
    terms:
      it:
        altri oneri/proventi tecnici: 2023-895.it.S.05.01.02.R1200
    synonyms:
      en: [balance of other technical expenses and income]
  - id: interest-expenses
    name: interest expenses
    terms:
      de:
        Zinsaufwendungen: 2015-2452.de.group.S.05.01.C0200_R1200
      it:
        interessi passivi: 2023-895.it.group.S.05.02.C0140_R1200
      lv:
        procentu izdevumi: 2015-2450.lv.solo.S.05.01.C0200_R1200
        procentu maksājumi: 2015-2450.lv.S.29.02.01.R0050
    synonyms:
      en: [interest charges]
  - id: commission
    name: commission
    terms:
      de:
        Provision: 2015-2452.de.group.S.02.01.C0010_R0370
      it:
        commissione: 2023-895.it.solo.S.02.01.C0010_R0820
      lv:
        komisijas maksa: 2015-2450.lv.S.04.01.01.R0040
        komisija: 2015-2450.lv.S.04.01.01.R0040
    synonyms:
      de: [Courtage]
      it: [provvigione]
      et: [vahendustasu, komisjonitasu]
  - id: changes-in-other-technical-provisions
    name: changes in other technical provisions
    terms:
      de:
        Veränderung sonstiger versicherungstechnischer Rückstellungen: 2015-2452.de.group.S.05.01.C0010-C0160_R0500
      it:
        variazioni delle altre riserve tecniche: 2023-895.it.solo.S.05.01.C0200_R1200
      lv:
        citu tehnisko rezervju pārmaiņas: 2015-2450.lv.S.05.01.01.R0500
        izmaiņas citās tehniskajās rezervēs: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0500
  - id: surrender
    name: surrender
    terms:
      de:
        Rückkauf: 2015-2452.de.group.S.05.01.C0210-C0280_R2700
      it:
        riscatto: 2023-895.it.solo.S.05.01.C0210-C0280_R2700
      lv:
        atpirkums: 2015-2450.lv.solo.S.29.03.C0050-C0060_R0220
        atpirkšana: 2015-2450.lv.S.23.04.01.C0160
    synonyms:
      en: [policy surrender, cash-in]
      et: [tagasiost]
      de: [Vertragskündigung]
      lv: [pirmstermiņa izbeigšana]
  - id: total-amount-of-surrenders
    name: total amount of surrenders
    terms:
      de:
        Gesamtbetrag Rückkäufe: 2015-2452.de.group.S.05.01.C0210-C0280_R2700
      it:
        importo totale dei riscatti: 2023-895.it.solo.S.05.01.C0210-C0280_R2700
      lv:
        atpirkumu kopsumma: 2015-2450.lv.solo.S.05.01.C0210-C0280_R2700
    synonyms:
      en: [total surrenders]
  - id: surrender-value
    name: surrender value
    terms:
      lv:
        atpirkuma vērtība: 2015-2450.lv.S.12.01.01.R0300
    synonyms:
      en: [cash value, cash surrender value]
      de: [Rückkaufswert]
      it: [valore di riscatto]
      lv: [atpirkuma summa]
      et: [tagastusväärtus]
  - id: surrender-option
    name: surrender option
    terms:
      lv:
        atpirkuma iespēja: 2015-2450.lv.SR.22.03.01.R0140
        atpirkšanas iespēja: 2015-2450.lv.solo.S.12.01.C0020_R0220
    synonyms:
      de: [Rückkaufoption]
      it: [opzione di riscatto]
  - id: gross
    name: gross
    terms:
      de:
        brutto: 2015-2452.de.group.S.05.01.C0210-C0280_R1410
      it:
        lordo: 2023-895.it.S.05.02.04.R1410
      lv:
        bruto: 2015-2450.lv.S.05.02.01.R1410
    synonyms:
      et: [bruto]
  - id: net
    name: net
    terms:
      de:
        netto: 2016-1868.de.S.05.01.01.R0200
      it:
        netto: 2023-895.it.S.05.01.02.R0200
      lv:
        neto: 2015-2450.lv.S.05.01.01.R0200
    synonyms:
      et: [neto]
  - id: home-country
    name: home country
    terms:
      de:
        Herkunftsland: 2015-2452.de.group.S.05.02.remarks
      it:
        paese di origine: 2023-895.it.S.04.05.21.C0010
      lv:
        piederības valsts: 2015-2450.lv.S.05.02.01.C0080
    synonyms:
      en: [home state, home Member State]
      de: [Sitzland, Heimatland, Inland, Heimatmarkt]
      it: [paese d'origine, Stato di origine, paese di sede]
      lv: [mītnes valsts, izcelsmes valsts]
      et: [päritoluriik]
  - id: host-country
    name: host country
    terms:
      de:
        Aufnahmeland: 2015-2452.de.group.S.05.02.remarks
        Aufnahmemitgliedstaat: branch-errata.de.amendment.2
      it:
        paese ospitante: 2023-895.it.group.S.05.02.remarks
      lv:
        uzņēmēja valsts: 2015-2450.lv.solo.S.05.02.remarks
      et:
        vastuvõttev liikmesriik: branch-errata.et.amendment.2
    synonyms:
      en: [host Member State, host state]
      de: [Gastland]
  - id: top-five-countries
    name: top five countries
    terms:
      de:
        fünf wichtigste Länder: 2015-2452.de.group.S.05.02.C0160-C0200_R1400
      it:
        primi 5 paesi: 2023-895.it.S.04.05.21.C0020
        primi cinque paesi: 2023-895.it.solo.S.04.05.remarks
      lv:
        piecas lielākās valstis: 2015-2450.lv.S.05.02.01.C0140
    synonyms:
      en: [top 5 countries]
  - id: country-of-establishment
    name: country of establishment
    terms:
      it:
        paese di stabilimento: 2023-895.it.solo.S.04.05.C0030_R1030
  - id: freedom-to-provide-services
    name: freedom to provide services
    abbreviations: [FPS, FoS]
    terms:
      de:
        Dienstleistungsfreiheit: 2015-2452.de.group.S.05.02.remarks
      it:
        libera prestazione di servizi: 2023-895.it.group.S.05.02.remarks
      lv:
        pakalpojumu sniegšanas brīvība: 2015-2450.lv.S.04.02.01.C0010
        PSB: 2015-2450.lv.solo.S.04.01.C0050
    synonyms:
      en: [freedom of services, cross-border services]
      de: [Dienstleistungsverkehr]
      it: [LPS]
      et: [teenuste osutamise vabadus]
  - id: branch
    name: branch
    terms:
      de:
        Zweigniederlassung: branch-errata.de.branch.remarks
      it:
        succursale: 2023-895.it.group.S.05.02.remarks
      lv:
        filiāle: 2015-2450.lv.S.04.02.01.C0020
      et:
        filiaal: branch-errata.et.branch.remarks
    synonyms:
      en: [branch office]
      de: [Niederlassung, Filiale, Zweigstelle]
      it: [filiale, sede secondaria]
  - id: third-country-branch
    name: third-country branch
    abbreviations: [TCB]
    terms:
      de:
        Zweigniederlassung aus einem Drittland: branch-errata.de.amendment.10
      et:
        kolmanda riigi filiaal: branch-errata.et.amendment.10
    synonyms:
      de: [Drittstaatenniederlassung]
      it: [succursale di paese terzo]
      lv: [trešās valsts filiāle]
  - id: activity-by-country
    name: activity by country
    terms:
      lv:
        darbība valstu dalījumā: 2015-2450.lv.S.01.01.01.R0090
    synonyms:
      en: [cross-border business]
      de: [Tätigkeit nach Ländern]
      it: [attività per paese]
  - id: premiums-claims-and-expenses
    name: premiums, claims and expenses
    terms:
      de:
        Prämien, Forderungen und Aufwendungen: 2015-2452.de.group.S.05.02.template
      it:
        premi, sinistri e spese: 2023-895.it.S.04.05.21.template
      lv:
        prēmijas, atlīdzību prasības un izdevumi: 2015-2450.lv.S.01.01.01.R0120
  - id: carriers-liability
    name: carrier's liability
    terms:
      lv:
        pārvadātāju atbildība: 2015-2450.lv.S.01.01.01.R0100
    synonyms:
      de: [Frachtführerhaftung]
      it: [responsabilità del vettore]
  - id: captive-business
    name: captive business
    terms:
      de:
        Eigenversicherungsgeschäft: branch-errata.de.branch.S.01.02.R0270
        firmeneigenes Geschäft: branch-errata.de.branch.S.01.02.C0010_R0270
      et:
        allutatud kindlustusandjate tegevus: branch-errata.et.branch.S.01.02.R0270
    synonyms:
      it: [attività captive]
      et: [kaptiiv, kaptiivkindlustus, kaptiivtegevus]
  - id: run-off-business
    name: run-off business
    terms:
      de:
        Abwicklungsgeschäft: branch-errata.de.branch.S.01.02.R0280
      lv:
        atlikušo saistību izpilde: 2015-2450.lv.solo.S.26.07.C0190_R0130
      et:
        tegevuse lõpetanud kindlustusandjad: branch-errata.et.branch.S.01.02.R0280
    synonyms:
      en: [run-off, closed book, legacy business]
      de: [Run-off, Bestandsabwicklung]
      it: [attività in run-off]
      et: [run-off, tegevuse lõpetanud kindlustusandja]
  - id: underwriting
    name: underwriting
    terms:
      de:
        Zeichnung: 2016-1868.de.amendment.V.2-h
      it:
        sottoscrizione: 2023-895.it.solo.S.19.01.C0010-C0110_R0100-R0250
      lv:
        parakstīšana: 2015-2450.lv.solo.S.26.04.C0240_R1400
  - id: income
    name: income
    terms:
      it:
        proventi: 2023-895.it.solo.S.05.01.C0200_R1200
      lv:
        ienākumi: 2015-2450.lv.solo.S.07.01.C0160
      et:
        tulu: branch-errata.et.amendment.IV.7-c
    synonyms:
      de: [Ertrag, Einnahmen]
  - id: vehicle
    name: vehicle
    terms:
      it:
        autoveicolo: 2023-895.it.S.28.01.01.R0050
      lv:
        transportlīdzeklis: 2015-2450.lv.S.26.05.01.R0110
    synonyms:
      en: [motor vehicle, car]
      de: [Kraftfahrzeug, Kfz, Auto]
      it: [auto]
      lv: [automašīna]
      et: [sõiduk]
  - id: business
    name: business
    terms:
      de:
        Geschäft: 2015-2452.de.group.S.25.01.C0100_R0160
        Tätigkeit: 2015-2452.de.group.S.32.01.C0050
      lv:
        darījumdarbība: 2015-2450.lv.S.26.06.01.R0330
        darbība: 2015-2450.lv.solo.S.30.02.C0090
      et:
        tegevus: branch-errata.et.branch.S.01.02.C0010_R0270
    synonyms:
      en: [activity]
