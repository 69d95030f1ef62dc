# Authored, model-labelled. Single faults of wording in S.27 to S.28; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: [6623, 6713, 6775, 6862, 7456, 7546, 7606, 7693, 8316, 8406, 8466, 8553]
    expect: Dienvidaustr
    flag: doubtful-label
    reason: The label says "South-East America". The next region is the north, south and west of South America, which leaves its east for this one.
  - line: 13743
    expect: ar NF, atbilstības korekcijas portfelis vai
    replace: ar NF, atbilstības korekcijas portfeli vai
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [13923, 18886]
    expect: no 9 reģioniem
    flag: doubtful-text
    reason: The instruction counts 9 regions outside the EEA. The grid has 14, and 9 inside it.
  - line: 13933
    expect: radītais risks mazināšanas
    replace: radītais riska mazināšanas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [13973, 18931]
    expect: "katastrofu riska prasība pēc"
    replace: "Katastrofu riska prasība pēc"
    reason: The labels around it begin with a capital.
  - line: [14013, 18966]
    expect: zaudējuma bojājumi
    flag: doubtful-text
    reason: The first type of cover reads "damage of loss". In the grid it is property damage.
  - line: 14044
    expect: uzbrukumus rezultātā
    replace: uzbrukumu rezultātā
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14068, 19018]
    expect: Kopā visiem kapitāla
    flag: doubtful-text
    reason: The sentence is garbled, and asks for a figure by type of cover in the row of the total.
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
  - line: 14256
    expect: Šīs ir jaunākā
    replace: Šī ir jaunākā
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14275
    expect: Visas atsaucis
    replace: Visas atsauces
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14386
    expect: "68. panta formulas"
    replace: formulas
    changes: meaning
    reason: The same sentence in S.28.01 has no "Article 68", and it cites Article 248 itself.
  - line: 18697
    expect: Veidne S.27.01
    flag: doubtful-reference
    reason: The remarks ask for S.27.01 for each fund. The solo text and the next paragraph have SR.27.01.
  - line: 18703
    expect: ir vērst uz
    replace: ir vērsts uz
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 18791
    expect: riska daļījumu
    replace: riska darījumu
    changes: meaning
    reason: The print says "risk split". The solo text and the other perils have "exposure".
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
