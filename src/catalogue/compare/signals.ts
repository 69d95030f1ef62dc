import { partsOf } from '../../model/codes.js';
import { findCells } from '../../model/mentions.js';
import { firstOf } from '../../util/english.js';
import { memo } from '../../util/memo.js';
import type { Gradable, Signal } from './types.js';

const LISTED = 6;

/** A text meets its counterpart in every other language. */
const codesIn = memo((text) => findCells(text).flatMap(({ cell }) => partsOf(cell)));

const CODES_OF: Record<Signal['type'], (record: Gradable) => string[]> = {
  options: ({ options }) => options.map(({ code }) => code).filter(Boolean),
  references: ({ text, codes }) => {
    const own = new Set(codes.flatMap(partsOf));
    return codesIn(text).filter((code) => !own.has(code));
  },
};

const WORDING: Record<Signal['type'], string> = {
  options: 'The closed lists differ',
  references: 'The instructions refer to different cells',
};

function signalOf(type: Signal['type'], first: Gradable, second: Gradable): Signal[] {
  const [inFirst, inSecond] = [new Set(CODES_OF[type](first)), new Set(CODES_OF[type](second))];
  // One text may spell out what the other leaves unsaid, so it takes two lists to disagree.
  if (inFirst.size === 0 || inSecond.size === 0) return [];
  const onlyInFirst = [...inFirst].filter((code) => !inSecond.has(code));
  const onlyInSecond = [...inSecond].filter((code) => !inFirst.has(code));
  return onlyInFirst.length + onlyInSecond.length > 0 ? [{ type, onlyInFirst, onlyInSecond }] : [];
}

/** Where two instructions disagree in their option codes, or in the cells that they refer to. */
export function signalsOf(first: Gradable, second: Gradable): Signal[] {
  if (first.kind !== 'instruction' || second.kind !== 'instruction') return [];
  return [...signalOf('options', first, second), ...signalOf('references', first, second)];
}

/** A signal as an English sentence, given what the two texts are called. */
export function describeSignal({ type, onlyInFirst, onlyInSecond }: Signal, names: readonly string[]): string {
  const parts = [onlyInFirst, onlyInSecond].flatMap((codes, index) =>
    codes.length > 0 ? `only ${names[index]} has ${firstOf(codes, LISTED)}` : [],
  );
  return `${WORDING[type]}: ${parts.join('; ')}.`;
}
