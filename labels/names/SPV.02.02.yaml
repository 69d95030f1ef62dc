# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0o4janw
    at: SPV.02.02.20
    en: SPV reporting – off-balance sheet
    de: Meldebögen für Zweckgesellschaften – außerbilanzielle Posten
    it: Modelli per le società veicolo – fuori bilancio
    lv: Īpašam nolūkam dibinātu sabiedrību veidnes – ārpusbilance
    et: Eriotstarbeliste varakogumite vormid – bilansivälised kirjed
  - wording: w14fofc5
    at: SPV.02.02.20.01
    en: Off-balance sheet items and obligations
    de: Außerbilanzielle Posten und Verpflichtungen
    it: Elementi e obbligazioni fuori bilancio
    lv: Ārpusbilances posteņi un saistības
    et: Bilansivälised kirjed ja kohustused
  - wording: w1g9p6s5
    at: SPV.02.02.20.01 C0010
    en: Accounting value
    de: Buchwert
    it: Valore contabile
    lv: Uzskaites vērtība
    et: Raamatupidamisväärtus
  - wording: w1hkqw2r
    at: SPV.02.02.20.01 above R0010
    en: Off-balance sheet items
    de: Außerbilanzielle Posten
    it: Elementi fuori bilancio
    lv: Ārpusbilances posteņi
    et: Bilansivälised kirjed
  - wording: w089arha
    at: SPV.02.02.20.01 R0010
    en: Guarantees the SPV received directly
    de: Von der Zweckgesellschaft direkt erhaltene Garantien
    it: Garanzie ricevute direttamente dalla società veicolo
    lv: Īpašam nolūkam dibinātās sabiedrības tieši saņemtās garantijas
    et: Eriotstarbelise varakogumi otse saadud garantiid
  - wording: w1q8vqlb
    at: SPV.02.02.20.01 R0030
    en: Other off-balance-sheet items, total
    de: Sonstige außerbilanzielle Posten insgesamt
    it: Totale degli altri elementi fuori bilancio
    lv: Citi ārpusbilances posteņi kopā
    et: Muud bilansivälised kirjed kokku
  - wording: w0yym72y
    at: SPV.02.02.20.01 above R0040
    en: Off-balance sheet obligations
    de: Außerbilanzielle Verpflichtungen
    it: Obbligazioni fuori bilancio
    lv: Ārpusbilances saistības
    et: Bilansivälised kohustused
  - wording: w0m6rfsg
    at: SPV.02.02.20.01 R0050
    en: Other off-balance-sheet obligations, total
    de: Sonstige außerbilanzielle Verpflichtungen insgesamt
    it: Totale delle altre obbligazioni fuori bilancio
    lv: Citas ārpusbilances saistības kopā
    et: Muud bilansivälised kohustused kokku
  - wording: w14u57au
    at: SPV.02.02.20.02
    en: Description of off-balance-sheet items
    de: Beschreibung der außerbilanziellen Posten
    it: Descrizione degli elementi fuori bilancio
    lv: Ārpusbilances posteņu apraksts
    et: Bilansiväliste kirjete kirjeldus
  - wording: w1309tdu
    at: SPV.02.02.20.02 C0020
    en: Off-balance sheet item
    de: Außerbilanzieller Posten
    it: Elemento fuori bilancio
    lv: Ārpusbilances postenis
    et: Bilansiväline kirje
  - wording: w00ekdbr
    at: SPV.02.02.20.03
    en: Description of off-balance-sheet obligations
    de: Beschreibung der außerbilanziellen Verpflichtungen
    it: Descrizione delle obbligazioni fuori bilancio
    lv: Ārpusbilances saistību apraksts
    et: Bilansiväliste kohustuste kirjeldus
  - wording: w1sooop9
    at: SPV.02.02.20.03 C0030
    en: Off-balance sheet obligation
    de: Außerbilanzielle Verpflichtung
    it: Obbligazione fuori bilancio
    lv: Ārpusbilances saistība
    et: Bilansiväline kohustus
