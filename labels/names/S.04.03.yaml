# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0ridkk1
    at: S.04.03.01
    en: Basic information – list of underwriting entities
    de: Basisinformationen – Liste der zeichnenden Einheiten
    it: Informazioni di base – elenco delle entità di sottoscrizione
    lv: Pamatinformācija – parakstītāju vienību saraksts
    et: Põhiteave – lepinguid sõlmivate üksuste loetelu
  - wording: w06vdubt
    at: S.04.03.01.01
    en: List of underwriting entities
    de: Liste der zeichnenden Einheiten
    it: Elenco delle entità di sottoscrizione
    lv: Parakstītāju vienību saraksts
    et: Lepinguid sõlmivate üksuste loetelu
  - wording: w0j0z1np
    at: S.04.03.01.01 C0010
    en: Underwriting entity code
    de: Code der zeichnenden Einheit
    it: Codice dell'entità di sottoscrizione
    lv: Parakstītājas vienības kods
    et: Lepinguid sõlmiva üksuse kood
  - wording: w0k9jpln
    at: S.04.03.01.01 C0020
    en: Type of entity
    de: Art der Einheit
    it: Tipo di entità
    lv: Vienības veids
    et: Üksuse liik
  - wording: w0t9pvv8
    at: S.04.03.01.01 C0030
    en: Type of branch location
    de: Art des Standorts der Zweigniederlassung
    it: Tipo di ubicazione della succursale
    lv: Filiāles atrašanās vietas veids
    et: Filiaali asukoha liik
  - wording: w1qzkmef
    at: S.04.03.01.01 C0040
    en: Country of establishment
    de: Land der Niederlassung
    it: Paese di stabilimento
    lv: Iedibinājuma valsts
    et: Asutamisriik
  - wording: w0r21stt
    at: S.04.03.01.01 C0020
    en: Type of underwriting entity
    de: Art der zeichnenden Einheit
    it: Tipo di entità di sottoscrizione
    lv: Parakstītājas vienības veids
    et: Lepinguid sõlmiva üksuse liik
