import { type Block, isText, type TextBlock } from '../../model/block.js';
import { matchesAny } from '../../model/language/common.js';
import { leading } from '../../util/runs.js';
import type { ExtractContext } from '../context.js';
import { isFootnote } from '../footnotes.js';
import { plain } from '../markup/plain.js';

export interface Provision {
  kind: 'recital' | 'article';
  number: string;
  title: string;
  chapter?: string;
  /** Number and title, where they are lines of their own. */
  heading: Block[];
  body: TextBlock[];
}

/** The enacting part of an act, sorted but not yet read. */
export interface Outline {
  /** The title and the citations of the legal basis. */
  preamble: TextBlock[];
  recitals: Provision[];
  articles: Provision[];
  footnotes: Block[];
  /** What follows the signature. */
  rest: Block[];
}

const RECITAL = /^(?:- )?\((\d+)\) +(.*)/;
const SIGNATURE_LINES = 4;

const isTitle = (block: Block | undefined): block is TextBlock =>
  isText(block) && !/^(?:- |\(?\d+[.)] )|[.:;]$/.test(block.text);

/** Sorts the blocks before the first annex. Where they hold no article, all are the `rest`. */
export function outlineOf(blocks: readonly Block[], { language, ledger }: ExtractContext): Outline {
  const words = language.articles;
  const articleNumber = (block: Block): string | undefined =>
    isText(block) ? words.article.map((pattern) => pattern.exec(plain(block.text))?.[1]).find(Boolean) : undefined;
  const outline: Outline = { preamble: [], recitals: [], articles: [], footnotes: [], rest: [] };
  if (!blocks.some(articleNumber)) return { ...outline, rest: [...blocks] };

  const titleAt = blocks
    .slice(0, 20)
    .findIndex((block) => isText(block) && matchesAny(words.actTitle, plain(block.text)));
  let open: TextBlock[] = outline.preamble;
  let chapter: string | undefined;
  for (let index = 0; index < blocks.length; index += 1) {
    const block = blocks[index];
    if (!isText(block)) continue;
    const text = plain(block.text);
    const next = blocks[index + 1];
    const number = articleNumber(block);
    const recital = outline.articles.length === 0 ? RECITAL.exec(block.text) : null;
    if (index < titleAt) ledger.furniture([block], 'masthead');
    else if (isFootnote(block)) outline.footnotes.push(block);
    else if (matchesAny(words.enacting, text)) ledger.furniture([block], 'enacting-formula');
    else if (outline.articles.length > 0 && matchesAny(words.signature, text)) {
      const following = blocks.slice(index + 1, index + SIGNATURE_LINES);
      const signature = [block, ...leading(following, (line) => isTitle(line) && line.text.length <= 60)];
      ledger.furniture(signature, 'signature');
      const after = blocks.slice(index + signature.length);
      const notes = leading(after, (line) => isFootnote(line) || line.type === 'rule');
      return { ...outline, footnotes: outline.footnotes.concat(notes), rest: after.slice(notes.length) };
    } else if (matchesAny(words.chapter, text) && isTitle(next)) {
      chapter = `${text} ${plain(next.text)}`;
      ledger.use([block, next]);
      index += 1;
    } else if (number) {
      const [heading, title] = isTitle(next) ? [[block, next], plain(next.text)] : [[block], ''];
      open = [];
      // Some languages spell out the first number: "Article premier".
      const numeral = /^\d/.test(number) ? number : String(outline.articles.length + 1);
      outline.articles.push({ kind: 'article', number: numeral, title, chapter, heading, body: open });
      index += heading.length - 1;
    } else if (recital) {
      open = [{ ...block, text: recital[2] ?? '' }];
      outline.recitals.push({ kind: 'recital', number: recital[1] ?? '', title: '', heading: [], body: open });
    } else open.push(block);
  }
  return outline;
}
