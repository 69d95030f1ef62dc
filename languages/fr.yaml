# French. Model-written; src/model/language.ts explains each field.
format: 1
commonWords: [les, des, du, et, est, dans, pour, sont, au, une]
annex: ["^Annexe ([IVX]+)$"]
scopes:
  solo: ["entreprises? individuelles?", "entreprises? considérées? individuellement", "titre individuel"]
  group: ['\bgroupes?\b']
ranges: { from: [de], to: [à], and: [et] }
hyphens:
  conjunctions: [et, ou]
  keep: ["^(?:non|sous|ci|celui|celle|ceux|celles|au|ex|ad|quote|plus|moins)-"]
instructions:
  remarks: ["^(?:Observations|Remarques) générales ?:?$", "^Commentaires généraux ?:?$"]
  tableHeader: ["^Code$", "^[ÉE]l[ée]ments?(?: à (?:déclarer|publier))?$", "^Instructions?$"]
  closedList: ["liste (?:exhaustive|fermée)", "(?:une des|parmi les) options suivantes", "Choisir impérativement"]
  abbreviations: ['\betc\.$']
  sentenceStarts: [Si, Le, La, Les, Ce, Cet, Cette, Ces, Lorsque, Pour, Dans, En, Il, Indiquer, Voir]
  names: ['^(?:Commission|Conseil|Parlement|Union|État|Solvabilité)']
articles:
  actTitle: ["^Règlement (?:d['’]exécution |délégué )?\\(UE\\)"]
  enacting: ['^A (?:adopté|arrêté) le présent règlement']
  chapter: ['^Chapitre (?:[IVX]+|premier)$']
  article: ['^Article (\d+|premier)$']
  signature: ['^Fait à ']
  dueTemplates:
    - '(?:les? )?modèles? (?={templates},? (?:de|(?:figurant|prévus?|établis?) à) l.annexe I\b)'
    - '(?:^|, |\) |utilisant |moyen d[eu]s? )(?:les? )?modèles? (?={templates})'
  conditional:
    - '(?:^|, )(?:si |s.ils? |lorsqu|sauf |à moins )'
    - '^pour '
    - 'le cas échéant'
    - '(?:réassurance|mixtes) qui[ ,]'
  laterCondition: ['(?<![\p{L}’])(?:si |lorsqu|à moins qu)', '(?<=, )pour les (?:entreprises|groupes) ']
  citedPoints:
    - '(?<!article \d+, )paragraphe \d+, points? ((?:[a-z]\)(?:,? (?:et|ou|à) |, )?)+)'
    - 'aux?(?: fins d[eu]s?)? points? ((?:[a-z]\)(?:,? (?:et|ou|à) |, )?)+)'
  captives:
    insurer: ['captives? d.assurance|d.assurance (?:(?:et|ou) de réassurance )?captive']
    reinsurer: ['captives? (?:d.assurance (?:et|ou) )?de réassurance|réassurance captive']
  ringFenced: ['fonds cantonné']
  frequencies:
    opening: ["informations? (?:d['’]ouverture|initiales?)"]
    quarterly: ['trimestriel']
    annual: ['annuel']
    disclosure: ['rapport sur la solvabilité et la situation financière']
    on-event: ['dès que possible', 'dans les meilleurs délais', 'aussi rapidement que possible']
  codeLists:
    asset-category: ["^Catégories d['’]actifs$"]
    cic: ["tableau des codes (?:d['’]identification complémentaires?|CIC)", 'tableau CIC']
grids:
  continued: [suite]
  ordinals: ['^premi(?:er|ère)$', '^(?:deuxième|seconde?)$', '^troisième$']
references:
  row: ["lignes?"]
  column: ["colonnes?"]
  noun: ["modèles?", "[ée]tats?", tableau, "cellules?"]
  of: [de, du, dans, sur]
  article: [le, la, l]
mentions:
  regulation: [règlement]
  directive: [directive]
amendments:
  actions:
    renumber: ['\b(?:est|sont) renumérotée?s?']
    delete: ['\b(?:est|sont) supprimée?s?']
    insert: ['\b(?:est|sont) (?:ajouté|inséré)e?s?']
    replace: ['\b(?:est|sont) remplacée?s?']
  introduces: ['\b(?:est|sont) (?:modifié|rectifié|corrigé)e?s? comme suit ?:$']
  annexes: ['\bannexes? ([IVX]+(?:(?:,| et) [IVX]+)*)\b']
  parts:
    remarks: ['(?:observations|remarques) générales', 'commentaires généraux']
    codes: ['première colonne']
    label: ['\btitre\b', 'intitulé', 'libellé', 'deuxième colonne']
    instruction: ['\binstructions?\b', '\bdéfinition\b', 'troisième colonne']
  wholeText:
    - '(?<!\b(?:de|dans) )\b(?:les instructions|la définition|les observations générales)(?: (?:de|pour|relatives à) (?:la ligne )?\S+)? (?:est|sont) remplacé'
    - '(?<!\b(?:de|dans) )\bla troisième colonne (?:\([^()]*\) )?de la ligne \S+ est remplacé'
  substitution: ['toutes les (?:références|occurrences)']
  grid: ['\bmodèles? S']
  after: ['\b(?:après|sous) (?:la |le )?(?:ligne|colonne|point|paragraphe|[CRZ]\d)', '\bentre\b']
  before: ['\bavant (?:la |le )?(?:ligne|colonne|point|paragraphe|[CRZ]\d)']
  listItem: ['\bcodes?\b']
  paragraph: ['\b(?:paragraphe|point) (\d+\.\d+)']
  letter: ['\bpoint ([a-z]{1,4})\)(?: ([ivx]+)\))?']
  afterTitle: [',? (?:les?|la|à la) (?:instructions|lignes?|colonnes?|tableau|texte|observations)\b', ',? (?:est|sont) ']
inflection:
  paradigms:
    - { end: '(?<![sxz])', endings: [s] }
    - { end: 'a[lu]', endings: [aux] }
search:
  endings: [e, s, es, x, er, le, les, ne, nes]
  stemChanges: [[al, au], [if, iv]]
  askingWords: [
    où, quel, quelle, quels, quelles, comment, quand, ce, je, nous, il, faut, dois, doit, déclarer, indiquer,
    inscrire, trouver, calculer, ligne, colonne, cellule,
  ]
  stopWords: [le, la, les, l, un, une, de, du, des, d, à, au, aux, et, ou, en, dans, par, pour, sur, avec, qui, que, est]
  equivalents: [[œ, oe]]
