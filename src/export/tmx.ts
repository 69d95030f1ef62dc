import type { LanguagePair, Unit } from '../catalogue/translate/units.js';
import { element, toXml, type XmlElement } from '../formats/xml/tree.js';
import { packageVersion } from '../platform/package-version.js';
import { factsOf, NOTICE, noteOf } from './unit-facts.js';

const variant = (lang: string, text: string): XmlElement =>
  element('tuv', { 'xml:lang': lang }, [element('seg', {}, text)]);

/** A text whose paragraphs differ between the languages stays whole. */
const isBlock = ({ source, target }: Unit): boolean => (source + target).includes('\n');

/** A translation memory in TMX 1.4. */
export function toTmx(units: readonly Unit[], { from, to }: LanguagePair): string {
  const header = {
    creationtool: 'qrt-atlas',
    creationtoolversion: packageVersion(),
    segtype: 'paragraph',
    'o-tmf': 'qrt-atlas',
    adminlang: 'en',
    srclang: from,
    datatype: 'plaintext',
  };
  const body = units.map((unit) =>
    element('tu', { tuid: unit.id, ...(isBlock(unit) && { segtype: 'block' }) }, [
      element('note', {}, noteOf(unit)),
      ...factsOf(unit).map(([name, value]) => element('prop', { type: `x-${name}` }, value)),
      variant(from, unit.source),
      variant(to, unit.target),
    ]),
  );
  return toXml(
    element('tmx', { version: '1.4' }, [
      element('header', header, [element('note', {}, NOTICE)]),
      element('body', {}, body),
    ]),
  );
}
