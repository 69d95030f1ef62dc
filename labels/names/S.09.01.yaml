# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0z5ogw7
    at: S.09.01.01
    en: Period's income, gains and losses
    de: Erträge/Gewinne und Verluste im Zeitraum
    it: Proventi/utili e perdite nel periodo
    lv: Ienākumi/peļņa un zaudējumi periodā
    et: Perioodi tulu/kasum ja kahjum
  - wording: w0dq0xtr
    at: S.09.01.01.01 C0040
    en: Asset category
    de: Vermögenswertkategorie
    it: Categoria di attività
    lv: Aktīva kategorija
    et: Varaklass
  - wording: w0v34wq3
    at: S.09.01.01.01 C0070
    en: Dividends
    de: Dividenden
    it: Dividendi
    lv: Dividendes
    et: Dividendid
  - wording: w1i6z6xf
    at: S.09.01.01.01 C0080
    en: Interest
    de: Zinsen
    it: Interessi
    lv: Procenti
    et: Intress
  - wording: w1trbzca
    at: S.09.01.01.01 C0090
    en: Rent
    de: Miete
    it: Canoni di locazione
    lv: Nomas maksa
    et: Üüritulu
  - wording: w1wfc00u
    at: S.09.01.01.01 C0100
    en: Net gains and losses
    de: Nettogewinne und -verluste
    it: Utili e perdite netti
    lv: Neto peļņa un zaudējumi
    et: Netokasum ja -kahjum
  - wording: w1aaexz5
    at: S.09.01.01.01 C0110
    en: Unrealised gains and losses
    de: Nicht realisierte Gewinne und Verluste
    it: Utili e perdite non realizzati
    lv: Nerealizētā peļņa un zaudējumi
    et: Realiseerimata kasum ja kahjum
  - wording: w13907w2
    at: S.09.01.01
    en: Information on the period's gains, income and losses
    de: Angaben zu Gewinnen/Erträgen und Verlusten im Zeitraum
    it: Informazioni su utili/proventi e perdite nel periodo
    lv: Informācija par peļņu/ienākumiem un zaudējumiem periodā
    et: Teave perioodi kasumi/tulu ja kahjumi kohta
