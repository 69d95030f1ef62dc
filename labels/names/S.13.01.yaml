# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0n3o186
    at: S.13.01.01
    en: Projection of future gross cash flows
    de: Projektion künftiger Bruttozahlungsströme
    it: Proiezione dei flussi di cassa lordi futuri
    lv: Nākotnes bruto naudas plūsmu prognoze
    et: Tulevaste brutorahavoogude prognoos
  - wording: w0ism3pj
    at: S.13.01.01.01
    en: Best estimate – life
    de: Bester Schätzwert – Lebensversicherung
    it: Migliore stima – vita
    lv: Vislabākā aplēse – dzīvības apdrošināšana
    et: Parim hinnang – elukindlustus
  - wording: w0qt21qc
    at: S.13.01.01.01 C0045
    en: Total reinsurance recoverables (after adjustment)
    de: Einforderbare Beträge aus Rückversicherung insgesamt (nach Anpassung)
    it: Totale importi recuperabili da riassicurazione (dopo l'aggiustamento)
    lv: No pārapdrošināšanas atgūstamās kopsummas (pēc korekcijas)
    et: Edasikindlustuslepingutest sissenõutavad summad kokku (pärast kohandamist)
  - wording: w1ym8jr5
    at: S.13.01.01.01 above C0131
    en: Annuities stemming from non-life contracts
    de: Renten aus Nichtlebensversicherungsverträgen
    it: Rendite derivanti da contratti non vita
    lv: Mūža rente no nedzīvības apdrošināšanas līgumiem
    et: Kahjukindlustuslepingutest tulenevad annuiteedid
  - wording: w01nstvj
    at: S.13.01.01.01 above R0010
    en: Year (expected cash flows projected, undiscounted)
    de: Jahr (Projektion nicht abgezinster erwarteter Zahlungsströme)
    it: Anno (proiezione dei flussi di cassa attesi non attualizzati)
    lv: Gads (nediskontēto gaidāmo naudas plūsmu prognoze)
    et: Aasta (diskonteerimata oodatavate rahavoogude prognoos)
  - wording: w1gce7ob
    at: S.13.01.01.01 R0330
    en: "51 and after"
    de: "51 und später"
    it: "51 e oltre"
    lv: "51 un pēc tam"
    et: "51 ja hiljem"
  - wording: w1fbaxs8
    at: S.13.01.01.01
    en: Projected future gross cash flows (life best estimate)
    de: Projektion künftiger Bruttozahlungsströme (bester Schätzwert – Lebensversicherung)
    it: Proiezione dei flussi di cassa lordi futuri (migliore stima – vita)
    lv: Nākotnes bruto naudas plūsmu prognoze (vislabākā aplēse – dzīvības apdrošināšana)
    et: Tulevaste brutorahavoogude prognoos (parim hinnang – elukindlustus)
