search:
  endings: [
    s, is, us, a, e, i, u, o, am, em, im, um, as, es, os, ai, ei, ij, ui, iem, ais, ajam, ajai, ajā, ajiem, ajām, ajos,
    ajās,
  ]
  stemChanges: [[d, ž], [t, š], [c, č], [b, bj], [m, mj], [p, pj], [v, vj], [st, š]]
  stopWords: [un, vai, ar, par, uz, "no", pie, kas, ko, kā, ir, tiek, to, tā, tās, šo, šis, šī, arī]
  equivalents: [[aa, ā], [ee, ē], [ii, ī], [uu, ū], [sh, š], [zh, ž], [ch, č], [gj, ģ], [kj, ķ], [lj, ļ], [nj, ņ]]
