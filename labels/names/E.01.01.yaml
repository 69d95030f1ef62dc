# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0u0b5ok
    at: E.01.01.16
    en: Deposits to cedants, item by item
    de: Depotforderungen – Einzelaufstellung
    it: Depositi presso imprese cedenti – voce per voce
    lv: Noguldījumi pie cedentiem – pa posteņiem
    et: Hoiused edasikindlustusvõtjate juures – kirjete kaupa
  - wording: w0j7p3y8
    at: E.01.01.16.01 EC0010
    en: Line identification code
    de: Identifikationscode der Zeile
    it: Codice di identificazione della riga
    lv: Rindas identifikācijas kods
    et: Rea tunnuskood
  - wording: w1ctb81w
    at: E.01.01.16.01 EC0020
    en: Issuer country
    de: Land des Emittenten
    it: Paese dell'emittente
    lv: Emitenta valsts
    et: Emitendi riik
  - wording: w1pkyxiu
    at: E.01.01.16.01 EC0030
    en: Currency
    de: Währung
    it: Valuta
    lv: Valūta
    et: Valuuta
    unborrowed: [lv]
  - wording: w15boiyg
    at: E.01.01.16.01 EC0040
    en: Total Solvency II amount
    de: Solvabilität-II-Gesamtbetrag
    it: Importo totale solvibilità II
    lv: "\"Maksātspēja II\" kopsumma"
    et: Solventsus II kogusumma
  - wording: w09klpuc
    at: E.01.01.16.01 EC0050
    en: Accrued interest
    de: Aufgelaufene Zinsen
    it: Interessi maturati
    lv: Uzkrātie procenti
    et: Kogunenud intress
  - wording: w1vjfjro
    at: E.01.01.16.01 EC0060
    en: Par amount
    de: Nennwert
    it: Valore nominale
    lv: Nominālvērtība
    et: Nimiväärtus
