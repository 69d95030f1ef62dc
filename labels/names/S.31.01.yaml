# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1gqyo3n
    at: S.31.01.01
    en: Reinsurers' share (with finite reinsurance and SPVs)
    de: Anteil der Rückversicherer (einschließlich Finanzrückversicherung und Zweckgesellschaften)
    it: Quota dei riassicuratori (incluse riassicurazione «finite» e società veicolo)
    lv: Pārapdrošinātāju daļa (tostarp ierobežota pārapdrošināšana un īpašam nolūkam dibinātas sabiedrības)
    et: Edasikindlustajate osa (sh piiratud edasikindlustus ja eriotstarbelised varakogumid)
  - wording: w1jwt9m5
    at: S.31.01.01.01
    en: Reinsurers' share
    de: Anteil der Rückversicherer
    it: Quota dei riassicuratori
    lv: Pārapdrošinātāju daļa
    et: Edasikindlustajate osa
  - wording: w08vxz1o
    at: S.31.01.01.01 C0001
    en: Line identifier
    de: Zeilenkennung
    it: Identificativo della riga
    lv: Rindas identifikators
    et: Rea tunnus
  - wording: w0b7z4kz
    at: S.31.01.01.01 C0060
    en: "Reinsurance recoverables: non-life premium provisions, with NSLT health"
    de: "Einforderbare Beträge aus Rückversicherungsverträgen: Prämienrückstellungen Nichtleben einschließlich NSLT-Kranken"
    it: "Importi recuperabili da riassicurazione: riserve premi non vita, inclusa malattia NSLT"
    lv: "No pārapdrošināšanas līgumiem atgūstamās summas: prēmiju rezerves nedzīvības apdrošināšanā, tostarp NSLT veselības apdrošināšanā"
    et: "Edasikindlustuslepingutest sissenõutavad summad: kahjukindlustuse kindlustusmaksete eraldis, sh NSLT tervisekindlustus"
  - wording: w1l6zbhi
    at: S.31.01.01.01 C0070
    en: "Reinsurance recoverables: non-life claims provisions, with NSLT health"
    de: "Einforderbare Beträge aus Rückversicherungsverträgen: Schadenrückstellungen Nichtleben einschließlich NSLT-Kranken"
    it: "Importi recuperabili da riassicurazione: riserve per sinistri non vita, inclusa malattia NSLT"
    lv: "No pārapdrošināšanas līgumiem atgūstamās summas: atlīdzību prasību rezerves nedzīvības apdrošināšanā, tostarp NSLT veselības apdrošināšanā"
    et: "Edasikindlustuslepingutest sissenõutavad summad: kahjukindlustuse nõuete eraldis, sh NSLT tervisekindlustus"
  - wording: w146x0qw
    at: S.31.01.01.01 C0080
    en: "Reinsurance recoverables: life technical provisions, with SLT health"
    de: "Einforderbare Beträge aus Rückversicherungsverträgen: versicherungstechnische Rückstellungen Leben einschließlich SLT-Kranken"
    it: "Importi recuperabili da riassicurazione: riserve tecniche vita, inclusa malattia SLT"
    lv: "No pārapdrošināšanas līgumiem atgūstamās summas: tehniskās rezerves dzīvības apdrošināšanā, tostarp SLT veselības apdrošināšanā"
    et: "Edasikindlustuslepingutest sissenõutavad summad: elukindlustuse kindlustustehnilised eraldised, sh SLT tervisekindlustus"
  - wording: w0lvvbye
    at: S.31.01.01.01 C0090
    en: Adjustment for expected counterparty default losses
    de: Anpassung für erwartete Verluste aufgrund von Gegenparteiausfällen
    it: Aggiustamento per perdite previste per inadempimento della controparte
    lv: Korekcija par darījuma partnera saistību nepildīšanas dēļ gaidāmajiem zaudējumiem
    et: Kohandus vastaspoole makseviivitusest tuleneva oodatava kahju võrra
  - wording: w1vxo06l
    at: S.31.01.01.01 C0100
    en: Reinsurance recoverables – total
    de: Einforderbare Beträge aus Rückversicherungsverträgen – insgesamt
    it: Importi recuperabili da riassicurazione – totale
    lv: No pārapdrošināšanas līgumiem atgūstamās summas kopā
    et: Edasikindlustuslepingutest sissenõutavad summad kokku
  - wording: w1a9nu27
    at: S.31.01.01.01 C0110
    en: Net receivables
    de: Nettoforderungen
    it: Crediti netti
    lv: Neto debitoru parādi
    et: Saadaolevad netosummad
  - wording: w1vcol21
    at: S.31.01.01.01 C0120
    en: Assets pledged by reinsurer
    de: Vom Rückversicherer verpfändete Vermögenswerte
    it: Attività costituite in garanzia dal riassicuratore
    lv: Pārapdrošinātāja ieķīlātie aktīvi
    et: Edasikindlustaja panditud varad
  - wording: w07lx3a7
    at: S.31.01.01.01 C0130
    en: Financial guarantees
    de: Finanzgarantien
    it: Garanzie finanziarie
    lv: Finanšu garantijas
    et: Finantsgarantiid
  - wording: w0p0373x
    at: S.31.01.01.01 C0140
    en: Cash deposits
    de: Bareinlagen
    it: Depositi in contante
    lv: Naudas noguldījumi
    et: Rahalised hoiused
  - wording: w0lyk5fp
    at: S.31.01.01.01 C0150
    en: Total guarantees received
    de: Erhaltene Garantien insgesamt
    it: Totale delle garanzie ricevute
    lv: Saņemtās garantijas kopā
    et: Saadud garantiid kokku
  - wording: w0v5zo9t
    at: S.31.01.04.01 C0010
    en: Legal name of reinsured undertaking
    de: Eingetragener Name des rückversicherten Unternehmens
    it: Ragione sociale dell'impresa riassicurata
    lv: Pārapdrošinātās sabiedrības juridiskais nosaukums
    et: Edasikindlustatud ettevõtja juriidiline nimi
  - wording: w19l1ke7
    at: S.31.01.01.02 C0250
    en: Risk-mitigating effect used in counterparty default risk
    de: Risikomindernder Effekt für die Berechnung des Gegenparteiausfallrisikos
    it: Effetto di attenuazione del rischio per il calcolo del rischio di inadempimento della controparte
    lv: Riska mazināšanas ietekme darījuma partnera saistību nepildīšanas riska aprēķinam
    et: Riskimaandamise mõju vastaspoole makseviivituse riski arvutamiseks
  - wording: w1g38vwy
    at: S.31.01.01.02 C0260
    en: "Single name exposure in S.26.02: code and code type"
    de: Code und Art des Codes der Einzeladressen-Exponierung aus S.26.02
    it: Codice e tipo di codice dell'esposizione single-name da S.26.02
    lv: Viena nosaukuma riska darījuma kods un koda veids no S.26.02
    et: Ühe isikuga seotud riskipositsiooni kood ja koodi liik vormilt S.26.02
