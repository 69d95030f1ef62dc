# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w09ow5f9
    at: S.26.08.01.01 R0010
    en: Total stand-alone risk
    de: Einzelrisiken gesamt
    it: Totale dei rischi a sé stanti
    lv: Atsevišķie riski kopā
    et: Eraldiseisvad riskid kokku
  - wording: w1kmv1hh
    at: S.26.08.01.01 R0100
    en: Interest rate volatility risk
    de: Zinsvolatilitätsrisiko
    it: Rischio di volatilità dei tassi di interesse
    lv: Procentu likmju svārstīguma risks
    et: Intressimäära volatiilsuse risk
  - wording: w0zim17i
    at: S.26.08.01.01 R0110
    en: Inflation risk
    de: Inflationsrisiko
    it: Rischio di inflazione
    lv: Inflācijas risks
    et: Inflatsioonirisk
  - wording: w0ye5lty
    at: S.26.08.01.01 R0130
    en: Equity volatility risk
    de: Aktienvolatilitätsrisiko
    it: Rischio di volatilità azionaria
    lv: Kapitāla vērtspapīru svārstīguma risks
    et: Aktsiate volatiilsuse risk
  - wording: w1jhjdkk
    at: S.26.08.01.01 R0160
    en: Credit spread risk
    de: Kreditspread-Risiko
    it: Rischio di spread creditizio
    lv: Kredītriska starpības risks
    et: Krediidi hinnavaherisk
  - wording: w1kp8oxe
    at: S.26.08.01.01 R0170
    en: Credit event risk (default and migration)
    de: Kreditereignisrisiko (Migration und Ausfall)
    it: Rischio di evento creditizio (migrazione e inadempimento)
    lv: Kredītnotikuma risks (migrācija un saistību nepildīšana)
    et: Krediidisündmuse risk (reitingumuutus ja makseviivitus)
  - wording: w1gccmaw
    at: S.26.08.01.01 R0180
    en: Credit risk – sum (spread, migration, default)
    de: Kreditrisiko – Summe (Spread, Migration und Ausfall)
    it: Rischio di credito – somma (spread, migrazione e inadempimento)
    lv: Kredītrisks – summa (likmju starpība, migrācija un saistību nepildīšana)
    et: Krediidirisk – summa (hinnavahe, reitingumuutus ja makseviivitus)
  - wording: w0qsvmjd
    at: S.26.08.01.01 R0210
    en: Basis risk of financial instruments
    de: Basisrisiko von Finanzinstrumenten
    it: Rischio di base degli strumenti finanziari
    lv: Finanšu instrumentu bāzes risks
    et: Finantsinstrumentide baasrisk
  - wording: w1tur4we
    at: S.26.08.01.01 R0220
    en: Derivatives risk
    de: Derivaterisiko
    it: Rischio dei derivati
    lv: Atvasināto instrumentu risks
    et: Tuletisinstrumentide risk
  - wording: w0ii3n5b
    at: S.26.08.01.01 R0230
    en: Participations
    de: Beteiligungen
    it: Partecipazioni
    lv: Līdzdalības
    et: Osalused
  - wording: w1cns71g
    at: S.26.08.01.01 R0240
    en: Liquidity risk
    de: Liquiditätsrisiko
    it: Rischio di liquidità
    lv: Likviditātes risks
    et: Likviidsusrisk
  - wording: w1ctuqbi
    at: S.26.08.01.01 R0250
    en: Pension risk
    de: Pensionsrisiko
    it: Rischio pensionistico
    lv: Pensiju risks
    et: Pensionirisk
  - wording: w14d9va5
    at: S.26.08.01.01 R0260
    en: Concentration risk
    de: Konzentrationsrisiko
    it: Rischio di concentrazione
    lv: Koncentrācijas risks
    et: Kontsentratsioonirisk
  - wording: w1a31okw
    at: S.26.08.01.01 R0290
    en: Underwriting risk – total
    de: Versicherungstechnisches Risiko – gesamt
    it: Rischio di sottoscrizione – totale
    lv: Parakstīšanas risks – kopā
    et: Kindlustusrisk – kokku
  - wording: w0dvvno0
    at: S.26.08.01.01 R0300
    en: Underwriting risk – total, diversified
    de: Versicherungstechnisches Risiko – gesamt, diversifiziert
    it: Rischio di sottoscrizione – totale, diversificato
    lv: Parakstīšanas risks – kopā, diversificēts
    et: Kindlustusrisk – kokku, hajutatud
  - wording: w1anshm6
    at: S.26.08.01.01 R0330
    en: Natural catastrophe risk (net)
    de: Naturkatastrophenrisiko (netto)
    it: Rischio di catastrofe naturale (netto)
    lv: Dabas katastrofas risks (neto)
    et: Looduskatastroofirisk (neto)
  - wording: w0cx3jou
    at: S.26.08.01.01 R0340
    en: Man-made catastrophe risk (net)
    de: Risiko vom Menschen verursachter Katastrophen (netto)
    it: Rischio di catastrofe provocata dall'uomo (netto)
    lv: Cilvēka radītas katastrofas risks (neto)
    et: Inimtegevusest tingitud katastroofi risk (neto)
  - wording: w0at2ovq
    at: S.26.08.01.01 R0350
    en: Reserve risk (gross)
    de: Rückstellungsrisiko (brutto)
    it: Rischio di riservazione (lordo)
    lv: Rezerves risks (bruto)
    et: Reservirisk (bruto)
  - wording: w1glpthv
    at: S.26.08.01.01 R0360
    en: Premium risk (gross)
    de: Prämienrisiko (brutto)
    it: Rischio di tariffazione (lordo)
    lv: Prēmijas risks (bruto)
    et: Kindlustusmakserisk (bruto)
  - wording: w0bf0i6y
    at: S.26.08.01.01 R0420
    en: Lapse
    de: Storno
    it: Estinzione anticipata
    lv: Polises apturēšana
    et: Katkestamine
  - wording: w0vowg7c
    at: S.26.08.01.01 R0430
    en: Expense risk
    de: Kostenrisiko
    it: Rischio di spesa
    lv: Izdevumu risks
    et: Kulurisk
  - wording: w15mr1zi
    at: S.26.08.01.01 R0450
    en: Catastrophe risk
    de: Katastrophenrisiko
    it: Rischio di catastrofe
    lv: Katastrofas risks
    et: Katastroofirisk
  - wording: w1a31m6r
    at: S.26.08.01.01 R0460
    en: Trend risk
    de: Trendrisiko
    it: Rischio di tendenza
    lv: Tendences risks
    et: Trendirisk
  - wording: w05q5bgi
    at: S.26.08.01.01 R0470
    en: Level risk
    de: Niveaurisiko
    it: Rischio di livello
    lv: Līmeņa risks
    et: Tasemerisk
  - wording: w0cwh2zl
    at: S.26.08.01.02
    en: Modelled specific risks
    de: Modellierte spezifische Risiken
    it: Rischi specifici modellizzati
    lv: Modelētie specifiskie riski
    et: Modelleeritud eririskid
  - wording: w14m7zeh
    at: S.26.08.01.02 C0140
    en: Modelled explicitly in its own module
    de: Explizit in eigenem Modul modelliert
    it: Modellizzato esplicitamente in un modulo proprio
    lv: Tieši modelēts atsevišķā modulī
    et: Modelleeritud otseselt eraldi moodulis
  - wording: w0kqrv87
    at: S.26.08.01.02 C0150
    en: Market and credit
    de: Markt und Kredit
    it: Mercato e credito
    lv: Tirgus un kredīts
    et: Turg ja krediit
  - wording: w1mbhuh2
    at: S.26.08.01.02 C0160
    en: Non-life
    de: Nichtlebensversicherung
    it: Non vita
    lv: Nedzīvības apdrošināšana
    et: Kahjukindlustus
  - wording: w06h8y2m
    at: S.26.08.01.02 C0170
    en: Life and health
    de: Leben und Kranken
    it: Vita e malattia
    lv: Dzīvības un veselības apdrošināšana
    et: Elu- ja tervisekindlustus
  - wording: w0qe1aln
    at: S.26.08.01.02 C0180
    en: Operational
    de: Operationell
    it: Operativo
    lv: Operacionālais
    et: Operatsioonirisk
  - wording: w1jmn5kl
    at: S.26.08.01.02 C0190
    en: Other
    de: Sonstige
    it: Altro
    lv: Citi
    et: Muu
  - wording: w0fttd13
    at: S.26.08.01.02 R0710
    en: Sovereign spread risk
    de: Spread-Risiko von Staatsanleihen
    it: Rischio di spread sovrano
    lv: Valsts parāda likmju starpības risks
    et: Riigivõla hinnavaherisk
  - wording: w0tk5y9p
    at: S.26.08.01.02 R0780
    en: Life catastrophe risk + disability-morbidity risk
    de: Katastrophenrisiko Leben + Invaliditäts-/Morbiditätsrisiko
    it: Rischio di catastrofe vita + rischio di invalidità-morbilità
    lv: Dzīvības apdrošināšanas katastrofas risks + invaliditātes un saslimstības risks
    et: Elukindlustuse katastroofirisk + invaliidsus- ja haigestumusrisk
  - wording: w1dgaepv
    at: S.26.08.01.02 R0790
    en: Life + SLT health
    de: Leben + SLT-Kranken
    it: Vita + malattia SLT
    lv: Dzīvības + SLT veselības apdrošināšana
    et: Elukindlustus + SLT tervisekindlustus
  - wording: w1nrx8a1
    at: S.26.08.01.02 R0800
    en: Natural catastrophe risk + man-made catastrophe risk
    de: Naturkatastrophenrisiko + Risiko vom Menschen verursachter Katastrophen
    it: Rischio di catastrofe naturale + rischio di catastrofe provocata dall'uomo
    lv: Dabas katastrofas risks + cilvēka radītas katastrofas risks
    et: Looduskatastroofirisk + inimtegevusest tingitud katastroofi risk
  - wording: w0belp80
    at: S.26.08.01.02 R0810
    en: Premium risk + reserve risk + natural catastrophe risk
    de: Prämienrisiko + Rückstellungsrisiko + Naturkatastrophenrisiko
    it: Rischio di tariffazione + rischio di riservazione + rischio di catastrofe naturale
    lv: Prēmijas risks + rezerves risks + dabas katastrofas risks
    et: Kindlustusmakserisk + reservirisk + looduskatastroofirisk
  - wording: w1b5kuwi
    at: S.26.08.01.02 R0820
    en: Non-life + NSLT health
    de: Nichtleben + NSLT-Kranken
    it: Non vita + malattia NSLT
    lv: Nedzīvības + NSLT veselības apdrošināšana
    et: Kahjukindlustus + NSLT tervisekindlustus
  - wording: w0fln3at
    at: S.26.08.01.03
    en: Component – memorandum items
    de: Komponente – Nachrichtliche Posten
    it: Componente – voci per memoria
    lv: Komponents – papildinformācijas posteņi
    et: Komponent – memokirjed
  - wording: w1y9fox8
    at: S.26.08.01.03 C0080
    en: Risk description
    de: Risikobeschreibung
    it: Descrizione del rischio
    lv: Riska apraksts
    et: Riski kirjeldus
  - wording: w1ja5b2g
    at: S.26.08.01.03 R0510
    en: "Memorandum item: other risk – description"
    de: "Nachrichtlicher Posten: Sonstiges Risiko – Beschreibung"
    it: "Voce per memoria: altro rischio – descrizione"
    lv: "Papildinformācijas postenis: cits risks – apraksts"
    et: "Memokirje: muu risk – kirjeldus"
  - wording: w040yq0g
    at: SR.26.08.01
    en: SCR – undertakings with an internal model
    de: Solvenzkapitalanforderung – Unternehmen mit internem Modell
    it: Requisito patrimoniale di solvibilità – imprese che utilizzano un modello interno
    lv: Maksātspējas kapitāla prasība – sabiedrībām, kas izmanto iekšējo modeli
    et: Solventsuskapitalinõue – sisemudelit kasutavad ettevõtjad
  - wording: w0986di3
    at: SR.26.08.04
    en: SCR – groups with an internal model
    de: Solvenzkapitalanforderung – Gruppen mit internem Modell
    it: Requisito patrimoniale di solvibilità – gruppi che utilizzano un modello interno
    lv: Maksātspējas kapitāla prasība – grupām, kas izmanto iekšējo modeli
    et: Solventsuskapitalinõue – sisemudelit kasutavad grupid
    unborrowed: [de, et]
  - wording: w10yvo3x
    at: S.26.08.01.01 R0010
    en: Total stand-alone risk (with diversification inside each module, level 2)
    de: Einzelrisiken gesamt (mit Diversifikation innerhalb jedes Moduls, Ebene 2)
    it: Totale dei rischi a sé stanti (inclusa la diversificazione in ciascun modulo, livello 2)
    lv: Atsevišķie riski kopā (ieskaitot diversifikāciju katrā modulī, 2. līmenis)
    et: Eraldiseisvad riskid kokku (sh moodulisisene hajutamine, 2. tasand)
  - wording: w1muxf1z
    at: S.26.08.01.01 R0170
    en: Credit event risk (default and migration)
    de: Kreditereignisrisiko (Migration und Ausfall)
    it: Rischio di evento creditizio (migrazione e inadempimento)
    lv: Kredītnotikuma risks (migrācija un saistību nepildīšana)
    et: Krediidisündmuse risk (reitingumuutus ja makseviivitus)
  - wording: w0hnnlmt
    at: S.26.08.01.01 R0180
    en: Credit risk – sum (spread, migration, default)
    de: Kreditrisiko – Summe (Spread, Migration und Ausfall)
    it: Rischio di credito – somma (spread, migrazione e inadempimento)
    lv: Kredītrisks – summa (likmju starpība, migrācija un saistību nepildīšana)
    et: Krediidirisk – summa (hinnavahe, reitingumuutus ja makseviivitus)
  - wording: w1ebmj0z
    at: S.26.08.01.01 R0350
    en: Reserve risk (net)
    de: Rückstellungsrisiko (netto)
    it: Rischio di riservazione (netto)
    lv: Rezerves risks (neto)
    et: Reservirisk (neto)
  - wording: w11ywu52
    at: S.26.08.01.01 R0360
    en: Premium risk (net)
    de: Prämienrisiko (netto)
    it: Rischio di tariffazione (netto)
    lv: Prēmijas risks (neto)
    et: Kindlustusmakserisk (neto)
  - wording: w1iqzkbh
    at: S.26.08.01.01 R0500
    en: Residual risk
    de: Restrisiko
    it: Rischio residuo
    lv: Atlikušais risks
    et: Jääkrisk
  - wording: w11lixot
    at: S.26.08.01.03 R0510
    en: "Memorandum item: residual risk – description"
    de: "Nachrichtlicher Posten: Restrisiko – Beschreibung"
    it: "Voce per memoria: rischio residuo – descrizione"
    lv: "Papildinformācijas postenis: atlikušais risks – apraksts"
    et: "Memokirje: jääkrisk – kirjeldus"
