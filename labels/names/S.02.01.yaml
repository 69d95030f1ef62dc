# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1o0b7im
    at: S.02.01.01
    en: Balance sheet
    de: Bilanz
    it: Stato patrimoniale
    lv: Bilance
    et: Bilanss
  - wording: w0vdryk5
    at: S.02.01.01.01 C0010
    en: Solvency II value
    de: Solvabilität-II-Wert
    it: Valore solvibilità II
    lv: Vērtība saskaņā ar "Maksātspēja II"
    et: Solventsus II väärtus
  - wording: w05j1ab3
    at: S.02.01.01.01 C0020
    en: Statutory accounts value
    de: Bewertung im gesetzlichen Abschluss
    it: Valore del bilancio civilistico
    lv: Obligātā gada pārskata vērtība
    et: Väärtus raamatupidamisaruandes
  - wording: w191jg3c
    at: S.02.01.01.01 above R0010
    en: Assets
    de: Vermögenswerte
    it: Attività
    lv: Aktīvi
    et: Varad
  - wording: w1pbrc2c
    at: S.02.01.01.01 R0010
    en: Goodwill
    de: Geschäfts- oder Firmenwert
    it: Avviamento
    lv: Nemateriālā vērtība
    et: Firmaväärtus
  - wording: w0zclhpl
    at: S.02.01.01.01 R0020
    en: Deferred acquisition costs
    de: Abgegrenzte Abschlusskosten
    it: Spese di acquisizione differite
    lv: Atliktās iegādes izmaksas
    et: Kapitaliseeritud sõlmimiskulud
  - wording: w05v2qk3
    at: S.02.01.01.01 R0030
    en: Intangible assets
    de: Immaterielle Vermögenswerte
    it: Attività immateriali
    lv: Nemateriālie aktīvi
    et: Immateriaalne vara
  - wording: w19gsgcq
    at: S.02.01.01.01 R0040
    en: Deferred tax assets
    de: Latente Steueransprüche
    it: Attività fiscali differite
    lv: Atliktā nodokļa aktīvi
    et: Edasilükkunud maksude varad
  - wording: w1hyvub2
    at: S.02.01.01.01 R0050
    en: Pension benefit surplus
    de: Überschuss bei den Altersversorgungsleistungen
    it: Utili da prestazioni pensionistiche
    lv: Pensiju pabalstu pārpalikums
    et: Pensionihüvitiste ülejääk
  - wording: w1hxchew
    at: S.02.01.01.01 R0060
    en: Own-use property, plant and equipment
    de: Immobilien und Sachanlagen für den Eigenbedarf
    it: Immobili, impianti e attrezzature posseduti per uso proprio
    lv: Pamatlīdzekļi pašu lietošanai
    et: Omatarbeks hoitav materiaalne põhivara
    unborrowed: [de]
  - wording: w1b2rmvp
    at: S.02.01.01.01 R0070
    en: Investments (excluding index- and unit-linked assets)
    de: Anlagen (außer Vermögenswerten für index- und fondsgebundene Verträge)
    it: Investimenti (diversi da attività detenute per contratti collegati a un indice e collegati a quote)
    lv: Ieguldījumi (izņemot aktīvus, kurus tur indeksam piesaistītiem un daļām piesaistītiem līgumiem)
    et: Investeeringud (v.a indeksiga seotud ja investeerimisriskiga lepingute varad)
  - wording: w1kxns9r
    at: S.02.01.01.01 R0080
    en: Property (other than for own use)
    de: Immobilien (außer zur Eigennutzung)
    it: Immobili (diversi da quelli per uso proprio)
    lv: Īpašums (izņemot pašu lietošanai)
    et: Kinnisvara (v.a oma tarbeks)
  - wording: w0ubtw3f
    at: S.02.01.01.01 R0090
    en: Holdings in related undertakings, including participations
    de: Anteile an verbundenen Unternehmen, einschließlich Beteiligungen
    it: Quote detenute in imprese partecipate, incluse le partecipazioni
    lv: Ieguldījumi saistītajās sabiedrībās, tostarp līdzdalība
    et: Investeeringud seotud ettevõtjatesse, sh osalused
  - wording: w0tpjen6
    at: S.02.01.01.01 R0100
    en: Equities
    de: Aktien
    it: Strumenti di capitale
    lv: Kapitāla vērtspapīri
    et: Aktsiad
  - wording: w0adydb3
    at: S.02.01.01.01 R0110
    en: Equities – listed
    de: Aktien – notiert
    it: Strumenti di capitale – quotati
    lv: Kapitāla vērtspapīri – biržas sarakstā iekļauti
    et: Aktsiad – noteeritud
  - wording: w1ljgano
    at: S.02.01.01.01 R0120
    en: Equities – unlisted
    de: Aktien – nicht notiert
    it: Strumenti di capitale – non quotati
    lv: Kapitāla vērtspapīri – biržas sarakstā neiekļauti
    et: Aktsiad – noteerimata
  - wording: w18ot065
    at: S.02.01.01.01 R0130
    en: Bonds
    de: Anleihen
    it: Obbligazioni
    lv: Obligācijas
    et: Võlakirjad
  - wording: w190lpuo
    at: S.02.01.01.01 R0140
    en: Government bonds
    de: Staatsanleihen
    it: Titoli di Stato
    lv: Valsts obligācijas
    et: Riigivõlakirjad
  - wording: w09za66i
    at: S.02.01.01.01 R0150
    en: Corporate bonds
    de: Unternehmensanleihen
    it: Obbligazioni societarie
    lv: Uzņēmuma obligācijas
    et: Äriühingute võlakirjad
  - wording: w0kqi1ib
    at: S.02.01.01.01 R0160
    en: Structured notes
    de: Strukturierte Schuldtitel
    it: Obbligazioni strutturate
    lv: Strukturētās parādzīmes
    et: Struktureeritud väärtpaberid
  - wording: w0q5qsrz
    at: S.02.01.01.01 R0170
    en: Collateralised securities
    de: Besicherte Wertpapiere
    it: Titoli garantiti
    lv: Nodrošinātie vērtspapīri
    et: Tagatud väärtpaberid
  - wording: w18n6uwu
    at: S.02.01.01.01 R0180
    en: Collective investment undertakings
    de: Organismen für gemeinsame Anlagen
    it: Organismi di investimento collettivo
    lv: Kolektīvo ieguldījumu uzņēmumi
    et: Ühiseks investeerimiseks loodud ettevõtjad
  - wording: w1j52uax
    at: S.02.01.01.01 R0190
    en: Derivatives
    de: Derivate
    it: Derivati
    lv: Atvasinātie instrumenti
    et: Tuletisinstrumendid
  - wording: w15trz9l
    at: S.02.01.01.01 R0200
    en: Deposits other than cash equivalents
    de: Einlagen außer Zahlungsmitteläquivalenten
    it: Depositi diversi da equivalenti a contante
    lv: Noguldījumi, izņemot naudas ekvivalentus
    et: Hoiused, v.a raha ekvivalendid
  - wording: w1esc3x9
    at: S.02.01.01.01 R0210
    en: Other investments
    de: Sonstige Anlagen
    it: Altri investimenti
    lv: Citi ieguldījumi
    et: Muud investeeringud
  - wording: w134e3u6
    at: S.02.01.01.01 R0220
    en: Assets backing index- and unit-linked contracts
    de: Vermögenswerte für index- und fondsgebundene Verträge
    it: Attività detenute per contratti collegati a un indice e collegati a quote
    lv: Aktīvi, kurus tur indeksam piesaistītiem un daļām piesaistītiem līgumiem
    et: Indeksiga seotud ja investeerimisriskiga lepingute varad
  - wording: w1um8suw
    at: S.02.01.01.01 R0230
    en: Loans and mortgages
    de: Darlehen und Hypotheken
    it: Mutui ipotecari e prestiti
    lv: Aizdevumi un hipotēkas
    et: Laenud ja hüpoteeklaenud
  - wording: w1djsuu3
    at: S.02.01.01.01 R0240
    en: Loans on policies
    de: Policendarlehen
    it: Prestiti su polizze
    lv: Aizdevumi ar polises nodrošinājumu
    et: Poliisilaenud
  - wording: w1uk4ahf
    at: S.02.01.01.01 R0250
    en: Loans and mortgages to individuals
    de: Darlehen und Hypotheken an Privatpersonen
    it: Mutui ipotecari e prestiti a persone fisiche
    lv: Aizdevumi un hipotēkas fiziskām personām
    et: Laenud ja hüpoteeklaenud eraisikutele
  - wording: w0m8z9ns
    at: S.02.01.01.01 R0260
    en: Other loans and mortgages
    de: Sonstige Darlehen und Hypotheken
    it: Altri mutui ipotecari e prestiti
    lv: Citi aizdevumi un hipotēkas
    et: Muud laenud ja hüpoteeklaenud
  - wording: w1itxj0x
    at: S.02.01.01.01 R0270
    en: "Reinsurance recoverables from:"
    de: "Einforderbare Beträge aus Rückversicherungsverträgen von:"
    it: "Importi recuperabili da riassicurazione da:"
    lv: "No pārapdrošināšanas līgumiem atgūstamās summas:"
    et: "Edasikindlustuslepingutest sissenõutavad summad:"
  - wording: w1sqqx1g
    at: S.02.01.01.01 R0280
    en: Non-life and NSLT health
    de: Nichtlebensversicherung und Krankenversicherung nach Art der Nichtlebensversicherung
    it: Non vita e malattia simile a non vita
    lv: Nedzīvības apdrošināšana un veselības apdrošināšana, kas līdzinās nedzīvības apdrošināšanai
    et: Kahjukindlustus ja NSLT tervisekindlustus
  - wording: w0cj7x2l
    at: S.02.01.01.01 R0290
    en: Non-life excluding health
    de: Nichtlebensversicherung außer Krankenversicherung
    it: Non vita esclusa malattia
    lv: Nedzīvības apdrošināšana, izņemot veselības apdrošināšanu
    et: Kahjukindlustus, v.a tervisekindlustus
  - wording: w0zha5ry
    at: S.02.01.01.01 R0300
    en: Health similar to non-life
    de: Krankenversicherung nach Art der Nichtlebensversicherung
    it: Malattia simile a non vita
    lv: Veselības apdrošināšana, kas līdzinās nedzīvības apdrošināšanai
    et: NSLT tervisekindlustus
  - wording: w1pn9x05
    at: S.02.01.01.01 R0310
    en: Life and SLT health, excluding health and index- and unit-linked
    de: Lebensversicherung und Krankenversicherung nach Art der Lebensversicherung, außer Kranken- sowie index- und fondsgebundener Versicherung
    it: Vita e malattia simile a vita, escluse malattia, collegata a un indice e collegata a quote
    lv: Dzīvības un SLT veselības apdrošināšana, izņemot veselības un indeksam piesaistītu un daļām piesaistītu apdrošināšanu
    et: Elukindlustus ja SLT tervisekindlustus, v.a tervisekindlustus ning indeksiga seotud ja investeerimisriskiga kindlustus
  - wording: w19q67g7
    at: S.02.01.01.01 R0320
    en: Health similar to life
    de: Krankenversicherung nach Art der Lebensversicherung
    it: Malattia simile a vita
    lv: Veselības apdrošināšana, kas līdzinās dzīvības apdrošināšanai
    et: SLT tervisekindlustus
  - wording: w19ee3ii
    at: S.02.01.01.01 R0330
    en: Life without health and index- and unit-linked
    de: Lebensversicherung außer Kranken- sowie index- und fondsgebundener Versicherung
    it: Vita, escluse malattia, collegata a un indice e collegata a quote
    lv: Dzīvības apdrošināšana, izņemot veselības un indeksam piesaistītu un daļām piesaistītu apdrošināšanu
    et: Elukindlustus, v.a tervisekindlustus ning indeksiga seotud ja investeerimisriskiga kindlustus
  - wording: w0l77x86
    at: S.02.01.01.01 R0340
    en: Life index-linked and unit-linked
    de: Lebensversicherung, index- und fondsgebunden
    it: Vita collegata a un indice e collegata a quote
    lv: Indeksam piesaistīta un daļām piesaistīta dzīvības apdrošināšana
    et: Indeksiga seotud ja investeerimisriskiga elukindlustus
  - wording: w0cejdhj
    at: S.02.01.01.01 R0350
    en: Deposits to cedants
    de: Depotforderungen
    it: Depositi presso imprese cedenti
    lv: Noguldījumi pie cedentiem
    et: Hoiused edasikindlustusvõtjate juures
  - wording: w1o6p482
    at: S.02.01.01.01 R0360
    en: Insurance and intermediaries receivables
    de: Forderungen gegenüber Versicherungen und Vermittlern
    it: Crediti assicurativi e verso intermediari
    lv: Apdrošināšanas un starpnieku debitoru parādi
    et: Kindlustusnõuded ja nõuded vahendajate vastu
  - wording: w0qo8oub
    at: S.02.01.01.01 R0370
    en: Reinsurance receivables
    de: Forderungen gegenüber Rückversicherern
    it: Crediti riassicurativi
    lv: Pārapdrošināšanas debitoru parādi
    et: Edasikindlustusnõuded
  - wording: w1wdcnl5
    at: S.02.01.01.01 R0380
    en: Receivables (trade, not insurance)
    de: Forderungen (Handel, nicht Versicherung)
    it: Crediti (commerciali, non assicurativi)
    lv: Debitoru parādi (tirdzniecība, ne apdrošināšana)
    et: Nõuded (äritegevusest, mitte kindlustusest)
  - wording: w16y2522
    at: S.02.01.01.01 R0390
    en: Own shares (held directly)
    de: Eigene Anteile (direkt gehalten)
    it: Azioni proprie (detenute direttamente)
    lv: Pašu akcijas (tieši turētas)
    et: Omaaktsiad (otse hoitavad)
  - wording: w1j63g54
    at: S.02.01.01.01 R0400
    en: Amounts due on called-up but unpaid own-fund items or initial fund
    de: Fällige Beträge aus eingeforderten, noch nicht eingezahlten Eigenmittelbestandteilen oder Gründungsstock
    it: Importi dovuti per elementi dei fondi propri o fondi iniziali richiamati ma non ancora versati
    lv: Pieprasītās, bet vēl neiemaksātās pašu kapitāla posteņu vai sākotnējā kapitāla summas
    et: Sissenõutud, kuid veel sisse maksmata omavahendite kirjete või algkapitali summad
    unborrowed: [de]
  - wording: w1kzy94h
    at: S.02.01.01.01 R0410
    en: Cash and cash equivalents
    de: Zahlungsmittel und Zahlungsmitteläquivalente
    it: Contante ed equivalenti a contante
    lv: Nauda un naudas ekvivalenti
    et: Raha ja raha ekvivalendid
  - wording: w14ouv9w
    at: S.02.01.01.01 R0420
    en: Any other assets, not elsewhere shown
    de: Sonstige nicht an anderer Stelle ausgewiesene Vermögenswerte
    it: Tutte le altre attività non indicate altrove
    lv: Jebkuri citi aktīvi, kas nav atspoguļoti citur
    et: Muud mujal nimetamata varad
  - wording: w1imen1s
    at: S.02.01.01.01 R0500
    en: Total assets
    de: Vermögenswerte insgesamt
    it: Totale delle attività
    lv: Aktīvi kopā
    et: Varad kokku
  - wording: w082u13k
    at: S.02.01.01.01 above R0510
    en: Liabilities
    de: Verbindlichkeiten
    it: Passività
    lv: Saistības
    et: Kohustused
  - wording: w1y1m9w5
    at: S.02.01.01.01 R0510
    en: Technical provisions – non-life
    de: Versicherungstechnische Rückstellungen – Nichtlebensversicherung
    it: Riserve tecniche – non vita
    lv: Tehniskās rezerves – nedzīvības apdrošināšana
    et: Kindlustustehnilised eraldised – kahjukindlustus
  - wording: w0s80dq8
    at: S.02.01.01.01 R0520
    en: Technical provisions – non-life (excluding health)
    de: Versicherungstechnische Rückstellungen – Nichtlebensversicherung (außer Krankenversicherung)
    it: Riserve tecniche – non vita (esclusa malattia)
    lv: Tehniskās rezerves – nedzīvības apdrošināšana (izņemot veselības apdrošināšanu)
    et: Kindlustustehnilised eraldised – kahjukindlustus (v.a tervisekindlustus)
  - wording: w00homu2
    at: S.02.01.01.01 R0530
    en: Technical provisions calculated as a whole
    de: Versicherungstechnische Rückstellungen als Ganzes berechnet
    it: Riserve tecniche calcolate come un elemento unico
    lv: Tehniskās rezerves, kas aprēķinātas kā kopums
    et: Tervikuna arvutatud kindlustustehnilised eraldised
  - wording: w0l63971
    at: S.02.01.01.01 R0540
    en: Best estimate
    de: Bester Schätzwert
    it: Migliore stima
    lv: Vislabākā aplēse
    et: Parim hinnang
  - wording: w1xaieb0
    at: S.02.01.01.01 R0550
    en: Risk margin
    de: Risikomarge
    it: Margine di rischio
    lv: Riska rezerve
    et: Riskimarginaal
  - wording: w14thkwf
    at: S.02.01.01.01 R0560
    en: Technical provisions – NSLT health
    de: Versicherungstechnische Rückstellungen – Krankenversicherung (nach Art der Nichtlebensversicherung)
    it: Riserve tecniche – malattia (simile a non vita)
    lv: Tehniskās rezerves – veselības apdrošināšana (līdzinās nedzīvības apdrošināšanai)
    et: Kindlustustehnilised eraldised – NSLT tervisekindlustus
  - wording: w0vf3laa
    at: S.02.01.01.01 R0600
    en: Technical provisions – life (without index- and unit-linked)
    de: Versicherungstechnische Rückstellungen – Lebensversicherung (außer index- und fondsgebundener Versicherung)
    it: Riserve tecniche – vita (escluse collegata a un indice e collegata a quote)
    lv: Tehniskās rezerves – dzīvības apdrošināšana (izņemot indeksam piesaistītu un daļām piesaistītu)
    et: Kindlustustehnilised eraldised – elukindlustus (v.a indeksiga seotud ja investeerimisriskiga)
  - wording: w1fovc2o
    at: S.02.01.01.01 R0610
    en: Technical provisions – SLT health
    de: Versicherungstechnische Rückstellungen – Krankenversicherung (nach Art der Lebensversicherung)
    it: Riserve tecniche – malattia (simile a vita)
    lv: Tehniskās rezerves – veselības apdrošināšana (līdzinās dzīvības apdrošināšanai)
    et: Kindlustustehnilised eraldised – SLT tervisekindlustus
  - wording: w13xpe97
    at: S.02.01.01.01 R0650
    en: Technical provisions – life (without health and index- and unit-linked)
    de: Versicherungstechnische Rückstellungen – Lebensversicherung (außer Kranken- sowie index- und fondsgebundener Versicherung)
    it: Riserve tecniche – vita (escluse malattia, collegata a un indice e collegata a quote)
    lv: Tehniskās rezerves – dzīvības apdrošināšana (izņemot veselības un indeksam piesaistītu un daļām piesaistītu apdrošināšanu)
    et: Kindlustustehnilised eraldised – elukindlustus (v.a tervisekindlustus ning indeksiga seotud ja investeerimisriskiga kindlustus)
  - wording: w1s42rz9
    at: S.02.01.01.01 R0690
    en: Technical provisions – index- and unit-linked
    de: Versicherungstechnische Rückstellungen – index- und fondsgebundene Versicherung
    it: Riserve tecniche – collegata a un indice e collegata a quote
    lv: Tehniskās rezerves – indeksam piesaistīta un daļām piesaistīta apdrošināšana
    et: Kindlustustehnilised eraldised – indeksiga seotud ja investeerimisriskiga kindlustus
  - wording: w1kfr1r0
    at: S.02.01.01.01 R0730
    en: Other technical provisions
    de: Sonstige versicherungstechnische Rückstellungen
    it: Altre riserve tecniche
    lv: Citas tehniskās rezerves
    et: Muud kindlustustehnilised eraldised
  - wording: w0dxg6d7
    at: S.02.01.01.01 R0740
    en: Contingent liabilities
    de: Eventualverbindlichkeiten
    it: Passività potenziali
    lv: Iespējamās saistības
    et: Tingimuslikud kohustused
  - wording: w1109ood
    at: S.02.01.01.01 R0750
    en: Provisions other than technical provisions
    de: Andere Rückstellungen als versicherungstechnische Rückstellungen
    it: Riserve diverse dalle riserve tecniche
    lv: Rezerves, izņemot tehniskās rezerves
    et: Eraldised, v.a kindlustustehnilised eraldised
  - wording: w08wchlt
    at: S.02.01.01.01 R0760
    en: Pension benefit obligations
    de: Rentenzahlungsverpflichtungen
    it: Obbligazioni da prestazioni pensionistiche
    lv: Pensiju pabalstu saistības
    et: Pensionikohustused
  - wording: w0xnxue2
    at: S.02.01.01.01 R0770
    en: Deposits from reinsurers
    de: Depotverbindlichkeiten
    it: Depositi dai riassicuratori
    lv: Pārapdrošinātāju noguldījumi
    et: Edasikindlustajate hoiused
  - wording: w1rh0wqq
    at: S.02.01.01.01 R0780
    en: Deferred tax liabilities
    de: Latente Steuerschulden
    it: Passività fiscali differite
    lv: Atliktā nodokļa saistības
    et: Edasilükkunud maksude kohustised
  - wording: w02syy4t
    at: S.02.01.01.01 R0800
    en: Debts owed to credit institutions
    de: Verbindlichkeiten gegenüber Kreditinstituten
    it: Debiti verso enti creditizi
    lv: Parādi kredītiestādēm
    et: Võlad krediidiasutustele
  - wording: w1lq051y
    at: S.02.01.01.01 R0810
    en: Financial liabilities except debts to credit institutions
    de: Finanzielle Verbindlichkeiten außer gegenüber Kreditinstituten
    it: Passività finanziarie diverse da debiti verso enti creditizi
    lv: Finanšu saistības, izņemot parādus kredītiestādēm
    et: Finantskohustused, v.a võlad krediidiasutustele
  - wording: w0mm7qlz
    at: S.02.01.01.01 R0820
    en: Insurance and intermediaries payables
    de: Verbindlichkeiten gegenüber Versicherungen und Vermittlern
    it: Debiti assicurativi e verso intermediari
    lv: Apdrošināšanas un starpnieku kreditoru parādi
    et: Kindlustusvõlgnevused ja võlgnevused vahendajatele
  - wording: w1h47ru7
    at: S.02.01.01.01 R0830
    en: Reinsurance payables
    de: Verbindlichkeiten gegenüber Rückversicherern
    it: Debiti riassicurativi
    lv: Pārapdrošināšanas kreditoru parādi
    et: Edasikindlustuslepingutest tulenevad võlgnevused
  - wording: w053w6wf
    at: S.02.01.01.01 R0840
    en: Payables (trade, not insurance)
    de: Verbindlichkeiten (Handel, nicht Versicherung)
    it: Debiti (commerciali, non assicurativi)
    lv: Kreditoru parādi (tirdzniecība, ne apdrošināšana)
    et: Võlgnevused (äritegevusest, mitte kindlustusest)
  - wording: w1b008uq
    at: S.02.01.01.01 R0850
    en: Subordinated liabilities
    de: Nachrangige Verbindlichkeiten
    it: Passività subordinate
    lv: Subordinētās saistības
    et: Allutatud kohustused
  - wording: w0ekmgxa
    at: S.02.01.01.01 R0860
    en: Subordinated liabilities outside basic own funds
    de: Nicht in den Basiseigenmitteln aufgeführte nachrangige Verbindlichkeiten
    it: Passività subordinate non incluse nei fondi propri di base
    lv: Pamata pašu kapitālā neiekļautās subordinētās saistības
    et: Põhiomavahenditesse mittekuuluvad allutatud kohustused
  - wording: w0svas8x
    at: S.02.01.01.01 R0870
    en: Subordinated liabilities in basic own funds
    de: In den Basiseigenmitteln aufgeführte nachrangige Verbindlichkeiten
    it: Passività subordinate incluse nei fondi propri di base
    lv: Pamata pašu kapitālā iekļautās subordinētās saistības
    et: Põhiomavahenditesse kuuluvad allutatud kohustused
  - wording: w0fciroc
    at: S.02.01.01.01 R0880
    en: Any other liabilities, not elsewhere shown
    de: Sonstige nicht an anderer Stelle ausgewiesene Verbindlichkeiten
    it: Tutte le altre passività non segnalate altrove
    lv: Jebkuras citas saistības, kas nav atspoguļotas citur
    et: Muud mujal nimetamata kohustused
  - wording: w13xehjs
    at: S.02.01.01.01 R0900
    en: Total liabilities
    de: Verbindlichkeiten insgesamt
    it: Totale delle passività
    lv: Saistības kopā
    et: Kohustused kokku
  - wording: w055sh37
    at: S.02.01.01.01 R1000
    en: Excess of assets over liabilities
    de: Überschuss der Vermögenswerte über die Verbindlichkeiten
    it: Eccedenza delle attività rispetto alle passività
    lv: Aktīvu un saistību starpības atlikums
    et: Kohustusi ületav vara
  - wording: w0yuzy6n
    at: S.02.01.07.01 C0020
    en: Branch management accounts value
    de: Wert in der internen Rechnungslegung der Zweigniederlassung
    it: Valore nei conti gestionali della succursale
    lv: Vērtība filiāles vadības pārskatos
    et: Väärtus filiaali juhtimisaruandes
  - wording: w1dx2uwn
    at: SR.02.01.01.01 Z0020
    en: Ring-fenced fund or remaining part
    de: Sonderverband oder übriger Teil
    it: Fondo separato o parte restante
    lv: Norobežotais fonds vai atlikusī daļa
    et: Eraldatud fond või ülejäänud osa
  - wording: w0q1biok
    at: S.02.01.01.01 R0820
    en: Insurance and intermediaries payables
    de: Verbindlichkeiten gegenüber Versicherungen und Vermittlern
    it: Debiti assicurativi e verso intermediari
    lv: Apdrošināšanas un starpnieku kreditoru parādi
    et: Kindlustusvõlgnevused ja võlgnevused vahendajatele
