# Authored, model-labelled. Single faults of wording in S.24 to S.26; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: 4800
    expect: Pašu kapitāls atskaitījumi
    replace: Pašu kapitāla atskaitījumi
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [4812, 4817]
    expect: pamatojoties 1. metodi
    flag: words-lost
    reason: The word "uz" is lost after "pamatojoties"; the instructions' heading has it.
  - line: 12730
    expect: ii), v) un
    replace: ii), iv) un
    changes: meaning
    reason: The grid's title and the instructions of this table cite point (iv).
  - line: 12784
    expect: Līdzdalības saistītās sabiedrības, kas
    replace: Līdzdalības saistītās sabiedrībās, kas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 12803
    expect: Šis ir līdzdalības saistītās
    replace: Šīs ir līdzdalības saistītās
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 12814
    expect: punktu. 2. tipa
    replace: punktu.<p>2. tipa
    reason: The closing sentence follows the list, as in C0410.
  - line: 12853
    expect: līdzdalību 1. tipa
    replace: līdzdalību 2. tipa
    changes: meaning
    reason: The column, the label and the next sentence are on type 2 equity.
  - line: 12854
    expect: kredītiestādes .
    replace: kredītiestādes.
    reason: A stray word or mark breaks the sentence.
  - line: 12859
    expect: kredītiestādes, turēto.
    replace: kredītiestādes.
    reason: A stray word or mark breaks the sentence.
  - line: [12890, 17752]
    expect: ar veic
    flag: words-lost
    reason: The word "ko" is lost before "veic"; the remarks on S.25.02 have it.
  - line: 12940
    expect: ja sabiedrībai ir
    flag: words-lost
    reason: The instruction does not name the remaining part, which the label is on.
  - line: [12959, 17841]
    expect: kā summu zaudējumu
    flag: words-lost
    reason: The first case makes the notional SCR a sum of loss-absorbing capacities. By the remarks on S.25.01, words between the two are lost.
  - line: [12963, 17845]
    expect: attiecina (C0060)
    flag: doubtful-reference
    reason: The remarks send the allocation of the adjustment to C0060. The grid has it in C0050.
  - line: [12980, 17863]
    expect: ar riska modeli
    flag: doubtful-word
    reason: The print says "with the risk model". The list that follows, and the sentence after it, are on a split by risk module.
  - line: [13004, 17889, 13041, 17948]
    expect: prasību summa, ja
    flag: words-lost
    reason: The instruction does not name the remaining part, which the label is on.
  - line: [13007, 17892]
    expect: riska prēmijai
    flag: doubtful-text
    reason: The instruction says "risk premium" where the sum is over funds, portfolios and the remaining part.
  - line: 13024
    expect: uz tehnisko rezervju un/vai atliktajiem
    replace: uz tehnisko rezervi un/vai atliktajiem
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [13202, 18122]
    expect: pēc satricinājuma (pirms
    flag: words-lost
    reason: The label lacks "liabilities", which the column and the instruction name.
  - line: [13203, 18123]
    expect: izņemot pirms
    flag: doubtful-text
    reason: The instruction says both "excluding" and "before" the loss-absorbing capacity.
  - line: [13223, 18151]
    expect: " / atlikusī"
    replace: "/atlikusī"
    reason: A space is lost or stray.
  - line: [13234, 18162]
    expect: bruto kapitāla (pirms
    flag: words-lost
    reason: The word "prasība" (requirement) is lost; R0100 has it.
  - line: [13266, 18204]
    expect: "risks –\t"
    replace: "risks\t"
    reason: Nothing follows the dash, and the labels beside it have none.
  - line: [13281, 13319, 13328, 13346, 13395, 13404, 13466, 13484, 18219, 18257, 18266, 18284, 18338, 18347, 18409, 18427]
    expect: satricinājuma TR
    replace: satricinājuma. TR
    reason: A new sentence begins here.
  - line: [13291, 18229]
    expect: visu gadu
    flag: doubtful-text
    reason: The print applies the decrease to the next 12 months and "the whole year" after them. The increase in the same sentence applies to all later months.
  - line: [13297, 18235]
    expect: starpības risku
    flag: doubtful-text
    reason: The first sentence speaks of spread risk. The row, the label and the second sentence are on disability and morbidity risk.
  - line: [13338, 18276]
    expect: pret veselības
    flag: doubtful-text
    reason: The instruction speaks of health revision risk. The template is on life underwriting risk.
  - line: [13455, 18398]
    expect: Ja R0050
    flag: words-lost
    reason: The second sentence does not say that the amount comes from the simplified calculation, as C0060 and R0420 do.
  - line: 13471
    expect: Šī ir neto
    flag: words-lost
    reason: The instruction speaks of lapse risk as a whole. The row and the label are on mass lapse risk.
  - line: [13490, 18433]
    expect: tādu mūža rentes
    replace: tādu mūža renšu
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [13495, 18438]
    expect: kapitāls –
    flag: doubtful-label
    reason: The label says "solvency capital". The column and the instruction have the capital requirement.
  - line: [13516, 18459]
    expect: sadaļas 4. un 12.
    flag: doubtful-reference
    reason: The citation lacks its chapter. C0170 cites the same sections in Chapter V.
  - line: [13529, 18472, 13530, 18473]
    expect: masveida riska
    flag: words-lost
    reason: The instruction says "mass risk". The label has mass accident risk.
  - line: [13536, 18479]
    expect: 'aprēķināts pēc korekcijas'
    flag: doubtful-text
    reason: The text says "after" the adjustment, as for the net column. The label says gross, which elsewhere is before it.
  - line: [13544, 18487, 13545, 18488]
    expect: Šis ir divers
    flag: doubtful-text
    reason: The instruction puts the effect within a sub-module. By the label it is within the whole module, between its three sub-modules.
  - line: [13580, 18532]
    expect: kopējo kapitāla
    flag: doubtful-text
    reason: The second sentence puts a capital requirement in the cell of a standard deviation. By R0010, column C0020 stays empty when the simplification is used.
  - line: [13601, 18551]
    expect: prasība no dzīvības
    replace: prasība nedzīvības
    changes: meaning
    reason: The print says "from life". The template, the row and the label are on non-life risk.
  - line: [13601, 18551]
    expect: apakšmodulim
    flag: doubtful-text
    reason: The instruction speaks of a sub-module. By the heading and R0600 the row is the total of the whole module.
  - line: [13620, 18576]
    expect: "rezervēm.\t"
    replace: "rezervēm\t"
    reason: The labels beside it have no final stop.
  - line: [13656, 18622]
    expect: kas radītu
    flag: doubtful-text
    reason: As printed, the increase in provisions or the guarantees would cause the fall in asset values. Cause and effect seem reversed.
  - line: [13665, 18633, 18663]
    expect: ieskaitot
    flag: doubtful-text
    reason: The print says "including the best estimate". The other rows of C0180 speak of payments included in the best estimate.
  - line: [13719, 18689]
    expect: kas svērts
    replace: kas svērta
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 17743
    expect: par atsevišķām sabiedrībām
    replace: par grupām
    changes: meaning
    reason: This annex is on groups, as the same sentence on S.25.02 and S.25.03 says.
  - line: 17754
    expect: riska moduļa līmeni, lai
    replace: riska moduļa līmenī, lai
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 17807
    expect: ja grupai ir
    flag: words-lost
    reason: The instruction does not name the remaining part, which the label is on.
  - line: [17817, 17899, 17955]
    expect: pārvaldniekus
    replace: pārvaldnieki
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [17824, 17904]
    expect: definēto 1. metodi
    replace: definēto 2. metodi
    changes: meaning
    reason: Article 233 defines method 2, deduction and aggregation, as the label and the general remarks say.
  - line: 17857
    expect: c) šo inform
    flag: doubtful-text
    reason: The two points for groups are lettered c and d, but no points a and b come before them in these remarks.
  - line: 17866
    expect: nav veikta izmaiņas
    replace: nav veiktas izmaiņas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 17870
    expect: C0040 un C0060
    flag: doubtful-reference
    reason: The template has no C0040, and C0060 holds no amount. The amounts are in C0030 and C0070.
  - line: 17884
    expect: summa ir pozitīva
    flag: doubtful-text
    reason: The amount is said to be positive. The solo text asks for a negative value, as C0030 does for this capacity.
  - line: 17921
    expect: e) šo inform
    flag: doubtful-text
    reason: The two points for groups are lettered e and f, but no points a to d come before them in these remarks.
  - line: 17928
    expect: attiecīgā sabiedrība
    flag: doubtful-text
    reason: The first sentence has the undertaking identify the components. A later sentence, and the same instruction of S.25.02, give that task to the group.
  - line: 18132
    expect: neto maksātspējas kapitāla prasības tirgus
    replace: neto maksātspējas kapitāla prasība tirgus
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 18229
    expect: atvēršanās
    flag: doubtful-word
    reason: The print says "opening" rates, which makes no sense for disability. The solo text is garbled at the same word.
  - line: 18332
    expect: nelīdzinās dzīvības apdrošināšanai ("NSLT")
    replace: līdzinās dzīvības apdrošināšanai ("SLT")
    changes: meaning
    reason: The print says "not similar to life". The label, the grid and the solo text say "similar to life".
  - line: 18414
    expect: Šī ir neto
    flag: words-lost
    reason: The instruction speaks of health risk as a whole. The row and the label are on mass lapse risk.
  - line: 18437
    expect: Neto maksātspējas kapitāla prasības –
    replace: Neto maksātspējas kapitāla prasība –
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 18465
    expect: Diversifikācija no dzīvības apdrošināšanas atšķirīgas ("NSLT") veselības apdrošināšanas parakstīšanas riska moduli
    replace: Diversifikācija no dzīvības apdrošināšanas atšķirīgas ("NSLT") veselības apdrošināšanas parakstīšanas riska modulī
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 18465
    expect: riska moduli, kā minēts
    replace: riska modulī, kā minēts
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 18526
    expect: "skam– "
    replace: "skam – "
    reason: A space is lost or stray.
  - line: 18620
    expect: "dalījumā.\t"
    replace: "dalījumā\t"
    reason: The labels beside it have no final stop.
  - line: 18652
    expect: vislabākajā aplēse
    replace: vislabākajā aplēsē
    reason: The printed ending does not agree with the words around it, and only one form does.
