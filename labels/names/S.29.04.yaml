# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w09q5oi0
    at: S.29.04.01
    en: Technical flows against technical provisions, by period
    de: Detailanalyse je Zeitraum – versicherungstechnische Zahlungsströme und Rückstellungen im Vergleich
    it: Analisi dettagliata per periodo – flussi tecnici e riserve tecniche a confronto
    lv: Sīka analīze pa periodiem – tehniskās plūsmas pret tehniskajām rezervēm
    et: Üksikasjalik analüüs perioodide kaupa – tehnilised rahavood võrreldes kindlustustehniliste eraldistega
  - wording: w0uqs9zf
    at: S.29.04.01.01
    en: Technical flows against technical provisions, by period – underwriting year
    de: Detailanalyse je Zeitraum – versicherungstechnische Zahlungsströme und Rückstellungen im Vergleich – Zeichnungsjahr
    it: Analisi dettagliata per periodo – flussi tecnici e riserve tecniche a confronto – anno della sottoscrizione
    lv: Sīka analīze pa periodiem – tehniskās plūsmas pret tehniskajām rezervēm – parakstīšanas gads
    et: Üksikasjalik analüüs perioodide kaupa – tehnilised rahavood võrreldes kindlustustehniliste eraldistega – sõlmimisaasta
  - wording: w0yjok92
    at: S.29.04.01.01 C0010
    en: Risks accepted during period
    de: Im Zeitraum übernommene Risiken
    it: Rischi accettati nel periodo
    lv: Periodā pieņemtie riski
    et: Perioodil vastuvõetud riskid
  - wording: w0cdyyxi
    at: S.29.04.01.01 C0020
    en: Risks accepted prior to period
    de: Vor dem Zeitraum übernommene Risiken
    it: Rischi accettati prima del periodo
    lv: Pirms perioda pieņemtie riski
    et: Enne perioodi vastuvõetud riskid
  - wording: w0jhl0x3
    at: S.29.04.01.01 R0010
    en: Written premiums underwritten during period
    de: Gebuchte Prämien aus im Zeitraum gezeichneten Verträgen
    it: Premi contabilizzati su contratti sottoscritti nel periodo
    lv: Parakstītās prēmijas par periodā parakstītiem līgumiem
    et: Perioodil sõlmitud lepingute kogutud kindlustusmaksed
  - wording: w0qh8od5
    at: S.29.04.01.01 R0020
    en: Claims and benefits, less recovered salvage and subrogation
    de: Versicherungsfälle und Leistungen, abzüglich vereinnahmter Regresse und Provenues
    it: Sinistri e prestazioni, al netto di salvataggi e surrogazioni recuperati
    lv: Atlīdzību prasības un labumi, atskaitot no mantas realizācijas un regresa prasībām atgūtās summas
    et: Nõuded ja hüvitised, millest on maha arvatud laekunud jääkvara ja regressid
  - wording: w0egdlgn
    at: S.29.04.01.01 R0030
    en: Expenses for (re)insurance obligations
    de: Aufwendungen für (Rück-)Versicherungsverpflichtungen
    it: Spese relative alle obbligazioni di (ri)assicurazione
    lv: Izdevumi par (pār)apdrošināšanas saistībām
    et: Kindlustus- ja edasikindlustuskohustustega seotud kulud
  - wording: w1ss3u1n
    at: S.29.04.01.01 R0040
    en: Change in best estimate
    de: Veränderung des besten Schätzwerts
    it: Variazione della migliore stima
    lv: Vislabākās aplēses variācija
    et: Parima hinnangu muutus
  - wording: w117jqsh
    at: S.29.04.01.01 R0050
    en: Change in provisions valued as a whole
    de: Veränderung der als Ganzes berechneten versicherungstechnischen Rückstellungen
    it: Variazione delle riserve tecniche calcolate come un elemento unico
    lv: Tehnisko rezervju kā kopuma variācija
    et: Tervikuna arvutatud kindlustustehniliste eraldiste muutus
  - wording: w1uirbp2
    at: S.29.04.01.02
    en: Technical flows against technical provisions, by period – accident year
    de: Detailanalyse je Zeitraum – versicherungstechnische Zahlungsströme und Rückstellungen im Vergleich – Schadenjahr
    it: Analisi dettagliata per periodo – flussi tecnici e riserve tecniche a confronto – anno di accadimento
    lv: Sīka analīze pa periodiem – tehniskās plūsmas pret tehniskajām rezervēm – nelaimes gadījuma gads
    et: Üksikasjalik analüüs perioodide kaupa – tehnilised rahavood võrreldes kindlustustehniliste eraldistega – kahjuaasta
  - wording: w03pg4if
    at: S.29.04.01.02 C0030
    en: Risks covered after the period
    de: Nach dem Zeitraum gedeckte Risiken
    it: Rischi coperti dopo il periodo
    lv: Pēc perioda segtie riski
    et: Pärast perioodi kaetud riskid
  - wording: w1ic9w0g
    at: S.29.04.01.02 C0040
    en: Risks covered during the period
    de: Im Zeitraum gedeckte Risiken
    it: Rischi coperti nel periodo
    lv: Periodā segtie riski
    et: Perioodil kaetud riskid
  - wording: w1rfo3rh
    at: S.29.04.01.02 C0050
    en: Risks covered prior to period
    de: Vor dem Zeitraum gedeckte Risiken
    it: Rischi coperti prima del periodo
    lv: Pirms perioda segtie riski
    et: Enne perioodi kaetud riskid
  - wording: w0ys22xy
    at: S.29.04.01.02 R0110
    en: Change in best estimate
    de: Veränderung des besten Schätzwerts
    it: Variazione della migliore stima
    lv: Vislabākās aplēses variācija
    et: Parima hinnangu muutus
