// Compares the labels that a file has of its own with the printed ones.
import type { Catalogue } from '../../catalogue/catalogue.js';
import { withParents } from '../../catalogue/names/one-name.js';
import type { NamingOptions } from '../../catalogue/names/types.js';
import { detached } from '../../formats/cell-texts.js';
import { formatAddress } from '../../formats/xlsx/address.js';
import { partsOf } from '../../model/codes.js';
import { familyOf } from '../../model/template.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { lazy, memo, weakMemo } from '../../util/memo.js';
import type { Table } from '../find/tables.js';
import { type FileRemark, fileRemark } from '../remarks.js';
import type { Misfit, Name, TextCell } from '../types.js';
import type { Labelled } from './labeller.js';
import { misfitsOn } from './misfits.js';

/** How many rows a label may stand above or below the code in a header. */
const NEAR = [-1, 1, -2, 2];
/** No real row has more codes, and the bound keeps the work linear. */
const MOST_IN_ROW = 50;
const LONGEST_LABEL = 1000;
/** A code in the cell of its label, as in "R0040 Deferred tax assets". */
const CODE_AT_EDGE = /^\W*[RCZ]\d{4}\W*|[\s([]*[RCZ]\d{4}\W*$/gi;
const TEMPLATE_ALONE = /^[A-Z]+(?:\.\d\d){2,4}$/;

const folded = (text: string): string =>
  text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}\p{Cf}−]/gu, '')
    .replace(/[’‘`´]/g, "'");
const WORD = /[^\s\p{Pd}]+/gu;
const wordsIn = (text: string): string[] => (text.match(WORD) ?? []).map(folded);

/** A text with ⟦brackets⟧ round the words that the other lacks. Where only their order differs, round all. */
function marked(text: string, other: string): string {
  const left = wordsIn(other);
  const mark = (word: string): string => {
    const at = left.indexOf(folded(word));
    return at >= 0 && left.splice(at, 1) ? word : `⟦${word}⟧`;
  };
  const words = text.replace(WORD, mark).replaceAll('⟧ ⟦', ' ');
  return words === text && left.length === 0 ? `⟦${text}⟧` : words;
}

/** `isLabel` says that the text is plainly meant as a label, and `remark` how it is wrong. */
type Verdict = { isLabel: boolean; remark?: FileRemark };

function judge(catalogue: Catalogue, { lang, amended }: NamingOptions): (name: Name) => (own: string) => Verdict {
  const linesByLabel = memo((template) =>
    groupBy(
      catalogue.records({ template, lang, amended }).filter(({ codes }) => codes.length > 0),
      ({ label }) => folded(label),
    ),
  );
  return weakMemo(({ reference, printed }: Name) => {
    const [template = '', cell = ''] = reference.split(' ');
    const code = partsOf(cell).at(-1) ?? '';
    const labels = lazy(() => [
      ...printed.flatMap((part) => [part.label, withParents(part)]),
      printed.map(withParents).join(' | '),
      catalogue.label(reference, lang, { amended, act: printed[0]?.act ?? undefined }) ?? '',
    ]);
    return memo((text): Verdict => {
      const own = text.replace(CODE_AT_EDGE, '').replace(/\s+/g, ' ').trim();
      if (!own || own.length > LONGEST_LABEL) return { isLabel: false };
      const having = linesByLabel(familyOf(template)).get(folded(own)) ?? [];
      const ofCode = having.filter(({ codes }) => codes.some((each) => partsOf(each).includes(code)));
      // An act may word a line in one way in its grid and in another in its instructions.
      const isInAct = ofCode.some(({ act }) => printed.some((part) => part.act === act));
      if (isInAct || labels().some((label) => folded(label) === folded(own))) return { isLabel: true };
      const official = labels()[0] ?? '';
      const values = { reference, own: marked(own, official), official: marked(official, own) };
      const others = having.flatMap(({ codes }) => codes.flatMap(partsOf)).filter((each) => each[0] === code[0]);
      if (ofCode.length === 0 && others[0]) {
        return { isLabel: true, remark: fileRemark('other-line', { ...values, other: others[0] }) };
      }
      const [words, officialWords] = [wordsIn(own), wordsIn(official)];
      const shared = words.filter((word) => officialWords.includes(word)).length;
      const isLabel = shared * 2 >= Math.max(words.length, officialWords.length);
      return { isLabel, remark: fileRemark('label-differs', values) };
    });
  });
}

/** Gives a function that finds the codes that a text may be the label of: each with its line, and the text's place by it. */
function pairing(codes: readonly Labelled[]) {
  const byRow = groupBy(codes, ({ cell }) => cell.row);
  const inHeader = new Map(
    codes.filter(({ cell }) => cell.role === 'across').map((each) => [formatAddress(each.cell), each]),
  );
  return ({ row, column, text }: TextCell) => {
    const beside = byRow.get(row)?.slice(0, MOST_IN_ROW) ?? [];
    const near =
      inHeader.size > 0
        ? NEAR.flatMap((offset) => inHeader.get(formatAddress({ row: row - offset, column })) ?? [])
        : [];
    return [...beside.filter(({ cell }) => cell.role === 'down'), ...near].map(({ cell, caption }) => ({
      line: cell.role === 'down' ? `column ${cell.column}` : `row ${cell.row}`,
      place: cell.role === 'down' ? column : row,
      name: caption.names[0] as Name,
      text,
    }));
  };
}

/** Gives a function that finds the own labels of a table that differ. Each wording is told once. */
export function draftChecker(catalogue: Catalogue, options: NamingOptions) {
  const verdictOn = judge(catalogue, options);
  return (table: Table, labelled: readonly Labelled[]): Misfit[] => {
    const isNamed = ({ cell, caption }: Labelled) => cell.role !== 'text' && caption.names[0]?.printed.length;
    const lastRow = table.texts.at(-1)?.row ?? 0;
    const pairs = table.texts.flatMap(pairing(labelled.filter((each) => each.cell.row <= lastRow && isNamed(each))));
    // The own labels of a line of codes are in the column or row where most texts are like labels, and a third at least.
    const likely = groupsOf(pairs, ({ line, place }) => `${line} ${place}`).flatMap((own) => {
      const labels = own.filter(({ name, text }) => !TEMPLATE_ALONE.test(text) && verdictOn(name)(text).isLabel).length;
      return labels * 3 >= own.length ? { ...own[0], labels } : [];
    });
    if (likely.length === 0) return [];
    likely.sort((a, b) => b.labels - a.labels);
    const bestOf = groupBy(likely, ({ line }) => line);
    const pairsOf = pairing(labelled.filter(isNamed));
    const misfits = misfitsOn(table.name);
    const check = (own: TextCell): void => {
      for (const { line, place, name } of pairsOf(own)) {
        const remark = bestOf.get(line)?.[0]?.place === place && verdictOn(name)(detached(own.text)).remark;
        if (remark) misfits.add(own, name.reference, remark);
      }
    };
    if (table.hasAllTexts) for (const own of table.texts) check(own);
    else table.scan((row, column, text) => /\p{L}/u.test(text) && check({ row, column, text }));
    return misfits.all();
  };
}
