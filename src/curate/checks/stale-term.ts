import { Attester } from '../../model/attestation.js';
import { loadLanguage } from '../../platform/languages.js';
import { languageName } from '../../util/english.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import type { Rule } from './rule.js';
import { evidenceOf } from './rule.js';

/** A concept has an id of its own, and each of its terms stands in the entry that it names. */
export const staleTerm: Rule = (subject) => {
  const { concepts = [] } = subject;
  const repeated = groupsOf(concepts, ({ id }) => id).flatMap((same) =>
    same.slice(1).map(({ id, subject: file }) => ({ message: `terms/${file}.yaml: Two concepts have the id ${id}.` })),
  );
  const claims = concepts.flatMap((concept) =>
    Object.entries(concept.terms ?? {}).flatMap(([lang, terms]) =>
      Object.entries(terms).map(([term, entry]) => ({ concept, lang, term, entry })),
    ),
  );
  const unattested = [...groupBy(claims, ({ lang }) => lang)].flatMap(([lang, own]) => {
    const entries = evidenceOf(subject).filter((entry) => entry.lang === lang);
    const attester = new Attester(entries, loadLanguage(lang).inflection, concepts);
    return own.flatMap(({ concept, term, entry }) => {
      if (attester.holds(entry, term)) return [];
      const cause = attester.has(entry)
        ? `${entry} does not hold`
        : `no ${languageName(lang)} entry has the id "${entry}" given for`;
      const other = attester.find(term);
      const remedy = other ? `${other} holds it.` : 'No entry holds it; move it to synonyms.';
      return { message: `terms/${concept.subject}.yaml: ${concept.id}: ${cause} "${term}". ${remedy}` };
    });
  });
  return [...repeated, ...unattested];
};
