# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w16d4kvg
    at: S.10.01.01
    en: Securities lending and repos
    de: Wertpapierleihgeschäfte und Repogeschäfte
    it: Prestito titoli e pronti contro termine
    lv: Vērtspapīru aizdevumi un repo darījumi
    et: Väärtpaberilaenud ja repod
  - wording: w1de32vz
    at: S.10.01.01.01 C0100
    en: Counterparty asset category
    de: Vermögenswertkategorie der Gegenpartei
    it: Categoria di attività della controparte
    lv: Darījuma partnera aktīva kategorija
    et: Vastaspoole varaklass
  - wording: w0aqtlgs
    at: S.10.01.01.01 C0110
    en: Assets in unit- and index-linked contracts
    de: In fonds- und indexgebundenen Verträgen gehaltene Vermögenswerte
    it: Attività detenute in contratti collegati a quote e collegati a un indice
    lv: Aktīvi, kas turēti daļām piesaistītos un indeksam piesaistītos līgumos
    et: Investeerimisriskiga ja indeksiga seotud lepingutes hoitavad varad
  - wording: w0mpm88u
    at: S.10.01.01.01 C0120
    en: Position in the contract
    de: Position im Vertrag
    it: Posizione nel contratto
    lv: Pozīcija līgumā
    et: Positsioon lepingus
  - wording: w1h1ctd1
    at: S.10.01.01.01 C0130
    en: Near leg amount
    de: Betrag bei Geschäftsbeginn (Near Leg)
    it: Importo a pronti
    lv: Darījuma sākuma norēķinu summa
    et: Tehingu algsumma
  - wording: w17syf92
    at: S.10.01.01.01 C0140
    en: Far leg amount
    de: Betrag bei Fälligkeit (Far Leg)
    it: Importo a termine
    lv: Darījuma termiņa beigu norēķinu summa
    et: Tehingu lõppsumma
  - wording: w0lvu6m3
    at: S.10.01.01.01 C0150
    en: Start date
    de: Anfangsdatum
    it: Data di inizio
    lv: Sākuma datums
    et: Alguskuupäev
