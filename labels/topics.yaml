# Authored, and model-written. Short names that lead a reader to a template. They are no official titles and never labels.
format: 1
groups:
  - id: basics
    name:
      en: Basics
      de: Grundangaben
      it: Dati di base
      lv: Pamatdati
      et: Põhiandmed
    templates:
      S.01.01:
        en: What is submitted
        de: Übersicht der Meldung
        it: Indice dell’invio
        lv: Iesniegto veidņu pārskats
        et: Esitatavate vormide ülevaade
      S.01.02:
        en: Who is reporting
        de: Angaben zum Melder
        it: Dati del segnalante
        lv: Ziņas par iesniedzēju
        et: Aruandja andmed
      S.01.03:
        en: Ring-fenced funds and matching portfolios
        de: Sonderverbände und Matching-Portfolios
        it: Fondi separati e portafogli di congruità
        lv: Norobežotie fondi un atbilstības portfeļi
        et: Eraldatud fondid ja kattuvusportfellid
  - id: balance
    name:
      en: Balance sheet
      de: Bilanz
      it: Stato patrimoniale
      lv: Bilance
      et: Bilanss
    templates:
      S.02.01:
        en: Solvency balance sheet
        de: Solvenzbilanz
        it: Bilancio di solvibilità
        lv: Maksātspējas bilance
        et: Solventsusbilanss
      S.02.02:
        en: Currency split of the balance sheet
        de: Bilanz nach Währungen
        it: Bilancio ripartito per valuta
        lv: Bilance pa valūtām
        et: Bilanss valuutade kaupa
      S.02.03:
        en: "Branch balance sheet: further details"
        de: "Bilanz der Zweigniederlassung: Details"
        it: "Bilancio della succursale: dettagli"
        lv: "Filiāles bilance: papildu dati"
        et: "Filiaali bilanss: lisaandmed"
      S.03.01:
        en: "Off the balance sheet: overview"
        de: "Außerbilanzielles: Überblick"
        it: "Fuori bilancio: quadro d’insieme"
        lv: "Ārpusbilance: kopskats"
        et: "Bilansiväline: ülevaade"
      S.03.02:
        en: Unlimited guarantees received
        de: Erhaltene unbeschränkte Garantien
        it: Garanzie illimitate ricevute
        lv: Saņemtās neierobežotās garantijas
        et: Saadud piiramatud garantiid
      S.03.03:
        en: Unlimited guarantees given
        de: Gestellte unbeschränkte Garantien
        it: Garanzie illimitate prestate
        lv: Sniegtās neierobežotās garantijas
        et: Antud piiramatud garantiid
  - id: business
    name:
      en: Premiums, claims and markets
      de: Prämien, Schäden und Märkte
      it: Premi, sinistri e mercati
      lv: Prēmijas, atlīdzības un tirgi
      et: Preemiad, kahjud ja turud
    templates:
      S.04.01:
        en: Business in each country
        de: Geschäft je Land
        it: Affari in ciascun paese
        lv: Darbība katrā valstī
        et: Äri igas riigis
      S.04.02:
        en: Cross-border motor liability
        de: Kfz-Haftpflicht im Ausland
        it: R.C. auto all’estero
        lv: Pārrobežu transportlīdzekļu atbildība
        et: Piiriülene liikluskindlustus
      S.04.03:
        en: Entities that write business
        de: Zeichnende Einheiten
        it: Entità che sottoscrivono
        lv: Vienības, kas paraksta riskus
        et: Lepinguid sõlmivad üksused
      S.04.04:
        en: Business by where it is written
        de: Geschäft nach Ort der Zeichnung
        it: Affari per luogo di sottoscrizione
        lv: Darbība pēc parakstīšanas vietas
        et: Äri sõlmimiskoha järgi
      S.04.05:
        en: Business by where the risk lies
        de: Geschäft nach Belegenheit des Risikos
        it: Affari per ubicazione del rischio
        lv: Darbība pēc riska atrašanās vietas
        et: Äri riski asukoha järgi
      S.05.01:
        en: Underwriting figures per line
        de: Versicherungsgeschäft je Sparte
        it: Dati tecnici per ramo
        lv: Apdrošināšanas rādītāji pa veidiem
        et: Kindlustusnäitajad liikide kaupa
      S.05.02:
        en: Underwriting figures per country
        de: Versicherungsgeschäft je Land
        it: Dati tecnici per paese
        lv: Apdrošināšanas rādītāji pa valstīm
        et: Kindlustusnäitajad riikide kaupa
  - id: investments
    name:
      en: Investments
      de: Kapitalanlagen
      it: Investimenti
      lv: Ieguldījumi
      et: Investeeringud
    templates:
      S.06.01:
        en: Assets in summary
        de: Kapitalanlagen im Überblick
        it: Attivi in sintesi
        lv: Aktīvi kopsavilkumā
        et: Varad kokkuvõtlikult
      S.06.02:
        en: Assets, item by item
        de: Kapitalanlagen im Einzelnen
        it: Attivi, voce per voce
        lv: Aktīvi pa pozīcijām
        et: Varad kirjete kaupa
      S.06.03:
        en: Fund look-through
        de: Fondsdurchschau
        it: Look-through dei fondi
        lv: Fondu pamatā esošie aktīvi
        et: Fondide alusvarad
      S.06.04:
        en: Climate risk in investments
        de: Klimarisiken der Kapitalanlagen
        it: Rischio climatico degli investimenti
        lv: Ieguldījumu klimata risks
        et: Investeeringute kliimarisk
      S.07.01:
        en: Structured investments
        de: Strukturierte Anlagen
        it: Investimenti strutturati
        lv: Strukturētie ieguldījumi
        et: Struktureeritud investeeringud
      S.08.01:
        en: Derivative positions
        de: Derivatepositionen
        it: Posizioni in derivati
        lv: Atvasināto instrumentu pozīcijas
        et: Tuletisinstrumentide positsioonid
      S.08.02:
        en: Closed derivative trades
        de: Beendete Derivategeschäfte
        it: Operazioni in derivati chiuse
        lv: Slēgtās atvasināto instrumentu pozīcijas
        et: Lõpetatud tuletistehingud
      S.09.01:
        en: Investment return
        de: Kapitalanlageergebnis
        it: Risultato degli investimenti
        lv: Ieguldījumu rezultāts
        et: Investeeringute tulem
      S.10.01:
        en: Lent securities and repo deals
        de: Verliehene Wertpapiere und Repos
        it: Titoli prestati e pronti contro termine
        lv: Aizdotie vērtspapīri un repo
        et: Laenatud väärtpaberid ja repod
      S.11.01:
        en: Collateral received
        de: Erhaltene Sicherheiten
        it: Garanzie reali ricevute
        lv: Saņemtais nodrošinājums
        et: Saadud tagatised
  - id: life
    name:
      en: Life business and provisions
      de: "Leben: Geschäft und Rückstellungen"
      it: "Vita: affari e riserve"
      lv: "Dzīvība: darbība un rezerves"
      et: "Elukindlustus: äri ja eraldised"
    templates:
      S.12.01:
        en: Life provisions
        de: Rückstellungen Leben
        it: Riserve vita
        lv: Dzīvības apdrošināšanas rezerves
        et: Elukindlustuse eraldised
      S.12.02:
        en: Life provisions per country
        de: Rückstellungen Leben je Land
        it: Riserve vita per paese
        lv: Dzīvības rezerves pa valstīm
        et: Elukindlustuse eraldised riigiti
      S.13.01:
        en: Expected life cash flows
        de: Erwartete Zahlungsströme Leben
        it: Flussi di cassa attesi vita
        lv: Gaidāmās dzīvības naudas plūsmas
        et: Elukindlustuse oodatavad rahavood
      S.14.01:
        en: Life products
        de: Lebensversicherungsprodukte
        it: Prodotti vita
        lv: Dzīvības apdrošināšanas produkti
        et: Elukindlustustooted
      S.14.04:
        en: "Liquidity: life"
        de: Liquidität Leben
        it: Liquidità vita
        lv: "Likviditāte: dzīvība"
        et: "Likviidsus: elukindlustus"
      S.15.01:
        en: "Variable annuities: guarantees"
        de: "Variable Annuitäten: Garantien"
        it: "Rendite variabili: garanzie"
        lv: "Mainīgās anuitātes: garantijas"
        et: "Muutuvad annuiteedid: garantiid"
      S.15.02:
        en: "Variable annuities: hedging"
        de: "Variable Annuitäten: Absicherung"
        it: "Rendite variabili: copertura"
        lv: "Mainīgās anuitātes: riska ierobežošana"
        et: "Muutuvad annuiteedid: riskimaandus"
      S.16.01:
        en: Annuities from non-life claims
        de: Renten aus Nichtlebensschäden
        it: Rendite da sinistri danni
        lv: Anuitātes no nedzīvības atlīdzībām
        et: Kahjukindlustuse annuiteedid
  - id: non-life
    name:
      en: Non-life business and provisions
      de: "Nichtleben: Geschäft und Rückstellungen"
      it: "Danni: affari e riserve"
      lv: "Nedzīvība: darbība un rezerves"
      et: "Kahjukindlustus: äri ja eraldised"
    templates:
      S.14.02:
        en: Non-life products
        de: Nichtlebensprodukte
        it: Prodotti danni
        lv: Nedzīvības apdrošināšanas produkti
        et: Kahjukindlustustooted
      S.14.03:
        en: Cyber cover
        de: Cyberdeckungen
        it: Coperture cyber
        lv: Kiberrisku segums
        et: Küberriskide kaitse
      S.14.05:
        en: "Liquidity: non-life"
        de: Liquidität Nichtleben
        it: Liquidità danni
        lv: "Likviditāte: nedzīvība"
        et: "Likviidsus: kahjukindlustus"
      S.17.01:
        en: Non-life provisions
        de: Rückstellungen Nichtleben
        it: Riserve danni
        lv: Nedzīvības apdrošināšanas rezerves
        et: Kahjukindlustuse eraldised
      S.17.02:
        en: Non-life provisions per country (earlier form)
        de: Rückstellungen Nichtleben je Land (frühere Fassung)
        it: Riserve danni per paese (versione precedente)
        lv: Nedzīvības rezerves pa valstīm (agrākā veidne)
        et: Kahjukindlustuse eraldised riigiti (varasem vorm)
      S.17.03:
        en: Non-life provisions per country
        de: Rückstellungen Nichtleben je Land
        it: Riserve danni per paese
        lv: Nedzīvības rezerves pa valstīm
        et: Kahjukindlustuse eraldised riigiti
      S.18.01:
        en: Expected non-life cash flows
        de: Erwartete Zahlungsströme Nichtleben
        it: Flussi di cassa attesi danni
        lv: Gaidāmās nedzīvības naudas plūsmas
        et: Kahjukindlustuse oodatavad rahavood
      S.19.01:
        en: Claims triangles
        de: Schadendreiecke
        it: Triangoli dei sinistri
        lv: Atlīdzību trijstūri
        et: Kahjukolmnurgad
      S.20.01:
        en: Run-off of open and settled claims
        de: Abwicklung offener und erledigter Schäden
        it: Smontamento dei sinistri aperti e chiusi
        lv: Atvērto un slēgto prasību attīstība
        et: Avatud ja suletud nõuete areng
      S.21.01:
        en: Claims by size
        de: Schäden nach Höhe
        it: Sinistri per importo
        lv: Atlīdzības pēc lieluma
        et: Kahjud suuruse järgi
      S.21.02:
        en: Largest single risks
        de: Größte Einzelrisiken
        it: Maggiori rischi singoli
        lv: Lielākie atsevišķie riski
        et: Suurimad üksikriskid
      S.21.03:
        en: Risks by size of cover
        de: Risiken nach Deckungshöhe
        it: Rischi per entità della copertura
        lv: Riski pēc seguma lieluma
        et: Riskid kaitse suuruse järgi
  - id: long-term
    name:
      en: Long-term guarantees
      de: Langfristige Garantien
      it: Garanzie a lungo termine
      lv: Ilgtermiņa garantijas
      et: Pikaajalised garantiid
    templates:
      S.22.01:
        en: Effect of the long-term measures
        de: Wirkung der LTG-Maßnahmen
        it: Effetto delle misure LTG
        lv: Ilgtermiņa pasākumu ietekme
        et: Pikaajaliste meetmete mõju
      S.22.02:
        en: "Matching portfolios: cash flows"
        de: "Matching-Portfolios: Zahlungsströme"
        it: "Portafogli di congruità: flussi di cassa"
        lv: "Atbilstības portfeļi: naudas plūsmas"
        et: "Kattuvusportfellid: rahavood"
      S.22.03:
        en: "Matching adjustment: calculation"
        de: "Matching-Anpassung: Berechnung"
        it: "Aggiustamento di congruità: calcolo"
        lv: "Atbilstības korekcija: aprēķins"
        et: "Kattuvuse kohandamine: arvutus"
      S.22.04:
        en: Interest rate transitional
        de: Zinsübergangsmaßnahme
        it: Transitoria sui tassi
        lv: Procentu likmju pārejas pasākums
        et: Intressimäärade üleminekumeede
      S.22.05:
        en: Provisions transitional
        de: Rückstellungsübergangsmaßnahme
        it: Transitoria sulle riserve
        lv: Rezervju pārejas pasākums
        et: Eraldiste üleminekumeede
      S.22.06:
        en: Provisions under the volatility adjustment
        de: Rückstellungen mit Volatilitätsanpassung
        it: Riserve con aggiustamento per la volatilità
        lv: Rezerves ar svārstīguma korekciju
        et: Volatiilsusega kohandatud eraldised
      S.22.07:
        en: Size of the volatility adjustment
        de: Höhe der Volatilitätsanpassung
        it: Entità dell’aggiustamento per la volatilità
        lv: Svārstīguma korekcijas apmērs
        et: Volatiilsuse kohandamise suurus
  - id: own-funds
    name:
      en: Own funds and participations
      de: Eigenmittel und Beteiligungen
      it: Fondi propri e partecipazioni
      lv: Pašu kapitāls un līdzdalība
      et: Omavahendid ja osalused
    templates:
      S.23.01:
        en: Own funds and solvency ratio
        de: Eigenmittel und Bedeckung
        it: Fondi propri e indice di solvibilità
        lv: Pašu kapitāls un maksātspējas rādītājs
        et: Omavahendid ja solventsuse suhtarv
      S.23.02:
        en: Own funds, tier by tier
        de: Eigenmittel je Qualitätsklasse
        it: Fondi propri, classe per classe
        lv: Pašu kapitāls pa līmeņiem
        et: Omavahendid tasemete kaupa
      S.23.03:
        en: Changes in own funds
        de: Veränderung der Eigenmittel
        it: Variazioni dei fondi propri
        lv: Pašu kapitāla izmaiņas
        et: Omavahendite muutused
      S.23.04:
        en: Own funds, item by item
        de: Eigenmittel im Einzelnen
        it: Fondi propri, voce per voce
        lv: Pašu kapitāls pa posteņiem
        et: Omavahendid kirjete kaupa
      S.24.01:
        en: Stakes in related undertakings
        de: Anteile an verbundenen Unternehmen
        it: Quote in imprese partecipate
        lv: Daļas saistītajās sabiedrībās
        et: Osalused seotud ettevõtjates
  - id: capital
    name:
      en: Capital requirements
      de: Kapitalanforderungen
      it: Requisiti patrimoniali
      lv: Kapitāla prasības
      et: Kapitalinõuded
    templates:
      S.25.01:
        en: "SCR: standard formula"
        de: "SCR: Standardformel"
        it: "SCR: formula standard"
        lv: "SCR: standarta formula"
        et: "SCR: standardvalem"
      S.25.02:
        en: "SCR: partial internal model"
        de: "SCR: internes Partialmodell"
        it: "SCR: modello interno parziale"
        lv: "SCR: daļējs iekšējais modelis"
        et: "SCR: osaline sisemudel"
      S.25.03:
        en: "SCR: full internal model"
        de: "SCR: internes Vollmodell"
        it: "SCR: modello interno completo"
        lv: "SCR: pilns iekšējais modelis"
        et: "SCR: täielik sisemudel"
      S.25.04:
        en: SCR and MCR in brief
        de: SCR und MCR in Kürze
        it: SCR e MCR in breve
        lv: SCR un MCR īsumā
        et: SCR ja MCR lühidalt
      S.25.05:
        en: "SCR: internal model"
        de: "SCR: internes Modell"
        it: "SCR: modello interno"
        lv: "SCR: iekšējais modelis"
        et: "SCR: sisemudel"
      S.26.01:
        en: "SCR: market"
        de: "SCR: Markt"
        it: "SCR: mercato"
        lv: "SCR: tirgus"
        et: "SCR: tururisk"
      S.26.02:
        en: "SCR: counterparty default"
        de: "SCR: Gegenparteiausfall"
        it: "SCR: inadempimento della controparte"
        lv: "SCR: partnera saistību neizpilde"
        et: "SCR: vastaspoole makseviivitus"
      S.26.03:
        en: "SCR: life"
        de: "SCR: Leben"
        it: "SCR: vita"
        lv: "SCR: dzīvība"
        et: "SCR: elukindlustus"
      S.26.04:
        en: "SCR: health"
        de: "SCR: Kranken"
        it: "SCR: malattia"
        lv: "SCR: veselība"
        et: "SCR: tervisekindlustus"
      S.26.05:
        en: "SCR: non-life"
        de: "SCR: Nichtleben"
        it: "SCR: danni"
        lv: "SCR: nedzīvība"
        et: "SCR: kahjukindlustus"
      S.26.06:
        en: "SCR: operations"
        de: "SCR: operationelles Risiko"
        it: "SCR: rischio operativo"
        lv: "SCR: operacionālais risks"
        et: "SCR: operatsioonirisk"
      S.26.07:
        en: "SCR: simplified calculations"
        de: "SCR: vereinfachte Berechnungen"
        it: "SCR: calcoli semplificati"
        lv: "SCR: vienkāršotie aprēķini"
        et: "SCR: lihtsustatud arvutused"
      S.27.01:
        en: "SCR: catastrophes"
        de: "SCR: Katastrophen"
        it: "SCR: catastrofi"
        lv: "SCR: katastrofas"
        et: "SCR: katastroofid"
      S.27.02:
        en: Losses from catastrophes
        de: Schäden aus Katastrophen
        it: Perdite da catastrofi
        lv: Katastrofu zaudējumi
        et: Katastroofikahjud
      S.27.03:
        en: Cover written for catastrophes
        de: Gezeichnete Katastrophendeckung
        it: Coperture catastrofali sottoscritte
        lv: Parakstītais katastrofu segums
        et: Sõlmitud katastroofikaitse
      S.28.01:
        en: "MCR: life or non-life"
        de: "MCR: Leben oder Nichtleben"
        it: "MCR: vita o danni"
        lv: "MCR: dzīvība vai nedzīvība"
        et: "MCR: elu- või kahjukindlustus"
      S.28.02:
        en: "MCR: composite insurers"
        de: "MCR: Leben und Nichtleben"
        it: "MCR: imprese multiramo"
        lv: "MCR: dzīvība un nedzīvība"
        et: "MCR: elu- ja kahjukindlustus"
  - id: internal-models
    name:
      en: Internal models
      de: Interne Modelle
      it: Modelli interni
      lv: Iekšējie modeļi
      et: Sisemudelid
    templates:
      S.26.08:
        en: "Modelled risks: overview"
        de: "Modellierte Risiken: Überblick"
        it: "Rischi modellati: quadro d’insieme"
        lv: "Modelētie riski: kopskats"
        et: "Modelleeritud riskid: ülevaade"
      S.26.09:
        en: Modelled market and credit risk
        de: Modelliertes Markt- und Kreditrisiko
        it: Rischi di mercato e di credito modellati
        lv: Modelētais tirgus risks un kredītrisks
        et: Modelleeritud turu- ja krediidirisk
      S.26.10:
        en: "Modelled credit risk: largest exposures"
        de: "Modelliertes Kreditrisiko: größte Positionen"
        it: "Rischio di credito modellato: maggiori esposizioni"
        lv: "Modelētais kredītrisks: lielākās pozīcijas"
        et: "Modelleeritud krediidirisk: suurimad positsioonid"
      S.26.11:
        en: "Modelled credit risk: investments"
        de: "Modelliertes Kreditrisiko: Anlagen"
        it: "Rischio di credito modellato: investimenti"
        lv: "Modelētais kredītrisks: ieguldījumi"
        et: "Modelleeritud krediidirisk: investeeringud"
      S.26.12:
        en: "Modelled credit risk: other exposures"
        de: "Modelliertes Kreditrisiko: übrige Positionen"
        it: "Rischio di credito modellato: altre esposizioni"
        lv: "Modelētais kredītrisks: citas pozīcijas"
        et: "Modelleeritud krediidirisk: muud positsioonid"
      S.26.13:
        en: Modelled non-life risk
        de: Modelliertes Nichtlebensrisiko
        it: Rischio danni modellato
        lv: Modelētais nedzīvības risks
        et: Modelleeritud kahjukindlustusrisk
      S.26.14:
        en: Modelled life and health risk
        de: Modelliertes Lebens- und Krankenrisiko
        it: Rischi vita e malattia modellati
        lv: Modelētais dzīvības un veselības risks
        et: Modelleeritud elu- ja terviserisk
      S.26.15:
        en: Modelled operational risk
        de: Modelliertes operationelles Risiko
        it: Rischio operativo modellato
        lv: Modelētais operacionālais risks
        et: Modelleeritud operatsioonirisk
      S.26.16:
        en: Changes to the model
        de: Änderungen am Modell
        it: Modifiche al modello
        lv: Modeļa izmaiņas
        et: Mudeli muudatused
  - id: variation
    name:
      en: Variation analysis
      de: Veränderungsanalyse
      it: Analisi delle variazioni
      lv: Izmaiņu analīze
      et: Muutuste analüüs
    templates:
      S.29.01:
        en: Change in net assets
        de: Veränderung des Nettovermögens
        it: Variazione dell’attivo netto
        lv: Neto aktīvu izmaiņas
        et: Netovara muutus
      S.29.02:
        en: Change due to investments
        de: Veränderung durch Kapitalanlagen
        it: Variazione dovuta agli investimenti
        lv: Izmaiņas ieguldījumu dēļ
        et: Muutus investeeringutest
      S.29.03:
        en: Change due to provisions
        de: Veränderung durch Rückstellungen
        it: Variazione dovuta alle riserve
        lv: Izmaiņas rezervju dēļ
        et: Muutus eraldistest
      S.29.04:
        en: Cash flows against provisions
        de: Zahlungsströme gegenüber Rückstellungen
        it: Flussi di cassa e riserve a confronto
        lv: Naudas plūsmas pret rezervēm
        et: Rahavood võrreldes eraldistega
  - id: reinsurance
    name:
      en: Reinsurance
      de: Rückversicherung
      it: Riassicurazione
      lv: Pārapdrošināšana
      et: Edasikindlustus
    templates:
      S.30.01:
        en: "Facultative cessions: risks"
        de: "Fakultative Abgaben: Risiken"
        it: "Cessioni facoltative: rischi"
        lv: "Fakultatīvās cesijas: riski"
        et: "Fakultatiivne edasikindlustus: riskid"
      S.30.02:
        en: "Facultative cessions: reinsurers"
        de: "Fakultative Abgaben: Rückversicherer"
        it: "Cessioni facoltative: riassicuratori"
        lv: "Fakultatīvās cesijas: pārapdrošinātāji"
        et: "Fakultatiivne edasikindlustus: edasikindlustusandjad"
      S.30.03:
        en: "Treaties: terms"
        de: "Verträge: Bedingungen"
        it: "Trattati: condizioni"
        lv: "Līgumi: nosacījumi"
        et: "Lepingud: tingimused"
      S.30.04:
        en: "Treaties: reinsurers"
        de: "Verträge: Rückversicherer"
        it: "Trattati: riassicuratori"
        lv: "Līgumi: pārapdrošinātāji"
        et: "Lepingud: edasikindlustusandjad"
      S.31.01:
        en: Amounts due from each reinsurer
        de: Ansprüche je Rückversicherer
        it: Importi dovuti da ogni riassicuratore
        lv: Prasības pret katru pārapdrošinātāju
        et: Nõuded iga edasikindlustusandja vastu
      S.31.02:
        en: Risk passed to SPVs
        de: Risikotransfer an Zweckgesellschaften
        it: Rischi trasferiti a società veicolo
        lv: Īpašām sabiedrībām nodotie riski
        et: Eriotstarbelistele varakogumitele antud riskid
  - id: groups
    name:
      en: Groups
      de: Gruppen
      it: Gruppi
      lv: Grupas
      et: Grupid
    templates:
      S.32.01:
        en: Members of the group
        de: Mitglieder der Gruppe
        it: Componenti del gruppo
        lv: Grupas dalībnieki
        et: Grupi liikmed
      S.33.01:
        en: Capital of the group’s insurers
        de: Kapital der Versicherer der Gruppe
        it: Capitale degli assicuratori del gruppo
        lv: Grupas apdrošinātāju kapitāls
        et: Grupi kindlustusandjate kapital
      S.34.01:
        en: Capital of other financial members
        de: Kapital anderer Finanzunternehmen
        it: Capitale delle altre imprese finanziarie
        lv: Citu finanšu sabiedrību kapitāls
        et: Muude finantsettevõtjate kapital
      S.35.01:
        en: Provisions of each member
        de: Rückstellungen je Gruppenmitglied
        it: Riserve di ogni componente
        lv: Katra dalībnieka rezerves
        et: Iga liikme eraldised
      S.36.01:
        en: "Within the group: capital and loans"
        de: "Gruppenintern: Kapital und Darlehen"
        it: "Infragruppo: capitale e prestiti"
        lv: "Grupas iekšienē: kapitāls un aizdevumi"
        et: "Grupisisene: kapital ja laenud"
      S.36.02:
        en: "Within the group: derivatives"
        de: "Gruppenintern: Derivate"
        it: "Infragruppo: derivati"
        lv: "Grupas iekšienē: atvasinātie instrumenti"
        et: "Grupisisene: tuletisinstrumendid"
      S.36.03:
        en: "Within the group: reinsurance (earlier form)"
        de: "Gruppenintern: Rückversicherung (frühere Fassung)"
        it: "Infragruppo: riassicurazione (versione precedente)"
        lv: "Grupas iekšienē: pārapdrošināšana (agrākā veidne)"
        et: "Grupisisene: edasikindlustus (varasem vorm)"
      S.36.04:
        en: "Within the group: shared costs and other items"
        de: "Gruppenintern: Kostenteilung und Sonstiges"
        it: "Infragruppo: costi condivisi e altro"
        lv: "Grupas iekšienē: kopīgās izmaksas un citi posteņi"
        et: "Grupisisene: jagatud kulud ja muu"
      S.36.05:
        en: "Within the group: income and expenses"
        de: "Gruppenintern: Erträge und Aufwendungen"
        it: "Infragruppo: ricavi e costi"
        lv: "Grupas iekšienē: ieņēmumi un izdevumi"
        et: "Grupisisene: tulud ja kulud"
      S.36.06:
        en: "Within the group: guarantees and commitments"
        de: "Gruppenintern: Garantien und Zusagen"
        it: "Infragruppo: garanzie e impegni"
        lv: "Grupas iekšienē: garantijas un apņemšanās"
        et: "Grupisisene: garantiid ja siduvad lubadused"
      S.36.07:
        en: "Within the group: insurance and reinsurance"
        de: "Gruppenintern: Erst- und Rückversicherung"
        it: "Infragruppo: assicurazione e riassicurazione"
        lv: "Grupas iekšienē: apdrošināšana un pārapdrošināšana"
        et: "Grupisisene: kindlustus ja edasikindlustus"
      S.37.01:
        en: "Large exposures: counterparties"
        de: "Große Risiken: Gegenparteien"
        it: "Grandi esposizioni: controparti"
        lv: "Lielie riski: darījumu partneri"
        et: "Suured riskid: vastaspooled"
      S.37.02:
        en: "Large exposures: currencies, sectors, countries"
        de: "Große Risiken: Währungen, Branchen, Länder"
        it: "Grandi esposizioni: valute, settori, paesi"
        lv: "Lielie riski: valūtas, nozares, valstis"
        et: "Suured riskid: valuutad, sektorid, riigid"
      S.37.03:
        en: "Large exposures: asset types and ratings"
        de: "Große Risiken: Anlagearten und Ratings"
        it: "Grandi esposizioni: tipi di attivi e rating"
        lv: "Lielie riski: aktīvu veidi un reitingi"
        et: "Suured riskid: varaliigid ja reitingud"
  - id: statistics
    name:
      en: Financial stability and ECB statistics
      de: Finanzstabilität und EZB-Statistik
      it: Stabilità finanziaria e statistiche BCE
      lv: Finanšu stabilitāte un ECB statistika
      et: Finantsstabiilsus ja EKP statistika
    templates:
      S.38.01:
        en: Rate sensitivity of provisions
        de: Zinssensitivität der Rückstellungen
        it: Sensibilità delle riserve ai tassi
        lv: Rezervju jutība pret likmēm
        et: Eraldiste intressitundlikkus
      S.39.01:
        en: Accounting result
        de: Ergebnis der Rechnungslegung
        it: Risultato contabile
        lv: Grāmatvedības rezultāts
        et: Raamatupidamislik tulem
      S.41.01:
        en: Surrendered policies
        de: Storno
        it: Polizze riscattate
        lv: Pārtrauktās polises
        et: Katkestatud lepingud
      SE.01.01:
        en: "ECB: what is submitted"
        de: "EZB: Übersicht der Meldung"
        it: "BCE: indice dell’invio"
        lv: "ECB: iesniegto veidņu pārskats"
        et: "EKP: esitatavate vormide ülevaade"
      SE.02.01:
        en: "ECB: balance sheet"
        de: "EZB: Bilanz"
        it: "BCE: stato patrimoniale"
        lv: "ECB: bilance"
        et: "EKP: bilanss"
      SE.06.02:
        en: "ECB: assets, item by item"
        de: "EZB: Kapitalanlagen im Einzelnen"
        it: "BCE: attivi, voce per voce"
        lv: "ECB: aktīvi pa pozīcijām"
        et: "EKP: varad kirjete kaupa"
      SE.17.01:
        en: "ECB: non-life provisions"
        de: "EZB: Rückstellungen Nichtleben"
        it: "BCE: riserve danni"
        lv: "ECB: nedzīvības rezerves"
        et: "EKP: kahjukindlustuse eraldised"
      E.01.01:
        en: "ECB: deposits with cedants"
        de: "EZB: Depotforderungen"
        it: "BCE: depositi presso cedenti"
        lv: "ECB: noguldījumi pie cedentiem"
        et: "EKP: deposiidid edasikindlustusvõtjate juures"
      E.02.01:
        en: "ECB: pension claims"
        de: "EZB: Pensionsansprüche"
        it: "BCE: diritti pensionistici"
        lv: "ECB: pensiju tiesības"
        et: "EKP: pensioniõigused"
      E.04.01:
        en: "ECB: investment income and costs"
        de: "EZB: Anlageerträge und -kosten"
        it: "BCE: proventi e costi degli investimenti"
        lv: "ECB: ieguldījumu ienākumi un izmaksas"
        et: "EKP: investeeringute tulud ja kulud"
  - id: other
    name:
      en: Special purpose vehicles and others
      de: Zweckgesellschaften und Weiteres
      it: Società veicolo e altro
      lv: Īpašam nolūkam dibinātas sabiedrības un citi
      et: Eriotstarbelised varakogumid ja muu
    templates:
      SPV.01.01:
        en: "SPV: what is submitted"
        de: "SPV: Übersicht der Meldung"
        it: "SPV: indice dell’invio"
        lv: "SPV: iesniegto veidņu pārskats"
        et: "SPV: esitatavate vormide ülevaade"
      SPV.01.02:
        en: "SPV: who is reporting"
        de: "SPV: Angaben zum Melder"
        it: "SPV: dati del segnalante"
        lv: "SPV: ziņas par iesniedzēju"
        et: "SPV: aruandja andmed"
      SPV.02.01:
        en: "SPV: assets and liabilities"
        de: "SPV: Aktiva und Passiva"
        it: "SPV: attivo e passivo"
        lv: "SPV: aktīvi un saistības"
        et: "SPV: varad ja kohustused"
      SPV.02.02:
        en: "SPV: off the balance sheet"
        de: "SPV: Außerbilanzielles"
        it: "SPV: fuori bilancio"
        lv: "SPV: ārpusbilance"
        et: "SPV: bilansiväline"
      SPV.03.01:
        en: "SPV: risks taken on"
        de: "SPV: übernommene Risiken"
        it: "SPV: rischi presi in carico"
        lv: "SPV: pārņemtie riski"
        et: "SPV: võetud riskid"
      SPV.03.02:
        en: "SPV: financing"
        de: "SPV: Finanzierung"
        it: "SPV: finanziamento"
        lv: "SPV: finansējums"
        et: "SPV: rahastamine"
      S.52.01:
        en: Pan-European personal pensions
        de: Europaweite private Altersvorsorge
        it: Pensioni individuali paneuropee
        lv: Pan-Eiropas privātās pensijas
        et: Üleeuroopaline personaalne pension
      T.99.01:
        en: Spare table for workarounds
        de: Hilfstabelle für Behelfslösungen
        it: Tabella di servizio
        lv: Palīgtabula pagaidu risinājumiem
        et: Abitabel ajutisteks lahendusteks
