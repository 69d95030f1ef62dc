import { readSentence } from '../extract/amendments/sentence.js';
import { sectionHeadingOf } from '../extract/instructions/sections.js';
import { plain } from '../extract/markup/plain.js';
import { type Block, isText, textsOf } from '../model/block.js';
import { matchesAny } from '../model/language/common.js';
import type { Language } from '../model/language.js';
import type { Reading } from '../read/reading.js';
import { celexOf, idOfCelex, type TypeLetter } from './act-number.js';

/** What a text says of itself. */
export interface StatedAct {
  /** From the number in its title, or the header of a consolidated text. */
  celex?: string | undefined;
  isAmending: boolean;
  /** The first other act that its title names, as an id. */
  cites?: string | undefined;
}

/** "(EU) 2023/894" and "(EU) No 680/2014", or "2009/138/EC". */
const NUMBER =
  /\(\p{Lu}{2,3}(?:, ?\p{L}+)?\) ?(?<no>\p{L}[\p{L}.°^ ]{0,5})?(?<first>\d{1,4})\/(?<second>\d{1,4})(?!\d)|(?<![\d/])(?<suffixed>\d{1,4}\/\d{1,4})\/\p{Lu}{2,3}(?!\p{L})/gu;
const CONSOLIDATED = /^0?(\d{4}[A-Z]\d{4})\s+[-–—]+\s+[A-Z]{2}\s+[-–—]+\s+(\d\d)\.(\d\d)\.(\d{4})/;
/** The stems of all official languages, since a text is imported without a language file too. */
const TYPE_WORDS: [TypeLetter, RegExp][] = [
  ['L', /dire[ckt]t|richtlin|richtlijn|dyrektyw|sm[eě]rnic|irányelv|οδηγ|директив|treoir/iu],
  [
    'D',
    /d[eé][cċ][iy][szż]|besc?h?lu|lēmum|otsus|päätös|rozhodnut|sprendim|határozat|odluk|sklep|afgørelse|απ[όο]φασ|решени|cinneadh/iu,
  ],
];
const QUOTE = /^(?:- )?[‘„“«»”"']/;
const TITLE_WITHIN = 20;
const HEADER_WITHIN = 60;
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

function celexOfMatch({ groups = {} }: RegExpMatchArray, words: string): string | undefined {
  const [first = '', second = ''] = groups.suffixed?.split('/') ?? [groups.first, groups.second];
  const type = TYPE_WORDS.find(([, stems]) => stems.test(words))?.[0];
  return celexOf({ first, second, hasNo: Boolean(groups.no), hasSuffix: Boolean(groups.suffixed), type });
}

function readTitle(blocks: readonly Block[], language: Language): Pick<StatedAct, 'celex' | 'cites'> {
  const at = blocks.slice(0, TITLE_WITHIN).findIndex((block) => isTitle(block, language));
  const lines = at < 0 ? [] : blocks.slice(at, at + TITLE_LINES).map((block) => plain(textsOf(block).join(' ')));
  const title = lines.join('\n');
  const [own, cited] = [...title.matchAll(NUMBER)];
  if (!own) return {};
  // Some languages name the type after the number, still in capitals.
  const after = /^[\p{Lu} ]*/u.exec(title.slice(own.index + own[0].length))?.[0];
  const citedCelex = cited && celexOfMatch(cited, '');
  return { celex: celexOfMatch(own, title.slice(0, own.index) + after), cites: citedCelex && idOfCelex(citedCelex) };
}

/** The header is set aside in HTML and on pages, but is an ordinary line where the text was copied from a browser. */
function consolidationIn({ blocks, furniture }: Reading): string | undefined {
  const opening = blocks.slice(0, HEADER_WITHIN).map((block) => plain(textsOf(block).join(' ')));
  const lines = [...furniture.map(({ text }) => text), ...opening];
  const [, act, day, month, year] = lines.map((line) => CONSOLIDATED.exec(line)).find(Boolean) ?? [];
  return act && `0${act}-${year}${month}${day}`;
}

export function detectAct(reading: Reading, language: Language): StatedAct {
  const { celex, cites } = readTitle(reading.blocks, language);
  return { celex: consolidationIn(reading) ?? celex, cites, isAmending: isAmending(reading.blocks, language) };
}
