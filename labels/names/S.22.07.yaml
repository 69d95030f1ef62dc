# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0xqic1n
    at: S.22.07.01
    en: Volatility adjustment as calculated, with its best estimates, by country and currency
    de: Berechnete Volatilitätsanpassung und zugehörige beste Schätzwerte nach Ländern und Währungen
    it: Aggiustamento per la volatilità calcolato e relative migliori stime, per paese e valuta
    lv: Aprēķinātā svārstīguma korekcija un attiecīgās vislabākās aplēses valstu un valūtu dalījumā
    et: Arvutatud volatiilsuse kohandamine ja vastavad parimad hinnangud riigi ja valuuta kaupa
  - wording: w1oehthz
    at: S.22.07.01.01
    en: Volatility adjustment and the best estimate under it – all countries, by currency
    de: Volatilitätsanpassung und der ihr unterliegende beste Schätzwert – alle Länder, nach Währung
    it: Aggiustamento per la volatilità e migliore stima ad esso soggetta – tutti i paesi, per valuta
    lv: Svārstīguma korekcija un vislabākā aplēse, kurai to piemēro – visas valstis, valūtu dalījumā
    et: Volatiilsuse kohandamine ja sellega hõlmatud parim hinnang – kõik riigid, valuuta kaupa
  - wording: w0lwz1cy
    at: S.22.07.01.01 C0040
    en: Best estimate under the volatility adjustment – part in euro
    de: Bester Schätzwert mit Volatilitätsanpassung – Teil in Euro
    it: Migliore stima soggetta all'aggiustamento per la volatilità – parte in euro
    lv: Vislabākā aplēse ar svārstīguma korekciju – daļa eiro valūtā
    et: Volatiilsuse kohandamisega parim hinnang – osa eurodes
  - wording: w010ydo8
    at: S.22.07.01.01 C0042
    en: Credit spread sensitivity of assets in euro
    de: Kreditspread-Sensitivität der Vermögenswerte in Euro
    it: Sensibilità agli spread di credito delle attività in euro
    lv: Eiro aktīvu jutīgums pret kredītriska starpības izmaiņām
    et: Eurodes nomineeritud varade tundlikkus krediidi hinnavahede muutuste suhtes
  - wording: w0egx9je
    at: S.22.07.01.01 C0044
    en: Interest rate sensitivity of the best estimate in euro
    de: Zinssensitivität des besten Schätzwerts in Euro
    it: Sensibilità ai tassi di interesse della migliore stima in euro
    lv: Eiro vislabākās aplēses jutīgums pret procentu likmju izmaiņām
    et: Eurodes väljendatud parima hinnangu tundlikkus intressimäärade muutuste suhtes
  - wording: w1bhp9wm
    at: S.22.07.01.01 C0046
    en: Risk-corrected spread of the undertaking's debt investments in euro
    de: Risikoberichtigter Spread des Schuldtitelportfolios des Unternehmens in Euro
    it: Spread corretto per il rischio del portafoglio dell'impresa di strumenti di debito in euro
    lv: Sabiedrības eiro parāda instrumentu portfeļa riska koriģētā starpība
    et: Ettevõtja eurodes nomineeritud võlainstrumentide portfelli riskiga korrigeeritud hinnavahe
  - wording: w03t678u
    at: S.22.07.01.01 R0020
    en: Undertaking-specific parts of the volatility adjustment, and the best estimate under it – all countries
    de: Unternehmensspezifische Bestandteile der Volatilitätsanpassung und der ihr unterliegende beste Schätzwert – alle Länder
    it: Componenti dell'aggiustamento per la volatilità specifiche dell'impresa e migliore stima ad esso soggetta – tutti i paesi
    lv: Sabiedrības īpašie svārstīguma korekcijas komponenti un vislabākā aplēse, kurai to piemēro – visas valstis
    et: Volatiilsuse kohandamise ettevõtjapõhised osad ja sellega hõlmatud parim hinnang – kõik riigid
  - wording: w0wzr96b
    at: S.22.07.01.02
    en: Volatility adjustment and the best estimate under it – all countries, non-euro currencies
    de: Volatilitätsanpassung und der ihr unterliegende beste Schätzwert – alle Länder, Nicht-Euro-Währungen
    it: Aggiustamento per la volatilità e migliore stima ad esso soggetta – tutti i paesi, valute diverse dall'euro
    lv: Svārstīguma korekcija un vislabākā aplēse, kurai to piemēro – visas valstis, valūtas, kas nav eiro
    et: Volatiilsuse kohandamine ja sellega hõlmatud parim hinnang – kõik riigid, muud valuutad kui euro
  - wording: w1ijc7aw
    at: S.22.07.01.02 C0052
    en: Credit spread sensitivity of assets in non-euro currencies
    de: Kreditspread-Sensitivität der Vermögenswerte in Nicht-Euro-Währungen
    it: Sensibilità agli spread di credito delle attività in valute diverse dall'euro
    lv: Aktīvu jutīgums pret kredītriska starpības izmaiņām valūtās, kas nav eiro
    et: Muudes valuutades kui euro nomineeritud varade tundlikkus krediidi hinnavahede muutuste suhtes
  - wording: w0ha6ntx
    at: S.22.07.01.02 C0054
    en: Interest rate sensitivity of the best estimate in non-euro currencies
    de: Zinssensitivität des besten Schätzwerts in Nicht-Euro-Währungen
    it: Sensibilità ai tassi di interesse della migliore stima in valute diverse dall'euro
    lv: Vislabākās aplēses jutīgums pret procentu likmju izmaiņām valūtās, kas nav eiro
    et: Muudes valuutades kui euro väljendatud parima hinnangu tundlikkus intressimäärade muutuste suhtes
  - wording: w0bkbham
    at: S.22.07.01.02 C0056
    en: Risk-corrected spread of the undertaking's debt investments in non-euro currencies
    de: Risikoberichtigter Spread des Schuldtitelportfolios des Unternehmens in Nicht-Euro-Währungen
    it: Spread corretto per il rischio del portafoglio dell'impresa di strumenti di debito in valute diverse dall'euro
    lv: Sabiedrības parāda instrumentu portfeļa riska koriģētā starpība valūtās, kas nav eiro
    et: Ettevõtja võlainstrumentide portfelli riskiga korrigeeritud hinnavahe muudes valuutades kui euro
  - wording: w005m7z9
    at: S.22.07.01.02 C0058
    en: Volatility adjustment for non-euro currencies
    de: Volatilitätsanpassung für Nicht-Euro-Währungen
    it: Aggiustamento per la volatilità per le valute diverse dall'euro
    lv: Svārstīguma korekcija valūtām, kas nav eiro
    et: Volatiilsuse kohandamine muude valuutade kui euro puhul
  - wording: w08uh2cp
    at: S.22.07.01.03
    en: Volatility adjustment and the best estimate under it – euro, by country
    de: Volatilitätsanpassung und der ihr unterliegende beste Schätzwert – Euro, nach Ländern
    it: Aggiustamento per la volatilità e migliore stima ad esso soggetta – euro, per paese
    lv: Svārstīguma korekcija un vislabākā aplēse, kurai to piemēro – eiro, valstu dalījumā
    et: Volatiilsuse kohandamine ja sellega hõlmatud parim hinnang – euro, riigi kaupa
  - wording: w1dv08r1
    at: S.22.07.01.03 C0040
    en: Best estimate under the volatility adjustment – part in euro
    de: Bester Schätzwert mit Volatilitätsanpassung – Teil in Euro
    it: Migliore stima soggetta all'aggiustamento per la volatilità – parte in euro
    lv: Vislabākā aplēse ar svārstīguma korekciju – daļa eiro valūtā
    et: Volatiilsuse kohandamisega parim hinnang – osa eurodes
  - wording: w0pp521x
    at: S.22.07.01.03 C0048
    en: Volatility adjustment for the euro
    de: Volatilitätsanpassung für den Euro
    it: Aggiustamento per la volatilità per l'euro
    lv: Svārstīguma korekcija eiro valūtai
    et: Volatiilsuse kohandamine euro puhul
  - wording: w0vjhxqe
    at: S.22.07.01.03 R0040
    en: Volatility adjustment and the total best estimate under it – euro, by country
    de: Volatilitätsanpassung und Gesamtwert des ihr unterliegenden besten Schätzwerts – Euro, nach Ländern
    it: Aggiustamento per la volatilità e migliore stima totale ad esso soggetta – euro, per paese
    lv: Svārstīguma korekcija un kopējā vislabākā aplēse, kurai to piemēro – eiro, valstu dalījumā
    et: Volatiilsuse kohandamine ja sellega hõlmatud parim hinnang kokku – euro, riigi kaupa
  - wording: w1nlcyqv
    at: S.22.07.21.01
    en: Volatility adjustment as calculated, with its best estimates, by country – euro
    de: Berechnete Volatilitätsanpassung und zugehörige beste Schätzwerte nach Ländern – Euro
    it: Aggiustamento per la volatilità calcolato e relative migliori stime, per paese – euro
    lv: Aprēķinātā svārstīguma korekcija un attiecīgās vislabākās aplēses valstu dalījumā – eiro
    et: Arvutatud volatiilsuse kohandamine ja vastavad parimad hinnangud riigi kaupa – euro
  - wording: w1i29asi
    at: S.22.07.21.01 C0040
    en: Best estimate under the volatility adjustment – part in euro
    de: Bester Schätzwert mit Volatilitätsanpassung – Teil in Euro
    it: Migliore stima soggetta all'aggiustamento per la volatilità – parte in euro
    lv: Vislabākā aplēse ar svārstīguma korekciju – daļa eiro valūtā
    et: Volatiilsuse kohandamisega parim hinnang – osa eurodes
