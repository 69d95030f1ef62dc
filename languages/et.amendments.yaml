amendments:
  actions:
    renumber: ['muudetakse koodiks', 'nummerdatakse ümber']
    delete: ['kustuta(?:ta)?kse', 'jäetakse välja']
    insert: ['lisatakse']
    replace: ['asendatakse']
  introduces: ['(?:muudetakse|parandatakse) (?:\S+ )?järgmiselt ?:$', 'tehakse järgmised muudatused ?:$']
  annexes: ['\b([IVX]+(?:(?:,| ja) [IVX]+)*) lisa']
  parts:
    remarks: ['üldmärkus', 'üldis\S+ märkus']
    codes: ['esime(?:ne|ses?) veer']
    label: ['pealkir', 'nimetus', 'tei(?:ne|ses?) veer']
    instruction: ['juhis', 'määratlus', 'kolma(?:s|ndas?) veer']
  wholeText:
    - 'kolmas veerg (?:\S+ )?asendatakse'
    - '(?:juhised|määratlus|üldmärkused) asendatakse järgmisega'
    - 'asendatakse (?:juhised|määratlus|üldmärkused) järgmisega'
  substitution: ['kõik viited']
  grid: ['^vormi[ls]? ']
  after: [' järele?\b', ' vahele\b']
  before: [' ette\b']
  listItem: ['\bkood(?:i|is|id|ide)?\b']
  paragraph: ['\bpunkti? (\d+\.\d+)']
  letter: ['\balapunkti? ([a-z]{1,4})\b(?: alapunkt ([ivx]+)\b)?']
  afterTitle: [' \S+takse ']
