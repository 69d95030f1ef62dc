# Estonian. Model-written; src/model/language.ts explains each field.
format: 1
commonWords: [ja, "on", või, kui, mis, kohta, ning, ei, tuleb, mille]
annex: ["^([IVX]+) lisa$"]
scopes:
  solo: ["üksik"]
  group: ["konsolideerimisgrup"]
ranges: { from: [], to: [kuni], and: [ja] }
hyphens:
  conjunctions: [ja, või, ning, ega, kui]
instructions:
  remarks: ["^(?:Üldised märkused|Üldmärkused):?$"]
  tableHeader: ["^Kirje$", "^Juhised$"]
  closedList: ["(?:suletud|ammendav\\p{L}*) (?:nimekir|loetel)"]
  sentenceStarts: [Kui, See, Seda, Selle, Sellel, Need, Kirjet]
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
mentions:
  regulation: [määrus]
  directive: [direktiiv]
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
  stopWords: [ja, ning, või, "on", kui, mis, et, see, selle, ka]
  equivalents: [[sh, š], [zh, ž], [ae, ä], [oe, ö], [ue, ü], ["y", ü]]
