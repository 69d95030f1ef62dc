import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { type Language, languageSchema } from '../model/language.js';
import { packagePath } from './package-root.js';

const languageFiles = (): string[] => readdirSync(packagePath('languages')).sort();

/** The languages that have a file. */
export const knownLanguages = (): string[] => [...new Set(languageFiles().map((file) => file.split('.')[0] ?? ''))];

/** A language's words and patterns; all empty for a language without a file. */
export function loadLanguage(code: string): Language {
  const parts = languageFiles()
    .filter((file) => file.startsWith(`${code}.`))
    .map((file) => parse(readFileSync(packagePath('languages', file), 'utf8')));
  return languageSchema.parse(Object.assign({ code }, ...parts));
}
