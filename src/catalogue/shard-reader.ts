import { candidatesFor } from '../model/code-index.js';
import type { CodeGroup } from '../model/codes.js';
import { QrtError } from '../model/error.js';
import { KIND_TABLE } from '../model/kind-table.js';
import type { CatalogueRecord } from '../model/record.js';
import {
  type EditionSummary,
  INDEX_PATH,
  SHARD_FORMAT,
  type Shard,
  type ShardIndex,
  type ShardSource,
  type ShardSummary,
  shardPath,
  summariesPath,
} from '../model/shard-format.js';
import { shelfOf, templatesOf } from '../model/shelves.js';
import { familyOf, variantOf } from '../model/template.js';
import { weakMemo } from '../util/memo.js';
import type { Filter } from './types.js';

interface Shelved {
  summary: ShardSummary;
  shard?: Shard;
}

/** Loads each compiled file once, when it is first needed. */
export class ShardReader {
  readonly index: ShardIndex;
  readonly #source: ShardSource;
  readonly #editions: EditionSummary[];
  readonly #files = new Map<string, unknown>();
  readonly #shelves = weakMemo(
    ({ shards }: EditionSummary) => new Map<string, Shelved>(shards.map((summary) => [summary.name, { summary }])),
  );

  constructor(source: ShardSource) {
    this.#source = source;
    this.index = source(INDEX_PATH) as ShardIndex;
    if (this.index?.format !== SHARD_FORMAT) {
      throw new QrtError(
        'newer-format',
        `The compiled catalogue has format ${this.index?.format}, not ${SHARD_FORMAT}.`,
      );
    }
    const summariesOf = (act: string, lang: string): ShardSummary[] => this.file(summariesPath(act, lang));
    this.#editions = this.index.editions.map(({ act, lang }) => ({
      act,
      lang,
      get shards(): ShardSummary[] {
        return summariesOf(act, lang);
      },
    }));
  }

  file<T>(path: string): T {
    if (!this.#files.has(path)) this.#files.set(path, this.#source(path));
    return this.#files.get(path) as T;
  }

  editions({ act, lang }: Filter = {}): EditionSummary[] {
    return this.#editions.filter((edition) => (!act || edition.act === act) && (!lang || edition.lang === lang));
  }

  /** Whether an act states only what it changes in another. */
  isAmending(act: string): boolean {
    return this.index.acts.some(({ id, type }) => id === act && type === 'amending');
  }

  summary(edition: EditionSummary, name: string): ShardSummary | undefined {
    return this.#shelves(edition).get(name)?.summary;
  }

  /** The records of one shard, with those that are only repeated there; none where the edition has no such shard. */
  shard(edition: EditionSummary, name: string): readonly CatalogueRecord[] {
    return this.#load(edition, name)?.records ?? [];
  }

  /** Those of them that can bear on some codes. */
  candidates(edition: EditionSummary, name: string, codes: CodeGroup): readonly CatalogueRecord[] {
    const shard = this.#load(edition, name);
    return shard ? candidatesFor(shard, codes) : [];
  }

  /** The records that are about a template, or else all that are in the edition, each once. Scope is not looked at. */
  records(edition: EditionSummary, { template, kind }: Filter): CatalogueRecord[] {
    const ofKind = (record: CatalogueRecord): boolean => !kind || record.kind === kind;
    if (template) {
      const variant = variantOf(template);
      const fits = (named: string): boolean => named === variant || named === familyOf(template);
      return this.shard(edition, familyOf(template)).filter(
        (record) => ofKind(record) && (!variant || templatesOf(record).some(fits)),
      );
    }
    const stored = kind && KIND_TABLE[kind].stored;
    const home = stored && !stored.withTemplate && stored.shelf;
    return edition.shards
      .filter(({ name, counts }) => !kind || (counts[kind] && (!home || home === name)))
      .flatMap(({ name }) => this.shard(edition, name).filter((record) => ofKind(record) && shelfOf(record) === name));
  }

  #load(edition: EditionSummary, name: string): Shard | undefined {
    const shelved = this.#shelves(edition).get(name);
    if (shelved) shelved.shard ??= this.file<Shard>(shardPath(edition.act, edition.lang, name));
    return shelved?.shard;
  }
}
