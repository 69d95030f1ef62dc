# Authored, model-labelled. Single faults of wording in the articles, the code lists and S.01 to S.02; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: 83
    expect: ir būtiski mainījies
    replace: ir būtiski mainījusies
    reason: The words have to agree, and one reading allows it.
  - line: 167
    expect: "2015/35304. panta"
    replace: "2015/35 304. panta"
    reason: The number of the act and that of the article are glued together.
  - line: 172
    expect: kā noteikts V pielikumā
    flag: doubtful-reference
    reason: The asset categories are defined in Annex IV, as the article for groups says.
  - line: 290
    expect: korekcijas portfeļi un atlikušo
    replace: korekcijas portfeli un atlikušo
    reason: The sentence allows one case only.
  - line: 316
    expect: iekšējo modeli vienojas
    replace: iekšējo modeli, vienojas
    reason: The same text for the other scope has this wording.
  - line: 322
    expect: un mātesuzņēmums, par kuru
    flag: doubtful-text
    reason: "The sentence is garbled. Article 21 has the same condition: undertakings whose parent is a mixed-activity insurance holding company."
  - line: [324, 325, 327, 328]
    expect: 'I pielikuma veidni'
    flag: doubtful-text
    reason: The article's opening sentence, which says who must report, is garbled.
  - line: 509
    expect: kā minētas Deleģētās
    replace: kā minēts Deleģētās
    reason: The act has this wording wherever else it says the same.
  - line: 786
    expect: modelis(IM)
    replace: modelis (IM)
    reason: A space is lost or stray.
  - line: 9659
    expect: S. 04.01
    replace: S.04.01
    reason: A space is lost or stray.
  - line: 9751
    expect: "– atbilstības korekcijas portfeli)"
    replace: "– atbilstības korekcijas portfeļi)"
    reason: The act has this wording wherever else it says the same.
  - line: 9768
    expect: nedzīvības apdrošināšanas katastrofas risks
    flag: doubtful-label
    reason: The title leaves out health, which the template and its row for the whole undertaking include.
  - line: [9852, 15454]
    expect: un 212. panta 1. punktā
    flag: doubtful-reference
    reason: Participations are defined in Article 212(2), as the German text of Regulation 2015/2452 says.
  - line: 9875
    expect: klasificējamās posteni
    replace: klasificējamas postenī
    reason: The sentence needs the locative, which has a long vowel.
  - line: 9953
    expect: Subordinētas saistības ir
    replace: Subordinētās saistības ir
    reason: The same text for the other scope has this wording.
  - line: 15349
    expect: prasība – nedzīvības apdrošināšanas katastrofas risks
    flag: doubtful-label
    reason: The title leaves out health, which the template and its row for the whole group include.
  - line: 15389
    expect: visus norobežotus fondus
    replace: visus norobežotos fondus
    reason: The same text for the other scope has this wording.
  - line: 15469
    expect: nav apmaiņā pret
    replace: nav apmaināmi pret
    reason: The same text for the other scope has this wording.
  - line: 15477
    expect: nav klasificējamās postenī
    replace: nav klasificējamas postenī
    reason: The words have to agree, and one reading allows it.
  - line: 15496
    expect: Apdrošināšanā esošās
    replace: Apgrozībā esošās
    changes: meaning
    reason: The print says "in insurance". The notes and coins are "in circulation", as the instruction for single undertakings says.
  - line: 15557
    expect: Šīs ir obligāto
    replace: Šis ir obligāto
    reason: The same text for the other scope has this wording.
  - line: 15573
    expect: iedaļa pie
    replace: iedala pie
    reason: The sentence allows one form of the verb only.
  - line: 19751
    expect: pārvedu vekseli
    replace: pārvedu vekseļi
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19752
    expect: nav konvertējamās
    replace: nav konvertējamas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19852
    expect: un maksās mainīgās
    replace: un maksā mainīgās
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [19868, 19869]
    expect: līgumi, kurā
    flag: doubtful-text
    reason: The definition names contracts in the plural and goes on in the singular.
