# Latvian. Model-written; src/model/language.ts explains each field.
commonWords: [un, ar, kas, par, vai, ir, uz, saskaņā, attiecībā, kā]
annex: ['^([IVX]+) pielikums$']
scopes:
  solo: ['atsevišķām sabiedrībām']
  group: ['grupām']
# The Latvian text leaves some ranges in English.
ranges: { from: ["no"], to: [līdz, to], and: [un] }
