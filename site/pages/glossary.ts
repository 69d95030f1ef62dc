import { type GlossaryEntry, glossaryOf } from '../../src/catalogue/translate/glossary.js';
import type { Designation } from '../../src/catalogue/translate/term-pairs.js';
import { ENGLISH } from '../../src/model/term-data.js';
import { groupBy } from '../../src/util/group-by.js';
import { allOption, field, termInput } from '../html/forms.js';
import { type Child, type Element, english, h, says, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { dataTable, language } from '../html/parts.js';
import { titledPage } from '../html/titled-page.js';
import type { Atlas } from '../model/atlas.js';
import { recordPath } from '../paths.js';

const termsOf = ({ catalogue, languages }: Atlas) => [ENGLISH, ...languages].map((lang) => catalogue.termData(lang));

const subjectName = (subject: string): Element => english(`termSubject.${subject}`, subject);

const termLink = (atlas: Atlas, { term, lang, place }: Designation): Element | undefined =>
  place && h('a', { lang, href: `/${recordPath(place, atlas.furtherPages)}` }, term);

function row(atlas: Atlas, { concept, designations }: GlossaryEntry): Element {
  const { id, name, abbreviations, subject } = concept;
  const synonyms = termsOf(atlas).flatMap(({ namings }) => namings[id]?.synonyms ?? []);
  const words = [name, ...abbreviations, ...designations.flat().map(({ term }) => term), ...new Set(synonyms)];
  const termsIn = (lang: string): Child =>
    designations.find(([first]) => first.lang === lang)?.map((one) => termLink(atlas, one));
  return h('tr', { id, dataSubject: subject, dataWords: words.join('|') }, [
    h('th', { scope: 'row', lang: ENGLISH }, [
      h('a', { href: `/translate.html?${new URLSearchParams({ term: name, from: ENGLISH })}` }, name),
      abbreviations.length > 0 ? h('span.abbreviations', abbreviations.join(', ')) : undefined,
    ]),
    atlas.languages.map((lang) => h('td', { dataLanguage: lang }, termsIn(lang))),
  ]);
}

/** Every concept of the termbase, with each term as a link to an entry that holds it. */
export function glossaryPage(atlas: Atlas): Page {
  const entries = glossaryOf(atlas.catalogue).sort((a, b) => a.concept.name.localeCompare(b.concept.name, ENGLISH));
  const subjects = [...groupBy(entries, ({ concept }) => concept.subject)].sort(([a], [b]) => (a < b ? -1 : 1));
  const options = subjects.map(([value]) => h('option', { value, ...subjectName(value).properties }));
  const sections = subjects.map(([subject, own]) => {
    const rows = own.map((entry) => row(atlas, entry));
    const table = dataTable('', ['glossary.name', ...atlas.languages.map(language)], rows);
    return h('section.filtered.glossary', h('h2', subjectName(subject)), table);
  });
  const equivalents = termsOf(atlas).flatMap(({ words }) => words.equivalents);
  return titledPage('.wide-page', 'downloads.glossary', [
    h('p.subtitle', [
      t('glossary.lead'),
      ' ',
      h('a', { href: '/downloads.html#translators', ...says('translate.downloads') }),
    ]),
    h('form#row-filter.needs-script', { dataEquivalents: JSON.stringify(equivalents) }, [
      termInput('words', 'glossary.filter'),
      h('.filters', field('glossary.subject', 'subject', [allOption(), ...options])),
    ]),
    h('p#status.hint', { role: 'status' }),
    sections,
  ]);
}
