# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w17fapbu
    at: S.11.01.01
    en: Assets held as collateral
    de: Als Sicherheit gehaltene Vermögenswerte
    it: Attività detenute come garanzia collaterale
    lv: Aktīvi, kas turēti kā nodrošinājums
    et: Tagatisena hoitavad varad
  - wording: w1lwrwgh
    at: S.11.01.01.01 above C0060
    en: Information on the assets held
    de: Angaben zu den gehaltenen Vermögenswerten
    it: Informazioni sulle attività detenute
    lv: Informācija par turētajiem aktīviem
    et: Teave hoitavate varade kohta
  - wording: w0i6vlgt
    at: S.11.01.01.01 C0060
    en: Name of counterparty pledging the collateral
    de: Name der die Sicherheit stellenden Gegenpartei
    it: Nome della controparte che costituisce la garanzia collaterale
    lv: Tā darījuma partnera nosaukums, kas ieķīlājis nodrošinājumu
    et: Tagatise andnud vastaspoole nimi
  - wording: w0vogaw1
    at: S.11.01.01.01 C0070
    en: Group name of the pledging counterparty
    de: Name der Gruppe der die Sicherheit stellenden Gegenpartei
    it: Nome del gruppo della controparte che costituisce la garanzia collaterale
    lv: Tā darījuma partnera grupas nosaukums, kas ieķīlājis nodrošinājumu
    et: Tagatise andnud vastaspoole grupi nimi
  - wording: w0jt2vy3
    at: S.11.01.01.01 above C0140
    en: Information on the asset secured by the collateral
    de: Angaben zum Vermögenswert, für den die Sicherheit gehalten wird
    it: Informazioni sull'attività per cui è detenuta la garanzia collaterale
    lv: Informācija par aktīvu, kuram tiek turēts nodrošinājums
    et: Teave vara kohta, mille eest tagatist hoitakse
  - wording: w00v8sat
    at: S.11.01.01.01 C0140
    en: Type of asset secured by the collateral
    de: Art des Vermögenswerts, für den die Sicherheit gehalten wird
    it: Tipo di attività per cui è detenuta la garanzia collaterale
    lv: Tā aktīva veids, kuram tiek turēts nodrošinājums
    et: Selle vara liik, mille eest tagatist hoitakse
  - wording: w18403vm
    at: S.11.01.01.02 C0200
    en: Issuer group name
    de: Name der Emittentengruppe
    it: Nome del gruppo dell'emittente
    lv: Emitenta grupas nosaukums
    et: Emitendigrupi nimi
  - wording: w13x16zk
    at: S.11.01.01.02 C0260
    en: Unit price
    de: Preis je Einheit
    it: Prezzo unitario
    lv: Vienības cena
    et: Ühikuhind
