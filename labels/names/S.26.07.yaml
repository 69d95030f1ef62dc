# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w01rryql
    at: S.26.07.01
    en: SCR – simplifications
    de: Solvenzkapitalanforderung – Vereinfachungen
    it: Requisito patrimoniale di solvibilità – semplificazioni
    lv: Maksātspējas kapitāla prasība – vienkāršojumi
    et: Solventsuskapitalinõue – lihtsustused
  - wording: w1pqfe58
    at: S.26.07.01.01
    en: Market risk – spread risk on bonds and loans, captives included
    de: Marktrisiko – Spread-Risiko von Anleihen und Darlehen (einschließlich firmeneigener Versicherungsunternehmen)
    it: Rischio di mercato – rischio di spread su obbligazioni e prestiti (incluse le captive)
    lv: Tirgus risks – obligāciju un aizdevumu likmju starpības risks (ieskaitot kaptīvās sabiedrības)
    et: Tururisk – võlakirjade ja laenude hinnavaherisk (sh allutatud kindlustusandjad)
  - wording: w0juzfne
    at: S.26.07.01.01 C0080
    en: No rating available
    de: Kein Rating verfügbar
    it: Nessun rating disponibile
    lv: Reitings nav pieejams
    et: Reiting puudub
  - wording: w055su4e
    at: S.26.07.01.01 R0010
    en: Market value
    de: Marktwert
    it: Valore di mercato
    lv: Tirgus vērtība
    et: Turuväärtus
  - wording: w1w8etke
    at: S.26.07.01.01 R0020
    en: Modified duration
    de: Modifizierte Duration
    it: Durata modificata
    lv: Modificētais ilgums
    et: Modifitseeritud kestus
  - wording: w0sx5v8j
    at: S.26.07.01.02
    en: Market risk – rise in unit- and index-linked technical provisions
    de: Marktrisiko – Anstieg der fonds- und indexgebundenen versicherungstechnischen Rückstellungen
    it: Rischio di mercato – incremento delle riserve tecniche collegate a quote e a un indice
    lv: Tirgus risks – indeksam un daļām piesaistīto tehnisko rezervju palielinājums
    et: Tururisk – investeerimisriskiga ja indeksiga seotud kindlustuse kindlustustehniliste eraldiste suurenemine
  - wording: w1fvw2aq
    at: S.26.07.01.02 R0030
    en: Rise in unit- and index-linked technical provisions
    de: Anstieg der fonds- und indexgebundenen versicherungstechnischen Rückstellungen
    it: Incremento delle riserve tecniche collegate a quote e a un indice
    lv: Indeksam un daļām piesaistīto tehnisko rezervju palielinājums
    et: Investeerimisriskiga ja indeksiga seotud kindlustuse kindlustustehniliste eraldiste suurenemine
  - wording: w1vaytm6
    at: S.26.07.01.03
    en: Market risk – interest rate risk (captives)
    de: Marktrisiko – Zinsrisiko (firmeneigene Versicherungsunternehmen)
    it: Rischio di mercato – rischio di tasso di interesse (imprese captive)
    lv: Tirgus risks – procentu likmju risks (kaptīvās sabiedrības)
    et: Tururisk – intressirisk (allutatud kindlustusandjad)
  - wording: w0ki7bwl
    at: S.26.07.01.03 Z0040
    en: Currency – interest rate risk (captives)
    de: Währung – Zinsrisiko (firmeneigene Versicherungsunternehmen)
    it: Valuta – rischio di tasso di interesse (imprese captive)
    lv: Valūta – procentu likmju risks (kaptīvās sabiedrības)
    et: Valuuta – intressirisk (allutatud kindlustusandjad)
  - wording: w1lanie4
    at: S.26.07.01.03 C0100
    en: Interest rate up
    de: Zinsanstieg
    it: Rialzo dei tassi
    lv: Procentu likmes kāpums
    et: Intressimäära tõus
  - wording: w13qddxl
    at: S.26.07.01.03 C0110
    en: Interest rate down
    de: Zinsrückgang
    it: Ribasso dei tassi
    lv: Procentu likmes kritums
    et: Intressimäära langus
  - wording: w1hrn697
    at: S.26.07.01.04 C0130
    en: Capital at risk t+1
    de: Risikokapital t+1
    it: Capitale a rischio t+1
    lv: Riskam pakļautais kapitāls t+1
    et: Riskikapital t+1
  - wording: w0il4jko
    at: S.26.07.01.04 C0140
    en: Surrender strain
    de: Rückkaufsbelastung
    it: Onere di riscatto
    lv: Atpirkuma starpība
    et: Tagasiostu koormus
  - wording: w0zdlrjq
    at: S.26.07.01.04 C0160
    en: Average rate t+1
    de: Durchschnittliche Rate t+1
    it: Tasso medio t+1
    lv: Vidējais rādītājs t+1
    et: Keskmine määr t+1
  - wording: w0z3m5ur
    at: S.26.07.01.04 C0170
    en: Average rate t+2
    de: Durchschnittliche Rate t+2
    it: Tasso medio t+2
    lv: Vidējais rādītājs t+2
    et: Keskmine määr t+2
  - wording: w0y2xszn
    at: S.26.07.01.04 C0190
    en: Average run-off period
    de: Durchschnittlicher Abwicklungszeitraum
    it: Periodo medio di run-off
    lv: Vidējais atlikušo saistību izpildes periods
    et: Keskmine kohustuste lõppemise periood
  - wording: w1xux517
    at: S.26.07.01.04 C0200
    en: Termination rate
    de: Beendigungsquote
    it: Tasso di cessazione
    lv: Izbeigšanas rādītājs
    et: Lõppemise määr
  - wording: w1k3zeau
    at: S.26.07.01.04 C0210
    en: Payments
    de: Zahlungen
    it: Pagamenti
    lv: Maksājumi
    et: Maksed
  - wording: w0438hqs
    at: S.26.07.01.04 C0220
    en: Average inflation rate
    de: Durchschnittliche Inflationsrate
    it: Tasso medio di inflazione
    lv: Vidējā inflācija
    et: Keskmine inflatsioonimäär
  - wording: w0uzh8pw
    at: S.26.07.01.04 R0130
    en: Lapse risk (up)
    de: Stornorisiko (Anstieg)
    it: Rischio di estinzione anticipata (rialzo)
    lv: Polises apturēšanas risks (kāpums)
    et: Katkestamisrisk (tõus)
    unborrowed: [lv]
  - wording: w0epngcx
    at: S.26.07.01.04 R0140
    en: Lapse risk (down)
    de: Stornorisiko (Rückgang)
    it: Rischio di estinzione anticipata (ribasso)
    lv: Polises apturēšanas risks (kritums)
    et: Katkestamisrisk (langus)
    unborrowed: [lv]
  - wording: w0ktnxw6
    at: S.26.07.01.04 R0220
    en: Health disability-morbidity risk (medical expense)
    de: Invaliditäts-/Morbiditätsrisiko Kranken (Krankheitskosten)
    it: Rischio di invalidità-morbilità malattia (spese mediche)
    lv: Veselības apdrošināšanas invaliditātes un saslimstības risks (medicīniskie izdevumi)
    et: Tervisekindlustuse invaliidsus- ja haigestumusrisk (ravikulud)
  - wording: w1waykm7
    at: S.26.07.01.04 R0230
    en: Health disability-morbidity risk (income protection)
    de: Invaliditäts-/Morbiditätsrisiko Kranken (Einkommensersatz)
    it: Rischio di invalidità-morbilità malattia (protezione del reddito)
    lv: Veselības apdrošināšanas invaliditātes un saslimstības risks (ienākumu aizsardzība)
    et: Tervisekindlustuse invaliidsus- ja haigestumusrisk (sissetulekukaitse)
  - wording: w1s50jce
    at: S.26.07.01.04 above R0240
    en: SLT health lapse risk
    de: Stornorisiko SLT-Kranken
    it: Rischio di estinzione anticipata malattia SLT
    lv: SLT veselības apdrošināšanas polises apturēšanas risks
    et: SLT tervisekindlustuse katkestamisrisk
  - wording: w1nodwk7
    at: S.26.07.01.05
    en: Market risk – market risk concentrations
    de: Marktrisiko – Marktrisikokonzentrationen
    it: Rischio di mercato – concentrazioni del rischio di mercato
    lv: Tirgus risks – tirgus riska koncentrācijas
    et: Tururisk – tururiski kontsentratsioonid
  - wording: w1ty66sf
    at: S.26.07.01.05 R0300
    en: Debt portfolio share
    de: Anteil des Schuldtitelportfolios
    it: Quota del portafoglio di debito
    lv: Parāda portfeļa daļa
    et: Võlaportfelli osakaal
  - wording: w1k05jr6
    at: S.26.07.01.06
    en: Simplifications – natural catastrophe risk
    de: Vereinfachungen – Naturkatastrophenrisiko
    it: Semplificazioni – rischio di catastrofe naturale
    lv: Vienkāršojumi – dabas katastrofas risks
    et: Lihtsustused – looduskatastroofirisk
  - wording: w0pxjjr8
    at: S.26.07.01.06 C0330
    en: Sum of exposure
    de: Summe der Risikoexpositionen
    it: Somma delle esposizioni
    lv: Riska darījumu summa
    et: Riskipositsioonide summa
  - wording: w1lbo0u0
    at: S.26.07.01.06 R0400
    en: Windstorm
    de: Sturm
    it: Tempesta
    lv: Vētra
    et: Torm
  - wording: w1u8fvzb
    at: S.26.07.01.06 R0410
    en: Hail
    de: Hagel
    it: Grandine
    lv: Krusa
    et: Rahe
  - wording: w0jmi58g
    at: S.26.07.01.06 R0420
    en: Earthquake
    de: Erdbeben
    it: Terremoto
    lv: Zemestrīce
    et: Maavärin
  - wording: w1i2tuxn
    at: S.26.07.01.06 R0430
    en: Flood
    de: Überschwemmung
    it: Alluvione
    lv: Plūdi
    et: Üleujutus
  - wording: w1l51itw
    at: S.26.07.01.06 R0440
    en: Subsidence
    de: Bodensenkung
    it: Cedimento del terreno
    lv: Zemes nogruvums
    et: Maapinna vajumine
