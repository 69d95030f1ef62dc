import type { z } from 'zod';
import type { flagSchema, optionSchema, repairSchema, scopeSchema, sourceSchema } from './kinds/base.js';
import type { entrySchema } from './schema.js';

/** What the catalogue stores. Plain text is not among the fields: it follows from `markdown`. */
export type Entry = z.infer<typeof entrySchema>;
export type Kind = Entry['kind'];
export type EntryOf<K extends Kind> = Extract<Entry, { kind: K }>;

type WithoutIdentity<T> = T extends unknown ? Omit<T, 'id' | 'act' | 'lang'> : never;

/** An entry as an extractor gives it, before it has an act, a language and an id. */
export type Draft = WithoutIdentity<Entry>;
export type DraftOf<K extends Kind> = Extract<Draft, { kind: K }>;

export type Scope = z.infer<typeof scopeSchema>;
export type Option = z.infer<typeof optionSchema>;
export type Source = z.infer<typeof sourceSchema>;
export type Repair = z.infer<typeof repairSchema>;
export type Flag = z.infer<typeof flagSchema>;
