# German. Model-written; src/model/language.ts explains each field.
commonWords: [der, die, und, den, des, für, ist, werden, wird, von]
annex: ['^Anhang ([IVX]+)$']
scopes:
  solo: ['einzelne(?:r|n)? Unternehmen']
  group: ['Gruppen']
ranges: { from: [von], to: [bis], and: [und] }
