# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0us9qql
    at: S.06.03.01
    en: Collective investment undertakings – look-through approach
    de: Organismen für gemeinsame Anlagen – Look-Through-Ansatz
    it: Organismi di investimento collettivo – metodo look-through
    lv: Kolektīvo ieguldījumu uzņēmumi – caurskatāmības pieeja
    et: Ühiseks investeerimiseks loodud ettevõtjad – aluspositsioonide arvessevõtmise meetod
  - wording: w176p3d6
    at: S.06.03.01.01 C0010
    en: Collective investment undertaking's ID code and code type
    de: ID-Code des Organismus für gemeinsame Anlagen und Art des Codes
    it: Codice identificativo dell'organismo di investimento collettivo e tipo di codice
    lv: Kolektīvo ieguldījumu uzņēmuma identifikācijas kods un koda veids
    et: Ühiseks investeerimiseks loodud ettevõtja tunnuskood ja koodi liik
  - wording: w1vplu1a
    at: S.06.03.01.01 C0030
    en: Underlying asset category
    de: Kategorie des zugrunde liegenden Vermögenswerts
    it: Categoria dell'attività sottostante
    lv: Bāzes aktīva kategorija
    et: Alusvara kategooria
  - wording: w1dy0rqf
    at: S.06.03.01.01 C0040
    en: Country of issue
    de: Ausgabeland
    it: Paese di emissione
    lv: Emisijas valsts
    et: Emiteerimisriik
  - wording: w1cjdn5d
    at: S.06.03.01.01 C0060
    en: Total amount
    de: Gesamtbetrag
    it: Importo totale
    lv: Kopsumma
    et: Kogusumma
