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
polarity:
  gross: 'lord'
  net: 'nett'
  before: 'prima|\bante\b|al lordo|precedent'
  after: 'dopo|\bpost|al netto|oltre|successiv'
  including: 'inclus|compres|\bcon\b'
  excluding: 'esclus|senza|divers|non '
  negation: '\bnon\b|nessun|senza|divers|\b(?:in|il|extra)|mancat|esclus|altr'
  increase: 'aument|increment|rialzo'
  decrease: 'diminuz|riduz|decrement|ribasso|calo'
instructions:
  remarks: ["^Osservazioni generali:?$"]
  tableHeader: ["^Codice$", "^Elemento$", "^Istruzioni$"]
  closedList: ['elenco chiuso', 'seguenti (?:\p{L}+ )?opzioni|opzioni seguenti']
  abbreviations: ['\becc\.$']
  sentenceStarts: [Se, Il, La, Le, Lo, Gli, Per, In, Nel, Questo, Questa, Tale, Cfr, Si, È, Quando, Fa]
articles:
  actTitle: ['^Regolamento (?:di esecuzione |delegato )?\(UE\)']
  enacting: ['^Ha adottato il presente regolamento']
  chapter: ['^Capo [IVX]+$']
  article: ['^Articolo (\d+)$']
  signature: ['^Fatto a ']
  dueTemplates:
    - '(?:^|, |\) |utilizzando |tra )(?:il modello|i modelli) (?:da )?(?={templates},? (?:di cui all|dell).allegato I\b)'
    - '(?:^|, |\) |utilizzando )(?:il modello|i modelli) (?:da )?(?={templates})'
  conditional:
    - '(?:^|, )(?:se|quando|qualora|salvo|a meno che|nel caso) '
    - '^per '
    - '(?:riassicurazione|mista) che(?:,| non| utilizz)'
    - 'a seconda dei casi|se del caso'
  laterCondition:
    - '(?<![\p{L}’])(?:se|quando|qualora|a meno che|(?<=paese )in cui) (?!del caso|applicabil)'
    - '(?<=, )per (?:le imprese|i gruppi) che '
  citedPoints:
    - '(?<!articolo \d+, )paragrafo \d+, letter[ae] ((?:(?:da )?[a-z]\)(?:,? [aeo] |, )?)+)'
    - '(?:alla|alle|della|delle) letter[ae] ((?:(?:da )?[a-z]\)(?:,? [aeo] |, )?)+)'
  captives:
    insurer: ['(?<!ri)assicurazione (?:[eo] (?:di )?riassicurazione )?captive']
    reinsurer: ['riassicurazione captive']
  ringFenced: ['fondi separati']
  frequencies:
    opening: ['di apertura']
    quarterly: ['trimestral']
    annual: ['annual']
    disclosure: ['relazione relativa alla solvibilità']
    on-event: ['non appena possibile', 'il più (?:rapidamente|presto) possibile']
  codeLists:
    asset-category: ['^Categorie (?:di|delle) attività$']
    cic: ['tabella (?:dei codici di identificazione complementari|(?:dei )?CIC)']
amendments:
  actions:
    renumber: ['(?<!\p{L})(?:è|sono) rinumerat', 'codic[ei] (?:di|della) (?:riga|colonna) .*(?:è|sono) modificat[oi] in ']
    delete: ['(?<!\p{L})(?:è|sono) (?:soppress|abrogat|eliminat)[aeio]']
    insert: ['(?<!\p{L})(?:è|sono) (?:aggiunt|inserit)[aeio]']
    replace: ['(?<!\p{L})(?:è|sono) sostituit[aeio]']
  introduces: ['(?:è|sono) (?:così (?:modificat|rettificat)[aeio]|(?:modificat|rettificat)[aeio] come segue):$', 'apportate le seguenti modifiche:$']
  annexes: ['\ballegat[oi] ([IVX]+(?:(?:,| e) [IVX]+)*)\b']
  parts:
    remarks: ['osservazioni generali']
    codes: ['prima colonna']
    label: ['\btitolo\b', '\bdenominazione\b', '\bintestazione\b', 'seconda colonna']
    instruction: ['\bistruzion[ei]\b', '\bdefinizione\b', 'terza colonna']
  wholeText:
    - '\b(?:le istruzioni|la definizione|le osservazioni generali)(?: (?:della|per la|relative alla) (?:riga |cella )?\S+| di \S+)? (?:è|sono) sostituit'
    - '\bla terza colonna (?:\([^()]*\) )?della riga \S+ è sostituit'
  substitution: ['tutti i riferimenti', 'ogni riferimento', 'ovunque ricorr']
  grid: ['\bmodell[oi] S']
  after: ['\b(?:dopo|sotto) (?:la |il )?(?:riga|colonna|lettera|punto|paragrafo|[CRZ]\d)', '\b[tf]ra\b']
  before: ['\bprima (?:della |del |di )(?:riga|colonna|lettera|punto|paragrafo|[CRZ]\d)']
  listItem: ['\bcodic[ei]\b']
  paragraph: ['\b(?:paragrafo|punto) (\d+\.\d+)']
  letter: ['\blettera ([a-z]{1,4})\)(?:, punto ([ivx]+)\))?']
  afterTitle: [',? (?:le|la|il|nella|alla|dopo la) (?:istruzioni|righe|riga|colonn[ae]|tabella|testo|osservazioni)\b', ',? (?:è|sono) ']
grids:
  continued: [segue]
  ordinals: ['^prim[oa]$', '^second[oa]$', '^terz[oa]$']
references:
  row: [riga, righe]
  column: ["colonn[ae]"]
  noun: ["modell[oi]", "modul[oi]", prospetto, tabella, "cell[ae]"]
  of: [di, in, del, della, nel, nella]
  article: [il, la]
  to: [alla]
mentions:
  regulation: [regolament]
  directive: [direttiv]
inflection:
  # Number only: another gender is often another word, as with tasso and tassa.
  paradigms:
    - { end: 'i?o|e', endings: [i] }
    - { end: '(?<=[cg])o', endings: [hi] }
    - { end: '(?<![cg])a|(?<=[cg])ia', endings: [e] }
    - { end: '(?<=[cg])a', endings: [he] }
    - { end: '(?<=[^aeiouàèìòù])', endings: [s] }
    - { end: '(?<=m|ist)a', endings: [i] }
search:
  endings: [a, e, i, o, he, hi, ia, ie, ii, io]
  askingWords: [
    dove, come, cosa, cos, quale, quali, qual, quando, quanto, chi, se, ci, ha, devo, deve, devono, posso, va, vanno,
    indica, indicano, indico, indicare, indicato, indicata, indicati, indicate, riporta, riportano, riporto,
    riportare, riportato, riportata, riportati, riportate, segnala, segnalano, segnalo, segnalare, inserisce,
    inseriscono, inserisco, inserire, metto, mettere, trova, trovano, trovo, calcola, calcolano, significa, viene,
    vengono, riga, colonna, cella, campo, voce,
  ]
  stopWords: [
    il, lo, la, i, gli, le, l, un, uno, una, di, d, del, dello, della, dei, degli, delle, dell, a, ad, al, allo, alla,
    ai, agli, alle, all, da, dal, dallo, dalla, dai, dagli, dalle, dall, in, nel, nello, nella, nei, negli, nelle, nell,
    su, sul, sullo, sulla, sui, sugli, sulle, sull, con, per, e, ed, o, che, si, sono,
  ]
