import { buildEditions } from '../../src/curate/pipeline.js';
import { loadLanguage } from '../../src/platform/languages.js';
import { readText } from '../../src/read/text.js';

/** A made-up text as the pipeline takes it. A `|` stands for a tab. */
export function sourceOf(lines, { lang = 'de', act = {}, corrections } = {}) {
  return {
    act: { id: 'sample', name: 'Sample', type: 'base', standing: 'unknown', sources: [], ...act },
    language: loadLanguage(lang),
    blocks: readText(lines.join('\n').replaceAll('|', '\t')),
    corrections,
  };
}

export const editionOf = (lines, options) => buildEditions([sourceOf(lines, options)])[0];

export const ofKind = (edition, kind) => edition.entries.filter((entry) => entry.kind === kind);

/** The instruction entries of table rows set under a section heading. */
export const rowsOf = (lines, options) => ofKind(editionOf(['S.99.01 – Muster', ...lines], options), 'instruction');
