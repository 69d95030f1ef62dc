# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0fzxyv7
    at: S.29.02.01
    en: Excess of assets over liabilities – due to investments and financial liabilities
    de: Überschuss der Vermögenswerte über die Verbindlichkeiten – erklärt durch Anlagen und finanzielle Verbindlichkeiten
    it: Eccedenza delle attività rispetto alle passività – spiegata da investimenti e passività finanziarie
    lv: Aktīvu un saistību starpības atlikums – skaidrots ar ieguldījumiem un finanšu saistībām
    et: Kohustusi ületav vara – selgitatud investeeringute ja finantskohustustega
  - wording: w11gcu3r
    at: S.29.02.01.01 above R0010
    en: Of which valuation movements affecting the excess of assets over liabilities
    de: Davon Bewertungsänderungen mit Auswirkung auf den Überschuss der Vermögenswerte über die Verbindlichkeiten
    it: Di cui movimenti di valutazione con impatto sull'eccedenza delle attività rispetto alle passività
    lv: No tā – vērtēšanas pārmaiņas, kas ietekmē aktīvu un saistību starpības atlikumu
    et: Sellest kohustusi ületavat vara mõjutavad väärtuse muutused
  - wording: w1jzc5ff
    at: S.29.02.01.01 R0010
    en: Valuation movements on investments
    de: Bewertungsänderungen bei Anlagen
    it: Movimenti di valutazione su investimenti
    lv: Vērtēšanas pārmaiņas attiecībā uz ieguldījumiem
    et: Investeeringute väärtuse muutused
  - wording: w0aj1nrt
    at: S.29.02.01.01 R0020
    en: Valuation movements on own shares
    de: Bewertungsänderungen bei eigenen Anteilen
    it: Movimenti di valutazione su azioni proprie
    lv: Vērtēšanas pārmaiņas attiecībā uz pašu akcijām
    et: Omaaktsiate väärtuse muutused
  - wording: w1u4rnjv
    at: S.29.02.01.01 R0030
    en: Valuation movements on financial and subordinated liabilities
    de: Bewertungsänderungen bei finanziellen und nachrangigen Verbindlichkeiten
    it: Movimenti di valutazione su passività finanziarie e subordinate
    lv: Vērtēšanas pārmaiņas attiecībā uz finanšu un subordinētajām saistībām
    et: Finantskohustuste ja allutatud kohustuste väärtuse muutused
  - wording: w1vf82ew
    at: S.29.02.01.01 above R0040
    en: Of which investment revenues and expenses affecting the excess of assets over liabilities
    de: Davon Anlageerträge und -aufwendungen mit Auswirkung auf den Überschuss der Vermögenswerte über die Verbindlichkeiten
    it: Di cui proventi e spese da investimenti con impatto sull'eccedenza delle attività rispetto alle passività
    lv: No tā – ieguldījumu ieņēmumi un izdevumi, kas ietekmē aktīvu un saistību starpības atlikumu
    et: Sellest kohustusi ületavat vara mõjutavad investeerimistulud ja -kulud
  - wording: w1s99c2n
    at: S.29.02.01.01 R0050
    en: Investment expenses, including interest on financial and subordinated liabilities
    de: Anlageaufwendungen einschließlich Zinsen auf nachrangige und finanzielle Verbindlichkeiten
    it: Spese di investimento, inclusi gli interessi su passività subordinate e finanziarie
    lv: Ieguldījumu izdevumi, tostarp procenti par subordinētajām un finanšu saistībām
    et: Investeerimiskulud, sh allutatud ja finantskohustuste intressikulud
  - wording: w1orb1es
    at: S.29.02.01.01 R0060
    en: Excess of assets over liabilities – change due to managing investments and financial liabilities
    de: Veränderung des Überschusses der Vermögenswerte über die Verbindlichkeiten, erklärt durch die Verwaltung von Anlagen und finanziellen Verbindlichkeiten
    it: Variazione dell'eccedenza delle attività rispetto alle passività spiegata dalla gestione di investimenti e passività finanziarie
    lv: Aktīvu un saistību starpības atlikuma variācija, ko skaidro ar ieguldījumu un finanšu saistību pārvaldību
    et: Investeeringute ja finantskohustuste juhtimisest tulenev kohustusi ületava vara muutus
  - wording: w09imuut
    at: S.29.02.01.01 above R0070
    en: Investment revenues in detail
    de: Anlageerträge im Einzelnen
    it: Dettaglio dei proventi da investimenti
    lv: Sīkāki dati par ieguldījumu ieņēmumiem
    et: Investeerimistulu üksikasjad
  - wording: w06zg928
    at: S.29.02.01.01 R0080
    en: Interest
    de: Zinsen
    it: Interessi
    lv: Procenti
    et: Intressid
  - wording: w1unogbf
    at: S.29.02.01.01 R0090
    en: Rents
    de: Mieten
    it: Canoni di locazione
    lv: Nomas maksas
    et: Üüritulu
