# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1dllcas
    at: SR.22.03.01
    en: Matching adjustment calculation
    de: Angaben zur Berechnung der Matching-Anpassung
    it: Informazioni sul calcolo dell'aggiustamento di congruità
    lv: Informācija par atbilstības korekcijas aprēķinu
    et: Teave kattuvuse kohandamise arvutamise kohta
  - wording: w1yngssg
    at: SR.22.03.01.01 C0010
    en: Information
    de: Angaben
    it: Informazioni
    lv: Informācija
    et: Teave
  - wording: w1bpf5e5
    at: SR.22.03.01.01 above R0010
    en: Matching adjustment – overall calculation
    de: Gesamtberechnung der Matching-Anpassung
    it: Calcolo complessivo dell'aggiustamento di congruità
    lv: Atbilstības korekcijas vispārējais aprēķins
    et: Kattuvuse kohandamise üldarvutus
  - wording: w171tae6
    at: SR.22.03.01.01 R0010
    en: Effective annual rate on the obligations' cash flows
    de: Effektiver Jahressatz für die Zahlungsströme der Verpflichtungen
    it: Tasso effettivo annuo applicato ai flussi di cassa delle obbligazioni di (ri)assicurazione
    lv: Ikgadējā faktiskā likme, ko piemēro saistību naudas plūsmai
    et: Kohustuste rahavoogudele kohaldatav tegelik aastamäär
  - wording: w1m4tp4r
    at: SR.22.03.01.01 R0020
    en: Best estimate's effective annual rate
    de: Effektiver Jahressatz des besten Schätzwerts
    it: Tasso effettivo annuo della migliore stima
    lv: Vislabākās aplēses ikgadējā faktiskā likme
    et: Parima hinnangu tegelik aastamäär
  - wording: w1s8z9wt
    at: SR.22.03.01.01 R0030
    en: Default probability for de-risking asset cash flows
    de: Ausfallwahrscheinlichkeit zur Risikobereinigung der Zahlungsströme der Vermögenswerte
    it: Probabilità di inadempimento usata per depurare dal rischio i flussi delle attività
    lv: Saistību nepildīšanas varbūtība, ko izmanto aktīvu naudas plūsmu riska novēršanai
    et: Varade rahavoogude riskiga korrigeerimisel kasutatud makseviivituse tõenäosus
  - wording: w0oqmabg
    at: SR.22.03.01.01 R0040
    en: Share of fundamental spread not used in de-risking asset cash flows
    de: Bei der Risikobereinigung der Zahlungsströme der Vermögenswerte nicht berücksichtigter Teil des grundlegenden Spreads
    it: Quota dello spread fondamentale non considerata nel depurare dal rischio i flussi delle attività
    lv: Pamata starpības daļa, kas netiek atspoguļota, novēršot aktīvu naudas plūsmu risku
    et: Alusmarginaali osa, mida varade rahavoogude riskiga korrigeerimisel ei arvestata
  - wording: w1a9cwfk
    at: SR.22.03.01.01 R0050
    en: Fundamental spread increase for assets below investment grade
    de: Erhöhung des grundlegenden Spreads für Vermögenswerte unterhalb von Investment Grade
    it: Aumento dello spread fondamentale per attività sotto l'investment grade
    lv: Pamata starpības palielinājums aktīviem, kas nesasniedz ieguldījumu kategoriju
    et: Alusmarginaali suurendamine investeerimisjärgust madalamate varade puhul
  - wording: w1xhq57k
    at: SR.22.03.01.01 R0060
    en: Matching adjustment of the risk-free rate
    de: Matching-Anpassung des risikofreien Zinssatzes
    it: Aggiustamento di congruità al tasso privo di rischio
    lv: Bezriska likmes atbilstības korekcija
    et: Riskivaba intressimäära kattuvuse kohandamine
  - wording: w0rofjv2
    at: SR.22.03.01.01 R0070
    en: Mortality stress for the matching adjustment
    de: Sterblichkeitsstress für die Matching-Anpassung
    it: Stress di mortalità ai fini dell'aggiustamento di congruità
    lv: Mirstības riska stress atbilstības korekcijas vajadzībām
    et: Suremusriski stress kattuvuse kohandamiseks
  - wording: w1bwc2c2
    at: SR.22.03.01.01 R0080
    en: Market value of the portfolio's assets
    de: Marktwert der Vermögenswerte des Portfolios
    it: Valore di mercato delle attività del portafoglio
    lv: Portfeļa aktīvu tirgus vērtība
    et: Portfelli varade turuväärtus
  - wording: w0332lbg
    at: SR.22.03.01.01 R0090
    en: Market value of inflation-linked assets
    de: Marktwert der inflationsgebundenen Vermögenswerte
    it: Valore di mercato delle attività legate all'inflazione
    lv: Ar inflāciju saistīto aktīvu tirgus vērtība
    et: Inflatsiooniga seotud varade turuväärtus
  - wording: w19c7crx
    at: SR.22.03.01.01 R0100
    en: Best estimate linked to inflation
    de: Inflationsgebundener bester Schätzwert
    it: Migliore stima legata all'inflazione
    lv: Ar inflāciju saistītā vislabākā aplēse
    et: Inflatsiooniga seotud parim hinnang
  - wording: w0by522w
    at: SR.22.03.01.01 R0110
    en: Market value of assets whose cash flows a third party can alter
    de: Marktwert der Vermögenswerte, deren Zahlungsströme Dritte ändern können
    it: Valore di mercato delle attività i cui flussi possono essere modificati da terzi
    lv: Tādu aktīvu tirgus vērtība, kuru naudas plūsmas var mainīt trešā persona
    et: Nende varade turuväärtus, mille rahavooge saab muuta kolmas isik
  - wording: w0tdljko
    at: SR.22.03.01.01 R0120
    en: Return on the portfolio's assets
    de: Rendite der Vermögenswerte des Portfolios
    it: Rendimento delle attività del portafoglio
    lv: Ieņēmumi no portfeļa aktīviem
    et: Portfelli varade tootlus
  - wording: w00synck
    at: SR.22.03.01.01 R0130
    en: Market value of surrendered contracts
    de: Marktwert der zurückgekauften Verträge
    it: Valore di mercato dei contratti riscattati
    lv: Atpirkto līgumu tirgus vērtība
    et: Tagasiostetud lepingute turuväärtus
  - wording: w1a5b30h
    at: SR.22.03.01.01 R0140
    en: Number of surrender options exercised
    de: Anzahl der ausgeübten Rückkaufoptionen
    it: Numero di opzioni di riscatto esercitate
    lv: Izmantoto atpirkuma iespēju skaits
    et: Kasutatud tagasiostuõiguste arv
  - wording: w007ucap
    at: SR.22.03.01.01 R0150
    en: Assets covering surrendered contracts – market value
    de: Marktwert der Vermögenswerte zur Bedeckung zurückgekaufter Verträge
    it: Valore di mercato delle attività a copertura dei contratti riscattati
    lv: Tādu aktīvu tirgus vērtība, kas sedz atpirktus līgumus
    et: Tagasiostetud lepinguid katvate varade turuväärtus
  - wording: w1djho0n
    at: SR.22.03.01.01 R0160
    en: Amount paid to policyholders
    de: An Versicherungsnehmer gezahlter Betrag
    it: Importo pagato ai contraenti
    lv: Apdrošinājuma ņēmējiem izmaksātā summa
    et: Kindlustusvõtjatele makstud summa
