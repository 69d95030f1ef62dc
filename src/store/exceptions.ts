import { join, resolve } from 'node:path';
import { type Exception, exceptionsFileSchema } from '../model/exception.js';
import { packagePath } from '../platform/package-root.js';
import { readActs } from './acts.js';
import { readYamlIfThere } from './yaml-reader.js';

/** The known faults in a catalogue folder's `exceptions.yaml`; none where it has no such file. */
export const readExceptions = (dir: string): Exception[] =>
  readYamlIfThere(join(dir, 'exceptions.yaml'), exceptionsFileSchema)?.exceptions ?? [];

/** The shipped exceptions for those texts of a user's folder that are shipped ones: the same text has the same faults. */
export function inheritedExceptions(dir: string): Exception[] {
  const shipped = packagePath('labels');
  if (resolve(dir) === shipped) return [];
  const textsIn = (folder: string): { prefix: string; sha256: string }[] =>
    readActs(folder).flatMap(({ id, sources }) =>
      sources.map(({ lang, sha256 }) => ({ prefix: `${id}.${lang}.`, sha256 })),
    );
  const hashes = new Set(textsIn(shipped).map(({ sha256 }) => sha256));
  const same = textsIn(dir).filter(({ sha256 }) => hashes.has(sha256));
  return readExceptions(shipped).map((exception) => ({
    ...exception,
    entries: exception.entries.filter((id) => same.some(({ prefix }) => id.startsWith(prefix))),
  }));
}
