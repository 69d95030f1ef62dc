# Authored, model-labelled. Single faults of wording in S.27 to S.28; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: [6623, 6713, 6775, 6862, 7456, 7546, 7606, 7693, 8316, 8406, 8466, 8553]
    expect: Dienvidaustr
    flag: doubtful-label
    reason: The label says "South-East America". The next region is the north, south and west of South America, which leaves its east for this one.
  - line: [13739, 18711]
    expect: samazina kapitāla vērtību
    flag: doubtful-text
    reason: The last paragraph has diversification reduce the "value of capital". In every row it reduces the capital requirement.
  - line: 13743
    expect: ar NF, atbilstības korekcijas portfelis vai
    replace: ar NF, atbilstības korekcijas portfeli vai
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [13879, 18846]
    expect: apdraudējumu 20 EEZ
    flag: doubtful-text
    reason: The instruction speaks of the 20 EEA regions. The label, and the same row for the other perils, are on all regions.
  - line: [13923, 18886]
    expect: no 9 reģioniem
    flag: doubtful-text
    reason: The instruction counts 9 regions outside the EEA. The grid has 14, and 9 inside it.
  - line: 13928
    expect: Kopējais risks
    replace: Kopējais riska darījums
    changes: meaning
    reason: The print says "risk". The label and the text for groups have "exposure".
  - line: 13933
    expect: radītais risks mazināšanas
    replace: radītais riska mazināšanas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [13963, 13964, 18922, 18923]
    expect: ņemot vērā diversifikācijas efektu
    flag: doubtful-text
    reason: The instruction takes diversification between zones into account. The row is the total before diversification, and that effect is in R1960.
  - line: [13976, 18934]
    expect: Dabas katastrofas risks
    flag: doubtful-label
    reason: The heading says "natural catastrophe risk". The grid says "catastrophe risk", and the summary counts this risk apart from natural catastrophes.
  - line: 13978
    expect: 9. un 21.
    flag: doubtful-text
    reason: The instruction limits the premiums to lines of business 9 and 21, credit and suretyship, where an exception seems meant. Their non-proportional reinsurance is reported in C1130.
  - line: [14013, 18966]
    expect: zaudējuma bojājumi
    flag: doubtful-text
    reason: The first type of cover reads "damage of loss". In the grid it is property damage.
  - line: 14013
    expect: gāzes platformām
    replace: gāzes jūras platformām
    changes: meaning
    reason: The label and the text for groups say "offshore" platforms.
  - line: 14044
    expect: uzbrukumus rezultātā
    replace: uzbrukumu rezultātā
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14055, 19006]
    expect: daļamatniekiem
    replace: daiļamatniekiem
    reason: A letter is lost from the word for artisans, which stands beside "amatniekiem".
  - line: [14055, 19006]
    expect: pārapsdrošināšanu pašnodarbinātiem
    flag: doubtful-text
    reason: The first item names self-employed craftspeople twice in one exception. The fourth item has the same exception with one mention.
  - line: [14062, 19012]
    expect: pa seguma veidiem
    flag: doubtful-text
    reason: The instruction asks for a figure by type of cover in the row of the total.
  - line: [14068, 19018]
    expect: Kopā visiem kapitāla
    flag: doubtful-text
    reason: The sentence is garbled, and asks for a figure by type of cover in the row of the total.
  - line: [14112, 19059]
    expect: "radītais katastrofas"
    flag: doubtful-label
    reason: The heading calls these risks man-made. The grid does not, and the summary counts them apart from man-made risks.
  - line: [14114, 19061]
    expect: Apdrošināšana kuģniecības
    flag: doubtful-text
    reason: The first group leaves out marine and aviation reinsurance. In the grid it leaves out marine and aviation altogether.
  - line: 14131
    expect: vērā saistības paredzētās
    replace: vērā saistībās paredzētās
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14149
    expect: koncentrācija – valstīs
    replace: koncentrācija – valstis
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14149
    expect: nākamajām postenī
    replace: nākamajā postenī
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14181
    expect: vēra ņemamo
    replace: vērā ņemamo
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14181, 19122]
    expect: nelaimes gadījumu
    flag: doubtful-text
    reason: The instruction speaks of accident concentration. The label and the table are on pandemic risk.
  - line: 14254
    expect: Šīs ir kopējais
    replace: Šis ir kopējais
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14254
    expect: līgumu riska kapitāla
    flag: doubtful-text
    reason: The sentence is garbled, and sums the contracts where the label asks for their capital at risk.
  - line: [14255, 14382]
    expect: "uz dzīvības apdrošināšanu"
    replace: "uz dzīvības apdrošināšanas"
    reason: The same words in the label of R0200 have this ending, which goes with "saistībām".
  - line: 14256
    expect: Šīs ir jaunākā
    replace: Šī ir jaunākā
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14275
    expect: Visas atsaucis
    replace: Visas atsauces
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14375
    expect: piesaistītām apdrošināšanas
    replace: piesaistītām dzīvības apdrošināšanas
    changes: meaning
    reason: The same sentence for C0090 and in S.28.01 says "life" insurance obligations.
  - line: [14380, 14381]
    expect: saistības ar vislielākajām summām
    flag: doubtful-text
    reason: The sentence sums the contracts whose obligations have the highest amounts. The capital at risk is a sum of amounts over all contracts.
  - line: 14386
    expect: "68. panta formulas"
    replace: formulas
    changes: meaning
    reason: The same sentence in S.28.01 has no "Article 68", and it cites Article 248 itself.
  - line: 14391
    expect: 252. panta 3. punktu
    flag: doubtful-reference
    reason: Paragraph 3 is also cited for the combined requirement in R0540. The parts of this linear requirement, in C0010 and C0070, cite paragraphs 4 and 5.
  - line: 18697
    expect: Veidne S.27.01
    flag: doubtful-reference
    reason: The remarks ask for S.27.01 for each fund. The solo text and the next paragraph have SR.27.01.
  - line: 18703
    expect: ir vērst uz
    replace: ir vērsts uz
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 18715
    expect: "šo informāciju piemēro"
    flag: doubtful-text
    reason: The list begins at point d), and the remarks have no points a) to c).
  - line: [18785, 18821]
    expect: "virzieniem: uguns"
    replace: "virzieniem: <ul> — uguns"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: [18785, 18821]
    expect: "reģionu; un "
    replace: "reģionu; un — "
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 18791
    expect: riska daļījumu
    replace: riska darījumu
    changes: meaning
    reason: The print says "risk split". The solo text and the other perils have "exposure".
  - line: 18819
    expect: saistības; Prēmijas
    replace: saistības.</ul> <p>Prēmijas
    reason: The list ends here, and a new sentence follows.
  - line: 18819
    expect: "saistībām: uguns"
    replace: "saistībām: <ul> — uguns"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 18819
    expect: "saistības; un "
    replace: "saistības; un — "
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: [18854, 18888]
    expect: "<p>uguns"
    replace: "<ul> — uguns"
    reason: The items of the list stand as plain paragraphs. The solo instruction sets them as a list.
  - line: [18854, 18888]
    expect: "</p> <p>apdrošināšana"
    replace: " — apdrošināšana"
    reason: The items of the list stand as plain paragraphs. The solo instruction sets them as a list.
  - line: [18854, 18888]
    expect: ". un</p> <p>cita"
    replace: "; un — cita"
    reason: The items of the list stand as plain paragraphs. The solo instruction sets them as a list.
  - line: [18854, 18888]
    expect: "reģionu.</p>"
    replace: "reģionu.</ul>"
    reason: The items of the list stand as plain paragraphs. The solo instruction sets them as a list.
  - line: [18942, 18987, 18995, 19004, 19059]
    expect: "cilvēka radītais"
    replace: "Cilvēka radītais"
    reason: The heading has a capital in the solo instructions.
  - line: [18952, 18964, 18975, 19028]
    expect: "cilvēka radītas"
    replace: "Cilvēka radītais"
    reason: The solo instructions word the heading so.
  - line: 18966
    expect: uz visiem naftas un sašķidrinātās gāzes jūras
    replace: uz visām naftas un sašķidrinātās gāzes jūras
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19046
    expect: scenārija, neskaitot
    replace: scenārija, neieskaitot
    reason: The sentence is printed with this word elsewhere in the section.
  - line: 19076
    expect: ": nelaimes"
    replace: ": <ul> — nelaimes"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 19076
    expect: "nāve;"
    replace: "nāve; —"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 19076
    expect: "invaliditāte;"
    replace: "invaliditāte; —"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 19076
    expect: "gadus;"
    replace: "gadus; —"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 19076
    expect: "mēnešus;"
    replace: "mēnešus; —"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 19117
    expect: "nosacījumiem:"
    replace: "nosacījumiem: <ul> —"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 19117
    expect: "valstī;"
    replace: "valstī; —"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 19117
    expect: "slimības. Šīs"
    replace: "slimības.</ul> <p>Šīs"
    reason: The items of the list are run together. The solo instruction sets them apart.
  - line: 19117
    expect: "izmantošanu: hospitalizācija; ārsta konsultācija;"
    replace: "izmantošanu:</p> <ul> — hospitalizācija; — ārsta konsultācija; —"
    reason: The items of the list are run together. The solo instruction sets them apart.
