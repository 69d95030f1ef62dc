# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1xg6spj
    at: S.14.03.01
    en: Cyber underwriting risk
    de: Versicherungstechnisches Cyberrisiko
    it: Rischio di sottoscrizione informatico
    lv: Kiberrisku parakstīšanas risks
    et: Küberkindlustusrisk
  - wording: w0lefh86
    at: S.14.03.01.01
    en: Cyber underwriting risk – risk identification
    de: Versicherungstechnisches Cyberrisiko – Risikoidentifikation
    it: Rischio di sottoscrizione informatico – identificazione del rischio
    lv: Kiberrisku parakstīšanas risks – riska identifikācija
    et: Küberkindlustusrisk – riski tuvastamine
  - wording: w1n0g4lq
    at: S.14.03.01.01 C0010
    en: Product group code
    de: Code der Produktgruppe
    it: Codice del gruppo di prodotti
    lv: Produktu grupas kods
    et: Tooterühma kood
  - wording: w06ya5w0
    at: S.14.03.01.01 C0020
    en: Target market
    de: Zielmarkt
    it: Mercato di riferimento
    lv: Mērķtirgus
    et: Sihtturg
  - wording: w1vpuvqy
    at: S.14.03.01.01 C0030
    en: Product identification
    de: Produktidentifikation
    it: Identificazione del prodotto
    lv: Produkta identifikācija
    et: Toote määratlus
  - wording: w1hbqwsf
    at: S.14.03.01.01 C0040
    en: Cyber cover in the identified product
    de: Cyberdeckung im identifizierten Produkt
    it: Copertura informatica nel prodotto identificato
    lv: Kiberrisku segums identificētajā produktā
    et: Küberkaitse määratletud tootes
  - wording: w1yeo5dv
    at: S.14.03.01.01 C0050
    en: Line(s) of business
    de: Geschäftsbereich(e)
    it: Area/aree di attività
    lv: Darījumdarbības virziens(-i)
    et: Tegevusliin(id)
  - wording: w07qhn1g
    at: S.14.03.01.01 C0060
    en: Description of the risks covered
    de: Beschreibung der gedeckten Risiken
    it: Descrizione dei rischi coperti
    lv: Segumā iekļauto risku apraksts
    et: Kaetud riskide kirjeldus
  - wording: w0ar0ofg
    at: S.14.03.01.01 C0070
    en: Other risk detailed description
    de: Ausführliche Beschreibung sonstiger Risiken
    it: Descrizione dettagliata degli altri rischi
    lv: Cita riska detalizēts apraksts
    et: Muu riski üksikasjalik kirjeldus
  - wording: w0qwybkh
    at: S.14.03.01.01 C0080
    en: Sum(s) insured
    de: Versicherungssumme(n)
    it: Somme assicurate
    lv: Apdrošinājuma summa(-as)
    et: Kindlustussumma(d)
  - wording: w1vl85yv
    at: S.14.03.01.01 C0090
    en: Premium(s)
    de: Prämie(n)
    it: Premi
    lv: Prēmija(-as)
    et: Kindlustusmakse(d)
  - wording: w06t7hfi
    at: S.14.03.01.01 C0100
    en: Sum(s) reinsured
    de: Rückversicherte Summe(n)
    it: Somme riassicurate
    lv: Pārapdrošinātā(-ās) summa(-as)
    et: Edasikindlustatud summa(d)
  - wording: w0imworl
    at: S.14.03.01.01 C0110
    en: Number of claims settled with payment
    de: Anzahl der mit Zahlung regulierten Schäden
    it: Numero di sinistri liquidati con pagamento
    lv: Ar maksājumu nokārtoto atlīdzību prasību skaits
    et: Väljamaksega lahendatud nõuete arv
  - wording: w0vf4qfn
    at: S.14.03.01.01 C0120
    en: Amount of claims paid
    de: Betrag der bezahlten Schäden
    it: Importo dei sinistri pagati
    lv: Apmaksāto atlīdzību prasību summa
    et: Makstud nõuete summa
  - wording: w15qq744
    at: S.14.03.01.01 C0130
    en: Number of claims settled without payment
    de: Anzahl der ohne Zahlung regulierten Schäden
    it: Numero di sinistri chiusi senza pagamento
    lv: Bez maksājuma nokārtoto atlīdzību prasību skaits
    et: Väljamakseta lahendatud nõuete arv
  - wording: w1n7a158
    at: S.14.03.01.01 C0140
    en: Technical provisions
    de: Versicherungstechnische Rückstellungen
    it: Riserve tecniche
    lv: Tehniskās rezerves
    et: Kindlustustehnilised eraldised
