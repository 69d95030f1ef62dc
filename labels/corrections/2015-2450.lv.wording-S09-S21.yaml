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
  - line: [10964, 16756]
    expect: A111
    flag: doubtful-code
    reason: A class of NACE has four digits. S.06.02 gives the same example as A0111.
  - line: [10969, 16125, 16132, 16751, 16755, 16762]
    expect: '<p>šo posteni nepiemēro'
    replace: '<p>Šo posteni nepiemēro'
    reason: A new sentence begins here.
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
