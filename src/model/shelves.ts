import type { Entry } from './entry.js';
import { KIND_TABLE } from './kind-table.js';
import { familyOf } from './template.js';

type Shelved = Pick<Entry, 'kind' | 'template'> & { targets?: { template: string | null }[] };

const NAMED_SHELVES = new Set(Object.values(KIND_TABLE).map(({ stored }) => stored.shelf));

export const isTemplateShelf = (name: string): boolean => /^[A-Z]{1,3}\.\d{2}\.\d{2}$/.test(name);

/** The file that holds an edition's balance and printed order. */
export const EDITION_FILE = 'edition.yaml';

/** The shelf that a file name stands for, if it is a file of entries. */
export function shelfOfFile(file: string): string | undefined {
  const name = file.slice(0, -'.yaml'.length);
  return file.endsWith('.yaml') && (NAMED_SHELVES.has(name) || isTemplateShelf(name)) ? name : undefined;
}

/** The name of the YAML file, and of the shard, that an entry belongs to. */
export function shelfOf({ kind, template }: Shelved): string {
  const { shelf, withTemplate } = KIND_TABLE[kind].stored;
  return withTemplate && template ? familyOf(template) : shelf;
}

/** The templates and variants that an entry is about: its own, and those that it changes. */
export function templatesOf(entry: Shelved): string[] {
  return [entry, ...(entry.targets ?? [])].flatMap(({ template }) => template ?? []);
}
