// A file's report: each thing that is said, once, at the first code that it is said of.
import { listed } from '../catalogue/explain/remarks.js';
import { groupsOf } from '../util/group-by.js';
import type { FileRemark } from './remarks.js';
import type { AnnotatedCode, Annotation, Misfit } from './types.js';

const MOST_LISTED = 40;

export interface Finding {
  remark: FileRemark;
  sheet: string;
  cell: string;
  /** Of the cells. */
  count: number;
  references: string[];
}

export interface Findings {
  labelled: number;
  /** Those that have a name for their row or their column alone. They are not among the labelled. */
  halfLabelled: number;
  withoutLabel: Finding[];
  withNote: Finding[];
  crossedOut: Finding[];
  differences: Finding[];
}

function gather(codes: readonly AnnotatedCode[], remarksOf: (code: AnnotatedCode) => FileRemark[]): Finding[] {
  const said = new Map<string, Finding>();
  for (const own of groupsOf(codes, ({ remarks }) => remarks)) {
    const [first] = own;
    const { sheet, cell } = first;
    for (const remark of remarksOf(first)) {
      const finding = said.get(remark.message) ?? { remark, sheet, cell, count: 0, references: [] };
      finding.count += own.length;
      finding.references.push(first.reference);
      said.set(remark.message, finding);
    }
  }
  return [...said.values()];
}

/** The references of a finding as a short list; empty where the words of its remark name them all. */
export const unnamedIn = (words: string, { references }: Finding): string =>
  references.every((each) => words.includes(each)) ? '' : listed(references, MOST_LISTED);

const asFinding = ({ remark, sheet, cell, count }: Misfit): Finding => ({ remark, sheet, cell, count, references: [] });

export function findingsOf({ codes, crossedOut, differences }: Annotation): Findings {
  const labelled = codes.filter(({ label }) => label);
  const without = codes.filter(({ label }) => !label);
  const half = labelled.filter(({ remarks }) => remarks.some(({ type }) => type === 'half-named')).length;
  return {
    labelled: labelled.length - half,
    halfLabelled: half,
    withoutLabel: gather(without, ({ reason, remarks }) => (reason ? [reason] : remarks)),
    withNote: gather(labelled, ({ remarks }) => remarks),
    crossedOut: crossedOut.map(asFinding),
    differences: differences.map(asFinding),
  };
}
