# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1cjliz0
    at: S.28.02.01
    en: MCR – life and non-life insurance together
    de: MCR – sowohl Lebens- als auch Nichtlebensversicherung
    it: MCR – assicurazione sia vita che non vita
    lv: MCR – gan dzīvības, gan nedzīvības apdrošināšana
    et: MCR – nii elu- kui ka kahjukindlustus
  - wording: w0kzrbx7
    at: S.28.02.01.01 above C0010
    en: Non-life activities
    de: Nichtlebensversicherungstätigkeit
    it: Attività non vita
    lv: Nedzīvības apdrošināšanas darbības
    et: Kahjukindlustustegevus
  - wording: w1ndvivc
    at: S.28.02.01.01 C0010
    en: MCR(NL, NL) result
    de: Ergebnis MCR(NL, NL)
    it: Risultato MCR(NL, NL)
    lv: MCR(NL, NL) rezultāts
    et: MCR(NL, NL) tulemus
  - wording: w0litkjq
    at: S.28.02.01.01 above C0020
    en: Life activities
    de: Lebensversicherungstätigkeit
    it: Attività vita
    lv: Dzīvības apdrošināšanas darbības
    et: Elukindlustustegevus
  - wording: w1wb1izo
    at: S.28.02.01.01 C0020
    en: MCR(NL, L) result
    de: Ergebnis MCR(NL, L)
    it: Risultato MCR(NL, L)
    lv: MCR(NL, L) rezultāts
    et: MCR(NL, L) tulemus
  - wording: w0tmqlyk
    at: S.28.02.01.03 C0070
    en: MCR(L, NL) result
    de: Ergebnis MCR(L, NL)
    it: Risultato MCR(L, NL)
    lv: MCR(L, NL) rezultāts
    et: MCR(L, NL) tulemus
  - wording: w0rx7xwo
    at: S.28.02.01.03 C0080
    en: MCR(L, L) result
    de: Ergebnis MCR(L, L)
    it: Risultato MCR(L, L)
    lv: MCR(L, L) rezultāts
    et: MCR(L, L) tulemus
  - wording: w0g58k6u
    at: S.28.02.01.06
    en: Calculation of notional MCR, non-life and life
    de: Berechnung der fiktiven MCR für Nichtleben und Leben
    it: Calcolo dell'MCR nozionale non vita e vita
    lv: Nosacītās nedzīvības un dzīvības apdrošināšanas MCR aprēķins
    et: Kahju- ja elukindlustuse tingliku MCRi arvutus
  - wording: w08tq4g6
    at: S.28.02.01.06 R0500
    en: Notional linear MCR
    de: Fiktive lineare MCR
    it: MCR lineare nozionale
    lv: Nosacītā lineārā MCR
    et: Tinglik lineaarne MCR
  - wording: w1p50lkg
    at: S.28.02.01.06 R0510
    en: Notional SCR without add-on (annual or most recent figure)
    de: Fiktive SCR ohne Aufschlag (jährliche oder letzte Berechnung)
    it: SCR nozionale esclusa la maggiorazione (calcolo annuale o ultimo calcolo)
    lv: Nosacītā SCR bez palielinājuma (ikgadējais vai jaunākais aprēķins)
    et: Tinglik SCR ilma lisakapitalita (iga-aastane või viimane arvutus)
  - wording: w1hklbur
    at: S.28.02.01.06 R0520
    en: Notional MCR cap
    de: Obergrenze der fiktiven MCR
    it: MCR massimo nozionale
    lv: Nosacītās MCR maksimālā vērtība
    et: Tingliku MCRi ülempiir
  - wording: w1d10tmd
    at: S.28.02.01.06 R0530
    en: Notional MCR floor
    de: Untergrenze der fiktiven MCR
    it: MCR minimo nozionale
    lv: Nosacītās MCR minimālā vērtība
    et: Tingliku MCRi alampiir
  - wording: w0330mzg
    at: S.28.02.01.06 R0540
    en: Notional combined MCR
    de: Fiktive kombinierte MCR
    it: MCR combinato nozionale
    lv: Nosacītā kombinētā MCR
    et: Tinglik kombineeritud MCR
  - wording: w1mnrt94
    at: S.28.02.01.06 R0550
    en: Absolute floor of the notional MCR
    de: Absolute Untergrenze der fiktiven MCR
    it: Minimo assoluto dell'MCR nozionale
    lv: Nosacītās MCR absolūtā minimālā vērtība
    et: Tingliku MCRi absoluutne alampiir
  - wording: w1tc0rh9
    at: S.28.02.01.06 R0560
    en: Notional MCR
    de: Fiktive MCR
    it: MCR nozionale
    lv: Nosacītā MCR
    et: Tinglik MCR
