# Authored, model-labelled. Latvian misprints in the source texts; docs/reference/spelling.md has the format.
format: 1
stems:
  apdrošin: [apirošin, aprošin, apsdrošin, apsrošin, apsūin, apsūtin]
  apkopošan: [apkopšan]
  apsvēršan: [apsvērsan, apsvēšan]
  atlīdzīb: [atlidzīb, atfīdīb, atļūdzīb, atbildzīb]
  atpirkšan: [atpiršan]
  atzīšan: [atzišan]
  bilanc: [balanc]
  dalījum: [daļījum]
  darījum: [darġjum]
  darījumdarbīb: [darījumsdarbīb, darījumudarbīb]
  deleģēt: [delegēt]
  dienvidaustrumamerik: [dienvidaustromamerik, dienvidaustumamerik, dienviņdaustromamerik]
  diskrecionār: [diskrecionāl, diskreicionār]
  grup: [grūp]
  ieķīlāt: [iekļāt]
  izvietošan: [izvietojšan]
  komerciāl: [komerčiāl]
  konsekvent: [konsekvēnt]
  kopsumm: [kopsomm, kopsūmm, kopsумm]
  kredītkvalitāt: [kreditkvalitāt, kredītqualitāt]
  līgum: [ligum, lġum]
  maksātspēj: [maksājspēj, maksāspēj, maksātpēj, maksātspej]
  neproporcionāl: [neporcionāl, neproportcionāl, neproportionāl]
  proporcionāl: [proportcionāl, proportionāl]
  pārapdrošin: [pārapirošin, pārapirošīn, pārappdrošin, pārapprošin, pāraprošin, pārapsdrošin, pārapsedrošin,
    pārapsin, pārapsprošin, pārapsrošin, pārapsūdin, pārapsūdrošin, pārapsūin, pārapsūrošin, pārapsūtin, pārapsūšin,
    pārastrošin, pārnodrošin, pārpadrošin, pārpdrošin, pārprodrošin, pārpropišin, pārproģin, pārprošin, pārprošīn,
    pārāpdrošin]
  pārapdrošinātā: [pārprošinatā]
  pārapdrošinātāj: [pārprodotāj, pārprošinatāj, pārprošātāj]
  pārapdrošināšan: [pārprodotāšan, pārprošinatāšan, pārprošāšan]
  pārejoš: [pārrejoš, pārējoš]
  pārnest: [pārņest]
  pārrēķin: [pārreķin]
  termiņstruktūr: [termiņstruktur, terminstruktur]
  uzcenojum: [uzcelojum, uzcelošum, uzceļum]
  vienkāršojum: [vienkāršojuam, vienkāršojuum, vienkāršoējum, vienkāršoījum, vienkāršoņum]
  vērtspapīr: [vērtspapir, vērtspāpīr]
