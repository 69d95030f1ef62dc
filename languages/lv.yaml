# Latvian. Model-written; src/model/language.ts explains each field.
format: 1
commonWords: [un, ar, kas, par, vai, ir, uz, saskaņā, attiecībā, kā]
annex: ["^([IVX]+) pielikums$"]
scopes:
  solo: ["atsevišķām sabiedrībām"]
  group: ["grupām"]
# The Latvian text leaves some ranges in English.
ranges: { from: ["no"], to: [līdz, to], and: [un] }
hyphens:
  rare: true
  conjunctions: [un, vai]
  keep: ["^ad-hoc$", "^(?:roll|step)-up$"]
instructions:
  remarks: ['^Vispārīg\p{L}+ piezīmes:?$']
  tableHeader: ["^Poste[nņ]is?$", "^Norādījumi$"]
  closedList: ["nepapildinām"]
  sentenceStarts: [Ja, Šis, Šī, Šo, Šā, Šīs, Šie, Šajā, Šim, Šeit, Tas, Tā, Tomēr, Attiecībā, Lai, Par]
  names: ['^(?:Direktīv|Deleģēt|Regul|Nacionāl|Starptautisk|Eiropas|Komisij|Padom|Maksā\p{L}+ I)']
articles:
  actTitle: ['^Komisijas (?:\p{L}+ )?regula ']
  enacting: ['^Ir pie[nņ]ēmusi šo regulu']
  chapter: ['^[IVX]+ nodaļa$']
  article: ['^(\d+)\.(?:\p{L})? pants$']
  signature: ['^Briselē, ']
  dueTemplates: ['(?:šīs regulas )?I pielikuma veid\p{L}+ (?:grupā no )?(?=SR?\.)']
  conditional: ['(?:^|, )ja ', ', kas nav ', ', kuras grupas ', '^katram ', 'attiecīgā gadījumā']
  citedPoints: ['(?<!\p{L})((?:[a-z]\)(?:, | un | līdz )?)+) apakšpunkt\p{L}+(?= minētās veidnes|, iesniedz tikai)']
  ringFenced: ['norobežot\p{L}+ fond']
  frequencies:
    opening: ['sākotnēj\p{L}+ informācij']
    quarterly: ['^Ceturkšņa ']
    annual: ['^Gada ']
    disclosure: ['ziņojum\p{L}+ par maksātspēju un finansiālo stāvokli']
    on-event: ['tiklīdz praktiski iespējams']
  codeLists:
    asset-category: ['^Aktīvu kategorijas$']
    cic: ['(?:^|\()PIK\)? tabula']
grids:
  continued: [turpinājums]
  ordinals: ['^pirm(?:ais|ā|o)$', '^otr(?:ais|ā|o)$', '^treš(?:ais|ā|o)$']
mentions:
  regulation: ['regul(a|as|u|ā|ai)$']
  directive: [direktīv]
search:
  endings: [
    s, is, us, a, e, i, u, o, am, em, im, um, as, es, os, ai, ei, ij, ui, iem, ais, ajam, ajai, ajā, ajiem, ajām, ajos,
    ajās,
  ]
  stemChanges: [[d, ž], [t, š], [c, č], [b, bj], [m, mj], [p, pj], [v, vj], [st, š]]
  stopWords: [un, vai, ar, par, uz, "no", pie, kas, ko, kā, ir, tiek, to, tā, tās, šo, šis, šī, arī]
  equivalents: [[aa, ā], [ee, ē], [ii, ī], [uu, ū], [sh, š], [zh, ž], [ch, č], [gj, ģ], [kj, ķ], [lj, ļ], [nj, ņ]]
