# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w16lscha
    at: S.27.02.01
    en: Catastrophe data – losses
    de: Katastrophendaten – Schäden
    it: Dati sulle catastrofi – perdite
    lv: Katastrofu dati – zaudējumi
    et: Katastroofiandmed – kahjud
  - wording: w0zvwija
    at: S.27.02.01.01
    en: Insurance losses – direct business
    de: Versicherungsschäden – Direktversicherungsgeschäft
    it: Perdite assicurative – attività diretta
    lv: Apdrošināšanas zaudējumi – tiešie darījumi
    et: Kindlustuskahjud – otsekindlustustegevus
  - wording: w1d5on29
    at: S.27.02.01.01 C0010
    en: Peril
    de: Gefahr
    it: Pericolo
    lv: Apdraudējums
    et: Oht
  - wording: w1cf05y4
    at: S.27.02.01.01 C0020
    en: Year
    de: Jahr
    it: Anno
    lv: Gads
    et: Aasta
  - wording: w1cr1b7u
    at: S.27.02.01.01 C0030
    en: Zone ID
    de: Zonen-ID
    it: ID della zona
    lv: Zonas ID
    et: Tsooni tunnus
  - wording: w0zahgg3
    at: S.27.02.01.01 C0050
    en: Asset type
    de: Art des Vermögenswerts
    it: Tipo di bene
    lv: Aktīva veids
    et: Vara liik
  - wording: w1o6jf60
    at: S.27.02.01.01 C0060
    en: Gross loss
    de: Bruttoschaden
    it: Perdita lorda
    lv: Bruto zaudējumi
    et: Brutokahju
  - wording: w0r1wvtp
    at: S.27.02.01.01 C0071
    en: Number of reported claims closed without payment
    de: Anzahl gemeldeter, ohne Zahlung abgeschlossener Schäden
    it: Numero di sinistri denunciati chiusi senza pagamento
    lv: Pieteikto un bez maksājuma slēgto atlīdzību prasību skaits
    et: Teatatud ja väljamakseta suletud nõuete arv
  - wording: w0pfp84z
    at: S.27.02.01.01 C0072
    en: Number of reported claims closed with payment
    de: Anzahl gemeldeter, mit Zahlung abgeschlossener Schäden
    it: Numero di sinistri denunciati chiusi con pagamento
    lv: Pieteikto un ar maksājumu slēgto atlīdzību prasību skaits
    et: Teatatud ja väljamaksega suletud nõuete arv
  - wording: w10jb5mt
    at: S.27.02.01.02
    en: Reinsurance losses – gross direct business
    de: Rückversicherungsschäden – Direktversicherungsgeschäft (brutto)
    it: Perdite riassicurative – attività diretta lorda
    lv: Pārapdrošināšanas zaudējumi – bruto tiešie darījumi
    et: Edasikindlustuskahjud – otsekindlustustegevus (bruto)
  - wording: w0ez4gwp
    at: S.27.02.01.02 C0080
    en: Non-proportional reinsurers' share of loss
    de: Schadenanteil der Rückversicherer – nichtproportional
    it: Quota delle perdite a carico dei riassicuratori – non proporzionale
    lv: Pārapdrošinātāju daļa zaudējumos – neproporcionālā
    et: Edasikindlustajate osa kahjus – mitteproportsionaalne
  - wording: w1uza3ey
    at: S.27.02.01.02 C0090
    en: Proportional reinsurers' share of loss
    de: Schadenanteil der Rückversicherer – proportional
    it: Quota delle perdite a carico dei riassicuratori – proporzionale
    lv: Pārapdrošinātāju daļa zaudējumos – proporcionālā
    et: Edasikindlustajate osa kahjus – proportsionaalne
  - wording: w0glm11v
    at: S.27.02.01.03
    en: Reinsurance losses – reinsurance business
    de: Rückversicherungsschäden – Rückversicherungsgeschäft
    it: Perdite riassicurative – attività di riassicurazione
    lv: Pārapdrošināšanas zaudējumi – pārapdrošināšanas darījumi
    et: Edasikindlustuskahjud – edasikindlustustegevus
  - wording: w1562ng5
    at: S.27.02.01.03 C0100
    en: Loss on accepted non-proportional reinsurance – all asset types
    de: Schaden – in Rückdeckung übernommenes nichtproportionales Geschäft – alle Arten von Vermögenswerten
    it: Perdita – riassicurazione non proporzionale accettata – tutti i tipi di beni
    lv: Zaudējumi – pieņemtā neproporcionālā pārapdrošināšana – visi aktīvu veidi
    et: Kahju – vastuvõetud mitteproportsionaalne edasikindlustus – kõik varaliigid
  - wording: w18zmoay
    at: S.27.02.01.03 C0110
    en: Loss on accepted proportional reinsurance – all asset types
    de: Schaden – in Rückdeckung übernommenes proportionales Geschäft – alle Arten von Vermögenswerten
    it: Perdita – riassicurazione proporzionale accettata – tutti i tipi di beni
    lv: Zaudējumi – pieņemtā proporcionālā pārapdrošināšana – visi aktīvu veidi
    et: Kahju – vastuvõetud proportsionaalne edasikindlustus – kõik varaliigid
  - wording: w083lt93
    at: S.27.02.01.03 C0120
    en: Loss on retroceded share – all asset types
    de: Schaden – Anteil der Retrozession – alle Arten von Vermögenswerten
    it: Perdita – quota retrocessa – tutti i tipi di beni
    lv: Zaudējumi – retrocesijas daļa – visi aktīvu veidi
    et: Kahju – retrotsessiooni osa – kõik varaliigid
