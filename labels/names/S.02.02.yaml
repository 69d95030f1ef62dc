# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1e17cry
    at: S.02.02.01
    en: Liabilities by currency
    de: Verbindlichkeiten nach Währung
    it: Passività per valuta
    lv: Saistības valūtu dalījumā
    et: Kohustused valuutade kaupa
  - wording: w0o4jjr3
    at: S.02.02.01.01
    en: All currencies
    de: Alle Währungen
    it: Tutte le valute
    lv: Visas valūtas
    et: Kõik valuutad
  - wording: w1g3k2pt
    at: S.02.02.01.01 C0020
    en: Total value of all currencies
    de: Gesamtwert aller Währungen
    it: Valore totale in tutte le valute
    lv: Visu valūtu vērtība kopā
    et: Kõigi valuutade koguväärtus
  - wording: w0fvotug
    at: S.02.02.01.01 C0030
    en: Value in the Solvency II reporting currency
    de: Wert in der Solvabilität-II-Berichtswährung
    it: Valore nella valuta di segnalazione solvibilità II
    lv: Vērtība "Maksātspēja II" pārskata valūtā
    et: Väärtus Solventsus II aruandlusvaluutas
  - wording: w15yqk9q
    at: S.02.02.01.01 C0040
    en: Value of remaining other currencies
    de: Wert der übrigen Währungen
    it: Valore nelle altre valute restanti
    lv: Citu atlikušo valūtu vērtība
    et: Ülejäänud valuutade väärtus
  - wording: w111wu0n
    at: S.02.02.01.01 R0110
    en: Technical provisions (without index- and unit-linked contracts)
    de: Versicherungstechnische Rückstellungen (außer index- und fondsgebundenen Verträgen)
    it: Riserve tecniche (esclusi i contratti collegati a un indice e collegati a quote)
    lv: Tehniskās rezerves (izņemot indeksam piesaistītus un daļām piesaistītus līgumus)
    et: Kindlustustehnilised eraldised (v.a indeksiga seotud ja investeerimisriskiga lepingud)
  - wording: w1b0ersg
    at: S.02.02.01.01 R0120
    en: Technical provisions – index- and unit-linked contracts
    de: Versicherungstechnische Rückstellungen – index- und fondsgebundene Verträge
    it: Riserve tecniche – contratti collegati a un indice e collegati a quote
    lv: Tehniskās rezerves – indeksam piesaistīti un daļām piesaistīti līgumi
    et: Kindlustustehnilised eraldised – indeksiga seotud ja investeerimisriskiga lepingud
  - wording: w1shufix
    at: S.02.02.01.01 R0130
    en: Reinsurers' deposits and payables (insurance, intermediaries, reinsurance)
    de: Depotverbindlichkeiten und Verbindlichkeiten gegenüber Versicherungen, Vermittlern und Rückversicherern
    it: Depositi dai riassicuratori e debiti assicurativi, verso intermediari e riassicurativi
    lv: Pārapdrošinātāju noguldījumi un apdrošināšanas, starpnieku un pārapdrošināšanas kreditoru parādi
    et: Edasikindlustajate hoiused ning kindlustuse, vahendajate ja edasikindlustusega seotud võlgnevused
  - wording: w1mmtyvz
    at: S.02.02.01.01 R0150
    en: Financial liabilities
    de: Finanzielle Verbindlichkeiten
    it: Passività finanziarie
    lv: Finanšu saistības
    et: Finantskohustused
  - wording: w0n31y5k
    at: S.02.02.01.01 R0170
    en: Any other liabilities
    de: Sonstige Verbindlichkeiten
    it: Tutte le altre passività
    lv: Jebkuras citas saistības
    et: Muud kohustused
  - wording: w1e4hg97
    at: S.02.02.01.02
    en: Material currencies
    de: Wesentliche Währungen
    it: Valute rilevanti
    lv: Būtiskās valūtas
    et: Olulised valuutad
  - wording: w0xcqcel
    at: S.02.02.01.02 C0050
    en: Value of material currencies
    de: Wert der wesentlichen Währungen
    it: Valore nelle valute rilevanti
    lv: Būtisko valūtu vērtība
    et: Oluliste valuutade väärtus
