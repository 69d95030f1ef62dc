# Authored, model-labelled. Undertakings, groups and intra-group transactions; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: undertaking
    name: undertaking
    terms:
      de:
        Unternehmen: 2015-2452.de.group.S.32.01.C0050
      it:
        impresa: 2023-895.it.group.S.32.01.C0050
      lv:
        sabiedrība: 2015-2450.lv.solo.S.01.02.C0010_R0040
      et:
        ettevõtja: branch-errata.et.branch.S.06.02.C0292
    synonyms:
      en: [company, firm, entity]
      de: [Gesellschaft, Firma]
      it: [compagnia, società]
      lv: [uzņēmums]
      et: [ettevõte]
  - id: insurance-undertaking
    name: insurance undertaking
    terms:
      de:
        Versicherungsunternehmen: branch-errata.de.branch.remarks
        Versicherungsgesellschaft: 2015-2452.de.group.S.02.01.C0010_R0820
      it:
        impresa di assicurazione: 2023-895.it.recital.1
      lv:
        apdrošināšanas sabiedrība: 2015-2450.lv.group.S.32.01.C0090
      et:
        kindlustusandja: branch-errata.et.branch.S.01.02.C0010_R0280
    synonyms:
      en: [insurance company]
      de: [VU, Versicherer]
      it: [compagnia di assicurazione, compagnia assicurativa]
      et: [kindlustusselts]
      lv: [apdrošināšanas kompānija, apdrošināšanas uzņēmums]
  - id: reinsurance-undertaking
    name: reinsurance undertaking
    terms:
      de:
        Rückversicherungsunternehmen: 2015-2452.de.group.S.32.01.C0050
      it:
        impresa di riassicurazione: 2023-895.it.group.S.32.01.C0050
      lv:
        pārapdrošināšanas sabiedrība: 2015-2450.lv.group.S.32.01.C0050
      et:
        edasikindlustusandja: branch-errata.et.branch.S.25.05.template
    synonyms:
      en: [reinsurance company]
  - id: life-insurance-undertaking
    name: life insurance undertaking
    terms:
      de:
        Lebensversicherungsunternehmen: 2015-2452.de.group.S.32.01.C0050
      it:
        impresa di assicurazione vita: 2023-895.it.group.S.32.01.C0050
      lv:
        dzīvības apdrošināšanas sabiedrība: 2015-2450.lv.solo.S.01.02.C0010_R0040
    synonyms:
      en: [life insurer, life undertaking]
      de: [Lebensversicherer]
  - id: non-life-insurance-undertaking
    name: non-life insurance undertaking
    terms:
      de:
        Nichtlebensversicherungsunternehmen: 2015-2452.de.group.S.32.01.C0050
      it:
        impresa di assicurazione non vita: 2023-895.it.group.S.32.01.C0050
      lv:
        nedzīvības apdrošināšanas sabiedrība: 2015-2450.lv.solo.S.01.02.C0010_R0040
    synonyms:
      en: [non-life insurer, non-life undertaking]
      de: [Schadenversicherer]
      it: [compagnia danni]
  - id: composite-undertaking
    name: composite undertaking
    terms:
      de:
        Mehrsparten-Unternehmen: 2015-2452.de.group.S.32.01.C0050
      it:
        impresa multirami: 2023-895.it.group.S.32.01.C0050
      lv:
        jaukta sabiedrība: 2015-2450.lv.group.S.32.01.C0050
    synonyms:
      en: [composite insurer, composite]
      de: [Kompositversicherer]
      it: [impresa mista]
  - id: captive-insurance-undertaking
    name: captive insurance undertaking
    terms:
      de:
        firmeneigenes Versicherungsunternehmen: 2016-1868.de.S.26.01.01.R0020
      lv:
        kaptīvā apdrošināšanas sabiedrība: 2015-2450.lv.S.26.07.01.Z0040
        kaptīvā sabiedrība: 2015-2450.lv.solo.S.26.07.Z0040
      et:
        allutatud kindlustusandja: branch-errata.et.branch.S.01.02.R0270
    synonyms:
      en: [captive, captive insurer]
      de: [Captive]
      it: [impresa di assicurazione captive]
      et: [kaptiivkindlustusandja]
  - id: captive-reinsurance-undertaking
    name: captive reinsurance undertaking
    terms:
      lv:
        kaptīvā pārapdrošināšanas sabiedrība: 2015-2450.lv.solo.S.30.02.C0310
    synonyms:
      en: [captive reinsurer]
      de: [firmeneigenes Rückversicherungsunternehmen]
  - id: mutual-undertaking
    name: mutual undertaking
    terms:
      de:
        Versicherungsverein auf Gegenseitigkeit: 2015-2452.de.group.S.23.01.C0010_R0050
        Unternehmen auf Gegenseitigkeit: 2015-2452.de.group.S.32.01.C0070
      it:
        mutua: 2023-895.it.S.23.01.01.R0040
        impresa a forma mutualistica: 2023-895.it.S.23.01.01.R0040
      lv:
        savstarpējās apdrošināšanas sabiedrība: 2015-2450.lv.S.23.01.01.R0040
    synonyms:
      en: [mutual, mutual insurer, mutual association]
      de: [VVaG, Gegenseitigkeitsverein, Gegenseitigkeitsversicherer]
      it: [mutua assicuratrice, società di mutua assicurazione]
      et: [kindlustusühistu]
      lv: [kooperatīvā apdrošināšanas sabiedrība]
  - id: third-country-insurance-undertaking
    name: third-country insurance undertaking
    terms:
      de:
        Versicherungsunternehmen aus einem Drittland: branch-errata.de.amendment.39
      et:
        kolmanda riigi kindlustusandja: branch-errata.et.amendment.2
    synonyms:
      it: [impresa di assicurazione di un paese terzo]
      lv: [trešās valsts apdrošināšanas sabiedrība]
  - id: individual-undertaking
    name: individual undertaking
    terms:
      de:
        einzelnes Unternehmen: 2015-2452.de.group.S.32.01.C0010
      it:
        singola impresa: 2023-895.it.solo.remarks
      lv:
        atsevišķa sabiedrība: 2015-2450.lv.solo.remarks
    synonyms:
      en: [solo undertaking, solo]
      de: [Einzelunternehmen, Solo-Unternehmen]
  - id: group
    name: group
    terms:
      de:
        Gruppe: 2015-2452.de.group.S.32.01.template
      it:
        gruppo: 2023-895.it.group.S.23.01.C0010_R0610
      lv:
        grupa: 2015-2450.lv.S.21.01.01.R0010
      et:
        grupp: branch-errata.et.branch.S.01.02.C0010_R0280
    synonyms:
      en: [insurance group]
      de: [Konzern]
      lv: [koncerns]
      et: [kontsern]
  - id: sub-group
    name: sub-group
    terms:
      lv:
        apakšgrupa: 2015-2450.lv.S.01.02.04.R0060
    synonyms:
      de: [Teilgruppe]
      it: [sottogruppo]
  - id: group-level
    name: group level
    terms:
      de:
        Gruppenebene: 2015-2452.de.group.S.23.01.C0010_R0100
      it:
        livello di gruppo: 2023-895.it.group.S.23.01.C0010_R0200
      lv:
        grupas līmenis: 2015-2450.lv.S.23.01.04.R0080
  - id: parent-undertaking
    name: parent undertaking
    terms:
      de:
        Mutterunternehmen: 2015-2452.de.group.S.32.01.C0020
        Muttergesellschaft: branch-errata.de.amendment.IV.8-k
      it:
        impresa madre: 2023-895.it.group.S.32.01.C0020
      lv:
        mātes sabiedrība: 2015-2450.lv.group.S.06.02.C0290
        mātesuzņēmums: 2015-2450.lv.solo.S.01.01.C0010_R0750
      et:
        emaettevõtja: branch-errata.et.amendment.IV.8-k
    synonyms:
      en: [parent company, parent]
      it: [controllante, capogruppo, società madre]
      et: [emafirma]
  - id: ultimate-parent-undertaking
    name: ultimate parent undertaking
    terms:
      de:
        oberstes Mutterunternehmen: 2015-2452.de.group.S.32.01.C0200
        oberste Muttergesellschaft: branch-errata.de.amendment.IV.8-k
      it:
        impresa capogruppo: 2023-895.it.group.S.32.01.C0210
      lv:
        galīgā mātes sabiedrība: 2015-2450.lv.group.S.32.01.C0210
      et:
        lõplik emaettevõtja: branch-errata.et.amendment.IV.8-k
    synonyms:
      en: [ultimate parent]
      de: [Konzernmutter]
      it: [ultima controllante]
      lv: [galvenā mātes sabiedrība]
  - id: subsidiary
    name: subsidiary
    terms:
      de:
        Tochterunternehmen: 2015-2452.de.group.S.02.01.C0010_R0090
        Tochtergesellschaft: 2015-2452.de.group.S.25.01.C0100_R0540
      it:
        impresa figlia: 2023-895.it.article.8
      lv:
        meitas sabiedrība: 2015-2450.lv.group.S.06.02.C0310
    synonyms:
      en: [subsidiary undertaking]
      it: [controllata, società controllata]
      lv: [meitasuzņēmums]
      et: [tütarettevõtja]
      de: [Tochter, Tochterfirma]
  - id: related-undertaking
    name: related undertaking
    terms:
      de:
        verbundenes Unternehmen: 2015-2452.de.group.S.02.01.C0010_R0090
      it:
        impresa partecipata: 2023-895.it.solo.S.02.01.C0010_R0090
      lv:
        saistītā sabiedrība: 2015-2450.lv.S.24.01.01.C0010
    synonyms:
      en: [affiliate, affiliated company]
      it: [collegata]
      et: [seotud ettevõtja]
  - id: participating-undertaking
    name: participating undertaking
    terms:
      de:
        beteiligtes Unternehmen: 2015-2452.de.group.S.32.01.C0200
      it:
        impresa partecipante: 2023-895.it.group.S.32.01.C0210
      lv:
        dalības sabiedrība: 2015-2450.lv.S.01.02.04.R0010
    synonyms:
      et: [osalev ettevõtja]
  - id: insurance-holding-company
    name: insurance holding company
    abbreviations: [IHC]
    terms:
      de:
        Versicherungsholdinggesellschaft: 2015-2452.de.group.S.32.01.C0050
      it:
        società di partecipazione assicurativa: 2023-895.it.group.S.32.01.C0050
      lv:
        apdrošināšanas pārvaldītājsabiedrība: 2015-2450.lv.group.S.32.01.C0130
    synonyms:
      en: [holding company]
      de: [Versicherungsholding]
      it: [holding assicurativa]
      lv: [apdrošināšanas holdings]
      et: [kindlustusvaldusettevõtja]
  - id: mixed-activity-insurance-holding-company
    name: mixed-activity insurance holding company
    abbreviations: [MAIHC]
    terms:
      de:
        gemischte Versicherungsholdinggesellschaft: 2015-2452.de.group.S.32.01.C0050
      it:
        società di partecipazione assicurativa mista: 2023-895.it.group.S.32.01.C0050
      lv:
        jauktas darbības apdrošināšanas pārvaldītājsabiedrība: 2015-2450.lv.group.S.32.01.C0050
    synonyms:
      lv: [jaukta apdrošināšanas pārvaldītājsabiedrība]
  - id: mixed-financial-holding-company
    name: mixed financial holding company
    abbreviations: [MFHC]
    terms:
      de:
        gemischte Finanzholdinggesellschaft: 2015-2452.de.group.S.32.01.C0050
      it:
        società di partecipazione finanziaria mista: 2023-895.it.group.S.32.01.C0050
      lv:
        jaukta finanšu pārvaldītājsabiedrība: 2015-2450.lv.S.01.01.04.R0720
    synonyms:
      et: [segafinantsvaldusettevõtja]
  - id: ancillary-services-undertaking
    name: ancillary services undertaking
    terms:
      de:
        Nebendienstleistungsunternehmen: 2016-1868.de.amendment.V.4-d
      it:
        impresa strumentale: 2023-895.it.group.S.32.01.C0050
      lv:
        papildpakalpojumu sabiedrība: 2015-2450.lv.group.S.32.01.C0050
        palīgpakalpojumu sabiedrība: 2015-2450.lv.group.S.06.02.remarks
    synonyms:
      en: [service company]
      it: [società strumentale]
      lv: [papildpakalpojumu uzņēmums]
  - id: credit-institution
    name: credit institution
    terms:
      de:
        Kreditinstitut: 2015-2452.de.group.S.02.01.C0010_R0800
        Bank: 2015-2452.de.group.S.25.01.C0100_R0500
      it:
        ente creditizio: 2023-895.it.solo.S.02.01.C0010_R0800
        banca: 2023-895.it.group.S.25.01.C0100_R0500
      lv:
        kredītiestāde: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0800
        banka: 2015-2450.lv.asset-category.7
    synonyms:
      en: [bank]
      it: [istituto di credito]
      et: [krediidiasutus, pank]
  - id: investment-firm
    name: investment firm
    terms:
      de:
        Wertpapierfirma: 2015-2452.de.group.S.23.01.C0010_R0410
      it:
        impresa di investimento: 2023-895.it.S.23.01.22.R0410
      lv:
        ieguldījumu brokeru sabiedrība: 2015-2450.lv.S.23.01.04.R0410
        ieguldījumu sabiedrība: 2015-2450.lv.group.S.32.01.C0050
        ieguldījumu firma: 2015-2450.lv.group.S.23.01.C0010_R0410
    synonyms:
      de: [Wertpapierinstitut]
      it: [SIM]
      et: [investeerimisühing]
  - id: financial-institution
    name: financial institution
    terms:
      de:
        Finanzinstitut: 2015-2452.de.group.S.23.01.C0010_R0410
      it:
        ente finanziario: 2023-895.it.S.23.01.22.R0410
      lv:
        finanšu iestāde: 2015-2450.lv.S.23.01.04.R0410
      et:
        finantsasutus: branch-errata.et.amendment.IV.8-f
  - id: financial-and-credit-institutions
    name: financial and credit institutions
    terms:
      de:
        Finanz- und Kreditinstitute: 2016-1868.de.S.23.01.01.R0230
      it:
        enti creditizi e finanziari: 2023-895.it.S.23.01.01.R0230
      lv:
        finanšu un kredītiestādes: 2015-2450.lv.solo.S.24.01.C0150
        finanšu iestādes un kredītiestādes: 2015-2450.lv.S.23.01.01.R0230
  - id: financial-undertaking
    name: financial undertaking
    terms:
      de:
        Finanzunternehmen: 2016-1868.de.group.S.23.01.C0050_R0230
      it:
        impresa finanziaria: 2023-895.it.S.23.01.22.R0230
      lv:
        finanšu sabiedrība: 2015-2450.lv.S.23.01.04.R0230
  - id: alternative-investment-fund-manager
    name: alternative investment fund manager
    abbreviations: [AIFM]
    terms:
      de:
        Verwalter alternativer Investmentfonds: 2015-2452.de.group.S.23.01.C0010_R0410
      it:
        gestore di fondi di investimento alternativi: 2023-895.it.S.23.01.22.R0410
      lv:
        alternatīvo ieguldījumu fondu pārvaldnieks: 2015-2450.lv.group.S.23.01.C0010_R0410
        alternatīvu ieguldījumu fondu pārvaldnieks: 2015-2450.lv.S.23.01.04.R0410
    synonyms:
      it: [GEFIA]
  - id: ucits-management-company
    name: UCITS management company
    terms:
      de:
        OGAW-Verwaltungsgesellschaft: 2015-2452.de.group.S.23.01.C0010_R0410
      it:
        società di gestione di OICVM: 2023-895.it.S.23.01.22.R0410
      lv:
        PVKIU pārvaldības sabiedrība: 2015-2450.lv.group.S.23.01.C0010_R0410
  - id: institution-for-occupational-retirement-provision
    name: institution for occupational retirement provision
    abbreviations: [IORP]
    terms:
      de:
        Einrichtung der betrieblichen Altersversorgung: 2015-2452.de.group.S.23.01.C0010_R0420
      it:
        ente pensionistico aziendale o professionale: 2023-895.it.S.23.01.22.R0420
      lv:
        papildpensijas kapitāla uzkrāšanas institūcija: 2015-2450.lv.S.23.01.04.R0420
    synonyms:
      en: [occupational pension fund, pension fund]
      de: [EbAV, Pensionskasse, Pensionsfonds]
      it: [fondo pensione, EPAP]
      lv: [pensiju fonds]
      et: [tööandja pensionifond]
  - id: non-regulated-undertaking
    name: non-regulated undertaking
    terms:
      de:
        nicht der Aufsicht unterliegendes Unternehmen: 2015-2452.de.group.S.25.01.C0100_R0530
        nicht reguliertes Unternehmen: 2015-2452.de.group.S.32.01.C0050
      it:
        impresa non regolamentata: 2023-895.it.group.S.32.01.C0050
      lv:
        neregulēta sabiedrība: 2015-2450.lv.group.S.32.01.C0110
    synonyms:
      en: [unregulated entity, non-regulated entity]
  - id: non-regulated-undertaking-carrying-out-financial-activities
    name: non-regulated undertaking with financial activities
    terms:
      de:
        nicht der Aufsicht unterliegende Unternehmen, die Finanzgeschäfte tätigen: 2015-2452.de.group.S.23.01.C0010_R0430
      it:
        imprese non regolamentate che svolgono attività finanziarie: 2023-895.it.S.23.01.22.R0430
      lv:
        neregulētas sabiedrības, kas veic finanšu darbības: 2015-2450.lv.S.23.01.04.R0430
  - id: other-financial-sectors
    name: other financial sectors
    abbreviations: [OFS]
    terms:
      de:
        andere Finanzbranchen: 2016-1868.de.group.S.23.01.C0050_R0440
      it:
        altri settori finanziari: 2023-895.it.group.S.23.01.C0010_R0440
      lv:
        citi finanšu sektori: 2015-2450.lv.group.S.23.01.C0010_R0440
    synonyms:
      de: [andere Finanzsektoren]
  - id: own-funds-of-other-financial-sectors
    name: own funds of other financial sectors
    terms:
      de:
        Eigenmittel anderer Finanzbranchen: 2016-1868.de.group.S.23.01.C0050_R0440
      it:
        fondi propri di altri settori finanziari: 2023-895.it.S.23.01.22.R0440
      lv:
        citu finanšu sektoru pašu kapitāls: 2015-2450.lv.S.23.01.04.R0440
  - id: non-insurance-capital-requirements
    name: non-insurance capital requirements
    terms:
      de:
        versicherungsfremde Kapitalanforderungen: 2015-2452.de.group.S.25.01.C0100_R0500
      it:
        requisiti patrimoniali non assicurativi: 2023-895.it.S.25.01.22.R0500
      lv:
        neapdrošināšanas kapitāla prasības: 2015-2450.lv.S.25.01.04.R0500
  - id: residual-undertakings
    name: residual undertakings
    terms:
      de:
        verbleibende Unternehmen: 2015-2452.de.group.S.25.01.C0100_R0550
      it:
        imprese residuali: 2023-895.it.group.S.25.01.C0100_R0550
        imprese partecipate residuali: 2023-895.it.S.25.01.22.R0550
      lv:
        atlikušās sabiedrības: 2015-2450.lv.S.25.01.04.R0550
  - id: non-controlled-participation
    name: non-controlled participation
    abbreviations: [NCP]
    terms:
      de:
        Beteiligung an Unternehmen, auf die maßgeblicher Einfluss ausgeübt wird: 2015-2452.de.group.S.25.01.C0100_R0540
      it:
        partecipazione di minoranza: 2023-895.it.S.25.01.22.R0540
      lv:
        nekontrolēta līdzdalība: 2015-2450.lv.S.25.01.04.R0540
  - id: sectoral-rules
    name: sectoral rules
    terms:
      de:
        Branchenvorschriften: 2015-2452.de.group.S.32.01.C0260
      it:
        norme settoriali: 2023-895.it.group.S.32.01.C0260
      lv:
        nozaru noteikumi: 2015-2450.lv.group.S.32.01.C0260
        nozares noteikumi: 2015-2450.lv.group.S.32.01.C0260
    synonyms:
      de: [sektorale Vorschriften]
  - id: local-rules
    name: local rules
    terms:
      de:
        lokale Vorschriften: 2015-2452.de.group.S.32.01.C0260
      it:
        norme locali: 2023-895.it.group.S.32.01.C0260
      lv:
        vietējie noteikumi: 2015-2450.lv.group.S.33.01.C0260
  - id: local-capital-requirement
    name: local capital requirement
    terms:
      lv:
        vietējā kapitāla prasība: 2015-2450.lv.S.33.01.04.C0240
  - id: group-solvency
    name: group solvency
    terms:
      de:
        Gruppensolvabilität: 2015-2452.de.group.S.32.01.C0230
      it:
        solvibilità di gruppo: 2023-895.it.S.32.01.22.C0230
      lv:
        grupas maksātspēja: 2015-2450.lv.S.01.02.04.R0160
    synonyms:
      de: [Gruppensolvenz]
      et: [grupi solventsus]
  - id: group-supervision
    name: group supervision
    terms:
      de:
        Gruppenaufsicht: 2015-2452.de.group.S.22.01.remarks
      it:
        vigilanza di gruppo: 2023-895.it.group.S.32.01.C0240
      lv:
        grupas uzraudzība: 2015-2450.lv.solo.S.36.02.remarks
    synonyms:
      et: [grupijärelevalve]
  - id: group-supervisor
    name: group supervisor
    terms:
      de:
        für die Gruppenaufsicht zuständige Behörde: 2015-2452.de.group.S.32.01.C0220
      it:
        autorità di vigilanza del gruppo: 2023-895.it.group.S.32.01.C0220
      lv:
        grupas uzraudzības iestāde: 2015-2450.lv.group.S.01.02.C0010_R0050
    synonyms:
      de: [Gruppenaufseher]
  - id: scope-of-group-supervision
    name: scope of group supervision
    terms:
      de:
        Umfang der Gruppenaufsicht: 2015-2452.de.group.S.32.01.C0240
      it:
        ambito della vigilanza di gruppo: 2023-895.it.group.S.32.01.C0240
      lv:
        grupas uzraudzības tvērums: 2015-2450.lv.group.S.32.01.C0240
  - id: undertakings-in-the-scope-of-the-group
    name: undertakings within the group's scope
    terms:
      de:
        Unternehmen der Gruppe: 2015-2452.de.group.S.32.01.template
      it:
        imprese incluse nell'ambito del gruppo: 2023-895.it.S.32.01.22.template
      lv:
        sabiedrības, kas ir grupas tvērumā: 2015-2450.lv.group.S.32.01.template
        sabiedrības grupas darbības jomā: 2015-2450.lv.S.01.01.04.R0700
    synonyms:
      en: [group structure, scope of consolidation]
      de: [Konsolidierungskreis]
      it: [perimetro di consolidamento]
  - id: group-scr
    name: group SCR
    terms:
      de:
        SCR für die Gruppe: 2015-2452.de.group.S.23.01.C0010_R0690
      it:
        SCR di gruppo: 2023-895.it.S.23.01.22.R0680
        requisito patrimoniale di solvibilità di gruppo: 2023-895.it.S.25.01.22.R0570
      lv:
        grupas maksātspējas kapitāla prasība: 2015-2450.lv.S.23.01.04.R0680
    synonyms:
      en: [group Solvency Capital Requirement]
      de: [Gruppen-SCR]
  - id: consolidated-group-scr
    name: consolidated group SCR
    terms:
      de:
        konsolidierte SCR für die Gruppe: 2015-2452.de.group.S.23.01.C0040_R0520
      it:
        SCR di gruppo consolidato: 2023-895.it.S.25.01.22.R0220
      lv:
        konsolidētā grupas maksātspējas kapitāla prasība: 2015-2450.lv.S.23.01.04.R0590
  - id: minimum-consolidated-group-scr
    name: minimum consolidated group SCR
    terms:
      de:
        Mindestbetrag der konsolidierten SCR für die Gruppe: 2015-2452.de.group.S.23.01.C0010_R0610
        Mindestbetrag der konsolidierten Solvenzkapitalanforderung für die Gruppe: 2015-2452.de.group.S.25.01.C0100_R0470
      it:
        SCR di gruppo consolidato minimo: 2023-895.it.S.23.01.22.R0610
        requisito patrimoniale di solvibilità di gruppo consolidato minimo: 2023-895.it.S.25.01.22.R0470
      lv:
        minimālā konsolidētā grupas maksātspējas kapitāla prasība: 2015-2450.lv.S.23.01.04.R0610
    synonyms:
      en: [group MCR, group SCR floor]
      de: [Gruppen-MCR]
  - id: solo-scr
    name: solo SCR
    terms:
      lv:
        individuālā maksātspējas kapitāla prasība: 2015-2450.lv.S.33.01.04.C0120
    synonyms:
      en: [individual SCR]
      de: [Solo-SCR]
  - id: method-1
    name: method 1
    terms:
      de:
        Methode 1: 2015-2452.de.group.S.32.01.C0260
      it:
        metodo 1: 2023-895.it.S.32.01.22.C0260
        metodo basato sul bilancio consolidato: 2023-895.it.group.S.02.01.remarks
      lv:
        1. metode: 2015-2450.lv.S.24.01.01.R0050
        konsolidētā metode: 2015-2450.lv.S.25.01.04.R0220
    synonyms:
      en: [accounting consolidation-based method, consolidation method]
      de: [Konsolidierungsmethode]
  - id: method-2
    name: method 2
    terms:
      de:
        Methode 2: 2015-2452.de.group.S.32.01.C0260
      it:
        metodo 2: 2023-895.it.group.S.32.01.C0260
      lv:
        2. metode: 2015-2450.lv.group.S.01.01.C0010_R0030
  - id: deduction-and-aggregation-method
    name: deduction and aggregation method
    abbreviations: [D&A]
    terms:
      de:
        Abzugs- und Aggregationsmethode: 2015-2452.de.group.S.25.01.C0100_R0560
      it:
        metodo della deduzione e dell'aggregazione: 2023-895.it.group.S.23.01.C0010_R0450
        metodo D&A: 2023-895.it.S.25.01.22.R0560
      lv:
        atskaitīšanas un apkopošanas metode: 2015-2450.lv.S.23.01.04.R0670
        atskaitīšana un apkopošana: 2015-2450.lv.S.23.01.04.R0450
    synonyms:
      en: [deduction and aggregation]
      et: [mahaarvamise ja liitmise meetod]
  - id: combination-of-methods
    name: combination of methods
    terms:
      de:
        Kombination der Methoden: 2015-2452.de.group.S.23.01.C0040_R0450
      it:
        combinazione di metodi: 2023-895.it.S.23.01.22.R0450
      lv:
        metožu kombinācija: 2015-2450.lv.S.23.01.04.R0450
  - id: consolidation
    name: consolidation
    terms:
      de:
        Konsolidierung: 2015-2452.de.group.S.32.01.C0190
      it:
        consolidamento: 2023-895.it.group.S.32.01.C0190
      lv:
        konsolidācija: 2015-2450.lv.group.S.02.01.remarks
    synonyms:
      et: [konsolideerimine]
  - id: full-consolidation
    name: full consolidation
    terms:
      de:
        Vollkonsolidierung: 2015-2452.de.group.S.32.01.C0260
      it:
        pieno consolidamento: 2023-895.it.group.S.32.01.C0260
      lv:
        pilna konsolidācija: 2015-2450.lv.group.S.32.01.C0260
    synonyms:
      it: [consolidamento integrale]
  - id: proportional-consolidation
    name: proportional consolidation
    terms:
      de:
        Quotenkonsolidierung: 2015-2452.de.group.S.32.01.C0260
      it:
        consolidamento proporzionale: 2023-895.it.group.S.32.01.C0260
      lv:
        proporcionāla konsolidācija: 2015-2450.lv.group.S.32.01.C0260
    synonyms:
      en: [proportionate consolidation]
  - id: adjusted-equity-method
    name: adjusted equity method
    abbreviations: [AEM]
    terms:
      de:
        angepasste Equity-Methode: 2015-2452.de.group.S.32.01.C0260
      it:
        metodo del patrimonio netto aggiustato: 2023-895.it.group.S.32.01.C0260
      lv:
        koriģēta kapitāla vērtspapīru metode: 2015-2450.lv.solo.S.06.02.C0150
    synonyms:
      en: [equity method]
      it: [metodo del patrimonio netto rettificato]
      lv: [koriģētā pašu kapitāla metode]
  - id: consolidated-accounts
    name: consolidated accounts
    terms:
      de:
        konsolidierter Abschluss: 2015-2452.de.group.S.32.01.C0190
      it:
        bilancio consolidato: 2023-895.it.S.32.01.22.C0190
        conti consolidati: 2023-895.it.solo.S.04.05.footnote.1
      lv:
        konsolidētie pārskati: 2015-2450.lv.group.S.32.01.C0190
        konsolidētie finanšu pārskati: 2015-2450.lv.article.3
    synonyms:
      en: [consolidated financial statements, group accounts]
      de: [Konzernabschluss]
      et: [konsolideeritud aruanne]
  - id: capital-share
    name: capital share
    terms:
      de:
        Kapitalanteil: 2015-2452.de.group.S.32.01.C0180
      lv:
        kapitāla daļa: 2015-2450.lv.group.S.32.01.C0180
    synonyms:
      en: [ownership share, percentage held]
      de: [Beteiligungsquote]
      it: [quota di capitale, quota di partecipazione]
  - id: voting-rights
    name: voting rights
    terms:
      de:
        Stimmrechte: 2015-2452.de.group.S.32.01.C0200
      it:
        diritti di voto: 2023-895.it.S.32.01.22.C0200
      lv:
        balsstiesības: 2015-2450.lv.group.S.32.01.C0200
    synonyms:
      et: [hääleõigus]
      de: [Stimmanteil, Stimmrechtsanteil]
      it: [voti]
      lv: [balsu skaits]
  - id: level-of-influence
    name: level of influence
    terms:
      de:
        Grad des Einflusses: 2015-2452.de.group.S.32.01.C0220
      it:
        livello di influenza: 2023-895.it.S.32.01.22.C0220
      lv:
        ietekmes līmenis: 2015-2450.lv.group.S.32.01.C0220
    synonyms:
      en: [degree of influence]
      de: [Einflussgrad]
      it: [grado di influenza]
  - id: criteria-of-influence
    name: criteria of influence
    terms:
      de:
        Einflusskriterien: 2015-2452.de.group.S.32.01.C0200
      it:
        criteri di influenza: 2023-895.it.S.32.01.22.C0210
      lv:
        ietekmes kritēriji: 2015-2450.lv.group.S.32.01.C0210
  - id: dominant-influence
    name: dominant influence
    terms:
      de:
        beherrschend: 2015-2452.de.group.S.32.01.C0220
      it:
        dominante: 2023-895.it.group.S.32.01.C0220
      lv:
        dominējoša ietekme: 2015-2450.lv.group.S.23.04.C0740
        dominējoša: 2015-2450.lv.group.S.32.01.C0220
    synonyms:
      en: [control]
      de: [beherrschender Einfluss]
      it: [influenza dominante]
      et: [valitsev mõju]
  - id: significant-influence
    name: significant influence
    terms:
      de:
        maßgeblicher Einfluss: 2015-2452.de.group.S.25.01.C0100_R0540
    synonyms:
      it: [influenza significativa, influenza notevole]
      lv: [būtiska ietekme]
      et: [oluline mõju]
  - id: proportional-share
    name: proportional share
    terms:
      de:
        verhältnismäßiger Anteil: 2015-2452.de.group.S.32.01.C0230
      it:
        quota proporzionale: 2023-895.it.S.32.01.22.C0230
      lv:
        proporcionālā daļa: 2015-2450.lv.group.S.32.01.C0230
  - id: ranking-criteria
    name: ranking criteria
    terms:
      lv:
        sarindošanas kritēriji: 2015-2450.lv.group.S.32.01.C0160
  - id: underwriting-performance
    name: underwriting performance
    terms:
      de:
        versicherungstechnisches Ergebnis: 2016-1868.de.amendment.V.4-s
      lv:
        parakstīšanas rezultāti: 2015-2450.lv.group.S.32.01.C0140
    synonyms:
      en: [underwriting result, technical result]
      it: [risultato tecnico]
      lv: [tehniskais rezultāts]
  - id: investment-performance
    name: investment performance
    terms:
      de:
        Anlageergebnis: 2016-1868.de.amendment.V.4-t
      lv:
        ieguldījumu rezultāti: 2015-2450.lv.group.S.32.01.C0150
    synonyms:
      en: [investment result]
      de: [Kapitalanlageergebnis]
      it: [risultato degli investimenti]
  - id: total-performance
    name: total performance
    terms:
      de:
        Gesamtergebnis: 2016-1868.de.amendment.V.4-u
      lv:
        kopā rezultāti: 2015-2450.lv.group.S.32.01.C0160
    synonyms:
      en: [overall result]
  - id: turnover
    name: turnover
    terms:
      lv:
        apgrozījums: 2015-2450.lv.group.S.32.01.C0130
    synonyms:
      en: [revenue]
      de: [Umsatz]
      it: [fatturato]
      et: [käive]
  - id: intra-group-transaction
    name: intra-group transaction
    abbreviations: [IGT]
    terms:
      de:
        gruppeninterne Transaktion: 2015-2452.de.group.S.23.01.C0010_R0460
      it:
        operazione infragruppo: 2023-895.it.S.23.01.22.R0460
      lv:
        grupas iekšējais darījums: 2015-2450.lv.solo.S.36.01.C0010
        GID: 2015-2450.lv.S.01.01.01.R0750
    synonyms:
      en: [intercompany transaction, intragroup transaction]
      de: [konzerninterne Transaktion, gruppeninterne Geschäfte]
      it: [transazione infragruppo]
      et: [grupisisene tehing]
      lv: [darījums ar saistītajām pusēm]
  - id: transaction
    name: transaction
    terms:
      de:
        Transaktion: 2016-1868.de.amendment.V.3-hh
      it:
        operazione: 2023-895.it.S.23.01.22.R0460
      lv:
        darījums: 2015-2450.lv.solo.S.36.02.C0100
    synonyms:
      et: [tehing]
  - id: cost-sharing
    name: cost sharing
    terms:
      lv:
        izmaksu dalīšana: 2015-2450.lv.S.01.01.01.R0770
    synonyms:
      de: [Kostenteilung]
      it: [ripartizione dei costi]
  - id: risk-concentration
    name: risk concentration
    abbreviations: [RC]
    terms:
      lv:
        riska koncentrācija: 2015-2450.lv.S.01.01.04.R0780
    synonyms:
      en: [large exposures]
      de: [Risikokonzentration]
      it: [concentrazione dei rischi]
      et: [riskikontsentratsioon]
  - id: equivalence
    name: equivalence
    terms:
      de:
        Gleichwertigkeit: 2016-1868.de.amendment.V.4-d
    synonyms:
      en: [third-country equivalence]
      it: [equivalenza]
      lv: [līdzvērtība, ekvivalence]
  - id: legal-form
    name: legal form
    terms:
      de:
        Rechtsform: 2015-2452.de.group.S.32.01.C0060
      it:
        forma giuridica: 2023-895.it.S.32.01.22.C0060
      lv:
        juridiskā forma: 2015-2450.lv.S.32.01.04.C0060
    synonyms:
      et: [õiguslik vorm]
      de: [Gesellschaftsform, Unternehmensform]
      it: [tipo di società, forma societaria]
      lv: [uzņēmējdarbības forma, komercdarbības forma]
  - id: legal-name
    name: legal name
    terms:
      de:
        eingetragener Name: 2015-2452.de.group.S.32.01.C0040
        gesetzlicher Name: branch-errata.de.amendment.IV.8-f
      it:
        ragione sociale: 2023-895.it.S.32.01.22.C0040
      lv:
        juridiskais nosaukums: 2015-2450.lv.S.30.02.01.C0390
      et:
        juriidiline nimi: branch-errata.et.amendment.IV.8-f
    synonyms:
      en: [registered name, company name]
      de: [Firmenname]
      it: [denominazione sociale]
      et: [ärinimi]
  - id: undertaking-name
    name: undertaking name
    terms:
      de:
        Name des Unternehmens: 2015-2452.de.group.S.32.01.C0040
      lv:
        sabiedrības nosaukums: 2015-2450.lv.S.01.02.01.R0010
    synonyms:
      en: [name of the undertaking]
      it: [denominazione dell'impresa]
  - id: type-of-undertaking
    name: type of undertaking
    terms:
      de:
        Art des Unternehmens: 2015-2452.de.group.S.32.01.C0050
      it:
        tipo di impresa: 2023-895.it.S.32.01.22.C0050
      lv:
        sabiedrības veids: 2015-2450.lv.S.01.02.01.R0040
  - id: legal-entity-identifier
    name: legal entity identifier
    abbreviations: [LEI]
    terms:
      de:
        Rechtsträgerkennung: 2015-2452.de.group.S.32.01.C0030
        LEI: 2015-2452.de.group.S.32.01.C0030
      it:
        identificativo della persona giuridica: 2023-895.it.group.S.32.01.C0020
        codice LEI: 2023-895.it.group.S.32.01.C0020
        LEI: 2023-895.it.group.S.32.01.C0030
      lv:
        juridiskās personas identifikators: 2015-2450.lv.solo.S.30.02.C0070
        LEI: 2015-2450.lv.solo.S.31.02.C0210
      et:
        juriidilise isiku tunnus: branch-errata.et.amendment.IV.8-g
        LEI: branch-errata.et.amendment.IV.8-i
    synonyms:
      en: [LEI code]
  - id: identification-code
    name: identification code
    terms:
      de:
        Identifikationscode: 2015-2452.de.group.S.32.01.C0020
        ID-Code: 2015-2452.de.group.S.32.01.C0030
      it:
        codice di identificazione: 2023-895.it.group.S.32.01.C0020
      lv:
        identifikācijas kods: 2015-2450.lv.solo.S.14.01.C0230
      et:
        tunnuskood: branch-errata.et.amendment.IV.8-h
    synonyms:
      en: [ID code, identifier]
  - id: identification-code-of-the-undertaking
    name: identification code of the undertaking
    terms:
      de:
        Identifikationscode des Unternehmens: 2015-2452.de.group.S.32.01.C0020
      it:
        codice di identificazione dell'impresa: 2023-895.it.S.32.01.22.C0020
      lv:
        sabiedrības identifikācijas kods: 2015-2450.lv.S.01.02.01.R0020
  - id: specific-code
    name: specific code
    terms:
      de:
        spezifischer Code: 2015-2452.de.group.S.32.01.C0030
      it:
        codice specifico: 2023-895.it.group.S.32.01.C0030
      lv:
        īpašs kods: 2015-2450.lv.group.S.31.02.C0210
  - id: type-of-code
    name: type of code
    terms:
      de:
        Art des Codes: branch-errata.de.branch.S.06.02.C0122
      it:
        tipo di codice: 2023-895.it.S.32.01.22.C0030
      lv:
        koda veids: 2015-2450.lv.S.01.02.04.R0030
        koda tips: 2015-2450.lv.solo.S.31.02.C0210
      et:
        koodi liik: branch-errata.et.branch.S.06.02.C0122
  - id: legal-person
    name: legal person
    terms:
      de:
        juristische Person: branch-errata.de.amendment.IV.8-h
        Rechtsträger: branch-errata.de.amendment.IV.8-f
      it:
        persona giuridica: 2023-895.it.solo.S.04.05.remarks
      lv:
        juridiska persona: 2015-2450.lv.solo.S.31.02.C0220
      et:
        juriidiline isik: branch-errata.et.amendment.IV.8-g
    synonyms:
      en: [legal entity]
  - id: natural-person
    name: natural person
    terms:
      de:
        natürliche Person: branch-errata.de.amendment.IV.8-f
        Privatperson: 2015-2452.de.group.S.02.01.C0010_R0250
      it:
        persona fisica: 2023-895.it.solo.S.02.01.C0010_R0250
      lv:
        fiziska persona: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0250
      et:
        füüsiline isik: branch-errata.et.amendment.IV.8-f
        üksikisik: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [individual]
  - id: administrative-management-or-supervisory-body
    name: administrative, management or supervisory body
    abbreviations: [AMSB]
    terms:
      de:
        Verwaltungs-, Management- oder Aufsichtsorgan: branch-errata.de.branch.S.06.02.C0190
      it:
        organo amministrativo, direttivo o di vigilanza: 2023-895.it.article.8
      lv:
        pārvaldes, vadības vai uzraudzības struktūra: 2015-2450.lv.solo.S.06.02.C0190
    synonyms:
      en: [board]
      de: [Vorstand, Aufsichtsrat]
      it: [consiglio di amministrazione]
      lv: [valde]
      et: [juhatus]
  - id: winding-up
    name: winding-up
    terms:
      de:
        Abwicklung: 2015-2452.de.group.S.02.01.C0010_R0850
      it:
        liquidazione: 2023-895.it.solo.S.02.01.C0010_R0850
      lv:
        likvidācija: 2015-2450.lv.cic.28
      et:
        likvideerimine: branch-errata.et.branch.S.01.02.C0010_R0280
    synonyms:
      en: [liquidation]
      de: [Liquidation]
  - id: bankruptcy
    name: bankruptcy
    terms:
      lv:
        bankrots: 2015-2450.lv.group.S.08.01.C0400
    synonyms:
      en: [insolvency]
      de: [Insolvenz, Konkurs]
      it: [fallimento]
      et: [pankrot]
  - id: other-criteria
    name: other criteria
    terms:
      de:
        weitere Kriterien: 2015-2452.de.group.S.32.01.C0210
      it:
        altri criteri: 2023-895.it.S.32.01.22.C0210
      lv:
        citi kritēriji: 2015-2450.lv.group.S.32.01.C0210
