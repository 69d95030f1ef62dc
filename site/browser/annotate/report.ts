// A labelled file on the page. Its words are only ever set as text.
import { type Finding, unnamedIn } from '../../../src/annotate/findings.js';
import { type FileRemark, remarkKey } from '../../../src/annotate/remarks.js';
import type { Preview } from '../../../src/annotate/types.js';
import { languageName } from '../../../src/util/translator.js';
import type { Outline } from '../../payloads.js';
import { type Content, element } from '../dom.js';
import { englishNote, say, text } from '../strings.js';
import type { Labelled } from './worker.js';

const FINDINGS_AT_ONCE = 10;
const LONGEST_CELL = 300;

interface Context {
  /** Of the labels. */
  lang: string;
  outline: Outline;
}

/** Words that differ stand in ⟦brackets⟧. */
const withMarks = (words: string): Content[] =>
  words.split(/[⟦⟧]/).map((piece, index) => (index % 2 ? element('mark', piece) : piece));

function remarkText({ type, values }: FileRemark, { lang, outline }: Context): Content[] {
  if (values.own) return withMarks(text(remarkKey(type), values));
  if (type === 'no-text') {
    if (!values.languages) return [say('span', 'annotate.noText', values)];
    const codes = values.languages.split(', ');
    if (codes.includes(lang)) return [say('span', 'annotate.elsewhere', values)];
    const languages = codes.map((code) => languageName(code, document.documentElement.lang)).join(', ');
    return [say('span', 'annotate.otherLanguage', { ...values, languages })];
  }
  const act = outline.acts[values.act ?? '']?.number;
  return [
    say('span', remarkKey(type), { ...values, ...(act && { act }) }),
    englishNote(values.detail ?? values.reason),
  ];
}

function findingItem(finding: Finding, context: Context): HTMLElement {
  const { remark, sheet, cell, count } = finding;
  const words = element('span', ...remarkText(remark, context));
  const references = unnamedIn(words.textContent, finding);
  if (references) words.append(element('code.hint.detail', references));
  const more = count > 1 && say('span.hint', 'annotate.more', { more: count - 1 });
  return element('li', element('span.place', element('code', sheet ? `${sheet}!${cell}` : cell), ' ', more), words);
}

function findingList(heading: string, findings: readonly Finding[], isOpen: boolean, context: Context): Content {
  if (findings.length === 0) return undefined;
  const list = element('ul');
  const more = say('button', 'search.more');
  const extend = (): void => {
    const next = findings.slice(list.childElementCount, list.childElementCount + FINDINGS_AT_ONCE);
    list.append(...next.map((finding) => findingItem(finding, context)));
    more.hidden = list.childElementCount === findings.length;
  };
  more.addEventListener('click', extend);
  extend();
  return element('details.findings', { open: isOpen ? '' : undefined }, say('summary', heading), list, more);
}

function previewTable({ sheet, columns, rows }: Preview, isOpen: boolean, { lang }: Context): HTMLElement {
  const cell = ({ text, added }: Preview['rows'][number][number]): HTMLElement => {
    const words = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
    return element('td', added ? { class: 'new-cell', lang } : {}, added && words ? element('ins', words) : words);
  };
  const table = element(
    'table.preview',
    element('thead', element('tr', ...columns.map((name) => element('th', { scope: 'col' }, name)))),
    element('tbody', ...rows.map((row) => element('tr', ...row.map(cell)))),
  );
  const scrolling = element('div.table-scroll', { tabindex: '0' }, table);
  return sheet ? element('details', isOpen ? { open: '' } : {}, element('summary', sheet), scrolling) : scrolling;
}

export function report(result: Labelled, context: Context): Content[] {
  return [
    result.remarks.map((remark) =>
      element(remark.type === 'repealed-source' ? 'p.notice.warning' : 'p.hint', remarkText(remark, context)),
    ),
    findingList('annotate.differences', result.differences, true, context),
    findingList('annotate.withoutLabel', result.withoutLabel, true, context),
    findingList('annotate.crossedOut', result.crossedOut, true, context),
    findingList('annotate.withNote', result.withNote, false, context),
    say('h2', 'annotate.preview'),
    say('p.subtitle', 'annotate.previewHint'),
    ...result.previews.map((preview, index) => previewTable(preview, index === 0, context)),
  ];
}
