# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0itg84w
    at: S.26.09.01
    en: Internal model – financial instruments' market and credit risk
    de: Internes Modell – Markt- und Kreditrisiko bei Finanzinstrumenten
    it: Modello interno – rischio di mercato e di credito degli strumenti finanziari
    lv: Iekšējais modelis – finanšu instrumentu tirgus risks un kredītrisks
    et: Sisemudel – finantsinstrumentide turu- ja krediidirisk
  - wording: w1f1zwq4
    at: S.26.09.01.01
    en: Market and credit risk with sensitivities – memorandum items
    de: Markt- und Kreditrisiko sowie Sensitivitäten – Nachrichtliche Posten
    it: Rischio di mercato e di credito e sensibilità – voci per memoria
    lv: Tirgus risks, kredītrisks un jutīgums – papildinformācijas posteņi
    et: Turu- ja krediidirisk ning tundlikkus – memokirjed
  - wording: w04dbd2p
    at: S.26.09.01.01 C0010
    en: Memorandum item
    de: Nachrichtlicher Posten
    it: Voce per memoria
    lv: Papildinformācijas postenis
    et: Memokirje
  - wording: w02ge43g
    at: S.26.09.01.01 R0010
    en: Type of VA used
    de: Art der verwendeten Volatilitätsanpassung
    it: Tipo di aggiustamento per la volatilità utilizzato
    lv: Izmantotās svārstīguma korekcijas veids
    et: Kasutatud volatiilsuse kohandamise liik
  - wording: w1bnv0oh
    at: S.26.09.01.01 R0020
    en: Shock model type – market risk
    de: Art des Schockmodells – Marktrisiko
    it: Tipo di modello di shock – rischio di mercato
    lv: Satricinājuma modeļa veids – tirgus risks
    et: Šokimudeli liik – tururisk
  - wording: w0f95ss0
    at: S.26.09.01.01 R0030
    en: Shock model type – credit risk
    de: Art des Schockmodells – Kreditrisiko
    it: Tipo di modello di shock – rischio di credito
    lv: Satricinājuma modeļa veids – kredītrisks
    et: Šokimudeli liik – krediidirisk
  - wording: w0js39a6
    at: S.26.09.01.01 R0040
    en: Coverage of non-financial instruments
    de: Abdeckung nicht finanzieller Instrumente
    it: Copertura degli strumenti non finanziari
    lv: Nefinanšu instrumentu aptvērums
    et: Mittefinantsinstrumentide hõlmatus
  - wording: w0gb1a5e
    at: S.26.09.01.02
    en: Market and credit risk with sensitivities – mVaR and VaR percentiles, with LAC TP, without LAC DT, as marginal shock per risk
    de: Markt- und Kreditrisiko sowie Sensitivitäten – mVaR- und VaR-Perzentile, mit LAC TP, ohne LAC DT, jeweils als marginaler Schock des Risikos
    it: Rischio di mercato e di credito e sensibilità – percentili mVaR e VaR, con LAC TP, senza LAC DT, come shock marginale di ciascun rischio
    lv: Tirgus risks, kredītrisks un jutīgums – mVaR un VaR procentiles, ar LAC TP, bez LAC DT, kā katra riska robežsatricinājums
    et: Turu- ja krediidirisk ning tundlikkus – mVaRi ja VaRi protsentiilid, sh LAC TP, v.a LAC DT, iga riski marginaalse šokina
  - wording: w03yfw4x
    at: S.26.09.01.02 C0020
    en: mVaR 99.50%
    de: mVaR 99,50 %
    it: mVaR 99,50%
    lv: mVaR 99,50 %
    et: mVaR 99,50%
  - wording: w0cazjh0
    at: S.26.09.01.02 C0030
    en: mVaR 99.50% – without technical provisions transitional
    de: mVaR 99,50 % – ohne Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: mVaR 99,50% – senza misura transitoria sulle riserve tecniche
    lv: mVaR 99,50 % – bez tehnisko rezervju pārejas pasākuma
    et: mVaR 99,50% – ilma kindlustustehniliste eraldiste üleminekumeetmeta
  - wording: w0b91yzv
    at: S.26.09.01.02 C0040
    en: mVaR 99.50% – without interest rate transitional
    de: mVaR 99,50 % – ohne Übergangsmaßnahme bei Zinssätzen
    it: mVaR 99,50% – senza misura transitoria sui tassi di interesse
    lv: mVaR 99,50 % – bez procentu likmju pārejas pasākuma
    et: mVaR 99,50% – ilma intressimäärade üleminekumeetmeta
  - wording: w15q1ypw
    at: S.26.09.01.02 C0050
    en: mVaR 99.50% – without volatility adjustment or other transitionals
    de: mVaR 99,50 % – ohne Volatilitätsanpassung und ohne andere Übergangsmaßnahmen
    it: mVaR 99,50% – senza aggiustamento per la volatilità né altre misure transitorie
    lv: mVaR 99,50 % – bez svārstīguma korekcijas un citiem pārejas pasākumiem
    et: mVaR 99,50% – ilma volatiilsuse kohandamise ja muude üleminekumeetmeteta
  - wording: w1fwp3ah
    at: S.26.09.01.02 C0060
    en: mVaR 99.50% – without matching adjustment or any other measure
    de: mVaR 99,50 % – ohne Matching-Anpassung und ohne alle anderen Maßnahmen
    it: mVaR 99,50% – senza aggiustamento di congruità e senza tutte le altre misure
    lv: mVaR 99,50 % – bez atbilstības korekcijas un visiem pārējiem pasākumiem
    et: mVaR 99,50% – ilma kattuvuse kohandamise ja kõigi muude meetmeteta
  - wording: w0rjpq98
    at: S.26.09.01.02 above C0070
    en: Marginal distribution
    de: Randverteilung
    it: Distribuzione marginale
    lv: Marginālais sadalījums
    et: Marginaaljaotus
  - wording: w182vwpg
    at: S.26.09.01.02 C0070
    en: Mean
    de: Mittelwert
    it: Media
    lv: Vidējā vērtība
    et: Keskväärtus
  - wording: w136t6tv
    at: S.26.09.01.02 C0080
    en: Standard deviation
    de: Standardabweichung
    it: Scostamento standard
    lv: Standartnovirze
    et: Standardhälve
  - wording: w1ehfzo6
    at: S.26.09.01.02 C0090
    en: mVaR 0.001
    de: mVaR 0,001
    it: mVaR 0,001
    lv: mVaR 0,001
    et: mVaR 0,001
  - wording: w1fleeg2
    at: S.26.09.01.02 C0100
    en: mVaR 0.005
    de: mVaR 0,005
    it: mVaR 0,005
    lv: mVaR 0,005
    et: mVaR 0,005
  - wording: w0e419qo
    at: S.26.09.01.02 C0110
    en: mVaR 0.01
    de: mVaR 0,01
    it: mVaR 0,01
    lv: mVaR 0,01
    et: mVaR 0,01
  - wording: w0f7zoik
    at: S.26.09.01.02 C0120
    en: mVaR 0.05
    de: mVaR 0,05
    it: mVaR 0,05
    lv: mVaR 0,05
    et: mVaR 0,05
  - wording: w1lvzu5q
    at: S.26.09.01.02 C0130
    en: mVaR 0.1
    de: mVaR 0,1
    it: mVaR 0,1
    lv: mVaR 0,1
    et: mVaR 0,1
  - wording: w1lm08gr
    at: S.26.09.01.02 C0140
    en: mVaR 0.2
    de: mVaR 0,2
    it: mVaR 0,2
    lv: mVaR 0,2
    et: mVaR 0,2
  - wording: w1ka4ckq
    at: S.26.09.01.02 C0150
    en: mVaR 0.25
    de: mVaR 0,25
    it: mVaR 0,25
    lv: mVaR 0,25
    et: mVaR 0,25
  - wording: w1lc0mrs
    at: S.26.09.01.02 C0160
    en: mVaR 0.3
    de: mVaR 0,3
    it: mVaR 0,3
    lv: mVaR 0,3
    et: mVaR 0,3
  - wording: w1n9xuml
    at: S.26.09.01.02 C0170
    en: mVaR 0.4
    de: mVaR 0,4
    it: mVaR 0,4
    lv: mVaR 0,4
    et: mVaR 0,4
  - wording: w1mzy8xm
    at: S.26.09.01.02 C0180
    en: mVaR 0.5
    de: mVaR 0,5
    it: mVaR 0,5
    lv: mVaR 0,5
    et: mVaR 0,5
  - wording: w1mpyn8n
    at: S.26.09.01.02 C0190
    en: mVaR 0.6
    de: mVaR 0,6
    it: mVaR 0,6
    lv: mVaR 0,6
    et: mVaR 0,6
  - wording: w1mfz1jo
    at: S.26.09.01.02 C0200
    en: mVaR 0.7
    de: mVaR 0,7
    it: mVaR 0,7
    lv: mVaR 0,7
    et: mVaR 0,7
  - wording: w0f82u0j
    at: S.26.09.01.02 C0210
    en: mVaR 0.75
    de: mVaR 0,75
    it: mVaR 0,75
    lv: mVaR 0,75
    et: mVaR 0,75
  - wording: w1jy2max
    at: S.26.09.01.02 C0220
    en: mVaR 0.8
    de: mVaR 0,8
    it: mVaR 0,8
    lv: mVaR 0,8
    et: mVaR 0,8
  - wording: w1jo30ly
    at: S.26.09.01.02 C0230
    en: mVaR 0.9
    de: mVaR 0,9
    it: mVaR 0,9
    lv: mVaR 0,9
    et: mVaR 0,9
  - wording: w1ro7pf6
    at: S.26.09.01.02 C0240
    en: mVaR 0.975
    de: mVaR 0,975
    it: mVaR 0,975
    lv: mVaR 0,975
    et: mVaR 0,975
  - wording: w1ivi20a
    at: S.26.09.01.02 C0250
    en: mVaR 0.98
    de: mVaR 0,98
    it: mVaR 0,98
    lv: mVaR 0,98
    et: mVaR 0,98
  - wording: w1w5ar7x
    at: S.26.09.01.02 C0260
    en: mVaR 0.985
    de: mVaR 0,985
    it: mVaR 0,985
    lv: mVaR 0,985
    et: mVaR 0,985
  - wording: w1j5hnp9
    at: S.26.09.01.02 C0270
    en: mVaR 0.99
    de: mVaR 0,99
    it: mVaR 0,99
    lv: mVaR 0,99
    et: mVaR 0,99
  - wording: w1v1fhy0
    at: S.26.09.01.02 C0280
    en: mVaR 0.995
    de: mVaR 0,995
    it: mVaR 0,995
    lv: mVaR 0,995
    et: mVaR 0,995
  - wording: w1vlepby
    at: S.26.09.01.02 C0290
    en: mVaR 0.997
    de: mVaR 0,997
    it: mVaR 0,997
    lv: mVaR 0,997
    et: mVaR 0,997
  - wording: w1txh364
    at: S.26.09.01.02 C0300
    en: mVaR 0.999
    de: mVaR 0,999
    it: mVaR 0,999
    lv: mVaR 0,999
    et: mVaR 0,999
  - wording: w0r79e1j
    at: S.26.09.01.02 R0010
    en: Market and credit risk – sum of level 2 components
    de: Markt- und Kreditrisiko – Summe der Komponenten der Ebene 2
    it: Rischio di mercato e di credito – somma delle componenti di livello 2
    lv: Tirgus risks un kredītrisks – 2. līmeņa komponentu summa
    et: Turu- ja krediidirisk – 2. tasandi komponentide summa
  - wording: w12395eg
    at: S.26.09.01.02 R0020
    en: Market and credit risk, diversified
    de: Markt- und Kreditrisiko, diversifiziert
    it: Rischio di mercato e di credito, diversificato
    lv: Tirgus risks un kredītrisks, diversificēts
    et: Turu- ja krediidirisk, hajutatud
  - wording: w19hryif
    at: S.26.09.01.02 R0030
    en: Market and credit risk – diversification
    de: Markt- und Kreditrisiko – Diversifikation
    it: Rischio di mercato e di credito – diversificazione
    lv: Tirgus risks un kredītrisks – diversifikācija
    et: Turu- ja krediidirisk – hajutamine
  - wording: w1w6s28t
    at: S.26.09.01.02 above R0040
    en: Standalone market risk
    de: Marktrisiko in Einzelbetrachtung
    it: Rischio di mercato a sé stante
    lv: Atsevišķais tirgus risks
    et: Eraldiseisev tururisk
  - wording: w005tjm9
    at: S.26.09.01.02 R0040
    en: Interest rate risk – sum
    de: Zinsrisiko – Summe
    it: Rischio di tasso di interesse – somma
    lv: Procentu likmju risks – summa
    et: Intressirisk – summa
  - wording: w0uyhg1a
    at: S.26.09.01.02 R0050
    en: "Of which: interest rate risk, diversified"
    de: "Davon: Zinsrisiko, diversifiziert"
    it: "Di cui: rischio di tasso di interesse, diversificato"
    lv: "No kā: procentu likmju risks, diversificēts"
    et: "Sellest: intressirisk, hajutatud"
  - wording: w1iphv2a
    at: S.26.09.01.02 R0060
    en: "Of which: interest rate risk"
    de: "Davon: Zinsrisiko"
    it: "Di cui: rischio di tasso di interesse"
    lv: "No kā: procentu likmju risks"
    et: "Sellest: intressirisk"
  - wording: w1n8vybd
    at: S.26.09.01.02 R0070
    en: "Of which: interest rate volatility risk"
    de: "Davon: Zinsvolatilitätsrisiko"
    it: "Di cui: rischio di volatilità dei tassi di interesse"
    lv: "No kā: procentu likmju svārstīguma risks"
    et: "Sellest: intressimäära volatiilsuse risk"
  - wording: w1pifcpg
    at: S.26.09.01.02 R0090
    en: Equity risk – sum
    de: Aktienrisiko – Summe
    it: Rischio azionario – somma
    lv: Kapitāla vērtspapīru risks – summa
    et: Aktsiarisk – summa
  - wording: w0w7c2dj
    at: S.26.09.01.02 R0100
    en: "Of which: equity risk, diversified"
    de: "Davon: Aktienrisiko, diversifiziert"
    it: "Di cui: rischio azionario, diversificato"
    lv: "No kā: kapitāla vērtspapīru risks, diversificēts"
    et: "Sellest: aktsiarisk, hajutatud"
  - wording: w14z4a4t
    at: S.26.09.01.02 R0110
    en: "Of which: equity risk"
    de: "Davon: Aktienrisiko"
    it: "Di cui: rischio azionario"
    lv: "No kā: kapitāla vērtspapīru risks"
    et: "Sellest: aktsiarisk"
  - wording: w0qn1uq2
    at: S.26.09.01.02 R0120
    en: "Of which: equity volatility risk"
    de: "Davon: Aktienvolatilitätsrisiko"
    it: "Di cui: rischio di volatilità azionaria"
    lv: "No kā: kapitāla vērtspapīru svārstīguma risks"
    et: "Sellest: aktsiate volatiilsuse risk"
  - wording: w1w98noi
    at: S.26.09.01.02 R0150
    en: Credit risk – sum
    de: Kreditrisiko – Summe
    it: Rischio di credito – somma
    lv: Kredītrisks – summa
    et: Krediidirisk – summa
  - wording: w0lmkje9
    at: S.26.09.01.02 R0160
    en: "Of which: credit risk, diversified"
    de: "Davon: Kreditrisiko, diversifiziert"
    it: "Di cui: rischio di credito, diversificato"
    lv: "No kā: kredītrisks, diversificēts"
    et: "Sellest: krediidirisk, hajutatud"
  - wording: w0mddt8b
    at: S.26.09.01.02 R0170
    en: "Of which: credit event risk (default and migration)"
    de: "Davon: Kreditereignisrisiko (Migration und Ausfall)"
    it: "Di cui: rischio di evento creditizio (migrazione e inadempimento)"
    lv: "No kā: kredītnotikuma risks (migrācija un saistību nepildīšana)"
    et: "Sellest: krediidisündmuse risk (reitingumuutus ja makseviivitus)"
  - wording: w0y4i73s
    at: S.26.09.01.02 R0180
    en: "Of which: credit spread risk"
    de: "Davon: Kreditspread-Risiko"
    it: "Di cui: rischio di spread creditizio"
    lv: "No kā: kredītriska starpības risks"
    et: "Sellest: krediidi hinnavaherisk"
  - wording: w0t1amcb
    at: S.26.09.01.02 R0190
    en: Spread risk – governments and central banks
    de: Spread-Risiko – Staaten und Zentralbanken
    it: Rischio di spread – governi e banche centrali
    lv: Likmju starpības risks – valdības un centrālās bankas
    et: Hinnavaherisk – valitsused ja keskpangad
  - wording: w0c86lvp
    at: S.26.09.01.02 R0200
    en: Spread risk – other
    de: Spread-Risiko – Sonstige
    it: Rischio di spread – altro
    lv: Likmju starpības risks – citi
    et: Hinnavaherisk – muu
  - wording: w0six3mw
    at: S.26.09.01.03
    en: Market and credit risk with sensitivities – sensitivity values
    de: Markt- und Kreditrisiko sowie Sensitivitäten – Sensitivitäten (Werte)
    it: Rischio di mercato e di credito e sensibilità – sensibilità (valori)
    lv: Tirgus risks, kredītrisks un jutīgums – jutīgums (vērtības)
    et: Turu- ja krediidirisk ning tundlikkus – tundlikkus (väärtused)
  - wording: w10nwu17
    at: S.26.09.01.03 C0330
    en: Assets minus liabilities
    de: Vermögenswerte abzüglich Verbindlichkeiten
    it: Attività meno passività
    lv: Aktīvi mīnus saistības
    et: Varad miinus kohustused
  - wording: w1k6e4k5
    at: S.26.09.01.03 C0340
    en: Assets, excluding unit-linked
    de: Vermögenswerte ohne fondsgebundenes Geschäft
    it: Attività, escluse quelle collegate a quote
    lv: Aktīvi, izņemot daļām piesaistīto darījumdarbību
    et: Varad, v.a investeerimisriskiga kindlustus
  - wording: w0v4kw0d
    at: S.26.09.01.03 C0350
    en: Liabilities, excluding unit-linked
    de: Verbindlichkeiten ohne fondsgebundenes Geschäft
    it: Passività, escluse quelle collegate a quote
    lv: Saistības, izņemot daļām piesaistīto darījumdarbību
    et: Kohustused, v.a investeerimisriskiga kindlustus
  - wording: w0tl60y3
    at: S.26.09.01.03 C0360
    en: Assets minus liabilities, both excluding unit-linked
    de: Vermögenswerte abzüglich Verbindlichkeiten, jeweils ohne fondsgebundenes Geschäft
    it: Attività meno passività, escluse da entrambe quelle collegate a quote
    lv: Aktīvi mīnus saistības, abos izņemot daļām piesaistīto darījumdarbību
    et: Varad miinus kohustused, mõlemad ilma investeerimisriskiga kindlustuseta
  - wording: w1qyjjr6
    at: S.26.09.01.03 above R0210
    en: Standalone stresses
    de: Einzelstresse
    it: Stress a sé stanti
    lv: Atsevišķi stresa scenāriji
    et: Eraldiseisvad stressistsenaariumid
  - wording: w0f59bu2
    at: S.26.09.01.03 above R0210
    en: Exposure sensitive to interest rates
    de: Zinssensitive Risikoexposition
    it: Esposizione sensibile ai tassi di interesse
    lv: Pret procentu likmēm jutīgs riska darījums
    et: Intressimäärade suhtes tundlik riskipositsioon
  - wording: w136zeu3
    at: S.26.09.01.03 R0210
    en: Base case / no shock
    de: Basisfall / kein Schock
    it: Scenario di base / nessuno shock
    lv: Bāzes scenārijs / bez satricinājuma
    et: Baasstsenaarium / šokita
  - wording: w1d55bxd
    at: S.26.09.01.03 above R0220
    en: Interest rates (parallel shift, all maturities)
    de: Zinssätze (Parallelverschiebung, alle Laufzeiten)
    it: Tassi di interesse (spostamento parallelo, tutte le scadenze)
    lv: Procentu likmes (paralēla nobīde, visi termiņi)
    et: Intressimäärad (paralleelnihe, kõik tähtajad)
  - wording: w0ewuxem
    at: S.26.09.01.03 R0220
    en: "-100 bp"
    de: "-100 Basispunkte"
    it: "-100 punti base"
    lv: "-100 bāzes punkti"
    et: "-100 baaspunkti"
  - wording: w1fpwc4z
    at: S.26.09.01.03 R0230
    en: "+100 bp"
    de: "+100 Basispunkte"
    it: "+100 punti base"
    lv: "+100 bāzes punkti"
    et: "+100 baaspunkti"
  - wording: w0ugeduq
    at: S.26.09.01.03 R0240
    en: "-50 bp"
    de: "-50 Basispunkte"
    it: "-50 punti base"
    lv: "-50 bāzes punkti"
    et: "-50 baaspunkti"
  - wording: w1h8nz6l
    at: S.26.09.01.03 R0250
    en: "+50 bp"
    de: "+50 Basispunkte"
    it: "+50 punti base"
    lv: "+50 bāzes punkti"
    et: "+50 baaspunkti"
  - wording: w157l6yc
    at: S.26.09.01.03 above R0260
    en: Exposure sensitive to inflation rates
    de: Inflationssensitive Risikoexposition
    it: Esposizione sensibile ai tassi di inflazione
    lv: Pret inflāciju jutīgs riska darījums
    et: Inflatsiooni suhtes tundlik riskipositsioon
  - wording: w182wkug
    at: S.26.09.01.03 above R0270
    en: Inflation rates
    de: Inflationsraten
    it: Tassi di inflazione
    lv: Inflācijas rādītāji
    et: Inflatsioonimäärad
  - wording: w09yp2yz
    at: S.26.09.01.03 above R0290
    en: Exposure sensitive to spreads
    de: Spread-sensitive Risikoexposition
    it: Esposizione sensibile agli spread
    lv: Pret likmju starpību jutīgs riska darījums
    et: Hinnavahede suhtes tundlik riskipositsioon
  - wording: w1ly6ptu
    at: S.26.09.01.03 above R0300
    en: Spread (same shift for all maturities and assets)
    de: Spread (einheitliche Verschiebung, alle Laufzeiten und Vermögenswerte)
    it: Spread (spostamento uniforme, tutte le scadenze e attività)
    lv: Likmju starpība (vienāda nobīde, visi termiņi un aktīvi)
    et: Hinnavahe (ühtlane nihe, kõik tähtajad ja varad)
  - wording: w1fwfrrw
    at: S.26.09.01.03 above R0320
    en: Exposure sensitive to equity values
    de: Aktienkurssensitive Risikoexposition
    it: Esposizione sensibile ai valori azionari
    lv: Pret kapitāla vērtspapīru vērtību jutīgs riska darījums
    et: Aktsiate väärtuse suhtes tundlik riskipositsioon
  - wording: w1s7t0yf
    at: S.26.09.01.03 above R0330
    en: Equity (uniform shift in values)
    de: Aktien (einheitliche Wertänderung)
    it: Azioni (variazione uniforme dei valori)
    lv: Kapitāla vērtspapīri (vienāda vērtību nobīde)
    et: Aktsiad (väärtuste ühtlane nihe)
  - wording: w1cuzcmn
    at: S.26.09.01.03 above R0350
    en: Exposure sensitive to property risk
    de: Gegenüber dem Immobilienrisiko sensitive Risikoexposition
    it: Esposizione sensibile al rischio immobiliare
    lv: Pret īpašuma risku jutīgs riska darījums
    et: Kinnisvarariski suhtes tundlik riskipositsioon
  - wording: w1k2rq1t
    at: S.26.09.01.03 above R0360
    en: Property (uniform shift in values)
    de: Immobilien (einheitliche Wertänderung)
    it: Immobili (variazione uniforme dei valori)
    lv: Īpašums (vienāda vērtību nobīde)
    et: Kinnisvara (väärtuste ühtlane nihe)
  - wording: w0rzijz5
    at: S.26.09.01.03 above R0380
    en: Exposure sensitive to currency risk
    de: Gegenüber dem Währungsrisiko sensitive Risikoexposition
    it: Esposizione sensibile al rischio valutario
    lv: Pret valūtas risku jutīgs riska darījums
    et: Valuutariski suhtes tundlik riskipositsioon
  - wording: w1mch1yr
    at: S.26.09.01.03 above R0390
    en: Currency (uniform shift in exchange rates)
    de: Währung (einheitliche Wechselkursänderung)
    it: Valuta (variazione uniforme dei tassi di cambio)
    lv: Valūta (vienāda maiņas kursu nobīde)
    et: Valuuta (vahetuskursside ühtlane nihe)
  - wording: w1bz62k2
    at: S.26.09.01.03 above R0410
    en: Exposure sensitive to interest rate volatility
    de: Gegenüber der Zinsvolatilität sensitive Risikoexposition
    it: Esposizione sensibile alla volatilità dei tassi
    lv: Pret procentu likmju svārstīgumu jutīgs riska darījums
    et: Intressimäära volatiilsuse suhtes tundlik riskipositsioon
  - wording: w0yvu74d
    at: S.26.09.01.03 above R0420
    en: Interest rate volatility down
    de: Rückgang der Zinsvolatilität
    it: Ribasso della volatilità dei tassi
    lv: Procentu likmju svārstīguma kritums
    et: Intressimäära volatiilsuse langus
  - wording: w04l9rpx
    at: S.26.09.01.03 R0430
    en: "-20 bp for normal volatilities"
    de: "-20 Basispunkte bei Normalvolatilitäten"
    it: "-20 punti base per le volatilità normali"
    lv: "-20 bāzes punkti normālajam svārstīgumam"
    et: "-20 baaspunkti normaalvolatiilsuse korral"
  - wording: w0oiq3aw
    at: S.26.09.01.03 above R0440
    en: Interest rate volatility up
    de: Anstieg der Zinsvolatilität
    it: Rialzo della volatilità dei tassi
    lv: Procentu likmju svārstīguma kāpums
    et: Intressimäära volatiilsuse tõus
  - wording: w1rzekhs
    at: S.26.09.01.03 R0450
    en: "+20 bp for normal volatilities"
    de: "+20 Basispunkte bei Normalvolatilitäten"
    it: "+20 punti base per le volatilità normali"
    lv: "+20 bāzes punkti normālajam svārstīgumam"
    et: "+20 baaspunkti normaalvolatiilsuse korral"
  - wording: w0traopx
    at: S.26.09.01.03 above R0460
    en: Exposure sensitive to equity volatility
    de: Gegenüber der Aktienvolatilität sensitive Risikoexposition
    it: Esposizione sensibile alla volatilità azionaria
    lv: Pret kapitāla vērtspapīru svārstīgumu jutīgs riska darījums
    et: Aktsiate volatiilsuse suhtes tundlik riskipositsioon
  - wording: w1ymfytt
    at: S.26.09.01.03 above R0470
    en: Equity volatility down
    de: Rückgang der Aktienvolatilität
    it: Ribasso della volatilità azionaria
    lv: Kapitāla vērtspapīru svārstīguma kritums
    et: Aktsiate volatiilsuse langus
  - wording: w08ss8h0
    at: S.26.09.01.03 above R0480
    en: Equity volatility up
    de: Anstieg der Aktienvolatilität
    it: Rialzo della volatilità azionaria
    lv: Kapitāla vērtspapīru svārstīguma kāpums
    et: Aktsiate volatiilsuse tõus
  - wording: w0nctvyp
    at: S.26.09.04.01
    en: Market and credit risk with sensitivities – memorandum items
    de: Markt- und Kreditrisiko sowie Sensitivitäten – Nachrichtliche Posten
    it: Rischio di mercato e di credito e sensibilità – voci per memoria
    lv: Tirgus risks, kredītrisks un jutīgums – papildinformācijas posteņi
    et: Turu- ja krediidirisk ning tundlikkus – memokirjed
  - wording: w179g099
    at: S.26.09.04.03
    en: "Standalone risks: market and credit sensitivities and exposures"
    de: "Markt- und Kreditrisiko in Einzelbetrachtung: Sensitivitäten und Expositionsdaten"
    it: "Rischio di mercato e di credito a sé stante: sensibilità e dati sulle esposizioni"
    lv: "Atsevišķais tirgus risks un kredītrisks: jutīgums un riska darījumu dati"
    et: "Eraldiseisev turu- ja krediidirisk: tundlikkus ja riskipositsioonide andmed"
  - wording: w1fw8cx1
    at: S.26.09.01.01
    en: Internal model – financial instruments' market and credit risk – memorandum items
    de: Internes Modell – Markt- und Kreditrisiko bei Finanzinstrumenten – Nachrichtliche Posten
    it: Modello interno – rischio di mercato e di credito degli strumenti finanziari – voci per memoria
    lv: Iekšējais modelis – finanšu instrumentu tirgus risks un kredītrisks – papildinformācijas posteņi
    et: Sisemudel – finantsinstrumentide turu- ja krediidirisk – memokirjed
  - wording: w16j4afq
    at: S.26.09.01.02
    en: Internal model – financial instruments' market and credit risk – mVaR and VaR percentiles, with LAC TP, without LAC DT, as marginal shock per risk
    de: Internes Modell – Markt- und Kreditrisiko bei Finanzinstrumenten – mVaR- und VaR-Perzentile, mit LAC TP, ohne LAC DT, jeweils als marginaler Schock des Risikos
    it: Modello interno – rischio di mercato e di credito degli strumenti finanziari – percentili mVaR e VaR, con LAC TP, senza LAC DT, come shock marginale di ciascun rischio
    lv: Iekšējais modelis – finanšu instrumentu tirgus risks un kredītrisks – mVaR un VaR procentiles, ar LAC TP, bez LAC DT, kā katra riska robežsatricinājums
    et: Sisemudel – finantsinstrumentide turu- ja krediidirisk – mVaRi ja VaRi protsentiilid, sh LAC TP, v.a LAC DT, iga riski marginaalse šokina
  - wording: w0r7cfbd
    at: S.26.09.01.03
    en: Internal model – financial instruments' market and credit risk – sensitivity values
    de: Internes Modell – Markt- und Kreditrisiko bei Finanzinstrumenten – Sensitivitäten (Werte)
    it: Modello interno – rischio di mercato e di credito degli strumenti finanziari – sensibilità (valori)
    lv: Iekšējais modelis – finanšu instrumentu tirgus risks un kredītrisks – jutīgums (vērtības)
    et: Sisemudel – finantsinstrumentide turu- ja krediidirisk – tundlikkus (väärtused)
  - wording: w1f9rhmz
    at: S.26.09.04.03
    en: "Internal model – financial instruments' market and credit risk – standalone risks: market and credit sensitivities and exposures"
    de: "Internes Modell – Markt- und Kreditrisiko bei Finanzinstrumenten – Markt- und Kreditrisiko in Einzelbetrachtung: Sensitivitäten und Expositionsdaten"
    it: "Modello interno – rischio di mercato e di credito degli strumenti finanziari – rischio di mercato e di credito a sé stante: sensibilità e dati sulle esposizioni"
    lv: "Iekšējais modelis – finanšu instrumentu tirgus risks un kredītrisks – atsevišķais tirgus risks un kredītrisks: jutīgums un riska darījumu dati"
    et: "Sisemudel – finantsinstrumentide turu- ja krediidirisk – eraldiseisev turu- ja krediidirisk: tundlikkus ja riskipositsioonide andmed"
