# English. Model-written; src/model/language.ts explains each field.
commonWords: [the, of, and, to, shall, be, with, this, that, by]
annex: ["^Annex ([IVX]+)$"]
scopes:
  solo: ["individual undertakings?"]
  group: ['\bgroups?\b']
ranges: { from: [from], to: [to], and: [and] }
hyphens:
  conjunctions: [and, or, to]
  keep: ["^(?:non|sub|re|co|off|ex|intra|ad|run|set|pre)-"]
instructions:
  remarks: ["^General (?:comments?|remarks?):?$"]
  tableHeader: ["^Items?$", "^Instructions?$"]
  closedList: ["closed? list"]
  sentenceStarts: [If, The, This, These, When, Where, For, In, It, Identify, Please, See, Undertakings]
  names: ['^(?:Directive|Regulation|Delegated|Implementing|Commission|Council|European|Article|Annex|Solvency|Tier|Member)']
articles:
  actTitle: ['^Commission (?:Implementing |Delegated )?Regulation \(EU\)']
  enacting: ['^Has adopted this Regulation']
  chapter: ['^Chapter [IVX]+$']
  article: ['^Article (\d+[a-z]?)$']
  signature: ['^Done at ']
  dueTemplates: ['templates? (?=SR?\.[\d.]+(?:(?:,| and) SR?\.[\d.]+)* (?:of|(?:as )?set out in) Annex I\b)']
  conditional: ['(?:^|, )(?:if|where|when|unless|in case) ', '^for each ', 'as appropriate', 'of Annex I{2,3} where ']
  citedPoints: ['points? ((?:\([a-z]\)(?:, | and | to )?)+)(?:,? of paragraph \d+)?,? shall only be']
  ringFenced: ['ring[-– ]fenced fund']
  frequencies:
    opening: ['opening information']
    quarterly: ['^Quarterly ']
    annual: ['^Annual ']
    disclosure: ['solvency and financial condition report']
    on-event: ['as soon as practicable']
  codeLists:
    asset-category: ['^Asset categories$']
    cic: ['CIC\)? table']
grids:
  continued: [continued, contd]
  ordinals: ['^first$', '^second$', '^third$']
mentions:
  regulation: [regulation]
  directive: [directive]
