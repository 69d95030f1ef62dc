// What happens to a line, in the reader's language.
import type { EntryPoint } from '../../model/form.js';
import { reasonIn } from '../../model/meaning.js';
import type { Translator } from '../../util/translator.js';
import type { Catalogue } from '../catalogue.js';
import type { FormChange } from '../forms/change-types.js';
import { filingName, filingsMoved } from './filings.js';

function ofFilings(catalogue: Catalogue, { from, to }: FormChange, words: Translator): string {
  const { left, joined, now, frequency } = filingsMoved(catalogue.forms, from?.split(' '), to?.split(' '));
  const say = (key: string, filings: EntryPoint[]): string | string[] =>
    filings.length > 0
      ? words.text(`happens.${key}`, { filings: filings.map((each) => filingName(each, words)).join('; ') })
      : [];
  const leaving = frequency ? words.text(`happens.not-${frequency}`) : say('leaves', left);
  return [leaving, say('joins', joined), left.length > 0 ? say('stays', now) : []].flat().join(' ');
}

/** Empty where the change concerns nobody: a table has only entered or left the technical entry point. */
export function sentenceOf(catalogue: Catalogue, found: FormChange, isKey: boolean, words: Translator): string {
  const { change, code, from, to, reason = '' } = found;
  const say = (key: string, values = {}): string => words.text(`happens.${key}`, values);
  const type = (name: FormChange['to']): string => (name ? words.text(`cellType.${name}`) : '–');
  switch (change) {
    case 'entry-points':
      return ofFilings(catalogue, found, words);
    case 'meaning':
      return `${say(change)} ${reasonIn(reason, words.lang, catalogue.meaningChanges()).text}`;
    case 'type':
      return say(change, { from: type(from), to: type(to) });
    case 'added':
    case 'removed':
      return say(`${change}-${isKey ? 'key' : code ? 'line' : 'whole'}`);
    case 'key':
      return say(`key-${to ?? 'none'}`);
    case 'parent':
      return to ? say(change, { row: to }) : say('no-parent');
    default:
      return say(change);
  }
}
