# Authored, model-labelled. Single faults found by proofreading S.23.01 to S.37.01 and the code lists.
format: 1
corrections:
  - line: 4263
    expect: peļņa finanšu
    flag: words-lost
    reason: The word "no" (from) is lost before "financial statements"; the instruction's label has it.
  - line: 4800
    expect: Pašu kapitāls atskaitījumi
    replace: Pašu kapitāla atskaitījumi
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [4812, 4817]
    expect: pamatojoties 1. metodi
    flag: words-lost
    reason: The word "uz" is lost after "pamatojoties"; the instructions' heading has it.
  - line: [6623, 6713, 6775, 6862, 7456, 7546, 7606, 7693, 8316, 8406, 8466, 8553]
    expect: Dienvidaustr
    flag: doubtful-label
    reason: The label says "South-East America". The next region is the north, south and west of South America, which leaves its east for this one.
  - line: 12211
    expect: kopsumma, kas nav pieprasīta vai apmaksāta
    replace: kopsumma, kas nav pieprasīts vai apmaksāts
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 12212
    expect: summa, kas nav pieprasīta vai apmaksāta
    replace: summa, kas nav pieprasīts vai apmaksāts
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [12443, 17408]
    expect: Šis ar pirmā
    flag: words-lost
    reason: The verb "ir" is lost; the rows beside it have it.
  - line: [12635, 17599]
    expect: Šī ir otrā līmeņa
    flag: doubtful-text
    reason: The instruction speaks of tier 2. The row is the total of tiers 2 and 3.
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
  - line: [13601, 18551]
    expect: prasība no dzīvības
    replace: prasība nedzīvības
    changes: meaning
    reason: The print says "from life". The template, the row and the label are on non-life risk.
  - line: 13743
    expect: ar NF, atbilstības korekcijas portfelis vai
    replace: ar NF, atbilstības korekcijas portfeli vai
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [13923, 18886]
    expect: no 9 reģioniem
    flag: doubtful-text
    reason: The instruction counts 9 regions outside the EEA. The grid has 14, and 9 inside it.
  - line: 13933
    expect: radītais risks mazināšanas
    replace: radītais riska mazināšanas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14013, 18966]
    expect: zaudējuma bojājumi
    flag: doubtful-text
    reason: The first type of cover reads "damage of loss". In the grid it is property damage.
  - line: 14044
    expect: uzbrukumus rezultātā
    replace: uzbrukumu rezultātā
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14068, 19018]
    expect: Kopā visiem kapitāla
    flag: doubtful-text
    reason: The sentence is garbled, and asks for a figure by type of cover in the row of the total.
  - line: [14114, 19061]
    expect: Apdrošināšana kuģniecības
    flag: doubtful-text
    reason: The first group leaves out marine and aviation reinsurance. In the grid it leaves out marine and aviation altogether.
  - line: 14131
    expect: vērā saistības paredzētās
    replace: vērā saistībās paredzētās
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14149
    expect: koncentrācija – valstīs
    replace: koncentrācija – valstis
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14149
    expect: nākamajām postenī
    replace: nākamajā postenī
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14181
    expect: vēra ņemamo
    replace: vērā ņemamo
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14181, 19122]
    expect: nelaimes gadījumu
    flag: doubtful-text
    reason: The instruction speaks of accident concentration. The label and the table are on pandemic risk.
  - line: 14254
    expect: Šīs ir kopējais
    replace: Šis ir kopējais
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14256
    expect: Šīs ir jaunākā
    replace: Šī ir jaunākā
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14275
    expect: Visas atsaucis
    replace: Visas atsauces
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14386
    expect: "68. panta formulas"
    replace: formulas
    changes: meaning
    reason: The same sentence in S.28.01 has no "Article 68", and it cites Article 248 itself.
  - line: 14422
    expect: vērtībās);, šīs
    replace: vērtībās); šīs
    reason: A stray word or mark breaks the sentence.
  - line: 14465
    expect: šī veidnes attiecas
    replace: šī veidne attiecas
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14476
    expect: portfeli turētajiem
    replace: portfelī turētajiem
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14516
    expect: "162. panta 77. punktu"
    flag: doubtful-reference
    reason: "The citation is out of form: Article 162 has no paragraph 77."
  - line: 14584
    expect: Šis definīcijas
    replace: Šīs definīcijas
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14592
    expect: "34. un 36."
    flag: doubtful-text
    reason: Line of business 34 is counted under both option 37 and option 38.
  - line: 14683
    expect: nākamais iespējams beigu
    replace: nākamais iespējamais beigu
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14691
    expect: Šī summa saskaņā ar postenī
    replace: Šī summa saskan ar postenī
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14701
    expect: apdrošinātājam piešķirts
    flag: doubtful-text
    reason: The code is said to be assigned to the insurer. By C0030 the insurer assigns it.
  - line: 14726
    expect: akcijām
    flag: doubtful-word
    reason: The text speaks of the reinsurers' stock. The template lists the share that each reinsurer takes of a cover.
  - line: 14730
    expect: šis veidnes
    replace: šīs veidnes
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14769
    expect: Parakstīšana kādā vārdā
    replace: Parakstīšana kāda vārdā
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14783, 14898, 14949]
    expect: "5 – Starptautiskais"
    flag: doubtful-text
    reason: Option 5 says "international reinsurer". Its explanation, option 6 and the group's S.31.01 show that it is the internal one.
  - line: 14826
    expect: nākamais iespējama beigu
    replace: nākamais iespējamais beigu
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14842
    expect: pārpalikuma pārpalikuma
    flag: doubtful-word
    reason: "\"Surplus\" stands twice, and again after \"stop loss\". In these places C0230 and S.36.03 have \"reinsurance\"."
  - line: 14843
    expect: Pārpalikuma seguma
    flag: doubtful-word
    reason: The instruction speaks of surplus cover. Neighbouring rows print "surplus" for "reinsurance".
  - line: 14844
    expect: pārpalikuma segumu
    flag: doubtful-word
    reason: The instruction speaks of surplus cover. Neighbouring rows print "surplus" for "reinsurance".
  - line: 14882
    expect: posteņi identificētā
    replace: postenī identificētā
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14885
    expect: konkrēto posteņi
    replace: konkrēto posteni
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14887
    expect: Posteņi “Nodrošinājuma
    replace: Postenī “Nodrošinājuma
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14888
    expect: uzrādīto posteņi
    replace: uzrādīto posteni
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14899
    expect: atļauju/licencēt
    replace: atļauju/licencēts
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14912
    expect: Emitenta kods
    flag: doubtful-reference
    reason: The template has no item "Issuer code". The column gives the type of the collateral provider's code.
  - line: 14948
    expect: tikai tad, ka pūls
    replace: tikai tad, ja pūls
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14964
    expect: risku(-us) īpašam
    flag: words-lost
    reason: "A preposition is lost: the risks are transferred to a special purpose vehicle."
  - line: 15007
    expect: cipari.Šis
    replace: cipari. Šis
    reason: A stray word or mark breaks the sentence.
  - line: [15017, 19223]
    expect: C0260
    flag: doubtful-reference
    reason: The external rating is in C0270. C0260 holds the conditions of authorisation.
  - line: [15075, 19447]
    expect: algu paaugstinājuma
    flag: doubtful-text
    reason: The example speaks of a rise in wages. The template is on equity, debt and asset transfers.
  - line: 15076
    expect: veikšana/priekšapmaksas
    replace: veikšana/priekšapmaksa
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 15077
    expect: atsaucis likme
    replace: atsauces likme
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [15124, 19498]
    expect: valūtas nosacīto summu
    flag: doubtful-text
    reason: The instruction says "the notional amount of the currency". The column holds a currency, and C0140 the amount.
  - line: 15126
    expect: summa pārskata, t
    flag: words-lost
    reason: The word "datumā" (date) is lost; the label and the group's text have it.
  - line: [15183, 19557]
    expect: "(gggg"
    flag: doubtful-text
    reason: The instruction gives a date format for a currency code.
  - line: [17199, 17200, 17210, 17211]
    expect: robežota
    flag: doubtful-label
    reason: The label puts the tier on the capital requirement. By the instruction it is the tier of the own funds.
  - line: [17201, 17212]
    expect: grupas otrā
    flag: doubtful-label
    reason: The label puts the tier on the capital requirement. By the instruction it is the tier of the own funds.
  - line: 17277
    expect: pirmā trešā
    replace: trešā
    changes: meaning
    reason: The print names tier 1 and tier 3. The label and the solo text have tier 3 alone.
  - line: 17577
    expect: Šīs ir citu trešā
    replace: Šis ir citu trešā
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 17641
    expect: Šis ir priekšrocību akciju turpmākās
    replace: Šīs ir priekšrocību akciju turpmākās
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 17659
    expect: Šīs ir tās uzraudzības
    replace: Šis ir tās uzraudzības
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 17678
    expect: Šī ir citu posteņi
    replace: Šī ir citu posteņu
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 17711
    expect: sabiedrībai j
    flag: doubtful-text
    reason: The requirement of undertaking j has the index i here, and j in the formula.
  - line: 17737
    expect: nav neiemaksāts
    flag: doubtful-text
    reason: The words on subscribed capital are garbled and say "not unpaid". C0780 is on capital that is called but not paid in.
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
  - line: 18697
    expect: Veidne S.27.01
    flag: doubtful-reference
    reason: The remarks ask for S.27.01 for each fund. The solo text and the next paragraph have SR.27.01.
  - line: 18703
    expect: ir vērst uz
    replace: ir vērsts uz
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 18791
    expect: riska daļījumu
    replace: riska darījumu
    changes: meaning
    reason: The print says "risk split". The solo text and the other perils have "exposure".
  - line: 18966
    expect: uz visiem naftas un sašķidrinātās gāzes jūras
    replace: uz visām naftas un sašķidrinātās gāzes jūras
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19046
    expect: scenārija, neskaitot
    replace: scenārija, neieskaitot
    reason: The sentence is printed with this word elsewhere in the section.
  - line: 19172
    expect: ietver tādas
    flag: doubtful-text
    reason: The last sentence mixes singular and plural, so it leaves open whether one vehicle or several are meant.
  - line: 19248
    expect: "53. panta 1. punktā"
    flag: doubtful-reference
    reason: Options 10, 11, 14 and 15 seem to swap article and paragraph. S.34.01 cites the definition of option 11 as Article 1(52).
  - line: 19249
    expect: "4 kategoriju šūna"
    replace: "4. kategoriju šūnā"
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19255
    expect: ārpusbilances kopsumma
    flag: doubtful-text
    reason: The instruction asks for the off-balance-sheet total outside the EEA. The label asks for the balance sheet total.
  - line: 19256
    expect: Regulētām apdrošināšanas
    flag: doubtful-text
    reason: The instruction speaks of regulated insurers. The label is on other regulated undertakings, and insurers are in C0090.
  - line: 19259
    expect: Cita veida sabiedrībām
    flag: doubtful-text
    reason: The instruction defines turnover as gross profit, and the label as gross revenue.
  - line: 19284
    expect: Nav iekļaušana grupas
    replace: Nav iekļaušanas grupas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19332
    expect: lēmumu(-us)
    flag: doubtful-text
    reason: The instruction asks for the decisions stated in the decision. The label asks for the reason.
  - line: 19346
    expect: un apdrošināšanas sabiedrības
    replace: un pārapdrošināšanas sabiedrības
    changes: meaning
    reason: The print says "insurance and insurance undertakings". The pair is "insurance and reinsurance" throughout the act.
  - line: [19379, 19383]
    expect: no kurām atskaitīta
    flag: doubtful-text
    reason: The instruction deducts reinsurance and intra-group transactions. The label asks for the amount that includes those transactions.
  - line: 19420
    expect: izmaksu daļu, t
    replace: izmaksu dēļ, t
    reason: The sentence is printed with this word elsewhere in the section.
  - line: 19450
    expect: veikšana/priekšapmaksā
    replace: veikšana/priekšapmaksa
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19501
    expect: izsmēlošs
    replace: izsmeļošs
    reason: The sentence is printed with this word elsewhere in the section.
  - line: 19501
    expect: Iekšējā nodrošinājuma
    replace: Ieķīlātā nodrošinājuma
    changes: meaning
    reason: The print says "internal collateral". The solo text has "pledged".
  - line: 19501
    expect: jāizņem
    replace: jāizmanto
    changes: meaning
    reason: The print says that the value is "taken out". By the same sentence in S.36.01 it is used.
  - line: 19547
    expect: c) apakšpunktā.
    flag: words-lost
    reason: The words "within the meaning of" are lost from the citation; S.36.01 C0020 has them.
  - line: 19563
    expect: saņemtā summa
    replace: saņemamā summa
    changes: meaning
    reason: The print says "received". The solo text has "due", and the label is on recoverables.
  - line: 19632
    expect: jebkādas riska mazināšanas instrumentus
    replace: jebkādus riska mazināšanas instrumentus
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19639
    expect: atsevišķas rindās
    replace: atsevišķās rindās
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19751
    expect: pārvedu vekseli
    replace: pārvedu vekseļi
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19752
    expect: nav konvertējamās
    replace: nav konvertējamas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19852
    expect: un maksās mainīgās
    replace: un maksā mainīgās
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [19868, 19869]
    expect: līgumi, kurā
    flag: doubtful-text
    reason: The definition names contracts in the plural and goes on in the singular.
  - line: [18942, 18987, 18995, 19004, 19059]
    expect: "cilvēka radītais"
    replace: "Cilvēka radītais"
    reason: The heading has a capital in the solo instructions.
  - line: [18952, 18964, 18975, 19028]
    expect: "cilvēka radītas"
    replace: "Cilvēka radītais"
    reason: The solo instructions word the heading so.
  - line: [13973, 18931]
    expect: "katastrofu riska prasība pēc"
    replace: "Katastrofu riska prasība pēc"
    reason: The labels around it begin with a capital.
  - line: 17202
    expect: "apkopošanu – kopā)"
    replace: "apkopošanu) – kopā"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17202
    expect: "zem limitiem Minētā"
    replace: "zem limitiem. Minētā"
    reason: A new sentence begins here.
  - line: 18217
    expect: "riskam. (pirms tehnisko rezervju zaudējumu segšanas spējas) Ja"
    replace: "riskam (pirms tehnisko rezervju zaudējumu segšanas spējas). Ja"
    reason: The full stop belongs after the bracket.
  - line: 17203
    expect: "apkopošanu – pirmā līmeņa neierobežoti posteņi)"
    replace: "apkopošanu) – pirmā līmeņa neierobežoti posteņi"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17204
    expect: "apkopošanu – pirmā līmeņa ierobežoti posteņi)"
    replace: "apkopošanu) – pirmā līmeņa ierobežoti posteņi"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17205
    expect: "apkopošanu – otrais līmenis)"
    replace: "apkopošanu) – otrais līmenis"
    reason: The bracket closes before the dash, as in the other rows.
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
  - line: 14820
    expect: 'civiltiesiskā atbildība". Sab'
    replace: 'civiltiesiskā atbildība"). Sab'
    reason: The bracket is never closed.
  - line: [13536, 18479]
    expect: 'aprēķināts pēc korekcijas'
    flag: doubtful-text
    reason: The text says "after" the adjustment, as for the net column. The label says gross, which elsewhere is before it.
  - line: [12148, 16975]
    expect: 'ņemot vērā to aprakstu'
    flag: doubtful-text
    reason: The text says "having regard to" the description. The same sentence in the German 2015/2452 says "regardless of".
  - line: 14933
    expect: 'tājiem Korekciju'
    replace: 'tājiem. Korekciju'
    reason: A new sentence begins here.
  - line: 14613
    expect: 'šanu) Visu'
    replace: 'šanu). Visu'
    reason: A new sentence begins here.
  - line: [17173, 17174]
    expect: 'posteņi Kopējais'
    replace: 'posteņi. Kopējais'
    reason: A new sentence begins here.
  - line: 17175
    expect: 'līmenis Kopējais'
    replace: 'līmenis. Kopējais'
    reason: A new sentence begins here.
  - line: 12722
    expect: 'valūtās un kodu C0020, šūnā'
    replace: 'valūtās, un kodu C0020 šūnā'
    reason: The comma belongs between the two clauses.
  - line: [15174, 15177, 19548, 19551]
    expect: 'Ieguldītājam/'
    flag: doubtful-text
    reason: The text speaks of the investor or buyer, as in S.36.01. The column is on a party to reinsurance.
  - line: [15111, 19487]
    expect: 'Ieguldītājam/'
    flag: doubtful-text
    reason: The text speaks of the investor or buyer. The column is on the issuer or seller.
  - line: [12626, 12631, 12636, 17588, 17595, 17600]
    expect: "līdz pieejamajai summai\t"
    flag: doubtful-label
    reason: The words say "reduction down to the available amount". The grid has "reduction of the available amount".
  - line: [12408, 17370]
    expect: 'ņemot vērā direktīvas'
    flag: words-lost
    reason: The label lacks "valuation" before "differences", which the grid and the text have.
  - line: 14748
    expect: 'ar ",". —'
    replace: 'ar ",": —'
    reason: The sentence leads into a list.
  - line: 14769
    expect: 'ar ";". —'
    replace: 'ar ";": —'
    reason: The sentence leads into a list.
  - line: 14881
    expect: 'ar “,”. —'
    replace: 'ar “,”: —'
    reason: The sentence leads into a list.
