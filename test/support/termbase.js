import { Catalogue } from '../../src/catalogue/catalogue.js';
import { compileFiles } from '../../src/open/build.js';
import { act, edition, row } from './small-catalogue.js';

const cell = (code, label, more) => row('S.02.01', 'solo', [`C0010/${code}`], label, more);

export const editions = [
  edition('old', 'de', [
    cell('R0010', 'Leben – Risikomargen', { markdown: 'Samt der Risikomarge und der Sonderverbände.' }),
    cell('R0020', 'Leben – Puffer'),
    cell('R0030', 'Schaden – Puffer'),
    cell('R0040', 'Leben – Rest'),
    cell('R0050', 'Schaden – Rest'),
  ]),
  edition('new', 'it', [
    cell('R0010', 'Vita — Margini di rischio', { markdown: 'Con il margine di rischio.' }),
    cell('R0020', 'Vita — Cuscinetto'),
    cell('R0030', 'Danni — Cuscinetto'),
    cell('R0040', 'Vita — Resto'),
    cell('R0050', 'Danni — Saldo'),
    cell('R0060', 'Fondi separati'),
  ]),
  edition('old', 'fr', [cell('R0010', 'Vie – Marge de risque')]),
];

const idOf = (text, at) => editions[text].entries[at].id;

export const concepts = [
  {
    id: 'risk-margin',
    subject: 'provisions',
    name: 'risk margin',
    abbreviations: ['RM'],
    terms: { de: { Risikomarge: idOf(0, 0) }, it: { 'margine di rischio': idOf(1, 0) } },
    synonyms: { de: ['Risikozuschlag'] },
  },
  {
    id: 'ring-fenced-fund',
    subject: 'funds',
    name: 'ring-fenced fund',
    terms: { de: { Sonderverband: idOf(0, 0) }, it: { 'fondo separato': idOf(1, 5) } },
  },
];

const shipped = compileFiles({ acts: [act('new', 'in-force'), act('old', 'repealed')], editions, concepts });

/** Two concepts in German and Italian, and a French text that the termbase does not know; with a user's folder over it. */
export function termbaseCatalogue(ownEditions = [], ownConcepts = []) {
  const own = compileFiles({ editions: ownEditions, concepts: ownConcepts }, (path) => shipped.get(path));
  return new Catalogue((path) => own.get(path) ?? shipped.get(path));
}
