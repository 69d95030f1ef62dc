let count = 0;

/** An instruction of S.99.01 for single undertakings. */
export const record = (act, codes, more) => ({
  id: `${act}.${++count}`,
  kind: 'instruction',
  act,
  lang: 'de',
  scope: 'solo',
  template: 'S.99.01',
  codes,
  label: codes.join(' '),
  text: '',
  options: [],
  ...more,
});

export const gridLabel = (act, variant, code, more) =>
  record(act, [code], { kind: 'axis', scope: null, template: `S.99.01.${variant}`, ...more });

export const change = (codes, more) => ({
  template: 'S.99.01',
  codes,
  sides: [{ acts: ['old', 'older'] }, { acts: ['new'] }],
  affects: 'item',
  reason: 'Net became gross.',
  ...more,
});
