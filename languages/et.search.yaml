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
