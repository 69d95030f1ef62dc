search:
  endings: [e, s, es, x, er, le, les, ne, nes]
  stemChanges: [[al, au], [if, iv]]
  stopWords: [le, la, les, l, un, une, de, du, des, d, à, au, aux, et, ou, en, dans, par, pour, sur, avec, qui, que, est]
  equivalents: [[œ, oe]]
