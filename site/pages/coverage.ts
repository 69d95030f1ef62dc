import {
  coverageOf,
  type EditionCoverage,
  isDoubtful,
  isIncomplete,
  type Tally,
  type TemplateCoverage,
} from '../../src/catalogue/coverage.js';
import type { Balance } from '../../src/model/edition.js';
import { familyOf } from '../../src/model/template.js';
import { distinct } from '../../src/util/distinct.js';
import { groupBy } from '../../src/util/group-by.js';
import { editionFrame } from '../html/edition-frame.js';
import { flagName } from '../html/entry.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import { englishNote } from '../html/languages.js';
import type { Page } from '../html/layout.js';
import { dataTable, joined, language, list, rowHead, standingBadge } from '../html/parts.js';
import { lineNumbers } from '../html/source-line.js';
import { titledPage } from '../html/titled-page.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber, briefCodes } from '../names.js';
import { type EditionKey, editionPath } from '../paths.js';

const COUNTS = [
  'coverage.entries',
  'template.instructions',
  'compare.gridLabels',
  'coverage.repaired',
  'coverage.doubtful',
  'coverage.missing',
];

const count = (value = 0): Element => h('td.number', value === 0 ? h('span.zero', '0') : t('number', { value }));
const counts = ({ entries, kinds, repaired, doubtful, missing }: Tally): Element[] =>
  [entries, kinds.instruction, kinds.axis, repaired, doubtful, missing].map((value) => count(value));

const term = (name: string): Child => [say('dt', `coverage.${name}`), say('dd', `coverage.${name}Meaning`)];
const legend = (): Element => h('dl.terms', ['repaired', 'doubtful', 'missing'].map(term));

function editionRow(atlas: Atlas, edition: EditionCoverage): Element {
  const act = atlas.act(edition.act);
  const link = h('a', { href: `/${editionPath(edition, 'coverage')}` }, actNumber(act), ', ', language(edition.lang));
  return h('tr', [
    rowHead(link, ' ', standingBadge(act)),
    count(edition.templates.filter(({ template }) => template).length),
    counts(edition),
    count(edition.balance.unaccounted),
  ]);
}

/** Which language has which template, and with how many instructions. */
function matrix(atlas: Atlas, editions: EditionCoverage[]): Element {
  const rows = atlas.templates.map(({ template }) => {
    const cells = editions.map((edition) => {
      const own = edition.templates.find((each) => each.template === template);
      const key = atlas.nearestText(edition, template, null);
      return own && key
        ? h('td.number', h('a', { href: `/${key.path}` }, t('number', { value: own.entries })))
        : h('td.number', h('span.zero', '–'));
    });
    return h('tr', h('th.code', { scope: 'row' }, template), cells);
  });
  const heads = editions.map(({ act, lang }) => [actNumber(atlas.act(act)), h('br'), language(lang)]);
  return dataTable('.numbers', ['column.template', ...heads], rows);
}

export function coveragePage(atlas: Atlas): Page {
  const editions = coverageOf(atlas.catalogue);
  const rows = editions.map((edition) => editionRow(atlas, edition));
  return titledPage('.wide-page', 'nav.coverage', [
    say('p.subtitle', 'coverage.lead'),
    dataTable('.numbers', ['coverage.text', 'nav.templates', ...COUNTS, 'coverage.unaccounted'], rows),
    legend(),
    say('h2#by-template', 'coverage.byTemplate'),
    matrix(atlas, editions),
  ]);
}

function templateRow(atlas: Atlas, edition: EditionKey, coverage: TemplateCoverage): Element {
  const { template, lostGrids, partialGrids } = coverage;
  const key = template && atlas.nearestText(edition, template, null);
  const grids = (state: string, variants: string[]): Child =>
    variants.length > 0
      ? h('p', say(`span.badge.${state}`, `coverage.${state}`), ` ${variants.join(', ')}`)
      : undefined;
  return h('tr', [
    rowHead(template ? h('a.code', { href: key ? `/${key.path}` : undefined }, template) : t('coverage.other')),
    counts(coverage),
    h('td.variants', grids('lost', lostGrids), grids('partial', partialGrids)),
  ]);
}

/** Every doubtful or incomplete entry, by template. */
function flagged(atlas: Atlas, edition: EditionKey): Child {
  const records = atlas.records(edition).filter((record) => isDoubtful(record) || isIncomplete(record));
  const groups = [...groupBy(records, ({ template }) => familyOf(template ?? ''))].map(([template, own]) => {
    const items = own.map((record) => {
      const { flags = [], kind } = record;
      const name = [joined([record.template, briefCodes(record)], ' '), template ? undefined : t(`kind.${kind}`)];
      const names = joined(distinct(flags.map(({ type }) => type)).map(flagName), ', ');
      const details = englishNote(flags.map(({ detail }) => detail).join(' '));
      return [h('a.code', { href: atlas.href(record) }, name), ' ', names, '. ', details];
    });
    return h('details.listing', h('summary', template || t('coverage.other'), ` (${own.length})`), list('ul', items));
  });
  return groups.length > 0 ? [say('h2#flagged', 'coverage.flagged'), groups] : undefined;
}

function accounting({ lines, inEntries, furniture, unaccounted, reports }: Balance): Child {
  const items = reports.map((report) => [h('span.hint', lineNumbers(report.lines)), ' ', englishNote(report.reason)]);
  const ofFurniture = Object.values(furniture).reduce((a, b) => a + b, 0);
  return [
    say('h2#lines', 'coverage.lines'),
    say('p', 'coverage.balance', { lines, inEntries, furniture: ofFurniture, unaccounted }),
    items.length > 0
      ? h('details.listing', say('summary', 'coverage.reports', { count: items.length }), list('ul', items))
      : undefined,
  ];
}

/** What is there, repaired, doubtful and missing in one act and language. */
export function editionCoveragePage(atlas: Atlas, { act, lang }: EditionKey): Page {
  const parts = coverageOf(atlas.catalogue, { act, lang }).map((edition) => [
    accounting(edition.balance),
    say('h2#by-template', 'coverage.byTemplate'),
    dataTable(
      '.numbers',
      ['column.template', ...COUNTS, 'grid.title'],
      edition.templates.map((each) => templateRow(atlas, edition, each)),
    ),
    legend(),
    flagged(atlas, edition),
  ]);
  return editionFrame(atlas, { act, lang }, 'coverage', h('.measure', parts));
}
