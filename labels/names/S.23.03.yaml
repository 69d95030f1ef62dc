# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1vk3gol
    at: S.23.03.01
    en: Annual movements on own funds
    de: Jährliche Bewegungen bei den Eigenmitteln
    it: Movimenti annuali dei fondi propri
    lv: Pašu kapitāla gada pārmaiņas
    et: Omavahendite aastased muutused
  - wording: w0fxk866
    at: S.23.03.01.01
    en: Ordinary share capital with share premium, initial funds, members' contributions or equivalent – movements during the period
    de: Grundkapital mit Emissionsagio, Gründungsstock, Mitgliederbeiträge oder entsprechender Bestandteil – Bewegungen im Berichtszeitraum
    it: Capitale sociale ordinario e sovrapprezzo, fondi iniziali, contributi dei membri o elemento equivalente – movimenti nel periodo di riferimento
    lv: Parasto akciju kapitāls un emisijas uzcenojums, sākotnējais kapitāls, dalībnieku iemaksas vai ekvivalents postenis – pārmaiņas pārskata periodā
    et: Lihtaktsiakapital ja ülekurss, algkapital, liikmete sissemaksed või samaväärne kirje – muutused aruandeperioodil
  - wording: w1hfti24
    at: S.23.03.01.01 C0010
    en: Balance brought forward
    de: Anfangssaldo
    it: Saldo iniziale
    lv: Pārnestais atlikums
    et: Algsaldo
  - wording: w1ytatd9
    at: S.23.03.01.01 C0020
    en: Increase
    de: Erhöhung
    it: Incremento
    lv: Palielinājums
    et: Suurenemine
  - wording: w0uydkwi
    at: S.23.03.01.01 C0030
    en: Reduction
    de: Verringerung
    it: Riduzione
    lv: Samazinājums
    et: Vähenemine
  - wording: w06zjq2x
    at: S.23.03.01.01 C0060
    en: Balance carried forward
    de: Endsaldo
    it: Saldo finale
    lv: Pārejošais atlikums
    et: Lõppsaldo
  - wording: w0di42b5
    at: S.23.03.01.01 above R0010
    en: Ordinary share capital – movements during the period
    de: Grundkapital – Bewegungen im Berichtszeitraum
    it: Capitale sociale ordinario – movimenti nel periodo di riferimento
    lv: Parasto akciju kapitāls – pārmaiņas pārskata periodā
    et: Lihtaktsiakapital – muutused aruandeperioodil
  - wording: w0vjku34
    at: S.23.03.01.01 above R0110
    en: Share premium on ordinary share capital – movements during the period
    de: Auf Grundkapital entfallendes Emissionsagio – Bewegungen im Berichtszeitraum
    it: Sovrapprezzo di emissione relativo al capitale sociale ordinario – movimenti nel periodo di riferimento
    lv: Ar parasto akciju kapitālu saistītais emisijas uzcenojums – pārmaiņas pārskata periodā
    et: Lihtaktsiakapitaliga seotud ülekurss – muutused aruandeperioodil
  - wording: w0ab0j0b
    at: S.23.03.01.01 above R0210
    en: Initial funds, members' contributions or equivalent item of mutuals and similar undertakings – movements during the period
    de: Gründungsstock, Mitgliederbeiträge oder entsprechender Bestandteil bei Gegenseitigkeitsvereinen und ähnlichen Unternehmen – Bewegungen im Berichtszeitraum
    it: Fondi iniziali, contributi dei membri o elemento equivalente per mutue e imprese a forma mutualistica – movimenti nel periodo di riferimento
    lv: Sākotnējais kapitāls, dalībnieku iemaksas vai ekvivalents postenis savstarpējās apdrošināšanas un līdzīgām sabiedrībām – pārmaiņas pārskata periodā
    et: Vastastikuste ja sarnaste kindlustusandjate algkapital, liikmete sissemaksed või samaväärne kirje – muutused aruandeperioodil
  - wording: w1cf2n54
    at: S.23.03.01.01 R0300
    en: Initial funds, members' contributions or equivalent item of mutuals and similar undertakings – total
    de: Gründungsstock, Mitgliederbeiträge oder entsprechender Bestandteil bei Gegenseitigkeitsvereinen und ähnlichen Unternehmen – gesamt
    it: Fondi iniziali, contributi dei membri o elemento equivalente per mutue e imprese a forma mutualistica – totale
    lv: Sākotnējais kapitāls, dalībnieku iemaksas vai ekvivalents postenis savstarpējās apdrošināšanas un līdzīgām sabiedrībām – kopā
    et: Vastastikuste ja sarnaste kindlustusandjate algkapital, liikmete sissemaksed või samaväärne kirje – kokku
  - wording: w03bl8ll
    at: S.23.03.01.02
    en: Subordinated mutual member accounts – movements during the period
    de: Nachrangige Mitgliederkonten – Bewegungen im Berichtszeitraum
    it: Conti subordinati dei membri delle mutue – movimenti nel periodo di riferimento
    lv: Subordinētie savstarpējās apdrošināšanas dalībnieku konti – pārmaiņas pārskata periodā
    et: Vastastikuse kindlustusandja liikmete allutatud kontod – muutused aruandeperioodil
  - wording: w0tt5q5o
    at: S.23.03.01.02 C0070
    en: Issued
    de: Begeben
    it: Emesso
    lv: Emitēts
    et: Emiteeritud
  - wording: w09ct1mk
    at: S.23.03.01.02 C0080
    en: Redeemed
    de: Getilgt
    it: Rimborsato
    lv: Atmaksāts
    et: Lunastatud
  - wording: w0pw4djd
    at: S.23.03.01.02 C0090
    en: Movements in valuation
    de: Bewertungsänderungen
    it: Variazioni di valutazione
    lv: Vērtēšanas pārmaiņas
    et: Väärtuse muutused
  - wording: w1mb13b5
    at: S.23.03.01.02 C0100
    en: Regulatory action
    de: Aufsichtliche Maßnahme
    it: Intervento regolamentare
    lv: Reglamentējoša rīcība
    et: Regulatiivne meede
  - wording: w0va0647
    at: S.23.03.01.04
    en: Preference shares with share premium – movements during the period
    de: Vorzugsaktien und zugehöriges Emissionsagio – Bewegungen im Berichtszeitraum
    it: Azioni privilegiate e relativo sovrapprezzo – movimenti nel periodo di riferimento
    lv: Priekšrocību akcijas un saistītais emisijas uzcenojums – pārmaiņas pārskata periodā
    et: Eelisaktsiad ja nendega seotud ülekurss – muutused aruandeperioodil
    unborrowed: [lv]
  - wording: w0an2shj
    at: S.23.03.01.04 above R0510
    en: Preference shares – movements during the period
    de: Vorzugsaktien – Bewegungen im Berichtszeitraum
    it: Azioni privilegiate – movimenti nel periodo di riferimento
    lv: Priekšrocību akcijas – pārmaiņas pārskata periodā
    et: Eelisaktsiad – muutused aruandeperioodil
  - wording: w1vyzry7
    at: S.23.03.01.04 above R0610
    en: Share premium on preference shares
    de: Auf Vorzugsaktien entfallendes Emissionsagio
    it: Sovrapprezzo di emissione relativo alle azioni privilegiate
    lv: Ar priekšrocību akcijām saistītais emisijas uzcenojums
    et: Eelisaktsiatega seotud ülekurss
  - wording: w1pqnq6h
    at: S.23.03.01.05
    en: Subordinated liabilities – movements during the period
    de: Nachrangige Verbindlichkeiten – Bewegungen im Berichtszeitraum
    it: Passività subordinate – movimenti nel periodo di riferimento
    lv: Subordinētās saistības – pārmaiņas pārskata periodā
    et: Allutatud kohustused – muutused aruandeperioodil
  - wording: w1qikgh2
    at: S.23.03.01.07
    en: Other basic own-fund items with supervisory approval, not listed above – movements during the period
    de: Sonstige, oben nicht aufgeführte, aufsichtlich genehmigte Basiseigenmittelbestandteile – Bewegungen im Berichtszeitraum
    it: Altri elementi dei fondi propri di base approvati dalla vigilanza, non indicati sopra – movimenti nel periodo di riferimento
    lv: Citi iepriekš nenorādīti uzraudzības iestādes apstiprināti pamata pašu kapitāla posteņi – pārmaiņas pārskata periodā
    et: Muud eespool nimetamata, järelevalveasutuse heakskiidetud põhiomavahendite kirjed – muutused aruandeperioodil
  - wording: w15ervvv
    at: S.23.03.01.07 R1000
    en: Tier 1, treated as unrestricted
    de: Tier 1, als nicht gebunden zu behandeln
    it: Classe 1 da trattare come non ristretta
    lv: "1. līmenis, kas jāuzskata par neierobežotu"
    et: "1. tase, käsitatakse piiranguteta kirjena"
  - wording: w171gcj8
    at: S.23.03.01.07 R1010
    en: Tier 1, treated as restricted
    de: Tier 1, als gebunden zu behandeln
    it: Classe 1 da trattare come ristretta
    lv: "1. līmenis, kas jāuzskata par ierobežotu"
    et: "1. tase, käsitatakse piirangutega kirjena"
  - wording: w03m1liu
    at: S.23.03.01.07 R1100
    en: Other basic own-fund items with supervisory approval, not listed above – total
    de: Sonstige, oben nicht aufgeführte, aufsichtlich genehmigte Basiseigenmittelbestandteile – gesamt
    it: Altri elementi dei fondi propri di base approvati dalla vigilanza, non indicati sopra – totale
    lv: Citi iepriekš nenorādīti uzraudzības iestādes apstiprināti pamata pašu kapitāla posteņi – kopā
    et: Muud eespool nimetamata, järelevalveasutuse heakskiidetud põhiomavahendite kirjed – kokku
  - wording: w1je4fif
    at: S.23.03.01.08
    en: Ancillary own funds – movements during the period
    de: Ergänzende Eigenmittel – Bewegungen im Berichtszeitraum
    it: Fondi propri accessori – movimenti nel periodo di riferimento
    lv: Papildu pašu kapitāls – pārmaiņas pārskata periodā
    et: Lisaomavahendid – muutused aruandeperioodil
  - wording: w1qxl7xn
    at: S.23.03.01.08 C0110
    en: New amount made available
    de: Neu bereitgestellter Betrag
    it: Nuovo importo reso disponibile
    lv: Jaunā summa, kas darīta pieejama
    et: Uus kättesaadavaks tehtud summa
  - wording: w0v5isre
    at: S.23.03.01.08 C0120
    en: Reduction to amount available
    de: Verringerung des verfügbaren Betrags
    it: Riduzione dell'importo disponibile
    lv: Pieejamās summas samazinājums
    et: Kättesaadava summa vähenemine
  - wording: w1mwh9td
    at: S.23.03.01.08 C0130
    en: Called up into basic own funds
    de: Als Basiseigenmittel eingefordert
    it: Richiamato nei fondi propri di base
    lv: Pieprasīts iekļaušanai pamata pašu kapitālā
    et: Põhiomavahenditesse sisse nõutud
  - wording: w0gfplh8
    at: S.23.03.07
    en: Own funds – movements during the period
    de: Eigenmittel – Bewegungen im Berichtszeitraum
    it: Fondi propri – movimenti nel periodo di riferimento
    lv: Pašu kapitāls – pārmaiņas pārskata periodā
    et: Omavahendid – muutused aruandeperioodil
