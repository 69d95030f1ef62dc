# Authored, model-labelled. Faults found by reading every distinct sentence.
format: 1
corrections:
  - line: 23
    expect: käsitlevat üldine
    replace: käsitlev üldine
    reason: The participle must agree with "üldine teave".
  - line: 44
    expect: investeeringute ja investeeringute ja
    flag: doubtful-wording
    reason: "\"Investments and\" stands twice. The German text has sustainable investments and climate-related risks to investments."
  - line: 66
    expect: koguarvust)
    replace: koguarvust
    reason: The bracket was never opened.
  - line: 100
    expect: kindlustuslepingute kohta
    flag: doubtful-wording
    reason: The text says "insurance contracts". The German text has underwriting risks by sum insured.
  - line: 142
    expect: riskiga.,
    replace: riskiga,
    reason: "The full stop is stray: the sentence goes on."
  - line: [146, 150]
    expect: lõppeva
    flag: doubtful-wording
    reason: The text says the programme "ends" in the next year. The German text has the outgoing reinsurance programme.
  - line: [146, 150]
    expect: S.30.02
    flag: doubtful-reference
    reason: The template is S.30.03 or S.30.04, but the sentence refers to the instructions of S.30.02.
  - line: 150
    expect: kogusummas, teabe
    replace: kogusummast, teabe
    reason: The three points before have "kogusummast".
  - line: 164
    expect: standardvalemite ja
    replace: standardvalemit ja
    reason: The word is an object, like "osalist sisemudelit" beside it.
  - line: 221
    expect: R0250
    flag: doubtful-target
    reason: The German text inserts the rows after R0230, and so does the point on their instructions.
  - line: 228
    expect: S.05.01– rea
    replace: S.05.01 – rea
    reason: The space before the dash is lost.
  - line: 277
    expect: "(kohaldata ainult"
    replace: "(kohaldatakse ainult"
    reason: The same option of R0150 has "kohaldatakse".
  - line: 351
    expect: hoitavaid varad
    replace: hoitavad varad
    reason: The participle must agree with "varad".
  - line: [436, 446, 456, 466, 476, 495, 515]
    expect: struktuurifondide
    flag: doubtful-wording
    reason: The text says "structural funds". The German text has the standard formula (SF).
  - line: 633
    expect: "read :"
    replace: "read:"
    reason: The space before the colon is stray.
  - line: 637
    expect: "2 –Allutatud"
    replace: "2 – Allutatud"
    reason: The space after the dash is lost.
  - line: 681
    expect: tehtud makseid kindlustus
    replace: tehtud maksetele kindlustus
    reason: "\"Vastavad\" takes the allative, as in the same sentence for R0370."
  - line: 714
    expect: tuvastamises muudes
    replace: tuvastamiseks muudes
    reason: The word states a purpose, as it does for C0060.
  - line: 730
    expect: Ei ole kontohaldur“
    flag: doubtful-wording
    reason: The words mean "is not a custodian". The German text has "no custodian".
  - line: 740
    expect: oluliste varade
    flag: doubtful-wording
    reason: The text says "material assets". The German text has the assets for which the item is relevant.
  - line: 768
    expect: või vara korral
    flag: doubtful-wording
    reason: The text asks for the address of any asset. The German text asks for that of real estate.
  - line: 790
    expect: v.a hüpoteek ja laenu
    flag: doubtful-wording
    reason: "The words repeat themselves: mortgages and loans \"other than mortgages and loans\"."
  - line: 806
    expect: kasutava koodi
    replace: kasutatava koodi
    reason: The same sentence for C0122 has the passive.
  - line: 818
    expect: A0111P850
    flag: doubtful-wording
    reason: "\"PA\" and \"A0111P850\" are no NACE codes. An old and a new example seem to have run together."
  - line: 841
    expect: "71, 75 ja"
    flag: doubtful-wording
    reason: The German text excludes CIC 09 as well.
  - line: 867
    expect: emitendigrupi ei ole
    replace: emitendigruppi ei ole
    reason: The negation takes the partitive, as "emitenti" does for C0240.
  - line: 888
    expect: artiklis 13.
    replace: artiklis 13).
    reason: The bracket is never closed.
  - line: 893
    expect: Seda kirjet ei täiendavate
    flag: words-lost
    reason: The verb is lost after "ei". The German text says that the item does not apply to these categories.
  - line: 896
    expect: C0290
    flag: words-lost
    reason: The rows C0295 and C0296 are lost. The German text has them, and so does the point that inserts their columns.
  - line: 911
    expect: soovitusel, millega muudetakse soovitusel
    replace: soovitusele, millega muudetakse soovitust
    reason: "\"Vastavalt\" takes the allative, and \"muudetakse\" the partitive."
  - line: 928
    expect: artikli 77 punkti c
    flag: doubtful-reference
    reason: The fundamental spread is the subject of Article 77c(2). Article 77 has no point c.
  - line: 931
    expect: ", 2, 4 ("
    flag: doubtful-wording
    reason: "\"2, 4\" repeats categories just named, and seems left over from the old wording."
  - line: 942
    expect: "2, 5, 6 ja 8"
    flag: doubtful-wording
    reason: "\"2, 5, 6 and 8\" repeats categories just named, and seems left over from the old wording."
  - line: 732
    expect: "rea C0130"
    flag: doubtful-target
    reason: Annex III, point (10)(a), puts these columns before C0130, between it and C0120.
  - line: 744
    expect: tagasimaksmata summa täiendavate
    flag: doubtful-wording
    reason: The text gives one measure for all these assets. The German text has par value where the item is relevant, "and at nominal amount" for the codes that follow.
