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
  - line: [10852, 10884, 16645]
    expect: akcionāra fondiem
    replace: akcionāru fondiem
    reason: Option 5 of the list has the plural.
  - line: [10871, 16595]
    expect: C0010/RC0220
    replace: C0010/R0220
    reason: A row code has one letter. Article 6(2) names the same sum, of R0070 and R0220.
  - line: [10875, 16599]
    expect: veiktu vērtspapīru pārdošanu
    flag: doubtful-text
    reason: The definition of securities lending says "sale", though it goes on to a borrower and a lender.
  - line: 10879
    expect: "\" un atsauces uz PIK"
    replace: "\", un atsauces uz PIK"
    reason: The comma belongs between the two clauses.
  - line: [10896, 16657]
    expect: darījumiem un tas
    replace: darījumiem, un tas
    reason: The comma belongs between the two clauses.
  - line: 10898
    expect: termiņa beigās, notiek
    replace: termiņa beigas, notiek
    reason: The same text for the other scope has this wording.
  - line: [10931, 10954, 16745]
    expect: valūtās un kodu
    replace: valūtās, un kodu
    reason: A comma must close the inserted clause.
  - line: [10931, 10954, 16726, 16745]
    expect: ISO/6166
    replace: ISO 6166
    reason: The instruction for C0040 cites the standard without a slash.
  - line: [10931, 10954, 16745]
    expect: "9/1"
    flag: doubtful-code
    reason: The text gives option 9 for a code that the undertaking makes up itself. In the list above, that is option 99.
  - line: [10937, 16732]
    expect: emitenta valsti
    flag: doubtful-text
    reason: The last sentence speaks of the issuer's country, which is C0230. This item is the country of custody.
  - line: [10938, 16733]
    expect: skaits, attiecībā
    replace: skaits attiecībā
    reason: A stray comma breaks the sentence.
  - line: [10941, 16738]
    expect: un "Maksātspēja II" cenas
    replace: un ""Maksātspēja II" cenas
    reason: The quoted label itself begins with a quotation mark, so one is lost.
  - line: [10964, 16756]
    expect: A111
    flag: doubtful-code
    reason: A class of NACE has four digits. S.06.02 gives the same example as A0111.
  - line: [10965, 10968, 16757, 16761]
    expect: nepiemēro PIK 8. kategorijai
    flag: words-lost
    reason: One point excludes all of CIC category 8, though the point before it covers part of that category. C0220 excludes only mortgages and loans to natural persons.
  - line: [10969, 16125, 16132, 16751, 16755, 16762]
    expect: '<p>šo posteni nepiemēro'
    replace: '<p>Šo posteni nepiemēro'
    reason: A new sentence begins here.
  - line: [10975, 16769]
    expect: postenis "Maks
    replace: postenis ""Maks
    reason: The quoted label itself begins with a quotation mark, so one is lost.
  - line: [10977, 16771]
    expect: personām, ir jāuzrāda
    replace: personām ir jāuzrāda
    reason: A stray comma breaks the sentence.
  - line: 10987
    expect: formu (forma)
    replace: formu (formu)
    reason: The word in brackets takes the case of the word before it, as "(saturu)" does.
  - line: 11000
    expect: sabiedrība un tam
    replace: sabiedrība, un tam
    reason: The comma belongs between the two clauses.
  - line: [11024, 11118, 11129]
    expect: uz katru darījumdarbības virzienu
    flag: doubtful-text
    reason: The instruction says "for each line of business". By its label, the cell is the total for life insurance other than health.
  - line: 11036
    expect: cedētā grupas pār
    replace: cedētā grupas iekšējā pār
    changes: meaning
    reason: The other two instructions for this row say "intra-group" reinsurance.
  - line: 11069
    expect: ĪNDS – kopā
    flag: words-lost
    reason: The label leaves out finite reinsurance, which the instruction and the row's other labels include.
  - line: 11070
    expect: tostarp daļām piesaistīta
    flag: doubtful-text
    reason: The instruction includes unit-linked insurance in the health total. The other rows count it in the life total, C0150.
  - line: [11089, 11090, 11091, 11181, 11187, 11193, 11199, 11206, 11212, 11219]
    expect: ", kā piemēram, nodokļu"
    replace: ", kā, piemēram, nodokļu"
    reason: The word "piemēram" stands between commas.
  - line: 11096
    expect: plūsmām, nākotnes apdrošināšanas prēmijas – kopā
    replace: plūsmām, nākotnes apdrošināšanas prēmijām – kopā
    reason: The act has this wording wherever else it says the same.
  - line: [11101, 11271]
    expect: ", kā piemēram, nāve"
    replace: " kā, piemēram, nāve"
    reason: The word "piemēram" stands between commas.
  - line: 11101
    expect: summu, uz katru
    replace: summu uz katru
    reason: A stray comma breaks the sentence.
  - line: 11142
    expect: valsti ir norāda
    replace: valsti norāda
    reason: A stray word breaks the sentence.
  - line: 11144
    expect: lai atbilstu b) apakšpunktam
    flag: doubtful-reference
    reason: The point that is meant is printed with the letter f.
  - line: 11151
    expect: kurā ir apdrošināšanas
    replace: kurā apdrošināšanas
    reason: A stray word breaks the sentence.
  - line: [11154, 11566, 15911]
    expect: a), b) vai c)
    flag: doubtful-reference
    reason: The three cases above are printed with other letters than a, b and c.
  - line: [11162, 11163, 11164, 11165]
    expect: apdrošināšanu un veselības
    replace: apdrošināšanu, un veselības
    reason: A comma must close the inserted clause, as life and health have separate totals in C0150 and C0210.
  - line: [11198, 11199, 11200, 11204]
    expect: uz veselības apdrošināšanas saistībām, tostarp veselības
    flag: doubtful-text
    reason: The line of business is named as "health obligations, including health obligations". The column takes the annuities from both health and other obligations.
  - line: 11222
    expect: neietverot darījumu
    flag: doubtful-text
    reason: The instruction says that the amount does not include the adjustment for counterparty default. The label says "after the adjustment".
  - line: 11230
    expect: dažādās produktu daļās uzrāda
    replace: dažādās produktu daļas uzrāda
    reason: The sentence allows one case only.
  - line: 11241
    expect: sabiedrība un tas
    replace: sabiedrība, un tas
    reason: The comma belongs between the two clauses.
  - line: 11246
    expect: tādas pašas norādījumus
    replace: tādus pašus norādījumus
    reason: The words have to agree, and one reading allows it.
  - line: 11260
    expect: iepriekšnoteiktā
    replace: iepriekš noteiktā
    reason: A space is lost or stray.
  - line: 11261
    expect: Norādīt, vai
    replace: Norādiet, vai
    reason: The neighbouring instructions have the imperative.
  - line: [11262, 11266, 11277]
    expect: homogēnā riska
    replace: homogēna riska
    reason: The template's headings spell the term with a short vowel.
  - line: [11317, 11318, 11319, 11322, 11323, 16820, 16821, 16822, 16823, 16824]
    expect: "Iespēju "
    replace: "Iespēja "
    reason: The verb form "jāizvēlas" takes the nominative.
  - line: [11325, 16828]
    expect: ja tiek izmantota riska ierobežošanas stratēģija
    flag: doubtful-text
    reason: Both cases are printed as "if a hedging strategy is used". The item is the result without hedging, so the first seems to lack a "not".
  - line: 11347
    expect: arī reģistru attiecina uz
    flag: doubtful-text
    reason: The words in brackets are garbled. They seem to refer the reader to the instructions of S.19.01.
  - line: 11354
    expect: tiek izpildītas, veicot
    replace: tiek izpildīta, veicot
    reason: The participle must agree with "daļa".
  - line: 11361
    expect: utt.) Visi
    replace: utt.). Visi
    reason: A new sentence begins here.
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
  - line: 16551
    expect: ja izmanto 1. un 2.
    replace: Ja izmanto 1. un 2.
    reason: A new sentence begins here.
  - line: 16570
    expect: ieguldījumiem, pa aktīvu
    replace: ieguldījumiem pa aktīvu
    reason: A stray comma breaks the sentence.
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
  - line: 16746
    expect: — šo posteni
    replace: — Šo posteni
    reason: A new sentence begins here.
  - line: 16769
    expect: "II \"cenas"
    replace: "II\" cenas"
    reason: A space is lost or stray.
  - line: [16790, 16813]
    expect: piešķirs
    replace: piešķir
    reason: The same instruction in S.09.01 to S.11.01 has the present tense.
  - line: 16829
    expect: C0110
    flag: doubtful-reference
    reason: The instruction gives C0110 for the economic result without hedging, which is column C0130.
