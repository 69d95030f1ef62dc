# Estonian. Model-written; src/model/language.ts explains each field.
commonWords: [ja, "on", või, kui, mis, kohta, ning, ei, tuleb, mille]
annex: ['^([IVX]+) lisa$']
scopes:
  solo: ['üksik']
  group: ['konsolideerimisgrup']
ranges: { from: [], to: [kuni], and: [ja] }
