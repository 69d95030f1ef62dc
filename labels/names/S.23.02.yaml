# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w00klcgo
    at: S.23.02.01
    en: Own funds in detail, by tier
    de: Eigenmittel im Detail nach Tiers
    it: Dettaglio dei fondi propri per classe
    lv: Sīka informācija par pašu kapitālu līmeņu dalījumā
    et: Omavahendite üksikasjad tasemete kaupa
  - wording: w0t9qdxc
    at: S.23.02.01.01 C0030
    en: Of which counted under transitionals
    de: Davon nach Übergangsbestimmungen angerechnet
    it: Di cui computati in base alle misure transitorie
    lv: No kā – uzskaitīts saskaņā ar pārejas pasākumiem
    et: Sellest üleminekumeetmete alusel arvestatud
  - wording: w1hov66i
    at: S.23.02.01.01 above R0010
    en: Ordinary share capital
    de: Grundkapital
    it: Capitale sociale ordinario
    lv: Parasto akciju kapitāls
    et: Lihtaktsiakapital
  - wording: w0odl3bg
    at: S.23.02.01.01 R0010
    en: Paid in
    de: Eingezahlt
    it: Versato
    lv: Iemaksāts
    et: Sisse makstud
  - wording: w1oxfiwc
    at: S.23.02.01.01 R0020
    en: Called up, not yet paid
    de: Eingefordert, aber noch nicht eingezahlt
    it: Richiamato ma non ancora versato
    lv: Pieprasīts, bet vēl nav iemaksāts
    et: Sisse nõutud, kuid veel sisse maksmata
  - wording: w0v4s4hc
    at: S.23.02.01.01 R0030
    en: Own shares held
    de: Gehaltene eigene Anteile
    it: Azioni proprie detenute
    lv: Turētās pašu akcijas
    et: Hoitavad omaaktsiad
  - wording: w0mvqvki
    at: S.23.02.01.01 R0100
    en: Ordinary share capital – total
    de: Grundkapital – gesamt
    it: Capitale sociale ordinario – totale
    lv: Parasto akciju kapitāls – kopā
    et: Lihtaktsiakapital – kokku
  - wording: w08khodb
    at: S.23.02.01.01 R0200
    en: Initial funds, members' contributions or equivalent item of mutuals and similar undertakings – total
    de: Gründungsstock, Mitgliederbeiträge oder entsprechender Bestandteil bei Gegenseitigkeitsvereinen und ähnlichen Unternehmen – gesamt
    it: Fondi iniziali, contributi dei membri o elemento equivalente per mutue e imprese a forma mutualistica – totale
    lv: Sākotnējais kapitāls, dalībnieku iemaksas vai ekvivalents postenis savstarpējās apdrošināšanas un līdzīgām sabiedrībām – kopā
    et: Vastastikuste ja sarnaste kindlustusandjate algkapital, liikmete sissemaksed või samaväärne kirje – kokku
  - wording: w07upefm
    at: S.23.02.01.01 above R0210
    en: Subordinated mutual member accounts
    de: Nachrangige Mitgliederkonten
    it: Conti subordinati dei membri delle mutue
    lv: Subordinētie savstarpējās apdrošināšanas dalībnieku konti
    et: Vastastikuse kindlustusandja liikmete allutatud kontod
  - wording: w0qct9vt
    at: S.23.02.01.01 R0210
    en: Dated subordinated
    de: Nachrangig, befristet
    it: Subordinati con scadenza
    lv: Noteikta termiņa subordinētie
    et: Tähtajalised allutatud
  - wording: w18m0gny
    at: S.23.02.01.01 R0220
    en: Undated subordinated, with call option
    de: Nachrangig, unbefristet, mit Kündigungsoption
    it: Subordinati senza scadenza, con opzione call
    lv: Beztermiņa subordinētie ar atsaukšanas iespēju
    et: Tähtajatud allutatud, tagasiostuõigusega
  - wording: w0kb347j
    at: S.23.02.01.01 R0230
    en: Undated subordinated, not contractually redeemable
    de: Nachrangig, unbefristet, ohne vertragliche Tilgungsmöglichkeit
    it: Subordinati senza scadenza, senza possibilità contrattuale di rimborso
    lv: Beztermiņa subordinētie bez līgumiskas atmaksas iespējas
    et: Tähtajatud allutatud, lepingulise lunastamisvõimaluseta
  - wording: w0hfkb8q
    at: S.23.02.01.01 R0300
    en: Subordinated mutual member accounts – total
    de: Nachrangige Mitgliederkonten – gesamt
    it: Conti subordinati dei membri delle mutue – totale
    lv: Subordinētie savstarpējās apdrošināšanas dalībnieku konti – kopā
    et: Vastastikuse kindlustusandja liikmete allutatud kontod – kokku
  - wording: w05ftmxi
    at: S.23.02.01.01 R0310
    en: Dated preference shares
    de: Befristete Vorzugsaktien
    it: Azioni privilegiate con scadenza
    lv: Noteikta termiņa priekšrocību akcijas
    et: Tähtajalised eelisaktsiad
  - wording: w1xa4f4b
    at: S.23.02.01.01 R0320
    en: Undated preference shares, with call option
    de: Unbefristete Vorzugsaktien, mit Kündigungsoption
    it: Azioni privilegiate senza scadenza, con opzione call
    lv: Beztermiņa priekšrocību akcijas ar atsaukšanas iespēju
    et: Tähtajatud eelisaktsiad, tagasiostuõigusega
  - wording: w0wmsp5o
    at: S.23.02.01.01 R0330
    en: Undated preference shares, not contractually redeemable
    de: Unbefristete Vorzugsaktien, ohne vertragliche Tilgungsmöglichkeit
    it: Azioni privilegiate senza scadenza, senza possibilità contrattuale di rimborso
    lv: Beztermiņa priekšrocību akcijas bez līgumiskas atmaksas iespējas
    et: Tähtajatud eelisaktsiad, lepingulise lunastamisvõimaluseta
  - wording: w00zxv44
    at: S.23.02.01.01 R0400
    en: Preference shares – total
    de: Vorzugsaktien – gesamt
    it: Azioni privilegiate – totale
    lv: Priekšrocību akcijas – kopā
    et: Eelisaktsiad – kokku
  - wording: w0knb95o
    at: S.23.02.01.01 R0410
    en: Dated subordinated liabilities
    de: Befristete nachrangige Verbindlichkeiten
    it: Passività subordinate con scadenza
    lv: Noteikta termiņa subordinētās saistības
    et: Tähtajalised allutatud kohustused
  - wording: w1knfyte
    at: S.23.02.01.01 R0420
    en: Undated subordinated liabilities, contractually redeemable
    de: Unbefristete nachrangige Verbindlichkeiten, mit vertraglicher Tilgungsmöglichkeit
    it: Passività subordinate senza scadenza, con possibilità contrattuale di rimborso
    lv: Beztermiņa subordinētās saistības ar līgumisku atmaksas iespēju
    et: Tähtajatud allutatud kohustused, lepingulise lunastamisvõimalusega
  - wording: w0x334zs
    at: S.23.02.01.01 R0430
    en: Undated subordinated liabilities, not contractually redeemable
    de: Unbefristete nachrangige Verbindlichkeiten, ohne vertragliche Tilgungsmöglichkeit
    it: Passività subordinate senza scadenza, senza possibilità contrattuale di rimborso
    lv: Beztermiņa subordinētās saistības bez līgumiskas atmaksas iespējas
    et: Tähtajatud allutatud kohustused, lepingulise lunastamisvõimaluseta
  - wording: w1w0et3e
    at: S.23.02.01.01 R0500
    en: Subordinated liabilities – total
    de: Nachrangige Verbindlichkeiten – gesamt
    it: Passività subordinate – totale
    lv: Subordinētās saistības – kopā
    et: Allutatud kohustused – kokku
  - wording: w0c25tmz
    at: S.23.02.01.02 C0070
    en: Initial amounts approved
    de: Ursprünglich genehmigte Beträge
    it: Importi iniziali approvati
    lv: Apstiprinātās sākotnējās summas
    et: Heakskiidetud algsummad
  - wording: w0nje9j3
    at: S.23.02.01.02 C0080
    en: Current amounts
    de: Aktuelle Beträge
    it: Importi correnti
    lv: Pašreizējās summas
    et: Praegused summad
  - wording: w137jqjm
    at: S.23.02.01.02 R0510
    en: Items with an approved amount
    de: Bestandteile mit genehmigtem Betrag
    it: Elementi con importo approvato
    lv: Posteņi ar apstiprinātu summu
    et: Heakskiidetud summaga kirjed
  - wording: w0q8xu67
    at: S.23.02.01.02 R0520
    en: Items with an approved method
    de: Bestandteile mit genehmigter Methode
    it: Elementi con metodo approvato
    lv: Posteņi ar apstiprinātu metodi
    et: Heakskiidetud meetodiga kirjed
  - wording: w19e9pak
    at: S.23.02.04.03
    en: Excess of assets over liabilities – valuation differences by source
    de: Überschuss der Vermögenswerte über die Verbindlichkeiten – Zuordnung der Bewertungsunterschiede
    it: Eccedenza delle attività rispetto alle passività – attribuzione delle differenze di valutazione
    lv: Aktīvu un saistību starpības atlikums – vērtēšanas atšķirību attiecināšana
    et: Kohustusi ületav vara – hindamiserinevuste jaotus
  - wording: w0wy2lej
    at: S.23.02.04.03 R0600
    en: Valuation difference on assets
    de: Bewertungsunterschied bei Vermögenswerten
    it: Differenza di valutazione delle attività
    lv: Aktīvu vērtēšanas atšķirība
    et: Varade hindamise erinevus
  - wording: w0x0f7vh
    at: S.23.02.04.03 R0610
    en: Valuation difference on technical provisions
    de: Bewertungsunterschied bei versicherungstechnischen Rückstellungen
    it: Differenza di valutazione delle riserve tecniche
    lv: Tehnisko rezervju vērtēšanas atšķirība
    et: Kindlustustehniliste eraldiste hindamise erinevus
  - wording: w06imdtb
    at: S.23.02.04.03 R0620
    en: Valuation difference on other liabilities
    de: Bewertungsunterschied bei sonstigen Verbindlichkeiten
    it: Differenza di valutazione delle altre passività
    lv: Citu saistību vērtēšanas atšķirība
    et: Muude kohustuste hindamise erinevus
  - wording: w1ji5rgy
    at: S.23.02.04.03 R0630
    en: Total accounting reserves and retained earnings
    de: Rücklagen und einbehaltene Gewinne laut Jahresabschluss – gesamt
    it: Totale riserve e utili non distribuiti da bilancio
    lv: Rezerves un nesadalītā peļņa finanšu pārskatos kopā
    et: Finantsaruannete reservid ja jaotamata kasum kokku
  - wording: w1apk0dr
    at: S.23.02.04.03 R0640
    en: Other (give the reason)
    de: Sonstige (bitte begründen)
    it: Altro (indicare il motivo)
    lv: Cits (norādiet iemeslu)
    et: Muu (põhjendage)
  - wording: w0l01fry
    at: S.23.02.04.03 R0650
    en: Accounting reserves after Solvency II valuation differences
    de: Rücklagen laut Jahresabschluss, angepasst um Solvabilität-II-Bewertungsunterschiede
    it: Riserve da bilancio rettificate per le differenze di valutazione solvibilità II
    lv: Finanšu pārskatu rezerves, koriģētas par "Maksātspēja II" vērtēšanas atšķirībām
    et: Finantsaruannete reservid, kohandatud Solventsus II hindamiserinevustega
  - wording: w0yshhd5
    at: S.23.02.04.03 R0660
    en: Excess of assets over liabilities – share of basic own-fund items, without reconciliation reserve
    de: Überschuss der Vermögenswerte über die Verbindlichkeiten – auf Basiseigenmittelbestandteile entfallend, ohne Ausgleichsrücklage
    it: Eccedenza delle attività rispetto alle passività – quota attribuibile agli elementi dei fondi propri di base, esclusa la riserva di riconciliazione
    lv: Aktīvu un saistību starpības atlikums – attiecināms uz pamata pašu kapitāla posteņiem, izņemot saskaņošanas rezervi
    et: Kohustusi ületav vara – põhiomavahendite kirjetele omistatav osa, v.a korrigeerimisreserv
  - wording: w1sjuice
    at: S.23.02.04.04
    en: Excess of assets over liabilities – valuation differences by source – other
    de: Überschuss der Vermögenswerte über die Verbindlichkeiten – Zuordnung der Bewertungsunterschiede – Sonstige
    it: Eccedenza delle attività rispetto alle passività – attribuzione delle differenze di valutazione – altro
    lv: Aktīvu un saistību starpības atlikums – vērtēšanas atšķirību attiecināšana – citi
    et: Kohustusi ületav vara – hindamiserinevuste jaotus – muu
  - wording: w0rq8o0g
    at: S.23.02.04.04 C0120
    en: Explanation
    de: Erläuterung
    it: Spiegazione
    lv: Skaidrojums
    et: Selgitus
