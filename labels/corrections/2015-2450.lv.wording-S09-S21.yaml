# Authored, model-labelled. Single faults of wording in S.09 to S.21; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: 3620
    expect: 'prasības Atvērtās'
    replace: 'prasības. Atvērtās'
    reason: The instructions part the two headings with a full stop.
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
  - line: [10931, 10954, 16745]
    expect: "9/1"
    flag: doubtful-code
    reason: The text gives option 9 for a code that the undertaking makes up itself. In the list above, that is option 99.
  - line: [10937, 16732]
    expect: emitenta valsti
    flag: doubtful-text
    reason: The last sentence speaks of the issuer's country, which is C0230. This item is the country of custody.
  - line: [10964, 16756]
    expect: A111
    flag: doubtful-code
    reason: A class of NACE has four digits. S.06.02 gives the same example as A0111.
  - line: 10964
    expect: koda burtu
    replace: koda burta
    reason: The same text for the other scope has this wording.
  - line: [10965, 10968, 16757, 16761]
    expect: nepiemēro PIK 8. kategorijai
    flag: words-lost
    reason: One point excludes all of CIC category 8, though the point before it covers part of that category. C0220 excludes only mortgages and loans to natural persons.
  - line: 11022
    expect: un ĪNDS pirms
    flag: words-lost
    reason: The instruction leaves out finite reinsurance, which the label includes.
  - line: [11024, 11118, 11129]
    expect: uz katru darījumdarbības virzienu
    flag: doubtful-text
    reason: The instruction says "for each line of business". By its label, the cell is the total for life insurance other than health.
  - line: 11026
    expect: šana, uz katru darījumdarbības virzienu.
    replace: šana.
    reason: The sentence has "uz katru darījumdarbības virzienu" twice.
  - line: 11036
    expect: cedētā grupas pār
    replace: cedētā grupas iekšējā pār
    changes: meaning
    reason: The other two instructions for this row say "intra-group" reinsurance.
  - line: 11040
    expect: NDS – kopā
    flag: words-lost
    reason: The label leaves out finite reinsurance, which the instruction and the row's other labels include.
  - line: 11069
    expect: ĪNDS – kopā
    flag: words-lost
    reason: The label leaves out finite reinsurance, which the instruction and the row's other labels include.
  - line: 11070
    expect: tostarp daļām piesaistīta
    flag: doubtful-text
    reason: The instruction includes unit-linked insurance in the health total. The other rows count it in the life total, C0150.
  - line: 11142
    expect: valsti ir norāda
    replace: valsti norāda
    reason: A stray word breaks the sentence.
  - line: 11142
    expect: "- e. "
    replace: "- a) "
    changes: meaning
    reason: The list is printed with the letters e to j, but its third point cites the second as b), as in S.17.02.
  - line: 11143
    expect: "- f. "
    replace: "- b) "
    reason: The list is printed with the letters e to j, but its third point cites the second as b), as in S.17.02.
  - line: 11144
    expect: "- g. "
    replace: "- c) "
    reason: The list is printed with the letters e to j, but its third point cites the second as b), as in S.17.02.
  - line: 11145
    expect: "- h. "
    replace: "- d) "
    reason: The list is printed with the letters e to j, but its third point cites the second as b), as in S.17.02.
  - line: 11146
    expect: "- i. "
    replace: "- e) "
    reason: The list is printed with the letters e to j, but its third point cites the second as b), as in S.17.02.
  - line: 11147
    expect: "- j. "
    replace: "- f) "
    reason: The list is printed with the letters e to j, but its third point cites the second as b), as in S.17.02.
  - line: 11151
    expect: kurā ir apdrošināšanas
    replace: kurā apdrošināšanas
    reason: A stray word breaks the sentence.
  - line: 11151
    expect: "- k. "
    replace: "- a) "
    changes: meaning
    reason: The list is printed with the letters k to n, but its last point cites the others as a), b) and c).
  - line: 11152
    expect: "- l. "
    replace: "- b) "
    reason: The list is printed with the letters k to n, but its last point cites the others as a), b) and c).
  - line: 11153
    expect: "- m. "
    replace: "- c) "
    reason: The list is printed with the letters k to n, but its last point cites the others as a), b) and c).
  - line: 11154
    expect: "- n. "
    replace: "- d) "
    reason: The list is printed with the letters k to n, but its last point cites the others as a), b) and c).
  - line: 11158
    expect: Bruto TR, kas aprēķinātas kā kopums, un bruto VA dažādām valstīm
    replace: "\tPOSTENIS\tNORĀDĪJUMI\nBruto TR, kas aprēķinātas kā kopums, un bruto VA dažādām valstīm\t\t"
    changes: layout
    reason: These words head the table below. They are no part of the general comments.
  - line: [11198, 11199, 11200, 11204]
    expect: uz veselības apdrošināšanas saistībām, tostarp veselības
    flag: doubtful-text
    reason: The line of business is named as "health obligations, including health obligations". The column takes the annuities from both health and other obligations.
  - line: [11200, 11204]
    expect: Neiekļauj izejoš
    flag: doubtful-text
    reason: The last sentence speaks of cash out-flows, but the column is for cash in-flows.
  - line: 11222
    expect: neietverot darījumu
    flag: doubtful-text
    reason: The instruction says that the amount does not include the adjustment for counterparty default. The label says "after the adjustment".
  - line: 11230
    expect: dažādās produktu daļās uzrāda
    replace: dažādās produktu daļas uzrāda
    reason: The sentence allows one case only.
  - line: 11246
    expect: tādas pašas norādījumus
    replace: tādus pašus norādījumus
    reason: The words have to agree, and one reading allows it.
  - line: 11249
    expect: " Saraksta gadījumā kodus uzrādiet, tos atdalot ar “,”."
    replace: " <p>Saraksta gadījumā kodus uzrādiet, tos atdalot ar “,”.</p>"
    reason: The closing sentence is on the whole list, not on its last point.
  - line: [11325, 16828]
    expect: ja tiek izmantota riska ierobežošanas stratēģija
    flag: doubtful-text
    reason: Both cases are printed as "if a hedging strategy is used". The item is the result without hedging, so the first seems to lack a "not".
  - line: 11347
    expect: arī reģistru attiecina uz
    flag: doubtful-text
    reason: The words in brackets are garbled. They seem to refer the reader to the instructions of S.19.01.
  - line: 11361
    expect: utt.) Visi
    replace: utt.). Visi
    reason: A new sentence begins here.
  - line: 11363
    expect: Visas summas ir
    flag: doubtful-text
    reason: As first printed, the instruction has all amounts in the reporting currency, against the general comments and Z0040. Regulation 2016/1868 limits this to amounts not reported by currency.
  - line: 11369
    expect: Vidējais ilgumu
    replace: Vidējais ilgums
    reason: The words have to agree, and one reading allows it.
  - line: 11376
    expect: Šī ir daļa no
    flag: doubtful-text
    reason: The second sentence is on provisions set up during year N, which are C0030. This column is for the start of the year.
  - line: 11378
    expect: kuras izveidotas
    flag: doubtful-text
    reason: The instruction speaks of obligations set up in year N. The label asks for payments made in year N.
  - line: 11383
    expect: rezultāta kopsumma
    flag: doubtful-text
    reason: The instruction names only the development result, C0080, though its codes take the totals of C0020 to C0080.
  - line: 11391
    expect: darījumiem/ pieņemto
    replace: darījumiem/pieņemto
    reason: A space is lost or stray.
  - line: 11431
    expect: pieņemti nepro
    replace: pieņemtas nepro
    reason: The instruction and the labels of R0040 and R0190 have this form.
  - line: 11432
    expect: uz pieņemti neproporcionālas
    replace: uz pieņemtas neproporcionālas
    reason: The act has this wording wherever else it says the same.
  - line: 11432
    expect: bruto, pieņemti nepro
    replace: bruto, pieņemtas nepro
    reason: The instruction and the labels of R0040 and R0190 have this form.
  - line: [11433, 11439, 11441, 11463, 11467, 11469]
    expect: "darījumi.\t"
    replace: "darījumi\t"
    reason: The stop after the label is stray.
  - line: [11434, 11436, 11440, 11442, 11444, 11459, 11460, 11466, 11468, 11470]
    expect: "korekcijas.\t"
    replace: "korekcijas\t"
    reason: The stop after the label is stray.
  - line: 11458
    expect: ieskaitot summas
    flag: doubtful-text
    reason: The instruction repeats that of the overall total, R0160. By its label, the cell takes only accepted non-proportional reinsurance.
  - line: 11467
    expect: uz tiem darījumiem un pieņemtas
    replace: uz tiešiem darījumiem un pieņemtas
    reason: The act has this wording wherever else it says the same.
  - line: [11485, 11487, 11491, 11531]
    expect: uz katru
    flag: doubtful-text
    reason: The instruction says "for each line of business", but C0180 is the total of all lines.
  - line: 11502
    expect: NDS – tiešie
    flag: words-lost
    reason: The label leaves out finite reinsurance, which the row's other label includes.
  - line: [11514, 11524]
    expect: prēmijām un atl
    flag: doubtful-text
    reason: The instruction adds claims to the future premiums. The label and the total in C0180 have the premiums only.
  - line: 11529
    expect: noteiktu prēmiju rezervju
    replace: noteiktu atlīdzību prasību rezervju
    changes: meaning
    reason: The label and the other instruction for this row are on claims provisions, not premium provisions.
  - line: [11541, 11542]
    expect: termiņstruktūras svārstīguma korekcija
    flag: doubtful-text
    reason: The instruction says "volatility adjustment" of the term structure, where S.12.01 has the transitional adjustment.
  - line: 11563
    expect: kurā ir apdrošināšanas
    replace: kurā apdrošināšanas
    reason: A stray word breaks the sentence.
  - line: 11563
    expect: "- o. "
    replace: "- a) "
    changes: meaning
    reason: The list is printed with the letters o to r, but its last point cites the others as a), b) and c).
  - line: 11564
    expect: "- p. "
    replace: "- b) "
    reason: The list is printed with the letters o to r, but its last point cites the others as a), b) and c).
  - line: 11565
    expect: "- q. "
    replace: "- c) "
    reason: The list is printed with the letters o to r, but its last point cites the others as a), b) and c).
  - line: 11566
    expect: "- r. "
    replace: "- d) "
    reason: The list is printed with the letters o to r, but its last point cites the others as a), b) and c).
  - line: 11602
    expect: neietverot darījumu
    flag: doubtful-text
    reason: The instruction says that the amount does not include the adjustment for counterparty default. The label says "after the adjustment".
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
  - line: [11665, 11670]
    expect: prasības) un pār
    flag: doubtful-text
    reason: The bracket closes before "reinsurance", so the text does not deduct it. The label asks for net claims.
  - line: 11675
    expect: uzrāda vēsturiskais inflācijas
    replace: uzrāda vēsturiskās inflācijas
    reason: The words have to agree, and one reading allows it.
  - line: [11678, 11679, 11680]
    expect: pēdējiem 15
    flag: doubtful-text
    reason: The instruction says "the last 15 years", as for historic inflation. The grid gives expected inflation for the years N+1 to N+15.
  - line: 11689
    expect: darbījums virzienu
    replace: darījumdarbības virzienu
    reason: The act has this wording wherever else it says the same.
  - line: 11689
    expect: darbījums virzieni
    replace: darījumdarbības virzieni
    reason: The act has this wording wherever else it says the same.
  - line: 11689
    expect: neproporcionālas apdrošināšanas
    flag: doubtful-text
    reason: The text says accepted proportional and non-proportional "insurance", where S.17.01 and S.19.01 have "reinsurance".
  - line: 11736
    expect: beigās atvērtās joprojām
    replace: beigās joprojām
    reason: A stray word breaks the sentence.
  - line: 11764
    expect: Sākuma atlīdzību prasības
    flag: words-lost
    reason: The label lacks "incurred", which the label of the matching end amount, C0040, has.
  - line: [11767, 11771]
    expect: kumulatīvais un apkopot
    flag: doubtful-text
    reason: The instruction says "number" of claims. The label and the grid give the amount of claims incurred.
  - line: 11767
    expect: atvērta un slēgta
    replace: atvērta vai slēgta
    changes: meaning
    reason: The same definition in the general comments says "open or closed".
  - line: 11801
    expect: Ja tiek izmantots konkrēts
    flag: doubtful-text
    reason: The sentence seems to lack a "not". C0110 asks for the sum insured where no type of underwriting model applies.
  - line: [11820, 11836]
    expect: atlīdzību prasību sadalījums
    flag: doubtful-text
    reason: The text speaks of the distribution of claims, as S.21.01 does. This template distributes underwriting risks by sum insured.
  - line: 11822
    expect: brīvprātīgu seguma
    flag: doubtful-text
    reason: The ending gives "voluntary renewal of cover". The sentence seems to mean the renewal of facultative cover.
  - line: 15911
    expect: a), b) vai c)
    flag: doubtful-reference
    reason: The three cases above are printed with other letters than a, b and c.
  - line: 16571
    expect: "— Īpašs kods"
    replace: "— Īpašs kods."
    reason: The list of codes ends here, and the explanation of the specific code follows on the next page.
  - line: [16641, 16723]
    expect: "kods Īpašs kods:"
    replace: kods <p>Īpašs kods:</p>
    reason: The list of codes ends here, and the explanation of the specific code begins.
  - line: 16647
    expect: Norādiet aktīvu kategorijas pamatā
    replace: Norādiet aktīvu kategoriju pamatā
    reason: The same text for the other scope has this wording.
  - line: 16674
    expect: ir nodrošinājuma portfeli vai
    replace: ir nodrošinājuma portfelis vai
    reason: The same text for the other scope has this wording.
  - line: 16692
    expect: vērtspapīru aizdevumu līgumus
    flag: doubtful-text
    reason: Several points speak of repurchase and securities lending agreements, the subject of S.10.01. This template lists assets held as collateral.
  - line: 16729
    expect: "9/1"
    flag: doubtful-code
    reason: The text gives option 9 for a code that the undertaking makes up itself. In the list above, that is option 99.
  - line: 16769
    expect: "II \"cenas"
    replace: "II\" cenas"
    reason: A space is lost or stray.
  - line: 16829
    expect: C0110
    flag: doubtful-reference
    reason: The instruction gives C0110 for the economic result without hedging, which is column C0130.
