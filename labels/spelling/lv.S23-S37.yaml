# Authored, model-labelled. Real words in the wrong place, found by proofreading S.23.01 to S.37.01 and the code lists.
format: 1
phrases:
  "(bruto) maksātspējas kapitāla prasības": "(bruto) maksātspējas kapitāla prasība"
  "3. punktā..": "3. punktā."
  Kārtējas atgūstamās: Kārtējās atgūstamās
  Pārapdrošinātas sabiedrības juridiskais: Pārapdrošinātās sabiedrības juridiskais
  Pūļa līgumu gadījumā pūļa: Pūla līgumu gadījumā pūla
  Pūļa sabiedrība: Pūla sabiedrība
  ar NF, atbilstības korekcijas portfeļi vai: ar NF, atbilstības korekcijas portfeli vai
  arī no jebkāds: arī jebkāds
  atlikums, kas pārnesti: atlikums, kas pārnests
  citas trešā puses: citas trešās puses
  cits ĪNDS subordinētie: citi ĪNDS subordinētie
  gadījumu riska – visas: gadījumu risks – visas
  grupas nopelnīs: grupa nopelnīs
  ierobežota pašu kapitāla posteņu: ierobežotu pašu kapitāla posteņu
  ierobežoti posteņiem: ierobežotiem posteņiem
  ir grupā īpašo: ir grupas īpašo
  ir nepieciešam,: ir nepieciešams,
  izmaiņas iekšējā modeli: izmaiņas iekšējā modelī
  jāskaidro ar: jāsaskan ar
  kas atbilsti: kas atbilst
  katrai brīvprātīgās pārapdrošināšanas izvietojumam: katram brīvprātīgās pārapdrošināšanas izvietojumam
  ko sabiedrības piešķīrusi: ko sabiedrība piešķīrusi
  konkrētā laikā posmā: konkrētā laika posmā
  korekcijas portfeļi / atlikusī: korekcijas portfelis / atlikusī
  koriģētu neobjektivitātes: koriģētu neobjektivitāti
  kredītiestādes, turēto .: kredītiestādes.
  kura aprēķināt,: kura aprēķināta,
  kuģu korpus: kuģu korpuss
  kā atsaucē uz: kā atsauce uz
  līdzdalība finanšu un kredītiestādes: līdzdalība finanšu un kredītiestādēs
  līdzvērtīgs pamata pašu kapitāla posteņi: līdzvērtīgi pamata pašu kapitāla posteņi
  modeli, šīs atspoguļo: modeli, šis atspoguļo
  neierobežoti posteņiem: neierobežotiem posteņiem
  neierobežotiem aktīvu posteņiem: neierobežotiem posteņiem
  neproporcionālai pārapdrošināšana kuģniecības: neproporcionālai pārapdrošināšanai kuģniecības
  neproporcionālais pārapdrošināšanas: neproporcionālās pārapdrošināšanas
  neuzrāda, ka nav termiņa: neuzrāda, ja nav termiņa
  norobežotajiem fondu un: norobežotajiem fondiem un
  otrs līmenis: otrais līmenis
  par cita mehānisko: par citu mehānisko
  pieprasīts, bet vēl neiemaksātā: pieprasītā, bet vēl neiemaksātā
  posteņi C0100): postenī C0100)
  posteņi C0230): postenī C0230)
  programmas kods saskaņā ar S: programmas kods saskan ar S
  proporcionālas pārpalikuma līgumiem: proporcionālas pārapdrošināšanas līgumiem
  prēmijām un attiecībā uz katru no 9: prēmijām attiecībā uz katru no 9
  pār apdrošināšanu: pārapdrošināšanu
  pārapdrošināšanas grupas apdrošināto personu: pārapdrošināšanas grupās apdrošināto personu
  pārapdrošināšanas saistības, kas aprēķināta: pārapdrošināšanas saistībām, kas aprēķināta
  saistīta akciju emisijas uzcenojuma konta: saistītā akciju emisijas uzcenojuma konta
  saistīta trešā līmeņa akciju emisijas: saistītā trešā līmeņa akciju emisijas
  saistīts akciju emisijas uzcenojuma konta: saistītā akciju emisijas uzcenojuma konta
  savstarpējas apdrošināšanas: savstarpējās apdrošināšanas
  subordinētie savstarpējie apdrošināšanas: subordinētie savstarpējo apdrošināšanas
  subordinētās saistību: subordinēto saistību
  svērums pamatā: svēruma pamatā
  tikai tad, ka pūlis: tikai tad, ja pūls
  tikusi pirktā: tikusi pirkta
  tādām pašu kapitālam: tādam pašu kapitālam
  un atliktā daļu: un atlikušo daļu
  uz nākamā pārskata periodu: uz nākamo pārskata periodu
  Izmantojama pašu kapitāla kopsumma: Izmantojamā pašu kapitāla kopsumma
  vai ekvivalents pamata pašu kapitāla posteņi: vai ekvivalenti pamata pašu kapitāla posteņi
  vai ekvivalents pamata pašu kapitāla posteņa: vai ekvivalenta pamata pašu kapitāla posteņa
  var būt iespējamās, bet: var būt iespējamas, bet
  veidnes posteņi “Aplēstie: veidnes posteni “Aplēstie
  veidnes posteņi “Zaudējumu: veidnes postenī “Zaudējumu
  vēra ņemto: vērā ņemto
  ĪNDS) un vislabākā: ĪNDS) vislabākā
  Šie ir summa: Šī ir summa
  Šis ir kopējā kapitāla prasība: Šī ir kopējā kapitāla prasība
  Šis ir līdzdalības finanšu: Šīs ir līdzdalības finanšu
  Šis ir parakstītās prēmijas: Šīs ir parakstītās prēmijas
  Šis ir tehniskās rezerves: Šīs ir tehniskās rezerves
  Šis ir tādas līdzdalības: Šīs ir tādas līdzdalības
  Šī ir kopējās subordinētās: Šīs ir kopējās subordinētās
  Šī ir tādi kopējie: Šie ir tādi kopējie
  Šīs ir aktīvu un saistību: Šis ir aktīvu un saistību
  Šīs ir iemaksātā: Šis ir iemaksātā
  Šīs ir maksimālās procentu: Šis ir maksimālās procentu
  Šīs ir otrā līmeņa papildu: Šis ir otrā līmeņa papildu
  Šīs ir paskaidrojums: Šis ir paskaidrojums
  Šīs ir tādu kopējo citu: Šis ir tādu kopējo citu
  Šīs ir tādu noteikta: Šī ir tādu noteikta
meanings:
  jāskaidro ar: The print says that the number must be "explained by" that in other templates. In the same sentence elsewhere it must agree with it.
  neierobežotiem aktīvu posteņiem: The print says "unrestricted asset items". The label and the other columns of the row have "unrestricted items" of own funds.
  proporcionālas pārpalikuma līgumiem: The print says "proportional surplus treaties". The same sentence at C0330 has "proportional reinsurance treaties".
  un atliktā daļu: The print says "deferred part". The term is "remaining part" throughout the act.
