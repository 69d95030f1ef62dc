import { expect, it } from 'vitest';
import { labelBundle } from '../../src/export/bundles.js';
import { catalogueOf } from '../support/catalogue-of.js';
import { act, axis, edition, row } from '../support/small-catalogue.js';

const bundleOf = (...editions) =>
  labelBundle(catalogueOf([act('new', 'in-force'), act('old', 'repealed')], editions), { lang: 'it' });

it('gives each act, scope and variant its own key, and no text or other language', () => {
  const bundle = bundleOf(
    edition('new', 'it', [
      { kind: 'template', template: 'S.02.01', scope: 'solo', label: 'Bilancio' },
      row('S.02.01', 'solo', ['C0010/R0030', 'C0020/R0030'], 'Brevetti', { markdown: 'Testo.' }),
      row('S.02.01', 'group', ['C0010/R0030'], 'Brevetti del gruppo'),
      row('S.02.01', 'group', ['C0010/R0040'], ''),
      axis('SR.02.01.01', 'R0030', 'Brevetti (griglia)'),
      { ...axis('S.02.01', 'R0035', 'Nuova riga'), scope: 'branch' },
      { kind: 'list-item', list: 'cic', number: '48', label: 'Fondi', markdown: 'Definizione.' },
    ]),
    edition('old', 'it', [row('S.02.01', 'solo', ['C0010/R0030'], 'Vecchi brevetti')]),
    edition('old', 'lv', [row('S.02.01', 'solo', ['C0010/R0030'], 'Patenti')]),
  );
  expect(bundle).toEqual({
    format: 1,
    lang: 'it',
    acts: [
      { id: 'new', name: 'Act new', standing: 'in-force' },
      { id: 'old', name: 'Act old', standing: 'repealed' },
    ],
    labels: {
      CIC: { 'new.cic.48': 'Fondi' },
      'S.02.01': {
        'new.solo.title': 'Bilancio',
        'new.solo.C0010/R0030': 'Brevetti',
        'new.solo.C0020/R0030': 'Brevetti',
        'new.group.C0010/R0030': 'Brevetti del gruppo',
        'new.SR.02.01.01.R0030': 'Brevetti (griglia)',
        'new.branch.grid.R0035': 'Nuova riga',
        'old.solo.C0010/R0030': 'Vecchi brevetti',
      },
    },
    ambiguous: {},
  });
});

it('never lets a key stand for two labels', () => {
  const { labels, ambiguous } = bundleOf(
    edition('new', 'it', [
      row('S.25.05', 'solo', ['C0010/R0200'], 'Uno'),
      row('S.25.05', 'solo', ['C0010/R0200'], 'Due'),
      axis('S.25.05.21', 'R0200', 'Rischio', 1),
      axis('S.25.05.21', 'R0200', 'Requisito', 2),
      axis('S.25.05.21', 'R0300', 'Salute', 1),
      axis('S.25.05.21', 'R0300', '', 2),
      axis('S.25.05.21', 'C0010', 'Importo', 1),
      axis('S.25.05.21', 'C0010', 'Importo', 2),
    ]),
  );
  expect(labels['S.25.05']).toEqual({
    'new.S.25.05.21.C0010': 'Importo',
    'new.S.25.05.21.table1.R0200': 'Rischio',
    'new.S.25.05.21.table2.R0200': 'Requisito',
    'new.S.25.05.21.table1.R0300': 'Salute',
  });
  expect(ambiguous).toEqual({ 'S.25.05': ['new.solo.C0010/R0200', 'new.S.25.05.21.R0200', 'new.S.25.05.21.R0300'] });
});
