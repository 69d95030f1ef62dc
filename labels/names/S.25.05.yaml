# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0nlp3c5
    at: S.25.05.01
    en: SCR – undertakings with an internal model (full or partial)
    de: Solvenzkapitalanforderung – Unternehmen mit internem Modell (Partial- oder Vollmodell)
    it: Requisito patrimoniale di solvibilità – imprese che utilizzano un modello interno (parziale o completo)
    lv: Maksātspējas kapitāla prasība – sabiedrībām, kas izmanto iekšējo modeli (daļēju vai pilnīgu)
    et: Solventsuskapitalinõue – sisemudelit kasutavad ettevõtjad (osaline või täielik mudel)
  - wording: w1iis4ie
    at: S.25.05.01.01
    en: Component-specific information
    de: Komponentenspezifische Angaben
    it: Informazioni specifiche per componente
    lv: Informācija par komponentiem
    et: Komponendipõhine teave
  - wording: w0vnimgo
    at: S.25.05.01.01 C0060
    en: Allowance for future management actions on technical provisions and/or deferred taxes
    de: Berücksichtigung künftiger Maßnahmen des Managements bei versicherungstechnischen Rückstellungen und/oder latenten Steuern
    it: Considerazione delle future misure di gestione su riserve tecniche e/o imposte differite
    lv: Turpmāko pārvaldības pasākumu ņemšana vērā attiecībā uz tehniskajām rezervēm un/vai atliktajiem nodokļiem
    et: Kindlustustehniliste eraldiste ja/või edasilükkunud maksudega seotud tulevaste juhtimismeetmete arvestamine
  - wording: w10usfbr
    at: S.25.05.01.01 C0070
    en: Amount modelled
    de: Modellierter Betrag
    it: Importo modellizzato
    lv: Modelētā summa
    et: Modelleeritud summa
  - wording: w1osyu6i
    at: S.25.05.01.01 above R0020
    en: Risk type
    de: Risikoart
    it: Tipo di rischio
    lv: Riska veids
    et: Riski liik
  - wording: w1u4cu38
    at: S.25.05.01.01 R0020
    en: Diversification – total
    de: Diversifikation – gesamt
    it: Diversificazione – totale
    lv: Diversifikācija – kopā
    et: Hajutamine – kokku
  - wording: w1fzg3yk
    at: S.25.05.01.01 R0030
    en: Total diversified risk before tax
    de: Diversifiziertes Gesamtrisiko vor Steuern
    it: Rischio diversificato totale al lordo delle imposte
    lv: Kopējais diversificētais risks pirms nodokļiem
    et: Hajutatud kogurisk enne makse
  - wording: w09dgp1v
    at: S.25.05.01.01 R0040
    en: Total diversified risk after tax
    de: Diversifiziertes Gesamtrisiko nach Steuern
    it: Rischio diversificato totale al netto delle imposte
    lv: Kopējais diversificētais risks pēc nodokļiem
    et: Hajutatud kogurisk pärast makse
  - wording: w1k22zr7
    at: S.25.05.01.01 R0070
    en: Market and credit risk – total
    de: Markt- und Kreditrisiko – gesamt
    it: Rischio di mercato e di credito – totale
    lv: Tirgus risks un kredītrisks – kopā
    et: Turu- ja krediidirisk – kokku
  - wording: w1s9mygx
    at: S.25.05.01.01 R0080
    en: Market and credit risk, diversified
    de: Markt- und Kreditrisiko, diversifiziert
    it: Rischio di mercato e di credito, diversificato
    lv: Tirgus risks un kredītrisks, diversificēts
    et: Turu- ja krediidirisk, hajutatud
  - wording: w0r7yia3
    at: S.25.05.01.01 R0190
    en: Credit event risk outside market and credit risk
    de: Nicht im Markt- und Kreditrisiko erfasstes Kreditereignisrisiko
    it: Rischio di evento creditizio non coperto dal rischio di mercato e di credito
    lv: Kredītnotikuma risks, kas nav ietverts tirgus riskā un kredītriskā
    et: Turu- ja krediidiriskiga hõlmamata krediidisündmuse risk
  - wording: w1nimmgh
    at: S.25.05.01.01 R0200
    en: Credit event risk outside market and credit risk, diversified
    de: Nicht im Markt- und Kreditrisiko erfasstes Kreditereignisrisiko, diversifiziert
    it: Rischio di evento creditizio non coperto dal rischio di mercato e di credito, diversificato
    lv: Kredītnotikuma risks, kas nav ietverts tirgus riskā un kredītriskā, diversificēts
    et: Turu- ja krediidiriskiga hõlmamata krediidisündmuse risk, hajutatud
  - wording: w1ne9a9g
    at: S.25.05.01.01 R0270
    en: Business risk – total
    de: Geschäftsrisiko – gesamt
    it: Rischio di attività – totale
    lv: Darījumdarbības risks – kopā
    et: Äririsk – kokku
  - wording: w0e5edcs
    at: S.25.05.01.01 R0280
    en: Business risk – total, diversified
    de: Geschäftsrisiko – gesamt, diversifiziert
    it: Rischio di attività – totale, diversificato
    lv: Darījumdarbības risks – kopā, diversificēts
    et: Äririsk – kokku, hajutatud
  - wording: w0s3y3w4
    at: S.25.05.01.01 R0310
    en: Non-life underwriting risk (net) – total
    de: Nichtlebensversicherungstechnisches Risiko (netto) – gesamt
    it: Rischio di sottoscrizione non vita (netto) – totale
    lv: Nedzīvības apdrošināšanas parakstīšanas risks (neto) – kopā
    et: Kahjukindlustusrisk (neto) – kokku
  - wording: w15ljfoc
    at: S.25.05.01.01 R0320
    en: Non-life underwriting risk (net) – total, diversified
    de: Nichtlebensversicherungstechnisches Risiko (netto) – gesamt, diversifiziert
    it: Rischio di sottoscrizione non vita (netto) – totale, diversificato
    lv: Nedzīvības apdrošināšanas parakstīšanas risks (neto) – kopā, diversificēts
    et: Kahjukindlustusrisk (neto) – kokku, hajutatud
  - wording: w0sfsgms
    at: S.25.05.01.01 R0400
    en: "Underwriting risk: life and health – total"
    de: Lebens- und krankenversicherungstechnisches Risiko – gesamt
    it: Rischio di sottoscrizione vita e malattia – totale
    lv: "Parakstīšanas risks: dzīvības un veselības apdrošināšana – kopā"
    et: "Kindlustusrisk: elu- ja tervisekindlustus – kokku"
  - wording: w1u8wjrw
    at: S.25.05.01.01 R0410
    en: "Underwriting risk: life and health – total, diversified"
    de: Lebens- und krankenversicherungstechnisches Risiko – gesamt, diversifiziert
    it: Rischio di sottoscrizione vita e malattia – totale, diversificato
    lv: "Parakstīšanas risks: dzīvības un veselības apdrošināšana – kopā, diversificēts"
    et: "Kindlustusrisk: elu- ja tervisekindlustus – kokku, hajutatud"
  - wording: w156fd9w
    at: S.25.05.01.01 R0480
    en: Operational risk – total
    de: Operationelles Risiko – gesamt
    it: Rischio operativo – totale
    lv: Operacionālais risks – kopā
    et: Operatsioonirisk – kokku
  - wording: w08ekqu4
    at: S.25.05.01.01 R0490
    en: Operational risk – total, diversified
    de: Operationelles Risiko – gesamt, diversifiziert
    it: Rischio operativo – totale, diversificato
    lv: Operacionālais risks – kopā, diversificēts
    et: Operatsioonirisk – kokku, hajutatud
  - wording: w016zdwa
    at: S.25.05.01.01 R0500
    en: Other risk
    de: Sonstiges Risiko
    it: Altro rischio
    lv: Cits risks
    et: Muu risk
    unborrowed: [it]
  - wording: w1j05o16
    at: S.25.05.01.02 R0110
    en: Total undiversified components
    de: Undiversifizierte Komponenten – gesamt
    it: Totale delle componenti non diversificate
    lv: Nediversificētie komponenti kopā
    et: Hajutamata komponendid kokku
  - wording: w0npcv6h
    at: S.25.05.01.02 R0200
    en: SCR without capital add-on
    de: SCR ohne Kapitalaufschlag
    it: SCR esclusa la maggiorazione del capitale
    lv: SCR bez kapitāla palielinājuma
    et: SCR ilma lisakapitalita
  - wording: w100tabg
    at: S.25.05.01.02 R0300
    en: "Amount/estimate: technical provisions' overall loss-absorbing capacity"
    de: "Betrag/Schätzung: gesamte Verlustausgleichsfähigkeit der versicherungstechnischen Rückstellungen"
    it: "Importo/stima: capacità complessiva di assorbimento di perdite delle riserve tecniche"
    lv: "Summa/aplēse: tehnisko rezervju kopējā zaudējumu segšanas spēja"
    et: "Summa/hinnang: kindlustustehniliste eraldiste üldine kahjumi katmise võime"
  - wording: w1uisz9o
    at: S.25.05.01.02 R0310
    en: "Amount/estimate: loss-absorbing capacity of deferred taxes"
    de: "Betrag/Schätzung: Verlustausgleichsfähigkeit der latenten Steuern"
    it: "Importo/stima: capacità di assorbimento di perdite delle imposte differite"
    lv: "Summa/aplēse: atlikto nodokļu zaudējumu segšanas spēja"
    et: "Summa/hinnang: edasilükkunud maksude kahjumi katmise võime"
  - wording: w1eomuip
    at: S.25.05.01.02 R0450
    en: "Calculation method: adjustment for aggregating notional SCRs (ring-fenced funds)"
    de: "Berechnungsmethode: Anpassung aufgrund der Aggregation der fiktiven SCR (Sonderverbände)"
    it: "Metodo di calcolo: aggiustamento per l'aggregazione degli SCR nozionali (fondi separati)"
    lv: "Aprēķina metode: korekcija saistībā ar nosacīto SCR apkopošanu (norobežotie fondi)"
    et: "Arvutusmeetod: tinglike SCRide liitmisest tulenev kohandus (eraldatud fondid)"
  - wording: w05vd6ii
    at: S.25.05.01.05 R0640
    en: "Amount/estimate: LAC DT"
    de: "Betrag/Schätzung: LAC DT"
    it: "Importo/stima: LAC DT"
    lv: "Summa/aplēse: LAC DT"
    et: "Summa/hinnang: LAC DT"
  - wording: w0d9g567
    at: S.25.05.01.05 R0650
    en: "Amount/estimate: LAC DT justified by reversal of deferred tax liabilities"
    de: "Betrag/Schätzung: LAC DT, begründet durch Umkehrung latenter Steuerschulden"
    it: "Importo/stima: LAC DT giustificata dal riversamento di passività fiscali differite"
    lv: "Summa/aplēse: LAC DT, ko pamato atliktā nodokļa saistību apvērse"
    et: "Summa/hinnang: edasilükkunud maksude kohustiste tühistumisega põhjendatud LAC DT"
  - wording: w1d332wc
    at: S.25.05.01.05 R0660
    en: "Amount/estimate: LAC DT justified by probable future taxable economic profit"
    de: "Betrag/Schätzung: LAC DT, begründet durch wahrscheinlichen künftigen steuerpflichtigen wirtschaftlichen Gewinn"
    it: "Importo/stima: LAC DT giustificata dal probabile utile economico tassabile futuro"
    lv: "Summa/aplēse: LAC DT, ko pamato ticama nākotnes ar nodokli apliekamā ekonomiskā peļņa"
    et: "Summa/hinnang: tõenäolise tulevase maksustatava majandusliku kasumiga põhjendatud LAC DT"
  - wording: w1wqb5nq
    at: S.25.05.01.05 R0670
    en: "Amount/estimate: LAC DT from carry-back, current year"
    de: "Betrag/Schätzung: LAC DT, begründet durch Rücktrag, laufendes Jahr"
    it: "Importo/stima: LAC DT giustificata dal riporto all'esercizio precedente, esercizio in corso"
    lv: "Summa/aplēse: LAC DT, ko pamato pārnešana atpakaļ, kārtējais gads"
    et: "Summa/hinnang: tagasikandmisega põhjendatud LAC DT, jooksev aasta"
  - wording: w0sup9fd
    at: S.25.05.01.05 R0680
    en: "Amount/estimate: LAC DT from carry-back, future years"
    de: "Betrag/Schätzung: LAC DT, begründet durch Rücktrag, künftige Jahre"
    it: "Importo/stima: LAC DT giustificata dal riporto all'esercizio precedente, esercizi futuri"
    lv: "Summa/aplēse: LAC DT, ko pamato pārnešana atpakaļ, nākamie gadi"
    et: "Summa/hinnang: tagasikandmisega põhjendatud LAC DT, tulevased aastad"
  - wording: w1t2p564
    at: S.25.05.01.05 R0690
    en: "Amount/estimate: maximum LAC DT"
    de: "Betrag/Schätzung: maximale LAC DT"
    it: "Importo/stima: LAC DT massima"
    lv: "Summa/aplēse: maksimālā LAC DT"
    et: "Summa/hinnang: maksimaalne LAC DT"
  - wording: w0octnto
    at: S.25.05.04
    en: SCR – groups with an internal model (full or partial)
    de: Solvenzkapitalanforderung – Gruppen mit internem Modell (Partial- oder Vollmodell)
    it: Requisito patrimoniale di solvibilità – gruppi che utilizzano un modello interno (parziale o completo)
    lv: Maksātspējas kapitāla prasība – grupām, kas izmanto iekšējo modeli (daļēju vai pilnīgu)
    et: Solventsuskapitalinõue – sisemudelit kasutavad grupid (osaline või täielik mudel)
    unborrowed: [de, et]
  - wording: w1p0eq5d
    at: S.25.05.21.01
    en: Information on the SCR
    de: Angaben zur SCR
    it: Informazioni sull'SCR
    lv: Informācija par SCR
    et: Teave SCRi kohta
  - wording: w1e0xyta
    at: SR.25.05.01.01 R0070
    en: Market and credit risk (financial instruments) – total
    de: Markt- und Kreditrisiko (Finanzinstrumente) – gesamt
    it: Rischio di mercato e di credito (strumenti finanziari) – totale
    lv: Tirgus risks un kredītrisks (finanšu instrumenti) – kopā
    et: Turu- ja krediidirisk (finantsinstrumendid) – kokku
  - wording: w0bjxn61
    at: SR.25.05.04.02 R0410
    en: Total notional SCRs
    de: Gesamtbetrag der fiktiven SCR
    it: Totale degli SCR nozionali
    lv: Nosacīto SCR kopsumma
    et: Tinglike SCRide kogusumma
    unborrowed: [it]
  - wording: w00tyj76
    at: S.25.05.01.01 C0050
    en: Allocated adjustments – ring-fenced funds
    de: Zuordnung aus Anpassungen – Sonderverbände
    it: Allocazione degli aggiustamenti – fondi separati
    lv: Korekciju attiecināšana – norobežotie fondi
    et: Kohanduste jaotus – eraldatud fondid
  - wording: w0ftwuf4
    at: S.25.05.01.01 R0070
    en: Market and credit risk – total
    de: Markt- und Kreditrisiko – gesamt
    it: Rischio di mercato e di credito – totale
    lv: Tirgus risks un kredītrisks – kopā
    et: Turu- ja krediidirisk – kokku
  - wording: w1lxqolk
    at: S.25.05.01.01 R0190
    en: Credit event risk outside market and credit risk
    de: Nicht im Markt- und Kreditrisiko erfasstes Kreditereignisrisiko
    it: Rischio di evento creditizio non coperto dal rischio di mercato e di credito
    lv: Kredītnotikuma risks, kas nav ietverts tirgus riskā un kredītriskā
    et: Turu- ja krediidiriskiga hõlmamata krediidisündmuse risk
  - wording: w0ux5fag
    at: S.25.05.01.01 R0200
    en: Credit event risk outside market and credit risk, diversified
    de: Nicht im Markt- und Kreditrisiko erfasstes Kreditereignisrisiko, diversifiziert
    it: Rischio di evento creditizio non coperto dal rischio di mercato e di credito, diversificato
    lv: Kredītnotikuma risks, kas nav ietverts tirgus riskā un kredītriskā, diversificēts
    et: Turu- ja krediidiriskiga hõlmamata krediidisündmuse risk, hajutatud
  - wording: w1q2by6q
    at: S.25.05.01.01 R0310
    en: Underwriting risk, non-life and NSLT health (net) – total
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken (netto) – gesamt
    it: Rischio di sottoscrizione non vita e malattia NSLT (netto) – totale
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks (neto) – kopā
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk (neto) – kokku
  - wording: w0ag6hq6
    at: S.25.05.01.01 R0320
    en: Underwriting risk, non-life and NSLT health (net) – total, diversified
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken (netto) – gesamt, diversifiziert
    it: Rischio di sottoscrizione non vita e malattia NSLT (netto) – totale, diversificato
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks (neto) – kopā, diversificēts
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk (neto) – kokku, hajutatud
  - wording: w073jy86
    at: S.25.05.01.01 R0370
    en: Life and SLT health underwriting risk – total
    de: Versicherungstechnisches Risiko Leben und SLT-Kranken – gesamt
    it: Rischio di sottoscrizione vita e malattia SLT – totale
    lv: Dzīvības un SLT veselības apdrošināšanas parakstīšanas risks – kopā
    et: Elukindlustuse ja SLT tervisekindlustuse risk – kokku
  - wording: w0eybdga
    at: S.25.05.01.01 R0380
    en: Life and SLT health underwriting risk – total, diversified
    de: Versicherungstechnisches Risiko Leben und SLT-Kranken – gesamt, diversifiziert
    it: Rischio di sottoscrizione vita e malattia SLT – totale, diversificato
    lv: Dzīvības un SLT veselības apdrošināšanas parakstīšanas risks – kopā, diversificēts
    et: Elukindlustuse ja SLT tervisekindlustuse risk – kokku, hajutatud
  - wording: w0wkzzhe
    at: S.25.05.01.01 R0500
    en: Other risk – total
    de: Sonstiges Risiko – gesamt
    it: Altro rischio – totale
    lv: Cits risks – kopā
    et: Muu risk – kokku
  - wording: w0at76a7
    at: S.25.05.01.02 R0110
    en: Sum of components, diversified only within each (level 2)
    de: Summe der Komponenten, nur mit Diversifikation innerhalb der Komponenten (Ebene 2)
    it: Somma delle componenti con la sola diversificazione interna (livello 2)
    lv: Komponentu summa tikai ar diversifikāciju komponentu ietvaros (2. līmenis)
    et: Komponentide summa ainult komponendisisese hajutamisega (2. tasand)
  - wording: w0s9koc5
    at: S.25.05.01.02 R0060
    en: Diversification between components (Level 1)
    de: Diversifikation zwischen den Komponenten (Ebene 1)
    it: Diversificazione tra le componenti (livello 1)
    lv: Diversifikācija starp komponentiem (1. līmenis)
    et: Komponentidevaheline hajutamine (1. tasand)
  - wording: w1mb9hqi
    at: S.25.05.22.01 R0080
    en: Market and credit risk, diversified
    de: Markt- und Kreditrisiko, diversifiziert
    it: Rischio di mercato e di credito, diversificato
    lv: Tirgus risks un kredītrisks, diversificēts
    et: Turu- ja krediidirisk, hajutatud
