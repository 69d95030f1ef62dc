# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0ko8b7c
    at: SE.02.01.16.01 EC0021
    en: Reclassification adjustments
    de: Anpassungen infolge von Umgliederungen
    it: Aggiustamenti da riclassificazione
    lv: Pārklasificēšanas korekcijas
    et: Ümberliigitamisest tulenevad kohandused
  - wording: w1v6dqmz
    at: SE.02.01.16.01 ER0801
    en: Debts to domestic credit institutions
    de: Verbindlichkeiten gegenüber inländischen Kreditinstituten
    it: Debiti verso enti creditizi nazionali
    lv: Parādi iekšzemes kredītiestādēm
    et: Võlad kodumaistele krediidiasutustele
  - wording: w0qcpvya
    at: SE.02.01.16.01 ER0802
    en: Debts to credit institutions elsewhere in the euro area
    de: Verbindlichkeiten gegenüber Kreditinstituten im übrigen Euroraum
    it: Debiti verso enti creditizi di altri paesi dell'area dell'euro
    lv: Parādi citu eurozonas valstu kredītiestādēm
    et: Võlad muude euroala riikide krediidiasutustele
  - wording: w05ver2k
    at: SE.02.01.16.01 ER0803
    en: Debts to rest-of-world credit institutions
    de: Verbindlichkeiten gegenüber Kreditinstituten in der übrigen Welt
    it: Debiti verso enti creditizi del resto del mondo
    lv: Parādi pārējās pasaules kredītiestādēm
    et: Võlad muu maailma krediidiasutustele
  - wording: w1bwtang
    at: SE.02.01.16.01 ER0811
    en: Debts owed to non-credit institutions
    de: Verbindlichkeiten gegenüber Nichtkreditinstituten
    it: Debiti verso enti non creditizi
    lv: Parādi iestādēm, kas nav kredītiestādes
    et: Võlad mittekrediidiasutustele
  - wording: w1aahspi
    at: SE.02.01.16.01 ER0812
    en: Debts to domestic non-credit institutions
    de: Verbindlichkeiten gegenüber inländischen Nichtkreditinstituten
    it: Debiti verso enti non creditizi nazionali
    lv: Parādi iekšzemes iestādēm, kas nav kredītiestādes
    et: Võlad kodumaistele mittekrediidiasutustele
  - wording: w0692p3j
    at: SE.02.01.16.01 ER0813
    en: Debts to non-credit institutions elsewhere in the euro area
    de: Verbindlichkeiten gegenüber Nichtkreditinstituten im übrigen Euroraum
    it: Debiti verso enti non creditizi di altri paesi dell'area dell'euro
    lv: Parādi citu eurozonas valstu iestādēm, kas nav kredītiestādes
    et: Võlad muude euroala riikide mittekrediidiasutustele
  - wording: w09peivl
    at: SE.02.01.16.01 ER0814
    en: Debts to rest-of-world non-credit institutions
    de: Verbindlichkeiten gegenüber Nichtkreditinstituten in der übrigen Welt
    it: Debiti verso enti non creditizi del resto del mondo
    lv: Parādi pārējās pasaules iestādēm, kas nav kredītiestādes
    et: Võlad muu maailma mittekrediidiasutustele
  - wording: w1xpo0nh
    at: SE.02.01.16.01 ER0815
    en: Other financial liabilities (debt securities issued)
    de: Sonstige finanzielle Verbindlichkeiten (begebene Schuldtitel)
    it: Altre passività finanziarie (titoli di debito emessi)
    lv: Citas finanšu saistības (emitētie parāda vērtspapīri)
    et: Muud finantskohustused (emiteeritud võlaväärtpaberid)
  - wording: w11giao0
    at: SE.02.01.16.01 ER0851
    en: "Non-negotiable instruments – holders: domestic credit institutions"
    de: Nicht handelbare Instrumente im Besitz inländischer Kreditinstitute
    it: Strumenti non negoziabili detenuti da enti creditizi nazionali
    lv: Netirgojami instrumenti, ko tur iekšzemes kredītiestādes
    et: Kodumaiste krediidiasutuste hoitavad mittekaubeldavad instrumendid
  - wording: w0hu0mkl
    at: SE.02.01.16.01 ER0852
    en: "Non-negotiable instruments – holders: credit institutions elsewhere in the euro area"
    de: Nicht handelbare Instrumente im Besitz von Kreditinstituten im übrigen Euroraum
    it: Strumenti non negoziabili detenuti da enti creditizi di altri paesi dell'area dell'euro
    lv: Netirgojami instrumenti, ko tur citu eurozonas valstu kredītiestādes
    et: Muude euroala riikide krediidiasutuste hoitavad mittekaubeldavad instrumendid
  - wording: w1lcbqfj
    at: SE.02.01.16.01 ER0853
    en: "Non-negotiable instruments – holders: rest-of-world credit institutions"
    de: Nicht handelbare Instrumente im Besitz von Kreditinstituten in der übrigen Welt
    it: Strumenti non negoziabili detenuti da enti creditizi del resto del mondo
    lv: Netirgojami instrumenti, ko tur pārējās pasaules kredītiestādes
    et: Muu maailma krediidiasutuste hoitavad mittekaubeldavad instrumendid
  - wording: w0f4rriz
    at: SE.02.01.16.01 ER0854
    en: "Non-negotiable instruments – holders: domestic non-credit institutions"
    de: Nicht handelbare Instrumente im Besitz inländischer Nichtkreditinstitute
    it: Strumenti non negoziabili detenuti da enti non creditizi nazionali
    lv: Netirgojami instrumenti, ko tur iekšzemes iestādes, kas nav kredītiestādes
    et: Kodumaiste mittekrediidiasutuste hoitavad mittekaubeldavad instrumendid
  - wording: w0ae0k5e
    at: SE.02.01.16.01 ER0855
    en: "Non-negotiable instruments – holders: non-credit institutions elsewhere in the euro area"
    de: Nicht handelbare Instrumente im Besitz von Nichtkreditinstituten im übrigen Euroraum
    it: Strumenti non negoziabili detenuti da enti non creditizi di altri paesi dell'area dell'euro
    lv: Netirgojami instrumenti, ko tur citu eurozonas valstu iestādes, kas nav kredītiestādes
    et: Muude euroala riikide mittekrediidiasutuste hoitavad mittekaubeldavad instrumendid
  - wording: w1isxrik
    at: SE.02.01.16.01 ER0856
    en: "Non-negotiable instruments – holders: rest-of-world non-credit institutions"
    de: Nicht handelbare Instrumente im Besitz von Nichtkreditinstituten in der übrigen Welt
    it: Strumenti non negoziabili detenuti da enti non creditizi del resto del mondo
    lv: Netirgojami instrumenti, ko tur pārējās pasaules iestādes, kas nav kredītiestādes
    et: Muu maailma mittekrediidiasutuste hoitavad mittekaubeldavad instrumendid
