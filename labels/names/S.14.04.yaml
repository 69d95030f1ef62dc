# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1mhr63b
    at: S.14.04.11
    en: Liquidity risk for life business
    de: Liquiditätsrisiko im Lebensversicherungsgeschäft
    it: Rischio di liquidità dell'attività vita
    lv: Dzīvības apdrošināšanas darījumu likviditātes risks
    et: Elukindlustustegevuse likviidsusrisk
  - wording: w1qd6rdl
    at: S.14.04.11.01 C0240
    en: Line identification (internal portfolio ID)
    de: Zeilenkennung (interne Portfolio-ID)
    it: Identificativo della riga (ID interno del portafoglio)
    lv: Rindas identifikators (iekšējais portfeļa ID)
    et: Rea tunnus (portfelli sisetunnus)
  - wording: w1hiqvbm
    at: S.14.04.11.02
    en: Portfolio detail
    de: Einzelheiten zum Portfolio
    it: Dettaglio del portafoglio
    lv: Sīkāka informācija par portfeli
    et: Portfelli üksikasjad
  - wording: w0t0dyev
    at: S.14.04.11.02 C0070
    en: Total claims paid (year to date)
    de: Gesamtbetrag der bezahlten Schäden (seit Jahresbeginn)
    it: Importo totale dei sinistri pagati (da inizio anno)
    lv: Apmaksāto atlīdzību prasību kopsumma (kopš gada sākuma)
    et: Makstud nõuete kogusumma (aasta algusest)
  - wording: w1xy1jcw
    at: S.14.04.11.02 C0290
    en: Cash inflows – gross premiums (year to date)
    de: Zahlungszuflüsse – Bruttoprämien (seit Jahresbeginn)
    it: Flussi di cassa in entrata – premi lordi (da inizio anno)
    lv: Ienākošās naudas plūsmas – bruto prēmijas (kopš gada sākuma)
    et: Sissetulevad rahavood – brutokindlustusmaksed (aasta algusest)
  - wording: w17k04ch
    at: S.14.04.11.02 C0300
    en: Net reinsurance flows (year to date)
    de: Nettozahlungsströme aus Rückversicherung (seit Jahresbeginn)
    it: Flussi netti di riassicurazione (da inizio anno)
    lv: Neto pārapdrošināšanas plūsmas (kopš gada sākuma)
    et: Edasikindlustuse netorahavood (aasta algusest)
