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
  - line: 10078
    expect: ar C0010/R0030
    replace: ar C0020/R0030
    reason: The cell is in column C0020, and the other "of which" rows each name the total of their own column.
  - line: 10110
    expect: C0010/R0330 posteni
    replace: C0010/R0330 postenī
    reason: The same text for the other scope has this wording.
  - line: 10110
    expect: C0010/R0740 posteni norādīto
    replace: C0010/R0740 postenī norādīto
    reason: The same text for the other scope has this wording.
  - line: [10135, 15731]
    expect: "Izmanto vienu no šā nepapildināmā saraksta iespējām:"
    replace: "<p>Izmanto vienu no šā nepapildināmā saraksta iespējām:</p>"
    reason: A new paragraph begins here.
  - line: 10189
    expect: Visas EEZ dalībvalsts
    replace: Visas EEZ dalībvalstis
    reason: The words have to agree, and one reading allows it.
  - line: 10194
    expect: neveic uzņēmējdarbību
    flag: doubtful-text
    reason: The instruction says that the branch is not established in the country, and the label that it is.
  - line: 10215
    expect: un EEZ valsts
    flag: doubtful-text
    reason: The remarks say that the undertaking and the EEA country use the freedom to provide services. The grid has a breakdown by EEA country.
  - line: [10220, 10223, 10226]
    expect: prasību vidējais skaits
    flag: doubtful-text
    reason: The instruction says "average number". The label and the formula give the average cost of claims.
  - line: 10257
    expect: pieņemtās bruto neproporcionālas
    replace: pieņemtās bruto neproporcionālās
    reason: The same text for the other scope has this wording.
  - line: [10298, 15825]
    expect: pieņemto neproporcion
    flag: doubtful-text
    reason: The last sentence lacks "bruto" (gross), which the label and the matching rows for other expenses have.
  - line: [10300, 15827]
    expect: Neto atlīdzību prasību pārvaldības izdevumi
    flag: doubtful-text
    reason: The instruction speaks of claims management expenses. The row is on acquisition expenses.
  - line: 10364
    expect: GAAP un SFPS
    replace: GAAP vai SFPS
    changes: meaning
    reason: The print says "local GAAP and IFRS". The remarks for groups and on S.05.01 say "or".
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
  - line: [10486, 16026]
    expect: izņemot šādus gadījumus
    flag: doubtful-text
    reason: The bracket before "attiecībā uz daļām" is never closed, so it is unclear what the listed exceptions apply to.
  - line: 10516
    expect: korekcijas portfeļi citās
    replace: korekcijas portfeli citās
    reason: The sentence allows one case only.
  - line: [10516, 16093]
    expect: katram norobežotajam fondam
    flag: doubtful-text
    reason: The first sentence speaks of a ring-fenced fund. The label and the other sentences are on a matching adjustment portfolio.
  - line: [10521, 10522, 16098, 16099]
    expect: tik daudz rindās
    replace: tik daudzās rindās
    reason: The words have to agree, and one reading allows it.
  - line: [10521, 16098]
    expect: emitenta valsti
    flag: doubtful-text
    reason: The last sentence speaks of the issuer's country, which is C0270. The column is on the country of custody.
  - line: [10537, 16114, 10621]
    expect: ". Ja viens un"
    replace: ". <p>Ja viens un"
    reason: The sentence applies to all three kinds of code, and is a paragraph of its own in another copy of the instruction.
  - line: [10553, 10554, 16130, 16131]
    expect: nepiemēro PIK 8
    flag: doubtful-text
    reason: The instruction excludes all of category 8 just after saying how to report it. C0260 excludes only mortgages and loans to natural persons.
  - line: 10562
    expect: un tādi sociālajai
    replace: un tādai sociālajai
    reason: The same text for the other scope has this wording.
  - line: [10562, 16141]
    expect: aizņēmumi vai
    flag: doubtful-text
    reason: Option 9 says "borrowings". The definition above it speaks of investments and loans.
  - line: [10575, 16153]
    expect: atsaucamu kapitāla
    flag: doubtful-text
    reason: The instruction speaks of callable equities, but equities (category 3) are not among the categories it applies to.
  - line: [10587, 16165]
    expect: C0010/RC0220
    replace: C0010/R0220
    reason: A row code has one letter. Article 6(2) names the same sum, of R0070 and R0220.
  - line: [10598, 16178]
    expect: ieguldījumu daļas
    flag: doubtful-text
    reason: The last sentence calls category 4 "collective investment units". The list calls it "collective investment undertakings".
  - line: [10625, 16240]
    expect: visrepresentat
    replace: visreprezentat
    reason: The word is misspelt.
  - line: 10658
    expect: atsaucies datuma
    replace: atsauces datuma
    reason: The same text for the other scope has this wording.
  - line: 10666
    expect: indeksa, kredītreitings vai
    replace: indeksa, kredītreitinga vai
    reason: The same text for the other scope has this wording.
  - line: 10666
    expect: tā vērtība mainās
    replace: a) tā vērtība mainās
    reason: The point has lost its letter; the next two are b) and c).
  - line: 10681
    expect: c) ar valsts
    flag: doubtful-text
    reason: The last list is lettered c and d, with no points a and b. The same list in S.06.02 has a and b.
  - line: [10711, 16359]
    expect: samaksājamiem procentiem
    replace: samaksātajiem procentiem
    changes: meaning
    reason: The print says "interest payable". The same sentence in S.08.02 says "interest paid".
  - line: [10711, 10712, 10804, 10805, 16359, 16360, 16493, 16494]
    expect: iegultu procentu likmi
    flag: doubtful-text
    reason: The instruction speaks of interest on "an embedded interest rate". The column is on swaps, and the sentence names other kinds of swap but no interest rate swap.
  - line: 10715
    expect: vienkārši ar nulli
    replace: vienāda ar nulli
    reason: The same text for the other scope has this wording.
  - line: [10737, 10827, 16384, 16517]
    expect: valūtas nosacīto
    flag: doubtful-text
    reason: The instruction explains the currency code as "the notional amount of the currency". The column takes a currency, not an amount.
  - line: [10740, 10833, 16388, 16520]
    expect: ar jaunu oblig
    flag: doubtful-word
    reason: Option 4 speaks of replacing the derivative's "obligācija", which elsewhere in the template means a bond.
  - line: 10753
    expect: atsauc uz PIK
    replace: atsauces uz PIK
    reason: The act has this wording wherever else it says the same.
  - line: 10759
    expect: atsauc periodā
    replace: atsauces periodā
    reason: The same text for the other scope has this wording.
  - line: 10767
    expect: d) tā vērtība
    flag: doubtful-text
    reason: The three characteristics are lettered d to f. The same list in S.08.01 has a to c.
  - line: [10818, 16508]
    expect: "<p>līguma partnera"
    replace: "— līguma partnera"
    reason: The last point of the list has lost its dash.
  - line: 15656
    expect: Garantija uzlikt
    replace: Garantija uzliek
    reason: The sentence allows one form of the verb only.
  - line: 15661
    expect: pašreizējās saistības
    flag: doubtful-text
    reason: The two points are lettered a and c, and the sub-points iii and iv. The same list for single undertakings has a, b, i and ii.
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
  - line: 15908
    expect: kurā ir apdrošināšanas
    replace: kurā apdrošināšanas
    reason: The same text for the other scope has this wording.
  - line: [16020, 16159, 16263, 16397]
    expect: uz ceturkšņa informācijas
    flag: doubtful-text
    reason: The remarks name quarterly reporting only. Article 27 also has groups report the template annually in some cases.
  - line: [16022, 16137, 16169, 16189, 16265, 16385, 16399, 16518, 16603, 16684, 16768]
    expect: šīs regulas VI pielikum
    flag: doubtful-reference
    reason: The table of CIC codes is Annex V, as the instructions for single undertakings say. Annex VI has its definitions.
  - line: 16028
    expect: f) naudu
    flag: doubtful-text
    reason: The first list is lettered f to j, and the last e and f. No points come before them; for single undertakings the first has dashes and the last a and b.
  - line: 16055
    expect: dibinātas sabiedrībās
    replace: dibinātās sabiedrībās
    reason: The words have to agree, and one reading allows it.
  - line: [16085, 16231]
    expect: "kods Īpašs kods:"
    replace: "kods <p>Īpašs kods:</p>"
    reason: A new paragraph begins here, as in S.08.01.
  - line: [16123, 16124]
    expect: "<p>šo posteni nepiem"
    replace: "— šo posteni nepiem"
    reason: The last point of the list has lost its dash.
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
  - line: 16277
    expect: g) tā vērtība
    flag: doubtful-text
    reason: The three characteristics are lettered g to i, and the last list g and h. Neither has earlier points; for single undertakings the characteristics are a to c.
  - line: 16413
    expect: j) tā vērtība
    flag: doubtful-text
    reason: The three characteristics are lettered j to l. The same list in S.08.01 for single undertakings has a to c.
  - line: 16480
    expect: tika pirkt vai
    replace: tika pirkts vai
    reason: The same text for the other scope has this wording.
  - line: 16504
    expect: izmantots posteņiem
    replace: izmantots postenim
    reason: The same text for the other scope has this wording.
