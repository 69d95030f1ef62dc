# Latvian. Model-written; src/model/language.ts explains each field.
format: 1
commonWords: [un, ar, kas, par, vai, ir, uz, saskaņā, attiecībā, kā]
annex: ["^([IVX]+) pielikums$"]
scopes:
  solo: ['(?:atsevišķ|individuāl)\p{L}+ sabiedrīb']
  group: ["grupām"]
# The Latvian text leaves some ranges in English.
ranges: { from: ["no"], to: [līdz, to], and: [un] }
hyphens:
  rare: true
  conjunctions: [un, vai]
  keep: ["^ad-hoc$", "^(?:roll|step)-up$"]
polarity:
  gross: 'bruto'
  net: 'neto'
  before: 'pirms'
  after: 'pēc'
  including: 'ieskaitot|tostarp|iekļau|\bar\b'
  excluding: 'izņemot|neieskaitot|\bbez|\bne'
  negation: '(?<!\p{L})(?:ne|nav|bez|ārpus)|izņemot|citi'
  increase: 'palielin|pieaug|kāpum'
  decrease: 'samazin|kritum'
instructions:
  remarks: ['^Vispārīg\p{L}+ piezīmes:?$']
  tableHeader: ["^Kods$", "^Poste[nņ]is?$", "^Norādījumi$"]
  closedList: ['nepapildinām', 'vienu no (?:\p{L}+ ){1,3}iespējām', 'slēgt\p{L}+ sarakst', 'jāmin atsevišķi, atdalot']
  abbreviations: ['(?<!\p{L})(?:utt|u\. ?c|u\. ?tml)\.$']
  sentenceStarts: [Ja, Šis, Šī, Šo, Šā, Šīs, Šie, Šajā, Šim, Šeit, Tas, Tā, Tomēr, Attiecībā, Lai, Par]
  names: ['^(?:Direktīv|Deleģēt|Regul|Nacionāl|Starptautisk|Eiropas|Komisij|Padom|Maksā\p{L}+ I)']
articles:
  actTitle: ['^Komisijas (?:\p{L}+ )?regula ']
  enacting: ['^Ir pie[nņ]ēmusi šo regulu']
  chapter: ['^[IVX]+ nodaļa$']
  article: ['^(\d+)\.(?:\p{L})? pants$']
  signature: ['^Briselē, ']
  dueTemplates:
    - '(?:šīs regulas )?(?<![IVX])I pielikum\p{L}+ (?:\p{L}+ )?veid\p{L}+ (?:grupā )?(?:no )?(?={templates})'
    - '(?:^|, |\) |izmantojot )veidn(?:i|es) (?={templates})'
  conditional:
    - '(?:^|, )(?:ja|izņemot,? ja) '
    - ', kas nav '
    - ', (?:kuras|kas) grupas '
    - '^katram '
    - '^(?:attiecībā uz )?sabiedrībām, '
    - 'attiecīgā gadījumā'
  laterCondition: ['(?<=, )ja (?!piemērojam)', '(?<=, )(?:attiecībā uz )?(?:sabiedrībām|grupām), k']
  citedPoints:
    - '(?<!pant\p{L}+ |\d)\d+\. punkta ((?:[a-z]\)(?:, | un | vai | līdz |[–—-])?)+) apakšpunkt'
    - '(?<!punkta [^.]{0,40}|\p{L})((?:[a-z]\)(?:, | un | vai | līdz |[–—-])?)+) apakšpunkt'
  captives:
    insurer: ['(?:kaptīv|piesaistīt)\p{L}* apdrošināšanas']
    reinsurer: ['(?:kaptīv|piesaistīt)\p{L}* (?:apdrošināšanas (?:un|vai) )?pārapdrošināšanas']
  ringFenced: ['norobežot\p{L}+ fond']
  frequencies:
    opening: ['sākotnēj\p{L}+ informācij']
    quarterly: ['^Ceturkšņa ']
    annual: ['^(?:Gada|Ikgadēj\p{L}+) ']
    disclosure: ['ziņojum\p{L}+ par maksātspēju un finansiālo stāvokli']
    on-event: ['tiklīdz (?:tas ir )?(?:praktiski )?iespējams', 'pēc iespējas drīz', 'cik drīz vien']
  codeLists:
    asset-category: ['^Aktīvu kategorijas$']
    cic: ['(?:^|\()PIK\)? tabula']