words:
  INDS: ĪNDS
  apakškategoriām: apakškategorijām
  apkopotī: apkopoti
  aplāse: aplēse
  apmaiņot: apmainot
  apmaiņāmi: apmaināmi
  atgūstāmās: atgūstamās
  atkārtotot: atkārtojot
  atmaksāsāti: atmaksāti
  atzītājā: atzīto
  bezriskai: bezriska
  bezrisku: bezriska
  bezriskā: bezriska
  brokers: brokeris
  burtpaparu: burtciparu
  burtpapīru: burtciparu
  ceturksņa: ceturkšņa
  ceturrtā: ceturtā
  ceturtnā: ceturtā
  cēdēta: cedēta
  daudzģadu: daudzgadu
  daļības: dalības
  dienviddaustromi: dienvidaustrumi
  dienvīdamerikas: dienvidamerikas
  dienvīdāzija: dienvidāzija
  emītētajiem: emitētajiem
  iegulstiem: iegultiem
  iekaitot: ieskaitot
  iekļaujosa: iekļaujoša
  iekļā: ieķīlā
  iekļājis: ieķīlājis
  iekļājuši: ieķīlājuši
  iekšlātie: ieķīlātie
  iekšlāto: ieķīlāto
  ienākšajām: ienākošajām
  ietelmē: ietekmē
  ieņakošo: ienākošo
  ieņēmējām: ienākošajām
  indeksis: indekss
  infrastrukturā: infrastruktūras
  infrastrukturāras: infrastruktūras
  infrastrukturās: infrastruktūras
  invalitātes: invaliditātes
  izanto: izmanto
  izpiršanas: izpirkšanas
  izslēdzosa: izslēdzoša
  izsmanto: izmanto
  iāiekļauj: jāiekļauj
  jāaskan: jāsaskan
  jākorrigē: jākoriģē
  jākorģē: jākoriģē
  jāsakā: jāsaskan
  jāsauglabā: jāsaglabā
  jāsaģlabā: jāsaglabā
  jāsiglabā: jāsaglabā
  jāsteno: jāīsteno
  kapienu: kopienu
  kapitālas: kapitāla
  kodī: kodi
  kopieni: kopienu
  kopsomas: kopsummas
  kopsūma: kopsumma
  koptienu: kopienu
  kreditreitingā: kredītreitingā
  kreditrisku: kredītrisku
  kreditriskā: kredītriska
  kreditu: kredītu
  kreditīestādes: kredītiestādes
  kredītaistību: kredītsaistību
  ktīvus: aktīvus
  kvalitatē: kvalitātes
  laicvērtību: laikvērtību
  laukvērtība: laikvērtība
  laukvērtību: laikvērtību
  leguldītāja: Ieguldītāja
  leļupējs: lejupējs
  liknes: līknes
  likvidi: likvīdi
  lġdzinās: līdzinās
  lūdzinās: līdzinās
  minūs: mīnus
  moduljus: moduļus
  moduļim: modulim
  mētesuzņēmums: mātesuzņēmums
  mīnīmālā: minimālā
  neapreķina: neaprēķina
  nediskotēta: nediskontēta
  nediskotēto: nediskontēto
  nelaiemes: nelaimes
  nemaiņot: nemainot
  nenasniedz: nesasniedz
  nepārkļūjas: nepārklājas
  nogrūvums: nogruvums
  nogrūvumu: nogruvumu
  norikota: norīkota
  nosākumam: nošķīrumam
  nošķirums: nošķīrums
  palīgkalpojumu: palīgpakalpojumu
  parādžīmēm: parādzīmēm
  pieceja: pieeja
  piedādātā: piegādātā
  piekrītusās: piekritušās
  piesaisīta: piesaistīta
  piešķaita: pieskaita
  piešķaitīts: pieskaitīts
  piešķirjis: piešķīris
  piešķirusi: piešķīrusi
  piešķirīs: piešķīris
  pirksanu: pirkšanu
  pirktis: pirkts
  pirktš: pirkts
  piršanas: pirkšanas
  police: polise
  portfela: portfeļa
  portfeliem: portfeļiem
  portfelus: portfeļus
  positīvo: pozitīvo
  postena: posteņa
  posteņim: postenim
  prasībasmaksimālā: prasības maksimālā
  precīzē: precizē
  pārceļšanu: pārcelšanu
  pārcešanu: pārcelšanu
  pārnestsais: pārnestais
  pārproportcionālas: pārapdrošināšanas
  pārprošinas: pārapdrošināšanas
  pārvaldātāju: pārvadātāju
  pārēk: pērk
  pērķ: pērk
  regresas: regresa
  reitingš: reitings
  replīcējams: replicējams
  reģresa: regresa
  ricība: rīcība
  saņēmamā: saņemamā
  slidošo: slīdošo
  slidošā: slīdošā
  sniedošās: sniedzošās
  solidarās: solidārās
  tehnikajam: tehniskajām
  terminš: termiņš
  termiņstrukturāi: termiņstruktūrai
  termiņstrukturārai: termiņstruktūrai
  termiņstrukturāras: termiņstruktūras
  termiņstrukturās: termiņstruktūras
  termiņstrukturū: termiņstruktūru
  tirdzības: tirgus
  turgus: tirgus
  tīrgus: tirgus
  tūrvērti: tīrvērti
  ugunsradītiem: uguns radītiem
  uzcelošs: uzcenojums
  veics: veic
  veicsaskaņā: veic saskaņā
  vienādei: vienādai
  vērstis: vērsts
  vērtspārošanu: vērtspapīrošanu
  ziemeļdaustromi: ziemeļaustrumi
  ziro: žiro
  ārpalpojumu: ārpakalpojumu
  īkgadējais: ikgadējais
  īlgtermiņa: ilgtermiņa
  ŠIP: SĪP
  ši: šī
