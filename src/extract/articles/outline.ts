import { type Block, isText, type TextBlock } from '../../model/block.js';
import { matchesAny } from '../../model/language/common.js';
import type { ExtractContext } from '../context.js';
import { isFootnote } from '../footnotes.js';
import { plain } from '../markup/plain.js';

export interface Provision {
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

/** Sorts the blocks before the first annex. Gives nothing where they hold no article. */
export function outlineOf(blocks: readonly Block[], { language, ledger }: ExtractContext): Outline | undefined {
  const words = language.articles;
  const articleNumber = (block: Block): string | undefined =>
    isText(block) ? words.article.map((pattern) => pattern.exec(plain(block.text))?.[1]).find(Boolean) : undefined;
  if (!blocks.some(articleNumber)) return undefined;

  const outline: Outline = { preamble: [], recitals: [], articles: [], footnotes: [], rest: [] };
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
    if (index < titleAt) ledger.furniture(block, 'masthead');
    else if (isFootnote(block)) outline.footnotes.push(block);
    else if (matchesAny(words.enacting, text)) ledger.furniture(block, 'enacting-formula');
    else if (outline.articles.length > 0 && matchesAny(words.signature, text)) {
      const following = blocks.slice(index + 1, index + SIGNATURE_LINES);
      const end = following.findIndex((line) => !isTitle(line) || line.text.length > 60);
      const signature = [block, ...following.slice(0, end < 0 ? undefined : end)];
      for (const line of signature) ledger.furniture(line, 'signature');
      const after = blocks.slice(index + signature.length);
      const restAt = after.findIndex((line) => !isFootnote(line) && line.type !== 'rule');
      const footnotes = outline.footnotes.concat(after.slice(0, restAt < 0 ? undefined : restAt));
      return { ...outline, footnotes, rest: restAt < 0 ? [] : after.slice(restAt) };
    } else if (matchesAny(words.chapter, text) && isTitle(next)) {
      chapter = `${text} ${plain(next.text)}`;
      ledger.use(block, next);
      index += 1;
    } else if (number) {
      const heading = isTitle(next) ? [block, next] : [block];
      open = [];
      // Some languages spell out the first number: "Article premier".
      const numeral = /^\d/.test(number) ? number : String(outline.articles.length + 1);
      outline.articles.push({
        number: numeral,
        title: isTitle(next) ? plain(next.text) : '',
        chapter,
        heading,
        body: open,
      });
      index += heading.length - 1;
    } else if (recital) {
      open = [{ ...block, text: recital[2] ?? '' }];
      outline.recitals.push({ number: recital[1] ?? '', title: '', heading: [], body: open });
    } else open.push(block);
  }
  return outline;
}
