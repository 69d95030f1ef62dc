# Authored, model-labelled. Asset classes, derivatives and the lists of assets; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: list-of-assets
    name: list of assets
    terms:
      de:
        Liste der Vermögenswerte: branch-errata.de.branch.S.06.02.template
      lv:
        aktīvu saraksts: 2015-2450.lv.S.01.01.01.R0140
      et:
        varade loetelu: branch-errata.et.branch.S.06.02.template
    synonyms:
      en: [asset list, asset-by-asset list, investment list]
      de: [Kapitalanlageliste, Einzelpostenliste]
      it: [elenco delle attività]
  - id: summary-of-assets
    name: summary of assets
    terms:
      lv:
        aktīvu kopsavilkums: 2015-2450.lv.S.01.01.01.R0130
    synonyms:
      de: [Zusammenfassung der Vermögenswerte]
      it: [sintesi delle attività]
  - id: asset-category
    name: asset category
    terms:
      de:
        Vermögenswertkategorie: branch-errata.de.amendment.9
        Anlageklasse: 2016-1868.de.recital.1
      lv:
        aktīvu kategorija: 2015-2450.lv.solo.S.09.01.C0040
        aktīva kategorija: 2015-2450.lv.S.09.01.01.C0040
    synonyms:
      en: [asset class]
      de: [Assetklasse]
      it: [categoria di attività]
      et: [varaklass]
  - id: complementary-identification-code
    name: complementary identification code
    abbreviations: [CIC]
    terms:
      de:
        CIC: branch-errata.de.branch.S.06.02.C0381
      lv:
        papildu identifikācijas kods: 2015-2450.lv.S.06.02.01.C0290
        PIK: 2015-2450.lv.solo.S.06.02.C0290
      et:
        täiendav tunnuskood: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [CIC code]
      it: [codice di identificazione complementare]
  - id: asset-id-code
    name: asset ID code
    terms:
      de:
        ID-Code des Vermögenswerts: branch-errata.de.branch.S.06.02.C0381
      lv:
        aktīva identifikācijas kods: 2015-2450.lv.S.06.02.01.C0040
      et:
        vara tunnuskood: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [asset identifier, security identifier]
      it: [codice identificativo dell'attività]
  - id: international-securities-identification-number
    name: International Securities Identification Number
    abbreviations: [ISIN]
    terms:
      de:
        internationale Wertpapierkennnummer: branch-errata.de.branch.S.06.02.C0381
        ISIN-Code: 2016-1868.de.amendment.V.2-j
        ISIN: branch-errata.de.branch.S.06.02.C0381
      lv:
        ISIN kods: 2015-2450.lv.solo.S.24.01.C0030
        ISIN: 2015-2450.lv.solo.S.24.01.C0030
      et:
        ISIN-kood: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [ISIN code]
      it: [codice ISIN]
  - id: security
    name: security
    terms:
      de:
        Wertpapier: 2015-2452.de.group.S.02.01.C0010_R0170
      it:
        titolo: 2023-895.it.solo.S.02.01.C0010_R0170
        valori mobiliari: 2023-895.it.solo.S.02.01.footnote.3
      lv:
        vērtspapīrs: 2015-2450.lv.asset-category.3
      et:
        väärtpaber: branch-errata.et.amendment.IV.7-c
    synonyms:
      en: [securities]
  - id: financial-instrument
    name: financial instrument
    terms:
      de:
        Finanzinstrument: branch-errata.de.branch.S.26.11.template
      it:
        strumento finanziario: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        finanšu instruments: 2015-2450.lv.S.14.01.01.C0150
      et:
        finantsinstrument: branch-errata.et.branch.S.26.11.template
  - id: debt-securities
    name: debt securities
    terms:
      de:
        Schuldtitel: 2015-2452.de.group.S.02.01.C0010_R0160
      lv:
        parāda vērtspapīri: 2015-2450.lv.solo.S.36.01.C0100
    synonyms:
      en: [debt instruments]
      it: [titoli di debito]
      et: [võlaväärtpaberid]
  - id: fixed-income-securities
    name: fixed-income securities
    terms:
      de:
        festverzinsliche Wertpapiere: 2015-2452.de.group.S.02.01.C0010_R0160
      it:
        titoli a reddito fisso: 2023-895.it.solo.S.02.01.C0010_R0160
      lv:
        fiksēta ienākuma vērtspapīri: 2015-2450.lv.cic.5
      et:
        fikseeritud tulumääruga väärtpaberid: branch-errata.et.amendment.IV.7-c
    synonyms:
      en: [fixed income]
  - id: hybrid-securities
    name: hybrid securities
    terms:
      de:
        hybride Wertpapiere: 2015-2452.de.group.S.02.01.C0010_R0160
      it:
        titoli ibridi: 2023-895.it.solo.S.02.01.C0010_R0160
      lv:
        hibrīdvērtspapīri: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0160
      et:
        hübriidväärtpaberid: branch-errata.et.amendment.IV.7-c
    synonyms:
      en: [hybrids]
      lv: [hibrīda vērtspapīri]
  - id: portfolio
    name: portfolio
    terms:
      de:
        Portfolio: 2015-2452.de.group.S.02.01.C0010_R0170
      it:
        portafoglio: 2023-895.it.solo.S.02.01.C0010_R0170
      lv:
        portfelis: 2015-2450.lv.S.06.02.01.C0060
      et:
        portfell: branch-errata.et.branch.S.26.10.template
    synonyms:
      de: [Portefeuille, Bestand]
  - id: fund
    name: fund
    terms:
      de:
        Fonds: 2016-1868.de.SR.26.01.01.Z0030
      it:
        fondo: 2023-895.it.S.25.01.22.R0555
      lv:
        fonds: 2015-2450.lv.solo.S.02.01.Z0030
      et:
        fond: branch-errata.et.amendment.IV.8-c
  - id: fund-number
    name: fund number
    terms:
      de:
        Fondsnummer: branch-errata.de.amendment.IV.8-c
      lv:
        fonda numurs: 2015-2450.lv.SR.02.01.01.Z0030
      et:
        fondi number: branch-errata.et.amendment.IV.8-c
    synonyms:
      it: [numero del fondo]
  - id: other-internal-funds
    name: other internal funds
    terms:
      de:
        andere interne Fonds: branch-errata.de.amendment.IV.8-b
      lv:
        citi iekšējie fondi: 2015-2450.lv.S.06.01.01.C0040
      et:
        muud ettevõtjasisesed fondid: branch-errata.et.amendment.IV.8-b
    synonyms:
      it: [altri fondi interni]
  - id: shareholders-funds
    name: shareholders' funds
    terms:
      de:
        Eigenkapital: branch-errata.de.amendment.IV.8-b
      lv:
        akcionāru fondi: 2015-2450.lv.S.06.01.01.C0050
      et:
        aktsionäride fondid: branch-errata.et.amendment.IV.8-b
    synonyms:
      it: [fondi degli azionisti]
  - id: custodian
    name: custodian
    terms:
      de:
        Verwahrstelle: 2016-1868.de.amendment.V.2-k
        Verwahrer: branch-errata.de.amendment.IV.8-f
      lv:
        turētājs: 2015-2450.lv.S.06.02.01.C0120
      et:
        kontohaldur: branch-errata.et.branch.S.06.02.C0121_2
    synonyms:
      en: [custody bank, safekeeper]
      de: [Depotbank, Lagerstelle]
      it: [depositario, banca depositaria]
      lv: [turētājbanka, glabātājs, kontu turētājs, depozitārijs]
      et: [depoopank, depositoorium, hoidja, varahoidja]
  - id: custodian-code
    name: custodian code
    terms:
      de:
        Code der Verwahrstelle: branch-errata.de.branch.S.06.02.C0121
      et:
        kontohalduri kood: branch-errata.et.branch.S.06.02.C0121
    synonyms:
      en: [code of the custodian]
      it: [codice del depositario]
      lv: [turētāja kods]
  - id: country-of-custody
    name: country of custody
    terms:
      de:
        Verwahrungsland: 2016-1868.de.amendment.V.2-k
      lv:
        turētāja valsts: 2015-2450.lv.S.06.02.01.C0110
      et:
        hoidmisriik: branch-errata.et.amendment.IV.8-e
    synonyms:
      it: [paese di custodia]
  - id: depositary
    name: depositary
    terms:
      de:
        Depotstelle: branch-errata.de.amendment.IV.8-h
      lv:
        depozitārijs: 2015-2450.lv.solo.S.06.02.C0120
      et:
        depositoorium: branch-errata.et.amendment.IV.8-h
    synonyms:
      en: [deposit-taking entity]
  - id: quantity
    name: quantity
    terms:
      de:
        Menge: 2016-1868.de.amendment.V.2-l
      lv:
        daudzums: 2015-2450.lv.S.06.02.01.C0130
      et:
        kogus: branch-errata.et.branch.S.06.02.C0140
    synonyms:
      en: [number of units]
      de: [Stückzahl]
      it: [quantità]
  - id: par-amount
    name: par amount
    terms:
      de:
        Nennwert: 2015-2452.de.group.S.02.01.C0010_R0410
        Nominalwert: 2016-1868.de.amendment.V.2-l
      lv:
        nominālvērtība: 2015-2450.lv.S.06.02.01.C0140
      et:
        nimiväärtus: branch-errata.et.branch.S.06.02.C0130
        nominaalsumma: branch-errata.et.branch.S.06.02.C0170
    synonyms:
      en: [par value, face value, nominal value, nominal amount]
      de: [Nennbetrag, Nominale]
      it: [valore nominale]
  - id: valuation-method
    name: valuation method
    terms:
      lv:
        vērtēšanas metode: 2015-2450.lv.S.06.02.01.C0150
    synonyms:
      en: [valuation basis]
      de: [Bewertungsmethode]
      it: [metodo di valutazione]
      et: [hindamismeetod]
  - id: valuation
    name: valuation
    terms:
      de:
        Bewertung: 2015-2452.de.group.S.02.01.C0010_R0790
      it:
        valutazione: 2023-895.it.solo.S.19.01.remarks
      lv:
        vērtēšana: 2015-2450.lv.solo.S.06.02.C0150
    synonyms:
      en: [measurement]
      lv: [novērtēšana]
      et: [hindamine]
  - id: quoted-market-price
    name: quoted market price
    abbreviations: [QMP]
    terms:
      lv:
        kotēta tirgus cena: 2015-2450.lv.solo.S.06.02.C0150
    synonyms:
      en: [mark to market]
      de: [notierter Marktpreis, Börsenkurs]
      it: [prezzo di mercato quotato]
  - id: active-market
    name: active market
    terms:
      lv:
        aktīvs tirgus: 2015-2450.lv.SR.22.03.01.R0080
    synonyms:
      de: [aktiver Markt]
      it: [mercato attivo]
  - id: alternative-valuation-methods
    name: alternative valuation methods
    abbreviations: [AVM]
    terms:
      lv:
        alternatīvas vērtēšanas metodes: 2015-2450.lv.solo.S.06.02.C0150
    synonyms:
      en: [mark to model]
      de: [alternative Bewertungsmethoden]
      it: [metodi alternativi di valutazione]
  - id: market-value
    name: market value
    terms:
      lv:
        tirgus vērtība: 2015-2450.lv.S.26.07.01.R0010
    synonyms:
      en: [fair value]
      de: [Marktwert, Zeitwert]
      it: [valore di mercato]
      et: [turuväärtus, õiglane väärtus]
      lv: [patiesā vērtība]
  - id: economic-value
    name: economic value
    terms:
      de:
        wirtschaftlicher Wert: branch-errata.de.amendment.IV.8-v
      lv:
        ekonomiskā vērtība: 2015-2450.lv.solo.S.02.01.C0020_R0010
      et:
        majanduslik väärtus: branch-errata.et.amendment.IV.8-v
    synonyms:
      it: [valore economico]
  - id: acquisition-value
    name: acquisition value
    terms:
      lv:
        iegādes vērtība: 2015-2450.lv.S.06.02.01.C0160
    synonyms:
      en: [purchase price, acquisition cost of an asset, historical cost]
      de: [Anschaffungswert, Anschaffungskosten]
      it: [valore di acquisizione, costo storico]
      lv: [iegādes cena]
      et: [soetusmaksumus]
  - id: accrued-interest
    name: accrued interest
    terms:
      de:
        aufgelaufene Zinsen: 2016-1868.de.amendment.V.2-m
      lv:
        uzkrātie procenti: 2015-2450.lv.S.06.02.01.C0180
      et:
        kogunenud intress: branch-errata.et.branch.S.06.02.C0170
    synonyms:
      de: [Stückzinsen, Zinsabgrenzung]
      it: [interessi maturati, rateo]
      et: [tekkepõhine intress]
  - id: total-solvency-ii-amount
    name: total Solvency II amount
    terms:
      lv:
        '"Maksātspēja II" kopsumma': 2015-2450.lv.S.06.02.01.C0170
    synonyms:
      de: [Solvabilität-II-Gesamtbetrag]
      it: [importo totale solvibilità II]
  - id: unit-solvency-ii-price
    name: unit Solvency II price
    terms:
      de:
        Solvabilität-II-Preis je Einheit: 2016-1868.de.amendment.V.2-m
      lv:
        vienības "Maksātspēja II" cena: 2015-2450.lv.S.06.02.01.C0370
        vienības cena: 2015-2450.lv.S.11.01.01.C0260
      et:
        ühiku Solventsus II kohane hind: branch-errata.et.branch.S.06.02.C0170
    synonyms:
      en: [unit price, price per unit]
      de: [Stückpreis]
      it: [prezzo unitario]
      et: [ühikuhind]
  - id: item-title
    name: item title
    terms:
      lv:
        posteņa nosaukums: 2015-2450.lv.S.06.02.01.C0190
    synonyms:
      en: [name of the asset, security name]
      de: [Bezeichnung der Position]
      it: [titolo dell'elemento]
  - id: issuer
    name: issuer
    terms:
      de:
        Emittent: branch-errata.de.amendment.IV.8-n
      lv:
        emitents: 2015-2450.lv.group.S.06.02.C0210
      et:
        emitent: branch-errata.et.amendment.IV.8-k
    synonyms:
      de: [Aussteller]
      it: [emittente]
      et: [väljaandja]
  - id: issuer-name
    name: issuer name
    terms:
      de:
        Name des Emittenten: branch-errata.de.branch.S.06.02.C0200
      lv:
        emitenta nosaukums: 2015-2450.lv.S.06.02.01.C0200
      et:
        emitendi nimi: branch-errata.et.branch.S.06.02.C0200
    synonyms:
      it: [nome dell'emittente]
  - id: issuer-code
    name: issuer code
    terms:
      de:
        Emittentencode: branch-errata.de.amendment.IV.8-h
      lv:
        emitenta kods: 2015-2450.lv.S.06.02.01.C0210
      et:
        emitendi tunnuskood: branch-errata.et.amendment.IV.8-h
        emitendi kood: branch-errata.et.amendment.IV.8-h
    synonyms:
      it: [codice dell'emittente]
  - id: issuer-sector
    name: issuer sector
    terms:
      de:
        Wirtschaftszweig des Emittenten: branch-errata.de.amendment.IV.8-j
      lv:
        emitenta sektors: 2015-2450.lv.S.06.02.01.C0230
      et:
        emitendi majandussektor: branch-errata.et.amendment.IV.8-j
    synonyms:
      en: [industry of the issuer, NACE sector]
      de: [Emittentenbranche]
      it: [settore dell'emittente]
  - id: economic-sector
    name: economic sector
    terms:
      de:
        Wirtschaftszweig: branch-errata.de.amendment.IV.8-j
      lv:
        sektors: 2015-2450.lv.S.37.01.04.C0100
      et:
        majandussektor: branch-errata.et.amendment.IV.8-j
    synonyms:
      en: [industry, sector]
      it: [settore economico]
      lv: [ekonomikas nozare]
  - id: nace-code
    name: NACE code
    abbreviations: [NACE]
    terms:
      de:
        NACE-Code: branch-errata.de.amendment.IV.8-j
      lv:
        NACE kods: 2015-2450.lv.group.S.37.01.C0100
      et:
        NACE kood: branch-errata.et.amendment.IV.8-j
    synonyms:
      it: [codice NACE]
  - id: issuer-group
    name: issuer group
    terms:
      de:
        Emittentengruppe: branch-errata.de.amendment.IV.8-l
      lv:
        emitenta grupa: 2015-2450.lv.S.06.02.01.C0240
        emitentu grupa: 2015-2450.lv.solo.S.06.02.C0240
      et:
        emitendigrupp: branch-errata.et.amendment.IV.8-l
        emitendi grupp: branch-errata.et.amendment.IV.8-l
    synonyms:
      it: [gruppo dell'emittente]
  - id: issuer-country
    name: issuer country
    terms:
      de:
        Land des Emittenten: branch-errata.de.amendment.IV.8-n
      lv:
        emitenta valsts: 2015-2450.lv.S.06.02.01.C0270
      et:
        emitendi riik: branch-errata.et.amendment.IV.8-e
    synonyms:
      en: [country of the issuer]
      de: [Emittentenland]
      it: [paese dell'emittente]
  - id: country-of-issue
    name: country of issue
    terms:
      lv:
        emisijas valsts: 2015-2450.lv.solo.S.06.03.C0040
    synonyms:
      de: [Ausgabeland]
      it: [paese di emissione]
  - id: issue-date
    name: issue date
    terms:
      de:
        Emissionsdatum: branch-errata.de.branch.S.06.02.C0381
      lv:
        emisijas datums: 2015-2450.lv.S.23.04.01.C0090
      et:
        emissiooni kuupäev: branch-errata.et.branch.S.06.02.C0381
    synonyms:
      en: [date of issue, issuance date, date issued]
      de: [Ausgabedatum]
      it: [data di emissione]
      et: [väljalaskekuupäev, emiteerimise kuupäev, väljalaske kuupäev]
  - id: maturity-date
    name: maturity date
    terms:
      de:
        Fälligkeitstermin: 2015-2452.de.group.S.02.01.C0010_R0200
        Fälligkeit: 2015-2452.de.group.S.02.01.C0010_R0750
      it:
        data di scadenza: 2023-895.it.solo.S.02.01.C0010_R0200
        scadenza: 2023-895.it.solo.S.02.01.C0010_R0750
      lv:
        termiņš: 2015-2450.lv.S.06.02.01.C0390
      et:
        tähtpäev: branch-errata.et.amendment.IV.8-v
    synonyms:
      en: [maturity, redemption date]
      de: [Fälligkeitsdatum, Endfälligkeit, Laufzeitende, Endtermin]
      lv: [dzēšanas datums, dzēšanas termiņš, atmaksas termiņš]
      et: [lunastustähtaeg, lõpptähtaeg]
  - id: duration
    name: duration
    terms:
      de:
        Duration: branch-errata.de.amendment.IV.8-v
        Kapitalbindungsdauer: branch-errata.de.amendment.IV.8-v
      it:
        durata: 2023-895.it.S.25.01.21.R0400
      lv:
        ilgums: 2015-2450.lv.S.06.02.01.C0360
      et:
        kestus: branch-errata.et.amendment.IV.8-v
    synonyms:
      it: [duration, durata finanziaria]
      lv: [durācija, dirācija]
      et: [duratsioon]
  - id: modified-duration
    name: modified duration
    terms:
      de:
        modifizierte Restlaufzeit: branch-errata.de.amendment.IV.8-v
      lv:
        modificētais ilgums: 2015-2450.lv.S.26.07.01.R0020
      et:
        modifitseeritud kestus: branch-errata.et.amendment.IV.8-v
    synonyms:
      de: [modifizierte Duration]
      it: [durata modificata]
  - id: external-rating
    name: external rating
    terms:
      de:
        externes Rating: branch-errata.de.amendment.IV.8-s
        Bonitätsrating: 2015-2452.de.group.S.02.01.C0010_R0190
      it:
        rating di credito: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        ārējais reitings: 2015-2450.lv.S.06.02.01.C0320
        kredītreitings: 2015-2450.lv.group.S.08.01.C0400
      et:
        välisreiting: branch-errata.et.amendment.IV.8-s
    synonyms:
      en: [credit rating, agency rating]
      it: [rating esterno]
      et: [krediidireiting]
      de: [Bonitätsnote, Bonitätseinstufung]
  - id: internal-rating
    name: internal rating
    terms:
      de:
        internes Rating: branch-errata.de.amendment.IV.8-u
      lv:
        iekšējais reitings: 2015-2450.lv.solo.S.31.01.C0240
      et:
        sisereiting: branch-errata.et.amendment.IV.8-u
    synonyms:
      it: [rating interno]
  - id: rating
    name: rating
    terms:
      de:
        Rating: 2016-1868.de.amendment.V.3-ee
      it:
        rating: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        reitings: 2015-2450.lv.solo.S.06.02.C0320
    synonyms:
      et: [reiting]
  - id: rating-agency
    name: rating agency
    abbreviations: [CRA]
    terms:
      de:
        Ratingagentur: branch-errata.de.amendment.IV.8-s
      lv:
        reitinga aģentūra: 2015-2450.lv.solo.S.03.02.C0060
    synonyms:
      en: [credit rating agency]
      it: [agenzia di rating]
      et: [reitinguagentuur]
  - id: nominated-ecai
    name: nominated ECAI
    abbreviations: [ECAI]
    terms:
      de:
        benannte ECAI: branch-errata.de.amendment.IV.8-s
        ECAI: branch-errata.de.amendment.IV.8-s
      lv:
        norīkota ĀKNI: 2015-2450.lv.S.06.02.01.C0330
        ārējā kredītu novērtēšanas institūcija: 2015-2450.lv.solo.S.06.02.remarks
        ĀKNI: 2015-2450.lv.S.06.02.01.C0330
      et:
        krediitkvaliteeti hindav määratud asutus: branch-errata.et.amendment.IV.8-s
    synonyms:
      en: [external credit assessment institution]
      it: [ECAI prescelta]
  - id: credit-quality-step
    name: credit quality step
    abbreviations: [CQS]
    terms:
      de:
        Bonitätsstufe: 2016-1868.de.amendment.V.3-ee
      lv:
        kredītkvalitātes pakāpe: 2015-2450.lv.S.06.02.01.C0340
      et:
        krediidikvaliteedi aste: branch-errata.et.amendment.IV.8-t
    synonyms:
      en: [rating class]
      de: [Ratingklasse]
      it: [classe di merito di credito]
  - id: infrastructure-investment
    name: infrastructure investment
    terms:
      de:
        Infrastrukturinvestition: 2016-1868.de.solo.S.06.02.C0300
      lv:
        infrastruktūras ieguldījums: 2015-2450.lv.S.06.02.01.C0300
    synonyms:
      it: [investimento infrastrutturale]
      et: [taristuinvesteering]
  - id: qualifying-infrastructure-investment
    name: qualifying infrastructure investment
    terms:
      de:
        qualifizierte Infrastrukturinvestition: 2016-1868.de.S.26.01.04.R0411
    synonyms:
      it: [investimento infrastrutturale ammissibile]
  - id: qualifying-infrastructure-equities
    name: qualifying infrastructure equities
    terms:
      de:
        qualifizierte Eigenkapitalinvestitionen in Infrastruktur: 2016-1868.de.S.26.01.04.R0290
  - id: long-term-equity-investment
    name: long-term equity investment
    abbreviations: [LTE, LTEI]
    terms:
      de:
        langfristige Kapitalbeteiligung: branch-errata.de.branch.S.06.02.C0145
      et:
        pikaajaline omakapitaliinvesteering: branch-errata.et.branch.S.06.02.C0145
    synonyms:
      en: [long-term equity]
      de: [langfristige Aktieninvestition, langfristige Aktienanlagen, Langfristaktien]
      it: [investimento azionario a lungo termine]
      lv: [ilgtermiņa kapitāla ieguldījums]
      et: [pikaajaline aktsiainvesteering]
  - id: bail-in-rules
    name: bail-in rules
    terms:
      de:
        Bail-in-Regeln: branch-errata.de.branch.S.06.02.C0293
      et:
        kohustuste ja nõudeõiguste teisendamise eeskirjad: branch-errata.et.branch.S.06.02.C0293
    synonyms:
      en: [bail-in]
      de: [Gläubigerbeteiligung, Bail-in]
      it: [norme sul bail-in]
      et: [bail-in, võlausaldajate kaasamine]
  - id: regional-governments-and-local-authorities
    name: regional governments and local authorities
    abbreviations: [RGLA]
    terms:
      de:
        regionale und lokale Gebietskörperschaften: branch-errata.de.branch.S.06.02.C0294
      et:
        piirkondlikud valitsused ja kohalikud omavalitsused: branch-errata.et.branch.S.06.02.C0294
        piirkondlikud omavalitsused ja kohalikud omavalitsused: branch-errata.et.amendment.IV.8-p
    synonyms:
      it: [amministrazioni regionali e autorità locali, enti locali]
      de: [Länder und Kommunen, Länder und Gemeinden]
      et: [KOV, omavalitsused]
  - id: regional-government
    name: regional government
    terms:
      de:
        Regionalregierung: 2015-2452.de.group.S.02.01.C0010_R0140
      it:
        amministrazione regionale: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        reģionālā pašvaldība: 2015-2450.lv.cic.13
      et:
        piirkondlik valitsus: branch-errata.et.amendment.IV.7-b
        piirkondlik omavalitsus: branch-errata.et.amendment.IV.8-p
    synonyms:
      de: [Bundesland]
      lv: [reģionālā valdība]
  - id: local-authority
    name: local authority
    terms:
      de:
        Kommunalverwaltung: 2015-2452.de.group.S.02.01.C0010_R0140
        lokale Gebietskörperschaft: 2016-1868.de.solo.S.06.02.C0300
      it:
        autorità locale: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        vietējā pašpārvalde: 2015-2450.lv.cic.14
      et:
        kohalik omavalitsus: branch-errata.et.amendment.IV.8-l
    synonyms:
      en: [municipality, local government]
      de: [Kommune, Gemeinde, Stadt]
      lv: [vietējā pašvaldība]
      et: [vald, KOV]
  - id: central-government
    name: central government
    terms:
      de:
        Zentralregierung: branch-errata.de.amendment.IV.8-k
        Zentralstaat: 2015-2452.de.group.S.02.01.C0010_R0140
      it:
        amministrazione centrale: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        centrālā valdība: 2015-2450.lv.cic.11
      et:
        keskvalitsus: branch-errata.et.amendment.IV.8-k
  - id: central-bank
    name: central bank
    terms:
      de:
        Zentralbank: 2016-1868.de.solo.S.06.02.C0300
      it:
        banca centrale: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        centrālā banka: 2015-2450.lv.cic.17
      et:
        keskpank: branch-errata.et.amendment.IV.8-k
    synonyms:
      de: [Notenbank]
  - id: european-central-bank
    name: European Central Bank
    abbreviations: [ECB]
    terms:
      de:
        Europäische Zentralbank: 2015-2452.de.group.S.02.01.C0010_R0140
        EZB: 2016-1868.de.solo.S.06.02.C0300
      it:
        Banca centrale europea: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        Eiropas Centrālā banka: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0140
      et:
        Euroopa Keskpank: branch-errata.et.amendment.IV.7-b
    synonyms:
      it: [BCE]
  - id: multilateral-development-bank
    name: multilateral development bank
    abbreviations: [MDB]
    terms:
      de:
        multilaterale Entwicklungsbank: 2016-1868.de.solo.S.06.02.C0300
      it:
        banca multilaterale di sviluppo: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        daudzpusējā attīstības banka: 2015-2450.lv.cic.1
      et:
        mitmepoolne arengupank: branch-errata.et.amendment.IV.7-b
  - id: international-organisation
    name: international organisation
    terms:
      de:
        internationale Organisation: 2016-1868.de.solo.S.06.02.C0300
      it:
        organizzazione internazionale: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        starptautiskā organizācija: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0140
      et:
        rahvusvaheline organisatsioon: branch-errata.et.amendment.IV.7-b
  - id: supranational-organisation
    name: supranational organisation
    terms:
      de:
        supranationale Organisation: branch-errata.de.amendment.IV.8-k
      it:
        ente sovranazionale: 2023-895.it.solo.S.02.01.C0010_R0140
      et:
        riigiülene organisatsioon: branch-errata.et.amendment.IV.8-k
    synonyms:
      en: [supranational]
      lv: [pārvalstiska iestāde]
  - id: crypto-assets
    name: crypto-assets
    terms:
      de:
        Kryptowerte: branch-errata.de.branch.S.06.02.C0295
      et:
        krüptovarad: branch-errata.et.branch.S.06.02.C0295
    synonyms:
      en: [cryptocurrency, crypto, bitcoin, digital assets, virtual currency, digital currency]
      de: [Kryptowährung, Krypto, Bitcoin, virtuelle Währung, digitale Vermögenswerte, Kryptoassets]
      it: [cripto-attività, criptovalute, valuta virtuale]
      lv: [kriptoaktīvi, kriptovalūta, virtuālā valūta]
      et: [krüptoraha, krüptovaluuta, virtuaalvääring, virtuaalvaluuta, virtuaalraha, digivara, digiraha]
  - id: electronic-money-token
    name: electronic money token
    terms:
      de:
        E-Geld-Token: branch-errata.de.amendment.IV.8-p
    synonyms:
      en: [e-money token]
  - id: asset-referenced-token
    name: asset-referenced token
    terms:
      de:
        vermögenswertreferenziertes Token: branch-errata.de.amendment.IV.8-p
    synonyms:
      en: [stablecoin]
  - id: utility-token
    name: utility token
    terms:
      de:
        Utility-Token: branch-errata.de.amendment.IV.8-p
  - id: property-type
    name: property type
    terms:
      de:
        Art der Immobilie: branch-errata.de.branch.S.06.02.C0296
      et:
        vara liik: branch-errata.et.branch.S.06.02.C0296
    synonyms:
      en: [type of property]
      de: [Nutzungsart, Immobilientyp, Gebäudeart, Objektart]
      it: [tipo di immobile]
      et: [kinnisvara liik, kinnisvara tüüp, hoone liik]
  - id: property-location
    name: property location
    terms:
      de:
        Standort der Immobilie: branch-errata.de.branch.S.06.02.C0297
      et:
        kinnisvara asukoht: branch-errata.et.amendment.IV.8-p
        vara asukoht: branch-errata.et.branch.S.06.02.C0297
    synonyms:
      en: [location of the property]
      de: [Immobilienlage, Lage der Immobilie]
      it: [ubicazione dell'immobile]
      et: [kinnisvara aadress, kinnistu asukoht]
  - id: prime-location
    name: prime location
    terms:
      de:
        Top-Lage: branch-errata.de.amendment.IV.8-p
      et:
        kõrgelt hinnatud: branch-errata.et.amendment.IV.8-p
    synonyms:
      en: [prime]
  - id: residential-property
    name: residential property
    terms:
      de:
        Wohnimmobilie: branch-errata.de.amendment.IV.8-p
      lv:
        īpašums (mājokļi): 2015-2450.lv.cic.92
    synonyms:
      en: [housing]
      it: [immobile residenziale, abitazione]
      lv: [dzīvojamais īpašums, mājoklis]
      et: [elamukinnisvara, elamu, korter]
      de: [Wohnhaus, Wohngebäude, Wohnung]
  - id: commercial-property
    name: commercial property
    abbreviations: [CRE]
    terms:
      de:
        Gewerbeimmobilie: branch-errata.de.amendment.IV.8-p
      lv:
        komercīpašums: 2015-2450.lv.cic.91
    synonyms:
      en: [office and commercial property, commercial real estate, office building]
      it: [immobile commerciale, uffici]
      et: [ärikinnisvara, büroohoone, kontor]
      de: [Bürogebäude, Geschäftshaus, Gewerbeobjekt]
      lv: [biroju ēka]
  - id: climate-change
    name: climate change
    terms:
      de:
        Klimawandel: branch-errata.de.branch.S.06.04.template
      et:
        kliimamuutus: branch-errata.et.amendment.10
    synonyms:
      it: [cambiamenti climatici]
      lv: [klimata pārmaiņas]
      de: [Klimaveränderung, Erderwärmung]
      et: [kliima soojenemine]
  - id: climate-change-related-risks-to-investments
    name: climate change-related risks to investments
    terms:
      de:
        Investitionsrisiken im Zusammenhang mit dem Klimawandel: branch-errata.de.branch.S.06.04.template
      et:
        kliimamuutustega seotud investeerimisriskid: branch-errata.et.branch.S.01.01.R0151
        kliimamuutustega seotud investeeringuriskid: branch-errata.et.branch.S.06.04.template
    synonyms:
      en: [climate risk]
      de: [Klimarisiko]
      it: [rischio climatico]
      lv: [klimata risks]
      et: [kliimarisk]
  - id: sustainable-investment
    name: sustainable investment
    terms:
      de:
        nachhaltige Investition: branch-errata.de.amendment.10
      et:
        kestlik investeering: branch-errata.et.amendment.10
    synonyms:
      en: [ESG investment, green investment]
      de: [nachhaltige Anlage]
      it: [investimento sostenibile]
      lv: [ilgtspējīgs ieguldījums]
      et: [jätkusuutlik investeering]
  - id: look-through-approach
    name: look-through approach
    abbreviations: [LT]
    terms:
      de:
        Look-Through-Ansatz: 2016-1868.de.amendment.V.4-b
      lv:
        caurskatāmības pieeja: 2015-2450.lv.S.01.01.01.R0150
      et:
        aluspositsioonide arvessevõtmise meetod: branch-errata.et.amendment.IV.8-p
        aluspositsioonide arvestamise meetod: branch-errata.et.amendment.IV.8-p
    synonyms:
      en: [look-through, fund look-through]
      de: [Lookthrough-Ansatz, Durchschau, Fondsdurchschau, Durchschauprinzip]
      it: [metodo look-through]
      et: [läbivaatemeetod]
      lv: [caurskatīšanas pieeja, look-through]
  - id: underlying-asset
    name: underlying asset
    terms:
      de:
        Basiswert: 2015-2452.de.group.S.02.01.C0010_R0190
        zugrunde liegender Vermögenswert: 2015-2452.de.group.S.02.01.C0010_R0170
      it:
        attività sottostante: 2023-895.it.solo.S.02.01.C0010_R0170
        sottostante: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        bāzes aktīvs: 2015-2450.lv.solo.S.06.03.C0030
        pamatā esošais aktīvs: 2015-2450.lv.solo.S.08.01.C0100
      et:
        alusvara: branch-errata.et.amendment.IV.8-p
    synonyms:
      en: [underlying]
  - id: fund-manager
    name: fund manager
    terms:
      de:
        Fondsmanager: branch-errata.de.amendment.IV.8-l
        Verwaltungsgesellschaft: branch-errata.de.amendment.IV.8-h
      lv:
        fonda pārvaldnieks: 2015-2450.lv.solo.S.06.02.C0210
      et:
        fondivalitseja: branch-errata.et.amendment.IV.8-h
    synonyms:
      en: [asset manager]
      de: [Kapitalverwaltungsgesellschaft, KVG]
      it: [gestore del fondo, SGR]
      lv: [fonda pārvaldītājs]
  - id: undertaking-for-collective-investment-in-transferable-securities
    name: undertaking for collective investment in transferable securities
    abbreviations: [UCITS]
    terms:
      de:
        Organismus für gemeinsame Anlagen in Wertpapieren: 2015-2452.de.group.S.02.01.C0010_R0180
        OGAW: 2015-2452.de.group.S.02.01.C0010_R0180
      it:
        organismo di investimento collettivo in valori mobiliari: 2023-895.it.solo.S.02.01.C0010_R0180
        OICVM: 2023-895.it.solo.S.02.01.C0010_R0180
      lv:
        pārvedamu vērtspapīru kolektīvo ieguldījumu uzņēmums: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0180
        PVKIU: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0180
    synonyms:
      et: [eurofond]
  - id: alternative-investment-fund
    name: alternative investment fund
    abbreviations: [AIF]
    terms:
      de:
        alternativer Investmentfonds: 2015-2452.de.group.S.02.01.C0010_R0180
      it:
        fondo di investimento alternativo: 2023-895.it.solo.S.02.01.C0010_R0180
        FIA: 2023-895.it.solo.S.02.01.C0010_R0180
      lv:
        alternatīvo ieguldījumu fonds: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0180
        alternatīvu ieguldījumu fonds: 2015-2450.lv.S.23.01.04.R0410
    synonyms:
      et: [alternatiivfond]
  - id: european-long-term-investment-fund
    name: European long-term investment fund
    abbreviations: [ELTIF]
    terms:
      de:
        europäischer langfristiger Investmentfonds: 2016-1868.de.solo.S.06.02.C0300
  - id: equity-funds
    name: equity funds
    terms:
      lv:
        kapitāla vērtspapīru fondi: 2015-2450.lv.cic.41
    synonyms:
      de: [Aktienfonds]
      it: [fondi azionari]
      lv: [akciju fondi]
      et: [aktsiafondid]
  - id: debt-funds
    name: debt funds
    terms:
      lv:
        parāda vērtspapīru fondi: 2015-2450.lv.cic.42
    synonyms:
      en: [bond funds]
      de: [Rentenfonds]
      it: [fondi obbligazionari]
      lv: [obligāciju fondi]
      et: [võlakirjafondid]
  - id: money-market-funds
    name: money market funds
    abbreviations: [MMF]
    terms:
      lv:
        naudas tirgus fondi: 2015-2450.lv.cic.43
    synonyms:
      de: [Geldmarktfonds]
      it: [fondi monetari]
      et: [rahaturufondid]
  - id: asset-allocation-funds
    name: asset allocation funds
    terms:
      lv:
        aktīvu sadales fondi: 2015-2450.lv.cic.44
    synonyms:
      en: [mixed funds, balanced funds]
      de: [Mischfonds]
      it: [fondi bilanciati]
  - id: real-estate-funds
    name: real estate funds
    terms:
      lv:
        nekustamā īpašuma fondi: 2015-2450.lv.cic.45
    synonyms:
      en: [property funds]
      de: [Immobilienfonds]
      it: [fondi immobiliari]
      et: [kinnisvarafondid]
  - id: alternative-funds
    name: alternative funds
    terms:
      lv:
        alternatīvi fondi: 2015-2450.lv.cic.46
    synonyms:
      en: [hedge funds]
      de: [Hedgefonds]
      it: [fondi alternativi]
      lv: [hedžfondi]
  - id: private-equity-funds
    name: private equity funds
    abbreviations: [PE]
    terms:
      lv:
        privātā kapitāla fondi: 2015-2450.lv.cic.47
    synonyms:
      en: [private equity]
      de: [Private-Equity-Fonds]
      it: [fondi di private equity]
      et: [erakapitalifondid]
  - id: infrastructure-funds
    name: infrastructure funds
    terms:
      de:
        Infrastrukturfonds: 2016-1868.de.cic.48
      lv:
        infrastruktūras fondi: 2015-2450.lv.cic.48
    synonyms:
      it: [fondi infrastrutturali]
      et: [taristufondid]
  - id: central-government-bonds
    name: central government bonds
    terms:
      lv:
        centrālās valdības obligācijas: 2015-2450.lv.cic.11
    synonyms:
      de: [Anleihen des Zentralstaats]
  - id: supranational-bonds
    name: supranational bonds
    terms:
      lv:
        pārvalstiskas obligācijas: 2015-2450.lv.cic.12
    synonyms:
      de: [supranationale Anleihen]
      it: [obbligazioni sovranazionali]
  - id: regional-government-bonds
    name: regional government bonds
    terms:
      lv:
        reģionālās pašvaldības obligācijas: 2015-2450.lv.cic.13
    synonyms:
      de: [Länderanleihen]
  - id: local-authority-bonds
    name: local authority bonds
    terms:
      lv:
        vietējo pašpārvalžu obligācijas: 2015-2450.lv.cic.14
    synonyms:
      en: [municipal bonds]
      de: [Kommunalanleihen]
      lv: [pašvaldību obligācijas]
  - id: treasury-bonds
    name: treasury bonds
    terms:
      lv:
        valsts kases zīmes: 2015-2450.lv.cic.15
    synonyms:
      en: [treasury bills, T-bills]
      de: [Schatzanweisungen]
      it: [buoni del Tesoro]
  - id: covered-bonds
    name: covered bonds
    terms:
      lv:
        segtās obligācijas: 2015-2450.lv.cic.16
    synonyms:
      de: [gedeckte Schuldverschreibungen, Pfandbriefe]
      it: [obbligazioni garantite]
      lv: [ķīlu zīmes]
      et: [pandikirjad]
  - id: convertible-bonds
    name: convertible bonds
    terms:
      lv:
        konvertējamās obligācijas: 2015-2450.lv.cic.22
    synonyms:
      en: [convertibles]
      de: [Wandelanleihen]
      it: [obbligazioni convertibili]
      et: [vahetusvõlakirjad]
  - id: commercial-paper
    name: commercial paper
    abbreviations: [CP]
    terms:
      lv:
        komerciālie vērtspapīri: 2015-2450.lv.cic.23
    synonyms:
      de: [Geldmarktpapiere]
      it: [carta commerciale]
  - id: money-market-instruments
    name: money market instruments
    terms:
      lv:
        naudas tirgus instrumenti: 2015-2450.lv.cic.24
    synonyms:
      de: [Geldmarktinstrumente]
      it: [strumenti del mercato monetario]
  - id: hybrid-bonds
    name: hybrid bonds
    terms:
      lv:
        hibrīdobligācijas: 2015-2450.lv.cic.25
    synonyms:
      de: [Hybridanleihen]
      it: [obbligazioni ibride]
  - id: subordinated-bonds
    name: subordinated bonds
    terms:
      lv:
        subordinētās obligācijas: 2015-2450.lv.cic.28
    synonyms:
      it: [obbligazioni subordinate]
  - id: equity-rights
    name: equity rights
    terms:
      lv:
        tiesības uz kapitāla vērtspapīriem: 2015-2450.lv.cic.33
    synonyms:
      en: [subscription rights]
      de: [Bezugsrechte]
      it: [diritti di opzione]
  - id: preferred-equity
    name: preferred equity
    terms:
      lv:
        priekšrocību kapitāla vērtspapīri: 2015-2450.lv.cic.34
  - id: transferable-deposits
    name: transferable deposits
    terms:
      de:
        jederzeit verfügbare Einlagen: 2015-2452.de.group.S.02.01.C0010_R0200
      it:
        depositi trasferibili: 2023-895.it.solo.S.02.01.C0010_R0200
      lv:
        pārvedami noguldījumi: 2015-2450.lv.cic.72
    synonyms:
      en: [demand deposits, sight deposits]
      de: [Sichteinlagen]
  - id: uncollateralised-loans
    name: uncollateralised loans
    terms:
      lv:
        nenodrošinātie aizdevumi: 2015-2450.lv.cic.81
    synonyms:
      en: [unsecured loans]
      de: [unbesicherte Darlehen]
      it: [prestiti non garantiti]
  - id: collateralised-loans
    name: collateralised loans
    terms:
      lv:
        nodrošinātie aizdevumi: 2015-2450.lv.cic.85
    synonyms:
      en: [secured loans]
      de: [besicherte Darlehen]
  - id: structured-product
    name: structured product
    terms:
      de:
        strukturiertes Produkt: 2016-1868.de.amendment.V.2-b
      lv:
        strukturētais produkts: 2015-2450.lv.S.01.01.01.R0160
      et:
        struktureeritud toode: branch-errata.et.amendment.IV.1-i
    synonyms:
      it: [prodotto strutturato]
  - id: synthetic-structured-product
    name: synthetic structured product
    terms:
      lv:
        sintētiskais strukturētais produkts: 2015-2450.lv.solo.S.07.01.C0110
  - id: credit-linked-notes
    name: credit-linked notes
    abbreviations: [CLN]
    terms:
      lv:
        ar kredītrisku saistītās parādzīmes: 2015-2450.lv.solo.S.07.01.C0070
  - id: capital-protection
    name: capital protection
    terms:
      lv:
        kapitāla aizsardzība: 2015-2450.lv.S.07.01.04.C0080
    synonyms:
      de: [Kapitalschutz]
      it: [protezione del capitale]
  - id: attachment-point
    name: attachment point
    terms:
      lv:
        piesaistes punkts: 2015-2450.lv.S.07.01.04.C0180
  - id: detachment-point
    name: detachment point
    terms:
      lv:
        atsaistes punkts: 2015-2450.lv.S.07.01.04.C0190
  - id: fixed-annual-return
    name: fixed annual return
    terms:
      lv:
        nemainīgais gada ieņēmums: 2015-2450.lv.S.07.01.04.C0150
        nemainīgais gada ienākums: 2015-2450.lv.solo.S.07.01.C0150
  - id: variable-annual-return
    name: variable annual return
    terms:
      lv:
        mainīgais gada ieņēmums: 2015-2450.lv.S.07.01.04.C0160
  - id: open-derivatives
    name: open derivatives
    terms:
      lv:
        atvērtie atvasinātie instrumenti: 2015-2450.lv.S.01.01.01.R0170
    synonyms:
      en: [open derivative positions]
      de: [offene Derivate]
      it: [derivati aperti]
  - id: derivatives-transactions
    name: derivatives transactions
    terms:
      de:
        Transaktionen in Derivaten: branch-errata.de.amendment.IV.1-j
      lv:
        darījumi ar atvasinātajiem instrumentiem: 2015-2450.lv.S.01.01.01.R0180
      et:
        tuletistehingud: branch-errata.et.amendment.IV.1-j
    synonyms:
      en: [derivative trades]
      de: [Derivatgeschäfte]
      it: [operazioni su derivati]
  - id: futures
    name: futures
    terms:
      lv:
        regulētā tirgū tirgotie nākotnes līgumi: 2015-2450.lv.S.06.01.01.R0140
    synonyms:
      en: [futures contracts]
      de: [Futures, börsengehandelte Terminkontrakte]
      it: [contratti future]
      lv: [fjūčeri]
      et: [futuurid]
  - id: forwards
    name: forwards
    terms:
      lv:
        regulētā tirgū netirgotie nākotnes līgumi: 2015-2450.lv.S.06.01.01.R0180
    synonyms:
      en: [forward contracts]
      de: [Forwards]
      it: [contratti a termine]
      lv: [forvardi]
      et: [forvardid]
  - id: option
    name: option
    terms:
      lv:
        iespējas līgums: 2015-2450.lv.cic.B5
      et:
        optsioon: branch-errata.et.amendment.IV.7-c
    synonyms:
      en: [option contract]
      lv: [opcija]
  - id: call-option
    name: call option
    terms:
      de:
        Kaufoption: branch-errata.de.amendment.IV.8-v
      lv:
        pirkšanas iespējas līgums: 2015-2450.lv.S.06.01.01.R0150
        pirkšanas iespēja: 2015-2450.lv.S.06.01.01.R0150
      et:
        ostuoptsioon: branch-errata.et.amendment.IV.8-v
    synonyms:
      de: [Call]
      it: [opzione call]
  - id: put-option
    name: put option
    terms:
      lv:
        pārdošanas iespējas līgums: 2015-2450.lv.S.06.01.01.R0160
    synonyms:
      de: [Verkaufsoption, Put]
      it: [opzione put]
      et: [müügioptsioon]
  - id: swap
    name: swap
    terms:
      de:
        Swap: 2015-2452.de.group.S.02.01.C0010_R0160
      it:
        swap: 2023-895.it.solo.S.02.01.C0010_R0160
      lv:
        mijmaiņas līgums: 2015-2450.lv.S.06.01.01.R0170
        mijmaiņas darījums: 2015-2450.lv.S.08.01.01.C0420
      et:
        vahetustehing: branch-errata.et.amendment.IV.7-c
    synonyms:
      lv: [svops]
  - id: interest-rate-swap
    name: interest rate swap
    abbreviations: [IRS]
    terms:
      lv:
        procentu likmju mijmaiņas līgums: 2015-2450.lv.cic.D1
    synonyms:
      de: [Zinsswap]
      it: [swap su tassi di interesse]
  - id: currency-swap
    name: currency swap
    terms:
      lv:
        valūtas mijmaiņas līgums: 2015-2450.lv.cic.D2
    synonyms:
      en: [FX swap, cross-currency swap]
      de: [Währungsswap]
      it: [swap su valute]
  - id: total-return-swap
    name: total return swap
    abbreviations: [TRS]
    terms:
      lv:
        kopējo ieņēmumu mijmaiņas līgums: 2015-2450.lv.cic.D4
  - id: swaption
    name: swaption
    terms:
      lv:
        mijmaiņas iespējas līgums: 2015-2450.lv.cic.B6
  - id: warrants
    name: warrants
    terms:
      lv:
        regulētā tirgū tirgotās garantijas: 2015-2450.lv.cic.B4
    synonyms:
      de: [Optionsscheine]
      lv: [varanti]
  - id: credit-default-swap
    name: credit default swap
    abbreviations: [CDS]
    terms:
      de:
        Credit Default Swap: 2015-2452.de.group.S.02.01.C0010_R0160
      it:
        credit default swap: 2023-895.it.solo.S.02.01.C0010_R0160
      lv:
        kredītriska mijmaiņas līgums: 2015-2450.lv.cic.F1
      et:
        krediidiriski vahetustehing: branch-errata.et.amendment.IV.7-c
    synonyms:
      de: [Kreditausfallswap]
      lv: [kredītsaistību nepildīšanas mijmaiņas līgums]
  - id: constant-maturity-swap
    name: constant maturity swap
    abbreviations: [CMS]
    terms:
      de:
        Constant Maturity Swap: 2015-2452.de.group.S.02.01.C0010_R0160
      it:
        constant maturity swap: 2023-895.it.solo.S.02.01.C0010_R0160
      et:
        püsitähtajaga vahetustehing: branch-errata.et.amendment.IV.7-c
  - id: credit-spread-option
    name: credit spread option
    terms:
      lv:
        kredītriska starpības iespējas līgums: 2015-2450.lv.cic.F2
  - id: credit-derivative
    name: credit derivative
    terms:
      de:
        Kreditderivat: 2016-1868.de.S.26.01.04.R0420
      lv:
        kredīta atvasinātais instruments: 2015-2450.lv.S.06.01.01.R0190
    synonyms:
      it: [derivato su crediti]
      et: [krediidituletisinstrument]
  - id: credit-protection
    name: credit protection
    terms:
      lv:
        kredītaizsardzība: 2015-2450.lv.solo.S.36.02.C0200
  - id: notional-amount
    name: notional amount
    terms:
      lv:
        nosacītā summa: 2015-2450.lv.solo.S.36.02.C0140
    synonyms:
      en: [notional]
      de: [Nominalbetrag]
      it: [importo nozionale]
      et: [tinglik summa]
      lv: [nominālā summa, nosacītā pamatsumma]
  - id: contract-size
    name: contract size
    terms:
      lv:
        līguma apjoms: 2015-2450.lv.S.08.01.01.C0180
    synonyms:
      de: [Kontraktgröße]
  - id: number-of-contracts
    name: number of contracts
    terms:
      lv:
        līgumu skaits: 2015-2450.lv.S.08.01.01.C0170
    synonyms:
      de: [Anzahl der Verträge]
      it: [numero di contratti]
      et: [lepingute arv]
  - id: unwind-trigger
    name: unwind trigger
    terms:
      lv:
        līguma atcelšanas cēlonis: 2015-2450.lv.group.S.08.01.C0400
  - id: hedging
    name: hedging
    terms:
      lv:
        riska ierobežošana: 2015-2450.lv.S.15.02.04.C0080
    synonyms:
      en: [hedge]
      de: [Absicherung, Hedging]
      it: [copertura del rischio]
      lv: [hedžēšana]
      et: [riskimaandamine]
  - id: micro-hedge
    name: micro hedge
    terms:
      lv:
        mikrolīmeņa riska ierobežošana: 2015-2450.lv.solo.S.08.01.C0110
  - id: macro-hedge
    name: macro hedge
    terms:
      lv:
        makrolīmeņa riska ierobežošana: 2015-2450.lv.solo.S.08.01.C0110
  - id: dynamic-hedging
    name: dynamic hedging
    terms:
      lv:
        dinamiska riska ierobežošana: 2015-2450.lv.solo.S.15.02.C0060
  - id: static-hedging
    name: static hedging
    terms:
      lv:
        statiska riska ierobežošana: 2015-2450.lv.solo.S.15.02.C0060
  - id: delta-hedging
    name: delta hedging
    terms:
      lv:
        delta riska ierobežošana: 2015-2450.lv.S.15.02.04.C0070
    synonyms:
      en: [delta hedged]
  - id: efficient-portfolio-management
    name: efficient portfolio management
    abbreviations: [EPM]
    terms:
      lv:
        efektīva portfeļa pārvaldība: 2015-2450.lv.solo.S.08.01.C0110
    synonyms:
      de: [effiziente Portfolioverwaltung]
  - id: counterparty
    name: counterparty
    terms:
      it:
        controparte: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        darījuma partneris: 2015-2450.lv.S.23.04.01.C0610
        darījumu partneris: 2015-2450.lv.solo.S.08.01.C0330
    synonyms:
      de: [Gegenpartei, Kontrahent]
      lv: [kontrahents]
      et: [vastaspool]
  - id: counterparty-group
    name: counterparty group
    terms:
      lv:
        darījuma partnera grupa: 2015-2450.lv.S.08.01.01.C0330
  - id: buyer
    name: buyer
    terms:
      lv:
        pircējs: 2015-2450.lv.S.08.01.01.C0140
    synonyms:
      en: [long position]
      de: [Käufer]
      it: [acquirente]
      et: [ostja]
  - id: seller
    name: seller
    terms:
      de:
        Verkäufer: 2015-2452.de.group.S.05.02.remarks
      lv:
        pārdevējs: 2015-2450.lv.S.08.01.01.C0140
    synonyms:
      en: [short position]
      it: [venditore]
      et: [müüja]
  - id: lender
    name: lender
    terms:
      lv:
        aizdevējs: 2015-2450.lv.S.23.04.01.C0320
    synonyms:
      de: [Darlehensgeber, Kreditgeber]
      it: [prestatore]
      et: [laenuandja]
  - id: borrower
    name: borrower
    terms:
      de:
        Darlehensnehmer: branch-errata.de.amendment.IV.8-h
      lv:
        aizņēmējs: 2015-2450.lv.S.36.01.01.C0050
      et:
        laenuvõtja: branch-errata.et.amendment.IV.8-h
    synonyms:
      de: [Kreditnehmer]
      it: [mutuatario]
      et: [laenusaaja]
  - id: investor
    name: investor
    terms:
      de:
        Anleger: branch-errata.de.branch.S.06.02.C0200
      lv:
        ieguldītājs: 2015-2450.lv.solo.S.36.02.C0020
      et:
        investor: branch-errata.et.branch.S.06.02.C0200
    synonyms:
      de: [Investor]
      it: [investitore]
  - id: creditor
    name: creditor
    terms:
      de:
        Gläubiger: 2015-2452.de.group.S.02.01.C0010_R0260
      it:
        creditore: 2023-895.it.solo.S.02.01.C0010_R0260
      lv:
        kreditors: 2015-2450.lv.asset-category.8
    synonyms:
      et: [võlausaldaja]
  - id: debtor
    name: debtor
    terms:
      de:
        Schuldner: 2015-2452.de.group.S.02.01.C0010_R0260
      it:
        debitore: 2023-895.it.solo.S.02.01.C0010_R0260
      lv:
        debitors: 2015-2450.lv.solo.S.03.01.remarks
    synonyms:
      lv: [parādnieks]
      et: [võlgnik]
  - id: securities-lending
    name: securities lending
    terms:
      de:
        Wertpapierleihgeschäft: 2016-1868.de.amendment.V.2-c
      lv:
        vērtspapīru aizdevums: 2015-2450.lv.solo.S.10.01.C0120
      et:
        väärtpaberilaen: branch-errata.et.amendment.IV.1-l
    synonyms:
      en: [stock lending]
      de: [Wertpapierleihe]
      it: [prestito titoli]
      lv: [vērtspapīru aizdevumi]
  - id: repo
    name: repo
    terms:
      de:
        Repogeschäft: 2016-1868.de.amendment.V.2-c
      lv:
        repo darījums: 2015-2450.lv.solo.S.10.01.C0120
        repo: 2015-2450.lv.solo.S.10.01.C0120
      et:
        repo: branch-errata.et.amendment.IV.1-l
    synonyms:
      en: [repurchase agreement]
      de: [Pensionsgeschäft]
      it: [pronti contro termine]
  - id: securities-lending-and-repos
    name: securities lending and repos
    terms:
      de:
        Wertpapierleihgeschäfte und Repogeschäfte: 2016-1868.de.amendment.V.2-c
      lv:
        vērtspapīru aizdevumi un repo darījumi: 2015-2450.lv.S.01.01.01.R0200
      et:
        väärtpaberilaenu ja repod: branch-errata.et.amendment.IV.1-l
  - id: dividend
    name: dividend
    terms:
      de:
        Dividende: 2015-2452.de.group.S.23.01.C0060_R0720
      it:
        dividendo: 2023-895.it.solo.S.23.01.C0060_R0720
      lv:
        dividende: 2015-2450.lv.S.09.01.01.C0070
    synonyms:
      et: [dividend]
  - id: interest
    name: interest
    terms:
      de:
        Zinsen: 2016-1868.de.amendment.V.2-m
      it:
        interessi: 2023-895.it.solo.S.05.01.C0200_R1200
      lv:
        procenti: 2015-2450.lv.S.09.01.01.C0080
      et:
        intress: branch-errata.et.branch.S.06.02.C0170
    synonyms:
      en: [interest income]
      de: [Zinsertrag]
  - id: rent
    name: rent
    terms:
      lv:
        rente: 2015-2450.lv.S.09.01.01.C0090
    synonyms:
      en: [rental income]
      de: [Miete, Mieterträge]
      it: [canoni di locazione, affitti]
      lv: [nomas maksa, īre, īres ienākumi, nomas ienākumi]
      et: [üüritulu]
  - id: coupon
    name: coupon
    terms:
      lv:
        kupons: 2015-2450.lv.solo.S.36.01.C0190
    synonyms:
      de: [Kupon]
      it: [cedola]
      et: [kupong]
  - id: net-gains-and-losses
    name: net gains and losses
    terms:
      lv:
        neto peļņa un zaudējumi: 2015-2450.lv.S.09.01.01.C0100
    synonyms:
      en: [realised gains and losses]
      de: [Nettogewinne und -verluste, realisierte Gewinne]
      it: [plusvalenze realizzate]
      lv: [realizētā peļņa]
  - id: unrealised-gains-and-losses
    name: unrealised gains and losses
    terms:
      lv:
        nerealizētā peļņa un zaudējumi: 2015-2450.lv.S.09.01.01.C0110
    synonyms:
      en: [unrealised gains]
      de: [nicht realisierte Gewinne und Verluste, stille Reserven]
      it: [plusvalenze latenti]
      et: [realiseerimata kasum]
      lv: [pārvērtēšanas peļņa]
  - id: investment-revenues
    name: investment revenues
    terms:
      lv:
        ieguldījumu ieņēmumi: 2015-2450.lv.S.29.02.01.R0040
    synonyms:
      en: [investment income, investment return]
      de: [Kapitalerträge, Kapitalanlageerträge]
      it: [proventi da investimenti]
      lv: [ieguldījumu ienākumi]
      et: [investeerimistulu]
  - id: regulated-market
    name: regulated market
    terms:
      de:
        geregelter Markt: 2016-1868.de.recital.2
        Börse: 2016-1868.de.cic.XT
      it:
        mercato regolamentato: 2023-895.it.solo.S.02.01.C0010_R0110
      lv:
        regulēts tirgus: 2015-2450.lv.cic.A5
        birža: 2015-2450.lv.solo.S.06.01.C0010-C0060_R0030
    synonyms:
      en: [stock exchange]
      it: [borsa]
      et: [reguleeritud turg, börs]
  - id: multilateral-trading-facility
    name: multilateral trading facility
    abbreviations: [MTF]
    terms:
      de:
        multilaterales Handelssystem: 2016-1868.de.recital.2
      it:
        sistema multilaterale di negoziazione: 2023-895.it.solo.S.02.01.C0010_R0110
      lv:
        daudzpusēja tirdzniecības sistēma: 2015-2450.lv.cic.Valsts
  - id: listed-assets
    name: listed assets
    terms:
      de:
        notierte Vermögenswerte: 2016-1868.de.cic.XV
      lv:
        biržas sarakstā iekļautie aktīvi: 2015-2450.lv.S.06.01.01.R0010
  - id: unlisted-assets
    name: unlisted assets
    terms:
      de:
        nicht notierte Vermögenswerte: 2016-1868.de.cic.XL
      lv:
        aktīvi, kas nav iekļauti biržas sarakstā: 2015-2450.lv.S.06.01.01.R0020
    synonyms:
      en: [assets not listed]
  - id: assets-not-exchange-tradable
    name: assets not exchange-tradable
    terms:
      de:
        nicht an der Börse handelbare Vermögenswerte: 2016-1868.de.cic.XT
      lv:
        aktīvi, kas nav tirgojami biržā: 2015-2450.lv.S.06.01.01.R0030
  - id: securitisation
    name: securitisation
    terms:
      de:
        Verbriefung: 2016-1868.de.S.26.01.01.R0470
      lv:
        vērtspapīrošana: 2015-2450.lv.S.26.01.01.R0470
    synonyms:
      it: [cartolarizzazione]
      lv: [sekjuritizācija]
      et: [väärtpaberistamine]
  - id: securitisation-positions
    name: securitisation positions
    terms:
      de:
        Verbriefungspositionen: 2016-1868.de.S.26.01.01.R0450
      lv:
        vērtspapīrošanas pozīcijas: 2015-2450.lv.S.26.01.01.R0450
    synonyms:
      it: [posizioni verso cartolarizzazioni]
  - id: resecuritisation
    name: resecuritisation
    terms:
      de:
        Wiederverbriefung: 2016-1868.de.S.26.01.01.R0480
      lv:
        atkārtota vērtspapīrošana: 2015-2450.lv.S.26.01.01.R0480
    synonyms:
      it: [ricartolarizzazione]
  - id: interest-rate
    name: interest rate
    terms:
      de:
        Zinssatz: 2015-2452.de.group.S.22.01.C0050_R0050
      it:
        tasso di interesse: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        procentu likme: 2015-2450.lv.S.16.01.01.R0010
    synonyms:
      de: [Zins]
      et: [intressimäär]
  - id: exchange-rate
    name: exchange rate
    terms:
      de:
        Wechselkurs: 2015-2452.de.group.S.02.01.C0010_R0190
      it:
        tasso di cambio: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        valūtas maiņas kurss: 2015-2450.lv.cic.E2
        maiņas kurss: 2015-2450.lv.cic.E2
        valūtas kurss: 2015-2450.lv.solo.S.08.01.remarks
    synonyms:
      en: [FX rate]
      de: [Devisenkurs]
      et: [vahetuskurss]
  - id: listed
    name: listed
    terms:
      de:
        notiert: 2016-1868.de.cic.XV
      it:
        quotato: 2023-895.it.S.02.01.02.R0110
      lv:
        biržas sarakstā iekļauts: 2015-2450.lv.S.02.01.01.R0110
    synonyms:
      en: [quoted]
      de: [börsennotiert]
      et: [noteeritud]
  - id: unlisted
    name: unlisted
    terms:
      de:
        nicht notiert: 2015-2452.de.group.S.02.01.C0010_R0120
      it:
        non quotato: 2023-895.it.S.02.01.02.R0120
      lv:
        biržas sarakstā neiekļauts: 2015-2450.lv.S.02.01.01.R0120
    synonyms:
      en: [unquoted, not listed]
      et: [noteerimata]
  - id: positions-held
    name: positions held
    terms:
      de:
        gehaltene Positionen: 2016-1868.de.amendment.V.2-n
      lv:
        turētās pozīcijas: 2015-2450.lv.solo.S.08.01.C0230
    synonyms:
      en: [holdings]
  - id: callable-or-putable
    name: callable or putable
    terms:
      lv:
        pērkams vai pārdodams: 2015-2450.lv.S.07.01.04.C0100
  - id: type-1-securitisations
    name: type 1 securitisations
    terms:
      de:
        Typ-1-Verbriefungen: 2016-1868.de.S.26.01.01.R0460
      lv:
        1. tipa vērtspapīrošanas: 2015-2450.lv.S.26.01.01.R0460
  - id: government-guarantee
    name: government guarantee
    terms:
      de:
        staatliche Garantie: 2016-1868.de.solo.S.06.02.C0300
      lv:
        valsts garantija: 2015-2450.lv.solo.S.06.02.C0300
    synonyms:
      en: [state guarantee]
  - id: outflow
    name: outflow
    terms:
      de:
        Abfluss: 2015-2452.de.group.S.02.01.C0010_R0740
      lv:
        izejošais: 2015-2450.lv.S.08.01.01.C0200
    synonyms:
      en: [outgoing]
      it: [uscita]
  - id: inflow
    name: inflow
    terms:
      lv:
        ienākošais: 2015-2450.lv.S.08.01.01.C0210
    synonyms:
      en: [incoming]
      de: [Zufluss]
      it: [entrata]
