# Authored, model-labelled. Single faults of wording in the articles and in S.01 to S.22; docs/reference/corrections.md has the format.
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
  - line: 316
    expect: iekšējo modeli vienojas
    replace: iekšējo modeli, vienojas
    reason: The same text for the other scope has this wording.
  - line: 322
    expect: un mātesuzņēmums, par kuru
    flag: doubtful-text
    reason: "The sentence is garbled. Article 21 has the same condition: undertakings whose parent is a mixed-activity insurance holding company."
  - line: 509
    expect: kā minētas Deleģētās
    replace: kā minēts Deleģētās
    reason: The act has this wording wherever else it says the same.
  - line: 786
    expect: modelis(IM)
    replace: modelis (IM)
    reason: A space is lost or stray.
  - line: 1714
    expect: summas)– nedzīvības
    replace: summas) – nedzīvības
    reason: A space is lost or stray.
  - line: 3749
    expect: pārskata periodā laikā
    replace: pārskata perioda laikā
    reason: The sentence allows one case only.
  - line: 9659
    expect: S. 04.01
    replace: S.04.01
    reason: A space is lost or stray.
  - line: 9751
    expect: "– atbilstības korekcijas portfeli)"
    replace: "– atbilstības korekcijas portfeļi)"
    reason: The act has this wording wherever else it says the same.
  - line: 9768
    expect: nedzīvības apdrošināšanas katastrofas risks
    flag: doubtful-label
    reason: The title leaves out health, which the template and its row for the whole undertaking include.
  - line: [9852, 15454]
    expect: un 212. panta 1. punktā
    flag: doubtful-reference
    reason: Participations are defined in Article 212(2), as the German text of Regulation 2015/2452 says.
  - line: 9875
    expect: klasificējamās posteni
    replace: klasificējamas postenī
    reason: The sentence needs the locative, which has a long vowel.
  - line: 9953
    expect: Subordinētas saistības ir
    replace: Subordinētās saistības ir
    reason: The same text for the other scope has this wording.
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
  - line: 10849
    expect: Norādiet portfeli esošo
    replace: Norādiet portfelī esošo
    reason: The same text for the other scope has this wording.
  - line: [10871, 16595]
    expect: C0010/RC0220
    replace: C0010/R0220
    reason: A row code has one letter. Article 6(2) names the same sum, of R0070 and R0220.
  - line: [10875, 16599]
    expect: veiktu vērtspapīru pārdošanu
    flag: doubtful-text
    reason: The definition of securities lending says "sale", though it goes on to a borrower and a lender.
  - line: 10898
    expect: termiņa beigās, notiek
    replace: termiņa beigas, notiek
    reason: The same text for the other scope has this wording.
  - line: [10964, 16756]
    expect: A111
    flag: doubtful-code
    reason: A class of NACE has four digits. S.06.02 gives the same example as A0111.
  - line: 11096
    expect: plūsmām, nākotnes apdrošināšanas prēmijas – kopā
    replace: plūsmām, nākotnes apdrošināšanas prēmijām – kopā
    reason: The act has this wording wherever else it says the same.
  - line: 11142
    expect: valsti ir norāda
    replace: valsti norāda
    reason: A stray word breaks the sentence.
  - line: 11144
    expect: lai atbilstu b) apakšpunktam
    flag: doubtful-reference
    reason: The point that is meant is printed with the letter f.
  - line: [11154, 11566, 15911]
    expect: a), b) vai c)
    flag: doubtful-reference
    reason: The three cases above are printed with other letters than a, b and c.
  - line: [11198, 11199, 11200, 11204]
    expect: uz veselības apdrošināšanas saistībām, tostarp veselības
    flag: doubtful-text
    reason: The line of business is named as "health obligations, including health obligations". The column takes the annuities from both health and other obligations.
  - line: 11230
    expect: dažādās produktu daļās uzrāda
    replace: dažādās produktu daļas uzrāda
    reason: The sentence allows one case only.
  - line: 11246
    expect: tādas pašas norādījumus
    replace: tādus pašus norādījumus
    reason: The words have to agree, and one reading allows it.
  - line: 11260
    expect: iepriekšnoteiktā
    replace: iepriekš noteiktā
    reason: A space is lost or stray.
  - line: [11325, 16828]
    expect: ja tiek izmantota riska ierobežošanas stratēģija
    flag: doubtful-text
    reason: Both cases are printed as "if a hedging strategy is used". The item is the result without hedging, so the first seems to lack a "not".
  - line: 11347
    expect: arī reģistru attiecina uz
    flag: doubtful-text
    reason: The words in brackets are garbled. They seem to refer the reader to the instructions of S.19.01.
  - line: 11369
    expect: Vidējais ilgumu
    replace: Vidējais ilgums
    reason: The words have to agree, and one reading allows it.
  - line: 11391
    expect: darījumiem/ pieņemto
    replace: darījumiem/pieņemto
    reason: A space is lost or stray.
  - line: 11432
    expect: uz pieņemti neproporcionālas
    replace: uz pieņemtas neproporcionālas
    reason: The act has this wording wherever else it says the same.
  - line: 11467
    expect: uz tiem darījumiem un pieņemtas
    replace: uz tiešiem darījumiem un pieņemtas
    reason: The act has this wording wherever else it says the same.
  - line: [11541, 11542]
    expect: termiņstruktūras svārstīguma korekcija
    flag: doubtful-text
    reason: The instruction says "volatility adjustment" of the term structure, where S.12.01 has the transitional adjustment.
  - line: 11628
    expect: "15 +1"
    replace: "15+1"
    reason: A space is lost or stray.
  - line: 11647
    expect: izdevumus) trīsstūri, kas ataino
    replace: izdevumus) trīsstūrī, kas ataino
    reason: The sentence needs the locative, which has a long vowel.
  - line: 11651
    expect: gada beigās (diskontēti dati)
    replace: gada beigas (diskontēti dati)
    reason: The act has this wording wherever else it says the same.
  - line: 11651
    expect: "\"Gada beigās\" kopā"
    replace: "\"Gada beigas\" kopā"
    reason: The act has this wording wherever else it says the same.
  - line: 11659
    expect: Trīsstūri jāuzrāda
    replace: Trīsstūrī jāuzrāda
    reason: The sentence needs the locative, which has a long vowel.
  - line: 11675
    expect: uzrāda vēsturiskais inflācijas
    replace: uzrāda vēsturiskās inflācijas
    reason: The words have to agree, and one reading allows it.
  - line: 11689
    expect: darbījums virzienu
    replace: darījumdarbības virzienu
    reason: The act has this wording wherever else it says the same.
  - line: 11689
    expect: darbījums virzieni
    replace: darījumdarbības virzieni
    reason: The act has this wording wherever else it says the same.
  - line: 11736
    expect: beigās atvērtās joprojām
    replace: beigās joprojām
    reason: A stray word breaks the sentence.
  - line: [11767, 11771]
    expect: kumulatīvais un apkopot
    flag: doubtful-text
    reason: The instruction says "number" of claims. The label and the grid give the amount of claims incurred.
  - line: 11801
    expect: Ja tiek izmantots konkrēts
    flag: doubtful-text
    reason: The sentence seems to lack a "not". C0110 asks for the sum insured where no type of underwriting model applies.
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
  - line: 12114
    expect: to dzīvības
    flag: doubtful-text
    reason: The remarks name life obligations only. The template is also reported for non-life business.
  - line: 12135
    expect: ISO–3166–1
    replace: ISO 3166-1
    reason: A space is lost or stray.
  - line: 15349
    expect: prasība – nedzīvības apdrošināšanas katastrofas risks
    flag: doubtful-label
    reason: The title leaves out health, which the template and its row for the whole group include.
  - line: 15389
    expect: visus norobežotus fondus
    replace: visus norobežotos fondus
    reason: The same text for the other scope has this wording.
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
  - line: 16551
    expect: neieskaitot (GID) grupas
    replace: neieskaitot GID) grupas
    reason: The act has this wording wherever else it says the same.
  - line: 16647
    expect: Norādiet aktīvu kategorijas pamatā
    replace: Norādiet aktīvu kategoriju pamatā
    reason: The same text for the other scope has this wording.
  - line: 16674
    expect: ir nodrošinājuma portfeli vai
    replace: ir nodrošinājuma portfelis vai
    reason: The same text for the other scope has this wording.
  - line: 16769
    expect: "II \"cenas"
    replace: "II\" cenas"
    reason: A space is lost or stray.
  - line: 16851
    expect: likmi– tehniskās
    replace: likmi – tehniskās
    reason: A space is lost or stray.
  - line: [10969, 16125, 16132, 16751, 16755, 16762]
    expect: '<p>šo posteni nepiemēro'
    replace: '<p>Šo posteni nepiemēro'
    reason: A new sentence begins here.
  - line: [10560, 10973, 16136, 16764]
    expect: 'jāindividualizē) PIK 75'
    replace: 'jāindividualizē), PIK 75'
    reason: The list of categories has lost a comma.
  - line: [11898, 11900, 16888, 16890]
    expect: 'kapitālu saistībā ar norobežošanu, kas aprēķināta'
    replace: 'kapitālu saistībā ar norobežošanu, kas aprēķināts'
    reason: The participle must agree with "own funds", which is masculine.
  - line: [324, 325, 327, 328]
    expect: 'I pielikuma veidni'
    flag: doubtful-text
    reason: The article's opening sentence, which says who must report, is garbled.
  - line: 3620
    expect: 'prasības Atvērtās'
    replace: 'prasības. Atvērtās'
    reason: The instructions part the two headings with a full stop.
  - line: 16240
    expect: '6– Nodro'
    replace: '6 – Nodro'
    reason: A space is lost or stray.
