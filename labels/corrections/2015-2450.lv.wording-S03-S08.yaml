# Authored, model-labelled. Single faults of wording in S.03 to S.08; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: 1714
    expect: summas)– nedzīvības
    replace: summas) – nedzīvības
    reason: A space is lost or stray.
  - line: 10057
    expect: Garantijas uzliekt
    replace: Garantijas uzliek
    reason: The sentence allows one form of the verb only.
  - line: 10072
    expect: C0010/R0010, kas saistītas
    replace: C0010/R0010, kas saistīta
    reason: The words have to agree, and one reading allows it.
  - line: 10110
    expect: C0010/R0330 posteni
    replace: C0010/R0330 postenī
    reason: The same text for the other scope has this wording.
  - line: 10110
    expect: C0010/R0740 posteni norādīto
    replace: C0010/R0740 postenī norādīto
    reason: The same text for the other scope has this wording.
  - line: 10189
    expect: Visas EEZ dalībvalsts
    replace: Visas EEZ dalībvalstis
    reason: The words have to agree, and one reading allows it.
  - line: 10194
    expect: neveic uzņēmējdarbību
    flag: doubtful-text
    reason: The instruction says that the branch is not established in the country, and the label that it is.
  - line: 10220
    expect: civiltiesisko atbildību atlīdzību
    replace: civiltiesiskās atbildības atlīdzību
    reason: The act has this wording wherever else it says the same.
  - line: [10220, 10223, 10226]
    expect: prasību vidējais skaits
    flag: doubtful-text
    reason: The instruction says "average number". The label and the formula give the average cost of claims.
  - line: 10257
    expect: pieņemtās bruto neproporcionālas
    replace: pieņemtās bruto neproporcionālās
    reason: The same text for the other scope has this wording.
  - line: [10300, 15827]
    expect: Neto atlīdzību prasību pārvaldības izdevumi
    flag: doubtful-text
    reason: The instruction speaks of claims management expenses. The row is on acquisition expenses.
  - line: 10423
    expect: daļā nopelnīto prēmiju
    replace: daļā nenopelnīto prēmiju
    changes: meaning
    reason: The print says "earned". The provision is for unearned premiums, as the instruction for groups says.
  - line: 10439
    expect: ar Direktīva 2009
    replace: ar Direktīvas 2009
    reason: The sentence allows one case only.
  - line: 10482
    expect: atsaucas uz papildu identifikācijas
    replace: atsauces uz papildu identifikācijas
    reason: The act has this wording wherever else it says the same.
  - line: 10516
    expect: korekcijas portfeļi citās
    replace: korekcijas portfeli citās
    reason: The sentence allows one case only.
  - line: [10560, 10973, 16136, 16764]
    expect: 'jāindividualizē) PIK 75'
    replace: 'jāindividualizē), PIK 75'
    reason: The list of categories has lost a comma.
  - line: 10562
    expect: un tādi sociālajai
    replace: un tādai sociālajai
    reason: The same text for the other scope has this wording.
  - line: 10575
    expect: "9999–12–31"
    replace: "9999-12-31"
    reason: A date in the form of ISO 8601 has hyphens.
  - line: [10587, 16165]
    expect: C0010/RC0220 summa, ir
    replace: C0010/R0220 summu, ir
    reason: A row code has one letter. Article 6(2) names the same sum, of R0070 and R0220.
  - line: 10658
    expect: atsaucies datuma
    replace: atsauces datuma
    reason: The same text for the other scope has this wording.
  - line: 10666
    expect: indeksa, kredītreitings vai
    replace: indeksa, kredītreitinga vai
    reason: The same text for the other scope has this wording.
  - line: 10715
    expect: vienkārši ar nulli
    replace: vienāda ar nulli
    reason: The same text for the other scope has this wording.
  - line: 10753
    expect: atsauc uz PIK
    replace: atsauces uz PIK
    reason: The act has this wording wherever else it says the same.
  - line: 10755
    expect: slēgto/aizvērtu
    replace: slēgto/aizvērto
    reason: The same text for the other scope has this wording.
  - line: 10759
    expect: atsauc periodā
    replace: atsauces periodā
    reason: The same text for the other scope has this wording.
  - line: 15656
    expect: Garantija uzlikt
    replace: Garantija uzliek
    reason: The sentence allows one form of the verb only.
  - line: 15729
    expect: C0060 posteņi
    replace: C0060 postenī
    reason: The same text for the other scope has this wording.
  - line: 15729
    expect: "ir izvēlēti \"0"
    replace: "ir izvēlēts \"0"
    reason: The act has this wording wherever else it says the same.
  - line: 15753
    expect: "\"Garantijas sniedzēja kods\""
    replace: "\"Garantijas saņēmēja kods\""
    changes: meaning
    reason: The print says "provider". The item is the code of the receiver, as the instruction for single undertakings says.
  - line: 15763
    expect: uz ceturkšņa informācijas
    flag: doubtful-text
    reason: The remarks name quarterly reporting only. Groups also report the template annually, under Article 26.
  - line: 15885
    expect: atpirkumu kopsummā, kas
    replace: atpirkumu kopsummu, kas
    reason: The same text for the other scope has this wording.
  - line: [16022, 16137, 16169, 16189, 16265, 16385, 16399, 16518, 16603, 16684, 16768]
    expect: šīs regulas VI pielikum
    flag: doubtful-reference
    reason: The table of CIC codes is Annex V, as the instructions for single undertakings say. Annex VI has its definitions.
  - line: 16055
    expect: dibinātas sabiedrībās
    replace: dibinātās sabiedrībās
    reason: The words have to agree, and one reading allows it.
  - line: 16199
    expect: to portfeli tur
    replace: to portfelī tur
    reason: The sentence needs the locative, which has a long vowel.
  - line: 16240
    expect: '6– Nodro'
    replace: '6 – Nodro'
    reason: A space is lost or stray.
  - line: 16241
    expect: saistītās parādzīmes Vērtspapīrs
    replace: saistītās parādzīmes</p> <p>Vērtspapīrs
    reason: The option's name and its explanation are run together. The list for single undertakings has two paragraphs.
  - line: 16480
    expect: tika pirkt vai
    replace: tika pirkts vai
    reason: The same text for the other scope has this wording.
  - line: 16504
    expect: izmantots posteņiem
    replace: izmantots postenim
    reason: The same text for the other scope has this wording.
  - line: 16519
    expect: "domuzīmēm \"—\""
    replace: "domuzīmēm \"-\""
    reason: The same text for the other scope has this wording.
