import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Document, isSeq, parseDocument } from 'yaml';
import type { Act } from '../model/act.js';
import type { EditionName } from '../model/shard-format.js';
import { packagePath } from '../platform/package-root.js';
import { lazy } from '../util/memo.js';
import { committed, writeFileAtomically } from './folders.js';
import { actsFileSchema, FORMAT } from './format.js';
import { readYamlIfThere } from './yaml-reader.js';
import { YAML_OPTIONS } from './yaml-writer.js';

/** The acts in a catalogue folder's `acts.yaml`; none where it has no such file. */
export const readActs = (dir: string): Act[] =>
  readYamlIfThere(committed(dir, 'acts.yaml'), actsFileSchema)?.acts ?? [];

export const shippedActs = lazy(() => readActs(packagePath('labels')));

/** The hash of the source of a text, where the acts list one. */
export const sourceHash = (acts: readonly Act[], { act, lang }: EditionName): string | undefined =>
  acts.find(({ id }) => id === act)?.sources.find((source) => source.lang === lang)?.sha256;

/** Writes `acts.yaml` atomically. People edit this file, so an act that has not changed keeps its comments. */
export function writeActs(dir: string, acts: readonly Act[]): void {
  const file = join(dir, 'acts.yaml');
  const before = readActs(dir);
  const data = actsFileSchema.parse({ format: FORMAT, acts });
  const edited = before.length > 0 ? parseDocument(readFileSync(file, 'utf8'), YAML_OPTIONS) : undefined;
  const list = edited?.errors.length === 0 ? edited.get('acts') : undefined;
  const document = edited && isSeq(list) ? edited : new Document(data, YAML_OPTIONS);
  if (isSeq(list)) {
    const nodes = list.items;
    list.items = data.acts.map(
      (act) => nodes[before.findIndex((old) => isDeepStrictEqual(old, act))] ?? document.createNode(act),
    );
  }
  writeFileAtomically(file, document.toString({ lineWidth: 0 }));
}
