# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w009t0ek
    at: S.33.01.04
    en: Individual requirements of (re)insurers
    de: Einzelanforderungen an (Rück-)Versicherungsunternehmen
    it: Requisiti individuali delle imprese di (ri)assicurazione
    lv: Apdrošināšanas un pārapdrošināšanas individuālās prasības
    et: Kindlustus- ja edasikindlustusandjate individuaalsed nõuded
  - wording: w12gtw5k
    at: S.33.01.04.01 C0040
    en: Entity, ring-fenced fund or matching portfolio, or remaining part
    de: Unternehmensebene/Sonderverband oder Matching-Adjustment-Portfolio/übriger Teil
    it: Livello di impresa/fondo separato o portafoglio soggetto ad aggiustamento di congruità/parte restante
    lv: Sabiedrības līmenis/norobežotais fonds vai atbilstības korekcijas portfelis/atlikusī daļa
    et: Ettevõtja tasand/eraldatud fond või kattuvuse kohandamise portfell/ülejäänud osa
  - wording: w0qjokty
    at: S.33.01.04.01 above C0060
    en: "(Re)insurers inside and outside the EEA (under Solvency II rules)"
    de: "(Rück-)Versicherungsunternehmen innerhalb und außerhalb des EWR (nach Solvabilität II)"
    it: Imprese di (ri)assicurazione SEE e non SEE (secondo solvibilità II)
    lv: EEZ un ārpus EEZ esošas (pār)apdrošināšanas sabiedrības (pēc "Maksātspēja II" noteikumiem)
    et: EMP ja EMP-välised (edasi)kindlustusandjad (Solventsus II reeglite järgi)
  - wording: w1i2x0pk
    at: S.33.01.04.01 C0060
    en: SCR – market risk
    de: SCR – Marktrisiko
    it: SCR – rischio di mercato
    lv: SCR – tirgus risks
    et: SCR – tururisk
  - wording: w0kkim5f
    at: S.33.01.04.01 C0070
    en: SCR – counterparty default risk
    de: SCR – Gegenparteiausfallrisiko
    it: SCR – rischio di inadempimento della controparte
    lv: SCR – darījuma partnera saistību nepildīšanas risks
    et: SCR – vastaspoole makseviivituse risk
  - wording: w1lh6cwk
    at: S.33.01.04.01 C0080
    en: SCR – life underwriting risk
    de: SCR – lebensversicherungstechnisches Risiko
    it: SCR – rischio di sottoscrizione vita
    lv: SCR – dzīvības apdrošināšanas parakstīšanas risks
    et: SCR – elukindlustusrisk
  - wording: w0df3k3c
    at: S.33.01.04.01 C0090
    en: SCR – health underwriting risk
    de: SCR – krankenversicherungstechnisches Risiko
    it: SCR – rischio di sottoscrizione malattia
    lv: SCR – veselības apdrošināšanas parakstīšanas risks
    et: SCR – tervisekindlustusrisk
  - wording: w0gd5301
    at: S.33.01.04.01 C0100
    en: SCR – non-life underwriting risk
    de: SCR – nichtlebensversicherungstechnisches Risiko
    it: SCR – rischio di sottoscrizione non vita
    lv: SCR – nedzīvības apdrošināšanas parakstīšanas risks
    et: SCR – kahjukindlustusrisk
  - wording: w0ytg7b6
    at: S.33.01.04.01 C0110
    en: SCR – operational risk
    de: SCR – operationelles Risiko
    it: SCR – rischio operativo
    lv: SCR – operacionālais risks
    et: SCR – operatsioonirisk
  - wording: w018ppgi
    at: S.33.01.04.01 C0120
    en: Individual SCR
    de: Einzel-SCR
    it: SCR individuale
    lv: Individuālā SCR
    et: Individuaalne SCR
  - wording: w1il8ru4
    at: S.33.01.04.01 C0130
    en: Individual MCR
    de: Einzel-MCR
    it: MCR individuale
    lv: Individuālā MCR
    et: Individuaalne MCR
  - wording: w0oh9hmk
    at: S.33.01.04.01 C0140
    en: Individual own funds eligible for the SCR
    de: Für die Erfüllung der SCR anrechnungsfähige Eigenmittel des Einzelunternehmens
    it: Fondi propri individuali ammissibili a copertura dell'SCR
    lv: Izmantojamais individuālais pašu kapitāls SCR izpildei
    et: SCRi katmiseks nõuetekohased individuaalsed omavahendid
  - wording: w1kstern
    at: S.33.01.04.01 above C0150
    en: Use of the standard formula
    de: Verwendung der Standardformel
    it: Uso della formula standard
    lv: Standarta formulas izmantošana
    et: Standardvalemi kasutamine
  - wording: w1gg6fy1
    at: S.33.01.04.01 C0160
    en: Use of simplifications
    de: Verwendung von Vereinfachungen
    it: Uso di semplificazioni
    lv: Vienkāršojumu izmantošana
    et: Lihtsustuste kasutamine
  - wording: w0438xb8
    at: S.33.01.04.01 C0170
    en: Use of a partial internal model
    de: Verwendung eines internen Partialmodells
    it: Uso del modello interno parziale
    lv: Daļēja iekšējā modeļa izmantošana
    et: Osalise sisemudeli kasutamine
  - wording: w1q9cjft
    at: S.33.01.04.01 above C0180
    en: Group or individual internal model used
    de: Internes Gruppen- oder Einzelmodell verwendet
    it: Modello interno di gruppo o individuale utilizzato
    lv: Izmantots grupas vai individuālais iekšējais modelis
    et: Kasutatud grupi või individuaalne sisemudel
  - wording: w0vklzh8
    at: S.33.01.04.01 C0180
    en: Group or individual internal model
    de: Internes Gruppen- oder Einzelmodell
    it: Modello interno di gruppo o individuale
    lv: Grupas vai individuālais iekšējais modelis
    et: Grupi või individuaalne sisemudel
  - wording: w0dp1z1s
    at: S.33.01.04.01 C0190
    en: "Internal model: date first approved"
    de: Datum der Erstgenehmigung des internen Modells
    it: Data di approvazione iniziale del modello interno
    lv: Iekšējā modeļa sākotnējās apstiprināšanas datums
    et: Sisemudeli esmase heakskiitmise kuupäev
  - wording: w0ehmwe1
    at: S.33.01.04.01 C0200
    en: "Internal model: date latest major change was approved"
    de: Datum der Genehmigung der letzten größeren Änderung des internen Modells
    it: Data di approvazione dell'ultima modifica rilevante del modello interno
    lv: Iekšējā modeļa jaunāko nozīmīgo izmaiņu apstiprināšanas datums
    et: Sisemudeli viimase suure muudatuse heakskiitmise kuupäev
  - wording: w00p20fs
    at: S.33.01.04.01 above C0210
    en: Individual capital add-on
    de: Individueller Kapitalaufschlag
    it: Maggiorazione individuale del capitale
    lv: Individuālais kapitāla palielinājums
    et: Individuaalne lisakapital
  - wording: w0hr82j5
    at: S.33.01.04.01 C0210
    en: Capital add-on decision date
    de: Datum der Entscheidung über den Kapitalaufschlag
    it: Data della decisione di maggiorazione del capitale
    lv: Kapitāla palielinājuma lēmuma datums
    et: Lisakapitali otsuse kuupäev
  - wording: w0rqdwca
    at: S.33.01.04.01 C0220
    en: Amount of capital add-on
    de: Betrag des Kapitalaufschlags
    it: Importo della maggiorazione del capitale
    lv: Kapitāla palielinājuma summa
    et: Lisakapitali summa
  - wording: w0xef7pm
    at: S.33.01.04.01 C0230
    en: Reason for capital add-on
    de: Grund für den Kapitalaufschlag
    it: Motivo della maggiorazione del capitale
    lv: Kapitāla palielinājuma iemesls
    et: Lisakapitali põhjus
  - wording: w12krknh
    at: S.33.01.04.01 above C0240
    en: "(Re)insurers outside the EEA (under Solvency II rules or not), any method"
    de: "(Rück-)Versicherungsunternehmen außerhalb des EWR (nach Solvabilität II oder nicht), unabhängig von der Methode"
    it: Imprese di (ri)assicurazione non SEE (secondo solvibilità II o meno), con qualsiasi metodo
    lv: Ārpus EEZ esošas (pār)apdrošināšanas sabiedrības (piemēro vai nepiemēro "Maksātspēja II" noteikumus) neatkarīgi no metodes
    et: EMP-välised (edasi)kindlustusandjad (Solventsus II reeglite järgi või mitte), olenemata meetodist
  - wording: w036wcgj
    at: S.33.01.04.01 C0240
    en: Local capital requirement
    de: Lokale Kapitalanforderung
    it: Requisito patrimoniale locale
    lv: Vietējā kapitāla prasība
    et: Kohalik kapitalinõue
  - wording: w1yws27r
    at: S.33.01.04.01 C0250
    en: Local minimum capital requirement
    de: Lokale Mindestkapitalanforderung
    it: Requisito patrimoniale minimo locale
    lv: Vietējā minimālā kapitāla prasība
    et: Kohalik miinimumkapitalinõue
  - wording: w0b9zmgy
    at: S.33.01.04.01 C0260
    en: Eligible own funds under local rules
    de: Anrechnungsfähige Eigenmittel nach lokalen Vorschriften
    it: Fondi propri ammissibili secondo le norme locali
    lv: Izmantojamais pašu kapitāls saskaņā ar vietējiem noteikumiem
    et: Nõuetekohased omavahendid kohalike eeskirjade järgi
  - wording: w0nvssou
    at: S.33.01.04.01 above C0270
    en: "(Re)insurers inside and outside the EEA"
    de: "(Rück-)Versicherungsunternehmen innerhalb und außerhalb des EWR"
    it: Imprese di (ri)assicurazione SEE e non SEE
    lv: EEZ un ārpus EEZ esošas (pār)apdrošināšanas sabiedrības
    et: EMP ja EMP-välised (edasi)kindlustusandjad
  - wording: w1cvpfag
    at: S.33.01.04.01 C0270
    en: Solo SCR's contribution to group SCR
    de: Beitrag der Solo-SCR zur SCR für die Gruppe
    it: Contributo dell'SCR individuale all'SCR di gruppo
    lv: Individuālās SCR ieguldījums grupas SCR
    et: Individuaalse SCRi panus grupi SCRi
