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
