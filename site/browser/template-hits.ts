import type { Outline } from '../payloads.js';
import { element } from './dom.js';
import { formUrl } from './hits.js';
import { say, text } from './strings.js';

const MOST_TEMPLATES = 3;
const FEWEST_LETTERS = 3;

const plain = (words: string): string =>
  words
    .normalize('NFD')
    .replace(/[^\p{L}\d\s]/gu, '')
    .toLowerCase();

/** The templates whose code or topic name is typed. So one that has no text can be found too. */
export function templateHits(query: string, { templates }: Outline): HTMLElement[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  const typed = words.join('');
  const fits = (template: string): boolean => {
    const name = ` ${plain(text(`topic.${template}`))}`;
    return plain(template).startsWith(typed) || words.every((word) => name.includes(` ${word}`));
  };
  return (typed.length < FEWEST_LETTERS ? [] : templates.filter(fits))
    .slice(0, MOST_TEMPLATES)
    .map((template) =>
      element(
        'a.hit',
        { href: formUrl({ template }) },
        say('span.hit-label', `topic.${template}`),
        element('span.where', element('code', template), say('span', 'form.unofficial')),
      ),
    );
}
