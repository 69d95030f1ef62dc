# Authored, model-labelled. Single faults of wording in S.22 to S.23; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: 3749
    expect: pārskata periodā laikā
    replace: pārskata perioda laikā
    reason: The sentence allows one case only.
  - line: 4263
    expect: peļņa finanšu
    flag: words-lost
    reason: The word "no" (from) is lost before "financial statements"; the instruction's label has it.
  - line: [11898, 11900, 16888, 16890]
    expect: 'kapitālu saistībā ar norobežošanu, kas aprēķināta'
    replace: 'kapitālu saistībā ar norobežošanu, kas aprēķināts'
    reason: The participle must agree with "own funds", which is masculine.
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
  - line: [12148, 16975]
    expect: 'ņemot vērā to aprakstu'
    flag: doubtful-text
    reason: The text says "having regard to" the description. The same sentence in the German 2015/2452 says "regardless of".
  - line: 12211
    expect: kopsumma, kas nav pieprasīta vai apmaksāta
    replace: kopsumma, kas nav pieprasīts vai apmaksāts
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 12212
    expect: summa, kas nav pieprasīta vai apmaksāta
    replace: summa, kas nav pieprasīts vai apmaksāts
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [12408, 17370]
    expect: 'ņemot vērā direktīvas'
    flag: words-lost
    reason: The label lacks "valuation" before "differences", which the grid and the text have.
  - line: [12443, 17408]
    expect: Šis ar pirmā
    flag: words-lost
    reason: The verb "ir" is lost; the rows beside it have it.
  - line: [12626, 12631, 12636, 17588, 17595, 17600]
    expect: "līdz pieejamajai summai\t"
    flag: doubtful-label
    reason: The words say "reduction down to the available amount". The grid has "reduction of the available amount".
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
  - line: 16851
    expect: likmi– tehniskās
    replace: likmi – tehniskās
    reason: A space is lost or stray.
  - line: [17173, 17174]
    expect: 'posteņi Kopējais'
    replace: 'posteņi. Kopējais'
    reason: A new sentence begins here.
  - line: 17175
    expect: 'līmenis Kopējais'
    replace: 'līmenis. Kopējais'
    reason: A new sentence begins here.
  - line: [17199, 17200, 17210, 17211]
    expect: robežota
    flag: doubtful-label
    reason: The label puts the tier on the capital requirement. By the instruction it is the tier of the own funds.
  - line: [17201, 17212]
    expect: grupas otrā
    flag: doubtful-label
    reason: The label puts the tier on the capital requirement. By the instruction it is the tier of the own funds.
  - line: 17202
    expect: "apkopošanu – kopā)"
    replace: "apkopošanu) – kopā"
    reason: The bracket closes before the dash, as in the other rows.
  - line: 17202
    expect: "zem limitiem Minētā"
    replace: "zem limitiem. Minētā"
    reason: A new sentence begins here.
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
