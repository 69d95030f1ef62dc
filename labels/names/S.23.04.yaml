# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1vb8s2t
    at: S.23.04.01
    en: List of own-fund items
    de: Liste der Eigenmittelbestandteile
    it: Elenco degli elementi dei fondi propri
    lv: Pašu kapitāla posteņu saraksts
    et: Omavahendite kirjete loetelu
  - wording: w14njtfo
    at: S.23.04.01.01
    en: Subordinated mutual member accounts
    de: Nachrangige Mitgliederkonten
    it: Conti subordinati dei membri delle mutue
    lv: Subordinētie savstarpējās apdrošināšanas dalībnieku konti
    et: Vastastikuse kindlustusandja liikmete allutatud kontod
  - wording: w0rdk1k1
    at: S.23.04.01.01 C0010
    en: Subordinated mutual member accounts – description
    de: Nachrangige Mitgliederkonten – Beschreibung
    it: Conti subordinati dei membri delle mutue – descrizione
    lv: Subordinētie savstarpējās apdrošināšanas dalībnieku konti – apraksts
    et: Vastastikuse kindlustusandja liikmete allutatud kontod – kirjeldus
  - wording: w1wofnt5
    at: S.23.04.01.01 C0020
    en: Amount
    de: Betrag
    it: Importo
    lv: Summa
    et: Summa
  - wording: w0pm5eyx
    at: S.23.04.01.01 C0030
    en: Tier
    de: Tier
    it: Classe
    lv: Līmenis
    et: Tase
  - wording: w1fr5pfv
    at: S.23.04.01.01 C0040
    en: Currency code
    de: Währungscode
    it: Codice valuta
    lv: Valūtas kods
    et: Valuutakood
  - wording: w0vaawgc
    at: S.23.04.01.01 C0070
    en: Counted under transitionals?
    de: Nach Übergangsbestimmungen angerechnet?
    it: Computato in base alle misure transitorie?
    lv: Uzskaitīts saskaņā ar pārejas pasākumiem?
    et: Üleminekumeetmete alusel arvestatud?
  - wording: w0zpu0wu
    at: S.23.04.01.01 C0080
    en: Counterparty (if specific)
    de: Gegenpartei (falls bestimmt)
    it: Controparte (se specifica)
    lv: Darījuma partneris (ja ir konkrēts)
    et: Vastaspool (kui on konkreetne)
  - wording: w0ofkot0
    at: S.23.04.01.01 C0090
    en: Issue date
    de: Emissionsdatum
    it: Data di emissione
    lv: Emisijas datums
    et: Emissiooni kuupäev
  - wording: w04uoqzd
    at: S.23.04.01.01 C0110
    en: First call date
    de: Erster Kündigungstermin
    it: Prima data di call
    lv: Pirmā atsaukšanas diena
    et: Esimene tagasiostukuupäev
  - wording: w0cmfoqb
    at: S.23.04.01.01 C0120
    en: Details of further call dates
    de: Angaben zu weiteren Kündigungsterminen
    it: Dettagli sulle successive date di call
    lv: Informācija par turpmākajām atsaukšanas dienām
    et: Järgmiste tagasiostukuupäevade andmed
  - wording: w0ck256z
    at: S.23.04.01.01 C0130
    en: Details of incentives to redeem
    de: Angaben zu Tilgungsanreizen
    it: Dettagli sugli incentivi al rimborso
    lv: Informācija par atmaksāšanas stimuliem
    et: Lunastamisstiimulite andmed
  - wording: w06tmydk
    at: S.23.04.01.01 C0140
    en: Notice period
    de: Kündigungsfrist
    it: Periodo di preavviso
    lv: Brīdinājuma termiņš
    et: Etteteatamisaeg
  - wording: w1geo8s9
    at: S.23.04.01.01 C0160
    en: Buy back during the year
    de: Rückkauf im Jahresverlauf
    it: Riacquisto durante l'anno
    lv: Atpirkšana gada laikā
    et: Tagasiost aasta jooksul
  - wording: w061lbdj
    at: S.23.04.01.02
    en: Preference shares
    de: Vorzugsaktien
    it: Azioni privilegiate
    lv: Priekšrocību akcijas
    et: Eelisaktsiad
  - wording: w1h23d5p
    at: S.23.04.01.02 C0190
    en: Preference shares – description
    de: Vorzugsaktien – Beschreibung
    it: Azioni privilegiate – descrizione
    lv: Priekšrocību akcijas – apraksts
    et: Eelisaktsiad – kirjeldus
  - wording: w1g4qs76
    at: S.23.04.01.03
    en: Subordinated liabilities
    de: Nachrangige Verbindlichkeiten
    it: Passività subordinate
    lv: Subordinētās saistības
    et: Allutatud kohustused
  - wording: w06iuzp5
    at: S.23.04.01.03 C0270
    en: Subordinated liabilities – description
    de: Nachrangige Verbindlichkeiten – Beschreibung
    it: Passività subordinate – descrizione
    lv: Subordinētās saistības – apraksts
    et: Allutatud kohustused – kirjeldus
  - wording: w0y2m7r8
    at: S.23.04.01.03 C0320
    en: Lender (if specific)
    de: Darlehensgeber (falls bestimmt)
    it: Prestatore (se specifico)
    lv: Aizdevējs (ja ir konkrēts)
    et: Laenuandja (kui on konkreetne)
  - wording: w1fm0tee
    at: S.23.04.01.03 C0380
    en: Further call dates
    de: Weitere Kündigungstermine
    it: Successive date di call
    lv: Turpmākās atsaukšanas dienas
    et: Järgmised tagasiostukuupäevad
  - wording: w0yrkwor
    at: S.23.04.01.04
    en: Basic own-fund items with supervisory approval
    de: Aufsichtlich genehmigte Basiseigenmittelbestandteile
    it: Elementi approvati dalla vigilanza come fondi propri di base
    lv: Uzraudzības iestādes apstiprināti pamata pašu kapitāla posteņi
    et: Järelevalveasutuse heakskiidetud põhiomavahendite kirjed
  - wording: w0aszx3k
    at: S.23.04.01.04 C0510
    en: Date of authorisation
    de: Datum der Genehmigung
    it: Data di autorizzazione
    lv: Atļaujas datums
    et: Loa kuupäev
    unborrowed: [lv]
  - wording: w0fhkkrm
    at: S.23.04.01.05
    en: Accounting own funds that do not belong in the reconciliation reserve and do not qualify under Solvency II
    de: Eigenmittel laut Jahresabschluss, die nicht in die Ausgleichsrücklage eingehen und die Solvabilität-II-Kriterien nicht erfüllen
    it: Fondi propri in bilancio esclusi dalla riserva di riconciliazione e non conformi ai criteri di solvibilità II
    lv: Pašu kapitāls no finanšu pārskatiem, kas nav jāiekļauj saskaņošanas rezervē un neatbilst "Maksātspēja II" kritērijiem
    et: Finantsaruannete omavahendid, mis ei kuulu korrigeerimisreservi ega vasta Solventsus II kriteeriumidele
  - wording: w1czq52r
    at: S.23.04.01.05 C0570
    en: Description of item
    de: Beschreibung des Bestandteils
    it: Descrizione dell'elemento
    lv: Posteņa apraksts
    et: Kirje kirjeldus
  - wording: w0fvh42j
    at: S.23.04.01.06 C0590
    en: Ancillary own funds – description
    de: Ergänzende Eigenmittel – Beschreibung
    it: Fondi propri accessori – descrizione
    lv: Papildu pašu kapitāls – apraksts
    et: Lisaomavahendid – kirjeldus
  - wording: w0cqzl26
    at: S.23.04.01.06 C0610
    en: Counterparty
    de: Gegenpartei
    it: Controparte
    lv: Darījuma partneris
    et: Vastaspool
  - wording: w0903ut0
    at: S.23.04.01.07
    en: Adjustment – ring-fenced funds and MA portfolios
    de: Anpassung – Sonderverbände und Matching-Adjustment-Portfolios
    it: Aggiustamento – fondi separati e portafogli soggetti ad aggiustamento di congruità
    lv: Korekcija – norobežotie fondi un atbilstības korekcijas portfeļi
    et: Kohandus – eraldatud fondid ja kattuvuse kohandamise portfellid
  - wording: w11v0e4i
    at: S.23.04.01.07 C0660
    en: Ring-fenced fund or MA portfolio number
    de: Nummer des Sonderverbands/Matching-Adjustment-Portfolios
    it: Numero del fondo separato/portafoglio soggetto ad aggiustamento di congruità
    lv: Norobežotā fonda/atbilstības korekcijas portfeļa numurs
    et: Eraldatud fondi / kattuvuse kohandamise portfelli number
  - wording: w0f5qgyn
    at: S.23.04.01.07 C0670
    en: Notional SCR
    de: Fiktive SCR
    it: SCR nozionale
    lv: Nosacītā SCR
    et: Tinglik SCR
  - wording: w1vuqrvp
    at: S.23.04.01.07 C0680
    en: Notional SCR (zero if negative)
    de: Fiktive SCR (negative Ergebnisse auf null gesetzt)
    it: SCR nozionale (risultati negativi azzerati)
    lv: Nosacītā SCR (negatīvie rezultāti pielīdzināti nullei)
    et: Tinglik SCR (negatiivsed tulemused nullitud)
  - wording: w0lxv46k
    at: S.23.04.01.07 C0690
    en: Excess of assets over liabilities
    de: Überschuss der Vermögenswerte über die Verbindlichkeiten
    it: Eccedenza delle attività rispetto alle passività
    lv: Aktīvu un saistību starpības atlikums
    et: Kohustusi ületav vara
  - wording: w0o16zqs
    at: S.23.04.01.07 C0700
    en: Future transfers attributable to shareholders
    de: Den Anteilseignern zurechenbare künftige Übertragungen
    it: Trasferimenti futuri attribuibili agli azionisti
    lv: Uz akcionāriem attiecināmi nākotnes pārvedumi
    et: Aktsionäridele omistatavad tulevased ülekanded
  - wording: w04uacmn
    at: S.23.04.01.09
    en: Deduction – ring-fenced funds and MA portfolios
    de: Abzug – Sonderverbände und Matching-Adjustment-Portfolios
    it: Deduzione – fondi separati e portafogli soggetti ad aggiustamento di congruità
    lv: Atskaitījums – norobežotie fondi un atbilstības korekcijas portfeļi
    et: Mahaarvamine – eraldatud fondid ja kattuvuse kohandamise portfellid
  - wording: w17cxro4
    at: S.23.04.04.01 C0010
    en: Subordinated mutual member accounts – description
    de: Nachrangige Mitgliederkonten – Beschreibung
    it: Conti subordinati dei membri delle mutue – descrizione
    lv: Subordinētie savstarpējās apdrošināšanas dalībnieku konti – apraksts
    et: Vastastikuse kindlustusandja liikmete allutatud kontod – kirjeldus
  - wording: w1b2zadg
    at: S.23.04.04.01 C0050
    en: Issuing entity
    de: Emittierendes Unternehmen
    it: Entità emittente
    lv: Emitējošā sabiedrība
    et: Emiteeriv üksus
  - wording: w1uq9u27
    at: S.23.04.04.01 C0150
    en: Name of authorising supervisor
    de: Name der genehmigenden Aufsichtsbehörde
    it: Nome dell'autorità di vigilanza autorizzante
    lv: Atļauju devušās uzraudzības iestādes nosaukums
    et: Loa andnud järelevalveasutuse nimi
  - wording: w042c5o3
    at: S.23.04.04.01 C0170
    en: "% of issue held within the group"
    de: Von Gruppenunternehmen gehaltener Anteil der Emission in %
    it: "% dell'emissione detenuta da entità del gruppo"
    lv: "% no emisijas, ko tur sabiedrības grupā"
    et: Grupi üksuste hoitav % emissioonist
  - wording: w13bq8dp
    at: S.23.04.04.01 C0180
    en: Contribution to the group's subordinated member accounts
    de: Beitrag zu den nachrangigen Mitgliederkonten der Gruppe
    it: Contributo ai conti subordinati dei membri delle mutue del gruppo
    lv: Ieguldījums grupas subordinētajos savstarpējās apdrošināšanas dalībnieku kontos
    et: Panus grupi liikmete allutatud kontodesse
  - wording: w0ttvua6
    at: S.23.04.04.03 C0340
    en: Subordinated liabilities – counterparty (if specific)
    de: Nachrangige Verbindlichkeiten – Gegenpartei (falls bestimmt)
    it: Passività subordinate – controparte (se specifica)
    lv: Subordinētās saistības – darījuma partneris (ja ir konkrēts)
    et: Allutatud kohustused – vastaspool (kui on konkreetne)
  - wording: w1rmjg8a
    at: S.23.04.04.03 C0440
    en: Contribution to group subordinated liabilities
    de: Beitrag zu den nachrangigen Verbindlichkeiten der Gruppe
    it: Contributo alle passività subordinate del gruppo
    lv: Ieguldījums grupas subordinētajās saistībās
    et: Panus grupi allutatud kohustustesse
  - wording: w08pf061
    at: S.23.04.04.04 C0530
    en: Name of entity concerned
    de: Name des betreffenden Unternehmens
    it: Nome dell'entità interessata
    lv: Attiecīgās sabiedrības nosaukums
    et: Asjaomase üksuse nimi
  - wording: w0bg52pt
    at: S.23.04.04.04 C0560
    en: Contribution to the group's other basic own funds
    de: Beitrag zu den sonstigen Basiseigenmitteln der Gruppe
    it: Contributo agli altri fondi propri di base del gruppo
    lv: Ieguldījums grupas citā pamata pašu kapitālā
    et: Panus grupi muudesse põhiomavahenditesse
  - wording: w1bp4pcy
    at: S.23.04.04.10
    en: Group-level non-available own funds above the solo SCR's share in group SCR (per entity)
    de: Auf Gruppenebene nicht verfügbare Eigenmittel über dem Beitrag der Solo-SCR zur SCR für die Gruppe (je Unternehmen)
    it: Fondi propri non disponibili a livello di gruppo eccedenti il contributo dell'SCR individuale all'SCR di gruppo (per entità)
    lv: Grupas līmenī nepieejamais pašu kapitāls, kas pārsniedz individuālās SCR ieguldījumu grupas SCR (par katru sabiedrību)
    et: Grupi tasandil mittekättesaadavad omavahendid, mis ületavad individuaalse SCRi panust grupi SCRi (üksuste kaupa)
  - wording: w1nfnl7c
    at: S.23.04.04.10 C0720
    en: Related (re)insurers, insurance and mixed financial holding companies, ancillary services undertakings and SPVs in the group calculation
    de: In die Gruppenberechnung einbezogene verbundene (Rück-)Versicherer, Versicherungsholdings, gemischte Finanzholdings, Nebendienstleistungsunternehmen und Zweckgesellschaften
    it: Imprese di (ri)assicurazione partecipate, società di partecipazione assicurativa, società di partecipazione finanziaria mista, imprese strumentali e società veicolo nel calcolo di gruppo
    lv: Grupas aprēķinā iekļautās saistītās (pār)apdrošināšanas sabiedrības, apdrošināšanas un jauktas finanšu pārvaldītājsabiedrības, papildpakalpojumu un īpašam nolūkam dibinātas sabiedrības
    et: Grupi arvutusse kaasatud seotud (edasi)kindlustusandjad, kindlustus- ja segafinantsvaldusettevõtjad, abiettevõtjad ja eriotstarbelised varakogumid
  - wording: w0agj45z
    at: S.23.04.04.10 C0740
    en: Solo SCR's contribution to group SCR
    de: Beitrag der Solo-SCR zur SCR für die Gruppe
    it: Contributo dell'SCR individuale all'SCR di gruppo
    lv: Individuālās SCR ieguldījums grupas SCR
    et: Individuaalse SCRi panus grupi SCRi
  - wording: w1dod8uh
    at: S.23.04.04.10 C0770
    en: Non-available surplus funds
    de: Nicht verfügbare Überschussfonds
    it: Riserve di utili non disponibili
    lv: Nepieejami papildu fondi
    et: Mittekättesaadavad ülejäägifondid
  - wording: w0hpmnxp
    at: S.23.04.04.10 C0780
    en: Non-available capital, called but unpaid
    de: Nicht verfügbares eingefordertes, nicht eingezahltes Kapital
    it: Capitale non disponibile richiamato ma non versato
    lv: Nepieejams pieprasīts, bet neiemaksāts kapitāls
    et: Mittekättesaadav sissenõutud, kuid sisse maksmata kapital
  - wording: w10pljnq
    at: S.23.04.04.10 C0790
    en: Non-available ancillary own funds
    de: Nicht verfügbare ergänzende Eigenmittel
    it: Fondi propri accessori non disponibili
    lv: Nepieejams papildu pašu kapitāls
    et: Mittekättesaadavad lisaomavahendid
  - wording: w1r9qvdz
    at: S.23.04.04.10 C0800
    en: Non-available subordinated member accounts
    de: Nicht verfügbare nachrangige Mitgliederkonten
    it: Conti subordinati dei membri delle mutue non disponibili
    lv: Nepieejami subordinētie savstarpējās apdrošināšanas dalībnieku konti
    et: Mittekättesaadavad liikmete allutatud kontod
  - wording: w182ljla
    at: S.23.04.04.10 C0810
    en: Non-available preference shares
    de: Nicht verfügbare Vorzugsaktien
    it: Azioni privilegiate non disponibili
    lv: Nepieejamas priekšrocību akcijas
    et: Mittekättesaadavad eelisaktsiad
  - wording: w1bt9eus
    at: S.23.04.04.10 C0820
    en: Non-available subordinated liabilities
    de: Nicht verfügbare nachrangige Verbindlichkeiten
    it: Passività subordinate non disponibili
    lv: Nepieejamas subordinētās saistības
    et: Mittekättesaadavad allutatud kohustused
  - wording: w1xwpml4
    at: S.23.04.04.10 C0830
    en: Amount equal to net deferred tax assets
    de: Betrag in Höhe der latenten Netto-Steueransprüche
    it: Importo pari alle attività fiscali differite nette
    lv: Summa, kas līdzvērtīga neto atliktā nodokļa aktīviem
    et: Edasilükkunud maksude varade netosummaga võrdne summa
    unborrowed: [lv]
  - wording: w1frv28t
    at: S.23.04.04.10 C0840
    en: Non-available share premium on preference shares
    de: Nicht verfügbares Emissionsagio auf Vorzugsaktien
    it: Sovrapprezzo di emissione su azioni privilegiate non disponibile
    lv: Nepieejams priekšrocību akciju emisijas uzcenojums
    et: Eelisaktsiatega seotud mittekättesaadav ülekurss
  - wording: w04djb9y
    at: S.23.04.04.10 C0841
    en: Non-available own funds within reconciliation reserve
    de: Nicht verfügbare Eigenmittel in der Ausgleichsrücklage
    it: Fondi propri non disponibili nella riserva di riconciliazione
    lv: Nepieejams pašu kapitāls saskaņošanas rezervē
    et: Mittekättesaadavad omavahendid korrigeerimisreservis
  - wording: w1ngthxf
    at: S.23.04.04.10 C0842
    en: Non-available own funds – total
    de: Nicht verfügbare Eigenmittel – gesamt
    it: Fondi propri non disponibili – totale
    lv: Nepieejams pašu kapitāls – kopā
    et: Mittekättesaadavad omavahendid – kokku
  - wording: w127vsmt
    at: S.23.04.04.10 C0850
    en: Non-available own funds – total – for deduction
    de: Nicht verfügbare Eigenmittel – gesamt – abzuziehen
    it: Fondi propri non disponibili – totale – da dedurre
    lv: Nepieejams pašu kapitāls – kopā – jāatskaita
    et: Mittekättesaadavad omavahendid – kokku – arvatakse maha
    unborrowed: [lv]
  - wording: w0pn721j
    at: S.23.04.04.10 C0851
    en: Non-available minority interests
    de: Nicht verfügbare Minderheitsanteile
    it: Quote di minoranza non disponibili
    lv: Nepieejamas mazākuma līdzdalības
    et: Mittekättesaadavad vähemusosalused
  - wording: w0964md3
    at: S.23.04.04.10 C0750
    en: Non-available minority interests – deducted from group own funds
    de: Nicht verfügbare Minderheitsanteile – von den Eigenmitteln der Gruppe abzuziehen
    it: Quote di minoranza non disponibili – da dedurre dai fondi propri del gruppo
    lv: Nepieejamas mazākuma līdzdalības – jāatskaita no grupas pašu kapitāla
    et: Mittekättesaadavad vähemusosalused – arvatakse maha grupi omavahenditest
  - wording: w0fls6hc
    at: S.23.04.04.11
    en: Group-level non-available own funds above the solo SCR's share in group SCR (total)
    de: Auf Gruppenebene nicht verfügbare Eigenmittel über dem Beitrag der Solo-SCR zur SCR für die Gruppe (gesamt)
    it: Fondi propri non disponibili a livello di gruppo eccedenti il contributo dell'SCR individuale all'SCR di gruppo (totale)
    lv: Grupas līmenī nepieejamais pašu kapitāls, kas pārsniedz individuālās SCR ieguldījumu grupas SCR (kopā)
    et: Grupi tasandil mittekättesaadavad omavahendid, mis ületavad individuaalse SCRi panust grupi SCRi (kokku)
  - wording: w0vzv1ob
    at: S.23.04.04.11 above C0880
    en: Non-available own funds
    de: Nicht verfügbare Eigenmittel
    it: Fondi propri non disponibili
    lv: Nepieejams pašu kapitāls
    et: Mittekättesaadavad omavahendid
  - wording: w1dyc9cz
    at: S.23.04.04.11 C0940
    en: Amount of non-available net deferred tax assets (group level)
    de: Betrag der nicht verfügbaren latenten Netto-Steueransprüche auf Gruppenebene
    it: Importo delle attività fiscali differite nette non disponibili a livello di gruppo
    lv: Nepieejamo neto atliktā nodokļa aktīvu summa grupas līmenī
    et: Edasilükkunud maksude varade grupi tasandil mittekättesaadav netosumma
  - wording: w012akpt
    at: S.23.04.04.11 C0860
    en: Minority interests – deducted from group own funds
    de: Minderheitsanteile – von den Eigenmitteln der Gruppe abzuziehen
    it: Quote di minoranza – da dedurre dai fondi propri del gruppo
    lv: Mazākuma līdzdalības – jāatskaita no grupas pašu kapitāla
    et: Vähemusosalused – arvatakse maha grupi omavahenditest
    unborrowed: [lv]
  - wording: w0o80gz0
    at: S.23.04.01.07
    en: Adjustment – ring-fenced funds
    de: Anpassung – Sonderverbände
    it: Aggiustamento – fondi separati
    lv: Korekcija – norobežotie fondi
    et: Kohandus – eraldatud fondid
  - wording: w1fbar52
    at: S.23.04.01.07 C0660
    en: Ring-fenced fund number
    de: Nummer des Sonderverbands
    it: Numero del fondo separato
    lv: Norobežotā fonda numurs
    et: Eraldatud fondi number
  - wording: w1op3jn1
    at: S.23.04.01.09
    en: Deduction – ring-fenced funds
    de: Abzug – Sonderverbände
    it: Deduzione – fondi separati
    lv: Atskaitījums – norobežotie fondi
    et: Mahaarvamine – eraldatud fondid
