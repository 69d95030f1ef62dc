amendments:
  actions:
    renumber: ['(?:Zeilen|Spalten)code .* geändert', 'umnummeriert']
    delete: ['\b(?:wird|werden) .*(?:gestrichen|aufgehoben)']
    insert: ['\b(?:wird|werden) .*(?:eingefügt|angefügt|hinzugefügt|ergänzt)']
    replace: ['\berh(?:ält|alten) .*folgende Fassung', '\b(?:wird|werden) .*ersetzt']
  introduces: ['wie folgt (?:geändert|berichtigt):$', 'folgende Änderungen vorgenommen:$']
  annexes: ['\bAnh(?:ang|änge) ([IVX]+(?:(?:,| und) [IVX]+)*)\b']
  parts:
    remarks: ['Allgemeinen? Bemerkungen']
    codes: ['ersten? Spalte']
    label: ['\bTitel\b', '\bBezeichnung\b', 'Überschrift', 'zweiten? Spalte']
    instruction: ['\bHinweise', '\bAnweisungen', '\bDefinition', 'dritten? Spalte']
  wholeText:
    - 'erh(?:ält|alten) die (?:Hinweise|Anweisungen|Definition|Allgemeinen Bemerkungen)(?: zu \S+)? folgende Fassung'
    - '^Die dritte Spalte (?:\S+ )?der Zeilen? \S+ erhält folgende Fassung'
  substitution: ['alle Bezugnahmen']
  grid: ['\bMeldebogen\b']
  after: ['\bnach (?:der |dem )?(?:Zeile|Spalte|Buchstabe|Absatz|[CRZ]\d)', '\bzwischen\b']
  before: ['\bvor (?:der |dem )?(?:Zeile|Spalte|Buchstabe|Absatz|[CRZ]\d)']
  listItem: ['\bCodes?\b']
  paragraph: ['\bAbsatz (\d+\.\d+)']
  letter: ['\bBuchstabe ([a-z]{1,4})\b(?: Ziffer ([ivx]+)\b)?']
  afterTitle: [' (?:wird|werden|erhält|erhalten) ']
