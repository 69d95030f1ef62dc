import type { Draft, DraftOf } from '../../model/entry.js';
import type { AmendmentWords } from '../../model/language/amendments.js';
import { matchesAny } from '../../model/language/common.js';
import type { Within } from './place.js';
import type { Point } from './points.js';
import type { Verb } from './sentence.js';
import type { Target } from './targets.js';

export type Change = Pick<DraftOf<'amendment'>, 'action' | 'part' | 'extent'>;

/** What is known of a point before it is classed. */
export interface Evidence {
  point: Point;
  verb: Verb;
  /** The amending sentence without the template's title, whose words would mislead. */
  sentence: string;
  within: Within;
  /** What the sentence and its parents name, the anchor included. */
  named: Target[];
  /** The entries of the rows or grid that it quotes. */
  rows: readonly Draft[];
  isAnchored: boolean;
}

const hasWording = ({ point }: Evidence): boolean => point.wording.length > 0;
const namesCodes = ({ named }: Evidence): boolean => named.some(({ codes }) => codes.length > 0);

function partOf(evidence: Evidence, { parts, substitution }: AmendmentWords): Change['part'] {
  const { point, verb, sentence, within, rows } = evidence;
  if (within === 'guidelines') return 'guideline';
  const says = (patterns: readonly RegExp[]): boolean => matchesAny(patterns, sentence);
  const [label, instruction] = [says(parts.label), says(parts.instruction)];
  if (within === 'grid') return label && rows.length === 0 ? 'label' : 'layout';
  if (rows.length > 0) return verb === 'replace' && instruction && !label && rows.length === 1 ? 'instruction' : 'row';
  if (says(parts.remarks)) return 'remarks';
  if (says(parts.codes) || (label && instruction)) return 'row';
  if (label) return 'label';
  const parent = point.parents.at(-1)?.sentence ?? '';
  if (!instruction && !namesCodes(evidence) && matchesAny(parts.remarks, parent)) return 'remarks';
  return instruction || hasWording(evidence) || says(substitution) ? 'instruction' : 'row';
}

/** A fragment shown as a whole would mislead, so wording is whole only where the sentence says so. */
function isWhole(part: Change['part'], evidence: Evidence, words: AmendmentWords): boolean {
  const { verb, sentence, rows, isAnchored } = evidence;
  if (part === 'guideline' || verb === 'renumber') return true;
  if (verb === 'delete') return (part === 'row' || part === 'layout') && !hasWording(evidence) && !isAnchored;
  if (part === 'label') return verb === 'replace' && !matchesAny(words.substitution, sentence);
  // One table of several is a part of the grid.
  if (part === 'layout')
    return verb === 'insert' || namesCodes(evidence) || rows.some(({ kind }) => kind === 'template');
  return rows.length > 0 || (verb === 'replace' && part !== 'row' && matchesAny(words.wholeText, sentence));
}

export function classify(evidence: Evidence, words: AmendmentWords): Change {
  const part = partOf(evidence, words);
  const addsText = evidence.verb === 'insert' && (part === 'instruction' || part === 'remarks' || part === 'label');
  return {
    action: addsText && !evidence.isAnchored ? 'append' : evidence.verb,
    part,
    extent: isWhole(part, evidence, words) ? 'whole' : 'fragment',
  };
}
