# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0oa0t4l
    at: S.29.03.01
    en: Excess of assets over liabilities – due to technical provisions
    de: Überschuss der Vermögenswerte über die Verbindlichkeiten – erklärt durch versicherungstechnische Rückstellungen
    it: Eccedenza delle attività rispetto alle passività – spiegata da riserve tecniche
    lv: Aktīvu un saistību starpības atlikums – skaidrots ar tehniskajām rezervēm
    et: Kohustusi ületav vara – selgitatud kindlustustehniliste eraldistega
    unborrowed: [lv]
  - wording: w0z0xt33
    at: S.29.03.01.01 C0010
    en: Life – gross of reinsurance
    de: Leben – vor Abzug der Rückversicherung
    it: Vita – al lordo della riassicurazione
    lv: Dzīvības apdrošināšana – pirms pārapdrošināšanas atskaitīšanas
    et: Elukindlustus – enne edasikindlustuse mahaarvamist
    unborrowed: [lv]
  - wording: w1avxw4m
    at: S.29.03.01.01 C0020
    en: Non-life – gross of reinsurance
    de: Nichtleben – vor Abzug der Rückversicherung
    it: Non vita – al lordo della riassicurazione
    lv: Nedzīvības apdrošināšana – pirms pārapdrošināšanas atskaitīšanas
    et: Kahjukindlustus – enne edasikindlustuse mahaarvamist
    unborrowed: [lv]
  - wording: w0twl7f7
    at: S.29.03.01.01 R0010
    en: Opening best estimate
    de: Anfangswert des besten Schätzwerts
    it: Migliore stima di apertura
    lv: Sākuma vislabākā aplēse
    et: Parim hinnang perioodi alguses
  - wording: w0x2wun6
    at: S.29.03.01.01 R0020
    en: Exceptional items restating the opening best estimate
    de: Außergewöhnliche Elemente, die zur Anpassung des Anfangswerts des besten Schätzwerts führen
    it: Elementi eccezionali che rideterminano la migliore stima di apertura
    lv: Ārkārtas elementi, kuru dēļ pārrēķināta sākuma vislabākā aplēse
    et: Perioodi alguse parima hinnangu korrigeerimist tingivad erakorralised asjaolud
  - wording: w07ya11g
    at: S.29.03.01.01 R0030
    en: Changes in perimeter
    de: Änderungen des Umfangs
    it: Variazioni del perimetro
    lv: Perimetra pārmaiņas
    et: Ulatuse muutused
  - wording: w1nxa4az
    at: S.29.03.01.01 R0040
    en: Foreign exchange variation
    de: Wechselkursveränderung
    it: Variazione dei cambi
    lv: Ārvalstu valūtas kursa variācija
    et: Valuutakursi muutus
  - wording: w04ogwvn
    at: S.29.03.01.01 R0050
    en: Best estimate for risks accepted in the period
    de: Bester Schätzwert für im Zeitraum übernommene Risiken
    it: Migliore stima dei rischi accettati nel periodo
    lv: Vislabākā aplēse attiecībā uz periodā pieņemto risku
    et: Perioodil vastuvõetud riskide parim hinnang
  - wording: w1h2dc4i
    at: S.29.03.01.01 R0060
    en: Change in best estimate from discount unwinding – risks accepted before the period
    de: Veränderung des besten Schätzwerts durch Aufzinsung – vor dem Zeitraum übernommene Risiken
    it: Variazione della migliore stima per lo smontamento dell'attualizzazione – rischi accettati prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar diskonta likmes atcelšanu – pirms perioda pieņemtie riski
    et: Parima hinnangu muutus diskonteerimise tagasipööramise tõttu – enne perioodi vastuvõetud riskid
  - wording: w0tk9zgh
    at: S.29.03.01.01 R0070
    en: Change in best estimate from inflows and outflows projected for year N – risks accepted before the period
    de: Veränderung des besten Schätzwerts durch für das Jahr N projizierte Zu- und Abflüsse – vor dem Zeitraum übernommene Risiken
    it: Variazione della migliore stima per i flussi in entrata e in uscita proiettati per l'anno N – rischi accettati prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar N gadā prognozētajām ienākošajām un izejošajām plūsmām – pirms perioda pieņemtie riski
    et: Parima hinnangu muutus aastaks N prognoositud sisse- ja väljavoogude tõttu – enne perioodi vastuvõetud riskid
  - wording: w08ft2s1
    at: S.29.03.01.01 R0080
    en: Change in best estimate from experience – risks accepted before the period
    de: Veränderung des besten Schätzwerts durch Erfahrungswerte – vor dem Zeitraum übernommene Risiken
    it: Variazione della migliore stima per l'esperienza – rischi accettati prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar pieredzi – pirms perioda pieņemtie riski
    et: Parima hinnangu muutus kogemuse tõttu – enne perioodi vastuvõetud riskid
  - wording: w1rd9w1d
    at: S.29.03.01.01 R0090
    en: Change in best estimate from revised non-economic assumptions – risks accepted before the period
    de: Veränderung des besten Schätzwerts durch geänderte nichtwirtschaftliche Annahmen – vor dem Zeitraum übernommene Risiken
    it: Variazione della migliore stima per modifiche delle ipotesi non economiche – rischi accettati prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar neekonomisko pieņēmumu pārmaiņām – pirms perioda pieņemtie riski
    et: Parima hinnangu muutus mittemajanduslike eelduste muutumise tõttu – enne perioodi vastuvõetud riskid
  - wording: w0tgcy41
    at: S.29.03.01.01 R0100
    en: Change in best estimate from a changed economic environment – risks accepted before the period
    de: Veränderung des besten Schätzwerts durch Änderungen des wirtschaftlichen Umfelds – vor dem Zeitraum übernommene Risiken
    it: Variazione della migliore stima per cambiamenti del contesto economico – rischi accettati prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar ekonomiskās vides pārmaiņām – pirms perioda pieņemtie riski
    et: Parima hinnangu muutus majanduskeskkonna muutumise tõttu – enne perioodi vastuvõetud riskid
  - wording: w0pf4ucl
    at: S.29.03.01.01 R0110
    en: Other changes not elsewhere explained
    de: Sonstige, nicht an anderer Stelle erklärte Änderungen
    it: Altre variazioni non spiegate altrove
    lv: Citas pārmaiņas, kas nav skaidrotas citur
    et: Muud mujal selgitamata muutused
  - wording: w199p6ik
    at: S.29.03.01.01 R0120
    en: Closing best estimate
    de: Schlusswert des besten Schätzwerts
    it: Migliore stima di chiusura
    lv: Noslēguma vislabākā aplēse
    et: Parim hinnang perioodi lõpus
  - wording: w1wd28c5
    at: S.29.03.01.02
    en: Reinsurance recoverables – best estimate at opening and closing (underwriting year)
    de: Einforderbare Beträge aus Rückversicherungsverträgen – Anfangs- und Schlusswert des besten Schätzwerts (Zeichnungsjahr)
    it: Importi recuperabili da riassicurazione – migliore stima di apertura e di chiusura (anno della sottoscrizione)
    lv: No pārapdrošināšanas līgumiem atgūstamās summas – sākuma un noslēguma vislabākā aplēse (parakstīšanas gads)
    et: Edasikindlustuslepingutest sissenõutavad summad – parim hinnang perioodi alguses ja lõpus (sõlmimisaasta)
  - wording: w053930b
    at: S.29.03.01.02 C0030
    en: Reinsurance recoverables – life
    de: Einforderbare Beträge aus Rückversicherungsverträgen – Leben
    it: Importi recuperabili da riassicurazione – vita
    lv: No pārapdrošināšanas līgumiem atgūstamās summas – dzīvības apdrošināšana
    et: Edasikindlustuslepingutest sissenõutavad summad – elukindlustus
    unborrowed: [lv]
  - wording: w0v8ba2c
    at: S.29.03.01.02 C0040
    en: Reinsurance recoverables – non-life
    de: Einforderbare Beträge aus Rückversicherungsverträgen – Nichtleben
    it: Importi recuperabili da riassicurazione – non vita
    lv: No pārapdrošināšanas līgumiem atgūstamās summas – nedzīvības apdrošināšana
    et: Edasikindlustuslepingutest sissenõutavad summad – kahjukindlustus
    unborrowed: [lv]
  - wording: w1uxs6hx
    at: S.29.03.01.03
    en: Excess of assets over liabilities – analysis of movements
    de: Analyse der Bewegungen mit Auswirkung auf den Überschuss der Vermögenswerte über die Verbindlichkeiten
    it: Analisi dei movimenti che incidono sull'eccedenza delle attività rispetto alle passività
    lv: Analīze par pārmaiņām, kas ietekmē aktīvu un saistību starpības atlikumu
    et: Kohustusi ületavat vara mõjutavate muutuste analüüs
    unborrowed: [lv]
  - wording: w1d8wevx
    at: S.29.03.01.03 R0190
    en: Change in best estimate – risks covered after the period
    de: Veränderung des besten Schätzwerts – nach dem Zeitraum gedeckte Risiken
    it: Variazione della migliore stima – rischi coperti dopo il periodo
    lv: Vislabākās aplēses variācija – pēc perioda segtie riski
    et: Parima hinnangu muutus – pärast perioodi kaetud riskid
  - wording: w0ivsvpp
    at: S.29.03.01.03 R0200
    en: Change in best estimate – risks covered in the period
    de: Veränderung des besten Schätzwerts – im Zeitraum gedeckte Risiken
    it: Variazione della migliore stima – rischi coperti nel periodo
    lv: Vislabākās aplēses variācija – periodā segtie riski
    et: Parima hinnangu muutus – perioodil kaetud riskid
  - wording: w1wxczg9
    at: S.29.03.01.03 R0210
    en: Change in best estimate from discount unwinding – risks covered before the period
    de: Veränderung des besten Schätzwerts durch Aufzinsung – vor dem Zeitraum gedeckte Risiken
    it: Variazione della migliore stima per lo smontamento dell'attualizzazione – rischi coperti prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar diskonta likmes atcelšanu – pirms perioda segtie riski
    et: Parima hinnangu muutus diskonteerimise tagasipööramise tõttu – enne perioodi kaetud riskid
  - wording: w1mdq3cw
    at: S.29.03.01.03 R0220
    en: Change in best estimate from inflows and outflows projected for year N – risks covered before the period
    de: Veränderung des besten Schätzwerts durch für das Jahr N projizierte Zu- und Abflüsse – vor dem Zeitraum gedeckte Risiken
    it: Variazione della migliore stima per i flussi in entrata e in uscita proiettati per l'anno N – rischi coperti prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar N gadā prognozētajām ienākošajām un izejošajām plūsmām – pirms perioda segtie riski
    et: Parima hinnangu muutus aastaks N prognoositud sisse- ja väljavoogude tõttu – enne perioodi kaetud riskid
  - wording: w1xc9hv3
    at: S.29.03.01.03 R0230
    en: Change in best estimate from experience and other causes – risks covered before the period
    de: Veränderung des besten Schätzwerts durch Erfahrungswerte und andere Ursachen – vor dem Zeitraum gedeckte Risiken
    it: Variazione della migliore stima per l'esperienza e altre fonti – rischi coperti prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar pieredzi un citiem avotiem – pirms perioda segtie riski
    et: Parima hinnangu muutus kogemuse ja muude põhjuste tõttu – enne perioodi kaetud riskid
  - wording: w04yvkgg
    at: S.29.03.01.03 R0240
    en: Change in best estimate from revised non-economic assumptions – risks covered before the period
    de: Veränderung des besten Schätzwerts durch geänderte nichtwirtschaftliche Annahmen – vor dem Zeitraum gedeckte Risiken
    it: Variazione della migliore stima per modifiche delle ipotesi non economiche – rischi coperti prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar neekonomisko pieņēmumu pārmaiņām – pirms perioda segtie riski
    et: Parima hinnangu muutus mittemajanduslike eelduste muutumise tõttu – enne perioodi kaetud riskid
  - wording: w1g3dztc
    at: S.29.03.01.03 R0250
    en: Change in best estimate from a changed economic environment – risks covered before the period
    de: Veränderung des besten Schätzwerts durch Änderungen des wirtschaftlichen Umfelds – vor dem Zeitraum gedeckte Risiken
    it: Variazione della migliore stima per cambiamenti del contesto economico – rischi coperti prima del periodo
    lv: Vislabākās aplēses variācija saistībā ar ekonomiskās vides pārmaiņām – pirms perioda segtie riski
    et: Parima hinnangu muutus majanduskeskkonna muutumise tõttu – enne perioodi kaetud riskid
  - wording: w1famm8o
    at: S.29.03.01.04
    en: Reinsurance recoverables – best estimate at opening and closing (accident year)
    de: Einforderbare Beträge aus Rückversicherungsverträgen – Anfangs- und Schlusswert des besten Schätzwerts (Schadenjahr)
    it: Importi recuperabili da riassicurazione – migliore stima di apertura e di chiusura (anno di accadimento)
    lv: No pārapdrošināšanas līgumiem atgūstamās summas – sākuma un noslēguma vislabākā aplēse (nelaimes gadījuma gads)
    et: Edasikindlustuslepingutest sissenõutavad summad – parim hinnang perioodi alguses ja lõpus (kahjuaasta)
  - wording: w01co2pb
    at: S.29.03.01.05 R0300
    en: Net change in index- and unit-linked business
    de: Nettoveränderung im index- und fondsgebundenen Geschäft
    it: Variazione netta dell'attività collegata a un indice e collegata a quote
    lv: Indeksam un daļām piesaistīto darījumu neto variācija
    et: Indeksiga seotud ja investeerimisriskiga kindlustuse netomuutus
  - wording: w1yd64qn
    at: S.29.03.01.06
    en: Technical flows affecting technical provisions
    de: Versicherungstechnische Zahlungsströme mit Auswirkung auf die versicherungstechnischen Rückstellungen
    it: Flussi tecnici che incidono sulle riserve tecniche
    lv: Tehniskās plūsmas, kas ietekmē tehniskās rezerves
    et: Kindlustustehnilisi eraldisi mõjutavad tehnilised rahavood
  - wording: w0bwi9w7
    at: S.29.03.01.06 R0310
    en: Premiums written during the period
    de: Im Zeitraum gebuchte Prämien
    it: Premi contabilizzati nel periodo
    lv: Periodā parakstītās prēmijas
    et: Perioodil kogutud kindlustusmaksed
  - wording: w1iwbyhv
    at: S.29.03.01.06 R0320
    en: Claims and benefits in the period, less salvage and subrogation
    de: Versicherungsfälle und Leistungen im Zeitraum, nach Abzug von Regressen und Provenues
    it: Sinistri e prestazioni del periodo, al netto di salvataggi e surrogazioni
    lv: Atlīdzību prasības un labumi periodā, atskaitot summas no mantas realizācijas un regresa prasībām
    et: Perioodi nõuded ja hüvitised, millest on maha arvatud jääkvara ja regressid
  - wording: w0trwwod
    at: S.29.03.01.06 R0330
    en: Expenses (excluding investment expenses)
    de: Aufwendungen (ohne Anlageaufwendungen)
    it: Spese (escluse le spese di investimento)
    lv: Izdevumi (izņemot ieguldījumu izdevumus)
    et: Kulud (v.a investeerimiskulud)
    unborrowed: [lv]
  - wording: w0dt7z97
    at: S.29.03.01.06 R0340
    en: Technical flows on gross provisions, total
    de: Versicherungstechnische Zahlungsströme bei den Bruttorückstellungen insgesamt
    it: Totale dei flussi tecnici sulle riserve tecniche lorde
    lv: Tehniskās plūsmas attiecībā uz bruto tehniskajām rezervēm kopā
    et: Kindlustustehniliste eraldiste brutosummaga seotud tehnilised rahavood kokku
    unborrowed: [lv]
  - wording: w1vizigb
    at: S.29.03.01.06 R0350
    en: Reinsurance technical flows in the period (recoverables received less premiums paid)
    de: Versicherungstechnische Zahlungsströme aus Rückversicherung im Zeitraum (erhaltene Beträge abzüglich gezahlter Prämien)
    it: Flussi tecnici di riassicurazione nel periodo (importi recuperati al netto dei premi pagati)
    lv: Pārapdrošināšanas tehniskās plūsmas periodā (saņemtās atgūstamās summas, atskaitot samaksātās prēmijas)
    et: Perioodi edasikindlustuse tehnilised rahavood (laekunud summad miinus tasutud kindlustusmaksed)
  - wording: w165qcvd
    at: S.29.03.01.07
    en: Excess of assets over liabilities – change due to technical provisions
    de: Veränderung des Überschusses der Vermögenswerte über die Verbindlichkeiten, erklärt durch versicherungstechnische Rückstellungen
    it: Variazione dell'eccedenza delle attività rispetto alle passività spiegata dalle riserve tecniche
    lv: Aktīvu un saistību starpības atlikuma variācija, ko skaidro ar tehniskajām rezervēm
    et: Kindlustustehnilistest eraldistest tulenev kohustusi ületava vara muutus
  - wording: w0rknpde
    at: S.29.03.01.07 R0360
    en: Gross technical provisions
    de: Versicherungstechnische Bruttorückstellungen
    it: Riserve tecniche lorde
    lv: Bruto tehniskās rezerves
    et: Kindlustustehniliste eraldiste brutosumma
  - wording: w0d9zagp
    at: S.29.03.01.07 R0370
    en: Reinsurance recoverables
    de: Einforderbare Beträge aus Rückversicherungsverträgen
    it: Importi recuperabili da riassicurazione
    lv: No pārapdrošināšanas līgumiem atgūstamās summas
    et: Edasikindlustuslepingutest sissenõutavad summad
