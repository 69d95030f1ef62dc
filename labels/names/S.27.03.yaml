# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1vs5t3y
    at: S.27.03.01
    en: Catastrophe data – exposures and premiums
    de: Katastrophendaten – Risikoexpositionen und Prämien
    it: Dati sulle catastrofi – esposizioni e premi
    lv: Katastrofu dati – riska darījumi un prēmijas
    et: Katastroofiandmed – riskipositsioonid ja kindlustusmaksed
  - wording: w0m1p30m
    at: S.27.03.01.01
    en: Insurance exposure (sum insured) – gross direct business
    de: Risikoexposition (Versicherungssumme) – Direktversicherungsgeschäft (brutto)
    it: Esposizione (somma assicurata) – attività diretta lorda
    lv: Riska darījums (apdrošinājuma summa) – bruto tiešie darījumi
    et: Riskipositsioon (kindlustussumma) – otsekindlustustegevus (bruto)
  - wording: w0o9vb3j
    at: S.27.03.01.01 C0140
    en: Number of risks
    de: Anzahl der Risiken
    it: Numero di rischi
    lv: Risku skaits
    et: Riskide arv
  - wording: w0aiiq3i
    at: S.27.03.01.01 C0150
    en: Deductible
    de: Selbstbeteiligung
    it: Franchigia
    lv: Atskaitāmā summa (pašrisks)
    et: Omavastutus
  - wording: w1nv28i1
    at: S.27.03.01.01 C0160
    en: Loss limit
    de: Schadenlimit
    it: Limite di indennizzo
    lv: Zaudējumu limits
    et: Kahjulimiit
  - wording: w13jz3jo
    at: S.27.03.01.02
    en: Insurance premiums and expenses – gross direct business
    de: Prämien und Aufwendungen – Direktversicherungsgeschäft (brutto)
    it: Premi e spese – attività diretta lorda
    lv: Prēmijas un izdevumi – bruto tiešie darījumi
    et: Kindlustusmaksed ja kulud – otsekindlustustegevus (bruto)
  - wording: w0b14ds8
    at: S.27.03.01.02 C0170
    en: Gross written premiums, direct business – all asset types
    de: Gebuchte Bruttoprämien, Direktversicherungsgeschäft – alle Arten von Vermögenswerten
    it: Premi lordi contabilizzati, attività diretta – tutti i tipi di beni
    lv: Bruto parakstītās prēmijas, tiešie darījumi – visi aktīvu veidi
    et: Kogutud brutokindlustusmaksed, otsekindlustustegevus – kõik varaliigid
  - wording: w0lfyxgj
    at: S.27.03.01.02 C0180
    en: Gross earned premiums, direct business – all asset types
    de: Verdiente Bruttoprämien, Direktversicherungsgeschäft – alle Arten von Vermögenswerten
    it: Premi lordi acquisiti, attività diretta – tutti i tipi di beni
    lv: Bruto nopelnītās prēmijas, tiešie darījumi – visi aktīvu veidi
    et: Teenitud brutokindlustusmaksed, otsekindlustustegevus – kõik varaliigid
  - wording: w09ncs7p
    at: S.27.03.01.02 C0190
    en: Gross expenses incurred, direct business – all asset types
    de: Angefallene Bruttoaufwendungen, Direktversicherungsgeschäft – alle Arten von Vermögenswerten
    it: Spese lorde sostenute, attività diretta – tutti i tipi di beni
    lv: Bruto radušies izdevumi, tiešie darījumi – visi aktīvu veidi
    et: Kantud brutokulud, otsekindlustustegevus – kõik varaliigid
  - wording: w1ssb7lv
    at: S.27.03.01.02 C0200
    en: Gross written premiums – reinsurers' share
    de: Gebuchte Bruttoprämien – Anteil der Rückversicherer
    it: Premi lordi contabilizzati – quota a carico dei riassicuratori
    lv: Bruto parakstītās prēmijas – pārapdrošinātāju daļa
    et: Kogutud brutokindlustusmaksed – edasikindlustajate osa
