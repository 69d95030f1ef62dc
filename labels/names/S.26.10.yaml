# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w074rlq6
    at: S.26.10.01
    en: Internal model – credit event risk, portfolio details
    de: Internes Modell – Kreditereignisrisiko, Portfoliodetails
    it: Modello interno – rischio di evento creditizio, dettagli del portafoglio
    lv: Iekšējais modelis – kredītnotikuma risks, portfeļa dati
    et: Sisemudel – krediidisündmuse risk, portfelli üksikasjad
  - wording: w1wz9o4i
    at: S.26.10.01.01
    en: Internal model – credit event risk, portfolio details – SCR impact (group)
    de: Internes Modell – Kreditereignisrisiko, Portfoliodetails – Auswirkung auf die SCR (Gruppe)
    it: Modello interno – rischio di evento creditizio, dettagli del portafoglio – impatto sull'SCR (gruppo)
    lv: Iekšējais modelis – kredītnotikuma risks, portfeļa dati – ietekme uz SCR (grupa)
    et: Sisemudel – krediidisündmuse risk, portfelli üksikasjad – mõju SCRile (grupp)
  - wording: w1960rtw
    at: S.26.10.01.01 C0010
    en: Name of group exposure
    de: Name der Gruppenexposition
    it: Nome dell'esposizione di gruppo
    lv: Grupas riska darījuma nosaukums
    et: Vastaspoolte grupi riskipositsiooni nimi
  - wording: w0lk300u
    at: S.26.10.01.01 C0030
    en: Exposure at default
    de: Risikoexposition bei Ausfall
    it: Esposizione al momento dell'inadempimento
    lv: Riska darījuma vērtība saistību nepildīšanas brīdī
    et: Riskipositsioon makseviivituse korral
  - wording: w14fdrn1
    at: S.26.10.01.01 C0040
    en: Credit risk contribution
    de: Beitrag zum Kreditrisiko
    it: Contributo al rischio di credito
    lv: Ieguldījums kredītriskā
    et: Panus krediidiriski
  - wording: w1rgein7
    at: S.26.10.01.01 C0050
    en: Average probability of default (%)
    de: Durchschnittliche Ausfallwahrscheinlichkeit (%)
    it: Probabilità media di inadempimento (%)
    lv: Vidējā saistību nepildīšanas varbūtība (%)
    et: Keskmine makseviivituse tõenäosus (%)
  - wording: w0fkllvl
    at: S.26.10.01.01 C0060
    en: Average loss given default (%)
    de: Durchschnittlicher Verlust bei Ausfall (%)
    it: Perdita media per inadempimento (%)
    lv: Vidējie saistību nepildīšanas zaudējumi (%)
    et: Keskmine makseviivitusest tingitud kahju (%)
  - wording: w15kwa3d
    at: S.26.10.01.01 C0070
    en: Market value (% of total)
    de: Marktwert (% der Gesamtsumme)
    it: Valore di mercato (% del totale)
    lv: Tirgus vērtība (% no kopsummas)
    et: Turuväärtus (% kogusummast)
  - wording: w0gmwgtg
    at: S.26.10.01.01 C0080
    en: Credit risk contribution (% of total)
    de: Beitrag zum Kreditrisiko (% der Gesamtsumme)
    it: Contributo al rischio di credito (% del totale)
    lv: Ieguldījums kredītriskā (% no kopsummas)
    et: Panus krediidiriski (% kogusummast)
  - wording: w07x1g9g
    at: S.26.10.01.01 above R0010
    en: "10 largest exposures by SCR impact (group)"
    de: "10 größte Risikoexpositionen nach Auswirkung auf die SCR (Gruppe)"
    it: Prime 10 esposizioni per impatto sull'SCR (gruppo)
    lv: "10 lielākie riska darījumi pēc ietekmes uz SCR (grupa)"
    et: "10 suurimat riskipositsiooni SCRile avalduva mõju järgi (grupp)"
  - wording: w1jv2poy
    at: S.26.10.01.01 R0010
    en: Sum of all exposures
    de: Summe aller Risikoexpositionen
    it: Somma di tutte le esposizioni
    lv: Visu riska darījumu summa
    et: Kõigi riskipositsioonide summa
  - wording: w1n9gn8o
    at: S.26.10.01.01 R0020
    en: Largest exposures, total
    de: Größte Risikoexpositionen insgesamt
    it: Totale delle maggiori esposizioni
    lv: Lielākie riska darījumi kopā
    et: Suurimad riskipositsioonid kokku
  - wording: w1t8mh2o
    at: S.26.10.01.01 R0030
    en: Counterparty group exposure 1
    de: Exposition gegenüber Gegenparteigruppe 1
    it: Esposizione verso il gruppo di controparti 1
    lv: "1. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 1
  - wording: w1u2la5l
    at: S.26.10.01.01 R0040
    en: Counterparty group exposure 2
    de: Exposition gegenüber Gegenparteigruppe 2
    it: Esposizione verso il gruppo di controparti 2
    lv: "2. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 2
  - wording: w1tslogm
    at: S.26.10.01.01 R0050
    en: Counterparty group exposure 3
    de: Exposition gegenüber Gegenparteigruppe 3
    it: Esposizione verso il gruppo di controparti 3
    lv: "3. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 3
  - wording: w1umkhjj
    at: S.26.10.01.01 R0060
    en: Counterparty group exposure 4
    de: Exposition gegenüber Gegenparteigruppe 4
    it: Esposizione verso il gruppo di controparti 4
    lv: "4. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 4
  - wording: w1uckvuk
    at: S.26.10.01.01 R0070
    en: Counterparty group exposure 5
    de: Exposition gegenüber Gegenparteigruppe 5
    it: Esposizione verso il gruppo di controparti 5
    lv: "5. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 5
  - wording: w1v6joxh
    at: S.26.10.01.01 R0080
    en: Counterparty group exposure 6
    de: Exposition gegenüber Gegenparteigruppe 6
    it: Esposizione verso il gruppo di controparti 6
    lv: "6. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 6
  - wording: w1uwk38i
    at: S.26.10.01.01 R0090
    en: Counterparty group exposure 7
    de: Exposition gegenüber Gegenparteigruppe 7
    it: Esposizione verso il gruppo di controparti 7
    lv: "7. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 7
  - wording: w1vqiwbf
    at: S.26.10.01.01 R0100
    en: Counterparty group exposure 8
    de: Exposition gegenüber Gegenparteigruppe 8
    it: Esposizione verso il gruppo di controparti 8
    lv: "8. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 8
  - wording: w1vgjamg
    at: S.26.10.01.01 R0110
    en: Counterparty group exposure 9
    de: Exposition gegenüber Gegenparteigruppe 9
    it: Esposizione verso il gruppo di controparti 9
    lv: "9. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 9
  - wording: w1rdqgjk
    at: S.26.10.01.01 R0120
    en: Counterparty group exposure 10
    de: Exposition gegenüber Gegenparteigruppe 10
    it: Esposizione verso il gruppo di controparti 10
    lv: "10. riska darījums ar darījuma partneru grupu"
    et: Vastaspoolte grupi riskipositsioon 10
  - wording: w00t2b84
    at: S.26.10.01.01 R0130
    en: All other exposures
    de: Alle sonstigen Risikoexpositionen
    it: Tutte le altre esposizioni
    lv: Visi pārējie riska darījumi
    et: Kõik muud riskipositsioonid
  - wording: w1mdirsj
    at: S.26.10.01.02
    en: Internal model – credit event risk, portfolio details – SCR impact (single)
    de: Internes Modell – Kreditereignisrisiko, Portfoliodetails – Auswirkung auf die SCR (einzeln)
    it: Modello interno – rischio di evento creditizio, dettagli del portafoglio – impatto sull'SCR (singola)
    lv: Iekšējais modelis – kredītnotikuma risks, portfeļa dati – ietekme uz SCR (atsevišķi)
    et: Sisemudel – krediidisündmuse risk, portfelli üksikasjad – mõju SCRile (üksik)
  - wording: w1bbcfo7
    at: S.26.10.01.02 C0090
    en: Name of single exposure
    de: Name der Einzelexposition
    it: Nome dell'esposizione singola
    lv: Atsevišķā riska darījuma nosaukums
    et: Üksiku riskipositsiooni nimi
  - wording: w01wecm9
    at: S.26.10.01.02 above R0140
    en: "10 largest exposures by SCR impact (single)"
    de: "10 größte Risikoexpositionen nach Auswirkung auf die SCR (einzeln)"
    it: Prime 10 esposizioni per impatto sull'SCR (singola)
    lv: "10 lielākie riska darījumi pēc ietekmes uz SCR (atsevišķi)"
    et: "10 suurimat riskipositsiooni SCRile avalduva mõju järgi (üksik)"
  - wording: w11ebqbj
    at: S.26.10.01.02 R0160
    en: Counterparty single exposure 1
    de: Exposition gegenüber Einzelgegenpartei 1
    it: Esposizione verso la singola controparte 1
    lv: "1. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 1
  - wording: w11obc0i
    at: S.26.10.01.02 R0170
    en: Counterparty single exposure 2
    de: Exposition gegenüber Einzelgegenpartei 2
    it: Esposizione verso la singola controparte 2
    lv: "2. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 2
  - wording: w11yaxph
    at: S.26.10.01.02 R0180
    en: Counterparty single exposure 3
    de: Exposition gegenüber Einzelgegenpartei 3
    it: Esposizione verso la singola controparte 3
    lv: "3. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 3
  - wording: w100dpuo
    at: S.26.10.01.02 R0190
    en: Counterparty single exposure 4
    de: Exposition gegenüber Einzelgegenpartei 4
    it: Esposizione verso la singola controparte 4
    lv: "4. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 4
  - wording: w10adbjn
    at: S.26.10.01.02 R0200
    en: Counterparty single exposure 5
    de: Exposition gegenüber Einzelgegenpartei 5
    it: Esposizione verso la singola controparte 5
    lv: "5. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 5
  - wording: w10kcx8m
    at: S.26.10.01.02 R0210
    en: Counterparty single exposure 6
    de: Exposition gegenüber Einzelgegenpartei 6
    it: Esposizione verso la singola controparte 6
    lv: "6. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 6
  - wording: w10ucixl
    at: S.26.10.01.02 R0220
    en: Counterparty single exposure 7
    de: Exposition gegenüber Einzelgegenpartei 7
    it: Esposizione verso la singola controparte 7
    lv: "7. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 7
  - wording: w13c8y6c
    at: S.26.10.01.02 R0230
    en: Counterparty single exposure 8
    de: Exposition gegenüber Einzelgegenpartei 8
    it: Esposizione verso la singola controparte 8
    lv: "8. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 8
  - wording: w13m8jvb
    at: S.26.10.01.02 R0240
    en: Counterparty single exposure 9
    de: Exposition gegenüber Einzelgegenpartei 9
    it: Esposizione verso la singola controparte 9
    lv: "9. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 9
  - wording: w1y93jkt
    at: S.26.10.01.02 R0250
    en: Counterparty single exposure 10
    de: Exposition gegenüber Einzelgegenpartei 10
    it: Esposizione verso la singola controparte 10
    lv: "10. riska darījums ar atsevišķu darījuma partneri"
    et: Üksiku vastaspoole riskipositsioon 10
  - wording: w1l81e7a
    at: S.26.10.01.03
    en: Internal model – credit event risk, portfolio details – market value (group)
    de: Internes Modell – Kreditereignisrisiko, Portfoliodetails – Marktwert (Gruppe)
    it: Modello interno – rischio di evento creditizio, dettagli del portafoglio – valore di mercato (gruppo)
    lv: Iekšējais modelis – kredītnotikuma risks, portfeļa dati – tirgus vērtība (grupa)
    et: Sisemudel – krediidisündmuse risk, portfelli üksikasjad – turuväärtus (grupp)
  - wording: w0bpu93g
    at: S.26.10.01.03 above R0270
    en: "10 largest exposures by market value (group)"
    de: "10 größte Risikoexpositionen nach Marktwert (Gruppe)"
    it: Prime 10 esposizioni per valore di mercato (gruppo)
    lv: "10 lielākie riska darījumi pēc tirgus vērtības (grupa)"
    et: "10 suurimat riskipositsiooni turuväärtuse järgi (grupp)"
  - wording: w10sdl1z
    at: S.26.10.01.04
    en: Internal model – credit event risk, portfolio details – market value (single)
    de: Internes Modell – Kreditereignisrisiko, Portfoliodetails – Marktwert (einzeln)
    it: Modello interno – rischio di evento creditizio, dettagli del portafoglio – valore di mercato (singola)
    lv: Iekšējais modelis – kredītnotikuma risks, portfeļa dati – tirgus vērtība (atsevišķi)
    et: Sisemudel – krediidisündmuse risk, portfelli üksikasjad – turuväärtus (üksik)
  - wording: w0kjz84p
    at: S.26.10.01.04 above R0400
    en: "10 largest exposures by market value (single)"
    de: "10 größte Risikoexpositionen nach Marktwert (einzeln)"
    it: Prime 10 esposizioni per valore di mercato (singola)
    lv: "10 lielākie riska darījumi pēc tirgus vērtības (atsevišķi)"
    et: "10 suurimat riskipositsiooni turuväärtuse järgi (üksik)"
  - wording: w0wbvo2r
    at: S.26.10.01.05
    en: Internal model – credit event risk, portfolio details – by asset class
    de: Internes Modell – Kreditereignisrisiko, Portfoliodetails – nach Anlageklasse
    it: Modello interno – rischio di evento creditizio, dettagli del portafoglio – per classe di attività
    lv: Iekšējais modelis – kredītnotikuma risks, portfeļa dati – pa aktīvu klasēm
    et: Sisemudel – krediidisündmuse risk, portfelli üksikasjad – varaklasside kaupa
  - wording: w05ise3u
    at: S.26.10.01.05 above R0530
    en: Split by asset class
    de: Aufteilung nach Anlageklasse
    it: Ripartizione per classe di attività
    lv: Dalījums pa aktīvu klasēm
    et: Jaotus varaklasside kaupa
  - wording: w1sh7pm8
    at: S.26.10.01.05 R0530
    en: Bonds and loans
    de: Anleihen und Darlehen
    it: Obbligazioni e prestiti
    lv: Obligācijas un aizdevumi
    et: Võlakirjad ja laenud
  - wording: w0rx6f8p
    at: S.26.10.01.05 R0540
    en: Covered bonds
    de: Gedeckte Schuldverschreibungen
    it: Obbligazioni garantite
    lv: Segtās obligācijas
    et: Pandikirjad
  - wording: w0lplht3
    at: S.26.10.01.05 R0550
    en: Sovereign bonds
    de: Staatsanleihen
    it: Titoli di Stato
    lv: Valsts obligācijas
    et: Riigivõlakirjad
  - wording: w17xddsk
    at: S.26.10.01.05 R0560
    en: Mortgages
    de: Hypotheken
    it: Mutui ipotecari
    lv: Hipotēkas
    et: Hüpoteeklaenud
  - wording: w1x4jx51
    at: S.26.10.01.05 R0570
    en: Asset-backed
    de: Forderungsbesichert
    it: Titoli garantiti da attività
    lv: Ar aktīviem nodrošināti
    et: Varaga tagatud
  - wording: w15nrc2a
    at: S.26.10.01.05 R0590
    en: Cash
    de: Zahlungsmittel
    it: Contante
    lv: Nauda
    et: Raha
  - wording: w0b9zvmc
    at: S.26.10.01.05 R0600
    en: Receivables
    de: Forderungen
    it: Crediti
    lv: Debitoru parādi
    et: Nõuded
  - wording: w06tmjch
    at: S.26.10.01.05 R0610
    en: Reinsurance and derivatives
    de: Rückversicherung und Derivate
    it: Riassicurazione e derivati
    lv: Pārapdrošināšana un atvasinātie instrumenti
    et: Edasikindlustus ja tuletisinstrumendid
  - wording: w02rwo8o
    at: S.26.10.01.05 R0620
    en: Credit insurance
    de: Kreditversicherung
    it: Assicurazione del credito
    lv: Kredītu apdrošināšana
    et: Krediidikindlustus
  - wording: w0h4ts20
    at: S.26.10.01.05 R0630
    en: Off-balance-sheet and other
    de: Außerbilanzielle und sonstige Posten
    it: Fuori bilancio e altro
    lv: Ārpusbilances un citi posteņi
    et: Bilansivälised ja muud kirjed
  - wording: w0t0phi1
    at: S.26.10.01.06
    en: Internal model – credit event risk, portfolio details – by credit quality step
    de: Internes Modell – Kreditereignisrisiko, Portfoliodetails – nach Bonitätsstufe
    it: Modello interno – rischio di evento creditizio, dettagli del portafoglio – per classe di merito di credito
    lv: Iekšējais modelis – kredītnotikuma risks, portfeļa dati – pa kredītkvalitātes pakāpēm
    et: Sisemudel – krediidisündmuse risk, portfelli üksikasjad – krediidikvaliteedi astmete kaupa
  - wording: w08oky53
    at: S.26.10.01.06 above R0650
    en: Split by credit quality step
    de: Aufteilung nach Bonitätsstufe
    it: Ripartizione per classe di merito di credito
    lv: Dalījums pa kredītkvalitātes pakāpēm
    et: Jaotus krediidikvaliteedi astmete kaupa
  - wording: w0krcl9p
    at: S.26.10.01.06 R0650
    en: Credit quality step 0
    de: Bonitätsstufe 0
    it: Classe di merito di credito 0
    lv: "0. kredītkvalitātes pakāpe"
    et: Krediidikvaliteedi aste 0
  - wording: w0khczkq
    at: S.26.10.01.06 R0660
    en: Credit quality step 1
    de: Bonitätsstufe 1
    it: Classe di merito di credito 1
    lv: "1. kredītkvalitātes pakāpe"
    et: Krediidikvaliteedi aste 1
  - wording: w0k7ddvr
    at: S.26.10.01.06 R0670
    en: Credit quality step 2
    de: Bonitätsstufe 2
    it: Classe di merito di credito 2
    lv: "2. kredītkvalitātes pakāpe"
    et: Krediidikvaliteedi aste 2
  - wording: w0jxds6s
    at: S.26.10.01.06 R0680
    en: Credit quality step 3
    de: Bonitätsstufe 3
    it: Classe di merito di credito 3
    lv: "3. kredītkvalitātes pakāpe"
    et: Krediidikvaliteedi aste 3
  - wording: w0jne6ht
    at: S.26.10.01.06 R0690
    en: Credit quality step 4
    de: Bonitätsstufe 4
    it: Classe di merito di credito 4
    lv: "4. kredītkvalitātes pakāpe"
    et: Krediidikvaliteedi aste 4
  - wording: w0jdeksu
    at: S.26.10.01.06 R0700
    en: Credit quality step 5
    de: Bonitätsstufe 5
    it: Classe di merito di credito 5
    lv: "5. kredītkvalitātes pakāpe"
    et: Krediidikvaliteedi aste 5
  - wording: w0j3ez3v
    at: S.26.10.01.06 R0710
    en: Credit quality step 6
    de: Bonitätsstufe 6
    it: Classe di merito di credito 6
    lv: "6. kredītkvalitātes pakāpe"
    et: Krediidikvaliteedi aste 6
  - wording: w1yal1pu
    at: S.26.10.01.06 R0720
    en: "Credit quality step: not rated"
    de: "Bonitätsstufe: ohne Rating"
    it: "Classe di merito di credito: senza rating"
    lv: "Kredītkvalitātes pakāpe: bez reitinga"
    et: "Krediidikvaliteedi aste: reitinguta"
  - wording: w09zg5o9
    at: S.26.10.01.07 C0100
    en: mVaR
    de: mVaR
    it: mVaR
    lv: mVaR
    et: mVaR
  - wording: w06r9yir
    at: S.26.10.01.07 R0740
    en: Credit event risk (migration, default) at 99.5%
    de: Kreditereignisrisiko (Migration und Ausfall) – 99,5 %
    it: Rischio di evento creditizio (migrazione e inadempimento) – 99,5%
    lv: Kredītnotikuma risks (migrācija un saistību nepildīšana) – 99,5 %
    et: Krediidisündmuse risk (reitingumuutus ja makseviivitus) – 99,5%
  - wording: w1h1ol9v
    at: S.26.10.01.07 R0750
    en: Expected loss – mean
    de: Erwarteter Verlust – Mittelwert
    it: Perdita attesa – media
    lv: Gaidāmie zaudējumi – vidējā vērtība
    et: Oodatav kahju – keskväärtus
