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

export type Findings = ReturnType<typeof findingsOf>;

/** Codes that share their remarks, since they are one reference. */
type Alike = [AnnotatedCode, ...AnnotatedCode[]];

function gather(groups: readonly Alike[], remarksOf: (code: AnnotatedCode) => FileRemark[]): Finding[] {
  const said = new Map<string, Finding>();
  for (const own of groups) {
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

export function findingsOf({ codes, crossedOut, differences }: Annotation) {
  const groups = groupsOf(codes, ({ remarks }) => remarks);
  const [labelled, without] = [groups.filter(([{ label }]) => label), groups.filter(([{ label }]) => !label)];
  const isHalf = ([{ remarks }]: Alike): boolean => remarks.some(({ type }) => type === 'half-named');
  const countOf = (some: Alike[]): number => some.reduce((sum, { length }) => sum + length, 0);
  return {
    labelled: countOf(labelled.filter((own) => !isHalf(own))),
    /** Those that have a name for their row or their column alone. They are not among the labelled. */
    halfLabelled: countOf(labelled.filter(isHalf)),
    withoutLabel: gather(without, ({ reason, remarks }) => (reason ? [reason] : remarks)),
    withNote: gather(labelled, ({ remarks }) => remarks),
    crossedOut: crossedOut.map(asFinding),
    differences: differences.map(asFinding),
  };
}
