# Italian. Model-written; src/model/language.ts explains each field.
commonWords: [di, il, della, delle, per, che, sono, dei, nel, alla]
annex: ['^Allegato ([IVX]+)$']
scopes:
  solo: ['singol[ae] impres[ae]']
  group: ['gruppi']
ranges: { from: [da], to: [a], and: [e] }
