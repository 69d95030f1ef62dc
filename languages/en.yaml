# English. Model-written; src/model/language.ts explains each field.
format: 1
commonWords: [the, of, and, to, shall, be, with, this, that, by]
annex: ["^Annex ([IVX]+)$"]
scopes:
  solo: ["individual undertakings?"]
  group: ['\bgroups?\b']
ranges: { from: [from], to: [to], and: [and] }
hyphens:
  conjunctions: [and, or, to]
  keep: ["^(?:non|sub|re|co|off|ex|intra|ad|run|set|pre)-"]
polarity:
  gross: '\bgross\b(?! of)'
  net: '\bnet\b(?! of| asset| deferred|.*after reinsurance)'
  before: '\bbefore\b'
  after: '(?<!and )\bafter\b(?! Solvency| reinsurance| ceded)'
  including: '\bincluding\b'
  excluding: '\b(?:excluding|without)\b'
  negation: '\b(?:not\b|non-)'
  increase: '\bincrease\b'
  decrease: '\bdecrease\b'
instructions:
  remarks: ["^General (?:comments?|remarks?):?$"]
  tableHeader: ["^Code$", "^Items?$", "^Instructions?$"]
  closedList:
    - 'closed? list'
    - 'following (?:\w+ )?options'
    - 'options in the following list'
    - 'following list shall be used'
  onlyCodes: ['^(.+) only$', '^only (.+)$']
  abbreviations: ['\b(?:etc|incl|excl|art)\.$']
  sentenceStarts: [If, The, This, These, When, Where, For, In, It, Identify, Please, See, Undertakings]
  names: ['^(?:Directive|Regulation|Delegated|Implementing|Commission|Council|European|Article|Annex|Solvency|Tier|Member)']
articles:
  actTitle: ['^Commission (?:Implementing |Delegated )?Regulation \(EU\)']
  enacting: ['^Has adopted this Regulation']
  chapter: ['^Chapter [IVX]+$']
  article: ['^Article (\d+[a-z]?)$']
  signature: ['^Done at ']
  dueTemplates:
    - 'templates? (?={templates},? (?:of|in|(?:as )?set out in) Annex I\b)'
    - '(?:^|, |\) |using |among )(?:the )?templates? (?={templates})'
  conditional:
    - '(?:^|, )(?:if|where|when|unless|in (?:the )?case) '
    - '^for (?!the purpose)'
    - 'as appropriate'
    - 'of Annex I{2,3} where '
    - '^(?:(?!\bshall\b).)* (?:which|whose|that (?:are|do|have|use))\b.* shall\b'
  laterCondition:
    - '\b(?:only )?(?:where|if|when|unless|provided that) (?!applicable|appropriate|relevant)'
    - '(?<=, )for (?:undertakings|groups) '
  citedPoints:
    - 'paragraph \d+,? points? ((?:\([a-z]\)(?:,? (?:and|or|to) |, )?)+)(?![^;]{0,3} of (?:Article|Directive))'
    - '(?:\bin|purposes of) points? ((?:\([a-z]\)(?:,? (?:and|or|to) |, )?)+)(?:,? of paragraph \d+|(?=,? (?!of |and |or |to |\()))'
  captives:
    insurer: ['captive insurance']
    reinsurer: ['captive (?:insurance (?:and|or) )?reinsurance']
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
references:
  row: ["rows?", "lines?"]
  column: ["columns?", "cols?"]
  noun: ["qrts?", "templates?", "tables?", "forms?", sheet, "cells?", field, item, variant]
  of: [of, in, "on", at, from]
  article: [the]
  to: [through]
mentions:
  regulation: [regulation]
  directive: [directive]
amendments:
  actions:
    renumber: ['\b(?:is|are) renumbered\b', '\b(?:row|column) codes? .*\b(?:is|are) (?:changed|amended) (?:to|from)\b']
    delete: ['\b(?:is|are) deleted\b']
    insert: ['\b(?:is|are) (?:added|inserted|included)\b']
    replace: ['\b(?:is|are) replaced\b']
  introduces: ['\b(?:is|are) (?:amended|corrected) as follows:$', 'following (?:amendments|changes) are (?:made|done):$']
  annexes: ['\bAnnex(?:es)? ([IVX]+(?:(?:,| and) [IVX]+)*)\b']
  parts:
    remarks: ['general comments']
    codes: ['first column']
    label: ['\btitle\b', '\blabel\b', 'second column']
    instruction: ['\binstructions?\b', '\bdefinition\b', 'third column']
  wholeText:
    - '(?<!\b(?:of|in) )\bthe (?:instructions?|definition|general comments)(?: (?:of|for|to) (?:row )?\S+)? (?:is|are) replaced'
    - '(?<!\b(?:of|in) )\bthe third column (?:\S+ )?of rows? \S+ is replaced'
    # EIOPA leaves out the subject: "in the third column of row R0060 are replaced".
    - '\bin the third column (?:\S+ )?of rows? [A-Z]+\d+(?:(?: ?[-–/,] ?| to | and )[A-Z]+\d+)*,? (?:is|are) replaced'
  substitution: ['all references to']
  grid: ['\btemplates? S']
  after: ['\b(?:after|under|below) (?:the )?(?:row|column|point|paragraph|[CRZ]\d|\(?[a-z]{1,4}\))', '\bbetween\b']
  before: ['\b(?:before|above) (?:the )?(?:row|column|point|paragraph|[CRZ]\d)']
  listItem: ['\bcodes?\b']
  paragraph: ['\bparagraph (\d+\.\d+)']
  letter: ['\b(?:point|letter|paragraph|after|\d\.\d+)(?: ?\(| )([a-z]{1,4})\)(?: ?\(?([ivx]+)\))?']
  afterTitle: [',? (?:the|in) (?:instructions?|rows?|columns?|table|following|general|first|second|third|last)\b', ',? (?:(?:after|before|between) )?(?:rows?|columns?) [CRZ]\d', ',? (?:is|are) ']
inflection:
  paradigms:
    - { end: '(?<![sx]|[cs]h|[^aeiou]y)', endings: [s] }
    - { end: '(?<=ss|x|[cs]h)', endings: [es] }
    - { end: '(?<=[^aeiou])y', endings: [ies] }
search:
  equivalents: [[iz, is]]
  endings: [e, s, es, ed, ing, "y", ies, ied]
  askingWords: [
    where, what, which, how, when, who, whether, do, does, i, we, my, our, should, must, can, go, goes, put, enter,
    entered, report, reported, show, shown, find, mean, calculate, calculated, row, column, cell, field,
  ]
  stopWords: [the, a, an, of, and, or, in, "on", to, for, by, with, from, as, at, is, are, be, that]
