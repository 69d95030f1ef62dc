# Italian. Model-written; src/model/language.ts explains each field.
commonWords: [di, il, della, delle, per, che, sono, dei, nel, alla]
annex: ["^Allegato ([IVX]+)$"]
scopes:
  solo: ["singol[ae] impres[ae]"]
  group: ["gruppi"]
ranges: { from: [da], to: [a], and: [e] }
hyphens:
  rare: true
  conjunctions: [e, o]
  keep: ["^ad-hoc$", "^ex-(?:ante|post)$", "^bail-in$", "^run-off$"]
instructions:
  remarks: ["^Osservazioni generali:?$"]
  tableHeader: ["^Elemento$", "^Istruzioni$"]
  closedList: ["elenco chiuso"]
  sentenceStarts: [Se, Il, La, Le, Lo, Gli, Per, In, Nel, Questo, Questa, Tale, Cfr, Si, È, Quando]
