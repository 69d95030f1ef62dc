# Authored, model-labelled. Faults in the instruction annexes; docs/reference/corrections.md has the format.
format: 1
corrections:
  # Headings
  - line: [13364, 18302]
    expect: S.26.03.
    replace: S.26.04.
    reason: The section is on health underwriting risk, which Annex I and the articles number S.26.04. The section before it is S.26.03.

  # Codes of rows
  - line: [10420, 15950]
    expect: C0220 līdz C0280/R1410
    replace: C0220 līdz C0280/R1420
    reason: "R1410 is the gross premium in the row above. The reinsurers' share is R1420 in the grid and in S.05.01."
  - line: 11117
    expect: C0020, C0020, C0060, C0090, C0100, C0160, C0190, C0200/R0340
    replace: C0020, C0030, C0060, C0090, C0100, C0160, C0190, C0200/R0340
    reason: C0020 is printed twice. The rows around it have C0030 in second place, and Regulation 2016/1868 makes this correction.
  - line: [12444, 17409]
    expect: R0410/C0060
    replace: R0110/C0060
    reason: The template has no R0410. The three rows above are the same item, tier 1 share premium, in R0110.
  - line: [12447, 17412]
    expect: R0120/C0020
    replace: R0120/C0030
    reason: C0020 is the increase, in the row above. A reduction is C0030 throughout the table.
  - line: [12448, 17413]
    expect: R0220/C0060
    replace: R0120/C0060
    reason: R0220 is called-up initial funds, further down. The three rows above are the same item, tier 2 share premium, in R0120.
  - line: [12476, 17439]
    expect: R0300/C0070
    replace: R0310/C0070
    reason: R0300 is the total of initial funds, in the table before. The rows around this one are the same item in R0310.
  - line: [12478, 17443]
    expect: R0310/C0050
    replace: R0310/C0090
    reason: The template has no C0050. Movements in valuation are C0090 in the grid and for subordinated liabilities.
  - line: [12486, 17449]
    expect: R0320/C0070
    replace: R0320/C0090
    reason: C0070 is the amount issued, two rows above. Movements in valuation are C0090 in the grid and for subordinated liabilities.
  - line: [12492, 17457]
    expect: R0330/C0070
    replace: R0330/C0090
    reason: C0070 is the amount issued, two rows above. Movements in valuation are C0090 in the grid and for subordinated liabilities.
  - line: [12500, 17465]
    expect: R0400/C0010
    replace: R0400/C0090
    reason: C0010 is the opening balance, three rows above. Movements in valuation are C0090 in the grid and for subordinated liabilities.
  - line: [12571, 17536]
    expect: R0430/C0100
    replace: R0730/C0100
    reason: The template has no R0430. The rows around this one are the same item, tier 3 subordinated liabilities, in R0730.
  - line: 17018
    expect: R0120/C0020
    replace: R0120/C0030
    reason: Label and instruction say restricted tier 1, which is column C0030. Regulations 2015/2452 and 2023/895 print C0030 for this item.
  - line: 17877
    expect: R0200/C00100
    replace: R0200/C0100
    reason: A code has four digits, and the neighbouring rows are all in column C0100.
  - line: 18636
    expect: R0110/C0190
    replace: R0110/C0180
    reason: Modified duration is column C0180 in every other row, and in this row for single undertakings.
  - line: 18655
    expect: R0160/C0230
    replace: R0160/C0120
    reason: The template has no C0230. Capital at risk is column C0120 in every other row, and in this row for single undertakings.
  - line: 18863
    expect: C0260/1400
    replace: C0260/R1400
    reason: The letter of the row code is missing. R1400 is the total of the rows R1260 to R1390 just above.
  - line: 18906
    expect: C0360/R1820
    replace: C0360/R1920
    reason: R1820 is a single region. The total of all regions is R1920 in the other columns, and in this one for single undertakings.
  - line: 11658
    expect: R0450
    flag: doubtful-code
    reason: The range stops at R0450, but the instruction takes in the total, which is R0460. The matching columns C0180 and C1370 run to their totals.
  - line: 15807
    expect: C0160
    flag: doubtful-code
    reason: The range runs to C0160, but direct business ends at C0120 in every other row, and in this row for single undertakings.

  # Codes in instructions
  - line: [11932, 11945, 11959, 16923, 16935, 16950]
    expect: C00400
    replace: C0040
    reason: A code has four digits. The matching instructions of the other rows name C0010, C0020, C0040 and C0060.
  - line: [10489, 16029]
    expect: C 0090
    replace: C0090
    reason: A space has slipped into the code.
  - line: 12862
    expect: un C550
    replace: un C0550
    reason: A code has four digits. R0090 names the same column as C0550.
  - line: [14169, 19113]
    expect: C1400/R4020
    flag: doubtful-reference
    reason: The instruction looks for the diversification effect in R4020, which is the total before diversification. The effect is in R4030.
  - line: 11326
    expect: "(C0110)"
    flag: doubtful-reference
    reason: The instruction gives C0110 for the economic result without hedging, which is column C0130.
  - line: 11314
    expect: "(C0020)"
    flag: doubtful-reference
    reason: The instruction gives C0020 for the product code of S.15.01, which is column C0040.
  - line: 12858
    expect: C0500
    flag: doubtful-reference
    reason: The instruction names C0500, which holds subordinated liabilities in undertakings outside the financial sector. This row is on type 1 equity in financial ones.
  - line: 12980
    expect: C0030
    flag: doubtful-reference
    reason: The instruction looks for the description of a component in C0030. It is in C0020, as the instruction for groups says.
  - line: 14552
    expect: C0010/R0010
    flag: doubtful-reference
    reason: The instruction repeats that of R0110 and names the cells of the first table. This row belongs to the table of C0050 and C0060.
  - line: 14714
    expect: postenī C0310
    flag: doubtful-reference
    reason: The instruction refers to its own column. Its counterpart C0160 refers to the sum insured, which in this table is C0290.
  - line: 19380
    expect: C0080, C0100
    flag: doubtful-reference
    reason: The sum names C0100, an amount that includes intra-group transactions. The amount without them is C0110.
  - line: 17227
    expect: "(R0660/C0010)"
    flag: doubtful-reference
    reason: The instruction gives R0660 for the SCR of undertakings under deduction and aggregation. R0660 holds own funds, and that SCR is R0670.

  # Labels with a wrong word, where the instruction and the neighbouring rows agree on the right one
  - line: [9717, 15311]
    expect: S.26.03.
    replace: S.26.04.
    reason: The row is on health underwriting risk, which is S.26.04. S.26.03 has the row above.
  - line: 9936
    expect: Iespējamajām saistības
    replace: Iespējamās saistības
    reason: The label is in the wrong case. The instruction begins with the same words in the right one.
  - line: 15533
    expect: "\tIespējamajām saistībām"
    replace: "\tIespējamās saistības"
    reason: The label is in the wrong case. The instruction begins with the same words in the right one.
  - line: 10082
    expect: izsniegtajiem aizdevumiem vai nopirktajām obligācijām turētais
    replace: atvasinātajiem instrumentiem turētais
    changes: meaning
    reason: The label repeats that of R0100. The instruction, column C0030 and the label for groups all say collateral held for derivatives.
  - line: 10106
    expect: ko kā
    replace: no kā
    reason: "A letter is misread. The other \"of which\" rows of the table have \"no kā\"."
  - line: 11964
    expect: likmi – tehniskās rezerves
    replace: likmi – maksātspējas kapitāla prasība
    changes: meaning
    reason: The label repeats that of R0010. The instruction, the other columns of R0090 and the label for groups all say SCR.
  - line: [12258, 12259, 12263]
    expect: Kopā pieejamais
    replace: Kopā izmantojamais
    changes: meaning
    reason: "The label says \"available\", as in R0500 and R0510. The instruction and the other columns of the row say \"eligible\"."
  - line: [12310, 17272]
    expect: pirmais līmenis
    replace: kopā
    changes: meaning
    reason: The label says tier 1, as the next row does. The instruction says total, and so does column C0010 throughout the table.
  - line: 12488
    expect: pārējo atlikums
    replace: pārejošais atlikums
    changes: meaning
    reason: A word is misread. Column C0060 is the balance carried forward in every other row, and in this row for groups.
  - line: [13433, 18376]
    expect: "maksājumu pieaugums\t"
    replace: "maksājumu samazinājums\t"
    changes: meaning
    reason: "The label says \"increase\", as in R0320. The instruction and the other columns of R0330 say \"decrease\"."
  - line: [14008, 18961]
    expect: sadursme – pirms riska
    replace: sadursme – pēc riska
    changes: meaning
    reason: "The label says \"before risk mitigation\", as C0610 does. The instruction says \"after\", and the column follows the mitigation in C0620."
  - line: 18926
    expect: risks – pirms diversifikācijas
    replace: risks – pēc diversifikācijas
    changes: meaning
    reason: "The label says \"before diversification\". The instruction takes the effect into account, and the label for single undertakings says \"after\"."
  - line: [14693, 14716]
    expect: maksas maksa
    replace: maksa
    reason: A word is doubled.
  - line: 17227
    expect: "kapitāla prasību\t"
    replace: "kapitāla prasība\t"
    reason: The label is in the wrong case. The instruction begins with the same words in the right one.
  - line: 19076
    expect: daļiņā pa
    replace: dalījumā pa
    reason: "A word is misread as \"particle\". The label for single undertakings says \"broken down by\"."
  - line: 19193
    expect: No riska pārvešanas struktūras izrietošais bāzes risks Bāzes
    replace: Bāzes
    changes: meaning
    reason: The label is printed twice, in two wordings. The second is the one for single undertakings.
  - line: [13158, 13168, 18081, 18090]
    expect: tips)
    replace: tips
    reason: The bracket closes nothing.

  # Labels that are wrong or incomplete, with no wording at hand that settles them
  - line: 11015
    expect: "(“RR”) summa"
    flag: words-lost
    reason: The label stops before naming its item. By the instruction and the totals in C0150 and C0210, the row is the gross best estimate.
  - line: 17022
    expect: Saskaņošana – pirmā
    flag: words-lost
    reason: "The label lacks the word for \"reserve\". The instruction is on the reconciliation reserve."
  - line: [10018, 10019, 10020, 10021, 15619, 15620, 15621, 15622]
    expect: "debitoru parādi\t"
    flag: doubtful-label
    reason: "The text says \"receivables\", but the row is among the liabilities, where the balance sheet has payables."
  - line: [10091, 15688]
    expect: "– par izsniegtajiem aizdevumiem"
    flag: doubtful-label
    reason: "The label says \"loans made or bonds purchased\", as for collateral held. Column C0040 of this row says \"loans received or bonds issued\"."
  - line: [12242, 17149]
    expect: Cits papildu
    flag: doubtful-label
    reason: "The label says \"other ancillary own funds\", as in R0390. R0400 is their total."
  - line: [13336, 13337, 18274, 18275]
    expect: "veselības apdrošināšanas pārskatīšanas risks\t"
    flag: doubtful-label
    reason: The label speaks of health insurance, but the template is on life underwriting risk.
  - line: [13529, 13530, 13531, 13532, 13533, 13534, 18472, 18473, 18474, 18475, 18476, 18477]
    expect: dzīvības apdrošināšanas katastrofu riskiem
    flag: doubtful-label
    reason: The label speaks of life catastrophe risk, but the table and its total in R1540 are on health catastrophe risk.
  - line: [13601, 18551]
    expect: operacionālajam riskam
    flag: doubtful-label
    reason: The label says "operational risk". In the grid the row is the total of non-life underwriting risk.
  - line: [13829, 13864, 13900, 13938, 18797, 18832, 18866, 18900, 13968]
    expect: prasības faktors
    flag: doubtful-label
    reason: The label speaks of a charge factor, but this column holds the charge itself.
  - line: 14247
    expect: MCR_t
    flag: doubtful-label
    reason: "The subscript reads \"t\". The matching item of Regulation 2023/895 has \"L\", for life."
  - line: [14845, 14846, 14847]
    expect: pārpalikuma komisijas maksa
    flag: doubtful-label
    reason: "The label says \"surplus commission\". The grid says \"reinsurance commission\"."
  - line: 14932
    expect: atšķirīgas veselības
    flag: doubtful-label
    reason: The label joins life insurance with health insurance that is not similar to life, which C0060 and C0070 already cover.
  - line: [15059, 15060, 15061, 15234, 15235, 15236, 19431, 19432, 19433, 19488, 19609, 19610, 19611]
    expect: "\tIeguldītāja/"
    flag: doubtful-label
    reason: "The label begins with \"investor\", like those for the other party to the transaction. These columns are on the issuer."
  - line: 15115
    expect: "\tleguldītāja/"
    flag: doubtful-label
    reason: "The label begins with \"investor\", like those for the other party to the transaction. These columns are on the issuer."
  - line: [15127, 19501]
    expect: Nodrošinājuma valūta
    flag: doubtful-label
    reason: "The label says \"currency of collateral\", but the instruction asks for its value."
  - line: [15139, 19513]
    expect: "(pārdevējam)"
    flag: doubtful-label
    reason: "The label says \"for the seller\". The three swap columns before it say \"for the buyer\"."

  # Instructions with a misread word
  - line: 9940
    expect: pieliekamas
    replace: apliekamas
    reason: "A word is misread. The instruction for groups says \"taxable\"."
  - line: 10526
    expect: tūrā vērtība
    replace: tīrā vērtība
    reason: "A word is misread. The instruction for groups says \"clean value\"."
  - line: [10711, 16359]
    expect: samaksājām summām
    replace: samaksātajām summām
    reason: A syllable is lost. The same sentence in S.08.02 has the whole word.
  - line: [14928, 19146]
    expect: naudas pūsmu
    replace: naudas plūsmu
    reason: "A letter is lost from the word for \"flows\"."
  - line: [14130, 19076]
    expect: šādiem noteikumu veidiem
    replace: šādiem notikumu veidiem
    changes: meaning
    reason: "\"Events\" is misread as \"rules\". The label and the list that follows are on types of event."
  - line: [17751, 17752]
    expect: un atliktajai daļai
    replace: un atlikušajai daļai
    changes: meaning
    reason: "\"Remaining part\" is misread as \"deferred part\". The term is the same throughout the annex."
  - line: [16584, 16585]
    expect: iestāties termiņš
    replace: iestājies termiņš
    reason: A word is misread. The instruction for single undertakings has the right form.
  - line: 19311
    expect: prasība darījuma partera
    replace: prasība darījuma partnera
    reason: "A letter is lost from the word for \"counterparty\"."
  - line: 19632
    expect: darījuma parteru
    replace: darījuma partneru
    reason: "A letter is lost from the word for \"counterparty\"."
  - line: 19250
    expect: augta līmeņa
    replace: augsta līmeņa
    reason: "A letter is lost from the word for \"high\"."
  - line: 19447
    expect: daļēji atmaksātām
    replace: daļēji apmaksātām
    changes: meaning
    reason: "\"Paid\" is misread as \"repaid\". The instruction for single undertakings says \"partly paid shares\"."
  - line: 16730
    expect: A drošinājuma ņēmējs
    replace: Apdrošinājuma ņēmējs
    reason: A letter is lost. The instruction for single undertakings has the whole word.
  - line: 12733
    expect: jā uzrāda
    replace: jāuzrāda
    reason: The word is broken without a hyphen.
  - line: 10989
    expect: Darījums darbības
    replace: Darījumdarbības
    reason: "The term for \"line of business\" is broken in two."
  - line: 11004
    expect: darījums darbības
    replace: darījumdarbības
    reason: "The term for \"line of business\" is broken in two."

  # Instructions that contradict their label, or stop short
  - line: [11908, 16898]
    expect: minimālā kapitāla prasību
    flag: doubtful-text
    reason: The instruction speaks of the MCR. By its label and the other columns, the row is own funds to meet the SCR.
  - line: 12249
    expect: maksātspējas kapitāla prasību
    flag: doubtful-text
    reason: The instruction speaks of the SCR, but the row is own funds to meet the MCR. Regulation 2016/1868 corrects it.
  - line: [13139, 18062]
    expect: tādu saistību
    flag: doubtful-text
    reason: The instruction speaks of liabilities, but column C0040 holds assets.
  - line: [13310, 13457, 18248, 18400]
    expect: pastāvīga palielinājuma
    flag: doubtful-text
    reason: The instruction speaks of a rise in lapse rates, but R0420 is the risk of a fall.
  - line: 11681
    expect: endogēno inflāciju
    flag: doubtful-text
    reason: The instruction asks for expected endogenous inflation, as in R0750, while the label asks for a description of the rate used.
  - line: [13579, 18455]
    expect: summu visiem
    flag: words-lost
    reason: The instruction ends in a colon, and nothing follows it.
  - line: [10135, 15731]
    expect: (C0010/R0350)
    flag: doubtful-text
    reason: The instruction describes R0340 and R0350 in the same words. R0350 holds the letters of credit and guarantees that do not fall under Article 96(2).

  # Lost pages
  - line: 19130
    expect: S.31.01
    flag: pages-missing
    reason: The instructions for C0070 to C0170 are not in the text at hand, which goes from C0060 to C0180 at a page break.

  # Option codes
  - line: [10559, 10602, 10970, 16135, 16179, 16763]
    expect: "ES: Eiropas"
    flag: doubtful-text
    reason: The option code is printed as ES, the Latvian for EU, which is also Spain's ISO code. The German errata have the code EU.

  # Headings whose end neither form nor grid shows
  - line: 17191
    expect: R0520
    endsHeading: true
    reason: The heading on deduction and aggregation is for R0450 and R0460. The rows from here on are about the whole group.
  - line: [13517, 18460]
    expect: R1200
    endsHeading: true
    reason: The heading is on premium and reserve risk. The rows from here on are about lapse risk and the total.

  # Text after a list that runs on in its last item
  - line: [12733, 12787, 12820, 16087]
    expect: . Ja viens un
    replace: .<p>Ja viens un
    reason: &after-list The sentence is about the whole item, not the list's last point. Elsewhere the act sets it as a paragraph.
  - { line: [14976, 15007, 19210], expect: ". Šis kods ir", replace: ".<p>Šis kods ir", reason: *after-list }
  - { line: 19563, expect: ". Šis postenis", replace: ".<p>Šis postenis", reason: *after-list }
  - line: 19076
    expect: "veidiem: "
    replace: veidiem:<p>
    reason: The points of a list are run together. The instruction for single undertakings sets them apart.
