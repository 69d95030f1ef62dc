# Authored, model-labelled. Single faults of wording in S.29 to S.37; docs/reference/corrections.md has the format.
format: 1
corrections:
  - line: 14420
    expect: "- variācija"
    replace: "<ul><li><ul><li>variācija"
    reason: The list of the five main sources stands under point b), which leads into it.
  - line: 14421
    expect: "- variācija"
    replace: "<ul><li><ul><li>variācija"
    reason: The list of the five main sources stands under point b), which leads into it.
  - line: 14422
    expect: vērtībās);, šīs
    replace: vērtībās); šīs
    reason: A stray word or mark breaks the sentence.
  - line: 14422
    expect: "- “tīru”"
    replace: "<ul><li><ul><li>“tīru”"
    reason: The list of the five main sources stands under point b), which leads into it.
  - line: [14423, 14427]
    expect: "- citas"
    replace: "<ul><li><ul><li>citas"
    reason: The list of the five main sources stands under point b), which leads into it.
  - line: 14424
    expect: "- variācija"
    replace: "<ul><li><ul><li><ul><li>variācija"
    reason: The item is one of the three on tax and dividends, which together are one of the five main sources.
  - line: 14425
    expect: "- pārskata"
    replace: "<ul><li><ul><li><ul><li>pārskata"
    reason: The item is one of the three on tax and dividends, which together are one of the five main sources.
  - line: 14426
    expect: "- dividenžu"
    replace: "<ul><li><ul><li><ul><li>dividenžu"
    reason: The item is one of the three on tax and dividends, which together are one of the five main sources.
  - line: 14441
    expect: vērtībā, periodā
    flag: doubtful-text
    reason: The comma makes "the period" a thing that varies. Variations in value during the period seem to be meant.
  - line: 14465
    expect: šī veidnes attiecas
    replace: šī veidne attiecas
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14476
    expect: portfeli turētajiem
    replace: portfelī turētajiem
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14484, 14487]
    expect: fondiem, vai pašu
    replace: fondiem (vai pašu
    reason: The closing bracket has no opening one; R0080 and R0090 open it here.
  - line: 14515
    expect: portfeļa ietekmi
    flag: doubtful-text
    reason: The text speaks of the effect of a reinsurance portfolio on cash flows. The row is on the undertaking's own gross best estimate, and the effect is said to come from revaluing assets.
  - line: 14516
    expect: "162. panta 77. punktu"
    flag: doubtful-reference
    reason: "The citation is out of form: Article 162 has no paragraph 77."
  - line: 14541
    expect: "(daļa no tām)"
    replace: "(daļā no tām)"
    reason: The words stand for "rezervēs", in the locative; S.29.04 C0030/R0110 has this form.
  - line: [14575, 14576]
    expect: ". Ja summai"
    replace: ".</p> <p>Ja summai"
    reason: The list ends here; the next sentence is on the whole amount.
  - line: 14584
    expect: Šis definīcijas
    replace: Šīs definīcijas
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14592
    expect: "34. un 36."
    flag: doubtful-text
    reason: Line of business 34 is counted under both option 37 and option 38.
  - line: 14613
    expect: 'šanu) Visu'
    replace: 'šanu). Visu'
    reason: A new sentence begins here.
  - line: 14627
    expect: periodu) Ja
    replace: periodu).</p> <p>Ja
    reason: A new sentence begins here.
  - line: 14634
    expect: kas segti pēc perioda
    flag: doubtful-text
    reason: The second sentence speaks of risks covered after the period, as in C0030. This column is on risks covered during the period.
  - line: 14637
    expect: "). Aprēķins"
    replace: ").</p> <p>Aprēķins"
    reason: The list ends here, as in S.29.03 R0200.
  - line: 14646
    expect: pirms perioda pieņemtajiem
    flag: doubtful-text
    reason: The sentence begins with risks covered before the period and ends with risks accepted before it, which belong to C0020.
  - line: [14679, 14706]
    expect: apraksts Parasti
    replace: apraksts. Parasti
    reason: A new sentence begins here.
  - line: 14683
    expect: nākamais iespējams beigu
    replace: nākamais iespējamais beigu
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [14686, 14828]
    expect: summa lielākā
    replace: "summa: lielākā"
    reason: Nothing parts the name of the option from its explanation.
  - line: [14686, 14828]
    expect: zaudējumi zaudējumi
    replace: "zaudējumi: zaudējumi"
    reason: Nothing parts the name of the option from its explanation.
  - line: [14686, 14828]
    expect: zaudējumi definēti
    replace: "zaudējumi: definēti"
    reason: Nothing parts the name of the option from its explanation.
  - line: [14686, 14828]
    expect: zaudējumi saprātīgi
    replace: "zaudējumi: saprātīgi"
    reason: Nothing parts the name of the option from its explanation.
  - line: [14686, 14828]
    expect: uzskata, ka tās ir
    replace: uzskata, ka tas ir
    reason: The pronoun refers to "incidenta", as "par kuru" shows.
  - line: [14689, 14828]
    expect: Cits Citi iespējamie
    replace: "Cits: citi iespējamie"
    reason: The explanation belongs to option 5, as those of options 1 to 4 do.
  - line: [14689, 14828]
    expect: pārskatā. Lai gan
    replace: pārskatā.</p> <p>Lai gan
    reason: The last option ends here, and a note on all the definitions begins.
  - line: 14691
    expect: Šī summa saskaņā ar postenī
    replace: Šī summa saskan ar postenī
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14701
    expect: apdrošinātājam piešķirts
    flag: doubtful-text
    reason: The code is said to be assigned to the insurer. By C0030 the insurer assigns it.
  - line: [14701, 14742, 14761]
    expect: spēkā pārskata periodā
    flag: doubtful-text
    reason: The text says "in the reporting period". S.30.01 C0030 and the general comments speak of the next one.
  - line: 14707
    expect: kad sākās
    replace: kad sākas
    reason: The cover is that of the next year; C0100 has the present tense.
  - line: 14707
    expect: segums stājās
    replace: segums stājas
    reason: The cover is that of the next year; C0100 has the present tense.
  - line: 14726
    expect: akcijām
    flag: doubtful-word
    reason: The text speaks of the reinsurers' stock. The template lists the share that each reinsurer takes of a cover.
  - line: 14730
    expect: šis veidnes
    replace: šīs veidnes
    reason: The pronoun must agree with the noun that the sentence names.
  - line: 14748
    expect: 'ar ",". —'
    replace: 'ar ",": —'
    reason: The sentence leads into a list.
  - line: 14761
    expect: apdrošinātājam piešķirts
    flag: doubtful-text
    reason: The code is said to be assigned to the insurer. By C0030 the insurer assigns it.
  - line: 14769
    expect: Parakstīšana kādā vārdā
    replace: Parakstīšana kāda vārdā
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14769
    expect: 'ar ";". —'
    replace: 'ar ";": —'
    reason: The sentence leads into a list.
  - line: 14769
    expect: katra darbība
    flag: doubtful-text
    reason: The separator is printed as a semicolon. C0090 and S.30.04 C0090 have a comma.
  - line: [14783, 14898, 14949]
    expect: "5 – Starptautiskais"
    flag: doubtful-text
    reason: Option 5 says "international reinsurer". Its explanation, option 6 and the group's S.31.01 show that it is the internal one.
  - line: 14817
    expect: Vairāki virzieni
    flag: doubtful-text
    reason: The note names the option "Vairāki virzieni", but the list calls option 37 "Vairākas jomas".
  - line: 14820
    expect: 'civiltiesiskā atbildība". Sab'
    replace: 'civiltiesiskā atbildība"). Sab'
    reason: The bracket is never closed.
  - line: 14822
    expect: atdalot ar
    flag: doubtful-text
    reason: The separator is printed as a semicolon. S.30.04 C0090 and S.33.01 C0150 part several options with a comma.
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
  - line: 14881
    expect: 'ar “,”. —'
    replace: 'ar “,”: —'
    reason: The sentence leads into a list.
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
  - line: 14888
    expect: "(C0100). 3."
    replace: "(C0100); 3."
    reason: The first case ends with a semicolon.
  - line: 14888
    expect: "piemēriem: 1."
    replace: "piemēriem: <ul><li>1."
    reason: The three cases are the items of a list.
  - line: 14888
    expect: "(C0160); 2."
    replace: "(C0160);</li><li>2."
    reason: The three cases are the items of a list.
  - line: 14888
    expect: "; 3. gadījums"
    replace: ";</li><li>3. gadījums"
    reason: The three cases are the items of a list.
  - line: 14899
    expect: atļauju/licencēt
    replace: atļauju/licencēts
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14912
    expect: Emitenta kods
    flag: doubtful-reference
    reason: The template has no item "Issuer code". The column gives the type of the collateral provider's code.
  - line: 14913
    expect: C0120. —
    replace: "C0120: —"
    reason: The sentence leads into a list.
  - line: 14933
    expect: 'tājiem Korekciju'
    replace: 'tājiem. Korekciju'
    reason: A new sentence begins here.
  - line: 14938
    expect: saņemto naudas
    flag: doubtful-text
    reason: The text speaks of deposits that the reinsurer receives. By C0110 they count as guarantees that the undertaking receives.
  - line: 14947
    expect: Koda tips Pārapirošinātājs
    replace: Pārapdrošinātāja koda tips
    reason: The words are out of order; C0050 has this label for the same instruction.
  - line: 14948
    expect: tikai tad, ka pūls
    replace: tikai tad, ja pūls
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 14964
    expect: risku(-us) īpašam
    flag: words-lost
    reason: "A preposition is lost: the risks are transferred to a special purpose vehicle."
  - line: [14976, 15007, 15108, 15174, 15177, 15230, 15235]
    expect: "kods. Īpašs kods:"
    replace: "kods.</p> <p>Īpašs kods:"
    reason: The list of codes ends here, and the explanation of the specific code begins.
  - line: [14980, 19182]
    expect: Aktīva identifikācijas kods
    flag: doubtful-reference
    reason: The template has no item "Asset ID code". The column gives the type of the code in C0040.
  - line: 14984
    expect: Vairāki virzieni
    flag: doubtful-text
    reason: The note names the option "Vairāki virzieni", but the list calls option 37 "Vairākas jomas".
  - line: 14984
    expect: Pirmā rindas
    replace: Pirmās rindas
    reason: The ordinal agrees with "rindas", as in S.30.03 C0070.
  - line: [14989, 19192]
    expect: ir tie paši
    flag: doubtful-text
    reason: The subject "izraisītājnotikums" is singular and "tie paši" plural, so it is unclear which triggers are compared.
  - line: [14997, 19200]
    expect: politiku
    flag: doubtful-label
    reason: The label says "politika", a course of action. The instruction speaks of a reinsurance contract.
  - line: 15007
    expect: cipari.Šis
    replace: cipari. Šis
    reason: A stray word or mark breaks the sentence.
  - line: 15009
    expect: nav iekļauta
    flag: doubtful-word
    reason: Option 5 says "not included". The group's text has "not incorporated".
  - line: [15013, 19217]
    expect: nav iekļauta
    flag: doubtful-word
    reason: The label and the text speak of "inclusion". The group's C0220 has "incorporated" for the same word.
  - line: [15017, 19223]
    expect: C0260
    flag: doubtful-reference
    reason: The external rating is in C0270. C0260 holds the conditions of authorisation.
  - line: [15057, 15060]
    expect: "formātam: <p>mātes"
    replace: "formātam: mātes"
    reason: The format belongs to the last item, as in the group's text.
  - line: [15060, 19432]
    expect: Ieguldītājam/
    flag: doubtful-text
    reason: The text speaks of the investor or buyer, as in C0030. By C0050 the column is on the issuer or borrower.
  - line: [15068, 19440]
    expect: termiņa datumu
    flag: doubtful-text
    reason: The words "tā termiņa datumu" do not fit the sentence, which asks for the code of one date.
  - line: [15075, 19447]
    expect: algu paaugstinājuma
    flag: doubtful-text
    reason: The example speaks of a rise in wages. The template is on equity, debt and asset transfers.
  - line: 15075
    expect: pārvedumiem. Papildinājumu
    replace: pārvedumiem. — Papildinājumu
    reason: The group's text has the top-ups as an item of their own.
  - line: 15076
    expect: veikšana/priekšapmaksas
    replace: veikšana/priekšapmaksa
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 15077
    expect: atsaucis likme
    replace: atsauces likme
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [15111, 19487]
    expect: 'Ieguldītājam/'
    flag: doubtful-text
    reason: The text speaks of the investor or buyer. The column is on the issuer or seller.
  - line: [15123, 19495]
    expect: vai nu termiņu
    flag: doubtful-text
    reason: The "vai nu" (either) has no "vai" (or) after it.
  - line: [15124, 19498]
    expect: valūtas nosacīto summu
    flag: doubtful-text
    reason: The instruction says "the notional amount of the currency". The column holds a currency, and C0140 the amount.
  - line: 15126
    expect: summa pārskata, t
    flag: words-lost
    reason: The word "datumā" (date) is lost; the label and the group's text have it.
  - line: [15128, 19502]
    expect: uz atsevišķu atvasināto
    flag: doubtful-text
    reason: Micro hedging is said to concern a single derivative. The next sentence has financial instruments in this place.
  - line: 15131
    expect: viens. Ja bāzes
    replace: viens.</p> <p>Ja bāzes
    reason: The list ends here, as in the group's text.
  - line: [15132, 19506]
    expect: Instrumenta identifikācijas kods
    flag: doubtful-reference
    reason: The item named is C0080, whose type C0090 gives. By its label this column is on the code of the underlying in C0180.
  - line: 15147
    expect: kapitāla vērtspapīriem
    flag: doubtful-text
    reason: The sentence names equity, debt and asset transfers, as in S.36.01. The list after it and the group's text are on reinsurance.
  - line: [15174, 15177, 19548, 19551]
    expect: 'Ieguldītājam/'
    flag: doubtful-text
    reason: The text speaks of the investor or buyer, as in S.36.01. The column is on a party to reinsurance.
  - line: 15181
    expect: kad sākās
    replace: kad sākas
    reason: The group's text and C0090 have the present tense.
  - line: [15183, 19557]
    expect: "(gggg"
    flag: doubtful-text
    reason: The instruction gives a date format for a currency code.
  - line: [15184, 19558]
    expect: " \"Citi proporc"
    replace: "</p> <p>\"Citi proporc"
    reason: The last option ends here, and a note on options 13 and 14 begins, as in S.30.03 C0090.
  - line: 15190
    expect: prēmijas plus
    replace: prēmijas</p> <p>plus
    reason: Each operator of the formula stands on a line of its own, as "mīnus" does.
  - line: 15190
    expect: periodā plus
    replace: periodā</p> <p>plus
    reason: Each operator of the formula stands on a line of its own, as "mīnus" does.
  - line: [15194, 19568]
    expect: "36 – Veselības"
    flag: doubtful-text
    reason: Options 35 and 36 both say "health reinsurance", and health insurance is missing. S.30.03 C0070 numbers options 29 to 36 differently.
  - line: [15202, 19576]
    expect: atspoguļoti 36.01. līdz 36.03.
    replace: atspoguļoti S.36.01. līdz S.36.03.
    reason: The codes of the templates have lost their "S.".
  - line: [15235, 19610]
    expect: Ieguldītājam/
    flag: doubtful-text
    reason: The text names the investor and the buyer, as in C0030. By C0050 the column is on the seller or provider.
  - line: 19142
    expect: kods Ja sabiedrība
    replace: kods</p> <p>Ja sabiedrība
    reason: The list of codes ends here, and the explanation of the specific code begins.
  - line: 19149
    expect: "C0180\t"
    replace: "Informācija par pārapdrošinātājiem\nC0180\t"
    reason: The heading is lost with the page before. The grid and the solo text have it over these columns.
  - line: 19161
    expect: risku(–us) īpašam
    flag: words-lost
    reason: "A preposition is lost: the risks are transferred to a special purpose vehicle."
  - line: 19165
    expect: e) ĪNDS
    flag: doubtful-text
    reason: The list is lettered e) to h), with no points a) to d) before it. The solo text has the same four items and no others.
  - line: 19172
    expect: ietver tādas
    flag: doubtful-text
    reason: The last sentence mixes singular and plural, so it leaves open whether one vehicle or several are meant.
  - line: [19176, 19243, 19374, 19548, 19551, 19210]
    expect: "kods Īpašs kods:"
    replace: "kods</p> <p>Īpašs kods:"
    reason: The list of codes ends here, and the explanation of the specific code begins.
  - line: [19177, 19300, 19604, 19649]
    expect: "— Īpašs kods"
    replace: "— Īpašs kods."
    reason: The list of codes ends here, and the explanation of the specific code follows on the next page.
  - line: 19189
    expect: Vairāki virzieni
    flag: doubtful-text
    reason: The note names the option "Vairāki virzieni", but the list calls option 37 "Vairākas jomas".
  - line: 19189
    expect: Pirmā rindas
    replace: Pirmās rindas
    reason: The ordinal agrees with "rindas", as in S.30.03 C0070.
  - line: 19248
    expect: "53. panta 1. punktā"
    flag: doubtful-reference
    reason: Options 10, 11, 14 and 15 seem to swap article and paragraph. S.34.01 cites the definition of option 11 as Article 1(52).
  - line: 19248
    expect: h) apakšpunktā
    flag: doubtful-text
    reason: Option 7 repeats the name of option 6 under another point. The general comments also list mixed financial holding companies, which no option names.
  - line: 19249
    expect: "4 kategoriju šūna"
    replace: "4. kategoriju šūnā"
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19249
    expect: saskaņīga
    replace: saskanīga
    reason: The word for "consistent" is spelt so in the general comments of S.29.04.
  - line: 19255
    expect: ārpusbilances kopsumma
    flag: doubtful-text
    reason: The instruction asks for the off-balance-sheet total outside the EEA. The label asks for the balance sheet total.
  - line: 19255
    expect: direktīvas kopsumma
    flag: words-lost
    reason: The text says "the total of the Directive". The word for the balance sheet, which the label has, is lost.
  - line: 19256
    expect: Regulētām apdrošināšanas
    flag: doubtful-text
    reason: The instruction speaks of regulated insurers. The label is on other regulated undertakings, and insurers are in C0090.
  - line: 19258
    expect: kas cedētas saskaņā ar SFPS vai vietējiem VPGP (GAAP).
    flag: doubtful-text
    reason: In the label and the text "ceded" agrees with the premiums, though it is the ceded reinsurance that is left out.
  - line: 19259
    expect: Cita veida sabiedrībām
    flag: doubtful-text
    reason: The instruction defines turnover as gross profit, and the label as gross revenue.
  - line: 19280
    expect: datums, ka
    replace: datums, ja
    reason: The date is given on condition that Article 214 is applied, which takes "ja".
  - line: 19284
    expect: Nav iekļaušana grupas
    replace: Nav iekļaušanas grupas
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19322
    expect: "14 – Veselības"
    flag: doubtful-text
    reason: Option 14 does not say which part of disability and morbidity risk it covers. Option 15 is for income protection, and S.26.04 has medical expense as the other part.
  - line: 19325
    expect: "17 – Veselības"
    flag: doubtful-text
    reason: Option 17 puts life expense risk under health underwriting risk. Option 10 has it under life underwriting risk.
  - line: 19332
    expect: lēmumu(-us)
    flag: doubtful-text
    reason: The instruction asks for the decisions stated in the decision. The label asks for the reason.
  - line: 19337
    expect: maksātspējas prasību
    flag: words-lost
    reason: The text says "solvency requirement". The word "kapitāla" of the term, which C0120 has, is lost.
  - line: 19346
    expect: un apdrošināšanas sabiedrības
    replace: un pārapdrošināšanas sabiedrības
    changes: meaning
    reason: The print says "insurance and insurance undertakings". The pair is "insurance and reinsurance" throughout the act.
  - line: [19379, 19383]
    expect: no kurām atskaitīta
    flag: doubtful-text
    reason: The instruction deducts reinsurance and intra-group transactions. The label asks for the amount that includes those transactions.
  - line: 19379
    expect: metodi. Pārāp
    flag: doubtful-text
    reason: The third sentence names reinsurers only. The sentence before it and C0060 name insurers and reinsurers.
  - line: [19388, 19389]
    expect: "pasākums– "
    replace: "pasākums – "
    reason: A space is lost or stray.
  - line: [19388, 19390]
    expect: no kurām atskaitīta
    flag: doubtful-text
    reason: The instruction deducts reinsurance and intra-group transactions. The label asks for the amount that includes those transactions.
  - line: 19420
    expect: izmaksu daļu, t
    replace: izmaksu dēļ, t
    reason: The sentence is printed with this word elsewhere in the section.
  - line: 19426
    expect: aizdod tos
    flag: doubtful-text
    reason: The text says that the securities are lent. The solo text speaks of granting a loan.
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
  - line: 19501
    expect: režīmus. Nodro
    replace: režīmus.</p> <p>Nodro
    reason: The list ends here, as in S.36.01 C0150.
  - line: 19547
    expect: c) apakšpunktā.
    flag: words-lost
    reason: The words "within the meaning of" are lost from the citation; S.36.01 C0020 has them.
  - line: 19563
    expect: saņemtā summa
    replace: saņemamā summa
    changes: meaning
    reason: The print says "received". The solo text has "due", and the label is on recoverables.
  - line: 19564
    expect: "šādi: "
    replace: "šādi:</p> <p>"
    reason: The formula has a line for each term, as in the solo text.
  - line: 19564
    expect: "kopā mīnus "
    replace: kopā</p> <p>mīnus</p> <p>
    reason: The formula has a line for each term, as in the solo text.
  - line: 19564
    expect: "prēmijas plus "
    replace: prēmijas</p> <p>plus</p> <p>
    reason: The formula has a line for each term, as in the solo text.
  - line: 19564
    expect: "periodā plus "
    replace: periodā</p> <p>plus</p> <p>
    reason: The formula has a line for each term, as in the solo text.
  - line: 19564
    expect: "beigās mīnus "
    replace: beigās</p> <p>mīnus</p> <p>
    reason: The formula has a line for each term, as in the solo text.
  - line: [19607, 19610]
    expect: "formātam: <p>mātes"
    replace: "formātam: mātes"
    reason: The format belongs to the last item, as in S.36.03 C0030.
  - line: 19632
    expect: jebkādas riska mazināšanas instrumentus
    replace: jebkādus riska mazināšanas instrumentus
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: 19636
    expect: ieguldītājam/
    flag: doubtful-text
    reason: The text speaks of the investor or buyer, as in S.36.01. The column is on the group's external counterparty.
  - line: 19639
    expect: atsevišķas rindās
    replace: atsevišķās rindās
    reason: The printed ending does not agree with the words around it, and only one form does.
  - line: [19643, 19644]
    expect: darījuma partnerim būtu
    flag: doubtful-text
    reason: The text reads as if the counterparty had to report, or be reported to. By the general comments the group reports, broken down by counterparty.
  - line: 19644
    expect: Aktīva identifikācijas kods
    flag: doubtful-reference
    reason: The template has no item "Asset ID code". The column gives the type of the code in C0060.
