# Authored, model-labelled. Recurring faults of wording met in the articles and in S.01 to S.22; docs/reference/spelling.md has the format.
format: 1
phrases:
  "(ES) 2015/35/EK": "(ES) 2015/35"
  "2006/48/ES": "2006/48/EK"
  "2006/9/138/EK": "2009/138/EK"
  "2008/138/EK": "2009/138/EK"
  A 0111: A0111
  atlikums kopsumma: atlikuma kopsumma
  atsaucas uz PIK: atsauces uz PIK
  atsaucies uz: atsauces uz
  attiecinā uz: attiecībā uz
  attiecībā pieņemtu: attiecībā uz pieņemtu
  brīvprātīgi pārapdrošinātā summu: brīvprātīgi pārapdrošināto summu
  C0010– C0020: C0010–C0020
  caurskatīšanu veid: caurskatīšanu veic
  cedētiem ieķīlājuši: cedentiem ieķīlājuši
  cik portfeli vai: cik portfelī vai
  citām ienākošās naudas: citām ienākošajām naudas
  darbījums virzieniem: darījumdarbības virzieniem
  daļa izmaiņas citās: daļa izmaiņās citās
  daļām piesaistos: daļām piesaistītos
  divi posteni: divi posteņi
  garantijas kods šim: garantijas kods. Šim
  Hipotēkas un aizņēmumi: Hipotēkas un aizdevumi
  iekļaujot izņemot: iekļaujot
  ieķīlātais nodrošinājuma: ieķīlātā nodrošinājuma
  Informācija par atvasinātajiem aktīviem: Informācija par atvasinātajiem instrumentiem
  izraisītā notikumi: izraisītājnotikumi
  Izvēlētas grupas: Izvēlētās grupas
  izņemot posteņi: izņemot posteņus
  jauktas finanšu pārvaldītājsabiedrībās: jauktas finanšu pārvaldītājsabiedrības
  jebkādam piekritušajām: jebkādām piekritušajām
  jā saglabā: jāsaglabā
  jāskaidro ar citās: jāsaskan ar citās
  K 6411: K6411
  kad nedzīvības apdrošināšanas (izņemot indeksam: kad dzīvības apdrošināšanas (izņemot indeksam
  kas nav veselības apdrošināšanu: kas nav veselības apdrošināšana
  "korekcijas portfeļi (\"AKP\") vai atlikušo": "korekcijas portfeli (\"AKP\") vai atlikušo"
  korekcijas portfeļi vai atlikušo: korekcijas portfeli vai atlikušo
  kredīt kvalitātes: kredītkvalitātes
  kā rindas R0010: kā rindās R0010
  kā vērtspapīru pārdošana kopā: kā vērtspapīru pārdošanu kopā
  kļūst apmaksājamas: kļūst apmaksājams
  minētās daudzpusējas attīstības: minētās daudzpusējās attīstības
  neizmanto nodokļa: neizmantoto nodokļa
  neuzrāda posteņi: neuzrāda posteni
  nodrošinātus aizdevumu saistības: nodrošinātas aizdevumu saistības
  Norobežotie vērtspapīri: Nodrošinātie vērtspapīri
  pasākumu ietekme – maksātspējas kapitāla prasības: pasākumu ietekme – maksātspējas kapitāla prasība
  pieņemtās neproporcionālas: pieņemtas neproporcionālas
  pieņemtās proporcionālas: pieņemtas proporcionālas
  posteņi C0010/R0090 iekļautās: postenī C0010/R0090 iekļautās
  posteņi C0010/R0220 iekļautās: postenī C0010/R0220 iekļautās
  S. 08.01: S.08.01
  sabiedrības portfeli ir: sabiedrības portfelī ir
  sabiedrības, apdrošināšanas pārvaldītājsabiedrībās: sabiedrības, apdrošināšanas pārvaldītājsabiedrības
  saņemti līguma sākuma: saņemti līguma sākumā
  sniegta informācijas kopsavilkums: sniegts informācijas kopsavilkums
  standartos un pamatnostādnes: standartos un pamatnostādnēs
  starpība izmantojamu: starpība starp izmantojamu
  termiņstruktūrā pārejas: termiņstruktūras pārejas
  tostarp kredītvēstuli, vērtība: tostarp kredītvēstuļu, vērtība
  turētā aktīvu portfeli: turētā aktīvu portfelī
  tāds finanšu instrumentu vai: tāds finanšu instruments vai
  tādu nopelnīto prēmiju bruto: tādu nenopelnīto prēmiju bruto
  un pieņemtās apdrošināšanas darījumu summu: un pieņemtās pārapdrošināšanas darījumu summu
  uz tiem un pieņemtas: uz tiešiem un pieņemtas
  uzrāda posteņi: uzrāda posteni
  vairākkārt nekā: vairāk nekā
  valstīs, kurā tās: valstīs, kurās tās
  var būt iespējamās: var būt iespējamas
  vienām tām pašām: vienām un tām pašām
  visās veidnes: visās veidnēs
  ārējos novērtējumu: ārējos novērtējumus
  Īpašs kods Ja: Īpašs kods. Ja
  Īpašs kods Īpašs kods: Īpašs kods. Īpašs kods
meanings:
  "2006/9/138/EK": The Solvency II Directive is 2009/138/EC.
  "2008/138/EK": The Solvency II Directive is 2009/138/EC.
  Hipotēkas un aizņēmumi: The print says "borrowings". Category 8 is "mortgages and loans" in Annexes IV to VI.
  iekļaujot izņemot: The print says both "including" and "excluding". The other three columns of the row say "including".
  Informācija par atvasinātajiem aktīviem: The print says "derived assets". The same remarks and the grid name the table "information on derivatives".
  jāskaidro ar citās: The print says "be explained by". The number has to agree with that in other templates, as S.01.01 says.
  kad nedzīvības apdrošināšanas (izņemot indeksam: The print says "non-life". The row and the split that follows are on life insurance.
  Norobežotie vērtspapīri: The print says "ring-fenced securities". Category 6 is "collateralised securities" in Annex IV and in the rows above.
  tādu nopelnīto prēmiju bruto: The print says "earned". The provision is for unearned premiums, as the instruction for groups says.
  un pieņemtās apdrošināšanas darījumu summu: The print says "accepted insurance". The other net rows add accepted reinsurance to direct business.
