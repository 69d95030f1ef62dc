# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0z3klwr
    at: S.36.05.01
    en: IGT – P&L
    de: Gruppeninterne Transaktionen – GuV
    it: Operazioni infragruppo – profitti e perdite
    lv: Grupas iekšējie darījumi – peļņa un zaudējumi
    et: Grupisisesed tehingud – kasum ja kahjum
  - wording: w0f6xxlh
    at: S.36.05.01.01 C0030
    en: Revenue side code and code type
    de: Code und Art des Codes der Ertragsseite
    it: Codice e tipo di codice della parte che registra il ricavo
    lv: Ieņēmumu puses kods un koda veids
    et: Tulu saava poole kood ja koodi liik
  - wording: w02zyvqt
    at: S.36.05.01.01 C0060
    en: Expense side code and code type
    de: Code und Art des Codes der Aufwandsseite
    it: Codice e tipo di codice della parte che registra la spesa
    lv: Izdevumu puses kods un koda veids
    et: Kulu kandva poole kood ja koodi liik
  - wording: w1uduegz
    at: S.36.05.01.01 C0020
    en: Revenue side name
    de: Name der Ertragsseite
    it: Nome della parte che registra il ricavo
    lv: Ieņēmumu puses nosaukums
    et: Tulu saava poole nimi
  - wording: w1op5db8
    at: S.36.05.01.01 C0040
    en: Sector of the revenue side
    de: Branche der Ertragsseite
    it: Settore della parte che registra il ricavo
    lv: Ieņēmumu puses sektors
    et: Tulu saava poole sektor
  - wording: w133qcc7
    at: S.36.05.01.01 C0050
    en: Expense side name
    de: Name der Aufwandsseite
    it: Nome della parte che registra la spesa
    lv: Izdevumu puses nosaukums
    et: Kulu kandva poole nimi
  - wording: w00ki3gw
    at: S.36.05.01.01 C0070
    en: Sector of the expense side
    de: Branche der Aufwandsseite
    it: Settore della parte che registra la spesa
    lv: Izdevumu puses sektors
    et: Kulu kandva poole sektor
  - wording: w06d1rvc
    at: S.36.05.01.01 C0100
    en: Type of transaction
    de: Art der Transaktion
    it: Tipo di operazione
    lv: Darījuma veids
    et: Tehingu liik
  - wording: w0wh1m3n
    at: S.36.05.01.01 C0110
    en: Transaction
    de: Transaktion
    it: Operazione
    lv: Darījums
    et: Tehing
  - wording: w05jot93
    at: S.36.05.01.01 C0130
    en: Transaction date
    de: Transaktionsdatum
    it: Data dell'operazione
    lv: Darījuma datums
    et: Tehingu kuupäev
  - wording: w0exgiax
    at: S.36.05.01
    en: IGT – profit and loss
    de: Gruppeninterne Transaktionen – Gewinn und Verlust
    it: Operazioni infragruppo – profitti e perdite
    lv: Grupas iekšējie darījumi – peļņa un zaudējumi
    et: Grupisisesed tehingud – kasum ja kahjum
