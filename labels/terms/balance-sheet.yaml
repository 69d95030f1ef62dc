# Authored, model-labelled. Assets and liabilities of the balance sheet; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: balance-sheet
    name: balance sheet
    abbreviations: [BS, MVBS, EBS]
    terms:
      de:
        Bilanz: branch-errata.de.branch.S.02.01.template
      it:
        stato patrimoniale: 2023-895.it.S.02.01.02.template
      lv:
        bilance: 2015-2450.lv.S.01.01.01.R0030
      et:
        bilanss: branch-errata.et.branch.S.02.01.template
    synonyms:
      en: [statement of financial position, Solvency II balance sheet, economic balance sheet, market value balance sheet]
      de: [Solvabilitätsübersicht, Solvenzbilanz, Marktwertbilanz]
      it: [bilancio di solvibilità]
  - id: asset
    name: asset
    terms:
      de:
        Vermögenswert: 2016-1868.de.S.26.01.01.C0020
      it:
        attività: 2023-895.it.S.02.01.02.R0030
      lv:
        aktīvs: 2015-2450.lv.S.26.01.01.C0020
      et:
        vara: branch-errata.et.amendment.IV.8-c
    synonyms:
      de: [Aktiva, Aktivposten, Vermögensgegenstand, Vermögen]
      it: [attivo, attivi, cespite]
      et: [aktiva]
  - id: liability
    name: liability
    terms:
      de:
        Verbindlichkeit: 2016-1868.de.S.26.01.01.C0030
      it:
        passività: 2023-895.it.S.02.01.02.R0740
      lv:
        saistības: 2015-2450.lv.S.26.01.01.C0030
      et:
        kohustus: branch-errata.et.amendment.3
        kohustis: branch-errata.et.amendment.IV.9-d
    synonyms:
      de: [Passiva, Passivposten, Schulden]
      it: [passivo, debiti]
      lv: [pasīvi]
      et: [passiva, võlad]
  - id: solvency-ii-value
    name: Solvency II value
    terms:
      de:
        Solvabilität-II-Wert: 2015-2452.de.group.S.02.01.C0010_R0190
      it:
        valore solvibilità II: 2023-895.it.S.02.01.02.C0010
      lv:
        vērtība saskaņā ar "Maksātspēja II": 2015-2450.lv.S.02.01.01.C0010
      et:
        Solventsus II väärtus: branch-errata.et.amendment.IV.7-d
        Solventsus II kohane väärtus: branch-errata.et.branch.S.06.02.C0170
    synonyms:
      en: [SII value]
      de: [Solvency-II-Wert, SII-Wert]
      it: [valore Solvency II]
  - id: statutory-accounts-value
    name: statutory accounts value
    terms:
      lv:
        obligātā gada pārskata vērtība: 2015-2450.lv.S.02.01.01.C0020
    synonyms:
      en: [statutory value, local GAAP value, book value]
      de: [Bewertung im gesetzlichen Abschluss, HGB-Wert]
      it: [valore del bilancio civilistico, valore civilistico]
      lv: [bilances vērtība]
      et: [bilansiline väärtus]
  - id: goodwill
    name: goodwill
    terms:
      de:
        Geschäfts- oder Firmenwert: 2015-2452.de.group.S.02.01.C0010_R0030
      it:
        avviamento: 2023-895.it.solo.S.02.01.C0010_R0030
      lv:
        nemateriālā vērtība: 2015-2450.lv.S.02.01.01.R0010
    synonyms:
      de: [Goodwill, Firmenwert, Geschäftswert]
      it: [goodwill]
      lv: [gudvils, labā griba]
      et: [firmaväärtus]
  - id: deferred-acquisition-costs
    name: deferred acquisition costs
    abbreviations: [DAC]
    terms:
      de:
        abgegrenzte Abschlusskosten: 2016-1868.de.amendment.V.2-h
      lv:
        atliktās iegādes izmaksas: 2015-2450.lv.S.02.01.01.R0020
    synonyms:
      de: [aktivierte Abschlusskosten, abgegrenzte Abschlussaufwendungen]
      it: [spese di acquisizione differite, provvigioni da ammortizzare, costi di acquisizione differiti]
      lv: [atliktie klientu piesaistīšanas izdevumi, atliktās akvizīcijas izmaksas, atliktie iegādes izdevumi]
      et: [kapitaliseeritud sõlmimiskulud]
  - id: intangible-assets
    name: intangible assets
    terms:
      de:
        immaterielle Vermögenswerte: 2015-2452.de.group.S.02.01.C0010_R0030
      it:
        attività immateriali: 2023-895.it.S.02.01.02.R0030
      lv:
        nemateriālie aktīvi: 2015-2450.lv.S.02.01.01.R0030
    synonyms:
      en: [intangibles]
      de: [immaterielle Vermögensgegenstände, immaterielle Werte, immaterielle Anlagen, immaterielles Vermögen]
      it: [attivi immateriali, immobilizzazioni immateriali, beni immateriali, attività intangibili, intangibili]
      lv: [nemateriālie ieguldījumi, nemateriālie ilgtermiņa ieguldījumi]
      et: [immateriaalne vara, immateriaalne põhivara]
  - id: deferred-tax-assets
    name: deferred tax assets
    abbreviations: [DTA]
    terms:
      de:
        latente Steueransprüche: 2015-2452.de.group.S.02.01.C0010_R0040
      it:
        attività fiscali differite: 2023-895.it.S.02.01.02.R0040
      lv:
        atliktā nodokļa aktīvi: 2015-2450.lv.S.02.01.01.R0040
      et:
        edasilükkunud maksude varad: branch-errata.et.amendment.IV.9-b
    synonyms:
      de: [aktive latente Steuern, Steuerlatenzen aktiv, aktive Steuerlatenzen, latente Steuerforderungen, Steuerabgrenzung aktiv]
      it: [imposte anticipate, attività per imposte anticipate, imposte differite attive, crediti per imposte anticipate, fiscalità differita attiva, attività per imposte differite]
      lv: [atliktais nodokļa aktīvs, atliktā nodokļa prasības, atliktā ienākuma nodokļa aktīvi]
      et: [edasilükkunud tulumaksu vara]
  - id: deferred-tax-liabilities
    name: deferred tax liabilities
    abbreviations: [DTL]
    terms:
      de:
        latente Steuerschulden: 2015-2452.de.group.S.02.01.C0010_R0780
      it:
        passività fiscali differite: 2023-895.it.S.02.01.02.R0780
      lv:
        atliktā nodokļa saistības: 2015-2450.lv.S.02.01.01.R0780
      et:
        edasilükkunud maksude kohustised: branch-errata.et.amendment.IV.9-b
    synonyms:
      de: [passive latente Steuern, latente Steuerverbindlichkeiten, passive Steuerlatenzen, Steuerlatenzen passiv]
      it: [imposte differite passive, fondo imposte differite, fiscalità differita passiva, passività per imposte differite]
      et: [edasilükkunud tulumaksu kohustus]
      lv: [atliktā ienākuma nodokļa saistības]
  - id: deferred-taxes
    name: deferred taxes
    abbreviations: [DT]
    terms:
      de:
        latente Steuern: 2015-2452.de.group.S.25.02.C0060
      it:
        imposte differite: 2023-895.it.solo.S.25.05.C0100_R0310
      lv:
        atliktie nodokļi: 2015-2450.lv.solo.S.29.01.C0030_R0220
      et:
        edasilükkunud maksud: branch-errata.et.amendment.IV.9-b
    synonyms:
      en: [deferred taxation]
      de: [Steuerlatenzen]
      it: [fiscalità differita]
      et: [edasilükkunud tulumaks]
  - id: net-deferred-tax-assets
    name: net deferred tax assets
    terms:
      de:
        latente Netto-Steueransprüche: 2015-2452.de.group.S.23.01.C0010_R0160
      it:
        attività fiscali differite nette: 2023-895.it.S.23.01.01.R0160
      lv:
        neto atliktā nodokļa aktīvi: 2015-2450.lv.S.23.01.01.R0160
      et:
        edasilükkunud maksude varade netosumma: branch-errata.et.amendment.IV.9-b
    synonyms:
      en: [net DTA]
      it: [imposte anticipate nette]
  - id: pension-benefit-surplus
    name: pension benefit surplus
    terms:
      de:
        Überschuss bei den Altersversorgungsleistungen: 2015-2452.de.group.S.02.01.C0010_R0050
      it:
        utili da prestazioni pensionistiche: 2023-895.it.S.02.01.02.R0050
      lv:
        pensiju pabalstu pārpalikums: 2015-2450.lv.S.02.01.01.R0050
    synonyms:
      en: [pension surplus, pension scheme surplus]
      de: [Pensionsüberschuss]
      et: [pensionihüvitiste ülejääk]
  - id: pension-benefit-obligations
    name: pension benefit obligations
    abbreviations: [DBO]
    terms:
      de:
        Rentenzahlungsverpflichtungen: 2015-2452.de.group.S.02.01.C0010_R0760
      it:
        obbligazioni da prestazioni pensionistiche: 2023-895.it.S.02.01.02.R0760
      lv:
        pensiju pabalstu saistības: 2015-2450.lv.S.02.01.01.R0760
    synonyms:
      en: [pension obligations, pension liabilities, staff pensions, defined benefit obligation]
      de: [Pensionsrückstellungen, Pensionsverpflichtungen, Altersversorgungsverpflichtungen, Pensionszusagen, Betriebsrenten]
      it: [TFR, trattamento di fine rapporto, fondo pensioni, fondo di quiescenza, obblighi pensionistici]
      et: [pensionikohustused]
      lv: [pensiju saistības, uzkrājumi pensijām]
  - id: property-plant-and-equipment-held-for-own-use
    name: property, plant and equipment held for own use
    abbreviations: [PPE]
    terms:
      de:
        Immobilien, Sachanlagen und Vorräte für den Eigenbedarf: 2015-2452.de.group.S.02.01.C0010_R0060
      it:
        immobili, impianti e attrezzature posseduti per uso proprio: 2023-895.it.S.02.01.02.R0060
      lv:
        pamatlīdzekļi pašu lietošanai: 2015-2450.lv.S.02.01.01.R0060
    synonyms:
      en: [own-use property, owner-occupied property, property held for own use]
      de: [eigengenutzte Immobilien, selbstgenutzte Immobilien, eigengenutzte Grundstücke, eigengenutzter Grundbesitz, Eigennutzung]
      it: [immobili strumentali, immobili a uso proprio, immobili ad uso funzionale, immobili a uso impresa]
      et: [omatarbeks hoitav materiaalne põhivara]
      lv: [pamatlīdzekļi pašu vajadzībām, pašu lietotās ēkas]
  - id: plant-and-equipment
    name: plant and equipment
    terms:
      de:
        Sachanlagen: 2015-2452.de.group.S.02.01.C0010_R0060
      it:
        impianti e attrezzature: 2023-895.it.S.02.01.02.R0060
        attività materiali: 2023-895.it.solo.S.02.01.C0010_R0060
      lv:
        pamatlīdzekļi: 2015-2450.lv.cic.95
      et:
        materiaalne põhivara: branch-errata.et.amendment.IV.8-o
    synonyms:
      en: [fixed assets, tangible assets, equipment]
      de: [Betriebs- und Geschäftsausstattung, Anlagevermögen, Büroausstattung]
      it: [immobilizzazioni materiali]
      et: [põhivara, materiaalne vara]
  - id: own-use
    name: own use
    terms:
      de:
        Eigennutzung: 2015-2452.de.group.S.02.01.C0010_R0080
        Eigenbedarf: 2015-2452.de.group.S.02.01.C0010_R0060
      it:
        uso proprio: 2023-895.it.solo.S.02.01.C0010_R0080
      lv:
        pašu lietošana: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0060
        pašu vajadzības: 2015-2450.lv.cic.93
      et:
        oma tarbeks: branch-errata.et.amendment.IV.8-o
  - id: investment
    name: investment
    terms:
      de:
        Anlage: 2015-2452.de.group.S.02.01.C0010_R0210
        Investition: 2016-1868.de.S.26.01.01.R0220
      it:
        investimento: 2023-895.it.solo.S.02.01.C0010_R0210
      lv:
        ieguldījums: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0210
      et:
        investeering: branch-errata.et.branch.S.06.02.C0280
    synonyms:
      de: [Kapitalanlage, Investment]
      lv: [investīcija]
  - id: property
    name: property
    terms:
      de:
        Immobilie: 2015-2452.de.group.S.02.01.C0010_R0080
      it:
        immobile: 2023-895.it.S.05.01.02.C0160
        beni immobili: 2023-895.it.solo.S.04.05.remarks
      lv:
        īpašums: 2015-2450.lv.S.05.01.01.C0160
        nekustamais īpašums: 2015-2450.lv.cic.45
      et:
        kinnisvara: branch-errata.et.amendment.IV.8-p
    synonyms:
      en: [real estate, land and buildings, immovable property]
      de: [Grundbesitz, Grundstücke, Liegenschaft, Grundstück, Gebäude]
      it: [terreni e fabbricati, fabbricato]
      lv: [zeme un ēkas]
      et: [kinnistu, kinnisasi, hoone]
  - id: property-other-than-for-own-use
    name: property other than for own use
    terms:
      de:
        Immobilien (außer zur Eigennutzung): 2015-2452.de.group.S.02.01.C0010_R0080
      it:
        immobili (diversi da quelli per uso proprio): 2023-895.it.S.02.01.02.R0080
      lv:
        īpašums (izņemot pašu lietošanai): 2015-2450.lv.S.02.01.01.R0080
      et:
        kinnisvarainvesteering: branch-errata.et.branch.S.06.02.C0190
    synonyms:
      en: [investment property]
      de: [fremdgenutzte Immobilien, Renditeimmobilien, vermietete Immobilien, Anlageimmobilien]
      it: [investimenti immobiliari, immobili a reddito, immobili non strumentali, immobili a uso terzi]
      lv: [ieguldījuma īpašums]
  - id: holdings-in-related-undertakings
    name: holdings in related undertakings
    terms:
      de:
        Anteile an verbundenen Unternehmen: 2015-2452.de.group.S.02.01.C0010_R0090
      it:
        quote detenute in imprese partecipate: 2023-895.it.S.02.01.02.R0090
      lv:
        ieguldījumi saistītajās sabiedrībās: 2015-2450.lv.S.02.01.01.R0090
    synonyms:
      en: [shares in affiliates, investments in subsidiaries]
      et: [osalused seotud ettevõtjates]
      de: [Anteile an Tochtergesellschaften]
      it: [partecipazioni in controllate, partecipazioni in collegate]
      lv: [ieguldījumi meitas sabiedrībās, līdzdalība radniecīgajos uzņēmumos]
  - id: participation
    name: participation
    terms:
      de:
        Beteiligung: 2015-2452.de.group.S.02.01.C0010_R0090
      it:
        partecipazione: 2023-895.it.group.S.02.01.C0010_R0090
      lv:
        līdzdalība: 2015-2450.lv.S.06.02.04.C0310
      et:
        osalus: branch-errata.et.amendment.IV.1-x
    synonyms:
      en: [participating interest, stake, shareholding]
  - id: equities
    name: equities
    terms:
      de:
        Aktien: 2015-2452.de.group.S.02.01.C0010_R0100
        Eigenkapitalinstrumente: branch-errata.de.amendment.IV.8-q
      it:
        strumenti di capitale: 2023-895.it.S.02.01.02.R0100
        azioni: 2023-895.it.solo.S.02.01.C0010_R0110
      lv:
        kapitāla vērtspapīri: 2015-2450.lv.S.02.01.01.R0100
        akcijas: 2015-2450.lv.solo.S.23.02.C0050_R0400
      et:
        omakapital: branch-errata.et.amendment.IV.8-q
    synonyms:
      en: [equity, shares, stocks, equity instruments, equity securities]
      de: [Anteilspapiere]
      it: [titoli azionari, titoli di capitale]
      et: [aktsiad]
  - id: listed-equities
    name: listed equities
    terms:
      de:
        notierte Aktien: 2016-1868.de.recital.2
        Aktien – notiert: 2015-2452.de.group.S.02.01.C0010_R0110
      it:
        strumenti di capitale quotati: 2023-895.it.solo.S.02.01.C0010_R0110
      lv:
        biržas sarakstā iekļauti kapitāla vērtspapīri: 2015-2450.lv.solo.S.06.03.C0030
    synonyms:
      en: [listed shares, quoted shares, quoted equities]
      de: [börsennotierte Aktien, gelistete Aktien, börsengehandelte Aktien]
      it: [azioni quotate, azioni quotate in borsa, titoli azionari quotati]
      lv: [kotētas akcijas, biržā kotētas akcijas, biržas akcijas]
      et: [noteeritud aktsiad]
  - id: unlisted-equities
    name: unlisted equities
    terms:
      de:
        nicht notierte Aktien: 2015-2452.de.group.S.02.01.C0010_R0100
        Aktien – nicht notiert: 2015-2452.de.group.S.02.01.C0010_R0120
      it:
        strumenti di capitale non quotati: 2023-895.it.solo.S.02.01.C0010_R0120
      lv:
        biržas sarakstā neiekļauti kapitāla vērtspapīri: 2015-2450.lv.solo.S.06.03.C0030
    synonyms:
      en: [unlisted shares, unquoted shares, unquoted equities]
      de: [nicht börsennotierte Aktien, nicht gelistete Aktien, außerbörsliche Aktien]
      it: [azioni non quotate, titoli azionari non quotati]
      lv: [nekotētas akcijas, biržā nekotētas akcijas]
      et: [noteerimata aktsiad]
  - id: bond
    name: bond
    terms:
      de:
        Anleihe: 2015-2452.de.group.S.02.01.C0010_R0130
        Schuldverschreibung: 2015-2452.de.group.S.02.01.C0010_R0800
      it:
        obbligazione: 2023-895.it.S.02.01.02.R0130
      lv:
        obligācija: 2015-2450.lv.S.02.01.01.R0130
      et:
        võlakiri: branch-errata.et.amendment.IV.8-l
    synonyms:
      en: [debenture]
      de: [Rentenpapier, Obligation, Bond, festverzinsliche Wertpapiere]
      it: [titolo obbligazionario, bond]
      lv: [parādzīme]
      et: [obligatsioon]
  - id: government-bonds
    name: government bonds
    terms:
      de:
        Staatsanleihen: 2015-2452.de.group.S.02.01.C0010_R0140
      it:
        titoli di Stato: 2023-895.it.S.02.01.02.R0140
      lv:
        valsts obligācijas: 2015-2450.lv.S.02.01.01.R0140
      et:
        riigivõlakirjad: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [sovereign bonds, sovereign debt, govies, gilts, treasuries, government debt, government securities]
      de: [Bundesanleihen, Staatspapiere, öffentliche Anleihen, Staatstitel, Regierungsanleihen, Staatsobligationen]
      it: [titoli governativi, obbligazioni governative, BTP, titoli pubblici, obbligazioni statali, obbligazioni sovrane, titoli sovrani, debito pubblico, BOT]
      lv: [valdības obligācijas, valsts parādzīmes, valsts vērtspapīri, valdības parādzīmes]
      et: [valitsuse võlakirjad, riigi võlakirjad, valitsusvõlakirjad, keskvalitsuste võlakirjad, avaliku sektori võlakirjad]
  - id: corporate-bonds
    name: corporate bonds
    terms:
      de:
        Unternehmensanleihen: 2015-2452.de.group.S.02.01.C0010_R0150
      it:
        obbligazioni societarie: 2023-895.it.S.02.01.02.R0150
      lv:
        uzņēmuma obligācijas: 2015-2450.lv.S.02.01.01.R0150
      et:
        äriühingute võlakirjad: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [corporates, corporate debt, company bonds]
      de: [Firmenanleihen, Industrieanleihen, Corporates, Unternehmensbonds, Unternehmensschuldverschreibungen]
      it: [obbligazioni corporate, obbligazioni aziendali, titoli corporate, obbligazioni di imprese, corporate bond]
      lv: [korporatīvās obligācijas, komercsabiedrību obligācijas]
      et: [ettevõtete võlakirjad, ettevõtte võlakirjad, ettevõttevõlakirjad]
  - id: structured-notes
    name: structured notes
    terms:
      de:
        strukturierte Schuldtitel: 2015-2452.de.group.S.02.01.C0010_R0160
      it:
        obbligazioni strutturate: 2023-895.it.S.02.01.02.R0160
      lv:
        strukturētās parādzīmes: 2015-2450.lv.S.02.01.01.R0160
      et:
        struktureeritud väärtpaberid: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      de: [strukturierte Anleihen, Zertifikate, strukturierte Wertpapiere]
      it: [titoli strutturati, note strutturate]
      en: [structured bonds]
      lv: [strukturētās obligācijas]
      et: [struktureeritud võlakirjad]
  - id: collateralised-securities
    name: collateralised securities
    abbreviations: [ABS, MBS, CDO, CLO]
    terms:
      de:
        besicherte Wertpapiere: 2015-2452.de.group.S.02.01.C0010_R0170
      it:
        titoli garantiti: 2023-895.it.S.02.01.02.R0170
      lv:
        nodrošinātie vērtspapīri: 2015-2450.lv.S.02.01.01.R0170
      et:
        tagatud väärtpaberid: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [asset-backed securities, mortgage-backed securities]
      de: [forderungsbesicherte Wertpapiere]
      it: [titoli cartolarizzati]
  - id: collective-investment-undertaking
    name: collective investment undertaking
    abbreviations: [CIU]
    terms:
      de:
        Organismus für gemeinsame Anlagen: 2015-2452.de.group.S.02.01.C0010_R0180
        OGA: branch-errata.de.branch.S.06.02.C0292
      it:
        organismo di investimento collettivo: 2023-895.it.solo.S.02.01.C0010_R0180
      lv:
        kolektīvo ieguldījumu uzņēmums: 2015-2450.lv.S.02.01.01.R0180
      et:
        ühiseks investeerimiseks loodud ettevõtja: branch-errata.et.branch.S.06.02.C0292
    synonyms:
      en: [investment fund, mutual fund, pooled fund, collective investment scheme, fund units]
      de: [Investmentfonds, Investmentanteile, Spezialfonds, Publikumsfonds, Fondsanteile, Investmentvermögen]
      it: [fondi comuni, fondi comuni di investimento, OICR, fondi di investimento, quote di fondi, SICAV]
      lv: [ieguldījumu fonds, investīciju fonds, ieguldījumu fondu apliecības, fondu daļas, kopfonds]
      et: [investeerimisfond, fondiosakud, ühisinvesteerimisfond]
  - id: derivative
    name: derivative
    terms:
      de:
        Derivat: 2015-2452.de.group.S.02.01.C0010_R0190
      it:
        derivato: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        atvasinātais instruments: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0190
      et:
        tuletisinstrument: branch-errata.et.amendment.IV.7-c
    synonyms:
      en: [derivative instrument, financial derivative]
      de: [derivatives Finanzinstrument, Termingeschäft, derivative Instrumente, Finanzderivat]
      it: [strumento derivato, strumenti finanziari derivati]
      lv: [derivatīvs, atvasinātais finanšu instruments]
      et: [derivatiiv, tuletisväärtpaber, tuletistehing]
  - id: deposit
    name: deposit
    terms:
      de:
        Einlage: 2015-2452.de.group.S.02.01.C0010_R0410
        Bankeinlage: 2016-1868.de.amendment.V.5-a
      it:
        deposito: 2023-895.it.solo.S.02.01.C0010_R0350
      lv:
        noguldījums: 2015-2450.lv.asset-category.7
      et:
        hoius: branch-errata.et.amendment.IV.7-f
    synonyms:
      en: [bank deposit]
      lv: [depozīts]
      et: [deposiit]
  - id: deposits-other-than-cash-equivalents
    name: deposits other than cash equivalents
    terms:
      de:
        Einlagen außer Zahlungsmitteläquivalenten: 2015-2452.de.group.S.02.01.C0010_R0200
      it:
        depositi diversi da equivalenti a contante: 2023-895.it.S.02.01.02.R0200
      lv:
        noguldījumi, izņemot naudas ekvivalentus: 2015-2450.lv.S.02.01.01.R0200
        noguldījumi, kas nav naudas ekvivalenti: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0200
    synonyms:
      en: [term deposits, time deposits, fixed deposits]
      de: [Festgeld, Termingeld, Termineinlagen, Einlagen bei Kreditinstituten, Bankeinlagen]
      it: [depositi vincolati, depositi a termine, depositi bancari]
      lv: [termiņnoguldījumi, termiņdepozīti, noguldījumi kredītiestādēs, banku noguldījumi]
      et: [tähtajalised hoiused]
  - id: other-investments
    name: other investments
    terms:
      de:
        sonstige Anlagen: 2016-1868.de.cic.09
      it:
        altri investimenti: 2023-895.it.S.02.01.02.R0210
      lv:
        citi ieguldījumi: 2015-2450.lv.S.02.01.01.R0210
      et:
        muud investeeringud: branch-errata.et.amendment.IV.8-a
    synonyms:
      de: [sonstige Kapitalanlagen]
  - id: assets-held-for-index-linked-and-unit-linked-contracts
    name: assets backing unit-linked and index-linked contracts
    terms:
      de:
        Vermögenswerte für index- und fondsgebundene Verträge: 2015-2452.de.group.S.02.01.C0010_R0220
      it:
        attività detenute per contratti collegati a un indice e collegati a quote: 2023-895.it.S.02.01.02.R0220
      lv:
        aktīvi, kurus tur indeksam piesaistītiem un daļām piesaistītiem līgumiem: 2015-2450.lv.S.02.01.01.R0220
    synonyms:
      en: [unit-linked assets, linked assets, UL assets]
      de: [Kapitalanlagen für Rechnung und Risiko von Versicherungsnehmern, Fondspolicen-Vermögen, Anlagestock]
      it: [investimenti di classe D, attivi unit-linked, attivi a copertura delle polizze linked]
  - id: loans-and-mortgages
    name: loans and mortgages
    terms:
      de:
        Darlehen und Hypotheken: 2015-2452.de.group.S.02.01.C0010_R0230
        Hypotheken und Darlehen: branch-errata.de.branch.S.06.02.C0381
      it:
        mutui ipotecari e prestiti: 2023-895.it.S.02.01.02.R0230
      lv:
        aizdevumi un hipotēkas: 2015-2450.lv.S.02.01.01.R0230
        hipotēkas un aizdevumi: 2015-2450.lv.S.06.01.01.R0110
      et:
        hüpoteeklaenud ja laenud: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [mortgages and loans]
  - id: loan
    name: loan
    terms:
      de:
        Darlehen: 2015-2452.de.group.S.02.01.C0010_R0240
      it:
        prestito: 2023-895.it.solo.S.02.01.C0010_R0240
      lv:
        aizdevums: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0260
      et:
        laen: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [lending, borrowing]
      de: [Ausleihung, Kredit]
      it: [finanziamento]
      lv: [aizņēmums]
  - id: mortgage
    name: mortgage
    terms:
      de:
        Hypothek: 2015-2452.de.group.S.02.01.C0010_R0230
      it:
        mutuo ipotecario: 2023-895.it.solo.S.02.01.C0010_R0230
      lv:
        hipotēka: 2015-2450.lv.cic.84
        hipotekārais aizdevums: 2015-2450.lv.S.26.02.01.R0500
      et:
        hüpoteeklaen: branch-errata.et.branch.S.06.02.C0381
        hüpoteek: branch-errata.et.amendment.IV.8-h
    synonyms:
      en: [mortgage loan]
      de: [Hypothekendarlehen, Grundschuld, Baufinanzierung]
      it: [mutuo, ipoteca]
      lv: [hipotekārais kredīts]
  - id: loans-on-policies
    name: loans on policies
    terms:
      de:
        Policendarlehen: 2015-2452.de.group.S.02.01.C0010_R0240
      it:
        prestiti su polizze: 2023-895.it.S.02.01.02.R0240
      lv:
        aizdevumi ar polises nodrošinājumu: 2015-2450.lv.S.02.01.01.R0240
    synonyms:
      en: [policy loans]
      de: [Vorauszahlungen auf Versicherungsscheine, Policenbeleihung, Policenkredit, Darlehen an Versicherungsnehmer]
      lv: [polišu aizdevumi, aizdevumi pret polisēm]
      et: [poliisilaenud]
      it: [anticipazioni su polizze, prestiti agli assicurati]
  - id: loans-and-mortgages-to-individuals
    name: loans and mortgages to individuals
    terms:
      de:
        Darlehen und Hypotheken an Privatpersonen: 2015-2452.de.group.S.02.01.C0010_R0250
      it:
        mutui ipotecari e prestiti a persone fisiche: 2023-895.it.S.02.01.02.R0250
      lv:
        aizdevumi un hipotēkas fiziskām personām: 2015-2450.lv.S.02.01.01.R0250
    synonyms:
      en: [retail loans, personal loans, retail mortgages]
      de: [Privatkredite]
      it: [prestiti a privati]
  - id: other-loans-and-mortgages
    name: other loans and mortgages
    terms:
      de:
        sonstige Darlehen und Hypotheken: 2015-2452.de.group.S.02.01.C0010_R0260
      it:
        altri mutui ipotecari e prestiti: 2023-895.it.S.02.01.02.R0260
      lv:
        citi aizdevumi un hipotēkas: 2015-2450.lv.S.02.01.01.R0260
  - id: reinsurance-recoverables
    name: reinsurance recoverables
    terms:
      de:
        einforderbare Beträge aus Rückversicherungsverträgen: 2015-2452.de.group.S.02.01.C0010_R0270
        aus Rückversicherungsverträgen einforderbare Beträge: 2015-2452.de.group.S.02.01.C0010_R0830
      it:
        importi recuperabili da riassicurazione: 2023-895.it.S.02.01.02.R0270
      lv:
        no pārapdrošināšanas līgumiem atgūstamās summas: 2015-2450.lv.S.02.02.01.R0050
        atgūstamās summas no pārapdrošināšanas: 2015-2450.lv.solo.S.12.01.C0020_R0090
      et:
        edasikindlustuslepingutest sissenõutavad summad: branch-errata.et.amendment.28
    synonyms:
      en: [amounts recoverable from reinsurance, recoverables from reinsurance, reinsurance assets, RI recoverables, ceded reserves, reinsurers' share of technical provisions]
      de: [Rückversicherungsanteile, Anteil der Rückversicherer an den Rückstellungen, Rückversicherungsforderungen aus Rückstellungen]
      it: [riserve a carico dei riassicuratori, riserve cedute, riserve tecniche a carico dei riassicuratori, recuperi da riassicurazione]
      lv: [pārapdrošinātāju daļa tehniskajās rezervēs]
      et: [edasikindlustusvarad]
  - id: recoverables
    name: recoverables
    terms:
      de:
        einforderbare Beträge: branch-errata.de.amendment.28
      it:
        importi recuperabili: 2023-895.it.solo.S.12.01.C0210_R0080
      lv:
        atgūstamās summas: 2015-2450.lv.solo.S.12.01.C0020_R0060
      et:
        sissenõutavad summad: branch-errata.et.amendment.IV.7-f
    synonyms:
      en: [recoverable amounts]
  - id: deposits-to-cedants
    name: deposits to cedants
    terms:
      de:
        Depotforderungen: 2015-2452.de.group.S.02.01.C0010_R0350
      it:
        depositi presso imprese cedenti: 2023-895.it.S.02.01.02.R0350
      lv:
        noguldījumi pie cedentiem: 2015-2450.lv.S.02.01.01.R0350
    synonyms:
      en: [deposits with cedants, deposits with ceding undertakings, funds withheld by cedants]
      it: [depositi presso cedenti]
      et: [hoiused edasikindlustusvõtjate juures]
  - id: deposits-from-reinsurers
    name: deposits from reinsurers
    terms:
      de:
        Depotverbindlichkeiten: 2015-2452.de.group.S.02.01.C0010_R0770
      it:
        depositi dai riassicuratori: 2023-895.it.S.02.01.02.R0770
      lv:
        pārapdrošinātāju noguldījumi: 2015-2450.lv.S.02.01.01.R0770
    synonyms:
      en: [reinsurance deposits, funds withheld from reinsurers]
      it: [depositi ricevuti da riassicuratori]
      et: [edasikindlustajate hoiused]
      de: [Rückversicherungsdepots]
  - id: receivables
    name: receivables
    terms:
      de:
        Forderungen: 2015-2452.de.group.S.02.01.C0010_R0370
      it:
        crediti: 2023-895.it.solo.S.02.01.C0010_R0380
      lv:
        debitoru parādi: 2015-2450.lv.solo.S.31.01.C0110
    synonyms:
      en: [debtors, accounts receivable]
      de: [Debitoren, Außenstände]
      lv: [debitori]
      et: [nõuded ostjate vastu, laekumata arved, nõuded]
  - id: payables
    name: payables
    terms:
      it:
        debiti: 2023-895.it.solo.S.02.01.C0010_R0800
      lv:
        kreditoru parādi: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0830
      et:
        võlgnevused: branch-errata.et.amendment.IV.7-f
    synonyms:
      en: [creditors, accounts payable]
      de: [Kreditoren]
      lv: [kreditori]
      et: [tasumata arved]
  - id: insurance-and-intermediaries-receivables
    name: insurance and intermediaries receivables
    terms:
      de:
        Forderungen gegenüber Versicherungen und Vermittlern: 2015-2452.de.group.S.02.01.C0010_R0360
      it:
        crediti assicurativi e verso intermediari: 2023-895.it.S.02.01.02.R0360
      lv:
        apdrošināšanas un starpnieku debitoru parādi: 2015-2450.lv.S.02.01.01.R0360
    synonyms:
      en: [insurance receivables, premium debtors, premium receivables, receivables from intermediaries, receivables from policyholders]
      de: [Beitragsforderungen, Beitragsaußenstände, Forderungen an Versicherungsnehmer, Forderungen an Makler, Prämienforderungen]
      it: [crediti verso assicurati, crediti verso agenti, crediti verso intermediari]
      lv: [prasības pret apdrošinājuma ņēmējiem]
  - id: reinsurance-receivables
    name: reinsurance receivables
    terms:
      de:
        Forderungen gegenüber Rückversicherern: 2015-2452.de.group.S.02.01.C0010_R0370
      it:
        crediti riassicurativi: 2023-895.it.S.02.01.02.R0370
      lv:
        pārapdrošināšanas debitoru parādi: 2015-2450.lv.S.02.01.01.R0370
      et:
        edasikindlustusnõuded: branch-errata.et.amendment.IV.7-d
    synonyms:
      en: [reinsurance debtors]
      de: [Abrechnungsforderungen]
      it: [crediti verso riassicuratori]
  - id: trade-receivables
    name: trade receivables
    terms:
      de:
        Forderungen (Handel, nicht Versicherung): 2015-2452.de.group.S.02.01.C0010_R0380
      it:
        crediti (commerciali, non assicurativi): 2023-895.it.S.02.01.02.R0380
      lv:
        debitoru parādi (tirdzniecība, ne apdrošināšana): 2015-2450.lv.S.02.01.01.R0380
    synonyms:
      en: ["receivables (trade, not insurance)", trade debtors]
      de: [Forderungen aus Lieferungen und Leistungen, sonstige Forderungen]
      it: [crediti commerciali, crediti verso clienti]
      lv: [pircēju parādi]
  - id: own-shares
    name: own shares
    terms:
      de:
        eigene Anteile: 2015-2452.de.group.S.02.01.C0010_R0390
      it:
        azioni proprie: 2023-895.it.S.02.01.02.R0390
      lv:
        pašu akcijas: 2015-2450.lv.S.29.01.01.R0140
    synonyms:
      en: [treasury shares, treasury stock]
      de: [eigene Aktien]
      et: [omaaktsiad]
      it: [azioni in portafoglio]
      lv: [atpirktās akcijas]
  - id: cash-and-cash-equivalents
    name: cash and cash equivalents
    terms:
      de:
        Zahlungsmittel und Zahlungsmitteläquivalente: 2015-2452.de.group.S.02.01.C0010_R0410
      it:
        contante ed equivalenti a contante: 2023-895.it.S.02.01.02.R0410
      lv:
        nauda un naudas ekvivalenti: 2015-2450.lv.S.02.01.01.R0410
    synonyms:
      en: [cash at bank, liquid funds, cash in hand]
      de: [liquide Mittel, flüssige Mittel, Kassenbestand, Bankguthaben, Barmittel, Kasse, Liquidität, Guthaben bei Kreditinstituten]
      it: [disponibilità liquide, liquidità, cassa, cassa e banche, mezzi liquidi, disponibilità di cassa]
      et: [raha ja raha ekvivalendid]
      lv: [naudas līdzekļi, nauda kasē, nauda bankā]
  - id: cash
    name: cash
    terms:
      de:
        Zahlungsmittel: 2015-2452.de.group.S.02.01.C0010_R0410
        Barmittel: 2015-2452.de.group.S.02.01.C0010_R0770
      it:
        contante: 2023-895.it.solo.S.02.01.C0010_R0770
      lv:
        nauda: 2015-2450.lv.cic.71
        skaidra nauda: 2015-2450.lv.cic.71
      et:
        raha: branch-errata.et.branch.S.06.02.C0200
    synonyms:
      de: [Bargeld]
      et: [sularaha]
  - id: cash-equivalents
    name: cash equivalents
    terms:
      de:
        Zahlungsmitteläquivalente: 2016-1868.de.amendment.V.5-a
      it:
        equivalenti a contante: 2023-895.it.S.02.01.02.R0410
      lv:
        naudas ekvivalenti: 2015-2450.lv.cic.72
    synonyms:
      et: [raha ekvivalendid]
  - id: cash-and-deposits
    name: cash and deposits
    terms:
      de:
        Barmittel und Einlagen: branch-errata.de.amendment.IV.8-h
      lv:
        nauda un noguldījumi: 2015-2450.lv.S.06.01.01.R0100
      et:
        raha ja hoiused: branch-errata.et.amendment.IV.8-h
    synonyms:
      it: [contante e depositi]
  - id: any-other-assets-not-elsewhere-shown
    name: any other assets, not elsewhere shown
    terms:
      de:
        sonstige nicht an anderer Stelle ausgewiesene Vermögenswerte: 2015-2452.de.group.S.02.01.C0010_R0420
        sonstige Vermögenswerte: 2016-1868.de.amendment.V.5-b
      it:
        tutte le altre attività non indicate altrove: 2023-895.it.S.02.01.02.R0420
      lv:
        jebkuri citi aktīvi, kas nav atspoguļoti citur: 2015-2450.lv.S.02.01.01.R0420
        citi aktīvi: 2015-2450.lv.S.02.02.01.R0070
      et:
        muud mujal nimetamata varad: branch-errata.et.amendment.IV.7-e
    synonyms:
      en: [other assets, sundry assets]
  - id: total-assets
    name: total assets
    terms:
      de:
        Vermögenswerte insgesamt: 2015-2452.de.group.S.02.01.C0010_R0500
      it:
        totale delle attività: 2023-895.it.S.02.01.02.R0500
      lv:
        aktīvi kopā: 2015-2450.lv.S.02.01.01.R0500
      et:
        varade kogusumma: branch-errata.et.amendment.4
    synonyms:
      de: [Summe Aktiva, Gesamtvermögen, Aktiva gesamt, Bilanzsumme]
      it: [totale attivo, attivo totale, totale dell'attivo]
      lv: [kopējie aktīvi, aktīvu kopsumma, bilances aktīvs]
      et: [varad kokku]
  - id: total-liabilities
    name: total liabilities
    terms:
      de:
        Verbindlichkeiten insgesamt: 2015-2452.de.group.S.02.01.C0010_R0900
        Gesamtverbindlichkeiten: branch-errata.de.amendment.3
      it:
        totale delle passività: 2023-895.it.S.02.01.02.R0900
      lv:
        saistības kopā: 2015-2450.lv.S.02.01.01.R0900
      et:
        kohustuste kogusumma: branch-errata.et.amendment.3
    synonyms:
      de: [Summe Passiva, Gesamtschulden, Passiva gesamt]
      it: [totale passivo, passivo totale, totale del passivo]
      lv: [kopējās saistības]
      et: [kohustused kokku]
  - id: balance-sheet-total
    name: balance sheet total
    terms:
      de:
        Bilanzsumme: branch-errata.de.amendment.9
      lv:
        bilance kopā: 2015-2450.lv.group.S.32.01.C0110
      et:
        bilansi kogumaht: branch-errata.et.amendment.9
    synonyms:
      en: [total balance sheet]
      it: [totale di bilancio]
      lv: [bilances kopsumma]
      et: [bilansimaht]
  - id: contingent-liabilities
    name: contingent liabilities
    terms:
      de:
        Eventualverbindlichkeiten: 2015-2452.de.group.S.02.01.C0010_R0740
      it:
        passività potenziali: 2023-895.it.S.02.01.02.R0740
      lv:
        iespējamās saistības: 2015-2450.lv.S.02.01.01.R0740
      et:
        tingimuslikud kohustused: branch-errata.et.amendment.4
    synonyms:
      en: [contingencies]
      de: [Eventualschulden, Haftungsverhältnisse, Eventualverpflichtungen]
      it: [passività eventuali, passività contingenti]
      lv: [nosacītās saistības, varbūtējās saistības, eventuālās saistības]
      et: [potentsiaalsed kohustused]
  - id: provisions-other-than-technical-provisions
    name: provisions other than technical provisions
    terms:
      de:
        andere Rückstellungen als versicherungstechnische Rückstellungen: 2015-2452.de.group.S.02.01.C0010_R0750
      it:
        riserve diverse dalle riserve tecniche: 2023-895.it.S.02.01.02.R0750
      lv:
        rezerves, izņemot tehniskās rezerves: 2015-2450.lv.S.02.01.01.R0750
        rezerves, kas nav tehniskās rezerves: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0750
    synonyms:
      en: [non-technical provisions, other provisions]
      de: [sonstige Rückstellungen, nichtversicherungstechnische Rückstellungen, andere Rückstellungen, Steuerrückstellungen]
      it: [fondi per rischi e oneri, fondi rischi, altri accantonamenti, accantonamenti non tecnici]
      lv: [uzkrājumi, citi uzkrājumi, netehniskās rezerves]
  - id: debts-owed-to-credit-institutions
    name: debts owed to credit institutions
    terms:
      de:
        Verbindlichkeiten gegenüber Kreditinstituten: 2015-2452.de.group.S.02.01.C0010_R0800
      it:
        debiti verso enti creditizi: 2023-895.it.S.02.01.02.R0800
      lv:
        parādi kredītiestādēm: 2015-2450.lv.S.02.01.01.R0800
    synonyms:
      en: [bank debt, bank loans, bank borrowings, amounts owed to banks, loans from banks]
      de: [Bankverbindlichkeiten, Bankschulden, Bankkredite, Bankdarlehen, Schulden bei Banken, Verbindlichkeiten gegenüber Banken]
      it: [debiti verso banche, debiti bancari, finanziamenti bancari, debiti verso istituti di credito]
      lv: [parādi bankām, banku aizņēmumi, aizņēmumi no kredītiestādēm, saistības pret bankām, banku kredīti]
      et: [võlad krediidiasutustele, pangalaenud]
  - id: financial-liabilities
    name: financial liabilities
    terms:
      de:
        finanzielle Verbindlichkeiten: 2015-2452.de.group.S.02.01.C0010_R0820
      it:
        passività finanziarie: 2023-895.it.solo.S.02.01.C0010_R0810
      lv:
        finanšu saistības: 2015-2450.lv.S.02.02.01.R0150
    synonyms:
      en: [borrowings]
      de: [Finanzverbindlichkeiten]
      et: [finantskohustused]
  - id: financial-liabilities-other-than-debts-owed-to-credit-institutions
    name: financial liabilities not owed to credit institutions
    terms:
      de:
        finanzielle Verbindlichkeiten außer Verbindlichkeiten gegenüber Kreditinstituten: 2015-2452.de.group.S.02.01.C0010_R0810
      it:
        passività finanziarie diverse da debiti verso enti creditizi: 2023-895.it.S.02.01.02.R0810
      lv:
        finanšu saistības, izņemot parādus kredītiestādēm: 2015-2450.lv.S.02.01.01.R0810
  - id: financial-assets
    name: financial assets
    terms:
      de:
        finanzielle Vermögenswerte: 2015-2452.de.group.S.02.01.C0010_R0230
      it:
        attività finanziarie: 2023-895.it.solo.S.02.01.C0010_R0230
      lv:
        finanšu aktīvi: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0230
    synonyms:
      et: [finantsvara]
  - id: insurance-and-intermediaries-payables
    name: insurance and intermediaries payables
    terms:
      de:
        Verbindlichkeiten gegenüber Versicherungen und Vermittlern: 2015-2452.de.group.S.02.01.C0010_R0820
      it:
        debiti assicurativi e verso intermediari: 2023-895.it.S.02.01.02.R0820
      lv:
        apdrošināšanas un starpnieku kreditoru parādi: 2015-2450.lv.S.02.01.01.R0820
    synonyms:
      en: [insurance payables, insurance creditors, payables to policyholders]
      it: [debiti verso agenti, debiti verso assicurati, debiti verso intermediari]
      de: [Verbindlichkeiten gegenüber Versicherungsnehmern]
  - id: reinsurance-payables
    name: reinsurance payables
    terms:
      de:
        Verbindlichkeiten gegenüber Rückversicherern: 2015-2452.de.group.S.02.01.C0010_R0830
      it:
        debiti riassicurativi: 2023-895.it.S.02.01.02.R0830
        debiti verso i riassicuratori: 2023-895.it.solo.S.02.01.C0010_R0830
      lv:
        pārapdrošināšanas kreditoru parādi: 2015-2450.lv.S.02.01.01.R0830
      et:
        edasikindlustuslepingutest tulenevad võlgnevused: branch-errata.et.amendment.IV.7-d
    synonyms:
      en: [reinsurance creditors, amounts owed to reinsurers]
      de: [Abrechnungsverbindlichkeiten]
      it: [debiti verso riassicuratori, debiti di riassicurazione]
      lv: [parādi pārapdrošinātājiem]
      et: [võlad edasikindlustajatele]
  - id: trade-payables
    name: trade payables
    terms:
      de:
        Verbindlichkeiten (Handel, nicht Versicherung): 2015-2452.de.group.S.02.01.C0010_R0840
      it:
        debiti (commerciali, non assicurativi): 2023-895.it.S.02.01.02.R0840
        debiti commerciali: 2023-895.it.solo.S.02.01.C0010_R0840
      lv:
        kreditoru parādi (tirdzniecība, ne apdrošināšana): 2015-2450.lv.S.02.01.01.R0840
    synonyms:
      en: ["payables (trade, not insurance)", trade creditors]
      de: [Verbindlichkeiten aus Lieferungen und Leistungen, Lieferantenschulden, Lieferantenverbindlichkeiten]
      it: [debiti verso fornitori]
      lv: [parādi piegādātājiem]
  - id: subordinated-liabilities
    name: subordinated liabilities
    terms:
      de:
        nachrangige Verbindlichkeiten: 2015-2452.de.group.S.02.01.C0010_R0850
      it:
        passività subordinate: 2023-895.it.S.02.01.02.R0850
      lv:
        subordinētās saistības: 2015-2450.lv.S.02.01.01.R0850
    synonyms:
      en: [subordinated debt, sub debt, subordinated loans, hybrid capital, junior debt]
      de: [Nachrangdarlehen, Nachrangkapital, Hybridkapital, Nachranganleihen, nachrangige Darlehen, nachrangige Anleihen, Nachrangverbindlichkeiten, Nachrangschulden, Genussrechtskapital]
      it: [prestiti subordinati, debito subordinato, debiti subordinati, finanziamenti subordinati]
      lv: [pakārtotās saistības, subordinētais aizdevums, subordinētais kapitāls, pakārtotais aizdevums, subordinētais parāds, pakārtotais kapitāls]
      et: [allutatud kohustused, allutatud laen]
  - id: any-other-liabilities-not-elsewhere-shown
    name: any other liabilities, not elsewhere shown
    terms:
      de:
        sonstige nicht an anderer Stelle ausgewiesene Verbindlichkeiten: 2015-2452.de.group.S.02.01.C0010_R0880
      it:
        tutte le altre passività non segnalate altrove: 2023-895.it.S.02.01.02.R0880
        altre passività: 2023-895.it.S.02.01.02.R0880
      lv:
        jebkuras citas saistības, kas nav atspoguļotas citur: 2015-2450.lv.S.02.01.01.R0880
        citas saistības: 2015-2450.lv.S.02.02.01.R0170
      et:
        muud mujal nimetamata kohustused: branch-errata.et.amendment.IV.7-f
    synonyms:
      en: [other liabilities, sundry liabilities]
      de: [sonstige Verbindlichkeiten]
  - id: excess-of-assets-over-liabilities
    name: excess of assets over liabilities
    abbreviations: [EAoL, EoAoL, NAV]
    terms:
      de:
        Überschuss der Vermögenswerte über die Verbindlichkeiten: 2015-2452.de.group.S.02.01.C0010_R1000
      it:
        eccedenza delle attività rispetto alle passività: 2023-895.it.S.02.01.02.R1000
      lv:
        aktīvu un saistību starpības atlikums: 2015-2450.lv.S.01.01.01.R0600
    synonyms:
      en: [net assets, net asset value, shareholders' equity, net worth]
      de: [Nettovermögen, Reinvermögen, Eigenkapital, Nettoaktiva, Aktivüberhang]
      it: [patrimonio netto, attivo netto, attività nette, capitale netto]
      lv: [neto aktīvi, aktīvu pārsniegums pār saistībām, neto aktīvu vērtība]
      et: [netovara, omakapital]
  - id: off-balance-sheet-items
    name: off-balance-sheet items
    abbreviations: [OBS]
    terms:
      de:
        außerbilanzielle Posten: branch-errata.de.amendment.IV.1-c
      lv:
        ārpusbilances posteņi: 2015-2450.lv.S.01.01.01.R0060
      et:
        bilansivälised kirjed: branch-errata.et.branch.S.01.01.C0010_R0060
    synonyms:
      en: [off balance sheet]
      de: [außerbilanzielle Geschäfte]
      it: [elementi fuori bilancio, conti d'ordine]
  - id: guarantee
    name: guarantee
    terms:
      de:
        Garantie: 2016-1868.de.solo.S.06.02.C0300
      it:
        garanzia: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        garantija: 2015-2450.lv.solo.S.03.02.C0010
      et:
        garantii: branch-errata.et.amendment.IV.7-b
    synonyms:
      de: [Bürgschaft]
      it: [fideiussione]
  - id: unlimited-guarantee
    name: unlimited guarantee
    terms:
      de:
        unbeschränkte Garantie: branch-errata.de.amendment.4
      lv:
        neierobežota garantija: 2015-2450.lv.solo.S.03.02.template
      et:
        piiramatu garantii: branch-errata.et.amendment.4
    synonyms:
      it: [garanzia illimitata]
  - id: financial-guarantee
    name: financial guarantee
    terms:
      it:
        garanzia finanziaria: 2023-895.it.solo.S.12.01.remarks
      lv:
        finanšu garantija: 2015-2450.lv.S.31.01.01.C0130
    synonyms:
      de: [Finanzgarantie]
      et: [finantsgarantii]
  - id: provider-of-the-guarantee
    name: provider of the guarantee
    terms:
      lv:
        garantijas sniedzējs: 2015-2450.lv.solo.S.03.02.C0030
    synonyms:
      en: [guarantor]
      de: [Garantiegeber]
      it: [garante]
      lv: [galvinieks]
  - id: receiver-of-the-guarantee
    name: receiver of the guarantee
    terms:
      lv:
        garantijas saņēmējs: 2015-2450.lv.S.03.03.04.C0030
    synonyms:
      de: [Garantienehmer]
      it: [beneficiario della garanzia]
  - id: letter-of-credit
    name: letter of credit
    abbreviations: [LoC, LC]
    terms:
      de:
        Kreditbrief: branch-errata.de.amendment.4
      it:
        lettera di credito: 2023-895.it.S.23.01.01.R0340
      lv:
        kredītvēstule: 2015-2450.lv.S.03.01.04.R0010
        akreditīvs: 2015-2450.lv.S.36.04.01.C0170
      et:
        akreditiiv: branch-errata.et.amendment.4
    synonyms:
      de: [Akkreditiv]
  - id: collateral
    name: collateral
    terms:
      de:
        Sicherheit: 2015-2452.de.group.S.02.01.C0010_R0240
      it:
        garanzia collaterale: 2023-895.it.solo.S.02.01.C0010_R0230
      lv:
        nodrošinājums: 2015-2450.lv.S.07.01.04.C0060
      et:
        tagatis: branch-errata.et.amendment.9
    synonyms:
      en: [security interest]
      de: [Besicherung, Pfand]
      it: [collaterale, pegno]
      lv: [ķīla, garantijas ķīla]
      et: [pant]
  - id: collateral-held
    name: collateral held
    terms:
      lv:
        turētais nodrošinājums: 2015-2450.lv.S.03.01.01.R0130
    synonyms:
      de: [gehaltene Sicherheiten]
      it: [garanzie collaterali detenute]
  - id: collateral-pledged
    name: collateral pledged
    terms:
      de:
        gestellte Sicherheiten: branch-errata.de.amendment.4
      lv:
        ieķīlātais nodrošinājums: 2015-2450.lv.S.03.01.01.R0240
      et:
        panditud tagatis: branch-errata.et.amendment.4
    synonyms:
      en: [pledged collateral, posted collateral]
      it: [garanzie collaterali costituite]
  - id: assets-held-as-collateral
    name: assets held as collateral
    terms:
      de:
        als Sicherheit gehaltene Vermögenswerte: branch-errata.de.amendment.IV.1-m
      lv:
        aktīvi, kas turēti kā nodrošinājums: 2015-2450.lv.S.01.01.01.R0210
      et:
        tagatisena hoitavad varad: branch-errata.et.amendment.IV.1-m
    synonyms:
      it: [attività detenute come garanzia collaterale]
  - id: pledged-assets
    name: pledged assets
    terms:
      lv:
        ieķīlātie aktīvi: 2015-2450.lv.S.31.01.01.C0120
    synonyms:
      en: [assets pledged as collateral, encumbered assets]
      de: [verpfändete Vermögenswerte]
      it: [attività costituite in garanzia]
      et: [panditud varad]
  - id: collateral-provider
    name: collateral provider
    terms:
      de:
        Sicherungsgeber: 2016-1868.de.amendment.V.3-gg
      lv:
        nodrošinājuma sniedzējs: 2015-2450.lv.solo.S.30.04.C0320
    synonyms:
      it: [fornitore della garanzia collaterale]
  - id: triggering-event
    name: triggering event
    terms:
      lv:
        izraisītājnotikums: 2015-2450.lv.S.36.04.01.C0130
        izraisītājs: 2015-2450.lv.solo.S.31.02.C0090
    synonyms:
      en: [trigger event, trigger]
      de: [auslösendes Ereignis]
      it: [evento attivatore]
  - id: bank-overdraft
    name: bank overdraft
    terms:
      de:
        Kontokorrentkredit: 2015-2452.de.group.S.02.01.C0010_R0410
      it:
        scoperto bancario: 2023-895.it.solo.S.02.01.C0010_R0800
    synonyms:
      en: [overdraft]
      de: [Überziehungskredit, Dispokredit]
      lv: [overdrafts]
      et: [arvelduskrediit]
  - id: current-account
    name: current account
    terms:
      de:
        Kontokorrentverkehr: 2015-2452.de.group.S.02.01.C0010_R0830
      it:
        conto corrente: 2023-895.it.solo.S.02.01.C0010_R0830
      lv:
        norēķinu konts: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0830
      et:
        arvelduskonto: branch-errata.et.amendment.IV.7-f
    synonyms:
      de: [Kontokorrent, Girokonto]
  - id: bank-account
    name: bank account
    terms:
      de:
        Bankguthaben: 2015-2452.de.group.S.02.01.C0010_R0410
      it:
        conto bancario: 2023-895.it.solo.S.02.01.C0010_R0410
      lv:
        bankas konts: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0800
    synonyms:
      en: [bank balance]
      de: [Bankkonto]
      et: [pangakonto]
  - id: temporary-differences
    name: temporary differences
    terms:
      de:
        temporäre Differenzen: 2015-2452.de.group.S.02.01.C0010_R0780
      it:
        differenze temporanee: 2023-895.it.solo.S.02.01.C0010_R0040
      lv:
        pagaidu atšķirības: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0780
        pagaidu starpības: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0040
    synonyms:
      lv: [īslaicīgas atšķirības]
      et: [ajutised erinevused]
  - id: tax-loss
    name: tax loss
    terms:
      de:
        steuerlicher Verlust: 2015-2452.de.group.S.02.01.C0010_R0040
      it:
        perdita fiscale: 2023-895.it.solo.S.02.01.C0010_R0040
    synonyms:
      en: [unused tax losses, tax loss carry-forward]
      de: [Verlustvortrag]
      lv: [nodokļu zaudējumi]
      et: [maksukahjum]
  - id: income-tax
    name: income tax
    terms:
      de:
        Ertragsteuer: 2015-2452.de.group.S.02.01.C0010_R0780
      it:
        imposta sul reddito: 2023-895.it.solo.S.02.01.C0010_R0040
      lv:
        ienākuma nodoklis: 2015-2450.lv.S.29.01.01.R0230
    synonyms:
      en: [corporation tax]
      de: [Körperschaftsteuer]
      it: [IRES, imposte sul reddito]
      lv: [UIN, uzņēmumu ienākuma nodoklis]
      et: [tulumaks]
  - id: tax
    name: tax
    terms:
      de:
        Steuer: 2015-2452.de.group.S.05.01.C0200_R1200
      it:
        imposta: 2023-895.it.S.25.05.21.R0030
      lv:
        nodoklis: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0040
      et:
        maks: branch-errata.et.amendment.IV.9-d
    synonyms:
      it: [tassa]
