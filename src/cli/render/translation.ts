import { nameOf } from '../../catalogue/citation.js';
import type { Equivalent, Translation } from '../../catalogue/translate/types.js';
import { bold, dim, wrap } from '../output.js';
import { highlight } from './marked.js';

const NAMED_CELLS = 3;

function originOf({ grade, cells }: Equivalent): string {
  const graded = cells.filter((cell) => cell.grade === grade);
  const names = [...new Set(graded.map(({ source }) => nameOf(source)))];
  const more = names.length > NAMED_CELLS ? ` and ${names.length - NAMED_CELLS} more` : '';
  const acts = new Set(graded.map(({ source, target }) => [...new Set([source.act, target.act])].join(' → ')));
  return [grade, names.slice(0, NAMED_CELLS).join('; ') + more, [...acts].join(', ')].join(' · ');
}

function renderEquivalent(equivalent: Equivalent, from: string): string {
  const { source, target, lang, grade, reason, doubts } = equivalent;
  const indent = ' '.repeat(from.length + 4);
  return [
    wrap(`${from}  ${highlight(source)}`, '  ', indent),
    wrap(`${lang}  ${equivalent.match === 'part' ? target : bold(target)}`, '  ', indent),
    dim(wrap(originOf(equivalent), indent)),
    ...[...(grade === 'differs' ? [reason] : []), ...doubts].map((note) => wrap(note, indent)),
  ].join('\n');
}

/** The equivalents of one term under headings, for a terminal. */
export function renderTranslation({ from, equivalents, passages, miss }: Translation): string {
  const fits = ({ grade }: Equivalent): boolean => grade !== 'differs';
  const sections: [string, Equivalent[]][] = [
    ['Equivalents', equivalents.filter((one) => fits(one) && one.match !== 'part')],
    ['In longer labels', equivalents.filter((one) => fits(one) && one.match === 'part')],
    ['In running text', passages.filter(fits)],
    ['Not equivalent: the meaning differs', [...equivalents, ...passages].filter((one) => !fits(one))],
  ];
  const shown = sections
    .filter(([, found]) => found.length > 0)
    .map(([title, found]) => `${bold(title)}\n${found.map((one) => renderEquivalent(one, from ?? '')).join('\n\n')}`);
  return [...(miss ? [wrap(miss.message, '')] : []), ...shown].join('\n\n');
}
