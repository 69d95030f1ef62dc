import type { Exception } from '../../model/exception.js';
import type { FlagType } from '../../model/flag-table.js';
import { excusesOf } from '../known-faults.js';
import { danglingReference } from './dangling-reference.js';
import { duplicateCode } from './duplicate-code.js';
import { duplicateId } from './duplicate-id.js';
import { duplicateLabel } from './duplicate-label.js';
import { gridMismatch } from './grid-mismatch.js';
import { leftoverMarkup } from './leftover-markup.js';
import { malformedReference } from './malformed-reference.js';
import type { Rule, Subject } from './rule.js';
import { staleCheckedLabel } from './stale-checked-label.js';
import { staleCorrection } from './stale-correction.js';
import { staleMeaningChange } from './stale-meaning-change.js';
import { staleTerm } from './stale-term.js';
import { unknownRangeCode } from './unknown-range-code.js';
import { nameIncomplete, nameMissing, nameShared, nameStale } from './working-names.js';

export interface Finding {
  rule: string;
  /** The id and source lines of the entry, where the fault lies in one. */
  entry?: string;
  lines?: [number, number];
  message: string;
}

export interface Verdict {
  /** The rules that were run. */
  rules: string[];
  faults: Finding[];
  /** The faults that an exception lists, each with its reason. */
  known: (Finding & { reason: string })[];
}

/** An exception shows a rule's name as a flag on its entries. The stale- and name- rules are about authored files. */
const RULES = {
  'duplicate-id': duplicateId,
  'duplicate-code': duplicateCode,
  'duplicate-label': duplicateLabel,
  'dangling-reference': danglingReference,
  'grid-mismatch': gridMismatch,
  'unknown-range-code': unknownRangeCode,
  'leftover-markup': leftoverMarkup,
  'malformed-reference': malformedReference,
  'stale-correction': staleCorrection,
  'stale-meaning-change': staleMeaningChange,
  'stale-checked-label': staleCheckedLabel,
  'stale-term': staleTerm,
  'name-missing': nameMissing,
  'name-stale': nameStale,
  'name-shared': nameShared,
  'name-incomplete': nameIncomplete,
} satisfies Partial<Record<FlagType | `${'stale' | 'name'}-${string}`, Rule>>;
const STALE_EXCEPTION = 'stale-exception';

function findAll(subject: Subject): Finding[] {
  return Object.entries(RULES).flatMap(([rule, check]) =>
    check(subject).map(({ entry, message }) => ({
      rule,
      ...(entry && { entry: entry.id, lines: entry.source.lines }),
      message,
    })),
  );
}

/**
 * Runs every rule. An exception excuses the faults that it lists, and is itself a fault once it excuses none,
 * unless it is `inherited` and so not the reader's to remove.
 */
export function runChecks(
  subject: Subject,
  exceptions: readonly Exception[],
  inherited: readonly Exception[] = [],
): Verdict {
  const findings = findAll(subject);
  const excuses = excusesOf(exceptions);
  const keyOf = ({ rule, entry }: Omit<Finding, 'message'>): string => `${rule} ${entry ?? ''}`;
  const reasons = new Map([...excusesOf(inherited), ...excuses].map((excuse) => [keyOf(excuse), excuse.reason]));
  const found = new Set(findings.map(keyOf));
  const verdict: Verdict = { rules: [...Object.keys(RULES), STALE_EXCEPTION], faults: [], known: [] };
  for (const finding of findings) {
    const reason = finding.entry && reasons.get(keyOf(finding));
    if (reason) verdict.known.push({ ...finding, reason });
    else verdict.faults.push(finding);
  }
  for (const { rule, entry } of excuses.filter((excuse) => !found.has(keyOf(excuse)))) {
    const cause = Object.hasOwn(RULES, rule) ? `${entry} does not break ${rule}` : `there is no rule "${rule}"`;
    verdict.faults.push({ rule: STALE_EXCEPTION, message: `exceptions.yaml: ${cause}. Remove the exception.` });
  }
  return verdict;
}
