import { describePoint } from '../../catalogue/amendments/describe.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { citationOf, nameOf } from '../../catalogue/citation.js';
import type { ActInfo, CatalogueRecord, RecordOf } from '../../catalogue/types.js';
import { alterationNotes } from '../../model/alterations.js';
import { filersOf } from '../../model/filer.js';
import { flagTraits } from '../../model/flag-table.js';
import { groupBy } from '../../util/group-by.js';
import { bold, dim, dotted, item, lines, notice, wrap } from '../output.js';

export interface View {
  catalogue: Catalogue;
  /** Show every text, however many there are. */
  full?: boolean | undefined;
  /** Also show the wording as printed, and each repair. */
  printed?: boolean | undefined;
}

export const pathOf = (record: CatalogueRecord): string =>
  [...(record.parents ?? []), record.label || '(no label in the source)'].join(' › ');

type Origin = Pick<CatalogueRecord, 'act' | 'lang' | 'scope'>;

/** Language, act, scope and standing in one line. */
export function originOf(record: Origin, acts: readonly ActInfo[]): string {
  const repealed = acts.find(({ id }) => id === record.act)?.standing === 'repealed';
  return dotted(record.lang, `${record.act}${repealed ? ' (repealed)' : ''}`, record.scope);
}

/** The first line of a block: what it is, and where it is from. */
export const headline = (title: string, record: Origin, view: View, more = ''): string =>
  `${bold(title)}  ${dim(dotted(originOf(record, view.catalogue.acts()), more))}`.trim();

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
  return notes.map((note) => notice('  ! ', note));
}

/** What the taxonomies make of a record's codes, where they no longer mean what it says. */
function taxonomyLines({ inTaxonomy = {}, taxonomyReasons = {} }: CatalogueRecord): string[] {
  const noted = Object.keys(inTaxonomy).filter((version) => inTaxonomy[version] !== 'same');
  return [...groupBy(noted, (version) => taxonomyReasons[version])].map(([reason, versions]) => {
    const name = `${versions.length > 1 ? 'taxonomies' : 'taxonomy'} ${versions.join(' and ')}`;
    return reason
      ? notice('  ! ', `Its meaning has changed in ${name}. ${reason}`)
      : dim(wrap(`It is not in ${name}.`));
  });
}

/** An amendment's text is new wording, and a fragment must not pass for a whole instruction. */
function textLines(record: CatalogueRecord): string {
  if (record.kind !== 'amendment') return record.text && wrap(record.text);
  const wording = record.extent === 'whole' ? 'New wording:' : 'New wording, a fragment:';
  return lines(wrap(describePoint(record)), record.text && [dim(`  ${wording}`), wrap(record.text, '    ')]);
}

const conditionLines = ({ condition, provisos = [] }: RecordOf<'obligation'>): string =>
  lines(
    condition && item(`Condition: ${condition}`),
    provisos.map((proviso) => item(`Proviso: ${proviso}`)),
  );

function repairLines({ repairs = [], printed = {} }: CatalogueRecord, view: View): string[] {
  if (!view.printed) return [];
  const wording = Object.entries(printed).map(
    ([field, text]) => `Printed ${field === 'markdown' ? 'text' : field}: ${text.replace(/\n+/g, '\n')}`,
  );
  const changes = repairs.map(({ rule, printed: before, repaired, reason }) => {
    const change = before === repaired ? `the layout of "${before}"` : `${before} → ${repaired}`;
    return `Repaired (${rule}): ${change}${reason ? `. ${reason}` : ''}`;
  });
  return [...wording, ...changes].map(item);
}

function sourceLines(record: CatalogueRecord, view: View): string {
  const [first, last] = record.source.lines;
  const count = record.repairs?.length ?? 0;
  const repaired = count > 0 && !view.printed ? `; ${count} ${count === 1 ? 'repair' : 'repairs'}, see --printed` : '';
  const act = view.catalogue.acts().find(({ id }) => id === record.act);
  const span = first === last ? `line ${first}` : `lines ${first}–${last}`;
  const { url } = record.source;
  return lines(dim(wrap(`${citationOf(record, act)}; source ${span}${repaired}`)), url && dim(`  ${url}`));
}

/** One record in full. `grid` holds the lines for its row and column labels. */
export function renderRecord(record: CatalogueRecord, view: View, grid: readonly string[] = []): string {
  const { label, parents = [], options, text } = record;
  const unlisted = options.filter((option) => !text.includes(option.label));
  return lines(
    headline(nameOf(record), record, view, kindOf(record)),
    label && bold(wrap(label)),
    parents.length > 0 && dim(wrap(`Under: ${parents.join(' › ')}`)),
    grid,
    textLines(record),
    unlisted.map((option) => wrap(`${option.code} – ${option.label}`, '    ', '      ')),
    record.kind === 'obligation' && conditionLines(record),
    'confirmedBy' in record &&
      dim(wrap(`The codes inside the range are confirmed by ${record.confirmedBy?.join(', ')}.`)),
    flagLines(record),
    taxonomyLines(record).filter((line) => !grid.includes(line)),
    repairLines(record, view),
    sourceLines(record, view),
  );
}

export function renderAxis(record: RecordOf<'axis'>, variants: readonly string[], view: View): string[] {
  const name = { row: 'Row', column: 'Column', z: 'Sheet' }[record.axis];
  const line = item(`${name} ${record.codes.join(', ')}: ${pathOf(record)} ${dim(`(${variants.join(', ')})`)}`);
  return [line, ...flagLines(record), ...taxonomyLines(record), ...repairLines(record, view)];
}
