# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w04b9ahr
    at: S.20.01.01
    en: How the distribution of incurred claims develops
    de: Entwicklung der Verteilung der eingetretenen Versicherungsfälle
    it: Sviluppo della distribuzione dei sinistri verificatisi
    lv: Piekritušo atlīdzību prasību sadalījuma attīstība
    et: Tekkinud nõuete jaotuse areng
    unborrowed: [lv]
  - wording: w0o3h1vm
    at: S.20.01.01.01 above C0020
    en: RBNS claims open at the start of the year
    de: Zu Jahresbeginn offene gemeldete Schäden (RBNS)
    it: Sinistri RBNS aperti all'inizio dell'anno
    lv: Gada sākumā atvērtās RBNS atlīdzību prasības
    et: Aasta alguses avatud RBNS-nõuded
  - wording: w0hspkyi
    at: S.20.01.01.01 above C0020
    en: Claims open at year end
    de: Am Jahresende offene Schäden
    it: Sinistri aperti a fine anno
    lv: Gada beigās atvērtās atlīdzību prasības
    et: Aasta lõpus avatud nõuded
  - wording: w12uzsdc
    at: S.20.01.01.01 C0020
    en: Number of claims
    de: Anzahl der Schäden
    it: Numero di sinistri
    lv: Atlīdzību prasību skaits
    et: Nõuete arv
  - wording: w1sfz7ho
    at: S.20.01.01.01 C0030
    en: Gross RBNS at start of year
    de: RBNS zu Jahresbeginn (brutto)
    it: RBNS lordi all'inizio dell'anno
    lv: Bruto RBNS atlīdzību prasības gada sākumā
    et: RBNS aasta alguses (bruto)
  - wording: w1jbuw8d
    at: S.20.01.01.01 C0040
    en: Gross payments in the current year
    de: Bruttozahlungen im laufenden Jahr
    it: Pagamenti lordi nell'anno in corso
    lv: Bruto maksājumi kārtējā gadā
    et: Brutomaksed jooksval aastal
  - wording: w1mrh7zy
    at: S.20.01.01.01 C0050
    en: Gross RBNS at period end
    de: RBNS am Ende des Zeitraums (brutto)
    it: RBNS lordi a fine periodo
    lv: Bruto RBNS atlīdzību prasības perioda beigās
    et: RBNS perioodi lõpus (bruto)
  - wording: w0xmc5gm
    at: S.20.01.01.01 above C0060
    en: Claims closed at year end
    de: Am Jahresende abgeschlossene Schäden
    it: Sinistri chiusi a fine anno
    lv: Gada beigās slēgtās atlīdzību prasības
    et: Aasta lõpuks suletud nõuded
  - wording: w14d4mac
    at: S.20.01.01.01 above C0060
    en: Settled with payment
    de: Mit Zahlung reguliert
    it: Liquidati con pagamento
    lv: Nokārtotas ar maksājumu
    et: Lahendatud väljamaksega
  - wording: w0dcklsr
    at: S.20.01.01.01 C0060
    en: Number of claims ended with payments
    de: Anzahl der mit Zahlung abgeschlossenen Schäden
    it: Numero di sinistri chiusi con pagamento
    lv: Ar maksājumiem pabeigto atlīdzību prasību skaits
    et: Väljamaksega lõppenud nõuete arv
  - wording: w0ba2b5u
    at: S.20.01.01.01 above C0090
    en: Settled without payment
    de: Ohne Zahlung reguliert
    it: Chiusi senza pagamento
    lv: Nokārtotas bez maksājuma
    et: Lahendatud ilma väljamakseta
  - wording: w166k38x
    at: S.20.01.01.01 C0090
    en: Number of claims closed without payment
    de: Anzahl der ohne Zahlung abgeschlossenen Schäden
    it: Numero di sinistri chiusi senza pagamento
    lv: Bez maksājumiem pabeigto atlīdzību prasību skaits
    et: Ilma väljamakseta lõppenud nõuete arv
  - wording: w1dkpy5b
    at: S.20.01.01.01 C0100
    en: Gross RBNS at start of year for claims settled without payment
    de: RBNS zu Jahresbeginn (brutto) für ohne Zahlung regulierte Schäden
    it: RBNS lordi all'inizio dell'anno per i sinistri chiusi senza pagamento
    lv: Bruto RBNS gada sākumā par prasībām, kas nokārtotas bez maksājuma
    et: Ilma väljamakseta lahendatud nõuete RBNS aasta alguses (bruto)
  - wording: w00kzeh8
    at: S.20.01.01.01 above C0110
    en: Claims reported during the year
    de: Im Laufe des Jahres gemeldete Schäden
    it: Sinistri denunciati durante l'anno
    lv: Gada laikā pieteiktās atlīdzību prasības
    et: Aasta jooksul teatatud nõuded
  - wording: w0apge86
    at: S.20.01.01.01 above C0170
    en: Claims reopened during the year
    de: Im Laufe des Jahres wiedereröffnete Schäden
    it: Sinistri riaperti durante l'anno
    lv: Gada laikā no jauna atvērtās atlīdzību prasības
    et: Aasta jooksul taasavatud nõuded
  - wording: w199rqem
    at: S.20.01.01.01 R0160
    en: Total previous years
    de: Vorjahre insgesamt
    it: Totale anni precedenti
    lv: Iepriekšējie gadi kopā
    et: Eelmised aastad kokku
