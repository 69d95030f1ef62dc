import { expect, it } from 'vitest';
import { knownLanguages, loadLanguage } from '../../src/platform/languages.js';
import { distinct } from '../../src/util/distinct.js';

const HEAD = `// Generated from languages/*.yaml by \`npm run fixtures\`. The scanner runs in browsers too, and reads no file.
// biome-ignore-all format: generated`;

it('the scanner has the words of the language files', async () => {
  const languages = knownLanguages().map((code) => loadLanguage(code));
  const all = (pick) => distinct(languages.flatMap(pick)).join('|');
  const own = (kind) => all(({ references }) => references[kind]);
  const afterNumber = (kind) => all(({ references }) => (references.numberFirst ? references[kind] : []));
  const words = {
    ...Object.fromEntries(['row', 'column', 'noun', 'of', 'article'].map((kind) => [kind, own(kind)])),
    to: all(({ ranges, references }) => [...ranges.to, ...references.to]),
    and: all(({ ranges }) => ranges.and),
    rowAfterNumber: afterNumber('row'),
    columnAfterNumber: afterNumber('column'),
  };
  await expect(`${HEAD}\nexport const WORDS = ${JSON.stringify(words, null, 2)};\n`).toMatchFileSnapshot(
    '../../src/model/references/words.generated.ts',
  );
});
