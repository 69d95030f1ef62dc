# Authored, model-labelled. Estonian misprints in the source texts; docs/spelling.md has the format.
format: 1
stems:
  kahjukindlustus: [kahjukiindlustus]
  otsekindlustus: [otsekiindlustus]
  tunnuskood: [tunnuscode]
  äriliin: [äriiin]
words:
  alammodulite: alammoodulite
  annuitedid: annuiteedid
  depositeoriumi: depositooriumi
  emattevõtja: emaettevõtja
  investering: investeering
  kasutamisenä: kasutamisena
  portfelliivaate: portfellivaate
  tunnuscodeid: tunnuskoodid
  väärtipaberilaenu: väärtpaberilaenu
phrases:
  Solventsuskapi talinõude: Solventsuskapitalinõude
