# Authored, model-labelled. Estonian misprints in the source texts; docs/reference/spelling.md has the format.
format: 1
stems:
  kahjukindlustus: [kahjukiindlustus]
  otsekindlustus: [otsekiindlustus]
  äriliin: [äriiin]
words:
  kindlustuskaitstes: kindlustuskaitses
  kustutakse: kustutatakse
  laenusajaga: laenusaajaga
  lahteris: lahtris
  pikkusraad: pikkuskraad
  riigiüleised: riigiülesed
  Hoiatushalduri: Kontohalduri
  alammodulite: alammoodulite
  annuitedid: annuiteedid
  deponitooriumi: depositooriumi
  depositeoriumi: depositooriumi
  edasikiindlustusandjate: edasikindlustusandjate
  emattevõtja: emaettevõtja
  investering: investeering
  kasutamisenä: kasutamisena
  krediitkvaliteedi: krediidikvaliteedi
  portfelliivaate: portfellivaate
  tunnuscode: tunnuskoodide
  tunnuscodeid: tunnuskoodid
  väärtipaberilaenu: väärtpaberilaenu
phrases:
  1– LEI: 1 – LEI
  antud laenu esitatakse: antud laenud esitatakse
  ei kohaldada: ei kohaldata
  grupi tunnuskoodide, kasutades: grupi tunnuskood, kasutades
  (hüpoteeklaenu ja laenu: (hüpoteeklaenud ja laenud
  „Hüpoteeklaenu ja laenu“: „Hüpoteeklaenud ja laenud“
  I lisa määratletud: I lisas määratletud
  kelle jaoks kohaldata: kelle jaoks kohaldati
  Laenu AMSB: Laenud AMSB
  Laenu teistele: Laenud teistele
  väärtpaberilaenu ja repod: väärtpaberilaenud ja repod
  Solventsuskapi talinõude: Solventsuskapitalinõude
  täiendavate tunnuskoode: täiendavate tunnuskoodide
meanings:
  Hoiatushalduri: The word reads "warning manager". The item is on the custodian, called "kontohaldur" elsewhere.
accepted: [Ajakohastamine, AMSB, annuiteedid, bb, CAU, cc, CIC, CRESTA, da, dd, EL, emiteerimise, emiteerinud,
  emiteeriti, emiteeritud, emitendi, emitendid, emitendigrupi, emitendigruppi,
  emitent, emitenti, ESMA, ESRN, EÜ, ff, fff, ggg, hh,
  hhh, hinnangulisi, ii, iii, investoritele, IV, kindlaksmääratud, kohaldub, küberkindlustuse,
  küberkindlustuspoliiside, küberkindlustusriski, küberrisk, küberriski, küberriskide, küberriskiga, LEIde,
  liikmesriigi, liikmesriikide, NACE, nominaalsummast, non, NSLT, NUTS, optsioonid, osalusi, ostuoptsiooni, PA, PIM,
  pp, ppa, qq, repod, RGLA, riigivõlakirjad, Riigiülesed, rr, sisereiting, sisereitinguid, SLT,
  solventsuskapitalinõude, solventsuskapitalinõue, solventsuskapitalinõuet, SR, struktureeritud, Välisreiting,
  välisreitinguid, võlakirjad, võlakirjade, võlakirjadele, võlakirjadesse, wa, wb, XA, yy, yya, yyb, yyc, yyd, yye,
  yyf, yyg, yyh, yyi]
