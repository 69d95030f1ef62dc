import { nameOf } from '../../catalogue/citation.js';
import type { Cell, Equivalent, TermEquivalent, Translation } from '../../catalogue/translate/types.js';
import { distinct } from '../../util/distinct.js';
import { firstOf } from '../../util/english.js';
import { groupsOf } from '../../util/group-by.js';
import { blocks, bold, dim, dotted, lines, wrap } from '../output.js';
import { highlight } from './marked.js';

const NAMED_CELLS = 3;

const actsOf = ({ source, target }: Cell): string => distinct([source.act, target.act]).join(' → ');

function originOf({ grade, cells }: Equivalent): string {
  const graded = cells.filter((cell) => cell.grade === grade);
  const names = distinct(graded.map(({ source }) => nameOf(source)));
  return dotted(grade, firstOf(names, NAMED_CELLS, '; '), distinct(graded.map(actsOf)).join(', '));
}

function renderEquivalent(equivalent: Equivalent, from: string): string {
  const { source, target, targetMarks, lang, grade, reason, doubts } = equivalent;
  const marked = equivalent.match === 'part' ? highlight({ text: target, marks: targetMarks }) : bold(target);
  const indent = ' '.repeat(from.length + 4);
  return lines(
    wrap(`${from}  ${highlight(source)}`, '  ', indent),
    wrap(`${lang}  ${marked}`, '  ', indent),
    dim(wrap(originOf(equivalent), indent)),
    grade === 'differs' && wrap(reason, indent),
    doubts.map((doubt) => wrap(doubt, indent)),
  );
}

function evidenceOf({ official, grade, cell, place }: TermEquivalent): string {
  if (!official || !place) return 'our own name, not official';
  return dotted(grade, nameOf(cell?.source ?? place), cell ? actsOf(cell) : place.act);
}

/** The terms of one concept, under what was typed. */
function renderTerms(terms: readonly TermEquivalent[], from: string): string {
  const [{ source, officialSource, concept, match }] = terms as [TermEquivalent];
  const names = concept ? [concept.name, ...concept.abbreviations].filter((name) => name !== source) : [];
  const notes = [
    names.join(', '),
    match === 'synonym' && 'found by a synonym',
    !officialSource && 'not an official term',
    !concept && 'from aligned labels',
  ];
  const note = notes.filter(Boolean).join('; ');
  return [
    wrap(`${from}  ${source}${note && dim(`  (${note})`)}`),
    ...terms.map((one) => wrap(`${one.lang}  ${bold(one.term)}  ${dim(evidenceOf(one))}`, '  ', '      ')),
  ].join('\n');
}

/** The equivalents of one term under headings, for a terminal. */
export function renderTranslation({ from, terms, equivalents, passages, miss }: Translation): string {
  const fits = ({ grade }: Equivalent): boolean => grade !== 'differs';
  const sections: [string, Equivalent[]][] = [
    ['Labels', equivalents.filter((one) => fits(one) && one.match !== 'part')],
    ['In longer labels', equivalents.filter((one) => fits(one) && one.match === 'part')],
    ['In running text', passages.filter(fits)],
    ['Not equivalent: the meaning differs', [...equivalents, ...passages].filter((one) => !fits(one))],
  ];
  const section = (title: string, parts: string[]) => parts.length > 0 && lines(bold(title), blocks(parts));
  const concepts = groupsOf(terms, ({ concept }) => concept?.id).map((own) => renderTerms(own, from ?? ''));
  const rendered = (found: Equivalent[]): string[] => found.map((one) => renderEquivalent(one, from ?? ''));
  return blocks(
    miss ? wrap(miss.message, '') : section('Terms', concepts),
    sections.map(([title, found]) => section(title, rendered(found))),
  );
}
