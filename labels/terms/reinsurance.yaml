# Authored, model-labelled. Reinsurance and special purpose vehicles; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: reinsurance
    name: reinsurance
    abbreviations: [RI]
    terms:
      de:
        Rückversicherung: 2016-1868.de.recital.6
      it:
        riassicurazione: 2023-895.it.solo.S.05.01.C0010-C0120_R0220
      lv:
        pārapdrošināšana: 2015-2450.lv.S.29.03.01.C0010
      et:
        edasikindlustus: branch-errata.et.amendment.IV.9-d
    synonyms:
      de: [RV, Rückdeckung]
  - id: reinsurer
    name: reinsurer
    terms:
      de:
        Rückversicherer: 2015-2452.de.group.S.02.01.C0010_R0370
      it:
        riassicuratore: 2023-895.it.solo.S.02.01.C0010_R0770
      lv:
        pārapdrošinātājs: 2015-2450.lv.S.30.02.01.C0050
      et:
        edasikindlustaja: branch-errata.et.amendment.IV.7-d
    synonyms:
      lv: [pārapdrošināšanas kompānija]
      et: [edasikindlustusselts]
  - id: cedant
    name: cedant
    terms:
      de:
        Zedent: 2015-2452.de.group.S.05.02.remarks
      it:
        impresa cedente: 2023-895.it.solo.S.04.05.remarks
        cedente: 2023-895.it.solo.S.02.01.C0010_R0830
      lv:
        cedents: 2015-2450.lv.S.36.03.01.C0020
      et:
        edasikindlustusvõtja: branch-errata.et.amendment.IV.7-e
    synonyms:
      en: [cedent, ceding undertaking, ceding company]
      de: [Vorversicherer]
  - id: reinsurance-contract
    name: reinsurance contract
    terms:
      de:
        Rückversicherungsvertrag: 2015-2452.de.group.S.02.01.C0010_R0770
      it:
        contratto di riassicurazione: 2023-895.it.solo.S.02.01.C0010_R0770
      lv:
        pārapdrošināšanas līgums: 2015-2450.lv.S.30.03.01.C0090
      et:
        edasikindlustusleping: branch-errata.et.amendment.IV.1-kk
  - id: reinsurance-treaty
    name: reinsurance treaty
    terms:
      lv:
        pastāvīgais pārapdrošināšanas līgums: 2015-2450.lv.solo.S.30.03.C0090
        obligātā pārapdrošināšana: 2015-2450.lv.solo.S.36.03.C0110
    synonyms:
      en: [treaty, treaty reinsurance, obligatory reinsurance]
      de: [obligatorische Rückversicherung]
      it: [trattato di riassicurazione]
  - id: reinsurance-business
    name: reinsurance business
    terms:
      de:
        Rückversicherungsgeschäft: 2015-2452.de.group.S.05.01.remarks
      it:
        attività di riassicurazione: 2023-895.it.solo.S.17.01.C0020-C0170_R0320
      lv:
        pārapdrošināšanas darījumi: 2015-2450.lv.solo.S.17.01.C0020-C0170_R0320
      et:
        edasikindlustustegevus: branch-errata.et.amendment.IV.7-e
  - id: reinsurance-obligations
    name: reinsurance obligations
    terms:
      de:
        Rückversicherungsverpflichtungen: 2015-2452.de.group.S.05.01.C0200_R0110-R0550
      it:
        obbligazioni di riassicurazione: 2023-895.it.solo.S.28.01.C0050_R0210
      lv:
        pārapdrošināšanas saistības: 2015-2450.lv.S.22.04.01.C0030
  - id: reinsurers-share
    name: reinsurers' share
    terms:
      de:
        Anteil der Rückversicherer: 2016-1868.de.S.05.01.01.R0140
      it:
        quota a carico dei riassicuratori: 2023-895.it.S.05.01.02.R0140
      lv:
        pārapdrošinātāju daļa: 2015-2450.lv.S.05.01.01.R0140
        pārapdrošinātāja daļa: 2015-2450.lv.S.05.01.01.R0140
      et:
        edasikindlustajate osa: branch-errata.et.branch.S.31.01.template
        edasikindlustaja osa: branch-errata.et.branch.S.31.01.template
    synonyms:
      en: [share of reinsurers, ceded share, reinsurance share]
      de: [Rückversicherungsanteil, RV-Anteil]
      it: [quota ceduta, quota dei riassicuratori]
      lv: [cedētā daļa]
  - id: accepted-reinsurance
    name: accepted reinsurance
    terms:
      de:
        in Rückdeckung übernommenes Geschäft: 2015-2452.de.group.S.05.01.C0210-C0280_R1510
      it:
        riassicurazione accettata: 2023-895.it.S.12.01.02.C0100
      lv:
        pieņemtā pārapdrošināšana: 2015-2450.lv.S.12.01.01.C0100
    synonyms:
      en: [reinsurance accepted, inward reinsurance, assumed reinsurance, inwards]
      de: [aktive Rückversicherung, übernommene Rückversicherung, indirektes Geschäft, in Rückdeckung genommenes Geschäft]
      it: [riassicurazione attiva, lavoro indiretto, affari indiretti]
      lv: [ienākošā pārapdrošināšana]
      et: [vastuvõetud edasikindlustus]
  - id: outgoing-reinsurance
    name: outgoing reinsurance
    terms:
      de:
        in Rückdeckung gegebenes Geschäft: 2015-2452.de.group.S.02.01.C0010_R0770
      lv:
        izejošā pārapdrošināšana: 2015-2450.lv.S.01.01.01.R0660
        cedētā pārapdrošināšana: 2015-2450.lv.solo.S.04.01.remarks
    synonyms:
      en: [ceded reinsurance, outward reinsurance, outwards]
      de: [passive Rückversicherung]
      it: [riassicurazione passiva, riassicurazione ceduta]
  - id: proportional-reinsurance
    name: proportional reinsurance
    terms:
      it:
        riassicurazione proporzionale: 2023-895.it.S.04.05.21.R0031
      lv:
        proporcionālā pārapdrošināšana: 2015-2450.lv.solo.S.30.01.C0060
    synonyms:
      en: [pro rata reinsurance]
      de: [proportionale Rückversicherung]
      et: [proportsionaalne edasikindlustus]
  - id: non-proportional-reinsurance
    name: non-proportional reinsurance
    terms:
      de:
        nichtproportionale Rückversicherung: 2015-2452.de.group.S.25.01.C0080_R0040
      it:
        riassicurazione non proporzionale: 2023-895.it.S.04.05.21.R0032
      lv:
        neproporcionālā pārapdrošināšana: 2015-2450.lv.S.27.01.01.R2740
    synonyms:
      en: [NP reinsurance]
      et: [mitteproportsionaalne edasikindlustus]
  - id: proportional-reinsurance-accepted
    name: proportional reinsurance accepted
    terms:
      de:
        in Rückdeckung übernommenes proportionales Geschäft: 2016-1868.de.S.05.01.01.R0120
      it:
        riassicurazione proporzionale accettata: 2023-895.it.S.05.01.02.R0120
      lv:
        pieņemtā proporcionālā pārapdrošināšana: 2015-2450.lv.S.17.01.01.R0030
    synonyms:
      en: [accepted proportional reinsurance]
  - id: non-proportional-reinsurance-accepted
    name: non-proportional reinsurance accepted
    terms:
      de:
        in Rückdeckung übernommenes nichtproportionales Geschäft: 2016-1868.de.S.05.01.01.R0130
      it:
        riassicurazione non proporzionale accettata: 2023-895.it.S.05.01.02.R0130
      lv:
        pieņemtā neproporcionālā pārapdrošināšana: 2015-2450.lv.S.17.01.01.R0040
    synonyms:
      en: [accepted non-proportional reinsurance]
  - id: non-proportional-health-reinsurance
    name: non-proportional health reinsurance
    terms:
      de:
        nichtproportionale Krankenrückversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        riassicurazione non proporzionale malattia: 2023-895.it.S.17.01.02.C0140
      lv:
        neproporcionālā veselības pārapdrošināšana: 2015-2450.lv.S.17.01.01.C0140
  - id: non-proportional-casualty-reinsurance
    name: non-proportional casualty reinsurance
    terms:
      de:
        nichtproportionale Unfallrückversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        riassicurazione non proporzionale responsabilità civile: 2023-895.it.S.17.01.02.C0150
      lv:
        neproporcionālā nelaimes gadījumu pārapdrošināšana: 2015-2450.lv.S.17.01.01.C0150
  - id: non-proportional-marine-aviation-and-transport-reinsurance
    name: non-proportional reinsurance of marine, aviation and transport risks
    terms:
      de:
        nichtproportionale See-, Luftfahrt- und Transportrückversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        riassicurazione non proporzionale marittima, aeronautica e trasporti: 2023-895.it.S.17.01.02.C0160
      lv:
        neproporcionālā pārapdrošināšana kuģniecības, aviācijas un transporta jomā: 2015-2450.lv.S.17.01.01.C0160
  - id: non-proportional-property-reinsurance
    name: non-proportional property reinsurance
    terms:
      de:
        nichtproportionale Sachrückversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        riassicurazione non proporzionale danni a beni: 2023-895.it.S.17.01.02.C0170
      lv:
        neproporcionālā īpašuma pārapdrošināšana: 2015-2450.lv.S.17.01.01.C0170
  - id: casualty
    name: casualty
    terms:
      de:
        Unfall: 2016-1868.de.S.05.01.01.C0140
      it:
        responsabilità civile: 2023-895.it.S.05.01.02.C0140
      lv:
        nelaimes gadījumi: 2015-2450.lv.S.05.01.01.C0140
  - id: health-reinsurance
    name: health reinsurance
    terms:
      de:
        Krankenrückversicherung: 2016-1868.de.amendment.V.3-aa
      it:
        riassicurazione malattia: 2023-895.it.S.12.01.02.C0200
      lv:
        veselības pārapdrošināšana: 2015-2450.lv.S.12.01.01.C0200
  - id: life-reinsurance
    name: life reinsurance
    terms:
      de:
        Lebensrückversicherung: 2016-1868.de.amendment.V.2-hh
      it:
        riassicurazione vita: 2023-895.it.S.28.02.01.R0200
      lv:
        dzīvības pārapdrošināšana: 2015-2450.lv.solo.S.04.01.Z0010
  - id: finite-reinsurance
    name: finite reinsurance
    terms:
      de:
        Finanzrückversicherung: branch-errata.de.branch.S.31.01.template
      it:
        riassicurazione «finite»: 2023-895.it.S.12.01.02.R0090
      lv:
        ierobežota pārapdrošināšana: 2015-2450.lv.S.30.01.01.C0050
        ierobežotas pārapdrošināšanas līgums: 2015-2450.lv.S.30.01.01.C0050
      et:
        piiratud edasikindlustus: branch-errata.et.branch.S.31.01.template
    synonyms:
      en: [finite re, limited-risk reinsurance]
      it: [riassicurazione finanziaria]
  - id: financial-reinsurance
    name: financial reinsurance
    terms:
      lv:
        finanšu pārapdrošināšana: 2015-2450.lv.solo.S.36.03.C0110
  - id: special-purpose-vehicle
    name: special purpose vehicle
    abbreviations: [SPV, SPE, ISPV]
    terms:
      de:
        Zweckgesellschaft: branch-errata.de.branch.S.31.01.template
      it:
        società veicolo: 2023-895.it.S.28.01.01.C0060
      lv:
        īpašam nolūkam dibināta sabiedrība: 2015-2450.lv.S.01.01.01.R0690
        ĪNDS: 2015-2450.lv.solo.S.31.02.C0210
      et:
        eriotstarbeline varakogum: branch-errata.et.branch.S.31.01.template
    synonyms:
      en: [special purpose entity]
      it: [veicolo speciale]
  - id: facultative-reinsurance
    name: facultative reinsurance
    terms:
      de:
        fakultative Rückversicherung: branch-errata.de.amendment.28
      lv:
        brīvprātīgā pārapdrošināšana: 2015-2450.lv.S.30.01.01.C0180
      et:
        fakultatiivne edasikindlustus: branch-errata.et.amendment.29
    synonyms:
      en: [fac, facultative]
      it: [riassicurazione facoltativa]
      lv: [fakultatīvā pārapdrošināšana]
  - id: facultative-cover
    name: facultative cover
    terms:
      de:
        fakultative Deckung: branch-errata.de.amendment.IV.1-jj
      lv:
        brīvprātīgais segums: 2015-2450.lv.solo.S.30.01.template
      et:
        fakultatiivne kindlustuskaitse: branch-errata.et.amendment.IV.1-kk
    synonyms:
      it: [copertura facoltativa]
  - id: reinsurance-programme
    name: reinsurance programme
    terms:
      de:
        Rückversicherungsprogramm: branch-errata.de.amendment.30
      lv:
        pārapdrošināšanas programma: 2015-2450.lv.S.30.01.01.C0020
      et:
        edasikindlustusprogramm: branch-errata.et.amendment.30
    synonyms:
      en: [reinsurance program]
      it: [programma di riassicurazione]
  - id: ceded-premiums
    name: ceded premiums
    terms:
      de:
        zedierte Prämien: 2015-2452.de.group.S.02.01.C0010_R0830
      it:
        premi ceduti: 2023-895.it.solo.S.02.01.C0010_R0830
      lv:
        cedētās prēmijas: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0830
        cedētā pārapdrošināšanas prēmija: 2015-2450.lv.S.30.02.01.C0130
        pārapdrošināšanas prēmija: 2015-2450.lv.S.30.02.01.C0130
      et:
        edasiantud kindlustusmaksed: branch-errata.et.amendment.IV.7-f
    synonyms:
      en: [reinsurance premiums, premiums ceded]
      de: [Rückversicherungsprämien, abgegebene Beiträge]
  - id: sum-reinsured
    name: sum reinsured
    terms:
      de:
        rückversicherte Summe: 2016-1868.de.amendment.V.3-bb
      lv:
        pārapdrošinātā summa: 2015-2450.lv.S.30.02.01.C0120
    synonyms:
      it: [somma riassicurata]
  - id: quota-share
    name: quota share
    abbreviations: [QS]
    terms:
      lv:
        kvotu daļa: 2015-2450.lv.solo.S.36.03.C0110
    synonyms:
      de: [Quotenrückversicherung, Quotenvertrag]
      it: [trattato in quota]
      lv: [kvotu pārapdrošināšana]
  - id: variable-quota-share
    name: variable quota share
    terms:
      lv:
        mainīga kvotu daļa: 2015-2450.lv.solo.S.36.03.C0110
  - id: surplus-treaty
    name: surplus treaty
    terms:
      lv:
        pārpalikums: 2015-2450.lv.solo.S.30.03.C0090
    synonyms:
      en: [surplus reinsurance]
      de: [Summenexzedent]
      it: [eccedente di somma]
      lv: [ekscedenta līgums]
  - id: excess-of-loss
    name: excess of loss
    abbreviations: [XL, XoL]
    terms:
      lv:
        zaudējumu pārsniegums: 2015-2450.lv.solo.S.30.03.C0360
    synonyms:
      de: [Schadenexzedent]
      it: [eccesso sinistri]
      lv: [zaudējumu ekscedents]
  - id: aggregate-excess-of-loss
    name: aggregate excess of loss
    terms:
      lv:
        kopējais zaudējumu pārsniegums: 2015-2450.lv.solo.S.36.03.C0110
  - id: stop-loss
    name: stop loss
    terms:
      lv:
        zaudējumu apturēšanas pārapdrošināšana: 2015-2450.lv.solo.S.36.03.C0110
    synonyms:
      en: [stop-loss reinsurance]
      de: [Jahresüberschaden, Stop-Loss]
  - id: reinstatement
    name: reinstatement
    terms:
      lv:
        atjaunināšana: 2015-2450.lv.S.30.03.01.C0250
    synonyms:
      de: [Wiederauffüllung]
      it: [reintegro]
  - id: reinstatement-premiums
    name: reinstatement premiums
    terms:
      lv:
        atjaunināšanas prēmijas: 2015-2450.lv.S.27.01.01.C0110
    synonyms:
      de: [Wiederauffüllungsprämien]
      it: [premi di reintegro]
  - id: retention
    name: retention
    terms:
      lv:
        paturētā daļa: 2015-2450.lv.solo.S.30.03.C0190
        neto saglabātais risks: 2015-2450.lv.solo.S.21.02.C0150
    synonyms:
      en: [priority, net retention]
      de: [Selbstbehalt, Priorität, Eigenbehalt]
      it: [ritenzione, conservato]
      lv: [pašieturējums, paturējums, pašu ieturējums]
      et: [omapeetus]
  - id: aggregate-deductibles
    name: aggregate deductibles
    abbreviations: [AAD]
    terms:
      lv:
        kopējie atskaitāmie: 2015-2450.lv.S.30.03.01.C0180
  - id: limit
    name: limit
    terms:
      lv:
        limits: 2015-2450.lv.solo.S.30.03.C0210
    synonyms:
      en: [treaty limit]
      de: [Haftungsgrenze, Haftstrecke]
      it: [limite]
  - id: maximum-cover
    name: maximum cover
    terms:
      de:
        maximale Haftung: 2016-1868.de.amendment.V.3-bb
      lv:
        maksimālais segums: 2015-2450.lv.S.30.03.01.C0240
  - id: reinsurance-commission
    name: reinsurance commission
    terms:
      lv:
        pārapdrošināšanas komisijas maksa: 2015-2450.lv.S.30.03.01.C0290
    synonyms:
      en: [ceding commission]
      de: [Rückversicherungsprovision]
      it: [commissione di riassicurazione]
  - id: overriding-commission
    name: overriding commission
    terms:
      lv:
        palielinātā komisijas maksa: 2015-2450.lv.S.30.03.01.C0320
    synonyms:
      en: [overrider]
      de: [Superprovision]
  - id: profit-commission
    name: profit commission
    terms:
      lv:
        peļņas komisijas maksa: 2015-2450.lv.S.30.03.01.C0350
        peļņas komisija: 2015-2450.lv.solo.S.30.03.C0340
    synonyms:
      de: [Gewinnprovision]
  - id: estimated-subject-premium-income
    name: estimated subject premium income
    abbreviations: [ESPI]
    terms:
      lv:
        lēstais bāzes prēmijas ienākums: 2015-2450.lv.S.30.03.01.C0150
  - id: flat-premium
    name: flat premium
    terms:
      lv:
        vienota prēmija: 2015-2450.lv.S.30.03.01.C0380
  - id: placement
    name: placement
    terms:
      de:
        Platzierung: 2016-1868.de.amendment.V.3-cc
      lv:
        izvietojums: 2015-2450.lv.S.30.01.01.C0040
        izvietošana: 2015-2450.lv.solo.S.30.01.C0040
    synonyms:
      en: [reinsurance placement]
      it: [collocamento]
  - id: retrocession
    name: retrocession
    terms:
      lv:
        retrocesija: 2015-2450.lv.solo.S.30.03.remarks
    synonyms:
      de: [Retrozession]
      it: [retrocessione]
      et: [retrotsessioon]
  - id: internal-reinsurance
    name: internal reinsurance
    terms:
      de:
        interne Rückversicherung: 2016-1868.de.amendment.V.3-hh
      it:
        riassicurazione infragruppo: 2023-895.it.solo.S.12.01.C0210_R0080
      lv:
        iekšējā pārapdrošināšana: 2015-2450.lv.S.01.01.01.R0760
    synonyms:
      en: [intra-group reinsurance]
      de: [konzerninterne Rückversicherung]
  - id: reinsurance-result
    name: reinsurance result
    terms:
      lv:
        pārapdrošināšanas rezultāts: 2015-2450.lv.S.36.03.01.C0150
    synonyms:
      de: [Rückversicherungsergebnis]
  - id: reinsurance-recoveries
    name: reinsurance recoveries
    terms:
      lv:
        pārapdrošināšanas saņemtās atgūstamās summas: 2015-2450.lv.solo.S.19.01.C0600-C0750_R0300-R0450
    synonyms:
      en: [recoveries received]
  - id: net-receivables
    name: net receivables
    terms:
      lv:
        neto debitoru parādi: 2015-2450.lv.S.31.01.01.C0110
  - id: cash-deposits
    name: cash deposits
    terms:
      de:
        Bareinlagen: 2016-1868.de.amendment.V.2-ee
      lv:
        naudas noguldījumi: 2015-2450.lv.S.31.01.01.C0140
  - id: basis-risk
    name: basis risk
    terms:
      lv:
        bāzes risks: 2015-2450.lv.S.31.02.01.C0110
    synonyms:
      de: [Basisrisiko]
      it: [rischio di base]
  - id: risk-transfer
    name: risk transfer
    terms:
      lv:
        riska pārvešana: 2015-2450.lv.S.31.02.01.C0100
    synonyms:
      de: [Risikotransfer]
      it: [trasferimento del rischio]
  - id: state-pool
    name: state pool
    terms:
      lv:
        valsts pūls: 2015-2450.lv.solo.S.30.02.C0310
    synonyms:
      en: [pool]
  - id: trust-account
    name: trust account
    terms:
      lv:
        trasta konts: 2015-2450.lv.group.S.31.02.C0190
    synonyms:
      en: [trust]
  - id: underwriting-model
    name: underwriting model
    terms:
      lv:
        parakstīšanas modelis: 2015-2450.lv.S.21.02.01.C0110
  - id: maximum-possible-loss
    name: maximum possible loss
    abbreviations: [MPL]
    terms:
      lv:
        maksimālie iespējamie zaudējumi: 2015-2450.lv.solo.S.21.02.C0110
  - id: probable-maximum-loss
    name: probable maximum loss
    abbreviations: [PML]
    terms:
      lv:
        varbūtējie maksimālie zaudējumi: 2015-2450.lv.solo.S.21.02.C0110
    synonyms:
      de: [wahrscheinlicher Höchstschaden]
      lv: [iespējamie maksimālie zaudējumi]