amendments:
  actions:
    renumber: ['pārnumurē', 'kodu .*maina uz ']
    delete: ['(?<!\p{L})(?:svītro|dzēš|atceļ)(?!\p{L})']
    insert: ['(?<!\p{L})(?:iekļauj|pievieno|papildina|iestarpina)(?!\p{L})']
    replace: ['(?<!\p{L})aizstāj(?!\p{L})', 'izsaka šādā redakcijā']
  introduces: ['(?:groza|labo) šādi:$', 'izdara šādus (?:grozījumus|labojumus):$']
  annexes: ['\b([IVX]+(?:(?:,| un) [IVX]+)*) pielikum']
  parts:
    remarks: ['vispārīg\p{L}+ piezīm']
    codes: ['pirm\p{L}+ (?:slej|ail)']
    label: ['nosaukum', 'virsrakst', 'otr\p{L}+ (?:slej|ail)']
    instruction: ['norādījum', 'definīcij', 'treš\p{L}+ (?:slej|ail)']
  wholeText:
    - '(?:norādījumus|definīciju|vispārīgās piezīmes)(?: (?:par |attiecībā uz )?(?:rind\p{L}+ )?[CRZ]\d\S+)? (?:aizstāj|izsaka)'
    - 'trešo (?:sleju|aili) (?:\([^()]*\) )?(?:aizstāj|izsaka)'
  substitution: ['visas atsauces', 'visā tekstā']
  grid: ['veidn\p{L}+ S', '\d veidn']
  after: ['(?<!\p{L})(?:pēc|aiz|zem) (?:\S+ )?(?:rind|slej|ail|punkt|apakšpunkt|[CRZ]\d)', '\bstarp\b']
  before: ['\bpirms (?:\S+ )?(?:rind|slej|ail|punkt|apakšpunkt|[CRZ]\d)']
  listItem: ['\bkod(?:s|a|u|am|ā|i|us|iem)(?!\p{L})']
  paragraph: ['(\d+\.\d+)\.? punkt']
  letter: ['(?<!\p{L})([a-z]{1,4})\) apakšpunkt\p{L}+(?: ([ivx]+)\) punkt)?']
  afterTitle: [' (?:norādījum|rind|vispārīgās piezīm)', ' (?:aizstāj|svītro|iekļauj|pievieno|papildina|groza) ']
grids:
  continued: [turpinājums]
  ordinals: ['^pirm(?:ais|ā|o)$', '^otr(?:ais|ā|o)$', '^treš(?:ais|ā|o)$']
references:
  row: ["rind(?:[aā]s?|u|ai)"]
  column: ["ail(?:[eē]s?|i|ei)", "(?:slej|kolonn)(?:[aā]s?|u|ai)"]
  noun: ["veidn(?:[eē]s?|i)", "tabul[aā]s?", "šūn[aā]s?"]
  of: [veidnē, tabulā, "no"]
  numberFirst: true
mentions:
  regulation: ['regul(a|as|u|ā|ai)$']
  directive: [direktīv]
inflection:
  paradigms:
    # Masculine nouns and adjectives, singular or plural.
    - { end: '(?<![aāeēiu])[sš]|(?<!a)i', endings: [s, a, am, u, ā, i, iem, us, os, ais, ajam, o, ajā, ie, ajiem, ajos] }
    - { end: '(?<!a)is', endings: [im, i, ī] }
    - { end: '(?<=[^a])is', stems: ['', j], endings: [a, i, u, iem, us, os] }
    - { end: 'nis', stems: [ņ], endings: [a, i, u, iem, us, os] }
    - { end: 'lis', stems: [ļ], endings: [a, i, u, iem, us, os] }
    - { end: 'ksnis', stems: [kšņ], endings: [a, i, u, iem, us, os] }
    - { end: 'us', endings: [um, u, ū, i, iem, os] }
    # Feminine ones.
    - { end: 'as?', endings: [as, ai, u, ā, ām, ās, ajai, o, ajā, ajām, ajās] }
    - { end: 'es?', endings: [es, ei, i, ē, ēm, ēs, u, ju] }
    - { end: 'des?', endings: [žu] }
    - { end: 'nes?', endings: [ņu] }
    - { end: '(?<=st)s', endings: [ij, ī, is, īm, īs] }
    # Definite adjectives, which the texts also use in the indefinite form.
    - { end: 'ais|ie', endings: [ā, ajam, o, ajā, ie, ajiem, os, ajos, s, a, am, u, i, iem, us] }
    - { end: 'ās?', endings: [ās, ajai, o, ajā, ajām, ajās, a, as, ai, u, ām] }
search:
  endings: [
    s, is, us, a, e, i, u, o, am, em, im, um, as, es, os, ai, ei, ij, ui, iem, ais, ajam, ajai, ajā, ajiem, ajām, ajos,
    ajās,
  ]
  stemChanges: [[d, ž], [t, š], [c, č], [b, bj], [m, mj], [p, pj], [v, vj], [st, š]]
  askingWords: [
    kur, kurā, kurš, kura, kurai, kāds, kāda, kādā, kādu, kad, cik, man, mums, es, var, tika, norāda, norādīt,
    jānorāda, uzrāda, uzrādīt, jāuzrāda, ziņo, jāziņo, ieraksta, ierakstīt, jāieraksta, atspoguļo, jāatspoguļo,
    atrast, atrodas, aprēķina, jāaprēķina, nozīmē, rindā, ailē, slejā, šūnā, laukā, veidnē,
  ]
  stopWords: [un, vai, ar, par, uz, "no", pie, kas, ko, kā, ir, tiek, to, tā, tās, šo, šis, šī, arī]
  equivalents: [[aa, ā], [ee, ē], [ii, ī], [uu, ū], [sh, š], [zh, ž], [ch, č], [gj, ģ], [kj, ķ], [lj, ļ], [nj, ņ]]
