# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1ijjapm
    at: S.30.02.01
    en: Facultative covers, non-life and life – shares
    de: Fakultative Deckungen Nichtleben und Leben – Anteile
    it: Coperture facoltative non vita e vita – quote
    lv: Nedzīvības un dzīvības apdrošināšanas brīvprātīgie segumi – daļas
    et: Kahju- ja elukindlustuse fakultatiivne kindlustuskaitse – osad
  - wording: w1r0yym6
    at: S.30.02.01.01 C0050
    en: Reinsurer's code and code type
    de: Code und Art des Codes des Rückversicherers
    it: Codice e tipo di codice del riassicuratore
    lv: Pārapdrošinātāja kods un koda veids
    et: Edasikindlustaja kood ja koodi liik
  - wording: w0azj9ra
    at: S.30.02.01.01 C0100
    en: Reinsurer's share (%)
    de: Anteil des Rückversicherers (%)
    it: Quota del riassicuratore (%)
    lv: Pārapdrošinātāja daļa (%)
    et: Edasikindlustaja osa (%)
  - wording: w0bvmd1t
    at: S.30.02.01.01 C0120
    en: Sum reinsured to facultative reinsurer
    de: Beim fakultativen Rückversicherer rückversicherte Summe
    it: Somma riassicurata presso il riassicuratore facoltativo
    lv: Brīvprātīgajam pārapdrošinātājam nodotā pārapdrošinātā summa
    et: Fakultatiivse edasikindlustaja juures edasikindlustatud summa
  - wording: w1lka2mi
    at: S.30.02.01.01 C0130
    en: Facultative ceded reinsurance premium
    de: Zedierte fakultative Rückversicherungsprämie
    it: Premio ceduto in riassicurazione facoltativa
    lv: Cedētā brīvprātīgās pārapdrošināšanas prēmija
    et: Edasiantud fakultatiivse edasikindlustuse makse
  - wording: w19my9hd
    at: S.30.02.01.01 C0140
    en: Annotations
    de: Anmerkungen
    it: Annotazioni
    lv: Piezīmes
    et: Märkused
  - wording: w1c1qcue
    at: S.30.02.01.03
    en: Reinsurer-specific information
    de: Angaben zum einzelnen Rückversicherer
    it: Informazioni sul singolo riassicuratore
    lv: Informācija par konkrēto pārapdrošinātāju
    et: Teave konkreetse edasikindlustaja kohta
    unborrowed: [lv]
  - wording: w1bahig4
    at: S.30.02.01.03 C0300
    en: Reinsurer's legal name
    de: Eingetragener Name des Rückversicherers
    it: Ragione sociale del riassicuratore
    lv: Pārapdrošinātāja juridiskais nosaukums
    et: Edasikindlustaja juriidiline nimi
  - wording: w0dws87z
    at: S.30.02.01.03 C0310
    en: Reinsurer's type
    de: Art des Rückversicherers
    it: Tipo di riassicuratore
    lv: Pārapdrošinātāja veids
    et: Edasikindlustaja liik
  - wording: w11cxkv4
    at: S.30.02.01.03 C0320
    en: Country of residency
    de: Sitzland
    it: Paese di residenza
    lv: Rezidences valsts
    et: Asukohariik
  - wording: w19zg8df
    at: S.30.02.01.03 C0330
    en: External rating assessment by nominated ECAI
    de: Externes Rating der benannten ECAI
    it: Rating esterno dell'ECAI prescelta
    lv: Norīkotas ĀKNI piešķirtais ārējais reitings
    et: Määratud reitinguagentuuri antud välisreiting
