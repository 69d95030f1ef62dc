# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0gspho7
    at: S.25.01.01
    en: SCR – standard formula undertakings
    de: Solvenzkapitalanforderung – Unternehmen mit Standardformel
    it: Requisito patrimoniale di solvibilità – imprese che utilizzano la formula standard
    lv: Maksātspējas kapitāla prasība – sabiedrībām, kas izmanto standarta formulu
    et: Solventsuskapitalinõue – standardvalemit kasutavad ettevõtjad
    unborrowed: [de]
  - wording: w1uh6j55
    at: S.25.01.01.01
    en: Basic Solvency Capital Requirement
    de: Basissolvenzkapitalanforderung
    it: Requisito patrimoniale di solvibilità di base
    lv: Pamata maksātspējas kapitāla prasība
    et: Põhisolventsuskapitalinõue
  - wording: w0eb7s9n
    at: S.25.01.01.01 Z0010
    en: Article 112
    de: Artikel 112
    it: Articolo 112
    lv: "112. pants"
    et: Artikkel 112
  - wording: w0voyi5c
    at: S.25.01.01.01 C0030
    en: Net solvency capital requirement
    de: Netto-Solvenzkapitalanforderung
    it: Requisito patrimoniale di solvibilità netto
    lv: Neto maksātspējas kapitāla prasība
    et: Netosolventsuskapitalinõue
  - wording: w1rdv3n3
    at: S.25.01.01.01 C0040
    en: Gross solvency capital requirement
    de: Brutto-Solvenzkapitalanforderung
    it: Requisito patrimoniale di solvibilità lordo
    lv: Bruto maksātspējas kapitāla prasība
    et: Brutosolventsuskapitalinõue
  - wording: w0g7jz4t
    at: S.25.01.01.01 C0050
    en: Allocated adjustments – ring-fenced funds and MA portfolios
    de: Zuordnung aus Anpassungen – Sonderverbände und Matching-Adjustment-Portfolios
    it: Allocazione degli aggiustamenti – fondi separati e portafogli soggetti ad aggiustamento di congruità
    lv: Korekciju attiecināšana – norobežotie fondi un atbilstības korekcijas portfeļi
    et: Kohanduste jaotus – eraldatud fondid ja kattuvuse kohandamise portfellid
  - wording: w14i9thy
    at: S.25.01.01.01 R0010
    en: Market risk
    de: Marktrisiko
    it: Rischio di mercato
    lv: Tirgus risks
    et: Tururisk
  - wording: w0kmj2at
    at: S.25.01.01.01 R0020
    en: Counterparty default risk
    de: Gegenparteiausfallrisiko
    it: Rischio di inadempimento della controparte
    lv: Darījuma partnera saistību nepildīšanas risks
    et: Vastaspoole makseviivituse risk
  - wording: w0ut1fgu
    at: S.25.01.01.01 R0030
    en: Life underwriting risk
    de: Lebensversicherungstechnisches Risiko
    it: Rischio di sottoscrizione vita
    lv: Dzīvības apdrošināšanas parakstīšanas risks
    et: Elukindlustusrisk
  - wording: w00b31pa
    at: S.25.01.01.01 R0040
    en: Health underwriting risk
    de: Krankenversicherungstechnisches Risiko
    it: Rischio di sottoscrizione malattia
    lv: Veselības apdrošināšanas parakstīšanas risks
    et: Tervisekindlustusrisk
  - wording: w1gcc497
    at: S.25.01.01.01 R0050
    en: Non-life underwriting risk
    de: Nichtlebensversicherungstechnisches Risiko
    it: Rischio di sottoscrizione non vita
    lv: Nedzīvības apdrošināšanas parakstīšanas risks
    et: Kahjukindlustusrisk
  - wording: w0tgka7g
    at: S.25.01.01.01 R0060
    en: Diversification
    de: Diversifikation
    it: Diversificazione
    lv: Diversifikācija
    et: Hajutamine
  - wording: w00uq2jd
    at: S.25.01.01.01 R0070
    en: Intangible asset risk
    de: Risiko immaterieller Vermögenswerte
    it: Rischio relativo alle attività immateriali
    lv: Nemateriālo aktīvu risks
    et: Immateriaalse vara risk
  - wording: w0xfxnm7
    at: S.25.01.01.02
    en: Calculation of the SCR
    de: Berechnung der SCR
    it: Calcolo dell'SCR
    lv: SCR aprēķins
    et: SCRi arvutamine
  - wording: w03rh3fz
    at: S.25.01.01.02 R0120
    en: Adjustment for aggregating notional SCRs (ring-fenced funds and MA portfolios)
    de: Anpassung aufgrund der Aggregation der fiktiven SCR (Sonderverbände und Matching-Adjustment-Portfolios)
    it: Aggiustamento per l'aggregazione degli SCR nozionali (fondi separati e portafogli soggetti ad aggiustamento di congruità)
    lv: Korekcija saistībā ar nosacīto SCR apkopošanu (norobežotie fondi un atbilstības korekcijas portfeļi)
    et: Tinglike SCRide liitmisest tulenev kohandus (eraldatud fondid ja kattuvuse kohandamise portfellid)
  - wording: w0qgwv18
    at: S.25.01.01.02 R0130
    en: Operational risk
    de: Operationelles Risiko
    it: Rischio operativo
    lv: Operacionālais risks
    et: Operatsioonirisk
  - wording: w063ftgv
    at: S.25.01.01.02 R0140
    en: Loss-absorbing capacity of technical provisions
    de: Verlustausgleichsfähigkeit der versicherungstechnischen Rückstellungen
    it: Capacità di assorbimento di perdite delle riserve tecniche
    lv: Tehnisko rezervju zaudējumu segšanas spēja
    et: Kindlustustehniliste eraldiste kahjumi katmise võime
  - wording: w0l2eqgk
    at: S.25.01.01.02 R0150
    en: Loss-absorbing capacity of deferred taxes
    de: Verlustausgleichsfähigkeit der latenten Steuern
    it: Capacità di assorbimento di perdite delle imposte differite
    lv: Atlikto nodokļu zaudējumu segšanas spēja
    et: Edasilükkunud maksude kahjumi katmise võime
  - wording: w038n0nu
    at: S.25.01.01.02 R0160
    en: Capital requirement for business under Directive 2003/41/EC, Article 4
    de: Kapitalanforderung für Geschäfte nach Artikel 4 der Richtlinie 2003/41/EG
    it: Requisito patrimoniale per le attività ex articolo 4 della direttiva 2003/41/CE
    lv: Kapitāla prasība darījumiem saskaņā ar Direktīvas 2003/41/EK 4. pantu
    et: Direktiivi 2003/41/EÜ artikli 4 kohase tegevuse kapitalinõue
  - wording: w0fuqbdc
    at: S.25.01.01.02 R0200
    en: SCR without capital add-on
    de: SCR ohne Kapitalaufschlag
    it: SCR esclusa la maggiorazione del capitale
    lv: SCR bez kapitāla palielinājuma
    et: SCR ilma lisakapitalita
  - wording: w1lfjz60
    at: S.25.01.01.02 R0210
    en: Capital add-ons already set
    de: Bereits festgesetzte Kapitalaufschläge
    it: Maggiorazioni del capitale già stabilite
    lv: Jau noteiktie kapitāla palielinājumi
    et: Juba määratud lisakapital
  - wording: w1554aku
    at: S.25.01.01.02 R0211
    en: Of which add-ons already set under Article 37(1), type a
    de: Davon bereits festgesetzte Kapitalaufschläge – Artikel 37 Absatz 1 Typ a
    it: Di cui maggiorazioni del capitale già stabilite – articolo 37, paragrafo 1, tipo a)
    lv: No kā – jau noteiktie kapitāla palielinājumi – 37. panta 1. punkts, a tips
    et: Sellest juba määratud lisakapital – artikli 37 lõige 1, liik a
  - wording: w14v4ovv
    at: S.25.01.01.02 R0212
    en: Of which add-ons already set under Article 37(1), type b
    de: Davon bereits festgesetzte Kapitalaufschläge – Artikel 37 Absatz 1 Typ b
    it: Di cui maggiorazioni del capitale già stabilite – articolo 37, paragrafo 1, tipo b)
    lv: No kā – jau noteiktie kapitāla palielinājumi – 37. panta 1. punkts, b tips
    et: Sellest juba määratud lisakapital – artikli 37 lõige 1, liik b
  - wording: w14l536w
    at: S.25.01.01.02 R0213
    en: Of which add-ons already set under Article 37(1), type c
    de: Davon bereits festgesetzte Kapitalaufschläge – Artikel 37 Absatz 1 Typ c
    it: Di cui maggiorazioni del capitale già stabilite – articolo 37, paragrafo 1, tipo c)
    lv: No kā – jau noteiktie kapitāla palielinājumi – 37. panta 1. punkts, c tips
    et: Sellest juba määratud lisakapital – artikli 37 lõige 1, liik c
  - wording: w16j2b1p
    at: S.25.01.01.02 R0214
    en: Of which add-ons already set under Article 37(1), type d
    de: Davon bereits festgesetzte Kapitalaufschläge – Artikel 37 Absatz 1 Typ d
    it: Di cui maggiorazioni del capitale già stabilite – articolo 37, paragrafo 1, tipo d)
    lv: No kā – jau noteiktie kapitāla palielinājumi – 37. panta 1. punkts, d tips
    et: Sellest juba määratud lisakapital – artikli 37 lõige 1, liik d
  - wording: w0jmw244
    at: S.25.01.01.02 above R0400
    en: Other information on SCR
    de: Weitere Angaben zur SCR
    it: Altre informazioni sull'SCR
    lv: Cita informācija par SCR
    et: Muu teave SCRi kohta
  - wording: w0ag1j7y
    at: S.25.01.01.02 R0400
    en: Capital requirement – duration-based equity risk sub-module
    de: Kapitalanforderung – durationsbasiertes Untermodul Aktienrisiko
    it: Requisito patrimoniale – sottomodulo del rischio azionario basato sulla durata
    lv: Kapitāla prasība – uz ilgumu balstīts kapitāla vērtspapīru riska apakšmodulis
    et: Kapitalinõue – kestusel põhinev aktsiariski alammoodul
  - wording: w1rxvw9p
    at: S.25.01.01.02 R0410
    en: Total notional SCRs – remaining part
    de: Gesamtbetrag der fiktiven SCR – übriger Teil
    it: Totale degli SCR nozionali – parte restante
    lv: Nosacīto SCR kopsumma – atlikusī daļa
    et: Tinglike SCRide kogusumma – ülejäänud osa
  - wording: w1slt7zf
    at: S.25.01.01.02 R0420
    en: Total notional SCRs – ring-fenced funds
    de: Gesamtbetrag der fiktiven SCR – Sonderverbände
    it: Totale degli SCR nozionali – fondi separati
    lv: Nosacīto SCR kopsumma – norobežotie fondi
    et: Tinglike SCRide kogusumma – eraldatud fondid
  - wording: w1gdty81
    at: S.25.01.01.02 R0430
    en: Total notional SCRs – matching adjustment portfolios
    de: Gesamtbetrag der fiktiven SCR – Matching-Adjustment-Portfolios
    it: Totale degli SCR nozionali – portafogli soggetti ad aggiustamento di congruità
    lv: Nosacīto SCR kopsumma – atbilstības korekcijas portfeļi
    et: Tinglike SCRide kogusumma – kattuvuse kohandamise portfellid
  - wording: w0occ319
    at: S.25.01.01.02 R0440
    en: Diversification effects of aggregating ring-fenced funds' notional SCRs (Article 304)
    de: Diversifikationseffekte aus der Aggregation der fiktiven SCR der Sonderverbände (Artikel 304)
    it: Effetti di diversificazione dall'aggregazione degli SCR nozionali dei fondi separati (articolo 304)
    lv: Diversifikācijas efekti no norobežoto fondu nosacīto SCR apkopošanas (304. pants)
    et: Eraldatud fondide tinglike SCRide liitmise hajutamismõju (artikkel 304)
  - wording: w1630vb5
    at: S.25.01.01.02 R0450
    en: "Calculation method: adjustment for aggregating notional SCRs (ring-fenced funds and MA portfolios)"
    de: "Berechnungsmethode: Anpassung aufgrund der Aggregation der fiktiven SCR (Sonderverbände und Matching-Adjustment-Portfolios)"
    it: "Metodo di calcolo: aggiustamento per l'aggregazione degli SCR nozionali (fondi separati e portafogli soggetti ad aggiustamento di congruità)"
    lv: "Aprēķina metode: korekcija saistībā ar nosacīto SCR apkopošanu (norobežotie fondi un atbilstības korekcijas portfeļi)"
    et: "Arvutusmeetod: tinglike SCRide liitmisest tulenev kohandus (eraldatud fondid ja kattuvuse kohandamise portfellid)"
  - wording: w1u792ex
    at: S.25.01.01.02 R0460
    en: Net future discretionary benefits
    de: Künftige Überschussbeteiligungen (netto)
    it: Future partecipazioni nette agli utili a carattere discrezionale
    lv: Neto nākotnes diskrecionārie labumi
    et: Tulevaste diskretsionaarsete hüvitiste netosumma
  - wording: w0y0kqgn
    at: S.25.01.01.03
    en: Approach to tax rate
    de: Ansatz für den Steuersatz
    it: Approccio riguardante l'aliquota fiscale
    lv: Pieeja nodokļa likmei
    et: Maksumäära käsitlus
  - wording: w077v0fj
    at: S.25.01.01.03 C0109
    en: Yes/No
    de: Ja/Nein
    it: Sì/No
    lv: Jā/Nē
    et: Jah/ei
  - wording: w12ly2tv
    at: S.25.01.01.03 R0590
    en: Approach based on average tax rate
    de: Ansatz auf Basis des durchschnittlichen Steuersatzes
    it: Approccio basato sull'aliquota fiscale media
    lv: Uz vidējo nodokļa likmi balstīta pieeja
    et: Keskmisel maksumääral põhinev käsitlus
  - wording: w0w0n84e
    at: S.25.01.01.04
    en: Loss-absorbing capacity of deferred taxes – calculation
    de: Verlustausgleichsfähigkeit der latenten Steuern – Berechnung
    it: Capacità di assorbimento di perdite delle imposte differite – calcolo
    lv: Atlikto nodokļu zaudējumu segšanas spēja – aprēķins
    et: Edasilükkunud maksude kahjumi katmise võime – arvutus
  - wording: w1a6ktyp
    at: S.25.01.01.04 C0110
    en: Before the shock
    de: Vor Schock
    it: Prima dello shock
    lv: Pirms satricinājuma
    et: Enne šokki
  - wording: w1wldzfm
    at: S.25.01.01.04 C0120
    en: After the shock
    de: Nach Schock
    it: Dopo lo shock
    lv: Pēc satricinājuma
    et: Pärast šokki
  - wording: w1jjstbg
    at: S.25.01.01.04 R0600
    en: Deferred tax assets
    de: Latente Steueransprüche
    it: Attività fiscali differite
    lv: Atliktā nodokļa aktīvi
    et: Edasilükkunud maksude varad
  - wording: w0nrzzkw
    at: S.25.01.01.04 R0610
    en: Deferred tax assets – carry-forward
    de: Latente Steueransprüche – Vortrag
    it: Attività fiscali differite – riporto a nuovo
    lv: Atliktā nodokļa aktīvi – pārnešana uz nākamajiem periodiem
    et: Edasilükkunud maksude varad – edasikandmine
  - wording: w0doi2qt
    at: S.25.01.01.04 R0620
    en: Deferred tax assets – deductible temporary differences
    de: Latente Steueransprüche – abzugsfähige temporäre Differenzen
    it: Attività fiscali differite – differenze temporanee deducibili
    lv: Atliktā nodokļa aktīvi – atskaitāmās pagaidu atšķirības
    et: Edasilükkunud maksude varad – mahaarvatavad ajutised erinevused
  - wording: w1kxqtsb
    at: S.25.01.01.04 R0630
    en: Deferred tax liabilities
    de: Latente Steuerschulden
    it: Passività fiscali differite
    lv: Atliktā nodokļa saistības
    et: Edasilükkunud maksude kohustised
  - wording: w0xo11hz
    at: S.25.01.01.05 C0130
    en: LAC DT
    de: LAC DT
    it: LAC DT
    lv: LAC DT
    et: LAC DT
  - wording: w0k3yvs2
    at: S.25.01.01.05 R0650
    en: LAC DT justified by reversal of deferred tax liabilities
    de: LAC DT, begründet durch Umkehrung latenter Steuerschulden
    it: LAC DT giustificata dal riversamento di passività fiscali differite
    lv: LAC DT, ko pamato atliktā nodokļa saistību apvērse
    et: Edasilükkunud maksude kohustiste tühistumisega põhjendatud LAC DT
  - wording: w05pah73
    at: S.25.01.01.05 R0660
    en: LAC DT justified by probable future taxable economic profit
    de: LAC DT, begründet durch wahrscheinlichen künftigen steuerpflichtigen wirtschaftlichen Gewinn
    it: LAC DT giustificata dal probabile utile economico tassabile futuro
    lv: LAC DT, ko pamato ticama nākotnes ar nodokli apliekamā ekonomiskā peļņa
    et: Tõenäolise tulevase maksustatava majandusliku kasumiga põhjendatud LAC DT
  - wording: w1341pel
    at: S.25.01.01.05 R0670
    en: LAC DT from carry-back, current year
    de: LAC DT, begründet durch Rücktrag, laufendes Jahr
    it: LAC DT giustificata dal riporto all'esercizio precedente, esercizio in corso
    lv: LAC DT, ko pamato pārnešana atpakaļ, kārtējais gads
    et: Tagasikandmisega põhjendatud LAC DT, jooksev aasta
  - wording: w13ypeeq
    at: S.25.01.01.05 R0680
    en: LAC DT from carry-back, future years
    de: LAC DT, begründet durch Rücktrag, künftige Jahre
    it: LAC DT giustificata dal riporto all'esercizio precedente, esercizi futuri
    lv: LAC DT, ko pamato pārnešana atpakaļ, nākamie gadi
    et: Tagasikandmisega põhjendatud LAC DT, tulevased aastad
  - wording: w0o4ionn
    at: S.25.01.01.05 R0690
    en: Maximum LAC DT
    de: Maximale LAC DT
    it: LAC DT massima
    lv: Maksimālā LAC DT
    et: Maksimaalne LAC DT
  - wording: w1q3iidu
    at: S.25.01.04
    en: SCR – standard formula groups
    de: Solvenzkapitalanforderung – Gruppen mit Standardformel
    it: Requisito patrimoniale di solvibilità – gruppi che utilizzano la formula standard
    lv: Maksātspējas kapitāla prasība – grupām, kas izmanto standarta formulu
    et: Solventsuskapitalinõue – standardvalemit kasutavad grupid
  - wording: w1qqhn5b
    at: S.25.01.04.02 R0200
    en: SCR without capital add-on – within Regulation 2015/35, Article 336(a)
    de: SCR ohne Kapitalaufschlag – gemäß Artikel 336 Buchstabe a der Verordnung 2015/35
    it: SCR esclusa la maggiorazione del capitale – ai sensi dell'articolo 336, lettera a), del regolamento 2015/35
    lv: SCR bez kapitāla palielinājuma – saskaņā ar Regulas 2015/35 336. panta a) punktu
    et: SCR ilma lisakapitalita – määruse 2015/35 artikli 336 punkti a alusel
  - wording: w0uhvigz
    at: S.25.01.04.02 R0220
    en: Consolidated group SCR
    de: Konsolidierte SCR für die Gruppe
    it: SCR di gruppo consolidato
    lv: Konsolidētā grupas SCR
    et: Grupi konsolideeritud SCR
    unborrowed: [lv]
  - wording: w1e6jlxf
    at: S.25.01.04.02 R0470
    en: Minimum consolidated group SCR
    de: Mindestbetrag der konsolidierten SCR für die Gruppe
    it: SCR di gruppo consolidato minimo
    lv: Minimālā konsolidētā grupas SCR
    et: Grupi minimaalne konsolideeritud SCR
  - wording: w1uq2u7h
    at: S.25.01.04.02 above R0500
    en: Information on other entities
    de: Angaben zu anderen Unternehmen
    it: Informazioni su altre entità
    lv: Informācija par citām sabiedrībām
    et: Teave muude üksuste kohta
  - wording: w1os6xj6
    at: S.25.01.04.02 R0500
    en: Capital requirements of other financial sectors (non-insurance)
    de: Kapitalanforderungen anderer Finanzbranchen (versicherungsfremd)
    it: Requisiti patrimoniali di altri settori finanziari (non assicurativi)
    lv: Citu finanšu sektoru kapitāla prasības (neapdrošināšanas)
    et: Muude finantssektorite kapitalinõuded (kindlustusvälised)
  - wording: w12wzicj
    at: S.25.01.04.02 R0510
    en: Capital requirements of other financial sectors (non-insurance) – credit and financial institutions, investment firms, AIF managers, UCITS management companies
    de: Kapitalanforderungen anderer Finanzbranchen (versicherungsfremd) – Kreditinstitute, Wertpapierfirmen, Finanzinstitute, AIF-Verwalter, OGAW-Verwaltungsgesellschaften
    it: Requisiti patrimoniali di altri settori finanziari (non assicurativi) – enti creditizi e finanziari, imprese di investimento, gestori di FIA, società di gestione di OICVM
    lv: Citu finanšu sektoru kapitāla prasības (neapdrošināšanas) – kredītiestādes, ieguldījumu brokeru sabiedrības, finanšu iestādes, AIF pārvaldnieki, PVKIU pārvaldības sabiedrības
    et: Muude finantssektorite kapitalinõuded (kindlustusvälised) – krediidi- ja finantsasutused, investeerimisühingud, alternatiivfondide ja eurofondide valitsejad
  - wording: w0daq6i1
    at: S.25.01.04.02 R0520
    en: Capital requirements of other financial sectors (non-insurance) – institutions for occupational retirement provision
    de: Kapitalanforderungen anderer Finanzbranchen (versicherungsfremd) – Einrichtungen der betrieblichen Altersversorgung
    it: Requisiti patrimoniali di altri settori finanziari (non assicurativi) – enti pensionistici aziendali o professionali
    lv: Citu finanšu sektoru kapitāla prasības (neapdrošināšanas) – papildpensijas kapitāla uzkrāšanas institūcijas
    et: Muude finantssektorite kapitalinõuded (kindlustusvälised) – tööandja kogumispensioni asutused
  - wording: w0j0wz1q
    at: S.25.01.04.02 R0530
    en: Capital requirements of other financial sectors (non-insurance) – unregulated undertakings with financial activities
    de: Kapitalanforderungen anderer Finanzbranchen (versicherungsfremd) – nicht der Aufsicht unterliegende Unternehmen, die Finanzgeschäfte tätigen
    it: Requisiti patrimoniali di altri settori finanziari (non assicurativi) – imprese non regolamentate che svolgono attività finanziarie
    lv: Citu finanšu sektoru kapitāla prasības (neapdrošināšanas) – neregulētas sabiedrības, kas veic finanšu darbības
    et: Muude finantssektorite kapitalinõuded (kindlustusvälised) – finantstegevusega tegelevad reguleerimata ettevõtjad
  - wording: w1894pc0
    at: S.25.01.04.02 R0540
    en: Capital requirement for non-controlled participations
    de: Kapitalanforderung für Beteiligungen an Unternehmen, auf die maßgeblicher Einfluss ausgeübt wird
    it: Requisito patrimoniale per le partecipazioni non di controllo
    lv: Kapitāla prasība nekontrolētām līdzdalībām
    et: Kontrolli mitteandvate osaluste kapitalinõue
  - wording: w0xaialp
    at: S.25.01.04.02 R0550
    en: Capital requirement for residual undertakings
    de: Kapitalanforderung für verbleibende Unternehmen
    it: Requisito patrimoniale per le imprese residuali
    lv: Kapitāla prasība atlikušajām sabiedrībām
    et: Ülejäänud ettevõtjate kapitalinõue
  - wording: w15r4urg
    at: S.25.01.04.02 R0555
    en: Capital requirement for collective investments or fund-packaged investments
    de: Kapitalanforderung für Organismen für gemeinsame Anlagen oder Anlagen in Fondsform
    it: Requisito patrimoniale per organismi di investimento collettivo o investimenti confezionati come fondi
    lv: Kapitāla prasība kolektīvo ieguldījumu uzņēmumiem vai ieguldījumiem fondu veidā
    et: Ühiseks investeerimiseks loodud ettevõtjate või fondi vormis investeeringute kapitalinõue
  - wording: w1j7nlpa
    at: S.25.01.04.02 above R0560
    en: Overall SCR
    de: Gesamt-SCR
    it: SCR complessivo
    lv: Vispārējā SCR
    et: Üldine SCR
  - wording: w02mg118
    at: S.25.01.04.02 R0570
    en: Total group SCR
    de: Gesamte SCR für die Gruppe
    it: SCR di gruppo totale
    lv: Kopējā grupas SCR
    et: Grupi kogu SCR
    unborrowed: [de, lv]
  - wording: w1d8m4ih
    at: S.25.01.21.01 C0120
    en: Simplifications
    de: Vereinfachungen
    it: Semplificazioni
    lv: Vienkāršojumi
    et: Lihtsustused
  - wording: w1jmma5z
    at: S.25.01.21.02 R0210
    en: Capital add-on already set
    de: Bereits festgesetzter Kapitalaufschlag
    it: Maggiorazione del capitale già stabilita
    lv: Jau noteiktais kapitāla palielinājums
    et: Juba määratud lisakapital
  - wording: w1hd8hqn
    at: S.25.01.21.03
    en: Basic Solvency Capital Requirement (USP)
    de: Basissolvenzkapitalanforderung (USP)
    it: Requisito patrimoniale di solvibilità di base (USP)
    lv: Pamata maksātspējas kapitāla prasība (SĪP)
    et: Põhisolventsuskapitalinõue (USP)
  - wording: w0j0wzd7
    at: S.25.01.21.03 C0090
    en: USP
    de: USP
    it: USP
    lv: SĪP
    et: USP
  - wording: w1w6s7ub
    at: S.25.01.22.02 R0540
    en: Capital requirement for non-controlled participation
    de: Kapitalanforderung für nicht kontrollierte Beteiligungen
    it: Requisito patrimoniale per le partecipazioni non di controllo
    lv: Kapitāla prasība nekontrolētām līdzdalībām
    et: Kontrolli mitteandvate osaluste kapitalinõue
    unborrowed: [de]
  - wording: w1iymvw8
    at: S.25.01.01.01 C0050
    en: Allocated adjustments – ring-fenced funds
    de: Zuordnung aus Anpassungen – Sonderverbände
    it: Allocazione degli aggiustamenti – fondi separati
    lv: Korekciju attiecināšana – norobežotie fondi
    et: Kohanduste jaotus – eraldatud fondid
  - wording: w0ynkz3v
    at: S.25.01.01.02 R0120
    en: Adjustment for aggregating notional SCRs (ring-fenced funds)
    de: Anpassung aufgrund der Aggregation der fiktiven SCR (Sonderverbände)
    it: Aggiustamento per l'aggregazione degli SCR nozionali (fondi separati)
    lv: Korekcija saistībā ar nosacīto SCR apkopošanu (norobežotie fondi)
    et: Tinglike SCRide liitmisest tulenev kohandus (eraldatud fondid)
