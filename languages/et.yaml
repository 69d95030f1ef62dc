# Estonian. Model-written; src/model/language.ts explains each field.
commonWords: [ja, "on", või, kui, mis, kohta, ning, ei, tuleb, mille]
annex: ["^([IVX]+) lisa$"]
scopes:
  solo: ["üksik"]
  group: ["konsolideerimisgrup"]
ranges: { from: [], to: [kuni], and: [ja] }
hyphens:
  conjunctions: [ja, või, ning, ega, kui]
instructions:
  remarks: ["^(?:Üldised märkused|Üldmärkused):?$"]
  tableHeader: ["^Kirje$", "^Juhised$"]
  closedList: ["(?:suletud|ammendav\\p{L}*) (?:nimekir|loetel)"]
  sentenceStarts: [Kui, See, Seda, Selle, Sellel, Need, Kirjet]
