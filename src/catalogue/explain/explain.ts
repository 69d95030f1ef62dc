import { formatSpec } from '../../model/codes.js';
import { QrtError } from '../../model/error.js';
import { codeOf, parseReference, parseTemplateOrTable, type TemplateReference } from '../../model/reference.js';
import { type FoundReference, findReferences } from '../../model/references/find.js';
import { findXbrlCodes } from '../../model/references/xbrl-codes.js';
import { firstIndex } from '../../util/first-index.js';
import { memo } from '../../util/memo.js';
import type { Catalogue } from '../catalogue.js';
import { isUnofficial } from '../names/one-name.js';
import { type Describe, describer } from './describe.js';
import { UNOFFICIAL_MARK } from './label-line.js';
import { piecesOf } from './pieces.js';
import { nameless, remark } from './remarks.js';
import type { ExplainedReference, ExplainOptions, Explanation, SourcedReference } from './types.js';
import { describeXbrlCode } from './xbrl-codes.js';

export const MAX_EXPLAINED_LENGTH = 2_000_000;

export const LEGEND = `${UNOFFICIAL_MARK} marks a working name: it is model-written and unofficial.`;

/** A table that was named for another cell holds only if it has this one too. */
function settled({ forms }: Catalogue, reference: TemplateReference): TemplateReference {
  return reference.table === undefined || forms.has(reference) ? reference : { ...reference, table: undefined };
}

/** Gives a function that names all references of a text. Its `template` is for codes that have none before them. */
export function explainer(
  catalogue: Catalogue,
  describe: Describe,
): (text: string, template?: string) => (Omit<ExplainedReference, 'parts'> & SourcedReference)[] {
  const name = (found: FoundReference, typed: string, fallback: TemplateReference | undefined): SourcedReference => {
    const { template, variant, table, codes, fault } = found;
    if (fault) return nameless(typed, remark(fault, { typed }));
    const base = template ? { type: 'template' as const, template, variant, table } : fallback;
    if (!base) return nameless(formatSpec([codes]), remark('no-template', { codes: formatSpec([codes]) }));
    if (template && !found.inherited) return describe({ ...base, codes });
    const reference = settled(catalogue, { ...base, codes });
    const named = describe(reference);
    return { ...named, remarks: [remark('inherited', { template: codeOf(reference) }), ...named.remarks] };
  };
  return (text, template) => {
    const fallback = template ? (parseReference(template) as TemplateReference) : undefined;
    return findReferences(text).map((found) => {
      const { start, end } = found;
      const typed = text.slice(start, end);
      return { ...name(found, typed, fallback), typed, start, end };
    });
  };
}

/** The text with each reference's label after it. */
export const withLabels = (text: string, references: readonly Omit<ExplainedReference, 'parts'>[]): string =>
  piecesOf(text, references)
    .map((piece) => (typeof piece === 'string' ? piece : `${piece.typed} ⟦${piece.label ?? '?'}⟧`))
    .join('');

export function explain(catalogue: Catalogue, text: string, options: ExplainOptions): Explanation {
  if (typeof text !== 'string') throw new QrtError('bad-text', 'What is to be explained must be a string.');
  if (text.length > MAX_EXPLAINED_LENGTH) {
    throw new QrtError(
      'too-large',
      `The text has more than ${MAX_EXPLAINED_LENGTH.toLocaleString('en')} characters, the limit.`,
    );
  }
  const describe = describer(catalogue, options);
  const template = options.template && parseTemplateOrTable(options.template);
  const ofCells = explainer(catalogue, describe)(text, template);
  const describeCode = memo((code) => describeXbrlCode(catalogue, code, catalogue.names.readOptions(options)));
  // A code inside a rule's term belongs to that term.
  const isApart = ({ start }: { start: number }): boolean =>
    (ofCells[firstIndex(ofCells.length, (at) => (ofCells[at]?.end ?? 0) > start)]?.start ?? Infinity) > start;
  const ofCodes = findXbrlCodes(text)
    .filter(isApart)
    .map(({ number, start, end }) => ({ ...describeCode(number), typed: text.slice(start, end), start, end }));
  const references = [...ofCells, ...ofCodes]
    .sort((a, b) => a.start - b.start)
    .map((found): ExplainedReference => ({ ...found, parts: found.parts.map(({ record: _, ...part }) => part) }));
  const hasUnofficial = references.some(({ parts }) => parts.some(isUnofficial));
  return { text: withLabels(text, references), references, ...(hasUnofficial && { legend: LEGEND }) };
}
