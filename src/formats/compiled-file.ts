// A compiled file is JSON. A shard has its index of codes on the first line and then a record a line, so that a
// look-up parses the few records that it needs: parsing them all takes longer than the rest of the command.

import { type IndexedShard, indexCodes } from '../model/code-index.js';
import type { CatalogueRecord } from '../model/record.js';
import type { Shard } from '../model/shard-format.js';

const NEWLINE = 0x0a;
const END = ']}';
const decoder = new TextDecoder();

const isShard = (data: unknown): data is Shard => Boolean((data as Partial<Shard>).records?.[0]?.id);

export function serializeCompiled(data: unknown): string {
  if (!isShard(data)) return JSON.stringify(data);
  const { format, records } = data;
  const head = JSON.stringify({ format, codes: indexCodes(records), records: [] }).slice(0, -END.length);
  return `${head}\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n${END}`;
}

/** Most texts have no markup, and need not be held twice. */
function parseRecord(line: string): CatalogueRecord {
  const record: CatalogueRecord = JSON.parse(line);
  if (record.text === record.markdown) record.text = record.markdown;
  return record;
}

export function parseCompiled(bytes: Uint8Array): unknown {
  const textOf = (start?: number, end?: number): string => decoder.decode(bytes.subarray(start, end));
  const lineEnds: number[] = [];
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) lineEnds.push(at);
  if (lineEnds.length === 0) return JSON.parse(textOf());

  const { format, codes }: IndexedShard = JSON.parse(textOf(0, lineEnds[0]) + END);
  const count = lineEnds.length - 1;
  const parsed = new Array<CatalogueRecord | undefined>(count);
  let all: CatalogueRecord[] | undefined;
  function recordAt(position: number): CatalogueRecord {
    const comma = position < count - 1 ? 1 : 0;
    parsed[position] ??= parseRecord(textOf(lineEnds[position], Number(lineEnds[position + 1]) - comma));
    return parsed[position] as CatalogueRecord;
  }
  return {
    format,
    codes,
    recordAt,
    get records(): CatalogueRecord[] {
      all ??= Array.from({ length: count }, (_, position) => recordAt(position));
      bytes = new Uint8Array(); // All is parsed, so they can go.
      return all;
    },
  } satisfies IndexedShard;
}
