# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1kjmdet
    at: S.08.01.01
    en: Open derivatives
    de: Offene Derivate
    it: Derivati aperti
    lv: Atvērtie atvasinātie instrumenti
    et: Avatud tuletisinstrumendid
  - wording: w0qnrvp9
    at: S.08.01.01.01 C0040
    en: Derivative ID code and code type
    de: ID-Code des Derivats und Art des Codes
    it: Codice identificativo del derivato e tipo di codice
    lv: Atvasinātā instrumenta identifikācijas kods un koda veids
    et: Tuletisinstrumendi tunnuskood ja koodi liik
  - wording: w1youbaj
    at: S.08.01.01.01 C0090
    en: Derivative's underlying (code and code type)
    de: Basiswert des Derivats (Code und Art des Codes)
    it: Strumento sottostante il derivato (codice e tipo di codice)
    lv: Atvasinātā instrumenta bāzes aktīvs (kods un koda veids)
    et: Tuletisinstrumendi alusvara (kood ja koodi liik)
  - wording: w17bno2g
    at: S.08.01.01.01 C0041
    en: Unique transaction identifier
    de: Eindeutige Transaktionskennung
    it: Identificativo unico dell'operazione
    lv: Unikālais darījuma identifikators
    et: Kordumatu tehingutunnus
  - wording: w1tyfphv
    at: S.08.01.01.01 C0080
    en: Derivatives in index- and unit-linked contracts
    de: In index- und fondsgebundenen Verträgen gehaltene Derivate
    it: Derivati detenuti in contratti collegati a un indice e collegati a quote
    lv: Atvasinātie instrumenti, kas turēti indeksam piesaistītos un daļām piesaistītos līgumos
    et: Indeksiga seotud ja investeerimisriskiga lepingutes hoitavad tuletisinstrumendid
  - wording: w0zrleps
    at: S.08.01.01.01 C0110
    en: Use of derivative
    de: Verwendung des Derivats
    it: Uso del derivato
    lv: Atvasinātā instrumenta izmantošana
    et: Tuletisinstrumendi kasutus
  - wording: w1rmbp16
    at: S.08.01.01.01 C0131
    en: Notional amount of the derivative
    de: Nominalbetrag des Derivats
    it: Importo nozionale del derivato
    lv: Atvasinātā instrumenta nosacītā summa
    et: Tuletisinstrumendi tinglik summa
  - wording: w01yo72r
    at: S.08.01.01.01 C0140
    en: Buyer/seller
    de: Käufer/Verkäufer
    it: Acquirente/venditore
    lv: Pircējs/pārdevējs
    et: Ostja/müüja
  - wording: w1uwteyp
    at: S.08.01.01.01 C0150
    en: Premium paid to date
    de: Bisher gezahlte Prämie
    it: Premio pagato finora
    lv: Līdz šim samaksātā prēmija
    et: Seni makstud preemia
  - wording: w1ktupl4
    at: S.08.01.01.01 C0160
    en: Premium received to date
    de: Bisher erhaltene Prämie
    it: Premio ricevuto finora
    lv: Līdz šim saņemtā prēmija
    et: Seni saadud preemia
  - wording: w0kfde6c
    at: S.08.01.01.01 C0170
    en: Number of contracts
    de: Anzahl der Verträge
    it: Numero di contratti
    lv: Līgumu skaits
    et: Lepingute arv
  - wording: w0msdxfm
    at: S.08.01.01.01 C0180
    en: Contract size
    de: Kontraktgröße
    it: Dimensione del contratto
    lv: Līguma apjoms
    et: Lepingu suurus
  - wording: w0rq7z1l
    at: S.08.01.01.01 C0190
    en: Maximum loss under unwinding event
    de: Maximaler Verlust bei Vertragsauflösung
    it: Perdita massima in caso di chiusura anticipata
    lv: Maksimālie zaudējumi līguma atcelšanas gadījumā
    et: Maksimaalne kahju lepingu lõpetamise korral
  - wording: w0wlwecy
    at: S.08.01.01.01 C0200
    en: Swap outflow amount
    de: Abfluss aus dem Swap
    it: Importo in uscita dello swap
    lv: Mijmaiņas līguma izejošo naudas plūsmu summa
    et: Vahetustehingu väljamaksete summa
  - wording: w1vympdp
    at: S.08.01.01.01 C0210
    en: Swap inflow amount
    de: Zufluss aus dem Swap
    it: Importo in entrata dello swap
    lv: Mijmaiņas līguma ienākošo naudas plūsmu summa
    et: Vahetustehingu laekumiste summa
  - wording: w01v8s0n
    at: S.08.01.01.01 C0220
    en: Initial date
    de: Anfangsdatum
    it: Data iniziale
    lv: Sākotnējais datums
    et: Alguskuupäev
  - wording: w1hffwby
    at: S.08.01.01.02
    en: Information on derivatives
    de: Angaben zu Derivaten
    it: Informazioni sui derivati
    lv: Informācija par atvasinātajiem instrumentiem
    et: Teave tuletisinstrumentide kohta
  - wording: w1xmw492
    at: S.08.01.01.02 C0260
    en: Counterparty name
    de: Name der Gegenpartei
    it: Nome della controparte
    lv: Darījuma partnera nosaukums
    et: Vastaspoole nimi
  - wording: w0h6viqt
    at: S.08.01.01.02 C0270
    en: Counterparty code and code type
    de: Code der Gegenpartei und Art des Codes
    it: Codice della controparte e tipo di codice
    lv: Darījuma partnera kods un koda veids
    et: Vastaspoole kood ja koodi liik
  - wording: w17jrc8c
    at: S.08.01.01.02 C0330
    en: Counterparty group
    de: Gruppe der Gegenpartei
    it: Gruppo della controparte
    lv: Darījuma partnera grupa
    et: Vastaspoole grupp
  - wording: w03upq4a
    at: S.08.01.01.02 C0340
    en: Counterparty group code and code type
    de: Code der Gruppe der Gegenpartei und Art des Codes
    it: Codice del gruppo della controparte e tipo di codice
    lv: Darījuma partnera grupas kods un koda veids
    et: Vastaspoole grupi kood ja koodi liik
  - wording: w0r3z1ag
    at: S.08.01.01.02 C0360
    en: Contract name
    de: Bezeichnung des Vertrags
    it: Nome del contratto
    lv: Līguma nosaukums
    et: Lepingu nimetus
  - wording: w1vmk8yo
    at: S.08.01.01.02 C0371
    en: Currency of price
    de: Währung des Preises
    it: Valuta del prezzo
    lv: Cenas valūta
    et: Hinna valuuta
  - wording: w0rlnchs
    at: S.08.01.01.02 C0390
    en: Trigger value
    de: Auslösewert
    it: Valore di attivazione
    lv: Robežvērtība
    et: Käivitav väärtus
  - wording: w1lyyzrn
    at: S.08.01.01.02 C0400
    en: Unwind trigger of contract
    de: Auslöser der Vertragsauflösung
    it: Evento attivatore della chiusura del contratto
    lv: Līguma atcelšanas cēlonis
    et: Lepingu lõpetamise käivitaja
  - wording: w0qr8i5u
    at: S.08.01.01.02 C0450
    en: Swap delivered
    de: Swap – geliefert
    it: Swap – consegnato
    lv: Mijmaiņas līgumā piegādātais
    et: Vahetustehingus üleantav
  - wording: w1w7s3t9
    at: S.08.01.01.02 C0460
    en: Swap received
    de: Swap – erhalten
    it: Swap – ricevuto
    lv: Mijmaiņas līgumā saņemtais
    et: Vahetustehingus saadav
