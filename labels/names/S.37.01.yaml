# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1g4s40j
    at: S.37.01.04
    en: Risk concentration – exposure to counterparties
    de: Risikokonzentration – Exposition gegenüber Gegenparteien
    it: Concentrazione dei rischi – esposizione verso controparti
    lv: Riska koncentrācija – riska darījumi ar darījuma partneriem
    et: Riskikontsentratsioon – riskipositsioon vastaspoolte suhtes
    unborrowed: [lv]
  - wording: w0l21cuz
    at: S.37.01.04.01
    en: Risk concentration – exposure to counterparties
    de: Risikokonzentration – Exposition gegenüber Gegenparteien
    it: Concentrazione dei rischi – esposizione verso controparti
    lv: Riska koncentrācija – riska darījumi ar darījuma partneriem
    et: Riskikontsentratsioon – riskipositsioon vastaspoolte suhtes
  - wording: w0q1l9t9
    at: S.37.01.04.01 C0020
    en: "Group's external counterparty: code and code type"
    de: Code und Art des Codes der externen Gegenpartei der Gruppe
    it: Codice e tipo di codice della controparte esterna del gruppo
    lv: Grupas ārējā darījuma partnera kods un koda veids
    et: Grupivälise vastaspoole kood ja koodi liik
  - wording: w0gqy8vt
    at: S.37.01.04.01 C0120
    en: Group entity code and code type
    de: Code und Art des Codes des Gruppenunternehmens
    it: Codice e tipo di codice dell'entità del gruppo
    lv: Grupas sabiedrības kods un koda veids
    et: Grupi üksuse kood ja koodi liik
  - wording: w1r5wk21
    at: S.37.01.04.01 C0010
    en: Name of the external counterparty
    de: Name der externen Gegenpartei
    it: Nome della controparte esterna
    lv: Ārējā darījuma partnera nosaukums
    et: Välise vastaspoole nimi
  - wording: w168jzw7
    at: S.37.01.04.01 C0045
    en: Group name (for a group of counterparties)
    de: Name der Gruppe (bei einer Gruppe von Gegenparteien)
    it: Nome del gruppo (per un gruppo di controparti)
    lv: Grupas nosaukums (darījuma partneru grupai)
    et: Grupi nimi (vastaspoolte grupi puhul)
  - wording: w1vam9n4
    at: S.37.01.04.01 C0080
    en: Rating
    de: Rating
    it: Rating
    lv: Reitings
    et: Reiting
    unborrowed: [lv]
  - wording: w1rz2zyn
    at: S.37.01.04.01 C0100
    en: Sector
    de: Sektor
    it: Settore
    lv: Sektors
    et: Sektor
  - wording: w1fcmr9r
    at: S.37.01.04.01 C0105
    en: Sector (NACE 2.1)
    de: Sektor (NACE 2.1)
    it: Settore (NACE 2.1)
    lv: Sektors (NACE 2.1)
    et: Sektor (NACE 2.1)
  - wording: w0fuxpi9
    at: S.37.01.04.01 C0110
    en: Entity of the group
    de: Gruppenunternehmen
    it: Entità del gruppo
    lv: Grupas sabiedrība
    et: Grupi üksus
  - wording: w1dbho42
    at: S.37.01.04.01 C0180
    en: Equity
    de: Eigenkapital
    it: Strumenti di capitale / capitale proprio
    lv: Kapitāls (akcijas un daļas)
    et: Omakapital
  - wording: w1jwmeij
    at: S.37.01.04.01 C0200
    en: Assets mainly at policyholders' risk
    de: Vermögenswerte, deren Risiken überwiegend die Versicherungsnehmer tragen
    it: Attività con rischi prevalentemente a carico dei contraenti
    lv: Aktīvi, kuru riskus galvenokārt uzņemas apdrošinājuma ņēmēji
    et: Varad, mille riske kannavad peamiselt kindlustusvõtjad
  - wording: w1ylk1pj
    at: S.37.01.04.01 C0240
    en: Guarantees and commitments
    de: Garantien und Zusagen
    it: Garanzie e impegni
    lv: Garantijas un apņemšanās
    et: Garantiid ja siduvad kohustused
  - wording: w0ogqq1h
    at: S.37.01.04.01 C0250
    en: Insurance policies
    de: Versicherungspolicen
    it: Polizze assicurative
    lv: Apdrošināšanas polises
    et: Kindlustuspoliisid
  - wording: w13gda5t
    at: S.37.01.04.01 C0260
    en: External reinsurance
    de: Externe Rückversicherung
    it: Riassicurazione esterna
    lv: Ārējā pārapdrošināšana
    et: Väline edasikindlustus
  - wording: w1vo80kj
    at: S.37.01.04.01 C0270
    en: Other direct exposures
    de: Sonstige direkte Risikoexpositionen
    it: Altre esposizioni dirette
    lv: Citi tiešie riska darījumi
    et: Muud otsesed riskipositsioonid
  - wording: w1uec9nr
    at: S.37.01.04.01 C0280
    en: Description of others
    de: Beschreibung der sonstigen Posten
    it: Descrizione degli altri elementi
    lv: Citu posteņu apraksts
    et: Muude kirjete kirjeldus
  - wording: w0v36j9b
    at: S.37.01.04.01 C0290
    en: Indirect exposures
    de: Indirekte Risikoexpositionen
    it: Esposizioni indirette
    lv: Netiešie riska darījumi
    et: Kaudsed riskipositsioonid
  - wording: w187glia
    at: S.37.01.04.01 C0300
    en: Transactions with exposure to underlying assets
    de: Transaktionen mit Exposition gegenüber Basiswerten
    it: Operazioni con esposizione ad attività sottostanti
    lv: Darījumi, kas pakļauti bāzes aktīvu riskam
    et: Tehingud riskipositsiooniga alusvara suhtes
  - wording: w04wo83a
    at: S.37.01.04.01 C0150
    en: Total amount of the exposure
    de: Gesamtbetrag der Risikoexposition
    it: Importo totale dell'esposizione
    lv: Riska darījuma kopsumma
    et: Riskipositsiooni kogusumma
  - wording: w0752zdj
    at: S.37.01.04.01 C0310
    en: Credit or insurance risk mitigation technique
    de: Technik zur Minderung des Kredit- oder Versicherungsrisikos
    it: Tecnica di attenuazione del rischio di credito o assicurativo
    lv: Kredītriska vai apdrošināšanas riska mazināšanas metode
    et: Krediidi- või kindlustusriski maandamise meetod
  - wording: w1bj3hf9
    at: S.37.01.04.01 C0320
    en: Exemptions
    de: Befreiungen
    it: Esenzioni
    lv: Atbrīvojumi
    et: Erandid
  - wording: w11f02pq
    at: S.37.01.04.01 C0330
    en: Exposures after exemptions and credit or insurance risk mitigation
    de: Risikoexpositionen nach Minderung des Kredit- oder Versicherungsrisikos und Befreiungen
    it: Esposizioni dopo l'attenuazione del rischio di credito o assicurativo e le esenzioni
    lv: Riska darījumu summa pēc kredītriska vai apdrošināšanas riska mazināšanas un atbrīvojumiem
    et: Riskipositsioonid pärast krediidi- või kindlustusriski maandamist ja erandeid
