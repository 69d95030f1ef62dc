// Lists the words of the catalogue that hunspell does not know and that labels/spelling/ neither accepts nor flags.
// Needs Debian's hunspell with hunspell-de-de, hunspell-it, hunspell-lv and myspell-et. Exits 1 if there are any.
import { spawnSync } from 'node:child_process';
import { wordingOf } from '../src/curate/wording.js';
import { openCatalogue } from '../src/open/open.js';
import { packagePath } from '../src/platform/package-root.js';
import { readWorkingNames } from '../src/store/authored.js';
import { readSpelling } from '../src/store/spelling.js';

const DICTIONARIES = { de: 'de_DE', et: 'et_EE', it: 'it_IT', lv: 'lv_LV' };

/** Words of two letters or more; formulas, addresses and codes hold none. */
function wordsIn(texts: readonly string[]): string[] {
  const prose = texts.join('\n').replace(/(?<!\\)\$[^$\n]+\$|https?\\?:\/\/[^\s>]+/g, ' ');
  return [...new Set(prose.match(/(?<![\p{L}\d])\p{L}{2,}(?![\p{L}\d])/gu))];
}

function unknownTo(dictionary: string, words: readonly string[]): string[] {
  const { stdout, status, stderr, error } = spawnSync('hunspell', ['-i', 'utf-8', '-d', dictionary, '-L'], {
    input: `${words.join('\n')}\n`,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  if (status !== 0) throw new Error(`hunspell failed for ${dictionary}: ${error?.message ?? stderr}`);
  return stdout.split('\n').filter(Boolean);
}

const catalogue = await openCatalogue();
const workingNames = readWorkingNames(packagePath('labels'));
for (const [lang, dictionary] of Object.entries(DICTIONARIES)) {
  const { accepted = [], doubtful = [] } = readSpelling(packagePath('labels'), lang) ?? {};
  const settled = new Set([...accepted, ...doubtful].map((word) => word.toLowerCase()));
  const wordings = catalogue.records({ lang }).map(wordingOf);
  const places = {
    labels: wordings.flatMap((texts) => texts.slice(0, -1)),
    texts: wordings.flatMap((texts) => texts.slice(-1)),
    'working names': workingNames.flatMap(({ names }) => names[lang] ?? []),
  };
  for (const [place, texts] of Object.entries(places)) {
    const words = wordsIn(texts);
    const unknown = unknownTo(dictionary, words).filter((word) => !settled.has(word.toLowerCase()));
    console.log(
      `${lang} ${place}: ${unknown.length} of ${words.length} words unknown ${unknown.sort().join(' ')}`.trim(),
    );
    if (unknown.length > 0) process.exitCode = 1;
  }
}
