# Estonian. Model-written; src/model/language.ts explains each field.
format: 1
commonWords: [ja, "on", või, kui, mis, kohta, ning, ei, tuleb, mille]
annex: ["^([IVX]+) lisa$"]
scopes:
  solo: ["üksik", "eraldiseis", "individuaal"]
  group: ["grup[pi]"]
ranges: { from: [], to: [kuni], and: [ja] }
hyphens:
  conjunctions: [ja, või, ning, ega, kui]
polarity:
  gross: 'bruto'
  net: 'neto'
  before: 'enne|eel'
  after: 'pärast|järg|järel'
  including: '\bsh\b|koos|sealhulgas|kaasa|ga\b'
  excluding: 'v\.a|ilma|välja arvatud|ta\b|mitte'
  negation: 'mitte|\bei\b|\bpole|kahju|ta\b|matu|mata|\beba|puudu|väli|muu|NSLT|v\.a'
  increase: 'suuren|kasv|tõus'
  decrease: 'vähen|lang|kahane'
instructions:
  remarks: ["^(?:Üldised märkused|Üldmärkused):?$"]
  tableHeader: ["^Kood$", "^Kirje$", "^Juhised$"]
  closedList:
    - '(?:suletud|ammendav\p{L}*) (?:nimekir|loetel)'
    - 'üks (?:variant )?järgmis\p{L}+ (?:loetelust|variantidest|valikutest)'
  abbreviations: ['(?<!\p{L})(?:jne|jms|vms)\.$']
  sentenceStarts: [Kui, See, Seda, Selle, Sellel, Need, Kirjet]
articles:
  actTitle: ['^Komisjoni (?:rakendus|delegeeritud )?määrus \(EL\)']
  enacting: ['^On vastu võtnud käesoleva määruse']
  chapter: ['^[IVX]+ peatükk$']
  article: ['^Artikkel (\d+[a-z]?)$']
  signature: ['^Brüssel, ']
  dueTemplates:
    - '(?:käesoleva määruse )?(?<![IVX])I lisas? (?:\p{L}+ )?vorm\p{L}* (?={templates})'
    - '(?:^|, |\) |kasutades )vorm(?:i|id|e)? (?={templates})'
  conditional:
    - '(?:^|, )(?:kui|v\.a kui|välja arvatud) '
    - '^iga '
    - '(?:andjad|ettevõtjad), kes '
    - ' (?:puhul|korral),? $'
    - 'vajaduse korral'
  laterCondition: ['(?<=, )(?:kui|v\.a kui|välja arvatud) (?!see on asjakohane)']
  citedPoints:
    - '(?<!artikli \d+ )lõike \d+ punkti\p{L}* ([a-z](?:(?:, | ja | ning | või | kuni |[–—-])[a-z](?!\p{L}))*)(?!\p{L})'
    - '(?<!lõike \d+ |\p{L})punkti\p{L}* ([a-z](?:(?:, | ja | ning | või | kuni |[–—-])[a-z](?!\p{L}))*)(?!\p{L})'
  captives:
    insurer: ['kaptiivkindlustus']
    reinsurer: ['kaptiiv-?edasikindlustus|kaptiivkindlustus\S* (?:ja|või) -edasikindlustus']
  ringFenced: ['eraldatud (?:vahendite kogum|fond)']
  frequencies:
    opening: ['avamisteave|avamisteabe|algteave|algteabe|esmas\p{L}* tea[bv]']
    quarterly: ['kvartal']
    annual: ['^(?:Iga-)?aasta', 'iga-aasta', 'kord aastas', 'igal aastal']
    disclosure: ['solventsuse ja finantsseisundi aruan']
    on-event: ['niipea,? kui', 'nii kiiresti kui', 'võimalikult kiiresti']
  codeLists:
    asset-category: ['^Vara(?:de)? ?(?:kategooriad|klassid|liigid)$']
    cic: ['tunnuskood\p{L}* (?:\(CIC\) )?tabel', 'CIC\S* tabel']
amendments:
  actions:
    renumber: ['muudetakse koodiks', 'nummerdatakse ümber']
    delete: ['kustuta(?:ta)?kse', 'jäetakse välja']
    insert: ['lisatakse']
    replace: ['asendatakse']
  introduces: ['(?:muudetakse|parandatakse) (?:\S+ )?järgmiselt ?:$', 'tehakse järgmised muudatused ?:$']
  annexes: ['\b([IVX]+(?:(?:,| ja) [IVX]+)*) lisa']
  parts:
    remarks: ['üldmärkus', 'üldis\S+ märkus']
    codes: ['esime(?:ne|ses?) veer']
    label: ['pealkir', 'nimetus', 'tei(?:ne|ses?) veer']
    instruction: ['juhis', 'määratlus', 'kolma(?:s|ndas?) veer']
  wholeText:
    - 'kolmas veerg (?:\S+ )?asendatakse'
    - '(?:juhised|määratlus|üldmärkused) asendatakse järgmisega'
    - 'asendatakse (?:juhised|määratlus|üldmärkused) järgmisega'
  substitution: ['kõik viited']
  grid: ['^vormi[ls]? ']
  after: [' järele?\b', ' vahele\b']
  before: [' ette\b']
  listItem: ['\bkood(?:i|is|id|ide)?\b']
  paragraph: ['\bpunkti? (\d+\.\d+)']
  letter: ['\balapunkti? ([a-z]{1,4})\b(?: alapunkt ([ivx]+)\b)?']
  afterTitle: [' \S+takse ']
