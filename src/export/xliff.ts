import type { Grade } from '../catalogue/compare/types.js';
import type { LanguagePair, Unit } from '../catalogue/translate/units.js';
import { element, toXml, type XmlElement } from '../formats/xml/tree.js';
import { factsOf, NOTICE, noteOf } from './unit-facts.js';

const STATES: Record<Grade, string> = {
  parallel: 'final',
  'same-code': 'translated',
  differs: 'needs-review-translation',
};

function transUnit(unit: Unit): XmlElement {
  // Tools take a unit that is not approved for a fuzzy match.
  const approved = unit.grade === 'differs' ? 'no' : 'yes';
  const contexts = factsOf(unit).map(([name, value]) => element('context', { 'context-type': `x-${name}` }, value));
  // Weblate merges units that share a resname, and one cell has several: its label, paragraphs and options.
  return element('trans-unit', { id: unit.id, resname: unit.id, approved, 'xml:space': 'preserve' }, [
    element('source', {}, unit.source),
    element('target', { state: STATES[unit.grade] }, unit.target),
    element('context-group', { purpose: 'information' }, contexts),
    element('note', {}, noteOf(unit)),
  ]);
}

/** A bilingual file in XLIFF 1.2. */
export function toXliff(units: readonly Unit[], { from, to }: LanguagePair): string {
  const file = { original: 'qrt-atlas', 'source-language': from, 'target-language': to, datatype: 'plaintext' };
  return toXml(
    element('xliff', { version: '1.2', xmlns: 'urn:oasis:names:tc:xliff:document:1.2' }, [
      element('file', file, [
        element('header', {}, [element('note', {}, NOTICE)]),
        element('body', {}, units.map(transUnit)),
      ]),
    ]),
  );
}
