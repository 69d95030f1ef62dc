# Authored, model-labelled. Faults in the grids of Annex I. Every label keeps words that the source prints.
format: 1
corrections:
  # Headings
  - line: 2320
    expect: Dzīvības apdrošināšanas un
    replace: "S.12.01.02\nDzīvības apdrošināšanas un"
    reason: The variant's code is lost. Its title and columns start again here, and S.01.01.02 lists S.12.01.02.
  - line: 2455
    expect: "\t\tCita"
    replace: "S.13.01.01\n\t\tCita"
    reason: The heading and first pages are lost. The codes from here on are those of the instructions for S.13.01.
  - line: 2995
    expect: Nedzīvības
    replace: "S.17.01.02\nNedzīvības"
    reason: The variant's code is lost. Its title and rows start again here, and S.01.01.02 lists S.17.01.02.
  - line: 3174
    expect: S.17.01.01
    replace: SR.17.01.01
    reason: S.17.01.01 is printed earlier. This grid has the fund axes Z0020 and Z0030 of a ring-fenced variant.
  - line: 4284
    expect: Sīka informācija
    replace: "S.23.02.04\nSīka informācija"
    reason: The variant's code is lost. Its title and rows start again here, and S.01.01.04 lists S.23.02.04.
  - line: 4508
    expect: Pārnestais atlikums
    replace: "S.23.03.01\nPārnestais atlikums"
    reason: This is the last table of S.23.03.01, printed after the heading of S.23.03.04.
  - line: 4517
    expect: Pārnestais atlikums
    replace: "S.23.03.04\nPārnestais atlikums"
    reason: S.23.03.04 goes on here, after the last table of S.23.03.01.
  - line: 4859
    expect: "\tNeto"
    replace: "S.25.01.04\n\tNeto"
    reason: The heading and first page are lost. Rows R0470 to R0570 are those of the group instructions for S.25.01.
  - line: 4778
    expect: "Saistītās (pār)apdrošināšanas sabiedrības, apdrošināšanas pārvaldītājsabiedrības, jauktas finanšu pārvaldītājsabiedrības, papildu sabiedrības un īpašam nolūkam dibinātas sabiedrības, kas ir iekļautas aprēķinā grupas līmenī"
    replace: …
    reason: These words repeat the label of C0720. They are not the table's title.
  - line: 9207
    expect: "**Pamata pašu kapitāls, pirms veikti atskaitījumi par līdzdalībām citā finanšu sektorā, kā paredzēts Deleģētās regulas 2015/35 68. pantā**"
    replace: ""
    reason: &first-heading These words head R0010 to R0120, not the whole table, whose later rows have headings of their own.
  - line: 9211
    expect: Parasto akciju kapitāls
    replace: "Pamata pašu kapitāls, pirms veikti atskaitījumi par līdzdalībām citā finanšu sektorā, kā paredzēts Deleģētās regulas 2015/35 68. pantā\t\t\t\t\nParasto akciju kapitāls"
    reason: *first-heading

  # Codes
  - line: 1919
    expect: "0010\t"
    replace: "C0010\t"
    reason: The letter of the code is lost.
  - line: 2685
    expect: "R0060 "
    replace: ""
    changes: layout
    reason: &invented This is a heading, without a code in the table's other bands. The code's own row follows.
  - { line: 2686, expect: "R0070 ", replace: "", changes: layout, reason: *invented }
  - { line: 2687, expect: "R0080 ", replace: "", changes: layout, reason: *invented }
  - line: 1631
    expect: "C0160\t"
    replace: "C0160\tC0200"
    reason: &instructed The code is lost while its label stays. The instructions give this code for it.
  - { line: [2485, 2521], expect: "C0280\t", replace: "C0280\tC0290", reason: *instructed }
  - { line: 3367, expect: "C0160\t\t", replace: "C0160\tC0170\tC0180", reason: *instructed }
  - line: 3393
    expect: "15+\t\t"
    replace: "15+\t\t\n\tC0600\tC0610\tC0620\tC0630\tC0640\tC0650\tC0660\tC0670\tC0680\tC0690\tC0700\tC0710\tC0720\tC0730\tC0740\tC0750\tC0760\tC0770"
    reason: The line of codes is lost. The instructions give C0600 to C0750 for the 16 years, then C0760 and C0770.
  - line: 3419
    expect: "15+\t\t"
    replace: "15+\t\t\n\tC1200\tC1210\tC1220\tC1230\tC1240\tC1250\tC1260\tC1270\tC1280\tC1290\tC1300\tC1310\tC1320\tC1330\tC1340\tC1350\tC1360\tC1370"
    reason: The line of codes is lost. The instructions give C1200 to C1350 for the 16 years, then C1360 and C1370.
  - { line: 3446, expect: "C0350\t", replace: "C0350\tC0360", reason: *instructed }
  - { line: 3471, expect: "C0950\t", replace: "C0950\tC0960", reason: *instructed }
  - { line: 3497, expect: "C1550\t", replace: "C1550\tC1560", reason: *instructed }
  - line: 4575
    expect: R0510
    replace: …
    changes: layout
    reason: &strayed R0510 has strayed from the head of the list of codes at line 4596.
  - { line: 4596, expect: R0520, replace: "R0510\t\nR0520", changes: layout, reason: *strayed }
  - { line: 4578, expect: "C0030\t", replace: "C0030\tC0060", reason: *instructed }
  - { line: 9239, expect: "rezervēm\t", replace: "rezervēm\tR0200", reason: *instructed }
  - { line: 9240, expect: "posteņiem\t", replace: "posteņiem\tR0210", reason: *instructed }
  - { line: 9241, expect: "pozīcijā\t", replace: "pozīcijā\tR0220", reason: *instructed }
  - { line: 9242, expect: "periodā\t", replace: "periodā\tR0230", reason: *instructed }
  - { line: 9243, expect: "sadale\t", replace: "sadale\tR0240", reason: *instructed }
  - { line: 9244, expect: "atlikumā\t", replace: "atlikumā\tR0250", reason: *instructed }

  # Cells of a header that stand over the wrong column
  - line: 1573
    expect: "Ārpus EEZ esošu būtisku valstu dalījumā\t...\t"
    replace: "\tĀrpus EEZ esošu būtisku valstu dalījumā\t..."
    reason: The heading stands one cell too far left, over a column for branches in the EEA.
  - line: 1575
    expect: "C0100\t\tC0110"
    replace: "C0100\t\t\t\tC0110"
    reason: The code stands two cells too far left. The instructions give C0110 for branches outside the EEA.
  - line: [1640, 1688]
    expect: "\tKopā\t"
    replace: "\t\tKopā"
    reason: &total The total's column has slipped before C0160. Line 1629 prints it last, and the instructions give it C0200.
  - { line: [1641, 1689], expect: "\t\tĪpašums", replace: "\tĪpašums\t", reason: *total }
  - { line: [1642, 1690], expect: "\t\tC0160", replace: "\tC0160\tC0200", reason: *total }
  - line: 1714
    expect: Piederības valsts
    replace: "\tPiederības valsts"
    reason: The header stands one cell too far left, as its repeat at line 1731 shows.
  - line: 1716
    expect: "R0010\tC0010\t\t\t\t\t\t\tC0070"
    replace: "\tR0010"
    changes: layout
    reason: Two codes of the line above are repeated in the row. Line 1733 prints the row without them.
  - line: 1717
    expect: "C0080\tC0090\tC0100\tC0110\tC0120\tC0130\t\t"
    replace: "\tC0080\tC0090\tC0100\tC0110\tC0120\tC0130\t"
    reason: Six codes stand one cell too far left, as the life table at line 1752 shows.
  - { line: [2126, 2144], expect: Apdrošināšana ar, replace: "\tApdrošināšana ar", reason: "A parent column has a code of its own, so the headings after it stand one cell too far left." }
  - line: [2323, 2335, 2395]
    expect: "\tLīgumi ar iespējām vai garantijām\t\t"
    replace: "\t"
    reason: The heading is printed twice, and the second has no column.
  - line: [2169, 2192]
    expect: "šana\t"
    replace: "šana\t…"
    reason: &not-spanned The heading does not span the total, which is that of all lines of business.
  - { line: [2861, 2991, 3075, 3269], expect: "šana\t\t\t\t", replace: "šana\t\t\t\t…", reason: *not-spanned }
  - line: 2486
    expect: "nediskon-\ttēto gaidāmo"
    replace: nediskon- tēto gaidāmo naudas plūsmu prognoze)
    changes: layout
    reason: &wrapped One heading is broken over two cells and three lines.
  - { line: 2487, expect: naudas plūsmu, replace: …, changes: layout, reason: *wrapped }
  - { line: 2488, expect: prognoze), replace: …, changes: layout, reason: *wrapped }
  - line: 5353
    expect: Sākotnējās
    replace: "\t\tSākotnējās"
    reason: &stub The line lacks the two cells of the stub, which the table's first page shows.
  - line: 5354
    expect: "(pirms tehnisko rezervju zaudējumu segšanas spējas)"
    replace: "(pirms tehnisko rezervju zaudējumu segšanas spējas)\t[…]"
    reason: The last heading of this repeat is lost. Line 5350 prints it.
  - { line: 5355, expect: "C0020\t\t", replace: "\t\tC0020\t", reason: *stub }
  - line: [7143, 7214, 8048, 8063, 8828, 8838]
    expect: "\t\tVidējā apdrošinājuma summa"
    replace: "\t\t"
    reason: The heading of the next five columns is repeated under C1310. The instructions and line 8909 show it without.
  - line: 7971
    expect: "C1310\tVidējā apdrošinājuma summa\tC1320\tVidējā apdrošinājuma summa\tC1330\tVidējā apdrošinājuma summa\tC1340\tVidējā apdrošinājuma summa\tC1350\tVidējā apdrošinājuma summa"
    replace: "\tVidējā apdrošinājuma summa\tVidējā apdrošinājuma summa\tVidējā apdrošinājuma summa\tVidējā apdrošinājuma summa\tVidējā apdrošinājuma summa\n\t\tC1310\tC1320\tC1330\tC1340\tC1350\tC1360"
    reason: Headings and codes of two lines are mixed into one, and the last code is lost. Line 7996 prints them in order.

  # Words misread as other words, which no spelling check finds
  - line: 9450
    expect: "apraksti\tMaksimālā pārprošāšanas komisijas maksa\tMaksimālā pārprošāšanas komisijas maksa\tMaksimālā pārprošāšanas"
    replace: "apraksti\tMaksimālā pārprošāšanas komisijas maksa\tMinimālā pārprošāšanas komisijas maksa\tGaidāmā pārprošāšanas"
    changes: meaning
    reason: Three columns say "maximum". By the instructions C0280 is the minimum and C0290 the expected commission.
  - line: 9450
    expect: "Maksimālā palielinātā komisijas maksa\tGaidāmā"
    replace: "Minimālā palielinātā komisijas maksa\tGaidāmā"
    changes: meaning
    reason: Two columns say "maximum". By the instructions C0310 is the minimum.
  - line: 8621
    expect: nepārsniedz EUR
    replace: pārsniedz EUR
    changes: meaning
    reason: C0520 counts vehicles above the limit, as the instructions and the two other variants say.
  - line: 9349
    expect: Izdevumi (izņemot izdevumus)
    flag: words-lost
    reason: A word is lost. By the instructions, the expenses left out are investment expenses.
  - line: 3412
    expect: samaksātās atbildību
    replace: samaksātās atlīdzību
    changes: meaning
    reason: &misread A word is misread as a similar one, which the sense or the grammar of the label rules out.
  - { line: [3438, 3490], expect: "Atbildību", replace: "Atlīdzību", changes: meaning, reason: *misread }
  - { line: [7268, 7315, 9025], expect: "atbildības prasības", replace: "atlīdzības prasības", changes: meaning, reason: *misread }
  - { line: [642, 4137], expect: "Grupās", replace: "Grupas", reason: *misread }
  - { line: 4137, expect: "prasību", replace: "prasība", reason: *misread }
  - { line: 3744, expect: "portfeli)", replace: "portfeļi)", reason: *misread }
  - { line: 3843, expect: "Ilggadējā", replace: "Ikgadējā", changes: meaning, reason: *misread }
  - { line: 4109, expect: "Neapmaksāts un nepieprasīts", replace: "Neapmaksātas un nepieprasītas", reason: *misread }
  - { line: [4294, 4297], expect: "posteņiem", replace: "postenis", reason: *misread }
  - { line: [4412, 4422, 4506], expect: "posteņos", replace: "postenis", reason: *misread }
  - { line: 9213, expect: "posteņi", replace: "postenis", reason: *misread }
  - { line: 5020, expect: "atliktajai", replace: "atlikušajai", changes: meaning, reason: *misread }
  - { line: 5292, expect: "noteikti", replace: "noteiktie", reason: *misread }
  - { line: [5371, 5424], expect: "moduli", replace: "modulī", reason: *misread }
  - { line: 9301, expect: "ieņēmējām", replace: "ienākošajām", reason: *misread }
  - { line: 9463, expect: "ceļots", replace: "cedēts", reason: *misread }
  - { line: [9468, 9486, 9503, 9535], expect: "reitings novērtējums", replace: "reitinga novērtējums", reason: *misread }
  - { line: 9515, expect: "dibinātā sabiedrība,", replace: "dibināta sabiedrība,", reason: *misread }
  - { line: 9527, expect: "portfeli?", replace: "portfelī?", reason: *misread }
  - { line: 9557, expect: "sākšanās", replace: "sākotnējās", changes: meaning, reason: *misread }
  - { line: 9577, expect: "Katra sabiedrības", replace: "Katras sabiedrības", reason: *misread }
  - { line: 9627, expect: "Grupās darījuma partnera identifikācijas kods\tGrupās", replace: "Grupas darījuma partnera identifikācijas kods\tGrupas", reason: *misread }
  - { line: 9630, expect: "Grupās sabiedrība,", replace: "Grupas sabiedrība,", reason: *misread }
  - { line: 9630, expect: "Grupās sabiedrības identifikācijas kods\tGrupās", replace: "Grupas sabiedrības identifikācijas kods\tGrupas", reason: *misread }
  - { line: 9059, expect: "_(t)", replace: "_(L)", changes: meaning, reason: *misread }
  - { line: 1809, expect: "iekļauts", replace: "ieķīlāts", changes: meaning, reason: *misread }

  # Headings whose end neither form nor grid shows
  - line: 4127
    expect: R0520
    endsHeading: true
    reason: The heading on deduction and aggregation is for R0450 and R0460. The rows from here on are about the whole group.
  - line: 3497
    expect: C1560
    endsHeading: true
    reason: The column is the end of the year, not a development year, as C0360 and C0960 show.

  # Rows whose table is lost
  - line: [4442, 4443, 4444]
    expect: R0
    flag: pages-missing
    reason: The heading and first rows of this row's table are lost, so it is shown in the first table, which has the same columns. In S.23.03.04 it stands under share premium related to preference shares.

  # Slips in labels
