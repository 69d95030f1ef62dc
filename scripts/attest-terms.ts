// Gives each term in labels/terms/ an entry that holds it, where its own is empty or does not: npm run terms
import { readFileSync } from 'node:fs';
import { isMap, isScalar, parseDocument, visit } from 'yaml';
import { Attester } from '../src/model/attestation.js';
import { loadLanguage } from '../src/platform/languages.js';
import { packagePath } from '../src/platform/package-root.js';
import { readConcepts, termFiles } from '../src/store/authored.js';
import { readEditions, writeFileAtomically } from '../src/store/index.js';

const LABELS = packagePath('labels');
const entries = readEditions(LABELS).flatMap((edition) => edition.entries);
const attesters = new Map<string, Attester>();

function attesterOf(lang: string): Attester {
  const attester =
    attesters.get(lang) ??
    new Attester(
      entries.filter((entry) => entry.lang === lang),
      loadLanguage(lang).inflection,
      readConcepts(LABELS),
    );
  attesters.set(lang, attester);
  return attester;
}

for (const file of termFiles(LABELS)) {
  const document = parseDocument(readFileSync(file, 'utf8'));
  visit(document, {
    Pair(_, { key, value: languages }): void {
      if (String(key) !== 'terms' || !isMap(languages)) return;
      for (const { key: lang, value: terms } of languages.items) {
        const attester = attesterOf(String(lang));
        for (const pair of isMap(terms) ? terms.items : []) {
          const term = String(pair.key);
          if (isScalar(pair.value) && attester.holds(String(pair.value), term)) continue;
          const entry = attester.find(term);
          if (entry) pair.value = document.createNode(entry);
          else {
            console.error(`${file}: No ${lang} entry holds "${term}". Move it to synonyms.`);
            process.exitCode = 1;
          }
        }
      }
    },
  });
  writeFileAtomically(file, document.toString({ lineWidth: 0, flowCollectionPadding: false }));
}
