# Authored, model-labelled. Latvian misprints in the source texts; docs/spelling.md has the format.
format: 1
stems:
  apdrošin: [apirošin, aprošin, apsdrošin, apsrošin, apsūin, apsūtin]
  apsvēršan: [apsvērsan, apsvēšan]
  atbildīb: [atbildzīb]
  atlīdzīb: [atlidzīb, atfīdīb, atļūdzīb]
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
  nelaiemes: nelaimes
  nemaiņot: nemainot
  nepārkļūjas: nepārklājas
  nestandardizēts: nestandartizēts
  nogrūvums: nogruvums
  nogrūvumu: nogruvumu
  norikota: norīkota
  nosākumam: nošķīrumam
  nošķirums: nošķīrums
  palīgkalpojumu: palīgpakalpojumu
  parādžīmēm: parādzīmēm
  pieceja: pieeja
  piedādātā: piedāvātā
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
  ugunsradītiem: uguns radītiem
  uzcelošs: uzcenojums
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
doubtful: [attiecinā, atvērēšanas, darbījums, daļamatniekiem, izvietotības, noteiktošajai, obligātoru, saskaņīga,
  tīrvērti, tūrvērti, veics]
