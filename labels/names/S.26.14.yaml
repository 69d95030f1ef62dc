# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w11bj4gr
    at: S.26.14.01
    en: Internal model – underwriting risk, life and health
    de: Internes Modell – lebens- und krankenversicherungstechnisches Risiko
    it: Modello interno – rischio di sottoscrizione vita e malattia
    lv: Iekšējais modelis – dzīvības un veselības apdrošināšanas parakstīšanas risks
    et: Sisemudel – elu- ja tervisekindlustuse risk
  - wording: w1c4ako8
    at: S.26.14.01.01
    en: Underwriting risk, life and health – life SCR, percentiles
    de: Lebens- und krankenversicherungstechnisches Risiko – SCR und Perzentile Leben
    it: Rischio di sottoscrizione vita e malattia – SCR e percentili vita
    lv: Dzīvības un veselības apdrošināšanas parakstīšanas risks – dzīvības apdrošināšanas SCR un procentiles
    et: Elu- ja tervisekindlustuse risk – elukindlustuse SCR ja protsentiilid
  - wording: w1t016o5
    at: S.26.14.01.01 C0010
    en: Net best estimate + provisions valued as a whole
    de: Bester Netto-Schätzwert + als Ganzes berechnete versicherungstechnische Rückstellungen
    it: Migliore stima netta + riserve tecniche calcolate come un elemento unico
    lv: Neto vislabākā aplēse + tehniskās rezerves, kas aprēķinātas kā kopums
    et: Parima hinnangu netoväärtus + tervikuna arvutatud kindlustustehnilised eraldised
  - wording: w1kam5jt
    at: S.26.14.01.01 C0030
    en: Annuities paid out
    de: Ausgezahlte Renten
    it: Rendite erogate
    lv: Izmaksātās mūža rentes
    et: Väljamakstud annuiteedid
  - wording: w0rgw6lo
    at: S.26.14.01.01 C0040
    en: Annuities not paid out
    de: Nicht ausgezahlte Renten
    it: Rendite non erogate
    lv: Neizmaksātās mūža rentes
    et: Välja maksmata annuiteedid
  - wording: w1hrhybd
    at: S.26.14.01.01 C0050
    en: Net written premiums
    de: Gebuchte Nettoprämien
    it: Premi netti contabilizzati
    lv: Neto parakstītās prēmijas
    et: Kogutud netokindlustusmaksed
  - wording: w1ybijh2
    at: S.26.14.01.01 C0070
    en: Solvency capital requirements
    de: Solvenzkapitalanforderungen
    it: Requisiti patrimoniali di solvibilità
    lv: Maksātspējas kapitāla prasības
    et: Solventsuskapitalinõuded
  - wording: w0im5avy
    at: S.26.14.01.01 above C0080
    en: Probability distribution
    de: Wahrscheinlichkeitsverteilung
    it: Distribuzione di probabilità
    lv: Varbūtību sadalījums
    et: Tõenäosusjaotus
  - wording: w0lfe088
    at: S.26.14.01.01 R0010
    en: Mortality risk aggregate
    de: Sterblichkeitsrisiko, aggregiert
    it: Rischio di mortalità aggregato
    lv: Apkopotais mirstības risks
    et: Suremusrisk kokku
  - wording: w097j1ww
    at: S.26.14.01.01 R0020
    en: Trend
    de: Trend
    it: Tendenza
    lv: Tendence
    et: Trend
  - wording: w176990d
    at: S.26.14.01.01 R0030
    en: Level
    de: Niveau
    it: Livello
    lv: Līmenis
    et: Tase
  - wording: w1gqouqi
    at: S.26.14.01.01 R0040
    en: Volatility
    de: Volatilität
    it: Volatilità
    lv: Svārstīgums
    et: Volatiilsus
  - wording: w0slrxaa
    at: S.26.14.01.01 R0060
    en: Longevity risk aggregate
    de: Langlebigkeitsrisiko, aggregiert
    it: Rischio di longevità aggregato
    lv: Apkopotais ilgdzīvošanas risks
    et: Pikaealisuse risk kokku
  - wording: w07klugs
    at: S.26.14.01.01 R0110
    en: Disability-morbidity risk aggregate
    de: Invaliditäts-/Morbiditätsrisiko, aggregiert
    it: Rischio di invalidità-morbilità aggregato
    lv: Apkopotais invaliditātes un saslimstības risks
    et: Invaliidsus- ja haigestumusrisk kokku
  - wording: w0yj4424
    at: S.26.14.01.01 R0160
    en: Lapse risk aggregate
    de: Stornorisiko, aggregiert
    it: Rischio di estinzione anticipata aggregato
    lv: Apkopotais polises apturēšanas risks
    et: Katkestamisrisk kokku
  - wording: w1f2w8mk
    at: S.26.14.01.01 R0200
    en: By type of lapse (except mass lapse)
    de: Aufteilung nach Stornoart (außer Massenstorno)
    it: Ripartizione per tipo di estinzione anticipata (esclusa quella di massa)
    lv: Dalījums pa apturēšanas veidiem (izņemot masveida apturēšanu)
    et: Jaotus katkestamise liigi järgi (v.a massiline katkestamine)
  - wording: w0p7j14i
    at: S.26.14.01.01 R0210
    en: Full surrender
    de: Vollständiger Rückkauf
    it: Riscatto totale
    lv: Pilnīgs atpirkums
    et: Täielik tagasiost
  - wording: w0mfqpo8
    at: S.26.14.01.01 R0220
    en: Partial surrender
    de: Teilrückkauf
    it: Riscatto parziale
    lv: Daļējs atpirkums
    et: Osaline tagasiost
  - wording: w1dty7o5
    at: S.26.14.01.01 R0260
    en: Life revision risk
    de: Revisionsrisiko Leben
    it: Rischio di revisione vita
    lv: Dzīvības apdrošināšanas pārskatīšanas risks
    et: Elukindlustuse revideerimisrisk
  - wording: w0v64dy4
    at: S.26.14.01.01 R0270
    en: Combined mortality and longevity risk, aggregate
    de: Kombiniertes Sterblichkeits- und Langlebigkeitsrisiko, aggregiert
    it: Rischio combinato di mortalità e longevità aggregato
    lv: Apkopotais kombinētais mirstības un ilgdzīvošanas risks
    et: Kombineeritud suremus- ja pikaealisuse risk kokku
  - wording: w04n2ogk
    at: S.26.14.01.02
    en: Underwriting risk, life and health – life SCR, percentiles – alternative block
    de: Lebens- und krankenversicherungstechnisches Risiko – SCR und Perzentile Leben – alternativer Block
    it: Rischio di sottoscrizione vita e malattia – SCR e percentili vita – blocco alternativo
    lv: Dzīvības un veselības apdrošināšanas parakstīšanas risks – dzīvības apdrošināšanas SCR un procentiles – alternatīvais bloks
    et: Elu- ja tervisekindlustuse risk – elukindlustuse SCR ja protsentiilid – alternatiivne plokk
  - wording: w0ygcpas
    at: S.26.14.01.03
    en: Underwriting risk, life and health – health SCR, percentiles
    de: Lebens- und krankenversicherungstechnisches Risiko – SCR und Perzentile Kranken
    it: Rischio di sottoscrizione vita e malattia – SCR e percentili malattia
    lv: Dzīvības un veselības apdrošināšanas parakstīšanas risks – veselības apdrošināšanas SCR un procentiles
    et: Elu- ja tervisekindlustuse risk – tervisekindlustuse SCR ja protsentiilid
  - wording: w0d8wj9s
    at: S.26.14.01.03 Z0010
    en: Health risk type modelled under life and health
    de: Art des in Leben und Kranken modellierten Krankenversicherungsrisikos
    it: Tipo di rischio malattia modellizzato in vita e malattia
    lv: Dzīvības un veselības apdrošināšanā modelētā veselības riska veids
    et: Elu- ja tervisekindlustuses modelleeritud terviseriski liik
  - wording: w0qkiw82
    at: S.26.14.01.03 R0460
    en: Disability, except medical expense and income protection
    de: Invalidität außer Krankheitskosten und Einkommensersatz
    it: Invalidità diversa da spese mediche e protezione del reddito
    lv: Invaliditāte, izņemot medicīniskos izdevumus un ienākumu aizsardzību
    et: Invaliidsus, v.a ravikulud ja sissetulekukaitse
  - wording: w1hi8jib
    at: S.26.14.01.03 R0550
    en: Health SLT expense risk
    de: Kostenrisiko SLT-Kranken
    it: Rischio di spesa malattia SLT
    lv: SLT veselības apdrošināšanas izdevumu risks
    et: SLT tervisekindlustuse kulurisk
  - wording: w1yqnxvh
    at: S.26.14.01.03 R0560
    en: Health SLT catastrophe risk
    de: Katastrophenrisiko SLT-Kranken
    it: Rischio di catastrofe malattia SLT
    lv: SLT veselības apdrošināšanas katastrofas risks
    et: SLT tervisekindlustuse katastroofirisk
  - wording: w1kwluim
    at: S.26.14.01.03 R0570
    en: Health SLT revision risk
    de: Revisionsrisiko SLT-Kranken
    it: Rischio di revisione malattia SLT
    lv: SLT veselības apdrošināšanas pārskatīšanas risks
    et: SLT tervisekindlustuse revideerimisrisk
  - wording: w1qnuqns
    at: S.26.14.01.04
    en: Underwriting risk, life and health – SCR
    de: Lebens- und krankenversicherungstechnisches Risiko – SCR
    it: Rischio di sottoscrizione vita e malattia – SCR
    lv: Dzīvības un veselības apdrošināšanas parakstīšanas risks – SCR
    et: Elu- ja tervisekindlustuse risk – SCR
  - wording: w17l077c
    at: S.26.14.01.05
    en: Underwriting risk, life and health – health SCR, percentiles – alternative block
    de: Lebens- und krankenversicherungstechnisches Risiko – SCR und Perzentile Kranken – alternativer Block
    it: Rischio di sottoscrizione vita e malattia – SCR e percentili malattia – blocco alternativo
    lv: Dzīvības un veselības apdrošināšanas parakstīšanas risks – veselības apdrošināšanas SCR un procentiles – alternatīvais bloks
    et: Elu- ja tervisekindlustuse risk – tervisekindlustuse SCR ja protsentiilid – alternatiivne plokk
  - wording: w15pupy1
    at: S.26.14.01.01 R0270
    en: Combined mortality and longevity risk, aggregate
    de: Kombiniertes Sterblichkeits- und Langlebigkeitsrisiko, aggregiert
    it: Rischio combinato di mortalità e longevità aggregato
    lv: Apkopotais kombinētais mirstības un ilgdzīvošanas risks
    et: Kombineeritud suremus- ja pikaealisuse risk kokku
