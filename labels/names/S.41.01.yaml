# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0d7653f
    at: S.41.01.11
    en: Lapses
    de: Storno
    it: Estinzioni anticipate
    lv: Polišu apturēšana
    et: Katkestamised
  - wording: w15zjyr9
    at: S.41.01.11.01 C0010
    en: Percentage
    de: Prozentualer Anteil
    it: Percentuale
    lv: Procentuālā daļa
    et: Protsent
  - wording: w1tvag5d
    at: S.41.01.11.01 R0010
    en: Lapse/surrender rate by contracts
    de: Storno-/Rückkaufquote nach Verträgen
    it: Tasso di estinzione anticipata/riscatto per contratti
    lv: Apturēšanas/atpirkuma rādītājs pēc līgumu skaita
    et: Katkestamise/tagasiostu määr lepingute arvu järgi
  - wording: w0xcoalo
    at: S.41.01.11.01 R0020
    en: Lapse/surrender rate by volume
    de: Storno-/Rückkaufquote nach Volumen
    it: Tasso di estinzione anticipata/riscatto per volume
    lv: Apturēšanas/atpirkuma rādītājs pēc apjoma
    et: Katkestamise/tagasiostu määr mahu järgi
