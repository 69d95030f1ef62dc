# German. Model-written; src/model/language.ts explains each field.
format: 1
commonWords: [der, die, und, den, des, für, ist, werden, wird, von]
annex: ["^Anhang ([IVX]+)$"]
scopes:
  solo: ["einzelne(?:r|n)? Unternehmen"]
  group: ["Gruppen"]
ranges: { from: [von], to: [bis], and: [und] }
hyphens:
  rare: true
  conjunctions: [und, oder, bzw, sowie, als, noch, bis, in, zu]
  keep: ["^ad-hoc$", "^ex-(?:ante|post)$", "^bail-in$", "^run-off$", "^look-through$", "^öffentlich-privat"]
polarity:
  gross: 'brutto'
  net: 'netto'
  before: '\bvor\b|bevor'
  after: '\bnach'
  including: 'einschließlich|inkl|\bmit\b|darunter'
  excluding: 'ohne|außer|ausgenommen|nicht'
  negation: 'nicht|kein|ohne|außer|\bun|schaden|entfällt|fremd'
  increase: 'anstieg|erhöh|zunahme|zugang'
  decrease: 'rückgang|verringer|abnahme|senkung'
instructions:
  remarks: ["^Allgemeine Bemerkungen:?$"]
  tableHeader: ["^Code$", "^Element$", "^Hinweise$"]
  closedList: ['(?:erschöpfende|abschließende)n? Liste', 'folgenden (?:\p{L}+ )?Optionen']
  abbreviations: ['(?<!\p{L})(?:usw|etc|[ou]\. [aä])\.$']
  sentenceStarts: [Diese, Dieser, Dieses, Dies, Der, Die, Das, Wenn, Falls, Bei, Für, Im, In, Es, Geben, Siehe]
articles:
  actTitle: ['^(?:Durchführungs|Delegierte )?verordnung \(EU\)']
  enacting: ['^Hat folgende Verordnung erlassen']
  chapter: ['^Kapitel [IVX]+$']
  article: ['^Artikel (\d+[a-z]?)$']
  signature: ['^Brüssel, den ']
  dueTemplates:
    - '(?:de[mnrs] |die )?Meldeb[oö]gen[s]? (?={templates} (?:in|des|von|aus) Anhangs? I\b)'
    - '(?:^|, |\) |Verwendung de[rs] )(?:den |die )?Meldeb[oö]gens? (?={templates})'
  conditional:
    - '(?:^|, )(?:wenn|falls|sofern|soweit|es sei denn|außer wenn)[ ,]'
    - '^(?:für|bei) (?!die Zwecke)'
    - '(?:unternehmen|gesellschaften), (?:die|deren) '
    - 'gegebenenfalls|jeweils relevanten'
  laterCondition: ['\b(?:wenn|falls|sofern|es sei denn)\b', '(?<=, )für (?:Unternehmen|Gruppen)\b']
  citedPoints:
    - '(?<!Artikels? \d+[a-z]? )Absatz(?:es)? \d+ Buchstaben? ([a-z](?:(?:, | und | oder | sowie | bis )[a-z](?!\p{L}))*)(?!\p{L})'
    - '(?:unter|in|von) (?:den )?Buchstaben? ([a-z](?:(?:, | und | oder | sowie | bis )[a-z](?!\p{L}))*)(?!\p{L})'
  captives:
    insurer: ['firmeneigene\p{L}* Versicherungs']
    reinsurer: ['firmeneigene\p{L}* (?:Versicherungs- (?:und|oder) )?Rückversicherung']
  ringFenced: ['Sonderverb[aä]nd']
  frequencies:
    opening: ['Erstübermittlung']
    quarterly: ['vierteljährlich']
    annual: ['jährlich']
    disclosure: ['Bericht\p{L}* über Solvabilität und Finanzlage']
    on-event: ['so (?:bald|schnell|rasch) wie möglich', 'schnellstmöglich', 'unverzüglich']
  codeLists:
    asset-category: ['^Vermögenswertkategorien$']
    cic: ['CIC-Tabelle', '^Tabelle des Complementary Identification Code']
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
  afterTitle: [' (?:wird|werden|erhält|erhalten) ', ' (?:der|die|das) (?:erste|zweite|dritte|letzte|folgende)n? ']
grids:
  continued: [forts, fortsetzung]
  ordinals: ['^erste[mnrs]?$', '^zweite[mnrs]?$', '^dritte[mnrs]?$']
references:
  row: ["zeilen?"]
  column: ["spalten?"]
  noun: ["meldebogens?", "bogens?", "(?:melde)?formulars?", vorlage, tabelle, "zellen?", feld]
  of: [in, im, aus, auf, von, vom, des, der]
  article: [dem, den, die, das]
mentions:
  regulation: [verordnung]
  directive: [richtlinie]
inflection:
  paradigms:
    # Nouns, then those whose plural takes an umlaut, then adjectives.
    - { end: '(?<=\p{Lu}.*[^e])', endings: [e, en, er, ern, es, s] }
    - { end: '(?<=\p{Lu}.*(?:e|el|er))', endings: ["n", s] }
    - { end: '(?<=nis)', endings: [se, sen, ses] }
    - { end: '(?<=isik)o|(?<=irm)a|(?<=at)um', endings: [en] }
    - { end: '(?<=\p{Lu}.*)a(u?[^aeiouäöü]+)', stems: [ä$1], endings: [e, en, er, ern] }
    - { end: '(?<=\p{Lu}.*)o([^aeiouäöü]+)', stems: [ö$1], endings: [e, en] }
    - { end: 'aden', endings: [äden] }
    - { end: 'ogen', endings: [ögen] }
    - { end: '(?<=\p{Lu}.*)u([^aeiouäöü]+)', stems: [ü$1], endings: [e, en] }
    - { end: '(?<=^\p{Ll}.{2,})e[rs]?|(?<=(?:sch|rt|gt))e[rs]?', endings: [e, em, en, er, es] }
    - { end: '(?<=^\p{Ll}.{3,}[dt])', endings: [e, em, en, er, es] }
search:
  endings: [e, em, en, ens, er, ern, es, "n", s, se, sen, ses, nen, t, te, tem, ten, ter, tes, et, ete, eten, ung, ungen]
  askingWords: [
    wo, wohin, was, wie, wann, wer, welche, welcher, welchem, welchen, welches, ob, ich, wir, man, muss, müssen, soll,
    sollen, kann, trage, trägt, eintragen, einzutragen, eingetragen, gebe, gibt, angeben, anzugeben, angegeben, melde,
    meldet, melden, gemeldet, weise, ausweisen, auszuweisen, ausgewiesen, erfasse, erfassen, erfasst, finde, findet,
    steht, stehen, gehört, gehören, kommt, kommen, bedeutet, berechne, berechnet, hin, es, hat, haben, meine, unsere,
    Zeile, Spalte, Zelle, Feld, Meldebogen,
  ]
  stopWords: [
    der, die, das, den, dem, des, ein, eine, einem, einen, einer, eines, und, oder, in, im, an, am, auf, aus, bei, für,
    mit, von, vom, zu, zum, zur, als, ist, sind, wird, werden, sich, dass,
  ]
  equivalents: [[ae, ä], [oe, ö], [ue, ü]]
