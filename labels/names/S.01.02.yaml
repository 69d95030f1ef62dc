# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0o10hoj
    at: S.01.02.01
    en: Basic information – general
    de: Basisinformationen – allgemein
    it: Informazioni di base – generale
    lv: Pamatinformācija – vispārīgi
    et: Põhiteave – üldine
  - wording: w139sw9b
    at: S.01.02.01.01 C0010
    en: Report information
    de: Angaben zur Meldung
    it: Informazioni sulla segnalazione
    lv: Pārskata informācija
    et: Aruande teave
  - wording: w0an3iuq
    at: S.01.02.01.01 R0010
    en: Undertaking name
    de: Name des Unternehmens
    it: Denominazione dell'impresa
    lv: Sabiedrības nosaukums
    et: Ettevõtja nimi
  - wording: w1sld6gu
    at: S.01.02.01.01 R0020
    en: Undertaking identification code
    de: Identifikationscode des Unternehmens
    it: Codice di identificazione dell'impresa
    lv: Sabiedrības identifikācijas kods
    et: Ettevõtja tunnuskood
  - wording: w0gqw0va
    at: S.01.02.01.01 R0040
    en: Type of undertaking
    de: Art des Unternehmens
    it: Tipo di impresa
    lv: Sabiedrības veids
    et: Ettevõtja liik
  - wording: w1qc78eg
    at: S.01.02.01.01 R0050
    en: Country of authorisation
    de: Land der Zulassung
    it: Paese di autorizzazione
    lv: Licencēšanas valsts
    et: Tegevusloa andnud riik
  - wording: w19mnobg
    at: S.01.02.01.01 R0070
    en: Language of reporting
    de: Berichtssprache
    it: Lingua della segnalazione
    lv: Pārskata valoda
    et: Aruandluskeel
  - wording: w0tuwpfh
    at: S.01.02.01.01 R0080
    en: Reporting submission date
    de: Datum der Übermittlung
    it: Data di presentazione della segnalazione
    lv: Pārskata iesniegšanas datums
    et: Aruande esitamise kuupäev
  - wording: w1sxfnc2
    at: S.01.02.01.01 R0081
    en: Financial year end
    de: Ende des Geschäftsjahres
    it: Fine dell'esercizio finanziario
    lv: Finanšu gada beigas
    et: Majandusaasta lõpp
  - wording: w1lk5c6e
    at: S.01.02.01.01 R0090
    en: Reporting reference date
    de: Berichtsstichtag
    it: Data di riferimento della segnalazione
    lv: Pārskata atsauces datums
    et: Aruandekuupäev
  - wording: w1ezeohg
    at: S.01.02.01.01 R0100
    en: Regular or ad hoc submission
    de: Reguläre/Ad-hoc-Übermittlung
    it: Presentazione periodica/ad hoc
    lv: Periodiska/ad-hoc iesniegšana
    et: Korraline/erakorraline esitamine
  - wording: w1gp18m0
    at: S.01.02.01.01 R0110
    en: Currency used for reporting
    de: Berichtswährung
    it: Valuta di segnalazione
    lv: Pārskatā izmantotā valūta
    et: Aruandlusvaluuta
  - wording: w1m1z59i
    at: S.01.02.01.01 R0120
    en: Accounting standards
    de: Rechnungslegungsstandards
    it: Principi contabili
    lv: Grāmatvedības standarti
    et: Raamatupidamisstandardid
  - wording: w1khkagq
    at: S.01.02.01.01 R0130
    en: SCR calculation method
    de: Berechnungsmethode der SCR
    it: Metodo di calcolo dell'SCR
    lv: SCR aprēķina metode
    et: SCRi arvutamise meetod
  - wording: w18vefox
    at: S.01.02.01.01 R0140
    en: Use of undertaking-specific parameters
    de: Verwendung unternehmensspezifischer Parameter
    it: Uso di parametri specifici dell'impresa
    lv: Sabiedrības īpašo parametru izmantošana
    et: Ettevõtjaspetsiifiliste parameetrite kasutamine
  - wording: w1k5y35o
    at: S.01.02.01.01 R0150
    en: Ring-fenced funds
    de: Sonderverbände
    it: Fondi separati
    lv: Norobežotie fondi
    et: Eraldatud fondid
  - wording: w1e3ez01
    at: S.01.02.01.01 R0170
    en: Matching adjustment
    de: Matching-Anpassung
    it: Aggiustamento di congruità
    lv: Atbilstības korekcija
    et: Kattuvuse kohandamine
  - wording: w01yz9ht
    at: S.01.02.01.01 R0180
    en: Volatility adjustment
    de: Volatilitätsanpassung
    it: Aggiustamento per la volatilità
    lv: Svārstīguma korekcija
    et: Volatiilsuse kohandamine
  - wording: w0a8qtky
    at: S.01.02.01.01 R0190
    en: Risk-free interest rate transitional
    de: Übergangsmaßnahme beim risikofreien Zinssatz
    it: Misura transitoria sul tasso di interesse privo di rischio
    lv: Pārejas pasākums attiecībā uz bezriska procentu likmi
    et: Riskivaba intressimäära üleminekumeede
  - wording: w03kr877
    at: S.01.02.01.01 R0200
    en: Transitional measure on technical provisions
    de: Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: Misura transitoria sulle riserve tecniche
    lv: Pārejas pasākums attiecībā uz tehniskajām rezervēm
    et: Kindlustustehniliste eraldiste üleminekumeede
  - wording: w186qfzr
    at: S.01.02.01.01 R0210
    en: Initial submission or re-submission
    de: Erstübermittlung oder erneute Übermittlung
    it: Prima presentazione o ritrasmissione
    lv: Sākotnēja vai atkārtota iesniegšana
    et: Esmane või korduv esitamine
  - wording: w0nnxyv3
    at: S.01.02.01.01 R0250
    en: Exemption from reporting ECAI information
    de: Befreiung von der Meldung von ECAI-Angaben
    it: Esenzione dalla segnalazione delle informazioni ECAI
    lv: Atbrīvojums no ĀKNI informācijas sniegšanas
    et: Vabastus reitinguagentuuri (ECAI) teabe esitamisest
  - wording: w11zz6b8
    at: S.01.02.01.01 R0255
    en: Direct URL of the SFCR web page
    de: Direkte URL der Webseite mit dem Bericht über Solvabilität und Finanzlage
    it: URL diretto della pagina con la relazione relativa alla solvibilità e alla condizione finanziaria
    lv: Tiešais URL uz lapu ar ziņojumu par maksātspēju un finansiālo stāvokli
    et: Solventsuse ja finantsseisundi aruande veebilehe otselink
  - wording: w0i3dgnr
    at: S.01.02.01.01 R0260
    en: Direct download URL of the SFCR
    de: Direkte Download-URL des Berichts über Solvabilität und Finanzlage
    it: URL diretto per scaricare la relazione relativa alla solvibilità e alla condizione finanziaria
    lv: Tiešais URL, lai lejupielādētu ziņojumu par maksātspēju un finansiālo stāvokli
    et: Solventsuse ja finantsseisundi aruande allalaadimise otselink
  - wording: w0eyp5zj
    at: S.01.02.01.01 R0270
    en: Captive business
    de: Eigenversicherungsgeschäft
    it: Attività captive
    lv: Kaptīvā darījumdarbība
    et: Allutatud kindlustusandjate tegevus
  - wording: w15ovd01
    at: S.01.02.01.01 R0280
    en: Run-off business
    de: Abwicklungsgeschäft
    it: Attività in run-off
    lv: Atlikušo saistību izpilde
    et: Lõpetatav kindlustustegevus
  - wording: w0w4fyd4
    at: S.01.02.01.01 R0290
    en: M&A during the period
    de: Fusionen und Übernahmen im Zeitraum
    it: Fusioni e acquisizioni nel periodo
    lv: Apvienošanās un iegādes periodā
    et: Ühinemised ja omandamised perioodil
  - wording: w00cg1fg
    at: S.01.02.01.01 R0300
    en: PEPP reporting
    de: PEPP-Berichterstattung
    it: Segnalazione PEPP
    lv: PEPP pārskatu sniegšana
    et: PEPPi aruandlus
  - wording: w0a64wci
    at: S.01.02.01.01 R0990
    en: Ad hoc XBRL technical field 1
    de: Technisches Ad-hoc-XBRL-Feld 1
    it: Campo tecnico XBRL ad hoc 1
    lv: Ad-hoc XBRL tehniskais lauks 1
    et: XBRLi tehniline eriväli 1
  - wording: w09w5anj
    at: S.01.02.01.01 R0991
    en: Ad hoc XBRL technical field 2
    de: Technisches Ad-hoc-XBRL-Feld 2
    it: Campo tecnico XBRL ad hoc 2
    lv: Ad-hoc XBRL tehniskais lauks 2
    et: XBRLi tehniline eriväli 2
  - wording: w09m5oyk
    at: S.01.02.01.01 R0992
    en: Ad hoc XBRL technical field 3
    de: Technisches Ad-hoc-XBRL-Feld 3
    it: Campo tecnico XBRL ad hoc 3
    lv: Ad-hoc XBRL tehniskais lauks 3
    et: XBRLi tehniline eriväli 3
  - wording: w0zpknq4
    at: S.01.02.01.02
    en: Operational risk – basic information
    de: Operationelles Risiko – Basisinformationen
    it: Rischio operativo – informazioni di base
    lv: Operacionālais risks – pamatinformācija
    et: Operatsioonirisk – põhiteave
  - wording: w0vleyra
    at: S.01.02.01.02 C0050
    en: PEPP registration number
    de: PEPP-Registrierungsnummer
    it: Numero di registrazione del PEPP
    lv: PEPP reģistrācijas numurs
    et: PEPPi registreerimisnumber
  - wording: w10hlctp
    at: S.01.02.01.02 C0060
    en: PEPP name
    de: Name des PEPP
    it: Nome del PEPP
    lv: PEPP nosaukums
    et: PEPPi nimi
  - wording: w1y27rbt
    at: S.01.02.01.02 C0070
    en: Product still commercialised?
    de: Wird das Produkt noch vertrieben?
    it: Prodotto ancora commercializzato?
    lv: Vai produkts joprojām tiek tirgots?
    et: Kas toodet veel turustatakse?
  - wording: w0hmg630
    at: S.01.02.01.02 C0080
    en: One asset pool shared by all investment options
    de: Gemeinsamer Vermögenspool für alle Anlageoptionen
    it: Uso di un pool comune di attività per tutte le opzioni di investimento
    lv: Kopīga aktīvu kopuma izmantošana visām ieguldījumu iespējām
    et: Ühise varakogumi kasutamine kõigi investeerimisvõimaluste jaoks
  - wording: w1pybyrh
    at: S.01.02.04.01 R0010
    en: Participating undertaking name
    de: Name des beteiligten Unternehmens
    it: Denominazione dell'impresa partecipante
    lv: Dalības sabiedrības nosaukums
    et: Osaleva ettevõtja nimi
  - wording: w0ah91p3
    at: S.01.02.04.01 R0020
    en: Group identification code
    de: Identifikationscode der Gruppe
    it: Codice di identificazione del gruppo
    lv: Grupas identifikācijas kods
    et: Grupi tunnuskood
  - wording: w0jxfx0l
    at: S.01.02.04.01 R0025
    en: Name of the group
    de: Name der Gruppe
    it: Denominazione del gruppo
    lv: Grupas nosaukums
    et: Grupi nimi
  - wording: w0v2j9b4
    at: S.01.02.04.01 R0050
    en: Country of the group supervisor
    de: Land der für die Gruppenaufsicht zuständigen Behörde
    it: Paese dell'autorità di vigilanza del gruppo
    lv: Grupas uzraudzības iestādes valsts
    et: Grupijärelevalve teostaja riik
  - wording: w0sm7uyy
    at: S.01.02.04.01 R0060
    en: Sub-group information
    de: Angaben zur Teilgruppe
    it: Informazioni sul sottogruppo
    lv: Apakšgrupas informācija
    et: Allgrupi teave
  - wording: w1o1n32f
    at: S.01.02.04.01 R0130
    en: Group SCR calculation method
    de: Berechnungsmethode der SCR für die Gruppe
    it: Metodo di calcolo dell'SCR di gruppo
    lv: Grupas SCR aprēķina metode
    et: Grupi SCRi arvutamise meetod
  - wording: w1d0w2ns
    at: S.01.02.04.01 R0140
    en: Use of group-specific parameters
    de: Verwendung gruppenspezifischer Parameter
    it: Uso di parametri specifici del gruppo
    lv: Grupas īpašo parametru izmantošana
    et: Grupispetsiifiliste parameetrite kasutamine
  - wording: w1ck7784
    at: S.01.02.04.01 R0160
    en: Method of group solvency calculation
    de: Berechnungsmethode der Gruppensolvabilität
    it: Metodo di calcolo della solvibilità di gruppo
    lv: Grupas maksātspējas aprēķina metode
    et: Grupi solventsuse arvutamise meetod
  - wording: w1ijfdpp
    at: S.01.02.07
    en: Basic information
    de: Basisinformationen
    it: Informazioni di base
    lv: Pamatinformācija
    et: Põhiteave
  - wording: w1fhhpoo
    at: S.01.02.07.01 R0010
    en: Name of the third-country undertaking
    de: Name des Drittlandunternehmens
    it: Denominazione dell'impresa di paese terzo
    lv: Trešās valsts sabiedrības nosaukums
    et: Kolmanda riigi ettevõtja nimi
  - wording: w0ho0239
    at: S.01.02.07.01 R0020
    en: Country of the third-country undertaking
    de: Land des Drittlandunternehmens
    it: Paese dell'impresa di paese terzo
    lv: Trešās valsts sabiedrības valsts
    et: Kolmanda riigi ettevõtja riik
  - wording: w1ne13jn
    at: S.01.02.07.01 R0030
    en: Name of the third-country branch
    de: Name der Drittland-Zweigniederlassung
    it: Denominazione della succursale di paese terzo
    lv: Trešās valsts filiāles nosaukums
    et: Kolmanda riigi filiaali nimi
  - wording: w065z6wp
    at: S.01.02.07.01 R0040
    en: Country of the third-country branch
    de: Land der Drittland-Zweigniederlassung
    it: Paese della succursale di paese terzo
    lv: Trešās valsts filiāles valsts
    et: Kolmanda riigi filiaali riik
  - wording: w0zkcnza
    at: S.01.02.07.01 R0050
    en: Third-country branch identification code
    de: Identifikationscode der Drittland-Zweigniederlassung
    it: Codice di identificazione della succursale di paese terzo
    lv: Trešās valsts filiāles identifikācijas kods
    et: Kolmanda riigi filiaali tunnuskood
  - wording: w11mpuxc
    at: S.01.02.07.01 R0220
    en: Type of branch
    de: Art der Zweigniederlassung
    it: Tipo di succursale
    lv: Filiāles veids
    et: Filiaali liik
  - wording: w0f5okg7
    at: S.01.02.07.02
    en: Article 167
    de: Artikel 167
    it: Articolo 167
    lv: "167. pants"
    et: Artikkel 167
  - wording: w12jtr7b
    at: S.01.02.07.03
    en: Branches included under Article 167
    de: Nach Artikel 167 einbezogene Zweigniederlassungen
    it: Succursali incluse ai sensi dell'articolo 167
    lv: Saskaņā ar 167. pantu iekļautās filiāles
    et: Artikli 167 alusel hõlmatud filiaalid
  - wording: w1eujotz
    at: S.01.02.07.03 C0040
    en: Country of the branch
    de: Land der Zweigniederlassung
    it: Paese della succursale
    lv: Filiāles valsts
    et: Filiaali riik
  - wording: w0revjay
    at: S.01.02.07.03 C0030
    en: Name of the branch
    de: Name der Zweigniederlassung
    it: Denominazione della succursale
    lv: Filiāles nosaukums
    et: Filiaali nimi
  - wording: w1trcwv8
    at: S.01.02.01.01 R0185
    en: Adjustment to risk-corrected spread
    de: Anpassung des risikoberichtigten Spreads
    it: Aggiustamento dello spread corretto per il rischio
    lv: Riska koriģētās starpības korekcija
    et: Riskiga korrigeeritud hinnavahe kohandamine
  - wording: w1i0pugh
    at: S.01.02.01.01 R0187
    en: Long-term equity – use
    de: Langfristige Kapitalbeteiligungen – Verwendung
    it: Investimenti azionari a lungo termine – uso
    lv: Ilgtermiņa kapitāla ieguldījumi – izmantošana
    et: Pikaajalised omakapitaliinvesteeringud – kasutamine
  - wording: w1lku2cu
    at: S.01.02.01.01 R0188
    en: Long-term equity – SCR breach
    de: Langfristige Kapitalbeteiligungen – Nichteinhaltung der SCR
    it: Investimenti azionari a lungo termine – inosservanza dell'SCR
    lv: Ilgtermiņa kapitāla ieguldījumi – SCR neizpilde
    et: Pikaajalised omakapitaliinvesteeringud – SCRi täitmata jätmine
  - wording: w15b46yi
    at: S.01.02.01.01 R0205
    en: Phasing-in mechanism for extrapolation
    de: Mechanismus zur schrittweisen Einführung der Extrapolation
    it: Meccanismo di introduzione graduale dell'estrapolazione
    lv: Ekstrapolācijas pakāpeniskas ieviešanas mehānisms
    et: Ekstrapoleerimise järkjärgulise rakendamise mehhanism
  - wording: w0cdkyv4
    at: S.01.02.01.01 R0290
    en: Mergers and acquisitions during the period
    de: Fusionen und Übernahmen im Zeitraum
    it: Fusioni e acquisizioni nel periodo
    lv: Apvienošanās un iegādes periodā
    et: Ühinemised ja omandamised perioodil
  - wording: w12y5twu
    at: S.01.02.01.01 R0295
    en: Small and non-complex undertaking
    de: Kleines und nicht komplexes Unternehmen
    it: Impresa piccola e non complessa
    lv: Maza un nesarežģīta sabiedrība
    et: Väike ja mittekeerukas ettevõtja
  - wording: w0cecklp
    at: S.01.02.04.01 R0265
    en: Direct download URL of the IFRS income statement
    de: Direkte Download-URL der IFRS-Gewinn- und Verlustrechnung
    it: URL diretto per scaricare il conto economico IFRS
    lv: Tiešais URL, lai lejupielādētu SFPS peļņas vai zaudējumu aprēķinu
    et: IFRSi kasumiaruande allalaadimise otselink
  - wording: w1kzsu4p
    at: S.01.02.04.01 R0290
    en: Mergers and acquisitions during the period
    de: Fusionen und Übernahmen im Zeitraum
    it: Fusioni e acquisizioni nel periodo
    lv: Apvienošanās un iegādes periodā
    et: Ühinemised ja omandamised perioodil
  - wording: w00hrf8y
    at: S.01.02.04.01 R0295
    en: Small and non-complex group (SNCG)
    de: Kleine und nicht komplexe Gruppe (SNCG)
    it: Gruppo piccolo e non complesso (SNCG)
    lv: Maza un nesarežģīta grupa (SNCG)
    et: Väike ja mittekeerukas grupp (SNCG)
