search:
  endings: [e, s, es, ed, ing, "y", ies, ied]
  stopWords: [the, a, an, of, and, or, in, "on", to, for, by, with, from, as, at, is, are, be, that]
