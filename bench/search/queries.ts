import { readFileSync } from 'node:fs';
import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { partsOf } from '../../src/model/codes.js';
import { familyOf } from '../../src/model/template.js';
import { packagePath } from '../../src/platform/package-root.js';

export interface Query {
  lang: string;
  type: string;
  text: string;
  /** The rows or columns that answer it, such as `S.02.01 R0030`; none where no text covers the subject. */
  answers: string[];
}

/** A file of tab-separated queries, by its path in the package. */
export function readQueries(path: string): Query[] {
  return readFileSync(packagePath(path), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => {
      const [lang = '', type = '', text = '', answers] = line.split('\t');
      return { lang, type, text, answers: answers ? answers.split('; ') : [] };
    });
}

/** The rows and columns that a record is about. */
export const placesOf = (record: CatalogueRecord): string[] =>
  (record.kind === 'amendment' ? record.targets : [record]).flatMap(({ template, codes }) =>
    codes.flatMap(partsOf).map((code) => `${familyOf(template ?? '')} ${code}`),
  );

export const isAnswered = ({ answers }: Query, hits: readonly CatalogueRecord[]): boolean =>
  hits.flatMap(placesOf).some((place) => answers.includes(place));
