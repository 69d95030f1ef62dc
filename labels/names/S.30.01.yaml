# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0po7kh8
    at: S.30.01.01
    en: Facultative covers, non-life and life – basic data
    de: Fakultative Deckungen Nichtleben und Leben – Basisdaten
    it: Coperture facoltative non vita e vita – dati di base
    lv: Nedzīvības un dzīvības apdrošināšanas brīvprātīgie segumi – pamatdati
    et: Kahju- ja elukindlustuse fakultatiivne kindlustuskaitse – põhiandmed
  - wording: w0kwy2m2
    at: S.30.01.01.01
    en: Non-life facultative covers (top 20 exposures, plus each line's top two if not among them)
    de: Fakultative Deckungen Nichtleben (20 größte Expositionen und die zwei größten je Geschäftsbereich, soweit nicht darunter)
    it: Coperture facoltative non vita (le 20 maggiori esposizioni più le due maggiori di ogni area di attività, se non comprese)
    lv: Nedzīvības apdrošināšanas brīvprātīgie segumi (20 lielākie riska darījumi un divi lielākie katrā virzienā, ja nav to vidū)
    et: Kahjukindlustuse fakultatiivne kindlustuskaitse (20 suurimat riskipositsiooni ja iga tegevusliini kaks suurimat, kui need ei ole nende seas)
    unborrowed: [lv]
  - wording: w09enhlp
    at: S.30.01.01.01 C0020
    en: Reinsurance programme code
    de: Code des Rückversicherungsprogramms
    it: Codice del programma di riassicurazione
    lv: Pārapdrošināšanas programmas kods
    et: Edasikindlustusprogrammi kood
  - wording: w1j03s4c
    at: S.30.01.01.01 C0040
    en: Facultative reinsurance placement identification code
    de: Identifikationscode der fakultativen Rückversicherungsplatzierung
    it: Codice di identificazione del collocamento di riassicurazione facoltativa
    lv: Brīvprātīgās pārapdrošināšanas izvietojuma identifikācijas kods
    et: Fakultatiivse edasikindlustuse paigutuse tunnuskood
  - wording: w0qtjkn0
    at: S.30.01.01.01 C0041
    en: Line of business for non-life
    de: Geschäftsbereich Nichtleben
    it: Area di attività non vita
    lv: Nedzīvības apdrošināšanas darījumdarbības virziens
    et: Kahjukindlustuse tegevusliin
  - wording: w1hxm989
    at: S.30.01.01.01 C0042
    en: Among the 20 largest exposures
    de: Zugehörigkeit zu den 20 größten Expositionen
    it: Appartenenza alle 20 maggiori esposizioni
    lv: Piederība pie 20 lielākajiem riska darījumiem
    et: Kuulumine 20 suurima riskipositsiooni hulka
  - wording: w1o81q0o
    at: S.30.01.01.01 C0050
    en: Finite reinsurance or similar arrangements
    de: Finanzrückversicherung oder ähnliche Vereinbarungen
    it: Riassicurazione «finite» o accordi analoghi
    lv: Ierobežota pārapdrošināšana vai līdzīgi darījumi
    et: Piiratud edasikindlustus või sarnased kokkulepped
  - wording: w0j0jgh6
    at: S.30.01.01.01 C0060
    en: Proportional
    de: Proportional
    it: Proporzionale
    lv: Proporcionāls
    et: Proportsionaalne
  - wording: w0dvn6fv
    at: S.30.01.01.01 C0170
    en: Facultative premium for 100% of the placement, ceded to all reinsurers
    de: An alle Rückversicherer zedierte fakultative Prämie für 100 % der Platzierung
    it: Premio facoltativo ceduto a tutti i riassicuratori per il 100% del collocamento
    lv: Visiem pārapdrošinātājiem cedētā brīvprātīgās pārapdrošināšanas prēmija par 100 % izvietojuma
    et: Kõigile edasikindlustajatele edasiantud fakultatiivne kindlustusmakse 100% paigutuse eest
  - wording: w08lid5n
    at: S.30.01.01.02
    en: Life facultative covers (top 20 exposures, plus each line's top two if not among them)
    de: Fakultative Deckungen Leben (20 größte Expositionen und die zwei größten je Geschäftsbereich, soweit nicht darunter)
    it: Coperture facoltative vita (le 20 maggiori esposizioni più le due maggiori di ogni area di attività, se non comprese)
    lv: Dzīvības apdrošināšanas brīvprātīgie segumi (20 lielākie riska darījumi un divi lielākie katrā virzienā, ja nav to vidū)
    et: Elukindlustuse fakultatiivne kindlustuskaitse (20 suurimat riskipositsiooni ja iga tegevusliini kaks suurimat, kui need ei ole nende seas)
    unborrowed: [lv]
  - wording: w0afit3p
    at: S.30.01.01.02 C0211
    en: Line of business for life
    de: Geschäftsbereich Leben
    it: Area di attività vita
    lv: Dzīvības apdrošināšanas darījumdarbības virziens
    et: Elukindlustuse tegevusliin
