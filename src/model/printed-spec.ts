import { parseCodes } from './code-grammar.js';
import type { CodeSpec } from './codes.js';
import type { RecordOf } from './record.js';

type Instruction = RecordOf<'instruction'>;

const specs = new WeakMap<Instruction, CodeSpec>();

/** The printed codes of an instruction that has a range; none for any other. */
export function printedSpec(record: Instruction): CodeSpec {
  if (!record.range) return [];
  const spec = specs.get(record) ?? parseCodes(record.range)?.spec ?? [];
  specs.set(record, spec);
  return spec;
}
