// A named reference as a file needs it: with its source, the doubts about its words, and its instruction.

import type { Catalogue } from '../../catalogue/catalogue.js';
import { codesOf } from '../../catalogue/citation.js';
import type { SourcedReference } from '../../catalogue/explain/types.js';
import { standIns } from '../../catalogue/lookup/misprints.js';
import { isUnofficial } from '../../catalogue/names/one-name.js';
import { lettersOf } from '../../catalogue/names/printed.js';
import type { CatalogueRecord, LookupOptions } from '../../catalogue/types.js';
import { formatSpec } from '../../model/codes.js';
import { changesOf, namesCell, sideOf } from '../../model/meaning.js';
import { parseReference } from '../../model/reference.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import { type FileRemark, fileRemark, messagesOf } from '../remarks.js';
import type { Name } from '../types.js';

const NO_REASONS: FileRemark['type'][] = ['inherited', 'crossed-out', 'dropped', 'coming', 'ending', 'moving'];

export function nameWith(reference: string, remarks: readonly FileRemark[], label = '', source = ''): Name {
  const distinct = [...new Map(remarks.map((remark) => [remark.message, remark])).values()];
  const reason = label ? undefined : distinct.find(({ type }) => !NO_REASONS.includes(type));
  const notes = messagesOf(distinct);
  return { reference, label, unofficial: false, printed: [], reason, source, remarks: distinct, notes };
}

/** A file does not say under which act it was filed, so a code that means something else in another is pointed out. */
function doubtsAbout(catalogue: Catalogue, record: CatalogueRecord): FileRemark[] {
  const changes = changesOf(catalogue.meaningChanges(), record.template ?? '')
    .filter((change) => change.affects === 'item' && change.sides.some(({ acts }) => acts))
    .filter((change) => sideOf(change, record) >= 0 && record.codes.some((cell) => namesCell(change, cell)));
  return [
    ...(record.history ?? []).map(({ detail }) => fileRemark('amended', { detail })),
    ...(record.flags ?? []).map(({ type, detail }) => fileRemark('flagged', { flag: type, detail })),
    ...changes.map(({ reason }) => fileRemark('meaning-differs', { reason })),
  ];
}

function sourceOf({ parts }: SourcedReference): string {
  const acts = distinct(parts.flatMap(({ act }) => act ?? []));
  const [scope, ...others] = new Set(parts.flatMap((part) => part.scope ?? []));
  return acts.join('+') + (scope && others.length === 0 ? ` ${scope}` : '');
}

/** The acts in a source. */
export const actsIn = (source: string): string[] => (source ? (source.split(' ')[0] ?? '').split('+') : []);

/** `where` makes a look-up say in which act or language a text is, and how to get it. That takes time. */
export function nameOf(catalogue: Catalogue, named: SourcedReference, where?: LookupOptions): Name {
  const { reference, label, parts } = named;
  const remarks = named.remarks.map((remark): FileRemark => {
    const miss = where && remark.type === 'no-text' && catalogue.lookup(reference, where).miss;
    if (!miss) return remark;
    return { ...remark, message: miss.message, values: { ...remark.values, languages: miss.languages.join(', ') } };
  });
  const doubts = parts.flatMap(({ record }) => (record ? doubtsAbout(catalogue, record) : []));
  const name = nameWith(reference, [...remarks, ...doubts], label ?? '', sourceOf(named));
  const isPrinted = parts.length > 0 && !named.unnamed?.length && parts.every(({ origin }) => origin !== 'working');
  return { ...name, unofficial: parts.some(isUnofficial), printed: isPrinted ? parts : [] };
}

/** From the act of the label. One text where the scopes agree but for case and punctuation, else each with its scope. */
export function instructionOf(catalogue: Catalogue, name: Name, options: LookupOptions): string {
  const reference = parseReference(name.reference);
  const cell = reference.type === 'template' ? formatSpec([reference.codes]) : '';
  const matches = catalogue.matches(reference, options);
  const followsMisprint = name.label && name.remarks.some(({ type }) => type === 'not-on-form');
  const rows = (followsMisprint ? [...matches, ...standIns(catalogue.misprints(reference, options), matches)] : matches)
    // A column of a grid has an instruction in each of its rows, and none of its own.
    .filter(({ kind, text, codes }) => kind === 'instruction' && text && (cell.at(-5) !== 'C' || codes.includes(cell)));
  const act = actsIn(name.source)[0] ?? rows[0]?.act;
  const inAct = rows.filter((row) => row.act === act);
  const texts = [...groupBy(inAct, ({ scope }) => scope)].map(([scope, own]) => ({
    scope,
    text: own.map((row) => (own.length > 1 ? `${codesOf(row)}: ${row.text}` : row.text)).join('\n\n'),
  }));
  if (new Set(texts.map(({ text }) => lettersOf(text))).size <= 1) return texts[0]?.text ?? '';
  return texts.map(({ scope, text }) => `[${scope}] ${text}`).join('\n\n');
}
