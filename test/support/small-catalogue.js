// A made-up catalogue, small enough to reason about.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const act = (id, standing, more) => ({ id, name: `Act ${id}`, type: 'base', standing, sources: [], ...more });

export function edition(actId, lang, drafts) {
  const entries = drafts.map((draft, index) => ({
    id: `${actId}.${lang}.${index + 1}`,
    act: actId,
    lang,
    scope: null,
    template: null,
    codes: [],
    label: '',
    markdown: '',
    source: { lines: [index + 1, index + 1] },
    ...draft,
  }));
  const lines = entries.length;
  return {
    act: actId,
    lang,
    entries,
    balance: { lines, inEntries: lines, furniture: {}, unaccounted: 0, reports: [] },
  };
}

export const row = (template, scope, codes, label, more) => ({
  kind: 'instruction',
  template,
  scope,
  codes,
  label,
  ...more,
});

export function axis(template, code, label, table = 1) {
  return { kind: 'axis', template, codes: [code], label, table, axis: { R: 'row', C: 'column', Z: 'z' }[code.at(-5)] };
}

export const acts = [
  act('old', 'repealed'),
  act('new', 'in-force', { celex: '39999R0001' }),
  act('patch', 'repealed', { type: 'amending', amends: 'old' }),
];

export const editions = [
  edition('new', 'it', [
    { kind: 'article', number: '6', label: 'Modelli', markdown: 'Le imprese **pubblicano** i modelli.' },
    { kind: 'obligation', template: 'S.02.01.02', article: '6', filer: 'solo', frequency: 'disclosure' },
    { kind: 'obligation', template: 'S.23.01.22', article: '7', filer: 'group', frequency: 'disclosure' },
    { kind: 'template', template: 'S.02.01.02', label: 'Bilancio', grid: 'printed' },
    axis('S.02.01.02', 'C0010', 'Valore'),
    axis('S.02.01.02', 'R0030', 'Brevetti (griglia)'),
    { kind: 'template', template: 'S.23.01.01', label: 'Fondi', grid: 'printed' },
    axis('S.23.01.01', 'R0010', 'Capitale'),
    axis('S.23.01.01', 'C0010', 'Totale'),
    axis('S.23.01.01', 'C0060', 'Riserva', 2),
    axis('S.23.01.01', 'R0020', 'Utili', 2),
    { kind: 'template', template: 'S.23.01.22', label: 'Fondi del gruppo', grid: 'lost' },
    { kind: 'template', template: 'S.02.01', scope: 'solo', label: 'Bilancio' },
    row('S.02.01', 'solo', ['Z0020'], 'Fondo separato'),
    row('S.02.01', 'solo', ['C0010/R0030', 'C0020/R0030'], 'Brevetti', { markdown: 'Marchi e *licenze*.' }),
    row('S.02.01', 'solo', ['C0010/R0100', 'C0010/R0200'], 'Crediti', { range: 'C0010/R0100-R0200' }),
    row('S.23.01', 'solo', ['C0010/R0010'], 'Capitale — totale'),
    row('S.23.01', 'solo', ['C0020/R0010'], 'Capitale — classe 1'),
    row('S.02.01', 'group', ['C0010/R0030'], 'Brevetti del gruppo'),
    row('S.23.01', 'group', ['C0010/R0010'], 'Capitale del gruppo'),
  ]),
  edition('old', 'lv', [
    row('S.02.01', 'solo', ['C0010/R0030'], 'Patenti'),
    row('S.06.02', 'solo', ['C0040'], 'Kods', { options: [{ code: '1', label: 'ISIN' }] }),
    row('S.23.01', 'solo', ['C0010/R0010'], 'Kapitāls — kopā'),
    row('S.23.01', 'solo', ['C0020/R0010'], 'Kapitāls — 1. līmenis'),
    { kind: 'list-item', list: 'cic', number: '48', label: 'Ceļu fondi' },
    { kind: 'list-item', list: 'cic', number: 'XL', label: 'Nav biržā' },
  ]),
];

export const patch = edition('patch', 'de', [
  {
    kind: 'amendment',
    template: 'S.02.01',
    label: 'Die Hinweise erhalten folgende Fassung',
    markdown: 'Neuer Wortlaut.',
    action: 'replace',
    part: 'instruction',
    extent: 'whole',
    within: 'instructions',
    targets: [
      { template: 'S.02.01', codes: ['C0010/R0030'] },
      { template: 'S.06.02', codes: ['C0040'] },
    ],
  },
]);

/** A folder that is removed when the running test ends. */
export function scratch() {
  const dir = mkdtempSync(join(tmpdir(), 'qrt-test-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}
