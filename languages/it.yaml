# Italian. Model-written; src/model/language.ts explains each field.
format: 1
commonWords: [di, il, della, delle, per, che, sono, dei, nel, alla]
annex: ["^Allegato ([IVX]+)$"]
scopes:
  solo: ["singol[ae] impres[ae]"]
  group: ['grupp[oi]']
ranges: { from: [da], to: [a], and: [e] }
hyphens:
  rare: true
  conjunctions: [e, o]
  keep: ["^ad-hoc$", "^ex-(?:ante|post)$", "^bail-in$", "^run-off$"]
instructions:
  remarks: ["^Osservazioni generali:?$"]
  tableHeader: ["^Elemento$", "^Istruzioni$"]
  closedList: ["elenco chiuso"]
  sentenceStarts: [Se, Il, La, Le, Lo, Gli, Per, In, Nel, Questo, Questa, Tale, Cfr, Si, È, Quando, Fa]
articles:
  actTitle: ['^Regolamento (?:di esecuzione |delegato )?\(UE\)']
  enacting: ['^Ha adottato il presente regolamento']
  chapter: ['^Capo [IVX]+$']
  article: ['^Articolo (\d+)$']
  signature: ['^Fatto a ']
  dueTemplates: ['(?:^|, |utilizzando )(?:il modello|i modelli) (?=SR?\.[\d.]+(?:(?:,| e) SR?\.[\d.]+)* (?:di cui all|dell).allegato I\b)']
  conditional: ['(?:^|, )(?:se|quando|qualora|salvo) ']
  ringFenced: ['fondi separati']
  frequencies:
    opening: ['di apertura']
    quarterly: ['trimestral']
    annual: ['annual']
    disclosure: ['relazione relativa alla solvibilità']
    on-event: ['non appena possibile']
  codeLists:
    asset-category: ['^Categorie (?:di|delle) attività$']
    cic: ['tabella (?:dei codici di identificazione complementari|(?:dei )?CIC)']
grids:
  continued: [segue]
  ordinals: ['^prim[oa]$', '^second[oa]$', '^terz[oa]$']
mentions:
  regulation: [regolament]
  directive: [direttiv]
search:
  endings: [a, e, i, o, he, hi, ia, ie, ii, io]
  stopWords: [
    il, lo, la, i, gli, le, l, un, uno, una, di, d, del, dello, della, dei, degli, delle, dell, a, ad, al, allo, alla,
    ai, agli, alle, all, da, dal, dallo, dalla, dai, dagli, dalle, dall, in, nel, nello, nella, nei, negli, nelle, nell,
    su, sul, sullo, sulla, sui, sugli, sulle, sull, con, per, e, ed, o, che, si, sono,
  ]
