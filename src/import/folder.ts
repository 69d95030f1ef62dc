import { existsSync, statSync } from 'node:fs';
import type { Act } from '../model/act.js';
import type { Edition } from '../model/edition.js';
import { QrtError } from '../model/error.js';
import { templatesOf } from '../model/shelves.js';
import { familyOf } from '../model/template.js';
import { withWriteLock } from '../store/folders.js';
import { writeRelease } from '../store/forms.js';
import { readActs, readEditions, writeActs, writeEditions } from '../store/index.js';
import type { KnownActs } from './describe-act.js';
import type { Checked, Job, Prepared } from './types.js';

const LISTED = 6;

export const templatesIn = ({ entries }: Edition): string[] =>
  [...new Set(entries.flatMap(templatesOf).map(familyOf))].sort();

const some = (names: readonly string[]): string =>
  names.slice(0, LISTED).join(', ') + (names.length > LISTED ? ` and ${names.length - LISTED} more` : '');

const sourceOf = (acts: readonly Act[], { act, lang }: Edition): string | undefined =>
  acts.find(({ id }) => id === act)?.sources.find((source) => source.lang === lang)?.sha256;

/** The acts in the user's folder, which need not exist yet. */
export function ownActs(labels: string): Act[] {
  if (existsSync(labels) && !statSync(labels).isDirectory()) {
    throw new QrtError('no-catalogue', `${labels} is a file. --labels takes a folder.`);
  }
  return readActs(labels);
}

/** The edition that the import replaces. A broken one counts as none: importing again is how it is mended. */
function replacedEdition(
  labels: string,
  isSame: (other: { act: string; lang: string }) => boolean,
): Edition | undefined {
  try {
    return readEditions(labels, isSame)[0];
  } catch (error) {
    if (error instanceof QrtError && error.code !== 'newer-format') return undefined;
    throw error;
  }
}

/** Refuses a folder that cannot be read, and an import that would wipe out most of an edition. Gives warnings. */
export function refuseConflicts({ edition, sha256 }: Prepared, job: Job, known: KnownActs): string[] {
  const name = `${edition.act} (${edition.lang})`;
  const isSame = ({ act, lang }: { act: string; lang: string }): boolean =>
    act === edition.act && lang === edition.lang;
  readEditions(job.labels, (other) => !isSame(other));
  const before = replacedEdition(job.labels, isSame);
  const held = before ? templatesIn(before) : [];
  const kept = new Set(templatesIn(edition));
  const lost = held.filter((template) => !kept.has(template));
  if (lost.length > held.length / 2 && sourceOf(known.own, edition) !== sha256 && !job.force) {
    throw new QrtError(
      'would-replace',
      `${job.file}: ${job.labels} already holds ${name} with ${some(lost)}, which this file lacks. An act has one text a language: give this one another --act, or add --force to replace the other.`,
    );
  }
  const shipped = sourceOf(known.shipped, edition);
  return [
    ...(lost.length > 0 ? [`The folder held ${some(lost)} for ${name}, which this file lacks.`] : []),
    ...(shipped && shipped !== sha256
      ? [
          `With this folder, the file takes the place of the whole shipped ${name}. It is another copy, so the shipped corrections do not apply.`,
        ]
      : []),
  ];
}

/** The acts of a folder, with the one of this import. */
function withAct(acts: readonly Act[], { prepared, job: { amends }, shipped }: Checked): Act[] {
  const { act, edition, sha256 } = prepared;
  const own = acts.find(({ id }) => id === act.id);
  // Of a shipped act only what the schema demands is repeated, so that later releases can still improve the rest.
  const { id, name, type, standing } = act;
  const described = own ?? (shipped.some((other) => other.id === id) ? { id, name, type, standing } : act);
  const others = own?.sources.filter(({ lang }) => lang !== edition.lang) ?? [];
  const sources = [...others, { lang: edition.lang, sha256 }].sort((a, b) => (a.lang < b.lang ? -1 : 1));
  const saved: Act = {
    ...described,
    ...(amends && { type, amends }),
    ...(act.taxonomy && { taxonomy: act.taxonomy }),
    sources,
  };
  return own ? acts.map((other) => (other === own ? saved : other)) : [...acts, saved];
}

/**
 * Writes the entries of all imports or of none, then their acts. Each step is atomic, and entries whose act is not yet
 * described are still served.
 */
export function save(labels: string, imports: readonly Checked[]): void {
  for (const { job, result } of imports) job.onProgress(`Writing ${result.folder}`);
  withWriteLock(labels, () => {
    const acts = imports.reduce(withAct, readActs(labels));
    writeEditions(
      labels,
      imports.map(({ prepared }) => prepared.edition),
    );
    for (const { prepared } of imports) if (prepared.release) writeRelease(labels, prepared.release);
    writeActs(labels, acts);
  });
}
