search:
  endings: [e, em, en, ens, er, ern, es, "n", s, se, sen, ses, nen, t, te, tem, ten, ter, tes, et, ete, eten, ung, ungen]
  stopWords: [
    der, die, das, den, dem, des, ein, eine, einem, einen, einer, eines, und, oder, in, im, an, am, auf, aus, bei, für,
    mit, von, vom, zu, zum, zur, als, ist, sind, wird, werden, sich, dass,
  ]
  equivalents: [[ae, ä], [oe, ö], [ue, ü]]
