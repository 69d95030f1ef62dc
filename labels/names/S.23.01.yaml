# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1twh1ch
    at: S.23.01.01
    en: Own funds
    de: Eigenmittel
    it: Fondi propri
    lv: Pašu kapitāls
    et: Omavahendid
  - wording: w0wbvv4a
    at: S.23.01.01.01 C0020
    en: Tier 1 – unrestricted
    de: Tier 1 (nicht gebunden)
    it: Classe 1 – non ristretta
    lv: "1. līmenis – neierobežots"
    et: "1. tase – piiranguteta"
  - wording: w1rb47tt
    at: S.23.01.01.01 C0030
    en: Tier 1 – restricted
    de: Tier 1 (gebunden)
    it: Classe 1 – ristretta
    lv: "1. līmenis – ierobežots"
    et: "1. tase – piirangutega"
  - wording: w0j2z31q
    at: S.23.01.01.01 above R0010
    en: Basic own funds before deducting participations in other financial sectors (Article 68, Regulation 2015/35)
    de: Basiseigenmittel vor Abzug von Beteiligungen in anderen Finanzbranchen (Artikel 68 der Verordnung 2015/35)
    it: Fondi propri di base prima della deduzione delle partecipazioni in altri settori finanziari (articolo 68 del regolamento 2015/35)
    lv: Pamata pašu kapitāls pirms atskaitījumiem par līdzdalībām citos finanšu sektoros (Regulas 2015/35 68. pants)
    et: Põhiomavahendid enne muude finantssektorite osaluste mahaarvamist (määruse 2015/35 artikkel 68)
  - wording: w09g5isl
    at: S.23.01.01.01 R0010
    en: Ordinary share capital (own shares included)
    de: Grundkapital (ohne Abzug eigener Anteile)
    it: Capitale sociale ordinario (al lordo delle azioni proprie)
    lv: Parasto akciju kapitāls (ieskaitot pašu akcijas)
    et: Lihtaktsiakapital (koos omaaktsiatega)
  - wording: w0rsptb9
    at: S.23.01.01.01 R0030
    en: Share premium on ordinary share capital
    de: Auf Grundkapital entfallendes Emissionsagio
    it: Sovrapprezzo di emissione relativo al capitale sociale ordinario
    lv: Ar parasto akciju kapitālu saistītais emisijas uzcenojums
    et: Lihtaktsiakapitaliga seotud ülekurss
  - wording: w0wy0zsw
    at: S.23.01.01.01 R0040
    en: Initial funds, members' contributions or equivalent item of mutuals and similar undertakings
    de: Gründungsstock, Mitgliederbeiträge oder entsprechender Bestandteil bei Gegenseitigkeitsvereinen und ähnlichen Unternehmen
    it: Fondi iniziali, contributi dei membri o elemento equivalente per mutue e imprese a forma mutualistica
    lv: Sākotnējais kapitāls, dalībnieku iemaksas vai ekvivalents postenis savstarpējās apdrošināšanas un līdzīgām sabiedrībām
    et: Vastastikuste ja sarnaste kindlustusandjate algkapital, liikmete sissemaksed või samaväärne kirje
  - wording: w18z63fp
    at: S.23.01.01.01 R0050
    en: Subordinated mutual member accounts
    de: Nachrangige Mitgliederkonten
    it: Conti subordinati dei membri delle mutue
    lv: Subordinētie savstarpējās apdrošināšanas dalībnieku konti
    et: Vastastikuse kindlustusandja liikmete allutatud kontod
  - wording: w0hsokmv
    at: S.23.01.01.01 R0070
    en: Surplus funds
    de: Überschussfonds
    it: Riserve di utili
    lv: Papildu fondi
    et: Ülejäägifondid
  - wording: w1u9xg6k
    at: S.23.01.01.01 R0090
    en: Preference shares
    de: Vorzugsaktien
    it: Azioni privilegiate
    lv: Priekšrocību akcijas
    et: Eelisaktsiad
  - wording: w1qah4yv
    at: S.23.01.01.01 R0110
    en: Share premium on preference shares
    de: Auf Vorzugsaktien entfallendes Emissionsagio
    it: Sovrapprezzo di emissione relativo alle azioni privilegiate
    lv: Ar priekšrocību akcijām saistītais emisijas uzcenojums
    et: Eelisaktsiatega seotud ülekurss
  - wording: w1rcvjuo
    at: S.23.01.01.01 R0130
    en: Reconciliation reserve
    de: Ausgleichsrücklage
    it: Riserva di riconciliazione
    lv: Saskaņošanas rezerve
    et: Korrigeerimisreserv
  - wording: w03wolua
    at: S.23.01.01.01 R0160
    en: Amount equal to net deferred tax assets
    de: Betrag in Höhe der latenten Netto-Steueransprüche
    it: Importo pari alle attività fiscali differite nette
    lv: Summa, kas līdzvērtīga neto atliktā nodokļa aktīviem
    et: Edasilükkunud maksude varade netosummaga võrdne summa
  - wording: w0dk2ry7
    at: S.23.01.01.01 R0180
    en: Other basic own-fund items with supervisory approval, not listed above
    de: Sonstige, oben nicht aufgeführte, aufsichtlich genehmigte Basiseigenmittelbestandteile
    it: Altri elementi dei fondi propri di base approvati dalla vigilanza, non indicati sopra
    lv: Citi iepriekš nenorādīti uzraudzības iestādes apstiprināti pamata pašu kapitāla posteņi
    et: Muud eespool nimetamata, järelevalveasutuse heakskiidetud põhiomavahendite kirjed
  - wording: w1et4wd9
    at: S.23.01.01.01 above R0220
    en: Accounting own funds that do not belong in the reconciliation reserve and do not qualify under Solvency II
    de: Eigenmittel laut Jahresabschluss, die nicht in die Ausgleichsrücklage eingehen und die Solvabilität-II-Kriterien nicht erfüllen
    it: Fondi propri in bilancio esclusi dalla riserva di riconciliazione e non conformi ai criteri di solvibilità II
    lv: Pašu kapitāls no finanšu pārskatiem, kas nav jāiekļauj saskaņošanas rezervē un neatbilst "Maksātspēja II" kritērijiem
    et: Finantsaruannete omavahendid, mis ei kuulu korrigeerimisreservi ega vasta Solventsus II kriteeriumidele
  - wording: w1rxgx8t
    at: S.23.01.01.01 above R0230
    en: Deductions
    de: Abzüge
    it: Deduzioni
    lv: Atskaitījumi
    et: Mahaarvamised
  - wording: w1qjmq9n
    at: S.23.01.01.01 R0230
    en: Participations in financial and credit institutions – deductions
    de: Abzüge für Beteiligungen an Finanz- und Kreditinstituten
    it: Deduzioni per partecipazioni in enti creditizi e finanziari
    lv: Atskaitījumi par līdzdalībām finanšu iestādēs un kredītiestādēs
    et: Finants- ja krediidiasutustes olevate osaluste mahaarvamised
  - wording: w1lvsb1p
    at: S.23.01.01.01 R0290
    en: Total basic own funds after deductions
    de: Basiseigenmittel nach Abzügen – gesamt
    it: Totale dei fondi propri di base dopo le deduzioni
    lv: Pamata pašu kapitāls pēc atskaitījumiem kopā
    et: Põhiomavahendid pärast mahaarvamisi kokku
  - wording: w0ygtx24
    at: S.23.01.01.01 above R0300
    en: Ancillary own funds
    de: Ergänzende Eigenmittel
    it: Fondi propri accessori
    lv: Papildu pašu kapitāls
    et: Lisaomavahendid
  - wording: w0n2ma1a
    at: S.23.01.01.01 R0300
    en: Ordinary share capital – unpaid, uncalled, callable on demand
    de: Grundkapital – nicht eingezahlt, nicht eingefordert, auf Verlangen einforderbar
    it: Capitale sociale ordinario – importi non versati e non richiamati, richiamabili su richiesta
    lv: Parasto akciju kapitāls – neapmaksātā un nepieprasītā daļa, izpildāma pēc pieprasījuma
    et: Lihtaktsiakapital – sisse maksmata ja sisse nõudmata, nõudmisel tasutav osa
  - wording: w14w72yk
    at: S.23.01.01.01 R0310
    en: Initial funds, members' contributions or equivalent item of mutuals and similar undertakings – unpaid, uncalled, callable on demand
    de: Gründungsstock, Mitgliederbeiträge oder entsprechender Bestandteil bei Gegenseitigkeitsvereinen und ähnlichen Unternehmen – nicht eingezahlt, nicht eingefordert, auf Verlangen einforderbar
    it: Fondi iniziali, contributi dei membri o elemento equivalente per mutue e imprese a forma mutualistica – importi non versati e non richiamati, richiamabili su richiesta
    lv: Sākotnējais kapitāls, dalībnieku iemaksas vai ekvivalents postenis savstarpējās apdrošināšanas un līdzīgām sabiedrībām – neapmaksātā un nepieprasītā daļa, izpildāma pēc pieprasījuma
    et: Vastastikuste ja sarnaste kindlustusandjate algkapital, liikmete sissemaksed või samaväärne kirje – sisse maksmata ja sisse nõudmata, nõudmisel tasutav osa
  - wording: w0jo1y28
    at: S.23.01.01.01 R0320
    en: Preference shares – unpaid, uncalled, callable on demand
    de: Vorzugsaktien – nicht eingezahlt, nicht eingefordert, auf Verlangen einforderbar
    it: Azioni privilegiate – importi non versati e non richiamati, richiamabili su richiesta
    lv: Priekšrocību akcijas – neapmaksātā un nepieprasītā daļa, izpildāma pēc pieprasījuma
    et: Eelisaktsiad – sisse maksmata ja sisse nõudmata, nõudmisel tasutav osa
  - wording: w19nqpnu
    at: S.23.01.01.01 R0330
    en: Binding legal commitment to subscribe and pay subordinated debt on demand
    de: Rechtsverbindliche Verpflichtung, nachrangige Verbindlichkeiten auf Verlangen zu zeichnen und zu begleichen
    it: Impegno giuridicamente vincolante a sottoscrivere e pagare passività subordinate su richiesta
    lv: Juridiski saistoša apņemšanās pēc pieprasījuma parakstīties uz subordinētajām saistībām un tās apmaksāt
    et: Õiguslikult siduv kohustus nõudmisel märkida allutatud kohustusi ja nende eest tasuda
  - wording: w06tfixp
    at: S.23.01.01.01 R0340
    en: Letters of credit and guarantees – within Directive 2009/138/EC, Article 96(2)
    de: Kreditbriefe und Garantien – gemäß Artikel 96 Absatz 2 der Richtlinie 2009/138/EG
    it: Lettere di credito e garanzie – ai sensi dell'articolo 96, punto 2), della direttiva 2009/138/CE
    lv: Kredītvēstules un garantijas – saskaņā ar Direktīvas 2009/138/EK 96. panta 2. punktu
    et: Akreditiivid ja garantiid – direktiivi 2009/138/EÜ artikli 96 punkti 2 alusel
  - wording: w0dgosio
    at: S.23.01.01.01 R0350
    en: Letters of credit and guarantees – outside Directive 2009/138/EC, Article 96(2)
    de: Kreditbriefe und Garantien – nicht gemäß Artikel 96 Absatz 2 der Richtlinie 2009/138/EG
    it: Lettere di credito e garanzie – non ai sensi dell'articolo 96, punto 2), della direttiva 2009/138/CE
    lv: Kredītvēstules un garantijas – izņemot saskaņā ar Direktīvas 2009/138/EK 96. panta 2. punktu
    et: Akreditiivid ja garantiid – muud kui direktiivi 2009/138/EÜ artikli 96 punkti 2 alusel
  - wording: w0cl8tzt
    at: S.23.01.01.01 R0360
    en: Supplementary calls on members – within Directive 2009/138/EC, Article 96(3), first subparagraph
    de: Aufforderungen an die Mitglieder zur Nachzahlung – gemäß Artikel 96 Absatz 3 erster Unterabsatz der Richtlinie 2009/138/EG
    it: Richiami di contributi supplementari dai soci – ai sensi dell'articolo 96, punto 3), primo comma, della direttiva 2009/138/CE
    lv: Dalībnieku papildu ieguldījumu prasības – saskaņā ar Direktīvas 2009/138/EK 96. panta 3. punkta pirmo daļu
    et: Liikmetelt nõutavad lisasissemaksed – direktiivi 2009/138/EÜ artikli 96 punkti 3 esimese lõigu alusel
  - wording: w1en0wfe
    at: S.23.01.01.01 R0370
    en: Supplementary calls on members – outside Directive 2009/138/EC, Article 96(3), first subparagraph
    de: Aufforderungen an die Mitglieder zur Nachzahlung – nicht gemäß Artikel 96 Absatz 3 erster Unterabsatz der Richtlinie 2009/138/EG
    it: Richiami di contributi supplementari dai soci – non ai sensi dell'articolo 96, punto 3), primo comma, della direttiva 2009/138/CE
    lv: Dalībnieku papildu ieguldījumu prasības – izņemot saskaņā ar Direktīvas 2009/138/EK 96. panta 3. punkta pirmo daļu
    et: Liikmetelt nõutavad lisasissemaksed – muud kui direktiivi 2009/138/EÜ artikli 96 punkti 3 esimese lõigu alusel
  - wording: w058xg98
    at: S.23.01.01.01 R0390
    en: Other ancillary own funds
    de: Sonstige ergänzende Eigenmittel
    it: Altri fondi propri accessori
    lv: Cits papildu pašu kapitāls
    et: Muud lisaomavahendid
  - wording: w1mak3k4
    at: S.23.01.01.01 R0400
    en: Ancillary own funds – total
    de: Ergänzende Eigenmittel – gesamt
    it: Fondi propri accessori – totale
    lv: Papildu pašu kapitāls – kopā
    et: Lisaomavahendid – kokku
  - wording: w1og65ow
    at: S.23.01.01.01 above R0500
    en: Available and eligible own funds
    de: Verfügbare und anrechnungsfähige Eigenmittel
    it: Fondi propri disponibili e ammissibili
    lv: Pieejamais un izmantojamais pašu kapitāls
    et: Kättesaadavad ja nõuetekohased omavahendid
  - wording: w0i8c5sj
    at: S.23.01.01.01 R0500
    en: Total own funds available for the SCR
    de: Für die SCR verfügbare Eigenmittel – gesamt
    it: Totale dei fondi propri disponibili per l'SCR
    lv: Kopā pieejamais pašu kapitāls SCR izpildei
    et: SCRi täitmiseks kättesaadavad omavahendid kokku
  - wording: w0kvw2a1
    at: S.23.01.01.01 R0510
    en: Total own funds available for the MCR
    de: Für die MCR verfügbare Eigenmittel – gesamt
    it: Totale dei fondi propri disponibili per l'MCR
    lv: Kopā pieejamais pašu kapitāls MCR izpildei
    et: MCRi täitmiseks kättesaadavad omavahendid kokku
  - wording: w1v4kgej
    at: S.23.01.01.01 R0540
    en: Total own funds eligible for the SCR
    de: Für die SCR anrechnungsfähige Eigenmittel – gesamt
    it: Totale dei fondi propri ammissibili per l'SCR
    lv: Kopā izmantojamais pašu kapitāls SCR izpildei
    et: SCRi täitmiseks nõuetekohased omavahendid kokku
  - wording: w0d70tm9
    at: S.23.01.01.01 R0550
    en: Total own funds eligible for the MCR
    de: Für die MCR anrechnungsfähige Eigenmittel – gesamt
    it: Totale dei fondi propri ammissibili per l'MCR
    lv: Kopā izmantojamais pašu kapitāls MCR izpildei
    et: MCRi täitmiseks nõuetekohased omavahendid kokku
  - wording: w1ieq3bn
    at: S.23.01.01.01 R0580
    en: SCR
    de: SCR
    it: SCR
    lv: SCR
    et: SCR
  - wording: w1l29zt5
    at: S.23.01.01.01 R0600
    en: MCR
    de: MCR
    it: MCR
    lv: MCR
    et: MCR
  - wording: w1e1fjuz
    at: S.23.01.01.01 R0620
    en: "Ratio: eligible own funds / SCR"
    de: "Verhältnis: anrechnungsfähige Eigenmittel / SCR"
    it: "Rapporto: fondi propri ammissibili / SCR"
    lv: "Attiecība: izmantojamais pašu kapitāls / SCR"
    et: "Suhe: nõuetekohased omavahendid / SCR"
  - wording: w1v4xrg1
    at: S.23.01.01.01 R0640
    en: "Ratio: eligible own funds / MCR"
    de: "Verhältnis: anrechnungsfähige Eigenmittel / MCR"
    it: "Rapporto: fondi propri ammissibili / MCR"
    lv: "Attiecība: izmantojamais pašu kapitāls / MCR"
    et: "Suhe: nõuetekohased omavahendid / MCR"
  - wording: w0wr57qa
    at: S.23.01.01.02 R0710
    en: Own shares (held directly and indirectly)
    de: Eigene Anteile (direkt und indirekt gehalten)
    it: Azioni proprie (detenute direttamente e indirettamente)
    lv: Pašu akcijas (tieši un netieši turētas)
    et: Omaaktsiad (otse ja kaudselt hoitavad)
  - wording: w1vnt96n
    at: S.23.01.01.02 R0720
    en: Foreseeable dividends, distributions and charges
    de: Vorhersehbare Dividenden, Ausschüttungen und Entgelte
    it: Dividendi, distribuzioni e oneri prevedibili
    lv: Paredzamās dividendes, peļņas sadale un maksas
    et: Eeldatavad dividendid, väljamaksed ja tasud
  - wording: w02cydjo
    at: S.23.01.01.02 R0730
    en: Other basic own fund items
    de: Sonstige Basiseigenmittelbestandteile
    it: Altri elementi dei fondi propri di base
    lv: Citi pamata pašu kapitāla posteņi
    et: Muud põhiomavahendite kirjed
  - wording: w1xs5c14
    at: S.23.01.01.02 R0740
    en: Adjustment for restricted own funds – ring-fenced funds and MA portfolios
    de: Anpassung für gebundene Eigenmittelbestandteile – Sonderverbände und Matching-Adjustment-Portfolios
    it: Aggiustamento per gli elementi dei fondi propri ristretti – fondi separati e portafogli soggetti ad aggiustamento di congruità
    lv: Korekcija par ierobežotajiem pašu kapitāla posteņiem – norobežotie fondi un atbilstības korekcijas portfeļi
    et: Piiratud omavahendite kirjete kohandus – eraldatud fondid ja kattuvuse kohandamise portfellid
    unborrowed: [it]
  - wording: w0ymsdv4
    at: S.23.01.01.02 above R0770
    en: Expected profits
    de: Erwartete Gewinne
    it: Utili attesi
    lv: Sagaidāmā peļņa
    et: Oodatav kasum
  - wording: w04lid3c
    at: S.23.01.01.02 R0770
    en: Expected profit in future premiums (EPIFP) – life
    de: Bei künftigen Prämien einkalkulierter erwarteter Gewinn (EPIFP) – Lebensversicherung
    it: Utili attesi inclusi nei premi futuri (EPIFP) – vita
    lv: Nākotnes prēmijās ietvertā sagaidāmā peļņa (EPIFP) – dzīvības apdrošināšana
    et: Oodatav kasum tuleviku kindlustusmaksetes (EPIFP) – elukindlustus
  - wording: w0iefavz
    at: S.23.01.01.02 R0780
    en: Expected profit in future premiums (EPIFP) – non-life
    de: Bei künftigen Prämien einkalkulierter erwarteter Gewinn (EPIFP) – Nichtlebensversicherung
    it: Utili attesi inclusi nei premi futuri (EPIFP) – non vita
    lv: Nākotnes prēmijās ietvertā sagaidāmā peļņa (EPIFP) – nedzīvības apdrošināšana
    et: Oodatav kasum tuleviku kindlustusmaksetes (EPIFP) – kahjukindlustus
  - wording: w0b6owfs
    at: S.23.01.01.02 R0790
    en: Expected profit in future premiums (EPIFP) – total
    de: Bei künftigen Prämien einkalkulierter erwarteter Gewinn (EPIFP) – gesamt
    it: Utili attesi inclusi nei premi futuri (EPIFP) – totale
    lv: Nākotnes prēmijās ietvertā sagaidāmā peļņa (EPIFP) – kopā
    et: Oodatav kasum tuleviku kindlustusmaksetes (EPIFP) – kokku
  - wording: w1mqmzei
    at: S.23.01.04.01 above R0010
    en: Basic own funds before deducting participations in other financial sectors
    de: Basiseigenmittel vor Abzug von Beteiligungen in anderen Finanzbranchen
    it: Fondi propri di base prima della deduzione delle partecipazioni in altri settori finanziari
    lv: Pamata pašu kapitāls pirms atskaitījumiem par līdzdalībām citos finanšu sektoros
    et: Põhiomavahendid enne muude finantssektorite osaluste mahaarvamist
  - wording: w15vfqn0
    at: S.23.01.04.01 R0020
    en: Non-available ordinary share capital, called but unpaid – deducted at group level
    de: Nicht verfügbares eingefordertes, nicht eingezahltes Grundkapital – auf Gruppenebene abzuziehen
    it: Capitale sociale ordinario non disponibile richiamato ma non versato – da dedurre a livello di gruppo
    lv: Nepieejams pieprasīts, bet neiemaksāts parasto akciju kapitāls – jāatskaita grupas līmenī
    et: Mittekättesaadav sissenõutud, kuid sisse maksmata lihtaktsiakapital – arvatakse maha grupi tasandil
  - wording: w07xfbuv
    at: S.23.01.04.01 R0060
    en: Non-available subordinated member accounts – deducted at group level
    de: Nicht verfügbare nachrangige Mitgliederkonten – auf Gruppenebene abzuziehen
    it: Conti subordinati dei membri delle mutue non disponibili – da dedurre a livello di gruppo
    lv: Nepieejami subordinētie savstarpējās apdrošināšanas dalībnieku konti – jāatskaita grupas līmenī
    et: Mittekättesaadavad liikmete allutatud kontod – arvatakse maha grupi tasandil
  - wording: w0ccnqz1
    at: S.23.01.04.01 R0080
    en: Non-available surplus funds – deducted at group level
    de: Nicht verfügbare Überschussfonds – auf Gruppenebene abzuziehen
    it: Riserve di utili non disponibili – da dedurre a livello di gruppo
    lv: Nepieejami papildu fondi – jāatskaita grupas līmenī
    et: Mittekättesaadavad ülejäägifondid – arvatakse maha grupi tasandil
  - wording: w1n4wxqe
    at: S.23.01.04.01 R0100
    en: Non-available preference shares – deducted at group level
    de: Nicht verfügbare Vorzugsaktien – auf Gruppenebene abzuziehen
    it: Azioni privilegiate non disponibili – da dedurre a livello di gruppo
    lv: Nepieejamas priekšrocību akcijas – jāatskaita grupas līmenī
    et: Mittekättesaadavad eelisaktsiad – arvatakse maha grupi tasandil
  - wording: w19fqo89
    at: S.23.01.04.01 R0120
    en: Non-available share premium on preference shares – deducted at group level
    de: Nicht verfügbares Emissionsagio auf Vorzugsaktien – auf Gruppenebene abzuziehen
    it: Sovrapprezzo di emissione su azioni privilegiate non disponibile – da dedurre a livello di gruppo
    lv: Nepieejams priekšrocību akciju emisijas uzcenojums – jāatskaita grupas līmenī
    et: Eelisaktsiatega seotud mittekättesaadav ülekurss – arvatakse maha grupi tasandil
  - wording: w0r96e3c
    at: S.23.01.04.01 R0150
    en: Non-available subordinated liabilities – deducted at group level
    de: Nicht verfügbare nachrangige Verbindlichkeiten – auf Gruppenebene abzuziehen
    it: Passività subordinate non disponibili – da dedurre a livello di gruppo
    lv: Nepieejamas subordinētās saistības – jāatskaita grupas līmenī
    et: Mittekättesaadavad allutatud kohustused – arvatakse maha grupi tasandil
  - wording: w02he875
    at: S.23.01.04.01 R0170
    en: Amount of non-available net deferred tax assets – deducted at group level
    de: Betrag der nicht verfügbaren latenten Netto-Steueransprüche – auf Gruppenebene abzuziehen
    it: Importo delle attività fiscali differite nette non disponibili – da dedurre a livello di gruppo
    lv: Nepieejamo neto atliktā nodokļa aktīvu summa – jāatskaita grupas līmenī
    et: Edasilükkunud maksude varade mittekättesaadav netosumma – arvatakse maha grupi tasandil
  - wording: w0w8al6v
    at: S.23.01.04.01 R0190
    en: Non-available own funds from other items with supervisory approval – for deduction
    de: Nicht verfügbare Eigenmittel aus anderen aufsichtlich genehmigten Bestandteilen – abzuziehen
    it: Fondi propri non disponibili relativi ad altri elementi approvati dalla vigilanza – da dedurre
    lv: Nepieejams pašu kapitāls saistībā ar citiem uzraudzības iestādes apstiprinātiem posteņiem – jāatskaita
    et: Muude järelevalveasutuse heakskiidetud kirjetega seotud mittekättesaadavad omavahendid – arvatakse maha
  - wording: w1uzramb
    at: S.23.01.04.01 R0200
    en: Minority interests (group level)
    de: Minderheitsanteile auf Gruppenebene
    it: Quote di minoranza a livello di gruppo
    lv: Mazākuma līdzdalības grupas līmenī
    et: Vähemusosalused grupi tasandil
  - wording: w0z1fgjb
    at: S.23.01.04.01 R0210
    en: Non-available minority interests – deducted at group level
    de: Nicht verfügbare Minderheitsanteile – auf Gruppenebene abzuziehen
    it: Quote di minoranza non disponibili – da dedurre a livello di gruppo
    lv: Nepieejamas mazākuma līdzdalības – jāatskaita grupas līmenī
    et: Mittekättesaadavad vähemusosalused – arvatakse maha grupi tasandil
  - wording: w0b14qec
    at: S.23.01.04.01 R0230
    en: Deducted participations in other financial undertakings, also non-regulated ones with financial activities
    de: Abzüge für Beteiligungen an anderen Finanzunternehmen, einschließlich nicht der Aufsicht unterliegender Unternehmen, die Finanzgeschäfte tätigen
    it: Deduzioni per partecipazioni in altre imprese finanziarie, incluse quelle non regolamentate con attività finanziarie
    lv: Atskaitījumi par līdzdalībām citās finanšu sabiedrībās, tostarp neregulētās, kas veic finanšu darbības
    et: Muudes finantsettevõtjates (sh reguleerimata finantstegevusega ettevõtjates) olevate osaluste mahaarvamised
  - wording: w0m2fdep
    at: S.23.01.04.01 R0240
    en: Of which deducted under Directive 2009/138/EC, Article 228
    de: Davon abgezogen gemäß Artikel 228 der Richtlinie 2009/138/EG
    it: Di cui dedotte ai sensi dell'articolo 228 della direttiva 2009/138/CE
    lv: No kā – atskaitīts saskaņā ar Direktīvas 2009/138/EK 228. pantu
    et: Sellest maha arvatud direktiivi 2009/138/EÜ artikli 228 alusel
  - wording: w0b8u6bl
    at: S.23.01.04.01 R0250
    en: Deductions for participations lacking information (Article 229)
    de: Abzüge für Beteiligungen ohne verfügbare Informationen (Artikel 229)
    it: Deduzioni per partecipazioni senza informazioni disponibili (articolo 229)
    lv: Atskaitījumi par līdzdalībām, ja nav pieejama informācija (229. pants)
    et: Osaluste mahaarvamised teabe puudumise korral (artikkel 229)
  - wording: w025tufk
    at: S.23.01.04.01 R0260
    en: Deduction for D&A participations where methods are combined
    de: Abzug für per Abzugs- und Aggregationsmethode einbezogene Beteiligungen bei Kombination der Methoden
    it: Deduzione per partecipazioni incluse via D&A in caso di combinazione di metodi
    lv: Atskaitījums par līdzdalībām, kas iekļautas ar atskaitīšanu un apkopošanu, ja izmanto metožu kombināciju
    et: Mahaarvamise ja liitmise meetodil kaasatud osaluste mahaarvamine meetodite kombineerimisel
  - wording: w1mins10
    at: S.23.01.04.01 R0270
    en: Non-available own funds – total – for deduction
    de: Nicht verfügbare Eigenmittel – gesamt – abzuziehen
    it: Fondi propri non disponibili – totale – da dedurre
    lv: Nepieejams pašu kapitāls – kopā – jāatskaita
    et: Mittekättesaadavad omavahendid – kokku – arvatakse maha
  - wording: w0rwoz6d
    at: S.23.01.04.01 R0280
    en: Total deductions
    de: Gesamtabzüge
    it: Totale deduzioni
    lv: Atskaitījumi kopā
    et: Mahaarvamised kokku
  - wording: w1fji0zi
    at: S.23.01.04.01 R0380
    en: Non-available ancillary own funds – deducted at group level
    de: Nicht verfügbare ergänzende Eigenmittel – auf Gruppenebene abzuziehen
    it: Fondi propri accessori non disponibili – da dedurre a livello di gruppo
    lv: Nepieejams papildu pašu kapitāls – jāatskaita grupas līmenī
    et: Mittekättesaadavad lisaomavahendid – arvatakse maha grupi tasandil
  - wording: w1ofw0tc
    at: S.23.01.04.01 above R0410
    en: Own funds of other financial sectors
    de: Eigenmittel anderer Finanzbranchen
    it: Fondi propri di altri settori finanziari
    lv: Citu finanšu sektoru pašu kapitāls
    et: Muude finantssektorite omavahendid
  - wording: w15zrwoe
    at: S.23.01.04.01 R0410
    en: Credit and financial institutions, investment firms, AIF managers, UCITS management companies
    de: Kreditinstitute, Wertpapierfirmen, Finanzinstitute, AIF-Verwalter, OGAW-Verwaltungsgesellschaften
    it: Enti creditizi e finanziari, imprese di investimento, gestori di FIA, società di gestione di OICVM
    lv: Kredītiestādes, ieguldījumu brokeru sabiedrības, finanšu iestādes, AIF pārvaldnieki, PVKIU pārvaldības sabiedrības
    et: Krediidi- ja finantsasutused, investeerimisühingud, alternatiivfondide ja eurofondide valitsejad
    unborrowed: [lv]
  - wording: w0lksxaf
    at: S.23.01.04.01 R0420
    en: Institutions for occupational retirement provision
    de: Einrichtungen der betrieblichen Altersversorgung
    it: Enti pensionistici aziendali o professionali
    lv: Papildpensijas kapitāla uzkrāšanas institūcijas
    et: Tööandja kogumispensioni asutused
  - wording: w1tkfxjb
    at: S.23.01.04.01 R0430
    en: Unregulated undertakings with financial activities
    de: Nicht der Aufsicht unterliegende Unternehmen, die Finanzgeschäfte tätigen
    it: Imprese non regolamentate che svolgono attività finanziarie
    lv: Neregulētas sabiedrības, kas veic finanšu darbības
    et: Finantstegevusega tegelevad reguleerimata ettevõtjad
  - wording: w0l5ezs8
    at: S.23.01.04.01 R0440
    en: Other financial sectors' own funds – total
    de: Eigenmittel anderer Finanzbranchen – gesamt
    it: Totale dei fondi propri di altri settori finanziari
    lv: Citu finanšu sektoru pašu kapitāls kopā
    et: Muude finantssektorite omavahendid kokku
  - wording: w0qlxara
    at: S.23.01.04.01 above R0450
    en: Own funds under D&A, alone or combined with method 1
    de: Eigenmittel nach der Abzugs- und Aggregationsmethode, allein oder kombiniert mit Methode 1
    it: Fondi propri con il metodo D&A, da solo o combinato con il metodo 1
    lv: Pašu kapitāls, izmantojot tikai atskaitīšanu un apkopošanu vai to kombinācijā ar 1. metodi
    et: Omavahendid mahaarvamise ja liitmise meetodil, eraldi või koos 1. meetodiga
  - wording: w1r1iy1n
    at: S.23.01.04.01 R0450
    en: Aggregated own funds under D&A and combined methods
    de: Aggregierte Eigenmittel bei Abzugs- und Aggregationsmethode und Kombination der Methoden
    it: Fondi propri aggregati con D&A e combinazione di metodi
    lv: Apkopotais pašu kapitāls, izmantojot atskaitīšanu un apkopošanu un metožu kombināciju
    et: Liidetud omavahendid mahaarvamise ja liitmise meetodil ning meetodite kombineerimisel
  - wording: w0oj2ldd
    at: S.23.01.04.01 R0460
    en: Aggregated own funds under D&A and combined methods – net of intra-group transactions
    de: Aggregierte Eigenmittel bei Abzugs- und Aggregationsmethode und Kombination der Methoden – ohne gruppeninterne Transaktionen
    it: Fondi propri aggregati con D&A e combinazione di metodi – al netto delle operazioni infragruppo
    lv: Apkopotais pašu kapitāls, izmantojot atskaitīšanu un apkopošanu un metožu kombināciju – neieskaitot grupas iekšējos darījumus
    et: Liidetud omavahendid mahaarvamise ja liitmise meetodil ning meetodite kombineerimisel – ilma grupisiseste tehinguteta
  - wording: w1rh5mg7
    at: S.23.01.04.01 R0520
    en: "Total own funds available: consolidated part of group SCR (without other financial sectors and D&A undertakings)"
    de: "Verfügbare Eigenmittel gesamt: konsolidierter Teil der SCR für die Gruppe (ohne andere Finanzbranchen und ohne per Abzug und Aggregation einbezogene Unternehmen)"
    it: "Totale dei fondi propri disponibili: parte consolidata dell'SCR di gruppo (esclusi altri settori finanziari e imprese incluse via D&A)"
    lv: "Kopā pieejamais pašu kapitāls: grupas SCR konsolidētā daļa (bez citiem finanšu sektoriem un ar atskaitīšanu un apkopošanu iekļautajām sabiedrībām)"
    et: "Kättesaadavad omavahendid kokku: grupi SCRi konsolideeritud osa (v.a muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w0la65y7
    at: S.23.01.04.01 R0560
    en: "Total own funds eligible: consolidated part of group SCR (without other financial sectors and D&A undertakings)"
    de: "Anrechnungsfähige Eigenmittel gesamt: konsolidierter Teil der SCR für die Gruppe (ohne andere Finanzbranchen und ohne per Abzug und Aggregation einbezogene Unternehmen)"
    it: "Totale dei fondi propri ammissibili: parte consolidata dell'SCR di gruppo (esclusi altri settori finanziari e imprese incluse via D&A)"
    lv: "Kopā izmantojamais pašu kapitāls: grupas SCR konsolidētā daļa (bez citiem finanšu sektoriem un ar atskaitīšanu un apkopošanu iekļautajām sabiedrībām)"
    et: "Nõuetekohased omavahendid kokku: grupi SCRi konsolideeritud osa (v.a muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w0r0d3wp
    at: S.23.01.04.01 R0530
    en: "Total own funds available: minimum consolidated group SCR"
    de: "Verfügbare Eigenmittel gesamt: Mindestbetrag der konsolidierten SCR für die Gruppe"
    it: "Totale dei fondi propri disponibili: SCR di gruppo consolidato minimo"
    lv: "Kopā pieejamais pašu kapitāls: minimālā konsolidētā grupas SCR"
    et: "Kättesaadavad omavahendid kokku: grupi minimaalne konsolideeritud SCR"
  - wording: w1s8xyrl
    at: S.23.01.04.01 R0570
    en: "Total own funds eligible: minimum consolidated group SCR"
    de: "Anrechnungsfähige Eigenmittel gesamt: Mindestbetrag der konsolidierten SCR für die Gruppe"
    it: "Totale dei fondi propri ammissibili: SCR di gruppo consolidato minimo"
    lv: "Kopā izmantojamais pašu kapitāls: minimālā konsolidētā grupas SCR"
    et: "Nõuetekohased omavahendid kokku: grupi minimaalne konsolideeritud SCR"
  - wording: w0ksn10y
    at: S.23.01.04.01 R0800
    en: "Total own funds eligible: consolidated group SCR (with other financial sectors, without D&A undertakings)"
    de: "Anrechnungsfähige Eigenmittel gesamt: konsolidierte SCR für die Gruppe (mit anderen Finanzbranchen, ohne per Abzug und Aggregation einbezogene Unternehmen)"
    it: "Totale dei fondi propri ammissibili: SCR di gruppo consolidato (inclusi altri settori finanziari, escluse le imprese incluse via D&A)"
    lv: "Kopā izmantojamais pašu kapitāls: konsolidētā grupas SCR (ieskaitot citus finanšu sektorus, neieskaitot ar atskaitīšanu un apkopošanu iekļautās sabiedrības)"
    et: "Nõuetekohased omavahendid kokku: grupi konsolideeritud SCR (sh muud finantssektorid, v.a mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w0q96s3p
    at: S.23.01.04.01 R0810
    en: "Total own funds eligible: group SCR (without other financial sectors, with D&A undertakings)"
    de: "Anrechnungsfähige Eigenmittel gesamt: SCR für die Gruppe (ohne andere Finanzbranchen, mit per Abzug und Aggregation einbezogenen Unternehmen)"
    it: "Totale dei fondi propri ammissibili: SCR di gruppo (esclusi altri settori finanziari, comprese le imprese incluse via D&A)"
    lv: "Kopā izmantojamais pašu kapitāls: grupas SCR (neieskaitot citus finanšu sektorus, ieskaitot ar atskaitīšanu un apkopošanu iekļautās sabiedrības)"
    et: "Nõuetekohased omavahendid kokku: grupi SCR (v.a muud finantssektorid, sh mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w1kvq9dh
    at: S.23.01.04.01 R0660
    en: "Total own funds eligible: total group SCR (with other financial sectors and D&A undertakings)"
    de: "Anrechnungsfähige Eigenmittel gesamt: gesamte SCR für die Gruppe (mit anderen Finanzbranchen und per Abzug und Aggregation einbezogenen Unternehmen)"
    it: "Totale dei fondi propri ammissibili: SCR di gruppo totale (compresi altri settori finanziari e imprese incluse via D&A)"
    lv: "Kopā izmantojamais pašu kapitāls: kopējā grupas SCR (ieskaitot citus finanšu sektorus un ar atskaitīšanu un apkopošanu iekļautās sabiedrības)"
    et: "Nõuetekohased omavahendid kokku: grupi kogu SCR (sh muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w0jz7brs
    at: S.23.01.04.01 R0820
    en: Consolidated part of group SCR (without other financial sectors and D&A undertakings)
    de: Konsolidierter Teil der SCR für die Gruppe (ohne andere Finanzbranchen und ohne per Abzug und Aggregation einbezogene Unternehmen)
    it: Parte consolidata dell'SCR di gruppo (esclusi altri settori finanziari e imprese incluse via D&A)
    lv: Grupas SCR konsolidētā daļa (bez citiem finanšu sektoriem un ar atskaitīšanu un apkopošanu iekļautajām sabiedrībām)
    et: Grupi SCRi konsolideeritud osa (v.a muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)
  - wording: w1tlkxzd
    at: S.23.01.04.01 R0610
    en: Minimum consolidated group SCR
    de: Mindestbetrag der konsolidierten SCR für die Gruppe
    it: SCR di gruppo consolidato minimo
    lv: Minimālā konsolidētā grupas SCR
    et: Grupi minimaalne konsolideeritud SCR
  - wording: w0bvxzne
    at: S.23.01.04.01 R0860
    en: Capital requirements of other financial sectors
    de: Kapitalanforderungen anderer Finanzbranchen
    it: Requisiti patrimoniali di altri settori finanziari
    lv: Citu finanšu sektoru kapitāla prasības
    et: Muude finantssektorite kapitalinõuded
  - wording: w0fhdj67
    at: S.23.01.04.01 R0590
    en: Consolidated group SCR (with other financial sectors, without D&A undertakings)
    de: Konsolidierte SCR für die Gruppe (mit anderen Finanzbranchen, ohne per Abzug und Aggregation einbezogene Unternehmen)
    it: SCR di gruppo consolidato (inclusi altri settori finanziari, escluse le imprese incluse via D&A)
    lv: Konsolidētā grupas SCR (ieskaitot citus finanšu sektorus, neieskaitot ar atskaitīšanu un apkopošanu iekļautās sabiedrības)
    et: Grupi konsolideeritud SCR (sh muud finantssektorid, v.a mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)
  - wording: w1ondogp
    at: S.23.01.04.01 R0670
    en: SCR of D&A undertakings
    de: SCR der per Abzugs- und Aggregationsmethode einbezogenen Unternehmen
    it: SCR per le imprese incluse con il metodo D&A
    lv: Ar atskaitīšanu un apkopošanu iekļauto sabiedrību SCR
    et: Mahaarvamise ja liitmise meetodil kaasatud ettevõtjate SCR
  - wording: w1r1yqoe
    at: S.23.01.04.01 R0830
    en: Group SCR (without other financial sectors, with D&A undertakings)
    de: SCR für die Gruppe (ohne andere Finanzbranchen, mit per Abzug und Aggregation einbezogenen Unternehmen)
    it: SCR di gruppo (esclusi altri settori finanziari, comprese le imprese incluse via D&A)
    lv: Grupas SCR (neieskaitot citus finanšu sektorus, ieskaitot ar atskaitīšanu un apkopošanu iekļautās sabiedrības)
    et: Grupi SCR (v.a muud finantssektorid, sh mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)
  - wording: w0cqy9py
    at: S.23.01.04.01 R0680
    en: Total group SCR (with other financial sectors and D&A undertakings)
    de: Gesamte SCR für die Gruppe (mit anderen Finanzbranchen und per Abzug und Aggregation einbezogenen Unternehmen)
    it: SCR di gruppo totale (compresi altri settori finanziari e imprese incluse via D&A)
    lv: Kopējā grupas SCR (ieskaitot citus finanšu sektorus un ar atskaitīšanu un apkopošanu iekļautās sabiedrības)
    et: Grupi kogu SCR (sh muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)
  - wording: w1vgxc94
    at: S.23.01.04.01 R0630
    en: "Ratio: eligible own funds (R0560) / consolidated part of group SCR (R0820) – without other financial sectors and D&A undertakings"
    de: "Verhältnis: anrechnungsfähige Eigenmittel (R0560) / konsolidierter Teil der SCR für die Gruppe (R0820) – ohne andere Finanzbranchen und ohne per Abzug und Aggregation einbezogene Unternehmen"
    it: "Rapporto: fondi propri ammissibili (R0560) / parte consolidata dell'SCR di gruppo (R0820) – esclusi altri settori finanziari e imprese incluse via D&A"
    lv: "Attiecība: izmantojamais pašu kapitāls (R0560) / grupas SCR konsolidētā daļa (R0820) – bez citiem finanšu sektoriem un ar atskaitīšanu un apkopošanu iekļautajām sabiedrībām"
    et: "Suhe: nõuetekohased omavahendid (R0560) / grupi SCRi konsolideeritud osa (R0820) – v.a muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad"
  - wording: w0bk8fzw
    at: S.23.01.04.01 R0650
    en: "Ratio: eligible own funds (R0570) / minimum consolidated group SCR (R0610)"
    de: "Verhältnis: anrechnungsfähige Eigenmittel (R0570) / Mindestbetrag der konsolidierten SCR für die Gruppe (R0610)"
    it: "Rapporto: fondi propri ammissibili (R0570) / SCR di gruppo consolidato minimo (R0610)"
    lv: "Attiecība: izmantojamais pašu kapitāls (R0570) / minimālā konsolidētā grupas SCR (R0610)"
    et: "Suhe: nõuetekohased omavahendid (R0570) / grupi minimaalne konsolideeritud SCR (R0610)"
  - wording: w0r01sty
    at: S.23.01.04.01 R0840
    en: "Ratio: eligible own funds (R0800) / consolidated group SCR (R0590) – with other financial sectors, without D&A undertakings"
    de: "Verhältnis: anrechnungsfähige Eigenmittel (R0800) / konsolidierte SCR für die Gruppe (R0590) – mit anderen Finanzbranchen, ohne per Abzug und Aggregation einbezogene Unternehmen"
    it: "Rapporto: fondi propri ammissibili (R0800) / SCR di gruppo consolidato (R0590) – inclusi altri settori finanziari, escluse le imprese incluse via D&A"
    lv: "Attiecība: izmantojamais pašu kapitāls (R0800) / konsolidētā grupas SCR (R0590) – ieskaitot citus finanšu sektorus, neieskaitot ar atskaitīšanu un apkopošanu iekļautās sabiedrības"
    et: "Suhe: nõuetekohased omavahendid (R0800) / grupi konsolideeritud SCR (R0590) – sh muud finantssektorid, v.a mahaarvamise ja liitmise meetodil kaasatud ettevõtjad"
  - wording: w1rblrrx
    at: S.23.01.04.01 R0850
    en: "Ratio: eligible own funds (R0810) / group SCR (R0830) – without other financial sectors, with D&A undertakings"
    de: "Verhältnis: anrechnungsfähige Eigenmittel (R0810) / SCR für die Gruppe (R0830) – ohne andere Finanzbranchen, mit per Abzug und Aggregation einbezogenen Unternehmen"
    it: "Rapporto: fondi propri ammissibili (R0810) / SCR di gruppo (R0830) – esclusi altri settori finanziari, comprese le imprese incluse via D&A"
    lv: "Attiecība: izmantojamais pašu kapitāls (R0810) / grupas SCR (R0830) – neieskaitot citus finanšu sektorus, ieskaitot ar atskaitīšanu un apkopošanu iekļautās sabiedrības"
    et: "Suhe: nõuetekohased omavahendid (R0810) / grupi SCR (R0830) – v.a muud finantssektorid, sh mahaarvamise ja liitmise meetodil kaasatud ettevõtjad"
  - wording: w05va593
    at: S.23.01.04.01 R0690
    en: "Ratio: eligible own funds (R0660) / total group SCR (R0680) – with other financial sectors and D&A undertakings"
    de: "Verhältnis: anrechnungsfähige Eigenmittel (R0660) / gesamte SCR für die Gruppe (R0680) – mit anderen Finanzbranchen und per Abzug und Aggregation einbezogenen Unternehmen"
    it: "Rapporto: fondi propri ammissibili (R0660) / SCR di gruppo totale (R0680) – compresi altri settori finanziari e imprese incluse via D&A"
    lv: "Attiecība: izmantojamais pašu kapitāls (R0660) / kopējā grupas SCR (R0680) – ieskaitot citus finanšu sektorus un ar atskaitīšanu un apkopošanu iekļautās sabiedrības"
    et: "Suhe: nõuetekohased omavahendid kokku (R0660) / grupi kogu SCR (R0680) – sh muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad"
  - wording: w0nuzd9n
    at: S.23.01.04.02 R0750
    en: Other non-available own funds
    de: Sonstige nicht verfügbare Eigenmittel
    it: Altri fondi propri non disponibili
    lv: Cits nepieejams pašu kapitāls
    et: Muud mittekättesaadavad omavahendid
  - wording: w0xojasi
    at: S.23.01.13.01 R0660
    en: "Total own funds eligible: group SCR (with other financial sectors and D&A undertakings)"
    de: "Anrechnungsfähige Eigenmittel gesamt: SCR für die Gruppe (mit anderen Finanzbranchen und per Abzug und Aggregation einbezogenen Unternehmen)"
    it: "Totale dei fondi propri ammissibili: SCR di gruppo (compresi altri settori finanziari e imprese incluse via D&A)"
    lv: "Kopā izmantojamais pašu kapitāls: grupas SCR (ieskaitot citus finanšu sektorus un ar atskaitīšanu un apkopošanu iekļautās sabiedrības)"
    et: "Nõuetekohased omavahendid kokku: grupi SCR (sh muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w149im65
    at: S.23.01.22.01 above R0010
    en: Basic own funds before deduction
    de: Basiseigenmittel vor Abzügen
    it: Fondi propri di base prima delle deduzioni
    lv: Pamata pašu kapitāls pirms atskaitījumiem
    et: Põhiomavahendid enne mahaarvamisi
  - wording: w0a7oyju
    at: S.23.01.22.01 R0100
    en: Non-available preference shares – deducted at group level
    de: Nicht verfügbare Vorzugsaktien – auf Gruppenebene abzuziehen
    it: Azioni privilegiate non disponibili – da dedurre a livello di gruppo
    lv: Nepieejamas priekšrocību akcijas – jāatskaita grupas līmenī
    et: Mittekättesaadavad eelisaktsiad – arvatakse maha grupi tasandil
  - wording: w0lafb3n
    at: S.23.01.22.01 R0120
    en: Non-available share premium on preference shares (group level)
    de: Nicht verfügbares Emissionsagio auf Vorzugsaktien auf Gruppenebene
    it: Sovrapprezzo di emissione su azioni privilegiate non disponibile a livello di gruppo
    lv: Nepieejams priekšrocību akciju emisijas uzcenojums grupas līmenī
    et: Eelisaktsiatega seotud mittekättesaadav ülekurss grupi tasandil
  - wording: w1juwz3z
    at: S.23.01.22.01 R0180
    en: Other basic own-fund items with supervisory approval, not listed above
    de: Sonstige, oben nicht aufgeführte, aufsichtlich genehmigte Basiseigenmittelbestandteile
    it: Altri elementi dei fondi propri di base approvati dalla vigilanza, non indicati sopra
    lv: Citi iepriekš nenorādīti uzraudzības iestādes apstiprināti pamata pašu kapitāla posteņi
    et: Muud eespool nimetamata, järelevalveasutuse heakskiidetud põhiomavahendite kirjed
  - wording: w13ctu61
    at: S.23.01.22.01 R0190
    en: Non-available own funds from other items with supervisory approval
    de: Nicht verfügbare Eigenmittel aus anderen aufsichtlich genehmigten Bestandteilen
    it: Fondi propri non disponibili relativi ad altri elementi approvati dalla vigilanza
    lv: Nepieejams pašu kapitāls saistībā ar citiem uzraudzības iestādes apstiprinātiem posteņiem
    et: Muude järelevalveasutuse heakskiidetud kirjetega seotud mittekättesaadavad omavahendid
  - wording: w0ywegzx
    at: S.23.01.22.01 R0200
    en: Minority interests
    de: Minderheitsanteile
    it: Quote di minoranza
    lv: Mazākuma līdzdalības
    et: Vähemusosalused
  - wording: w04ue9vz
    at: S.23.01.22.01 R0260
    en: Deduction for D&A participations where methods are combined
    de: Abzug für per Abzugs- und Aggregationsmethode einbezogene Beteiligungen bei Kombination der Methoden
    it: Deduzione per partecipazioni incluse via D&A in caso di combinazione di metodi
    lv: Atskaitījums par līdzdalībām, kas iekļautas ar atskaitīšanu un apkopošanu, ja izmanto metožu kombināciju
    et: Mahaarvamise ja liitmise meetodil kaasatud osaluste mahaarvamine meetodite kombineerimisel
  - wording: w1akomcd
    at: S.23.01.22.01 R0270
    en: Non-available own funds – total – for deduction
    de: Nicht verfügbare Eigenmittel – gesamt – abzuziehen
    it: Fondi propri non disponibili – totale – da dedurre
    lv: Nepieejams pašu kapitāls – kopā – jāatskaita
    et: Mittekättesaadavad omavahendid – kokku – arvatakse maha
  - wording: w0j9x9cy
    at: S.23.01.22.01 R0380
    en: Non-available ancillary own funds – deducted at group level
    de: Nicht verfügbare ergänzende Eigenmittel – auf Gruppenebene abzuziehen
    it: Fondi propri accessori non disponibili – da dedurre a livello di gruppo
    lv: Nepieejams papildu pašu kapitāls – jāatskaita grupas līmenī
    et: Mittekättesaadavad lisaomavahendid – arvatakse maha grupi tasandil
  - wording: w1312tpc
    at: S.23.01.22.01 R0410
    en: Credit and financial institutions, investment firms, AIF managers, UCITS management companies – total
    de: Kreditinstitute, Wertpapierfirmen, Finanzinstitute, AIF-Verwalter, OGAW-Verwaltungsgesellschaften – gesamt
    it: Enti creditizi e finanziari, imprese di investimento, gestori di FIA, società di gestione di OICVM – totale
    lv: Kredītiestādes, ieguldījumu brokeru sabiedrības, finanšu iestādes, AIF pārvaldnieki, PVKIU pārvaldības sabiedrības – kopā
    et: Krediidi- ja finantsasutused, investeerimisühingud, alternatiivfondide ja eurofondide valitsejad – kokku
  - wording: w0vtdy7v
    at: S.23.01.22.01 above R0450
    en: Own funds under D&A, alone or combined with method 1
    de: Eigenmittel nach der Abzugs- und Aggregationsmethode, allein oder kombiniert mit Methode 1
    it: Fondi propri con il metodo D&A, da solo o combinato con il metodo 1
    lv: Pašu kapitāls, izmantojot tikai atskaitīšanu un apkopošanu vai to kombinācijā ar 1. metodi
    et: Omavahendid mahaarvamise ja liitmise meetodil, eraldi või koos 1. meetodiga
  - wording: w15kgp4w
    at: S.23.01.22.01 R0450
    en: Aggregated own funds under D&A and combined methods
    de: Aggregierte Eigenmittel bei Abzugs- und Aggregationsmethode und Kombination der Methoden
    it: Fondi propri aggregati con D&A e combinazione di metodi
    lv: Apkopotais pašu kapitāls, izmantojot atskaitīšanu un apkopošanu un metožu kombināciju
    et: Liidetud omavahendid mahaarvamise ja liitmise meetodil ning meetodite kombineerimisel
  - wording: w19jj5ty
    at: S.23.01.22.01 R0460
    en: Aggregated own funds under D&A and combined methods – net of intra-group transactions
    de: Aggregierte Eigenmittel bei Abzugs- und Aggregationsmethode und Kombination der Methoden – ohne gruppeninterne Transaktionen
    it: Fondi propri aggregati con D&A e combinazione di metodi – al netto delle operazioni infragruppo
    lv: Apkopotais pašu kapitāls, izmantojot atskaitīšanu un apkopošanu un metožu kombināciju – neieskaitot grupas iekšējos darījumus
    et: Liidetud omavahendid mahaarvamise ja liitmise meetodil ning meetodite kombineerimisel – ilma grupisiseste tehinguteta
  - wording: w1g1987w
    at: S.23.01.22.01 R0520
    en: "Total own funds available: consolidated part of group SCR (without other financial sectors and D&A undertakings)"
    de: "Verfügbare Eigenmittel gesamt: konsolidierter Teil der SCR für die Gruppe (ohne andere Finanzbranchen und ohne per Abzug und Aggregation einbezogene Unternehmen)"
    it: "Totale dei fondi propri disponibili: parte consolidata dell'SCR di gruppo (esclusi altri settori finanziari e imprese incluse via D&A)"
    lv: "Kopā pieejamais pašu kapitāls: grupas SCR konsolidētā daļa (bez citiem finanšu sektoriem un ar atskaitīšanu un apkopošanu iekļautajām sabiedrībām)"
    et: "Kättesaadavad omavahendid kokku: grupi SCRi konsolideeritud osa (v.a muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w0jk12jo
    at: S.23.01.22.01 R0560
    en: "Total own funds eligible: consolidated part of group SCR (without other financial sectors and D&A undertakings)"
    de: "Anrechnungsfähige Eigenmittel gesamt: konsolidierter Teil der SCR für die Gruppe (ohne andere Finanzbranchen und ohne per Abzug und Aggregation einbezogene Unternehmen)"
    it: "Totale dei fondi propri ammissibili: parte consolidata dell'SCR di gruppo (esclusi altri settori finanziari e imprese incluse via D&A)"
    lv: "Kopā izmantojamais pašu kapitāls: grupas SCR konsolidētā daļa (bez citiem finanšu sektoriem un ar atskaitīšanu un apkopošanu iekļautajām sabiedrībām)"
    et: "Nõuetekohased omavahendid kokku: grupi SCRi konsolideeritud osa (v.a muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w0mivgch
    at: S.23.01.22.01 R0650
    en: "Ratio: eligible own funds / minimum consolidated group SCR"
    de: "Verhältnis: anrechnungsfähige Eigenmittel / Mindestbetrag der konsolidierten SCR für die Gruppe"
    it: "Rapporto: fondi propri ammissibili / SCR di gruppo consolidato minimo"
    lv: "Attiecība: izmantojamais pašu kapitāls / minimālā konsolidētā grupas SCR"
    et: "Suhe: nõuetekohased omavahendid / grupi minimaalne konsolideeritud SCR"
  - wording: w0ahg0my
    at: S.23.01.22.01 R0660
    en: "Total own funds eligible: total group SCR (with other financial sectors and D&A undertakings)"
    de: "Anrechnungsfähige Eigenmittel gesamt: gesamte SCR für die Gruppe (mit anderen Finanzbranchen und per Abzug und Aggregation einbezogenen Unternehmen)"
    it: "Totale dei fondi propri ammissibili: SCR di gruppo totale (compresi altri settori finanziari e imprese incluse via D&A)"
    lv: "Kopā izmantojamais pašu kapitāls: kopējā grupas SCR (ieskaitot citus finanšu sektorus un ar atskaitīšanu un apkopošanu iekļautās sabiedrības)"
    et: "Nõuetekohased omavahendid kokku: grupi kogu SCR (sh muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w1wte41c
    at: S.23.01.22.01 R0680
    en: Total group SCR
    de: Gesamte SCR für die Gruppe
    it: SCR di gruppo totale
    lv: Kopējā grupas SCR
    et: Grupi kogu SCR
  - wording: w1xeq78k
    at: S.23.01.22.01 R0690
    en: "Ratio: total eligible own funds / total group SCR (with other financial sectors and D&A undertakings)"
    de: "Verhältnis: gesamte anrechnungsfähige Eigenmittel / gesamte SCR für die Gruppe (mit anderen Finanzbranchen und per Abzug und Aggregation einbezogenen Unternehmen)"
    it: "Rapporto: fondi propri ammissibili / SCR di gruppo totale (compresi altri settori finanziari e imprese incluse via D&A)"
    lv: "Attiecība: izmantojamais pašu kapitāls / kopējā grupas SCR (ieskaitot citus finanšu sektorus un ar atskaitīšanu un apkopošanu iekļautās sabiedrības)"
    et: "Suhe: nõuetekohased omavahendid kokku / grupi kogu SCR (sh muud finantssektorid ning mahaarvamise ja liitmise meetodil kaasatud ettevõtjad)"
  - wording: w1omq7gw
    at: S.23.01.01.02 R0740
    en: Adjustment for restricted own funds – ring-fenced funds
    de: Anpassung für gebundene Eigenmittelbestandteile – Sonderverbände
    it: Aggiustamento per gli elementi dei fondi propri ristretti – fondi separati
    lv: Korekcija par ierobežotajiem pašu kapitāla posteņiem – norobežotie fondi
    et: Piiratud omavahendite kirjete kohandus – eraldatud fondid
