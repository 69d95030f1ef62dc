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
  - line: 12722
    expect: 'valūtās un kodu C0020, šūnā'
    replace: 'valūtās, un kodu C0020 šūnā'
    reason: The comma belongs between the two clauses.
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
  - line: [13234, 18162]
    expect: bruto kapitāla (pirms
    flag: words-lost
    reason: The word "prasība" (requirement) is lost; R0100 has it.
  - line: [13266, 18204]
    expect: "risks –\t"
    replace: "risks\t"
    reason: Nothing follows the dash, and the labels beside it have none.
  - line: [13297, 18235]
    expect: starpības risku
    flag: doubtful-text
    reason: The first sentence speaks of spread risk. The row, the label and the second sentence are on disability and morbidity risk.
  - line: [13338, 18276]
    expect: pret veselības
    flag: doubtful-text
    reason: The instruction speaks of health revision risk. The template is on life underwriting risk.
  - line: [13495, 18438]
    expect: kapitāls –
    flag: doubtful-label
    reason: The label says "solvency capital". The column and the instruction have the capital requirement.
  - line: [13516, 18459]
    expect: sadaļas 4. un 12.
    flag: doubtful-reference
    reason: The citation lacks its chapter. C0170 cites the same sections in Chapter V.
  - line: [13536, 18479]
    expect: 'aprēķināts pēc korekcijas'
    flag: doubtful-text
    reason: The text says "after" the adjustment, as for the net column. The label says gross, which elsewhere is before it.
  - line: [13601, 18551]
    expect: prasība no dzīvības
    replace: prasība nedzīvības
    changes: meaning
    reason: The print says "from life". The template, the row and the label are on non-life risk.
  - line: 17754
    expect: riska moduļa līmeni, lai
    replace: riska moduļa līmenī, lai
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 17807
    expect: ja grupai ir
    flag: words-lost
    reason: The instruction does not name the remaining part, which the label is on.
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
  - line: 18132
    expect: neto maksātspējas kapitāla prasības tirgus
    replace: neto maksātspējas kapitāla prasība tirgus
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 18217
    expect: "riskam. (pirms tehnisko rezervju zaudējumu segšanas spējas) Ja"
    replace: "riskam (pirms tehnisko rezervju zaudējumu segšanas spējas). Ja"
    reason: The full stop belongs after the bracket.
  - line: 18229
    expect: atvēršanās
    flag: doubtful-word
    reason: The print says "opening" rates, which makes no sense for disability. The solo text is garbled at the same word.
  - line: 18332
    expect: nelīdzinās dzīvības apdrošināšanai ("NSLT")
    replace: līdzinās dzīvības apdrošināšanai ("SLT")
    changes: meaning
    reason: The print says "not similar to life". The label, the grid and the solo text say "similar to life".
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
  - line: 18652
    expect: vislabākajā aplēse
    replace: vislabākajā aplēsē
    reason: The printed ending does not agree with the words around it, and only one form does.
