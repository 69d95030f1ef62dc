search:
  endings: [a, e, i, o, he, hi, ia, ie, ii, io]
  stopWords: [
    il, lo, la, i, gli, le, l, un, uno, una, di, d, del, dello, della, dei, degli, delle, dell, a, ad, al, allo, alla,
    ai, agli, alle, all, da, dal, dallo, dalla, dai, dagli, dalle, dall, in, nel, nello, nella, nei, negli, nelle, nell,
    su, sul, sullo, sulla, sui, sugli, sulle, sull, con, per, e, ed, o, che, si, sono,
  ]
