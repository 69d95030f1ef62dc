import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import { readActs, shippedActs, sourceHash, writeActs } from '../store/acts.js';
import { editionFolders, MEANING_CHANGES_FILE, NAMES_FOLDER, TERMS_FOLDER } from '../store/folders.js';

/**
 * What a user's folder holds, each named by its path there. A text is public if it is shipped, has a CELEX number, or
 * is EIOPA's workbook. The user's own terms, names and notes on meanings are none of these.
 */
export function ownTexts(catalogue: Catalogue, labels: string | undefined): { name: string; isPrivate: boolean }[] {
  if (labels === undefined) return [];
  const [all, own] = [catalogue.acts(), readActs(labels)];
  const texts = editionFolders(labels).map(({ act, lang }) => {
    const { celex, type } = all.find(({ id }) => id === act) ?? {};
    const hash = sourceHash(own, { act, lang });
    const isShipped = hash && hash === sourceHash(shippedActs(), { act, lang });
    const isPublic = celex || (type === 'taxonomy' && lang === 'en') || isShipped;
    return { name: `${act}/${lang}`, isPrivate: !isPublic };
  });
  const authored = [TERMS_FOLDER, NAMES_FOLDER, MEANING_CHANGES_FILE].filter((name) => existsSync(join(labels, name)));
  return [...texts, ...authored.map((name) => ({ name, isPrivate: true }))];
}

const isUnder = (path: string, name: string): boolean => `${path}/`.startsWith(`${name}/`);

/** The public texts of a folder and those that are named, and the rest. An act's id names all its languages. */
export function textsToPublish(
  catalogue: Catalogue,
  labels: string | undefined,
  named: readonly string[] = [],
): { taken: string[]; left: string[] } {
  const texts = ownTexts(catalogue, labels);
  const names = texts.map(({ name }) => name);
  const unknown = named.find((typed) => !names.some((name) => isUnder(name, typed)));
  if (unknown !== undefined)
    throw new QrtError(
      'bad-option',
      `--include names "${unknown}", but your texts are: ${names.join(', ') || 'none'}.`,
    );
  const left = names.filter((name, at) => texts[at]?.isPrivate && !named.some((typed) => isUnder(name, typed)));
  return { taken: names.filter((name) => !left.includes(name)), left };
}

/** Works on a copy of a folder that lacks some texts, so that nothing can be derived from them. */
export async function withoutTexts<Result>(
  labels: string | undefined,
  left: readonly string[],
  work: (labels: string | undefined) => Promise<Result>,
): Promise<Result> {
  if (labels === undefined || left.length === 0) return work(labels);
  const copy = mkdtempSync(join(tmpdir(), 'qrt-public-'));
  try {
    const filter = (file: string): boolean => {
      const path = relative(labels, file).replaceAll(sep, '/');
      return !path.startsWith('.') && ![...left, 'acts.yaml'].some((name) => isUnder(path, name));
    };
    cpSync(labels, copy, { recursive: true, dereference: true, filter });
    const kept = editionFolders(copy);
    const acts = readActs(labels)
      .filter(({ id, celex }) => celex || kept.some(({ act }) => act === id))
      .map((act) => ({ ...act, sources: act.sources.filter(({ lang }) => !left.includes(`${act.id}/${lang}`)) }));
    writeActs(copy, acts);
    return await work(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
