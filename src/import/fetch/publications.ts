// Which files a user asks for, and where they are kept.

import { join } from 'node:path';
import { readLanguage } from '../../catalogue/filter.js';
import type { Act } from '../../model/act.js';
import { QrtError } from '../../model/error.js';
import { localeCodes } from '../../platform/locales.js';
import { packagePath } from '../../platform/package-root.js';
import { shippedActs } from '../../store/acts.js';
import { namesIn } from '../../store/folders.js';
import { readTaxonomyNotes } from '../../store/forms.js';
import { distinct } from '../../util/distinct.js';
import { languageName, listed } from '../../util/english.js';
import { readCelex, splitConsolidation } from '../act-number.js';
import { actPublication } from './cellar.js';
import { workbookPublication } from './eiopa.js';
import type { FetchOptions, Publication } from './types.js';

/** No act can have this name. */
const DOWNLOADS = '_downloads';
const KEPT_NAME = /^(.+)\.([a-z]{2})\.(?:html|xlsx)$/;

export const keptFile = (labels: string, { key, lang, extension }: Publication): string =>
  join(labels, DOWNLOADS, `${key}.${lang}.${extension}`);

/** The consolidated text of an act, where the shipped catalogue describes one. */
const correctedTextOf = (original: string): Act | undefined =>
  shippedActs().find(({ celex = original }) => celex !== original && splitConsolidation(celex).original === original);

/** Whether an act is one of those that are known to have templates. */
export const isDescribed = (celex: string): boolean => shippedActs().some((act) => act.celex === celex);

function readLanguages({ lang = [] }: FetchOptions): string[] {
  const typed = String(lang).split(/[\s,]+/);
  return [...new Set(typed.filter(Boolean).map(readLanguage))];
}

function readAct(typed: string, { corrected }: FetchOptions): string {
  const celex = readCelex(typed) ?? shippedActs().find(({ name }) => name === typed)?.celex;
  if (!celex) {
    const kinds =
      "an act's number (2023/894), a CELEX number (32023R0894), an ELI or EUR-Lex address, or a version of EIOPA's workbook (2.8.2)";
    throw new QrtError('bad-act', `${JSON.stringify(typed)} is not ${kinds}.`);
  }
  if (!corrected || splitConsolidation(celex).date) return celex;
  const consolidation = correctedTextOf(celex)?.celex;
  if (consolidation) return consolidation;
  const remedy = 'Give the CELEX number of a consolidated text, as in 02015R2450-20200607.';
  throw new QrtError('bad-option', `No corrected text of ${typed} is known. ${remedy}`);
}

/** What is to be downloaded. */
export function askedPublications(typed: string, options: FetchOptions): Publication[] {
  if (!typed) throw new QrtError('bad-act', 'Name the act to fetch, such as 2023/894.');
  const languages = readLanguages(options);
  const workbook = workbookPublication(typed);
  if (workbook) {
    if (options.corrected)
      throw new QrtError('bad-option', '--corrected is for acts. Name a hotfix as in 2.8.2-hotfix.');
    if (languages.every((lang) => lang === workbook.lang)) return [workbook];
    throw new QrtError('bad-language', "EIOPA's workbook is in English only. Leave --lang out.");
  }
  const celex = readAct(typed, options);
  if (languages.length === 0) throw new QrtError('bad-language', 'Name the languages to fetch, as in --lang de,it.');
  const corrected = options.corrected === undefined && correctedTextOf(celex)?.celex;
  const originals = languages.map((lang) => actPublication(celex, lang));
  return corrected
    ? originals.map((fallback) => ({ ...actPublication(corrected, fallback.lang), fallback }))
    : originals;
}

/** The acts and workbooks that go with the shipped forms, each language by itself. */
export function allParts(): { act: string; lang?: string }[] {
  const { taxonomies } = readTaxonomyNotes(packagePath('labels'));
  const acts = distinct(taxonomies.flatMap((taxonomy) => Object.values(taxonomy.acts ?? {})));
  return [
    ...acts.flatMap((act) => localeCodes().map((lang) => ({ act, lang }))),
    ...taxonomies.map(({ version }) => ({ act: version })),
  ];
}

function keptPublication(name: string): Publication[] {
  const [, key = '', lang = ''] = KEPT_NAME.exec(name) ?? [];
  const publication = readCelex(key) === key ? actPublication(key, lang) : workbookPublication(key);
  return publication ? [publication] : [];
}

/** The downloads that a folder keeps: all, or those of one act and of some languages. */
export function keptPublications(typed: string, options: FetchOptions): Publication[] {
  if (options.corrected && !readCelex(typed))
    throw new QrtError('bad-option', '--corrected needs the number of an act.');
  const key = typed && (workbookPublication(typed)?.key ?? readAct(typed, options));
  const keys = [key, options.corrected === undefined && correctedTextOf(key)?.celex];
  const languages = readLanguages(options);
  const kept = namesIn(join(options.labels, DOWNLOADS))
    .flatMap(keptPublication)
    .filter((each) => (!key || keys.includes(each.key)) && (languages.length === 0 || languages.includes(each.lang)));
  const missing = languages.filter((lang) => !kept.some((each) => each.lang === lang));
  if (kept.length > 0 && missing.length === 0) return kept;
  const what = (key && ` of ${key}`) + (missing.length > 0 ? ` in ${listed(missing.map(languageName))}` : '');
  throw new QrtError('no-file', `${options.labels} keeps no download${what}. Fetch it without --offline.`);
}
