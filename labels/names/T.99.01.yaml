# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1mzrg5o
    at: T.99.01.01
    en: Technical table
    de: Technische Tabelle
    it: Tabella tecnica
    lv: Tehniskā tabula
    et: Tehniline tabel
  - wording: w0kp9xpb
    at: T.99.01.01.01 C0010
    en: Table
    de: Tabelle
    it: Tabella
    lv: Tabula
    et: Tabel
  - wording: w1i5nhci
    at: T.99.01.01.01 C0020
    en: X axis
    de: X-Achse
    it: Asse X
    lv: X ass
    et: X-telg
  - wording: w0htp8qt
    at: T.99.01.01.01 C0030
    en: Y axis
    de: Y-Achse
    it: Asse Y
    lv: Y ass
    et: Y-telg
  - wording: w1rgwn4s
    at: T.99.01.01.01 C0040
    en: Z axis
    de: Z-Achse
    it: Asse Z
    lv: Z ass
    et: Z-telg
  - wording: w0srcfha
    at: T.99.01.01.01 C0050
    en: Comment
    de: Anmerkung
    it: Commento
    lv: Piezīme
    et: Märkus
  - wording: w185thly
    at: T.99.01.01.01 C0060
    en: Monetary
    de: Geldbetrag
    it: Importo monetario
    lv: Naudas summa
    et: Rahasumma
  - wording: w06labeg
    at: T.99.01.01.01 C0070
    en: String
    de: Zeichenkette
    it: Stringa
    lv: Teksta virkne
    et: Tekst
  - wording: w1my39eh
    at: T.99.01.01.01 C0080
    en: Date
    de: Datum
    it: Data
    lv: Datums
    et: Kuupäev
  - wording: w1h82i4l
    at: T.99.01.01.01 C0090
    en: Integer
    de: Ganzzahl
    it: Numero intero
    lv: Vesels skaitlis
    et: Täisarv
  - wording: w08lzfbg
    at: T.99.01.01.01 C0100
    en: Decimal
    de: Dezimalzahl
    it: Numero decimale
    lv: Decimālskaitlis
    et: Kümnendarv
  - wording: w15qle5f
    at: T.99.01.01.01 C0110
    en: Pure number
    de: Dimensionslose Zahl
    it: Numero puro
    lv: Bezdimensiju skaitlis
    et: Ühikuta arv
  - wording: w0saec3j
    at: T.99.01.01.01 C0120
    en: Boolean
    de: Wahrheitswert
    it: Valore booleano
    lv: Būla vērtība
    et: Tõeväärtus
