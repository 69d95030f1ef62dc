import { squash } from '../markup/plain.js';
import type { Evidence } from './evidence.js';

const MAX_CANDIDATES = 24;
const breaksIn = (label: string): number => label.match(/\p{L}- ?\p{Ll}/gu)?.length ?? 0;

/**
 * Chooses among the printings of one label: the wording that the template's variants print most often, then the one
 * nearest to the instructions. Gives undefined where two different wordings are as well supported. Needed by 2015/2450
 * S.05.01.01 R0420.
 */
export function chooseLabel<T extends { label: string }>(
  code: string,
  printings: readonly T[],
  evidence: Evidence,
): T | undefined {
  const counts = new Map(evidence.printings(code).map(({ label, count }) => [squash(label), count]));
  const candidates = printings.slice(0, MAX_CANDIDATES);
  if (candidates.every(({ label }) => label === candidates[0]?.label)) return candidates[0];
  const ranked = candidates
    .map((printing) => {
      const { label } = printing;
      const twins = candidates.filter((other) => evidence.likeness.twins(label, other.label)).length;
      const support = (counts.get(squash(label)) ?? 0) + evidence.instructionFit(code, label) - breaksIn(label) / 1000;
      return { printing, label, score: twins + support };
    })
    .sort((a, b) => b.score - a.score);
  const [best] = ranked;
  const rival = ranked.find(({ label }) => best && !evidence.likeness.twins(label, best.label));
  return best && rival && best.score - rival.score < 0.15 ? undefined : best?.printing;
}
