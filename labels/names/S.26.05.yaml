# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w090xp8v
    at: S.26.05.01
    en: SCR – non-life underwriting risk
    de: Solvenzkapitalanforderung – Nichtlebensversicherungstechnisches Risiko
    it: Requisito patrimoniale di solvibilità – rischio di sottoscrizione non vita
    lv: Maksātspējas kapitāla prasība – nedzīvības apdrošināšanas parakstīšanas risks
    et: Solventsuskapitalinõue – kahjukindlustusrisk
  - wording: w06kg86r
    at: S.26.05.01.01
    en: Non-life premium and reserve risk
    de: Prämien- und Rückstellungsrisiko Nichtleben
    it: Rischio di tariffazione e di riservazione non vita
    lv: Nedzīvības apdrošināšanas prēmijas un rezerves risks
    et: Kahjukindlustuse kindlustusmakse- ja reservirisk
  - wording: w1d6piwp
    at: S.26.05.01.01 R0100
    en: Motor vehicle liability
    de: Kraftfahrzeughaftpflicht
    it: Responsabilità civile autoveicoli
    lv: Mehāniskā transportlīdzekļa īpašnieka civiltiesiskā atbildība
    et: Mootorsõiduki valdaja vastutus
  - wording: w18xh430
    at: S.26.05.01.01 R0110
    en: Motor, other classes
    de: Kraftfahrt, sonstige Zweige
    it: Auto, altri rami
    lv: Mehāniskais transportlīdzeklis, citas kategorijas
    et: Mootorsõidukid, muud liigid
  - wording: w0if7ty9
    at: S.26.05.01.01 R0120
    en: Marine, aviation, transport (MAT)
    de: See, Luftfahrt und Transport (MAT)
    it: Marittima, aeronautica e trasporti (MAT)
    lv: Kuģniecība, aviācija, transports (KAT)
    et: Merendus, lennundus ja transport (MAT)
  - wording: w19hekec
    at: S.26.05.01.01 R0130
    en: Fire and other property damage
    de: Feuer- und andere Sachschäden
    it: Incendio e altri danni a beni
    lv: Uguns radīti un cita veida īpašuma zaudējumi
    et: Tule- ja muu varakahju
  - wording: w0o5vusl
    at: S.26.05.01.01 R0140
    en: Third-party liability
    de: Haftpflicht
    it: Responsabilità civile
    lv: Civiltiesiskā atbildība
    et: Tsiviilvastutus
  - wording: w0omw4o5
    at: S.26.05.01.01 R0150
    en: Credit and suretyship
    de: Kredit und Kaution
    it: Credito e cauzione
    lv: Kredīti un galvojumi
    et: Krediit ja garantii
  - wording: w0yqzs8z
    at: S.26.05.01.01 R0160
    en: Legal expenses
    de: Rechtsschutz
    it: Tutela giudiziaria
    lv: Juridiskie izdevumi
    et: Õigusabikulud
  - wording: w0ngmstz
    at: S.26.05.01.01 R0180
    en: Miscellaneous
    de: Verschiedenes
    it: Varie
    lv: Dažādi
    et: Mitmesugused
  - wording: w144bjcb
    at: S.26.05.01.01 R0190
    en: Non-proportional reinsurance – property
    de: Nichtproportionale Sachrückversicherung
    it: Riassicurazione non proporzionale – danni a beni
    lv: Neproporcionālā pārapdrošināšana – īpašums
    et: Mitteproportsionaalne edasikindlustus – vara
  - wording: w1u3vrlk
    at: S.26.05.01.01 R0200
    en: Non-proportional reinsurance – casualty
    de: Nichtproportionale Unfallrückversicherung
    it: Riassicurazione non proporzionale – responsabilità civile
    lv: Neproporcionālā pārapdrošināšana – nelaimes gadījumi
    et: Mitteproportsionaalne edasikindlustus – õnnetusjuhtumid ja vastutus
  - wording: w0plyq4k
    at: S.26.05.01.01 R0210
    en: Non-proportional reinsurance – MAT
    de: Nichtproportionale Rückversicherung – MAT
    it: Riassicurazione non proporzionale – MAT
    lv: Neproporcionālā pārapdrošināšana – KAT
    et: Mitteproportsionaalne edasikindlustus – MAT
  - wording: w1qsx1os
    at: S.26.05.01.03
    en: Non-life lapse risk
    de: Stornorisiko Nichtleben
    it: Rischio di estinzione anticipata non vita
    lv: Nedzīvības apdrošināšanas polises apturēšanas risks
    et: Kahjukindlustuse katkestamisrisk
  - wording: w1qurfcu
    at: S.26.05.01.04
    en: "Non-life: catastrophe risk and overall underwriting risk"
    de: "Nichtleben: Katastrophenrisiko und gesamtes versicherungstechnisches Risiko"
    it: "Non vita: rischio di catastrofe e rischio di sottoscrizione totale"
    lv: "Nedzīvības apdrošināšana: katastrofas risks un kopējais parakstīšanas risks"
    et: "Kahjukindlustus: katastroofirisk ja kindlustusrisk kokku"
  - wording: w1xdnruv
    at: S.26.05.01.04 R0500
    en: Non-life catastrophe risk
    de: Katastrophenrisiko Nichtleben
    it: Rischio di catastrofe non vita
    lv: Nedzīvības apdrošināšanas katastrofas risks
    et: Kahjukindlustuse katastroofirisk
  - wording: w1nnk0n5
    at: S.26.05.01.04 R0600
    en: Diversification within non-life underwriting risk
    de: Diversifikation innerhalb des Moduls Nichtlebensversicherungstechnisches Risiko
    it: Diversificazione all'interno del rischio di sottoscrizione non vita
    lv: "Diversifikācija modulī: nedzīvības apdrošināšanas parakstīšanas risks"
    et: "Moodulisisene hajutamine: kahjukindlustusrisk"
  - wording: w1ye830j
    at: S.26.05.01.04 R0700
    en: Non-life underwriting risk – total
    de: Nichtlebensversicherungstechnisches Risiko – gesamt
    it: Rischio di sottoscrizione non vita – totale
    lv: Nedzīvības apdrošināšanas parakstīšanas risks – kopā
    et: Kahjukindlustusrisk – kokku
  - wording: w1rc88tt
    at: S.26.05.01.05 R0010
    en: Simplifications for captives – premium and reserve risk
    de: Vereinfachungen für firmeneigene Versicherungsunternehmen – Prämien- und Rückstellungsrisiko
    it: Semplificazioni per le imprese captive – rischio di tariffazione e di riservazione
    lv: Kaptīvo sabiedrību vienkāršojumi – prēmijas un rezerves risks
    et: Allutatud kindlustusandjate lihtsustused – kindlustusmakse- ja reservirisk
  - wording: w09d2lk1
    at: S.26.05.01.05 R0011
    en: Simplifications used – non-life lapse risk
    de: Anwendung von Vereinfachungen – Stornorisiko Nichtleben
    it: Semplificazioni utilizzate – rischio di estinzione anticipata non vita
    lv: Izmantotie vienkāršojumi – nedzīvības apdrošināšanas polises apturēšanas risks
    et: Kasutatud lihtsustused – kahjukindlustuse katkestamisrisk
  - wording: w1c3r1fv
    at: SR.26.05.01.02
    en: Non-life premium and reserve risk (SCR)
    de: Prämien- und Rückstellungsrisiko Nichtleben (SCR)
    it: Rischio di tariffazione e di riservazione non vita (SCR)
    lv: Nedzīvības apdrošināšanas prēmijas un rezerves risks (SCR)
    et: Kahjukindlustuse kindlustusmakse- ja reservirisk (SCR)
  - wording: w19f2pdl
    at: S.26.05.01.05 R0020
    en: Simplification by volume – non-life underwriting risk
    de: Volumenbasierte Vereinfachung – Nichtlebensversicherungstechnisches Risiko
    it: Semplificazione basata sul volume – rischio di sottoscrizione non vita
    lv: Uz apjomu balstīts vienkāršojums – nedzīvības apdrošināšanas parakstīšanas risks
    et: Mahupõhine lihtsustus – kahjukindlustusrisk
  - wording: w13pvov9
    at: S.26.05.01.05 R0021
    en: Simplification by volume – non-life premium and reserve risk
    de: Volumenbasierte Vereinfachung – Prämien- und Rückstellungsrisiko Nichtleben
    it: Semplificazione basata sul volume – rischio di tariffazione e di riservazione non vita
    lv: Uz apjomu balstīts vienkāršojums – nedzīvības apdrošināšanas prēmijas un rezerves risks
    et: Mahupõhine lihtsustus – kahjukindlustuse kindlustusmakse- ja reservirisk
  - wording: w050dxfl
    at: S.26.05.01.05 R0022
    en: Simplification by volume – non-life catastrophe risk
    de: Volumenbasierte Vereinfachung – Katastrophenrisiko Nichtleben
    it: Semplificazione basata sul volume – rischio di catastrofe non vita
    lv: Uz apjomu balstīts vienkāršojums – nedzīvības apdrošināšanas katastrofas risks
    et: Mahupõhine lihtsustus – kahjukindlustuse katastroofirisk
  - wording: w1ie01z6
    at: S.26.05.01.05 R0023
    en: Simplification by volume – non-life lapse risk
    de: Volumenbasierte Vereinfachung – Stornorisiko Nichtleben
    it: Semplificazione basata sul volume – rischio di estinzione anticipata non vita
    lv: Uz apjomu balstīts vienkāršojums – nedzīvības apdrošināšanas polises apturēšanas risks
    et: Mahupõhine lihtsustus – kahjukindlustuse katkestamisrisk
