# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w1ikp6bh
    at: s2c_AM:x45
    en: IFRS
    de: IFRS
    it: IFRS
    lv: SFPS
    et: IFRS
  - wording: w09c1s5p
    at: s2c_AM:x50
    en: Local GAAP
    de: Nationale Rechnungslegungsvorschriften
    it: GAAP locali
    lv: Vietējie vispārpieņemtie grāmatvedības principi
    et: Kohalikud raamatupidamistavad
  - wording: w0aa827j
    at: s2c_AM:x4
    en: Accident year [AY]
    de: Schadenjahr [AY]
    it: Anno di accadimento del sinistro [AY]
    lv: Nelaimes gadījuma gads [AY]
    et: Kahjuaasta [AY]
  - wording: w1gro0vx
    at: s2c_AM:x88
    en: Underwriting year [UWY]
    de: Zeichnungsjahr [UWY]
    it: Anno della sottoscrizione [UWY]
    lv: Parakstīšanas gads [UWY]
    et: Sõlmimisaasta [UWY]
  - wording: w06de4zy
    at: s2c_AM:x14
    en: Based on flat premium [Y]
    de: Auf Basis einer Pauschalprämie [Y]
    it: Basato su un premio fisso [Y]
    lv: Pamatojas uz vienotu prēmiju [Y]
    et: Põhineb kindlasummalisel kindlustusmaksel [Y]
  - wording: w0ce9frh
    at: s2c_AM:x58
    en: No flat premium basis [N]
    de: Nicht auf Basis einer Pauschalprämie [N]
    it: Non basato su un premio fisso [N]
    lv: Nepamatojas uz vienotu prēmiju [N]
    et: Ei põhine kindlasummalisel kindlustusmaksel [N]
  - wording: w0jy60fs
    at: s2c_AO:x2
    en: Yes – biennial reporting
    de: Ja – Meldung alle zwei Jahre
    it: Sì – segnalazione biennale
    lv: Jā – pārskats reizi divos gados
    et: Jah – aruandlus iga kahe aasta järel
  - wording: w12zopws
    at: s2c_AP:x48
    en: Full look-through
    de: Vollständiger Look-Through
    it: Look-through completo
    lv: Pilnīga caurskatāmība
    et: Aluspositsioonide täielik arvessevõtmine
  - wording: w08isp0s
    at: s2c_AP:x49
    en: Simplified look-through (underlying or last reported allocation), data grouped
    de: Vereinfachter Look-Through (zugrunde liegende oder zuletzt gemeldete Allokation) mit Datengruppierung
    it: Look-through semplificato (allocazione sottostante o ultima segnalata) con raggruppamento dei dati
    lv: Vienkāršota caurskatāmība (bāzes vai pēdējais paziņotais aktīvu sadalījums) ar datu grupēšanu
    et: Aluspositsioonide lihtsustatud arvessevõtmine (alusvara või viimati esitatud jaotus) andmete rühmitamisega
  - wording: w05rkcrm
    at: s2c_AP:x50
    en: Simplified look-through (underlying or last reported allocation), data not grouped
    de: Vereinfachter Look-Through (zugrunde liegende oder zuletzt gemeldete Allokation) ohne Datengruppierung
    it: Look-through semplificato (allocazione sottostante o ultima segnalata) senza raggruppamento dei dati
    lv: Vienkāršota caurskatāmība (bāzes vai pēdējais paziņotais aktīvu sadalījums) bez datu grupēšanas
    et: Aluspositsioonide lihtsustatud arvessevõtmine (alusvara või viimati esitatud jaotus) andmete rühmitamiseta
  - wording: w0xt4brh
    at: s2c_AP:x53
    en: CIUs treated under type 2 equity risk
    de: OGA, auf die das Aktienrisiko Typ 2 angewendet wurde
    it: OIC cui è applicato il rischio azionario di tipo 2
    lv: KIU, kam piemērots 2. tipa kapitāla vērtspapīru risks
    et: Ühiseks investeerimiseks loodud ettevõtjad, millele kohaldati 2. liiki aktsiariski
  - wording: w19r80g2
    at: s2c_AP:x54
    en: No specific SCR approach for CIUs
    de: Kein besonderer SCR-Berechnungsansatz für OGA
    it: Nessun metodo specifico di calcolo dell'SCR per gli OIC
    lv: KIU netiek izmantota īpaša SCR aprēķina pieeja
    et: Ühiseks investeerimiseks loodud ettevõtjate puhul SCRi arvutamise erimeetodit ei kasutata
  - wording: w11lwowd
    at: s2c_AP:x91
    en: "Internal model change: risk profile"
    de: "Änderung des internen Modells: Risikoprofil"
    it: "Modifica del modello interno: profilo di rischio"
    lv: "Iekšējā modeļa izmaiņas: riska profils"
    et: "Sisemudeli muudatus: riskiprofiil"
  - wording: w0b88yfy
    at: s2c_AP:x92
    en: "Internal model change: input data and assumptions"
    de: "Änderung des internen Modells: Eingabedaten und Annahmen"
    it: "Modifica del modello interno: dati di input e ipotesi"
    lv: "Iekšējā modeļa izmaiņas: ievaddati un pieņēmumi"
    et: "Sisemudeli muudatus: sisendandmed ja eeldused"
  - wording: w0418im6
    at: s2c_AP:x93
    en: "Internal model change: methodology"
    de: "Änderung des internen Modells: Methodik"
    it: "Modifica del modello interno: metodologia"
    lv: "Iekšējā modeļa izmaiņas: metodika"
    et: "Sisemudeli muudatus: metoodika"
  - wording: w1ii381h
    at: s2c_AP:x94
    en: "Internal model change: other reason"
    de: "Änderung des internen Modells: sonstiger Grund"
    it: "Modifica del modello interno: altro motivo"
    lv: "Iekšējā modeļa izmaiņas: cits iemesls"
    et: "Sisemudeli muudatus: muu põhjus"
  - wording: w1xhc0a4
    at: s2c_AP:x95
    en: "Internal model change: qualitative"
    de: "Änderung des internen Modells: qualitativ"
    it: "Modifica del modello interno: qualitativa"
    lv: "Iekšējā modeļa izmaiņas: kvalitatīvas"
    et: "Sisemudeli muudatus: kvalitatiivne"
  - wording: w0kqjim2
    at: s2c_AP:x96
    en: "Internal model change: quantitative"
    de: "Änderung des internen Modells: quantitativ"
    it: "Modifica del modello interno: quantitativa"
    lv: "Iekšējā modeļa izmaiņas: kvantitatīvas"
    et: "Sisemudeli muudatus: kvantitatiivne"
  - wording: w12to2f9
    at: s2c_AP:x97
    en: "Internal model change: quantitative and qualitative"
    de: "Änderung des internen Modells: quantitativ und qualitativ"
    it: "Modifica del modello interno: quantitativa e qualitativa"
    lv: "Iekšējā modeļa izmaiņas: kvantitatīvas un kvalitatīvas"
    et: "Sisemudeli muudatus: kvantitatiivne ja kvalitatiivne"
  - wording: w1fbl16k
    at: s2c_AP:x98
    en: Minor model changes were reset in the period
    de: Kleinere Modelländerungen im Berichtszeitraum zurückgesetzt
    it: Modifiche minori del modello azzerate nel periodo
    lv: Nelielās modeļa izmaiņas pārskata periodā atiestatītas
    et: Sisemudeli väikeste muudatuste arvestus lähtestati aruandeperioodil
  - wording: w12vtxu9
    at: s2c_AP:x99
    en: Minor model changes were not reset in the period
    de: Kleinere Modelländerungen im Berichtszeitraum nicht zurückgesetzt
    it: Modifiche minori del modello non azzerate nel periodo
    lv: Nelielās modeļa izmaiņas pārskata periodā nav atiestatītas
    et: Sisemudeli väikeste muudatuste arvestust aruandeperioodil ei lähtestatud
  - wording: w1b6kpvo
    at: s2c_AP:x8
    en: No use of volatility adjustment
    de: Keine Verwendung der Volatilitätsanpassung
    it: Nessun uso dell'aggiustamento per la volatilità
    lv: Svārstīguma korekcija netiek izmantota
    et: Volatiilsuse kohandamist ei kasutata
  - wording: w0s78eq9
    at: s2c_AP:x79
    en: Use of constant volatility adjustment
    de: Verwendung der konstanten Volatilitätsanpassung
    it: Uso dell'aggiustamento per la volatilità costante
    lv: Tiek izmantota konstanta svārstīguma korekcija
    et: Kasutatakse konstantset volatiilsuse kohandamist
  - wording: w027z8ty
    at: s2c_AP:x80
    en: Use of dynamic volatility adjustment
    de: Verwendung der dynamischen Volatilitätsanpassung
    it: Uso dell'aggiustamento per la volatilità dinamico
    lv: Tiek izmantota dinamiska svārstīguma korekcija
    et: Kasutatakse dünaamilist volatiilsuse kohandamist
  - wording: w0nawpmz
    at: s2c_AP:x107
    en: Outside the internal model for the group SCR
    de: Nicht vom internen Modell zur Berechnung der SCR für die Gruppe erfasst
    it: Non coperto dal modello interno per l'SCR di gruppo
    lv: Nav ietverts iekšējā modelī grupas SCR aprēķinam
    et: Ei ole hõlmatud grupi SCRi arvutamise sisemudeliga
  - wording: w113tdta
    at: s2c_AP:x35
    en: Full recalculation
    de: Vollständige Neuberechnung
    it: Ricalcolo pieno
    lv: Pilnīga pārrēķināšana
    et: Täielik ümberarvutamine
  - wording: w0k5ew3q
    at: s2c_AP:x36
    en: Simplification at risk sub-module level
    de: Vereinfachung auf Ebene des Risikountermoduls
    it: Semplificazione a livello di sottomodulo di rischio
    lv: Vienkāršojums riska apakšmoduļa līmenī
    et: Lihtsustus riski alammooduli tasandil
  - wording: w1kfbp9w
    at: s2c_AP:x37
    en: Simplification at risk module level
    de: Vereinfachung auf Ebene des Risikomoduls
    it: Semplificazione a livello di modulo di rischio
    lv: Vienkāršojums riska moduļa līmenī
    et: Lihtsustus riskimooduli tasandil
  - wording: w0rla04x
    at: s2c_AP:x38
    en: No adjustment
    de: Keine Anpassung
    it: Nessun aggiustamento
    lv: Bez korekcijas
    et: Kohandamiseta
  - wording: w1bw2yoy
    at: s2c_AP:x56
    en: Average tax rate approach not used
    de: Ansatz nicht auf Basis des durchschnittlichen Steuersatzes
    it: Approccio non basato sull'aliquota fiscale media
    lv: Pieeja nav balstīta uz vidējo nodokļa likmi
    et: Meetod ei põhine keskmisel maksumääral
  - wording: w1o5uo4p
    at: s2c_AP:x77
    en: "Average tax rate approach not applicable: LAC DT not used"
    de: "Ansatz des durchschnittlichen Steuersatzes nicht anwendbar: LAC DT nicht verwendet"
    it: "Approccio dell'aliquota fiscale media non applicabile: LAC DT non utilizzata"
    lv: "Vidējās nodokļa likmes pieeja nav piemērojama: LAC DT netiek izmantota"
    et: "Keskmise maksumäära meetodit ei kohaldata: LAC DT-d ei kasutata"
  - wording: w02gudg8
    at: s2c_AP:x81
    en: Includes deviation from the expected result
    de: Einschließlich Abweichung vom erwarteten Ergebnis
    it: Incluso uno scostamento dal risultato atteso
    lv: Ieskaitot novirzi no sagaidāmā rezultāta
    et: Sisaldab hälvet oodatavast tulemusest
  - wording: w02fiwuc
    at: s2c_AP:x82
    en: Includes deviation from zero (non-centred risk)
    de: Einschließlich Abweichung von null (nicht zentriertes Risiko)
    it: Incluso uno scostamento da zero (rischio non centrato)
    lv: Ieskaitot novirzi no nulles (necentrēts risks)
    et: Sisaldab hälvet nullist (tsentreerimata risk)
  - wording: w0cbjfrb
    at: s2c_AP:x83
    en: Other approach (neither deviation from expected result nor from zero)
    de: Anderer Ansatz (weder Abweichung vom erwarteten Ergebnis noch von null)
    it: Altro approccio (né scostamento dal risultato atteso né da zero)
    lv: Cita pieeja (ne novirze no sagaidāmā rezultāta, ne no nulles)
    et: Muu meetod kui hälve oodatavast tulemusest või nullist (tsentreerimata risk)
  - wording: w12lmsy5
    at: s2c_AP:x19
    en: USP gross
    de: USP brutto
    it: USP lordi
    lv: Bruto sabiedrības īpašie parametri
    et: Ettevõtjaspetsiifilised parameetrid, bruto
  - wording: w0wvgnhq
    at: s2c_AP:x20
    en: USP net
    de: USP netto
    it: USP netti
    lv: Neto sabiedrības īpašie parametri
    et: Ettevõtjaspetsiifilised parameetrid, neto
  - wording: w03pw2on
    at: s2c_AP:x34
    en: Simplifications not used
    de: Keine Vereinfachungen verwendet
    it: Semplificazioni non utilizzate
    lv: Vienkāršojumi netiek izmantoti
    et: Lihtsustusi ei kasutata
  - wording: w0igcqfj
    at: s2c_AP:x59
    en: Simplifications under Article 90a
    de: Vereinfachungen nach Artikel 90a
    it: Semplificazioni ex articolo 90 bis
    lv: Vienkāršojumi saskaņā ar 90.a pantu
    et: Artikli 90a kohased lihtsustused
  - wording: w1wvngnh
    at: s2c_AP:x25
    en: Component embeds future management actions for loss absorption by technical provisions
    de: Künftige Maßnahmen des Managements zur Verlustausgleichsfähigkeit der versicherungstechnischen Rückstellungen in der Komponente enthalten
    it: Future misure di gestione integrate nella componente – capacità di assorbimento di perdite delle riserve tecniche
    lv: Komponentā iekļauti turpmākie pārvaldības pasākumi attiecībā uz tehnisko rezervju zaudējumu segšanas spēju
    et: Komponent sisaldab tulevasi juhtimismeetmeid seoses kindlustustehniliste eraldiste kahjumi katmise võimega
  - wording: w0cq66vm
    at: s2c_AP:x26
    en: Component embeds future management actions for loss absorption by deferred taxes
    de: Künftige Maßnahmen des Managements zur Verlustausgleichsfähigkeit der latenten Steuern in der Komponente enthalten
    it: Future misure di gestione integrate nella componente – capacità di assorbimento di perdite delle imposte differite
    lv: Komponentā iekļauti turpmākie pārvaldības pasākumi attiecībā uz atlikto nodokļu zaudējumu segšanas spēju
    et: Komponent sisaldab tulevasi juhtimismeetmeid seoses edasilükkunud maksude kahjumi katmise võimega
  - wording: w0bkjsgu
    at: s2c_AP:x27
    en: Component embeds future management actions for loss absorption by technical provisions and deferred taxes
    de: Künftige Maßnahmen des Managements zur Verlustausgleichsfähigkeit der versicherungstechnischen Rückstellungen und latenten Steuern in der Komponente enthalten
    it: Future misure di gestione integrate nella componente – capacità di assorbimento di perdite delle riserve tecniche e delle imposte differite
    lv: Komponentā iekļauti turpmākie pārvaldības pasākumi attiecībā uz tehnisko rezervju un atlikto nodokļu zaudējumu segšanas spēju
    et: Komponent sisaldab tulevasi juhtimismeetmeid seoses kindlustustehniliste eraldiste ja edasilükkunud maksude kahjumi katmise võimega
  - wording: w1cm0004
    at: s2c_AP:x28
    en: No future management actions embedded
    de: Keine künftigen Maßnahmen des Managements enthalten
    it: Nessuna futura misura di gestione integrata
    lv: Turpmākie pārvaldības pasākumi nav iekļauti
    et: Tulevasi juhtimismeetmeid ei ole arvesse võetud
  - wording: w1iex848
    at: s2c_AP:x23
    en: Individual internal model
    de: Internes Modell des Einzelunternehmens
    it: Modello interno individuale
    lv: Individuāls iekšējais modelis
    et: Individuaalne sisemudel
  - wording: w0su47ka
    at: s2c_AP:x24
    en: Group internal model
    de: Internes Gruppenmodell
    it: Modello interno di gruppo
    lv: Grupas iekšējais modelis
    et: Grupi sisemudel
  - wording: w1ur3q4e
    at: s2c_AP:x57
    en: Simplifications under Article 105a
    de: Vereinfachungen nach Artikel 105a
    it: Semplificazioni ex articolo 105 bis
    lv: Vienkāršojumi saskaņā ar 105.a pantu
    et: Artikli 105a kohased lihtsustused
  - wording: w0j0bxth
    at: s2c_AP:x60
    en: Simplifications under Article 90c
    de: Vereinfachungen nach Artikel 90c
    it: Semplificazioni ex articolo 90 quater
    lv: Vienkāršojumi saskaņā ar 90.c pantu
    et: Artikli 90c kohased lihtsustused
  - wording: w0spk2ea
    at: s2c_AP:x3
    en: Standard formula
    de: Standardformel
    it: Formula standard
    lv: Standarta formula
    et: Standardvalem
  - wording: w0k9437o
    at: s2c_AP:x2
    en: Partial internal model
    de: Internes Partialmodell
    it: Modello interno parziale
    lv: Daļējs iekšējais modelis
    et: Osaline sisemudel
  - wording: w0174yca
    at: s2c_AP:x1
    en: Full internal model
    de: Internes Vollmodell
    it: Modello interno completo
    lv: Pilnīgs iekšējais modelis
    et: Täielik sisemudel
  - wording: w1lqhu4l
    at: s2c_AP:x6
    en: No use of undertaking-specific parameters
    de: Keine Verwendung unternehmensspezifischer Parameter
    it: Nessun uso di parametri specifici dell'impresa
    lv: Sabiedrības īpašie parametri netiek izmantoti
    et: Ettevõtjaspetsiifilisi parameetreid ei kasutata
  - wording: w00x5qnl
    at: s2c_AP:x7
    en: Use of volatility adjustment
    de: Verwendung der Volatilitätsanpassung
    it: Uso dell'aggiustamento per la volatilità
    lv: Tiek izmantota svārstīguma korekcija
    et: Kasutatakse volatiilsuse kohandamist
  - wording: w1gub7aa
    at: s2c_AP:x9
    en: Risk-free rate transitional used
    de: Verwendung der Übergangsmaßnahme beim risikofreien Zinssatz
    it: Uso della misura transitoria sul tasso di interesse privo di rischio
    lv: Tiek izmantots pārejas pasākums attiecībā uz bezriska procentu likmi
    et: Kasutatakse riskivaba intressimäära üleminekumeedet
  - wording: w0utxcw7
    at: s2c_AP:x10
    en: Risk-free rate transitional not used
    de: Keine Verwendung der Übergangsmaßnahme beim risikofreien Zinssatz
    it: Nessun uso della misura transitoria sul tasso di interesse privo di rischio
    lv: Netiek izmantots pārejas pasākums attiecībā uz bezriska procentu likmi
    et: Riskivaba intressimäära üleminekumeedet ei kasutata
  - wording: w1f0j7hf
    at: s2c_AP:x11
    en: Technical provisions transitional used
    de: Verwendung der Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: Uso della misura transitoria sulle riserve tecniche
    lv: Tiek izmantots pārejas pasākums attiecībā uz tehniskajām rezervēm
    et: Kasutatakse kindlustustehniliste eraldiste üleminekumeedet
  - wording: w0zt393i
    at: s2c_AP:x12
    en: Technical provisions transitional not used
    de: Keine Verwendung der Übergangsmaßnahme bei versicherungstechnischen Rückstellungen
    it: Nessun uso della misura transitoria sulle riserve tecniche
    lv: Netiek izmantots pārejas pasākums attiecībā uz tehniskajām rezervēm
    et: Kindlustustehniliste eraldiste üleminekumeedet ei kasutata
  - wording: w15zz0q9
    at: s2c_AP:x7000
    en: All investment options share one asset pool
    de: Gemeinsamer Vermögenspool für alle Anlageoptionen
    it: Pool di attività comune a tutte le opzioni di investimento
    lv: Visām ieguldījumu iespējām ir kopīgs aktīvu kopums
    et: Kõigil investeerimisvõimalustel on ühine varade kogum
  - wording: w1hr1hi8
    at: s2c_AP:x7001
    en: No asset pool shared by all investment options
    de: Kein gemeinsamer Vermögenspool für alle Anlageoptionen
    it: Nessun pool di attività comune a tutte le opzioni di investimento
    lv: Nav visām ieguldījumu iespējām kopīga aktīvu kopuma
    et: Kõigi investeerimisvõimaluste ühist varade kogumit ei kasutata
  - wording: w0f4b73x
    at: s2c_AP:x58
    en: Simplifications under Article 96a
    de: Vereinfachungen nach Artikel 96a
    it: Semplificazioni ex articolo 96 bis
    lv: Vienkāršojumi saskaņā ar 96.a pantu
    et: Artikli 96a kohased lihtsustused
  - wording: w1m0eru7
    at: s2c_AP:x22
    en: Not material
    de: Nicht wesentlich
    it: Non rilevante
    lv: Nav būtisks
    et: Ei ole oluline
  - wording: w06qosx0
    at: s2c_AP:x15
    en: Article 304 RFF, with the equity risk sub-module option
    de: Sonderverband nach Artikel 304 – mit Option für das Untermodul Aktienrisiko
    it: Fondo separato ex articolo 304 – con l'opzione per il sottomodulo del rischio azionario
    lv: Norobežotais fonds saskaņā ar 304. pantu – ar kapitāla vērtspapīru riska apakšmoduļa iespēju
    et: Artikli 304 kohane eraldatud fond – aktsiariski alammooduli valikuga
  - wording: w0uhfsx4
    at: s2c_AP:x16
    en: Article 304 RFF, without the equity risk sub-module option
    de: Sonderverband nach Artikel 304 – ohne Option für das Untermodul Aktienrisiko
    it: Fondo separato ex articolo 304 – senza l'opzione per il sottomodulo del rischio azionario
    lv: Norobežotais fonds saskaņā ar 304. pantu – bez kapitāla vērtspapīru riska apakšmoduļa iespējas
    et: Artikli 304 kohane eraldatud fond – aktsiariski alammooduli valikuta
  - wording: w0588eur
    at: s2c_AP:x17
    en: RFF not under Article 304
    de: Sonderverband, nicht nach Artikel 304
    it: Fondo separato non soggetto all'articolo 304
    lv: Norobežotais fonds, uz kuru neattiecas 304. pants
    et: Eraldatud fond, mis ei kuulu artikli 304 alla
  - wording: w1o4ckvh
    at: s2c_AP:x31
    en: Prior to 31 December 2015
    de: Vor dem 31. Dezember 2015
    it: Prima del 31 dicembre 2015
    lv: Pirms 2015. gada 31. decembra
    et: Enne 31. detsembrit 2015
  - wording: w176cspq
    at: s2c_AP:x32
    en: After 31 December 2015
    de: Nach dem 31. Dezember 2015
    it: Dopo il 31 dicembre 2015
    lv: Pēc 2015. gada 31. decembra
    et: Pärast 31. detsembrit 2015
  - wording: w0zrdr08
    at: s2c_AP:x29
    en: Fully funded requirement met
    de: Vollständige Kapitaldeckung eingehalten
    it: Requisito di finanziamento integrale rispettato
    lv: Pilnīga finansējuma prasība ir ievērota
    et: Täieliku rahastamise nõue on täidetud
  - wording: w1ak4y2b
    at: s2c_AP:x30
    en: Fully funded requirement not met
    de: Vollständige Kapitaldeckung nicht eingehalten
    it: Requisito di finanziamento integrale non rispettato
    lv: Pilnīga finansējuma prasība nav ievērota
    et: Täieliku rahastamise nõue ei ole täidetud
  - wording: w11bri17
    at: s2c_AP:x112
    en: Product design allows for risk prevention
    de: Produktgestaltung berücksichtigt Risikoprävention
    it: Il prodotto tiene conto di misure di prevenzione dei rischi
    lv: Produkta izstrādē ņemti vērā riska novēršanas pasākumi
    et: Toote ülesehitus arvestab riskiennetusmeetmeid
  - wording: w0352sol
    at: s2c_AP:x104
    en: Product design does not allow for risk prevention
    de: Produktgestaltung berücksichtigt keine Risikoprävention
    it: Il prodotto non tiene conto di misure di prevenzione dei rischi
    lv: Produkta izstrādē nav ņemti vērā riska novēršanas pasākumi
    et: Toote ülesehitus ei arvesta riskiennetusmeetmeid
  - wording: w1mlsx3o
    at: s2c_AP:x115
    en: "Undertaking-specific risk-corrected spread adjustment: approved and used"
    de: "Unternehmensspezifische Anpassung des risikoberichtigten Spreads: genehmigt und verwendet"
    it: "Aggiustamento specifico dell'impresa allo spread corretto per il rischio: approvato e utilizzato"
    lv: "Riska koriģētās starpības sabiedrības īpašā korekcija: apstiprināta un tiek izmantota"
    et: "Riskiga korrigeeritud hinnavahe ettevõtjaspetsiifiline kohandus: heaks kiidetud ja kasutusel"
  - wording: w0m1rxkd
    at: s2c_AP:x116
    en: "Undertaking-specific risk-corrected spread adjustment: approved, not used"
    de: "Unternehmensspezifische Anpassung des risikoberichtigten Spreads: genehmigt, nicht verwendet"
    it: "Aggiustamento specifico dell'impresa allo spread corretto per il rischio: approvato, non utilizzato"
    lv: "Riska koriģētās starpības sabiedrības īpašā korekcija: apstiprināta, netiek izmantota"
    et: "Riskiga korrigeeritud hinnavahe ettevõtjaspetsiifiline kohandus: heaks kiidetud, ei kasutata"
  - wording: w1xkcfau
    at: s2c_AP:x117
    en: "Undertaking-specific risk-corrected spread adjustment: not approved"
    de: "Unternehmensspezifische Anpassung des risikoberichtigten Spreads: nicht genehmigt"
    it: "Aggiustamento specifico dell'impresa allo spread corretto per il rischio: non approvato"
    lv: "Riska koriģētās starpības sabiedrības īpašā korekcija: nav apstiprināta"
    et: "Riskiga korrigeeritud hinnavahe ettevõtjaspetsiifiline kohandus: heaks kiitmata"
  - wording: w084thcr
    at: s2c_AP:x120
    en: Long-term equity used, approach of Art. 171b, Regulation 2015/35
    de: Langfristige Kapitalbeteiligungen, Ansatz nach Art. 171b VO 2015/35
    it: Investimenti azionari a lungo termine, approccio ex art. 171 ter, reg. 2015/35
    lv: Ilgtermiņa kapitāla ieguldījumi, Regulas 2015/35 171.b panta pieeja
    et: Pikaajalised omakapitaliinvesteeringud, määruse 2015/35 art 171b meetod
  - wording: w1oa53a2
    at: s2c_AP:x121
    en: Long-term equity used, approach of Art. 171c, Regulation 2015/35
    de: Langfristige Kapitalbeteiligungen, Ansatz nach Art. 171c VO 2015/35
    it: Investimenti azionari a lungo termine, approccio ex art. 171 quater, reg. 2015/35
    lv: Ilgtermiņa kapitāla ieguldījumi, Regulas 2015/35 171.c panta pieeja
    et: Pikaajalised omakapitaliinvesteeringud, määruse 2015/35 art 171c meetod
  - wording: w0ukkx5z
    at: s2c_AP:x122
    en: Long-term equity approach not used
    de: Ansatz für langfristige Kapitalbeteiligungen nicht verwendet
    it: Nessun uso dell'approccio degli investimenti azionari a lungo termine
    lv: Ilgtermiņa kapitāla ieguldījumu pieeja netiek izmantota
    et: Pikaajaliste omakapitaliinvesteeringute meetodit ei kasutata
  - wording: w0dcvwpk
    at: s2c_AP:x123
    en: SCR met without Art. 105a, Directive 2009/138/EC
    de: SCR ohne Anwendung von Art. 105a RL 2009/138/EG erfüllt
    it: SCR rispettato senza applicare l'art. 105 bis, dir. 2009/138/CE
    lv: SCR ir izpildīta, nepiemērojot Direktīvas 2009/138/EK 105.a pantu
    et: SCR on täidetud ilma direktiivi 2009/138/EÜ artiklit 105a kohaldamata
  - wording: w0sik2ft
    at: s2c_AP:x124
    en: SCR not met without Art. 105a, Directive 2009/138/EC
    de: SCR ohne Anwendung von Art. 105a RL 2009/138/EG nicht erfüllt
    it: SCR non rispettato senza applicare l'art. 105 bis, dir. 2009/138/CE
    lv: SCR nav izpildīta, nepiemērojot Direktīvas 2009/138/EK 105.a pantu
    et: SCR ei ole täidetud ilma direktiivi 2009/138/EÜ artiklit 105a kohaldamata
  - wording: w1g4jp22
    at: s2c_AP:x118
    en: Extrapolation phase-in used
    de: Schrittweise Einführung der Extrapolation verwendet
    it: Uso dell'introduzione graduale dell'estrapolazione
    lv: Tiek izmantota ekstrapolācijas pakāpeniska ieviešana
    et: Kasutatakse ekstrapoleerimise järkjärgulist rakendamist
  - wording: w17d1lgz
    at: s2c_AP:x119
    en: Extrapolation phase-in not used
    de: Schrittweise Einführung der Extrapolation nicht verwendet
    it: Nessun uso dell'introduzione graduale dell'estrapolazione
    lv: Netiek izmantota ekstrapolācijas pakāpeniska ieviešana
    et: Ekstrapoleerimise järkjärgulist rakendamist ei kasutata
  - wording: w193xl25
    at: s2c_AP:x110
    en: Sliding scale commission is used
    de: Staffelprovision verwendet
    it: Commissione scalare utilizzata
    lv: Tiek izmantota slīdošās skalas komisijas maksa
    et: Kasutatakse libiseva skaalaga vahendustasu
  - wording: w06bmp7g
    at: s2c_AP:x111
    en: Sliding scale commission is not used
    de: Staffelprovision nicht verwendet
    it: Commissione scalare non utilizzata
    lv: Netiek izmantota slīdošās skalas komisijas maksa
    et: Libiseva skaalaga vahendustasu ei kasutata
  - wording: w198xlt7
    at: s2c_BR:x30
    en: Credit quality step 2 – unrated bonds and loans (Art. 176a, Regulation 2015/35)
    de: Bonitätsstufe 2 – Anleihen und Darlehen ohne Rating (Art. 176a VO 2015/35)
    it: Classe di merito di credito 2 – obbligazioni e prestiti privi di rating (art. 176 bis, reg. 2015/35)
    lv: "2. kredītkvalitātes pakāpe – obligācijas un aizdevumi bez reitinga (Regulas 2015/35 176.a pants)"
    et: Krediidikvaliteedi aste 2 – reitinguta võlakirjad ja laenud (määruse 2015/35 art 176a)
  - wording: w1ewf6ol
    at: s2c_BR:x31
    en: Credit quality step 3 – simplified calculation (Art. 105a, Regulation 2015/35)
    de: Bonitätsstufe 3 – vereinfachte Berechnung (Art. 105a VO 2015/35)
    it: Classe di merito di credito 3 – calcolo semplificato (art. 105 bis, reg. 2015/35)
    lv: "3. kredītkvalitātes pakāpe – vienkāršots aprēķins (Regulas 2015/35 105.a pants)"
    et: Krediidikvaliteedi aste 3 – lihtsustatud arvutus (määruse 2015/35 art 105a)
  - wording: w0fihnvk
    at: s2c_BR:x32
    en: Credit quality step 3 – unrated bonds and loans (Art. 176a, Regulation 2015/35)
    de: Bonitätsstufe 3 – Anleihen und Darlehen ohne Rating (Art. 176a VO 2015/35)
    it: Classe di merito di credito 3 – obbligazioni e prestiti privi di rating (art. 176 bis, reg. 2015/35)
    lv: "3. kredītkvalitātes pakāpe – obligācijas un aizdevumi bez reitinga (Regulas 2015/35 176.a pants)"
    et: Krediidikvaliteedi aste 3 – reitinguta võlakirjad ja laenud (määruse 2015/35 art 176a)
  - wording: w1w7tbm7
    at: s2c_CA:x0
    en: Not applicable / in (converted to) the reporting currency
    de: Nicht anwendbar / in Berichtswährung (umgerechnet)
    it: Non applicabile / nella valuta di segnalazione (convertito)
    lv: Nav piemērojams / pārskata valūtā (konvertēts)
    et: Ei kohaldata / aruandlusvaluutas (ümber arvestatud)
  - wording: w10zlehr
    at: s2c_CA:x1
    en: In the original currency (not converted)
    de: In ursprünglicher Währung (nicht umgerechnet)
    it: Nella valuta originaria (non convertito)
    lv: Oriģinālajā valūtā (nav konvertēts)
    et: Algses valuutas (ümber arvestamata)
  - wording: w1e01zyo
    at: s2c_CE:x18
    en: Fees
    de: Gebühren
    it: Compensi
    lv: Maksas
    et: Tasud
  - wording: w16pfqzd
    at: s2c_CE:x5
    en: Commissions
    de: Provisionen
    it: Commissioni
    lv: Komisijas maksas
    et: Vahendustasud
  - wording: w17rclup
    at: s2c_CE:x20
    en: Costs or revenues
    de: Kosten oder Erträge
    it: Costi o ricavi
    lv: Izmaksas vai ieņēmumi
    et: Kulud või tulud
  - wording: w0ciyc19
    at: s2c_CE:x19
    en: Other (not fees, commissions, interest or dividends)
    de: Sonstige (außer Gebühren, Provisionen, Zinsen und Dividenden)
    it: Altro (esclusi compensi, commissioni, interessi e dividendi)
    lv: Cits (izņemot maksas, komisijas maksas, procentus un dividendes)
    et: Muu (v.a tasud, vahendustasud, intressid ja dividendid)
  - wording: w0vitir8
    at: s2c_CG:x4
    en: Collateral pledged [CP]
    de: Gestellte Sicherheiten [CP]
    it: Garanzie collaterali costituite [CP]
    lv: Ieķīlātais nodrošinājums [CP]
    et: Panditud tagatis [CP]
  - wording: w1j6pnhy
    at: s2c_CG:x2
    en: Collateral for reinsurance accepted [CR]
    de: Sicherheiten für in Rückdeckung übernommenes Geschäft [CR]
    it: Garanzie collaterali per riassicurazione accettata [CR]
    lv: Nodrošinājums pieņemtajai pārapdrošināšanai [CR]
    et: Vastuvõetud edasikindlustuse tagatis [CR]
  - wording: w1lo8jx8
    at: s2c_CG:x3
    en: Collateral for securities borrowed [CB]
    de: Sicherheiten für geliehene Wertpapiere [CB]
    it: Garanzie collaterali per titoli presi a prestito [CB]
    lv: Nodrošinājums par vērtspapīru aizņēmumiem [CB]
    et: Laenuks võetud väärtpaberite tagatis [CB]
  - wording: w060z8y0
    at: s2c_CG:x22
    en: Repos [R]
    de: Repogeschäfte [R]
    it: Pronti contro termine [R]
    lv: Repo darījumi [R]
    et: Repod [R]
  - wording: w0o4y8xz
    at: s2c_CG:x15
    en: Not collateral
    de: Nicht als Sicherheit gestellt
    it: Non è una garanzia collaterale
    lv: Nav nodrošinājums
    et: Ei ole tagatis
  - wording: w1c6d4gb
    at: s2c_CG:x25
    en: Yes [Y]
    de: Ja [Y]
    it: Sì [Y]
    lv: Jā [Y]
    et: Jah [Y]
  - wording: w0d8egak
    at: s2c_CG:x13
    en: No [N]
    de: Nein [N]
    it: No [N]
    lv: Nē [N]
    et: Ei [N]
  - wording: w1gp267j
    at: s2c_CG:x7
    en: Full capital protection
    de: Vollständiger Kapitalschutz
    it: Protezione totale del capitale
    lv: Pilnīga kapitāla aizsardzība
    et: Täielik kapitalikaitse
  - wording: w19d8deh
    at: s2c_CG:x21
    en: Partial capital protection
    de: Teilweiser Kapitalschutz
    it: Protezione parziale del capitale
    lv: Daļēja kapitāla aizsardzība
    et: Osaline kapitalikaitse
  - wording: w0ysroah
    at: s2c_CG:x14
    en: No capital protection
    de: Kein Kapitalschutz
    it: Nessuna protezione del capitale
    lv: Bez kapitāla aizsardzības
    et: Kapitalikaitseta
  - wording: w0rujs3v
    at: s2c_CG:x26
    en: Collateralisation performed on a portfolio basis
    de: Besicherung auf Portfoliobasis
    it: Garanzia collaterale a livello di portafoglio
    lv: Nodrošinājums portfeļa līmenī
    et: Tagamine portfelli alusel
  - wording: w0ey6207
    at: s2c_CG:x27
    en: Collateralised per single contract
    de: Besicherung auf Einzelvertragsbasis
    it: Garanzia collaterale a livello di singolo contratto
    lv: Nodrošinājums atsevišķa līguma līmenī
    et: Tagamine üksiklepingu alusel
  - wording: w1a1jb1m
    at: s2c_CN:x1
    en: Reported
    de: Vorgelegt
    it: Segnalato
    lv: Uzrādīts
    et: Esitatakse
  - wording: w0cb25ja
    at: s2c_CN:x4
    en: "Not reported: no life or SLT health business"
    de: "Nicht vorgelegt: kein Lebens- und SLT-Krankenversicherungsgeschäft"
    it: "Non segnalato: nessuna attività vita e malattia SLT"
    lv: "Nav uzrādīts: nav dzīvības un SLT veselības apdrošināšanas darījumu"
    et: "Ei esitata: elu- ja SLT tervisekindlustustegevus puudub"
  - wording: w1n8nop5
    at: s2c_CN:x57
    en: Not reported in Q1 and Q3
    de: In Q1 und Q3 nicht vorgelegt
    it: Non segnalato in T1 e T3
    lv: Nav uzrādīts 1. un 3. ceturksnī
    et: "1. ja 3. kvartalis ei esitata"
  - wording: w15xai7x
    at: s2c_CN:x2
    en: "Not reported: other reason"
    de: "Nicht vorgelegt: anderer Grund"
    it: "Non segnalato: altro motivo"
    lv: "Nav uzrādīts: cits iemesls"
    et: "Ei esitata: muu põhjus"
  - wording: w0l880px
    at: s2c_CN:x6
    en: "Not reported: no non-life business"
    de: "Nicht vorgelegt: kein Nichtlebensversicherungsgeschäft"
    it: "Non segnalato: nessuna attività non vita"
    lv: "Nav uzrādīts: nav nedzīvības apdrošināšanas darījumu"
    et: "Ei esitata: kahjukindlustustegevus puudub"
  - wording: w1gmhpk6
    at: s2c_CN:x17
    en: "Not reported: only method 2 used"
    de: "Nicht vorgelegt: ausschließlich Methode 2 verwendet"
    it: "Non segnalato: uso esclusivo del metodo 2"
    lv: "Nav uzrādīts: tiek izmantota tikai 2. metode"
    et: "Ei esitata: kasutatakse ainult meetodit 2"
  - wording: w114dziu
    at: s2c_CN:x22
    en: Exempt under Article 35(6) to (8)
    de: Befreit nach Artikel 35 Absätze 6 bis 8
    it: Esentato ex articolo 35, paragrafi da 6 a 8
    lv: Atbrīvots saskaņā ar 35. panta 6.–8. punktu
    et: Vabastatud artikli 35 lõigete 6–8 alusel
  - wording: w1xhh10e
    at: s2c_CN:x23
    en: "Not due annually: given for quarter 4"
    de: "Jährlich nicht fällig: für Quartal 4 vorgelegt"
    it: "Non dovuto annualmente: segnalato per il trimestre 4"
    lv: "Nav jāiesniedz par gadu: uzrādīts par 4. ceturksni"
    et: "Aasta kohta ei nõuta: esitatud 4. kvartali kohta"
  - wording: w0smgon0
    at: s2c_CN:x21
    en: "Not reported: no collective investment undertakings"
    de: "Nicht vorgelegt: keine Organismen für gemeinsame Anlagen"
    it: "Non segnalato: nessun organismo di investimento collettivo"
    lv: "Nav uzrādīts: nav kolektīvo ieguldījumu uzņēmumu"
    et: "Ei esitata: ühiseks investeerimiseks loodud ettevõtjad puuduvad"
  - wording: w1rmo9qp
    at: s2c_CN:x19
    en: Not due under the template's instructions
    de: Nicht fällig gemäß den Hinweisen zum Meldebogen
    it: Non dovuto secondo le istruzioni del modello
    lv: Nav jāiesniedz saskaņā ar veidnes norādījumiem
    et: Vormi juhiste kohaselt ei nõuta
  - wording: w04sq47e
    at: s2c_CN:x3
    en: "Not reported: no derivative transactions"
    de: "Nicht vorgelegt: keine Transaktionen in Derivaten"
    it: "Non segnalato: nessuna operazione su derivati"
    lv: "Nav uzrādīts: nav darījumu ar atvasinātajiem instrumentiem"
    et: "Ei esitata: tuletistehingud puuduvad"
  - wording: w0hgpbnz
    at: s2c_CN:x87
    en: "Not reported: life as well as non-life activity"
    de: "Nicht vorgelegt: sowohl Lebens- als auch Nichtlebensversicherungstätigkeit"
    it: "Non segnalato: attività sia vita che non vita"
    lv: "Nav uzrādīts: gan dzīvības, gan nedzīvības apdrošināšanas darbība"
    et: "Ei esitata: nii elu- kui ka kahjukindlustustegevus"
  - wording: w1nsvbcd
    at: s2c_CN:x62
    en: "Not reported: life-only or non-life-only (re)insurance, or reinsurance only"
    de: "Nicht vorgelegt: nur Lebens- oder nur Nichtlebens(rück)versicherung oder nur Rückversicherung"
    it: "Non segnalato: solo (ri)assicurazione vita, solo non vita o solo riassicurazione"
    lv: "Nav uzrādīts: tikai dzīvības vai tikai nedzīvības (pār)apdrošināšana, vai tikai pārapdrošināšana"
    et: "Ei esitata: ainult elu- või ainult kahju(edasi)kindlustus või ainult edasikindlustus"
  - wording: w1s7qfxh
    at: s2c_CN:x44
    en: "Not reported: no reinsurance"
    de: "Nicht vorgelegt: keine Rückversicherung"
    it: "Non segnalato: nessuna riassicurazione"
    lv: "Nav uzrādīts: nav pārapdrošināšanas"
    et: "Ei esitata: edasikindlustus puudub"
  - wording: w0ipxlw1
    at: s2c_CN:x0
    en: Not reported
    de: Nicht vorgelegt
    it: Non segnalato
    lv: Nav uzrādīts
    et: Ei esitata
  - wording: w1dxrx5s
    at: s2c_CN:x20
    en: "Not reported: no off-balance-sheet items"
    de: "Nicht vorgelegt: keine außerbilanziellen Posten"
    it: "Non segnalato: nessun elemento fuori bilancio"
    lv: "Nav uzrādīts: nav ārpusbilances posteņu"
    et: "Ei esitata: bilansivälised kirjed puuduvad"
  - wording: w1vekkwp
    at: s2c_CN:x15
    en: "Not reported: no RFF or MAP"
    de: "Nicht vorgelegt: kein Sonderverband oder Matching-Adjustment-Portfolio"
    it: "Non segnalato: nessun fondo separato o portafoglio soggetto ad aggiustamento di congruità"
    lv: "Nav uzrādīts: nav norobežoto fondu vai atbilstības korekcijas portfeļu"
    et: "Ei esitata: eraldatud fondid ja kattuvuse kohandamise portfellid puuduvad"
  - wording: w1wlrdt8
    at: s2c_CN:x16
    en: "Not reported: concerns a MAP fund"
    de: "Nicht vorgelegt: betrifft ein Matching-Adjustment-Portfolio"
    it: "Non segnalato: riguarda un portafoglio soggetto ad aggiustamento di congruità"
    lv: "Nav uzrādīts: attiecas uz atbilstības korekcijas portfeli"
    et: "Ei esitata: puudutab kattuvuse kohandamise portfelli"
  - wording: w0lqalw5
    at: s2c_CN:x37
    en: "Not reported: no matching adjustment applied"
    de: "Nicht vorgelegt: keine Matching-Anpassung angewendet"
    it: "Non segnalato: aggiustamento di congruità non applicato"
    lv: "Nav uzrādīts: atbilstības korekcija netiek piemērota"
    et: "Ei esitata: kattuvuse kohandamist ei kohaldata"
  - wording: w1u30x23
    at: s2c_CN:x38
    en: "Not reported: concerns an RFF or the remaining part"
    de: "Nicht vorgelegt: betrifft einen Sonderverband oder den übrigen Teil"
    it: "Non segnalato: riguarda un fondo separato o la parte restante"
    lv: "Nav uzrādīts: attiecas uz norobežoto fondu vai atlikušo daļu"
    et: "Ei esitata: puudutab eraldatud fondi või ülejäänud osa"
  - wording: w0oqjtka
    at: s2c_CN:x59
    en: "Reported: standard formula used"
    de: "Vorgelegt: Standardformel verwendet"
    it: "Segnalato: uso della formula standard"
    lv: "Uzrādīts: tiek izmantota standarta formula"
    et: "Esitatakse: kasutatakse standardvalemit"
  - wording: w0zxh0pc
    at: s2c_CN:x60
    en: "Reported: Article 112 request"
    de: "Vorgelegt: Aufforderung nach Artikel 112"
    it: "Segnalato: richiesta ex articolo 112"
    lv: "Uzrādīts: pieprasījums saskaņā ar 112. pantu"
    et: "Esitatakse: artikli 112 kohane nõue"
  - wording: w1c3zxtt
    at: s2c_CN:x12
    en: "Not reported: partial internal model used"
    de: "Nicht vorgelegt: internes Partialmodell verwendet"
    it: "Non segnalato: uso di un modello interno parziale"
    lv: "Nav uzrādīts: tiek izmantots daļējs iekšējais modelis"
    et: "Ei esitata: kasutatakse osalist sisemudelit"
  - wording: w1ycined
    at: s2c_CN:x11
    en: "Not reported: full internal model used"
    de: "Nicht vorgelegt: internes Vollmodell verwendet"
    it: "Non segnalato: uso di un modello interno completo"
    lv: "Nav uzrādīts: tiek izmantots pilnīgs iekšējais modelis"
    et: "Ei esitata: kasutatakse täielikku sisemudelit"
  - wording: w1su9s5k
    at: s2c_CN:x80
    en: "Reported: partial internal model used"
    de: "Vorgelegt: internes Partialmodell verwendet"
    it: "Segnalato: uso di un modello interno parziale"
    lv: "Uzrādīts: tiek izmantots daļējs iekšējais modelis"
    et: "Esitatakse: kasutatakse osalist sisemudelit"
  - wording: w1a4ipae
    at: s2c_CN:x81
    en: "Reported: full internal model used"
    de: "Vorgelegt: internes Vollmodell verwendet"
    it: "Segnalato: uso di un modello interno completo"
    lv: "Uzrādīts: tiek izmantots pilnīgs iekšējais modelis"
    et: "Esitatakse: kasutatakse täielikku sisemudelit"
  - wording: w1t6qii7
    at: s2c_CN:x10
    en: "Not reported: standard formula used throughout"
    de: "Nicht vorgelegt: ausschließlich Standardformel verwendet"
    it: "Non segnalato: uso integrale della formula standard"
    lv: "Nav uzrādīts: pilnībā tiek izmantota standarta formula"
    et: "Ei esitata: kasutatakse üksnes standardvalemit"
  - wording: w100uonr
    at: s2c_CN:x13
    en: "Not reported: risk does not exist"
    de: "Nicht vorgelegt: Risiko nicht vorhanden"
    it: "Non segnalato: rischio inesistente"
    lv: "Nav uzrādīts: risks nepastāv"
    et: "Ei esitata: risk puudub"
  - wording: w1byl4lw
    at: s2c_CN:x71
    en: "Partly reported: partial internal model used"
    de: "Teilweise vorgelegt: internes Partialmodell verwendet"
    it: "Segnalato in parte: uso di un modello interno parziale"
    lv: "Daļēji uzrādīts: tiek izmantots daļējs iekšējais modelis"
    et: "Esitatakse osaliselt: kasutatakse osalist sisemudelit"
  - wording: w0su63xr
    at: s2c_CN:x42
    en: "Not reported: no simplified calculations"
    de: "Nicht vorgelegt: keine vereinfachten Berechnungen"
    it: "Non segnalato: nessun calcolo semplificato"
    lv: "Nav uzrādīts: vienkāršoti aprēķini netiek izmantoti"
    et: "Ei esitata: lihtsustatud arvutusi ei kasutata"
  - wording: w1oiplkc
    at: s2c_CN:x63
    en: Exempt under Article 254(2)
    de: Befreit nach Artikel 254 Absatz 2
    it: Esentato ex articolo 254, paragrafo 2
    lv: Atbrīvots saskaņā ar 254. panta 2. punktu
    et: Vabastatud artikli 254 lõike 2 alusel
  - wording: w1jc31q2
    at: s2c_CN:x7002
    en: "Not reported: submitted in a dedicated report"
    de: "Nicht vorgelegt: in gesondertem Bericht übermittelt"
    it: "Non segnalato: presentato in una relazione dedicata"
    lv: "Nav uzrādīts: iesniegts atsevišķā pārskatā"
    et: "Ei esitata: esitatakse eraldi aruandes"
  - wording: w1djlbw5
    at: s2c_CN:x7001
    en: "Not reported: no PEPP"
    de: "Nicht vorgelegt: kein PEPP"
    it: "Non segnalato: nessun PEPP"
    lv: "Nav uzrādīts: nav PEPP"
    et: "Ei esitata: PEPP puudub"
  - wording: w1ddjiej
    at: s2c_CN:x82
    en: "Not reported: standard formula, or PIM not covering the risks"
    de: "Nicht vorgelegt: Standardformel oder Partialmodell, das die Risiken nicht erfasst"
    it: "Non segnalato: formula standard o modello interno parziale che non copre i rischi"
    lv: "Nav uzrādīts: standarta formula vai daļējs iekšējais modelis, kas neaptver riskus"
    et: "Ei esitata: standardvalem või osaline sisemudel, mis riske ei hõlma"
  - wording: w1md5ut7
    at: s2c_CN:x41
    en: "Not reported: given at RFF/MAP level"
    de: "Nicht vorgelegt: auf Ebene der Sonderverbände/Matching-Adjustment-Portfolios vorgelegt"
    it: "Non segnalato: segnalato a livello di fondo separato/portafoglio soggetto ad aggiustamento di congruità"
    lv: "Nav uzrādīts: uzrādīts norobežotā fonda/atbilstības korekcijas portfeļa līmenī"
    et: "Ei esitata: esitatakse eraldatud fondi / kattuvuse kohandamise portfelli tasandil"
  - wording: w1bka41r
    at: s2c_CN:x70
    en: "Not reported: no direct business"
    de: "Nicht vorgelegt: kein Direktversicherungsgeschäft"
    it: "Non segnalato: nessuna attività diretta"
    lv: "Nav uzrādīts: nav tiešās apdrošināšanas darījumu"
    et: "Ei esitata: otsekindlustustegevus puudub"
  - wording: w0hzs94e
    at: s2c_CN:x36
    en: "Not reported: no LTG or transitional measures applied"
    de: "Nicht vorgelegt: keine langfristigen Garantien oder Übergangsmaßnahmen angewendet"
    it: "Non segnalato: nessuna misura di garanzia a lungo termine o transitoria applicata"
    lv: "Nav uzrādīts: ilgtermiņa garantiju vai pārejas pasākumi netiek piemēroti"
    et: "Ei esitata: pikaajaliste garantiide meetmeid ega üleminekumeetmeid ei kohaldata"
  - wording: w0hymj8y
    at: s2c_CN:x39
    en: "Not reported: this transitional measure not applied"
    de: "Nicht vorgelegt: diese Übergangsmaßnahme nicht angewendet"
    it: "Non segnalato: tale misura transitoria non è applicata"
    lv: "Nav uzrādīts: šāds pārejas pasākums netiek piemērots"
    et: "Ei esitata: seda üleminekumeedet ei kohaldata"
  - wording: w1kog3wg
    at: s2c_CN:x43
    en: "Not reported: no facultative covers"
    de: "Nicht vorgelegt: keine fakultativen Deckungen"
    it: "Non segnalato: nessuna copertura facoltativa"
    lv: "Nav uzrādīts: nav brīvprātīgo segumu"
    et: "Ei esitata: fakultatiivne kindlustuskaitse puudub"
  - wording: w12os3nw
    at: s2c_CN:x84
    en: "Not reported: reinsurance recoveries under the template's threshold"
    de: "Nicht vorgelegt: Rückversicherungsleistungen unter dem Schwellenwert des Meldebogens"
    it: "Non segnalato: recuperi da riassicurazione inferiori alla soglia del modello"
    lv: "Nav uzrādīts: no pārapdrošināšanas atgūstamās summas ir zem veidnes robežvērtības"
    et: "Ei esitata: edasikindlustusest sissenõutavad summad on alla vormi künnise"
  - wording: w0hni3ij
    at: s2c_CN:x58
    en: "Not reported: no volatility adjustment applied"
    de: "Nicht vorgelegt: keine Volatilitätsanpassung angewendet"
    it: "Non segnalato: aggiustamento per la volatilità non applicato"
    lv: "Nav uzrādīts: svārstīguma korekcija netiek piemērota"
    et: "Ei esitata: volatiilsuse kohandamist ei kohaldata"
  - wording: w11u5kby
    at: s2c_CN:x30
    en: "Not reported: no activity outside home country in the specific class"
    de: "Nicht vorgelegt: keine Tätigkeit außerhalb des Herkunftslands im betreffenden Zweig"
    it: "Non segnalato: nessuna attività fuori dal paese di origine nel ramo specifico"
    lv: "Nav uzrādīts: konkrētajā veidā nav darbības ārpus piederības valsts"
    et: "Ei esitata: asjaomases liigis puudub tegevus väljaspool päritoluriiki"
  - wording: w1vngfvg
    at: s2c_CN:x29
    en: "Not reported: no activity outside home country"
    de: "Nicht vorgelegt: keine Tätigkeit außerhalb des Herkunftslands"
    it: "Non segnalato: nessuna attività fuori dal paese di origine"
    lv: "Nav uzrādīts: nav darbības ārpus piederības valsts"
    et: "Ei esitata: tegevus väljaspool päritoluriiki puudub"
  - wording: w1mcy612
    at: s2c_CN:x45
    en: "Not reported: no insurance SPVs"
    de: "Nicht vorgelegt: keine Versicherungszweckgesellschaften"
    it: "Non segnalato: nessuna società veicolo assicurativa"
    lv: "Nav uzrādīts: nav īpašam nolūkam dibinātu apdrošināšanas sabiedrību"
    et: "Ei esitata: kindlustuse eriotstarbelised varakogumid puuduvad"
  - wording: w0aco9lb
    at: s2c_CN:x40
    en: "Not reported: no participations held"
    de: "Nicht vorgelegt: keine Beteiligungen gehalten"
    it: "Non segnalato: nessuna partecipazione detenuta"
    lv: "Nav uzrādīts: nav turētu līdzdalību"
    et: "Ei esitata: osalused puuduvad"
  - wording: w1cdzqgo
    at: s2c_CN:x46
    en: "Not reported: no IGT in equity, debt or asset transfers"
    de: "Nicht vorgelegt: keine gruppeninternen Eigenkapitaltransaktionen, Schulden oder Vermögensübertragungen"
    it: "Non segnalato: nessuna operazione infragruppo su capitale, debito e trasferimento di attività"
    lv: "Nav uzrādīts: nav grupas iekšējo darījumu ar kapitālu, parādiem un aktīvu nodošanu"
    et: "Ei esitata: grupisisesed omakapitali-, võla- ja varaülekandetehingud puuduvad"
  - wording: w1cke363
    at: s2c_CN:x47
    en: "Not reported: no mixed-activity insurance holding parent while outside a group under Art. 213(2)(a), (b), (c)"
    de: "Nicht vorgelegt: keine gemischte Versicherungsholdinggesellschaft als Mutterunternehmen ohne Zugehörigkeit zu einer Gruppe nach Art. 213 Abs. 2 Buchst. a, b, c"
    it: "Non segnalato: nessuna società di partecipazione assicurativa mista come impresa madre, al di fuori di un gruppo ex art. 213, par. 2, lett. a), b), c)"
    lv: "Nav uzrādīts: mātes sabiedrība nav jauktas darbības apdrošināšanas pārvaldītājsabiedrība, ja neietilpst grupā saskaņā ar 213. panta 2. punkta a), b), c) apakšpunktu"
    et: "Ei esitata: emaettevõtja ei ole segakindlustusvaldusettevõtja, kui ei kuuluta art 213 lg 2 p a, b, c kohasesse gruppi"
  - wording: w0a2ycgf
    at: s2c_CN:x48
    en: "Not reported: no IGT in derivatives"
    de: "Nicht vorgelegt: keine gruppeninternen Transaktionen mit Derivaten"
    it: "Non segnalato: nessuna operazione infragruppo su derivati"
    lv: "Nav uzrādīts: nav grupas iekšējo darījumu ar atvasinātajiem instrumentiem"
    et: "Ei esitata: grupisisesed tuletistehingud puuduvad"
  - wording: w0fjhyw4
    at: s2c_CN:x49
    en: "Not reported: no IGT in contingent liabilities or off-balance-sheet items"
    de: "Nicht vorgelegt: keine gruppeninternen außerbilanziellen Posten und Eventualverbindlichkeiten"
    it: "Non segnalato: nessuna operazione infragruppo su elementi fuori bilancio e passività potenziali"
    lv: "Nav uzrādīts: nav grupas iekšējo darījumu ar ārpusbilances posteņiem un iespējamām saistībām"
    et: "Ei esitata: grupisisesed bilansivälised kirjed ja tingimuslikud kohustused puuduvad"
  - wording: w02pt8jd
    at: s2c_CN:x85
    en: "Not reported: no IGT in insurance or reinsurance"
    de: "Nicht vorgelegt: keine gruppeninterne Versicherung und Rückversicherung"
    it: "Non segnalato: nessuna operazione infragruppo di assicurazione e riassicurazione"
    lv: "Nav uzrādīts: nav apdrošināšanas un pārapdrošināšanas grupas iekšējo darījumu"
    et: "Ei esitata: grupisisesed kindlustus- ja edasikindlustustehingud puuduvad"
  - wording: w0s1ztzl
    at: s2c_CN:x31
    en: "Not reported: no structured products"
    de: "Nicht vorgelegt: keine strukturierten Produkte"
    it: "Non segnalato: nessun prodotto strutturato"
    lv: "Nav uzrādīts: nav strukturēto produktu"
    et: "Ei esitata: struktureeritud tooted puuduvad"
  - wording: w11sze3a
    at: s2c_CN:x83
    en: "Not reported: no IGT"
    de: "Nicht vorgelegt: keine gruppeninternen Transaktionen"
    it: "Non segnalato: nessuna operazione infragruppo"
    lv: "Nav uzrādīts: nav grupas iekšējo darījumu"
    et: "Ei esitata: grupisisesed tehingud puuduvad"
  - wording: w03xyjc9
    at: s2c_CN:x32
    en: "Not reported: no securities lending or repos"
    de: "Nicht vorgelegt: keine Wertpapierleih- und Repogeschäfte"
    it: "Non segnalato: nessun prestito titoli o pronti contro termine"
    lv: "Nav uzrādīts: nav vērtspapīru aizdevumu un repo darījumu"
    et: "Ei esitata: väärtpaberilaenud ja repod puuduvad"
  - wording: w0tp1p6d
    at: s2c_CN:x33
    en: "Not reported: no assets held as collateral"
    de: "Nicht vorgelegt: keine als Sicherheit gehaltenen Vermögenswerte"
    it: "Non segnalato: nessuna attività detenuta come garanzia collaterale"
    lv: "Nav uzrādīts: nav aktīvu, kas turēti kā nodrošinājums"
    et: "Ei esitata: tagatisena hoitavad varad puuduvad"
  - wording: w130lmha
    at: s2c_CN:x79
    en: "Not reported: no cyber cover"
    de: "Nicht vorgelegt: keine Cyberdeckungen"
    it: "Non segnalato: nessuna copertura del rischio informatico"
    lv: "Nav uzrādīts: nav kiberriska segumu"
    et: "Ei esitata: küberriski kindlustuskaitse puudub"
  - wording: w1aj4864
    at: s2c_CN:x35
    en: "Not reported: no annuities from non-life obligations"
    de: "Nicht vorgelegt: keine Renten aus Nichtlebensversicherungsverpflichtungen"
    it: "Non segnalato: nessuna rendita derivante da obbligazioni non vita"
    lv: "Nav uzrādīts: nav mūža renšu no nedzīvības apdrošināšanas saistībām"
    et: "Ei esitata: kahjukindlustuskohustustest tulenevad annuiteedid puuduvad"
  - wording: w1x39fjf
    at: s2c_CN:x67
    en: Exempt under Guideline 48
    de: Befreit nach Leitlinie 48
    it: Esentato ai sensi dell'orientamento 48
    lv: Atbrīvots saskaņā ar 48. pamatnostādni
    et: Vabastatud suunise 48 alusel
  - wording: w12eochf
    at: s2c_CN:x97
    en: Exempt for assets (Art. 35a, Directive 2009/138/EC)
    de: Befreit für Vermögenswerte (Art. 35a RL 2009/138/EG)
    it: Esentato per le attività (art. 35 bis, dir. 2009/138/CE)
    lv: Atbrīvots attiecībā uz aktīviem (Direktīvas 2009/138/EK 35.a pants)
    et: Vabastatud varade osas (direktiivi 2009/138/EÜ art 35a)
  - wording: w01sd7yn
    at: s2c_CN:x73
    en: Exempt for assets (outsourcing)
    de: Befreit für Vermögenswerte (Outsourcing)
    it: Esentato per le attività (esternalizzazione)
    lv: Atbrīvots attiecībā uz aktīviem (ārpakalpojumi)
    et: Vabastatud varade osas (tegevuse edasiandmine)
  - wording: w0v2erse
    at: s2c_CN:x98
    en: Exempt for derivatives (Art. 35a, Directive 2009/138/EC)
    de: Befreit für Derivate (Art. 35a RL 2009/138/EG)
    it: Esentato per i derivati (art. 35 bis, dir. 2009/138/CE)
    lv: Atbrīvots attiecībā uz atvasinātajiem instrumentiem (Direktīvas 2009/138/EK 35.a pants)
    et: Vabastatud tuletisinstrumentide osas (direktiivi 2009/138/EÜ art 35a)
  - wording: w196gdig
    at: s2c_CN:x75
    en: Exempt for derivatives (outsourcing)
    de: Befreit für Derivate (Outsourcing)
    it: Esentato per i derivati (esternalizzazione)
    lv: Atbrīvots attiecībā uz atvasinātajiem instrumentiem (ārpakalpojumi)
    et: Vabastatud tuletisinstrumentide osas (tegevuse edasiandmine)
  - wording: w0iuckvk
    at: s2c_CN:x99
    en: Exempt for assets and derivatives (Art. 35a, Directive 2009/138/EC)
    de: Befreit für Vermögenswerte und Derivate (Art. 35a RL 2009/138/EG)
    it: Esentato per attività e derivati (art. 35 bis, dir. 2009/138/CE)
    lv: Atbrīvots attiecībā uz aktīviem un atvasinātajiem instrumentiem (Direktīvas 2009/138/EK 35.a pants)
    et: Vabastatud varade ja tuletisinstrumentide osas (direktiivi 2009/138/EÜ art 35a)
  - wording: w0fli5se
    at: s2c_CN:x77
    en: Exempt for assets and derivatives (outsourcing)
    de: Befreit für Vermögenswerte und Derivate (Outsourcing)
    it: Esentato per attività e derivati (esternalizzazione)
    lv: Atbrīvots attiecībā uz aktīviem un atvasinātajiem instrumentiem (ārpakalpojumi)
    et: Vabastatud varade ja tuletisinstrumentide osas (tegevuse edasiandmine)
  - wording: w0gal2gk
    at: s2c_CN:x78
    en: Not exempt
    de: Nicht befreit
    it: Non esentato
    lv: Nav atbrīvots
    et: Ei ole vabastatud
  - wording: w0f3i8r4
    at: s2c_CN:x64
    en: "Not reported: no RFF/MAP, or no life or SLT health business"
    de: "Nicht vorgelegt: kein Sonderverband/Matching-Adjustment-Portfolio oder kein Lebens- und SLT-Krankenversicherungsgeschäft"
    it: "Non segnalato: nessun fondo separato/portafoglio soggetto ad aggiustamento di congruità o nessuna attività vita e malattia SLT"
    lv: "Nav uzrādīts: nav norobežoto fondu/atbilstības korekcijas portfeļu vai nav dzīvības un SLT veselības apdrošināšanas darījumu"
    et: "Ei esitata: puudub eraldatud fond / kattuvuse kohandamise portfell või elu- ja SLT tervisekindlustustegevus"
  - wording: w16lgi0v
    at: s2c_CN:x65
    en: "Not reported: no non-life business or no RFF/MAP"
    de: "Nicht vorgelegt: kein Sonderverband/Matching-Adjustment-Portfolio oder kein Nichtlebensversicherungsgeschäft"
    it: "Non segnalato: nessun fondo separato/portafoglio soggetto ad aggiustamento di congruità o nessuna attività non vita"
    lv: "Nav uzrādīts: nav norobežoto fondu/atbilstības korekcijas portfeļu vai nav nedzīvības apdrošināšanas darījumu"
    et: "Ei esitata: puudub eraldatud fond / kattuvuse kohandamise portfell või kahjukindlustustegevus"
  - wording: w1fiivr7
    at: s2c_CN:x100
    en: Reported every two years under Article 112
    de: Alle zwei Jahre nach Artikel 112 vorgelegt
    it: Segnalato con cadenza biennale ex articolo 112
    lv: Uzrādīts reizi divos gados saskaņā ar 112. pantu
    et: Esitatakse iga kahe aasta järel artikli 112 alusel
  - wording: w10yca6o
    at: s2c_CN:x102
    en: "Not reported: no RFF"
    de: "Nicht vorgelegt: kein Sonderverband"
    it: "Non segnalato: nessun fondo separato"
    lv: "Nav uzrādīts: nav norobežoto fondu"
    et: "Ei esitata: eraldatud fondid puuduvad"
  - wording: w0oqrmh2
    at: s2c_CN:x88
    en: Exempt under Article 35a
    de: Befreit nach Artikel 35a
    it: Esentato ex articolo 35 bis
    lv: Atbrīvots saskaņā ar 35.a pantu
    et: Vabastatud artikli 35a alusel
  - wording: w1klftig
    at: s2c_CN:x89
    en: "Not reported: first and third quarter, small and non-complex entities"
    de: "Nicht vorgelegt: erstes und drittes Quartal, kleine und nicht komplexe Unternehmen"
    it: "Non segnalato: primo e terzo trimestre, imprese piccole e non complesse"
    lv: "Nav uzrādīts: pirmais un trešais ceturksnis, mazas un nesarežģītas sabiedrības"
    et: "Ei esitata: esimene ja kolmas kvartal, väikesed ja mittekeerukad ettevõtjad"
  - wording: w0t3nvz2
    at: s2c_CN:x91
    en: "Not reported: first and third quarter, per the template's instructions"
    de: "Nicht vorgelegt: erstes und drittes Quartal, gemäß den Hinweisen zum Meldebogen"
    it: "Non segnalato: primo e terzo trimestre, secondo le istruzioni del modello"
    lv: "Nav uzrādīts: pirmais un trešais ceturksnis, saskaņā ar veidnes norādījumiem"
    et: "Ei esitata: esimene ja kolmas kvartal, vormi juhiste kohaselt"
  - wording: w0agk0jj
    at: s2c_CN:x96
    en: Partly exempt under Article 35a, MCR reported
    de: Teilweise befreit nach Artikel 35a, MCR vorgelegt
    it: Parzialmente esentato ex articolo 35 bis, MCR segnalato
    lv: Daļēji atbrīvots saskaņā ar 35.a pantu, MCR uzrādīta
    et: Osaliselt vabastatud artikli 35a alusel, MCR esitatakse
  - wording: w1sp2k97
    at: s2c_CN:x103
    en: "Not reported: given at RFF level"
    de: "Nicht vorgelegt: auf Ebene der Sonderverbände vorgelegt"
    it: "Non segnalato: segnalato a livello di fondo separato"
    lv: "Nav uzrādīts: uzrādīts norobežotā fonda līmenī"
    et: "Ei esitata: esitatakse eraldatud fondi tasandil"
  - wording: w00cp5tf
    at: s2c_CN:x14
    en: "Not reported: group has no business other than (re)insurance"
    de: "Nicht vorgelegt: kein anderes als (Rück-)Versicherungsgeschäft in der Gruppe"
    it: "Non segnalato: nessuna attività non (ri)assicurativa nell'ambito del gruppo"
    lv: "Nav uzrādīts: grupas tvērumā nav citas darbības kā (pār)apdrošināšana"
    et: "Ei esitata: grupis puudub muu tegevus peale (edasi)kindlustuse"
  - wording: w09z6bud
    at: s2c_CN:x51
    en: Not due under the group supervisor's threshold
    de: Nicht fällig gemäß dem Schwellenwert der für die Gruppenaufsicht zuständigen Behörde
    it: Non dovuto secondo la soglia fissata dall'autorità di vigilanza del gruppo
    lv: Nav jāiesniedz saskaņā ar grupas uzraudzības iestādes noteikto robežvērtību
    et: Grupijärelevalve teostaja määratud künnise kohaselt ei nõuta
  - wording: w0xut9jp
    at: s2c_CN:x67
    en: Exempt under Guideline 33
    de: Befreit nach Leitlinie 33
    it: Esentato ai sensi dell'orientamento 33
    lv: Atbrīvots saskaņā ar 33. pamatnostādni
    et: Vabastatud suunise 33 alusel
  - wording: w18ynru9
    at: s2c_CS:x17
    en: Dominant
    de: Beherrschend
    it: Dominante
    lv: Dominējoša
    et: Valitsev
  - wording: w0auyojk
    at: s2c_CS:x25
    en: Significant
    de: Maßgeblich
    it: Significativa
    lv: Būtiska
    et: Oluline
  - wording: w03d0zh2
    at: s2c_CS:x19
    en: Within group supervision
    de: In die Gruppenaufsicht einbezogen
    it: Inclusa nella vigilanza di gruppo
    lv: Iekļauta grupas uzraudzības tvērumā
    et: Kuulub grupijärelevalve alla
  - wording: w00784sa
    at: s2c_CS:x32
    en: Outside group supervision (Art. 214(a))
    de: Nicht in die Gruppenaufsicht einbezogen (Art. 214 Buchst. a)
    it: Non inclusa nella vigilanza di gruppo (art. 214, lett. a))
    lv: Nav iekļauta grupas uzraudzības tvērumā (214. panta a) apakšpunkts)
    et: Ei kuulu grupijärelevalve alla (art 214 p a)
  - wording: w1yycl2f
    at: s2c_CS:x33
    en: Outside group supervision (Art. 214(b))
    de: Nicht in die Gruppenaufsicht einbezogen (Art. 214 Buchst. b)
    it: Non inclusa nella vigilanza di gruppo (art. 214, lett. b))
    lv: Nav iekļauta grupas uzraudzības tvērumā (214. panta b) apakšpunkts)
    et: Ei kuulu grupijärelevalve alla (art 214 p b)
  - wording: w1yoczdg
    at: s2c_CS:x34
    en: Outside group supervision (Art. 214(c))
    de: Nicht in die Gruppenaufsicht einbezogen (Art. 214 Buchst. c)
    it: Non inclusa nella vigilanza di gruppo (art. 214, lett. c))
    lv: Nav iekļauta grupas uzraudzības tvērumā (214. panta c) apakšpunkts)
    et: Ei kuulu grupijärelevalve alla (art 214 p c)
  - wording: w0dicojy
    at: s2c_CS:x10
    en: "Method 1: full consolidation"
    de: "Methode 1: Vollkonsolidierung"
    it: "Metodo 1: pieno consolidamento"
    lv: "1. metode: pilna konsolidācija"
    et: "Meetod 1: täielik konsolideerimine"
  - wording: w0ahszfs
    at: s2c_CS:x11
    en: "Method 1: proportional consolidation"
    de: "Methode 1: Quotenkonsolidierung"
    it: "Metodo 1: consolidamento proporzionale"
    lv: "1. metode: proporcionāla konsolidācija"
    et: "Meetod 1: proportsionaalne konsolideerimine"
  - wording: w0lyczpj
    at: s2c_CS:x9
    en: "Method 1: adjusted equity method"
    de: "Methode 1: angepasste Equity-Methode"
    it: "Metodo 1: metodo del patrimonio netto aggiustato"
    lv: "1. metode: koriģēta kapitāla vērtspapīru metode"
    et: "Meetod 1: korrigeeritud kapitaliosaluse meetod"
  - wording: w17oukcf
    at: s2c_CS:x41
    en: "Method 1: sectoral rules"
    de: "Methode 1: Branchenvorschriften"
    it: "Metodo 1: norme settoriali"
    lv: "1. metode: nozaru noteikumi"
    et: "Meetod 1: valdkondlikud normid"
  - wording: w04ufryr
    at: s2c_CS:x15
    en: "Method 2: Solvency II"
    de: "Methode 2: Solvabilität II"
    it: "Metodo 2: solvibilità II"
    lv: "2. metode: Maksātspēja II"
    et: "Meetod 2: Solventsus II"
  - wording: w1tc3sq2
    at: s2c_CS:x30
    en: "Method 2: other sectoral rules"
    de: "Methode 2: sonstige Branchenvorschriften"
    it: "Metodo 2: altre norme settoriali"
    lv: "2. metode: citi nozaru noteikumi"
    et: "Meetod 2: muud valdkondlikud normid"
  - wording: w1uqyzoo
    at: s2c_CS:x12
    en: "Method 2: local rules"
    de: "Methode 2: lokale Vorschriften"
    it: "Metodo 2: norme locali"
    lv: "2. metode: vietējie noteikumi"
    et: "Meetod 2: kohalikud normid"
  - wording: w1esurib
    at: s2c_CS:x16
    en: Participation deducted (Art. 229, Directive 2009/138/EC)
    de: Abzug der Beteiligung (Art. 229 RL 2009/138/EG)
    it: Deduzione della partecipazione (art. 229, dir. 2009/138/CE)
    lv: Līdzdalības atskaitīšana (Direktīvas 2009/138/EK 229. pants)
    et: Osaluse mahaarvamine (direktiivi 2009/138/EÜ art 229)
  - wording: w1hhgjzt
    at: s2c_CS:x20
    en: Outside group supervision (Art. 214, Directive 2009/138/EC)
    de: Nicht in die Gruppenaufsicht einbezogen (Art. 214 RL 2009/138/EG)
    it: Non inclusa nella vigilanza di gruppo (art. 214, dir. 2009/138/CE)
    lv: Nav iekļauta grupas uzraudzības tvērumā (Direktīvas 2009/138/EK 214. pants)
    et: Ei kuulu grupijärelevalve alla (direktiivi 2009/138/EÜ art 214)
  - wording: w0pta268
    at: s2c_CS:x31
    en: Other method
    de: Sonstige Methode
    it: Altro metodo
    lv: Cita metode
    et: Muu meetod
  - wording: w0th5047
    at: s2c_CS:x35
    en: Regular reporting
    de: Regelmäßige Berichterstattung
    it: Segnalazione periodica
    lv: Periodiska pārskatu sniegšana
    et: Korraline aruandlus
  - wording: w0b0xliw
    at: s2c_CS:x36
    en: Ad-hoc reporting
    de: Ad-hoc-Meldung
    it: Segnalazione ad hoc
    lv: Ad-hoc pārskatu sniegšana
    et: Erakorraline aruandlus
  - wording: w12ywoa5
    at: s2c_CS:x44
    en: S.30 templates re-submitted as instructed
    de: Erneute Übermittlung der Meldebögen S.30 gemäß den Hinweisen
    it: Ritrasmissione dei modelli S.30 secondo le istruzioni
    lv: S.30 veidņu atkārtota iesniegšana saskaņā ar norādījumiem
    et: Vormide S.30 uuesti esitamine juhiste kohaselt
  - wording: w0yl0ovu
    at: s2c_CS:x45
    en: Empty submission
    de: Leermeldung
    it: Presentazione vuota
    lv: Tukšs pārskats
    et: Tühi aruanne
  - wording: w15oqatj
    at: s2c_CS:x37
    en: Initial submission
    de: Erstübermittlung
    it: Prima presentazione
    lv: Sākotnēja iesniegšana
    et: Esmane esitamine
  - wording: w0z5wu1g
    at: s2c_CS:x38
    en: Re-submission
    de: Erneute Übermittlung
    it: Ritrasmissione
    lv: Atkārtota iesniegšana
    et: Uuesti esitamine
  - wording: w0znnsz3
    at: s2c_CS:x4
    en: Belonging to the same group
    de: Derselben Gruppe zugehörig
    it: Appartenente allo stesso gruppo
    lv: Pieder tai pašai grupai
    et: Kuulub samasse gruppi
  - wording: w1i0g9ae
    at: s2c_CS:x21
    en: Not belonging to the same group
    de: Nicht derselben Gruppe zugehörig
    it: Non appartenente allo stesso gruppo
    lv: Nepieder tai pašai grupai
    et: Ei kuulu samasse gruppi
  - wording: w1rf7k3s
    at: s2c_CU:x5
    en: Temporary identifier for currency 1
    de: Vorläufige Kennung für Währung 1
    it: Identificativo temporaneo della valuta 1
    lv: "1. valūtas pagaidu identifikators"
    et: Valuuta 1 ajutine tunnus
  - wording: w1s96d6p
    at: s2c_CU:x6
    en: Temporary identifier for currency 2
    de: Vorläufige Kennung für Währung 2
    it: Identificativo temporaneo della valuta 2
    lv: "2. valūtas pagaidu identifikators"
    et: Valuuta 2 ajutine tunnus
  - wording: w1rz6rhq
    at: s2c_CU:x7
    en: Temporary identifier for currency 3
    de: Vorläufige Kennung für Währung 3
    it: Identificativo temporaneo della valuta 3
    lv: "3. valūtas pagaidu identifikators"
    et: Valuuta 3 ajutine tunnus
  - wording: w0gd8txq
    at: s2c_CU:x9
    en: Other currencies
    de: Sonstige Währungen
    it: Altre valute
    lv: Citas valūtas
    et: Muud valuutad
  - wording: w0mw7esp
    at: s2c_EL:x23
    en: Not counted under transitionals
    de: Nicht nach Übergangsbestimmungen angerechnet
    it: Non computato in base alle misure transitorie
    lv: Nav uzskaitīts saskaņā ar pārejas pasākumiem
    et: Ei arvestata üleminekumeetmete alusel
  - wording: w0kns75e
    at: s2c_EX:x57
    en: Among the 20 largest
    de: Unter den 20 größten
    it: Tra le 20 maggiori
    lv: Starp 20 lielākajiem
    et: "20 suurima hulgas"
  - wording: w18kgp0l
    at: s2c_EX:x56
    en: Not among the 20 largest
    de: Nicht unter den 20 größten
    it: Non tra le 20 maggiori
    lv: Nav starp 20 lielākajiem
    et: Ei ole 20 suurima hulgas
  - wording: w02podvj
    at: s2c_GA:x115
    en: United Kingdom (after Brexit)
    de: Vereinigtes Königreich (nach dem Brexit)
    it: Regno Unito (dopo la Brexit)
    lv: Apvienotā Karaliste (pēc Brexit)
    et: Ühendkuningriik (pärast Brexitit)
  - wording: w1dkfs9l
    at: s2c_GA:x116
    en: United Kingdom (Gibraltar) (after Brexit)
    de: Vereinigtes Königreich (Gibraltar) (nach dem Brexit)
    it: Regno Unito (Gibilterra) (dopo la Brexit)
    lv: Apvienotā Karaliste (Gibraltārs) (pēc Brexit)
    et: Ühendkuningriik (Gibraltar) (pärast Brexitit)
  - wording: w0gdtqtf
    at: s2c_GA:x112
    en: Temporary identifier for country 1
    de: Vorläufige Kennung für Land 1
    it: Identificativo temporaneo del paese 1
    lv: "1. valsts pagaidu identifikators"
    et: Riigi 1 ajutine tunnus
  - wording: w0gntcie
    at: s2c_GA:x113
    en: Temporary identifier for country 2
    de: Vorläufige Kennung für Land 2
    it: Identificativo temporaneo del paese 2
    lv: "2. valsts pagaidu identifikators"
    et: Riigi 2 ajutine tunnus
  - wording: w0gxsy7d
    at: s2c_GA:x114
    en: Temporary identifier for country 3
    de: Vorläufige Kennung für Land 3
    it: Identificativo temporaneo del paese 3
    lv: "3. valsts pagaidu identifikators"
    et: Riigi 3 ajutine tunnus
  - wording: w0mfy6tm
    at: s2c_GA:x0
    en: Not applicable / all geographical areas
    de: Nicht anwendbar / alle geografischen Gebiete
    it: Non applicabile / tutte le aree geografiche
    lv: Nav piemērojams / visi ģeogrāfiskie apgabali
    et: Ei kohaldata / kõik geograafilised piirkonnad
  - wording: w1u3fcav
    at: s2c_GA:x139
    en: Prime location
    de: Top-Lage
    it: Ubicazione di pregio
    lv: Prestiža atrašanās vieta
    et: Kõrgelt hinnatud asukoht
  - wording: w1w4r8z8
    at: s2c_GA:x140
    en: Non-prime location
    de: Keine Top-Lage
    it: Ubicazione non di pregio
    lv: Nav prestiža atrašanās vieta
    et: Muu kui kõrgelt hinnatud asukoht
  - wording: w0tgyhjx
    at: s2c_GA:x141
    en: Other countries
    de: Sonstige Länder
    it: Altri paesi
    lv: Citas valstis
    et: Muud riigid
  - wording: w1r6ld13
    at: s2c_LB:x7001
    en: Basic PEPP variant
    de: Variante Basis-PEPP
    it: Variante PEPP di base
    lv: Pamata PEPP variants
    et: Põhi-PEPPi variant
  - wording: w1kg54pe
    at: s2c_LB:x7002
    en: Variant with alternative investment options
    de: Variante mit alternativen Anlageoptionen
    it: Variante con opzioni di investimento alternative
    lv: Variants ar alternatīvām ieguldījumu iespējām
    et: Alternatiivsete investeerimisvõimalustega variant
  - wording: w0jedtqm
    at: s2c_LB:x7006
    en: PEPP common assets
    de: Gemeinsame PEPP-Vermögenswerte
    it: Attività comuni del PEPP
    lv: PEPP kopīgie aktīvi
    et: PEPPi ühised varad
  - wording: w0ilng3s
    at: s2c_LB:x119
    en: Unit-linked or index-linked
    de: Fonds- oder indexgebunden
    it: Collegato a quote o a un indice
    lv: Daļām vai indeksam piesaistīts
    et: Investeerimisriskiga või indeksiga seotud kindlustus
  - wording: w14sfna7
    at: s2c_LB:x91
    en: Neither unit-linked nor index-linked
    de: Weder fonds- noch indexgebunden
    it: Non collegato né a quote né a un indice
    lv: Nav piesaistīts ne daļām, ne indeksam
    et: Ei ole investeerimisriskiga ega indeksiga seotud kindlustus
  - wording: w03ppkeb
    at: s2c_LB:x135
    en: Medical expense insurance [direct business]
    de: Krankheitskostenversicherung [Direktversicherungsgeschäft]
    it: Assicurazione spese mediche [attività diretta]
    lv: Medicīnisko izdevumu apdrošināšana [tiešie darījumi]
    et: Ravikulukindlustus [otsekindlustustegevus]
  - wording: w171y4t0
    at: s2c_LB:x136
    en: Income protection insurance [direct business]
    de: Einkommensersatzversicherung [Direktversicherungsgeschäft]
    it: Assicurazione protezione del reddito [attività diretta]
    lv: Ienākumu aizsardzības apdrošināšana [tiešie darījumi]
    et: Sissetulekukaitse kindlustus [otsekindlustustegevus]
  - wording: w0n36s7h
    at: s2c_LB:x137
    en: Workers' compensation insurance [direct business]
    de: Arbeitsunfallversicherung [Direktversicherungsgeschäft]
    it: Assicurazione risarcimento dei lavoratori [attività diretta]
    lv: Darbinieku kompensāciju apdrošināšana [tiešie darījumi]
    et: Tööõnnetuskindlustus [otsekindlustustegevus]
  - wording: w1mfbk2g
    at: s2c_LB:x138
    en: Motor vehicle liability insurance [direct business]
    de: Kraftfahrzeughaftpflichtversicherung [Direktversicherungsgeschäft]
    it: Assicurazione responsabilità civile autoveicoli [attività diretta]
    lv: Mehāniskā transportlīdzekļa īpašnieka civiltiesiskās atbildības apdrošināšana [tiešie darījumi]
    et: Liikluskindlustus [otsekindlustustegevus]
  - wording: w1h26795
    at: s2c_LB:x139
    en: Other motor insurance [direct business]
    de: Sonstige Kraftfahrtversicherung [Direktversicherungsgeschäft]
    it: Altre assicurazioni auto [attività diretta]
    lv: Cita mehānisko transportlīdzekļu apdrošināšana [tiešie darījumi]
    et: Muu sõidukikindlustus [otsekindlustustegevus]
  - wording: w10h8ru1
    at: s2c_LB:x140
    en: Marine, aviation and transport [direct business]
    de: See-, Luftfahrt- und Transportversicherung [Direktversicherungsgeschäft]
    it: Assicurazione marittima, aeronautica e trasporti [attività diretta]
    lv: Apdrošināšana kuģniecības, aviācijas un transporta jomā [tiešie darījumi]
    et: Mere-, lennundus- ja transpordikindlustus [otsekindlustustegevus]
  - wording: w0jliwag
    at: s2c_LB:x141
    en: Fire and other property damage [direct business]
    de: Feuer- und andere Sachversicherungen [Direktversicherungsgeschäft]
    it: Assicurazione contro l'incendio e altri danni a beni [attività diretta]
    lv: Īpašuma apdrošināšana pret uguns radītiem un cita veida zaudējumiem [tiešie darījumi]
    et: Tule- ja muu varakahju kindlustus [otsekindlustustegevus]
  - wording: w15rc3y1
    at: s2c_LB:x142
    en: General liability insurance [direct business]
    de: Allgemeine Haftpflichtversicherung [Direktversicherungsgeschäft]
    it: Assicurazione sulla responsabilità civile generale [attività diretta]
    lv: Vispārējās civiltiesiskās atbildības apdrošināšana [tiešie darījumi]
    et: Üldine vastutuskindlustus [otsekindlustustegevus]
  - wording: w01wxv4c
    at: s2c_LB:x143
    en: Credit and suretyship insurance [direct business]
    de: Kredit- und Kautionsversicherung [Direktversicherungsgeschäft]
    it: Assicurazione di credito e cauzione [attività diretta]
    lv: Kredītu un galvojumu apdrošināšana [tiešie darījumi]
    et: Krediidi- ja garantiikindlustus [otsekindlustustegevus]
  - wording: w0pnflfi
    at: s2c_LB:x144
    en: Legal expenses insurance [direct business]
    de: Rechtsschutzversicherung [Direktversicherungsgeschäft]
    it: Assicurazione tutela giudiziaria [attività diretta]
    lv: Juridisko izdevumu apdrošināšana [tiešie darījumi]
    et: Õigusabikulude kindlustus [otsekindlustustegevus]
  - wording: w1knrroa
    at: s2c_LB:x145
    en: Assistance [direct business]
    de: Beistand [Direktversicherungsgeschäft]
    it: Assistenza [attività diretta]
    lv: Palīdzība [tiešie darījumi]
    et: Abistamisteenuste kindlustus [otsekindlustustegevus]
  - wording: w1k8fdlq
    at: s2c_LB:x146
    en: Miscellaneous financial loss [direct business]
    de: Verschiedene finanzielle Verluste [Direktversicherungsgeschäft]
    it: Perdite pecuniarie di vario genere [attività diretta]
    lv: Dažādi finansiālie zaudējumi [tiešie darījumi]
    et: Mitmesugused finantskahjud [otsekindlustustegevus]
  - wording: w0mij709
    at: s2c_LB:x148
    en: Medical expense insurance [proportional reinsurance accepted]
    de: Krankheitskostenversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione spese mediche [riassicurazione proporzionale accettata]
    lv: Medicīnisko izdevumu apdrošināšana [pieņemtā proporcionālā pārapdrošināšana]
    et: Ravikulukindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w18o5wn4
    at: s2c_LB:x149
    en: Income protection insurance [proportional reinsurance accepted]
    de: Einkommensersatzversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione protezione del reddito [riassicurazione proporzionale accettata]
    lv: Ienākumu aizsardzības apdrošināšana [pieņemtā proporcionālā pārapdrošināšana]
    et: Sissetulekukaitse kindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w0ltx2hv
    at: s2c_LB:x150
    en: Workers' compensation insurance [proportional reinsurance accepted]
    de: Arbeitsunfallversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione risarcimento dei lavoratori [riassicurazione proporzionale accettata]
    lv: Darbinieku kompensāciju apdrošināšana [pieņemtā proporcionālā pārapdrošināšana]
    et: Tööõnnetuskindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1mk0hsk
    at: s2c_LB:x151
    en: Motor vehicle liability insurance [proportional reinsurance accepted]
    de: Kraftfahrzeughaftpflichtversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione responsabilità civile autoveicoli [riassicurazione proporzionale accettata]
    lv: Mehāniskā transportlīdzekļa īpašnieka civiltiesiskās atbildības apdrošināšana [pieņemtā proporcionālā pārapdrošināšana]
    et: Liikluskindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1f7vmnj
    at: s2c_LB:x152
    en: Other motor insurance [proportional reinsurance accepted]
    de: Sonstige Kraftfahrtversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Altre assicurazioni auto [riassicurazione proporzionale accettata]
    lv: Cita mehānisko transportlīdzekļu apdrošināšana [pieņemtā proporcionālā pārapdrošināšana]
    et: Muu sõidukikindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w0tj9cgv
    at: s2c_LB:x153
    en: Marine, aviation and transport [proportional reinsurance accepted]
    de: See-, Luftfahrt- und Transportversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione marittima, aeronautica e trasporti [riassicurazione proporzionale accettata]
    lv: Apdrošināšana kuģniecības, aviācijas un transporta jomā [pieņemtā proporcionālā pārapdrošināšana]
    et: Mere-, lennundus- ja transpordikindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1eg0ugk
    at: s2c_LB:x154
    en: Fire and other property damage [proportional reinsurance accepted]
    de: Feuer- und andere Sachversicherungen [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione contro l'incendio e altri danni a beni [riassicurazione proporzionale accettata]
    lv: Īpašuma apdrošināšana pret uguns radītiem un cita veida zaudējumiem [pieņemtā proporcionālā pārapdrošināšana]
    et: Tule- ja muu varakahju kindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w17d67u7
    at: s2c_LB:x155
    en: General liability insurance [proportional reinsurance accepted]
    de: Allgemeine Haftpflichtversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione sulla responsabilità civile generale [riassicurazione proporzionale accettata]
    lv: Vispārējās civiltiesiskās atbildības apdrošināšana [pieņemtā proporcionālā pārapdrošināšana]
    et: Üldine vastutuskindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w0rs9ax4
    at: s2c_LB:x156
    en: Credit and suretyship insurance [proportional reinsurance accepted]
    de: Kredit- und Kautionsversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione di credito e cauzione [riassicurazione proporzionale accettata]
    lv: Kredītu un galvojumu apdrošināšana [pieņemtā proporcionālā pārapdrošināšana]
    et: Krediidi- ja garantiikindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1vz4iaq
    at: s2c_LB:x157
    en: Legal expenses insurance [proportional reinsurance accepted]
    de: Rechtsschutzversicherung [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione tutela giudiziaria [riassicurazione proporzionale accettata]
    lv: Juridisko izdevumu apdrošināšana [pieņemtā proporcionālā pārapdrošināšana]
    et: Õigusabikulude kindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1s75xam
    at: s2c_LB:x158
    en: Assistance [proportional reinsurance accepted]
    de: Beistand [in Rückdeckung übernommenes proportionales Geschäft]
    it: Assistenza [riassicurazione proporzionale accettata]
    lv: Palīdzība [pieņemtā proporcionālā pārapdrošināšana]
    et: Abistamisteenuste kindlustus [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1twtc3m
    at: s2c_LB:x159
    en: Miscellaneous financial loss [proportional reinsurance accepted]
    de: Verschiedene finanzielle Verluste [in Rückdeckung übernommenes proportionales Geschäft]
    it: Perdite pecuniarie di vario genere [riassicurazione proporzionale accettata]
    lv: Dažādi finansiālie zaudējumi [pieņemtā proporcionālā pārapdrošināšana]
    et: Mitmesugused finantskahjud [vastuvõetud proportsionaalne edasikindlustus]
  - wording: w00ekauh
    at: s2c_LB:x42
    en: Health [non-proportional reinsurance accepted]
    de: Krankheit [in Rückdeckung übernommenes nichtproportionales Geschäft]
    it: Malattia [riassicurazione non proporzionale accettata]
    lv: Veselība [pieņemtā neproporcionālā pārapdrošināšana]
    et: Tervis [vastuvõetud mitteproportsionaalne edasikindlustus]
  - wording: w06wrj4l
    at: s2c_LB:x14
    en: Casualty [non-proportional reinsurance accepted]
    de: Unfall [in Rückdeckung übernommenes nichtproportionales Geschäft]
    it: Responsabilità civile [riassicurazione non proporzionale accettata]
    lv: Nelaimes gadījumi [pieņemtā neproporcionālā pārapdrošināšana]
    et: Õnnetusjuhtumid ja vastutus [vastuvõetud mitteproportsionaalne edasikindlustus]
  - wording: w02aq993
    at: s2c_LB:x67
    en: Marine, aviation, transport [non-proportional reinsurance accepted]
    de: See, Luftfahrt und Transport [in Rückdeckung übernommenes nichtproportionales Geschäft]
    it: Marittima, aeronautica e trasporti [riassicurazione non proporzionale accettata]
    lv: Kuģniecība, aviācija un transports [pieņemtā neproporcionālā pārapdrošināšana]
    et: Merendus, lennundus ja transport [vastuvõetud mitteproportsionaalne edasikindlustus]
  - wording: w047lxe2
    at: s2c_LB:x106
    en: Property [non-proportional reinsurance accepted]
    de: Sach [in Rückdeckung übernommenes nichtproportionales Geschäft]
    it: Danni a beni [riassicurazione non proporzionale accettata]
    lv: Īpašums [pieņemtā neproporcionālā pārapdrošināšana]
    et: Vara [vastuvõetud mitteproportsionaalne edasikindlustus]
  - wording: w06xczzo
    at: s2c_LB:x45
    en: Health SLT
    de: Krankenversicherung nach Art der Lebensversicherung
    it: Malattia SLT
    lv: Veselības apdrošināšana, kas līdzinās dzīvības apdrošināšanai
    et: SLT tervisekindlustus
  - wording: w1k9j7nz
    at: s2c_LB:x93
    en: Other life
    de: Sonstige Lebensversicherung
    it: Altre assicurazioni vita
    lv: Cita dzīvības apdrošināšana
    et: Muu elukindlustus
  - wording: w0ek6uak
    at: s2c_LB:x107
    en: Proportional reinsurance accepted
    de: In Rückdeckung übernommenes proportionales Geschäft
    it: Riassicurazione proporzionale accettata
    lv: Pieņemtā proporcionālā pārapdrošināšana
    et: Vastuvõetud proportsionaalne edasikindlustus
  - wording: w1royeqz
    at: s2c_LB:x198
    en: Single life
    de: Einzelleben
    it: Su una sola testa
    lv: Vienas personas dzīvība
    et: Ühe isiku elu
  - wording: w1olbn0t
    at: s2c_LB:x199
    en: Joint life
    de: Verbundene Leben
    it: Su più teste
    lv: Vairāku personu dzīvība
    et: Mitme isiku elu
  - wording: w1av30rx
    at: s2c_LB:x200
    en: Collective
    de: Kollektiv
    it: Collettiva
    lv: Kolektīvs
    et: Kollektiivne
  - wording: w1hzqjso
    at: s2c_LB:x229
    en: Not a pension entitlement
    de: Kein Rentenanspruch
    it: Non è un diritto pensionistico
    lv: Nav pensiju tiesības
    et: Ei ole pensioniõigus
  - wording: w1p7sine
    at: s2c_LB:x23
    en: Still commercialised
    de: Wird noch vertrieben
    it: Ancora commercializzato
    lv: Joprojām tiek tirgots
    et: Endiselt turustatav
  - wording: w1gfmx00
    at: s2c_LB:x230
    en: Insurance without profit participation
    de: Versicherung ohne Überschussbeteiligung
    it: Assicurazione senza partecipazione agli utili
    lv: Apdrošināšana bez līdzdalības peļņā
    et: Kasumiosaluseta kindlustus
  - wording: w0x2ysg9
    at: s2c_LB:x69
    en: Medical expense insurance [direct business plus proportional reinsurance accepted]
    de: Krankheitskostenversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione spese mediche [attività diretta e riassicurazione proporzionale accettata]
    lv: Medicīnisko izdevumu apdrošināšana [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Ravikulukindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1pmtr82
    at: s2c_LB:x52
    en: Income protection insurance [direct business plus proportional reinsurance accepted]
    de: Einkommensersatzversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione protezione del reddito [attività diretta e riassicurazione proporzionale accettata]
    lv: Ienākumu aizsardzības apdrošināšana [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Sissetulekukaitse kindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1k350nb
    at: s2c_LB:x132
    en: Workers' compensation insurance [direct business plus proportional reinsurance accepted]
    de: Arbeitsunfallversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione risarcimento dei lavoratori [attività diretta e riassicurazione proporzionale accettata]
    lv: Darbinieku kompensāciju apdrošināšana [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Tööõnnetuskindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w116k932
    at: s2c_LB:x73
    en: Motor vehicle liability insurance [direct business plus proportional reinsurance accepted]
    de: Kraftfahrzeughaftpflichtversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione responsabilità civile autoveicoli [attività diretta e riassicurazione proporzionale accettata]
    lv: Mehāniskā transportlīdzekļa īpašnieka civiltiesiskās atbildības apdrošināšana [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Liikluskindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w17ksubf
    at: s2c_LB:x101
    en: Other motor insurance [direct business plus proportional reinsurance accepted]
    de: Sonstige Kraftfahrtversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Altre assicurazioni auto [attività diretta e riassicurazione proporzionale accettata]
    lv: Cita mehānisko transportlīdzekļu apdrošināšana [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Muu sõidukikindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w03wjjuz
    at: s2c_LB:x66
    en: Marine, aviation and transport [direct business plus proportional reinsurance accepted]
    de: See-, Luftfahrt- und Transportversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione marittima, aeronautica e trasporti [attività diretta e riassicurazione proporzionale accettata]
    lv: Apdrošināšana kuģniecības, aviācijas un transporta jomā [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Mere-, lennundus- ja transpordikindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1oidjtq
    at: s2c_LB:x31
    en: Fire and other property damage [direct business plus proportional reinsurance accepted]
    de: Feuer- und andere Sachversicherungen [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione contro l'incendio e altri danni a beni [attività diretta e riassicurazione proporzionale accettata]
    lv: Īpašuma apdrošināšana pret uguns radītiem un cita veida zaudējumiem [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Tule- ja muu varakahju kindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1ig5i63
    at: s2c_LB:x34
    en: General liability insurance [direct business plus proportional reinsurance accepted]
    de: Allgemeine Haftpflichtversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione sulla responsabilità civile generale [attività diretta e riassicurazione proporzionale accettata]
    lv: Vispārējās civiltiesiskās atbildības apdrošināšana [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Üldine vastutuskindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w0x5jami
    at: s2c_LB:x27
    en: Credit and suretyship insurance [direct business plus proportional reinsurance accepted]
    de: Kredit- und Kautionsversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione di credito e cauzione [attività diretta e riassicurazione proporzionale accettata]
    lv: Kredītu un galvojumu apdrošināšana [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Krediidi- ja garantiikindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w085ie14
    at: s2c_LB:x59
    en: Legal expenses insurance [direct business plus proportional reinsurance accepted]
    de: Rechtsschutzversicherung [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assicurazione tutela giudiziaria [attività diretta e riassicurazione proporzionale accettata]
    lv: Juridisko izdevumu apdrošināšana [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Õigusabikulude kindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w01rkexo
    at: s2c_LB:x12
    en: Assistance [direct business plus proportional reinsurance accepted]
    de: Beistand [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Assistenza [attività diretta e riassicurazione proporzionale accettata]
    lv: Palīdzība [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Abistamisteenuste kindlustus [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w1pim0vc
    at: s2c_LB:x70
    en: Miscellaneous financial loss [direct business plus proportional reinsurance accepted]
    de: Verschiedene finanzielle Verluste [Direktversicherungsgeschäft und in Rückdeckung übernommenes proportionales Geschäft]
    it: Perdite pecuniarie di vario genere [attività diretta e riassicurazione proporzionale accettata]
    lv: Dažādi finansiālie zaudējumi [tiešie darījumi un pieņemtā proporcionālā pārapdrošināšana]
    et: Mitmesugused finantskahjud [otsekindlustustegevus ja vastuvõetud proportsionaalne edasikindlustus]
  - wording: w12ijte5
    at: s2c_LB:x18
    en: CLN [credit-linked notes and deposits]
    de: CLN [kreditbezogene Schuldtitel und Einlagen]
    it: CLN [titoli e depositi collegati al credito]
    lv: CLN [ar kredītrisku saistītās parādzīmes un noguldījumi]
    et: CLN [krediidiriskiga seotud võlakirjad ja hoiused]
  - wording: w1x6a7c3
    at: s2c_LB:x22
    en: CMS [constant maturity swaps]
    de: CMS [Constant Maturity Swaps]
    it: CMS [constant maturity swap]
    lv: CMS [nemainīga termiņa mijmaiņas līgumi]
    et: CMS [püsitähtajaga vahetustehingud]
  - wording: w1onoyr5
    at: s2c_LB:x8
    en: ABS [asset-backed securities]
    de: ABS [forderungsbesicherte Wertpapiere]
    it: ABS [titoli garantiti da attività]
    lv: ABS [ar aktīviem nodrošināti vērtspapīri]
    et: ABS [varaga tagatud väärtpaberid]
  - wording: w1myxt1p
    at: s2c_LB:x68
    en: MBS [mortgage-backed securities]
    de: MBS [hypothekenbesicherte Wertpapiere]
    it: MBS [titoli garantiti da ipoteca]
    lv: MBS [ar hipotēku nodrošināti vērtspapīri]
    et: MBS [hüpoteegiga tagatud väärtpaberid]
  - wording: w0lhufdm
    at: s2c_LB:x20
    en: CMBS [commercial mortgage-backed securities]
    de: CMBS [mit Gewerbehypotheken besicherte Wertpapiere]
    it: CMBS [titoli garantiti da ipoteca commerciale]
    lv: CMBS [ar komerciālu hipotēku nodrošināti vērtspapīri]
    et: CMBS [ärikinnisvara hüpoteegiga tagatud väärtpaberid]
  - wording: w1mridhf
    at: s2c_LB:x15
    en: CDO [collateralised debt obligations]
    de: CDO [besicherte Schuldverschreibungen]
    it: CDO [obbligazioni garantite da debiti]
    lv: CDO [nodrošinātas parāda saistības]
    et: CDO [tagatud võlakohustused]
  - wording: w0voqimy
    at: s2c_LB:x19
    en: CLO [collateralised loan obligations]
    de: CLO [mit Darlehen besicherte Schuldverschreibungen]
    it: CLO [obbligazioni garantite da prestiti]
    lv: CLO [nodrošinātas aizdevumu saistības]
    et: CLO [laenudega tagatud võlakohustused]
  - wording: w0wb76ld
    at: s2c_LB:x21
    en: CMO [collateralised mortgage obligations]
    de: CMO [mit Hypotheken besicherte Schuldverschreibungen]
    it: CMO [obbligazioni garantite da mutui ipotecari]
    lv: CMO [nodrošinātas hipotēku saistības]
    et: CMO [hüpoteeklaenudega tagatud võlakohustused]
  - wording: w05501ak
    at: s2c_LB:x56
    en: IRLN [notes and deposits linked to interest rates]
    de: IRLN [zinsgebundene Schuldtitel und Einlagen]
    it: IRLN [titoli e depositi collegati a tassi di interesse]
    lv: IRLN [ar procentu likmēm saistītās parādzīmes un noguldījumi]
    et: IRLN [intressimääraga seotud võlakirjad ja hoiused]
  - wording: w0mldh62
    at: s2c_LB:x30
    en: ELN [notes and deposits linked to equities or equity indices]
    de: ELN [aktien- und aktienindexgebundene Schuldtitel und Einlagen]
    it: ELN [titoli e depositi collegati ad azioni e indici azionari]
    lv: ELN [ar kapitāla vērtspapīriem un to indeksiem saistītās parādzīmes un noguldījumi]
    et: ELN [aktsiate ja aktsiaindeksitega seotud võlakirjad ja hoiused]
  - wording: w1tmut6y
    at: s2c_LB:x33
    en: FXCLN [notes and deposits linked to FX or commodities]
    de: FXCLN [währungs- und rohstoffgebundene Schuldtitel und Einlagen]
    it: FXCLN [titoli e depositi collegati a valute e merci]
    lv: FXCLN [ar valūtām un precēm saistītās parādzīmes un noguldījumi]
    et: FXCLN [valuuta ja kaupadega seotud võlakirjad ja hoiused]
  - wording: w0demddq
    at: s2c_LB:x47
    en: HLN [hybrid notes and deposits, including real estate and equities]
    de: HLN [hybride Schuldtitel und Einlagen, einschließlich Immobilien und Aktien]
    it: HLN [titoli e depositi ibridi, inclusi immobili e strumenti di capitale]
    lv: HLN [hibrīdās parādzīmes un noguldījumi, ieskaitot nekustamo īpašumu un kapitāla vērtspapīrus]
    et: HLN [hübriidvõlakirjad ja -hoiused, sh kinnisvara ja aktsiad]
  - wording: w0i28dea
    at: s2c_LB:x71
    en: MLN [market-linked notes and deposits]
    de: MLN [marktgebundene Schuldtitel und Einlagen]
    it: MLN [titoli e depositi collegati al mercato]
    lv: MLN [ar tirgu saistītās parādzīmes un noguldījumi]
    et: MLN [turuga seotud võlakirjad ja hoiused]
  - wording: w0iihym5
    at: s2c_LB:x51
    en: ILN [notes and deposits linked to insurance, including catastrophe, weather and mortality risk]
    de: ILN [versicherungsgebundene Schuldtitel und Einlagen, einschließlich Katastrophen-, Wetter- und Sterblichkeitsrisiko]
    it: ILN [titoli e depositi collegati ad assicurazioni, inclusi i rischi di catastrofe, meteorologico e di mortalità]
    lv: ILN [ar apdrošināšanu saistītās parādzīmes un noguldījumi, ieskaitot katastrofas, laika apstākļu un mirstības risku]
    et: ILN [kindlustusega seotud võlakirjad ja hoiused, sh katastroofi-, ilmastiku- ja suremusrisk]
  - wording: w1rcbmn3
    at: s2c_LB:x202
    en: Other structured products
    de: Sonstige strukturierte Produkte
    it: Altri prodotti strutturati
    lv: Citi strukturētie produkti
    et: Muud struktureeritud tooted
  - wording: w1y8150k
    at: s2c_LB:x239
    en: Captive business conducted
    de: Eigenversicherungsgeschäft betrieben
    it: Attività captive esercitata
    lv: Tiek veikta kaptīvā darījumdarbība
    et: Tegutseb allutatud kindlustusandjana
  - wording: w0mro8wn
    at: s2c_LB:x240
    en: No captive business conducted
    de: Kein Eigenversicherungsgeschäft betrieben
    it: Nessuna attività captive esercitata
    lv: Netiek veikta kaptīvā darījumdarbība
    et: Ei tegutse allutatud kindlustusandjana
  - wording: w0a0lgo0
    at: s2c_LB:x168
    en: Multiline
    de: Mehrere Sparten
    it: Multiramo
    lv: Vairāki darījumdarbības virzieni
    et: Mitu tegevusliini
  - wording: w0f4n507
    at: s2c_LB:x241
    en: Natural catastrophe insurance [direct business]
    de: Naturkatastrophenversicherung [Direktversicherungsgeschäft]
    it: Assicurazione catastrofi naturali [attività diretta]
    lv: Dabas katastrofu apdrošināšana [tiešie darījumi]
    et: Looduskatastroofikindlustus [otsekindlustustegevus]
  - wording: w0fwfpso
    at: s2c_LB:x243
    en: Travel insurance [direct business]
    de: Reiseversicherung [Direktversicherungsgeschäft]
    it: Assicurazione viaggi [attività diretta]
    lv: Ceļojumu apdrošināšana [tiešie darījumi]
    et: Reisikindlustus [otsekindlustustegevus]
  - wording: w0eiw8tz
    at: s2c_LB:x242
    en: Business interruption [direct business]
    de: Betriebsunterbrechung [Direktversicherungsgeschäft]
    it: Interruzione di attività [attività diretta]
    lv: Darījumdarbības pārtraukums [tiešie darījumi]
    et: Ärikatkestus [otsekindlustustegevus]
  - wording: w1ws2g0l
    at: s2c_LB:x244
    en: Payment protection insurance [direct business]
    de: Restschuldversicherung [Direktversicherungsgeschäft]
    it: Assicurazione a protezione dei pagamenti [attività diretta]
    lv: Maksājumu aizsardzības apdrošināšana [tiešie darījumi]
    et: Maksekaitsekindlustus [otsekindlustustegevus]
  - wording: w17g5ftw
    at: s2c_LT:x4
    en: Underlying or reference entity goes bankrupt [B]
    de: Insolvenz des Basiswerts oder der Referenzeinheit [B]
    it: Fallimento del sottostante o dell'entità di riferimento [B]
    lv: Bāzes vai atsauces sabiedrības bankrots [B]
    et: Alus- või võrdlusüksuse pankrot [B]
  - wording: w185roym
    at: s2c_LT:x2
    en: Underlying reference asset falls in value [F]
    de: Nachteiliger Wertverfall des Referenzbasiswerts [F]
    it: Calo sfavorevole del valore dell'attività di riferimento sottostante [F]
    lv: Bāzes atsauces aktīva vērtības nelabvēlīgs kritums [F]
    et: Aluseks oleva võrdlusvara väärtuse ebasoodne langus [F]
  - wording: w0342agc
    at: s2c_LT:x1
    en: Underlying assets or entity downgraded [R]
    de: Ratingverschlechterung der Basiswerte oder der Einheit [R]
    it: Peggioramento del rating delle attività o dell'entità sottostanti [R]
    lv: Bāzes aktīvu vai sabiedrības kredītreitinga pasliktināšanās [R]
    et: Alusvara või -üksuse krediidireitingu halvenemine [R]
  - wording: w1wr25bh
    at: s2c_LT:x18
    en: Novation [N]
    de: Novation [N]
    it: Novazione [N]
    lv: Pārjaunojums [N]
    et: Novatsioon [N]
  - wording: w10ewz9e
    at: s2c_LT:x16
    en: Several or combined events [M]
    de: Mehrere oder kombinierte Ereignisse [M]
    it: Eventi multipli o combinati [M]
    lv: Vairāki notikumi vai to kombinācija [M]
    et: Mitu sündmust või nende kombinatsioon [M]
  - wording: w1gxj3kx
    at: s2c_LT:x19
    en: Other events [O]
    de: Sonstige Ereignisse [O]
    it: Altri eventi [O]
    lv: Citi notikumi [O]
    et: Muud sündmused [O]
  - wording: w0a0zp4t
    at: s2c_LT:x25
    en: No unwind trigger
    de: Kein Auslöser für die Auflösung
    it: Nessun evento attivatore della chiusura
    lv: Nav līguma atcelšanas cēloņa
    et: Lõpetamist käivitav sündmus puudub
  - wording: w1qary8e
    at: s2c_LT:x13
    en: Indemnity
    de: Entschädigung
    it: Indennizzo
    lv: Atlīdzība
    et: Hüvitis
  - wording: w1ri0yfh
    at: s2c_LT:x15
    en: Model loss
    de: Modellschaden
    it: Perdita modellizzata
    lv: Modelētie zaudējumi
    et: Modelleeritud kahju
  - wording: w09ucv40
    at: s2c_LT:x14
    en: Index or parametric
    de: Index oder parametrisch
    it: Indice o parametrico
    lv: Indekss vai parametrisks
    et: Indeks või parameetriline
  - wording: w0shfnk8
    at: s2c_LT:x12
    en: Hybrid (including components from above techniques)
    de: Hybrid (mit Komponenten der obigen Techniken)
    it: Ibrido (con componenti delle tecniche precedenti)
    lv: Hibrīds (ar iepriekš minēto metožu komponentiem)
    et: Hübriid (eespool nimetatud meetodite komponentidega)
  - wording: w1hzcgye
    at: s2c_LT:x22
    en: Other (not indemnity, model loss, index, parametric or hybrid)
    de: Sonstige (nicht Entschädigung, Modellschaden, Index, parametrisch oder hybrid)
    it: Altro (diverso da indennizzo, perdita modellizzata, indice, parametrico e ibrido)
    lv: Cits (ne atlīdzība, modelētie zaudējumi, indekss, parametrisks vai hibrīds)
    et: Muu (v.a hüvitis, modelleeritud kahju, indeks, parameetriline või hübriid)
  - wording: w0j3zwoe
    at: s2c_LT:x23
    en: The same as in underlying portfolio
    de: Wie im zugrunde liegenden Portfolio
    it: Come nel portafoglio sottostante
    lv: Tāds pats kā bāzes portfelī
    et: Sama mis alusportfellis
  - wording: w1u3wkd6
    at: s2c_LT:x21
    en: Other than in underlying portfolio
    de: Anders als im zugrunde liegenden Portfolio
    it: Diverso dal portafoglio sottostante
    lv: Citāds nekā bāzes portfelī
    et: Muu kui alusportfellis
  - wording: w1v8fmta
    at: s2c_MC:x164
    en: Cash or equivalent in trust
    de: Treuhänderisch gehaltene Zahlungsmittel oder Äquivalente
    it: Contante o equivalenti in trust
    lv: Nauda vai tās ekvivalenti trastā
    et: Usaldushalduses raha või selle ekvivalendid
  - wording: w0t12j72
    at: s2c_MC:x165
    en: Cash or funds withheld
    de: Einbehaltene Zahlungsmittel oder Gelder
    it: Contante o fondi trattenuti
    lv: Ieturētā nauda vai līdzekļi
    et: Kinnipeetud raha või vahendid
  - wording: w121dqgl
    at: s2c_MC:x166
    en: Letter of credit
    de: Kreditbrief
    it: Lettera di credito
    lv: Kredītvēstule
    et: Akreditiiv
  - wording: w0cjsad1
    at: s2c_MC:x167
    en: Other (not cash in trust, funds withheld or letter of credit)
    de: Sonstige (außer Treuhandmitteln, einbehaltenen Geldern und Kreditbriefen)
    it: Altro (esclusi contante o equivalenti in trust, contante o fondi trattenuti e lettere di credito)
    lv: Cits (izņemot naudu trastā, ieturētos līdzekļus un kredītvēstules)
    et: Muu (v.a usaldushalduses raha, kinnipeetud vahendid ja akreditiiv)
  - wording: w1w4okuw
    at: s2c_MC:x0
    en: Total / not applicable
    de: Gesamt / nicht anwendbar
    it: Totale / non applicabile
    lv: Kopā / nav piemērojams
    et: Kokku / ei kohaldata
  - wording: w0jynt3j
    at: s2c_MC:x342
    en: Not a long-term equity investment
    de: Keine langfristige Kapitalbeteiligung
    it: Non è un investimento azionario a lungo termine
    lv: Nav ilgtermiņa kapitāla ieguldījums
    et: Ei ole pikaajaline omakapitaliinvesteering
  - wording: w1y5yrev
    at: s2c_MC:x244
    en: Borrower's notes and non-negotiable debt or money market securities
    de: Schuldscheindarlehen, nicht handelbare Schuldtitel und Geldmarktpapiere
    it: Certificati di prestito (Schuldschein), titoli di debito e del mercato monetario non negoziabili
    lv: Aizņēmēja parādzīmes, netirgojami parāda un naudas tirgus vērtspapīri
    et: Laenuvõtja võlatähed, mittekaubeldavad võla- ja rahaturuväärtpaberid
  - wording: w1dl9cdl
    at: s2c_MC:x245
    en: Registered bonds
    de: Namensschuldverschreibungen
    it: Obbligazioni nominative
    lv: Vārda obligācijas
    et: Nimelised võlakirjad
  - wording: w09y9w3x
    at: s2c_MC:x246
    en: Registered participation certificates and subscription rights
    de: Namensgenussscheine und Bezugsrechte
    it: Certificati di partecipazione nominativi e diritti di sottoscrizione
    lv: Vārda līdzdalības sertifikāti un parakstīšanās tiesības
    et: Nimelised osalustähed ja märkimisõigused
  - wording: w1e164yh
    at: s2c_MC:x247
    en: Other (none of the listed non-negotiable or registered instruments)
    de: Sonstige (keines der genannten nicht handelbaren oder auf den Namen lautenden Instrumente)
    it: Altro (nessuno degli strumenti non negoziabili o nominativi elencati)
    lv: Cits (neviens no minētajiem netirgojamajiem vai vārda instrumentiem)
    et: Muu (mitte ükski loetletud mittekaubeldavatest või nimelistest instrumentidest)
  - wording: w1yl4t56
    at: s2c_MC:x298
    en: Subject to bail-in rules
    de: Unterliegt den Bail-in-Regeln
    it: Soggetta alle norme sul bail-in
    lv: Piemēro iekšējās rekapitalizācijas noteikumus
    et: Kohaldatakse kohustuste ja nõudeõiguste teisendamise eeskirju
  - wording: w1ia8rkp
    at: s2c_MC:x299
    en: Not subject to bail-in rules
    de: Unterliegt nicht den Bail-in-Regeln
    it: Non soggetta alle norme sul bail-in
    lv: Nepiemēro iekšējās rekapitalizācijas noteikumus
    et: Ei kohaldata kohustuste ja nõudeõiguste teisendamise eeskirju
  - wording: w12gegr0
    at: s2c_MC:x300
    en: Issued or guaranteed by an RGLA listed in ITS 2015/2011
    de: Begeben oder garantiert von in der DVO 2015/2011 aufgeführten Gebietskörperschaften
    it: Emesse o garantite da amministrazioni regionali e autorità locali elencate nel reg. 2015/2011
    lv: Emitējušas vai garantējušas Regulā 2015/2011 uzskaitītās reģionālās pašvaldības un vietējās pašpārvaldes
    et: Emiteerinud või garanteerinud määruses 2015/2011 loetletud piirkondlik valitsus või kohalik omavalitsus
  - wording: w10v7ggr
    at: s2c_MC:x301
    en: Issued or guaranteed by an RGLA not listed in ITS 2015/2011
    de: Begeben oder garantiert von nicht in der DVO 2015/2011 aufgeführten Gebietskörperschaften
    it: Emesse o garantite da amministrazioni regionali e autorità locali non elencate nel reg. 2015/2011
    lv: Emitējušas vai garantējušas Regulā 2015/2011 neuzskaitītās reģionālās pašvaldības un vietējās pašpārvaldes
    et: Emiteerinud või garanteerinud määruses 2015/2011 loetlemata piirkondlik valitsus või kohalik omavalitsus
  - wording: w1jgyafu
    at: s2c_MC:x302
    en: Electronic money token
    de: E-Geld-Token
    it: Token di moneta elettronica
    lv: Elektroniskās naudas žetons
    et: E-raha token
  - wording: w1disle1
    at: s2c_MC:x343
    en: Asset-referenced token
    de: Vermögenswertreferenziertes Token
    it: Token collegato ad attività
    lv: Aktīviem piesaistīts žetons
    et: Varapõhine token
  - wording: w19ymwl0
    at: s2c_MC:x344
    en: Utility token
    de: Utility-Token
    it: Utility token
    lv: Patēriņa žetons
    et: Kasutustoken
  - wording: w1a29q1c
    at: s2c_MC:x345
    en: Other crypto-asset
    de: Sonstiger Kryptowert
    it: Altra cripto-attività
    lv: Cits kriptoaktīvs
    et: Muu krüptovara
  - wording: w1a24nep
    at: s2c_MC:x303
    en: Assets not linked to crypto-assets
    de: Vermögenswerte ohne Bezug zu Kryptowerten
    it: Attività non collegate a cripto-attività
    lv: Ar kriptoaktīviem nesaistīti aktīvi
    et: Krüptovaraga mitteseotud varad
  - wording: w0f0p48l
    at: s2c_MC:x307
    en: Residential
    de: Wohnen
    it: Residenziale
    lv: Mājokļi
    et: Elamud
  - wording: w12ht57m
    at: s2c_MC:x308
    en: Retail
    de: Einzelhandel
    it: Commercio al dettaglio
    lv: Mazumtirdzniecība
    et: Jaekaubandus
  - wording: w1hgo5ie
    at: s2c_MC:x309
    en: Offices
    de: Büros
    it: Uffici
    lv: Biroji
    et: Bürood
  - wording: w05iw5qq
    at: s2c_MC:x310
    en: Industrial
    de: Industrie
    it: Industriale
    lv: Rūpniecība
    et: Tööstus
  - wording: w1m1fu1l
    at: s2c_MC:x311
    en: Other commercial property
    de: Sonstige Gewerbeimmobilien
    it: Altri immobili commerciali
    lv: Cits komercīpašums
    et: Muu ärikinnisvara
  - wording: w0pp4hk4
    at: s2c_MC:x5004
    en: No alternative investment
    de: Keine alternative Anlage
    it: Non è un investimento alternativo
    lv: Nav alternatīvs ieguldījums
    et: Ei ole alternatiivne investeering
  - wording: w1a0a9ir
    at: s2c_MC:x200
    en: Not an infrastructure investment
    de: Keine Infrastrukturinvestition
    it: Non è un investimento infrastrutturale
    lv: Nav infrastruktūras ieguldījums
    et: Ei ole taristuinvesteering
  - wording: w1bvvj8c
    at: s2c_MC:x253
    en: "Non-qualifying infrastructure: government guarantee [state, central bank, regional or local authority]"
    de: "Nicht qualifizierte Infrastruktur: staatliche Garantie [Staat, Zentralbank, regionale oder lokale Gebietskörperschaft]"
    it: "Infrastruttura non ammissibile: garanzia pubblica [Stato, banca centrale, amministrazione regionale o autorità locale]"
    lv: "Neatbilstīga infrastruktūra: valsts garantija [valdība, centrālā banka, reģionālā pašvaldība vai vietējā pašpārvalde]"
    et: "Nõuetele mittevastav taristu: riigi garantii [valitsus, keskpank, piirkondlik valitsus või kohalik omavalitsus]"
  - wording: w1v57kk3
    at: s2c_MC:x254
    en: "Qualifying infrastructure: government guarantee [state, central bank, regional or local authority]"
    de: "Qualifizierte Infrastruktur: staatliche Garantie [Staat, Zentralbank, regionale oder lokale Gebietskörperschaft]"
    it: "Infrastruttura ammissibile: garanzia pubblica [Stato, banca centrale, amministrazione regionale o autorità locale]"
    lv: "Atbilstīga infrastruktūra: valsts garantija [valdība, centrālā banka, reģionālā pašvaldība vai vietējā pašpārvalde]"
    et: "Nõuetele vastav taristu: riigi garantii [valitsus, keskpank, piirkondlik valitsus või kohalik omavalitsus]"
  - wording: w15fhbwm
    at: s2c_MC:x255
    en: "Non-qualifying infrastructure: government support, including public finance initiative [state, central bank, regional or local authority]"
    de: "Nicht qualifizierte Infrastruktur: staatliche Förderung einschließlich öffentlicher Finanzierungsinitiative [Staat, Zentralbank, regionale oder lokale Gebietskörperschaft]"
    it: "Infrastruttura non ammissibile: sostegno pubblico, incluse iniziative di finanza pubblica [Stato, banca centrale, amministrazione regionale o autorità locale]"
    lv: "Neatbilstīga infrastruktūra: valsts atbalsts, ieskaitot publiskā finansējuma iniciatīvu [valdība, centrālā banka, reģionālā pašvaldība vai vietējā pašpārvalde]"
    et: "Nõuetele mittevastav taristu: riigi toetus, sh avaliku sektori rahastamisalgatus [valitsus, keskpank, piirkondlik valitsus või kohalik omavalitsus]"
  - wording: w040q4u1
    at: s2c_MC:x256
    en: "Qualifying infrastructure: government support, including public finance initiative [state, central bank, regional or local authority]"
    de: "Qualifizierte Infrastruktur: staatliche Förderung einschließlich öffentlicher Finanzierungsinitiative [Staat, Zentralbank, regionale oder lokale Gebietskörperschaft]"
    it: "Infrastruttura ammissibile: sostegno pubblico, incluse iniziative di finanza pubblica [Stato, banca centrale, amministrazione regionale o autorità locale]"
    lv: "Atbilstīga infrastruktūra: valsts atbalsts, ieskaitot publiskā finansējuma iniciatīvu [valdība, centrālā banka, reģionālā pašvaldība vai vietējā pašpārvalde]"
    et: "Nõuetele vastav taristu: riigi toetus, sh avaliku sektori rahastamisalgatus [valitsus, keskpank, piirkondlik valitsus või kohalik omavalitsus]"
  - wording: w0ix503o
    at: s2c_MC:x257
    en: "Non-qualifying infrastructure: supranational guarantee or support [ECB, multilateral development bank or international organisation]"
    de: "Nicht qualifizierte Infrastruktur: supranationale Garantie oder Förderung [EZB, multilaterale Entwicklungsbank, internationale Organisation]"
    it: "Infrastruttura non ammissibile: garanzia o sostegno sovranazionale [BCE, banca multilaterale di sviluppo, organizzazione internazionale]"
    lv: "Neatbilstīga infrastruktūra: pārvalstiska garantija vai atbalsts [ECB, daudzpusējā attīstības banka, starptautiskā organizācija]"
    et: "Nõuetele mittevastav taristu: riigiülene garantii või toetus [EKP, mitmepoolne arengupank, rahvusvaheline organisatsioon]"
  - wording: w0hbdnhj
    at: s2c_MC:x258
    en: "Qualifying infrastructure: supranational guarantee or support [ECB, multilateral development bank or international organisation]"
    de: "Qualifizierte Infrastruktur: supranationale Garantie oder Förderung [EZB, multilaterale Entwicklungsbank, internationale Organisation]"
    it: "Infrastruttura ammissibile: garanzia o sostegno sovranazionale [BCE, banca multilaterale di sviluppo, organizzazione internazionale]"
    lv: "Atbilstīga infrastruktūra: pārvalstiska garantija vai atbalsts [ECB, daudzpusējā attīstības banka, starptautiskā organizācija]"
    et: "Nõuetele vastav taristu: riigiülene garantii või toetus [EKP, mitmepoolne arengupank, rahvusvaheline organisatsioon]"
  - wording: w03412t7
    at: s2c_MC:x259
    en: "Non-qualifying infrastructure: other loans or investments"
    de: "Nicht qualifizierte Infrastruktur: sonstige Darlehen oder Investitionen"
    it: "Infrastruttura non ammissibile: altri prestiti o investimenti"
    lv: "Neatbilstīga infrastruktūra: citi aizdevumi vai ieguldījumi"
    et: "Nõuetele mittevastav taristu: muud laenud või investeeringud"
  - wording: w1ig0mby
    at: s2c_MC:x260
    en: "Qualifying infrastructure: other investments"
    de: "Qualifizierte Infrastruktur: sonstige Investitionen"
    it: "Infrastruttura ammissibile: altri investimenti"
    lv: "Atbilstīga infrastruktūra: citi ieguldījumi"
    et: "Nõuetele vastav taristu: muud investeeringud"
  - wording: w1xegjly
    at: s2c_MC:x262
    en: European long-term investment fund
    de: Europäischer langfristiger Investmentfonds
    it: Fondo di investimento europeo a lungo termine
    lv: Eiropas ilgtermiņa ieguldījumu fonds
    et: Euroopa pikaajaline investeerimisfond
  - wording: w027h0qf
    at: s2c_MC:x163
    en: L [open]
    de: L [offen]
    it: L [aperto]
    lv: L [atvērts]
    et: L [avatud]
  - wording: w02j0smi
    at: s2c_MC:x131
    en: S [open]
    de: S [offen]
    it: S [aperto]
    lv: S [atvērts]
    et: S [avatud]
  - wording: w1ssypc5
    at: s2c_MC:x59
    en: FX-FL [open]
    de: FX-FL [offen]
    it: FX-FL [aperto]
    lv: FX-FL [atvērts]
    et: FX-FL [avatud]
  - wording: w0302ik9
    at: s2c_MC:x61
    en: FX-FX [open]
    de: FX-FX [offen]
    it: FX-FX [aperto]
    lv: FX-FX [atvērts]
    et: FX-FX [avatud]
  - wording: w1hkq6r9
    at: s2c_MC:x56
    en: FL-FX [open]
    de: FL-FX [offen]
    it: FL-FX [aperto]
    lv: FL-FX [atvērts]
    et: FL-FX [avatud]
  - wording: w1e1b8cp
    at: s2c_MC:x54
    en: FL-FL [open]
    de: FL-FL [offen]
    it: FL-FL [aperto]
    lv: FL-FL [atvērts]
    et: FL-FL [avatud]
  - wording: w1lzsq36
    at: s2c_MC:x292
    en: No tax or subsidy loss on lapse/surrender
    de: Kein Verlust von Steuervorteilen oder Förderungen bei Storno/Rückkauf
    it: Nessuna perdita fiscale o di sovvenzioni in caso di estinzione anticipata/riscatto
    lv: Apturēšanas/atpirkuma gadījumā nav ar nodokļiem vai subsīdijām saistītu zaudējumu
    et: Katkestamisel/tagasiostul maksude ega toetustega seotud kahju ei teki
  - wording: w0z7gm7x
    at: s2c_MC:x293
    en: Lapse/surrender forfeits past or future tax benefits or subsidies
    de: Verlust früherer oder künftiger Steuervorteile oder Förderungen bei Storno/Rückkauf
    it: Perdita di benefici fiscali o sovvenzioni passati o futuri in caso di estinzione anticipata/riscatto
    lv: Apturēšanas/atpirkuma gadījumā zūd līdzšinējie vai nākotnes nodokļu atvieglojumi vai subsīdijas
    et: Katkestamisel/tagasiostul kaotatakse varasemad või tulevased maksusoodustused või toetused
  - wording: w0yxhlfw
    at: s2c_MC:x268
    en: Other tax-related losses
    de: Sonstige steuerliche Nachteile
    it: Altre perdite di natura fiscale
    lv: Citi ar nodokļiem saistīti zaudējumi
    et: Muud maksudega seotud kahjud
  - wording: w150lngs
    at: s2c_MC:x186
    en: Cash and deposits
    de: Barmittel und Einlagen
    it: Contante e depositi
    lv: Nauda un noguldījumi
    et: Raha ja hoiused
  - wording: w0f3vqko
    at: s2c_MC:x81
    en: Mortgages and loans
    de: Hypotheken und Darlehen
    it: Mutui ipotecari e prestiti
    lv: Hipotēkas un aizdevumi
    et: Hüpoteeklaenud ja laenud
  - wording: w04yhj30
    at: s2c_MC:x115
    en: Properties
    de: Immobilien
    it: Immobili
    lv: Īpašumi
    et: Kinnisvara
  - wording: w0xkw1x0
    at: s2c_MC:x314
    en: Bonds/debt
    de: Anleihen/Schulden
    it: Obbligazioni/debito
    lv: Obligācijas/parāds
    et: Võlakirjad/võlg
  - wording: w1860w02
    at: s2c_MC:x315
    en: Equity type
    de: Eigenkapitalartig
    it: Strumenti di tipo azionario
    lv: Kapitāla veida
    et: Omakapitalitehing
  - wording: w0yjfudc
    at: s2c_MC:x316
    en: Other asset transfer
    de: Sonstige Vermögensübertragung
    it: Altro trasferimento di attività
    lv: Cita aktīvu nodošana
    et: Muu varaülekanne
  - wording: w1g44yng
    at: s2c_MC:x8
    en: Bonds/debt – collateralised
    de: Anleihen/Schulden – besichert
    it: Obbligazioni/debito – garantiti
    lv: Obligācijas/parāds – ar nodrošinājumu
    et: Võlakirjad/võlg – tagatud
  - wording: w03q134z
    at: s2c_MC:x9
    en: Bonds/debt – uncollateralised
    de: Anleihen/Schulden – unbesichert
    it: Obbligazioni/debito – non garantiti
    lv: Obligācijas/parāds – bez nodrošinājuma
    et: Võlakirjad/võlg – tagamata
  - wording: w0kgivw0
    at: s2c_MC:x46
    en: Equity type – shares/participations
    de: Eigenkapitalartig – Aktien/Beteiligungen
    it: Strumenti di tipo azionario – azioni/partecipazioni
    lv: Kapitāla veida – akcijas/līdzdalības
    et: Omakapitalitehing – aktsiad/osalused
  - wording: w1intf49
    at: s2c_MC:x45
    en: Equity type – other
    de: Eigenkapitalartig – sonstige
    it: Strumenti di tipo azionario – altro
    lv: Kapitāla veida – citi
    et: Omakapitalitehing – muu
  - wording: w0019a91
    at: s2c_MC:x90
    en: Other asset transfer – properties
    de: Sonstige Vermögensübertragung – Immobilien
    it: Altro trasferimento di attività – immobili
    lv: Cita aktīvu nodošana – īpašumi
    et: Muu varaülekanne – kinnisvara
  - wording: w0kqtucz
    at: s2c_MC:x89
    en: Other asset transfer – other
    de: Sonstige Vermögensübertragung – sonstige
    it: Altro trasferimento di attività – altro
    lv: Cita aktīvu nodošana – citi
    et: Muu varaülekanne – muu
  - wording: w002za2t
    at: s2c_MC:x339
    en: Bonds of governments, central banks and international financial organisations
    de: Anleihen von Staaten, internationalen Finanzorganisationen und Zentralbanken
    it: Obbligazioni di Stati, organizzazioni finanziarie internazionali e banche centrali
    lv: Valdību, starptautisko finanšu organizāciju un centrālo banku obligācijas
    et: Valitsuste, rahvusvaheliste finantsorganisatsioonide ja keskpankade võlakirjad
  - wording: w1wwkojl
    at: s2c_MC:x340
    en: Bonds of regional and local authorities and public sector entities
    de: Anleihen regionaler und lokaler Gebietskörperschaften und öffentlicher Stellen
    it: Obbligazioni di amministrazioni regionali, autorità locali ed enti del settore pubblico
    lv: Reģionālo pašvaldību, vietējo pašpārvalžu un publiskā sektora struktūru obligācijas
    et: Piirkondlike valitsuste, kohalike omavalitsuste ja avaliku sektori asutuste võlakirjad
  - wording: w1720rfc
    at: s2c_MC:x39
    en: Equity instruments
    de: Eigenkapitalinstrumente
    it: Strumenti di capitale
    lv: Kapitāla instrumenti
    et: Omakapitaliinstrumendid
  - wording: w0qxvt13
    at: s2c_MC:x240
    en: No collateral
    de: Keine Sicherheit
    it: Nessuna garanzia collaterale
    lv: Bez nodrošinājuma
    et: Tagatiseta
  - wording: w10sj3bj
    at: s2c_MC:x203
    en: Structured product, no asset transfer
    de: Strukturiertes Produkt ohne Vermögensübertragung
    it: Prodotto strutturato senza trasferimento di attività
    lv: Strukturētais produkts bez aktīvu nodošanas
    et: Struktureeritud toode varaülekandeta
  - wording: w0p1srd1
    at: s2c_MC:x204
    en: Structured product with asset transfer
    de: Strukturiertes Produkt mit Vermögensübertragung
    it: Prodotto strutturato con trasferimento di attività
    lv: Strukturētais produkts ar aktīvu nodošanu
    et: Struktureeritud toode varaülekandega
  - wording: w1puvbvx
    at: s2c_MC:x327
    en: Outsourcing, cost sharing and rental within the group
    de: Gruppeninternes Outsourcing, Kostenteilung und Mietverträge
    it: Esternalizzazione, ripartizione dei costi e locazione infragruppo
    lv: Grupas iekšējie ārpakalpojumi, izmaksu dalīšana un nomas līgumi
    et: Grupisisene tegevuse edasiandmine, kulude jagamine ja rendilepingud
  - wording: w1x2aujw
    at: s2c_MC:x330
    en: Other (not debt, equity, asset transfer, derivatives, off-balance sheet or (re)insurance)
    de: Sonstige (außer Schulden, Eigenkapital, Vermögensübertragung, Derivaten, außerbilanziellen Posten und (Rück-)Versicherung)
    it: Altro (esclusi debito, capitale, trasferimento di attività, derivati, elementi fuori bilancio e (ri)assicurazione)
    lv: Cits (izņemot parādu, kapitālu, aktīvu nodošanu, atvasinātos instrumentus, ārpusbilances posteņus un (pār)apdrošināšanu)
    et: Muu (v.a võlg, omakapital, varaülekanne, tuletisinstrumendid, bilansivälised kirjed ja (edasi)kindlustus)
  - wording: w0gkj33z
    at: s2c_MC:x34
    en: Futures
    de: Futures
    it: Contratti future
    lv: Regulētā tirgū tirgotie nākotnes līgumi
    et: Futuurid
  - wording: w0vakpkh
    at: s2c_MC:x201
    en: Call options
    de: Kaufoptionen
    it: Opzioni call
    lv: Pirkšanas iespējas līgumi
    et: Ostuoptsioonid
  - wording: w0wjzqhs
    at: s2c_MC:x202
    en: Put options
    de: Verkaufsoptionen
    it: Opzioni put
    lv: Pārdošanas iespējas līgumi
    et: Müügioptsioonid
  - wording: w08kv66f
    at: s2c_MC:x150
    en: Swaps
    de: Swaps
    it: Swap
    lv: Mijmaiņas līgumi
    et: Vahetustehingud
  - wording: w0petwsr
    at: s2c_MC:x33
    en: Forwards
    de: Forwards
    it: Contratti a termine
    lv: Regulētā tirgū netirgotie nākotnes līgumi
    et: Forvardid
  - wording: w13bk0tz
    at: s2c_MC:x353
    en: Indirect exposure to crypto assets
    de: Indirekte Exposition gegenüber Kryptowerten
    it: Esposizione indiretta a cripto-attività
    lv: Netieši riska darījumi ar kriptoaktīviem
    et: Kaudne riskipositsioon krüptovarade suhtes
  - wording: w1224idl
    at: s2c_MC:x354
    en: Mortgages and loans secured by real estate
    de: Mit Immobilien besicherte Hypotheken und Darlehen
    it: Mutui ipotecari e prestiti garantiti da immobili
    lv: Ar nekustamo īpašumu nodrošinātas hipotēkas un aizdevumi
    et: Kinnisvaraga tagatud hüpoteeklaenud ja laenud
  - wording: w14nxeb5
    at: s2c_MC:x296
    en: Mergers or acquisitions in the period
    de: Fusionen oder Übernahmen im Berichtszeitraum
    it: Fusioni o acquisizioni nel periodo di riferimento
    lv: Pārskata periodā notikusi apvienošanās vai iegāde
    et: Aruandeperioodil toimus ühinemisi või omandamisi
  - wording: w0rzfqso
    at: s2c_MC:x297
    en: No mergers or acquisitions in the period
    de: Keine Fusionen oder Übernahmen im Berichtszeitraum
    it: Nessuna fusione o acquisizione nel periodo di riferimento
    lv: Pārskata periodā nav notikusi apvienošanās vai iegāde
    et: Aruandeperioodil ühinemisi ega omandamisi ei toimunud
  - wording: w0ltbyq8
    at: s2c_PC:x37
    en: "Yes"
    de: Ja
    it: Sì
    lv: Jā
    et: Jah
  - wording: w0r90oai
    at: s2c_PC:x34
    en: "No"
    de: Nein
    it: "No"
    lv: Nē
    et: Ei
  - wording: w0vijpgf
    at: s2c_PC:x35
    en: Fully
    de: Vollständig
    it: Totalmente
    lv: Pilnībā
    et: Täielikult
  - wording: w1iqstju
    at: s2c_PC:x36
    en: Partial
    de: Teilweise
    it: Parzialmente
    lv: Daļēji
    et: Osaliselt
  - wording: w1yvl4ij
    at: s2c_PC:x19
    en: Surrender value equal to best estimate / local statutory reserves; notice under one week
    de: Rückkaufswert in Höhe des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist unter einer Woche
    it: Valore di riscatto pari alla migliore stima / alle riserve civilistiche; preavviso inferiore a una settimana
    lv: Atpirkuma vērtība vienāda ar vislabāko aplēsi/vietējām obligātajām rezervēm; brīdinājuma termiņš īsāks par nedēļu
    et: Tagastusväärtus võrdub parima hinnangu / kohalike kohustuslike eraldistega; etteteatamisaeg alla nädala
  - wording: w0rs2vya
    at: s2c_PC:x21
    en: Surrender value equal to best estimate / local statutory reserves; notice over one week, under 3 months
    de: Rückkaufswert in Höhe des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist über einer Woche, unter 3 Monaten
    it: Valore di riscatto pari alla migliore stima / alle riserve civilistiche; preavviso superiore a una settimana e inferiore a 3 mesi
    lv: Atpirkuma vērtība vienāda ar vislabāko aplēsi/vietējām obligātajām rezervēm; brīdinājuma termiņš ilgāks par nedēļu, bet īsāks par 3 mēnešiem
    et: Tagastusväärtus võrdub parima hinnangu / kohalike kohustuslike eraldistega; etteteatamisaeg üle nädala, kuid alla 3 kuu
  - wording: w0cj3ofp
    at: s2c_PC:x22
    en: Surrender value equal to best estimate / local statutory reserves; notice over 3 months
    de: Rückkaufswert in Höhe des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist über 3 Monaten
    it: Valore di riscatto pari alla migliore stima / alle riserve civilistiche; preavviso superiore a 3 mesi
    lv: Atpirkuma vērtība vienāda ar vislabāko aplēsi/vietējām obligātajām rezervēm; brīdinājuma termiņš ilgāks par 3 mēnešiem
    et: Tagastusväärtus võrdub parima hinnangu / kohalike kohustuslike eraldistega; etteteatamisaeg üle 3 kuu
  - wording: w1s1ki5u
    at: s2c_PC:x23
    en: Surrender value 80% to under 100% of best estimate / local statutory reserves; notice under one week
    de: Rückkaufswert 80 % bis unter 100 % des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist unter einer Woche
    it: Valore di riscatto dall'80% a meno del 100% della migliore stima / delle riserve civilistiche; preavviso inferiore a una settimana
    lv: Atpirkuma vērtība no 80 % līdz mazāk nekā 100 % no vislabākās aplēses/vietējām obligātajām rezervēm; brīdinājuma termiņš īsāks par nedēļu
    et: Tagastusväärtus 80% kuni alla 100% parimast hinnangust / kohalikest kohustuslikest eraldistest; etteteatamisaeg alla nädala
  - wording: w1ozt0sr
    at: s2c_PC:x24
    en: Surrender value 80% to under 100% of best estimate / local statutory reserves; notice over one week, under 3 months
    de: Rückkaufswert 80 % bis unter 100 % des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist über einer Woche, unter 3 Monaten
    it: Valore di riscatto dall'80% a meno del 100% della migliore stima / delle riserve civilistiche; preavviso superiore a una settimana e inferiore a 3 mesi
    lv: Atpirkuma vērtība no 80 % līdz mazāk nekā 100 % no vislabākās aplēses/vietējām obligātajām rezervēm; brīdinājuma termiņš ilgāks par nedēļu, bet īsāks par 3 mēnešiem
    et: Tagastusväärtus 80% kuni alla 100% parimast hinnangust / kohalikest kohustuslikest eraldistest; etteteatamisaeg üle nädala, kuid alla 3 kuu
  - wording: w1fwttd2
    at: s2c_PC:x25
    en: Surrender value 80% to under 100% of best estimate / local statutory reserves; notice over 3 months
    de: Rückkaufswert 80 % bis unter 100 % des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist über 3 Monaten
    it: Valore di riscatto dall'80% a meno del 100% della migliore stima / delle riserve civilistiche; preavviso superiore a 3 mesi
    lv: Atpirkuma vērtība no 80 % līdz mazāk nekā 100 % no vislabākās aplēses/vietējām obligātajām rezervēm; brīdinājuma termiņš ilgāks par 3 mēnešiem
    et: Tagastusväärtus 80% kuni alla 100% parimast hinnangust / kohalikest kohustuslikest eraldistest; etteteatamisaeg üle 3 kuu
  - wording: w1nv6xlq
    at: s2c_PC:x26
    en: Surrender value under 80% of best estimate / local statutory reserves; notice under one week
    de: Rückkaufswert unter 80 % des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist unter einer Woche
    it: Valore di riscatto inferiore all'80% della migliore stima / delle riserve civilistiche; preavviso inferiore a una settimana
    lv: Atpirkuma vērtība mazāka par 80 % no vislabākās aplēses/vietējām obligātajām rezervēm; brīdinājuma termiņš īsāks par nedēļu
    et: Tagastusväärtus alla 80% parimast hinnangust / kohalikest kohustuslikest eraldistest; etteteatamisaeg alla nädala
  - wording: w0906687
    at: s2c_PC:x27
    en: Surrender value under 80% of best estimate / local statutory reserves; notice over one week, under 3 months
    de: Rückkaufswert unter 80 % des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist über einer Woche, unter 3 Monaten
    it: Valore di riscatto inferiore all'80% della migliore stima / delle riserve civilistiche; preavviso superiore a una settimana e inferiore a 3 mesi
    lv: Atpirkuma vērtība mazāka par 80 % no vislabākās aplēses/vietējām obligātajām rezervēm; brīdinājuma termiņš ilgāks par nedēļu, bet īsāks par 3 mēnešiem
    et: Tagastusväärtus alla 80% parimast hinnangust / kohalikest kohustuslikest eraldistest; etteteatamisaeg üle nädala, kuid alla 3 kuu
  - wording: w1o52hfu
    at: s2c_PC:x28
    en: Surrender value under 80% of best estimate / local statutory reserves; notice over 3 months
    de: Rückkaufswert unter 80 % des besten Schätzwerts / der lokalen gesetzlichen Rückstellungen; Kündigungsfrist über 3 Monaten
    it: Valore di riscatto inferiore all'80% della migliore stima / delle riserve civilistiche; preavviso superiore a 3 mesi
    lv: Atpirkuma vērtība mazāka par 80 % no vislabākās aplēses/vietējām obligātajām rezervēm; brīdinājuma termiņš ilgāks par 3 mēnešiem
    et: Tagastusväärtus alla 80% parimast hinnangust / kohalikest kohustuslikest eraldistest; etteteatamisaeg üle 3 kuu
  - wording: w08zkaf2
    at: s2c_PC:x29
    en: Other product exit conditions
    de: Sonstige Ausstiegsbedingungen des Produkts
    it: Altre condizioni di uscita dal prodotto
    lv: Citi produkta izbeigšanas nosacījumi
    et: Muud tootest väljumise tingimused
  - wording: w1kfmrcq
    at: s2c_PC:x5
    en: Equity and funds [EF]
    de: Aktien und Fonds [EF]
    it: Strumenti di capitale e fondi [EF]
    lv: Kapitāla vērtspapīri un fondi [EF]
    et: Aktsiad ja fondid [EF]
  - wording: w0dwz5ce
    at: s2c_PC:x4
    en: Currency [CU]
    de: Währung [CU]
    it: Valuta [CU]
    lv: Valūta [CU]
    et: Valuuta [CU]
  - wording: w05k2mlr
    at: s2c_PC:x7
    en: Interest rate and yields [IR]
    de: Zinssatz und Renditen [IR]
    it: Tasso di interesse e rendimenti [IR]
    lv: Procentu likme un ienesīgums [IR]
    et: Intressimäär ja tootlus [IR]
  - wording: w1jeshf8
    at: s2c_PC:x3
    en: Commodities [Co]
    de: Rohstoffe [Co]
    it: Merci [Co]
    lv: Preces [Co]
    et: Kaubad [Co]
  - wording: w12salqw
    at: s2c_PC:x6
    en: Index [In]
    de: Index [In]
    it: Indice [In]
    lv: Indekss [In]
    et: Indeks [In]
  - wording: w1b2rzt9
    at: s2c_PC:x8
    en: Multi [M]
    de: Mehrere [M]
    it: Multiplo [M]
    lv: Vairāki [M]
    et: Mitu [M]
  - wording: w0ffupv2
    at: s2c_PC:x9
    en: Other [O]
    de: Sonstige [O]
    it: Altro [O]
    lv: Cits [O]
    et: Muu [O]
  - wording: w0itm4e2
    at: s2c_PC:x13
    en: Call by the buyer
    de: Kaufoption des Käufers
    it: Call dell'acquirente
    lv: Pircēja pirkšanas iespēja
    et: Ostja ostuoptsioon
  - wording: w18ggvdg
    at: s2c_PC:x14
    en: Call by the seller
    de: Kaufoption des Verkäufers
    it: Call del venditore
    lv: Pārdevēja pirkšanas iespēja
    et: Müüja ostuoptsioon
  - wording: w0m6tqph
    at: s2c_PC:x15
    en: Put by the buyer
    de: Verkaufsoption des Käufers
    it: Put dell'acquirente
    lv: Pircēja pārdošanas iespēja
    et: Ostja müügioptsioon
  - wording: w1snfo45
    at: s2c_PC:x16
    en: Put by the seller
    de: Verkaufsoption des Verkäufers
    it: Put del venditore
    lv: Pārdevēja pārdošanas iespēja
    et: Müüja müügioptsioon
  - wording: w18nzsy5
    at: s2c_PC:x17
    en: Any combination of the previous options
    de: Beliebige Kombination der vorstehenden Optionen
    it: Qualsiasi combinazione delle opzioni precedenti
    lv: Jebkura iepriekšējo iespēju kombinācija
    et: Eelmiste võimaluste mis tahes kombinatsioon
  - wording: w1ga8noq
    at: s2c_PC:x11
    en: Prepayments possible
    de: Vorzeitige Rückzahlung möglich
    it: Rimborsi anticipati possibili
    lv: Pirmstermiņa atmaksa iespējama
    et: Ennetähtaegsed maksed on võimalikud
  - wording: w1fhn8ld
    at: s2c_PC:x10
    en: Prepayments not possible
    de: Vorzeitige Rückzahlung nicht möglich
    it: Rimborsi anticipati non possibili
    lv: Pirmstermiņa atmaksa nav iespējama
    et: Ennetähtaegsed maksed ei ole võimalikud
  - wording: w1pwrkbb
    at: s2c_PC:x31
    en: Standalone cyber cover
    de: Eigenständige Cyberdeckung
    it: Copertura autonoma del rischio informatico
    lv: Atsevišķs kiberriska segums
    et: Eraldiseisev küberriski kaitse
  - wording: w1wgdb4r
    at: s2c_PC:x32
    en: Add-on cyber cover (main risk covered)
    de: Cyber-Zusatzdeckung (gedecktes Hauptrisiko)
    it: Copertura accessoria del rischio informatico (come rischio principale coperto)
    lv: Kiberriska papildu segums (galvenais segtais risks)
    et: Küberriski lisakaitse (peamine kaetud risk)
  - wording: w02y2f9q
    at: s2c_PC:x33
    en: Add-on cyber cover (not the main risk covered)
    de: Cyber-Zusatzdeckung (nicht das gedeckte Hauptrisiko)
    it: Copertura accessoria del rischio informatico (non come rischio principale coperto)
    lv: Kiberriska papildu segums (nav galvenais segtais risks)
    et: Küberriski lisakaitse (ei ole peamine kaetud risk)
  - wording: w0jzdq9x
    at: s2c_PU:x60
    en: Material RFF or matching adjustment portfolio
    de: Wesentlicher Sonderverband oder Matching-Adjustment-Portfolio
    it: Fondo separato rilevante o portafoglio soggetto ad aggiustamento di congruità
    lv: Būtisks norobežotais fonds vai atbilstības korekcijas portfelis
    et: Oluline eraldatud fond või kattuvuse kohandamise portfell
  - wording: w1ujeimz
    at: s2c_PU:x54
    en: Remaining part [excluding MAPs and material RFFs]
    de: Übriger Teil [ohne Matching-Adjustment-Portfolios und wesentliche Sonderverbände]
    it: Parte restante [esclusi portafogli soggetti ad aggiustamento di congruità e fondi separati rilevanti]
    lv: Atlikusī daļa [izņemot atbilstības korekcijas portfeļus un būtiskus norobežotos fondus]
    et: Ülejäänud osa [v.a kattuvuse kohandamise portfellid ja olulised eraldatud fondid]
  - wording: w0ouz3so
    at: s2c_PU:x10
    en: Life [split applicable]
    de: Leben [mit Aufteilung]
    it: Vita [con ripartizione]
    lv: Dzīvības apdrošināšana [ar dalījumu]
    et: Elukindlustus [jaotusega]
  - wording: w0qs2z63
    at: s2c_PU:x13
    en: Non-life [split applicable]
    de: Nichtleben [mit Aufteilung]
    it: Non vita [con ripartizione]
    lv: Nedzīvības apdrošināšana [ar dalījumu]
    et: Kahjukindlustus [jaotusega]
  - wording: w0otxy5g
    at: s2c_PU:x57
    en: Other internal funds
    de: Andere interne Fonds
    it: Altri fondi interni
    lv: Citi iekšējie fondi
    et: Muud ettevõtjasisesed fondid
  - wording: w0p0lrk1
    at: s2c_PU:x49
    en: Shareholders' funds
    de: Eigenkapital
    it: Fondi degli azionisti
    lv: Akcionāru fondi
    et: Aktsionäride fondid
  - wording: w18t00og
    at: s2c_PU:x3
    en: General [no split]
    de: Allgemein [ohne Aufteilung]
    it: Generale [senza ripartizione]
    lv: Vispārējs [bez dalījuma]
    et: Üldine [jaotuseta]
  - wording: w1pg4lt0
    at: s2c_PU:x71
    en: Deposit lodged
    de: Als Kaution hinterlegt
    it: Depositato a titolo di cauzione
    lv: Iemaksāts drošības depozītā
    et: Tagatisena hoiustatud
  - wording: w0l3cnlg
    at: s2c_PU:x72
    en: Not in deposit lodged
    de: Nicht als Kaution hinterlegt
    it: Non depositato a titolo di cauzione
    lv: Nav iemaksāts drošības depozītā
    et: Ei ole tagatisena hoiustatud
  - wording: w0b5xsxd
    at: s2c_PU:x73
    en: No rights of set-off
    de: Keine Aufrechnungsrechte
    it: Nessun diritto di compensazione
    lv: Nav ieskaita tiesību
    et: Tasaarvestusõigused puuduvad
  - wording: w1t7sg2u
    at: s2c_PU:x74
    en: Rights of set-off
    de: Aufrechnungsrechte
    it: Diritti di compensazione
    lv: Ieskaita tiesības
    et: Tasaarvestusõigused
  - wording: w1esy7a2
    at: s2c_PU:x16
    en: Not a participation
    de: Keine Beteiligung
    it: Non è una partecipazione
    lv: Nav līdzdalība
    et: Ei ole osalus
  - wording: w0xobkqx
    at: s2c_PU:x98
    en: Participation that is an investment vehicle, not a CIU or packaged fund
    de: Beteiligung als Anlagevehikel, außer OGA oder Anlagen in Fondsform
    it: Partecipazione che è un veicolo di investimento, diversa da OIC o investimenti «confezionati» come fondi
    lv: Līdzdalība, kas ir ieguldījumu struktūra, izņemot KIU vai fondos apvienotus ieguldījumus
    et: Osalus, mis on investeerimisüksus, v.a ühiseks investeerimiseks loodud ettevõtja või fondi vormis investeering
  - wording: w1rg5wsn
    at: s2c_PU:x99
    en: Participation in a CIU or packaged fund that is an investment vehicle
    de: Beteiligung an OGA oder Anlagen in Fondsform als Anlagevehikel
    it: Partecipazione in OIC o investimenti «confezionati» come fondi, che è un veicolo di investimento
    lv: Līdzdalība KIU vai fondos apvienotos ieguldījumos, kas ir ieguldījumu struktūra
    et: Osalus ühiseks investeerimiseks loodud ettevõtjas või fondi vormis investeeringus, mis on investeerimisüksus
  - wording: w0p0h1sq
    at: s2c_PU:x12
    en: Micro hedge [MI]
    de: Mikro-Hedge [MI]
    it: Microcopertura [MI]
    lv: Mikrolīmeņa riska ierobežošana [MI]
    et: Mikrotasandi riskimaandamine [MI]
  - wording: w1nelx2i
    at: s2c_PU:x11
    en: Macro hedge [MA]
    de: Makro-Hedge [MA]
    it: Macrocopertura [MA]
    lv: Makrolīmeņa riska ierobežošana [MA]
    et: Makrotasandi riskimaandamine [MA]
  - wording: w0bpj841
    at: s2c_PU:x58
    en: Asset–liability cash-flow matching in MAPs
    de: Abstimmung der Zahlungsströme von Vermögenswerten und Verbindlichkeiten in Matching-Adjustment-Portfolios
    it: Congruità dei flussi di cassa di attività e passività nei portafogli soggetti ad aggiustamento di congruità
    lv: Aktīvu un saistību naudas plūsmu saskaņošana atbilstības korekcijas portfeļos
    et: Varade ja kohustuste rahavoogude sobitamine kattuvuse kohandamise portfellides
  - wording: w1ghmy4y
    at: s2c_PU:x59
    en: Efficient portfolio management, except cash-flow matching in MAPs
    de: Effiziente Portfolioverwaltung, außer Abstimmung der Zahlungsströme in Matching-Adjustment-Portfolios
    it: Gestione efficiente del portafoglio, esclusa la congruità dei flussi nei portafogli soggetti ad aggiustamento di congruità
    lv: Efektīva portfeļa pārvaldība, izņemot naudas plūsmu saskaņošanu atbilstības korekcijas portfeļos
    et: Tõhus portfellihaldus, v.a rahavoogude sobitamine kattuvuse kohandamise portfellides
  - wording: w0qamu62
    at: s2c_PU:x79
    en: Non-controlled participation in a related (re)insurer, method 1
    de: Nicht kontrollierte Beteiligung an verbundenem (Rück-)Versicherer, Methode 1
    it: Partecipazione di minoranza in impresa di (ri)assicurazione partecipata, metodo 1
    lv: Nekontrolēta līdzdalība saistītā (pār)apdrošināšanas sabiedrībā, 1. metode
    et: Kontrolli mitteandev osalus seotud (edasi)kindlustusandjas, meetod 1
  - wording: w0gt1zpe
    at: s2c_PU:x80
    en: Non-controlled participation in a related (re)insurer, method 2
    de: Nicht kontrollierte Beteiligung an verbundenem (Rück-)Versicherer, Methode 2
    it: Partecipazione di minoranza in impresa di (ri)assicurazione partecipata, metodo 2
    lv: Nekontrolēta līdzdalība saistītā (pār)apdrošināšanas sabiedrībā, 2. metode
    et: Kontrolli mitteandev osalus seotud (edasi)kindlustusandjas, meetod 2
  - wording: w1nc5c8a
    at: s2c_PU:x81
    en: Participation in other financial sector
    de: Beteiligung in anderer Finanzbranche
    it: Partecipazione in altro settore finanziario
    lv: Līdzdalība citā finanšu sektorā
    et: Osalus muus finantssektoris
  - wording: w0s5cvlf
    at: s2c_PU:x82
    en: Subsidiary under method 2
    de: Tochterunternehmen, Methode 2
    it: Impresa figlia, metodo 2
    lv: Meitas sabiedrība, 2. metode
    et: Tütarettevõtja, meetod 2
  - wording: w1qvkc64
    at: s2c_PU:x83
    en: Other strategic participation in a related undertaking, method 1
    de: Beteiligung an sonstigem strategischem verbundenem Unternehmen, Methode 1
    it: Partecipazione in altra impresa partecipata strategica, metodo 1
    lv: Līdzdalība citā stratēģiskā saistītā sabiedrībā, 1. metode
    et: Osalus muus strateegilises seotud ettevõtjas, meetod 1
  - wording: w1g1ykvb
    at: s2c_PU:x84
    en: Other non-strategic participation in a related undertaking, method 1
    de: Beteiligung an sonstigem nicht strategischem verbundenem Unternehmen, Methode 1
    it: Partecipazione in altra impresa partecipata non strategica, metodo 1
    lv: Līdzdalība citā nestratēģiskā saistītā sabiedrībā, 1. metode
    et: Osalus muus mittestrateegilises seotud ettevõtjas, meetod 1
  - wording: w1y5xg1j
    at: s2c_PU:x90
    en: Other participations (such as in other undertakings, method 2)
    de: Sonstige Beteiligungen (z. B. an anderen Unternehmen, Methode 2)
    it: Altre partecipazioni (ad es. in altre imprese, metodo 2)
    lv: Citas līdzdalības (piem., citās sabiedrībās, 2. metode)
    et: Muud osalused (nt muudes ettevõtjates, meetod 2)
  - wording: w1xblviw
    at: s2c_PU:x62
    en: Entity level
    de: Unternehmensebene
    it: Livello di impresa
    lv: Sabiedrības līmenis
    et: Ettevõtja tasand
  - wording: w1wnnjbl
    at: s2c_PU:x4
    en: Reporting activity by RFF
    de: Meldung der Tätigkeit nach Sonderverbänden
    it: Attività segnalata per fondo separato
    lv: Darbību uzrāda pa norobežotajiem fondiem
    et: Tegevus esitatakse eraldatud fondide kaupa
  - wording: w04jvi4u
    at: s2c_PU:x17
    en: Not reporting activity by RFF
    de: Keine Meldung der Tätigkeit nach Sonderverbänden
    it: Attività non segnalata per fondo separato
    lv: Darbību neuzrāda pa norobežotajiem fondiem
    et: Tegevust ei esitata eraldatud fondide kaupa
  - wording: w1qzjd3l
    at: s2c_PU:x51
    en: Use of matching adjustment
    de: Verwendung der Matching-Anpassung
    it: Uso dell'aggiustamento di congruità
    lv: Tiek izmantota atbilstības korekcija
    et: Kasutatakse kattuvuse kohandamist
  - wording: w1lue68k
    at: s2c_PU:x52
    en: No use of matching adjustment
    de: Keine Verwendung der Matching-Anpassung
    it: Nessun uso dell'aggiustamento di congruità
    lv: Atbilstības korekcija netiek izmantota
    et: Kattuvuse kohandamist ei kasutata
  - wording: w1q4btn3
    at: s2c_PU:x40
    en: Material ring-fenced funds
    de: Wesentliche Sonderverbände
    it: Fondi separati rilevanti
    lv: Būtiski norobežotie fondi
    et: Olulised eraldatud fondid
  - wording: w1be8p15
    at: s2c_PU:x24
    en: Other than ring-fenced funds
    de: Andere als Sonderverbände
    it: Diverso dai fondi separati
    lv: Citi, izņemot norobežotos fondus
    et: Muu kui eraldatud fondid
  - wording: w0vggigc
    at: s2c_PU:x53
    en: Matching adjustment portfolios
    de: Matching-Adjustment-Portfolios
    it: Portafogli soggetti ad aggiustamento di congruità
    lv: Atbilstības korekcijas portfeļi
    et: Kattuvuse kohandamise portfellid
  - wording: w1ndz1bt
    at: s2c_PU:x97
    en: Remaining part of a fund
    de: Übriger Teil eines Fonds
    it: Parte restante di un fondo
    lv: Fonda atlikusī daļa
    et: Fondi ülejäänud osa
  - wording: w1c3qz9q
    at: s2c_PU:x55
    en: Fund with other funds embedded
    de: Fonds mit eingebetteten anderen Fonds
    it: Fondo con altri fondi integrati
    lv: Fonds ar iekļautiem citiem fondiem
    et: Teisi fonde sisaldav fond
  - wording: w0afenm2
    at: s2c_PU:x56
    en: Fund without embedded funds
    de: Fonds ohne eingebettete andere Fonds
    it: Fondo senza altri fondi integrati
    lv: Fonds bez iekļautiem citiem fondiem
    et: Teisi fonde mittesisaldav fond
  - wording: w1nyur0w
    at: s2c_RT:x299
    en: Model change affected the risk charge or diversification benefit
    de: Modelländerung mit Auswirkung auf Kapitalanforderung oder Diversifikationsvorteil
    it: Modifica del modello con impatto sul requisito per il rischio o sul beneficio di diversificazione
    lv: Modeļa izmaiņas ietekmēja riska kapitāla prasību vai diversifikācijas ieguvumu
    et: Mudeli muudatus mõjutas riski kapitalinõuet või hajutamise kasu
  - wording: w0ic21jr
    at: s2c_RT:x300
    en: Model change did not affect the risk charge or diversification benefit
    de: Modelländerung ohne Auswirkung auf Kapitalanforderung oder Diversifikationsvorteil
    it: Modifica del modello senza impatto sul requisito per il rischio o sul beneficio di diversificazione
    lv: Modeļa izmaiņas neietekmēja riska kapitāla prasību vai diversifikācijas ieguvumu
    et: Mudeli muudatus ei mõjutanud riski kapitalinõuet ega hajutamise kasu
  - wording: w08s4abd
    at: s2c_RT:x307
    en: Reserve risk, non-life and NSLT health jointly, with implicit catastrophe risk
    de: Rückstellungsrisiko Nichtleben und NSLT-Kranken, gemeinsam aggregiert, mit implizitem Katastrophenrisiko
    it: Rischio di riservazione non vita e malattia NSLT, aggregati insieme, con rischio di catastrofe implicito
    lv: Nedzīvības un NSLT veselības apdrošināšanas rezerves risks, apkopots kopā, ar ietvertu katastrofas risku
    et: Kahju- ja NSLT tervisekindlustuse reservirisk, ühiselt koondatud, kaudse katastroofiriskiga
  - wording: w1mxq575
    at: s2c_RT:x248
    en: Reserve risk, non-life and NSLT health
    de: Rückstellungsrisiko Nichtleben und NSLT-Kranken
    it: Rischio di riservazione non vita e malattia NSLT
    lv: Nedzīvības un NSLT veselības apdrošināšanas rezerves risks
    et: Kahju- ja NSLT tervisekindlustuse reservirisk
  - wording: w10j22nd
    at: s2c_RT:x308
    en: Reserve risk, non-life, with implicit catastrophe risk
    de: Rückstellungsrisiko Nichtleben mit implizitem Katastrophenrisiko
    it: Rischio di riservazione non vita con rischio di catastrofe implicito
    lv: Nedzīvības apdrošināšanas rezerves risks ar ietvertu katastrofas risku
    et: Kahjukindlustuse reservirisk kaudse katastroofiriskiga
  - wording: w0zgvlxf
    at: s2c_RT:x108
    en: Reserve risk, non-life
    de: Rückstellungsrisiko Nichtleben
    it: Rischio di riservazione non vita
    lv: Nedzīvības apdrošināšanas rezerves risks
    et: Kahjukindlustuse reservirisk
  - wording: w1urlhaw
    at: s2c_RT:x309
    en: Premium risk, non-life and NSLT health jointly, with implicit catastrophe risk
    de: Prämienrisiko Nichtleben und NSLT-Kranken, gemeinsam aggregiert, mit implizitem Katastrophenrisiko
    it: Rischio di tariffazione non vita e malattia NSLT, aggregati insieme, con rischio di catastrofe implicito
    lv: Nedzīvības un NSLT veselības apdrošināšanas prēmijas risks, apkopots kopā, ar ietvertu katastrofas risku
    et: Kahju- ja NSLT tervisekindlustuse kindlustusmakserisk, ühiselt koondatud, kaudse katastroofiriskiga
  - wording: w1actk0w
    at: s2c_RT:x247
    en: Premium risk, non-life and NSLT health
    de: Prämienrisiko Nichtleben und NSLT-Kranken
    it: Rischio di tariffazione non vita e malattia NSLT
    lv: Nedzīvības un NSLT veselības apdrošināšanas prēmijas risks
    et: Kahju- ja NSLT tervisekindlustuse kindlustusmakserisk
  - wording: w1yv0y72
    at: s2c_RT:x310
    en: Premium risk, non-life, with implicit catastrophe risk
    de: Prämienrisiko Nichtleben mit implizitem Katastrophenrisiko
    it: Rischio di tariffazione non vita con rischio di catastrofe implicito
    lv: Nedzīvības apdrošināšanas prēmijas risks ar ietvertu katastrofas risku
    et: Kahjukindlustuse kindlustusmakserisk kaudse katastroofiriskiga
  - wording: w1w10eau
    at: s2c_RT:x107
    en: Premium risk, non-life
    de: Prämienrisiko Nichtleben
    it: Rischio di tariffazione non vita
    lv: Nedzīvības apdrošināšanas prēmijas risks
    et: Kahjukindlustuse kindlustusmakserisk
  - wording: w1eiyc4g
    at: s2c_RT:x311
    en: Premium and reserve risk, non-life and NSLT health jointly, with implicit catastrophe risk
    de: Prämien- und Rückstellungsrisiko Nichtleben und NSLT-Kranken, gemeinsam aggregiert, mit implizitem Katastrophenrisiko
    it: Rischio di tariffazione e di riservazione non vita e malattia NSLT, aggregati insieme, con rischio di catastrofe implicito
    lv: Nedzīvības un NSLT veselības apdrošināšanas prēmijas un rezerves risks, apkopots kopā, ar ietvertu katastrofas risku
    et: Kahju- ja NSLT tervisekindlustuse kindlustusmakse- ja reservirisk, ühiselt koondatud, kaudse katastroofiriskiga
  - wording: w1in4ozn
    at: s2c_RT:x246
    en: Premium and reserve risk, non-life and NSLT health
    de: Prämien- und Rückstellungsrisiko Nichtleben und NSLT-Kranken
    it: Rischio di tariffazione e di riservazione non vita e malattia NSLT
    lv: Nedzīvības un NSLT veselības apdrošināšanas prēmijas un rezerves risks
    et: Kahju- ja NSLT tervisekindlustuse kindlustusmakse- ja reservirisk
  - wording: w15iupk6
    at: s2c_RT:x312
    en: Premium and reserve risk, non-life, with implicit catastrophe risk
    de: Prämien- und Rückstellungsrisiko Nichtleben mit implizitem Katastrophenrisiko
    it: Rischio di tariffazione e di riservazione non vita con rischio di catastrofe implicito
    lv: Nedzīvības apdrošināšanas prēmijas un rezerves risks ar ietvertu katastrofas risku
    et: Kahjukindlustuse kindlustusmakse- ja reservirisk kaudse katastroofiriskiga
  - wording: w0reegz2
    at: s2c_RT:x313
    en: Premium and reserve risk, non-life
    de: Prämien- und Rückstellungsrisiko Nichtleben
    it: Rischio di tariffazione e di riservazione non vita
    lv: Nedzīvības apdrošināšanas prēmijas un rezerves risks
    et: Kahjukindlustuse kindlustusmakse- ja reservirisk
  - wording: w158zz8l
    at: s2c_RT:x314
    en: Premium and reserve risk, NSLT health separately, with implicit catastrophe risk
    de: Prämien- und Rückstellungsrisiko NSLT-Kranken, getrennt aggregiert, mit implizitem Katastrophenrisiko
    it: Rischio di tariffazione e di riservazione malattia NSLT, aggregato separatamente, con rischio di catastrofe implicito
    lv: NSLT veselības apdrošināšanas prēmijas un rezerves risks, apkopots atsevišķi, ar ietvertu katastrofas risku
    et: NSLT tervisekindlustuse kindlustusmakse- ja reservirisk, eraldi koondatud, kaudse katastroofiriskiga
  - wording: w1sue5rk
    at: s2c_RT:x315
    en: Premium and reserve risk, NSLT health
    de: Prämien- und Rückstellungsrisiko NSLT-Kranken
    it: Rischio di tariffazione e di riservazione malattia NSLT
    lv: NSLT veselības apdrošināšanas prēmijas un rezerves risks
    et: NSLT tervisekindlustuse kindlustusmakse- ja reservirisk
  - wording: w1y3mjz3
    at: s2c_RT:x254
    en: Commercial vendor model used
    de: Kommerzielles Anbietermodell verwendet
    it: Uso di un modello di un fornitore commerciale
    lv: Tiek izmantots komerciāla piegādātāja modelis
    et: Kasutatakse kommertstarnija mudelit
  - wording: w1obcyai
    at: s2c_RT:x255
    en: No commercial vendor model used
    de: Kein kommerzielles Anbietermodell verwendet
    it: Nessun uso di modelli di fornitori commerciali
    lv: Netiek izmantots komerciāla piegādātāja modelis
    et: Kommertstarnija mudelit ei kasutata
  - wording: w13izsk7
    at: s2c_RT:x257
    en: No sign of other significant catastrophe risk
    de: Kein Hinweis auf sonstiges erhebliches Katastrophenrisiko
    it: Nessuna indicazione di altri rischi di catastrofe significativi
    lv: Nav norāžu uz citu būtisku katastrofas risku
    et: Muule olulisele katastroofiriskile viitavaid märke ei ole
  - wording: w0ygipca
    at: s2c_RT:x134
    en: Scenario A
    de: Szenario A
    it: Scenario A
    lv: A scenārijs
    et: Stsenaarium A
  - wording: w0y6j3nb
    at: s2c_RT:x135
    en: Scenario B
    de: Szenario B
    it: Scenario B
    lv: B scenārijs
    et: Stsenaarium B
  - wording: w133e9vn
    at: s2c_RT:x161
    en: No basis risk
    de: Kein Basisrisiko
    it: Nessun rischio di base
    lv: Nav bāzes riska
    et: Baasrisk puudub
  - wording: w13ck2d7
    at: s2c_RT:x162
    en: Insufficient subordination for note holders
    de: Unzureichende Nachrangigkeit für Schuldtitelinhaber
    it: Subordinazione insufficiente per i detentori dei titoli
    lv: Nepietiekama parādzīmju turētāju subordinācija
    et: Võlakirjaomanike ebapiisav allutatus
  - wording: w0d8ll8f
    at: s2c_RT:x163
    en: Investors' additional recourse against cedant
    de: Zusätzlicher Rückgriff der Anleger auf den Zedenten
    it: Ulteriore rivalsa degli investitori sull'impresa cedente
    lv: Ieguldītāju papildu regresa tiesības pret cedentu
    et: Investorite täiendav regressiõigus edasikindlustusvõtja vastu
  - wording: w10wwwx7
    at: s2c_RT:x164
    en: Further risks securitised after authorisation
    de: Zusätzliche Risiken nach der Zulassung verbrieft
    it: Ulteriori rischi cartolarizzati dopo l'autorizzazione
    lv: Pēc licences saņemšanas vērtspapīroti papildu riski
    et: Pärast tegevusloa saamist väärtpaberistati lisariske
  - wording: w1g9jc1c
    at: s2c_RT:x165
    en: Cedants hold exposure to notes issued
    de: Zedenten sind gegenüber den begebenen Schuldtiteln exponiert
    it: Imprese cedenti esposte ai titoli emessi
    lv: Cedentiem ir riska darījumi ar emitētajām parādzīmēm
    et: Edasikindlustusvõtjatel on riskipositsioon emiteeritud võlakirjades
  - wording: w0rzm6ed
    at: s2c_RT:x166
    en: Other risk (none of those listed)
    de: Sonstiges Risiko (keines der genannten)
    it: Altro rischio (nessuno di quelli elencati)
    lv: Cits risks (neviens no minētajiem)
    et: Muu risk (mitte ükski loetletutest)
  - wording: w0k0bc8s
    at: s2c_RT:x167
    en: Substantial part of the insured risks not transferred
    de: Wesentlicher Teil der versicherten Risiken nicht übertragen
    it: Parte sostanziale dei rischi assicurati non trasferita
    lv: Būtiska apdrošināto risku daļa nav pārvesta
    et: Olulist osa kindlustatud riskidest ei ole üle antud
  - wording: w19uine2
    at: s2c_RT:x168
    en: Trigger insufficient for the cedant's exposure
    de: Auslöser für die Risikoexposition des Zedenten unzureichend
    it: Evento attivatore insufficiente rispetto all'esposizione dell'impresa cedente
    lv: Izraisītājnotikums nepietiekami atbilst cedenta riskam
    et: Käivitav sündmus ei vasta piisavalt edasikindlustusvõtja riskipositsioonile
  - wording: w06otuqx
    at: s2c_RT:x318
    en: SLT and NSLT health underwriting risk
    de: Versicherungstechnisches Risiko SLT-Kranken und NSLT-Kranken
    it: Rischio di sottoscrizione malattia SLT e NSLT
    lv: SLT un NSLT veselības apdrošināšanas parakstīšanas risks
    et: SLT ja NSLT tervisekindlustusrisk
  - wording: w13jrvr9
    at: s2c_RT:x120
    en: NSLT health underwriting risk
    de: Versicherungstechnisches Risiko NSLT-Kranken
    it: Rischio di sottoscrizione malattia NSLT
    lv: NSLT veselības apdrošināšanas parakstīšanas risks
    et: NSLT tervisekindlustusrisk
  - wording: w18qqa0z
    at: s2c_RT:x234
    en: Life and health underwriting risk
    de: Lebens- und krankenversicherungstechnisches Risiko
    it: Rischio di sottoscrizione vita e malattia
    lv: Dzīvības un veselības apdrošināšanas parakstīšanas risks
    et: Elu- ja tervisekindlustusrisk
  - wording: w1kyov1e
    at: s2c_SE:x97
    en: Direct life insurer
    de: Lebens-Erstversicherer
    it: Assicuratore diretto vita
    lv: Tiešais dzīvības apdrošinātājs
    et: Elukindlustuse otsekindlustusandja
  - wording: w16xs9nv
    at: s2c_SE:x98
    en: Direct non-life insurer
    de: Nichtlebens-Erstversicherer
    it: Assicuratore diretto non vita
    lv: Tiešais nedzīvības apdrošinātājs
    et: Kahjukindlustuse otsekindlustusandja
  - wording: w1o0vdwx
    at: s2c_SE:x99
    en: Direct composite insurer
    de: Mehrsparten-Erstversicherer
    it: Assicuratore diretto multirami
    lv: Tiešais jauktais apdrošinātājs
    et: Elu- ja kahjukindlustuse otsekindlustusandja
  - wording: w1biyh1r
    at: s2c_SE:x100
    en: Captive insurance undertaking
    de: Firmeneigenes Versicherungsunternehmen
    it: Impresa di assicurazione captive
    lv: Kaptīvā apdrošināšanas sabiedrība
    et: Allutatud kindlustusandja
  - wording: w167zkan
    at: s2c_SE:x46
    en: Internal reinsurer
    de: Interner Rückversicherer
    it: Riassicuratore interno
    lv: Iekšējais pārapdrošinātājs
    et: Grupisisene edasikindlustaja
  - wording: w15p5r2h
    at: s2c_SE:x24
    en: External reinsurer
    de: Externer Rückversicherer
    it: Riassicuratore esterno
    lv: Ārējais pārapdrošinātājs
    et: Väline edasikindlustaja
  - wording: w0z4n02m
    at: s2c_SE:x73
    en: Reinsurance captive
    de: Firmeneigenes Rückversicherungsunternehmen
    it: Impresa di riassicurazione captive
    lv: Kaptīvā pārapdrošināšanas sabiedrība
    et: Allutatud edasikindlustusandja
  - wording: w1y1mmo5
    at: s2c_SE:x80
    en: Special purpose vehicle [SPV]
    de: Zweckgesellschaft [SPV]
    it: Società veicolo [SPV]
    lv: Īpašam nolūkam dibināta sabiedrība [SPV]
    et: Eriotstarbeline varakogum [SPV]
  - wording: w1clcnb0
    at: s2c_SE:x69
    en: Pool entity
    de: Pool
    it: Pool
    lv: Pūls
    et: Kindlustuspuul
  - wording: w11101cs
    at: s2c_SE:x101
    en: State pool
    de: Staatlicher Pool
    it: Pool statale
    lv: Valsts pūls
    et: Riiklik kindlustuspuul
  - wording: w1h0a3jk
    at: s2c_SE:x131
    en: Scope Hamburg GmbH – LEI 391200QXGLWHK9VK6V27 (formerly Euler Hermes Rating GmbH)
    de: Scope Hamburg GmbH – LEI 391200QXGLWHK9VK6V27 (vormals Euler Hermes Rating GmbH)
    it: Scope Hamburg GmbH – LEI 391200QXGLWHK9VK6V27 (già Euler Hermes Rating GmbH)
    lv: Scope Hamburg GmbH – LEI 391200QXGLWHK9VK6V27 (iepriekš Euler Hermes Rating GmbH)
    et: Scope Hamburg GmbH – LEI 391200QXGLWHK9VK6V27 (varem Euler Hermes Rating GmbH)
  - wording: w01p83dv
    at: s2c_SE:x132
    en: Japan Credit Rating Agency Ltd – LEI 35380002378CEGMRVW86
    de: Japan Credit Rating Agency Ltd – LEI 35380002378CEGMRVW86
    it: Japan Credit Rating Agency Ltd – LEI 35380002378CEGMRVW86
    lv: Japan Credit Rating Agency Ltd – LEI 35380002378CEGMRVW86
    et: Japan Credit Rating Agency Ltd – LEI 35380002378CEGMRVW86
  - wording: w0s00g2t
    at: s2c_SE:x133
    en: BCRA-Credit Rating Agency AD – LEI 747800Z0IC3P66HTQ142
    de: BCRA-Credit Rating Agency AD – LEI 747800Z0IC3P66HTQ142
    it: BCRA-Credit Rating Agency AD – LEI 747800Z0IC3P66HTQ142
    lv: BCRA-Credit Rating Agency AD – LEI 747800Z0IC3P66HTQ142
    et: BCRA-Credit Rating Agency AD – LEI 747800Z0IC3P66HTQ142
  - wording: w1kkypgl
    at: s2c_SE:x134
    en: Creditreform Rating AG – LEI 391200PHL11KDUTTST66
    de: Creditreform Rating AG – LEI 391200PHL11KDUTTST66
    it: Creditreform Rating AG – LEI 391200PHL11KDUTTST66
    lv: Creditreform Rating AG – LEI 391200PHL11KDUTTST66
    et: Creditreform Rating AG – LEI 391200PHL11KDUTTST66
  - wording: w06v9cu2
    at: s2c_SE:x135
    en: Scope Ratings GmbH – LEI 391200WU1EZUQFHDWE91 (formerly Scope Ratings AG and PSR Rating)
    de: Scope Ratings GmbH – LEI 391200WU1EZUQFHDWE91 (vormals Scope Ratings AG und PSR Rating)
    it: Scope Ratings GmbH – LEI 391200WU1EZUQFHDWE91 (già Scope Ratings AG e PSR Rating)
    lv: Scope Ratings GmbH – LEI 391200WU1EZUQFHDWE91 (iepriekš Scope Ratings AG un PSR Rating)
    et: Scope Ratings GmbH – LEI 391200WU1EZUQFHDWE91 (varem Scope Ratings AG ja PSR Rating)
  - wording: w0qk0yoo
    at: s2c_SE:x136
    en: ICAP CRIF S.A. – LEI 2138008U6LKT8VG2UK85 (formerly ICAP S.A.)
    de: ICAP CRIF S.A. – LEI 2138008U6LKT8VG2UK85 (vormals ICAP S.A.)
    it: ICAP CRIF S.A. – LEI 2138008U6LKT8VG2UK85 (già ICAP S.A.)
    lv: ICAP CRIF S.A. – LEI 2138008U6LKT8VG2UK85 (iepriekš ICAP S.A.)
    et: ICAP CRIF S.A. – LEI 2138008U6LKT8VG2UK85 (varem ICAP S.A.)
  - wording: w1kzlou1
    at: s2c_SE:x137
    en: GBB-Rating – LEI 391200OLWXCTKPADVV72
    de: GBB-Rating – LEI 391200OLWXCTKPADVV72
    it: GBB-Rating – LEI 391200OLWXCTKPADVV72
    lv: GBB-Rating – LEI 391200OLWXCTKPADVV72
    et: GBB-Rating – LEI 391200OLWXCTKPADVV72
  - wording: w1vre08j
    at: s2c_SE:x138
    en: ASSEKURATA Assekuranz Rating-Agentur GmbH – LEI 529900977LETWLJF3295
    de: ASSEKURATA Assekuranz Rating-Agentur GmbH – LEI 529900977LETWLJF3295
    it: ASSEKURATA Assekuranz Rating-Agentur GmbH – LEI 529900977LETWLJF3295
    lv: ASSEKURATA Assekuranz Rating-Agentur GmbH – LEI 529900977LETWLJF3295
    et: ASSEKURATA Assekuranz Rating-Agentur GmbH – LEI 529900977LETWLJF3295
  - wording: w1uoldfd
    at: s2c_SE:x139
    en: ARC Ratings, S.A. – LEI 213800OZNJQMV6UA7D79 (formerly Companhia Portuguesa de Rating, S.A)
    de: ARC Ratings, S.A. – LEI 213800OZNJQMV6UA7D79 (vormals Companhia Portuguesa de Rating, S.A)
    it: ARC Ratings, S.A. – LEI 213800OZNJQMV6UA7D79 (già Companhia Portuguesa de Rating, S.A)
    lv: ARC Ratings, S.A. – LEI 213800OZNJQMV6UA7D79 (iepriekš Companhia Portuguesa de Rating, S.A)
    et: ARC Ratings, S.A. – LEI 213800OZNJQMV6UA7D79 (varem Companhia Portuguesa de Rating, S.A)
  - wording: w18qo1nr
    at: s2c_SE:x189
    en: AM Best Europe
    de: AM Best Europe
    it: AM Best Europe
    lv: AM Best Europe
    et: AM Best Europe
  - wording: w19ggtvm
    at: s2c_SE:x185
    en: A.M. Best (EU) Rating Services – LEI 549300Z2RUKFKV7GON79
    de: A.M. Best (EU) Rating Services – LEI 549300Z2RUKFKV7GON79
    it: A.M. Best (EU) Rating Services – LEI 549300Z2RUKFKV7GON79
    lv: A.M. Best (EU) Rating Services – LEI 549300Z2RUKFKV7GON79
    et: A.M. Best (EU) Rating Services – LEI 549300Z2RUKFKV7GON79
  - wording: w0bj8z8v
    at: s2c_SE:x176
    en: Fitch
    de: Fitch
    it: Fitch
    lv: Fitch
    et: Fitch
  - wording: w0chq2mp
    at: s2c_SE:x190
    en: "Fitch Ratings Ireland Limited – LEI 213800BTXUQP1JZRO283 (merged: Fitch Deutschland, France, Polska, Italia, Ratings España)"
    de: "Fitch Ratings Ireland Limited – LEI 213800BTXUQP1JZRO283 (Fusion: Fitch Deutschland, France, Polska, Italia, Ratings España)"
    it: "Fitch Ratings Ireland Limited – LEI 213800BTXUQP1JZRO283 (fusione: Fitch Deutschland, France, Polska, Italia, Ratings España)"
    lv: "Fitch Ratings Ireland Limited – LEI 213800BTXUQP1JZRO283 (apvienošanās: Fitch Deutschland, France, Polska, Italia, Ratings España)"
    et: "Fitch Ratings Ireland Limited – LEI 213800BTXUQP1JZRO283 (ühinemine: Fitch Deutschland, France, Polska, Italia, Ratings España)"
  - wording: w0r54o5e
    at: s2c_SE:x177
    en: Moody’s
    de: Moody’s
    it: Moody’s
    lv: Moody’s
    et: Moody’s
  - wording: w1r35sbz
    at: s2c_SE:x149
    en: Moody’s Investors Service Cyprus – LEI 549300V4LCOYCMNUVR81
    de: Moody’s Investors Service Cyprus – LEI 549300V4LCOYCMNUVR81
    it: Moody’s Investors Service Cyprus – LEI 549300V4LCOYCMNUVR81
    lv: Moody’s Investors Service Cyprus – LEI 549300V4LCOYCMNUVR81
    et: Moody’s Investors Service Cyprus – LEI 549300V4LCOYCMNUVR81
  - wording: w0svov3i
    at: s2c_SE:x150
    en: Moody’s France – LEI 549300EB2XQYRSE54F02
    de: Moody’s France – LEI 549300EB2XQYRSE54F02
    it: Moody’s France – LEI 549300EB2XQYRSE54F02
    lv: Moody’s France – LEI 549300EB2XQYRSE54F02
    et: Moody’s France – LEI 549300EB2XQYRSE54F02
  - wording: w1kihocw
    at: s2c_SE:x151
    en: Moody’s Deutschland GmbH – LEI 549300M5JMGHVTWYZH47
    de: Moody’s Deutschland GmbH – LEI 549300M5JMGHVTWYZH47
    it: Moody’s Deutschland GmbH – LEI 549300M5JMGHVTWYZH47
    lv: Moody’s Deutschland GmbH – LEI 549300M5JMGHVTWYZH47
    et: Moody’s Deutschland GmbH – LEI 549300M5JMGHVTWYZH47
  - wording: w0wo78xp
    at: s2c_SE:x152
    en: Moody’s Italia – LEI 549300GMXJ4QK70UOU68
    de: Moody’s Italia – LEI 549300GMXJ4QK70UOU68
    it: Moody’s Italia – LEI 549300GMXJ4QK70UOU68
    lv: Moody’s Italia – LEI 549300GMXJ4QK70UOU68
    et: Moody’s Italia – LEI 549300GMXJ4QK70UOU68
  - wording: w1dm3hct
    at: s2c_SE:x153
    en: Moody’s Investors Service España – LEI 5493005X59ILY4BGJK90
    de: Moody’s Investors Service España – LEI 5493005X59ILY4BGJK90
    it: Moody’s Investors Service España – LEI 5493005X59ILY4BGJK90
    lv: Moody’s Investors Service España – LEI 5493005X59ILY4BGJK90
    et: Moody’s Investors Service España – LEI 5493005X59ILY4BGJK90
  - wording: w1xdtqwr
    at: s2c_SE:x184
    en: Moody’s Investors Service (Nordics) – LEI 549300W79ZVFWJCD2Z23
    de: Moody’s Investors Service (Nordics) – LEI 549300W79ZVFWJCD2Z23
    it: Moody’s Investors Service (Nordics) – LEI 549300W79ZVFWJCD2Z23
    lv: Moody’s Investors Service (Nordics) – LEI 549300W79ZVFWJCD2Z23
    et: Moody’s Investors Service (Nordics) – LEI 549300W79ZVFWJCD2Z23
  - wording: w02ql5ud
    at: s2c_SE:x178
    en: Standard & Poor's
    de: Standard & Poor's
    it: Standard & Poor's
    lv: Standard & Poor's
    et: Standard & Poor's
  - wording: w0qvpwf8
    at: s2c_SE:x179
    en: S&P Global Ratings Europe – LEI 5493008B2TU3S6QE1E12 (formerly S&P Global Ratings Italy – 54930000NMOJ7ZBUQ063; merged 1 May 2018)
    de: S&P Global Ratings Europe – LEI 5493008B2TU3S6QE1E12 (vormals S&P Global Ratings Italy – 54930000NMOJ7ZBUQ063; Fusion am 1. Mai 2018)
    it: S&P Global Ratings Europe – LEI 5493008B2TU3S6QE1E12 (già S&P Global Ratings Italy – 54930000NMOJ7ZBUQ063; fusione del 1º maggio 2018)
    lv: S&P Global Ratings Europe – LEI 5493008B2TU3S6QE1E12 (iepriekš S&P Global Ratings Italy – 54930000NMOJ7ZBUQ063; apvienošanās 2018. gada 1. maijā)
    et: S&P Global Ratings Europe – LEI 5493008B2TU3S6QE1E12 (varem S&P Global Ratings Italy – 54930000NMOJ7ZBUQ063; ühinemine 1. mail 2018)
  - wording: w0obtpr0
    at: s2c_SE:x158
    en: CRIF Ratings S.r.l. – LEI 8156001AB6A1D740F237 (formerly CRIF S.p.a.)
    de: CRIF Ratings S.r.l. – LEI 8156001AB6A1D740F237 (vormals CRIF S.p.a.)
    it: CRIF Ratings S.r.l. – LEI 8156001AB6A1D740F237 (già CRIF S.p.a.)
    lv: CRIF Ratings S.r.l. – LEI 8156001AB6A1D740F237 (iepriekš CRIF S.p.a.)
    et: CRIF Ratings S.r.l. – LEI 8156001AB6A1D740F237 (varem CRIF S.p.a.)
  - wording: w0lrjhh8
    at: s2c_SE:x159
    en: Capital Intelligence Ratings Ltd – LEI 549300RE88OJP9J24Z18
    de: Capital Intelligence Ratings Ltd – LEI 549300RE88OJP9J24Z18
    it: Capital Intelligence Ratings Ltd – LEI 549300RE88OJP9J24Z18
    lv: Capital Intelligence Ratings Ltd – LEI 549300RE88OJP9J24Z18
    et: Capital Intelligence Ratings Ltd – LEI 549300RE88OJP9J24Z18
  - wording: w00yab51
    at: s2c_SE:x180
    en: EthiFinance Ratings, S.L. – LEI 959800EC2RH76JYS3844 (formerly Axesor Risk Management, S.L.)
    de: EthiFinance Ratings, S.L. – LEI 959800EC2RH76JYS3844 (vormals Axesor Risk Management, S.L.)
    it: EthiFinance Ratings, S.L. – LEI 959800EC2RH76JYS3844 (già Axesor Risk Management, S.L.)
    lv: EthiFinance Ratings, S.L. – LEI 959800EC2RH76JYS3844 (iepriekš Axesor Risk Management, S.L.)
    et: EthiFinance Ratings, S.L. – LEI 959800EC2RH76JYS3844 (varem Axesor Risk Management, S.L.)
  - wording: w1f08ipn
    at: s2c_SE:x162
    en: Cerved Rating Agency S.p.A. – LEI 8156004AB6C992A99368 (formerly CERVED Group S.p.A.)
    de: Cerved Rating Agency S.p.A. – LEI 8156004AB6C992A99368 (vormals CERVED Group S.p.A.)
    it: Cerved Rating Agency S.p.A. – LEI 8156004AB6C992A99368 (già CERVED Group S.p.A.)
    lv: Cerved Rating Agency S.p.A. – LEI 8156004AB6C992A99368 (iepriekš CERVED Group S.p.A.)
    et: Cerved Rating Agency S.p.A. – LEI 8156004AB6C992A99368 (varem CERVED Group S.p.A.)
  - wording: w0t4f4k4
    at: s2c_SE:x167
    en: EuroRating Sp. z o.o. – LEI 25940027QWS5GMO74O03
    de: EuroRating Sp. z o.o. – LEI 25940027QWS5GMO74O03
    it: EuroRating Sp. z o.o. – LEI 25940027QWS5GMO74O03
    lv: EuroRating Sp. z o.o. – LEI 25940027QWS5GMO74O03
    et: EuroRating Sp. z o.o. – LEI 25940027QWS5GMO74O03
  - wording: w07yujp8
    at: s2c_SE:x168
    en: HR Ratings de México – LEI 549300IFL3XJKTRHZ480
    de: HR Ratings de México – LEI 549300IFL3XJKTRHZ480
    it: HR Ratings de México – LEI 549300IFL3XJKTRHZ480
    lv: HR Ratings de México – LEI 549300IFL3XJKTRHZ480
    et: HR Ratings de México – LEI 549300IFL3XJKTRHZ480
  - wording: w0g3krbf
    at: s2c_SE:x170
    en: Egan-Jones Ratings Co. (EJR) – LEI 54930016113PD33V1H31
    de: Egan-Jones Ratings Co. (EJR) – LEI 54930016113PD33V1H31
    it: Egan-Jones Ratings Co. (EJR) – LEI 54930016113PD33V1H31
    lv: Egan-Jones Ratings Co. (EJR) – LEI 54930016113PD33V1H31
    et: Egan-Jones Ratings Co. (EJR) – LEI 54930016113PD33V1H31
  - wording: w0qhnl0c
    at: s2c_SE:x171
    en: modeFinance S.r.l. – LEI 815600B85A94A0122614
    de: modeFinance S.r.l. – LEI 815600B85A94A0122614
    it: modeFinance S.r.l. – LEI 815600B85A94A0122614
    lv: modeFinance S.r.l. – LEI 815600B85A94A0122614
    et: modeFinance S.r.l. – LEI 815600B85A94A0122614
  - wording: w0mqs0ie
    at: s2c_SE:x181
    en: Kroll Bond Rating Agency Europe – LEI 5493001NGHOLC41ZSK05
    de: Kroll Bond Rating Agency Europe – LEI 5493001NGHOLC41ZSK05
    it: Kroll Bond Rating Agency Europe – LEI 5493001NGHOLC41ZSK05
    lv: Kroll Bond Rating Agency Europe – LEI 5493001NGHOLC41ZSK05
    et: Kroll Bond Rating Agency Europe – LEI 5493001NGHOLC41ZSK05
  - wording: w0pqi05j
    at: s2c_SE:x183
    en: Nordic Credit Rating AS – LEI 549300MLUDYVRQOOXS22
    de: Nordic Credit Rating AS – LEI 549300MLUDYVRQOOXS22
    it: Nordic Credit Rating AS – LEI 549300MLUDYVRQOOXS22
    lv: Nordic Credit Rating AS – LEI 549300MLUDYVRQOOXS22
    et: Nordic Credit Rating AS – LEI 549300MLUDYVRQOOXS22
  - wording: w12u3bud
    at: s2c_SE:x186
    en: DBRS Rating GmbH – LEI 54930033N1HPUEY7I370
    de: DBRS Rating GmbH – LEI 54930033N1HPUEY7I370
    it: DBRS Rating GmbH – LEI 54930033N1HPUEY7I370
    lv: DBRS Rating GmbH – LEI 54930033N1HPUEY7I370
    et: DBRS Rating GmbH – LEI 54930033N1HPUEY7I370
  - wording: w0ebfkvg
    at: s2c_SE:x191
    en: Inbonis S.A. – LEI 875500OYQK8S5AGGBZ02
    de: Inbonis S.A. – LEI 875500OYQK8S5AGGBZ02
    it: Inbonis S.A. – LEI 875500OYQK8S5AGGBZ02
    lv: Inbonis S.A. – LEI 875500OYQK8S5AGGBZ02
    et: Inbonis S.A. – LEI 875500OYQK8S5AGGBZ02
  - wording: w0r2o3rc
    at: s2c_SE:x174
    en: Other nominated ECAI
    de: Sonstige benannte ECAI
    it: Altra ECAI prescelta
    lv: Cita norīkota ĀKNI
    et: Muu määratud reitinguagentuur
  - wording: w0o1bpvr
    at: s2c_SE:x112
    en: "Central bank (ESA 2010: S.121)"
    de: "Zentralbank (ESVG 2010: S.121)"
    it: "Banca centrale (SEC 2010: S.121)"
    lv: "Centrālā banka (EKS 2010: S.121)"
    et: "Keskpank (ESA 2010: S.121)"
  - wording: w1tl2g0u
    at: s2c_SE:x113
    en: Deposit-takers other than the central bank (ESA S.122)
    de: Kreditinstitute ohne die Zentralbank (ESVG S.122)
    it: Istituti di deposito, esclusa la banca centrale (SEC S.122)
    lv: Noguldījumu piesaistītājas sabiedrības, izņemot centrālo banku (EKS S.122)
    et: Hoiuseid kaasavad ettevõtted, v.a keskpank (ESA S.122)
  - wording: w10l6zph
    at: s2c_SE:x114
    en: Money market funds (ESA S.123)
    de: Geldmarktfonds (ESVG S.123)
    it: Fondi comuni monetari (SEC S.123)
    lv: Naudas tirgus fondi (EKS S.123)
    et: Rahaturufondid (ESA S.123)
  - wording: w1bcxenw
    at: s2c_SE:x115
    en: Non-money-market investment funds (ESA S.124)
    de: Investmentfonds ohne Geldmarktfonds (ESVG S.124)
    it: Fondi di investimento diversi dai fondi comuni monetari (SEC S.124)
    lv: Ieguldījumu fondi, izņemot naudas tirgus fondus (EKS S.124)
    et: Investeerimisfondid, v.a rahaturufondid (ESA S.124)
  - wording: w0znsalt
    at: s2c_SE:x116
    en: Other financial intermediaries (no insurers, pension funds or FVCs), financial auxiliaries, money lenders and captive financial institutions (ESA S.125, S.126, S.127)
    de: Sonstige Finanzinstitute (ohne Versicherer, Pensionseinrichtungen und Verbriefungsgesellschaften), Kredit- und Versicherungshilfstätigkeiten, firmeneigene Finanzierungseinrichtungen und Kapitalgeber (ESVG S.125, S.126, S.127)
    it: Altri intermediari finanziari (esclusi assicuratori, fondi pensione e veicoli di cartolarizzazione), ausiliari finanziari, istituzioni finanziarie captive e prestatori di fondi (SEC S.125, S.126, S.127)
    lv: Citi finanšu starpnieki (izņemot apdrošinātājus, pensiju fondus un vērtspapīrošanas sabiedrības), finanšu palīgsabiedrības, piesaistošās finanšu iestādes un naudas aizdevēji (EKS S.125, S.126, S.127)
    et: Muud finantsvahendajad (v.a kindlustusandjad, pensionifondid ja väärtpaberistamisettevõtted), finantsvahenduse abiettevõtted, varahaldusettevõtted ja rahalaenajad (ESA S.125, S.126, S.127)
  - wording: w0qa67e1
    at: s2c_SE:x117
    en: Securitisation vehicles, FVCs (part of ESA S.125)
    de: Verbriefungsgesellschaften (finanzielle Mantelkapitalgesellschaften, Teil von ESVG S.125)
    it: Società veicolo finanziarie di cartolarizzazione (parte di SEC S.125)
    lv: Vērtspapīrošanā iesaistītās finanšu instrumentsabiedrības (daļa no EKS S.125)
    et: Väärtpaberistamisega tegelevad finantsvahendusettevõtted (osa ESA sektorist S.125)
  - wording: w0do47hz
    at: s2c_SE:x118
    en: Insurance corporations (ESA S.128)
    de: Versicherungsgesellschaften (ESVG S.128)
    it: Imprese di assicurazione (SEC S.128)
    lv: Apdrošināšanas sabiedrības (EKS S.128)
    et: Kindlustusseltsid (ESA S.128)
  - wording: w0munz0l
    at: s2c_SE:x119
    en: Pension funds (ESA S.129)
    de: Pensionseinrichtungen (ESVG S.129)
    it: Fondi pensione (SEC S.129)
    lv: Pensiju fondi (EKS S.129)
    et: Pensionifondid (ESA S.129)
  - wording: w12af4js
    at: s2c_SE:x120
    en: Non-financial corporations (ESA S.11)
    de: Nichtfinanzielle Kapitalgesellschaften (ESVG S.11)
    it: Società non finanziarie (SEC S.11)
    lv: Nefinanšu sabiedrības (EKS S.11)
    et: Mittefinantsettevõtted (ESA S.11)
  - wording: w0kck472
    at: s2c_SE:x121
    en: General government (ESA S.13)
    de: Staat (ESVG S.13)
    it: Amministrazioni pubbliche (SEC S.13)
    lv: Vispārējā valdība (EKS S.13)
    et: Valitsemissektor (ESA S.13)
  - wording: w0cumews
    at: s2c_SE:x122
    en: Households and non-profits serving them (ESA S.14, S.15)
    de: Private Haushalte und private Organisationen ohne Erwerbszweck (ESVG S.14, S.15)
    it: Famiglie e istituzioni senza scopo di lucro al loro servizio (SEC S.14, S.15)
    lv: Mājsaimniecības un tās apkalpojošās bezpeļņas organizācijas (EKS S.14, S.15)
    et: Kodumajapidamised ja neid teenindavad kasumitaotluseta institutsioonid (ESA S.14, S.15)
  - wording: w0co77mu
    at: s2c_SE:x187
    en: No ECAI nominated; SCR calculated by simplification
    de: Keine ECAI benannt; SCR vereinfacht berechnet
    it: Nessuna ECAI prescelta; SCR calcolato con una semplificazione
    lv: ĀKNI nav norīkota; SCR aprēķina ar vienkāršojumu
    et: Reitinguagentuuri ei ole määratud; SCR arvutatakse lihtsustatult
  - wording: w01mx413
    at: s2c_SE:x175
    en: Multiple ECAIs
    de: Mehrere ECAI
    it: Più ECAI
    lv: Vairākas ĀKNI
    et: Mitu reitinguagentuuri
  - wording: w1j0txww
    at: s2c_SE:x95
    en: Life undertakings
    de: Lebensversicherungsunternehmen
    it: Imprese di assicurazione vita
    lv: Dzīvības apdrošināšanas sabiedrības
    et: Elukindlustusandjad
  - wording: w0y06rrp
    at: s2c_SE:x96
    en: Non-life undertakings
    de: Nichtlebensversicherungsunternehmen
    it: Imprese di assicurazione non vita
    lv: Nedzīvības apdrošināšanas sabiedrības
    et: Kahjukindlustusandjad
  - wording: w15ozumb
    at: s2c_SE:x75
    en: Reinsurance undertakings
    de: Rückversicherungsunternehmen
    it: Imprese di riassicurazione
    lv: Pārapdrošināšanas sabiedrības
    et: Edasikindlustusandjad
  - wording: w0her6hw
    at: s2c_SE:x9
    en: Composite insurer
    de: Mehrsparten-Versicherer
    it: Impresa multirami
    lv: Jaukta apdrošināšanas sabiedrība
    et: Elu- ja kahjukindlustusandja
  - wording: w15wvv4u
    at: s2c_SE:x41
    en: Insurance holding company (Art. 212(f), Directive 2009/138/EC)
    de: Versicherungsholdinggesellschaft (Art. 212 Buchst. f RL 2009/138/EG)
    it: Società di partecipazione assicurativa (art. 212, lett. f), dir. 2009/138/CE)
    lv: Apdrošināšanas pārvaldītājsabiedrība (Direktīvas 2009/138/EK 212. panta f) apakšpunkts)
    et: Kindlustusvaldusettevõtja (direktiivi 2009/138/EÜ art 212 p f)
  - wording: w0h777pm
    at: s2c_SE:x52
    en: Mixed-activity insurance holding company (Art. 212(1)(g), Directive 2009/138/EC)
    de: Gemischte Versicherungsholdinggesellschaft (Art. 212 Abs. 1 Buchst. g RL 2009/138/EG)
    it: Società di partecipazione assicurativa mista (art. 212, par. 1, lett. g), dir. 2009/138/CE)
    lv: Jauktas darbības apdrošināšanas pārvaldītājsabiedrība (Direktīvas 2009/138/EK 212. panta 1. punkta g) apakšpunkts)
    et: Segakindlustusvaldusettevõtja (direktiivi 2009/138/EÜ art 212 lg 1 p g)
  - wording: w0wpaukj
    at: s2c_SE:x94
    en: Mixed financial holding company (Art. 212(1)(h), Directive 2009/138/EC)
    de: Gemischte Finanzholdinggesellschaft (Art. 212 Abs. 1 Buchst. h RL 2009/138/EG)
    it: Società di partecipazione finanziaria mista (art. 212, par. 1, lett. h), dir. 2009/138/CE)
    lv: Jaukta finanšu pārvaldītājsabiedrība (Direktīvas 2009/138/EK 212. panta 1. punkta h) apakšpunkts)
    et: Segafinantsvaldusettevõtja (direktiivi 2009/138/EÜ art 212 lg 1 p h)
  - wording: w0mj922k
    at: s2c_SE:x125
    en: Credit and financial institutions, investment firms
    de: Kreditinstitute, Wertpapierfirmen und Finanzinstitute
    it: Enti creditizi, imprese di investimento ed enti finanziari
    lv: Kredītiestādes, ieguldījumu brokeru sabiedrības un finanšu iestādes
    et: Krediidiasutused, investeerimisühingud ja finantsasutused
  - wording: w10qhn5b
    at: s2c_SE:x3
    en: Ancillary services undertaking (Art. 1(53), Regulation 2015/35)
    de: Nebendienstleistungsunternehmen (Art. 1 Nr. 53 VO 2015/35)
    it: Impresa strumentale (art. 1, punto 53, reg. 2015/35)
    lv: Papildpakalpojumu sabiedrība (Regulas 2015/35 1. panta 53. punkts)
    et: Abiettevõtja (määruse 2015/35 art 1 p 53)
  - wording: w0cz9qi0
    at: s2c_SE:x60
    en: Non-regulated undertaking with financial activities (Art. 1(52), Regulation 2015/35)
    de: Nicht der Aufsicht unterliegendes Unternehmen, das Finanzgeschäfte tätigt (Art. 1 Nr. 52 VO 2015/35)
    it: Impresa non regolamentata che svolge attività finanziarie (art. 1, punto 52, reg. 2015/35)
    lv: Neregulēta sabiedrība, kas veic finanšu darbības (Regulas 2015/35 1. panta 52. punkts)
    et: Finantstegevusega tegelev reguleerimata ettevõtja (määruse 2015/35 art 1 p 52)
  - wording: w1s2ajot
    at: s2c_SE:x81
    en: SPV authorised under Art. 211, Directive 2009/138/EC
    de: Nach Art. 211 RL 2009/138/EG zugelassene Zweckgesellschaft
    it: Società veicolo autorizzata ex art. 211, dir. 2009/138/CE
    lv: Īpašam nolūkam dibināta sabiedrība, kas licencēta saskaņā ar Direktīvas 2009/138/EK 211. pantu
    et: Direktiivi 2009/138/EÜ art 211 kohase tegevusloaga eriotstarbeline varakogum
  - wording: w0yloipu
    at: s2c_SE:x82
    en: SPV not authorised under Art. 211, Directive 2009/138/EC
    de: Nicht nach Art. 211 RL 2009/138/EG zugelassene Zweckgesellschaft
    it: Società veicolo diversa da quelle autorizzate ex art. 211, dir. 2009/138/CE
    lv: Īpašam nolūkam dibināta sabiedrība, kas nav licencēta saskaņā ar Direktīvas 2009/138/EK 211. pantu
    et: Direktiivi 2009/138/EÜ art 211 kohase tegevusloata eriotstarbeline varakogum
  - wording: w1kd8313
    at: s2c_SE:x103
    en: UCITS management companies (Art. 1(54), Regulation 2015/35)
    de: OGAW-Verwaltungsgesellschaften (Art. 1 Nr. 54 VO 2015/35)
    it: Società di gestione di OICVM (art. 1, punto 54, reg. 2015/35)
    lv: PVKIU pārvaldības sabiedrības (Regulas 2015/35 1. panta 54. punkts)
    et: Eurofondi valitsejad (määruse 2015/35 art 1 p 54)
  - wording: w1vdgm2o
    at: s2c_SE:x124
    en: Alternative investment fund managers (Art. 1(55), Regulation 2015/35)
    de: Verwalter alternativer Investmentfonds (Art. 1 Nr. 55 VO 2015/35)
    it: Gestori di fondi di investimento alternativi (art. 1, punto 55, reg. 2015/35)
    lv: Alternatīvo ieguldījumu fondu pārvaldnieki (Regulas 2015/35 1. panta 55. punkts)
    et: Alternatiivfondi valitsejad (määruse 2015/35 art 1 p 55)
  - wording: w1vhb1c9
    at: s2c_SE:x54
    en: Mutual
    de: Auf Gegenseitigkeit
    it: Mutua
    lv: Savstarpējā
    et: Vastastikune
  - wording: w1wvmjtc
    at: s2c_SE:x58
    en: Non-mutual
    de: Nicht auf Gegenseitigkeit
    it: Non mutua
    lv: Nav savstarpējā
    et: Mittevastastikune
  - wording: w1cshhws
    at: s2c_SE:x6
    en: Banks
    de: Banken
    it: Banche
    lv: Bankas
    et: Pangad
  - wording: w01eraef
    at: s2c_SE:x198
    en: Investment services sector
    de: Wertpapierdienstleistungsbranche
    it: Settore dei servizi di investimento
    lv: Ieguldījumu pakalpojumu sektors
    et: Investeerimisteenuste sektor
  - wording: w0lwm76k
    at: s2c_SE:x44
    en: Insurance/reinsurance sector
    de: Versicherungs-/Rückversicherungsbranche
    it: Settore assicurativo/riassicurativo
    lv: Apdrošināšanas/pārapdrošināšanas sektors
    et: Kindlustus-/edasikindlustussektor
  - wording: w134uy5u
    at: s2c_SE:x199
    en: Other sector (not banking, investment services or (re)insurance)
    de: Sonstige Branche (außer Banken, Wertpapierdienstleistungen und (Rück-)Versicherung)
    it: Altro settore (né bancario, né dei servizi di investimento, né (ri)assicurativo)
    lv: Cits sektors (izņemot banku, ieguldījumu pakalpojumu un (pār)apdrošināšanas)
    et: Muu sektor (v.a pangandus, investeerimisteenused ja (edasi)kindlustus)
  - wording: w1av3ncn
    at: s2c_SE:x129
    en: Composite undertakings (life and non-life) – Art. 73(2)
    de: Unternehmen mit Lebens- und Nichtlebensversicherung – Art. 73 Abs. 2
    it: Imprese che esercitano sia vita che non vita – art. 73, par. 2
    lv: Sabiedrības, kas veic gan dzīvības, gan nedzīvības apdrošināšanu – 73. panta 2. punkts
    et: Nii elu- kui ka kahjukindlustusega tegelevad ettevõtjad – art 73 lg 2
  - wording: w1a14u9q
    at: s2c_SE:x130
    en: Composite undertakings (life and non-life) – Art. 73(5)
    de: Unternehmen mit Lebens- und Nichtlebensversicherung – Art. 73 Abs. 5
    it: Imprese che esercitano sia vita che non vita – art. 73, par. 5
    lv: Sabiedrības, kas veic gan dzīvības, gan nedzīvības apdrošināšanu – 73. panta 5. punkts
    et: Nii elu- kui ka kahjukindlustusega tegelevad ettevõtjad – art 73 lg 5
  - wording: w0hweu71
    at: s2c_SE:x202
    en: ICAP CRIF Ratings Single Member – LEI 213800V3MEF7Q5PKMI20 (formerly ICAP CRIF S.A.)
    de: ICAP CRIF Ratings Single Member – LEI 213800V3MEF7Q5PKMI20 (vormals ICAP CRIF S.A.)
    it: ICAP CRIF Ratings Single Member – LEI 213800V3MEF7Q5PKMI20 (già ICAP CRIF S.A.)
    lv: ICAP CRIF Ratings Single Member – LEI 213800V3MEF7Q5PKMI20 (iepriekš ICAP CRIF S.A.)
    et: ICAP CRIF Ratings Single Member – LEI 213800V3MEF7Q5PKMI20 (varem ICAP CRIF S.A.)
  - wording: w0vqjeg2
    at: s2c_SE:x105
    en: SPV fully funded for cedant obligations
    de: Zweckgesellschaft für Verpflichtungen des Zedenten vollständig kapitalgedeckt
    it: Società veicolo integralmente finanziata per le obbligazioni della cedente
    lv: Īpašam nolūkam dibinātā sabiedrība ir pilnībā finansēta attiecībā uz cedenta saistībām
    et: Eriotstarbeline varakogum on edasikindlustusvõtja kohustuste osas täielikult rahastatud
  - wording: w0zs55yn
    at: s2c_SE:x106
    en: SPV not fully funded for cedant obligations
    de: Zweckgesellschaft für Verpflichtungen des Zedenten nicht vollständig kapitalgedeckt
    it: Società veicolo non integralmente finanziata per le obbligazioni della cedente
    lv: Īpašam nolūkam dibinātā sabiedrība nav pilnībā finansēta attiecībā uz cedenta saistībām
    et: Eriotstarbeline varakogum ei ole edasikindlustusvõtja kohustuste osas täielikult rahastatud
  - wording: w16ywtpu
    at: s2c_SE:x107
    en: Trusts
    de: Trusts
    it: Trust
    lv: Trasti
    et: Usaldusfondid
  - wording: w0n9pqgw
    at: s2c_SE:x108
    en: Partnerships
    de: Personengesellschaften
    it: Società di persone
    lv: Personālsabiedrības
    et: Täis- ja usaldusühingud
  - wording: w1wcnoij
    at: s2c_SE:x109
    en: Limited liability companies
    de: Gesellschaften mit beschränkter Haftung
    it: Società a responsabilità limitata
    lv: Sabiedrības ar ierobežotu atbildību
    et: Piiratud vastutusega äriühingud
  - wording: w0kfxucm
    at: s2c_SE:x110
    en: Other legal form
    de: Sonstige Rechtsform
    it: Altra forma giuridica
    lv: Cita juridiskā forma
    et: Muu õiguslik vorm
  - wording: w18bkkz4
    at: s2c_SE:x111
    en: Not incorporated
    de: Ohne eigene Rechtspersönlichkeit
    it: Non dotata di personalità giuridica
    lv: Bez juridiskas personas statusa
    et: Ei ole juriidiline isik
  - wording: w110wbus
    at: s2c_SE:x13
    en: Corporate
    de: Unternehmen
    it: Imprese
    lv: Uzņēmumi
    et: Äriühingud
  - wording: w0hpi2zr
    at: s2c_SE:x195
    en: Individual customers
    de: Privatkunden
    it: Clienti privati
    lv: Privātie klienti
    et: Erakliendid
  - wording: w1dklmkq
    at: s2c_SE:x196
    en: Corporate or individual customer
    de: Firmen- oder Privatkunde
    it: Impresa o cliente privato
    lv: Uzņēmums vai privātais klients
    et: Äri- või eraklient
  - wording: w19w16dl
    at: s2c_SE:x200
    en: Small and non-complex undertaking or group
    de: Kleines und nicht komplexes Unternehmen oder solche Gruppe
    it: Impresa o gruppo piccolo e non complesso
    lv: Maza un nesarežģīta sabiedrība vai grupa
    et: Väike ja mittekeerukas ettevõtja või grupp
  - wording: w0ld7bgg
    at: s2c_SE:x201
    en: Not a small and non-complex undertaking or group
    de: Kein kleines und nicht komplexes Unternehmen und keine solche Gruppe
    it: Non è un'impresa o un gruppo piccolo e non complesso
    lv: Nav maza un nesarežģīta sabiedrība vai grupa
    et: Ei ole väike ja mittekeerukas ettevõtja ega grupp
  - wording: w127w101
    at: s2c_SE:x41
    en: Insurance holding company (Art. 212(1)(f), Directive 2009/138/EC)
    de: Versicherungsholdinggesellschaft (Art. 212 Abs. 1 Buchst. f RL 2009/138/EG)
    it: Società di partecipazione assicurativa (art. 212, par. 1, lett. f), dir. 2009/138/CE)
    lv: Apdrošināšanas pārvaldītājsabiedrība (Direktīvas 2009/138/EK 212. panta 1. punkta f) apakšpunkts)
    et: Kindlustusvaldusettevõtja (direktiivi 2009/138/EÜ art 212 lg 1 p f)
  - wording: w1plg1rz
    at: s2c_SE:x82
    en: SPV not authorised under Art. 211, Directive 2009/138/EC
    de: Nicht nach Art. 211 RL 2009/138/EG zugelassene Zweckgesellschaft
    it: Società veicolo diversa da quelle autorizzate ex art. 211, dir. 2009/138/CE
    lv: Īpašam nolūkam dibināta sabiedrība, kas nav licencēta saskaņā ar Direktīvas 2009/138/EK 211. pantu
    et: Direktiivi 2009/138/EÜ art 211 kohase tegevusloata eriotstarbeline varakogum
  - wording: w1wezvve
    at: s2c_TB:x22
    en: Non-traditional or finite reinsurance
    de: Nichttraditionelle Rückversicherung oder Finanzrückversicherung
    it: Riassicurazione non tradizionale o «finite»
    lv: Netradicionāla vai ierobežota pārapdrošināšana
    et: Mittetraditsiooniline või piiratud edasikindlustus
  - wording: w0sa8ha1
    at: s2c_TB:x31
    en: Neither non-traditional nor finite reinsurance
    de: Weder nichttraditionelle Rückversicherung noch Finanzrückversicherung
    it: Diversa dalla riassicurazione non tradizionale o «finite»
    lv: Cita, izņemot netradicionālu vai ierobežotu pārapdrošināšanu
    et: Muu kui mittetraditsiooniline või piiratud edasikindlustus
  - wording: w0bsfdq3
    at: s2c_TB:x47
    en: Non-proportional
    de: Nichtproportional
    it: Non proporzionale
    lv: Neproporcionāla
    et: Mitteproportsionaalne
  - wording: w0zs5uau
    at: s2c_TB:x40
    en: Sum insured [SI]
    de: Versicherungssumme [SI]
    it: Somma assicurata [SI]
    lv: Apdrošinājuma summa [SI]
    et: Kindlustussumma [SI]
  - wording: w13yjm80
    at: s2c_TB:x17
    en: Maximum possible loss [MPL]
    de: Möglicher Höchstschaden [MPL]
    it: Massimo danno possibile [MPL]
    lv: Maksimālie iespējamie zaudējumi [MPL]
    et: Suurim võimalik kahju [MPL]
  - wording: w1din6a8
    at: s2c_TB:x33
    en: Probable maximum loss [PML]
    de: Wahrscheinlicher Höchstschaden [PML]
    it: Massimo danno probabile [PML]
    lv: Varbūtējie maksimālie zaudējumi [PML]
    et: Tõenäoline suurim kahju [PML]
  - wording: w0mqnh58
    at: s2c_TB:x7
    en: Estimated maximum loss [EML]
    de: Geschätzter Höchstschaden [EML]
    it: Massimo danno stimato [EML]
    lv: Aplēstie maksimālie zaudējumi [EML]
    et: Hinnanguline suurim kahju [EML]
  - wording: w10wrke7
    at: s2c_TB:x32
    en: Other (not SI, MPL, PML or EML)
    de: Sonstige (außer SI, MPL, PML und EML)
    it: Altro (esclusi SI, MPL, PML ed EML)
    lv: Cits (izņemot SI, MPL, PML un EML)
    et: Muu (v.a SI, MPL, PML ja EML)
  - wording: w16phorg
    at: s2c_TB:x67
    en: Undertaking in partial run-off / run-off portfolio
    de: Unternehmen in teilweiser Abwicklung / Abwicklungsbestand
    it: Impresa in run-off parziale / portafoglio in run-off
    lv: Sabiedrība daļējā atlikušo saistību izpildē / atlikušo saistību portfelis
    et: Tegevuse osaliselt lõpetanud kindlustusandja / lõpetatav portfell
  - wording: w1bcatu4
    at: s2c_TB:x68
    en: Full run-off undertaking
    de: Unternehmen in vollständiger Abwicklung
    it: Impresa in run-off totale
    lv: Sabiedrība pilnīgā atlikušo saistību izpildē
    et: Tegevuse täielikult lõpetanud kindlustusandja
  - wording: w11rrcu4
    at: s2c_TB:x69
    en: Specialised run-off undertakings
    de: Spezialisierte Abwicklungsunternehmen
    it: Imprese specializzate in run-off
    lv: Atlikušo saistību izpildē specializētas sabiedrības
    et: Lõpetatavatele portfellidele spetsialiseerunud kindlustusandjad
  - wording: w0w9mj36
    at: s2c_TB:x70
    en: No run-off business
    de: Kein Abwicklungsgeschäft
    it: Nessuna attività in run-off
    lv: Nav atlikušo saistību izpildes
    et: Lõpetatav tegevus puudub
  - wording: w0wp9nys
    at: s2c_TB:x4
    en: Buyer [repo]
    de: Käufer [Repogeschäft]
    it: Acquirente [pronti contro termine]
    lv: Pircējs [repo darījums]
    et: Ostja [repo]
  - wording: w123zjoq
    at: s2c_TB:x37
    en: Seller [repo]
    de: Verkäufer [Repogeschäft]
    it: Venditore [pronti contro termine]
    lv: Pārdevējs [repo darījums]
    et: Müüja [repo]
  - wording: w0n1tpy8
    at: s2c_TB:x16
    en: Lender [securities lending]
    de: Verleiher [Wertpapierleihe]
    it: Prestatore [prestito titoli]
    lv: Aizdevējs [vērtspapīru aizdevums]
    et: Laenuandja [väärtpaberilaen]
  - wording: w09s97g8
    at: s2c_TB:x3
    en: Borrower [securities lending]
    de: Entleiher [Wertpapierleihe]
    it: Prestatario [prestito titoli]
    lv: Aizņēmējs [vērtspapīru aizdevums]
    et: Laenuvõtja [väärtpaberilaen]
  - wording: w1v3hevt
    at: s2c_TB:x54
    en: Cedant and/or separate sponsor controls the SPV's investments
    de: Anlagen der Zweckgesellschaft vom Zedenten und/oder abweichenden Sponsor kontrolliert
    it: Investimenti della società veicolo controllati dalla cedente e/o dal promotore (se diverso)
    lv: Īpašam nolūkam dibinātās sabiedrības ieguldījumus kontrolē cedents un/vai sponsors (ja atšķiras)
    et: Eriotstarbelise varakogumi investeeringuid kontrollib edasikindlustusvõtja ja/või sponsor (kui erineb)
  - wording: w022xtf5
    at: s2c_TB:x55
    en: Cedant holds the SPV's equity, notes or other subordinated debt
    de: Zedent hält Eigenkapital, Schuldtitel oder andere nachrangige Schulden der Zweckgesellschaft
    it: La cedente detiene capitale, titoli o altro debito subordinato della società veicolo
    lv: Cedents tur īpašam nolūkam dibinātās sabiedrības kapitālu, parādzīmes vai citu subordinēto parādu
    et: Edasikindlustusvõtja hoiab eriotstarbelise varakogumi omakapitali, võlakirju või muud allutatud võlga
  - wording: w1rtbsh5
    at: s2c_TB:x56
    en: Cedant sells the SPV reinsurance or other risk mitigation
    de: Zedent verkauft der Zweckgesellschaft Rückversicherung oder andere Risikominderung
    it: La cedente vende alla società veicolo riassicurazione o altra attenuazione del rischio
    lv: Cedents pārdod īpašam nolūkam dibinātajai sabiedrībai pārapdrošināšanu vai citu riska mazināšanu
    et: Edasikindlustusvõtja müüb eriotstarbelisele varakogumile edasikindlustust või muud riskimaandust
  - wording: w1lujpnl
    at: s2c_TB:x57
    en: Cedant gave the SPV or note holders a guarantee or other credit enhancement
    de: Zedent hat der Zweckgesellschaft oder den Schuldtitelinhabern eine Garantie oder andere Bonitätsverbesserung gewährt
    it: La cedente ha fornito garanzia o altro supporto di credito alla società veicolo o ai detentori dei titoli
    lv: Cedents sniedzis garantiju vai citu kredītkvalitātes uzlabojumu īpašam nolūkam dibinātajai sabiedrībai vai parādzīmju turētājiem
    et: Edasikindlustusvõtja on andnud eriotstarbelisele varakogumile või võlakirjaomanikele garantii või muu krediidikvaliteeti parandava toetuse
  - wording: w1uj8a6i
    at: s2c_TB:x58
    en: Sufficient basis risk retained by cedant
    de: Zedent behält ausreichendes Basisrisiko
    it: Rischio di base sufficiente trattenuto dalla cedente
    lv: Cedents patur pietiekamu bāzes risku
    et: Edasikindlustusvõtjale jääb piisav baasrisk
  - wording: w0tvf6c6
    at: s2c_TB:x60
    en: In trust with a third party (other than cedant / sponsor)
    de: Treuhänderisch bei Dritten (außer Zedent/Sponsor) gehalten
    it: Detenuto in trust presso terzi (diversi da cedente/promotore)
    lv: Tur trastā pie trešās personas (ne cedenta/sponsora)
    et: Kolmanda isiku (mitte edasikindlustusvõtja/sponsori) usaldushalduses
  - wording: w062hpgj
    at: s2c_TB:x61
    en: Not in trust with a third party (other than cedant / sponsor)
    de: Nicht treuhänderisch bei Dritten (außer Zedent/Sponsor) gehalten
    it: Non detenuto in trust presso terzi (diversi da cedente/promotore)
    lv: Netur trastā pie trešās personas (ne cedenta/sponsora)
    et: Ei ole kolmanda isiku (mitte edasikindlustusvõtja/sponsori) usaldushalduses
  - wording: w1wzccmf
    at: s2c_TB:x25
    en: SPV authorised under Art. 211(1), Directive 2009/138/EC
    de: Nach Art. 211 Abs. 1 RL 2009/138/EG zugelassene Zweckgesellschaft
    it: Società veicolo autorizzata ex art. 211, par. 1, dir. 2009/138/CE
    lv: Īpašam nolūkam dibināta sabiedrība, kas licencēta saskaņā ar Direktīvas 2009/138/EK 211. panta 1. punktu
    et: Direktiivi 2009/138/EÜ art 211 lg 1 kohase tegevusloaga eriotstarbeline varakogum
  - wording: w0w37ooi
    at: s2c_TB:x26
    en: Grandfathered SPV authorised under Art. 211(3), Directive 2009/138/EC
    de: Nach Art. 211 Abs. 3 RL 2009/138/EG zugelassene Zweckgesellschaft (Bestandsschutz)
    it: Società veicolo autorizzata ex art. 211, par. 3, dir. 2009/138/CE (diritti acquisiti)
    lv: Īpašam nolūkam dibināta sabiedrība, kas licencēta saskaņā ar Direktīvas 2009/138/EK 211. panta 3. punktu (saglabātas tiesības)
    et: Direktiivi 2009/138/EÜ art 211 lg 3 kohase tegevusloaga eriotstarbeline varakogum (varem omandatud õigused)
  - wording: w12ykcm2
    at: s2c_TB:x27
    en: Third-country-regulated SPV meeting requirements equivalent to Art. 211(2), Directive 2009/138/EC
    de: Im Drittland beaufsichtigte Zweckgesellschaft, die Art. 211 Abs. 2 RL 2009/138/EG gleichwertige Anforderungen erfüllt
    it: Società veicolo vigilata in un paese terzo che soddisfa requisiti equivalenti all'art. 211, par. 2, dir. 2009/138/CE
    lv: Trešā valstī regulēta īpašam nolūkam dibināta sabiedrība, kas izpilda Direktīvas 2009/138/EK 211. panta 2. punktam līdzvērtīgas prasības
    et: Kolmandas riigis reguleeritud eriotstarbeline varakogum, mis täidab direktiivi 2009/138/EÜ art 211 lõikega 2 samaväärseid nõudeid
  - wording: w0bn39j6
    at: s2c_TB:x28
    en: Other SPV
    de: Sonstige Zweckgesellschaft
    it: Altra società veicolo
    lv: Cita īpašam nolūkam dibināta sabiedrība
    et: Muu eriotstarbeline varakogum
  - wording: w1k1w9du
    at: s2c_TB:x34
    en: Quota share
    de: Quotenrückversicherung
    it: Trattato in quota
    lv: Kvotu daļa
    et: Kvootedasikindlustus
  - wording: w1d6fiki
    at: s2c_TB:x45
    en: Variable quota share
    de: Variable Quotenrückversicherung
    it: Trattato in quota variabile
    lv: Mainīga kvotu daļa
    et: Muutuva kvoodiga edasikindlustus
  - wording: w1d2bq8l
    at: s2c_TB:x41
    en: Surplus
    de: Summenexzedent
    it: Eccedente di somma
    lv: Pārpalikums
    et: Ekstsedentedasikindlustus
  - wording: w05f8g3i
    at: s2c_TB:x8
    en: Excess of loss [per event and risk]
    de: Schadenexzedent [je Ereignis und je Risiko]
    it: Eccesso sinistri [per evento e per rischio]
    lv: Zaudējumu pārsniegums [par notikumu un par risku]
    et: Kahjuületus [sündmuse ja riski kohta]
  - wording: w1vrhtfo
    at: s2c_TB:x10
    en: Excess of loss [per risk]
    de: Schadenexzedent [je Risiko]
    it: Eccesso sinistri [per rischio]
    lv: Zaudējumu pārsniegums [par risku]
    et: Kahjuületus [riski kohta]
  - wording: w0mvlvpd
    at: s2c_TB:x9
    en: Excess of loss [per event]
    de: Schadenexzedent [je Ereignis]
    it: Eccesso sinistri [per evento]
    lv: Zaudējumu pārsniegums [par notikumu]
    et: Kahjuületus [sündmuse kohta]
  - wording: w05n5mte
    at: s2c_TB:x11
    en: Back-up excess of loss
    de: Back-up-Schadenexzedent
    it: Eccesso sinistri «back-up»
    lv: Zaudējumu pārsnieguma rezerves segums
    et: Kahjuületuse varukaitse
  - wording: w0gci4a1
    at: s2c_TB:x52
    en: Excess of loss with basis risk
    de: Schadenexzedent mit Basisrisiko
    it: Eccesso sinistri con rischio di base
    lv: Zaudējumu pārsniegums ar bāzes risku
    et: Kahjuületus baasriskiga
  - wording: w1tuemov
    at: s2c_TB:x35
    en: Reinstatement cover
    de: Wiederauffüllungsdeckung
    it: Copertura di reintegro
    lv: Atjaunināšanas segums
    et: Ennistamiskaitse
  - wording: w005z4k1
    at: s2c_TB:x2
    en: Aggregate excess of loss
    de: Aggregierter Schadenexzedent
    it: Eccesso sinistri aggregato
    lv: Kopējais zaudējumu pārsniegums
    et: Koondkahjuületus
  - wording: w1rz4rk9
    at: s2c_TB:x44
    en: Unlimited excess of loss
    de: Unbegrenzter Schadenexzedent
    it: Eccesso sinistri illimitato
    lv: Neierobežots zaudējumu pārsniegums
    et: Piiramatu kahjuületus
  - wording: w0ngvczp
    at: s2c_TB:x39
    en: Stop loss [SL]
    de: Jahresüberschaden [SL]
    it: Stop loss [SL]
    lv: Zaudējumu apturēšanas pārapdrošināšana [SL]
    et: Kahjususe piiramise edasikindlustus [SL]
  - wording: w0ql364d
    at: s2c_TB:x30
    en: Other proportional treaties
    de: Sonstige proportionale Verträge
    it: Altri trattati proporzionali
    lv: Citi proporcionālie līgumi
    et: Muud proportsionaalsed lepingud
  - wording: w0ng26mw
    at: s2c_TB:x29
    en: Other non-proportional treaties
    de: Sonstige nichtproportionale Verträge
    it: Altri trattati non proporzionali
    lv: Citi neproporcionālie līgumi
    et: Muud mitteproportsionaalsed lepingud
  - wording: w07iipc4
    at: s2c_TI:x74
    en: Less than 5 years
    de: Weniger als 5 Jahre
    it: Meno di 5 anni
    lv: Mazāk nekā 5 gadi
    et: Alla 5 aasta
  - wording: w0vrzp88
    at: s2c_TI:x75
    en: "5 to 10 years"
    de: "5 bis 10 Jahre"
    it: Da 5 a 10 anni
    lv: No 5 līdz 10 gadiem
    et: "5 kuni 10 aastat"
  - wording: w1xsjabt
    at: s2c_TI:x76
    en: "10 to 15 years"
    de: "10 bis 15 Jahre"
    it: Da 10 a 15 anni
    lv: No 10 līdz 15 gadiem
    et: "10 kuni 15 aastat"
  - wording: w1aogt68
    at: s2c_TI:x77
    en: "15 to 20 years"
    de: "15 bis 20 Jahre"
    it: Da 15 a 20 anni
    lv: No 15 līdz 20 gadiem
    et: "15 kuni 20 aastat"
  - wording: w0r4muut
    at: s2c_TI:x78
    en: "20 years and more"
    de: "20 Jahre und mehr"
    it: "20 anni e oltre"
    lv: "20 gadi un vairāk"
    et: "20 aastat ja rohkem"
  - wording: w15iv9wp
    at: s2c_TI:x79
    en: Lifelong
    de: Lebenslang
    it: A vita
    lv: Uz mūžu
    et: Eluaegne
  - wording: w1otwwql
    at: s2c_VM:x86
    en: Quoted price, active market, same assets
    de: Notierter Marktpreis an aktiven Märkten für gleiche Vermögenswerte
    it: Prezzo quotato in mercati attivi per le stesse attività
    lv: Kotēta tirgus cena aktīvos tirgos tādiem pašiem aktīviem
    et: Samade varade noteeritud turuhind aktiivsel turul
  - wording: w1u6upnh
    at: s2c_VM:x87
    en: Quoted price, active market, similar assets
    de: Notierter Marktpreis an aktiven Märkten für ähnliche Vermögenswerte
    it: Prezzo quotato in mercati attivi per attività simili
    lv: Kotēta tirgus cena aktīvos tirgos līdzīgiem aktīviem
    et: Sarnaste varade noteeritud turuhind aktiivsel turul
  - wording: w1j7urxz
    at: s2c_VM:x3
    en: Alternative valuation methods
    de: Alternative Bewertungsmethoden
    it: Metodi alternativi di valutazione
    lv: Alternatīvas vērtēšanas metodes
    et: Alternatiivsed hindamismeetodid
  - wording: w0yf46m0
    at: s2c_VM:x2
    en: Adjusted equity methods, for participations [AEM]
    de: Angepasste Equity-Methoden, für Beteiligungen [AEM]
    it: Metodi del patrimonio netto aggiustato, per le partecipazioni [AEM]
    lv: Koriģētas kapitāla vērtspapīru metodes līdzdalībām [AEM]
    et: Korrigeeritud kapitaliosaluse meetodid osaluste jaoks [AEM]
  - wording: w1iqtoxa
    at: s2c_VM:x22
    en: IFRS equity methods, for participations [IEM]
    de: IFRS-Equity-Methoden, für Beteiligungen [IEM]
    it: Metodi del patrimonio netto IFRS, per le partecipazioni [IEM]
    lv: SFPS kapitāla vērtspapīru metodes līdzdalībām [IEM]
    et: IFRSi kapitaliosaluse meetodid osaluste jaoks [IEM]
  - wording: w1txrlfy
    at: s2c_VM:x88
    en: Market valuation (Art. 9(4), Regulation 2015/35)
    de: Marktbewertung (Art. 9 Abs. 4 VO 2015/35)
    it: Valutazione di mercato (art. 9, par. 4, reg. 2015/35)
    lv: Tirgus vērtējums (Regulas 2015/35 9. panta 4. punkts)
    et: Turupõhine hindamine (määruse 2015/35 art 9 lg 4)
  - wording: w1xn057z
    at: s2c_VM:x43
    en: Quoted price, active market, same assets or liabilities
    de: Notierter Marktpreis an aktiven Märkten für gleiche Vermögenswerte oder Verbindlichkeiten
    it: Prezzo quotato in mercati attivi per le stesse attività o passività
    lv: Kotēta tirgus cena aktīvos tirgos tādiem pašiem aktīviem vai saistībām
    et: Samade varade või kohustuste noteeritud turuhind aktiivsel turul
  - wording: w0soyx73
    at: s2c_VM:x42
    en: Quoted price, active market, similar assets or liabilities
    de: Notierter Marktpreis an aktiven Märkten für ähnliche Vermögenswerte oder Verbindlichkeiten
    it: Prezzo quotato in mercati attivi per attività o passività simili
    lv: Kotēta tirgus cena aktīvos tirgos līdzīgiem aktīviem vai saistībām
    et: Sarnaste varade või kohustuste noteeritud turuhind aktiivsel turul
  - wording: w1kawyn6
    at: s2c_VM:x105
    en: Instantaneous shock model
    de: Modell mit sofortigem Schock
    it: Modello a shock istantaneo
    lv: Tūlītēja satricinājuma modelis
    et: Hetkelise šoki mudel
  - wording: w07klj71
    at: s2c_VM:x106
    en: Projection model
    de: Projektionsmodell
    it: Modello di proiezione
    lv: Prognožu modelis
    et: Prognoosimudel
  - wording: w0pxjtte
    at: s2c_AM:x79
    en: Sectoral
    de: Sektoral
    it: Settoriale
    lv: Nozares
    et: Valdkondlik
  - wording: w0zbiwdl
    at: s2c_AM:x60
    en: Notional
    de: Fiktiv
    it: Nozionale
    lv: Nosacīta
    et: Tinglik
  - wording: w0co5rul
    at: s2c_AM:x56
    en: No capital requirement
    de: Keine Kapitalanforderung
    it: Nessun requisito patrimoniale
    lv: Nav kapitāla prasības
    et: Kapitalinõue puudub
  - wording: w1jl691q
    at: s2c_AP:x125
    en: Long-term equity approach used
    de: Ansatz für langfristige Kapitalbeteiligungen verwendet
    it: Uso dell'approccio degli investimenti azionari a lungo termine
    lv: Izmanto ilgtermiņa kapitāla ieguldījumu pieeju
    et: Kasutatakse pikaajaliste omakapitaliinvesteeringute meetodit
  - wording: w0z2wg18
    at: s2c_AP:x14
    en: Group-specific parameters not used
    de: Keine Verwendung gruppenspezifischer Parameter
    it: Parametri specifici del gruppo non utilizzati
    lv: Neizmanto grupas īpašos parametrus
    et: Grupispetsiifilisi parameetreid ei kasutata
  - wording: w0e7eo59
    at: s2c_AP:x85
    en: Poisson-lognormal
    de: Poisson-Lognormal
    it: Poisson-lognormale
    lv: Puasona–lognormālais
    et: Poissoni-lognormaalne
  - wording: w0p12gda
    at: s2c_AP:x86
    en: Lognormal
    de: Lognormal
    it: Lognormale
    lv: Lognormālais
    et: Lognormaalne
  - wording: w18360nv
    at: s2c_AP:x87
    en: Poisson-Pareto
    de: Poisson-Pareto
    it: Poisson-Pareto
    lv: Puasona–Pareto
    et: Poissoni-Pareto
  - wording: w1y9mfy3
    at: s2c_AP:x88
    en: Empirical
    de: Empirisch
    it: Empirica
    lv: Empīriskais
    et: Empiiriline
  - wording: w1uh8cma
    at: s2c_AP:x89
    en: Pareto
    de: Pareto
    it: Pareto
    lv: Pareto
    et: Pareto
  - wording: w0ae62sh
    at: s2c_AP:x90
    en: Other probability distribution
    de: Sonstige Wahrscheinlichkeitsverteilung
    it: Altra distribuzione di probabilità
    lv: Cits varbūtību sadalījums
    et: Muu tõenäosusjaotus
  - wording: w1k0odz3
    at: s2c_AP:x105
    en: Aggregated from lower levels
    de: Durch Aggregation niedrigerer Ebenen ermittelt
    it: Ottenuta aggregando i livelli inferiori
    lv: Iegūts, apkopojot zemākos līmeņus
    et: Saadud madalamate tasemete koondamisel
  - wording: w1344sk9
    at: s2c_CG:x39
    en: No unlimited guarantees received
    de: Keine unbeschränkten Garantien erhalten
    it: Nessuna garanzia illimitata ricevuta
    lv: Neierobežotas garantijas nav saņemtas
    et: Piiramatuid garantiisid ei ole saadud
  - wording: w1dkcpg7
    at: s2c_CG:x41
    en: Unlimited guarantees received within the group
    de: Unbeschränkte Garantien von der Gruppe erhalten
    it: Garanzie illimitate ricevute all'interno del gruppo
    lv: Neierobežotas garantijas saņemtas no grupas
    et: Grupilt saadud piiramatud garantiid
  - wording: w0iclkt0
    at: s2c_CG:x42
    en: Undertaking does not belong to a group
    de: Unternehmen gehört keiner Gruppe an
    it: L'impresa non fa parte di un gruppo
    lv: Sabiedrība neietilpst grupā
    et: Ettevõtja ei kuulu gruppi
  - wording: w03756os
    at: s2c_CG:x44
    en: Unlimited guarantees received
    de: Unbeschränkte Garantien erhalten
    it: Garanzie illimitate ricevute
    lv: Saņemtas neierobežotas garantijas
    et: Saadud piiramatud garantiid
  - wording: w0zwq0yh
    at: s2c_CG:x40
    en: No unlimited guarantees provided
    de: Keine unbeschränkten Garantien gestellt
    it: Nessuna garanzia illimitata fornita
    lv: Neierobežotas garantijas nav sniegtas
    et: Piiramatuid garantiisid ei ole antud
  - wording: w1ade8ub
    at: s2c_CG:x43
    en: Unlimited guarantees provided within the group
    de: Unbeschränkte Garantien innerhalb der Gruppe gestellt
    it: Garanzie illimitate fornite all'interno del gruppo
    lv: Neierobežotas garantijas sniegtas grupas ietvaros
    et: Grupi sees antud piiramatud garantiid
  - wording: w1fxr6cw
    at: s2c_CG:x45
    en: Unlimited guarantees provided
    de: Unbeschränkte Garantien gestellt
    it: Garanzie illimitate fornite
    lv: Sniegtas neierobežotas garantijas
    et: Antud piiramatud garantiid
  - wording: w1b6ag5r
    at: s2c_CN:x92
    en: "Not reported: small and non-complex undertaking"
    de: "Nicht vorgelegt: kleines und nicht komplexes Unternehmen"
    it: "Non segnalato: impresa piccola e non complessa"
    lv: "Nav uzrādīts: maza un nesarežģīta sabiedrība"
    et: "Ei esitata: väike ja mittekeerukas ettevõtja"
  - wording: w1n4wgxh
    at: s2c_CN:x101
    en: "Not reported: the entity is a reinsurer"
    de: "Nicht vorgelegt: Rückversicherer"
    it: "Non segnalato: l'entità è un riassicuratore"
    lv: "Nav uzrādīts: sabiedrība ir pārapdrošinātājs"
    et: "Ei esitata: üksus on edasikindlustaja"
  - wording: w0zgg1ax
    at: s2c_CN:x90
    en: "Not reported: risks are located where they are underwritten, in every line of business"
    de: "Nicht vorgelegt: Belegenheit des Risikos entspricht in allen Geschäftsbereichen dem Ort der Zeichnung"
    it: "Non segnalato: in tutte le aree di attività l'ubicazione del rischio coincide con il luogo di sottoscrizione"
    lv: "Nav uzrādīts: visos darījumdarbības virzienos riska atrašanās vieta sakrīt ar parakstīšanas vietu"
    et: "Ei esitata: kõigis tegevusliinides ühtib riski asukoht lepingu sõlmimise kohaga"
  - wording: w1l1jmqb
    at: s2c_CN:x94
    en: "Not reported: direct life or SLT health business is not written"
    de: "Nicht vorgelegt: kein Direktversicherungsgeschäft in Leben und SLT-Kranken"
    it: "Non segnalato: nessuna attività diretta vita e malattia SLT"
    lv: "Nav uzrādīts: nav tiešo dzīvības un SLT veselības apdrošināšanas darījumu"
    et: "Ei esitata: otsene elu- ja SLT tervisekindlustustegevus puudub"
  - wording: w06tk9am
    at: s2c_CN:x95
    en: "Not reported: direct non-life business is not written"
    de: "Nicht vorgelegt: kein Direktversicherungsgeschäft in Nichtleben"
    it: "Non segnalato: nessuna attività diretta non vita"
    lv: "Nav uzrādīts: nav tiešo nedzīvības apdrošināšanas darījumu"
    et: "Ei esitata: otsene kahjukindlustustegevus puudub"
  - wording: w0o0umn8
    at: s2c_CS:x6
    en: Aggregated
    de: Aggregiert
    it: Aggregato
    lv: Apkopots
    et: Koondatud
  - wording: w10dr5yv
    at: s2c_CS:x29
    en: Not aggregated
    de: Nicht aggregiert
    it: Non aggregato
    lv: Nav apkopots
    et: Koondamata
  - wording: w17nkltq
    at: s2c_CS:x2
    en: "Method 1: accounting consolidation"
    de: "Methode 1: Konsolidierungsmethode"
    it: "Metodo 1: bilancio consolidato"
    lv: "1. metode: grāmatvedības konsolidācija"
    et: "Meetod 1: raamatupidamislik konsolideerimine"
  - wording: w0danfwx
    at: s2c_CS:x14
    en: "Method 2: deduction and aggregation"
    de: "Methode 2: Abzugs- und Aggregationsmethode"
    it: "Metodo 2: deduzione e aggregazione"
    lv: "2. metode: atskaitīšana un apkopošana"
    et: "Meetod 2: mahaarvamine ja liitmine"
  - wording: w1fjvsy7
    at: s2c_CS:x39
    en: No sub-group information
    de: Keine Angaben zu einer Teilgruppe
    it: Nessuna informazione di sottogruppo
    lv: Nav apakšgrupas informācijas
    et: Allgrupi teave puudub
  - wording: w1nbeiy5
    at: s2c_CS:x5
    en: Combination of methods 1 and 2
    de: Kombination der Methoden 1 und 2
    it: Combinazione dei metodi 1 e 2
    lv: "1. un 2. metodes kombinācija"
    et: Meetodite 1 ja 2 kombinatsioon
  - wording: w17cvc3s
    at: s2c_CU:x1
    en: Local currency
    de: Landeswährung
    it: Valuta locale
    lv: Vietējā valūta
    et: Kohalik valuuta
  - wording: w0mz959v
    at: s2c_CU:x2
    en: Foreign currency
    de: Fremdwährung
    it: Valuta estera
    lv: Ārvalstu valūta
    et: Välisvaluuta
  - wording: w135kq7u
    at: s2c_EX:x58
    en: Type 1 equity – strategic, in related undertakings (Directive 2009/138/EC, Art. 212(1)(b), (2))
    de: Typ-1-Aktien – strategisch, in verbundenen Unternehmen (Richtlinie 2009/138/EG, Art. 212 Abs. 1 Buchst. b und Abs. 2)
    it: Strumenti di capitale di tipo 1 – strategici, in imprese partecipate (direttiva 2009/138/CE, art. 212, par. 1, lett. b, e par. 2)
    lv: "1. tipa kapitāla vērtspapīri – stratēģiski, saistītās sabiedrībās (Direktīvas 2009/138/EK 212. panta 1. punkta b) apakšpunkts un 2. punkts)"
    et: "1. liiki aktsiad – strateegilised, seotud ettevõtjates (direktiivi 2009/138/EÜ art 212 lg 1 p b ja lg 2)"
  - wording: w1de0vh0
    at: s2c_EX:x59
    en: Type 1 equity – long-term (Directive 2009/138/EC, Art. 105a)
    de: Typ-1-Aktien – langfristig (Richtlinie 2009/138/EG, Art. 105a)
    it: Strumenti di capitale di tipo 1 – a lungo termine (direttiva 2009/138/CE, art. 105 bis)
    lv: "1. tipa kapitāla vērtspapīri – ilgtermiņa (Direktīvas 2009/138/EK 105.a pants)"
    et: "1. liiki aktsiad – pikaajalised (direktiivi 2009/138/EÜ art 105a)"
  - wording: w0dd7eop
    at: s2c_EX:x60
    en: Type 1 equity – neither strategic nor long-term (Directive 2009/138/EC, Art. 212(1)(b), (2) and 105a)
    de: Typ-1-Aktien – weder strategisch noch langfristig (Richtlinie 2009/138/EG, Art. 212 Abs. 1 Buchst. b und Abs. 2, Art. 105a)
    it: Strumenti di capitale di tipo 1 – né strategici né a lungo termine (direttiva 2009/138/CE, art. 212, par. 1, lett. b, e par. 2, art. 105 bis)
    lv: "1. tipa kapitāla vērtspapīri – ne stratēģiski, ne ilgtermiņa (Direktīvas 2009/138/EK 212. panta 1. punkta b) apakšpunkts un 2. punkts, 105.a pants)"
    et: "1. liiki aktsiad – ei strateegilised ega pikaajalised (direktiivi 2009/138/EÜ art 212 lg 1 p b ja lg 2, art 105a)"
  - wording: w0aqedkh
    at: s2c_EX:x61
    en: Type 2 equity – strategic, in related undertakings (Directive 2009/138/EC, Art. 212(1)(b), (2))
    de: Typ-2-Aktien – strategisch, in verbundenen Unternehmen (Richtlinie 2009/138/EG, Art. 212 Abs. 1 Buchst. b und Abs. 2)
    it: Strumenti di capitale di tipo 2 – strategici, in imprese partecipate (direttiva 2009/138/CE, art. 212, par. 1, lett. b, e par. 2)
    lv: "2. tipa kapitāla vērtspapīri – stratēģiski, saistītās sabiedrībās (Direktīvas 2009/138/EK 212. panta 1. punkta b) apakšpunkts un 2. punkts)"
    et: "2. liiki aktsiad – strateegilised, seotud ettevõtjates (direktiivi 2009/138/EÜ art 212 lg 1 p b ja lg 2)"
  - wording: w0h7vt0f
    at: s2c_EX:x62
    en: Type 2 equity – long-term (Directive 2009/138/EC, Art. 105a)
    de: Typ-2-Aktien – langfristig (Richtlinie 2009/138/EG, Art. 105a)
    it: Strumenti di capitale di tipo 2 – a lungo termine (direttiva 2009/138/CE, art. 105 bis)
    lv: "2. tipa kapitāla vērtspapīri – ilgtermiņa (Direktīvas 2009/138/EK 105.a pants)"
    et: "2. liiki aktsiad – pikaajalised (direktiivi 2009/138/EÜ art 105a)"
  - wording: w1hwjhqk
    at: s2c_EX:x63
    en: Type 2 equity – neither strategic nor long-term (Directive 2009/138/EC, Art. 212(1)(b), (2) and 105a)
    de: Typ-2-Aktien – weder strategisch noch langfristig (Richtlinie 2009/138/EG, Art. 212 Abs. 1 Buchst. b und Abs. 2, Art. 105a)
    it: Strumenti di capitale di tipo 2 – né strategici né a lungo termine (direttiva 2009/138/CE, art. 212, par. 1, lett. b, e par. 2, art. 105 bis)
    lv: "2. tipa kapitāla vērtspapīri – ne stratēģiski, ne ilgtermiņa (Direktīvas 2009/138/EK 212. panta 1. punkta b) apakšpunkts un 2. punkts, 105.a pants)"
    et: "2. liiki aktsiad – ei strateegilised ega pikaajalised (direktiivi 2009/138/EÜ art 212 lg 1 p b ja lg 2, art 105a)"
  - wording: w05hkf87
    at: s2c_EX:x64
    en: Qualifying infrastructure equity – strategic, in related undertakings (Directive 2009/138/EC, Art. 212(1)(b), (2))
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastruktur – strategisch, in verbundenen Unternehmen (Richtlinie 2009/138/EG, Art. 212 Abs. 1 Buchst. b und Abs. 2)
    it: Strumenti di capitale infrastrutturali ammissibili – strategici, in imprese partecipate (direttiva 2009/138/CE, art. 212, par. 1, lett. b, e par. 2)
    lv: Atbilstīgi infrastruktūras kapitāla vērtspapīri – stratēģiski, saistītās sabiedrībās (Direktīvas 2009/138/EK 212. panta 1. punkta b) apakšpunkts un 2. punkts)
    et: Nõuetele vastava taristu aktsiad – strateegilised, seotud ettevõtjates (direktiivi 2009/138/EÜ art 212 lg 1 p b ja lg 2)
  - wording: w0akbkpd
    at: s2c_EX:x65
    en: Qualifying infrastructure equity – long-term (Directive 2009/138/EC, Art. 105a)
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastruktur – langfristig (Richtlinie 2009/138/EG, Art. 105a)
    it: Strumenti di capitale infrastrutturali ammissibili – a lungo termine (direttiva 2009/138/CE, art. 105 bis)
    lv: Atbilstīgi infrastruktūras kapitāla vērtspapīri – ilgtermiņa (Direktīvas 2009/138/EK 105.a pants)
    et: Nõuetele vastava taristu aktsiad – pikaajalised (direktiivi 2009/138/EÜ art 105a)
  - wording: w1w6ct3k
    at: s2c_EX:x66
    en: Qualifying infrastructure equity – neither strategic nor long-term (Directive 2009/138/EC, Art. 212(1)(b), (2) and 105a)
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastruktur – weder strategisch noch langfristig (Richtlinie 2009/138/EG, Art. 212 Abs. 1 Buchst. b und Abs. 2, Art. 105a)
    it: Strumenti di capitale infrastrutturali ammissibili – né strategici né a lungo termine (direttiva 2009/138/CE, art. 212, par. 1, lett. b, e par. 2, art. 105 bis)
    lv: Atbilstīgi infrastruktūras kapitāla vērtspapīri – ne stratēģiski, ne ilgtermiņa (Direktīvas 2009/138/EK 212. panta 1. punkta b) apakšpunkts un 2. punkts, 105.a pants)
    et: Nõuetele vastava taristu aktsiad – ei strateegilised ega pikaajalised (direktiivi 2009/138/EÜ art 212 lg 1 p b ja lg 2, art 105a)
  - wording: w1vvt900
    at: s2c_EX:x67
    en: Qualifying infrastructure corporate equity – strategic, in related undertakings (Directive 2009/138/EC, Art. 212(1)(b), (2))
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastrukturunternehmen – strategisch, in verbundenen Unternehmen (Richtlinie 2009/138/EG, Art. 212 Abs. 1 Buchst. b und Abs. 2)
    it: Strumenti di capitale ammissibili di società di infrastrutture – strategici, in imprese partecipate (direttiva 2009/138/CE, art. 212, par. 1, lett. b, e par. 2)
    lv: Atbilstīgi infrastruktūras sabiedrību kapitāla vērtspapīri – stratēģiski, saistītās sabiedrībās (Direktīvas 2009/138/EK 212. panta 1. punkta b) apakšpunkts un 2. punkts)
    et: Nõuetele vastavate taristuettevõtjate aktsiad – strateegilised, seotud ettevõtjates (direktiivi 2009/138/EÜ art 212 lg 1 p b ja lg 2)
  - wording: w0dgr4hy
    at: s2c_EX:x68
    en: Qualifying infrastructure corporate equity – long-term (Directive 2009/138/EC, Art. 105a)
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastrukturunternehmen – langfristig (Richtlinie 2009/138/EG, Art. 105a)
    it: Strumenti di capitale ammissibili di società di infrastrutture – a lungo termine (direttiva 2009/138/CE, art. 105 bis)
    lv: Atbilstīgi infrastruktūras sabiedrību kapitāla vērtspapīri – ilgtermiņa (Direktīvas 2009/138/EK 105.a pants)
    et: Nõuetele vastavate taristuettevõtjate aktsiad – pikaajalised (direktiivi 2009/138/EÜ art 105a)
  - wording: w1vg6wgx
    at: s2c_EX:x69
    en: Qualifying infrastructure corporate equity – neither strategic nor long-term (Directive 2009/138/EC, Art. 212(1)(b), (2) and 105a)
    de: Qualifizierte Eigenkapitalinvestitionen in Infrastrukturunternehmen – weder strategisch noch langfristig (Richtlinie 2009/138/EG, Art. 212 Abs. 1 Buchst. b und Abs. 2, Art. 105a)
    it: Strumenti di capitale ammissibili di società di infrastrutture – né strategici né a lungo termine (direttiva 2009/138/CE, art. 212, par. 1, lett. b, e par. 2, art. 105 bis)
    lv: Atbilstīgi infrastruktūras sabiedrību kapitāla vērtspapīri – ne stratēģiski, ne ilgtermiņa (Direktīvas 2009/138/EK 212. panta 1. punkta b) apakšpunkts un 2. punkts, 105.a pants)
    et: Nõuetele vastavate taristuettevõtjate aktsiad – ei strateegilised ega pikaajalised (direktiivi 2009/138/EÜ art 212 lg 1 p b ja lg 2, art 105a)
  - wording: w13t1key
    at: s2c_GA:x14
    en: EEA
    de: EWR
    it: SEE
    lv: EEZ
    et: EMP
  - wording: w01zsour
    at: s2c_GA:x42
    en: Non-EEA countries
    de: Nicht-EWR-Länder
    it: Paesi non SEE
    lv: Valstis ārpus EEZ
    et: EMP-välised riigid
  - wording: w1n7l36z
    at: s2c_LB:x249
    en: Occupational pension entitlement – defined contribution
    de: Betrieblicher Rentenanspruch – Beitragszusage
    it: Diritto pensionistico professionale – contribuzione definita
    lv: Arodpensijas tiesības – noteiktu iemaksu
    et: Tööandjapensioni õigus – kindlaksmääratud sissemaksetega
  - wording: w0cezl7i
    at: s2c_LB:x248
    en: Occupational pension entitlement – defined benefit
    de: Betrieblicher Rentenanspruch – Leistungszusage
    it: Diritto pensionistico professionale – prestazione definita
    lv: Arodpensijas tiesības – noteiktu izmaksu
    et: Tööandjapensioni õigus – kindlaksmääratud väljamaksetega
  - wording: w0zaninw
    at: s2c_LB:x250
    en: Occupational pension entitlement – hybrid
    de: Betrieblicher Rentenanspruch – hybrid
    it: Diritto pensionistico professionale – ibrido
    lv: Arodpensijas tiesības – jaukta veida
    et: Tööandjapensioni õigus – hübriidne
  - wording: w1ppkw5c
    at: s2c_LB:x251
    en: Personal pension entitlement – defined benefit
    de: Privater Rentenanspruch – Leistungszusage
    it: Diritto pensionistico individuale – prestazione definita
    lv: Privātās pensijas tiesības – noteiktu izmaksu
    et: Personaalse pensioni õigus – kindlaksmääratud väljamaksetega
  - wording: w0j6uemh
    at: s2c_LB:x252
    en: Personal pension entitlement – defined contribution
    de: Privater Rentenanspruch – Beitragszusage
    it: Diritto pensionistico individuale – contribuzione definita
    lv: Privātās pensijas tiesības – noteiktu iemaksu
    et: Personaalse pensioni õigus – kindlaksmääratud sissemaksetega
  - wording: w0hywofe
    at: s2c_LB:x253
    en: Personal pension entitlement – hybrid
    de: Privater Rentenanspruch – hybrid
    it: Diritto pensionistico individuale – ibrido
    lv: Privātās pensijas tiesības – jaukta veida
    et: Personaalse pensioni õigus – hübriidne
  - wording: w196ubwn
    at: s2c_LB:x245
    en: Head office
    de: Hauptsitz
    it: Sede centrale
    lv: Galvenais birojs
    et: Peakontor
  - wording: w0hdoo99
    at: s2c_LB:x9
    en: Annuities from non-life contracts
    de: Renten aus Nichtlebensversicherungsverträgen
    it: Rendite derivanti da contratti non vita
    lv: Mūža rentes no nedzīvības apdrošināšanas līgumiem
    et: Kahjukindlustuslepingutest tulenevad annuiteedid
  - wording: w1xg119j
    at: s2c_MC:x328
    en: Insurance
    de: Versicherung
    it: Assicurazione
    lv: Apdrošināšana
    et: Kindlustus
  - wording: w0b5k0ux
    at: s2c_MC:x318
    en: Credit default
    de: Kreditausfall
    it: Inadempimento del credito
    lv: Kredītsaistību nepildīšana
    et: Krediidi makseviivitus
  - wording: w18koyu1
    at: s2c_MC:x319
    en: Interest rate
    de: Zinssatz
    it: Tasso di interesse
    lv: Procentu likme
    et: Intressimäär
  - wording: w1jb5zxm
    at: s2c_MC:x321
    en: Other (not credit default, interest rate or currency)
    de: Sonstige (nicht Kreditausfall, Zins oder Währung)
    it: Altro (diverso da inadempimento del credito, tasso di interesse e valuta)
    lv: Cits (izņemot kredītsaistību nepildīšanu, procentu likmi un valūtu)
    et: Muu (v.a krediidi makseviivitus, intressimäär ja valuuta)
  - wording: w1ruwnt7
    at: s2c_MC:x357
    en: Residential buildings and contents
    de: Wohngebäude und Hausrat
    it: Edifici residenziali e contenuto
    lv: Dzīvojamās ēkas un manta
    et: Eluhooned ja neis olev vara
  - wording: w0l94sc5
    at: s2c_MC:x355
    en: Commercial buildings and contents
    de: Gewerbliche Gebäude und Inhalt
    it: Edifici commerciali e contenuto
    lv: Komercēkas un manta
    et: Ärihooned ja neis olev vara
  - wording: w1tmmb7q
    at: s2c_MC:x358
    en: Commercial business interruption
    de: Gewerbliche Betriebsunterbrechung
    it: Interruzione dell'attività commerciale
    lv: Komercdarbības pārtraukums
    et: Äritegevuse katkemine
  - wording: w0aoodem
    at: s2c_MC:x359
    en: Industrial buildings and contents
    de: Industriegebäude und Inhalt
    it: Edifici industriali e contenuto
    lv: Rūpnieciskās ēkas un manta
    et: Tööstushooned ja neis olev vara
  - wording: w1g9kv3z
    at: s2c_MC:x360
    en: Industrial business interruption
    de: Industrielle Betriebsunterbrechung
    it: Interruzione dell'attività industriale
    lv: Rūpnieciskās darbības pārtraukums
    et: Tööstustegevuse katkemine
  - wording: w18ifrea
    at: s2c_MC:x356
    en: Agricultural buildings and contents
    de: Landwirtschaftliche Gebäude und Inhalt
    it: Edifici agricoli e contenuto
    lv: Lauksaimniecības ēkas un manta
    et: Põllumajandushooned ja neis olev vara
  - wording: w0wl0p0f
    at: s2c_MC:x74
    en: Binding legal commitment to subscribe and pay subordinated liabilities
    de: Rechtsverbindliche Verpflichtung, nachrangige Verbindlichkeiten zu zeichnen und zu begleichen
    it: Impegno giuridicamente vincolante a sottoscrivere e pagare passività subordinate
    lv: Juridiski saistoša apņemšanās parakstīties uz subordinētajām saistībām un tās apmaksāt
    et: Õiguslikult siduv kohustus märkida ja tasuda allutatud kohustused
  - wording: w0oulcie
    at: s2c_MC:x323
    en: Undrawn credit facilities
    de: Nicht in Anspruch genommene Kreditfazilitäten
    it: Linee di credito non utilizzate
    lv: Neizmantotās kredītiespējas
    et: Kasutamata krediidilimiidid
  - wording: w1svg8w2
    at: s2c_MC:x324
    en: Assets bought by outright forward (currency or other)
    de: Auf Termin gekaufte Vermögenswerte (Devisen oder andere)
    it: Attività acquistate a termine (valuta o altro)
    lv: Aktīvi, kas iegādāti ar nākotnes pirkuma līgumiem (valūta vai citi)
    et: Forvardtehinguga ostetud varad (valuuta või muu)
  - wording: w1cirg44
    at: s2c_MC:x325
    en: Sale and repurchase agreements (Directive 86/635/EEC, Art. 12(3), (5))
    de: Pensionsgeschäfte (Richtlinie 86/635/EWG, Art. 12 Abs. 3 und 5)
    it: Vendite con patto di riacquisto (direttiva 86/635/CEE, art. 12, par. 3 e 5)
    lv: Aktīvu pārdošanas un atpirkšanas līgumi (Direktīvas 86/635/EEK 12. panta 3. un 5. punkts)
    et: Müügi- ja tagasiostulepingud (direktiivi 86/635/EMÜ art 12 lg 3 ja 5)
  - wording: w03veaey
    at: s2c_MC:x326
    en: Other (not guarantees, commitments, letters of credit, undrawn facilities, forward purchases, or repos under Directive 86/635/EEC, Art. 12(3), (5))
    de: Sonstige (nicht Garantien, Zusagen, Kreditbriefe, nicht in Anspruch genommene Kreditfazilitäten, Terminkäufe oder Pensionsgeschäfte nach Richtlinie 86/635/EWG, Art. 12 Abs. 3 und 5)
    it: Altro (diverso da garanzie, impegni, lettere di credito, linee non utilizzate, acquisti a termine e patti di riacquisto della direttiva 86/635/CEE, art. 12, par. 3 e 5)
    lv: Cits (izņemot garantijas, apņemšanās, kredītvēstules, neizmantotās kredītiespējas, nākotnes pirkumus un Direktīvas 86/635/EEK 12. panta 3. un 5. punkta atpirkšanas līgumus)
    et: Muu (v.a garantiid, kohustused, akreditiivid, kasutamata limiidid, forvardostud ja direktiivi 86/635/EMÜ art 12 lg 3 ja 5 tagasiostulepingud)
  - wording: w18cc6ij
    at: s2c_MC:x40
    en: Listed equity
    de: Notierte Aktien
    it: Strumenti di capitale quotati
    lv: Biržas sarakstā iekļauti kapitāla vērtspapīri
    et: Noteeritud aktsiad
  - wording: w0pgvxkc
    at: s2c_MC:x41
    en: Unlisted equity
    de: Nicht notierte Aktien
    it: Strumenti di capitale non quotati
    lv: Biržas sarakstā neiekļauti kapitāla vērtspapīri
    et: Noteerimata aktsiad
  - wording: w1biqoxd
    at: s2c_MC:x35
    en: Derivatives – options
    de: Derivate – Optionen
    it: Derivati – opzioni
    lv: Atvasinātie instrumenti – iespējas līgumi
    et: Tuletisinstrumendid – optsioonid
  - wording: w1ok0afy
    at: s2c_MC:x36
    en: Derivatives – other
    de: Derivate – sonstige
    it: Derivati – altri
    lv: Atvasinātie instrumenti – citi
    et: Tuletisinstrumendid – muud
  - wording: w1fn6bc4
    at: s2c_MC:x65
    en: Guarantees – credit protection
    de: Garantien – Kreditabsicherung
    it: Garanzie – protezione del credito
    lv: Garantijas – kredītaizsardzība
    et: Garantiid – krediidiriski kaitse
  - wording: w0jv9e4t
    at: s2c_MC:x66
    en: Guarantees – other
    de: Garantien – sonstige
    it: Garanzie – altre
    lv: Garantijas – citas
    et: Garantiid – muud
  - wording: w0oxv4ls
    at: s2c_MC:x317
    en: Other (not derivatives, guarantees or swaps)
    de: Sonstige (nicht Derivate, Garantien oder Swaps)
    it: Altro (diverso da derivati, garanzie e swap)
    lv: Cits (izņemot atvasinātos instrumentus, garantijas un mijmaiņas līgumus)
    et: Muu (v.a tuletisinstrumendid, garantiid ja vahetustehingud)
  - wording: w1j8q6x6
    at: s2c_PU:x103
    en: Other (not a micro or macro hedge, cash flow matching or efficient portfolio management)
    de: Sonstige (nicht Mikro- oder Makro-Hedge, Abstimmung von Zahlungsströmen oder effiziente Portfolioverwaltung)
    it: Altro (diverso da microcopertura, macrocopertura, congruità dei flussi di cassa e gestione efficiente del portafoglio)
    lv: Cits (izņemot mikro un makro riska ierobežošanu, naudas plūsmu saskaņošanu un efektīvu portfeļa pārvaldību)
    et: Muu (v.a mikro- või makroriskimaandus, rahavoogude sobitamine ja tõhus portfellihaldus)
  - wording: w1tc9j0f
    at: s2c_RT:x345
    en: NSLT health reserve risk with implicit catastrophe risk
    de: Rückstellungsrisiko NSLT-Kranken mit implizitem Katastrophenrisiko
    it: Rischio di riservazione malattia NSLT con rischio di catastrofe implicito
    lv: NSLT veselības apdrošināšanas rezerves risks ar ietvertu katastrofas risku
    et: NSLT tervisekindlustuse reservirisk kaudse katastroofiriskiga
  - wording: w0ogktfm
    at: s2c_RT:x264
    en: Internal fraud
    de: Interner Betrug
    it: Frode interna
    lv: Iekšējā krāpšana
    et: Sisepettus
  - wording: w1c3yf4w
    at: s2c_RT:x267
    en: External fraud
    de: Externer Betrug
    it: Frode esterna
    lv: Ārējā krāpšana
    et: Välispettus
  - wording: w05co7lv
    at: s2c_RT:x270
    en: Employment practices and workplace safety
    de: Beschäftigungspraxis und Arbeitsplatzsicherheit
    it: Rapporto di impiego e sicurezza sul lavoro
    lv: Nodarbinātības prakse un darba vietas drošība
    et: Töösuhted ja tööohutus
  - wording: w1hs0yv9
    at: s2c_RT:x275
    en: Damage to physical assets
    de: Sachschäden
    it: Danni a beni materiali
    lv: Materiālo aktīvu bojājumi
    et: Materiaalse vara kahjustused
  - wording: w0odtuwx
    at: s2c_RT:x278
    en: Business disruption and system failures
    de: Geschäftsunterbrechungen und Systemausfälle
    it: Interruzioni dell'operatività e disfunzioni dei sistemi
    lv: Darbības traucējumi un sistēmu kļūmes
    et: Äritegevuse häired ja süsteemirikked
  - wording: w0wnu8qs
    at: s2c_RT:x281
    en: Clients, products and business practices
    de: Kunden, Produkte und Geschäftsgepflogenheiten
    it: Clientela, prodotti e prassi professionali
    lv: Klienti, produkti un darījumu prakse
    et: Kliendid, tooted ja äritavad
  - wording: w0xmkey8
    at: s2c_RT:x288
    en: Execution, delivery and process management
    de: Ausführung, Lieferung und Prozessmanagement
    it: Esecuzione, consegna e gestione dei processi
    lv: Izpilde, piegāde un procesu vadība
    et: Täitmine, tarne ja protsessijuhtimine
  - wording: w0p1xve2
    at: s2c_RT:x265
    en: Unauthorised activity
    de: Unbefugte Handlungen
    it: Attività non autorizzata
    lv: Neatļauta darbība
    et: Volitamata tegevus
  - wording: w142oqqu
    at: s2c_RT:x301
    en: Internal fraud – theft and fraud
    de: Interner Betrug – Diebstahl und Betrug
    it: Frode interna – furto e frode
    lv: Iekšējā krāpšana – zādzība un krāpšana
    et: Sisepettus – vargus ja pettus
  - wording: w001mjpu
    at: s2c_RT:x266
    en: Other internal fraud
    de: Sonstiger interner Betrug
    it: Altra frode interna
    lv: Cita iekšējā krāpšana
    et: Muu sisepettus
  - wording: w0ifv6ew
    at: s2c_RT:x302
    en: External fraud – theft and fraud
    de: Externer Betrug – Diebstahl und Betrug
    it: Frode esterna – furto e frode
    lv: Ārējā krāpšana – zādzība un krāpšana
    et: Välispettus – vargus ja pettus
  - wording: w10hr73n
    at: s2c_RT:x268
    en: Systems security
    de: Systemsicherheit
    it: Sicurezza dei sistemi
    lv: Sistēmu drošība
    et: Süsteemide turvalisus
  - wording: w06nswpc
    at: s2c_RT:x269
    en: Other external fraud
    de: Sonstiger externer Betrug
    it: Altra frode esterna
    lv: Cita ārējā krāpšana
    et: Muu välispettus
  - wording: w0ib1ode
    at: s2c_RT:x271
    en: Employee relations
    de: Mitarbeiterbeziehungen
    it: Rapporti con il personale
    lv: Attiecības ar darbiniekiem
    et: Suhted töötajatega
  - wording: w1d1snyx
    at: s2c_RT:x272
    en: Safe environment
    de: Sicherheit des Arbeitsumfelds
    it: Sicurezza dell'ambiente di lavoro
    lv: Droša darba vide
    et: Ohutu töökeskkond
  - wording: w10tww7w
    at: s2c_RT:x273
    en: Diversity and discrimination
    de: Vielfalt und Diskriminierung
    it: Diversità e discriminazione
    lv: Daudzveidība un diskriminācija
    et: Mitmekesisus ja diskrimineerimine
  - wording: w1mu1fmb
    at: s2c_RT:x274
    en: Employment practices and workplace safety – other
    de: Beschäftigungspraxis und Arbeitsplatzsicherheit – sonstige
    it: Rapporto di impiego e sicurezza sul lavoro – altro
    lv: Nodarbinātības prakse un darba vietas drošība – cits
    et: Töösuhted ja tööohutus – muu
  - wording: w0s9nupb
    at: s2c_RT:x276
    en: Disasters and other events
    de: Katastrophen und andere Ereignisse
    it: Catastrofi e altri eventi
    lv: Katastrofas un citi notikumi
    et: Katastroofid ja muud sündmused
  - wording: w19pyvg5
    at: s2c_RT:x277
    en: Damage to physical assets – other
    de: Sachschäden – sonstige
    it: Danni a beni materiali – altro
    lv: Materiālo aktīvu bojājumi – citi
    et: Materiaalse vara kahjustused – muu
  - wording: w02ktzr1
    at: s2c_RT:x279
    en: Systems
    de: Systeme
    it: Sistemi
    lv: Sistēmas
    et: Süsteemid
  - wording: w02ya3yp
    at: s2c_RT:x280
    en: Business disruption and system failures – other
    de: Geschäftsunterbrechungen und Systemausfälle – sonstige
    it: Interruzioni dell'operatività e disfunzioni dei sistemi – altro
    lv: Darbības traucējumi un sistēmu kļūmes – citi
    et: Äritegevuse häired ja süsteemirikked – muu
  - wording: w0bssvv0
    at: s2c_RT:x282
    en: Suitability, disclosure and fiduciary duties
    de: Angemessenheit, Offenlegung und treuhänderische Pflichten
    it: Adeguatezza, informativa e obblighi fiduciari
    lv: Piemērotība, informācijas atklāšana un fiduciārie pienākumi
    et: Sobivus, teabe avaldamine ja usalduskohustused
  - wording: w0qjmn5s
    at: s2c_RT:x283
    en: Improper business or market practices
    de: Unzulässige Geschäfts- oder Marktpraktiken
    it: Prassi commerciali o di mercato improprie
    lv: Neatbilstoša darījumu vai tirgus prakse
    et: Sobimatud äri- või turutavad
  - wording: w0v8cb1r
    at: s2c_RT:x284
    en: Product flaws
    de: Produktfehler
    it: Difetti dei prodotti
    lv: Produktu nepilnības
    et: Tootevead
  - wording: w0dcjptl
    at: s2c_RT:x285
    en: Selection, sponsorship and exposure
    de: Kundenauswahl, Sponsoring und Risikoexposition
    it: Selezione, sponsorizzazione ed esposizione
    lv: Atlase, sponsorēšana un riska darījumi
    et: Valik, sponsorlus ja riskipositsioon
  - wording: w1e2k3sj
    at: s2c_RT:x286
    en: Advisory activities
    de: Beratungstätigkeiten
    it: Attività di consulenza
    lv: Konsultāciju sniegšana
    et: Nõustamistegevus
  - wording: w01tpe9g
    at: s2c_RT:x287
    en: Clients, products and business practices – other
    de: Kunden, Produkte und Geschäftsgepflogenheiten – sonstige
    it: Clientela, prodotti e prassi professionali – altro
    lv: Klienti, produkti un darījumu prakse – cits
    et: Kliendid, tooted ja äritavad – muu
  - wording: w1jyf7wz
    at: s2c_RT:x289
    en: Transaction capture, execution and maintenance
    de: Erfassung, Ausführung und Pflege von Transaktionen
    it: Registrazione, esecuzione e gestione delle operazioni
    lv: Darījumu reģistrēšana, izpilde un uzturēšana
    et: Tehingute registreerimine, täitmine ja haldamine
  - wording: w1bnc4uu
    at: s2c_RT:x290
    en: Monitoring and reporting
    de: Überwachung und Berichterstattung
    it: Monitoraggio e segnalazione
    lv: Uzraudzība un pārskatu sniegšana
    et: Seire ja aruandlus
  - wording: w0mgks5o
    at: s2c_RT:x291
    en: Customer intake and documentation
    de: Kundenaufnahme und Dokumentation
    it: Acquisizione della clientela e documentazione
    lv: Klientu pieņemšana un dokumentācija
    et: Klientide vastuvõtt ja dokumenteerimine
  - wording: w06hs2oe
    at: s2c_RT:x292
    en: Customer account management
    de: Kundenkontoführung
    it: Gestione dei conti della clientela
    lv: Klientu kontu pārvaldība
    et: Kliendikontode haldamine
  - wording: w1wsr2lh
    at: s2c_RT:x293
    en: Trade counterparties
    de: Handelsgegenparteien
    it: Controparti commerciali
    lv: Tirdzniecības darījumu partneri
    et: Tehingute vastaspooled
  - wording: w15yhagy
    at: s2c_RT:x294
    en: Vendors and suppliers
    de: Anbieter und Lieferanten
    it: Venditori e fornitori
    lv: Pārdevēji un piegādātāji
    et: Müüjad ja tarnijad
  - wording: w0cpl21s
    at: s2c_RT:x295
    en: Execution, delivery and process management – other
    de: Ausführung, Lieferung und Prozessmanagement – sonstige
    it: Esecuzione, consegna e gestione dei processi – altro
    lv: Izpilde, piegāde un procesu vadība – cits
    et: Täitmine, tarne ja protsessijuhtimine – muu
  - wording: w1tiynh8
    at: s2c_RT:x298
    en: Basel operational risk classes, levels 1 and 2 combined
    de: Basler Klassifikation operationeller Risiken, Ebenen 1 und 2 kombiniert
    it: Classificazione di Basilea del rischio operativo, livelli 1 e 2 combinati
    lv: Bāzeles operacionālā riska klasifikācija, 1. un 2. līmenis kopā
    et: Baseli operatsiooniriski liigitus, 1. ja 2. tase koos
  - wording: w0l7bwj7
    at: s2c_RT:x305
    en: Basel operational risk classes of levels 1 and 2 not used
    de: Keine Verwendung der Basler Klassifikation operationeller Risiken, Ebenen 1 und 2
    it: Classificazione di Basilea del rischio operativo di livello 1 e 2 non utilizzata
    lv: Neizmanto Bāzeles operacionālā riska 1. un 2. līmeņa klasifikāciju
    et: Baseli operatsiooniriski 1. ja 2. taseme liigitust ei kasutata
  - wording: w1ntjjs9
    at: s2c_RT:x350
    en: Wildfire
    de: Flächenbrand
    it: Incendio boschivo
    lv: Dabas ugunsgrēks
    et: Maastikupõleng
  - wording: w1dclvq0
    at: s2c_RT:x346
    en: NSLT health premium risk with implicit catastrophe risk
    de: Prämienrisiko NSLT-Kranken mit implizitem Katastrophenrisiko
    it: Rischio di tariffazione malattia NSLT con rischio di catastrofe implicito
    lv: NSLT veselības apdrošināšanas prēmijas risks ar ietvertu katastrofas risku
    et: NSLT tervisekindlustuse kindlustusmakserisk kaudse katastroofiriskiga
  - wording: w1ef2bt4
    at: s2c_RT:x347
    en: NSLT health premium risk
    de: Prämienrisiko NSLT-Kranken
    it: Rischio di tariffazione malattia NSLT
    lv: NSLT veselības apdrošināšanas prēmijas risks
    et: NSLT tervisekindlustuse kindlustusmakserisk
  - wording: w0gzykar
    at: s2c_RT:x349
    en: Catastrophe risk that is neither natural nor man-made
    de: Sonstiges Katastrophenrisiko (weder Natur noch vom Menschen verursacht)
    it: Rischio di catastrofe né naturale né provocata dall'uomo
    lv: Katastrofas risks, kas nav dabas vai cilvēka radītas katastrofas risks
    et: Muu katastroofirisk (v.a looduskatastroofid ja inimtegevusest tingitud katastroofid)
  - wording: w1vurqk7
    at: s2c_RT:x296
    en: Basel operational risk classes, level 1
    de: Basler Klassifikation operationeller Risiken, Ebene 1
    it: Classificazione di Basilea del rischio operativo, livello 1
    lv: Bāzeles operacionālā riska klasifikācija, 1. līmenis
    et: Baseli operatsiooniriski liigitus, 1. tase
  - wording: w1uezo5w
    at: s2c_RT:x304
    en: Basel operational risk classes of level 1 not used
    de: Keine Verwendung der Basler Klassifikation operationeller Risiken, Ebene 1
    it: Classificazione di Basilea del rischio operativo di livello 1 non utilizzata
    lv: Neizmanto Bāzeles operacionālā riska 1. līmeņa klasifikāciju
    et: Baseli operatsiooniriski 1. taseme liigitust ei kasutata
  - wording: w0oiuj3z
    at: s2c_TB:x66
    en: Financial reinsurance
    de: Finanzrückversicherung
    it: Riassicurazione finanziaria
    lv: Finanšu pārapdrošināšana
    et: Finantsedasikindlustus
  - wording: w1lxzkru
    at: s2c_TB:x64
    en: Facultative proportional
    de: Fakultativ proportional
    it: Facoltativa proporzionale
    lv: Brīvprātīgā (fakultatīvā) proporcionālā
    et: Fakultatiivne proportsionaalne
  - wording: w1w1yx2z
    at: s2c_TB:x65
    en: Facultative non-proportional
    de: Fakultativ nichtproportional
    it: Facoltativa non proporzionale
    lv: Brīvprātīgā (fakultatīvā) neproporcionālā
    et: Fakultatiivne mitteproportsionaalne
  - wording: w1c4ypn3
    at: s2c_CN:x86
    en: Reported for standard formula sub-modules
    de: Für Untermodule der Standardformel vorgelegt
    it: Segnalato per i sottomoduli della formula standard
    lv: Uzrādīts par standarta formulas apakšmoduļiem
    et: Esitatakse standardvalemi alammoodulite kohta
  - wording: w0va1nh9
    at: s2c_CN:x72
    en: Assets exempt under Art. 35(6), (7)
    de: Befreit für Vermögenswerte (Art. 35 Abs. 6 und 7)
    it: Esentato per le attività (art. 35, par. 6 e 7)
    lv: Atbrīvots attiecībā uz aktīviem (35. panta 6. un 7. punkts)
    et: Vabastatud varade osas (art 35 lg 6 ja 7)
  - wording: w105tlu4
    at: s2c_CN:x74
    en: Derivatives exempt under Art. 35(6), (7)
    de: Befreit für Derivate (Art. 35 Abs. 6 und 7)
    it: Esentato per i derivati (art. 35, par. 6 e 7)
    lv: Atbrīvots attiecībā uz atvasinātajiem instrumentiem (35. panta 6. un 7. punkts)
    et: Vabastatud tuletisinstrumentide osas (art 35 lg 6 ja 7)
  - wording: w1reyh7m
    at: s2c_CN:x76
    en: Assets and derivatives exempt under Art. 35(6), (7)
    de: Befreit für Vermögenswerte und Derivate (Art. 35 Abs. 6 und 7)
    it: Esentato per attività e derivati (art. 35, par. 6 e 7)
    lv: Atbrīvots attiecībā uz aktīviem un atvasinātajiem instrumentiem (35. panta 6. un 7. punkts)
    et: Vabastatud varade ja tuletisinstrumentide osas (art 35 lg 6 ja 7)
  - wording: w0bdg9d8
    at: s2c_CN:x66
    en: "Not reported: no pension entitlements"
    de: "Nicht vorgelegt: keine Rentenansprüche"
    it: "Non segnalato: nessun diritto pensionistico"
    lv: "Nav uzrādīts: nav pensiju tiesību"
    et: "Ei esitata: pensioniõigused puuduvad"
  - wording: w0ga6yzz
    at: s2c_LB:x65
    en: Life and SLT health
    de: Leben und SLT-Kranken
    it: Vita e malattia SLT
    lv: Dzīvības un SLT veselības apdrošināšana
    et: Elu- ja SLT tervisekindlustus
  - wording: w0rbu3mp
    at: s2c_LB:x79
    en: Non-life and NSLT health
    de: Nichtleben und NSLT-Kranken
    it: Non vita e malattia NSLT
    lv: Nedzīvības un NSLT veselības apdrošināšana
    et: Kahju- ja NSLT tervisekindlustus
