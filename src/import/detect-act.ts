import { readSentence } from '../extract/amendments/sentence.js';
import { sectionHeadingOf } from '../extract/instructions/sections.js';
import { plain } from '../extract/markup/plain.js';
import type { Act } from '../model/act.js';
import { type Block, isText, textsOf } from '../model/block.js';
import { matchesAny } from '../model/language/common.js';
import type { Language } from '../model/language.js';
import type { Reading } from '../read/reading.js';

/** What a text says of itself. */
export interface StatedAct {
  /** From the number in its title. */
  regulation?: Pick<Act, 'id' | 'name' | 'celex' | 'credit'>;
  /** The date of a consolidated text, as YYYY-MM-DD. */
  consolidated?: string;
  isAmending: boolean;
  /** The first other regulation that its title names. */
  cites?: string;
}

const NUMBER = /\(\p{Lu}{2}\) ?(?:\p{L}{1,3}\.? ?)?(20\d\d)\/(\d{1,4})(?!\d)/gu;
const CONSOLIDATED = /^0\d{4}R\d{4}\s+—\s+[A-Z]{2}\s+—\s+(\d\d)\.(\d\d)\.(\d{4})/;
const QUOTE = /^(?:- )?[‘„“«»”"']/;
const TITLE_WITHIN = 20;
const TITLE_LINES = 3;

/** The Official Journal sets an act's name in capitals, in every language. */
function isTitle(block: Block, language: Language): boolean {
  if (!isText(block) || block.text.length > 2000) return false;
  const text = plain(block.text);
  const at = text.search(NUMBER);
  const opening = text.slice(0, at + 4);
  const inCapitals = opening === opening.toUpperCase() && /\p{Lu}{6}/u.test(text.slice(0, at + 30));
  return at >= 0 && (inCapitals || (matchesAny(language.articles.actTitle, text) && at < 50 && !text.endsWith('.')));
}

/** An amending act is a run of points that give new wording. A base act has sections of instructions instead. */
function isAmending(blocks: readonly Block[], language: Language): boolean {
  let [points, sections, introduced] = [0, 0, false];
  blocks.forEach((block, index) => {
    if (!isText(block)) return;
    const next = blocks[index + 1];
    const sentence = readSentence(block, language.amendments);
    const quotes = block.text.endsWith(':') && next !== undefined && QUOTE.test(plain(textsOf(next)[0] ?? ''));
    if (quotes || (sentence && sentence.markers.length > 0 && sentence.verb)) points += 1;
    if (sectionHeadingOf(block, language)) sections += 1;
    introduced ||= block.text.endsWith(':') && matchesAny(language.amendments.introduces, plain(block.text));
  });
  return introduced ? points > 0 && points >= sections : points > 1 && points > 4 * sections && !hasGrids(blocks);
}

const hasGrids = (blocks: readonly Block[]): boolean =>
  blocks.filter((block) => isText(block) && /^\**SR?(?:\.\d\d){3}\**$/.test(block.text)).length > 5;

export function detectAct({ blocks, furniture }: Reading, language: Language): StatedAct {
  const at = blocks.slice(0, TITLE_WITHIN).findIndex((block) => isTitle(block, language));
  const title =
    at < 0
      ? ''
      : plain(
          blocks
            .slice(at, at + TITLE_LINES)
            .flatMap(textsOf)
            .join(' '),
        );
  const [[, year, number] = [], cited] = [...title.matchAll(NUMBER)];
  const date = furniture.map(({ text }) => CONSOLIDATED.exec(text)).find(Boolean);
  return {
    isAmending: isAmending(blocks, language),
    ...(cited && { cites: `${cited[1]}-${Number(cited[2])}` }),
    ...(date && { consolidated: `${date[3]}-${date[2]}-${date[1]}` }),
    ...(number && {
      regulation: {
        id: `${year}-${Number(number)}`,
        name: `Regulation (EU) ${year}/${Number(number)}`,
        celex: `3${year}R${number.padStart(4, '0')}`,
        credit: '© European Union, https://eur-lex.europa.eu',
      },
    }),
  };
}
