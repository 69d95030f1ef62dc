// node dist/bench/full-act/write.js LANG FILE: writes a made-up act of full size.
import { writeFileSync } from 'node:fs';
import { generateAct } from './generate.js';

const [lang, file] = process.argv.slice(2);
if (!lang || !file) {
  console.error('Give a language code and the file to write.');
  process.exit(2);
}
writeFileSync(file, generateAct(lang));
