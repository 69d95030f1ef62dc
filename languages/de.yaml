# German. Model-written; src/model/language.ts explains each field.
commonWords: [der, die, und, den, des, für, ist, werden, wird, von]
annex: ["^Anhang ([IVX]+)$"]
scopes:
  solo: ["einzelne(?:r|n)? Unternehmen"]
  group: ["Gruppen"]
ranges: { from: [von], to: [bis], and: [und] }
hyphens:
  rare: true
  conjunctions: [und, oder, bzw, sowie, als, noch, bis, in, zu]
  keep: ["^ad-hoc$", "^ex-(?:ante|post)$", "^bail-in$", "^run-off$"]
instructions:
  remarks: ["^Allgemeine Bemerkungen:?$"]
  tableHeader: ["^Element$", "^Hinweise$"]
  closedList: ["erschöpfenden? Liste"]
  sentenceStarts: [Diese, Dieser, Dieses, Dies, Der, Die, Das, Wenn, Falls, Bei, Für, Im, In, Es, Geben, Siehe]
articles:
  actTitle: ['^(?:Durchführungs|Delegierte )?verordnung \(EU\)']
  enacting: ['^Hat folgende Verordnung erlassen']
  chapter: ['^Kapitel [IVX]+$']
  article: ['^Artikel (\d+)$']
  signature: ['^Brüssel, den ']
  dueTemplates: ['(?:den |die )?Meldeb[oö]gen (?=SR?\.[\d.]+(?:(?:,| und) SR?\.[\d.]+)* (?:in|des) Anhangs? I\b)']
  conditional: ['(?:^|, )(?:wenn|falls|sofern) ']
  ringFenced: ['Sonderverb[aä]nd']
  frequencies:
    opening: ['Erstübermittlung']
    quarterly: ['vierteljährlich']
    annual: ['jährlich']
    disclosure: ['Bericht\p{L}* über Solvabilität und Finanzlage']
    on-event: ['so bald wie möglich']
  codeLists:
    asset-category: ['^Vermögenswertkategorien$']
    cic: ['CIC-Tabelle', '^Tabelle des Complementary Identification Code']
