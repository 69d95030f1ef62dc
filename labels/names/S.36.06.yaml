# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w08uu5uk
    at: S.36.06.01
    en: IGT – contingent liabilities and off-balance-sheet items
    de: Gruppeninterne Transaktionen – außerbilanzielle Posten und Eventualverbindlichkeiten
    it: Operazioni infragruppo – elementi fuori bilancio e passività potenziali
    lv: Grupas iekšējie darījumi – ārpusbilances posteņi un iespējamās saistības
    et: Grupisisesed tehingud – bilansivälised kirjed ja tingimuslikud kohustused
  - wording: w1d7yad0
    at: S.36.06.01.01 C0030
    en: Provider code and code type
    de: Code und Art des Codes des Gebers
    it: Codice e tipo di codice del fornitore
    lv: Sniedzēja kods un koda veids
    et: Andja kood ja koodi liik
  - wording: w1ftb9ha
    at: S.36.06.01.01 C0060
    en: Beneficiary code and code type
    de: Code und Art des Codes des Begünstigten
    it: Codice e tipo di codice del beneficiario
    lv: Labuma guvēja kods un koda veids
    et: Soodustatud isiku kood ja koodi liik
  - wording: w0f1v73r
    at: S.36.06.01.01 C0020
    en: Provider name
    de: Name des Gebers
    it: Nome del fornitore
    lv: Sniedzēja nosaukums
    et: Andja nimi
  - wording: w1xdj1e7
    at: S.36.06.01.01 C0040
    en: Financial sector of the provider
    de: Finanzbranche des Gebers
    it: Settore finanziario del fornitore
    lv: Sniedzēja finanšu sektors
    et: Andja finantssektor
  - wording: w1as75it
    at: S.36.06.01.01 C0050
    en: Beneficiary name
    de: Name des Begünstigten
    it: Nome del beneficiario
    lv: Labuma guvēja nosaukums
    et: Soodustatud isiku nimi
  - wording: w01w5jqz
    at: S.36.06.01.01 C0070
    en: Financial sector of the beneficiary
    de: Finanzbranche des Begünstigten
    it: Settore finanziario del beneficiario
    lv: Labuma guvēja finanšu sektors
    et: Soodustatud isiku finantssektor
  - wording: w0em2tej
    at: S.36.06.01.01 C0100
    en: Transaction type
    de: Art der Transaktion
    it: Tipo di operazione
    lv: Darījuma veids
    et: Tehingu liik
  - wording: w10csrsu
    at: S.36.06.01.01 C0110
    en: Transaction issue date
    de: Emissionsdatum der Transaktion
    it: Data di emissione dell'operazione
    lv: Darījuma emisijas datums
    et: Tehingu jõustumise kuupäev
  - wording: w0vwoaco
    at: S.36.06.01.01 C0120
    en: Expiry date of the underlying agreement / contract
    de: Ablaufdatum der zugrunde liegenden Vereinbarung / des Vertrags
    it: Data di scadenza dell'accordo/contratto sottostante
    lv: Pamatā esošās vienošanās/līguma beigu datums
    et: Aluseks oleva kokkuleppe/lepingu lõppkuupäev
  - wording: w0ggcgiy
    at: S.36.06.01.01 above C0130
    en: Value of the transaction
    de: Wert der Transaktion
    it: Valore dell'operazione
    lv: Darījuma vērtība
    et: Tehingu väärtus
  - wording: w1c3xfu9
    at: S.36.06.01.01 C0140
    en: Trigger event
    de: Auslösendes Ereignis
    it: Evento attivatore
    lv: Izraisītājnotikums
    et: Käivitav sündmus
  - wording: w16pubw8
    at: S.36.06.01.01 C0150
    en: Value of transaction at starting date
    de: Transaktionswert am Anfangsdatum
    it: Valore dell'operazione alla data di inizio
    lv: Darījuma vērtība sākuma datumā
    et: Tehingu väärtus alguskuupäeval
  - wording: w1e51qr6
    at: S.36.06.01.01 C0160
    en: Value of transaction at reporting date
    de: Transaktionswert am Berichtsstichtag
    it: Valore dell'operazione alla data di segnalazione
    lv: Darījuma vērtība pārskata datumā
    et: Tehingu väärtus aruandekuupäeval
  - wording: w0pna9ym
    at: S.36.06.01.01 C0170
    en: Maximum possible value of contingent liabilities
    de: Höchstmöglicher Wert der Eventualverbindlichkeiten
    it: Valore massimo possibile delle passività potenziali
    lv: Iespējamo saistību maksimālā iespējamā vērtība
    et: Tingimuslike kohustuste suurim võimalik väärtus
  - wording: w0gochxo
    at: S.36.06.01.01 C0180
    en: Value of guaranteed assets
    de: Wert der garantierten Vermögenswerte
    it: Valore delle attività garantite
    lv: Garantēto aktīvu vērtība
    et: Garanteeritud varade väärtus
  - wording: w0fb76m5
    at: S.36.06.01.01 C0190
    en: Revenues from off-balance-sheet items
    de: Erträge aus außerbilanziellen Posten
    it: Ricavi da elementi fuori bilancio
    lv: Ieņēmumi no ārpusbilances posteņiem
    et: Tulu bilansivälistest kirjetest
