# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0cuby46
    at: S.27.01.01
    en: SCR – catastrophe risk, non-life and health
    de: SCR – Katastrophenrisiko Nichtleben und Kranken
    it: SCR – rischio di catastrofe non vita e malattia
    lv: SCR – nedzīvības un veselības apdrošināšanas katastrofas risks
    et: SCR – kahju- ja tervisekindlustuse katastroofirisk
  - wording: w1bwqmqu
    at: S.27.01.01.01
    en: Catastrophe risk, non-life and health – summary
    de: Katastrophenrisiko Nichtleben und Kranken – Zusammenfassung
    it: Rischio di catastrofe non vita e malattia – sintesi
    lv: Nedzīvības un veselības apdrošināšanas katastrofas risks – kopsavilkums
    et: Kahju- ja tervisekindlustuse katastroofirisk – kokkuvõte
  - wording: w0xbd95k
    at: S.27.01.01.01 C0010
    en: SCR before risk mitigation
    de: SCR vor Risikominderung
    it: SCR prima dell'attenuazione del rischio
    lv: SCR pirms riska mazināšanas
    et: SCR enne riskide maandamist
  - wording: w0ouutnd
    at: S.27.01.01.01 C0020
    en: Total risk mitigation
    de: Risikominderung insgesamt
    it: Attenuazione totale del rischio
    lv: Riska mazināšana kopā
    et: Riskide maandamine kokku
  - wording: w1u5d6hj
    at: S.27.01.01.01 C0030
    en: SCR after risk mitigation
    de: SCR nach Risikominderung
    it: SCR dopo l'attenuazione del rischio
    lv: SCR pēc riska mazināšanas
    et: SCR pärast riskide maandamist
  - wording: w1gdhi9t
    at: S.27.01.01.01 above R0010
    en: Non-life catastrophe risk – summary
    de: Katastrophenrisiko Nichtleben – Zusammenfassung
    it: Rischio di catastrofe non vita – sintesi
    lv: Nedzīvības apdrošināšanas katastrofas risks – kopsavilkums
    et: Kahjukindlustuse katastroofirisk – kokkuvõte
  - wording: w0002cgn
    at: S.27.01.01.01 R0010
    en: Natural catastrophe risk
    de: Naturkatastrophenrisiko
    it: Rischio di catastrofe naturale
    lv: Dabas katastrofas risks
    et: Looduskatastroofirisk
  - wording: w0tj6v3b
    at: S.27.01.01.01 R0070
    en: Diversification between perils
    de: Diversifikation zwischen Gefahren
    it: Diversificazione tra pericoli
    lv: Diversifikācija starp apdraudējumiem
    et: Hajutamine ohtude vahel
  - wording: w1udfw3y
    at: S.27.01.01.01 R0080
    en: Catastrophe risk of non-proportional property reinsurance
    de: Katastrophenrisiko der nichtproportionalen Sachrückversicherung
    it: Rischio di catastrofe della riassicurazione non proporzionale danni a beni
    lv: Neproporcionālās īpašuma pārapdrošināšanas katastrofas risks
    et: Mitteproportsionaalse varaedasikindlustuse katastroofirisk
  - wording: w1h7o617
    at: S.27.01.01.01 R0090
    en: Man-made catastrophe risk
    de: Risiko vom Menschen verursachter Katastrophen
    it: Rischio di catastrofe provocata dall'uomo
    lv: Cilvēka radītas katastrofas risks
    et: Inimtegevusest tingitud katastroofi risk
  - wording: w16rgc6f
    at: S.27.01.01.01 R0110
    en: Marine
    de: Seefahrt
    it: Marittimo
    lv: Kuģniecība
    et: Merendus
  - wording: w0a6mvri
    at: S.27.01.01.01 R0120
    en: Aviation
    de: Luftfahrt
    it: Aeronautico
    lv: Aviācija
    et: Lennundus
  - wording: w13l2nyx
    at: S.27.01.01.01 R0130
    en: Fire
    de: Feuer
    it: Incendio
    lv: Ugunsgrēks
    et: Tulekahju
  - wording: w1nh8nr8
    at: S.27.01.01.01 R0140
    en: Liability
    de: Haftpflicht
    it: Responsabilità civile
    lv: Civiltiesiskā atbildība
    et: Vastutus
  - wording: w0sryskg
    at: S.27.01.01.01 R0150
    en: Credit and suretyship
    de: Kredit und Kaution
    it: Credito e cauzione
    lv: Kredīti un galvojumi
    et: Krediit ja garantii
  - wording: w1rsqzuf
    at: S.27.01.01.01 R0190
    en: Non-life catastrophe risk, total before diversification
    de: Katastrophenrisiko Nichtleben insgesamt vor Diversifikation
    it: Rischio di catastrofe non vita, totale prima della diversificazione
    lv: Nedzīvības apdrošināšanas katastrofas risks pirms diversifikācijas kopā
    et: Kahjukindlustuse katastroofirisk kokku enne hajutamist
  - wording: w1tv9rpf
    at: S.27.01.01.01 R0200
    en: Diversification between sub-modules
    de: Diversifikation zwischen Untermodulen
    it: Diversificazione tra sottomoduli
    lv: Diversifikācija starp apakšmoduļiem
    et: Hajutamine alammoodulite vahel
  - wording: w0aikv8e
    at: S.27.01.01.01 R0210
    en: Non-life catastrophe risk, total after diversification
    de: Katastrophenrisiko Nichtleben insgesamt nach Diversifikation
    it: Rischio di catastrofe non vita, totale dopo la diversificazione
    lv: Nedzīvības apdrošināšanas katastrofas risks pēc diversifikācijas kopā
    et: Kahjukindlustuse katastroofirisk kokku pärast hajutamist
  - wording: w1wxqqxs
    at: S.27.01.01.01 above R0300
    en: Health catastrophe risk – summary
    de: Katastrophenrisiko Kranken – Zusammenfassung
    it: Rischio di catastrofe malattia – sintesi
    lv: Veselības apdrošināšanas katastrofas risks – kopsavilkums
    et: Tervisekindlustuse katastroofirisk – kokkuvõte
  - wording: w17v0he0
    at: S.27.01.01.01 R0300
    en: Health catastrophe risk
    de: Katastrophenrisiko Kranken
    it: Rischio di catastrofe malattia
    lv: Veselības apdrošināšanas katastrofas risks
    et: Tervisekindlustuse katastroofirisk
  - wording: w02wfjxc
    at: S.27.01.01.01 R0310
    en: Mass accident
    de: Massenunfall
    it: Incidente di massa
    lv: Masveida nelaimes gadījums
    et: Massiõnnetus
  - wording: w07cpcld
    at: S.27.01.01.01 R0320
    en: Accident concentration
    de: Unfallkonzentration
    it: Concentrazione di incidenti
    lv: Nelaimes gadījumu koncentrācija
    et: Õnnetuste kontsentratsioon
  - wording: w1ah8ozm
    at: S.27.01.01.01 R0330
    en: Pandemic
    de: Pandemie
    it: Pandemia
    lv: Pandēmija
    et: Pandeemia
  - wording: w1i7zote
    at: S.27.01.01.02
    en: Natural catastrophe risk – windstorm
    de: Naturkatastrophenrisiko – Sturm
    it: Rischio di catastrofe naturale – tempesta
    lv: Dabas katastrofas risks – vētra
    et: Looduskatastroofirisk – torm
  - wording: w0d7xbb7
    at: S.27.01.01.02 C0040
    en: Estimated gross premiums to be earned
    de: Geschätzte zu verdienende Bruttoprämien
    it: Stima dei premi lordi da acquisire
    lv: Nopelnāmo bruto prēmiju aplēse
    et: Teenitavate brutokindlustusmaksete hinnang
  - wording: w00as77k
    at: S.27.01.01.02 C0050
    en: Exposure
    de: Risikoexposition
    it: Esposizione
    lv: Riska darījums
    et: Riskipositsioon
  - wording: w1ywnwf0
    at: S.27.01.01.02 C0060
    en: Specified gross loss
    de: Festgelegter Bruttoschaden
    it: Perdita lorda specificata
    lv: Noteiktie bruto zaudējumi
    et: Kindlaksmääratud brutokahju
  - wording: w108sybq
    at: S.27.01.01.02 C0070
    en: Catastrophe charge factor before risk mitigation
    de: Faktor der Kapitalanforderung für das Katastrophenrisiko vor Risikominderung
    it: Fattore del requisito per il rischio di catastrofe prima dell'attenuazione del rischio
    lv: Katastrofas riska kapitāla prasības koeficients pirms riska mazināšanas
    et: Katastroofiriski kapitalinõude tegur enne riskide maandamist
  - wording: w0ukr70v
    at: S.27.01.01.02 C0080
    en: Scenario A or B
    de: Szenario A oder B
    it: Scenario A o B
    lv: A vai B scenārijs
    et: Stsenaarium A või B
  - wording: w1dmkl05
    at: S.27.01.01.02 C0090
    en: Catastrophe charge before risk mitigation
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas
    et: Katastroofiriski kapitalinõue enne riskide maandamist
  - wording: w122w4fp
    at: S.27.01.01.02 C0100
    en: Estimated risk mitigation
    de: Geschätzte Risikominderung
    it: Attenuazione del rischio stimata
    lv: Lēstā riska mazināšana
    et: Hinnanguline riskide maandamine
  - wording: w1tsqm4m
    at: S.27.01.01.02 C0110
    en: Estimated reinstatement premiums
    de: Geschätzte Wiederauffüllungsprämien
    it: Premi di reintegro stimati
    lv: Lēstās atjaunināšanas prēmijas
    et: Hinnangulised ennistamismaksed
  - wording: w1efkrv4
    at: S.27.01.01.02 C0120
    en: Catastrophe charge after risk mitigation
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas
    et: Katastroofiriski kapitalinõue pärast riskide maandamist
  - wording: w0cjhh0r
    at: S.27.01.01.02 R0400
    en: Austria
    de: Österreich
    it: Austria
    lv: Austrija
    et: Austria
  - wording: w0ugmzbk
    at: S.27.01.01.02 R0410
    en: Belgium
    de: Belgien
    it: Belgio
    lv: Beļģija
    et: Belgia
  - wording: w1smqcko
    at: S.27.01.01.02 R0420
    en: Czech Republic
    de: Tschechien
    it: Cechia
    lv: Čehija
    et: Tšehhi
  - wording: w1or02em
    at: S.27.01.01.02 R0430
    en: Switzerland; Liechtenstein
    de: Schweiz; Liechtenstein
    it: Svizzera; Liechtenstein
    lv: Šveice; Lihtenšteina
    et: Šveits; Liechtenstein
  - wording: w1p0iq3n
    at: S.27.01.01.02 R0440
    en: Denmark
    de: Dänemark
    it: Danimarca
    lv: Dānija
    et: Taani
  - wording: w000kdpj
    at: S.27.01.01.02 R0441
    en: Slovenia
    de: Slowenien
    it: Slovenia
    lv: Slovēnija
    et: Sloveenia
  - wording: w1oxq0du
    at: S.27.01.01.02 R0450
    en: France (without Guadeloupe, Martinique, Saint Martin, Réunion); Monaco; Andorra
    de: Frankreich (ohne Guadeloupe, Martinique, St. Martin, Réunion); Monaco; Andorra
    it: Francia (escluse Guadalupa, Martinica, Saint-Martin, Riunione); Monaco; Andorra
    lv: Francija (izņemot Gvadelupu, Martiniku, Senmartēnu, Reinjonu); Monako; Andora
    et: Prantsusmaa (v.a Guadeloupe, Martinique, Saint-Martin, Réunion); Monaco; Andorra
  - wording: w0s8mdlw
    at: S.27.01.01.02 R0460
    en: Germany
    de: Deutschland
    it: Germania
    lv: Vācija
    et: Saksamaa
  - wording: w0hojlri
    at: S.27.01.01.02 R0461
    en: Hungary
    de: Ungarn
    it: Ungheria
    lv: Ungārija
    et: Ungari
  - wording: w07wvt9y
    at: S.27.01.01.02 R0470
    en: Iceland
    de: Island
    it: Islanda
    lv: Islande
    et: Island
  - wording: w1yi6z5o
    at: S.27.01.01.02 R0480
    en: Ireland
    de: Irland
    it: Irlanda
    lv: Īrija
    et: Iirimaa
  - wording: w01umu42
    at: S.27.01.01.02 R0490
    en: Luxembourg
    de: Luxemburg
    it: Lussemburgo
    lv: Luksemburga
    et: Luksemburg
  - wording: w18xslqq
    at: S.27.01.01.02 R0500
    en: Netherlands
    de: Niederlande
    it: Paesi Bassi
    lv: Nīderlande
    et: Madalmaad
  - wording: w08hz039
    at: S.27.01.01.02 R0510
    en: Norway
    de: Norwegen
    it: Norvegia
    lv: Norvēģija
    et: Norra
  - wording: w1gg3img
    at: S.27.01.01.02 R0520
    en: Poland
    de: Polen
    it: Polonia
    lv: Polija
    et: Poola
  - wording: w1x1nug8
    at: S.27.01.01.02 R0521
    en: Finland
    de: Finnland
    it: Finlandia
    lv: Somija
    et: Soome
  - wording: w1i56log
    at: S.27.01.01.02 R0530
    en: Spain
    de: Spanien
    it: Spagna
    lv: Spānija
    et: Hispaania
  - wording: w1gtbgzj
    at: S.27.01.01.02 R0540
    en: Sweden
    de: Schweden
    it: Svezia
    lv: Zviedrija
    et: Rootsi
  - wording: w0uxxt5g
    at: S.27.01.01.02 R0550
    en: United Kingdom
    de: Vereinigtes Königreich
    it: Regno Unito
    lv: Apvienotā Karaliste
    et: Ühendkuningriik
  - wording: w0ezvya2
    at: S.27.01.01.02 R0560
    en: Guadeloupe
    de: Guadeloupe
    it: Guadalupa
    lv: Gvadelupa
    et: Guadeloupe
  - wording: w1rj813m
    at: S.27.01.01.02 R0570
    en: Martinique
    de: Martinique
    it: Martinica
    lv: Martinika
    et: Martinique
  - wording: w1kua967
    at: S.27.01.01.02 R0580
    en: Saint Martin
    de: St. Martin
    it: Saint-Martin
    lv: Senmartēna
    et: Saint-Martin
  - wording: w0vb78pv
    at: S.27.01.01.02 R0590
    en: Réunion
    de: Réunion
    it: Riunione
    lv: Reinjona
    et: Réunion
  - wording: w1yj5nvb
    at: S.27.01.01.02 R0600
    en: Windstorm – specified regions, total before diversification
    de: Sturm – festgelegte Regionen insgesamt vor Diversifikation
    it: Tempesta – totale delle regioni specificate prima della diversificazione
    lv: Vētra – noteiktie reģioni pirms diversifikācijas kopā
    et: Torm – kindlaksmääratud piirkonnad kokku enne hajutamist
    unborrowed: [lv]
  - wording: w1fy5uup
    at: S.27.01.01.02 R0610
    en: Northern Europe
    de: Nordeuropa
    it: Europa settentrionale
    lv: Ziemeļeiropa
    et: Põhja-Euroopa
  - wording: w0ud3r3r
    at: S.27.01.01.02 R0620
    en: Western Europe
    de: Westeuropa
    it: Europa occidentale
    lv: Rietumeiropa
    et: Lääne-Euroopa
  - wording: w0z915cp
    at: S.27.01.01.02 R0630
    en: Eastern Europe
    de: Osteuropa
    it: Europa orientale
    lv: Austrumeiropa
    et: Ida-Euroopa
  - wording: w0vh7ki3
    at: S.27.01.01.02 R0640
    en: Southern Europe
    de: Südeuropa
    it: Europa meridionale
    lv: Dienvideiropa
    et: Lõuna-Euroopa
  - wording: w0xwdfr9
    at: S.27.01.01.02 R0650
    en: Central and Western Asia
    de: Zentral- und Westasien
    it: Asia centrale e occidentale
    lv: Centrālāzija un Rietumāzija
    et: Kesk- ja Lääne-Aasia
  - wording: w1gbkmbp
    at: S.27.01.01.02 R0660
    en: Eastern Asia
    de: Ostasien
    it: Asia orientale
    lv: Austrumāzija
    et: Ida-Aasia
  - wording: w0ffd7cy
    at: S.27.01.01.02 R0670
    en: South and South-Eastern Asia
    de: Süd- und Südostasien
    it: Asia meridionale e sud-orientale
    lv: Dienvidāzija un Dienvidaustrumāzija
    et: Lõuna- ja Kagu-Aasia
  - wording: w1m8k3zf
    at: S.27.01.01.02 R0680
    en: Oceania
    de: Ozeanien
    it: Oceania
    lv: Okeānija
    et: Okeaania
  - wording: w06x21el
    at: S.27.01.01.02 R0690
    en: Northern Africa
    de: Nordafrika
    it: Africa settentrionale
    lv: Ziemeļāfrika
    et: Põhja-Aafrika
  - wording: w0jee1dv
    at: S.27.01.01.02 R0700
    en: Southern Africa
    de: Südliches Afrika
    it: Africa meridionale
    lv: Āfrikas dienvidi
    et: Aafrika lõunaosa
  - wording: w06ocmcv
    at: S.27.01.01.02 R0710
    en: North America (excluding US)
    de: Nordamerika (ohne USA)
    it: America settentrionale (esclusi gli Stati Uniti)
    lv: Ziemeļamerika (izņemot ASV)
    et: Põhja-Ameerika (v.a USA)
  - wording: w09dvrem
    at: S.27.01.01.02 R0720
    en: Caribbean and Central America
    de: Karibik und Mittelamerika
    it: Caraibi e America centrale
    lv: Karību jūras reģions un Centrālamerika
    et: Kariibi piirkond ja Kesk-Ameerika
  - wording: w0vl68xg
    at: S.27.01.01.02 R0730
    en: Eastern South America
    de: Östliches Südamerika
    it: Sud America orientale
    lv: Dienvidamerikas austrumi
    et: Lõuna-Ameerika idaosa
  - wording: w08fmhf5
    at: S.27.01.01.02 R0740
    en: Northern, southern and western South America
    de: Nördliches, südliches und westliches Südamerika
    it: Sud America settentrionale, meridionale e occidentale
    lv: Dienvidamerikas ziemeļi, dienvidi un rietumi
    et: Lõuna-Ameerika põhja-, lõuna- ja lääneosa
  - wording: w1bp3spn
    at: S.27.01.01.02 R0750
    en: North-east US
    de: Nordosten der USA
    it: Stati Uniti nord-orientali
    lv: ASV ziemeļaustrumi
    et: USA kirdeosa
  - wording: w11e7irx
    at: S.27.01.01.02 R0760
    en: South-east US
    de: Südosten der USA
    it: Stati Uniti sud-orientali
    lv: ASV dienvidaustrumi
    et: USA kaguosa
  - wording: w1cbd6z2
    at: S.27.01.01.02 R0770
    en: Midwest US
    de: Mittlerer Westen der USA
    it: Stati Uniti centro-occidentali
    lv: ASV vidusrietumi
    et: USA kesklääs
  - wording: w0ahl7hz
    at: S.27.01.01.02 R0780
    en: Western US
    de: Westen der USA
    it: Stati Uniti occidentali
    lv: ASV rietumi
    et: USA lääneosa
  - wording: w17x3vzo
    at: S.27.01.01.02 R0790
    en: Windstorm – other regions, total before diversification
    de: Sturm – sonstige Regionen insgesamt vor Diversifikation
    it: Tempesta – totale delle altre regioni prima della diversificazione
    lv: Vētra – citi reģioni pirms diversifikācijas kopā
    et: Torm – muud piirkonnad kokku enne hajutamist
  - wording: w05805sq
    at: S.27.01.01.02 R0800
    en: Windstorm – all regions, total before diversification
    de: Sturm – alle Regionen insgesamt vor Diversifikation
    it: Tempesta – totale di tutte le regioni prima della diversificazione
    lv: Vētra – visi reģioni pirms diversifikācijas kopā
    et: Torm – kõik piirkonnad kokku enne hajutamist
  - wording: w15et5po
    at: S.27.01.01.02 R0810
    en: Diversification effect between regions
    de: Diversifikationseffekt zwischen Regionen
    it: Effetto di diversificazione tra regioni
    lv: Diversifikācijas efekts starp reģioniem
    et: Hajutamise mõju piirkondade vahel
  - wording: w09eq8c9
    at: S.27.01.01.02 R0820
    en: Windstorm – total after diversification
    de: Sturm – insgesamt nach Diversifikation
    it: Tempesta – totale dopo la diversificazione
    lv: Vētra – pēc diversifikācijas kopā
    et: Torm – kokku pärast hajutamist
  - wording: w1h7iq4i
    at: S.27.01.01.03
    en: Natural catastrophe risk – earthquake
    de: Naturkatastrophenrisiko – Erdbeben
    it: Rischio di catastrofe naturale – terremoto
    lv: Dabas katastrofas risks – zemestrīce
    et: Looduskatastroofirisk – maavärin
  - wording: w1f9pt0h
    at: S.27.01.01.03 R0850
    en: Bulgaria
    de: Bulgarien
    it: Bulgaria
    lv: Bulgārija
    et: Bulgaaria
  - wording: w00givmt
    at: S.27.01.01.03 R0860
    en: Croatia
    de: Kroatien
    it: Croazia
    lv: Horvātija
    et: Horvaatia
  - wording: w1mqz4bu
    at: S.27.01.01.03 R0870
    en: Cyprus
    de: Zypern
    it: Cipro
    lv: Kipra
    et: Küpros
  - wording: w1p8hrpt
    at: S.27.01.01.03 R0920
    en: Greece
    de: Griechenland
    it: Grecia
    lv: Grieķija
    et: Kreeka
  - wording: w1m5c5sk
    at: S.27.01.01.03 R0940
    en: Italy; San Marino; Vatican City
    de: Italien; San Marino; Vatikanstadt
    it: Italia; San Marino; Città del Vaticano
    lv: Itālija; Sanmarīno; Vatikāns
    et: Itaalia; San Marino; Vatikan
  - wording: w0tnnxol
    at: S.27.01.01.03 R0950
    en: Malta
    de: Malta
    it: Malta
    lv: Malta
    et: Malta
  - wording: w17rf9js
    at: S.27.01.01.03 R0960
    en: Portugal
    de: Portugal
    it: Portogallo
    lv: Portugāle
    et: Portugal
  - wording: w0tvmuow
    at: S.27.01.01.03 R0970
    en: Romania
    de: Rumänien
    it: Romania
    lv: Rumānija
    et: Rumeenia
  - wording: w0y32rbj
    at: S.27.01.01.03 R0980
    en: Slovakia
    de: Slowakei
    it: Slovacchia
    lv: Slovākija
    et: Slovakkia
  - wording: w0ad1ktb
    at: S.27.01.01.03 R1030
    en: Earthquake – specified regions, total before diversification
    de: Erdbeben – festgelegte Regionen insgesamt vor Diversifikation
    it: Terremoto – totale delle regioni specificate prima della diversificazione
    lv: Zemestrīce – noteiktie reģioni pirms diversifikācijas kopā
    et: Maavärin – kindlaksmääratud piirkonnad kokku enne hajutamist
    unborrowed: [lv]
  - wording: w1o10ywc
    at: S.27.01.01.03 R1220
    en: Earthquake – other regions, total before diversification
    de: Erdbeben – sonstige Regionen insgesamt vor Diversifikation
    it: Terremoto – totale delle altre regioni prima della diversificazione
    lv: Zemestrīce – citi reģioni pirms diversifikācijas kopā
    et: Maavärin – muud piirkonnad kokku enne hajutamist
  - wording: w1ebxkzm
    at: S.27.01.01.03 R1230
    en: Earthquake – all regions, total before diversification
    de: Erdbeben – alle Regionen insgesamt vor Diversifikation
    it: Terremoto – totale di tutte le regioni prima della diversificazione
    lv: Zemestrīce – visi reģioni pirms diversifikācijas kopā
    et: Maavärin – kõik piirkonnad kokku enne hajutamist
  - wording: w0krx9ox
    at: S.27.01.01.03 R1250
    en: Earthquake – total after diversification
    de: Erdbeben – insgesamt nach Diversifikation
    it: Terremoto – totale dopo la diversificazione
    lv: Zemestrīce – pēc diversifikācijas kopā
    et: Maavärin – kokku pärast hajutamist
  - wording: w0dozxrh
    at: S.27.01.01.04
    en: Natural catastrophe risk – flood
    de: Naturkatastrophenrisiko – Überschwemmung
    it: Rischio di catastrofe naturale – alluvione
    lv: Dabas katastrofas risks – plūdi
    et: Looduskatastroofirisk – üleujutus
  - wording: w1tx54em
    at: S.27.01.01.04 R1400
    en: Flood – specified regions, total before diversification
    de: Überschwemmung – festgelegte Regionen insgesamt vor Diversifikation
    it: Alluvione – totale delle regioni specificate prima della diversificazione
    lv: Plūdi – noteiktie reģioni pirms diversifikācijas kopā
    et: Üleujutus – kindlaksmääratud piirkonnad kokku enne hajutamist
    unborrowed: [lv]
  - wording: w1tqbjw7
    at: S.27.01.01.04 R1590
    en: Flood – other regions, total before diversification
    de: Überschwemmung – sonstige Regionen insgesamt vor Diversifikation
    it: Alluvione – totale delle altre regioni prima della diversificazione
    lv: Plūdi – citi reģioni pirms diversifikācijas kopā
    et: Üleujutus – muud piirkonnad kokku enne hajutamist
  - wording: w0hou3aj
    at: S.27.01.01.04 R1600
    en: Flood – all regions, total before diversification
    de: Überschwemmung – alle Regionen insgesamt vor Diversifikation
    it: Alluvione – totale di tutte le regioni prima della diversificazione
    lv: Plūdi – visi reģioni pirms diversifikācijas kopā
    et: Üleujutus – kõik piirkonnad kokku enne hajutamist
  - wording: w0k9c9b6
    at: S.27.01.01.04 R1620
    en: Flood – total after diversification
    de: Überschwemmung – insgesamt nach Diversifikation
    it: Alluvione – totale dopo la diversificazione
    lv: Plūdi – pēc diversifikācijas kopā
    et: Üleujutus – kokku pärast hajutamist
  - wording: w134hnup
    at: S.27.01.01.05
    en: Natural catastrophe risk – hail
    de: Naturkatastrophenrisiko – Hagel
    it: Rischio di catastrofe naturale – grandine
    lv: Dabas katastrofas risks – krusa
    et: Looduskatastroofirisk – rahe
  - wording: w00tm21m
    at: S.27.01.01.05 R1720
    en: Hail – specified regions, total before diversification
    de: Hagel – festgelegte Regionen insgesamt vor Diversifikation
    it: Grandine – totale delle regioni specificate prima della diversificazione
    lv: Krusa – noteiktie reģioni pirms diversifikācijas kopā
    et: Rahe – kindlaksmääratud piirkonnad kokku enne hajutamist
    unborrowed: [lv]
  - wording: w0inqihf
    at: S.27.01.01.05 R1910
    en: Hail – other regions, total before diversification
    de: Hagel – sonstige Regionen insgesamt vor Diversifikation
    it: Grandine – totale delle altre regioni prima della diversificazione
    lv: Krusa – citi reģioni pirms diversifikācijas kopā
    et: Rahe – muud piirkonnad kokku enne hajutamist
  - wording: w1iafhfb
    at: S.27.01.01.05 R1920
    en: Hail – all regions, total before diversification
    de: Hagel – alle Regionen insgesamt vor Diversifikation
    it: Grandine – totale di tutte le regioni prima della diversificazione
    lv: Krusa – visi reģioni pirms diversifikācijas kopā
    et: Rahe – kõik piirkonnad kokku enne hajutamist
  - wording: w1qtji2m
    at: S.27.01.01.05 R1940
    en: Hail – total after diversification
    de: Hagel – insgesamt nach Diversifikation
    it: Grandine – totale dopo la diversificazione
    lv: Krusa – pēc diversifikācijas kopā
    et: Rahe – kokku pärast hajutamist
  - wording: w0y0clpm
    at: S.27.01.01.06
    en: Natural catastrophe risk – subsidence
    de: Naturkatastrophenrisiko – Bodensenkung
    it: Rischio di catastrofe naturale – cedimento del terreno
    lv: Dabas katastrofas risks – zemes nogruvums
    et: Looduskatastroofirisk – maapinna vajumine
  - wording: w0i7og0e
    at: S.27.01.01.06 R1950
    en: Subsidence – total before diversification
    de: Bodensenkung – insgesamt vor Diversifikation
    it: Cedimento del terreno – totale prima della diversificazione
    lv: Zemes nogruvums – pirms diversifikācijas kopā
    et: Maapinna vajumine – kokku enne hajutamist
  - wording: w0joaxru
    at: S.27.01.01.06 R1960
    en: Diversification effect between zones
    de: Diversifikationseffekt zwischen Zonen
    it: Effetto di diversificazione tra zone
    lv: Diversifikācijas efekts starp zonām
    et: Hajutamise mõju tsoonide vahel
  - wording: w0fgoead
    at: S.27.01.01.06 R1970
    en: Subsidence – total after diversification
    de: Bodensenkung – insgesamt nach Diversifikation
    it: Cedimento del terreno – totale dopo la diversificazione
    lv: Zemes nogruvums – pēc diversifikācijas kopā
    et: Maapinna vajumine – kokku pärast hajutamist
  - wording: w1k9d1lj
    at: S.27.01.01.07 C0470
    en: Estimated premiums to be earned
    de: Geschätzte zu verdienende Prämien
    it: Stima dei premi da acquisire
    lv: Nopelnāmo prēmiju aplēse
    et: Teenitavate kindlustusmaksete hinnang
  - wording: w1fajc9n
    at: S.27.01.01.08
    en: Man-made catastrophes – motor vehicle liability
    de: Risiko vom Menschen verursachter Katastrophen – Kraftfahrzeughaftpflicht
    it: Rischio di catastrofe provocata dall'uomo – responsabilità civile autoveicoli
    lv: Cilvēka radītas katastrofas risks – mehāniskā transportlīdzekļa īpašnieka civiltiesiskā atbildība
    et: Inimtegevusest tingitud katastroofi risk – mootorsõiduki valdaja vastutus
  - wording: w17mdbjr
    at: S.27.01.01.08 C0520
    en: Number of vehicles with a policy limit over EUR 24 million
    de: Anzahl der Fahrzeuge mit Deckungssumme über 24 Mio. EUR
    it: Numero di veicoli con massimale oltre 24 milioni di EUR
    lv: Transportlīdzekļu skaits ar polises limitu virs 24 milj. EUR
    et: Nende sõidukite arv, mille poliisi limiit on üle 24 mln euro
  - wording: w02dmqd5
    at: S.27.01.01.08 C0530
    en: Number of vehicles with a policy limit up to EUR 24 million
    de: Anzahl der Fahrzeuge mit Deckungssumme bis 24 Mio. EUR
    it: Numero di veicoli con massimale fino a 24 milioni di EUR
    lv: Transportlīdzekļu skaits ar polises limitu līdz 24 milj. EUR (ieskaitot)
    et: Nende sõidukite arv, mille poliisi limiit on kuni 24 mln eurot
  - wording: w1fd2g5n
    at: S.27.01.01.08 C0540
    en: Catastrophe charge before risk mitigation – motor vehicle liability
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Kraftfahrzeughaftpflicht
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – responsabilità civile autoveicoli
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – mehāniskā transportlīdzekļa īpašnieka civiltiesiskā atbildība
    et: Katastroofiriski kapitalinõue enne riskide maandamist – mootorsõiduki valdaja vastutus
  - wording: w0qtfusi
    at: S.27.01.01.08 C0570
    en: Catastrophe charge after risk mitigation – motor vehicle liability
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Kraftfahrzeughaftpflicht
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – responsabilità civile autoveicoli
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – mehāniskā transportlīdzekļa īpašnieka civiltiesiskā atbildība
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – mootorsõiduki valdaja vastutus
  - wording: w0o36e42
    at: S.27.01.01.09
    en: Man-made catastrophes – marine tanker collision
    de: Risiko vom Menschen verursachter Katastrophen – Tankerkollision
    it: Rischio di catastrofe provocata dall'uomo – collisione di navi cisterna
    lv: Cilvēka radītas katastrofas risks – jūras tankkuģu sadursme
    et: Inimtegevusest tingitud katastroofi risk – tankeri kokkupõrge
  - wording: w0yrjjwz
    at: S.27.01.01.09 C0580
    en: Catastrophe charge before risk mitigation – hull share, tanker t
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Anteil Seekasko, Tanker t
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – quota corpi, nave cisterna t
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – tankkuģa t korpusa daļa
    et: Katastroofiriski kapitalinõue enne riskide maandamist – tankeri t kasko osa
  - wording: w03k620d
    at: S.27.01.01.09 C0590
    en: Catastrophe charge before risk mitigation – marine liability share, tanker t
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Anteil Seehaftpflicht, Tanker t
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – quota responsabilità civile marittima, nave cisterna t
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – tankkuģa t civiltiesiskās atbildības daļa
    et: Katastroofiriski kapitalinõue enne riskide maandamist – tankeri t vastutuse osa
  - wording: w0p5mb03
    at: S.27.01.01.09 C0600
    en: Catastrophe charge before risk mitigation – oil pollution liability share, tanker t
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Anteil Ölverschmutzungshaftpflicht, Tanker t
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – quota responsabilità per inquinamento da idrocarburi, nave cisterna t
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – tankkuģa t naftas piesārņojuma atbildības daļa
    et: Katastroofiriski kapitalinõue enne riskide maandamist – tankeri t naftareostusvastutuse osa
  - wording: w0mo5a56
    at: S.27.01.01.09 C0610
    en: Catastrophe charge before risk mitigation – marine tanker collision
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Tankerkollision
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – collisione di navi cisterna
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – jūras tankkuģu sadursme
    et: Katastroofiriski kapitalinõue enne riskide maandamist – tankeri kokkupõrge
  - wording: w1o2iot9
    at: S.27.01.01.09 C0640
    en: Catastrophe charge after risk mitigation – marine tanker collision
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Tankerkollision
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – collisione di navi cisterna
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – jūras tankkuģu sadursme
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – tankeri kokkupõrge
  - wording: w1ejqgex
    at: S.27.01.01.09 C0650
    en: Name of vessel
    de: Name des Schiffs
    it: Nome della nave
    lv: Kuģa nosaukums
    et: Laeva nimi
  - wording: w1y9jfs0
    at: S.27.01.01.09 R2200
    en: Marine tanker collision
    de: Tankerkollision
    it: Collisione di navi cisterna
    lv: Jūras tankkuģu sadursme
    et: Tankeri kokkupõrge
  - wording: w0rp1djp
    at: S.27.01.01.10
    en: Man-made catastrophes – marine platform explosion
    de: Risiko vom Menschen verursachter Katastrophen – Plattformexplosion
    it: Rischio di catastrofe provocata dall'uomo – esplosione di piattaforma marina
    lv: Cilvēka radītas katastrofas risks – jūras platformas sprādziens
    et: Inimtegevusest tingitud katastroofi risk – mereplatvormi plahvatus
  - wording: w1omkuyp
    at: S.27.01.01.10 C0660
    en: Catastrophe charge before risk mitigation – property damage
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Sachschäden
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – danni a beni
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – īpašuma zaudējumi
    et: Katastroofiriski kapitalinõue enne riskide maandamist – varakahju
  - wording: w0et5ayl
    at: S.27.01.01.10 C0670
    en: Catastrophe charge before risk mitigation – wreckage removal
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Wrackbeseitigung
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – rimozione del relitto
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – vraku novākšana
    et: Katastroofiriski kapitalinõue enne riskide maandamist – vraki eemaldamine
  - wording: w1rwqd7f
    at: S.27.01.01.10 C0680
    en: Catastrophe charge before risk mitigation – lost production income
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Produktionsertragsausfall
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – perdita di reddito da produzione
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – ražošanas ienākumu zudums
    et: Katastroofiriski kapitalinõue enne riskide maandamist – tootmistulu kaotus
  - wording: w00ozwbj
    at: S.27.01.01.10 C0690
    en: Catastrophe charge before risk mitigation – capping or securing the well
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Verschluss oder Sicherung des Bohrlochs
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – chiusura o messa in sicurezza del pozzo
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – urbuma pārsegšana vai padarīšana par drošu
    et: Katastroofiriski kapitalinõue enne riskide maandamist – puuraugu sulgemine või ohutuks muutmine
  - wording: w09gzrd7
    at: S.27.01.01.10 C0700
    en: Catastrophe charge before risk mitigation – liability (re)insurance obligations
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Haftpflicht(rück)versicherungsverpflichtungen
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – obbligazioni di (ri)assicurazione della responsabilità civile
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – civiltiesiskās atbildības (pār)apdrošināšanas saistības
    et: Katastroofiriski kapitalinõue enne riskide maandamist – vastutuskindlustuse ja -edasikindlustuse kohustused
  - wording: w12poqcd
    at: S.27.01.01.10 C0710
    en: Catastrophe charge before risk mitigation – marine platform explosion
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Plattformexplosion
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – esplosione di piattaforma marina
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – jūras platformas sprādziens
    et: Katastroofiriski kapitalinõue enne riskide maandamist – mereplatvormi plahvatus
  - wording: w0mf8us8
    at: S.27.01.01.10 C0740
    en: Catastrophe charge after risk mitigation – marine platform explosion
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Plattformexplosion
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – esplosione di piattaforma marina
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – jūras platformas sprādziens
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – mereplatvormi plahvatus
  - wording: w0wump48
    at: S.27.01.01.10 C0750
    en: Name of platform
    de: Name der Plattform
    it: Nome della piattaforma
    lv: Platformas nosaukums
    et: Platvormi nimi
  - wording: w0kp5q8v
    at: S.27.01.01.10 R2300
    en: Marine platform explosion
    de: Plattformexplosion
    it: Esplosione di piattaforma marina
    lv: Jūras platformas sprādziens
    et: Mereplatvormi plahvatus
  - wording: w19a2en9
    at: S.27.01.01.11
    en: Man-made catastrophes – marine
    de: Risiko vom Menschen verursachter Katastrophen – Seefahrt
    it: Rischio di catastrofe provocata dall'uomo – marittimo
    lv: Cilvēka radītas katastrofas risks – kuģniecība
    et: Inimtegevusest tingitud katastroofi risk – merendus
  - wording: w1i0at0z
    at: S.27.01.01.11 C0760
    en: Catastrophe charge before risk mitigation – marine
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Seefahrt
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – marittimo
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – kuģniecība
    et: Katastroofiriski kapitalinõue enne riskide maandamist – merendus
  - wording: w1skvp6d
    at: S.27.01.01.11 C0770
    en: Estimated total risk mitigation
    de: Geschätzte Risikominderung insgesamt
    it: Attenuazione totale stimata del rischio
    lv: Lēstā riska mazināšana kopā
    et: Hinnanguline riskide maandamine kokku
  - wording: w1w1awx6
    at: S.27.01.01.11 C0780
    en: Catastrophe charge after risk mitigation – marine
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Seefahrt
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – marittimo
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – kuģniecība
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – merendus
  - wording: w1n58l4l
    at: S.27.01.01.11 R2400
    en: Total before diversification
    de: Insgesamt vor Diversifikation
    it: Totale prima della diversificazione
    lv: Kopā pirms diversifikācijas
    et: Kokku enne hajutamist
  - wording: w0prj3fb
    at: S.27.01.01.11 R2410
    en: Diversification between event types
    de: Diversifikation zwischen Ereignisarten
    it: Diversificazione tra tipi di evento
    lv: Diversifikācija starp notikumu veidiem
    et: Hajutamine sündmuse liikide vahel
  - wording: w1qoj9go
    at: S.27.01.01.11 R2420
    en: Total after diversification
    de: Insgesamt nach Diversifikation
    it: Totale dopo la diversificazione
    lv: Kopā pēc diversifikācijas
    et: Kokku pärast hajutamist
  - wording: w0wmtooo
    at: S.27.01.01.12
    en: Man-made catastrophes – aviation
    de: Risiko vom Menschen verursachter Katastrophen – Luftfahrt
    it: Rischio di catastrofe provocata dall'uomo – aeronautico
    lv: Cilvēka radītas katastrofas risks – aviācija
    et: Inimtegevusest tingitud katastroofi risk – lennundus
  - wording: w1ppxf6l
    at: S.27.01.01.12 C0790
    en: Catastrophe charge before risk mitigation – aviation hull
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Luftfahrtkasko
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – corpi di aeromobili
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – gaisa kuģu korpuss
    et: Katastroofiriski kapitalinõue enne riskide maandamist – õhusõiduki kasko
  - wording: w1a8x9ob
    at: S.27.01.01.12 C0800
    en: Catastrophe charge before risk mitigation – aviation liability
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Luftfahrthaftpflicht
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – responsabilità civile aeronautica
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – aviācijas civiltiesiskā atbildība
    et: Katastroofiriski kapitalinõue enne riskide maandamist – lennundusvastutus
  - wording: w0h56fhe
    at: S.27.01.01.12 C0810
    en: Catastrophe charge before risk mitigation – aviation
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Luftfahrt
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – aeronautico
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – aviācija
    et: Katastroofiriski kapitalinõue enne riskide maandamist – lennundus
  - wording: w1pfzsdh
    at: S.27.01.01.12 C0840
    en: Catastrophe charge after risk mitigation – aviation
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Luftfahrt
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – aeronautico
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – aviācija
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – lennundus
  - wording: w181gg8f
    at: S.27.01.01.12 R2500
    en: Gross catastrophe charge – aviation
    de: Brutto-Kapitalanforderung für das Katastrophenrisiko – Luftfahrt
    it: Requisito lordo per il rischio di catastrofe – aeronautico
    lv: Bruto katastrofas riska kapitāla prasība – aviācija
    et: Katastroofiriski brutokapitalinõue – lennundus
  - wording: w0twuotj
    at: S.27.01.01.13
    en: Man-made catastrophes – fire
    de: Risiko vom Menschen verursachter Katastrophen – Feuer
    it: Rischio di catastrofe provocata dall'uomo – incendio
    lv: Cilvēka radītas katastrofas risks – ugunsgrēks
    et: Inimtegevusest tingitud katastroofi risk – tulekahju
  - wording: w0gvqii1
    at: S.27.01.01.13 C0850
    en: Catastrophe charge before risk mitigation – fire
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Feuer
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – incendio
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – ugunsgrēks
    et: Katastroofiriski kapitalinõue enne riskide maandamist – tulekahju
  - wording: w00q9f2s
    at: S.27.01.01.13 C0880
    en: Catastrophe charge after risk mitigation – fire
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Feuer
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – incendio
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – ugunsgrēks
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – tulekahju
  - wording: w08tfnj6
    at: S.27.01.01.14
    en: Man-made catastrophes – liability
    de: Risiko vom Menschen verursachter Katastrophen – Haftpflicht
    it: Rischio di catastrofe provocata dall'uomo – responsabilità civile
    lv: Cilvēka radītas katastrofas risks – civiltiesiskā atbildība
    et: Inimtegevusest tingitud katastroofi risk – vastutus
  - wording: w025haq2
    at: S.27.01.01.14 C0890
    en: Earned premium following 12 months
    de: Verdiente Prämie der folgenden 12 Monate
    it: Premi acquisiti nei 12 mesi successivi
    lv: Nopelnītā prēmija nākamajos 12 mēnešos
    et: Järgmise 12 kuu jooksul teenitavad kindlustusmaksed
  - wording: w1aofww2
    at: S.27.01.01.14 C0900
    en: Largest liability limit provided
    de: Höchste gewährte Haftungsgrenze
    it: Massimale di responsabilità più elevato
    lv: Lielākais sniegtais atbildības limits
    et: Suurim antud vastutuslimiit
  - wording: w0jeuiae
    at: S.27.01.01.14 C0920
    en: Catastrophe charge before risk mitigation – liability
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Haftpflicht
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – responsabilità civile
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – civiltiesiskā atbildība
    et: Katastroofiriski kapitalinõue enne riskide maandamist – vastutus
  - wording: w19bs0x5
    at: S.27.01.01.14 C0950
    en: Catastrophe charge after risk mitigation – liability
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Haftpflicht
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – responsabilità civile
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – civiltiesiskā atbildība
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – vastutus
  - wording: w1bap34w
    at: S.27.01.01.14 R2700
    en: Professional malpractice liability
    de: Berufshaftpflicht
    it: RC professionale
    lv: Profesionālā civiltiesiskā atbildība
    et: Kutsealane vastutus
  - wording: w0asp3zo
    at: S.27.01.01.14 R2710
    en: Employers' liability
    de: Arbeitgeberhaftpflicht
    it: RC del datore di lavoro
    lv: Darba devēja civiltiesiskā atbildība
    et: Tööandja vastutus
  - wording: w1qev9qz
    at: S.27.01.01.14 R2720
    en: Directors' and officers' liability
    de: Managerhaftpflicht
    it: RC di amministratori e dirigenti
    lv: Direktoru un amatpersonu civiltiesiskā atbildība
    et: Juhtorgani liikmete vastutus
  - wording: w0xukxlg
    at: S.27.01.01.14 R2730
    en: Other liability
    de: Sonstige Haftpflicht
    it: Altra responsabilità civile
    lv: Cita civiltiesiskā atbildība
    et: Muu vastutus
  - wording: w0su767y
    at: S.27.01.01.14 R2740
    en: Non-proportional reinsurance
    de: Nichtproportionale Rückversicherung
    it: Riassicurazione non proporzionale
    lv: Neproporcionālā pārapdrošināšana
    et: Mitteproportsionaalne edasikindlustus
  - wording: w1dhwdmg
    at: S.27.01.01.15 R2810
    en: Diversification between types of cover
    de: Diversifikation zwischen Deckungsarten
    it: Diversificazione tra tipi di copertura
    lv: Diversifikācija starp seguma veidiem
    et: Hajutamine kindlustuskaitse liikide vahel
  - wording: w19d8rgx
    at: S.27.01.01.16
    en: Man-made catastrophes – credit/suretyship – default of a large credit
    de: Risiko vom Menschen verursachter Katastrophen – Kredit und Kaution – Großkreditausfall
    it: Rischio di catastrofe provocata dall'uomo – credito e cauzione – inadempimento di grandi crediti
    lv: Cilvēka radītas katastrofas risks – kredīti un galvojumi – apjomīga kredītsaistību nepildīšana
    et: Inimtegevusest tingitud katastroofi risk – krediit ja garantii – suur krediidimakseviivitus
  - wording: w0s6700t
    at: S.27.01.01.16 C0990
    en: Exposure (individual or group)
    de: Risikoexposition (einzeln oder Gruppe)
    it: Esposizione (singola o di gruppo)
    lv: Riska darījums (atsevišķs vai grupa)
    et: Riskipositsioon (üksik või grupp)
  - wording: w1kue8w5
    at: S.27.01.01.16 C1000
    en: Proportion of damage caused by scenario
    de: Anteil des durch das Szenario verursachten Schadens
    it: Quota del danno causato dallo scenario
    lv: Scenārija izraisīto zaudējumu īpatsvars
    et: Stsenaariumi põhjustatud kahju osakaal
  - wording: w1bdwehl
    at: S.27.01.01.16 C1010
    en: Catastrophe charge before risk mitigation – credit/suretyship – default of a large credit
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Kredit und Kaution – Großkreditausfall
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – credito e cauzione – inadempimento di grandi crediti
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – kredīti un galvojumi – apjomīga kredītsaistību nepildīšana
    et: Katastroofiriski kapitalinõue enne riskide maandamist – krediit ja garantii – suur krediidimakseviivitus
  - wording: w1r4asru
    at: S.27.01.01.16 C1040
    en: Catastrophe charge after risk mitigation – credit/suretyship – default of a large credit
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Kredit und Kaution – Großkreditausfall
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – credito e cauzione – inadempimento di grandi crediti
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – kredīti un galvojumi – apjomīga kredītsaistību nepildīšana
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – krediit ja garantii – suur krediidimakseviivitus
  - wording: w1u41mih
    at: S.27.01.01.16 R2900
    en: Largest exposure 1
    de: Größte Risikoexposition 1
    it: Maggiore esposizione 1
    lv: "1. lielākais riska darījums"
    et: Suurim riskipositsioon 1
  - wording: w1ta2tfk
    at: S.27.01.01.16 R2910
    en: Largest exposure 2
    de: Größte Risikoexposition 2
    it: Maggiore esposizione 2
    lv: "2. lielākais riska darījums"
    et: Suurim riskipositsioon 2
  - wording: w05idtji
    at: S.27.01.01.17
    en: Man-made catastrophes – credit/suretyship – recession
    de: Risiko vom Menschen verursachter Katastrophen – Kredit und Kaution – Rezessionsrisiko
    it: Rischio di catastrofe provocata dall'uomo – credito e cauzione – rischio di recessione
    lv: Cilvēka radītas katastrofas risks – kredīti un galvojumi – recesijas risks
    et: Inimtegevusest tingitud katastroofi risk – krediit ja garantii – majanduslanguse risk
  - wording: w1125eow
    at: S.27.01.01.17 C1060
    en: Catastrophe charge before risk mitigation – credit/suretyship – recession
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Kredit und Kaution – Rezessionsrisiko
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – credito e cauzione – rischio di recessione
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – kredīti un galvojumi – recesijas risks
    et: Katastroofiriski kapitalinõue enne riskide maandamist – krediit ja garantii – majanduslanguse risk
  - wording: w1ublcdx
    at: S.27.01.01.17 C1090
    en: Catastrophe charge after risk mitigation – credit/suretyship – recession
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Kredit und Kaution – Rezessionsrisiko
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – credito e cauzione – rischio di recessione
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – kredīti un galvojumi – recesijas risks
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – krediit ja garantii – majanduslanguse risk
  - wording: w134zdtu
    at: S.27.01.01.18
    en: Man-made catastrophes – credit/suretyship
    de: Risiko vom Menschen verursachter Katastrophen – Kredit und Kaution
    it: Rischio di catastrofe provocata dall'uomo – credito e cauzione
    lv: Cilvēka radītas katastrofas risks – kredīti un galvojumi
    et: Inimtegevusest tingitud katastroofi risk – krediit ja garantii
  - wording: w0gwgjx8
    at: S.27.01.01.18 C1100
    en: Catastrophe charge before risk mitigation – credit/suretyship
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Kredit und Kaution
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – credito e cauzione
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – kredīti un galvojumi
    et: Katastroofiriski kapitalinõue enne riskide maandamist – krediit ja garantii
  - wording: w035y97v
    at: S.27.01.01.18 C1120
    en: Catastrophe charge after risk mitigation – credit/suretyship
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Kredit und Kaution
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – credito e cauzione
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – kredīti un galvojumi
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – krediit ja garantii
  - wording: w1fqpk4d
    at: S.27.01.01.19
    en: Man-made catastrophes – other non-life catastrophes
    de: Risiko vom Menschen verursachter Katastrophen – sonstiges Katastrophenrisiko Nichtleben
    it: Rischio di catastrofe provocata dall'uomo – altro rischio di catastrofe non vita
    lv: Cilvēka radītas katastrofas risks – cits nedzīvības apdrošināšanas katastrofas risks
    et: Inimtegevusest tingitud katastroofi risk – muu kahjukindlustuse katastroofirisk
  - wording: w1nicm2t
    at: S.27.01.01.19 C1140
    en: Catastrophe charge before risk mitigation – other non-life catastrophes
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – sonstiges Katastrophenrisiko Nichtleben
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – altro rischio di catastrofe non vita
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – cits nedzīvības apdrošināšanas katastrofas risks
    et: Katastroofiriski kapitalinõue enne riskide maandamist – muu kahjukindlustuse katastroofirisk
  - wording: w0iwiqio
    at: S.27.01.01.19 C1160
    en: Catastrophe charge after risk mitigation – other non-life catastrophes
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – sonstiges Katastrophenrisiko Nichtleben
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – altro rischio di catastrofe non vita
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – cits nedzīvības apdrošināšanas katastrofas risks
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – muu kahjukindlustuse katastroofirisk
  - wording: w0l7hqmi
    at: S.27.01.01.19 R3200
    en: MAT except marine and aviation
    de: See, Luftfahrt und Transport außer Seefahrt und Luftfahrt
    it: MAT escluse marittima e aeronautica
    lv: KAT, izņemot kuģniecību un aviāciju
    et: Mere-, lennundus- ja transpordikindlustus, v.a merendus ja lennundus
  - wording: w0batzf9
    at: S.27.01.01.19 R3210
    en: Non-proportional MAT reinsurance except marine and aviation
    de: Nichtproportionale See-, Luftfahrt- und Transportrückversicherung außer Seefahrt und Luftfahrt
    it: Riassicurazione non proporzionale MAT escluse marittima e aeronautica
    lv: Neproporcionālā KAT pārapdrošināšana, izņemot kuģniecību un aviāciju
    et: Mitteproportsionaalne mere-, lennundus- ja transpordiedasikindlustus, v.a merendus ja lennundus
  - wording: w164dmd2
    at: S.27.01.01.19 R3230
    en: Non-proportional casualty reinsurance except general liability
    de: Nichtproportionale Unfallrückversicherung außer allgemeiner Haftpflicht
    it: Riassicurazione non proporzionale responsabilità civile esclusa la RC generale
    lv: Neproporcionālā nelaimes gadījumu pārapdrošināšana, izņemot vispārējo civiltiesisko atbildību
    et: Mitteproportsionaalne õnnetusjuhtumi- ja vastutuskindlustuse edasikindlustus, v.a üldine vastutus
  - wording: w1hv9okb
    at: S.27.01.01.19 R3240
    en: Non-proportional credit and suretyship reinsurance
    de: Nichtproportionale Kredit- und Kautionsrückversicherung
    it: Riassicurazione non proporzionale credito e cauzione
    lv: Neproporcionālā kredītu un galvojumu pārapdrošināšana
    et: Mitteproportsionaalne krediidi- ja garantiiedasikindlustus
  - wording: w0ll56vq
    at: S.27.01.01.19 R3260
    en: Diversification between groups of obligations
    de: Diversifikation zwischen Gruppen von Verpflichtungen
    it: Diversificazione tra gruppi di obbligazioni
    lv: Diversifikācija starp saistību grupām
    et: Hajutamine kohustuste rühmade vahel
  - wording: w1qvyv5l
    at: S.27.01.01.20
    en: Health catastrophe risk – mass accident
    de: Katastrophenrisiko Kranken – Massenunfall
    it: Rischio di catastrofe malattia – incidente di massa
    lv: Veselības apdrošināšanas katastrofas risks – masveida nelaimes gadījums
    et: Tervisekindlustuse katastroofirisk – massiõnnetus
  - wording: w1j2jbjl
    at: S.27.01.01.20 above C1170
    en: Accidental death
    de: Unfalltod
    it: Morte accidentale
    lv: Nelaimes gadījuma izraisīta nāve
    et: Surm õnnetusjuhtumi tagajärjel
    unborrowed: [lv]
  - wording: w045thty
    at: S.27.01.01.20 C1170
    en: Number of policyholders
    de: Anzahl der Versicherungsnehmer
    it: Numero di contraenti
    lv: Apdrošinājuma ņēmēju skaits
    et: Kindlustusvõtjate arv
  - wording: w1qncsf3
    at: S.27.01.01.20 C1180
    en: Total value of benefits payable
    de: Gesamtwert der zu zahlenden Leistungen
    it: Valore totale delle prestazioni dovute
    lv: Maksājamo labumu vērtība kopā
    et: Makstavate hüvitiste koguväärtus
  - wording: w04djxkr
    at: S.27.01.01.20 above C1190
    en: Permanent disability
    de: Dauerhafte Invalidität
    it: Invalidità permanente
    lv: Neatgriezeniska invaliditāte
    et: Püsiv invaliidsus
    unborrowed: [lv]
  - wording: w05l8oiz
    at: S.27.01.01.20 above C1230
    en: Disability 12 months
    de: Invalidität 12 Monate
    it: Invalidità di 12 mesi
    lv: Invaliditāte 12 mēnešus
    et: Invaliidsus 12 kuud
    unborrowed: [lv]
  - wording: w1pp2a9s
    at: S.27.01.01.20 above C1250
    en: Medical treatment
    de: Medizinische Behandlung
    it: Cure mediche
    lv: Ārstēšana
    et: Ravi
    unborrowed: [lv]
  - wording: w08hi6hr
    at: S.27.01.01.20 R3370
    en: Estonia
    de: Estland
    it: Estonia
    lv: Igaunija
    et: Eesti
  - wording: w0v68pov
    at: S.27.01.01.20 R3390
    en: France; Monaco; Andorra
    de: Frankreich; Monaco; Andorra
    it: Francia; Monaco; Andorra
    lv: Francija; Monako; Andora
    et: Prantsusmaa; Monaco; Andorra
  - wording: w1fmviuj
    at: S.27.01.01.20 R3460
    en: Latvia
    de: Lettland
    it: Lettonia
    lv: Latvija
    et: Läti
  - wording: w0qrf1i3
    at: S.27.01.01.20 R3470
    en: Lithuania
    de: Litauen
    it: Lituania
    lv: Lietuva
    et: Leedu
  - wording: w19rbqeh
    at: S.27.01.01.20 R3590
    en: Switzerland
    de: Schweiz
    it: Svizzera
    lv: Šveice
    et: Šveits
  - wording: w0o6ekl7
    at: S.27.01.01.20 R3610
    en: Mass accident – all countries, total before diversification
    de: Massenunfall – alle Länder insgesamt vor Diversifikation
    it: Incidente di massa – totale di tutti i paesi prima della diversificazione
    lv: Masveida nelaimes gadījums – visas valstis kopā pirms diversifikācijas
    et: Massiõnnetus – kõik riigid kokku enne hajutamist
  - wording: w1gla0c7
    at: S.27.01.01.20 R3620
    en: Diversification effect between countries
    de: Diversifikationseffekt zwischen Ländern
    it: Effetto di diversificazione tra paesi
    lv: Diversifikācijas efekts starp valstīm
    et: Hajutamise mõju riikide vahel
  - wording: w18pwuki
    at: S.27.01.01.20 R3630
    en: Mass accident – all countries, total after diversification
    de: Massenunfall – alle Länder insgesamt nach Diversifikation
    it: Incidente di massa – totale di tutti i paesi dopo la diversificazione
    lv: Masveida nelaimes gadījums – visas valstis kopā pēc diversifikācijas
    et: Massiõnnetus – kõik riigid kokku pärast hajutamist
  - wording: w1gwsjcc
    at: S.27.01.01.21
    en: Health catastrophe risk – accident concentration
    de: Katastrophenrisiko Kranken – Unfallkonzentration
    it: Rischio di catastrofe malattia – concentrazione di incidenti
    lv: Veselības apdrošināšanas katastrofas risks – nelaimes gadījumu koncentrācija
    et: Tervisekindlustuse katastroofirisk – õnnetuste kontsentratsioon
  - wording: w1yivz2d
    at: S.27.01.01.21 C1310
    en: Largest known accident risk concentration
    de: Größte bekannte Unfallrisikokonzentration
    it: Massima concentrazione nota del rischio di incidenti
    lv: Lielākā zināmā nelaimes gadījumu riska koncentrācija
    et: Suurim teadaolev õnnetusriski kontsentratsioon
  - wording: w1638wz7
    at: S.27.01.01.21 above C1320
    en: Average sum insured
    de: Durchschnittliche Versicherungssumme
    it: Somma assicurata media
    lv: Vidējā apdrošinājuma summa
    et: Keskmine kindlustussumma
  - wording: w1v2feld
    at: S.27.01.01.21 R3790
    en: France
    de: Frankreich
    it: Francia
    lv: Francija
    et: Prantsusmaa
  - wording: w1606ej7
    at: S.27.01.01.21 R3850
    en: Italy
    de: Italien
    it: Italia
    lv: Itālija
    et: Itaalia
  - wording: w15edos7
    at: S.27.01.01.22
    en: Health catastrophe risk – pandemic
    de: Katastrophenrisiko Kranken – Pandemie
    it: Rischio di catastrofe malattia – pandemia
    lv: Veselības apdrošināšanas katastrofas risks – pandēmija
    et: Tervisekindlustuse katastroofirisk – pandeemia
  - wording: w0htdwqy
    at: S.27.01.01.22 C1420
    en: Number of insured people
    de: Anzahl der Versicherten
    it: Numero di persone assicurate
    lv: Apdrošināto personu skaits
    et: Kindlustatud isikute arv
  - wording: w0c961ub
    at: S.27.01.01.22 C1430
    en: Total pandemic exposure
    de: Pandemie-Exposition insgesamt
    it: Esposizione totale alla pandemia
    lv: Pakļautība pandēmijas riskam kopā
    et: Pandeemia riskipositsioon kokku
  - wording: w0l7szkl
    at: S.27.01.01.22 C1440
    en: Number of insured persons
    de: Anzahl der Versicherten
    it: Numero di persone assicurate
    lv: Apdrošināto personu skaits
    et: Kindlustatud isikute arv
  - wording: w0eq23pb
    at: S.27.01.01.22 C1450
    en: Cost per claim – hospitalisation
    de: Kosten je Versicherungsfall – Krankenhausaufenthalt
    it: Costo unitario del sinistro – ricovero
    lv: Vienas atlīdzības prasības izmaksas – hospitalizācija
    et: Kulu nõude kohta – haiglaravi
  - wording: w1o9w48y
    at: S.27.01.01.22 C1460
    en: Share of insured persons – hospitalisation
    de: Anteil der Versicherten – Krankenhausaufenthalt
    it: Quota di persone assicurate – ricovero
    lv: Apdrošināto personu īpatsvars – hospitalizācija
    et: Kindlustatud isikute osakaal – haiglaravi
  - wording: w10lekvf
    at: S.27.01.01.22 C1470
    en: Cost per claim – medical practitioner
    de: Kosten je Versicherungsfall – Arzt
    it: Costo unitario del sinistro – medico
    lv: Vienas atlīdzības prasības izmaksas – ārsts
    et: Kulu nõude kohta – arst
  - wording: w1ep04zy
    at: S.27.01.01.22 C1480
    en: Share of insured persons – medical practitioner
    de: Anteil der Versicherten – Arzt
    it: Quota di persone assicurate – medico
    lv: Apdrošināto personu īpatsvars – ārsts
    et: Kindlustatud isikute osakaal – arst
  - wording: w1flfv5m
    at: S.27.01.01.22 C1490
    en: Cost per claim – no formal medical care
    de: Kosten je Versicherungsfall – keine formelle medizinische Versorgung
    it: Costo unitario del sinistro – nessuna assistenza medica formale
    lv: Vienas atlīdzības prasības izmaksas – bez oficiālas medicīniskās aprūpes
    et: Kulu nõude kohta – ametliku arstiabita
  - wording: w1ngd4yz
    at: S.27.01.01.22 C1500
    en: Share of insured persons – no formal medical care
    de: Anteil der Versicherten – keine formelle medizinische Versorgung
    it: Quota di persone assicurate – nessuna assistenza medica formale
    lv: Apdrošināto personu īpatsvars – bez oficiālas medicīniskās aprūpes
    et: Kindlustatud isikute osakaal – ametliku arstiabita
  - wording: w1e530a9
    at: S.27.01.01.23 C1410
    en: Issuer country/country of residence
    de: Land des Emittenten/Sitzland
    it: Paese dell'emittente/di residenza
    lv: Emitenta valsts/rezidences valsts
    et: Emitendi riik/asukohariik
    unborrowed: [lv]
  - wording: w1iw5725
    at: S.27.01.01.23 R4010
    en: Other countries to include for accident concentration
    de: Weitere bei der Unfallkonzentration zu berücksichtigende Länder
    it: Altri paesi da considerare per la concentrazione di incidenti
    lv: Citas valstis, kuras jāņem vērā nelaimes gadījumu koncentrācijā
    et: Muud õnnetuste kontsentratsiooni puhul arvestatavad riigid
    unborrowed: [lv]
  - wording: w1x0v02c
    at: S.27.01.01.24 R4410
    en: Other countries to include for pandemic
    de: Weitere bei der Pandemie zu berücksichtigende Länder
    it: Altri paesi da considerare per la pandemia
    lv: Citas valstis, kuras jāņem vērā pandēmijā
    et: Muud pandeemia puhul arvestatavad riigid
    unborrowed: [lv]
  - wording: w15dzq6n
    at: S.27.01.01.25
    en: Health catastrophe risk – pandemic – total
    de: Katastrophenrisiko Kranken – Pandemie – insgesamt
    it: Rischio di catastrofe malattia – pandemia – totale
    lv: Veselības apdrošināšanas katastrofas risks – pandēmija – kopā
    et: Tervisekindlustuse katastroofirisk – pandeemia – kokku
  - wording: w1k4so2x
    at: S.27.01.01.25 R4420
    en: Pandemic – all countries, total
    de: Pandemie – alle Länder insgesamt
    it: Pandemia – totale di tutti i paesi
    lv: Pandēmija – visas valstis kopā
    et: Pandeemia – kõik riigid kokku
  - wording: w17fj04i
    at: S.27.01.01.26 R4020
    en: Accident concentration – all countries, total before diversification
    de: Unfallkonzentration – alle Länder insgesamt vor Diversifikation
    it: Concentrazione di incidenti – totale di tutti i paesi prima della diversificazione
    lv: Nelaimes gadījumu koncentrācija – visas valstis kopā pirms diversifikācijas
    et: Õnnetuste kontsentratsioon – kõik riigid kokku enne hajutamist
  - wording: w0wme7g9
    at: S.27.01.01.26 R4040
    en: Accident concentration – all countries, total after diversification
    de: Unfallkonzentration – alle Länder insgesamt nach Diversifikation
    it: Concentrazione di incidenti – totale di tutti i paesi dopo la diversificazione
    lv: Nelaimes gadījumu koncentrācija – visas valstis kopā pēc diversifikācijas
    et: Õnnetuste kontsentratsioon – kõik riigid kokku pärast hajutamist
  - wording: w1918v83
    at: S.27.01.01.27 R0001
    en: Simplifications used – fire risk
    de: Anwendung von Vereinfachungen – Feuerrisiko
    it: Semplificazioni utilizzate – rischio di incendio
    lv: Izmantotie vienkāršojumi – ugunsgrēka risks
    et: Kasutatud lihtsustused – tulekahjurisk
  - wording: w0wiiqrq
    at: S.27.01.01.27 R0002
    en: Simplifications used – natural catastrophe risk
    de: Anwendung von Vereinfachungen – Naturkatastrophenrisiko
    it: Semplificazioni utilizzate – rischio di catastrofe naturale
    lv: Izmantotie vienkāršojumi – dabas katastrofas risks
    et: Kasutatud lihtsustused – looduskatastroofirisk
  - wording: w003ssj0
    at: S.27.01.01.28
    en: Number of vessels
    de: Anzahl der Schiffe
    it: Numero di navi
    lv: Kuģu skaits
    et: Laevade arv
  - wording: w07q2940
    at: S.27.01.01.28 C0781
    en: Number
    de: Anzahl
    it: Numero
    lv: Skaits
    et: Arv
  - wording: w09fty6y
    at: S.27.01.01.28 R2421
    en: Number of vessels under the EUR 250k threshold
    de: Anzahl der Schiffe unter dem Schwellenwert von 250 Tsd. EUR
    it: Numero di navi sotto la soglia di 250 mila EUR
    lv: Kuģu skaits zem 250 tūkst. EUR robežvērtības
    et: Alla 250 tuhande euro künnise jäävate laevade arv
  - wording: w1wepfse
    at: SR.27.01.01.14 C0890
    en: Earned premium following last 12 months
    de: Verdiente Prämie im Anschluss an die letzten 12 Monate
    it: Premi acquisiti nei 12 mesi successivi agli ultimi 12
    lv: Nopelnītā prēmija pēc pēdējiem 12 mēnešiem
    et: Teenitud kindlustusmaksed pärast viimast 12 kuud
  - wording: w0lnp83c
    at: SR.27.01.01.23
    en: Health catastrophe risk – accident concentration – other countries
    de: Katastrophenrisiko Kranken – Unfallkonzentration – weitere Länder
    it: Rischio di catastrofe malattia – concentrazione di incidenti – altri paesi
    lv: Veselības apdrošināšanas katastrofas risks – nelaimes gadījumu koncentrācija – citas valstis
    et: Tervisekindlustuse katastroofirisk – õnnetuste kontsentratsioon – muud riigid
  - wording: w0isnvdy
    at: SR.27.01.01.24
    en: Health catastrophe risk – pandemic – other countries
    de: Katastrophenrisiko Kranken – Pandemie – weitere Länder
    it: Rischio di catastrofe malattia – pandemia – altri paesi
    lv: Veselības apdrošināšanas katastrofas risks – pandēmija – citas valstis
    et: Tervisekindlustuse katastroofirisk – pandeemia – muud riigid
  - wording: w0j7piam
    at: SR.27.01.01.26
    en: Health catastrophe risk – accident concentration – total
    de: Katastrophenrisiko Kranken – Unfallkonzentration – insgesamt
    it: Rischio di catastrofe malattia – concentrazione di incidenti – totale
    lv: Veselības apdrošināšanas katastrofas risks – nelaimes gadījumu koncentrācija – kopā
    et: Tervisekindlustuse katastroofirisk – õnnetuste kontsentratsioon – kokku
  - wording: w1niifh9
    at: S.27.01.01.04 R1291
    en: Denmark
    de: Dänemark
    it: Danimarca
    lv: Dānija
    et: Taani
  - wording: w08n7noj
    at: S.27.01.01.04 R1292
    en: Finland
    de: Finnland
    it: Finlandia
    lv: Somija
    et: Soome
  - wording: w0tg6o5z
    at: S.27.01.01.04 R1325
    en: Norway
    de: Norwegen
    it: Norvegia
    lv: Norvēģija
    et: Norra
  - wording: w14a0oq5
    at: S.27.01.01.04 R1385
    en: Sweden
    de: Schweden
    it: Svezia
    lv: Zviedrija
    et: Rootsi
  - wording: w0m11lk0
    at: S.27.01.01.08 C0520
    en: Number of vehicles with a policy limit over EUR 32.4 million
    de: Anzahl der Fahrzeuge mit Deckungssumme über 32,4 Mio. EUR
    it: Numero di veicoli con massimale oltre 32,4 milioni di EUR
    lv: Transportlīdzekļu skaits ar polises limitu virs 32,4 milj. EUR
    et: Nende sõidukite arv, mille poliisi limiit on üle 32,4 mln euro
  - wording: w1mcdryi
    at: S.27.01.01.08 C0530
    en: Number of vehicles with a policy limit up to EUR 32.4 million
    de: Anzahl der Fahrzeuge mit Deckungssumme bis 32,4 Mio. EUR
    it: Numero di veicoli con massimale fino a 32,4 milioni di EUR
    lv: Transportlīdzekļu skaits ar polises limitu līdz 32,4 milj. EUR (ieskaitot)
    et: Nende sõidukite arv, mille poliisi limiit on kuni 32,4 mln eurot
  - wording: w0k5m86w
    at: S.27.01.01.16
    en: Man-made catastrophes – credit/suretyship – default of a large credit
    de: Risiko vom Menschen verursachter Katastrophen – Kredit und Kaution – Großkreditausfall
    it: Rischio di catastrofe provocata dall'uomo – credito e cauzione – inadempimento di grandi crediti
    lv: Cilvēka radītas katastrofas risks – kredīti un galvojumi – apjomīga kredītsaistību nepildīšana
    et: Inimtegevusest tingitud katastroofi risk – krediit ja garantii – suur krediidimakseviivitus
  - wording: w1opdy6g
    at: S.27.01.01.16 C1010
    en: Catastrophe charge before risk mitigation – credit/suretyship – default of a large credit
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Kredit und Kaution – Großkreditausfall
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – credito e cauzione – inadempimento di grandi crediti
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – kredīti un galvojumi – apjomīga kredītsaistību nepildīšana
    et: Katastroofiriski kapitalinõue enne riskide maandamist – krediit ja garantii – suur krediidimakseviivitus
  - wording: w0mqln9p
    at: S.27.01.01.16 C1040
    en: Catastrophe charge after risk mitigation – credit/suretyship – default of a large credit
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Kredit und Kaution – Großkreditausfall
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – credito e cauzione – inadempimento di grandi crediti
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – kredīti un galvojumi – apjomīga kredītsaistību nepildīšana
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – krediit ja garantii – suur krediidimakseviivitus
  - wording: w0kg6njd
    at: S.27.01.01.17
    en: Man-made catastrophes – credit/suretyship – recession
    de: Risiko vom Menschen verursachter Katastrophen – Kredit und Kaution – Rezessionsrisiko
    it: Rischio di catastrofe provocata dall'uomo – credito e cauzione – rischio di recessione
    lv: Cilvēka radītas katastrofas risks – kredīti un galvojumi – recesijas risks
    et: Inimtegevusest tingitud katastroofi risk – krediit ja garantii – majanduslanguse risk
  - wording: w08sxrrt
    at: S.27.01.01.17 C1060
    en: Catastrophe charge before risk mitigation – credit/suretyship – recession
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Kredit und Kaution – Rezessionsrisiko
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – credito e cauzione – rischio di recessione
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – kredīti un galvojumi – recesijas risks
    et: Katastroofiriski kapitalinõue enne riskide maandamist – krediit ja garantii – majanduslanguse risk
  - wording: w1eptp9u
    at: S.27.01.01.17 C1090
    en: Catastrophe charge after risk mitigation – credit/suretyship – recession
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Kredit und Kaution – Rezessionsrisiko
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – credito e cauzione – rischio di recessione
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – kredīti un galvojumi – recesijas risks
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – krediit ja garantii – majanduslanguse risk
  - wording: w1ls5sfb
    at: S.27.01.01.18
    en: Man-made catastrophes – credit/suretyship
    de: Risiko vom Menschen verursachter Katastrophen – Kredit und Kaution
    it: Rischio di catastrofe provocata dall'uomo – credito e cauzione
    lv: Cilvēka radītas katastrofas risks – kredīti un galvojumi
    et: Inimtegevusest tingitud katastroofi risk – krediit ja garantii
  - wording: w16o8313
    at: S.27.01.01.18 C1100
    en: Catastrophe charge before risk mitigation – credit/suretyship
    de: Kapitalanforderung für das Katastrophenrisiko vor Risikominderung – Kredit und Kaution
    it: Requisito per il rischio di catastrofe prima dell'attenuazione del rischio – credito e cauzione
    lv: Katastrofas riska kapitāla prasība pirms riska mazināšanas – kredīti un galvojumi
    et: Katastroofiriski kapitalinõue enne riskide maandamist – krediit ja garantii
  - wording: w10fahwe
    at: S.27.01.01.18 C1120
    en: Catastrophe charge after risk mitigation – credit/suretyship
    de: Kapitalanforderung für das Katastrophenrisiko nach Risikominderung – Kredit und Kaution
    it: Requisito per il rischio di catastrofe dopo l'attenuazione del rischio – credito e cauzione
    lv: Katastrofas riska kapitāla prasība pēc riska mazināšanas – kredīti un galvojumi
    et: Katastroofiriski kapitalinõue pärast riskide maandamist – krediit ja garantii
  - wording: w0ck5p8p
    at: S.27.01.01.19
    en: Non-life catastrophe risk – other
    de: Katastrophenrisiko Nichtleben – sonstiges Katastrophenrisiko Nichtleben
    it: Rischio di catastrofe non vita – altro rischio di catastrofe non vita
    lv: Nedzīvības apdrošināšanas katastrofas risks – cits nedzīvības apdrošināšanas katastrofas risks
    et: Kahjukindlustuse katastroofirisk – muu kahjukindlustuse katastroofirisk
  - wording: w0b8q6wa
    at: S.27.01.01.19 R3240
    en: Non-proportional credit and suretyship reinsurance
    de: Nichtproportionale Kredit- und Kautionsrückversicherung
    it: Riassicurazione non proporzionale credito e cauzione
    lv: Neproporcionālā kredītu un galvojumu pārapdrošināšana
    et: Mitteproportsionaalne krediidi- ja garantiiedasikindlustus
  - wording: w1ruztko
    at: S.27.01.01.28 R2421
    en: Number of vessels under the EUR 337 500 threshold
    de: Anzahl der Schiffe unter dem Schwellenwert von 337 500 EUR
    it: Numero di navi sotto la soglia di 337 500 EUR
    lv: Kuģu skaits zem 337 500 EUR robežvērtības
    et: Alla 337 500 euro künnise jäävate laevade arv
