import { describePoint } from '../../catalogue/amendments/describe.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { citationOf, nameOf } from '../../catalogue/citation.js';
import type { ActInfo, CatalogueRecord } from '../../catalogue/types.js';
import { alterationNotes } from '../../model/alterations.js';
import { filersOf } from '../../model/filer.js';
import { flagTraits } from '../../model/flag-table.js';
import { groupBy } from '../../util/group-by.js';
import { bold, dim, wrap, yellow } from '../output.js';

export interface View {
  catalogue: Catalogue;
  /** Show every text, however many there are. */
  full?: boolean | undefined;
  /** Also show the wording as printed, and each repair. */
  printed?: boolean | undefined;
}

export const pathOf = (record: CatalogueRecord): string =>
  [...(record.parents ?? []), record.label || '(no label in the source)'].join(' › ');

/** Language, act, scope and standing in one line. */
export function originOf(record: Pick<CatalogueRecord, 'act' | 'lang' | 'scope'>, acts: readonly ActInfo[]): string {
  const repealed = acts.find(({ id }) => id === record.act)?.standing === 'repealed';
  return [record.lang, `${record.act}${repealed ? ' (repealed)' : ''}`, record.scope].filter(Boolean).join(' · ');
}

/** The first line of a block: what it is, and where it is from. */
export function headline(
  title: string,
  record: Pick<CatalogueRecord, 'act' | 'lang' | 'scope'>,
  view: View,
  more = '',
): string {
  return `${bold(title)}  ${dim(originOf(record, view.catalogue.acts()) + (more && ` · ${more}`))}`.trim();
}

/** What a headline adds about the kind, where the record's name does not say it. */
function kindOf(record: CatalogueRecord): string {
  switch (record.kind) {
    case 'amendment':
    case 'remarks':
      return record.kind;
    case 'obligation':
      return `filer ${filersOf(record).join(' and ')}, ${record.frequency}`;
    case 'template':
      return record.grid ? `grid ${record.grid}` : '';
    case 'heading':
    case 'instruction':
    case 'footnote':
    case 'axis':
    case 'recital':
    case 'article':
    case 'list-item':
      return '';
    default:
      return record satisfies never;
  }
}

/** What later acts change, and what is altered, doubtful or missing. With --amended, flags tell of the changes instead. */
export function flagLines({ lang, history = [], flags = [], repairs }: CatalogueRecord): string[] {
  const told = flags.some(({ type }) => flagTraits(type).class === 'amendment');
  const untold = history.filter(({ languages }) => !told || !languages.includes(lang));
  const notes = [...alterationNotes({ repairs }), ...[...untold, ...flags].map(({ detail }) => detail)];
  return notes.map((note) => yellow(wrap(note, '  ! ', '    ')));
}

/** What the taxonomies make of a record's codes, where they no longer mean what it says. */
function taxonomyLines({ inTaxonomy = {}, taxonomyReasons = {} }: CatalogueRecord): string[] {
  const noted = Object.keys(inTaxonomy).filter((version) => inTaxonomy[version] !== 'same');
  return [...groupBy(noted, (version) => taxonomyReasons[version])].map(([reason, versions]) => {
    const name = `${versions.length > 1 ? 'taxonomies' : 'taxonomy'} ${versions.join(' and ')}`;
    return reason
      ? yellow(wrap(`Its meaning has changed in ${name}. ${reason}`, '  ! ', '    '))
      : dim(wrap(`It is not in ${name}.`));
  });
}

/** An amendment's text is new wording, and a fragment must not pass for a whole instruction. */
function textLines(record: CatalogueRecord): string[] {
  if (record.kind !== 'amendment') return record.text ? [wrap(record.text)] : [];
  const wording = record.extent === 'whole' ? 'New wording:' : 'New wording, a fragment:';
  return [wrap(describePoint(record)), ...(record.text ? [dim(`  ${wording}`), wrap(record.text, '    ')] : [])];
}

function conditionLines(record: CatalogueRecord): string[] {
  if (record.kind !== 'obligation') return [];
  const provisos = (record.provisos ?? []).map((proviso) => `Proviso: ${proviso}`);
  return [...(record.condition ? [`Condition: ${record.condition}`] : []), ...provisos].map((line) =>
    wrap(line, '  ', '    '),
  );
}

function repairLines({ repairs = [], printed = {} }: CatalogueRecord, view: View): string[] {
  if (!view.printed) return [];
  const wording = Object.entries(printed).map(
    ([field, text]) => `Printed ${field === 'markdown' ? 'text' : field}: ${text.replace(/\n+/g, '\n')}`,
  );
  const changes = repairs.map(({ rule, printed: before, repaired, reason }) => {
    const change = before === repaired ? `the layout of "${before}"` : `${before} → ${repaired}`;
    return `Repaired (${rule}): ${change}${reason ? `. ${reason}` : ''}`;
  });
  return [...wording, ...changes].map((line) => wrap(line, '  ', '    '));
}

function sourceLines(record: CatalogueRecord, view: View): string[] {
  const [first, last] = record.source.lines;
  const count = record.repairs?.length ?? 0;
  const repaired = count > 0 && !view.printed ? `; ${count} ${count === 1 ? 'repair' : 'repairs'}, see --printed` : '';
  const citation = citationOf(
    record,
    view.catalogue.acts().find(({ id }) => id === record.act),
  );
  const lines = first === last ? `line ${first}` : `lines ${first}–${last}`;
  return [
    dim(wrap(`${citation}; source ${lines}${repaired}`)),
    ...(record.source.url ? [dim(`  ${record.source.url}`)] : []),
  ];
}

/** One record in full. `grid` holds the lines for its row and column labels. */
export function renderRecord(record: CatalogueRecord, view: View, grid: readonly string[] = []): string {
  const unlisted = record.options.filter(({ label }) => !record.text.includes(label));
  return [
    headline(nameOf(record), record, view, kindOf(record)),
    ...(record.label ? [bold(wrap(record.label))] : []),
    ...(record.parents?.length ? [dim(wrap(`Under: ${record.parents.join(' › ')}`))] : []),
    ...grid,
    ...textLines(record),
    ...unlisted.map(({ code, label }) => wrap(`${code} – ${label}`, '    ', '      ')),
    ...conditionLines(record),
    ...('confirmedBy' in record
      ? [dim(wrap(`The codes inside the range are confirmed by ${record.confirmedBy?.join(', ')}.`))]
      : []),
    ...flagLines(record),
    ...taxonomyLines(record).filter((line) => !grid.includes(line)),
    ...repairLines(record, view),
    ...sourceLines(record, view),
  ].join('\n');
}

export function renderAxis(
  record: CatalogueRecord & { axis: 'row' | 'column' | 'z' },
  variants: readonly string[],
  view: View,
): string[] {
  const name = { row: 'Row', column: 'Column', z: 'Sheet' }[record.axis];
  const line = wrap(
    `${name} ${record.codes.join(', ')}: ${pathOf(record)} ${dim(`(${variants.join(', ')})`)}`,
    '  ',
    '    ',
  );
  return [line, ...flagLines(record), ...taxonomyLines(record), ...repairLines(record, view)];
}
