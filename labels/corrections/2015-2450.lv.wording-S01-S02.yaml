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
    changes: layout
    reason: A space is lost or stray.
  - line: [9696, 15296]
    expect: pagaidu pasākumi
    flag: doubtful-word
    reason: Option 2 says "temporary" measures, where the label says "transitional".
  - line: 9751
    expect: "– atbilstības korekcijas portfeli)"
    replace: "– atbilstības korekcijas portfeļi)"
    reason: The act has this wording wherever else it says the same.
  - line: 9768
    expect: nedzīvības apdrošināšanas katastrofas risks
    flag: doubtful-label
    reason: The title leaves out health, which the template and its row for the whole undertaking include.
  - line: [9789, 15366]
    expect: Finanšu pārskatu vērtēšana
    flag: doubtful-text
    reason: The text gives "Financial statements valuation" as the name of S.02.01, whose title is "Balance sheet".
  - line: [9852, 15454]
    expect: un 212. panta 1. punktā
    flag: doubtful-reference
    reason: Participations are defined in Article 212(2), as the German text of Regulation 2015/2452 says.
  - line: [9859, 15461]
    expect: valūtā, Regulas
    flag: words-lost
    reason: The words "and bonds guaranteed by" are lost before the development banks; the definition in Annex IV has them.
  - line: [9866, 15468]
    expect: vai sākotnējais neto
    flag: doubtful-text
    reason: The second condition reads as ruling out a smaller initial investment too, which the German text of Regulation 2015/2452 allows.
  - line: 9866
    expect: "<ol style=\"list-style-type: none\"> tā"
    replace: "<p>a) tā"
    reason: The three conditions have run together; the text for groups lists them as (a) to (c).
  - line: 9866
    expect: "; tam nav"
    replace: ";</p> <p>b) tam nav"
    reason: The three conditions have run together; the text for groups lists them as (a) to (c).
  - line: 9866
    expect: "; tā izpilde"
    replace: ";</p> <p>c) tā izpilde"
    reason: The three conditions have run together; the text for groups lists them as (a) to (c).
  - line: 9866
    expect: nākotnē. <p>
    replace: nākotnē.</p> <p>
    reason: The three conditions have run together; the text for groups lists them as (a) to (c).
  - line: 9875
    expect: klasificējamās posteni
    replace: klasificējamas postenī
    reason: The sentence needs the locative, which has a long vowel.
  - line: [9895, 15496]
    expect: kas parādīti saistībās
    flag: doubtful-text
    reason: The sentence counts overdrafts in this item. R0800 includes them, and the German text of Regulation 2015/2452 puts them under liabilities unless they can be set off.
  - line: [9909, 15508]
    expect: rezervju kopsumma
    replace: rezervju riska rezerves kopsumma
    changes: meaning
    reason: The print asks for the total technical provisions. The label names the risk margin, as does the same sentence in R0590, R0640, R0680 and R0720.
  - line: [9936, 15533]
    expect: "novērtēt. "
    replace: novērtēt. <p>
    reason: The last sentence is on all contingent liabilities and is no part of point (b).
  - line: [9941, 15540]
    expect: ne sākotnējais neto
    flag: doubtful-text
    reason: Point (b) rules out a smaller initial investment too, which the German text of Regulation 2015/2452 allows.
  - line: 9941
    expect: nākotnē. Šajā
    replace: nākotnē. <p>Šajā
    reason: The sentence is no part of point (c); the text for groups starts a paragraph here.
  - line: [9946, 15542]
    expect: hipotēka un aizdevumi
    flag: doubtful-text
    reason: "\"Mortgage and loans\" are not in the case that \"ietver\" (include) needs, and \"mortgage\" alone is singular."
  - line: [9947, 15543]
    expect: darījumu kavētās summas
    flag: doubtful-text
    reason: The first sentence reads as amounts overdue from policyholders and insurers, but the row holds amounts payable to them.
  - line: [9954, 15551]
    expect: "saistības.\t"
    replace: "saistības\t"
    reason: The stop after the label is stray.
  - line: [9987, 15588]
    expect: uz visām valūtām
    flag: doubtful-text
    reason: The text says "all currencies", where the other rows of this column say "each currency".
  - line: [10014, 10015, 10016, 10017, 15613, 15614, 15617, 15618]
    expect: iekļaujot
    flag: doubtful-text
    reason: The text says "including" index-linked and unit-linked contracts. The label names these contracts alone, and R0110 holds the rest.
  - line: [10018, 15619]
    expect: pārapdrošinātāju un apdrošināšanas noguldījumi,
    replace: pārapdrošinātāju noguldījumi un apdrošināšanas,
    changes: meaning
    reason: The print speaks of insurance deposits. The instruction and the next three labels have this word order.
  - line: 15349
    expect: prasība – nedzīvības apdrošināšanas katastrofas risks
    flag: doubtful-label
    reason: The title leaves out health, which the template and its row for the whole group include.
  - line: 15428
    expect: metožu kombinācija,
    replace: metožu kombinācija.
    reason: The sentence ends here.
  - line: 15468
    expect: nākotnē. Atvasinātā
    replace: nākotnē. <p>Atvasinātā
    reason: The sentence is no part of point (c); the text for single undertakings starts a paragraph here.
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
  - line: 15573
    expect: indivīda
    flag: doubtful-word
    reason: The text says "of the individual", but the sentence is about an undertaking in which a participation is held.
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
