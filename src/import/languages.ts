import { join } from 'node:path';
import { QrtError } from '../model/error.js';
import { type Language, languageSchema } from '../model/language.js';
import { LANGUAGE_FILE } from '../model/language-code.js';
import { knownLanguages, loadLanguage } from '../platform/languages.js';
import { packagePath } from '../platform/package-root.js';
import { namesIn } from '../store/folders.js';
import { readYamlFile } from '../store/index.js';

const fileSchema = languageSchema.omit({ code: true });

function readOwnLanguage(file: string, code: string): Language {
  try {
    return { code, ...readYamlFile(file, fileSchema) };
  } catch (cause) {
    throw cause instanceof SyntaxError ? new QrtError('bad-catalogue', `${file}: ${cause.message}`, { cause }) : cause;
  }
}

/** The languages that have a file: the shipped ones, and those in `<labels>/languages/`, which come first. */
export function languagesFor(labels: string): Map<string, Language> {
  const languages = new Map(knownLanguages().map((code) => [code, loadLanguage(code)]));
  const folder = join(labels, 'languages');
  for (const name of namesIn(folder)) {
    const code = LANGUAGE_FILE.exec(name)?.[1];
    if (code) languages.set(code, readOwnLanguage(join(folder, name), code));
  }
  return languages;
}

/** The page on writing a language file, where the package is installed. */
export const languageGuide = (): string => packagePath('docs', 'reference', 'languages.md');
