# Latvian. Model-written; src/model/language.ts explains each field.
commonWords: [un, ar, kas, par, vai, ir, uz, saskaņā, attiecībā, kā]
annex: ["^([IVX]+) pielikums$"]
scopes:
  solo: ["atsevišķām sabiedrībām"]
  group: ["grupām"]
# The Latvian text leaves some ranges in English.
ranges: { from: ["no"], to: [līdz, to], and: [un] }
hyphens:
  rare: true
  conjunctions: [un, vai]
  keep: ["^ad-hoc$", "^(?:roll|step)-up$"]
instructions:
  remarks: ['^Vispārīg\p{L}+ piezīmes:?$']
  tableHeader: ["^Poste[nņ]is?$", "^Norādījumi$"]
  closedList: ["nepapildinām"]
  sentenceStarts: [Ja, Šis, Šī, Šo, Šā, Šīs, Šie, Šajā, Šim, Šeit, Tas, Tā, Tomēr, Attiecībā, Lai, Par]
  names: ['^(?:Direktīv|Deleģēt|Regul|Nacionāl|Starptautisk|Eiropas|Komisij|Padom|Maksā\p{L}+ I)']
