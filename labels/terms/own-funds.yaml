# Authored, model-labelled. Own funds; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: own-funds
    name: own funds
    abbreviations: [OF]
    terms:
      de:
        Eigenmittel: branch-errata.de.branch.S.23.01.template
      it:
        fondi propri: 2023-895.it.S.23.01.01.template
      lv:
        pašu kapitāls: 2015-2450.lv.S.01.01.01.R0410
      et:
        omavahendid: branch-errata.et.branch.S.23.01.template
    synonyms:
      en: [regulatory capital, capital resources]
      de: [Solvenzkapital, Eigenkapital, Solvenzmittel]
      it: [mezzi propri, patrimonio di vigilanza, capitale proprio, patrimonio]
      lv: [pašu līdzekļi]
      et: [omakapital, omavara]
  - id: basic-own-funds
    name: basic own funds
    abbreviations: [BOF]
    terms:
      de:
        Basiseigenmittel: 2015-2452.de.group.S.02.01.C0010_R0870
      it:
        fondi propri di base: 2023-895.it.S.22.01.21.R0020
      lv:
        pamata pašu kapitāls: 2015-2450.lv.S.22.01.01.R0020
    synonyms:
      lv: [pamata pašu līdzekļi]
      et: [põhiomavahendid]
  - id: ancillary-own-funds
    name: ancillary own funds
    abbreviations: [AOF]
    terms:
      de:
        ergänzende Eigenmittel: 2015-2452.de.group.S.23.01.C0010_R0400
      it:
        fondi propri accessori: 2023-895.it.S.23.01.01.R0390
      lv:
        papildu pašu kapitāls: 2015-2450.lv.S.23.01.01.R0390
      et:
        lisaomavahendid: branch-errata.et.amendment.IV.10-a
    synonyms:
      lv: [papildu pašu līdzekļi]
  - id: eligible-own-funds
    name: eligible own funds
    abbreviations: [EOF]
    terms:
      de:
        anrechnungsfähige Eigenmittel: 2015-2452.de.group.S.23.01.C0010_R0650
      it:
        fondi propri ammissibili: 2023-895.it.solo.S.23.01.C0010_R0550
      lv:
        izmantojamais pašu kapitāls: 2015-2450.lv.S.34.01.04.C0080
    synonyms:
      en: [eligible capital]
      de: [anrechenbare Eigenmittel]
      lv: [atbilstošais pašu kapitāls]
      et: [nõuetekohased omavahendid]
      it: [fondi propri eleggibili, fondi propri computabili, capitale ammissibile]
  - id: available-own-funds
    name: available own funds
    terms:
      de:
        verfügbare Eigenmittel: 2015-2452.de.group.S.23.01.C0040_R0530
        zur Verfügung stehende Eigenmittel: 2015-2452.de.group.S.23.01.C0010_R0530
      it:
        fondi propri disponibili: 2023-895.it.solo.S.23.01.C0010_R0500
      lv:
        pieejamais pašu kapitāls: 2015-2450.lv.S.23.01.01.R0510
    synonyms:
      en: [available capital]
      et: [kättesaadavad omavahendid]
  - id: non-available-own-funds
    name: non-available own funds
    terms:
      de:
        nicht verfügbare Eigenmittel: 2015-2452.de.group.S.23.01.C0060_R0750
      it:
        fondi propri non disponibili: 2023-895.it.S.23.01.22.R0750
      lv:
        nepieejams pašu kapitāls: 2015-2450.lv.S.23.01.04.R0750
    synonyms:
      en: [unavailable own funds]
  - id: own-fund-item
    name: own-fund item
    terms:
      de:
        Eigenmittelbestandteil: 2015-2452.de.group.S.23.01.C0010_R0270
      it:
        elemento dei fondi propri: 2023-895.it.S.02.01.02.R0400
        elemento di fondi propri: 2023-895.it.S.23.01.22.R0270
      lv:
        pašu kapitāla postenis: 2015-2450.lv.S.01.01.01.R0440
    synonyms:
      en: [own funds item]
      et: [omavahendite kirje]
  - id: basic-own-fund-item
    name: basic own-fund item
    terms:
      de:
        Basiseigenmittelbestandteil: 2015-2452.de.group.S.23.01.C0060_R0730
      it:
        elemento dei fondi propri di base: 2023-895.it.S.23.01.01.R0730
      lv:
        pamata pašu kapitāla postenis: 2015-2450.lv.S.23.01.01.R0730
  - id: restricted-own-fund-items
    name: restricted own-fund items
    terms:
      de:
        gebundene Eigenmittelbestandteile: 2015-2452.de.group.S.23.01.C0060_R0740
      it:
        elementi dei fondi propri ristretti: 2023-895.it.S.23.01.01.R0740
        elementi di fondi propri ristretti: 2023-895.it.group.S.23.01.C0060_R0740
      lv:
        ierobežotie pašu kapitāla posteņi: 2015-2450.lv.S.29.01.01.R0170
  - id: eligible-own-funds-to-meet-the-scr
    name: own funds eligible for the SCR
    terms:
      de:
        für die Erfüllung der SCR anrechnungsfähige Eigenmittel: 2015-2452.de.group.S.22.01.C0050_R0050
      it:
        fondi propri ammissibili per soddisfare il requisito patrimoniale di solvibilità: 2023-895.it.S.22.01.21.R0050
        fondi propri ammissibili per soddisfare l'SCR: 2023-895.it.solo.S.23.01.C0010_R0540
      lv:
        izmantojamais pašu kapitāls, lai izpildītu maksātspējas kapitāla prasību: 2015-2450.lv.S.22.01.01.R0050
  - id: eligible-own-funds-to-meet-the-mcr
    name: own funds eligible for the MCR
    terms:
      it:
        fondi propri ammissibili per soddisfare il requisito patrimoniale minimo: 2023-895.it.S.22.01.21.R0100
      lv:
        izmantojamais pašu kapitāls, lai izpildītu minimālā kapitāla prasību: 2015-2450.lv.S.22.01.01.R0100
  - id: tier
    name: tier
    terms:
      de:
        Tier: 2015-2452.de.group.S.23.01.C0040_R0280
      it:
        classe: 2023-895.it.S.23.01.01.C0040
      lv:
        līmenis: 2015-2450.lv.S.23.04.01.C0030
      et:
        tase: branch-errata.et.amendment.23
    synonyms:
      en: [tiering]
      de: [Qualitätsklasse, Eigenmittelklasse]
      it: [tier]
  - id: tier-1
    name: tier 1
    abbreviations: [T1]
    terms:
      de:
        Tier 1: 2016-1868.de.amendment.V.3-n
      it:
        classe 1: 2023-895.it.S.23.01.01.C0030
      lv:
        1. līmenis: 2015-2450.lv.S.22.01.01.R0060
        pirmais līmenis: 2015-2450.lv.solo.S.23.02.C0020_R0030
    synonyms:
      it: [tier 1]
  - id: tier-1-unrestricted
    name: tier 1 unrestricted
    abbreviations: [UT1]
    terms:
      de:
        Tier 1 (nicht gebunden): 2015-2452.de.group.S.23.01.C0020_R0280
      it:
        classe 1 non ristretta: 2023-895.it.solo.S.23.01.C0020_R0070
      lv:
        pirmā līmeņa neierobežoti posteņi: 2015-2450.lv.solo.S.23.01.C0020_R0070
        1. līmenis – neierobežots: 2015-2450.lv.S.23.01.01.C0020
    synonyms:
      en: [unrestricted tier 1]
      it: [classe 1 illimitati]
  - id: tier-1-restricted
    name: tier 1 restricted
    abbreviations: [RT1]
    terms:
      de:
        Tier 1 (gebunden): 2015-2452.de.group.S.23.01.C0030_R0280
      it:
        classe 1 ristretta: 2023-895.it.group.S.23.01.C0030_R0280
      lv:
        pirmā līmeņa ierobežoti posteņi: 2015-2450.lv.group.S.23.01.C0030_R0280
        1. līmenis – ierobežots: 2015-2450.lv.S.23.01.01.C0030
    synonyms:
      en: [restricted tier 1]
      it: [classe 1 limitati]
  - id: tier-2
    name: tier 2
    abbreviations: [T2]
    terms:
      de:
        Tier 2: 2015-2452.de.group.S.23.01.C0040_R0280
      it:
        classe 2: 2023-895.it.S.23.01.01.C0040
      lv:
        2. līmenis: 2015-2450.lv.S.22.01.01.R0070
        otrais līmenis: 2015-2450.lv.solo.S.24.01.C0070
    synonyms:
      it: [tier 2]
  - id: tier-3
    name: tier 3
    abbreviations: [T3]
    terms:
      de:
        Tier 3: 2015-2452.de.group.S.23.01.C0050_R0280
      it:
        classe 3: 2023-895.it.S.23.01.01.C0050
      lv:
        3. līmenis: 2015-2450.lv.S.22.01.01.R0080
        trešais līmenis: 2015-2450.lv.group.S.23.01.C0050_R0280
    synonyms:
      it: [tier 3]
  - id: ordinary-share-capital
    name: ordinary share capital
    terms:
      de:
        Grundkapital: 2015-2452.de.group.S.23.01.C0010_R0010
      it:
        capitale sociale ordinario: 2023-895.it.S.23.01.01.R0010
        capitale sociale: 2023-895.it.S.32.01.22.C0180
      lv:
        parasto akciju kapitāls: 2015-2450.lv.S.23.02.01.R0100
    synonyms:
      en: [share capital, common stock, paid-up capital]
      de: [Stammkapital, Aktienkapital, gezeichnetes Kapital, Nennkapital, Nominalkapital]
      lv: [pamatkapitāls, akciju kapitāls, statūtkapitāls]
      et: [aktsiakapital]
      it: [capitale azionario]
  - id: ordinary-shares
    name: ordinary shares
    terms:
      de:
        Stammaktien: 2015-2452.de.group.S.23.01.C0040_R0030
      lv:
        parastās akcijas: 2015-2450.lv.solo.S.23.02.C0010_R0020
    synonyms:
      en: [common shares]
      it: [azioni ordinarie]
      et: [lihtaktsiad]
  - id: subscribed-capital
    name: subscribed capital
    terms:
      de:
        gezeichnetes Kapital: 2015-2452.de.group.S.32.01.C0180
      it:
        capitale sottoscritto: 2023-895.it.group.S.32.01.C0180
      lv:
        parakstītais kapitāls: 2015-2450.lv.group.S.32.01.C0180
    synonyms:
      et: [märgitud kapital]
  - id: share-premium-account
    name: share premium account
    terms:
      de:
        Emissionsagio: 2015-2452.de.group.S.23.01.C0010_R0030
      it:
        sovrapprezzo di emissione: 2023-895.it.S.23.01.01.R0110
      lv:
        akciju emisijas uzcenojuma konts: 2015-2450.lv.S.23.01.01.R0110
        akciju emisijas uzcenojums: 2015-2450.lv.S.23.01.01.R0110
    synonyms:
      en: [share premium, additional paid-in capital, agio]
      de: [Agio, Kapitalrücklage, Aufgeld, Ausgabeaufgeld, Emissionsaufgeld]
      it: [riserva sovrapprezzo azioni, sovrapprezzo azioni, riserva da sovrapprezzo]
      et: [ülekurss]
      lv: [akciju uzcenojums, emisijas prēmija]
  - id: initial-funds
    name: initial funds
    terms:
      de:
        Gründungsstock: 2015-2452.de.group.S.23.01.C0010_R0040
      it:
        fondi iniziali: 2023-895.it.S.02.01.02.R0400
      lv:
        sākotnējais kapitāls: 2015-2450.lv.S.02.01.01.R0400
        sākotnējie līdzekļi: 2015-2450.lv.solo.S.23.01.C0040_R0040
    synonyms:
      en: [foundation fund]
      it: [fondo di garanzia]
  - id: members-contributions
    name: members' contributions
    terms:
      de:
        Mitgliederbeiträge: 2015-2452.de.group.S.23.01.C0010_R0040
      it:
        contributi dei membri: 2023-895.it.S.23.01.01.R0040
      lv:
        dalībnieku iemaksas: 2015-2450.lv.S.23.01.01.R0040
  - id: subordinated-mutual-member-accounts
    name: subordinated mutual member accounts
    terms:
      de:
        nachrangige Mitgliederkonten: 2015-2452.de.group.S.23.01.C0010_R0060
      it:
        conti subordinati dei membri delle mutue: 2023-895.it.S.23.01.01.R0050
      lv:
        subordinētie savstarpējo apdrošināšanas dalībnieku konti: 2015-2450.lv.S.23.01.01.R0050
    synonyms:
      en: [mutual member accounts]
  - id: surplus-funds
    name: surplus funds
    terms:
      de:
        Überschussfonds: 2015-2452.de.group.S.23.01.C0010_R0070
      it:
        riserve di utili: 2023-895.it.S.23.01.01.R0070
      lv:
        papildu fondi: 2015-2450.lv.S.23.01.01.R0070
    synonyms:
      de: [freie RfB, Rückstellung für Beitragsrückerstattung, RfB]
  - id: preference-shares
    name: preference shares
    terms:
      de:
        Vorzugsaktien: 2015-2452.de.group.S.23.01.C0010_R0090
      it:
        azioni privilegiate: 2023-895.it.S.23.01.01.R0090
      lv:
        priekšrocību akcijas: 2015-2450.lv.S.23.01.01.R0090
    synonyms:
      en: [preferred shares, preferred stock, prefs]
      et: [eelisaktsiad]
      de: [Vorzüge]
      it: [azioni di risparmio, azioni preferenziali]
      lv: [privileģētās akcijas]
  - id: reconciliation-reserve
    name: reconciliation reserve
    terms:
      de:
        Ausgleichsrücklage: 2015-2452.de.group.S.23.01.C0010_R0130
      it:
        riserva di riconciliazione: 2023-895.it.S.23.01.01.R0130
      lv:
        saskaņošanas rezerve: 2015-2450.lv.S.23.01.01.R0130
        izlīdzināšanas rezerve: 2015-2450.lv.solo.S.23.04.C0570
      et:
        korrigeerimisreserv: branch-errata.et.amendment.IV.9-d
    synonyms:
      en: [rec reserve]
      de: [Ausgleichssaldo, Überleitungsreserve]
      it: [riserva di raccordo, riserva di conciliazione]
      lv: [salīdzināšanas rezerve]
  - id: retained-earnings
    name: retained earnings
    terms:
      de:
        einbehaltene Gewinne: 2015-2452.de.group.S.23.01.C0010_R0130
      it:
        utili non distribuiti: 2023-895.it.solo.S.23.01.C0010_R0130
      lv:
        nesadalītā peļņa: 2015-2450.lv.S.23.02.01.R0630
    synonyms:
      en: [retained profits]
      de: [Gewinnrücklagen, Gewinnvortrag]
      it: [utili portati a nuovo]
      et: [jaotamata kasum]
  - id: minority-interests
    name: minority interests
    abbreviations: [NCI]
    terms:
      de:
        Minderheitsanteile: 2015-2452.de.group.S.23.01.C0010_R0210
      it:
        quote di minoranza: 2023-895.it.group.S.23.01.C0010_R0200
        interessi di minoranza: 2023-895.it.S.23.01.22.R0200
      lv:
        mazākuma līdzdalības: 2015-2450.lv.S.23.04.04.C0750
    synonyms:
      en: [non-controlling interests, minorities]
      de: [Anteile anderer Gesellschafter, nicht beherrschende Anteile, Fremdanteile, Minderheitenanteile, Minderheitsbeteiligungen]
      it: [patrimonio di terzi, interessenze di terzi, quote di terzi]
      lv: [mazākuma daļa, nekontrolējošā līdzdalība, mazākumakcionāru daļa]
      et: [vähemusosalus]
  - id: deduction
    name: deduction
    terms:
      de:
        Abzug: 2015-2452.de.group.S.23.01.C0010_R0010
      it:
        deduzione: 2023-895.it.group.S.23.01.C0010_R0280
      lv:
        atskaitījums: 2015-2450.lv.solo.S.24.01.C0190_R0030
    synonyms:
      et: [mahaarvamine]
  - id: deductions-for-participations
    name: deductions for participations
    terms:
      de:
        Abzüge für Beteiligungen: 2016-1868.de.S.23.01.01.R0230
      it:
        deduzioni per partecipazioni: 2023-895.it.S.23.01.01.R0230
      lv:
        atskaitījumi par līdzdalībām: 2015-2450.lv.solo.S.23.01.C0010_R0230
  - id: total-deductions
    name: total deductions
    terms:
      de:
        Gesamtabzüge: 2015-2452.de.group.S.23.01.C0040_R0280
      it:
        totale deduzioni: 2023-895.it.S.23.01.22.R0280
      lv:
        atskaitījumi kopā: 2015-2450.lv.S.23.01.04.R0280
        kopējie atskaitījumi: 2015-2450.lv.group.S.23.01.C0010_R0280
  - id: basic-own-funds-after-deductions
    name: basic own funds after deductions
    terms:
      de:
        Basiseigenmittel nach Abzügen: 2015-2452.de.group.S.23.01.C0040_R0290
      it:
        fondi propri di base dopo le deduzioni: 2023-895.it.S.23.01.01.R0290
      lv:
        pamata pašu kapitāls pēc atskaitījumiem: 2015-2450.lv.solo.S.23.01.C0010_R0290
  - id: unpaid-and-uncalled-ordinary-share-capital
    name: unpaid and uncalled ordinary share capital
    terms:
      de:
        nicht eingezahltes und nicht eingefordertes Grundkapital: 2015-2452.de.group.S.23.01.C0010_R0300
      it:
        capitale sociale ordinario non versato e non richiamato: 2023-895.it.S.23.01.01.R0300
      lv:
        neapmaksāts un nepieprasīts parasto akciju kapitāls: 2015-2450.lv.S.23.01.01.R0300
    synonyms:
      en: [uncalled capital, unpaid capital]
      de: [ausstehende Einlagen]
  - id: called-up-but-not-yet-paid-in
    name: called up and still unpaid
    terms:
      de:
        eingefordert, aber noch nicht eingezahlt: 2015-2452.de.group.S.02.01.C0010_R0400
      it:
        richiamato ma non ancora versato: 2023-895.it.S.02.01.02.R0400
      lv:
        pieprasīts, bet vēl nav iemaksāts: 2015-2450.lv.S.23.02.01.R0020
        pieprasīts, bet vēl neiemaksāts: 2015-2450.lv.group.S.23.04.C0780
  - id: paid-in
    name: paid in
    terms:
      de:
        eingezahlt: 2015-2452.de.group.S.23.01.C0020_R0010
      it:
        versato: 2023-895.it.solo.S.23.01.C0010_R0300
      lv:
        iemaksāts: 2015-2450.lv.S.23.02.01.R0010
    synonyms:
      en: [paid up]
  - id: callable-on-demand
    name: callable on demand
    terms:
      de:
        auf Verlangen eingefordert: 2015-2452.de.group.S.23.01.C0010_R0300
      it:
        richiamabile su richiesta: 2023-895.it.S.23.01.01.R0320
      lv:
        izpildāms pēc pieprasījuma: 2015-2450.lv.S.23.01.01.R0300
  - id: legally-binding-commitment
    name: legally binding commitment
    terms:
      de:
        rechtsverbindliche Verpflichtung: 2015-2452.de.group.S.23.01.C0010_R0330
      it:
        impegno giuridicamente vincolante: 2023-895.it.S.23.01.01.R0330
      lv:
        juridiski saistoša apņemšanās: 2015-2450.lv.S.23.01.01.R0330
  - id: letters-of-credit-and-guarantees
    name: letters of credit and guarantees
    terms:
      de:
        Kreditbriefe und Garantien: 2015-2452.de.group.S.23.01.C0010_R0340
      it:
        lettere di credito e garanzie: 2023-895.it.S.23.01.01.R0340
      lv:
        kredītvēstules un garantijas: 2015-2450.lv.solo.S.23.01.C0010_R0340
        akreditīvi un garantijas: 2015-2450.lv.S.23.01.01.R0340
  - id: supplementary-members-calls
    name: supplementary members' calls
    terms:
      de:
        Aufforderungen an die Mitglieder zur Nachzahlung: 2015-2452.de.group.S.23.01.C0010_R0360
      it:
        richiami di contributi supplementari dai soci: 2023-895.it.S.23.01.01.R0360
      lv:
        dalībnieku papildu ieguldījumu prasības: 2015-2450.lv.S.23.01.01.R0360
    synonyms:
      en: [members' calls, supplementary calls]
      de: [Nachschüsse, Nachschusspflicht]
  - id: foreseeable-dividends-distributions-and-charges
    name: foreseeable dividends, distributions and charges
    terms:
      de:
        vorhersehbare Dividenden, Ausschüttungen und Entgelte: 2015-2452.de.group.S.23.01.C0060_R0720
      it:
        dividendi, distribuzioni e oneri prevedibili: 2023-895.it.S.23.01.01.R0720
      lv:
        paredzamās dividendes, peļņas sadale un maksas: 2015-2450.lv.S.23.01.01.R0720
  - id: foreseeable-dividends
    name: foreseeable dividends
    terms:
      de:
        vorhersehbare Dividenden: 2015-2452.de.group.S.23.01.C0060_R0720
      lv:
        paredzamās dividendes: 2015-2450.lv.S.23.01.01.R0720
    synonyms:
      en: [expected dividends, proposed dividends, planned dividends]
      de: [geplante Dividende, erwartete Dividenden, vorgeschlagene Dividende, geplante Ausschüttungen, Dividendenvorschlag]
      it: [dividendi prevedibili, dividendi attesi, dividendi proposti, dividendi da distribuire]
      et: [eeldatavad dividendid]
      lv: [plānotās dividendes, sagaidāmās dividendes]
  - id: distribution
    name: distribution
    terms:
      de:
        Ausschüttung: 2015-2452.de.group.S.23.01.C0060_R0720
      it:
        distribuzione: 2023-895.it.S.23.01.01.R0720
      lv:
        peļņas sadale: 2015-2450.lv.solo.S.23.01.C0060_R0720
    synonyms:
      en: [profit distribution]
  - id: expected-profits-included-in-future-premiums
    name: expected profits included in future premiums
    abbreviations: [EPIFP]
    terms:
      de:
        bei künftigen Prämien einkalkulierter erwarteter Gewinn: 2015-2452.de.group.S.23.01.C0060_R0790
        erwarteter Gewinn aus künftigen Prämien: branch-errata.de.amendment.IV.9-d
      it:
        utili attesi inclusi nei premi futuri: 2023-895.it.S.23.01.01.R0790
        utile atteso incluso nei premi futuri: 2023-895.it.S.23.01.01.R0790
      lv:
        nākotnes apdrošināšanas prēmijās ietvertā sagaidāmā peļņa: 2015-2450.lv.S.23.01.01.R0790
        nākotnes apdrošināšanas prēmijās ietvertā gaidāmā peļņa: 2015-2450.lv.solo.S.23.01.C0060_R0790
      et:
        oodatav kasum tuleviku kindlustusmaksetes: branch-errata.et.amendment.IV.9-d
    synonyms:
      en: [expected profit in future premiums, future profits]
      de: [künftige Prämiengewinne, Gewinne aus künftigen Prämien]
      it: [utili futuri, utili sui premi futuri]
      lv: [nākotnes prēmiju peļņa]
      et: [tulevaste preemiate kasum, tulevastest kindlustusmaksetest oodatav kasum]
  - id: expected-profits
    name: expected profits
    terms:
      de:
        erwarteter Gewinn: 2015-2452.de.group.S.23.01.C0060_R0790
      it:
        utili attesi: 2023-895.it.S.23.01.01.R0770
      lv:
        sagaidāmā peļņa: 2015-2450.lv.solo.S.30.03.C0350
        gaidāmā peļņa: 2015-2450.lv.S.30.03.01.C0350
      et:
        oodatav kasum: branch-errata.et.amendment.IV.9-d
  - id: profit
    name: profit
    terms:
      de:
        Gewinn: 2015-2452.de.group.S.02.01.C0010_R0040
      it:
        utile: 2023-895.it.solo.S.02.01.C0010_R0050
      lv:
        peļņa: 2015-2450.lv.solo.S.09.01.C0100
      et:
        kasum: branch-errata.et.amendment.IV.9-d
    synonyms:
      it: [profitto]
  - id: loss
    name: loss
    terms:
      de:
        Verlust: 2015-2452.de.group.S.05.01.C0200_R1200
      it:
        perdita: 2023-895.it.S.25.05.21.R0300
      lv:
        zaudējumi: 2015-2450.lv.solo.S.09.01.C0100
      et:
        kahju: branch-errata.et.amendment.IV.1-kk
    synonyms:
      et: [kahjum]
  - id: solvency-ratio
    name: solvency ratio
    terms:
      de:
        Solvabilitätsquote: 2015-2452.de.group.S.23.01.C0010_R0650
        Verhältnis von anrechnungsfähigen Eigenmitteln zur SCR: 2015-2452.de.group.S.23.01.C0010_R0690
      it:
        rapporto tra fondi propri ammissibili e SCR: 2023-895.it.S.23.01.01.R0620
        coefficiente di solvibilità: 2023-895.it.solo.S.23.01.C0010_R0620
      lv:
        izmantojamā pašu kapitāla attiecība pret maksātspējas kapitāla prasību: 2015-2450.lv.S.23.01.01.R0620
    synonyms:
      en: [cover of the SCR by eligible own funds, SCR ratio, SCR coverage ratio, coverage ratio, solvency coverage, capital ratio, solvency position, solvency cover, SCR coverage]
      de: [Solvenzquote, Bedeckungsquote, SCR-Quote, SCR-Bedeckung, Kapitalquote, Eigenmittelquote, Solvenzkapitalquote, Bedeckung, Bedeckungsgrad]
      it: [indice di solvibilità, solvency ratio, indice di copertura, rapporto di solvibilità, copertura SCR, tasso di copertura]
      lv: [maksātspējas koeficients, maksātspējas rādītājs, kapitāla pietiekamības rādītājs, SCR segums, SCR koeficients, kapitāla pietiekamība]
      et: [solventsusmäär, solventsuse suhtarv]
  - id: ratio-of-eligible-own-funds-to-mcr
    name: cover of the MCR by eligible own funds
    terms:
      it:
        rapporto tra fondi propri ammissibili e MCR: 2023-895.it.S.23.01.01.R0640
        coefficiente dell'MCR: 2023-895.it.solo.S.23.01.C0010_R0640
      lv:
        izmantojamā pašu kapitāla attiecība pret minimālā kapitāla prasību: 2015-2450.lv.S.23.01.01.R0640
    synonyms:
      en: [MCR ratio, MCR coverage ratio, MCR coverage]
      de: [MCR-Quote, MCR-Bedeckung, MCR-Bedeckungsquote]
      it: [copertura MCR]
      lv: [MCR segums, MCR koeficients]
  - id: annual-movements-on-own-funds
    name: annual movements on own funds
    terms:
      de:
        jährliche Bewegungen bei den Eigenmitteln: branch-errata.de.branch.S.23.03.template
      lv:
        pašu kapitāla gada pārmaiņas: 2015-2450.lv.S.01.01.01.R0430
      et:
        omavahendite aastased muutused: branch-errata.et.branch.S.23.03.template
    synonyms:
      en: [changes in own funds]
      it: [movimenti annuali dei fondi propri]
  - id: dated-subordinated-liabilities
    name: dated subordinated liabilities
    terms:
      lv:
        noteikta termiņa subordinētās saistības: 2015-2450.lv.S.23.02.01.R0410
  - id: undated-subordinated-liabilities
    name: undated subordinated liabilities
    terms:
      lv:
        beztermiņa subordinētās saistības: 2015-2450.lv.S.23.02.01.R0420
    synonyms:
      en: [perpetual subordinated debt, perpetuals]
  - id: first-call-date
    name: first call date
    terms:
      de:
        erster Kündigungstermin: branch-errata.de.amendment.IV.8-v
      lv:
        pirmā atsaukšanas diena: 2015-2450.lv.S.23.04.01.C0110
      et:
        esimene tagasiostukuupäev: branch-errata.et.amendment.IV.8-v
    synonyms:
      en: [call date]
      it: [prima data di call]
  - id: incentives-to-redeem
    name: incentives to redeem
    terms:
      lv:
        atmaksāšanas stimuli: 2015-2450.lv.S.23.04.01.C0130
    synonyms:
      en: [step-up]
      de: [Tilgungsanreize]
  - id: notice-period
    name: notice period
    terms:
      lv:
        brīdinājuma termiņš: 2015-2450.lv.S.23.04.01.C0140
    synonyms:
      de: [Kündigungsfrist]
      it: [periodo di preavviso]
  - id: balance-brought-forward
    name: balance brought forward
    terms:
      lv:
        pārnestais atlikums: 2015-2450.lv.S.23.03.01.C0010
    synonyms:
      en: [opening balance]
      de: [Saldovortrag]
  - id: balance-carried-forward
    name: balance carried forward
    terms:
      lv:
        pārejošais atlikums: 2015-2450.lv.S.23.03.01.C0060
    synonyms:
      en: [closing balance]
  - id: regulatory-action
    name: regulatory action
    terms:
      lv:
        reglamentējoša rīcība: 2015-2450.lv.S.23.03.01.C0100
        reglamentējoša darbība: 2015-2450.lv.solo.S.23.03.C0100_R0800
  - id: valuation-differences
    name: valuation differences
    terms:
      lv:
        vērtēšanas atšķirības: 2015-2450.lv.S.23.02.01.R0650
    synonyms:
      de: [Bewertungsunterschiede, Bewertungsdifferenzen]
  - id: common-equity-tier-1
    name: common equity tier 1
    abbreviations: [CET1]
    terms:
      lv:
        pirmā līmeņa pamata kapitāls: 2015-2450.lv.S.24.01.01.C0050
    synonyms:
      de: [hartes Kernkapital]
      it: [capitale primario di classe 1]
  - id: additional-tier-1
    name: additional tier 1
    abbreviations: [AT1]
    terms:
      lv:
        pirmā līmeņa papildu kapitāls: 2015-2450.lv.S.24.01.01.C0060
    synonyms:
      de: [zusätzliches Kernkapital]
      it: [capitale aggiuntivo di classe 1]
  - id: strategic-participation
    name: strategic participation
    terms:
      de:
        strategische Beteiligung: 2016-1868.de.S.26.01.01.R0230
      lv:
        stratēģiska līdzdalība: 2015-2450.lv.S.26.01.01.R0230
    synonyms:
      it: [partecipazione strategica]
      et: [strateegiline osalus]
  - id: non-strategic-participation
    name: non-strategic participation
    terms:
      lv:
        nestratēģiska līdzdalība: 2015-2450.lv.S.24.01.01.R0060
  - id: participations-held
    name: participations held
    terms:
      de:
        gehaltene Beteiligungen: branch-errata.de.amendment.IV.1-x
      lv:
        turētās līdzdalības: 2015-2450.lv.S.01.01.01.R0450
    synonyms:
      it: [partecipazioni detenute]
  - id: shareholder
    name: shareholder
    terms:
      lv:
        akcionārs: 2015-2450.lv.S.23.04.01.C0700
      et:
        aktsionär: branch-errata.et.amendment.IV.8-b
    synonyms:
      de: [Aktionär]
      it: [azionista]
  - id: ring-fenced-fund
    name: ring-fenced fund
    abbreviations: [RFF]
    terms:
      de:
        Sonderverband: 2016-1868.de.SR.26.01.01.Z0020
      it:
        fondo separato: 2023-895.it.group.S.25.01.C0100_R0420
        fondi propri separati: 2023-895.it.solo.S.23.01.C0060_R0740
      lv:
        norobežotais fonds: 2015-2450.lv.solo.S.01.02.C0010_R0150
        NF: 2015-2450.lv.S.01.03.01.C0060
      et:
        eraldatud vahendite kogum: branch-errata.et.amendment.IV.8-b
    synonyms:
      en: [ring fencing]
      lv: [nošķirtais fonds]
      de: [Sondervermögen, Ring-Fenced Fund]
      it: [fondo segregato, ring-fenced fund]
      et: [eraldatud fond]
  - id: remaining-part
    name: remaining part
    terms:
      de:
        übriger Teil: 2016-1868.de.SR.26.01.01.Z0020
      it:
        parte restante: 2023-895.it.S.25.01.21.R0410
      lv:
        atlikusī daļa: 2015-2450.lv.S.01.03.01.C0060
      et:
        ülejäänud osa: branch-errata.et.amendment.39
  - id: restricted
    name: restricted
    terms:
      de:
        gebunden: 2015-2452.de.group.S.23.01.C0030_R0280
      it:
        ristretta: 2023-895.it.S.23.01.01.C0030
      lv:
        ierobežots: 2015-2450.lv.S.15.02.04.C0120
  - id: unrestricted
    name: unrestricted
    terms:
      de:
        nicht gebunden: 2015-2452.de.group.S.23.01.C0020_R0280
      it:
        non ristretta: 2023-895.it.S.23.01.01.C0020
      lv:
        neierobežots: 2015-2450.lv.S.23.03.01.R1000
  - id: issued
    name: issued
    terms:
      de:
        begeben: branch-errata.de.amendment.IV.8-n
      it:
        emesso: 2023-895.it.solo.S.02.01.C0010_R0160
      lv:
        emitēts: 2015-2450.lv.S.23.03.01.C0070
      et:
        emiteeritud: branch-errata.et.amendment.IV.8-p
  - id: redeemed
    name: redeemed
    terms:
      de:
        getilgt: 2016-1868.de.amendment.V.3-y
      lv:
        atmaksāts: 2015-2450.lv.S.23.03.01.C0080
    synonyms:
      it: [rimborsato]
  - id: further-call-dates
    name: further call dates
    terms:
      lv:
        turpmākās atsaukšanas dienas: 2015-2450.lv.S.23.04.01.C0380
  - id: date-of-approval
    name: date of approval
    terms:
      lv:
        apstiprināšanas datums: 2015-2450.lv.solo.S.23.04.C0630
        licencēšanas datums: 2015-2450.lv.S.23.04.01.C0510
    synonyms:
      en: [date of authorisation]
