# Authored, model-labelled. Single faults of wording in S.22 to S.23; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: [3749, 3770, 3794]
    expect: pārskata periodā laikā
    replace: pārskata perioda laikā
    reason: The sentence allows one case only.
  - line: 4263
    expect: peļņa finanšu
    flag: words-lost
    reason: The word "no" (from) is lost before "financial statements"; the instruction's label has it.
  - line: [11910, 11914, 11918, 11924, 11926, 11932, 11936, 11945, 11959, 11975, 11983, 16900, 16909, 16915, 16917, 16923, 16927, 16935, 16941, 16943, 16950]
    expect: "prasību, kas aprēķināta"
    replace: "prasību, kas aprēķināts"
    changes: meaning
    reason: The printed ending makes the capital requirement what is calculated. The difference is between amounts of own funds, as in C0050/R0070.
  - line: 11914
    expect: izmantojamo pašu kapitālu, lai izpildītu minimālā
    replace: izmantojamo pašu kapitālu, lai izpildītu maksātspējas
    changes: meaning
    reason: The print says "minimum capital requirement". The label and the instruction for groups say "solvency capital requirement".
  - line: [11922, 11923, 11924, 11925, 11926, 11927, 11928, 11931, 11932, 11933, 11934, 11935, 11936, 11937, 11938, 11942, 11943, 11944, 11945, 11946, 11947, 11950, 11951, 11952, 11953, 11954, 11955, 11956, 11959, 11960, 16911, 16914, 16915, 16916, 16917, 16918, 16919, 16922, 16923, 16924, 16925, 16926, 16927, 16928, 16931, 16932, 16933, 16934, 16935, 16936, 16939, 16940, 16941, 16942, 16943, 16944, 16945, 16949, 16950, 16951]
    expect: "līmeņa maksātspējas kapitāla prasību\t"
    flag: doubtful-label
    reason: The label makes the tier that of the capital requirement. In the grid it is a tier of the own funds.
  - line: 11928
    expect: starpība izmantojamam
    replace: starpība starp izmantojamu
    reason: The act has this wording wherever else it says the same.
  - line: 11928
    expect: starp izmantojamam
    replace: starp izmantojamu
    reason: The same text for the other scope has this wording.
  - line: 11965
    expect: starp minimālā kapitāla
    replace: starp maksātspējas kapitāla
    changes: meaning
    reason: The print says "minimum capital requirement". The label and the instruction for groups say "solvency capital requirement".
  - line: 11975
    expect: "prasību.\t"
    replace: "prasību\t"
    reason: The stop after the label is stray.
  - line: 12028
    expect: Ikgadējās faktiskās likmes vislabākā aplēse
    flag: doubtful-label
    reason: The label says "best estimate of the rate". The grid and the instruction give the rate of the best estimate.
  - line: 12029
    expect: lai novērst
    replace: lai novērstu
    reason: The sentence allows one form of the verb only.
  - line: 12039
    expect: ar pamata riska likmi
    replace: ar pamata bezriska likmi
    changes: meaning
    reason: The print says "risk rate". Both estimates use the basic risk-free rate, as the sentence says before.
  - line: 12048
    expect: pašreizējā vērtību
    replace: pašreizējo vērtību
    reason: The words have to agree, and one reading allows it.
  - line: 12052
    expect: "atšķiras R0130"
    flag: doubtful-text
    reason: The text says that the amount differs "in" rows R0130 and R0150. The amount is reported in R0160, so "from" seems to be meant.
  - line: 12099
    expect: "šīs direktīvas 310."
    flag: doubtful-reference
    reason: The text cites Article 310 of "this Directive" after three repealed directives, and does not say which is meant.
  - line: 12114
    expect: to dzīvības
    flag: doubtful-text
    reason: The remarks name life obligations only. The template is also reported for non-life business.
  - line: 12125
    expect: "(attiecībā uz pārskata valūtu)"
    flag: words-lost
    reason: The sentence lacks the clause "subject to the volatility adjustment", which the label and the other cells have.
  - line: [12148, 16975]
    expect: 'ņemot vērā to aprakstu'
    flag: doubtful-text
    reason: The text says "having regard to" the description. The same sentence in the German 2015/2452 says "regardless of".
  - line: [12153, 16983]
    expect: "attiecas parastajām"
    replace: "attiecas uz parastajām"
    reason: The same sentence in C0020/R0030 has "uz".
  - line: [12187, 17041]
    expect: "pirmā līmeņa kritērijiem"
    flag: words-lost
    reason: The instruction names the criteria of tier 1 without "restricted". The label and the column are on restricted tier 1.
  - line: [12208, 12209, 17110, 17111]
    expect: "pēc korekcijām"
    flag: doubtful-text
    reason: The instruction says "after adjustments". The label and the other columns say "after deductions".
  - line: [12214, 17118]
    expect: "vai izmaksāti"
    replace: "vai apmaksāti"
    changes: meaning
    reason: The print says "paid out". The label and row R0300 speak of capital that is not paid up.
  - line: [12215, 12218, 12219, 17121, 17122, 17123]
    expect: "vai izmaksātas"
    replace: "vai apmaksātas"
    changes: meaning
    reason: The print says "paid out". The label and row R0300 speak of capital that is not paid up.
  - line: [12266, 12267]
    expect: "un dalīta ar"
    flag: doubtful-text
    reason: By its ending, "divided" refers to the ratio. By the label, it is the eligible own funds that are divided.
  - line: [12301, 12302, 17263, 17264]
    expect: "kopējais sākotnējais"
    flag: words-lost
    reason: The instruction lacks "paid in", which the label has, and so reads like that of the total in R0200.
  - line: [12304, 17266]
    expect: "kopējais sākotnējais"
    flag: words-lost
    reason: The instruction lacks "called up but not yet paid in", which the label has, and so reads like that of the total in R0200.
  - line: [12316, 12319, 12321, 12323, 17278, 17279, 17283, 17285]
    expect: "subordinētie apdrošināšanas"
    replace: "subordinētie savstarpējo apdrošināšanas"
    changes: meaning
    reason: The instruction and the labels of C0030 and C0050 have the full term.
  - line: [12328, 12330, 17288, 17292]
    expect: "kopējie subordinētie"
    replace: "kopējie beztermiņa subordinētie"
    changes: meaning
    reason: The print lacks "undated". The label and the other columns of the row have it.
  - line: [12405, 17367]
    expect: "kopā.\t"
    replace: "kopā\t"
    reason: The stop after the label is stray.
  - line: [12408, 17370]
    expect: 'ņemot vērā direktīvas'
    flag: words-lost
    reason: The label lacks "valuation" before "differences", which the grid and the text have.
  - line: [12409, 17371]
    expect: "rezervi).\t"
    replace: "rezervi)\t"
    reason: The stop after the label is stray.
  - line: [12443, 17408]
    expect: Šis ar pirmā
    flag: words-lost
    reason: The verb "ir" is lost; the rows beside it have it.
  - line: [12582, 17547]
    expect: "ar atliktā"
    replace: "ar neto atliktā"
    changes: meaning
    reason: The heading lacks "net". Both rows under it and the grid have it.
  - line: [12625, 12630, 12635]
    expect: "jādara pieejama"
    flag: doubtful-text
    reason: The instruction says "to be made available". The label and the grid say "made available".
  - line: [12626, 12631, 12636, 17588, 17595, 17600]
    expect: "līdz pieejamajai summai\t"
    flag: doubtful-label
    reason: The words say "reduction down to the available amount". The grid has "reduction of the available amount".
  - line: [12635, 17599]
    expect: Šī ir otrā līmeņa
    flag: doubtful-text
    reason: The instruction speaks of tier 2. The row is the total of tiers 2 and 3.
  - line: [12656, 17626]
    expect: "Šis ir"
    replace: "Šīs ir"
    reason: The pronoun must agree with the noun that the sentence names.
  - line: [12665, 17638]
    expect: datums nav jānorāda
    flag: doubtful-text
    reason: The instruction says that no date is needed. The column holds a counterparty, not a date.
  - line: 12683
    expect: Šīs ir subordinētās saistību
    replace: Šis ir subordinēto saistību
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 12684
    expect: Šīs ir saraksts
    replace: Šis ir saraksts
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 12690
    expect: Šīs ir citu uzraudzības
    replace: Šis ir citu uzraudzības
    reason: The pronoun must agree with the noun that the sentence names.
  - line: [12691, 12692, 17679, 17680]
    expect: "kapitāls no finanšu pārskatiem, ko neatspoguļo izlīdzināšanas"
    reason: The print says "equalisation reserve". The grid and row R0220 of S.23.01 say "reconciliation reserve".
    flag: doubtful-label
  - line: 16851
    expect: likmi– tehniskās
    replace: likmi – tehniskās
    reason: A space is lost or stray.
  - line: 16941
    expect: "perioda atskaitījuma un"
    replace: "perioda atskaitījumu un"
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [17070, 17071, 17072]
    expect: "atskaitījums līdzdalībām"
    replace: "atskaitījums par līdzdalībām"
    reason: The same sentence in C0010/R0230 has "par".
  - line: [17173, 17174]
    expect: 'posteņi Kopējais'
    replace: 'posteņi. Kopējais'
    reason: A new sentence begins here.
  - line: [17173, 17174, 17175]
    expect: "R0230/C0010"
    flag: doubtful-reference
    reason: The text cites the total in C0010, although this cell holds one tier.
  - line: 17175
    expect: 'līmenis Kopējais'
    replace: 'līmenis. Kopējais'
    reason: A new sentence begins here.
  - line: [17179, 17180, 17181, 17182, 17183, 17184, 17185, 17186, 17189, 17190]
    expect: "Apkopotais"
    flag: doubtful-text
    reason: The heading says "only with method 1". By the general remarks, deduction and aggregation is used alone or combined with method 1.
  - line: [17191, 17192, 17193, 17194, 17195, 17196, 17199, 17201]
    expect: "tāds sabiedrības"
    flag: doubtful-text
    reason: The instruction gives the own funds of the "undertaking" in a template for groups. C0030/R0530 and the German 2015/2452 say "group".
  - line: [17199, 17200, 17210, 17211]
    expect: robežota
    flag: doubtful-label
    reason: The label puts the tier on the capital requirement. By the instruction it is the tier of the own funds.
  - line: [17201, 17212]
    expect: grupas otrā
    flag: doubtful-label
    reason: The label puts the tier on the capital requirement. By the instruction it is the tier of the own funds.
  - line: 17202
    expect: "zem limitiem Minētā"
    replace: "zem limitiem. Minētā"
    reason: A new sentence begins here.
  - line: 17208
    expect: "apkopošanu – trešais līmenis"
    replace: "apkopošanu) – trešais līmenis"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17220
    expect: "apkopošanu – pirmā līmeņa neierobežoti posteņi"
    replace: "apkopošanu) – pirmā līmeņa neierobežoti posteņi"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17221
    expect: "apkopošanu – pirmā līmeņa ierobežoti posteņi"
    replace: "apkopošanu) – pirmā līmeņa ierobežoti posteņi"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17222
    expect: "apkopošanu – otrais līmenis"
    replace: "apkopošanu) – otrais līmenis"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17223
    expect: "apkopošanu – trešais līmenis"
    replace: "apkopošanu) – trešais līmenis"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17228
    expect: "sabiedrības.\t"
    replace: "sabiedrības\t"
    reason: The stop after the label is stray.
  - line: [17234, 17238, 17239, 17242]
    expect: "sabiedrības"
    flag: doubtful-text
    reason: The instruction says "undertaking", as the solo text does. This template is for groups, and the German 2015/2452 says "group".
  - line: 17277
    expect: pirmā trešā
    replace: trešā
    changes: meaning
    reason: The print names tier 1 and tier 3. The label and the solo text have tier 3 alone.
  - line: 17577
    expect: Šīs ir citu trešā
    replace: Šis ir citu trešā
    reason: The pronoun must agree with the noun that the sentence names.
  - line: [17587, 17594, 17599]
    expect: "jā-dara pieejama"
    flag: doubtful-text
    reason: The instruction says "to be made available". The label and the grid say "made available".
  - line: 17641
    expect: Šis ir priekšrocību akciju turpmākās
    replace: Šīs ir priekšrocību akciju turpmākās
    reason: The pronoun must agree with the noun that the sentence names.
  - line: [17643, 17665, 17681]
    expect: "atsevišķai sabiedrībai"
    flag: doubtful-text
    reason: The instruction says "for an individual undertaking", as the solo text does. This template is for groups, and C0010 says "for a group".
  - line: 17659
    expect: Šīs ir tās uzraudzības
    replace: Šis ir tās uzraudzības
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 17678
    expect: Šī ir citu posteņi
    replace: Šī ir citu posteņu
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 17708
    expect: "prasībā Ja piemēro"
    replace: "prasībā<p>Ja piemēro"
    reason: A new sentence begins here.
  - line: 17708
    expect: "formulu: "
    replace: "formulu:<p>"
    reason: The formula is run into the sentence that introduces it.
  - line: 17711
    expect: sabiedrībai j
    flag: doubtful-text
    reason: The requirement of undertaking j has the index i here, and j in the formula.
  - line: 17711
    expect: "(skaitītājs)"
    flag: words-lost
    reason: The bracket compares the numerator with a single solo requirement. In the formula the denominator is their sum.
  - line: 17737
    expect: nav neiemaksāts
    flag: doubtful-text
    reason: The words on subscribed capital are garbled and say "not unpaid". C0780 is on capital that is called but not paid in.
  - line: 17737
    expect: "priekšrocību akcijām, subordinētajām"
    flag: doubtful-text
    reason: The list of own funds under Article 330 lacks the subordinated mutual member accounts, which the table has in C0800 and C0910.
