# Authored, model-labelled. Catastrophe risk and its perils; docs/reference/termbase.md has the format.

format: 1
concepts:
  - id: catastrophe-risk
    name: catastrophe risk
    abbreviations: [CAT]
    terms:
      lv:
        katastrofas risks: 2015-2450.lv.S.27.01.01.R0080
        katastrofu risks: 2015-2450.lv.solo.S.27.01.C1400_R3700-R4010
    synonyms:
      en: [cat risk]
      de: [Katastrophenrisiko, Kat-Risiko]
      it: [rischio di catastrofe, rischio catastrofale]
      et: [katastroofirisk]
  - id: life-catastrophe-risk
    name: life catastrophe risk
    terms:
      lv:
        dzīvības apdrošināšanas katastrofas risks: 2015-2450.lv.S.26.03.01.R0700
        dzīvības apdrošināšanas katastrofu risks: 2015-2450.lv.solo.S.26.03.C0010_R0060
    synonyms:
      en: [life cat]
      de: [Lebensversicherungskatastrophenrisiko]
  - id: health-catastrophe-risk
    name: health catastrophe risk
    terms:
      lv:
        veselības apdrošināšanas katastrofas risks: 2015-2450.lv.S.27.01.01.R0300
        veselības apdrošināšanas katastrofu risks: 2015-2450.lv.solo.S.27.01.C0020_R0300
    synonyms:
      en: [health cat]
      de: [Katastrophenrisiko Krankenversicherung]
  - id: non-life-catastrophe-risk
    name: non-life catastrophe risk
    terms:
      lv:
        nedzīvības apdrošināšanas katastrofas risks: 2015-2450.lv.S.26.05.01.R0500
        nedzīvības apdrošināšanas katastrofu risks: 2015-2450.lv.solo.S.26.05.C0160_R0500
    synonyms:
      en: [non-life cat]
      de: [Katastrophenrisiko Nichtlebensversicherung]
  - id: natural-catastrophe-risk
    name: natural catastrophe risk
    terms:
      lv:
        dabas katastrofas risks: 2015-2450.lv.S.27.01.01.R0010
        dabas katastrofu risks: 2015-2450.lv.solo.S.27.01.C0020_R0010
    synonyms:
      en: [natural catastrophe, natural disaster, natural perils, nat cat, natcat]
      de: [Naturkatastrophenrisiko, Naturkatastrophe, Naturgefahren, Elementarschäden]
      it: [rischio di catastrofe naturale, calamità naturali]
      lv: [dabas stihijas, stihiska nelaime, dabas katastrofa]
      et: [looduskatastroofirisk]
  - id: man-made-catastrophe-risk
    name: man-made catastrophe risk
    terms:
      lv:
        cilvēka radītas katastrofas risks: 2015-2450.lv.S.27.01.01.R0090
        cilvēka radītais katastrofas risks: 2015-2450.lv.S.27.01.04.R0090
    synonyms:
      en: [man-made catastrophe, man-made]
      de: [Risiko vom Menschen verursachter Katastrophen]
      it: [rischio di catastrofe provocata dall'uomo]
  - id: catastrophe-and-weather-risk
    name: catastrophe and weather risk
    terms:
      lv:
        katastrofas un laika apstākļu risks: 2015-2450.lv.cic.57
  - id: peril
    name: peril
    terms:
      lv:
        apdraudējums: 2015-2450.lv.S.27.01.01.R0070
    synonyms:
      en: [hazard]
      de: [Gefahr]
      it: [pericolo]
      et: [oht]
  - id: windstorm
    name: windstorm
    terms:
      lv:
        vētra: 2015-2450.lv.S.27.01.01.R0020
    synonyms:
      en: [storm, wind]
      de: [Sturm]
      it: [tempesta]
      et: [torm]
      lv: [negaiss]
  - id: hurricane
    name: hurricane
    terms:
      lv:
        viesuļvētra: 2015-2450.lv.solo.S.30.03.C0100
    synonyms:
      en: [cyclone]
      de: [Orkan, Hurrikan]
      it: [uragano]
      et: [orkaan]
  - id: earthquake
    name: earthquake
    abbreviations: [EQ]
    terms:
      de:
        Erdbeben: 2016-1868.de.amendment.V.2-bb
      lv:
        zemestrīce: 2015-2450.lv.S.27.01.01.R0030
    synonyms:
      en: [quake, seismic risk]
      it: [terremoto, sisma]
      et: [maavärin]
  - id: flood
    name: flood
    terms:
      lv:
        plūdi: 2015-2450.lv.S.27.01.01.R0040
    synonyms:
      en: [flooding]
      de: [Überschwemmung, Hochwasser, Flut]
      it: [alluvione, inondazione]
      lv: [applūšana, pali]
      et: [üleujutus]
  - id: hail
    name: hail
    terms:
      lv:
        krusa: 2015-2450.lv.S.27.01.01.R0050
    synonyms:
      en: [hailstorm]
      de: [Hagel]
      it: [grandine]
      et: [rahe]
  - id: subsidence
    name: subsidence
    terms:
      de:
        Bodensenkung: 2016-1868.de.amendment.V.2-bb
      lv:
        zemes nogruvums: 2015-2450.lv.S.27.01.01.R0060
    synonyms:
      en: [landslide, ground movement]
      de: [Erdrutsch, Erdsenkung]
      it: [cedimento del terreno, subsidenza]
      lv: [zemes iegrimšana, noslīdenis]
      et: [maapinna vajumine]
  - id: volcanic-eruption
    name: volcanic eruption
    terms:
      lv:
        vulkāna izvirdums: 2015-2450.lv.solo.S.30.03.C0100
    synonyms:
      de: [Vulkanausbruch]
      it: [eruzione vulcanica]
  - id: terrorism
    name: terrorism
    terms:
      lv:
        terorakts: 2015-2450.lv.solo.S.30.03.C0100
    synonyms:
      en: [terrorist attack]
      de: [Terrorismus]
      it: [terrorismo]
      lv: [terorisms]
      et: [terrorism]
  - id: fire-risk
    name: fire risk
    terms:
      lv:
        ugunsgrēka risks: 2015-2450.lv.S.27.01.01.R0130
        uguns radītais risks: 2015-2450.lv.solo.S.27.01.C0880_R2600
    synonyms:
      en: [fire]
      de: [Feuerrisiko, Brand]
      it: [rischio di incendio]
      lv: [ugunsgrēks, uguns risks]
      et: [tulekahju]
  - id: marine-risk
    name: marine risk
    terms:
      lv:
        jūras risks: 2015-2450.lv.S.27.01.01.C0780
        kuģniecība: 2015-2450.lv.S.27.01.01.R0110
    synonyms:
      en: [marine]
      de: [Seefahrtrisiko]
      it: [rischio marittimo]
  - id: aviation-risk
    name: aviation risk
    terms:
      de:
        Luftfahrt: 2016-1868.de.S.05.01.01.C0150
      lv:
        aviācijas risks: 2015-2450.lv.S.27.01.01.R2500
        aviācija: 2015-2450.lv.S.27.01.01.R0120
    synonyms:
      en: [aviation]
      de: [Luftfahrtrisiko]
      it: [rischio aeronautico]
  - id: tanker-collision
    name: tanker collision
    terms:
      lv:
        tankkuģu sadursme: 2015-2450.lv.S.27.01.01.R2200
    synonyms:
      en: [marine tanker collision]
      de: [Tankerkollision]
      it: [collisione di navi cisterna]
  - id: platform-explosion
    name: platform explosion
    terms:
      lv:
        jūras platformas sprādziens: 2015-2450.lv.S.27.01.01.R2300
    synonyms:
      en: [marine platform explosion, offshore platform, oil rig]
      de: [Plattformexplosion]
      it: [esplosione di piattaforma]
      lv: [naftas platforma]
  - id: oil-pollution
    name: oil pollution
    terms:
      lv:
        naftas piesārņojums: 2015-2450.lv.S.27.01.01.C0600
    synonyms:
      de: [Ölverschmutzung]
  - id: removal-of-wreckage
    name: removal of wreckage
    terms:
      lv:
        vraku novākšana: 2015-2450.lv.S.27.01.01.C0670
    synonyms:
      en: [wreck removal]
      de: [Wrackbeseitigung]
  - id: loss-of-production-income
    name: loss of production income
    terms:
      lv:
        ražošanas ienākumu zudums: 2015-2450.lv.S.27.01.01.C0680
  - id: aircraft-hull
    name: aircraft hull
    terms:
      lv:
        gaisa kuģu korpuss: 2015-2450.lv.S.27.01.01.C0790
    synonyms:
      en: [aviation hull]
      de: [Luftfahrtkasko]
  - id: third-party-liability
    name: third-party liability
    abbreviations: [TPL]
    terms:
      it:
        responsabilità civile: 2023-895.it.S.05.01.02.C0140
      lv:
        civiltiesiskā atbildība: 2015-2450.lv.S.26.05.01.R0140
    synonyms:
      en: [civil liability, liability risk]
      de: [Haftpflicht]
      it: [RC]
      lv: [CTA]
      et: [tsiviilvastutus]
  - id: professional-liability
    name: professional liability
    abbreviations: [PI, E&O]
    terms:
      lv:
        profesionālā civiltiesiskā atbildība: 2015-2450.lv.S.27.01.01.R2700
    synonyms:
      en: [professional indemnity, professional malpractice liability]
      de: [Berufshaftpflicht]
      it: [RC professionale]
  - id: employers-liability
    name: employers' liability
    terms:
      lv:
        darba devēja civiltiesiskā atbildība: 2015-2450.lv.S.27.01.01.R2710
    synonyms:
      de: [Arbeitgeberhaftpflicht]
      it: [RC del datore di lavoro]
  - id: directors-and-officers-liability
    name: directors' and officers' liability
    abbreviations: [D&O]
    terms:
      lv:
        direktoru un amatpersonu civiltiesiskā atbildība: 2015-2450.lv.S.27.01.01.R2720
    synonyms:
      en: [directors and officers]
      de: [Managerhaftpflicht, Organhaftpflicht]
      it: [RC amministratori]
  - id: large-credit-default
    name: large credit default
    terms:
      lv:
        apjomīga kredītsaistību nepildīšana: 2015-2450.lv.S.27.01.01.C1040
  - id: recession-risk
    name: recession risk
    terms:
      lv:
        recesijas risks: 2015-2450.lv.S.27.01.01.C1090
    synonyms:
      en: [recession]
      de: [Rezessionsrisiko]
      it: [rischio di recessione]
  - id: mass-accident
    name: mass accident
    terms:
      lv:
        masveida nelaimes gadījums: 2015-2450.lv.S.27.01.01.R0310
        masveida nelaimes gadījumu risks: 2015-2450.lv.S.26.04.01.R1500
    synonyms:
      en: [mass accident risk]
      de: [Massenunfall]
      it: [incidente di massa]
  - id: accident-concentration
    name: accident concentration
    terms:
      de:
        Unfallrisikokonzentration: 2016-1868.de.amendment.V.2-dd
      lv:
        nelaimes gadījumu koncentrācija: 2015-2450.lv.S.27.01.01.R0320
        nelaimes gadījumu koncentrācijas risks: 2015-2450.lv.S.26.04.01.R1510
    synonyms:
      en: [accident concentration risk]
      de: [Unfallkonzentration]
      it: [concentrazione di incidenti]
  - id: pandemic
    name: pandemic
    terms:
      lv:
        pandēmija: 2015-2450.lv.S.27.01.01.R0330
        pandēmijas risks: 2015-2450.lv.S.26.04.01.R1520
    synonyms:
      en: [pandemic risk, epidemic]
      de: [Pandemie, Pandemierisiko]
      it: [pandemia]
      lv: [epidēmija]
      et: [pandeemia]
  - id: accidental-death
    name: accidental death
    terms:
      lv:
        nelaimes gadījuma izraisīta nāve: 2015-2450.lv.S.27.01.04.C1170
    synonyms:
      de: [Unfalltod]
      it: [morte accidentale]
  - id: death
    name: death
    terms:
      it:
        decesso: 2023-895.it.solo.S.28.02.C0120_R0250
      lv:
        nāve: 2015-2450.lv.solo.S.12.01.C0020_R0300
    synonyms:
      de: [Tod, Todesfall]
      it: [morte]
      et: [surm]
  - id: disability
    name: disability
    terms:
      it:
        invalidità: 2023-895.it.solo.S.28.02.C0120_R0250
        disabilità: 2023-895.it.solo.S.28.02.C0120_R0250
      lv:
        invaliditāte: 2015-2450.lv.solo.S.26.07.C0180_R0120
    synonyms:
      en: [invalidity]
      de: [Invalidität]
      et: [invaliidsus]
  - id: permanent-disability
    name: permanent disability
    terms:
      lv:
        neatgriezeniska invaliditāte: 2015-2450.lv.S.27.01.04.C1190
    synonyms:
      de: [dauerhafte Invalidität]
      it: [invalidità permanente]
  - id: medical-treatment
    name: medical treatment
    terms:
      lv:
        ārstēšana: 2015-2450.lv.S.27.01.01.C1250
    synonyms:
      de: [medizinische Behandlung]
      it: [cure mediche]
  - id: hospitalisation
    name: hospitalisation
    terms:
      lv:
        hospitalizācija: 2015-2450.lv.S.27.01.01.C1450
    synonyms:
      en: [hospital stay]
      de: [Krankenhausaufenthalt]
      it: [ricovero]
  - id: specified-gross-loss
    name: specified gross loss
    terms:
      de:
        festgelegter Bruttoschaden: 2016-1868.de.amendment.V.2-bb
      lv:
        noteiktie bruto zaudējumi: 2015-2450.lv.solo.S.27.01.C0060_R0400-R0590
        precizētais bruto zaudējums: 2015-2450.lv.S.27.01.01.C0060
  - id: catastrophe-risk-charge
    name: catastrophe risk charge
    terms:
      lv:
        katastrofas riska kapitāla prasība: 2015-2450.lv.S.27.01.01.C0120
        katastrofu riska prasība: 2015-2450.lv.solo.S.27.01.C0510_R2000
  - id: estimated-risk-mitigation
    name: estimated risk mitigation
    terms:
      lv:
        lēstā riska mazināšana: 2015-2450.lv.S.27.01.01.C0100
        aplēstā riska mazināšana: 2015-2450.lv.solo.S.27.01.C0490_R2000
  - id: premiums-to-be-earned
    name: premiums to be earned
    terms:
      lv:
        nopelnāmās prēmijas: 2015-2450.lv.S.27.01.01.C0470
    synonyms:
      de: [zu verdienende Prämien]
  - id: scenario
    name: scenario
    terms:
      lv:
        scenārijs: 2015-2450.lv.S.27.01.01.C0080
    synonyms:
      de: [Szenario]
      it: [scenario]
      et: [stsenaarium]
  - id: austria
    name: Austria
    terms:
      lv:
        Austrijas Republika: 2015-2450.lv.S.27.01.01.R0400
    synonyms:
      lv: [Austrija]
  - id: belgium
    name: Belgium
    terms:
      lv:
        Beļģijas Karaliste: 2015-2450.lv.S.27.01.01.R0410
    synonyms:
      lv: [Beļģija]
  - id: bulgaria
    name: Bulgaria
    terms:
      lv:
        Bulgārijas Republika: 2015-2450.lv.S.27.01.01.R0850
    synonyms:
      lv: [Bulgārija]
  - id: croatia
    name: Croatia
    terms:
      lv:
        Horvātijas Republika: 2015-2450.lv.S.27.01.01.R0860
    synonyms:
      lv: [Horvātija]
  - id: cyprus
    name: Cyprus
    terms:
      lv:
        Kipras Republika: 2015-2450.lv.S.27.01.01.R0870
    synonyms:
      lv: [Kipra]
  - id: czech-republic
    name: Czech Republic
    terms:
      lv:
        Čehijas Republika: 2015-2450.lv.S.27.01.01.R0420
    synonyms:
      en: [Czechia]
      lv: [Čehija]
  - id: denmark
    name: Denmark
    terms:
      lv:
        Dānijas Karaliste: 2015-2450.lv.S.27.01.01.R0440
    synonyms:
      lv: [Dānija]
  - id: estonia
    name: Estonia
    terms:
      lv:
        Igaunijas Republika: 2015-2450.lv.S.27.01.01.R3370
    synonyms:
      lv: [Igaunija]
  - id: finland
    name: Finland
    terms:
      lv:
        Somijas Republika: 2015-2450.lv.S.27.01.01.R3380
    synonyms:
      lv: [Somija]
  - id: france
    name: France
    terms:
      lv:
        Francijas Republika: 2015-2450.lv.S.27.01.01.R3790
    synonyms:
      lv: [Francija]
  - id: germany
    name: Germany
    terms:
      lv:
        Vācijas Federatīvā Republika: 2015-2450.lv.S.27.01.01.R0460
    synonyms:
      lv: [Vācija]
  - id: greece
    name: Greece
    terms:
      lv:
        Grieķijas Republika: 2015-2450.lv.S.27.01.01.R0920
    synonyms:
      lv: [Grieķija]
  - id: hungary
    name: Hungary
    terms:
      lv:
        Ungārijas Republika: 2015-2450.lv.S.27.01.01.R0930
    synonyms:
      lv: [Ungārija]
  - id: iceland
    name: Iceland
    terms:
      lv:
        Islandes Republika: 2015-2450.lv.S.27.01.01.R0470
    synonyms:
      lv: [Islande]
  - id: ireland
    name: Ireland
    terms:
      lv:
        Īrija: 2015-2450.lv.S.27.01.01.R0480
  - id: italy
    name: Italy
    terms:
      lv:
        Itālijas Republika: 2015-2450.lv.S.27.01.01.R3850
    synonyms:
      lv: [Itālija]
  - id: latvia
    name: Latvia
    terms:
      lv:
        Latvijas Republika: 2015-2450.lv.S.27.01.01.R3460
    synonyms:
      lv: [Latvija]
  - id: liechtenstein
    name: Liechtenstein
    terms:
      lv:
        Lihtenšteinas Firstiste: 2015-2450.lv.S.27.01.01.R0430
    synonyms:
      lv: [Lihtenšteina]
  - id: lithuania
    name: Lithuania
    terms:
      lv:
        Lietuvas Republika: 2015-2450.lv.S.27.01.01.R3470
    synonyms:
      lv: [Lietuva]
  - id: luxembourg
    name: Luxembourg
    terms:
      lv:
        Luksemburgas Lielhercogiste: 2015-2450.lv.S.27.01.01.R0490
    synonyms:
      lv: [Luksemburga]
  - id: malta
    name: Malta
    terms:
      lv:
        Maltas Republika: 2015-2450.lv.S.27.01.01.R0950
  - id: monaco
    name: Monaco
    terms:
      lv:
        Monako Firstiste: 2015-2450.lv.S.27.01.01.R3390
    synonyms:
      lv: [Monako]
  - id: andorra
    name: Andorra
    terms:
      lv:
        Andoras Firstiste: 2015-2450.lv.S.27.01.01.R3390
    synonyms:
      lv: [Andora]
  - id: san-marino
    name: San Marino
    terms:
      lv:
        Sanmarīno Republika: 2015-2450.lv.S.27.01.01.R0940
    synonyms:
      lv: [Sanmarīno]
  - id: vatican-city
    name: Vatican City
    terms:
      lv:
        Vatikāna Pilsētvalsts: 2015-2450.lv.S.27.01.01.R0940
    synonyms:
      lv: [Vatikāns]
  - id: netherlands
    name: Netherlands
    terms:
      lv:
        Nīderlandes Karaliste: 2015-2450.lv.S.27.01.01.R0500
    synonyms:
      en: [Holland]
      lv: [Nīderlande]
  - id: norway
    name: Norway
    terms:
      lv:
        Norvēģijas Karaliste: 2015-2450.lv.S.27.01.01.R0510
    synonyms:
      lv: [Norvēģija]
  - id: poland
    name: Poland
    terms:
      lv:
        Polijas Republika: 2015-2450.lv.S.27.01.01.R0520
    synonyms:
      lv: [Polija]
  - id: portugal
    name: Portugal
    terms:
      lv:
        Portugāles Republika: 2015-2450.lv.S.27.01.01.R0960
    synonyms:
      lv: [Portugāle]
  - id: romania
    name: Romania
    terms:
      lv:
        Rumānija: 2015-2450.lv.S.27.01.01.R0970
  - id: slovakia
    name: Slovakia
    terms:
      lv:
        Slovākijas Republika: 2015-2450.lv.S.27.01.01.R0980
    synonyms:
      lv: [Slovākija]
  - id: slovenia
    name: Slovenia
    terms:
      lv:
        Slovēnijas Republika: 2015-2450.lv.S.27.01.01.R0990
    synonyms:
      lv: [Slovēnija]
  - id: spain
    name: Spain
    terms:
      lv:
        Spānijas Karaliste: 2015-2450.lv.S.27.01.01.R0530
    synonyms:
      lv: [Spānija]
  - id: sweden
    name: Sweden
    terms:
      lv:
        Zviedrijas Karaliste: 2015-2450.lv.S.27.01.01.R0540
    synonyms:
      lv: [Zviedrija]
  - id: switzerland
    name: Switzerland
    terms:
      lv:
        Šveices Konfederācija: 2015-2450.lv.S.27.01.01.R3590
    synonyms:
      lv: [Šveice]
  - id: united-kingdom
    name: United Kingdom
    abbreviations: [UK]
    terms:
      lv:
        Lielbritānijas un Ziemeļīrijas Apvienotā Karaliste: 2015-2450.lv.S.27.01.01.R0550
    synonyms:
      en: [Great Britain]
      lv: [Lielbritānija]
  - id: united-states-of-america
    name: United States of America
    abbreviations: [USA]
    terms:
      lv:
        Amerikas Savienotās Valstis: 2015-2450.lv.S.27.01.01.R0780
    synonyms:
      en: [United States]
      lv: [ASV]
  - id: guadeloupe
    name: Guadeloupe
    terms:
      lv:
        Gvadelupa: 2015-2450.lv.S.27.01.01.R0560
  - id: martinique
    name: Martinique
    terms:
      lv:
        Martinika: 2015-2450.lv.S.27.01.01.R0570
  - id: saint-martin
    name: Saint Martin
    terms:
      lv:
        Senmartēnas Kopiena: 2015-2450.lv.S.27.01.01.R0580
  - id: reunion
    name: Reunion
    terms:
      lv:
        Reinjona: 2015-2450.lv.S.27.01.01.R0590
  - id: northern-europe
    name: Northern Europe
    terms:
      lv:
        Ziemeļeiropa: 2015-2450.lv.S.27.01.01.R0610
  - id: western-europe
    name: Western Europe
    terms:
      lv:
        Rietumeiropa: 2015-2450.lv.S.27.01.01.R0620
  - id: eastern-europe
    name: Eastern Europe
    terms:
      lv:
        Austrumeiropa: 2015-2450.lv.S.27.01.01.R0630
  - id: southern-europe
    name: Southern Europe
    terms:
      lv:
        Dienvideiropa: 2015-2450.lv.S.27.01.01.R0640
  - id: central-and-western-asia
    name: Central and Western Asia
    terms:
      lv:
        Centrālāzija un Rietumāzija: 2015-2450.lv.S.27.01.01.R0650
  - id: eastern-asia
    name: Eastern Asia
    terms:
      lv:
        Austrumāzija: 2015-2450.lv.S.27.01.01.R0660
  - id: south-and-south-eastern-asia
    name: South and South-Eastern Asia
    terms:
      lv:
        Dienvidāzija un Dienvidaustrumāzija: 2015-2450.lv.S.27.01.01.R0670
  - id: oceania
    name: Oceania
    terms:
      lv:
        Okeānija: 2015-2450.lv.S.27.01.01.R0680
  - id: northern-africa
    name: Northern Africa
    terms:
      lv:
        Ziemeļāfrika: 2015-2450.lv.S.27.01.01.R0690
  - id: southern-africa
    name: Southern Africa
    terms:
      lv:
        Āfrikas dienvidi: 2015-2450.lv.S.27.01.01.R0700
  - id: northern-america
    name: Northern America
    terms:
      lv:
        Ziemeļamerika: 2015-2450.lv.S.27.01.01.R0710
    synonyms:
      en: [North America]
  - id: caribbean-and-central-america
    name: Caribbean and Central America
    terms:
      lv:
        Karību jūras reģiona valstis un Centrālamerika: 2015-2450.lv.S.27.01.01.R0720
  - id: medical-practitioner
    name: medical practitioner
    terms:
      lv:
        ārsts: 2015-2450.lv.S.27.01.01.C1470
    synonyms:
      en: [doctor, physician]
      de: [Arzt]
      it: [medico]
      et: [arst]
  - id: no-formal-medical-care
    name: no formal medical care
    terms:
      lv:
        neoficiāla medicīniskā aprūpe: 2015-2450.lv.S.27.01.01.C1490
  - id: vessel
    name: vessel
    terms:
      lv:
        kuģis: 2015-2450.lv.S.27.01.01.C0650
    synonyms:
      en: [ship]
      de: [Schiff]
      it: [nave]
      et: [laev]
      lv: [tankeris]
  - id: region
    name: region
    terms:
      lv:
        reģions: 2015-2450.lv.solo.S.27.01.C0050_R0400-R0590
      et:
        piirkond: branch-errata.et.branch.S.06.02.C0190
    synonyms:
      de: [Region]
      it: [regione]
  - id: type-of-cover
    name: type of cover
    terms:
      lv:
        seguma veids: 2015-2450.lv.S.27.01.01.R2810
    synonyms:
      de: [Art der Deckung]
