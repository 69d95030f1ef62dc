import type { Entry, Kind } from './entry.js';
import { familyOf } from './template.js';

type Shelved = Pick<Entry, 'kind' | 'template'> & { targets?: { template: string | null }[] };

/** The kinds that stand together whatever their template. */
export const KIND_SHELVES: Partial<Record<Kind, string>> = {
  recital: 'articles',
  article: 'articles',
  obligation: 'obligations',
  'list-item': 'code-lists',
};
const NAMED_SHELVES = new Set([...Object.values(KIND_SHELVES), 'amendments', 'general']);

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
  return KIND_SHELVES[kind] ?? (template ? familyOf(template) : kind === 'amendment' ? 'amendments' : 'general');
}

/** The templates and variants that an entry is about: its own, and those that it changes. */
export function templatesOf(entry: Shelved): string[] {
  return [entry, ...(entry.targets ?? [])].flatMap(({ template }) => template ?? []);
}
