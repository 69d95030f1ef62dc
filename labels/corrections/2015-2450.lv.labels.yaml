# Authored, model-labelled. Labels and duties that contradict their code.
format: 1
corrections:
  - line: [243, 304, 471, 519]
    expect: par dzīvības
    flag: doubtful-text
    reason: The point speaks of life underwriting risk, as the one before it does. Template S.26.04 is on health underwriting risk.
  - line: 280
    expect: akcijām
    flag: doubtful-word
    reason: The point speaks of the reinsurers' stock. Template S.30.02 lists the share that each reinsurer takes of a cover.
  - line: 3833
    expect: Piemērotā aktīvu
    flag: doubtful-label
    reason: The label does not say which assets are meant. By the instruction they are those that cover surrendered contracts.
  - line: 3834
    expect: izmantotās atpirkuma tiesības
    flag: doubtful-label
    reason: The label says "surrender rights exercised", which R0140 counts. The instruction asks for the amount paid to policyholders.
  - line: [4712, 4758]
    expect: portfeļu skaits
    flag: doubtful-label
    reason: The heading asks how many funds there are. The instruction asks for the number that identifies one.
  - line: [10095, 10100, 15690, 15697]
    expect: "– aktīvi, ko "
    flag: doubtful-label
    reason: The label says "pledged by reinsurers", as R0120 does for collateral held. In the grid the row is assets pledged to cedants.
  - line: [12226, 12227, 17130, 17133]
    expect: "kas atbilst Direktīvas 2009/138/EK 96. panta 2. punktam –"
    flag: doubtful-label
    reason: The label says "under Article 96(2)", as in R0340. By its instruction, its total and the grid, R0350 means those other than under that Article.
  - line: [12627, 12632, 12637, 17591, 17596, 17601]
    expect: "no pamata pašu kapitāla\t"
    flag: doubtful-label
    reason: The label says "called up from basic own funds". The table is on ancillary own funds, which become basic ones when they are called up.
  - line: [14070, 19020]
    expect: "notikumu veidiem\t"
    flag: doubtful-label
    reason: The label says "between types of event". The grid and column C0980 of this row say "between types of cover".
  - line: [15372, 19378]
    expect: "kapitāla prasības aprēķina metode\t"
    flag: doubtful-label
    reason: The label says "method of calculating the group SCR". The grid and the options are on the method of calculating group solvency.
  - line: 18925
    expect: "– kopā zemes nogruvumu"
    flag: doubtful-label
    reason: The label ends with the name of R1950, the total before diversification. This row is the effect of diversification alone.
  - line: [3711, 3730]
    expect: Ilgtermiņa garantiju pasākumu un pārejas pasākumu summa
    flag: doubtful-label
    reason: &amount-with The label says "amount of the measures". The instructions of the column give each amount with the measures applied.
  - line: [11896, 16884]
    expect: pārejas pasākumu summa
    flag: doubtful-label
    reason: *amount-with
  - line: [4123, 17178]
    expect: tikai ar 1. metodi vai kombinācijā ar to
    flag: doubtful-label
    reason: The heading says "only with method 1 or in combination with it". The German 2015/2452 has deduction and aggregation "exclusively or in combination with method 1".
  - line: 4119
    expect: alternatīvu ieguldījumu fondu pārvaldnieki
    flag: doubtful-label
    reason: The label ends before the managers of UCITS, which the row also covers.
  - line: [4699, 4707, 4742, 4753]
    expect: Licencēšanas datums
    flag: doubtful-label
    reason: The label says "date of licensing". The column holds the day on which the supervisor approved the item.
  - line: [6964, 6985, 7792, 7813, 8655, 8676]
    expect: pēc 12 mēnešiem
    flag: doubtful-label
    reason: The label says "after 12 months". The column holds the premium to be earned during the next 12 months.
  - line: 9349
    expect: (izņemot izdevumus)
    flag: doubtful-label
    reason: As printed, the label leaves expenses out of the expenses. Those of investments are meant.
  - line: [9520, 9535, 15013, 19217]
    expect: iekļaušanas numurs
    flag: doubtful-label
    reason: The label says "number of inclusion". The column holds the number under which the vehicle is registered.
