# French. Model-written; src/model/language.ts explains each field.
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
  tableHeader: ["^[ÉE]l[ée]ments?(?: à (?:déclarer|publier))?$", "^Instructions?$"]
  closedList: ["liste (?:exhaustive|fermée)", "(?:une des|parmi les) options suivantes", "Choisir impérativement"]
  sentenceStarts: [Si, Le, La, Les, Ce, Cet, Cette, Ces, Lorsque, Pour, Dans, En, Il, Indiquer, Voir]
  names: ['^(?:Commission|Conseil|Parlement|Union|État|Solvabilité)']
articles:
  actTitle: ["^Règlement (?:d['’]exécution |délégué )?\\(UE\\)"]
  enacting: ['^A (?:adopté|arrêté) le présent règlement']
  chapter: ['^Chapitre (?:[IVX]+|premier)$']
  article: ['^Article (\d+|premier)$']
  signature: ['^Fait à ']
  dueTemplates: ['modèles? (?=SR?\.[\d.]+(?:(?:,| et) SR?\.[\d.]+)*,? (?:de|(?:figurant|prévus?|établis?) à) l.annexe I\b)']
  conditional: ['(?:^|, )(?:si|lorsque|sauf|à moins) ', '^pour chaque ', 'le cas échéant']
  citedPoints: ['points? ((?:[a-z]\)(?:, | et | à )?)+),? ne (?:sont|doivent)']
  ringFenced: ['fonds cantonné']
  frequencies:
    opening: ["informations? (?:d['’]ouverture|initiales?)"]
    quarterly: ['trimestriel']
    annual: ['annuel']
    disclosure: ['rapport sur la solvabilité et la situation financière']
    on-event: ['dès que possible']
  codeLists:
    asset-category: ["^Catégories d['’]actifs$"]
    cic: ["tableau des codes (?:d['’]identification complémentaires?|CIC)", 'tableau CIC']
grids:
  continued: [suite]
  ordinals: ['^premi(?:er|ère)$', '^(?:deuxième|seconde?)$', '^troisième$']
mentions:
  regulation: [règlement]
  directive: [directive]