grids:
  continued: [järg, jätkub]
  ordinals: ['^esime(?:ne|se)$', '^tei(?:ne|se)$', '^kolma(?:s|nda)$']
references:
  row: [rida, "rea[ld]?", "ridadel?"]
  column: [veerg, "veeru[sd]?", "veergudes?", "tul[pb]", "tulbas?"]
  noun: ["vorm(?:i[sl]?)?", "tabel(?:is?)?", lahter, "lahtri[sd]?"]
  of: ["vormi[sl]", tabelis]
mentions:
  regulation: [määrus]
  directive: [direktiiv]
inflection:
  # The cases and the plural, which follow the genitive.
  endings: [
    '', d, t, s, l, st, le, lt, ks, ga, ta, na, ni, sse, id,
    de, des, dest, del, dele, delt, deks, dega, te, tes, test, tel, tele, telt, teks, tega,
  ]
  paradigms:
    - { end: '(?<=[aeiou])' }
    - { end: '(?<=[^aeiou])', stems: [a, i, u] }
    - { end: '(?<=[iu])s|ne|sed', stems: [se, s, si] }
    - { end: '(?<=[aeiu])d', endings: [de, des, dest, del, dele, dega, te, tes, test, tel, tele, tega, id] }
    - { end: '(?<=n|ee|ii)t', stems: [di, du] }
    - { end: '(?<=n|ii|ee)k', stems: [ga, gi] }
    - { end: '(?<=p)p', stems: [i] }
    - { end: '(?<=oo)de|(?<=at)e', stems: [te] }
    - { end: '(?<=õu)e', stems: [de] }
    - { end: '(?<=ri)da', stems: [dade, du] }
    - { end: '(?<=kir)i', stems: [ja] }
    - { end: '(?<=an)ne', stems: [de, ne] }
    - { end: '(?<=lik)', stems: [ku, e] }
    - { end: '(?<=lik)ud', stems: [e] }
    - { end: '(?<=õu)ded', stems: [e] }
    - { end: '(?<=voo)d', stems: [gu] }
    - { end: '(?<=ah)t', stems: [u] }
    - { end: '(?<=ase)', stems: [me] }
    - { end: '(?<=e)l|kel', stems: [li] }
    - { end: '(?<=ht)er', stems: [ri] }
    - { end: '(?<=õt)tev', stems: [va] }
    - { end: '(?<=olma)s', stems: [nda] }
search:
  # A stem's vowel, then the plural's mark, then the case.
  endings: [
    a, e, i, u, d, t, s, l, st, le, lt, ks, ga, ta, na, ni, sse, id, sid,
    ad, at, as, al, ast, ale, alt, aks, aga, ata, ana, asse, aid, ade, ate, adele, ades, adest, adega, atele, atega,
    ed, et, es, el, est, ele, elt, eks, ega, eta, ena, esse, eid, ete, ede, etele, etes, etest, etega,
    it, is, il, ist, ile, ilt, iks, iga, ita, ina, isse, ide, ite, idele, ides, idest, idega, itele, itest, itega,
    ud, ut, us, ul, ust, ule, ult, uks, uga, uta, una, usse, uid, ude, ute, udele, udes, udest, udega, utele, utest, utega,
    de, des, dest, del, dele, delt, deks, dega, te, tes, test, tel, tele, telt, teks, tega,
    ne, se, sed, ses, sest, sel, sele, selt, seks, sega, si, ste, stes, stest, stel, stele, stega,
  ]
  stemChanges: [[kk, k], [pp, p], [tt, t], [k, g], [p, b], [t, d], [nd, nn], [ld, ll], [rd, rr]]
  askingWords: [
    kus, kuhu, kuidas, kas, mis, mida, millal, milline, millisel, millises, millisesse, millisele, ma, me, peab, pean,
    tuleb, saab, näidata, näidatakse, märkida, märgitakse, märgin, esitada, esitatakse, kajastada, kajastatakse,
    raporteerida, leian, läheb, lähevad, arvutatakse, tähendab, real, reale, veerus, veergu, lahtris, lahtrisse,
    vormil,
  ]
  stopWords: [ja, ning, või, "on", kui, mis, et, see, selle, ka]
  equivalents: [[sh, š], [zh, ž], [ae, ä], [oe, ö], [ue, ü], ["y", ü]]
