# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0sns8h4
    at: S.36.07.01
    en: IGT – insurance and reinsurance
    de: Gruppeninterne Transaktionen – Versicherung und Rückversicherung
    it: Operazioni infragruppo – assicurazione e riassicurazione
    lv: Grupas iekšējie darījumi – apdrošināšana un pārapdrošināšana
    et: Grupisisesed tehingud – kindlustus ja edasikindlustus
  - wording: w0dgkgp9
    at: S.36.07.01.01 C0010
    en: Intra-group transaction ID
    de: ID der gruppeninternen Transaktion
    it: ID dell'operazione infragruppo
    lv: Grupas iekšējā darījuma ID
    et: Grupisisese tehingu tunnus
  - wording: w1kgnx7l
    at: S.36.07.01.01 C0030
    en: Insured / cedant code and code type
    de: Code und Art des Codes des Versicherten/Zedenten
    it: Codice e tipo di codice dell'assicurato/cedente
    lv: Apdrošinātā/cedenta kods un koda veids
    et: Kindlustatu/edasikindlustusvõtja kood ja koodi liik
  - wording: w0okyk1a
    at: S.36.07.01.01 C0060
    en: Insurer / reinsurer code and code type
    de: Code und Art des Codes des Versicherers/Rückversicherers
    it: Codice e tipo di codice dell'assicuratore/riassicuratore
    lv: Apdrošinātāja/pārapdrošinātāja kods un koda veids
    et: Kindlustaja/edasikindlustaja kood ja koodi liik
  - wording: w0xyy0ox
    at: S.36.07.01.01 C0020
    en: Insured / cedant name
    de: Name des Versicherten/Zedenten
    it: Nome dell'assicurato/cedente
    lv: Apdrošinātā/cedenta nosaukums
    et: Kindlustatu/edasikindlustusvõtja nimi
  - wording: w10ir3vq
    at: S.36.07.01.01 C0040
    en: Sector of the insured / cedant
    de: Branche des Versicherten/Zedenten
    it: Settore dell'assicurato/cedente
    lv: Apdrošinātā/cedenta sektors
    et: Kindlustatu/edasikindlustusvõtja sektor
  - wording: w1sdv3n9
    at: S.36.07.01.01 C0050
    en: Insurer / reinsurer name
    de: Name des Versicherers/Rückversicherers
    it: Nome dell'assicuratore/riassicuratore
    lv: Apdrošinātāja/pārapdrošinātāja nosaukums
    et: Kindlustaja/edasikindlustaja nimi
  - wording: w0p6ismy
    at: S.36.07.01.01 C0070
    en: Sector of the insurer / reinsurer
    de: Branche des Versicherers/Rückversicherers
    it: Settore dell'assicuratore/riassicuratore
    lv: Apdrošinātāja/pārapdrošinātāja sektors
    et: Kindlustaja/edasikindlustaja sektor
  - wording: w14mp7ym
    at: S.36.07.01.01 above C0120
    en: Validity period of the transaction
    de: Gültigkeitsdauer der Transaktion
    it: Periodo di validità dell'operazione
    lv: Darījuma derīguma periods
    et: Tehingu kehtivusaeg
  - wording: w1a3iywa
    at: S.36.07.01.01 C0130
    en: Expiry date
    de: Ablaufdatum
    it: Data di scadenza
    lv: Beigu datums
    et: Lõppkuupäev
  - wording: w09tyd2f
    at: S.36.07.01.01 C0150
    en: Maximum cover by transaction
    de: Maximale Haftung je Transaktion
    it: Copertura massima per operazione
    lv: Maksimālais segums darījumam
    et: Maksimaalne kindlustuskaitse tehingu kohta
  - wording: w1xhe8a9
    at: S.36.07.01.01 C0170
    en: Total reinsurance recoverables
    de: Einforderbare Beträge aus Rückversicherungsverträgen insgesamt
    it: Totale degli importi recuperabili da riassicurazione
    lv: No pārapdrošināšanas līgumiem atgūstamās summas kopā
    et: Edasikindlustuslepingutest sissenõutavad summad kokku
  - wording: w0bnpqv0
    at: S.36.07.01.01 C0180
    en: Reinsurance technical result (for reinsurance)
    de: Rückversicherungstechnisches Ergebnis (bei Rückversicherung)
    it: Risultato tecnico della riassicurazione (per la riassicurazione)
    lv: Pārapdrošināšanas tehniskais rezultāts (pārapdrošināšanai)
    et: Edasikindlustuse tehniline tulem (edasikindlustuse puhul)
  - wording: w0i5tu3a
    at: S.36.07.01.01 C0190
    en: Premiums (for insurance)
    de: Prämien (bei Versicherung)
    it: Premi (per l'assicurazione)
    lv: Prēmijas (apdrošināšanai)
    et: Kindlustusmaksed (kindlustuse puhul)
  - wording: w0ynjknh
    at: S.36.07.01.01 C0200
    en: Claims (for insurance)
    de: Versicherungsfälle (bei Versicherung)
    it: Sinistri (per l'assicurazione)
    lv: Atlīdzību prasības (apdrošināšanai)
    et: Nõuded (kindlustuse puhul)
  - wording: w1tn9g1p
    at: S.36.07.01.01 C0110
    en: Transaction (for reinsurance)
    de: Transaktion (bei Rückversicherung)
    it: Operazione (per la riassicurazione)
    lv: Darījums (pārapdrošināšanai)
    et: Tehing (edasikindlustuse puhul)
  - wording: w1clewgv
    at: S.36.07.01.01 C0140
    en: Currency of transaction (for reinsurance)
    de: Währung der Transaktion (bei Rückversicherung)
    it: Valuta dell'operazione (per la riassicurazione)
    lv: Darījuma valūta (pārapdrošināšanai)
    et: Tehingu valuuta (edasikindlustuse puhul)
  - wording: w1vz4tll
    at: S.36.07.01.01 C0150
    en: Maximum cover by transaction (for reinsurance)
    de: Maximale Haftung je Transaktion (bei Rückversicherung)
    it: Copertura massima per operazione (per la riassicurazione)
    lv: Maksimālais segums darījumam (pārapdrošināšanai)
    et: Maksimaalne kindlustuskaitse tehingu kohta (edasikindlustuse puhul)
