# Authored, model-labelled. The vocabulary of the articles and instructions; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: solvency-ii
    name: Solvency II
    abbreviations: [SII, S2]
    terms:
      de:
        Solvabilität II: 2015-2452.de.group.S.32.01.C0260
      it:
        solvibilità II: 2023-895.it.S.23.01.01.R0220
      lv:
        Maksātspēja II: 2015-2450.lv.solo.S.06.02.C0170
      et:
        Solventsus II: branch-errata.et.amendment.IV.7-f
    synonyms:
      en: [Solvency 2]
      de: [Solvency II]
      it: [Solvency II]
  - id: solvency-i
    name: Solvency I
    terms:
      lv:
        Maksātspēja I: 2015-2450.lv.S.22.04.01.R0010
    synonyms:
      de: [Solvabilität I]
      it: [solvibilità I]
  - id: template
    name: template
    abbreviations: [QRT]
    terms:
      de:
        Meldebogen: branch-errata.de.amendment.III.7
      it:
        modello: 2023-895.it.group.remarks
      lv:
        veidne: 2015-2450.lv.group.remarks
        kvantitatīvo pārskatu veidne: 2015-2450.lv.article.23
      et:
        vorm: branch-errata.et.amendment.III.7
    synonyms:
      en: [reporting template, quantitative reporting template, reporting form]
      de: [Meldeformular, Berichtsformular, Vorlage]
      it: [modulo di segnalazione, prospetto]
      lv: [veidlapa]
      et: [aruandevorm]
  - id: instructions
    name: instructions
    terms:
      de:
        Hinweise: 2016-1868.de.amendment.V.2-l
      it:
        istruzioni: 2023-895.it.group.remarks
      lv:
        norādījumi: 2015-2450.lv.group.remarks
      et:
        juhised: branch-errata.et.amendment.IV.1-y
    synonyms:
      en: [log file, guidance]
      de: [Ausfüllhinweise]
  - id: general-comments
    name: general comments
    terms:
      de:
        allgemeine Bemerkungen: 2015-2452.de.group.S.02.01.remarks
      it:
        osservazioni generali: 2023-895.it.solo.S.02.01.remarks
      lv:
        vispārīgas piezīmes: 2015-2450.lv.solo.S.01.01.remarks
      et:
        üldmärkused: branch-errata.et.amendment.IV.8-a
    synonyms:
      en: [general remarks]
      lv: [vispārīgi komentāri]
  - id: item
    name: item
    terms:
      de:
        Element: 2016-1868.de.amendment.V.3-d
        Posten: branch-errata.de.amendment.IV.1-c
        Position: 2015-2452.de.group.S.02.01.C0010_R0790
      it:
        elemento: 2023-895.it.group.S.23.01.C0030_R0270
        voce: 2023-895.it.solo.S.02.01.C0010_R0830
      lv:
        postenis: 2015-2450.lv.S.23.04.01.C0570
      et:
        kirje: branch-errata.et.amendment.IV.1-oo
    synonyms:
      en: [data item]
  - id: cell
    name: cell
    terms:
      de:
        Zelle: 2015-2452.de.group.S.32.01.C0060
      it:
        cella: 2023-895.it.solo.S.25.01.C0130_R0640
      lv:
        šūna: 2015-2450.lv.solo.S.29.02.C0010_R0100
        aile: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0130
      et:
        lahter: branch-errata.et.amendment.IV.9-d
  - id: row
    name: row
    terms:
      de:
        Zeile: branch-errata.de.amendment.IV.1-e
      it:
        riga: 2023-895.it.solo.S.25.01.C0109_R0590
      lv:
        rinda: 2015-2450.lv.S.23.02.01.R0640
      et:
        rida: branch-errata.et.amendment.IV.1-k
  - id: column
    name: column
    terms:
      de:
        Spalte: branch-errata.de.amendment.IV.8-b
      it:
        colonna: 2023-895.it.solo.S.25.05.C0120_R0020-R0080
      lv:
        sleja: 2015-2450.lv.solo.S.19.01.C0800-C0950_R0300-R0450
      et:
        veerg: branch-errata.et.amendment.IV.8-b
    synonyms:
      lv: [kolonna]
  - id: table
    name: table
    terms:
      de:
        Tabelle: 2016-1868.de.amendment.V.1-d
      it:
        tabella: 2023-895.it.solo.S.25.05.remarks
      lv:
        tabula: 2015-2450.lv.solo.S.24.01.C0040
    synonyms:
      et: [tabel]
  - id: closed-list
    name: closed list
    terms:
      de:
        erschöpfende Liste: branch-errata.de.branch.S.01.02.C0010_R0280
      it:
        elenco chiuso: 2023-895.it.group.S.32.01.C0050
      lv:
        izsmeļošs saraksts: 2015-2450.lv.group.S.36.01.C0150
      et:
        ammendav loetelu: branch-errata.et.branch.S.01.01.C0010_R0252
    synonyms:
      en: [drop-down list]
      de: [Auswahlliste]
      lv: [slēgts saraksts]
  - id: data-point
    name: data point
    terms:
      de:
        Datenpunkt: branch-errata.de.amendment.1
      lv:
        datu punkts: 2015-2450.lv.article.3
      et:
        andmepunkt: branch-errata.et.amendment.1
  - id: data-quality
    name: data quality
    terms:
      de:
        Datenqualität: branch-errata.de.amendment.2
      it:
        qualità dei dati: 2023-895.it.recital.4
      et:
        andmekvaliteet: branch-errata.et.amendment.2
    synonyms:
      lv: [datu kvalitāte]
  - id: annex
    name: annex
    terms:
      de:
        Anhang: 2016-1868.de.amendment.I.1
      it:
        allegato: 2023-895.it.group.S.05.01.C0200_R0110-R0550
      lv:
        pielikums: 2015-2450.lv.S.01.01.01.R0100
      et:
        lisa: branch-errata.et.amendment.26
  - id: article
    name: article
    terms:
      de:
        Artikel: 2016-1868.de.S.26.01.01.Z0010
      it:
        articolo: 2023-895.it.S.32.01.22.C0250
      lv:
        pants: 2015-2450.lv.S.01.03.01.C0090
      et:
        artikkel: branch-errata.et.amendment.IV.1-aa
  - id: section
    name: section
    terms:
      de:
        Abschnitt: branch-errata.de.amendment.IV.1-a
      it:
        sezione: 2023-895.it.solo.S.25.01.C0090_R0040
      lv:
        iedaļa: 2015-2450.lv.S.30.03.01.C0030
  - id: directive
    name: directive
    terms:
      de:
        Richtlinie: 2015-2452.de.group.S.25.01.C0100_R0160
      it:
        direttiva: 2023-895.it.S.23.01.22.R0240
      lv:
        direktīva: 2015-2450.lv.solo.S.22.04.C0010_R0010
      et:
        direktiiv: branch-errata.et.amendment.IV.1-aa
  - id: regulation
    name: regulation
    terms:
      de:
        Verordnung: branch-errata.de.amendment.IV.8-n
      it:
        regolamento: 2023-895.it.recital.6
      lv:
        regula: 2015-2450.lv.recital.7
      et:
        määrus: branch-errata.et.amendment.IV.7-b
  - id: delegated-regulation
    name: delegated regulation
    terms:
      de:
        Delegierte Verordnung: 2015-2452.de.group.S.32.01.C0050
      it:
        regolamento delegato: 2023-895.it.S.25.01.22.R0200
      lv:
        deleģētā regula: 2015-2450.lv.solo.S.12.01.remarks
      et:
        delegeeritud määrus: branch-errata.et.amendment.IV.8-p
    synonyms:
      en: [delegated acts, level 2]
      de: [DVO]
      it: [atti delegati]
  - id: implementing-regulation
    name: implementing regulation
    terms:
      de:
        Durchführungsverordnung: 2016-1868.de.remarks
      it:
        regolamento di esecuzione: 2023-895.it.article.9
      lv:
        īstenošanas regula: 2015-2450.lv.remarks
      et:
        rakendusmäärus: branch-errata.et.amendment.IV.8-p
  - id: implementing-technical-standards
    name: implementing technical standards
    abbreviations: [ITS]
    terms:
      de:
        technische Durchführungsstandards: 2016-1868.de.recital.5
      it:
        norme tecniche di attuazione: 2023-895.it.recital.6
      lv:
        īstenošanas tehniskie standarti: 2015-2450.lv.recital.6
      et:
        rakenduslik tehniline standard: branch-errata.et.amendment.26
  - id: guideline
    name: guideline
    terms:
      de:
        Leitlinie: branch-errata.de.branch.remarks
      it:
        orientamento: 2023-895.it.solo.S.02.01.remarks
      lv:
        pamatnostādne: 2015-2450.lv.solo.S.02.02.remarks
      et:
        suunis: branch-errata.et.branch.remarks
    synonyms:
      it: [linea guida]
      lv: [vadlīnija]
  - id: entry-into-force
    name: entry into force
    terms:
      de:
        Inkrafttreten: 2016-1868.de.article.3
      it:
        entrata in vigore: 2023-895.it.article.10
      lv:
        stāšanās spēkā: 2015-2450.lv.article.37
    synonyms:
      et: [jõustumine]
  - id: repeal
    name: repeal
    terms:
      de:
        Aufhebung: 2016-1868.de.footnote.5
      it:
        abrogazione: 2023-895.it.article.9
      lv:
        atcelšana: 2015-2450.lv.group.S.08.01.C0400
    synonyms:
      et: [kehtetuks tunnistamine]
  - id: official-journal-of-the-european-union
    name: Official Journal of the European Union
    abbreviations: [OJ]
    terms:
      de:
        Amtsblatt der Europäischen Union: 2016-1868.de.article.3
      it:
        Gazzetta ufficiale dell'Unione europea: 2023-895.it.article.10
      lv:
        Eiropas Savienības Oficiālais Vēstnesis: 2015-2450.lv.article.37
    synonyms:
      en: [Official Journal]
      et: [Euroopa Liidu Teataja]
  - id: supervisory-authority
    name: supervisory authority
    terms:
      de:
        Aufsichtsbehörde: 2015-2452.de.group.S.32.01.C0080
      it:
        autorità di vigilanza: 2023-895.it.S.32.01.22.C0080
      lv:
        uzraudzības iestāde: 2015-2450.lv.S.32.01.04.C0080
      et:
        järelevalveasutus: branch-errata.et.amendment.2
    synonyms:
      en: [supervisor, regulator]
      de: [Aufsicht, BaFin, FMA]
      it: [IVASS]
      lv: [uzraugs, Latvijas Banka, FKTK]
      et: [Finantsinspektsioon]
  - id: national-supervisory-authority
    name: national supervisory authority
    abbreviations: [NSA, NCA]
    terms:
      de:
        nationale Aufsichtsbehörde: 2015-2452.de.group.S.25.02.C0010
        nationale zuständige Behörde: branch-errata.de.amendment.39
      it:
        autorità di vigilanza nazionale: 2023-895.it.solo.S.19.01.remarks
      lv:
        valsts uzraudzības iestāde: 2015-2450.lv.solo.S.31.02.C0260
      et:
        riiklik järelevalveasutus: branch-errata.et.amendment.IV.8-b
        riiklik pädev asutus: branch-errata.et.amendment.39
    synonyms:
      en: [national competent authority]
  - id: supervision
    name: supervision
    terms:
      de:
        Aufsicht: 2015-2452.de.group.S.32.01.C0020
        Beaufsichtigung: branch-errata.de.branch.remarks
      it:
        vigilanza: 2023-895.it.group.S.32.01.C0080
      lv:
        uzraudzība: 2015-2450.lv.group.S.32.01.C0080
      et:
        järelevalve: branch-errata.et.branch.remarks
  - id: supervisory-review-process
    name: supervisory review process
    abbreviations: [SRP]
    terms:
      de:
        aufsichtliches Überprüfungsverfahren: 2016-1868.de.recital.3
      lv:
        uzraudzības pārbaudes process: 2015-2450.lv.recital.2
    synonyms:
      it: [processo di controllo prudenziale]
  - id: european-insurance-and-occupational-pensions-authority
    name: European Insurance and Occupational Pensions Authority
    abbreviations: [EIOPA]
    terms:
      de:
        Europäische Aufsichtsbehörde für das Versicherungswesen und die betriebliche Altersversorgung: 2016-1868.de.recital.5
      it:
        Autorità europea delle assicurazioni e delle pensioni aziendali e professionali: 2023-895.it.recital.6
        EIOPA: 2023-895.it.recital.6
    synonyms:
      lv: [Eiropas Apdrošināšanas un fondēto pensiju iestāde, EAAPI]
  - id: authorisation
    name: authorisation
    terms:
      de:
        Zulassung: branch-errata.de.branch.S.01.02.C0010_R0280
      lv:
        licence: 2015-2450.lv.solo.S.31.02.C0260
        licencēšana: 2015-2450.lv.S.31.02.01.C0260
        atļauja: 2015-2450.lv.solo.S.30.02.C0320
      et:
        tegevusluba: branch-errata.et.branch.S.01.02.C0010_R0280
    synonyms:
      en: [licence]
      it: [autorizzazione]
  - id: country-of-authorisation
    name: country of authorisation
    terms:
      lv:
        licencēšanas valsts: 2015-2450.lv.S.01.02.01.R0050
    synonyms:
      de: [Land der Zulassung]
      it: [paese di autorizzazione]
  - id: solvency-and-financial-condition-report
    name: solvency and financial condition report
    abbreviations: [SFCR]
    terms:
      it:
        relazione relativa alla solvibilità e alla condizione finanziaria: 2023-895.it.article.5
    synonyms:
      de: [Bericht über Solvabilität und Finanzlage, Solvenzbericht]
      it: [relazione sulla solvibilità]
      lv: [ziņojums par maksātspēju un finansiālo stāvokli]
      et: [solventsuse ja finantsseisundi aruanne]
  - id: public-disclosure
    name: public disclosure
    terms:
      de:
        Offenlegung: 2015-2452.de.group.S.02.01.remarks
      it:
        informativa al pubblico: 2023-895.it.article.1
        pubblicazione: 2023-895.it.article.7
        informativa: 2023-895.it.article.1
    synonyms:
      en: [disclosure, publication]
      de: [Veröffentlichung]
      lv: [informācijas atklāšana, publiskošana]
      et: [avalikustamine]
  - id: reporting
    name: reporting
    terms:
      de:
        Berichterstattung: 2015-2452.de.group.S.02.01.C0010_R0190
      it:
        segnalazione: 2023-895.it.recital.2
      lv:
        pārskatu sniegšana: 2015-2450.lv.solo.S.25.01.Z0010
        uzraudzības pārskatu sniegšana: 2015-2450.lv.article.1
    synonyms:
      en: [supervisory reporting, regulatory reporting]
      de: [Meldewesen, Berichtswesen]
      it: [reportistica]
      et: [aruandlus]
  - id: submission
    name: submission
    terms:
      de:
        Übermittlung: 2016-1868.de.recital.3
      it:
        presentazione: 2023-895.it.solo.S.25.05.remarks
      lv:
        iesniegšana: 2015-2450.lv.S.01.02.01.R0100
      et:
        esitamine: branch-errata.et.amendment.IV.1-g
    synonyms:
      en: [filing]
      de: [Einreichung]
      it: [invio]
  - id: content-of-the-submission
    name: content of the submission
    terms:
      de:
        Inhalt der Übermittlung: branch-errata.de.branch.S.01.01.template
      lv:
        iesniedzamās informācijas saturs: 2015-2450.lv.S.01.01.01.template
      et:
        esituse sisu: branch-errata.et.branch.S.01.01.template
    synonyms:
      it: [contenuto della presentazione]
  - id: basic-information
    name: basic information
    terms:
      de:
        Basisinformationen: branch-errata.de.branch.S.01.02.template
      it:
        informazioni di base: 2023-895.it.S.28.01.01.C0030
      lv:
        pamatinformācija: 2015-2450.lv.solo.S.01.02.template
      et:
        põhiteave: branch-errata.et.branch.S.01.02.template
    synonyms:
      en: [general information]
      de: [Stammdaten]
  - id: initial-submission
    name: initial submission
    terms:
      lv:
        sākotnēja iesniegšana: 2015-2450.lv.S.01.02.01.R0210
    synonyms:
      en: [first submission]
      de: [Erstübermittlung]
  - id: re-submission
    name: re-submission
    terms:
      lv:
        atkārtota iesniegšana: 2015-2450.lv.article.4
    synonyms:
      en: [resubmission, corrected filing]
      de: [erneute Übermittlung, Korrekturmeldung]
      it: [ritrasmissione]
  - id: ad-hoc-reporting
    name: ad hoc reporting
    terms:
      lv:
        ad-hoc pārskatu sniegšana: 2015-2450.lv.solo.S.01.02.C0010_R0100
    synonyms:
      en: [ad hoc submission]
      de: [Ad-hoc-Meldung]
  - id: regular-reporting
    name: regular reporting
    terms:
      lv:
        periodiska pārskatu sniegšana: 2015-2450.lv.solo.S.25.01.Z0010
    synonyms:
      de: [regelmäßige Berichterstattung]
  - id: quarterly-reporting
    name: quarterly reporting
    terms:
      de:
        vierteljährliche Berichterstattung: branch-errata.de.amendment.IV.9-c
        vierteljährliche Übermittlung: 2016-1868.de.amendment.V.2-a
      it:
        segnalazione trimestrale: 2023-895.it.solo.S.23.01.C0060_R0720
      lv:
        ceturkšņa pārskats: 2015-2450.lv.article.24
      et:
        kvartaliaruandlus: branch-errata.et.amendment.IV.9-c
        kvartaliaruanne: branch-errata.et.amendment.IV.1-g
    synonyms:
      en: [quarterly submission, quarterly return]
      de: [Quartalsmeldung]
  - id: annual-reporting
    name: annual reporting
    terms:
      de:
        jährliche Übermittlung: 2016-1868.de.amendment.V.2-a
      it:
        pubblicazione annuale: 2023-895.it.solo.S.19.01.remarks
      lv:
        gada pārskats: 2015-2450.lv.solo.S.02.01.remarks
      et:
        aastaaruanne: branch-errata.et.amendment.IV.1-g
    synonyms:
      en: [annual submission, annual return]
      de: [Jahresmeldung]
      it: [segnalazione annuale]
      lv: [ikgadējā informācijas iesniegšana]
  - id: quarter
    name: quarter
    terms:
      de:
        Quartal: branch-errata.de.amendment.IV.1-f
      it:
        trimestre: 2023-895.it.solo.S.23.01.C0060_R0720
      lv:
        ceturksnis: 2015-2450.lv.article.23
      et:
        kvartal: branch-errata.et.amendment.IV.9-a
  - id: reporting-period
    name: reporting period
    terms:
      de:
        Berichtszeitraum: 2015-2452.de.group.S.25.02.C0020
      it:
        periodo di riferimento: 2023-895.it.solo.S.05.01.C0010-C0160_R0550
      lv:
        pārskata periods: 2015-2450.lv.solo.S.29.01.C0030_R0230
      et:
        aruandeperiood: branch-errata.et.amendment.IV.10-a
    synonyms:
      de: [Berichtsperiode]
  - id: reporting-year
    name: reporting year
    terms:
      de:
        Berichtsjahr: branch-errata.de.amendment.28
      it:
        anno di riferimento: 2023-895.it.solo.S.19.01.C0010-C0110_R0100-R0250
      lv:
        pārskata gads: 2015-2450.lv.solo.S.29.02.C0010_R0100
      et:
        aruandeaasta: branch-errata.et.amendment.20
  - id: reporting-date
    name: reporting date
    terms:
      de:
        Berichtsstichtag: 2015-2452.de.group.S.25.01.C0100_R0210
      it:
        data di segnalazione: 2023-895.it.solo.S.02.01.C0010_R0190
        data di riferimento: 2023-895.it.solo.S.25.01.C0100_R0210
      lv:
        pārskata datums: 2015-2450.lv.solo.S.36.02.C0150
        pārskata atsauces datums: 2015-2450.lv.S.01.02.01.R0090
      et:
        aruandekuupäev: branch-errata.et.amendment.IV.8-v
    synonyms:
      en: [reporting reference date, reference date, balance sheet date]
      de: [Stichtag, Bilanzstichtag, Meldestichtag]
  - id: submission-date
    name: submission date
    terms:
      lv:
        pārskata iesniegšanas datums: 2015-2450.lv.S.01.02.01.R0080
    synonyms:
      en: [reporting submission date, filing date, date of submission]
      de: [Datum der Übermittlung, Einreichungsdatum, Abgabedatum]
      lv: [iesniegšanas datums]
  - id: valuation-date
    name: valuation date
    terms:
      it:
        data di valutazione: 2023-895.it.solo.S.19.01.C0200-C0300_R0100-R0250
      lv:
        vērtēšanas datums: 2015-2450.lv.solo.S.29.04.C0030_R0110
    synonyms:
      de: [Bewertungsstichtag]
      lv: [novērtēšanas datums]
  - id: financial-year
    name: financial year
    abbreviations: [FY]
    terms:
      de:
        Geschäftsjahr: 2015-2452.de.group.S.05.01.C0210-C0280_R1410
      it:
        esercizio finanziario: 2023-895.it.solo.S.05.01.C0210-C0280_R1410
        esercizio: 2023-895.it.S.25.01.21.R0680
      lv:
        finanšu gads: 2015-2450.lv.solo.S.12.01.remarks
    synonyms:
      en: [fiscal year, business year]
      de: [Wirtschaftsjahr]
      et: [majandusaasta]
  - id: current-year
    name: current year
    terms:
      it:
        esercizio in corso: 2023-895.it.S.19.01.21.C0170
      lv:
        kārtējais gads: 2015-2450.lv.S.19.01.01.C0170
    synonyms:
      de: [laufendes Jahr]
  - id: year-end
    name: year end
    terms:
      it:
        fine anno: 2023-895.it.S.19.01.21.C0360
      lv:
        gada beigas: 2015-2450.lv.S.19.01.01.C0560
    synonyms:
      de: [Jahresende]
  - id: previous-year
    name: previous year
    terms:
      de:
        Vorjahr: branch-errata.de.amendment.23
      it:
        esercizio precedente: 2023-895.it.solo.S.25.05.C0130_R0680
      lv:
        iepriekšējais gads: 2015-2450.lv.S.16.01.01.R0040
      et:
        eelmine aasta: branch-errata.et.amendment.23
    synonyms:
      en: [prior year]
  - id: start-date
    name: start date
    terms:
      lv:
        sākuma datums: 2015-2450.lv.S.10.01.01.C0150
        sākotnējais datums: 2015-2450.lv.S.08.01.01.C0220
    synonyms:
      en: [inception date]
      de: [Anfangsdatum]
      it: [data di inizio]
  - id: expiry-date
    name: expiry date
    terms:
      lv:
        beigu datums: 2015-2450.lv.solo.S.15.01.C0080
    synonyms:
      en: [end date]
      de: [Ablaufdatum]
  - id: validity-period
    name: validity period
    terms:
      de:
        Gültigkeitsdauer: branch-errata.de.amendment.30
      lv:
        derīguma periods: 2015-2450.lv.S.21.02.01.C0070
        darbības periods: 2015-2450.lv.solo.S.21.02.C0070
      et:
        kehtivusaeg: branch-errata.et.amendment.30
    synonyms:
      en: [period of validity]
      de: [Gültigkeitszeitraum]
      it: [periodo di validità]
  - id: language-of-reporting
    name: language of reporting
    terms:
      lv:
        pārskata valoda: 2015-2450.lv.S.01.02.01.R0070
    synonyms:
      de: [Berichtssprache]
  - id: currency
    name: currency
    terms:
      de:
        Währung: 2015-2452.de.group.S.02.01.C0010_R0140
      it:
        valuta: 2023-895.it.article.2
      lv:
        valūta: 2015-2450.lv.S.06.02.01.C0280
      et:
        valuuta: branch-errata.et.branch.S.06.02.C0280
        vääring: branch-errata.et.amendment.3
    synonyms:
      it: [divisa]
  - id: reporting-currency
    name: reporting currency
    terms:
      de:
        Berichtswährung: 2016-1868.de.amendment.V.4-s
      it:
        valuta di conto: 2023-895.it.article.2
      lv:
        pārskata valūta: 2015-2450.lv.solo.S.02.02.C0030_R0100
      et:
        aruandlusvaluuta: branch-errata.et.amendment.19
    synonyms:
      en: [presentation currency, currency used for reporting]
      de: [Meldewährung]
      it: [valuta di segnalazione]
  - id: original-currency
    name: original currency
    terms:
      de:
        ursprüngliche Währung: 2016-1868.de.amendment.II.2
      lv:
        oriģinālā valūta: 2015-2450.lv.solo.S.16.01.Z0040
        sākotnējā valūta: 2015-2450.lv.group.S.37.01.C0160
      et:
        algne valuuta: branch-errata.et.amendment.19
    synonyms:
      de: [Originalwährung]
      it: [valuta originaria]
  - id: foreign-currency
    name: foreign currency
    abbreviations: [FX]
    terms:
      de:
        Fremdwährung: 2016-1868.de.S.26.01.01.R0620
      lv:
        ārvalstu valūta: 2015-2450.lv.S.29.03.01.R0040
    synonyms:
      de: [Devisen]
      it: [valuta estera]
      et: [välisvaluuta]
  - id: domestic-currency
    name: domestic currency
    terms:
      de:
        einheimische Währung: 2015-2452.de.group.S.02.01.C0010_R0140
      lv:
        vietējā valūta: 2015-2450.lv.solo.S.02.01.C0010-C0020_R0140
      et:
        omavääring: branch-errata.et.amendment.IV.7-b
    synonyms:
      en: [local currency]
      it: [valuta nazionale]
  - id: currency-code
    name: currency code
    terms:
      de:
        Währungscode: 2016-1868.de.amendment.V.2-j
      lv:
        valūtas kods: 2015-2450.lv.S.02.02.01.R0010
    synonyms:
      it: [codice valuta]
  - id: currency-conversion
    name: currency conversion
    terms:
      lv:
        valūtas konvertācija: 2015-2450.lv.S.16.01.01.Z0040
    synonyms:
      de: [Währungsumrechnung]
  - id: closing-rate
    name: closing rate
    terms:
      it:
        tasso di chiusura: 2023-895.it.article.2
    synonyms:
      de: [Schlusskurs, Stichtagskurs]
      lv: [slēgšanas kurss]
  - id: liabilities-by-currency
    name: liabilities by currency
    terms:
      de:
        Verbindlichkeiten nach Währung: branch-errata.de.branch.S.02.02.template
      lv:
        saistības valūtu dalījumā: 2015-2450.lv.S.01.01.01.R0040
      et:
        kohustused valuutade kaupa: branch-errata.et.branch.S.02.02.template
  - id: country
    name: country
    terms:
      de:
        Land: 2015-2452.de.group.S.32.01.C0010
      it:
        paese: 2023-895.it.S.04.05.21.R0010
      lv:
        valsts: 2015-2450.lv.S.04.01.01.R0010
      et:
        riik: branch-errata.et.amendment.17
  - id: country-code
    name: country code
    terms:
      de:
        Ländercode: 2016-1868.de.cic.Land
      lv:
        valsts kods: 2015-2450.lv.cic.Valsts
    synonyms:
      it: [codice paese]
      et: [riigikood]
  - id: member-state
    name: Member State
    terms:
      de:
        Mitgliedstaat: 2016-1868.de.article.3
      it:
        Stato membro: 2023-895.it.solo.S.02.01.C0010_R0140
      lv:
        dalībvalsts: 2015-2450.lv.solo.S.04.01.C0090_R0010
      et:
        liikmesriik: branch-errata.et.amendment.IV.7-b
  - id: third-country
    name: third country
    terms:
      de:
        Drittland: branch-errata.de.branch.remarks
      it:
        paese terzo: 2023-895.it.group.S.32.01.C0050
      lv:
        trešā valsts: 2015-2450.lv.solo.S.31.02.C0260
      et:
        kolmas riik: branch-errata.et.branch.remarks
    synonyms:
      en: [non-EEA country]
      de: [Drittstaat]
  - id: european-economic-area
    name: European Economic Area
    abbreviations: [EEA]
    terms:
      de:
        Europäischer Wirtschaftsraum: 2016-1868.de.amendment.V.4-d
        EWR: 2016-1868.de.amendment.V.2-aa
      it:
        SEE: 2023-895.it.group.S.32.01.C0050
      lv:
        Eiropas Ekonomikas zona: 2015-2450.lv.solo.S.04.01.remarks
        EEZ: 2015-2450.lv.solo.S.27.01.C0050_R0400-R0590
    synonyms:
      it: [Spazio economico europeo]
      et: [Euroopa Majanduspiirkond, EMP]
  - id: european-union
    name: European Union
    abbreviations: [EU]
    terms:
      de:
        Europäische Union: branch-errata.de.amendment.IV.8-n
      it:
        Unione europea: 2023-895.it.remarks
      lv:
        Eiropas Savienība: 2015-2450.lv.remarks
      et:
        Euroopa Liit: branch-errata.et.branch.S.06.02.C0270
  - id: financial-statements
    name: financial statements
    terms:
      de:
        Jahresabschluss: 2015-2452.de.group.S.23.01.C0010_R0220
        Abschluss: 2015-2452.de.group.S.02.01.C0010_R0790
      it:
        bilancio: 2023-895.it.S.23.01.01.R0220
        conti annuali: 2023-895.it.solo.S.04.05.footnote.1
      lv:
        finanšu pārskati: 2015-2450.lv.S.23.02.01.R0630
    synonyms:
      en: [annual accounts, statutory accounts]
      it: [bilancio d'esercizio, bilancio civilistico]
      et: [raamatupidamise aastaaruanne, finantsaruanded]
  - id: accounting-standards
    name: accounting standards
    terms:
      de:
        Rechnungslegungsstandards: 2015-2452.de.group.S.05.01.remarks
        Rechnungslegungsvorschriften: 2015-2452.de.group.S.02.01.C0010_R0790
      it:
        principi contabili: 2023-895.it.group.S.02.01.C0010_R0790
      lv:
        grāmatvedības standarti: 2015-2450.lv.S.01.02.01.R0120
    synonyms:
      et: [raamatupidamisstandardid]
  - id: local-gaap
    name: local GAAP
    abbreviations: [GAAP]
    terms:
      de:
        nationale Rechnungslegungsvorschriften: 2015-2452.de.group.S.02.01.C0010_R0790
      it:
        GAAP locali: 2023-895.it.solo.S.02.01.C0010_R0790
        principi contabili locali: 2023-895.it.solo.S.05.01.remarks
      lv:
        vietējie vispārpieņemtie grāmatvedības principi: 2015-2450.lv.group.S.01.02.C0010_R0120
        vietējie GAAP: 2015-2450.lv.group.S.32.01.C0170
        VPGP: 2015-2450.lv.group.S.32.01.C0120
    synonyms:
      en: [national GAAP, generally accepted accounting principles]
      de: [HGB, UGB]
      it: [principi contabili nazionali]
  - id: international-financial-reporting-standards
    name: International Financial Reporting Standards
    abbreviations: [IFRS, IAS]
    terms:
      de:
        IFRS: 2015-2452.de.group.S.05.01.remarks
      it:
        IFRS: 2023-895.it.solo.S.04.05.remarks
      lv:
        starptautiskie finanšu pārskatu standarti: 2015-2450.lv.group.S.01.02.C0010_R0120
        SFPS: 2015-2450.lv.group.S.32.01.C0120
  - id: accrual-basis
    name: accrual basis
    terms:
      de:
        periodengerecht: 2015-2452.de.group.S.05.01.C0010-C0160_R0550
      it:
        principio di competenza: 2023-895.it.solo.S.05.01.C0010-C0160_R0550
      lv:
        uzkrāšanas princips: 2015-2450.lv.solo.S.05.01.C0010-C0160_R0550
  - id: exemption
    name: exemption
    terms:
      de:
        Befreiung: 2016-1868.de.amendment.V.2-a
      lv:
        atbrīvojums: 2015-2450.lv.solo.S.01.01.C0010_R0030
      et:
        erand: branch-errata.et.amendment.IV.1-q
    synonyms:
      en: [waiver]
      it: [esenzione]
  - id: threshold
    name: threshold
    terms:
      de:
        Schwellenwert: branch-errata.de.amendment.IV.8-p
        Schwelle: branch-errata.de.amendment.IV.1-jj
      it:
        soglia: 2023-895.it.solo.S.28.01.remarks
      lv:
        robežvērtība: 2015-2450.lv.S.08.01.01.C0390
      et:
        künnis: branch-errata.et.amendment.IV.1-kk
    synonyms:
      lv: [slieksnis]
  - id: materiality
    name: materiality
    terms:
      lv:
        būtiskums: 2015-2450.lv.S.01.03.01.C0080
    synonyms:
      de: [Wesentlichkeit]
      it: [rilevanza]
      et: [olulisus]
  - id: material-change
    name: material change
    terms:
      de:
        wesentliche Änderung: 2016-1868.de.amendment.V.2-a
      lv:
        būtiskas izmaiņas: 2015-2450.lv.solo.S.01.01.C0010_R0140
      et:
        oluline muutus: branch-errata.et.amendment.IV.1-g
  - id: not-applicable
    name: not applicable
    abbreviations: [N/A]
    terms:
      de:
        nicht anwendbar: branch-errata.de.amendment.IV.8-p
      it:
        non applicabile: 2023-895.it.solo.S.25.01.C0109_R0590
      lv:
        nav piemērojams: 2015-2450.lv.solo.S.21.02.C0110
      et:
        ei kohaldata: branch-errata.et.amendment.IV.1-q
  - id: reported
    name: reported
    terms:
      de:
        vorgelegt: branch-errata.de.branch.S.01.01.C0010_R0252
      lv:
        uzrādīts: 2015-2450.lv.solo.S.01.01.C0010_R0030
      et:
        esitatakse: branch-errata.et.branch.S.01.01.C0010_R0252
    synonyms:
      en: [submitted]
  - id: not-reported
    name: not reported
    terms:
      de:
        nicht vorgelegt: branch-errata.de.branch.S.01.01.C0010_R0252
      lv:
        nav uzrādīts: 2015-2450.lv.solo.S.01.01.C0010_R0030
      et:
        ei esitata: branch-errata.et.branch.S.01.01.C0010_R0252
    synonyms:
      en: [not submitted]
  - id: total
    name: total
    terms:
      de:
        Gesamt: 2015-2452.de.group.S.05.01.C0200_R0110-R0550
        insgesamt: 2015-2452.de.group.S.23.01.C0010_R0280
        Gesamtbetrag: 2015-2452.de.group.S.05.01.C0210-C0280_R2700
      it:
        totale: 2023-895.it.S.05.01.02.C0200
      lv:
        kopā: 2015-2450.lv.S.05.01.01.C0200
        kopsumma: 2015-2450.lv.solo.S.06.03.C0060
      et:
        kogusumma: branch-errata.et.amendment.28
        kokku: branch-errata.et.amendment.IV.7-d
    synonyms:
      en: [overall]
      de: [Summe]
      it: [complessivo]
  - id: amount
    name: amount
    terms:
      de:
        Betrag: 2015-2452.de.group.S.23.01.C0010_R0160
      it:
        importo: 2023-895.it.solo.S.25.05.C0070_R0020-R0080
      lv:
        summa: 2015-2450.lv.S.23.04.01.C0020
      et:
        summa: branch-errata.et.amendment.14
  - id: value
    name: value
    terms:
      de:
        Wert: 2015-2452.de.group.S.23.01.C0010_R0160
      it:
        valore: 2023-895.it.S.25.01.21.C0100
      lv:
        vērtība: 2015-2450.lv.solo.S.06.02.C0160
      et:
        väärtus: branch-errata.et.amendment.9
  - id: maximum-value
    name: maximum value
    terms:
      de:
        maximaler Wert: branch-errata.de.amendment.4
      lv:
        maksimālā vērtība: 2015-2450.lv.S.03.01.01.C0010
      et:
        maksimaalne väärtus: branch-errata.et.amendment.4
  - id: estimate
    name: estimate
    terms:
      de:
        Schätzung: 2015-2452.de.group.S.25.02.C0100_R0310
        Schätzwert: branch-errata.de.amendment.12
      it:
        stima: 2023-895.it.S.25.05.21.R0640
      lv:
        aplēse: 2015-2450.lv.S.27.01.01.C0470
      et:
        hinnang: branch-errata.et.amendment.12
  - id: calculation
    name: calculation
    terms:
      de:
        Berechnung: branch-errata.de.branch.S.06.02.C0292
      it:
        calcolo: 2023-895.it.solo.S.28.01.C0070_R0310
      lv:
        aprēķins: 2015-2450.lv.S.01.02.04.R0160
      et:
        arvutamine: branch-errata.et.branch.S.06.02.C0292
  - id: payment
    name: payment
    terms:
      de:
        Zahlung: 2015-2452.de.group.S.02.01.C0010_R0170
      it:
        pagamento: 2023-895.it.solo.S.02.01.C0010_R0170
      lv:
        maksājums: 2015-2450.lv.S.26.04.01.R0330
      et:
        makse: branch-errata.et.amendment.IV.7-d
  - id: impact
    name: impact
    terms:
      de:
        Auswirkung: 2015-2452.de.group.S.22.01.template
      it:
        impatto: 2023-895.it.S.22.01.21.C0030
      lv:
        ietekme: 2015-2450.lv.group.S.32.01.C0220
      et:
        mõju: branch-errata.et.amendment.IV.9-d
    synonyms:
      en: [effect]
      de: [Effekt, Wirkung, Einfluss]
      it: [effetto]
      lv: [efekts]
  - id: percentage
    name: percentage
    terms:
      de:
        prozentualer Anteil: 2015-2452.de.group.S.32.01.C0190
      it:
        percentuale: 2023-895.it.group.S.32.01.C0200
      lv:
        procentuālā daļa: 2015-2450.lv.S.06.02.01.C0380
        procentuālā attiecība: 2015-2450.lv.S.12.01.01.R0290
      et:
        protsent: branch-errata.et.branch.S.06.02.C0170
  - id: increase
    name: increase
    terms:
      de:
        Anstieg: 2015-2452.de.group.S.25.01.C0080_R0030
      it:
        incremento: 2023-895.it.solo.S.25.01.C0130_R0690
      lv:
        palielinājums: 2015-2450.lv.S.23.03.01.C0020
        pieaugums: 2015-2450.lv.solo.S.23.03.C0020_R0030
    synonyms:
      en: [rise]
      de: [Zunahme]
  - id: decrease
    name: decrease
    terms:
      de:
        Verringerung: 2015-2452.de.group.S.22.01.C0090_R0020
      it:
        riduzione: 2023-895.it.solo.S.22.01.remarks
      lv:
        samazinājums: 2015-2450.lv.S.23.03.01.C0030
    synonyms:
      en: [reduction, fall]
      de: [Rückgang, Abnahme, Senkung]
      it: [calo]
      lv: [kritums]
  - id: description
    name: description
    terms:
      de:
        Beschreibung: 2015-2452.de.group.S.23.01.C0010_R0010
      lv:
        apraksts: 2015-2450.lv.S.21.02.01.C0030
    synonyms:
      it: [descrizione]
      et: [kirjeldus]
  - id: category
    name: category
    terms:
      de:
        Kategorie: 2015-2452.de.group.S.32.01.C0070
      it:
        categoria: 2023-895.it.S.32.01.22.C0070
      lv:
        kategorija: 2015-2450.lv.solo.S.10.01.C0060
      et:
        kategooria: branch-errata.et.amendment.9
  - id: annotations
    name: annotations
    terms:
      lv:
        piezīmes: 2015-2450.lv.solo.S.30.02.C0140
        anotācijas: 2015-2450.lv.S.30.02.01.C0140
    synonyms:
      en: [notes]
      de: [Anmerkungen]
  - id: amending-provisions
    name: amending provisions
    terms:
      de:
        Änderungsbestimmungen: 2016-1868.de.article.1
  - id: correcting-provisions
    name: correcting provisions
    terms:
      de:
        Berichtigungsbestimmungen: 2016-1868.de.article.2
  - id: subject-matter
    name: subject matter
    terms:
      lv:
        priekšmets: 2015-2450.lv.article.1
    synonyms:
      de: [Gegenstand]
      it: [oggetto]
  - id: date
    name: date
    terms:
      de:
        Datum: 2015-2452.de.group.S.32.01.C0250
      it:
        data: 2023-895.it.article.10
      lv:
        datums: 2015-2450.lv.solo.S.10.01.C0150
      et:
        kuupäev: branch-errata.et.branch.S.06.02.C0381
  - id: year
    name: year
    terms:
      de:
        Jahr: 2015-2452.de.group.S.05.01.C0210-C0280_R2700
      it:
        anno: 2023-895.it.solo.S.19.01.C0180_R0100-R0260
      lv:
        gads: 2015-2450.lv.S.29.01.01.C0010
      et:
        aasta: branch-errata.et.branch.S.01.01.C0010_R0140
  - id: month
    name: month
    terms:
      de:
        Monat: 2015-2452.de.group.S.23.01.C0010_R0360
      it:
        mese: 2023-895.it.S.28.01.01.C0030
    synonyms:
      lv: [mēnesis]
      et: [kuu]
  - id: name
    name: name
    terms:
      de:
        Name: 2015-2452.de.group.S.32.01.C0040
      lv:
        nosaukums: 2015-2450.lv.S.27.01.01.C0650
      et:
        nimi: branch-errata.et.amendment.IV.8-f
    synonyms:
      it: [nome]
  - id: code
    name: code
    terms:
      de:
        Code: 2015-2452.de.group.S.32.01.C0030
      it:
        codice: 2023-895.it.group.S.32.01.C0020
      lv:
        kods: 2015-2450.lv.solo.S.14.01.C0170
      et:
        kood: branch-errata.et.amendment.III.9
  - id: type
    name: type
    terms:
      de:
        Art: 2015-2452.de.group.S.32.01.C0050
      it:
        tipo: 2023-895.it.group.S.32.01.C0050
      lv:
        veids: 2015-2450.lv.S.14.01.01.C0110
        tips: 2015-2450.lv.solo.S.36.01.C0100
      et:
        liik: branch-errata.et.branch.S.06.02.C0292_2
    synonyms:
      en: [kind]
      de: [Typ]
      it: [tipologia]
      et: [tüüp]
  - id: number
    name: number
    terms:
      de:
        Anzahl: branch-errata.de.branch.S.06.02.C0130
        Nummer: 2015-2452.de.group.S.25.02.C0010
      it:
        numero: 2023-895.it.solo.S.04.05.remarks
      lv:
        skaits: 2015-2450.lv.S.30.03.01.C0250
        numurs: 2015-2450.lv.solo.S.02.01.Z0030
      et:
        number: branch-errata.et.amendment.IV.8-c
    synonyms:
      en: [count]
      et: [arv]
  - id: method
    name: method
    terms:
      de:
        Methode: 2015-2452.de.group.S.32.01.C0260
      it:
        metodo: 2023-895.it.S.25.01.21.R0590
      lv:
        metode: 2015-2450.lv.solo.S.06.02.C0150
      et:
        meetod: branch-errata.et.branch.S.06.02.C0292
    synonyms:
      en: [methodology]
      de: [Verfahren]
      it: [metodologia]
  - id: approach
    name: approach
    terms:
      de:
        Ansatz: branch-errata.de.branch.S.06.02.C0292
      it:
        approccio: 2023-895.it.solo.S.22.01.remarks
      lv:
        pieeja: 2015-2450.lv.group.S.32.01.C0260
  - id: ratio
    name: ratio
    terms:
      de:
        Verhältnis: 2015-2452.de.group.S.23.01.C0010_R0650
      it:
        rapporto: 2023-895.it.S.23.01.22.R0690
      lv:
        attiecība: 2015-2450.lv.S.29.02.01.R0020
      et:
        suhe: branch-errata.et.amendment.9
    synonyms:
      de: [Quote]
  - id: level
    name: level
    terms:
      de:
        Ebene: branch-errata.de.amendment.IV.1-aa
      it:
        livello: 2023-895.it.solo.S.25.05.C0100_R0450
      et:
        tasand: branch-errata.et.amendment.IV.1-aa
    synonyms:
      lv: [līmenis]
  - id: zero
    name: zero
    terms:
      de:
        "null": 2015-2452.de.group.S.22.01.C0090_R0020
      it:
        zero: 2023-895.it.solo.S.25.01.C0110_R0070
      lv:
        nulle: 2015-2450.lv.S.22.01.01.C0070
      et:
        "null": branch-errata.et.amendment.IV.1-a
    synonyms:
      en: [nil, set to zero]
      it: [azzeramento]
  - id: average
    name: average
    terms:
      it:
        media: 2023-895.it.S.25.01.21.R0590
      lv:
        vidējais: 2015-2450.lv.S.16.01.01.R0010
    synonyms:
      en: [mean value]
      de: [Durchschnitt, durchschnittlich]
      et: [keskmine]
  - id: maximum
    name: maximum
    terms:
      it:
        massimo: 2023-895.it.solo.S.28.02.C0150_R0520
      lv:
        maksimālais: 2015-2450.lv.solo.S.30.03.C0330
      et:
        maksimaalne: branch-errata.et.amendment.4
    synonyms:
      en: [upper limit, ceiling, cap]
      de: [Höchstbetrag, Obergrenze, maximal]
      it: [limite massimo, limite superiore, tetto]
      lv: [griesti, augšējā robeža]
  - id: minimum
    name: minimum
    terms:
      de:
        Mindestbetrag: 2015-2452.de.group.S.23.01.C0040_R0530
      it:
        minimo: 2023-895.it.group.S.23.01.C0010_R0650
      lv:
        minimālais: 2015-2450.lv.solo.S.30.03.C0340
    synonyms:
      en: [lower limit, floor]
      de: [Untergrenze]
      it: [limite minimo, limite inferiore]
      lv: [apakšējā robeža]
      et: [minimaalne]
  - id: other
    name: other
    terms:
      de:
        sonstige: 2016-1868.de.cic.09
        andere: 2015-2452.de.group.S.02.01.C0010_R0420
      it:
        altro: 2023-895.it.S.25.05.21.R0530
      lv:
        cits: 2015-2450.lv.solo.S.29.02.C0010_R0100
      et:
        muu: branch-errata.et.branch.S.01.01.C0010_R0252
    synonyms:
      en: [miscellaneous]
      de: [übrige]
      lv: [pārējais]
  - id: without
    name: without
    terms:
      de:
        ohne: 2015-2452.de.group.S.25.01.C0100_R0200
        außer: 2015-2452.de.group.S.02.01.C0010_R0290
      it:
        senza: 2023-895.it.solo.S.02.01.C0010_R0030
        escluso: 2023-895.it.S.23.01.22.R0520
      lv:
        bez: 2015-2450.lv.S.15.02.04.C0130
        izņemot: 2015-2450.lv.S.27.01.01.R3200
        neieskaitot: 2015-2450.lv.S.35.01.04.C0060
      et:
        ilma: branch-errata.et.amendment.1
    synonyms:
      en: [excluding]
  - id: including
    name: including
    terms:
      de:
        einschließlich: 2015-2452.de.group.S.02.01.C0010_R0090
      it:
        incluso: 2023-895.it.S.23.01.22.R0690
      lv:
        ieskaitot: 2015-2450.lv.S.29.03.01.C0010
        tostarp: 2015-2450.lv.S.03.01.04.R0010
      et:
        sealhulgas: branch-errata.et.branch.S.31.01.template
    synonyms:
      de: [inklusive]
      it: [compreso]
  - id: before
    name: before
    terms:
      de:
        vor: 2016-1868.de.S.26.01.01.C0070
      it:
        prima: 2023-895.it.S.23.01.01.R0070
      lv:
        pirms: 2015-2450.lv.S.19.01.01.R0100
    synonyms:
      en: [prior to]
      et: [enne]
  - id: after
    name: after
    terms:
      de:
        nach: 2015-2452.de.group.S.23.01.C0010_R0290
      it:
        dopo: 2023-895.it.S.12.01.02.R0080
      lv:
        pēc: 2015-2450.lv.S.13.01.01.R0330
      et:
        pärast: branch-errata.et.amendment.IV.1-g
  - id: period
    name: period
    terms:
      de:
        Zeitraum: 2016-1868.de.amendment.V.3-aa
      it:
        periodo: 2023-895.it.solo.S.19.01.remarks
      lv:
        periods: 2015-2450.lv.S.29.04.01.C0040
    synonyms:
      et: [periood]
  - id: location
    name: location
    terms:
      de:
        Standort: branch-errata.de.amendment.IV.8-n
      et:
        asukoht: branch-errata.et.branch.S.06.02.C0270
    synonyms:
      de: [Lage]
      it: [ubicazione]
      lv: [atrašanās vieta]
  - id: language
    name: language
    terms:
      it:
        lingua: 2023-895.it.article.8
      lv:
        valoda: 2015-2450.lv.solo.S.01.02.C0010_R0070
    synonyms:
      de: [Sprache]
      et: [keel]
  - id: price
    name: price
    terms:
      de:
        Preis: 2015-2452.de.group.S.02.01.C0010_R0190
      it:
        prezzo: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        cena: 2015-2450.lv.solo.S.11.01.C0260
      et:
        hind: branch-errata.et.branch.S.06.02.C0170
  - id: difference
    name: difference
    terms:
      de:
        Differenz: 2015-2452.de.group.S.25.01.C0110_R0010-R0050
      it:
        differenza: 2023-895.it.solo.S.23.01.C0010_R0130
      lv:
        starpība: 2015-2450.lv.solo.S.02.01.C0010_R1000
    synonyms:
      de: [Unterschied]
      et: [erinevus]
  - id: directly
    name: directly
    terms:
      de:
        direkt: 2015-2452.de.group.S.02.01.C0010_R0390
      it:
        direttamente: 2023-895.it.S.02.01.02.R0390
      lv:
        tieši: 2015-2450.lv.S.02.01.01.R0390
    synonyms:
      de: [unmittelbar]
      et: [otse]
  - id: indirectly
    name: indirectly
    terms:
      de:
        indirekt: 2015-2452.de.group.S.23.01.C0060_R0710
      it:
        indirettamente: 2023-895.it.S.23.01.01.R0710
      lv:
        netieši: 2015-2450.lv.S.23.01.01.R0710
    synonyms:
      de: [mittelbar]
      et: [kaudselt]
  - id: held
    name: held
    terms:
      de:
        gehalten: 2015-2452.de.group.S.02.01.C0010_R0390
      it:
        detenuto: 2023-895.it.group.S.32.01.C0200
      lv:
        turēts: 2015-2450.lv.S.06.02.01.C0090
      et:
        hoitav: branch-errata.et.amendment.9
  - id: paid
    name: paid
    terms:
      de:
        gezahlt: 2015-2452.de.group.S.02.01.C0010_R0820
      it:
        pagato: 2023-895.it.solo.S.19.01.C0010-C0110_R0100-R0250
      lv:
        samaksāts: 2015-2450.lv.S.08.01.01.C0150
        izmaksāts: 2015-2450.lv.solo.S.22.03.C0010_R0160
    synonyms:
      de: [bezahlt]
      et: [makstud]
  - id: received
    name: received
    terms:
      de:
        erhalten: 2016-1868.de.amendment.V.2-l
      it:
        ricevuto: 2023-895.it.solo.S.02.01.C0010_R0770
      lv:
        saņemts: 2015-2450.lv.S.08.01.01.C0160
      et:
        saadud: branch-errata.et.amendment.2
  - id: decision
    name: decision
    terms:
      de:
        Entscheidung: 2015-2452.de.group.S.32.01.C0250
      it:
        decisione: 2023-895.it.S.32.01.22.C0250
      lv:
        lēmums: 2015-2450.lv.S.33.01.04.C0210
      et:
        otsus: branch-errata.et.amendment.IV.8-h
  - id: last
    name: last
    terms:
      de:
        letzte: branch-errata.de.amendment.IV.9-a
      it:
        ultimo: 2023-895.it.S.28.02.01.R0510
      lv:
        pēdējais: 2015-2450.lv.S.28.01.01.C0030
      et:
        viimane: branch-errata.et.amendment.IV.9-a
    synonyms:
      en: [latest]
  - id: first
    name: first
    terms:
      de:
        erste: 2016-1868.de.amendment.V.3-b
      it:
        primo: 2023-895.it.solo.S.23.01.C0010_R0360
      lv:
        pirmais: 2015-2450.lv.S.19.01.01.R0100
      et:
        esimene: branch-errata.et.amendment.IV.6-a
  - id: new
    name: new
    terms:
      de:
        neu: 2015-2452.de.group.S.22.01.remarks
      lv:
        jauns: 2015-2450.lv.S.14.01.01.C0050
      et:
        uus: branch-errata.et.amendment.III.2
    synonyms:
      it: [nuovo]
  - id: future
    name: future
    terms:
      it:
        futuro: 2023-895.it.S.25.01.21.R0680
      lv:
        nākotnes: 2015-2450.lv.S.01.01.01.R0240
      et:
        tulevane: branch-errata.et.amendment.12
    synonyms:
      de: [künftig, zukünftig]
  - id: initial
    name: initial
    terms:
      de:
        ursprünglich: 2015-2452.de.group.S.02.01.C0010_R0400
      it:
        iniziale: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        sākotnējais: 2015-2450.lv.S.21.02.01.C0100
      et:
        algne: branch-errata.et.amendment.19
    synonyms:
      de: [anfänglich]
  - id: expected
    name: expected
    terms:
      de:
        erwartet: branch-errata.de.amendment.12
      it:
        atteso: 2023-895.it.solo.S.28.02.C0120_R0250
      lv:
        sagaidāmais: 2015-2450.lv.solo.S.30.03.C0320
      et:
        oodatav: branch-errata.et.amendment.IV.7-e
  - id: estimated
    name: estimated
    terms:
      de:
        geschätzt: 2015-2452.de.group.S.02.01.C0010_R0740
      lv:
        aplēstais: 2015-2450.lv.solo.S.27.01.C0490_R2000
        lēstais: 2015-2450.lv.S.30.04.01.C0160
      et:
        hinnanguline: branch-errata.et.amendment.14
    synonyms:
      it: [stimato]
  - id: applied
    name: applied
    terms:
      de:
        angewendet: 2015-2452.de.group.S.32.01.C0250
        angewandt: branch-errata.de.amendment.IV.8-p
      it:
        applicato: 2023-895.it.S.32.01.22.C0250
      lv:
        piemērots: 2015-2450.lv.S.26.03.01.R1000
    synonyms:
      et: [kohaldatud]
  - id: used
    name: used
    terms:
      de:
        verwendet: 2015-2452.de.group.S.32.01.C0260
      it:
        utilizzato: 2023-895.it.S.32.01.22.C0260
      lv:
        izmantots: 2015-2450.lv.S.01.02.01.R0110
      et:
        kasutatav: branch-errata.et.amendment.IV.8-g
  - id: already
    name: already
    terms:
      de:
        bereits: 2015-2452.de.group.S.25.01.C0100_R0210
      it:
        già: 2023-895.it.S.25.01.21.R0210
      lv:
        jau: 2015-2450.lv.S.25.01.04.R0210
      et:
        juba: branch-errata.et.amendment.IV.7-d
  - id: not
    name: not
    terms:
      de:
        nicht: 2015-2452.de.group.S.02.01.C0010_R0120
      it:
        non: 2023-895.it.solo.S.02.01.C0010_R0120
      et:
        mitte: branch-errata.et.branch.S.01.02.C0010_R0280
  - id: due
    name: due
    terms:
      de:
        fällig: branch-errata.de.amendment.IV.1-f
      it:
        dovuto: 2023-895.it.solo.S.02.01.C0010_R0400
      lv:
        maksājamais: 2015-2450.lv.S.27.01.01.C1180
  - id: end
    name: end
    terms:
      de:
        Ende: 2016-1868.de.amendment.V.3-ee
      it:
        fine: 2023-895.it.S.19.01.21.C0360
      lv:
        beigas: 2015-2450.lv.S.19.01.01.C0560
      et:
        lõpp: branch-errata.et.amendment.IV.1-a
  - id: during
    name: during
    terms:
      de:
        während: 2015-2452.de.group.S.05.01.C0210-C0280_R1410
      lv:
        laikā: 2015-2450.lv.S.23.04.01.C0160
    synonyms:
      it: [durante]
      et: [jooksul]
  - id: delivered
    name: delivered
    terms:
      lv:
        piegādāts: 2015-2450.lv.S.08.01.01.C0410
  - id: event
    name: event
    terms:
      de:
        Ereignis: 2015-2452.de.group.S.02.01.C0010_R0740
      it:
        evento: 2023-895.it.solo.S.02.01.C0010_R0740
      lv:
        notikums: 2015-2450.lv.S.27.01.01.R2410
        gadījums: 2015-2450.lv.solo.S.08.01.C0190
    synonyms:
      et: [sündmus]
  - id: contractual
    name: contractual
    terms:
      de:
        vertraglich: 2016-1868.de.amendment.V.2-k
      it:
        contrattuale: 2023-895.it.solo.S.02.01.C0010_R0190
      lv:
        līgumisks: 2015-2450.lv.solo.S.36.01.C0140
    synonyms:
      et: [lepinguline]