phrases:
  "(atbilstības korekcijas portfeli)": "(atbilstības korekcijas portfeļi)"
  "Aktīvi, kuru tur": "Aktīvi, kurus tur"
  Grupā darījuma: Grupas darījuma
  Grupā uzraudzības: Grupas uzraudzības
  Grupā īpašo: Grupas īpašo
  Grupās identifikācijas: Grupas identifikācijas
  Grupās iekšējais: Grupas iekšējais
  Grupās iekšējie: Grupas iekšējie
  Grupās koda: Grupas koda
  Grupās maksātspējas: Grupas maksātspējas
  Grupās sabiedrība: Grupas sabiedrība
  Grupās sabiedrības: Grupas sabiedrības
  Grupās īpašo: Grupas īpašo
  Iespējamajām saistības: Iespējamās saistības
  Kredīt kvalitātes: Kredītkvalitātes
  Kvot daļas: Kvotu daļas
  Nem vērā: Ņem vērā
  Saistītas sabiedrības nosaukums: Saistītās sabiedrības nosaukums
  Termins (aktīvu: Termiņš (aktīvu
  atbildību prasības: atlīdzību prasības
  atbildību prasību: atlīdzību prasību
  atbildību prasībām: atlīdzību prasībām
  atgūtais likvidācijas: atgūtās likvidācijas
  atgūtas likvidācijas: atgūtās likvidācijas
  atlikusi daļa: atlikusī daļa
  atsaucē aktīvu: atsauces aktīvu
  atsaucē cenu: atsauces cenu
  atsaucē datuma: atsauces datuma
  atsaucē datums: atsauces datums
  atsaucē datumu: atsauces datumu
  atsaucē dienā: atsauces dienā
  atsaucē summa: atsauces summa
  atsaucē vērtība: atsauces vērtība
  atsaucēs datumā: atsauces datumā
  atsaucēs vērtība: atsauces vērtība
  bāzes cedenta portfeli: bāzes cedenta portfelī
  daļiņā pa: dalījumā pa
  ggg-mm-dd: gggg-mm-dd
  iepriekšēja pārskata: iepriekšējā pārskata
  iespējama aktīvs: iespējamais aktīvs
  ilggadējā faktiskā: ikgadējā faktiskā
  izejošajās naudas plūsmas: izejošās naudas plūsmas
  jebkādam turpmākām: jebkādām turpmākām
  ka definēts: kā definēts
  kopsumma atliktajai daļai: kopsumma atlikušajai daļai
  korekcijas portfeli vai atlikusi daļa: korekcijas portfelis vai atlikusī daļa
  korekcijas portfeli vai atlikusī: korekcijas portfelis vai atlikusī
  nav citāti: nav citādi
  nepieciešamas īpašs: nepieciešams īpašs
  no pamatā pašu: no pamata pašu
  nākotnes pārveidumi: nākotnes pārvedumi
  parakstīšanās modeļa: parakstīšanas modeļa
  paņēmieni izmantošana: paņēmienu izmantošana
  pārapdrošinātājai sabiedrībai: pārapdrošinātajai sabiedrībai
  pārējo atlikums: pārejošais atlikums
  regulārā tirgū: regulētā tirgū
  riskā apakšmoduli: riska apakšmoduli
  riskā apakšmodulim: riska apakšmodulim
  riskā apakšmoduļa: riska apakšmoduļa
  riskā identifikācijas: riska identifikācijas
  riskā mazināšana: riska mazināšana
  riskā mazināšanas: riska mazināšanas
  saskaņā ar ar: saskaņā ar
  tehniskajam rezervēm: tehniskajām rezervēm
  tiek pirktā: tiek pirkta
  turētājiem kolektīvajiem: turētajiem kolektīvajiem
  uzkrāšanās principa: uzkrāšanas principa
  uzrādīta posteņi: uzrādīta postenī
  valsts pūlis: valsts pūls
  vēra ņemamās: vērā ņemamās
  vērtspapīrs/indeks: vērtspapīrs/indekss
  ņemot vēra: ņemot vērā
  šajā posteņi: šajā postenī
  šajā summa: šajā summā
  šo postenī: šo posteni
  šo posteņi: šo posteni
meanings:
  atbildību prasības: &claims The print says "liability claims". The term for claims is "atlīdzību prasības" throughout the act.
  atbildību prasību: *claims
  atbildību prasībām: *claims
  ilggadējā faktiskā: The print says "long-standing". The rate is the annual effective rate, as the other rows say.
  kopsumma atliktajai daļai: The print says "deferred part". The term is "remaining part" throughout the act.
  nākotnes pārveidumi: The print says "future transformations". The item is on future transfers.
  pārprodotāj: The print says "reseller". The template is on reinsurers.
  pārējo atlikums: The print says "balance of the others". The column is the balance carried forward.
  regulārā tirgū: The print says "regular market". The legal term is "regulated market".
doubtful: [atvērēšanas, izvietotības, maksas maksa, noteiktošajai, obligātoru,
  pārguldījuma]
accepted: [AA, ABS, ad, adjustment, AIF, AKP, alpha, apakšfonda, apakšfondi, apakšfondiem, apakšmoduli, apakšmodulim,
  apakšmodulis, apakšmodulī, apakšmoduļa, apakšmoduļi, apakšmoduļiem, apakšmoduļu, apakšportfeļa, apakšportfeļi,
  apakšportfeļiem, apdrošinājumaņēmēja, apdrošinājumaņēmējam, apdrošinājumaņēmēji, apdrošinājumaņēmējiem,
  apdrošinājumaņēmēju, apstiprināsies, apvērse, Atsaistes, BBGID, Bloomberg, BSCR, burtkods, burtkodu, CCP, CDO, CDOp,
  CDS, cedenta, cedentam, cedenti, cedentiem, cedents, cedentu, CESR, CIC, citstarp, CLO, CMBS, CMO, CMS, Committee,
  CUSIP, Daily, darbaņēmējiem, darījumdarbība, darījumdarbības, darījumdarbību, dd, denominēta, denominētas,
  Dienvidaustrumamerika, DIM, diskrecionārajiem, diskrecionārie, diskrecionāriem, diskrecionāro, diskrecionāros, EEA,
  EEK, EEZ, EPIFP, ESPI, etalonlikme, euro, Euroclear, EVTI, Exchange, FIGI, Financial, FL, FX, GAAP, GBP, gggg,
  Global, GĪP, hibrīdforma, hibrīdinstrumentiem, Hibrīdobligācijas, hibrīdveidu, Hibrīdvērtspapīri, hoc, HRG, ID,
  Identification, Identifier, iem, IG, ii, iii, ilgdzīvošana, ilgdzīvošanas, IM, inkorporēta, int, IRR, ISDA, ISIN,
  ISO, iv, izraisītājmehānismus, izraisītājnotikuma, izraisītājnotikumi, izraisītājnotikums, izraisītājnotikumu,
  izraisītājnotikumus, izsmēlošs, jāaplēs, jāvērs, kaptīvajām, Kaptīvo, kaptīvā, kaptīvās, KAT, Kenn, komercaizdevumu,
  komercnosaukums, komercnosaukumu, konvergenci, kopapdrošināts, kredītaizsardzība, kredītapdrošināšanas,
  kredītkvalitātes, kredītnotikums, kredītnotikumu, kredītnovērtējums, laikvērtība, laikvērtību, LEI, List, Lloyd,
  līdzdalībām, līdzdalībās, makrolīmeņa, MBS, MCR, MCRNL, mikrolīmeņa, milj, monētārs, mutandis, mutatis, NACE,
  nefinanšu, nekumulatīvas, nekumulatīvi, nestratēģiskas, nestratēģisko, nestratēģisku, nestratēģiskā,
  nestandardizēts, neto, NF, NGG,
  NL, nopelnāmajām, nopelnāmo, nopelnāmās, NP, Nr, nSCR, NSLT, Nummer, Official, "on", os, OV, OVL, Pfandbrief, PG,
  piem, PIK, plain, prem, Priekšsamaksas, Procedures, PSB, pseidonimizējiet, Pseidonimizēti, pseidonimizēto,
  pseidonimizētu, PVKIU, PVUS, Pārjaunošana, pārvaldītājsabiedrībām, pārvaldītājsabiedrībās, pārvalstiska,
  Pārvalstiskas, pārvalstiski, pārvalstisku, radusies, radušies, ratchet, RBNS, Reinjona, Reinjonu, repo, res, reset,
  retrocedē, retrocesijas, Reuters, RIC, Rietumāzija, ro, roll, RR, SCR, Securities, SEDOL, Senmartēnas, SF, SFPS, sk,
  SLT, SR, Stock, subordinācija, SĪP, termiņstruktūrai, termiņstruktūras, termiņstruktūru, termiņstruktūrā,
  teroraktus, The, Ticker, tml, TR, trešām, tīrvērti, Uniform, up, us, USD, utt, VA, vanilla, vega, vi, vidusrietumi,
  visatbilstošākais, visnelabvēlīgākie, visrepresentatīvāko, VPGP, Vprem, Vres, VUI, vērtspapīroti, vērtspapīrošana,
  vērtspapīrošanas, vērtspapīrošanu, Wertpapier, WKN, XA, XIII, XL, ĀKNI, ĪNDS, ļus]
