import { nameOf } from '../catalogue/citation.js';
import type { GlossaryEntry } from '../catalogue/translate/glossary.js';
import type { Designation } from '../catalogue/translate/term-pairs.js';
import type { LanguagePair, Unit } from '../catalogue/translate/units.js';
import { element, toXml, type XmlElement } from '../formats/xml/tree.js';
import { QrtError } from '../model/error.js';
import { joined, NOTICE, noteOf, OWN_NAME_SOURCE } from './unit-facts.js';

const termGroup = (text: string, source: string, ...notes: XmlElement[]): XmlElement =>
  element('tig', {}, [element('term', {}, text), ...notes, element('admin', { type: 'source' }, source)]);

const langSet = (lang: string, terms: XmlElement[]): XmlElement => element('langSet', { 'xml:lang': lang }, terms);

// An XML id may not begin with a digit, as the id of an act does.
const termEntry = (id: string, origin: string, note: string, languages: XmlElement[]): XmlElement =>
  element('termEntry', { id: `qrt.${id}` }, [
    element('descrip', { type: 'subjectField' }, 'Solvency II'),
    element('admin', { type: 'conceptOrigin' }, origin),
    element('note', {}, note),
    ...languages,
  ]);

function designationGroup({ term, place }: Designation, turn: number): XmlElement {
  const status = turn === 0 ? 'preferredTerm-admn-sts' : 'admittedTerm-admn-sts';
  const source = place ? `${place.act} ${nameOf(place)}`.trim() : OWN_NAME_SOURCE;
  return termGroup(term, source, element('termNote', { type: 'administrativeStatus' }, status));
}

function conceptEntry({ concept, designations, evidence }: GlossaryEntry): XmlElement {
  const [{ grade = 'concept', reason = '', cell = undefined } = {}] = evidence();
  const places = cell ? [cell.source] : designations.flatMap(([{ place }]) => place ?? []);
  const name = [concept.name, ...concept.abbreviations].join(', ');
  return termEntry(
    `concept.${concept.id}`,
    joined(places.map((place) => nameOf(place) || place.id)),
    `${grade}: ${reason} Our name for the concept: ${name}.`,
    designations.map((own) => langSet(own[0].lang, own.map(designationGroup))),
  );
}

/**
 * A termbase in TBX 2008: the concepts, then the labels and options among the units that say more than a concept does.
 * It uses only the standard's own data categories.
 */
export function toTbx(units: readonly Unit[], { from, to }: LanguagePair, glossary: readonly GlossaryEntry[]): string {
  const wordingOf = (texts: readonly string[]): string => texts.join('\n').toLowerCase();
  const said = new Set(glossary.map(({ designations }) => wordingOf(designations.map(([{ term }]) => term))));
  const labels = units
    .filter(({ isTerm, source, target }) => isTerm && !said.has(wordingOf([source, target])))
    .map((unit) =>
      termEntry(unit.id, unit.codes.join('; '), noteOf(unit), [
        langSet(from, [termGroup(unit.source, unit.sourceActs.join('; '))]),
        langSet(to, [termGroup(unit.target, unit.targetActs.join('; '))]),
      ]),
    );
  const entries = [...glossary.map(conceptEntry), ...labels];
  if (entries.length === 0) {
    throw new QrtError('no-terms', `No term is at hand in both ${from} and ${to}, and a TBX file cannot be empty.`);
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
