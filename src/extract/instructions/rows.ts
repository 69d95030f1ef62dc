import type { Block, RowBlock } from '../../model/block.js';
import { type PrintedCodes, parseCodes } from '../../model/code-grammar.js';
import { CODE_LETTERS } from '../../model/codes.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import type { ExtractContext } from '../context.js';
import { plain } from '../markup/plain.js';
import { joinAcrossPages } from '../markup/sentences.js';

/** A row of an instruction table with its parts from later pages joined on. Its fields are marked text. */
export interface JoinedRow {
  type: 'row';
  codes: string;
  label: string;
  text: string;
  blocks: Block[];
}

export type TableItem =
  JoinedRow | { type: 'heading'; text: string; blocks: Block[] } | { type: 'other'; block: Block };

export const LINE_BREAK = /<(?:p|br)\b[^<>]*>/;
const MISPRINTED_CODES = new RegExp(
  String.raw`^${CODE_LETTERS} ?\d{3,5}(?:$| ?[([]| [^()]{0,40}\)$|[ /,–-]+${CODE_LETTERS}?\d)`,
);

/** Words in brackets after the codes: "C0010 (groups only)". The closing one may be lost. */
export const CODE_REMARK = /\((?=[^()]*\p{Ll}{2})([^()]{1,200})\)?$/u;

/** Lines that each name whole cells are separate groups, whichever axis they begin with. */
export function readCodes(cell: string, language: Language): PrintedCodes | undefined {
  const words = language.ranges ?? 'any';
  const bare = cell.replace(CODE_REMARK, '');
  const lines = bare.split(LINE_BREAK).map(plain).filter(Boolean);
  const areGroups = lines.every((line) => /\d.*\/.*\d,?$/.test(line));
  const codes = areGroups ? lines.join('; ') : plain(bare);
  const remark = plain(CODE_REMARK.exec(cell)?.[1] ?? '');
  const only = language.instructions.onlyCodes.map((pattern) => pattern.exec(remark)?.[1]).find(Boolean);
  const narrows = only && !areGroups && parseCodes(only, words);
  return parseCodes(narrows && codes ? `${codes}/${only}` : codes, words);
}

/** Misprinted codes still make a row, which is kept and flagged. */
const looksLikeCodes = (cell: string, language: Language): boolean =>
  MISPRINTED_CODES.test(plain(cell)) || readCodes(cell, language) !== undefined;

/** Codes in the first cell alone; a grid's header has them in the next cell too. */
export const isInstructionRow = (block: Block, language: Language): block is RowBlock =>
  block.type === 'row' &&
  block.cells.length >= 3 &&
  looksLikeCodes(block.cells[0] ?? '', language) &&
  !readCodes(block.cells[1] ?? '', language);

/** A heading may span two columns, or the first may have none. */
export function isHeader({ cells }: RowBlock, language: Language): boolean {
  const filled = cells.map(plain).filter(Boolean);
  const isHeaderCell = (cell: string): boolean =>
    matchesAny(language.instructions.tableHeader, cell) || /^\p{Lu}{4}[\p{Lu} ]*$/u.test(cell);
  return cells.length >= 3 && filled.length >= 2 && filled.every(isHeaderCell);
}

const isEmphasised = (cell: string): boolean => /^(?:<[ib]>|\*).*(?:<\/[ib]>|\*)$/.test(cell);

/** Sorts the blocks of an instruction table into rows and subheadings, and joins what page breaks cut. */
export function joinRows(blocks: readonly Block[], { language, ledger }: ExtractContext): TableItem[] {
  const items: TableItem[] = [];
  let atPageTop = false;
  for (const block of blocks) {
    atPageTop ||= block.afterGap;
    if (block.type === 'rule') continue;
    if (block.type === 'row' && isHeader(block, language)) {
      ledger.furniture([block], 'repeated-header');
      atPageTop = true;
      continue;
    }
    const last = items.at(-1);
    const [codes = '', label = '', ...rest] = block.type === 'row' ? block.cells : [];
    const text = rest.filter(Boolean).join('<p>');
    const isRow = block.type === 'row' && (codes === '' || looksLikeCodes(codes, language));
    const isLoneLabel = !codes && !text && (isEmphasised(label) || !atPageTop || last?.type !== 'row');
    // Where the format states its spans, a whole row in mid-table with an empty first cell has lost its codes.
    const lacksCodes = block.type === 'row' && block.spans?.[0] === 1 && !atPageTop && !codes && label && text;
    if (block.type !== 'row') items.push({ type: 'other', block });
    else if (isLoneLabel || (!isRow && !label && !text))
      items.push({ type: 'heading', text: codes || label, blocks: [block] });
    else if (isRow && !lacksCodes && last?.type === 'row' && (!codes || readCodes(last.codes, language)?.unfinished)) {
      last.codes = `${last.codes} ${codes}`.trim();
      last.label = `${last.label} ${label}`.trim();
      last.text = joinAcrossPages(last.text, text, language);
      last.blocks.push(block);
    } else if (isRow && (codes || lacksCodes)) items.push({ type: 'row', codes, label, text, blocks: [block] });
    else items.push({ type: 'other', block });
    atPageTop = false;
  }
  return items;
}
