# Authored, model-labelled. The SCR, its modules, internal models and the MCR; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: solvency-capital-requirement
    name: Solvency Capital Requirement
    abbreviations: [SCR]
    terms:
      de:
        Solvenzkapitalanforderung: 2015-2452.de.group.S.25.01.C0100_R0220
        SCR: branch-errata.de.branch.S.06.02.C0292
      it:
        requisito patrimoniale di solvibilità: 2023-895.it.S.22.01.21.R0090
        SCR: 2023-895.it.solo.S.23.01.C0010_R0580
      lv:
        maksātspējas kapitāla prasība: 2015-2450.lv.S.22.01.01.R0090
        SCR: 2015-2450.lv.solo.S.01.02.C0010_R0130
      et:
        solventsuskapitalinõue: branch-errata.et.branch.S.06.02.C0292
    synonyms:
      en: [solvency requirement, required capital]
      de: [Solvabilitätskapitalanforderung, Solvenzkapitalbedarf, Solvenzkapitalerfordernis, Solvenzanforderung, Solvenzkapital, Zielkapital]
      it: [requisito di capitale di solvibilità, capitale di solvibilità, requisito di solvibilità, margine di solvibilità richiesto]
      lv: [MKP, maksātspējas prasība, maksātspējas kapitāls, maksātspējas norma]
      et: [SKN, solventsuskapitali nõue]
  - id: minimum-capital-requirement
    name: Minimum Capital Requirement
    abbreviations: [MCR]
    terms:
      de:
        Mindestkapitalanforderung: 2015-2452.de.group.S.02.01.C0010_R0510
        MCR: 2016-1868.de.amendment.V.3-s
      it:
        requisito patrimoniale minimo: 2023-895.it.S.22.01.21.R0110
        MCR: 2023-895.it.S.28.01.01.C0010
      lv:
        minimālā kapitāla prasība: 2015-2450.lv.S.22.01.01.R0110
        MCR: 2015-2450.lv.solo.S.28.02.C0080_R0200
    synonyms:
      en: [minimum capital]
      de: [Mindestkapital, Mindestkapitalerfordernis]
      it: [capitale minimo, requisito minimo di capitale, requisito di capitale minimo, requisito minimo]
      lv: [MinKP, minimālais kapitāls, MKP]
      et: [miinimumkapitalinõue]
  - id: basic-solvency-capital-requirement
    name: Basic Solvency Capital Requirement
    abbreviations: [BSCR]
    terms:
      de:
        Basissolvenzkapitalanforderung: 2015-2452.de.group.S.25.01.C0110_R0100
        Basis-SCR: 2015-2452.de.group.S.25.01.C0110_R0060
      it:
        requisito patrimoniale di solvibilità di base: 2023-895.it.S.25.01.21.R0100
        SCR di base: 2023-895.it.solo.S.25.01.C0110_R0060
      lv:
        pamata maksātspējas kapitāla prasība: 2015-2450.lv.SR.25.01.01.R0100
    synonyms:
      en: [basic SCR]
      lv: [pamata MKP]
      et: [põhisolventsuskapitalinõue]
  - id: notional-solvency-capital-requirement
    name: notional Solvency Capital Requirement
    abbreviations: [nSCR]
    terms:
      de:
        fiktive Solvenzkapitalanforderung: 2015-2452.de.group.S.25.01.C0100_R0420
        fiktive SCR: 2015-2452.de.group.S.25.01.C0110_R0010-R0050
      it:
        requisito patrimoniale di solvibilità nozionale: 2023-895.it.group.S.25.01.C0100_R0420
        SCR nozionale: 2023-895.it.S.28.02.01.R0510
      lv:
        nosacītā maksātspējas kapitāla prasība: 2015-2450.lv.S.23.04.01.C0670
      et:
        tinglik solventsuskapitalinõue: branch-errata.et.amendment.39
    synonyms:
      en: [notional SCR]
  - id: gross-solvency-capital-requirement
    name: gross Solvency Capital Requirement
    terms:
      de:
        Brutto-Solvenzkapitalanforderung: 2016-1868.de.S.26.01.01.C0080
        Brutto-SCR: 2015-2452.de.group.S.25.01.C0110_R0010-R0050
      it:
        requisito patrimoniale di solvibilità lordo: 2023-895.it.S.25.01.21.C0110
      lv:
        bruto maksātspējas kapitāla prasība: 2015-2450.lv.S.25.01.04.C0040
    synonyms:
      en: [gross SCR]
  - id: net-solvency-capital-requirement
    name: net Solvency Capital Requirement
    terms:
      de:
        Netto-Solvenzkapitalanforderung: 2016-1868.de.S.26.01.01.C0060
      it:
        SCR netto: 2023-895.it.solo.S.25.01.C0110_R0010-R0050
      lv:
        neto maksātspējas kapitāla prasība: 2015-2450.lv.S.25.01.04.C0030
    synonyms:
      en: [net SCR]
  - id: overall-scr
    name: overall SCR
    terms:
      de:
        Gesamt-SCR: 2015-2452.de.group.S.25.01.C0100_R0570
      it:
        requisito patrimoniale di solvibilità complessivo: 2023-895.it.S.25.01.22.R0560
        SCR totale: 2023-895.it.solo.S.23.01.C0010_R0580
      lv:
        vispārējā maksātspējas kapitāla prasība: 2015-2450.lv.S.25.01.04.R0570
    synonyms:
      en: [total SCR]
  - id: capital-requirement
    name: capital requirement
    terms:
      de:
        Kapitalanforderung: 2015-2452.de.group.S.25.01.C0100_R0550
      it:
        requisito patrimoniale: 2023-895.it.group.S.25.01.C0110_R0010-R0050
      lv:
        kapitāla prasība: 2015-2450.lv.S.26.06.01.C0020
    synonyms:
      en: [capital charge]
      de: [Kapitalbedarf]
      it: [requisito di capitale]
      et: [kapitalinõue]
  - id: solvency
    name: solvency
    terms:
      de:
        Solvabilität: 2015-2452.de.group.remarks
      it:
        solvibilità: 2023-895.it.article.7
      lv:
        maksātspēja: 2015-2450.lv.group.S.36.02.remarks
      et:
        solventsus: branch-errata.et.amendment.IV.7-d
    synonyms:
      de: [Solvenz]
  - id: capital-add-on
    name: capital add-on
    abbreviations: [CAO]
    terms:
      de:
        Kapitalaufschlag: 2015-2452.de.group.S.25.01.C0100_R0210
      it:
        maggiorazione del capitale: 2023-895.it.S.25.01.21.R0210
      lv:
        kapitāla palielinājums: 2015-2450.lv.S.33.01.04.C0220
      et:
        lisakapital: branch-errata.et.amendment.IV.9-c
    synonyms:
      en: [add-on, capital surcharge, capital addon, capital add-ons]
      de: [Kapitalzuschlag, Kapital-Add-on, Zusatzkapitalanforderung]
      it: [maggiorazione di capitale, add-on di capitale, capital add-on, capitale aggiuntivo]
      lv: [kapitāla piemaksa, papildu kapitāla prasība, kapitāla uzcenojums]
  - id: standard-formula
    name: standard formula
    abbreviations: [SF]
    terms:
      de:
        Standardformel: 2016-1868.de.SR.01.01.04.R0840
      it:
        formula standard: 2023-895.it.S.25.01.22.template
      lv:
        standarta formula: 2015-2450.lv.SR.01.01.04.R0840
      et:
        standardvalem: branch-errata.et.branch.S.01.01.C0010_R0568
    synonyms:
      en: [standard model]
      de: [Standardmodell]
      lv: [standartformula]
  - id: internal-model
    name: internal model
    abbreviations: [IM]
    terms:
      de:
        internes Modell: branch-errata.de.branch.S.26.16.template
      it:
        modello interno: 2023-895.it.group.S.25.05.template
      lv:
        iekšējais modelis: 2015-2450.lv.S.33.01.04.C0180
      et:
        sisemudel: branch-errata.et.branch.S.26.15.template
  - id: partial-internal-model
    name: partial internal model
    abbreviations: [PIM]
    terms:
      de:
        internes Partialmodell: 2016-1868.de.SR.01.01.04.R0850
      it:
        modello interno parziale: 2023-895.it.recital.3
      lv:
        daļējs iekšējais modelis: 2015-2450.lv.S.33.01.04.C0170
        DIM: 2015-2450.lv.solo.S.01.01.C0010_R0850
      et:
        osaline sisemudel: branch-errata.et.branch.S.01.01.C0010_R0568
    synonyms:
      de: [partielles internes Modell]
  - id: full-internal-model
    name: full internal model
    abbreviations: [FIM]
    terms:
      de:
        internes Vollmodell: 2016-1868.de.SR.01.01.04.R0860
      it:
        modello interno completo: 2023-895.it.solo.S.25.05.C0120_R0020-R0080
      lv:
        pilnīgs iekšējais modelis: 2015-2450.lv.group.S.25.03.template
      et:
        täielik sisemudel: branch-errata.et.branch.S.01.01.C0010_R0568
    synonyms:
      de: [vollständiges internes Modell]
  - id: group-internal-model
    name: group internal model
    terms:
      lv:
        grupas iekšējais modelis: 2015-2450.lv.group.S.33.01.C0180
    synonyms:
      de: [internes Gruppenmodell]
      it: [modello interno di gruppo]
  - id: model-changes
    name: model changes
    terms:
      de:
        Modelländerungen: branch-errata.de.branch.S.26.16.template
      et:
        mudeli muudatused: branch-errata.et.branch.S.26.16.template
    synonyms:
      it: [modifiche del modello]
      lv: [modeļa izmaiņas]
      et: [mudelimuudatused, mudeli muutmine]
  - id: undertaking-specific-parameters
    name: undertaking-specific parameters
    abbreviations: [USP]
    terms:
      de:
        unternehmensspezifische Parameter: 2015-2452.de.group.S.25.02.C0080
        USP: 2015-2452.de.group.S.25.02.C0080
      it:
        parametri specifici dell'impresa: 2023-895.it.S.25.01.21.C0090
        USP: 2023-895.it.S.25.01.21.C0090
      lv:
        sabiedrības īpašie parametri: 2015-2450.lv.solo.S.01.02.C0010_R0140
        SĪP: 2015-2450.lv.S.26.03.01.C0090
    synonyms:
      et: [ettevõtjaspetsiifilised parameetrid]
  - id: group-specific-parameters
    name: group-specific parameters
    abbreviations: [GSP]
    terms:
      lv:
        grupas īpašie parametri: 2015-2450.lv.S.01.02.04.R0140
    synonyms:
      de: [gruppenspezifische Parameter]
      it: [parametri specifici del gruppo]
  - id: simplification
    name: simplification
    terms:
      de:
        Vereinfachung: 2015-2452.de.group.S.25.01.C0090_R0010
      it:
        semplificazione: 2023-895.it.S.25.01.21.C0120
      lv:
        vienkāršojums: 2015-2450.lv.solo.S.26.02.C0010_R0010
        vienkāršošana: 2015-2450.lv.solo.S.25.02.C0100_R0450
      et:
        lihtsustus: branch-errata.et.amendment.12
    synonyms:
      en: [simplified calculation, simplified method]
  - id: risk
    name: risk
    terms:
      de:
        Risiko: branch-errata.de.branch.S.01.01.C0010_R0568
      it:
        rischio: 2023-895.it.S.25.05.21.R0530
      lv:
        risks: 2015-2450.lv.S.08.01.01.C0120
      et:
        risk: branch-errata.et.branch.S.26.14.template
  - id: risk-module
    name: risk module
    terms:
      de:
        Risikomodul: 2015-2452.de.group.S.25.01.C0090_R0010
      it:
        modulo di rischio: 2023-895.it.solo.S.25.05.C0100_R0450
      lv:
        riska modulis: 2015-2450.lv.S.26.01.01.R0700
    synonyms:
      en: [module]
      et: [riskimoodul]
  - id: sub-module
    name: sub-module
    terms:
      de:
        Untermodul: branch-errata.de.amendment.IV.1-ff
      it:
        sottomodulo: 2023-895.it.solo.S.25.05.C0100_R0450
      lv:
        apakšmodulis: 2015-2450.lv.S.27.01.01.R0200
      et:
        alammoodul: branch-errata.et.amendment.IV.1-aa
    synonyms:
      en: [submodule]
  - id: risk-profile
    name: risk profile
    terms:
      de:
        Risikoprofil: 2016-1868.de.recital.1
      it:
        profilo di rischio: 2023-895.it.solo.S.25.05.remarks
      lv:
        riska profils: 2015-2450.lv.S.01.01.01.R0340
      et:
        riskiprofiil: branch-errata.et.amendment.21
  - id: risk-management
    name: risk management
    terms:
      de:
        Risikomanagement: 2015-2452.de.group.S.32.01.C0210
      lv:
        riska pārvaldība: 2015-2450.lv.group.S.32.01.C0210
    synonyms:
      it: [gestione del rischio]
      lv: [risku pārvaldība]
      et: [riskijuhtimine]
  - id: risk-mitigation
    name: risk mitigation
    terms:
      lv:
        riska mazināšana: 2015-2450.lv.S.27.01.01.C0020
    synonyms:
      en: [risk-mitigation technique]
      de: [Risikominderung]
      it: [attenuazione del rischio]
      et: [riskide maandamine]
      lv: [riska ierobežošana]
  - id: exposure
    name: exposure
    terms:
      de:
        Risikoexposition: branch-errata.de.amendment.28
      it:
        esposizione: 2023-895.it.solo.S.02.01.footnote.2
      lv:
        riska darījums: 2015-2450.lv.S.27.01.01.C0050
        pakļautība riskam: 2015-2450.lv.solo.S.27.01.C0990_R2920
      et:
        riskipositsioon: branch-errata.et.amendment.29
    synonyms:
      en: [risk exposure]
      de: [Exponierung, Exposure]
      lv: [ekspozīcija]
  - id: diversification
    name: diversification
    terms:
      de:
        Diversifikation: 2015-2452.de.group.S.25.02.C0100_R0060
      it:
        diversificazione: 2023-895.it.S.25.01.21.R0060
      lv:
        diversifikācija: 2015-2450.lv.SR.25.01.01.R0060
    synonyms:
      de: [Diversifizierung, Risikostreuung, Streuung]
      et: [hajutamine]
      lv: [dažādošana]
  - id: diversification-effect
    name: diversification effect
    terms:
      de:
        Diversifikationseffekt: 2015-2452.de.group.S.25.01.C0100_R0440
      it:
        effetto di diversificazione: 2023-895.it.solo.S.25.01.C0100_R0440
      lv:
        diversifikācijas efekts: 2015-2450.lv.solo.S.27.01.C0460_R1960
        diversifikācijas ietekme: 2015-2450.lv.S.27.01.01.R1960
    synonyms:
      en: [diversification benefit]
      it: [beneficio di diversificazione]
  - id: geographical-diversification
    name: geographical diversification
    terms:
      lv:
        ģeogrāfiskā diversifikācija: 2015-2450.lv.S.26.04.01.C0160
    synonyms:
      de: [geografische Diversifizierung]
      it: [diversificazione geografica]
  - id: correlation-matrix
    name: correlation matrix
    terms:
      de:
        Korrelationsmatrix: 2015-2452.de.group.S.25.01.C0110_R0060
      it:
        matrice di correlazione: 2023-895.it.solo.S.25.01.C0110_R0060
      lv:
        korelācijas matrica: 2015-2450.lv.solo.S.25.01.C0030_R0060
  - id: aggregation
    name: aggregation
    terms:
      de:
        Aggregation: 2015-2452.de.group.S.25.01.C0100_R0440
      it:
        aggregazione: 2023-895.it.solo.S.25.05.C0100_R0450
      lv:
        apkopošana: 2015-2450.lv.solo.S.25.01.C0100_R0120
        apkopojums: 2015-2450.lv.group.S.25.01.C0100_R0450
  - id: adjustment
    name: adjustment
    terms:
      de:
        Anpassung: 2015-2452.de.group.S.22.01.C0090_R0020
      it:
        aggiustamento: 2023-895.it.solo.S.22.01.C0090_R0010
      lv:
        korekcija: 2015-2450.lv.solo.S.22.04.C0010_R0040
      et:
        kohandamine: branch-errata.et.amendment.IV.1-aa
  - id: full-recalculation
    name: full recalculation
    terms:
      de:
        vollständige Neuberechnung: branch-errata.de.amendment.IV.9-c
      it:
        ricalcolo pieno: 2023-895.it.solo.S.25.05.C0100_R0450
      lv:
        pilnīga pārrēķināšana: 2015-2450.lv.solo.S.25.02.C0100_R0450
      et:
        täielik ümberarvutamine: branch-errata.et.amendment.IV.9-c
  - id: loss-absorbing-capacity
    name: loss-absorbing capacity
    abbreviations: [LAC]
    terms:
      de:
        Verlustausgleichsfähigkeit: 2015-2452.de.group.S.25.02.C0060
      it:
        capacità di assorbimento di perdite: 2023-895.it.solo.S.25.05.C0100_R0310
      lv:
        zaudējumu segšanas spēja: 2015-2450.lv.S.25.02.01.R0310
    synonyms:
      en: [loss absorbency]
      de: [Verlustabsorption, Risikoabsorption]
      it: [capacità di assorbimento delle perdite]
      lv: [zaudējumu absorbēšanas spēja]
      et: [kahjumi katmise võime]
  - id: loss-absorbing-capacity-of-technical-provisions
    name: loss-absorbing capacity of technical provisions
    abbreviations: [LAC TP, LACTP]
    terms:
      de:
        Verlustausgleichsfähigkeit der versicherungstechnischen Rückstellungen: 2016-1868.de.S.26.01.01.C0070
      it:
        capacità di assorbimento di perdite delle riserve tecniche: 2023-895.it.S.25.01.21.R0140
      lv:
        tehnisko rezervju zaudējumu segšanas spēja: 2015-2450.lv.S.25.01.04.R0140
    synonyms:
      en: [LAC of technical provisions]
  - id: loss-absorbing-capacity-of-deferred-taxes
    name: loss-absorbing capacity of deferred taxes
    abbreviations: [LAC DT, LACDT]
    terms:
      de:
        Verlustausgleichsfähigkeit der latenten Steuern: 2015-2452.de.group.S.25.02.C0100_R0310
      it:
        capacità di assorbimento di perdite delle imposte differite: 2023-895.it.S.25.01.21.R0150
        LAC DT: 2023-895.it.S.25.01.21.C0130
      lv:
        atlikto nodokļu zaudējumu segšanas spēja: 2015-2450.lv.S.25.01.04.R0150
    synonyms:
      en: [LAC of deferred taxes, deferred tax adjustment]
      de: [Steuerentlastung, Risikominderung durch latente Steuern]
      it: [aggiustamento per imposte differite]
      lv: [atliktā nodokļa korekcija]
  - id: average-tax-rate
    name: average tax rate
    terms:
      it:
        aliquota fiscale media: 2023-895.it.S.25.01.21.R0590
    synonyms:
      de: [durchschnittlicher Steuersatz]
      lv: [vidējā nodokļa likme]
  - id: tax-rate
    name: tax rate
    terms:
      it:
        aliquota fiscale: 2023-895.it.solo.S.25.01.C0109_R0590
    synonyms:
      de: [Steuersatz]
      lv: [nodokļa likme]
      et: [maksumäär]
  - id: probable-future-taxable-economic-profit
    name: probable future taxable economic profit
    terms:
      it:
        probabile utile economico tassabile futuro: 2023-895.it.S.25.01.21.R0660
    synonyms:
      en: [future taxable profit]
      de: [wahrscheinlicher künftiger steuerpflichtiger Gewinn]
      it: [utili imponibili futuri]
  - id: carry-back
    name: carry-back
    terms:
      it:
        riporto all'esercizio precedente: 2023-895.it.S.25.01.21.R0680
    synonyms:
      en: [loss carry-back]
      de: [Verlustrücktrag]
  - id: reversion-of-deferred-tax-liabilities
    name: reversion of deferred tax liabilities
    terms:
      it:
        riversamento di passività fiscali differite: 2023-895.it.S.25.01.21.R0650
    synonyms:
      en: [reversal of deferred tax liabilities]
  - id: maximum-lac-dt
    name: maximum LAC DT
    terms:
      it:
        LAC DT massima: 2023-895.it.S.25.01.21.R0690
  - id: future-management-actions
    name: future management actions
    abbreviations: [FMA]
    terms:
      de:
        künftige Maßnahmen des Managements: 2015-2452.de.group.S.25.02.C0060
      it:
        future misure di gestione: 2023-895.it.solo.S.25.05.remarks
      lv:
        turpmākie pārvaldības pasākumi: 2015-2450.lv.solo.S.25.02.C0060
    synonyms:
      en: [management actions]
      de: [Managementregeln]
      lv: [turpmākās vadības darbības]
  - id: component
    name: component
    terms:
      de:
        Komponente: 2015-2452.de.group.S.25.02.C0100_R0110
      it:
        componente: 2023-895.it.S.28.01.01.C0010
      lv:
        komponents: 2015-2450.lv.solo.S.25.02.C0020
    synonyms:
      et: [komponent]
  - id: unique-number-of-the-component
    name: unique number of the component
    terms:
      de:
        eindeutige Komponentennummer: 2015-2452.de.group.S.25.02.C0010
      lv:
        komponenta unikālais numurs: 2015-2450.lv.S.25.02.01.C0010
  - id: undiversified-components
    name: undiversified components
    terms:
      de:
        undiversifizierte Komponenten: 2015-2452.de.group.S.25.02.C0100_R0110
      it:
        componenti non diversificate: 2023-895.it.S.25.05.21.R0110
      lv:
        nediversificētie komponenti: 2015-2450.lv.S.25.02.01.R0110
  - id: amount-modelled
    name: amount modelled
    terms:
      de:
        modellierter Betrag: 2015-2452.de.group.S.25.02.C0070
      it:
        importo modellizzato: 2023-895.it.S.25.05.21.C0070
      lv:
        modelētā summa: 2015-2450.lv.S.25.02.01.C0070
    synonyms:
      en: [modelled amount]
  - id: market-risk
    name: market risk
    terms:
      de:
        Marktrisiko: 2016-1868.de.S.26.01.01.R0800
      it:
        rischio di mercato: 2023-895.it.S.25.01.21.R0010
      lv:
        tirgus risks: 2015-2450.lv.SR.25.01.01.R0010
    synonyms:
      et: [tururisk]
      de: [Kapitalmarktrisiko, Marktpreisrisiko]
      it: [rischio finanziario]
  - id: interest-rate-risk
    name: interest rate risk
    terms:
      de:
        Zinsrisiko: 2016-1868.de.S.26.01.01.R0100
      lv:
        procentu likmju risks: 2015-2450.lv.S.26.01.01.R0100
        procentu likmes risks: 2015-2450.lv.S.26.01.01.R0100
    synonyms:
      en: [IR risk]
      de: [Zinsänderungsrisiko]
      it: [rischio di tasso di interesse, rischio tasso]
      et: [intressirisk, intressimäärarisk]
      lv: [procentu risks]
  - id: interest-rate-down-shock
    name: interest rate down shock
    terms:
      de:
        Zinsrückgangsschock: 2016-1868.de.S.26.01.01.R0110
      lv:
        procentu likmju krituma satricinājums: 2015-2450.lv.S.26.01.01.R0110
    synonyms:
      en: [interest down, interest rate fall, rates down]
      de: [Zinsrückgang, Zinssenkung, Zinsschock nach unten, fallende Zinsen]
      it: [shock al ribasso dei tassi]
      lv: [procentu likmju samazinājums]
  - id: interest-rate-up-shock
    name: interest rate up shock
    terms:
      de:
        Zinsanstiegsschock: 2016-1868.de.S.26.01.01.R0120
      lv:
        procentu likmju kāpuma satricinājums: 2015-2450.lv.S.26.01.01.R0120
    synonyms:
      en: [interest up, interest rate rise, rates up]
      de: [Zinsanstieg, Zinserhöhung, Zinsschock nach oben, steigende Zinsen]
      it: [shock al rialzo dei tassi]
      lv: [procentu likmju pieaugums]
  - id: equity-risk
    name: equity risk
    terms:
      de:
        Aktienrisiko: 2016-1868.de.S.26.01.01.R0200
      it:
        rischio azionario: 2023-895.it.S.25.01.21.R0400
      lv:
        kapitāla vērtspapīru risks: 2015-2450.lv.S.26.01.01.R0200
      et:
        aktsiarisk: branch-errata.et.amendment.IV.8-p
    synonyms:
      en: [share price risk, stock market risk]
      de: [Aktienkursrisiko]
      lv: [akciju risks]
  - id: type-1-equities
    name: type 1 equities
    terms:
      de:
        Typ-1-Aktien: 2016-1868.de.S.26.01.01.R0210
      lv:
        1. tipa kapitāla vērtspapīri: 2015-2450.lv.S.24.01.01.C0270
    synonyms:
      en: [type 1 equity, global equities]
      it: [strumenti di capitale di tipo 1]
  - id: type-2-equities
    name: type 2 equities
    terms:
      de:
        Typ-2-Aktien: 2016-1868.de.S.26.01.04.R0250
      lv:
        2. tipa kapitāla vērtspapīri: 2015-2450.lv.S.24.01.01.C0280
    synonyms:
      en: [type 2 equity]
      it: [strumenti di capitale di tipo 2]
  - id: duration-based-equity-risk-sub-module
    name: duration-based equity risk sub-module
    abbreviations: [DBER]
    terms:
      de:
        durationsbasiertes Untermodul Aktienrisiko: 2015-2452.de.group.S.25.01.C0100_R0400
      it:
        sottomodulo del rischio azionario basato sulla durata: 2023-895.it.S.25.01.21.R0400
      lv:
        uz ilgumu balstīts kapitāla vērtspapīru riska apakšmodulis: 2015-2450.lv.S.25.01.04.R0400
    synonyms:
      en: [duration-based equity risk, duration-based equity sub-module]
  - id: property-risk
    name: property risk
    terms:
      de:
        Immobilienrisiko: 2016-1868.de.S.26.01.04.R0300
      lv:
        īpašuma risks: 2015-2450.lv.S.26.01.01.R0300
        nekustamā īpašuma risks: 2015-2450.lv.cic.55
    synonyms:
      en: [real estate risk]
      it: [rischio immobiliare]
      et: [kinnisvararisk]
  - id: spread-risk
    name: spread risk
    terms:
      de:
        Spread-Risiko: 2016-1868.de.S.26.01.04.R0400
      lv:
        likmju starpības risks: 2015-2450.lv.S.26.01.01.R0400
        starpības risks: 2015-2450.lv.S.26.01.01.R0400
    synonyms:
      en: [credit spread risk]
      de: [Spreadrisiko, Credit-Spread-Risiko, Bonitätsrisiko]
      it: [rischio di spread]
      lv: [spreda risks, kredītstarpības risks, kredīta spreda risks, kredītriska starpība]
      et: [hinnavaherisk]
  - id: bonds-and-loans
    name: bonds and loans
    terms:
      de:
        Anleihen und Darlehen: 2016-1868.de.S.26.01.04.R0410
      lv:
        obligācijas un aizdevumi: 2015-2450.lv.S.26.01.01.R0410
    synonyms:
      it: [obbligazioni e prestiti]
  - id: market-risk-concentrations
    name: market risk concentrations
    terms:
      de:
        Marktrisikokonzentrationen: 2016-1868.de.S.26.01.01.R0500
      lv:
        tirgus riska koncentrācijas: 2015-2450.lv.S.26.01.01.R0500
        tirgus koncentrācijas risks: 2015-2450.lv.S.26.01.01.R0040
        koncentrācijas risks: 2015-2450.lv.S.26.01.01.R0040
    synonyms:
      en: [concentration risk, market concentration risk]
      de: [Konzentrationsrisiko, Klumpenrisiko]
      it: [concentrazioni del rischio di mercato, rischio di concentrazione]
      et: [kontsentratsioonirisk]
  - id: currency-risk
    name: currency risk
    terms:
      de:
        Währungsrisiko: 2016-1868.de.S.26.01.01.R0600
      lv:
        valūtas risks: 2015-2450.lv.S.26.01.01.R0600
    synonyms:
      en: [foreign exchange risk, exchange rate risk, FX risk]
      de: [Wechselkursrisiko, Fremdwährungsrisiko, Devisenrisiko, Devisenkursrisiko, FX-Risiko]
      it: [rischio valutario, rischio di cambio]
      lv: [valūtas kursa risks, ārvalstu valūtas risks, FX risks]
      et: [valuutarisk]
  - id: increase-in-the-value-of-the-foreign-currency
    name: rise in a foreign currency's value
    terms:
      de:
        Aufwertung der Fremdwährung: 2016-1868.de.S.26.01.01.R0610
      lv:
        ārvalstu valūtas vērtības palielinājums: 2015-2450.lv.S.26.01.01.R0610
    synonyms:
      en: [currency appreciation]
  - id: decrease-in-the-value-of-the-foreign-currency
    name: fall in a foreign currency's value
    terms:
      de:
        Abwertung der Fremdwährung: 2016-1868.de.S.26.01.01.R0620
      lv:
        ārvalstu valūtas vērtības samazinājums: 2015-2450.lv.S.26.01.01.R0620
    synonyms:
      en: [currency depreciation]
  - id: commodity-risk
    name: commodity risk
    terms:
      lv:
        preču risks: 2015-2450.lv.cic.56
    synonyms:
      de: [Rohstoffrisiko]
      it: [rischio merci]
  - id: shock
    name: shock
    terms:
      de:
        Schock: 2016-1868.de.solo.S.26.01.C0040_R0290
      lv:
        satricinājums: 2015-2450.lv.solo.S.26.04.C0090_R0900
    synonyms:
      en: [stress]
      de: [Stress]
      it: [shock]
      lv: [šoks]
      et: [šokk]
  - id: initial-absolute-values-before-shock
    name: initial absolute values before shock
    terms:
      de:
        absolute Ausgangswerte vor Schock: 2016-1868.de.solo.S.26.01.C0020_R0290
      lv:
        sākotnējās absolūtās vērtības pirms satricinājuma: 2015-2450.lv.solo.S.26.01.C0020_R0300
  - id: absolute-values-after-shock
    name: absolute values after shock
    terms:
      de:
        absolute Werte nach Schock: 2016-1868.de.solo.S.26.01.C0040_R0290
      lv:
        absolūtās vērtības pēc satricinājuma: 2015-2450.lv.solo.S.26.01.C0040_R0300
  - id: sensitivity
    name: sensitivity
    terms:
      de:
        Sensitivität: branch-errata.de.branch.S.26.09.template
      et:
        tundlikkus: branch-errata.et.branch.S.26.09.template
    synonyms:
      it: [sensibilità]
      lv: [jutīgums, jutība]
  - id: credit-risk
    name: credit risk
    terms:
      de:
        Kreditrisiko: branch-errata.de.branch.S.26.12.template
      it:
        rischio di credito: 2023-895.it.S.25.05.21.R0070
      lv:
        kredītrisks: 2015-2450.lv.cic.54
      et:
        krediidirisk: branch-errata.et.branch.S.26.12.template
  - id: credit-event-risk
    name: credit event risk
    terms:
      de:
        Kreditereignisrisiko: branch-errata.de.branch.S.26.11.template
      it:
        rischio di evento creditizio: 2023-895.it.S.25.05.21.R0190
      et:
        krediidisündmuse risk: branch-errata.et.branch.S.26.11.template
    synonyms:
      en: [migration and default risk]
  - id: market-and-credit-risk
    name: market and credit risk
    terms:
      de:
        Markt- und Kreditrisiko: branch-errata.de.branch.S.26.09.template
      it:
        rischio di mercato e di credito: 2023-895.it.S.25.05.21.R0190
        rischio di mercato e rischio di credito: 2023-895.it.S.25.05.21.R0070
      et:
        turu- ja krediidirisk: branch-errata.et.branch.S.26.09.template
  - id: non-financial-instruments
    name: non-financial instruments
    terms:
      de:
        nicht finanzielle Instrumente: branch-errata.de.branch.S.26.12.template
    synonyms:
      et: [mittefinantsinstrumendid]
  - id: business-risk
    name: business risk
    terms:
      it:
        rischio di attività: 2023-895.it.S.25.05.21.R0270
    synonyms:
      de: [Geschäftsrisiko]
  - id: counterparty-default-risk
    name: counterparty default risk
    abbreviations: [CDR]
    terms:
      de:
        Gegenparteiausfallrisiko: 2015-2452.de.group.S.25.02.C0010
      it:
        rischio di inadempimento della controparte: 2023-895.it.S.25.01.21.R0020
      lv:
        darījuma partnera saistību nepildīšanas risks: 2015-2450.lv.SR.25.01.01.R0020
        darījumu partneru saistību nepildīšanas risks: 2015-2450.lv.solo.S.26.02.C0080_R0330
    synonyms:
      en: [counterparty risk, default risk]
      de: [Ausfallrisiko, Kontrahentenrisiko, Adressenausfallrisiko, Gegenparteirisiko, Forderungsausfallrisiko]
      it: [rischio di controparte, rischio di default, rischio di insolvenza della controparte]
      lv: [darījuma partnera risks, kontrahenta risks, defolta risks, partnera saistību neizpildes risks]
      et: [vastaspoole makseviivituse risk, vastaspoole risk]
  - id: default
    name: default
    terms:
      it:
        inadempimento: 2023-895.it.solo.S.12.01.C0210_R0080
      lv:
        saistību nepildīšana: 2015-2450.lv.solo.S.31.01.C0090
    synonyms:
      de: [Ausfall]
      lv: [defolts]
      et: [makseviivitus]
  - id: probability-of-default
    name: probability of default
    abbreviations: [PD]
    terms:
      lv:
        saistību nepildīšanas varbūtība: 2015-2450.lv.S.26.02.01.C0060
    synonyms:
      en: [default probability]
      de: [Ausfallwahrscheinlichkeit]
      it: [probabilità di inadempimento]
      lv: [defolta varbūtība, saistību neizpildes iespējamība]
  - id: loss-given-default
    name: loss given default
    abbreviations: [LGD]
    terms:
      lv:
        saistību nepildīšanas zaudējumi: 2015-2450.lv.S.07.01.04.C0170
    synonyms:
      de: [Verlust bei Ausfall, Verlustquote bei Ausfall, Ausfallverlust]
      it: [perdita per inadempimento]
      lv: [zaudējumi defolta gadījumā]
  - id: type-1-exposures
    name: type 1 exposures
    terms:
      lv:
        1. tipa riska darījumi: 2015-2450.lv.S.26.02.01.R0100
    synonyms:
      de: [Typ-1-Exponierungen]
      it: [esposizioni di tipo 1]
  - id: type-2-exposures
    name: type 2 exposures
    terms:
      lv:
        2. tipa riska darījumi: 2015-2450.lv.S.26.02.01.R0300
    synonyms:
      de: [Typ-2-Exponierungen]
      it: [esposizioni di tipo 2]
  - id: single-name-exposure
    name: single name exposure
    terms:
      lv:
        viena nosaukuma riska darījums: 2015-2450.lv.S.26.02.01.C0030
    synonyms:
      de: [Einzeladressen-Exponierung]
      it: [esposizione single-name]
  - id: underwriting-risk
    name: underwriting risk
    terms:
      de:
        versicherungstechnisches Risiko: branch-errata.de.amendment.27
      it:
        rischio di sottoscrizione: 2023-895.it.S.25.05.21.R0310
      lv:
        parakstīšanas risks: 2015-2450.lv.S.21.03.01.C0040
      et:
        kindlustusrisk: branch-errata.et.amendment.27
    synonyms:
      en: [insurance risk, UW risk]
      de: [Versicherungsrisiko]
      it: [rischio tecnico, rischio assicurativo]
      lv: [apdrošināšanas risks]
  - id: life-underwriting-risk
    name: life underwriting risk
    terms:
      de:
        lebensversicherungstechnisches Risiko: 2015-2452.de.group.S.25.01.C0080_R0030
      it:
        rischio di sottoscrizione per l'assicurazione vita: 2023-895.it.S.25.01.21.R0030
        rischio di sottoscrizione vita: 2023-895.it.S.25.05.21.R0400
      lv:
        dzīvības apdrošināšanas parakstīšanas risks: 2015-2450.lv.SR.25.01.01.R0030
    synonyms:
      en: [life risk]
      de: [vt. Risiko Leben]
      it: [rischio tecnico vita]
      et: [elukindlustusrisk]
  - id: health-underwriting-risk
    name: health underwriting risk
    terms:
      de:
        krankenversicherungstechnisches Risiko: 2015-2452.de.group.S.25.01.C0080_R0040
      it:
        rischio di sottoscrizione per l'assicurazione malattia: 2023-895.it.S.25.01.21.R0040
      lv:
        veselības apdrošināšanas parakstīšanas risks: 2015-2450.lv.SR.25.01.01.R0040
      et:
        tervisekindlustusrisk: branch-errata.et.amendment.27
    synonyms:
      en: [health risk]
      de: [vt. Risiko Kranken]
      it: [rischio tecnico malattia]
  - id: non-life-underwriting-risk
    name: non-life underwriting risk
    terms:
      de:
        nichtlebensversicherungstechnisches Risiko: 2015-2452.de.group.S.25.01.C0080_R0050
      it:
        rischio di sottoscrizione per l'assicurazione non vita: 2023-895.it.S.25.01.21.R0050
        rischio di sottoscrizione non vita: 2023-895.it.S.25.05.21.R0310
      lv:
        nedzīvības apdrošināšanas parakstīšanas risks: 2015-2450.lv.S.01.01.01.R0350
    synonyms:
      en: [non-life risk]
      de: [vt. Risiko Schaden]
      it: [rischio tecnico danni, rischio di sottoscrizione danni]
      et: [kahjukindlustusrisk]
  - id: intangible-asset-risk
    name: intangible asset risk
    terms:
      de:
        Risiko immaterieller Vermögenswerte: 2015-2452.de.group.S.25.01.C0110_R0070
      it:
        rischio relativo alle attività immateriali: 2023-895.it.S.25.01.21.R0070
      lv:
        nemateriālo aktīvu risks: 2015-2450.lv.SR.25.01.01.R0070
  - id: operational-risk
    name: operational risk
    terms:
      de:
        operationelles Risiko: 2015-2452.de.group.S.25.01.C0100_R0130
      it:
        rischio operativo: 2023-895.it.S.25.01.21.R0130
      lv:
        operacionālais risks: 2015-2450.lv.S.25.01.04.R0130
      et:
        operatsioonirisk: branch-errata.et.branch.S.26.15.template
    synonyms:
      en: [op risk, OpRisk]
      de: [operatives Risiko, Betriebsrisiko, operationales Risiko]
      lv: [darbības risks, operatīvais risks, operāciju risks]
      et: [tegevusrisk, talitlusrisk, operatiivrisk, oprisk]
  - id: mortality-risk
    name: mortality risk
    terms:
      lv:
        mirstības risks: 2015-2450.lv.S.26.03.01.R0100
    synonyms:
      en: [mortality, death risk]
      de: [Sterblichkeitsrisiko, Todesfallrisiko, Mortalitätsrisiko]
      it: [rischio di mortalità]
      et: [suremusrisk]
      lv: [nāves risks]
  - id: longevity-risk
    name: longevity risk
    terms:
      lv:
        ilgdzīvošanas risks: 2015-2450.lv.S.26.03.01.R0200
    synonyms:
      en: [longevity]
      de: [Langlebigkeitsrisiko]
      it: [rischio di longevità]
      lv: [ilgmūžības risks]
      et: [pikaealisuse risk]
  - id: disability-morbidity-risk
    name: disability-morbidity risk
    terms:
      lv:
        invaliditātes un saslimstības risks: 2015-2450.lv.S.26.03.01.R0300
    synonyms:
      en: [disability risk, morbidity risk, morbidity]
      de: [Invaliditäts-/Morbiditätsrisiko, Invaliditätsrisiko]
      it: [rischio di invalidità-morbilità]
      et: [invaliidsus- ja haigestumusrisk]
      lv: [darbnespējas risks, slimības risks]
  - id: lapse-risk
    name: lapse risk
    terms:
      lv:
        polises apturēšanas risks: 2015-2450.lv.S.26.03.01.R0400
    synonyms:
      en: [lapse, surrender risk, persistency risk]
      de: [Stornorisiko, Storno, Kündigungsrisiko]
      it: [rischio di estinzione anticipata, rischio di riscatto]
      lv: [līgumu pārtraukšanas risks, līgumu laušanas risks, atteikuma risks, polišu pārtraukšanas risks]
      et: [katkestamisrisk]
  - id: mass-lapse-risk
    name: mass lapse risk
    terms:
      lv:
        masveida apturēšanas risks: 2015-2450.lv.S.26.03.01.R0430
    synonyms:
      en: [mass lapse]
      de: [Massenstorno]
      it: [estinzione anticipata di massa]
      lv: [masveida līgumu laušana, masveida atteikšanās]
  - id: risk-of-increase-in-lapse-rates
    name: risk of increase in lapse rates
    terms:
      lv:
        apturēšanas rādītāju palielināšanās risks: 2015-2450.lv.S.26.03.01.R0410
        apturēšanas rādītāju palielinājuma risks: 2015-2450.lv.solo.S.26.03.C0040_R0410
    synonyms:
      en: [lapse up]
      de: [Stornoanstieg]
  - id: risk-of-decrease-in-lapse-rates
    name: risk of decrease in lapse rates
    terms:
      lv:
        apturēšanas rādītāju samazināšanās risks: 2015-2450.lv.S.26.03.01.R0420
        apturēšanas rādītāju samazinājuma risks: 2015-2450.lv.solo.S.26.03.C0040_R0420
    synonyms:
      en: [lapse down]
      de: [Stornorückgang]
  - id: lapse-rate
    name: lapse rate
    terms:
      lv:
        apturēšanas rādītājs: 2015-2450.lv.solo.S.26.03.C0040_R0420
    synonyms:
      de: [Stornoquote]
      it: [tasso di estinzione anticipata]
  - id: surrender-strain
    name: surrender strain
    terms:
      lv:
        atpirkuma starpība: 2015-2450.lv.solo.S.26.07.C0140_R0130
  - id: expense-risk
    name: expense risk
    terms:
      lv:
        izdevumu risks: 2015-2450.lv.solo.S.26.04.C0020_R0500
    synonyms:
      de: [Kostenrisiko]
      it: [rischio di spesa]
      et: [kulurisk]
  - id: life-expense-risk
    name: life expense risk
    terms:
      lv:
        dzīvības apdrošināšanas izdevumu risks: 2015-2450.lv.S.26.03.01.R0500
    synonyms:
      de: [Lebensversicherungskostenrisiko]
  - id: health-expense-risk
    name: health expense risk
    terms:
      lv:
        veselības apdrošināšanas izdevumu risks: 2015-2450.lv.S.26.04.01.R0500
  - id: revision-risk
    name: revision risk
    terms:
      lv:
        pārskatīšanas risks: 2015-2450.lv.S.26.03.01.R0600
    synonyms:
      de: [Revisionsrisiko]
      it: [rischio di revisione]
  - id: premium-and-reserve-risk
    name: premium and reserve risk
    terms:
      lv:
        prēmijas un rezerves risks: 2015-2450.lv.group.S.26.04.C0170_R1000-R1030
    synonyms:
      de: [Prämien- und Rückstellungsrisiko, Prämien- und Reserverisiko]
      it: [rischio di tariffazione e di riservazione]
      lv: [prēmiju un rezervju risks]
  - id: premium-risk
    name: premium risk
    terms:
      de:
        Prämienrisiko: 2015-2452.de.group.S.25.01.C0080_R0040
      it:
        rischio di tariffazione: 2023-895.it.solo.S.25.01.C0090_R0040
      lv:
        prēmijas risks: 2015-2450.lv.solo.S.26.04.C0100_R1000-R1030
    synonyms:
      en: [pricing risk]
      it: [rischio premi]
      et: [kindlustusmakserisk]
  - id: reserve-risk
    name: reserve risk
    terms:
      de:
        Rückstellungsrisiko: 2015-2452.de.group.S.25.01.C0080_R0040
      it:
        rischio di riservazione: 2023-895.it.solo.S.25.01.C0090_R0040
      lv:
        rezerves risks: 2015-2450.lv.group.S.26.05.C0050_R0100-R0210
    synonyms:
      en: [reserving risk]
      de: [Reserverisiko]
      it: [rischio riserve]
      et: [reservirisk]
  - id: standard-deviation
    name: standard deviation
    terms:
      de:
        Standardabweichung: 2015-2452.de.group.S.25.01.C0080_R0040
      it:
        scostamento standard: 2023-895.it.solo.S.25.01.C0090_R0040
      lv:
        standartnovirze: 2015-2450.lv.S.26.04.01.C0100
    synonyms:
      en: [sigma]
      it: [deviazione standard]
      et: [standardhälve]
  - id: combined-standard-deviation
    name: combined standard deviation
    terms:
      lv:
        kombinētā standartnovirze: 2015-2450.lv.S.26.04.01.R1050
  - id: volume-measure
    name: volume measure
    terms:
      lv:
        apjoma mērs: 2015-2450.lv.S.26.04.01.R1040
    synonyms:
      de: [Volumenmaß]
      it: [misura di volume]
  - id: adjustment-factor-for-non-proportional-reinsurance
    name: adjustment factor for non-proportional reinsurance
    terms:
      de:
        Korrekturfaktor für nichtproportionale Rückversicherung: 2015-2452.de.group.S.25.01.C0080_R0040
      it:
        fattore di aggiustamento della riassicurazione non proporzionale: 2023-895.it.solo.S.25.01.C0090_R0040
      lv:
        neproporcionālās pārapdrošināšanas korekcijas faktors: 2015-2450.lv.solo.S.26.04.C0120_R1000-R1030
        korekcijas koeficients neproporcionālajai pārapdrošināšanai: 2015-2450.lv.S.26.04.01.C0120
  - id: linear-mcr
    name: linear MCR
    terms:
      it:
        MCR lineare: 2023-895.it.S.28.01.01.R0300
      lv:
        lineārā minimālā kapitāla prasība: 2015-2450.lv.S.28.01.01.R0300
    synonyms:
      de: [lineare MCR]
  - id: linear-formula-component
    name: linear formula component
    terms:
      it:
        componente della formula lineare: 2023-895.it.S.28.02.01.R0200
      lv:
        lineārās formulas komponents: 2015-2450.lv.S.28.02.01.R0200
    synonyms:
      de: [Bestandteil der linearen Formel]
  - id: mcr-cap
    name: MCR cap
    terms:
      it:
        MCR massimo: 2023-895.it.S.28.01.01.R0320
      lv:
        minimālā kapitāla prasības maksimālā vērtība: 2015-2450.lv.S.28.01.01.R0320
    synonyms:
      en: [MCR ceiling, upper limit of the MCR, maximum MCR]
      de: [MCR-Obergrenze]
      it: [tetto MCR, limite massimo del MCR, cap MCR, limite superiore MCR]
      lv: [MCR griesti, MCR augšējā robeža]
  - id: mcr-floor
    name: MCR floor
    terms:
      it:
        MCR minimo: 2023-895.it.S.28.01.01.R0330
      lv:
        minimālā kapitāla prasības minimālā vērtība: 2015-2450.lv.S.28.01.01.R0330
    synonyms:
      de: [MCR-Untergrenze]
      en: [lower limit of the MCR]
      it: [limite minimo del MCR, floor MCR, limite inferiore MCR, pavimento MCR]
      lv: [MCR grīda, MCR apakšējā robeža]
  - id: combined-mcr
    name: combined MCR
    terms:
      it:
        MCR combinato: 2023-895.it.S.28.01.01.R0340
      lv:
        kombinētā minimālā kapitāla prasība: 2015-2450.lv.S.28.01.01.R0340
    synonyms:
      de: [kombinierte MCR]
  - id: absolute-floor-of-the-mcr
    name: absolute floor of the MCR
    abbreviations: [AMCR]
    terms:
      it:
        minimo assoluto dell'MCR: 2023-895.it.S.28.01.01.R0350
        minimo assoluto: 2023-895.it.S.28.01.01.R0350
      lv:
        minimālā kapitāla prasības absolūtā minimālā vērtība: 2015-2450.lv.S.28.01.01.R0350
        absolūtā minimālā vērtība: 2015-2450.lv.S.28.01.01.R0350
    synonyms:
      en: [absolute floor, absolute minimum capital]
      de: [absolute Untergrenze der MCR]
      lv: [absolūtais minimums]
  - id: notional-mcr
    name: notional MCR
    terms:
      it:
        MCR nozionale: 2023-895.it.S.28.02.01.R0560
      lv:
        nosacītā minimālā kapitāla prasība: 2015-2450.lv.S.28.02.01.R0560
    synonyms:
      en: [notional Minimum Capital Requirement]
      de: [fiktive MCR]
  - id: notional-linear-mcr
    name: notional linear MCR
    terms:
      it:
        MCR lineare nozionale: 2023-895.it.S.28.02.01.R0500
        MCR nozionale lineare: 2023-895.it.solo.S.28.02.C0150_R0500
      lv:
        nosacītā lineārā minimālā kapitāla prasība: 2015-2450.lv.S.28.02.01.R0500
  - id: component-description
    name: component description
    terms:
      de:
        Komponentenbeschreibung: 2015-2452.de.group.S.25.02.C0020
      lv:
        komponentu apraksts: 2015-2450.lv.S.25.02.01.C0020
  - id: increase-in-the-amount-of-annuity-benefits
    name: increase in the amount of annuity benefits
    terms:
      de:
        Anstieg des Betrags der Rentenleistungen: 2015-2452.de.group.S.25.01.C0080_R0030
      it:
        incremento dell'importo per prestazioni delle rendite: 2023-895.it.solo.S.25.01.C0090_R0030
