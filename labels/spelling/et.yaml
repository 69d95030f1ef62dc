# Authored, model-labelled. Estonian misprints in the source texts; docs/spelling.md has the format.
format: 1
stems:
  kahjukindlustus: [kahjukiindlustus]
  otsekindlustus: [otsekiindlustus]
  äriliin: [äriiin]
words:
  alammodulite: alammoodulite
  annuitedid: annuiteedid
  depositeoriumi: depositooriumi
  emattevõtja: emaettevõtja
  investering: investeering
  kasutamisenä: kasutamisena
  portfelliivaate: portfellivaate
  tunnuscode: tunnuskoodide
  tunnuscodeid: tunnuskoodid
  väärtipaberilaenu: väärtpaberilaenu
phrases:
  Solventsuskapi talinõude: Solventsuskapitalinõude
