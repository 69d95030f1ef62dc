import type { LanguagePair, Unit } from '../catalogue/translate/units.js';
import { element, toXml, type XmlElement } from '../formats/xml/tree.js';
import { QrtError } from '../model/error.js';
import { NOTICE, noteOf } from './unit-facts.js';

const term = (lang: string, text: string, acts: readonly string[]): XmlElement =>
  element('langSet', { 'xml:lang': lang }, [
    element('tig', {}, [element('term', {}, text), element('admin', { type: 'source' }, acts.join('; '))]),
  ]);

/** A termbase in TBX 2008: the labels and options among the units. It uses only the standard's own data categories. */
export function toTbx(units: readonly Unit[], { from, to }: LanguagePair): string {
  const entries = units
    .filter(({ isTerm }) => isTerm)
    .map((unit) =>
      // An XML id may not begin with a digit, as the id of an act does.
      element('termEntry', { id: `qrt.${unit.id}` }, [
        element('descrip', { type: 'subjectField' }, 'Solvency II'),
        element('admin', { type: 'conceptOrigin' }, unit.codes.join('; ')),
        element('note', {}, noteOf(unit)),
        term(from, unit.source, unit.sourceActs),
        term(to, unit.target, unit.targetActs),
      ]),
    );
  if (entries.length === 0) {
    throw new QrtError('no-terms', `No label is at hand in both ${from} and ${to}, and a TBX file cannot be empty.`);
  }
  return toXml(
    element('martif', { type: 'TBX', 'xml:lang': from }, [
      element('martifHeader', {}, [
        element('fileDesc', {}, [element('sourceDesc', {}, [element('p', { 'xml:lang': 'en' }, NOTICE)])]),
        element('encodingDesc', {}, [element('p', { type: 'XCSURI' }, 'TBXXCSV02.xcs')]),
      ]),
      element('text', {}, [element('body', {}, entries)]),
    ]),
  );
}
