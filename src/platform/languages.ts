import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { type Language, languageSchema } from '../model/language.js';
import { LANGUAGE_FILE } from '../model/language-code.js';
import { packagePath } from './package-root.js';

/** The languages that have a file. */
export const knownLanguages = (): string[] =>
  readdirSync(packagePath('languages'))
    .flatMap((file) => LANGUAGE_FILE.exec(file)?.[1] ?? [])
    .sort();

/** A language's words and patterns; all empty for a language without a file. */
export function loadLanguage(code: string): Language {
  const hasFile = knownLanguages().includes(code);
  const words = hasFile ? parse(readFileSync(packagePath('languages', `${code}.yaml`), 'utf8')) : {};
  return languageSchema.parse({ ...words, code });
}
