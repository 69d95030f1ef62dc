# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w074axl2
    at: S.26.13.01
    en: Internal model – underwriting risk, non-life and NSLT health
    de: Internes Modell – versicherungstechnisches Risiko Nichtleben und NSLT-Kranken
    it: Modello interno – rischio di sottoscrizione non vita e malattia NSLT
    lv: Iekšējais modelis – nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks
    et: Sisemudel – kahjukindlustuse ja NSLT tervisekindlustuse risk
  - wording: w0i65eck
    at: S.26.13.01.01
    en: Non-life and NSLT health – risk model data
    de: Nichtleben und NSLT-Kranken – Risikomodelldaten
    it: Non vita e malattia NSLT – dati del modello di rischio
    lv: Nedzīvības un NSLT veselības apdrošināšana – riska modeļa dati
    et: Kahjukindlustus ja NSLT tervisekindlustus – riskimudeli andmed
  - wording: w0225xsf
    at: S.26.13.01.01 C0010
    en: Risk model data
    de: Risikomodelldaten
    it: Dati del modello di rischio
    lv: Riska modeļa dati
    et: Riskimudeli andmed
  - wording: w1ahzu6z
    at: S.26.13.01.01 R0010
    en: "Premium risk: SCR risk measure centred?"
    de: Ist das SCR-Risikomaß für das Prämienrisiko zentriert?
    it: La misura di rischio SCR per il rischio di tariffazione è centrata?
    lv: Vai prēmijas riska SCR riska mērs ir centrēts?
    et: Kas kindlustusmakseriski SCRi riskimõõt on tsentreeritud?
  - wording: w0ek3ysv
    at: S.26.13.01.01 R0020
    en: "Premium risk: SCR risk measure in brief"
    de: Kurzbeschreibung des SCR-Risikomaßes für das Prämienrisiko
    it: Breve descrizione della misura di rischio SCR per il rischio di tariffazione
    lv: Prēmijas riska SCR riska mēra īss apraksts
    et: Kindlustusmakseriski SCRi riskimõõdu lühikirjeldus
  - wording: w0r1zuf2
    at: S.26.13.01.01 R0030
    en: "Reserve risk: SCR risk measure centred?"
    de: Ist das SCR-Risikomaß für das Rückstellungsrisiko zentriert?
    it: La misura di rischio SCR per il rischio di riservazione è centrata?
    lv: Vai rezerves riska SCR riska mērs ir centrēts?
    et: Kas reserviriski SCRi riskimõõt on tsentreeritud?
  - wording: w0us7c1u
    at: S.26.13.01.01 R0040
    en: "Reserve risk: SCR risk measure in brief"
    de: Kurzbeschreibung des SCR-Risikomaßes für das Rückstellungsrisiko
    it: Breve descrizione della misura di rischio SCR per il rischio di riservazione
    lv: Rezerves riska SCR riska mēra īss apraksts
    et: Reserviriski SCRi riskimõõdu lühikirjeldus
  - wording: w1eiu250
    at: S.26.13.01.01 R0050
    en: "Catastrophe risk: SCR risk measure centred?"
    de: Ist das SCR-Risikomaß für das Katastrophenrisiko zentriert?
    it: La misura di rischio SCR per il rischio di catastrofe è centrata?
    lv: Vai katastrofas riska SCR riska mērs ir centrēts?
    et: Kas katastroofiriski SCRi riskimõõt on tsentreeritud?
  - wording: w11cd7i4
    at: S.26.13.01.01 R0060
    en: "Catastrophe risk: SCR risk measure in brief"
    de: Kurzbeschreibung des SCR-Risikomaßes für das Katastrophenrisiko
    it: Breve descrizione della misura di rischio SCR per il rischio di catastrofe
    lv: Katastrofas riska SCR riska mēra īss apraksts
    et: Katastroofiriski SCRi riskimõõdu lühikirjeldus
  - wording: w00i33ek
    at: S.26.13.01.02
    en: Non-life and NSLT health – mapping of internal lines
    de: Nichtleben und NSLT-Kranken – Zuordnung interner Geschäftsbereiche
    it: Non vita e malattia NSLT – corrispondenza delle aree di attività interne
    lv: Nedzīvības un NSLT veselības apdrošināšana – iekšējo darījumdarbības virzienu attiecināšana
    et: Kahjukindlustus ja NSLT tervisekindlustus – sisemiste tegevusliinide vastendamine
  - wording: w0nrex7h
    at: S.26.13.01.02 C0020
    en: Internal line of business
    de: Interner Geschäftsbereich
    it: Area di attività interna
    lv: Iekšējais darījumdarbības virziens
    et: Sisemine tegevusliin
  - wording: w1cce4ix
    at: S.26.13.01.02 C0030
    en: Solvency II line of business
    de: Solvabilität-II-Geschäftsbereich
    it: Area di attività solvibilità II
    lv: "\"Maksātspēja II\" darījumdarbības virziens"
    et: Solventsus II tegevusliin
  - wording: w0fek9mm
    at: S.26.13.01.02 C0040
    en: Premium risk indicator
    de: Indikator für das Prämienrisiko
    it: Indicatore del rischio di tariffazione
    lv: Prēmijas riska pazīme
    et: Kindlustusmakseriski tunnus
  - wording: w0bi9scl
    at: S.26.13.01.02 C0050
    en: Reserve risk indicator
    de: Indikator für das Rückstellungsrisiko
    it: Indicatore del rischio di riservazione
    lv: Rezerves riska pazīme
    et: Reserviriski tunnus
  - wording: w1ugoom8
    at: S.26.13.01.02 C0060
    en: Share of internal line assigned to the Solvency II line
    de: Dem Solvabilität-II-Geschäftsbereich zugeordneter Anteil des internen Geschäftsbereichs
    it: Quota dell'area di attività interna attribuita all'area solvibilità II
    lv: Uz "Maksātspēja II" virzienu attiecinātā iekšējā darījumdarbības virziena daļa
    et: Solventsus II tegevusliinile määratud osa sisemisest tegevusliinist
  - wording: w0myhvpb
    at: S.26.13.01.03
    en: Non-life and NSLT health – model of reserve risk – aggregate data
    de: Nichtleben und NSLT-Kranken – Modelldaten zum Rückstellungsrisiko – aggregiert
    it: Non vita e malattia NSLT – dati del modello del rischio di riservazione – aggregato
    lv: Nedzīvības un NSLT veselības apdrošināšana – rezerves riska modeļa dati – apkopoti
    et: Kahjukindlustus ja NSLT tervisekindlustus – reserviriski mudeli andmed – koond
  - wording: w09hyv18
    at: S.26.13.01.03 C0070
    en: Diversified reserve risk without explicit catastrophe risk
    de: Diversifiziertes Rückstellungsrisiko ohne explizites Katastrophenrisiko
    it: Rischio di riservazione diversificato escluso il rischio di catastrofe esplicito
    lv: Diversificētais rezerves risks bez atsevišķi modelētā katastrofas riska
    et: Hajutatud reservirisk ilma otsese katastroofiriskita
  - wording: w1vzxu81
    at: S.26.13.01.03 above R0070
    en: Gross of reinsurance
    de: Vor Abzug der Rückversicherung
    it: Al lordo della riassicurazione
    lv: Pirms pārapdrošināšanas atskaitīšanas
    et: Enne edasikindlustuse mahaarvamist
  - wording: w17p3q18
    at: S.26.13.01.03 R0070
    en: Discounted provision for outstanding claims
    de: Schadenrückstellung – abgezinst
    it: Riserva per sinistri da pagare – attualizzata
    lv: Nenokārtoto atlīdzību prasību rezerve – diskontēta
    et: Rahuldamata nõuete eraldis – diskonteeritud
  - wording: w1hyq3sh
    at: S.26.13.01.03 R0080
    en: Discounted premium provision (only where assigned to reserve risk)
    de: Prämienrückstellung – abgezinst (nur bei Zuordnung zum Rückstellungsrisiko)
    it: Riserva premi – attualizzata (solo se attribuita al rischio di riservazione)
    lv: Prēmiju rezerve – diskontēta (tikai ja attiecināta uz rezerves risku)
    et: Kindlustusmaksete eraldis – diskonteeritud (ainult kui määratud reserviriski alla)
  - wording: w17w5lwm
    at: S.26.13.01.03 above R0100
    en: Probability distribution – discounted
    de: Wahrscheinlichkeitsverteilung – abgezinst
    it: Distribuzione di probabilità – base attualizzata
    lv: Varbūtību sadalījums – diskontēts
    et: Tõenäosusjaotus – diskonteeritud
  - wording: w17j1id5
    at: S.26.13.01.03 R0100
    en: Simulated (output) mean
    de: Simulierter Mittelwert (Ergebnis)
    it: Media simulata (risultato)
    lv: Simulētā vidējā vērtība (rezultāts)
    et: Simuleeritud keskväärtus (väljund)
  - wording: w0hpysj0
    at: S.26.13.01.03 R0110
    en: Simulated (output) standard deviation
    de: Simulierte Standardabweichung (Ergebnis)
    it: Scostamento standard simulato (risultato)
    lv: Simulētā standartnovirze (rezultāts)
    et: Simuleeritud standardhälve (väljund)
  - wording: w1pu4icg
    at: S.26.13.01.03 above R0340
    en: Net of reinsurance
    de: Nach Abzug der Rückversicherung
    it: Al netto della riassicurazione
    lv: Pēc pārapdrošināšanas atskaitīšanas
    et: Pärast edasikindlustuse mahaarvamist
  - wording: w0qzq8bs
    at: S.26.13.01.04
    en: Non-life and NSLT health – model of reserve risk – data by Solvency II line
    de: Nichtleben und NSLT-Kranken – Modelldaten zum Rückstellungsrisiko – Solvabilität-II-Geschäftsbereiche
    it: Non vita e malattia NSLT – dati del modello del rischio di riservazione – aree di attività solvibilità II
    lv: Nedzīvības un NSLT veselības apdrošināšana – rezerves riska modeļa dati – "Maksātspēja II" darījumdarbības virzieni
    et: Kahjukindlustus ja NSLT tervisekindlustus – reserviriski mudeli andmed – Solventsus II tegevusliinid
  - wording: w1rikzad
    at: S.26.13.01.04 C0080
    en: Solvency II line of business
    de: Solvabilität-II-Geschäftsbereich
    it: Area di attività solvibilità II
    lv: "\"Maksātspēja II\" darījumdarbības virziens"
    et: Solventsus II tegevusliin
  - wording: w0w8fei7
    at: S.26.13.01.05
    en: Non-life and NSLT health – model of reserve risk – data by own line
    de: Nichtleben und NSLT-Kranken – Modelldaten zum Rückstellungsrisiko – eigene Geschäftsbereiche
    it: Non vita e malattia NSLT – dati del modello del rischio di riservazione – aree di attività proprie
    lv: Nedzīvības un NSLT veselības apdrošināšana – rezerves riska modeļa dati – pašu darījumdarbības virzieni
    et: Kahjukindlustus ja NSLT tervisekindlustus – reserviriski mudeli andmed – oma tegevusliinid
  - wording: w0ujogs6
    at: S.26.13.01.06
    en: Non-life and NSLT health – model of premium risk – aggregate data
    de: Nichtleben und NSLT-Kranken – Modelldaten zum Prämienrisiko – aggregiert
    it: Non vita e malattia NSLT – dati del modello del rischio di tariffazione – aggregato
    lv: Nedzīvības un NSLT veselības apdrošināšana – prēmijas riska modeļa dati – apkopoti
    et: Kahjukindlustus ja NSLT tervisekindlustus – kindlustusmakseriski mudeli andmed – koond
  - wording: w1bm6w4t
    at: S.26.13.01.06 C0100
    en: Diversified premium risk without explicit catastrophe risk
    de: Diversifiziertes Prämienrisiko ohne explizites Katastrophenrisiko
    it: Rischio di tariffazione diversificato escluso il rischio di catastrofe esplicito
    lv: Diversificētais prēmijas risks bez atsevišķi modelētā katastrofas riska
    et: Hajutatud kindlustusmakserisk ilma otsese katastroofiriskita
  - wording: w1e1ilp3
    at: S.26.13.01.06 R0630
    en: Planned gross written premium, 12 months after the reference date
    de: Geplante gebuchte Bruttoprämien in den 12 Monaten nach dem Stichtag
    it: Premi lordi contabilizzati previsti nei 12 mesi dopo la data di riferimento
    lv: Plānotās bruto parakstītās prēmijas 12 mēnešos pēc atsauces datuma
    et: Kavandatud kogutud brutokindlustusmaksed 12 kuu jooksul pärast aruandekuupäeva
  - wording: w1qwgqdl
    at: S.26.13.01.06 R0640
    en: Unearned gross written premium at reference date (only where the premium provision is assigned to premium risk)
    de: Gebuchte, nicht verdiente Bruttoprämien am Stichtag (nur bei Zuordnung der Prämienrückstellung zum Prämienrisiko)
    it: Premi lordi contabilizzati non acquisiti alla data di riferimento (solo se la riserva premi è attribuita al rischio di tariffazione)
    lv: Nenopelnītās bruto parakstītās prēmijas atsauces datumā (tikai ja prēmiju rezerve attiecināta uz prēmijas risku)
    et: Kogutud, kuid teenimata brutokindlustusmaksed aruandekuupäeval (ainult kui kindlustusmaksete eraldis on määratud kindlustusmakseriski alla)
  - wording: w0m59g8w
    at: S.26.13.01.06 R0650
    en: Discounted premium provision (only where assigned to premium risk)
    de: Prämienrückstellung – abgezinst (nur bei Zuordnung zum Prämienrisiko)
    it: Riserva premi – attualizzata (solo se attribuita al rischio di tariffazione)
    lv: Prēmiju rezerve – diskontēta (tikai ja attiecināta uz prēmijas risku)
    et: Kindlustusmaksete eraldis – diskonteeritud (ainult kui määratud kindlustusmakseriski alla)
  - wording: w188m27k
    at: S.26.13.01.06 R0910
    en: Net written premiums
    de: Gebuchte Nettoprämien
    it: Premi netti contabilizzati
    lv: Neto parakstītās prēmijas
    et: Kogutud netokindlustusmaksed
  - wording: w0pui0m4
    at: S.26.13.01.06 R0920
    en: Net earned premiums
    de: Verdiente Nettoprämien
    it: Premi netti acquisiti
    lv: Neto nopelnītās prēmijas
    et: Teenitud netokindlustusmaksed
  - wording: w11pmjxi
    at: S.26.13.01.06 R0930
    en: Planned net written premium, 12 months after the reference date
    de: Geplante gebuchte Nettoprämien in den 12 Monaten nach dem Stichtag
    it: Premi netti contabilizzati previsti nei 12 mesi dopo la data di riferimento
    lv: Plānotās neto parakstītās prēmijas 12 mēnešos pēc atsauces datuma
    et: Kavandatud kogutud netokindlustusmaksed 12 kuu jooksul pärast aruandekuupäeva
  - wording: w0zp8hxm
    at: S.26.13.01.06 R0940
    en: Unearned net written premium at reference date (only where the premium provision is assigned to premium risk)
    de: Gebuchte, nicht verdiente Nettoprämien am Stichtag (nur bei Zuordnung der Prämienrückstellung zum Prämienrisiko)
    it: Premi netti contabilizzati non acquisiti alla data di riferimento (solo se la riserva premi è attribuita al rischio di tariffazione)
    lv: Nenopelnītās neto parakstītās prēmijas atsauces datumā (tikai ja prēmiju rezerve attiecināta uz prēmijas risku)
    et: Kogutud, kuid teenimata netokindlustusmaksed aruandekuupäeval (ainult kui kindlustusmaksete eraldis on määratud kindlustusmakseriski alla)
  - wording: w1mwsgo7
    at: S.26.13.01.07
    en: Non-life and NSLT health – model of premium risk – data by Solvency II line
    de: Nichtleben und NSLT-Kranken – Modelldaten zum Prämienrisiko – Solvabilität-II-Geschäftsbereiche
    it: Non vita e malattia NSLT – dati del modello del rischio di tariffazione – aree di attività solvibilità II
    lv: Nedzīvības un NSLT veselības apdrošināšana – prēmijas riska modeļa dati – "Maksātspēja II" darījumdarbības virzieni
    et: Kahjukindlustus ja NSLT tervisekindlustus – kindlustusmakseriski mudeli andmed – Solventsus II tegevusliinid
  - wording: w12ucqhc
    at: S.26.13.01.08
    en: Non-life and NSLT health – model of premium risk – data by own line
    de: Nichtleben und NSLT-Kranken – Modelldaten zum Prämienrisiko – eigene Geschäftsbereiche
    it: Non vita e malattia NSLT – dati del modello del rischio di tariffazione – aree di attività proprie
    lv: Nedzīvības un NSLT veselības apdrošināšana – prēmijas riska modeļa dati – pašu darījumdarbības virzieni
    et: Kahjukindlustus ja NSLT tervisekindlustus – kindlustusmakseriski mudeli andmed – oma tegevusliinid
  - wording: w1qmq7s1
    at: S.26.13.01.09
    en: Non-life and NSLT health overall
    de: Nichtleben und NSLT-Kranken insgesamt
    it: Non vita e malattia NSLT nel complesso
    lv: Nedzīvības un NSLT veselības apdrošināšana kopā
    et: Kahjukindlustus ja NSLT tervisekindlustus kokku
  - wording: w17ww78u
    at: S.26.13.01.09 C0130
    en: Total undiversified
    de: Undiversifiziert insgesamt
    it: Totale non diversificato
    lv: Nediversificēts kopā
    et: Hajutamata kokku
  - wording: w0dsxpb3
    at: S.26.13.01.09 C0150
    en: Diversified
    de: Diversifiziert
    it: Diversificato
    lv: Diversificēts
    et: Hajutatud
  - wording: w0ju4qbl
    at: S.26.13.01.10
    en: Catastrophe loss distribution – vendor models – own lines
    de: Verteilung der Katastrophenschäden – Anbietermodelle – eigene Geschäftsbereiche
    it: Distribuzione delle perdite da catastrofi – modelli di fornitori – aree di attività proprie
    lv: Katastrofu zaudējumu sadalījums – piegādātāju modeļi – pašu darījumdarbības virzieni
    et: Katastroofikahjude jaotus – tarnijate mudelid – oma tegevusliinid
  - wording: w1ro23p2
    at: S.26.13.01.10 C0020
    en: Classes impacted by the catastrophe event
    de: Vom Katastrophenereignis betroffene Sparten
    it: Rami colpiti dall'evento catastrofale
    lv: Katastrofas skartie apdrošināšanas veidi
    et: Katastroofist mõjutatud kindlustusliigid
  - wording: w0sjbsbt
    at: S.26.13.01.10 C0160
    en: Catastrophe
    de: Katastrophe
    it: Catastrofe
    lv: Katastrofa
    et: Katastroof
  - wording: w0pda179
    at: S.26.13.01.10 C0170
    en: Commercial vendor model used (if any)
    de: Verwendetes kommerzielles Anbietermodell (falls zutreffend)
    it: Modello commerciale utilizzato (se del caso)
    lv: Izmantotais komerciālais modelis (attiecīgā gadījumā)
    et: Kasutatud kommertsmudel (kui on)
  - wording: w1xzfv0p
    at: S.26.13.01.10 C0180
    en: Name and version of the commercial vendor model (if any)
    de: Name und Version des kommerziellen Anbietermodells (falls zutreffend)
    it: Nome e versione del modello commerciale (se del caso)
    lv: Komerciālā modeļa nosaukums un versija (attiecīgā gadījumā)
    et: Kommertsmudeli nimi ja versioon (kui on)
  - wording: w09qagtg
    at: S.26.13.01.10 C0190
    en: Explanation (where no AEP loss is available)
    de: Erläuterung (falls AEP-Schaden nicht verfügbar)
    it: Spiegazione (se la perdita AEP non è disponibile)
    lv: Paskaidrojums (ja AEP zaudējumi nav pieejami)
    et: Selgitus (kui AEP-kahju ei ole kättesaadav)
  - wording: w0ikteik
    at: S.26.13.01.10 C0210
    en: Exposure amount
    de: Betrag der Risikoexposition
    it: Importo dell'esposizione
    lv: Riska darījuma summa
    et: Riskipositsiooni summa
  - wording: w1o9w1qc
    at: S.26.13.01.10 C0220
    en: Exposure metric
    de: Messgröße der Risikoexposition
    it: Misura dell'esposizione
    lv: Riska darījuma mērs
    et: Riskipositsiooni mõõdik
  - wording: w1j2cqdh
    at: S.26.13.01.11
    en: Catastrophe loss distribution – all business (property and non-property) – own lines
    de: Verteilung der Katastrophenschäden – Gesamtgeschäft (Sach und Nicht-Sach) – eigene Geschäftsbereiche
    it: Distribuzione delle perdite da catastrofi – attività totale (danni a beni e altro) – aree di attività proprie
    lv: Katastrofu zaudējumu sadalījums – visi darījumi (īpašuma un citi) – pašu darījumdarbības virzieni
    et: Katastroofikahjude jaotus – kogu tegevus (vara- ja muu kindlustus) – oma tegevusliinid
  - wording: w0ozvx34
    at: S.26.13.01.11 Z0030
    en: Catastrophe risk peril
    de: Katastrophengefahr
    it: Pericolo del rischio di catastrofe
    lv: Katastrofas riska apdraudējums
    et: Katastroofiriski oht
  - wording: w185ub83
    at: S.26.13.01.11 above C0230
    en: All perils, aggregated
    de: Alle Gefahren, aggregiert
    it: Aggregato di tutti i pericoli
    lv: Visi apdraudējumi kopā
    et: Kõik ohud kokku
  - wording: w1ucf4o4
    at: S.26.13.01.11 C0230
    en: OEP loss
    de: OEP-Schaden
    it: Perdita OEP
    lv: OEP zaudējumi
    et: OEP-kahju
  - wording: w1dnm392
    at: S.26.13.01.11 C0240
    en: AEP loss
    de: AEP-Schaden
    it: Perdita AEP
    lv: AEP zaudējumi
    et: AEP-kahju
  - wording: w0wqx78d
    at: S.26.13.01.11 C0250
    en: Annual loss
    de: Jahresschaden
    it: Perdita annua
    lv: Gada zaudējumi
    et: Aastakahju
  - wording: w1a5wqma
    at: S.26.13.01.11 above C0290
    en: All natural catastrophe perils, aggregated
    de: Alle Naturgefahren, aggregiert
    it: Aggregato di tutti i pericoli di catastrofe naturale
    lv: Visi dabas katastrofu apdraudējumi kopā
    et: Kõik looduskatastroofi ohud kokku
  - wording: w088tkya
    at: S.26.13.01.11 above C0350
    en: All man-made perils, aggregated
    de: Alle vom Menschen verursachten Gefahren, aggregiert
    it: Aggregato di tutti i pericoli provocati dall'uomo
    lv: Visi cilvēka radītie apdraudējumi kopā
    et: Kõik inimtegevusest tingitud ohud kokku
  - wording: w0p13cd4
    at: S.26.13.01.11 R1710
    en: Simulated mean, all business (property and non-property)
    de: Simulierter Mittelwert, Gesamtgeschäft (Sach und Nicht-Sach)
    it: Media simulata, attività totale (danni a beni e altro)
    lv: Simulētā vidējā vērtība, visi darījumi (īpašuma un citi)
    et: Simuleeritud keskväärtus, kogu tegevus (vara- ja muu kindlustus)
  - wording: w0ftrvdy
    at: S.26.13.01.11 R1720
    en: Simulated standard deviation, all business (property and non-property)
    de: Simulierte Standardabweichung, Gesamtgeschäft (Sach und Nicht-Sach)
    it: Scostamento standard simulato, attività totale (danni a beni e altro)
    lv: Simulētā standartnovirze, visi darījumi (īpašuma un citi)
    et: Simuleeritud standardhälve, kogu tegevus (vara- ja muu kindlustus)
  - wording: w15qfix6
    at: S.26.13.01.11 above R1730
    en: Simulated percentiles, all business (property and non-property)
    de: Simulierte Perzentile, Gesamtgeschäft (Sach und Nicht-Sach)
    it: Percentili simulati, attività totale (danni a beni e altro)
    lv: Simulētās procentiles, visi darījumi (īpašuma un citi)
    et: Simuleeritud protsentiilid, kogu tegevus (vara- ja muu kindlustus)
  - wording: w1piqbza
    at: S.26.13.01.12
    en: Catastrophe loss distribution – premiums and sums insured
    de: Verteilung der Katastrophenschäden – Prämien und Versicherungssummen
    it: Distribuzione delle perdite da catastrofi – premi e somme assicurate
    lv: Katastrofu zaudējumu sadalījums – prēmijas un apdrošinājuma summas
    et: Katastroofikahjude jaotus – kindlustusmaksed ja -summad
  - wording: w113929x
    at: S.26.13.01.12 C0410
    en: Gross annual premium
    de: Bruttojahresprämie
    it: Premio annuo lordo
    lv: Bruto gada prēmija
    et: Aastane brutokindlustusmakse
  - wording: w0skzr00
    at: S.26.13.01.12 above R1820
    en: Direct insurance
    de: Direktversicherung
    it: Assicurazione diretta
    lv: Tiešā apdrošināšana
    et: Otsekindlustus
  - wording: w1trlrrb
    at: S.26.13.01.12 R1820
    en: Europe
    de: Europa
    it: Europa
    lv: Eiropa
    et: Euroopa
  - wording: w076xeef
    at: S.26.13.01.12 R1830
    en: Africa
    de: Afrika
    it: Africa
    lv: Āfrika
    et: Aafrika
  - wording: w1n7agi5
    at: S.26.13.01.12 R1840
    en: North-east US
    de: Nordosten der USA
    it: Stati Uniti nord-orientali
    lv: ASV ziemeļaustrumi
    et: USA kirdeosa
  - wording: w0v0p4nn
    at: S.26.13.01.12 R1850
    en: South-east US
    de: Südosten der USA
    it: Stati Uniti sud-orientali
    lv: ASV dienvidaustrumi
    et: USA kaguosa
  - wording: w0zyi5au
    at: S.26.13.01.12 R1860
    en: Midwest US
    de: Mittlerer Westen der USA
    it: Stati Uniti centro-occidentali
    lv: ASV vidusrietumi
    et: USA kesklääs
  - wording: w1v3sgtl
    at: S.26.13.01.12 R1870
    en: Western US
    de: Westen der USA
    it: Stati Uniti occidentali
    lv: ASV rietumi
    et: USA lääneosa
  - wording: w1ygr6gh
    at: S.26.13.01.12 R1880
    en: North America (excluding US)
    de: Nordamerika (ohne USA)
    it: America settentrionale (esclusi gli Stati Uniti)
    lv: Ziemeļamerika (izņemot ASV)
    et: Põhja-Ameerika (v.a USA)
  - wording: w1sa2rkn
    at: S.26.13.01.12 R1890
    en: Caribbean and Central America
    de: Karibik und Mittelamerika
    it: Caraibi e America centrale
    lv: Karību jūras reģions un Centrālamerika
    et: Kariibi piirkond ja Kesk-Ameerika
  - wording: w1icdabm
    at: S.26.13.01.12 R1900
    en: South America
    de: Südamerika
    it: America meridionale
    lv: Dienvidamerika
    et: Lõuna-Ameerika
  - wording: w05uwds9
    at: S.26.13.01.12 R1910
    en: Australia
    de: Australien
    it: Australia
    lv: Austrālija
    et: Austraalia
  - wording: w1l6n5nf
    at: S.26.13.01.12 R1920
    en: Japan
    de: Japan
    it: Giappone
    lv: Japāna
    et: Jaapan
  - wording: w12gdlsg
    at: S.26.13.01.12 R1930
    en: Asia (excluding Japan)
    de: Asien (ohne Japan)
    it: Asia (escluso il Giappone)
    lv: Āzija (izņemot Japānu)
    et: Aasia (v.a Jaapan)
  - wording: w1g3sd86
    at: S.26.13.01.12 R1940
    en: Rest of the world
    de: Übrige Welt
    it: Resto del mondo
    lv: Pārējā pasaule
    et: Muu maailm
  - wording: w124ie0v
    at: S.26.13.01.12 R1950
    en: Unallocated
    de: Nicht zugeordnet
    it: Non attribuito
    lv: Nav attiecināts
    et: Jaotamata
  - wording: w0a7ict8
    at: S.26.13.01.12 above R1960
    en: Reinsurance
    de: Rückversicherung
    it: Riassicurazione
    lv: Pārapdrošināšana
    et: Edasikindlustus
  - wording: w1ccnp34
    at: S.26.13.01.12 R1970
    en: North America
    de: Nordamerika
    it: America settentrionale
    lv: Ziemeļamerika
    et: Põhja-Ameerika
  - wording: w143kbmv
    at: S.26.13.01.13
    en: Catastrophe loss distribution – premium income split
    de: Verteilung der Katastrophenschäden – Aufteilung der Prämieneinnahmen
    it: Distribuzione delle perdite da catastrofi – ripartizione della raccolta premi
    lv: Katastrofu zaudējumu sadalījums – prēmiju ienākumu dalījums
    et: Katastroofikahjude jaotus – kindlustusmaksetulu jaotus
  - wording: w062ob04
    at: S.26.13.01.13 C0430
    en: Split of premium income
    de: Aufteilung der Prämieneinnahmen
    it: Ripartizione della raccolta premi
    lv: Prēmiju ienākumu dalījums
    et: Kindlustusmaksetulu jaotus
  - wording: w0ds71c9
    at: S.26.13.01.13 R2020
    en: Retrocession
    de: Retrozession
    it: Retrocessione
    lv: Retrocesija
    et: Retrotsessioon
  - wording: w1hphuty
    at: S.26.13.01.14
    en: Catastrophe loss distribution – significant other perils
    de: Verteilung der Katastrophenschäden – bedeutende sonstige Gefahren
    it: Distribuzione delle perdite da catastrofi – altri pericoli significativi
    lv: Katastrofu zaudējumu sadalījums – citi būtiski apdraudējumi
    et: Katastroofikahjude jaotus – muud olulised ohud
  - wording: w12durvx
    at: S.26.13.01.14 C0440
    en: Significant other perils data
    de: Bedeutende sonstige Gefahren – Daten
    it: Altri pericoli significativi – dati
    lv: Citi būtiski apdraudējumi – dati
    et: Muud olulised ohud – andmed
  - wording: w11l3571
    at: S.26.13.01.14 R2030
    en: Significant other perils
    de: Bedeutende sonstige Gefahren
    it: Altri pericoli significativi
    lv: Citi būtiski apdraudējumi
    et: Muud olulised ohud
  - wording: w1ifkeg9
    at: S.26.13.01.14 R2040
    en: Description of other perils
    de: Beschreibung sonstiger Gefahren
    it: Descrizione degli altri pericoli
    lv: Citu apdraudējumu apraksts
    et: Muude ohtude kirjeldus
  - wording: w0vry65y
    at: S.26.13.01.15
    en: Catastrophe loss distribution – SCR
    de: Verteilung der Katastrophenschäden – SCR
    it: Distribuzione delle perdite da catastrofi – SCR
    lv: Katastrofu zaudējumu sadalījums – SCR
    et: Katastroofikahjude jaotus – SCR
  - wording: w0qg8x60
    at: S.26.13.01.15 R2050
    en: Total undiversified NatCat risk
    de: Undiversifiziertes Naturkatastrophenrisiko insgesamt
    it: Totale del rischio non diversificato di catastrofe naturale
    lv: Nediversificētais dabas katastrofas risks kopā
    et: Hajutamata looduskatastroofirisk kokku
  - wording: w0u3ipgu
    at: S.26.13.01.15 R2060
    en: Diversification between natural catastrophe perils
    de: Diversifikation zwischen Naturgefahren
    it: Diversificazione tra pericoli di catastrofe naturale
    lv: Diversifikācija starp dabas katastrofu apdraudējumiem
    et: Hajutamine looduskatastroofi ohtude vahel
  - wording: w0qmb45c
    at: S.26.13.01.15 R2070
    en: Total undiversified man-made risk
    de: Undiversifiziertes Risiko vom Menschen verursachter Katastrophen insgesamt
    it: Totale del rischio non diversificato di catastrofe provocata dall'uomo
    lv: Nediversificētais cilvēka radītas katastrofas risks kopā
    et: Hajutamata inimtegevusest tingitud katastroofi risk kokku
  - wording: w03qqkva
    at: S.26.13.01.15 R2080
    en: Diversification between man-made perils
    de: Diversifikation zwischen vom Menschen verursachten Gefahren
    it: Diversificazione tra pericoli provocati dall'uomo
    lv: Diversifikācija starp cilvēka radītiem apdraudējumiem
    et: Hajutamine inimtegevusest tingitud ohtude vahel
  - wording: w1ypvsk7
    at: S.26.13.01.15 R2090
    en: Other non-life catastrophe risk
    de: Sonstiges Katastrophenrisiko Nichtleben
    it: Altro rischio di catastrofe non vita
    lv: Cits nedzīvības apdrošināšanas katastrofas risks
    et: Muu kahjukindlustuse katastroofirisk
  - wording: w0dbnr8s
    at: S.26.13.01.15 R2100
    en: Diversification between other non-life CAT perils
    de: Diversifikation zwischen sonstigen Katastrophengefahren Nichtleben
    it: Diversificazione tra altri pericoli di catastrofe non vita
    lv: Diversifikācija starp citiem nedzīvības apdrošināšanas katastrofu apdraudējumiem
    et: Hajutamine muude kahjukindlustuse katastroofiohtude vahel
  - wording: w01w3g9y
    at: S.26.13.01.15 R2110
    en: Non-life catastrophe risk – total diversification
    de: Katastrophenrisiko Nichtleben – Diversifikation insgesamt
    it: Rischio di catastrofe non vita – diversificazione totale
    lv: Nedzīvības apdrošināšanas katastrofas risks – diversifikācija kopā
    et: Kahjukindlustuse katastroofirisk – hajutamine kokku
  - wording: w1pzd39p
    at: S.26.13.01.15 R2120
    en: Non-life catastrophe risk – diversified total
    de: Katastrophenrisiko Nichtleben – diversifiziert insgesamt
    it: Rischio di catastrofe non vita – totale diversificato
    lv: Nedzīvības apdrošināšanas katastrofas risks – diversificēts kopā
    et: Kahjukindlustuse katastroofirisk – hajutatud kokku
  - wording: w0ldtn8n
    at: S.26.13.01
    en: Internal model – underwriting risk, non-life and NSLT health
    de: Internes Modell – versicherungstechnisches Risiko Nichtleben und NSLT-Kranken
    it: Modello interno – rischio di sottoscrizione non vita e malattia NSLT
    lv: Iekšējais modelis – nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks
    et: Sisemudel – kahjukindlustuse ja NSLT tervisekindlustuse risk
  - wording: w0vufe0t
    at: S.26.13.01.01
    en: Underwriting risk, non-life and NSLT health – risk model data
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken – Risikomodelldaten
    it: Rischio di sottoscrizione non vita e malattia NSLT – dati del modello di rischio
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks – riska modeļa dati
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk – riskimudeli andmed
  - wording: w07w59o7
    at: S.26.13.01.02
    en: Underwriting risk, non-life and NSLT health – mapping of internal lines
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken – Zuordnung interner Geschäftsbereiche
    it: Rischio di sottoscrizione non vita e malattia NSLT – corrispondenza delle aree di attività interne
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks – iekšējo darījumdarbības virzienu attiecināšana
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk – sisemiste tegevusliinide vastendamine
  - wording: w182f4ne
    at: S.26.13.01.03
    en: Underwriting risk, non-life and NSLT health – model of reserve risk – aggregate data
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken – Modelldaten zum Rückstellungsrisiko – aggregiert
    it: Rischio di sottoscrizione non vita e malattia NSLT – dati del modello del rischio di riservazione – aggregato
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks – rezerves riska modeļa dati – apkopoti
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk – reserviriski mudeli andmed – koond
  - wording: w0t77bxf
    at: S.26.13.01.04
    en: Underwriting risk, non-life and NSLT health – model of reserve risk – data by Solvency II line
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken – Modelldaten zum Rückstellungsrisiko – Solvabilität-II-Geschäftsbereiche
    it: Rischio di sottoscrizione non vita e malattia NSLT – dati del modello del rischio di riservazione – aree di attività solvibilità II
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks – rezerves riska modeļa dati – "Maksātspēja II" darījumdarbības virzieni
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk – reserviriski mudeli andmed – Solventsus II tegevusliinid
  - wording: w08ppha4
    at: S.26.13.01.05
    en: Underwriting risk, non-life and NSLT health – model of reserve risk – data by own line
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken – Modelldaten zum Rückstellungsrisiko – eigene Geschäftsbereiche
    it: Rischio di sottoscrizione non vita e malattia NSLT – dati del modello del rischio di riservazione – aree di attività proprie
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks – rezerves riska modeļa dati – pašu darījumdarbības virzieni
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk – reserviriski mudeli andmed – oma tegevusliinid
  - wording: w1g63y4j
    at: S.26.13.01.06
    en: Underwriting risk, non-life and NSLT health – model of premium risk – aggregate data
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken – Modelldaten zum Prämienrisiko – aggregiert
    it: Rischio di sottoscrizione non vita e malattia NSLT – dati del modello del rischio di tariffazione – aggregato
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks – prēmijas riska modeļa dati – apkopoti
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk – kindlustusmakseriski mudeli andmed – koond
  - wording: w0rnm6c4
    at: S.26.13.01.07
    en: Underwriting risk, non-life and NSLT health – model of premium risk – data by Solvency II line
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken – Modelldaten zum Prämienrisiko – Solvabilität-II-Geschäftsbereiche
    it: Rischio di sottoscrizione non vita e malattia NSLT – dati del modello del rischio di tariffazione – aree di attività solvibilità II
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks – prēmijas riska modeļa dati – "Maksātspēja II" darījumdarbības virzieni
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk – kindlustusmakseriski mudeli andmed – Solventsus II tegevusliinid
  - wording: w0sp3n23
    at: S.26.13.01.08
    en: Underwriting risk, non-life and NSLT health – model of premium risk – data by own line
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken – Modelldaten zum Prämienrisiko – eigene Geschäftsbereiche
    it: Rischio di sottoscrizione non vita e malattia NSLT – dati del modello del rischio di tariffazione – aree di attività proprie
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks – prēmijas riska modeļa dati – pašu darījumdarbības virzieni
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk – kindlustusmakseriski mudeli andmed – oma tegevusliinid
  - wording: w00m2las
    at: S.26.13.01.09
    en: Underwriting risk, non-life and NSLT health overall
    de: Versicherungstechnisches Risiko Nichtleben und NSLT-Kranken insgesamt
    it: Rischio di sottoscrizione non vita e malattia NSLT nel complesso
    lv: Nedzīvības un NSLT veselības apdrošināšanas parakstīšanas risks kopā
    et: Kahjukindlustuse ja NSLT tervisekindlustuse risk kokku
  - wording: w1cdgbcx
    at: S.26.13.01.11 Z0005
    en: Catastrophe type
    de: Katastrophenart
    it: Tipo di catastrofe
    lv: Katastrofas veids
    et: Katastroofi liik
  - wording: w1fay7vf
    at: S.26.13.01.11 Z0030
    en: Catastrophe scenario
    de: Katastrophenszenario
    it: Scenario di catastrofe
    lv: Katastrofas scenārijs
    et: Katastroofi stsenaarium
