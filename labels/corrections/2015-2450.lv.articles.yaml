# Authored, model-labelled. Faults in the articles and code lists.
format: 1
corrections:
  - line: 27
    expect: konvergenci
    replace: konverģenci
    reason: A letter has lost its diacritic.
  - line: 31
    expect: OVL 335
    replace: OV L 335
    reason: A space is lost; the other footnotes have it.
  - line: [60, 74]
    expect: monētārs
    replace: monetārs
    reason: The word is misspelt; the instructions have a short vowel.
  - line: 74
    expect: uzrāda ziņošanas valūtā
    flag: doubtful-word
    reason: Paragraphs 2 to 5 say "ziņošanas valūta", but the term that paragraph 1 defines is "pārskata valūta".
  - line: 75
    expect: iepriekšējās dienas
    flag: doubtful-text
    reason: The text says the closing rate of the "previous" day. The same rule in the Italian text of Regulation 2023/895 has the last day for which a rate is available.
  - line: [127, 376, 426, 427]
    expect: Šīs regulas 1. punkta
    flag: doubtful-reference
    reason: The text cites paragraph 1 "of this Regulation", but the point is in paragraph 1 of this article.
  - line: [248, 308, 475, 523]
    expect: katastrofas risku
    flag: doubtful-text
    reason: The point names non-life catastrophe risk alone. The template also covers health catastrophe risk.
  - line: [300, 303, 305, 306, 307, 515, 516, 517, 518, 519, 520, 521, 522, 523]
    expect: veidni S.
    replace: veidni SR.
    reason: The article is on ring-fenced funds. Its other points, and the content tables SR.01.01.01 and SR.01.01.04, name the SR variants.
  - line: 334
    expect: katru gadu
    flag: doubtful-text
    reason: The sentence says both "every year" and "as soon as practicable". The annual reports are in Article 20.
  - line: [355, 495]
    expect: sabiedrībām grupā
    flag: doubtful-text
    reason: The point names insurance and reinsurance undertakings alone. Template S.32.01 also lists the other undertakings of the group.
  - line: 364
    expect: otro daļu, apdrošināšanas
    flag: doubtful-text
    reason: The word "iesaistītās" (participating) is missing before the undertakings; the other articles for groups have it.
  - line: 373
    expect: pārskata gadā
    flag: doubtful-text
    reason: The point says "reporting year" in an article on quarterly reports. Article 6 says "reporting period".
  - line: 376
    expect: starp sabiedrības kolektīvajiem
    flag: doubtful-text
    reason: Paragraph 2 speaks of the undertaking's investments, but point (f), which it explains, speaks of the group's.
  - line: 382
    expect: nekā uz ikgadējo
    flag: doubtful-text
    reason: The text says to rely on estimates more than on annual measurements. Article 7 says more than in annual measurements.
  - line: 391
    expect: par sabiedrību un
    flag: doubtful-text
    reason: The point says "undertaking", where Articles 22 and 23 say "group" for the same template.
  - line: 406
    expect: sabiedrības finanšu
    flag: doubtful-text
    reason: The point names the undertaking's financial statements. The point before it names the consolidated ones, and the instructions of S.05.02 take the consolidated view.
  - line: 419
    expect: vai nav to paziņojusi
    flag: words-lost
    reason: The clause "or has not reported it" has no subject; the same point of Article 10 has one.
  - line: 419
    expect: jo sabiedrības kolektīvo
    flag: doubtful-text
    reason: The point speaks of the undertaking's investments, but Article 23(1)(f), which it cites, speaks of the group's.
  - line: [421, 422]
    expect: ja sabiedrībai
    flag: doubtful-text
    reason: The point says that the undertaking is exempted, where points (a) to (c) say the group.
  - line: 426
    expect: "C0010/R0020 summu"
    replace: "C0010/R0220 summu"
    reason: The same ratio has R0220 in the next paragraph and twice more in the act. R0020 is no investment.
  - line: 509
    expect: a) un c) apakšpunktā
    flag: doubtful-reference
    reason: Paragraph 1 cites points (a) and (c) of Article 335(1), where paragraph 4 cites points (a) to (c).
  - line: 14651
    expect: darījumu pamatdatiem
    flag: doubtful-label
    reason: The title says "facultative covers for basic data". The grid's title says "basic data on facultative covers".
  - line: 19671
    expect: Jebkuri citi aktīvi
    flag: doubtful-text
    reason: The definition points to "Any other assets, not elsewhere shown". For the same category, Annex VI points to "Other investments".
  - line: 19808
    expect: naudas kopfondiem
    replace: naudas kopfondi
    reason: The same definition in Annex IV has the nominative.
  - line: 19812
    expect: jebkurā veidā
    flag: doubtful-text
    reason: The definition says collateral in "any" form, but the label says "other", and categories 82, 84 and 86 hold loans on securities, property and policies.
  - line: [19819, 19823]
    expect: "(pārbūves procesā"
    flag: doubtful-word
    reason: The text says "under reconstruction", where the instructions of the balance sheet speak of property under construction.
