# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w10htwuo
    at: SE.17.01.17.01 ER0161
    en: Claims provisions for this financial year's events – gross discounted best estimate
    de: Schadenrückstellungen für Schadenfälle des laufenden Geschäftsjahres – abgezinster bester Schätzwert (brutto)
    it: Riserve per sinistri avvenuti nell'esercizio in corso – migliore stima lorda attualizzata
    lv: Atlīdzību prasību rezerves par kārtējā finanšu gada notikumiem – diskontētā bruto vislabākā aplēse
    et: Jooksva majandusaasta kahjujuhtumite nõuete eraldised – diskonteeritud parim hinnang (bruto)
  - wording: w1c26bda
    at: SE.17.01.17.01 ER0421
    en: Gross claims paid this financial year on earlier years' claims
    de: Im laufenden Geschäftsjahr bezahlte Bruttoschäden für Schäden aus Vorjahren
    it: Sinistri lordi pagati nell'esercizio in corso per sinistri di esercizi precedenti
    lv: Kārtējā finanšu gadā apmaksātās bruto atlīdzību prasības, kas piekritušas pirms kārtējā finanšu gada
    et: Jooksval majandusaastal makstud brutonõuded varasemate aastate kahjude eest
  - wording: w0kbf27u
    at: SE.17.01.17.01 ER0422
    en: Gross claims paid this financial year on this year's claims
    de: Im laufenden Geschäftsjahr bezahlte Bruttoschäden für Schäden desselben Jahres
    it: Sinistri lordi pagati nell'esercizio in corso per sinistri dello stesso esercizio
    lv: Kārtējā finanšu gadā apmaksātās bruto atlīdzību prasības, kas piekritušas kārtējā finanšu gadā
    et: Jooksval majandusaastal makstud brutonõuded sama aasta kahjude eest
